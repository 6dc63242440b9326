import { createRequire } from 'node:module';
import type { Linter } from 'eslint';
import { Project, ts } from 'ts-morph';
import { remembered } from '../../../runtime/collections.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import { findInstalledParser } from '../modules/packages.ts';
import { TypedProjects } from './typed-projects.ts';

/** An installed plugin's rules, and any that read types, need the parser and compiler that they import. */
export type ParserNeed = 'any' | 'installed' | 'typed';

interface Parser {
  parseForESLint(text: string, options: Linter.ParserOptions): Linter.ESLintParseResult;
}

function bundledProjects(root: string): TypedProjects {
  const files = new Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const libraries = {
    directory: '/node_modules/typescript/lib',
    read: (path: string) => files.readFile(path),
  };
  return new TypedProjects(ts, root, libraries);
}

async function load(need: ParserNeed, host: RuleHost): Promise<Linter.Parser> {
  const installed = need === 'any' ? undefined : findInstalledParser(host);
  const require = installed === undefined ? undefined : createRequire(installed);
  const parser = (
    require ? require(installed ?? '') : await import('@typescript-eslint/parser')
  ) as Parser;
  const root = host.workspace;
  if (need !== 'typed' || root === undefined) return { parseForESLint: parser.parseForESLint };
  const projects = require
    ? new TypedProjects(require('typescript') as typeof ts, root)
    : bundledProjects(root);
  return {
    parseForESLint: (text: string, options: Linter.ParserOptions) =>
      parser.parseForESLint(text, {
        // As without types, so that the other rules see the same scopes in the base.
        jsxPragma: 'React',
        ...options,
        project: null,
        projectService: false,
        programs: [projects.programFor(String(options.filePath), text)],
      }),
  };
}

const parsers = new Map<string, Promise<Linter.Parser>>();

export function typeScriptParser(need: ParserNeed, host: RuleHost): Promise<Linter.Parser> {
  return remembered(parsers, `${need} ${host.workspace}`, () => load(need, host));
}
