import { posix } from 'node:path';
import { foldersAbove, pathFrom } from '../../change/folders.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { isWithin } from '../../change/snapshot.ts';
import { subtree } from '../../change/subtree.ts';
import { isRuleLocation } from '../../config/configuration.ts';
import { remembered } from '../../runtime/collections.ts';
import { FileFilter } from '../files/ignoring.ts';
import type { LoadedRules, RuleLoader } from '../rules/loaded-rules.ts';
import { SettingsError } from '../rules/trust.ts';
import { findRuleFolders, foldersConfiguredBy } from './find-folders.ts';

/** The folders below the review's root that have settings or rules. Each is loaded when a path needs it. */
export class RuleFolders {
  readonly #files: Snapshot;
  /** By folder, for each that has been looked at. */
  readonly #hasRules = new Map<string, boolean>();
  readonly #loaded = new Map<string, Promise<LoadedRules>>();

  constructor(
    readonly top: LoadedRules,
    readonly load: RuleLoader,
  ) {
    const { rules, root = '' } = top.options;
    this.#files = subtree(rules.trusted, root);
    // A pull request's new folder has nothing to apply yet, and is loaded to be validated.
    for (const folder of [...top.edited].flatMap(foldersConfiguredBy))
      this.#hasRules.set(folder, true);
  }

  /** Those above some paths, outer ones first. Throws a `SettingsError` if one's settings are not valid. */
  async above(paths: readonly string[], skipsInvalid = false): Promise<LoadedRules[]> {
    const folders = [...new Set(paths.flatMap(foldersAbove))];
    const unseen = folders.filter((folder) => !this.#hasRules.has(folder));
    const found = unseen.length > 0 ? await findRuleFolders(this.#files, unseen) : undefined;
    for (const folder of unseen) this.#hasRules.set(folder, found?.has(folder) ?? false);

    const nested: LoadedRules[] = [];
    for (const folder of folders.filter((each) => this.#hasRules.get(each)).sort()) {
      const outer = nested.filter((each) => isWithin(folder, each.folder));
      if (await this.#isLeftOut(folder, paths, outer)) continue;
      const key = JSON.stringify([...outer.map((each) => each.folder), folder]);
      try {
        nested.push(
          await remembered(this.#loaded, key, () => this.load(folder, [this.top, ...outer])),
        );
      } catch (error) {
        if (!skipsInvalid || !(error instanceof SettingsError)) throw error;
      }
    }
    return nested;
  }

  /** Every one in a folder, changed or not. */
  async within(folder: string, skipsInvalid = false): Promise<LoadedRules[]> {
    const paths = (await this.#files.list('')).map(({ path }) => path);
    const inFolder = paths.filter((path) => isWithin(path, folder));
    return this.above(inFolder, skipsInvalid);
  }

  /** Fixtures, examples and installed packages have rules too, which are not this repository's. */
  async #isLeftOut(
    folder: string,
    paths: readonly string[],
    nested: LoadedRules[],
  ): Promise<boolean> {
    const filter = new FileFilter({ ...this.top, nested }, this.#files);
    const isReviewed = async (some: string[]): Promise<boolean> => {
      await filter.prepare(some);
      return some.some((path) => !filter.exclusionOf(path));
    };
    // A name that only a glob for the whole folder matches.
    if (await isReviewed([posix.join(folder, '~')])) return false;
    const inside = paths.filter((path) => {
      const inner = pathFrom(folder, path);
      return inner !== undefined && !isRuleLocation(inner);
    });
    return !inside.some((path) => filter.isRestored(path));
  }
}
