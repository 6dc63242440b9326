import { shortIdLength } from '../../report/pull-request/dismissals.ts';
import type { CommandPlace } from '../commands/comment-event.ts';
import { newCommentIn } from '../commands/comment-event.ts';
import { proseLines } from '../commands/prose-lines.ts';
import { hasMarker } from '../markers.ts';

export interface DismissalCommand {
  verb: 'ignore' | 'unignore';
  /** The finding's short id. In a thread there is none. */
  id?: string;
  reason: string;
}

export interface DismissalRequest extends CommandPlace {
  /** The comment has an `/unignore`. */
  takesBack: boolean;
}

const maxCommandsPerComment = 20;
const commandLine = /^ {0,3}\/(ignore|unignore)(?:[\s:](.*))?$/is;
const leadingId = new RegExp(`^\`?([\\da-f]{${shortIdLength}})\`?(?![\\w-])`, 'i');

/** The commands in a comment. A reason may stand on the next line. */
export function parseDismissals(body: string, isInThread: boolean): DismissalCommand[] {
  if (hasMarker(body)) return [];
  const lines = proseLines(body).filter((line) => line.trim() !== '');
  const commands = lines.flatMap((line, index): DismissalCommand | [] => {
    const match = commandLine.exec(line);
    if (!match) return [];
    const rest = match[2]?.trim() ?? '';
    const id = isInThread ? null : leadingId.exec(rest);
    const reason = rest.slice(id?.[0].length).replace(/^(?:[\s:,—–]|-+(?=\s|$))+/, '');
    const below = lines[index + 1]?.trim().replace(/^[/>].*/s, '') ?? '';
    const verb = match[1]?.toLowerCase() === 'ignore' ? 'ignore' : 'unignore';
    return { verb, id: id?.[1]?.toLowerCase(), reason: reason || below };
  });
  return commands.slice(0, isInThread ? 1 : maxCommandsPerComment);
}

/** Nothing unless the event is a person's `/ignore` or `/unignore` on an open pull request. */
export function dismissalRequestFrom(event: string, payload: object): DismissalRequest | undefined {
  const comment = newCommentIn(event, payload);
  if (!comment) return undefined;
  const commands = parseDismissals(comment.body, comment.place.thread !== undefined);
  if (commands.length === 0) return undefined;
  return { ...comment.place, takesBack: commands.some(({ verb }) => verb === 'unignore') };
}
