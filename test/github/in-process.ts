import { createClient } from '../../src/github/client.ts';
import { carryOutDismissal } from '../../src/github/dismissals/command.ts';
import { dismissalRequestFrom } from '../../src/github/dismissals/parse.ts';
import { StatusChannel } from '../../src/github/outcomes/status-channel.ts';
import { reviewPull } from '../../src/github/review-pull.ts';
import type { Session } from '../../src/github/session.ts';
import { allowEverything } from '../../src/review/options.ts';
import { ThreadPool } from '../../src/review/run/worker/pool.ts';
import type { FakeGitHub, PullRequest } from '../fake-github/index.ts';
import { events } from '../fake-github/index.ts';
import '../support/in-memory.ts';

const runner = new ThreadPool(1);
afterAll(() => runner.close());

export const summaryUrl = 'https://github.example/run/1';

/** What the Action would set up, without the cost of a process. */
export function sessionFor({ repository }: PullRequest, permissions?: object): Session {
  const github = repository.site as FakeGitHub;
  const token = github.tokens.workflow(repository, permissions);
  const client = createClient({ token, apiUrl: github.url });
  const remote = { client, repository: repository.params };
  const outcomes = new StatusChannel(remote, { detailsUrl: summaryUrl });
  return { ...remote, options: { allow: allowEverything, runner }, trust: 'base', outcomes };
}

/** Pushes the changes, if there are any, and reviews the head. */
export async function reviewed(pull: PullRequest, changes?: object, permissions?: object) {
  if (changes) await pull.push(changes as any);
  const result = (await reviewPull(sessionFor(pull, permissions), { number: pull.number }))!;
  expect(result.delivery.failed).toEqual([]);
  const found = result.report?.findings.map(({ path, line }) => `${path}:${line}`);
  return { ...result, found, summary: result.summary(60_000) };
}

/** Gives a command in a thread, or else on the conversation page, and carries it out. */
export async function command(pull: PullRequest, body: string, options: any = {}) {
  const { thread, by, permissions } = options;
  const comment = thread ? pull.reply(thread, body, by) : pull.comment(body, by);
  const event = await (thread ? events.reviewComment : events.issueComment)(pull, comment as any);
  const request = dismissalRequestFrom(event.name, event.payload)!;
  const { review, delivery } = await carryOutDismissal(sessionFor(pull, permissions), request);
  expect(delivery.failed).toEqual([]);
  const reply = (thread?.comments ?? pull.issueComments).find(({ id }) => id > comment.id);
  const status = pull.status('hunkwise')?.state;
  return { comment, reply, answer: reply?.body, status, summary: review?.summary(60_000) };
}
