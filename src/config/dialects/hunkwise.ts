import { posix } from 'node:path';
import type * as z from 'zod';
import type { Problem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { DataNode } from '../data-file.ts';
import type { Dialect } from '../dialect.ts';
import { choice, closedObject } from '../schema-parts.ts';
import { checkTypes, structureChecks } from '../check-types/index.ts';
import type { RuleFormat } from '../check-types/read-rule.ts';
import { allTypes, readRule, shapeOf } from '../check-types/read-rule.ts';

const format: Omit<RuleFormat, 'validationNotes'> = {
  dialect: 'hunkwise',
  types: allTypes,
  impliedType: (written) => ('rule' in written ? 'ast-grep' : undefined),
  impliedId: (path) => posix.parse(path).name,
  parse: (node, shape, problems) => node.parse(closedObject(shape), problems),
};

/** What a rule of each type may say, for editors. Only an ast-grep rule may leave its type out. */
export function ruleSchemas(): Record<string, z.ZodType> {
  const schemaOf = (type: string, check?: string): [string, z.ZodType] => [
    check ?? type,
    closedObject({ ...shapeOf(type, check), ...(type !== 'ast-grep' && { type: choice([type]) }) }),
  ];
  return Object.fromEntries([
    ...Object.keys(checkTypes).map((type) => schemaOf(type)),
    ...Object.keys(structureChecks).map((check) => schemaOf('structure', check)),
  ]);
}

export function translateRule(
  node: DataNode,
  problems: Problem[],
  validationNotes: Problem[] = [],
): RuleSpec | undefined {
  return readRule(node, { ...format, validationNotes }, problems);
}

export const readHunkwiseRules: Dialect = async (files) => {
  const listed = await files.list('.hunkwise/rules');
  const paths = listed.filter((path) => /\.ya?ml$/i.test(path));
  const validationNotes: Problem[] = listed
    .filter((path) => path.endsWith('.json'))
    .map((path) => ({
      path,
      message: 'JSON is not read as rules. If it holds any, end its name in .yml.',
    }));
  const specs = [...(await files.documents(paths)).values()]
    .flat()
    .flatMap((document) => document.items())
    .flatMap((node) => translateRule(node, files.problems, validationNotes) ?? []);
  return { specs, validationNotes };
};
