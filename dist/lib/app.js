'use strict';
const BUNDLE_DIRECTORY = require('node:path').dirname(__dirname);
const __interops = new Map();
const __interop = (mod) => __interops.get(mod) ?? __interops.set(mod, __toESM(mod)).get(mod);
const __lazy = (load, mod) => new Proxy({}, { get: (_, name) => (mod ??= load())[name] });
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/app/http-server.ts
function withBoundedBody(handler) {
  return async (request, response) => {
    const chunks = [];
    let bytes = 0;
    for await (const chunk of request)
      if ((bytes += chunk.length) <= mostPayloadBytes) chunks.push(chunk);
    if (bytes > mostPayloadBytes) return response.writeHead(413).end().writableEnded;
    return handler(Object.assign(request, { body: Buffer.concat(chunks).toString() }), response);
  };
}
async function listen(port, host, log, handlers) {
  const server = (0, import_node_http.createServer)(async (request, response) => {
    try {
      for (const handler of handlers) if (await handler(request, response)) return;
      response.writeHead(404).end();
    } catch {
      if (!response.headersSent) response.writeHead(400);
      response.end();
    }
  });
  server.keepAliveTimeout = 65e3;
  await (0, import_node_events.once)(server.listen(port, host), "listening").catch((error) => {
    throw new import_user_error.UserError(
      `Could not listen on ${host}:${port} (${(0, import_user_error.messageOf)(error)}). Choose another port or HOST.`
    );
  });
  log.info({ host, port: server.address().port }, "listening");
}
var import_node_events, import_node_http, import_user_error, mostPayloadBytes;
var init_http_server = __esm({
  "src/app/http-server.ts"() {
    import_node_events = require("node:events");
    import_node_http = require("node:http");
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    mostPayloadBytes = 25 * 2 ** 20;
  }
});

