import * as z from 'zod';
import type { Problem } from '../../engine/report.ts';
import { DataNode } from '../data-file.ts';
import type { Dialect } from '../dialect.ts';
import type { RuleFormat } from '../check-types/read-rule.ts';
import { readRule, typeByKeys, typesByKey } from '../check-types/read-rule.ts';
import { parseForeign } from '../fields/foreign-keys.ts';

const rulesPath = '.quality/custom-rules.json';

const fileSchema = z.object({
  $schema: z.unknown().optional(),
  version: z.unknown().optional(),
  description: z.unknown().optional(),
  rules: z.array(z.unknown()),
});

/** The rule with its defaults, and with the keys of its free-form `config` as its own. */
function completed(node: DataNode): DataNode[] {
  if (typeof node.value !== 'object' || !node.value) return [node];
  const { config, ...written } = node.value as { config?: object; enabled?: unknown };
  const isOnlyTurnedOff = written.enabled === false && !typeByKeys(written);
  if (isOnlyTurnedOff) return [];
  return [new DataNode({ severity: 'warning', ...config, ...written }, node.placeOf)];
}

export const readQualityValidator: Dialect = async (files) => {
  const validationNotes: Problem[] = [];
  const format: RuleFormat = {
    dialect: 'quality-validator',
    types: Object.values(typesByKey),
    validationNotes,
    impliedType: typeByKeys,
    parse: (node, shape, problems) =>
      parseForeign(node, z.object(shape), { problems, validationNotes }),
  };
  const [document] = (await files.documents([rulesPath])).get(rulesPath) ?? [];
  if (
    !document ||
    !parseForeign(document, fileSchema, { problems: files.problems, validationNotes })
  )
    return { validationNotes };
  const specs = document
    .at('rules')
    .items()
    .flatMap(completed)
    .flatMap((node) => readRule(node, format, files.problems) ?? []);
  return { specs, validationNotes };
};
