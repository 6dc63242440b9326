import { remembered } from '../runtime/collections.ts';
import type { Report } from '../engine/report.ts';
import { LineIndex } from '../change/line-index.ts';

const indexes = new WeakMap<Report, Map<string, LineIndex>>();

/** A file's masked text, indexed once however many findings ask. Empty if the report lacks it. */
export function linesOf(report: Report, path: string): LineIndex {
  const known = indexes.get(report) ?? new Map<string, LineIndex>();
  indexes.set(report, known);
  return remembered(known, path, () => new LineIndex(report.sources.get(path) ?? ''));
}
