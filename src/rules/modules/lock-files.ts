import { posix } from 'node:path';
import type { JsonObject } from './json-config.ts';
import { asObject, parseObject } from './json-config.ts';
import { dependenciesOf, installedFields } from './packages.ts';

export const managersByLockFile: Record<string, string> = {
  'npm-shrinkwrap.json': 'npm',
  'package-lock.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
};

/** What a lock file says about one package's dependencies. */
export interface Locked {
  has(name: string, range: string): boolean;
  /** Whether it still holds a dependency for this package alone. */
  keeps(name: string, range: string): boolean;
}

function fromRanges(ranges: ReadonlyMap<string, string>): Locked {
  const plain = (range: string): string => range.replace(/^npm:(?=[\d^~<>=*]|\w+$)/, '').trim();
  return {
    has(name, range) {
      const locked = ranges.get(name);
      // Managers respell paths, URLs and catalogs.
      return locked !== undefined && (/[:/]/.test(plain(range)) || plain(locked) === plain(range));
    },
    keeps: (name) => ranges.has(name),
  };
}

/** A lock file can be many megabytes, and only the lines under one key are needed. */
async function yamlBlock(text: string, heading: RegExp, indent: number): Promise<JsonObject> {
  const start = heading.exec(text);
  if (!start) return {};
  const rest = text.slice(start.index + start[0].length);
  const end = rest.search(new RegExp(`^ {0,${indent}}\\S`, 'm'));
  return parseYaml(end === -1 ? rest : rest.slice(0, end));
}

async function parseYaml(text: string): Promise<JsonObject> {
  const { parseDocument } = await import('yaml');
  return asObject(parseDocument(text, { schema: 'failsafe' }).toJS());
}

const escaped = (text: string): string => text.replace(/[^\w/-]/g, '\\$&');

function readNpm(text: string, directory: string): Locked {
  const { packages, dependencies } = parseObject(text);
  if (packages)
    return fromRanges(dependenciesOf(asObject(asObject(packages)[directory]), installedFields));
  // The first format has versions and no ranges.
  const has = (name: string, range: string): boolean => {
    const { version } = asObject(asObject(dependencies)[name]);
    const wanted = /^[\^~]?(\d+)\.(\d+)\.(\d+)$/.exec(range)?.slice(1).join('.');
    if (typeof version !== 'string' || !wanted) return version !== undefined;
    const isSameMajor = parseInt(version) === parseInt(wanted);
    return isSameMajor && version.localeCompare(wanted, 'en', { numeric: true }) >= 0;
  };
  return { has, keeps: () => false };
}

async function readPnpm(text: string, directory: string): Promise<Locked> {
  // Newer versions put a document about pnpm itself first.
  const document = text.slice(Math.max(0, text.lastIndexOf('\nlockfileVersion:')));
  const [opening = ''] = document.split(/^packages:/m, 1);
  const heading = new RegExp(`^  ['"]?${escaped(directory || '.')}['"]?:.*`, 'm');
  const importers = opening.indexOf('\nimporters:');
  const importer =
    importers === -1
      ? await parseYaml(opening)
      : await yamlBlock(opening.slice(importers), heading, 2);
  const entries = installedFields.flatMap((field) => Object.entries(asObject(importer[field])));
  const rangeOf = (name: string, entry: unknown): string =>
    String(asObject(entry).specifier ?? asObject(importer.specifiers)[name]);
  const locked = fromRanges(new Map(entries.map(([name, entry]) => [name, rangeOf(name, entry)])));
  // An override takes the place of the range.
  const overridden = Object.keys(await yamlBlock(opening, /^overrides:/m, 0));
  const isOverridden = (name: string): boolean =>
    overridden.some(
      (key) =>
        key
          .split('>')
          .at(-1)
          ?.replace(/(?!^)@.*/, '') === name,
    );
  return {
    ...locked,
    has: (name, range) =>
      isOverridden(name) ? locked.keeps(name, range) : locked.has(name, range),
  };
}

async function readYarn(text: string, directory: string): Promise<Locked> {
  if (/^__metadata:/m.test(text)) {
    const heading = new RegExp(`^".*@workspace:${escaped(directory || '.')}[",].*`, 'm');
    return fromRanges(dependenciesOf(await yamlBlock(text, heading, 0), ['dependencies']));
  }
  const headings = text.match(/^[^\s#].*:(?=\r?$)/gm) ?? [];
  const keys = new Set(
    headings.flatMap((line) => line.slice(0, -1).replaceAll('"', '').split(', ')),
  );
  const has = (name: string, range: string): boolean => keys.has(`${name}@${range}`);
  const isNeededByOther = (name: string, range: string): boolean =>
    new RegExp(`^    "?${escaped(name)}"? "?${escaped(range)}"?\r?$`, 'm').test(text);
  return { has, keeps: (name, range) => has(name, range) && !isNeededByOther(name, range) };
}

/** `directory` is the package's, from the lock file's own. Gives nothing for Bun's. */
export async function readLock(
  path: string,
  text: string,
  directory: string,
): Promise<Locked | undefined> {
  const manager = managersByLockFile[posix.basename(path)];
  if (manager === 'npm') return readNpm(text, directory);
  if (manager === 'pnpm') return readPnpm(text, directory);
  return manager === 'yarn' ? readYarn(text, directory) : undefined;
}
