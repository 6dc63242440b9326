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

// src/library/review.ts
async function review(project, change, options) {
  const { withReviewer } = await Promise.resolve().then(() => __interop(require("../lib/pipeline.js")["src/review/reviewer.ts"]()));
  const { profile, scope, failOn, only, fix } = options;
  return withReviewer({ ...project.options, profile, scope, failOn, only }, async (reviewer) => {
    const report = await reviewer.review(change);
    const { files = [] } = fix ? await reviewer.fix(change, report) : {};
    return { ...report, fixed: new Map(files.map(({ path, afterText }) => [path, afterText])) };
  });
}
async function reviewChange(options = {}) {
  const { withProject } = await Promise.resolve().then(() => __interop(require("../lib/start.js")["src/review/local-project.ts"]()));
  return withProject(async (project) => {
    const { repository, directory, files } = project;
    if (!repository && !options.all)
      throw new import_user_error.UserError(
        `${directory} is not in a git repository. Pass "all: true" to review every file.`
      );
    return review(project, await (repository?.change(options) ?? (0, import_change.wholeSnapshot)(files)), options);
  }, options.cwd);
}
async function checkText(text, options) {
  const { before, ruleFiles, cwd } = options;
  const { withProject, toPosix } = await Promise.resolve().then(() => __interop(require("../lib/start.js")["src/review/local-project.ts"]()));
  const { MemorySnapshot } = await Promise.resolve().then(() => __interop(require("../lib/start.js")["src/change/memory-snapshot.ts"]()));
  return withProject(async (project) => {
    const { directory, files } = project;
    const root = ruleFiles ? "" : project.options.root ?? "";
    const path = toPosix(
      (0, import_node_path.isAbsolute)(options.path) ? (0, import_node_path.relative)(directory, options.path) : (0, import_node_path.join)(root, options.path)
    );
    if (path.startsWith("../"))
      throw new import_user_error.UserError(`${options.path} is outside ${directory}. Give a path inside it.`);
    const change = {
      head: new MemorySnapshot([[path, text]], files),
      base: before === void 0 ? void 0 : new MemorySnapshot([[path, before]], files),
      files: [
        before === void 0 ? { path, mode: "file", status: "added" } : { path, basePath: path, mode: "file", status: "modified" }
      ]
    };
    const rules = ruleFiles ? { trusted: new MemorySnapshot(Object.entries(ruleFiles)) } : project.options.rules;
    const allow = { code: true, commands: "a command reads the disk, and not a text" };
    const limited = { ...project.options, root, rules, allow, model: void 0 };
    const { findings, outcome, failures, problems, notRun, skipped, fixed } = await review(
      { ...project, options: limited },
      change,
      options
    );
    return {
      findings,
      outcome,
      failures,
      problems,
      notRun,
      skipped,
      output: fixed.get(path) ?? text
    };
  }, cwd);
}
var import_node_path, import_change, import_user_error;
var init_review = __esm({
  "src/library/review.ts"() {
    import_node_path = require("node:path");
    import_change = require("../lib/start.js")["src/change/change.ts"]();
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
  }
});

