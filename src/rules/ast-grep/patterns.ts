import type { PatternMatch } from '../../engine/finding.ts';
import type { Matcher, NodeRule } from './check.ts';
import type { SyntaxNode } from './tree.ts';
import { capturedBy, spanOfNode } from './tree.ts';

type Pattern = NonNullable<NodeRule['pattern']>;

const wildcard = /\$\$\$(?![A-Z])\w*|\$\$?_\w*/g;
const metavariable = /\${1,3}([A-Z][A-Z\d_]*)/g;

/** The patterns that describe the matched node itself, and not one of its relations. */
function ownPatterns(
  rule: NodeRule,
  utils: Matcher['utils'],
  seen = new Set<NodeRule>(),
): Pattern[] {
  if (seen.has(rule)) return [];
  seen.add(rule);
  const named = typeof rule.matches === 'string' ? utils?.[rule.matches] : undefined;
  const inner = [...(rule.all ?? []), ...(rule.any ?? []), ...(named ? [named] : [])];
  return [
    ...(rule.pattern ? [rule.pattern] : []),
    ...inner.flatMap((each) => ownPatterns(each, utils, seen)),
  ];
}

function codeOf(pattern: Pattern): string {
  return typeof pattern === 'string' ? pattern : pattern.context;
}

/** What a wildcard stands for is not kept, but its author has not overlooked it. */
function withWildcardsNamed(pattern: Pattern): Pattern {
  const context = codeOf(pattern).replace(
    wildcard,
    (written, at: number) => `${/^\$+/.exec(written)?.[0]}WILDCARD${at}`,
  );
  return typeof pattern === 'string' ? context : { ...pattern, context };
}

/** The code that a rule's pattern accounts for in a node that it matched. Nothing if it has no such pattern. */
export function patternMatchOf(
  text: string,
  node: SyntaxNode,
  { rule, utils }: Matcher,
): PatternMatch | undefined {
  const span = spanOfNode(node);
  const patterns = ownPatterns(rule, utils).filter((each) => !/^\s*\$+\w*\s*$/.test(codeOf(each)));
  const fillings = patterns.flatMap((written) => {
    const pattern = withWildcardsNamed(written);
    const isAsMatched = written === rule.pattern && codeOf(pattern) === codeOf(written);
    const found = isAsMatched ? node : node.find({ rule: { pattern } });
    if (!found || spanOfNode(found).start !== span.start || spanOfNode(found).end !== span.end)
      return [];
    return codeOf(pattern).replace(metavariable, (_, name: string) => {
      const nodes = capturedBy(found, name).map(spanOfNode);
      return text.slice(nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0);
    });
  });
  const [filled] = fillings.sort((a, b) => b.length - a.length);
  return filled === undefined ? undefined : { ...span, filled };
}
