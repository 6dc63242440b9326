import type { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { loopAround } from '../ast/loops.ts';

export const jsonParseInLoop = defineBuiltIn({
  id: 'perf/json-parse-in-loop',
  category: 'performance',
  title: 'JSON is parsed in a loop',
  reason: 'Parsing is slow and blocks the thread, and a loop multiplies it.',
  hint: 'Parse once before the loop, or have the source give parsed values.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: [
      'for (const item of JSON.parse(text)) show(item);',
      'for (const item of items) total += item.price;\nconst settings = JSON.parse(text);',
    ],
    invalid: [
      'for (const item of items) apply(item, JSON.parse(settings));',
      'const rows = lines.map((line) => JSON.parse(line));',
      'while (queue.length > 0) {\n  handle(JSON.parse(queue.pop()));\n}',
    ],
  },
  create({ file, report }) {
    if (!file.text.includes('JSON')) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        if (call.expression.getText() === 'JSON.parse' && loopAround(call))
          report(call, { message: 'JSON.parse() runs on every turn of the loop.' });
      },
    };
  },
});
