import fc from 'fast-check';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import { findEslintPackages } from '../../src/config/dialects/code/eslint-packages.ts';
import { eslintFlagsIn } from '../../src/config/dialects/code/eslint-scripts.ts';

const linted = (lint: string) => JSON.stringify({ scripts: { lint } });

/** Each package's folder, with its config files. */
async function packagesIn(files: Record<string, string>) {
  const snapshot = new MemorySnapshot(Object.entries(files));
  const { packages } = await findEslintPackages(snapshot, Object.keys(files));
  return Object.fromEntries(
    packages.map((each) => [each.directory, each.flatConfig ?? each.eslintrcFiles]),
  );
}

test.each([
  [
    'a nested .eslintrc cascades, unless ESLint is run from its folder',
    {
      '.eslintrc': '',
      'a/.eslintrc': '',
      'a/package.json': '{}',
      'b/package.json': linted('eslint .'),
      'c/package.json': linted('next lint'),
      'c/.eslintrc.json': '',
    },
    { '': ['.eslintrc', 'a/.eslintrc'], b: ['.eslintrc'], c: ['c/.eslintrc.json'] },
  ],
  [
    'a flat config ends every .eslintrc beneath it, and .js is preferred',
    {
      '.eslintrc': '',
      'a/eslint.config.ts': '',
      'a/eslint.config.js': '',
      'a/.eslintrc': '',
      'a/b/.eslintrc': '',
    },
    { '': ['.eslintrc'], a: 'a/eslint.config.js' },
  ],
  [
    'a script may turn the flat config off',
    {
      '.eslintrc': '',
      'eslint.config.js': '',
      'package.json': linted('ESLINT_USE_FLAT_CONFIG=false eslint .'),
    },
    { '': ['.eslintrc'] },
  ],
  [
    'a package.json may hold the config, or be no JSON at all',
    {
      'web/package.json': '{ "eslintConfig": {} }',
      'template/package.json': '{{ name }}',
      'odd/package.json': 'null',
    },
    { web: ['web/package.json'] },
  ],
])('%s', async (_, files, expected) => {
  expect(await packagesIn(files)).toEqual(expected);
});

test('the flags of each command that runs ESLint are read', () => {
  const scripts = [
    'tsc --ext .no && cross-env A=1 eslint --cache --ext ".js,vue" --ignore-path=.gitignore .',
    "eslint --fix 'src/**/*.{ts,tsx}' --ignore-pattern '*.snap' --rulesdir lint",
  ];
  expect(eslintFlagsIn(scripts)).toEqual({
    extensions: ['.js', '.vue', '.ts', '.tsx'],
    ignorePath: '.gitignore',
    rulePaths: ['lint'],
  });
  expect(eslintFlagsIn(['npm run test:eslint', 'eslint-doc-generator'])).toBeUndefined();
});

test('any script can be read, and gives only endings that start with a dot', () => {
  const pieces = [
    'eslint',
    ' ',
    ' ',
    '--ext',
    '--rulesdir',
    '--ignore-path',
    '-c',
    '--',
    '=',
    ',',
    '"',
    "'",
    '&&',
    '*',
    '.ts',
    '{',
    '}',
    '/',
  ];
  const scripts = fc
    .array(fc.constantFrom(...pieces), { maxLength: 14 })
    .map((all) => `eslint ${all.join('')}`);
  const property = fc.property(scripts, (script) => {
    const { extensions, rulePaths } = eslintFlagsIn([script])!;
    expect(extensions.filter((each) => !/^\../.test(each))).toEqual([]);
    expect(rulePaths.filter((each) => typeof each !== 'string')).toEqual([]);
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
});
