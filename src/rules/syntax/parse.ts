import { ts } from 'ts-morph';
import { languageOf } from '../../engine/languages.ts';
import { commentsInTree, scriptKindOf } from '../../engine/script-comments.ts';
import type { SourceFile } from '../../engine/source-file.ts';
import { changeBetween } from './text-change.ts';

/** The compiler's own way does not recurse, and for that takes a sixth of the whole parse. */
function linkParents(tree: ts.SourceFile): void {
  const { forEachChild } = ts;
  let parent: ts.Node = tree;
  const link = (node: ts.Node): void => {
    (node as { parent: ts.Node }).parent = parent;
    parent = node;
    forEachChild(node, link);
    parent = node.parent;
  };
  forEachChild(tree, link);
}

export function parseScript(
  path: string,
  text: string,
  withJsDoc = false,
  language = languageOf(path),
): ts.SourceFile {
  const jsDocParsingMode = withJsDoc ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone;
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode };
  const tree = ts.createSourceFile(path, text, options, withJsDoc, scriptKindOf(language));
  if (!withJsDoc) linkParents(tree);
  return tree;
}

/** Octal literals and escapes, which the compiler rejects everywhere and JavaScript only in strict mode. */
const legacyOctalCodes = new Set([1121, 1487, 1488, 1489]);

export function parseErrorsOf(tree: ts.SourceFile): ts.DiagnosticWithLocation[] {
  // The public way to these needs a whole Program.
  const { parseDiagnostics } = tree as ts.SourceFile & {
    parseDiagnostics: ts.DiagnosticWithLocation[];
  };
  return parseDiagnostics.filter(({ code }) => !legacyOctalCodes.has(code));
}

export function describeDiagnostic({ messageText }: ts.Diagnostic): string {
  return ts.flattenDiagnosticMessageText(messageText, ' ');
}

function isMarkedAsFlow({ language, text }: SourceFile): boolean {
  return !language.script?.types && /^\s*(?:\/\/|\/?\*).*@(?:no)?flow\b/m.test(text.slice(0, 3000));
}

let lastEdited: ts.SourceFile | undefined;

/** Parses only what differs from the last text. That spoils the last tree, whose nodes it takes over. */
function parseEdit({ path, text, language }: SourceFile): ts.SourceFile {
  const last = lastEdited;
  lastEdited = undefined;
  lastEdited =
    last?.fileName === path && last.text !== text
      ? ts.updateSourceFile(last, text, changeBetween(last.text, text))
      : parseScript(path, text, false, language);
  return lastEdited;
}

function parseAndFlag(file: SourceFile, withJsDoc: boolean): ts.SourceFile {
  const tree =
    file.isBeingEdited && !withJsDoc
      ? parseEdit(file)
      : parseScript(file.path, file.text, withJsDoc, file.language);
  file.commentsFromParser = () => commentsInTree(tree);
  const [first] = parseErrorsOf(tree);
  // The compiler cannot read all of Flow's syntax, so it is no judge of such a file.
  if (first && !isMarkedAsFlow(file))
    file.syntaxFault ??= { offset: first.start, message: describeDiagnostic(first) };
  return tree;
}

/** Use it through `file.derive`, so that all rules share one parse. */
export function syntaxTreeOf(file: SourceFile): ts.SourceFile {
  return parseAndFlag(file, false);
}

export function documentedSyntaxTreeOf(file: SourceFile): ts.SourceFile {
  return parseAndFlag(file, true);
}
