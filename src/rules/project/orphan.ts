import { matchesGlobs } from '../../text/globs.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { OrphanCheck } from '../../rules/structure/entry-points.ts';
import {
  loadedByTools,
  usualEntryPoints,
  withoutExtension,
} from '../../rules/structure/entry-points.ts';
import { withFact } from '../../rules/team-message.ts';
import type { ChangeCheck, ChangeContext, ChangeFinding } from './context.ts';
import { aboutFile, coveredPaths, inScope, presentFiles } from './coverage.ts';
import { ImportGraph, mayImport } from './import-graph.ts';
import { affectsResolution, isCompilerConfig } from '../../rules/modules/resolver.ts';

/** The head's files that the change may have left unused, whether it touched them or not. */
async function abandoned(
  { change }: ChangeContext,
  base: ImportGraph,
  head: ImportGraph,
): Promise<string[]> {
  const usedBefore = await base.follow(change.files.flatMap(({ basePath }) => basePath ?? []));
  const editsAliases = change.files.some(({ path }) => isCompilerConfig(path));
  return [...head.paths].filter(
    (path) =>
      editsAliases ||
      usedBefore.has(path) ||
      base.resolver.packageEntries.has(withoutExtension(path)),
  );
}

export const checkOrphans: ChangeCheck = async (rules, context) => {
  const { change, settings } = context;
  if (!change.files.some(({ path }) => mayImport(path) || affectsResolution(path))) return {};
  const maxMegabytes = settings.limits['file-mb'];
  const [head, base] = await Promise.all([
    ImportGraph.open(change.head, maxMegabytes),
    change.base && ImportGraph.open(change.base, maxMegabytes),
  ]);
  const present = presentFiles(context);
  // A new file's importer is most likely in the change, and then nothing else has to be read.
  await head.follow(present.map(({ path }) => path));
  const lostUsers = base ? await abandoned(context, base, head) : [];

  const findings: ChangeFinding[] = [];
  for (const { spec } of rules) {
    const { message, entryPoints = usualEntryPoints } = (spec as RuleSpec<OrphanCheck>).check;
    const needsImporter = (path: string): boolean =>
      !matchesGlobs([...loadedByTools, ...entryPoints], path);
    const changed = present
      .filter(
        ({ path, status }) => status !== 'modified' || context.ruleAt(spec, path)?.scope !== 'new',
      )
      .map(({ path }) => path);
    const suspects = [...new Set([...changed, ...lostUsers])].filter(needsImporter);
    const orphans = await head.unused(await coveredPaths(context, spec, suspects));
    const reported = await inScope(context, spec, orphans, (paths) =>
      (base ?? head).unused(paths.filter(needsImporter)),
    );
    findings.push(
      ...reported.map((path) =>
        aboutFile(spec, path, withFact(message, 'Nothing imports this file.')),
      ),
    );
  }
  return { findings };
};
