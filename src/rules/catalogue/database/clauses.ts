import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { wordsOf } from '../ast/names.ts';
import type { Query } from './queries.ts';
import { hole, outerPartOf, tableName } from './sql-text.ts';

/** The statements of a kind that lack a clause, where nothing that is spliced in or added later could supply it. */
export function statementsLacking(
  { statements, isFragment }: Query,
  head: string,
  clause: RegExp,
): string[] {
  const opening = new RegExp(`^${head}\\s*(?:${tableName}|\\(\\))`, 'i');
  return (isFragment ? [] : statements.map(outerPartOf)).filter((statement) => {
    const rest = statement.replace(opening, '');
    const mayBeSpliced = new RegExp(`(?<![=<>]\\s*)${hole}`).test(rest);
    return rest !== statement && !clause.test(statement) && !mayBeSpliced;
  });
}

/** A SELECT lacking a clause, unless it only sums rows up. */
export function selectsRowsWithout(query: Query, clause: RegExp): boolean {
  return statementsLacking(query, 'select\\b[^]*?\\bfrom', clause).some(
    (statement) => !/^select\s+(?:count|sum|min|max|avg)\s*\(/i.test(statement),
  );
}

function namesSomeRows(owner: ts.Node): boolean {
  return /\b(?:expired|stale|old|orphan(?:ed|s)?|inactive|by)\b/.test(wordsOf(nameOf(owner) ?? ''));
}

/** A write with no WHERE, unless its function's name says that every row is meant, and nothing speaks against that. */
export function writesEveryRow(query: Query, head: string): boolean {
  const meansAll = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) &&
    !namesSomeRows(node) &&
    /\b(?:all|clear|reset|truncate|wipe|purge|flush|migrate|up|down)\b/.test(
      wordsOf(nameOf(node) ?? ''),
    );
  return (
    statementsLacking(query, head, /\b(?:where|limit|join)\b/i).length > 0 &&
    (lostItsWhere(query) || !ts.findAncestor(query.node, meansAll))
  );
}

/** Whether a function receives the key of a row, as an argument or a route parameter. */
function takesKey(owner: ts.SignatureDeclaration): boolean {
  const parameters = owner.parameters.map(({ name }) => name.getText()).join();
  return (
    /\b(?:ids?|email|slug|[a-z]\w*(?:Ids?|_ids?))\b/.test(parameters) ||
    /\bparams?(?:\.\w*[iI]d\b|\(['"]\w*[iI]d\b)|[iI]d \} = (?:await )?[\w.]*params\b/.test(
      owner.getText(),
    )
  );
}

/** The values bound to a query: the second argument, or its `replacements` or `bind` option. */
function valuesBoundBy(run: ts.Node): ts.Expression | undefined {
  const [, second] = (run as ts.CallExpression).arguments ?? [];
  const options = second && ts.isObjectLiteralExpression(second) ? second.properties : [];
  const option = options.find(({ name }) => /^(?:replacements|bind)$/.test(name?.getText() ?? ''));
  return option && ts.isPropertyAssignment(option) ? option.initializer : second;
}

function bindsSpareValue(run: ts.Node, sql: string): boolean {
  const bound = valuesBoundBy(run);
  if (bound && ts.isArrayLiteralExpression(bound))
    return bound.elements.length > (sql.match(/\?|[$:@]\w+/g)?.length ?? 0);
  const named = bound && ts.isObjectLiteralExpression(bound) ? bound.properties : [];
  const isUsed = named.map(({ name }) =>
    new RegExp(`[$:@]${wordsOf(name?.getText() ?? '').replaceAll(' ', '_?')}\\b`, 'i').test(sql),
  );
  return isUsed.includes(true) && isUsed.includes(false);
}

/** A bound value is left over, or the WHERE is commented out. */
function lostItsWhere({ text, runs }: Query): boolean {
  return /(?:--|\/\*)\s*where\b/i.test(text) || runs.some((run) => bindsSpareValue(run, text));
}

/** Whether particular rows were meant, as the statement or its function shows. */
export function meantSomeRows(query: Query): boolean {
  const saysWhich = (owner: ts.Node): boolean =>
    ts.isFunctionLike(owner) && (takesKey(owner) || namesSomeRows(owner));
  return (
    lostItsWhere(query) ||
    (!query.text.includes(hole) && ts.findAncestor(query.node, saysWhich) !== undefined)
  );
}
