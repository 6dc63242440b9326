import { found, review } from '../support/in-memory.ts';

const sources = (directory: string, line: string) =>
  Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [
      `${directory}/m${at}.ts`,
      `${line}\n${'work();\n'.repeat(29)}`,
    ]),
  );
const files = { ...sources('web', 'work();'), ...sources('server', 'console.log(job);') };
const call = 'console.log(cart);\n';

async function withSettings(settings: string, code = call) {
  return found(await review({ ...files, '.hunkwise/config.yml': settings }, { 'web/a.ts': code }));
}

test('the default reports it where the base keeps it out, and says so', async () => {
  const edits = { 'web/a.vue': `<script>\n${call}</script>\n`, 'server/a.ts': call };
  const { findings } = await review(files, edits);
  expect(findings).toMatchObject([
    {
      path: 'web/a.vue',
      line: 2,
      severity: 'warning',
      message: expect.stringContaining(
        'web/ keeps such output out: a sample of 30 files has 0 calls',
      ),
    },
  ]);
});

test('a file that already logs with the console is left alone', async () => {
  const logging = { ...files, 'web/jobs.ts': 'console.log(job);\n'.repeat(5) };
  const edits = { 'web/jobs.ts': logging['web/jobs.ts'] + call };
  expect(found(await review(logging, edits))).toEqual([]);
});

test('where the base logs messages, only a look at a value is reported', async () => {
  const logging = sources('server', 'console.log("[jobs] The job has started", id);');
  const probes = ['cart', '"cart", cart', '{ cart }', '"asdf"', '"[DEBUG] got this far"'];
  const logs = ['"Saved the cart", id', '"Done"', '"[cart]", id', 'message', '""', 'error'];
  const code = [...probes, ...logs].map((each) => `console.log(${each});\n`).join('');
  const { findings } = await review(logging, { 'server/a.ts': code });
  expect(findings.map(({ line }) => line)).toEqual([1, 2, 3, 4, 5]);
  expect(findings[0].message).toContain('server/ logs messages, but keeps such output out');
});

test('printing errors is no habit of printing', async () => {
  const base = sources('server', 'job.on("error", (error) => console.log(error));');
  expect(found(await review(base, { 'server/a.ts': call }))).toEqual([
    'server/a.ts:1 quality/debug-output',
  ]);
});

test('a call that only moved is old', async () => {
  const body = `export function show(cart) {\n  ${call}  render(cart);\n}\n`;
  const edits = { 'web/old.ts': 'work();\n', 'web/m1.ts': body };
  expect(found(await review({ ...files, 'web/old.ts': `work();\n${body}` }, edits))).toEqual([]);
});

test('what a team says about console-log-debugging holds', async () => {
  const [wide, own] = ['console-log-debugging', 'quality/debug-output'];
  expect(await withSettings(`rules: { ${wide}: error }`)).toEqual([`web/a.ts:1 ${wide}`]);
  expect(await withSettings('profile: strict')).toEqual([`web/a.ts:1 ${wide}`]);
  expect(await withSettings(`rules: { ${wide}: off }`)).toEqual([]);
  expect(await withSettings(`rules: { ${wide}: off, ${own}: on }`)).toEqual([`web/a.ts:1 ${own}`]);
  expect(await withSettings('{}', `// hunkwise-ignore-next-line ${wide}\n${call}`)).toEqual([]);
  expect(await withSettings('{}', `// eslint-disable-next-line no-console\n${call}`)).toEqual([]);
});
