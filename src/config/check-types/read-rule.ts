import * as z from 'zod';
import { mayRead } from '../../engine/embedded-rules.ts';
import type { Problem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { DataNode } from '../data-file.ts';
import { choice, flag, globList, oneOrMany } from '../schema-parts.ts';
import { endingsNamedBy, unreadFiles } from '../fields/file-endings.ts';
import { ruleFields } from '../fields/rule-fields.ts';
import type { CheckType } from './define.ts';
import { checkTypes, structureChecks } from './index.ts';
import { likelySlips } from './likely-slips.ts';
import { huntsSecrets } from './secrets.ts';

const extension = z
  .string()
  .min(1)
  .transform((written) => written.replace(/^\*+/, '').replace(/^(?=\w+$)/, '.'));

const frameFields = {
  ...ruleFields,
  name: z
    .string()
    .optional()
    .describe('Another name for title. It is the message if there is none.'),
  description: z.string().optional().describe('Means reason.'),
  fixHint: z.string().optional().describe('Means hint.'),
  suggestion: z.string().optional().describe('Means hint.'),
  category: z.string().optional().describe('A label for lists of rules.'),
  note: z.string().optional().describe('Means hint.'),
  fileGlob: globList
    .optional()
    .describe("Means files, but each glob starts at the repository's root."),
  fileExtensions: oneOrMany(extension).optional().describe('A file must end in one of these.'),
  enabled: flag.optional().describe('false means severity: off.'),
  metadata: z.record(z.string(), z.unknown()).optional().describe("For the team's own use."),
};

type Frame = z.output<z.ZodObject<typeof frameFields>>;

/** What sets one format's rules apart from another's. */
export interface RuleFormat {
  dialect: string;
  /** The values that `type` may have. */
  types: readonly string[];
  /** Takes the notes that only `validate` prints. */
  validationNotes: Problem[];
  /** For a rule that has no `type`. */
  impliedType?(written: Record<string, unknown>): string | undefined;
  /** For a rule that has no `id`. */
  impliedId?(path: string): string;
  /** Checks a rule against all the keys that its type has, and adds faults to `problems`. */
  parse(node: DataNode, shape: z.ZodRawShape, problems: Problem[]): unknown;
}

export const allTypes = [...Object.keys(checkTypes), 'structure'];

/** Every key that a rule of some type may have. `check` is for the type `structure`. */
export function shapeOf(type: string, check?: string): z.ZodRawShape {
  return {
    ...frameFields,
    type: choice([type]).optional(),
    ...(check && { check: choice([check]) }),
    ...(structureChecks[check ?? ''] ?? checkTypes[type])?.fields,
  };
}

/** Our globs with no slash match at any depth. */
export function anchored(glob: string): string {
  return glob.replace(/^(!(?!\())?(?:\.?\/)?/, '$1./');
}

function specOf(
  rule: Frame,
  type: CheckType,
  id: string,
  node: DataNode,
  dialect: string,
): RuleSpec {
  const { path, line } = node.placeOf();
  const origin = { dialect, path, line };
  // A pull request rule has a `title` of its own, which is a pattern.
  const title = ('title' in type.fields ? undefined : rule.title) ?? rule.name;
  const reason = rule.reason ?? rule.description;
  const message = [rule.message, title, reason].map((text) => text?.trim()).find(Boolean);
  const messageOrDefault = message ?? `This breaks the rule "${id}".`;
  const translation = type.translate(rule as never, { id, message, messageOrDefault }, node);
  const { section, url, ignores, scope, suppressions, slow, examples, fileExtensions } = rule;
  const files = [...(rule.files ?? []), ...(rule.fileGlob?.map(anchored) ?? [])];
  const { extensions } = translation;
  const readable = fileExtensions?.filter((each) => mayRead(translation, `a${each}`));
  const spec: RuleSpec = {
    id,
    origin,
    title,
    reason,
    section,
    url,
    ignores,
    scope,
    suppressions,
    slow,
    examples,
    ...translation,
    hint: rule.hint ?? rule.fixHint ?? rule.note ?? rule.suggestion,
    category: rule.category,
    severity: rule.enabled === false ? 'off' : rule.severity,
    files: files.length > 0 ? files : undefined,
    extensions: readable?.length ? readable : extensions,
    ...unreadFiles(translation, fileExtensions?.length ? fileExtensions : endingsNamedBy(files)),
  };
  return { ...spec, secret: rule.secret ?? huntsSecrets(spec) };
}

/** The key that gives each type away. `pattern` is last, as a naming rule has one too. */
export const typesByKey = {
  complexityType: 'complexity',
  nameType: 'naming',
  check: 'structure',
  pattern: 'pattern',
};

export function typeByKeys(written: object): string | undefined {
  return Object.entries(typesByKey).find(([key]) => key in written)?.[1];
}

/** Why a rule's type cannot be told, with what its keys suggest. */
function typeFault(written: Record<string, unknown>, types: readonly string[]): string {
  if (Array.isArray(written.rules)) return 'A list of rules needs no "rules" key. Remove it.';
  if ('pattern' in written && !('nameType' in written) && types.includes('ast-grep'))
    return '"type" is missing. Add "type: grep" to search text, or put "pattern" under "rule" to match code.';
  const likely = typeByKeys(written) ?? '';
  return `"type" is missing. Add ${types.includes(likely) ? `"type: ${likely}"` : `one of: ${types.join(', ')}`}.`;
}

function translate(node: DataNode, format: RuleFormat, problems: Problem[]): RuleSpec | undefined {
  const fail = (message: string, ...keys: string[]): undefined =>
    void problems.push(node.problem(message, keys));
  const written = node.value as Record<string, unknown> | null;
  if (typeof written !== 'object' || !written || Array.isArray(written))
    return fail('A rule is a mapping of keys, such as id, type and pattern.');

  if (Object.hasOwn(structureChecks, String(written.type)) && format.types.includes('structure'))
    return fail(
      `Write the type as "structure", and add the key "check" with ${JSON.stringify(written.type)}.`,
      'type',
    );
  const typeName =
    written.type === undefined
      ? format.impliedType?.(written)
      : node.parse(z.object({ type: choice(format.types) }), problems)?.type;
  if (!typeName && written.type === undefined) return fail(typeFault(written, format.types));
  if (!typeName) return undefined;
  const check =
    typeName === 'structure'
      ? node.parse(z.object({ check: choice(Object.keys(structureChecks)) }), problems)?.check
      : undefined;
  const type = check ? structureChecks[check] : checkTypes[typeName];
  if (!type) return undefined;

  const rule = format.parse(node, shapeOf(typeName, check), problems) as Frame | undefined;
  if (!rule) return undefined;
  const { needsOneOf } = type;
  if (needsOneOf?.every((key) => [written[key] ?? []].flat().length === 0))
    return fail(`It needs ${needsOneOf.map((key) => `"${key}"`).join(' or ')}. Add one.`);
  const [key, conflict] = type.conflict?.(rule as never) ?? [];
  if (key) return fail(`"${key}": ${conflict}`, key);
  const id = rule.id ?? format.impliedId?.(node.placeOf().path);
  if (id === undefined) return fail('"id" is missing. Add it.');
  return specOf(rule, type, id, node, format.dialect);
}

/** One rule in any format. If it is not valid, each of its faults names it and goes to `problems`. */
export function readRule(
  node: DataNode,
  format: RuleFormat,
  problems: Problem[],
): RuleSpec | undefined {
  const faults: Problem[] = [];
  const spec = translate(node, format, faults);
  const id = node.at('id').value ?? format.impliedId?.(node.placeOf().path);
  const outcome = spec || typeof id !== 'string' ? '' : ` The rule "${id}" does not run.`;
  problems.push(...faults.map((fault) => ({ ...fault, message: fault.message + outcome })));
  if (spec) format.validationNotes.push(...likelySlips(spec, node));
  return spec;
}
