import { applyEdits } from '../../src/engine/fix.ts';
import { starterFiles } from '../../src/authoring/starter-files.ts';
import { found, lines, review } from '../support/in-memory.ts';

const settings = '.hunkwise/config.yml';
const token = 'gh' + 'p_R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW';
const conflict = (ours: string, theirs: string) =>
  lines(`${'<'.repeat(7)} HEAD`, ours, '='.repeat(7), theirs, `${'>'.repeat(7)} main`);

async function levels(...given: Parameters<typeof review>) {
  const { findings, failures } = await review(...given);
  expect(failures).toEqual([]);
  return findings.map(({ path, ruleId, severity }) => `${path} ${ruleId} ${severity}`);
}

describe('conflict markers', () => {
  it.each([
    'src/a.ts',
    'notes.txt',
    'a.json',
    'package-lock.json',
    'web/pnpm-lock.yaml',
    'yarn.lock',
  ])('block in %s, with one finding', async (path) => {
    expect(await levels({ [path]: '1\n' }, { [path]: conflict('1', '2') })).toEqual([
      `${path} quality/conflict-marker error`,
    ]);
  });

  it('are left alone in a file that the team ignores', async () => {
    const edits = { 'yarn.lock': conflict('1', '2') };
    expect(await levels({ [settings]: 'ignore: [yarn.lock]' }, edits)).toEqual([]);
  });

  it('do not make old unused imports new once they are resolved', async () => {
    const head = 'import { old } from "node:os";\n';
    const before = { 'a.ts': head + conflict('export const a = 1;', 'export const a = 2;') };
    expect(await levels(before, { 'a.ts': `${head}export const a = 2;\n` })).toEqual([]);
  });
});

describe('a syntax error', () => {
  it.each([
    ['a.ts', 'export const a = 1;', 'export const a = (1;'],
    ['a.js', 'f(1);', 'f(1 2);'],
    ['de.json', '{ "a": 1 }', '{ "a": 1, }'],
    ['package.json', '{}', '// Ours.\n{}'],
    ['tsconfig.json', '{ /* Ours. */ }', '{ "a": 1 "b": 2 }'],
    ['ci.yml', 'a: ${{ b }}', 'a: ${{ b }}\n b: [c'],
  ])(
    'blocks in %s if it parsed before, warns if it is new, and is old otherwise',
    async (path, good, bad) => {
      const finding = `${path} hunkwise/syntax-error`;
      expect(await levels({ [path]: good }, { [path]: bad })).toEqual([`${finding} error`]);
      expect(await levels({}, { [path]: bad })).toEqual([`${finding} warning`]);
      expect(await levels({ [path]: bad }, { [path]: `${bad}\n\n` })).toEqual([]);
    },
  );

  it('is not seen in Flow, templates, JSON with comments or fixtures', async () => {
    const files = {
      'a.js': '// @flow\nexport type A = {| +id: ?string |};',
      'b.js': 'export type B = {| +id: ?string |};',
      'chart/a.yaml': '{{- if .a }}\nb: {{ .b | quote }}\n{{- else }}\nb: 1\n{{- end }}',
      'stack.yml': 'a: !Ref B\n---\na: &x { b: 1 }\nc:\n  <<: *x',
      'editor.json': '{\n  // Why.\n  "a": [1,],\n}',
      '.vscode/settings.json': '{ "a": 1, }',
      'rows.json': '{"a":1}\n{"a":2}\n',
      'test/fixtures/bad.json': '{',
      'test/fixtures/bad.ts': 'let = (;',
    };
    expect(await levels({}, files)).toEqual([]);
  });
});

