import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The bundler defines this. Source that runs unbundled, as in tests, uses the built `dist/`. */
declare const BUNDLE_DIRECTORY: string | undefined;

export interface BuildInfo {
  version: string;
  /** Changes with any change to the bundle's code. */
  id: string;
  /** Of each file that holds code, by its path in `dist/`. */
  digests: Record<string, string>;
}

/** The path of a file in `dist/`. */
export function bundlePath(name: string): string {
  if (typeof BUNDLE_DIRECTORY === 'string') return join(BUNDLE_DIRECTORY, name);
  return fileURLToPath(new URL(`../../dist/${name}`, import.meta.url));
}

function requireFromBundle(name: string): unknown {
  return createRequire(bundlePath('cli.js'))(`./${name}`);
}

let info: BuildInfo | undefined;

export function buildInfo(): BuildInfo {
  return (info ??= requireFromBundle('build.json') as BuildInfo);
}

/** Node's own `import()`, for code that is not ours. The bundler turns a written one into `require`. */
export function importAtRunTime(url: string): Promise<Record<string, unknown>> {
  return (requireFromBundle('import.js') as typeof importAtRunTime)(url);
}
