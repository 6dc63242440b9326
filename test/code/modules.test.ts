import fc from 'fast-check';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import { ConfigFiles } from '../../src/config/config-files.ts';
import { collectModules } from '../../src/config/dialects/code/modules.ts';
import { ThreadPool } from '../../src/review/run/worker/pool.ts';
import { runToEnd } from '../../src/review/run/worker/protocol.ts';
import { referencesIn } from '../../src/rules/code/modules/references.ts';
import { ModuleSyntaxError, translate } from '../../src/rules/code/modules/translate.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

const pool = new ThreadPool(1);
afterAll(() => pool.close());

async function collect(tree: Record<string, string>) {
  const files = new ConfigFiles(new MemorySnapshot(Object.entries(tree)), 1);
  const path = Object.keys(tree)[0];
  return { path, modules: await collectModules(files, path), problems: files.problems };
}

/** What the first file exports when a worker loads it, or why it does not load. */
async function load(tree: Record<string, string>, workspace?: string): Promise<any> {
  const { path, modules } = await collect(tree);
  const source = { role: 'exports', path, modules } as const;
  const outcome = await runToEnd(pool, {
    type: 'discover',
    input: { source },
    host: { workspace },
    ruleSeconds: 60,
  });
  return 'output' in outcome
    ? JSON.parse(JSON.stringify(outcome.output.exports)).default
    : outcome.stopped.message;
}

test('ESM, CommonJS, TypeScript and JSON import each other with no checkout', async () => {
  const loaded = await load({
    'a/main.mjs': `#!/usr/bin/env node
      import common, { named } from './common.cjs';
      import * as typed from './typed.js';
      import data from '../data.json' with { type: 'json' };
      import { late } from './folder';
      const { default: dynamic } = await import('./dynamic.mjs');
      export default [common.named, named, typed.Level.High, typed.back, data.n, late, dynamic];`,
    'a/common.cjs': 'with ({ n: 1 }) exports.named = n;',
    'a/typed.ts': `import type { Gone } from './absent.js';
      import data = require('../data.json');
      export enum Level { Low, High }
      export const back: import('./absent.js').Gone = data.n;`,
    'a/folder/index.js': 'export const late = await Promise.resolve(4);',
    'a/dynamic.mjs': 'export default 5;',
    'data.json': '{ "n": 3 }',
  });
  expect(loaded).toEqual([1, 1, 1, 3, 3, 4, 5]);
});

test('modules that import each other run in the order that Node gives them', async () => {
  const loaded = await load({
    'a.js': "import { b } from './b.js'; export function a() { return 1; } export default b;",
    'b.js': "import { a } from './a.js'; export const b = [2, typeof (() => a)];",
  });
  expect(loaded).toEqual([2, 'function']);
});

test('a module reads its own package.json and lists its own directory', async () => {
  const loaded = await load({
    'plugin/lib/index.js': `import fs from 'fs';
      import path from 'node:path';
      import { createRequire } from 'node:module';
      import { fileURLToPath } from 'url';
      const require = createRequire(import.meta.url);
      const __dirname = path.dirname(fileURLToPath(import.meta.url));
      export default [
        JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8')).name,
        JSON.parse(fs.readFileSync(path.join(__dirname, '..', 'package.json'))).name,
        fs.readdirSync(path.join(__dirname, 'rules')).map((name) => require('./rules/' + name)),
        require('requireindex')(__dirname + '/rules'),
      ];`,
    'plugin/package.json': '{ "name": "mine" }',
    'plugin/lib/rules/one.js': "module.exports = require('typescript').SyntaxKind.Unknown;",
    'plugin/lib/rules/two.js': 'module.exports = 2;',
  });
  expect(loaded).toEqual(['mine', 'mine', [0, 2], { one: 0, two: 2 }]);
});

test('packages come from the workspace, and repository files never do', async () => {
  const workspace = temporaryDirectory();
  writeFiles(workspace, {
    'node_modules/only-esm/package.json': '{ "type": "module", "exports": { "import": "./x.js" } }',
    'node_modules/only-esm/x.js': 'export default await 7;',
    'node_modules/old/index.js': 'Object.assign(module.exports, { eight: 8 });',
    'helper.js': "module.exports = 'from the disk';",
  });
  const main = `import seven from 'only-esm'; import { eight } from 'old'; import helper from './helper.js';
    export default [seven, eight, helper];`;
  expect(await load({ 'main.js': main, 'helper.js': 'module.exports = 9;' }, workspace)).toEqual([
    7, 8, 9,
  ]);
  expect(await load({ 'main.js': main }, workspace)).toMatch(
    /"\.\/helper\.js", which is not in the repository/,
  );
  expect(await load({ 'main.js': main })).toMatch(
    /"only-esm" is not installed.*actions\/checkout.*npm ci/,
  );
});

test('faults are found without running anything', async () => {
  const { problems } = await collect({
    'main.js':
      "process.exit(3); require('./twice.js'); require('./cut.ts'); require('./gone'); try { require('./optional') } catch {}",
    'twice.js': 'let a;\nlet a;\n',
    'cut.ts': '\n\nexport const a: = 1;\n',
  });
  expect(problems.map(({ path, line, message }) => `${path}:${line} ${message}`).sort()).toEqual([
    expect.stringMatching(/^cut\.ts:3 Syntax error/),
    expect.stringMatching(/^main\.js:undefined It imports "\.\/gone"/),
    expect.stringMatching(/^twice\.js:2 Syntax error: Identifier 'a' has already been declared/),
  ]);
});

test('only real imports count as references', () => {
  const code = `// require('a')\nconst text = "import b from 'b'"; x.from('c'); import d from 'd'; require(\`e\`);`;
  expect(referencesIn(code).map(({ specifier }) => specifier)).toEqual(['d', 'e']);
});

test('any text either translates with its lines in place or is a syntax error', () => {
  const pieces = [
    'import',
    'export',
    'require',
    'default',
    'from',
    'await',
    'const',
    'a',
    '.meta',
    "'./b'",
    '(',
    ')',
    '{',
    '}',
    '=',
    ';',
    '\n',
    '`',
    '/',
    ': T',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(' '));
  const property = fc.property(texts, fc.constantFrom('a.js', 'a.ts'), (text, path) => {
    referencesIn(text);
    let code;
    try {
      ({ code } = translate(path, text));
    } catch (error) {
      return error instanceof ModuleSyntaxError;
    }
    return code.split('\n').length >= text.split('\n').length;
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
