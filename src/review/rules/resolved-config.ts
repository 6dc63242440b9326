import { join } from 'node:path';
import { asSentence, UserError } from '../../change/user-error.ts';
import { categoriesLayer, profileLayer } from '../../config/built-ins.ts';
import type { Configuration } from '../../config/configuration.ts';
import { mergeContributions } from '../../config/configuration.ts';
import type { Settings } from '../../config/defaults.ts';
import type { Contribution } from '../../config/dialect.ts';
import { namedCoreRules } from '../../config/named-rules.ts';
import { requireProfile } from '../../config/profiles.ts';
import { settingsPaths } from '../../config/settings.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import type { Failure, Problem, RuleNotRun } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { RuleSpec, SettingsLayer } from '../../engine/rule-spec.ts';
import { reaches } from '../../engine/severity.ts';
import { withPullRequest } from '../../rules/code/pull-request.ts';
import type { ReviewOptions } from '../options.ts';
import type { ResultCache } from '../run/result-cache.ts';
import { runDiscovery } from './discovery.ts';
import type { ActiveRule } from './path-rules.ts';
import { PathRules } from './path-rules.ts';
import type { Repairs } from './repairs.ts';
import { isBeingRepaired, noRepairs } from './repairs.ts';
import { reportsRule } from './reports-rule.ts';
import type { TrustedConfiguration } from './trust.ts';
import { readTrusted } from './trust.ts';
import type { Runner } from '../run/worker/protocol.ts';

/** Everything that decides how a change is judged. Paths are relative to the review's `root`. */
export interface ResolvedConfig {
  /** With the profile and the caller's options applied. */
  settings: Settings;
  /** They come from a file, and are not just the defaults. */
  hasSettings: boolean;
  ids: RuleIds;
  pathRules: PathRules;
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

async function discoverRules(
  configuration: TrustedConfiguration,
  runner: Runner,
  host: RuleHost,
): Promise<Contribution[]> {
  const { code, problems, failures, settingsFile, edited } = configuration;
  const ruleSeconds = settingsFile.settings.limits['rule-seconds'];
  const parts: Contribution[] = [];
  for (const pending of code) {
    const { translate, placeholders } = pending;
    const outcome = await runDiscovery(pending, { runner, host, ruleSeconds, edited });
    if ('output' in outcome) {
      problems.push(...(outcome.output.problems ?? []));
      parts.push(translate ? translate(outcome.output, problems) : outcome.output);
      continue;
    }
    const { path, modules } = outcome.source;
    const cause = asSentence(outcome.stopped.message);
    const sources = [path, ...Object.keys(modules)];
    const unloaded = (spec: RuleSpec): RuleSpec => ({
      ...spec,
      sources,
      cannotRun: { cause: 'load-error', reason: cause },
    });
    if (placeholders.length > 0) parts.push({ specs: placeholders.map(unloaded) });
    else if (configuration.repairs.paths.has(path))
      problems.push({ path, message: `It could not be loaded: ${cause}` });
    else
      failures.push({
        path,
        message: `${path} could not be loaded: ${cause} Mend it or remove it.`,
      });
  }
  return parts;
}

function applyProfile(
  written: Settings,
  options: ReviewOptions,
  beneath: SettingsLayer[],
): { settings: Settings; layers: SettingsLayer[] } {
  const profile = requireProfile(
    written,
    options.profile || process.env.HUNKWISE_PROFILE || written.profile,
  );
  const settings: Settings = Object.assign({}, written, ...profile.own, {
    profile: profile.name,
    extends: written.extends,
  });
  settings.scope = options.scope ?? settings.scope;
  settings['fail-on'] = options.failOn ?? settings['fail-on'];
  const own = [written, ...profile.own].flatMap(({ categories = {}, rules = {} }) => [
    categoriesLayer(categories),
    { rules },
  ]);
  return {
    settings,
    layers: [profileLayer(profile.builtIn), ...beneath, ...own, ...written.overrides],
  };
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

export async function resolveConfig(
  options: ReviewOptions,
  runner: Runner,
  cache?: ResultCache,
): Promise<ResolvedConfig> {
  const { root = '', workspace, whyNoWorkspace, only } = options;
  const host: RuleHost = { workspace: workspace && join(workspace, root), whyNoWorkspace };
  const configuration = await readTrusted(options.rules, root, cache);
  const { code, untrusted, settingsFile, problems, failures, edited } = configuration;
  const mayRunCode = options.allow.code === true;
  const fromCode = mayRunCode
    ? await discoverRules(configuration, runner, host)
    : code.map(({ placeholders }) => ({ specs: placeholders }));
  const {
    specs,
    layers: presets,
    ignore,
    validationNotes,
  } = mergeContributions([
    configuration,
    ...fromCode,
    { specs: untrusted },
    { specs: options.reports ? [reportsRule(options.reports)] : [] },
  ]);

  // Until code has run, any id may be one of its rules.
  const knowsAllIds = mayRunCode || code.length === 0;
  const coreRules = knowsAllIds ? await namedCoreRules(specs, settingsFile, only) : [];
  const informed = specs.map((spec) => withPullRequest(spec, options.pullRequest));
  const ids = new RuleIds([...informed, ...coreRules]);
  // An id that is not known may be a dynamic one, unless it may be that of a rule which did not load.
  const mayBeDynamic = ids.isOpen && invalidRuleFiles(problems).length === 0;
  const unknown = mayBeDynamic ? undefined : only?.find((id) => !ids.find(id));
  if (unknown !== undefined)
    throw new UserError([ids.unknownMessage(unknown), ...problems.map(describeProblem)].join('\n'));
  problems.push(
    ...ids.duplicates,
    ...(knowsAllIds ? ids.checkSettings(settingsFile).unknownIds : []),
  );

  const { settings, layers } = applyProfile(settingsFile.settings, options, presets);
  const pathRules = new PathRules(ids, layers, settings, only);
  const running: ActiveRule[] = [];
  const notRun: RuleNotRun[] = [];
  for (const rule of pathRules.everywhere()) {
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
      const message = `The rule "${spec.id}" in ${path} could not be loaded: ${asSentence(spec.cannotRun.reason)} Mend it, or turn it off in the settings.`;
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
  const { notes, headConfig } = configuration;
  const runningIds = new Set(running.map(({ spec }) => spec.id));
  return {
    settings,
    hasSettings: settingsFile.exists,
    ids,
    pathRules,
    host,
    running,
    runningIds,
    notRun,
    ignore: [...ignore, ...settings.ignore],
    problems,
    validationNotes,
    failures,
    notes,
    edited,
    repairs: configuration.repairs,
    paths: new Set([...settingsPaths, ...configuration.paths, ...(headConfig?.paths ?? [])]),
    headConfig,
  };
}

/** Keeps the limits and the workspace of another configuration, and nothing that it says about rules. */
export function configOfOne(spec: RuleSpec, other: ResolvedConfig): ResolvedConfig {
  const settings: Settings = { ...other.settings, suppressions: 'allow' };
  const ids = new RuleIds([spec]);
  const pathRules = new PathRules(ids, [], settings, [spec.id]);
  const nothingElse = {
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
    ids,
    pathRules,
    host: other.host,
    running: pathRules.everywhere(),
    runningIds: new Set([spec.id]),
  };
}
