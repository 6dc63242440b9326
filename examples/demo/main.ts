// Runs the bundled Action on a sample pull request, against the local fake GitHub.
import colours from 'picocolors';
import { withoutMarker } from '../../src/github/markers.ts';
import { FakeGitHub, type PullRequest } from '../../test/fake-github/index.ts';
import { commentAndRun, runAction, type PullRun } from '../../test/support/action.ts';
import { base, head } from './sample.ts';

function show(title: string, text: string) {
  console.log(`\n${colours.bold(title)}\n\n${text.trim().replace(/^(?=.)/gm, '    ')}`);
}

async function showDiff(title: string, pull: PullRequest, from: string) {
  const diff = await pull.repository.store.git('diff', from, pull.headSha);
  show(title, diff.slice(diff.indexOf('+++')));
}

function showStatus({ pull, stdout, stderr }: PullRun) {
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
  if (fix.status !== 'success') process.exitCode = 1;
} finally {
  await github.close();
}
