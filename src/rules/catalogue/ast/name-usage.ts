import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { parseErrorsOf, syntaxTreeOf } from '../../syntax/parse.ts';
import { isReference, namesIn } from './bindings.ts';
import { hasModifier } from './expressions.ts';

/** A declared name. Its declaration is `name.parent`. */
export interface Binding {
  name: ts.Identifier;
  /** Where the name can be seen. In doubt it is the wider place. */
  scope: ts.Node;
}

/** The declarations of one name in a file, and the references to any of them. */
export interface NameUsage {
  bindings: Binding[];
  references: ts.Identifier[];
}

function holdsVars(node: ts.Node): boolean {
  return ts.isSourceFile(node) || ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node);
}

function holdsLets(node: ts.Node): boolean {
  return (
    ts.isSourceFile(node) ||
    ts.isBlock(node) ||
    ts.isModuleBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isIterationStatement(node, false)
  );
}

function scopeOfStatement(declaration: ts.Declaration, isHoisted: boolean): ts.Node | undefined {
  const scope = ts.findAncestor(declaration.parent, isHoisted ? holdsVars : holdsLets);
  // Namespaces merge, and `declare global` reaches the whole file.
  return scope && ts.isModuleBlock(scope) ? scope.getSourceFile() : scope;
}

/** Gives nothing for a node that declares no name in a scope, such as a property. */
function scopeOf(node: ts.Node): ts.Node | undefined {
  const { SyntaxKind } = ts;
  switch (node.kind) {
    case SyntaxKind.BindingElement:
      return scopeOf(node.parent.parent);
    case SyntaxKind.Parameter:
    case SyntaxKind.EnumMember:
      return node.parent;
    case SyntaxKind.FunctionExpression:
    case SyntaxKind.ClassExpression:
      return node;
    case SyntaxKind.VariableDeclaration:
      return ts.isCatchClause(node.parent)
        ? node.parent
        : scopeOfStatement(node as ts.Declaration, !(node.parent.flags & ts.NodeFlags.BlockScoped));
    case SyntaxKind.FunctionDeclaration:
      return scopeOfStatement(node as ts.Declaration, true);
    case SyntaxKind.ClassDeclaration:
    case SyntaxKind.EnumDeclaration:
    case SyntaxKind.InterfaceDeclaration:
    case SyntaxKind.TypeAliasDeclaration:
    case SyntaxKind.ModuleDeclaration:
    case SyntaxKind.ImportClause:
    case SyntaxKind.ImportSpecifier:
    case SyntaxKind.NamespaceImport:
    case SyntaxKind.ImportEqualsDeclaration:
      return scopeOfStatement(node as ts.Declaration, false);
    default:
      return undefined;
  }
}

/** Use it through `file.derive`. It is empty for a file that does not parse, whose tree would mislead. */
export function nameUsageOf(file: SourceFile): Map<string, NameUsage> {
  const tree = file.derive(syntaxTreeOf);
  const usages = new Map<string, NameUsage>();
  if (tree.isDeclarationFile || parseErrorsOf(tree).length > 0) return usages;
  for (const [text, names] of namesIn(tree)) {
    const usage: NameUsage = { bindings: [], references: [] };
    for (const name of names) {
      if (isReference(name)) {
        usage.references.push(name);
      } else if ((name.parent as ts.NamedDeclaration).name === name) {
        const scope = scopeOf(name.parent);
        if (scope) usage.bindings.push({ name: name as ts.Node as ts.Identifier, scope });
      }
    }
    if (usage.bindings.length + usage.references.length > 0) usages.set(text, usage);
  }
  return usages;
}

export function isInScope(reference: ts.Node, { scope }: Binding): boolean {
  return scope.pos <= reference.pos && reference.end <= scope.end;
}

function isOnlyAssigned(reference: ts.Identifier): boolean {
  const { parent } = reference;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === reference &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

function isExportedOrAmbient(node: ts.Node): boolean {
  const declaration = ts.isBindingElement(node) ? ts.walkUpBindingElementsAndPatterns(node) : node;
  const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isAmbient = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.DeclareKeyword);
  return (
    hasModifier(statement, ts.SyntaxKind.ExportKeyword) ||
    ts.findAncestor(statement, isAmbient) !== undefined
  );
}

/**
 * The names that nothing in their scope reads. A read of an inner name that shadows one counts for
 * both, so a used name is never listed. Use it through `file.derive`.
 */
export function unreadBindingsOf(file: SourceFile): Binding[] {
  return [...file.derive(nameUsageOf).values()].flatMap(({ bindings, references }) =>
    bindings.filter(
      (binding) =>
        !references.some((each) => isInScope(each, binding) && !isOnlyAssigned(each)) &&
        !isExportedOrAmbient(binding.name.parent),
    ),
  );
}

/** Without imports or exports, a file's top-level names are globals that it shares with other scripts. */
export function isModule(tree: ts.SourceFile): boolean {
  return (
    ts.isExternalModule(tree) ||
    /\.[cm][jt]s$/.test(tree.fileName) ||
    /\brequire\(['"]|^(?:module\.)?exports\b/m.test(tree.text)
  );
}
