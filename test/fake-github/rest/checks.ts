import { isOid } from '../git/object-store.ts';
import { forbidden } from '../model/access.ts';
import { checkBytes, checkCharacters } from '../model/limits.ts';
import { found, Refusal, Violation } from '../model/refusals.ts';
import { nextId, now } from '../model/stamps.ts';
import { existingCommit } from './repositories.ts';
import { created, paged, type Call, type Routes } from './route.ts';
import { checkRunShape, userShape } from './shapes.ts';

function checkAnnotation(annotation: any) {
  const { start_line: start, end_line: end } = annotation;
  if (start < 1 || end < start)
    throw new Violation(`An annotation cannot span lines ${start} to ${end}`);
  if (start !== end && (annotation.start_column ?? annotation.end_column) !== undefined) {
    throw new Violation('Only an annotation on one line can have columns');
  }
  checkCharacters('annotation title', annotation.title, 255);
  checkBytes('annotation message', annotation.message, 65_536);
  checkBytes('annotation raw_details', annotation.raw_details, 65_536);
}

function applyToRun(
  run: any,
  { output: { annotations = [], ...output } = {} as any, ...fields }: any,
) {
  if (fields.status === 'completed' && !(fields.conclusion ?? run.conclusion)) {
    throw new Violation('A completed check run needs a conclusion');
  }
  if (fields.conclusion === 'stale') throw new Violation('Only GitHub can make a check run stale');
  checkBytes('summary', output.summary, 65_535);
  checkBytes('text', output.text, 65_535);
  annotations.forEach(checkAnnotation);
  Object.assign(run, fields, { output: { ...run.output, ...output } });
  run.annotations.push(...annotations);
  if (fields.conclusion)
    Object.assign(run, { status: 'completed', completed_at: fields.completed_at ?? now() });
  else if (run.status !== 'completed') Object.assign(run, { conclusion: null, completed_at: null });
}

function actingApp({ identity }: Call) {
  if (!identity.app) throw new Refusal(403, 'You must authenticate via a GitHub App.');
  return { id: identity.app.id, slug: identity.app.slug };
}

async function commitWithSha({ repository }: Call, sha: string) {
  if (!isOid(sha)) throw new Violation(`${sha} is not a full commit SHA`);
  return (await existingCommit(repository, sha)).oid;
}

const checkRun = ({ repository, params }: Call) =>
  found(repository.checkRuns.find((run) => run.id === params.check_run_id));

async function createCheckRun(call: Call) {
  const { repository, body } = call;
  const app = actingApp(call);
  const sha = await commitWithSha(call, body.head_sha);
  const sibling = repository.checkRuns.find((run) => run.head_sha === sha && run.app.id === app.id);
  const id = nextId();
  const run = {
    id,
    node_id: `CR_${id}`,
    html_url: `${repository.webUrl}/runs/${id}`,
    app,
    check_suite: sibling?.check_suite ?? { id: nextId() },
    external_id: '',
    status: 'queued',
    started_at: now(),
    output: { title: null, summary: null, text: null },
    annotations: [],
    actions: [],
  };
  applyToRun(run, body);
  repository.checkRuns.push(run);
  return created(checkRunShape(repository, run));
}

/** Keeps the first of each key. */
const distinct = (items: any[], key: (item: any) => string) =>
  items.filter((item) => items.find((other) => key(other) === key(item)) === item);

async function listCheckRuns(call: Call) {
  const { repository, params } = call;
  const { oid } = await existingCommit(repository, params.ref);
  const all = repository.checkRuns.filter((run) => run.head_sha === oid).reverse();
  const runs = (
    params.filter === 'all' ? all : distinct(all, (run) => `${run.app.id} ${run.name}`)
  ).filter(
    (run) =>
      (params.check_name ?? run.name) === run.name &&
      (params.status ?? run.status) === run.status &&
      (params.app_id ?? run.app.id) === run.app.id,
  );
  return paged(
    call,
    runs,
    (run) => checkRunShape(repository, run),
    (page) => ({ total_count: runs.length, check_runs: page }),
  );
}

async function statusesOf({ repository, params }: Call) {
  const { oid: sha } = found(await repository.commit(params.ref));
  return { sha, statuses: repository.statuses.filter((status) => status.sha === sha).reverse() };
}

async function createStatus(call: Call) {
  const { repository, identity, body, params } = call;
  const sha = await commitWithSha(call, params.sha);
  checkCharacters('description', body.description, 140);
  if (/[\u{10000}-\u{10ffff}]/u.test(body.description ?? '')) {
    throw new Violation("description doesn't accept 4-byte Unicode");
  }
  if (body.target_url && !/^https?:\/\//.test(body.target_url)) {
    throw new Violation('target_url must use http(s) scheme');
  }
  const status = {
    id: nextId(),
    sha,
    context: 'default',
    description: null,
    target_url: null,
    ...body,
    creator: userShape(identity.login),
    created_at: now(),
    updated_at: now(),
  };
  repository.statuses.push(status);
  return created(status);
}

export const checkRoutes: Routes = {
  'checks/create': ['checks:write', createCheckRun],
  'checks/update': [
    'checks:write',
    (call) => {
      const run = checkRun(call);
      if (actingApp(call).id !== run.app.id) throw forbidden(call.identity);
      applyToRun(run, call.body);
      return checkRunShape(call.repository, run);
    },
  ],
  'checks/get': ['checks:read', (call) => checkRunShape(call.repository, checkRun(call))],
  'checks/list-for-ref': ['checks:read', listCheckRuns],
  'checks/list-annotations': ['checks:read', (call) => paged(call, checkRun(call).annotations)],
  'repos/create-commit-status': ['statuses:write', createStatus],
  'repos/list-commit-statuses-for-ref': [
    'statuses:read',
    async (call) => paged(call, (await statusesOf(call)).statuses),
  ],
  'repos/get-combined-status-for-ref': [
    'statuses:read',
    async (call) => {
      const { sha, statuses } = await statusesOf(call);
      const latest = distinct(statuses, (status) => status.context.toLowerCase());
      const has = (...states: string[]) => latest.some((status) => states.includes(status.state));
      const state = has('error', 'failure')
        ? 'failure'
        : has('pending') || !latest.length
          ? 'pending'
          : 'success';
      // The combined status does not say who posted each one.
      const anonymous = (status: object) => ({ ...status, creator: undefined });
      return paged(call, latest, anonymous, (page) => ({
        state,
        sha,
        total_count: latest.length,
        statuses: page,
      }));
    },
  ],
};
