import * as z from 'zod';
import type { CommandCheck } from '../../rules/command.ts';
import type { ToolCheck } from '../../rules/tool.ts';
import { columnUnits, outputFormats } from '../../rules/tool.ts';
import { choice, oneOrMany } from '../schema-parts.ts';
import type { CheckType, Translation } from './define.ts';
import { checkType, limit } from './define.ts';
import { pattern } from './pattern.ts';

const shellCommand = z.string().trim().min(1);

const fields = {
  command: shellCommand.describe(
    'Run with sh -c. Without "output", any exit code but 0 is a finding.',
  ),
  timeout: limit(z.number().positive())
    .optional()
    .describe('In seconds. By default, limits.command-seconds.'),
  output: choice(outputFormats)
    .optional()
    .describe('The format in which it prints findings, or edits if it rewrites files.'),
  pattern: pattern
    .optional()
    .describe(
      'For output: text. Its groups are named path, line, column, endLine, endColumn, severity, rule and message.',
    ),
  columns: choice(columnUnits, { utf16: 'utf-16' })
    .optional()
    .describe("What its columns count, if not the format's usual unit."),
  exitCodes: oneOrMany(limit())
    .optional()
    .describe('The exit codes, besides 0, that only mean it found something.'),
  fixCommand: shellCommand
    .optional()
    .describe('Rewrites the files, or prints a diff, to fix what the command finds.'),
};

type Fields = z.output<z.ZodObject<typeof fields>>;

const toolKeys = ['pattern', 'columns', 'exitCodes', 'fixCommand'] as const;
const groupNames = 'path line column endLine endColumn severity rule message'.split(' ');

function patternFault(source: string): string | undefined {
  const groups = [...source.matchAll(/\(\?P?<(\w+)>/g)].map(([, name = '']) => name);
  const unknown = groups.find((name) => !groupNames.includes(name));
  if (unknown) return `No group may be named ${unknown}. The names: ${groupNames.join(', ')}.`;
  const missing = ['path', 'message'].find((name) => !groups.includes(name));
  return missing && `It needs a group named ${missing}, such as (?<${missing}>.+).`;
}

function conflict(rule: Fields): [key: string, fault: string] | undefined {
  const stray = rule.output ? undefined : toolKeys.find((key) => rule[key] !== undefined);
  if (stray) return [stray, 'It needs "output". Add that, or remove this key.'];
  if (rule.fixCommand && (rule.output === 'edits' || rule.output === 'diff'))
    return ['fixCommand', `With "output: ${rule.output}" the command gives the fixes. Remove it.`];
  if (rule.pattern === undefined) return undefined;
  const fault =
    rule.output === 'text' ? patternFault(rule.pattern) : 'It is only for "output: text".';
  return fault ? ['pattern', fault] : undefined;
}

export const command: CheckType = {
  ...checkType(fields, (rule, { id, message }): Translation<CommandCheck | ToolCheck> => {
    const { command, timeout: timeoutSeconds, output, pattern, fixCommand } = rule;
    if (!output)
      return { check: { kind: 'command', message, command, timeoutSeconds }, needs: 'command' };
    const check: ToolCheck = {
      kind: 'tool',
      command,
      output,
      pattern,
      counting: rule.columns && { unit: rule.columns, countsBom: rule.columns === 'bytes' },
      exitCodes: rule.exitCodes && [0, ...rule.exitCodes],
      fixCommand,
      message,
      timeoutSeconds,
    };
    return { check, needs: 'command', dynamicIds: true, idPrefix: `${id}/` };
  }),
  conflict,
};
