import fs from 'node:fs';
import path from 'node:path';
import { sampleRules } from '../../src/authoring/refresh/guide.ts';
import { check, hunkwise } from '../support/cli.ts';
import { lines } from '../support/in-memory.ts';
import type { Files } from '../support/repository.ts';
import { Repository } from '../support/repository.ts';
import type { Call, Reply } from './model-server.ts';
import { ModelServer } from './model-server.ts';

const server = new ModelServer();

const grep = (word: string, invalid = `${word}(1)`) =>
  JSON.stringify({
    ...{ type: 'grep', pattern: `\\b${word}\\(`, fix: 'gone(', id: '../elsewhere' },
    examples: { valid: ['toast(1)'], invalid: [invalid] },
  });
const aiCheck = { contentPattern: 'catch', question: 'Is the error dropped?' };

/** A model for notes whose conventions read "- id: words". `drafts` gives its attempts at each id. */
function modelWith(drafts: Record<string, object | object[]>) {
  return ({ material }: Call): Reply => {
    if (material.startsWith('Notes:')) {
      const conventions = [...material.matchAll(/^(\d+): - (([^:]+): .*)$/gm)].map(
        ([, line, statement, id]) => ({ id, line: +line, endLine: +line, statement }),
      );
      return { say: { conventions } };
    }
    const attempts = [drafts[/^Convention: ([^:]+)/.exec(material)[1]] ?? {}].flat();
    const draft = material.includes('was rejected') ? attempts.at(-1) : attempts[0];
    const blank = {
      hint: '',
      files: [],
      ignores: [],
      deterministic: '',
      contentPattern: '',
      question: '',
    };
    return { say: { message: 'Not so.', severity: 'error', ...blank, ...draft } };
  };
}

class Team extends Repository {
  constructor(files: Files) {
    super({ '.hunkwise/config.yml': 'profile: none\nignore: [old/**]\n', ...files });
  }

  async refresh(args: string[] = [], input = '', env: object = server.environment('anthropic')) {
    server.calls = [];
    return hunkwise(this.root, ['refresh', ...args], { env: { ...env }, input });
  }

  rule = (id: string) => this.read(`.hunkwise/rules/${id}.yml`);

  get rules(): string[] {
    const directory = path.join(this.root, '.hunkwise/rules');
    return fs.existsSync(directory) ? fs.readdirSync(directory).sort() : [];
  }
}

test('takes each convention down the ladder, from every source, and the rules then work', async () => {
  const token = ['ghp', 'Zq8Lm2Xw9Rt4Vb7Nc1Ks5Hd3Jf6Gy0PaUeWi'].join('_');
  const team = new Team({
    'CLAUDE.md': lines(
      '# Style',
      `Log in with ${token}.`,
      '- no-alert: Never.',
      '- mended: Never.',
    ),
    'AGENTS.md': lines('# Style', '- no-alert: Never.'),
    '.cursor/rules/a/b.mdc': lines('- no-examples: Never.'),
    '.claude/rules/web/style.md': lines('- bad-pattern: Be plain.'),
    '.github/copilot-instructions.md': lines('- fails-examples: Handle errors.'),
    '.caliper/conventions.md': lines('- ../Plain Names: Use whole words.'),
    'a.js': lines('alert(1);', 'alert(2);'),
    'old/b.js': lines('alert(3);'),
  });
  server.answer = modelWith({
    'no-alert': { deterministic: grep('alert') },
    mended: [{ deterministic: 'type: [' }, { deterministic: grep('prompt') }],
    'fails-examples': { deterministic: grep('swallow', 'other()'), ...aiCheck },
    'no-examples': { deterministic: 'type: grep\npattern: x' },
    'bad-pattern': { ...aiCheck, contentPattern: '(' },
  });
  const { code, stdout } = await team.refresh(['--trace']);
  expect(stdout).toBe(
    lines(
      'written   no-alert (CLAUDE.md:3): grep, 2 findings in the repository',
      'written   mended (CLAUDE.md:4): grep, 0 findings in the repository',
      'written   fails-examples (.github/copilot-instructions.md:1): ai-check (the deterministic rule was rejected: invalid example 1 did not match)',
      'written   plain-names (.caliper/conventions.md:1): convention',
      'written   no-examples (.cursor/rules/a/b.mdc:1): convention (the deterministic rule was rejected: It needs at least one valid and one invalid example.)',
      'written   bad-pattern (.claude/rules/web/style.md:1): convention',
      'Rules: 6 written. Model use: 15 calls to test-model, 1,500 tokens.',
    ),
  );
  expect(code).toBe(0);
  expect(team.rule('no-alert')).toContain('(CLAUDE.md:3)');
  expect(team.rule('no-alert')).not.toMatch(/gone|elsewhere/);
  expect(JSON.parse(team.read('.hunkwise/refresh-trace.json'))).toHaveLength(15);
  expect(JSON.stringify(server.calls)).not.toContain('Zq8Lm2');

  team.commit({ '.hunkwise/refresh-trace.json': null });
  const checked = await check(team.write({ 'new.js': 'alert(4);\n' }).root);
  expect(checked.found).toEqual(['new.js:1 no-alert']);
  expect(checked.stderr).not.toContain('warning');

  const again = await team.refresh([], '', {});
  expect([again.code, again.stdout]).toEqual([0, 'Rules: 6 unchanged. Model use: no call.\n']);
  expect(team.git('status', '--short')).toBe('?? new.js');
});

