import type { FakeGitHub } from '../fake-github/index.ts';
import { events } from '../fake-github/index.ts';
import type { RunningApp } from './running-app.ts';
import { until } from './until.ts';

export const rules = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/no-staging.yml': [
    'message: Read the host from the settings.',
    'type: grep',
    'pattern: staging-host',
    'fix: settings.host',
  ].join('\n'),
};
export const base = { ...rules, 'notes.txt': 'one\n' };
export const bad = { 'notes.txt': 'one\nconnect to staging-host as private-source-text\n' };
export const good = { 'notes.txt': 'one\ntwo\n' };

export async function send(github: FakeGitHub, event: any) {
  return github.webhooks.deliver(await event);
}

/** Delivers an event, and waits for the end of its job. */
export async function handled(github: FakeGitHub, app: RunningApp, event: any, outcome = 'done') {
  const delivery = await send(github, event);
  expect(delivery.status).toBe(200);
  const ends = ['done', 'replaced', 'failed', 'abandoned'];
  const end = await until(() =>
    app.find({ msg: 'job', delivery: delivery.guid }).find((log) => ends.includes(log.outcome)),
  );
  expect(end).toMatchObject({ outcome });
  return delivery;
}

export async function reviewed(github: FakeGitHub, app: RunningApp, pull: any, action?: string) {
  await handled(github, app, events.pullRequest(pull, action));
  return pull.checkRun('hunkwise');
}

export function concluded(pull: any) {
  return until(() => pull.checkRun('hunkwise')?.conclusion);
}

/** Holds the request that sets the check run in progress, so that its job stays running. */
export function holdJob(github: FakeGitHub, pull: any) {
  let release!: (value?: unknown) => void;
  const released = new Promise((resolve) => (release = resolve));
  const held = github.faults.before(
    ({ operation, params }) =>
      operation === 'checks/update' && params.repo === pull.repository.name,
    () => released,
  );
  return { release, reached: () => until(() => held.hits > 0) };
}
