import type { ChildProcess } from 'node:child_process';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { FakeGitHub } from '../fake-github/index.ts';
import { baseEnvironment, cliPath, projectRoot } from '../support/cli.ts';
import { temporaryDirectory } from '../support/repository.ts';
import { until } from './until.ts';

type Environment = Record<string, string | undefined>;

/** Points an app at the fake GitHub, which it takes for a GitHub Enterprise Server. */
export function appEnvironment(github: FakeGitHub): Environment {
  return {
    APP_ID: String(github.app.id),
    PRIVATE_KEY: github.app.privateKey,
    WEBHOOK_SECRET: github.webhooks.secret,
    GHE_HOST: new URL(github.url).host,
    GHE_PROTOCOL: 'http',
    HOST: '127.0.0.1',
    PORT: '0',
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(projectRoot, 'test/app/loopback-only.cjs'))}`,
  };
}

/** A process of the built app, and what it has logged. */
export class RunningApp {
  readonly logs: any[] = [];
  output = '';
  url = '';
  readonly child: ChildProcess;
  readonly ended: Promise<unknown[]>;

  constructor(args: string[], env: Environment, cwd = temporaryDirectory()) {
    this.child = spawn(process.execPath, args, { cwd, env: { ...baseEnvironment, ...env } });
    this.ended = once(this.child, 'close');
    this.child.stderr!.on('data', (chunk) => (this.output += chunk));
    createInterface(this.child.stdout!).on('line', (line) => {
      this.output += `${line}\n`;
      if (line.startsWith('{')) this.logs.push(JSON.parse(line));
    });
  }

  /** Once it listens, the fake GitHub's webhooks go to it. */
  static async serve(github: FakeGitHub, env: Environment = {}) {
    const app = new RunningApp([cliPath, 'serve'], { ...appEnvironment(github), ...env });
    return app.receiving(github, (await app.logged({ msg: 'listening' })).port);
  }

  static async worker(github: FakeGitHub, env: Environment) {
    const app = new RunningApp([cliPath, 'worker'], { ...appEnvironment(github), ...env });
    await app.logged({ msg: 'working' });
    return app;
  }

  receiving(github: FakeGitHub, port: number) {
    this.url = `http://127.0.0.1:${port}`;
    github.webhooks.url = `${this.url}/api/github/webhooks`;
    return this;
  }

  get isRunning() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  find(fields: object): any[] {
    return this.logs.filter((log) =>
      Object.entries(fields).every(([key, value]) => log[key] === value),
    );
  }

  logged(fields: object): Promise<any> {
    return until(() => {
      const [found] = this.find(fields);
      if (!found && this.child.stdout!.closed) throw new Error(`The app ended:\n${this.output}`);
      return found;
    });
  }

  async get(path: string) {
    const response = await fetch(this.url + path);
    return { status: response.status, text: await response.text() };
  }

  /** Gives the exit code, or the signal that ended it. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    this.child.kill(signal);
    const [code, ending] = await this.ended;
    return code ?? ending;
  }
}
