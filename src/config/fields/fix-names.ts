import * as z from 'zod';
import type { NameSupply } from '../../engine/finding.ts';
import { readImport } from '../../rules/fix/import-statement.ts';
import { oneOrMany } from '../schema-parts.ts';

const importStatement = z
  .string()
  .refine(
    (written) => readImport(written) !== undefined,
    `Write one whole JavaScript import or require statement in quotes, such as "import { logger } from '@/logger';"`,
  );

const name = z
  .string()
  .regex(/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u, 'Write one name, such as __DEV__');

/** Where the names that a rule's fix writes come from. */
export const fixNameFields = {
  imports: oneOrMany(importStatement)
    .optional()
    .describe('Import statements. One is added with the fix if the file lacks its name.'),
  globals: oneOrMany(name).optional().describe('Names in the fix that need no import.'),
};

export function namesOf({ imports, globals }: NameSupply): NameSupply {
  return { imports, globals };
}
