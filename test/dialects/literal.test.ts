import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { readLiteralModule } from '../../src/config/dialects/caliper/literal.ts';

const read = (text: string) => readLiteralModule(text)?.exports;

test('constants, templates, regular expressions, spreads and joins need no running', () => {
  const exports = read(`
    export { list as checks };
    const dir = 'src', words = ['a', 'b'];
    const shared = Object.freeze({ type: 'grep', fileGlob: \`\${dir}/**\` });
    const first = [{ ...shared, pattern: String.raw\`\\bx\\(\` + /\\d/.source }];
    const list = [...first, { ['id']: shared.type, pattern: words.join('|'), max: 2 * 50, when: /x/i }];
  `);
  expect(exports?.checks).toEqual([
    { type: 'grep', fileGlob: 'src/**', pattern: '\\bx\\(\\d' },
    { id: 'grep', pattern: 'a|b', max: 100, when: /x/i },
  ]);
});

test.each([
  'import a from "./a.js"; export default [];',
  'export { checks } from "./a.js";',
  'export const checks = []; checks.push({});',
  'export const checks = []; const length = checks.push({});',
  'export let checks = []; checks = [1];',
  'export default [process.env.A];',
  'export default [{ get id() { return 1; } }];',
  'export default [].constructor;',
  'export default [{ __proto__: { id: 1 } }];',
])('%s is not a literal', (text) => {
  expect(read(text)).toBeUndefined();
});

test.each(['$ + $', '[...$, ...$]', '[$, $]', '`${$}${$}`'])(
  'doubling with %s is given up',
  (form) => {
    const steps = Array.from(
      { length: 60 },
      (_, n) => `const v${n + 1} = ${form.replace(/\$(?!\{)/g, `v${n}`)};`,
    );
    const seed = form.includes('[') ? '[1]' : '"x"';
    expect(read(`const v0 = ${seed};${steps.join('')} export default v60;`)).toBeUndefined();
  },
);

test('whatever it reads is what running the code gives', () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => {
    const inner = tie('expression');
    const shapes = [
      '(A + B)',
      '(A * B)',
      '[A, B]',
      '[...A, B]',
      '({ ...A, k: B })',
      '({ [A]: B })',
      '(A).k',
      '(A)[B]',
      '`a${A}\\n`',
      'String.raw`\\n${A}`',
      '[A, 1].join(B)',
    ];
    return {
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(
          '0',
          '1.5',
          '"k"',
          '"\\u0041"',
          'true',
          'null',
          'undefined',
          'c',
          '/a/.source',
        ),
        fc
          .tuple(fc.constantFrom(...shapes), inner, inner)
          .map(([shape, a, b]) => shape.replace(/\b[AB]\b/g, (name) => (name === 'A' ? a : b))),
      ),
    };
  });
  let compared = 0;
  fc.assert(
    fc.property(expression, (source) => {
      const exports = read(`const c = { k: ['x'] }; export default ${source};`);
      if (!exports) return;
      compared++;
      const ran = runInThisContext(`(c) => ${source}`)({ k: ['x'] });
      expect(JSON.stringify(exports.default)).toBe(JSON.stringify(ran));
    }),
    { seed: 5, numRuns: 2000 },
  );
  expect(compared).toBeGreaterThan(500);
});
