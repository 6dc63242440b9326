import type { DecodedText } from '../../change/text.ts';
import { decodeText, encodeText } from '../../change/text.ts';
import type { Finding, Fix, Span } from '../../engine/finding.ts';
import type { FixPass } from '../../engine/fix.ts';
import type { FixedFile } from '../../engine/fix-plan.ts';

const maxPasses = 10;

export type FixApplier = (path: string, text: string, fixes: readonly Fix[]) => Promise<FixPass>;

/** Given a file as it is now, gives a judge of its fixes: a clause that says why not, or nothing. */
export type FixObjection = (
  path: string,
  text: string,
) => Promise<((fix: Fix) => string | undefined) | undefined>;

type Target = Span & { ruleId: string };

function shift(offset: number, edits: Fix): number {
  return edits.reduce(
    (moved, edit) =>
      edit.end <= offset ? moved + edit.text.length - (edit.end - edit.start) : moved,
    offset,
  );
}

/** One file on its way through the passes. */
export class FileInFixing {
  readonly warnings = new Set<string>();
  /** Rules that were found to undo each other here. */
  readonly #banned = new Set<string>();
  readonly #reasons = new Map<string, string>();
  readonly #decoded: DecodedText;
  #passes: { text: string; bytes: Uint8Array; fixed: Finding[]; targets?: Target[] }[] = [];

  constructor(
    readonly path: string,
    readonly original: Uint8Array,
    readonly targets?: Target[],
  ) {
    this.#decoded = decodeText(original);
  }

  get fixed(): Finding[] {
    return this.#passes.flatMap(({ fixed }) => fixed);
  }

  get result(): FixedFile | undefined {
    const last = this.#passes.at(-1);
    return (
      last && {
        path: this.path,
        before: this.original,
        after: last.bytes,
        beforeText: this.#decoded.text,
        afterText: last.text,
      }
    );
  }

  /** Chosen findings are followed by position: fixing one of two equals gives the other its fingerprint. */
  isWanted({ ruleId, start, end }: Finding): boolean {
    const targets = this.#passes.at(-1)?.targets ?? this.targets;
    return (
      targets?.some(
        (target) => target.ruleId === ruleId && (target.start === start || target.end === end),
      ) ?? true
    );
  }

  reasonLeft({ ruleId, start }: Finding): string | undefined {
    if (this.#banned.has(ruleId)) return 'its fix and another undo each other';
    return (
      this.#reasons.get(`${ruleId} ${start}`) ??
      (this.#passes.length >= maxPasses
        ? `the file still changed after ${maxPasses} passes`
        : undefined)
    );
  }

  /** Says whether the text changed. */
  async runPass(
    found: readonly Finding[],
    applyFixes: FixApplier,
    objection?: FixObjection,
  ): Promise<boolean> {
    const fixable = found.filter(
      (finding) => finding.fix && this.isWanted(finding) && !this.#banned.has(finding.ruleId),
    );
    if (fixable.length > 0 && this.#passes.length >= maxPasses) {
      this.warnings.add(
        `${this.path} still changed after ${maxPasses} passes of ${this.#names(fixable)}.`,
      );
      return false;
    }
    this.#reasons.clear();
    const current = this.#passes.at(-1)?.text ?? this.#decoded.text;
    const roundTrips =
      Buffer.compare(
        encodeText(this.#decoded.text, this.#decoded) ?? new Uint8Array(),
        this.original,
      ) === 0;
    const objectTo = fixable.length > 0 ? await objection?.(this.path, current) : undefined;
    let usable = fixable.filter((finding) => {
      const { fix = [] } = finding;
      const fits = roundTrips && fix.every(({ text }) => encodeText(text, this.#decoded));
      const reason = fits ? objectTo?.(fix) : "the file's encoding cannot hold the result";
      if (reason) this.#drop(finding, reason);
      return !reason;
    });
    // A fix that is dropped may have kept an overlapping one waiting.
    while (usable.length > 0) {
      const pass = await applyFixes(
        this.path,
        current,
        usable.map(({ fix = [] }) => fix),
      );
      const pick = (index: number): Finding[] => usable.slice(index, index + 1);
      for (const { index, reason } of pass.dropped)
        pick(index).forEach((finding) => this.#drop(finding, reason));
      if (pass.applied.length > 0) return this.#record(pass, pass.applied.flatMap(pick));
      const dropped = new Set(pass.dropped.map(({ index }) => index));
      usable = usable.filter((_, index) => !dropped.has(index));
    }
    return false;
  }

  #names(findings: readonly Finding[]): string {
    return [...new Set(findings.map(({ ruleId }) => `"${ruleId}"`))].sort().join(' and ');
  }

  #drop({ ruleId, start, line }: Finding, reason: string): void {
    this.#reasons.set(`${ruleId} ${start}`, reason);
    if (this.#passes.length === 0)
      this.warnings.add(`The fix of "${ruleId}" at ${this.path}:${line} was dropped: ${reason}.`);
  }

  #record({ text, steps }: FixPass, fixed: Finding[]): boolean {
    const seenAt = [this.#decoded.text, ...this.#passes.map((pass) => pass.text)].indexOf(text);
    if (seenAt !== -1) {
      // Start again without the rules of the cycle, so that none of their half-done work stays.
      const cycle = [...this.#passes.slice(seenAt).flatMap((pass) => pass.fixed), ...fixed];
      for (const { ruleId } of cycle) this.#banned.add(ruleId);
      this.warnings.add(
        `The fixes of ${this.#names(cycle)} undo each other in ${this.path}, so they were not applied there.`,
      );
      this.#passes = [];
      return true;
    }
    const bytes = encodeText(text, this.#decoded);
    if (!bytes) {
      for (const finding of fixed)
        this.#drop(finding, "the file's encoding cannot hold the result");
      return false;
    }
    const targets = (this.#passes.at(-1)?.targets ?? this.targets)
      ?.filter(
        (target) =>
          !fixed.some(
            ({ ruleId, start, end }) =>
              ruleId === target.ruleId && (start === target.start || end === target.end),
          ),
      )
      .map(({ ruleId, start, end }) => ({
        ruleId,
        start: steps.reduce(shift, start),
        end: steps.reduce(shift, end),
      }));
    this.#passes.push({ text, bytes, fixed, targets });
    return true;
  }
}
