import type { Change } from '../../change/change.ts';
import { MemorySnapshot } from '../../change/memory-snapshot.ts';
import type { Finding } from '../../engine/finding.ts';
import type { FixedFile, FixPlan } from '../../engine/fix-plan.ts';
import { groupBy } from '../../runtime/collections.ts';
import type { Report } from '../../engine/report.ts';
import type { FixApplier, FixObjection } from './file-in-fixing.ts';
import { FileInFixing } from './file-in-fixing.ts';

/** With nothing given, every finding in scope. */
export interface FixSelection {
  /** Judges findings in every pass, so it should go by rule or path. */
  accept?: (finding: Finding) => boolean;
  /** Just these, from a review of the same change. */
  findings?: readonly Finding[];
  objection?: FixObjection;
}

export interface FixTools {
  review(change: Change, fixedPaths: string[], fixed: Finding[]): Promise<Report>;
  applyFixes: FixApplier;
}

function withFixes(change: Change, files: readonly FixedFile[]): Change {
  const fixed = new Map(files.map(({ path, after }) => [path, after]));
  return {
    ...change,
    head: new MemorySnapshot(fixed, change.head),
    // The host's diff describes the file before it was fixed.
    files: change.files.map((file) =>
      fixed.has(file.path) ? { ...file, edits: undefined } : file,
    ),
  };
}

/** A fix that was tried and dropped must not be offered again in the same breath. */
function withoutDroppedFixes(report: Report, left: FixPlan['left']): Report {
  const dropped = new Set(left.map(({ finding }) => finding).filter(({ fix }) => fix));
  const findings = report.findings.map((finding) =>
    dropped.has(finding) ? { ...finding, fix: undefined } : finding,
  );
  return { ...report, findings, fixable: report.fixable - dropped.size };
}

/** Fixes, reviews the result and fixes again, until nothing changes. It writes nothing. */
export async function planFixes(
  change: Change,
  before: Report,
  selection: FixSelection,
  tools: FixTools,
): Promise<FixPlan> {
  const targets = selection.findings && groupBy(selection.findings, ({ path }) => path);
  const isChosen = (finding: Finding): boolean =>
    (selection.accept?.(finding) ?? true) && (targets?.has(finding.path) ?? true);
  const paths = [
    ...new Set(
      before.findings
        .filter((finding) => isChosen(finding) && (finding.fix ?? targets))
        .map(({ path }) => path),
    ),
  ];
  const files = new Map<string, FileInFixing>();
  for (const [path, content] of await change.head.read(paths, Infinity)) {
    if ('bytes' in content)
      files.set(path, new FileInFixing(path, content.bytes, targets?.get(path)));
  }
  const results = (): FixedFile[] => paths.flatMap((path) => files.get(path)?.result ?? []);

  let after = before;
  for (let active = [...files.values()]; active.length > 0;) {
    const found = groupBy(after.findings.filter(isChosen), ({ path }) => path);
    const changed = await Promise.all(
      active.map((file) =>
        file.runPass(found.get(file.path) ?? [], tools.applyFixes, selection.objection),
      ),
    );
    active = active.filter((_, index) => changed[index]);
    if (active.length === 0) break;
    const fixed = results();
    after = await tools.review(
      withFixes(change, fixed),
      fixed.map(({ path }) => path),
      [...files.values()].flatMap((file) => file.fixed),
    );
  }

  const left = after.findings
    .filter((finding) => isChosen(finding) && (files.get(finding.path)?.isWanted(finding) ?? true))
    .map((finding) => {
      const unfixable = finding.suggestions?.length
        ? 'its rewrite may change behaviour, so it is only suggested'
        : 'it has no automatic fix';
      return {
        finding,
        reason: finding.fix
          ? (files.get(finding.path)?.reasonLeft(finding) ?? 'its file could not be fixed')
          : (finding.withheld ?? unfixable),
      };
    });
  const withheld = left
    .filter(({ finding }) => finding.withheld)
    .map(
      ({ finding: { ruleId, path, line }, reason }) =>
        `The fix of "${ruleId}" at ${path}:${line} was not applied: ${reason}.`,
    );
  const all = paths.flatMap((path) => files.get(path) ?? []);
  return {
    files: results(),
    fixed: all.flatMap(({ fixed }) => fixed),
    left,
    warnings: [...all.flatMap(({ warnings }) => [...warnings]), ...withheld],
    before,
    after: withoutDroppedFixes(after, left),
  };
}
