import fs from 'node:fs';
import type { Linter, SourceCode } from 'eslint';
import type { SourceFile } from '../../../engine/source-file.ts';
import type { Supervisor } from './guard.ts';
import { Watch } from './guard.ts';

export interface Message extends Linter.LintMessage {
  /** A comment turned it off. */
  disabled?: { reason?: string };
  usedTypes: boolean;
}

export interface Linted {
  messages: Message[];
  /** Of the file itself, and not of a block in it. */
  source?: SourceCode;
  /** A processor took the code from the file. */
  hasBlocks?: boolean;
}

/** Has ESLint check a text under the file's name. It gives the suppressed messages too. */
export type Verify = (
  text: string,
  allowInlineConfig: boolean,
) => Linter.LintMessage[] | Promise<Linter.LintMessage[]>;

export interface LintRequest {
  file: SourceFile;
  /** Where the file is, or would be, on the disk. */
  location: string;
  verify: Verify;
  /** The rules to run, by id. */
  supervisorOf(ruleId: string): Supervisor | undefined;
}

/** A comment cannot be called unused when the rule that it turns off did not run. */
function isInDoubt({ ruleId, message }: Linter.LintMessage, { unfinished }: Watch): boolean {
  if (ruleId || !message.startsWith('Unused eslint-disable')) return false;
  const named = [...message.matchAll(/'([^']+)'/g)].map(([, id = '']) => id);
  return named.length === 0 ? unfinished.size > 0 : named.some((id) => unfinished.has(id));
}

async function runPass(
  { file, verify, supervisorOf }: LintRequest,
  allowInlineConfig: boolean,
): Promise<{ messages: Message[]; watch: Watch }> {
  const watch = new Watch(supervisorOf);
  const found = await watch.during(() => verify(file.text, allowInlineConfig));
  const messages = found
    .filter((message) => !isInDoubt(message, watch))
    .map((message): Message => {
      const { suppressions } = message as Partial<Linter.SuppressedLintMessage>;
      const reason = suppressions?.find(({ justification }) => justification)?.justification;
      return {
        ...message,
        disabled: suppressions && { reason },
        usedTypes: watch.usedTypes.has(message.ruleId ?? ''),
      };
    });
  return { messages, watch };
}

/** A comment such as `eslint some-rule: off` is a suppression too, so what it hides is found and marked. */
async function hiddenByConfigComments(
  request: LintRequest,
  found: readonly Message[],
): Promise<Message[]> {
  const reasons = new Map<string | null, string | undefined>();
  for (const [, body = ''] of request.file.text.matchAll(/\/\*\s*eslint\s([^]*?)\*\//g)) {
    const [settings = '', reason] = body.split(/\s-{2,}\s/);
    for (const word of settings.split(/[^\w@/-]+/)) reasons.set(word, reason?.trim());
  }
  if (reasons.size === 0) return [];
  const placeOf = ({ ruleId, line, column }: Message): string => `${ruleId} ${line} ${column}`;
  const known = new Set(found.map(placeOf));
  const supervisorOf = (id: string): Supervisor | undefined =>
    reasons.has(id) ? request.supervisorOf(id) : undefined;
  const { messages } = await runPass({ ...request, supervisorOf }, false);
  return messages
    .filter((message) => reasons.has(message.ruleId) && !known.has(placeOf(message)))
    .map((message) => ({ ...message, disabled: { reason: reasons.get(message.ruleId) } }));
}

/** Puts the checkout's version of a file back, so that other files' types do not come from the base's. */
async function restoreTypes({ location, verify }: LintRequest): Promise<void> {
  if (!fs.existsSync(location)) return;
  await new Watch(() => undefined).during(() => verify(fs.readFileSync(location, 'utf8'), true));
}

/** One parse and one traversal for all the rules. */
export async function lint(request: LintRequest): Promise<Linted> {
  const { messages, watch } = await runPass(request, true);
  const hidden = await hiddenByConfigComments(request, messages);
  if (watch.hasTypes && request.file.side === 'base') await restoreTypes(request);
  const source = watch.source?.text === request.file.text ? watch.source : undefined;
  return { messages: [...messages, ...hidden], source };
}
