import type { Change } from '../../change/change.ts';
import { findIncoming } from '../../change/git/incoming.ts';
import type { GitRepository } from '../../change/git/repository.ts';
import { diffLines } from '../../change/line-diff.ts';
import { LineIndex } from '../../change/line-index.ts';
import { LineMap } from '../../change/line-map.ts';
import { decodeText } from '../../change/text.ts';
import type { Edit } from '../../engine/finding.ts';
import type { FixObjection } from '../../review/fix/file-in-fixing.ts';

/** A file as the base of a change has it. A file that the change does not list is the same on both sides. */
async function textInBase({ base, files }: Change, path: string): Promise<string | undefined> {
  const { basePath } = files.find((file) => file.path === path) ?? { basePath: path };
  if (basePath === undefined) return undefined;
  const content = (await base?.read([basePath], Infinity))?.get(basePath);
  return content && 'bytes' in content ? decodeText(content.bytes).text : undefined;
}

function rewritesSharedLine(edit: Edit, lines: LineIndex, fromIncoming: LineMap): boolean {
  const first = lines.lineOf(edit.start);
  const onlyAddsLines = edit.end === lines.startOf(first) && edit.text.endsWith('\n');
  if (onlyAddsLines) return false;
  for (let line = first; line <= lines.lineOf(Math.max(edit.start, edit.end - 1)); line++) {
    if (fromIncoming.firstChanged(line, line) === undefined) return true;
  }
  return false;
}

/** During a merge or the like, objects to each fix of a line that the other side has too. */
export async function protectIncomingCode(
  repository: GitRepository,
  staged: boolean,
): Promise<FixObjection | undefined> {
  const incoming = await findIncoming(repository.root);
  if (!incoming) return undefined;
  const changes = await Promise.all(incoming.commits.map((id) => repository.since(id, staged)));
  const reason = `it would rewrite code that the ${incoming.operation} in progress brings in`;
  return async (path, text) => {
    const lines = new LineIndex(text);
    const versions = await Promise.all(changes.map((change) => textInBase(change, path)));
    const maps = versions.flatMap((each) => (each ? [new LineMap(diffLines(each, text))] : []));
    return (fix) =>
      maps.some((map) => fix.some((edit) => rewritesSharedLine(edit, lines, map)))
        ? reason
        : undefined;
  };
}
