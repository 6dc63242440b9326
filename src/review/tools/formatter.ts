import { LineIndex } from '../../change/line-index.ts';
import { messageOf } from '../../change/user-error.ts';
import type { Fix } from '../../engine/finding.ts';
import { applyEdits } from '../../engine/fix.ts';
import { jobsFor } from './jobs.ts';
import type { Reformatting } from './layout-finding.ts';
import { layoutFinding, reformattingOf } from './layout-finding.ts';
import type { Piece } from './pieces.ts';
import { editsOf, piecesOf, rangeOf } from './pieces.ts';
import { narrowed, rewrite, savedLike, textOf } from './rewrite.ts';
import type { ToolFinding } from './tool-findings.ts';
import type { Job, ToolRun } from './work.ts';

function isPartial({ own, pieces }: Reformatting): boolean {
  return own.length < pieces.length;
}

/** A change can spoil lines that it does not touch, as by wrapping them in a block. Only the base can tell. */
async function addCausedPieces(run: ToolRun, files: readonly Reformatting[]): Promise<void> {
  const { context, spec } = run;
  const { base } = context;
  const unsure = files.filter((file) => isPartial(file) && file.rule.scope === 'new');
  if (!base || unsure.length === 0) return;
  let formatted: Map<string, string>;
  try {
    const paths = unsure.flatMap(({ path }) => context.basePathOf(path) ?? []);
    const jobs = await jobsFor(run, base, paths);
    formatted = await rewrite(run, { side: base, jobs, command: spec.check.command });
  } catch (error) {
    context.notes.add(
      `Only changed lines were judged by "${spec.id}", because on the base it ${messageOf(error)}`,
    );
    return;
  }
  for (const file of unsure) {
    const basePath = context.basePathOf(file.path) ?? '';
    const before = textOf(base, basePath);
    const change = context.lineMapOf(file.path);
    const old = new Set<number>();
    for (const piece of piecesOf(before, formatted.get(basePath) ?? before)) {
      const [first, last] = rangeOf(piece);
      for (let line = first; line <= last; line++) old.add(change.follow(line).from);
    }
    const own = new Set(file.own);
    file.own = file.pieces.filter(
      (piece) => own.has(piece) || !rangeOf(piece).some((line) => old.has(line)),
    );
  }
}

/** All the pieces in the top-level blocks that hold the change's own. */
function widened({ pieces, own }: Reformatting, text: string): Piece[] {
  const lines = new LineIndex(text);
  const blocks = [0];
  for (let line = 1; line <= lines.count + 1; line++)
    blocks.push((blocks.at(-1) ?? 0) + Number(/^[^\s)\]}]/.test(lines.textOf(line))));
  const touched = new Set(own.map(({ line }) => blocks[line]));
  return pieces.filter((piece) => own.includes(piece) || touched.has(blocks[piece.line]));
}

/**
 * Part of a rewrite can break code: half of a moved import, or some of a YAML block's indentation.
 * It is safe if the formatter makes of the result just what it made of the file.
 */
async function provenFixes(
  run: ToolRun,
  jobs: readonly Job[],
  formatted: ReadonlyMap<string, string>,
  tried: ReadonlyMap<string, Fix>,
): Promise<Map<string, Fix>> {
  const { head: side } = run.context;
  const texts = new Map(
    [...tried].map(([path, fix]) => [path, applyEdits(textOf(side, path), fix)]),
  );
  const contents = await savedLike(side, texts);
  const order = { side, jobs: narrowed(jobs, contents), command: run.spec.check.command };
  const again = await rewrite(run, { ...order, contents, isLenient: true });
  return new Map([...tried].filter(([path]) => again.get(path) === formatted.get(path)));
}

/** Runs a tool whose findings are its edits. Each file has at most one finding, for what the change left unformatted. */
export async function runFormatter(run: ToolRun, jobs: readonly Job[]): Promise<ToolFinding[]> {
  const { context, spec } = run;
  const { head, base } = context;
  const formatted = await rewrite(run, { side: head, jobs, command: spec.check.command });
  await base?.read([...formatted.keys()].flatMap((path) => context.basePathOf(path) ?? []));
  const all = [...formatted].flatMap(([path, text]) => {
    const rule = context.ruleAt(spec, path);
    return rule ? [reformattingOf(context, rule, path, text)] : [];
  });
  await addCausedPieces(run, all);
  const files = all.filter(({ own }) => own.length > 0);

  const fixes = new Map<string, Fix>();
  const choices = [
    (file: Reformatting) => file.own,
    (file: Reformatting) => widened(file, textOf(head, file.path)),
  ];
  for (const choose of choices) {
    const partial = new Map<string, Fix>();
    for (const file of files.filter(({ path }) => !fixes.has(path))) {
      const chosen = choose(file);
      (chosen.length === file.pieces.length ? fixes : partial).set(file.path, editsOf(chosen));
    }
    for (const [path, fix] of await provenFixes(run, jobs, formatted, partial))
      fixes.set(path, fix);
  }
  return files.map((file) => ({
    rule: file.rule,
    path: file.path,
    finding: layoutFinding(file, fixes.get(file.path)),
  }));
}
