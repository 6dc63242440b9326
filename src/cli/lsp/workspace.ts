import { posix } from 'node:path';
import type { Change, ChangedFile } from '../../change/change.ts';
import { askGit } from '../../change/git/run.ts';
import { MemorySnapshot } from '../../change/memory-snapshot.ts';
import { messageOf } from '../../change/user-error.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Problem } from '../../engine/report.ts';
import { describeProblem } from '../../engine/report.ts';
import { Reviewer } from '../../review/reviewer.ts';
import { SettingsError } from '../../review/rules/trust.ts';
import type { Project } from '../../review/local-project.ts';
import type { EditorOptions } from './editor-options.ts';
import { ListedSnapshot } from './listed-snapshot.ts';
import { WatchedSnapshot } from './watched-snapshot.ts';

/** A commit or a checkout is noticed within this time, and git is not run on every key. */
const baseLifeMilliseconds = 5000;

export const codeNotAllowed =
  'the editor has not allowed rule code; set "allowCode": true in its initialization options';

/** Either the rules are ready, or `error` says why not. */
export interface LoadedRules {
  reviewer?: Reviewer;
  error?: string;
  /** Paths are relative to the directory of the settings. */
  problems: Problem[];
}

/** One project's rules and git base, kept between keystrokes. Use it for one thing at a time. */
export class Workspace {
  rules: LoadedRules = { problems: [] };
  /** The files that have been opened. The folders above them may have rules of their own. */
  readonly paths = new Set<string>();
  #pathsLoadedFor = 0;
  #ruleFiles: WatchedSnapshot | undefined;
  #base: { until: number; change: Change | undefined } | undefined;
  readonly #files: ListedSnapshot;
  readonly #ignored = new Map<string, Promise<boolean>>();

  constructor(
    readonly project: Project,
    readonly editor: EditorOptions,
  ) {
    this.#files = new ListedSnapshot(project.directory, project.files);
  }

  /** Loads the rules if they are not loaded or their files have changed, and says if it did. */
  async refreshRules(): Promise<boolean> {
    const isStale = !this.#ruleFiles || (await this.#ruleFiles.hasChanged());
    if (isStale) await this.#loadRules();
    const { reviewer, problems: before } = this.rules;
    if (!reviewer || (!isStale && this.#pathsLoadedFor === this.paths.size)) return isStale;
    this.#pathsLoadedFor = this.paths.size;
    const problems = await this.#problemsOfRules(reviewer);
    this.rules = { reviewer, problems };
    return isStale || problems.length !== before.length;
  }

  async #problemsOfRules(reviewer: Reviewer): Promise<Problem[]> {
    const found = [...reviewer.config.problems];
    for (const path of this.paths) {
      try {
        for (const { config } of await reviewer.byFolder([path]))
          found.push(
            ...config.problems.map((each) => ({
              ...each,
              path: posix.join(config.folder, each.path),
            })),
          );
      } catch (error) {
        if (!(error instanceof SettingsError)) throw error;
        found.push(...error.problems);
      }
    }
    return [...new Map(found.map((problem) => [describeProblem(problem), problem])).values()];
  }

  async #loadRules(): Promise<void> {
    await this.rules.reviewer?.close();
    const { directory, files, options } = this.project;
    this.#ruleFiles = new WatchedSnapshot(directory, files);
    try {
      const reviewer = await Reviewer.open({
        ...options,
        rules: { trusted: this.#ruleFiles },
        allow: {
          code: this.editor.allowCode || codeNotAllowed,
          commands: 'commands do not run in an editor',
        },
        model: undefined,
        quick: true,
        isEditor: true,
      });
      this.rules = { reviewer, problems: reviewer.config.problems };
    } catch (error) {
      const problems = error instanceof SettingsError ? error.problems : [];
      this.rules = { error: messageOf(error), problems };
    }
  }

  forgetBase(): void {
    this.#base = undefined;
    this.#files.forget();
    this.#ignored.clear();
  }

  /** The branch's change to one file, if that held `text`. A file that git ignores has none. */
  async changeTo(path: string, text: string): Promise<Change> {
    const head = new MemorySnapshot([[path, text]], this.#files);
    const { base, files = [] } = (await this.#branchChange()) ?? {};
    const known = files.find((file) => file.path === path && file.status !== 'deleted');
    if (known) return { base, head, files: [known] };
    const isInBase = (await base?.stat([path]))?.has(path);
    if (!isInBase && (await this.#isIgnored(path))) return { base, head, files: [] };
    const file: ChangedFile = isInBase
      ? { path, basePath: path, mode: 'file', status: 'modified' }
      : { path, mode: 'file', status: 'added' };
    return { base, head, files: [file] };
  }

  async close(): Promise<void> {
    await this.rules.reviewer?.close();
    this.project.repository?.close();
  }

  /** Where no default branch is found, the base is HEAD; failing that, every finding is new. */
  async #branchChange(): Promise<Change | undefined> {
    if (this.#base && performance.now() < this.#base.until) return this.#base.change;
    const { repository } = this.project;
    const change = await repository
      ?.change({})
      .catch(() => repository.change({ base: 'HEAD' }))
      .catch(() => undefined);
    this.#base = { until: performance.now() + baseLifeMilliseconds, change };
    return change;
  }

  #isIgnored(path: string): Promise<boolean> {
    const root = this.project.repository?.root;
    return remembered(this.#ignored, path, async () =>
      Boolean(
        root && (await askGit(root, ['--no-literal-pathspecs', 'check-ignore', '--', `./${path}`])),
      ),
    );
  }
}
