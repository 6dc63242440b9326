import { languageOf } from '../engine/languages.ts';
import type { SyntaxCheck } from '../engine/source-file.ts';

async function jsonCheck(): Promise<SyntaxCheck> {
  const { parse, printParseErrorCode } = await import('jsonc-parser');
  const faults = (text: string, lenient: boolean): string[] => {
    const errors: Parameters<typeof parse>[1] = [];
    parse(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
    return errors.map(({ error }) => printParseErrorCode(error));
  };
  // A tsconfig.json may have comments, but a fix must not bring the first one into strict JSON.
  return (text) => ({
    unparsed: faults(text, true),
    invalid: faults(text, false).length > 0 ? ['It is not strict JSON.'] : [],
  });
}

async function yamlCheck(): Promise<SyntaxCheck> {
  const { parseAllDocuments } = await import('yaml');
  return (text) => ({
    unparsed: parseAllDocuments(text, { prettyErrors: false }).flatMap(({ errors }) =>
      errors.map(({ message }) => message),
    ),
    invalid: [],
  });
}

/** Gives nothing for a language that has no parser here. */
export async function loadSyntaxCheck(path: string): Promise<SyntaxCheck | undefined> {
  const language = languageOf(path);
  if (language.script) {
    const { scriptFaults } = await import('./syntax/faults.ts');
    return (text) => scriptFaults(path, text);
  }
  if (language.data) return { json: jsonCheck, yaml: yamlCheck }[language.data]();
  if (language.grammar) return (await import('./ast-grep/grammar-check.ts')).grammarCheck(language);
  return undefined;
}
