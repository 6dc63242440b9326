import type { Change } from '../change/change.ts';
import { MemorySnapshot } from '../change/memory-snapshot.ts';
import { subtree } from '../change/subtree.ts';
import { syntaxErrorRule } from '../engine/analysis.ts';
import type { Finding, NameSupply } from '../engine/finding.ts';
import { plural } from '../text/plural.ts';
import type { Report } from '../engine/report.ts';
import type { Example, RuleSpec } from '../engine/rule-spec.ts';
import { isBuiltIn } from '../engine/rule-spec.ts';
import { isAboutPullRequest } from '../rules/pull-request/checks.ts';
import type { Reviewer } from '../review/reviewer.ts';
import { pathsFor } from './example-paths.ts';
import { changeOf, factsOf, narrowedTo } from './pull-request-examples.ts';

type Expectation = 'valid' | 'invalid';

interface Fault {
  /** What went wrong, to follow "invalid example 2". */
  fault: string;
  /** For a wrong fix: the code that it gave. */
  actual?: string;
}

export interface ExampleFailure extends Fault {
  expectation: Expectation;
  /** From 1, among those with the same expectation. */
  number: number;
  example: Example;
  /** The file names under which it failed in this way. */
  paths: string[];
}

export interface RuleTest {
  spec: RuleSpec;
  /** Why no example was run. */
  skipped?: string;
  failures: ExampleFailure[];
}

function namesOf({ check }: RuleSpec): NameSupply | undefined {
  return (check as { names?: NameSupply }).names;
}

function withNames(spec: RuleSpec, names: NameSupply): RuleSpec {
  const check = { ...spec.check, names: { ...namesOf(spec), ...names } };
  return namesOf(spec) ? { ...spec, check } : spec;
}

/** An example with no path stands for any file that the rule covers. */
function specFor(spec: RuleSpec, { path, options }: Example): RuleSpec {
  const [defaults] = spec.options ?? [];
  const [given] = options ?? [];
  const merged = isBuiltIn(spec) && given ? [{ ...(defaults as object), ...given }] : options;
  const anywhere = {
    files: undefined,
    ignores: undefined,
    check: { ...spec.check, languageGlobs: undefined },
  };
  return { ...spec, ...(path === undefined && anywhere), options: merged ?? spec.options };
}

async function faultOfFix(
  reviewer: Reviewer,
  { origin }: RuleSpec,
  { code, output }: Example,
  change: Change,
  report: Report,
  findings: Finding[],
): Promise<Fault | undefined> {
  if (output === undefined && !findings.some(({ fix, withheld }) => fix ?? withheld))
    return undefined;
  // ast-grep's snapshots record the first fix alone.
  const selection = origin.dialect === 'ast-grep' ? { findings: findings.slice(0, 1) } : {};
  const plan = await reviewer.fix(change, report, selection);
  const dropped = plan.left.find(({ finding }) => finding.fix ?? finding.withheld)?.reason;
  if (output === undefined) {
    const isSnippet = dropped === 'the file has a syntax error';
    return dropped && !isSnippet ? { fault: `could not be fixed: ${dropped}` } : undefined;
  }
  const actual = plan.files[0]?.afterText ?? code;
  // YAML's block style adds a final line break, and its quoted style does not.
  if (actual.replace(/\n+$/, '') === output.replace(/\n+$/, '')) return undefined;
  if (plan.files.length > 0) return { fault: 'was fixed to other code than its output', actual };
  return { fault: `was not fixed: ${dropped ?? 'the rule offers no fix for it'}` };
}

async function faultOf(
  whole: Reviewer,
  spec: RuleSpec,
  expectation: Expectation,
  example: Example,
  path: string,
): Promise<Fault | undefined> {
  const isWhole = isAboutPullRequest(spec.check);
  const facts = example.pullRequest && factsOf(example.pullRequest);
  const reviewer = whole.alone(
    (isWhole ? narrowedTo : specFor)(withNames(spec, { isExample: true }), example),
    facts,
  );
  // An import in an example means what it would in the repository, with its aliases.
  const { rules, root = '' } = whole.options;
  const beneath = spec.check.kind === 'imports' ? subtree(rules.trusted, root) : undefined;
  const change: Change = {
    head: new MemorySnapshot(
      [...Object.entries(example.files ?? {}), [path, example.code]],
      beneath,
    ),
    files: [{ path, status: 'added', mode: 'file' }],
  };
  const report = await reviewer.review(isWhole ? await changeOf(example) : change);
  const [failure] = [...report.failures, ...report.problems];
  if (failure) return { fault: `could not be checked. ${failure.message.replace(/\.$/, '')}` };

  const inExample = report.findings.filter((finding) => isWhole || finding.path === path);
  const findings = inExample.filter(({ ruleId }) => ruleId !== syntaxErrorRule.id);
  const [first] = findings;
  const place = isWhole ? '' : ` at ${first?.line}:${first?.column}`;
  if (expectation === 'valid') return first && { fault: `was reported${place}: ${first.message}` };
  if (!first) {
    const isCovered = isWhole || reviewer.config.pathRules.forPath(path).length > 0;
    const cause = isCovered ? inExample[0]?.message : 'the rule does not cover that path';
    return { fault: `did not match${cause ? ` (${cause})` : ''}` };
  }
  if (example.count !== undefined && findings.length !== example.count)
    return { fault: `had ${plural(findings.length, 'finding')}, not ${example.count}` };
  const fault = await faultOfFix(reviewer, spec, example, change, report, findings);
  if (!fault || !namesOf(spec)?.imports) return fault;
  // The output of a fragment may leave out the import that the fix adds.
  const without = await faultOf(
    whole,
    withNames(spec, { imports: undefined }),
    expectation,
    example,
    path,
  );
  return without && fault;
}

function reasonToSkip({ examples, cannotRun, needs }: RuleSpec): string | undefined {
  if (cannotRun?.cause === 'unsupported') return cannotRun.reason;
  if (!examples?.valid.length && !examples?.invalid.length) return 'it has no examples';
  return needs === 'command' || needs === 'model' ? `it needs a ${needs}` : undefined;
}

/**
 * Runs a rule's examples as a review would, fixes included. The rule need not be one of the reviewer's
 * own, and the reviewer's settings do not apply to it.
 */
export async function testRule(reviewer: Reviewer, spec: RuleSpec): Promise<RuleTest> {
  const skipped = reasonToSkip(spec);
  const failures: ExampleFailure[] = [];
  for (const expectation of skipped ? [] : (['invalid', 'valid'] as const)) {
    for (const [index, example] of spec.examples?.[expectation].entries() ?? []) {
      const paths = example.path ? [example.path] : await pathsFor(spec, example.code);
      for (const path of paths) {
        const found = await faultOf(reviewer, spec, expectation, example, path);
        const last = failures.at(-1);
        if (last?.example === example && last.fault === found?.fault) last.paths.push(path);
        else if (found)
          failures.push({ ...found, expectation, number: index + 1, example, paths: [path] });
      }
    }
  }
  return { spec, skipped, failures };
}

export function describeFailure({ expectation, number, fault }: ExampleFailure): string {
  return `${expectation} example ${number} ${fault}`;
}
