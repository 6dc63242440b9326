import { decodeText, sniffedBytes } from '../../change/text.ts';
import type { Finding } from '../../engine/finding.ts';
import type { HostPatch, LineRange } from '../reading/patch.ts';
import type { RemoteChange } from '../reading/remote-change.ts';

/** GitHub takes no comment on a larger diff. */
const maxDiffBytes = 1_000_000;

/** What is known of how GitHub shows one changed file. */
export class FileView {
  constructor(
    readonly patch: HostPatch | undefined,
    readonly isAdded: boolean,
  ) {}

  /** A changed line in the finding, or else its first line if a hunk shows that as context. */
  lineFor({ changedLine, line, about }: Finding): number | undefined {
    if (about === 'change') return undefined;
    if (!this.patch) return changedLine;
    return [changedLine, line].find((each) => each && this.#shows({ from: each, to: each }));
  }

  /** A suggestion's lines must be in one hunk, with no removed line among them. */
  takesSuggestion(range: LineRange): boolean {
    if (!this.patch) return this.isAdded;
    const removesWithin = this.patch.edits.some(
      ({ baseCount, headStart }) =>
        baseCount > 0 && headStart > range.from && headStart <= range.to,
    );
    return this.#shows(range) && !removesWithin;
  }

  #shows({ from, to }: LineRange): boolean {
    return this.patch?.hunks.some((hunk) => hunk.from <= from && to <= hunk.to) ?? false;
  }
}

/** To git, UTF-16 is binary and a file that breaks lines with CR alone has one line. */
function hasGitLines(bytes: Uint8Array): boolean {
  return !bytes.subarray(0, sniffedBytes).includes(0) && !decodeText(bytes).carriageReturns;
}

/** The files with findings that can take a comment on a line, by path. */
export async function viewsOf(
  findings: readonly Finding[],
  change: RemoteChange,
): Promise<Map<string, FileView>> {
  const paths = new Set(findings.map(({ path }) => path));
  const files = change.files.filter(({ path }) => paths.has(path));
  const contents = await change.head.read(
    files.map(({ path }) => path),
    maxDiffBytes * 10,
  );
  const views = new Map<string, FileView>();
  for (const { path, status } of files) {
    const content = contents.get(path);
    const patch = change.patches.get(path);
    if (!content || !('bytes' in content) || !hasGitLines(content.bytes)) continue;
    if (patch || content.bytes.length < maxDiffBytes)
      views.set(path, new FileView(patch, status === 'added'));
  }
  return views;
}
