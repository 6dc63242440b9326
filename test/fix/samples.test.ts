import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { buildSync, stop as stopEsbuild } from 'esbuild';
import { base, head } from '../../examples/demo/sample.ts';
import { projectRoot } from '../support/cli.ts';
import { withPullRequest } from '../support/in-memory.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

afterAll(() => stopEsbuild());

const readme = fs.readFileSync(path.join(projectRoot, 'README.md'), 'utf8');
const readmeRule = /```yaml\n(message: Use the logger[^`]*)```/.exec(readme)[1];

test.each([
  ['the demo', base, 'shop'],
  ["the README's rule", { ...base, '.hunkwise/rules/team.yml': readmeRule }, 'staging'],
])('%s gives code that runs', async (_, project, host) => {
  const { files } = await withPullRequest(project, head, {}, async (reviewer, change) =>
    reviewer.fix(change, await reviewer.review(change)),
  );
  expect(files[0].afterText).toContain("logger.error('could not cancel', id)");
  const root = temporaryDirectory();
  writeFiles(root, { ...project, 'src/orders.ts': files[0].afterText });
  const { outputFiles } = buildSync({
    absWorkingDir: root,
    entryPoints: ['src/orders.ts'],
    bundle: true,
    globalName: 'orders',
    write: false,
    logLevel: 'silent',
  });

  const events: string[] = [];
  await vm.runInNewContext(`${outputFiles[0].text}; orders.cancelOrder('7')`, {
    console: { log() {}, error: (...words) => events.push(words.join(' ')) },
    fetch: async (url) => ({ ok: events.push(url) === 0 }),
  });
  expect(events).toEqual([`https://${host}.example.com/orders/7`, 'could not cancel 7']);
});
