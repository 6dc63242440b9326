import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';

import { dottedName, lastName, receiverOf } from '../ast/expressions.ts';
import type { Loop } from '../ast/loops.ts';
import { withoutArguments, loopAround } from '../ast/loops.ts';
import { wordsOf } from '../ast/names.ts';
import { queriesOf } from './queries.ts';

const clientCall =
  /(?:^|\.)(?:db|database|pool|conn|connection|knex|sequelize|trx|tx)\.(?:query|execute|raw)$/;
const modelCall =
  /\.(?:findUnique|findFirst|findMany|findOne|findOneBy|findByPk)(?:OrThrow|OrFail)?$|^[A-Z]\w+\.(?:findAll|findById)$/;
const sqlTag = /^(?:\$queryRaw|\$executeRaw)$/;

function isQuery(node: ts.CallExpression | ts.TaggedTemplateExpression): boolean {
  if (ts.isTaggedTemplateExpression(node))
    return (
      sqlTag.test(lastName(node.tag)) ||
      (lastName(node.tag) === 'sql' && ts.isAwaitExpression(node.parent))
    );
  const callee = dottedName(node.expression);
  return clientCall.test(callee) || modelCall.test(callee);
}

/** Paging, retrying and working in batches are loops too, but they are the cure and not the fault. */
function visitsEachItem(loop: Loop): boolean {
  if (ts.isCallExpression(loop))
    return !/\b(?:batch|chunk|page)/.test(wordsOf(receiverOf(loop.expression)?.getText() ?? ''));
  if (ts.isForOfStatement(loop) && ts.isArrayLiteralExpression(loop.expression)) return false;
  const header = loop.getText().slice(0, loop.statement.pos - loop.getStart());
  if (/\b(?:batch|chunk|page|attempt|retr[yi]|cursor)/.test(wordsOf(header))) return false;
  return ts.isForOfStatement(loop) || ts.isForInStatement(loop) || /\.length\b|\+\+/.test(header);
}

export const queryInLoop = defineBuiltIn({
  id: 'db/query-in-loop',
  category: 'database',
  title: 'A query runs once for each item',
  reason: 'Each round trip adds its delay, so the time grows with the list: the N+1 problem.',
  hint: 'Fetch or write all the rows in one query, with IN or a join.',
  details:
    'Covers SQL, database clients and the finders of common ORMs. Loops that page, retry or work in batches are left alone.',
  severity: 'error',
  ignores: outsideProduction,
  examples: {
    valid: [
      'for (const row of await db.query("SELECT id FROM users")) send(row);',
      'for (const batch of batches) await db.query("DELETE FROM jobs WHERE id = ANY($1)", [batch]);',
      'for (const id of ids) handlers.push(() => db.query(text, [id]));',
    ],
    invalid: [
      'for (const id of ids) await client.query("SELECT name FROM users WHERE id = $1", [id]);',
      'await Promise.all(ids.map((id) => prisma.user.findUnique({ where: { id } })));',
      'for (let i = 0; i < ids.length; i++) {\n  await sql`SELECT name FROM users WHERE id = ${ids[i]}`;\n}',
    ],
  },
  create({ file, report }) {
    const sqlCalls = new Set(file.derive(queriesOf).flatMap(({ runs }) => runs));
    const check = (node: ts.CallExpression | ts.TaggedTemplateExpression): void => {
      const loop = loopAround(node);
      if (loop && (sqlCalls.has(node) || isQuery(node)) && visitsEachItem(loop))
        report(node, {
          message: 'This query runs once for each item of the loop.',
          comparedCode: withoutArguments(node),
        });
    };
    return { CallExpression: check, TaggedTemplateExpression: check };
  },
});
