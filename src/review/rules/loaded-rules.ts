import { join, posix } from 'node:path';
import { asSentence } from '../../change/user-error.ts';
import { mergeContributions } from '../../config/configuration.ts';
import type { Contribution } from '../../config/dialect.ts';
import { namedCoreRules } from '../../config/named-rules.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { withPullRequest } from '../../rules/code/pull-request.ts';
import type { ReviewOptions } from '../options.ts';
import type { ResultCache } from '../run/result-cache.ts';
import type { Runner } from '../run/worker/protocol.ts';
import { ConfigurationReader } from './configuration-reader.ts';
import { runDiscovery } from './discovery.ts';
import { reportsRule } from './reports-rule.ts';
import type { TrustedConfiguration } from './trust.ts';
import { readTrusted, SettingsError } from './trust.ts';

/** One folder's settings and rules, after its code has run. Paths are relative to that folder. */
export interface LoadedRules extends TrustedConfiguration {
  /** From the review's root, which is ''. */
  folder: string;
  /** With this folder as `root`. */
  options: ReviewOptions;
  host: RuleHost;
  ids: RuleIds;
  /** False if code has not run, as any id may then be one of its rules. */
  knowsAllIds: boolean;
}

/** `outer` are the folders above it, from the review's root down. */
export type RuleLoader = (folder: string, outer: readonly LoadedRules[]) => Promise<LoadedRules>;

async function discoverRules(
  configuration: TrustedConfiguration,
  runner: Runner,
  host: RuleHost,
  ruleSeconds: number,
): Promise<Contribution[]> {
  const { code, problems, failures, edited } = configuration;
  const parts: Contribution[] = [];
  for (const pending of code) {
    const { translate, placeholders, label = (path: string): string => path } = pending;
    const outcome = await runDiscovery(pending, { runner, host, ruleSeconds, edited });
    if ('output' in outcome) {
      for (const problem of outcome.output.problems ?? [])
        problems.push({ ...problem, path: label(problem.path) });
      parts.push(translate ? translate(outcome.output, problems) : outcome.output);
      continue;
    }
    const path = label(outcome.source.path);
    const cause = asSentence(outcome.stopped.message);
    const sources = [path, ...Object.keys(outcome.source.modules)];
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
        message: `${path} could not be loaded: ${cause} Fix it or remove it.`,
      });
  }
  return parts;
}

/** The shared settings and other steps' reports belong to the review as a whole. */
function optionsFor(folder: string, options: ReviewOptions): ReviewOptions {
  if (folder === '') return options;
  const rules = { ...options.rules, fallback: undefined };
  return { ...options, rules, root: posix.join(options.root ?? '', folder), reports: undefined };
}

export function ruleLoader(
  reviewOptions: ReviewOptions,
  runner: Runner,
  cache?: ResultCache,
): RuleLoader {
  return async (folder, outer) => {
    const options = optionsFor(folder, reviewOptions);
    const { root = '', workspace, whyNoWorkspace, isEditor } = options;
    const host: RuleHost = {
      workspace: workspace && join(workspace, root),
      whyNoWorkspace,
      isEditor,
    };
    const profiles = outer.map(({ settingsFile }) => settingsFile.settings.profiles);
    const reader = new ConfigurationReader(
      options,
      outer.length > 0 ? Object.assign({}, ...profiles) : undefined,
    );
    const configuration = await readTrusted(reader, cache).catch((error: unknown) => {
      throw error instanceof SettingsError ? error.within(folder) : error;
    });
    const { code, untrusted, settingsFile, headConfig } = configuration;
    const { limits } = (outer[0] ?? configuration).settingsFile.settings;
    const mayRunCode = options.allow.code === true;
    const fromCode = mayRunCode
      ? await discoverRules(configuration, runner, host, limits['rule-seconds'])
      : code.map(({ placeholders }) => ({ specs: placeholders }));
    const merged = mergeContributions([
      configuration,
      ...fromCode,
      { specs: untrusted },
      { specs: options.reports ? [reportsRule(options.reports)] : [] },
    ]);

    const knowsAllIds =
      (mayRunCode || code.length === 0) &&
      !configuration.packs?.some(({ fault }) => fault) &&
      outer.every((level) => level.knowsAllIds);
    const known = [...merged.specs, ...outer.flatMap(({ specs }) => specs)];
    const coreRules = knowsAllIds ? await namedCoreRules(known, settingsFile) : [];
    const informed = merged.specs.map((spec) => withPullRequest(spec, options.pullRequest));
    const specs = [...informed, ...coreRules];
    return {
      ...configuration,
      ...merged,
      specs,
      ignore: [...merged.ignore, ...settingsFile.settings.ignore],
      paths: new Set([...settingsPaths, ...configuration.paths, ...(headConfig?.paths ?? [])]),
      folder,
      options,
      host,
      ids: new RuleIds(specs),
      knowsAllIds,
    };
  };
}
