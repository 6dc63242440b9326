import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { languageOf } from '../../src/engine/languages.ts';
import { nativeGrammar } from '../../src/rules/ast-grep/engine.ts';
import { check, projectRoot } from '../support/cli.ts';
import { described, project, theirs } from './command-line.ts';

async function ours(root: string, engine?: string) {
  const run = await check(root, ['--all', '--no-cache'], { env: { HUNKWISE_AST_GREP: engine } });
  expect(run.stderr).toBe('');
  return run.messages;
}

async function expectAgreement(root: string) {
  // Without it, WebAssembly would be compared with itself.
  expect(await nativeGrammar(languageOf('a.ts'))).toBeDefined();
  const [native, webAssembly] = [await ours(root), await ours(root, 'wasm')];
  expect(webAssembly).toEqual(native);
  expect(described(native)).toEqual(theirs(root));
  return new Set(native.map(({ ruleId }) => ruleId));
}

test('both engines find what the command line finds in real source', async () => {
  const directory = path.join(projectRoot, 'node_modules/zod/src/v4/core');
  const names = ['util.ts', 'errors.ts', 'parse.ts', 'checks.ts', 'regexes.ts', 'registries.ts'];
  const rules = {
    keys: { rule: { pattern: 'Object.keys($A)' }, fix: 'keysOf($A)', globals: ['keysOf'] },
    cast: { rule: { pattern: '$A as any' } },
    thrown: { rule: { pattern: 'throw new $E($$$)' }, message: 'Throws $E.' },
    looped: { rule: { kind: 'if_statement', inside: { kind: 'for_in_statement', stopBy: 'end' } } },
    pushed: { rule: { pattern: '$A.$M($$$)' }, constraints: { M: { regex: '^(push|map)$' } } },
    third: { rule: { kind: 'required_parameter', nthChild: 3 } },
    relaxed: { rule: { pattern: { context: 'typeof $A === "object"', strictness: 'relaxed' } } },
  };
  const files = names.map((name) => [
    `src/${name}`,
    fs.readFileSync(path.join(directory, name), 'utf8'),
  ]);
  const fired = await expectAgreement(project(rules, Object.fromEntries(files)));
  expect(fired).toEqual(new Set(Object.keys(rules)));
});

test('transformations, rewriters, fixes, utilities and globs agree with the command line', async () => {
  const rules = {
    chained: {
      rule: { pattern: 'track($NAME)' },
      transform: {
        KEY: { convert: { source: '$SHORT', toCase: 'snakeCase' } },
        SHORT: "replace($BARE, replace='(?i)^ON(?<rest>.)', by='$rest')",
        BARE: { substring: { source: '$NAME', startChar: 1, endChar: -1 } },
      },
      message: '$NAME is $KEY.',
      fix: 'emit("$KEY")',
      globals: ['emit'],
    },
    reindented: {
      rule: { pattern: 'later(() => $BODY)' },
      fix: 'schedule({\n  run: () => $BODY,\n})',
      globals: ['schedule'],
    },
    'without-comma': {
      rule: { kind: 'pair', has: { field: 'key', regex: '^legacy$' } },
      fix: { template: '', expandEnd: { regex: ',' } },
    },
    'from-the-start': {
      rule: { pattern: 'last', inside: { kind: 'array' } },
      fix: { template: 'only', expandStart: { kind: 'number', stopBy: 'end' } },
      globals: ['only'],
    },
    split: {
      rule: { pattern: 'import { $$$NAMES } from "./barrel"' },
      rewriters: [
        {
          id: 'one',
          rule: { pattern: '$N', kind: 'identifier' },
          transform: { FILE: 'convert($N, toCase=kebabCase)' },
          fix: 'import $N from "./$FILE";',
        },
      ],
      transform: { EACH: { rewrite: { source: '$$$NAMES', rewriters: ['one'], joinBy: '\n' } } },
      fix: '$EACH',
    },
    'to-literal': {
      language: 'py',
      rule: { pattern: 'dict($$$ARGS)' },
      rewriters: [
        {
          id: 'entry',
          rule: { pattern: { context: 'f($K=$V)', selector: 'keyword_argument' } },
          fix: '"$K": $V',
        },
      ],
      transform: { BODY: 'rewrite($$$ARGS, rewriters=[entry])' },
      fix: '{$BODY}',
    },
    shared: { rule: { kind: 'expression_statement', has: { matches: 'loud-call' } } },
    'not-shared': {
      rule: { pattern: 'sink.$_($$$)', not: { matches: 'loud-call' } },
    },
    'with-arguments': {
      rule: { kind: 'call_expression', matches: { 'called-with': { first: { kind: 'null' } } } },
    },
    deep: { rule: { pattern: 'marker' }, files: ['src/*.ts'], ignores: ['src/skip/*'] },
    'any-case': {
      rule: { pattern: 'marker' },
      files: [{ glob: '**/inner/*', caseInsensitive: true }],
    },
    element: { language: 'tsx', rule: { pattern: '<b>$$$A</b>' }, fix: '<strong>$$$A</strong>' },
    plain: { language: 'js', rule: { pattern: 'var $A = $B' }, fix: 'let $A = $B' },
  };
  const root = project(rules, {
    'sgconfig.yml': 'ruleDirs: [rules]\nutilDirs: [utils]\nlanguageGlobs: { tsx: ["*.view"] }',
    'utils/loud.yml': stringify({
      id: 'loud-call',
      language: 'ts',
      rule: { pattern: 'sink.$LEVEL($$$)', has: { field: 'arguments', matches: 'filled' } },
      constraints: { LEVEL: { regex: '^(warn|fatal)$' } },
      utils: { filled: { has: { pattern: '$_' } } },
    }),
    'utils/called.yml': stringify({
      id: 'called-with',
      language: 'ts',
      arguments: ['first'],
      rule: { has: { field: 'arguments', has: { nthChild: 1, matches: 'first' } } },
    }),
    'src/a.ts': `import { BigTable, tinyChip } from "./barrel";
const face = '😀😀'; track('onPageView'); track('on😀Sent$1');
function start() {
  later(() => {
    run({ legacy: 1, kept: [1, 2, last] });
  });
}
sink.warn(1); sink.info(warn); sink.fatal();
send(null, 1); send(1, null);
marker; // ast-grep-ignore
// ast-grep-ignore: other, deep
marker;
marker;
`,
    'src/Inner/b.ts': 'marker;\n',
    'src/skip/more/c.ts': 'marker;\n',
    'src/whole.ts': '// ast-grep-ignore: deep\n\nmarker;\n',
    'src/d.py': 'size = dict(unit="é😀", width=2)\n',
    'src/e.tsx': 'const label = <b>Total {sum}</b>;\n',
    'src/f.view': 'const label = <b>Other</b>;\n',
    'src/g.mjs': 'var count = 0;\n',
  });
  expect(await expectAgreement(root)).toEqual(new Set(Object.keys(rules)));
});
