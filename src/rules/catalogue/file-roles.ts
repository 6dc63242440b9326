import { wordsOf } from './ast/names.ts';

/** Globs for the kinds of file that some rules skip. */

export const testFiles = [
  '**/*[._-]{test,tests,spec,mock,mocks,fixture,fixtures,e2e,cy,test-d,e2e-spec}.*',
  '**/{test,tests,e2e,cypress,playwright,*[-_]test,*[-_]tests,*[a-z]Test,*[a-z]Tests,__*__}/**',
  '**/{testing,test-utils,testdata,fixture,fixtures,mocks}/**',
  '**/{test,fixture,fixtures,mock,mocks,test-utils,testUtils}.*',
];

/** Code that developers run, and users do not. */
const toolingFiles = [
  '**/{script,scripts,perf,bench,benchmark,benchmarks,tooling,migration,*migrations,seed,seeds,.*}/**',
  '**/{example,examples,demo,demos,*-demo,*-example,*-examples,playground,sandbox,docs}/**',
  '**/*.{config,stories,bench}.*',
  '**/{seed,migrate,migration,gulpfile,Gruntfile}.*',
  // These are routes, which are served.
  '!**/{app,pages}/api/**/{docs,demo,examples,playground,sandbox}/**',
];

const commandLineFiles = ['**/{bin,cli,*-cli,tools}/**', '**/{bin,cli}.*'];

const declarationFiles = ['**/*.d.{ts,mts,cts}'];

/** Input for a test or a code generator, which need not be whole where it is. */
export const templateFiles = [
  '**/{*fixture,*fixtures,__*fixtures__,testdata,snippets,_templates}/**',
  '{template,templates}/**',
  '**/{cli,create-*,generator-*,generators,schematics}/**/{template,templates,template-*,files}/**',
];

export const outsideProduction = [...toolingFiles, ...testFiles, ...declarationFiles];

export const outsideApplication = [...outsideProduction, ...commandLineFiles];

const inputFolders = /fixtures?$|^(?:test ?(?:resources|data)|samples?|snapshots|third ?party)$/;

/** Whether a file is input for a test, or third-party code. Mistakes there are intended or someone else's. */
export function isFixture(path: string): boolean {
  return path
    .split('/')
    .slice(0, -1)
    .some((folder) => inputFolders.test(wordsOf(folder)));
}

const developmentFolders =
  /\b(?:tests?|testing|e2e|examples?|samples?|demos?|mocks?|fixtures?|seeds?|dev|scripts?|benchmarks?)\b/;
const developmentFiles = /\b(?:tests?|e2e|seeds?|dev)\b/;

/** Whether a word in the path suggests development code, as in `packages/test-server`. */
export function mayNotShip(path: string): boolean {
  const folders = path.split('/').map(wordsOf);
  const name = folders.pop() ?? '';
  return developmentFiles.test(name) || folders.some((folder) => developmentFolders.test(folder));
}
