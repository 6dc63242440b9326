import { stripVTControlCharacters } from 'node:util';
import type { OutputFormat, ToolCheck } from '../../../rules/tool.ts';
import type { Diagnostic } from './diagnostic.ts';
import { UnreadableOutput, withoutPreamble } from './diagnostic.ts';
import type { FilePatch } from './unified-diff.ts';

export interface ToolOutput {
  diagnostics: Diagnostic[];
  patches: FilePatch[];
}

type Reader = (text: string, pattern?: string) => Diagnostic[];

/** Each loads on first use. */
const readers: Record<Exclude<OutputFormat, 'diff' | 'edits'>, () => Promise<Reader>> = {
  sarif: async () => (await import('./sarif.ts')).readSarif,
  rdjson: async () => (await import('./rdjson.ts')).readRdjson,
  rdjsonl: async () => (await import('./rdjson.ts')).readRdjsonLines,
  checkstyle: async () => (await import('./checkstyle.ts')).readCheckstyle,
  eslint: async () => (await import('./eslint.ts')).readEslint,
  oxlint: async () => (await import('./oxlint.ts')).readOxlint,
  github: async () => (await import('./workflow-commands.ts')).readWorkflowCommands,
  text: async () => (await import('./text-lines.ts')).readTextLines,
};

/** Formats of lines that may stand among a log's, on either stream. */
export function isLogFormat(format: OutputFormat): boolean {
  return format === 'text' || format === 'github';
}

/** Throws `UnreadableOutput`. */
export async function readOutput(
  text: string,
  { output, pattern, counting }: Pick<ToolCheck, 'output' | 'pattern' | 'counting'>,
): Promise<ToolOutput> {
  if (output === 'edits') return { diagnostics: [], patches: [] };
  if (output === 'diff')
    return { diagnostics: [], patches: (await import('./unified-diff.ts')).readUnifiedDiff(text) };
  const body = isLogFormat(output) ? stripVTControlCharacters(text) : withoutPreamble(text);
  if (body === '' && !isLogFormat(output) && output !== 'rdjsonl')
    throw new UnreadableOutput('it is empty');
  const read = await readers[output]();
  const diagnostics = read(body, pattern).map((each) => ({
    ...each,
    counting: counting ?? each.counting,
  }));
  return { diagnostics, patches: [] };
}
