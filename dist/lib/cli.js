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

// src/cli/backtest-text.ts
function shortId(commit) {
  return commit.slice(0, 8);
}
function tableOf(rules) {
  const width = Math.max("rule".length, ...rules.map(({ id }) => id.length));
  const row = (name, cells) => name.padEnd(width) + cells.map((cell) => String(cell).padStart(10)).join("");
  return [
    row("rule", columns),
    ...rules.map(
      (rule) => row(
        rule.id,
        columns.map((column) => rule[column])
      )
    )
  ];
}
function sampleLine({ commit, path, line, message, removed }) {
  return `  ${shortId(commit)}  ${path}:${line}  ${message}${removed ? " (later removed)" : ""}`;
}
function describeBacktest({
  commits,
  commented,
  blocked,
  incomplete,
  rules
}) {
  const heard = rules.filter(({ findings }) => findings > 0);
  const silent = rules.filter(({ findings }) => findings === 0).map(({ id }) => id);
  const unchecked = incomplete > 0 ? `, ${incomplete} not fully checked` : "";
  const paragraphs = [
    ...heard.map(({ id, samples }) => [id, ...samples.map(sampleLine)]),
    heard.length > 0 ? tableOf(heard) : [],
    silent.length > 0 ? [`No findings: ${silent.join(", ")}.`] : [],
    [
      `${(0, import_plural.plural)(commits, "commit")} replayed: ${commented} commented on, ${blocked} blocked${unchecked}.`
    ]
  ];
  return `${paragraphs.filter((lines) => lines.length > 0).map((lines) => lines.map(import_plain_text.oneLine).join("\n")).join("\n\n")}
`;
}
var import_plural, import_plain_text, columns;
var init_backtest_text = __esm({
  "src/cli/backtest-text.ts"() {
    import_plural = require("../lib/start.js")["src/text/plural.ts"]();
    import_plain_text = require("../lib/start.js")["src/report/plain-text.ts"]();
    columns = ["commits", "blocked", "findings", "removed"];
  }
});

// src/cli/backtest.ts
var backtest_exports = {};
__export(backtest_exports, {
  backtest: () => backtest
});
function sayGaps({ problems, notRun, history }) {
  for (const problem of problems) (0, import_output.say)(`warning: ${(0, import_report.describeProblem)(problem)}`);
  for (const { ruleId, reason } of notRun) (0, import_output.say)(`not run: ${ruleId}: ${reason}`);
  const failures = history.flatMap(
    ({ commit, failures: failures2 }) => failures2.map((message) => ({ commit, message }))
  );
  for (const [message, [first, ...others]] of (0, import_collections.groupBy)(failures, ({ message: message2 }) => message2)) {
    const more = others.length > 0 ? ` and ${(0, import_plural2.plural)(others.length, "other commit")}` : "";
    if (first) (0, import_output.say)(`error: ${shortId(first.commit)}${more}: ${message}`);
  }
}
function backtest(flags) {
  return (0, import_local_project.withProject)(async ({ repository, directory, options }) => {
    if (!repository)
      throw new import_user_error.UserError(
        `${directory} is not in a git repository, or git is not installed, so there is no history to replay.`
      );
    const { commits, isCutShort } = await (0, import_history.readHistory)(repository.root, flags.last);
    if (commits.length === 0)
      throw new import_user_error.UserError(
        `This clone is shallow, and has no commit with its parent: ${import_merge_base.deepenAdvice}.`
      );
    if (isCutShort) (0, import_output.say)(`note: This clone is shallow, so its history ends early: ${import_merge_base.deepenAdvice}.`);
    (0, import_output.say)(`Replaying ${(0, import_plural2.plural)(commits.length, "commit")}.`);
    const progress = new import_progress.Progress("commits");
    const chosen = { ...options, ...(0, import_review_flags.optionsFromFlags)(flags) };
    const result = await (0, import_replay.replay)(repository, commits, chosen, progress.update).finally(
      () => progress.clear()
    );
    (0, import_output.writeResult)(
      flags.format === "json" ? `${JSON.stringify(result, null, 2)}
` : describeBacktest(result),
      flags.output
    );
    sayGaps(result);
    return result.incomplete > 0 ? import_report.exitCodes.incomplete : import_report.exitCodes.passed;
  });
}
var import_history, import_replay, import_merge_base, import_user_error, import_collections, import_plural2, import_report, import_output, import_progress, import_local_project, import_review_flags;
var init_backtest = __esm({
  "src/cli/backtest.ts"() {
    import_history = require("../lib/authoring.js")["src/authoring/backtest/history.ts"]();
    import_replay = require("../lib/authoring.js")["src/authoring/backtest/replay.ts"]();
    import_merge_base = require("../lib/start.js")["src/change/git/merge-base.ts"]();
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural2 = require("../lib/start.js")["src/text/plural.ts"]();
    import_report = require("../lib/start.js")["src/engine/report.ts"]();
    init_backtest_text();
    import_output = require("../lib/start.js")["src/cli/output.ts"]();
    import_progress = require("../lib/start.js")["src/cli/progress.ts"]();
    import_local_project = require("../lib/start.js")["src/review/local-project.ts"]();
    import_review_flags = require("../lib/start.js")["src/cli/review-flags.ts"]();
  }
});

// src/cli/fix/incoming-code.ts
async function textInBase({ base, files }, path) {
  const { basePath } = files.find((file) => file.path === path) ?? { basePath: path };
  if (basePath === void 0) return void 0;
  const content = (await base?.read([basePath], Infinity))?.get(basePath);
  return content && "bytes" in content ? (0, import_text.decodeText)(content.bytes).text : void 0;
}
function rewritesSharedLine(edit, lines, fromIncoming) {
  const first = lines.lineOf(edit.start);
  const onlyAddsLines = edit.end === lines.startOf(first) && edit.text.endsWith("\n");
  if (onlyAddsLines) return false;
  for (let line = first; line <= lines.lineOf(Math.max(edit.start, edit.end - 1)); line++) {
    if (fromIncoming.firstChanged(line, line) === void 0) return true;
  }
  return false;
}
async function protectIncomingCode(repository, staged) {
  const incoming = await (0, import_incoming.findIncoming)(repository.root);
  if (!incoming) return void 0;
  const changes = await Promise.all(incoming.commits.map((id) => repository.since(id, staged)));
  const reason = `it would rewrite code that the ${incoming.operation} in progress brings in`;
  return async (path, text2) => {
    const lines = new import_line_index.LineIndex(text2);
    const versions = await Promise.all(changes.map((change) => textInBase(change, path)));
    const maps = versions.flatMap((each) => each ? [new import_line_map.LineMap((0, import_line_diff.diffLines)(each, text2))] : []);
    return (fix) => maps.some((map) => fix.some((edit) => rewritesSharedLine(edit, lines, map))) ? reason : void 0;
  };
}
var import_incoming, import_line_diff, import_line_index, import_line_map, import_text;
var init_incoming_code = __esm({
  "src/cli/fix/incoming-code.ts"() {
    import_incoming = require("../lib/start.js")["src/change/git/incoming.ts"]();
    import_line_diff = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    import_line_map = require("../lib/pipeline.js")["src/change/line-map.ts"]();
    import_text = require("../lib/start.js")["src/change/text.ts"]();
  }
});

// src/cli/fix/lint-staged.ts
async function findBackup(root) {
  const newest = await (0, import_run.askGit)(root, ["stash", "list", "-1", "--format=%H %gs"]);
  return newest?.includes(" lint-staged automatic backup") ? newest.split(" ")[0] : void 0;
}
function disturbs({ beforeText, afterText }, withUnstaged) {
  if ((0, import_three_way.carryEdits)(beforeText, afterText, withUnstaged) === void 0) return true;
  const lastUnstagedLine = (0, import_line_diff2.diffLines)(beforeText, withUnstaged).at(-1)?.baseStart ?? 0;
  return (0, import_line_diff2.diffLines)(beforeText, afterText).some(
    ({ baseStart, baseCount, headCount }) => baseCount !== headCount && baseStart <= lastUnstagedLine
  );
}
async function filesUnsafeUnderLintStaged(root, files) {
  const unsafe = /* @__PURE__ */ new Set();
  const backup = files.length > 0 ? await findBackup(root) : void 0;
  if (backup === void 0) return unsafe;
  const textAt = async (revision, path) => (await (0, import_run.askGit)(root, ["cat-file", "blob", `${revision}:${path}`]))?.replace(/^\ufeff/, "");
  for (const file of files) {
    const [staged, whole, stagedNow] = await Promise.all(
      [`${backup}^2`, backup, ""].map((revision) => textAt(revision, file.path))
    );
    const hasHiddenChanges = whole !== void 0 && whole !== staged && staged === stagedNow;
    if (hasHiddenChanges && disturbs(file, `${whole}
`)) unsafe.add(file.path);
  }
  return unsafe;
}
var import_run, import_line_diff2, import_three_way;
var init_lint_staged = __esm({
  "src/cli/fix/lint-staged.ts"() {
    import_run = require("../lib/start.js")["src/change/git/run.ts"]();
    import_line_diff2 = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_three_way = require("../lib/change.js")["src/change/three-way.ts"]();
  }
});

// src/cli/fix/plan.ts
var plan_exports = {};
__export(plan_exports, {
  planLocalFixes: () => planLocalFixes
});
async function planLocalFixes(plan, repository, staged) {
  if (!repository) return plan({});
  const objection = await protectIncomingCode(repository, staged);
  const whole = await plan({ objection });
  const unsafe = await filesUnsafeUnderLintStaged(repository.root, whole.files);
  if (unsafe.size === 0) return whole;
  const sparingUnsafe = async (path, text2) => unsafe.has(path) ? () => lintStagedReason : objection?.(path, text2);
  return plan({ objection: sparingUnsafe });
}
var lintStagedReason;
var init_plan = __esm({
  "src/cli/fix/plan.ts"() {
    init_incoming_code();
    init_lint_staged();
    lintStagedReason = "lint-staged could not put your unstaged changes back in their place. Stage the whole file, or run `hunkwise check --staged --fix` yourself";
  }
});

