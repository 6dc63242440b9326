import { astGrepFields, astGrepRule } from '../ast-grep/rule.ts';
import { aiCheckFields, aiCheckRule, conventionFields, conventionRule } from './model.ts';
import type { CheckType } from './define.ts';
import { checkType } from './define.ts';
import { command } from './command.ts';
import { fileExists, filePath } from './files.ts';
import { ast, complexity } from './functions.ts';
import { pattern } from './pattern.ts';
import { changedTogether, pullRequest } from './pull-request.ts';
import * as structure from './structure.ts';
import { fileContains, forbids, grep, maxLines, requires } from './text.ts';

/** By `type`. */
export const checkTypes: Record<string, CheckType> = {
  'ast-grep': checkType(astGrepFields, (fields, { messageOrDefault: message }, node) =>
    astGrepRule({ ...fields, message }, node),
  ),
  grep,
  pattern: grep,
  'file-contains': fileContains,
  requires,
  forbids,
  'max-lines': maxLines,
  'file-path': filePath,
  'file-exists': fileExists,
  ast,
  complexity,
  naming: structure.naming,
  command,
  'pull-request': pullRequest,
  'changed-together': changedTogether,
  'ai-check': checkType(
    { ...aiCheckFields, contentPattern: pattern.meta(aiCheckFields.contentPattern.meta() ?? {}) },
    (fields, { message }) => aiCheckRule(fields, message),
  ),
  convention: checkType(conventionFields, (fields, { message }) => conventionRule(fields, message)),
};

/** Those of the type `structure`, by `check`. */
export const structureChecks: Record<string, CheckType> = {
  maxFileSize: structure.maxFileSize,
  missingExports: structure.missingExports,
  invalidDependency: structure.invalidDependency,
  orphanedFile: structure.orphanedFile,
};
