import { validate } from '../../src/authoring/validation.ts';
import { parseDataFile } from '../../src/config/data-file.ts';
import { translateRule } from '../../src/config/dialects/hunkwise.ts';
import { settingsSchema } from '../../src/config/settings-schema.ts';
import { builtInFormats } from '../../src/report/formats.ts';
import { allowEverything } from '../../src/review/options.ts';
import { hunkwise } from '../support/cli.ts';
import { review, snapshotOf } from '../support/in-memory.ts';
import { Repository } from '../support/repository.ts';

async function faultsOf(text: string, read = translateRule as any) {
  const { documents, problems } = await parseDataFile('rule.yml', text);
  for (const document of documents) read(document, problems);
  return problems.map(({ line, message }) => `${line}: ${message}`);
}

test.each([
  ['rule: { pattern: foo($A, $B) }', "Put the value in quotes: pattern: 'foo($A, $B)'"],
  ['rule: { pattern: f($A, $B, $C), kind: x }', "pattern: 'f($A, $B, $C)'"],
  ['rule:\n  any: [{ pattern: f(a, b) }]', "pattern: 'f(a, b)'"],
  ['rule:\n  pattern: { context: f(a, b), selector: x }', "context: 'f(a, b)'"],
  ['{ type: grep, pattern: x, message: No, never }', "message: 'No, never'"],
  ['rule: { pattern: foo({ a }) }', 'Inside [ ] or { }, put quotes'],
  ['rule:\n  pattern: a ? b : c', "pattern: 'a ? b : c'"],
  ["message: Don't: never", "message: 'Don''t: never'"],
  ['type: grep\nfiles: *.ts', /^2: .*files: '\*\.ts'/],
  ['files:\n  - !dist/**', "- '!dist/**'"],
  ['files: [*.ts, *.js]', 'Inside [ ] or { }, put quotes'],
  ['rule:\n  pattern: @Input()', "pattern: '@Input()'"],
  ['pattern: [a-z]+', "pattern: '[a-z]+'"],
  ['pattern: "\\d+"', 'Use single quotes'],
  ["message: 'Don't do it'", "write each ' twice"],
  ["message: 'open\ntype: grep", 'Close the quote'],
  ['files: [a, b\ntype: grep', 'Close the bracket'],
  ['rule:\n\tpattern: x', 'Indent with spaces'],
  ['id: a\ntype: grep\nid: b', 'put a line of ---'],
  ['id: a\n  type: grep', 'Check the indentation'],
  ['id: a\ntype:grep\npattern: x', 'a space after the colon'],
  ['type: grep\npattern: x\nmessage: [a]', '"message": It must be text, not a list.'],
  ["type: grep\npattern: ''", '"pattern": It may not be empty.'],
  ['type: max-lines\nmaxLines: 1.5', 'It must be a whole number'],
])('the fault in %j gets the advice that fits', async (text, advice) => {
  expect(await faultsOf(`${text}\n`)).toEqual([
    typeof advice === 'string' ? expect.stringContaining(advice) : expect.stringMatching(advice),
  ]);
});

test.each([
  ['rules: [a]', '"rules": It must be a mapping ("key: value" lines), not a list.'],
  ['min-score: 101', '"min-score": It may be 100 at most.'],
  ['limits: { file-mb: 0 }', '"limits.file-mb": It must be more than 0.'],
  ['eslint: maybe', '"eslint": It must be true or false, not the text "maybe".'],
  ['ai: { model: }', '"ai.model": It is empty. Give it text, or remove it.'],
])('the settings %j are refused in plain words', async (text, message) => {
  const read = (document, problems) => document.parse(settingsSchema, problems);
  expect(await faultsOf(text, read)).toEqual([`1: ${message}`]);
});

test('validate names globs that match nothing, and files that nothing reads', async () => {
  const rule = (files: string) => `type: grep\npattern: x\nfiles: ${files}\n`;
  const trusted = snapshotOf({
    'src/a.ts': '',
    '.hunkwise/config.yml': 'overrides: [{ files: tests/**, rules: {} }]\n',
    '.hunkwise/rules/typo.yml': rule('[scr/**, src/**]'),
    '.hunkwise/rules/ending.yml': rule("'*.tss'"),
    '.hunkwise/rules/fine.yml': rule("['*.ts', '*.tsx']"),
    '.hunkwise/rules/x.yml.txt': '',
    '.hunkwise/rules/README.md': '',
    '.hunkwise/rule/y.yml': '',
    '.hunkwise/confg.yml': '',
  });
  const { validationNotes } = await validate({ rules: { trusted }, allow: allowEverything });
  expect(validationNotes.map(({ path, message }) => `${path.slice(10)} ${message}`)).toEqual([
    'confg.yml This file is not read. Did you mean "config.yml"?',
    'config.yml "overrides" names "tests/**", which matches no file.',
    'rule/y.yml This file is not read. Name its folder "rules".',
    'rules/ending.yml The rule "ending" names "*.tss", which matches no file.',
    'rules/typo.yml The rule "typo" names "scr/**", which matches no file. Did you mean "src/**"?',
    'rules/x.yml.txt This file is not read as rules. If it holds any, end its name in .yml.',
  ]);
});

test.each(['default', 'markdown', 'plan', 'html'])(
  'a failed review as %s has no good grade, and says nothing twice',
  async (name) => {
    const settings = { '.hunkwise/config.yml': 'profile: none\nrules: { use-isnan: error }\n' };
    const report = await review(settings, { 'a.ts': 'if (a === NaN) b();\n' });
    const format = await builtInFormats.get(name)!();
    const text = await format(report, { root: '/', cwd: '/', colour: false, verbose: true });
    expect(text.split('Use Number.isNaN()')).toHaveLength(2);
    expect(text).not.toMatch(/\(A\)|grade A|arc grade-/);
  },
);

test('the command line says what a file name alone does not do', async () => {
  const repository = new Repository({ '.hunkwise/config.yml': 'profile: none\n', 'same.ts': '' });
  repository.write({ 'other.ts': 'a();\n' });
  const { stderr } = await hunkwise(repository.root, ['check', 'same.ts', '-o', 'report.html']);
  expect(stderr).toContain('Did you mean --format html?');
  expect(stderr).toMatch(/Nothing in same\.ts differs from main\..*--all/);
});
