import { ts } from 'ts-morph';
import type { RawFinding } from '../../engine/finding.ts';
import { languageOf } from '../../engine/languages.ts';
import { contains, hasModifier, lastName } from '../catalogue/ast/expressions.ts';
import { commentsOn } from '../catalogue/ast/surroundings.ts';
import type { Module } from '../modules/modules.ts';
import { symbolOf } from '../syntax/symbol.ts';
import type { Suspects } from './async-scan.ts';
import type { CheckedModules } from './program.ts';
import { useOf } from './promise-uses.ts';

function isAsync(node: ts.Node): boolean {
  return hasModifier(node, ts.SyntaxKind.AsyncKeyword);
}

function returnsPromise(declaration: ts.Node | undefined): boolean {
  if (!declaration || !ts.isFunctionLike(declaration)) return false;
  const { asteriskToken, type } = declaration as ts.FunctionDeclaration;
  const isTyped = type && ts.isTypeReferenceNode(type) && type.typeName.getText() === 'Promise';
  return !asteriskToken && (isAsync(declaration) || isTyped === true);
}

/** All that it awaits is in a `try`, so it was written to run by itself. */
function catchesItsErrors(declaration: ts.Node): boolean {
  const isUnguarded = (node: ts.Node): boolean =>
    ts.isThrowStatement(node) ||
    (ts.isAwaitExpression(node) && ts.findAncestor(node, ts.isTryStatement) === undefined);
  return contains(declaration, ts.isCatchClause) && !contains(declaration, isUnguarded);
}

const startsOrTells =
  /^(?:publish|emit|broadcast|notify|send|track|log|report|capture|refresh|refetch|prefetch|start|schedule)(?![a-z])/;

/** How often a module awaits a function, and how often it drops its promise. */
function habitWith(name: string, { code }: Module): { awaited: number; dropped: number } {
  const call = String.raw`(?:[\w$#?]+\.){0,9}${name.replaceAll('$', '\\$')}\(`;
  const count = (before: string): number =>
    code.match(new RegExp(before + call, 'gm'))?.length ?? 0;
  return { awaited: count(String.raw`\bawait `), dropped: count(String.raw`^[ \t]*`) };
}

/** A component or a hook, where the last step of a handler is seldom waited for. */
function isInterface(path: string): boolean {
  return languageOf(path).embeds !== undefined || /\.[jt]sx$|(?:^|\/)use[A-Z-][^/]*$/.test(path);
}

/** Work is often started and left to run on purpose. It is a slip where the caller waits for other steps. */
function mayBeLeftToRun(call: ts.CallExpression, callee: ts.Node, module: Module): boolean {
  const caller = ts.findAncestor(call, ts.isFunctionLike);
  if (!caller || !isAsync(caller) || caller === callee) return true;
  if (/forget|background|async|wait|block|parallel/i.test(commentsOn(call))) return true;
  const name = lastName(call.expression);
  const { awaited, dropped } = habitWith(name, module);
  if (awaited >= Math.max(1, dropped)) return false;
  const waitsLater = contains(caller, (node) => ts.isAwaitExpression(node) && node.pos >= call.end);
  return (
    dropped > 2 ||
    catchesItsErrors(callee) ||
    (!waitsLater && (startsOrTells.test(name) || isInterface(module.path)))
  );
}

/** A method of an object whose type is unknown: only its name says that it is the async one. */
function isKnownByName(call: ts.CallExpression, type: ts.Type): boolean {
  return (
    (type.flags & ts.TypeFlags.Any) !== 0 &&
    ts.isPropertyAccessExpression(call.expression) &&
    /^[a-z]+[A-Z]/.test(call.expression.name.text) &&
    /\.[cm]?jsx?$/.test(call.getSourceFile().fileName)
  );
}

const consequences = {
  tested: 'and a promise is always truthy',
  'used as a value': 'which is used here as if it were its result',
  dropped: 'and nothing waits for it or handles its failure',
};

/** Those of a scan's suspects that the checker confirms. */
export function unawaitedCalls(
  { module, calls }: Suspects,
  { checker, treeOf }: CheckedModules,
): RawFinding[] {
  const offsets = new Set(calls.map(({ offset }) => offset));
  const findings: RawFinding[] = [];
  const inspect = (call: ts.CallExpression): void => {
    const use = useOf(call, checker);
    if (use === 'handled' || use === 'passed on') return;
    const type = checker.getTypeAtLocation(call.expression);
    const declarations = type.getCallSignatures().map(({ declaration }) => declaration);
    const [callee] = declarations;
    const isSure = callee !== undefined && declarations.every(returnsPromise);
    if (!isSure && !(use === 'tested' && isKnownByName(call, type))) return;
    const name = `${lastName(call.expression)}()`;
    findings.push({
      start: call.getStart(),
      end: call.end,
      code: `${name} is ${use}`,
      symbol: symbolOf(call),
      message: `${isSure ? name : `The repository's ${name}`} returns a promise, ${consequences[use]}.`,
      doubtful: callee && use === 'dropped' && mayBeLeftToRun(call, callee, module),
    });
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) {
      const { expression: callee } = node;
      const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      if (offsets.has(name.getStart())) inspect(node);
    }
    ts.forEachChild(node, visit);
  };
  const tree = treeOf(module);
  if (tree) visit(tree);
  return findings;
}
