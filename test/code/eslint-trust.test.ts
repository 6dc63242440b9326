import path from 'node:path';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { reviewPull, runAction } from '../support/action.ts';
import { installEslint, link, reporting, settings } from './projects.ts';

const { github } = await sharedFakeGitHub();

const on = settings({ eslint: true });
const rule = (message: string) => `module.exports = ${reporting('DebuggerStatement', message)};`;
const mustNotRun = "throw new Error('The pull request ran.');";

async function review(base, head, major: number) {
  const pull = await github.openPull({ ...on, ...base }, head);
  const { root } = pull.repository.checkout(await pull.testMerge());
  link(installEslint(root, major), 'eslint-config-team', path.join(root, 'team'));
  const run = await runAction(pull, { workspace: root });
  expect(run.stdout + run.summary).not.toMatch(/The pull request ran|could not be loaded/);
  return run.found.sort();
}

test("a pull request's edits to a legacy config, and to all that it loads, do not count", async () => {
  const found = await review(
    {
      'package.json': '{ "scripts": { "lint": "eslint --rulesdir lint ." } }',
      '.eslintrc.js':
        "module.exports = { root: true, extends: ['team', './more.yml'], rules: { kept: 2, removed: 2 } };",
      'more.yml': 'rules: { semi: 2 }',
      'team/index.js': "module.exports = { rules: { 'no-debugger': 2 } };",
      'lint/kept.js': rule('Kept.'),
      'lint/removed.js': rule('Removed.'),
      'gone/.eslintrc.json': '{ "rules": { "no-void": 2 } }',
    },
    {
      'package.json': '{ "eslintIgnore": ["*.js"] }',
      '.eslintignore': '*.js\n',
      '.eslintrc.js': mustNotRun,
      'more.yml': 'rules: {}',
      'team/index.js': mustNotRun,
      'lint/kept.js': mustNotRun,
      'lint/removed.js': null,
      'lint/added.js': mustNotRun,
      'gone/.eslintrc.json': null,
      'gone/a.js': 'void 0;\n',
      'src/.eslintrc.js': mustNotRun,
      'src/a.js': 'debugger\n',
      'web/package.json': '{ "eslintConfig": { "root": true } }',
      'web/a.js': 'a\n',
    },
    8,
  );
  expect(found).toEqual([
    'gone/a.js:1 no-void',
    'src/a.js:1 kept',
    'src/a.js:1 no-debugger',
    'src/a.js:1 removed',
    'src/a.js:1 semi',
    'web/a.js:1 semi',
  ]);
});

test('nor do its edits to a flat config, to all that it loads, or to the recorded suppressions', async () => {
  const found = await review(
    {
      'eslint.config.js': `const path = require('path');
        const ignores = require('fs').readFileSync(path.join(__dirname, '.gitignore'), 'utf8').trim().split('\\n');
        module.exports = [{ ignores }, require('eslint-config-team'),
          { plugins: { own: { rules: { stop: require(path.join(__dirname, 'lint', 'stop')) } } }, rules: { 'own/stop': 2 } }];`,
      '.gitignore': 'out\n',
      'team/index.js': "module.exports = { rules: { 'no-debugger': 2 } };",
      'lint/stop.js': rule('Stop.'),
    },
    {
      'eslint.config.js': mustNotRun,
      '.gitignore': 'out\nsrc/*.[j]s\n',
      'team/index.js': mustNotRun,
      'lint/stop.js': mustNotRun,
      'eslint-suppressions.json': '{ "src/a.js": { "no-debugger": { "count": 1 } } }',
      'src/eslint.config.js': mustNotRun,
      'src/a.js': 'debugger;\n',
    },
    9,
  );
  expect(found).toEqual(['src/a.js:1 no-debugger', 'src/a.js:1 own/stop']);
});

test('with no checkout, a local rule that is loaded by a computed path runs', async () => {
  const run = await reviewPull(
    github,
    {
      ...on,
      'eslint.config.js': `const folder = require('path').join(__dirname, 'lint');
        const rules = Object.fromEntries(require('fs').readdirSync(folder).map((name) => [name.slice(0, -3), require(folder + '/' + name)]));
        module.exports = [{ plugins: { own: { rules } }, rules: { 'own/stop': 2 } }];`,
      'lint/stop.js': rule('Stop.'),
    },
    { 'a.js': 'debugger;\n' },
  );
  expect(run.found).toEqual(['a.js:1 own/stop']);
});
