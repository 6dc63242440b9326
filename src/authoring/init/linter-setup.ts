import type { Snapshot } from '../../change/snapshot.ts';
import { settingsFor, titlesOf } from '../../config/linters.ts';
import type { FoundLinters } from './find-linters.ts';
import { findLinters } from './find-linters.ts';
import type { Step } from './install-steps.ts';
import { installSteps } from './install-steps.ts';
import { readRepositoryFiles } from './repository-files.ts';

/** What the starter files need for a repository's own linters. Each text is YAML, or empty. */
export interface LinterSetup {
  settings: string;
  /** They go before Hunkwise's step. */
  steps: string;
  /** The same in the workflow for forks, where only ESLint can run. */
  forkSteps: string;
  /** For the person who ran `init`. */
  notes: string[];
}

function yamlOf(steps: readonly Step[]): string {
  return steps.map((lines) => `      - ${lines.join('\n        ')}\n`).join('');
}

function notesOn({ usable, undeclared }: FoundLinters): string[] {
  const tools = usable.filter(({ name }) => name !== 'eslint');
  const notes = undeclared.map(
    (linter) =>
      `${linter.title} has a config here, but no package.json names "${linter.packages[0]}", so it is left off. Install it, and add "${settingsFor([linter]).join()}" to the settings.`,
  );
  if (usable.length > 0)
    notes.unshift(
      `Found ${titlesOf(usable)}. If a linter needs generated files, add the step that makes them to the workflow.`,
    );
  if (tools.length > 0)
    notes.push(
      `The workflow for forks cannot run ${titlesOf(tools)}. If you take pull requests from forks, see "Forks" in docs/action.md.`,
    );
  return notes;
}

/** `root` is the folder that holds the settings, or '' for the top of the repository. */
export async function linterSetupFor(snapshot: Snapshot, root: string): Promise<LinterSetup> {
  const files = await readRepositoryFiles(snapshot);
  const found = findLinters(files, root);
  const notes = notesOn(found);
  if (found.usable.length === 0) return { settings: '', steps: '', forkSteps: '', notes };
  const lines = [
    "# The repository's own linters, with their own configs.",
    ...settingsFor(found.usable),
  ];
  const steps = yamlOf(await installSteps(files, found.packageDirectories));
  const hasEslint = found.usable.some(({ name }) => name === 'eslint');
  return { settings: `${lines.join('\n')}\n\n`, steps, forkSteps: hasEslint ? steps : '', notes };
}
