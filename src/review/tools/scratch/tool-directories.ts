import fs from 'node:fs';
import os from 'node:os';
import { isWithin } from '../../../change/snapshot.ts';
import type { ToolCheck } from '../../../rules/tool.ts';
import { remembered } from '../../../runtime/collections.ts';
import type { ReviewContext } from '../../context.ts';
import type { Side } from '../../run/side.ts';
import { runShell } from '../shell.ts';
import { environmentOf, withoutRepository } from '../variables.ts';
import { baseFiles, headFiles, isOnDisk } from './tracked-files.ts';
import type { Layout, Source } from './tree.ts';
import { ScratchTree } from './tree.ts';
import type { UntrackedFiles } from './untracked-files.ts';
import { untrackedFiles } from './untracked-files.ts';

export interface Visit {
  side: Side;
  check: ToolCheck;
  /** The files that the tool may rewrite, by their paths in the review. */
  rewritten?: readonly string[];
  /** In place of the side's own. */
  contents?: ReadonlyMap<string, Uint8Array>;
}

/** A team's command may ask git for the files, or for what a formatter changed. */
const makeRepository =
  'git init -q --template= && git -c core.compression=0 add -A -- . ":(exclude,glob)**/node_modules/**" && ' +
  'git -c user.name=Hunkwise -c user.email=hunkwise@localhost -c gc.auto=0 -c maintenance.auto=false commit -q --allow-empty -m Files';

function mayWriteAnywhere({ preset }: ToolCheck): boolean {
  return !preset || preset.checksProjects === true;
}

/** Gives tools a directory that holds one side of the change. Close it when done. */
export class ToolDirectories {
  readonly workspace: string;
  #tree: ScratchTree | undefined;
  #head: Promise<Layout> | undefined;
  #base: Promise<Layout> | undefined;
  readonly #untracked = new Map<boolean, Promise<UntrackedFiles>>();

  constructor(
    readonly context: ReviewContext,
    readonly checkout: string,
  ) {
    this.workspace = fs.realpathSync.native(checkout);
  }

  /** `use` gets the top of the repository. It is the checkout itself only for a tool that is known to write nothing. */
  async visit<Result>(visit: Visit, use: (top: string) => Promise<Result>): Promise<Result> {
    const { context } = this;
    const { side, check, rewritten, contents } = visit;
    const mayWrite = mayWriteAnywhere(check);
    const isThere = side.name === 'head' && isOnDisk(context.wholeChange.head, this.checkout);
    if (isThere && !mayWrite && !rewritten && !contents) return use(this.workspace);

    const layout = await this.#layoutOf(side, mayWrite);
    for (const [path, bytes] of contents ?? [])
      layout.set(context.repositoryPath(path), { bytes, isExecutable: false });
    const tree = (this.#tree ??= new ScratchTree());
    try {
      tree.show(layout);
      if (!check.preset) await this.#makeRepository(tree.root);
      return await use(tree.root);
    } finally {
      if (mayWrite) tree.clear();
      else tree.forget(rewritten?.map((path) => context.repositoryPath(path)) ?? []);
    }
  }

  close(): void {
    this.#tree?.close();
  }

  /** If it fails, a command that needs git says so itself. */
  async #makeRepository(cwd: string): Promise<void> {
    const { options, config } = this.context;
    const own = { GIT_CONFIG_GLOBAL: os.devNull, GIT_CONFIG_NOSYSTEM: '1' };
    const env = { ...withoutRepository(environmentOf(options, [])), ...own };
    await runShell(makeRepository, {
      cwd,
      env,
      seconds: config.settings.limits['command-seconds'],
    });
  }

  async #layoutOf(side: Side, mayWrite: boolean): Promise<Map<string, Source>> {
    const { context, workspace } = this;
    const head = await (this.#head ??= headFiles(context.wholeChange, this.checkout));
    const [tracked, untracked] = await Promise.all([
      side.name === 'head'
        ? head
        : (this.#base ??= baseFiles(context.wholeChange, head, workspace)),
      remembered(this.#untracked, mayWrite, () => untrackedFiles(workspace, head, mayWrite)),
    ]);
    for (const path of untracked.tooLarge)
      context.notes.add(`Tools ran without ${path}, which git ignores and is too large to copy.`);
    const generated =
      side.name === 'base' && mayWrite ? this.#withoutHeadsBuilds(untracked) : untracked.generated;
    return new Map([...generated, ...untracked.installed, ...tracked]);
  }

  /** What was built from a package that the change edits is the head's code, and would make new faults look old. */
  #withoutHeadsBuilds({ installed, generated }: UntrackedFiles): Layout {
    const { wholeChange, notes } = this.context;
    const linked = [...installed.values()].flatMap((each) =>
      'linkWithin' in each && each.linkWithin !== '' ? [each.linkWithin] : [],
    );
    const edited = [...new Set(linked)].filter((directory) =>
      wholeChange.files.some(({ path }) => isWithin(path, directory)),
    );
    const kept = [...generated].filter(([path]) => {
      const directory = edited.find((each) => isWithin(path, each));
      if (directory)
        notes.add(
          `The base was checked without what was built in ${directory}, so an old finding that depends on that may count as new.`,
        );
      return !directory;
    });
    return new Map(kept);
  }
}
