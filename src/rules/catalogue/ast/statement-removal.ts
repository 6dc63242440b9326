import { ts } from 'ts-morph';
import type { Edit } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { declarationOf, isReference, isWritten, namesakesOf, referencesTo } from './bindings.ts';
import { contains, dottedName, hasModifier, isAssignment, isIncrement } from './expressions.ts';

const pureCall =
  /^(?:JSON\.stringify|Object\.(?:keys|values|entries)|Array\.isArray|Date\.now|String|Number|Boolean)$/;

function isEffect(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return !pureCall.test(dottedName(node.expression));
  return (
    ts.isNewExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isDeleteExpression(node) ||
    // Spreading uses up an iterator.
    ts.isSpreadElement(node) ||
    isAssignment(node) ||
    isIncrement(node) ||
    (ts.isPropertyAccessExpression(node) &&
      namesakesOf(node.name).some(({ parent }) => ts.isGetAccessor(parent)))
  );
}

function isPrivateMember({ parent }: ts.MemberName): boolean {
  const isPrivate = ts.isClassElement(parent) && parent.name && ts.isPrivateIdentifier(parent.name);
  return isPrivate || hasModifier(parent, ts.SyntaxKind.PrivateKeyword);
}

/** Whether this is the last use of something that `noUnusedLocals` or `noUnusedParameters` watches. */
function isLastUse(node: ts.Node, mayGo: (node: ts.Node) => boolean): boolean {
  const stays = (use: ts.Node, declaration: ts.Node): boolean =>
    !isWritten(use) && !ts.findAncestor(use, (at) => at === declaration || mayGo(at));
  if (ts.isPropertyAccessExpression(node)) {
    const namesakes = namesakesOf(node.name);
    const member = namesakes.find(isPrivateMember)?.parent;
    const isRead = ({ parent }: ts.Node): boolean =>
      ts.isPropertyAccessExpression(parent) &&
      parent.expression.getText() === node.expression.getText() &&
      stays(parent, member ?? node);
    return member !== undefined && !namesakes.some(isRead);
  }
  const declaration = isReference(node) ? declarationOf(node) : undefined;
  if (!declaration || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
    return false;
  return !referencesTo(declaration).some((use) => stays(use, declaration));
}

/** Takes the statement's lines with it if nothing else is on them. */
export function deletionOf({ text, lines }: SourceFile, start: number, end: number): Edit {
  const lineStart = lines.startOf(lines.lineOf(start));
  const [rest = '', spaces = '', lineEnd] = /^([ \t]*)(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const before = text.slice(lineStart, start);
  if (lineEnd === undefined) return { start, end: end + spaces.length, text: '' };
  if (before.trim() === '') return { start: lineStart, end: end + rest.length, text: '' };
  return { start: lineStart + before.trimEnd().length, end, text: '' };
}

export interface Removal {
  edit: Edit;
  /** Nothing but the call itself is lost, and the code still compiles. */
  isSafe: boolean;
}

/** How to take out a call whose result is unused. `mayGo` knows the other calls that the same pass may remove. */
export function removalOf(
  file: SourceFile,
  call: ts.CallExpression,
  mayGo: (node: ts.Node) => boolean,
): Removal | undefined {
  const statement = call.parent;
  const replacing = (node: ts.Node, text: string): Removal => ({
    edit: { start: node.getStart(), end: node.end, text },
    isSafe: false,
  });
  if (ts.isArrowFunction(statement)) return replacing(call, '{}');
  if (!ts.isExpressionStatement(statement)) return undefined;
  const { statements } = statement.parent as { statements?: readonly ts.Statement[] };
  if (!statements) return replacing(statement, '{}');

  // Without this statement the next one could continue the one before, or become a directive.
  const next = statements[statements.indexOf(statement) + 1];
  if (next && /[([`+\-/<'"]/.test(file.text.charAt(next.getStart()))) return replacing(call, '');

  const leadingComments = file.text.slice(statement.pos, statement.getStart());
  const isTypeChecked = file.language.script?.types || file.text.includes('@ts-check');
  const isNeeded = (node: ts.Node): boolean =>
    isEffect(node) || (isTypeChecked && isLastUse(node, mayGo));
  return {
    edit: deletionOf(file, statement.getStart(), statement.end),
    isSafe:
      !/@ts-(?:ignore|expect-error)|-next-line|\bignore next\b|(?:prettier|biome)-ignore/.test(
        leadingComments,
      ) && !call.arguments.some((argument) => contains(argument, isNeeded)),
  };
}
