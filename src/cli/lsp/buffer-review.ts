import type { Range, TextEdit } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Change } from '../../change/change.ts';
import { diffLines } from '../../change/line-diff.ts';
import { LineIndex } from '../../change/line-index.ts';
import type { Finding, Fix, Span } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import type { Report } from '../../engine/report.ts';
import type { Reviewer } from '../../review/reviewer.ts';
import type { Workspace } from './workspace.ts';

export interface OpenFile {
  /** A copy, which later keystrokes do not alter. */
  document: TextDocument;
  /** In the project. */
  path: string;
  workspace: Workspace;
}

/** The engine's text has no byte order mark, and some editors' has. */
function textOf(document: TextDocument): string {
  return document.getText().replace(/^\ufeff/, '');
}

/** Line by line, so that the cursor and marks elsewhere stay where they are. */
function editsBetween(before: string, after: string): Fix {
  const from = new LineIndex(before);
  const to = new LineIndex(after);
  const edits = diffLines(before, after).map(({ baseStart, baseCount, headStart, headCount }) => ({
    start: from.startOf(baseStart),
    end: from.startOf(baseStart + baseCount),
    text: after.slice(to.startOf(headStart), to.startOf(headStart + headCount)),
  }));
  // That diff does not see line endings.
  const isExact = applyEdits(before, edits) === after;
  return isExact ? edits : [{ start: 0, end: before.length, text: after }];
}

/** The findings in one version of an editor's buffer, and the edits that answer them. */
export class BufferReview {
  readonly text: string;
  /** Every finding in the file: those in scope as `check` reports them, then the older ones. */
  readonly findings: Finding[];
  readonly #inScope: Set<Finding>;
  #allFixes: Promise<Fix | undefined> | undefined;

  private constructor(
    readonly file: OpenFile,
    readonly reviewer: Reviewer,
    readonly change: Change,
    /** Of the change, as `check` would give it. */
    readonly report: Report,
    /** Of the whole file. */
    readonly whole: Report,
  ) {
    this.text = textOf(file.document);
    const isHere = ({ path }: Finding): boolean => path === file.path;
    this.#inScope = new Set(report.findings.filter(isHere));
    const known = new Set(report.findings.map(({ fingerprint }) => fingerprint));
    const older = whole.findings.filter((each) => isHere(each) && !known.has(each.fingerprint));
    const showsOld = file.workspace.editor.oldFindings !== 'off';
    this.findings = [...this.#inScope, ...(showsOld ? older : [])];
  }

  static async of(file: OpenFile, reviewer: Reviewer): Promise<BufferReview> {
    const change = await file.workspace.changeTo(file.path, textOf(file.document));
    // Only this file's findings are shown, so no rule need search the others.
    const include = (path: string): boolean => path === file.path;
    // They share one analysis of the buffer, and read what else they need while it runs.
    const [whole, compared] = await Promise.all([
      reviewer.review({ ...change, base: undefined }),
      change.base && reviewer.review(change, { include }),
    ]);
    const report = compared && whole.findings.length > 0 ? compared : whole;
    return new BufferReview(file, reviewer, change, report, whole);
  }

  isOld(finding: Finding): boolean {
    return !this.#inScope.has(finding);
  }

  rangeOf({ start, end }: Span): Range {
    const { document } = this.file;
    const mark = document.getText().length - this.text.length;
    return { start: document.positionAt(start + mark), end: document.positionAt(end + mark) };
  }

  editsFor(fix: Fix): TextEdit[] {
    return fix.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }

  /** The finding's fix as `check --fix` would make it, or nothing if that would drop it. */
  async soundFix(finding: Finding): Promise<Fix | undefined> {
    const after = (await this.reviewer.preview(this.change, finding))?.afterText;
    if (after === undefined || !finding.fix) return undefined;
    // The planner may also remove an import.
    return applyEdits(this.text, finding.fix) === after
      ? finding.fix
      : editsBetween(this.text, after);
  }

  /** What `check --fix` would do to the buffer. */
  allFixes(): Promise<Fix | undefined> {
    return (this.#allFixes ??= this.#planFixes());
  }

  async #planFixes(): Promise<Fix | undefined> {
    const { files } = await this.reviewer.fix(this.change, this.report);
    const after = files.find(({ path }) => path === this.file.path)?.afterText;
    return after === undefined ? undefined : editsBetween(this.text, after);
  }
}
