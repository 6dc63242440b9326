import type { Language } from './language-table.ts';
import { languageTable, unknownLanguage } from './language-table.ts';

const byExtension = new Map(
  languageTable.flatMap((language) => language.extensions.map((each) => [each, language] as const)),
);

function extensionsWhere(test: (language: Language) => unknown): readonly string[] {
  return languageTable.filter(test).flatMap(({ extensions }) => extensions);
}

export const typeScriptExtensions = extensionsWhere(({ script }) => script?.types);
export const scriptExtensions = extensionsWhere(({ script }) => script);
/** Scripts, and the components whose scripts a bundler resolves. A page's imports are URLs. */
export const moduleExtensions = extensionsWhere(
  ({ script, embeds }) => script ?? (embeds && embeds !== 'html'),
);
/** Vue, Svelte and Astro: the scripts of a plain page are not modules of the project. */
export const componentExtensions = extensionsWhere(({ embeds }) => embeds && embeds !== 'html');

/** In lower case, with its dot; '' if there is none. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') ? path.slice(dot).toLowerCase() : '';
}

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  const lowered = path.toLowerCase();
  return extensions.some((extension) => lowered.endsWith(extension.toLowerCase()));
}

export function languageOf(path: string): Language {
  const known = byExtension.get(extensionOf(path));
  if (known) return known;
  const fileName = path.slice(path.lastIndexOf('/') + 1).toLowerCase();
  const stem = fileName.replace(/(?<=.)\..*/, '');
  return languageTable.find(({ fileNames }) => fileNames?.includes(stem)) ?? unknownLanguage;
}

export function languageNamed(written: string): Language | undefined {
  const wanted = written.trim().toLowerCase();
  return languageTable.find(({ name, aliases }) => name === wanted || aliases?.includes(wanted));
}

export function isScript(path: string): boolean {
  return languageOf(path).script !== undefined;
}
