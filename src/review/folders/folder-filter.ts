import type { Exclusion } from '../files/ignoring.ts';
import { FileFilter } from '../files/ignoring.ts';

/** The whole review's filter, for paths that start at a nested folder. */
export class FolderFilter extends FileFilter {
  constructor(
    readonly whole: FileFilter,
    readonly folder: string,
  ) {
    super(whole.config, whole.base);
  }

  override prepare(paths: readonly string[]): Promise<void> {
    return this.whole.prepare(paths.map((path) => `${this.folder}/${path}`));
  }

  override isRestored(path: string): boolean {
    return this.whole.isRestored(`${this.folder}/${path}`);
  }

  override exclusionOf(path: string): Exclusion | undefined {
    return this.whole.exclusionOf(`${this.folder}/${path}`);
  }
}
