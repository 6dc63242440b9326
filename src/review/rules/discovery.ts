import type { PendingCode } from '../../config/dialect.ts';
import type { RuleHost } from '../../engine/rule.ts';
import type { CodeSource, Discovery } from '../../rules/code/source.ts';
import type { Runner, Stopped } from '../run/worker/protocol.ts';
import { runToEnd } from '../run/worker/protocol.ts';

const maxRounds = 50;

interface DiscoveryOptions {
  runner: Runner;
  host: RuleHost;
  ruleSeconds: number;
  /** Every path that the pull request touches. */
  edited: ReadonlySet<string>;
}

/** Runs code to learn its rules, and again each time that it asks for more of the trusted branch's files. */
export async function runDiscovery(
  { source: first, complete }: PendingCode,
  { runner, host, ruleSeconds, edited }: DiscoveryOptions,
): Promise<{ source: CodeSource } & ({ output: Discovery } | { stopped: Stopped })> {
  let source = first;
  for (let round = 0; round < maxRounds; round++) {
    const outcome = await runToEnd(runner, {
      type: 'discover',
      input: { source },
      host,
      ruleSeconds,
    });
    const missing = 'output' in outcome ? outcome.output.missing : undefined;
    if (!missing || !complete) return { source, ...outcome };
    source = await complete(source, missing, (path) => edited.has(path));
  }
  const message = `it asked for more files ${maxRounds} times over. Import them by name`;
  return { source, stopped: { cause: 'crash', message } };
}
