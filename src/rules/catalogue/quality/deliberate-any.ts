import { ts } from 'ts-morph';
import { hasModifier, unwrapped, wrapped } from '../ast/expressions.ts';

/** The implementation of an overloaded function, whose types callers never see. */
function implementsOverloads(node: ts.Node): boolean {
  if (!ts.isFunctionDeclaration(node) && !ts.isMethodDeclaration(node)) return false;
  const isOverload = (other: ts.Node): boolean =>
    other.end === node.pos && other.kind === node.kind && !(other as ts.FunctionDeclaration).body;
  return ts.forEachChild(node.parent, isOverload) ?? false;
}

function isCatchAllParameter(node: ts.Node): boolean {
  if (!ts.isParameter(node)) return false;
  const { type } = node.parent;
  const isOfTypeGuard = type !== undefined && ts.isTypePredicateNode(type);
  return isOfTypeGuard || node.dotDotDotToken !== undefined || node.name.getText().startsWith('_');
}

function worksOnAnyType(node: ts.Node): boolean {
  return (
    (node as { typeParameters?: unknown }).typeParameters !== undefined ||
    ts.isConditionalTypeNode(node) ||
    ts.isFunctionTypeNode(node) ||
    ts.isCallSignatureDeclaration(node) ||
    isCatchAllParameter(node) ||
    implementsOverloads(node)
  );
}

/** Places where `any` matches every type on purpose, and `unknown` would often not compile. */
export function isIdiomatic(keyword: ts.Node): boolean {
  const { parent } = keyword;
  const isWildcard =
    ts.isTypeReferenceNode(parent) &&
    !/^(?:Array|ReadonlyArray|Promise|Record|Map|Set)$/.test(parent.typeName.getText());
  return (
    isWildcard ||
    ts.isTypeOperatorNode(parent) ||
    ts.findAncestor(keyword, worksOnAnyType) !== undefined
  );
}

/** The function whose parameter types or return type hold the node. */
function signatureOf(node: ts.Node): ts.SignatureDeclaration | undefined {
  const owner = ts.findAncestor(
    node,
    (each) => !ts.isTypeNode(each) && !ts.isTypeElement(each) && !ts.isParameter(each),
  );
  return owner && ts.isFunctionLike(owner) ? owner : undefined;
}

function isInherited(method: ts.MethodDeclaration): boolean {
  const { OverrideKeyword, PrivateKeyword, ProtectedKeyword, ImplementsKeyword } = ts.SyntaxKind;
  const clauses = ts.isClassLike(method.parent) ? method.parent.heritageClauses : undefined;
  if (!clauses || hasModifier(method, PrivateKeyword)) return false;
  return (
    hasModifier(method, OverrideKeyword) ||
    hasModifier(method, ProtectedKeyword) ||
    clauses.some(({ token }) => token === ImplementsKeyword)
  );
}

/** Whether other code dictates the type: a base class, a library or the platform. */
export function mirrorsOtherCode(keyword: ts.Node): boolean {
  const { parent } = keyword;
  const signature = signatureOf(keyword);
  if (signature && ts.isMethodDeclaration(signature) && isInherited(signature)) return true;
  const castsGlobal =
    ts.isAsExpression(parent) &&
    /^(?:globalThis|global|window|self|navigator|process)$/.test(unwrapped(parent).getText());
  const isAmbient = (node: ts.Node): boolean => hasModifier(node, ts.SyntaxKind.DeclareKeyword);
  return castsGlobal || ts.findAncestor(keyword, isAmbient) !== undefined;
}

/** The value gets a real type at once, as in `x as any as Row`. */
export function isRetyped({ parent }: ts.Node): boolean {
  if (!ts.isAsExpression(parent) && !ts.isCallExpression(parent)) return false;
  const outer = wrapped(parent);
  return (
    outer !== parent && ts.isAsExpression(outer) && outer.type.kind !== ts.SyntaxKind.AnyKeyword
  );
}
