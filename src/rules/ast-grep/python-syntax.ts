import type { SyntaxCheck } from '../../engine/source-file.ts';
import type { Query } from './tree.ts';
import { loadGrammar } from './engine.ts';

/** The grammar accepts a block with no statement, which is what deleting a body's last line leaves. */
const emptyBlock: Query = {
  rule: { kind: 'block', not: { has: { pattern: '$_', not: { kind: 'comment' } } } },
};

export async function pythonCheck(): Promise<SyntaxCheck> {
  const grammar = await loadGrammar('python');
  return (text) =>
    grammar.parse(text, ({ root, faults }) => ({
      unparsed: faults().map(() => 'Invalid syntax.'),
      invalid: root.findAll(emptyBlock).map(() => 'Expected an indented block.'),
    }));
}
