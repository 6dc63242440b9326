import * as z from 'zod';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { Exclusions } from '../../../rules/exclusions.ts';
import type { ConfigFiles } from '../../config-files.ts';
import { globList, oneOrMany } from '../../schema-parts.ts';
import { pattern } from '../../check-types/pattern.ts';
import { anchored } from '../../check-types/read-rule.ts';
import type { AiCheck } from '../../check-types/model.ts';

const settingsPaths = ['.caliper/config.yaml', '.caliper/config.yml'];

export interface CaliperSettings {
  srcDirs: string[];
  excludeDirs: string[];
  fileIncludes: string[];
  excludeFiles: string[];
}

/** Its other keys are about Caliper's own reviews. A fault in one key costs only that key. */
export async function readCaliperSettings(files: ConfigFiles): Promise<CaliperSettings> {
  const [document] = [...(await files.documents(settingsPaths)).values()].flat();
  const list = (key: keyof CaliperSettings, schema = globList): string[] | undefined => {
    if (!document?.at(key).value) return undefined;
    const given = document.parse(z.object({ [key]: schema }), files.problems)?.[key];
    return given?.length ? given : undefined;
  };
  return {
    srcDirs: list('srcDirs') ?? ['src'],
    excludeDirs: list('excludeDirs') ?? [],
    fileIncludes: list('fileIncludes') ?? [],
    excludeFiles: list('excludeFiles', oneOrMany(pattern)) ?? [],
  };
}

function asDirectory(written: string): string {
  return written.replaceAll('\\', '/').replace(/\/*$/, '/');
}

/** Narrows a check to the files that the settings give it. */
export function withinSettings(spec: RuleSpec, settings: CaliperSettings): RuleSpec {
  const { srcDirs, excludeDirs, fileIncludes, excludeFiles } = settings;
  const excluding = <Check extends object>(check: Check & Exclusions): Check => ({
    ...check,
    excludePaths: [...(check.excludePaths ?? []), ...excludeFiles],
  });
  const { check } = spec;
  // These two are about whatever changed; the rest search the source directories.
  const searchesSources = !spec.files && !['file-path', 'command'].includes(check.kind);
  const notIncluded =
    searchesSources && fileIncludes.length > 0
      ? ['*', ...fileIncludes.map((glob) => `!${glob}`)]
      : [];
  const narrowed =
    check.kind === 'model'
      ? { ...check, candidates: excluding((check as AiCheck).candidates) }
      : excluding(check);
  return {
    ...spec,
    check: narrowed,
    files: searchesSources ? srcDirs.map((name) => `${anchored(asDirectory(name))}**`) : spec.files,
    ignores: [...notIncluded, ...excludeDirs.map(asDirectory), ...(spec.ignores ?? [])],
  };
}
