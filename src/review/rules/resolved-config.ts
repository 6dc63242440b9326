import { pathFrom } from '../../change/folders.ts';
import { isWithin } from '../../change/snapshot.ts';
import { asSentence } from '../../change/user-error.ts';
import type { Configuration, PackEntry } from '../../config/configuration.ts';
import type { Settings } from '../../config/defaults.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { Failure, Problem, RuleNotRun } from '../../engine/report.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { reaches } from '../../engine/severity.ts';
import type { FilterConfig } from '../files/ignoring.ts';
import { FolderPathRules } from '../folders/folder-path-rules.ts';
import type { ReviewOptions } from '../options.ts';
import { familyOf } from '../run/rule-family.ts';
import type { Chain } from './cascade.ts';
import { chainTo, layersAt, noteOnRootOnlyKeys, settingsAt } from './cascade.ts';
import type { LoadedRules } from './loaded-rules.ts';
import type { ActiveRule, RulesByPath } from './path-rules.ts';
import { PathRules } from './path-rules.ts';
import type { Repairs } from './repairs.ts';
import { isBeingRepaired, noRepairs } from './repairs.ts';

/** Everything that decides how one folder's rules judge a change. Paths are relative to that folder. */
export interface ResolvedConfig {
  /** From the review's root, which is ''. */
  folder: string;
  /** For the root: the nested folders of this review. */
  nested: FilterConfig['nested'];
  packs: PackEntry[];
  specsElsewhere: RuleSpec[];
  /** With the profile and the caller's options applied. */
  settings: Settings;
  /** They come from a file, and are not just the defaults. */
  hasSettings: boolean;
  /** No pack, code, command or model has a say, so a review depends on the snapshots alone. */
  isSelfContained: boolean;
  ids: RuleIds;
  pathRules: RulesByPath;
  host: RuleHost;
  /** The rules that are on for some file and can run here. */
  running: ActiveRule[];
  runningIds: Set<string>;
  notRun: RuleNotRun[];
  ignore: string[];
  problems: Problem[];
  /** Notes that only `validate` prints. */
  validationNotes: Problem[];
  failures: Failure[];
  notes: string[];
  /** Every path that the pull request touches, if the rules come from its base. */
  edited: Set<string>;
  repairs: Repairs;
  /** The settings and rule files, with those that the pull request adds. */
  paths: Set<string>;
  /** The head's own settings and rules, if the pull request edits any. */
  headConfig?: Configuration;
}

/** The files that hold a rule which does not run, as it is not valid. */
export function invalidRuleFiles(problems: readonly Problem[]): string[] {
  const stopping = problems.filter(
    ({ path, isHarmless }) => !isHarmless && !settingsPaths.includes(path),
  );
  return [...new Set(stopping.map(({ path }) => path))];
}

function readsOnlyFiles({ spec }: ActiveRule): boolean {
  return !spec.needs && ['file', 'project'].includes(familyOf(spec));
}

/** How a folder's rules apply: in it, and in each folder inside it that has settings or rules too. */
function pathRulesOf(owner: LoadedRules, all: Chain): RulesByPath {
  const { ids, folder, options } = owner;
  const builtIns = folder === '' ? [] : ids.specs.filter(isBuiltIn);
  const rulesIn = (level: LoadedRules): PathRules => {
    const chain = chainTo(level, all);
    const replacing = chain.slice(chain.indexOf(owner) + 1).flatMap(({ specs }) => specs);
    const absent = new Set([...builtIns, ...replacing].map(({ id }) => id));
    return new PathRules(ids, layersAt(chain, owner), settingsAt(chain), options.only, absent);
  };
  const inner = all
    .filter((level) => level !== owner && isWithin(level.folder, folder))
    .map((level) => ({ folder: pathFrom(folder, level.folder) ?? '', rules: rulesIn(level) }));
  return inner.length === 0 ? rulesIn(owner) : new FolderPathRules(rulesIn(owner), inner);
}

function obstacleTo(
  spec: RuleSpec,
  options: ReviewOptions,
  untrusted: readonly RuleSpec[],
): Pick<RuleNotRun, 'state' | 'reason'> | undefined {
  const unconfigured = (reason: string): Pick<RuleNotRun, 'state' | 'reason'> => ({
    state: 'not-configured',
    reason,
  });
  const { cannotRun } = spec;
  if (cannotRun?.cause === 'unsupported') return unconfigured(cannotRun.reason);
  if (spec.slow && options.quick) return unconfigured('it is slow, and this is a quick run');
  if (spec.needs === 'model' && !options.model) return unconfigured('no model is configured');
  const permission =
    spec.needs === 'code'
      ? options.allow.code
      : spec.needs === 'command'
        ? options.allow.commands
        : true;
  if (permission !== true) return { state: 'skipped-here', reason: permission };
  if (cannotRun?.cause === 'skipped-here')
    return { state: 'skipped-here', reason: cannotRun.reason };
  if (untrusted.includes(spec))
    return {
      state: 'skipped-here',
      reason: 'rule code runs from the default branch only, which lacks this rule',
    };
  return undefined;
}

