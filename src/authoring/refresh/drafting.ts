import { parse, stringify } from 'yaml';
import * as z from 'zod';
import { messageOf } from '../../change/user-error.ts';
import { unfenced } from '../../review/model/answer.ts';
import type { ModelClient, Outcome } from '../../review/model/client.ts';
import { asData, asLine } from '../../review/model/prompt-text.ts';
import { draftingGuide } from './guide.ts';
import type { RuleData } from './rule-files.ts';

// A model that is not held to the schema leaves out what is empty, and may write the rule as JSON.
const optionalText = z.preprocess((text) => text ?? '', z.string());
const globs = z.preprocess((given) => (given ? [given].flat() : []), z.array(z.string()));
const yamlText = z.preprocess(
  (rule) => (typeof rule === 'string' ? unfenced(rule) : rule ? stringify(rule) : ''),
  z.string(),
);

const draftSchema = z.object({
  message: z.string(),
  hint: optionalText,
  severity: z.enum(['error', 'warning']),
  files: globs,
  ignores: globs,
  deterministic: yamlText,
  contentPattern: optionalText,
  question: optionalText,
});

/** A model's ways to check one convention. An empty field is a way that it does not offer. */
export type Draft = z.infer<typeof draftSchema>;

/** What a model is told of one convention. */
export interface Brief {
  statement: string;
  /** In the source's own words. */
  wording: string;
}

const answerTokens = 4000;

/** All that a model decides of a deterministic rule. It has no fix: nothing could show one to be safe. */
const checkKeys = new Set([
  'type',
  'pattern',
  'multiline',
  'ignoreCase',
  'skipComments',
  'excludePattern',
  'maxLines',
  'companionSuffix',
  'companion',
  'check',
  'modules',
  'when',
  'requires',
  'forbids',
  'command',
  'slow',
  'language',
  'rule',
  'constraints',
  'utils',
  'examples',
]);

/** `rejected` is an earlier attempt, for the model to correct. */
export function askForDraft(
  { statement, wording }: Brief,
  client: ModelClient,
  rejected?: { draft: Draft; faults: readonly string[] },
): Promise<Outcome<Draft>> {
  const parts = [`Convention: ${statement}`, `As the team wrote it:\n${asData(wording)}`];
  if (rejected) {
    parts.push(
      `Your deterministic rule was rejected. Correct it, or leave it empty.\n${rejected.draft.deterministic}`,
      `The faults:\n${rejected.faults.join('\n')}`,
    );
  }
  const material = parts.join('\n\n');
  return client.ask({
    instructions: draftingGuide,
    material,
    answer: draftSchema,
    answerTokens,
  });
}

function sharedFields(draft: Draft, { statement }: Brief): RuleData {
  const listed = (all: string[]): string[] | undefined => (all.length > 0 ? all : undefined);
  return {
    message: asLine(draft.message) || statement,
    // A model's judgement has to earn the right to block.
    severity: 'warning',
    hint: asLine(draft.hint) || undefined,
    files: listed(draft.files),
    ignores: listed(draft.ignores),
  };
}

export function deterministicRule(draft: Draft, brief: Brief): Outcome<RuleData> {
  try {
    const written = z
      .record(z.string(), z.unknown())
      .safeParse(parse(draft.deterministic, { logLevel: 'error' }));
    if (!written.success) return { fault: 'It is not one YAML mapping.' };
    // A value that contains itself could not be recorded.
    JSON.stringify(written.data);
    const own = Object.entries(written.data).filter(([key]) => checkKeys.has(key));
    return {
      answer: {
        ...sharedFields(draft, brief),
        severity: draft.severity,
        ...Object.fromEntries(own),
      },
    };
  } catch (error) {
    return { fault: `It is not valid YAML: ${messageOf(error).split('\n')[0]}` };
  }
}

/** The rules that need a model, the best first. */
export function modelRules(draft: Draft, brief: Brief): RuleData[] {
  const { contentPattern, question } = draft;
  const shared = sharedFields(draft, brief);
  const aiCheck = {
    type: 'ai-check',
    description: brief.statement,
    contentPattern,
    question: asLine(question),
  };
  return [
    ...(contentPattern ? [{ ...shared, ...aiCheck }] : []),
    { ...shared, type: 'convention', convention: brief.statement },
  ];
}
