import fs from 'node:fs';
import path from 'node:path';
import { installEslint, link } from '../../test/code/projects.ts';
import { grepRules } from '../../test/support/project-files.ts';
import { Repository } from '../../test/support/repository.ts';
import { describe, realSource, repositoryOf, sample, settings, tool } from './corpus.ts';
import type { Row } from './measure.ts';
import {
  faster,
  hunkwise,
  messageKeys,
  node,
  observe,
  program,
  race,
  requireAgreement,
  warm,
  within,
} from './measure.ts';
import { eslintConfig, eslintRules, ourIdOf, twinProject } from './twin-rules.ts';

const eslint = (root: string) =>
  node(root, tool('eslint/bin/eslint.js'), '--format', 'json', 'src');
const bareNode = (root: string) => node(root, '-e', '0');

/** By file and rule: for a limit, ESLint points at a function's head and we span the function. */
async function observeTwins(ours, theirs) {
  const [mine, other] = [await observe(ours), await observe(theirs)];
  const count = requireAgreement(
    messageKeys(mine, ({ ruleId }) => ruleId),
    messageKeys(other, ({ ruleId }) => ourIdOf.get(ruleId) ?? ruleId),
  );
  return { mine, other, count };
}

export async function smallChange(): Promise<Row[]> {
  const files = sample(realSource(), 20);
  const { root } = repositoryOf(twinProject, files);
  const ours = hunkwise(root, '--no-cache');
  await warm(ours);
  const { count } = await observeTwins(ours, eslint(root));
  const [mine, theirs] = await race(5, ours, eslint(root));
  return [faster(`\`check\`, ${describe(files)}, ${count} findings`, mine, theirs, 3.5, 'ESLint')];
}

export async function wholeRepository(): Promise<Row[]> {
  const files = realSource();
  const { root } = repositoryOf(twinProject, files);
  const ours = hunkwise(root, '--all', '--no-cache');
  await warm(ours);
  const { mine, other, count } = await observeTwins(ours, eslint(root));
  const [time, eslintTime, oxlintTime] = await race(
    3,
    ours,
    eslint(root),
    node(root, tool('oxlint/bin/oxlint'), '--format', 'json', 'src'),
  );

  const cached = hunkwise(root, '--all');
  await warm(cached);
  requireAgreement([(await cached()).stdout], [mine.stdout]);
  const [cachedTime, nodeTime] = await race(15, cached, bareNode(root));
  return [
    faster(
      `\`check --all\`, ${describe(files)}, ${count.toLocaleString('en')} findings`,
      time,
      eslintTime,
      6,
      'ESLint',
    ),
    {
      work: '`check --all`, peak memory',
      times: `${mine.megabytes} MB against ${other.megabytes} MB`,
      ratio: `${(mine.megabytes / other.megabytes).toFixed(2)}× ESLint`,
      target: 'less',
      met: mine.megabytes < other.megabytes,
    },
    within('`check --all`, against oxlint', time, oxlintTime, undefined, 'oxlint'),
    within('`check --all` again, nothing changed', cachedTime, nodeTime, 3, '`node -e 0`'),
  ];
}

export async function textRules(): Promise<Row[]> {
  const files = sample(realSource(), 20);
  const patterns = ['TODO', 'console\\.log', 'as any\\b', 'throw new Error', '@ts-ignore'];
  const { root } = repositoryOf(
    grepRules(Object.fromEntries(patterns.map((pattern, index) => [`text-${index}`, { pattern }]))),
    files,
  );
  const ours = hunkwise(root, '--no-cache');
  await warm(ours);
  const expected = Object.entries(files).flatMap(([name, text]) =>
    patterns.flatMap((pattern, index) =>
      (text.match(new RegExp(pattern, 'g')) ?? []).map(
        () => `${path.join(root, name)} text-${index}`,
      ),
    ),
  );
  requireAgreement(
    messageKeys(await ours(), ({ ruleId }) => ruleId),
    expected,
  );
  // As between two runs at a desk: every file is new to the cache, and the rule files are not.
  const afterEdits = () => {
    for (const name of Object.keys(files)) fs.appendFileSync(path.join(root, name), '\n');
    return hunkwise(root)();
  };
  await warm(afterEdits);
  const [edited, uncached, theirs] = await race(15, afterEdits, ours, bareNode(root));
  return [
    within(
      `${patterns.length} text rules, 20 files, each just edited`,
      edited,
      theirs,
      2.5,
      '`node -e 0`',
    ),
    within(
      `${patterns.length} text rules, 20 files, with \`--no-cache\``,
      uncached,
      theirs,
      2.5,
      '`node -e 0`',
    ),
  ];
}

