import type { Linter } from 'eslint';
import { didYouMean } from '../../../text/did-you-mean.ts';

interface Environment {
  globals?: Linter.Globals;
  parserOptions?: Linter.ParserOptions;
}

/** A config in flat form or in eslintrc's. */
export interface WrittenConfig extends Omit<Linter.Config, 'plugins'>, Environment {
  plugins?: Linter.Config['plugins'] | string[];
  extends?: string | object | (string | object)[];
  env?: Record<string, boolean> | string[];
  parser?: string;
  noInlineConfig?: boolean;
  ignorePatterns?: string | string[];
  overrides?: (Omit<WrittenConfig, 'files'> & {
    files?: string | string[];
    excludedFiles?: string | string[];
  })[];
}

export function isLegacy(config: object): boolean {
  const keys = ['env', 'extends', 'globals', 'overrides', 'parser', 'parserOptions'];
  return Array.isArray((config as WrittenConfig).plugins) || keys.some((key) => key in config);
}

/** In eslintrc, a glob with no slash matches at any depth. */
export function legacyGlobs(globs: string | string[]): string[] {
  return [globs]
    .flat()
    .map((glob) =>
      /\/./.test(glob) ? glob.replace(/^(!?)\.?\//, '$1') : glob.replace(/^!?/, '$&**/'),
    );
}

/** A config narrowed to the files of the one that extends it. */
export function within({ files, ignores }: WrittenConfig, config: Linter.Config): Linter.Config {
  const narrowed = { ...config };
  if (files)
    narrowed.files = config.files
      ? files.flatMap((outer) => config.files?.map((inner) => [outer, inner].flat()) ?? [])
      : files;
  if (ignores) narrowed.ignores = [...ignores, ...(config.ignores ?? [])];
  return narrowed;
}

async function builtInEnvironment(name: string): Promise<Environment> {
  const known: Record<string, Linter.Globals> = (await import('globals')).default;
  const globals = known[name === 'es6' ? 'es2015' : name];
  if (!globals)
    throw new Error(`there is no environment "${name}".${didYouMean(name, Object.keys(known))}`);
  return { globals };
}

/** `pluginEnvironment` finds one that a plugin defines, such as `acme/sandbox`. */
export async function languageOptionsOf(
  config: WrittenConfig,
  parser: Linter.Parser | undefined,
  pluginEnvironment: (name: string) => Promise<unknown>,
): Promise<Linter.Config['languageOptions']> {
  const { env = [] } = config;
  const parts: Environment[] = [];
  for (const name of Array.isArray(env) ? env : Object.keys(env).filter((key) => env[key]))
    parts.push(
      ((await pluginEnvironment(name)) as Environment | undefined) ??
        (await builtInEnvironment(name)),
    );
  parts.push(config);
  const globals: Linter.Globals = Object.assign({}, ...parts.map((part) => part.globals));
  const parserOptions: Linter.ParserOptions = Object.assign(
    {},
    ...parts.map((part) => part.parserOptions),
  );
  const { ecmaVersion, sourceType } = parserOptions;
  const translated = Object.entries({
    globals,
    parserOptions,
    parser,
    ecmaVersion,
    sourceType,
  }).filter(
    ([, value]) =>
      value !== undefined &&
      (value === parser || typeof value !== 'object' || Object.keys(value).length > 0),
  );
  return translated.length > 0
    ? { ...Object.fromEntries(translated), ...config.languageOptions }
    : config.languageOptions;
}
