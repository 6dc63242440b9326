import type * as z from 'zod';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { Problem } from '../../engine/report.ts';
import { DataNode } from '../data-file.ts';

export interface ProblemLists {
  problems: Problem[];
  validationNotes: Problem[];
}

/**
 * Reads a mapping of a tool that drops unknown and empty keys, so that they cost no rule here either.
 * A key that is nearly a known one is a warning, and any other only a note.
 */
export function parseForeign<Schema extends z.ZodObject>(
  node: DataNode,
  schema: Schema,
  { problems, validationNotes }: ProblemLists,
): z.output<Schema> | undefined {
  const { value, placeOf } = node;
  const typed = schema as z.ZodType as z.ZodType<z.output<Schema>>;
  if (typeof value !== 'object' || !value || Array.isArray(value))
    return node.parse(typed, problems);
  const known = Object.keys(schema.shape);
  for (const key of Object.keys(value).filter((each) => !known.includes(each))) {
    const hint = didYouMean(
      key,
      known.filter((each) => !(each in value)),
    );
    (hint ? problems : validationNotes).push({
      ...node.problem(`Unknown key "${key}" is ignored.${hint}`, [key]),
      isHarmless: true,
    });
  }
  const filled = Object.entries(value).filter(([, each]) => each !== null);
  const faults: Problem[] = [];
  const parsed = new DataNode(Object.fromEntries(filled), placeOf).parse(typed, faults);
  const isRule = 'rule' in schema.shape && 'id' in value && typeof value.id === 'string';
  const outcome = isRule ? ` The rule "${value.id}" does not run.` : '';
  problems.push(...faults.map((fault) => ({ ...fault, message: fault.message + outcome })));
  return parsed;
}
