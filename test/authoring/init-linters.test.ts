import { parse } from 'yaml';
import { linterSetupFor } from '../../src/authoring/init/linter-setup.ts';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import { installEslint } from '../code/projects.ts';
import { check, hunkwise } from '../support/cli.ts';
import { Repository } from '../support/repository.ts';

const manifest = (packages: string[], more = {}) =>
  JSON.stringify({
    devDependencies: Object.fromEntries(packages.map((name) => [name, '*'])),
    ...more,
  });
const withEslint = (more = {}) => ({
  'package.json': manifest(['eslint'], more),
  'eslint.config.js': '',
});

async function setUp(files: Record<string, string>, root = '') {
  const { settings, steps, forkSteps, notes } = await linterSetupFor(
    new MemorySnapshot(Object.entries(files)),
    root,
  );
  const commands = (parse(steps) ?? []).flatMap(({ run, 'working-directory': at }) =>
    run ? [[at, run].filter(Boolean).join(': ')] : [],
  );
  return {
    settings: parse(settings),
    steps: parse(steps),
    forkSteps: parse(forkSteps),
    commands,
    notes: notes.join('\n'),
  };
}

test.each([
  ['npm', { ...withEslint(), 'package-lock.json': '' }, ['npm ci --ignore-scripts']],
  ['no lock file', withEslint(), ['npm install --ignore-scripts']],
  [
    'pnpm, at the version that package.json names',
    {
      ...withEslint({ packageManager: 'pnpm@9.15.0+sha512.abc' }),
      'pnpm-lock.yaml': '',
      'package-lock.json': '',
    },
    ['npm install --global pnpm@9.15.0', 'pnpm install --frozen-lockfile --ignore-scripts'],
  ],
  [
    'pnpm, at the version that wrote the lock file',
    { ...withEslint(), 'pnpm-lock.yaml': "lockfileVersion: '6.0'\n" },
    ['npm install --global pnpm@8', 'pnpm install --frozen-lockfile --ignore-scripts'],
  ],
  [
    'Yarn 1',
    { ...withEslint(), 'yarn.lock': '# yarn lockfile v1\n' },
    ['yarn install --frozen-lockfile --ignore-scripts'],
  ],
  [
    'Yarn 4',
    { ...withEslint({ packageManager: 'yarn@4.5.0' }), 'yarn.lock': '__metadata:\n' },
    ['corepack enable', 'yarn install --immutable --mode=skip-build'],
  ],
  [
    'a workspace, and a package with a lock file of its own',
    {
      'package-lock.json': '',
      'a/package.json': manifest(['eslint'], { eslintConfig: {} }),
      'b/package.json': manifest(['eslint']),
      'b/.eslintrc.yml': '',
      'b/yarn.lock': '',
      'docs/package.json': '{ not json',
      'docs/yarn.lock': '',
    },
    ['npm ci --ignore-scripts', 'b: yarn install --frozen-lockfile --ignore-scripts'],
  ],
])('the install steps for %s', async (_, files, expected) => {
  const { settings, commands, steps, forkSteps } = await setUp(files);
  expect([settings, commands, forkSteps]).toEqual([{ eslint: true }, expected, steps]);
});

test("a linter is turned on if it has a config, will be installed, and is not a fixture's", async () => {
  const { settings, notes, forkSteps } = await setUp({
    'package.json': manifest(['oxlint', 'prettier', 'stylelint', 'markdownlint-cli', 'eslint'], {
      prettier: {},
    }),
    '.oxlintrc.json': '',
    '.markdownlint.json': '',
    'biome.json': '',
    'scripts/.shellcheckrc': '',
    'test/fixtures/.eslintrc': '',
  });
  expect([settings, forkSteps]).toEqual([
    { tools: ['oxlint', 'prettier', 'markdownlint', 'shellcheck'] },
    null,
  ]);
  expect(notes).toMatch(/Biome has a config here, but no package\.json names "@biomejs\/biome"/);
});

test('only the folder with the settings counts, and ShellCheck needs just a checkout', async () => {
  const { settings, steps } = await setUp({ ...withEslint(), 'ops/.shellcheckrc': '' }, 'ops');
  expect([settings, steps.map(({ uses }) => uses)]).toEqual([
    { tools: ['shellcheck'] },
    [expect.stringContaining('actions/checkout')],
  ]);
});

test("after init, a review has the project's ESLint findings; a second init says what kept files need", async () => {
  const repository = new Repository({
    ...withEslint(),
    'eslint.config.js': "module.exports = [{ rules: { 'no-void': 2 } }];",
    '.gitignore': 'node_modules\n',
    'package-lock.json': '{}',
  });
  installEslint(repository.root, 9);
  expect((await hunkwise(repository.root, ['init'])).stderr).toContain('Found ESLint.');
  const { steps } = parse(repository.read('.github/workflows/hunkwise.yml')).jobs.review;
  expect(steps.map(({ uses, run }) => run ?? uses.replace(/@.*/, ''))).toEqual([
    'actions/checkout',
    'actions/setup-node',
    'npm ci --ignore-scripts',
    'OWNER/hunkwise',
  ]);
  repository.write({ 'a.js': 'void 0;\n' });
  expect((await check(repository.root)).found).toEqual(['a.js:1 no-void']);
  expect((await hunkwise(repository.root, ['init'])).stderr).toMatch(
    /config\.yml needs these lines[^]*eslint: true[^]*npm ci/,
  );
});
