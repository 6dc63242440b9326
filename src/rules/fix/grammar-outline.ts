import type { Language } from '../../engine/language-table.ts';
import { loadGrammar } from '../ast-grep/engine.ts';
import type { SyntaxNode } from '../ast-grep/tree.ts';
import { isComment, spanOfNode } from '../ast-grep/tree.ts';
import type { Outliner, OutlineNode, Role } from './outline.ts';

// Grammars name their nodes by habit and not by standard. A node that is taken for "other" is
// still checked for staying in its place.
const listKind =
  /^(?:block|statements|statement_list|body_statement|block_body|then|do_group|case_statement|switch_section|switch_block_statement_group)$|_case$/;
const statementKind = /_statement$/;
const operandKind =
  /expression$|_operator$|(?:^|_)(?:call|invocation|literal|identifier|access)$|^(?:attribute|subscript|lambda|binary|unary|conditional|await|integer|float|string|name|variable_name|range)$/;
const effectKind =
  /(?:^|_)(?:call|invocation|assignment|update|yield|object_creation|new)(?:_expression)?$|^named_expression$/;

function roleOf(node: SyntaxNode, parentRole: Role, text: string, language: Language): Role {
  if (!node.isNamed()) return 'other';
  const kind = node.kind();
  const hasBraces =
    text[spanOfNode(node).start] === '{' && /block|body|compound|declaration_list/.test(kind);
  if (hasBraces || listKind.test(kind)) return 'list';
  if (parentRole === 'list' || statementKind.test(kind)) return 'statement';
  return operandKind.test(kind) && !language.grammar?.hasNoOperands ? 'operand' : 'other';
}

function outlineOf(node: SyntaxNode, role: Role, text: string, language: Language): OutlineNode {
  let children: OutlineNode[] | undefined;
  const findChildren = (): OutlineNode[] =>
    node
      .children()
      .filter((child) => !isComment(child))
      .map((child) => outlineOf(child, roleOf(child, role, text, language), text, language))
      .filter(({ start, end }) => start < end);
  const kind = node.kind();
  return {
    ...spanOfNode(node),
    kind,
    role,
    hasEffect: effectKind.test(kind),
    children: () => (children ??= findChildren()),
  };
}

export async function grammarOutliner(language: Language): Promise<Outliner> {
  const grammar = await loadGrammar(language);
  return {
    language,
    parse: (text, use) =>
      grammar.parse(text, ({ root, faults }) =>
        use({ root: outlineOf(root, 'list', text, language), faults: faults().length }),
      ),
  };
}
