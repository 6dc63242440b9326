import { ts } from 'ts-morph';

type Wrapper = ts.Expression & { expression: ts.Expression };

function isWrapper(node: ts.Node): node is Wrapper {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isSatisfiesExpression(node)
  );
}

/** The expression inside any brackets and type assertions. */
export function unwrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}

/** The expression with the brackets and type assertions around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** The last name in `a`, `a.b` or `a['b']`, and '' for anything else. */
export function lastName(expression: ts.Expression): string {
  const node = unwrapped(expression);
  if (ts.isIdentifier(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  return ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
    ? node.argumentExpression.text
    : '';
}

/** The `a` of `a.b` or `a[b]`. */
export function receiverOf(expression: ts.Expression): ts.Expression | undefined {
  const node = unwrapped(expression);
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? unwrapped(node.expression)
    : undefined;
}

/** The names along a chain, with its calls left out: `this.db.user().find` gives `this.db.user.find`. */
export function dottedName(expression: ts.Expression): string {
  const node = unwrapped(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  if (ts.isCallExpression(node)) return dottedName(node.expression);
  if (ts.isTaggedTemplateExpression(node)) return dottedName(node.tag);
  const receiver = receiverOf(node);
  return receiver ? `${dottedName(receiver)}.${lastName(node)}` : lastName(node);
}

/** The call that a node is an argument of. */
export function callTaking(node: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const argument = wrapped(node);
  const { parent } = argument;
  return ts.isCallOrNewExpression(parent) && parent.expression !== argument ? parent : undefined;
}

/** Without `matched`, the compiler would take a false answer to mean "not a binary expression". */
export function isOperation(
  node: ts.Node,
  ...operators: ts.SyntaxKind[]
): node is ts.BinaryExpression & { matched: true } {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export function isAssignment(
  node: ts.Node,
): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  return (
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
    node.operatorToken.kind <= ts.SyntaxKind.LastAssignment
  );
}

export function isLiteral(node: ts.Expression): boolean {
  return ts.isLiteralExpression(node) || /^(?:true|false|null|undefined)$/.test(node.getText());
}

export function isIncrement(node: ts.Node): boolean {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken ||
      node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

export function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && (node.modifiers?.some((each) => each.kind === kind) ?? false);
}

/** Whether the node or anything in it passes the test. */
export function contains(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => contains(child, test)) ?? false);
}

/** Whether a block with no statements has a comment in it, or after it on the same line. */
export function hasComment(block: ts.Block): boolean {
  return (
    /\/[/*]/.test(block.getText()) ||
    ts.getTrailingCommentRanges(block.getSourceFile().text, block.end) !== undefined
  );
}
