import { builtInSpecs } from '../../src/config/built-ins.ts';
import { analyse, syntaxErrorRule, locate } from '../../src/engine/analysis.ts';
import type { Hit } from '../../src/engine/finding.ts';
import { applyEdits } from '../../src/engine/fix.ts';
import type { Project } from '../../src/engine/project.ts';
import type { Example } from '../../src/engine/rule-spec.ts';
import { SourceFile } from '../../src/engine/source-file.ts';
import { readTexts } from '../../src/review/files/reading.ts';
import { builtInKind, builtInProjectKind } from '../../src/rules/catalogue/kind.ts';
import { remembered } from '../../src/runtime/collections.ts';
import { snapshotOf } from '../support/in-memory.ts';

export const specs = builtInSpecs();

async function runProjectRule(spec: any, { code, path, files = {}, options = [] }: any) {
  const snapshot = snapshotOf({ ...files, [path]: code });
  const derived = new Map();
  const project: Project = {
    side: 'head',
    files: snapshot,
    isWholeRepository: true,
    texts: (paths) => readTexts(snapshot, paths, 1),
    derive: (make) => remembered(derived, make, () => make(project)),
  };
  const file = new SourceFile({ path, text: code, size: code.length, side: 'head' });
  const hits: Hit[] = [];
  await builtInProjectKind(spec, [Object.assign({}, ...spec.options, ...options)]).check({
    project,
    paths: [path],
    change: { files: [{ path, status: 'added', mode: 'file' }], head: project },
    report: (_, finding) => void hits.push(locate(file, spec, finding)),
    note: () => undefined,
  });
  const fixes = hits.flatMap(({ fix }) => fix ?? []);
  return { hits, fixed: applyEdits(code, fixes) };
}

/** One built-in rule's findings on a piece of code. A rule that throws, or code that does not parse, fails the test. */
export async function runRule(
  id: string,
  { code, path = 'src/example.ts', options = [], files }: Example,
) {
  const spec: any = specs.find((each) => each.id === id);
  if (spec.check.kind === 'built-in-project')
    return runProjectRule(spec, { code, path, files, options });
  const compiled = await builtInKind.compile(
    spec,
    [Object.assign({}, ...spec.options, ...options)],
    {},
  );
  const file = new SourceFile({ path, text: code, size: code.length, side: 'head' });
  const idle = () => undefined;
  const { hits, errors } = await analyse(
    file,
    [{ spec, kind: builtInKind as any, compiled, enter: idle }],
    {},
    idle,
  );
  expect(errors).toEqual([]);
  if (id !== syntaxErrorRule.id) expect(file.syntaxFault).toBeUndefined();
  return {
    hits,
    fixed: applyEdits(
      code,
      hits.flatMap(({ fix }) => fix ?? []),
    ),
  };
}
