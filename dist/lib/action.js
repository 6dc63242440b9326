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

// src/action/log.ts
function write(text) {
  if (text !== "") process.stdout.write(text.endsWith("\n") ? text : `${text}
`);
}
function log(text) {
  write((0, import_workflow_command.withoutCommands)(text));
}
function annotate(level, message) {
  write((0, import_workflow_command.workflowCommand)(level, message, { title: "Hunkwise" }));
}
var import_workflow_command;
var init_log = __esm({
  "src/action/log.ts"() {
    import_workflow_command = require("../lib/start.js")["src/report/workflow-command.ts"]();
  }
});

// src/action/permissions.ts
function deliveryWarnings({ refused, failed }, isFromFork2) {
  const failures = failed.map(
    ({ permission, error }) => `Could not ${uses[permission]}: ${(0, import_errors.describeError)(error)}`
  );
  const missing = Object.keys(uses).filter((name) => refused.has(name));
  if (missing.length === 0) return failures;
  const advice = [
    `The token lacks ${missing.map((name) => `"${name}: write", to ${uses[name]}`).join("; ")}. Put this in the workflow:`,
    "permissions:",
    ...Object.keys(uses).map((name) => `  ${name}: write`)
  ];
  return [isFromFork2 ? forkAdvice : advice.join("\n"), ...failures];
}
var import_errors, uses, forkAdvice;
var init_permissions = __esm({
  "src/action/permissions.ts"() {
    import_errors = require("../lib/github.js")["src/github/errors.ts"]();
    uses = {
      contents: "resolve threads",
      "pull-requests": "post comments",
      checks: "post the report",
      statuses: "post the status"
    };
    forkAdvice = "A pull request from a fork gets a read-only token, so the findings are only in this log and the job summary. To get comments and the status, add a second workflow that runs Hunkwise on workflow_run.";
  }
});

// src/action/ending.ts
function conclusionOf(review) {
  if (!review) return "skipped";
  if (review.fixSha && (0, import_status_channel.isOnlyWithheld)(review.report)) return "pending";
  return review.outcome === "passed" ? "success" : "failure";
}
function logReview({ report, title, overtaken }, asAnnotations) {
  if (overtaken) log("The pull request has moved on since this run began, so nothing was posted.");
  if (!report) return;
  for (const { level, message } of (0, import_wording.noticesOf)(report)) log(`${level}: ${(0, import_plain_text.oneLine)(message)}`);
  if (asAnnotations && !overtaken) {
    write((0, import_github.formatGitHub)(report));
    return;
  }
  for (const finding of report.findings.slice(0, maxLoggedFindings)) {
    const { severity, ruleId } = finding;
    log((0, import_plain_text.oneLine)(`${(0, import_wording.placeOf)(finding)} ${severity} ${(0, import_wording.messageWithOrigin)(finding)} (${ruleId})`));
  }
  log(title);
}
async function finish({ review, note, delivery }, { isFromFork: isFromFork2, hasPull }) {
  const failedTo = (permission) => delivery?.failed.some((each) => each.permission === permission) ?? false;
  const hasNoComments = !hasPull || failedTo("pull-requests") || (delivery?.refused.has("pull-requests") ?? false);
  const warnings = delivery ? deliveryWarnings(delivery, isFromFork2) : [];
  const conclusion = conclusionOf(review);
  if (review && conclusion === "failure") annotate("error", review.title);
  for (const warning of warnings) annotate(isFromFork2 ? "notice" : "warning", warning);
  if (review) logReview(review, hasNoComments);
  if (note) log(note);
  const { counts, fixable, score } = review?.report ?? {};
  const outputs = {
    conclusion,
    errors: counts?.error ?? 0,
    warnings: counts?.warning ?? 0,
    fixable: fixable ?? 0,
    score: score ?? "",
    "fix-sha": review?.fixSha ?? ""
  };
  for (const [name, value] of Object.entries(outputs)) (0, import_core.setOutput)(name, value);
  const parts = [
    ...warnings.map((each) => (0, import_markdown_text.codeBlock)(each)),
    review?.summary(maxSummaryBytes),
    note
  ];
  if (process.env.GITHUB_STEP_SUMMARY)
    await import_core.summary.addRaw(parts.filter(Boolean).join("\n\n"), true).write();
  if (failedTo("statuses")) return import_report.exitCodes.incomplete;
  return review && conclusion === "failure" ? import_report.exitCodes[review.outcome] : 0;
}
var import_core, import_report, import_status_channel, import_github, import_markdown_text, import_plain_text, import_wording, maxSummaryBytes, maxLoggedFindings;
var init_ending = __esm({
  "src/action/ending.ts"() {
    import_core = require("../vendor/actions-core.js");
    import_report = require("../lib/start.js")["src/engine/report.ts"]();
    import_status_channel = require("../lib/github.js")["src/github/outcomes/status-channel.ts"]();
    import_github = require("../lib/report.js")["src/report/formats/github.ts"]();
    import_markdown_text = require("../lib/report.js")["src/report/markdown-text.ts"]();
    import_plain_text = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording = require("../lib/start.js")["src/report/wording.ts"]();
    init_log();
    init_permissions();
    maxSummaryBytes = 8e5;
    maxLoggedFindings = 500;
  }
});

