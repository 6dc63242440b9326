import fs from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../support/cli.ts';
import type { Files } from '../support/repository.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

/** Settings with no built-in rules. JSON is YAML too. */
export function settings(more: object = {}): Files {
  return { '.hunkwise/config.yml': JSON.stringify({ profile: 'none', ...more }) };
}

/** Files for `.hunkwise/rules/`, by name. */
export function rules(files: Record<string, string>): Files {
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [`.hunkwise/rules/${name}`, text]),
  );
}

/** A directory outside git, for `check --all`. */
export function project(files: Files): string {
  const root = temporaryDirectory();
  writeFiles(root, files);
  return root;
}

/** Makes this project's packages the directory's own. */
export function install(root: string): string {
  fs.symlinkSync(
    fs.realpathSync(path.join(projectRoot, 'node_modules')),
    path.join(root, 'node_modules'),
    'junction',
  );
  fs.writeFileSync(path.join(root, '.gitignore'), 'node_modules\n');
  return root;
}

/** Links one of this project's packages into a directory's node_modules, under any name. */
export function link(directory: string, name: string, from = name): string {
  const target = path.join(directory, 'node_modules', name);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.symlinkSync(
    fs.realpathSync(path.resolve(projectRoot, 'node_modules', from)),
    target,
    'junction',
  );
  return directory;
}

/** Gives a directory real ESLint 8, 9 or 10, and no other package. */
export function installEslint(directory: string, major: number): string {
  return link(directory, 'eslint', major === 10 ? 'eslint' : `eslint-${major}`);
}

export function read(root: string, name: string): string {
  return fs.readFileSync(path.join(root, name), 'utf8');
}

/** The text of an ESLint rule that reports each node that a selector matches. */
export function reporting(selector: string, message = 'Found.'): string {
  return `{ create: (context) => ({ ${JSON.stringify(selector)}: (node) => context.report({ node, message: ${JSON.stringify(message)} }) }) }`;
}
