import { ts } from 'ts-morph';
import { defineBuiltIn } from '../define.ts';
import { isFixture } from '../file-roles.ts';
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

/** A statement that does no work: a spare `break`, an empty `return`, or `export {}`. */
function isFormality(statement: ts.Statement): boolean {
  return (
    ts.isBreakStatement(statement) ||
    ts.isExportDeclaration(statement) ||
    (ts.isBlock(statement) && statement.statements.length === 0) ||
    /^return\s*(?:null|undefined)?;?$/.test(statement.getText())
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
  hint: 'Remove it, or correct the return, throw, break or endless loop before it.',
  doubts:
    'A spare `break` or empty `return`, and code that was switched off with a comment. Also any in a test fixture, or in a file with a syntax error.',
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
    ],
  },
  create({ file, report }, { allowTokenYield }) {
    const reportAll = ([first, ...rest]: ts.Node[], doubtful = false): void => {
      if (first)
        report(first, {
          end: (rest.at(-1) ?? first).end,
          code: first.getText(),
          message: 'This code can never run.',
          doubtful: doubtful || file.syntaxFault !== undefined || isFixture(file.path),
        });
    };
    const check = ({ statements }: ts.Block | ts.SourceFile | ts.CaseOrDefaultClause): void => {
      const count = reachableCount(statements);
      const dead = statements.slice(count).filter(runs);
      const exit = statements[count - 1];
      const first = dead[0];
      if (!exit || !first || (allowTokenYield && dead.some(isTokenYield))) return;
      const isExplained = commentsOn(exit) + commentsOn(first) !== '';
      reportAll(dead, isExplained || dead.every(isFormality));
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
