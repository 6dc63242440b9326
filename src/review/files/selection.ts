import type { ChangedFile } from '../../change/change.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import type { SkipReason } from '../../engine/report.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { SideFile } from '../run/side.ts';
import { hasBinaryName, looksGenerated } from './ignoring.ts';

function reasonToSkip(
  context: ReviewContext,
  { path, status, mode }: ChangedFile,
): SkipReason | undefined {
  if (status === 'deleted') return 'deleted';
  if (!isRegularFile(mode)) return mode as SkipReason;
  const listed = context.filter.reasonToSkip(path);
  if (listed) return listed;
  const rules = context.rulesFor(path);
  if (hasBinaryName(path) && !rules.some(({ spec }) => spec.pathOnly)) return 'binary';
  return rules.length === 0 ? 'no rule applies' : undefined;
}

/** The changed files that are worth reading. The others are noted as skipped. */
export function selectPaths(context: ReviewContext): string[] {
  const selected: string[] = [];
  for (const file of context.change.files.filter(({ path }) => context.isIncluded(path))) {
    const reason = reasonToSkip(context, file);
    if (reason) context.skipped.set(file.path, reason);
    else selected.push(file.path);
  }
  return selected;
}

function isGenerated(file: SideFile | undefined): boolean {
  return file !== undefined && looksGenerated(file.input.path, file.input.text);
}

/** The base's version must look generated too, so that a change cannot exempt a file. */
async function skipGenerated(context: ReviewContext, files: readonly SideFile[]): Promise<void> {
  const { base, filter } = context;
  const marked = files
    .filter((file) => isGenerated(file) && !filter.isRestored(file.input.path))
    .map(({ input }) => input.path);
  await base?.read(marked.flatMap((path) => context.basePathOf(path) ?? []));
  for (const path of marked) {
    if (!base || isGenerated(base.files.get(context.basePathOf(path) ?? '')))
      context.skipped.set(path, 'generated');
  }
}

/** Reads some selected files, and gives the rules that can run on each. */
export async function readTargets(
  context: ReviewContext,
  paths: readonly string[],
): Promise<Map<string, ActiveRule[]>> {
  const files = await context.head.read(paths);
  await skipGenerated(context, files);
  const targets = new Map<string, ActiveRule[]>();
  for (const { input, reading } of files) {
    const { path } = input;
    if (context.skipped.has(path)) continue;
    const applying = context.rulesFor(path);
    const rules = 'text' in reading ? applying : applying.filter(({ spec }) => spec.pathOnly);
    if ('unreadable' in reading && (rules.length < applying.length || reading.size === undefined)) {
      context.failures.push({ path, message: `${path} was not reviewed: ${reading.unreadable}.` });
    } else if (rules.length === 0) {
      context.skipped.set(path, 'binary');
    }
    if (rules.length === 0 || reading.size === undefined) continue;
    targets.set(path, rules);
    context.examined.add(path);
  }
  return targets;
}
