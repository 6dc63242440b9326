import { parse } from 'jsonc-parser';

export type JsonObject = Record<string, unknown>;

export function asObject(value: unknown): JsonObject {
  return typeof value === 'object' && value && !Array.isArray(value) ? (value as JsonObject) : {};
}

/** As much as can be read of it: comments and faults are passed over. */
export function parseObject(text = ''): JsonObject {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return asObject(parse(text));
  }
}

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(stringsIn) : [];
}

export interface PatternMatch {
  /** The key up to its `*`. */
  prefix: string;
  /** Under every condition. */
  targets: string[];
}

/** Looks a name up in tsconfig's `paths`, or in a package's `exports` or `imports`. The longest prefix wins. */
export function matchPattern(patterns: JsonObject, name: string): PatternMatch | undefined {
  if (Object.hasOwn(patterns, name)) return { prefix: name, targets: stringsIn(patterns[name]) };
  let best: PatternMatch | undefined;
  for (const [key, value] of Object.entries(patterns)) {
    const [prefix = '', suffix] = key.split('*');
    if (suffix === undefined || !name.startsWith(prefix)) continue;
    const rest = name.slice(prefix.length);
    if (!rest.endsWith(suffix) || (best && best.prefix.length > prefix.length)) continue;
    const middle = rest.slice(0, rest.length - suffix.length);
    const targets = stringsIn(value).map((target) => target.replaceAll('*', () => middle));
    best = { prefix, targets: best?.prefix === prefix ? [...best.targets, ...targets] : targets };
  }
  return best;
}
