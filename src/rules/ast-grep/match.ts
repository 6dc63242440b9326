import type { Edit, Span } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Fixer, Matcher, Relation, Rewriter, Rewriting, Transformation } from './check.ts';
import type { Grammar, SyntaxNode } from './tree.ts';
import { spanOfNode } from './tree.ts';
import type { Value } from './template.ts';
import { fillCode, indentAt } from './template.ts';
import { asRewrite, sourceOf, transformText } from './transformation.ts';

/** A rule at work on a text. */
export interface Search {
  text: string;
  grammar: Grammar;
  matcher: Matcher;
  rewriters: readonly Rewriter[];
}

/** A rewriter may use the rule's utilities as well as its own. */
export function withUtilsOf(outer: Matcher, inner: Matcher): Matcher {
  return { ...inner, utils: { ...outer.utils, ...inner.utils } };
}

/** A node that a rule or a rewriter matched: what its metavariables hold, and what fixes make of it. */
export class Match {
  readonly span: Span;
  readonly #values = new Map<string, Value | undefined>();

  constructor(
    readonly search: Search,
    readonly node: SyntaxNode,
    readonly rewriting: Rewriting,
    /** For a rewriter, the match of the rule itself. */
    readonly outer?: Match,
  ) {
    this.span = spanOfNode(node);
  }

  readonly lookUp = (name: string): Value | undefined =>
    remembered(this.#values, name, () => {
      const transformation = this.rewriting.transform?.[name];
      if (transformation) return this.#transformed(transformation);
      return this.#captured(name) ?? (this.outer && this.outer.#captured(name));
    });

  editOf({ template, expandStart, expandEnd }: Fixer): Edit {
    const { node, span } = this;
    const first = expandStart && this.#reached(expandStart, node.prevAll());
    const last = expandEnd && this.#reached(expandEnd, node.nextAll());
    return {
      start: first ? spanOfNode(first).start : span.start,
      end: last ? spanOfNode(last).end : span.end,
      text: fillCode(template, indentAt(this.search.text, span.start), this.lookUp),
    };
  }

  #reached(
    { stopBy = 'neighbor', ...rule }: Relation,
    siblings: SyntaxNode[],
  ): SyntaxNode | undefined {
    const { utils } = this.search.matcher;
    for (const sibling of siblings) {
      if (sibling.matches({ rule, utils })) return sibling;
      if (stopBy === 'end') continue;
      if (stopBy === 'neighbor' || sibling.matches({ rule: stopBy, utils })) break;
    }
    return undefined;
  }

  #nodesOf(name: string): SyntaxNode[] {
    const single = this.node.getMatch(name);
    return single ? [single] : this.node.getMultipleMatches(name);
  }

  #captured(name: string): (Value & Span) | undefined {
    const nodes = this.#nodesOf(name);
    const first = nodes[0];
    const last = nodes.at(-1);
    if (!first || !last) return undefined;
    const { start } = spanOfNode(first);
    const { end } = spanOfNode(last);
    const strings = (): Span[] =>
      nodes
        .flatMap((node) =>
          node.findAll({ rule: { regex: '^[A-Za-z@$#~]{0,4}["\'`\\[](?s:.*)\n' } }),
        )
        .filter((node) => /string|text_block|sigil/.test(node.kind()))
        .map(spanOfNode)
        .map((span) => ({ start: span.start - start, end: span.end - start }));
    const { text } = this.search;
    return { start, end, text: text.slice(start, end), indent: indentAt(text, start), strings };
  }

  #transformed(transformation: Transformation): Value | undefined {
    const name = sourceOf(transformation);
    const source = this.lookUp(name);
    const rewrite = asRewrite(transformation);
    if (!source) return undefined;
    const text = rewrite
      ? this.#rewritten(name, rewrite.rewriters, rewrite.joinBy)
      : transformText(this.search.grammar, transformation, source.text);
    // With no tree for the new text, its strings are known only by their quotes.
    const strings = (): Span[] =>
      [...text.matchAll(/(`|"""|''')[^]*?\1/g)].map(({ index, 0: { length } }) => ({
        start: index,
        end: index + length,
      }));
    return { text, indent: source.indent, strings };
  }

  #rewritten(name: string, ids: string[], joinBy: string | undefined): string {
    const source = this.#captured(name);
    if (!source) return '';
    const { search } = this;
    const matches = ids
      .flatMap((id) => search.rewriters.filter((rewriter) => rewriter.id === id))
      .flatMap((rewriter) =>
        this.#nodesOf(name)
          .flatMap((node) => node.findAll(withUtilsOf(search.matcher, rewriter.matcher)))
          .map((node) => new Match(search, node, rewriter, this.outer ?? this)),
      )
      .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);

    // The outermost match wins, and of two on one node, that of the rewriter named first.
    const edits: Edit[] = [];
    for (const match of matches) {
      const [fixer] = match.rewriting.fixers;
      const done = edits.at(-1)?.end ?? 0;
      if (!fixer || match.span.start - source.start < done) continue;
      const { start, end, text } = match.editOf(fixer);
      edits.push({ start: Math.max(done, start - source.start), end: end - source.start, text });
    }
    return joinBy === undefined
      ? applyEdits(source.text, edits)
      : edits.map(({ text }) => text).join(joinBy.replaceAll('\n', `\n${source.indent}`));
  }
}