test('each sample that the model is shown loads and passes its examples', async () => {
  const samples = Object.values(sampleRules);
  const team = new Team({ 'CLAUDE.md': lines(...samples.map((_, index) => `- r${index}: So.`)) });
  server.answer = modelWith(
    Object.fromEntries(samples.map((deterministic, index) => [`r${index}`, { deterministic }])),
  );
  const { stdout } = await team.refresh();
  expect(stdout).not.toContain('rejected');
  expect(stdout).toContain(`${samples.length - 1} written, 1 waiting.`);
});

test('follows edits to the source, and never overwrites what people wrote or edited', async () => {
  const ids = ['moves', 'reworded', 'dropped', 'edited', 'edited-dropped', 'deleted', 'taken'];
  const notes = (names: string[]) => lines(...names.map((id) => `- ${id}: Do so.`));
  const own = 'type: grep\npattern: mine\nmessage: Mine.\n';
  const team = new Team({ 'CLAUDE.md': notes(ids), '.hunkwise/rules/taken.yml': own });
  server.answer = modelWith({});
  await team.refresh();
  const edit = (id) => team.rule(id).replace('Not so.', 'In our words.');
  const edited = edit('edited');
  team.write({
    '.hunkwise/rules/edited.yml': edited,
    '.hunkwise/rules/edited-dropped.yml': edit('edited-dropped'),
    '.hunkwise/rules/deleted.yml': null,
    '.hunkwise/rules/moves.yml': team.rule('moves').replaceAll('\n', '\r\n'),
    'CLAUDE.md': `Hello.\n- reworded: Do otherwise.\n- edited: Anew.\n${notes(['moves', 'deleted', 'taken'])}`,
  });

  const { stdout } = await team.refresh();
  expect(server.calls).toHaveLength(2);
  expect(stdout).toContain('1 written, 1 edited, 2 unchanged, 1 left out, 1 removed, 1 orphaned.');
  expect(team.rules).toEqual(
    ['edited-dropped', 'edited', 'moves', 'reworded', 'taken-2', 'taken'].map((id) => `${id}.yml`),
  );
  expect(team.rule('moves')).toContain('(CLAUDE.md:4)');
  expect(team.rule('reworded')).toContain('Do otherwise.');

  await team.refresh(['--force']);
  expect(server.calls).toHaveLength(5);
  expect(team.rules).toEqual(expect.arrayContaining(['deleted.yml', 'taken-2.yml']));
  expect([team.rule('edited'), team.rule('taken')]).toEqual([edited, own]);
});

test('leaves alone a file that someone writes while the model is at work', async () => {
  const team = new Team({ 'CLAUDE.md': '- late: Do so.\n' });
  server.answer = (call) => {
    if (call.material.startsWith('Convention'))
      team.write({ '.hunkwise/rules/late.yml': '# Mine' });
    return modelWith({})(call);
  };
  await team.refresh();
  expect(team.rule('late')).toBe('# Mine');
});

