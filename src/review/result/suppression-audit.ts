import { pathFrom } from '../../change/folders.ts';
import { ruleIdOf } from '../../engine/finding.ts';
import type { AddedSuppression } from '../../engine/report.ts';
import { isBuiltIn } from '../../engine/rule-spec.ts';
import type { Suppression } from '../../engine/suppressions.ts';
import { addedSuppressions, silences } from '../../engine/suppressions.ts';
import { didYouMean } from '../../text/did-you-mean.ts';
import type { ReviewContext } from '../context.ts';
import type { SideFile } from '../run/side.ts';
import { maskOf } from './masking.ts';

export interface SuppressionAudit {
  added: AddedSuppression[];
  /** On the directives that do nothing. */
  notes: string[];
}

/** With no base, all of them. */
function newSuppressions(
  context: ReviewContext,
  { input: { path }, analysis }: SideFile,
): Suppression[] {
  const after = analysis?.suppressions ?? [];
  if (!context.base || after.length === 0) return after;
  const before = context.base.files.get(context.basePathOf(path) ?? '')?.analysis?.suppressions;
  const isChanged = (line: number): boolean =>
    context.lineMapOf(path).firstChanged(line, line) !== undefined;
  return addedSuppressions(before ?? [], after, isChanged);
}

/** A file as the rules of one folder above it saw it. */
interface View {
  context: ReviewContext;
  path: string;
  analysis: SideFile['analysis'];
}

function viewsOf({ folders }: ReviewContext, repositoryPath: string): View[] {
  return folders.flatMap((context) => {
    const path = pathFrom(context.options.root ?? '', repositoryPath);
    if (path === undefined) return [];
    return [{ context, path, analysis: context.head.files.get(path)?.analysis }];
  });
}

/** Whether every rule that a directive may mean has read the whole file. A model reads only parts. */
function hasRun({ context, path, analysis }: View, id?: string): boolean {
  const { config, options, head } = context;
  const ran = head.rulesRun.get(path);
  const named = id === undefined ? undefined : config.ids.find(id);
  if (named && isBuiltIn(named) && config.folder !== '') return true;
  const meant = named ? [named] : id === undefined ? [] : config.ids.mayReport(id);
  if (analysis?.errors.length || (!named && (options.only || config.notRun.length > 0)))
    return false;
  if (id === undefined) return config.running.every(({ spec }) => spec.needs !== 'model');
  return meant.every((spec) => ran?.has(spec.id) && spec.needs !== 'model');
}

/** What is wrong with one of our directives, and whether it is then of no use at all. */
function faultOf(
  views: readonly View[],
  suppression: Suppression,
): { fault: string; isUseless: boolean } | undefined {
  const configs = views.map(({ context }) => context.config);
  const { directive, ruleIds, from, to } = suppression;
  const hits = views.flatMap(({ analysis }) => analysis?.hits ?? []);
  const isUsed = views.some(({ context: { config }, analysis }) =>
    analysis?.hits.some((hit) => silences(suppression, hit, config.ids.find(hit.specId) ?? {})),
  );
  const near = [...new Set(hits.filter(({ line }) => from <= line && line <= to).map(ruleIdOf))];

  // A rule that could not be loaded here may have any id.
  const knowsAllIds = configs
    .flatMap(({ notRun }) => notRun)
    .every(({ state }) => state !== 'skipped-here');
  const isUnknown = (id: string): boolean =>
    knowsAllIds &&
    configs.every(({ ids }) => !ids.find(id) && ids.mayReport(id).length === 0) &&
    !near.includes(id);
  const [unknown] = ruleIds.filter(isUnknown);
  if (unknown !== undefined) {
    const meant =
      didYouMean(unknown, near) ||
      didYouMean(
        unknown,
        configs.flatMap(({ ids }) => ids.specs.map(({ id }) => id)),
      );
    const fault = `names "${unknown}", which is no rule.${meant || ' Put " -- " before a reason.'}`;
    return { fault, isUseless: ruleIds.every(isUnknown) };
  }

  const hasAllRun = (ruleIds.length > 0 ? ruleIds : [undefined]).every((id) =>
    views.every((view) => hasRun(view, id)),
  );
  if (isUsed || !hasAllRun) return undefined;
  const isMisplaced = directive === 'hunkwise-ignore' && hits.some(({ line }) => line === to + 1);
  const other = near[0] ?? (isMisplaced ? 'hunkwise-ignore-next-line' : undefined);
  const meant = other === undefined ? ' Move it, or remove it.' : ` Did you mean "${other}"?`;
  // One for a whole file will cover whatever is written there later.
  return { fault: `covers no finding.${meant}`, isUseless: !directive.endsWith('-file') };
}

export function auditSuppressions(
  context: ReviewContext,
  files: readonly SideFile[],
): SuppressionAudit {
  const audit: SuppressionAudit = { added: [], notes: [] };
  for (const file of files) {
    const suppressions = newSuppressions(context, file);
    if (suppressions.length === 0) continue;
    const path = context.repositoryPath(file.input.path);
    const mask = maskOf(file);
    for (const suppression of suppressions) {
      const { directive, line, ruleIds, reason } = suppression;
      const found = directive.startsWith('hunkwise')
        ? faultOf(viewsOf(context, path), suppression)
        : undefined;
      if (found) audit.notes.push(`${path}:${line}: ${directive} ${mask.hide(found.fault)}`);
      if (!context.base || found?.isUseless) continue;
      const ids = ruleIds.map((id) => mask.hide(id));
      audit.added.push({
        path,
        line,
        directive,
        ruleIds: ids,
        reason: reason && mask.hide(reason),
      });
    }
  }
  return audit;
}
