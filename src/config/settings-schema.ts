import * as z from 'zod';
import type { RuleSetting } from '../engine/rule-spec.ts';
import { scopes, suppressionPolicies } from '../engine/rule-spec.ts';
import { failOnLevels, parseSeverity } from '../engine/severity.ts';
import { categories } from '../rules/catalogue/define.ts';
import type { Settings } from './defaults.ts';
import { defaultSettings } from './defaults.ts';
import { packForms, parsePackReference } from './pack-reference.ts';
import { choice, closedObject, flag, globList, oneOrMany } from './schema-parts.ts';
import { toolNames } from './tool-presets.ts';

const switchValue = z.preprocess(
  (written) => parseSeverity(written) ?? written,
  choice(['error', 'warning', 'info', 'off', 'on'], { true: 'on' }),
);

/** A severity alone and ESLint's `[severity, ...options]` are short for the mapping. */
function asMapping(written: unknown): unknown {
  if (Array.isArray(written))
    return { severity: written[0], options: written.length > 1 ? written.slice(1) : undefined };
  return typeof written === 'object' && written !== null ? written : { severity: written };
}

export const ruleSetting: z.ZodType<RuleSetting> = z
  .preprocess(
    asMapping,
    z.looseObject({
      severity: switchValue.optional(),
      scope: choice(scopes).optional(),
      suppressions: choice(suppressionPolicies).optional(),
      'only-certain': flag.optional(),
      options: oneOrMany(z.unknown()).optional(),
    }),
  )
  .transform(
    ({ severity, scope, suppressions, 'only-certain': onlyCertain, options, ...named }) => ({
      severity,
      scope,
      suppressions,
      onlyCertain,
      options: options ?? (Object.keys(named).length > 0 ? [named] : undefined),
    }),
  )
  .meta({ acceptsSeverity: true });

const rules = z
  .record(z.string(), ruleSetting)
  .describe('A severity, or a mapping with options, by rule id.');

const profileKeys = {
  scope: choice(scopes).describe(
    'Report what the change introduced, what is on its lines, or all that is in its files.',
  ),
  'fail-on': choice(failOnLevels, { warn: 'warning' }).describe(
    'The lowest severity that fails a review.',
  ),
  'min-score': z.number().min(0).max(100).describe('Fail below this score.'),
  suppressions: choice(suppressionPolicies).describe('Whether a comment may turn a finding off.'),
  categories: z
    .preprocess(
      (written) =>
        typeof written === 'object' && written
          ? Object.fromEntries(
              Object.entries(written).map(([name, value]) => [name.toLowerCase(), value]),
            )
          : written,
      closedObject(Object.fromEntries(categories.map((name) => [name, switchValue.optional()]))),
    )
    .describe('Switches all the built-in rules of a category.'),
  rules,
};

const positive = z.number().positive();

const writtenSettings = closedObject({
  ...profileKeys,
  $schema: z.string(),
  profile: z.string().describe('strict, moderate, lenient, none, or one defined under "profiles".'),
  profiles: z
    .record(z.string(), closedObject({ ...profileKeys, extends: z.string() }).partial())
    .describe('Profiles of your own, by name.'),
  'on-skipped': choice(['fail', 'pass']).describe(
    'The outcome when a blocking rule cannot run in this context.',
  ),
  'reviewed-branches': oneOrMany(z.string().min(1)).describe(
    'Protected branches, such as develop, whose findings are not new when they are merged elsewhere.',
  ),
  limits: closedObject({
    'file-mb': positive,
    'rule-file-mb': positive,
    'rule-seconds': positive,
    'command-seconds': positive,
  }).partial(),
  ignore: globList.describe(
    'Files that are not reviewed, besides the defaults. A leading ! brings files back.',
  ),
  overrides: oneOrMany(
    closedObject({ files: globList, ignores: globList.optional(), rules }),
  ).describe('Rule settings for some files.'),
  plugins: z
    .union([z.record(z.string(), z.string()), oneOrMany(z.string())], {
      error: 'It must be a path or package name for each prefix, or a list of them',
    })
    .describe('ESLint plugins.'),
  extends: oneOrMany(z.string()).describe(
    "Plugins' shared configurations, such as acme/recommended.",
  ),
  eslint: flag.describe("Also run the repository's own ESLint, with its own config."),
  tools: oneOrMany(choice(toolNames)).describe(
    "Linters and formatters to run, with the repository's own install and config.",
  ),
  packs: oneOrMany(z.string().refine(parsePackReference, packForms)).describe(
    'Shared rules and settings: OWNER/REPO[/PATH]@REF, or an installed package. Your own win.',
  ),
  ai: closedObject({
    model: z.string(),
    'max-calls': positive.int(),
    'max-tokens': positive.int(),
    'max-output-tokens': positive.int(),
    concurrency: positive.int(),
    'timeout-seconds': positive,
  })
    .partial()
    .describe('Model checks. The endpoint and the key are never set here.'),
}).partial();

/** A key whose entries are all commented out reads as null, and means the same as no key. */
function withoutEmptyKeys(written: unknown): unknown {
  if (typeof written !== 'object' || written === null || Array.isArray(written)) return written;
  return Object.fromEntries(Object.entries(written).filter(([, value]) => value !== null));
}

export const settingsSchema: z.ZodType<Settings> = z
  .preprocess(withoutEmptyKeys, writtenSettings)
  .transform(({ limits, ai, plugins = {}, ...rest }) => ({
    ...defaultSettings,
    ...rest,
    limits: { ...defaultSettings.limits, ...limits },
    ai: { ...defaultSettings.ai, ...ai },
    plugins: Array.isArray(plugins)
      ? Object.fromEntries(plugins.map((name) => [name, name]))
      : plugins,
  }));
