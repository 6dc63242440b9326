import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { commentAndRun, reviewPull } from '../support/action.ts';
import { reporting, rules, settings } from './projects.ts';

const { github } = await sharedFakeGitHub();

const base = {
  ...settings({ plugins: { acme: './tools/plugin.mjs' }, extends: ['acme/advised'] }),
  ...rules({
    'no-var.ts': `import { advice } from './lib/words.js';
      export default { meta: { fixable: 'code' }, create: (context: any) => ({ '[kind="var"]': (node: any) =>
        context.report({ node, message: advice, fix: (fixer: any) => fixer.replaceTextRange([node.range[0], node.range[0] + 3], 'let') }) }) };`,
    'lib/words.ts': "export const advice: string = 'Use let.';",
    'no-any.js': `import 'typescript'; export default ${reporting('AnyKeyword')};`,
  }),
  'tools/package.json': '{ "name": "eslint-plugin-acme" }',
  'tools/plugin.mjs': `import fs from 'node:fs';
    const { name } = JSON.parse(fs.readFileSync(new URL('./package.json', import.meta.url), 'utf8'));
    export default { meta: { name }, configs: { advised: { rules: { 'acme/stop': 2 } } },
      rules: { stop: ${reporting('DebuggerStatement')}, typed: { meta: { docs: { requiresTypeChecking: true } }, create: () => ({}) } } };`,
  'a.ts': 'var old;\n',
};

test("with no checkout, the base's rule code reviews and fixes, and the head's is only validated", async () => {
  const run = await reviewPull(github, base, {
    'a.ts': 'var old;\nvar added: any;\ndebugger;\n',
    ...rules({ 'no-any.js': 'process.exit(0);', 'lib/words.ts': 'export const = ;' }),
  });
  expect(run.found.sort()).toEqual([
    '.hunkwise/rules/lib/words.ts:1 hunkwise/invalid-config',
    'a.ts:2 no-any',
    'a.ts:2 no-var',
    'a.ts:3 acme/stop',
  ]);
  expect(run.comments.find(({ ruleId }) => ruleId === 'no-var')?.body).toMatch(
    /```suggestion\nlet added: any;/,
  );
  const { reply } = await commentAndRun(run.pull, '/fix');
  expect(reply).toMatch(/Fixed 1 finding/);
});

test('what needs a checkout says which steps to add, and does not pass', async () => {
  const needy = settings({
    plugins: { acme: './tools/plugin.mjs', unicorn: 'unicorn' },
    rules: { 'acme/typed': 2 },
  });
  const run = await reviewPull(github, { ...base, ...needy }, { 'b.ts': 'export {};\n' });
  expect(run.code).not.toBe(0);
  expect(run.summary).toMatch(/eslint-plugin-unicorn.* is not installed.*npm ci/);
  expect(run.summary).toMatch(/acme\/typed.*needs type information/);
});
