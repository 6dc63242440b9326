import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { sharedFakeGitHub } from '../fake-github/shared-fake-github.ts';
import { projectRoot, runNode } from '../support/cli.ts';
import { temporaryDirectory } from '../support/repository.ts';
import { appEnvironment, RunningApp } from './running-app.ts';
import { bad, base, reviewed } from './samples.ts';

const { github } = await sharedFakeGitHub();
const { GHE_HOST, GHE_PROTOCOL, NODE_OPTIONS } = appEnvironment(github);

const clone = temporaryDirectory();
for (const name of ['app.yml', 'package.json'])
  fs.copyFileSync(path.join(projectRoot, name), path.join(clone, name));

/** The variables that the manual puts before `probot run`. */
const documented = Object.fromEntries(
  fs
    .readFileSync(path.join(projectRoot, 'docs/app.md'), 'utf8')
    .match(/^.*(?= npx probot run \.\/dist\/app\.js$)/m)![0]
    .trim()
    .split(' ')
    .map((assignment) => assignment.split('=')),
);

/** Evaluates an expression on the class behind Probot's set-up pages. */
async function askProbot(expression: string) {
  const file = pathToFileURL(
    path.join(projectRoot, 'node_modules/probot/lib/manifest-creation.js'),
  );
  const script = `import { ManifestCreation } from '${file}';
    const setup = new ManifestCreation();
    console.log(JSON.stringify(await (${expression})));`;
  const env = { ...documented, GHE_HOST, GHE_PROTOCOL, NODE_OPTIONS };
  const run = await runNode(clone, ['--input-type=module', '--eval', script], { env });
  expect(run.stderr).toBe('');
  return JSON.parse(run.stdout);
}

/** Docker takes each line of an --env-file as it stands, quotes and all. */
const asDockerReads = (text: string) =>
  Object.fromEntries(text.split('\n').map((line) => line.split(/=(.*)/, 2)));

test("the manual's way from the manifest to a first review, through Probot and Docker's --env-file", async () => {
  const [form, json] = await askProbot(
    "[setup.createAppUrl, setup.getManifest({ pkg: setup.pkg, baseUrl: 'http://localhost:3000' })]",
  );
  // A private app can be installed only on the account that owns it.
  expect(form).toMatch(/\/organizations\/[^/]+\/settings\/apps\/new$/);
  const manifest = JSON.parse(json);
  expect(() => github.manifests.submit({ ...manifest, url: undefined })).toThrow('"url"');
  await askProbot(`setup.createAppFromCode('${github.manifests.submit(manifest)}')`);

  const env = asDockerReads(fs.readFileSync(path.join(clone, '.env'), 'utf8'));
  expect(env.PRIVATE_KEY).toMatch(/^"-----BEGIN/);
  const app = await RunningApp.serve(github, env);
  try {
    // Without WEBHOOK_PROXY_URL, Probot registers the root.
    for (const hookPath of [new URL(manifest.hook_attributes.url).pathname, '/']) {
      github.webhooks.url = app.url + hookPath;
      const check = await reviewed(github, app, await github.openPull(base, bad));
      expect(check.conclusion).toBe('failure');
    }
  } finally {
    await app.stop('SIGKILL');
  }
});
