import { posix } from 'node:path';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import { directoryOf } from '../../rules/code/eslint-config/file-names.ts';

export type Manifest = Record<string, unknown>;

/** A repository's files, less those of samples and fixtures, whose configs say nothing about the repository. */
export interface RepositoryFiles {
  snapshot: Snapshot;
  paths: ReadonlySet<string>;
  /** Each package.json, by its folder. */
  manifests: ReadonlyMap<string, Manifest>;
}

const sampleFolder =
  /(?:^|\/)(?:node_modules|vendor|(?:__)?(?:fixture|test|example|sample|template)s?(?:__)?|testdata)\//;

export async function readText(snapshot: Snapshot, path: string): Promise<string> {
  const content = (await snapshot.read([path], Infinity)).get(path);
  return content && 'bytes' in content ? decodeText(content.bytes).text : '';
}

function parseManifest(text: string): Manifest {
  try {
    return Object(JSON.parse(text)) as Manifest;
  } catch {
    // The package manager will say what is wrong with it.
    return {};
  }
}

export async function readRepositoryFiles(snapshot: Snapshot): Promise<RepositoryFiles> {
  const paths = (await snapshot.list(''))
    .map(({ path }) => path)
    .filter((path) => !sampleFolder.test(path));
  const manifests = new Map<string, Manifest>();
  for (const path of paths.filter((each) => posix.basename(each) === 'package.json'))
    manifests.set(directoryOf(path), parseManifest(await readText(snapshot, path)));
  return { snapshot, paths: new Set(paths), manifests };
}

/** A folder and those above it, the nearest first. The top is ''. */
export function upwardFrom(directory: string): string[] {
  return directory === '' ? [''] : [directory, ...upwardFrom(directoryOf(directory))];
}
