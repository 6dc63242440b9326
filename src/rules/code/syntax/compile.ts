import { join } from 'node:path';
import { types } from 'node:util';
import type { Node as MorphNode, SourceFile as MorphSourceFile } from 'ts-morph';
import { Project, ts } from 'ts-morph';
import { isScript } from '../../../engine/languages.ts';
import type { RuleHost } from '../../../engine/rule.ts';
import { SourceFile } from '../../../engine/source-file.ts';
import { syntaxTreeOf } from '../../syntax/parse.ts';
import type { Listeners, SyntaxContext, SyntaxRule } from '../../syntax/walk.ts';
import { withPlace } from '../fault-place.ts';
import { rootOf } from '../modules/loader.ts';
import type { RuleModule } from '../rule-info.ts';
import { requireListeners } from '../rule-info.ts';
import type { Rule, RuleContext, SourceCode } from './api.ts';
import { requireFiring } from './listener-names.ts';
import { findingOf } from './reporting.ts';
import { sourceCodeOf } from './source-code.ts';

interface Wanted {
  id: string;
  module: RuleModule;
  options: unknown[];
  needsJsDoc: boolean;
}

function morphFileOf({ path, text, language }: SourceFile): MorphSourceFile {
  const compilerOptions = { allowJs: true, strict: true, target: ts.ScriptTarget.Latest };
  const name = isScript(path) ? path : path + language.extensions[0];
  return new Project({ useInMemoryFileSystem: true, compilerOptions }).createSourceFile(name, text);
}

function toMorph(file: SourceFile, node: ts.Node): MorphNode {
  const root = file.derive(morphFileOf);
  const isSame = (each: MorphNode): boolean =>
    each.getKind() === node.kind && each.getPos() === node.pos && each.getEnd() === node.end;
  const innermost = root.getDescendantAtPos(node.getStart()) ?? root;
  const found = isSame(innermost) ? innermost : innermost.getFirstAncestor(isSame);
  if (!found) throw new Error(`the ${ts.SyntaxKind[node.kind]} is not a node of this file`);
  return found;
}

function ancestorsOf(node: ts.Node): ts.Node[] {
  return ts.isSourceFile(node) ? [] : [...ancestorsOf(node.parent), node.parent];
}

function namesDeclaredBy(node: ts.Node): ts.Node[] {
  if (ts.isVariableStatement(node)) return namesDeclaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(namesDeclaredBy);
  const { name } = node as ts.NamedDeclaration;
  if (!name) return [];
  const isPattern = ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name);
  return isPattern ? [...name.elements].flatMap(namesDeclaredBy) : [name];
}

const sourceCodes = new WeakMap<ts.SourceFile, SourceCode>();

function listen(
  { id, module, options }: Wanted,
  { file, tree, report }: SyntaxContext,
  root: string,
): Listeners {
  let current: ts.Node = tree;
  const sourceCode = sourceCodes.get(tree) ?? sourceCodeOf(file, tree);
  sourceCodes.set(tree, sourceCode);
  const filename = join(root, file.path);
  const opensScope = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isBlock(node);
  const context: RuleContext = {
    id,
    file: filename,
    path: file.path,
    source: file.text,
    sourceFile: tree,
    sourceCode,
    options,
    ts,
    report: (descriptor) => report(tree, findingOf(file, descriptor, module.meta?.messages)),
    getFilename: () => filename,
    getSourceCode: () => sourceCode,
    getAncestors: () => ancestorsOf(current),
    getDeclaredVariables: namesDeclaredBy,
    getScope: () => ancestorsOf(current).findLast(opensScope) ?? tree,
    markVariableAsUsed: () => true,
    getMorphFile: () => file.derive(morphFileOf),
    toMorph: (node) => toMorph(file, node),
  };
  const written = requireListeners(
    (module as Rule).create(context) as Record<string, ((node: ts.Node) => void) | undefined>,
  );
  const listeners: Record<string, (node: ts.Node) => void> = {};
  for (const [name, listener] of Object.entries(written)) {
    requireFiring(name);
    if (!listener) continue;
    if (types.isAsyncFunction(listener))
      throw new Error(`its listener "${name}" is async, and the walk cannot wait for it`);
    listeners[name] = (node) => {
      try {
        listener.call(written, (current = node));
      } catch (error) {
        throw withPlace(error);
      }
    };
  }
  return listeners;
}

/** Each option's defaults lie beneath what the settings give. */
function withDefaults(options: readonly unknown[], defaults: readonly unknown[] = []): unknown[] {
  const isMapping = (value: unknown): value is object =>
    typeof value === 'object' && value !== null && !Array.isArray(value);
  return Array.from({ length: Math.max(options.length, defaults.length) }, (_, index) => {
    const given = options[index];
    const fallback = defaults[index];
    return isMapping(given) && isMapping(fallback)
      ? { ...fallback, ...given }
      : (given ?? fallback);
  });
}

export async function compileSyntaxRule(written: Wanted, host: RuleHost): Promise<SyntaxRule> {
  const { id, module, options, needsJsDoc } = written;
  // ESLint's check of options against a schema serves for this tree too.
  if (options.length > 0 && module.meta?.schema)
    (await import('../eslint/compile.ts')).compileOwnRule(
      { id, module, options, needsTypes: false },
      [],
      host,
    );
  const wanted = { ...written, options: withDefaults(options, module.meta?.defaultOptions) };
  const create = (context: SyntaxContext): Listeners => listen(wanted, context, rootOf(host));
  // A trial on an empty file finds a wrong listener name even if the change has no file for the rule.
  const file = new SourceFile({ path: 'empty.ts', text: '', size: 0, side: 'head' });
  create({ file, tree: file.derive(syntaxTreeOf), report: () => undefined });
  return { create, needsJsDoc };
}
