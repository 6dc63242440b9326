import type { OpenPack } from '../../change/pack.ts';
import { subtree } from '../../change/subtree.ts';
import { UserError } from '../../change/user-error.ts';
import { remembered } from '../../runtime/collections.ts';
import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';
import { RemoteObjects } from './remote-snapshot.ts';

interface Answer {
  pack: { isPrivate: boolean; object: { oid: string } | null };
  own: { isPrivate: boolean };
}

/** Who reads: the holder of a token that a user chose, or the app's installation. */
export type PackAccess = 'token' | 'installation';

const query = `query ($owner: String!, $repo: String!, $commit: String!, $ownOwner: String!, $ownRepo: String!) {
  pack: repository(owner: $owner, name: $repo) { isPrivate object(expression: $commit) { oid } }
  own: repository(owner: $ownOwner, name: $ownRepo) { isPrivate }
}`;

function refusal(name: string, access: PackAccess): UserError {
  return new UserError(
    access === 'installation'
      ? `${name} does not exist, or the app may not use it here. Give this installation of the app access to it, with "contents: read". A pack of another owner's must be public, and so must any pack of a public repository.`
      : `${name} does not exist, or the token may not read it. Use a token with "contents: read" on ${name} too. In a workflow, pass it as the input "token": the workflow's own reads no other private repository.`,
  );
}

/** Reads packs with the client that reads the repository under review, and no other. */
export function packsThroughApi(remote: Remote, access: PackAccess): OpenPack {
  const repositories = new Map<string, RemoteObjects>();
  return async ({ owner, repo, path, ref }) => {
    const name = `${owner}/${repo}`;
    const { pack, own } = await remote.client
      .graphql<Answer>(query, {
        owner,
        repo,
        commit: `${ref}^{commit}`,
        ownOwner: remote.repository.owner,
        ownRepo: remote.repository.repo,
      })
      .catch((error: unknown) => {
        throw [403, 404].includes(failureOf(error).status) ? refusal(name, access) : error;
      });
    // A review quotes its rules, and anyone can read the reviews of a public repository.
    if (access === 'installation' && pack.isPrivate && !own.isPrivate) throw refusal(name, access);
    if (!pack.object)
      throw new UserError(`${name} has no branch, tag or commit "${ref}". Name one that it has.`);
    const objects = remembered(
      repositories,
      name,
      () => new RemoteObjects({ ...remote, repository: { owner, repo } }),
    );
    return { commit: pack.object.oid, snapshot: subtree(objects.at(pack.object.oid), path) };
  };
}
