import { moduleExtensions } from '../../../engine/languages.ts';
import type { AffectedContext, Project } from '../../../engine/project.ts';
import { groupBy } from '../../../runtime/collections.ts';
import { plural } from '../../../text/plural.ts';
import { isExpectedToFail } from '../../modules/broken-imports.ts';
import { hasOwnAlias } from '../../modules/bundler-aliases.ts';
import { directoriesAbove, directoryOf, joinPath } from '../../modules/file-index.ts';
import type { ModuleImport } from '../../modules/import-scan.ts';
import { likelySpecifiersIn } from '../../modules/import-scan.ts';
import { parseObject } from '../../modules/json-config.ts';
import { managersByLockFile } from '../../modules/lock-files.ts';
import { readModules } from '../../modules/modules.ts';
import { dependenciesOf, isManifest, packageNameOf } from '../../modules/packages.ts';
import { maxFilesOption, readEdits, searchUntouched } from '../../modules/repository-search.ts';
import type { ModuleResolver } from '../../modules/resolver.ts';
import { resolverFor } from '../../modules/resolver.ts';
import { defineBuiltIn } from '../define.ts';
import { templateFiles } from '../file-roles.ts';

/** Also the style sheets that bundler plugins make up, such as `uno.css`. */
const givenByRuntime = /^(?:bun|vscode|k6|meteor|electron|pnpapi|atom)$|\.css$/;

/** What a framework's own documentation has its users import without installing it. */
const givenByFramework: Record<string, RegExp> = {
  '@docusaurus/core': /^@(?:docusaurus|theme[\w-]*|site|generated)\//,
  'ember-source': /^@(?:ember|glimmer)\//,
  jest: /^@jest\/globals$/,
  next: /^(?:server-only|client-only|styled-jsx)$/,
  nuxt: /^(?:vue|vue-router|h3|ofetch|nitropack|@nuxt\/(?:kit|schema))$/,
  vitepress: /^vue$/,
};

/** `components/Button` or `@lib/db` is an alias if the package has such a folder. */
function namesOwnFolder({ files }: ModuleResolver, specifier: string, importer: string): boolean {
  const [first = '', ...rest] = specifier.split('/');
  return directoriesAbove(importer).some((directory) =>
    ['', 'src'].some((source) => {
      const path = joinPath(directory, source, first.replace(/^@/, ''));
      const isFolder = first.startsWith('@') && files.directories.has(path);
      return isFolder || files.find(joinPath(path, ...rest), importer)?.path.startsWith(`${path}/`);
    }),
  );
}

/** Packages may come from elsewhere: from Deno, or from above the directory that is reviewed. */
function isManagedHere({ files }: ModuleResolver, project: Project, importer: string): boolean {
  const isAbove = (names: string[]): boolean =>
    directoriesAbove(importer).some((directory) =>
      names.some((name) => files.paths.has(joinPath(directory, name))),
    );
  if (isAbove(['deno.json', 'deno.jsonc'])) return false;
  return project.isWholeRepository || isAbove(Object.keys(managersByLockFile));
}

/** The package that an import needs, if no package.json above the importer lists it. */
function undeclaredName(
  resolver: ModuleResolver,
  { specifier, names, namespace, isTypeOnly }: ModuleImport,
  importer: string,
): string | undefined {
  const found = resolver.resolve(specifier, importer);
  if (found.kind !== 'package' || givenByRuntime.test(found.name)) return undefined;
  const { name } = found;
  const isDeclared = (each: string): boolean =>
    resolver.packages.declaredRange(each, importer) !== undefined;
  const bound = namespace ? [namespace] : names.map((each) => each.name);
  const mayBeTypes = isTypeOnly || (bound.length > 0 && bound.every((each) => /^[A-Z]/.test(each)));
  const isProvided =
    isDeclared(name) ||
    (mayBeTypes && isDeclared(`@types/${name.replace(/^@(.*)\//, '$1__')}`)) ||
    Object.entries(givenByFramework).some(([host, given]) => given.test(name) && isDeclared(host));
  return isProvided || namesOwnFolder(resolver, specifier, importer) ? undefined : name;
}