// src/app/settings.ts
function wholeNumber(environment, name, [least, most]) {
  const text = environment[name]?.trim();
  if (!text) return void 0;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new import_user_error2.UserError(`${name} is "${text}". Set it to a whole number from ${least} to ${most}.`);
}
function readSettings(environment) {
  const { REDIS_URL: redisUrl, HUNKWISE_TRUSTED_OWNERS: owners = "" } = environment;
  if (redisUrl && !(/^rediss?:\/\//.test(redisUrl) && URL.canParse(redisUrl)))
    throw new import_user_error2.UserError(
      "REDIS_URL is not valid. Write it as redis://HOST:PORT or rediss://HOST:PORT."
    );
  const trustedOwners = owners.toLowerCase().split(/[\s,]+/).filter(Boolean);
  const stray = trustedOwners.find((owner) => !/^[\w-]+$/.test(owner));
  if (stray)
    throw new import_user_error2.UserError(
      `HUNKWISE_TRUSTED_OWNERS holds "${stray}". List logins of organisations or users, as in acme,acme-labs.`
    );
  const concurrency = wholeNumber(environment, "HUNKWISE_CONCURRENCY", [0, 256]) ?? 4;
  if (concurrency === 0 && !redisUrl)
    throw new import_user_error2.UserError(
      "With HUNKWISE_CONCURRENCY=0 no job would run. Raise it, or set REDIS_URL and start workers."
    );
  return {
    redisUrl: redisUrl || void 0,
    concurrency,
    queueLimit: wholeNumber(environment, "HUNKWISE_QUEUE_LIMIT", [1, 1e6]) ?? 1e4,
    attempts: wholeNumber(environment, "HUNKWISE_ATTEMPTS", [1, 100]) ?? 8,
    // A job is given one token, which lasts an hour.
    jobSeconds: wholeNumber(environment, "HUNKWISE_JOB_SECONDS", [1, 3e3]) ?? 900,
    shutdownSeconds: wholeNumber(environment, "HUNKWISE_SHUTDOWN_SECONDS", [0, 3600]) ?? 20,
    trustedOwners,
    model: (0, import_access.modelAccessFrom)(environment)
  };
}
var import_user_error2, import_access;
var init_settings = __esm({
  "src/app/settings.ts"() {
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_access = require("../lib/start.js")["src/review/model/access.ts"]();
  }
});

// src/app/own-probot.ts
function createLog(environment) {
  const level = environment.LOG_LEVEL || "info";
  if (!levels.includes(level))
    throw new import_user_error3.UserError(`LOG_LEVEL is "${level}". Set it to one of ${levels.join(", ")}.`);
  const isNamed = environment.LOG_LEVEL_IN_STRING === "true";
  return (0, import_pino.default)({
    level,
    messageKey: environment.LOG_MESSAGE_KEY || "msg",
    formatters: { level: (label, number) => ({ level: isNamed ? label : number }) },
    // Probot's errors carry the whole event, and Octokit's the request.
    serializers: { err: ({ name, status }) => ({ name, status }) }
  });
}
function readPrivateKey(env) {
  let problem = "none is set";
  try {
    const key = (0, import_get_private_key.getPrivateKey)({ env });
    if (key) return key;
  } catch (error) {
    problem = (0, import_user_error3.messageOf)(error).replace(/^\[.*?\] |\.$/g, "");
  }
  throw new import_user_error3.UserError(
    `The app needs its private key (${problem}). Set PRIVATE_KEY or PRIVATE_KEY_PATH to the .pem file from the GitHub App's settings.`
  );
}
function createOwnProbot(environment) {
  const { GHE_HOST: host, GHE_PROTOCOL: protocol, GITHUB_API_URL: apiUrl } = environment;
  const appId = wholeNumber(environment, "APP_ID", [1, Number.MAX_SAFE_INTEGER]);
  if (!appId)
    throw new import_user_error3.UserError("APP_ID is not set. Set it to the App ID in the GitHub App's settings.");
  return new import_probot.Probot({
    appId,
    privateKey: readPrivateKey(environment),
    secret: environment.WEBHOOK_SECRET,
    webhookPath: environment.WEBHOOK_PATH,
    baseUrl: host ? `${protocol || "https"}://${host}/api/v3` : apiUrl?.replace(/\/+$/, ""),
    log: createLog(environment)
  });
}
var import_get_private_key, import_pino, import_probot, import_user_error3, levels;
var init_own_probot = __esm({
  "src/app/own-probot.ts"() {
    import_get_private_key = require("../vendor/probot-get-private-key.js");
    import_pino = __interop(require("../vendor/pino.js"));
    import_probot = require("../vendor/probot.js");
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_settings();
    levels = ["trace", "debug", "info", "warn", "error", "fatal", "silent"];
  }
});

// src/app/credentials.ts
var import_lru_cache, import_user_error4, import_client, tokenSeconds, Credentials;
var init_credentials = __esm({
  "src/app/credentials.ts"() {
    import_lru_cache = require("../vendor/lru-cache.js");
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_client = require("../lib/github.js")["src/github/client.ts"]();
    tokenSeconds = 58 * 60;
    Credentials = class _Credentials {
      constructor(appId, apiUrl, client, jobSeconds) {
        this.appId = appId;
        this.apiUrl = apiUrl;
        this.client = client;
        this.#tokens = new import_lru_cache.LRUCache({
          max: 1e4,
          ttl: (tokenSeconds - jobSeconds) * 1e3,
          ignoreFetchAbort: true,
          fetchMethod: async (installation_id) => {
            const request = { installation_id, ...import_client.repeatable };
            return (await client.rest.apps.createInstallationAccessToken(request)).data.token;
          }
        });
      }
      appId;
      apiUrl;
      client;
      #tokens;
      /** Each token that it gives out lasts at least `jobSeconds` more. */
      static async of(probot, jobSeconds, send) {
        const octokit = await probot.auth();
        const sign = async () => await octokit.auth({ type: "app" });
        const { appId } = await sign().catch((error) => {
          throw new import_user_error4.UserError(
            `The app's private key cannot be used (${(0, import_user_error4.messageOf)(error)}). Set PRIVATE_KEY or PRIVATE_KEY_PATH to the .pem file from the GitHub App's settings.`
          );
        });
        const apiUrl = octokit.request.endpoint.DEFAULTS.baseUrl;
        const token = async () => (await sign()).token;
        const client = (0, import_client.createClient)({ token, apiUrl, fetch: send, queue: "app", maxWaitSeconds: 0 });
        return new _Credentials(Number(appId), apiUrl, client, jobSeconds);
      }
      async access(installation) {
        const { appId, apiUrl } = this;
        return { appId, apiUrl, token: await this.#tokens.forceFetch(installation) };
      }
      /** GitHub has turned the token down. */
      forget(installation) {
        this.#tokens.delete(installation);
      }
    };
  }
});

// src/app/deadline.ts
async function within(milliseconds, work2) {
  let timer;
  const late = new Promise((_, reject) => {
    timer = setTimeout(() => reject(new Error(`No answer in ${milliseconds} ms.`)), milliseconds);
  });
  try {
    return await Promise.race([work2, late]);
  } finally {
    clearTimeout(timer);
  }
}
var init_deadline = __esm({
  "src/app/deadline.ts"() {
  }
});

// src/app/job.ts
function hasCheckRun(job) {
  return job.type === "review" || job.type === "merge-group";
}
function laneOf(job) {
  const subject = "number" in job ? `#${job.number}` : `@${job.headSha}`;
  return `${job.owner}/${job.repo}${subject}`;
}
var jobVersion;
var init_job = __esm({
  "src/app/job.ts"() {
    jobVersion = 2;
  }
});

// src/app/events.ts
function jobFor({ id, name, payload }, appId) {
  const installation = "installation" in payload ? payload.installation?.id : void 0;
  const owner = payload.repository?.owner?.login;
  if (!installation || !owner || !payload.repository) return void 0;
  const origin = {
    version: jobVersion,
    delivery: id,
    receivedAt: Date.now(),
    installation,
    owner,
    repo: payload.repository.name
  };
  if ("check_run" in payload && payload.check_run.app?.id !== appId) return void 0;
  const request = (0, import_request.fixRequestFrom)(name, payload, id);
  if (request) return { ...origin, type: "fix", number: request.pull, request };
  const dismissal = (0, import_parse.dismissalRequestFrom)(name, payload);
  if (dismissal)
    return { ...origin, type: "dismissal", number: dismissal.pull, request: dismissal };
  if ("comment" in payload || payload.action === "requested_action") return void 0;
  if ("merge_group" in payload) {
    const { base_sha: baseSha, head_sha: headSha, head_ref: ref } = payload.merge_group;
    return { ...origin, type: "merge-group", ref, baseSha, headSha };
  }
  if ("check_run" in payload) {
    const { head_sha: headSha, external_id, check_suite } = payload.check_run;
    const number2 = (0, import_request.pullOfExternalId)(external_id);
    if (number2) return { ...origin, type: "review", number: number2, headSha };
    return { ...origin, type: "rerun", headSha, branch: check_suite.head_branch };
  }
  if ("check_suite" in payload) {
    const { app, head_sha: headSha, head_branch: branch } = payload.check_suite;
    return app.id === appId ? { ...origin, type: "rerun", headSha, branch } : void 0;
  }
  const { number, head, state } = payload.pull_request;
  if (state !== "open") return void 0;
  const previousHead = payload.action === "synchronize" ? payload.before : void 0;
  return { ...origin, type: "review", number, headSha: head.sha, previousHead };
}
var import_parse, import_request, eventNames;
var init_events = __esm({
  "src/app/events.ts"() {
    import_parse = require("../lib/github.js")["src/github/dismissals/parse.ts"]();
    import_request = require("../lib/github.js")["src/github/fix/request.ts"]();
    init_job();
    eventNames = [
      "pull_request.opened",
      "pull_request.synchronize",
      "pull_request.reopened",
      "pull_request.ready_for_review",
      "pull_request.edited",
      "pull_request.labeled",
      "pull_request.unlabeled",
      "issue_comment.created",
      "pull_request_review_comment.created",
      "check_run.rerequested",
      "check_run.requested_action",
      "check_suite.rerequested",
      "merge_group.checks_requested"
    ];
  }
});

// src/app/jobs/connection.ts
function countingFetch(count) {
  return async (url, init) => {
    const isGraphql = String(url).endsWith("/graphql");
    const kind = isGraphql ? "graphql" : init?.method === "GET" ? "read" : "write";
    let status = 0;
    try {
      const response = await (0, import_proxy.proxiedFetch)(url, init);
      status = response.status;
      return response;
    } finally {
      count({ kind, status });
    }
  };
}
function connect({ owner, repo, installation }, { appId, apiUrl, token }, send) {
  const limits = { queue: `installation-${installation}`, maxWaitSeconds: 0 };
  const client = (0, import_client2.createClient)({ token, apiUrl, fetch: send, ...limits });
  const remote = { client, repository: { owner, repo }, willRetry: true };
  return { ...remote, outcomes: new import_check_channel.CheckChannel(remote, appId) };
}
var import_client2, import_check_channel, import_proxy;
var init_connection = __esm({
  "src/app/jobs/connection.ts"() {
    import_client2 = require("../lib/github.js")["src/github/client.ts"]();
    import_check_channel = require("../lib/github.js")["src/github/outcomes/check-channel.ts"]();
    import_proxy = require("../lib/runtime.js")["src/runtime/proxy.ts"]();
  }
});

// src/app/jobs/faults.ts
function traceOf(error) {
  const {
    name = "Error",
    message = "",
    stack = "",
    request
  } = Object(error);
  const { status } = (0, import_errors.failureOf)(error);
  if (status)
    return `${name} ${status} from ${request?.method ?? "POST"} ${request?.url ?? "graphql"}`;
  const frames = stack.replace(message, "").match(/(?<=^ {4})at .+/gm) ?? [];
  return [name, ...frames.slice(0, 4)].join(" ");
}
function faultOf(error) {
  const status = (0, import_errors.failureOf)(error).status || (0, import_errors.failureOf)(Object(error).cause).status || void 0;
  return {
    cause: (0, import_errors.describeError)(error),
    trace: traceOf(error),
    status,
    // A token that was turned down is replaced before the next attempt.
    isFinal: error instanceof import_user_error5.UserError && status !== 401,
    waitSeconds: error instanceof import_errors.RateLimitError ? Math.max(1, error.retryAfterSeconds) : void 0
  };
}
function requireDelivered(delivery) {
  delivery.throwIfTransient();
  for (const { permission, error } of delivery.failed)
    if (permission === "checks" || (0, import_errors.failureOf)(error).status === 401) throw error;
  if (delivery.refused.has("checks")) throw new MissingChecksPermission();
}
var import_user_error5, import_errors, MissingChecksPermission;
var init_faults = __esm({
  "src/app/jobs/faults.ts"() {
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_errors = require("../lib/github.js")["src/github/errors.ts"]();
    MissingChecksPermission = class extends import_user_error5.UserError {
      name = "MissingChecksPermission";
      message = "The app may not write checks. Grant it the permissions in app.yml.";
    };
  }
});

// src/app/jobs/child.ts
function answerParent(answer, close) {
  const send = process.send?.bind(process);
  if (!send) throw new Error("This file runs only as a child process of the Hunkwise app.");
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => void 0);
  let unanswered = 0;
  process.on("disconnect", async () => {
    if (unanswered === 0) await close();
    process.exit();
  });
  process.on("message", async ({ id, request }) => {
    unanswered++;
    const reply = await answer(request).then(
      (answered) => ({ id, answer: answered }),
      (error) => ({ id, error: (0, import_user_error6.messageOf)(error) })
    );
    unanswered--;
    send(reply);
  });
}
var import_node_child_process, import_node_os, import_user_error6, import_bundle, Child;
var init_child = __esm({
  "src/app/jobs/child.ts"() {
    import_node_child_process = require("node:child_process");
    import_node_os = require("node:os");
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_bundle = require("../lib/start.js")["src/runtime/bundle.ts"]();
    Child = class {
      hasEnded = false;
      #process;
      #pending = /* @__PURE__ */ new Map();
      #lastId = 0;
      /** `entry` is a file in `dist/`. */
      constructor(entry, options) {
        this.#process = (0, import_node_child_process.fork)((0, import_bundle.bundlePath)(entry), {
          ...options,
          execArgv: [],
          serialization: "advanced",
          stdio: "ignore"
        });
        this.#process.on("message", (reply) => this.#pending.get(reply.id)?.(reply)).on("error", (error) => this.kill((0, import_user_error6.messageOf)(error))).on(
          "exit",
          (code, signal) => this.kill(`its process ended with ${signal ?? `code ${code}`}`)
        );
      }
      /** On a busy machine, answering webhooks and keeping leases then come before reviewing. */
      lowerPriority() {
        const { pid } = this.#process;
        try {
          if (pid) (0, import_node_os.setPriority)(pid, Math.min((0, import_node_os.getPriority)() + 5, import_node_os.constants.priority.PRIORITY_LOW));
        } catch {
        }
        return this;
      }
      ask(request) {
        const id = ++this.#lastId;
        return new Promise((resolve, reject) => {
          this.#pending.set(id, (reply) => {
            this.#pending.delete(id);
            if ("error" in reply) reject(new Error(reply.error));
            else resolve(reply.answer);
          });
          this.#process.send({ id, request });
        });
      }
      /** Whatever is unanswered rejects with `reason`. */
      kill(reason) {
        if (!this.hasEnded) this.#process.kill("SIGKILL");
        this.hasEnded = true;
        for (const [id, settle] of this.#pending) settle({ id, error: reason });
      }
      /** For an idle process. Unlike a killed one, it saves its compiled code for the next. */
      retire() {
        this.hasEnded = true;
        if (this.#process.connected) this.#process.disconnect();
      }
    };
  }
});

