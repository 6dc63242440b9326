import { posix } from 'node:path';

const words = (list: string): Set<string> => new Set(list.split(' '));

/** Only tools use these names, so they count at any depth. */
const toolDirectories = words(
  'node_modules bower_components jspm_packages .yarn .next .nuxt .svelte-kit .turbo .venv __pycache__ __generated__ __snapshots__',
);
/** At the top of a package these hold output or borrowed code. Elsewhere they may be a route or a package. */
const outputDirectories = words('dist coverage vendor third_party');
/** Even at the top of a package these often hold its build scripts, so it must say that they are output. */
const possibleOutputDirectories = words('build out');
const staticDirectories = words('public static assets wwwroot');

const lockFiles = words(
  'package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum .pnp.cjs .pnp.loader.mjs',
);
const generatedName =
  /\.(?:lock|map|snap|tsbuildinfo|min\.\w+|bundle\.js|generated\.[\w.]+|gen\.\w+|pb\.go)$|_pb2?\.[\w.]+$/;
const uncompiledName = /(?<!\.d)\.(?:[cm]?ts|[jt]sx|vue|svelte|astro)$/;

const manifestNames = [
  'package.json',
  'go.mod',
  'composer.json',
  'Gemfile',
  'Cargo.toml',
  'pyproject.toml',
  'pom.xml',
  'build.gradle',
  'build.gradle.kts',
];

/** The files that can say that a directory beside them is output, and how each says it. */
const outputDeclarations: Record<string, (name: string) => RegExp> = {
  'package.json': (name) =>
    new RegExp(
      `"(?:main|module|browser|types|typings|import|require|default)"\\s*:\\s*"(?:\\./)?${name}/`,
    ),
  'tsconfig.json': (name) => new RegExp(`"outDir"\\s*:\\s*"(?:\\./)?${name}["/]`),
  'action.yml': (name) => new RegExp(`main:\\s*['"]?(?:\\./)?${name}/`),
  '.gitignore': (name) => new RegExp(`^/?${name}(?:/\\**)?\\s*$`, 'm'),
};

/** The base's text of a file that `evidencePaths` named, if the base has it. */
export type Evidence = (path: string) => string | undefined;

function directoriesOf(path: string): { name: string; parent: string }[] {
  const names = path.split('/').slice(0, -1);
  return names.map((name, depth) => ({ name, parent: names.slice(0, depth).join('/') }));
}

/** The files that `ignoredPartOf` asks about for a path. */
export function evidencePaths(path: string): string[] {
  return directoriesOf(path).flatMap(({ name, parent }) => {
    const names = possibleOutputDirectories.has(name)
      ? Object.keys(outputDeclarations)
      : outputDirectories.has(name) && parent !== ''
        ? manifestNames
        : [];
    return names.map((each) => posix.join(parent, each));
  });
}

function isOutputOrVendored(name: string, parent: string, evidence: Evidence): boolean {
  if (name === 'vendor' && staticDirectories.has(posix.basename(parent)))
    return !/(?:^|\/)(?:src|app|pages|routes)\//.test(parent);
  if (!outputDirectories.has(name)) return false;
  return parent === '' || manifestNames.some((each) => evidence(`${parent}/${each}`) !== undefined);
}

function isDeclaredOutput(name: string, parent: string, evidence: Evidence): boolean {
  return (
    possibleOutputDirectories.has(name) &&
    Object.entries(outputDeclarations).some(([file, declaration]) =>
      declaration(name).test(evidence(posix.join(parent, file)) ?? ''),
    )
  );
}

/** The directory, name or ending for which a path is left out by default, if it is. */
export function ignoredPartOf(path: string, evidence: Evidence): string | undefined {
  const fileName = posix.basename(path);
  const directory = directoriesOf(path).find(
    ({ name, parent }) =>
      toolDirectories.has(name) ||
      isOutputOrVendored(name, parent, evidence) ||
      (!uncompiledName.test(fileName) && isDeclaredOutput(name, parent, evidence)),
  );
  if (directory) return directory.name;
  return lockFiles.has(fileName) ? fileName : generatedName.exec(fileName)?.[0];
}
