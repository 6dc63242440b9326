import { posix, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isScript } from '../../../engine/languages.ts';
import { bundlePath } from '../../../runtime/bundle.ts';
import type { FileRequests } from '../modules/loader.ts';
import { resolveIn } from '../modules/references.ts';
import type { ConfigSource } from '../source.ts';
import { isEslintrcFile } from './file-names.ts';

/** Rules read these to learn about the code under review, so they are the workspace's. */
const describesCode = /(?:^|\/)(?:package|[jt]sconfig[\w.-]*)\.json$/;

/** Says which of the files that ESLint and its configs open come from the trusted branch, and notes those that it lacks. */
export class TrustedFiles implements FileRequests {
  /** Asked for and not yet looked up on the trusted branch. */
  readonly missing = new Set<string>();
  /** While it is, a repository file that is not here is asked for, where later it is read from the workspace. */
  isDiscovering = false;
  readonly #listed = new Set<string>();

  constructor(
    readonly root: string,
    readonly source: ConfigSource,
  ) {}

  get requested(): readonly string[] {
    return this.source.requested;
  }

  isGenerated(path: string): boolean {
    return this.source.generated.includes(path);
  }

  /** Code that lists a folder and then loads from it gets the trusted branch's whole folder. */
  request(path: string): void {
    const folder = `${posix.dirname(path)}/`;
    for (const wanted of this.#listed.has(folder) ? [path, folder] : [path]) {
      if (!this.requested.includes(wanted)) this.missing.add(wanted);
    }
  }

  /** Whether the trusted branch's listing of a folder is here. */
  holdsFolder(path: string): boolean {
    const folder = `${path}/`;
    if (path !== '.') this.#listed.add(folder);
    return this.requested.includes(folder) && !this.isGenerated(folder);
  }

  /** The path in the repository, unless the file is installed or lies outside. */
  pathOf(location: unknown): string | undefined {
    const absolute = location instanceof URL ? fileURLToPath(location) : location;
    if (typeof absolute !== 'string' || !absolute.startsWith(this.root + sep)) return undefined;
    const path = absolute.slice(this.root.length + 1).replaceAll(sep, '/');
    const isInstalled = path.includes('node_modules') || absolute.startsWith(bundlePath(`.${sep}`));
    return isInstalled ? undefined : posix.normalize(path).replace(/\/$/, '');
  }

  /** The trusted file that `require` means by a path. */
  moduleAt(path: string): string | undefined {
    const found = resolveIn(this.source.modules, path);
    return found === undefined || describesCode.test(found) ? undefined : found;
  }

  /** Whether `require` may take a repository file from the workspace. */
  mayLoadFromDisk(path: string): boolean {
    if (describesCode.test(path) || this.isGenerated(path)) return true;
    if (this.isDiscovering) this.request(path);
    return !this.isDiscovering && !this.requested.includes(path);
  }

  /** What reading a file gives: its trusted text, null if it is to seem absent, or nothing to ask the disk. */
  dataAt(path: string): string | null | undefined {
    if (this.isGenerated(path)) return undefined;
    const text = this.source.modules.get(path);
    if (isEslintrcFile(path) || posix.basename(path) === '.eslintignore') return text ?? null;
    if (isScript(path) || describesCode.test(path)) return undefined;
    if (text !== undefined || !/(?:^|\/)\.\w*ignore$/.test(path)) return text;
    if (this.isDiscovering) this.request(path);
    return this.requested.includes(path) ? null : undefined;
  }

  /** A package.json from the workspace, with the trusted branch's ESLint config in it. */
  manifestAt(path: string, onDisk: string): string {
    const trusted = this.source.manifestFields[path];
    if (!trusted && !/"eslint(?:Config|Ignore)"/.test(onDisk)) return onDisk;
    const fields: unknown = JSON.parse(onDisk.replace(/^\uFEFF/, ''));
    const none = { eslintConfig: undefined, eslintIgnore: undefined };
    return JSON.stringify(Object.assign({}, fields, none, trusted));
  }
}
