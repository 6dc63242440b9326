import fc from 'fast-check';
import { SourceFile } from '../../src/engine/source-file.ts';
import { suppressionsOf } from '../../src/engine/suppressions.ts';
import { found, grepRules, lines, review } from '../support/in-memory.ts';

const rules = { one: { pattern: 'ONE' }, two: { pattern: 'TWO' } };
const reviewed = (files, settings = {}) => review(grepRules(rules, settings), files);

test.each([
  ['a.ts', 'ONE; // hunkwise-ignore'],
  ['a.ts', 'ONE; /* hunkwise-ignore one -- why */'],
  ['a.ts', '// hunkwise-ignore-next-line two, one\nONE; TWO;'],
  ['a.ts', '/**\n * hunkwise-ignore-next-line\n */\nONE;'],
  ['a.ts', 'ONE;\nONE;\n// hunkwise-ignore-file one'],
  ['a.ts', 'ONE; // TODO tidy // hunkwise-ignore'],
  ['a.tsx', "<p>\n  Don't {/* hunkwise-ignore-next-line one */}\n  ONE\n</p>"],
  ['a.ts', 'ONE; // vibrant ignore'],
  ['a.ts', '// Vibrant ignore-next-line - it is agreed\nONE; TWO;'],
  ['a.py', "x = ONE  # hunkwise-ignore one -- it's fine"],
  ['a.yml', "a: it's ONE # hunkwise-ignore one -- that's all"],
  ['a.sql', '-- hunkwise-ignore-next-line one -- legacy\nONE'],
  ['a.html', '<p>ONE</p> <!-- hunkwise-ignore one -->'],
  ['a.md', '<!-- hunkwise-ignore-next-line -->\r\nONE\r\n'],
  ['a.css', '.ONE {} /* hunkwise-ignore */'],
  ['Dockerfile', '# hunkwise-ignore-next-line\nRUN ONE'],
  ['a.ini', '; hunkwise-ignore-next-line\nONE=1'],
])('a comment in %s suppresses: %j', async (path, text) => {
  const report = await reviewed({ [path]: text });
  expect(found(report)).toEqual([]);
  expect(report.suppressedCount).toBeGreaterThan(0);
  expect(report.suppressionsAdded).toHaveLength(1);
});

test.each([
  ['a.ts', 'ONE; // hunkwise-ignore two'],
  ['a.ts', 'ONE("// hunkwise-ignore");'],
  ['a.ts', 'const text = `\n// hunkwise-ignore-file\n`; ONE;'],
  ['a.ts', 'ONE; // never write hunkwise-ignore here'],
  ['a.ts', 'ONE; // hunkwise-ignored'],
  ['a.ts', '// hunkwise-ignore-next-line\n\nONE;'],
  ['a.ts', 'ONE; // eslint-disable-line'],
  ['a.ts', '// vibrant ignore\nONE; // vibrant ignores it'],
  ['a.py', 'ONE("# hunkwise-ignore")'],
  ['a.md', '```\n<!-- hunkwise-ignore-file -->\n```\nONE'],
])('this in %s suppresses nothing: %j', async (path, text) => {
  expect((await reviewed({ [path]: text })).counts.error).toBe(1);
});

test('the settings can demand a reason or deny suppressions, for all rules or for one', async () => {
  const files = {
    'a.ts': lines(
      'ONE; // hunkwise-ignore',
      'ONE; // hunkwise-ignore -- reviewed',
      'TWO; // hunkwise-ignore -- reviewed',
    ),
  };
  expect(found(await reviewed(files, { suppressions: 'require-reason' }))).toEqual(['a.ts:1 one']);
  expect(found(await reviewed(files, { suppressions: 'deny' }))).toEqual([
    'a.ts:1 one',
    'a.ts:2 one',
    'a.ts:3 two',
  ]);
  expect(found(await reviewed(files, { rules: { two: { suppressions: 'deny' } } }))).toEqual([
    'a.ts:3 two',
  ]);
});

test('an eslint-disable comment covers the built-in twin of the rule that it names', async () => {
  const text = lines(
    'eval(a); // eslint-disable-line no-eval',
    '/* eslint-disable no-eval */',
    'eval(b);',
    '/* eslint-enable no-eval */',
    'eval(c);',
    'eval(d); // eslint-disable-line',
  );
  expect(found(await review({}, { 'a.ts': text }))).toEqual(['a.ts:5 security/eval-usage']);
});

test('only the suppressions that the change adds are listed', async () => {
  const old = 'ONE(1); // hunkwise-ignore one';
  const report = await review(
    { ...grepRules(rules), 'a.ts': lines(old) },
    { 'a.ts': lines('ONE(2); // hunkwise-ignore one -- agreed', 'gap();', old) },
  );
  expect(report.suppressionsAdded).toEqual([
    { path: 'a.ts', line: 1, directive: 'hunkwise-ignore', ruleIds: ['one'], reason: 'agreed' },
  ]);
});

test('any text gives well-formed suppressions, and none without a directive on its line', () => {
  const piece = fc.constantFrom(
    'hunkwise-ignore',
    '-next-line',
    '-file',
    'eslint-disable',
    '//',
    '/*',
    '*/',
    '#',
    '--',
    '<!--',
    '-->',
    '"',
    "'",
    '`',
    '${',
    '}',
    '/',
    '\\',
    '\n',
    '\r\n',
    ' ',
    'a,b',
    '<a>',
    '\u2028',
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 30 }),
      fc.constantFrom('a.ts', 'a.jsx', 'a.py', 'a.md', 'a.go', 'a'),
      (pieces, path) => {
        const file = new SourceFile({ path, text: pieces.join(''), size: 0, side: 'head' });
        for (const { directive, line, from, to, ruleIds } of suppressionsOf(file)) {
          expect(file.lines.textOf(line)).toContain(directive);
          expect(from).toBeLessThanOrEqual(to);
          expect(ruleIds).not.toContain('');
        }
      },
    ),
    { seed: 7, numRuns: 3000 },
  );
});

test("so do oxlint's and Biome's comments, with their reasons", async () => {
  const text = lines(
    '// oxlint-disable-next-line no-eval -- agreed',
    'eval(a);',
    '// biome-ignore no-eval: agreed',
    'eval(b);',
    '// biome-ignore lint/other: agreed',
    'eval(c);',
  );
  const report = await review(
    { '.hunkwise/config.yml': 'suppressions: require-reason' },
    { 'a.ts': text },
  );
  expect(found(report)).toEqual(['a.ts:6 security/eval-usage']);
});
