import { ts } from 'ts-morph';
import { extensionOf } from '../../engine/languages.ts';
import type { SourceFile } from '../../engine/source-file.ts';

/** A classic script of a page can import nothing. 'unknown' is a file that neither imports nor exports. */
export type ModuleSyntax = 'module' | 'commonjs' | 'classic' | 'unknown';

export function moduleSyntaxOf(script: SourceFile, tree: ts.SourceFile): ModuleSyntax {
  if (ts.isExternalModule(tree)) return 'module';
  if (script.embedding) {
    const { container, block } = script.embedding;
    const isBundled = container.language.embeds === 'astro' && block.attributes.size === 0;
    const isComponent = /vue|svelte/.test(container.language.name) || block.tag === 'front matter';
    return isBundled || isComponent || block.attributes.get('type') === 'module'
      ? 'module'
      : 'classic';
  }
  const extension = extensionOf(script.path);
  if (extension === '.mjs' || extension === '.mts') return 'module';
  const usesCommonJs = /(?<![\w$.])(?:require\s*\(|module\.exports\b|exports\.\w)/.test(
    script.text,
  );
  return extension === '.cjs' || usesCommonJs ? 'commonjs' : 'unknown';
}

function requiredBy({ initializer }: ts.VariableDeclaration): string | undefined {
  if (!initializer || !ts.isCallExpression(initializer)) return undefined;
  const [argument] = initializer.arguments;
  const isRequire = initializer.expression.getText() === 'require';
  return isRequire && argument && ts.isStringLiteralLike(argument) ? argument.text : undefined;
}

/** The module that a statement does nothing but import or require. */
export function moduleImportedBy(statement: ts.Node): string | undefined {
  if (ts.isImportDeclaration(statement))
    return (statement.moduleSpecifier as ts.StringLiteral).text;
  if (!ts.isVariableStatement(statement) || statement.modifiers) return undefined;
  const [only, ...others] = statement.declarationList.declarations;
  return only && others.length === 0 ? requiredBy(only) : undefined;
}

/** The module that a declaration at the top of a file imports its name from. */
export function moduleOf(declaration: ts.Node): string | undefined {
  const statement = ts.findAncestor(declaration, ({ parent }) => parent && ts.isSourceFile(parent));
  return statement && moduleImportedBy(statement);
}
