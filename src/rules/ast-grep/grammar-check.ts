import type { Language } from '../../engine/language-table.ts';
import type { SyntaxCheck } from '../../engine/source-file.ts';
import { loadGrammar } from './engine.ts';
import type { Query } from './tree.ts';

function emptyNodes(kind: string): Query {
  return { rule: { kind, not: { has: { pattern: '$_', not: { kind: 'comment' } } } } };
}

export async function grammarCheck(language: Language): Promise<SyntaxCheck> {
  const grammar = await loadGrammar(language);
  const kinds = language.grammar?.neverEmpty ?? [];
  return (text) =>
    grammar.parse(text, ({ root, faults }) => ({
      unparsed: faults().map(() => 'Invalid syntax.'),
      invalid: kinds
        .flatMap((kind) => root.findAll(emptyNodes(kind)))
        .map(() => 'Expected an indented block.'),
    }));
}
