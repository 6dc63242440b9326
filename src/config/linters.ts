import { eslintrcNames, flatConfigNames } from '../rules/code/eslint-config/file-names.ts';
import type { ToolName, ToolPreset } from './tool-presets.ts';
import { toolNames, toolPresets } from './tool-presets.ts';

/** A linter that the settings can turn on, and the signs that a repository uses it. */
export interface Linter extends Pick<ToolPreset, 'title' | 'configFiles' | 'manifestKey'> {
  name: 'eslint' | ToolName;
  /** Any one of these provides it. It has none if it is not installed from npm. */
  packages: string[];
}

function linterOfPreset(name: ToolName): Linter {
  const preset: ToolPreset = toolPresets[name];
  const { title, configFiles, manifestKey } = preset;
  const packages = preset.package ? [preset.package, `${name}-cli`] : [];
  return { name, title, configFiles, manifestKey, packages };
}

export const linters: readonly Linter[] = [
  {
    name: 'eslint',
    title: 'ESLint',
    configFiles: [...flatConfigNames, ...eslintrcNames],
    manifestKey: 'eslintConfig',
    // Create React App brings ESLint with it.
    packages: ['eslint', 'react-scripts'],
  },
  ...toolNames.map(linterOfPreset),
];

/** Their names, as in a sentence. */
export function titlesOf(chosen: readonly Linter[]): string {
  const titles = chosen.map(({ title }) => title.replace(/^The /, 'the '));
  return titles.join(', ').replace(/, (?=[^,]*$)/, ' and ');
}

/** The lines of the settings that turn these on. */
export function settingsFor(chosen: readonly Linter[]): string[] {
  const tools = chosen.map(({ name }) => name).filter((name) => name !== 'eslint');
  return [
    ...(tools.length < chosen.length ? ['eslint: true'] : []),
    ...(tools.length > 0 ? [`tools: [${tools.join(', ')}]`] : []),
  ];
}
