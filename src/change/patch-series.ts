/** A longer series is cut to its last commits. */
export const maxCommitsInSeries = 250;

/** What one commit did to one file. */
export interface FilePatch {
  commit: string;
  path: string;
  /** The lines that it added, joined. */
  added: string;
  /** The lines that it removed or shows as context, joined. */
  before: string;
}

/** Git quotes a path that has unusual characters, with its bytes in octal. */
function pathIn(header: string): string {
  const written = header.slice('+++ '.length).replace(/\t$/, '');
  if (!written.startsWith('"')) return written.slice('b/'.length);
  const bytes = Buffer.from(written.slice('"b/'.length, -1))
    .toString('latin1')
    .replace(/\\(?:([0-7]{3})|(.))/g, (_, octal?: string, other?: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (other ?? ''),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

/** Reads commits in the format of `git format-patch`, and keeps their order. */
export function readPatchSeries(series: string): FilePatch[] {
  return series.split(/^(?=From [\da-f]{40,64} Mon Sep 17 )/m).flatMap((mail) => {
    const commit = /^From (\w+)/.exec(mail)?.[1] ?? '';
    return mail
      .split(/^diff --git /m)
      .slice(1)
      .flatMap((diff) => {
        const lines = diff.split('\n');
        const header = lines.findIndex((line) => line.startsWith('+++ '));
        if (header < 0) return [];
        const linesWith = (signs: RegExp): string =>
          lines
            .slice(header + 1)
            .filter((line) => signs.test(line))
            .map((line) => line.slice(1))
            .join('\n');
        // A deleted file is named only on the line above.
        const path = pathIn(lines[lines[header] === '+++ /dev/null' ? header - 1 : header] ?? '');
        return [{ commit, path, added: linesWith(/^\+/), before: linesWith(/^[- ]/) }];
      });
  });
}