// src/app/jobs/job-processes.ts
var import_user_error7, jobsPerProcess, mostResidentBytes, appSecrets, JobProcesses;
var init_job_processes = __esm({
  "src/app/jobs/job-processes.ts"() {
    import_user_error7 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_child();
    jobsPerProcess = 100;
    mostResidentBytes = 512 * 2 ** 20;
    appSecrets = /^(PRIVATE_KEY(_PATH)?|WEBHOOK_SECRET|REDIS_URL|GITHUB_CLIENT_SECRET)$/;
    JobProcesses = class {
      constructor(jobSeconds) {
        this.jobSeconds = jobSeconds;
      }
      jobSeconds;
      #idle = [];
      async run(order, signal) {
        signal.throwIfAborted();
        const slot = this.#take();
        const stop = () => slot.child.kill("the app stopped it");
        signal.addEventListener("abort", stop);
        let isLate = false;
        const timer = setTimeout(() => {
          isLate = true;
          slot.child.kill(
            `it took more than ${this.jobSeconds} s, the limit that HUNKWISE_JOB_SECONDS sets`
          );
        }, this.jobSeconds * 1e3);
        try {
          const result = await slot.child.ask(order);
          const isWorn = ++slot.jobs >= jobsPerProcess || result.residentBytes > mostResidentBytes;
          if (isWorn) slot.child.retire();
          else this.#idle.push(slot);
          return result;
        } catch (error) {
          const cause = `the job did not finish: ${(0, import_user_error7.messageOf)(error)}`;
          return { calls: [], fault: { cause, trace: cause, isFinal: isLate } };
        } finally {
          clearTimeout(timer);
          signal.removeEventListener("abort", stop);
        }
      }
      close() {
        for (const { child } of this.#idle.splice(0)) child.retire();
      }
      #take() {
        for (let slot; slot = this.#idle.pop(); ) if (!slot.child.hasEnded) return slot;
        const kept = Object.entries(process.env).filter(([name]) => !appSecrets.test(name));
        const child = new Child("app-jobs.js", { env: Object.fromEntries(kept) });
        return { child: child.lowerPriority(), jobs: 0 };
      }
    };
  }
});

// src/app/jobs/rerun.ts
async function reviewsToRerun(connection, job) {
  const { branch, ...origin } = job;
  const [ref, baseSha] = queueBranch.exec(branch ?? "") ?? [];
  if (ref && baseSha) {
    const runs = await connection.outcomes.ownRuns(job.headSha);
    if (runs.some(({ external_id }) => !external_id))
      return [{ ...origin, type: "merge-group", ref, baseSha, delivery: `${job.delivery}-group` }];
  }
  const numbers = await (0, import_find_pull.findOpenPulls)(connection, { sha: job.headSha });
  return numbers.map((number) => ({
    ...origin,
    type: "review",
    number,
    delivery: `${job.delivery}-${number}`
  }));
}
var import_find_pull, queueBranch;
var init_rerun = __esm({
  "src/app/jobs/rerun.ts"() {
    import_find_pull = require("../lib/github.js")["src/github/reading/find-pull.ts"]();
    queueBranch = /^gh-readonly-queue\/.+\/pr-\d+-([\da-f]{40,64})$/;
  }
});

// src/app/jobs/handler.ts
function pullOf(job) {
  return job.type === "review" ? job.number : void 0;
}
async function currentHead({ client, repository }, job) {
  if (job.type !== "review") return job.headSha;
  const { data } = await client.rest.pulls.get({ ...repository, pull_number: job.number });
  return data.state === "open" ? data.head.sha : void 0;
}
async function giveUpDismissal(connection, job, error) {
  const { client, repository, outcomes } = connection;
  await (0, import_command.reportDismissalFailure)(connection, job.request, error);
  const { data } = await client.rest.pulls.get({ ...repository, pull_number: job.number });
  const runs = await outcomes.ownRuns(data.head.sha);
  if (runs.every(({ status }) => status !== "in_progress")) return;
  const posted = await (0, import_failure.postFailure)(outcomes, { sha: data.head.sha, pull: job.number }, error);
  requireDelivered(posted.delivery);
}
var import_command, import_command2, import_failure, lastingRefusals, GitHubJobs;
var init_handler = __esm({
  "src/app/jobs/handler.ts"() {
    import_command = require("../lib/github.js")["src/github/dismissals/command.ts"]();
    import_command2 = require("../lib/github.js")["src/github/fix/command.ts"]();
    import_failure = require("../lib/github.js")["src/github/outcomes/failure.ts"]();
    init_connection();
    init_faults();
    init_job_processes();
    init_rerun();
    lastingRefusals = /* @__PURE__ */ new Set([403, 404, 410, 422, 451]);
    GitHubJobs = class {
      constructor(options) {
        this.options = options;
        this.#processes = new JobProcesses(options.settings.jobSeconds);
      }
      options;
      #processes;
      announce(job) {
        return this.#here(job, ({ outcomes }) => outcomes.queue(job.headSha, pullOf(job)));
      }
      run(job, signal) {
        if (job.type === "rerun") return this.#here(job, (connection) => this.#rerun(connection, job));
        const { settings, onCall } = this.options;
        const isTrusted = settings.trustedOwners.includes(job.owner.toLowerCase());
        return this.#withAccess(job, async (access) => {
          const order = { job, access, isTrusted, model: settings.model };
          const { fault, calls } = await this.#processes.run(order, signal);
          calls.forEach(onCall);
          return fault;
        });
      }
      retire(job) {
        return this.#here(job, async (connection) => {
          if (await currentHead(connection, job) !== job.headSha)
            await connection.outcomes.abandon(job.headSha, pullOf(job));
        });
      }
      giveUp(job, cause) {
        return this.#here(job, async (connection) => {
          if (job.type === "rerun") return;
          const error = new Error(cause);
          if (job.type === "fix") return (0, import_command2.reportFixFailure)(connection, job.request, error);
          if (job.type === "dismissal") return giveUpDismissal(connection, job, error);
          const { outcomes } = connection;
          const sha = await currentHead(connection, job).catch(() => void 0) ?? job.headSha;
          if (sha !== job.headSha) await outcomes.abandon(job.headSha, pullOf(job));
          const posted = await (job.type === "review" ? (0, import_failure.postPullFailure)(connection, { sha, pull: job.number }, error) : (0, import_failure.postFailure)(outcomes, { sha }, error));
          requireDelivered(posted.delivery);
        });
      }
      close() {
        this.#processes.close();
      }
      async #rerun(connection, job) {
        for (const review2 of await reviewsToRerun(connection, job))
          if (await this.options.submit(review2) === "full") throw new Error("the queue is full");
      }
      async #here(job, step) {
        const fault = await this.#withAccess(job, async (access) => {
          await step(connect(job, access, countingFetch(this.options.onCall)));
          return void 0;
        });
        return fault && lastingRefusals.has(fault.status ?? 0) ? { ...fault, isFinal: true } : fault;
      }
      async #withAccess({ installation }, use) {
        const { credentials } = this.options;
        const fault = await credentials.access(installation).then(use).catch(faultOf);
        if (fault?.status === 401) credentials.forget(installation);
        return fault;
      }
    };
  }
});

