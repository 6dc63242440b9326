'use strict';
const BUNDLE_DIRECTORY = require('node:path').dirname(__dirname);
const __interops = new Map();
const __interop = (mod) => __interops.get(mod) ?? __interops.set(mod, __toESM(mod)).get(mod);
const __lazy = (load, mod) => new Proxy({}, { get: (_, name) => (mod ??= load())[name] });
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name2 in all)
    __defProp(target, name2, { get: all[name2], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/github/errors.ts
var errors_exports = {};
__export(errors_exports, {
  RateLimitError: () => RateLimitError,
  UnusableAnswer: () => UnusableAnswer,
  describeError: () => describeError,
  failureOf: () => failureOf,
  isForbidden: () => isForbidden,
  isTransient: () => isTransient,
  isUncertain: () => isUncertain
});
function failureOf(error) {
  const { status, errors, response } = error ?? {};
  return {
    status: status ?? (errors ? graphqlStatuses[errors[0]?.type ?? ""] ?? 422 : 0),
    headers: response?.headers ?? {}
  };
}
function isForbidden(error) {
  return failureOf(error).status === 403;
}
function isUncertain(error) {
  return failureOf(error).status >= 500;
}
function isTransient(error) {
  return isUncertain(error) || error instanceof RateLimitError;
}
function describeError(error) {
  const { status } = failureOf(error);
  if (status === 0 || error instanceof UnusableAnswer) return (0, import_user_error.messageOf)(error);
  const said = (0, import_user_error.messageOf)(error).replace(/^Request failed due to following response errors:\s+- /, "").replace(/<[!a-z][^]*/i, "").replace(/\s+/g, " ");
  return `the request to GitHub failed with ${status} (${said.trim().slice(0, 300) || "no message"})`;
}
var import_user_error, import_plural, RateLimitError, UnusableAnswer, graphqlStatuses;
var init_errors = __esm({
  "src/github/errors.ts"() {
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    import_plural = require("../lib/start.js")["src/text/plural.ts"]();
    RateLimitError = class extends Error {
      constructor(retryAfterSeconds) {
        const wait = (0, import_plural.plural)(Math.max(1, Math.ceil(retryAfterSeconds / 60)), "minute");
        super(`GitHub's rate limit is used up. Run the review again in ${wait}.`);
        this.retryAfterSeconds = retryAfterSeconds;
      }
      retryAfterSeconds;
      name = "RateLimitError";
    };
    UnusableAnswer = class extends Error {
      constructor(flaw, { method, url, request }, response) {
        super(`GitHub's answer to ${method} ${url} was ${flaw}`);
        this.response = response;
        this.request = { method, url, request };
      }
      response;
      name = "UnusableAnswer";
      status = 502;
      request;
    };
    graphqlStatuses = {
      FORBIDDEN: 403,
      INSUFFICIENT_SCOPES: 403,
      NOT_FOUND: 404,
      INTERNAL: 500,
      SERVICE_UNAVAILABLE: 503,
      // Like a time-out: part of the work may be done, and a smaller request may pass.
      RESOURCE_LIMITS_EXCEEDED: 504
    };
  }
});

// src/github/answers.ts
function isRead({ method, query: query5 }) {
  return method === "GET" || /^\s*query\b/.test(String(query5));
}
function isEmpty(value) {
  return !value || !Array.isArray(value) && Object.keys(value).length === 0;
}
function flawOfBody(data) {
  if (isEmpty(data)) return "empty";
  return typeof data === "object" && !(data instanceof ArrayBuffer) ? void 0 : "not valid JSON";
}
function checkGraphql(answer, request) {
  const body = answer.data;
  const errors = Array.isArray(body.errors) ? body.errors.map(Object) : [];
  const hasData = !isEmpty(body.data) && body.data?.repository !== null;
  if (hasData && errors.length === 0) return;
  const types = errors.map(({ type }) => type).join(" ");
  const general = errors.filter(({ type }) => type !== "NOT_FOUND");
  const said = [body.message, ...general.map(({ message }) => message)].join(" ").trim();
  const isUsedUp = !body.data && answer.headers["x-ratelimit-remaining"] === "0";
  const mustWait = answer.headers["retry-after"] !== void 0;
  if (isUsedUp || mustWait || limitWording.test(hasData ? types : `${types} ${said}`)) {
    const limit = { status: 429, request: { ...request }, response: answer };
    throw Object.assign(new Error("GraphQL rate limit"), limit);
  }
  if (errors.length === 0) throw new UnusableAnswer("empty", request, answer);
  const isServerFault = /INTERNAL|SERVICE_UNAVAILABLE/.test(types) || timeOutWording.test(said);
  if (isRead(request) && isServerFault)
    throw new UnusableAnswer(`an internal error (${said.slice(0, 200)})`, request, answer);
}
function checkAnswers(octokit) {
  octokit.hook.after("request", (answer, request) => {
    const wantsJson = /json/.test(request.headers.accept ?? "");
    if (!wantsJson || statusesWithoutBody.includes(answer.status)) return;
    const flaw = flawOfBody(answer.data);
    if (flaw) throw new UnusableAnswer(flaw, request, answer);
    if (request.url.endsWith("/graphql")) checkGraphql(answer, request);
  });
  octokit.hook.error("request", (error) => {
    const { status, headers } = failureOf(error);
    const mustWait = headers["retry-after"] !== void 0;
    const isLimit = status === 429 || status === 403 && (mustWait || /rate limit|abuse detection/i.test(error.message)) || // This one would pass for a rejected anchor.
    status === 422 && error.message.includes("was submitted too quickly");
    if (!isLimit) throw error;
    Object.assign(error, { status: 429 });
    if (mustWait || headers["x-ratelimit-remaining"] !== "0")
      error.message = `secondary rate limit: ${error.message}`;
    throw error;
  });
}
var limitWording, timeOutWording, statusesWithoutBody;
var init_answers = __esm({
  "src/github/answers.ts"() {
    init_errors();
    limitWording = /rate.?limit|abuse detection|submitted too quickly/i;
    timeOutWording = /time.?out|timed out|in time|something went wrong/i;
    statusesWithoutBody = [202, 204, 205];
  }
});

// src/github/client.ts
var client_exports = {};
__export(client_exports, {
  backOffMilliseconds: () => backOffMilliseconds,
  createClient: () => createClient,
  maxRetries: () => maxRetries,
  repeatable: () => repeatable,
  sentOnce: () => sentOnce
});
function createClient(options) {
  const { token, graphqlUrl, maxWaitSeconds = 300, fetch: send = import_proxy.proxiedFetch } = options;
  const baseUrl = (options.apiUrl || "https://api.github.com").replace(/\/+$/, "");
  const graphqlRoot = (graphqlUrl || baseUrl.replace(/\/api\/v3$/, "/api")).replace(
    /\/graphql\/?$/,
    ""
  );
  const limits = /* @__PURE__ */ new WeakMap();
  const onLimit = (seconds, request, _octokit, waits) => {
    const waited = (limits.get(request)?.waited ?? 0) + seconds;
    const mayWait = waited <= maxWaitSeconds && waits < maxRateLimitWaits;
    limits.set(request, { waited, exceeded: mayWait ? void 0 : seconds });
    if (mayWait) options.onWait?.(seconds);
    return mayWait;
  };
  const ignore = () => void 0;
  const octokit = new (import_rest.Octokit.plugin(checkAnswers, import_plugin_throttling.throttling, import_plugin_retry.retry))({
    baseUrl,
    userAgent: `hunkwise/${(0, import_bundle.buildInfo)().version}`,
    log: { debug: ignore, info: ignore, warn: ignore, error: ignore },
    request: {
      fetch: (url, init) => send(url, { ...init, signal: AbortSignal.timeout(requestMilliseconds) })
    },
    retry: {
      retries: maxRetries,
      retryAfterBaseValue: backOffMilliseconds,
      doNotRetry: Array.from({ length: 100 }, (_, index) => 400 + index)
    },
    throttle: {
      id: options.queue,
      write: unspaced,
      notifications: unspaced,
      onRateLimit: onLimit,
      onSecondaryRateLimit: onLimit
    }
  });
  octokit.hook.wrap("request", async (request, asked) => {
    const mayRepeat = asked.request?.isRepeatable ?? isRead(asked);
    asked.request = { ...asked.request, retries: mayRepeat ? void 0 : 0 };
    asked.headers = {
      ...asked.headers,
      authorization: `Bearer ${typeof token === "string" ? token : await token()}`
    };
    try {
      return await request(asked);
    } catch (error) {
      const exceeded = limits.get(asked)?.exceeded;
      throw exceeded === void 0 ? error : new RateLimitError(exceeded);
    }
  });
  octokit.graphql = octokit.graphql.defaults({ baseUrl: graphqlRoot });
  return octokit;
}
var import_plugin_retry, import_plugin_throttling, import_rest, import_bundle, import_proxy, maxRetries, backOffMilliseconds, requestMilliseconds, maxRateLimitWaits, repeatable, sentOnce, unspaced;
var init_client = __esm({
  "src/github/client.ts"() {
    import_plugin_retry = require("../vendor/octokit-plugin-retry.js");
    import_plugin_throttling = require("../vendor/octokit-plugin-throttling.js");
    import_rest = require("../vendor/octokit-rest.js");
    import_bundle = require("../lib/start.js")["src/runtime/bundle.ts"]();
    import_proxy = require("../lib/runtime.js")["src/runtime/proxy.ts"]();
    init_answers();
    init_errors();
    maxRetries = 3;
    backOffMilliseconds = 250;
    requestMilliseconds = 6e4;
    maxRateLimitWaits = 5;
    repeatable = { request: { isRepeatable: true } };
    sentOnce = { request: { isRepeatable: false } };
    unspaced = {
      key: () => ({ schedule: () => void 0 })
    };
  }
});

// src/github/commands/roles.ts
async function roleOf({ client, repository }, username) {
  try {
    const { data } = await client.rest.repos.getCollaboratorPermissionLevel({
      ...repository,
      username
    });
    const maintains = data.role_name === "maintain" || data.user?.permissions?.maintain === true;
    if (data.permission === "admin" || maintains) return "maintain";
    return data.permission === "write" ? "write" : "none";
  } catch (error) {
    if (failureOf(error).status === 404) return "none";
    throw error;
  }
}
var init_roles = __esm({
  "src/github/commands/roles.ts"() {
    init_errors();
  }
});

// src/github/delivery.ts
async function writeOnce(write, lookUp2) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (!isUncertain(error)) throw error;
      await (0, import_promises.setTimeout)(backOffMilliseconds * Math.min(attempt, maxRetries) ** 2);
      const stored = await lookUp2();
      if (stored !== void 0) return stored;
      if (attempt > maxRetries) throw error;
    }
  }
}
var import_promises, Delivery;
var init_delivery = __esm({
  "src/github/delivery.ts"() {
    import_promises = require("node:timers/promises");
    init_client();
    init_errors();
    Delivery = class {
      /** The write permissions that the token turned out to lack. */
      refused = /* @__PURE__ */ new Set();
      /** Writes that failed for any other reason. Running again repeats none that succeeded. */
      failed = [];
      async attempt(permission, write) {
        try {
          return await write();
        } catch (error) {
          if (isForbidden(error)) this.refused.add(permission);
          else this.failed.push({ permission, error });
          return void 0;
        }
      }
      /** Throws a failure that trying again later may cure. */
      throwIfTransient() {
        const transient = this.failed.find(({ error }) => isTransient(error));
        if (transient) throw transient.error;
      }
    };
  }
});

// src/github/markers.ts
function writeMarker(kind, data) {
  return `${prefix}${kind} ${Buffer.from(JSON.stringify(data)).toString("base64")} -->`;
}
function readMarker(kind, body) {
  const [, encoded] = new RegExp(`^${prefix}${kind} ([\\w+/=]+) -->`).exec(body ?? "") ?? [];
  try {
    return encoded && JSON.parse(Buffer.from(encoded, "base64").toString());
  } catch {
    return void 0;
  }
}
function hasMarker(body) {
  return body.startsWith(prefix);
}
function withoutMarker(body) {
  return hasMarker(body) ? body.slice(body.indexOf("-->") + 3).trimStart() : body;
}
var prefix;
var init_markers = __esm({
  "src/github/markers.ts"() {
    prefix = "<!-- hunkwise:v1 ";
  }
});

// src/github/reading/pull-facts.ts
function descriptionOf({ title, body, labels }) {
  return { title, body, labels: labels?.nodes.map(({ name: name2 }) => name2).sort() ?? [] };
}
async function readFacts({ client, repository }, number, node) {
  const query5 = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
    repository(owner: $owner, name: $repo) {
      pullRequest(number: $number) { commits(first: 100, after: $after) ${commitPageFields} }
    }
  }`;
  let page = node.commits;
  const listed = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    const variables = { ...repository, number, after: page.pageInfo.endCursor };
    const answer = await client.graphql(
      query5,
      variables
    );
    page = answer.repository.pullRequest.commits;
    listed.push(...page.nodes);
  }
  return {
    ...descriptionOf(node),
    number,
    author: node.author?.login ?? "ghost",
    branch: node.headRefName,
    baseBranch: node.baseRefName,
    commits: listed.filter(({ commit }) => commit.parents.totalCount <= 1).map(({ commit }) => ({ sha: commit.oid, message: commit.message })),
    hasMoreCommits: listed.length < page.totalCount,
    changedLines: node.additions + node.deletions
  };
}
var descriptionFields, commitPageFields, factsFields;
var init_pull_facts = __esm({
  "src/github/reading/pull-facts.ts"() {
    descriptionFields = "title body labels(first: 100) { nodes { name } }";
    commitPageFields = `{
  totalCount pageInfo { hasNextPage endCursor }
  nodes { commit { oid message parents(first: 1) { totalCount } } }
}`;
    factsFields = `${descriptionFields} author { login } headRefName additions deletions commits(first: 100) ${commitPageFields}`;
  }
});

// src/github/reading/pull.ts
function headOf({ state, isCrossRepository, headRef, headRefOid }) {
  return state === "OPEN" && !isCrossRepository && headRef?.target.oid || headRefOid;
}
function despiteHiddenBranch(error) {
  const { data, errors } = error;
  if (data && errors?.every(({ path }) => path?.includes("headRef"))) return data;
  throw error;
}
function factsOf({ id, url, defaultBranchRef: ref }) {
  return { id, url, defaultBranch: ref?.name ?? "", defaultTip: ref?.target.oid ?? "" };
}
function explainRefusal(error, subject) {
  const ways = {
    401: "GitHub does not accept the token. It may have expired or been revoked.",
    403: `The token may not read ${subject}. Grant it "contents: read" and "pull-requests: read".`,
    404: `${subject} does not exist, or the token may not see it.`
  };
  const way = ways[failureOf(error).status];
  throw way ? new import_user_error2.UserError(way, { cause: error }) : error;
}
async function readRepository({ client, repository }) {
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!) {
        repository(owner: $owner, name: $repo) { ${repositoryFields} }
      }`,
    repository
  ).catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}`));
  return factsOf(answer.repository);
}
async function readBranchTip({ client, repository }, branch) {
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!, $name: String!) {
        repository(owner: $owner, name: $repo) { ref(qualifiedName: $name) ${refFields} }
      }`,
    { ...repository, name: `refs/heads/${branch}` }
  ).catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}`));
  const { ref } = answer.repository;
  if (!ref) throw new import_user_error2.UserError(`The branch "${branch}" no longer exists.`);
  return ref.target.oid;
}
async function readPull({ client, repository }, number) {
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!, $number: Int!) {
        viewer { login }
        repository(owner: $owner, name: $repo) {
          ${repositoryFields}
          pullRequest(number: $number) {
            ${positionFields} ${factsFields} changedFiles baseRefOid baseRef ${refFields}
          }
        }
      }`,
    { ...repository, number }
  ).catch(despiteHiddenBranch).catch((error) => explainRefusal(error, `${repository.owner}/${repository.repo}#${number}`));
  const node = answer.repository.pullRequest;
  const isOpen = node.state === "OPEN";
  return {
    number,
    facts: await readFacts({ client, repository }, number, node),
    isOpen,
    isFork: node.isCrossRepository,
    changedFiles: node.changedFiles,
    head: headOf(node),
    headBranch: node.headRefName,
    baseBranch: node.baseRefName,
    // The tip of a merged pull request's base holds the whole change already.
    baseTip: isOpen && node.baseRef?.target.oid || node.baseRefOid,
    repository: factsOf(answer.repository),
    viewer: answer.viewer.login
  };
}
async function readViewer({ client }) {
  const answer = await client.graphql("query { viewer { login } }");
  return answer.viewer.login;
}
async function recentCommits({ client, repository }, number) {
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!, $number: Int!) {
      repository(owner: $owner, name: $repo) {
        pullRequest(number: $number) { commits(last: 6) { nodes { commit { oid } } } }
      }
    }`,
    { ...repository, number }
  );
  return answer.repository.pullRequest.commits.nodes.map(({ commit }) => commit.oid).reverse();
}
function isSameAccount(login, viewer) {
  return login === viewer || `${login}[bot]` === viewer;
}
var import_user_error2, refFields, repositoryFields, positionFields;
var init_pull = __esm({
  "src/github/reading/pull.ts"() {
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_errors();
    init_pull_facts();
    refFields = "{ name target { oid } }";
    repositoryFields = `id url defaultBranchRef ${refFields}`;
    positionFields = `state isCrossRepository baseRefName headRefOid headRef ${refFields}`;
  }
});

// src/github/fix/replies.ts
var Replies;
var init_replies = __esm({
  "src/github/fix/replies.ts"() {
    init_client();
    init_delivery();
    init_markers();
    init_pull();
    Replies = class {
      constructor(remote, place, viewer) {
        this.remote = remote;
        this.place = place;
        this.viewer = viewer;
      }
      remote;
      place;
      viewer;
      async has(key) {
        return (await this.keys()).includes(key);
      }
      /** Of the answers given so far. */
      async keys() {
        const { client, repository } = this.remote;
        const { pull, thread } = this.place;
        const page = { ...repository, per_page: 100 };
        const comments = thread ? await client.paginate(client.rest.pulls.listReviewComments, { ...page, pull_number: pull }) : await client.paginate(client.rest.issues.listComments, { ...page, issue_number: pull });
        return comments.filter(({ user }) => isSameAccount(user?.login, this.viewer)).map(({ body }) => readMarker("reply", body)).filter((key) => typeof key === "string");
      }
      async send(key, text) {
        const { client, repository } = this.remote;
        const { pull, thread } = this.place;
        const comment = { ...repository, body: `${writeMarker("reply", key)}
${text}` };
        await writeOnce(
          () => thread ? client.rest.pulls.createReplyForReviewComment({
            ...comment,
            pull_number: pull,
            comment_id: thread
          }) : client.rest.issues.createComment({ ...comment, issue_number: pull }),
          async () => await this.has(key) || void 0
        );
      }
      /** Only a courtesy, so the work goes on if it fails. */
      async acknowledge() {
        const { client, repository } = this.remote;
        const { comment, thread } = this.place;
        if (comment === void 0) return;
        const { createForIssueComment, createForPullRequestReviewComment } = client.rest.reactions;
        const reaction = {
          ...repository,
          comment_id: comment,
          content: "eyes",
          ...repeatable
        };
        await (thread ? createForPullRequestReviewComment : createForIssueComment)(reaction).catch(
          () => void 0
        );
      }
    };
  }
});

// src/github/reading/batcher.ts
function eachOf(items, all) {
  return items.map(async (_, index) => (await all)[index]);
}
var import_promises2, Batcher;
var init_batcher = __esm({
  "src/github/reading/batcher.ts"() {
    import_promises2 = require("node:timers/promises");
    Batcher = class {
      /** `loadAll` gives a promise for each key, in order. */
      constructor(loadAll) {
        this.loadAll = loadAll;
      }
      loadAll;
      #loaded = /* @__PURE__ */ new Map();
      #gathering;
      load(key) {
        let value = this.#loaded.get(key);
        if (value) return value;
        const { keys, values } = this.#gathering ??= this.#gather();
        const index = keys.push(key) - 1;
        value = values.then((all) => all[index]);
        this.#loaded.set(key, value);
        return value;
      }
      #gather() {
        const keys = [];
        const values = (0, import_promises2.setImmediate)().then(() => {
          this.#gathering = void 0;
          return this.loadAll(keys);
        });
        return { keys, values };
      }
    };
  }
});

// src/github/reading/objects-query.ts
async function query({ client, repository }, expressions, fields) {
  const names = expressions.map((_, index) => `o${index}`);
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!, ${names.map((name2) => `$${name2}: String!`).join(", ")}) {
      repository(owner: $owner, name: $repo) {
        ${names.map((name2) => `${name2}: object(expression: $${name2}) { ...wanted }`).join("\n")}
      }
    }
    fragment wanted on GitObject { ${fields} }`,
    {
      ...repository,
      ...Object.fromEntries(names.map((name2, index) => [name2, expressions[index]])),
      ...expressions.length > 1 && sentOnce
    }
  );
  return names.map((name2) => answer.repository[name2] ?? null);
}
async function queryObjects(remote, expressions, fields) {
  try {
    return await query(remote, expressions, fields);
  } catch (error) {
    if (!isUncertain(error) || expressions.length === 1) throw error;
    const middle = Math.ceil(expressions.length / 2);
    const first = await queryObjects(remote, expressions.slice(0, middle), fields);
    const second = await queryObjects(remote, expressions.slice(middle), fields);
    return [...first, ...second];
  }
}
var init_objects_query = __esm({
  "src/github/reading/objects-query.ts"() {
    init_client();
    init_errors();
  }
});

