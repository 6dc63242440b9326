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
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/engine/suppression-advice.ts
var suppression_advice_exports = {};
__export(suppression_advice_exports, {
  suppressionAdvice: () => suppressionAdvice
});
function written(form, directive, reason) {
  const separator = form === import_comment_syntax.markup ? ":" : " --";
  const words = reason === void 0 ? directive : `${directive}${separator} ${reason}`;
  return [form.open, words, form.close].filter(Boolean).join(" ");
}
function lineAbove(file, from) {
  for (let line = from; line >= 1; line--) {
    const followsDirective = line > 1 && (0, import_suppressions.isDirectiveLine)(file.lines.textOf(line - 1));
    if (!followsDirective && (0, import_in_file.commentFormAbove)(file, line)) return line;
  }
  return void 0;
}
function firstFreeLine(file) {
  const lastLine = Math.max(1, file.lines.count);
  for (let line = 1; line <= lastLine; line++) if ((0, import_in_file.commentFormAbove)(file, line)) return line;
  return void 0;
}
function works(file, { edit, line }, finding) {
  const text = file.text.slice(0, edit.start) + edit.text + file.text.slice(edit.end);
  const moved = finding.line < line ? finding.line : finding.line + 1;
  return (0, import_suppressions.suppressionsOf)(new import_source_file.SourceFile({ ...file, text })).some(
    (each) => each.line === line && each.ruleIds.includes(finding.ruleId) && each.from <= moved && moved <= each.to
  );
}
function suppressionAdvice(file, finding, extent, reason) {
  if (finding.about === "change" || finding.about && extent !== "file") return void 0;
  const line = extent === "file" ? firstFreeLine(file) : lineAbove(file, finding.line);
  const form = line && (0, import_in_file.commentFormAbove)(file, line);
  if (!form) return void 0;
  const comment = written(form, `hunkwise-ignore-${extent} ${finding.ruleId}`, reason);
  const start = file.lines.startOf(line);
  const indent = /^[ \t]*/.exec(file.lines.textOf(line))?.[0] ?? "";
  const ending = file.text.includes("\r\n") ? "\r\n" : "\n";
  const advice = { comment, line, edit: { start, end: start, text: indent + comment + ending } };
  return works(file, advice, finding) ? advice : void 0;
}
var import_in_file, import_comment_syntax, import_source_file, import_suppressions;
var init_suppression_advice = __esm({
  "src/engine/suppression-advice.ts"() {
    import_in_file = require("../lib/analysis.js")["src/engine/comment-places/in-file.ts"]();
    import_comment_syntax = require("../lib/analysis.js")["src/engine/comment-syntax.ts"]();
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_suppressions = require("../lib/analysis.js")["src/engine/suppressions.ts"]();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/engine/suppression-advice.ts", () => (init_suppression_advice(), __toCommonJS(suppression_advice_exports)));
