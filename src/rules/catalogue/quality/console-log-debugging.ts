import type { ts } from 'ts-morph';
import type { RawFinding } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { defineBuiltIn } from '../define.ts';
import { outsideApplication } from '../file-roles.ts';
import {
  consoleMethodOf,
  isDebuggingCall,
  isIntendedOutput,
  printsByDesign,
} from '../ast/console.ts';
import { removalOf } from '../ast/statement-removal.ts';
import type { Habit } from './console-intent.ts';
import { habitOf, isMeantToStay, isPlainlyLeftOver } from './console-intent.ts';

/** A fix if nothing but the call is lost, and otherwise a suggestion. */
export function removalFixOf(
  file: SourceFile,
  call: ts.CallExpression,
): Pick<RawFinding, 'fix' | 'suggestions'> {
  const removal = removalOf(file, call, isDebuggingCall);
  if (!removal) return {};
  const fix = [removal.edit];
  return removal.isSafe
    ? { fix }
    : { suggestions: [{ description: 'Remove the call and its arguments.', fix }] };
}

export const consoleLogDebugging = defineBuiltIn({
  id: 'console-log-debugging',
  aliases: ['perf/console-log-production'],
  eslintIds: ['no-console', 'lint/suspicious/noConsole', 'lint/suspicious/noConsoleLog'],
  category: 'quality',
  title: 'Debugging output was left in',
  reason:
    'It clutters the output in production, and may show data that was never meant to be shown.',
  hint: "Remove it, or use the project's logger if the message should stay.",
  details:
    'Covers `console.log`, `debug`, `dir`, `table` and `trace`. Command-line programs, loggers and output behind a switch are left alone. The fix removes the line. It is only a suggestion if an argument has side effects, the call is the body of an unbraced `if` or loop, or something in TypeScript would be left unused.',
  doubts:
    'Every call is doubtful except two kinds. The first has a label such as "here" or "debug". The second prints a variable, alone or after its own name, in a module that has fewer than five such calls and prints no messages; outside components and hooks, the variable must also be used again later. A call that is the whole body of a handler, is next to an error, or has the disable comment of another linter is always doubtful.',
  severity: 'warning',
  options: {
    allowMessages: {
      default: true,
      strict: false,
      description:
        'Allows whole sentences, tagged lines, progress, errors, the reason for a refusal, output at start-up or in an error handler, and the output of a module that prints in six places, three of them messages. These are never removed by a fix.',
    },
  },
  ignores: outsideApplication,
  fixable: true,
  examples: {
    valid: [
      'if (options.verbose) console.log(summary);',
      'app.listen(port, () => console.log(`Ready on port ${port}`));',
      'function printTotals(totals) {\n  console.table(totals);\n}',
      'try {\n  save();\n} catch (error) {\n  console.log(error);\n}',
      '#!/usr/bin/env node\nconsole.log(render());',
      'console.log("[mail] The queue is empty.");',
      'function receive(hook) {\n  if (!hook.isSigned) {\n    console.log("Missing signature");\n    return 400;\n  }\n}',
      'unlink(path, (error) => {\n  if (error) console.log(error);\n});',
      'function send(packet) {\n  if (!settings.debug) return;\n  console.log(packet);\n}',
      'console.error("The queue is full.");',
      'for (const table of tables) console.log(`Removing ${table.name}`);',
      'console.debug(`Editor: loading locale ${locale}`);',
      ['users', 'orders', 'items']
        .map((name) => `console.log("These are the ${name} found");\nconsole.table(${name});`)
        .join('\n'),
    ],
    invalid: [
      {
        code: 'function Cart({ items }) {\n  console.log("items", items);\n  return <List items={items} />;\n}',
        path: 'src/cart.tsx',
        output: 'function Cart({ items }) {\n  return <List items={items} />;\n}',
      },
      { code: 'console.log(user);\nsave(user);', output: 'save(user);' },
      'if (!cart) console.debug("here");',
      {
        code: 'function cancel(id) {\n  console.log("id:", id);\n  console.log("here", id);\n  console.log(id);\n  stop(id);\n}',
        count: 3,
        output: 'function cancel(id) {\n  stop(id);\n}',
      },
      { code: 'console.log("req.body", req.body);\nsave(req.body);', output: 'save(req.body);' },
    ],
    doubtful: [
      'if (slow) console.log("DEBUG slow", id); // tslint:disable-line:no-console',
      {
        code: 'function loadOrder(id) {\n  console.log("Loading order:", id);\n  return orders.get(id);\n}',
        output: 'function loadOrder(id) {\n  return orders.get(id);\n}',
      },
      'console.log(queue.pop());',
      { code: 'console.log("[mail] The queue is empty.");', options: [{ allowMessages: false }] },
      'const onClick = () => window.console.dir({ state });',
      { code: 'close();\nconsole.log("Connection closed");', output: 'close();\n' },
    ],
  },
  create({ file, tree, report }, { allowMessages }) {
    if (!file.text.includes('console') || printsByDesign(file)) return {};
    let habit: Habit | undefined;
    return {
      CallExpression(call: ts.CallExpression) {
        if (!isDebuggingCall(call) || isIntendedOutput(call)) return;
        habit ??= habitOf(tree);
        const name = `console.${consoleMethodOf(call)}()`;
        if (isMeantToStay(call, habit)) {
          if (!allowMessages)
            report(call, {
              message: `This message goes to ${name}, not to a logger.`,
              doubtful: true,
            });
          return;
        }
        report(call, {
          message: `This ${name} looks like leftover debugging.`,
          doubtful: !isPlainlyLeftOver(call, habit, file.path),
          ...removalFixOf(file, call),
        });
      },
    };
  },
});