// src/github/reading/blobs.ts
function hasId(bytes, id) {
  const hash = (0, import_node_crypto.createHash)(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex") === id;
}
function bytesOf(text, id) {
  if (typeof text !== "string") return void 0;
  const bytes = Buffer.from(text);
  if (hasId(bytes, id)) return bytes;
  const marked = Buffer.from(`\uFEFF${text}`);
  return hasId(marked, id) ? marked : void 0;
}
var import_node_crypto, blobsPerQuery, bytesPerQuery, maxTextBytes, smallQuery, Blobs;
var init_blobs = __esm({
  "src/github/reading/blobs.ts"() {
    import_node_crypto = require("node:crypto");
    init_errors();
    init_batcher();
    init_objects_query();
    blobsPerQuery = 100;
    bytesPerQuery = 4e6;
    maxTextBytes = 5e5;
    smallQuery = 20;
    Blobs = class {
      constructor(remote) {
        this.remote = remote;
      }
      remote;
      #sizes = /* @__PURE__ */ new Map();
      #texts = new Batcher(
        (ids) => this.#inQueries(ids).flatMap((group) => eachOf(group, this.#query(group)))
      );
      #raw = new Batcher((ids) => ids.map((id) => this.#download(id)));
      async read(id, size = 0) {
        this.#sizes.set(id, size);
        const fromText = size <= maxTextBytes ? await this.#texts.load(id) : void 0;
        return fromText ?? this.#raw.load(id);
      }
      #inQueries(ids) {
        const groups = [];
        let bytes = 0;
        for (const id of ids) {
          const last = groups.at(-1);
          const size = this.#sizes.get(id) ?? 0;
          const fits = last && last.length < blobsPerQuery && bytes + size <= bytesPerQuery;
          if (fits) last.push(id);
          else groups.push([id]);
          bytes = fits ? bytes + size : size;
        }
        return groups;
      }
      async #query(ids) {
        try {
          const fields = "... on Blob { text }";
          const nodes = await queryObjects(this.remote, ids, fields);
          return ids.map((id, index) => bytesOf(nodes[index]?.text, id));
        } catch (error) {
          if (!isUncertain(error) || ids.length > smallQuery) throw error;
          return ids.map(() => void 0);
        }
      }
      async #download(id) {
        const { client, repository } = this.remote;
        const { data } = await client.rest.git.getBlob({ ...repository, file_sha: id });
        const bytes = Buffer.from(data.content ?? "", "base64");
        if (!hasId(bytes, id)) throw new Error(`GitHub sent other bytes than those of the blob ${id}`);
        return bytes;
      }
    };
  }
});

// src/github/reading/trees.ts
async function fetchListing({ client, repository }, commit) {
  const { git } = client.rest;
  try {
    return (await git.getTree({ ...repository, tree_sha: commit, recursive: "1" })).data;
  } catch (error) {
    if (failureOf(error).status !== 404) throw error;
    const { data } = await git.getCommit({ ...repository, commit_sha: commit });
    if (!emptyTreeIds.includes(data.tree.sha)) throw error;
    return { truncated: false, tree: [] };
  }
}
function modeOf(octal) {
  return Number(octal) === 4e4 ? "directory" : (0, import_snapshot.modeFromGit)(octal);
}
function splitPath(path) {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(0, slash)), path.slice(slash + 1)];
}
var import_snapshot, import_collections, treesPerQuery, emptyTreeIds, Trees;
var init_trees = __esm({
  "src/github/reading/trees.ts"() {
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_errors();
    init_batcher();
    init_objects_query();
    treesPerQuery = 100;
    emptyTreeIds = [
      "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
      "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321"
    ];
    Trees = class {
      constructor(remote) {
        this.remote = remote;
      }
      remote;
      /** By id, and by `COMMIT:PATH` where that is how it was asked for. */
      #known = /* @__PURE__ */ new Map();
      #listings = /* @__PURE__ */ new Map();
      #queries = new Batcher(
        (expressions) => (0, import_collections.inBatches)(expressions, treesPerQuery).flatMap((group) => eachOf(group, this.#query(group)))
      );
      #isHuge = false;
      /** The commit's root, with all below it known; nothing if the repository is too large for that. */
      listing(commit) {
        return (0, import_collections.remembered)(this.#listings, commit, () => this.#list(commit));
      }
      async root(commit) {
        return await this.listing(commit) ?? this.withId(`${commit}:`);
      }
      async withId(id) {
        const tree = this.#known.get(id) ?? await this.#queries.load(id);
        if (!tree) throw new Error(`GitHub did not send the tree ${id}`);
        return tree;
      }
      /** Nothing if the commit has no such directory. */
      async at(commit, directory) {
        let tree = await this.listing(commit) ?? this.#known.get(`${commit}:`);
        for (const name2 of directory === "" ? [] : directory.split("/")) {
          const entry = tree?.get(name2);
          if (tree && entry?.mode !== "directory") return void 0;
          tree = entry && this.#known.get(entry.id);
        }
        return tree ?? this.#queries.load(`${commit}:${directory}`);
      }
      async #list(commit) {
        const listing = this.#isHuge ? void 0 : await fetchListing(this.remote, commit);
        if (!listing || listing.truncated) {
          this.#isHuge = true;
          return void 0;
        }
        const byPath = /* @__PURE__ */ new Map();
        const treeAt = (path) => (0, import_collections.remembered)(byPath, path, () => /* @__PURE__ */ new Map());
        for (const { path, mode, sha, size } of listing.tree) {
          const [directory, name2] = splitPath(path);
          const entry = { mode: modeOf(mode), id: sha, size };
          treeAt(directory).set(name2, entry);
          if (entry.mode === "directory") this.#known.set(sha, treeAt(path));
        }
        return treeAt("");
      }
      async #query(expressions) {
        const fields = "oid ... on Tree { entries { name mode oid size } }";
        return (await queryObjects(this.remote, expressions, fields)).map((node, at) => {
          if (!node?.entries) return void 0;
          const tree = /* @__PURE__ */ new Map();
          for (const { name: name2, mode, oid, size } of node.entries)
            tree.set(name2, { mode: modeOf(mode.toString(8)), id: oid, size });
          this.#known.set(node.oid, tree).set(expressions[at] ?? node.oid, tree);
          return tree;
        });
      }
    };
  }
});

