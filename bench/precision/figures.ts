import type { BuiltInRule } from '../../src/rules/catalogue/define.ts';
import type { Found } from './project.ts';
import { keyOf, sampleOf } from './sample.ts';

export interface RuleFigures {
  rule: BuiltInRule;
  findings: number;
  /** Of the sample. */
  right: number;
  labelled: number;
  unlabelled: Found[];
}

/** They state a count. Whether it is too high is a team's choice, so there is nothing to label. */
const limitRules =
  /^(?:quality\/(?:function-too-long|high-complexity|deep-nesting|too-many-params)|solid\/srp|custom\/too-many-imports|ai-todo-comments)$/;

export function figuresOf(
  rule: BuiltInRule,
  all: readonly Found[],
  labels: Map<string, boolean>,
): RuleFigures {
  const findings = all.filter(({ ruleId }) => ruleId === rule.id);
  const sample = limitRules.test(rule.id) ? [] : sampleOf(findings);
  const unlabelled = sample.filter((finding) => !labels.has(keyOf(finding)));
  const right = sample.filter((finding) => labels.get(keyOf(finding))).length;
  return {
    rule,
    findings: findings.length,
    right,
    labelled: sample.length - unlabelled.length,
    unlabelled,
  };
}

export function percent(part: number, whole: number): string {
  return whole === 0 ? 'n/a' : `${((100 * part) / whole).toFixed(1)}%`;
}

function sum(figures: readonly RuleFigures[], value: (each: RuleFigures) => number): number {
  return figures.reduce((total, each) => total + value(each), 0);
}

/** 90% right; with under ten findings, at most one wrong in 100,000 lines. */
function meetsBar({ findings, right, labelled }: RuleFigures, lines: number): boolean {
  return findings < 10 ? labelled - right <= lines / 100_000 : right >= 0.9 * labelled;
}

export function table(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function tableOf(figures: readonly RuleFigures[], lines: number): string {
  const rows = figures.map(({ rule, findings, right, labelled }) => [
    `\`${rule.id}\``,
    rule.moderate ?? 'off',
    findings,
    ((1000 * findings) / lines).toFixed(3),
    labelled === 0 ? 'n/a' : `${right} of ${labelled}`,
    percent(right, labelled),
  ]);
  const header = ['Rule', 'Under `moderate`', 'Findings', 'Per 1,000 lines', 'Right', 'Precision'];
  return table(header, rows);
}

export interface Target {
  description: string;
  isMet: boolean;
}

export function targetsOf(figures: readonly RuleFigures[], lines: number): Target[] {
  const on = figures.filter(({ rule }) => rule.moderate);
  const [right, labelled, findings] = [
    sum(on, (each) => each.right),
    sum(on, (each) => each.labelled),
    sum(on, (each) => each.findings),
  ];
  const weighted = sum(on, (each) => (each.findings * each.right) / (each.labelled || 1));
  const errors = sum(on, (each) => (each.rule.moderate === 'error' ? each.findings : 0));
  const below = on.filter((each) => !meetsBar(each, lines)).map(({ rule }) => rule.id);
  return [
    {
      description: `Precision: ${percent(right, labelled)} of ${labelled} labels, ${percent(weighted, findings)} weighted by the ${findings} findings (at least 95%)`,
      isMet: right >= 0.95 * labelled && weighted >= 0.95 * findings,
    },
    {
      description: `Rules below their bar: ${below.join(', ') || 'none'}`,
      isMet: below.length === 0,
    },
    {
      description: `Errors per 1,000 lines: ${((1000 * errors) / lines).toFixed(3)} (at most 0.2)`,
      isMet: errors <= lines * 0.0002,
    },
  ];
}
