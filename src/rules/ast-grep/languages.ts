import type { Language } from '../../engine/language-table.ts';
import { languageTable } from '../../engine/language-table.ts';
import { languageNamed, languageOf } from '../../engine/languages.ts';
import { lastMatch } from '../../text/globs.ts';

/** The languages that ast-grep rules can be for. */
export const grammarLanguages = languageTable.filter(({ grammar }) => grammar);

/** Globs of files that are in a language whatever their names end in. It may be one with no grammar here. */
export type LanguageGlobs = Record<string, string[]>;

export function globbedLanguageOf(path: string, globs: LanguageGlobs = {}): Language | undefined {
  const given = Object.entries(globs).find(([, each]) => lastMatch(each, path));
  return given ? languageNamed(given[0]) : languageOf(path);
}
