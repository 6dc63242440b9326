import { createRequire } from 'node:module';
import { projectRoot, runNode } from '../support/cli.ts';

test('the demo comments on the new code only, and passes after /fix and after /ignore', async () => {
  const tsx = createRequire(import.meta.url).resolve('tsx/cli');
  const { code, stdout } = await runNode(projectRoot, [tsx, 'examples/demo/main.ts']);
  expect(stdout.match(/^Comment on .*/gm)).toEqual(
    [4, 7, 5].map((line) => `Comment on src/orders.ts:${line}`),
  );
  expect(stdout).toMatch(/: failure\n[^]*\/fix[^]*3 of 3 resolved[^]*: success\n/);
  expect(stdout).toMatch(/hosts\.json[^]*: failure\n[^]*: it is test data\n[^]*: success\n\n.*\n$/);
  expect(code).toBe(0);
});
