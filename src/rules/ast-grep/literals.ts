import type { Matcher, NodeRule } from './check.ts';
import { relations } from './check.ts';

/** False only for a text in which the rule cannot match. */
export type Prefilter = (text: string) => boolean;

/** Comments and the text around escapes need not be in the code that a pattern matches. */
const hasLooseText = /\/[/*]|<!--|[#\\]|\{\{|\}\}/;

/** Only spacing and comments can come between one of these and the word after it. */
const lead = String.raw`\.|\b(?:as|await|instanceof|new|throw|typeof) +(?!function|class|async)`;
const afterComment = String.raw`\*/|(?://|#|\\).*[\r\n]`;

/** A test for each word of a pattern. */
function wordsOf(pattern: NodeRule['pattern'] = '', isScript: boolean): RegExp[] {
  const { context, selector, strictness } =
    typeof pattern === 'string' ? { context: pattern } : pattern;
  const isLiteral = !selector && [undefined, 'smart', 'cst'].includes(strictness);
  if (!isLiteral || hasLooseText.test(context)) return [];
  // ast-grep lets a match leave out the keywords that follow an ellipsis.
  const required = context.replace(/\$\$\$\w*[^\w$]*[\w\s*]*|\$+[A-Z_][A-Z\d_]*/g, '$');
  if (!isScript) {
    // Some languages ignore the case of keywords, and some grammars do not compare the text of strings.
    const plain = required.split(/["'`|]|--|\{-|<</)[0] ?? '';
    return (plain.match(/(?<!\w)[A-Za-z_]\w*/g) ?? []).map((word) => new RegExp(word, 'i'));
  }
  const words = new RegExp(String.raw`(?<=(${lead})|)(?<!\w)[A-Za-z_]\w*`, 'g');
  return [...required.matchAll(words)].map(([word, before]) => {
    if (!before) return new RegExp(word);
    const token = before === '.' ? '\\.' : before.trim();
    return new RegExp(String.raw`${word}(?<=(?:${token}|${afterComment})\s*${word})`);
  });
}

/** One of these is in any match of a regular expression that is only a choice of words. */
function choicesOf(regex = ''): string[] {
  const bare = regex.replace(/^\^|\$$/g, '').replace(/^\((?:\?:)?(.*)\)$/, '$1');
  return /^[\w|]+$/.test(bare) ? bare.split('|') : [''];
}

/** Parsing costs far more than looking for the words that every match must hold. */
export function prefilterOf(
  { rule, constraints = {}, utils = {} }: Matcher,
  isScript = true,
): Prefilter {
  const of = (each: NodeRule, within: string[]): Prefilter => {
    const inner = (sub: NodeRule): Prefilter => of(sub, within);
    const words = wordsOf(each.pattern, isScript);
    const choices = choicesOf(each.regex);
    const any = each.any?.map(inner);
    const all = [...(each.all ?? []), ...relations.flatMap((key) => each[key] ?? [])].map(inner);
    const util = typeof each.matches === 'string' ? each.matches : '';
    if (utils[util] && !within.includes(util)) all.push(of(utils[util], [...within, util]));
    return (text) =>
      words.every((word) => word.test(text)) &&
      choices.some((word) => text.includes(word)) &&
      all.every((test) => test(text)) &&
      (any?.some((test) => test(text)) ?? true);
  };
  // A constraint counts only where its metavariable is bound, which the rule's own pattern ensures.
  const own = typeof rule.pattern === 'string' && !/["'`]/.test(rule.pattern) ? rule.pattern : '';
  const bound = [...own.matchAll(/(?<![\w$])\$([A-Z][A-Z\d_]*)(?![\w$])/g)];
  return of({ all: [rule, ...bound.flatMap(([, name = '']) => constraints[name] ?? [])] }, []);
}
