import { isScript } from '../../engine/languages.ts';
import type { Project } from '../../engine/project.ts';
import { routeOf } from '../modules/exports.ts';
import type { Module } from '../modules/modules.ts';
import { resolverFor } from '../modules/resolver.ts';

export interface Call {
  name: string;
  /** Of the name. */
  offset: number;
  /** The offset of its opening parenthesis. */
  opening: number;
}

const declaredAfter = /^async\s+(?:function\s+)?(?!function\b)(#?[\w$]+)\s*[(<]/;
const assignedBefore = /(?<![\w$])(#?[\w$]+)\s*(?::[^=;(){}\n]+=|[=:])\s*(?:[\w$.]+\(\s*)?$/;
const typedBefore =
  /(?<![\w$])(#?[\w$]+)\??\s*(?:[=:]\s*)?(?:<[^()]*>)?\((?:[^()]|\([^()]*\))*\)\s*(?::|=>)\s*$/;

function scanAsyncNames({ code }: Module): Set<string> {
  const names = new Set<string>();
  for (const { 0: word, index } of code.matchAll(/\basync\b|\bPromise</g)) {
    const before = code.slice(Math.max(0, index - (word === 'async' ? 120 : 400)), index);
    const found =
      word === 'async'
        ? [declaredAfter.exec(code.slice(index, index + 120)), assignedBefore.exec(before)]
        : [typedBefore.exec(before)];
    for (const match of found) if (match?.[1]) names.add(match[1]);
    if (word === 'async' && /\b(?:default|exports\s*=)\s*$/.test(before)) names.add('default');
  }
  const exported = /\b(?:export\s+default|module\.exports\s*=)\s*([\w$]+)/.exec(code)?.[1];
  if (exported && names.has(exported)) names.add('default');
  return names;
}

/** The names of a module's functions and methods that are async, or are declared to return a promise. */
export function asyncNamesIn(module: Module): Set<string> {
  if (!/async|Promise</.test(module.text)) return new Set();
  return new Set(module.cached('async-names', () => [...scanAsyncNames(module)]));
}

function isPlainlyHandled(module: Module, { offset, opening }: Call): boolean {
  const { code } = module;
  let start = offset;
  while (start > 0 && /[\w$.?!#]/.test(code.charAt(start - 1))) start--;
  const before = code.slice(Math.max(0, start - 80), start).trimEnd();
  if (/\b(?:await|void|function|async|new)$/.test(before)) return true;
  const end = (module.brackets.get(opening) ?? code.length) + 1;
  const after = code.slice(end, end + 80).trimStart();
  if (/^(?:\??\.\s*(?:then|catch|finally)\b|:\s*Promise<)/.test(after)) return true;
  const isPassedOn = /(?:\b(?:return|yield)|=>|\[)$/.test(before) && code.charAt(start) !== '!';
  const isTest = /\.(?:filter|some|every|find\w*)\(/.test(before);
  return isPassedOn && !isTest && !/^(?:[.[?<>=!&|+*-])/.test(after);
}

function scanCalls({ code }: Module): Call[] {
  const matches = code.matchAll(/(?<![\w$#])(#?[\w$]+)(?:<[^()\n]{1,100}>|\?\.)?\(/g);
  return Array.from(matches, (match) => ({
    name: match[1] ?? '',
    offset: match.index,
    opening: match.index + match[0].length - 1,
  }));
}

/** One module is asked about several times running, and the calls of thousands would be a lot to keep. */
let lastScan: { module: Module; calls: Call[] } | undefined;

/** Some calls, less those that a scan shows to be awaited or passed on. */
export function unawaitedCallsIn(module: Module, isWanted: (call: Call) => boolean): Call[] {
  if (lastScan?.module !== module) lastScan = { module, calls: scanCalls(module) };
  return lastScan.calls.filter((call) => isWanted(call) && !isPlainlyHandled(module, call));
}

export interface Suspects {
  module: Module;
  calls: Call[];
  /** The modules that the checker needs, to tell what those calls return. */
  needs: Module[];
}

/** In a minified bundle every name is some library's, and the checker would take seconds. */
const maxMeanLineLength = 1000;

/** A module's calls that may lack an `await`, by the names of its own async functions and of those that it imports. */
export async function suspectsIn(project: Project, module: Module): Promise<Suspects> {
  const isBundle = module.source.length > module.lineCount * maxMeanLineLength;
  if (isBundle) return { module, calls: [], needs: [] };
  const resolver = await resolverFor(project, [module.path]);
  const imports = module.imports.flatMap(({ specifier, names, namespace, form }) => {
    const target = resolver.fileOf(specifier, module.path);
    if (form === 'export' || !target || !isScript(target)) return [];
    const bindings = namespace ? [{ name: 'default', local: namespace }] : names;
    return bindings.map(async ({ name, local }) => {
      const route = await routeOf(project, target, name);
      const declared = (route.at(-1) ?? module).derive(asyncNamesIn);
      return { route, gives: (called: string) => declared.has(called === local ? name : called) };
    });
  });
  const sources = await Promise.all(imports);
  const own = module.derive(asyncNamesIn);
  const calls = unawaitedCallsIn(
    module,
    ({ name }) => own.has(name) || sources.some(({ gives }) => gives(name)),
  );
  const needed = sources.filter(({ gives }) => calls.some(({ name }) => gives(name)));
  return { module, calls, needs: needed.flatMap(({ route }) => route) };
}
