import * as z from 'zod';
import type { Check, RuleSpec } from '../../engine/rule-spec.ts';
import type { Exclusions } from '../../rules/exclusions.ts';
import type { DataNode } from '../data-file.ts';
import { oneOrMany } from '../schema-parts.ts';
import { selectivePattern } from './pattern.ts';

/** The part of a rule's spec that its check type decides. */
export type Translation<Kind extends Check = Check> = Partial<RuleSpec> & { check: Kind };

export interface Wording {
  id: string;
  /** The team's own, if it wrote one. */
  message?: string;
  /** For a check that has no facts of its own to report. */
  messageOrDefault: string;
}

/** A way to write a rule: the same in every format that has it. */
export interface CheckType {
  fields: z.ZodRawShape;
  /** Optional keys, of which a rule must have at least one. */
  needsOneOf?: string[];
  /** A key that is at odds with another, and why. */
  conflict?(fields: never): [key: string, fault: string] | undefined;
  /** `fields` are what the shape above parsed. */
  translate(fields: never, wording: Wording, node: DataNode): Translation;
}

export function checkType<Shape extends z.ZodRawShape, Kind extends Check>(
  fields: Shape,
  translate: (
    fields: z.output<z.ZodObject<Shape>>,
    wording: Wording,
    node: DataNode,
  ) => Translation<Kind>,
): CheckType {
  return { fields, translate };
}

export const exclusionFields = {
  excludePattern: selectivePattern
    .optional()
    .describe('A finding on a line that this matches is left out.'),
  excludePatterns: oneOrMany(selectivePattern)
    .optional()
    .describe("A finding is left out if one of these matches its line or its file's path."),
};

export function exclusionsOf(fields: {
  excludePattern?: string;
  excludePatterns?: string[];
}): Exclusions {
  const { excludePattern = [], excludePatterns = [] } = fields;
  return { excludePaths: excludePatterns, excludeLines: excludePatterns.concat(excludePattern) };
}

/** Also as people type it: `"50"`. */
export function limit(schema: z.ZodNumber = z.int()): z.ZodType<number> {
  const asNumber = (written: unknown): unknown =>
    typeof written === 'string' && /^\s*\d+(?:\.\d+)?\s*$/.test(written)
      ? Number(written)
      : written;
  return z.preprocess(asNumber, schema.min(0));
}
