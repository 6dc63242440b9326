import { moduleExtensions } from '../../../engine/languages.ts';
import { brokenImporters } from '../../modules/broken-importers.ts';
import { faultsOfImport } from '../../modules/broken-imports.ts';
import { readModules } from '../../modules/modules.ts';
import { maxFilesOption } from '../../modules/repository-search.ts';
import { resolverFor } from '../../modules/resolver.ts';
import { defineBuiltIn } from '../define.ts';
import { templateFiles } from '../file-roles.ts';

const cart = { 'src/cart.ts': 'export function total() {}' };

export const unresolvedImport = defineBuiltIn({
  id: 'quality/unresolved-import',
  eslintIds: [
    ...['import', 'import-x'].flatMap((plugin) =>
      ['no-unresolved', 'named', 'default'].map((name) => `${plugin}/${name}`),
    ),
    ...['n', 'node'].flatMap((plugin) => [
      `${plugin}/no-missing-import`,
      `${plugin}/no-missing-require`,
    ]),
    'lint/correctness/noUnresolvedImports',
  ],
  category: 'quality',
  title: 'An import names a file or an export that does not exist',
  reason: 'The build fails, or the code does when it is loaded.',
  hint: 'Correct the import, or commit the file. If a build step writes the file, list it in `.gitignore`.',
  details:
    "Follows relative paths, `paths` and `baseUrl` in `tsconfig.json`, the `imports` and `exports` of packages, and workspaces. When a change removes a file, an export or an alias, untouched files are checked too. It leaves alone what git ignores, aliases that only a bundler knows, and an import in a `try` or below `@ts-expect-error`. Names are checked only where all of a module's exports are written out.",
  severity: 'error',
  moderate: 'error',
  extensions: moduleExtensions,
  ignores: templateFiles,
  options: { maxFiles: maxFilesOption },
  examples: {
    valid: [
      { code: 'import { total } from "./cart.js";', files: cart },
      { code: 'import { client } from "./api/client";', files: { '.gitignore': 'src/api/' } },
      'import Button from "@/components/Button";',
    ],
    invalid: [
      'import logo from "./logo.svg";',
      { code: 'import { total } from "./Cart";', files: cart },
      { code: 'import { totals } from "./cart";', files: cart },
    ],
  },
  project: ({ maxFiles }) => ({
    affected: async (change, changed) => [...changed, ...(await brokenImporters(change, maxFiles))],
    async check({ project, paths, change, report }) {
      const [modules] = await Promise.all([
        readModules(project, paths),
        resolverFor(project, paths),
      ]);
      const checks = modules.flatMap((module) =>
        module.imports.map(async (imported) => ({
          path: module.path,
          findings: await faultsOfImport(project, change, module, imported),
        })),
      );
      for (const { path, findings } of await Promise.all(checks))
        for (const finding of findings) report(path, finding);
    },
  }),
});