// src/action/events.ts
function taskFor(event, payload) {
  const { pull_request: pull, merge_group: group, workflow_run: run2, before, after } = payload;
  if (event === "issue_comment" || event === "pull_request_review_comment") {
    const request = (0, import_request.fixRequestFrom)(event, payload);
    if (request) return { type: "fix", request };
    const dismissal = (0, import_parse.dismissalRequestFrom)(event, payload);
    const reason = "The comment is not a person's /fix, /ignore or /unignore on an open pull request.";
    return dismissal ? { type: "dismissal", request: dismissal } : { type: "nothing", reason };
  }
  if (pull && (event === "pull_request" || event === "pull_request_target"))
    return { type: "pull", number: pull.number, head: pull.head.sha, previousHead: before };
  if (group && event === "merge_group") {
    const { head_sha: head, head_ref: ref, base_ref: baseRef, base_sha: parent } = group;
    return { type: "merge-group", head, ref, baseRef, parent };
  }
  if (run2 && event === "workflow_run") {
    if (run2.event !== "pull_request" && run2.event !== "pull_request_review_comment")
      return { type: "nothing", reason: `The other run was for ${run2.event}, not pull_request.` };
    const owner = run2.head_repository?.owner?.login;
    return { type: "workflow-run", head: run2.head_sha, owner, branch: run2.head_branch };
  }
  if (before && after && event === "push") {
    if (payload.deleted) return { type: "nothing", reason: "The push deleted its branch or tag." };
    return { type: "push", before, head: payload.head_commit?.id ?? after };
  }
  throw new import_user_error.UserError(
    `Hunkwise cannot run on "${event}". Use pull_request, pull_request_target, workflow_run, merge_group or push; and for /fix and /ignore, issue_comment and pull_request_review_comment.`
  );
}
function isFromFork(event, { pull_request: pull }) {
  const isPrivileged = event === "pull_request_target";
  return !isPrivileged && pull !== void 0 && pull.head.repo?.full_name !== pull.base.repo.full_name;
}
var import_user_error, import_parse, import_request;
var init_events = __esm({
  "src/action/events.ts"() {
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    import_parse = require("../lib/github.js")["src/github/dismissals/parse.ts"]();
    import_request = require("../lib/github.js")["src/github/fix/request.ts"]();
  }
});

