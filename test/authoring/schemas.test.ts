import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { parse, parseAllDocuments } from 'yaml';
import { schemaFiles } from '../../docs/generate/schemas.ts';
import { starterFiles } from '../../src/authoring/starter-files.ts';
import { MemorySnapshot } from '../../src/change/memory-snapshot.ts';
import { readConfiguration } from '../../src/config/configuration.ts';
import { hunkwise, projectRoot } from '../support/cli.ts';
import { temporaryDirectory, writeFiles } from '../support/repository.ts';

const ajv = new Ajv({ strictTuples: false, allowUnionTypes: true });
const compiled = (name: string) =>
  ajv.compile(JSON.parse(schemaFiles()[`schemas/${name}.schema.json`]));
const [starterSettings, starterRule] = starterFiles('a/b@v1', '', {
  settings: '',
  steps: '',
  forkSteps: '',
  notes: [],
});

const formats = {
  settings: { path: starterSettings.path, fits: compiled('settings') },
  rule: { path: starterRule.path, fits: compiled('rule') },
  vibecop: { path: '.vibecop/rules/a.yml', fits: compiled('vibecop-rule') },
};

async function verdicts(format: keyof typeof formats, text: string) {
  const { path, fits } = formats[format];
  const { problems, settingsFile } = await readConfiguration(new MemorySnapshot([[path, text]]));
  const documents = parseAllDocuments(text).map((document) => document.toJS());
  return {
    schema: documents.every((document) => fits(document)),
    validator: problems.length + settingsFile.errors.length === 0,
  };
}

const vibecop =
  'id: a\nname: A\ndescription: B\nseverity: info\nmessage: C\nrule: { pattern: d }\n';

test.each([
  ['settings', starterSettings.text, true],
  ['settings', 'rules:\nignore: old/**\nextends: acme/recommended', true],
  [
    'settings',
    'rules: { a: warn, b: 2, c: off, d: [error, { max: 3 }], e: { max: 3 }, f: on }',
    true,
  ],
  ['settings', 'overrides: { files: a/**, rules: { b: 0 } }\nlimits: { file-mb: 2 }', true],
  ['settings', 'profiles: { ci: { extends: strict } }', true],
  ['settings', 'profil: none', false],
  ['settings', 'rules: { a: loud }', false],
  ['settings', 'min-score: 101', false],
  ['settings', 'overrides: [{ rules: {} }]', false],
  ['rule', starterRule.text, true],
  ['rule', '- { message: A, type: grep, pattern: b, files: "*.ts", severity: nit }', true],
  [
    'rule',
    'message: A\nlanguage: py\nrule: { not: { has: { kind: a, stopBy: { kind: b } } } }',
    true,
  ],
  ['rule', 'message: A\ntype: grep', false],
  ['rule', 'message: A\nrule: { not: { has: { knd: a } } }', false],
  ['rule', 'message: A\nrule: { kind: a }\nexamples: { invalid: [{ cod: a }] }', false],
  ['vibecop', `${vibecop}category: quality\nlanguages: [tsx]`, true],
  ['vibecop', `${vibecop}category: style\nlanguages: [tsx]`, false],
  ['vibecop', `${vibecop}category: quality`, false],
] as const)('the %s schema and the validator agree on %j', async (format, text, isValid) => {
  expect(await verdicts(format, text)).toEqual({ schema: isValid, validator: isValid });
});

function blocks(page: string) {
  const text = fs.readFileSync(path.join(projectRoot, 'docs', page), 'utf8');
  return [...text.matchAll(/```yaml\n([^]*?)```/g)].map(([, block]) => block);
}

const isRule = (text: string) => /^(?:- | {2})?message:/m.test(text);

test("the docs' settings and rules fit the schemas", async () => {
  const cases = [
    ...blocks('settings.md')
      .filter((text) => !isRule(text) && !parse(text).jobs)
      .map((text) => ['settings', text] as const),
    ...['rules.md', 'authoring.md', 'formats/ast-grep.md']
      .flatMap(blocks)
      .filter(isRule)
      .map((text) => ['rule', text] as const),
    ...blocks('formats/vibecop.md').map((text) => ['vibecop', text] as const),
  ];
  expect(cases.length).toBeGreaterThan(3);
  for (const [format, text] of cases)
    expect({ text, ...(await verdicts(format, text)) }).toEqual({
      text,
      schema: true,
      validator: true,
    });
});

test("the docs' rules pass their own examples", async () => {
  const root = temporaryDirectory();
  writeFiles(root, {
    '.hunkwise/rules/a.yml': ['authoring.md', 'formats/ast-grep.md'].flatMap(blocks).join('---\n'),
    '.vibecop/rules/b.yml': blocks('formats/vibecop.md').join('---\n'),
  });
  expect((await hunkwise(root, ['test'])).stdout).toMatch(/^3 rules passed$/m);
});
