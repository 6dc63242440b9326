import type { Span } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Language } from '../../engine/language-table.ts';
import type { Grammar, Query, SyntaxNode } from './tree.ts';
import { spanOfNode } from './tree.ts';

/** A token that the parser invented has no kind of its own, but it is the only leaf with no text. */
const faultQuery: Query = {
  rule: {
    any: [{ kind: 'ERROR' }, { all: [{ not: { has: { pattern: '$$_' } } }, { regex: '^$' }] }],
  },
};

export async function nativeGrammar(language: Language): Promise<Grammar | undefined> {
  const name = language.grammar?.native;
  if (!name) return undefined;
  // It is an optional dependency, and the bundle may run with no node_modules at all.
  const native = await import('@ast-grep/napi').catch(() => undefined);
  if (!native) return undefined;
  return {
    language,
    parse(text, use) {
      const root = native.parse(name, text).root() as unknown as SyntaxNode;
      const faults = (): Span[] =>
        text.trim() === '' ? [] : root.findAll(faultQuery).map(spanOfNode);
      const hasSkipped = (): boolean => Boolean(root.find({ rule: { kind: 'ERROR' } }));
      return use({ root, faults, hasSkipped });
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
