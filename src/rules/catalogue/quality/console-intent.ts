import { ts } from 'ts-morph';
import { mayNotShip } from '../file-roles.ts';
import { declarationOf, isReference, namesakesOf } from '../ast/bindings.ts';
import { consoleMethodOf } from '../ast/console.ts';
import { callTaking, contains, dottedName, lastName } from '../ast/expressions.ts';
import { wordsOf } from '../ast/names.ts';
import { piecesOf } from '../ast/strings.ts';
import { commentsOn } from '../ast/surroundings.ts';

const statusMessage =
  /\b(?:listening|running (?:on|at)|server (?:is )?(?:started|running|ready)|shutting down)\b|%[csdo]|\w \w.*(?:\.{3}|…)$/i;
const debuggingWords = /\b(?:debug|here|test|todo|temp)\b/i;
const taggedLine = /^\s*(?:\[[\w :-]+\]|\p{Extended_Pictographic}|[✓✗])|^\n/u;
const styling = /^['"`] {2}|\\n\\n|\\(?:x1b|u001b)|\.(?:padStart|padEnd|repeat)\(/;

/** The fixed text of a call's first argument. */
function labelOf({ arguments: [first] }: ts.CallExpression): string {
  return (first ? piecesOf(first) : []).filter((piece) => typeof piece === 'string').join(' ');
}

/** It says why a request was turned down, or that no case matched. */
function explainsRefusal({ parent: statement }: ts.CallExpression): boolean {
  const { parent } = statement;
  if (!ts.isBlock(parent) || !ts.isIfStatement(parent.parent)) return ts.isDefaultClause(parent);
  const following =
    parent.statements[parent.statements.findIndex((each) => each === statement) + 1];
  return (
    following !== undefined && (ts.isReturnStatement(following) || ts.isThrowStatement(following))
  );
}

/** A whole sentence, or a tagged, decorated or laid-out line, was written for someone to read. */
function isMessage(call: ts.CallExpression): boolean {
  const [first, ...values] = call.arguments;
  const text = labelOf(call);
  if (!first || debuggingWords.test(text)) return false;
  const words = text.match(/\p{L}{2,}/gu)?.length ?? 0;
  const isSentence = words >= (values.length > 0 ? 5 : 4) || (words >= 2 && explainsRefusal(call));
  return (
    isSentence || statusMessage.test(text) || taggedLine.test(text) || styling.test(first.getText())
  );
}

/** Removing it would hide the error. */
function showsError({ arguments: values }: ts.CallExpression): boolean {
  return values.some((value) => /\b(?:err|error|failed|failure)\b/.test(wordsOf(value.getText())));
}

function handlesErrorOrStartUp(node: ts.Node): boolean {
  const call = ts.isFunctionLike(node) ? callTaking(node) : undefined;
  return (
    ts.isCatchClause(node) || /^(?:catch|listen|serve)$/.test(call ? lastName(call.expression) : '')
  );
}

/** It reports an error, or that a server has started. */
export function reportsErrorOrStartUp(call: ts.CallExpression): boolean {
  return showsError(call) || ts.findAncestor(call, handlesErrorOrStartUp) !== undefined;
}

/** `console.debug` with words is a chosen log level, and "Removing …" or "Saved …" tells of progress. */
function tellsProgress(call: ts.CallExpression): boolean {
  const [first, ...values] = call.arguments;
  const text = first?.getText() ?? '';
  if (!/^['"`]/.test(text) || debuggingWords.test(text)) return false;
  if (consoleMethodOf(call) === 'debug') return /\w:? \w/.test(text);
  if (values.length > 0) return /^.[A-Z][a-z]+ed \w+ \w/.test(text);
  return /^.[A-Z][a-z]+(?:ing|ed)(?: |\.{3}|…)|^.\w+ \w+ \w+:/.test(text);
}

export interface Habit {
  calls: number;
  messages: number;
}

/** How often a module prints, and how often that is a message. */
export function habitOf(tree: ts.SourceFile): Habit {
  const habit = { calls: 0, messages: 0 };
  contains(tree, (node) => {
    if (ts.isCallExpression(node) && /^(?:log|info|debug|table)$/.test(consoleMethodOf(node))) {
      habit.calls += 1;
      if (isMessage(node) || tellsProgress(node)) habit.messages += 1;
    }
    return false;
  });
  return habit;
}

/** Whether it was written for someone to read, or the console is its module's log. */
export function isMeantToStay(call: ts.CallExpression, { calls, messages }: Habit): boolean {
  return (
    (calls >= 6 && messages >= 3 && !debuggingWords.test(call.arguments[0]?.getText() ?? '')) ||
    isMessage(call) ||
    tellsProgress(call) ||
    reportsErrorOrStartUp(call)
  );
}

const textForReaders = /\b(?:message|msg|text|lines?|output|stack|stderr|stdout|usage|help)\b/;

/**
 * Whether the source of a call's arguments shows values with no label or a single word, or is marked
 * as debugging. Few would write that as a log. It takes text, so that a sample needs no parsing.
 */
export function isProbe(argumentsText: string): boolean {
  const [, , label, next] = /^\s*(['"`])(.*?)\1\s*([,)+])/.exec(argumentsText) ?? [];
  if (label === undefined) {
    const [shown] = /^\s*(?:\{|(?:JSON\.stringify\()?[\w$.?]+\s*[,)])/.exec(argumentsText) ?? [];
    return shown !== undefined && !textForReaders.test(wordsOf(shown));
  }
  if (/^\W*(?:debug|here)\b/i.test(label)) return true;
  const isOneWord = /^[\s=>*#-]*[\w$.]+[\s:=>*#-]*$/.test(label);
  const isStatus = next === ')' && /^[A-Z][a-z]+\.*$/.test(label);
  return isOneWord && !isStatus;
}

/** The variable or field that a call shows, bare or under its own name. Any other label may make it a log. */
function valueShown({ arguments: [first, second] }: ts.CallExpression): ts.Expression | undefined {
  if (!first || !ts.isStringLiteralLike(first))
    return first && !textForReaders.test(wordsOf(dottedName(first))) ? first : undefined;
  const names = second ? [lastName(second), dottedName(second)].map(wordsOf) : [];
  return names.includes(wordsOf(first.text)) ? second : undefined;
}

/** On a server, a value that is printed and then dropped may be the output. One that is used again was only looked at. */
function peeksAtVariable(call: ts.CallExpression, path: string): boolean {
  const isInterface = /\.[jt]sx$|\/use[A-Z-][^/]*$/.test(path);
  let value = valueShown(call);
  if (value && ts.isObjectLiteralExpression(value))
    return isInterface && value.properties.every(ts.isShorthandPropertyAssignment);
  while (value && ts.isPropertyAccessExpression(value)) value = value.expression;
  if (!value || !ts.isIdentifier(value)) return false;
  const declaration = declarationOf(value);
  return (
    isInterface ||
    namesakesOf(value).some(
      (use) => use.pos >= call.end && isReference(use) && declarationOf(use) === declaration,
    )
  );
}

/** It is all that a handler or a logger's method does, or it is the result of a program. */
export function isTheWholeJob(call: ts.CallExpression, tree: ts.SourceFile): boolean {
  const owner = ts.findAncestor(call, ts.isFunctionLike);
  if (!owner)
    return /^import\b|\brequire\(/m.test(tree.text) && !/^export\b|\bexports\b/m.test(tree.text);
  const { body } = owner as ts.FunctionLikeDeclaration;
  const isAlone =
    body === call || (body === call.parent.parent && (body as ts.Block).statements.length === 1);
  return isAlone && !ts.isFunctionDeclaration(owner);
}

/** It gives the details of an error that is printed or thrown beside it. */
function goesWithFailure({ parent: statement }: ts.CallExpression): boolean {
  const { parent } = statement;
  const isReport = (other: ts.Statement): boolean =>
    ts.isThrowStatement(other) ||
    (ts.isExpressionStatement(other) && /^(?:error|warn)$/.test(consoleMethodOf(other.expression)));
  return ts.isBlock(parent) && parent.statements.some(isReport);
}

/** Whether it has the marks of a look at the program's state, and none of a log. */
export function isPlainlyLeftOver(call: ts.CallExpression, habit: Habit, path: string): boolean {
  if (
    mayNotShip(path) ||
    commentsOn(call).includes('no-console') ||
    isTheWholeJob(call, call.getSourceFile())
  )
    return false;
  if (/^\W*(?:debug\b|(?:here|test)[\W\d]*$|xxx|asdf)/i.test(labelOf(call))) return true;
  return (
    consoleMethodOf(call) === 'log' &&
    !goesWithFailure(call) &&
    habit.messages === 0 &&
    habit.calls < 5 &&
    peeksAtVariable(call, path)
  );
}
