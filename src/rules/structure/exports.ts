import { ts } from 'ts-morph';
import { matchesGlobs } from '../../text/globs.ts';
import { dottedName, hasModifier, unwrapped } from '../catalogue/ast/expressions.ts';
import type { Exclusions } from '../exclusions.ts';
import { syntaxKind } from '../syntax/kind.ts';
import { loadedByTools } from './entry-points.ts';

export interface MissingExportsCheck extends Exclusions {
  kind: 'missing-exports';
  message: string;
  /** Globs of files that are run, and need export nothing. */
  entryPoints?: string[];
}

/** `exports`, `module.exports`, or a property of either. */
export function isExportsTarget(node: ts.Expression): boolean {
  return /^(?:module\.)?exports(?:\.|$)/.test(dottedName(node));
}

function namesIn(expression: ts.Expression): string[] {
  const node = unwrapped(expression);
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isCallExpression(node)) return node.arguments.flatMap(namesIn);
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((property) => {
    if (ts.isShorthandPropertyAssignment(property)) return [property.name.text];
    return ts.isPropertyAssignment(property) ? namesIn(property.initializer) : [];
  });
}

/** The local names that a file exports apart from their declarations. */
export function exportedNamesOf(tree: ts.SourceFile): Set<string> {
  const names = tree.statements.flatMap((statement) => {
    if (ts.isExportAssignment(statement)) return namesIn(statement.expression);
    if (ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier } = statement;
      if (moduleSpecifier || !clause || !ts.isNamedExports(clause)) return [];
      return clause.elements.map(({ name, propertyName = name }) => propertyName.text);
    }
    if (!ts.isExpressionStatement(statement)) return [];
    const { expression } = statement;
    return ts.isBinaryExpression(expression) && isExportsTarget(expression.left)
      ? namesIn(expression.right)
      : [];
  });
  return new Set(names);
}

function declaresExport(statement: ts.Statement): boolean {
  return (
    hasModifier(statement, ts.SyntaxKind.ExportKeyword) ||
    ts.isExportAssignment(statement) ||
    ts.isExportDeclaration(statement)
  );
}

export const missingExportsKind = syntaxKind<MissingExportsCheck>(({ message, entryPoints }) => {
  const exempt = [...loadedByTools, ...(entryPoints ?? [])];
  return ({ file, tree, report }) => {
    const isRun = file.text.startsWith('#!') || matchesGlobs(exempt, file.path);
    if (isRun || tree.statements.some(declaresExport)) return {};
    let exports = false;
    return {
      BinaryExpression({ left, operatorToken }: ts.BinaryExpression) {
        exports ||= operatorToken.kind === ts.SyntaxKind.EqualsToken && isExportsTarget(left);
      },
      CallExpression({ expression, arguments: [target] }: ts.CallExpression) {
        exports ||=
          target !== undefined &&
          isExportsTarget(target) &&
          dottedName(expression).startsWith('Object.');
      },
      'SourceFile:exit'() {
        if (!exports) report(tree, { start: 0, end: 0, about: 'file', message });
      },
    };
  };
});
