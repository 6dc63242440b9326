// Tries Hunkwise on a scratch pull request, and prints which of our assumptions about GitHub held.
// .github/workflows/live-run.yml starts it. So far it has run only against the fake GitHub.
import fs from 'node:fs';
import { createClient } from '../../src/github/client.ts';
import { describeError } from '../../src/github/errors.ts';
import { Assumptions } from './assumptions.ts';
import { probe } from './probes.ts';
import { Scratch } from './scratch.ts';
import { walkThrough } from './walkthrough.ts';

function variable(name: string, advice = 'Start this from the workflow "Live run".'): string {
  const value = process.env[name];
  if (value) return value;
  console.error(`${name} is not set. ${advice}`);
  process.exit(2);
}

const apiUrl = variable('GITHUB_API_URL');
const [owner, repo] = variable('GITHUB_REPOSITORY').split('/');
const workflowToken = variable('WORKFLOW_TOKEN');
const personToken = variable(
  'PERSON_TOKEN',
  "Hunkwise takes commands only from people, so set the secret LIVE_RUN_TOKEN to a writer's personal access token, with Contents and Pull requests set to write and Commit statuses to read.",
);
const connect = (token: string) =>
  createClient({ token, apiUrl, graphqlUrl: process.env.GITHUB_GRAPHQL_URL });
const scratch = new Scratch(connect(personToken), { owner, repo }, variable('GITHUB_RUN_ID'));

async function tryEverything(): Promise<boolean> {
  const assumptions = new Assumptions();
  let interruption: string | undefined;
  try {
    const pull = await walkThrough(scratch, workflowToken, assumptions);
    await probe(scratch, connect(workflowToken), pull, assumptions);
  } catch (error) {
    interruption = `**The run stopped early, so the rest was not tried:** ${describeError(error)}`;
  }
  const untried = 'Never tried here: forks, merge queues, rate limits, the app and models.';
  const report = [assumptions.table(), interruption, untried].filter(Boolean).join('\n\n');
  console.log(report);
  if (process.env.GITHUB_STEP_SUMMARY)
    fs.appendFileSync(process.env.GITHUB_STEP_SUMMARY, `${report}\n`);
  return assumptions.allNeededHeld && !interruption;
}

if (!process.argv.includes('--clean-up') && !(await tryEverything())) process.exitCode = 1;
await scratch.cleanUp().catch((error) => {
  console.error(`Delete the branches under hunkwise-live-run/ by hand: ${describeError(error)}`);
  process.exitCode = 1;
});
