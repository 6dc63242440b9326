import type { RuleKind } from '../engine/rule.ts';
import type { ProjectRule, ProjectRuleKind } from '../engine/project.ts';
import type { Check, RuleSpec } from '../engine/rule-spec.ts';

type AnyKind = RuleKind<Check, unknown>;

/** By `Check.kind`. Each loads on first use, so a review pays only for the parsers that it needs. */
const kinds: Record<string, () => Promise<AnyKind>> = {
  'built-in': async () => (await import('./catalogue/kind.ts')).builtInKind,
  grep: async () => (await import('./text/grep.ts')).grepKind,
  'required-text': async () => (await import('./text/required-text.ts')).requiredTextKind,
  'required-match': async () =>
    (await import('./pull-request/required-match.ts')).requiredMatchKind,
  'file-length': async () => (await import('./text/file-length.ts')).fileLengthKind,
  'file-path': async () => (await import('./path/file-path.ts')).filePathKind,
  'file-size': async () => (await import('./path/file-size.ts')).fileSizeKind,
  'function-limit': async () => (await import('./functions/function-limit.ts')).functionLimitKind,
  'function-text': async () => (await import('./functions/function-text.ts')).functionTextKind,
  naming: async () => (await import('./structure/naming.ts')).namingKind,
  'missing-exports': async () => (await import('./structure/exports.ts')).missingExportsKind,
  'ast-grep': async () => (await import('./ast-grep/kind.ts')).astGrepKind,
  eslint: async () => (await import('./code/eslint-kind.ts')).eslintKind,
  'eslint-config': async () => (await import('./code/eslint-config/kind.ts')).eslintConfigKind,
  'syntax-code': async () => (await import('./code/syntax-kind.ts')).syntaxCodeKind,
  scalearch: async () => (await import('./code/scalearch/kind.ts')).scaleArchKind,
};

/** The same for the rules that see more than one file. */
const projectKinds: Record<string, () => Promise<ProjectRuleKind<never>>> = {
  'built-in-project': async () => (await import('./catalogue/kind.ts')).builtInProjectKind,
  companion: async () => (await import('./project/companion.ts')).companionKind,
  imports: async () => (await import('./project/imports.ts')).importsKind,
  orphan: async () => (await import('./project/orphan.ts')).orphanKind,
};

export function isProjectKind(name: string): boolean {
  return Object.hasOwn(projectKinds, name);
}

export async function loadProjectRule(spec: RuleSpec, options: unknown[]): Promise<ProjectRule> {
  const load = projectKinds[spec.check.kind];
  if (!load) throw new Error(`No kind of project rule is called "${spec.check.kind}".`);
  const compile = (await load()) as ProjectRuleKind;
  return compile(spec, options);
}

export function loadKind(name: string): Promise<AnyKind> {
  const load = kinds[name];
  if (!load) throw new Error(`No kind of rule is called "${name}".`);
  return load();
}