// src/github/reading/remote-snapshot.ts
var import_snapshot2, import_collections2, import_reading, RemoteObjects, RemoteSnapshot;
var init_remote_snapshot = __esm({
  "src/github/reading/remote-snapshot.ts"() {
    import_snapshot2 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_reading = require("../lib/pipeline.js")["src/review/files/reading.ts"]();
    init_errors();
    init_blobs();
    init_trees();
    RemoteObjects = class {
      constructor(remote) {
        this.remote = remote;
        this.trees = new Trees(remote);
        this.blobs = new Blobs(remote);
      }
      remote;
      trees;
      blobs;
      at(commit) {
        return new RemoteSnapshot(this, commit);
      }
    };
    RemoteSnapshot = class {
      constructor(objects, commit) {
        this.objects = objects;
        this.commit = commit;
      }
      objects;
      commit;
      async stat(paths) {
        const directories = [...(0, import_collections2.groupBy)(paths, (path) => splitPath(path)[0]).keys()];
        const trees = new Map(
          await Promise.all(
            directories.map(
              async (path) => [path, await this.objects.trees.at(this.commit, path)]
            )
          )
        );
        const entries = /* @__PURE__ */ new Map();
        for (const path of paths) {
          const [directory, name2] = splitPath(path);
          const entry = trees.get(directory)?.get(name2);
          if (entry && entry.mode !== "directory")
            entries.set(path, { ...entry, mode: entry.mode, path });
        }
        return entries;
      }
      async list(directory) {
        const tree = await this.objects.trees.at(this.commit, directory);
        return tree ? this.#filesBelow(tree, directory && `${directory}/`) : [];
      }
      async read(paths, maxBytes) {
        const reads = [...(await this.stat(paths)).values()].map(
          async (entry) => [entry.path, await this.#content(entry, maxBytes)]
        );
        return new Map(await Promise.all(reads));
      }
      async #filesBelow(tree, prefix2) {
        const files = [];
        const deeper = [];
        for (const [name2, { mode, id, size }] of tree) {
          const path = prefix2 + name2;
          if (mode !== "directory") files.push({ path, mode, id, size });
          else
            deeper.push(this.objects.trees.withId(id).then((sub) => this.#filesBelow(sub, `${path}/`)));
        }
        return files.concat((await Promise.all(deeper)).flat());
      }
      async #content({ path, mode, id, size = 0 }, limit) {
        if (!(0, import_snapshot2.isRegularFile)(mode)) return (0, import_snapshot2.notRegularFile)(mode);
        if (size > limit || (0, import_reading.hasBinaryName)(path)) return { size, binary: (0, import_reading.hasBinaryName)(path) };
        try {
          return { bytes: await this.objects.blobs.read(id, size) };
        } catch (error) {
          if (error instanceof RateLimitError) throw error;
          if (this.objects.remote.willRetry && isUncertain(error)) throw error;
          return { error: describeError(error) };
        }
      }
    };
  }
});

// src/github/reading/packs.ts
var packs_exports = {};
__export(packs_exports, {
  packsThroughApi: () => packsThroughApi
});
function refusal(name2, access) {
  return new import_user_error3.UserError(
    access === "installation" ? `${name2} does not exist, or the app may not use it here. Give this installation of the app access to it, with "contents: read". A pack of another owner's must be public, and so must any pack of a public repository.` : `${name2} does not exist, or the token may not read it. Use a token with "contents: read" on ${name2} too. In a workflow, pass it as the input "token": the workflow's own reads no other private repository.`
  );
}
function packsThroughApi(remote, access) {
  const repositories = /* @__PURE__ */ new Map();
  return async ({ owner, repo, path, ref }) => {
    const name2 = `${owner}/${repo}`;
    const { pack, own } = await remote.client.graphql(query2, {
      owner,
      repo,
      commit: `${ref}^{commit}`,
      ownOwner: remote.repository.owner,
      ownRepo: remote.repository.repo
    }).catch((error) => {
      throw [403, 404].includes(failureOf(error).status) ? refusal(name2, access) : error;
    });
    if (access === "installation" && pack.isPrivate && !own.isPrivate) throw refusal(name2, access);
    if (!pack.object)
      throw new import_user_error3.UserError(`${name2} has no branch, tag or commit "${ref}". Name one that it has.`);
    const objects = (0, import_collections3.remembered)(
      repositories,
      name2,
      () => new RemoteObjects({ ...remote, repository: { owner, repo } })
    );
    return { commit: pack.object.oid, snapshot: (0, import_subtree.subtree)(objects.at(pack.object.oid), path) };
  };
}
var import_subtree, import_user_error3, import_collections3, query2;
var init_packs = __esm({
  "src/github/reading/packs.ts"() {
    import_subtree = require("../lib/pipeline.js")["src/change/subtree.ts"]();
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_errors();
    init_remote_snapshot();
    query2 = `query ($owner: String!, $repo: String!, $commit: String!, $ownOwner: String!, $ownRepo: String!) {
  pack: repository(owner: $owner, name: $repo) { isPrivate object(expression: $commit) { oid } }
  own: repository(owner: $ownOwner, name: $ownRepo) { isPrivate }
}`;
  }
});

// src/github/reading/patch.ts
function readPatch(text) {
  const patch = { edits: [], hunks: [] };
  let parsed;
  try {
    parsed = (0, import_diff.parsePatch)(`--- a
+++ b
${text}
`);
  } catch {
    return void 0;
  }
  for (const { oldStart, newStart, newLines, lines } of parsed.flatMap(({ hunks }) => hunks)) {
    if (newLines > 0) patch.hunks.push({ from: newStart, to: newStart + newLines - 1 });
    let baseStart = oldStart;
    let headStart = newStart;
    let edit;
    for (const [sign = " "] of lines) {
      if (sign === "\\") continue;
      if (sign === " ") edit = void 0;
      else if (!edit)
        patch.edits.push(edit = { baseStart, baseCount: 0, headStart, headCount: 0 });
      if (edit) edit[sign === "-" ? "baseCount" : "headCount"]++;
      if (sign !== "+") baseStart++;
      if (sign !== "-") headStart++;
    }
  }
  return patch.edits.length > 0 ? patch : void 0;
}
var import_diff;
var init_patch = __esm({
  "src/github/reading/patch.ts"() {
    import_diff = __lazy(() => require("../vendor/diff.js"));
  }
});

// src/github/reading/tree-diff.ts
async function differences(trees, sides, prefix2) {
  const names = new Set(sides.flatMap((tree) => [...tree?.keys() ?? []]));
  const found = [...names].map(async (name2) => {
    const path = prefix2 + name2;
    const [old, now] = sides.map((tree) => tree?.get(name2));
    if (old?.id === now?.id && old?.mode === now?.mode) return [];
    const asFile = (entry) => entry && entry.mode !== "directory" ? { ...entry, mode: entry.mode, path } : void 0;
    const asTree = (entry) => entry?.mode === "directory" ? trees.withId(entry.id) : void 0;
    const before = asFile(old);
    const after = asFile(now);
    const below = await differences(trees, await Promise.all([old, now].map(asTree)), `${path}/`);
    return before || after ? [{ path, before, after }, ...below] : below;
  });
  return (await Promise.all(found)).flat();
}
async function diffTrees(base, head) {
  const { trees } = head.objects;
  return differences(
    trees,
    await Promise.all([base, head].map(({ commit }) => trees.root(commit))),
    ""
  );
}
function asChangedFiles(found, base, head) {
  const deleted = (0, import_collections4.groupBy)(
    found.flatMap(({ before, after }) => before && !after ? [before] : []).reverse(),
    ({ id }) => id
  );
  const present = found.flatMap(({ path, before, after }) => {
    if (!after) return [];
    const { mode, id } = after;
    if (before) return [{ path, mode, status: "modified", basePath: path }];
    const origin = deleted.get(id)?.pop();
    if (origin) return [{ path, mode, status: "renamed", basePath: origin.path, edits: [] }];
    return [{ path, mode, status: "added" }];
  });
  const gone = [...deleted.values()].flat().map(({ path, mode }) => ({ path, mode, status: "deleted", basePath: path }));
  return (0, import_renames.pairRenames)([...present, ...gone], base, head);
}
var import_renames, import_collections4;
var init_tree_diff = __esm({
  "src/github/reading/tree-diff.ts"() {
    import_renames = require("../lib/start.js")["src/change/renames.ts"]();
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
  }
});

// src/github/reading/upstreams.ts
async function reviewedUpstreams(objects, branches, note) {
  const { client, repository } = objects.remote;
  const found = branches.map(async (branch) => {
    const answer = await client.rest.repos.getBranch({ ...repository, branch }).catch((error) => {
      if (failureOf(error).status !== 404) throw error;
    });
    if (answer?.data.protected)
      return [{ snapshot: objects.at(answer.data.commit.sha), reviewedBranch: branch }];
    const fault = answer ? "is not protected" : "does not exist";
    note(
      `The branch "${branch}" in "reviewed-branches" ${fault}, so its code does not count as reviewed.`
    );
    return [];
  });
  return (await Promise.all(found)).flat();
}
var init_upstreams = __esm({
  "src/github/reading/upstreams.ts"() {
    init_errors();
  }
});

// src/github/reading/remote-change.ts
async function compare({ client, repository }, { base, head }) {
  const request = { ...repository, basehead: `${base}...${head}`, per_page: 1 };
  try {
    const { data } = await client.rest.repos.compareCommitsWithBasehead(request).catch((error) => {
      if (failureOf(error).status !== 422 && failureOf(error).status < 500) throw error;
      return client.rest.repos.compareCommitsWithBasehead({ ...request, page: 2 });
    });
    return {
      mergeBase: data.merge_base_commit.sha,
      listed: data.files ?? [],
      commitCount: data.total_commits
    };
  } catch (error) {
    if (failureOf(error).status !== 404) throw error;
    throw new UnrelatedCommits(
      `GitHub finds no common ancestor of ${base.slice(0, 7)} and ${head.slice(0, 7)}. Rebase the branch on its base.`
    );
  }
}
async function readCommitPatches({ client, repository }, basehead) {
  const request = { ...repository, basehead, headers: { accept: "application/vnd.github.patch" } };
  const data = (await client.rest.repos.compareCommitsWithBasehead(request)).data;
  return typeof data === "string" ? data : Buffer.from(data).toString();
}
async function listPullFiles({ client, repository }, { number, changedFiles }) {
  const length = Math.ceil(Math.min(changedFiles, maxListedFiles) / filesPerPage);
  const pages = Array.from({ length }, async (_, index) => {
    const request = { ...repository, pull_number: number, per_page: filesPerPage, page: index + 1 };
    try {
      return (await client.rest.pulls.listFiles(request)).data;
    } catch (error) {
      if (failureOf(error).status < 404) throw error;
      return [];
    }
  });
  return (await Promise.all(pages)).flat();
}
async function fromListing(listed, head) {
  const entries = await head.stat(listed.map(({ filename }) => filename));
  return listed.map(({ filename: path, previous_filename: basePath = path, status }) => {
    const mode = entries.get(path)?.mode ?? "file";
    if (status === "added" || status === "copied") return { path, mode, status: "added" };
    if (status === "removed") return { path, mode, basePath, status: "deleted" };
    return { path, mode, basePath, status: basePath === path ? "modified" : "renamed" };
  });
}
async function fromTrees(listing, base, head) {
  const unlisted = new Map((await diffTrees(base, head)).map((found) => [found.path, found]));
  const listed = listing.filter(({ filename, previous_filename: from, status, sha }) => {
    const { before, after } = unlisted.get(filename) ?? {};
    const origin = from === void 0 ? void 0 : unlisted.get(from);
    const isSamePath = from === void 0 && status === "added" === !before;
    const isRename = status === "renamed" && !before && origin && !origin.after;
    if (after?.id !== sha || !(isSamePath || isRename)) return false;
    if (origin) unlisted.delete(origin.path);
    return unlisted.delete(filename);
  });
  const parts = await Promise.all([
    fromListing(listed, head),
    asChangedFiles([...unlisted.values()], base, head)
  ]);
  return { files: parts.flat(), listed };
}
function fetchAhead(listed, base, head) {
  const texts = listed.length <= maxEarlyFiles ? listed.filter(({ patch }) => patch) : [];
  const before = texts.filter(({ status }) => status !== "added");
  void Promise.allSettled([
    head.read(
      texts.map(({ filename }) => filename),
      maxEarlyBytes
    ),
    base.read(
      before.map((file) => file.previous_filename ?? file.filename),
      maxEarlyBytes
    )
  ]);
}
async function readChange(objects, ends) {
  const { remote } = objects;
  const { pull } = ends;
  const [compared, ofPull] = await Promise.all([
    compare(remote, ends),
    pull && pull.changedFiles >= maxComparedFiles ? listPullFiles(remote, pull) : [],
    objects.trees.listing(ends.head)
  ]);
  const base = objects.at(compared.mergeBase);
  const head = objects.at(ends.head);
  fetchAhead(compared.listed, base, head);
  const count = compared.listed.length;
  const isWhole = count >= (pull?.changedFiles || 1) && count < maxComparedFiles;
  const { files, listed } = isWhole ? { files: await fromListing(compared.listed, head), listed: compared.listed } : await fromTrees([...compared.listed, ...ofPull], base, head);
  const patches = /* @__PURE__ */ new Map();
  for (const { filename, status, patch: text } of listed) {
    const patch = text && status !== "copied" && status !== "changed" && readPatch(text);
    if (patch) patches.set(filename, patch);
  }
  const withEdits = files.map((file) => ({ edits: patches.get(file.path)?.edits, ...file }));
  const isTargetAhead = ends.base !== base.commit && pull?.isOpen !== false;
  const target = isTargetAhead ? [{ snapshot: objects.at(ends.base) }] : [];
  return {
    base,
    head,
    files: withEdits,
    patches,
    commitPatches: compared.commitCount > 1 ? () => readCommitPatches(remote, `${compared.mergeBase}...${ends.head}`) : void 0,
    upstreams: async (branches, note) => [
      ...target,
      ...await reviewedUpstreams(objects, branches, note)
    ]
  };
}
var import_user_error4, maxComparedFiles, maxListedFiles, filesPerPage, maxEarlyFiles, maxEarlyBytes, UnrelatedCommits;
var init_remote_change = __esm({
  "src/github/reading/remote-change.ts"() {
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_errors();
    init_patch();
    init_tree_diff();
    init_upstreams();
    maxComparedFiles = 300;
    maxListedFiles = 3e3;
    filesPerPage = 100;
    maxEarlyFiles = 50;
    maxEarlyBytes = 1e5;
    UnrelatedCommits = class extends import_user_error4.UserError {
    };
  }
});

// src/github/remote-review.ts
function withChangedReport(reviewed, parts) {
  const report = { ...reviewed.report, ...parts };
  const verdict = (0, import_verdict.verdictOf)(report, reviewed.reviewer.config.settings["on-skipped"]);
  return { ...reviewed, report: { ...report, ...verdict } };
}
async function fetchRulesAhead(snapshot) {
  const [own, attributes] = await Promise.all([
    snapshot.list(".hunkwise"),
    snapshot.stat([".gitattributes"])
  ]);
  const paths = own.slice(0, maxEarlyRuleFiles).map(({ path }) => path);
  await snapshot.read([...paths, ...attributes.keys()], maxEarlyBytes);
}
async function requireDirectory(root, snapshots) {
  const found = snapshots.map(({ objects, commit }) => objects.trees.at(commit, root));
  if (!(await Promise.all(found)).some(Boolean))
    throw new import_user_error5.UserError(`The repository has no directory "${root}". Correct "working-directory".`);
}
async function withRemoteReview({ options, trust, fallback, outcomes }, subject, use) {
  const { objects, repository, pullRequest, verdicts } = subject;
  const { root = "" } = options;
  const trusted = objects.at(trust === "head" ? subject.head : subject.base);
  const [change] = await Promise.all([
    readChange(objects, subject),
    // If it fails, so will the reading that it was meant to speed up.
    fetchRulesAhead((0, import_subtree2.subtree)(trusted, root)).catch(() => void 0)
  ]);
  if (root) await requireDirectory(root, [trusted, change.head]);
  const needsOtherCode = trust === "default-branch-code" && repository.defaultTip !== trusted.commit;
  const rules = {
    trusted: options.workspace ? (0, import_installed_packages.withInstalledPackages)(trusted, options.workspace) : trusted,
    headChange: trusted.commit === subject.head ? void 0 : change,
    code: needsOtherCode ? objects.at(repository.defaultTip) : void 0,
    fallback
  };
  const model = options.model && outcomes?.postsChecks ? { ...options.model, verdicts } : options.model;
  const { openPack = packsThroughApi(objects.remote, "token") } = options;
  return (0, import_reviewer.withReviewer)(
    { ...options, openPack, rules, pullRequest, model },
    async (reviewer) => use({ reviewer, change, report: await reviewer.review(change), dismissals: [] })
  );
}
var import_installed_packages, import_subtree2, import_user_error5, import_verdict, import_reviewer, maxEarlyRuleFiles;
var init_remote_review = __esm({
  "src/github/remote-review.ts"() {
    import_installed_packages = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    import_subtree2 = require("../lib/pipeline.js")["src/change/subtree.ts"]();
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_verdict = require("../lib/pipeline.js")["src/engine/verdict.ts"]();
    import_reviewer = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    init_packs();
    init_remote_change();
    maxEarlyRuleFiles = 99;
  }
});

// src/github/threads/absence.ts
function testOfFolder(report, { config, options: { root } }) {
  const { ids, pathRules, headConfig } = config;
  const { failures, problems, notRun, rulesRun } = report;
  const skipped = new Map(report.skipped.map(({ path, reason }) => [path, reason]));
  const unparsed = new Set(
    report.findings.filter(({ ruleId }) => ruleId === import_analysis.syntaxErrorRule.id).map(({ path }) => path)
  );
  const hasUnnamedFailure = failures.some(({ ruleId }) => ruleId === void 0);
  const knowsAllRules = !headConfig && failures.length + problems.length === 0 && notRun.every(
    ({ ruleId, state }) => state !== "skipped-here" || ids.find(ruleId)?.needs === "command"
  );
  const onIds = new Set(pathRules.everywhere().map(({ spec }) => spec.id));
  const wasHindered = ({ id }) => onIds.has(id) && !rulesRun.get(id)?.complete;
  const covers = ({ id, needs }, path) => needs === "command" || pathRules.forPath(root ? path.slice(root.length + 1) : path).some(({ spec }) => spec.id === id);
  const hasLookedAt = (spec, path) => {
    const run = rulesRun.get(spec.id);
    return run !== void 0 && (run.paths.has(path) || covers(spec, path));
  };
  return (ruleId, path) => {
    if (hasUnnamedFailure) return "unknown";
    const reason = skipped.get(path);
    if (ruleId === import_head_config.invalidConfigRule.id || reason === "deleted") return "fixed";
    if (reason === "ignored" || reason === "generated") return "unchecked";
    if (reason && reason !== "no rule applies") return "unknown";
    if (ruleId === import_analysis.syntaxErrorRule.id && !reason) return "fixed";
    const spec = ids.find(ruleId);
    const sources = spec ? [spec] : ids.mayReport(ruleId);
    if (sources.some(wasHindered)) return "unknown";
    if (sources.some((each) => hasLookedAt(each, path)))
      return unparsed.has(path) ? "unknown" : "fixed";
    if (!knowsAllRules) return "unknown";
    const hasLeft = !reason && !report.examined.some((file) => file.path === path);
    return !spec && hasLeft ? "fixed" : "unchecked";
  };
}
function absenceTest(report, { lastSetups }) {
  const tests = new Map(lastSetups.map((setup) => [setup, testOfFolder(report, setup)]));
  return (ruleId, path) => {
    const [top] = lastSetups;
    const above = lastSetups.filter(({ options: { root = "" } }) => (0, import_snapshot3.isWithin)(path, root));
    const defining = above.findLast((setup) => {
      const spec = setup.config.ids.find(ruleId);
      return spec !== void 0 && (setup === top || !(0, import_rule_spec.isBuiltIn)(spec));
    });
    const owner = defining ?? above.findLast(({ config }) => config.ids.mayReport(ruleId).length > 0);
    return tests.get(owner ?? top)?.(ruleId, path) ?? "unknown";
  };
}
var import_snapshot3, import_analysis, import_rule_spec, import_head_config;
var init_absence = __esm({
  "src/github/threads/absence.ts"() {
    import_snapshot3 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_analysis = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_rule_spec = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_head_config = require("../lib/pipeline.js")["src/review/rules/head-config.ts"]();
  }
});

// src/github/threads/finding-marker.ts
async function markerOf({ ruleId, identity, fingerprint, path, line }, { files, head }, root = "") {
  const basePath = files.find((file) => file.path === path)?.basePath;
  const blob = (await head.stat([path])).get(path)?.id ?? "";
  return { ruleId, identity, fingerprint, path, line, root, basePath, blob };
}
function writeFindingMarker(marker) {
  return writeMarker("finding", marker);
}
function isFindingMarker(data) {
  const { ruleId, root, path, blob, line, identity } = Object(data);
  return [ruleId, root, path, identity?.symbol].every((field) => typeof field === "string") && /^(?:[0-9a-f]{40,64})?$/.test(String(blob)) && Number.isInteger(line) && Array.isArray(identity?.words);
}
function readFindingMarker(body) {
  const marker = readMarker("finding", body);
  return isFindingMarker(marker) ? marker : void 0;
}
var init_finding_marker = __esm({
  "src/github/threads/finding-marker.ts"() {
    init_markers();
  }
});

// src/github/threads/matching.ts
function isClosedByUs({ resolvedBy, marker }) {
  return resolvedBy === "us" || !resolvedBy && marker.closed === "marked";
}
async function earlierVersions(markers, { head }) {
  const versions = /* @__PURE__ */ new Map();
  const ids = new Set(markers.map(({ blob }) => blob).filter(Boolean));
  const reads = [...ids].map(async (id) => {
    try {
      versions.set(id, await head.objects.blobs.read(id));
    } catch (error) {
      if (failureOf(error).status !== 404) throw error;
    }
  });
  await Promise.all(reads);
  return versions;
}
async function renamesSince(markers, versions, change) {
  const present = change.files.filter(({ status }) => status !== "deleted");
  const paths = new Set(present.map(({ path }) => path));
  const byBasePath = new Map(present.map(({ basePath, path }) => [basePath, path]));
  const renames = /* @__PURE__ */ new Map();
  const lost = /* @__PURE__ */ new Map();
  for (const { path, basePath, blob } of markers) {
    const now = basePath && byBasePath.get(basePath);
    const bytes = versions.get(blob);
    if (paths.has(path)) continue;
    if (now) renames.set(path, now);
    else if (bytes) lost.set(path, bytes);
  }
  const gone = [...lost.keys()].map((path) => ({
    path,
    mode: "file",
    status: "deleted"
  }));
  const added = present.filter(({ status }) => status === "added");
  const paired = await (0, import_renames2.pairRenames)([...gone, ...added], new import_memory_snapshot.MemorySnapshot(lost), change.head);
  for (const { basePath, path } of paired) if (basePath) renames.set(basePath, path);
  return renames;
}
async function followMarkers(markers, findings, change) {
  if (markers.length === 0) return [];
  const versions = await earlierVersions(markers, change);
  const renames = await renamesSince(markers, versions, change);
  const pathNow = ({ path }) => renames.get(path) ?? path;
  const withFindings = new Set(findings.map(({ path }) => path));
  const contents = await change.head.read(
    markers.map(pathNow).filter((path) => withFindings.has(path)),
    Infinity
  );
  const lineMaps = /* @__PURE__ */ new Map();
  return markers.map((marker) => {
    const { ruleId, identity, blob, line } = marker;
    const path = pathNow(marker);
    const lineMap = (0, import_collections5.remembered)(lineMaps, `${blob} ${path}`, () => {
      const before = versions.get(blob);
      const after = contents.get(path);
      if (!before || !after || !("bytes" in after)) return void 0;
      return new import_line_map.LineMap((0, import_line_diff.diffLines)((0, import_text.decodeText)(before).text, (0, import_text.decodeText)(after.bytes).text));
    });
    return { ruleId, identity, path, lineMap, destination: lineMap?.follow(line) };
  });
}
async function matchThreads(threads, findings, change) {
  const markers = threads.map(({ marker }) => marker);
  const places = await followMarkers(markers, findings, change);
  const matched = threads.flatMap((thread, index) => {
    const place = places[index];
    return place ? { ...place, thread } : [];
  });
  const isTakenForFixed = ({ thread }) => isClosedByUs(thread) && !thread.marker.dismissed;
  const live = (0, import_pairing.pairFindings)(
    matched.filter((match) => !isTakenForFixed(match)),
    findings
  );
  for (const [finding, match] of live) match.finding = finding;
  const closed = (0, import_pairing.pairFindings)(
    matched.filter(isTakenForFixed),
    findings.filter((finding) => !live.has(finding))
  );
  for (const [finding, match] of closed) if (finding.path === match.path) match.finding = finding;
  return matched;
}
var import_line_diff, import_line_map, import_memory_snapshot, import_renames2, import_text, import_collections5, import_pairing;
var init_matching = __esm({
  "src/github/threads/matching.ts"() {
    import_line_diff = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_line_map = require("../lib/pipeline.js")["src/change/line-map.ts"]();
    import_memory_snapshot = require("../lib/start.js")["src/change/memory-snapshot.ts"]();
    import_renames2 = require("../lib/start.js")["src/change/renames.ts"]();
    import_text = require("../lib/start.js")["src/change/text.ts"]();
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_pairing = require("../lib/pipeline.js")["src/engine/pairing.ts"]();
    init_errors();
  }
});

// src/github/dismissals/record.ts
async function codeDigestOf(finding, { head }) {
  const { path, start, end, about, measure, holdsSecret, message, detail = "" } = finding;
  if (measure || holdsSecret || about === "file") return "";
  if (about === "change") return (0, import_digest.digest)(message + detail.replace(/[\d\s]+/g, ""));
  const content = (await head.read([path], Infinity)).get(path);
  const text = content && "bytes" in content ? (0, import_text2.decodeText)(content.bytes).text : "";
  return (0, import_digest.digest)((0, import_identity.withoutLayout)(text.slice(start, end)));
}
function writeRecord(record) {
  return writeMarker("dismissal", record);
}
function readRecord(text) {
  const record = readMarker("dismissal", text);
  return isFindingMarker(record) && typeof record.fingerprint === "string" ? record : void 0;
}
function isWhereItWent({ identity, destination, lineMap }, finding) {
  const { line, about } = finding;
  if (about || destination && destination.from <= line && line <= destination.to) return true;
  const wasThereBefore = lineMap !== void 0 && lineMap.firstChanged(line, line) === void 0;
  return identity.symbol === finding.identity.symbol && !wasThereBefore;
}
async function findingOfRecord(record, followed, candidates, change) {
  const isSame = ({ fingerprint }) => Number(fingerprint === record.fingerprint);
  const near = candidates.filter((finding2) => finding2.path === followed.path && isWhereItWent(followed, finding2)).sort((a, b) => isSame(b) - isSame(a));
  const [finding] = (0, import_pairing2.pairFindings)([followed], near).keys();
  if (!finding || (finding.measure?.value ?? 0) > (record.value ?? 0)) return void 0;
  return await codeDigestOf(finding, change) === record.code ? finding : void 0;
}
var import_text2, import_identity, import_pairing2, import_digest;
var init_record = __esm({
  "src/github/dismissals/record.ts"() {
    import_text2 = require("../lib/start.js")["src/change/text.ts"]();
    import_identity = require("../lib/analysis.js")["src/engine/identity.ts"]();
    import_pairing2 = require("../lib/pipeline.js")["src/engine/pairing.ts"]();
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
    init_markers();
    init_finding_marker();
  }
});

// src/github/dismissals/decide.ts
function refusalOf(by, thread) {
  return { key: `dismissal refusal ${by}`, thread, text: import_dismissals.dismissalReplies.refused };
}
function mayDismiss({ role }, { suppressions }) {
  return role === "maintain" || role === "write" && suppressions !== "deny";
}
async function decide(commands, threads, reviewed) {
  const matched = await matchThreads(threads, reviewed.report.findings, reviewed.change);
  const threadOf = new Map(matched.map(({ finding, thread }) => [finding, thread.comment.number]));
  const decider = new Decider(reviewed, threadOf);
  for (const command of commands) await decider.take(command);
  return { dismissals: await decider.dismissals(), answers: decider.answers };
}
var import_dismissals, Decider;
var init_decide = __esm({
  "src/github/dismissals/decide.ts"() {
    import_dismissals = require("../lib/report.js")["src/report/pull-request/dismissals.ts"]();
    init_absence();
    init_finding_marker();
    init_matching();
    init_record();
    Decider = class {
      constructor(reviewed, threadOf) {
        this.reviewed = reviewed;
        this.threadOf = threadOf;
      }
      reviewed;
      threadOf;
      answers = [];
      #accepted = [];
      async take(command) {
        const { role, comment, thread, id, verb, record, isAnswered } = command;
        if (role === "none") this.answers.push(refusalOf(comment.author, comment.thread));
        else if (!thread && !id) this.#answer(command, import_dismissals.dismissalReplies.needsId(verb));
        else if (verb === "unignore") this.#takeBack(command);
        else if (record) this.#accepted.push({ command, record });
        else if (!isAnswered) await this.#accept(command);
      }
      /** Follows each accepted command to the finding that it covers now. */
      async dismissals() {
        const { report, change } = this.reviewed;
        const records = this.#accepted.map(({ record }) => record);
        const places = await followMarkers(records, report.findings, change);
        const dismissals = /* @__PURE__ */ new Map();
        for (const [index, { command, record }] of this.#accepted.entries()) {
          const candidates = report.findings.filter(
            (finding2) => (this.threadOf.get(finding2) ?? record.thread) === record.thread
          );
          const place = places[index];
          const finding = place && await findingOfRecord(record, place, candidates, change);
          if (!finding || !mayDismiss(command, finding)) continue;
          const { author: by, url } = command.comment;
          dismissals.set(finding, { finding, id: (0, import_dismissals.shortIdOf)(record), by, reason: command.reason, url });
        }
        return [...dismissals.values()];
      }
      #answer({ key, comment }, text) {
        this.answers.push({ key, thread: comment.thread, text });
      }
      #takeBack(command) {
        const { id, comment } = command;
        const earlier = this.#accepted;
        this.#accepted = earlier.filter(
          ({ record }) => id ? (0, import_dismissals.shortIdOf)(record) !== id : record.thread !== comment.thread
        );
        const { takenBack, notDismissed } = import_dismissals.dismissalReplies;
        this.#answer(command, this.#accepted.length < earlier.length ? takenBack : notDismissed);
      }
      async #accept(command) {
        const { report, reviewer, change } = this.reviewed;
        const { id, comment, reason } = command;
        if (!reason) return this.#answer(command, import_dismissals.dismissalReplies.needsReason(id));
        const [finding, rival] = report.findings.filter(
          (each) => id ? (0, import_dismissals.shortIdOf)(each) === id : this.threadOf.get(each) === comment.thread
        );
        if (!finding || rival) return this.#answerMissing(command);
        if (!mayDismiss(command, finding))
          return this.#answer(command, import_dismissals.dismissalReplies.needsMaintainer);
        const record = {
          ...await markerOf(finding, change, reviewer.options.root),
          thread: this.threadOf.get(finding),
          code: await codeDigestOf(finding, change),
          value: finding.measure?.value
        };
        this.#accepted.push({ command, record });
        this.#answer(command, `${writeRecord(record)}
${import_dismissals.dismissalReplies.dismissed(finding, id)}`);
      }
      /** If the finding's rule may not have run, the command stays open for a run in which it does. */
      #answerMissing(command) {
        const { report, reviewer } = this.reviewed;
        const marker = command.thread?.marker;
        const mayBeThere = marker ? absenceTest(report, reviewer)(marker.ruleId, marker.path) === "unknown" : report.outcome === "incomplete";
        if (mayBeThere)
          this.#answer({ ...command, key: `${command.key} waiting` }, import_dismissals.dismissalReplies.waiting);
        else this.#answer(command, import_dismissals.dismissalReplies.notFound(command.id, reviewer.options.root ?? ""));
      }
    };
  }
});

// src/github/commands/comment-event.ts
function isPerson(account) {
  return Boolean(account && account.type !== "Bot" && !account.login.endsWith("[bot]"));
}
function newCommentIn(event, payload) {
  const { action, comment, issue, pull_request } = payload;
  if (action !== "created" || !comment || !isPerson(comment.user)) return void 0;
  const { body = "", in_reply_to_id: thread } = comment;
  const asked = { by: comment.user.login, comment: comment.id };
  if (event === "issue_comment" && issue?.pull_request && issue.state === "open")
    return { place: { ...asked, pull: issue.number }, body };
  if (event === "pull_request_review_comment" && thread && pull_request?.state === "open")
    return { place: { ...asked, pull: pull_request.number, thread }, body };
  return void 0;
}
var init_comment_event = __esm({
  "src/github/commands/comment-event.ts"() {
  }
});

// src/github/commands/prose-lines.ts
function proseLines(body) {
  const lines = [];
  let closing;
  for (const line of body.split(/\r\n?|\n/)) {
    if (closing) {
      if (closing.test(line)) closing = void 0;
      continue;
    }
    const fence = /^ {0,3}(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    const tag = /^ {0,3}<(pre|code|blockquote)\b(?!.*<\/\1>)/i.exec(line)?.[1];
    if (fence) closing = new RegExp(`^ {0,3}${fence}+[ \\t]*$`);
    else if (tag) closing = new RegExp(`</${tag}>`, "i");
    else if (/^ {0,3}<!--(?!.*-->)/.test(line)) closing = /-->/;
    else lines.push(line);
  }
  return lines;
}
var init_prose_lines = __esm({
  "src/github/commands/prose-lines.ts"() {
  }
});

// src/github/dismissals/parse.ts
var parse_exports = {};
__export(parse_exports, {
  dismissalRequestFrom: () => dismissalRequestFrom,
  parseDismissals: () => parseDismissals
});
function parseDismissals(body, isInThread) {
  if (hasMarker(body)) return [];
  const lines = proseLines(body).filter((line) => line.trim() !== "");
  const commands = lines.flatMap((line, index) => {
    const match = commandLine.exec(line);
    if (!match) return [];
    const rest = match[2]?.trim() ?? "";
    const id = isInThread ? null : leadingId.exec(rest);
    const reason = rest.slice(id?.[0].length).replace(/^(?:[\s:,\u2014\u2013]|-+(?=\s|$))+/, "");
    const below = lines[index + 1]?.trim().replace(/^[/>].*/s, "") ?? "";
    const verb = match[1]?.toLowerCase() === "ignore" ? "ignore" : "unignore";
    return { verb, id: id?.[1]?.toLowerCase(), reason: reason || below };
  });
  return commands.slice(0, isInThread ? 1 : maxCommandsPerComment);
}
function dismissalRequestFrom(event, payload) {
  const comment = newCommentIn(event, payload);
  if (!comment) return void 0;
  const commands = parseDismissals(comment.body, comment.place.thread !== void 0);
  if (commands.length === 0) return void 0;
  return { ...comment.place, takesBack: commands.some(({ verb }) => verb === "unignore") };
}
var import_dismissals2, maxCommandsPerComment, commandLine, leadingId;
var init_parse = __esm({
  "src/github/dismissals/parse.ts"() {
    import_dismissals2 = require("../lib/report.js")["src/report/pull-request/dismissals.ts"]();
    init_comment_event();
    init_prose_lines();
    init_markers();
    maxCommandsPerComment = 20;
    commandLine = /^ {0,3}\/(ignore|unignore)(?:[\s:](.*))?$/is;
    leadingId = new RegExp(`^\`?([\\da-f]{${import_dismissals2.shortIdLength}})\`?(?![\\w-])`, "i");
  }
});

