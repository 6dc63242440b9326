import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { commentsMatching } from '../ast/positions.ts';

export const unexplainedTsIgnore = defineBuiltIn({
  id: 'quality/unexplained-ts-ignore',
  eslintIds: ['@typescript-eslint/ban-ts-comment'],
  category: 'quality',
  title: 'A type error is silenced with no reason',
  reason:
    '@ts-ignore hides every error on its line, later ones too, and a reader cannot tell which was meant.',
  hint: 'Fix the type, or write @ts-expect-error with the reason after it.',
  details: 'A reason may follow on the same line, or stand in a comment on the line above.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: [
      '// @ts-ignore -- the types lack this option\nconnect({ retry: true });',
      '// The types lack this option.\n// @ts-ignore\nconnect({ retry: true });',
      'const directive = "// @ts-ignore";',
    ],
    invalid: [
      '// @ts-ignore\nconnect({ retry: true });',
      '/* @ts-ignore */\nconnect(port);',
      '//@ts-ignore:\nconnect(port);',
    ],
  },
  create: ({ file, report }) => ({
    SourceFile(tree) {
      const { lines } = file;
      const textOf = (line: number): string =>
        line < 1 || line > lines.count
          ? ''
          : file.text.slice(lines.startOf(line), lines.endOf(line));
      for (const { start, end, text } of commentsMatching(file, /@ts-ignore/)) {
        if (!/^[\s/*]*@ts-ignore[\s:*/-]*$/.test(text)) continue;
        const line = lines.lineOf(start);
        const above = textOf(line - 1);
        const isExplained = /^\s*\/\/.*\w/.test(above) && !/eslint-|-ignore/.test(above);
        if (!isExplained)
          report(tree, {
            start,
            end,
            code: 'ignore',
            context: textOf(line + 1),
            symbol: undefined,
            message: 'This @ts-ignore does not say why it is needed.',
          });
      }
    },
  }),
});
