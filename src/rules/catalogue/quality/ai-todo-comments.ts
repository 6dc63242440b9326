import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { commentsMatching } from '../ast/positions.ts';

export const aiTodoComments = defineBuiltIn({
  id: 'ai-todo-comments',
  eslintIds: ['no-warning-comments'],
  category: 'quality',
  title: 'A file has many TODO comments',
  reason: 'So many loose ends mean that the code is not finished, and nobody is tracking them.',
  hint: 'Do the work, or link each comment to an issue.',
  details:
    'Counts TODO, FIXME, HACK and XXX. A comment that holds a link or an issue number does not count.',
  severity: 'warning',
  options: { max: { default: 4, description: 'The most such comments that a file may have.' } },
  ignores: outsideProduction,
  examples: {
    valid: [
      '// TODO: retry on failure\nsend();',
      { code: '// TODO(#41): retry on failure\nsend("TODO");', options: [{ max: 0 }] },
    ],
    invalid: [
      '// TODO: validate\n// TODO: authorise\n// FIXME: rounding\n// HACK: sleep first\n// TODO: log\npay();',
      { code: '/* FIXME handle errors */\nsend();', options: [{ max: 0 }] },
    ],
  },
  create: ({ file, report }, { max }) => ({
    SourceFile(tree) {
      const loose = commentsMatching(file, /\b(?:TODO|FIXME|HACK|XXX)\b/).filter(
        ({ text }) => !/https?:|#\d|\b[A-Z]{2,}-\d/.test(text),
      );
      const firstOver = loose[max];
      if (!firstOver) return;
      const { start, end } = firstOver;
      const message = `This file has ${loose.length} TODO comments with no issue; the limit is ${max}.`;
      report(tree, {
        start,
        end,
        message,
        symbol: 'comments',
        measure: { value: loose.length, limit: max },
      });
    },
  }),
});
