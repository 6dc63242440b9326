// Runs the bundled Action on a sample pull request, against the local fake GitHub.
import colours from 'picocolors';
import { withoutMarker } from '../../src/github/markers.ts';
import { events, FakeGitHub, type PullRequest } from '../../test/fake-github/index.ts';
import { commentAndRun, runAction, type HeadReview } from '../../test/support/action.ts';
import { base, fixture, head } from './sample.ts';

function show(title: string, text: string) {
  console.log(`\n${colours.bold(title)}\n\n${text.trim().replace(/^(?=.)/gm, '    ')}`);
}

async function showDiff(title: string, pull: PullRequest, from: string) {
  const diff = await pull.repository.store.git('diff', from, pull.headSha);
  show(title, diff.slice(diff.indexOf('+++')));
}

function showStatus({ pull, stdout, stderr }: HeadReview) {
  const status = pull.status('hunkwise');
  if (!status) throw new Error(`The Action posted no status.\n${stdout}${stderr}`);
  show(`Status "hunkwise" on ${pull.headSha.slice(0, 7)}: ${status.state}`, status.description);
}

const github = await FakeGitHub.start();
try {
  const repository = await github.createRepository('acme/shop', base);
  const pull = await repository.openPull(head, { title: 'Cancel orders' });
  await showDiff('1. A pull request is opened', pull, pull.baseSha);

  // Any Node that runs this also runs the bundle, so the demo needs no second one.
  const options = { node: process.execPath };
  const review = await runAction(pull, options);
  show('2. The Action reviews it', `${github.requests().length} API requests, no checkout.`);
  for (const { path, line, body } of review.comments)
    show(`Comment on ${path}:${line}`, withoutMarker(body));
  show('Summary', review.summary);
  showStatus(review);

  const reviewed = pull.headSha;
  const fix = await commentAndRun(pull, '/fix', options);
  await showDiff('3. The author comments /fix, and the Action commits', pull, reviewed);
  show('Reply', withoutMarker(fix.reply ?? ''));
  const resolved = pull.threads.filter(({ isResolved }) => isResolved);
  show('Threads', `${resolved.length} of ${pull.threads.length} resolved.`);
  showStatus(fix);

  const fixed = pull.headSha;
  await pull.push(fixture);
  await showDiff('4. Another push gets a finding that is wrong', pull, fixed);
  const event = await events.pullRequest(pull, 'synchronize');
  showStatus(await runAction(pull, { ...options, event }));

  const thread = pull.threads.at(-1)!;
  const command = pull.reply(thread, '/ignore it is test data');
  const reply = await events.reviewComment(pull, command);
  const dismissal = await runAction(pull, { ...options, event: reply });
  show('5. The author replies in its thread', command.body);
  show('Reply', withoutMarker(withoutMarker(thread.comments.at(-1)!.body)));
  show('Summary', dismissal.summary.match(/^### Dismissed.*\n\n.*/m)![0]);
  showStatus(dismissal);
  if (fix.status !== 'success' || dismissal.status !== 'success') process.exitCode = 1;
} finally {
  await github.close();
}
