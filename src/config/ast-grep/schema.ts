import * as z from 'zod';
import { schemaMessage } from '../schema-messages.ts';
import type { Fixer, NodeRule, Relation, Transformation } from '../../rules/ast-grep/check.ts';
import { choice, closedObject, flag } from '../schema-parts.ts';

/** A short form or a mapping. A fault in the mapping is reported as itself, not as "neither fits". */
export function either<Short, Long>(
  short: z.ZodType<Short>,
  long: z.ZodType<Long>,
  expected: string,
): z.ZodType<Short | Long> {
  return z.union([short, long], {
    error: ({ input }) => {
      const isMapping = typeof input === 'object' && input !== null && !Array.isArray(input);
      const issues =
        (isMapping ? long : short).safeParse(input, { error: schemaMessage }).error?.issues ?? [];
      const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
      if (!issue || (!isMapping && issue.code !== 'invalid_value')) return `It must be ${expected}`;
      const fault = issue.message.replaceAll('\n', ' ');
      return [issue.path.join('.'), fault].filter(Boolean).join(': ');
    },
  });
}

const position = closedObject({ line: z.int().min(0), column: z.int().min(0) });
const nth = z.union([z.int(), z.string()]);

function ruleKeys(): z.ZodRawShape {
  return {
    pattern: either(
      z.string(),
      closedObject({
        context: z.string(),
        selector: z.string().optional(),
        strictness: choice(['cst', 'smart', 'ast', 'relaxed', 'signature', 'template']).optional(),
      }),
      'code as text. Quote a pattern that holds ": " or starts with a bracket',
    ).describe('Code to find. $NAME stands for one node, and $$$NAME for any number.'),
    kind: z.string().describe("A node's kind in the tree-sitter grammar."),
    regex: z.string().describe("A Rust regular expression, tried on the node's text."),
    nthChild: either(
      nth,
      closedObject({ position: nth, ofRule: nodeRule.optional(), reverse: flag.optional() }),
      'a number, An+B, or a mapping with "position"',
    ),
    range: closedObject({ start: position, end: position }),
    inside: relation,
    has: relation,
    precedes: relation,
    follows: relation,
    all: z.array(nodeRule),
    any: z.array(nodeRule),
    not: nodeRule,
    matches: either(
      z.string(),
      z.record(z.string(), z.record(z.string(), nodeRule)),
      'the id of a utility rule',
    ),
  };
}

export const nodeRule: z.ZodType<NodeRule> = z
  .lazy(() => closedObject(ruleKeys()).partial())
  .meta({ id: 'ast-grep-rule' });

const relation: z.ZodType<Relation> = z
  .lazy(() =>
    closedObject({
      ...ruleKeys(),
      stopBy: either(choice(['neighbor', 'end']), nodeRule, 'neighbor, end or a rule').describe(
        'How far to look. Without it, only one step.',
      ),
      field: z.string(),
    }).partial(),
  )
  .meta({ id: 'ast-grep-relation' });

const source = z.string();
const words = z.array(z.string());

const transformation = either(
  z.string(),
  closedObject({
    replace: closedObject({ source, replace: z.string(), by: z.string() }),
    substring: closedObject({ source, startChar: z.int().optional(), endChar: z.int().optional() }),
    convert: closedObject({ source, toCase: z.string(), separatedBy: words.optional() }),
    rewrite: closedObject({ source, rewriters: words, joinBy: z.string().optional() }),
  }).partial(),
  'a mapping with replace, substring, convert or rewrite',
) satisfies z.ZodType<Transformation>;

const fixer: z.ZodType<Fixer> = closedObject({
  template: z.string(),
  title: z.string().optional(),
  expandStart: relation.optional(),
  expandEnd: relation.optional(),
});

const fix = either(
  z.union([z.string(), z.array(fixer)]),
  fixer,
  'code as text, a mapping with "template", or a list of those mappings',
).describe('Replaces the matched node. Metavariables are filled in.');

/** The keys that a rule, a utility rule and a rewriter share. */
export const matcherFields = {
  rule: nodeRule.describe('An ast-grep rule object.'),
  constraints: z
    .record(z.string(), nodeRule)
    .optional()
    .describe('A rule for each metavariable, named without its $.'),
  utils: z.record(z.string(), nodeRule).optional().describe('Rules that "matches" can name.'),
  transform: z
    .record(z.string(), transformation)
    .optional()
    .describe('New metavariables, made from the text of others.'),
};

export const rewritingFields = {
  fix: fix.optional(),
  rewriters: z
    .array(closedObject({ id: z.string(), ...matcherFields, fix }))
    .optional()
    .describe('Rules that a "rewrite" transformation applies.'),
};