// src/action/inputs.ts
function oneOf(name, words) {
  const written = optional(name);
  const word = words.find((each) => each === written?.toLowerCase());
  if (written === void 0 || word) return word;
  throw new import_user_error2.UserError(
    `The input "${name}" is "${written}". Use one of: ${words.join(", ")}.${(0, import_did_you_mean.didYouMean)(written, words)}`
  );
}
function count(name) {
  const written = optional(name);
  if (written === void 0) return void 0;
  if (/^\d+$/.test(written)) return Number(written);
  throw new import_user_error2.UserError(`The input "${name}" is "${written}". Use a whole number, 0 or more.`);
}
function directory(name, workspace = "") {
  const written = optional(name) ?? ".";
  const isInWorkspace = workspace !== "" && written.startsWith(workspace);
  const relative2 = isInWorkspace ? `./${written.slice(workspace.length)}` : written;
  const path = import_node_path.posix.normalize(relative2.replaceAll("\\", "/"));
  if (/^(\/|\.\.(\/|$)|[a-z]:)/i.test(path))
    throw new import_user_error2.UserError(
      `The input "${name}" is "${written}". Name a directory inside the repository, such as packages/api.`
    );
  return path.replace(/^\.\/?$|\/$/, "");
}
function readToken() {
  const token = optional("token");
  if (token) return token;
  throw new import_user_error2.UserError(
    `The input "token" is empty. Leave it out to use the workflow's own. A pull request from a fork gets no secrets.`
  );
}
function readInputs() {
  const apiKey = optional("ai-api-key");
  const baseUrl = optional("ai-base-url");
  return {
    failOn: oneOf("fail-on", import_severity.failOnLevels),
    scope: oneOf("scope", import_rule_spec.scopes),
    profile: optional("profile"),
    root: directory("working-directory", process.env.GITHUB_WORKSPACE),
    maxComments: count("max-comments"),
    fix: oneOf("fix", import_session.fixModes),
    rulesFrom: oneOf("rules-from", ["base", "head"]),
    reports: (0, import_core2.getMultilineInput)("reports").filter(Boolean),
    format: optional("format"),
    outputFile: optional("output-file"),
    model: apiKey || baseUrl ? { apiKey, baseUrl, model: optional("ai-model") } : void 0
  };
}
var import_node_path, import_core2, import_user_error2, import_did_you_mean, import_rule_spec, import_severity, import_session, optional;
var init_inputs = __esm({
  "src/action/inputs.ts"() {
    import_node_path = require("node:path");
    import_core2 = require("../vendor/actions-core.js");
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_rule_spec = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity = require("../lib/start.js")["src/engine/severity.ts"]();
    import_session = require("../lib/github.js")["src/github/session.ts"]();
    optional = (name) => (0, import_core2.getInput)(name) || void 0;
  }
});

// src/action/report-file.ts
async function prepareReportFile({ format, outputFile }, { whyNoWorkspace }) {
  if (!format && !outputFile) return void 0;
  const cwd = process.env.GITHUB_WORKSPACE || process.cwd();
  const formatter = await (0, import_load_formatter.loadFormatter)(format ?? "json", cwd, whyNoWorkspace ?? true);
  return async (report) => {
    const text = await formatter(report, { root: cwd, cwd, colour: false, verbose: false });
    if (!outputFile) return format === "github" ? write(text) : log(text);
    try {
      import_node_fs.default.mkdirSync((0, import_node_path2.dirname)((0, import_node_path2.resolve)(cwd, outputFile)), { recursive: true });
      import_node_fs.default.writeFileSync((0, import_node_path2.resolve)(cwd, outputFile), text);
    } catch (error) {
      throw new import_user_error3.UserError(
        `${outputFile} could not be written: ${(0, import_user_error3.messageOf)(error)}. Name another "output-file".`
      );
    }
  };
}
var import_node_fs, import_node_path2, import_user_error3, import_load_formatter;
var init_report_file = __esm({
  "src/action/report-file.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_path2 = require("node:path");
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_load_formatter = require("../lib/start.js")["src/report/load-formatter.ts"]();
    init_log();
  }
});

// src/action/tasks.ts
function reviewed(review) {
  return review ? { review, delivery: review.delivery } : { note: "No open pull request has this commit at its head." };
}
async function perform(task, session) {
  switch (task.type) {
    case "nothing":
      return { note: task.reason };
    case "pull":
      return reviewed(await (0, import_review_pull.reviewPull)(session, task));
    case "merge-group":
      return reviewed(await (0, import_review_commits.reviewMergeGroup)(session, task));
    case "push":
      return reviewed(await (0, import_review_commits.reviewPush)(session, task));
    case "workflow-run": {
      let review;
      for (const number of await (0, import_find_pull.findOpenPulls)(session, { ...task, sha: task.head })) {
        if (review && review.outcome !== "passed") break;
        review = await (0, import_review_pull.reviewPull)(session, { number, head: task.head });
      }
      return reviewed(review);
    }
    case "dismissal": {
      const command = await Promise.resolve().then(() => __interop(require("../lib/github.js")["src/github/dismissals/command.ts"]()));
      try {
        return await command.carryOutDismissal(session, task.request);
      } catch (error) {
        await command.reportDismissalFailure(session, task.request, error).catch(() => void 0);
        throw error;
      }
    }
    case "fix": {
      const { carryOutFix, reportFixFailure } = await Promise.resolve().then(() => __interop(require("../lib/github.js")["src/github/fix/command.ts"]()));
      try {
        const { review, reply, delivery } = await carryOutFix(session, task.request);
        const ignored = "This /fix is turned off, already answered, or not meant for Hunkwise.";
        return { review, delivery, note: reply ?? ignored };
      } catch (error) {
        await reportFixFailure(session, task.request, error).catch(() => void 0);
        throw error;
      }
    }
  }
}
var import_find_pull, import_review_commits, import_review_pull;
var init_tasks = __esm({
  "src/action/tasks.ts"() {
    import_find_pull = require("../lib/github.js")["src/github/reading/find-pull.ts"]();
    import_review_commits = require("../lib/github.js")["src/github/review-commits.ts"]();
    import_review_pull = require("../lib/github.js")["src/github/review-pull.ts"]();
  }
});

