import type { ts } from 'ts-morph';
import { deletionOf } from '../ast/statement-removal.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';

export const noDebugger = defineBuiltIn({
  id: 'quality/debugger',
  eslintIds: ['no-debugger', 'lint/suspicious/noDebugger'],
  category: 'quality',
  title: 'A debugger statement was left in',
  reason: 'It stops the program for anyone who has developer tools open.',
  hint: 'Remove it.',
  doubts: 'One in a test fixture.',
  severity: 'error',
  moderate: 'error',
  fixable: true,
  examples: {
    valid: ['tools.debugger.attach();'],
    invalid: [
      { code: 'debugger;\nsave();', output: 'save();' },
      {
        code: 'function save() {\n  debugger\n  write()\n}',
        output: 'function save() {\n  write()\n}',
      },
      { code: 'if (!order) debugger;\ncharge(order);', output: 'if (!order) {}\ncharge(order);' },
    ],
    doubtful: [{ code: 'debugger;', path: 'test/fixtures/pause.js', output: '' }],
  },
  create: ({ file, report }) => ({
    DebuggerStatement(statement: ts.DebuggerStatement) {
      const start = statement.getStart();
      const { end, parent } = statement;
      const { statements } = parent as { statements?: readonly ts.Statement[] };
      const next = statements?.[statements.indexOf(statement) + 1];
      // Without this statement the next one could continue the one before, or become a directive.
      const separates = next !== undefined && /^[([`+\-/<'"]/.test(next.getText());
      const replacement = { start, end, text: statements ? ';' : '{}' };
      report(statement, {
        message: 'This debugger statement was left in.',
        doubtful: isFixture(file.path),
        fix: [statements && !separates ? deletionOf(file, start, end) : replacement],
      });
    },
  }),
});
