import { repeatable } from '../client.ts';
import { writeOnce } from '../delivery.ts';
import { readMarker, writeMarker } from '../markers.ts';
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
    return (await this.keys()).includes(key);
  }

  /** Of the answers given so far. */
  async keys(): Promise<string[]> {
    const { client, repository } = this.remote;
    const { pull, thread } = this.place;
    const page = { ...repository, per_page: 100 };
    const comments: { body?: string; user: { login: string } | null }[] = thread
      ? await client.paginate(client.rest.pulls.listReviewComments, { ...page, pull_number: pull })
      : await client.paginate(client.rest.issues.listComments, { ...page, issue_number: pull });
    return comments
      .filter(({ user }) => isSameAccount(user?.login, this.viewer))
      .map(({ body }) => readMarker('reply', body))
      .filter((key) => typeof key === 'string');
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
