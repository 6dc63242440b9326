import { found, grepRules, lines, review } from '../support/in-memory.ts';

const project = grepRules(
  { banned: { pattern: 'banned\\(' } },
  {
    rules: {
      'security/eval-usage': 'error',
      'no-explicit-any': 'error',
      'quality/function-too-long': { severity: 'error', max: 8 },
    },
  },
);
const edit = async (before: string, after: string) =>
  found(await review({ ...project, 'a.ts': before }, { 'a.ts': after }));
const steps = (from: number, to: number) =>
  Array.from(
    { length: to - from },
    (_, at) => `  total += weigh${from + at}(order.item${from + at});`,
  );
const fn = (name: string, body: string[]) => lines(`function ${name}(order) {`, ...body, '}');

describe('a finding stays old when the change', () => {
  test.each([
    ['edits a comment in it', 'banned(a, /* one */ b);\n', 'banned(a, /* two */ b);\n'],
    ['adds a comment to it', 'eval(\n  code\n);\n', "eval(\n  // it's the user's\n  code\n);\n"],
    ['indents its template again', 'banned(`a\n  b`);\n', 'if (x) {\n  banned(`a\n    b`);\n}\n'],
    [
      'edits a callback before its last argument',
      'banned(() => { a(); }, 1);\n',
      'banned(() => { b(); }, 1);\n',
    ],
    [
      'renames a parameter',
      'function f(code) {\n  eval(code);\n}\n',
      'function f(source) {\n  eval(source);\n}\n',
    ],
    [
      'renames two variables',
      'const a = one();\nconst b = a + 1;\nbanned(a, b);\n',
      'const first = one();\nconst second = first + 1;\nbanned(first, second);\n',
    ],
  ])('%s', async (_, before, after) => {
    expect(await edit('', before)).toHaveLength(1);
    expect(await edit(before, after)).toEqual([]);
  });

  test('splits a long function into long ones, in its file and in another', async () => {
    const report = await review(
      { ...project, 'a.ts': fn('whole', steps(0, 36)) },
      {
        'a.ts': fn('whole', steps(0, 12)) + fn('middle', steps(12, 24)),
        'b.ts': `export const last = (order) => {\n${lines(...steps(24, 36))}};\n`,
      },
    );
    expect(found(report)).toEqual([]);
  });

  test('moves a long function to another file, less its comments or most of its lines', async () => {
    const commented = steps(0, 12).flatMap((step, at) => [
      `  // Weighs thing${at} by rule${at}.`,
      step,
    ]);
    for (const body of [commented, steps(0, 60)]) {
      const report = await review(
        { ...project, 'a.ts': `keep();\n${fn('price', body)}`, 'b.ts': 'other();\n' },
        { 'a.ts': 'keep();\n', 'b.ts': `other();\n${fn('price', steps(0, 12))}` },
      );
      expect(found(report)).toEqual([]);
    }
  });

  test('takes a function over a limit on lines by wrapping it alone', async () => {
    const wrapped = steps(0, 4).map((step) => step.replace('(', '(\n    ').replace(')', ',\n  )'));
    expect(await edit('', fn('f', wrapped))).toHaveLength(1);
    expect(await edit(fn('f', steps(0, 4)), fn('f', wrapped))).toEqual([]);
  });

  test('moves a long function and gives it a longer header', async () => {
    const method = `export function price(\n  order: Order,\n  rates: Rates,\n) {\n${lines(...steps(0, 14))}}\n`;
    const report = await review(
      { ...project, 'a.ts': `keep();\n${fn('price', steps(0, 14))}`, 'b.ts': 'other();\n' },
      { 'a.ts': 'keep();\n', 'b.ts': `other();\n${method}` },
    );
    expect(found(report)).toEqual([]);
  });

  test('edits the arguments of a call whose fault is to be in a loop', async () => {
    const settings = {
      '.hunkwise/config.yml': 'profile: none\nrules: { no-await-in-loop: error }\n',
    };
    const loop = (call: string) => ({ 'a.ts': `for (const id of ids) await ${call};\n` });
    const before = { ...settings, ...loop('load(id, "asc")') };
    expect(found(await review(before, loop('load(id, "desc")')))).toEqual([]);
    expect(found(await review(before, loop('save(id, "asc")')))).toEqual([
      'a.ts:1 no-await-in-loop',
    ]);
  });

  test('splits a file that repeats a string', async () => {
    const uses = (from: number) =>
      lines(...[0, 1, 2].map((at) => `show${from + at}('a long shared label', part${from + at});`));
    const settings = {
      '.hunkwise/config.yml': 'profile: none\nrules: { quality/duplicate-string: error }\n',
    };
    const split = { 'a.ts': uses(0), 'b.ts': uses(3) };
    expect(found(await review({ ...settings, 'a.ts': uses(0) }, split))).toHaveLength(1);
    expect(found(await review({ ...settings, 'a.ts': uses(0) + uses(3) }, split))).toEqual([]);
  });

  test('moves common code to another function and file, and wraps it', async () => {
    const report = await review(
      {
        ...project,
        'a.ts':
          'function a() {\n  keep();\n  const rows = load(table as any, { limit: 5 });\n  show(rows);\n}\n',
      },
      {
        'a.ts': 'function a() {\n  keep();\n}\n',
        'b.ts':
          'function b() {\n  const rows = load(\n    table as any,\n    { limit: 5 },\n  );\n  show(rows);\n}\n',
      },
    );
    expect(found(report)).toEqual([]);
  });
});

describe('a finding is new when the change', () => {
  test.each([
    [
      'edits an argument after a callback',
      'banned(() => { a(); }, "ls");\n',
      'banned(() => { a(); }, req.query.cmd);\n',
    ],
    ['puts a space into a string', 'banned("rm -rf /tmp");\n', 'banned("rm -rf / tmp");\n'],
    ['moves an argument into an inner call', 'banned(quote(a), b);\n', 'banned(quote(a, b));\n'],
    [
      'passes another variable',
      'function f(a, b) {\n  banned(a);\n}\n',
      'function f(a, b) {\n  banned(b);\n}\n',
    ],
    [
      'gives a renamed variable another value',
      'const a = "ls";\nbanned(a);\n',
      'const b = req.query.cmd;\nbanned(b);\n',
    ],
  ])('%s', async (_, before, after) => {
    expect(await edit(before, after)).toEqual([expect.stringContaining('banned')]);
  });

  test.each(['moderate', 'strict'])(
    'lets request data reach an untouched eval, under %s',
    async (profile) => {
      const route = (value: string) =>
        `export function run(req) {\n  const f = ${value};\n  return eval(f);\n}\n`;
      const report = await review(
        { 'a.js': route('loadFormula()') },
        { 'a.js': route('req.body.formula') },
        { profile },
      );
      expect(found(report)).toContain('a.js:3 security/eval-usage');
    },
  );

  test('copies a long function, or writes another', async () => {
    const old = fn('whole', steps(0, 12));
    expect(await edit(old, old + fn('copy', steps(0, 12)))).toEqual([
      'a.ts:15 quality/function-too-long',
    ]);
    expect(
      await edit(
        old,
        fn(
          'other',
          steps(20, 32).map((step) => step.replace('total +=', 'await')),
        ),
      ),
    ).toEqual(['a.ts:1 quality/function-too-long']);
  });

  test('takes a function over the limit inside one that was over it', async () => {
    const nested = (count: number) => fn('outer', [...steps(20, 30), fn('inner', steps(0, count))]);
    const report = await review({ ...project, 'a.ts': nested(6) }, { 'a.ts': nested(7) });
    expect(report.findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { line: 12 },
    ]);
  });
});
