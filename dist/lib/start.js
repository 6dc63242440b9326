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

// src/change/user-error.ts
var user_error_exports = {};
__export(user_error_exports, {
  UserError: () => UserError,
  asSentence: () => asSentence,
  messageOf: () => messageOf
});
function messageOf(thrown) {
  const isErrorLike = typeof thrown === "object" && thrown !== null && "message" in thrown;
  return String(isErrorLike ? thrown.message : thrown);
}
function asSentence(message) {
  return message.replace(/(?<![.?!])$/, ".");
}
var UserError;
var init_user_error = __esm({
  "src/change/user-error.ts"() {
    UserError = class extends Error {
      name = "UserError";
    };
  }
});

// src/runtime/bundle.ts
var bundle_exports = {};
__export(bundle_exports, {
  buildInfo: () => buildInfo,
  bundlePath: () => bundlePath,
  importAtRunTime: () => importAtRunTime
});
function bundlePath(name) {
  if (typeof BUNDLE_DIRECTORY === "string") return (0, import_node_path.join)(BUNDLE_DIRECTORY, name);
  return (0, import_node_url.fileURLToPath)(new URL(`../../dist/${name}`, void 0));
}
function requireFromBundle(name) {
  return (0, import_node_module.createRequire)(bundlePath("cli.js"))(`./${name}`);
}
function buildInfo() {
  return info ??= requireFromBundle("build.json");
}
function importAtRunTime(url) {
  return requireFromBundle("import.js")(url);
}
var import_node_module, import_node_path, import_node_url, info;
var init_bundle = __esm({
  "src/runtime/bundle.ts"() {
    import_node_module = require("node:module");
    import_node_path = require("node:path");
    import_node_url = require("node:url");
  }
});

// src/cli/commands/authoring.ts
function addAuthoringCommands(program) {
  program.command("init").description("write starter settings, a sample rule and the workflow; overwrites nothing").option("--action <owner/repo@ref>", "the Action that the workflow uses").action(async ({ action }) => (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/init.ts"]()))).init(action));
  program.command("rules").description("list every rule, or explain one").argument("[id]", "the rule to explain").option("--profile <name>", "show severities under this profile").option("--json", "print JSON").action(
    async (id, flags) => (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/rules.ts"]()))).showRules(id, flags)
  );
  program.command("validate").description("check the settings and every rule file").action(async () => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/validate.ts"]()))).validateProject();
  });
  program.command("test").description("run the examples of the team's rules").argument("[ids...]", "only these rules, which may be built-in ones").option("--rules-dir <directory>", "only the rules in this directory").action(async (ids, { rulesDir }) => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/test.ts"]()))).testProject(ids, rulesDir);
  });
}
var init_authoring = __esm({
  "src/cli/commands/authoring.ts"() {
  }
});

// src/engine/severity.ts
var severity_exports = {};
__export(severity_exports, {
  compareSeverity: () => compareSeverity,
  failOnLevels: () => failOnLevels,
  parseSeverity: () => parseSeverity,
  reaches: () => reaches,
  severities: () => severities,
  severityNames: () => severityNames
});
function compareSeverity(a, b) {
  return severities.indexOf(a) - severities.indexOf(b);
}
function reaches(severity, failOn) {
  return failOn !== "never" && compareSeverity(severity, failOn) <= 0;
}
function parseSeverity(written) {
  if (typeof written === "object") return void 0;
  const name = String(written).trim().toLowerCase();
  return Object.hasOwn(severityNames, name) ? severityNames[name] : void 0;
}
var severities, failOnLevels, severityNames;
var init_severity = __esm({
  "src/engine/severity.ts"() {
    severities = ["error", "warning", "info"];
    failOnLevels = [...severities, "never"];
    severityNames = {
      error: "error",
      blocking: "error",
      critical: "error",
      2: "error",
      warning: "warning",
      warn: "warning",
      recommendation: "warning",
      suggestion: "warning",
      1: "warning",
      info: "info",
      nit: "info",
      hint: "info",
      off: "off",
      0: "off",
      false: "off"
    };
  }
});

// src/text/did-you-mean.ts
var did_you_mean_exports = {};
__export(did_you_mean_exports, {
  closestName: () => closestName,
  didYouMean: () => didYouMean
});
function simplified(name) {
  return name.toLowerCase().replace(/[-_ ]/g, "");
}
function closestName(written, known) {
  const wanted = simplified(written);
  let best = void 0;
  let fewest = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const name of known) {
    const candidate = simplified(name);
    const unprefixed = candidate.slice(candidate.lastIndexOf("/") + 1);
    const edits = Math.min((0, import_fastest_levenshtein.distance)(wanted, candidate), (0, import_fastest_levenshtein.distance)(wanted, unprefixed));
    if (edits < fewest && edits < wanted.length) [best, fewest] = [name, edits];
  }
  return best;
}
function didYouMean(written, known) {
  const name = closestName(written, known);
  return name === void 0 ? "" : ` Did you mean "${name}"?`;
}
var import_fastest_levenshtein;
var init_did_you_mean = __esm({
  "src/text/did-you-mean.ts"() {
    import_fastest_levenshtein = __lazy(() => require("../vendor/fastest-levenshtein.js"));
  }
});

// src/engine/rule-spec.ts
var rule_spec_exports = {};
__export(rule_spec_exports, {
  describePack: () => describePack,
  isBuiltIn: () => isBuiltIn,
  isUnsupported: () => isUnsupported,
  placeOfRule: () => placeOfRule,
  scopes: () => scopes,
  suppressionPolicies: () => suppressionPolicies
});
function isUnsupported({ cannotRun }) {
  return cannotRun?.cause === "unsupported";
}
function describePack({ name, commit, version }) {
  return [name, commit ?? version].filter(Boolean).join("@");
}
function placeOfRule({ origin }) {
  const { path = "", line = 1 } = origin.pack ?? origin;
  return { path, line };
}
function isBuiltIn(rule) {
  return rule.origin.dialect === "built-in";
}
var scopes, suppressionPolicies;
var init_rule_spec = __esm({
  "src/engine/rule-spec.ts"() {
    scopes = ["new", "lines", "files"];
    suppressionPolicies = ["allow", "require-reason", "deny"];
  }
});

// src/engine/report.ts
var report_exports = {};
__export(report_exports, {
  describeProblem: () => describeProblem,
  exitCodes: () => exitCodes,
  ruleOf: () => ruleOf
});
function ruleOf({ ruleId, fingerprint }, { rules, rulesByFinding }) {
  return rulesByFinding?.get(fingerprint) ?? rules.get(ruleId);
}
function describeProblem({ path, line, column, message }) {
  return `${[path, line, line && column].filter(Boolean).join(":")}: ${message}`;
}
var exitCodes;
var init_report = __esm({
  "src/engine/report.ts"() {
    exitCodes = { passed: 0, failed: 1, incomplete: 2 };
  }
});

// src/report/plain-text.ts
var plain_text_exports = {};
__export(plain_text_exports, {
  oneLine: () => oneLine,
  printable: () => printable,
  shortened: () => shortened
});
function printable(text) {
  return text.replaceAll("\r\n", "\n").replace(
    unprintable,
    (character) => character < " " ? String.fromCharCode(controlPictures + character.charCodeAt(0)) : "\uFFFD"
  ).replace(loneSurrogate, "\uFFFD");
}
function oneLine(text) {
  return printable(text).replace(/[\n\t]+ */g, " ");
}
function shortened(text, length) {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`;
}
var unprintable, loneSurrogate, controlPictures;
var init_plain_text = __esm({
  "src/report/plain-text.ts"() {
    unprintable = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g;
    loneSurrogate = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/g;
    controlPictures = 9216;
  }
});

// src/runtime/collections.ts
var collections_exports = {};
__export(collections_exports, {
  byPath: () => byPath,
  groupBy: () => groupBy,
  inBatches: () => inBatches,
  partitionPoint: () => partitionPoint,
  remembered: () => remembered
});
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
function inBatches(items, size) {
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, index) => items.slice(index * size, (index + 1) * size)
  );
}
function remembered(store, key, make) {
  if (!store.has(key)) store.set(key, make());
  return store.get(key);
}
function byPath(a, b) {
  return Number(a.path > b.path) - Number(a.path < b.path);
}
function partitionPoint(items, isBefore) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = low + high >> 1;
    if (isBefore(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
var init_collections = __esm({
  "src/runtime/collections.ts"() {
  }
});

// src/text/plural.ts
var plural_exports = {};
__export(plural_exports, {
  plural: () => plural
});
function plural(count, one, many = `${one}s`) {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? one : many}`;
}
var init_plural = __esm({
  "src/text/plural.ts"() {
  }
});

// src/report/wording.ts
var wording_exports = {};
__export(wording_exports, {
  describeCounts: () => describeCounts,
  describeFixable: () => describeFixable,
  describeNotExamined: () => describeNotExamined,
  describeScore: () => describeScore,
  describeSuppression: () => describeSuppression,
  fullMessage: () => fullMessage,
  gapsOf: () => gapsOf,
  headline: () => headline,
  hintOf: () => hintOf,
  incompleteRuleId: () => incompleteRuleId,
  isPartial: () => isPartial,
  messageWithOrigin: () => messageWithOrigin,
  mostSevereFirst: () => mostSevereFirst,
  noticesOf: () => noticesOf,
  outcomeNames: () => outcomeNames,
  placeOf: () => placeOf,
  reasonOf: () => reasonOf,
  suggestionTexts: () => suggestionTexts,
  tallyByRule: () => tallyByRule
});
function describeCounts({ error, warning, info: info2 }) {
  const parts = [
    error > 0 && plural(error, "error"),
    warning > 0 && plural(warning, "warning"),
    info2 > 0 && plural(info2, "info", "info")
  ];
  return parts.filter(Boolean).join(", ") || "no findings";
}
function isPartial({ outcome, notExamined, rulesNotRunCount }) {
  return outcome === "incomplete" || notExamined.length + rulesNotRunCount > 0;
}
function headline(report) {
  const { outcome, counts, examined, compared, notExamined, rulesNotRunCount } = report;
  const extent = [
    `${plural(examined.length, compared ? "changed file" : "file")} examined`,
    notExamined.length > 0 && plural(notExamined.length, "not examined", "not examined"),
    rulesNotRunCount > 0 && `${plural(rulesNotRunCount, "rule")} not run`
  ];
  return `${outcomeNames[outcome]}: ${describeCounts(counts)} (${extent.filter(Boolean).join(", ")}).`;
}
function describeNotExamined({ notExamined, skipped }) {
  const counted = new Set(notExamined);
  const files = skipped.filter(({ path }) => counted.has(path));
  if (files.length === 0) return [];
  const named = files.slice(0, maxNamedFiles).map(({ path, reason }) => `${path} (${reason === "ignored" ? "ignored by default" : reason})`);
  const more = files.length > maxNamedFiles ? `, and ${files.length - maxNamedFiles} more` : "";
  return [`Not examined: ${named.join(", ")}${more}.`];
}
function describeScore({ score, grade, outcome, minScore }) {
  if (outcome === "passed") return `Score ${score} (${grade}).`;
  if (minScore === 0 || score < minScore) return "";
  return `The score${outcome === "incomplete" ? " for what was checked" : ""} is ${score}.`;
}
function describeFixable({ fixable }) {
  return `${plural(fixable, "finding is", "findings are")} fixable with --fix.`;
}
function placeOf({ path, line, column }, shownPath = path) {
  return `${shownPath}:${line}:${column}`;
}
function unlessSaid(text, said) {
  const gist = text?.trim().replace(/\.$/, "");
  return gist && !said.some((each) => each?.includes(gist)) ? text : void 0;
}
function reasonOf(finding, report) {
  return unlessSaid(ruleOf(finding, report)?.reason, [finding.message]);
}
function hintOf(finding, report) {
  return unlessSaid(finding.hint ?? ruleOf(finding, report)?.hint, [finding.message]);
}
function suggestionTexts(finding, report) {
  const said = [finding.message, hintOf(finding, report)];
  return finding.suggestions?.flatMap(({ description }) => unlessSaid(description, said) ?? []) ?? [];
}
function messageWithOrigin({ message, byModel }) {
  return byModel ? `${message} (judged by a model)` : message;
}
function fullMessage(finding, report) {
  return [messageWithOrigin(finding), hintOf(finding, report), finding.detail].filter(Boolean).join("\n");
}
function describeSuppression({ directive, ruleIds, reason }) {
  return `${directive} ${ruleIds.join(", ") || "(every rule)"}: ${reason ?? "no reason given"}`;
}
function noticesOf(report) {
  const isIncomplete = report.outcome === "incomplete";
  const notices = [
    ...report.failures.map((failure) => ({ ...failure, level: "error" })),
    ...report.notRun.map(({ ruleId, state, reason, blocking }) => {
      if (state === "not-configured")
        return { level: "info", ruleId, message: `${ruleId} did not run: ${reason}` };
      const level = blocking && isIncomplete ? "error" : "warning";
      return { level, ruleId, message: `${ruleId} was skipped here: ${reason}` };
    }),
    ...report.problems.map((problem) => ({
      level: "warning",
      path: problem.path,
      message: describeProblem(problem)
    })),
    ...[...report.notes, ...describeNotExamined(report)].map((message) => ({
      level: "info",
      message
    }))
  ];
  return notices.sort((a, b) => compareSeverity(a.level, b.level));
}
function gapsOf(report) {
  return noticesOf(report).filter(({ level }) => level === "error");
}
function mostSevereFirst(findings) {
  return findings.toSorted((a, b) => compareSeverity(a.severity, b.severity));
}
function tallyByRule(findings) {
  return [...groupBy(mostSevereFirst(findings), ({ ruleId }) => ruleId)].map(([ruleId, own]) => ({ ruleId, severity: own[0]?.severity ?? "info", findings: own })).sort((a, b) => b.findings.length - a.findings.length);
}
var outcomeNames, maxNamedFiles, incompleteRuleId;
var init_wording = __esm({
  "src/report/wording.ts"() {
    init_collections();
    init_plural();
    init_report();
    init_severity();
    outcomeNames = { passed: "Passed", failed: "Failed", incomplete: "Incomplete" };
    maxNamedFiles = 5;
    incompleteRuleId = "hunkwise/incomplete";
  }
});