// src/action/checkout.ts
function markAsSafe(directory2) {
  const index = Number(process.env.GIT_CONFIG_COUNT) || 0;
  const path = import_node_fs2.default.realpathSync.native(directory2);
  process.env[`GIT_CONFIG_KEY_${index}`] = "safe.directory";
  process.env[`GIT_CONFIG_VALUE_${index}`] = process.platform === "win32" ? path.replaceAll("\\", "/") : path;
  process.env.GIT_CONFIG_COUNT = String(index + 1);
}
async function readHead(directory2) {
  const commit = (await (0, import_run.runGit)(directory2, ["rev-parse", "--verify", "HEAD"])).trim();
  const [header = ""] = (await (0, import_run.runGit)(directory2, ["cat-file", "commit", commit])).split("\n\n");
  const parents = header.match(/(?<=^parent )\w+$/gm) ?? [];
  return { commit, parents };
}
async function verifyCheckout(directory2, { head, workflow }) {
  if (!directory2 || !import_node_fs2.default.existsSync(directory2) || import_node_fs2.default.readdirSync(directory2).length === 0)
    return { refusal: `there is no checkout; ${addCheckout}`, isEmpty: true };
  if (!import_node_fs2.default.existsSync((0, import_node_path3.join)(directory2, ".git")))
    return {
      refusal: `the workspace has no .git, so its commit cannot be verified; ${addCheckout}, with no "path", and in a container install git first`
    };
  try {
    markAsSafe(directory2);
    const { commit, parents } = await readHead(directory2);
    if (commit === head) return { directory: directory2, checkout: { commit, holds: "head" } };
    if (parents.length === 2 && parents[1] === head)
      return { directory: directory2, checkout: { commit, holds: "test-merge" } };
    if (commit === workflow) return { directory: directory2, checkout: { commit, holds: "workflow" } };
    const expected = (head ?? workflow ?? "").slice(0, 7);
    return {
      refusal: `the workspace holds the commit ${commit.slice(0, 7)}, and this run is for ${expected}; ${addCheckout}, with no "ref"`
    };
  } catch (error) {
    return { refusal: `the checkout's commit cannot be verified (${(0, import_plain_text2.oneLine)((0, import_user_error4.messageOf)(error))})` };
  }
}
var import_node_fs2, import_node_path3, import_run, import_user_error4, import_plain_text2, addCheckout;
var init_checkout = __esm({
  "src/action/checkout.ts"() {
    import_node_fs2 = __interop(require("node:fs"));
    import_node_path3 = require("node:path");
    import_run = require("../lib/start.js")["src/change/git/run.ts"]();
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_plain_text2 = require("../lib/start.js")["src/report/plain-text.ts"]();
    addCheckout = "add actions/checkout before this step";
  }
});

// src/action/trust.ts
function expectedCommits(event, payload) {
  const workflow = process.env.GITHUB_SHA;
  switch (event) {
    case "pull_request":
      return { head: payload.pull_request?.head.sha };
    case "merge_group":
      return { head: payload.merge_group?.head_sha };
    case "push":
      return { head: payload.head_commit?.id ?? payload.after };
    case "pull_request_review_comment":
      return { head: payload.pull_request?.head.sha, workflow };
    default:
      return { workflow };
  }
}
async function usableWorkspace(event, payload) {
  const found = await verifyCheckout(process.env.GITHUB_WORKSPACE, expectedCommits(event, payload));
  if ("checkout" in found) return { workspace: found.directory, checkout: found.checkout };
  if (!found.isEmpty) log(`The files in the workspace are not used: ${found.refusal}.`);
  return { whyNoWorkspace: found.refusal };
}
async function trustFor(event, payload, { rulesFrom }) {
  const workspace = await usableWorkspace(event, payload);
  if (!ownEvents.includes(event)) {
    const commands2 = `commands run only under pull_request and merge_group, and this is ${event}`;
    const trust = event === "push" ? "base" : "default-branch-code";
    return { ...workspace, trust, allow: { code: true, commands: commands2 } };
  }
  const commands = workspace.whyNoWorkspace ?? true;
  return { ...workspace, trust: rulesFrom ?? "base", allow: { code: true, commands } };
}
var ownEvents;
var init_trust = __esm({
  "src/action/trust.ts"() {
    init_checkout();
    init_log();
    ownEvents = ["pull_request", "merge_group"];
  }
});

