import { branch, check, hunkwise } from '../support/cli.ts';

const settings = '.hunkwise/config.yml';
const certain =
  'export function signOut(userId) {\n  return db.query("DELETE FROM sessions");\n}\n';
const doubtful = 'export function expire() {\n  return db.query("DELETE FROM sessions");\n}\n';
const rule = 'db/delete-without-where';
const certainLogs = {
  [settings]: 'rules: { console-log-debugging: { severity: warning, only-certain: true } }',
};
const password = 'm3' + 'Xw!p95d';

describe('which settings show a doubtful finding', () => {
  it.each<[string, string[], number[]]>([
    ['', [], [2]],
    ['profile: lenient', [], [2]],
    ['profiles: { ours: { extends: moderate } }\nprofile: ours', [], [2]],
    [`rules: { ${rule}: { scope: files } }`, [], [2]],
    [`rules: { ${rule}: { severity: warning, only-certain: true } }`, [], [2]],
    [`rules: { ${rule}: { only-certain: true } }`, ['--rule', rule], [2]],
    [`profile: strict\nrules: { ${rule}: { only-certain: true } }`, [], [2]],
    [`overrides: [{ files: [lib/**], rules: { ${rule}: error } }]`, [], [2]],
    ['profile: strict', [], [2, 5]],
    ['', ['--rule', rule], [2, 5]],
    [`rules: { ${rule}: error }`, [], [2, 5]],
    [`rules: { ${rule}: { only-certain: no } }`, [], [2, 5]],
    ['categories: { database: on }', [], [2, 5]],
    [`overrides: [{ files: [src/**], rules: { ${rule}: error } }]`, [], [2, 5]],
  ])('%j with %j', async (text, args, lines) => {
    const { root } = branch({ [settings]: text }, { 'src/a.ts': certain + doubtful });
    const { messages } = await check(root, args);
    expect(messages.filter(({ ruleId }) => ruleId === rule).map(({ line }) => line)).toEqual(lines);
  });

  it('gives the certain passwords, focused tests and idle assertions by default', async () => {
    const files = {
      'src/db.ts': `export const password = "${password}";\nexport const DEFAULT_PASSWORD = "${password}x";\n`,
      'src/release.ts': `publish("gh${'p_'}R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW");\n`,
      'src/sum.test.ts': 'it.only("adds", () => {\n  expect(sum === 3);\n  expect(true);\n});\n',
    };
    const token = 'src/release.ts:1 security/hardcoded-secret';
    expect((await check(branch({ a: '' }, files).root)).found).toEqual([
      'src/db.ts:1 security/hardcoded-secret',
      token,
      'src/sum.test.ts:1 testing/focused-test',
      'src/sum.test.ts:2 testing/constant-assertion',
      'src/sum.test.ts:3 testing/constant-assertion',
    ]);
  });

  it('refuses an only-certain that is not true or false', async () => {
    const { root } = branch({ [settings]: `rules:\n  ${rule}: { only-certain: 3 }` }, { a: '' });
    const { code, stderr } = await hunkwise(root, ['check']);
    expect(code).toBe(2);
    expect(stderr).toMatch(/config\.yml:2.*only-certain/);
  });

  it('tells which form of a rule runs', async () => {
    const { root } = branch({ [settings]: 'rules: { use-isnan: error }' }, { a: '' });
    expect((await hunkwise(root, ['rules', rule])).stdout).toContain(
      'only certain findings; set `only-certain: false`',
    );
    expect((await hunkwise(root, ['rules', 'use-isnan'])).stdout).not.toContain('only certain');
  });
});

describe('a doubtful finding in a change', () => {
  it('does not hide a certain copy of itself', async () => {
    const { root } = branch({ 'src/a.ts': doubtful }, { 'src/a.ts': doubtful + certain });
    expect((await check(root)).found).toEqual([`src/a.ts:5 ${rule}`]);
  });

  it('is new when an edit elsewhere makes it certain', async () => {
    const dump = 'export function save(order) {\n  console.log(order);\n  write(order);\n}\n';
    const { root } = branch(
      { ...certainLogs, 'src/a.ts': `${dump}console.log("The shop is now open");\n` },
      { 'src/a.ts': dump },
    );
    expect((await check(root)).found).toEqual(['src/a.ts:2 console-log-debugging']);
  });

  it('is new when its file moves to where it is certain', async () => {
    const code = `export const password = "${password}";\n`;
    const { root } = branch(
      { 'dev/login.ts': code },
      { 'dev/login.ts': null, 'src/login.ts': code },
    );
    expect((await check(root)).found).toEqual(['src/login.ts:1 security/hardcoded-secret']);
  });

  it('is not fixed', async () => {
    const code =
      'export function close(id) {\n  console.log(id);\n  end(id);\n  console.log("Closed");\n}\n';
    const { root } = branch(certainLogs, { 'src/a.ts': code });
    const { stdout } = await hunkwise(root, ['check', '--fix', '--dry-run']);
    expect(stdout.match(/^- .*/gm)).toEqual(['-  console.log(id);']);
  });

  it('is still masked, if it is a secret', async () => {
    const code = `export const DEFAULT_PASSWORD = "${password}"; eval(input);\n`;
    const { root } = branch({ a: '' }, { 'src/a.ts': code });
    const { stdout } = await hunkwise(root, ['check']);
    expect(stdout).toContain('DEFAULT_PASSWORD');
    expect(stdout).not.toContain('security/hardcoded-secret');
    expect(stdout).not.toContain(password);
  });
});
