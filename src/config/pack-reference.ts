import type { PackLocation } from '../change/pack.ts';

/** An entry of `packs`. Without a `location` it is an installed package. */
export interface PackReference {
  /** As written, less the ref. */
  name: string;
  location?: PackLocation;
}

const inRepository = /^(\w[\w.-]*)\/([\w.-]+)((?:\/[^/@\\]+)*)\/?@(\w[^\s~^:?*[\\{]*)$/;
const packageName = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/;

export const packForms =
  'Write OWNER/REPO@REF, OWNER/REPO/PATH@REF, or the name of an installed package';

/** Nothing if it has neither form. */
export function parsePackReference(written: string): PackReference | undefined {
  if (packageName.test(written)) return { name: written };
  const [, owner, repo, folder = '', ref] = inRepository.exec(written) ?? [];
  if (!owner || !repo || !ref || ref.includes('..')) return undefined;
  const name = `${owner}/${repo}${folder}`;
  if (name.split('/').some((part) => part === '.' || part === '..')) return undefined;
  return { name, location: { owner, repo, path: folder.slice(1), ref } };
}
