import * as z from 'zod';
import type { Diagnostic, Replacement } from './diagnostic.ts';
import { lineRegion, parseJson } from './diagnostic.ts';

const count = z.int().nullish();
const fix = z.object({ range: z.tuple([z.int(), z.int()]), text: z.string() });

const message = z.object({
  ruleId: z.string().nullish(),
  severity: z.int(),
  message: z.string(),
  line: count,
  column: count,
  endLine: count,
  endColumn: count,
  fix: fix.nullish(),
  suggestions: z.array(z.object({ desc: z.string(), fix })).nullish(),
});

const results = z.array(z.object({ filePath: z.string(), messages: z.array(message) }));

const withMetadata = z.object({
  results,
  metadata: z.object({
    rulesMeta: z.record(
      z.string(),
      z.object({ docs: z.object({ url: z.string().nullish() }).nullish() }).nullish(),
    ),
  }),
});

function replacementsOf({ range: [start, end], text }: z.infer<typeof fix>): Replacement[] {
  return [{ region: { offset: start, length: end - start }, text }];
}

/** ESLint says this of a file that it was given and is set to leave alone. */
function isAboutIgnoring({ ruleId, message: text }: z.infer<typeof message>): boolean {
  return !ruleId && text.startsWith('File ignored');
}

/** The formats `json` and `json-with-metadata`. */
export function readEslint(text: string): Diagnostic[] {
  const whole = text.startsWith('{') ? parseJson(text, withMetadata) : undefined;
  return (whole?.results ?? parseJson(text, results)).flatMap(({ filePath, messages }) =>
    messages
      .filter((each) => !isAboutIgnoring(each))
      .map((each): Diagnostic => ({
        path: filePath,
        region: lineRegion(each),
        counting: { unit: 'utf-16', scriptLines: true },
        message: each.message,
        tool: 'eslint',
        rule: each.ruleId ?? undefined,
        severity: each.severity === 2 ? 'error' : 'warning',
        url: whole?.metadata.rulesMeta[each.ruleId ?? '']?.docs?.url ?? undefined,
        fix: each.fix ? replacementsOf(each.fix) : undefined,
        suggestions: each.suggestions?.map((suggestion) => ({
          description: suggestion.desc,
          fix: replacementsOf(suggestion.fix),
        })),
      })),
  );
}
