import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { lastName } from '../ast/expressions.ts';
import { loopAround, withoutArguments } from '../ast/loops.ts';

export const noAwaitInLoop = defineBuiltIn({
  id: 'no-await-in-loop',
  aliases: ['perf/await-in-loop'],
  eslintIds: ['no-await-in-loop'],
  category: 'performance',
  title: 'A loop waits for one item at a time',
  reason: 'Work that could overlap runs in turn, so the waits add up.',
  hint: 'Start the work for all items, and await Promise.all. If the order matters, say so in a suppression.',
  details:
    'Also covers `await` in a `forEach` callback, which nothing waits for. The body of `for await` is left alone.',
  severity: 'error',
  ignores: outsideProduction,
  examples: {
    valid: [
      'await Promise.all(ids.map(async (id) => await load(id)));',
      'for (const row of await loadRows()) show(row);',
      'for await (const chunk of stream) await write(chunk);',
    ],
    invalid: [
      'for (const id of ids) users.push(await load(id));',
      'while (await hasMore()) count++;',
      'ids.forEach(async (id) => {\n  await remove(id);\n});',
    ],
  },
  create({ report }) {
    const check = (node: ts.Node): void => {
      const loop = loopAround(node);
      if (!loop || (ts.isForOfStatement(loop) && loop.awaitModifier)) return;
      const comparedCode = withoutArguments(node);
      if (!ts.isCallExpression(loop))
        report(node, {
          message: 'This await makes the loop handle one item at a time.',
          comparedCode,
        });
      else if (lastName(loop.expression) === 'forEach')
        report(node, {
          message: 'forEach() does not wait for this await, and its errors go unhandled.',
          comparedCode,
        });
    };
    return {
      AwaitExpression: check,
      ForOfStatement(loop: ts.ForOfStatement) {
        if (loop.awaitModifier) check(loop);
      },
      VariableDeclarationList(list) {
        if ((list.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing) check(list);
      },
    };
  },
});