// src/app/journal.ts
var import_user_error8, repeatMilliseconds, Journal;
var init_journal = __esm({
  "src/app/journal.ts"() {
    import_user_error8 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_job();
    repeatMilliseconds = 1e4;
    Journal = class {
      constructor(log, metrics) {
        this.log = log;
        this.metrics = metrics;
      }
      log;
      metrics;
      #lastQueueError = 0;
      webhook({ id, name }, job, answer) {
        this.metrics.webhooks.inc({ event: name, answer });
        const fields = { delivery: id, event: name, subject: job && laneOf(job), answer };
        this.log[answer === "ignored" ? "debug" : "info"](fields, "webhook");
      }
      attempt({ job, outcome, seconds, fault }) {
        const { type, delivery, installation } = job;
        this.metrics.jobSeconds.observe({ type, outcome }, seconds);
        const level = outcome === "failed" || outcome === "abandoned" ? "error" : fault ? "warn" : "info";
        const fields = { type, delivery, installation, subject: laneOf(job), outcome };
        this.log[level]({ ...fields, seconds: Number(seconds.toFixed(3)), fault: fault?.trace }, "job");
      }
      unannounced(job, { trace }) {
        const fields = { delivery: job.delivery, subject: laneOf(job), fault: trace };
        this.log.warn(fields, "could not show the check as queued");
      }
      /** The message alone: a Redis error also holds its command, which may be the one with the password. */
      queueError(error) {
        if (Date.now() - this.#lastQueueError < repeatMilliseconds) return;
        this.#lastQueueError = Date.now();
        this.log.error({ fault: (0, import_user_error8.messageOf)(error) || String(Object(error).code) }, "queue error");
      }
    };
  }
});

// src/app/metrics.ts
var import_prom_client, Metrics;
var init_metrics = __esm({
  "src/app/metrics.ts"() {
    import_prom_client = require("../vendor/prom-client.js");
    Metrics = class {
      registry = new import_prom_client.Registry();
      webhooks = new import_prom_client.Counter({
        name: "hunkwise_webhooks_total",
        help: "Webhooks of the kinds that the app handles, by what became of them.",
        labelNames: ["event", "answer"],
        registers: [this.registry]
      });
      jobSeconds = new import_prom_client.Histogram({
        name: "hunkwise_job_seconds",
        help: "How long each attempt at a job took.",
        labelNames: ["type", "outcome"],
        buckets: [0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300, 900],
        registers: [this.registry]
      });
      requests = new import_prom_client.Counter({
        name: "hunkwise_github_requests_total",
        help: "Requests to GitHub's API. Status 0 is a request that got no answer.",
        labelNames: ["kind", "status"],
        registers: [this.registry]
      });
      /** `depth` may reject, while Redis is down: the gauge is then left out. */
      constructor(depth) {
        (0, import_prom_client.collectDefaultMetrics)({ register: this.registry });
        new import_prom_client.Gauge({
          name: "hunkwise_queue_jobs",
          help: "Unfinished jobs. With Redis, every process reports the whole queue.",
          labelNames: ["state"],
          registers: [this.registry],
          async collect() {
            const counts = Object.entries(await depth().catch(() => ({})));
            this.reset();
            for (const [state, count] of counts) this.set({ state }, Number(count));
          }
        });
      }
    };
  }
});

// src/app/probes.ts
function probes(registry, whyUnhealthy) {
  return async ({ method, url = "" }, response) => {
    const [path] = url.split("?");
    if (method !== "GET" && method !== "HEAD") return false;
    if (path === "/healthz") {
      const status = await whyUnhealthy();
      response.writeHead(status ? 503 : 200, { "content-type": "application/json" });
      response.end(`${JSON.stringify({ status: status ?? "ok" })}
`);
    } else if (path === "/metrics") {
      const text = await registry.metrics();
      response.writeHead(200, { "content-type": registry.contentType }).end(text);
    }
    return response.writableEnded;
  };
}
var init_probes = __esm({
  "src/app/probes.ts"() {
  }
});

// src/app/queue/lease.ts
async function takeLease({ ledger, leaseMilliseconds }, key) {
  const holder = (0, import_node_crypto.randomUUID)();
  const hold = () => ledger.hold(key, holder, leaseMilliseconds);
  if (!await hold()) return void 0;
  const loss = new AbortController();
  const expiry = setTimeout(() => loss.abort(), leaseMilliseconds * 0.9);
  const renewal = setInterval(() => {
    hold().then(
      (isHeld) => isHeld ? expiry.refresh() : loss.abort(),
      // A short outage is survived; `expiry` deals with a long one.
      () => void 0
    );
  }, leaseMilliseconds / 6);
  return {
    lost: loss.signal,
    async release() {
      clearInterval(renewal);
      clearTimeout(expiry);
      await ledger.release(key, holder).catch(() => void 0);
    }
  };
}
var import_node_crypto;
var init_lease = __esm({
  "src/app/queue/lease.ts"() {
    import_node_crypto = require("node:crypto");
  }
});

// src/app/queue/retry-policy.ts
function backOff(failures, { backOffMilliseconds: backOffMilliseconds2 }) {
  const full = Math.min(backOffMilliseconds2 * 2 ** (failures - 1), longestBackOff);
  return Math.round(full * (0.75 + Math.random() / 4));
}
function afterFault(ticket, fault, policy) {
  const isReporting = ticket.cause !== void 0;
  const isLimited = fault.waitSeconds !== void 0;
  const failures = ticket.failures + Number(!isLimited);
  const limits = ticket.limits + Number(isLimited);
  const attempts = isReporting ? reportingAttempts : policy.attempts;
  if (!fault.isFinal && failures < attempts && limits < mostLimits) {
    const milliseconds = isLimited ? 0 : backOff(failures, policy);
    return { ticket: { ...ticket, failures, limits, needsTurn: true }, milliseconds };
  }
  if (isReporting) return void 0;
  return { ticket: { ...ticket, failures: 0, limits: 0, cause: fault.cause }, milliseconds: 0 };
}
var longestBackOff, reportingAttempts, mostLimits;
var init_retry_policy = __esm({
  "src/app/queue/retry-policy.ts"() {
    longestBackOff = 10 * 6e4;
    reportingAttempts = 150;
    mostLimits = 20;
  }
});

// src/app/queue/job-queue.ts
function groupsOf({ installation }) {
  return ["unfinished", `unfinished:${installation}`];
}
var import_node_crypto2, import_node_events2, intakeConcurrency, busyLaneMilliseconds, outageMilliseconds, laterVersionMilliseconds, JobQueue;
var init_job_queue = __esm({
  "src/app/queue/job-queue.ts"() {
    import_node_crypto2 = require("node:crypto");
    import_node_events2 = require("node:events");
    init_deadline();
    init_job();
    init_lease();
    init_retry_policy();
    intakeConcurrency = 8;
    busyLaneMilliseconds = 500;
    outageMilliseconds = 1e3;
    laterVersionMilliseconds = 3e4;
    JobQueue = class {
      constructor(backend, options) {
        this.backend = backend;
        this.options = options;
        (0, import_node_events2.setMaxListeners)(0, this.#stopping.signal);
      }
      backend;
      options;
      #stopping = new AbortController();
      /** Rejects if the backend is down. */
      async submit(job) {
        const ticket = { id: (0, import_node_crypto2.randomUUID)(), job, turn: 0, failures: 0, limits: 0 };
        const stage = hasCheckRun(job) ? "intake" : "work";
        let admission = "full";
        try {
          const [turn, all = 0, own = 0] = await Promise.all([
            this.#nextTurn(stage, job),
            ...groupsOf(job).map((group) => this.backend.ledger.join(group, ticket.id))
          ]);
          if (own - 1 > this.options.limit - all) return admission;
          const isNew = await this.backend[stage].add(job.delivery, { ...ticket, turn });
          return admission = isNew ? "queued" : "duplicate";
        } finally {
          if (admission !== "queued") void this.#forget(ticket);
        }
      }
      work(concurrency, handler) {
        const { intake, work: work2 } = this.backend;
        intake.consume(
          intakeConcurrency,
          this.#inLane("intake", (ticket) => this.#announce(ticket, handler))
        );
        work2.consume(
          concurrency,
          this.#inLane("work", (ticket, signal) => this.#attempt(ticket, handler, signal))
        );
      }
      async depth() {
        const [intake, work2] = await Promise.all([
          this.backend.intake.depth(),
          this.backend.work.depth()
        ]);
        return { ...work2, waiting: work2.waiting + intake.waiting + intake.delayed + intake.active };
      }
      async isReachable() {
        return this.backend.ledger.get("turn:work").then(
          () => true,
          () => false
        );
      }
      /** Gives running jobs time to finish, and hands back the rest. Returns those that it cannot keep. */
      async close(graceMilliseconds) {
        const { intake, work: work2 } = this.backend;
        const deadline = Date.now() + graceMilliseconds;
        const draining = Promise.all([intake.drain(deadline), work2.drain(deadline)]).then(
          () => work2.drain(deadline)
        );
        await within(graceMilliseconds, draining).catch(() => void 0);
        this.#stopping.abort();
        const lost = [...await intake.close(), ...await work2.close()];
        this.backend.disconnect();
        return lost.map(({ job }) => job);
      }
      /** Start-time fair queueing: an installation's next job goes behind its last, or else next. */
      async #nextTurn(stage, { installation }) {
        const { ledger } = this.backend;
        return ledger.raise(`turn:${stage}:${installation}`, await ledger.get(`turn:${stage}`), 1);
      }
      #inLane(stage, step) {
        return async (ticket) => {
          if (ticket.job.version > jobVersion)
            return { ticket, milliseconds: laterVersionMilliseconds };
          const stopping = this.#stopping.signal;
          if (stopping.aborted) return { ticket, milliseconds: outageMilliseconds };
          let lease;
          const interruption = new AbortController();
          const interrupt = () => interruption.abort();
          stopping.addEventListener("abort", interrupt);
          try {
            lease = await takeLease(this.backend, `lane:${stage}:${laneOf(ticket.job)}`);
            if (!lease) return { ticket, milliseconds: busyLaneMilliseconds };
            lease.lost.addEventListener("abort", interrupt);
            await this.backend.ledger.raise(`turn:${stage}`, ticket.turn);
            return await step(ticket, interruption.signal);
          } catch (error) {
            this.options.onError(error);
            return { ticket, milliseconds: outageMilliseconds };
          } finally {
            stopping.removeEventListener("abort", interrupt);
            await lease?.release();
          }
        };
      }
      async #announce(ticket, handler) {
        const { ledger, work: work2 } = this.backend;
        const { job } = ticket;
        if (hasCheckRun(job) && await this.#waitFor(job) === 0) {
          const fault = await handler.announce(job);
          if (fault) this.options.onUnannounced?.(job, fault);
          await this.#noteLimit(job, fault);
        }
        const newest = `newest:${laneOf(job)}`;
        const order = await ledger.get(newest) + 1;
        const turn = await this.#nextTurn("work", job);
        if (await work2.add(ticket.id, { ...ticket, order, turn })) await ledger.raise(newest, order);
      }
      async #attempt(ticket, handler, signal) {
        const { job, cause, order = Infinity } = ticket;
        const wait = await this.#waitFor(job);
        if (wait > 0) return { ticket: { ...ticket, needsTurn: true }, milliseconds: wait };
        if (ticket.needsTurn) {
          const turn = await this.#nextTurn("work", job);
          return { ticket: { ...ticket, turn, needsTurn: false }, milliseconds: 0 };
        }
        const isReplaced = hasCheckRun(job) && order < await this.backend.ledger.get(`newest:${laneOf(job)}`);
        const started = performance.now();
        const fault = isReplaced ? await handler.retire(job) : await (cause === void 0 ? handler.run(job, signal) : handler.giveUp(job, cause));
        const ended = (outcome) => this.options.onAttempt({
          job,
          outcome,
          fault,
          seconds: (performance.now() - started) / 1e3
        });
        if (fault && signal.aborted) {
          ended("handed-back");
          return { ticket, milliseconds: 0 };
        }
        await this.#noteLimit(job, fault);
        const next = fault && afterFault(ticket, fault, this.options);
        if (!next) await this.#forget(ticket);
        if (!fault) ended(isReplaced ? "replaced" : cause === void 0 ? "done" : "failed");
        else ended(!next ? "abandoned" : fault.waitSeconds === void 0 ? "retry" : "rate-limited");
        return next;
      }
      /** Milliseconds until the installation's rate limit ends. */
      async #waitFor({ installation }) {
        return Math.max(0, await this.backend.ledger.get(`limited:${installation}`) - Date.now());
      }
      async #noteLimit({ installation }, fault) {
        if (fault?.waitSeconds === void 0) return;
        const until = Date.now() + Math.ceil(fault.waitSeconds * 1e3);
        await this.backend.ledger.raise(`limited:${installation}`, until);
      }
      /** Never rejects: a job that is done must not run again for the sake of a count. */
      async #forget({ id, job }) {
        const leaving = groupsOf(job).map((group) => this.backend.ledger.leave(group, id));
        await Promise.all(leaving).catch(this.options.onError);
      }
    };
  }
});

