import { posix } from 'node:path';
import { parse, stringify } from 'yaml';
import { digest } from '../../runtime/digest.ts';

export const rulesDirectory = '.hunkwise/rules';

/** A rule as it is written in YAML. */
export type RuleData = Record<string, unknown>;

export interface Citation {
  path: string;
  line: number;
  statement: string;
}

/** A file that `refresh` wrote. Its first line says for which convention, and shows any later edit. */
export interface GeneratedFile {
  path: string;
  text: string;
  /** The file's name, which was the rule's id. */
  id: string;
  key: string;
  isEdited: boolean;
}

const marker = /^# hunkwise-refresh:v1 (\S+) (\S+)\r?\n/;

/** Git may change the line endings, and that is no edit. */
function checksumOf(body: string): string {
  return digest(body.replaceAll('\r\n', '\n')).slice(0, 16);
}

export function pathOfRule(id: string): string {
  return `${rulesDirectory}/${id}.yml`;
}

export function formatRule(
  rule: RuleData,
  key: string,
  { path, line, statement }: Citation,
): string {
  const cited = { ...rule, reason: `${statement} (${path}:${line})` };
  const notice =
    '# Compiled from the line that `reason` cites. Once you edit this file, refresh leaves it alone.';
  const body = `${notice}\n${stringify(cited, { lineWidth: 0, aliasDuplicateObjects: false })}`;
  return `# hunkwise-refresh:v1 ${key} ${checksumOf(body)}\n${body}`;
}

export function asGenerated(path: string, text: string): GeneratedFile | undefined {
  const [header, key = '', checksum] = marker.exec(text) ?? [];
  if (header === undefined) return undefined;
  const isEdited = checksum !== checksumOf(text.slice(header.length));
  return { path, text, key, id: posix.parse(path).name, isEdited };
}

/** Only for a file that is not edited, which is sure to be one rule. */
export function ruleIn({ text }: GeneratedFile): RuleData {
  return parse(text) as RuleData;
}
