import type { Formatter } from './formatter.ts';

export const builtInFormats = new Map<string, () => Promise<Formatter>>([
  ['default', async () => (await import('./formats/default.ts')).formatDefault],
  ['stylish', async () => (await import('./formats/stylish.ts')).formatStylish],
  ['compact', async () => (await import('./formats/compact.ts')).formatCompact],
  ['json', async () => (await import('./formats/json.ts')).formatJson],
  ['json-with-metadata', async () => (await import('./formats/json.ts')).formatJsonWithMetadata],
  ['github', async () => (await import('./formats/github.ts')).formatGitHub],
  ['sarif', async () => (await import('./formats/sarif.ts')).formatSarif],
  ['checkstyle', async () => (await import('./formats/checkstyle.ts')).formatCheckstyle],
  ['junit', async () => (await import('./formats/junit.ts')).formatJunit],
  ['rdjson', async () => (await import('./formats/rdjson.ts')).formatRdjson],
  ['csv', async () => (await import('./formats/csv.ts')).formatCsv],
  ['markdown', async () => (await import('./formats/markdown.ts')).formatMarkdown],
  ['plan', async () => (await import('./formats/plan.ts')).formatPlan],
  ['html', async () => (await import('./formats/html.ts')).formatHtml],
]);
