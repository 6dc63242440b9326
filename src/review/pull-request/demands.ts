import type { RuleSpec } from '../../engine/rule-spec.ts';
import type { PullRequestCheck } from '../../rules/pull-request/checks.ts';
import type { RequiredMatchCheck } from '../../rules/pull-request/required-match.ts';
import { plural } from '../../text/plural.ts';
import type { ReviewContext } from '../context.ts';
import { configure } from '../rules/path-rules.ts';
import { changedLinesIn } from './size.ts';
import type { Fault, Judgement, KnownFacts } from './subject.ts';
import { filesCoveredBy, labelsAmong } from './subject.ts';

interface Trial {
  context: ReviewContext;
  spec: RuleSpec<PullRequestCheck>;
  facts: KnownFacts;
}

/** Gives nothing if what it needs is not known. */
type Demand<Wanted> = (wanted: Wanted, trial: Trial) => Promise<Fault[] | undefined>;

const maxQuotedLength = 100;
/** The author cannot reword a commit that `/fix` made. */
const fixCommit = /^Fix [^]*\nHunkwise-Fix: v1 \S+\s*$/;

/** As code, which shows any text as it is. */
function quoted(text: string): string {
  const characters = [...text.replaceAll('`', "'")];
  const cut = characters.length > maxQuotedLength ? '…' : '';
  return `\`${characters.slice(0, maxQuotedLength).join('') || ' '}${cut}\``;
}

/** The pattern is the team's and the text is anyone's, so it runs in a worker, under the time limit. */
async function matches(pattern: string, text: string, trial: Trial, flags = ''): Promise<boolean> {
  const { id, origin } = trial.spec;
  const check: RequiredMatchCheck = { kind: 'required-match', pattern, flags };
  const rule = configure({ id, origin, severity: 'error', check });
  const input = { path: 'pull request', text, size: text.length, side: 'head' as const };
  const { hits, errors } = await trial.context.workers.analyse(input, [rule]);
  if (errors[0])
    throw new Error(`${errors[0].message}. Simplify the pattern /${pattern}/ in ${origin.path}.`);
  return hits.length === 0;
}

function named(key: 'title' | 'branch', noun: string): Demand<string> {
  return async (pattern, trial) => {
    const text = trial.facts[key];
    if (text === undefined) return undefined;
    const message = `The ${noun} ${quoted(text)} does not match ${quoted(pattern)}.`;
    return (await matches(pattern, text, trial)) ? [] : [{ message, code: `${key} ${text}` }];
  };
}

const body: Demand<string> = async (pattern, trial) => {
  // A template's own comments must not satisfy the rule.
  const text = trial.facts.body?.replaceAll('\r\n', '\n').replace(/<!--[^]*?(?:-->|$)/g, '');
  if (text === undefined) return undefined;
  const message = `The description does not match ${quoted(pattern)}.`;
  return (await matches(pattern, text, trial, 'm')) ? [] : [{ message, code: `body ${text}` }];
};

const commits: Demand<string> = async (pattern, trial) => {
  if (!trial.facts.commits) return undefined;
  if (trial.facts.hasMoreCommits)
    throw new Error('GitHub lists only 250 commits of a pull request. Squash some.');
  const faults: Fault[] = [];
  for (const { message } of trial.facts.commits.filter((each) => !fixCommit.test(each.message))) {
    const [subject = ''] = message.split(/\r?\n/);
    if ((await matches(pattern, subject, trial)) || (await matches(pattern, message, trial)))
      continue;
    // With no commit id in it, the finding stays the same through a rebase.
    const fact = `The commit message ${quoted(subject)} does not match ${quoted(pattern)}.`;
    faults.push({ message: fact, code: `commit ${subject}` });
  }
  return faults;
};

const labels: Demand<string[]> = async (wanted, { facts }) => {
  if (!facts.labels) return undefined;
  if (wanted.length === 0 || labelsAmong(wanted, facts.labels).length > 0) return [];
  const which = wanted.length > 1 ? 'one of the labels' : 'the label';
  const message = `The pull request needs ${which} ${wanted.map(quoted).join(', ')}.`;
  return [{ message, code: 'labels' }];
};

const forbiddenLabels: Demand<string[]> = async (forbidden, { facts }) =>
  facts.labels &&
  labelsAmong(forbidden, facts.labels).map((label) => ({
    message: `The pull request has the label ${quoted(label)}.`,
    code: `label ${label}`,
  }));

const maxChangedLines: Demand<number> = async (limit, { context, spec }) => {
  const value = await changedLinesIn(context, filesCoveredBy(context, spec));
  const message = `It changes ${plural(value, 'line')}, and the limit is ${limit}.`;
  return value > limit ? [{ message, code: 'size', measure: { value, limit } }] : [];
};

const demands = {
  title: named('title', 'title'),
  body,
  branch: named('branch', 'branch name'),
  commits,
  labels,
  forbiddenLabels,
  maxChangedLines,
};

export async function judgeDemands(trial: Trial): Promise<Judgement> {
  const { context, spec } = trial;
  const judgement: Judgement = { faults: [], unchecked: [] };
  if (spec.files && filesCoveredBy(context, spec).length === 0) return judgement;
  for (const key of Object.keys(demands) as (keyof typeof demands)[]) {
    const wanted = spec.check[key];
    if (wanted === undefined) continue;
    const faults = await demands[key](wanted as never, trial);
    if (faults) judgement.faults.push(...faults);
    else judgement.unchecked.push(key);
  }
  return judgement;
}
