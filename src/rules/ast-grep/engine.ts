import type { Span } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Matcher, Rewriting } from './check.ts';
import type { Language } from './languages.ts';

export type Query = Matcher & Pick<Rewriting, 'transform'>;

/** What the native and the WebAssembly bindings have in common. */
export interface SyntaxNode {
  kind(): string;
  text(): string;
  range(): Record<'start' | 'end', { index: number }>;
  parent(): SyntaxNode | null | undefined;
  children(): SyntaxNode[];
  nextAll(): SyntaxNode[];
  prevAll(): SyntaxNode[];
  matches(query: Query): boolean;
  /** The node itself is among those tried. */
  find(query: Query): SyntaxNode | null | undefined;
  findAll(query: Query): SyntaxNode[];
  getMatch(name: string): SyntaxNode | null | undefined;
  getMultipleMatches(name: string): SyntaxNode[];
  getTransformed(name: string): string | null | undefined;
}

export interface Tree {
  root: SyntaxNode;
  /** The offsets at which the parser had to skip or invent something. */
  faults(): number[];
}

export interface Grammar {
  /** The tree and its nodes last only as long as `use`. */
  parse<Result>(text: string, use: (tree: Tree) => Result): Result;
}

/** A trap or an overflow skips the WebAssembly module's own unwinding, and every later call into it fails. */
export function isCrash(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  return name === 'RuntimeError' || (name === 'RangeError' && /call stack/.test(message ?? ''));
}

export function spanOfNode(node: SyntaxNode): Span {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}

/** A token that the parser invented has no kind of its own, but it is the only leaf with no text. */
const faultQuery: Query = {
  rule: {
    any: [{ kind: 'ERROR' }, { all: [{ not: { has: { pattern: '$$_' } } }, { regex: '^$' }] }],
  },
};

export async function nativeGrammar(language: Language): Promise<Grammar | undefined> {
  if (language === 'python') return undefined;
  // It is an optional dependency, and the bundle may run with no node_modules at all.
  const native = await import('@ast-grep/napi').catch(() => undefined);
  if (!native) return undefined;
  const name = { javascript: 'JavaScript', typescript: 'TypeScript', tsx: 'Tsx' }[language];
  return {
    parse(text, use) {
      const root = native.parse(name, text).root() as unknown as SyntaxNode;
      const faults = (): number[] =>
        text.trim() === '' ? [] : root.findAll(faultQuery).map((node) => spanOfNode(node).start);
      return use({ root, faults });
    },
  };
}

const grammars = new Map<Language, Promise<Grammar>>();

/** Native where that is installed, and otherwise WebAssembly. */
export function loadGrammar(language: Language): Promise<Grammar> {
  return remembered(grammars, language, async () => {
    const native =
      process.env.HUNKWISE_AST_GREP === 'wasm' ? undefined : await nativeGrammar(language);
    return native ?? (await import('./webassembly.ts')).webAssemblyGrammar(language);
  });
}
