import * as z from 'zod';
import type { Diagnostic } from './diagnostic.ts';
import { parseJson, severityOf } from './diagnostic.ts';

const diagnostics = z.array(
  z.object({
    message: z.string(),
    code: z.string().optional(),
    severity: z.string(),
    url: z.string().optional(),
    help: z.string().optional(),
    filename: z.string(),
    labels: z.array(z.object({ span: z.object({ offset: z.int(), length: z.int() }) })),
  }),
);

const output = z.object({ diagnostics });

/** `unicorn(no-null)`, or in older versions `eslint-plugin-unicorn(no-null)`, as its config names it. */
function ruleOf(code: string): string {
  return code
    .replace(/^eslint-plugin-|-eslint(?=\()/, '')
    .replace(/^([\w@/-]+)\((.+)\)$/, '$1/$2')
    .replace(/^eslint\//, '');
}

/** Only its own JSON has advice and links, in every version. */
export function readOxlint(text: string): Diagnostic[] {
  // Before version 1 it printed just the list.
  const list = text.startsWith('[')
    ? parseJson(text, diagnostics)
    : parseJson(text, output).diagnostics;
  return list.map((each) => ({
    path: each.filename,
    region: each.labels[0]?.span,
    counting: { unit: 'bytes', countsBom: true },
    message: each.message,
    hint: each.help,
    tool: 'oxlint',
    rule: each.code && ruleOf(each.code),
    severity: severityOf(each.severity) ?? 'info',
    url: each.url,
  }));
}
