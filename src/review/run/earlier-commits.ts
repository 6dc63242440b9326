import { posix } from 'node:path';
import type { FilePatch } from '../../change/patch-series.ts';
import { maxCommitsInSeries, readPatchSeries } from '../../change/patch-series.ts';
import { isWithin } from '../../change/snapshot.ts';
import { messageOf } from '../../change/user-error.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { hardcodedSecret } from '../../rules/catalogue/security/hardcoded-secret.ts';
import { tokenSecrets } from '../../rules/catalogue/security/text-secrets.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import { addFindings } from './rule-runner.ts';

interface Leak {
  rule: ActiveRule;
  commit: string;
  path: string;
  name: string;
  value: string;
}

/** The line, or the one above, has a comment that turns the rule off. */
function isSuppressedAt(file: SourceFile, offset: number): boolean {
  const line = file.lines.lineOf(offset);
  const around = file.lines.textOf(Math.max(1, line - 1)) + file.lines.textOf(line);
  return around.includes('hunkwise-ignore');
}

/** Each secret that a commit added, and that no earlier line shows to have been there before. */
async function leaksIn(
  context: ReviewContext,
  spec: RuleSpec,
  patches: readonly FilePatch[],
): Promise<Leak[]> {
  const leaks = new Map<string, Leak>();
  for (const { commit, path, added } of patches) {
    const rule = context.ruleAt(spec, path);
    if (!rule) continue;
    const file = new SourceFile({ path, text: added, size: added.length, side: 'head' });
    for (const { name, start, end, certainty } of await tokenSecrets(file)) {
      // Of a private key, the first line is enough to know it again.
      const value = added.slice(start, end).split(/\s/, 1).join();
      if (certainty !== 'certain' || leaks.has(value)) continue;
      if (rule.suppressions !== 'deny' && isSuppressedAt(file, start)) continue;
      const soFar = patches.slice(0, patches.findLastIndex((each) => each.commit === commit) + 1);
      if (!soFar.some(({ before }) => before.includes(value)))
        leaks.set(value, { rule, commit, path, name, value });
    }
  }
  return [...leaks.values()];
}

/** A secret that the head still has is reported at its line, and one that the base has is old. */
async function onlyInHistory(
  { head, base }: ReviewContext,
  leaks: Leak[],
  patches: readonly FilePatch[],
): Promise<Leak[]> {
  const holders = patches.filter(({ before }) => leaks.some(({ value }) => before.includes(value)));
  const paths = [...leaks, ...holders].map(({ path }) => path);
  await Promise.all([head.read(paths), base?.read(paths)]);
  const files = [...head.files.values(), ...(base?.files.values() ?? [])];
  return leaks.filter(({ value }) => !files.some(({ input }) => input.text.includes(value)));
}

async function fetchPatches({ wholeChange }: ReviewContext): Promise<string> {
  return (await wholeChange.commitPatches?.()) ?? '';
}

function secretRule({ config }: ReviewContext): RuleSpec | undefined {
  return config.running.find(({ spec }) => spec.id === hardcodedSecret.id && isBuiltIn(spec))?.spec;
}

/** Has the commits read while other rules run. The search reports a failure. */
export function requestEarlierCommits(context: ReviewContext): void {
  if (secretRule(context)) context.derive(fetchPatches).catch(() => undefined);
}

/** The patches below the review's root, with paths relative to it. */
async function readPatches(context: ReviewContext): Promise<FilePatch[]> {
  const root = context.options.root ?? '';
  try {
    const patches = readPatchSeries(await context.derive(fetchPatches));
    if (new Set(patches.map(({ commit }) => commit)).size >= maxCommitsInSeries)
      context.notes.add(`Only ${maxCommitsInSeries} of the commits were searched for secrets.`);
    return patches
      .filter(({ path }) => isWithin(path, root))
      .map((patch) => ({ ...patch, path: posix.relative(root, patch.path) }));
  } catch (error) {
    context.notes.add(`Earlier commits could not be searched for secrets: ${messageOf(error)}`);
    return [];
  }
}

/** Reports the secrets that one commit of a change added and a later one removed. They are still published. */
export async function findSecretsInEarlierCommits(context: ReviewContext): Promise<void> {
  const spec = secretRule(context);
  if (!spec) return;
  const patches = await readPatches(context);
  const leaks = await leaksIn(context, spec, patches);
  if (leaks.length === 0) return;
  const findings = (await onlyInHistory(context, leaks, patches)).map(
    ({ rule, commit, path, name }) => ({
      rule,
      path,
      finding: {
        start: 0,
        end: 0,
        about: 'change' as const,
        code: `${commit} ${name}`,
        message: `Commit ${commit.slice(0, 7)} added a secret (${name}) to ${context.repositoryPath(path)}. It is gone now, but anyone with the history can read it. Revoke it.`,
        hint: 'If the commit was never pushed, rewriting the branch without it is enough.',
      },
    }),
  );
  await addFindings(context, context.head, findings);
}
