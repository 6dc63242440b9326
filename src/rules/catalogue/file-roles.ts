import { wordsOf } from './ast/names.ts';

/** Globs for the files that a rule may have no business in. */

export const testFiles = [
  '**/*[._-]{test,tests,spec,mock,mocks,fixture,fixtures,e2e,cy,test-d,e2e-spec}.*',
  '**/{test,tests,e2e,cypress,playwright,*[-_]test,*[-_]tests,*[a-z]Test,*[a-z]Tests,__*__}/**',
  '**/{testing,test-utils,testdata,fixture,fixtures,mocks}/**',
  '**/{test,fixture,fixtures,mock,mocks,test-utils,testUtils}.*',
];

/** Code that developers run, and users do not. */
const toolingFiles = [
  '**/{script,scripts,perf,bench,benchmark,benchmarks,tooling,migration,*migrations,seed,seeds,.*}/**',
  '**/{example,examples,demo,demos,*demo-app,*-demo,*-example,*-examples,playground,sandbox,docs}/**',
  '**/*.{config,stories,bench}.*',
  '**/{seed,migrate,migration,gulpfile,Gruntfile}.*',
  // These are routes, which are served.
  '!**/{app,pages}/api/**/{docs,demo,examples,playground,sandbox}/**',
];

const commandLineFiles = ['**/{bin,cli,*-cli,tools}/**', '**/{bin,cli}.*'];

const declarationFiles = ['**/*.d.{ts,mts,cts}'];

export const outsideProduction = [...toolingFiles, ...testFiles, ...declarationFiles];

export const outsideApplication = [...outsideProduction, ...commandLineFiles];

const asideFolders =
  /\b(?:tests?|testing|e2e|storybook|playgrounds?|examples?|samples?|demos?|mocks?|fixtures?|seeders?|dev|devtools|scripts?|build ?tools|benchmarks?|polyfills?|misc|guides?|tutorials?)\b|^(?:public|static|assets)$/;
const asideFiles =
  /\b(?:story|playground|tests?|e2e|seed(?:s|er)?|populate|bench|localhost|jest|vitest|dev)\b/;

const inputFolders =
  /fixtures?$|^(?:test ?(?:resources|data|assets|projects?|files)|samples?|sample projects?|snapshots|baselines|third ?party|vendored)$/;

/** It is what a test feeds to a tool, or is borrowed, so its faults are meant or are not the project's. */
export function isFixture(path: string): boolean {
  return path
    .split('/')
    .slice(0, -1)
    .some((folder) => inputFolders.test(wordsOf(folder)));
}

/** Its path hints at tests, tooling or borrowed code, too weakly for a rule to skip it. */
export function mayNotShip(path: string): boolean {
  const folders = path.split('/').map(wordsOf);
  const name = folders.pop() ?? '';
  return asideFiles.test(name) || folders.some((folder) => asideFolders.test(folder));
}
