import type { Snapshot } from '../change/snapshot.ts';
import { decodeText } from '../change/text.ts';
import type { Failure, Problem } from '../engine/report.ts';
import type { DataNode } from './data-file.ts';
import { parseDataFile } from './data-file.ts';
import { bytesPerMegabyte } from './defaults.ts';

/** Reads settings and rule files from a snapshot, and collects what is wrong with them. */
export class ConfigFiles {
  /** Invalid files: each is a warning, and the other rules run. */
  readonly problems: Problem[] = [];
  /** Files that exist and could not be read: the review cannot pass. */
  readonly failures: Failure[] = [];
  /** Every file that was read. A change to one is a change to the rules. */
  readonly read = new Set<string>();

  constructor(
    readonly snapshot: Snapshot,
    readonly maxMegabytes: number,
  ) {}

  /** Sorted paths of the files below a directory. */
  async list(directory: string): Promise<string[]> {
    return (await this.snapshot.list(directory)).map(({ path }) => path).sort();
  }

  /** The text of those files that exist and can be read. Ask for many at once: a remote snapshot batches. */
  async texts(paths: readonly string[]): Promise<Map<string, string>> {
    const contents = await this.snapshot.read(paths, this.maxMegabytes * bytesPerMegabyte);
    const texts = new Map<string, string>();
    for (const path of paths) {
      const content = contents.get(path);
      if (content && 'bytes' in content) texts.set(path, this.#decode(path, content.bytes));
      else if (!content || this.read.has(path)) continue;
      else if ('error' in content)
        this.failures.push({
          path,
          message: `${path} could not be read: ${content.error}. Make it a plain, readable file.`,
        });
      else
        this.problems.push({
          path,
          message: `The file is over ${this.maxMegabytes} MB. Split it, or raise "limits.rule-file-mb".`,
        });
      this.read.add(path);
    }
    return texts;
  }

  /** The YAML or JSON documents of those files that exist, by path. */
  async documents(paths: readonly string[]): Promise<Map<string, DataNode[]>> {
    const parsed = new Map<string, DataNode[]>();
    for (const [path, text] of await this.texts(paths)) {
      const { documents, problems } = await parseDataFile(path, text);
      this.problems.push(...problems);
      parsed.set(path, documents);
    }
    return parsed;
  }

  /** Western text has an accent or two at a time. More is another code page, or damaged UTF-8, misread. */
  #decode(path: string, bytes: Uint8Array): string {
    const { text, encoding } = decodeText(bytes);
    const isGarbled = (line: string): boolean =>
      /[\x80-\uffff]{3}|[ÂÃ][\x80-\uffff]/.test(line.replace(/(?:^|\s)(?:#|\/\/).*/, ''));
    const line =
      encoding === 'single-byte' && !this.read.has(path)
        ? text.split('\n').findIndex(isGarbled) + 1
        : 0;
    if (line > 0)
      this.problems.push({
        path,
        line,
        isHarmless: true,
        message:
          'The file is not UTF-8, and its code page cannot be told, so this line may be misread. Save it as UTF-8.',
      });
    return text;
  }
}
