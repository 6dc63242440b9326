import { stringify } from 'yaml';
import { languageOf } from '../../src/engine/languages.ts';
import { grammarLanguages } from '../../src/rules/ast-grep/languages.ts';
import { check, hunkwise } from '../support/cli.ts';
import { found, review } from '../support/in-memory.ts';
import { described, project, theirs } from './command-line.ts';
import { samples, textOf } from './language-samples.ts';

const all = Object.entries(samples).map(([extension, sample]) => {
  const path = `src/a.${extension}`;
  return { ...sample, path, language: languageOf(path) };
});
const byPath = (text) => Object.fromEntries(all.map((each) => [each.path, text(each)]));

function rules(suffix, fields) {
  return Object.fromEntries(
    all.map((each) => {
      const { name } = each.language;
      return [name + suffix, { language: name, rule: { pattern: each.pattern }, ...fields(each) }];
    }),
  );
}

test('every grammar has a sample', () => {
  const others = grammarLanguages.filter(({ script }) => !script);
  expect(new Set(all.map(({ language }) => language))).toEqual(new Set(others));
});

test('each language finds and fixes what the command line does', async () => {
  const defined = {
    ...rules('', ({ fix }) => ({ fix })),
    ...rules('-kind', ({ kind }) => ({ rule: { kind } })),
  };
  const root = project(
    defined,
    byPath((each) => textOf(each, each.matches)),
  );
  const { messages, stderr } = await check(root, ['--all', '--no-cache']);
  expect(stderr).toBe('');
  expect(described(messages)).toEqual(theirs(root));
  expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(Object.keys(defined)));
});

test('in each language only the new match is reported, and a comment suppresses one', async () => {
  const documents = Object.entries(rules('', () => ({ message: 'Found.' }))).map(([id, rule]) =>
    stringify({ id, ...rule }),
  );
  const base = {
    '.hunkwise/config.yml': 'profile: none',
    '.hunkwise/rules/all.yml': documents.join('---\n'),
    ...byPath((each) => textOf(each, [each.matches[0]])),
  };
  const added = await review(
    base,
    byPath((each) => textOf(each, each.matches.toReversed())),
  );
  const lineOf = ({ file }) => file.split('MATCH')[0].split('\n').length;
  expect(found(added).sort()).toEqual(
    all.map((each) => `${each.path}:${lineOf(each)} ${each.language.name}`).sort(),
  );

  const suppressed = await review(
    base,
    byPath((each) => {
      const [{ open, close = '' }] = each.language.comments.forms;
      const comment = `${open} hunkwise-ignore-next-line ${each.language.name} ${close}`;
      return textOf(each, [comment, ...each.matches.toReversed()]);
    }),
  );
  expect(found(suppressed)).toEqual([]);
  expect(suppressed.suppressionsAdded).toHaveLength(all.length);
});

test('in each language a fix is applied, unless it breaks the syntax', async () => {
  const examples = (each) => ({
    message: 'Found.',
    examples: { invalid: [textOf(each, each.matches)] },
  });
  const defined = {
    ...rules('', (each) => ({ ...examples(each), fix: each.fix })),
    ...rules('-broken', (each) => ({ ...examples(each), fix: each.breaking ?? each.fix })),
  };
  const documents = Object.entries(defined).map(([id, rule]) => stringify({ id, ...rule }));
  const root = project({}, { '.hunkwise/rules/all.yml': documents.join('---\n') });
  const { stdout } = await hunkwise(root, ['test']);
  for (const { language, breaking } of all) {
    expect(stdout).toContain(`✓ ${language.name}:`);
    if (breaking)
      expect(stdout).toMatch(new RegExp(`✗ ${language.name}-broken\\b.*\\s*.*syntax error`));
  }
});

test('code that a grammar cannot read is no syntax error, and the rest of its file is searched', async () => {
  const rule = 'language: c\nmessage: Found.\nrule: { pattern: "gets($A);" }';
  const report = await review(
    { '.hunkwise/rules/no-gets.yml': rule },
    { 'a.c': 'EXPORT_API(int) odd(void) NO_THROW;\nvoid run(void) {\n  gets(line);\n}\n' },
  );
  expect(found(report)).toEqual(['a.c:3 no-gets']);
});

test('a key that ast-grep passes over costs no rule, and validate names it', async () => {
  const rule = { kind: 'number', inside: { kind: 'array', stopby: 'end' } };
  const root = project({ stray: { rule } }, { 'src/a.ts': 'use([1, [f(2)]]);\n' });
  const { messages } = await check(root, ['--all']);
  expect(messages).toHaveLength(1);
  expect(described(messages)).toEqual(theirs(root));
  const { stdout } = await hunkwise(root, ['validate']);
  expect(stdout).toContain('"stopby" is ignored, as in ast-grep. Did you mean "stopBy"?');
});
