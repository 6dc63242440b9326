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
