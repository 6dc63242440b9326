import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import type { Listeners, SyntaxContext } from '../../syntax/walk.ts';
import { referencesTo } from '../ast/bindings.ts';
import { callTaking, isOperation, lastName, wrapped } from '../ast/expressions.ts';
import { nodeAt } from '../ast/positions.ts';
import type { Piece } from '../ast/strings.ts';
import { piecesOf } from '../ast/strings.ts';
import { hole, readsAsProse, statementsOf } from './sql-text.ts';

/** A string that holds SQL. */
export interface Query {
  node: ts.Expression;
  /** With what `+=` later adds to its variable. */
  pieces: Piece[];
  /** The pieces joined, with a `hole` for each value. */
  text: string;
  statements: string[];
  /** The calls that send it to a database. */
  runs: ts.Node[];
  /** It is only returned or stored, so what becomes of it is decided elsewhere. */
  isHandedOn: boolean;
  /** Other code may add clauses to it. */
  isFragment: boolean;
}

function isQueryMethod(name: string): boolean {
  return /^(?:\$?(?:query|exec|raw|unsafe|prepare|sql)|(?:run|all|get|any|one|many|none|oneOrNone|manyOrNone|command)$)|(?:Query|Sql|SQL|Raw)$/.test(
    name,
  );
}

/** The whole template or concatenation that a piece of text belongs to. */
function wholeString(piece: ts.Node): ts.Node {
  const { parent } = wrapped(piece);
  const continues = ts.isTemplateExpression(parent) || isOperation(parent, ts.SyntaxKind.PlusToken);
  if (ts.isTemplateMiddleOrTemplateTail(piece)) return wholeString(parent.parent);
  return continues ? wholeString(parent) : piece;
}

/** Where a string's value goes: the place it stands in, or each use of the variable that holds it. */
function usesOf(value: ts.Node): ts.Node[] {
  const node = wrapped(value);
  const { parent } = node;
  if (ts.isVariableDeclaration(parent)) return referencesTo(parent).map(wrapped);
  return ts.isConditionalExpression(parent) ? usesOf(parent) : [node];
}

function runOf(use: ts.Node): ts.Node | undefined {
  const { parent } = use;
  const isSetting =
    ts.isObjectLiteralElement(parent) && /^(?:text|sql|query)$/.test(parent.name?.getText() ?? '');
  const call = callTaking(isSetting ? parent.parent : use);
  return call && isQueryMethod(lastName(call.expression)) ? call : undefined;
}

function isArgument(use: ts.Node): boolean {
  const call = callTaking(use);
  return (
    call !== undefined &&
    !isComposed(use) &&
    !/^(?:log|debug|info|warn|error|\w*Error)$/.test(lastName(call.expression))
  );
}

function isComposed({ parent }: ts.Node): boolean {
  return (
    ts.isTemplateSpan(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    isOperation(
      parent,
      ts.SyntaxKind.PlusToken,
      ts.SyntaxKind.PlusEqualsToken,
      ts.SyntaxKind.EqualsToken,
    ) ||
    (ts.isPropertyAccessExpression(parent) && parent.name.text === 'concat') ||
    (ts.isCallExpression(parent) &&
      /^(?:push|append|concat|startsWith|includes)$/.test(lastName(parent.expression)))
  );
}

/** `isClause` is for a string that is known to be part of a statement. */
export function queryAt(node: ts.Expression, isClause = false): Query | undefined {
  const { parent } = node;
  const tagged = ts.isTaggedTemplateExpression(parent) ? parent : undefined;
  const onlyFormats =
    tagged && /^(?:String\.raw|dedent|outdent|stripIndents?|oneLine)$/.test(tagged.tag.getText());
  // Any other tag is given the values apart from the text, and may put anything in their place.
  if (tagged && !onlyFormats && ts.isTemplateExpression(node)) return undefined;

  const uses = usesOf(tagged ?? node);
  const appended = uses.flatMap((use) =>
    use !== node &&
    isOperation(use.parent, ts.SyntaxKind.PlusEqualsToken) &&
    use.parent.left === use
      ? piecesOf(use.parent.right)
      : [],
  );
  const pieces = [...piecesOf(node), ...appended];
  const text = pieces.map((piece) => (typeof piece === 'string' ? piece : hole)).join('');
  const runs = uses.flatMap((use) => runOf(use) ?? []);
  const statements = statementsOf(text).filter((each) => runs.length > 0 || !readsAsProse(each));
  if (statements.length === 0 && !isClause) return undefined;
  return {
    node,
    pieces,
    text,
    statements,
    runs,
    isHandedOn: uses.length > 0 && runs.length === 0 && !uses.some(isArgument),
    isFragment: uses.some(isComposed),
  };
}

/** Use it through `file.derive`. */
export function queriesOf(file: SourceFile): Query[] {
  const strings = new Set<ts.Node>();
  for (const { index } of file.text.matchAll(
    /(?<![.\w<])(?:select(?=\s+[^\s=,}]|\*)|(?:insert|replace)\s[\w\s]*into\b|update\s+[^\s=]|delete\s+from\b)/gi,
  )) {
    const node = nodeAt(file.derive(syntaxTreeOf), index);
    const isText = ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node);
    if (isText && node.getStart() < index) strings.add(wholeString(node));
  }
  return [...strings].flatMap((node) => queryAt(node as ts.Expression) ?? []);
}

/** The listeners of a rule that only reads SQL: `faultIn` gives the message for a query that breaks it. */
export function checkQueries(
  { file, report }: SyntaxContext,
  faultIn: (query: Query) => string | false,
  isDoubtful: (query: Query) => boolean = () => false,
): Listeners {
  return {
    SourceFile() {
      for (const query of file.derive(queriesOf)) {
        const message = faultIn(query);
        if (message) report(query.node, { message, doubtful: isDoubtful(query) });
      }
    },
  };
}