// src/library/test-case.ts
var test_case_exports = {};
__export(test_case_exports, {
  runCase: () => runCase
});
function isForCompiler(module2, config) {
  const chosen = module2.meta?.ast ?? config.ast;
  if (chosen) return chosen === "typescript";
  const code = String(module2.create);
  const usesCompiler = /SyntaxKind|\b(?:ts|_?typescript\w*)(?:\.default)?\.is[A-Z]|\bSourceFile\b|context\.sourceFile|node\.getText\(/;
  return (0, import_api.isDefinedRule)(module2) || usesCompiler.test(code) && !(0, import_rule_traits.readsTypes)(module2, code);
}
async function compile({ id, rule, config }, options, host) {
  const module2 = (0, import_rule_info.asRuleModule)(rule);
  (0, import_strict.default)(module2, `"${id}" is not a rule: it has no "create" function.`);
  if (isForCompiler(module2, config)) {
    const { compileSyntaxRule } = await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/syntax/compile.ts"]()));
    return {
      kind: "syntax-code",
      compiled: await compileSyntaxRule({ id, module: module2, options, needsJsDoc: true }, host)
    };
  }
  const { compileOwnRule } = await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/eslint/compile.ts"]()));
  const { languageOptions, parserOptions = {}, settings = {} } = config;
  const setUp = [
    {
      plugins: {},
      configs: [{ settings, languageOptions: { parserOptions, ...languageOptions } }]
    }
  ];
  const needsTypes = (0, import_rule_traits.readsTypes)(module2, String(module2.create));
  return {
    kind: "eslint",
    compiled: compileOwnRule({ id, module: module2, options, needsTypes }, setUp, host)
  };
}
async function hitsIn(subject, path, { code, options = [] }) {
  const host = { workspace: process.cwd() };
  const { kind, compiled } = await compile(subject, options, host);
  const spec = {
    id: subject.id,
    origin: { dialect: kind },
    check: { kind },
    severity: "error"
  };
  const rule = { spec, kind: await (0, import_kinds.loadKind)(kind), compiled, enter: () => void 0 };
  const file = new import_source_file.SourceFile({ path, text: code, size: Buffer.byteLength(code), side: "head" });
  const { hits, errors, suppressions } = await (0, import_analysis.analyse)(file, [rule], host, () => void 0);
  if (errors[0]) import_strict.default.fail(`The rule failed: ${errors[0].message}`);
  if (file.syntaxFault)
    import_strict.default.fail(`The code has a syntax error as ${path}: ${file.syntaxFault.message}`);
  return hits.filter((hit) => !(0, import_suppressions.isSuppressed)(hit, spec, "allow", suppressions));
}
function assertMatches(expected, actual, what) {
  for (const [key, value] of Object.entries(expected)) {
    (0, import_strict.default)(
      key in actual,
      `${what}: "${key}" cannot be compared. Use: ${Object.keys(actual).join(", ")}.`
    );
    const found = actual[key];
    const isPattern = typeof value?.test === "function";
    const matches = isPattern ? value.test(String(found)) : value === found;
    (0, import_strict.default)(
      matches,
      `${what}: "${key}" is ${JSON.stringify(found)}, not ${isPattern ? value : JSON.stringify(value)}.`
    );
  }
}
function assertError(code, hit, { suggestions: wanted, ...expected }, what) {
  const { message, messageId, line, column, endLine, endColumn, suggestions = [] } = hit;
  assertMatches(expected, { message, messageId, line, column, endLine, endColumn }, what);
  if (wanted === void 0) return;
  const count = typeof wanted === "number" ? wanted : wanted.length;
  import_strict.default.equal(
    suggestions.length,
    count,
    `${what} has ${suggestions.length} suggestions, not ${count}.`
  );
  for (const [index, { description: desc, messageId: messageId2, fix }] of suggestions.entries()) {
    const each = typeof wanted === "number" ? {} : wanted[index] ?? {};
    assertMatches(
      each,
      { desc, messageId: messageId2, output: (0, import_fix.applyEdits)(code, fix) },
      `${what}, suggestion ${index + 1}`
    );
  }
}
async function assertOutput(path, { code, output }, hits) {
  const { text } = (0, import_fix.applyFixes)(
    code,
    hits.flatMap(({ fix }) => fix ? [fix] : []),
    () => void 0
  );
  if (output !== void 0) import_strict.default.equal(text, output ?? code);
  const [fault] = text === code ? [] : (await (0, import_syntax_check.loadSyntaxCheck)(path))?.(text).unparsed ?? [];
  (0, import_strict.default)(fault === void 0, `The fixed code has a syntax error (${fault}):
${text}`);
}
async function runCase(subject, expectation, testCase) {
  const { code, count, errors = count } = testCase;
  const hasJsx = /<\/[\w.]*>|\/>/.test(code);
  const path = testCase.filename ?? subject.config.filename ?? (hasJsx ? "example.tsx" : "example.ts");
  const hits = await hitsIn(subject, path, testCase);
  const found = hits.map(({ line, column, message }) => `
  ${line}:${column} ${message}`).join("");
  const wanted = expectation === "valid" ? 0 : typeof errors === "object" ? errors.length : errors;
  (0, import_strict.default)(
    expectation === "valid" || wanted !== 0,
    "An invalid case must expect at least one finding."
  );
  (0, import_strict.default)(
    wanted === void 0 ? hits.length > 0 : hits.length === wanted,
    `Findings: expected ${wanted ?? "at least 1"}, got ${hits.length}.${found}`
  );
  for (const [index, hit] of hits.entries()) {
    const written = typeof errors === "object" && errors[index] || {};
    const isMessage = typeof written === "string" || "test" in written;
    assertError(
      code,
      hit,
      isMessage ? { message: written } : written,
      `Finding ${index + 1}`
    );
  }
  await assertOutput(path, testCase, hits);
}
var import_strict, import_analysis, import_fix, import_source_file, import_suppressions, import_rule_info, import_rule_traits, import_api, import_kinds, import_syntax_check;
var init_test_case = __esm({
  "src/library/test-case.ts"() {
    import_strict = __interop(require("node:assert/strict"));
    import_analysis = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_fix = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_suppressions = require("../lib/analysis.js")["src/engine/suppressions.ts"]();
    import_rule_info = require("../lib/rules.js")["src/rules/code/rule-info.ts"]();
    import_rule_traits = require("../lib/rules.js")["src/rules/code/rule-traits.ts"]();
    import_api = require("../lib/rules.js")["src/rules/code/syntax/api.ts"]();
    import_kinds = require("../lib/analysis.js")["src/rules/kinds.ts"]();
    import_syntax_check = require("../lib/rules.js")["src/rules/syntax-check.ts"]();
  }
});

// src/library/rule-tester.ts
var RuleTester;
var init_rule_tester = __esm({
  "src/library/rule-tester.ts"() {
    RuleTester = class _RuleTester {
      constructor(config = {}) {
        this.config = config;
      }
      config;
      /** The test framework's global functions are used unless these are set. */
      static describe;
      static it;
      /**
       * Declares a test for each case, by default the rule's own `examples`. With no test framework it
       * runs them, and the promise rejects at the first that fails.
       */
      run(id, rule, cases = "examples" in rule ? rule.examples : void 0) {
        const tests = ["valid", "invalid"].flatMap(
          (expectation) => (cases?.[expectation] ?? []).map((written) => {
            const testCase = typeof written === "string" ? { code: written } : written;
            const body = async () => (await Promise.resolve().then(() => (init_test_case(), test_case_exports))).runCase(
              { id, rule, config: this.config },
              expectation,
              testCase
            );
            return {
              title: `${expectation}: ${testCase.name ?? testCase.code}`,
              only: testCase.only,
              body
            };
          })
        );
        if (tests.length === 0)
          throw new Error(`There are no cases for "${id}". Give "valid" and "invalid" lists.`);
        const framework = globalThis;
        const describe = _RuleTester.describe ?? framework.describe;
        const it = _RuleTester.it ?? framework.it;
        if (!describe || !it)
          return tests.reduce((earlier, { body }) => earlier.then(body), Promise.resolve());
        describe(id, () => {
          for (const { title, only, body } of tests) (only && it.only || it)(title, body);
        });
        return Promise.resolve();
      }
    };
  }
});

// src/index.ts
var src_exports = {};
__export(src_exports, {
  RuleTester: () => RuleTester,
  checkText: () => checkText,
  defineRule: () => import_api2.defineRule,
  probotApp: () => import_app.probotApp,
  reviewChange: () => reviewChange
});
var import_app, import_api2;
var init_src = __esm({
  "src/index.ts"() {
    import_app = require("../lib/app.js")["src/app/index.ts"]();
    init_review();
    init_rule_tester();
    import_api2 = require("../lib/rules.js")["src/rules/code/syntax/api.ts"]();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/index.ts", () => (init_src(), __toCommonJS(src_exports)));
