import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { builtInFormats } from '../report/formats.ts';
import type { Project } from '../review/local-project.ts';
import { ReadLog } from '../review/run/read-log.ts';
import { buildInfo } from '../runtime/bundle.ts';
import { cacheDirectoryFor, readCacheFile, writeCacheFile } from '../runtime/cache-files.ts';
import { digest } from '../runtime/digest.ts';
import type { CheckFlags } from './check-flags.ts';
import { wantsFixes } from './check-flags.ts';
import type { Printout } from './output.ts';
import { wantsColour } from './output.ts';

const maxDirectoryBytes = 64 * 1024 * 1024;

interface StoredRun {
  answers: Map<string, string>;
  printout: Printout;
}

/** A plain review of every file on disk, which leaves nothing behind but what it prints. */
function isRepeatable(paths: readonly string[], flags: CheckFlags): boolean {
  const { all, staged, head, report, timing, cache, format } = flags;
  const isOfWorkingTree = all === true && !staged && head === undefined && paths.length === 0;
  const doesMore = wantsFixes(flags) || report !== undefined || timing;
  return cache && isOfWorkingTree && !doesMore && builtInFormats.has(format);
}

/** What the same command printed last time. It stands until any file that the review asked about changes. */
export class LastRun {
  /** The project that this run must read. */
  readonly project: Project;
  readonly #log = new ReadLog();

  private constructor(
    readonly file: string,
    project: Project,
  ) {
    const files = this.#log.watch(project.repository?.workingTree.withStatsKept() ?? project.files);
    this.project = {
      ...project,
      files,
      options: { ...project.options, rules: { trusted: files } },
    };
  }

  static of(project: Project, paths: readonly string[], flags: CheckFlags): LastRun | undefined {
    const directory = isRepeatable(paths, flags) && cacheDirectoryFor(project.directory);
    if (!directory) return undefined;
    const command = [
      [buildInfo().id, process.version],
      [project.directory, project.options.root, process.cwd()],
      [flags, wantsColour(process.stdout)],
      Object.entries(process.env).filter(([name]) => name.startsWith('HUNKWISE_')),
    ];
    return new LastRun(join(directory, 'runs', digest(JSON.stringify(command))), project);
  }

  async recall(): Promise<Printout | undefined> {
    const stored = readCacheFile(this.file);
    if (!stored) return undefined;
    const { answers, printout } = deserialize(stored) as StoredRun;
    const checks = [...answers].map(
      async ([question, answer]) => (await this.#log.askAgain(question)) === answer,
    );
    return (await Promise.all(checks)).every(Boolean) ? printout : undefined;
  }

  /** Only for a review that depended on nothing but the project's files. */
  keep(given: Printout): void {
    // Bytes need no encoding when they are printed again.
    const printout = { ...given, result: Buffer.from(given.result) };
    const stored = serialize({ answers: this.#log.answers, printout } satisfies StoredRun);
    if (stored.length < maxDirectoryBytes / 2) writeCacheFile(this.file, stored, maxDirectoryBytes);
  }
}
