import type { Span } from '../../../engine/finding.ts';
import { defineBuiltIn } from '../define.ts';

/** Fields of an event that whoever opens an issue or a pull request, comments or commits can fill with any text. */
const untrustedFields = [
  /head_ref/,
  /event\.(?:issue|pull_request|discussion)\.(?:title|body)/,
  /event\.(?:comment|review|review_comment)\.body/,
  /event\.pull_request\.head\.(?:ref|label|repo\.(?:default_branch|description|homepage))/,
  /event\.(?:workflow_run\.)?(?:head_commit|commits\.[\d*]+)\.(?:message|(?:author|committer)\.(?:name|email))/,
  /event\.workflow_run\.(?:head_branch|display_title|pull_requests\.[\d*]+\.head\.ref)/,
  /event\.pages\.[\d*]+\.(?:page_name|title)/,
];
const untrusted = new RegExp(
  `\\bgithub\\.(?:${untrustedFields.map(({ source }) => source).join('|')})\\b|(?<=toJSON\\(\\s*)github(?:\\.event(?:\\.(?:issue|pull_request|comment|review|commits|head_commit))?)?(?=\\s*\\))`,
  'i',
);

/** The untrusted field whose text an expression can give, if there is one. */
function untrustedFieldIn(expression: string): string | undefined {
  const values = expression
    .replace(/\[\s*'?([\w*-]+)'?\s*\]/g, '.$1')
    .replace(/'[^']*'/g, "''")
    // Tests, comparisons and the left side of && give a boolean, or nothing.
    .replace(/\b(?:contains|startsWith|endsWith)\((?:[^()]|\([^()]*\))*\)/gi, '')
    .replace(/[\w.*'-]+\s*[!=]=\s*[\w.*'-]+|![\w.*-]+|[\w.*-]+\s*&&/g, '');
  return untrusted.exec(values)?.[0];
}

/** The values of each step's `run`, and of `script` for actions/github-script. */
async function scriptsIn(text: string): Promise<Span[]> {
  const { isScalar, isSeq, isMap, parseDocument, visit } = await import('yaml');
  const spans: Span[] = [];
  visit(parseDocument(text, { uniqueKeys: false }), {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== 'steps' || !isSeq(value)) return;
      for (const step of value.items.filter((item) => isMap(item))) {
        const runsScript = String(step.get('uses')).startsWith('actions/github-script');
        const script = step.getIn(runsScript ? ['with', 'script'] : ['run'], true);
        if (isScalar(script) && script.range)
          spans.push({ start: script.range[0], end: script.range[1] });
      }
    },
  });
  return spans;
}

function workflow(step: string): { code: string; path: string } {
  return {
    code: `on: [issues, pull_request, push]\njobs:\n  greet:\n    runs-on: ubuntu-latest\n    steps:\n      - ${step.replaceAll('\n', '\n        ')}`,
    path: '.github/workflows/greet.yml',
  };
}

export const workflowInjection = defineBuiltIn({
  id: 'security/workflow-injection',
  category: 'security',
  title: "Untrusted text is placed in a workflow's script",
  reason:
    "GitHub fills the expression in before the script runs, so whoever writes that text can run commands with the job's token and secrets.",
  hint: 'Pass it in a variable under `env:`, and use "$NAME" in the script.',
  details:
    'Covers `run:` and the `script:` of actions/github-script, in workflows and composite actions. Titles, bodies, branch names, commit messages and author names are untrusted.',
  severity: 'error',
  moderate: 'error',
  extensions: ['.yml', '.yaml'],
  files: ['**/.github/workflows/*', '**/action.y*ml'],
  examples: {
    valid: [
      workflow('run: echo "$TITLE"\nenv:\n  TITLE: ${{ github.event.issue.title }}'),
      workflow('run: echo ${{ github.event.pull_request.number }}'),
      workflow("run: echo ${{ contains(github.event.comment.body, '/deploy') }}"),
      workflow("run: echo ${{ github.head_ref == 'main' && 'live' || 'preview' }}"),
    ],
    invalid: [
      workflow('run: echo "${{ github.event.issue.title }}"'),
      workflow('run: |\n  git fetch\n  git checkout ${{ github.head_ref || github.ref_name }}'),
      workflow("run: echo '${{ toJSON(github.event) }}'"),
      workflow(
        'uses: actions/github-script@v7\nwith:\n  script: console.log(`${{ github.event.commits[0].message }}`)',
      ),
    ],
  },
  async checkFile({ text }, report) {
    const suspects = [...text.matchAll(/\$\{\{([^]{1,1000}?)\}\}/g)].flatMap((match) => {
      const field = untrustedFieldIn(match[1] ?? '');
      return field ? [{ field, start: match.index, end: match.index + match[0].length }] : [];
    });
    if (suspects.length === 0) return;
    const scripts = await scriptsIn(text);
    for (const { field, start, end } of suspects) {
      if (scripts.some((script) => script.start <= start && end <= script.end))
        report({
          start,
          end,
          message: `Others can write ${field}, and here it becomes part of a script.`,
        });
    }
  },
});