// src/github/dismissals/given-commands.ts
function answersIn({ comments }) {
  const own = comments.filter(({ isOwn }) => isOwn);
  return new Map(own.map((comment) => [readMarker("reply", comment.body), comment]));
}
async function givenCommands(remote, conversation, root) {
  const roles = /* @__PURE__ */ new Map();
  const ask = async (login) => login.endsWith("[bot]") ? "none" : roleOf(remote, login).catch(
    (error) => isForbidden(error) ? "none" : Promise.reject(error)
  );
  const lowestRole = async (logins) => {
    const held2 = await Promise.all(
      logins.flatMap((login) => login ? (0, import_collections6.remembered)(roles, login, () => ask(login)) : [])
    );
    return rolesFromLowest.find((role) => held2.includes(role)) ?? "none";
  };
  const answers = answersIn(conversation);
  const own = conversation.threads.filter(({ marker }) => marker.root === root);
  const threads = new Map(own.map((thread) => [thread.comment.number, thread]));
  const given = conversation.comments.flatMap((comment) => {
    const thread = threads.get(comment.thread ?? 0);
    if (comment.author.endsWith("[bot]") || comment.thread && !thread) return [];
    const commands = parseDismissals(comment.body, thread !== void 0);
    return commands.map(async (command, index) => {
      const key = `dismissal ${thread ? "reply" : "comment"}-${comment.number} ${index} ${root}`;
      const answer = answers.get(key);
      const referent = answer ? answer.editor : thread?.editor;
      const role = await lowestRole([comment.author, comment.editor, referent]);
      const record = answer && readRecord(withoutMarker(answer.body));
      return { ...command, comment, thread, role, key, isAnswered: Boolean(answer), record };
    });
  });
  return Promise.all(given);
}
var import_collections6, rolesFromLowest;
var init_given_commands = __esm({
  "src/github/dismissals/given-commands.ts"() {
    import_collections6 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_roles();
    init_errors();
    init_markers();
    init_parse();
    init_record();
    rolesFromLowest = ["none", "write", "maintain"];
  }
});

// src/github/dismissals/apply.ts
async function applyDismissals(remote, conversation, reviewed) {
  const root = reviewed.reviewer.options.root ?? "";
  const commands = await givenCommands(remote, conversation, root);
  if (commands.length === 0) return { reviewed, answers: [] };
  const threads = conversation.threads.filter(({ marker }) => marker.root === root);
  const { dismissals, answers } = await decide(commands, threads, reviewed);
  const dismissed = new Set(dismissals.map(({ finding }) => finding));
  const findings = reviewed.report.findings.filter((finding) => !dismissed.has(finding));
  const given = answersIn(conversation);
  const due = new Map(answers.filter(({ key }) => !given.has(key)).map((each) => [each.key, each]));
  return {
    reviewed: {
      ...withChangedReport(reviewed, { findings }),
      dismissals: [...reviewed.dismissals, ...dismissals]
    },
    answers: [...due.values()]
  };
}
async function sendAnswers(remote, { number: pull, viewer }, answers, delivery) {
  await delivery.attempt("pull-requests", async () => {
    for (const { key, thread, text } of answers.slice(0, maxAnswersPerRun))
      await new Replies(remote, { pull, thread }, viewer).send(key, text);
  });
}
var maxAnswersPerRun;
var init_apply = __esm({
  "src/github/dismissals/apply.ts"() {
    init_replies();
    init_remote_review();
    init_decide();
    init_given_commands();
    maxAnswersPerRun = 20;
  }
});

// src/github/threads/comments.ts
async function allComments({ client }, type, holder) {
  const query5 = `query ($id: ID!, $after: String) {
    node(id: $id) { ... on ${type} { comments(first: 100, after: $after) ${commentPageFields[type]} } }
  }`;
  let page = holder.comments;
  const nodes = [...page.nodes];
  while (page.pageInfo.hasNextPage) {
    const variables = { id: holder.id, after: page.pageInfo.endCursor };
    page = (await client.graphql(query5, variables)).node.comments;
    nodes.push(...page.nodes);
  }
  return nodes.filter(({ state }) => state !== "PENDING");
}
function loginOf({ __typename, login }) {
  return __typename === "Bot" ? `${login}[bot]` : login;
}
function editorOf({ editor }, viewer) {
  return editor && !isSameAccount(editor.login, viewer) ? loginOf(editor) : void 0;
}
function asComment(node, viewer, thread) {
  return {
    number: Number(node.fullDatabaseId),
    body: node.body,
    url: node.url,
    createdAt: node.createdAt,
    // GitHub shows a deleted account as "ghost".
    author: node.author ? loginOf(node.author) : "ghost",
    editor: editorOf(node, viewer),
    isOwn: node.viewerDidAuthor,
    thread
  };
}
var commonFields, pageInfo, commentPageFields;
var init_comments = __esm({
  "src/github/threads/comments.ts"() {
    init_pull();
    commonFields = "id fullDatabaseId body url createdAt viewerDidAuthor author { __typename login } editor { __typename login }";
    pageInfo = "pageInfo { hasNextPage endCursor }";
    commentPageFields = {
      PullRequest: `{ ${pageInfo} nodes { ${commonFields} } }`,
      PullRequestReviewThread: `{ ${pageInfo} nodes { ${commonFields} state pullRequestReview { fullDatabaseId } } }`
    };
  }
});

// src/github/threads/conversation.ts
function resolverOf(node, marker, viewer) {
  const by = node.resolvedBy?.login;
  if (by !== void 0 && !isSameAccount(by, viewer)) return "person";
  return marker.closed === "resolved" || by && viewer.endsWith("[bot]") ? "us" : "person";
}
function asOwn(node, viewer) {
  const [first] = node.comments.nodes;
  const marker = first?.viewerDidAuthor && first.state !== "PENDING" && readFindingMarker(first.body);
  if (!marker) return void 0;
  return {
    id: node.id,
    comment: { id: first.id, number: Number(first.fullDatabaseId), body: first.body },
    review: Number(first.pullRequestReview?.fullDatabaseId),
    marker,
    editor: editorOf(first, viewer) ?? marker.editedBy,
    path: node.path,
    lines: node.line === null ? void 0 : { from: node.startLine ?? node.line, to: node.line },
    resolvedBy: node.isResolved ? resolverOf(node, marker, viewer) : void 0,
    mayResolve: node.viewerCanResolve
  };
}
function oldestFirst(a, b) {
  return Date.parse(a.createdAt) - Date.parse(b.createdAt) || a.number - b.number;
}
async function readConversation(remote, number) {
  const threads = [];
  const comments = [];
  for (let after; ; ) {
    const answer = await remote.client.graphql(query3, { ...remote.repository, number, after }).catch(despiteHiddenBranch);
    const pull = answer.repository.pullRequest;
    const viewer = answer.viewer.login;
    const { nodes, pageInfo: pageInfo2 } = pull.reviewThreads;
    for (const node of nodes) {
      const thread = asOwn(node, viewer);
      if (!thread) continue;
      threads.push(thread);
      const [, ...replies] = await allComments(remote, "PullRequestReviewThread", node);
      comments.push(...replies.map((reply) => asComment(reply, viewer, thread.comment.number)));
    }
    after = pageInfo2.endCursor;
    if (pageInfo2.hasNextPage) continue;
    const reviews = [...pull.reviews.nodes, ...pull.pending.nodes].filter(({ viewerDidAuthor, body }) => viewerDidAuthor && hasMarker(body)).map(({ fullDatabaseId, body, state, commit }) => ({
      number: Number(fullDatabaseId),
      body,
      isPending: state === "PENDING",
      commit: commit?.oid
    }));
    for (const node of await allComments(remote, "PullRequest", pull))
      comments.push(asComment(node, viewer));
    comments.sort(oldestFirst);
    const isOpen = pull.state === "OPEN";
    return {
      isOpen,
      head: headOf(pull),
      baseBranch: pull.baseRefName,
      description: descriptionOf(pull),
      threads,
      reviews,
      comments
    };
  }
}
var reviewFields, query3;
var init_conversation = __esm({
  "src/github/threads/conversation.ts"() {
    init_markers();
    init_pull_facts();
    init_pull();
    init_comments();
    init_finding_marker();
    reviewFields = "fullDatabaseId body state viewerDidAuthor commit { oid }";
    query3 = `query ($owner: String!, $repo: String!, $number: Int!, $after: String) {
  viewer { login }
  repository(owner: $owner, name: $repo) {
    pullRequest(number: $number) {
      id ${positionFields} ${descriptionFields}
      comments(first: 100) ${commentPageFields.PullRequest}
      reviews(last: 100, states: [COMMENTED]) { nodes { ${reviewFields} } }
      pending: reviews(last: 1, states: [PENDING]) { nodes { ${reviewFields} } }
      reviewThreads(first: 100, after: $after) {
        pageInfo { hasNextPage endCursor }
        nodes {
          id path line startLine isResolved resolvedBy { login } viewerCanResolve
          comments(first: 100) ${commentPageFields.PullRequestReviewThread}
        }
      }
    }
  }
}`;
  }
});

