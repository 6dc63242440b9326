import { messageOf } from '../../change/user-error.ts';
import type { RawFinding } from '../../engine/finding.ts';
import { hasExtension } from '../../engine/languages.ts';
import type { Project, ProjectChange } from '../../engine/project.ts';
import { loadProjectRule } from '../../rules/kinds.ts';
import { groupBy, remembered } from '../../runtime/collections.ts';
import type { ReviewContext } from '../context.ts';
import { readTexts } from '../files/reading.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import { withoutExcluded } from './excluded-paths.ts';
import { ReadRecorder } from './recorded-reads.ts';
import type { RuleRunner, Targets } from './rule-runner.ts';
import { addFindings, runningRules } from './rule-runner.ts';
import type { Side } from './side.ts';

interface Projects {
  change: ProjectChange;
  /** Does some work of a rule's, unless the cache has its result. */
  cached<Value>(inputs: unknown[], work: () => Promise<Value>): Promise<Value>;
}

function projectOf(
  { name, snapshot, maxMegabytes }: Side,
  recorder: ReadRecorder,
  root = '',
): Project {
  const files = recorder.watch(snapshot);
  const derived = new Map<unknown, unknown>();
  const project: Project = {
    side: name,
    files,
    isWholeRepository: root === '',
    cache: recorder.cache,
    texts: (paths) => readTexts(files, paths, maxMegabytes),
    derive: <Value>(make: (project: Project) => Value) =>
      remembered(derived, make, () => make(project)) as Value,
  };
  return project;
}

function openProjects({ head, base, change, workers, options: { root } }: ReviewContext): Projects {
  const { files } = change;
  const recorder = new ReadRecorder(workers.options.cache);
  return {
    change: {
      files,
      head: projectOf(head, recorder, root),
      base: base && projectOf(base, recorder, root),
    },
    async cached<Value>(inputs: unknown[], work: () => Promise<Value>) {
      if (!recorder.cache) return work();
      const key = JSON.stringify([inputs, files, base !== undefined, head.maxMegabytes, root]);
      const known = await recorder.recall<Value>(key);
      if (known) return known;
      const value = await work();
      recorder.keep(key, value);
      return value;
    },
  };
}

export function headProject(context: ReviewContext): Project {
  return context.derive(openProjects).change.head;
}

/** The head's files to check. Under the scope `new`, the rule says which the change can have affected. */
async function affectedTargets(
  context: ReviewContext,
  { spec, options }: ActiveRule,
  changed: readonly Target[],
): Promise<readonly Target[]> {
  const { change } = context.derive(openProjects);
  const { base } = change;
  const { affected } = await loadProjectRule(spec, options);
  if (!base || !affected) return changed;
  const covered = async (paths: readonly string[]): Promise<string[]> => {
    const likely = paths.filter((path) => !spec.extensions || hasExtension(path, spec.extensions));
    await context.filter.prepare(likely);
    return likely.filter((path) => context.ruleAt(spec, path));
  };
  const note = (text: string): void => void context.notes.add(`The rule "${spec.id}" ${text}`);
  const paths = await affected(
    { ...change, base, covered, note },
    changed.map(({ path }) => path),
  );
  await context.filter.prepare(paths);
  const uncompared = changed.filter(({ rule }) => rule.scope !== 'new').map(({ path }) => path);
  return [...new Set([...paths, ...uncompared])].flatMap((path) => {
    const rule = context.ruleAt(spec, path);
    return rule ? [{ path, rule }] : [];
  });
}

interface Target {
  path: string;
  rule: ActiveRule;
}

/** The targets all have one rule, with the same options. */
async function check(context: ReviewContext, side: Side, targets: Target[]): Promise<void> {
  const { change, cached } = context.derive(openProjects);
  const project = change[side.name];
  const rules = new Map(targets.map(({ path, rule }) => [path, rule]));
  const [first] = rules.values();
  if (!first || !project) return;
  const paths = await withoutExcluded(context, first.spec, [...rules.keys()].sort());
  if (paths.length === 0) return;

  const { found, notes } = await cached(['check', side.name, first.key, paths], async () => {
    const result = { found: [] as { path: string; finding: RawFinding }[], notes: [] as string[] };
    const rule = await loadProjectRule(first.spec, first.options);
    await rule.check({
      project,
      paths,
      change,
      report: (path, finding) => void result.found.push({ path, finding }),
      note: (text) => void result.notes.push(text),
    });
    return result;
  });
  for (const note of notes) context.notes.add(note);
  for (const path of paths) side.addRules(path, [rules.get(path) ?? first]);
  const findings = found.flatMap(({ path, finding }) => {
    const rule = rules.get(path);
    return rule ? [{ rule, path, finding }] : [];
  });
  await addFindings(context, side, findings);
}

function targetsOf({ spec }: ActiveRule, targets: Targets): Target[] {
  return [...targets].flatMap(([path, rules]) =>
    rules.filter((rule) => rule.spec === spec).map((rule) => ({ path, rule })),
  );
}

export const runProjectRules: RuleRunner = async (context, side, targets) => {
  const runs = runningRules(context, 'project').map(async (running) => {
    try {
      const given = targetsOf(running, targets);
      const all = side.name === 'head' ? await affectedTargets(context, running, given) : given;
      for (const alike of groupBy(all, ({ rule }) => rule.key).values())
        await check(context, side, alike);
      // Where the rule says that the change can have brought in nothing, that is its answer.
      for (const { path, rule } of given) side.addRules(path, [rule]);
    } catch (error) {
      const ruleId = running.spec.id;
      context.failures.push({
        ruleId,
        message: `The rule "${ruleId}" failed: ${messageOf(error)}`,
      });
    }
  });
  await Promise.all(runs);
};
