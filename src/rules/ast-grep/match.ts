import type { Edit, PatternMatch, Piece, Span } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import { textOf } from '../../engine/template.ts';
import { remembered } from '../../runtime/collections.ts';
import type { Fixer, Matcher, Relation, Rewriter, Rewriting, Transformation } from './check.ts';
import type { Grammar, SyntaxNode } from './tree.ts';
import { laidOutLike } from './layout.ts';
import { patternMatchOf } from './patterns.ts';
import { capturedBy, isComment, spanOfNode } from './tree.ts';
import type { Value } from './template.ts';
import { fillCode, indentAt, variablesIn } from './template.ts';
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
  /** The matches of the rewriters whose output its transformations have used. */
  readonly #rewrites: Match[] = [];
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

  editOf({ template, expandStart, expandEnd }: Fixer): Edit & { pieces: Piece[] } {
    const { node, span } = this;
    const { text } = this.search;
    const captures = new Map<string, Span>();
    for (const name of variablesIn(template)) {
      const value = this.lookUp(name);
      if (value) captures.set(name, value.from);
    }
    const laidOut = laidOutLike(template, { ...span, text, captures });
    const pieces = fillCode(laidOut, indentAt(text, span.start), this.lookUp);
    const first = expandStart && this.#reached(expandStart, node.prevAll());
    const last = expandEnd && this.#reached(expandEnd, node.nextAll());
    return {
      start: first ? spanOfNode(first).start : span.start,
      end: last ? spanOfNode(last).end : span.end,
      text: textOf(pieces),
      pieces,
    };
  }

  /** What the patterns of the rule, and of the rewriters that `editOf` has used, account for. */
  patternMatches(matcher = this.search.matcher): PatternMatch[] {
    const inner = this.#rewrites.flatMap((each) =>
      each.patternMatches(withUtilsOf(matcher, (each.rewriting as Rewriter).matcher)),
    );
    const own = patternMatchOf(this.search.text, this.node, matcher);
    return own ? [own, ...inner] : inner;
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

  #captured(name: string): Value | undefined {
    const nodes = capturedBy(this.node, name);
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
    const lastCode = nodes.findLast((node) => !isComment(node));
    const listEnd = {
      comments: text.slice(lastCode ? spanOfNode(lastCode).end : start, end),
      endsLine: /^[ \t]*\r?\n/.test(text.slice(end, end + 200)),
    };
    return {
      from: { start, end },
      text: text.slice(start, end),
      indent: indentAt(text, start),
      strings,
      listEnd: this.node.getMatch(name) ? undefined : listEnd,
    };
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
    const listEnd = text.endsWith(source.listEnd?.comments ?? '') ? source.listEnd : undefined;
    return {
      text,
      from: source.from,
      isTransformed: true,
      indent: source.indent,
      strings,
      listEnd,
    };
  }

  #rewritten(name: string, ids: string[], joinBy: string | undefined): string {
    const source = this.#captured(name);
    if (!source) return '';
    const { search } = this;
    const offset = source.from.start;
    const matches = ids
      .flatMap((id) => search.rewriters.filter((rewriter) => rewriter.id === id))
      .flatMap((rewriter) =>
        capturedBy(this.node, name)
          .flatMap((node) => node.findAll(withUtilsOf(search.matcher, rewriter.matcher)))
          .map((node) => new Match(search, node, rewriter, this.outer ?? this)),
      )
      .sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);

    // The outermost match wins, and of two on one node, that of the rewriter named first.
    const edits: Edit[] = [];
    for (const match of matches) {
      const [fixer] = match.rewriting.fixers;
      const done = edits.at(-1)?.end ?? 0;
      if (!fixer || match.span.start - offset < done) continue;
      const { start, end, text } = match.editOf(fixer);
      edits.push({ start: Math.max(done, start - offset), end: end - offset, text });
      this.#rewrites.push(match);
    }
    return joinBy === undefined
      ? applyEdits(source.text, edits)
      : edits.map(({ text }) => text).join(joinBy.replaceAll('\n', `\n${source.indent}`));
  }
}
