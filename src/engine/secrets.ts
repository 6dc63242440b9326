import type { Finding, Fix, Span } from './finding.ts';
import { applyEdits, spanOf } from './fix.ts';
import { LineIndex } from '../change/line-index.ts';

/** Shorter values would mask innocent words. */
const minSecretLength = 4;

function stars(text: string): string {
  return text.replace(/[^\r\n]/g, '*');
}

/** Hides one file's secrets, wherever in a report they would show. */
export class SecretMask {
  /** The file's text with each secret starred out, at the same length. */
  readonly text: string;
  readonly #values: RegExp | undefined;
  readonly #index: LineIndex | undefined;

  constructor(
    readonly original: string,
    secrets: readonly Span[],
  ) {
    const edits: (Span & { text: string })[] = [];
    const values = new Set<string>();
    for (const secret of secrets
      .map((span) => valueWithin(original, span))
      .sort((a, b) => a.start - b.start)) {
      const start = Math.max(secret.start, edits.at(-1)?.end ?? 0);
      if (start < secret.end)
        edits.push({ start, end: secret.end, text: stars(original.slice(start, secret.end)) });
      if (secret.end - secret.start >= minSecretLength)
        values.add(original.slice(secret.start, Math.min(secret.end, secret.start + 500)));
    }
    const escaped = [...values]
      .sort((a, b) => b.length - a.length)
      .map((value) => value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    // The same value elsewhere in the file is as secret; thousands of them would overflow the expression.
    this.#values =
      escaped.length > 0 ? new RegExp(escaped.slice(0, 1000).join('|'), 'g') : undefined;
    this.text = this.hide(applyEdits(original, edits));
    this.#index = edits.length > 0 ? new LineIndex(original) : undefined;
  }

  hide(text: string): string {
    return this.#values ? text.replace(this.#values, stars) : text;
  }

  apply(finding: Finding): Finding {
    const lines = this.#index;
    if (!lines) return finding;
    const isClean = (fix: Fix): boolean => fix.every(({ text }) => this.hide(text) === text);
    const touchesSecret = ({ start, end }: Span): boolean => {
      const from = lines.startOf(lines.lineOf(start));
      const to = lines.endOf(lines.lineOf(Math.max(start, end - 1)));
      return this.text.slice(from, to) !== this.original.slice(from, to);
    };
    const fixes = [finding.fix ?? [], ...(finding.suggestions ?? []).map(({ fix }) => fix)].filter(
      (fix) => fix.length > 0,
    );
    return {
      ...finding,
      message: this.hide(finding.message),
      hint: finding.hint && this.hide(finding.hint),
      detail: finding.detail && this.hide(finding.detail),
      identity: { ...finding.identity, symbol: this.hide(finding.identity.symbol) },
      withheld: finding.withheld && this.hide(finding.withheld),
      fix: finding.fix && isClean(finding.fix) ? finding.fix : undefined,
      suggestions: finding.suggestions
        ?.filter(({ fix }) => isClean(fix))
        .map((each) => ({ ...each, description: this.hide(each.description) })),
      holdsSecret: [finding, ...fixes.map(spanOf)].some(touchesSecret) || undefined,
    };
  }
}

/** In `password = "…"` only what is quoted is secret, and the rest tells the reader what was found. */
function valueWithin(text: string, span: Span): Span {
  const match = /^((?:[^'"`]|(['"])[\w-]+\2(?=\s*[:=]))*['"`])([^]+?)['"`]?$/.exec(
    text.slice(span.start, Math.min(span.end, span.start + 10_000)),
  );
  if (!match?.[1] || !match[3] || span.end - span.start > 10_000) return span;
  const start = span.start + match[1].length;
  return { start, end: start + match[3].length };
}
