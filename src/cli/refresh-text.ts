import type { Compiled } from '../authoring/refresh/compilation.ts';
import type { Step } from '../authoring/refresh/refresh.ts';
import { groupBy } from '../runtime/collections.ts';
import { plural } from '../text/plural.ts';
import { oneLine } from '../report/plain-text.ts';

const explanations: Partial<Record<Step['result'], string>> = {
  edited: 'its file was edited, so it is left alone',
  'left out': 'it was declined or deleted; --force compiles it again',
  waiting: 'it needs your yes: run `hunkwise refresh --interactive`',
  removed: 'its convention is gone',
  orphaned: 'its convention is gone, but its file was edited, so it stays',
};

export function describeTrial({ rule, trial: { count }, rejection }: Compiled): string {
  const counted =
    count &&
    (count.files === 0
      ? 'it covers no file yet'
      : `${plural(count.findings, 'finding')} in the repository`);
  const why = rejection && ` (the deterministic rule was rejected: ${rejection})`;
  return [String(rule.type ?? 'ast-grep'), counted].filter(Boolean).join(', ') + (why ?? '');
}

export function describeStep({ result, id, citation, compiled }: Step): string {
  if (result === 'unchanged') return '';
  const detail = explanations[result] ?? (compiled && describeTrial(compiled));
  return `${oneLine(`${result.padEnd(8)}  ${id}${citation ? ` (${citation})` : ''}: ${detail}`)}\n`;
}

export function summarise(steps: readonly Step[], use: string): string {
  const counts = [...groupBy(steps, ({ result }) => result)].map(
    ([result, all]) => `${all.length} ${result}`,
  );
  return `Rules: ${counts.join(', ') || 'none'}. Model use: ${use}.\n`;
}
