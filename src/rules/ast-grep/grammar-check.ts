import type { Span } from '../../engine/finding.ts';
import type { Language } from '../../engine/language-table.ts';
import type { SyntaxCheck } from '../../engine/source-file.ts';
import { plural } from '../../text/plural.ts';
import { loadGrammar } from './engine.ts';
import type { Query } from './tree.ts';

function emptyNodes(kind: string): Query {
  return { rule: { kind, not: { has: { pattern: '$_', not: { kind: 'comment' } } } } };
}

/** Code that a grammar cannot read may still be valid. A fix may leave such code, but not add to it or change it. */
function describe({ start, end }: Span): string {
  return start === end
    ? 'Something is missing.'
    : `${plural(end - start, 'character')} cannot be parsed.`;
}

export async function grammarCheck(language: Language): Promise<SyntaxCheck> {
  const grammar = await loadGrammar(language);
  const { complete, neverEmpty = [] } = language.grammar ?? {};
  return (text) =>
    grammar.parse(text, ({ root, faults }) => {
      const empty = neverEmpty
        .flatMap((kind) => root.findAll(emptyNodes(kind)))
        .map(() => 'Expected an indented block.');
      return complete
        ? { unparsed: faults().map(() => 'Invalid syntax.'), invalid: empty }
        : { unparsed: [], invalid: [...faults().map(describe), ...empty] };
    });
}
