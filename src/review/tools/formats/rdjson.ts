import * as z from 'zod';
import { splitLines } from '../../../change/line-index.ts';
import type { Diagnostic, Region, Replacement } from './diagnostic.ts';
import { countingOfTool, lineRegion, parseJson, severityOf } from './diagnostic.ts';

const text = z.string().nullish();
const position = z.object({ line: z.int().nullish(), column: z.int().nullish() }).nullish();
const range = z.object({ start: position, end: position }).nullish();

const shared = {
  source: z.object({ name: text }).nullish(),
  severity: z.union([z.string(), z.int()]).nullish(),
};

const diagnostic = z.object({
  ...shared,
  message: z.string(),
  location: z.object({ path: text, range }).nullish(),
  code: z.object({ value: text, url: text }).nullish(),
  suggestions: z.array(z.object({ range, text })).nullish(),
});

/** An empty list may be left out, so only the other keys can show that this is some other document. */
const result = z
  .looseObject({ ...shared, diagnostics: z.array(diagnostic).nullish() })
  .refine(
    (written) => 'diagnostics' in written || Object.keys(written).every((key) => key in shared),
    'it has no "diagnostics"',
  );

type Written = z.infer<typeof diagnostic>;

/** The values of the format's enumeration. */
const severityWords = ['', 'error', 'warning', 'info'];

function regionOf(written: z.infer<typeof range>): Region | undefined {
  const { start, end } = written ?? {};
  const column = start?.column || (end?.column ? 1 : undefined);
  return lineRegion({ line: start?.line, column, endLine: end?.line, endColumn: end?.column });
}

function fixOf({ suggestions }: Written): Replacement[] | undefined {
  const replacements = (suggestions ?? []).flatMap(({ range, text }) => {
    const region = regionOf(range);
    return region ? [{ region, text: text ?? '' }] : [];
  });
  return replacements.length === suggestions?.length ? replacements : undefined;
}

function diagnosticOf(written: Written, whole?: Pick<Written, 'source' | 'severity'>): Diagnostic {
  const tool = written.source?.name ?? whole?.source?.name ?? undefined;
  const severity = written.severity || whole?.severity;
  const fix = fixOf(written);
  // Biome lists the fixes that it calls unsafe among the others.
  const isSafe = tool !== 'Biome';
  return {
    path: written.location?.path ?? undefined,
    region: regionOf(written.location?.range),
    counting: countingOfTool(tool) ?? { unit: 'bytes', countsBom: true },
    message: written.message,
    tool,
    rule: written.code?.value ?? undefined,
    severity: severityOf(typeof severity === 'number' ? severityWords[severity] : severity),
    url: written.code?.url ?? undefined,
    ...(isSafe ? { fix } : { suggestions: fix && [{ description: "Biome's fix", fix }] }),
  };
}

export function readRdjson(text: string): Diagnostic[] {
  const whole = parseJson(text, result);
  return (whole.diagnostics ?? []).map((written) => diagnosticOf(written, whole));
}

export function readRdjsonLines(text: string): Diagnostic[] {
  return splitLines(text)
    .filter((line) => line.trim() !== '')
    .map((line) => diagnosticOf(parseJson(line, diagnostic)));
}
