import { embeddedIn } from '../engine/embedded.ts';
import type { Language } from '../engine/language-table.ts';
import { languageOf } from '../engine/languages.ts';
import type { SyntaxCheck } from '../engine/source-file.ts';
import { SourceFile } from '../engine/source-file.ts';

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

/** A page may be a server's template, whose scripts parse only once it is filled in. */
async function markupCheck(path: string, language: Language): Promise<SyntaxCheck> {
  const { scriptFaults } = await import('./syntax/faults.ts');
  const { grammarCheck } = await import('./ast-grep/grammar-check.ts');
  const ofPage = language.grammar && (await grammarCheck(language));
  const ofStyles = await grammarCheck(languageOf('styles.css'));
  return (text) => {
    const file = new SourceFile({ path, text, size: 0, side: 'head' });
    const faults = file
      .derive(embeddedIn)
      .map(({ text, language: { script, extensions } }) =>
        script ? scriptFaults(`script${extensions[0]}`, text) : ofStyles(text),
      );
    const unparsed = faults.flatMap((each) => each.unparsed);
    const invalid = faults.flatMap((each) => each.invalid);
    if (!ofPage) return { unparsed, invalid };
    return { unparsed: [], invalid: [...unparsed, ...invalid, ...ofPage(text).invalid] };
  };
}

/** Gives nothing for a language that has no parser here. */
export async function loadSyntaxCheck(path: string): Promise<SyntaxCheck | undefined> {
  const language = languageOf(path);
  if (language.script) {
    const { scriptFaults } = await import('./syntax/faults.ts');
    return (text) => scriptFaults(path, text);
  }
  if (language.embeds) return markupCheck(path, language);
  if (language.data) return { json: jsonCheck, yaml: yamlCheck }[language.data]();
  if (!language.grammar) return undefined;
  return (await import('./ast-grep/grammar-check.ts')).grammarCheck(language);
}
