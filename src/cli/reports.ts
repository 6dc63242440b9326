import type { Revisions } from '../change/git/repository.ts';
import type { Project } from '../review/local-project.ts';
import type { Reports } from '../review/options.ts';
import { readReportFile } from '../review/tools/report-files.ts';

/** Tools see the working tree, which under --staged is not what is reviewed. */
export function reportsFor(
  names: string[],
  { files, directory }: Project,
  { staged }: Revisions,
): Reports {
  return {
    files: [...new Set(names)].map((name) => readReportFile(name)),
    madeOn: staged ? files : undefined,
    directory,
  };
}
