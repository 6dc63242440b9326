import { ts } from 'ts-morph';
import { valueOf } from './bindings.ts';
import { isOperation, unwrapped } from './expressions.ts';

/** Fixed text, or an expression whose value is spliced in. */
export type Piece = string | ts.Expression;

/** A string literal, template or concatenation, taken apart in order. */
export function piecesOf(expression: ts.Expression): Piece[] {
  const node = unwrapped(expression);
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text]),
    ];
  return isOperation(node, ts.SyntaxKind.PlusToken)
    ? [...piecesOf(node.left), ...piecesOf(node.right)]
    : [node];
}

/** The values spliced into a string that the source does not fix, followed through variables. */
export function unknownPartsOf(
  expression: ts.Expression,
  isHarmless: (part: ts.Expression) => boolean = () => false,
  depth = 0,
): ts.Expression[] {
  const node = valueOf(expression);
  if (ts.isLiteralExpression(node) || isHarmless(unwrapped(expression)) || isHarmless(node))
    return [];
  const { BarBarToken, QuestionQuestionToken, PlusToken } = ts.SyntaxKind;
  let parts: Piece[] | undefined;
  if (ts.isConditionalExpression(node)) parts = [node.whenTrue, node.whenFalse];
  else if (isOperation(node, BarBarToken, QuestionQuestionToken)) parts = [node.left, node.right];
  else if (ts.isTemplateExpression(node) || isOperation(node, PlusToken)) parts = piecesOf(node);
  if (!parts || depth > 6) return [unwrapped(expression)];
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : unknownPartsOf(part, isHarmless, depth + 1),
  );
}