describe('unused imports', () => {
  async function fixed(code: string, path = 'a.ts') {
    const { findings } = await review({}, { [path]: code }, { only: ['quality/unused-import'] });
    expect(findings).toHaveLength(1);
    return findings[0].fix && applyEdits(code, findings[0].fix);
  }

  it('share one comment, which leaves old ones out and names one whose last use went', async () => {
    const imports = 'import { old, join, sep } from "node:path";\n';
    const head = `${imports}import { EOL } from "node:os";\nexport const a = sep;\n`;
    const { findings } = await review(
      { 'a.ts': `${imports}export const a = join(sep);\n` },
      { 'a.ts': head },
    );
    expect(findings).toMatchObject([
      { message: '"join" and "EOL" are imported and never used.', changedLine: 2 },
    ]);
    expect(applyEdits(head, findings[0].fix!)).toBe(
      'import { old, sep } from "node:path";\nexport const a = sep;\n',
    );
  });

  it('are new on an untouched line, and old when their line is rewritten', async () => {
    const imports = 'import { join } from "node:path";\n';
    const unused = { 'a.ts': `${imports}export const a = 1;\n` };
    expect(found(await review({ 'a.ts': `${imports}export const a = join();\n` }, unused))).toEqual(
      ['a.ts:1 quality/unused-import'],
    );
    const rewrapped = 'import {\n  sep,\n  join,\n} from "path";\nexport const a = sep;\n';
    expect(found(await review(unused, { 'a.ts': rewrapped }))).toEqual([]);
  });

  it.each([
    ['import A, { b } from "m";\nb();', 'import { b } from "m";\nb();'],
    ['import A, { b, c } from "m";\nA();', 'import A from "m";\nA();'],
    ['import { a, b as c, d } from "m";\na();', 'import { a } from "m";\na();'],
    ['const { a, b } = require("m");\nb();', 'const { b } = require("m");\nb();'],
  ])('are removed from %j', async (code, output) => {
    expect(await fixed(code)).toBe(output);
  });

  it.each([
    ['a.js', 'import db from "./connect.js";\nexport {};'],
    ['a.js', 'const db = require("./connect");'],
    ['a.ts', 'import styles from "./a.css";\nexport {};'],
    ['a.ts', 'import { a } from "m";\nconst name = 1;'],
    ['a.ts', '// @ts-expect-error\nimport { a } from "m";\nexport {};'],
  ])('get only a suggestion in %s for %j', async (path, code) => {
    expect(await fixed(code, path)).toBeUndefined();
  });
});

describe('an undefined name', () => {
  const edits = { 'web/src/a.ts': 'export const a = () => track(VERSION);\n' };
  const names = async (files: Record<string, string>) =>
    (await review(files, edits)).findings.map(({ message }) => message.split('"')[1]);

  it('is known if the repository declares it as a global', async () => {
    expect(await names({ 'types/env.d.ts': 'declare const VERSION: string;' })).toEqual(['track']);
    expect(await names({ 'web/.eslintrc.yml': 'globals:\n  track: readonly' })).toEqual([
      'VERSION',
    ]);
    expect(await names({ 'web/package.json': '{ "dependencies": { "nuxt": "4" } }' })).toEqual([]);
  });

  it("is not one of Svelte's runes", async () => {
    const code = 'export const cart = $state([]);';
    expect(await levels({}, { 'a.svelte.ts': code, 'b.ts': code })).toEqual([
      'b.ts quality/undefined-name warning',
    ]);
  });

  it('is not excused by another package, a dependency or an export', async () => {
    const files = {
      'site/package.json': '{ "dependencies": { "nuxt": "4" } }',
      'package.json': '{ "dependencies": { "track": "1", "@types/track": "1" } }',
      'types/a.d.ts': 'export declare const VERSION: string;',
    };
    expect(await names(files)).toEqual(['track', 'VERSION']);
  });

  it('is not seen in any way of declaring a name', async () => {
    const code = lines(
      'export enum Size { Small = 1, Large = Small * 2 }',
      'export namespace A { export const b = 1; }',
      'export namespace A { export const c = b; }',
      'export const f = function again<T>({ a, b: [c] = [a], ...d }: Lib.Of<T>) { return [again, c, d, arguments]; };',
      'export const K = class Self implements Sized { static { Self.name; } constructor(private x: number) { x; } };',
      'outer: for (const [key] of []) { try { key; continue outer; } catch ({ message }) { message; } }',
      'export const icon = <svg xlink:href="a"><my-tag /></svg>;',
      'export type Item<L> = L extends (infer I)[] ? I : typeof import("node:fs").promises;',
      'declare const injected: string;',
      'export default [injected, import.meta.url, typeof maybe === "undefined" || maybe];',
    );
    expect(await levels({}, { 'a.tsx': code })).toEqual([]);
  });
});

