import { isRegularFile } from '../../change/snapshot.ts';
import type { ProjectRuleKind } from '../../engine/project.ts';
import { aboutFile } from '../../engine/project.ts';
import type { CompanionCheck } from '../path/companions.ts';
import { companionsOf, looksLikeCompanion } from '../path/companions.ts';
import { withFact } from '../team-message.ts';

export const companionKind: ProjectRuleKind<CompanionCheck> = (spec) => {
  const { templates, message } = spec.check;
  const companions = (path: string): string[] => companionsOf(path, templates, spec.files);
  return {
    // Removing a companion affects a file that the change may not touch.
    async affected({ files, head }, changed) {
      const removed = new Set(
        files
          .filter(({ status }) => status === 'deleted' || status === 'renamed')
          .map(({ path, basePath = path }) => basePath)
          .filter((path) => looksLikeCompanion(path, templates)),
      );
      const entries = removed.size > 0 ? await head.files.list('') : [];
      const stranded = entries.filter(
        ({ path, mode }) =>
          isRegularFile(mode) && companions(path).some((each) => removed.has(each)),
      );
      return [...changed, ...stranded.map(({ path }) => path)];
    },
    async check({ project, paths, report }) {
      const existing = await project.files.stat(paths.flatMap(companions));
      for (const path of paths) {
        const wanted = companions(path);
        if (wanted.length === 0 || wanted.some((each) => existing.has(each))) continue;
        const expected = wanted.slice(0, templates.length).join(' or ');
        report(path, aboutFile(withFact(message, `There is no ${expected}.`)));
      }
    },
  };
};
