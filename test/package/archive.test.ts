import { execFileSync } from 'node:child_process';
import { projectRoot } from '../support/cli.ts';

test('the archive that each run of the Action downloads is under 10 MB', () => {
  const archive = execFileSync('git', ['archive', '--format=tar.gz', 'HEAD'], {
    cwd: projectRoot,
    maxBuffer: 1 << 26,
  });
  expect(archive.length).toBeLessThan(10_000_000);
});
