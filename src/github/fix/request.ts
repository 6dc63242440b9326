import type { Account } from '../commands/comment-event.ts';
import { isPerson, newCommentIn } from '../commands/comment-event.ts';
import { proseLines } from '../commands/prose-lines.ts';
import { hasMarker } from '../markers.ts';

/** Plain data, so that it can wait in a queue. */
export interface FixRequest {
  /** The same for a redelivery of the same event. */
  id: string;
  pull: number;
  /** The login of who asked. */
  by: string;
  /** Rule ids, paths or globs. None means everything. */
  targets: string[];
  /** The comment that asked. A button has none. */
  comment?: number;
  /** The first comment of the review thread that the comment is in. */
  thread?: number;
}

/** What is read of the payload of `check_run`. */
interface Payload {
  sender?: Account;
  check_run?: { id: number; external_id?: string };
  requested_action?: { identifier?: string };
}

export const fixButtonId = 'fix';

/** The words after `/fix`, or nothing if the comment has no such command. */
export function parseFixCommand(body: string): string[] | undefined {
  const commands = proseLines(body).flatMap(
    (line) => /^ {0,3}\/fix(?:\s(.*))?$/is.exec(line)?.slice(1, 2) ?? [],
  );
  if (commands.length === 0 || hasMarker(body)) return undefined;
  return commands.flatMap((rest = '') =>
    [...rest.matchAll(/"([^"]+)"|'([^']+)'|`([^`]+)`|(\S+)/g)]
      .map(
        ([, double, single, code, bare = '']) => double ?? single ?? code ?? bare.replace(/,$/, ''),
      )
      .filter(Boolean),
  );
}

/** A check run's `external_id` holds its pull request, as GitHub does not say which for a fork. */
export function externalIdOf(pull: number): string {
  return `v1:pull:${pull}`;
}

export function pullOfExternalId(externalId: string | null | undefined): number | undefined {
  return Number(/^v1:pull:(\d+)$/.exec(externalId ?? '')?.[1]) || undefined;
}

/** Nothing unless the event is a person asking for a fix on an open pull request. */
export function fixRequestFrom(
  event: string,
  payload: object,
  deliveryId?: string,
): FixRequest | undefined {
  const { sender, check_run, requested_action } = payload as Payload;
  if (event === 'check_run' && requested_action?.identifier === fixButtonId && isPerson(sender)) {
    const pull = pullOfExternalId(check_run?.external_id);
    const id = `button-${deliveryId ?? `${check_run?.id}-${sender.login}`}`;
    return pull === undefined ? undefined : { id, pull, by: sender.login, targets: [] };
  }
  const comment = newCommentIn(event, payload);
  const targets = comment && parseFixCommand(comment.body);
  if (!comment || !targets) return undefined;
  const { place } = comment;
  return { ...place, targets, id: `${place.thread ? 'reply' : 'comment'}-${place.comment}` };
}