test('a command waits for a yes, is never run, and an answer costs no call', async () => {
  const team = new Team({ 'CLAUDE.md': lines('- first: Run it.', '- second: Run it.') });
  const command = { deterministic: 'type: command\ncommand: git tag ran' };
  server.answer = modelWith({ first: command, second: command });
  expect((await team.refresh([], 'y\ny\n')).stdout).toContain('2 waiting');
  expect((await team.refresh(['--interactive'])).stdout).toContain('2 waiting');
  expect(team.rules).toEqual([]);

  const { stderr } = await team.refresh(['--interactive'], '\nwhat\ny\n');
  expect(stderr).toMatch(/> - first: Run it\.[^]*command: git tag ran[^]*\[y\/N\]/);
  expect([team.rules, server.calls, team.git('tag')]).toEqual([['second.yml'], [], '']);
  expect((await team.refresh(['--interactive'], 'y\n')).stdout).toContain(
    '1 left out, 1 unchanged',
  );
});

test('--interactive keeps other rules on Enter, and drops them on "n"', async () => {
  const team = new Team({ 'CLAUDE.md': lines('- first: Do so.', '- second: Do so.') });
  server.answer = modelWith({});
  await team.refresh(['--interactive'], '\nn\n');
  expect(team.rules).toEqual(['first.yml']);
});

test('a failure loses nothing, and the next run does only what is left', async () => {
  const team = new Team({ 'CLAUDE.md': '- old: Do so.\n' });
  const model = (server.answer = modelWith({}));
  await team.refresh();
  team.write({ 'CLAUDE.md': lines('- first: Do so.', '- second: Do so.') });

  server.answer = () => ({
    say: { conventions: [{ id: 'a', line: 9, endLine: 9, statement: 'So.' }] },
  });
  expect(await team.refresh()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('cited a line'),
  });
  server.answer = (call) =>
    call.material.startsWith('Convention: second')
      ? { say: '{', ending: 'truncated' }
      : model(call);
  expect(await team.refresh()).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('CLAUDE.md:2'),
  });
  expect(team.rules).toEqual(['first.yml', 'old.yml']);

  server.answer = model;
  await team.refresh();
  expect([team.rules, server.calls.length]).toEqual([['first.yml', 'second.yml'], 1]);
});

test.each<[string, Files, string]>([
  ['no source', {}, 'no conventions to read'],
  ['no model', { 'AGENTS.md': '- a: So.' }, 'HUNKWISE_AI_API_KEY'],
  ['a damaged record', { 'AGENTS.md': 'So.', '.hunkwise/refresh.json': '<<<' }, 'is damaged'],
])('with %s it says what to do, and writes nothing', async (_, files, advice) => {
  const team = new Team(files);
  const { code, stderr } = await team.refresh([], '', {});
  expect([code, stderr]).toEqual([2, expect.stringContaining(advice)]);
  expect(team.git('status', '--short')).toBe('');
});

test('copes with the drafts of a model that is not held to the schema', async () => {
  const team = new Team({ 'CLAUDE.md': lines('- as-json: Never.', '- fenced: Never.') });
  const sparse = { hint: undefined, ignores: undefined, question: null, files: '**/*.js' };
  server.answer = modelWith({
    'as-json': { ...sparse, deterministic: JSON.parse(grep('alert')) },
    fenced: { ...sparse, deterministic: `\`\`\`yaml\n${grep('prompt')}\n\`\`\`` },
  });
  const { stdout } = await team.refresh();
  expect(stdout).toMatch(/as-json \(CLAUDE.md:1\): grep[^]*fenced \(CLAUDE.md:2\): grep/);
  // Strict servers take only a schema in which every field is required.
  const { schema } = server.calls.at(-1).body.output_config.format;
  expect(schema.required).toEqual(Object.keys(schema.properties));
  expect(schema.properties.deterministic).toEqual({ type: 'string' });
});

test('says in a sentence what the set-up lacks', async () => {
  const env = { ...server.environment('openai'), HUNKWISE_AI_MODEL: '' };
  expect(await new Team({ 'CLAUDE.md': '- a: Never.\n' }).refresh([], '', env)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/set-up is incomplete: no model is named\. .*\.\n$/),
  });
});
