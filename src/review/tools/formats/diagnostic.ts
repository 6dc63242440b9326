import type * as z from 'zod';
import { messageOf } from '../../../change/user-error.ts';
import type { Severity } from '../../../engine/severity.ts';
import type { Counting } from '../../../rules/tool.ts';

/** 1-based, with an exclusive end. With no columns it is whole lines. */
export interface LineRegion {
  line: number;
  column?: number;
  endLine?: number;
  endColumn?: number;
}

/** As an `endColumn`: up to the line break. */
export const endOfLine = Number.MAX_SAFE_INTEGER;

/** From the start of the file. */
export interface OffsetRegion {
  offset: number;
  length: number;
  /** If not that of the tool's columns. */
  counting?: Counting;
}

export type Region = LineRegion | OffsetRegion;

export interface Replacement {
  region: Region;
  text: string;
}

/** A finding as a tool printed it. */
export interface Diagnostic {
  /** As written, but never a URI. */
  path?: string;
  region?: Region;
  counting: Counting;
  message: string;
  hint?: string;
  detail?: string;
  /** The tool's name, where the format has one. */
  tool?: string;
  rule?: string;
  severity?: Severity;
  url?: string;
  fix?: Replacement[];
  suggestions?: { description: string; fix: Replacement[] }[];
}

/** Its message is a clause. */
export class UnreadableOutput extends Error {}

const severitiesByWord: [RegExp, Severity][] = [
  [/^(?:e|err|error|f|fatal|failure|critical|blocker|high)$/i, 'error'],
  [/^(?:w|warn|warning|major|medium)$/i, 'warning'],
  [/^(?:i|info|information|note|notice|hint|style|minor|low|suggestion|message|none)$/i, 'info'],
];

export function severityOf(word: string | null | undefined): Severity | undefined {
  return severitiesByWord.find(([pattern]) => pattern.test(word ?? ''))?.[1];
}

/** These were seen to count otherwise than their format says, or than their own output claims. */
const countingByTool = new Map<string, Counting>([
  ['oxlint', { unit: 'bytes', countsBom: true }],
  ['biome', { unit: 'characters', countsBom: true }],
  ['ruff', { unit: 'characters' }],
]);

export function countingOfTool(name: string | null | undefined): Counting | undefined {
  return countingByTool.get(name?.toLowerCase() ?? '');
}

/** For formats that name no tool and set no unit. oxlint shows by its ids, such as `eslint(no-debugger)`. */
export function countingOfRule(rule = ''): Counting {
  const known = /^[\w-]+\([\w-]+\)$/.test(rule) ? countingOfTool('oxlint') : undefined;
  return known ?? { unit: 'characters' };
}

type Written = string | number | null | undefined;

/** Tools write 0, -1 or nothing for a place that they do not know. */
export function lineRegion(
  written: Partial<Record<keyof LineRegion, Written>>,
): LineRegion | undefined {
  const known = (value: Written): number | undefined =>
    Number.isSafeInteger(Number(value)) && Number(value) > 0 ? Number(value) : undefined;
  const line = known(written.line);
  if (line === undefined) return undefined;
  return {
    line,
    column: known(written.column),
    endLine: known(written.endLine),
    endColumn: known(written.endColumn),
  };
}

/** A package manager, or the tool itself, may print some lines before the document. */
export function withoutPreamble(text: string): string {
  const start = text.search(/^[ \t]*(?:\{|\[\s*[{\]]|<\?xml|<checkstyle)/m);
  return text.slice(Math.max(0, start)).trim();
}

export function parseJson<Value>(text: string, schema: z.ZodType<Value>): Value {
  let written: unknown;
  try {
    written = JSON.parse(text);
  } catch (error) {
    throw new UnreadableOutput(`it is not JSON (${messageOf(error)})`);
  }
  const { data, error } = schema.safeParse(written);
  if (!error) return data;
  const [issue] = error.issues;
  throw new UnreadableOutput(
    `${issue?.path.join('.') || 'the document'} is not valid (${issue?.message})`,
  );
}
