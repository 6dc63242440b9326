import type { RuleSpec } from '../engine/rule-spec.ts';
import type { PresetTraits, ToolCheck } from '../rules/tool.ts';

export interface ToolPreset extends PresetTraits {
  title: string;
  url: string;
  /** The key of package.json that may hold its config. */
  manifestKey?: string;
  files?: string[];
  slow?: boolean;
  check: Omit<ToolCheck, 'kind' | 'preset'>;
}

function named(stem: string, extensions: string): string[] {
  return extensions.split(' ').map((extension) => `${stem}.${extension}`);
}

const scripts = 'js,jsx,mjs,cjs,ts,tsx,mts,cts';
const configScripts = 'js cjs mjs ts cts mts';

const oxlint = 'oxlint --format=json';
const biome = 'biome lint --no-errors-on-unmatched --colors=off';
const stylelint = 'stylelint --allow-empty-input --no-color';

/** markdownlint-cli2 takes each argument as a glob, unless a colon stands before it. */
const markdownlint = (flags: string): string =>
  `if command -v markdownlint-cli2 >/dev/null; then for file; do set -- "$@" ":$file"; shift; done; markdownlint-cli2 --no-globs ${flags} "$@"; else markdownlint ${flags} "$@"; fi`;

export const toolPresets = {
  oxlint: {
    title: 'oxlint',
    url: 'https://oxc.rs/docs/guide/usage/linter',
    package: 'oxlint',
    programs: ['oxlint'],
    writesNothing: true,
    configFiles: [...named('.oxlintrc', 'json jsonc'), ...named('oxlint.config', 'ts mts')],
    files: [`*.{${scripts},vue,svelte,astro}`],
    check: { command: `${oxlint} "$@"`, output: 'oxlint', fixCommand: `${oxlint} --fix "$@"` },
  },
  biome: {
    title: 'Biome',
    url: 'https://biomejs.dev/linter/',
    package: '@biomejs/biome',
    programs: ['biome'],
    writesNothing: true,
    configFiles: [...named('biome', 'json jsonc'), ...named('.biome', 'json jsonc')],
    files: [`*.{${scripts},vue,svelte,astro,json,jsonc,css,graphql,gql}`],
    ruleUrl: 'https://biomejs.dev/linter/rules/{kebab}',
    check: {
      command: `${biome} --reporter=github --max-diagnostics=none "$@"`,
      output: 'github',
      counting: { unit: 'characters', countsBom: true },
      fixCommand: `${biome} --write "$@"`,
    },
  },
  tsc: {
    title: 'The TypeScript compiler',
    url: 'https://www.typescriptlang.org/docs/',
    package: 'typescript',
    programs: ['tsc'],
    configFiles: ['tsconfig.json'],
    files: [`*.{${scripts}}`, 'tsconfig*.json', 'package.json'],
    slow: true,
    checksProjects: true,
    // After a fault in its options, it checks no types.
    stoppedEarly: String.raw`^(?:\S*tsconfig[^(]*\.json\(\d+,\d+\): )?error TS`,
    check: {
      // Without --build, a config that only lists references checks nothing.
      command: `if grep -q '^[^/]*"references"' tsconfig.json; then tsc --build --force --pretty false; else tsc --noEmit --pretty false; fi`,
      output: 'text',
      pattern: String.raw`^(?<path>\S.*?)\((?<line>\d+),(?<column>\d+)\): (?<severity>\w+) (?<rule>TS\d+): (?<message>.*)`,
      counting: { unit: 'utf-16', scriptLines: true },
      exitCodes: [0, 1, 2],
    },
  },
  prettier: {
    title: 'Prettier',
    url: 'https://prettier.io/docs/',
    package: 'prettier',
    programs: ['prettier'],
    configFiles: [
      '.prettierrc',
      '.prettierignore',
      ...named('.prettierrc', `json json5 yml yaml toml ${configScripts}`),
      ...named('prettier.config', configScripts),
    ],
    manifestKey: 'prettier',
    files: [
      `*.{${scripts},vue,svelte,astro,json,jsonc,json5,css,scss,less,html,hbs,md,mdx,yml,yaml,graphql,gql}`,
    ],
    check: {
      command: 'prettier --write --ignore-unknown "$@"',
      output: 'edits',
      message: 'Prettier formats this differently.',
      exitCodes: [0],
    },
  },
  stylelint: {
    title: 'Stylelint',
    url: 'https://stylelint.io/',
    package: 'stylelint',
    programs: ['stylelint'],
    configFiles: [
      '.stylelintrc',
      ...named('.stylelintrc', 'json yml yaml js cjs mjs'),
      ...named('stylelint.config', configScripts),
    ],
    manifestKey: 'stylelint',
    files: ['*.{css,scss,sass,less,pcss}'],
    ruleUrl: 'https://stylelint.io/user-guide/rules/{rule}',
    check: {
      command: `${stylelint} --formatter=unix "$@"`,
      output: 'text',
      pattern: String.raw`^(?<path>.+?):(?<line>\d+):(?<column>\d+): (?<message>.*?)(?: \((?<rule>[\w@/-]+)\))? \[(?<severity>error|warning)\]$`,
      counting: { unit: 'utf-16' },
      exitCodes: [0, 2],
      fixCommand: `${stylelint} --fix "$@"`,
    },
  },
  markdownlint: {
    title: 'markdownlint',
    url: 'https://github.com/DavidAnson/markdownlint',
    package: 'markdownlint-cli2',
    programs: ['markdownlint-cli2', 'markdownlint'],
    configFiles: [
      '.markdownlintrc',
      ...named('.markdownlint', 'json jsonc yml yaml cjs mjs'),
      ...named('.markdownlint-cli2', 'jsonc yaml cjs mjs'),
    ],
    manifestKey: 'markdownlint-cli2',
    files: ['*.{md,markdown}'],
    ruleUrl: 'https://github.com/DavidAnson/markdownlint/blob/main/doc/{lower}.md',
    check: {
      command: markdownlint(''),
      output: 'text',
      pattern: String.raw`^(?<path>.+?):(?<line>\d+)(?::(?<column>\d+))? (?:(?<severity>error|warning) )?(?<rule>[\w-]+)(?:/\S+)? (?<message>.*)`,
      counting: { unit: 'utf-16' },
      exitCodes: [0, 1],
      fixCommand: markdownlint('--fix'),
    },
  },
  shellcheck: {
    title: 'ShellCheck',
    url: 'https://www.shellcheck.net/',
    programs: ['shellcheck'],
    writesNothing: true,
    configFiles: ['.shellcheckrc', 'shellcheckrc'],
    files: ['*.{sh,bash,ksh,dash,bats}'],
    ruleUrl: 'https://www.shellcheck.net/wiki/{rule}',
    // Quoting a variable stops the word splitting that a script may rely on.
    unsafeFixes: true,
    check: {
      command: 'shellcheck --format=checkstyle "$@"',
      output: 'checkstyle',
      exitCodes: [0, 1],
      fixCommand: 'shellcheck --format=diff "$@"',
    },
  },
} satisfies Record<string, ToolPreset>;

export type ToolName = keyof typeof toolPresets;

export const toolNames = Object.keys(toolPresets) as ToolName[];

/** The rule that a name in `tools` stands for. */
export function presetSpec(name: ToolName, origin: RuleSpec['origin']): RuleSpec<ToolCheck> {
  const { title, url, files, slow, check, ...preset }: ToolPreset = toolPresets[name];
  return {
    id: name,
    origin,
    title,
    url,
    files,
    slow,
    severity: 'error',
    needs: 'command',
    dynamicIds: true,
    idPrefix: `${name}/`,
    check: { kind: 'tool', ...check, preset },
  };
}
