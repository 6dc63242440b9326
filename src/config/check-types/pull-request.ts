import * as z from 'zod';
import type { Example } from '../../engine/rule-spec.ts';
import type { ChangedTogetherCheck, PullRequestCheck } from '../../rules/pull-request/checks.ts';
import { closedObject, globList, oneOrMany } from '../schema-parts.ts';
import type { Translation } from './define.ts';
import { checkType, limit } from './define.ts';
import { selectivePattern } from './pattern.ts';

/** A label such as 2.0 or 404 needs no quotes. */
const label = z.preprocess(
  (written) => (typeof written === 'number' ? String(written) : written),
  z.string().trim().min(1),
);
const labels = oneOrMany(label);
const unlessLabel = labels
  .optional()
  .describe('With one of these labels, the rule does not apply.');

const example = closedObject({
  title: z.string().optional(),
  body: z.string().optional(),
  branch: z.string().optional(),
  commits: oneOrMany(z.string()).optional().describe('Their messages.'),
  labels: labels.optional(),
  changedLines: limit().optional(),
  files: oneOrMany(z.string().min(1)).optional().describe('The paths that it changes.'),
  count: z.int().min(1).optional().describe('The exact number of findings.'),
});

function asExample({ files, count, ...pullRequest }: z.output<typeof example>): Example {
  const changed = files && Object.fromEntries(files.map((path) => [path, '']));
  return { code: '', files: changed, count, pullRequest };
}

/** An example that is a bare string gives the key `shortFor`. */
function examplesField(shortFor: string): z.ZodType {
  const item = z
    .preprocess(
      (written) => (typeof written === 'string' ? { [shortFor]: written } : written),
      example,
    )
    .meta({ acceptsString: true });
  const list = oneOrMany(item)
    .default([])
    .transform((items) => items.map(asExample));
  return closedObject({ valid: list, invalid: list })
    .optional()
    .describe('What `hunkwise test` runs.');
}

const demands = {
  title: selectivePattern
    .optional()
    .describe("A pattern that the pull request's title must match."),
  body: selectivePattern.optional().describe('A pattern that its description must match.'),
  branch: selectivePattern.optional().describe("A pattern that its branch's name must match."),
  commits: selectivePattern.optional().describe('A pattern that each commit message must match.'),
  labels: labels.optional().describe('It must have one of these labels.'),
  forbiddenLabels: labels.optional().describe('It may have none of these labels.'),
  maxChangedLines: limit().optional().describe('The most lines that it may add and remove.'),
};

export const pullRequest = {
  ...checkType(
    { ...demands, unlessLabel, examples: examplesField('title') },
    (fields, { message }): Translation<PullRequestCheck> => {
      const { title, body, branch, commits, labels, forbiddenLabels, maxChangedLines } = fields;
      const check: PullRequestCheck = {
        kind: 'pull-request',
        message,
        title,
        body,
        branch,
        commits,
        labels,
        forbiddenLabels,
        maxChangedLines,
        unlessLabel: fields.unlessLabel,
      };
      return { check };
    },
  ),
  needsOneOf: Object.keys(demands),
};

export const changedTogether = {
  ...checkType(
    {
      requires: globList
        .refine((globs) => globs.length > 0, 'Give at least one glob')
        .describe('Globs. A change to "files" must also change a file that one of these matches.'),
      unlessLabel,
      examples: examplesField('files'),
    },
    ({ requires, unlessLabel }, { message }): Translation<ChangedTogetherCheck> => ({
      check: { kind: 'changed-together', message, requires, unlessLabel },
    }),
  ),
  needsOneOf: ['files', 'fileGlob'],
};
