import fc from 'fast-check';
import { languageOf } from '../../src/engine/languages.ts';
import { loadGrammar } from '../../src/rules/ast-grep/engine.ts';
import { prefilterOf } from '../../src/rules/ast-grep/literals.ts';

test.each([
  [{ rule: { pattern: 'JSON.parse($A)' } }, 'JSON.stringify(parse(a))'],
  [{ rule: { pattern: '$A as any' } }, 'let a: any = b as string'],
  [{ rule: { any: [{ pattern: 'a()' }, { regex: '^(b|c)$' }] } }, 'x()'],
  [
    { rule: { kind: 'string', inside: { matches: 'u' } }, utils: { u: { pattern: 'tr($A)' } } },
    '"x"',
  ],
  [{ rule: { pattern: '$F()' }, constraints: { F: { regex: '^sleep$' } } }, 'wait()'],
])('%j needs no parse of %s', (matcher, text) => {
  expect(prefilterOf(matcher)(text)).toBe(false);
});

test('a text that a pattern matches is never skipped', async () => {
  const grammar = await loadGrammar(languageOf('a.ts'));
  const tokens = fc.constantFrom(
    ...[
      'api . get ( id ) . then ( done )',
      'throw new Error ( "no" , cause )',
      'value as any',
      'await load ( ... rest )',
      'import { first , second } from "lib"',
      'async function run ( a ) { return typeof a }',
      'for ( const item of list ) { use ( item ) }',
      'class Box extends Base { static size = 1 }',
    ].map((line) => line.split(' ')),
  );
  const perToken = (choices: string[]) =>
    fc.array(fc.constantFrom(...choices), { minLength: 16, maxLength: 16 });
  const gaps = perToken([' ', ' ', ' ', ' ', '\n', '\r\n', ' /* x */ ', ' // y\n  ']);
  const holes = perToken(['', '', '', '', '', '', '', '$_', '$$$', '$$_', 'other']);
  const strictness = fc.constantFrom(undefined, undefined, 'cst', 'ast', 'relaxed', 'signature');
  let matched = 0;
  fc.assert(
    fc.property(tokens, gaps, holes, strictness, (words, gap, hole, strictness) => {
      const text = words.map((word, index) => word + gap[index]).join('');
      const context = words
        .map((word, index) => (/^\w/.test(word) && hole[index]) || word)
        .join(' ')
        .replaceAll(' . ', '.');
      const matcher = { rule: { pattern: { context, strictness } } };
      const matches = grammar.parse(text, ({ root }) => {
        try {
          return root.findAll(matcher).length > 0;
        } catch {
          // A hole in place of a keyword may leave no pattern.
          return false;
        }
      });
      matched += Number(matches);
      return !matches || prefilterOf(matcher)(text);
    }),
    { seed: 5, numRuns: 3000 },
  );
  expect(matched).toBeGreaterThan(300);
});
