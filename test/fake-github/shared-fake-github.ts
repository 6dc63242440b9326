import { Octokit } from '@octokit/rest';
import { defaultLimits, FakeGitHub } from './index.ts';

const silent = { debug() {}, info() {}, warn() {}, error() {} };

/** One fake GitHub for a test file. A test that expects violations takes them out of the list. */
export async function sharedFakeGitHub() {
  const github = await FakeGitHub.start();
  afterAll(() => github.close());
  afterEach(() => {
    github.faults.clear();
    github.clearRequests();
    Object.assign(github.limits, defaultLimits);
    expect(github.violations.splice(0)).toEqual([]);
  });
  const client = (auth: string, baseUrl = github.url) =>
    new Octokit({ auth, baseUrl, log: silent });
  return { github, client };
}
