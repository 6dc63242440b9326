import * as z from 'zod';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { GrepCheck } from '../../rules/text/grep.ts';
import { flag } from '../schema-parts.ts';

/** A pattern picks the candidates, and a model answers one question about each. */
export interface AiCheck {
  kind: 'model';
  type: 'ai-check';
  /** Carries the finding's message too. */
  candidates: GrepCheck;
  question: string;
  /** What the team wants, which tells the model which answer is the violation. */
  description: string;
}

/** Has no anchor in the code, so a model judges it against the diff. */
export interface ConventionCheck {
  kind: 'model';
  type: 'convention';
  convention: string;
  message: string;
}

export type ModelCheck = AiCheck | ConventionCheck;

const prose = z.string().trim().min(1);

export const aiCheckFields = {
  contentPattern: z
    .string()
    .min(1)
    .describe('A regular expression. Only code around its matches is sent to the model.'),
  question: prose.describe('A yes-or-no question that a short snippet can answer.'),
  description: prose.optional().describe('What the check enforces.'),
  multiline: flag.optional().describe('A match may span lines.'),
  skipComments: flag.optional().describe('A match in a comment is not sent to the model.'),
};

export const conventionFields = {
  convention: prose.describe('The convention in plain words, which a model judges the diff by.'),
};

type ModelRule = Pick<RuleSpec<ModelCheck>, 'check' | 'needs' | 'advisory'>;

/** `message` heads each finding, and the model's reason follows it. */
export function aiCheckRule(
  fields: z.infer<z.ZodObject<typeof aiCheckFields>>,
  message = fields.description ?? fields.question,
): ModelRule {
  const { contentPattern: pattern, question, description = message } = fields;
  const { multiline, skipComments } = fields;
  const candidates: GrepCheck = { kind: 'grep', message, pattern, multiline, skipComments };
  return {
    needs: 'model',
    check: { kind: 'model', type: 'ai-check', candidates, question, description },
  };
}

export function conventionRule(
  { convention }: z.infer<z.ZodObject<typeof conventionFields>>,
  message = convention,
): ModelRule {
  return {
    needs: 'model',
    advisory: true,
    check: { kind: 'model', type: 'convention', convention, message },
  };
}
