import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import type { Query } from '../database/queries.ts';
import { checkQueries, queryAt } from '../database/queries.ts';
import { hole, withoutComments } from '../database/sql-text.ts';
import { defineBuiltIn } from '../define.ts';
import { mayNotShip, outsideProduction } from '../file-roles.ts';
import { declarationOf, initializerOf } from '../ast/bindings.ts';
import { dottedName, lastName, receiverOf, unwrapped } from '../ast/expressions.ts';
import { isSanitised } from '../ast/sanitised.ts';
import { wordsOf } from '../ast/names.ts';
import { unknownPartsOf } from '../ast/strings.ts';
import { comesFromRequest, isUncheckedArgument, isUserInput } from '../ast/user-input.ts';

function isInQuotes(before: string): boolean {
  return before.split("'").length % 2 === 0;
}

/** Outside quotes, what the code works out for itself is usually a number or a piece of SQL. */
function isWorkedOut(part: ts.Expression): boolean {
  const node = unwrapped(ts.isAwaitExpression(part) ? part.expression : part);
  if (ts.isCallExpression(node))
    return (
      !/^(?:join|trim|toString|to(?:Lower|Upper)Case)$/.test(lastName(node.expression)) ||
      isWorkedOut(node.expression)
    );
  const source =
    receiverOf(node) ?? (ts.isIdentifier(node) ? initializerOf(declarationOf(node)) : undefined);
  return source !== undefined && source.end < node.end && isWorkedOut(source);
}

