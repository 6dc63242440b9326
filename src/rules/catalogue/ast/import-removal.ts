import { isBuiltin } from 'node:module';
import { ts } from 'ts-morph';
import type { Edit } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { removeImports } from '../../fix/import-removal.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import type { ImportStatement } from './unused-names.ts';
import { importDeclaring } from './unused-names.ts';

/** Whether the program can depend on the module being loaded, even if none of its names is used. */
function mayLoadForEffect(file: SourceFile, statement: ImportStatement): boolean {
  const specifier = /['"`](.*?)['"`]/.exec(statement.getText())?.[1] ?? '';
  if (isBuiltin(specifier)) return false;
  if (!ts.isImportDeclaration(statement) || /\.(?:s?css|sass|less)$/.test(specifier)) return true;
  // The TypeScript compiler drops an unused import itself.
  if (file.language.script?.types) return false;
  const { name, namedBindings } = statement.importClause ?? {};
  const isNamed = !name && namedBindings !== undefined && ts.isNamedImports(namedBindings);
  return !isNamed || !/^(?:@\w|\w)/.test(specifier);
}

/** A directive above it would pass to the next statement, and that one could continue the one before. */
function affectsNeighbours({ text }: SourceFile, statement: ts.Statement): boolean {
  const above = text.slice(statement.pos, statement.getStart());
  return (
    /@ts-(?:ignore|expect-error)|-next-line|-ignore\b/.test(above) ||
    /^\s*[([`+\-<'"]/.test(text.slice(statement.end, statement.end + 200))
  );
}

function staysModule(tree: ts.SourceFile, removed: readonly ts.Node[]): boolean {
  const isModuleSyntax = (statement: ts.Node): boolean =>
    /^(?:import|export)\b/.test(statement.getText());
  return (
    !removed.some(isModuleSyntax) ||
    tree.statements.some((each) => !removed.includes(each) && isModuleSyntax(each))
  );
}

/** The edits that remove some imported names. They are safe if nothing else can change or be lost. */
export function importRemovalOf(
  file: SourceFile,
  names: readonly ts.Identifier[],
): { edits: Edit[]; isSafe: boolean } {
  const edits = removeImports(file.derive(syntaxTreeOf), new Set(names.map(({ text }) => text)));
  const removed = [...new Set(names.flatMap((name) => importDeclaring(name) ?? []))].filter(
    (statement) =>
      edits.some(({ start, end }) => start <= statement.getStart() && statement.getStart() < end),
  );
  const losesComment = edits.some(({ start, end }) =>
    /\/[/*]/.test(file.text.slice(start, end).replace(/(['"]).*?\1/g, '')),
  );
  // Without its last import, a TypeScript file's names become global.
  const changesScope = (statement: ts.Node): boolean =>
    file.language.script?.types === true &&
    !file.embedding &&
    !staysModule(statement.getSourceFile(), removed);
  const isRisky = (statement: ImportStatement): boolean =>
    mayLoadForEffect(file, statement) ||
    affectsNeighbours(file, statement) ||
    changesScope(statement);
  return { edits, isSafe: !losesComment && !removed.some(isRisky) };
}
