import { ts } from 'ts-morph';
import { isReference } from './bindings.ts';
import { unwrapped } from './expressions.ts';

/** The ways on from a statement: 'next', or a jump such as 'break' or 'continue outer'. Leaving the function is none. */
type Exits = string[];

const next = 'next';

function exitsOfList(statements: readonly ts.Statement[]): Exits {
  const jumps: Exits = [];
  for (const statement of statements) {
    const exits = exitsOf(statement);
    jumps.push(...exits.filter((exit) => exit !== next));
    if (!exits.includes(next)) return jumps;
  }
  return [...jumps, next];
}

function isEndless(loop: ts.IterationStatement): boolean {
  if (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) return false;
  const condition = ts.isForStatement(loop)
    ? loop.condition
    : (loop as ts.WhileStatement).expression;
  if (!condition) return true;
  const test = unwrapped(condition);
  return (
    test.kind === ts.SyntaxKind.TrueKeyword ||
    (ts.isLiteralExpression(test) &&
      (ts.isNumericLiteral(test) ? test.text !== '0' : test.text !== ''))
  );
}

/** Whether an exit from a loop's body starts its next turn. */
function repeats(loop: ts.Node, exit: string): boolean {
  const { parent } = loop;
  if (exit === next || exit === 'continue') return true;
  return (
    ts.isLabeledStatement(parent) &&
    (exit === `continue ${parent.label.text}` || repeats(parent, exit))
  );
}

function reachesTest(loop: ts.IterationStatement): boolean {
  return !ts.isDoStatement(loop) || exitsOf(loop.statement).some((exit) => repeats(loop, exit));
}

function exitsOfLoop(loop: ts.IterationStatement): Exits {
  const leaving = exitsOf(loop.statement)
    .filter((exit) => !repeats(loop, exit))
    .map((exit) => (exit === 'break' ? next : exit));
  return reachesTest(loop) && !isEndless(loop) ? [...leaving, next] : leaving;
}

function exitsOfSwitch({ caseBlock: { clauses } }: ts.SwitchStatement): Exits {
  const exits = clauses.flatMap((clause) =>
    exitsOfList(clause.statements).filter((exit) => exit !== next || clause === clauses.at(-1)),
  );
  return [
    ...exits.map((exit) => (exit === 'break' ? next : exit)),
    ...(clauses.some(ts.isDefaultClause) ? [] : [next]),
  ];
}

function mayThrow(node: ts.Node): boolean {
  if (ts.isDoStatement(node) && !reachesTest(node)) return mayThrow(node.statement);
  if (ts.isCatchClause(node) && !reachesCatch(node.parent)) return false;
  if (ts.isBlock(node))
    return node.statements.slice(0, reachableCount(node.statements)).some(mayThrow);
  return (
    isReference(node) ||
    ts.isCallLikeExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isThrowStatement(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    (ts.forEachChild(node, mayThrow) ?? false)
  );
}

/** A catch block is out of reach after a try block that only leaves, such as `try { return 1; }`. */
export function reachesCatch({ tryBlock }: ts.TryStatement): boolean {
  return mayThrow(tryBlock) || completes(tryBlock);
}

function exitsOfTry(node: ts.TryStatement): Exits {
  const { tryBlock, catchClause, finallyBlock } = node;
  const exits = [
    ...exitsOf(tryBlock),
    ...(catchClause && reachesCatch(node) ? exitsOf(catchClause.block) : []),
  ];
  return finallyBlock
    ? exitsOf(finallyBlock).flatMap((exit) => (exit === next ? exits : [exit]))
    : exits;
}

function exitsOf(node: ts.Statement): Exits {
  if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) return [];
  if (ts.isBreakOrContinueStatement(node))
    return [`${ts.isBreakStatement(node) ? 'break' : 'continue'} ${node.label?.text ?? ''}`.trim()];
  if (ts.isBlock(node)) return exitsOfList(node.statements);
  if (ts.isIfStatement(node))
    return [
      ...exitsOf(node.thenStatement),
      ...(node.elseStatement ? exitsOf(node.elseStatement) : [next]),
    ];
  if (ts.isIterationStatement(node, false)) return exitsOfLoop(node);
  if (ts.isSwitchStatement(node)) return exitsOfSwitch(node);
  if (ts.isTryStatement(node)) return exitsOfTry(node);
  if (ts.isLabeledStatement(node))
    return exitsOf(node.statement).map((exit) =>
      exit === `break ${node.label.text}` ? next : exit,
    );
  return ts.isWithStatement(node) ? exitsOf(node.statement) : [next];
}

/** Whether the statement after this one can be reached. */
function completes(statement: ts.Statement): boolean {
  const { kind, elseStatement } = statement as ts.Statement &
    Partial<Pick<ts.IfStatement, 'elseStatement'>>;
  const { IfStatement, TryStatement, Block } = ts.SyntaxKind;
  // Most statements are answered here: the kinds that steer control lie from `if` to `try`.
  const steers =
    kind === IfStatement
      ? elseStatement
      : kind === Block || (kind > IfStatement && kind <= TryStatement);
  return !steers || exitsOf(statement).includes(next);
}

/** How many of a block's statements can be reached, from the first. */
export function reachableCount(statements: readonly ts.Statement[]): number {
  return (
    statements.findIndex((each, index) => index === statements.length - 1 || !completes(each)) + 1
  );
}
