import type { NameSupply } from '../../engine/finding.ts';
import type { LanguageGlobs } from './languages.ts';

/** ast-grep's rule object. */
export interface NodeRule {
  pattern?: string | { context: string; selector?: string; strictness?: string };
  kind?: string;
  regex?: string;
  nthChild?: number | string | { position: number | string; ofRule?: NodeRule; reverse?: boolean };
  range?: Record<'start' | 'end', { line: number; column: number }>;
  inside?: Relation;
  has?: Relation;
  precedes?: Relation;
  follows?: Relation;
  all?: NodeRule[];
  any?: NodeRule[];
  not?: NodeRule;
  /** A utility's id, or its arguments by its id. */
  matches?: string | Record<string, Record<string, NodeRule>>;
}

export interface Relation extends NodeRule {
  stopBy?: 'neighbor' | 'end' | NodeRule;
  field?: string;
}

export const relations = ['inside', 'has', 'precedes', 'follows'] as const;

/** What ast-grep itself is asked to find. */
export interface Matcher {
  rule: NodeRule;
  constraints?: Record<string, NodeRule>;
  utils?: Record<string, NodeRule>;
}

/** One operation with its arguments, or the same written as a call: `convert($A, toCase=camelCase)`. */
export type Transformation =
  string | Partial<Record<string, { source: string; [argument: string]: unknown }>>;

export interface Fixer {
  template: string;
  title?: string;
  expandStart?: Relation;
  expandEnd?: Relation;
}

export interface Rewriting {
  transform?: Record<string, Transformation>;
  /** One is a fix. Of several, none is applied unasked. */
  fixers: Fixer[];
}

export interface Rewriter extends Rewriting {
  id: string;
  matcher: Matcher;
}

export interface AstGrepCheck extends Rewriting {
  kind: 'ast-grep';
  /** Metavariables in it are filled in. */
  message: string;
  /** By name, the languages that the rule covers, each with what to find in it. */
  matchers: Record<string, Matcher>;
  rewriters?: Rewriter[];
  names?: NameSupply;
  /** Each key and text of the definition, with the line that it is written on. */
  lines?: [text: string, line?: number][];
  languageGlobs?: LanguageGlobs;
  /** `ast-grep-ignore` comments turn its findings off. */
  readsIgnoreComments?: boolean;
}

export function mapValues<From, To>(
  record: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, each]) => [key, change(each, key)]));
}

/** A copy of a rule in which `change` has been applied to each sub-rule, and then to the rule. */
export function mapRule(rule: Relation, change: (rule: Relation) => Relation): Relation {
  const inner = (each: Relation): Relation => mapRule(each, change);
  const copy = { ...rule };
  for (const key of [...relations, 'not'] as const) if (rule[key]) copy[key] = inner(rule[key]);
  for (const key of ['all', 'any'] as const) if (rule[key]) copy[key] = rule[key].map(inner);
  if (typeof rule.stopBy === 'object') copy.stopBy = inner(rule.stopBy);
  if (typeof rule.nthChild === 'object' && rule.nthChild.ofRule)
    copy.nthChild = { ...rule.nthChild, ofRule: inner(rule.nthChild.ofRule) };
  if (typeof rule.matches === 'object')
    copy.matches = mapValues(rule.matches, (given) => mapValues(given, inner));
  return change(copy);
}

export function mapMatcher(
  { rule, constraints = {}, utils = {} }: Matcher,
  change: (rule: Relation) => Relation,
): Required<Matcher> {
  const inner = (each: NodeRule): NodeRule => mapRule(each, change);
  return {
    rule: inner(rule),
    constraints: mapValues(constraints, inner),
    utils: mapValues(utils, inner),
  };
}

/** Every rule object in a matcher, at any depth. */
export function rulesIn(matcher: Matcher): Relation[] {
  const found: Relation[] = [];
  mapMatcher(matcher, (rule) => {
    found.push(rule);
    return rule;
  });
  return found;
}
