import { posix } from 'node:path';
import { subtree } from '../change/subtree.ts';
import { settingsPaths } from '../config/settings.ts';
import { isScript } from '../engine/languages.ts';
import type { Problem } from '../engine/report.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import type { Reviewer } from '../review/reviewer.ts';
import type { ChangedTogetherCheck } from '../rules/pull-request/checks.ts';
import { closestName, didYouMean } from '../text/did-you-mean.ts';
import { matchesGlobs } from '../text/globs.ts';

/** The folders that a glob names before its first wildcard. */
function folderOf(glob: string): string {
  return /^(?:\.?\/)?((?:[\w@. -]+\/)*)/.exec(glob)?.[1] ?? '';
}

/** One of several globs may well wait for a kind of file, but hardly for a folder. */
function deadGlobs(globs: readonly string[], paths: readonly string[]): string[] {
  const wanted = globs.filter((glob) => !glob.startsWith('!'));
  const dead = wanted.filter((glob) => !paths.some((path) => matchesGlobs([glob], path)));
  const folders = (): Set<string> =>
    new Set(
      paths.flatMap((path) =>
        [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index + 1)),
      ),
    );
  return dead.flatMap((glob) => {
    const folder = folderOf(glob);
    const isMissing = folder !== '' && !paths.some((path) => path.startsWith(folder));
    if (!isMissing) return dead.length === wanted.length ? `"${glob}", which matches no file.` : [];
    const near = closestName(folder, folders());
    const meant = near === undefined ? '' : ` Did you mean "${glob.replace(folder, near)}"?`;
    return `"${glob}", which matches no file.${meant}`;
  });
}

/** A rule that forbids some paths is meant to match none, and a preset's globs are not the team's. */
function ownGlobs({ check, files = [], origin }: RuleSpec): string[][] {
  if (
    origin.pack ||
    !origin.path ||
    settingsPaths.includes(origin.path) ||
    check.kind === 'file-path'
  )
    return [];
  return check.kind === 'changed-together'
    ? [files, (check as ChangedTogetherCheck).requires]
    : [files];
}

function whyUnread(path: string): string | undefined {
  const [, folder = '', ...rest] = path.split('/');
  const name = posix.basename(path);
  const isYaml = /\.ya?ml$/i.test(name);
  if (folder === 'rules') {
    const isKnown = isYaml || isScript(name) || /^\.|\.(?:json|md|snap)$/i.test(name);
    return isKnown
      ? undefined
      : 'This file is not read as rules. If it holds any, end its name in .yml.';
  }
  if (settingsPaths.includes(path)) return undefined;
  if (rest.length === 0 && /\.ya?ml\b/i.test(name)) {
    const meant = didYouMean(name.replace(/(?<=\.ya?ml).*/i, ''), ['config.yml']);
    return `This file is not read.${meant || ' Settings go in config.yml, and rules in the folder "rules".'}`;
  }
  return isYaml && closestName(folder, ['rules'])
    ? 'This file is not read. Name its folder "rules".'
    : undefined;
}

/** Globs that match no file, and files under .hunkwise that nothing reads. Either can turn a rule off unseen. */
export async function deadSettings({ config, options }: Reviewer): Promise<Problem[]> {
  const entries = await subtree(options.rules.trusted, options.root ?? '').list('');
  const paths = entries.map(({ path }) => path);
  const settingsPath = settingsPaths.find((path) => paths.includes(path)) ?? '';
  const inRules = config.ids.specs.flatMap((spec) => {
    const { path = '', line } = spec.origin;
    const faults = ownGlobs(spec).flatMap((globs) => deadGlobs(globs, paths));
    return faults.map((fault) => ({ path, line, message: `The rule "${spec.id}" names ${fault}` }));
  });
  const inOverrides = config.settings.overrides
    .flatMap(({ files = [] }) => deadGlobs(files, paths))
    .map((fault) => ({ path: settingsPath, message: `"overrides" names ${fault}` }));
  const unread = paths.flatMap((path) => {
    const message = path.startsWith('.hunkwise/') && whyUnread(path);
    return message ? [{ path, message }] : [];
  });
  return [...inRules, ...inOverrides, ...unread];
}
