import { ts } from 'ts-morph';
import {
  dottedName,
  isAssignment,
  isIncrement,
  lastName,
  receiverOf,
  unwrapped,
  wrapped,
} from './expressions.ts';

type Scope = Map<string, ts.NamedDeclaration>;

const scopes = new WeakMap<ts.Node, Scope>();
const namesByFile = new WeakMap<ts.SourceFile, Map<string, ts.MemberName[]>>();

function declare(scope: Scope, node: ts.Node): void {
  const { name } = node as { name?: ts.Node };
  if (ts.isVariableStatement(node)) declare(scope, node.declarationList);
  else if (ts.isImportDeclaration(node) && node.importClause) declare(scope, node.importClause);
  else if (ts.isVariableDeclarationList(node) || ts.isNamedImports(node))
    ts.forEachChild(node, (child) => declare(scope, child));
  else if (name && ts.isIdentifier(name)) scope.set(name.text, node as ts.NamedDeclaration);
  else if (name) ts.forEachChild(name, (element) => declare(scope, element));
  if (ts.isImportClause(node) && node.namedBindings) declare(scope, node.namedBindings);
}

function declarationsIn(node: ts.Node): readonly (ts.Node | undefined)[] | undefined {
  if (ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node)) return node.statements;
  if (ts.isFunctionLike(node)) return [...node.parameters, ...(node.typeParameters ?? [])];
  if (ts.isCaseBlock(node)) return node.clauses.flatMap(({ statements }) => statements);
  if (ts.isCatchClause(node)) return [node.variableDeclaration];
  if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node))
    return node.initializer && ts.isVariableDeclarationList(node.initializer)
      ? [node.initializer]
      : [];
  return undefined;
}

function scopeOf(node: ts.Node): Scope | undefined {
  let scope = scopes.get(node);
  const declarations = scope ? undefined : declarationsIn(node);
  if (declarations) {
    scopes.set(node, (scope = new Map()));
    for (const each of declarations) if (each) declare(scope, each);
  }
  return scope;
}

/** What a name stands for in its own file. A `var` is seen only inside its block. */
export function declarationOf(name: ts.Identifier): ts.NamedDeclaration | undefined {
  for (let at: ts.Node | undefined = name.parent; at; at = at.parent) {
    const found = scopeOf(at)?.get(name.text);
    if (found) return found;
  }
  return undefined;
}

/** Every identifier of a file, by its text. */
export function namesIn(tree: ts.SourceFile): ReadonlyMap<string, ts.MemberName[]> {
  let names = namesByFile.get(tree);
  if (!names) {
    const index = new Map<string, ts.MemberName[]>();
    const visit = (node: ts.Node): void => {
      if (!ts.isMemberName(node)) ts.forEachChild(node, visit);
      else if (!index.get(node.text)?.push(node)) index.set(node.text, [node]);
    };
    visit(tree);
    namesByFile.set(tree, (names = index));
  }
  return names;
}

/** Every identifier in the file with the same text, whatever it stands for. */
export function namesakesOf(name: ts.MemberName): ts.MemberName[] {
  return namesIn(name.getSourceFile()).get(name.text) ?? [];
}

/** Whether it refers to a variable, and is not the name of a property, a label or a declaration. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isJsxOpeningLikeElement(parent) || ts.isJsxClosingElement(parent))
    return !/^[a-z]/.test(node.text);
  const { name, propertyName, label } = parent as Partial<
    Record<'name' | 'propertyName' | 'label', ts.Node>
  >;
  return name !== node && propertyName !== node && label !== node;
}

export function referencesTo(declaration: ts.NamedDeclaration): ts.Identifier[] {
  const { name } = declaration;
  if (!name || !ts.isIdentifier(name)) return [];
  return namesakesOf(name)
    .filter(isReference)
    .filter((each) => declarationOf(each) === declaration);
}

/** Whether it is the target of an assignment, a destructuring one included, or of `++` or `--`. */
export function isWritten(reference: ts.Node): boolean {
  const node = wrapped(reference);
  const { parent } = node;
  if (isAssignment(parent)) return parent.left === node;
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent))
    return parent.initializer === node;
  const isInPattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent);
  return isInPattern ? isWritten(parent) : isIncrement(parent);
}

/** What a variable is first set to, or is destructured from. */
export function initializerOf(declaration: ts.Node | undefined): ts.Expression | undefined {
  const variable =
    declaration && ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
  return variable && ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
}

/** The expression, or for a variable that is never assigned again, what it was set to. */
export function valueOf(expression: ts.Expression, depth = 0): ts.Expression {
  const node = unwrapped(expression);
  const declaration = ts.isIdentifier(node) && depth < 8 ? declarationOf(node) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer)
    return node;
  const isFixed =
    (declaration.parent.flags & ts.NodeFlags.Const) !== 0 ||
    !referencesTo(declaration).some(isWritten);
  return isFixed ? valueOf(declaration.initializer, depth + 1) : node;
}

/** Whether an expression is the named global, on its own or as in `window.name`. */
export function isGlobal(expression: ts.Expression, name: string): boolean {
  const node = unwrapped(expression);
  if (lastName(node) !== name) return false;
  if (ts.isIdentifier(node)) return !declarationOf(node);
  return /^(?:window|globalThis|global|self)\.\w+$/.test(dottedName(node));
}

export interface Imported {
  /** With no `node:` before it. */
  module: string;
  /** '' for the module as a whole. */
  name: string;
}

function wholeModule(specifier: ts.Expression | undefined): Imported | undefined {
  return specifier && ts.isStringLiteralLike(specifier)
    ? { module: specifier.text.replace(/^node:/, ''), name: '' }
    : undefined;
}

function importDeclaredBy(declaration: ts.Node, depth: number): Imported | undefined {
  const statement = ts.findAncestor(declaration, ts.isImportDeclaration);
  const source = ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  let whole = wholeModule(statement?.moduleSpecifier);
  if (ts.isImportEqualsDeclaration(source) && ts.isExternalModuleReference(source.moduleReference))
    whole = wholeModule(source.moduleReference.expression);
  if (ts.isVariableDeclaration(source) && source.initializer)
    whole = importOf(source.initializer, depth + 1);
  if (!whole || !(ts.isImportSpecifier(declaration) || ts.isBindingElement(declaration)))
    return whole;
  return { ...whole, name: (declaration.propertyName ?? declaration.name).getText() };
}

/** The export that an expression stands for, through `import`, `require`, renaming and `promisify`. */
export function importOf(expression: ts.Expression, depth = 0): Imported | undefined {
  const node = unwrapped(expression);
  if (depth > 8) return undefined;
  if (ts.isAwaitExpression(node)) return importOf(node.expression, depth);
  if (ts.isCallExpression(node)) {
    const [first] = node.arguments;
    const callee =
      node.expression.kind === ts.SyntaxKind.ImportKeyword ? 'require' : lastName(node.expression);
    if (callee === 'require') return wholeModule(first);
    return callee === 'promisify' && first ? importOf(first, depth + 1) : undefined;
  }
  if (ts.isIdentifier(node)) {
    const declaration = declarationOf(node);
    return declaration && importDeclaredBy(declaration, depth);
  }
  const receiver = receiverOf(node);
  const whole = receiver && importOf(receiver, depth);
  return whole && { ...whole, name: lastName(node) };
}
