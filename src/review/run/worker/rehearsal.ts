import { builtInSpecs } from '../../../config/built-ins.ts';
import { analyse } from '../../../engine/analysis.ts';
import { SourceFile } from '../../../engine/source-file.ts';
import { catalogue } from '../../../rules/catalogue/index.ts';
import { builtInKind } from '../../../rules/catalogue/kind.ts';

const rounds = 4;

/**
 * Runs the default rules on the built-in rules' examples, one for each step. Code that has never run is
 * several times as slow, so this is the best use of a wait for the network.
 */
export async function* rehearsal(): AsyncGenerator<void> {
  const ids = catalogue.filter((rule) => rule.moderate && !('project' in rule)).map(({ id }) => id);
  const specs = builtInSpecs();
  const compiling = specs
    .filter(({ id }) => ids.includes(id))
    .map(async (spec) => ({
      spec,
      kind: builtInKind,
      compiled: await builtInKind.compile(
        { ...spec, check: { kind: 'built-in' } },
        spec.options ?? [],
        {},
      ),
      enter: () => undefined,
    }));
  const rules = await Promise.all(compiling);
  for (let round = 0; round < rounds; round++) {
    for (const { examples } of specs) {
      const all = [...(examples?.valid ?? []), ...(examples?.invalid ?? [])];
      const text = all.flatMap(({ code, path }) => (path ? [] : code)).join('\n');
      const file = new SourceFile({ path: 'src/a.ts', text, size: text.length, side: 'head' });
      await analyse(file, rules, {}, () => undefined);
      yield;
    }
  }
}
