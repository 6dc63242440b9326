import type { Change } from '../../change/change.ts';
import { pathFrom } from '../../change/folders.ts';
import type { OpenedPack, OpenPack } from '../../change/pack.ts';
import { isWithin } from '../../change/snapshot.ts';
import { UserError } from '../../change/user-error.ts';
import { namedCoreRules, ruleIdsIn } from '../../config/named-rules.ts';
import { RuleIds } from '../../config/rule-ids.ts';
import { describeProblem } from '../../engine/report.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { remembered } from '../../runtime/collections.ts';
import type { ReviewSetup } from '../context.ts';
import type { ReviewOptions, RunOptions } from '../options.ts';
import { requireAskedRules } from '../rules/asked-rules.ts';
import type { LoadedRules } from '../rules/loaded-rules.ts';
import { ruleLoader } from '../rules/loaded-rules.ts';
import { invalidRuleFiles, resolveConfig } from '../rules/resolved-config.ts';
import type { ResultCache } from '../run/result-cache.ts';
import type { Runner } from '../run/worker/protocol.ts';
import { WorkerClient } from '../run/worker-client.ts';
import { rulesAbove } from './find-folders.ts';
import { RuleFolders } from './rule-folders.ts';

/** The root's, and then one for each nested folder, outer ones first. */
export type Setups = readonly [ReviewSetup, ...ReviewSetup[]];

/** The base, the head and several folders may all name one pack. */
function openingOnce(openPack: OpenPack): OpenPack {
  const opened = new Map<string, Promise<OpenedPack>>();
  return (location) => remembered(opened, JSON.stringify(location), () => openPack(location));
}

/** Adds the ESLint rules that `--rule` names, and refuses an id that no folder has. */
async function withAskedRules(top: LoadedRules, folders: RuleFolders): Promise<LoadedRules> {
  const { only = [] } = top.options;
  const missing = only.filter((id) => !top.ids.find(id));
  if (missing.length === 0) return top;
  const nested = await folders.within('', true);
  const others = nested.flatMap(({ specs }) => specs);
  const core = top.knowsAllIds
    ? await namedCoreRules([...top.specs, ...others], top.settingsFile, missing)
    : [];
  const specs = [...top.specs, ...core];
  const all = new RuleIds([...specs, ...others]);
  // An id that is not known may be a dynamic one, unless it may be that of a rule which did not load.
  const mayBeDynamic = all.isOpen && invalidRuleFiles(top.problems).length === 0;
  const unknown = mayBeDynamic ? undefined : missing.find((id) => !all.find(id));
  if (unknown === undefined) return { ...top, specs, ids: new RuleIds(specs) };
  const faults = [
    ...top.problems.map(describeProblem),
    ...top.failures.map((each) => each.message),
  ];
  throw new UserError([all.unknownMessage(unknown), ...faults].join('\n'));
}

/** Sets each folder's rules up to run as they would if that folder were reviewed alone. */
export class FolderSetups {
  readonly #workers = new Map<string, WorkerClient>();
  readonly #setups = new Map<string, Promise<Setups>>();

  private constructor(
    readonly folders: RuleFolders,
    readonly runner: Runner,
    readonly cache: ResultCache | undefined,
  ) {}

  static async open(
    given: ReviewOptions,
    runner: Runner,
    cache: ResultCache | undefined,
  ): Promise<FolderSetups> {
    const options = { ...given, openPack: given.openPack && openingOnce(given.openPack) };
    const { rules, root = '' } = options;
    const load = ruleLoader(options, runner, cache);
    const top = await load('', []);
    const above = await rulesAbove(rules.trusted, root);
    if (above.length > 0)
      top.notes.push(
        `Only ${root}/ was reviewed, by its own settings and rules. Those above it (${above.join(', ')}) were not applied; review from the top of the repository to apply them too.`,
      );
    const folders = new RuleFolders(top, load);
    const asked = await withAskedRules(top, folders);
    return new FolderSetups(asked === top ? folders : new RuleFolders(asked, load), runner, cache);
  }

  /** Paths are the repository's. */
  async forPaths(paths: readonly string[]): Promise<Setups> {
    const { root = '' } = this.folders.top.options;
    return this.#setUp(
      await this.folders.above(paths.flatMap((path) => pathFrom(root, path) ?? [])),
    );
  }

  forChange({ files }: Change, { include }: RunOptions): Promise<Setups> {
    const included = include ? files.filter(({ path }) => include(path)) : files;
    return this.forPaths(included.flatMap(({ path, basePath = path }) => [path, basePath]));
  }

  async forEveryFolder(): Promise<Setups> {
    return this.#setUp(await this.folders.within(''));
  }

  #setUp(nested: readonly LoadedRules[]): Promise<Setups> {
    const key = JSON.stringify(nested.map(({ folder }) => folder));
    return remembered(this.#setups, key, async (): Promise<Setups> => {
      const all = [this.folders.top, ...nested] as const;
      const top = await this.#setUpOne(all[0], all);
      const others: ReviewSetup[] = [];
      for (const loaded of nested) others.push(await this.#setUpOne(loaded, all));
      return [top, ...others];
    });
  }

  async #setUpOne(
    loaded: LoadedRules,
    all: readonly [LoadedRules, ...LoadedRules[]],
  ): Promise<ReviewSetup> {
    const { folder, options, host } = loaded;
    const config = resolveConfig(loaded, all, await this.#specsElsewhere(loaded, all));
    const workers = remembered(
      this.#workers,
      folder,
      () =>
        new WorkerClient({
          runner: this.runner,
          host,
          ruleSeconds: config.settings.limits['rule-seconds'],
          timed: options.timing ?? false,
          cache: this.cache,
        }),
    );
    if (options.only?.length) await requireAskedRules(config, workers, options.only);
    return { options, config, workers };
  }

  /** The other folders' rules that a folder's settings may name. Those below it are read only if need be. */
  async #specsElsewhere(loaded: LoadedRules, all: readonly LoadedRules[]): Promise<RuleSpec[]> {
    const { folder, settingsFile, headConfig, specs } = loaded;
    const outer = all
      .filter((each) => each !== loaded && isWithin(folder, each.folder))
      .flatMap((each) => each.specs);
    const named = [settingsFile, headConfig?.settingsFile ?? settingsFile].flatMap(({ settings }) =>
      ruleIdsIn(settings),
    );
    if (named.length === 0 || !loaded.knowsAllIds) return outer;
    const ids = new RuleIds([...specs, ...outer, ...(headConfig?.specs ?? [])]);
    if (named.every((id) => ids.find(id) ?? ids.mayReport(id).length > 0)) return outer;
    const inner = await this.folders.within(folder, true);
    return [...outer, ...inner.flatMap((each) => each.specs)];
  }
}