// src/app/queue/backend.ts
var keyLifetime;
var init_backend = __esm({
  "src/app/queue/backend.ts"() {
    keyLifetime = 7 * 24 * 36e5;
  }
});

// src/app/queue/memory-backend.ts
function memoryBackend() {
  return {
    intake: new MemoryChannel(),
    work: new MemoryChannel(),
    ledger: new MemoryLedger(),
    leaseMilliseconds: keyLifetime,
    disconnect: () => void 0
  };
}
var import_promises, import_lru_cache2, stoppingMilliseconds, remembered, MemoryChannel, MemoryLedger;
var init_memory_backend = __esm({
  "src/app/queue/memory-backend.ts"() {
    import_promises = require("node:timers/promises");
    import_lru_cache2 = require("../vendor/lru-cache.js");
    init_deadline();
    init_backend();
    stoppingMilliseconds = 1e3;
    remembered = { max: 1e5, ttl: keyLifetime };
    MemoryChannel = class {
      #keys = new import_lru_cache2.LRUCache(remembered);
      #waiting = [];
      #delayed = /* @__PURE__ */ new Map();
      #active = /* @__PURE__ */ new Map();
      #consumer;
      #concurrency = 0;
      async add(key, ticket) {
        if (this.#keys.has(key)) return false;
        this.#keys.set(key, true);
        this.#line(ticket);
        return true;
      }
      consume(concurrency, consumer) {
        [this.#concurrency, this.#consumer] = [concurrency, consumer];
        this.#dispatch();
      }
      async depth() {
        return {
          waiting: this.#waiting.length,
          delayed: this.#delayed.size,
          active: this.#active.size
        };
      }
      /** No other process will take what waits here, so this goes on working. */
      async drain(deadline) {
        const isBusy = () => this.#active.size > 0 || [...this.#delayed.values()].some(({ due }) => due < deadline);
        while (isBusy() && Date.now() < deadline) await (0, import_promises.setTimeout)(20);
      }
      async close() {
        this.#concurrency = 0;
        await within(stoppingMilliseconds, Promise.all(this.#active.keys())).catch(() => void 0);
        for (const { timer } of this.#delayed.values()) clearTimeout(timer);
        const lost = [...this.#active.values(), ...this.#waiting.splice(0), ...this.#delayed.keys()];
        this.#delayed.clear();
        return lost;
      }
      #line(ticket) {
        const before = this.#waiting.findLastIndex(({ turn }) => turn <= ticket.turn);
        this.#waiting.splice(before + 1, 0, ticket);
        this.#dispatch();
      }
      #dispatch() {
        while (this.#consumer && this.#active.size < this.#concurrency) {
          const next = this.#waiting.shift();
          if (!next) return;
          const running = this.#consumer(next).then((postponement) => {
            if (postponement) this.#delay(postponement.ticket, postponement.milliseconds);
            this.#active.delete(running);
            this.#dispatch();
          });
          this.#active.set(running, next);
        }
      }
      #delay(ticket, milliseconds) {
        const timer = setTimeout(() => {
          this.#delayed.delete(ticket);
          this.#line(ticket);
        }, milliseconds);
        this.#delayed.set(ticket, { timer, due: Date.now() + milliseconds });
      }
    };
    MemoryLedger = class {
      #numbers = new import_lru_cache2.LRUCache(remembered);
      /** A holder cannot die and leave this process running, so these leases need no end. */
      #holders = /* @__PURE__ */ new Map();
      #groups = /* @__PURE__ */ new Map();
      async get(key) {
        return this.#numbers.get(key) ?? 0;
      }
      async raise(key, floor, step = 0) {
        const value = Math.max(this.#numbers.get(key) ?? 0, floor) + step;
        this.#numbers.set(key, value);
        return value;
      }
      async hold(key, holder) {
        if (!this.#holders.has(key)) this.#holders.set(key, holder);
        return this.#holders.get(key) === holder;
      }
      async release(key, holder) {
        if (this.#holders.get(key) === holder) this.#holders.delete(key);
      }
      async join(group, member) {
        const members = this.#groups.get(group) ?? /* @__PURE__ */ new Set();
        this.#groups.set(group, members.add(member));
        return members.size;
      }
      async leave(group, member) {
        const members = this.#groups.get(group);
        members?.delete(member);
        if (members?.size === 0) this.#groups.delete(group);
      }
    };
  }
});

// src/app/redelivery.ts
function hasSucceeded({ status_code: status }) {
  return status >= 200 && status < 300;
}
var import_promises2, import_client3, import_errors2, mostPages, listingLag, sweepInterval, retryInterval, longestRetryInterval, Redelivery;
var init_redelivery = __esm({
  "src/app/redelivery.ts"() {
    import_promises2 = require("node:timers/promises");
    import_client3 = require("../lib/github.js")["src/github/client.ts"]();
    import_errors2 = require("../lib/github.js")["src/github/errors.ts"]();
    init_events();
    mostPages = 200;
    listingLag = 5 * 6e4;
    sweepInterval = 6e4;
    retryInterval = 5e3;
    longestRetryInterval = 5 * 6e4;
    Redelivery = class {
      /** `client` is authenticated as the app. */
      constructor(client) {
        this.client = client;
      }
      client;
      #since = 0;
      #isDue = false;
      #stopping = new AbortController();
      /** Asks again for each delivery whose last try failed, oldest first. */
      async sweep() {
        const started = Date.now();
        const wanted = new Set(eventNames);
        const failed = [...(await this.#lastTries(this.#since)).values()].filter(
          (last) => !hasSucceeded(last) && wanted.has(`${last.event}.${last.action}`)
        );
        for (const delivery of failed.reverse()) {
          await this.#ask(delivery).catch((error) => {
            if ((0, import_errors2.isTransient)(error)) throw error;
          });
        }
        this.#since = started - listingLag;
        return failed.length;
      }
      /**
       * Gives accepted deliveries back to GitHub. Sent again now, each reaches the process that follows
       * this one, or fails and is found by its first sweep. Returns the ids that GitHub took.
       */
      async handBack(guids, since) {
        const known = await this.#lastTries(since - listingLag);
        const taken = /* @__PURE__ */ new Set();
        const giving = guids.map(async (guid) => {
          const last = known.get(guid);
          if (last) await this.#ask(last).then(() => taken.add(guid));
        });
        await Promise.allSettled(giving);
        return taken;
      }
      /** A webhook was refused, so there is something to ask for. */
      noteRefusal() {
        this.#isDue = true;
      }
      /** Sweeps now, every minute, and soon after a refusal once the queue takes jobs again. */
      async keepSweeping(isAccepting, report) {
        const { signal } = this.#stopping;
        let next = 0;
        let pause = retryInterval;
        while (!signal.aborted) {
          if (!this.#isDue && Date.now() < next) {
            pause = retryInterval;
          } else if (await isAccepting()) {
            pause = Math.min(pause * (this.#isDue ? 2 : 1), longestRetryInterval);
            [this.#isDue, next] = [false, Date.now() + sweepInterval];
            await this.sweep().then(report.asked, (error) => {
              this.#isDue = true;
              report.failed(error);
            });
          }
          await (0, import_promises2.setTimeout)(pause, void 0, { signal, ref: false }).catch(() => void 0);
        }
      }
      stop() {
        this.#stopping.abort();
      }
      /** The last try of each delivery, newest first. */
      async #lastTries(since) {
        const { paginate, rest } = this.client;
        const tries = /* @__PURE__ */ new Map();
        let pages = 0;
        for await (const { data } of paginate.iterator(rest.apps.listWebhookDeliveries, {
          per_page: 100
        })) {
          const recent = data.filter(({ delivered_at }) => Date.parse(delivered_at) >= since);
          for (const each of recent) if (!tries.has(each.guid)) tries.set(each.guid, each);
          if (recent.length < data.length || ++pages === mostPages) break;
        }
        return tries;
      }
      async #ask({ id }) {
        await this.client.rest.apps.redeliverWebhookDelivery({ delivery_id: id, ...import_client3.repeatable });
      }
    };
  }
});

// src/app/webhooks.ts
async function requireSecret({ webhooks }) {
  const signature = (0, import_node_crypto3.createHmac)("sha256", "development").update("probe").digest("hex");
  if (await webhooks.sign("probe") === `sha256=${signature}`) throw new import_user_error9.UserError(missingSecret);
}
function withHiddenEvent(error) {
  return Object.defineProperty(error, "event", { enumerable: false, writable: true });
}
function receiveWebhooks(probot, accept) {
  probot.onError((error) => [error, ...error.errors].forEach(withHiddenEvent));
  probot.on([...eventNames], async (event) => {
    const answer = await accept(event);
    if (answer !== "full" && answer !== "unavailable") return;
    throw withHiddenEvent(Object.assign(new Error(`The queue is ${answer}.`), { status: 503 }));
  });
}
var import_node_crypto3, import_user_error9, missingSecret;
var init_webhooks = __esm({
  "src/app/webhooks.ts"() {
    import_node_crypto3 = require("node:crypto");
    import_user_error9 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_events();
    missingSecret = "WEBHOOK_SECRET is not set, so anyone could send the app events. Set it to the webhook secret in the GitHub App's settings.";
  }
});

// src/app/queue/redis-ledger.ts
var memberLifetime, scripts, RedisLedger;
var init_redis_ledger = __esm({
  "src/app/queue/redis-ledger.ts"() {
    init_backend();
    memberLifetime = 24 * 36e5;
    scripts = {
      raise: `
    local value = math.max(tonumber(redis.call('GET', KEYS[1]) or 0), tonumber(ARGV[1])) + ARGV[2]
    redis.call('SET', KEYS[1], string.format('%d', value), 'PX', ${keyLifetime})
    return value`,
      hold: `
    if (redis.call('GET', KEYS[1]) or ARGV[1]) ~= ARGV[1] then return 0 end
    redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
    return 1`,
      release: `
    if redis.call('GET', KEYS[1]) == ARGV[1] then redis.call('DEL', KEYS[1]) end`,
      join: `
    redis.call('ZREMRANGEBYSCORE', KEYS[1], 0, ARGV[2] - ${memberLifetime})
    redis.call('ZADD', KEYS[1], ARGV[2], ARGV[1])
    redis.call('PEXPIRE', KEYS[1], ${memberLifetime})
    return redis.call('ZCARD', KEYS[1])`
    };
    RedisLedger = class {
      constructor(redis, prefix) {
        this.redis = redis;
        this.prefix = prefix;
      }
      redis;
      prefix;
      async get(key) {
        return Number(await this.redis.get(this.prefix + key));
      }
      raise(key, floor, step = 0) {
        return this.#run("raise", key, floor, step);
      }
      async hold(key, holder, milliseconds) {
        return await this.#run("hold", key, holder, milliseconds) === 1;
      }
      async release(key, holder) {
        await this.#run("release", key, holder);
      }
      join(group, member) {
        return this.#run("join", group, member, Date.now());
      }
      async leave(group, member) {
        await this.redis.zrem(this.prefix + group, member);
      }
      async #run(name, key, ...values) {
        return Number(await this.redis.eval(scripts[name], 1, this.prefix + key, ...values));
      }
    };
  }
});

// src/app/queue/redis-backend.ts
var redis_backend_exports = {};
__export(redis_backend_exports, {
  redisBackend: () => redisBackend
});
function priorityOf({ turn }) {
  return 1 + turn % 2e6;
}
async function redisBackend(given) {
  const options = { leaseMilliseconds: 15e3, ...given };
  const shared = {
    retryStrategy: (tries) => Math.min(tries * 100, 1e3),
    disconnectTimeout: 200
  };
  const patient = new import_ioredis.Redis(options.url, { ...shared, maxRetriesPerRequest: null });
  const hasty = new import_ioredis.Redis(options.url, {
    ...shared,
    maxRetriesPerRequest: 0,
    enableOfflineQueue: false,
    commandTimeout: patience
  });
  for (const client of [patient, hasty]) client.on("error", options.onError);
  await within(patience, (0, import_node_events3.once)(hasty, "ready")).catch(() => void 0);
  return {
    intake: new RedisChannel("intake", patient, options),
    work: new RedisChannel("work", patient, options),
    ledger: new RedisLedger(hasty, `${options.prefix}:ledger:`),
    leaseMilliseconds: options.leaseMilliseconds,
    disconnect: () => [patient, hasty].forEach((client) => client.disconnect())
  };
}
var import_node_events3, import_bullmq, import_ioredis, patience, RedisChannel;
var init_redis_backend = __esm({
  "src/app/queue/redis-backend.ts"() {
    import_node_events3 = require("node:events");
    import_bullmq = require("../vendor/bullmq.js");
    import_ioredis = require("../vendor/ioredis.js");
    init_deadline();
    init_backend();
    init_redis_ledger();
    patience = 2500;
    RedisChannel = class {
      constructor(name, connection, options) {
        this.name = name;
        this.connection = connection;
        this.options = options;
        this.#queue = new import_bullmq.Queue(name, {
          connection,
          prefix: options.prefix,
          streams: { events: { maxLen: 100 } },
          // Retries are decided above this layer. To BullMQ a job fails only if Redis refuses a command.
          defaultJobOptions: {
            removeOnComplete: true,
            attempts: 1e3,
            backoff: { type: "fixed", delay: 5e3 }
          }
        });
        this.#queue.on("error", options.onError);
      }
      name;
      connection;
      options;
      #queue;
      #worker;
      async add(key, ticket) {
        const adding = this.#queue.add(ticket.job.type, ticket, {
          jobId: ticket.id,
          priority: priorityOf(ticket),
          deduplication: { id: key, ttl: keyLifetime }
        });
        return (await within(patience, adding)).id === ticket.id;
      }
      consume(concurrency, consumer) {
        const { prefix, leaseMilliseconds, onError } = this.options;
        const process2 = async (stored, token) => {
          const postponement = await consumer(stored.data);
          if (!postponement) return;
          await stored.updateData(postponement.ticket);
          await stored.changePriority({ priority: priorityOf(postponement.ticket) });
          await stored.moveToDelayed(Date.now() + postponement.milliseconds, token);
          throw new import_bullmq.DelayedError();
        };
        this.#worker = new import_bullmq.Worker(this.name, process2, {
          connection: this.connection,
          prefix,
          concurrency,
          lockDuration: leaseMilliseconds,
          stalledInterval: Math.ceil(leaseMilliseconds / 3),
          // A job runs in a process of its own, so it is never the reason why a worker died.
          maxStalledCount: 1e3,
          runRetryDelay: 500
        });
        this.#worker.on("error", onError);
      }
      async depth() {
        const counting = this.#queue.getJobCounts("waiting", "prioritized", "delayed", "active");
        const {
          waiting = 0,
          prioritized = 0,
          delayed = 0,
          active = 0
        } = await within(patience, counting);
        return { waiting: waiting + prioritized, delayed, active };
      }
      async drain() {
        await this.#worker?.close();
      }
      async close() {
        await within(patience, Promise.all([this.drain(), this.#queue.close()])).catch(
          this.options.onError
        );
        return [];
      }
    };
  }
});

