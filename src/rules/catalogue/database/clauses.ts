import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { referencesTo } from '../reading/bindings.ts';
import { contains } from '../reading/expressions.ts';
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

/** A write with no WHERE, unless its function's name says that every row is meant. */
export function writesEveryRow(query: Query, head: string): boolean {
  const meansAll = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) &&
    /\b(?:all|clear|reset|truncate|wipe|purge|flush|migrate|up|down)\b/.test(
      wordsOf(nameOf(node) ?? ''),
    );
  return (
    statementsLacking(query, head, /\b(?:where|limit|join)\b/i).length > 0 &&
    !ts.findAncestor(query.node, meansAll)
  );
}

function hasUnusedKey(owner: ts.Node): boolean {
  return contains(
    owner,
    (node) =>
      (ts.isParameter(node) || ts.isVariableDeclaration(node) || ts.isBindingElement(node)) &&
      /^(?:ids?|email|[a-z]\w*(?:Ids?|_ids?))$/.test(node.name.getText()) &&
      referencesTo(node).length === 0,
  );
}

function bindsSpareValue(run: ts.Node, sql: string): boolean {
  const [, ...rest] = (run as ts.CallExpression).arguments ?? [];
  const values = rest.find(ts.isArrayLiteralExpression)?.elements.length ?? 0;
  return values > (sql.match(/\?|[$:@]\w+/g)?.length ?? 0);
}

/** Whether particular rows were meant: a key or a bound value is left over, or the WHERE is commented out. */
export function meantSomeRows({ node, text, runs }: Query): boolean {
  const owner = ts.findAncestor(node, ts.isFunctionLike);
  return (
    /(?:--|\/\*)\s*where\b/i.test(text) ||
    runs.some((run) => bindsSpareValue(run, text)) ||
    (owner !== undefined && hasUnusedKey(owner))
  );
}
