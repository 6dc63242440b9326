import type { Snapshot } from '../change/snapshot.ts';
import type { Failure, Problem } from '../engine/report.ts';
import type { PackOrigin } from '../engine/rule-spec.ts';
import { byPath } from '../runtime/collections.ts';
import { ConfigFiles } from './config-files.ts';
import type { Contribution } from './dialect.ts';
import { dialects } from './dialects/index.ts';
import { RuleIds } from './rule-ids.ts';
import type { SettingsFile } from './settings.ts';
import { readSettings } from './settings.ts';

/** An entry of `packs`, and how reading it went. */
export interface PackEntry extends PackOrigin {
  written: string;
  /** Set if it could not be read. It names the pack and the way out. */
  fault?: string;
  /** More about the fault, which may quote the pack's files. */
  detail?: string;
  /** Set if a copy from an earlier run was used. */
  whyStale?: string;
}

/** All that a revision's settings and rule files say, before any code has run. */
export interface Configuration extends Required<Contribution> {
  settingsFile: SettingsFile;
  problems: Problem[];
  failures: Failure[];
  /** The rule files that were read. */
  paths: Set<string>;
  packs?: PackEntry[];
}

/** The files, and the folders with a final slash, that show that a folder has settings or rules. */
export const ruleMarkers = [
  ...new Set(['.hunkwise/', ...dialects.flatMap(({ markers }) => markers)]),
].filter((marker) => !/^\.hunkwise\/./.test(marker));

/** Whether a path is in one of the places where settings and rules are looked for. */
export function isRuleLocation(path: string): boolean {
  const marks = (marker: string): boolean =>
    marker.endsWith('/') ? path.startsWith(marker) : path === marker;
  return ruleMarkers.some(marks);
}

async function hasMarker(snapshot: Snapshot, marker: string): Promise<boolean> {
  if (marker.endsWith('/')) return (await snapshot.list(marker.slice(0, -1))).length > 0;
  return (await snapshot.stat([marker])).size > 0;
}

/** With the built-in rules' options checked too, which needs to know which ids are the team's. */
export function settingsErrors({ settingsFile, specs, code }: Configuration): Problem[] {
  const ids = new RuleIds([...specs, ...code.flatMap(({ placeholders }) => placeholders)]);
  return [...settingsFile.errors, ...ids.checkSettings(settingsFile).errors];
}

export function mergeContributions(parts: readonly Contribution[]): Required<Contribution> {
  return {
    specs: parts.flatMap(({ specs = [] }) => specs),
    layers: parts.flatMap(({ layers = [] }) => layers),
    ignore: parts.flatMap(({ ignore = [] }) => ignore),
    code: parts.flatMap(({ code = [] }) => code),
    validationNotes: parts.flatMap(({ validationNotes = [] }) => validationNotes),
  };
}

/** Reads every supported format from a snapshot, under its own settings unless others are given. */
export async function readConfiguration(
  snapshot: Snapshot,
  given?: SettingsFile,
): Promise<Configuration> {
  const settingsFile = given ?? (await readSettings(snapshot));
  const files = new ConfigFiles(snapshot, settingsFile.settings.limits['rule-file-mb']);
  const parts = dialects.map(async ({ markers, wanted, load }) => {
    const found = await Promise.all(markers.map((marker) => hasMarker(snapshot, marker)));
    return found.includes(true) || wanted?.(settingsFile.settings)
      ? (await load())(files, settingsFile)
      : {};
  });
  const merged = mergeContributions(await Promise.all(parts));
  const problems = [...settingsFile.hints, ...files.problems].sort(byPath);
  return { ...merged, settingsFile, problems, failures: files.failures, paths: files.read };
}
