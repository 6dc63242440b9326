import { ts } from 'ts-morph';
import type { SyntaxFaults } from '../../engine/source-file.ts';
import { describeDiagnostic, parseErrorsOf, parseScript } from './parse.ts';

/** Early errors that the compiler finds only while checking: redeclaration, assignment to a constant and the like. */
const earlyErrorCodes = new Set([
  2300, 2335, 2364, 2393, 2440, 2448, 2451, 2528, 2588, 2632, 2779, 5076, 18016,
]);

function isSyntaxError({ code }: ts.Diagnostic): boolean {
  return code < 2000 || earlyErrorCodes.has(code) || (code >= 17000 && code < 18000);
}

/** A program of one file, with no library and no imports followed. */
export function programOf(tree: ts.SourceFile): ts.Program {
  const options: ts.CompilerOptions = {
    allowJs: true,
    checkJs: true,
    noLib: true,
    noResolve: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
    module: ts.ModuleKind.Preserve,
    target: ts.ScriptTarget.Latest,
  };
  return ts.createProgram([tree.fileName], options, {
    getSourceFile: (name) => (name === tree.fileName ? tree : undefined),
    fileExists: (name) => name === tree.fileName,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
}

function checkAlone(tree: ts.SourceFile): ts.Diagnostic[] {
  const program = programOf(tree);
  return [
    ...program.getSyntacticDiagnostics(tree),
    ...program.getSemanticDiagnostics(tree).filter(isSyntaxError),
  ];
}

export function scriptFaults(path: string, text: string): SyntaxFaults {
  // These comments would hide the very errors that are looked for.
  const unsilenced = text.replace(/@ts-(?=nocheck|ignore|expect-error)/g, '@xx-');
  const tree = parseScript(`/checked${/(?:\.d)?\.\w+$/.exec(path)?.[0].toLowerCase()}`, unsilenced);
  const unparsed = parseErrorsOf(tree).map(describeDiagnostic);
  return { unparsed, invalid: unparsed.length > 0 ? [] : checkAlone(tree).map(describeDiagnostic) };
}
