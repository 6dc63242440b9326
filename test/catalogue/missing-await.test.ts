import { found, lines, review } from '../support/in-memory.ts';

const files = {
  '.hunkwise/config.yml':
    'profile: none\nrules:\n  quality/missing-await: { severity: warning, only-certain: true }\n',
  'lib/index.ts': "export * from './users';\nexport { default as store } from './store';\n",
  'lib/users.ts': lines(
    'export const load = async (id) => db.get(id);',
    'export function exists(id): Promise<boolean> { return db.has(id); }',
    'export async function warm() { try { await db.ping(); } catch {} }',
    'export function greet(name: string) {}',
  ),
  'lib/store.js':
    'class Store { async save() { await db.put(); } size() {} }\nexport default new Store();\n',
};
const opening = "import { exists, greet, load as read, store, warm } from './lib';";

async function reported(statements: string[]) {
  const code = lines(opening, 'async function run() {', ...statements, '}');
  const { findings, failures } = await review(files, { 'a.ts': code });
  expect(failures).toEqual([]);
  return findings.map(({ line }) => statements[line - 3]);
}

test('reports a promise that is tested, used as a value or dropped', async () => {
  const statements = [
    'if (!exists(1)) return;',
    'const kept = ids.filter((id) => exists(id));',
    'const { name } = read(1);',
    'const user = read(2); show(user.name);',
    'show(`Hello ${read(3)}`);',
    'let auth = null; if (needed) { auth = read(6); if (!auth) return; }',
    'greet(read(4));',
    'res.json(read(5));',
    'store.save();',
  ];
  expect(await reported(statements)).toEqual(statements);
});

test('accepts one that is awaited, passed on or left to run', async () => {
  const statements = [
    'await Promise.all([read(1), read(2), ...ids.map((id) => read(id))]);',
    'const later = read(3); if (later) await later;',
    'let cached = read(4); if (!cached) cached = read(5);',
    'let once; if (!once) once = read(5); track(once);',
    'read(6).then(show);',
    'void store.save();',
    'store.size();',
    'warm();',
    'store.save(); // In the background',
    'if (exists(2)) go(); // eslint-disable-line @typescript-eslint/no-misused-promises',
    'track(read(7));',
    'await (fast ? read(8) : read(9));',
    'return ready && exists(1);',
  ];
  expect(await reported(statements)).toEqual([]);
});

test('a function that the file always leaves to run is in doubt, and one that it awaits is not', async () => {
  expect(await reported(['store.save();', 'store.save(1);', 'store.save(2);'])).toEqual([]);
  expect(await reported(['await warm();', 'warm();'])).toEqual(['warm();']);
});

test('finds the untouched callers of a function that became async, in a component too', async () => {
  const before = {
    ...files,
    'auth.js': 'function allows() {}\nmodule.exports = { allows };\n',
    'route.js': "const auth = require('./auth');\nif (auth.allows()) go();\n",
    'Page.vue':
      "<script setup>\nimport { allows } from './auth';\nif (allows()) go();\n</script>\n",
    'other.js': 'function allows() {}\nif (allows()) go();\n',
  };
  const report = await review(before, { 'auth.js': `async ${before['auth.js']}` });
  expect(found(report)).toEqual([
    'Page.vue:3 quality/missing-await',
    'route.js:2 quality/missing-await',
  ]);
});

test('reports an await that was taken out, and not one that was missing before', async () => {
  const code = (keyword: string) =>
    lines(opening, 'if (exists(1)) a();', `if (${keyword}exists(2)) b();`);
  const report = await review({ ...files, 'a.ts': code('await ') }, { 'a.ts': code('') });
  expect(found(report)).toEqual(['a.ts:3 quality/missing-await']);
});
