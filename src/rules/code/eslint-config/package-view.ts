// ESLint and its plugins open files themselves. While they work on a package, this thread's `fs`,
// `require` and `process.cwd` show them the package's folder and the trusted branch's config.
import fs from 'node:fs';
import Module, { createRequire, syncBuiltinESMExports } from 'node:module';
import { dirname, isAbsolute, join, posix, resolve } from 'node:path';
import { listing } from '../modules/file-overlay.ts';
import { isRelative } from '../modules/references.ts';
import type { TrustedFiles } from './trusted-files.ts';

export interface PackageView {
  directory: string;
  files: TrustedFiles;
  /** eslint-config-next redirects some plugins to its own copies, which must not reach other packages. */
  resolveFilename?: ModuleInternals['_resolveFilename'];
}

let view: PackageView | undefined;

type Call = (...given: unknown[]) => unknown;
type FileCall = (
  files: TrustedFiles,
  path: string,
  fromDisk: () => unknown,
  options: unknown,
) => unknown;

function notFound(message: string, code: string): Error {
  return Object.assign(new Error(message), { code });
}

function encoded(text: string, options: unknown): string | Buffer {
  const encoding =
    typeof options === 'string' ? options : (Object(options) as fs.ObjectEncodingOptions).encoding;
  return encoding ? Buffer.from(text).toString(encoding as BufferEncoding) : Buffer.from(text);
}

const statOfFile: FileCall = (files, path, fromDisk) => {
  if (typeof files.dataAt(path) !== 'string') return fromDisk();
  try {
    return fromDisk() ?? fs.statSync(process.execPath);
  } catch {
    // The change removed it, and any plain file's answer will do.
    return fs.statSync(process.execPath);
  }
};

const fileCalls: Record<string, FileCall | undefined> = {
  readFileSync(files, path, fromDisk, options) {
    const text = files.dataAt(path);
    if (text === null)
      throw notFound(`ENOENT: no such file or directory, open '${path}'`, 'ENOENT');
    if (text !== undefined) return encoded(text, options);
    if (posix.basename(path) !== 'package.json') return fromDisk();
    return encoded(files.manifestAt(path, String(fromDisk())), options);
  },
  existsSync(files, path, fromDisk) {
    const text = files.dataAt(path);
    return text === undefined ? fromDisk() : text !== null;
  },
  readdirSync(files, path, fromDisk, options) {
    if (files.holdsFolder(path))
      return listing(files.root, files.source.modules, path, Object(options));
    if (files.isDiscovering && !fs.existsSync(join(files.root, path))) files.request(`${path}/`);
    return fromDisk();
  },
  statSync: statOfFile,
  lstatSync: undefined,
  accessSync: undefined,
  openSync: undefined,
};

/** A thread cannot change its working directory, so relative paths are resolved here. */
function redirectFileSystem(): void {
  const calls = fs as unknown as Record<string, Call>;
  for (const [name, answer] of Object.entries(fileCalls)) {
    const original = calls[name] as Call;
    calls[name] = (given, ...rest) => {
      if (!view) return original(given, ...rest);
      const isFromHere = typeof given === 'string' && given !== '' && !isAbsolute(given);
      const location = isFromHere ? resolve(view.directory, given) : given;
      const fromDisk = (): unknown => original(location, ...rest);
      const path = answer && view.files.pathOf(location);
      return answer && path ? answer(view.files, path, fromDisk, rest[0]) : fromDisk();
    };
  }
  syncBuiltinESMExports();
}

interface ModuleInternals {
  _resolveFilename(request: string, parent?: { filename?: string }, ...rest: unknown[]): string;
  _extensions: Record<string, (module: NodeJS.Module, filename: string) => void>;
}

const internals = Module as unknown as ModuleInternals;

function resolveTrusted(
  files: TrustedFiles,
  request: string,
  from: string | undefined,
  fromDisk: () => string,
): string {
  const location = isRelative(request) && from ? resolve(dirname(from), request) : request;
  const named = files.pathOf(location);
  const trusted = named && files.moduleAt(named);
  if (trusted) return join(files.root, trusted);
  let resolved: string;
  try {
    resolved = fromDisk();
  } catch (error) {
    if (named && files.isDiscovering) files.request(named);
    throw error;
  }
  // A package of the repository's own is installed as a link to its folder.
  const path = files.pathOf(resolved);
  if (!path || files.moduleAt(path) === path || files.mayLoadFromDisk(path)) return resolved;
  throw notFound(`Cannot find module '${request}'`, 'MODULE_NOT_FOUND');
}

/** Node's own loader is kept, as plugins such as @rushstack/eslint-patch depend on its ways. */
function redirectRequire(): void {
  const resolveFilename = internals._resolveFilename.bind(Module);
  internals._resolveFilename = (request, parent, ...rest) => {
    const fromDisk = (): string => resolveFilename(request, parent, ...rest);
    return view ? resolveTrusted(view.files, request, parent?.filename, fromDisk) : fromDisk();
  };
  const loadScript = internals._extensions['.js'];
  internals._extensions['.js'] = (module, filename) => {
    const text = view?.files.source.modules.get(view.files.pathOf(filename) ?? '');
    if (text === undefined) loadScript?.(module, filename);
    else (module as unknown as { _compile: Call })._compile(text, filename);
  };
}

/** Each package, and each version of the config, runs the repository's modules afresh. */
export function forgetModules(files: TrustedFiles): void {
  const { cache } = createRequire(join(files.root, 'package.json'));
  for (const filename of Object.keys(cache).filter((each) => files.pathOf(each)))
    Reflect.deleteProperty(cache, filename);
}

const realCwd = process.cwd;
let isRedirected = false;

export async function within<Result>(
  next: PackageView,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!isRedirected) {
    isRedirected = true;
    redirectFileSystem();
    redirectRequire();
    // Left to itself under CI, typescript-eslint reads each file from the disk and not from the text given.
    process.env.TSESTREE_SINGLE_RUN = 'false';
  }
  view = next;
  const resolveFilename = internals._resolveFilename;
  internals._resolveFilename = next.resolveFilename ?? resolveFilename;
  // It is set each time, as graceful-fs replaces it with one that remembers its first answer.
  process.cwd = () => next.directory;
  try {
    return await work();
  } finally {
    view = undefined;
    next.resolveFilename = internals._resolveFilename;
    internals._resolveFilename = resolveFilename;
    process.cwd = realCwd;
  }
}
