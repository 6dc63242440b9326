import { didYouMean } from '../text/did-you-mean.ts';
import { scriptExtensions } from '../engine/languages.ts';
import type { Example, RuleSetting, RuleSpec, SettingsLayer } from '../engine/rule-spec.ts';
import type { BuiltInRule, OptionValues } from '../rules/catalogue/define.ts';
import { catalogue } from '../rules/catalogue/index.ts';
import type { BuiltInProfile } from './defaults.ts';
import { detectorsOf } from './dialects/vibecop/detectors.ts';

function optionValues({ options }: BuiltInRule, strict: boolean): OptionValues[] {
  if (!options) return [];
  const values = Object.entries(options).map(([name, option]) => [
    name,
    (strict ? option.strict : undefined) ?? option.default,
  ]);
  return [Object.fromEntries(values) as OptionValues];
}

function specOf(rule: BuiltInRule): RuleSpec {
  const asExample = (example: string | Example): Example =>
    typeof example === 'string' ? { code: example } : example;
  return {
    id: rule.id,
    aliases: [...(rule.aliases ?? []), ...detectorsOf(rule.id)],
    eslintIds: rule.eslintIds,
    category: rule.category,
    title: rule.title,
    reason: rule.reason,
    hint: rule.hint,
    severity: rule.severity,
    ignores: rule.ignores,
    fixable: rule.fixable,
    secret: rule.secret,
    yieldsTo: rule.yieldsTo,
    files: rule.files,
    pathOnly: rule.pathOnly,
    origin: { dialect: 'built-in' },
    check: { kind: 'project' in rule ? 'built-in-project' : 'built-in' },
    extensions: rule.extensions ?? ('checkFile' in rule ? undefined : scriptExtensions),
    options: optionValues(rule, false),
    examples: {
      valid: rule.examples.valid.map(asExample),
      invalid: [...rule.examples.invalid, ...(rule.examples.doubtful ?? [])].map(asExample),
    },
  };
}

export function builtInSpecs(): RuleSpec[] {
  return catalogue.map(specOf);
}

function settingUnder(profile: BuiltInProfile, rule: BuiltInRule): RuleSetting {
  if (profile === 'strict') return { severity: rule.severity, options: optionValues(rule, true) };
  const isOn = profile === 'moderate' || (profile === 'lenient' && rule.moderate === 'error');
  return { severity: (isOn && rule.moderate) || 'off' };
}

export function profileLayer(profile: BuiltInProfile): SettingsLayer {
  return {
    builtInsOnly: true,
    cautious: profile !== 'strict',
    errorsOnly: profile === 'lenient',
    rules: Object.fromEntries(catalogue.map((rule) => [rule.id, settingUnder(profile, rule)])),
  };
}

export function categoriesLayer(
  categories: Record<string, RuleSetting['severity']>,
): SettingsLayer {
  const switched = catalogue.filter(({ category }) => categories[category] !== undefined);
  return {
    builtInsOnly: true,
    rules: Object.fromEntries(
      switched.map(({ id, category }) => [id, { severity: categories[category] }]),
    ),
  };
}

function typeName(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'boolean' ? 'true or false' : `a ${typeof value}`;
}

/** What is wrong with the options that the settings give a built-in rule, by option name. */
export function optionFaults(
  spec: RuleSpec,
  options: readonly unknown[],
): { name?: string; message: string }[] {
  const defaults = (spec.options?.[0] ?? {}) as OptionValues;
  const names = Object.keys(defaults);
  const takes = names.length > 0 ? `It takes: ${names.join(', ')}.` : 'It takes none.';
  const [given = {}] = options;
  if (typeof given === 'number' && names.includes('max')) return [];
  if (options.length > 1 || typeof given !== 'object' || given === null || Array.isArray(given)) {
    return [{ message: `The options of "${spec.id}" must be one mapping. ${takes}` }];
  }
  return Object.entries(given).flatMap(([name, value]) => {
    if (!names.includes(name)) {
      return [
        {
          name,
          message: `"${spec.id}" has no option "${name}".${didYouMean(name, [...names, 'severity']) || ` ${takes}`}`,
        },
      ];
    }
    const expected = typeName(defaults[name]);
    return typeName(value) === expected
      ? []
      : [{ name, message: `The option "${name}" of "${spec.id}" must be ${expected}.` }];
  });
}
