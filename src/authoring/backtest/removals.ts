import type { Change, ChangedFile } from '../../change/change.ts';
import { diffLines } from '../../change/line-diff.ts';
import { LineMap } from '../../change/line-map.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import type { Finding } from '../../engine/finding.ts';
import { remembered } from '../../runtime/collections.ts';
import { pairFindings } from '../../engine/pairing.ts';
import type { Report } from '../../engine/report.ts';
import type { Reviewer } from '../../review/reviewer.ts';

interface Trail {
  /** Where the finding is now. */
  path: string;
  /** Each time that it was reported: a scope wider than `new` repeats it. */
  reported: Finding[];
}

function isUnanswered({ failures }: Report, path: string): boolean {
  return failures.some((failure) => (failure.path ?? path) === path);
}

/** Follows reported findings from commit to commit, through edits, moves and renames, until they go. */
export class Removals {
  /** Fixed, deleted or suppressed by a later commit. */
  readonly removed = new Set<Finding>();
  /** By the fingerprint that the finding has now. */
  readonly #trails = new Map<string, Trail>();

  constructor(readonly reviewer: Reviewer) {}

  add(findings: readonly Finding[]): void {
    for (const finding of findings) {
      const start = (): Trail => ({ path: finding.path, reported: [] });
      remembered(this.#trails, finding.fingerprint, start).reported.push(finding);
    }
  }

  /** Call before `add` is given the commit's own findings. */
  async follow({ base, head, files }: Change): Promise<void> {
    const pathsNow = new Map(
      files.flatMap(({ basePath, path }) => (basePath ? [[basePath, path]] : [])),
    );
    const touched = [...this.#trails].filter(([, { path }]) => pathsNow.has(path));
    if (!base || touched.length === 0) return;

    // Findings that nobody follows are paired too, or one could pass for a like one that was removed.
    const atBase = files.flatMap(({ basePath, mode }) =>
      basePath ? [{ path: basePath, mode }] : [],
    );
    const before = await this.#everythingIn(base, atBase);
    const after = await this.#everythingIn(
      head,
      files.filter(({ status }) => status !== 'deleted'),
    );
    const lineMaps = new Map<string, LineMap>();
    const earlier = before.findings.map(({ ruleId, identity, fingerprint, line, path: from }) => {
      const path = pathsNow.get(from) ?? from;
      const compare = (): LineMap =>
        new LineMap(diffLines(before.sources.get(from) ?? '', after.sources.get(path) ?? ''));
      const destination = remembered(lineMaps, from, compare).follow(line);
      return { ruleId, identity, fingerprint, path, destination };
    });
    const successors = new Map(
      [...pairFindings(earlier, after.findings)].map(([now, { fingerprint }]) => [
        fingerprint,
        now,
      ]),
    );

    for (const [fingerprint] of touched) this.#trails.delete(fingerprint);
    for (const [fingerprint, { path, reported }] of touched) {
      const now = successors.get(fingerprint);
      if (now) this.#trails.set(now.fingerprint, { path: now.path, reported });
      else if (!isUnanswered(before, path) && !isUnanswered(after, pathsNow.get(path) ?? path))
        for (const finding of reported) this.removed.add(finding);
    }
  }

  /** A finding can also go while its file is left alone, as when a missing test is added. */
  async finish(tip: Snapshot): Promise<void> {
    const entries = await tip.stat([
      ...new Set([...this.#trails.values()].map(({ path }) => path)),
    ]);
    const report = await this.#everythingIn(tip, [...entries.values()]);
    for (const { fingerprint } of report.findings) this.#trails.delete(fingerprint);
    for (const { path, reported } of this.#trails.values()) {
      if (!isUnanswered(report, path)) for (const finding of reported) this.removed.add(finding);
    }
  }

  /** The reviewer remembers each version of a file, so this analyses none twice. */
  #everythingIn(
    head: Snapshot,
    files: readonly Pick<ChangedFile, 'path' | 'mode'>[],
  ): Promise<Report> {
    return this.reviewer.review({
      head,
      files: files.map(({ path, mode }) => ({ path, mode, status: 'added' })),
    });
  }
}
