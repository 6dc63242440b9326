import type { OutputFormat } from '../../../rules/tool.ts';
import { withoutPreamble } from './diagnostic.ts';
import { hunkHeader } from './unified-diff.ts';
import { annotation } from './workflow-commands.ts';

function keysOf(json: string): string[] | undefined {
  try {
    return Object.keys(JSON.parse(json));
  } catch {
    return undefined;
  }
}

function formatOfObject(json: string): OutputFormat {
  const keys = keysOf(json) ?? keysOf(json.split('\n', 1).join(''));
  // A broken document is given to its own reader, which says what is wrong.
  const has = (key: string): boolean => keys?.includes(key) ?? json.includes(`"${key}"`);
  if (has('runs')) return 'sarif';
  if (has('results') && has('metadata')) return 'eslint';
  if (has('number_of_files')) return 'oxlint';
  return has('message') && !has('diagnostics') ? 'rdjsonl' : 'rdjson';
}

/** The format of a report, told by its content. */
export function detectFormat(text: string): OutputFormat {
  if (hunkHeader.test(text) && /^--- /m.test(text)) return 'diff';
  if (text.split('\n').some((line) => annotation.test(line))) return 'github';
  // Lines of findings may quote code that looks like the start of a document.
  if (/^[^\s:{[<][^:\n]*:\d+:/.test(text)) return 'text';
  const body = withoutPreamble(text);
  if (body.startsWith('<')) return 'checkstyle';
  if (/^\[\s*(?:[{\]]|$)/.test(body)) return 'eslint';
  return body.startsWith('{') ? formatOfObject(body) : 'text';
}
