import { build } from 'esbuild';
import { esbuildOptions } from './project.js';

/** By the file that Node starts: its module, and the function to call. */
const programs = {
  'cli.js': ['src/bin.ts', 'main'],
  'action.js': ['src/action/main.ts', 'run'],
  'worker.js': ['src/review/run/worker/main.ts', 'serveTasks'],
  'app-jobs.js': ['src/app/jobs/job-process.ts', 'serveJobs'],
  'app-rules.js': ['src/app/jobs/rule-process.ts', 'serveRules'],
};
const library = 'src/index.ts';
const app = 'src/app/index.ts';

export const entryModules = [...Object.values(programs).map(([module]) => module), library, app];

async function libraryExports() {
  const { metafile } = await build({
    ...esbuildOptions,
    entryPoints: [library],
    format: 'esm',
    packages: 'external',
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

/** The small files that users and Node start from. */
export async function entryFiles({ partOf }) {
  const program = ([file, [module, name]]) => [
    file,
    `${file === 'cli.js' ? '#!/usr/bin/env node\n' : ''}require('./loader.js').load('lib/${partOf.get(module)}.js')['${module}']().${name}();\n`,
  ];
  // With a plain require, as a test runner expects to load modules itself.
  const required = (module) => `require('./lib/${partOf.get(module)}.js')['${module}']()`;
  // Written out one by one, so that Node can offer each as a named import.
  const exported = (await libraryExports()).map((name) => `exports.${name} = library.${name};\n`);
  return new Map([
    ['package.json', '{ "type": "commonjs" }\n'],
    ...Object.entries(programs).map(program),
    ['app.js', `module.exports = ${required(app)}.probotApp;\n`],
    ['app.d.ts', "import { probotApp } from './types/index.js';\nexport = probotApp;\n"],
    ['index.js', `const library = ${required(library)};\n${exported.join('')}`],
    ['import.js', 'module.exports = (url) => import(url);\n'],
  ]);
}
