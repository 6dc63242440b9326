import { ts } from 'ts-morph';
import type { Language } from '../../engine/language-table.ts';
import { parseErrorsOf, parseScript } from '../syntax/parse.ts';
import type { Outliner, OutlineNode, Role } from './outline.ts';

function isOperand(node: ts.Node): boolean {
  const { parent } = node;
  const isName = (parent as ts.NamedDeclaration).name === node || 'tagName' in parent;
  const isJsxChild = ts.isJsxElement(parent) || ts.isJsxFragment(parent);
  const isFixedByGrammar =
    ts.isImportDeclaration(parent) || ts.isExportDeclaration(parent) || ts.isJsxAttribute(parent);
  if (isName || isJsxChild || isFixedByGrammar || ts.isSpreadElement(node)) return false;
  return ts.isExpression(node) || ts.isTypeNode(node);
}

function roleOf(node: ts.Node): Role {
  if (ts.isSourceFile(node) || ts.isBlock(node) || ts.isModuleBlock(node)) return 'list';
  if (ts.isCaseOrDefaultClause(node)) return 'list';
  if (ts.isStatement(node) || ts.isClassElement(node)) return 'statement';
  return isOperand(node) ? 'operand' : 'other';
}

function hasEffect(node: ts.Node): boolean {
  const { SyntaxKind } = ts;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(node))
    return [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
  return [
    SyntaxKind.CallExpression,
    SyntaxKind.NewExpression,
    SyntaxKind.TaggedTemplateExpression,
    SyntaxKind.YieldExpression,
    SyntaxKind.DeleteExpression,
    SyntaxKind.PostfixUnaryExpression,
  ].includes(node.kind);
}

function outlineOf(node: ts.Node, tree: ts.SourceFile): OutlineNode {
  let children: OutlineNode[] | undefined;
  const findChildren = (): OutlineNode[] => {
    const found: OutlineNode[] = [];
    // The text between JSX elements merges when one goes, so it marks no place.
    ts.forEachChild(node, (child) => {
      if (!ts.isJsxText(child)) found.push(outlineOf(child, tree));
    });
    return found.filter(({ start, end }) => start < end);
  };
  return {
    start: node.getStart(tree),
    end: node.end,
    kind: ts.SyntaxKind[node.kind],
    role: roleOf(node),
    hasEffect: hasEffect(node),
    children: () => (children ??= findChildren()),
  };
}

/** The compiler's parser accepts `a ?? b || c`, which the language does not. */
function mixesCoalescing(node: ts.Node): boolean {
  const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node) && ts.isBinaryExpression(node.parent)) {
    const operators = [node.operatorToken.kind, node.parent.operatorToken.kind];
    const isLogical =
      operators.includes(BarBarToken) || operators.includes(AmpersandAmpersandToken);
    if (isLogical && operators.includes(QuestionQuestionToken)) return true;
  }
  return ts.forEachChild(node, mixesCoalescing) ?? false;
}

export function scriptOutliner(language: Language): Outliner {
  return {
    language,
    parse(text, use) {
      const tree = parseScript('/fixed', text, false, language);
      const faults =
        parseErrorsOf(tree).length + Number(text.includes('??') && mixesCoalescing(tree));
      return use({ root: outlineOf(tree, tree), faults });
    },
  };
}
