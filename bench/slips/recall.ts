import { decodeText } from '../../src/change/text.ts';
import type { Finding } from '../../src/engine/finding.ts';
import { groupBy } from '../../src/runtime/collections.ts';
import type { Settings } from './clones.ts';
import { reviewEach } from './clones.ts';
import type { Remark } from './oxlint.ts';
import { lintWithOxlint } from './oxlint.ts';
import { markdownTable, percent, readTable } from './tables.ts';

interface Slip {
  repository: string;
  commit: string;
  path: string;
  line: number;
  kind: string;
  text: string;
  remarks: Remark[];
}

function asRemark({ ruleId, message, about, line, endLine }: Finding): Remark {
  // A stale lock file is reported once, whichever dependency the slip points at.
  const isAboutFile = about !== undefined || ruleId.includes('lock-file');
  const spanned = Array.from({ length: endLine - line + 1 }, (_, index) => line + index);
  return { ruleId, message, lines: isAboutFile ? [] : spanned };
}

/** Some checks speak once for a file or a name, so quoting a name on the slip's line counts too. */
function flags({ message, lines }: Remark, slip: Slip): boolean {
  const words: string[] = slip.text.split('\n')[slip.line - 1]?.match(/[\w$]+/g) ?? [];
  const quoted = [...message.matchAll(/["'`]([\w$]+)["'`]/g)].map((match) => match[1] ?? '');
  return (
    lines.length === 0 ||
    lines.includes(slip.line) ||
    (/^(?:unused|undefined)/.test(slip.kind) && quoted.some((name) => words.includes(name)))
  );
}

function rulesFlagging(remarks: readonly Remark[], slip: Slip): string[] {
  return [...new Set(remarks.filter((each) => flags(each, slip)).map(({ ruleId }) => ruleId))];
}

export async function measureRecall(file: string, settings: Settings): Promise<string> {
  const rows = readTable(file, ['repository', 'introducing_commit', 'path', 'line', 'kind']);
  const slips: Slip[] = [];
  await reviewEach(
    settings,
    rows.map((row) => ({ ...row, commit: row.introducing_commit, line: Number(row.line) })),
    async (row, { change, report }) => {
      const content = (await change.head.read([row.path], Infinity)).get(row.path);
      const text = content && 'bytes' in content ? decodeText(content.bytes).text : '';
      const remarks = report.findings.filter(({ path }) => path === row.path).map(asRemark);
      slips.push({ ...row, text, remarks });
    },
  );
  const ofOxlint = lintWithOxlint(slips);
  const results = slips.map((slip, index) => ({
    slip,
    ours: rulesFlagging(slip.remarks, slip),
    theirs: rulesFlagging(ofOxlint[index] ?? [], slip),
  }));

  const row = (name: string, some: typeof results): (string | number)[] => [
    name,
    some.length,
    some.filter(({ ours }) => ours.length > 0).length,
    some.filter(({ theirs }) => theirs.length > 0).length,
  ];
  const kinds = [...groupBy(results, ({ slip }) => slip.kind)].map(([kind, some]) =>
    row(kind, some),
  );
  const details = results.map(
    ({ slip, ours, theirs }) =>
      `${slip.kind} ${slip.repository}@${slip.commit.slice(0, 8)} ${slip.path}:${slip.line}: ` +
      `${ours.join(', ') || 'MISSED'} (oxlint: ${theirs.join(', ') || 'missed'})`,
  );
  const found = results.filter(({ ours }) => ours.length > 0).length;
  return [
    details.join('\n'),
    markdownTable(['Kind', 'Slips', 'Hunkwise', 'oxlint'], [...kinds, row('All', results)]),
    `Recall: ${percent(found, results.length)}`,
  ].join('\n\n');
}
