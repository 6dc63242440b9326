import * as z from 'zod';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { CompanionCheck } from '../../rules/path/companions.ts';
import { placeholder, placeholders } from '../../rules/path/companions.ts';
import type { FilePathCheck } from '../../rules/path/file-path.ts';
import { flag, oneOrMany } from '../schema-parts.ts';
import type { Translation } from './define.ts';
import { checkType, exclusionFields, exclusionsOf } from './define.ts';
import { pattern } from './pattern.ts';

export const filePath = checkType(
  {
    pattern: pattern.describe('A path that this matches is a finding.'),
    ignoreCase: flag.optional(),
    ...exclusionFields,
  },
  (
    { pattern, ignoreCase, ...fields },
    { messageOrDefault: message },
  ): Translation<FilePathCheck> => ({
    check: { kind: 'file-path', message, pattern, ignoreCase, ...exclusionsOf(fields) },
    pathOnly: true,
  }),
);

const pathTemplate = z
  .string()
  .min(1)
  .superRefine((template, context) => {
    if (template.split('/').includes('..'))
      context.addIssue('A path may not hold "..". Start it at the root, and use {subdir}.');
    for (const [written, name = ''] of template.matchAll(placeholder)) {
      if (placeholders.includes(name)) continue;
      const hint = didYouMean(name, placeholders) || ` There are: ${placeholders.join(', ')}.`;
      context.addIssue(`There is no placeholder ${written}.${hint}`);
    }
  });

export const fileExists = {
  ...checkType(
    {
      companionSuffix: oneOrMany(pathTemplate)
        .optional()
        .describe("Takes the place of the file's extension. Of several, any one will do."),
      companion: oneOrMany(pathTemplate)
        .optional()
        .describe('A path with {dir}, {subdir}, {name} and {ext}. Of several, any one will do.'),
      ...exclusionFields,
    },
    (fields, { message }): Translation<CompanionCheck> => {
      const { companion = [], companionSuffix = [] } = fields;
      const templates = [...companion, ...companionSuffix.map((suffix) => `{dir}/{name}${suffix}`)];
      return {
        check: { kind: 'companion', message, templates, ...exclusionsOf(fields) },
        pathOnly: true,
      };
    },
  ),
  needsOneOf: ['companionSuffix', 'companion'],
};
