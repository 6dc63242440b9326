import fs from 'node:fs';
import v8 from 'node:v8';
import type * as AstGrep from '@ast-grep/wasm';
import type { Node, Tree as ParserTree } from 'web-tree-sitter';
import { Language as ParserLanguage, Parser } from 'web-tree-sitter';
import type { Span } from '../../engine/finding.ts';
import { bundlePath } from '../../runtime/bundle.ts';
import type { Grammar, SyntaxNode } from './tree.ts';
import { isCrash } from './tree.ts';
import type { Language } from '../../engine/language-table.ts';

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  instantiate(bytes: Uint8Array, imports: object): Promise<{ instance: { exports: object } }>;
};

/** Trees that are still in the parser's memory, which no garbage collector reaches. */
const liveTrees: ParserTree[] = [];

/** ast-grep frees no tree, and makes one for each pattern of each search, so all are noted here. */
function noteEveryTree(): void {
  const { parse } = Parser.prototype;
  Parser.prototype.parse = function (...input) {
    const tree = parse.apply(this, input);
    if (tree) liveTrees.push(tree);
    return tree;
  };
}

/** The package's own entry imports its .wasm file as a module, which Node 20 cannot. */
async function instantiate(): Promise<typeof AstGrep> {
  const bindings = await import('@ast-grep/wasm/wasm_bg.js');
  const bytes = fs.readFileSync(bundlePath('vendor/ast-grep.wasm'));
  const { instance } = await WebAssembly.instantiate(bytes, { './wasm_bg.js': bindings });
  bindings.__wbg_set_wasm(instance.exports);
  (instance.exports as { __wbindgen_start(): void }).__wbindgen_start();
  await bindings.initializeTreeSitter();
  noteEveryTree();
  return bindings;
}

function faultsIn(root: Node): Span[] {
  const faults: Span[] = [];
  const waiting: Node[] = root.hasError ? [root] : [];
  for (const node of waiting) {
    if (node.isError || node.isMissing) faults.push({ start: node.startIndex, end: node.endIndex });
    else for (const child of node.children) if (child.hasError) waiting.push(child);
  }
  return faults.sort((a, b) => a.start - b.start);
}

let instance: Promise<typeof AstGrep> | undefined;

function grammarPath(language: Language): string {
  return bundlePath(`vendor/tree-sitter-${language.name}.wasm`);
}

/** The kinds of node that a grammar has, which the native binding cannot list. */
export async function kindsOf(language: Language): Promise<string[]> {
  await (instance ??= instantiate());
  const grammar = await ParserLanguage.load(grammarPath(language));
  return grammar.types.filter((_, id) => grammar.nodeTypeIsNamed(id));
}

const optimisingFlags = ['wasm-lazy-compilation', 'wasm-dynamic-tiering', 'wasm-tier-up'];

/** While a module is held, V8 reuses its code for the same bytes. */
const precompiled: object[] = [];

/**
 * V8 takes ten seconds to optimise the lexer of a grammar such as Swift's, and the process cannot end
 * meanwhile. The flags are put back at once, as the cache of compiled JavaScript depends on them.
 */
function compileUnoptimised(language: Language): void {
  const bytes = fs.readFileSync(grammarPath(language));
  for (const flag of optimisingFlags) v8.setFlagsFromString(`--no-${flag}`);
  try {
    precompiled.push(new WebAssembly.Module(bytes));
  } finally {
    for (const flag of optimisingFlags) v8.setFlagsFromString(`--${flag}`);
  }
}

export async function webAssemblyGrammar(language: Language): Promise<Grammar> {
  const astGrep = await (instance ??= instantiate());
  if (!language.script) compileUnoptimised(language);
  await astGrep.registerDynamicLanguage({
    [language.name]: {
      libraryPath: grammarPath(language),
      expandoChar: language.grammar?.expando ?? '$',
    },
  });
  return {
    language,
    parse(text, use) {
      const older = liveTrees.length;
      const parsed = astGrep.parse(language.name, text);
      const root = parsed.root();
      let hasCrashed = false;
      try {
        const { rootNode } = parsed.getInnerTree() as ParserTree;
        const faults = (): Span[] => faultsIn(rootNode);
        const hasSkipped = (): boolean => faults().some(({ start, end }) => start < end);
        return use({ root: root as SyntaxNode, faults, hasSkipped });
      } catch (error) {
        hasCrashed = isCrash(error);
        throw error;
      } finally {
        if (!hasCrashed) {
          root.free();
          parsed.free();
          for (const tree of liveTrees.splice(older)) tree.delete();
        }
      }
    },
  };
}
