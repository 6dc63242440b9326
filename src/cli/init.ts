import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { linterSetupFor } from '../authoring/init/linter-setup.ts';
import type { StarterFile } from '../authoring/starter-files.ts';
import { starterFiles } from '../authoring/starter-files.ts';
import { messageOf, UserError } from '../change/user-error.ts';
import { say } from './output.ts';
import { withProject } from '../review/local-project.ts';

const placeholder = 'OWNER/hunkwise@v1';

/** A link counts, even one that leads nowhere. */
function exists(path: string): boolean {
  return fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

/** Gives the name under which the file was there already, if it was. */
function writeUnlessPresent(directory: string, { path, text }: StarterFile): string | undefined {
  try {
    const spellings = [path, path.replace(/\.yml$/, '.yaml')];
    const kept = spellings.find((each) => exists(join(directory, each)));
    if (kept) return kept;
    fs.mkdirSync(dirname(join(directory, path)), { recursive: true });
    fs.writeFileSync(join(directory, path), text, { flag: 'wx' });
    return undefined;
  } catch (error) {
    throw new UserError(
      `${path} could not be written: ${messageOf(error)}. Move what is in its way, and run this again.`,
    );
  }
}

export function init(action = placeholder): Promise<void> {
  if (!/^(?:[\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new UserError(`"${action}" does not name an Action. Write it as ${placeholder}.`);
  return withProject(async ({ directory, files, options: { root = '' } }) => {
    const linters = await linterSetupFor(files, root);
    for (const file of starterFiles(action, root, linters)) {
      const { path, text, forLinters } = file;
      const kept = writeUnlessPresent(directory, file);
      process.stdout.write(kept ? `kept     ${kept} (it exists already)\n` : `created  ${path}\n`);
      if (!kept && text.includes(placeholder))
        say(`In ${path}, replace OWNER with the account that hosts the Action.`);
      if (kept && forLinters)
        say(
          `For your linters, ${kept} needs these lines, or similar ones:\n${forLinters.trimEnd()}`,
        );
    }
    for (const note of linters.notes) say(note);
    say(
      "Next, `hunkwise test` runs the rules' examples, and `hunkwise check` reviews your change.",
    );
  });
}
