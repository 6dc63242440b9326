import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { FakeGitHub } from '../fake-github/index.ts';
import { node24 } from '../support/action.ts';
import { baseEnvironment, projectRoot, runNode } from '../support/cli.ts';
import { Repository, temporaryDirectory } from '../support/repository.ts';

/** With the user's registry settings, and without those of the `npm test` that started this. */
function npm(cwd: string, ...args: string[]): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name),
    ),
  );
  return execFileSync('npm', args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const sources = {
  'npm pack': () => {
    const destination = temporaryDirectory();
    npm(projectRoot, 'pack', '--pack-destination', destination);
    return path.join(destination, fs.readdirSync(destination)[0]);
  },
  // This installs the last commit, and not the working tree.
  'a git URL': () => `git+${pathToFileURL(projectRoot).href.replace(/\/$/, '')}`,
};

const consumer = `
import { checkText, defineRule, type Finding } from 'hunkwise';

export const rule = defineRule({ meta: {}, create: (context) => ({ DebuggerStatement: (node) => context.report({ node, message: 'No.' }) }) });
const findings: Finding[] = (await checkText('eval(input);', { path: 'b.ts' })).findings;
// @ts-expect-error a line is a number
const line: string = findings[0].line;
console.log(findings[0].ruleId, line);
`;

describe.each(Object.keys(sources))('installed from %s into an empty project', (source) => {
  let project: Repository;
  const bin = () => path.join(project.root, 'node_modules/.bin/hunkwise');

  beforeAll(() => {
    project = new Repository({
      'package.json': '{ "private": true }\n',
      '.gitignore': 'node_modules\n',
    });
    npm(project.root, 'install', '--prefer-offline', '--no-audit', '--no-fund', sources[source]());
  }, 600_000);

  test('hunkwise check works', async () => {
    project.write({ 'a.ts': 'eval(input);\n' });
    expect(await runNode(project.root, ['check'], { node: bin() })).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/a\.ts:1:1[^]*security\/eval-usage/),
    });
  });

  test('the typed API compiles strictly, and runs', async () => {
    project.write({ 'use.mts': consumer });
    const tsc = path.join(projectRoot, 'node_modules/typescript/bin/tsc');
    expect(
      await runNode(project.root, [
        tsc,
        '--strict',
        '--module',
        'nodenext',
        '--target',
        'es2022',
        'use.mts',
      ]),
    ).toMatchObject({ code: 0, stdout: '' });
    expect((await runNode(project.root, ['use.mjs'])).stdout).toBe('security/eval-usage 1\n');
  });

  test('hunkwise serve starts, is healthy, and stops when asked', async () => {
    const [github, port] = await Promise.all([FakeGitHub.start(), freePort()]);
    const env = {
      ...baseEnvironment,
      APP_ID: `${github.app.id}`,
      PRIVATE_KEY: github.app.privateKey,
      WEBHOOK_SECRET: github.webhooks.secret,
      HOST: '127.0.0.1',
      PORT: `${port}`,
      GHE_HOST: new URL(github.url).host,
      GHE_PROTOCOL: 'http',
    };
    const server = spawn(bin(), ['serve'], { cwd: project.root, env, stdio: 'ignore' });
    const exited = once(server, 'exit');
    let status;
    try {
      for (let tries = 0; status !== 200 && server.exitCode === null && tries < 600; tries++) {
        await setTimeout(100);
        status = (await fetch(`http://127.0.0.1:${port}/healthz`).catch(() => undefined))?.status;
      }
    } finally {
      server.kill('SIGTERM');
      await exited;
      await github.close();
    }
    expect([status, server.exitCode]).toEqual([200, 0]);
  });
});

describe("the README's install", () => {
  const readme = fs.readFileSync(path.join(projectRoot, 'README.md'), 'utf8');
  const [, command] = /`([^`]*npm install [^`]*github:OWNER\/hunkwise)`/.exec(readme)!;

  test.each([10, 11, 12])(
    'works under npm %i',
    (major) => {
      const tools = temporaryDirectory();
      npm(tools, 'install', '--prefix', tools, '--ignore-scripts', '--no-audit', `npm@${major}`);
      const project = new Repository({ 'package.json': '{ "private": true }\n' });
      const folders = [
        path.join(tools, 'node_modules/.bin'),
        path.dirname(node24),
        process.env.PATH,
      ];
      const script = [
        'npm --version',
        command.replace('github:OWNER/hunkwise', sources['a git URL']()),
        // The setting must outlast the first command, for everyone else on the team.
        major >= 12 ? 'npm ci' : '',
        'node_modules/.bin/hunkwise --version',
      ];
      const output = execFileSync('sh', ['-ec', script.join('\n')], {
        cwd: project.root,
        encoding: 'utf8',
        env: {
          // Not even npm's other settings: one of them could be what lets the install through.
          ...Object.fromEntries(
            Object.entries(process.env).filter(
              ([name]) => !/^npm_(?!config_(registry|cache))/.test(name),
            ),
          ),
          PATH: folders.join(path.delimiter),
          npm_config_audit: 'false',
        },
      });
      expect(output).toMatch(new RegExp(`^${major}\\.[^]*\\n\\d+\\.\\d+\\.\\d+\\n$`));
    },
    600_000,
  );
});
