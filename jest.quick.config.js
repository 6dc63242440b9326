import config from './jest.config.js';

/** Tests of the engine that start no process or server. */
const quick = [
  'change/lines',
  'lsp/reparse',
  'modules/*',
  'ast-grep/literals',
  'catalogue/{console-fix,debug-output,default-checks,examples,missing-await,secrets}',
  'fix/shape',
  'github/parsing',
  'model/{answer,snippet}',
  'review/{comments,globs,not-examined,refactorings,settings,suppressions,what-is-new}',
];

export default { ...config, testMatch: quick.map((name) => `<rootDir>/test/${name}.test.ts`) };
