import { messageOf } from '../../change/user-error.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { AstGrepCheck, Matcher, NodeRule, Rewriting } from './check.ts';
import { rulesIn } from './check.ts';
import type { Grammar, Query } from './tree.ts';
import type { Language } from '../../engine/language-table.ts';
import { withUtilsOf } from './match.ts';
import { variablesIn } from './template.ts';
import { asRewrite } from './transformation.ts';

/** The metavariables that a rule can give a value. */
export function definedIn(matcher: Matcher, { transform = {} }: Rewriting): Set<string> {
  const patterns = rulesIn(matcher).map(({ pattern = '' }) =>
    typeof pattern === 'string' ? pattern : pattern.context,
  );
  return new Set([...patterns.flatMap(variablesIn), ...Object.keys(transform)]);
}

function refusal(grammar: Grammar, query: Query): string | undefined {
  try {
    grammar.parse('', ({ root }) => root.matches(query));
    return undefined;
  } catch (error) {
    // The chain runs from "the rule is not valid" to the cause.
    const causes = messageOf(error).split('\n |->');
    return causes
      .slice(causes.length > 1 ? 1 : 0)
      .join(' ')
      .replace(/\s+/g, ' ');
  }
}

/** ast-grep's command line refuses a rule that is only a pattern which is no node; its bindings do not. */
function unparsedPattern(grammar: Grammar, rule: NodeRule): string | undefined {
  const { pattern, kind, all, any, matches } = rule;
  if (typeof pattern !== 'string' || (kind ?? all ?? any ?? matches)) return undefined;
  const { expando = '$' } = grammar.language.grammar ?? {};
  const code = pattern.replace(/\$+(?=[A-Z_])|\$\$\$/g, ({ length }) => expando.repeat(length));
  return grammar.parse(code, ({ root }) => {
    let node = root;
    for (let inner = [root]; inner.length === 1; inner = node.children()) node = inner[0] ?? node;
    return node.kind() === 'ERROR'
      ? `the pattern "${pattern.trim()}" is not complete code. Close its brackets, or give it as "context" with a "selector"`
      : undefined;
  });
}

function* faultsOf(
  grammar: Grammar,
  matcher: Matcher,
  rewriting: Rewriting,
  rewriterIds: string[],
  inherited: Iterable<string>,
): Iterable<string | undefined> {
  const { transform = {}, fixers } = rewriting;
  yield refusal(grammar, { ...matcher, transform });
  for (const id of Object.values(transform).flatMap((each) => asRewrite(each)?.rewriters ?? [])) {
    if (!rewriterIds.includes(id))
      yield `there is no rewriter "${id}".${didYouMean(id, rewriterIds)}`;
  }
  const defined = [...definedIn(matcher, rewriting), ...inherited];
  for (const { template, expandStart, expandEnd } of fixers) {
    // Nothing would take its place, so the fix would delete code.
    for (const name of variablesIn(template).filter(
      (each) => !defined.includes(each) || each.startsWith('_'),
    ))
      yield `the fix uses $${name}, which the rule does not capture.${didYouMean(
        name,
        defined.filter((each) => each !== name),
      )}`;
    for (const follows of [expandStart, expandEnd])
      if (follows) yield refusal(grammar, { rule: { follows }, utils: matcher.utils });
  }
}

/** Why a rule cannot run with a grammar, or nothing if it can. */
export function definitionFault(
  grammar: Grammar,
  matcher: Matcher,
  check: AstGrepCheck,
): string | undefined {
  const { rewriters = [] } = check;
  const ids = rewriters.map(({ id }) => id);
  const defined = definedIn(matcher, check);
  return [
    ...faultsOf(grammar, matcher, check, ids, []),
    unparsedPattern(grammar, matcher.rule),
    ...rewriters.flatMap((each) => [
      ...faultsOf(grammar, withUtilsOf(matcher, each.matcher), each, ids, defined),
    ]),
  ].find(Boolean);
}

/** ast-grep gives no place for a fault, but it quotes the text at fault, or at least names its key. */
export function lineOf(fault: string, { lines = [] }: AstGrepCheck): number | undefined {
  const quoted = ([text]: [string, number?]): boolean =>
    [`\`${text}\``, `"${text}"`, `: ${text} `].some((each) =>
      fault.split('Did you')[0]?.includes(each),
    );
  const named = ([text]: [string, number?]): boolean => fault.includes(` ${text} `);
  return (lines.findLast(quoted) ?? lines.findLast(named))?.[1];
}

/** A fault, with the likely meaning of a kind or utility that it calls unknown. */
export async function withHint(
  fault: string,
  language: Language,
  { utils = {} }: Matcher,
): Promise<string> {
  const kind = /Kind `([^`]*)` is invalid/.exec(fault)?.[1];
  if (kind !== undefined) {
    const kinds = await (await import('./webassembly.ts')).kindsOf(language);
    return `the ${language.name} grammar has no kind "${kind}".${didYouMean(kind, kinds)}`;
  }
  if (fault.includes('Multiple AST nodes'))
    return `${fault} A pattern is one whole node: give a part of one as "context" with a "selector"`;
  if (fault.includes('Undefined meta var `$')) return `${fault} Name it there without its $`;
  const util = /Rule `([^`]*)` is not defined/.exec(fault)?.[1];
  if (util === undefined) return fault;
  return `there is no utility rule "${util}".${didYouMean(util, Object.keys(utils))}`;
}