// src/app/service.ts
async function startService(probot, settings, role) {
  await probot.ready();
  if (role === "server") await requireSecret(probot);
  const { log } = probot;
  const metrics = new Metrics(() => queue.depth());
  const journal = new Journal(log, metrics);
  const onError = (error) => journal.queueError(error);
  const onCall = (call) => metrics.requests.inc({ ...call });
  const credentials = await Credentials.of(probot, settings.jobSeconds, countingFetch(onCall));
  const { redisUrl: url, attempts, queueLimit: limit } = settings;
  const prefix = `hunkwise:v1:${credentials.appId}`;
  const backend = url ? await (await Promise.resolve().then(() => (init_redis_backend(), redis_backend_exports))).redisBackend({ url, prefix, onError }) : memoryBackend();
  const queue = new JobQueue(backend, {
    limit,
    attempts,
    backOffMilliseconds,
    onError,
    onUnannounced: (job, fault) => journal.unannounced(job, fault),
    onAttempt: (attempt) => journal.attempt(attempt)
  });
  const jobs = new GitHubJobs({
    credentials,
    settings,
    onCall,
    submit: (job) => queue.submit(job)
  });
  if (settings.concurrency > 0) queue.work(settings.concurrency, jobs);
  const redelivery = new Redelivery(credentials.client);
  let stopping;
  const whyUnhealthy = async () => stopping ? "stopping" : await queue.isReachable() ? void 0 : "Redis is not reachable";
  async function admit(job) {
    if (stopping) return "unavailable";
    return within(answerMilliseconds, queue.submit(job)).catch(
      (error) => (onError(error), "unavailable")
    );
  }
  async function accept(event) {
    const job = jobFor(event, credentials.appId);
    const answer = job ? await admit(job) : "ignored";
    if (answer === "full" || answer === "unavailable") redelivery.noteRefusal();
    journal.webhook(event, job, answer);
    return answer;
  }
  async function handBack(lost) {
    const since = lost.reduce((oldest, { receivedAt }) => Math.min(oldest, receivedAt), Infinity);
    const guids = lost.map(({ delivery }) => delivery);
    const taken = await within(handBackMilliseconds, redelivery.handBack(guids, since)).catch(
      () => /* @__PURE__ */ new Set()
    );
    const left = lost.filter(({ delivery }) => !taken.has(delivery));
    log.warn({ handedBack: taken.size, failed: left.length }, "unfinished jobs");
    const ending = left.map((job) => jobs.giveUp(job, "the app was stopped before it was done"));
    await within(handBackMilliseconds, Promise.all(ending)).catch(() => void 0);
  }
  async function stop() {
    log.info("stopping");
    redelivery.stop();
    const lost = await queue.close(settings.shutdownSeconds * 1e3);
    jobs.close();
    if (lost.length > 0) await handBack(lost);
    log.info("stopped");
  }
  if (role === "server") receiveWebhooks(probot, accept);
  return {
    answerProbe: probes(metrics.registry, whyUnhealthy),
    startRedelivery: () => void redelivery.keepSweeping(async () => !await whyUnhealthy(), {
      asked: (count) => log[count > 0 ? "info" : "debug"]({ count }, "asked for redelivery"),
      failed: (error) => log.warn({ fault: traceOf(error) }, "could not ask for redelivery")
    }),
    stop: () => stopping ??= stop()
  };
}
var backOffMilliseconds, answerMilliseconds, handBackMilliseconds;
var init_service = __esm({
  "src/app/service.ts"() {
    init_credentials();
    init_deadline();
    init_events();
    init_connection();
    init_faults();
    init_handler();
    init_journal();
    init_metrics();
    init_probes();
    init_job_queue();
    init_memory_backend();
    init_redelivery();
    init_webhooks();
    backOffMilliseconds = 2e3;
    answerMilliseconds = 7e3;
    handBackMilliseconds = 4e3;
  }
});