// src/report/workflow-command.ts
var workflow_command_exports = {};
__export(workflow_command_exports, {
  logLine: () => logLine,
  withoutCommands: () => withoutCommands,
  workflowCommand: () => workflowCommand
});
function escapeData(text) {
  return printable(text).replace(/[%\n]/g, encodeURIComponent);
}
function workflowCommand(name, message, properties = {}) {
  const written = Object.entries(properties).filter(([, value]) => value !== void 0).map(
    ([key, value]) => `${key}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`
  );
  const head = written.length > 0 ? `${name} ${written.join(",")}` : name;
  return `::${head}::${escapeData(shortened(message, maxMessageLength))}`;
}
function withoutCommands(text) {
  return text.replace(/^([^\S\n]*:):/gm, "$1\u200B:").replaceAll("##[", "##\u200B[");
}
function logLine(text) {
  return withoutCommands(oneLine(text));
}
var maxMessageLength;
var init_workflow_command = __esm({
  "src/report/workflow-command.ts"() {
    init_plain_text();
    maxMessageLength = 4096;
  }
});

// src/cli/output.ts
var output_exports = {};
__export(output_exports, {
  print: () => print,
  printReport: () => printReport,
  say: () => say,
  sayNotices: () => sayNotices,
  wantsColour: () => wantsColour,
  writeResult: () => writeResult
});
function say(line) {
  process.stderr.write(`${withoutCommands(printable(line))}
`);
}
function wantsColour(stream) {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : stream.isTTY === true && TERM !== "dumb";
}
function writeResult(content, file) {
  if (file === void 0) return void process.stdout.write(content);
  try {
    import_node_fs.default.mkdirSync((0, import_node_path2.dirname)((0, import_node_path2.resolve)(file)), { recursive: true });
    import_node_fs.default.writeFileSync(file, content);
  } catch (error) {
    throw new UserError(
      `${file} could not be written: ${messageOf(error)}. Name another --output.`
    );
  }
}
function noticesOf2(report) {
  const { problems, failures, notRun, notes } = report;
  return [
    ...problems.map((problem) => `warning: ${describeProblem(problem)}`),
    ...[...notes, ...describeNotExamined(report)].map((note) => `note: ${note}`),
    ...notRun.map(
      ({ ruleId, state, reason }) => `${state === "skipped-here" ? "skipped here" : "not run"}: ${ruleId}: ${reason}`
    ),
    ...failures.map(({ message }) => `error: ${message}`)
  ];
}
function sayNotices(report) {
  for (const notice of noticesOf2(report)) say(notice);
}
function print({ result, notices }, file) {
  writeResult(result, file);
  for (const notice of notices) say(notice);
}
async function printReport(report, formatter, context, file) {
  const colour = file === void 0 && wantsColour(process.stdout);
  const result = await formatter(report, { ...context, colour });
  const printout = { result, notices: noticesOf2(report), outcome: report.outcome };
  print(printout, file);
  return printout;
}
var import_node_fs, import_node_path2;
var init_output = __esm({
  "src/cli/output.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_path2 = require("node:path");
    init_user_error();
    init_report();
    init_plain_text();
    init_wording();
    init_workflow_command();
  }
});

// src/cli/review-flags.ts
var review_flags_exports = {};
__export(review_flags_exports, {
  addReviewFlags: () => addReviewFlags,
  oneOf: () => oneOf,
  optionsFromFlags: () => optionsFromFlags,
  repeated: () => repeated
});
function oneOf(words) {
  return (written) => {
    const word = words.find((each) => each === written.toLowerCase());
    if (!word)
      throw new import_commander.InvalidArgumentError(
        `Use one of: ${words.join(", ")}.${didYouMean(written, words)}`
      );
    return word;
  };
}
function repeated(value, earlier = []) {
  return [...earlier, value];
}
async function hintAtFormat(command) {
  const { output = "" } = command.opts();
  const format = formatsByEnding[(0, import_node_path3.extname)(output).toLowerCase()];
  if (!format || command.getOptionValueSource("format") !== "default") return;
  const { say: say2 } = await Promise.resolve().then(() => (init_output(), output_exports));
  say2(`note: ${output} gets plain text, whatever its name. Did you mean --format ${format}?`);
}
function addReviewFlags(command) {
  return command.option("--scope <scope>", "new (what the change introduced), lines or files", oneOf(scopes)).option("--rule <id>", "run only this rule, even if it is off (repeatable)", repeated).option("--profile <name>", "strict, moderate, lenient, none, or one of your own").option("--fail-on <level>", "error, warning, info or never", oneOf(failOnLevels)).option("--quick", "leave out slow checks").option(
    "-f, --format <format>",
    "a built-in format, or an ESLint formatter's path or package",
    "default"
  ).option("-o, --output <file>", "write the results to a file").option("--verbose", "also list what was not examined, and why").hook("preAction", hintAtFormat);
}
function optionsFromFlags({
  scope,
  rule,
  profile,
  failOn,
  quick
}) {
  return { scope, only: rule, profile, failOn, quick, docsUrl: process.env.HUNKWISE_DOCS_URL };
}
var import_node_path3, import_commander, formatsByEnding;
var init_review_flags = __esm({
  "src/cli/review-flags.ts"() {
    import_node_path3 = require("node:path");
    import_commander = require("../vendor/commander.js");
    init_did_you_mean();
    init_rule_spec();
    init_severity();
    formatsByEnding = {
      ".html": "html",
      ".htm": "html",
      ".json": "json",
      ".sarif": "sarif",
      ".rdjson": "rdjson",
      ".csv": "csv",
      ".md": "markdown",
      ".xml": "junit or --format checkstyle"
    };
  }
});

// src/cli/commands/backtest.ts
function commitCount(written) {
  if (!/^[1-9]\d{0,8}$/.test(written))
    throw new import_commander2.InvalidArgumentError("Use a whole number from 1 to 999999999.");
  return Number(written);
}
function addBacktestCommand(program) {
  program.command("backtest").description("replay today's rules over past commits, each as a pull request").option("--last <count>", "how many first-parent commits to replay", commitCount, 100).option("--rule <id>", "replay only this rule, even if it is off (repeatable)", repeated).option("--profile <name>", "strict, moderate, lenient, none, or one of your own").option("--fail-on <level>", "error, warning, info or never", oneOf(failOnLevels)).option("-f, --format <format>", "default or json", oneOf(["default", "json"]), "default").option("-o, --output <file>", "write the results to a file").action(async (flags) => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/backtest.ts"]()))).backtest(flags);
  });
}
var import_commander2;
var init_backtest = __esm({
  "src/cli/commands/backtest.ts"() {
    import_commander2 = require("../vendor/commander.js");
    init_severity();
    init_review_flags();
  }
});

