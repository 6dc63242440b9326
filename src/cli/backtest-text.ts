import type { Backtest, PastFinding, RuleRecord } from '../authoring/backtest/tally.ts';
import { plural } from '../text/plural.ts';
import { oneLine } from '../report/plain-text.ts';

const columns = ['commits', 'blocked', 'findings', 'removed'] as const;

export function shortId(commit: string): string {
  return commit.slice(0, 8);
}

function tableOf(rules: readonly RuleRecord[]): string[] {
  const width = Math.max('rule'.length, ...rules.map(({ id }) => id.length));
  const row = (name: string, cells: readonly (string | number)[]): string =>
    name.padEnd(width) + cells.map((cell) => String(cell).padStart(10)).join('');
  return [
    row('rule', columns),
    ...rules.map((rule) =>
      row(
        rule.id,
        columns.map((column) => rule[column]),
      ),
    ),
  ];
}

function sampleLine({ commit, path, line, message, removed }: PastFinding): string {
  return `  ${shortId(commit)}  ${path}:${line}  ${message}${removed ? ' (later removed)' : ''}`;
}

export function describeBacktest({
  commits,
  commented,
  blocked,
  incomplete,
  rules,
}: Backtest): string {
  const heard = rules.filter(({ findings }) => findings > 0);
  const silent = rules.filter(({ findings }) => findings === 0).map(({ id }) => id);
  const unchecked = incomplete > 0 ? `, ${incomplete} not fully checked` : '';
  const paragraphs = [
    ...heard.map(({ id, samples }) => [id, ...samples.map(sampleLine)]),
    heard.length > 0 ? tableOf(heard) : [],
    silent.length > 0 ? [`No findings: ${silent.join(', ')}.`] : [],
    [
      `${plural(commits, 'commit')} replayed: ${commented} commented on, ${blocked} blocked${unchecked}.`,
    ],
  ];
  return `${paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(oneLine).join('\n'))
    .join('\n\n')}\n`;
}
