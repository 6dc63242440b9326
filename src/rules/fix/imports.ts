import { commentsOf } from '../../engine/comments.ts';
import type { Edit } from '../../engine/finding.ts';
import { ts } from 'ts-morph';
import { outerScopeOf } from '../syntax/outer-scope.ts';
import { addImports } from './import-addition.ts';
import { removeImports } from './import-removal.ts';
import type { Import } from './import-statement.ts';
import { moduleOf, moduleSyntaxOf } from './module-syntax.ts';
import type { Resolved } from './names.ts';

/** JSX may be compiled to calls of these. */
const jsxFactories = ['React', 'h', 'jsx', 'Fragment', 'createElement'];

function hasJsx(node: ts.Node): boolean {
  return (
    ts.isJsxOpeningLikeElement(node) ||
    ts.isJsxFragment(node) ||
    (ts.forEachChild(node, hasJsx) ?? false)
  );
}

/** The edits that add each import once. */
export function importEdits({ script, tree }: Resolved, wanted: readonly Import[]): Edit[] {
  const distinct = new Map(wanted.map((each) => [each.local ?? each.module, each]));
  const syntax = moduleSyntaxOf(script, tree);
  const asksForRequire = wanted.every(({ written }) => !/^\s*import\b/.test(written));
  const usesRequire = syntax === 'commonjs' || (syntax === 'unknown' && asksForRequire);
  return addImports(tree, [...distinct.values()], usesRequire);
}

function importsInUse({ references }: Resolved): Set<string> {
  const imported = references.filter(({ declaration }) => declaration && moduleOf(declaration));
  return new Set(imported.map(({ name }) => name));
}

/** The edits that remove the imports whose last use a fix took away. */
export function unusedImportEdits(before: Resolved, after: Resolved): Edit[] {
  const { script, tree } = after;
  const stillUsed = importsInUse(after);
  const inDocComments = script
    .derive(commentsOf)
    .map(({ start, end }) => script.text.slice(start, end))
    .flatMap((comment) => comment.match(/@\w+\s*\{.*|\{@link.*|@jsx\w*\s.*/g) ?? [])
    .flatMap((tag) => tag.match(/[\w$]+/g) ?? []);
  const isUsedUnseen = (name: string): boolean =>
    inDocComments.includes(name) ||
    script.derive(outerScopeOf).uses(name) ||
    (jsxFactories.includes(name) && hasJsx(tree));
  const unused = [...importsInUse(before)].filter(
    (name) => !stillUsed.has(name) && !isUsedUnseen(name),
  );
  return removeImports(tree, new Set(unused));
}