// src/runtime/cache-files.ts
var cache_files_exports = {};
__export(cache_files_exports, {
  cacheDirectory: () => cacheDirectory,
  cacheDirectoryFor: () => cacheDirectoryFor,
  readCacheFile: () => readCacheFile,
  writeCacheFile: () => writeCacheFile
});
function cacheDirectory() {
  const { GITHUB_ACTIONS, HUNKWISE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (HUNKWISE_CACHE_DIR) return HUNKWISE_CACHE_DIR;
  if (GITHUB_ACTIONS) return void 0;
  try {
    return (0, import_node_path4.join)(XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path4.join)((0, import_node_os.homedir)(), ".cache"), "hunkwise");
  } catch {
    return void 0;
  }
}
function cacheDirectoryFor(workspace) {
  const directory = cacheDirectory();
  if (directory === void 0) return void 0;
  const route = (0, import_node_path4.relative)(workspace, directory);
  return /^\.\.([/\\]|$)/.test(route) || (0, import_node_path4.isAbsolute)(route) ? directory : void 0;
}
function readCacheFile(file) {
  try {
    const stored = import_node_fs2.default.readFileSync(file);
    const content = stored.subarray(0, -4);
    return stored.readUInt32BE(content.length) === (0, import_node_zlib.crc32)(content) ? content : void 0;
  } catch {
    return void 0;
  }
}
function writeCacheFile(file, content, maxDirectoryBytes2) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE((0, import_node_zlib.crc32)(content));
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    import_node_fs2.default.mkdirSync((0, import_node_path4.dirname)(file), { recursive: true, mode: 448 });
    import_node_fs2.default.writeFileSync(draft, Buffer.concat([content, checksum]), { mode: 384 });
    import_node_fs2.default.renameSync(draft, file);
    prune((0, import_node_path4.dirname)(file), maxDirectoryBytes2);
  } catch {
  }
}
function prune(directory, maxBytes) {
  const files = import_node_fs2.default.readdirSync(directory).map((name) => ({ name, stats: import_node_fs2.default.statSync((0, import_node_path4.join)(directory, name)) }));
  let total = 0;
  for (const { name, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += Math.max(stats.size, maxBytes / 200);
    if (total > maxBytes) import_node_fs2.default.rmSync((0, import_node_path4.join)(directory, name), { force: true });
  }
}
var import_node_fs2, import_node_os, import_node_path4, import_node_zlib;
var init_cache_files = __esm({
  "src/runtime/cache-files.ts"() {
    import_node_fs2 = __interop(require("node:fs"));
    import_node_os = require("node:os");
    import_node_path4 = require("node:path");
    import_node_zlib = require("node:zlib");
  }
});

// src/runtime/digest.ts
var digest_exports = {};
__export(digest_exports, {
  digest: () => digest,
  shortHash: () => shortHash
});
function digest(content) {
  return (0, import_node_crypto.hash)("sha256", content, "hex").slice(0, 32);
}
function shortHash(text) {
  let state = 2166136261;
  for (let index = 0; index < text.length; index++) {
    state = Math.imul(state ^ text.charCodeAt(index), 16777619);
  }
  return state >>> 0;
}
var import_node_crypto;
var init_digest = __esm({
  "src/runtime/digest.ts"() {
    import_node_crypto = require("node:crypto");
  }
});

// src/runtime/environment.ts
var environment_exports = {};
__export(environment_exports, {
  withoutCredentials: () => withoutCredentials
});
function withoutCredentials(environment) {
  const kept = {};
  for (const [name, value = ""] of Object.entries(environment)) {
    const isCredential = credentialName.test(name) && !gitSettingName.test(name);
    if (!isCredential && !credentialValue.test(value)) kept[name] = value;
  }
  return kept;
}
var credentialName, gitSettingName, credentialValue;
var init_environment = __esm({
  "src/runtime/environment.ts"() {
    credentialName = /token|secret|passw|credential|private|(^|_)(key|pat|auth|dsn)(_|$)|apikey|^INPUT_|^ACTIONS_|^GITHUB_(ENV|PATH|OUTPUT|STATE)$/i;
    gitSettingName = /^GIT_CONFIG_KEY_\d+$/;
    credentialValue = /^(gh[opsur]_|github_pat_|sk-)|:\/\/[^/@\s]*:[^/@\s]+@|PRIVATE KEY-----/;
  }
});

// src/review/run/worker/protocol.ts
var protocol_exports = {};
__export(protocol_exports, {
  cells: () => cells,
  noRule: () => noRule,
  runToEnd: () => runToEnd
});
async function runToEnd(runner, task) {
  for (; ; ) {
    const outcome = await runner.run(task);
    if (!("again" in outcome)) return outcome;
  }
}
var cells, noRule;
var init_protocol = __esm({
  "src/review/run/worker/protocol.ts"() {
    cells = { step: 0, rule: 1, loading: 2 };
    noRule = -1;
  }
});

// src/review/run/worker/thread.ts
var import_node_worker_threads, sampleMilliseconds, closingMilliseconds, resourceLimits, Thread;
var init_thread = __esm({
  "src/review/run/worker/thread.ts"() {
    import_node_worker_threads = require("node:worker_threads");
    init_user_error();
    init_bundle();
    init_environment();
    init_protocol();
    sampleMilliseconds = 50;
    closingMilliseconds = 3e3;
    resourceLimits = { stackSizeMb: 64, maxYoungGenerationSizeMb: 48 };
    Thread = class {
      /** Characters of source that it has still to analyse. */
      backlog = 0;
      isStopped = false;
      #shared = new Int32Array(new SharedArrayBuffer(12)).fill(
        noRule,
        cells.rule,
        cells.rule + 1
      );
      #worker = new import_node_worker_threads.Worker(bundlePath("worker.js"), {
        workerData: this.#shared,
        env: withoutCredentials(process.env),
        execArgv: [],
        resourceLimits
      });
      #pending = [];
      #knownSets = /* @__PURE__ */ new Set();
      #watchdog = setInterval(() => this.#sample(), sampleMilliseconds).unref();
      #spent = /* @__PURE__ */ new Map();
      #step = 0;
      #hasWorked = false;
      constructor() {
        this.#worker.on("message", (outcome) => this.#settle(outcome));
        this.#worker.on("error", (error) => this.#stop("crash", messageOf(error)));
        this.#worker.on(
          "exit",
          (code) => this.#stop("crash", `it ended its thread with exit code ${code}`)
        );
        this.#worker.unref();
      }
      run(task) {
        return new Promise((resolve6) => {
          const weight = task.type === "analyse" ? task.input.file.text.length : 0;
          this.#send(this.#abridged(task));
          this.#pending.push({ task, weight, resolve: resolve6 });
          this.backlog += weight;
          this.#hasWorked = true;
          this.#worker.ref();
        });
      }
      loadCompiler() {
        this.#send({ type: "load-compiler" });
      }
      rehearse() {
        if (!this.#hasWorked) this.#send({ type: "rehearse" });
      }
      async close() {
        if (this.isStopped) return;
        const wait = this.#hasWorked && this.#pending.length === 0 ? closingMilliseconds : 0;
        const timer = setTimeout(() => void this.#worker.terminate(), wait);
        this.#worker.ref();
        this.#send({ type: "close" });
        await new Promise((resolve6) => this.#worker.once("exit", resolve6));
        clearTimeout(timer);
      }
      #send(message) {
        this.#worker.postMessage(message);
      }
      #abridged(task) {
        if (task.type !== "analyse") return task;
        const { key } = task.input.keyedRules;
        if (this.#knownSets.has(key))
          return { ...task, input: { ...task.input, keyedRules: { key, rules: [] } } };
        this.#knownSets.add(key);
        return task;
      }
      #settle(outcome) {
        const first = this.#pending.shift();
        this.backlog -= first?.weight ?? 0;
        if (this.#pending.length === 0) this.#worker.unref();
        first?.resolve(outcome);
      }
      /** Rules take turns within one walk of a file, so each one's time is added up from samples. */
      #sample() {
        const task = this.#pending[0]?.task;
        const [step = 0, rule = noRule, loading] = [cells.step, cells.rule, cells.loading].map(
          (cell) => Atomics.load(this.#shared, cell)
        );
        if (!task || step !== this.#step) this.#spent.clear();
        this.#step = step;
        if (!task) return;
        const spent = (this.#spent.get(rule) ?? 0) + sampleMilliseconds;
        this.#spent.set(rule, spent);
        const { ruleSeconds } = task;
        const seconds = loading ? Math.max(15, ruleSeconds * 3) : rule === noRule ? Math.max(60, ruleSeconds * 12) : ruleSeconds;
        if (spent > seconds * 1e3)
          this.#stop("timeout", `it took more than ${seconds} s${loading ? " to load" : ""}`);
      }
      #stop(cause, message) {
        if (this.isStopped) return;
        this.isStopped = true;
        clearInterval(this.#watchdog);
        const rule = Atomics.load(this.#shared, cells.rule);
        this.#worker.removeAllListeners("message");
        void this.#worker.terminate();
        this.#settle({ stopped: { cause, message, ruleIndex: rule === noRule ? void 0 : rule } });
        while (this.#pending.length > 0) this.#settle({ again: true });
      }
    };
  }
});

// src/review/run/worker/pool.ts
var pool_exports = {};
__export(pool_exports, {
  ThreadPool: () => ThreadPool
});
function defaultThreads() {
  return Math.max(1, Math.min(4, (0, import_node_os2.availableParallelism)() - 1));
}
function isForAstGrep(task) {
  const rules = task.type === "analyse" ? task.input.keyedRules.rules : [];
  return rules.length > 0 && rules.every(({ spec }) => spec.check.kind === "ast-grep");
}
var import_node_os2, import_p_limit, backlogPerThread, backlogPerAstGrepThread, astGrepTasksPerThread, ThreadPool;
var init_pool = __esm({
  "src/review/run/worker/pool.ts"() {
    import_node_os2 = require("node:os");
    import_p_limit = __lazy(() => __interop(require("../vendor/p-limit.js")));
    init_rule_spec();
    init_thread();
    backlogPerThread = 2e6;
    backlogPerAstGrepThread = 15e4;
    astGrepTasksPerThread = 16;
    ThreadPool = class {
      constructor(maxThreads) {
        this.maxThreads = maxThreads;
      }
      maxThreads;
      #threads = [];
      #isClosed = false;
      #astGrepQueue;
      async run(task) {
        const outcome = isForAstGrep(task) ? this.#runAstGrep(task) : this.#leastBusy().run(task);
        return await outcome;
      }
      warmUp(withCompiler) {
        const thread = this.#leastBusy();
        if (withCompiler) thread.loadCompiler();
      }
      expect(fileRules) {
        if (fileRules.some(isBuiltIn)) this.rehearse();
      }
      /** Has a worker that has started warm up the default rules, until its first task comes. */
      rehearse() {
        this.#threads[0]?.rehearse();
      }
      async close() {
        this.#isClosed = true;
        await Promise.all(this.#threads.splice(0).map((thread) => thread.close()));
      }
      #runAstGrep(task) {
        const threads = Math.min(4, (0, import_node_os2.availableParallelism)());
        this.#astGrepQueue ??= (0, import_p_limit.default)(threads * astGrepTasksPerThread);
        return this.#astGrepQueue(() => this.#leastBusy(backlogPerAstGrepThread, threads).run(task));
      }
      #leastBusy(maxBacklog = backlogPerThread, threads = defaultThreads()) {
        if (this.#isClosed) throw new Error("The review was closed before it finished.");
        this.#threads = this.#threads.filter(({ isStopped }) => !isStopped).sort((a, b) => a.backlog - b.backlog);
        const [idlest] = this.#threads;
        const isFull = this.#threads.length >= (this.maxThreads ?? threads);
        if (idlest && (idlest.backlog < maxBacklog || isFull)) return idlest;
        const thread = new Thread();
        this.#threads.push(thread);
        return thread;
      }
    };
  }
});

// src/review/run/worker/command-runner.ts
var command_runner_exports = {};
__export(command_runner_exports, {
  CommandRunner: () => CommandRunner
});
function isTextRule({ check: check2 }) {
  return textKinds.has(check2.kind) && !("skipComments" in check2 && check2.skipComments);
}
var import_node_path5, textKinds, maxCharactersWithoutThread, maxHintBytes, CommandRunner;
var init_command_runner = __esm({
  "src/review/run/worker/command-runner.ts"() {
    import_node_path5 = require("node:path");
    init_rule_spec();
    init_cache_files();
    init_digest();
    init_pool();
    textKinds = /* @__PURE__ */ new Set(["grep", "required-text", "file-length", "file-path", "file-size"]);
    maxCharactersWithoutThread = 2e6;
    maxHintBytes = 1024 * 1024;
    CommandRunner = class {
      #pool = new ThreadPool();
      #hintFile;
      /** What the rules need: `text`, `thread` or `compiler`. A wrong hint only costs time. */
      #needs;
      #textRules;
      #characters = 0;
      constructor(directory) {
        const cache = cacheDirectory();
        this.#hintFile = cache && (0, import_node_path5.join)(cache, "start-up", digest(directory));
        this.#needs = this.#hintFile && readCacheFile(this.#hintFile)?.toString();
      }
      warmUp(withCompiler) {
        if (this.#needs !== "text") this.#pool.warmUp(withCompiler || this.#needs === "compiler");
      }
      expect(fileRules) {
        const ofThread = fileRules.some(isBuiltIn) ? "compiler" : "thread";
        const needs = fileRules.every(isTextRule) ? "text" : ofThread;
        if (this.#hintFile && needs !== this.#needs)
          writeCacheFile(this.#hintFile, Buffer.from(needs), maxHintBytes);
        this.#needs = needs;
      }
      async run(task) {
        const output = await this.#runHere(task);
        return output ? { output } : this.#pool.run(task);
      }
      close() {
        return this.#pool.close();
      }
      #runHere(task) {
        if (this.#needs !== "text" || task.type !== "analyse") return void 0;
        if (!task.input.keyedRules.rules.every(({ spec }) => isTextRule(spec))) return void 0;
        this.#characters += task.input.file.text.length;
        if (this.#characters > maxCharactersWithoutThread) return void 0;
        this.#textRules ??= Promise.resolve().then(() => __interop(require("../lib/analysis.js")["src/review/run/worker/text-rules.ts"]())).then(({ TextRules }) => new TextRules());
        return this.#textRules.then((textRules) => textRules.analyse(task));
      }
    };
  }
});

// src/change/change.ts
var change_exports = {};
__export(change_exports, {
  wholeSnapshot: () => wholeSnapshot
});
async function wholeSnapshot(head) {
  const entries = await head.list("");
  return { head, files: entries.map(({ path, mode }) => ({ path, mode, status: "added" })) };
}
var init_change = __esm({
  "src/change/change.ts"() {
  }
});

// src/report/formats.ts
var formats_exports = {};
__export(formats_exports, {
  builtInFormats: () => builtInFormats
});
var builtInFormats;
var init_formats = __esm({
  "src/report/formats.ts"() {
    builtInFormats = /* @__PURE__ */ new Map([
      ["default", async () => (await Promise.resolve().then(() => __interop(require("../lib/pipeline.js")["src/report/formats/default.ts"]()))).formatDefault],
      ["stylish", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/stylish.ts"]()))).formatStylish],
      ["compact", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/compact.ts"]()))).formatCompact],
      ["json", async () => (await Promise.resolve().then(() => __interop(require("../lib/pipeline.js")["src/report/formats/json.ts"]()))).formatJson],
      ["json-with-metadata", async () => (await Promise.resolve().then(() => __interop(require("../lib/pipeline.js")["src/report/formats/json.ts"]()))).formatJsonWithMetadata],
      ["github", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/github.ts"]()))).formatGitHub],
      ["sarif", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/sarif.ts"]()))).formatSarif],
      ["checkstyle", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/checkstyle.ts"]()))).formatCheckstyle],
      ["junit", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/junit.ts"]()))).formatJunit],
      ["rdjson", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/rdjson.ts"]()))).formatRdjson],
      ["csv", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/csv.ts"]()))).formatCsv],
      ["markdown", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/markdown.ts"]()))).formatMarkdown],
      ["plan", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/plan.ts"]()))).formatPlan],
      ["html", async () => (await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/formats/html.ts"]()))).formatHtml]
    ]);
  }
});

// src/report/load-formatter.ts
var load_formatter_exports = {};
__export(load_formatter_exports, {
  loadFormatter: () => loadFormatter
});
async function loadFormatter(name, cwd, allowCode = true) {
  const builtIn = builtInFormats.get(name);
  if (builtIn) return builtIn();
  const { describeBuiltIns, loadEslintFormatter } = await Promise.resolve().then(() => __interop(require("../lib/report.js")["src/report/eslint-formatter.ts"]()));
  if (allowCode === true) return loadEslintFormatter(name, cwd);
  throw new UserError(
    `The format "${name}" is not built in, and a formatter's code cannot run here: ${allowCode}. ${describeBuiltIns(name)}`
  );
}
var init_load_formatter = __esm({
  "src/report/load-formatter.ts"() {
    init_user_error();
    init_formats();
  }
});

// src/cli/check-flags.ts
function wantsFixes({ fix, dryRun, format }) {
  return fix === true || dryRun === true || format === "plan";
}
function writesFixes({ fix, dryRun, format }) {
  return fix === true && !dryRun && format !== "plan";
}
var init_check_flags = __esm({
  "src/cli/check-flags.ts"() {
  }
});

// src/review/run/read-log.ts
var read_log_exports = {};
__export(read_log_exports, {
  ReadLog: () => ReadLog
});
function digestOf(answer) {
  return digest(JSON.stringify(answer ? [...answer] : null));
}
function digestOfFiles(paths, versions, contents) {
  const brief = (content) => content && "bytes" in content ? digest(content.bytes) : content;
  return digestOf(paths.map((path) => versions?.get(path) ?? brief(contents.get(path))));
}
async function ask(snapshot, question) {
  switch (question[0]) {
    case "stat":
      return digestOf(await snapshot.stat(question[1]));
    case "versions":
      return digestOf(await snapshot.versions?.(question[1]));
    case "list":
      return digestOf(await snapshot.list(question[1]));
    case "names":
      return digestOf(snapshot.namesIn?.(question[1]));
    case "read": {
      const [, paths, maxBytes] = question;
      const versions = await snapshot.versions?.(paths);
      const unknown = paths.filter((path) => !versions?.has(path));
      return digestOfFiles(paths, versions, await snapshot.read(unknown, maxBytes));
    }
  }
}
var unsettled, ReadLog;
var init_read_log = __esm({
  "src/review/run/read-log.ts"() {
    init_digest();
    unsettled = "";
    ReadLog = class {
      /** The digest of each answer, by its question as one line of text. */
      answers = /* @__PURE__ */ new Map();
      #sources = [];
      /** Gives the snapshot that the work must read. */
      watch(snapshot) {
        const source = this.#sources.push(snapshot) - 1;
        const note = (question, answer) => {
          const text = JSON.stringify([source, question]);
          const earlier = this.answers.get(text) ?? answer;
          this.answers.set(text, earlier === answer ? answer : unsettled);
        };
        const noted = (question, answer) => {
          note(question, digestOf(answer));
          return answer;
        };
        return {
          stat: async (paths) => noted(["stat", paths], await snapshot.stat(paths)),
          list: async (directory) => noted(["list", directory], await snapshot.list(directory)),
          namesIn: (directory) => noted(["names", directory], snapshot.namesIn?.(directory)),
          versions: async (paths) => noted(["versions", paths], await snapshot.versions?.(paths)) ?? /* @__PURE__ */ new Map(),
          async read(paths, maxBytes) {
            const versions = await snapshot.versions?.(paths);
            const contents = await snapshot.read(paths, maxBytes);
            const hasFailed = [...contents].some(
              ([path, content]) => "error" in content && versions?.has(path)
            );
            note(
              ["read", paths, maxBytes],
              hasFailed ? unsettled : digestOfFiles(paths, versions, contents)
            );
            return contents;
          }
        };
      }
      /** The digest of today's answer to a question from a log that watched the same snapshots, in the same order. */
      async askAgain(text) {
        const [source, question] = JSON.parse(text);
        const snapshot = this.#sources[source];
        return snapshot && ask(snapshot, question);
      }
    };
  }
});

// src/cli/last-run.ts
function isRepeatable(paths, flags) {
  const { all, staged, head, report, timing, cache, format } = flags;
  const isOfWorkingTree = all === true && !staged && head === void 0 && paths.length === 0;
  const doesMore = wantsFixes(flags) || report !== void 0 || timing;
  return cache && isOfWorkingTree && !doesMore && builtInFormats.has(format);
}
var import_node_path6, import_node_v8, maxDirectoryBytes, LastRun;
var init_last_run = __esm({
  "src/cli/last-run.ts"() {
    import_node_path6 = require("node:path");
    import_node_v8 = require("node:v8");
    init_formats();
    init_read_log();
    init_bundle();
    init_cache_files();
    init_digest();
    init_check_flags();
    init_output();
    maxDirectoryBytes = 64 * 1024 * 1024;
    LastRun = class _LastRun {
      constructor(file, project) {
        this.file = file;
        const files = this.#log.watch(project.repository?.workingTree.withStatsKept() ?? project.files);
        this.project = {
          ...project,
          files,
          options: { ...project.options, rules: { trusted: files } }
        };
      }
      file;
      /** The project that this run must read. */
      project;
      #log = new ReadLog();
      static of(project, paths, flags) {
        const directory = isRepeatable(paths, flags) && cacheDirectoryFor(project.directory);
        if (!directory) return void 0;
        const command = [
          [buildInfo().id, process.version],
          [project.directory, project.options.root, process.cwd()],
          [flags, wantsColour(process.stdout)],
          Object.entries(process.env).filter(([name]) => name.startsWith("HUNKWISE_"))
        ];
        return new _LastRun((0, import_node_path6.join)(directory, "runs", digest(JSON.stringify(command))), project);
      }
      async recall() {
        const stored = readCacheFile(this.file);
        if (!stored) return void 0;
        const { answers, printout } = (0, import_node_v8.deserialize)(stored);
        const checks = [...answers].map(
          async ([question, answer]) => await this.#log.askAgain(question) === answer
        );
        return (await Promise.all(checks)).every(Boolean) ? printout : void 0;
      }
      /** Only for a review that depended on nothing but the project's files. */
      keep(given) {
        const printout = { ...given, result: Buffer.from(given.result) };
        const stored = (0, import_node_v8.serialize)({ answers: this.#log.answers, printout });
        if (stored.length < maxDirectoryBytes / 2) writeCacheFile(this.file, stored, maxDirectoryBytes);
      }
    };
  }
});

// src/change/snapshot.ts
var snapshot_exports = {};
__export(snapshot_exports, {
  isRegularFile: () => isRegularFile,
  isWithin: () => isWithin,
  modeFromGit: () => modeFromGit,
  notRegularFile: () => notRegularFile
});
function modeFromGit(octal) {
  return gitModes[octal] ?? "file";
}
function isRegularFile(mode) {
  return mode === "file" || mode === "executable";
}
function notRegularFile(mode) {
  return { error: `it is a ${mode}, which is not followed` };
}
function isWithin(path, directory) {
  return directory === "" || path.startsWith(`${directory}/`);
}
var gitModes;
var init_snapshot = __esm({
  "src/change/snapshot.ts"() {
    gitModes = {
      "100755": "executable",
      "120000": "symlink",
      "160000": "submodule"
    };
  }
});

// src/text/globs.ts
var globs_exports = {};
__export(globs_exports, {
  covers: () => covers,
  lastMatch: () => lastMatch,
  matchesGlobs: () => matchesGlobs
});
function requiredTexts(pattern) {
  const plain = `/${pattern}/`.replace(/\[[\w.-]+\]/g, "?");
  if (/[[(\\]|\/\.{0,2}\//.test(plain)) return [];
  return plain.split(/[*?]/).filter((text) => text.length > 1);
}
function matcherOf(pattern) {
  const texts = requiredTexts(pattern);
  let matcher;
  return (path, enclosed) => {
    for (const text of texts) if (!enclosed.includes(text)) return false;
    matcher ??= new import_minimatch.Minimatch(pattern, {
      dot: true,
      nobrace: true,
      nocomment: true,
      nonegate: true,
      platform: "linux"
    });
    return matcher.match(path);
  };
}
function compile(glob) {
  const bare = glob.replace(/^\.?\//, "").replace(/\/$/, "");
  const pattern = /\/(?!$)/.test(glob) ? bare : `**/${bare}`;
  const mayNameDirectory = glob.endsWith("/") || !/[*?][^/]*$/.test(bare);
  const patterns = mayNameDirectory ? [pattern, `${pattern}/**`] : [pattern];
  return patterns.flatMap((each) => each.includes("{") ? (0, import_minimatch.braceExpand)(each) : each).map(matcherOf);
}
function lastMatch(globs, path) {
  if (compiled.size > maxCompiled) compiled.clear();
  const isNegated = (glob) => glob.startsWith("!") && !glob.startsWith("!(");
  const enclosed = `/${path}/`;
  const decisive = globs.findLast((glob) => {
    const matchers = remembered(
      compiled,
      glob,
      () => compile(isNegated(glob) ? glob.slice(1) : glob)
    );
    return matchers.some((matches) => matches(path, enclosed));
  });
  return decisive === void 0 ? void 0 : !isNegated(decisive);
}
function matchesGlobs(globs, path) {
  return lastMatch(globs, path) ?? (globs.length > 0 && globs.every((glob) => /^!(?!\()/.test(glob)));
}
function covers({ files, ignores }, path) {
  return (!files || matchesGlobs(files, path)) && !(ignores && lastMatch(ignores, path));
}
var import_minimatch, maxCompiled, compiled;
var init_globs = __esm({
  "src/text/globs.ts"() {
    import_minimatch = __lazy(() => require("../vendor/minimatch.js"));
    init_collections();
    maxCompiled = 2e3;
    compiled = /* @__PURE__ */ new Map();
  }
});

// src/change/text.ts
var text_exports = {};
__export(text_exports, {
  decodeText: () => decodeText,
  encodeText: () => encodeText,
  isUtf32: () => isUtf32,
  looksBinary: () => looksBinary,
  oversized: () => oversized,
  sniffedBytes: () => sniffedBytes
});
function asBuffer(bytes) {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
function markedEncoding(bytes) {
  return byteOrderMarks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
}
function unmarkedUtf16(bytes) {
  const sample = bytes.subarray(0, sniffedBytes);
  if (bytes.length % 2 === 1 || !sample.includes(0)) return void 0;
  const isPrintable = (unit) => unit >= 32 && unit < 127 || unit >= 9 && unit <= 13;
  let [little, big] = [0, 0];
  for (let at = 0; at < sample.length; at += 2) {
    if (sample.readUInt16LE(at) === 0) return void 0;
    if (isPrintable(sample.readUInt16LE(at))) little++;
    if (isPrintable(sample.readUInt16BE(at))) big++;
  }
  if (Math.max(little, big) < sample.length * 0.3) return void 0;
  return little > big ? "utf-16le" : "utf-16be";
}
function looksBinary(bytes) {
  const buffer = asBuffer(bytes);
  return buffer.subarray(0, sniffedBytes).includes(0) && !markedEncoding(buffer) && !unmarkedUtf16(buffer);
}
function isUtf32(bytes) {
  return ["fffe0000", "0000feff"].includes(asBuffer(bytes).toString("hex", 0, 4));
}
function oversized(size, firstBytes2) {
  return { size, binary: looksBinary(firstBytes2.subarray(0, sniffedBytes)) };
}
function decodeBody(body, encoding) {
  if (encoding === "utf-8") return body.toString("utf8");
  if (encoding === "utf-16le") return body.toString("utf16le");
  if (encoding === "utf-16be") {
    return Buffer.from(body.subarray(0, body.length & ~1)).swap16().toString("utf16le");
  }
  return body.toString("latin1").replace(/[\x80-\x9f]/g, (byte) => windows1252.charAt(byte.charCodeAt(0) - 128));
}
function encodeBody(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const latin1 = text.replace(
    /[\u0100-\uffff]/g,
    (char) => String.fromCharCode(128 + windows1252.indexOf(char))
  );
  return Buffer.from(latin1, "latin1");
}
function decodeText(bytes) {
  const buffer = asBuffer(bytes);
  const marked = markedEncoding(buffer);
  const body = buffer.subarray(marked?.[1].length ?? 0);
  const claimed = marked?.[0] ?? unmarkedUtf16(body) ?? "utf-8";
  const encoding = claimed === "utf-8" && !(0, import_node_buffer.isUtf8)(body) ? "single-byte" : claimed;
  const text = decodeBody(body, encoding);
  const carriageReturns = !text.includes("\n") && text.includes("\r");
  return {
    text: carriageReturns ? text.replaceAll("\r", "\n") : text,
    encoding,
    bom: marked !== void 0,
    carriageReturns
  };
}
function encodeText(text, format) {
  const saved = format.carriageReturns ? text.replaceAll("\n", "\r") : text;
  const body = encodeBody(saved, format.encoding);
  if (decodeBody(body, format.encoding) !== saved) return void 0;
  if (!format.bom) return body;
  const markedAs = format.encoding === "single-byte" ? "utf-8" : format.encoding;
  const marks = byteOrderMarks.filter(([encoding]) => encoding === markedAs).map(([, mark]) => mark);
  return Buffer.concat([...marks, body]);
}
var import_node_buffer, byteOrderMarks, windows1252, sniffedBytes;
var init_text = __esm({
  "src/change/text.ts"() {
    import_node_buffer = require("node:buffer");
    byteOrderMarks = [
      ["utf-8", Buffer.from([239, 187, 191])],
      ["utf-16le", Buffer.from([255, 254])],
      ["utf-16be", Buffer.from([254, 255])]
    ];
    windows1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    sniffedBytes = 8e3;
  }
});

// src/change/directory-snapshot.ts
var directory_snapshot_exports = {};
__export(directory_snapshot_exports, {
  DirectorySnapshot: () => DirectorySnapshot
});
function isAbsent(error) {
  const { code } = error;
  return code === "ENOENT" || code === "ENOTDIR";
}
function modeOf(stats) {
  if (stats.isSymbolicLink()) return "symlink";
  if (!stats.isFile()) return void 0;
  return stats.mode & 64 ? "executable" : "file";
}
function firstBytes(file) {
  const descriptor = import_node_fs3.default.openSync(file, "r");
  try {
    const buffer = Buffer.alloc(sniffedBytes);
    return buffer.subarray(0, import_node_fs3.default.readSync(descriptor, buffer));
  } finally {
    import_node_fs3.default.closeSync(descriptor);
  }
}
var import_node_fs3, neverListed, DirectorySnapshot;
var init_directory_snapshot = __esm({
  "src/change/directory-snapshot.ts"() {
    import_node_fs3 = __interop(require("node:fs"));
    init_snapshot();
    init_text();
    init_user_error();
    neverListed = /* @__PURE__ */ new Set([".git", "node_modules"]);
    DirectorySnapshot = class {
      constructor(root, knownStats) {
        this.root = root;
        this.knownStats = knownStats;
      }
      root;
      knownStats;
      async stat(paths) {
        const entries = /* @__PURE__ */ new Map();
        for (const path of paths) {
          const mode = this.#modeAt(path);
          if (mode) entries.set(path, { path, mode });
        }
        return entries;
      }
      async list(directory) {
        return [...(await this.stat(this.#pathsBelow(directory))).values()];
      }
      async read(paths, maxBytes) {
        const contents = /* @__PURE__ */ new Map();
        for (const path of paths) {
          try {
            const content = this.#readFile(this.#locationOf(path), maxBytes);
            if (content) contents.set(path, content);
          } catch (error) {
            if (!isAbsent(error)) contents.set(path, { error: messageOf(error) });
          }
        }
        return contents;
      }
      namesIn(directory) {
        try {
          return import_node_fs3.default.readdirSync(this.#locationOf(directory));
        } catch (error) {
          return isAbsent(error) ? [] : void 0;
        }
      }
      /** Joining the usual way takes half as long as the call to the disk. */
      #locationOf(path) {
        return `${this.root}/${path}`;
      }
      statsOf(path) {
        if (this.knownStats?.has(path)) return this.knownStats.get(path);
        const stats = import_node_fs3.default.lstatSync(this.#locationOf(path), { throwIfNoEntry: false });
        this.knownStats?.set(path, stats);
        return stats;
      }
      #modeAt(path) {
        try {
          const stats = this.statsOf(path);
          return stats && modeOf(stats);
        } catch (error) {
          return isAbsent(error) ? void 0 : "file";
        }
      }
      #readFile(file, maxBytes) {
        const stats = import_node_fs3.default.lstatSync(file, { throwIfNoEntry: false });
        const mode = stats && modeOf(stats);
        if (!stats || !mode) return void 0;
        if (!isRegularFile(mode)) return notRegularFile(mode);
        return stats.size > maxBytes ? oversized(stats.size, firstBytes(file)) : { bytes: import_node_fs3.default.readFileSync(file) };
      }
      #pathsBelow(directory) {
        const location = this.#locationOf(directory);
        if (!import_node_fs3.default.existsSync(location) || !import_node_fs3.default.statSync(location).isDirectory()) return [];
        return import_node_fs3.default.readdirSync(location, { withFileTypes: true }).filter(({ name }) => !neverListed.has(name)).flatMap((child) => {
          const path = directory === "" ? child.name : `${directory}/${child.name}`;
          return child.isDirectory() ? this.#pathsBelow(path) : [path];
        });
      }
    };
  }
});

// src/change/git/run.ts
var run_exports = {};
__export(run_exports, {
  GitError: () => GitError,
  askGit: () => askGit,
  couldNotStart: () => couldNotStart,
  records: () => records,
  runGit: () => runGit,
  startGit: () => startGit
});
function startGit(directory, args, environment = {}) {
  const child = (0, import_node_child_process.spawn)("git", ["--literal-pathspecs", "--no-optional-locks", ...args], {
    cwd: directory,
    env: { ...process.env, GIT_TERMINAL_PROMPT: "0", LC_ALL: "C", ...environment },
    windowsHide: true
  });
  child.stdin.on("error", () => void 0);
  return child;
}
function couldNotStart(error) {
  return new UserError(
    `git could not be started (${error.message}). Install it, and put it on the PATH.`
  );
}
function runGit(directory, args, input, environment, maxMilliseconds) {
  return new Promise((resolve6, reject) => {
    const child = startGit(directory, args, environment);
    const [output, errors] = [[], []];
    const giveUp = () => {
      child.kill();
      child.stdout.destroy();
      child.stderr.destroy();
      reject(new GitError(`git ${args[0]} got no answer in time`));
    };
    const timer = maxMilliseconds && setTimeout(giveUp, maxMilliseconds).unref();
    child.stdout.on("data", (chunk) => output.push(chunk));
    child.stderr.on("data", (chunk) => errors.push(chunk));
    child.on("error", (error) => reject(couldNotStart(error)));
    child.on("close", (code) => {
      clearTimeout(timer);
      if (code === 0) resolve6(Buffer.concat(output).toString());
      else
        reject(new GitError(`git ${args[0]} failed: ${Buffer.concat(errors).toString().trim()}`));
    });
    child.stdin.end(input);
  });
}
async function askGit(directory, args) {
  try {
    return (await runGit(directory, args)).replace(/\n$/, "");
  } catch (error) {
    if (error instanceof GitError) return void 0;
    throw error;
  }
}
function records(output) {
  return output.split("\0").slice(0, -1);
}
var import_node_child_process, GitError;
var init_run = __esm({
  "src/change/git/run.ts"() {
    import_node_child_process = require("node:child_process");
    init_user_error();
    GitError = class extends UserError {
      name = "GitError";
    };
  }
});

// src/change/memory-snapshot.ts
var memory_snapshot_exports = {};
__export(memory_snapshot_exports, {
  MemorySnapshot: () => MemorySnapshot
});
var MemorySnapshot;
var init_memory_snapshot = __esm({
  "src/change/memory-snapshot.ts"() {
    init_snapshot();
    init_text();
    MemorySnapshot = class {
      #files = /* @__PURE__ */ new Map();
      #beneath;
      constructor(files = [], beneath) {
        for (const [path, content] of files) {
          this.#files.set(path, typeof content === "string" ? Buffer.from(content) : content);
        }
        this.#beneath = beneath;
      }
      async stat(paths) {
        const entries = new Map(await this.#beneath?.stat(paths));
        for (const path of paths.filter((wanted) => this.#files.has(wanted))) {
          entries.set(path, { path, mode: entries.get(path)?.mode ?? "file" });
        }
        return entries;
      }
      async list(directory) {
        const beneath = await this.#beneath?.list(directory) ?? [];
        const own = await this.stat(
          [...this.#files.keys()].filter((path) => isWithin(path, directory))
        );
        return [...beneath.filter(({ path }) => !own.has(path)), ...own.values()];
      }
      async read(paths, maxBytes) {
        const elsewhere = paths.filter((path) => !this.#files.has(path));
        const contents = new Map(await this.#beneath?.read(elsewhere, maxBytes));
        for (const path of paths) {
          const bytes = this.#files.get(path);
          if (bytes)
            contents.set(path, bytes.length > maxBytes ? oversized(bytes.length, bytes) : { bytes });
        }
        return contents;
      }
    };
  }
});

// src/change/line-index.ts
var line_index_exports = {};
__export(line_index_exports, {
  LineIndex: () => LineIndex,
  splitLines: () => splitLines
});
function splitLines(text) {
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}
var LineIndex;
var init_line_index = __esm({
  "src/change/line-index.ts"() {
    LineIndex = class {
      constructor(text) {
        this.text = text;
        for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) {
          this.#starts.push(at + 1);
        }
      }
      text;
      #starts = [0];
      /** A final newline starts no line. */
      get count() {
        return this.#starts.at(-1) === this.text.length ? this.#starts.length - 1 : this.#starts.length;
      }
      lineOf(offset) {
        let [low, high] = [0, this.#starts.length - 1];
        while (low < high) {
          const middle = low + high + 1 >> 1;
          if (this.startOf(middle + 1) <= offset) low = middle;
          else high = middle - 1;
        }
        return low + 1;
      }
      positionOf(offset) {
        const line = this.lineOf(offset);
        return { line, column: offset - this.startOf(line) + 1 };
      }
      /** A line past the last one starts at the end of the text. */
      startOf(line) {
        return this.#starts[Math.max(0, line - 1)] ?? this.text.length;
      }
      /** The offset of the line's LF or CRLF. */
      endOf(line) {
        const next = this.#starts[line];
        if (next === void 0) return this.text.length;
        return this.text[next - 2] === "\r" ? next - 2 : next - 1;
      }
      textOf(line) {
        return this.text.slice(this.startOf(line), this.endOf(line));
      }
    };
  }
});

// src/change/renames.ts
var renames_exports = {};
__export(renames_exports, {
  pairRenames: () => pairRenames
});
async function distinctLines(snapshot, files) {
  const contents = await snapshot.read(
    files.map(({ path }) => path),
    maxComparedBytes
  );
  const lines = /* @__PURE__ */ new Map();
  for (const [path, content] of contents) {
    if (!("bytes" in content)) continue;
    lines.set(path, new Set(splitLines(decodeText(content.bytes).text).map((line) => line.trim())));
  }
  return lines;
}
async function pairRenames(files, base, head) {
  const deleted = files.filter(({ status }) => status === "deleted");
  const added = files.filter(({ status }) => status === "added");
  if (deleted.length === 0 || added.length === 0) return [...files];
  const [before, after] = await Promise.all([
    distinctLines(base, deleted),
    distinctLines(head, added)
  ]);
  const holders = /* @__PURE__ */ new Map();
  for (const [path, lines] of before) {
    for (const line of lines) {
      if (!holders.get(line)?.push(path)) holders.set(line, [path]);
    }
  }
  const candidates = [...after].flatMap(([to, lines]) => {
    const telling = [...lines].map((line) => holders.get(line) ?? []).filter((paths) => paths.length <= maxFilesPerLine);
    return [...new Set(telling.flat())].map((from) => {
      const old = before.get(from) ?? /* @__PURE__ */ new Set();
      const shared = [...lines].filter((line) => old.has(line)).length;
      return { from, to, similarity: shared / Math.max(old.size, lines.size) };
    });
  });
  const origins = /* @__PURE__ */ new Map();
  const taken = /* @__PURE__ */ new Set();
  for (const { from, to, similarity } of candidates.sort((a, b) => b.similarity - a.similarity)) {
    if (similarity < minimumSimilarity || origins.has(to) || taken.has(from)) continue;
    origins.set(to, from);
    taken.add(from);
  }
  return files.filter(({ path }) => !taken.has(path)).map((file) => {
    const basePath = origins.get(file.path);
    return basePath === void 0 ? file : { path: file.path, mode: file.mode, status: "renamed", basePath };
  });
}
var minimumSimilarity, maxComparedBytes, maxFilesPerLine;
var init_renames = __esm({
  "src/change/renames.ts"() {
    init_line_index();
    init_text();
    minimumSimilarity = 0.5;
    maxComparedBytes = 5e6;
    maxFilesPerLine = 50;
  }
});

// src/change/git/blob-reader.ts
var blob_reader_exports = {};
__export(blob_reader_exports, {
  BlobReader: () => BlobReader
});
var BlobReader;
var init_blob_reader = __esm({
  "src/change/git/blob-reader.ts"() {
    init_text();
    init_run();
    BlobReader = class {
      constructor(root, environment) {
        this.root = root;
        this.environment = environment;
      }
      root;
      environment;
      #child;
      #waiting = [];
      #header = "";
      #body;
      read(id, maxBytes) {
        return new Promise((resolve6) => {
          this.#waiting.push({ maxBytes, resolve: resolve6 });
          (this.#child ??= this.#start()).stdin.write(`${id}
`);
        });
      }
      close() {
        this.#child?.stdin.end();
      }
      #start() {
        const child = startGit(this.root, ["cat-file", "--batch"], this.environment);
        let complaint = "";
        const abandon = (error) => {
          if (this.#child !== child) return;
          [this.#child, this.#header, this.#body] = [void 0, "", void 0];
          for (const { resolve: resolve6 } of this.#waiting.splice(0)) resolve6({ error });
        };
        child.stdout.on("data", (chunk) => {
          for (let rest = chunk; rest.length > 0; ) {
            rest = this.#body ? this.#takeBody(rest, this.#body) : this.#takeHeader(rest);
          }
        });
        child.stderr.on("data", (chunk) => complaint += chunk.toString());
        child.on("error", (error) => abandon(couldNotStart(error).message));
        child.on("close", () => abandon(`git cat-file ended early: ${complaint.trim()}`));
        return child;
      }
      #takeHeader(chunk) {
        const end = chunk.indexOf("\n");
        this.#header += chunk.toString("latin1", 0, end === -1 ? chunk.length : end);
        if (end === -1) return chunk.subarray(chunk.length);
        const [id, , size] = this.#header.split(" ");
        this.#header = "";
        if (size === void 0)
          this.#waiting.shift()?.resolve({ error: `git has no object ${id}; fetch it` });
        else this.#body = { size: Number(size), remaining: Number(size) + 1, chunks: [] };
        return chunk.subarray(end + 1);
      }
      #takeBody(chunk, body) {
        const tooLarge = body.size > (this.#waiting[0]?.maxBytes ?? 0);
        const piece = chunk.subarray(0, body.remaining);
        if (!tooLarge || body.size - body.remaining < sniffedBytes) body.chunks.push(piece);
        body.remaining -= piece.length;
        if (body.remaining === 0) {
          const bytes = Buffer.concat(body.chunks).subarray(0, body.size);
          this.#body = void 0;
          this.#waiting.shift()?.resolve(tooLarge ? oversized(body.size, bytes) : { bytes });
        }
        return chunk.subarray(piece.length);
      }
    };
  }
});

// src/change/patch-series.ts
var patch_series_exports = {};
__export(patch_series_exports, {
  maxCommitsInSeries: () => maxCommitsInSeries,
  readPatchSeries: () => readPatchSeries
});
function pathIn(header) {
  const written = header.slice("+++ ".length).replace(/\t$/, "");
  if (!written.startsWith('"')) return written.slice("b/".length);
  const bytes = Buffer.from(written.slice('"b/'.length, -1)).toString("latin1").replace(
    /\\(?:([0-7]{3})|(.))/g,
    (_, octal, other) => octal ? String.fromCharCode(parseInt(octal, 8)) : other ?? ""
  );
  return Buffer.from(bytes, "latin1").toString();
}
function readPatchSeries(series) {
  return series.split(/^(?=From [\da-f]{40,64} Mon Sep 17 )/m).flatMap((mail) => {
    const commit = /^From (\w+)/.exec(mail)?.[1] ?? "";
    return mail.split(/^diff --git /m).slice(1).flatMap((diff) => {
      const lines = diff.split("\n");
      const header = lines.findIndex((line) => line.startsWith("+++ "));
      if (header < 0) return [];
      const linesWith = (signs) => lines.slice(header + 1).filter((line) => signs.test(line)).map((line) => line.slice(1)).join("\n");
      const path = pathIn(lines[lines[header] === "+++ /dev/null" ? header - 1 : header] ?? "");
      return [{ commit, path, added: linesWith(/^\+/), before: linesWith(/^[- ]/) }];
    });
  });
}
var maxCommitsInSeries;
var init_patch_series = __esm({
  "src/change/patch-series.ts"() {
    maxCommitsInSeries = 250;
  }
});

// src/change/git/commit-patches.ts
function commitPatches(root, base, head) {
  return runGit(root, [
    ...["log", "--reverse", "--no-merges", `--max-count=${maxCommitsInSeries}`],
    ...["--patch", "--unified=0", "--find-renames", "--src-prefix=a/", "--dst-prefix=b/"],
    ...["--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--no-show-signature"],
    "--format=From %H Mon Sep 17 00:00:00 2001",
    `${base}..${head}`,
    "--"
  ]);
}
var init_commit_patches = __esm({
  "src/change/git/commit-patches.ts"() {
    init_patch_series();
    init_run();
  }
});

// src/change/git/branch.ts
async function readBranch(root, base, head) {
  const [log, ref] = await Promise.all([
    runGit(root, [
      "log",
      "-z",
      "--reverse",
      "--no-merges",
      "--no-show-signature",
      "--format=%H %B",
      "--end-of-options",
      `${base}..${head}`,
      "--"
    ]),
    askGit(root, [
      "rev-parse",
      "--symbolic-full-name",
      "--verify",
      "--quiet",
      "--end-of-options",
      head
    ])
  ]);
  const commits = records(log).map((record) => {
    const space = record.indexOf(" ");
    return { sha: record.slice(0, space), message: record.slice(space + 1).trimEnd() };
  });
  return { branch: /^refs\/(?:heads|remotes\/[^/]+)\/(.+)$/.exec(ref ?? "")?.[1], commits };
}
var init_branch = __esm({
  "src/change/git/branch.ts"() {
    init_run();
  }
});

// src/change/git/git-directory.ts
function gitDirectoryOf(checkout) {
  const marker = (0, import_node_path7.join)(checkout, ".git");
  const stats = import_node_fs4.default.statSync(marker, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats && marker;
  const named = /^gitdir: (.*)/.exec(import_node_fs4.default.readFileSync(marker, "utf8"))?.[1];
  return named && (0, import_node_path7.resolve)(checkout, named.trimEnd());
}
function isSamePlace(a, b) {
  return import_node_fs4.default.existsSync(a) && import_node_fs4.default.realpathSync.native(a) === import_node_fs4.default.realpathSync.native(b);
}
function enclosingCheckout(from) {
  const { GIT_DIR, GIT_WORK_TREE = ".", GIT_CEILING_DIRECTORIES } = process.env;
  if (GIT_WORK_TREE !== "." || GIT_CEILING_DIRECTORIES && !GIT_DIR) return void 0;
  for (let directory = import_node_fs4.default.realpathSync.native(from); ; directory = (0, import_node_path7.dirname)(directory)) {
    const own = gitDirectoryOf(directory);
    if (own !== void 0) {
      if (!import_node_fs4.default.existsSync((0, import_node_path7.join)(own, "HEAD"))) return void 0;
      return !GIT_DIR || isSamePlace((0, import_node_path7.resolve)(directory, GIT_DIR), own) ? directory : void 0;
    }
    if ((0, import_node_path7.dirname)(directory) === directory) return void 0;
  }
}
function plainGitDirectoryOf(root) {
  return enclosingCheckout(root) === root ? gitDirectoryOf(root) : void 0;
}
var import_node_fs4, import_node_path7;
var init_git_directory = __esm({
  "src/change/git/git-directory.ts"() {
    import_node_fs4 = __interop(require("node:fs"));
    import_node_path7 = require("node:path");
  }
});

// src/change/git/refs.ts
function textOf(file) {
  const isFile = import_node_fs5.default.statSync(file, { throwIfNoEntry: false })?.isFile();
  return isFile ? import_node_fs5.default.readFileSync(file, "utf8").trimEnd() : void 0;
}
function packedRef(packedFile, name) {
  const packed = `
${textOf(packedFile) ?? ""}
`;
  const end = packed.indexOf(` ${name}
`);
  return end === -1 ? void 0 : packed.slice(packed.lastIndexOf("\n", end) + 1, end);
}
function readRef(root, ref) {
  const ownDirectory = plainGitDirectoryOf(root);
  if (ownDirectory === void 0 || process.env.GIT_COMMON_DIR) return void 0;
  const sharedDirectory = (0, import_node_path8.resolve)(ownDirectory, textOf((0, import_node_path8.join)(ownDirectory, "commondir")) ?? "");
  if (import_node_fs5.default.existsSync((0, import_node_path8.join)(sharedDirectory, "reftable"))) return void 0;
  const packedFile = (0, import_node_path8.join)(sharedDirectory, "packed-refs");
  const packedBytes = import_node_fs5.default.statSync(packedFile, { throwIfNoEntry: false })?.size ?? 0;
  if (packedBytes > maxPackedBytes) return void 0;
  let name = ref;
  for (let depth = 0; depth < maxSymbolicDepth && branchOrHead.test(name); depth++) {
    const file = (0, import_node_path8.join)(name === "HEAD" ? ownDirectory : sharedDirectory, name);
    const value = textOf(file) ?? packedRef(packedFile, name);
    if (value === void 0 || commitId.test(value)) return { commit: value };
    name = value.replace(/^ref: /, "");
  }
  return void 0;
}
function refOnDisk(root, ref) {
  try {
    return branchOrHead.test(ref) ? readRef(root, ref) : void 0;
  } catch {
    return void 0;
  }
}
var import_node_fs5, import_node_path8, branchOrHead, commitId, maxSymbolicDepth, maxPackedBytes;
var init_refs = __esm({
  "src/change/git/refs.ts"() {
    import_node_fs5 = __interop(require("node:fs"));
    import_node_path8 = require("node:path");
    init_git_directory();
    branchOrHead = /^(?:HEAD|refs\/(?:heads|remotes)(?:\/\w[\w-]*(?:\.\w+)*)+)$/;
    commitId = /^(?:[\da-f]{40}|[\da-f]{64})$/;
    maxSymbolicDepth = 5;
    maxPackedBytes = 5e5;
  }
});

// src/change/git/merge-base.ts
var merge_base_exports = {};
__export(merge_base_exports, {
  deepenAdvice: () => deepenAdvice,
  findCommit: () => findCommit,
  findDefaultBranch: () => findDefaultBranch,
  findMergeBase: () => findMergeBase,
  requireCommit: () => requireCommit
});
async function findCommit(root, ref) {
  const known = refOnDisk(root, ref);
  if (known) return known.commit;
  return askGit(root, ["rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`]);
}
async function isShallow(root) {
  return await askGit(root, ["rev-parse", "--is-shallow-repository"]) === "true";
}
async function requireCommit(root, ref) {
  const commit = await findCommit(root, ref);
  if (commit) return commit;
  const [, remote, name] = /^(origin|upstream)\/([\w./-]+)$/.exec(ref) ?? [];
  const shallow = await isShallow(root);
  const fetch = name && `Fetch it: \`git fetch ${shallow ? "--unshallow " : ""}${remote} ${name}:refs/remotes/${ref}\`.`;
  const advice = fetch ?? (shallow ? `This clone is shallow: ${deepenAdvice}.` : "Check the name, or fetch it.");
  throw new UserError(`"${ref}" is not a commit in this repository. ${advice}`);
}
async function findDefaultBranchWithGit(root) {
  const found = (await askGit(root, ["for-each-ref", "--format=%(refname)", ...defaultBranchRefs]))?.split("\n");
  return defaultBranchRefs.find((ref) => found?.includes(ref));
}
async function findDefaultBranch(root) {
  for (const ref of defaultBranchRefs) {
    const known = refOnDisk(root, ref);
    if (!known) return findDefaultBranchWithGit(root);
    if (known.commit !== void 0) return ref;
  }
  return void 0;
}
async function soleBranch(root, head) {
  const branches = await runGit(root, [
    "for-each-ref",
    "--format=%(refname:lstrip=-1)",
    "refs/heads",
    "refs/remotes"
  ]);
  const names = new Set(branches.split("\n").filter(Boolean));
  if (names.size === 1 && !await isShallow(root)) return head;
  throw new UserError(
    "There is no default branch to compare with: none of origin/HEAD, main or master is here. Name the base with --base REF (--base HEAD reviews uncommitted work), or use --all."
  );
}
async function findMergeBase(root, base, head) {
  const tip = base && refOnDisk(root, base)?.commit;
  if (tip && tip === refOnDisk(root, head)?.commit) return tip;
  const mergeBase = base && await askGit(root, ["merge-base", "--end-of-options", base, head]);
  if (mergeBase) return mergeBase;
  if (base !== void 0 && base !== "HEAD") await requireCommit(root, base);
  const headCommit = await findCommit(root, head);
  if (!headCommit) return void 0;
  if (base === void 0) return soleBranch(root, headCommit);
  const advice = await isShallow(root) ? `This clone is shallow: ${deepenAdvice}.` : "Name another --base, or use --all.";
  throw new UserError(`${base} and ${head} have no commit in common. ${advice}`);
}
var defaultBranchRefs, deepenAdvice;
var init_merge_base = __esm({
  "src/change/git/merge-base.ts"() {
    init_user_error();
    init_refs();
    init_run();
    defaultBranchRefs = [
      ...["origin", "upstream"].flatMap(
        (remote) => ["HEAD", "main", "master"].map((name) => `refs/remotes/${remote}/${name}`)
      ),
      ...["main", "master", "trunk", "develop"].map((name) => `refs/heads/${name}`)
    ];
    deepenAdvice = "run `git fetch --unshallow`, or set `fetch-depth: 0` on actions/checkout";
  }
});

// src/change/git/stored-snapshot.ts
var stored_snapshot_exports = {};
__export(stored_snapshot_exports, {
  StoredSnapshot: () => StoredSnapshot
});
var maxPathArgumentsLength, StoredSnapshot;
var init_stored_snapshot = __esm({
  "src/change/git/stored-snapshot.ts"() {
    init_snapshot();
    init_run();
    maxPathArgumentsLength = 8e3;
    StoredSnapshot = class {
      constructor(blobs, commit) {
        this.blobs = blobs;
        this.commit = commit;
      }
      blobs;
      commit;
      /** Undefined for a path known to be absent. */
      #known = /* @__PURE__ */ new Map();
      #everything;
      #batch;
      /** Takes an entry that a diff has already shown, which saves asking git again. */
      remember(entry) {
        this.#known.set(entry.path, entry);
      }
      async stat(paths) {
        const unknown = paths.filter(
          (path) => !this.#known.has(path) && !/^\/|^\.\.(\/|$)|^$/.test(path)
        );
        if (unknown.length > 0) {
          await this.#entriesCovering(unknown);
          for (const path of unknown) this.#known.set(path, this.#known.get(path));
        }
        return new Map(
          paths.flatMap((path) => this.#known.get(path) ?? []).map((entry) => [entry.path, entry])
        );
      }
      async list(directory) {
        if (directory === "") return this.#everything ??= this.#query([]);
        const entries = await this.#entriesCovering([directory]);
        return entries.filter(({ path }) => isWithin(path, directory));
      }
      async read(paths, maxBytes) {
        const reads = [...(await this.stat(paths)).values()].map(async ({ path, mode, id }) => {
          const content = id && isRegularFile(mode) ? await this.blobs.read(id, maxBytes) : notRegularFile(mode);
          return [path, content];
        });
        return new Map(await Promise.all(reads));
      }
      async versions(paths) {
        const entries = [...(await this.stat(paths)).values()];
        return new Map(entries.map(({ path, mode, id }) => [path, `${mode} ${id}`]));
      }
      /** At least the entries at or below some paths. Questions asked together share one git process. */
      #entriesCovering(paths) {
        if (this.#everything) return this.#everything;
        if (!this.#batch) {
          const wanted = /* @__PURE__ */ new Set();
          const entries = Promise.resolve().then(() => {
            this.#batch = void 0;
            const all = [...wanted];
            const listAll = this.#everything || all.join(" ").length > maxPathArgumentsLength;
            return listAll ? this.list("") : this.#query(all);
          });
          this.#batch = { paths: wanted, entries };
        }
        for (const path of paths) this.#batch.paths.add(path);
        return this.#batch.entries;
      }
      async #query(paths) {
        const command = this.commit ? ["ls-tree", "-r", "-z", this.commit] : ["ls-files", "--stage", "-z"];
        const { root, environment } = this.blobs;
        const output = await runGit(root, [...command, "--", ...paths], void 0, environment);
        const entries = records(output).map((record) => {
          const tab = record.indexOf("	");
          const [mode = "", second, third] = record.slice(0, tab).split(" ");
          return {
            path: record.slice(tab + 1),
            mode: modeFromGit(mode),
            id: this.commit ? third : second
          };
        });
        for (const entry of entries) this.remember(entry);
        return entries;
      }
    };
  }
});

// src/change/git/incoming.ts
var incoming_exports = {};
__export(incoming_exports, {
  findIncoming: () => findIncoming
});
function mergedAccordingToEnvironment() {
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([\da-f]+)$/.exec(name)?.[1] ?? []);
}
async function findIncoming(root) {
  const directory = plainGitDirectoryOf(root) ?? (await runGit(root, ["rev-parse", "--absolute-git-dir"])).replace(/\n$/, "");
  const idsIn = (name, pattern = commitId2) => {
    const file = (0, import_node_path9.join)(directory, name);
    return import_node_fs6.default.existsSync(file) ? [...import_node_fs6.default.readFileSync(file, "utf8").match(pattern) ?? []] : [];
  };
  const merged = [
    .../* @__PURE__ */ new Set([
      ...idsIn("MERGE_HEAD"),
      ...idsIn("SQUASH_MSG", squashedTip),
      ...mergedAccordingToEnvironment()
    ])
  ];
  const onto = [...idsIn("rebase-merge/onto"), ...idsIn("rebase-apply/onto")];
  if (onto.length > 0) return { operation: "rebase", commits: [...onto, ...merged] };
  if (merged.length > 0) return { operation: "merge", commits: merged };
  const places = ["CHERRY_PICK_HEAD", "REVERT_HEAD", "reftable"];
  if (!places.some((name) => import_node_fs6.default.existsSync((0, import_node_path9.join)(directory, name)))) return void 0;
  const commitAt = (revision) => askGit(root, ["rev-parse", "--quiet", "--verify", revision]);
  const [picked, restored] = await Promise.all([
    commitAt("CHERRY_PICK_HEAD"),
    commitAt("REVERT_HEAD^")
  ]);
  if (picked) return { operation: "cherry-pick", commits: [picked] };
  return restored ? { operation: "revert", commits: [restored] } : void 0;
}
var import_node_fs6, import_node_path9, commitId2, squashedTip;
var init_incoming = __esm({
  "src/change/git/incoming.ts"() {
    import_node_fs6 = __interop(require("node:fs"));
    import_node_path9 = require("node:path");
    init_git_directory();
    init_run();
    commitId2 = /^[\da-f]{40,64}$/gm;
    squashedTip = /(?<=^commit )[\da-f]{40,64}\b/m;
  }
});

// src/change/git/upstreams.ts
async function localUpstreams(blobs, { target, mergeBase, isUncommitted }, reviewedBranches) {
  const { root } = blobs;
  const findTip = async () => {
    const branch = target === "HEAD" && isUncommitted ? await findDefaultBranch(root) : target;
    return branch && findCommit(root, branch);
  };
  const [tip, incoming] = await Promise.all([
    findTip(),
    isUncommitted ? findIncoming(root) : void 0
  ]);
  const bringsBranch = incoming?.operation === "merge" || incoming?.operation === "rebase";
  const commits = new Set([tip ?? [], bringsBranch ? incoming.commits : []].flat());
  const upstreams = [...commits].filter((commit) => commit !== mergeBase).map((commit) => ({ snapshot: new StoredSnapshot(blobs, commit) }));
  for (const reviewedBranch of reviewedBranches) {
    const commit = await findCommit(root, `refs/remotes/origin/${reviewedBranch}`);
    if (commit) upstreams.push({ snapshot: new StoredSnapshot(blobs, commit), reviewedBranch });
  }
  return upstreams;
}
var init_upstreams = __esm({
  "src/change/git/upstreams.ts"() {
    init_incoming();
    init_merge_base();
    init_stored_snapshot();
  }
});

// src/change/git/working-tree.ts
var working_tree_exports = {};
__export(working_tree_exports, {
  WorkingTree: () => WorkingTree
});
function unlessItFails(lookUp) {
  try {
    return lookUp();
  } catch {
    return void 0;
  }
}
var import_node_fs7, import_node_path10, WorkingTree;
var init_working_tree = __esm({
  "src/change/git/working-tree.ts"() {
    import_node_fs7 = __interop(require("node:fs"));
    import_node_path10 = require("node:path");
    init_directory_snapshot();
    init_snapshot();
    init_git_directory();
    init_run();
    init_stored_snapshot();
    WorkingTree = class _WorkingTree extends DirectorySnapshot {
      constructor(blobs, knownStats) {
        super(blobs.root, knownStats);
        this.blobs = blobs;
        const gitDirectory = gitDirectoryOf(blobs.root);
        this.#indexFile = gitDirectory && (0, import_node_path10.join)(gitDirectory, "index");
        this.isSparse = gitDirectory !== void 0 && import_node_fs7.default.existsSync((0, import_node_path10.join)(gitDirectory, "info/sparse-checkout"));
      }
      blobs;
      isSparse;
      #indexFile;
      #offDisk;
      async stat(paths) {
        return this.#withOffDisk(
          await super.stat(paths),
          paths,
          (index, missing) => index.stat(missing)
        );
      }
      async read(paths, maxBytes) {
        return this.#withOffDisk(
          await super.read(paths, maxBytes),
          paths,
          (index, missing) => index.read(missing, maxBytes)
        );
      }
      async list(directory) {
        if (directory === "") return this.#listEverything();
        const onDisk = await super.list(directory);
        if (!this.isSparse) return onDisk;
        const { paths } = await this.#leftOffDisk();
        const within = [...paths].filter((path) => isWithin(path, directory));
        return [...(await this.stat([...onDisk.map(({ path }) => path), ...within])).values()];
      }
      namesIn(directory) {
        return this.isSparse ? void 0 : super.namesIn(directory);
      }
      /**
       * Goes by what git does: a file's size, inode and times. A second write within one tick of the disk's
       * clock would not show in them, so only files last written before the index was are trusted.
       */
      async versions(paths) {
        const versions = /* @__PURE__ */ new Map();
        const indexFile = this.#indexFile;
        const index = indexFile && unlessItFails(() => import_node_fs7.default.statSync(indexFile));
        if (!index) return versions;
        for (const path of paths) {
          const stats = unlessItFails(() => this.statsOf(path));
          if (!stats?.isFile() || stats.dev !== index.dev) continue;
          const { ino, size, mtimeMs, ctimeMs } = stats;
          if (Math.max(mtimeMs, ctimeMs) < index.mtimeMs)
            versions.set(path, `${ino} ${size} ${mtimeMs} ${ctimeMs}`);
        }
        return versions;
      }
      /** For one short piece of work that writes nothing. */
      withStatsKept() {
        return new _WorkingTree(this.blobs, /* @__PURE__ */ new Map());
      }
      async untracked() {
        const output = await runGit(this.root, ["ls-files", "-z", "--exclude-standard", "--others"]);
        return [...(await this.#entriesOf(records(output))).values()];
      }
      async #withOffDisk(found, paths, ask2) {
        if (!this.isSparse) return found;
        const offDisk = await this.#leftOffDisk();
        const missing = paths.filter((path) => !found.has(path) && offDisk.paths.has(path));
        return missing.length === 0 ? found : new Map([...found, ...await ask2(offDisk.index, missing)]);
      }
      #leftOffDisk() {
        return this.#offDisk ??= runGit(this.root, ["ls-files", "-z", "-t"]).then((output) => {
          const skipped = records(output).filter((record) => record.startsWith("S "));
          const paths = new Set(skipped.map((record) => record.slice(2)));
          return { paths, index: new StoredSnapshot(this.blobs) };
        });
      }
      /** git looks at a large tree several times as fast as Node, so we look only at what it finds changed or unusual. */
      async #listEverything() {
        const which = ["--cached", "--others", "--modified", "--deleted", "--exclude-standard"];
        const output = await runGit(this.root, ["ls-files", "-z", "-t", "--stage", ...which]);
        const modes = /* @__PURE__ */ new Map();
        for (const record of records(output)) {
          const path = record.slice(record.startsWith("?") ? 2 : record.indexOf("	") + 1);
          const isAsInIndex = record.startsWith("H 100") && !modes.has(path);
          modes.set(path, isAsInIndex ? modeFromGit(record.slice(2, 8)) : void 0);
        }
        const paths = [...modes.keys()];
        const others = await this.#entriesOf(paths.filter((path) => !modes.get(path)));
        return paths.flatMap((path) => {
          const mode = modes.get(path);
          return mode ? { path, mode } : others.get(path) ?? [];
        });
      }
      async #entriesOf(paths) {
        const entries = await this.stat(paths);
        for (const path of paths.filter((name) => name.includes("\uFFFD") && !entries.has(name))) {
          entries.set(path, { path, mode: "file" });
        }
        return entries;
      }
    };
  }
});

// src/change/git/repository.ts
function indexAfterPartialCommit(root) {
  const shown = process.env.GIT_INDEX_FILE ?? "";
  if (!/^next-index-\d+\.lock$/.test((0, import_node_path11.basename)(shown))) return void 0;
  const pending = (0, import_node_path11.resolve)(root, (0, import_node_path11.dirname)(shown), "index.lock");
  return import_node_fs8.default.existsSync(pending) ? pending : void 0;
}
var import_node_fs8, import_node_path11, diffFlags, GitRepository;
var init_repository = __esm({
  "src/change/git/repository.ts"() {
    import_node_fs8 = __interop(require("node:fs"));
    import_node_path11 = require("node:path");
    init_change();
    init_memory_snapshot();
    init_renames();
    init_snapshot();
    init_blob_reader();
    init_commit_patches();
    init_branch();
    init_git_directory();
    init_merge_base();
    init_run();
    init_stored_snapshot();
    init_upstreams();
    init_working_tree();
    diffFlags = [
      ...["--raw", "-z", "--no-abbrev", "--find-renames", "-l0"],
      ...["--no-ext-diff", "--no-relative", "--no-color", "--ignore-submodules=dirty"]
    ];
    GitRepository = class _GitRepository {
      constructor(root) {
        this.root = root;
        this.#blobs = new BlobReader(root);
        this.workingTree = new WorkingTree(this.#blobs);
      }
      root;
      workingTree;
      #blobs;
      /** The repository that holds a directory, if one does. */
      static async find(directory) {
        const plainRoot = enclosingCheckout(directory);
        if (plainRoot !== void 0) return new _GitRepository(plainRoot);
        try {
          const root = await runGit(directory, ["rev-parse", "--show-toplevel"]);
          return new _GitRepository((0, import_node_path11.resolve)(root.replace(/\n$/, "")));
        } catch (error) {
          if (error instanceof GitError && error.message.includes("not a git repository"))
            return void 0;
          throw error;
        }
      }
      async change({ base, head, staged = false, all = false }) {
        const headCommit = head === void 0 ? void 0 : await requireCommit(this.root, head);
        const stored = headCommit || staged ? new StoredSnapshot(this.#blobs, headCommit) : void 0;
        if (all) return wholeSnapshot(stored ?? this.workingTree);
        const compare = async () => {
          const target = base ?? (staged ? "HEAD" : await findDefaultBranch(this.root));
          const mergeBase = await findMergeBase(this.root, target, head ?? "HEAD");
          const isBranch = target !== "HEAD" && mergeBase !== void 0;
          const comparison = { target, mergeBase, isUncommitted: head === void 0 };
          return {
            ...await this.#compare(mergeBase, stored),
            baseName: target?.replace(/^refs\/(?:heads|remotes)\//, "") ?? "HEAD",
            commitPatches: mergeBase === void 0 || target === "HEAD" ? void 0 : () => commitPatches(this.root, mergeBase, headCommit ?? "HEAD"),
            readBranch: isBranch ? () => readBranch(this.root, mergeBase, head ?? "HEAD") : void 0,
            upstreams: (reviewedBranches) => localUpstreams(this.#blobs, comparison, reviewedBranches)
          };
        };
        if (stored) return compare();
        const [change, untracked] = await Promise.all([compare(), this.workingTree.untracked()]);
        const files = new Map(change.files.map((file) => [file.path, file]));
        for (const { path, mode } of untracked) {
          const basePath = files.get(path)?.basePath;
          files.set(path, {
            path,
            mode,
            basePath,
            status: basePath === void 0 ? "added" : "modified"
          });
        }
        if (!change.base || untracked.length === 0) return change;
        return { ...change, files: await pairRenames([...files.values()], change.base, change.head) };
      }
      /** One commit against another, both by id, with no merge base sought. A root commit has no `base`. */
      between(base, head) {
        return this.#compare(base, new StoredSnapshot(this.#blobs, head));
      }
      /** The index or the working tree against a commit, with no merge base sought. */
      since(commit, staged) {
        return this.#compare(commit, staged ? new StoredSnapshot(this.#blobs) : void 0);
      }
      /** Replaces the content of files in the index, and keeps their modes. */
      async stage(contents) {
        const entries = await new StoredSnapshot(this.#blobs).stat([...contents.keys()]);
        let updates = "";
        for (const [path, bytes] of contents) {
          const id = await runGit(this.root, ["hash-object", "-w", "--no-filters", "--stdin"], bytes);
          updates += `${entries.get(path)?.mode === "executable" ? "100755" : "100644"} ${id.trim()}	${path}\0`;
        }
        if (updates === "") return;
        const update = ["update-index", "-z", "--index-info"];
        await runGit(this.root, update, updates);
        const pending = indexAfterPartialCommit(this.root);
        if (pending) await runGit(this.root, update, updates, { GIT_INDEX_FILE: pending });
      }
      close() {
        this.#blobs.close();
      }
      async #compare(baseCommit, stored) {
        const head = stored ?? this.workingTree;
        if (baseCommit === void 0)
          return { ...await wholeSnapshot(head), base: new MemorySnapshot() };
        const base = new StoredSnapshot(this.#blobs, baseCommit);
        const sides = stored && !stored.commit ? ["--cached", baseCommit] : [baseCommit, stored?.commit ?? []].flat();
        const fields = records(
          await runGit(this.root, ["diff", ...diffFlags, ...sides, "--"])
        ).reverse();
        const files = [];
        while (fields.length > 0) {
          const [baseMode = "", headMode = "", baseId, headId, letters = ""] = (fields.pop() ?? "").slice(1).split(" ");
          const basePath = fields.pop() ?? "";
          const path = letters.startsWith("R") ? fields.pop() ?? "" : basePath;
          const mode = modeFromGit(letters === "D" ? baseMode : headMode);
          if (letters === "U")
            throw new GitError(`${path} has a merge conflict. Resolve it and stage the file first.`);
          if (letters !== "A")
            base.remember({ path: basePath, mode: modeFromGit(baseMode), id: baseId });
          if (letters !== "D") stored?.remember({ path, mode, id: headId });
          if (letters === "A") files.push({ path, mode, status: "added" });
          else if (letters === "D") files.push({ path, basePath, mode, status: "deleted" });
          else files.push({ path, basePath, mode, status: path === basePath ? "modified" : "renamed" });
        }
        return { base, head, files };
      }
    };
  }
});

// src/review/model/access.ts
var access_exports = {};
__export(access_exports, {
  modelAccessFrom: () => modelAccessFrom
});
function modelAccessFrom(environment) {
  const {
    HUNKWISE_AI_API_KEY: apiKey,
    HUNKWISE_AI_BASE_URL: baseUrl,
    HUNKWISE_AI_MODEL: model
  } = environment;
  return apiKey || baseUrl ? { apiKey, baseUrl, model } : void 0;
}
var init_access = __esm({
  "src/review/model/access.ts"() {
  }
});

// src/review/options.ts
var allowEverything;
var init_options = __esm({
  "src/review/options.ts"() {
    allowEverything = { code: true, commands: true };
  }
});

// src/review/local-project.ts
var local_project_exports = {};
__export(local_project_exports, {
  openProject: () => openProject,
  toPosix: () => toPosix,
  withProject: () => withProject
});
function toPosix(path) {
  return path.split(import_node_path12.sep).join("/");
}
async function nearestWithSettings(from, repository) {
  const settings = (0, import_node_path12.join)(from, ".hunkwise");
  if (import_node_fs9.default.existsSync(settings)) return from;
  if (repository?.workingTree.isSparse) {
    const offDisk = await repository.workingTree.list(toPosix((0, import_node_path12.relative)(repository.root, settings)));
    if (offDisk.length > 0) return from;
  }
  const isTop = from === repository?.root || (0, import_node_path12.dirname)(from) === from;
  return isTop ? void 0 : nearestWithSettings((0, import_node_path12.dirname)(from), repository);
}
function nearestAstGrepProject(from) {
  if (["sgconfig.yml", "sgconfig.yaml"].some((name) => import_node_fs9.default.existsSync((0, import_node_path12.join)(from, name))))
    return from;
  return (0, import_node_path12.dirname)(from) === from ? void 0 : nearestAstGrepProject((0, import_node_path12.dirname)(from));
}
async function findRepository(cwd) {
  try {
    return await GitRepository.find(cwd);
  } catch (error) {
    if (error instanceof UserError && !(error instanceof GitError)) return void 0;
    throw error;
  }
}
async function openProject(from = process.cwd()) {
  const cwd = import_node_fs9.default.realpathSync.native(from);
  const repository = await findRepository(cwd);
  const home = await nearestWithSettings(cwd, repository);
  const directory = repository?.root ?? home ?? nearestAstGrepProject(cwd) ?? cwd;
  const files = repository?.workingTree ?? new DirectorySnapshot(directory);
  const options = {
    rules: { trusted: files },
    allow: allowEverything,
    root: toPosix((0, import_node_path12.relative)(directory, home ?? directory)),
    workspace: directory,
    model: modelAccessFrom(process.env),
    openPack: async (location) => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/rules/packs/git-packs.ts"]()))).openPackWithGit(location)
  };
  return { directory, repository, files, options };
}
async function withProject(use, from) {
  const project = await openProject(from);
  try {
    return await use(project);
  } finally {
    project.repository?.close();
  }
}
var import_node_fs9, import_node_path12;
var init_local_project = __esm({
  "src/review/local-project.ts"() {
    import_node_fs9 = __interop(require("node:fs"));
    import_node_path12 = require("node:path");
    init_directory_snapshot();
    init_run();
    init_repository();
    init_user_error();
    init_access();
    init_options();
  }
});

// src/cli/path-arguments.ts
function located(argument) {
  const absolute = (0, import_node_path13.resolve)(argument);
  return import_node_fs10.default.existsSync((0, import_node_path13.dirname)(absolute)) ? (0, import_node_path13.join)(import_node_fs10.default.realpathSync.native((0, import_node_path13.dirname)(absolute)), (0, import_node_path13.basename)(absolute)) : absolute;
}
async function pathTests(written, root, knownPaths) {
  const tests = [];
  let known;
  for (const argument of written) {
    const inner = toPosix((0, import_node_path13.relative)(root, located(argument)));
    if (/^\.\.(\/|$)/.test(inner) || (0, import_node_path13.isAbsolute)(inner))
      throw new UserError(`${argument} is outside ${root}. Run the command from its own project.`);
    const isLiteral = (path) => path === inner || isWithin(path, inner);
    const exists = import_node_fs10.default.lstatSync((0, import_node_path13.join)(root, inner), { throwIfNoEntry: false }) !== void 0;
    const test = exists ? isLiteral : (path) => isLiteral(path) || matchesGlobs([`./${inner}`], path);
    if (!exists && !(known ??= await knownPaths()).some(test))
      throw new UserError(`No file matches "${argument}". Check the path or the glob.`);
    tests.push(test);
  }
  return tests;
}
async function pathFilter(written, root, knownPaths) {
  const tests = await pathTests(written, root, knownPaths);
  return (path) => tests.some((test) => test(path));
}
var import_node_fs10, import_node_path13;
var init_path_arguments = __esm({
  "src/cli/path-arguments.ts"() {
    import_node_fs10 = __interop(require("node:fs"));
    import_node_path13 = require("node:path");
    init_snapshot();
    init_user_error();
    init_globs();
    init_local_project();
  }
});

// src/cli/progress.ts
var progress_exports = {};
__export(progress_exports, {
  Progress: () => Progress
});
var quietMilliseconds, redrawMilliseconds, Progress;
var init_progress = __esm({
  "src/cli/progress.ts"() {
    quietMilliseconds = 1e3;
    redrawMilliseconds = 100;
    Progress = class {
      constructor(unit) {
        this.unit = unit;
      }
      unit;
      #nextDraw = performance.now() + quietMilliseconds;
      #isShown = false;
      update = (done, total) => {
        if (performance.now() < this.#nextDraw || !process.stderr.isTTY) return;
        this.#nextDraw = performance.now() + redrawMilliseconds;
        this.#isShown = true;
        process.stderr.write(`\r${done} of ${total} ${this.unit}`);
      };
      clear() {
        if (this.#isShown) process.stderr.write("\r\x1B[K");
        this.#isShown = false;
      }
    };
  }
});

// src/cli/check.ts
var check_exports = {};
__export(check_exports, {
  check: () => check
});
async function changeOf({ repository, files, directory }, revisions) {
  if (revisions.all && !revisions.staged && revisions.head === void 0)
    return wholeSnapshot(files);
  if (repository) return repository.change(revisions);
  throw new UserError(
    `${directory} is not in a git repository, or git is not installed. Use --all to check every file.`
  );
}
async function sayUnchanged(paths, { files, baseName }, root, knownPaths) {
  const tests = await pathTests(paths, root, knownPaths);
  const [first, ...others] = paths.filter((_, at) => !files.some(({ path }) => tests[at]?.(path)));
  if (first === void 0) return;
  const more = others.length > 0 ? ` or ${plural(others.length, "other path")}` : "";
  say(
    `note: Nothing in ${first}${more} differs from ${baseName}. To check unchanged files, add --all.`
  );
}
function sayTiming({ timing }, setUp) {
  const table = (title, rows) => {
    say(title);
    for (const [name, time] of rows) say(`${time.toFixed(1).padStart(10)} ms  ${name}`);
  };
  table("Phases", [
    ["start, read the change and the rules", setUp],
    ...Object.entries(timing.phases)
  ]);
  table(
    "Rules (a cached result costs nothing)",
    Object.entries(timing.rules).sort((a, b) => b[1] - a[1])
  );
}
async function checkPushed(paths, flags, runner) {
  const { pushedCommits } = await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/pushed-commits.ts"]()));
  const commits = await withProject(({ directory }) => pushedCommits(directory));
  let exitCode = exitCodes.passed;
  for (const head of commits)
    exitCode = Math.max(exitCode, await check(paths, { ...flags, head, pushed: false }, runner));
  return exitCode;
}
async function reviewProject(project, paths, flags, runner, lastRun) {
  const changing = changeOf(project, flags);
  changing.catch(() => void 0);
  const { withReviewer } = await Promise.resolve().then(() => __interop(require("../lib/pipeline.js")["src/review/reviewer.ts"]()));
  const formatter = await loadFormatter(flags.format, process.cwd());
  const options = {
    ...project.options,
    ...optionsFromFlags(flags),
    cache: flags.cache,
    timing: flags.timing,
    reports: flags.report && (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/reports.ts"]()))).reportsFor(flags.report, project, flags),
    toolFixes: wantsFixes(flags),
    runner
  };
  return withReviewer(options, async (reviewer) => {
    const change = await changing;
    const knownPaths = async () => [...change.files, ...await change.head.list("")].map(({ path }) => path);
    const include = paths.length > 0 ? await pathFilter(paths, project.directory, knownPaths) : void 0;
    const setUp = performance.now();
    const progress = new Progress("files");
    const report = await reviewer.review(change, { include, onProgress: progress.update }).finally(() => progress.clear());
    const context = {
      root: project.directory,
      cwd: process.cwd(),
      verbose: flags.verbose ?? false
    };
    const staged = flags.staged ?? false;
    const writes = writesFixes(flags);
    const fixes = wantsFixes(flags) ? await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/fix/plan.ts"]()))).planLocalFixes(
      (selection) => reviewer.fix(change, report, selection, { include }),
      flags.head === void 0 ? project.repository : void 0,
      staged
    ) : void 0;
    const judged = fixes && writes ? await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/fix/write.ts"]()))).writeFixes(fixes, project, staged) : report;
    if (fixes && flags.dryRun && flags.format === "default") {
      (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/fix/write.ts"]()))).printPatch(fixes, flags.output);
    } else {
      const shown = writes && judged === fixes?.after || flags.format === "plan" ? fixes : void 0;
      const shownContext = { ...context, fixes: shown };
      const printout = await printReport(judged, formatter, shownContext, flags.output);
      if (reviewer.isSelfContained && report.failures.length === 0) lastRun?.keep(printout);
    }
    if (change.baseName && change.files.length === 0) {
      say(
        `note: Nothing differs from ${change.baseName}, so nothing was reviewed. Name another base with --base REF, or use --all.`
      );
    } else if (change.baseName) {
      await sayUnchanged(paths, change, project.directory, knownPaths);
    }
    if (flags.timing) sayTiming(report, setUp);
    return exitCodes[judged.outcome];
  });
}
function check(paths, flags, runner) {
  if (flags.pushed) return checkPushed(paths, flags, runner);
  if (writesFixes(flags) && flags.head !== void 0) {
    throw new UserError(
      "--fix cannot change the commit that --head names. Check it out, or add --dry-run for a patch."
    );
  }
  return withProject(async (project) => {
    const lastRun = LastRun.of(project, paths, flags);
    const printout = await lastRun?.recall();
    if (!printout) return reviewProject(lastRun?.project ?? project, paths, flags, runner, lastRun);
    print(printout, flags.output);
    return exitCodes[printout.outcome];
  });
}
var init_check = __esm({
  "src/cli/check.ts"() {
    init_change();
    init_user_error();
    init_report();
    init_load_formatter();
    init_plural();
    init_check_flags();
    init_last_run();
    init_output();
    init_path_arguments();
    init_progress();
    init_local_project();
    init_review_flags();
  }
});

// src/cli/commands/check.ts
function addCheckCommand(program) {
  const command = program.command("check").description("review the working tree against its merge base with the default branch").argument("[paths...]", "report only on these files, directories or globs").option("--base <ref>", "compare with the merge base of this commit").option("--head <ref>", "review this commit in place of the working tree").addOption(new import_commander3.Option("--staged", "review what is staged, against HEAD").conflicts("head")).addOption(
    new import_commander3.Option(
      "--pushed",
      "in a pre-push hook: review the commits that are being pushed"
    ).conflicts(["head", "staged", "fix", "output"])
  ).addOption(
    new import_commander3.Option("--all", "review every file, with no comparison; works outside git").conflicts(
      "base"
    )
  );
  addReviewFlags(command).option("--report <file>", "take findings from another tool's report (repeatable)", repeated).option("--fix", "apply the safe fixes").option("--dry-run", "print the fixes as a diff, and write nothing").option("--no-cache", "neither read nor write cached results").option("--timing", "show the cost of each phase and rule").action(async (paths, flags) => {
    const { CommandRunner: CommandRunner2 } = await Promise.resolve().then(() => (init_command_runner(), command_runner_exports));
    const runner = new CommandRunner2(process.cwd());
    if (!flags.all || !flags.cache) runner.warmUp(false);
    try {
      process.exitCode = await (await Promise.resolve().then(() => (init_check(), check_exports))).check(paths, flags, runner);
    } finally {
      await runner.close();
    }
  });
}
var import_commander3;
var init_check2 = __esm({
  "src/cli/commands/check.ts"() {
    import_commander3 = require("../vendor/commander.js");
    init_review_flags();
  }
});

// src/cli/commands/hook.ts
function addHookCommand(program) {
  program.command("hook").description("check the uncommitted change from a coding agent's stop hook").option("--base <ref>", "also check what was committed since this", "HEAD").option("--profile <name>", "strict, moderate, lenient, none, or one of your own").option("--fail-on <level>", "error, warning, info or never", oneOf(failOnLevels)).exitOverride(() => void 0).action(async (flags) => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/hook/hook.ts"]()))).hook(flags);
  });
}
var init_hook = __esm({
  "src/cli/commands/hook.ts"() {
    init_severity();
    init_review_flags();
  }
});

// src/cli/commands/lsp.ts
function addLspCommand(program) {
  program.command("lsp").description("run a language server on standard input and output").addOption(new import_commander4.Option("--stdio").hideHelp()).addOption(new import_commander4.Option("--clientProcessId <id>").hideHelp()).action(async () => (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/lsp/server.ts"]()))).serve());
}
var import_commander4;
var init_lsp = __esm({
  "src/cli/commands/lsp.ts"() {
    import_commander4 = require("../vendor/commander.js");
  }
});

// src/cli/commands/refresh.ts
function addRefreshCommand(program) {
  program.command("refresh").description("compile the conventions in CLAUDE.md, AGENTS.md and the like into rules").option("--interactive", "ask before writing each rule; a command check needs this").option("--force", "compile everything again, even what is unchanged or was left out").option("--trace", "write the model's requests and replies to .hunkwise/refresh-trace.json").action(async (flags) => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/refresh.ts"]()))).refresh(flags);
  });
}
var init_refresh = __esm({
  "src/cli/commands/refresh.ts"() {
  }
});

// src/cli/commands/review.ts
function addReviewCommand(program) {
  const command = program.command("review").description("review a pull request on GitHub, with the token in GITHUB_TOKEN").argument("<pull>", "OWNER/REPO#N, or the pull request's URL").option("--post", "also post the comments and the status").option("--allow-code", "run the rule code of the repository's default branch on this machine");
  addReviewFlags(command).action(async (pull, flags) => {
    process.exitCode = await (await Promise.resolve().then(() => __interop(require("../lib/cli.js")["src/cli/review.ts"]()))).review(pull, flags);
  });
}
var init_review = __esm({
  "src/cli/commands/review.ts"() {
    init_review_flags();
  }
});

// src/cli/program.ts
function createProgram() {
  const program = new import_commander5.Command("hunkwise").description("Reviews a change with your own rules, and reports only what it introduced.").version(buildInfo().version).exitOverride();
  for (const add of [
    addCheckCommand,
    addReviewCommand,
    addAuthoringCommands,
    addBacktestCommand,
    addRefreshCommand,
    addHookCommand,
    addLspCommand
  ]) {
    add(program);
  }
  return program;
}
var import_commander5;
var init_program = __esm({
  "src/cli/program.ts"() {
    import_commander5 = require("../vendor/commander.js");
    init_bundle();
    init_authoring();
    init_backtest();
    init_check2();
    init_hook();
    init_lsp();
    init_refresh();
    init_review();
  }
});

// src/bin.ts
var bin_exports = {};
__export(bin_exports, {
  main: () => main
});
function reportFault(error) {
  if (error instanceof import_commander6.CommanderError && error.exitCode === 0) return void (process.exitCode = 0);
  process.exitCode = exitCodes.incomplete;
  if (error instanceof import_commander6.CommanderError) return;
  const detail = error instanceof Error && !(error instanceof UserError) ? error.stack : void 0;
  process.stderr.write(`error: ${detail ?? messageOf(error)}
`);
}
async function main() {
  process.stdout.on(
    "error",
    (error) => error.code === "EPIPE" || reportFault(error)
  );
  process.on("uncaughtException", (error) => {
    reportFault(error);
    process.exit();
  });
  const program = createProgram();
  program.command("serve").description("run the GitHub App").action(async () => (await Promise.resolve().then(() => __interop(require("../lib/app.js")["src/app/commands.ts"]()))).serve(process.env));
  program.command("worker").description("run a worker for the GitHub App's Redis queue").action(async () => (await Promise.resolve().then(() => __interop(require("../lib/app.js")["src/app/commands.ts"]()))).work(process.env));
  await program.parseAsync().catch(reportFault);
}
var import_commander6;
var init_bin = __esm({
  "src/bin.ts"() {
    import_commander6 = require("../vendor/commander.js");
    init_user_error();
    init_program();
    init_report();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/bin.ts", () => (init_bin(), __toCommonJS(bin_exports)));
offer("src/change/change.ts", () => (init_change(), __toCommonJS(change_exports)));
offer("src/change/directory-snapshot.ts", () => (init_directory_snapshot(), __toCommonJS(directory_snapshot_exports)));
offer("src/change/git/blob-reader.ts", () => (init_blob_reader(), __toCommonJS(blob_reader_exports)));
offer("src/change/git/incoming.ts", () => (init_incoming(), __toCommonJS(incoming_exports)));
offer("src/change/git/merge-base.ts", () => (init_merge_base(), __toCommonJS(merge_base_exports)));
offer("src/change/git/run.ts", () => (init_run(), __toCommonJS(run_exports)));
offer("src/change/git/stored-snapshot.ts", () => (init_stored_snapshot(), __toCommonJS(stored_snapshot_exports)));
offer("src/change/git/working-tree.ts", () => (init_working_tree(), __toCommonJS(working_tree_exports)));
offer("src/change/line-index.ts", () => (init_line_index(), __toCommonJS(line_index_exports)));
offer("src/change/memory-snapshot.ts", () => (init_memory_snapshot(), __toCommonJS(memory_snapshot_exports)));
offer("src/change/patch-series.ts", () => (init_patch_series(), __toCommonJS(patch_series_exports)));
offer("src/change/renames.ts", () => (init_renames(), __toCommonJS(renames_exports)));
offer("src/change/snapshot.ts", () => (init_snapshot(), __toCommonJS(snapshot_exports)));
offer("src/change/text.ts", () => (init_text(), __toCommonJS(text_exports)));
offer("src/change/user-error.ts", () => (init_user_error(), __toCommonJS(user_error_exports)));
offer("src/cli/output.ts", () => (init_output(), __toCommonJS(output_exports)));
offer("src/cli/progress.ts", () => (init_progress(), __toCommonJS(progress_exports)));
offer("src/cli/review-flags.ts", () => (init_review_flags(), __toCommonJS(review_flags_exports)));
offer("src/engine/report.ts", () => (init_report(), __toCommonJS(report_exports)));
offer("src/engine/rule-spec.ts", () => (init_rule_spec(), __toCommonJS(rule_spec_exports)));
offer("src/engine/severity.ts", () => (init_severity(), __toCommonJS(severity_exports)));
offer("src/report/formats.ts", () => (init_formats(), __toCommonJS(formats_exports)));
offer("src/report/load-formatter.ts", () => (init_load_formatter(), __toCommonJS(load_formatter_exports)));
offer("src/report/plain-text.ts", () => (init_plain_text(), __toCommonJS(plain_text_exports)));
offer("src/report/wording.ts", () => (init_wording(), __toCommonJS(wording_exports)));
offer("src/report/workflow-command.ts", () => (init_workflow_command(), __toCommonJS(workflow_command_exports)));
offer("src/review/local-project.ts", () => (init_local_project(), __toCommonJS(local_project_exports)));
offer("src/review/model/access.ts", () => (init_access(), __toCommonJS(access_exports)));
offer("src/review/run/read-log.ts", () => (init_read_log(), __toCommonJS(read_log_exports)));
offer("src/review/run/worker/command-runner.ts", () => (init_command_runner(), __toCommonJS(command_runner_exports)));
offer("src/review/run/worker/pool.ts", () => (init_pool(), __toCommonJS(pool_exports)));
offer("src/review/run/worker/protocol.ts", () => (init_protocol(), __toCommonJS(protocol_exports)));
offer("src/runtime/bundle.ts", () => (init_bundle(), __toCommonJS(bundle_exports)));
offer("src/runtime/cache-files.ts", () => (init_cache_files(), __toCommonJS(cache_files_exports)));
offer("src/runtime/collections.ts", () => (init_collections(), __toCommonJS(collections_exports)));
offer("src/runtime/digest.ts", () => (init_digest(), __toCommonJS(digest_exports)));
offer("src/runtime/environment.ts", () => (init_environment(), __toCommonJS(environment_exports)));
offer("src/text/did-you-mean.ts", () => (init_did_you_mean(), __toCommonJS(did_you_mean_exports)));
offer("src/text/globs.ts", () => (init_globs(), __toCommonJS(globs_exports)));
offer("src/text/plural.ts", () => (init_plural(), __toCommonJS(plural_exports)));
