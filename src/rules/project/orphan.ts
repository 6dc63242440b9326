import type { ProjectRuleKind } from '../../engine/project.ts';
import { aboutFile } from '../../engine/project.ts';
import { matchesGlobs } from '../../text/globs.ts';
import { isCompilerConfig } from '../modules/compiler-configs.ts';
import { importGraphOf, mayImport } from '../modules/import-graph.ts';
import { affectsResolution } from '../modules/resolver.ts';
import type { OrphanCheck } from '../structure/entry-points.ts';
import { loadedByTools, usualEntryPoints, withoutExtension } from '../structure/entry-points.ts';
import { withFact } from '../team-message.ts';

export const orphanKind: ProjectRuleKind<OrphanCheck> = ({ check }) => {
  const { message, entryPoints = usualEntryPoints } = check;
  const needsImporter = (path: string): boolean =>
    !matchesGlobs([...loadedByTools, ...entryPoints], path);
  return {
    async affected({ files, head, base }) {
      if (!files.some(({ path }) => mayImport(path) || affectsResolution(path))) return [];
      const [after, before] = await Promise.all([
        head.derive(importGraphOf),
        base.derive(importGraphOf),
      ]);
      const usedBefore = await before.follow(files.flatMap(({ basePath }) => basePath ?? []));
      const editsAliases = files.some(({ path }) => isCompilerConfig(path));
      const arrived = new Set(
        files.filter(({ status }) => status !== 'modified').map(({ path }) => path),
      );
      return [...after.paths].filter(
        (path) =>
          editsAliases ||
          arrived.has(path) ||
          usedBefore.has(path) ||
          before.packageEntries.has(withoutExtension(path)),
      );
    },
    async check({ project, paths, change, report }) {
      const graph = await project.derive(importGraphOf);
      // A new file's importer is most likely in the change, and then nothing else has to be read.
      await graph.follow(change.files.map(({ path }) => path));
      for (const path of await graph.unused(paths.filter(needsImporter)))
        report(path, aboutFile(withFact(message, 'Nothing imports this file.')));
    },
  };
};
