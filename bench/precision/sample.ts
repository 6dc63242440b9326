import fs from 'node:fs';
import path from 'node:path';
import { digest } from '../../src/runtime/digest.ts';
import type { Found } from './project.ts';

const seed = 'precision-1';
const sampleSize = 30;

/** How a line of the labels file starts. A tab and `right` or `wrong` follow, and after another tab perhaps why. */
export function keyOf({ ruleId, project, path, line, column }: Found): string {
  return `${ruleId}\t${project}\t${path}:${line}:${column}`;
}

/** A finding's place in the draw depends on itself alone, so mending a rule keeps most of its labels in use. */
export function sampleOf(findings: readonly Found[]): Found[] {
  return findings
    .map((finding) => ({ finding, lot: digest(seed + keyOf(finding)) }))
    .sort((a, b) => (a.lot < b.lot ? -1 : 1))
    .slice(0, sampleSize)
    .map(({ finding }) => finding);
}

/** Whether each labelled finding is right, by its key. */
export function readLabels(file: string): Map<string, boolean> {
  const rows = fs.readFileSync(file, 'utf8').split(/\r?\n/).filter(Boolean);
  return new Map(
    rows.map((row) => {
      const fields = row.split('\t');
      if (fields[3] !== 'right' && fields[3] !== 'wrong')
        throw new Error(`${file}: the fourth field must be "right" or "wrong": ${row}`);
      return [fields.slice(0, 3).join('\t'), fields[3] === 'right'];
    }),
  );
}

export function excerptOf(finding: Found): string {
  const lines = fs.readFileSync(path.join(finding.root, finding.path), 'utf8').split('\n');
  const marked = lines.map(
    (text, index) => `${index + 1 === finding.line ? '>' : ' '} ${text.slice(0, 200)}`,
  );
  return [
    keyOf(finding),
    `Comment: ${finding.message}`,
    ...marked.slice(Math.max(0, finding.line - 5), finding.line + 4),
  ].join('\n');
}
