import fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { importAtRunTime } from '../../../runtime/bundle.ts';
import type { RuleHost } from '../../../engine/rule.ts';

export function packageNameOf(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? specifier;
}

export class NotInstalledError extends Error {
  readonly code = 'MODULE_NOT_FOUND';

  constructor(specifier: string, { whyNoWorkspace }: RuleHost) {
    const advice = whyNoWorkspace
      ? `, as ${whyNoWorkspace}, and then a step that installs packages, such as "- run: npm ci"`
      : '. Install it; in a workflow, put the steps "- uses: actions/checkout@v7" and "- run: npm ci" before Hunkwise';
    super(`the package "${packageNameOf(specifier)}" is not installed${advice}`);
  }
}

/** The URL that an ES module at `from` would import, or else the one that it could require. */
export function findInstalled(specifier: string, from: string): string | undefined {
  try {
    const url = resolve(specifier, pathToFileURL(from).href);
    if (fs.statSync(new URL(url)).isFile()) return url;
  } catch {
    // CommonJS is more forgiving, and so are the loaders that TypeScript files are written for.
  }
  try {
    return pathToFileURL(createRequire(from).resolve(specifier)).href;
  } catch {
    return undefined;
  }
}

/** Node remembers a failure by its URL, but a plugin may have lacked a repository file that it now has. */
const failedImports = new Map<string, number>();

/** With `__esModule`, which is how translated code tells a namespace from a default export. */
export async function importInstalled(url: string): Promise<Record<string, unknown>> {
  if (url.endsWith('.json')) return asNamespace(createRequire(url)(fileURLToPath(url)));
  const failures = failedImports.get(url) ?? 0;
  const namespace = await importAtRunTime(failures > 0 ? `${url}?retry=${failures}` : url).catch(
    (error: unknown) => {
      failedImports.set(url, failures + 1);
      throw error;
    },
  );
  // Node cannot see every name that a CommonJS package exports, so the rest are inherited.
  const named = asNamespace(namespace.default);
  for (const [name, value] of Object.entries(namespace)) {
    if (!Object.hasOwn(named, name))
      Object.defineProperty(named, name, { value, enumerable: true });
  }
  return named;
}

/** The file of the workspace's own TypeScript parser for ESLint. */
export function findInstalledParser({ workspace }: RuleHost): string | undefined {
  if (workspace === undefined) return undefined;
  const from = join(workspace, 'package.json');
  const through = findInstalled('typescript-eslint', from);
  const url = findInstalled('@typescript-eslint/parser', through ? fileURLToPath(through) : from);
  return url && fileURLToPath(url);
}

/** A value as both the default export and the named ones. It copies nothing, as some load on use. */
export function asNamespace(value: unknown): Record<string, unknown> {
  return Object.create(Object(value) as object, {
    __esModule: { value: true },
    default: { value },
    // A promise is the default export, and the namespace is not one.
    then: { value: undefined },
  }) as Record<string, unknown>;
}

/** What a module offers as its main value, through any layers that transpiling has put around it. */
export function defaultOf(exported: unknown): unknown {
  const { __esModule, default: inner } = Object(exported) as Record<string, unknown>;
  return __esModule && inner !== undefined && inner !== exported ? defaultOf(inner) : exported;
}
