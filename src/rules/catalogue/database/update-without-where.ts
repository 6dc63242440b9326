import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { meantSomeRows, writesEveryRow } from './clauses.ts';
import { checkQueries } from './queries.ts';

export const updateWithoutWhere = defineBuiltIn({
  id: 'db/update-without-where',
  category: 'database',
  title: 'An UPDATE has no WHERE clause',
  reason: 'It overwrites every row of the table.',
  hint: 'Add a WHERE clause. If every row is meant, write WHERE true.',
  details:
    'A function whose name says that it clears, resets or covers all rows is left alone, unless a bound value is left over or the WHERE is in a comment.',
  doubts:
    'One with no sign that particular rows were meant: a function that takes an id or is named for some rows (`purgeExpired`), a bound value with no placeholder, or a WHERE in a comment.',
  severity: 'error',
  moderate: 'error',
  ignores: outsideProduction,
  examples: {
    valid: [
      'db.query(`\n  UPDATE users\n  SET name = $1\n  WHERE id = $2\n`, [name, id]);',
      'db.query("INSERT INTO seen (id) VALUES ($1) ON CONFLICT (id) DO UPDATE SET at = now()", [id]);',
      'const note = "Update settings and set a new password";',
    ],
    invalid: [
      'function promote(id: number, role: string) {\n  return db.query("UPDATE users SET role = $1", [role]);\n}',
      'db.run("UPDATE users SET name = ?", [name, user.id]);',
      'db.query(`\n  UPDATE orders SET paid = true\n  -- WHERE id = 7\n`);',
      'db.raw("UPDATE stock SET units = units - :count", { sku, count });',
      'sequelize.query("UPDATE stock SET units = :count", { replacements: { sku, count } });',
      'function resetPassword(hash) {\n  db.query("UPDATE users SET hash = ?", [hash, user.id]);\n}',
    ],
    doubtful: [
      'db.query("UPDATE users SET role = $1", [role]);',
      'db.run(`\n  update orders\n  set total = (select sum(price) from items where id = 1)\n`);',
      'db.query("UPDATE posts SET title = \'where next\'");',
    ],
  },
  create: (context) =>
    checkQueries(
      context,
      (query) =>
        writesEveryRow(query, 'update') &&
        'This UPDATE has no WHERE clause, so it changes every row.',
      (query) => !meantSomeRows(query),
    ),
});
