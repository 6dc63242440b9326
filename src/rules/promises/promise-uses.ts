import { ts } from 'ts-morph';
import { declarationOf, isWritten, referencesTo } from '../catalogue/ast/bindings.ts';
import { callTaking, dottedName, lastName, wrapped } from '../catalogue/ast/expressions.ts';

/** 'handled' is awaited or chained. 'passed on' leaves it to other code. */
export type PromiseUse = 'tested' | 'used as a value' | 'dropped' | 'handled' | 'passed on';

const takesPlainValues =
  /^(?:JSON\.(?:stringify|parse)|Object\.(?:keys|values|entries)|String|Number|Boolean|parseInt|parseFloat|(?:res|reply|\w*Response)\.(?:json|send))$/;

function useOfResult(owner: ts.Node | undefined): PromiseUse {
  if (!owner || ts.getCombinedModifierFlags(owner as ts.Declaration) & ts.ModifierFlags.Async)
    return 'passed on';
  const taker = callTaking(owner);
  const method =
    taker && ts.isPropertyAccessExpression(taker.expression) ? lastName(taker.expression) : '';
  return /^(?:filter|some|every|find|findIndex|findLast)$/.test(method) ? 'tested' : 'passed on';
}

function useAsOperand(
  node: ts.Node,
  operation: ts.BinaryExpression,
  checker: ts.TypeChecker,
): PromiseUse {
  const { operatorToken, left, right } = operation;
  const operator = operatorToken.getText();
  if (['&&', '||', '??'].includes(operator))
    return node === left ? 'tested' : useOf(operation, checker, false);
  if (operator === '=' && ts.isIdentifier(left)) return useAfterAssignment(left, checker);
  if (operator === '=') return ts.isObjectLiteralExpression(left) ? 'used as a value' : 'passed on';
  if (/^[=!]==?$/.test(operator)) {
    // Two promises may be compared with each other.
    const other = node === left ? right : left;
    const isPlain =
      ts.isLiteralExpression(other) || /^(?:true|false|null|undefined)$/.test(other.getText());
    return isPlain ? 'used as a value' : 'passed on';
  }
  return /^(?:[-+*/%<>]=?|in)$/.test(operator) ? 'used as a value' : 'passed on';
}

function useAsArgument(
  node: ts.Node,
  call: ts.CallExpression,
  checker: ts.TypeChecker,
): PromiseUse {
  if (takesPlainValues.test(dottedName(call.expression))) return 'used as a value';
  const [signature, ...overloads] = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const parameter =
    signature?.declaration?.parameters[call.arguments.findIndex((each) => each === node)];
  if (!parameter || overloads.length > 0 || !ts.isParameter(parameter) || !parameter.type)
    return 'passed on';
  const type = checker.getTypeFromTypeNode(parameter.type);
  const { StringLike, NumberLike, BooleanLike, Object: ObjectType } = ts.TypeFlags;
  const isRecord =
    type.flags & ObjectType && type.getProperties().length > 0 && !type.getProperty('then');
  return type.flags & (StringLike | NumberLike | BooleanLike) || isRecord
    ? 'used as a value'
    : 'passed on';
}

/** How a variable is used from `offset` on. If it is given another value there, nothing is known. */
function useOfHolder(
  declaration: ts.NamedDeclaration,
  offset: number,
  checker: ts.TypeChecker,
): PromiseUse {
  if ((declaration as ts.VariableDeclaration).type?.getText().includes('Promise'))
    return 'passed on';
  const later = referencesTo(declaration).filter(({ pos }) => pos >= offset);
  if (later.some(isWritten)) return 'passed on';
  const uses = later.map((each) => useOf(each, checker, false));
  if (uses.includes('handled')) return 'handled';
  return uses.find((use) => use === 'tested' || use === 'used as a value') ?? 'passed on';
}

function useAfterAssignment(target: ts.Identifier, checker: ts.TypeChecker): PromiseUse {
  const declaration = declarationOf(target);
  const ownerOf = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isFunctionLike);
  // A variable outside the function often keeps a promise for later calls.
  if (!declaration || ownerOf(declaration) !== ownerOf(target)) return 'passed on';
  return useOfHolder(declaration, target.parent.end, checker);
}

function useOfVariable(declaration: ts.VariableDeclaration, checker: ts.TypeChecker): PromiseUse {
  return ts.isIdentifier(declaration.name)
    ? useOfHolder(declaration, declaration.end, checker)
    : 'used as a value';
}

/** What the code around an expression does with the promise that it gives. */
export function useOf(
  expression: ts.Node,
  checker: ts.TypeChecker,
  followsVariable = true,
): PromiseUse {
  const node = wrapped(expression);
  const { parent } = node;
  if (ts.isAwaitExpression(parent) || ts.isVoidExpression(parent)) return 'handled';
  if (ts.isExpressionStatement(parent)) return 'dropped';
  if (ts.isPropertyAccessExpression(parent))
    return /^(?:then|catch|finally)$/.test(parent.name.text) ? 'handled' : 'used as a value';
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent))
    return 'tested';
  if (ts.isPrefixUnaryExpression(parent))
    return parent.operator === ts.SyntaxKind.ExclamationToken ? 'tested' : 'used as a value';
  if (ts.isConditionalExpression(parent))
    return parent.condition === node ? 'tested' : useOf(parent, checker, false);
  if (ts.isBinaryExpression(parent)) return useAsOperand(node, parent, checker);
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent))
    return useOfResult(ts.findAncestor(parent, ts.isFunctionLike));
  if (ts.isCallExpression(parent) && parent.expression !== node)
    return useAsArgument(node, parent, checker);
  if (ts.isVariableDeclaration(parent) && followsVariable) return useOfVariable(parent, checker);
  const isValue =
    ts.isElementAccessExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isSwitchStatement(parent) ||
    ts.isForOfStatement(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent));
  return isValue ? 'used as a value' : 'passed on';
}
