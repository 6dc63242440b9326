import { failureOf } from '../errors.ts';
import type { Remote } from '../session.ts';

/** What a person may do in the repository. 'maintain' includes admins. */
export type Role = 'none' | 'write' | 'maintain';

/** A comment's `author_association` says nothing of what its author may do. */
export async function roleOf({ client, repository }: Remote, username: string): Promise<Role> {
  try {
    const { data } = await client.rest.repos.getCollaboratorPermissionLevel({
      ...repository,
      username,
    });
    // A custom role has a name of its own, and shows what it inherits only in `permissions`.
    const maintains = data.role_name === 'maintain' || data.user?.permissions?.maintain === true;
    if (data.permission === 'admin' || maintains) return 'maintain';
    return data.permission === 'write' ? 'write' : 'none';
  } catch (error) {
    if (failureOf(error).status === 404) return 'none';
    throw error;
  }
}
