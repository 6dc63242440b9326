import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import fc from 'fast-check';
import { check } from '../support/cli.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';
import { projectWith } from './fixing.ts';
import { programs, sharedRules } from './programs.ts';

function outputOf(library: string, code: string): string[] {
  const printed: string[] = [];
  const out = (value: unknown) => printed.push(`${typeof value} ${value}`);
  vm.runInNewContext(`${library}\n{\n${code}\n}`, { out });
  return printed;
}

test('generated programs print the same after --fix, and most of their findings are fixed', async () => {
  const samples = fc.sample(programs, { seed: 14, numRuns: 40 });
  const rules = samples.flatMap((each, index) =>
    each.rules.map((rule) => ({ ...rule, files: [`${index}.js`] })),
  );
  const root = temporaryDirectory();
  writeFiles(root, {
    ...projectWith(...[...sharedRules, ...rules].map((rule) => ({ ...rule, globals: ['out'] }))),
    ...Object.fromEntries(samples.map(({ code }, index) => [`${index}.js`, code])),
  });

  const { found: left, stderr } = await check(root, ['--all', '--no-cache', '--fix', '*.js']);
  for (const [index, { library, code }] of samples.entries()) {
    const after = fs.readFileSync(path.join(root, `${index}.js`), 'utf8');
    const about = { rules: samples[index].rules, code, after };
    expect({ ...about, output: outputOf(library, after) }).toEqual({
      ...about,
      output: outputOf(library, code),
    });
  }
  const fixed = Number(/Fixed (\d+) findings/.exec(stderr.replaceAll(',', ''))?.[1]);
  expect(fixed).toBeGreaterThan(300);
  expect(fixed / (fixed + left.length)).toBeGreaterThan(0.8);
  // The generator reaches the cases that must be withheld, and nothing else is.
  const reasons = [...stderr.matchAll(/was (?:not applied|dropped): (it would \w+|.*)/g)].map(
    ([, reason]) => reason,
  );
  expect(new Set(reasons)).toEqual(new Set(['it would drop', 'it would run']));
});
