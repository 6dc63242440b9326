import { runStep } from '../../test/support/action.ts';
import { events, FakeGitHub } from '../../test/fake-github/index.ts';
import { realSource, repositoryOf, sample } from './corpus.ts';
import type { Row } from './measure.ts';
import { hunkwise, median, messageKeys, race, requireAgreement, within } from './measure.ts';
import { edited } from './scaling.ts';

const latency = 50;
const rounds = 9;
/** As on a runner, nothing is cached. */
const env = { HUNKWISE_CACHE_DIR: '', GITHUB_ACTIONS: 'true' };

/** Against the same requests to GitHub with next to no review. */
export async function action(): Promise<Row[]> {
  const base = sample(realSource(), 20);
  const head = edited(base);
  const trivial = Object.fromEntries(Object.keys(base).map((name) => [`${name}.txt`, 'text\n']));
  const textRule = {
    '.hunkwise/config.yml': 'profile: none\n',
    '.hunkwise/rules/a.yml': 'type: grep\npattern: eval\nmessage: No.\n',
  };

  const github = await FakeGitHub.start();
  github.faults.delay('*', latency);
  const timed = async (before, after) => {
    const pull = await github.openPull(before, after);
    const event = await events.pullRequest(pull);
    const [time] = await race(1, () => runStep(pull.repository, { event, env }));
    return { time, threads: pull.threads.map(({ path }) => path) };
  };
  try {
    const { root } = repositoryOf(base, head);
    const expected = messageKeys(await hunkwise(root, '--no-cache')(env), () => '').map((key) =>
      key.slice(root.length + 1).trim(),
    );
    requireAgreement((await timed(base, head)).threads, expected);

    const whole: number[] = [];
    const requests: number[] = [];
    for (let round = 0; round < rounds; round++) {
      whole.push((await timed(base, head)).time);
      requests.push((await timed({ ...textRule, ...trivial }, edited(trivial))).time);
    }
    return [
      within(
        `The Action, default profile, 20 files, ${latency} ms of API latency`,
        median(whole),
        median(requests),
        1.3,
        'its requests alone',
      ),
    ];
  } finally {
    await github.close();
  }
}
