import fs from 'node:fs';
import { join } from 'node:path';
import { decodeText, encodeText } from '../../change/text.ts';
import type { Side } from '../run/side.ts';
import { pathBases, readPrinted } from './diagnose.ts';
import type { FilePatch } from './formats/unified-diff.ts';
import { applyPatch, hunkHeader } from './formats/unified-diff.ts';
import type { PathBases } from './paths.ts';
import { placesOf } from './paths.ts';
import type { Job, ToolRun, Work } from './work.ts';
import { requireFinished, runJob, ToolFailure } from './work.ts';

export interface RewriteOrder extends Work {
  command: string;
  /** In place of the side's own files. */
  contents?: ReadonlyMap<string, Uint8Array>;
  /** What it did counts whatever its exit code. */
  isLenient?: boolean;
}

/** Jobs for just some of their files. */
export function narrowed(jobs: readonly Job[], wanted: { has(path: string): boolean }): Job[] {
  return jobs
    .map(({ directory, paths }) => ({ directory, paths: paths.filter((path) => wanted.has(path)) }))
    .filter(({ paths }) => paths.length > 0);
}

export function textOf(side: Side, path: string): string {
  return side.files.get(path)?.input.text ?? '';
}

/** By their paths in the review. Throws `ToolFailure` if one names no file at all. */
export async function placePatches(
  patches: readonly FilePatch[],
  bases: PathBases,
): Promise<Map<string, FilePatch>> {
  const places = await placesOf(
    patches.flatMap(({ paths }) => paths),
    bases,
  );
  const placed = new Map<string, FilePatch>();
  for (const patch of patches) {
    const candidates = patch.paths.map((name) => places.get(name));
    const place = candidates.find((each) => typeof each === 'object');
    if (place) placed.set(place.path, patch);
    else if (!candidates.includes('elsewhere'))
      throw new ToolFailure(
        `has a diff of ${patch.paths[0]}, which the repository lacks. Have it give paths from the top of the repository.`,
      );
  }
  return placed;
}

export function patched(text: string, patch: FilePatch, path: string): string {
  const after = applyPatch(text, patch);
  if (after !== undefined) return after;
  throw new ToolFailure(
    `has a diff that does not apply to ${path}. Make the diff from the files under review.`,
  );
}

/** What a command makes of its files, by rewriting them on a scratch copy or by printing a diff. Unchanged ones are left out. */
export async function rewrite(run: ToolRun, order: RewriteOrder): Promise<Map<string, string>> {
  const { side, jobs, command, contents, isLenient } = order;
  const { check } = run.spec;
  const rewritten = jobs.flatMap(({ paths }) => paths);
  const results = new Map<string, string>();
  if (rewritten.length === 0) return results;
  await side.read(rewritten);
  const before = (path: string): string => {
    const given = contents?.get(path);
    return given ? decodeText(given).text : textOf(side, path);
  };
  await run.directories.visit({ side, check, rewritten, contents }, async (top) => {
    for (const job of jobs) {
      const printed = await runJob(run, command, top, job);
      const patches: FilePatch[] = [];
      for (const result of printed) {
        if (check.output !== 'edits' && hunkHeader.test(result.streams.stdout))
          patches.push(...(await readPrinted(result, { ...check, output: 'diff' })).patches);
        else if (check.output === 'diff' && /^(?:--- |@@ )/m.test(result.streams.stdout))
          throw new ToolFailure(
            'printed a diff that is not whole. Check its "command" and "output".',
          );
      }
      const byPath = await placePatches(patches, pathBases(run, order, job, top));
      let hasChanged = patches.length > 0;
      for (const path of job.paths) {
        const patch = byPath.get(path);
        const location = join(top, run.context.repositoryPath(path));
        if (!patch && !fs.existsSync(location))
          throw new ToolFailure(`removed ${path}. Check its "command".`);
        const after = patch
          ? patched(before(path), patch, path)
          : decodeText(fs.readFileSync(location)).text;
        if (after === before(path)) continue;
        results.set(path, after);
        hasChanged = true;
      }
      if (!isLenient) for (const result of printed) requireFinished(check, result, hasChanged);
    }
  });
  return results;
}

/** Texts in the encodings of the files that they replace. One that does not fit is left out. */
export async function savedLike(
  side: Side,
  texts: ReadonlyMap<string, string>,
): Promise<Map<string, Uint8Array>> {
  const saved = new Map<string, Uint8Array>();
  for (const [path, content] of await side.snapshot.read([...texts.keys()], Infinity)) {
    const bytes =
      'bytes' in content && encodeText(texts.get(path) ?? '', decodeText(content.bytes));
    if (bytes) saved.set(path, bytes);
  }
  return saved;
}
