import * as z from 'zod';
import { closestName, didYouMean } from '../../text/did-you-mean.ts';
import { languageNamed } from '../../engine/languages.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { AstGrepCheck, Fixer } from '../../rules/ast-grep/check.ts';
import { grammarLanguages } from '../../rules/ast-grep/languages.ts';
import type { DataNode } from '../data-file.ts';
import { fixNameFields, namesOf } from '../fields/fix-names.ts';
import { oneOrMany } from '../schema-parts.ts';
import { matcherFields, rewritingFields } from './schema.ts';

const languages = grammarLanguages.map(({ name }) => name);

/** Any language may be named, so only a name that is nearly one of ours counts as a mistake. */
export const languageName = z.string().superRefine((name, context) => {
  if (/[\s,]/.test(name.trim()))
    context.addIssue('Write several languages as a list, in brackets.');
  else if (!languageNamed(name) && name.length > 4 && closestName(name, languages))
    context.addIssue(`There is no language "${name}".${didYouMean(name, languages)}`);
});

const languageList = oneOrMany(languageName)
  .optional()
  .describe(`Any of ${languages.join(', ')}. The default is the first three.`);

/** The keys of an ast-grep rule, in every format that has one. */
export const astGrepFields = {
  ...matcherFields,
  ...rewritingFields,
  ...fixNameFields,
  language: languageList,
  languages: languageList,
};

export type AstGrepFields = z.output<z.ZodObject<typeof astGrepFields>>;

export type AstGrepRule = Pick<
  RuleSpec<AstGrepCheck>,
  'check' | 'extensions' | 'fixable' | 'cannotRun'
>;

function fixersOf(fix: AstGrepFields['fix'] = []): Fixer[] {
  return typeof fix === 'string' ? [{ template: fix }] : [fix].flat();
}

function linesOf(node: DataNode, key: string): NonNullable<AstGrepCheck['lines']> {
  const inner = node.at(key);
  const { value } = inner;
  if (value === undefined) return [];
  const { line } = inner.placeOf();
  if (typeof value === 'string')
    return [
      [key, line],
      [value.trim(), line],
    ];
  return [[key, line], ...Object.keys(value ?? {}).flatMap((each) => linesOf(inner, each))];
}

/** The part of a rule's spec that those keys decide. */
export function astGrepRule(
  written: AstGrepFields & { message: string },
  node: DataNode,
): AstGrepRule {
  const { rule, constraints, utils, transform, message } = written;
  const named = [...(written.language ?? []), ...(written.languages ?? [])];
  const covered = grammarLanguages.filter((language) =>
    named.length > 0 ? named.some((name) => languageNamed(name) === language) : language.script,
  );
  const lacking = named.filter((name) => !languageNamed(name)?.grammar).join(' or ');
  const gap = `there is no grammar for ${lacking}; rules can be for ${languages.join(', ')}`;
  const fixers = fixersOf(written.fix);
  return {
    check: {
      kind: 'ast-grep',
      message,
      matchers: Object.fromEntries(covered.map(({ name }) => [name, { rule, constraints, utils }])),
      transform,
      fixers,
      names: namesOf(written),
      lines: Object.keys({ ...matcherFields, ...rewritingFields }).flatMap((key) =>
        linesOf(node, key),
      ),
      rewriters: written.rewriters?.map(({ id, fix, transform, ...matcher }) => ({
        id,
        matcher,
        transform,
        fixers: fixersOf(fix),
      })),
    },
    extensions: covered.flatMap(({ extensions }) => extensions),
    fixable: fixers.length === 1,
    cannotRun: lacking
      ? { cause: covered.length > 0 ? 'partly-unsupported' : 'unsupported', reason: gap }
      : undefined,
  };
}
