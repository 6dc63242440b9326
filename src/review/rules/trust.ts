import type { Change } from '../../change/change.ts';
import { changeWithin, subtree } from '../../change/subtree.ts';
import { UserError } from '../../change/user-error.ts';
import type { Configuration } from '../../config/configuration.ts';
import {
  isRuleLocation,
  mergeContributions,
  readConfiguration,
} from '../../config/configuration.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import type { SettingsFile } from '../../config/settings.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { Problem } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { readConfigurationCached } from './configuration-cache.ts';
import type { Repairs } from './repairs.ts';
import { findRepairs, noRepairs } from './repairs.ts';
import type { RuleSources } from '../options.ts';
import type { ResultCache } from '../run/result-cache.ts';

/** The settings cannot be used, so there is no telling what the team wants checked. */
export class SettingsError extends UserError {
  override readonly name = 'SettingsError';

  constructor(readonly problems: Problem[]) {
    super(`The settings are not valid:\n${problems.map(describeProblem).join('\n')}`);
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

/** With the built-in rules' options checked too, which needs to know which ids are the team's. */
export function settingsErrors({ settingsFile, specs, code }: Configuration): Problem[] {
  const ids = new RuleIds([...specs, ...code.flatMap(({ placeholders }) => placeholders)]);
  return [...settingsFile.errors, ...ids.checkSettings(settingsFile).errors];
}

/** Paths and package names in the head's settings are code, and are never taken from there. */
function withoutCode(file: SettingsFile): SettingsFile {
  return { ...file, settings: { ...file.settings, plugins: {}, extends: [], eslint: false } };
}

async function withFallback(
  own: Configuration,
  { fallback }: RuleSources,
  notes: string[],
): Promise<Configuration> {
  const shared = own.settingsFile.exists ? undefined : await fallback?.();
  const inherited = shared && (await readConfiguration(shared.snapshot));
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
  };
}

function editedPaths(headChange: Change | undefined): Set<string> {
  return new Set(headChange?.files.flatMap(({ path, basePath = path }) => [path, basePath]));
}

export async function readTrusted(
  sources: RuleSources,
  root: string,
  cache?: ResultCache,
): Promise<TrustedConfiguration> {
  const notes: string[] = [];
  const headChange = sources.headChange && changeWithin(sources.headChange, root);
  const edited = editedPaths(headChange);
  const trusted = subtree(sources.trusted, root);
  const own = await (cache
    ? readConfigurationCached(trusted, root, cache)
    : readConfiguration(trusted));
  let base = await withFallback(own, sources, notes);

  const folders = new Set(
    [...base.paths].filter((path) => path.includes('/')).map((path) => path.replace(/[^/]*$/, '')),
  );
  const editsRules = [...edited].some(
    (path) =>
      isRuleLocation(path) || base.paths.has(path) || folders.has(path.replace(/[^/]*$/, '')),
  );
  const headConfig =
    headChange && editsRules ? await readConfiguration(headChange.head) : undefined;

  const errors = settingsErrors(base);
  if (errors.length > 0) {
    const repairsSettings =
      headConfig &&
      settingsPaths.some((path) => edited.has(path)) &&
      settingsErrors(headConfig).length === 0;
    if (!repairsSettings) throw new SettingsError(errors);
    base = await readConfiguration(trusted, withoutCode(headConfig.settingsFile));
    notes.push(
      "The base branch's settings are not valid, so this review used the pull request's, less any plugins that they name.",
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
    headChange && headConfig ? await findRepairs(base, headConfig, headChange, edited) : noRepairs;
  const configuration: TrustedConfiguration = {
    ...base,
    notes,
    untrusted: [],
    edited,
    repairs,
    headConfig,
  };
  const advisory = headConfig?.specs.filter(({ needs }) => !needs) ?? [];
  if (base.specs.length + base.code.length === 0 && advisory.length > 0) {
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
    const { code } = await readConfiguration(subtree(sources.code, root));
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
