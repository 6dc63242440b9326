import { ts } from 'ts-morph';
import type { Edit, Span } from '../../engine/finding.ts';
import { moduleImportedBy } from './module-syntax.ts';

/** A span with its line break, if it has its lines to itself. */
function withItsLines(text: string, { start, end }: Span): Span {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const rest = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(end))?.[0];
  // A long run of blanks may be the blanked tag of a component's script.
  const isAlone = /^[ \t]{0,7}$/.test(text.slice(Math.min(lineStart, start), start));
  return isAlone && rest?.endsWith('\n')
    ? { start: lineStart, end: end + rest.length }
    : { start, end };
}

const nextLineDirective =
  /^\/[/*]\s*(?:[\w-]+-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome)-ignore)(?![\w-])/;

/** Left behind, a comment such as `eslint-disable-next-line` would apply to other code. */
function startWithDirectives(statement: ts.Statement): number {
  const { text } = statement.getSourceFile();
  let start = statement.getStart();
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, statement.pos) ?? []).reverse()) {
    if (!nextLineDirective.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}

/** Some but not all of a list's items, with their commas. */
function withoutItems(items: readonly ts.Node[], isGone: (item: ts.Node) => boolean): Span[] {
  const lastKept = items.findLastIndex((item) => !isGone(item));
  return items.flatMap((item, index) => {
    if (!isGone(item)) return [];
    const { text } = item.getSourceFile();
    const comma = /^\s*,[ \t]*/.exec(text.slice(item.end))?.[0] ?? '';
    const own = { start: item.getStart(), end: item.end + comma.length };
    const lines = withItsLines(text, own);
    if (lines.end > own.end || index < lastKept) return [lines];
    return [{ start: items[index - 1]?.end ?? item.pos, end: item.end }];
  });
}

function removalsIn(statement: ts.Statement, names: ReadonlySet<string>): Span[] {
  const isGone = (node: ts.Node): boolean =>
    names.has(((node as ts.NamedDeclaration).name ?? node).getText());
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const bindings = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]?.name
    : clause?.namedBindings;
  const items: readonly ts.Node[] =
    bindings && 'elements' in bindings ? bindings.elements : [bindings ?? []].flat();
  const byDefault = clause?.name;
  const all = byDefault ? [byDefault, ...items] : items;
  if (!all.some(isGone)) return [];
  if (all.every(isGone)) {
    const { text } = statement.getSourceFile();
    // With no semicolons, the statement may end in one that guards the next line.
    const end = statement.end - (/\s*\n\s*;$/.exec(statement.getText())?.[0].length ?? 0);
    return [withItsLines(text, { start: startWithDirectives(statement), end })];
  }
  // What a rest element holds depends on the names before it.
  if (items.some((item) => item.getText().startsWith('...'))) return [];
  if (byDefault && bindings && items.every(isGone))
    return [{ start: byDefault.end, end: bindings.end }];
  const first =
    byDefault && bindings && isGone(byDefault)
      ? [{ start: byDefault.getStart(), end: bindings.getStart() }]
      : [];
  return [...first, ...withoutItems(items, isGone)];
}

/** Takes names out of a file's top-level imports and requires, and each statement that is left with none. */
export function removeImports(tree: ts.SourceFile, names: ReadonlySet<string>): Edit[] {
  return tree.statements
    .filter(moduleImportedBy)
    .flatMap((statement) => removalsIn(statement, names))
    .map((span) => ({ ...span, text: '' }));
}
