import { UserError } from '../../src/change/user-error.ts';
import type { Finding } from '../../src/engine/finding.ts';
import { groupBy } from '../../src/runtime/collections.ts';
import type { Settings } from './clones.ts';
import { reviewEach } from './clones.ts';
import { markdownTable, percent, readTable } from './tables.ts';

const keyColumns = ['repository', 'commit', 'rule', 'path', 'line'] as const;

interface Comment {
  /** The first columns of its row in a labels file. */
  key: string;
  commit: string;
  finding: Finding;
  code: string;
  label: string | undefined;
}

function readLabels(file: string): Map<string, string> {
  const labels = readTable(file, [...keyColumns, 'label']).map((row) => {
    if (row.label !== 'right' && row.label !== 'wrong')
      throw new UserError(`${file}: a label is "right" or "wrong", and not "${row.label}".`);
    return [keyColumns.map((column) => row[column]).join('\t'), row.label] as const;
  });
  return new Map(labels);
}

function commitCount(comments: readonly Comment[]): number {
  return new Set(comments.map(({ commit }) => commit)).size;
}

function ruleRow(name: string, comments: readonly Comment[]): (string | number)[] {
  const labelled = (label?: string): number =>
    comments.filter((each) => each.label === label).length;
  return [name, commitCount(comments), labelled('right'), labelled('wrong'), labelled(undefined)];
}

function summary(comments: readonly Comment[], total: number): string {
  const wrong = comments.filter(({ label }) => label === 'wrong');
  const blocking = comments.filter(({ finding }) => finding.severity === 'error');
  const rightlyBlocked = new Set(
    blocking.filter(({ label }) => label === 'right').map(({ commit }) => commit),
  );
  const wronglyBlocked = blocking.filter(
    ({ label, commit }) => label === 'wrong' && !rightlyBlocked.has(commit),
  );
  const unlabelled = comments.filter(({ label }) => !label).length;
  return [
    `Commits: ${total}`,
    `With a comment: ${commitCount(comments)} (${percent(commitCount(comments), total)})`,
    `Wrong comments: ${wrong.length} (${((100 * wrong.length) / total).toFixed(1)} in 100 commits)`,
    `Blocked: ${commitCount(blocking)}, of which wrongly: ${commitCount(wronglyBlocked)}`,
    ...(unlabelled > 0
      ? [`Unlabelled: ${unlabelled}, so the counts of wrong ones are a floor`]
      : []),
  ].join('\n');
}

export async function measureNoise(
  file: string,
  labelsFile: string | undefined,
  settings: Settings,
): Promise<string> {
  const rows = readTable(file, ['repository', 'commit']);
  const labels = labelsFile ? readLabels(labelsFile) : new Map<string, string>();
  const comments: Comment[] = [];
  const incomplete: string[] = [];
  await reviewEach(settings, rows, ({ repository, commit }, { report }) => {
    const [failure] = report.failures;
    if (failure) incomplete.push(`Incomplete: ${repository}@${commit}: ${failure.message}`);
    for (const finding of report.findings) {
      const key = [repository, commit, finding.ruleId, finding.path, finding.line].join('\t');
      const line = report.sources.get(finding.path)?.split('\n')[finding.line - 1] ?? '';
      const code = line.replace(/\s+/g, ' ').trim().slice(0, 160);
      comments.push({ key, commit, finding, code, label: labels.get(key) });
    }
  });

  const toLabel = comments
    .filter(({ label }) => !label)
    .map(
      ({ key, finding, code }) => `${key}\t?\t${finding.severity}: ${finding.message} | ${code}`,
    );
  const byRule = [...groupBy(comments, ({ finding }) => finding.ruleId)];
  const table = markdownTable(
    ['Check', 'Commits', 'Right', 'Wrong', 'Unlabelled'],
    [...byRule.map(([id, some]) => ruleRow(`\`${id}\``, some)), ruleRow('All', comments)],
  );
  const header = [...keyColumns, 'label', 'note'].join('\t');
  return [
    toLabel.length > 0 ? [header, ...toLabel].join('\n') : '',
    incomplete.join('\n'),
    table,
    summary(comments, rows.length),
  ]
    .filter(Boolean)
    .join('\n\n');
}
