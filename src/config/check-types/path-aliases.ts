import { posix } from 'node:path';
import type { Snapshot } from '../../change/snapshot.ts';
import { decodeText } from '../../change/text.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ImportsCheck } from '../../rules/structure/imports.ts';
import { bytesPerMegabyte } from '../defaults.ts';

const configPaths = ['jsconfig.json', 'tsconfig.base.json', 'tsconfig.app.json', 'tsconfig.json'];

async function aliasesIn(snapshot: Snapshot): Promise<ImportsCheck['aliases']> {
  const [{ parse }, contents] = await Promise.all([
    import('jsonc-parser'),
    snapshot.read(configPaths, bytesPerMegabyte),
  ]);
  const options: { baseUrl?: unknown; paths?: object } = {};
  for (const content of configPaths.map((path) => contents.get(path))) {
    if (content && 'bytes' in content)
      Object.assign(options, parse(decodeText(content.bytes).text)?.compilerOptions);
  }
  const { baseUrl, paths } = options;
  const fromRoot = (target: unknown): string => posix.join(String(baseUrl ?? '.'), String(target));
  return Object.fromEntries(
    Object.entries({ ...paths, ...(baseUrl !== undefined && { '*': '*' }) }).map(
      ([alias, targets]) => [alias, [targets].flat().map(fromRoot)],
    ),
  );
}

/** Tells rules about imports where `@/db` and the like point, by the compiler's settings at the root. */
export async function withPathAliases(specs: RuleSpec[], snapshot: Snapshot): Promise<RuleSpec[]> {
  const isAboutImports = ({ check }: RuleSpec): boolean => check.kind === 'imports';
  if (!specs.some(isAboutImports)) return specs;
  const aliases = await aliasesIn(snapshot);
  return specs.map((spec) =>
    isAboutImports(spec) ? { ...spec, check: { ...spec.check, aliases } } : spec,
  );
}