// src/github/threads/verdict-comment.ts
async function commentOnFailure(remote, place, error) {
  try {
    const conversation = await readConversation(remote, place.pull);
    if (!conversation.isOpen || conversation.head !== place.sha) return;
    const text = (0, import_verdict_comment.failureComment)(place, describeError(error), place.summaryUrl);
    await new VerdictComment(remote, place.pull, conversation, place.root).say(text);
  } catch {
  }
}
var import_verdict_comment, VerdictComment;
var init_verdict_comment = __esm({
  "src/github/threads/verdict-comment.ts"() {
    import_verdict_comment = require("../lib/report.js")["src/report/pull-request/verdict-comment.ts"]();
    init_client();
    init_delivery();
    init_errors();
    init_markers();
    init_conversation();
    VerdictComment = class {
      constructor(remote, pull, conversation, root = "") {
        this.remote = remote;
        this.pull = pull;
        this.#marker = writeMarker("verdict", root);
        this.#reviews = conversation.reviews.filter(
          ({ body, isPending }) => !isPending && withoutMarker(body).startsWith(this.#marker)
        );
        this.#comments = this.#commentsIn(conversation);
      }
      remote;
      pull;
      #marker;
      #reviews;
      #comments;
      get exists() {
        return this.#reviews.length + this.#comments.length > 0;
      }
      /** What a review's body or a comment must hold to be this text. */
      marked(text) {
        return `${this.#marker}
${text}`;
      }
      async say(text) {
        const { client, repository } = this.remote;
        const body = this.marked(text);
        if (!this.exists) return this.#create(body);
        for (const review of this.#reviews) {
          const said = withoutMarker(review.body);
          if (said === body) continue;
          await client.rest.pulls.updateReview({
            ...repository,
            ...repeatable,
            pull_number: this.pull,
            review_id: review.number,
            body: review.body.slice(0, -said.length) + body
          });
        }
        for (const { number: comment_id } of this.#comments.filter((each) => each.body !== body))
          await client.rest.issues.updateComment({ ...repository, ...repeatable, comment_id, body });
      }
      #commentsIn({ comments }) {
        return comments.filter(({ isOwn, body }) => isOwn && body.startsWith(this.#marker));
      }
      async #create(body) {
        const { client, repository } = this.remote;
        const first = async () => this.#commentsIn(await readConversation(this.remote, this.pull))[0]?.number;
        const comment = { ...repository, issue_number: this.pull, body };
        const own = await writeOnce(
          async () => (await client.rest.issues.createComment(comment)).data.id,
          first
        );
        if ((await first() ?? own) !== own)
          await client.rest.issues.deleteComment({ ...repository, comment_id: own });
      }
    };
  }
});

// src/github/outcomes/failure.ts
var failure_exports = {};
__export(failure_exports, {
  failurePrefix: () => failurePrefix,
  postFailure: () => postFailure,
  postPullFailure: () => postPullFailure
});
async function postFailure(outcomes, commit, error) {
  const cause = describeError(error);
  const said = {
    title: `${failurePrefix}: ${(0, import_plain_text.oneLine)(cause)}`,
    summary: () => (0, import_summary.failureSummary)(cause)
  };
  const delivery = new Delivery();
  await outcomes?.post({ ...commit, ...said }, delivery);
  return { sha: commit.sha, outcome: "incomplete", ...said, delivery };
}
async function postPullFailure(remote, place, error) {
  const { outcomes } = remote;
  const result = await postFailure(outcomes, place, error);
  const summaryUrl = outcomes?.summaryUrl(place.sha);
  if (outcomes) await commentOnFailure(remote, { ...place, summaryUrl }, error);
  return result;
}
var import_plain_text, import_summary, failurePrefix;
var init_failure = __esm({
  "src/github/outcomes/failure.ts"() {
    import_plain_text = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_summary = require("../lib/report.js")["src/report/pull-request/summary.ts"]();
    init_delivery();
    init_errors();
    init_verdict_comment();
    failurePrefix = "Could not review";
  }
});

// src/github/outcomes/result.ts
function resultOf(report, parts, delivery) {
  return {
    sha: parts.page.sha,
    outcome: report.outcome,
    report,
    title: (0, import_summary_parts.titleOf)(report, parts),
    summary: (maxBytes) => (0, import_summary2.reviewSummary)(report, parts, maxBytes),
    delivery
  };
}
var import_summary_parts, import_summary2;
var init_result = __esm({
  "src/github/outcomes/result.ts"() {
    import_summary_parts = require("../lib/report.js")["src/report/pull-request/summary-parts.ts"]();
    import_summary2 = require("../lib/report.js")["src/report/pull-request/summary.ts"]();
  }
});

// src/github/outcomes/stored-review.ts
function subjectOf({ number, baseBranch }, { options }) {
  return JSON.stringify([number, baseBranch, options.root ?? ""]);
}
function markerOf2(stored) {
  return writeMarker("results", (0, import_node_zlib.deflateRawSync)(JSON.stringify(stored)).toString("base64"));
}
function markerWithFixesThatFit(stored) {
  const sizeOf = ({ fix = [] }) => JSON.stringify(fix).length;
  const fixable = stored.findings.filter(({ fix }) => fix).sort((a, b) => sizeOf(a) - sizeOf(b));
  for (let count = fixable.length; ; count = Math.floor(count * 0.75)) {
    const kept = new Set(fixable.slice(0, count));
    const findings = stored.findings.map(
      (each) => kept.has(each) ? each : { ...each, fix: void 0 }
    );
    const marker = markerOf2({
      ...stored,
      findings,
      lacksFixes: stored.lacksFixes || count < fixable.length
    });
    if (marker.length <= maxMarkerLength || count === 0) return marker;
  }
}
function readStored(text) {
  const packed = readMarker("results", text?.split("\n").at(-1));
  if (typeof packed !== "string") return void 0;
  return JSON.parse((0, import_node_zlib.inflateRawSync)(Buffer.from(packed, "base64")).toString());
}
function storedReviewText(session, pull, { report, reviewer, dismissals }, carried) {
  const mayNotRun = (id) => {
    const specs = reviewer.lastSetups.flatMap(({ config }) => config.ids.find(id) ?? []);
    return specs.length === 0 || specs.some((spec) => spec.needs !== void 0 || spec.dynamicIds === true) || session.trust === "head";
  };
  const complete = [...report.rulesRun].filter(([id, run]) => run.complete && mayNotRun(id));
  const ran = [.../* @__PURE__ */ new Set([...complete.map(([id]) => id), ...carried?.ran ?? []])];
  const findings = [...report.findings, ...dismissals.map(({ finding }) => finding)].filter(({ ruleId }) => mayNotRun(ruleId)).map((finding) => ({
    ...finding,
    fix: finding.tool && !finding.holdsSecret ? finding.fix : void 0,
    suggestions: void 0
  }));
  const failures = report.failures.filter(({ ruleId }) => ruleId && mayNotRun(ruleId));
  const skipped = report.notRun.filter(({ state }) => state === "skipped-here");
  if (ran.length + findings.length + failures.length + skipped.length === 0 && !carried)
    return void 0;
  const rules = [...new Set(findings.map(({ ruleId }) => ruleId))].flatMap((id) => report.rules.get(id) ?? []).map((rule) => ({ ...rule, meta: void 0 }));
  const subject = subjectOf(pull, session);
  const whole = markerWithFixesThatFit({
    subject,
    ran,
    findings,
    rules,
    failures,
    lacksFixes: carried?.lacksFixes
  });
  if (whole.length <= maxMarkerLength && !carried?.isCut) return whole;
  return markerOf2({ subject, ran: [], findings: [], rules: [], failures: [], isCut: true });
}
async function findStoredReview(session, pull) {
  const runs = session.outcomes?.postsChecks ? await session.outcomes.ownRuns(pull.head) : [];
  const subject = subjectOf(pull, session);
  return runs.map(({ output }) => readStored(output.text)).find((each) => each?.subject === subject);
}
function withStoredReview(reviewed, stored) {
  const { report } = reviewed;
  const found = new Set(report.findings.map(({ fingerprint }) => fingerprint));
  const skipped = report.notRun.filter(({ state }) => state === "skipped-here");
  const didNotRun = ({ tool, ruleId = "" }) => !report.rulesRun.has(tool ?? ruleId) || skipped.some((rule) => rule.ruleId === (tool ?? ruleId));
  const findings = stored.findings.filter(
    (finding) => didNotRun(finding) && !found.has(finding.fingerprint)
  );
  const carried = report.notRun.filter(({ ruleId }) => stored.ran.includes(ruleId));
  const names = carried.map(({ ruleId }) => ruleId).join(", ");
  const note = `The results of ${names} are those of the earlier run on this commit.`;
  return withChangedReport(reviewed, {
    findings: [...report.findings, ...findings],
    rules: new Map([...stored.rules.map((rule) => [rule.id, rule]), ...report.rules]),
    notRun: report.notRun.filter((rule) => !carried.includes(rule)),
    failures: [
      ...report.failures,
      ...stored.isCut ? [tooLarge] : stored.failures.filter(didNotRun)
    ],
    notes: carried.length > 0 ? [...report.notes, note] : report.notes
  });
}
var import_node_zlib, maxMarkerLength, tooLarge;
var init_stored_review = __esm({
  "src/github/outcomes/stored-review.ts"() {
    import_node_zlib = require("node:zlib");
    init_markers();
    init_remote_review();
    maxMarkerLength = 32e3;
    tooLarge = {
      message: "The last full review of this commit found too much to store. Push, or re-run its job, to update the status."
    };
  }
});

// src/github/outcomes/verdicts.ts
function verdictsText(verdicts, taken = 0) {
  let room = maxJsonBytes - taken * 0.75;
  const kept = Object.entries(verdicts ?? {}).filter((entry) => {
    const size = Buffer.byteLength(JSON.stringify(entry));
    return size <= room && (room -= size) >= 0;
  });
  return kept.length > 0 ? writeMarker("verdicts", kept) : void 0;
}
function verdictsIn(text) {
  const entries = readMarker("verdicts", text);
  if (!Array.isArray(entries)) return void 0;
  return Object.fromEntries(
    entries.filter((entry) => Array.isArray(entry) && typeof entry[1] === "string")
  );
}
var maxJsonBytes, StoredVerdicts;
var init_verdicts = __esm({
  "src/github/outcomes/verdicts.ts"() {
    init_errors();
    init_markers();
    maxJsonBytes = 48e3;
    StoredVerdicts = class {
      /** `commits` gives the places to look, likeliest first. */
      constructor(outcomes, commits) {
        this.outcomes = outcomes;
        this.commits = commits;
      }
      outcomes;
      commits;
      /** What the review used, for its outcome to carry. */
      used;
      #loading;
      async load() {
        return { ...await (this.#loading ??= this.#find()), ...this.used };
      }
      async save(verdicts) {
        this.used = { ...verdicts, ...this.used, ...verdicts };
      }
      async #find() {
        const seen = /* @__PURE__ */ new Set();
        for await (const sha of this.outcomes ? this.commits() : []) {
          if (!sha || seen.has(sha)) continue;
          seen.add(sha);
          try {
            const runs = await this.outcomes?.ownRuns(sha) ?? [];
            const found = runs.map(({ output }) => verdictsIn(output.text)).find(Boolean);
            if (found) return found;
          } catch (error) {
            if (isForbidden(error)) break;
            if (![404, 422].includes(failureOf(error).status)) throw error;
          }
        }
        return {};
      }
    };
  }
});

// src/github/reading/test-merge.ts
async function readTestMerge({ client, repository }, number, head) {
  const answer = await client.graphql(
    `query ($owner: String!, $repo: String!, $number: Int!) {
      repository(owner: $owner, name: $repo) {
        pullRequest(number: $number) {
          potentialMergeCommit { oid parents(first: 2) { nodes { oid } } }
        }
      }
    }`,
    { ...repository, number }
  );
  const merge = answer.repository.pullRequest.potentialMergeCommit;
  return merge?.parents.nodes[1]?.oid === head ? merge.oid : void 0;
}
async function withTestMerge(session, pull, objects) {
  const { reports } = session.options;
  if (!reports?.isOfTestMerge) return session;
  const merge = await readTestMerge(session, pull.number, pull.head);
  const placed = merge ? { ...reports, madeOn: objects.at(merge), isOfTestMerge: false } : reports;
  return { ...session, options: { ...session.options, reports: placed } };
}
var init_test_merge = __esm({
  "src/github/reading/test-merge.ts"() {
  }
});

// src/github/session.ts
var session_exports = {};
__export(session_exports, {
  fixModes: () => fixModes,
  offersFix: () => offersFix
});
function offersFix({ fix }, pull) {
  return fix !== "off" && !pull.isFork;
}
var fixModes;
var init_session = __esm({
  "src/github/session.ts"() {
    fixModes = ["command", "auto", "off"];
  }
});

// src/github/threads/anchors.ts
function hasGitLines(bytes) {
  return !bytes.subarray(0, import_text3.sniffedBytes).includes(0) && !(0, import_text3.decodeText)(bytes).carriageReturns;
}
async function viewsOf(findings, change) {
  const paths = new Set(findings.map(({ path }) => path));
  const files = change.files.filter(({ path }) => paths.has(path));
  const contents = await change.head.read(
    files.map(({ path }) => path),
    maxDiffBytes * 10
  );
  const views = /* @__PURE__ */ new Map();
  for (const { path, status } of files) {
    const content = contents.get(path);
    const patch = change.patches.get(path);
    if (!content || !("bytes" in content) || !hasGitLines(content.bytes)) continue;
    if (patch || content.bytes.length < maxDiffBytes)
      views.set(path, new FileView(patch, status === "added"));
  }
  return views;
}
var import_text3, maxDiffBytes, FileView;
var init_anchors = __esm({
  "src/github/threads/anchors.ts"() {
    import_text3 = require("../lib/start.js")["src/change/text.ts"]();
    maxDiffBytes = 1e6;
    FileView = class {
      constructor(patch, isAdded) {
        this.patch = patch;
        this.isAdded = isAdded;
      }
      patch;
      isAdded;
      /** A changed line in the finding, or else its first line if a hunk shows that as context. */
      lineFor({ changedLine, line, about }) {
        if (about === "change") return void 0;
        if (!this.patch) return changedLine;
        return [changedLine, line].find((each) => each && this.#shows({ from: each, to: each }));
      }
      /** A suggestion's lines must be in one hunk, with no removed line among them. */
      takesSuggestion(range) {
        if (!this.patch) return this.isAdded;
        const removesWithin = this.patch.edits.some(
          ({ baseCount, headStart }) => baseCount > 0 && headStart > range.from && headStart <= range.to
        );
        return this.#shows(range) && !removesWithin;
      }
      #shows({ from, to }) {
        return this.patch?.hunks.some((hunk) => hunk.from <= from && to <= hunk.to) ?? false;
      }
    };
  }
});

// src/github/threads/rewrites.ts
function diffOf(removed, added) {
  const before = (0, import_line_index.splitLines)(removed);
  const after = (0, import_line_index.splitLines)(added);
  const edits = (0, import_line_diff2.diffLines)(removed, added);
  if (edits.length === 0)
    return [...before.map((line) => `-${line}`), ...after.map((line) => `+${line}`)];
  return edits.flatMap(({ baseStart, baseCount, headStart, headCount }, index) => [
    ...index > 0 ? [" \u2026"] : [],
    ...before.slice(baseStart - 1, baseStart - 1 + baseCount).map((line) => `-${line}`),
    ...after.slice(headStart - 1, headStart - 1 + headCount).map((line) => `+${line}`)
  ]);
}
function asLineRewrite(file, line, masked) {
  const before = withEndings(file.beforeText);
  const after = withEndings(file.afterText);
  const shorter = Math.min(before.length, after.length);
  let leading = 0;
  let trailing = 0;
  while (leading < Math.min(shorter, line - 1) && before[leading] === after[leading]) leading++;
  const mostTrailing = Math.min(shorter - leading, before.length - line);
  while (trailing < mostTrailing && before.at(-1 - trailing) === after.at(-1 - trailing))
    trailing++;
  const middle = (lines, length = lines.length) => lines.slice(leading, length - trailing).join("");
  const removed = middle(before);
  const added = middle(after);
  if (removed !== middle(withEndings(masked)) || removed.length + added.length > maxLength)
    return void 0;
  const coversMark = leading === 0 && file.before[0] === 239;
  const diff = diffOf(removed, added);
  const unchanged = (0, import_line_index.splitLines)(removed).length - diff.filter((each) => each.startsWith("-")).length;
  const isPlain = unchanged <= maxUnchangedLines && (0, import_node_buffer.isUtf8)(file.before) && !coversMark && !/[\r\0]/.test(file.beforeText + added) && removed.endsWith("\n") && (added === "" || added.endsWith("\n") && added.trim() !== "");
  const range = { from: leading + 1, to: before.length - trailing };
  return { range, diff, added: (0, import_line_index.splitLines)(added), isPlain };
}
var import_node_buffer, import_line_diff2, import_line_index, maxLength, maxUnchangedLines, withEndings;
var init_rewrites = __esm({
  "src/github/threads/rewrites.ts"() {
    import_node_buffer = require("node:buffer");
    import_line_diff2 = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    maxLength = 2e4;
    maxUnchangedLines = 20;
    withEndings = (text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [];
  }
});

// src/github/threads/drafts.ts
async function rewriteOf(finding, line, { reviewer, change, report }) {
  const fix = finding.fix ?? finding.suggestions?.[0]?.fix;
  if (!fix || finding.holdsSecret) return void 0;
  const file = await reviewer.preview(change, { ...finding, fix });
  return file && asLineRewrite(file, line, report.sources.get(finding.path) ?? "");
}
async function draftComments(findings, { reviewed, views, openThreads, offersCommand }) {
  const { change, report, reviewer } = reviewed;
  const placed = findings.map((finding) => ({
    finding,
    line: views.get(finding.path)?.lineFor(finding) ?? finding.line
  }));
  const [markers, rewrites] = await Promise.all([
    Promise.all(
      findings.map(
        (finding) => markerOf(finding, change, reviewer.options.root).then(writeFindingMarker)
      )
    ),
    Promise.all(placed.map(({ finding, line }) => rewriteOf(finding, line, reviewed)))
  ]);
  const suggested = /* @__PURE__ */ new Map();
  const suggestedIn = (path) => (0, import_collections7.remembered)(suggested, path, () => []);
  for (const { path, lines, comment } of openThreads)
    if (lines && /^`{3,}suggestion$/m.test(comment.body)) suggestedIn(path).push(lines);
  return placed.map(({ finding, line }, index) => {
    const { path, fix, suggestions } = finding;
    const rewrite = rewrites[index];
    const isFree = ({ from, to }) => suggestedIn(path).every((taken) => taken.to < from || to < taken.from);
    const range = fix && rewrite?.isPlain ? rewrite.range : void 0;
    const isApplicable = Boolean(range && views.get(path)?.takesSuggestion(range) && isFree(range));
    const lines = range && isApplicable ? range : { from: line, to: line };
    if (isApplicable) suggestedIn(path).push(lines);
    const risk = fix ? void 0 : suggestions?.[0]?.description;
    const text = (0, import_comment.findingComment)(finding, report, {
      rewrite: rewrite && { ...rewrite, isApplicable, risk },
      offersCommand
    });
    return { finding, lines, body: `${markers[index]}
${text}` };
  });
}
var import_collections7, import_comment;
var init_drafts = __esm({
  "src/github/threads/drafts.ts"() {
    import_collections7 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_comment = require("../lib/report.js")["src/report/pull-request/comment.ts"]();
    init_finding_marker();
    init_rewrites();
  }
});

// src/github/threads/plan.ts
function closingOf(match, input) {
  const { thread, finding, ruleId, path } = match;
  if (finding && !input.dismissed.has(finding)) return [];
  const { resolvedBy, marker, mayResolve } = thread;
  const closure = finding ? "dismissed" : input.absenceOf(ruleId, path);
  if (resolvedBy || marker.closed === "resolved" || closure === "unknown") return [];
  if (marker.closed && !mayResolve) return [];
  return { type: "resolve", thread, closure };
}
function planConversation(input) {
  const actions = input.threads.flatMap((each) => closingOf(each, input));
  const closing = new Set(actions.map(({ thread }) => thread));
  let room = input.maxComments - input.threads.filter(
    ({ thread }) => !thread.resolvedBy && !isClosedByUs(thread) && !closing.has(thread)
  ).length;
  const plan = { actions, toComment: [], withThread: [] };
  const said = /* @__PURE__ */ new Map();
  const count = ({ ruleId }) => said.set(ruleId, (said.get(ruleId) ?? 0) + 1);
  const threadOf = new Map(input.threads.map(({ finding, thread }) => [finding, thread]));
  const waiting = input.findings.filter((finding) => {
    const thread = threadOf.get(finding);
    if (thread ? isClosedByUs(thread) : !input.deleted.has(finding.fingerprint)) return true;
    count(finding);
    if (!thread) return false;
    plan.withThread.push(finding);
    if (thread.marker.closed) actions.push({ type: "unmark", thread, finding });
    return false;
  });
  for (const finding of (0, import_wording.mostSevereFirst)(waiting)) {
    if (room <= 0) break;
    const thread = threadOf.get(finding);
    if (finding.worsenedFrom !== void 0) continue;
    if (thread) {
      actions.push({ type: thread.resolvedBy ? "reopen" : "unmark", thread, finding });
      plan.withThread.push(finding);
    } else if ((said.get(finding.ruleId) ?? 0) < maxCommentsPerRule && input.hasPlace(finding)) {
      plan.toComment.push(finding);
    } else {
      continue;
    }
    count(finding);
    room--;
  }
  return plan;
}
var import_wording, maxCommentsPerRule;
var init_plan = __esm({
  "src/github/threads/plan.ts"() {
    import_wording = require("../lib/start.js")["src/report/wording.ts"]();
    init_matching();
    maxCommentsPerRule = 5;
  }
});

// src/github/threads/review-marker.ts
function writeReviewMarker(findings) {
  const fingerprints = findings.slice(0, maxRemembered).map(({ fingerprint }) => fingerprint);
  return writeMarker("review", { id: (0, import_node_crypto2.randomUUID)(), fingerprints });
}
function deletedComments({ reviews, threads }) {
  const kept = new Set(threads.map(({ marker }) => marker.fingerprint));
  const posted = reviews.flatMap(({ body, isPending }) => {
    const { fingerprints } = Object(readMarker("review", body));
    return !isPending && Array.isArray(fingerprints) ? fingerprints : [];
  });
  return new Set(posted.filter((fingerprint) => !kept.has(fingerprint)));
}
var import_node_crypto2, maxRemembered;
var init_review_marker = __esm({
  "src/github/threads/review-marker.ts"() {
    import_node_crypto2 = require("node:crypto");
    init_markers();
    maxRemembered = 300;
  }
});

// src/github/threads/post-review.ts
var import_user_error6, import_collections8, maxTrials, ReviewPoster;
var init_post_review = __esm({
  "src/github/threads/post-review.ts"() {
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections8 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_client();
    init_delivery();
    init_errors();
    init_conversation();
    init_review_marker();
    maxTrials = 20;
    ReviewPoster = class {
      constructor(remote, number, sha, known) {
        this.remote = remote;
        this.number = number;
        this.sha = sha;
        this.known = known;
      }
      remote;
      number;
      sha;
      known;
      #trials = 0;
      /** Gives the drafts that were posted. `bodyFor` is told which those are. */
      async post(drafts, bodyFor) {
        let accepted = drafts;
        let review = await this.#create(drafts, bodyFor(drafts), "COMMENT");
        if (!review) {
          accepted = await this.#sift(drafts);
          if (accepted.length === 0) return [];
          review = await this.#create(accepted, bodyFor(accepted), "COMMENT");
        }
        if (review) await this.#withdrawRepeats(review.number).catch(() => void 0);
        return review ? accepted : [];
      }
      /** A pending review that a stopped run left behind would make GitHub refuse every new one. */
      async discard({ number: review_id }) {
        const { client, repository } = this.remote;
        await client.rest.pulls.deletePendingReview({ ...repository, pull_number: this.number, review_id, ...repeatable }).catch((error) => {
          if (failureOf(error).status !== 404) throw error;
        });
      }
      /** Two runs on one commit can both find no thread and both post. The later one takes its own back. */
      async #withdrawRepeats(review) {
        const { client, repository } = this.remote;
        const { threads } = await readConversation(this.remote, this.number);
        const said = ({ marker }) => JSON.stringify(marker);
        const earlier = (0, import_collections8.groupBy)(
          threads.filter((thread) => thread.review < review && !this.known.has(thread.id)),
          said
        );
        for (const thread of threads) {
          if (thread.review !== review || !earlier.get(said(thread))?.pop()) continue;
          await client.rest.pulls.deleteReviewComment({
            ...repository,
            comment_id: thread.comment.number
          });
        }
      }
      /** GitHub does not say which anchor it rejects, so halves are tried as pending reviews, which nobody sees. */
      async #sift(rejected) {
        const middle = Math.ceil(rejected.length / 2);
        const accepted = [];
        for (const half of [rejected.slice(0, middle), rejected.slice(middle)]) {
          if (half.length === 0 || this.#trials++ >= maxTrials) continue;
          const trial = await this.#create(half, "");
          if (trial) await this.discard(trial);
          if (trial) accepted.push(...half);
          else if (half.length > 1) accepted.push(...await this.#sift(half));
        }
        return accepted;
      }
      /** Nothing if GitHub rejects it. */
      async #create(drafts, text, event) {
        const { client, repository } = this.remote;
        const marker = writeReviewMarker(drafts.map(({ finding }) => finding));
        const comments = drafts.map(({ finding: { path }, lines: { from, to }, body }) => ({
          path,
          body,
          line: to,
          side: "RIGHT",
          ...from < to && { start_line: from, start_side: "RIGHT" }
        }));
        const review = { pull_number: this.number, commit_id: this.sha, body: `${marker}
${text}` };
        try {
          return await writeOnce(
            async () => {
              const request = { ...repository, ...review, event, comments };
              return { number: (await client.rest.pulls.createReview(request)).data.id };
            },
            async () => {
              const { reviews } = await readConversation(this.remote, this.number);
              return reviews.find(({ body }) => body.startsWith(marker));
            }
          );
        } catch (error) {
          if (failureOf(error).status !== 422) throw error;
          if (!/one pending review/i.test((0, import_user_error6.messageOf)(error))) return void 0;
          throw new import_user_error6.UserError(
            "the token's owner has a review in progress on this pull request; submit or discard it"
          );
        }
      }
    };
  }
});

// src/github/threads/update-threads.ts
async function mutate({ client }, mutations) {
  for (const batch of (0, import_collections9.inBatches)(mutations, mutationsPerRequest)) {
    const typeOf = (name2) => `${name2.charAt(0).toUpperCase()}${name2.slice(1)}Input!`;
    await client.graphql(
      `mutation (${batch.map(({ name: name2 }, at) => `$m${at}: ${typeOf(name2)}`).join(", ")}) {
        ${batch.map(({ name: name2 }, at) => `m${at}: ${name2}(input: $m${at}) { clientMutationId }`).join("\n")}
      }`,
      { ...Object.fromEntries(batch.map(({ input }, at) => [`m${at}`, input])), ...repeatable }
    );
  }
  return true;
}
function editOf(action, sha) {
  const { type, closure = "fixed" } = action;
  const { marker, comment, editor } = action.thread;
  const closed = type === "resolve" ? "resolved" : type === "mark" ? "marked" : void 0;
  const text = (0, import_closed_mark.withoutClosedMark)(withoutMarker(comment.body));
  const dismissed = closure === "dismissed" || void 0;
  const edited = writeFindingMarker({ ...marker, closed, dismissed, editedBy: editor });
  const body = `${edited}
${type === "mark" ? (0, import_closed_mark.markedClosed)(text, sha, closure) : text}`;
  return {
    name: "updatePullRequestReviewComment",
    input: { pullRequestReviewCommentId: comment.id, body }
  };
}
async function updateThreads(remote, actions, sha, delivery) {
  const switches = actions.flatMap(({ type, thread }) => {
    const input = { threadId: thread.id };
    if (type === "resolve") return { name: "resolveReviewThread", input };
    return type === "reopen" ? { name: "unresolveReviewThread", input } : [];
  });
  const switched = await delivery.attempt(
    "contents",
    () => (
      // Doing without this permission is a supported set-up, and no cause for a warning.
      mutate(remote, switches).catch((error) => isForbidden(error) ? false : Promise.reject(error))
    )
  );
  const undone = switched ? [] : actions.filter(({ type }) => type === "reopen");
  const edits = actions.filter((action) => !undone.includes(action)).map(
    (action) => action.type === "resolve" && !switched ? { ...action, type: "mark" } : action
  ).map((action) => editOf(action, sha));
  await delivery.attempt("pull-requests", () => mutate(remote, edits));
  return undone;
}
var import_collections9, import_closed_mark, mutationsPerRequest;
var init_update_threads = __esm({
  "src/github/threads/update-threads.ts"() {
    import_collections9 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_closed_mark = require("../lib/report.js")["src/report/pull-request/closed-mark.ts"]();
    init_client();
    init_errors();
    init_markers();
    init_finding_marker();
    mutationsPerRequest = 20;
  }
});

// src/github/threads/publish-comments.ts
async function publishComments(session, pull, reviewed, { conversation, delivery, bodyFor }) {
  const { report, change, reviewer } = reviewed;
  const sha = change.head.commit;
  const dismissed = new Set(reviewed.dismissals.map(({ finding }) => finding));
  const own = conversation.threads.filter(
    ({ marker }) => marker.root === (session.options.root ?? "")
  );
  const [threads, views] = await Promise.all([
    matchThreads(own, [...report.findings, ...dismissed], change),
    viewsOf(report.findings, change)
  ]);
  const { actions, toComment, withThread } = planConversation({
    findings: report.findings,
    dismissed,
    threads,
    maxComments: session.maxComments ?? defaultMaxComments,
    deleted: deletedComments(conversation),
    absenceOf: absenceTest(report, reviewer),
    hasPlace: (finding) => views.get(finding.path)?.lineFor(finding) !== void 0
  });
  const comment = async () => {
    if (toComment.length === 0) return [];
    const drafts = await draftComments(toComment, {
      reviewed,
      views,
      openThreads: threads.flatMap(
        ({ thread, finding }) => finding && !thread.resolvedBy ? [thread] : []
      ),
      offersCommand: offersFix(session, pull)
    });
    const poster = new ReviewPoster(session, pull.number, sha, new Set(own.map(({ id }) => id)));
    for (const review of conversation.reviews) if (review.isPending) await poster.discard(review);
    const posted2 = await poster.post(
      drafts,
      (accepted) => bodyFor(/* @__PURE__ */ new Set([...withThread, ...accepted.map(({ finding }) => finding)]))
    );
    return posted2.map(({ finding }) => finding);
  };
  const [posted = [], undone] = await Promise.all([
    delivery.attempt("pull-requests", comment),
    updateThreads(session, actions, sha, delivery)
  ]);
  const commented = /* @__PURE__ */ new Set([...withThread, ...posted]);
  for (const { finding } of undone) if (finding) commented.delete(finding);
  return { commented, hasNewReview: posted.length > 0 };
}
var defaultMaxComments;
var init_publish_comments = __esm({
  "src/github/threads/publish-comments.ts"() {
    init_session();
    init_absence();
    init_anchors();
    init_drafts();
    init_matching();
    init_plan();
    init_post_review();
    init_review_marker();
    init_update_threads();
    defaultMaxComments = 30;
  }
});

// src/github/head-review.ts
var import_node_util, import_user_error7, import_verdict_comment3, import_reports_rule, maxAttempts, HeadReview;
var init_head_review = __esm({
  "src/github/head-review.ts"() {
    import_node_util = require("node:util");
    import_user_error7 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_verdict_comment3 = require("../lib/report.js")["src/report/pull-request/verdict-comment.ts"]();
    import_reports_rule = require("../lib/pipeline.js")["src/review/rules/reports-rule.ts"]();
    init_delivery();
    init_apply();
    init_errors();
    init_failure();
    init_result();
    init_stored_review();
    init_verdicts();
    init_pull();
    init_remote_snapshot();
    init_test_merge();
    init_remote_review();
    init_session();
    init_conversation();
    init_publish_comments();
    init_verdict_comment();
    maxAttempts = 3;
    HeadReview = class _HeadReview {
      constructor(session, pull, options = {}) {
        this.session = session;
        this.pull = pull;
        this.options = options;
        this.objects = options.objects ?? new RemoteObjects(session);
        this.verdicts = options.verdicts ?? new StoredVerdicts(session.outcomes, () => this.#reviewedCommits());
      }
      session;
      pull;
      options;
      objects;
      verdicts;
      #carried;
      #reading = { error: new Error("Nothing has been reviewed yet.") };
      async review(use) {
        const { pull, objects, verdicts } = this;
        const { repository, baseTip: base, head } = pull;
        const subject = { objects, verdicts, repository, base, head, pull };
        const session = await withTestMerge(this.session, pull, objects);
        const attempt = (pullRequest, count) => withRemoteReview(session, { ...subject, pullRequest }, async (whole) => {
          const reviewed = await this.#withDismissals(await this.#withCarried(whole));
          const { description } = "error" in this.#reading ? {} : this.#reading.conversation;
          const now = { ...pullRequest, ...description };
          const isStale = whole.reviewer.readsPullRequest && !(0, import_node_util.isDeepStrictEqual)(now, pullRequest);
          return isStale && count < maxAttempts ? attempt(now, count + 1) : use(reviewed);
        });
        return attempt(pull.facts, 1);
      }
      /** Reviews this head and posts the result. A fault that the user can fix ends as a posted failure. */
      async complete(publish = (reviewed) => this.publish(reviewed)) {
        const { outcomes } = this.session;
        const { head: sha, number } = this.pull;
        await outcomes?.begin(sha, number);
        try {
          return await this.review(publish);
        } catch (error) {
          if (!(error instanceof import_user_error7.UserError)) throw error;
          return postPullFailure(
            this.session,
            { sha, pull: number, root: this.session.options.root },
            error
          );
        }
      }
      /** A commit made with a workflow's token starts no run, so the run that made it reviews it. */
      async reviewFix(fixSha) {
        const { session, pull, objects, verdicts } = this;
        const { allow } = session.options;
        const commands = allow.commands === true ? "the checkout is of the commit before the fix" : allow.commands;
        const reports = session.options.reports && (0, import_reports_rule.missingReports)("they are of the commit before the fix");
        const options = {
          ...session.options,
          allow: { ...allow, commands },
          reports,
          toolRecord: void 0
        };
        const run = new _HeadReview(
          { ...session, options },
          { ...pull, head: fixSha },
          { objects, verdicts, fixedHead: pull.head }
        );
        return { ...await run.complete(), fixSha };
      }
      /** Posts the comments and then the verdict, unless the pull request has moved on. */
      async publish(reviewed) {
        const { session, pull } = this;
        const { report } = reviewed;
        const delivery = new Delivery();
        if (!session.outcomes) return resultOf(report, this.#partsOf(reviewed), delivery);
        const summaryUrl = session.outcomes.summaryUrl(pull.head);
        const verdictText = (commented2) => (0, import_verdict_comment3.verdictComment)(report, this.#partsOf(reviewed, commented2), summaryUrl);
        const published = await delivery.attempt("pull-requests", async () => {
          if ("error" in this.#reading) throw this.#reading.error;
          const { answers, conversation: earlier } = this.#reading;
          const isStale = session.fix === "auto" && report.fixable > 0;
          const conversation = isStale ? await readConversation(session, pull.number) : earlier;
          if (this.#isOvertaken(conversation)) return "overtaken";
          await sendAnswers(session, pull, answers, delivery);
          const verdict = new VerdictComment(session, pull.number, conversation, session.options.root);
          const isFirstFailure = report.outcome !== "passed" && !verdict.exists;
          const bodyFor = (commented3) => isFirstFailure ? verdict.marked(verdictText(commented3)) : (0, import_verdict_comment3.reviewBody)(report, this.#partsOf(reviewed, commented3), summaryUrl);
          const publication = { conversation, delivery, bodyFor };
          const { commented: commented2, hasNewReview } = await publishComments(
            session,
            pull,
            reviewed,
            publication
          );
          const isDue = verdict.exists || isFirstFailure && !hasNewReview;
          return { commented: commented2, dueVerdict: isDue ? verdict : void 0 };
        });
        if (session.willRetry) delivery.throwIfTransient();
        if (published === "overtaken") {
          await session.outcomes.abandon(pull.head, pull.number);
          return { ...resultOf(report, this.#partsOf(reviewed), delivery), overtaken: true };
        }
        const { commented, dueVerdict } = published ?? {};
        const result = await this.conclude(reviewed, delivery, commented);
        if (dueVerdict && !result.isOverruled && !delivery.refused.has("pull-requests"))
          await delivery.attempt("pull-requests", () => dueVerdict.say(verdictText(commented)));
        return result;
      }
      /** Posts the verdict alone. */
      async conclude(reviewed, delivery = new Delivery(), commented) {
        const { session, pull } = this;
        const result = resultOf(reviewed.report, this.#partsOf(reviewed, commented), delivery);
        const outcome = {
          ...result,
          pull: pull.number,
          verdicts: this.verdicts.used,
          storedReview: storedReviewText(session, pull, reviewed, this.#carried),
          includesEarlierRun: this.#carried !== void 0 && !this.#carried.isCut,
          isOwnCommit: this.options.fixedHead !== void 0,
          offersFix: commented && offersFix(session, pull)
        };
        return { ...result, isOverruled: await session.outcomes?.post(outcome, delivery) === false };
      }
      async #withCarried(reviewed) {
        const hasSkipped = reviewed.report.notRun.some(({ state }) => state === "skipped-here");
        const mayCarry = this.session.carriesOver && hasSkipped && !this.options.fixedHead;
        if (!mayCarry && !this.options.isForDismissal) return reviewed;
        this.#carried = await findStoredReview(this.session, this.pull).catch(
          (error) => isForbidden(error) ? void 0 : Promise.reject(error)
        );
        return this.#carried ? withStoredReview(reviewed, this.#carried) : reviewed;
      }
      /** The conversation is read last, so that it shows what was posted meanwhile. If it cannot be, every finding counts. */
      async #withDismissals(whole) {
        try {
          const conversation = await readConversation(this.session, this.pull.number);
          const { reviewed, answers } = await applyDismissals(this.session, conversation, whole);
          this.#reading = { conversation, answers };
          return reviewed;
        } catch (error) {
          this.#reading = { error };
          return whole;
        }
      }
      #isOvertaken({ isOpen, head, baseBranch }) {
        const isHead = head === this.pull.head || head === this.options.fixedHead;
        return !isOpen || !isHead || baseBranch !== this.pull.baseBranch;
      }
      #partsOf({ dismissals }, commented) {
        const page = { repositoryUrl: this.pull.repository.url, sha: this.pull.head };
        const offersCommand = offersFix(this.session, this.pull);
        return { page, commented, offersCommand, dismissals, showsIds: true };
      }
      async *#reviewedCommits() {
        const { session, pull } = this;
        yield* [pull.head, this.options.previousHead];
        yield* await recentCommits(session, pull.number);
        yield (await readConversation(session, pull.number)).reviews.at(-1)?.commit;
      }
    };
  }
});

// src/github/dismissals/command.ts
var command_exports = {};
__export(command_exports, {
  carryOutDismissal: () => carryOutDismissal,
  reportDismissalFailure: () => reportDismissalFailure
});
async function carryOutDismissal(session, { pull: number, by, thread }) {
  const [pull, role, conversation] = await Promise.all([
    readPull(session, number),
    roleOf(session, by),
    readConversation(session, number)
  ]);
  const delivery = new Delivery();
  const root = session.options.root ?? "";
  const isOurs = thread === void 0 || conversation.threads.some(
    ({ comment, marker }) => comment.number === thread && marker.root === root
  );
  if (!pull.isOpen || !isOurs) return { note: "This command is not meant for Hunkwise.", delivery };
  if (role === "none") {
    const refusal2 = refusalOf(by, thread);
    if (!answersIn(conversation).has(refusal2.key))
      await sendAnswers(session, pull, [refusal2], delivery);
    return { note: refusal2.text, delivery };
  }
  const review = await new HeadReview(session, pull, { isForDismissal: true }).complete();
  return { review, delivery: review.delivery };
}
async function reportDismissalFailure(remote, request, error) {
  const replies = new Replies(remote, request, await readViewer(remote));
  const key = `dismissal failure ${request.comment}`;
  const text = `This will be taken up by the next review, as this one failed: ${(0, import_markdown_text.prose)((0, import_plain_text2.shortened)(describeError(error), 2e3))}`;
  if (!await replies.has(key)) await replies.send(key, text);
}
var import_markdown_text, import_plain_text2;
var init_command = __esm({
  "src/github/dismissals/command.ts"() {
    import_markdown_text = require("../lib/report.js")["src/report/markdown-text.ts"]();
    import_plain_text2 = require("../lib/start.js")["src/report/plain-text.ts"]();
    init_roles();
    init_delivery();
    init_errors();
    init_replies();
    init_head_review();
    init_pull();
    init_conversation();
    init_apply();
    init_decide();
    init_given_commands();
  }
});

// src/github/fix/request.ts
var request_exports = {};
__export(request_exports, {
  externalIdOf: () => externalIdOf,
  fixButtonId: () => fixButtonId,
  fixRequestFrom: () => fixRequestFrom,
  parseFixCommand: () => parseFixCommand,
  pullOfExternalId: () => pullOfExternalId
});
function parseFixCommand(body) {
  const commands = proseLines(body).flatMap(
    (line) => /^ {0,3}\/fix(?:\s(.*))?$/is.exec(line)?.slice(1, 2) ?? []
  );
  if (commands.length === 0 || hasMarker(body)) return void 0;
  return commands.flatMap(
    (rest = "") => [...rest.matchAll(/"([^"]+)"|'([^']+)'|`([^`]+)`|(\S+)/g)].map(
      ([, double, single, code, bare = ""]) => double ?? single ?? code ?? bare.replace(/,$/, "")
    ).filter(Boolean)
  );
}
function externalIdOf(pull) {
  return `v1:pull:${pull}`;
}
function pullOfExternalId(externalId) {
  return Number(/^v1:pull:(\d+)$/.exec(externalId ?? "")?.[1]) || void 0;
}
function fixRequestFrom(event, payload, deliveryId) {
  const { sender, check_run, requested_action } = payload;
  if (event === "check_run" && requested_action?.identifier === fixButtonId && isPerson(sender)) {
    const pull = pullOfExternalId(check_run?.external_id);
    const id = `button-${deliveryId ?? `${check_run?.id}-${sender.login}`}`;
    return pull === void 0 ? void 0 : { id, pull, by: sender.login, targets: [] };
  }
  const comment = newCommentIn(event, payload);
  const targets = comment && parseFixCommand(comment.body);
  if (!comment || !targets) return void 0;
  const { place } = comment;
  return { ...place, targets, id: `${place.thread ? "reply" : "comment"}-${place.comment}` };
}
var fixButtonId;
var init_request = __esm({
  "src/github/fix/request.ts"() {
    init_comment_event();
    init_prose_lines();
    init_markers();
    fixButtonId = "fix";
  }
});

// src/github/outcomes/check-runs.ts
async function checkRunsNamed({ client, repository }, ref, name2) {
  const request = { ...repository, ref, check_name: name2, filter: "all", per_page: 30 };
  const { data } = await client.rest.checks.listForRef(request);
  return data.check_runs.toSorted((a, b) => b.id - a.id);
}
function pullsWith(conclusion, runs) {
  const verdicts = runs.filter((run) => run.conclusion && run.conclusion !== "cancelled");
  return [...(0, import_collections10.groupBy)(verdicts, (run) => pullOfExternalId(run.external_id))].flatMap(
    ([pull, [last]]) => pull && last?.conclusion === conclusion ? [pull] : []
  );
}
function outputOf({ title, summary, verdicts, storedReview }) {
  const markers = [verdictsText(verdicts, storedReview?.length), storedReview];
  return {
    title: (0, import_plain_text3.shortened)(title, 200),
    summary: summary(maxSummaryBytes),
    text: markers.filter(Boolean).join("\n") || void 0
  };
}
var import_collections10, import_plain_text3, maxSummaryBytes;
var init_check_runs = __esm({
  "src/github/outcomes/check-runs.ts"() {
    import_collections10 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_request();
    import_plain_text3 = require("../lib/start.js")["src/report/plain-text.ts"]();
    init_verdicts();
    maxSummaryBytes = 65535;
  }
});

// src/github/outcomes/twins.ts
async function firstTwinAmong({ client, repository }, sha, pulls) {
  for (const pull of pulls) {
    const { data } = await client.rest.pulls.get({ ...repository, pull_number: pull });
    if (data.state === "open" && data.head.sha === sha) return pull;
  }
  return void 0;
}
function heldBy(twin) {
  return `pull request ${twin} has the same head commit and fails. Fix that one, or close it and run this review again.`;
}
var init_twins = __esm({
  "src/github/outcomes/twins.ts"() {
  }
});

// src/github/outcomes/earlier-statuses.ts
function linkFor(detailsUrl, pull) {
  return detailsUrl && pull ? `${detailsUrl}?pr=${pull}` : detailsUrl;
}
function pullOf({ target_url }) {
  return Number(/\?pr=(\d+)$/.exec(target_url ?? "")?.[1]) || void 0;
}
async function earlierStatuses({ client, repository }, ref, context) {
  const request = { ...repository, ref, per_page: 100 };
  const statuses = await client.paginate(client.rest.repos.listCommitStatusesForRef, request);
  return statuses.filter((status) => status.context === context);
}
function failingTwin(remote, { sha, pull }, statuses) {
  const failing = [...(0, import_collections11.groupBy)(statuses, pullOf)].flatMap(
    ([other, [last]]) => other && other !== pull && last?.state === "failure" ? [other] : []
  );
  return firstTwinAmong(remote, sha, failing);
}
var import_collections11;
var init_earlier_statuses = __esm({
  "src/github/outcomes/earlier-statuses.ts"() {
    import_collections11 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_twins();
  }
});

// src/github/outcomes/status-channel.ts
var status_channel_exports = {};
__export(status_channel_exports, {
  StatusChannel: () => StatusChannel,
  isOnlyWithheld: () => isOnlyWithheld,
  skippedBlockingRules: () => skippedBlockingRules
});
function skippedBlockingRules(report) {
  const skipped = report?.notRun.filter((rule) => rule.state === "skipped-here" && rule.blocking);
  return skipped?.map(({ ruleId }) => ruleId) ?? [];
}
function isOnlyWithheld(report) {
  return report?.outcome === "incomplete" && report.failures.length === 0 && report.score >= report.minScore && !report.findings.some((finding) => (0, import_verdict2.blocks)(finding, report.failOn));
}
function statusOf({ report, title, isOwnCommit }) {
  if (report?.outcome === "passed") return { state: "success", description: title };
  if (isOnlyWithheld(report)) {
    const way = isOwnCommit ? ". Waiting for a run with a checkout" : "";
    return {
      state: isOwnCommit ? "pending" : "failure",
      description: `${skippedPrefix}${way}. Skipped: ${skippedBlockingRules(report).join(", ")}`
    };
  }
  const [failure] = report?.failures ?? [];
  const description = report && failure ? `Incomplete (${(0, import_wording2.describeCounts)(report.counts)}): ${failure.message}` : title;
  return { state: "failure", description };
}
var import_node_crypto3, import_verdict2, import_plain_text4, import_wording2, skippedPrefix, StatusChannel;
var init_status_channel = __esm({
  "src/github/outcomes/status-channel.ts"() {
    import_node_crypto3 = require("node:crypto");
    import_verdict2 = require("../lib/pipeline.js")["src/engine/verdict.ts"]();
    import_plain_text4 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording2 = require("../lib/start.js")["src/report/wording.ts"]();
    init_client();
    init_delivery();
    init_pull();
    init_check_runs();
    init_earlier_statuses();
    init_failure();
    init_twins();
    skippedPrefix = "Not all rules ran";
    StatusChannel = class {
      constructor(remote, options = {}) {
        this.remote = remote;
        this.options = options;
        this.context = options.context ?? "hunkwise";
        this.postsChecks = !options.withoutCheck;
      }
      remote;
      options;
      context;
      postsChecks;
      #viewer;
      /** The job shows that a review is under way. A pending status would outlive a cancelled one. */
      async begin() {
      }
      async abandon() {
      }
      async ownRuns(sha) {
        const [runs, viewer] = await Promise.all([
          checkRunsNamed(this.remote, sha, `${this.context} report`),
          this.#viewer ??= readViewer(this.remote)
        ]);
        return runs.filter(({ app }) => `${app?.slug}[bot]` === viewer);
      }
      summaryUrl() {
        return this.options.detailsUrl;
      }
      async post(outcome, delivery) {
        const status = statusOf(outcome);
        const isPartial = skippedBlockingRules(outcome.report).length > 0 && !outcome.includesEarlierRun;
        if (isPartial && await delivery.attempt("statuses", () => this.#knowsBetter(outcome)))
          return false;
        const isHeld = status.state === "success" && await delivery.attempt("statuses", () => this.#isHeldByTwin(outcome));
        await Promise.all([
          this.postsChecks && delivery.attempt("checks", () => this.#postCheck(outcome, status)),
          // Without the earlier status, there is no telling that this one may replace it.
          isHeld || delivery.failed.some(({ permission }) => permission === "statuses") || delivery.attempt("statuses", () => this.#postStatus(outcome, status))
        ]);
        return true;
      }
      /** A status belongs to a commit, and a run that skipped rules must not overrule one that ran them. */
      async #knowsBetter({ sha, report }) {
        const [earlier] = await earlierStatuses(this.remote, sha, this.context);
        if (earlier?.state === "success")
          return Boolean(this.options.followsAnotherRun) && isOnlyWithheld(report);
        const saysNothing = [skippedPrefix, failurePrefix].some(
          (prefix2) => earlier?.description?.startsWith(prefix2)
        );
        return earlier !== void 0 && earlier.state !== "pending" && !saysNothing;
      }
      async #isHeldByTwin(outcome) {
        if (outcome.pull === void 0) return false;
        const statuses = await earlierStatuses(this.remote, outcome.sha, this.context);
        const twin = await failingTwin(this.remote, outcome, statuses);
        if (twin === void 0) return false;
        outcome.report?.notes.push(`The status stays a failure, because ${heldBy(twin)}`);
        return true;
      }
      async #postStatus({ sha, pull }, { state, description }) {
        const { client, repository } = this.remote;
        await client.rest.repos.createCommitStatus({
          ...repository,
          sha,
          state,
          context: this.context,
          ...repeatable,
          // GitHub takes 140 characters, and none outside the basic plane.
          description: (0, import_plain_text4.shortened)(description.replace(/[\u{10000}-\u{10ffff}]/gu, "\uFFFD"), 140),
          target_url: linkFor(this.options.detailsUrl, pull)
        });
      }
      async #postCheck(outcome, { state }) {
        const { client, repository } = this.remote;
        const id = (0, import_node_crypto3.randomUUID)();
        const run = {
          ...repository,
          name: `${this.context} report`,
          head_sha: outcome.sha,
          external_id: id,
          conclusion: state === "pending" ? "action_required" : state,
          details_url: this.options.detailsUrl,
          output: outputOf(outcome)
        };
        await writeOnce(
          () => client.rest.checks.create(run),
          async () => (await this.ownRuns(outcome.sha)).find(({ external_id }) => external_id === id)
        );
      }
    };
  }
});

// src/github/fix/answer.ts
function answerTo(attempt, pull, review) {
  const { plan } = attempt;
  const page = { repositoryUrl: pull.repository.url, sha: pull.head };
  const declined = (reason) => (0, import_fix_reply.declinedReply)(plan, { reason, baseBranch: pull.baseBranch });
  switch (attempt.state) {
    case "unchanged":
      return (0, import_fix_reply.unchangedReply)(plan, page);
    case "moved":
      return declined("the branch kept moving while the fixes were worked out");
    case "declined":
      return declined(attempt.reason);
    case "committed":
      return (0, import_fix_reply.committedReply)(plan, {
        page: { ...page, sha: attempt.sha },
        verdict: review?.overtaken ? void 0 : review?.title,
        awaitedRules: isOnlyWithheld(review?.report) ? skippedBlockingRules(review?.report) : [],
        startsNoWorkflows: pull.viewer === workflowAccount
      });
  }
}
var import_fix_reply, workflowAccount;
var init_answer = __esm({
  "src/github/fix/answer.ts"() {
    import_fix_reply = require("../lib/report.js")["src/report/pull-request/fix-reply.ts"]();
    init_status_channel();
    workflowAccount = "github-actions[bot]";
  }
});

// src/github/fix/branch.ts
async function tipOf({ client, repository }, branch) {
  try {
    const { data } = await client.rest.git.getRef({ ...repository, ref: `heads/${branch}` });
    return data.object.sha;
  } catch (error) {
    if (failureOf(error).status === 404) return void 0;
    throw error;
  }
}
async function lookUp(remote, pull, commit) {
  const sha = await tipOf(remote, pull.headBranch);
  if (sha === pull.head) return void 0;
  if (sha === void 0) return "moved";
  if (sha === commit.sha) return { sha };
  const { client, repository } = remote;
  const { data } = await client.rest.git.getCommit({ ...repository, commit_sha: sha });
  const isOurs = data.tree.sha === commit.tree && data.parents[0]?.sha === pull.head;
  return isOurs && data.message.trim() === commit.message ? { sha } : "moved";
}
async function updateRef({ client }, pull, { sha }) {
  const update = { name: `refs/heads/${pull.headBranch}`, beforeOid: pull.head, afterOid: sha };
  await client.graphql(
    "mutation ($input: UpdateRefsInput!) { updateRefs(input: $input) { clientMutationId } }",
    { input: { repositoryId: pull.repository.id, refUpdates: [update] } }
  );
  return { sha };
}
async function commitOnBranch(remote, pull, commit) {
  const { owner, repo } = remote.repository;
  const [headline, ...paragraphs] = commit.message.split("\n\n");
  const additions = commit.files.map(({ path, after }) => ({
    path,
    contents: Buffer.from(after).toString("base64")
  }));
  const input = {
    branch: { repositoryNameWithOwner: `${owner}/${repo}`, branchName: pull.headBranch },
    expectedHeadOid: pull.head,
    message: { headline, body: paragraphs.join("\n\n") },
    fileChanges: { additions }
  };
  const answer = await remote.client.graphql(
    "mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }",
    { input }
  );
  return { sha: answer.createCommitOnBranch.commit.oid };
}
async function advanceBranch(remote, pull, commit) {
  const find = () => lookUp(remote, pull, commit);
  const landWith = async (mutation) => {
    try {
      return await writeOnce(() => mutation(remote, pull, commit), find);
    } catch (error) {
      const landing = isTransient(error) ? void 0 : await find();
      if (landing === void 0) throw error;
      return landing;
    }
  };
  try {
    return await landWith(updateRef);
  } catch (error) {
    if (error instanceof RateLimitError) throw error;
    if (commit.executables.length === 0) return landWith(commitOnBranch);
    throw isTransient(error) ? error : new WouldLoseMode(commit.executables, error);
  }
}
var WouldLoseMode;
var init_branch = __esm({
  "src/github/fix/branch.ts"() {
    init_delivery();
    init_errors();
    WouldLoseMode = class extends Error {
      constructor(paths, refusal2) {
        super(
          `the only other way to commit would drop the file's executable bit, and ${describeError(refusal2)}`
        );
        this.paths = paths;
      }
      paths;
    };
  }
});

// src/github/fix/commit.ts
function requestIdIn(message) {
  return new RegExp(`^${trailer} (\\S+)$`, "m").exec(message)?.[1];
}
async function readHeadCommit({ client, repository }, sha) {
  const { data } = await client.rest.git.getCommit({ ...repository, commit_sha: sha });
  return { tree: data.tree.sha, fixOf: requestIdIn(data.message) };
}
function commitMessage({ fixed }, { id, by }) {
  const tallies = (0, import_wording3.tallyByRule)(fixed);
  const named = `Fix ${tallies.map(({ ruleId }) => (0, import_plain_text5.oneLine)(ruleId)).join(", ")}`;
  const counted = `Fix ${(0, import_plural2.plural)(fixed.length, "finding")} of ${(0, import_plural2.plural)(tallies.length, "rule")}`;
  return [
    named.length <= maxSubjectLength ? named : counted,
    tallies.map(({ ruleId, findings }) => `- ${(0, import_plain_text5.oneLine)(ruleId)}: ${findings.length}`).join("\n"),
    by ? `Requested by @${by}.` : 'Applied because the workflow sets "fix: auto".',
    `${trailer} ${id}`
  ].join("\n\n");
}
async function createCommit({ client, repository }, head, { files, tree, message }) {
  const { git } = client.rest;
  const common = { ...repository, ...repeatable };
  const modes = await head.stat(files.map(({ path }) => path));
  const entries = [];
  for (const { path, after } of files) {
    const bytes = Buffer.from(after);
    const mode = modes.get(path)?.mode === "executable" ? "100755" : "100644";
    const blob = (0, import_node_buffer2.isUtf8)(bytes) && bytes.length > 0 && !bytes.includes(0) ? void 0 : await git.createBlob({
      ...common,
      content: bytes.toString("base64"),
      encoding: "base64"
    });
    const content = blob ? { sha: blob.data.sha } : { content: bytes.toString() };
    entries.push({ path, mode, type: "blob", ...content });
  }
  const made = await git.createTree({ ...common, base_tree: tree, tree: entries });
  const commit = { ...common, message, tree: made.data.sha, parents: [head.commit] };
  const { sha } = (await git.createCommit(commit)).data;
  const executables = entries.filter(({ mode }) => mode === "100755").map(({ path }) => path);
  return { sha, tree: made.data.sha, message, files, executables };
}
var import_node_buffer2, import_plural2, import_plain_text5, import_wording3, trailer, maxSubjectLength;
var init_commit = __esm({
  "src/github/fix/commit.ts"() {
    import_node_buffer2 = require("node:buffer");
    import_plural2 = require("../lib/start.js")["src/text/plural.ts"]();
    import_plain_text5 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording3 = require("../lib/start.js")["src/report/wording.ts"]();
    init_client();
    trailer = "Hunkwise-Fix: v1";
    maxSubjectLength = 72;
  }
});

// src/github/fix/attempt.ts
function obstacleToPushing({ isFork, headBranch, repository }) {
  if (isFork) return "the branch is in a fork, which this repository's token cannot write to";
  if (headBranch === repository.defaultBranch) return "it is the default branch";
  return void 0;
}
function refusalOf2(error, plan) {
  if (error instanceof WouldLoseMode) {
    const hindrance2 = { paths: error.paths, reason: error.message };
    return { state: "declined", reason: error.message, hindrance: hindrance2, plan };
  }
  const { status } = failureOf(error);
  if (![403, 404, 409, 422].includes(status)) throw error;
  const lacksPermission = status === 404 || isForbidden(error) && /not accessible/i.test(describeError(error));
  const reason = lacksPermission ? "the token lacks the permission `contents: write`" : `the branch is protected or refused the commit: ${describeError(error)}`;
  const paths = plan.files.map(({ path }) => path).filter((path) => path.startsWith(".github/workflows/"));
  const hindrance = { paths, reason: "the token may not change workflow files" };
  return { state: "declined", reason, hindrance, plan };
}
async function push(run, { change }, plan, order) {
  const { session, pull } = run;
  if (plan.files.length === 0) return { state: "unchanged", plan };
  const obstacle = obstacleToPushing(pull);
  if (obstacle) return { state: "declined", reason: obstacle, plan };
  try {
    const commit = {
      files: plan.files,
      tree: order.tree,
      message: commitMessage(plan, order.cause)
    };
    const made = await createCommit(session, change.head, commit);
    const landing = await advanceBranch(session, pull, made);
    return landing === "moved" ? { state: "moved", plan } : { state: "committed", sha: landing.sha, plan };
  } catch (error) {
    return refusalOf2(error, plan);
  }
}
async function attemptFix(run, reviewed, order) {
  const { reviewer, change, report, dismissals } = reviewed;
  const standing = dismissals.some(({ finding }) => finding.fix) ? report.findings : void 0;
  const selection = { findings: standing, ...order.selection };
  const whole = await reviewer.fix(change, report, selection);
  let attempt = await push(run, reviewed, whole, order);
  const leftOut = /* @__PURE__ */ new Map();
  while (attempt.state === "declined" && attempt.hindrance) {
    const { paths, reason } = attempt.hindrance;
    if (paths.every((path) => leftOut.has(path))) break;
    for (const path of paths) leftOut.set(path, reason);
    const rest = await reviewer.fix(change, report, {
      ...selection,
      accept: (finding) => !leftOut.has(finding.path) && (selection.accept?.(finding) ?? true)
    });
    if (rest.files.length === 0) return { state: "declined", reason, plan: whole };
    const skipped = whole.fixed.flatMap((finding) => {
      const why = leftOut.get(finding.path);
      return why ? [{ finding, reason: why }] : [];
    });
    const unfixed = whole.left.filter(({ finding }) => leftOut.has(finding.path));
    const left = [...rest.left, ...skipped, ...unfixed];
    attempt = await push(run, reviewed, { ...rest, left }, order);
  }
  return attempt.state === "declined" ? { ...attempt, plan: whole } : attempt;
}
var init_attempt = __esm({
  "src/github/fix/attempt.ts"() {
    init_errors();
    init_branch();
    init_commit();
  }
});

// src/github/fix/selection.ts
function selectTargets(targets, { reviewer, report, change }) {
  const names = (word, path) => word === path || (0, import_globs.matchesGlobs)([word], path);
  const rules = /* @__PURE__ */ new Set();
  const paths = new Array();
  for (const word of targets) {
    const ruleId = report.rules.has(word) ? word : reviewer.config.ids.find(word)?.id;
    if (ruleId !== void 0) rules.add(ruleId);
    else if (change.files.some(({ path }) => names(word, path))) paths.push(word);
    else
      return `"${word}" is neither a rule nor a path that this pull request changes.${(0, import_did_you_mean.didYouMean)(word, [...report.rules.keys()])}`;
  }
  return {
    accept: ({ ruleId, path }) => (rules.size === 0 || rules.has(ruleId)) && (paths.length === 0 || paths.some((word) => names(word, path)))
  };
}
async function selectThread(firstComment, threads, { report, change, dismissals }) {
  const dismissed = dismissals.map(({ finding: finding2 }) => finding2);
  const matched = await matchThreads(threads, [...report.findings, ...dismissed], change);
  const finding = matched.find(({ thread }) => thread.comment.number === firstComment)?.finding;
  if (!finding) return "This finding is no longer there.";
  if (dismissed.includes(finding)) return "This finding is dismissed. Reply `/unignore` first.";
  return { findings: [finding] };
}
var import_did_you_mean, import_globs;
var init_selection = __esm({
  "src/github/fix/selection.ts"() {
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_globs = require("../lib/start.js")["src/text/globs.ts"]();
    init_matching();
  }
});

// src/github/fix/tool-record.ts
var import_reports_rule2, import_rule_family, ToolRecord;
var init_tool_record = __esm({
  "src/github/fix/tool-record.ts"() {
    import_reports_rule2 = require("../lib/pipeline.js")["src/review/rules/reports-rule.ts"]();
    import_rule_family = require("../lib/pipeline.js")["src/review/run/rule-family.ts"]();
    init_errors();
    init_stored_review();
    ToolRecord = class _ToolRecord {
      constructor(stored) {
        this.stored = stored;
      }
      stored;
      static async find(session, pull) {
        const stored = await findStoredReview(session, pull).catch(
          (error) => isForbidden(error) ? void 0 : Promise.reject(error)
        );
        return new _ToolRecord(stored);
      }
      addTo(session) {
        if (!this.stored) return session;
        const { findings, ran } = this.stored;
        const toolRecord = findings.filter(({ tool }) => tool !== void 0);
        const reports = ran.includes(import_reports_rule2.reportsRuleId) ? (0, import_reports_rule2.missingReports)() : session.options.reports;
        return { ...session, options: { ...session.options, toolRecord, reports } };
      }
      /** Why some of the tools' fixes were not to be had, a sentence each. */
      gaps({ config }) {
        const { ran = [], isCut, lacksFixes } = this.stored ?? {};
        if (isCut || lacksFixes)
          return [
            "Some of the tools' fixes were too large to keep. Run hunkwise check --fix on the branch for those."
          ];
        const unrecorded = config.notRun.flatMap(({ ruleId }) => config.ids.find(ruleId) ?? []).filter((spec) => ["tool", "report"].includes((0, import_rule_family.familyOf)(spec)) && !ran.includes(spec.id));
        return unrecorded.map(
          ({ id }) => `No review of this commit has kept the fixes of "${id}". Ask again once the pull_request workflow, with "checks: write", has reviewed it.`
        );
      }
    };
  }
});

// src/github/fix/command.ts
var command_exports2 = {};
__export(command_exports2, {
  carryOutFix: () => carryOutFix,
  reportFixFailure: () => reportFixFailure
});
function failureReply(error) {
  return `The fix could not be completed: ${(0, import_markdown_text2.prose)((0, import_plain_text6.shortened)(describeError(error), 2e3))}`;
}
async function fixHead(session, request, pull, threads, attempts = 1) {
  const record = await ToolRecord.find(session, pull);
  const run = new HeadReview(record.addTo(session), pull);
  const { tree, fixOf } = await readHeadCommit(session, pull.head);
  const { root } = session.options;
  const id = root ? `${request.id}:${encodeURIComponent(root)}` : request.id;
  if (fixOf === id) {
    const review2 = await run.reviewFix(pull.head);
    return { state: "committed", review: review2, reply: `Fixed in ${pull.head}. ${(0, import_markdown_text2.prose)(review2.title)}` };
  }
  const attempt = await run.review(async (reviewed) => {
    const selection = request.thread ? await selectThread(request.thread, threads, reviewed) : selectTargets(request.targets, reviewed);
    if (typeof selection === "string") return selection;
    const made = await attemptFix(run, reviewed, {
      selection,
      cause: { id, by: request.by },
      tree
    });
    made.plan.warnings.push(...record.gaps(reviewed.reviewer));
    return made;
  });
  if (typeof attempt === "string")
    return { state: "unchanged", reply: `Nothing was fixed. ${(0, import_markdown_text2.prose)((0, import_plain_text6.shortened)(attempt, 1e3))}` };
  if (attempt.state === "moved" && attempts < maxAttempts2) {
    const moved = await readPull(session, pull.number);
    if (moved.isOpen) return fixHead(session, request, moved, threads, attempts + 1);
  }
  const review = attempt.state === "committed" ? await run.reviewFix(attempt.sha) : void 0;
  const state = attempt.state === "moved" ? "declined" : attempt.state;
  return { state, review, reply: answerTo(attempt, pull, review) };
}
async function carryOutFix(session, request) {
  const ignored = { state: "ignored", delivery: new Delivery() };
  if (session.fix === "off") return ignored;
  const [pull, role, conversation] = await Promise.all([
    readPull(session, request.pull),
    roleOf(session, request.by),
    request.thread === void 0 ? void 0 : readConversation(session, request.pull)
  ]);
  const isAllowed = role !== "none";
  const root = session.options.root ?? "";
  const threads = conversation?.threads.filter(({ marker }) => marker.root === root) ?? [];
  const isOurs = !conversation || threads.some(({ comment }) => comment.number === request.thread);
  const replies = new Replies(session, request, pull.viewer);
  const key = isAllowed ? `${request.id} ${root}` : `refusal ${request.by}`;
  if (!pull.isOpen || !isOurs || await replies.has(key)) return ignored;
  let answer = {
    state: "refused",
    reply: "A fix commit needs write access to this repository. You can run `hunkwise check --fix` on the branch instead."
  };
  if (isAllowed) {
    await replies.acknowledge();
    answer = await fixHead(session, request, pull, threads).catch((error) => {
      if (error instanceof import_user_error8.UserError) return { state: "declined", reply: failureReply(error) };
      throw error;
    });
  }
  const delivery = answer.review?.delivery ?? new Delivery();
  if (session.willRetry) delivery.throwIfTransient();
  await delivery.attempt("pull-requests", () => replies.send(key, answer.reply));
  return { ...answer, delivery };
}
async function reportFixFailure(remote, request, error) {
  const replies = new Replies(remote, request, await readViewer(remote));
  const key = `failure ${request.id}`;
  if (!await replies.has(key)) await replies.send(key, failureReply(error));
}
var import_user_error8, import_markdown_text2, import_plain_text6, maxAttempts2;
var init_command2 = __esm({
  "src/github/fix/command.ts"() {
    import_user_error8 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_markdown_text2 = require("../lib/report.js")["src/report/markdown-text.ts"]();
    import_plain_text6 = require("../lib/start.js")["src/report/plain-text.ts"]();
    init_roles();
    init_delivery();
    init_errors();
    init_head_review();
    init_pull();
    init_conversation();
    init_answer();
    init_attempt();
    init_commit();
    init_replies();
    init_selection();
    init_tool_record();
    maxAttempts2 = 3;
  }
});

// src/github/outcomes/check-channel.ts
var check_channel_exports = {};
__export(check_channel_exports, {
  CheckChannel: () => CheckChannel
});
function annotationsOf(report) {
  if (!report) return [];
  const placed = (0, import_wording4.mostSevereFirst)(report.findings.filter(({ about }) => about !== "change"));
  return placed.slice(0, maxAnnotations).map((finding) => {
    const line = finding.changedLine ?? finding.line;
    const isOnOneLine = !finding.about && finding.line === finding.endLine;
    return {
      path: finding.path,
      start_line: line,
      end_line: line,
      ...isOnOneLine && { start_column: finding.column, end_column: finding.endColumn },
      annotation_level: levels[finding.severity],
      title: (0, import_plain_text7.shortened)(finding.ruleId, 255),
      message: (0, import_plain_text7.shortened)((0, import_wording4.fullMessage)(finding, report), 4e3)
    };
  });
}
var import_collections12, import_plain_text7, import_wording4, name, annotationsPerRequest, maxAnnotations, levels, held, fixButton, CheckChannel;
var init_check_channel = __esm({
  "src/github/outcomes/check-channel.ts"() {
    import_collections12 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plain_text7 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording4 = require("../lib/start.js")["src/report/wording.ts"]();
    init_client();
    init_delivery();
    init_request();
    init_check_runs();
    init_twins();
    name = "hunkwise";
    annotationsPerRequest = 50;
    maxAnnotations = 200;
    levels = { error: "failure", warning: "warning", info: "notice" };
    held = "action_required";
    fixButton = {
      label: "Fix",
      description: "Commit the automatic fixes",
      identifier: fixButtonId
    };
    CheckChannel = class {
      constructor(remote, appId) {
        this.remote = remote;
        this.appId = appId;
      }
      remote;
      appId;
      postsChecks = true;
      #begun = /* @__PURE__ */ new Map();
      #ended = /* @__PURE__ */ new Map();
      async ownRuns(sha) {
        const runs = await checkRunsNamed(this.remote, sha, name);
        return runs.filter(({ app }) => app?.id === this.appId);
      }
      async queue(sha, pull) {
        await this.#open(sha, pull, "queued");
      }
      async begin(sha, pull) {
        const run = await this.#open(sha, pull, "in_progress");
        if (run.status !== "in_progress") await this.#update(run, { status: "in_progress" });
        this.#begun.set(sha, run);
      }
      async abandon(sha, pull) {
        this.#begun.delete(sha);
        const title = "The pull request moved on before this review ended.";
        for (const run of await this.#unfinished(sha, pull))
          await this.#update(run, { conclusion: "cancelled", output: { title, summary: title } });
      }
      summaryUrl(sha) {
        return (this.#begun.get(sha) ?? this.#ended.get(sha))?.html_url ?? void 0;
      }
      async post(outcome, delivery) {
        const { sha, pull, report, offersFix: offersFix2 } = outcome;
        await delivery.attempt("checks", async () => {
          const run = this.#begun.get(sha) ?? await this.#open(sha, pull, "in_progress");
          this.#begun.delete(sha);
          this.#ended.set(sha, run);
          const hasPassed = report?.outcome === "passed";
          const twin = hasPassed ? await this.#failingTwin(sha, pull) : void 0;
          if (twin) report?.notes.push(`The check does not pass yet, because ${heldBy(twin)}`);
          const output = outputOf(outcome);
          let count = run.output.annotations_count;
          const batches = (0, import_collections12.inBatches)(annotationsOf(report).slice(count), annotationsPerRequest);
          const last = batches.pop() ?? [];
          for (const annotations of batches) {
            const brief = { title: output.title, summary: output.title, annotations };
            await this.#annotate(run, { output: brief }, count += annotations.length);
          }
          const ending = {
            conclusion: twin ? held : hasPassed ? "success" : "failure",
            output: { ...output, annotations: last },
            actions: offersFix2 && report?.fixable ? [fixButton] : []
          };
          if (last.length > 0) await this.#annotate(run, ending, count + last.length);
          else await this.#update(run, ending);
          if (pull !== void 0) await this.#holdPassedTwins(sha);
        });
        return true;
      }
      async #failingTwin(sha, pull) {
        if (pull === void 0) return void 0;
        const others = pullsWith("failure", await this.ownRuns(sha)).filter((each) => each !== pull);
        return firstTwinAmong(this.remote, sha, others);
      }
      /** GitHub goes by a commit's newest run, which may be a twin's that passed before this one failed, or at the same time. */
      async #holdPassedTwins(sha) {
        const runs = await this.ownRuns(sha);
        const passed = pullsWith("success", runs);
        if (passed.length === 0) return;
        const twin = await firstTwinAmong(this.remote, sha, pullsWith("failure", runs));
        if (!twin) return;
        const output = {
          title: `Blocked by pull request ${twin}`,
          summary: `This review passed, but ${heldBy(twin)}`
        };
        for (const pull of passed)
          await this.#update(await this.#open(sha, pull, "in_progress"), { conclusion: held, output });
      }
      /** Two pull requests can share a head commit, and each has its own run. */
      async #unfinished(sha, pull) {
        return (await this.ownRuns(sha)).filter(
          ({ status, external_id }) => status !== "completed" && (pull === void 0 || external_id === externalIdOf(pull))
        );
      }
      async #open(sha, pull, status) {
        const { client, repository } = this.remote;
        const find = async () => (await this.#unfinished(sha, pull))[0];
        const external_id = pull === void 0 ? void 0 : externalIdOf(pull);
        const run = { ...repository, name, head_sha: sha, external_id, status };
        return await find() ?? writeOnce(async () => (await client.rest.checks.create(run)).data, find);
      }
      async #update({ id }, fields, retrying = repeatable) {
        const { client, repository } = this.remote;
        await client.rest.checks.update({ ...repository, check_run_id: id, ...fields, ...retrying });
        return true;
      }
      async #annotate(run, fields, countAfter) {
        const { client, repository } = this.remote;
        await writeOnce(
          () => this.#update(run, fields, {}),
          async () => {
            const { data } = await client.rest.checks.get({ ...repository, check_run_id: run.id });
            return data.output.annotations_count >= countAfter || void 0;
          }
        );
      }
    };
  }
});

// src/github/reading/find-pull.ts
var find_pull_exports = {};
__export(find_pull_exports, {
  findOpenPulls: () => findOpenPulls
});
async function findOpenPulls({ client, repository }, { sha, owner, branch }) {
  const pulls = await client.paginate(client.rest.pulls.list, {
    ...repository,
    state: "open",
    per_page: 100,
    ...owner && branch ? { head: `${owner}:${branch}` } : {}
  });
  return pulls.filter(({ head }) => head.sha === sha).map(({ number }) => number);
}
var init_find_pull = __esm({
  "src/github/reading/find-pull.ts"() {
  }
});

// src/github/reading/organisation.ts
var organisation_exports = {};
__export(organisation_exports, {
  organisationRules: () => organisationRules
});
function organisationRules(remote) {
  const { owner, repo } = remote.repository;
  const shared = { ...remote, repository: { owner, repo: ".github" } };
  return async () => {
    if (repo === ".github") return void 0;
    try {
      const { defaultTip } = await readRepository(shared);
      if (!defaultTip) return void 0;
      return { name: `${owner}/.github`, snapshot: new RemoteObjects(shared).at(defaultTip) };
    } catch (error) {
      if (error instanceof import_user_error9.UserError && failureOf(error.cause).status !== 401) return void 0;
      throw error;
    }
  };
}
var import_user_error9;
var init_organisation = __esm({
  "src/github/reading/organisation.ts"() {
    import_user_error9 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_errors();
    init_pull();
    init_remote_snapshot();
  }
});

// src/github/dismissals/merge-queue.ts
async function readQueue({ client, repository }) {
  const names = /* @__PURE__ */ new Map();
  for (let after; ; ) {
    const answer = await client.graphql(query4, {
      ...repository,
      after
    });
    const { nodes, pageInfo: pageInfo2 } = answer.repository.refs;
    for (const { name: name2, target } of nodes) names.set(target.oid, name2);
    if (!pageInfo2.hasNextPage) return names;
    after = pageInfo2.endCursor;
  }
}
async function* pullsInGroup(remote, ref, base) {
  let queue;
  for (let entry = entryName.exec(ref); entry; ) {
    const [, number, builtOn = ""] = entry;
    yield Number(number);
    if (builtOn === base) return;
    queue ??= await readQueue(remote);
    entry = entryName.exec(queue.get(builtOn) ?? "");
    queue.delete(builtOn);
  }
}
async function applyQueuedDismissals(remote, ref, whole) {
  let reviewed = whole;
  if (reviewed.report.findings.length === 0) return reviewed;
  try {
    for await (const number of pullsInGroup(remote, ref, whole.change.base?.commit)) {
      const conversation = await readConversation(remote, number);
      reviewed = (await applyDismissals(remote, conversation, reviewed)).reviewed;
      if (reviewed.report.findings.length === 0) break;
    }
  } catch (error) {
    if (!isForbidden(error)) throw error;
    reviewed.report.notes.push(
      'Dismissals were not applied, because the token lacks the permission "pull-requests: read".'
    );
  }
  return reviewed;
}
var entryName, query4;
var init_merge_queue = __esm({
  "src/github/dismissals/merge-queue.ts"() {
    init_errors();
    init_conversation();
    init_apply();
    entryName = /(?:^|\/)pr-(\d+)-(\w+)$/;
    query4 = `query ($owner: String!, $repo: String!, $after: String) {
  repository(owner: $owner, name: $repo) {
    refs(refPrefix: "refs/heads/gh-readonly-queue/", first: 100, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes { name target { oid } }
    }
  }
}`;
  }
});

// src/github/review-commits.ts
var review_commits_exports = {};
__export(review_commits_exports, {
  reviewMergeGroup: () => reviewMergeGroup,
  reviewPush: () => reviewPush
});
async function reviewCommits(session, commits) {
  const { head, verdicts, repository } = commits;
  const [base = head, ...others] = commits.bases;
  const subject = { objects: new RemoteObjects(session), base, head, verdicts, repository };
  try {
    return await withRemoteReview(session, subject, async (whole) => {
      const { report, dismissals } = await applyQueuedDismissals(session, commits.ref ?? "", whole);
      const page = { repositoryUrl: repository.url, sha: head };
      const result = resultOf(report, { page, dismissals }, new Delivery());
      await session.outcomes?.post({ ...result, verdicts: verdicts.used }, result.delivery);
      return result;
    });
  } catch (error) {
    if (error instanceof UnrelatedCommits && others.length > 0)
      return reviewCommits(session, { ...commits, bases: others });
    if (!(error instanceof import_user_error10.UserError)) throw error;
    return postFailure(session.outcomes, { sha: head }, error);
  }
}
async function reviewMergeGroup(session, group) {
  const { head, ref, baseRef, parent } = group;
  const [, named, number] = /gh-readonly-queue\/(.+)\/pr-(\d+)-\w+$/.exec(ref) ?? [];
  const branch = baseRef?.replace(/^refs\/heads\//, "") ?? named;
  if (!branch) throw new import_user_error10.UserError(`The merge group ${ref} does not name its base branch.`);
  const verdicts = new StoredVerdicts(session.outcomes, async function* () {
    yield head;
    if (number) yield (await readPull(session, Number(number))).head;
    yield parent;
  });
  const [repository] = await Promise.all([readRepository(session), session.outcomes?.begin(head)]);
  const isDefault = branch === repository.defaultBranch;
  const base = isDefault ? repository.defaultTip : await readBranchTip(session, branch);
  return reviewCommits(session, { bases: [base], head, verdicts, repository, ref });
}
async function reviewPush(session, { before, head }) {
  const repository = await readRepository(session);
  const bases = [before, repository.defaultTip].filter((sha) => !/^0*$/.test(sha));
  const verdicts = new StoredVerdicts(session.outcomes, () => [head, bases[0]]);
  return reviewCommits(session, { bases, head, verdicts, repository });
}
var import_user_error10;
var init_review_commits = __esm({
  "src/github/review-commits.ts"() {
    import_user_error10 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_delivery();
    init_merge_queue();
    init_failure();
    init_result();
    init_verdicts();
    init_pull();
    init_remote_change();
    init_remote_snapshot();
    init_remote_review();
  }
});

// src/github/fix/undone.ts
function replacementsIn(patch) {
  return (patch.match(/^(?:[-+\\][^\n]*\n?)+/gm) ?? []).map((run) => {
    const linesWith = (sign) => (0, import_line_index2.splitLines)(run).filter((line) => line.startsWith(sign)).map((line) => line.slice(1).trim()).filter((line) => /\w/.test(line));
    return { removed: linesWith("-"), added: linesWith("+") };
  });
}
function undoes(text, patch) {
  const lines = (0, import_line_index2.splitLines)(text).map((line) => line.trim());
  const replacements = replacementsIn(patch);
  const allAdded = replacements.flatMap(({ added }) => added);
  const times = (list, line) => list.filter((each) => each === line).length;
  return replacements.some(({ removed, added }) => {
    const stands = added.length > 0 && added.every((line) => times(lines, line) >= times(allAdded, line));
    return !stands && removed.some((line) => lines.includes(line));
  });
}
async function patchesOf({ client, repository }, ref) {
  const patches = /* @__PURE__ */ new Map();
  try {
    for (let page = 1; patches.size === (page - 1) * 100; page++) {
      const { data } = await client.rest.repos.getCommit({
        ...repository,
        ref,
        page,
        per_page: 100
      });
      for (const { filename, patch } of data.files ?? []) patches.set(filename, patch);
    }
  } catch (error) {
    if (![404, 422].includes(failureOf(error).status)) throw error;
  }
  return patches;
}
async function filesWithUndoneFixes(remote, pull, announced, head, paths) {
  const { client, repository } = remote;
  const commits = await client.paginate(client.rest.pulls.listCommits, {
    ...repository,
    pull_number: pull,
    per_page: 100
  });
  const onBranch = commits.filter(({ commit }) => requestIdIn(commit.message)).map(({ sha }) => sha);
  const undone = /* @__PURE__ */ new Set();
  for (const sha of [.../* @__PURE__ */ new Set([...announced, ...onBranch])].slice(-maxFixCommits)) {
    const isReverted = commits.some(
      ({ commit }) => commit.message.includes(`This reverts commit ${sha}`)
    );
    const patches = await patchesOf(remote, sha);
    const present = await head.stat([...patches.keys()]);
    const homeless = [...patches].flatMap(
      ([path, patch]) => present.has(path) ? [] : patch ?? []
    );
    for (const [path, content] of await head.read(paths, Infinity)) {
      const text = "bytes" in content ? (0, import_text4.decodeText)(content.bytes).text : "";
      const own = patches.get(path);
      const isUndone = patches.has(path) ? isReverted || own === void 0 || undoes(text, own) : homeless.some((patch) => undoes(text, patch));
      if (isUndone) undone.add(path);
    }
  }
  return undone;
}
var import_line_index2, import_text4, maxFixCommits;
var init_undone = __esm({
  "src/github/fix/undone.ts"() {
    import_line_index2 = require("../lib/start.js")["src/change/line-index.ts"]();
    import_text4 = require("../lib/start.js")["src/change/text.ts"]();
    init_errors();
    init_commit();
    maxFixCommits = 20;
  }
});

// src/github/fix/auto.ts
var auto_exports = {};
__export(auto_exports, {
  fixUnasked: () => fixUnasked
});
async function reasonToOnlyComment({ session, pull }) {
  const { client, repository } = session;
  const [{ data: own }, { data: branch }, { data: dependants }] = await Promise.all([
    client.rest.pulls.get({ ...repository, pull_number: pull.number }),
    client.rest.repos.getBranch({ ...repository, branch: pull.headBranch }),
    client.rest.pulls.list({ ...repository, base: pull.headBranch, state: "all", per_page: 100 })
  ]);
  if (own.draft) return "the pull request is a draft";
  if (branch.protected) return "the branch is protected";
  const isShared = dependants.some(({ state, merged_at }) => state === "open" || merged_at);
  return isShared ? "other pull requests target the branch" : void 0;
}
async function attemptUnasked(run, reviewed, replies, note) {
  const { session, pull } = run;
  const { report, change } = reviewed;
  if (report.fixable === 0 || obstacleToPushing(pull)) return void 0;
  const { tree, fixOf } = await readHeadCommit(session, pull.head);
  if (fixOf !== void 0) return void 0;
  const reason = await reasonToOnlyComment(run);
  if (reason) return note(reason);
  const announced = (await replies.keys()).flatMap((key) => replyKey.exec(key)?.[1] ?? []);
  const paths = [...new Set(report.findings.filter(({ fix }) => fix).map(({ path }) => path))];
  const undone = await filesWithUndoneFixes(session, pull.number, announced, change.head, paths);
  const undoneReason = "an earlier fix there was undone";
  if (undone.size > 0)
    report.notes.push(
      `No fix was committed to ${[...undone].join(", ")}, because ${undoneReason}.`
    );
  const objection = async (path) => undone.has(path) ? () => undoneReason : void 0;
  return attemptFix(run, reviewed, { selection: { objection }, cause: { id: "auto" }, tree });
}
async function fixUnasked(run, reviewed) {
  const { session, pull } = run;
  const note = (reason) => void reviewed.report.notes.push(`The fixes were not committed, because ${reason}.`);
  const replies = new Replies(session, { pull: pull.number }, pull.viewer);
  const attempt = await attemptUnasked(run, reviewed, replies, note).catch((error) => {
    if (failureOf(error).status === 0) throw error;
    return note(describeError(error));
  });
  if (attempt?.state === "declined") note(attempt.reason);
  if (attempt?.state !== "committed") return run.publish(reviewed);
  await run.conclude(reviewed);
  const review = await run.reviewFix(attempt.sha);
  await review.delivery.attempt(
    "pull-requests",
    () => replies.send(`auto ${attempt.sha}`, answerTo(attempt, pull, review))
  );
  return review;
}
var replyKey;
var init_auto = __esm({
  "src/github/fix/auto.ts"() {
    init_errors();
    init_answer();
    init_attempt();
    init_commit();
    init_replies();
    init_undone();
    replyKey = /^auto ([\da-f]{40,64})$/;
  }
});

// src/github/review-pull.ts
var review_pull_exports = {};
__export(review_pull_exports, {
  reviewPull: () => reviewPull
});
async function reviewPull(session, { number, head, previousHead }) {
  const { outcomes } = session;
  const found = await readPull(session, number);
  if (!found.isOpen && outcomes) return void 0;
  const pull = { ...found, head: head ?? found.head };
  const run = new HeadReview(session, pull, { previousHead });
  if (session.fix !== "auto") return run.complete();
  const { fixUnasked: fixUnasked2 } = await Promise.resolve().then(() => (init_auto(), auto_exports));
  return run.complete((reviewed) => fixUnasked2(run, reviewed));
}
var init_review_pull = __esm({
  "src/github/review-pull.ts"() {
    init_head_review();
    init_pull();
  }
});

// <stdin>
function offer(name2, load) {
  let values;
  exports[name2] = () => values ??= { ...load() };
}
offer("src/github/client.ts", () => (init_client(), __toCommonJS(client_exports)));
offer("src/github/dismissals/command.ts", () => (init_command(), __toCommonJS(command_exports)));
offer("src/github/dismissals/parse.ts", () => (init_parse(), __toCommonJS(parse_exports)));
offer("src/github/errors.ts", () => (init_errors(), __toCommonJS(errors_exports)));
offer("src/github/fix/command.ts", () => (init_command2(), __toCommonJS(command_exports2)));
offer("src/github/fix/request.ts", () => (init_request(), __toCommonJS(request_exports)));
offer("src/github/outcomes/check-channel.ts", () => (init_check_channel(), __toCommonJS(check_channel_exports)));
offer("src/github/outcomes/failure.ts", () => (init_failure(), __toCommonJS(failure_exports)));
offer("src/github/outcomes/status-channel.ts", () => (init_status_channel(), __toCommonJS(status_channel_exports)));
offer("src/github/reading/find-pull.ts", () => (init_find_pull(), __toCommonJS(find_pull_exports)));
offer("src/github/reading/organisation.ts", () => (init_organisation(), __toCommonJS(organisation_exports)));
offer("src/github/reading/packs.ts", () => (init_packs(), __toCommonJS(packs_exports)));
offer("src/github/review-commits.ts", () => (init_review_commits(), __toCommonJS(review_commits_exports)));
offer("src/github/review-pull.ts", () => (init_review_pull(), __toCommonJS(review_pull_exports)));
offer("src/github/session.ts", () => (init_session(), __toCommonJS(session_exports)));
