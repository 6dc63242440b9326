import { ts } from 'ts-morph';
import { nameOf } from '../../syntax/symbol.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { contains, hasComment, lastName } from '../ast/expressions.ts';

const cleanUp =
  /^(?:close|end|destroy|dispose|cancel|abort|kill|disconnect|release\w*|rm|unlink|rollback)(?:Sync)?$/;

/** Everyone knows why a failure to tidy up is ignored. */
function onlyCleansUp(block: ts.Block): boolean {
  const calls = (isWanted: boolean): boolean =>
    contains(
      block,
      (node) => ts.isCallExpression(node) && cleanUp.test(lastName(node.expression)) === isWanted,
    );
  return calls(true) && !calls(false);
}

export const emptyCatchBlock = defineBuiltIn({
  id: 'empty-catch-block',
  aliases: ['custom/empty-catch'],
  eslintIds: ['no-empty', 'lint/suspicious/noEmptyBlockStatements'],
  category: 'quality',
  title: 'An error is swallowed with no explanation',
  reason:
    'Every failure in the try block vanishes, the unexpected ones too, and a reader cannot tell if that was meant.',
  hint: 'Handle the error, let it through, or say in a comment why it is safe to ignore.',
  details:
    'A comment in the block, or right after it, counts as an explanation, and so does naming the error `_` or `ignored`, or the function `safe…` or `try…`.',
  severity: 'error',
  options: {
    allowCleanUp: {
      default: true,
      strict: false,
      description: 'Allows it where the try block only closes, cancels or removes something.',
    },
  },
  ignores: outsideProduction,
  examples: {
    valid: [
      'try {\n  unlink(lock);\n} catch {\n  // Another process removed it first.\n}',
      'try {\n  save();\n} catch (error) {\n  report(error);\n}',
      'try {\n  warmUp();\n} catch (ignored) {}',
      'try {\n  socket.close();\n} catch {}',
    ],
    invalid: [
      'try {\n  await save(order);\n} catch (error) {}',
      'try {\n  settings = JSON.parse(text);\n} catch {\n}',
      'try { run(); } catch (e) { ; } finally { stop(); }',
      { code: 'try {\n  socket.close();\n} catch {}', options: [{ allowCleanUp: false }] },
    ],
  },
  create: ({ report }, { allowCleanUp }) => ({
    CatchClause(clause: ts.CatchClause) {
      const { block, variableDeclaration, parent } = clause;
      if (!block.statements.every(ts.isEmptyStatement) || hasComment(block)) return;
      if (/^(?:_+|_?ignored?)$/.test(variableDeclaration?.name.getText() ?? '')) return;
      const owner = ts.findAncestor(clause, ts.isFunctionLike);
      if (owner && /^(?:safe|try)[A-Z]/.test(nameOf(owner) ?? '')) return;
      if (allowCleanUp && onlyCleansUp(parent.tryBlock)) return;
      report(clause, {
        message: 'This catch block swallows the error without saying why.',
        code: 'catch',
        context: parent.tryBlock.getText(),
      });
    },
  }),
});
