import { endingsOf } from '../config/fields/file-endings.ts';
import type { Language } from '../engine/language-table.ts';
import { hasExtension } from '../engine/languages.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import type { AstGrepCheck } from '../rules/ast-grep/check.ts';
import { loadGrammar } from '../rules/ast-grep/engine.ts';
import { globbedLanguageOf, grammarLanguages } from '../rules/ast-grep/languages.ts';
import { loadSyntaxCheck } from '../rules/syntax-check.ts';

const stem = 'src/example';

/** An example with types or JSX is no code of some of a rule's languages, and is left out in those. */
async function inEachLanguage(spec: RuleSpec, code: string): Promise<string[]> {
  const { matchers, languageGlobs } = spec.check as AstGrepCheck;
  const all = grammarLanguages.filter(({ name }) => name in matchers);
  const globbed = endingsOf(spec.files).map((ending) =>
    globbedLanguageOf(stem + ending, languageGlobs),
  );
  const covered = all.filter((language) => globbed.includes(language));
  const wanted = covered.length > 0 ? covered : all;
  const parsing: Language[] = [];
  for (const language of wanted) {
    const grammar = await loadGrammar(language);
    if (grammar.parse(code, (tree) => tree.faults().length === 0)) parsing.push(language);
  }
  return (parsing.length > 0 ? parsing : wanted).map((each) => stem + each.extensions[0]);
}

/** The file names to check an example under, when it gives none. */
export async function pathsFor(spec: RuleSpec, code: string): Promise<string[]> {
  if (spec.check.kind === 'ast-grep') return inEachLanguage(spec, code);
  const { extensions } = spec;
  const globbed = endingsOf(spec.files);
  const endings = globbed.length > 0 ? globbed : ['.ts', '.tsx', ...(extensions ?? ['.txt'])];
  const paths = endings
    .map((ending) => stem + ending)
    .filter((path) => !extensions || hasExtension(path, extensions));
  for (const path of paths) {
    const check = await loadSyntaxCheck(path);
    if (!check?.(code).unparsed.length) return [path];
  }
  return [paths[0] ?? stem + (extensions?.[0] ?? '.ts')];
}
