import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { pattern } from '../../src/config/check-types/pattern.ts';
import { SourceFile } from '../../src/engine/source-file.ts';
import { offenceAt } from '../../src/rules/text/offence.ts';
import { compilePattern, compileSearch } from '../../src/rules/text/patterns.ts';

const fileOf = (text: string) => new SourceFile({ path: 'a.ts', text, size: 0, side: 'head' });

test.each('alnum alpha blank cntrl digit graph lower print punct space upper xdigit'.split(' '))(
  '[[:%s:]] matches what it does in grep',
  (name) => {
    const ascii = Array.from({ length: 127 }, (_, code) => String.fromCharCode(code + 1)).filter(
      (each) => each !== '\n',
    );
    const written = `^[[:${name}:]_]$`;
    const grep = spawnSync('grep', ['-aE', written], {
      input: `${ascii.join('\n')}\n`,
      env: { ...process.env, LC_ALL: 'C' },
    });
    const ours = compilePattern(pattern.parse(written));
    expect(ascii.filter((each) => ours.test(each))).toEqual(
      grep.stdout.toString().split('\n').slice(0, -1),
    );
  },
);

test('any text is refused or compiles, and only POSIX classes are respelled', () => {
  const pieces = fc.constantFrom(...'[ ] ^ \\ : a - ( ) * [:digit:] (?i) \\p{L}'.split(' '));
  fc.assert(
    fc.property(fc.array(pieces, { minLength: 1, maxLength: 8 }), (parts) => {
      const written = parts.join('');
      const { data } = pattern.safeParse(written);
      if (data === undefined) return;
      expect(compilePattern(data)).toBeInstanceOf(RegExp);
      if (!written.includes('[:')) expect(data).toBe(written);
    }),
    { seed: 5, numRuns: 3000 },
  );
});

test.each([
  ['(?i)todo', {}, 'ToDo', ['ToDo']],
  ['\\p{Lu}', {}, 'éÉ', ['É']],
  ['a\\nb$', { multiline: true }, 'x\r\na\r\nb\r\n', ['a\r\nb']],
  ['.*log', { skipComments: true }, '  // log\n  log', ['  log']],
])('%s with %j', (source, options, text, expected) => {
  const matches = compileSearch(source, options)(fileOf(text));
  expect(matches.map(({ start, end }) => text.slice(start, end))).toEqual(expected);
});

test.each([
  ['password', 'password = "a b"', ';'],
  ['"password"', '"password": "a b"', ','],
  ['PASSWORD=', 'PASSWORD=abc', ' # note'],
  ['sk_live_', 'sk_live_abc', '");'],
])('a match of %s hides the rest of the secret', (matched, hidden, after) => {
  const { secret } = offenceAt(hidden + after, { start: 0, end: matched.length }, true);
  expect(secret).toEqual({ start: 0, end: hidden.length });
});
