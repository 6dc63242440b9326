import { appEnvironment, RunningApp } from '../app/running-app.ts';
import { bad, base, reviewed } from '../app/samples.ts';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { ModelServer } from '../model/model-server.ts';
import { reviewPull } from '../support/action.ts';
import { hunkwise } from '../support/cli.ts';
import { behindProxy, startProxy } from '../support/proxy.ts';
import { temporaryDirectory } from '../support/repository.ts';

const { github } = await sharedFakeGitHub();
const model = new ModelServer();
const proxy = await startProxy();
beforeEach(() => void proxy.seen.splice(0));
afterAll(() => proxy.close());

// With NODE_OPTIONS, a connection to any other name than 127.0.0.1 is refused before it is looked up.
const { NODE_OPTIONS } = appEnvironment(github);
const env = {
  NODE_OPTIONS,
  http_proxy: `http://ada:p%40ss@${proxy.host}`,
  GITHUB_API_URL: behindProxy(github.url),
  GITHUB_GRAPHQL_URL: undefined,
};
const judged = {
  '.hunkwise/config.yml': 'profile: none\n',
  '.hunkwise/rules/judged.yml':
    'type: ai-check\nmessage: Do not swallow errors.\ncontentPattern: catch\nquestion: Is the error dropped?\n',
};
const swallows = { 'a.ts': 'try { one(); } catch { swallow(); }\n' };

test.each([
  ['through it', behindProxy, 1],
  ['directly, on loopback', (url: string) => url, 0],
])(
  "the Action reaches GitHub through the runner's proxy, and a model %s",
  async (_, route, proxied) => {
    const inputs = { 'ai-base-url': route(model.url), 'ai-model': 'test-model' };
    const run = await reviewPull(github, judged, swallows, { env, inputs });
    expect(run.found).toEqual(['a.ts:1 judged']);
    expect(proxy.seen).toHaveLength(github.requests().length + proxied);
    expect(proxy.seen[0].authorization).toBe(`Basic ${btoa('ada:p@ss')}`);
  },
);

test('the app sends every request through it, from the server and from a job process', async () => {
  const app = await RunningApp.serve(github, { ...env, GHE_HOST: undefined });
  try {
    const check = await reviewed(github, app, await github.openPull(base, bad));
    expect(check.conclusion).toBe('failure');
    expect(proxy.seen).toHaveLength(github.requests().length);
  } finally {
    await app.stop('SIGKILL');
  }
});

describe('hunkwise review', () => {
  const review = (more: object) =>
    hunkwise(temporaryDirectory(), ['review', 'acme/any#1'], {
      env: { ...env, GITHUB_TOKEN: 'unused', ...more },
    });
  const secure = { GITHUB_API_URL: env.GITHUB_API_URL.replace('http:', 'https:') };

  test.concurrent('asks for a tunnel for HTTPS, and names the proxy that refuses it', async () => {
    const { stderr } = await review({ ...secure, HTTPS_PROXY: `http://${proxy.host}` });
    expect(stderr).toContain(`through the proxy ${proxy.host}: Proxy response (403)`);
  });

  test.concurrent('goes around it for a host in NO_PROXY', async () => {
    const { stderr } = await review({ NO_PROXY: 'example.test, behind-proxy.localhost' });
    expect(stderr).toContain('A test may not reach behind-proxy.localhost');
  });

  test.concurrent('names a variable that it cannot use, without its value', async () => {
    const { stderr } = await review({ ...secure, HTTPS_PROXY: `socks5://a:hidden@${proxy.host}` });
    expect(stderr).toContain('HTTPS_PROXY is not valid');
    expect(stderr).not.toContain('hidden');
  });
});
