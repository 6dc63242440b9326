import { diffLines } from '../git/diffs.ts';
import type { ReviewComment } from './conversation.ts';
import type { PullRequest } from './pull-request.ts';

/** The lines of each `suggestion` block. A block ends at a fence at least as long as its first. */
export function suggestionsIn(body: string): string[][] {
  const suggestions: string[][] = [];
  let open: { closing: RegExp; lines: string[] } | undefined;
  for (const line of body.split(/\r?\n/)) {
    if (open) {
      if (open.closing.test(line)) open = undefined;
      else open.lines.push(line);
      continue;
    }
    const [, fence, info] = /^ {0,3}(`{3,}(?!.*`)|~{3,})(.*)$/.exec(line) ?? [];
    if (!fence) continue;
    open = { closing: new RegExp(`^ {0,3}${fence}+[ \\t]*$`), lines: [] };
    if (info.trim() === 'suggestion') suggestions.push(open.lines);
  }
  return suggestions;
}

/** Commits the suggestions as one batch and resolves their threads; throws where GitHub refuses. */
export async function applySuggestions(
  pull: PullRequest,
  comments: ReviewComment[] = pull.reviewComments.filter(
    ({ body, thread }) => !thread.isResolved && suggestionsIn(body).length > 0,
  ),
): Promise<string> {
  const { files } = await pull.diff();
  const edited = new Map<string, { lines: string[]; firstEdited: number }>();
  const lastFirst = comments.toSorted((a, b) => (b.thread.line ?? 0) - (a.thread.line ?? 0));
  for (const { body, thread } of lastFirst) {
    const { path, line: end, original } = thread;
    const refuse = (reason: string) =>
      new Error(`The suggestion at ${path}:${original.line} cannot be applied: ${reason}.`);
    const [replacement, ...others] = suggestionsIn(body);
    if (!replacement || others.length) throw refuse('the comment must hold exactly one');
    if (end === null) throw refuse('it is outdated');
    const start = thread.startLine ?? end;
    const shown = diffLines(files.find((file) => file.path === path)!.patch);
    const [first, last] = [start, end].map((line) =>
      shown.findIndex((each) => each.RIGHT === line),
    );
    if ([original.side, original.startSide].includes('LEFT') || last - first !== end - start) {
      throw refuse('its range takes in removed lines');
    }

    const file = edited.get(path) ?? {
      lines: (await pull.read(path))!.split(/(?<=\n)/),
      firstEdited: Infinity,
    };
    if (end >= file.firstEdited) throw refuse('it overlaps another');
    const lineBreak = file.lines[0].endsWith('\r\n') ? '\r\n' : '\n';
    const ending = /\r?\n$/.exec(file.lines[end - 1])?.[0] ?? '';
    const text = replacement.length ? replacement.join(ending || lineBreak) + ending : '';
    file.lines.splice(start - 1, end - start + 1, text);
    edited.set(path, { lines: file.lines, firstEdited: start });
  }
  const changes = Object.fromEntries(
    [...edited].map(([path, { lines }]) => [path, lines.join('')]),
  );
  for (const { thread } of comments) pull.resolve(thread);
  return pull.push(changes, { message: 'Apply suggestions from code review' });
}
