import { diffLines } from '../../change/line-diff.ts';
import { LineIndex } from '../../change/line-index.ts';
import { LineMap } from '../../change/line-map.ts';
import type { Edit, Finding, Fix, RawFinding, Span } from '../../engine/finding.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import { textOf } from './rewrite.ts';
import type { ToolFinding } from './tool-findings.ts';

/** Follows places from the text that a tool saw to another version of the file. */
export class Carrier {
  readonly #from: LineIndex;
  readonly #to: LineIndex;
  readonly #lineMap: LineMap;

  constructor(from: string, to: string) {
    this.#from = new LineIndex(from);
    this.#to = new LineIndex(to);
    this.#lineMap = new LineMap(from === to ? [] : diffLines(from, to));
  }

  /** Nothing if its line was rewritten or removed. */
  finding(finding: RawFinding): RawFinding | undefined {
    const start = finding.about ? (this.#offset(finding.start) ?? 0) : this.#offset(finding.start);
    if (start === undefined) return undefined;
    const end = this.#offset(finding.end) ?? this.#to.endOf(this.#to.lineOf(start));
    const suggestions = finding.suggestions?.flatMap((suggestion) => {
      const fix = this.#fix(suggestion.fix);
      return fix ? [{ ...suggestion, fix }] : [];
    });
    return { ...finding, start, end, fix: finding.fix && this.#fix(finding.fix), suggestions };
  }

  /** The line that took the place of a span's first. */
  nearest({ start }: Span): Span {
    const { from } = this.#lineMap.follow(this.#from.lineOf(start));
    return { start: this.#to.startOf(from), end: this.#to.endOf(from) };
  }

  /** Nothing unless the text that it replaces is still there. */
  edit<Carried extends Edit>(edit: Carried): Carried | undefined {
    const start = this.#offset(edit.start);
    if (start === undefined) return undefined;
    const removed = this.#from.text.slice(edit.start, edit.end);
    return this.#to.text.startsWith(removed, start)
      ? { ...edit, start, end: start + removed.length }
      : undefined;
  }

  #fix(fix: Fix): Fix | undefined {
    const edits = fix.flatMap((edit) => this.edit(edit) ?? []);
    return edits.length === fix.length ? edits : undefined;
  }

  #offset(offset: number): number | undefined {
    const { line, column } = this.#from.positionOf(offset);
    const { kept, from } = this.#lineMap.follow(line);
    return kept ? this.#to.startOf(from) + column - 1 : undefined;
  }
}

/** Findings about the head as it was before any fix, with the texts that they are in. */
export interface Unfixed {
  findings: ToolFinding[];
  texts: Map<string, string>;
}

function signatureOf(ruleId: string | undefined, fix: Fix | undefined): string {
  const edits = fix?.toSorted((a, b) => a.start - b.start);
  return JSON.stringify([ruleId, edits?.map(({ start, end, text }) => [end - start, text])]);
}

function afterFixes(
  finding: RawFinding,
  carrier: Carrier,
  fixed: readonly Finding[],
): RawFinding[] {
  const signature = signatureOf(finding.rule?.id, finding.fix);
  const alike = fixed.filter(({ ruleId, fix }) => signatureOf(ruleId, fix) === signature);
  const carried = carrier.finding(finding);
  if (alike.length === 0)
    return [
      carried ?? {
        ...finding,
        ...carrier.nearest(finding),
        fix: undefined,
        suggestions: undefined,
      },
    ];
  const wasFixed = !carried || finding.about || alike.some(({ start }) => start === finding.start);
  // It may be the very one that a later pass fixed, and no fix may be applied twice.
  return wasFixed ? [] : [{ ...carried, fix: undefined }];
}

/** A tool that is not run again cannot say what the fix loop has left, so its findings are followed through the fixes. */
export async function carryThroughFixes(
  context: ReviewContext,
  { findings, texts }: Unfixed,
): Promise<ToolFinding[]> {
  const { head, pass } = context;
  const fixed = groupBy(pass.fixed ?? [], ({ path }) => path);
  await head.read([...texts.keys()]);
  return [...groupBy(findings, ({ path }) => path)].flatMap(([path, inFile]) => {
    const carrier = new Carrier(texts.get(path) ?? '', textOf(head, path));
    const applied = fixed.get(context.repositoryPath(path)) ?? [];
    return inFile.flatMap((each) =>
      afterFixes(each.finding, carrier, applied).map((finding) => ({ ...each, finding })),
    );
  });
}