async function importersOfRemoved(change: AffectedContext, maxFiles: number): Promise<string[]> {
  const manifests = change.files.filter(
    ({ path, status }) => isManifest(path) && status === 'modified',
  );
  const removals = (await readEdits(change, manifests)).flatMap(({ file, before, after }) => {
    const kept = dependenciesOf(parseObject(after?.text));
    return [...dependenciesOf(parseObject(before?.text)).keys()]
      .filter((name) => !kept.has(name) && !name.startsWith('@types/'))
      .map((name) => ({ name, path: file.path }));
  });
  const names = new Set<string | undefined>(removals.map(({ name }) => name));
  return searchUntouched(change, {
    purpose: 'imports of removed packages',
    causes: removals.map(({ path }) => path),
    directories: removals.map(({ path }) => directoryOf(path)),
    maxFiles,
    pick: (texts) =>
      [...texts]
        .filter(([, text]) =>
          likelySpecifiersIn(text).some((each) => names.has(packageNameOf(each))),
        )
        .map(([path]) => path),
  });
}

const manifest = {
  'package.json':
    '{ "dependencies": { "zod": "^4.0.0" }, "devDependencies": { "@types/estree": "^1.0.0" } }',
};

export const undeclaredPackage = defineBuiltIn({
  id: 'quality/undeclared-package',
  eslintIds: [
    ...['import', 'import-x'].flatMap((plugin) => [
      `${plugin}/no-extraneous-dependencies`,
      `${plugin}/no-unresolved`,
    ]),
    ...['n', 'node'].flatMap((plugin) => [
      `${plugin}/no-extraneous-import`,
      `${plugin}/no-extraneous-require`,
    ]),
    'lint/correctness/noUndeclaredDependencies',
  ],
  category: 'quality',
  title: 'A package is imported and not declared',
  reason: 'It is missing after a clean install, or is there only while another package needs it.',
  hint: 'Add it to `package.json` with your package manager, or correct the import.',
  details:
    "Any kind of dependency, in any `package.json` above the file, counts. A change gets one finding for each package. When it removes a dependency, untouched files are checked too. It leaves alone the repository's own packages, aliases, what a runtime or framework provides, and an import in a `try`.",
  severity: 'warning',
  moderate: 'warning',
  extensions: moduleExtensions,
  // A workflow's scripts often get their packages from a step before them.
  ignores: [...templateFiles, '.github/**'],
  options: { maxFiles: maxFilesOption },
  examples: {
    valid: [
      {
        code: 'import fs from "fs";\nimport * as z from "zod/mini";\nimport type { Node } from "estree";',
        files: manifest,
      },
      { code: 'try {\n  require("fsevents");\n} catch {}', files: manifest },
    ],
    invalid: [
      { code: 'import dayjs from "dayjs";', files: manifest },
      { code: 'const { S3 } = require("@aws-sdk/client-s3");', files: manifest },
      { code: 'const chart = await import("chart.js/auto");', files: manifest },
    ],
  },
  project: ({ maxFiles }) => ({
    affected: async (change, changed) => [
      ...changed,
      ...(await importersOfRemoved(change, maxFiles)),
    ],
    async check({ project, paths, report }) {
      const [modules, resolver] = await Promise.all([
        readModules(project, paths),
        resolverFor(project, paths),
      ]);
      const checks = modules.flatMap((module) =>
        module.imports.map(async (imported) => {
          const { path } = module;
          const name = undeclaredName(resolver, imported, path);
          const home = resolver.packages
            .above(path)
            .find(({ json }) => Object.keys(json).some((key) => key !== 'type'));
          if (!name || !home || !isManagedHere(resolver, project, path)) return [];
          if (
            isExpectedToFail(module, imported) ||
            (await hasOwnAlias(project, imported.specifier, path))
          )
            return [];
          return [{ path, name, manifest: home.path, start: imported.start, end: imported.end }];
        }),
      );
      const uses = (await Promise.all(checks)).flat();
      // The base gives every file's, so that any of them can be the old self of the head's one.
      const isPerFile = project.side === 'base';
      const groups = groupBy(
        uses,
        ({ name, path, manifest }) => `${name} ${isPerFile ? path : manifest}`,
      );
      for (const [first, ...others] of groups.values()) {
        if (!first) continue;
        const { path, name, manifest, start, end } = first;
        const more = new Set(others.map((each) => each.path).filter((each) => each !== path)).size;
        const elsewhere = more > 0 ? ` It is imported in ${plural(more, 'other file')} too.` : '';
        const message = `"${name}" is not a dependency in ${manifest}.${elsewhere}`;
        report(path, { start, end, code: `package ${name}`, message });
      }
    },
  }),
});
