import * as z from 'zod';
import { diffLines } from '../../change/line-diff.ts';
import { LineIndex } from '../../change/line-index.ts';
import { LineMap } from '../../change/line-map.ts';
import type { ConventionCheck } from '../../config/check-types/model.ts';
import { groupBy } from '../../runtime/collections.ts';
import { plural } from '../../text/plural.ts';
import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { ReviewContext } from '../context.ts';
import type { ActiveRule } from '../rules/path-rules.ts';
import type { RuleFinding } from '../run/rule-runner.ts';
import type { DiffPart } from './diff-parts.ts';
import { diffParts, maxDiffCharacters } from './diff-parts.ts';
import type { Gap } from './gaps.ts';
import type { Judge } from './judge.ts';
import { asData, asOneSentence, dataWarning, messageWithReason } from './prompt-text.ts';
import type { Versions } from './versions.ts';

const breachSchema = z.object({
  convention: z.string(),
  path: z.string(),
  line: z.number(),
  reason: z.string(),
});
type Breach = z.infer<typeof breachSchema>;
const answerSchema = z.object({ findings: z.array(breachSchema) });

const instructions = [
  "You judge a diff by a team's conventions. Report only clear breaches that the diff introduces; most diffs have none.",
  'Added lines start with "+" and their number, removed lines with "-". A finding must give the number of an added line.',
  "Give the convention's id, the file's path, and the reason in one plain sentence.",
  dataWarning,
].join('\n');

const answerTokens = 4000;

/** Files that are secret as a whole, whatever a rule for secrets makes of each line. */
const credentialFile =
  /(^|\/)(\.env(\.[^/]*)?|\.npmrc|\.netrc|id_(rsa|ecdsa|ed25519))$|\.(env|pem|key)$/i;

/** A part of the diff with the conventions that cover it. It is the unit that verdicts are kept for. */
interface Passage extends DiffPart {
  path: string;
  rules: ActiveRule[];
}

function listOf(rules: readonly ActiveRule[]): string {
  const rows = new Set(
    rules.map(({ spec }) => `- ${spec.id}: ${(spec.check as ConventionCheck).convention}`),
  );
  return `Conventions:\n${[...rows].join('\n')}`;
}

function subjectOf({ rules, text }: Passage): string {
  return `${listOf(rules)}\n${text}`;
}

function inCalls(passages: readonly Passage[]): Passage[][] {
  const calls: Passage[][] = [];
  let room = 0;
  for (const passage of passages) {
    if (passage.text.length > room) {
      calls.push([]);
      room = maxDiffCharacters;
    }
    calls.at(-1)?.push(passage);
    room -= passage.text.length;
  }
  return calls;
}

function holds({ path, rules, addedLines }: Passage, breach: Breach): boolean {
  return (
    breach.path === path &&
    addedLines.has(breach.line) &&
    rules.some(({ spec }) => spec.id === breach.convention)
  );
}

/** All conventions judged together against one diff, so that the diff is paid for once. */
export class ConventionReview {
  readonly gaps: Gap[] = [];
  readonly notes: string[] = [];
  readonly #breaches: Breach[] = [];
  #misplaced = 0;

  constructor(
    readonly specs: readonly RuleSpec[],
    readonly files: readonly Versions[],
    readonly judge: Judge,
  ) {}

  async run(context: ReviewContext): Promise<void> {
    if (this.specs.length > 0 && !context.change.base) {
      this.notes.push('Conventions were not judged, as this review has no diff.');
      return;
    }
    const passages = await Promise.all(this.files.map((file) => this.#passagesOf(file, context)));
    const unjudged: Passage[] = [];
    for (const passage of passages.flat()) {
      const known = await this.judge.recall(subjectOf(passage), z.array(breachSchema));
      if (known) this.#breaches.push(...known.filter((breach) => holds(passage, breach)));
      else unjudged.push(passage);
    }
    await Promise.all(inCalls(unjudged).map((together) => this.#ask(together)));
    if (this.#misplaced > 0)
      this.notes.push(
        `Left out: ${plural(this.#misplaced, 'finding')} of the model's that named no changed line under a convention.`,
      );
  }

  /** The findings as they lie in `files`: those that were judged, or what fixes have made of them. */
  findingsIn(files: readonly Versions[], context: ReviewContext): RuleFinding[] {
    return [...groupBy(this.#breaches, ({ path }) => path)].flatMap(([path, breaches]) => {
      const [judged = '', current = ''] = [this.files, files].map(
        (versions) => versions.find(({ file }) => file.path === path)?.head?.input.text,
      );
      const lineMap = new LineMap(diffLines(judged, current));
      const lines = new LineIndex(current);
      const distinct = new Map(breaches.map((each) => [`${each.convention} ${each.line}`, each]));
      return [...distinct.values()].flatMap(({ convention, line, reason }) => {
        const spec = this.specs.find(({ id }) => id === convention);
        const rule = spec && context.ruleAt(spec, path);
        const { from, to } = lineMap.follow(line);
        if (!rule || to < from) return [];
        const start = lines.startOf(from) + Math.max(0, lines.textOf(from).search(/\S/));
        const message = messageWithReason((rule.spec.check as ConventionCheck).message, reason);
        return [{ rule, path, finding: { start, end: lines.endOf(from), message, byModel: true } }];
      });
    });
  }

  async #passagesOf(
    { file: { path }, head, base }: Versions,
    context: ReviewContext,
  ): Promise<Passage[]> {
    const rules = this.specs.flatMap((spec) => context.ruleAt(spec, path) ?? []);
    if (!head || rules.length === 0) return [];
    if (credentialFile.test(path) || credentialFile.test(base?.input.path ?? '')) {
      this.notes.push(
        `${path} may hold credentials, so it was not sent to be judged by conventions.`,
      );
      return [];
    }
    const [after, before] = await Promise.all([head.masked(), base?.masked()]);
    if ('fault' in after) return this.#miss({ path, rules }, after.fault);
    if (before && 'fault' in before) return this.#miss({ path, rules }, before.fault);
    const parts = diffParts(path, context.lineMapOf(path).edits, after.answer, before?.answer);
    return parts.map((part) => ({ ...part, path, rules }));
  }

  #miss({ path, rules }: Pick<Passage, 'path' | 'rules'>, fault: string): [] {
    this.gaps.push(...rules.map((rule) => ({ rule, path, fault })));
    return [];
  }

  async #ask(passages: readonly Passage[]): Promise<void> {
    const diff = passages.map(({ text }) => text).join('\n\n');
    const material = `${listOf(passages.flatMap(({ rules }) => rules))}\n\n${asData(diff)}`;
    const outcome = await this.judge.ask({
      instructions,
      material,
      answer: answerSchema,
      answerTokens,
    });
    if ('fault' in outcome)
      return passages.forEach((passage) => this.#miss(passage, outcome.fault));
    const found = outcome.answer.findings.map((each) => ({
      ...each,
      reason: asOneSentence(each.reason),
    }));
    this.#misplaced += found.filter(
      (each) => !passages.some((passage) => holds(passage, each)),
    ).length;
    for (const passage of passages) {
      const own = found.filter((breach) => holds(passage, breach));
      this.judge.keep(subjectOf(passage), own);
      this.#breaches.push(...own);
    }
  }
}
