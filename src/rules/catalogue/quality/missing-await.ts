import { moduleExtensions } from '../../../engine/languages.ts';
import type { AffectedContext } from '../../../engine/project.ts';
import { Module, readModules } from '../../modules/modules.ts';
import type { Edit } from '../../modules/repository-search.ts';
import {
  broughtInBy,
  maxFilesOption,
  readEdits,
  searchUntouched,
} from '../../modules/repository-search.ts';
import { resolverFor } from '../../modules/resolver.ts';
import type { Call } from '../../promises/async-scan.ts';
import { asyncNamesIn, suspectsIn, unawaitedCallsIn } from '../../promises/async-scan.ts';
import { checkerFor } from '../../promises/program.ts';
import { unawaitedAssertions } from '../../promises/unawaited-assertions.ts';
import { unawaitedCalls } from '../../promises/unawaited-calls.ts';
import { defineBuiltIn } from '../define.ts';

/** Functions that the base declared too, and that the edit made async. */
function madeAsync({ before, after }: Edit): string[] {
  if (!before || !after) return [];
  const old = before.derive(asyncNamesIn);
  return [...after.derive(asyncNamesIn)].filter((name) => {
    if (old.has(name)) return false;
    const word = name.replaceAll('$', '\\$');
    const declaration = String.raw`\b(?:function|const) ${word}\b|\bexports\.${word} =|^[ \t]*(?:\w+ )?${word}\([^()]*\)[^;(){}\n]*\{`;
    return new RegExp(declaration, 'm').test(before.code);
  });
}

function isShared(name: string, { exports, code }: Module): boolean {
  const isLocal = code.includes(`function ${name}`) || code.includes(`const ${name}`);
  return exports.names.has(name) || !(isLocal || name.startsWith('#'));
}

/** The files with a suspect call that the change wrote, or whose function it made async. */
async function affected(
  change: AffectedContext,
  changed: readonly string[],
  maxFiles: number,
): Promise<string[]> {
  const paths = new Set(changed);
  const edits = await readEdits(
    change,
    change.files.filter(({ path }) => paths.has(path)),
  );
  const turned = edits.map(madeAsync);
  const names = new Set(turned.flat());
  const edited = edits.map(async (edit) => {
    const { file, after } = edit;
    if (!after) return [];
    const isBroughtIn = broughtInBy(edit);
    if (unawaitedAssertions(after).some(({ start }) => isBroughtIn(start))) return [file.path];
    const matters = ({ name, offset }: Call): boolean => names.has(name) || isBroughtIn(offset);
    // The imports are followed only if some call could matter.
    if (unawaitedCallsIn(after, matters).length === 0) return [];
    return (await suspectsIn(change.head, after)).calls.some(matters) ? [file.path] : [];
  });
  const shared = edits.flatMap(({ after }, at) =>
    (turned[at] ?? []).flatMap((name) =>
      after && isShared(name, after) ? [{ name, path: after.path }] : [],
    ),
  );
  const callers = searchUntouched(change, {
    purpose: 'callers of functions that are now async',
    causes: shared.map(({ path }) => path),
    maxFiles,
    pick: (texts) =>
      [...texts]
        .filter(([, text]) => shared.some(({ name }) => text.includes(name)))
        .map(([path, text]) => new Module(path, text))
        .filter((module) => unawaitedCallsIn(module, ({ name }) => names.has(name)).length > 0)
        .map(({ path }) => path),
  });
  return (await Promise.all([...edited, callers])).flat();
}

const users = {
  'src/users.ts':
    'export async function isAdmin(id) {\n  return (await db.user(id)).role === "admin";\n}\nexport async function save(user) {\n  await db.put(user);\n}',
};

export const missingAwait = defineBuiltIn({
  id: 'quality/missing-await',
  eslintIds: [
    '@typescript-eslint/no-floating-promises',
    '@typescript-eslint/no-misused-promises',
    'lint/nursery/noFloatingPromises',
    'playwright/missing-playwright-await',
    'jest/valid-expect',
    'vitest/valid-expect',
  ],
  category: 'quality',
  title: 'A promise is not awaited',
  reason: 'The code goes on before the result is there, and a failure is not caught.',
  hint: 'Add `await`. If the work is meant to run on by itself, put `void` before the call.',
  details:
    "Covers the repository's own functions that are `async` or declared to return a `Promise`, in the same file or one that it imports, and untouched callers of a function that the change made async. In tests it also covers `resolves`, `rejects` and Playwright's retrying assertions. Other functions of packages are not known.",
  doubts:
    'An ignored promise is doubtful if the caller is not async, or a comment says that it runs in the background. Unless the file usually awaits that function, it is also doubtful in three cases: the file ignores its promise three times; the function catches its own errors; or the call is the last async step, and is in a component or has a name like `notify` or `refresh`.',
  severity: 'warning',
  moderate: 'warning',
  extensions: moduleExtensions,
  options: { maxFiles: maxFilesOption },
  examples: {
    valid: [
      {
        code: 'import { isAdmin, save } from "./users";\nconst pending = isAdmin(id);\nvoid save(user);\nif (await pending) save(other).catch(report);',
        files: users,
      },
      'async function load() {}\nexport function show(load) {\n  if (load()) render();\n}',
    ],
    invalid: [
      { code: 'import { isAdmin } from "./users";\nif (isAdmin(id)) grant();', files: users },
      'class Cart {\n  async items() {}\n  count() {\n    const items = this.items();\n    return items.length;\n  }\n}',
      {
        code: 'import * as users from "./users";\nexport async function rename(user) {\n  users.save(user);\n  await notify(user);\n}',
        files: users,
      },
      'import { expect, test } from "@playwright/test";\ntest("saves", async ({ page }) => {\n  expect(page.getByRole("status")).toHaveText("Saved");\n});',
    ],
    doubtful: ['async function refresh() {}\nuseEffect(() => {\n  refresh();\n});'],
  },
  project: ({ maxFiles }) => ({
    affected: (change, changed) => affected(change, changed, maxFiles),
    async check({ project, paths, report }) {
      const modules = await readModules(project, paths);
      for (const module of modules)
        for (const finding of unawaitedAssertions(module)) report(module.path, finding);
      const scans = await Promise.all(modules.map((module) => suspectsIn(project, module)));
      const suspects = scans.filter(({ calls }) => calls.length > 0);
      if (suspects.length === 0) return;
      const needed = suspects.flatMap(({ module, needs }) => [module, ...needs]);
      const resolver = await resolverFor(
        project,
        needed.map(({ path }) => path),
      );
      const checked = checkerFor(needed, resolver);
      for (const each of suspects)
        for (const finding of unawaitedCalls(each, checked)) report(each.module.path, finding);
    },
  }),
});
