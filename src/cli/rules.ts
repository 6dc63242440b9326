import { describeExample } from '../authoring/pull-request-examples.ts';
import { posix } from 'node:path';
import { UserError } from '../change/user-error.ts';
import { RuleIds } from '../config/rule-ids.ts';
import { describeProblem } from '../engine/report.ts';
import type { Example, RuleSpec } from '../engine/rule-spec.ts';
import { describePack, isBuiltIn } from '../engine/rule-spec.ts';
import { withReviewer } from '../review/reviewer.ts';
import type { ResolvedConfig } from '../review/rules/resolved-config.ts';
import { excerpt } from './rules-excerpt.ts';
import { say } from './output.ts';
import { withProject } from '../review/local-project.ts';

export interface RulesFlags {
  profile?: string;
  json?: boolean;
}

/** A rule as the settings leave it. */
type Listing = Omit<RuleSpec, 'check'> & {
  message?: string;
  notRun?: string;
  onForSome: boolean;
  /** The nested folder that it applies to, and that its globs start at. */
  folder?: string;
  onlyCertain?: boolean;
};

/** The team's rules of one folder. The built-in ones are listed with the root's. */
function specsOf({ ids, folder }: ResolvedConfig): RuleSpec[] {
  return ids.specs.filter((spec) => folder === '' || !isBuiltIn(spec));
}

/** Each folder's rule with an id or alias. `configs` start with the root's. */
export function requireRules(configs: readonly ResolvedConfig[], id: string): RuleSpec[] {
  const found = configs.flatMap((config) =>
    specsOf(config).filter((spec) => spec === config.ids.find(id)),
  );
  if (found.length > 0) return found;
  const ids = new RuleIds(configs.flatMap(specsOf));
  const problems = configs.flatMap((config) => config.problems);
  // The rule may be in a file that could not be read.
  throw new UserError([ids.unknownMessage(id), ...problems.map(describeProblem)].join('\n'));
}

function listingOf(
  { pathRules, notRun, runningIds, folder }: ResolvedConfig,
  spec: RuleSpec,
  root = '',
): Listing {
  const { id, origin, title, reason, hint, url, category, aliases, files, ignores, check } = spec;
  const general = pathRules.general(spec);
  return {
    id,
    severity: general?.severity ?? 'off',
    onForSome: !general && runningIds.has(id),
    fixable: spec.fixable ?? false,
    origin: { ...origin, path: origin.path && posix.join(origin.pack ? '' : root, origin.path) },
    folder: folder === '' ? undefined : root,
    message: 'message' in check && typeof check.message === 'string' ? check.message : undefined,
    title,
    reason,
    hint,
    url,
    category,
    aliases,
    files,
    ignores,
    extensions: spec.extensions,
    options: general?.options ?? spec.options,
    scope: general?.scope,
    onlyCertain: general?.onlyCertain || undefined,
    notRun:
      notRun.find(({ ruleId }) => ruleId === id)?.reason ??
      (spec.cannotRun?.cause === 'load-error' ? spec.cannotRun.reason : undefined),
    examples: spec.examples,
  };
}

function originOf({ origin: { dialect, path, line, pack }, folder }: Listing): string {
  if (pack) {
    const place = [path?.slice(pack.name.length + 1), line].filter(Boolean).join(':');
    return `${place} (${dialect}) in the pack ${describePack(pack)}${folder ? `, for ${folder}/` : ''}`;
  }
  return path ? `${[path, line].filter(Boolean).join(':')} (${dialect})` : dialect;
}

function severityOf({ severity, onForSome }: Listing): string {
  return onForSome ? 'by file' : severity;
}

function table(listings: readonly Listing[]): string[] {
  const rows = [
    ['RULE', 'SEVERITY', 'FIXABLE', 'ORIGIN'],
    ...listings.map((each) => [
      each.id,
      severityOf(each),
      each.fixable ? 'yes' : 'no',
      originOf(each) + (each.notRun ? `; not run: ${each.notRun}` : ''),
    ]),
  ];
  const widths = [0, 1, 2].map((column) =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0)),
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  '));
}

function labelled(parts: Record<string, string | undefined>): string[] {
  return Object.entries(parts).flatMap(([label, value]) => (value ? [excerpt(label, value)] : []));
}

function exampleLines(verdict: string, example: Example): string[] {
  const { code, path, files, options, output, pullRequest } = example;
  if (pullRequest && !code) return labelled({ [verdict]: describeExample(example) });
  const parts = {
    [verdict]: code || '(any text)',
    '  in': path,
    '  beside': files && Object.keys(files).join(', '),
    '  with': options?.map((each) => JSON.stringify(each)).join(', '),
    '  fixed': output,
  };
  return labelled(parts);
}

function explanation(rule: Listing): string[] {
  const facts = {
    Message: rule.message,
    Why: rule.reason,
    'To fix': rule.hint,
    Severity: severityOf(rule),
    Reports: rule.onlyCertain
      ? 'only certain findings; set `only-certain: false` to see all'
      : undefined,
    Fixable: rule.fixable ? 'yes, with `hunkwise check --fix`' : 'no',
    'Not run': rule.notRun,
    Origin: originOf(rule),
    Folder: rule.folder,
    Category: rule.category,
    Aliases: rule.aliases?.join(', '),
    Files: rule.files?.join(', '),
    Ignores: rule.ignores?.join(', '),
    Endings: rule.extensions?.join(' '),
    Options: rule.options?.map((each) => JSON.stringify(each)).join(', '),
    Scope: rule.scope,
    More: rule.url,
  };
  const { valid = [], invalid = [] } = rule.examples ?? {};
  const examples = [
    ...invalid.flatMap((example) => exampleLines('invalid', example)),
    ...valid.flatMap((example) => exampleLines('valid', example)),
  ];
  return [
    [rule.id, rule.title].filter(Boolean).join(': '),
    '',
    ...labelled(facts),
    ...(examples.length > 0 ? ['', 'Examples', ...examples] : []),
  ];
}

export function showRules(id: string | undefined, { profile, json }: RulesFlags): Promise<void> {
  return withProject(({ options }) =>
    withReviewer({ ...options, profile }, async (reviewer) => {
      const parts = await reviewer.byFolder();
      const configs = parts.map(({ config }) => config);
      const named = id === undefined ? undefined : requireRules(configs, id);
      const listings = parts
        .flatMap(({ config, options: { root } }) =>
          specsOf(config)
            .filter((spec) => named?.includes(spec) ?? true)
            .map((spec) => listingOf(config, spec, root)),
        )
        .sort(
          (a, b) =>
            Number(isBuiltIn(a)) - Number(isBuiltIn(b)) ||
            Number(a.id > b.id) - Number(a.id < b.id),
        );
      const text = (): string =>
        named
          ? listings.map((each) => explanation(each).join('\n')).join('\n\n')
          : table(listings).join('\n');
      const data = named && listings.length === 1 ? listings[0] : listings;
      process.stdout.write(`${json ? JSON.stringify(data, null, 2) : text()}\n`);
      for (const { folder, problems, failures } of configs) {
        for (const problem of problems)
          say(
            `warning: ${describeProblem({ ...problem, path: posix.join(folder, problem.path) })}`,
          );
        for (const { message } of failures)
          say(`warning: ${folder && `In ${folder}/: `}${message}`);
      }
    }),
  );
}
