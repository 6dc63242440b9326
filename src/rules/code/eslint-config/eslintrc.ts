import { join } from 'node:path';
import type { ESLint, Linter } from 'eslint';
import { hasExtension, scriptExtensions, typeScriptExtensions } from '../../../engine/languages.ts';
import { endingsIn, rulesTurnedOn } from '../plugins/config-coverage.ts';
import { asRuleModule } from '../rule-info.ts';
import type { EslintPackage } from '../source.ts';
import type { EslintrcChain, Installation } from './installation.ts';
import type { LoadedConfig, Survey } from './loaded-config.ts';

interface FileConfig {
  parser?: string | null;
  parserOptions?: Linter.ParserOptions;
}

/** With no script to go by, a file is linted if its config has a parser for it, as in an editor. */
function canParse(location: string, { parser, parserOptions }: FileConfig): boolean {
  const parserName =
    /node_modules.((?:@[^\\/]+.)?[^\\/]+)(?!.*node_modules)/.exec(parser ?? '')?.[1] ??
    parser ??
    '';
  if (hasExtension(location, ['.vue'])) return parserName.includes('vue');
  if (hasExtension(location, typeScriptExtensions))
    return /typescript/.test(`${parserName} ${JSON.stringify(parserOptions?.parser)}`);
  if (hasExtension(location, ['.jsx'])) return Boolean(parser || parserOptions?.ecmaFeatures?.jsx);
  return hasExtension(location, ['.mjs', '.cjs']);
}

function asFlatConfigs(chain: EslintrcChain): Linter.Config[] {
  return chain.map(({ rules, criteria }) => ({
    rules,
    files: criteria?.patterns.flatMap(
      ({ includes }) => includes?.map(({ pattern }) => pattern) ?? [],
    ),
  }));
}

/** ESLint finds and reads the files itself, and is shown the trusted branch's. */
export function loadEslintrc(
  { directory, eslintrcFiles, flags }: EslintPackage,
  root: string,
  { legacy, coreRules, version }: Installation,
): LoadedConfig {
  if (!legacy)
    throw new Error(
      `the installed ESLint ${version} does not read .eslintrc files. Move to an eslint.config.js, or install ESLint 8 or 9`,
    );
  const cwd = join(root, directory);
  const enumerator = new legacy.FileEnumerator({ cwd });
  const { extensions = [], rulePaths = [], ignorePath } = flags ?? {};

  const createEslint: LoadedConfig['createEslint'] = (allowInlineConfig, rules) =>
    new legacy.Eslint({
      cwd,
      allowInlineConfig,
      rulePaths,
      ignorePath: ignorePath && join(cwd, ignorePath),
      baseConfig: { parserOptions: { tsconfigRootDir: cwd } },
      overrideConfig: Object.keys(rules).length > 0 ? { rules } : null,
    });

  const isTarget = async (location: string, eslint: ESLint): Promise<boolean> => {
    try {
      if (await eslint.isPathIgnored(location)) return false;
    } catch (error) {
      if ((error as { messageTemplate?: string }).messageTemplate === 'no-config-found')
        return false;
      throw error;
    }
    if (hasExtension(location, extensions) || enumerator.isTargetPath(location)) return true;
    return (
      !flags && canParse(location, (await eslint.calculateConfigForFile(location)) as FileConfig)
    );
  };

  const survey = (): Survey => {
    const endings = flags ? ['.js', ...extensions] : [...scriptExtensions, '.vue'];
    const found: Survey = { rules: [], endings, faults: new Map() };
    for (const path of eslintrcFiles) {
      try {
        for (const { config: chain } of enumerator.iterateFiles(join(root, path))) {
          const configs = asFlatConfigs(chain);
          found.endings.push(...endingsIn(configs));
          for (const [id, severity] of rulesTurnedOn(configs)) {
            const definition = asRuleModule(chain.pluginRules.get(id) ?? coreRules.get(id));
            found.rules.push([id, { severity, definition }]);
          }
        }
      } catch (error) {
        found.faults.set(path, error);
      }
    }
    return found;
  };

  return { createEslint, isTarget, survey };
}