describe('validation before SQL', () => {
  const query = 'db.query(`SELECT name FROM users WHERE id = ${id}`);';
  it.each([
    ['if (cache.has(id)) return cache.get(id);\nQUERY', 1],
    ['if (!cache.has(id)) QUERY', 1],
    ['if (!cache.has(id)) misses++;\nQUERY', 1],
    ['QUERY\nif (!allowed.has(id)) return;', 1],
    ['if (!allowed.has(id)) return;\nQUERY', 0],
    ['if (id && !allowed.includes(id)) throw new Error();\nQUERY', 0],
    ['const isKnown = allowed.has(id);\nif (!isKnown || !open) return;\nQUERY', 0],
    ['if (/^\\d+$/.test(id)) QUERY', 0],
    ['if (/\\W/.test(id)) return;\nQUERY', 0],
  ])('%j gives %d findings', async (body, count) => {
    const code = `function load(req) {\nconst id = req.query.id;\n${body.replace('QUERY', () => query)}\n}`;
    expect(await levels({}, { 'src/a.js': code })).toEqual(
      Array(count).fill('src/a.js no-sql-injection error'),
    );
  });
});

describe('profiles', () => {
  const edits = {
    'a.ts': 'import { EOL } from "node:os";\ndebugger;\nexport {};\n',
    'b.ts': `export const password = "m3${'Xw!p95d'}";\n`,
    'c.ts': `export const apiKey = "R7kQ2m${'Vx9LpT4wZb'}";\n`,
    'new.json': '{',
  };
  const moderate = [
    'a.ts quality/unused-import warning',
    'a.ts quality/debugger error',
    'b.ts security/hardcoded-secret error',
    'c.ts security/hardcoded-secret warning',
    'new.json hunkwise/syntax-error warning',
  ];

  it('agree: init writes the default, lenient keeps its errors, and none has nothing', async () => {
    const [{ text }] = starterFiles('./', '', {
      settings: '',
      steps: '',
      forkSteps: '',
      notes: [],
    });
    expect(await levels({}, edits)).toEqual(moderate);
    expect(await levels({ [settings]: text }, edits)).toEqual(moderate);
    expect(await levels({}, edits, { profile: 'lenient' })).toEqual(
      moderate.filter((each) => each.endsWith('error')),
    );
    expect(await levels({}, edits, { profile: 'none' })).toEqual([]);
  });

  it.each([
    'error',
    // What the first release's `init` wrote.
    '{ only-certain: true, onlyIssuedTokens: false }',
  ])('give way to the setting %s for secrets', async (setting) => {
    const files = { [settings]: `rules: { security/hardcoded-secret: ${setting} }` };
    expect(await levels(files, edits)).toContain('c.ts security/hardcoded-secret error');
  });

  it('give errors and no warnings for minified code', async () => {
    const bundle = `var spare=1;debugger;module.exports=[${'0,'.repeat(600)}];`;
    expect(await levels({}, { 'a.cjs': bundle })).toEqual(['a.cjs quality/debugger error']);
  });

  it('mask a token beside another finding, even with no built-in rules', async () => {
    const files = {
      [settings]: 'profile: none',
      '.hunkwise/rules/a.yml': 'id: no-login\ntype: grep\npattern: login\nmessage: No.',
    };
    const report = await review(files, { 'a.ts': `login("${token}");\n` });
    expect(found(report)).toEqual(['a.ts:1 no-login']);
    expect(report.sources.get('a.ts')).toBe(`login("${'*'.repeat(token.length)}");\n`);
  });
});

describe("the team's linter", () => {
  const linter = (id: string, severity: string) => ({
    '.hunkwise/rules/a.yml': `id: ${id}\ntype: grep\npattern: 'bugg|^import'\nmessage: No.\nseverity: ${severity}`,
  });

  it('speaks for a built-in rule on the same line, unless it is less severe', async () => {
    const edits = { 'a.ts': 'debugger;\n' };
    expect(await levels(linter('no-debugger', 'error'), edits)).toEqual(['a.ts no-debugger error']);
    expect(await levels(linter('no-debugger', 'warning'), edits)).toEqual([
      'a.ts quality/debugger error',
    ]);
    expect(await levels(linter('no-bugs', 'error'), edits)).toHaveLength(2);
  });

  it('takes its names out of the comment about unused imports', async () => {
    const edits = { 'a.ts': 'import { a, b } from "node:os";\nexport {};\n' };
    expect(await levels(linter('no-unused-vars', 'warning'), edits)).toEqual([
      'a.ts no-unused-vars warning',
    ]);
  });
});
