// Loads the bundle's files with V8's compiled code from the last run, which halves the start-up time.
// Node has this built in only from version 22.
import { isAscii } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { buildInfo, bundlePath } from './runtime/bundle.ts';
import { cacheDirectory, readCacheFile, writeCacheFile } from './runtime/cache-files.ts';
import { remembered } from './runtime/collections.ts';

/** V8 compiles a function when it is first called, so the first few runs each add what they used. */
const learningRuns = 3;
const maxCacheBytes = 128 * 1024 * 1024;

/** Each command runs other functions, so `init` must not use up the learning runs of `check`. A thread has none. */
const use = /^[a-z]{1,20}$/.exec(process.argv[2] ?? '')?.[0] ?? 'other';

const savings: (() => void)[] = [];
const filesByName = new Map<string, string>();

function compile(file: string, name: string): Script {
  const bytes = fs.readFileSync(file);
  const code = bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  const source = `(function (exports, require, module, __filename, __dirname) {${code}\n})`;
  const directory = cacheDirectory();
  // V8 checks only the length of the source, so the key must stand for its content.
  const cacheFile =
    directory &&
    join(
      directory,
      'code',
      `${buildInfo().digests[name]}-${process.version}-${process.arch}-${use}`,
    );
  const stored = cacheFile ? readCacheFile(cacheFile) : undefined;
  const script = new Script(source, { filename: file, cachedData: stored?.subarray(0, -1) });
  const runs = script.cachedDataRejected ? 0 : (stored?.at(-1) ?? 0);
  if (cacheFile && runs < learningRuns) {
    if (savings.length === 0) process.once('exit', () => savings.forEach((save) => save()));
    savings.push(() =>
      writeCacheFile(
        cacheFile,
        Buffer.concat([script.createCachedData(), Buffer.of(runs + 1)]),
        maxCacheBytes,
      ),
    );
  }
  return script;
}

/** All chunks are one folder deep, so they can share it. */
const requireFromChunk = createRequire(bundlePath('vendor/chunk.js'));

const requireInChunk = Object.assign((specifier: string): unknown => {
  const isChunk = specifier.startsWith('../') && specifier.slice(3) in buildInfo().digests;
  return isChunk ? load(specifier.slice(3)) : requireFromChunk(specifier);
}, requireFromChunk);

/** `name` is a path in `dist/`, such as 'lib/start.js'. */
export function load(name: string): unknown {
  const file = remembered(filesByName, name, () => bundlePath(name));
  const known = requireFromChunk.cache[file];
  if (known) return known.exports;
  const module = { id: file, filename: file, exports: {}, loaded: true, children: [] };
  // In Node's own table, so that a plain `require` of the file gets this same instance.
  requireFromChunk.cache[file] = module as unknown as NodeJS.Module;
  const run = compile(file, name).runInThisContext() as (...scope: unknown[]) => void;
  run.call(module.exports, module.exports, requireInChunk, module, file, dirname(file));
  return module.exports;
}