/** Whether the text so far is followed by a value, which a parameter could carry, and not by a name or a clause. */
function expectsValue(before: string): boolean {
  return (
    isInQuotes(before) ||
    /(?:(?:[=<>]|\blike)\s*"?|\bin\s*\(\s*|\bvalues\s*\((?:[^()]*,)?\s*)$/i.test(before)
  );
}

function isSqlOrSanitised(part: ts.Expression): boolean {
  const makesPlaceholders = /['"]\?['",]|`\$\$\{|['"]\$['"]/.test(part.getText());
  return (
    isSanitised(part) ||
    makesPlaceholders ||
    /\b(?:sql|clauses?|placeholders?|subquery|expr|columns?)(?: join)?$/.test(
      wordsOf(dottedName(part)),
    )
  );
}

/** A parameter of type `string` after ORDER BY, LIMIT or OFFSET, where a union or a number belongs. */
function ordersByFreeText(before: string, part: ts.Expression): boolean {
  const declaration = ts.isIdentifier(part) ? declarationOf(part) : undefined;
  return (
    declaration !== undefined &&
    ts.isParameter(declaration) &&
    declaration.type?.getText() === 'string' &&
    /\b(?:order by|limit|offset)\s+$/i.test(before)
  );
}

interface Splice {
  part: ts.Expression;
  /** The SQL that leads up to it. */
  before: string;
  isValue: boolean;
}

function splicesIn({ pieces, text }: Query): Splice[] {
  const sql = withoutComments(text);
  let offset = -1;
  return pieces.flatMap((piece) => {
    if (typeof piece === 'string') return [];
    offset = text.indexOf(hole, offset + 1);
    const before = sql.slice(0, offset);
    const isValue = expectsValue(before) && !/^\.[a-z"]/i.test(sql.slice(offset + 1, offset + 3));
    return unknownPartsOf(piece, isSqlOrSanitised).map((part) => ({ part, before, isValue }));
  });
}

function isOpen({ part, before, isValue }: Splice): boolean {
  return (isValue && (isInQuotes(before) || !isWorkedOut(part))) || ordersByFreeText(before, part);
}

function isInjectable(query: Query, everyPosition: boolean): boolean {
  return splicesIn(query).some(
    (splice) =>
      everyPosition || comesFromRequest(splice.part) || (!query.isHandedOn && isOpen(splice)),
  );
}

function takesUserText({ part, before }: Splice): boolean {
  const isSearchTerm = /\blike\s+'%?$/i.test(before) && isUncheckedArgument(part);
  // An unquoted field is usually a number.
  const mayBeText = isInQuotes(before) || !ts.isPropertyAccessExpression(part);
  return mayBeText && (isSearchTerm || isUserInput(part));
}

function isDoubtful(query: Query, { path }: SourceFile): boolean {
  const splices = splicesIn(query);
  if (splices.some(({ part }) => comesFromRequest(part))) return false;
  // Code that takes its table as an argument is called by other code, not by users.
  const splicesTable = splices.some(({ before }) => /\b(?:from|into|update)\s+\S*$/i.test(before));
  return (
    splicesTable ||
    mayNotShip(path) ||
    !splices.some((splice) => isOpen(splice) && takesUserText(splice))
  );
}

export const noSqlInjection = defineBuiltIn({
  id: 'no-sql-injection',
  category: 'security',
  title: 'A value is spliced into SQL',
  reason: 'Whoever controls the value can change the query, and read or destroy other data.',
  hint: 'Put a placeholder in the SQL, and pass the value as a parameter.',
  details:
    'Reports a value that is spliced in where a parameter could stand, and request data that is spliced in anywhere. Unquoted results of calls, numbers, dates, constants, checked or escaped values and tagged templates are left alone.',
  doubts:
    'A query whose table is spliced in too, and one with no [user input](README.md#user-input). An argument after `LIKE` counts as user input, and an unquoted field does not. Request data is always certain.',
  severity: 'error',
  moderate: 'error',
  options: {
    everyPosition: {
      default: false,
      strict: true,
      description:
        'Also reports spliced names and clauses, and SQL that is only returned or stored.',
    },
  },
  ignores: outsideProduction,
  examples: {
    valid: [
      'db.query("SELECT name FROM users WHERE id = $1", [id]);',
      'await sql`SELECT name FROM users WHERE id = ${id}`;',
      'db.query(`SELECT name FROM ${table} WHERE id = ?`, [id]);',
      'const marks = ids.map(() => "?").join();\ndb.query(`SELECT name FROM users WHERE id IN (${marks})`, ids);',
      'db.query(`SELECT id FROM users WHERE name = ${db.escape(name)} AND age > ${Number(age)}`);',
      'const { sort } = req.query;\nif (!columns.includes(sort)) throw new Error("No such column.");\ndb.query(`SELECT id FROM users ORDER BY ${sort}`);',
      'const load = (ids: number[]) => db.query(`SELECT name FROM users WHERE id IN (${ids.join()})`);',
      'db.query(`DELETE FROM jobs WHERE created < ${daysAgo(30)}`);',
      'function load({ id }: { id: number }) {\n  return db.query(`SELECT name FROM users WHERE id = ${id}`);\n}',
      'notify(`Select a plan from the list, ${name}`);',
    ],
    invalid: [
      'function load(req) {\n  const id = req.query.id;\n  if (cache.has(id)) return cache.get(id);\n  return db.query(`SELECT name FROM users WHERE id = ${id}`);\n}',
      'db.query(`SELECT name FROM users WHERE id = ${id}`);',
      'connection.execute("DELETE FROM users WHERE email = \'" + email + "\'");',
      "const text = `\n  select id\n  from posts\n  where title like '%${term}%'\n`;\nawait pool.query({ text });",
      'let text = "SELECT id FROM users WHERE active";\nif (name) text += ` AND name = \'${name}\'`;\ndb.all(text);',
      'const { sort } = req.query;\nprisma.$queryRawUnsafe(`SELECT id FROM users ORDER BY ${sort}`);',
      "users.createQueryBuilder().where(`name = '${name}'`);",
      'const list = (sort: string) => fetchRows(`SELECT id FROM users ORDER BY ${sort}`);',
      'db.query(`SELECT name FROM users WHERE id IN (${ids.join(", ")})`);',
      'db.run(`INSERT INTO notes (owner, body) VALUES (1, ${body})`);',
      "async function find(form: Form) {\n  const { email } = form;\n  return db.get(`SELECT id FROM users WHERE email = '${email.toLowerCase()}'`);\n}",
      "db.query(`SELECT name FROM ${table} WHERE id = '${req.params.id}'`);",
      "class Posts {\n  list(@Query('tag') tag: string) {\n    return this.db.query(`SELECT id FROM posts WHERE tag = '${tag}'`);\n  }\n}",
      "const city = decodeURIComponent(req.params.city);\ndb.query(`SELECT id FROM shops WHERE city = '${city}'`);",
      "const find = (surname) => people.andWhere(`surname LIKE '${surname}%'`);",
    ],
    doubtful: [
      "db.query(`UPDATE ${table} SET depth = 0 WHERE title = '${title}'`);",
      "const day = today();\ndb.query(`SELECT id FROM visits WHERE day = '${day}'`);",
      'db.query(`SELECT id FROM nodes WHERE parent = ${node.id}`);',
      { code: 'db.query(`SELECT name FROM ${table}`);', options: [{ everyPosition: true }] },
    ],
  },
  create(context, { everyPosition }) {
    const message =
      'A value is spliced into this SQL, which allows injection if it is ever unchecked.';
    const listeners = checkQueries(
      context,
      (query) => isInjectable(query, everyPosition) && message,
      (query) => isDoubtful(query, context.file),
    );
    if (!/(?:where|having)(?:raw)?\(\s*['"`]/i.test(context.file.text)) return listeners;
    return {
      ...listeners,
      CallExpression({ expression, arguments: [first] }: ts.CallExpression) {
        if (!first || !/^(?:and|or)?(?:where|having)(?:raw)?$/i.test(lastName(expression))) return;
        const clause = queryAt(first, true);
        if (
          clause?.statements.length === 0 &&
          isInjectable(clause, false) &&
          clause.pieces.length > 1
        )
          context.report(first, { message, doubtful: isDoubtful(clause, context.file) });
      },
    };
  },
});
