const lazily = (entries) =>
  `{ ${Object.entries(entries)
    .map(([name, expression]) => `get ${name}() { return ${expression}; }`)
    .join(', ')} }`;
const lib = (path) => `require('./node_modules/eslint/lib/${path}')`;

const messages = Object.fromEntries(
  ['eslintrc-incompat', 'eslintrc-plugins', 'invalid-rule-options', 'invalid-rule-severity'].map(
    (name) => [`'${name}'`, lib(`../messages/${name}`)],
  ),
);

/** Loaders and compilers that are tried only for features that Hunkwise does not turn on. */
const external = ['jiti', 'jiti/*', '@typescript/native/*', 'tsrs/*'];

export default {
  // Hunkwise needs only the linter, so the rest is set up on first use. `internals` is typed in
  // src/rules/code/eslint/internals.d.ts.
  eslint: {
    contents: `module.exports = ${lazily({
      Linter: `${lib('linter')}.Linter`,
      SourceCode: `${lib('languages/js/source-code')}.SourceCode`,
      ESLint: `${lib('api')}.ESLint`,
      RuleTester: `${lib('api')}.RuleTester`,
      internals: `(${lazily({
        FlatConfigArray: `${lib('config/flat-config-array')}.FlatConfigArray`,
        FileContext: `${lib('linter/file-context')}.FileContext`,
        defaultConfig: `${lib('config/default-config')}.defaultConfig`,
        configApi: lib('config-api'),
        unsupportedApi: `{ builtinRules: ${lib('rules')} }`,
        timing: lib('linter/timing'),
        messages: `(${lazily(messages)})`,
        espree: `${lib('languages/js')}.defaultLanguageOptions.parser`,
      })})`,
    })};`,
    shares: { '@eslint-community/eslint-utils': '@eslint-community/eslint-utils' },
    esbuild: { external },
  },
  'eslint/use-at-your-own-risk': {
    contents: "module.exports = require('eslint').internals.unsupportedApi;",
    shares: { eslint: 'eslint' },
  },
  '@typescript-eslint/parser': {
    shares: {
      typescript: 'typescript',
      'typescript/lib/tsserverlibrary': 'typescript',
      '@typescript-eslint/scope-manager': '@typescript-eslint/scope-manager',
    },
    esbuild: { external },
  },
  '@typescript-eslint/utils': {
    shares: Object.fromEntries(
      [
        'eslint',
        'eslint/use-at-your-own-risk',
        '@eslint-community/eslint-utils',
        '@typescript-eslint/scope-manager',
      ].map((name) => [name, name]),
    ),
  },
};
