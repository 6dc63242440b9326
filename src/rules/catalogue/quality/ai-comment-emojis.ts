import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { commentsMatching } from '../ast/positions.ts';

const emoji =
  /(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}\uFE0F)(?:\p{Emoji_Modifier}|\uFE0F|\u200D\p{Extended_Pictographic})* ?/u;

export const aiCommentEmojis = defineBuiltIn({
  id: 'ai-comment-emojis',
  category: 'quality',
  title: 'A comment is decorated with emoji',
  reason:
    'The decoration tells a reader nothing, and often marks generated text that nobody edited.',
  hint: 'Say it in words.',
  details: 'Reports a comment that starts with an emoji, or holds more than one.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: ['// Counts 👍 as one character.\ncount(text);', 'const badge = "🚀 ✨";'],
    invalid: ['// 🚀 Start the server\nstart();', '/* Fast ⚡ and safe 🔒 */\nsave();'],
  },
  create: ({ file, report }) => ({
    SourceFile(tree) {
      for (const { start, end, text } of commentsMatching(file, emoji)) {
        const matches = [...text.matchAll(new RegExp(emoji, 'gu'))];
        if (matches.length < 2 && /[^\s/*-]/.test(text.slice(0, matches[0]?.index))) continue;
        const fix = matches.map((match) => ({
          start: start + match.index,
          end: start + match.index + match[0].length,
          text: '',
        }));
        report(tree, {
          start,
          end,
          message: 'This comment is decorated with emoji.',
          suggestions: [{ description: 'Remove the emoji.', fix }],
        });
      }
    },
  }),
});
