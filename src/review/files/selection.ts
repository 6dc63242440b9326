import type { ChangedFile } from '../../change/change.ts';
import { isRegularFile } from '../../change/snapshot.ts';
import { readsPart } from '../../engine/embedded-rules.ts';
import { embeddedIn, unreadableScriptsIn } from '../../engine/embedded.ts';
import { hasExtension, isScript, languageOf } from '../../engine/languages.ts';
import type { SkipReason } from '../../engine/report.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { SourceFile } from '../../engine/source-file.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { SideFile } from '../run/side.ts';
import { looksGenerated } from './generated.ts';
import { hasBinaryName } from './reading.ts';

function reasonToSkip(
  context: ReviewContext,
  { path, status, mode }: ChangedFile,
): SkipReason | undefined {
  if (status === 'deleted') return 'deleted';
  if (!isRegularFile(mode)) return mode as SkipReason;
  const rules = context.rulesFor(path);
  const exclusion = context.filter.exclusionOf(path);
  if (exclusion && rules.length === 0) return exclusion.reason;
  if (hasBinaryName(path) && !rules.some(({ spec }) => spec.pathOnly)) return 'binary';
  return rules.length === 0 ? 'no rule applies' : undefined;
}

/** The changed files that are worth reading. The others are noted as skipped. */
export async function selectPaths(context: ReviewContext): Promise<string[]> {
  await context.filter.prepare(
    context.change.files.flatMap(({ path, basePath = path }) => [path, basePath]),
  );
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
    // One that is left out by its path is here only for a rule that names it.
    .filter(({ input }) => !filter.exclusionOf(input.path))
    .map(({ input }) => input.path);
  await base?.read(marked.flatMap((path) => context.basePathOf(path) ?? []));
  for (const path of marked) {
    if (!base || isGenerated(base.files.get(context.basePathOf(path) ?? '')))
      context.skipped.set(path, 'generated');
  }
}

/** A large fixture blocks nothing unless a rule of the team's wants to read it. */
function isLargeData({ input, reading }: SideFile, rules: readonly ActiveRule[]): boolean {
  return (
    'tooLarge' in reading &&
    !isScript(input.path) &&
    rules.every(({ spec }) => isBuiltIn(spec) || spec.pathOnly)
  );
}

/** The changed files that could not be read, or that we left out though the settings did not ask for it. */
export function notExamined({
  skipped,
  filter,
  head,
  examined,
  changedFiles,
}: ReviewContext): string[] {
  const counted = [...skipped].filter(([path, reason]) => {
    if (reason === 'deleted' || reason === 'no rule applies' || hasBinaryName(path)) return false;
    return filter.exclusionOf(path)?.byDefault ?? true;
  });
  const unreadable = [...head.files]
    .filter(([path, { reading }]) => 'unreadable' in reading && changedFiles.has(path))
    .filter(([path]) => !examined.has(path) && !skipped.has(path));
  return [...counted, ...unreadable].map(([path]) => path).sort();
}

/** A rule for scripts reads a page or a component only if that has one in the rule's language. */
function rulesThatRead(
  context: ReviewContext,
  { input }: SideFile,
  rules: ActiveRule[],
): ActiveRule[] {
  const { path } = input;
  if (!languageOf(path).embeds) return rules;
  const file = new SourceFile(input);
  const readers = rules.filter(
    ({ spec }) =>
      !spec.extensions ||
      hasExtension(path, spec.extensions) ||
      file.derive(embeddedIn).some((part) => readsPart(spec, part)),
  );
  const [unreadable] = unreadableScriptsIn(file);
  if (unreadable && rules.some(({ spec }) => spec.extensions))
    context.notes.add(
      `${context.repositoryPath(path)} has a script in "${unreadable}", which only rules for text can read.`,
    );
  return readers;
}

/** Reads some selected files, and gives the rules that can run on each. */
export async function readTargets(
  context: ReviewContext,
  paths: readonly string[],
): Promise<Map<string, ActiveRule[]>> {
  const files = await context.head.read(paths);
  await skipGenerated(context, files);
  const targets = new Map<string, ActiveRule[]>();
  for (const file of files) {
    const { input, reading } = file;
    const { path } = input;
    if (context.skipped.has(path)) continue;
    const applying = context.rulesFor(path);
    const rules =
      'text' in reading
        ? rulesThatRead(context, file, applying)
        : applying.filter(({ spec }) => spec.pathOnly);
    if (isLargeData(file, applying)) {
      context.skipped.set(path, 'too large');
    } else if (
      'unreadable' in reading &&
      (rules.length < applying.length || reading.size === undefined)
    ) {
      context.failures.push({ path, message: `${path} was not reviewed: ${reading.unreadable}.` });
    } else if (rules.length === 0) {
      context.skipped.set(path, 'text' in reading ? 'no rule applies' : 'binary');
    }
    if (rules.length === 0 || reading.size === undefined) continue;
    targets.set(path, rules);
    context.examined.add(path);
  }
  return targets;
}
