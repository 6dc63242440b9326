import { mergeBase } from '../git/commits.ts';
import { diffCommits } from '../git/diffs.ts';
import { demand, grants, type Identity } from './access.ts';
import type { HostedRepository } from './hosted-repository.ts';
import { Refusal } from './refusals.ts';

export const noCommit = '0'.repeat(40);

export interface RefUpdate {
  name: string;
  afterOid: string;
  beforeOid?: string | null;
  force?: boolean;
}

export function demandWorkflows(identity: Identity, paths: (string | undefined)[]) {
  const workflow = paths.find((path) => path?.startsWith('.github/workflows/'));
  if (!workflow || grants(identity.permissions, 'workflows', 'write')) return;
  const holder = identity.app ? 'a GitHub App' : 'a Personal Access Token';
  throw new Refusal(
    403,
    `refusing to allow ${holder} to create or update workflow \`${workflow}\` without \`workflows\` permission`,
  );
}

/** Moves all of the refs or none. */
export async function updateRefs(
  identity: Identity,
  repository: HostedRepository,
  updates: RefUpdate[],
): Promise<void> {
  demand(identity, repository, 'contents:write');
  const current = () => updates.map(({ name }) => repository.refs.get(name) ?? noCommit);
  const seen = current();
  for (const [index, update] of updates.entries()) {
    await checkUpdate(identity, repository, update, seen[index]);
  }
  // The checks wait on git, and another request may have moved a ref meanwhile.
  if (current().join() !== seen.join()) return updateRefs(identity, repository, updates);
  await repository.setRefs(
    updates.map(({ name, afterOid }) => [name, afterOid === noCommit ? undefined : afterOid]),
  );
}

async function checkUpdate(
  identity: Identity,
  repository: HostedRepository,
  update: RefUpdate,
  current: string,
) {
  const { name, beforeOid, afterOid, force } = update;
  const { store } = repository;
  if (!/^refs\/(?!pull\/)[^/]+\/./.test(name))
    throw new Refusal(422, `${name} is not a valid ref name`);
  if (beforeOid && beforeOid !== current) {
    const message = `Expected ${name} to point to "${beforeOid}" but it did not. Pull and try again.`;
    throw new Refusal(409, message, { type: 'STALE_DATA' });
  }
  if (repository.protectedBranches.has(name.replace(/^refs\/heads\//, ''))) {
    throw new Refusal(
      422,
      `Protected branch update failed for ${name}. Changes must be made through a pull request.`,
    );
  }
  if (afterOid === noCommit) return;
  const commit = await repository.commit(afterOid);
  if (commit?.oid !== afterOid) throw new Refusal(422, 'Object does not exist');
  if (current !== noCommit && !force && (await mergeBase(store, current, afterOid)) !== current) {
    throw new Refusal(422, 'Update is not a fast forward');
  }
  const { files } = await diffCommits(
    store,
    current === noCommit ? repository.tip() : current,
    afterOid,
  );
  demandWorkflows(
    identity,
    files.flatMap((file) => [file.path, file.previousPath]),
  );
}
