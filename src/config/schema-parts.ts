import * as z from 'zod';
import { didYouMean } from '../text/did-you-mean.ts';
import { parseSeverity } from '../engine/severity.ts';

/** A mapping whose unknown keys are errors, each with the closest known key. */
export function closedObject<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodObject<Shape, z.core.$strict> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys
            .map(
              (key) =>
                `Unknown key "${key}".${didYouMean(key, Object.keys(shape)) || ` The keys here are: ${Object.keys(shape).join(', ')}.`}`,
            )
            .join('\n')
        : undefined,
  });
}

/** One of some words, in any letter case. */
export function choice<const Word extends string>(
  words: readonly Word[],
  synonyms: Record<string, Word> = {},
): z.ZodType<Word> {
  const canonical = (written: unknown): unknown => {
    const lowered = typeof written === 'object' ? undefined : String(written).trim().toLowerCase();
    return (
      words.find((word) => word.toLowerCase() === lowered) ??
      Object.entries(synonyms).find(([name]) => name === lowered)?.[1] ??
      written
    );
  };
  const error = ({ input }: { input?: unknown }): string | undefined =>
    input === undefined
      ? undefined
      : `${JSON.stringify(input)} is not one of: ${words.join(', ')}.${didYouMean(String(input), words)}`;
  return z.preprocess(canonical, z.enum(words, { error }));
}

/** A list, or one item with no brackets. */
export function oneOrMany<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z
    .preprocess(
      (written) => (Array.isArray(written) || written === undefined ? written : [written]),
      z.array(item),
    )
    .meta({ acceptsSingleItem: true });
}

/** Each of these slips would match nothing, and so turn a rule off unseen. */
const glob = z
  .string()
  .min(1)
  .refine(
    (written) => !/,\s/.test(written.replace(/\{.*\}/, '')),
    'Write several globs as a list, in brackets',
  )
  .refine((written) => !/\w\\[\w*]/.test(written), 'Separate directories with /, also on Windows')
  .overwrite((written) =>
    written
      .trim()
      .replace(/\{[^{}]*\}/g, (choices) => choices.replace(/\s*,\s*/g, ','))
      .replace(/\.\{(\w+)\}/g, '.$1'),
  );

export const globList = oneOrMany(glob);

/** true or false, also as people type them: `True`, `yes`, `off`. */
export const flag = z.preprocess((written) => {
  if (typeof written !== 'string') return written;
  return /^(true|yes|on)$/i.test(written)
    ? true
    : /^(false|no|off)$/i.test(written)
      ? false
      : written;
}, z.boolean());

/** Takes every spelling that a supported format uses. */
export const severityOrOff = z.preprocess(
  (written) => parseSeverity(written) ?? written,
  choice(['error', 'warning', 'info', 'off']),
);
