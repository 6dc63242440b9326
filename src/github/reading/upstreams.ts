import type { Upstream } from '../../change/change.ts';
import { failureOf } from '../errors.ts';
import type { RemoteObjects } from './remote-snapshot.ts';

/** Anyone who may push could put code on a branch that is not protected, so that is no sign of a review. */
export async function reviewedUpstreams(
  objects: RemoteObjects,
  branches: readonly string[],
  note: (text: string) => void,
): Promise<Upstream[]> {
  const { client, repository } = objects.remote;
  const found = branches.map(async (branch): Promise<Upstream[]> => {
    const answer = await client.rest.repos
      .getBranch({ ...repository, branch })
      .catch((error: unknown) => {
        if (failureOf(error).status !== 404) throw error;
      });
    if (answer?.data.protected)
      return [{ snapshot: objects.at(answer.data.commit.sha), reviewedBranch: branch }];
    const fault = answer ? 'is not protected' : 'does not exist';
    note(
      `The branch "${branch}" in "reviewed-branches" ${fault}, so its code does not count as reviewed.`,
    );
    return [];
  });
  return (await Promise.all(found)).flat();
}
