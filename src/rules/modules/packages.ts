import { posix } from 'node:path';
import type { Project } from '../../engine/project.ts';
import { groupBy, remembered } from '../../runtime/collections.ts';
import { matchesGlobs } from '../../text/globs.ts';
import { directoriesAbove, directoryOf, joinPath } from './file-index.ts';
import type { JsonObject } from './json-config.ts';
import { asObject, parseObject, stringsIn } from './json-config.ts';

/** A package.json. */
export interface Manifest {
  path: string;
  directory: string;
  json: JsonObject;
}

export const installedFields = ['dependencies', 'devDependencies', 'optionalDependencies'];

export function isManifest(path: string): boolean {
  return posix.basename(path) === 'package.json';
}

export function isPnpmWorkspace(path: string): boolean {
  return posix.basename(path) === 'pnpm-workspace.yaml';
}

/** The version range of each package that some fields of a manifest name. */
export function dependenciesOf(
  json: JsonObject,
  fields = ['peerDependencies', ...installedFields],
): Map<string, string> {
  const entries = fields.flatMap((field) => Object.entries(asObject(json[field])));
  return new Map(entries.map(([name, range]) => [name, String(range)]));
}

/** `@scope/name` of `@scope/name/file`. Nothing if no registry would take it as a name. */
export function packageNameOf(specifier: string): string | undefined {
  return /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(?=\/|$)/i.exec(specifier)?.[0];
}

/** These globs come from the change under review, so one that could be slow to match is left out. */
function isSimpleGlob(glob: string): boolean {
  return glob.length < 200 && !/[()]|\.\./.test(glob) && glob.split(/\*+|\{/).length <= 4;
}

/** The packages of one revision. */
export class Packages {
  readonly #byDirectory: Map<string, Manifest>;
  readonly #byName: Map<unknown, Manifest[]>;
  readonly #above = new Map<string, readonly Manifest[]>();
  readonly #dependencies = new Map<Manifest, Map<string, string>>();

  /** `pnpmMembers` has the globs of each pnpm workspace, by its directory. */
  constructor(
    readonly all: readonly Manifest[],
    readonly pnpmMembers: ReadonlyMap<string, string[]>,
  ) {
    this.#byDirectory = new Map(all.map((manifest) => [manifest.directory, manifest]));
    this.#byName = groupBy(all, ({ json }) => json.name);
  }

  at(directory: string): Manifest | undefined {
    return this.#byDirectory.get(directory);
  }

  /** The nearest first. */
  above(path: string): readonly Manifest[] {
    return remembered(this.#above, directoryOf(path), () =>
      directoriesAbove(path).flatMap((directory) => this.at(directory) ?? []),
    );
  }

  /** The range that the nearest manifest with that dependency gives it. */
  declaredRange(name: string, importer: string): string | undefined {
    return this.above(importer)
      .map((each) =>
        remembered(this.#dependencies, each, () => dependenciesOf(each.json)).get(name),
      )
      .find((range) => range !== undefined);
  }

  /** The directory of the workspace that lists a package. */
  workspaceOf({ directory }: Manifest): string | undefined {
    return directoriesAbove(directory).find((root) => {
      const { workspaces } = this.at(root)?.json ?? {};
      const globs =
        this.pnpmMembers.get(root) ?? stringsIn(asObject(workspaces).packages ?? workspaces);
      const manifests = globs
        .filter(isSimpleGlob)
        .map((glob) => glob.replace(/^(!?)(.*)/, (_, not, rest) => `${not}./${joinPath(rest)}`))
        .map((glob) => `${glob}/package.json`);
      const relative = posix.relative(`/${root}`, `/${directory}/package.json`);
      return root !== directory && matchesGlobs(manifests, relative);
    });
  }

  /** The repository's own package of that name. It is a guess unless an install would link it. */
  local(name: string, importer: string): { manifest: Manifest; isGuess: boolean } | undefined {
    const namesakes = this.#byName.get(name) ?? [];
    const own = this.above(importer)[0];
    if (own?.json.name === name && own.json.exports) return { manifest: own, isGuess: false };
    const member = namesakes.find((each) => this.workspaceOf(each) !== undefined);
    const manifest = member ?? namesakes[0];
    if (!manifest) return undefined;
    const range = this.declaredRange(name, importer);
    const isLinked =
      range === undefined ||
      /^(?:workspace:|link:|file:|\*$)/.test(range) ||
      (member !== undefined && range.replace(/^[\^~]/, '') === member.json.version);
    if (!isLinked && !member) return undefined;
    return { manifest, isGuess: !isLinked || !member || namesakes.length > 1 };
  }
}

export async function readPackages(project: Project, paths: Iterable<string>): Promise<Packages> {
  const wanted = [...paths].filter((path) => isManifest(path) || isPnpmWorkspace(path));
  const manifests: Manifest[] = [];
  const pnpmMembers = new Map<string, string[]>();
  for (const [path, text] of await project.texts(wanted)) {
    const directory = directoryOf(path);
    if (isManifest(path)) {
      manifests.push({ path, directory, json: parseObject(text) });
    } else {
      const { parseDocument } = await import('yaml');
      const listed = parseDocument(text).get('packages');
      pnpmMembers.set(directory, stringsIn(JSON.parse(JSON.stringify(listed ?? []))));
    }
  }
  return new Packages(manifests, pnpmMembers);
}
