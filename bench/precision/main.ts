import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { catalogue } from '../../src/rules/catalogue/index.ts';
import type { Target } from './figures.ts';
import { figuresOf, percent, tableOf, targetsOf } from './figures.ts';
import { replayProject, reviewProject } from './project.ts';
import { excerptOf, readLabels } from './sample.ts';

const usage = `Usage: npm run bench:precision -- [options] CHECKOUT...

  --labels FILE  the labels to use, in place of bench/precision/labels.tsv
  --off          measures the rules that are off under moderate, which have no targets
  --rule ID      measures only this rule, doubtful findings too, with no targets; may be repeated
  --unlabelled   prints each sampled finding that has no label, with its code
  --replay N     also replays the last N commits of each checkout`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    labels: { type: 'string', default: fileURLToPath(new URL('labels.tsv', import.meta.url)) },
    off: { type: 'boolean', default: false },
    rule: { type: 'string', multiple: true },
    unlabelled: { type: 'boolean' },
    replay: { type: 'string' },
  },
});
if (positionals.length === 0) {
  console.error(usage);
  process.exit(2);
}

function replayTarget(roots: string[], last: number): Target {
  const total = { commits: 0, commented: 0, blocked: 0 };
  for (const root of roots) {
    const replay = replayProject(root, last);
    for (const count of ['commits', 'commented', 'blocked'] as const) total[count] += replay[count];
  }
  const { commits, commented, blocked } = total;
  return {
    description: `Of ${commits} commits, ${commented} get a comment and ${blocked} are blocked: ${percent(blocked, commits)} (at most 2%)`,
    isMet: blocked <= 0.02 * commits,
  };
}

const roots = positionals.map((root) => fs.realpathSync(root));
const labels = readLabels(values.labels);
const unknown = values.rule?.find((id) => !catalogue.some((rule) => rule.id === id));
if (unknown !== undefined) {
  console.error(`No built-in rule has the id "${unknown}". See docs/built-in/README.md.`);
  process.exit(2);
}
const rules = catalogue.filter(
  ({ id, moderate }) => values.rule?.includes(id) ?? (moderate === undefined) === values.off,
);
const isProfile = !values.off && !values.rule;
const projects = roots.map((root) =>
  reviewProject(root, isProfile ? [] : rules.map(({ id }) => id)),
);
const lines = projects.reduce((sum, project) => sum + project.lines, 0);
const findings = projects.flatMap((project) => project.findings);
const figures = rules.map((rule) => figuresOf(rule, findings, labels));
const unlabelled = figures.flatMap((each) => each.unlabelled);
const targets = [
  {
    description: `Sampled findings with no label: ${unlabelled.length}`,
    isMet: unlabelled.length === 0,
  },
  ...(isProfile ? targetsOf(figures, lines) : []),
  ...(values.replay ? [replayTarget(roots, Number(values.replay))] : []),
];

if (values.unlabelled) for (const finding of unlabelled) console.log(`${excerptOf(finding)}\n`);
for (const project of projects) console.log(`${project.name}: ${project.lines} lines`);
console.log(`\n${tableOf(figures, lines)}\n\nOver ${lines} lines:`);
for (const { description, isMet } of targets)
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${description}`);
process.exitCode = targets.every(({ isMet }) => isMet) ? 0 : 1;
