import { posix } from 'node:path';
import type { Change } from '../../change/change.ts';
import { withInstalledPackages } from '../../change/installed-packages.ts';
import { changeWithin, subtree } from '../../change/subtree.ts';
import { UserError } from '../../change/user-error.ts';
import type { Configuration } from '../../config/configuration.ts';
import { isRuleLocation, mergeContributions, settingsErrors } from '../../config/configuration.ts';
import { defaultSettings } from '../../config/defaults.ts';
import { parsePackReference } from '../../config/pack-reference.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import type { SettingsFile } from '../../config/settings.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { Problem } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ResultCache } from '../run/result-cache.ts';
import type { ConfigurationReader } from './configuration-reader.ts';
import type { Repairs } from './repairs.ts';
import { findRepairs, noRepairs } from './repairs.ts';

/** The settings cannot be used, so there is no telling what the team wants checked. */
export class SettingsError extends UserError {
  override readonly name = 'SettingsError';

  constructor(readonly problems: Problem[]) {
    super(`The settings are not valid:\n${problems.map(describeProblem).join('\n')}`);
  }

  /** With paths that start above a folder. */
  within(folder: string): SettingsError {
    return new SettingsError(
      this.problems.map((problem) => ({ ...problem, path: posix.join(folder, problem.path) })),
    );
  }
}

/** The settings and rules that a review may go by, and what the pull request would make of them. */
export interface TrustedConfiguration extends Configuration {
  notes: string[];
  /** Placeholders for code that the base has and the branch trusted with code lacks. */
  untrusted: RuleSpec[];
  /** Every path that the pull request touches. */
  edited: Set<string>;
  repairs: Repairs;
  /** The head's own settings and rules, if the pull request edits any. */
  headConfig?: Configuration;
}

/** Paths, package names and packs in the head's settings are code, and are never taken from there. */
function withoutCode(head: SettingsFile, base: SettingsFile): SettingsFile {
  const packs = [base.document?.at('packs').value]
    .flat()
    .filter((each): each is string => typeof each === 'string' && !!parsePackReference(each));
  return {
    ...head,
    settings: { ...head.settings, plugins: {}, extends: [], eslint: false, packs },
  };
}

/** A pack that cannot be read blocks every review but the one that corrects or removes it. */
function reportOnPacks(configuration: TrustedConfiguration): void {
  const { packs = [], repairs, problems, failures, notes } = configuration;
  for (const { name, written, commit, path, line, fault, detail, whyStale } of packs) {
    if (whyStale !== undefined)
      notes.push(
        `The pack "${written}" could not be checked for updates (${whyStale}), so the copy of commit ${commit} was used.`,
      );
    if (fault === undefined) continue;
    const message = detail === undefined ? fault : `${fault} ${detail}`;
    if (repairs.packs.has(name)) problems.push({ path, line, message });
    else failures.push({ path, message });
  }
}

async function withFallback(
  own: Configuration,
  reader: ConfigurationReader,
  notes: string[],
): Promise<Configuration> {
  const shared = own.settingsFile.exists ? undefined : await reader.options.rules.fallback?.();
  const inherited = shared && (await reader.read(shared.snapshot));
  if (!shared || !inherited || (!inherited.settingsFile.exists && inherited.paths.size === 0))
    return own;
  notes.push(
    `This repository has no settings of its own, so it takes settings and rules from ${shared.name}.`,
  );
  const elsewhere = <Placed extends { path?: string }>(placed: Placed): Placed => ({
    ...placed,
    path: `${shared.name}:${placed.path}`,
  });
  const specs = inherited.specs.filter(({ id }) => !own.specs.some((spec) => spec.id === id));
  return {
    ...mergeContributions([own, { ...inherited, specs }]),
    settingsFile: {
      ...inherited.settingsFile,
      errors: inherited.settingsFile.errors.map(elsewhere),
    },
    problems: [...own.problems, ...inherited.problems.map(elsewhere)],
    failures: [...own.failures, ...inherited.failures],
    paths: own.paths,
    packs: inherited.packs,
  };
}

function editedPaths(headChange: Change | undefined): Set<string> {
  return new Set(headChange?.files.flatMap(({ path, basePath = path }) => [path, basePath]));
}

export async function readTrusted(
  reader: ConfigurationReader,
  cache?: ResultCache,
): Promise<TrustedConfiguration> {
  const { rules: sources, root = '', workspace } = reader.options;
  const notes: string[] = [];
  const headChange = sources.headChange && changeWithin(sources.headChange, root);
  const edited = editedPaths(headChange);
  const trusted = subtree(sources.trusted, root);
  let base = await withFallback(await reader.read(trusted, { cache }), reader, notes);

  const folders = new Set(
    [...base.paths].filter((path) => path.includes('/')).map((path) => path.replace(/[^/]*$/, '')),
  );
  const editsRules = [...edited].some(
    (path) =>
      isRuleLocation(path) || base.paths.has(path) || folders.has(path.replace(/[^/]*$/, '')),
  );
  const headConfig = headChange && editsRules ? await reader.read(headChange.head) : undefined;

  const errors = settingsErrors(base);
  if (errors.length > 0) {
    const repairsSettings =
      headConfig &&
      settingsPaths.some((path) => edited.has(path)) &&
      settingsErrors(headConfig).length === 0;
    if (!repairsSettings) throw new SettingsError(errors);
    // A folder's settings could turn off the rules above it, which are enough to go by.
    const interim = reader.isNested
      ? { ...headConfig.settingsFile, settings: defaultSettings, keys: [] }
      : headConfig.settingsFile;
    base = await reader.read(trusted, { settingsFile: withoutCode(interim, base.settingsFile) });
    notes.push(
      reader.isNested
        ? "The base branch's settings are not valid, so this review went without them."
        : "The base branch's settings are not valid, so this review used the pull request's, without any plugins that they name.",
    );
  } else if (
    headConfig &&
    [...edited].some(
      (path) => settingsPaths.includes(path) || base.paths.has(path) || headConfig.paths.has(path),
    )
  ) {
    notes.push(
      'This change edits the settings or rules. The new versions were validated, and apply after merging.',
    );
  }

  const repairs =
    headChange && headConfig
      ? await findRepairs(reader, base, headConfig, headChange, edited)
      : noRepairs;
  const configuration: TrustedConfiguration = {
    ...base,
    notes,
    untrusted: [],
    edited,
    repairs,
    headConfig,
  };
  reportOnPacks(configuration);
  const advisory = headConfig?.specs.filter(({ needs, origin }) => !needs && !origin.pack) ?? [];
  if (!reader.isNested && base.specs.length + base.code.length === 0 && advisory.length > 0) {
    // One that took a built-in rule's place would switch that rule off.
    const builtIns = new RuleIds([]);
    configuration.specs = advisory
      .filter(({ id }) => !builtIns.find(id))
      .map((spec) => ({ ...spec, advisory: true }));
    notes.push(
      "The base branch has no rules of its own yet, so the pull request's ran as advice, which never blocks.",
    );
  }
  if (sources.code && base.code.length > 0) {
    const installed = workspace ? withInstalledPackages(sources.code, workspace) : sources.code;
    const { code } = await reader.read(subtree(sources.code, root), { installed });
    const trustedIds = new Set(
      code.flatMap(({ placeholders }) => placeholders.map(({ id }) => id)),
    );
    configuration.untrusted = base.code
      .flatMap(({ placeholders }) => placeholders)
      .filter(({ id }) => !trustedIds.has(id));
    configuration.code = code;
  }
  return configuration;
}
