import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { teamRules } from '../report/sample-reports.ts';
import { Repository, temporaryDirectory, writeFiles } from '../support/repository.ts';
import { Editor } from './editor.ts';

const brief = (diagnostics) =>
  diagnostics.map(({ range, code, severity }) => `${range.start.line} ${code} ${severity}`);
const onLine = 'Suppress no-sleep on this line';

describe('one session', () => {
  let editor: Editor;
  beforeAll(async () => {
    const { root } = new Repository({
      ...teamRules,
      '.hunkwise/rules/more.yml': `
- { id: firm, type: grep, pattern: firm, message: Firm., suppressions: deny }
- { id: explained, type: grep, pattern: 'risky', message: Risky., suppressions: require-reason }
- { id: breaking, type: grep, pattern: 'brittle', fix: '(', message: Brittle. }`,
      '.gitignore': 'private.js\n',
      'old.js': 'tally(0);\n',
    });
    editor = await new Editor(root).start();
  });
  afterAll(async () => expect(await editor.quit()).toBe(0));

  test('reports on unsaved text, in UTF-16 columns, and clears when it is mended', async () => {
    const name = 'not yet/saved #é.js';
    expect(await editor.type(name, "\ufeff'😀'; tally(1);\n").diagnostics(name)).toEqual([
      {
        range: { start: { line: 0, character: 7 }, end: { line: 0, character: 13 } },
        ...{ severity: 1, code: 'use-metrics', source: 'hunkwise' },
        codeDescription: { href: 'https://wiki.example.com/metrics' },
        message: 'Count through `metrics`.\nImport it from the telemetry module.',
      },
    ]);
    expect(await editor.type(name, 'fine();\n').diagnostics(name)).toEqual([]);
  });

  test('checks a burst of keys once it ends, and clears a closed file', async () => {
    for (let key = 1; key <= 50; key++) editor.type('burst.js', `sleep(${key});\n`);
    expect(brief(await editor.diagnostics('burst.js'))).toEqual(['0 no-sleep 2']);
    const runs = editor.published.filter(({ uri }) => uri === editor.uriOf('burst.js'));
    expect(runs.length).toBeLessThan(25);
    editor.close('burst.js');
    expect(await editor.diagnostics('burst.js')).toEqual([]);
  });

  test('mutes old findings, and leaves them out of "fix all"', async () => {
    editor.type('old.js', 'tally(1, 2);\nother();\ntally(0);\nother(tally(3));\n');
    const found = brief(await editor.diagnostics('old.js'));
    expect(found).toEqual(['0 use-metrics 1', '3 use-metrics 1', '2 use-metrics 4']);
    expect(Object.values(await editor.actions('old.js', 0, ['source.fixAll']))).toEqual([
      'metrics.count(1, 2);\nother();\ntally(0);\nother(metrics.count(3));\n',
    ]);
  });

  test('leaves out what git or the settings ignore', async () => {
    for (const name of ['private.js', 'dist/out.js'])
      expect(await editor.type(name, 'tally(1);\n').diagnostics(name)).toEqual([]);
  });

  test('offers the fix and suppressions for the text as it is now', async () => {
    editor.type('a.js', 'stale();\n').type('a.js', '#!/bin/node\r\n\ttally(1);\r\n');
    expect(await editor.actions('a.js', 1, ['quickfix'])).toEqual({
      'Fix use-metrics': '#!/bin/node\r\n\tmetrics.count(1);\r\n',
      'Suppress use-metrics on this line':
        '#!/bin/node\r\n\t// hunkwise-ignore-next-line use-metrics\r\n\ttally(1);\r\n',
      'Suppress use-metrics in this file':
        '#!/bin/node\r\n\t// hunkwise-ignore-file use-metrics\r\n\ttally(1);\r\n',
    });
  });

  const directive = 'hunkwise-ignore-next-line no-sleep';
  test.each([
    ['b.py', 'x = 1\nsleep(1)\n', 1, `# ${directive}`],
    ['b.tsx', 'const a = <p>\n{sleep(1)}</p>;\n', 1, `{/* ${directive} */}`],
    ['b.vue', '<script>\nsleep(1)\n</script>\n', 1, `// ${directive}`],
    ['b.html', '<p>\nsleep(1)</p>\n', 1, `<!-- ${directive} -->`],
    ['b.ts', '// @ts-expect-error\nsleep(1);\n', 0, `// ${directive}`],
    ['attribute.html', '<p\nid="sleep(1)">\n', 0, `<!-- ${directive} -->`],
    ['template.js', 'const a = `\nsleep(1)`;\n', 0, `// ${directive}`],
    ['continued.sh', 'run \\\nsleep(1)\n', 0, `# ${directive}`],
    ['b.json', '[\n"sleep(1)"]\n', 0, undefined],
  ])('suppresses in %s only with a comment that works there', async (name, text, at, comment) => {
    const actions = await editor.type(name, text).actions(name, 1);
    expect(actions[onLine]).toBe(comment && text.split('\n').toSpliced(at, 0, comment).join('\n'));
  });

  test('obeys the policy on suppressions, and offers no fix that breaks the file', async () => {
    editor.type('c.js', 'firm();\nrisky();\nbrittle();\n');
    expect(await editor.actions('c.js', 0)).toEqual({});
    expect(await editor.actions('c.js', 1)).toHaveProperty(
      ['Suppress explained on this line (add a reason)'],
      'firm();\n// hunkwise-ignore-next-line explained -- \nrisky();\nbrittle();\n',
    );
    expect(Object.keys(await editor.actions('c.js', 2))).toEqual([
      'Suppress breaking on this line',
      'Suppress breaking in this file',
    ]);
  });
});