/** For one of the folders of a review. `specsElsewhere` are other folders' rules, which its settings may name. */
export function resolveConfig(
  configuration: LoadedRules,
  all: Chain,
  specsElsewhere: RuleSpec[],
): ResolvedConfig {
  const { folder, options, ids, host, untrusted, settingsFile, knowsAllIds } = configuration;
  const nameable =
    specsElsewhere.length === 0 ? ids : new RuleIds([...configuration.specs, ...specsElsewhere]);
  const problems = [
    ...configuration.problems,
    ...ids.duplicates,
    ...(knowsAllIds ? nameable.checkSettings(settingsFile).unknownIds : []),
  ];
  const failures = [...configuration.failures];
  const settings = settingsAt(chainTo(configuration, all));
  const pathRules = pathRulesOf(configuration, all);
  const running: ActiveRule[] = [];
  const notRun: RuleNotRun[] = [];
  const turnedOn = pathRules.everywhere();
  for (const rule of turnedOn) {
    const { spec, severity } = rule;
    const obstacle = obstacleTo(spec, options, untrusted);
    if (obstacle) {
      const blocking =
        reaches(severity, settings['fail-on']) &&
        !spec.advisory &&
        !isBeingRepaired(configuration, spec);
      notRun.push({ ruleId: spec.id, ...obstacle, blocking });
    } else if (spec.cannotRun?.cause === 'load-error') {
      const path = spec.origin.path ?? '';
      const message = `The rule "${spec.id}" in ${path} could not be loaded: ${asSentence(spec.cannotRun.reason)} Fix it, or turn it off in the settings.`;
      if (isBeingRepaired(configuration, spec)) problems.push({ path, message });
      else failures.push({ ruleId: spec.id, path, message });
    } else {
      running.push(rule);
      if (spec.cannotRun?.cause === 'partly-unsupported')
        notRun.push({
          ruleId: `${spec.id}/other-languages`,
          state: 'not-configured',
          reason: spec.cannotRun.reason,
          blocking: false,
        });
    }
  }
  const { validationNotes, edited, headConfig } = configuration;
  const unapplied = folder === '' ? [] : noteOnRootOnlyKeys(settingsFile, settings);
  const notes = [...configuration.notes, ...unapplied.map(({ message }) => message)];
  const runningIds = new Set(running.map(({ spec }) => spec.id));
  return {
    folder,
    nested: folder === '' ? all.slice(1) : [],
    packs: configuration.packs ?? [],
    specsElsewhere,
    settings,
    hasSettings: all.some((level) => level.settingsFile.exists),
    isSelfContained:
      configuration.code.length === 0 &&
      !configuration.packs?.length &&
      turnedOn.every(readsOnlyFiles),
    ids,
    pathRules,
    host,
    running,
    runningIds,
    notRun,
    ignore: configuration.ignore,
    problems,
    validationNotes: [...validationNotes, ...unapplied],
    failures,
    notes: notes.map((note) => (folder === '' ? note : `In ${folder}/: ${note}`)),
    edited,
    repairs: configuration.repairs,
    paths: configuration.paths,
    headConfig,
  };
}

/** Keeps the limits and the workspace of another configuration, and nothing that it says about rules. */
export function configOfOne(spec: RuleSpec, other: ResolvedConfig): ResolvedConfig {
  const settings: Settings = { ...other.settings, suppressions: 'allow' };
  const ids = new RuleIds([spec]);
  const pathRules = new PathRules(ids, [], settings, [spec.id]);
  const nothingElse = {
    folder: '',
    nested: [],
    packs: [],
    specsElsewhere: [],
    notRun: [],
    // This brings back every file that a default leaves out.
    ignore: ['!**'],
    repairs: noRepairs,
    paths: new Set<string>(),
    problems: [],
    validationNotes: [],
    failures: [],
    notes: [],
    edited: new Set<string>(),
  };
  return {
    ...nothingElse,
    settings,
    hasSettings: true,
    isSelfContained: false,
    ids,
    pathRules,
    host: other.host,
    running: pathRules.everywhere(),
    runningIds: new Set([spec.id]),
  };
}
