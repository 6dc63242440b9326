import fs from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rulesAbove } from '../../review/folders/find-folders.ts';
import type { Project } from '../../review/local-project.ts';
import { openProject, toPosix } from '../../review/local-project.ts';
import type { EditorOptions } from './editor-options.ts';
import { Workspace } from './workspace.ts';

export interface Place {
  workspace: Workspace;
  /** In the project. */
  path: string;
}

/** A new buffer may be in a directory that is not there yet. Gives the real one, and the rest. */
function splitAtExisting(file: string): [directory: string, rest: string] {
  const parent = dirname(file);
  if (fs.existsSync(parent) || parent === file)
    return [fs.realpathSync.native(parent), basename(file)];
  const [directory, rest] = splitAtExisting(parent);
  return [directory, join(rest, basename(file))];
}

/** Where there are rules above the nearest settings too, they all apply, as in a review from the top. */
async function openWholeProject(directory: string): Promise<Project> {
  const project = await openProject(directory);
  const above = await rulesAbove(project.files, project.options.root ?? '');
  return above.length === 0 ? project : { ...project, options: { ...project.options, root: '' } };
}

/** Finds each open file's project. */
export class Workspaces {
  readonly #places = new Map<string, Place>();

  constructor(readonly editor: EditorOptions) {}

  get all(): Set<Workspace> {
    return new Set([...this.#places.values()].map(({ workspace }) => workspace));
  }

  urisIn(wanted: Workspace): string[] {
    return [...this.#places]
      .filter(([, { workspace }]) => workspace === wanted)
      .map(([uri]) => uri);
  }

  async placeOf(uri: string): Promise<Place> {
    const known = this.#places.get(uri);
    if (known) return known;
    const [directory, rest] = splitAtExisting(fileURLToPath(uri));
    const project = await openWholeProject(directory);
    const shared = [...this.all].find(
      ({ project: open }) =>
        open.directory === project.directory && open.options.root === project.options.root,
    );
    if (shared) project.repository?.close();
    const workspace = shared ?? new Workspace(project, this.editor);
    workspace.forgetBase();
    const place = { workspace, path: toPosix(relative(project.directory, join(directory, rest))) };
    workspace.paths.add(place.path);
    this.#places.set(uri, place);
    return place;
  }

  /** Closes the file's workspace, and gives it, if no other file is open there. */
  async release(uri: string): Promise<Workspace | undefined> {
    const workspace = this.#places.get(uri)?.workspace;
    this.#places.delete(uri);
    if (!workspace || this.all.has(workspace)) return undefined;
    await workspace.close();
    return workspace;
  }
}
