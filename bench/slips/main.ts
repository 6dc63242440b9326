import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { UserError } from '../../src/change/user-error.ts';
import { measureNoise } from './noise.ts';
import { measureRecall } from './recall.ts';

const usage = `Usage: npm run bench:slips -- --clones FOLDER [options]

  --clones FOLDER  holds a clone of each repository, as OWNER/NAME, OWNER+NAME or NAME
  --slips FILE     measures recall. Columns: repository, introducing_commit, path, line, kind
  --commits FILE   measures noise. Columns: repository, commit
  --labels FILE    for --commits. Columns: repository, commit, rule, path, line, label
  --profile NAME   moderate by default

With neither --slips nor --commits, it repeats the published measurement, from bench/slips/data.
Files are tab-separated, with a header. Findings with no label are printed as rows of a labels file.`;

const { values } = parseArgs({
  options: {
    clones: { type: 'string' },
    slips: { type: 'string' },
    commits: { type: 'string' },
    labels: { type: 'string' },
    profile: { type: 'string', default: 'moderate' },
  },
});

function published(name: string): string {
  return fileURLToPath(new URL(`data/${name}.tsv`, import.meta.url));
}

if (!values.slips && !values.commits) {
  values.slips = published('slips');
  values.commits = published('commits');
  values.labels ??= published('labels');
}

try {
  const { clones, slips, commits, labels, profile } = values;
  if (!clones) throw new UserError(usage);
  if (slips) console.log(`${await measureRecall(slips, { clones, profile })}\n`);
  if (commits) console.log(await measureNoise(commits, labels, { clones, profile }));
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
