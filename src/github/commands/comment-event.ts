export interface Account {
  login: string;
  type?: string;
}

/** What is read of the payloads of `issue_comment` and `pull_request_review_comment`. */
interface Payload {
  action?: string;
  comment?: { id: number; body?: string; user?: Account | null; in_reply_to_id?: number };
  issue?: { number: number; state?: string; pull_request?: unknown };
  pull_request?: { number: number; state?: string };
}

/** Where a command was given, as plain data that can wait in a queue. */
export interface CommandPlace {
  pull: number;
  /** The login of who gave it. */
  by: string;
  comment: number;
  /** The first comment of the review thread that the comment is in. */
  thread?: number;
}

export function isPerson(account: Account | null | undefined): account is Account {
  return Boolean(account && account.type !== 'Bot' && !account.login.endsWith('[bot]'));
}

/** Nothing unless the event is a person's new comment, or reply in a thread, on an open pull request. */
export function newCommentIn(
  event: string,
  payload: object,
): { place: CommandPlace; body: string } | undefined {
  const { action, comment, issue, pull_request } = payload as Payload;
  if (action !== 'created' || !comment || !isPerson(comment.user)) return undefined;
  const { body = '', in_reply_to_id: thread } = comment;
  const asked = { by: comment.user.login, comment: comment.id };
  if (event === 'issue_comment' && issue?.pull_request && issue.state === 'open')
    return { place: { ...asked, pull: issue.number }, body };
  if (event === 'pull_request_review_comment' && thread && pull_request?.state === 'open')
    return { place: { ...asked, pull: pull_request.number, thread }, body };
  return undefined;
}
