import fs from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { foldersAbove } from '../../../change/folders.ts';
import { isInstalledPath } from '../../../change/installed-packages.ts';
import type { Snapshot } from '../../../change/snapshot.ts';
import { subtree } from '../../../change/subtree.ts';
import { decodeText } from '../../../change/text.ts';
import { UserError } from '../../../change/user-error.ts';
import type { ReviewOptions } from '../../options.ts';

const maxManifestBytes = 1_000_000;

/** A package of the repository's own is a link into the checkout, which a pull request may have edited. */
function trustedPlaceOf(directory: string, workspace: string | undefined): string {
  if (workspace === undefined || !fs.existsSync(join(workspace, directory))) return directory;
  const real = fs.realpathSync.native(join(workspace, directory));
  const route = relative(fs.realpathSync.native(workspace), real).split(sep).join('/');
  return /^(?:\.\.(?:\/|$)|[a-z]:)/i.test(route) || isInstalledPath(route) ? directory : route;
}

async function versionOf(snapshot: Snapshot): Promise<string | undefined> {
  const content = (await snapshot.read(['package.json'], maxManifestBytes)).get('package.json');
  if (!content || !('bytes' in content)) return undefined;
  try {
    const { version } = JSON.parse(decodeText(content.bytes).text) as { version?: unknown };
    return typeof version === 'string' ? version : undefined;
  } catch {
    return undefined;
  }
}

/** Finds a package as Node would from the review's root. `files` is the whole repository. */
export async function openInstalledPack(
  name: string,
  files: Snapshot,
  { root = '', workspace, whyNoWorkspace }: ReviewOptions,
): Promise<{ snapshot: Snapshot; version?: string }> {
  const manifests = ['', ...foldersAbove(posix.join(root, 'package.json'))].map((folder) =>
    posix.join(folder, 'node_modules', name, 'package.json'),
  );
  const found = await files.stat(manifests);
  const nearest = manifests.findLast((path) => found.has(path));
  if (nearest !== undefined) {
    const snapshot = subtree(files, trustedPlaceOf(posix.dirname(nearest), workspace));
    return { snapshot, version: await versionOf(snapshot) };
  }
  if (workspace !== undefined)
    throw new UserError('it is not installed. Install the packages before Hunkwise runs.');
  throw new UserError(
    `it is a package, and ${whyNoWorkspace ?? 'there is no checkout here'}. Run where the packages are installed, or name the pack as OWNER/REPO@REF.`,
  );
}
