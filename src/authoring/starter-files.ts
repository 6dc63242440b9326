import type { LinterSetup } from './init/linter-setup.ts';

const settings = (
  linters: string,
): string => `# Every key is optional. \`hunkwise validate\` checks this file, and \`hunkwise rules\` lists the rule ids.

# The built-in rules: strict, moderate, lenient or none.
profile: moderate

# The lowest severity that fails a review: error, warning, info or never.
fail-on: error

${linters}# Files to leave alone, besides dependencies, build output and generated files.
# ignore: ["fixtures/**"]

# The profile leaves out findings that are often intentional. To see all those of the security rules:
# categories: { security: on }

# rules:
#   empty-catch-block: warning
#   no-explicit-any: warning
#   quality/unused-variable: off

# overrides:
#   - files: ["scripts/**"]
#     rules: { prefer-find: off }
`;

const sampleRule = `# A sample. Edit it or delete it; \`hunkwise test\` runs its examples.
id: prefer-find
message: This filters all of $LIST to take one item. Use find.
severity: warning
rule:
  pattern: $LIST.filter($TEST)[0]
fix: $LIST.find($TEST)
examples:
  valid:
    - users.filter(isActive).length
  invalid:
    - code: users.filter(isActive)[0]
      output: users.find(isActive)
`;

const workflow = (steps: string): string => `name: Hunkwise
on:
  pull_request: { types: [opened, synchronize, reopened, edited, labeled, unlabeled] }
  merge_group:
  issue_comment: { types: [created] }
  pull_request_review_comment: { types: [created] }
permissions: { contents: write, pull-requests: write, checks: write, statuses: write }
jobs:
  review:
    if: >-
      !github.event.comment || !startsWith(github.event.comment.body, '<!-- hunkwise') &&
      (contains(github.event.comment.body, '/fix') || contains(github.event.comment.body, '/ignore') ||
      contains(github.event.comment.body, '/unignore'))
    runs-on: ubuntu-latest
    steps:
${steps}`;

const forkWorkflow = (
  steps: string,
): string => `# Posts the comments and the status that a fork's token cannot. It runs none of the fork's code.
name: Hunkwise for forks
on:
  workflow_run: { workflows: [Hunkwise], types: [completed] }
permissions: { contents: write, pull-requests: write, checks: write, statuses: write }
jobs:
  review:
    if: >-
      startsWith(github.event.workflow_run.event, 'pull_request') && github.event.workflow_run.conclusion != 'skipped' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
${steps}`;

export interface StarterFile {
  path: string;
  text: string;
  /** The part of it that the repository's linters need. */
  forLinters?: string;
}

/** `root` is the directory of the repository that holds the settings, or '' for its top. */
export function starterFiles(action: string, root: string, linters: LinterSetup): StarterFile[] {
  const home = root ? `${root}/.hunkwise` : '.hunkwise';
  const inputs = root ? `        with: { working-directory: ${JSON.stringify(root)} }\n` : '';
  const review = `      - uses: ${action}\n${inputs}`;
  return [
    { path: `${home}/config.yml`, text: settings(linters.settings), forLinters: linters.settings },
    { path: `${home}/rules/prefer-find.yml`, text: sampleRule },
    {
      path: '.github/workflows/hunkwise.yml',
      text: workflow(linters.steps + review),
      forLinters: linters.steps,
    },
    {
      path: '.github/workflows/hunkwise-forks.yml',
      text: forkWorkflow(linters.forkSteps + review),
      forLinters: linters.forkSteps,
    },
  ];
}
