import type { Span } from '../../engine/finding.ts';

export interface ImportedName extends Span {
  /** As the other module exports it. */
  name: string;
  /** What it is called here, or what a re-export calls it. */
  local: string;
}

/** Its span is the specifier's, with the quotes. */
export interface ModuleImport extends Span {
  specifier: string;
  form: 'import' | 'export' | 'require' | 'dynamic';
  names: ImportedName[];
  /** The name given to the whole module, or '*' for `export * from`. */
  namespace?: string;
  isTypeOnly: boolean;
  /** It is in a `try` or has a `.catch`, so the module may be meant to be absent. */
  isGuarded: boolean;
}

/** Beyond ASCII, all but spaces count as letters: Unicode's own classes take longer to compile than most scans. */
const letters = String.raw`A-Za-z$_\xa1-\u167f\u1681-\u1fff\u200b-\u200f\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffff`;
export const identifier = String.raw`[${letters}][\d${letters}]*`;

const landmarks = /[{}()]|(?<![\w$])(?<![^.]\.)(?:try\s*\{|(?:import|export|require)\b)/g;
const quoted = String.raw`(['"\x60] *['"\x60])`;
const clause = String.raw`(?:${identifier}\s*(?:,\s*)?)??(?:\{[^{}]*\}\s*|\*\s*(?:as\s+${identifier}\s+)?)?`;
const statement = new RegExp(
  String.raw`(?:import|export)\s*(type\s+|typeof\s+|type(?=[{*]))?(?:(${clause})from\s*)?${quoted}`,
  'yd',
);
const call = new RegExp(
  String.raw`(?:import|require)\s*\(\s*${quoted}\s*[,)](\s*\.catch\b)?`,
  'yd',
);
const receiver = new RegExp(
  String.raw`\b(?:const|let|var|import)\s*(type\s+)?(\{[^{}]*\}|${identifier})\s*=\s*(await\s+)?$`,
  'd',
);
const listedName = new RegExp(
  String.raw`[{,]\s*(?:type\s+(?!as\b))?(${identifier})(?:(?:\s+as\s+|\s*:\s*)(${identifier}))?(?=\s*[,}])`,
  'gd',
);
const defaultName = new RegExp(`^${identifier}`);
const namespaceName = new RegExp(String.raw`\*\s*(?:as\s+(${identifier}))?`);

/** The names in `{ a, b as c }` or `{ a, b: c }`, which is at `offset` in its file. */
export function namesListedIn(list: string, offset: number): ImportedName[] {
  return [...list.matchAll(listedName)].map(({ 1: name = '', 2: local = name, indices }) => {
    const start = offset + (indices?.[1]?.[0] ?? 0);
    return { name, local, start, end: start + name.length };
  });
}

type Reading = Omit<ModuleImport, 'specifier'>;

function spanOf({ indices }: RegExpExecArray, group: number): Span {
  const [start = 0, end = 0] = indices?.[group] ?? [];
  return { start, end };
}

function readStatement(code: string, offset: number): Reading | undefined {
  statement.lastIndex = offset;
  const match = statement.exec(code);
  if (!match) return undefined;
  const [whole, type, bindings = ''] = match;
  const { start } = spanOf(match, 2);
  const names = namesListedIn(bindings, start);
  const local = defaultName.exec(bindings)?.[0];
  if (local) names.unshift({ name: 'default', local, start, end: start + local.length });
  const star = namespaceName.exec(bindings);
  return {
    ...spanOf(match, 3),
    form: whole.startsWith('import') ? 'import' : 'export',
    names,
    namespace: star ? (star[1] ?? '*') : undefined,
    isTypeOnly: type !== undefined,
    isGuarded: false,
  };
}

function readCall(code: string, offset: number): Reading | undefined {
  call.lastIndex = offset;
  const match = call.exec(code);
  if (!match) return undefined;
  const windowStart = Math.max(0, offset - 1000);
  const before = code.slice(windowStart, offset);
  // After a tag it is the text of JSX.
  if (/<\w+>\s*$/.test(before.slice(-40))) return undefined;
  const form = match[0].startsWith('import') ? 'dynamic' : 'require';
  const after = code.slice(call.lastIndex, call.lastIndex + 80);
  const assignment = /^\s*[.([]/.test(after) ? null : receiver.exec(before);
  const isBound = assignment && (form === 'require' || assignment[3] !== undefined);
  const target = isBound ? (assignment[2] ?? '') : '';
  const isList = isBound && target.startsWith('{');
  return {
    ...spanOf(match, 1),
    form,
    names: isList ? namesListedIn(target, windowStart + spanOf(assignment, 2).start) : [],
    namespace: isList ? undefined : target || undefined,
    isTypeOnly:
      assignment?.[1] !== undefined ||
      (form === 'dynamic' &&
        (/\btypeof\s+$/.test(before.slice(-20)) || /^\.(?!then|catch|finally)/.test(after))),
    isGuarded: match[2] !== undefined,
  };
}

/** Every import whose specifier is written out. `code` is `text` after `blankLiterals`. */
export function scanImports(text: string, code: string): ModuleImport[] {
  const imports: ModuleImport[] = [];
  const open: string[] = [];
  for (const { 0: word, index } of code.matchAll(landmarks)) {
    if (word === '}' || word === ')') open.pop();
    else if (word === '(' || word.endsWith('{')) open.push(word);
    else {
      const found =
        readCall(code, index) ?? (open.length === 0 ? readStatement(code, index) : undefined);
      if (!found) continue;
      const isGuarded = found.isGuarded || open.some((opener) => opener.startsWith('try'));
      imports.push({ ...found, isGuarded, specifier: text.slice(found.start + 1, found.end - 1) });
    }
  }
  return imports;
}

const specifierLike =
  /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*[^*]{0,200}\*\/\s*)?)?['"`]([^'"`\n]{1,300})/g;

/** Quicker, and fit for any kind of file, but it also finds what is in comments and strings. */
export function likelySpecifiersIn(text: string): string[] {
  return [...text.matchAll(specifierLike)].map(([, specifier = '']) => specifier);
}
