import { parseArgs } from 'node:util';
import { endingsIn } from '../../../rules/code/plugins/config-coverage.ts';
import type { EslintFlags } from '../../../rules/code/source.ts';

const repeatable = { type: 'string', multiple: true } as const;
const options = {
  ext: repeatable,
  rulesdir: repeatable,
  'ignore-path': repeatable,
  'ignore-pattern': repeatable,
  'output-file': { ...repeatable, short: 'o' },
  config: { ...repeatable, short: 'c' },
};

/** The arguments of each command in a script that runs ESLint itself. */
function argumentsIn(script: string): string[][] {
  return script.split(/&&|\|\||[;|]/).flatMap((command) => {
    const words = (command.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
      word.replace(/["']/g, ''),
    );
    const start = words.findIndex((word) => /(?:^|\/)eslint(?:\.js|_d)?$/.test(word));
    return start < 0 ? [] : [words.slice(start + 1)];
  });
}

/** Under an .eslintrc, the command line says which files are linted. Gives nothing if no script runs ESLint. */
export function eslintFlagsIn(scripts: readonly string[]): EslintFlags | undefined {
  const commands = scripts
    .flatMap(argumentsIn)
    .map((args) => parseArgs({ args, options, strict: false }));
  if (commands.length === 0) return undefined;
  const valuesOf = (name: keyof typeof options): string[] =>
    commands
      .flatMap(({ values }) => values[name] ?? [])
      .filter((value) => typeof value === 'string');
  const listed = valuesOf('ext').flatMap((list) => list.split(','));
  const globs = commands
    .flatMap(({ positionals }) => positionals)
    .filter((each) => each.includes('*'));
  const extensions = [
    ...listed.map((each) => each.trim().replace(/^\.?/, '.')),
    ...endingsIn([{ files: globs }]),
  ];
  return {
    extensions: [...new Set(extensions.filter((each) => /^\../.test(each)))],
    rulePaths: [...new Set(valuesOf('rulesdir'))],
    ignorePath: valuesOf('ignore-path')[0],
  };
}

/** Whether a script runs ESLint through a framework's command, which picks the files itself. */
export function runsEslintIndirectly(scripts: readonly string[]): boolean {
  return scripts.some((script) => /\b(?:next|expo|ng|vue-cli-service) lint\b/.test(script));
}
