import { ts } from 'ts-morph';
import { hasModifier, lastName, wrapped } from '../catalogue/ast/expressions.ts';
import { exportedNamesOf, isExportsTarget } from '../structure/exports.ts';
import { nameOf } from '../syntax/symbol.ts';
import { compilePattern } from '../text/patterns.ts';

/** A function must meet all that are given. `name` and `decorator` are regular expressions. */
export interface FunctionFilter {
  exported?: boolean;
  async?: boolean;
  name?: string;
  decorator?: string;
}

function isHidden(member: ts.ClassElement): boolean {
  return (
    hasModifier(member, ts.SyntaxKind.PrivateKeyword) ||
    hasModifier(member, ts.SyntaxKind.ProtectedKeyword) ||
    (member.name !== undefined && ts.isPrivateIdentifier(member.name))
  );
}

/** Also true of a public member of an exported class or object, and of `f` in `export default memo(f)`. */
function isExported(node: ts.Node): boolean {
  if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) return true;
  const { parent } = wrapped(node);
  if (ts.isClassElement(node) && ts.isClassLike(parent))
    return !isHidden(node) && isExported(parent);
  if (ts.isVariableDeclaration(node) || ts.isSourceFile(parent)) {
    const statement = ts.isVariableDeclaration(node) ? parent.parent : node;
    const isListed = (tree: ts.Node): boolean =>
      ts.isSourceFile(tree) && exportedNamesOf(tree).has(nameOf(node) ?? '');
    return hasModifier(statement, ts.SyntaxKind.ExportKeyword) || isListed(statement.parent);
  }
  if (ts.isExportAssignment(parent)) return true;
  if (ts.isBinaryExpression(parent)) return isExportsTarget(parent.left);
  const holds =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    (ts.isCallExpression(parent) && ts.isIdentifier(parent.expression));
  return holds && isExported(parent);
}

/** Its own, or those of the field that holds it. */
function decoratorNamesOf(node: ts.Node): string[] {
  const holder = ts.isPropertyDeclaration(node.parent) ? node.parent : node;
  const decorators = (ts.canHaveDecorators(holder) && ts.getDecorators(holder)) || [];
  return decorators.map(({ expression }) =>
    lastName(ts.isCallExpression(expression) ? expression.expression : expression),
  );
}

export function compileFilter(filter: FunctionFilter = {}): (node: ts.Node) => boolean {
  const { exported, async } = filter;
  const [name, decorator] = [filter.name, filter.decorator].map((source) =>
    source === undefined ? undefined : compilePattern(source),
  );
  return (node) =>
    (exported === undefined || exported === isExported(node)) &&
    (async === undefined || async === hasModifier(node, ts.SyntaxKind.AsyncKeyword)) &&
    (!name || name.test(nameOf(node) ?? '')) &&
    (!decorator || decoratorNamesOf(node).some((each) => decorator.test(each)));
}
