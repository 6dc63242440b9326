import * as z from 'zod';
import type { RuleSetting, RuleSpec } from '../../../engine/rule-spec.ts';
import type { AstGrepCheck } from '../../../rules/ast-grep/check.ts';
import { mapValues } from '../../../rules/ast-grep/check.ts';
import type { DataNode } from '../../data-file.ts';
import type { Dialect } from '../../dialect.ts';
import { choice, globList, oneOrMany, severityOrOff } from '../../schema-parts.ts';
import { astGrepRule, languageName } from '../../ast-grep/rule.ts';
import { directoryName, documentsIn, warnIfMissing } from '../../ast-grep/directories.ts';
import { either, matcherFields, rewritingFields } from '../../ast-grep/schema.ts';
import { fixNameFields } from '../../fields/fix-names.ts';
import { endingsNamedBy, unreadFiles } from '../../fields/file-endings.ts';
import type { ProblemLists } from '../../fields/foreign-keys.ts';
import { parseForeign } from '../../fields/foreign-keys.ts';
import { examples } from '../../fields/rule-fields.ts';
import { detectorRules, detectorsWithNoRule, limitOptions } from './detectors.ts';
import { asMeant, fixersAsMeant } from './idioms.ts';

const vibecopSettingsPaths = ['.vibecop.yml', '.vibecop.yaml'];
export const vibecopRulesDirectory = '.vibecop/rules';

const limit = z.int().min(1).optional();
const ruleSetting = z.object({
  severity: severityOrOff.optional(),
  maxLines: limit,
  maxComplexity: limit,
  maxParams: limit,
});

const settingsSchema = z.object({
  'custom-rules-dir': directoryName.optional(),
  rules: z.record(z.string(), either(severityOrOff, ruleSetting, 'a severity')).default({}),
  ignore: globList.optional(),
  'pr-gate': z.unknown().optional(),
});

export const vibecopRuleSchema = z.object({
  id: z
    .string()
    .regex(
      /^[a-z][a-z0-9-]*$/,
      'Use lower-case letters, digits and hyphens, and start with a letter',
    ),
  name: z.string(),
  description: z.string(),
  severity: severityOrOff,
  category: choice(['correctness', 'quality', 'security', 'testing']),
  languages: oneOrMany(languageName).refine(({ length }) => length > 0, 'Name at least one'),
  message: z.string(),
  suggestion: z.string().optional(),
  files: globList.optional(),
  ignores: globList.optional(),
  ...matcherFields,
  ...rewritingFields,
  ...fixNameFields,
  examples: examples.optional(),
});

function checkAsMeant(
  check: AstGrepCheck,
  node: DataNode,
  { validationNotes }: ProblemLists,
): AstGrepCheck {
  const said = new Set<string>();
  const matchers = mapValues(check.matchers, (matcher, language) =>
    asMeant(matcher, language, (idiom, plain) => {
      const spelling = JSON.stringify(plain)
        .replace(/"(\w+)"/g, '$1')
        .replace(/[:,]/g, '$& ');
      said.add(`In plain ast-grep, ${idiom}. It is read here as: ${spelling}`);
    }),
  );
  const fixers = fixersAsMeant(Object.values(check.matchers)[0]?.rule ?? {}, check.fixers);
  if (fixers.length < check.fixers.length)
    said.add(
      'The fix is left out, as it would rewrite more than the type. Use the plain spelling.',
    );
  validationNotes.push(...[...said].map((message) => node.problem(message, ['rule'])));
  return { ...check, matchers, fixers };
}

function specOf(node: DataNode, lists: ProblemLists): RuleSpec[] {
  const rule = parseForeign(node, vibecopRuleSchema, lists);
  if (!rule) return [];
  const { id, severity, category, files, ignores } = rule;
  const { path, line } = node.placeOf();
  const translated = astGrepRule(rule, node);
  const check = checkAsMeant(translated.check, node, lists);
  return [
    {
      ...translated,
      id,
      severity,
      category,
      files,
      ignores,
      check,
      ...unreadFiles(translated, endingsNamedBy(files)),
      origin: { dialect: 'vibecop', path, line },
      title: rule.name,
      reason: rule.description,
      hint: rule.suggestion,
      fixable: check.fixers.length === 1,
      examples: rule.examples,
    },
  ];
}

/** A detector's setting goes to each built-in rule that does its work. */
function settingsOf(
  id: string,
  written: z.output<typeof ruleSetting>,
): Record<string, RuleSetting> {
  const { severity } = written;
  const settings: Record<string, RuleSetting> = {};
  for (const ruleId of Object.hasOwn(detectorRules, id) ? (detectorRules[id] ?? []) : [id]) {
    const max = written[limitOptions[ruleId as keyof typeof limitOptions]];
    settings[ruleId] = { severity, options: max === undefined ? undefined : [{ max }] };
  }
  return settings;
}

export const readVibecop: Dialect = async (files) => {
  const lists: ProblemLists = { problems: files.problems, validationNotes: [] };
  const [document] = [...(await files.documents(vibecopSettingsPaths)).values()].flat();
  const settings = document && parseForeign(document, settingsSchema, lists);
  if (document && settings?.['pr-gate'] !== undefined)
    lists.validationNotes.push(
      document.problem('"pr-gate" is not read. Set "fail-on" in .hunkwise/config.yml.', [
        'pr-gate',
      ]),
    );

  // A fault elsewhere in the settings must not cost the rules.
  const key = document?.at('custom-rules-dir');
  const directory = directoryName.safeParse(key?.value).data;
  if (key && directory !== undefined) await warnIfMissing(files, directory, key);
  const documents = await documentsIn(files, [directory ?? vibecopRulesDirectory]);
  const specs = documents.flatMap((each) => each.items()).flatMap((node) => specOf(node, lists));
  const rules: Record<string, RuleSetting> = {};
  for (const [id, setting] of Object.entries(settings?.rules ?? {})) {
    const written = typeof setting === 'string' ? { severity: setting } : setting;
    const isCustom = specs.some((spec) => spec.id === id);
    Object.assign(
      rules,
      isCustom ? { [id]: { severity: written.severity } } : settingsOf(id, written),
    );
    if (document && !isCustom && detectorsWithNoRule.includes(id)) {
      const message = `Hunkwise has no rule for vibecop's detector "${id}", so this setting has no effect.`;
      lists.validationNotes.push(document.problem(message, ['rules', id]));
    }
  }
  return {
    specs,
    layers: [{ rules }],
    ignore: settings?.ignore,
    validationNotes: lists.validationNotes,
  };
};
