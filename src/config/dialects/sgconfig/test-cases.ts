import { posix } from 'node:path';
import * as z from 'zod';
import { didYouMean } from '../../../text/did-you-mean.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { ConfigFiles } from '../../config-files.ts';
import type { DataNode } from '../../data-file.ts';
import { oneOrMany } from '../../schema-parts.ts';
import { directoryName, documentsIn } from '../../ast-grep/directories.ts';
import type { ProblemLists } from '../../fields/foreign-keys.ts';
import { parseForeign } from '../../fields/foreign-keys.ts';

export const testConfigSchema = z.object({
  testDir: directoryName,
  snapshotDir: z.string().nullish(),
});

const cases = oneOrMany(z.string()).default([]);
const testSchema = z.object({ id: z.string(), valid: cases, invalid: cases });

const snapshotSchema = z.object({
  id: z.string(),
  snapshots: z.record(z.string(), z.object({ fixed: z.string().optional() })),
});

/** Gives each rule the cases of its test files as examples. */
export async function addTestCases(
  files: ConfigFiles,
  { testDir, snapshotDir }: z.output<typeof testConfigSchema>,

  specs: readonly RuleSpec[],
  lists: ProblemLists,
): Promise<void> {
  const snapshotPrefix = posix.join(testDir, snapshotDir ?? '__snapshots__', '/');
  const isSnapshot = (node: DataNode): boolean => node.placeOf().path.startsWith(snapshotPrefix);
  const documents = await documentsIn(files, [testDir]);
  const snapshots = documents
    .filter(isSnapshot)
    .flatMap((node) => node.parse(snapshotSchema, files.problems) ?? []);

  for (const node of documents.filter((each) => !isSnapshot(each))) {
    const test = parseForeign(node, testSchema, lists);
    if (!test) continue;
    const spec = specs.find(({ id }) => id === test.id);
    if (!spec) {
      const hint = didYouMean(
        test.id,
        specs.map(({ id }) => id),
      );
      lists.validationNotes.push(
        node.problem(`There is no rule "${test.id}" to test.${hint}`, ['id']),
      );
      continue;
    }
    const recorded = snapshots.find(({ id }) => id === test.id)?.snapshots;
    spec.examples ??= { valid: [], invalid: [] };
    spec.examples.valid.push(...test.valid.map((code) => ({ code })));
    spec.examples.invalid.push(
      ...test.invalid.map((code) => ({ code, output: recorded?.[code]?.fixed })),
    );
  }
}
