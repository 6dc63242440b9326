import { posix } from 'node:path';
import { mayRead } from '../../engine/embedded-rules.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';

/** The endings that globs insist on. Nothing if one of them takes any. */
export function endingsOf(globs: readonly string[] = []): string[] {
  const endings = globs
    .filter((glob) => !glob.startsWith('!'))
    .map((glob) => /\.(?:(\w+)|\{([\w,]+)\})$/.exec(posix.basename(glob))?.slice(1).join('') ?? '');
  return endings.includes('')
    ? []
    : endings.flatMap((each) => each.split(',').map((one) => `.${one}`));
}

/** The same, where that is certain: `packages/socket.io` may be a directory. */
export function endingsNamedBy(globs: readonly string[] = []): string[] {
  const isCertain = globs.every((glob) => /^!|\*[^/]*$/.test(glob));
  return isCertain ? endingsOf(globs) : [];
}

/** A rule that is aimed at files which its check cannot read would otherwise pass them unseen. */
export function unreadFiles(
  spec: Pick<RuleSpec, 'check' | 'extensions' | 'cannotRun'>,
  endings: readonly string[],
): Pick<RuleSpec, 'cannotRun'> {
  const { extensions, cannotRun } = spec;
  if (!extensions || cannotRun?.cause === 'unsupported') return {};
  const unread = endings.filter((ending) => !mayRead(spec, `a${ending}`));
  if (unread.length === 0) return {};
  const reason = `it names ${[...new Set(unread)].join(' and ')} files, but its type or language covers only ${extensions.join(' ')}`;
  const cause = unread.length < endings.length ? 'partly-unsupported' : 'unsupported';
  return { cannotRun: { cause, reason } };
}
