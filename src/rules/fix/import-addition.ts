import { ts } from 'ts-morph';
import type { Edit } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import { indentAt } from '../ast-grep/template.ts';
import type { Import } from './import-statement.ts';
import { moduleImportedBy } from './module-syntax.ts';

type Specifiers = ts.NamedImports | ts.ObjectBindingPattern;

/** Comments that speak for the whole file, and must stay above its code. */
const fileComment =
  /^\/\/\/|^\/\*!|@(?:ts-(?:no)?check|flow|jsx\w*|licen[sc]e|file\w*|module|format|\w+-environment)\b|copyright|SPDX-|eslint-env|^\/\*\s*(?:eslint|globals?)\s|(?:lint-disable|ignore-(?:file|all))(?!-)/i;

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

function endingOf({ text }: ts.SourceFile): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

function specifiersOf(statement: ts.Statement): Specifiers | undefined {
  const bindings = ts.isImportDeclaration(statement)
    ? statement.importClause?.namedBindings
    : (statement as ts.VariableStatement).declarationList.declarations[0]?.name;
  const isList = bindings && (ts.isNamedImports(bindings) || ts.isObjectBindingPattern(bindings));
  return isList ? bindings : undefined;
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** The directives and imports that a file starts with. */
function headOf({ statements }: ts.SourceFile): ts.Statement[] {
  const end = statements.findIndex((each) => !isDirective(each) && !moduleImportedBy(each));
  return statements.slice(0, end === -1 ? undefined : end);
}

function isNamed({ imported }: Import): boolean {
  return imported !== undefined && !['default', '*', 'require'].includes(imported);
}

function asSpecifier(
  { imported, local, isType }: Import,
  rename: string,
  isTypeList: boolean,
): string {
  const written = imported === local ? local : `${imported}${rename}${local}`;
  return `${isType && !isTypeList ? 'type ' : ''}${written}`;
}

/** Adds what fits into a statement for the same module, and says which imports those were. */
function merged(statement: ts.Statement, wanted: Import[]): { edits: Edit[]; done: Import[] } {
  const tree = statement.getSourceFile();
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
  const isTypeList = clause?.isTypeOnly ?? false;
  const specifiers = specifiersOf(statement);
  const last = specifiers?.elements.at(-1);
  const named = wanted.filter((each) => isNamed(each) && (each.isType || !isTypeList));
  const written = named.map((each) => asSpecifier(each, clause ? ' as ' : ': ', isTypeList));
  const byDefault = wanted.find(({ imported, isType }) => imported === 'default' && !isType);
  const edits: Edit[] = [];
  const done: Import[] = [];
  if (named.length > 0 && last && !last.getText().startsWith('...')) {
    const isWrapped = tree.text.slice(last.pos, last.getStart()).includes('\n');
    const gap = isWrapped ? endingOf(tree) + indentAt(tree.text, last.getStart()) : ' ';
    // Past a trailing comma and its comment, which stays with the name that it is about.
    const tail = /^,(?:[ \t]*\/\/.*)?/.exec(tree.text.slice(last.end))?.[0];
    const added = written.map((each) => (tail ? `${gap}${each},` : `,${gap}${each}`));
    edits.push(insertion(last.end + (tail?.length ?? 0), added.join('')));
    done.push(...named);
  } else if (named.length > 0 && clause?.name && !clause.namedBindings && !isTypeList) {
    edits.push(insertion(clause.name.end, `, { ${written.join(', ')} }`));
    done.push(...named);
  }
  if (byDefault && clause?.namedBindings && !clause.name && !isTypeList) {
    edits.push(insertion(clause.getStart(), `${byDefault.local}, `));
    done.push(byDefault);
  }
  return { edits, done };
}

function statementsFor(wanted: Import[], source: string, usesRequire: boolean): string[] {
  const named = wanted.filter(isNamed);
  const isTypeList = named.every(({ isType }) => isType);
  const list = named.map((each) => asSpecifier(each, usesRequire ? ': ' : ' as ', isTypeList));
  const statement = (clause: string, isType = false): string =>
    usesRequire
      ? `const ${clause} = require(${source})`
      : `import ${isType ? 'type ' : ''}${clause} from ${source}`;
  const others = wanted
    .filter((each) => !isNamed(each))
    .map(({ local, imported, isType }) => {
      if (!local) return usesRequire ? `require(${source})` : `import ${source}`;
      return statement(imported === '*' && !usesRequire ? `* as ${local}` : local, isType);
    });
  return named.length > 0 ? [...others, statement(`{ ${list.join(', ')} }`, isTypeList)] : others;
}

/** Above the first statement and the comments that belong to it. */
function startOfCode(tree: ts.SourceFile): number {
  const { text, statements } = tree;
  let start = statements[0]?.getStart() ?? text.length;
  const afterShebang = /^#!.*/.exec(text)?.[0].length ?? 0;
  for (const { pos, end } of (ts.getLeadingCommentRanges(text, afterShebang) ?? []).reverse()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || fileComment.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}

function newLines(tree: ts.SourceFile, statements: string[]): Edit {
  const { text } = tree;
  const ending = endingOf(tree);
  const last = headOf(tree).at(-1);
  const start = last?.getStart() ?? startOfCode(tree);
  // A script that starts on the line of its tag has only blanks for an indent.
  const indent = /^[ \t]{0,16}$/.exec(indentAt(text, start))?.[0] ?? '';
  if (!last) return insertion(start, statements.map((each) => each + ending + indent).join(''));
  const added = statements.map((each) => ending + indent + each).join('');
  const end = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
  const next = tree.statements[headOf(tree).length];
  const sharesLine = next && !text.slice(end, next.getStart()).includes('\n');
  return insertion(end, sharesLine ? added + ending : added);
}

/** Adds imports in the file's own style: to a statement for the same module, or else below the others. */
export function addImports(
  tree: ts.SourceFile,
  wanted: readonly Import[],
  usesRequire: boolean,
): Edit[] {
  const head = headOf(tree);
  // An import is hoisted, but a require must come before the code that uses it.
  const present = [...(usesRequire ? head : tree.statements)].filter(moduleImportedBy);
  const model = head.findLast(moduleImportedBy)?.getText() ?? wanted[0]?.written ?? '';
  const quote = /['"]/.exec(model)?.[0] ?? "'";
  const semicolon = model.trimEnd().endsWith(';') || /;[ \t]*\r?$/m.test(tree.text) ? ';' : '';
  const edits: Edit[] = [];
  const statements: string[] = [];
  for (const [module, all] of groupBy(wanted, (each) => each.module)) {
    let left = all;
    for (const statement of present.filter((each) => moduleImportedBy(each) === module)) {
      if (ts.isImportDeclaration(statement) === usesRequire) continue;
      const { edits: made, done } = merged(statement, left);
      edits.push(...made);
      left = left.filter((each) => each.local && !done.includes(each));
    }
    statements.push(...statementsFor(left, quote + module + quote, usesRequire));
  }
  const next = tree.statements[head.length]?.getText() ?? '';
  const close = usesRequire && /^[([`]/.test(next) ? ';' : semicolon;
  const lines = statements.map((each) => each + close);
  return lines.length > 0 ? [...edits, newLines(tree, lines)] : edits;
}
