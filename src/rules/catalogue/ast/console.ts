import { ts } from 'ts-morph';
import type { SourceFile } from '../../../engine/source-file.ts';
import { nameOf } from '../../syntax/symbol.ts';
import { isGlobal } from './bindings.ts';
import { lastName, receiverOf } from './expressions.ts';
import { wordsOf } from './names.ts';

type Script = Pick<SourceFile, 'path' | 'text'>;

/** The `log` of `console.log(…)`, and '' for any other node. */
export function consoleMethodOf(node: ts.Node): string {
  const receiver = ts.isCallExpression(node) ? receiverOf(node.expression) : undefined;
  return receiver && isGlobal(receiver, 'console')
    ? lastName((node as ts.CallExpression).expression)
    : '';
}

export function isDebuggingCall(node: ts.Node): node is ts.CallExpression {
  return /^(?:log|debug|dir|table|trace)$/.test(consoleMethodOf(node));
}

const commandLineSigns =
  /^#!|\b(?:process\.(?:argv|exit|stdout)|Deno\.args)\b|['"](?:commander|yargs|cac|meow|citty|inquirer|prompts|chalk|picocolors|kleur|ora|@clack\/\w+|@oclif\/core|(?:node:)?readline)['"/]/;

/** Whether a file exports nothing, and starts its own work with the file system or a promise. */
export function isStandaloneScript({ text }: Script): boolean {
  if (/^export\b|\bmodule\.exports\b/m.test(text)) return false;
  const usesFiles = /['"](?:node:)?(?:fs|fs\/promises|child_process)['"]/.test(text);
  return (
    /^\w+\(\)\s*\.(?:then|catch)\(/m.test(text) ||
    (usesFiles && /^(?:void |await |\s*main|\}\))?\w*\(\);?$/m.test(text))
  );
}

export function isCommandLineProgram(file: Script): boolean {
  return commandLineSigns.test(file.text) || isStandaloneScript(file);
}

/** Whether printing is the file's job: it is a command-line program or a logger. */
export function printsByDesign(file: Script): boolean {
  return (
    /(?:^|[/._-])(?:log|logger|logging|debug|reporter)s?[/.]|Logger\./.test(file.path) ||
    isCommandLineProgram(file)
  );
}

const printing =
  /\b(?:log|logger|logging|print|debug|dev|inspect|dump|trace|report|reporter|verbose|noop)\b/;
const logSwitch =
  /\b(?:debug|verbose|log|logs|logging|trace|inspect|dev|development|silent|quiet|env|json)\b/;

function conditionOf(node: ts.Node): ts.Node | undefined {
  // A function may open with `if (!verbose) return;`.
  const [opening] = ts.isBlock(node) ? node.statements : [];
  if (
    opening &&
    ts.isIfStatement(opening) &&
    /^\W*return\W*$/.test(opening.thenStatement.getText())
  )
    return opening.expression;
  if (ts.isIfStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return ts.isBinaryExpression(node) ? node.left : undefined;
}

/** Whether a call is in a function made for printing, or behind a switch such as `if (verbose)`. */
export function isIntendedOutput(call: ts.Node): boolean {
  const intends = (node: ts.Node): boolean => {
    if (ts.isFunctionLike(node) || ts.isClassLike(node)) {
      const name = wordsOf(nameOf(node) ?? '');
      return printing.test(name) && !/\blog (?:in|out)\b|\w report\b/.test(name);
    }
    const condition = conditionOf(node);
    return (
      condition !== undefined &&
      condition.end <= call.pos &&
      logSwitch.test(wordsOf(condition.getText()))
    );
  };
  return ts.findAncestor(call, intends) !== undefined;
}