export async function astGrepRules(): Promise<Row[]> {
  const patterns = [
    'console.log($$$A)',
    'JSON.parse($A)',
    '$A as any',
    'new Promise($A)',
    'Object.keys($A)',
    'setTimeout($$$A)',
    'throw new Error($A)',
    '$A.forEach($B)',
    'Array.isArray($A)',
    'parseInt($A)',
  ];
  const rules = patterns.map((pattern, index) => [
    `rules/r${index}.yml`,
    JSON.stringify({
      id: `r${index}`,
      language: 'TypeScript',
      severity: 'error',
      message: 'Found.',
      rule: { pattern },
    }),
  ]);
  const files = realSource();
  const { root } = repositoryOf(
    { ...settings({}), 'sgconfig.yml': 'ruleDirs: [rules]\n', ...Object.fromEntries(rules) },
    files,
  );
  const ours = hunkwise(root, '--all', '--no-cache');
  const theirs = program(
    root,
    tool(
      `@ast-grep/cli-${process.platform}-${process.arch}${process.platform === 'linux' ? '-gnu' : ''}/ast-grep`,
    ),
    ['scan', '--json=compact', 'src'],
  );
  await warm(ours);
  const theirKeys = JSON.parse((await theirs()).stdout).map(
    ({ file, ruleId, range }) => `${path.join(root, file)} ${ruleId} ${range.start.line + 1}`,
  );
  requireAgreement(
    messageKeys(await ours(), ({ ruleId, line }) => `${ruleId} ${line}`),
    theirKeys,
  );
  const [mine, other] = await race(5, ours, theirs);
  return [
    within(
      `10 ast-grep rules, ${Object.keys(files).length} files, native`,
      mine,
      other,
      2.5,
      'the ast-grep CLI',
    ),
  ];
}

async function againstOwnEslint(root: string, work: string): Promise<Row> {
  const ours = hunkwise(root, '--all', '--no-cache', 'src');
  const own = node(root, 'node_modules/eslint/bin/eslint.js', '--format', 'json', 'src');
  const keyOf = ({ ruleId, message }) => `${ruleId} ${message}`;
  requireAgreement(messageKeys(await ours(), keyOf), messageKeys(await own(), keyOf));
  const [mine, theirs] = await race(3, ours, own);
  return within(work, mine, theirs, 1.2, "the project's ESLint");
}

export async function eslintThroughUs(): Promise<Row[]> {
  const files = sample(realSource(), 100);
  const on = settings({ eslint: true });
  const flat = repositoryOf({ ...on, ...eslintConfig(eslintRules) }, files);
  const eslintrc = JSON.stringify({
    root: true,
    parser: '@typescript-eslint/parser',
    plugins: ['@typescript-eslint'],
    overrides: [{ files: '*.ts', rules: eslintRules }],
  });
  const legacy = new Repository({
    ...on,
    ...files,
    '.eslintrc.json': eslintrc,
    '.gitignore': 'node_modules\n',
  });
  link(installEslint(legacy.root, 8), '@typescript-eslint');
  return [
    await againstOwnEslint(flat.root, `\`eslint: true\` on ESLint 10, ${describe(files)}`),
    await againstOwnEslint(legacy.root, `\`eslint: true\` on ESLint 8, ${describe(files)}`),
  ];
}
