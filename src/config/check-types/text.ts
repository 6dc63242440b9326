import * as z from 'zod';
import type { FileLengthCheck } from '../../rules/text/file-length.ts';
import type { GrepCheck } from '../../rules/text/grep.ts';
import { unknownGroupIn } from '../../rules/text/grep.ts';
import type { RequiredTextCheck } from '../../rules/text/required-text.ts';
import { fixNameFields, namesOf } from '../fields/fix-names.ts';
import { flag } from '../schema-parts.ts';
import type { Translation } from './define.ts';
import { checkType, exclusionFields, exclusionsOf, limit } from './define.ts';
import { pattern, selectivePattern } from './pattern.ts';

export const searchFields = {
  multiline: flag.optional().describe('A match may span lines, and . matches a line break.'),
  ignoreCase: flag.optional(),
  skipComments: flag.optional().describe('A match that starts in a comment does not count.'),
  ...exclusionFields,
};

type SearchFields = z.output<z.ZodObject<typeof searchFields>>;

export function searchOf(fields: SearchFields): Omit<GrepCheck, 'kind' | 'message' | 'pattern'> {
  const { multiline, ignoreCase, skipComments } = fields;
  return { multiline, ignoreCase, skipComments, ...exclusionsOf(fields) };
}

const when = pattern.describe('The rule holds only in files where this matches.');

export const grep = {
  ...checkType(
    {
      pattern: pattern.describe('Each match is a finding.'),
      fix: z.string().optional().describe('Replaces the match. $1, $<name>, $& and $$ work.'),
      ...fixNameFields,
      ...searchFields,
    },
    ({ pattern, fix, ...fields }, { messageOrDefault: message }): Translation<GrepCheck> => ({
      check: { kind: 'grep', message, pattern, fix, names: namesOf(fields), ...searchOf(fields) },
      fixable: fix !== undefined,
    }),
  ),
  conflict({ pattern, fix = '' }: { pattern: string; fix?: string }): [string, string] | undefined {
    const group = unknownGroupIn(fix, pattern);
    return group === undefined
      ? undefined
      : ['fix', `The pattern has no group ${group}. For a dollar sign, write $$.`];
  },
};

export const forbids = checkType(
  { when, forbids: pattern.describe('Each match is a finding.'), ...searchFields },
  ({ when, forbids, ...fields }, { messageOrDefault: message }): Translation<GrepCheck> => ({
    check: { kind: 'grep', message, when, pattern: forbids, ...searchOf(fields) },
  }),
);

export const requires = checkType(
  {
    when,
    requires: selectivePattern.describe('Must match somewhere in the file.'),
    ...searchFields,
  },
  ({ when, requires, ...fields }, { message }): Translation<RequiredTextCheck> => ({
    check: { kind: 'required-text', message, when, pattern: requires, ...searchOf(fields) },
  }),
);

export const fileContains = checkType(
  { pattern: selectivePattern.describe('Must match somewhere in the file.'), ...searchFields },
  ({ pattern, ...fields }, { message }): Translation<RequiredTextCheck> => ({
    check: { kind: 'required-text', message, pattern, ...searchOf(fields) },
  }),
);

export const maxLines = checkType(
  { maxLines: limit().describe('The most lines that a file may have.'), ...exclusionFields },
  ({ maxLines: max, ...fields }, { message }): Translation<FileLengthCheck> => ({
    check: { kind: 'file-length', message, max, ...exclusionsOf(fields) },
  }),
);
