import { repeatable } from '../client.ts';
import { writeOnce } from '../delivery.ts';
import { writeMarker } from '../markers.ts';
import { isSameAccount } from '../reading/pull.ts';
import type { Remote } from '../session.ts';
import type { FixRequest } from './request.ts';

/** Answers a request where it was made. Each answer carries a key, and is given at most once. */
export class Replies {
  constructor(
    readonly remote: Remote,
    readonly place: Pick<FixRequest, 'pull' | 'comment' | 'thread'>,
    readonly viewer: string,
  ) {}

  async has(key: string): Promise<boolean> {
    const { client, repository } = this.remote;
    const { pull, thread } = this.place;
    const page = { ...repository, per_page: 100 };
    const comments: { body?: string; user: { login: string } | null }[] = thread
      ? await client.paginate(client.rest.pulls.listReviewComments, { ...page, pull_number: pull })
      : await client.paginate(client.rest.issues.listComments, { ...page, issue_number: pull });
    const marker = writeMarker('reply', key);
    return comments.some(
      ({ body, user }) => body?.startsWith(marker) && isSameAccount(user?.login, this.viewer),
    );
  }

  async send(key: string, text: string): Promise<void> {
    const { client, repository } = this.remote;
    const { pull, thread } = this.place;
    const comment = { ...repository, body: `${writeMarker('reply', key)}\n${text}` };
    await writeOnce<unknown>(
      () =>
        thread
          ? client.rest.pulls.createReplyForReviewComment({
              ...comment,
              pull_number: pull,
              comment_id: thread,
            })
          : client.rest.issues.createComment({ ...comment, issue_number: pull }),
      async () => (await this.has(key)) || undefined,
    );
  }

  /** Only a courtesy, so the work goes on if it fails. */
  async acknowledge(): Promise<void> {
    const { client, repository } = this.remote;
    const { comment, thread } = this.place;
    if (comment === undefined) return;
    const { createForIssueComment, createForPullRequestReviewComment } = client.rest.reactions;
    const reaction = {
      ...repository,
      comment_id: comment,
      content: 'eyes' as const,
      ...repeatable,
    };
    await (thread ? createForPullRequestReviewComment : createForIssueComment)(reaction).catch(
      () => undefined,
    );
  }
}
