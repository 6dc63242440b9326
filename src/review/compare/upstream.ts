import type { ChangedFile, Upstream } from '../../change/change.ts';
import type { Entry } from '../../change/snapshot.ts';
import { plural } from '../../text/plural.ts';
import { ReviewContext } from '../context.ts';
import { familyOf } from '../run/rule-family.ts';
import type { Side } from '../run/side.ts';
import type { Candidate } from './candidates.ts';

type Comparison = (
  context: ReviewContext,
  base: Side,
  candidates: readonly Candidate[],
) => Promise<Candidate[]>;

/** A command needs a checkout and a model costs calls, so neither is run on a third revision. */
function canRunAnywhere({ rule }: Candidate): boolean {
  return ['file', 'project'].includes(familyOf(rule.spec));
}

/** The head's files with findings, as a change from an upstream revision. Paths are the repository's. */
async function filesAgainst(
  context: ReviewContext,
  { snapshot }: Upstream,
  findings: readonly Candidate[],
): Promise<ChangedFile[]> {
  const pairs = [...new Set(findings.map(({ path }) => path))].map((path) => ({
    path: context.repositoryPath(path),
    formerPath: context.repositoryPath(context.basePathOf(path) ?? path),
  }));
  const paths = pairs.flatMap(({ path, formerPath }) => [path, formerPath]);
  const [upstream, base] = await Promise.all([
    snapshot.stat(paths),
    context.wholeChange.base?.stat(paths),
  ]);
  const needsWholeProject = findings.some(({ rule }) => familyOf(rule.spec) === 'project');
  const isAsInBase = ({ path, id }: Entry): boolean =>
    id !== undefined && id === base?.get(path)?.id;
  return pairs.flatMap(({ path, formerPath }): ChangedFile[] => {
    const entry = upstream.get(path) ?? upstream.get(formerPath);
    if (!entry || (isAsInBase(entry) && !needsWholeProject)) return [];
    return [{ path, basePath: entry.path, mode: 'file', status: 'modified' }];
  });
}

async function withoutFindingsOf(
  upstream: Upstream,
  context: ReviewContext,
  all: readonly Candidate[],
  inScope: Candidate[],
  compare: Comparison,
): Promise<Candidate[]> {
  const placed = inScope.filter(({ hit }) => hit.about !== 'change');
  const files = await filesAgainst(context, upstream, placed);
  const change = { base: upstream.snapshot, head: context.wholeChange.head, files };
  const against = new ReviewContext(context, change, {}, context);
  const { base, changedFiles } = against;
  if (!base || files.length === 0) return inScope;

  // Old findings take part too, so that one of theirs cannot account for an added copy.
  const specIds = new Set(placed.map(({ hit }) => hit.specId));
  const compared = all.filter(
    (each) => changedFiles.has(each.path) && specIds.has(each.hit.specId) && canRunAnywhere(each),
  );
  await base.read([...changedFiles.values()].flatMap(({ basePath }) => basePath ?? []));
  const stillNew = new Set((await compare(against, base, compared)).map(({ hit }) => hit));
  return inScope.filter((candidate) => {
    const { path, hit, source, rule, changedLine } = candidate;
    const theirs = base.files.get(changedFiles.get(path)?.basePath ?? '');
    if (!theirs || hit.about === 'change') return true;
    const isTheirFile = theirs.input.text === source.input.text;
    if (!canRunAnywhere(candidate)) return !isTheirFile || changedLine === undefined;
    return stillNew.has(hit) && !(isTheirFile && rule.scope === 'files');
  });
}

/** A file that cannot be read is not the author's fault either, if it came from upstream as it is. */
async function excuseUnreadable(context: ReviewContext, { snapshot }: Upstream): Promise<void> {
  for (const failure of context.failures.filter(({ ruleId }) => ruleId === undefined)) {
    const reading = context.head.files.get(failure.path ?? '')?.reading;
    if (failure.path === undefined || !reading || !('tooLarge' in reading)) continue;
    const path = context.repositoryPath(failure.path);
    const [theirs, ours, content] = await Promise.all([
      snapshot.stat([path]),
      context.wholeChange.head.stat([path]),
      snapshot.read([path], 0),
    ]);
    const theirContent = content.get(path);
    const id = ours.get(path)?.id;
    // The working tree has no ids, so there the size has to do.
    const isSame = id
      ? id === theirs.get(path)?.id
      : theirContent !== undefined && 'size' in theirContent && theirContent.size === reading.size;
    const before = (await context.wholeChange.base?.stat([path]))?.get(path);
    if (!isSame || before?.id === theirs.get(path)?.id) continue;
    context.failures.splice(context.failures.indexOf(failure), 1);
    context.skipped.set(failure.path, 'too large');
  }
}

/**
 * Leaves out the findings that came from upstream: from the target branch, which may be ahead of the
 * merge base, from a branch that is being merged in, or from one that the settings call reviewed.
 */
export async function withoutUpstreamFindings(
  context: ReviewContext,
  all: readonly Candidate[],
  inScope: Candidate[],
  compare: Comparison,
): Promise<Candidate[]> {
  if (inScope.length + context.failures.length === 0) return inScope;
  const upstreams = await context.wholeChange.upstreams?.(
    context.config.settings['reviewed-branches'],
    (note) => context.notes.add(note),
  );
  let kept = inScope;
  for (const upstream of upstreams ?? []) {
    const before = kept.length;
    kept = await withoutFindingsOf(upstream, context, all, kept, compare);
    await excuseUnreadable(context, upstream);
    if (upstream.reviewedBranch && kept.length < before) {
      const count = plural(before - kept.length, 'finding');
      context.notes.add(
        `Left out: ${count} that the reviewed branch ${upstream.reviewedBranch} already has.`,
      );
    }
  }
  return kept;
}
