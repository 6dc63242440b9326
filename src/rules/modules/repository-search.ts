import type { ChangedFile } from '../../change/change.ts';
import { LineIndex } from '../../change/line-index.ts';
import { isRegularFile, isWithin } from '../../change/snapshot.ts';
import type { AffectedContext, Project, ProjectChange } from '../../engine/project.ts';
import { inBatches, remembered } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import { directoriesAbove } from './file-index.ts';
import type { Module } from './modules.ts';
import { readModules } from './modules.ts';
import { fileIndexOf } from './resolver.ts';

const filesPerBatch = 1000;

export const maxFilesOption = {
  default: 6000,
  description: 'How many untouched files it reads, at most, when the change can have broken some.',
};

export interface Search {
  /** To follow "looked for", in the note that the bound cut it short. */
  purpose: string;
  /** The changed paths that call for it. The files nearest to them are read first. */
  causes: readonly string[];
  /** Where to look. By default, everywhere. */
  directories?: readonly string[];
  maxFiles: number;
  /** Gives the paths, among some files' texts, that are worth checking. */
  pick(texts: Map<string, string>): string[] | Promise<string[]>;
}

/** Reads the head's untouched files that a rule covers, up to a bound, and keeps none of their text. */
export async function searchUntouched(
  { files, head, covered, note }: AffectedContext,
  { purpose, causes, directories = [''], maxFiles, pick }: Search,
): Promise<string[]> {
  if (causes.length === 0) return [];
  const touched = new Set(files.map(({ path }) => path));
  const { paths } = await head.derive(fileIndexOf);
  const untouched = await covered(
    [...paths].filter(
      (path) => !touched.has(path) && directories.some((directory) => isWithin(path, directory)),
    ),
  );
  if (untouched.length > maxFiles) {
    const near = new Set(causes.flatMap(directoriesAbove));
    const nearness = new Map(
      untouched.map((path) => [
        path,
        directoriesAbove(path).filter((each) => near.has(each)).length,
      ]),
    );
    untouched.sort((a, b) => (nearness.get(b) ?? 0) - (nearness.get(a) ?? 0));
    note(
      `looked for ${purpose} in the nearest ${maxFiles} of ${plural(untouched.length, 'untouched file')}. Raise its option "maxFiles" to read them all.`,
    );
  }
  const picked: string[] = [];
  for (const batch of inBatches(untouched.slice(0, maxFiles), filesPerBatch))
    picked.push(...(await pick(await head.texts(batch))));
  return picked;
}

export interface Edit {
  file: ChangedFile;
  before?: Module;
  after?: Module;
}

async function readRegular(project: Project, paths: readonly string[]): Promise<Module[]> {
  const entries = [...(await project.files.stat(paths)).values()];
  return readModules(
    project,
    entries.filter(({ mode }) => isRegularFile(mode)).map(({ path }) => path),
  );
}

/** Both versions of some changed files. */
export async function readEdits(
  { head, base }: ProjectChange,
  files: readonly ChangedFile[],
): Promise<Edit[]> {
  const inHead = files.filter(({ status }) => status !== 'deleted').map(({ path }) => path);
  const inBase = files.flatMap(({ basePath }) => basePath ?? []);
  const sides = await Promise.all([
    readRegular(head, inHead),
    base ? readRegular(base, inBase) : [],
  ]);
  const [after, before] = sides.map((side) => new Map(side.map((each) => [each.path, each])));
  return files.map((file) => ({
    file,
    before: before?.get(file.basePath ?? ''),
    after: after?.get(file.path),
  }));
}

/** The base's paths that the head no longer has. */
export function removedPaths({ files }: ProjectChange): string[] {
  return files
    .filter(({ status }) => status === 'deleted' || status === 'renamed')
    .map(({ path, basePath = path }) => basePath);
}

function lineCounts({ text }: Module): Map<string, number> {
  const counts = new Map<string, number>();
  for (const line of text.split('\n').map((each) => each.trim()))
    counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}

function directivesIn({ text }: Module): string {
  return text.match(/\w-(?:ignore|disable).*/g)?.join() ?? '';
}

function writtenLines(before: Module, after: Module): (offset: number) => boolean {
  if (directivesIn(before) !== directivesIn(after)) return () => true;
  const had = lineCounts(before);
  const has = lineCounts(after);
  const lines = new LineIndex(after.text);
  // One long line may hold very many offsets.
  const answers = new Map<number, boolean>();
  return (offset) => {
    const line = lines.lineOf(offset);
    return remembered(answers, line, () => {
      const text = lines.textOf(line).trim();
      return (has.get(text) ?? 0) > (had.get(text) ?? 0);
    });
  };
}

/** Says whether an edit wrote the line of an offset, or may have uncovered it by removing a suppression. */
export function broughtInBy({ before, after }: Edit): (offset: number) => boolean {
  if (!after || before?.path !== after.path) return () => true;
  let isWritten: ((offset: number) => boolean) | undefined;
  return (offset) => (isWritten ??= writtenLines(before, after))(offset);
}
