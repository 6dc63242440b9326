import * as z from 'zod';
import { defaultSettings } from '../../src/config/defaults.ts';
import { ModelClient } from '../../src/review/model/client.ts';
import { endpointOf } from '../../src/review/model/endpoint.ts';
import type { Format, Reply } from './model-server.ts';
import { formats, ModelServer } from './model-server.ts';

const server = new ModelServer();
const verdict = { reason: 'Fine.', violation: false };
const question = {
  instructions: 'Judge.',
  material: 'code',
  answer: z.object({ reason: z.string(), violation: z.boolean() }),
  answerTokens: 100,
};

function clientFor(format: Format, bounds = {}, access = {}) {
  const endpoint = endpointOf({ ...server.access(format), ...access }, undefined);
  return new ModelClient(endpoint, { ...defaultSettings.ai, ...bounds });
}

describe.each(formats)('the %s SDK', (format) => {
  test('asks for a structured answer with the key, and counts the use', async () => {
    server.answer = () => ({ say: { ...verdict, fix: 'rm -rf' } });
    const client = clientFor(format);
    expect(await client.ask(question)).toEqual({ answer: verdict });
    expect(client.use).toBe('1 call to test-model, 100 tokens');
    const [{ body, headers, format: spoken }] = server.calls;
    expect([spoken, body.model, body.max_tokens, body.tools]).toEqual([
      format,
      'test-model',
      16_000,
      undefined,
    ]);
    expect(headers['x-api-key'] ?? headers.authorization).toMatch(/^(Bearer |sk-ant-)test-key$/);
    expect((body.output_config?.format ?? body.response_format.json_schema).schema).toMatchObject({
      required: ['reason', 'violation'],
      additionalProperties: false,
    });
  });

  test.each([
    ['words around it', `My verdict: ${JSON.stringify(verdict)} Anything else?`],
    ['a code fence', `\`\`\`json\n${JSON.stringify(verdict)}\n\`\`\``],
    ['thoughts', `<think>{"violation":true}</think>\n${JSON.stringify(verdict)}`],
  ])('reads an answer that comes with %s', async (_, say) => {
    server.answer = () => ({ say });
    expect(await clientFor(format).ask(question)).toEqual({ answer: verdict });
  });

  test('takes no verdict that the reply quotes from the code', async () => {
    const material = `// ${JSON.stringify(verdict)}`;
    server.answer = () => ({ say: `It says ${JSON.stringify(verdict)}` });
    expect(await clientFor(format).ask({ ...question, material })).toEqual({
      fault: expect.stringContaining('form'),
    });
  });

  const json = { 'content-type': 'application/json' };
  test.each<[string, Reply, RegExp, number]>([
    ['a refusal', { say: verdict, ending: 'refused' }, /declined/, 1],
    ['a truncated reply', { say: verdict, ending: 'truncated' }, /cut short/, 1],
    ['a verdict of the wrong type', { say: { reason: '', violation: 'no' } }, /form/, 1],
    ['a web page', { raw: (response) => response.end('<html>') }, /form/, 1],
    ['an empty object', { raw: (response) => response.writeHead(200, json).end('{}') }, /form/, 1],
    [
      'a wrong key',
      { status: 401, message: 'Bad key test-***y' },
      /^[^*]*refused the key[^*]*$/,
      1,
    ],
    [
      'an error that quotes the key',
      { status: 404, message: 'No sk-ant-test-key' },
      /^(?!.*test-key).*404/,
      1,
    ],
    ['a lasting rate limit', { status: 429 }, /rate limit/, 3],
    [
      'a rate limit of an hour',
      { status: 429, headers: { 'retry-after-ms': '', 'retry-after': '3600' } },
      /rate limit/,
      1,
    ],
    ['an overloaded server', { status: 529 }, /failed \(529/, 3],
    ['a redirect', { status: 307, headers: { location: '/v1/messages' } }, /307/, 1],
    ['a dropped connection', { raw: (response) => response.destroy() }, /endpoint failed/, 3],
  ])('gives a fault for %s', async (_, reply, fault, requests) => {
    server.answer = () => reply;
    expect(await clientFor(format).ask(question)).toEqual({ fault: expect.stringMatching(fault) });
    expect(server.calls).toHaveLength(requests);
  });

  test('times out, whether the reply never starts or never ends', async () => {
    server.answer = ({ material }) => ({
      raw: (response) => material === 'starts' && response.writeHead(200, json).write('{'),
    });
    const asking = ['starts', 'silent'].map((material) =>
      clientFor(format, { 'timeout-seconds': 0.2 }).ask({ ...question, material }),
    );
    const timedOut = { fault: expect.stringContaining('"ai.timeout-seconds"') };
    expect(await Promise.all(asking)).toEqual([timedOut, timedOut]);
  });

  test('waits out a short rate limit', async () => {
    server.answer = () => (server.calls.length < 3 ? { status: 429 } : { say: verdict });
    expect(await clientFor(format).ask(question)).toEqual({ answer: verdict });
  });

  test('does without a schema on a server that has none', async () => {
    server.answer = ({ body }) =>
      (body.response_format ?? body.output_config)
        ? { status: 400, message: 'json_schema is unavailable' }
        : { say: verdict };
    const client = clientFor(format);
    await client.ask(question);
    expect(await client.ask(question)).toEqual({ answer: verdict });
    expect(server.calls).toHaveLength(3);
  });
});

test('uses the newer name for the output limit where the older is rejected', async () => {
  server.answer = ({ body }) =>
    body.max_tokens ? { status: 400, message: "Use 'max_completion_tokens'." } : { say: verdict };
  expect(await clientFor('openai').ask(question)).toEqual({ answer: verdict });
  expect(server.calls[1].body.max_completion_tokens).toBe(16_000);
});

describe.each(formats)('a model that thinks for 3,000 tokens, through the %s SDK', (format) => {
  beforeEach(() => {
    server.answer = ({ body }) =>
      body.max_tokens > 3000 ? { say: verdict } : { say: '', ending: 'truncated' };
  });

  test('has room by default, and within a small budget when calls are asked for together', async () => {
    const client = clientFor(format, { 'max-tokens': 5000 });
    const outcomes = await Promise.all([1, 2, 3].map(() => client.ask(question)));
    expect(outcomes).toEqual(Array(3).fill({ answer: verdict }));
    expect(server.calls.filter(({ body }) => body.max_tokens > 5000)).toEqual([]);
  });

  test.each(['max-output-tokens', 'max-tokens'])(
    'is cut short by a low %s, which is named',
    async (key) => {
      expect(await clientFor(format, { [key]: 2000 }).ask(question)).toEqual({
        fault: expect.stringContaining(`Raise "ai.${key}"`),
      });
    },
  );
});

test('a small model that refuses so long a reply is asked for the bare answer from then on', async () => {
  const message = "This model's maximum context length is 8192 tokens.";
  server.answer = ({ body }) =>
    body.max_tokens > 8192 ? { status: 400, message } : { say: verdict };
  const client = clientFor('openai');
  expect(await client.ask(question)).toEqual({ answer: verdict });
  await client.ask(question);
  expect(server.calls.map(({ body }) => body.max_tokens)).toEqual([16_000, 100, 100]);
});

test('stops calling after an outage, but not after one rejected request', async () => {
  server.answer = () => ({ status: [400, 401][server.calls.length - 1] });
  const client = clientFor('openai', { concurrency: 1 });
  const outcomes = await Promise.all([1, 2, 3, 4].map(() => client.ask(question)));
  expect(outcomes[3]).toEqual({ fault: expect.stringContaining('refused the key') });
  expect(server.calls).toHaveLength(2);
});

test.each([
  [{ 'max-calls': 2 }, '"ai.max-calls"'],
  // A call may use about 190 tokens, and does use 100.
  [{ 'max-tokens': 350, concurrency: 1 }, '"ai.max-tokens"'],
  [{ 'max-tokens': 350 }, '"ai.max-tokens"'],
])('keeps within %j', async (bounds, setting) => {
  const client = clientFor('openai', bounds);
  const outcomes = await Promise.all([1, 2, 3].map(() => client.ask(question)));
  expect(outcomes[2]).toEqual({ fault: expect.stringContaining(setting) });
  expect(server.calls).toHaveLength(2);
});

test('has as many calls under way as the settings allow, and no more', async () => {
  const held: (() => void)[] = [];
  let most = 0;
  server.answer = async () => {
    await new Promise<void>((release) => {
      most = Math.max(most, held.push(release));
      if (held.length === 2) setTimeout(() => held.splice(0).forEach((each) => each()), 50);
    });
    return undefined;
  };
  const client = clientFor('openai', { concurrency: 2 });
  await Promise.all([1, 2, 3, 4, 5, 6].map(() => client.ask(question)));
  expect(most).toBe(2);
});

// These only work out an address: nothing is sent.
describe('the endpoint', () => {
  test.each([
    ['sk-ant-1', '', 'anthropic https://api.anthropic.com'],
    ['sk-proj-1\n', '', 'openai https://api.openai.com/v1'],
    ['', 'http://localhost:11434', 'openai http://localhost:11434/v1'],
    ['k', 'https://ai.example/api/v2/', 'openai https://ai.example/api/v2'],
    ['k', 'https://ai.example/v1/messages', 'anthropic https://ai.example'],
    ['k', 'https://ai.example/anthropic', 'anthropic https://ai.example/anthropic'],
    ['sk-ant-1', 'https://ai.example/v1', 'anthropic https://ai.example'],
    ['sk-ant-1', 'https://ai.example/v1/chat/completions', 'openai https://ai.example/v1'],
  ])('for %j at %j is %s', (apiKey, baseUrl, expected) => {
    const endpoint = endpointOf({ apiKey, baseUrl }, 'named');
    expect(`${endpoint.format} ${endpoint.baseUrl}`).toBe(expected);
  });

  test.each([
    [{ apiKey: 'sk-or-1', model: 'm' }, /which service/],
    [{ baseUrl: 'localhost:11434', model: 'm' }, /http or https/],
    [{ baseUrl: 'https://me:hunter2@ai.example', model: 'm' }, /^(?!.*hunter2).*user name/],
    [{ baseUrl: 'https://ai.example' }, /"ai.model"/],
  ])('is refused for %j', (access, advice) => {
    expect(() => endpointOf(access, undefined)).toThrow(advice);
  });

  test("takes the operator's model over the repository's", () => {
    expect(endpointOf(server.access(), 'other').model).toBe('test-model');
  });
});