// src/cli/fix/write.ts
var write_exports = {};
__export(write_exports, {
  printPatch: () => printPatch,
  writeFixes: () => writeFixes
});
function sayPlan(verb, { fixed, files, warnings }) {
  for (const warning of warnings) (0, import_output2.say)(`warning: ${warning}`);
  (0, import_output2.say)(
    fixed.length > 0 ? `${verb} ${(0, import_plural3.plural)(fixed.length, "finding")} in ${(0, import_plural3.plural)(files.length, "file")}.` : "There is nothing to fix."
  );
}
function printPatch(plan, output) {
  (0, import_output2.writeResult)((0, import_patch.formatPatch)(plan.files), output);
  (0, import_output2.sayNotices)(plan.before);
  sayPlan("Would fix", plan);
}
function fixedOnDisk(location, file) {
  if (!import_node_fs.default.lstatSync(location, { throwIfNoEntry: false })?.isFile()) return void 0;
  const current = import_node_fs.default.readFileSync(location);
  if (current.equals(file.before)) return file.after;
  const decoded = (0, import_text2.decodeText)(current);
  const merged = (0, import_three_way2.carryEdits)(file.beforeText, file.afterText, decoded.text);
  return merged === void 0 ? void 0 : (0, import_text2.encodeText)(merged, decoded);
}
function isUnderPreCommit() {
  return process.env.PRE_COMMIT === "1";
}
async function writeFixes(plan, { directory, repository }, staged) {
  const stages = staged && !isUnderPreCommit();
  if (stages) await repository?.stage(new Map(plan.files.map(({ path, after }) => [path, after])));
  const unwritten = [];
  for (const file of plan.files) {
    const location = (0, import_node_path.join)(directory, file.path);
    try {
      const bytes = fixedOnDisk(location, file);
      if (bytes) (0, import_atomic_write.replaceFile)(location, bytes);
      else if (stages)
        (0, import_output2.say)(
          `note: ${file.path} is fixed in the index only, as it has unstaged changes on the same lines.`
        );
      else if (staged) unwritten.push(`${file.path}: it has unstaged changes on the same lines`);
      else unwritten.push(`${file.path}: it changed during the review`);
    } catch (error) {
      unwritten.push(`${file.path}: ${(0, import_user_error2.messageOf)(error)}`);
    }
  }
  if (unwritten.length > 0) {
    throw new import_user_error2.UserError(
      `These files were left as they are, and any others were fixed. Remove the cause and run --fix again.
${unwritten.join("\n")}`
    );
  }
  sayPlan("Fixed", plan);
  if (stages || !staged || plan.files.length === 0) return plan.after;
  (0, import_output2.say)(
    "note: The fixes are not staged. Stage them and commit again. If pre-commit rolls them back, run `hunkwise check --staged --fix` yourself."
  );
  return plan.before;
}
var import_node_fs, import_node_path, import_atomic_write, import_text2, import_three_way2, import_user_error2, import_plural3, import_patch, import_output2;
var init_write = __esm({
  "src/cli/fix/write.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_path = require("node:path");
    import_atomic_write = require("../lib/change.js")["src/change/atomic-write.ts"]();
    import_text2 = require("../lib/start.js")["src/change/text.ts"]();
    import_three_way2 = require("../lib/change.js")["src/change/three-way.ts"]();
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_plural3 = require("../lib/start.js")["src/text/plural.ts"]();
    import_patch = require("../lib/report.js")["src/report/patch.ts"]();
    import_output2 = require("../lib/start.js")["src/cli/output.ts"]();
  }
});

// src/cli/hook/feedback.ts
function feedbackOn(report, root, fixCommand) {
  const blocking = report.findings.filter((finding) => (0, import_verdict.blocks)(finding, report.failOn));
  const findings = report.score < report.minScore ? report.findings : blocking;
  const hinted = /* @__PURE__ */ new Set();
  const listed = (0, import_wording.mostSevereFirst)(findings).slice(0, maxListed).flatMap((finding) => {
    const path = (0, import_paths.pathFromCwd)(finding.path, { root, cwd: process.cwd() });
    const hint = (0, import_wording.hintOf)(finding, report);
    const advice = hint && !hinted.has(hint) ? [`Hint: ${hint}`] : [];
    if (hint) hinted.add(hint);
    const detail = finding.detail?.trimEnd().split("\n").slice(-maxDetailLines) ?? [];
    return [
      `${(0, import_wording.placeOf)(finding, path)} ${finding.severity} [${finding.ruleId}] ${(0, import_wording.messageWithOrigin)(finding)}`,
      ...[...detail, ...advice].map((line) => `  ${line}`)
    ];
  });
  const lines = [
    `Hunkwise did not pass the change. ${report.reasons.join(" ")}`,
    ...(0, import_wording.gapsOf)(report).slice(0, maxListed).map(({ message }) => message),
    ...listed,
    findings.length > maxListed && `\u2026and ${(0, import_plural4.plural)(findings.length - maxListed, "more", "more")}.`,
    ...report.problems.slice(0, maxListed).map((problem) => `warning: ${(0, import_report2.describeProblem)(problem)}`),
    findings.some(({ fix }) => fix) && `Some have an automatic fix: run \`${fixCommand}\`.`,
    "Fix the cause before you finish. Do not suppress a finding or weaken a rule unless the user asks."
  ];
  return lines.flatMap((line) => line ? (0, import_plain_text2.oneLine)((0, import_plain_text2.shortened)(line, maxLineLength)) : []).join("\n");
}
var import_plural4, import_report2, import_verdict, import_paths, import_plain_text2, import_wording, maxListed, maxLineLength, maxDetailLines;
var init_feedback = __esm({
  "src/cli/hook/feedback.ts"() {
    import_plural4 = require("../lib/start.js")["src/text/plural.ts"]();
    import_report2 = require("../lib/start.js")["src/engine/report.ts"]();
    import_verdict = require("../lib/pipeline.js")["src/engine/verdict.ts"]();
    import_paths = require("../lib/pipeline.js")["src/report/paths.ts"]();
    import_plain_text2 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording = require("../lib/start.js")["src/report/wording.ts"]();
    maxListed = 30;
    maxLineLength = 400;
    maxDetailLines = 10;
  }
});

