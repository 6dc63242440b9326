import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync, stop as stopEsbuild } from 'esbuild';
import { parse } from 'yaml';
import { events } from '../fake-github/index.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { rules } from '../github/scenario.ts';
import { commentAndRun, runAction } from '../support/action.ts';
import { hunkwise, projectRoot } from '../support/cli.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

afterAll(() => stopEsbuild());

/** GitHub's own parser. It is published for bundlers, and Node cannot import it as it is. */
function loadParser() {
  const outfile = path.join(temporaryDirectory(), 'parser.cjs');
  const contents = `export * as expressions from '@actions/expressions'; export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/action-parser';`;
  buildSync({
    stdin: { contents, resolveDir: projectRoot },
    bundle: true,
    platform: 'node',
    outfile,
  });
  return createRequire(outfile)(outfile);
}

const { github } = await sharedFakeGitHub();
const { parseWorkflow, parseAction, NoOperationTraceWriter, expressions } = loadParser();
const faultsOf = (parser, content: string) =>
  parser({ name: 'file.yml', content }, new NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);
const read = (name: string) => fs.readFileSync(path.join(projectRoot, name), 'utf8');
const tracked = (...globs: string[]) =>
  execFileSync('git', ['ls-files', ...globs], { cwd: projectRoot, encoding: 'utf8' })
    .trim()
    .split('\n');

/** A page may show only the steps of a job. */
function asWorkflow(block: string): string[] {
  if (/^jobs:/m.test(block)) return [block];
  if (!/^(steps:|\s*- uses:)/m.test(block)) return [];
  const shown = parse(block);
  return [
    JSON.stringify({
      on: 'push',
      jobs: {
        job: { 'runs-on': 'ubuntu-latest', ...(Array.isArray(shown) ? { steps: shown } : shown) },
      },
    }),
  ];
}

const workflows = [
  ...tracked('.github/workflows/*', 'examples/workflows/*').map((name) => [name, read(name)]),
  ...tracked('*.md').flatMap((name) =>
    [...read(name).matchAll(/^```ya?ml\n([^]*?)^```/gm)]
      .flatMap(([, block]) => asWorkflow(block))
      .map((text) => [name, text]),
  ),
];

function expectValid(text: string) {
  expect(faultsOf(parseWorkflow, text)).toEqual([]);
  const steps = Object.values<any>(parse(text).jobs).flatMap((job) => job.steps);
  const given = steps
    .filter(({ uses = '' }) => uses.includes('hunkwise'))
    .flatMap((step) => Object.keys(step.with ?? {}));
  expect(Object.keys(parse(read('action.yml')).inputs)).toEqual(expect.arrayContaining(given));
}

test('the parser refuses what GitHub would, and the README has a workflow to check', () => {
  expect(faultsOf(parseWorkflow, 'on: push\njobs: { a: { runs-on: x, stepz: [] } }')).not.toEqual(
    [],
  );
  expect(
    faultsOf(parseAction, 'name: a\ndescription: b\nruns: { using: node24, mian: a.js }'),
  ).not.toEqual([]);
  expect(workflows.map(([name]) => name)).toContain('README.md');
});

test('action.yml is valid, and runs a file that is committed', () => {
  expect(faultsOf(parseAction, read('action.yml'))).toEqual([]);
  const { using, main } = parse(read('action.yml')).runs;
  expect([using, ...tracked(main)]).toEqual(['node24', 'dist/action.js']);
});

test.each(workflows)('a workflow in %s is valid, and uses only inputs that exist', (_, text) =>
  expectValid(text),
);

describe('the workflows that init writes', () => {
  let own: string;
  let forForks: string;
  beforeAll(async () => {
    const repository = new Repository();
    await hunkwise(repository.root, ['init']);
    own = repository.read('.github/workflows/hunkwise.yml');
    forForks = repository.read('.github/workflows/hunkwise-forks.yml');
  });

  /** Evaluates the job's `if` with GitHub's own code. */
  function startsJob(workflow: string, { payload }: { payload: any }): boolean {
    const { Lexer, Parser, Evaluator, data } = expressions;
    const condition = parse(workflow).jobs.review.if.replace(/^\$\{\{|\}\}$/g, '');
    const tree = new Parser(new Lexer(condition).lex().tokens, ['github'], []).parse();
    const context = { github: { event: payload, repository: payload.repository.full_name } };
    const values = JSON.parse(JSON.stringify(context), data.reviver);
    return new Evaluator(tree, values).evaluate().value;
  }

  test('are valid, and are those of the manual', () => {
    expectValid(own);
    expectValid(forForks);
    expect(parse(own)).toEqual(parse(/```yaml\n([^]*?)```/.exec(read('README.md'))![1]));
    expect(parse(forForks)).toEqual(parse(read('examples/workflows/hunkwise-forks.yml')));
  });

  test('are valid with the steps that install linters', async () => {
    const repository = new Repository({
      'my app/package.json':
        '{ "packageManager": "yarn@4.5.0", "devDependencies": { "eslint": "9" } }',
      'my app/eslint.config.js': '',
    });
    await hunkwise(repository.root, ['init']);
    for (const name of ['hunkwise', 'hunkwise-forks']) {
      const text = repository.read(`.github/workflows/${name}.yml`);
      expect(text).toContain('yarn install');
      expectValid(text);
    }
  });

  test("give a fork's pull request its status, and review no other twice", async () => {
    expect(parse(forForks).on.workflow_run.workflows).toEqual([parse(own).name]);
    const inside = await github.openPull(rules, { 'a.ts': 'one();\n' }, { isPrivate: false });
    expect(startsJob(forForks, await events.workflowRun(inside))).toBe(false);
    const from = inside.repository.fork('sam');
    const outside = await inside.repository.openPull({ 'b.ts': 'two();\n' }, { from });
    const event = await events.workflowRun(outside);
    expect(startsJob(forForks, event)).toBe(true);
    expect((await runAction(outside, { event })).status).toBe('success');
  });

  test("start no job for our own comments, which with an App's token are events too", async () => {
    const pull = await github.openPull(rules, { 'a.ts': 'stale(1);\n' });
    const inputs = { token: github.tokens.installation('acme') };
    await runAction(pull, { inputs });
    await commentAndRun(pull, '/fix nothing', { inputs });
    const [asked, ...answers] = pull.issueComments;
    expect(startsJob(own, await events.issueComment(pull, asked))).toBe(true);
    expect(pull.reviewComments[0].body).toContain('/fix');
    const ours = await Promise.all([
      events.reviewComment(pull, pull.reviewComments[0]),
      ...answers.map((comment) => events.issueComment(pull, comment)),
    ]);
    expect(ours.filter((event) => startsJob(own, event))).toEqual([]);
  });
});