// src/action/reports.ts
var reports_exports = {};
__export(reports_exports, {
  reportsFor: () => reportsFor
});
function filesMatching(glob, location) {
  const path = location.split(import_node_path4.sep).join("/");
  const stats = import_node_fs3.default.lstatSync(location, { throwIfNoEntry: false });
  if (stats?.isFile()) return glob.match(path) ? [location] : [];
  if (!stats?.isDirectory() || !glob.match(path, true)) return [];
  const names = import_node_fs3.default.readdirSync(location).filter((name) => !neverSearched.has(name));
  return names.sort().flatMap((name) => filesMatching(glob, (0, import_node_path4.join)(location, name)));
}
function expand(written, workspace) {
  const parts = written.replaceAll("\\", "/").split("/");
  const firstGlob = parts.findIndex((part) => /[*?[{]/.test(part));
  const fixed = firstGlob === -1 ? parts : parts.slice(0, firstGlob);
  const start = (0, import_node_path4.resolve)(workspace, fixed.join("/") || ((0, import_node_path4.isAbsolute)(written) ? "/" : "."));
  const pattern = [
    (0, import_minimatch.escape)(start.split(import_node_path4.sep).join("/").replace(/\/$/, "")),
    ...parts.slice(fixed.length)
  ];
  return filesMatching(new import_minimatch.Minimatch(pattern.join("/"), { dot: true }), start);
}
function readAll(globs, workspace) {
  const matches = globs.map((glob) => ({ glob, locations: expand(glob, workspace) }));
  const fault = 'matches no file. Check the input "reports", and the step that makes the file.';
  const unmatched = matches.filter(({ locations: locations2 }) => locations2.length === 0);
  const locations = new Set(matches.flatMap((each) => each.locations));
  return [
    ...[...locations].map((location) => (0, import_report_files.readReportFile)(location, (0, import_node_path4.relative)(workspace, location))),
    ...unmatched.map(({ glob }) => ({ name: glob, fault }))
  ];
}
function reportsFor(globs, task, { workspace, checkout }) {
  if (task.type === "fix" || task.type === "dismissal") return (0, import_reports_rule.missingReports)();
  const directory2 = process.env.GITHUB_WORKSPACE ?? process.cwd();
  const reports = { files: readAll(globs, directory2), directory: directory2 };
  if (checkout?.holds === "head") return reports;
  if (workspace && checkout?.holds === "test-merge")
    return { ...reports, madeOn: new import_directory_snapshot.DirectorySnapshot(workspace) };
  return { ...reports, isOfTestMerge: true };
}
var import_node_fs3, import_node_path4, import_minimatch, import_directory_snapshot, import_reports_rule, import_report_files, neverSearched;
var init_reports = __esm({
  "src/action/reports.ts"() {
    import_node_fs3 = __interop(require("node:fs"));
    import_node_path4 = require("node:path");
    import_minimatch = __lazy(() => require("../vendor/minimatch.js"));
    import_directory_snapshot = require("../lib/start.js")["src/change/directory-snapshot.ts"]();
    import_reports_rule = require("../lib/pipeline.js")["src/review/rules/reports-rule.ts"]();
    import_report_files = require("../lib/review.js")["src/review/tools/report-files.ts"]();
    neverSearched = /* @__PURE__ */ new Set([".git", "node_modules"]);
  }
});

// src/action/step.ts
var step_exports = {};
__export(step_exports, {
  runStep: () => runStep
});
function connect() {
  const client = (0, import_client.createClient)({
    token: readToken(),
    apiUrl: import_utils.context.apiUrl,
    graphqlUrl: process.env.GITHUB_GRAPHQL_URL,
    onWait: (seconds) => log(`Waiting ${seconds} s for GitHub's rate limit.`)
  });
  return { client, repository: import_utils.context.repo };
}
function channelFor(task, remote) {
  const { serverUrl, repo, runId } = import_utils.context;
  return new import_status_channel2.StatusChannel(remote, {
    context: task.type === "push" ? "hunkwise/push" : "hunkwise",
    detailsUrl: runId ? `${serverUrl}/${repo.owner}/${repo.repo}/actions/runs/${runId}` : void 0,
    // A dismissal cannot make a commit that has passed any worse.
    followsAnotherRun: task.type === "workflow-run" || task.type === "dismissal" && !task.request.takesBack
  });
}
function docsUrl() {
  const {
    GITHUB_ACTION_REPOSITORY: repository,
    GITHUB_ACTION_REF: ref,
    HUNKWISE_DOCS_URL: given
  } = process.env;
  return given || repository && `${import_utils.context.serverUrl}/${repository}/blob/${ref || "HEAD"}/docs`;
}
function isExpected(error) {
  return error instanceof import_user_error5.UserError || error instanceof import_errors2.RateLimitError || (0, import_errors2.failureOf)(error).status > 0;
}
async function runStep(runner) {
  const { eventName: event } = import_utils.context;
  const payload = import_utils.context.payload;
  let task;
  let outcomes;
  let root;
  let writeReport;
  let ending;
  try {
    task = taskFor(event, payload);
    const remote = connect();
    outcomes = channelFor(task, remote);
    const inputs = readInputs();
    const { failOn, scope, profile, model, maxComments, fix } = inputs;
    root = inputs.root;
    if (model?.apiKey) (0, import_core3.setSecret)(model.apiKey);
    const trusted = await trustFor(event, payload, inputs);
    const { trust, ...access } = trusted;
    if (inputs.rulesFrom === "head" && trust !== "head")
      annotate("notice", `"rules-from: head" does not apply under ${event}: the base's rules ran.`);
    writeReport = await prepareReportFile(inputs, trusted);
    const reports = inputs.reports.length > 0 && task.type !== "nothing" ? (await Promise.resolve().then(() => (init_reports(), reports_exports))).reportsFor(inputs.reports, task, trusted) : void 0;
    const options = {
      ...access,
      reports,
      failOn,
      scope,
      profile,
      root,
      model,
      docsUrl: docsUrl(),
      runner
    };
    ending = await perform(task, {
      ...remote,
      options,
      trust,
      outcomes,
      maxComments,
      fix,
      carriesOver: event !== "pull_request"
    });
  } catch (error) {
    if (!isExpected(error) && error instanceof Error) log(error.stack ?? "");
    const sha = task && "head" in task ? task.head : "";
    const review = task?.type === "pull" && outcomes ? await (0, import_failure.postPullFailure)(
      { ...outcomes.remote, outcomes },
      { sha, pull: task.number, root },
      error
    ) : await (0, import_failure.postFailure)(sha ? outcomes : void 0, { sha }, error);
    ending = { review, delivery: review.delivery };
  }
  const hasPull = task?.type !== "push" && task?.type !== "merge-group";
  const code = await finish(ending, { isFromFork: isFromFork(event, payload), hasPull });
  if (ending.review?.report) await writeReport?.(ending.review.report);
  return code;
}
var import_core3, import_utils, import_user_error5, import_client, import_errors2, import_failure, import_status_channel2;
var init_step = __esm({
  "src/action/step.ts"() {
    import_core3 = require("../vendor/actions-core.js");
    import_utils = require("../vendor/actions-github-lib-utils.js");
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_client = require("../lib/github.js")["src/github/client.ts"]();
    import_errors2 = require("../lib/github.js")["src/github/errors.ts"]();
    import_failure = require("../lib/github.js")["src/github/outcomes/failure.ts"]();
    import_status_channel2 = require("../lib/github.js")["src/github/outcomes/status-channel.ts"]();
    init_ending();
    init_events();
    init_inputs();
    init_log();
    init_report_file();
    init_tasks();
    init_trust();
  }
});

// src/action/main.ts
var main_exports = {};
__export(main_exports, {
  run: () => run
});
async function run() {
  process.exitCode = import_report2.exitCodes.incomplete;
  const runner = new import_pool.ThreadPool();
  runner.warmUp(true);
  runner.rehearse();
  try {
    process.exitCode = await (await Promise.resolve().then(() => (init_step(), step_exports))).runStep(runner);
  } catch (error) {
    annotate("error", (0, import_user_error6.messageOf)(error));
  } finally {
    await runner.close();
  }
}
var import_user_error6, import_report2, import_pool;
var init_main = __esm({
  "src/action/main.ts"() {
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_report2 = require("../lib/start.js")["src/engine/report.ts"]();
    import_pool = require("../lib/start.js")["src/review/run/worker/pool.ts"]();
    init_log();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/action/main.ts", () => (init_main(), __toCommonJS(main_exports)));
