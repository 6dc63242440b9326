import { builtInSpecs } from '../../src/config/built-ins.ts';
import { detectorRules } from '../../src/config/dialects/vibecop/detectors.ts';
import { found, review, withPullRequest } from '../support/in-memory.ts';

const code = { 'a.ts': 'eval(location.hash);\n' };

test("each detector's id is an alias of a built-in rule", () => {
  const aliases = new Map(builtInSpecs().map(({ id, aliases }) => [id, aliases]));
  for (const [detector, ruleIds] of Object.entries(detectorRules)) {
    expect([...aliases.keys()]).toEqual(expect.arrayContaining(ruleIds));
    expect(aliases.get(ruleIds[0])).toContain(detector);
  }
});

test('a detector that .vibecop.yml turns off turns its built-in rule off', async () => {
  expect(found(await review({}, code))).toEqual(['a.ts:1 security/eval-usage']);
  const settings = 'rules: { dynamic-code-exec: { severity: "off" } }';
  expect(found(await review({ '.vibecop.yml': settings }, code))).toEqual([]);
});

test("god-function's limits go to the rules that measure each", async () => {
  const settings = 'rules: { god-function: { severity: warning, maxLines: 2, maxParams: 1 } }';
  const report = await review(
    { '.vibecop.yml': settings },
    { 'a.ts': 'export function add(a, b) {\n  return a + b;\n}\n' },
  );
  expect(found(report).sort()).toEqual([
    'a.ts:1 quality/function-too-long',
    'a.ts:1 quality/too-many-params',
  ]);
});

test('a detector with no counterpart is named, where it is set', async () => {
  const files = { '.vibecop.yml': 'rules:\n  sql-injection: "off"\n  sleepy-test: error\n' };
  const notes = await withPullRequest(files, {}, {}, async ({ config }) => config.validationNotes);
  expect(notes).toMatchObject([{ line: 3, message: expect.stringContaining('"sleepy-test"') }]);
});
