import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { wordsOf } from '../reading/names.ts';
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

/** A write with no WHERE, unless its function's name says that every row is meant. */
export function writesEveryRow(query: Query, head: string): boolean {
  const meansAll = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) &&
    !namesSomeRows(node) &&
    /\b(?:all|clear|reset|truncate|wipe|purge|flush|migrate|up|down)\b/.test(
      wordsOf(nameOf(node) ?? ''),
    );
  return (
    statementsLacking(query, head, /\b(?:where|limit|join)\b/i).length > 0 &&
    !ts.findAncestor(query.node, meansAll)
  );
}

/** It is given the key of a row, as an argument or in its route. */
function takesKey(owner: ts.SignatureDeclaration): boolean {
  const parameters = owner.parameters.map(({ name }) => name.getText()).join();
  return (
    /\b(?:ids?|email|slug|[a-z]\w*(?:Ids?|_ids?))\b/.test(parameters) ||
    /\bparams?(?:\.\w*[iI]d\b|\(['"]\w*[iI]d\b)|[iI]d \} = (?:await )?[\w.]*params\b/.test(
      owner.getText(),
    )
  );
}

function bindsSpareValue(run: ts.Node, sql: string): boolean {
  const [, bound] = (run as ts.CallExpression).arguments ?? [];
  if (bound && ts.isArrayLiteralExpression(bound))
    return bound.elements.length > (sql.match(/\?|[$:@]\w+/g)?.length ?? 0);
  const named = bound && ts.isObjectLiteralExpression(bound) ? bound.properties : [];
  const isUsed = named.map(({ name }) =>
    new RegExp(`[$:@]${wordsOf(name?.getText() ?? '').replaceAll(' ', '_?')}\\b`, 'i').test(sql),
  );
  return isUsed.includes(true) && isUsed.includes(false);
}

/** Whether particular rows were meant: its function says which, a bound value is left over, or the WHERE is commented out. */
export function meantSomeRows({ node, text, runs }: Query): boolean {
  const saysWhich = (owner: ts.Node): boolean =>
    ts.isFunctionLike(owner) && (takesKey(owner) || namesSomeRows(owner));
  return (
    /(?:--|\/\*)\s*where\b/i.test(text) ||
    runs.some((run) => bindsSpareValue(run, text)) ||
    (!text.includes(hole) && ts.findAncestor(node, saysWhich) !== undefined)
  );
}
