import type { Change } from '../../change/change.ts';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import type { Configuration, PackEntry } from '../../config/configuration.ts';
import { settingsPaths } from '../../config/settings.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import { SourceFile } from '../../engine/source-file.ts';
import { codeTokens } from '../../engine/tokens.ts';
import type { ConfigurationReader } from './configuration-reader.ts';

/** What a pull request really changes of the rules. Comments, layout and messages do not count. */
export interface Repairs {
  /** For each rule that is written as data: whether it was changed or removed. */
  rules: Map<string, boolean>;
  /** The files of rule code that were changed. */
  paths: Set<string>;
  /** By name: the packs that were removed, or moved to another commit. */
  packs: Set<string>;
}

export const noRepairs: Repairs = { rules: new Map(), paths: new Set(), packs: new Set() };

/** A rule that is being repaired or removed may not block the pull request that does so. */
export function isBeingRepaired({ repairs }: { repairs: Repairs }, spec: RuleSpec): boolean {
  const { id, origin, sources = [] } = spec;
  if (origin.pack) return repairs.rules.get(id) ?? repairs.packs.has(origin.pack.name);
  return (
    repairs.rules.get(id) ?? [origin.path ?? '', ...sources].some((path) => repairs.paths.has(path))
  );
}

function behaviourOf(id: string, { specs }: Configuration): string | undefined {
  const spec = specs.find((each) => each.id === id);
  if (!spec) return undefined;
  const { check, severity, options, files, ignores, extensions } = spec;
  return JSON.stringify([
    { ...check, message: undefined },
    severity,
    options,
    files,
    ignores,
    extensions,
  ]);
}

function codeSettingsOf({ settingsFile: { settings } }: Configuration): string {
  return JSON.stringify([settings.plugins, settings.extends, settings.eslint]);
}

function changedPacks(base: Configuration, head: Configuration): Set<string> {
  const identityOf = ({ name, commit, written }: PackEntry): string =>
    `${name} ${commit ?? written}`;
  const kept = new Set(head.packs?.map(identityOf));
  return new Set(base.packs?.filter((pack) => !kept.has(identityOf(pack))).map(({ name }) => name));
}

async function codeOf(snapshot: Snapshot, paths: string[]): Promise<Map<string, string>> {
  const code = new Map<string, string>();
  for (const [path, content] of await snapshot.read(paths, Infinity)) {
    if (!('bytes' in content)) continue;
    const { text } = decodeText(content.bytes);
    const tokens = codeTokens(new SourceFile({ path, text, size: 0, side: 'head' }));
    code.set(path, tokens.map((token) => token.text).join(' '));
  }
  return code;
}

/** Compares the head with the merge base, as the trusted branch may have moved on by itself. */
export async function findRepairs(
  reader: ConfigurationReader,
  trusted: Configuration,
  head: Configuration,
  change: Change,
  edited: ReadonlySet<string>,
): Promise<Repairs> {
  if (!change.base) return noRepairs;
  const base = await reader.read(change.base);
  const rules = new Map(
    trusted.specs.map(({ id }) => [id, behaviourOf(id, base) !== behaviourOf(id, head)]),
  );
  const files = [...edited].filter((path) => trusted.paths.has(path) || head.paths.has(path));
  const [before, after] = await Promise.all([
    codeOf(change.base, files),
    codeOf(change.head, files),
  ]);
  const paths = new Set(files.filter((path) => before.get(path) !== after.get(path)));
  for (const path of settingsPaths) {
    if (codeSettingsOf(base) === codeSettingsOf(head)) paths.delete(path);
    else paths.add(path);
  }
  return { rules, paths, packs: changedPacks(base, head) };
}
