import { ts } from 'ts-morph';
import { matchesGlobs } from '../../../text/globs.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { defineBuiltIn } from '../define.ts';
import { isFixture, testFiles } from '../file-roles.ts';
import { reachableCount, reachesCatch } from '../ast/control-flow.ts';
import { contains, hasModifier } from '../ast/expressions.ts';
import { commentsOn } from '../ast/surroundings.ts';

/** Hoisted declarations and types do their job wherever they stand. */
function runs(statement: ts.Statement): boolean {
  if (ts.isVariableStatement(statement)) {
    const { flags, declarations } = statement.declarationList;
    return (
      (flags & ts.NodeFlags.BlockScoped) !== 0 ||
      declarations.some(({ initializer }) => initializer)
    );
  }
  return !(
    ts.isFunctionDeclaration(statement) ||
    ts.isTypeAliasDeclaration(statement) ||
    ts.isInterfaceDeclaration(statement) ||
    ts.isEmptyStatement(statement)
  );
}

/** A generator that only throws still needs a `yield`, for its type and for linters. */
function isTokenYield(statement: ts.Statement): boolean {
  const { parent } = statement;
  return (
    ts.isExpressionStatement(statement) &&
    ts.isYieldExpression(statement.expression) &&
    ts.isBlock(parent) &&
    ts.isFunctionLike(parent.parent) &&
    parent.statements.length === 2 &&
    parent.statements.some(ts.isThrowStatement)
  );
}

/** It only rounds off a case, gives a function its type, or makes a file a module. */
function isFormality(statement: ts.Statement): boolean {
  return (
    ts.isBreakStatement(statement) ||
    ts.isExportDeclaration(statement) ||
    (ts.isBlock(statement) && statement.statements.length === 0) ||
    /^return\s*(?:null|undefined|<><\/>)?;?$/.test(statement.getText())
  );
}

/** The exit was put in to keep the rest from running: a stub, a staged failure, or something that a comment explains. */
function isSwitchedOff(exit: ts.Statement, dead: ts.Statement, path: string): boolean {
  const { parent } = exit;
  const opensFunction =
    ts.isBlock(parent) && parent.statements[0] === exit && ts.isFunctionLike(parent.parent);
  if (ts.isThrowStatement(exit) && (opensFunction || matchesGlobs(testFiles, path))) return true;
  return commentsOn(exit) + commentsOn(dead) !== '';
}

/** It did not parse as written, is a minifier's work, or is kept only for reference or for a test to read. */
function isBeyondMending({ syntaxFault, text, path }: SourceFile): boolean {
  return (
    syntaxFault !== undefined ||
    isFixture(path) ||
    /\barchive/i.test(path) ||
    /\breturn!\d|^.{1000}/m.test(text)
  );
}

/** A subclass's fields are set by `super()`. */
function fieldsNeverSet({ body, parent }: ts.ConstructorDeclaration): ts.Node[] {
  const isSubclass = parent.heritageClauses?.some(
    ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
  );
  const callsSuper = (node: ts.Node): boolean =>
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
  if (!body || !isSubclass || contains(body, callsSuper)) return [];
  return parent.members.filter(
    (member) =>
      ts.isPropertyDeclaration(member) && !hasModifier(member, ts.SyntaxKind.StaticKeyword),
  );
}

export const noUnreachable = defineBuiltIn({
  id: 'no-unreachable',
  eslintIds: ['no-unreachable'],
  category: 'quality',
  title: 'Code can never run',
  reason: 'Either it was meant to run and there is a bug, or it misleads whoever reads it.',
  hint: 'Remove it, or mend the return, throw, break or endless loop before it.',
  doubts:
    'A spare `break` or empty `return`, and code that was switched off on purpose: with a comment, or by a `throw` that opens its function or stands in a test. Also any in a file that is minified, archived, a test fixture or has a syntax error.',
  severity: 'error',
  moderate: 'warning',
  options: {
    allowTokenYield: {
      default: true,
      strict: false,
      description: 'Allows the one `yield` of a generator that does nothing but throw.',
    },
  },
  examples: {
    valid: [
      'function total() {\n  return sum();\n  function sum() {\n    return 1;\n  }\n}',
      'while (true) {\n  if (poll()) break;\n}\nfinish();',
      'function* broken() {\n  throw new Error("No rows");\n  yield 1;\n}',
    ],
    invalid: [
      'function close() {\n  return flush();\n  socket.end();\n}',
      'function sign(n) {\n  if (n < 0) return -1;\n  else return 1;\n  record(n);\n}',
      'for (const job of jobs) {\n  continue;\n  run(job);\n}',
      'for (;;) poll();\nfinish();',
      'function save(order) {\n  if (!order.id) {\n    log(order);\n    throw new Error("No id");\n    notify(order);\n  }\n}',
      'try {\n  pay();\n} catch (error) {\n  throw error;\n  markFailed();\n}',
    ],
    doubtful: [
      {
        code: 'function add(a) {\n  while (true);\n  return a;\n}',
        path: 'karma/testResources/add.js',
      },
      'function fits(box) {\n  for (;;) if (shrink(box)) return true;\n  // Unreachable, but the linter asks for it.\n  return false;\n}',
      'function name(kind) {\n  switch (kind) {\n    case 1:\n      return "one";\n      break;\n  }\n}',
      'function sync() {\n  // Disabled until the new queue is ready.\n  return;\n  push();\n}',
      'function block() {\n  throw new Error("Not supported");\n  return () => release();\n}',
    ],
  },
  create({ file, report }, { allowTokenYield }) {
    const reportAll = ([first, ...rest]: ts.Node[], doubtful = false): void => {
      if (first)
        report(first, {
          end: (rest.at(-1) ?? first).end,
          code: first.getText(),
          message: 'This code can never run.',
          doubtful: doubtful || isBeyondMending(file),
        });
    };
    const check = ({ statements }: ts.Block | ts.SourceFile | ts.CaseOrDefaultClause): void => {
      const count = reachableCount(statements);
      const dead = statements.slice(count).filter(runs);
      const exit = statements[count - 1];
      const first = dead[0];
      if (!exit || !first || (allowTokenYield && dead.some(isTokenYield))) return;
      reportAll(dead, dead.every(isFormality) || isSwitchedOff(exit, first, file.path));
    };
    return {
      SourceFile: check,
      Block: check,
      ModuleBlock: check,
      CaseClause: check,
      DefaultClause: check,
      CatchClause({ parent, block }: ts.CatchClause) {
        if (!reachesCatch(parent)) reportAll([block]);
      },
      Constructor: (node: ts.ConstructorDeclaration) =>
        fieldsNeverSet(node).forEach((field) => reportAll([field])),
    };
  },
});
