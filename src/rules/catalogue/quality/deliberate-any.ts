import { ts } from 'ts-morph';
import { namesakesOf } from '../ast/bindings.ts';
import { hasModifier, isAssignment, receiverOf, unwrapped, wrapped } from '../ast/expressions.ts';

function takesAnything(node: ts.Node): boolean {
  return ts.isParameter(node) && node.dotDotDotToken !== undefined;
}

/** A type that exists to be matched against, as in `T extends Shape`. */
function isConstraint(node: ts.Node): boolean {
  if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return false;
  return (
    /^Any[A-Z]/.test(node.name.text) ||
    namesakesOf(node.name).some((use) => ts.findAncestor(use, ts.isTypeParameterDeclaration))
  );
}

/** Callers see only the signatures before it. */
function implementsOverloads(node: ts.Node): boolean {
  if (!ts.isFunctionDeclaration(node) && !ts.isMethodDeclaration(node)) return false;
  const isOverload = (other: ts.Node): boolean =>
    other.end === node.pos && other.kind === node.kind && !(other as ts.FunctionDeclaration).body;
  return ts.forEachChild(node.parent, isOverload) ?? false;
}

function worksOnAnyType(node: ts.Node): boolean {
  return (
    (node as { typeParameters?: unknown }).typeParameters !== undefined ||
    ts.isConditionalTypeNode(node) ||
    takesAnything(node) ||
    (ts.isParameter(node) && node.name.getText().startsWith('_')) ||
    ts.isFunctionTypeNode(node) ||
    ts.isCallSignatureDeclaration(node) ||
    ts.isComputedPropertyName(node) ||
    (ts.isParameter(node) &&
      node.parent.type !== undefined &&
      ts.isTypePredicateNode(node.parent.type)) ||
    isConstraint(node) ||
    implementsOverloads(node)
  );
}

/** Places where `any` matches every type on purpose, and `unknown` would often not compile. */
export function isIdiomatic(keyword: ts.Node): boolean {
  const { parent } = keyword;
  const isWildcard =
    ts.isTypeReferenceNode(parent) &&
    !/^(?:Array|ReadonlyArray|Promise|Record|Map|Set)$/.test(parent.typeName.getText());
  // Code that is generic over constrained types often knows more than the compiler can prove.
  const bridgesGenerics =
    ts.isAsExpression(parent) &&
    /<\s*\w+ extends |= <[A-Z]\w*[,>]/.test(keyword.getSourceFile().text);
  const carriesOnlyAType =
    ts.isAsExpression(parent) && /^(?:null|undefined)$/.test(parent.expression.getText());
  return (
    isWildcard ||
    bridgesGenerics ||
    carriesOnlyAType ||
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

/** It is cast to a type that is declared elsewhere, or takes the place of an object's own method. */
function standsIn(signature: ts.Node): boolean {
  const { parent } = wrapped(signature);
  return (
    ts.isAsExpression(wrapped(signature)) ||
    (isAssignment(parent) && receiverOf(parent.left) !== undefined)
  );
}

function describesOtherCode(node: ts.Node): boolean {
  return (
    hasModifier(node, ts.SyntaxKind.DeclareKeyword) ||
    (ts.isNewExpression(node) && node.expression.getText() === 'Proxy')
  );
}

/** The type is someone else's: that of a base class, a library or the platform. */
export function mirrorsOtherCode(keyword: ts.Node): boolean {
  const { parent } = keyword;
  const signature = signatureOf(keyword);
  if (
    signature &&
    (ts.isMethodDeclaration(signature) ? isInherited(signature) : standsIn(signature))
  )
    return true;
  const probesPlatform =
    ts.isAsExpression(parent) &&
    /^(?:globalThis|global|window|self|navigator|process|React|import\.meta)$/.test(
      unwrapped(parent).getText(),
    );
  const reachesInternals =
    ts.isAsExpression(parent) &&
    /^\)\??\._/.test(keyword.getSourceFile().text.slice(parent.end, parent.end + 4));
  return (
    probesPlatform || reachesInternals || ts.findAncestor(keyword, describesOtherCode) !== undefined
  );
}

/** The value gets a real type at once, as in `x as any as Row`. */
export function isRetyped({ parent }: ts.Node): boolean {
  if (!ts.isAsExpression(parent) && !ts.isCallExpression(parent)) return false;
  const outer = wrapped(parent);
  return (
    outer !== parent && ts.isAsExpression(outer) && outer.type.kind !== ts.SyntaxKind.AnyKeyword
  );
}

const aboutTypes =
  /`any`|\b(?:as any|use any|typescript|ts|typings?|(?:un)?typed|types|type (?:error|def|check|issue|assert|infer)\w*|cast\w*|workaround)\b/i;

/** A comment on its line, or just above, speaks of the types. */
export function isExplained(keyword: ts.Node): boolean {
  const { text } = keyword.getSourceFile();
  const line = text.lastIndexOf('\n', keyword.getStart()) + 1;
  const holder = ts.findAncestor(keyword, (node) => node.pos < line) ?? keyword;
  const above = (ts.getLeadingCommentRanges(text, holder.pos) ?? []).map(({ pos, end }) =>
    text.slice(pos, end),
  );
  const beside = /^.*?\s\/[/*](.*)/.exec(text.slice(keyword.end, keyword.end + 300))?.[1] ?? '';
  return [...above, beside].some(
    (comment) => aboutTypes.test(comment) && !/@ts-|lint|hunkwise-/.test(comment),
  );
}
