import fs from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../../change/atomic-write.ts';
import { decodeText, encodeText } from '../../change/text.ts';
import { carryEdits } from '../../change/three-way.ts';
import { messageOf, UserError } from '../../change/user-error.ts';
import type { FixedFile, FixPlan } from '../../engine/fix-plan.ts';
import type { Report } from '../../engine/report.ts';
import { plural } from '../../text/plural.ts';
import { formatPatch } from '../../report/patch.ts';
import { say, sayNotices, writeResult } from '../output.ts';
import type { Project } from '../../review/local-project.ts';

function sayPlan(verb: string, { fixed, files, warnings }: FixPlan): void {
  for (const warning of warnings) say(`warning: ${warning}`);
  say(
    fixed.length > 0
      ? `${verb} ${plural(fixed.length, 'finding')} in ${plural(files.length, 'file')}.`
      : 'There is nothing to fix.',
  );
}

export function printPatch(plan: FixPlan, output: string | undefined): void {
  writeResult(formatPatch(plan.files), output);
  sayNotices(plan.before);
  sayPlan('Would fix', plan);
}

/** The fix on top of whatever the file on disk has beyond the version that was reviewed. */
function fixedOnDisk(location: string, file: FixedFile): Uint8Array | undefined {
  if (!fs.lstatSync(location, { throwIfNoEntry: false })?.isFile()) return undefined;
  const current = fs.readFileSync(location);
  if (current.equals(file.before)) return file.after;
  const decoded = decodeText(current);
  const merged = carryEdits(file.beforeText, file.afterText, decoded.text);
  return merged === undefined ? undefined : encodeText(merged, decoded);
}

/**
 * The pre-commit framework sets unstaged changes aside, and undoes a hook's edits from the index if
 * they clash. With a fix in the index that fails, and the unstaged changes are never put back.
 */
function isUnderPreCommit(): boolean {
  return process.env.PRE_COMMIT === '1';
}

/** Gives the review of what is now there to be judged: with `staged`, the index. */
export async function writeFixes(
  plan: FixPlan,
  { directory, repository }: Project,
  staged: boolean,
): Promise<Report> {
  const stages = staged && !isUnderPreCommit();
  if (stages) await repository?.stage(new Map(plan.files.map(({ path, after }) => [path, after])));
  const unwritten: string[] = [];
  for (const file of plan.files) {
    const location = join(directory, file.path);
    try {
      const bytes = fixedOnDisk(location, file);
      if (bytes) replaceFile(location, bytes);
      else if (stages)
        say(
          `note: ${file.path} is fixed in the index only, as it has unstaged changes on the same lines.`,
        );
      else if (staged) unwritten.push(`${file.path}: it has unstaged changes on the same lines`);
      else unwritten.push(`${file.path}: it changed during the review`);
    } catch (error) {
      unwritten.push(`${file.path}: ${messageOf(error)}`);
    }
  }
  if (unwritten.length > 0) {
    throw new UserError(
      `These files were left as they are, and any others were fixed. Remove the cause and run --fix again.\n${unwritten.join('\n')}`,
    );
  }
  sayPlan('Fixed', plan);
  if (stages || !staged || plan.files.length === 0) return plan.after;
  say(
    'note: The fixes are not staged. Stage them and commit again. If pre-commit rolls them back, run `hunkwise check --staged --fix` yourself.',
  );
  return plan.before;
}
