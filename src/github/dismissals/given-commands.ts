import { remembered } from '../../runtime/collections.ts';
import type { Role } from '../commands/roles.ts';
import { roleOf } from '../commands/roles.ts';
import { isForbidden } from '../errors.ts';
import { readMarker, withoutMarker } from '../markers.ts';
import type { Remote } from '../session.ts';
import type { Comment } from '../threads/comments.ts';
import type { Conversation, OwnThread } from '../threads/conversation.ts';
import type { DismissalCommand } from './parse.ts';
import { parseDismissals } from './parse.ts';
import type { DismissalRecord } from './record.ts';
import { readRecord } from './record.ts';

/** An `/ignore` or `/unignore` that stands on the pull request. */
export interface GivenCommand extends DismissalCommand {
  comment: Comment;
  thread?: OwnThread;
  /** The lowest among its author and those who edited it, or edited what it refers to. */
  role: Role;
  /** What our answer is known by. */
  key: string;
  isAnswered: boolean;
  /** From our answer, if that accepted it. */
  record?: DismissalRecord;
}

const rolesFromLowest: Role[] = ['none', 'write', 'maintain'];

/** Our answers to commands, by their keys. */
export function answersIn({ comments }: Conversation): Map<unknown, Comment> {
  const own = comments.filter(({ isOwn }) => isOwn);
  return new Map(own.map((comment) => [readMarker('reply', comment.body), comment]));
}

/**
 * Oldest first. Only a person's own comment carries authority, and GitHub is asked about that person
 * on every run. Anyone who can write can also edit comments, so editors are held to the same test.
 */
export async function givenCommands(
  remote: Remote,
  conversation: Conversation,
  root: string,
): Promise<GivenCommand[]> {
  const roles = new Map<string, Promise<Role>>();
  const ask = async (login: string): Promise<Role> =>
    login.endsWith('[bot]')
      ? 'none'
      : roleOf(remote, login).catch((error) =>
          isForbidden(error) ? 'none' : Promise.reject(error),
        );
  const lowestRole = async (logins: (string | undefined)[]): Promise<Role> => {
    const held = await Promise.all(
      logins.flatMap((login) => (login ? remembered(roles, login, () => ask(login)) : [])),
    );
    return rolesFromLowest.find((role) => held.includes(role)) ?? 'none';
  };

  const answers = answersIn(conversation);
  const own = conversation.threads.filter(({ marker }) => marker.root === root);
  const threads = new Map(own.map((thread) => [thread.comment.number, thread]));
  const given = conversation.comments.flatMap((comment) => {
    const thread = threads.get(comment.thread ?? 0);
    if (comment.author.endsWith('[bot]') || (comment.thread && !thread)) return [];
    const commands = parseDismissals(comment.body, thread !== undefined);
    return commands.map(async (command, index): Promise<GivenCommand> => {
      const key = `dismissal ${thread ? 'reply' : 'comment'}-${comment.number} ${index} ${root}`;
      const answer = answers.get(key);
      const referent = answer ? answer.editor : thread?.editor;
      const role = await lowestRole([comment.author, comment.editor, referent]);
      const record = answer && readRecord(withoutMarker(answer.body));
      return { ...command, comment, thread, role, key, isAnswered: Boolean(answer), record };
    });
  });
  return Promise.all(given);
}
