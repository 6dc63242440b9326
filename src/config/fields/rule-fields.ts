import * as z from 'zod';
import type { Examples } from '../../engine/rule-spec.ts';
import { scopes, suppressionPolicies } from '../../engine/rule-spec.ts';
import { choice, closedObject, flag, globList, oneOrMany, severityOrOff } from '../schema-parts.ts';

const exampleFields = {
  code: z.string().default(''),
  path: z.string().min(1).optional().describe('The file name to check the code under.'),
  files: z
    .record(z.string(), z.string())
    .optional()
    .describe('Other files that must be there, by path.'),
};

function exampleList<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  const orBareCode = z
    .preprocess((written) => (typeof written === 'string' ? { code: written } : written), item)
    .meta({ acceptsString: true });
  return oneOrMany(orBareCode).default([]);
}

export const examples: z.ZodType<Examples> = closedObject({
  valid: exampleList(closedObject(exampleFields)),
  invalid: exampleList(
    closedObject({
      ...exampleFields,
      output: z.string().optional().describe('The code after fixing.'),
      count: z.int().min(1).optional().describe('The exact number of findings.'),
    }),
  ),
});

/** What any rule may say, whatever it checks. Each key but `message` is the same key of a `RuleSpec`. */
export const ruleFields = {
  id: z.string().trim().min(1).optional().describe("By default, the file's name."),
  message: z.string().optional().describe('What a finding says.'),
  severity: severityOrOff.default('error'),
  title: z.string().optional().describe('One line for lists of rules.'),
  reason: z.string().optional().describe('Why the rule exists.'),
  hint: z.string().optional().describe('How to fix a finding.'),
  section: z.string().optional().describe('Groups the output.'),
  url: z.string().optional().describe('Where to read more.'),
  files: globList.optional().describe('Globs of the files that it covers. By default, all.'),
  ignores: globList.optional().describe('Globs of files that it leaves alone.'),
  scope: choice(scopes).optional(),
  suppressions: choice(suppressionPolicies).optional(),
  secret: flag.optional().describe('What it matches is masked in every report.'),
  slow: flag.optional().describe('It is left out under --quick.'),
  examples: examples.optional().describe('What `hunkwise test` runs.'),
};