// src/app/commands.ts
var commands_exports = {};
__export(commands_exports, {
  serve: () => serve,
  work: () => work
});
function loadDotEnv(environment) {
  if (!import_node_fs.default.existsSync(".env")) return;
  for (const [name, value] of Object.entries((0, import_node_util.parseEnv)(import_node_fs.default.readFileSync(".env", "utf8"))))
    environment[name] ??= value;
}
function removeQuotes(environment) {
  for (const [name, value = ""] of Object.entries(environment))
    if (ownVariable.test(name)) environment[name] = value.replace(/^(["'])(.*)\1$/s, "$2");
}
async function webhookHandler(probot, path) {
  const usual = await probot.getNodeMiddleware();
  if (path) return usual;
  const atRoot = await probot.getNodeMiddleware({ path: "/" });
  return (request, response) => (request.url === "/" ? atRoot : usual)(request, response);
}
async function runUntilSignal(service, start) {
  const signalled = new Promise(
    (resolve) => process.on("SIGTERM", resolve).once("SIGINT", resolve)
  );
  await start().catch(async (error) => {
    await service.stop();
    throw error;
  });
  await signalled;
  await service.stop();
  process.exit();
}
async function serve(environment) {
  removeQuotes(environment);
  loadDotEnv(environment);
  if (!environment.WEBHOOK_SECRET?.trim()) throw new import_user_error10.UserError(missingSecret);
  const settings = readSettings(environment);
  const port = wholeNumber(environment, "PORT", ports) ?? 3e3;
  const probot = createOwnProbot(environment);
  const service = await startService(probot, settings, "server");
  const webhooks = withBoundedBody(await webhookHandler(probot, environment.WEBHOOK_PATH));
  await runUntilSignal(service, async () => {
    await listen(port, environment.HOST || "localhost", probot.log, [
      service.answerProbe,
      webhooks
    ]);
    service.startRedelivery();
  });
}
async function work(environment) {
  removeQuotes(environment);
  loadDotEnv(environment);
  const settings = readSettings(environment);
  if (!settings.redisUrl)
    throw new import_user_error10.UserError(
      "A worker takes its jobs from Redis. Set REDIS_URL, or use `hunkwise serve` alone, which runs them itself."
    );
  if (settings.concurrency === 0)
    throw new import_user_error10.UserError("With HUNKWISE_CONCURRENCY=0 this worker would run no job. Raise it.");
  const port = wholeNumber(environment, "HUNKWISE_WORKER_PORT", ports);
  const probot = createOwnProbot(environment);
  const service = await startService(probot, settings, "worker");
  await runUntilSignal(service, async () => {
    if (port !== void 0)
      await listen(port, environment.HOST || "localhost", probot.log, [service.answerProbe]);
    probot.log.info({ concurrency: settings.concurrency }, "working");
  });
}
var import_node_fs, import_node_util, import_user_error10, ports, ownVariable;
var init_commands = __esm({
  "src/app/commands.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_util = require("node:util");
    import_user_error10 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_http_server();
    init_own_probot();
    init_service();
    init_settings();
    init_webhooks();
    ports = [0, 65535];
    ownVariable = /^(APP_ID|PRIVATE_KEY|WEBHOOK_|HOST$|PORT$|GHE_|GITHUB_API_URL|LOG_|REDIS_URL|HUNKWISE_|(HTTPS?|NO)_PROXY)/i;
  }
});

// src/app/mount.ts
var mount_exports = {};
__export(mount_exports, {
  mountApp: () => mountApp
});
async function mountApp(probot, { addHandler }) {
  const service = await startService(probot, readSettings(process.env), "server");
  try {
    addHandler?.(service.answerProbe);
  } catch {
    probot.log.info("This Probot has no server, so /healthz and /metrics are not served.");
  }
  setTimeout(service.startRedelivery, listeningMilliseconds).unref();
  process.once("SIGTERM", async () => {
    await service.stop();
    if (process.listenerCount("SIGTERM") === 0) process.kill(process.pid, "SIGTERM");
  });
}
var listeningMilliseconds;
var init_mount = __esm({
  "src/app/mount.ts"() {
    init_service();
    init_settings();
    listeningMilliseconds = 2e3;
  }
});

// src/app/index.ts
var app_exports = {};
__export(app_exports, {
  probotApp: () => probotApp
});
async function probotApp(probot, options = {}) {
  const { mountApp: mountApp2 } = await Promise.resolve().then(() => (init_mount(), mount_exports));
  await mountApp2(...[probot, options]);
}
var init_app = __esm({
  "src/app/index.ts"() {
  }
});

// src/app/jobs/rule-process.ts
var rule_process_exports = {};
__export(rule_process_exports, {
  RuleProcess: () => RuleProcess,
  serveRules: () => serveRules
});
function serveRules() {
  const pool = new import_pool.ThreadPool();
  answerParent(
    (task) => pool.run(task),
    () => pool.close()
  );
}
var import_node_os2, import_user_error11, import_pool, harmless, RuleProcess;
var init_rule_process = __esm({
  "src/app/jobs/rule-process.ts"() {
    import_node_os2 = require("node:os");
    import_user_error11 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_pool = require("../lib/start.js")["src/review/run/worker/pool.ts"]();
    init_child();
    harmless = /^(PATH|HOME|LANG|TZ|TMPDIR|TEMP|TMP|SystemRoot|HUNKWISE_CACHE_DIR)$/i;
    RuleProcess = class {
      #child;
      async run(task) {
        if (!this.#child || this.#child.hasEnded) {
          const kept = Object.entries(process.env).filter(([name]) => harmless.test(name));
          this.#child = new Child("app-rules.js", { env: Object.fromEntries(kept), cwd: (0, import_node_os2.tmpdir)() });
        }
        try {
          return await this.#child.ask(task);
        } catch (error) {
          return { stopped: { cause: "crash", message: (0, import_user_error11.messageOf)(error) } };
        }
      }
      async close() {
        this.#child?.retire();
      }
    };
  }
});

// src/app/jobs/job-process.ts
var job_process_exports = {};
__export(job_process_exports, {
  serveJobs: () => serveJobs
});
async function review(session, job) {
  const { number, headSha, previousHead } = job;
  const result = await (0, import_review_pull.reviewPull)(session, { number, previousHead });
  if (result) requireDelivered(result.delivery);
  if (result?.sha === headSha) return;
  if (result && result.sha === previousHead && Date.now() - job.receivedAt < replicationLag)
    throw new Error(`GitHub does not show ${headSha} as the pull request's head yet`);
  await session.outcomes.abandon(headSha, number);
}
async function carryOut(order, runner, send) {
  const { job, access, isTrusted, model } = order;
  const connection = connect(job, access, send);
  const allow = {
    code: isTrusted || `the app runs rule code only for owners that its operator lists in HUNKWISE_TRUSTED_OWNERS`,
    commands: "the app never runs commands; the Action does"
  };
  const session = {
    ...connection,
    options: {
      openPack: (0, import_packs.packsThroughApi)(connection, "installation"),
      allow,
      runner,
      model,
      docsUrl: process.env.HUNKWISE_DOCS_URL
    },
    trust: "default-branch-code",
    fallback: (0, import_organisation.organisationRules)(connection)
  };
  if (job.type === "review") return review(session, job);
  if (job.type === "dismissal")
    return requireDelivered((await (0, import_command3.carryOutDismissal)(session, job.request)).delivery);
  const { delivery } = await (job.type === "fix" ? (0, import_command4.carryOutFix)(session, job.request) : (0, import_review_commits.reviewMergeGroup)(session, { parent: job.baseSha, head: job.headSha, ref: job.ref }));
  requireDelivered(delivery);
}
function serveJobs() {
  const pool = new import_pool2.ThreadPool();
  let trusted;
  const runnerFor = ({ job: { owner }, isTrusted }) => {
    if (!isTrusted) return pool;
    if (trusted?.owner !== owner) {
      void trusted?.runner.close();
      trusted = { owner, runner: new RuleProcess() };
    }
    return trusted.runner;
  };
  answerParent(
    async (order) => {
      const calls = [];
      const send = countingFetch((call) => calls.push(call));
      const fault = await carryOut(order, runnerFor(order), send).then(() => void 0, faultOf);
      return { fault, calls, residentBytes: process.memoryUsage.rss() };
    },
    () => pool.close()
  );
}
var import_command3, import_command4, import_organisation, import_packs, import_review_commits, import_review_pull, import_pool2, replicationLag;
var init_job_process = __esm({
  "src/app/jobs/job-process.ts"() {
    import_command3 = require("../lib/github.js")["src/github/dismissals/command.ts"]();
    import_command4 = require("../lib/github.js")["src/github/fix/command.ts"]();
    import_organisation = require("../lib/github.js")["src/github/reading/organisation.ts"]();
    import_packs = require("../lib/github.js")["src/github/reading/packs.ts"]();
    import_review_commits = require("../lib/github.js")["src/github/review-commits.ts"]();
    import_review_pull = require("../lib/github.js")["src/github/review-pull.ts"]();
    import_pool2 = require("../lib/start.js")["src/review/run/worker/pool.ts"]();
    init_child();
    init_connection();
    init_faults();
    init_rule_process();
    replicationLag = 3e4;
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/app/commands.ts", () => (init_commands(), __toCommonJS(commands_exports)));
offer("src/app/index.ts", () => (init_app(), __toCommonJS(app_exports)));
offer("src/app/jobs/job-process.ts", () => (init_job_process(), __toCommonJS(job_process_exports)));
offer("src/app/jobs/rule-process.ts", () => (init_rule_process(), __toCommonJS(rule_process_exports)));
