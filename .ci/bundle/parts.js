import { build } from 'esbuild';
import { esbuildOptions } from './project.js';

/**
 * V8 reads a file's compiled code whole, so our own code is split by when a review needs it. Each of
 * these parts gets its modules, and all that they import which no earlier part has.
 */
const stages = {
  start: ['src/bin.ts', 'src/cli/check.ts', 'src/review/run/worker/command-runner.ts'],
  analysis: [
    'src/review/run/worker/main.ts',
    'src/review/run/worker/text-rules.ts',
    'src/rules/text/grep.ts',
  ],
  catalogue: ['src/rules/catalogue/kind.ts', 'src/review/run/worker/rehearsal.ts'],
  pipeline: [
    'src/review/reviewer.ts',
    'src/review/run/project-rules.ts',
    'src/report/formats/default.ts',
    'src/report/formats/json.ts',
  ],
};

/** Every other module goes with its folder in src/. */
function areaOf(module) {
  return /^src\/([\w-]+)\//.exec(module)?.[1] ?? 'library';
}

/** Gives each module's part, and the modules that are needed from outside their part. */
export async function splitIntoParts(entryModules) {
  const { metafile } = await build({
    ...esbuildOptions,
    entryPoints: entryModules,
    outdir: 'dist',
    packages: 'external',
    metafile: true,
  });
  const importsOf = (module) => metafile.inputs[module].imports.filter((each) => !each.external);
  const partOf = new Map();
  const claim = (module, part) => {
    if (partOf.has(module)) return;
    partOf.set(module, part);
    for (const { path, kind } of importsOf(module))
      if (kind === 'import-statement') claim(path, part);
  };
  for (const [part, modules] of Object.entries(stages))
    for (const module of modules) claim(module, part);
  for (const module of Object.keys(metafile.inputs))
    if (!partOf.has(module)) partOf.set(module, areaOf(module));

  const shared = new Set(entryModules);
  for (const [module, part] of partOf)
    for (const { path } of importsOf(module)) if (partOf.get(path) !== part) shared.add(path);
  return { partOf, shared: [...shared].sort() };
}
