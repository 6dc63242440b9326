import * as z from 'zod';
import { didYouMean } from '../../text/did-you-mean.ts';
import { scriptExtensions } from '../../engine/languages.ts';
import type { FunctionLimitCheck } from '../../rules/functions/function-limit.ts';
import type { FunctionTextCheck } from '../../rules/functions/function-text.ts';
import type { Metric } from '../../rules/metrics/limit.ts';
import { choice, closedObject, flag } from '../schema-parts.ts';
import type { Translation } from './define.ts';
import { checkType, exclusionFields, exclusionsOf, limit } from './define.ts';
import { pattern, selectivePattern } from './pattern.ts';
import { searchFields, searchOf } from './text.ts';

const functions = closedObject({
  exported: flag.optional(),
  async: flag.optional(),
  name: pattern.optional().describe("Must match the function's name."),
  decorator: pattern
    .transform((source) => source.replaceAll('@', ''))
    .optional()
    .describe('Must match the name of one of its decorators.'),
})
  .optional()
  .describe('The rule holds only for functions that meet all of these.');

const textFields = {
  when: pattern.optional().describe('The rule holds only in functions where this matches.'),
  multiline: searchFields.multiline,
};

const astRules = [
  closedObject({ kind: z.literal('max-lines'), maxLines: limit() }),
  closedObject({ kind: z.literal('max-params'), maxParams: limit() }),
  closedObject({ kind: z.literal('max-complexity'), maxComplexity: limit() }),
  closedObject({ kind: z.literal('max-depth'), maxDepth: limit() }),
  closedObject({ kind: z.literal('requires'), requires: selectivePattern, ...textFields }),
  closedObject({ kind: z.literal('forbids'), forbids: pattern, ...textFields }),
] as const;

const astRule = z.discriminatedUnion('kind', astRules, {
  error({ code, input }) {
    if (code !== 'invalid_union') return undefined;
    const kinds = astRules.map(({ shape }) => shape.kind.value);
    const { kind } = input as { kind?: unknown };
    return `${JSON.stringify(kind)} is not one of: ${kinds.join(', ')}.${didYouMean(String(kind), kinds)}`;
  },
});

function limitOf(
  rule: Exclude<z.output<typeof astRule>, { kind: 'requires' | 'forbids' }>,
): Pick<FunctionLimitCheck, 'metric' | 'max'> {
  switch (rule.kind) {
    case 'max-lines':
      return { metric: 'lines', max: rule.maxLines };
    case 'max-params':
      return { metric: 'parameters', max: rule.maxParams };
    case 'max-complexity':
      return { metric: 'complexity', max: rule.maxComplexity };
    case 'max-depth':
      return { metric: 'depth', max: rule.maxDepth };
  }
}

export const ast = checkType(
  { rule: astRule, functions, ...searchFields },
  (
    { rule, functions, ...fields },
    { message },
  ): Translation<FunctionLimitCheck | FunctionTextCheck> => ({
    extensions: scriptExtensions,
    check:
      rule.kind === 'requires' || rule.kind === 'forbids'
        ? {
            kind: 'function-text',
            ...searchOf({ ...fields, multiline: rule.multiline ?? fields.multiline }),
            message,
            functions,
            when: rule.when,
            demand: rule.kind,
            pattern: rule.kind === 'requires' ? rule.requires : rule.forbids,
          }
        : { kind: 'function-limit', message, functions, ...limitOf(rule), ...exclusionsOf(fields) },
  }),
);

const complexityTypes = {
  lines: { metric: 'lines', max: 50 },
  parameters: { metric: 'parameters', max: 5 },
  nesting: { metric: 'depth', max: 3 },
  cyclomaticComplexity: { metric: 'complexity', max: 10 },
} satisfies Record<string, { metric: Metric; max: number }>;

export const complexity = checkType(
  {
    complexityType: choice(Object.keys(complexityTypes) as (keyof typeof complexityTypes)[]),
    threshold: limit(z.number())
      .optional()
      .describe('By default 50 lines, 5 parameters, nesting of 3, or a complexity of 10.'),
    functions,
    ...exclusionFields,
  },
  (
    { complexityType, threshold, functions, ...fields },
    { message },
  ): Translation<FunctionLimitCheck> => {
    const { metric, max } = complexityTypes[complexityType];
    return {
      check: {
        kind: 'function-limit',
        message,
        metric,
        max: threshold ?? max,
        functions,
        ...exclusionsOf(fields),
      },
      extensions: scriptExtensions,
    };
  },
);
