import fc from 'fast-check';
import { minimatch } from 'minimatch';
import { lastMatch } from '../../src/text/globs.ts';

const joined = (parts: string[], separator: string) =>
  fc
    .array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 })
    .map((each) => each.join(separator));
const names = ['a', 'b', 'ab', '.a', 'a-b', '[a]', '*', 'a.b'];
const signs = [
  '*',
  '**',
  '?',
  '[ab]',
  '[!a]',
  '[]a]',
  '{a,b}',
  '{,a/}',
  '@(a|b)',
  '!(a)',
  '\\*',
  '\\[a]',
  '.',
  '..',
];

test('looking for the text that a glob needs changes no answer of minimatch', () => {
  const globs = fc.array(joined(['a', 'b', ...signs], ''), { minLength: 1, maxLength: 2 });
  fc.assert(
    fc.property(globs, joined(names, '/'), (segments, path) => {
      // In this form, the glob is given to minimatch as it stands.
      const glob = `**/${segments.join('/')}*`;
      expect(lastMatch([glob], path) ?? false).toBe(minimatch(path, glob, { dot: true }));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test('nor does it for whole names, anchored globs and directories', () => {
  const segments = joined(['a', 'b', 'ab', '.a', '*', '**', '*.b', 'a[.-]b', '.*', '?'], '/');
  fc.assert(
    fc.property(segments, joined(names, '/'), (pattern, path) => {
      const matches = (each: string) => minimatch(path, each, { dot: true });
      const isInDirectory = !/[*?][^/]*$/.test(pattern) && matches(`${pattern}/**`);
      expect(lastMatch([`./${pattern}`], path) ?? false).toBe(matches(pattern) || isInDirectory);
    }),
    { seed: 1, numRuns: 1500 },
  );
});
