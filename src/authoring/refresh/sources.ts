import { splitLines } from '../../change/line-index.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { UserError } from '../../change/user-error.ts';
import { ConfigFiles } from '../../config/config-files.ts';
import { describeProblem } from '../../engine/report.ts';
import { maskSecrets } from '../../review/model/outgoing-text.ts';
import type { Reviewer } from '../../review/reviewer.ts';

/** A file of conventions in prose. */
export interface Source {
  path: string;
  /** With secrets masked, as they go to a model and are quoted in rules. */
  lines: string[];
}

const sourceFiles = [
  'CLAUDE.md',
  '.claude/CLAUDE.md',
  'AGENTS.md',
  '.github/copilot-instructions.md',
  '.caliper/conventions.md',
];
const sourceDirectories = ['.cursor/rules', '.claude/rules'];

export async function readSources(
  snapshot: Snapshot,
  reviewer: Reviewer,
): Promise<{ sources: Source[]; links: string[] }> {
  const { settings, ids } = reviewer.config;
  const files = new ConfigFiles(snapshot, settings.limits['rule-file-mb']);
  const listed = await Promise.all(sourceDirectories.map((directory) => files.list(directory)));
  const wanted = [...sourceFiles, ...listed.flat().filter((path) => /\.mdc?$/i.test(path))];
  const entries = await snapshot.stat(wanted);
  const links = wanted.filter((path) => !isRegularFile(entries.get(path)?.mode ?? 'file'));
  const texts = await files.texts(wanted.filter((path) => !links.includes(path)));
  // Going on without a source would remove the rules that came from it.
  const faults = [
    ...files.problems.map(describeProblem),
    ...files.failures.map(({ message }) => message),
  ];
  if (faults.length > 0) throw new UserError(faults.join('\n'));
  if (texts.size === 0)
    throw new UserError(
      `There are no conventions to read. Write them in a plain file, one of: ${sourceFiles.join(', ')}, or a Markdown file in ${sourceDirectories.join(' or ')}.`,
    );

  const sources: Source[] = [];
  for (const [path, text] of texts) {
    const file = { path, text, size: text.length, side: 'head' } as const;
    const masked = await maskSecrets(file, ids.specs, (input, spec) =>
      reviewer.analyse(input, spec),
    );
    if ('fault' in masked) throw new UserError(`${masked.fault}.`);
    sources.push({ path, lines: splitLines(masked.answer) });
  }
  return { sources, links };
}