// src/cli/hook/loop-guard.ts
function isWritable(directory) {
  try {
    import_node_fs2.default.mkdirSync(directory, { recursive: true, mode: 448 });
    import_node_fs2.default.accessSync(directory, import_node_fs2.default.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
function recordDirectory() {
  const cache = (0, import_cache_files.cacheDirectory)();
  const own = cache && (0, import_node_path2.join)(cache, "hook");
  return own && isWritable(own) ? own : (0, import_node_path2.join)((0, import_node_os.tmpdir)(), "hunkwise", "hook");
}
function shouldSendBack(payload, complaint) {
  if (payload.wasSentBack !== void 0) return complaint !== void 0 && !payload.wasSentBack;
  const name = (0, import_digest.digest)([process.cwd(), payload.sessionId].join("\0"));
  const file = (0, import_node_path2.join)(recordDirectory(), name);
  const earlier = (0, import_cache_files.readCacheFile)(file)?.toString().split(" ").filter(Boolean) ?? [];
  const current = (0, import_digest.digest)(complaint ?? "");
  const sendsBack = complaint !== void 0 && earlier.length < maxRounds && earlier.filter((each) => each === current).length < maxRepeats;
  const record = sendsBack ? [...earlier, current].join(" ") : "";
  (0, import_cache_files.writeCacheFile)(file, Buffer.from(record), maxRecordBytes);
  return sendsBack && (0, import_cache_files.readCacheFile)(file)?.toString() === record;
}
var import_node_fs2, import_node_os, import_node_path2, import_cache_files, import_digest, maxRepeats, maxRounds, maxRecordBytes;
var init_loop_guard = __esm({
  "src/cli/hook/loop-guard.ts"() {
    import_node_fs2 = __interop(require("node:fs"));
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    import_cache_files = require("../lib/start.js")["src/runtime/cache-files.ts"]();
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
    maxRepeats = 3;
    maxRounds = 8;
    maxRecordBytes = 1024 * 1024;
  }
});

// src/cli/hook/loopholes.ts
async function reviewByOldRules(change, options) {
  const editsRules = (0, import_subtree.changeWithin)(change, options.root ?? "").files.flatMap(({ path, basePath = path }) => [path, basePath]).some((path) => (0, import_configuration.isRuleLocation)(path) || (0, import_find_folders.foldersConfiguredBy)(path).length > 0);
  if (!change.base || !editsRules) return void 0;
  await change.base.list("");
  const { workspace } = options;
  const trusted = workspace ? (0, import_installed_packages.withInstalledPackages)(change.base, workspace) : change.base;
  try {
    return await (0, import_reviewer.withReviewer)(
      { ...options, rules: { trusted } },
      (reviewer) => reviewer.review(change)
    );
  } catch (error) {
    if (error instanceof import_user_error3.UserError) return void 0;
    throw error;
  }
}
async function loopholesIn(change, { suppressionsAdded, suppressedCount }, options) {
  const sentences = [];
  const [first] = suppressionsAdded;
  if (first && suppressedCount > 0)
    sentences.push(
      `It adds ${(0, import_plural5.plural)(suppressionsAdded.length, "suppression")}, starting at ${first.path}:${first.line}.`
    );
  const before = await reviewByOldRules(change, options);
  if (before?.outcome === "failed")
    sentences.push(
      `It edits the settings or rules, and fails under the earlier ones: ${(0, import_wording2.describeCounts)(before.counts)}.`
    );
  return sentences;
}
var import_installed_packages, import_subtree, import_user_error3, import_configuration, import_plural5, import_wording2, import_find_folders, import_reviewer;
var init_loopholes = __esm({
  "src/cli/hook/loopholes.ts"() {
    import_installed_packages = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    import_subtree = require("../lib/pipeline.js")["src/change/subtree.ts"]();
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_configuration = require("../lib/pipeline.js")["src/config/configuration.ts"]();
    import_plural5 = require("../lib/start.js")["src/text/plural.ts"]();
    import_wording2 = require("../lib/start.js")["src/report/wording.ts"]();
    import_find_folders = require("../lib/pipeline.js")["src/review/folders/find-folders.ts"]();
    import_reviewer = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
  }
});

// src/cli/hook/payload.ts
function parse(text2) {
  try {
    const { cwd, session_id: id, stop_hook_active: active } = JSON.parse(text2);
    return {
      cwd: typeof cwd === "string" ? cwd : void 0,
      sessionId: typeof id === "string" ? id : void 0,
      wasSentBack: typeof active === "boolean" ? active : void 0
    };
  } catch {
    return void 0;
  }
}
function readPayload(input) {
  if (input.isTTY) return Promise.resolve({});
  return new Promise((resolve) => {
    let text2 = "";
    const finish = (payload = {}) => {
      clearTimeout(timer);
      input.destroy();
      resolve(payload);
    };
    const timer = setTimeout(finish, patienceMilliseconds);
    input.setEncoding("utf8");
    input.on("end", finish).on("error", () => finish());
    input.on("data", (chunk) => {
      timer.refresh();
      text2 += chunk;
      const payload = parse(text2.trim());
      if (payload) finish(payload);
    });
  });
}
var patienceMilliseconds;
var init_payload = __esm({
  "src/cli/hook/payload.ts"() {
    patienceMilliseconds = 2e3;
  }
});

// src/cli/hook/hook.ts
var hook_exports = {};
__export(hook_exports, {
  hook: () => hook
});
function failing(forAgent, summary) {
  const forUser = `Hunkwise let the agent stop, but the change does not pass. ${summary} Run "hunkwise check".`;
  return { forAgent, forUser };
}
async function answerFor({ repository, directory, options }, { base, profile, failOn }) {
  if (!repository)
    throw new import_user_error4.UserError(`${directory} is not in a git repository, so it has no change to check.`);
  const change = await repository.change({ base });
  if (change.files.length === 0) return {};
  const runner = new import_command_runner.CommandRunner(process.cwd());
  runner.warmUp(false);
  const chosen = {
    ...options,
    runner,
    profile,
    failOn,
    quick: true,
    cache: true,
    model: void 0
  };
  try {
    const report = await (0, import_reviewer2.withReviewer)(chosen, (reviewer) => reviewer.review(change));
    const fixCommand = `hunkwise check --base ${base} --quick --fix`;
    if (report.outcome !== "passed")
      return failing(feedbackOn(report, directory, fixCommand), (0, import_wording3.headline)(report));
    (0, import_output3.sayNotices)({ ...report, notRun: [] });
    const loopholes = (await loopholesIn(change, report, chosen)).join(" ");
    return { forUser: loopholes && `Hunkwise passed the change, but look at how. ${loopholes}` };
  } catch (error) {
    if (!(error instanceof import_trust.SettingsError)) throw error;
    return failing(error.message, "The settings are not valid.");
  } finally {
    await runner.close();
  }
}
async function hook(flags) {
  const payload = await readPayload(process.stdin);
  try {
    if (payload.cwd && import_node_fs3.default.existsSync(payload.cwd)) process.chdir(payload.cwd);
    const { forAgent, forUser } = await (0, import_local_project2.withProject)((project) => answerFor(project, flags));
    if (forAgent) (0, import_output3.say)(forAgent);
    if (shouldSendBack(payload, forAgent)) return hookExitCodes.sendBack;
    if (forUser) process.stdout.write(`${JSON.stringify({ systemMessage: forUser })}
`);
    return hookExitCodes.stop;
  } catch (error) {
    (0, import_output3.say)(`error: Hunkwise could not check the change: ${(0, import_user_error4.messageOf)(error)}`);
    return hookExitCodes.tellUser;
  }
}
var import_node_fs3, import_user_error4, import_wording3, import_reviewer2, import_trust, import_command_runner, import_output3, import_local_project2, hookExitCodes;
var init_hook = __esm({
  "src/cli/hook/hook.ts"() {
    import_node_fs3 = __interop(require("node:fs"));
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_wording3 = require("../lib/start.js")["src/report/wording.ts"]();
    import_reviewer2 = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    import_trust = require("../lib/pipeline.js")["src/review/rules/trust.ts"]();
    import_command_runner = require("../lib/start.js")["src/review/run/worker/command-runner.ts"]();
    import_output3 = require("../lib/start.js")["src/cli/output.ts"]();
    import_local_project2 = require("../lib/start.js")["src/review/local-project.ts"]();
    init_feedback();
    init_loop_guard();
    init_loopholes();
    init_payload();
    hookExitCodes = { stop: 0, tellUser: 1, sendBack: 2 };
  }
});

// src/cli/init.ts
var init_exports = {};
__export(init_exports, {
  init: () => init
});
function exists(path) {
  return import_node_fs4.default.lstatSync(path, { throwIfNoEntry: false }) !== void 0;
}
function writeUnlessPresent(directory, { path, text: text2 }) {
  try {
    const spellings = [path, path.replace(/\.yml$/, ".yaml")];
    const kept = spellings.find((each) => exists((0, import_node_path3.join)(directory, each)));
    if (kept) return kept;
    import_node_fs4.default.mkdirSync((0, import_node_path3.dirname)((0, import_node_path3.join)(directory, path)), { recursive: true });
    import_node_fs4.default.writeFileSync((0, import_node_path3.join)(directory, path), text2, { flag: "wx" });
    return void 0;
  } catch (error) {
    throw new import_user_error5.UserError(
      `${path} could not be written: ${(0, import_user_error5.messageOf)(error)}. Move what is in its way, and run this again.`
    );
  }
}
function init(action = placeholder) {
  if (!/^(?:[\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))
    throw new import_user_error5.UserError(`"${action}" does not name an Action. Write it as ${placeholder}.`);
  return (0, import_local_project3.withProject)(async ({ directory, files, options: { root = "" } }) => {
    const linters = await (0, import_linter_setup.linterSetupFor)(files, root);
    for (const file of (0, import_starter_files.starterFiles)(action, root, linters)) {
      const { path, text: text2, forLinters } = file;
      const kept = writeUnlessPresent(directory, file);
      process.stdout.write(kept ? `kept     ${kept} (it exists already)
` : `created  ${path}
`);
      if (!kept && text2.includes(placeholder))
        (0, import_output4.say)(`In ${path}, replace OWNER with the account that hosts the Action.`);
      if (kept && forLinters)
        (0, import_output4.say)(
          `For your linters, ${kept} needs these lines, or similar ones:
${forLinters.trimEnd()}`
        );
    }
    for (const note of linters.notes) (0, import_output4.say)(note);
    (0, import_output4.say)(
      "Next, `hunkwise test` runs the rules' examples, and `hunkwise check` reviews your change."
    );
  });
}
var import_node_fs4, import_node_path3, import_linter_setup, import_starter_files, import_user_error5, import_output4, import_local_project3, placeholder;
var init_init = __esm({
  "src/cli/init.ts"() {
    import_node_fs4 = __interop(require("node:fs"));
    import_node_path3 = require("node:path");
    import_linter_setup = require("../lib/authoring.js")["src/authoring/init/linter-setup.ts"]();
    import_starter_files = require("../lib/authoring.js")["src/authoring/starter-files.ts"]();
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_output4 = require("../lib/start.js")["src/cli/output.ts"]();
    import_local_project3 = require("../lib/start.js")["src/review/local-project.ts"]();
    placeholder = "OWNER/hunkwise@v1";
  }
});

// src/cli/lsp/diagnostics.ts
function restOfLine(line, character) {
  return { start: { line, character }, end: { line: line + 1, character: 0 } };
}
function rangeShown(finding, review2) {
  const lineEnd = finding.start + review2.text.slice(finding.start).search(/\r?\n|$/);
  const end = finding.measure || finding.about ? lineEnd : finding.end;
  return review2.rangeOf({ start: finding.start, end });
}
function diagnosticFor(finding, review2) {
  const url = (0, import_report3.ruleOf)(finding, review2.whole)?.url;
  const isMuted = review2.isOld(finding) && review2.file.workspace.editor.oldFindings === "hint";
  const message = (0, import_wording4.fullMessage)(finding, review2.whole);
  return {
    range: rangeShown(finding, review2),
    severity: import_node.DiagnosticSeverity[isMuted ? "Hint" : severityNames[finding.severity]],
    code: finding.ruleId,
    codeDescription: (0, import_markdown_text.isWebAddress)(url) ? { href: url } : void 0,
    source,
    message: isMuted ? `${message}
This is older than your change.` : message
  };
}
function notChecked(message) {
  const severity = import_node.DiagnosticSeverity.Error;
  return { range: restOfLine(0, 0), severity, code: import_wording4.incompleteRuleId, source, message };
}
function diagnosticsOf(review2) {
  return [
    ...review2.report.failures.map(({ message }) => notChecked(message)),
    ...review2.findings.slice(0, maxDiagnostics).map((finding) => diagnosticFor(finding, review2))
  ];
}
function problemDiagnostic({ line = 1, column = 1, message }, isFatal) {
  const severity = isFatal ? import_node.DiagnosticSeverity.Error : import_node.DiagnosticSeverity.Warning;
  return { range: restOfLine(line - 1, column - 1), severity, source, message };
}
var import_node, import_report3, import_markdown_text, import_wording4, source, maxDiagnostics, severityNames;
var init_diagnostics = __esm({
  "src/cli/lsp/diagnostics.ts"() {
    import_node = require("../vendor/vscode-languageserver-node.js");
    import_report3 = require("../lib/start.js")["src/engine/report.ts"]();
    import_markdown_text = require("../lib/report.js")["src/report/markdown-text.ts"]();
    import_wording4 = require("../lib/start.js")["src/report/wording.ts"]();
    source = "hunkwise";
    maxDiagnostics = 1e3;
    severityNames = { error: "Error", warning: "Warning", info: "Information" };
  }
});

// src/cli/lsp/code-actions.ts
function suppressionOffers(finding, { text: text2 }) {
  const { ruleId, suppressions, path } = finding;
  if (suppressions === "deny") return [];
  const file = new import_source_file.SourceFile({ path, text: text2, size: text2.length, side: "head" });
  const needsReason = suppressions === "require-reason";
  return ["next-line", "file"].flatMap((extent) => {
    const advice = (0, import_suppression_advice.suppressionAdvice)(file, finding, extent, needsReason ? "" : void 0);
    const title = `Suppress ${ruleId} ${extents[extent]}${needsReason ? " (add a reason)" : ""}`;
    return advice ? [{ title, fix: [advice.edit] }] : [];
  });
}
async function offersFor(finding, review2) {
  const known = knownOffers.get(finding);
  if (known) return known;
  const { ruleId, suggestions = [] } = finding;
  const fix = finding.fix && await review2.soundFix(finding);
  const offers = [
    ...fix ? [{ title: `Fix ${ruleId}`, fix, isPreferred: true }] : [],
    ...suggestions.map((each) => ({ title: each.description, fix: each.fix })),
    ...suppressionOffers(finding, review2)
  ];
  knownOffers.set(finding, offers);
  return offers;
}
async function codeActionsFor({ range, context: { only } }, review2, versioned) {
  const { uri, version } = review2.file.document;
  const editOf = (fix) => versioned ? { documentChanges: [{ textDocument: { uri, version }, edits: review2.editsFor(fix) }] } : { changes: { [uri]: review2.editsFor(fix) } };
  const isWanted = (kind) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const isSelected = (finding) => {
    const { start, end } = rangeShown(finding, review2);
    return start.line <= range.end.line && end.line >= range.start.line;
  };
  const actions = [];
  const selected = isWanted(actionKinds.quickFix) ? review2.findings.filter(isSelected) : [];
  const cursor = review2.file.document.offsetAt(range.start);
  const distance = ({ start, end }) => Math.max(0, start - cursor, cursor - end);
  for (const finding of selected.sort((a, b) => distance(a) - distance(b)).slice(0, maxFindings)) {
    const diagnostics = [diagnosticFor(finding, review2)];
    for (const { fix, ...offer2 } of await offersFor(finding, review2)) {
      const action = { ...offer2, kind: actionKinds.quickFix, diagnostics, edit: editOf(fix) };
      const isSame = ({ edit }) => JSON.stringify(edit) === JSON.stringify(action.edit);
      if (!actions.some(isSame)) actions.push(action);
    }
  }
  const all = isWanted(actionKinds.fixAll) && await review2.allFixes();
  if (all)
    actions.push({
      title: "Fix all new Hunkwise findings",
      kind: actionKinds.fixAll,
      edit: editOf(all)
    });
  return actions;
}
var import_source_file, import_suppression_advice, actionKinds, maxFindings, knownOffers, extents;
var init_code_actions = __esm({
  "src/cli/lsp/code-actions.ts"() {
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_suppression_advice = require("../lib/engine.js")["src/engine/suppression-advice.ts"]();
    init_diagnostics();
    actionKinds = { quickFix: "quickfix", fixAll: "source.fixAll.hunkwise" };
    maxFindings = 10;
    knownOffers = /* @__PURE__ */ new WeakMap();
    extents = { "next-line": "on this line", file: "in this file" };
  }
});

// src/cli/lsp/editor-options.ts
function readEditorOptions(given) {
  return {
    allowCode: given?.allowCode === true,
    oldFindings: oldFindingStyles.find((style) => style === given?.oldFindings) ?? "hint"
  };
}
var oldFindingStyles;
var init_editor_options = __esm({
  "src/cli/lsp/editor-options.ts"() {
    oldFindingStyles = ["hint", "full", "off"];
  }
});

// src/cli/lsp/buffer-review.ts
function textOf(document) {
  return document.getText().replace(/^\ufeff/, "");
}
function editsBetween(before, after) {
  const from = new import_line_index2.LineIndex(before);
  const to = new import_line_index2.LineIndex(after);
  const edits = (0, import_line_diff3.diffLines)(before, after).map(({ baseStart, baseCount, headStart, headCount }) => ({
    start: from.startOf(baseStart),
    end: from.startOf(baseStart + baseCount),
    text: after.slice(to.startOf(headStart), to.startOf(headStart + headCount))
  }));
  const isExact = (0, import_fix.applyEdits)(before, edits) === after;
  return isExact ? edits : [{ start: 0, end: before.length, text: after }];
}
var import_line_diff3, import_line_index2, import_fix, BufferReview;
var init_buffer_review = __esm({
  "src/cli/lsp/buffer-review.ts"() {
    import_line_diff3 = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_line_index2 = require("../lib/start.js")["src/change/line-index.ts"]();
    import_fix = require("../lib/analysis.js")["src/engine/fix.ts"]();
    BufferReview = class _BufferReview {
      constructor(file, reviewer, change, report, whole) {
        this.file = file;
        this.reviewer = reviewer;
        this.change = change;
        this.report = report;
        this.whole = whole;
        this.text = textOf(file.document);
        const isHere = ({ path }) => path === file.path;
        this.#inScope = new Set(report.findings.filter(isHere));
        const known = new Set(report.findings.map(({ fingerprint }) => fingerprint));
        const older = whole.findings.filter((each) => isHere(each) && !known.has(each.fingerprint));
        const showsOld = file.workspace.editor.oldFindings !== "off";
        this.findings = [...this.#inScope, ...showsOld ? older : []];
      }
      file;
      reviewer;
      change;
      report;
      whole;
      text;
      /** Every finding in the file: those in scope as `check` reports them, then the older ones. */
      findings;
      #inScope;
      #allFixes;
      static async of(file, reviewer) {
        const change = await file.workspace.changeTo(file.path, textOf(file.document));
        const include = (path) => path === file.path;
        const [whole, compared] = await Promise.all([
          reviewer.review({ ...change, base: void 0 }),
          change.base && reviewer.review(change, { include })
        ]);
        const report = compared && whole.findings.length > 0 ? compared : whole;
        return new _BufferReview(file, reviewer, change, report, whole);
      }
      isOld(finding) {
        return !this.#inScope.has(finding);
      }
      rangeOf({ start, end }) {
        const { document } = this.file;
        const mark = document.getText().length - this.text.length;
        return { start: document.positionAt(start + mark), end: document.positionAt(end + mark) };
      }
      editsFor(fix) {
        return fix.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
      }
      /** The finding's fix as `check --fix` would make it, or nothing if that would drop it. */
      async soundFix(finding) {
        const after = (await this.reviewer.preview(this.change, finding))?.afterText;
        if (after === void 0 || !finding.fix) return void 0;
        return (0, import_fix.applyEdits)(this.text, finding.fix) === after ? finding.fix : editsBetween(this.text, after);
      }
      /** What `check --fix` would do to the buffer. */
      allFixes() {
        return this.#allFixes ??= this.#planFixes();
      }
      async #planFixes() {
        const { files } = await this.reviewer.fix(this.change, this.report);
        const after = files.find(({ path }) => path === this.file.path)?.afterText;
        return after === void 0 ? void 0 : editsBetween(this.text, after);
      }
    };
  }
});

// src/cli/lsp/diagnostics-board.ts
function fileOf(uri) {
  return (0, import_node_url.fileURLToPath)(uri).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}
var import_node_url, import_collections2, DiagnosticsBoard;
var init_diagnostics_board = __esm({
  "src/cli/lsp/diagnostics-board.ts"() {
    import_node_url = require("node:url");
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    DiagnosticsBoard = class {
      constructor(connection) {
        this.connection = connection;
      }
      connection;
      #files = /* @__PURE__ */ new Map();
      post(source2, uri, diagnostics, version) {
        const sources = (0, import_collections2.remembered)(this.#files, fileOf(uri), () => /* @__PURE__ */ new Map());
        if (diagnostics.length > 0) sources.set(source2, diagnostics);
        else sources.delete(source2);
        if (sources.size === 0) this.#files.delete(fileOf(uri));
        void this.connection.sendDiagnostics({
          uri,
          version,
          diagnostics: [...sources.values()].flat()
        });
      }
      /** Takes back all that a source has posted. */
      withdraw(source2) {
        for (const [file, sources] of this.#files)
          if (sources.has(source2)) this.post(source2, (0, import_node_url.pathToFileURL)(file).href, []);
      }
    };
  }
});

// src/cli/lsp/listed-snapshot.ts
var import_node_fs5, import_node_path4, import_folders, import_text3, listLifeMilliseconds, ListedSnapshot;
var init_listed_snapshot = __esm({
  "src/cli/lsp/listed-snapshot.ts"() {
    import_node_fs5 = __interop(require("node:fs"));
    import_node_path4 = require("node:path");
    import_folders = require("../lib/pipeline.js")["src/change/folders.ts"]();
    import_text3 = require("../lib/start.js")["src/change/text.ts"]();
    listLifeMilliseconds = 5e3;
    ListedSnapshot = class {
      constructor(directory, files) {
        this.directory = directory;
        this.files = files;
      }
      directory;
      files;
      #listing;
      /** By version and path. It is emptied with each new listing. */
      #contents = /* @__PURE__ */ new Map();
      stat(paths) {
        return this.files.stat(paths);
      }
      async read(paths, maxBytes) {
        const versions = await this.files.versions?.(paths);
        const keyOf = (path) => `${versions?.get(path)} ${path}`;
        const known = /* @__PURE__ */ new Map();
        for (const path of paths) {
          const content = this.#contents.get(keyOf(path));
          if (content && content.bytes.length <= maxBytes) known.set(path, content);
        }
        const unknown = paths.filter((path) => !known.has(path));
        const read = await this.files.read(unknown, maxBytes);
        for (const [path, content] of read) {
          if (!versions?.has(path) || !("bytes" in content)) continue;
          const decoded = { bytes: content.bytes, text: (0, import_text3.decodeText)(content.bytes).text };
          this.#contents.set(keyOf(path), decoded);
          read.set(path, decoded);
        }
        return new Map([...known, ...read]);
      }
      async list(directory) {
        if (directory !== "") return this.files.list(directory);
        const last = this.#listing;
        if (last && performance.now() < last.until && this.#stampOf(last.folders) === last.stamp)
          return last.entries;
        this.#contents.clear();
        const entries = await this.files.list("");
        const folders = [.../* @__PURE__ */ new Set(["", ...entries.flatMap(({ path }) => (0, import_folders.foldersAbove)(path))])];
        const until = performance.now() + listLifeMilliseconds;
        this.#listing = { entries, folders, stamp: this.#stampOf(folders), until };
        return entries;
      }
      forget() {
        this.#listing = void 0;
      }
      #stampOf(folders) {
        const timeOf = (folder) => {
          try {
            return import_node_fs5.default.statSync((0, import_node_path4.join)(this.directory, folder)).ctimeMs;
          } catch {
            return void 0;
          }
        };
        return folders.map(timeOf).join();
      }
    };
  }
});

// src/cli/lsp/watched-snapshot.ts
function namesIn(entries) {
  return entries.map(({ path }) => path).join("\0");
}
var import_node_fs6, import_node_path5, import_collections3, WatchedSnapshot;
var init_watched_snapshot = __esm({
  "src/cli/lsp/watched-snapshot.ts"() {
    import_node_fs6 = __interop(require("node:fs"));
    import_node_path5 = require("node:path");
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
    WatchedSnapshot = class {
      constructor(directory, files) {
        this.directory = directory;
        this.files = files;
      }
      directory;
      files;
      #stamps = /* @__PURE__ */ new Map();
      #listings = /* @__PURE__ */ new Map();
      stat(paths) {
        this.#note(paths);
        return this.files.stat(paths);
      }
      read(paths, maxBytes) {
        this.#note(paths);
        return this.files.read(paths, maxBytes);
      }
      async list(directory) {
        const entries = await this.files.list(directory);
        (0, import_collections3.remembered)(this.#listings, directory, () => namesIn(entries));
        return entries;
      }
      async hasChanged() {
        for (const [path, stamp] of this.#stamps) if (this.#stampOf(path) !== stamp) return true;
        for (const [directory, names] of this.#listings)
          if (namesIn(await this.files.list(directory)) !== names) return true;
        return false;
      }
      #note(paths) {
        for (const path of paths) (0, import_collections3.remembered)(this.#stamps, path, () => this.#stampOf(path));
      }
      #stampOf(path) {
        try {
          const stats = import_node_fs6.default.lstatSync((0, import_node_path5.join)(this.directory, path), { throwIfNoEntry: false });
          return stats?.isFile() ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "";
        } catch {
          return "";
        }
      }
    };
  }
});

// src/cli/lsp/workspace.ts
var import_node_path6, import_run2, import_memory_snapshot, import_user_error6, import_collections4, import_report4, import_reviewer3, import_trust2, baseLifeMilliseconds, codeNotAllowed, Workspace;
var init_workspace = __esm({
  "src/cli/lsp/workspace.ts"() {
    import_node_path6 = require("node:path");
    import_run2 = require("../lib/start.js")["src/change/git/run.ts"]();
    import_memory_snapshot = require("../lib/start.js")["src/change/memory-snapshot.ts"]();
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_report4 = require("../lib/start.js")["src/engine/report.ts"]();
    import_reviewer3 = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    import_trust2 = require("../lib/pipeline.js")["src/review/rules/trust.ts"]();
    init_listed_snapshot();
    init_watched_snapshot();
    baseLifeMilliseconds = 5e3;
    codeNotAllowed = 'the editor has not allowed rule code; set "allowCode": true in its initialization options';
    Workspace = class {
      constructor(project, editor) {
        this.project = project;
        this.editor = editor;
        this.#files = new ListedSnapshot(project.directory, project.files);
      }
      project;
      editor;
      rules = { problems: [] };
      /** The files that have been opened. The folders above them may have rules of their own. */
      paths = /* @__PURE__ */ new Set();
      #pathsLoadedFor = 0;
      #ruleFiles;
      #base;
      #files;
      #ignored = /* @__PURE__ */ new Map();
      /** Loads the rules if they are not loaded or their files have changed, and says if it did. */
      async refreshRules() {
        const isStale = !this.#ruleFiles || await this.#ruleFiles.hasChanged();
        if (isStale) await this.#loadRules();
        const { reviewer, problems: before } = this.rules;
        if (!reviewer || !isStale && this.#pathsLoadedFor === this.paths.size) return isStale;
        this.#pathsLoadedFor = this.paths.size;
        const problems = await this.#problemsOfRules(reviewer);
        this.rules = { reviewer, problems };
        return isStale || problems.length !== before.length;
      }
      async #problemsOfRules(reviewer) {
        const found = [...reviewer.config.problems];
        for (const path of this.paths) {
          try {
            for (const { config } of await reviewer.byFolder([path]))
              found.push(
                ...config.problems.map((each) => ({
                  ...each,
                  path: import_node_path6.posix.join(config.folder, each.path)
                }))
              );
          } catch (error) {
            if (!(error instanceof import_trust2.SettingsError)) throw error;
            found.push(...error.problems);
          }
        }
        return [...new Map(found.map((problem) => [(0, import_report4.describeProblem)(problem), problem])).values()];
      }
      async #loadRules() {
        await this.rules.reviewer?.close();
        const { directory, files, options } = this.project;
        this.#ruleFiles = new WatchedSnapshot(directory, files);
        try {
          const reviewer = await import_reviewer3.Reviewer.open({
            ...options,
            rules: { trusted: this.#ruleFiles },
            allow: {
              code: this.editor.allowCode || codeNotAllowed,
              commands: "commands do not run in an editor"
            },
            model: void 0,
            quick: true,
            isEditor: true
          });
          this.rules = { reviewer, problems: reviewer.config.problems };
        } catch (error) {
          const problems = error instanceof import_trust2.SettingsError ? error.problems : [];
          this.rules = { error: (0, import_user_error6.messageOf)(error), problems };
        }
      }
      forgetBase() {
        this.#base = void 0;
        this.#files.forget();
        this.#ignored.clear();
      }
      /** The branch's change to one file, if that held `text`. A file that git ignores has none. */
      async changeTo(path, text2) {
        const head = new import_memory_snapshot.MemorySnapshot([[path, text2]], this.#files);
        const { base, files = [] } = await this.#branchChange() ?? {};
        const known = files.find((file2) => file2.path === path && file2.status !== "deleted");
        if (known) return { base, head, files: [known] };
        const isInBase = (await base?.stat([path]))?.has(path);
        if (!isInBase && await this.#isIgnored(path)) return { base, head, files: [] };
        const file = isInBase ? { path, basePath: path, mode: "file", status: "modified" } : { path, mode: "file", status: "added" };
        return { base, head, files: [file] };
      }
      async close() {
        await this.rules.reviewer?.close();
        this.project.repository?.close();
      }
      /** Where no default branch is found, the base is HEAD; failing that, every finding is new. */
      async #branchChange() {
        if (this.#base && performance.now() < this.#base.until) return this.#base.change;
        const { repository } = this.project;
        const change = await repository?.change({}).catch(() => repository.change({ base: "HEAD" })).catch(() => void 0);
        this.#base = { until: performance.now() + baseLifeMilliseconds, change };
        return change;
      }
      #isIgnored(path) {
        const root = this.project.repository?.root;
        return (0, import_collections4.remembered)(
          this.#ignored,
          path,
          async () => Boolean(
            root && await (0, import_run2.askGit)(root, ["--no-literal-pathspecs", "check-ignore", "--", `./${path}`])
          )
        );
      }
    };
  }
});

// src/cli/lsp/workspaces.ts
function splitAtExisting(file) {
  const parent = (0, import_node_path7.dirname)(file);
  if (import_node_fs7.default.existsSync(parent) || parent === file)
    return [import_node_fs7.default.realpathSync.native(parent), (0, import_node_path7.basename)(file)];
  const [directory, rest] = splitAtExisting(parent);
  return [directory, (0, import_node_path7.join)(rest, (0, import_node_path7.basename)(file))];
}
async function openWholeProject(directory) {
  const project = await (0, import_local_project4.openProject)(directory);
  const above = await (0, import_find_folders2.rulesAbove)(project.files, project.options.root ?? "");
  return above.length === 0 ? project : { ...project, options: { ...project.options, root: "" } };
}
var import_node_fs7, import_node_path7, import_node_url2, import_find_folders2, import_local_project4, Workspaces;
var init_workspaces = __esm({
  "src/cli/lsp/workspaces.ts"() {
    import_node_fs7 = __interop(require("node:fs"));
    import_node_path7 = require("node:path");
    import_node_url2 = require("node:url");
    import_find_folders2 = require("../lib/pipeline.js")["src/review/folders/find-folders.ts"]();
    import_local_project4 = require("../lib/start.js")["src/review/local-project.ts"]();
    init_workspace();
    Workspaces = class {
      constructor(editor) {
        this.editor = editor;
      }
      editor;
      #places = /* @__PURE__ */ new Map();
      get all() {
        return new Set([...this.#places.values()].map(({ workspace }) => workspace));
      }
      urisIn(wanted) {
        return [...this.#places].filter(([, { workspace }]) => workspace === wanted).map(([uri]) => uri);
      }
      async placeOf(uri) {
        const known = this.#places.get(uri);
        if (known) return known;
        const [directory, rest] = splitAtExisting((0, import_node_url2.fileURLToPath)(uri));
        const project = await openWholeProject(directory);
        const shared = [...this.all].find(
          ({ project: open }) => open.directory === project.directory && open.options.root === project.options.root
        );
        if (shared) project.repository?.close();
        const workspace = shared ?? new Workspace(project, this.editor);
        workspace.forgetBase();
        const place = { workspace, path: (0, import_local_project4.toPosix)((0, import_node_path7.relative)(project.directory, (0, import_node_path7.join)(directory, rest))) };
        workspace.paths.add(place.path);
        this.#places.set(uri, place);
        return place;
      }
      /** Closes the file's workspace, and gives it, if no other file is open there. */
      async release(uri) {
        const workspace = this.#places.get(uri)?.workspace;
        this.#places.delete(uri);
        if (!workspace || this.all.has(workspace)) return void 0;
        await workspace.close();
        return workspace;
      }
    };
  }
});

// src/cli/lsp/session.ts
var import_node_path8, import_node_url3, import_node2, import_vscode_languageserver_textdocument, import_user_error7, import_collections5, import_plural6, debounceMilliseconds, ownBuffer, Session;
var init_session = __esm({
  "src/cli/lsp/session.ts"() {
    import_node_path8 = require("node:path");
    import_node_url3 = require("node:url");
    import_node2 = require("../vendor/vscode-languageserver-node.js");
    import_vscode_languageserver_textdocument = require("../vendor/vscode-languageserver-textdocument.js");
    import_user_error7 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural6 = require("../lib/start.js")["src/text/plural.ts"]();
    init_buffer_review();
    init_diagnostics();
    init_diagnostics_board();
    init_workspace();
    init_workspaces();
    debounceMilliseconds = 200;
    ownBuffer = "buffer";
    Session = class {
      constructor(connection, documents, editor) {
        this.connection = connection;
        this.documents = documents;
        this.#workspaces = new Workspaces(editor);
        this.#board = new DiagnosticsBoard(connection);
      }
      connection;
      documents;
      #workspaces;
      #board;
      #timers = /* @__PURE__ */ new Map();
      #reviews = /* @__PURE__ */ new Map();
      #queue = Promise.resolve();
      #hasAskedForCode = false;
      /** Checks a file once the typing has paused. */
      schedule(uri) {
        if (!uri.startsWith("file:")) return;
        clearTimeout(this.#timers.get(uri));
        this.#reviews.delete(uri);
        const check = () => void this.#inTurn(() => this.#currentReview(uri));
        this.#timers.set(uri, setTimeout(check, debounceMilliseconds));
      }
      /** Does not wait for a pause, so `use` sees the text as it is now. */
      withRemoteReview(uri, use) {
        return this.#inTurn(async () => {
          const review2 = this.#timers.has(uri) ? await this.#currentReview(uri) : void 0;
          return review2 && use(review2);
        });
      }
      refreshRules() {
        return this.#inTurn(async () => {
          for (const workspace of this.#workspaces.all) await this.#refresh(workspace);
        });
      }
      async release(uri) {
        clearTimeout(this.#timers.get(uri));
        if (!this.#timers.delete(uri)) return;
        await this.#inTurn(async () => {
          this.#reviews.delete(uri);
          this.#board.post(ownBuffer, uri, []);
          const closed = await this.#workspaces.release(uri);
          if (closed) this.#board.withdraw(closed);
        });
      }
      async close() {
        await Promise.all([...this.#timers.keys()].map((uri) => this.release(uri)));
      }
      /** A reviewer does one review at a time. A fault is logged, and the server carries on. */
      #inTurn(work) {
        const done = this.#queue.then(work).catch((error) => void this.connection.console.error((0, import_user_error7.messageOf)(error)));
        this.#queue = done;
        return done;
      }
      async #currentReview(uri) {
        const live = this.documents.get(uri);
        if (!live || !this.#timers.has(uri)) return void 0;
        const { languageId, version } = live;
        const document = import_vscode_languageserver_textdocument.TextDocument.create(uri, languageId, version, live.getText());
        const isCurrent = () => this.documents.get(uri) === live && live.version === version;
        try {
          const place = await this.#workspaces.placeOf(uri);
          const known = this.#reviews.get(uri);
          if (known) return known;
          await this.#refresh(place.workspace, uri);
          const { reviewer, error } = place.workspace.rules;
          if (!reviewer) throw new Error(error);
          const review2 = await BufferReview.of({ ...place, document }, reviewer);
          if (!isCurrent()) return void 0;
          this.#reviews.set(uri, review2);
          this.#board.post(ownBuffer, uri, diagnosticsOf(review2), version);
          return review2;
        } catch (error) {
          const message = `Hunkwise could not check this file. ${(0, import_user_error7.messageOf)(error)}`;
          if (isCurrent()) this.#board.post(ownBuffer, uri, [notChecked(message)], version);
          return void 0;
        }
      }
      /** If the rules have changed, every open file but the one in hand is checked again. */
      async #refresh(workspace, inHand) {
        if (!await workspace.refreshRules()) return;
        for (const uri of this.#workspaces.urisIn(workspace))
          if (uri !== inHand && this.#timers.has(uri)) this.schedule(uri);
        const { problems, reviewer } = workspace.rules;
        const { directory, options } = workspace.project;
        this.#board.withdraw(workspace);
        for (const [path, own] of (0, import_collections5.groupBy)(problems, (problem) => problem.path)) {
          const uri = (0, import_node_url3.pathToFileURL)((0, import_node_path8.join)(directory, options.root ?? "", path)).href;
          const diagnostics = own.map((problem) => problemDiagnostic(problem, !reviewer));
          this.#board.post(workspace, uri, diagnostics);
        }
        const notRun = reviewer?.config.notRun ?? [];
        for (const { ruleId, reason } of notRun)
          this.connection.console.info(`${ruleId} does not run here: ${reason}.`);
        const withheld = notRun.filter(({ reason }) => reason === codeNotAllowed).length;
        if (withheld === 0 || this.#hasAskedForCode) return;
        this.#hasAskedForCode = true;
        void this.connection.sendNotification(import_node2.ShowMessageNotification.type, {
          type: import_node2.MessageType.Info,
          message: `Hunkwise left out ${(0, import_plural6.plural)(withheld, "rule")}: ${codeNotAllowed}.`
        });
      }
    };
  }
});

// src/cli/lsp/server.ts
var server_exports = {};
__export(server_exports, {
  serve: () => serve
});
function serve() {
  const connection = (0, import_node3.createConnection)(process.stdin, process.stdout);
  const documents = new import_node3.TextDocuments(import_vscode_languageserver_textdocument2.TextDocument);
  connection.onInitialize(({ initializationOptions, capabilities }) => {
    const session = new Session(connection, documents, readEditorOptions(initializationOptions));
    const versioned = capabilities.workspace?.workspaceEdit?.documentChanges === true;
    const poll = setTimeout(
      () => void session.refreshRules().then(() => poll.refresh()),
      rulePollMilliseconds
    );
    documents.onDidChangeContent(({ document }) => session.schedule(document.uri));
    documents.onDidClose(({ document }) => void session.release(document.uri));
    documents.onDidSave(({ document }) => {
      session.schedule(document.uri);
      void session.refreshRules();
    });
    connection.onDidChangeWatchedFiles(() => void session.refreshRules());
    connection.onCodeAction(async (request) => {
      const actions = await session.withRemoteReview(
        request.textDocument.uri,
        (review2) => codeActionsFor(request, review2, versioned)
      );
      return actions ?? [];
    });
    connection.onShutdown(() => session.close());
    return {
      serverInfo: { name: "hunkwise", version: (0, import_bundle.buildInfo)().version },
      capabilities: {
        textDocumentSync: { openClose: true, change: import_node3.TextDocumentSyncKind.Incremental, save: true },
        codeActionProvider: { codeActionKinds: Object.values(actionKinds) }
      }
    };
  });
  documents.listen(connection);
  connection.listen();
}
var import_node3, import_vscode_languageserver_textdocument2, import_bundle, rulePollMilliseconds;
var init_server = __esm({
  "src/cli/lsp/server.ts"() {
    import_node3 = require("../vendor/vscode-languageserver-node.js");
    import_vscode_languageserver_textdocument2 = require("../vendor/vscode-languageserver-textdocument.js");
    import_bundle = require("../lib/start.js")["src/runtime/bundle.ts"]();
    init_code_actions();
    init_editor_options();
    init_session();
    rulePollMilliseconds = 1500;
  }
});

// src/cli/pushed-commits.ts
var pushed_commits_exports = {};
__export(pushed_commits_exports, {
  pushedCommits: () => pushedCommits
});
async function pushedCommits(root) {
  const { PRE_COMMIT_TO_REF } = process.env;
  if (PRE_COMMIT_TO_REF) return [PRE_COMMIT_TO_REF];
  const misuse = "--pushed reads what git gives a pre-push hook. Elsewhere, use --head REF.";
  if (process.stdin.isTTY) throw new import_user_error8.UserError(misuse);
  const lines = (await (0, import_consumers.text)(process.stdin)).split("\n").filter((line) => line.trim() !== "");
  const ids = lines.map((line) => /^.+ ([\da-f]{40,64}) \S+ [\da-f]{40,64}\s*$/.exec(line)?.[1]);
  if (ids.includes(void 0)) throw new import_user_error8.UserError(misuse);
  const commits = await Promise.all(ids.map((id = "") => (0, import_merge_base2.findCommit)(root, id)));
  return [...new Set(commits.flatMap((commit) => commit ?? []))];
}
var import_consumers, import_merge_base2, import_user_error8;
var init_pushed_commits = __esm({
  "src/cli/pushed-commits.ts"() {
    import_consumers = require("node:stream/consumers");
    import_merge_base2 = require("../lib/start.js")["src/change/git/merge-base.ts"]();
    import_user_error8 = require("../lib/start.js")["src/change/user-error.ts"]();
  }
});

// src/cli/refresh-text.ts
function describeTrial({ rule, trial: { count }, rejection }) {
  const counted = count && (count.files === 0 ? "it covers no file yet" : `${(0, import_plural7.plural)(count.findings, "finding")} in the repository`);
  const why = rejection && ` (the deterministic rule was rejected: ${rejection})`;
  return [String(rule.type ?? "ast-grep"), counted].filter(Boolean).join(", ") + (why ?? "");
}
function describeStep({ result, id, citation, compiled }) {
  if (result === "unchanged") return "";
  const detail = explanations[result] ?? (compiled && describeTrial(compiled));
  return `${(0, import_plain_text3.oneLine)(`${result.padEnd(8)}  ${id}${citation ? ` (${citation})` : ""}: ${detail}`)}
`;
}
function summarise(steps, use) {
  const counts = [...(0, import_collections6.groupBy)(steps, ({ result }) => result)].map(
    ([result, all]) => `${all.length} ${result}`
  );
  return `Rules: ${counts.join(", ") || "none"}. Model use: ${use}.
`;
}
var import_collections6, import_plural7, import_plain_text3, explanations;
var init_refresh_text = __esm({
  "src/cli/refresh-text.ts"() {
    import_collections6 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural7 = require("../lib/start.js")["src/text/plural.ts"]();
    import_plain_text3 = require("../lib/start.js")["src/report/plain-text.ts"]();
    explanations = {
      edited: "its file was edited, so it is left alone",
      "left out": "it was declined or deleted; --force compiles it again",
      waiting: "it needs your yes: run `hunkwise refresh --interactive`",
      removed: "its convention is gone",
      orphaned: "its convention is gone, but its file was edited, so it stays"
    };
  }
});

// src/cli/refresh-approval.ts
var import_node_readline, import_yaml, import_plain_text4, import_output5, Approver;
var init_refresh_approval = __esm({
  "src/cli/refresh-approval.ts"() {
    import_node_readline = require("node:readline");
    import_yaml = require("../vendor/yaml.js");
    import_plain_text4 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_output5 = require("../lib/start.js")["src/cli/output.ts"]();
    init_refresh_text();
    Approver = class {
      #input = (0, import_node_readline.createInterface)({ input: process.stdin, terminal: false });
      #lines = this.#input[Symbol.asyncIterator]();
      /** Gives nothing once the input has ended. */
      ask = async ({ source: source2, convention, id }, compiled) => {
        const isCommand = compiled.trial.spec?.needs === "command";
        const shown = [
          `
${source2.path}:${convention.line}`,
          ...source2.lines.slice(convention.line - 1, convention.endLine).map((line) => `> ${line}`),
          `
${(0, import_yaml.stringify)({ id, ...compiled.rule }, { lineWidth: 0 })}`,
          describeTrial(compiled)
        ];
        (0, import_output5.say)((0, import_plain_text4.printable)(shown.join("\n")));
        for (; ; ) {
          process.stderr.write(
            isCommand ? "Every review will run this command in a shell. Write the rule? [y/N] " : "Write this rule? [Y/n] "
          );
          const { done, value } = await this.#lines.next();
          if (done || !process.stdin.isTTY) (0, import_output5.say)("");
          if (done) return void 0;
          const answer = value.trim().toLowerCase();
          if (answer === "") return !isCommand;
          if (/^(y|yes|n|no)$/.test(answer)) return answer.startsWith("y");
        }
      };
      close() {
        this.#input.close();
      }
    };
  }
});

// src/cli/refresh.ts
var refresh_exports = {};
__export(refresh_exports, {
  refresh: () => refresh
});
function refresh({ interactive, force = false, trace }) {
  return (0, import_local_project5.withProject)(async ({ directory, options }) => {
    const home = (0, import_node_path9.join)(directory, options.root ?? "");
    const steps = [];
    const exchanges = [];
    const approver = interactive ? new Approver() : void 0;
    const runner = new import_pool.ThreadPool();
    try {
      return await (0, import_reviewer4.withReviewer)({ ...options, runner }, async (reviewer) => {
        const work = new import_refresh.Refresh(reviewer, home, {
          force,
          approve: approver?.ask,
          onExchange: (exchange) => exchanges.push(exchange),
          onStep(step) {
            steps.push(step);
            process.stdout.write(describeStep(step));
          }
        });
        await work.run();
        process.stdout.write(summarise(steps, work.use));
        for (const note of work.notes) (0, import_output6.say)(`note: ${note}`);
        for (const failure of work.failures) (0, import_output6.say)(`error: ${failure}`);
        return work.failures.length > 0 ? import_report5.exitCodes.incomplete : import_report5.exitCodes.passed;
      });
    } finally {
      approver?.close();
      await runner.close();
      if (trace) (0, import_rule_folder.writeBelow)(home, tracePath, `${JSON.stringify(exchanges, null, 2)}
`);
      if (trace) (0, import_output6.say)(`note: The trace is in ${tracePath}. It need not be committed.`);
    }
  });
}
var import_node_path9, import_refresh, import_rule_folder, import_report5, import_reviewer4, import_pool, import_output6, import_local_project5, tracePath;
var init_refresh = __esm({
  "src/cli/refresh.ts"() {
    import_node_path9 = require("node:path");
    import_refresh = require("../lib/authoring.js")["src/authoring/refresh/refresh.ts"]();
    import_rule_folder = require("../lib/authoring.js")["src/authoring/refresh/rule-folder.ts"]();
    import_report5 = require("../lib/start.js")["src/engine/report.ts"]();
    import_reviewer4 = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    import_pool = require("../lib/start.js")["src/review/run/worker/pool.ts"]();
    import_output6 = require("../lib/start.js")["src/cli/output.ts"]();
    import_local_project5 = require("../lib/start.js")["src/review/local-project.ts"]();
    init_refresh_approval();
    init_refresh_text();
    tracePath = ".hunkwise/refresh-trace.json";
  }
});

// src/cli/reports.ts
var reports_exports = {};
__export(reports_exports, {
  reportsFor: () => reportsFor
});
function reportsFor(names, { files, directory }, { staged }) {
  return {
    files: [...new Set(names)].map((name) => (0, import_report_files.readReportFile)(name)),
    madeOn: staged ? files : void 0,
    directory
  };
}
var import_report_files;
var init_reports = __esm({
  "src/cli/reports.ts"() {
    import_report_files = require("../lib/review.js")["src/review/tools/report-files.ts"]();
  }
});

// src/cli/review.ts
var review_exports = {};
__export(review_exports, {
  review: () => review
});
function locate(written, apiUrl) {
  const [, host, owner, repo, number] = /^(?:https?:\/\/([^/]+)\/)?([\w.-]+)\/([\w.-]+)(?:#|\/pull\/)(\d{1,9})(?:[/?#].*)?$/.exec(
    written
  ) ?? [];
  if (!owner || !repo)
    throw new import_user_error9.UserError(`"${written}" names no pull request. Write it as OWNER/REPO#N.`);
  const served = URL.canParse(apiUrl) ? new URL(apiUrl).host : apiUrl;
  if (host && served !== host && served !== `api.${host}`)
    throw new import_user_error9.UserError(
      `The pull request is on ${host}, and the API is at ${apiUrl}. Set GITHUB_API_URL to that host's.`
    );
  return { owner, repo, number: Number(number) };
}
function sessionFor(remote, flags) {
  if (flags.post && (flags.rule || flags.quick))
    throw new import_user_error9.UserError(
      "--post sets the status that merging depends on, so it cannot be used with --rule or --quick."
    );
  const allow = {
    code: flags.allowCode || "it is the repository's code; add --allow-code to run it here",
    commands: 'there is no checkout; check the branch out and run "hunkwise check"'
  };
  return {
    ...remote,
    options: { ...(0, import_review_flags2.optionsFromFlags)(flags), allow, model: (0, import_access.modelAccessFrom)(process.env) },
    trust: "default-branch-code",
    outcomes: flags.post ? new import_status_channel.StatusChannel(remote, { withoutCheck: true }) : void 0,
    fix: "off"
  };
}
function sayUnposted({ delivery, overtaken }) {
  const failures = [
    ...[...delivery.refused].map((name) => `the token lacks the permission "${name}: write"`),
    ...delivery.failed.map(({ error }) => (0, import_errors.describeError)(error)),
    ...overtaken ? ["the pull request moved on during the review"] : []
  ];
  for (const failure of failures) (0, import_output7.say)(`error: Not all was posted: ${failure}.`);
  return failures.length > 0;
}
async function review(written, flags) {
  const { GITHUB_TOKEN, GH_TOKEN, GITHUB_API_URL, GITHUB_GRAPHQL_URL: graphqlUrl } = process.env;
  const apiUrl = GITHUB_API_URL || "https://api.github.com";
  const { number, ...repository } = locate(written, apiUrl);
  const token = GITHUB_TOKEN || GH_TOKEN;
  if (!token) throw new import_user_error9.UserError("Set GITHUB_TOKEN to a token that can read the pull request.");
  const onWait = (seconds) => (0, import_output7.say)(`Waiting ${seconds} s for GitHub's rate limit.`);
  const client = (0, import_client.createClient)({ token, apiUrl, graphqlUrl, onWait });
  const session = sessionFor({ client, repository }, flags);
  const formatter = await (0, import_load_formatter.loadFormatter)(flags.format, process.cwd());
  const result = await (0, import_review_pull.reviewPull)(session, { number }).catch((error) => {
    if ((0, import_errors.failureOf)(error).status === 0 && !(error instanceof import_errors.RateLimitError)) throw error;
    throw new import_user_error9.UserError(`Could not review ${written}: ${(0, import_errors.describeError)(error)}`);
  });
  if (!result) throw new import_user_error9.UserError(`${written} is closed. Leave out --post to review it.`);
  if (!result.report) throw new import_user_error9.UserError(result.title);
  await (0, import_output7.printReport)(result.report, formatter, { verbose: flags.verbose ?? false }, flags.output);
  return sayUnposted(result) ? import_report6.exitCodes.incomplete : import_report6.exitCodes[result.outcome];
}
var import_user_error9, import_report6, import_client, import_errors, import_status_channel, import_review_pull, import_load_formatter, import_access, import_output7, import_review_flags2;
var init_review = __esm({
  "src/cli/review.ts"() {
    import_user_error9 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_report6 = require("../lib/start.js")["src/engine/report.ts"]();
    import_client = require("../lib/github.js")["src/github/client.ts"]();
    import_errors = require("../lib/github.js")["src/github/errors.ts"]();
    import_status_channel = require("../lib/github.js")["src/github/outcomes/status-channel.ts"]();
    import_review_pull = require("../lib/github.js")["src/github/review-pull.ts"]();
    import_load_formatter = require("../lib/start.js")["src/report/load-formatter.ts"]();
    import_access = require("../lib/start.js")["src/review/model/access.ts"]();
    import_output7 = require("../lib/start.js")["src/cli/output.ts"]();
    import_review_flags2 = require("../lib/start.js")["src/cli/review-flags.ts"]();
  }
});

// src/cli/rules-excerpt.ts
function excerpt(label, code) {
  const lead = `    ${label}`.padEnd(14);
  return lead + code.trimEnd().replaceAll("\n", `
${" ".repeat(lead.length)}`);
}
var init_rules_excerpt = __esm({
  "src/cli/rules-excerpt.ts"() {
  }
});

// src/cli/rules.ts
var rules_exports = {};
__export(rules_exports, {
  requireRules: () => requireRules,
  showRules: () => showRules
});
function specsOf({ ids, folder }) {
  return ids.specs.filter((spec) => folder === "" || !(0, import_rule_spec.isBuiltIn)(spec));
}
function requireRules(configs, id) {
  const found = configs.flatMap(
    (config) => specsOf(config).filter((spec) => spec === config.ids.find(id))
  );
  if (found.length > 0) return found;
  const ids = new import_rule_ids.RuleIds(configs.flatMap(specsOf));
  const problems = configs.flatMap((config) => config.problems);
  throw new import_user_error10.UserError([ids.unknownMessage(id), ...problems.map(import_report7.describeProblem)].join("\n"));
}
function listingOf({ pathRules, notRun, runningIds, folder }, spec, root = "") {
  const { id, origin, title, reason, hint, url, category, aliases, files, ignores, check } = spec;
  const general = pathRules.general(spec);
  return {
    id,
    severity: general?.severity ?? "off",
    onForSome: !general && runningIds.has(id),
    fixable: spec.fixable ?? false,
    origin: { ...origin, path: origin.path && import_node_path10.posix.join(origin.pack ? "" : root, origin.path) },
    folder: folder === "" ? void 0 : root,
    message: "message" in check && typeof check.message === "string" ? check.message : void 0,
    title,
    reason,
    hint,
    url,
    category,
    aliases,
    files,
    ignores,
    extensions: spec.extensions,
    options: general?.options ?? spec.options,
    scope: general?.scope,
    onlyCertain: general?.onlyCertain || void 0,
    notRun: notRun.find(({ ruleId }) => ruleId === id)?.reason ?? (spec.cannotRun?.cause === "load-error" ? spec.cannotRun.reason : void 0),
    examples: spec.examples
  };
}
function originOf({ origin: { dialect, path, line, pack }, folder }) {
  if (pack) {
    const place = [path?.slice(pack.name.length + 1), line].filter(Boolean).join(":");
    return `${place} (${dialect}) in the pack ${(0, import_rule_spec.describePack)(pack)}${folder ? `, for ${folder}/` : ""}`;
  }
  return path ? `${[path, line].filter(Boolean).join(":")} (${dialect})` : dialect;
}
function severityOf({ severity, onForSome }) {
  return onForSome ? "by file" : severity;
}
function table(listings) {
  const rows = [
    ["RULE", "SEVERITY", "FIXABLE", "ORIGIN"],
    ...listings.map((each) => [
      each.id,
      severityOf(each),
      each.fixable ? "yes" : "no",
      originOf(each) + (each.notRun ? `; not run: ${each.notRun}` : "")
    ])
  ];
  const widths = [0, 1, 2].map(
    (column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  );
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  "));
}
function labelled(parts) {
  return Object.entries(parts).flatMap(([label, value]) => value ? [excerpt(label, value)] : []);
}
function exampleLines(verdict, example) {
  const { code, path, files, options, output, pullRequest } = example;
  if (pullRequest && !code) return labelled({ [verdict]: (0, import_pull_request_examples.describeExample)(example) });
  const parts = {
    [verdict]: code || "(any text)",
    "  in": path,
    "  beside": files && Object.keys(files).join(", "),
    "  with": options?.map((each) => JSON.stringify(each)).join(", "),
    "  fixed": output
  };
  return labelled(parts);
}
function explanation(rule) {
  const facts = {
    Message: rule.message,
    Why: rule.reason,
    "To fix": rule.hint,
    Severity: severityOf(rule),
    Reports: rule.onlyCertain ? "only certain findings; set `only-certain: false` to see all" : void 0,
    Fixable: rule.fixable ? "yes, with `hunkwise check --fix`" : "no",
    "Not run": rule.notRun,
    Origin: originOf(rule),
    Folder: rule.folder,
    Category: rule.category,
    Aliases: rule.aliases?.join(", "),
    Files: rule.files?.join(", "),
    Ignores: rule.ignores?.join(", "),
    Endings: rule.extensions?.join(" "),
    Options: rule.options?.map((each) => JSON.stringify(each)).join(", "),
    Scope: rule.scope,
    More: rule.url
  };
  const { valid = [], invalid = [] } = rule.examples ?? {};
  const examples = [
    ...invalid.flatMap((example) => exampleLines("invalid", example)),
    ...valid.flatMap((example) => exampleLines("valid", example))
  ];
  return [
    [rule.id, rule.title].filter(Boolean).join(": "),
    "",
    ...labelled(facts),
    ...examples.length > 0 ? ["", "Examples", ...examples] : []
  ];
}
function showRules(id, { profile, json }) {
  return (0, import_local_project6.withProject)(
    ({ options }) => (0, import_reviewer5.withReviewer)({ ...options, profile }, async (reviewer) => {
      const parts = await reviewer.byFolder();
      const configs = parts.map(({ config }) => config);
      const named = id === void 0 ? void 0 : requireRules(configs, id);
      const listings = parts.flatMap(
        ({ config, options: { root } }) => specsOf(config).filter((spec) => named?.includes(spec) ?? true).map((spec) => listingOf(config, spec, root))
      ).sort(
        (a, b) => Number((0, import_rule_spec.isBuiltIn)(a)) - Number((0, import_rule_spec.isBuiltIn)(b)) || Number(a.id > b.id) - Number(a.id < b.id)
      );
      const text2 = () => named ? listings.map((each) => explanation(each).join("\n")).join("\n\n") : table(listings).join("\n");
      const data = named && listings.length === 1 ? listings[0] : listings;
      process.stdout.write(`${json ? JSON.stringify(data, null, 2) : text2()}
`);
      for (const { folder, problems, failures } of configs) {
        for (const problem of problems)
          (0, import_output8.say)(
            `warning: ${(0, import_report7.describeProblem)({ ...problem, path: import_node_path10.posix.join(folder, problem.path) })}`
          );
        for (const { message } of failures)
          (0, import_output8.say)(`warning: ${folder && `In ${folder}/: `}${message}`);
      }
    })
  );
}
var import_pull_request_examples, import_node_path10, import_user_error10, import_rule_ids, import_report7, import_rule_spec, import_reviewer5, import_output8, import_local_project6;
var init_rules = __esm({
  "src/cli/rules.ts"() {
    import_pull_request_examples = require("../lib/authoring.js")["src/authoring/pull-request-examples.ts"]();
    import_node_path10 = require("node:path");
    import_user_error10 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_rule_ids = require("../lib/pipeline.js")["src/config/rule-ids.ts"]();
    import_report7 = require("../lib/start.js")["src/engine/report.ts"]();
    import_rule_spec = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_reviewer5 = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    init_rules_excerpt();
    import_output8 = require("../lib/start.js")["src/cli/output.ts"]();
    import_local_project6 = require("../lib/start.js")["src/review/local-project.ts"]();
  }
});

// src/cli/test.ts
var test_exports = {};
__export(test_exports, {
  testProject: () => testProject
});
function linesOf({ spec, skipped, failures }, name) {
  const { green, red, dim } = import_picocolors.default.createColors((0, import_output9.wantsColour)(process.stdout));
  if (skipped) return [dim(`- ${name}: not tested, as ${skipped}`)];
  const { valid = [], invalid = [] } = spec.examples ?? {};
  const passed = `${(0, import_plural8.plural)(invalid.length, "invalid example")} matched, ${(0, import_plural8.plural)(valid.length, "valid example")} clean`;
  if (failures.length === 0) return [`${green("\u2713")} ${name}: ${passed}`];
  return failures.flatMap((failure) => {
    const { example, paths, actual } = failure;
    return [
      `${red("\u2717")} ${name}: ${(0, import_examples.describeFailure)(failure)}`,
      ...(0, import_checks.isAboutPullRequest)(spec.check) ? [excerpt("given", (0, import_pull_request_examples2.describeExample)(example))] : [excerpt("as", paths.join(", ")), excerpt("code", example.code)],
      ...actual === void 0 ? [] : [excerpt("expected", example.output ?? ""), excerpt("got", actual)]
    ];
  });
}
async function testRules(whole, { ids, includes, shown }) {
  const print = (lines) => void process.stdout.write(`${lines.join("\n")}
`);
  const reviewers = await whole.byFolder();
  const configs = reviewers.map(({ config }) => config);
  const named = ids.flatMap((id) => requireRules(configs, id));
  const counts = { passed: 0, failed: 0, "not tested": 0 };
  let problemCount = 0;
  for (const reviewer of reviewers) {
    const { folder, ids: known } = reviewer.config;
    const isIncluded = (path = "") => includes(import_node_path11.posix.join(folder, path));
    const specs = ids.length > 0 ? named.filter((spec) => known.specs.includes(spec)) : known.specs.filter((spec) => !(0, import_rule_spec2.isBuiltIn)(spec) && isIncluded(spec.origin.path));
    const problems = (await (0, import_validation.faultsOfRules)(reviewer)).filter(
      ({ path }) => ids.length > 0 ? specs.some(({ origin }) => origin.path === path) : isIncluded(path) && !import_settings.settingsPaths.includes(path)
    );
    const unread = ids.length > 0 ? [] : reviewer.config.packs.filter(({ path, fault }) => fault && isIncluded(path));
    problems.push(...unread.map(({ path, line, fault = "" }) => ({ path, line, message: fault })));
    problemCount += problems.length;
    for (const problem of problems)
      print([
        `\u2717 ${(0, import_report8.describeProblem)({ ...problem, path: shown(import_node_path11.posix.join(folder, problem.path)) })}`
      ]);
    for (const spec of specs) {
      const isBroken = problems.some(({ message }) => message.startsWith(`The rule "${spec.id}"`));
      const result = isBroken ? void 0 : await (0, import_examples.testRule)(reviewer, spec);
      if (result) print(linesOf(result, folder === "" ? spec.id : `${spec.id} (${folder}/)`));
      counts[result?.skipped ? "not tested" : result?.failures.length === 0 ? "passed" : "failed"]++;
    }
  }
  const totals = Object.entries(counts).filter(([, count]) => count > 0).map(([outcome, count]) => `${(0, import_plural8.plural)(count, "rule")} ${outcome}`);
  if (problemCount > 0) totals.push(`${(0, import_plural8.plural)(problemCount, "problem")} in rule files`);
  print([
    totals.join(", ") || "There are no rules of your own to test. `hunkwise init` writes one."
  ]);
  return counts.failed + problemCount > 0 ? import_report8.exitCodes.failed : import_report8.exitCodes.passed;
}
function testProject(ids, rulesDirectory) {
  return (0, import_local_project7.withProject)(async ({ directory, options }) => {
    const root = options.root ?? "";
    const shown = (path) => import_node_path11.posix.join(root, path);
    if (rulesDirectory === void 0) {
      const includes2 = () => true;
      return (0, import_reviewer6.withReviewer)(options, (reviewer) => testRules(reviewer, { ids, includes: includes2, shown }));
    }
    if (!import_node_fs8.default.statSync(rulesDirectory, { throwIfNoEntry: false })?.isDirectory())
      throw new import_user_error11.UserError(`${rulesDirectory} is not a directory. Name one that holds rule files.`);
    const real = import_node_fs8.default.realpathSync.native(rulesDirectory);
    const within = (0, import_local_project7.toPosix)((0, import_node_path11.relative)((0, import_node_path11.join)(directory, root), real));
    const includes = (path) => (0, import_snapshot.isWithin)(path, within);
    const known = await (0, import_reviewer6.withReviewer)(
      options,
      async (reviewer) => (await reviewer.byFolder()).some(
        ({ config: { ids: known2, folder } }) => known2.specs.some(({ origin }) => origin.path && includes(import_node_path11.posix.join(folder, origin.path)))
      ) ? testRules(reviewer, { ids, includes, shown }) : void 0
    );
    if (known !== void 0) return known;
    const trusted = await (0, import_loose_rules.asProject)(new import_directory_snapshot.DirectorySnapshot(real));
    return (0, import_reviewer6.withReviewer)({ ...options, root: "", rules: { trusted } }, (reviewer) => {
      const { config } = reviewer;
      if (config.problems.length === 0 && config.ids.specs.every(import_rule_spec2.isBuiltIn))
        throw new import_user_error11.UserError(`${rulesDirectory} holds no rules. Name a directory that does.`);
      return testRules(reviewer, {
        ids,
        includes: () => true,
        shown: (path) => import_node_path11.posix.join((0, import_local_project7.toPosix)(rulesDirectory), (0, import_loose_rules.pathInDirectory)(path))
      });
    });
  });
}
var import_node_fs8, import_node_path11, import_picocolors, import_examples, import_loose_rules, import_pull_request_examples2, import_validation, import_directory_snapshot, import_snapshot, import_user_error11, import_settings, import_plural8, import_report8, import_rule_spec2, import_reviewer6, import_checks, import_output9, import_local_project7;
var init_test = __esm({
  "src/cli/test.ts"() {
    import_node_fs8 = __interop(require("node:fs"));
    import_node_path11 = require("node:path");
    import_picocolors = __interop(require("../vendor/picocolors.js"));
    import_examples = require("../lib/authoring.js")["src/authoring/examples.ts"]();
    import_loose_rules = require("../lib/authoring.js")["src/authoring/loose-rules.ts"]();
    import_pull_request_examples2 = require("../lib/authoring.js")["src/authoring/pull-request-examples.ts"]();
    import_validation = require("../lib/authoring.js")["src/authoring/validation.ts"]();
    import_directory_snapshot = require("../lib/start.js")["src/change/directory-snapshot.ts"]();
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_user_error11 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_settings = require("../lib/pipeline.js")["src/config/settings.ts"]();
    import_plural8 = require("../lib/start.js")["src/text/plural.ts"]();
    import_report8 = require("../lib/start.js")["src/engine/report.ts"]();
    import_rule_spec2 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_reviewer6 = require("../lib/pipeline.js")["src/review/reviewer.ts"]();
    import_checks = require("../lib/pipeline.js")["src/rules/pull-request/checks.ts"]();
    init_rules_excerpt();
    import_output9 = require("../lib/start.js")["src/cli/output.ts"]();
    import_local_project7 = require("../lib/start.js")["src/review/local-project.ts"]();
    init_rules();
  }
});

// src/cli/validate.ts
var validate_exports = {};
__export(validate_exports, {
  validateProject: () => validateProject
});
function validateProject() {
  return (0, import_local_project8.withProject)(async ({ options }) => {
    const { errors, validationNotes, ruleCount } = await (0, import_validation2.validate)(options);
    const lineOf = (problem, label = "") => (0, import_report9.describeProblem)({
      ...problem,
      path: import_node_path12.posix.join(options.root ?? "", problem.path),
      message: label + problem.message
    });
    const lines = [
      ...errors.map((problem) => lineOf(problem)),
      ...validationNotes.map((problem) => lineOf(problem, "note: ")),
      errors.length > 0 ? `${(0, import_plural9.plural)(errors.length, "problem")} found.` : `The settings and ${(0, import_plural9.plural)(ruleCount, "rule")} of your own are valid.`
    ];
    process.stdout.write(`${lines.join("\n")}
`);
    return errors.length > 0 ? import_report9.exitCodes.failed : import_report9.exitCodes.passed;
  });
}
var import_node_path12, import_validation2, import_plural9, import_report9, import_local_project8;
var init_validate = __esm({
  "src/cli/validate.ts"() {
    import_node_path12 = require("node:path");
    import_validation2 = require("../lib/authoring.js")["src/authoring/validation.ts"]();
    import_plural9 = require("../lib/start.js")["src/text/plural.ts"]();
    import_report9 = require("../lib/start.js")["src/engine/report.ts"]();
    import_local_project8 = require("../lib/start.js")["src/review/local-project.ts"]();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/cli/backtest.ts", () => (init_backtest(), __toCommonJS(backtest_exports)));
offer("src/cli/fix/plan.ts", () => (init_plan(), __toCommonJS(plan_exports)));
offer("src/cli/fix/write.ts", () => (init_write(), __toCommonJS(write_exports)));
offer("src/cli/hook/hook.ts", () => (init_hook(), __toCommonJS(hook_exports)));
offer("src/cli/init.ts", () => (init_init(), __toCommonJS(init_exports)));
offer("src/cli/lsp/server.ts", () => (init_server(), __toCommonJS(server_exports)));
offer("src/cli/pushed-commits.ts", () => (init_pushed_commits(), __toCommonJS(pushed_commits_exports)));
offer("src/cli/refresh.ts", () => (init_refresh(), __toCommonJS(refresh_exports)));
offer("src/cli/reports.ts", () => (init_reports(), __toCommonJS(reports_exports)));
offer("src/cli/review.ts", () => (init_review(), __toCommonJS(review_exports)));
offer("src/cli/rules.ts", () => (init_rules(), __toCommonJS(rules_exports)));
offer("src/cli/test.ts", () => (init_test(), __toCommonJS(test_exports)));
offer("src/cli/validate.ts", () => (init_validate(), __toCommonJS(validate_exports)));