test('follows the rule files unprompted, through broken settings, outside git', async () => {
  const root = temporaryDirectory();
  writeFiles(root, teamRules);
  const versioned = { workspace: { workspaceEdit: { documentChanges: true } } };
  const editor = await new Editor(root).start({}, versioned);
  const until = (code: string) => editor.diagnostics('a.js', ([first]) => first?.code === code);
  expect(await editor.type('a.js', 'launch();\n').diagnostics('a.js')).toEqual([]);

  const rule = "{ type: grep, pattern: 'launch', fix: start, message: Say start. }";
  writeFiles(root, { '.hunkwise/rules/no-launch.yml': rule });
  await until('no-launch');
  expect(await editor.actions('a.js', 0)).toHaveProperty(['Fix no-launch'], 'start();\n');

  writeFiles(root, { '.hunkwise/config.yml': 'profile: none\nfail-on: loud\n' });
  await until('hunkwise/incomplete');
  expect(await editor.diagnostics('.hunkwise/config.yml')).toMatchObject([
    { severity: 1, range: { start: { line: 1 } } },
  ]);

  writeFiles(root, { '.hunkwise/config.yml': 'profile: none\n' });
  await until('no-launch');
  expect(await editor.diagnostics('.hunkwise/config.yml')).toEqual([]);
  await editor.quit();
});

test('runs rule code only if the editor allows it, and never a command or a model', async () => {
  const traces = temporaryDirectory();
  const leaveTrace = (name: string) =>
    `require('node:fs').writeFileSync(${JSON.stringify(path.join(traces, name))}, '');`;
  const { root } = new Repository({
    '.hunkwise/config.yml': 'profile: none\n',
    '.hunkwise/rules/no-this.cjs': `${leaveTrace('code')} console.log('not protocol');
      module.exports = { create: (context) => ({
        ThisExpression: (node) => context.report({ node, message: 'No this.' }) }) };`,
    '.hunkwise/rules/others.yml': `
- { id: script, type: command, command: node trace.cjs, message: Failed. }
- { id: asked, type: ai-check, contentPattern: this, question: Is it wrong?, message: Wrong. }`,
    'trace.cjs': leaveTrace('command'),
  });
  let modelCalls = 0;
  const model = http.createServer((_, response) => response.writeHead(400).end(`${++modelCalls}`));
  await once(model.listen(0, '127.0.0.1').unref(), 'listening');
  const env = {
    HUNKWISE_AI_BASE_URL: `http://127.0.0.1:${(model.address() as any).port}`,
    HUNKWISE_AI_MODEL: 'any',
  };

  const wary = await new Editor(root, env).start();
  expect(await wary.type('a.js', 'this.x;\n').diagnostics('a.js')).toEqual([]);
  await wary.quit();
  expect(wary.shownMessages).toEqual([expect.stringContaining('"allowCode": true')]);
  expect(fs.readdirSync(traces)).toEqual([]);

  const trusting = await new Editor(root, env).start({ allowCode: true });
  expect(await trusting.type('a.js', 'this.x;\n').diagnostics('a.js')).toMatchObject([
    { code: 'no-this' },
  ]);
  await trusting.quit();
  model.close();
  expect(fs.readdirSync(traces)).toEqual(['code']);
  // No rule file had a problem, so the other two were loaded and left out.
  expect(trusting.published.filter(({ uri }) => uri.includes('.hunkwise'))).toEqual([]);
  expect(modelCalls).toBe(0);
});

test('the next key sees a file that was created or edited meanwhile', async () => {
  const { root } = new Repository({ 'src/a.ts': 'export {};\n' });
  const editor = await new Editor(root).start();
  const idsAfterKey = async (key: number) => {
    editor.type('src/a.ts', `import { b } from './b';\nb(${key});\n`);
    return (await editor.diagnostics('src/a.ts')).map(({ code }) => code);
  };
  expect(await idsAfterKey(1)).toEqual(['quality/unresolved-import']);
  writeFiles(root, { 'src/b.ts': 'export function b(key) {\n  return key;\n}\n' });
  expect(await idsAfterKey(2)).toEqual([]);
  writeFiles(root, { 'src/b.ts': 'export const other = 1;\n' });
  expect(await idsAfterKey(3)).toHaveLength(1);
  await editor.quit();
});
