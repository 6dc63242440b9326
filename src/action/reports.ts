import fs from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { escape, Minimatch } from 'minimatch';
import { DirectorySnapshot } from '../change/directory-snapshot.ts';
import type { ReportFile, Reports } from '../review/options.ts';
import { missingReports } from '../review/rules/reports-rule.ts';
import { readReportFile } from '../review/tools/report-files.ts';
import type { Task } from './events.ts';
import type { Trust } from './trust.ts';

const neverSearched = new Set(['.git', 'node_modules']);

/** Links are not followed: the files may be a stranger's, and could lead to the runner's own. */
function filesMatching(glob: Minimatch, location: string): string[] {
  const path = location.split(sep).join('/');
  const stats = fs.lstatSync(location, { throwIfNoEntry: false });
  if (stats?.isFile()) return glob.match(path) ? [location] : [];
  if (!stats?.isDirectory() || !glob.match(path, true)) return [];
  const names = fs.readdirSync(location).filter((name) => !neverSearched.has(name));
  return names.sort().flatMap((name) => filesMatching(glob, join(location, name)));
}

function expand(written: string, workspace: string): string[] {
  const parts = written.replaceAll('\\', '/').split('/');
  const firstGlob = parts.findIndex((part) => /[*?[{]/.test(part));
  const fixed = firstGlob === -1 ? parts : parts.slice(0, firstGlob);
  const start = resolve(workspace, fixed.join('/') || (isAbsolute(written) ? '/' : '.'));
  const pattern = [
    escape(start.split(sep).join('/').replace(/\/$/, '')),
    ...parts.slice(fixed.length),
  ];
  return filesMatching(new Minimatch(pattern.join('/'), { dot: true }), start);
}

function readAll(globs: readonly string[], workspace: string): ReportFile[] {
  const matches = globs.map((glob) => ({ glob, locations: expand(glob, workspace) }));
  const fault = 'matches no file. Check the input "reports", and the step that makes the file.';
  const unmatched = matches.filter(({ locations }) => locations.length === 0);
  const locations = new Set(matches.flatMap((each) => each.locations));
  return [
    ...[...locations].map((location) => readReportFile(location, relative(workspace, location))),
    ...unmatched.map(({ glob }) => ({ name: glob, fault })),
  ];
}

/** What the input `reports` names, and which commit the tools are taken to have seen. */
export function reportsFor(
  globs: readonly string[],
  task: Task,
  { workspace, checkout }: Trust,
): Reports {
  if (task.type === 'fix' || task.type === 'dismissal') return missingReports();
  const directory = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const reports = { files: readAll(globs, directory), directory };
  if (checkout?.holds === 'head') return reports;
  if (workspace && checkout?.holds === 'test-merge')
    return { ...reports, madeOn: new DirectorySnapshot(workspace) };
  return { ...reports, isOfTestMerge: true };
}
