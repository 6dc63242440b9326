import type { Brackets } from './brackets.ts';
import { itemsFrom } from './brackets.ts';
import { identifier, namesListedIn } from './import-scan.ts';

export interface ExportScan {
  /** What the module itself exports. `export * from` is among its imports. */
  names: Set<string>;
  format: 'module' | 'commonjs';
  /** It may export more than a scan can see. */
  isOpen: boolean;
}

const kinds = String.raw`(?:(?:declare|abstract|async|opaque|const(?=\s+enum\b))\s+)*(?:function\b\s*\*?|(?:class|interface|type|enum|namespace|module|import(?:\s+type)?)\b)`;
const exported = new RegExp(
  String.raw`(?<![\w$.])export\b\s*(?:(default\b)|(?:type\s*)?(\{[^{}]*\})|(?:type\s*)?\*\s*(?:as\s+(${identifier})|from\b)|${kinds}\s*(${identifier})|((?:declare\s+)?(?:const|let|var)\b)|([=@]|\*))`,
  'g',
);
const word = new RegExp(identifier, 'g');
const declaratorStart = new RegExp(
  String.raw`\s*(?:(${identifier})(?=\s*[=:;,!]|[ \t]*[\r\n]|$)|[{[])`,
  'y',
);
const statementEnd = /;|\bexport\b|\n(?:import|const|let|var|function|class|type|interface)\b/;

/** The variables of the declaration that starts at `offset`. A pattern's keys are counted too. */
function declaredFrom(code: string, brackets: Brackets, offset: number): string[] {
  return itemsFrom(code, brackets, offset, statementEnd).flatMap(({ start }) => {
    declaratorStart.lastIndex = start;
    const match = declaratorStart.exec(code);
    if (!match || match[1]) return match?.[1] ?? [];
    const opening = declaratorStart.lastIndex - 1;
    return code.slice(opening, brackets.get(opening) ?? opening).match(word) ?? [];
  });
}

function scanModule(code: string, brackets: () => Brackets): ExportScan | undefined {
  const scan: ExportScan = { names: new Set(), format: 'module', isOpen: false };
  let hasExports = false;
  for (const match of code.matchAll(exported)) {
    const [whole, isDefault, list, namespace, declared, variables, unusual] = match;
    const names = variables
      ? declaredFrom(code, brackets(), match.index + whole.length)
      : list
        ? namesListedIn(list, 0).map(({ local }) => local)
        : [isDefault ?? namespace ?? declared];
    for (const name of names) if (name) scan.names.add(name);
    scan.isOpen ||= unusual !== undefined || /['"]/.test(list ?? '');
    hasExports = true;
  }
  return hasExports ? scan : undefined;
}

const commonJsUse = new RegExp(
  String.raw`(?<![\w$.])(?:module\s*\.\s*)?exports\b(?:\s*\.\s*(${identifier})|\s*=\s*(\{))?`,
  'g',
);
const property = new RegExp(String.raw`^\s*(?:(?:async|get|set)\s+)?\*?\s*(${identifier})`);

/** Of the object literal whose brace is just before `offset`. A spread, computed or quoted key gives undefined. */
function keysFrom(code: string, brackets: Brackets, offset: number): (string | undefined)[] {
  const items = itemsFrom(code, brackets, offset, /;/);
  if (items.at(-1)?.end !== brackets.get(offset - 1)) return [undefined];
  return items
    .map(({ start, end }) => code.slice(start, end).trim())
    .filter((entry) => entry !== '')
    .map((entry) => property.exec(entry)?.[1]);
}

function scanCommonJs(code: string, brackets: () => Brackets): ExportScan | undefined {
  const names = [...code.matchAll(commonJsUse)].flatMap(
    ({ 0: whole, 1: name, 2: brace, index }) => {
      // `const api = module.exports = {}` may add to it under that other name.
      const isAliased = /=\s*\(?$/.test(code.slice(Math.max(0, index - 8), index));
      return brace && !isAliased ? keysFrom(code, brackets(), index + whole.length) : [name];
    },
  );
  if (names.length === 0) return undefined;
  const known = names.filter((name) => name !== undefined);
  return { names: new Set(known), format: 'commonjs', isOpen: known.length < names.length };
}

/** `code` is `text` after `blankLiterals`. */
export function scanExports(text: string, code: string, brackets: () => Brackets): ExportScan {
  const asModule = scanModule(code, brackets);
  const asCommonJs = code.includes('exports') ? scanCommonJs(code, brackets) : undefined;
  const scan = asModule ?? asCommonJs;
  if (!scan)
    return { names: new Set(), format: 'module', isOpen: !/^import\b(?!\s*\()/m.test(code) };
  // Text in JSX can pass for the start of a comment or a template, and hide what follows.
  const mayHideCode = code.split('{').length !== code.split('}').length;
  const isMixed = asModule !== undefined && /\bmodule\s*\.\s*exports\b/.test(code);
  return { ...scan, isOpen: scan.isOpen || mayHideCode || isMixed || text.includes('@typedef') };
}
