import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { outsideProduction } from '../file-roles.ts';
import { isGlobal } from '../ast/bindings.ts';

export const setTimeoutZero = defineBuiltIn({
  id: 'custom/settimeout-zero',
  category: 'performance',
  title: 'A timer of zero is used to put work off',
  reason: 'The delay is not really zero, and code that leans on it often hides a race.',
  hint: 'Wait for the event that matters, or use queueMicrotask, setImmediate or requestAnimationFrame.',
  severity: 'warning',
  ignores: outsideProduction,
  examples: {
    valid: ['setTimeout(retry, 500);', 'queueMicrotask(flush);', 'request.setTimeout(0);'],
    invalid: ['setTimeout(flush, 0);', 'window.setTimeout(() => {\n  input.focus();\n}, 0);'],
  },
  create({ file, report }) {
    if (!file.text.includes('setTimeout')) return {};
    return {
      CallExpression(call: ts.CallExpression) {
        const delay = call.arguments[1];
        if (
          delay &&
          ts.isNumericLiteral(delay) &&
          delay.text === '0' &&
          isGlobal(call.expression, 'setTimeout')
        )
          report(call, { message: 'setTimeout() with a delay of 0 relies on timer order.' });
      },
    };
  },
});
