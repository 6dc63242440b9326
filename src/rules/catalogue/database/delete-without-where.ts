import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { meantSomeRows, writesEveryRow } from './clauses.ts';
import { checkQueries } from './queries.ts';

export const deleteWithoutWhere = defineBuiltIn({
  id: 'db/delete-without-where',
  category: 'database',
  title: 'A DELETE has no WHERE clause',
  reason: 'It removes every row of the table.',
  hint: 'Add a WHERE clause. If every row is meant, use TRUNCATE or WHERE true.',
  details:
    'A function whose name says that it clears, resets or covers all rows is left alone, unless a bound value is left over or the WHERE is in a comment.',
  doubts:
    'One with no sign that particular rows were meant: a function that takes an id or is named for some rows (`purgeExpired`), a bound value with no placeholder, or a WHERE in a comment.',
  severity: 'error',
  moderate: 'error',
  ignores: outsideProduction,
  examples: {
    valid: [
      'db.query(`\n  DELETE FROM sessions\n  WHERE expires < now()\n`);',
      'db.query(`DELETE FROM sessions ${condition}`);',
      'function clearCache() {\n  db.exec("DELETE FROM cache");\n}',
      'const label = "Delete from favourites";',
    ],
    invalid: [
      'function signOut(userId: string) {\n  return db.query("DELETE FROM sessions");\n}',
      'app.delete("/users/:id", async (req) => {\n  const { id } = req.params;\n  await sql`DELETE FROM users`;\n});',
      'db.run("DELETE FROM carts", [cart.id]);',
      'const text = `\n  delete from orders -- where id = $1\n`;\nawait pool.query(text, [id]);',
      'function purgeExpired() {\n  db.exec("DELETE FROM tokens");\n}',
    ],
    doubtful: [
      'db.query("DELETE FROM sessions");',
      'db.exec("DELETE FROM carts WHERE id = 1; DELETE FROM items;");',
      'await sql`DELETE FROM users`;',
    ],
  },
  create: (context) =>
    checkQueries(
      context,
      (query) =>
        writesEveryRow(query, 'delete\\s+from') &&
        'This DELETE has no WHERE clause, so it removes every row.',
      (query) => !meantSomeRows(query),
    ),
});
