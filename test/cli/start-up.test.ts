import fs from 'node:fs';
import path from 'node:path';
import { branch, check } from '../support/cli.ts';
import { grepRules } from '../support/project-files.ts';
import { temporaryDirectory } from '../support/repository.ts';

test('text rules need no thread, until a rule that does is turned on', async () => {
  const { root } = branch(grepRules({ banned: { pattern: 'banned' } }), { 'a.ts': 'banned;\n' });
  const probe = path.join(temporaryDirectory(), 'probe.cjs');
  fs.writeFileSync(probe, "process.on('worker', () => console.error('a thread started'));");
  const env = { HUNKWISE_CACHE_DIR: temporaryDirectory(), NODE_OPTIONS: `--require "${probe}"` };
  await check(root, [], { env });

  fs.appendFileSync(path.join(root, 'a.ts'), 'eval(banned);\n');
  const byText = await check(root, [], { env });
  expect(byText.found).toEqual(['a.ts:1 banned', 'a.ts:2 banned']);
  expect(byText.stderr).not.toContain('a thread started');

  const parsed = await check(root, ['--profile', 'moderate'], { env });
  expect(parsed.found).toContain('a.ts:2 security/eval-usage');
  expect(parsed.stderr).toContain('a thread started');
});
