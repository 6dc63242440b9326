import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import type { Report } from '../../src/engine/report.ts';
import type { FormatContext } from '../../src/report/formatter.ts';
import { loadFormatter } from '../../src/report/load-formatter.ts';
import { allowEverything } from '../../src/review/options.ts';
import { withReviewer } from '../../src/review/reviewer.ts';

export const teamRules = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/team.yml': `
- id: use-metrics
  type: grep
  pattern: 'tally\\('
  fix: metrics.count(
  message: Count through \`metrics\`.
  hint: Import it from the telemetry module.
  reason: Only those counts reach the dashboards.
  section: Telemetry
  url: https://wiki.example.com/metrics
- id: no-sleep
  type: grep
  pattern: 'sleep\\(\\d+\\)'
  severity: warning
  message: Wait for the event instead.
- id: dated-note
  type: grep
  pattern: LATER
  severity: info
  message: Give the note a date.
- id: no-vault-key
  type: grep
  pattern: 'vk_[a-z0-9]+'
  secret: true
  message: Read the key from the vault.
`,
};

export const secret = 'vk_9f8e7d6c5b4a';

export const sampleFiles = {
  'src/cart.js': "const é = '€';\nlet price = '€'; tally('cart');\nsleep(50);\n",
  'src/clean.js': 'export {};\n',
  'src/odd #1 & "co".js': `// LATER\nconst key = ${secret}; tally(key);\nsleep(1); // hunkwise-ignore no-sleep -- rate limit\n`,
  'yarn.lock': 'sleep(9)\n',
};

/** A real review of `files`, all of them added by the change. */
export function reviewOf(
  files: Record<string, string>,
  rules: object = teamRules,
): Promise<Report> {
  const trusted = new MemorySnapshot(Object.entries(rules));
  return withReviewer({ rules: { trusted }, allow: allowEverything }, (reviewer) =>
    reviewer.review({
      base: trusted,
      head: new MemorySnapshot(Object.entries(files), trusted),
      files: Object.keys(files).map((path) => ({ path, mode: 'file', status: 'added' })),
    }),
  );
}

/** It has no finding, and a file too large to read. */
export function incompleteReview(): Promise<Report> {
  const settings = 'profile: none\nlimits: { file-mb: 0.001 }\n';
  return reviewOf(
    { 'huge.js': 'work();\n'.repeat(500) },
    { ...teamRules, '.hunkwise/config.yml': settings },
  );
}

/** The report with `text` wherever a rule, a path or the code can put words. */
export function saying(report: Report, text: string): Report {
  const [finding] = report.findings;
  const named = { path: text, ruleId: text, message: text };
  const span = { start: 0, end: 1, line: 1, column: 1, endLine: 1, endColumn: 2 };
  const suggestions = [{ description: text, fix: [{ start: 0, end: 1, text }] }];
  const words = { title: text, reason: text, hint: text, section: text, url: text };
  return {
    ...report,
    findings: [{ ...finding, ...named, ...span, detail: text, fix: undefined, suggestions }],
    rules: new Map([[text, { id: text, origin: { dialect: 'hunkwise' }, ...words }]]),
    sources: new Map([[text, text]]),
    examined: [{ path: text, lines: 1 }],
    skipped: [{ path: text, reason: 'ignored' }],
    failures: [named],
    problems: [named],
    notes: [text],
    suppressionsAdded: [
      { path: text, line: 1, directive: 'hunkwise-ignore', ruleIds: [text], reason: text },
    ],
  };
}

export async function format(name: string, report: Report, context: Partial<FormatContext> = {}) {
  const formatter = await loadFormatter(name, process.cwd());
  return formatter(report, { colour: false, verbose: false, ...context });
}
