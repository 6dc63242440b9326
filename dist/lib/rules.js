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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/rules/ast-grep/check.ts
var check_exports = {};
__export(check_exports, {
  mapMatcher: () => mapMatcher,
  mapRule: () => mapRule,
  mapValues: () => mapValues,
  relations: () => relations,
  rulesIn: () => rulesIn
});
function mapValues(record, change) {
  return Object.fromEntries(Object.entries(record).map(([key, each]) => [key, change(each, key)]));
}
function mapRule(rule, change) {
  const inner = (each) => mapRule(each, change);
  const copy = { ...rule };
  for (const key of [...relations, "not"]) if (rule[key]) copy[key] = inner(rule[key]);
  for (const key of ["all", "any"]) if (rule[key]) copy[key] = rule[key].map(inner);
  if (typeof rule.stopBy === "object") copy.stopBy = inner(rule.stopBy);
  if (typeof rule.nthChild === "object" && rule.nthChild.ofRule)
    copy.nthChild = { ...rule.nthChild, ofRule: inner(rule.nthChild.ofRule) };
  if (typeof rule.matches === "object")
    copy.matches = mapValues(rule.matches, (given) => mapValues(given, inner));
  return change(copy);
}
function mapMatcher({ rule, constraints = {}, utils = {} }, change) {
  const inner = (each) => mapRule(each, change);
  return {
    rule: inner(rule),
    constraints: mapValues(constraints, inner),
    utils: mapValues(utils, inner)
  };
}
function rulesIn(matcher) {
  const found = [];
  mapMatcher(matcher, (rule) => {
    found.push(rule);
    return rule;
  });
  return found;
}
var relations;
var init_check = __esm({
  "src/rules/ast-grep/check.ts"() {
    relations = ["inside", "has", "precedes", "follows"];
  }
});

// src/rules/ast-grep/tree.ts
function isCrash(error) {
  const { name: name2, message } = Object(error);
  return name2 === "RuntimeError" || name2 === "RangeError" && /call stack/.test(message ?? "");
}
function spanOfNode(node) {
  const { start, end } = node.range();
  return { start: start.index, end: end.index };
}
function isComment(node) {
  return node.kind().includes("comment");
}
function capturedBy(match, name2) {
  const single = match.getMatch(name2);
  return single ? [single] : match.getMultipleMatches(name2);
}
var init_tree = __esm({
  "src/rules/ast-grep/tree.ts"() {
  }
});

// src/rules/ast-grep/webassembly.ts
var webassembly_exports = {};
__export(webassembly_exports, {
  kindsOf: () => kindsOf,
  webAssemblyGrammar: () => webAssemblyGrammar
});
function noteEveryTree() {
  const { parse } = import_web_tree_sitter.Parser.prototype;
  import_web_tree_sitter.Parser.prototype.parse = function(...input) {
    const tree = parse.apply(this, input);
    if (tree) liveTrees.push(tree);
    return tree;
  };
}
async function instantiate() {
  const bindings = await Promise.resolve().then(() => __interop(require("../vendor/ast-grep-wasm-wasm_bg.js")));
  const bytes = import_node_fs.default.readFileSync((0, import_bundle.bundlePath)("vendor/ast-grep.wasm"));
  const { instance: instance2 } = await WebAssembly.instantiate(bytes, { "./wasm_bg.js": bindings });
  bindings.__wbg_set_wasm(instance2.exports);
  instance2.exports.__wbindgen_start();
  await bindings.initializeTreeSitter();
  noteEveryTree();
  return bindings;
}
function faultsIn(root) {
  const faults = [];
  const waiting = root.hasError ? [root] : [];
  for (const node of waiting) {
    if (node.isError || node.isMissing) faults.push({ start: node.startIndex, end: node.endIndex });
    else for (const child of node.children) if (child.hasError) waiting.push(child);
  }
  return faults.sort((a, b) => a.start - b.start);
}
function grammarPath(language) {
  return (0, import_bundle.bundlePath)(`vendor/tree-sitter-${language.name}.wasm`);
}
async function kindsOf(language) {
  await (instance ??= instantiate());
  const grammar = await import_web_tree_sitter.Language.load(grammarPath(language));
  return grammar.types.filter((_, id) => grammar.nodeTypeIsNamed(id));
}
function compileUnoptimised(language) {
  const bytes = import_node_fs.default.readFileSync(grammarPath(language));
  for (const flag of optimisingFlags) import_node_v8.default.setFlagsFromString(`--no-${flag}`);
  try {
    precompiled.push(new WebAssembly.Module(bytes));
  } finally {
    for (const flag of optimisingFlags) import_node_v8.default.setFlagsFromString(`--${flag}`);
  }
}
async function webAssemblyGrammar(language) {
  const astGrep = await (instance ??= instantiate());
  if (!language.script) compileUnoptimised(language);
  await astGrep.registerDynamicLanguage({
    [language.name]: {
      libraryPath: grammarPath(language),
      expandoChar: language.grammar?.expando ?? "$"
    }
  });
  return {
    language,
    parse(text, use) {
      const older = liveTrees.length;
      const parsed = astGrep.parse(language.name, text);
      const root = parsed.root();
      let hasCrashed = false;
      try {
        const { rootNode } = parsed.getInnerTree();
        const faults = () => faultsIn(rootNode);
        const hasSkipped = () => faults().some(({ start, end }) => start < end);
        return use({ root, faults, hasSkipped });
      } catch (error) {
        hasCrashed = isCrash(error);
        throw error;
      } finally {
        if (!hasCrashed) {
          root.free();
          parsed.free();
          for (const tree of liveTrees.splice(older)) tree.delete();
        }
      }
    }
  };
}
var import_node_fs, import_node_v8, import_web_tree_sitter, import_bundle, liveTrees, instance, optimisingFlags, precompiled;
var init_webassembly = __esm({
  "src/rules/ast-grep/webassembly.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_v8 = __interop(require("node:v8"));
    import_web_tree_sitter = require("../vendor/web-tree-sitter.js");
    import_bundle = require("../lib/start.js")["src/runtime/bundle.ts"]();
    init_tree();
    liveTrees = [];
    optimisingFlags = ["wasm-lazy-compilation", "wasm-dynamic-tiering", "wasm-tier-up"];
    precompiled = [];
  }
});

// src/rules/ast-grep/engine.ts
var engine_exports = {};
__export(engine_exports, {
  loadGrammar: () => loadGrammar,
  nativeGrammar: () => nativeGrammar
});
async function nativeGrammar(language) {
  const name2 = language.grammar?.native;
  if (!name2) return void 0;
  const native = await Promise.resolve().then(() => __interop(require("@ast-grep/napi"))).catch(() => void 0);
  if (!native) return void 0;
  return {
    language,
    parse(text, use) {
      const root = native.parse(name2, text).root();
      const faults = () => text.trim() === "" ? [] : root.findAll(faultQuery).map(spanOfNode);
      const hasSkipped = () => Boolean(root.find({ rule: { kind: "ERROR" } }));
      return use({ root, faults, hasSkipped });
    }
  };
}
function loadGrammar(language) {
  return (0, import_collections.remembered)(grammars, language, async () => {
    const native = process.env.HUNKWISE_AST_GREP === "wasm" ? void 0 : await nativeGrammar(language);
    return native ?? (await Promise.resolve().then(() => (init_webassembly(), webassembly_exports))).webAssemblyGrammar(language);
  });
}
var import_collections, faultQuery, grammars;
var init_engine = __esm({
  "src/rules/ast-grep/engine.ts"() {
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_tree();
    faultQuery = {
      rule: {
        any: [{ kind: "ERROR" }, { all: [{ not: { has: { pattern: "$$_" } } }, { regex: "^$" }] }]
      }
    };
    grammars = /* @__PURE__ */ new Map();
  }
});

// src/rules/ast-grep/comments.ts
function offerComments(file, grammar) {
  const { text, language } = file;
  const kinds = language.grammar?.comments;
  if (!kinds || grammar.language !== language) return;
  const trimmed2 = ({ start, end }) => ({
    start,
    end: start + text.slice(start, end).trimEnd().length
  });
  file.commentsFromParser = () => grammar.parse(text, ({ root, faults }) => {
    if (faults().length > 0) return void 0;
    const nodes = root.findAll({ rule: { any: kinds.map((kind) => ({ kind })) } });
    const spans = nodes.map(spanOfNode).map(trimmed2);
    let covered = 0;
    return spans.filter(({ start, end }) => {
      const isOutermost = start >= covered;
      covered = Math.max(covered, end);
      return isOutermost;
    });
  });
}
var init_comments = __esm({
  "src/rules/ast-grep/comments.ts"() {
    init_tree();
  }
});

// src/rules/ast-grep/template.ts
function variablesIn(template) {
  return [...template.matchAll(metavariable)].map(([, name2 = ""]) => name2);
}
function indentAt(text, offset) {
  const before = text.slice(Math.max(0, offset - 500), offset);
  return /^[ \t]*/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[0] ?? "";
}
function moved({ text, indent, strings }, target) {
  if (indent === target || !text.includes("\n")) return text;
  const fixed = strings();
  return text.replace(
    /\n([ \t]*)(?=[^\s])/g,
    (whole2, lead2, offset) => !lead2.startsWith(indent) || fixed.some(({ start, end }) => start <= offset && offset < end) ? whole2 : `
${target}${lead2.slice(indent.length)}`
  );
}
function joined(value, code, next, indent) {
  const { comments = "", endsLine } = value.listEnd ?? {};
  const tail = moved({ ...value, text: comments, strings: () => [] }, indent);
  const items = code.slice(0, code.length - tail.length);
  const isClosedOnLine = /^[ \t]*[)\]}]/.test(next) && !endsLine;
  const keepsComma = /^\s*\n\s*[)\]}]/.test(next) || isClosedOnLine;
  const bare = keepsComma ? items : items.replace(/\s*,$/, "");
  const comma = tail && next.startsWith(",") ? "," : "";
  const rest = next.slice(comma.length);
  const endsInLineComment = tail !== "" && !tail.endsWith("*/");
  const needsBreak = endsInLineComment && /^[ \t]*\S/.test(rest);
  return { code: bare + comma + tail, next: needsBreak ? `
${indent}${rest.trimStart()}` : rest };
}
function fillCode(template, indent, lookUp) {
  const indented = template.replace(/\n(?!\n)/g, `
${indent}`);
  const variables = [...indented.matchAll(metavariable)];
  const pieces = [];
  let written = indented.slice(0, variables[0]?.index);
  for (const [place2, { index, 0: variable, 1: name2 = "" }] of variables.entries()) {
    const next = indented.slice(index + variable.length, variables[place2 + 1]?.index);
    const value = lookUp(name2);
    if (!value) {
      const hasCommaAfter = /(?:^|[([{,])\s*$/.test(written) && next.startsWith(",");
      const isLast = /^\s*[)\]}]/.test(next);
      written = hasCommaAfter ? written + next.slice(1).replace(/^[ \t]+/, "") : (isLast ? written.replace(/,[ \t]*$/, "") : written) + next;
      continue;
    }
    const target = indentAt(indent + indented, indent.length + index);
    const code = moved(value, target);
    const filled = value.listEnd ? joined(value, code, next, target) : { code, next };
    pieces.push(
      { text: written },
      { text: filled.code, from: value.from, isTransformed: value.isTransformed }
    );
    written = filled.next;
  }
  return [...pieces, { text: written }];
}
function fillMessage(template, defined, lookUp) {
  return template.replace(metavariable, (whole2, name2) => {
    if (!defined.has(name2)) return whole2;
    const text = lookUp(name2)?.text ?? "";
    const [first = "", ...more] = text.split(/\s*\n\s*/);
    return text.length > 120 && more.length > 0 ? `${first} \u2026` : [first, ...more].join(" ");
  });
}
var metavariable;
var init_template = __esm({
  "src/rules/ast-grep/template.ts"() {
    metavariable = /\${1,3}([A-Z_][A-Z\d_]*)/g;
  }
});

// src/rules/ast-grep/layout.ts
function bracketsIn(code) {
  const open = [];
  const closed = [];
  for (const token2 of code.matchAll(tokenPattern)) {
    if ("([{".includes(token2[0])) open.push({ start: token2.index, end: 0, tokens: [] });
    else if (!")]}".includes(token2[0])) open.at(-1)?.tokens.push(token2);
    else closed.push(...open.splice(-1).map((pair) => ({ ...pair, end: token2.index })));
  }
  return closed;
}
function wrappingsIn({ text, start, end, captures }) {
  const code = text.slice(start, end);
  const within3 = [...captures].map(([name2, span]) => ({ name: name2, start: span.start - start, end: span.end - start })).filter((span) => span.start >= 0 && span.end <= code.length);
  const pairs = bracketsIn((0, import_embedded.withoutSpans)(code, within3));
  const wrappings = /* @__PURE__ */ new Map();
  for (const capture of within3) {
    const pair = pairs.find((each) => each.start < capture.start && capture.end <= each.end);
    const inside = pair ? code.slice(pair.start + 1, pair.end) : "";
    const itemIndent = /^[ \t]*\r?\n(?:\s*\n)?([ \t]*)/.exec(inside)?.[1];
    const closingIndent = /\n([ \t]*)$/.exec(inside)?.[1];
    if (itemIndent === void 0 || closingIndent === void 0) continue;
    wrappings.set(capture.name, {
      step: itemIndent.slice(closingIndent.length),
      hasTrailingComma: /,(?:\s*(?:\/\/|#).*|\s*\/\*.*\*\/)*$/.test(inside.trimEnd())
    });
  }
  return wrappings;
}
function nameOf(token2) {
  return token2.replace(/^\$+/, "");
}
function takesTrailingComma(template, { start }) {
  const before = template.slice(0, start);
  const followsOperand = /[\w$)\]>]$|\?\.$/.test(before) && !keywordAtEnd.test(before);
  return template[start] === "{" || followsOperand === (template[start] === "(");
}
function wrapped(template, pair, { step, hasTrailingComma }) {
  const indent = indentAt(template, pair.start);
  const separators = template[pair.start] === "{" ? [",", ";"] : [","];
  const ends = pair.tokens.filter(([token2]) => separators.includes(token2)).map(({ index }) => index + 1);
  const items = [pair.start + 1, ...ends].map((start, index) => template.slice(start, ends[index] ?? pair.end).trim()).filter((item) => item !== "");
  const needsComma = hasTrailingComma && takesTrailingComma(template, pair) && !/[,;]$/.test(items.at(-1) ?? "");
  const lines = items.map((item) => `
${indent}${step}${item}`).join("");
  return `${template.slice(0, pair.start + 1)}${lines}${needsComma ? "," : ""}
${indent}${template.slice(pair.end)}`;
}
function withLineBreaks(template, matched, wrappings) {
  const { text, start, end, captures } = matched;
  const base = indentAt(text, start).length;
  const surrounded = /(?:([,>]|[=&|?:+] ?) ?)?(\${1,3}[A-Z_][A-Z\d_]*)(?=(\??\.\w|<\/)?)/g;
  const quoted2 = [...template.matchAll(tokenPattern)].filter(([, quote]) => quote);
  return template.replace(
    surrounded,
    (whole2, lead2 = "", variable, next = "", at) => {
      const span = captures.get(nameOf(variable));
      const isQuoted = quoted2.some(
        ({ index, 0: string }) => index < at && at < index + string.length
      );
      if (!span || isQuoted) return whole2;
      const [, previous, indentBefore] = /(\S)\s*\n([ \t]*)$/.exec(text.slice(start, span.start)) ?? [];
      const [, indentAfter, following] = /^\s*\n([ \t]*)(\??\.|<\/)/.exec(text.slice(span.end, end)) ?? [];
      const breaksBefore = previous !== void 0 && lead2 !== "" && previous === "," === (lead2 === ",") && !wrappings.has(nameOf(variable));
      const breaksAfter = following !== void 0 && next !== "" && following === "</" === (next === "</");
      const head = breaksBefore ? `${lead2.trimEnd()}
${indentBefore?.slice(base)}${variable}` : whole2;
      return breaksAfter ? `${head}
${indentAfter?.slice(base)}` : head;
    }
  );
}
function laidOutLike(template, matched) {
  if (!matched.text.slice(matched.start, matched.end).includes("\n")) return template;
  if (template.trim().includes("\n")) return template;
  const wrappings = wrappingsIn(matched);
  let laidOut = withLineBreaks(template, matched, wrappings);
  for (let from = 0; ; ) {
    const [next] = bracketsIn(laidOut).filter(({ start }) => start >= from).sort((a, b) => a.start - b.start);
    if (!next) return laidOut;
    from = next.start + 1;
    const wrapping = next.tokens.map(([token2]) => wrappings.get(nameOf(token2))).find(Boolean);
    if (wrapping) laidOut = wrapped(laidOut, next, wrapping);
  }
}
var import_embedded, tokenPattern, keywordAtEnd;
var init_layout = __esm({
  "src/rules/ast-grep/layout.ts"() {
    import_embedded = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    init_template();
    tokenPattern = /(['"`])(?:\\.|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\/|\${1,3}[A-Z_][A-Z\d_]*|[()[\]{},;]/g;
    keywordAtEnd = /\b(?:if|while|for|switch|return|await|yield|typeof|void|in|of|not|and|or|else|case|throw)\s*$/;
  }
});

// src/rules/ast-grep/patterns.ts
function ownPatterns(rule, utils, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(rule)) return [];
  seen.add(rule);
  const named2 = typeof rule.matches === "string" ? utils?.[rule.matches] : void 0;
  const inner = [...rule.all ?? [], ...rule.any ?? [], ...named2 ? [named2] : []];
  return [
    ...rule.pattern ? [rule.pattern] : [],
    ...inner.flatMap((each) => ownPatterns(each, utils, seen))
  ];
}
function codeOf(pattern) {
  return typeof pattern === "string" ? pattern : pattern.context;
}
function withWildcardsNamed(pattern) {
  const context = codeOf(pattern).replace(
    wildcard,
    (written, at) => `${/^\$+/.exec(written)?.[0]}WILDCARD${at}`
  );
  return typeof pattern === "string" ? context : { ...pattern, context };
}
function patternMatchOf(text, node, { rule, utils }) {
  const span = spanOfNode(node);
  const patterns = ownPatterns(rule, utils).filter((each) => !/^\s*\$+\w*\s*$/.test(codeOf(each)));
  const fillings = patterns.flatMap((written) => {
    const pattern = withWildcardsNamed(written);
    const isAsMatched = written === rule.pattern && codeOf(pattern) === codeOf(written);
    const found = isAsMatched ? node : node.find({ rule: { pattern } });
    if (!found || spanOfNode(found).start !== span.start || spanOfNode(found).end !== span.end)
      return [];
    return codeOf(pattern).replace(metavariable2, (_, name2) => {
      const nodes = capturedBy(found, name2).map(spanOfNode);
      return text.slice(nodes[0]?.start ?? 0, nodes.at(-1)?.end ?? 0);
    });
  });
  const [filled] = fillings.sort((a, b) => b.length - a.length);
  return filled === void 0 ? void 0 : { ...span, filled };
}
var wildcard, metavariable2;
var init_patterns = __esm({
  "src/rules/ast-grep/patterns.ts"() {
    init_tree();
    wildcard = /\$\$\$(?![A-Z])\w*|\$\$?_\w*/g;
    metavariable2 = /\${1,3}([A-Z][A-Z\d_]*)/g;
  }
});

// src/rules/ast-grep/transformation.ts
function sourceOf(transformation) {
  const written = typeof transformation === "string" ? transformation : Object.values(transformation)[0]?.source;
  return variablesIn(written ?? "")[0] ?? "";
}
function asRewrite(transformation) {
  if (typeof transformation !== "string")
    return transformation.rewrite;
  if (!/^\s*rewrite\s*\(/.test(transformation)) return void 0;
  const list = /rewriters\s*=\s*\[([^\]]*)\]/.exec(transformation)?.[1] ?? "";
  const [, double, single, plain] = /joinBy\s*=\s*(?:"([^"]*)"|'([^']*)'|([^,)]*))/.exec(transformation) ?? [];
  return {
    rewriters: list.match(/[^\s,'"]+/g) ?? [],
    joinBy: double?.replaceAll("\\n", "\n").replaceAll("\\t", "	") ?? single ?? plain
  };
}
function transformText(grammar, transformation, text) {
  const IN = { replace: { source: "$X", replace: "x", by: text.split("$").join("$$") } };
  const OUT = typeof transformation === "string" ? transformation.replace(/\$+\w+/, "$IN") : Object.fromEntries(
    Object.entries(transformation).map(([name2, given]) => [
      name2,
      { ...given, source: "$IN" }
    ])
  );
  return grammar.parse(
    "x",
    ({ root }) => root.find({ rule: { pattern: "$X" }, transform: { IN, OUT } })?.getTransformed("OUT") ?? ""
  );
}
var init_transformation = __esm({
  "src/rules/ast-grep/transformation.ts"() {
    init_template();
  }
});

// src/rules/ast-grep/match.ts
function withUtilsOf(outer, inner) {
  return { ...inner, utils: { ...outer.utils, ...inner.utils } };
}
var import_fix, import_template3, import_collections2, Match;
var init_match = __esm({
  "src/rules/ast-grep/match.ts"() {
    import_fix = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_template3 = require("../lib/analysis.js")["src/engine/template.ts"]();
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_layout();
    init_patterns();
    init_tree();
    init_template();
    init_transformation();
    Match = class _Match {
      constructor(search2, node, rewriting, outer) {
        this.search = search2;
        this.node = node;
        this.rewriting = rewriting;
        this.outer = outer;
        this.span = spanOfNode(node);
      }
      search;
      node;
      rewriting;
      outer;
      span;
      /** The matches of the rewriters whose output its transformations have used. */
      #rewrites = [];
      #values = /* @__PURE__ */ new Map();
      lookUp = (name2) => (0, import_collections2.remembered)(this.#values, name2, () => {
        const transformation = this.rewriting.transform?.[name2];
        if (transformation) return this.#transformed(transformation);
        return this.#captured(name2) ?? (this.outer && this.outer.#captured(name2));
      });
      editOf({ template, expandStart, expandEnd }) {
        const { node, span } = this;
        const { text } = this.search;
        const captures = /* @__PURE__ */ new Map();
        for (const name2 of variablesIn(template)) {
          const value = this.lookUp(name2);
          if (value) captures.set(name2, value.from);
        }
        const laidOut = laidOutLike(template, { ...span, text, captures });
        const pieces = fillCode(laidOut, indentAt(text, span.start), this.lookUp);
        const first = expandStart && this.#reached(expandStart, node.prevAll());
        const last = expandEnd && this.#reached(expandEnd, node.nextAll());
        return {
          start: first ? spanOfNode(first).start : span.start,
          end: last ? spanOfNode(last).end : span.end,
          text: (0, import_template3.textOf)(pieces),
          pieces
        };
      }
      /** What the patterns of the rule, and of the rewriters that `editOf` has used, account for. */
      patternMatches(matcher = this.search.matcher) {
        const inner = this.#rewrites.flatMap(
          (each) => each.patternMatches(withUtilsOf(matcher, each.rewriting.matcher))
        );
        const own = patternMatchOf(this.search.text, this.node, matcher);
        return own ? [own, ...inner] : inner;
      }
      #reached({ stopBy = "neighbor", ...rule }, siblings) {
        const { utils } = this.search.matcher;
        for (const sibling of siblings) {
          if (sibling.matches({ rule, utils })) return sibling;
          if (stopBy === "end") continue;
          if (stopBy === "neighbor" || sibling.matches({ rule: stopBy, utils })) break;
        }
        return void 0;
      }
      #captured(name2) {
        const nodes = capturedBy(this.node, name2);
        const first = nodes[0];
        const last = nodes.at(-1);
        if (!first || !last) return void 0;
        const { start } = spanOfNode(first);
        const { end } = spanOfNode(last);
        const strings = () => nodes.flatMap(
          (node) => node.findAll({ rule: { regex: "^[A-Za-z@$#~]{0,4}[\"'`\\[](?s:.*)\n" } })
        ).filter((node) => /string|text_block|sigil/.test(node.kind())).map(spanOfNode).map((span) => ({ start: span.start - start, end: span.end - start }));
        const { text } = this.search;
        const lastCode = nodes.findLast((node) => !isComment(node));
        const listEnd = {
          comments: text.slice(lastCode ? spanOfNode(lastCode).end : start, end),
          endsLine: /^[ \t]*\r?\n/.test(text.slice(end, end + 200))
        };
        return {
          from: { start, end },
          text: text.slice(start, end),
          indent: indentAt(text, start),
          strings,
          listEnd: this.node.getMatch(name2) ? void 0 : listEnd
        };
      }
      #transformed(transformation) {
        const name2 = sourceOf(transformation);
        const source2 = this.lookUp(name2);
        const rewrite = asRewrite(transformation);
        if (!source2) return void 0;
        const text = rewrite ? this.#rewritten(name2, rewrite.rewriters, rewrite.joinBy) : transformText(this.search.grammar, transformation, source2.text);
        const strings = () => [...text.matchAll(/(`|"""|''')[^]*?\1/g)].map(({ index, 0: { length } }) => ({
          start: index,
          end: index + length
        }));
        const listEnd = text.endsWith(source2.listEnd?.comments ?? "") ? source2.listEnd : void 0;
        return {
          text,
          from: source2.from,
          isTransformed: true,
          indent: source2.indent,
          strings,
          listEnd
        };
      }
      #rewritten(name2, ids, joinBy) {
        const source2 = this.#captured(name2);
        if (!source2) return "";
        const { search: search2 } = this;
        const offset = source2.from.start;
        const matches = ids.flatMap((id) => search2.rewriters.filter((rewriter) => rewriter.id === id)).flatMap(
          (rewriter) => capturedBy(this.node, name2).flatMap((node) => node.findAll(withUtilsOf(search2.matcher, rewriter.matcher))).map((node) => new _Match(search2, node, rewriter, this.outer ?? this))
        ).sort((a, b) => a.span.start - b.span.start || b.span.end - a.span.end);
        const edits = [];
        for (const match of matches) {
          const [fixer2] = match.rewriting.fixers;
          const done = edits.at(-1)?.end ?? 0;
          if (!fixer2 || match.span.start - offset < done) continue;
          const { start, end, text } = match.editOf(fixer2);
          edits.push({ start: Math.max(done, start - offset), end: end - offset, text });
          this.#rewrites.push(match);
        }
        return joinBy === void 0 ? (0, import_fix.applyEdits)(source2.text, edits) : edits.map(({ text }) => text).join(joinBy.replaceAll("\n", `
${source2.indent}`));
      }
    };
  }
});

// src/rules/ast-grep/definition-faults.ts
function definedIn(matcher, { transform: transform2 = {} }) {
  const patterns = rulesIn(matcher).map(
    ({ pattern = "" }) => typeof pattern === "string" ? pattern : pattern.context
  );
  return /* @__PURE__ */ new Set([...patterns.flatMap(variablesIn), ...Object.keys(transform2)]);
}
function refusal(grammar, query) {
  try {
    grammar.parse("", ({ root }) => root.matches(query));
    return void 0;
  } catch (error) {
    const causes = (0, import_user_error.messageOf)(error).split("\n |->");
    return causes.slice(causes.length > 1 ? 1 : 0).join(" ").replace(/\s+/g, " ");
  }
}
function unparsedPattern(grammar, rule) {
  const { pattern, kind, all, any, matches } = rule;
  if (typeof pattern !== "string" || (kind ?? all ?? any ?? matches)) return void 0;
  const { expando = "$" } = grammar.language.grammar ?? {};
  const code = pattern.replace(/\$+(?=[A-Z_])|\$\$\$/g, ({ length }) => expando.repeat(length));
  return grammar.parse(code, ({ root }) => {
    let node = root;
    for (let inner = [root]; inner.length === 1; inner = node.children()) node = inner[0] ?? node;
    return node.kind() === "ERROR" ? `the pattern "${pattern.trim()}" is not complete code. Close its brackets, or give it as "context" with a "selector"` : void 0;
  });
}
function* faultsOf(grammar, matcher, rewriting, rewriterIds, inherited) {
  const { transform: transform2 = {}, fixers } = rewriting;
  yield refusal(grammar, { ...matcher, transform: transform2 });
  for (const id of Object.values(transform2).flatMap((each) => asRewrite(each)?.rewriters ?? [])) {
    if (!rewriterIds.includes(id))
      yield `there is no rewriter "${id}".${(0, import_did_you_mean.didYouMean)(id, rewriterIds)}`;
  }
  const defined = [...definedIn(matcher, rewriting), ...inherited];
  for (const { template, expandStart, expandEnd } of fixers) {
    for (const name2 of variablesIn(template).filter(
      (each) => !defined.includes(each) || each.startsWith("_")
    ))
      yield `the fix uses $${name2}, which the rule does not capture.${(0, import_did_you_mean.didYouMean)(
        name2,
        defined.filter((each) => each !== name2)
      )}`;
    for (const follows of [expandStart, expandEnd])
      if (follows) yield refusal(grammar, { rule: { follows }, utils: matcher.utils });
  }
}
function definitionFault(grammar, matcher, check2) {
  const { rewriters = [] } = check2;
  const ids = rewriters.map(({ id }) => id);
  const defined = definedIn(matcher, check2);
  return [
    ...faultsOf(grammar, matcher, check2, ids, []),
    unparsedPattern(grammar, matcher.rule),
    ...rewriters.flatMap((each) => [
      ...faultsOf(grammar, withUtilsOf(matcher, each.matcher), each, ids, defined)
    ])
  ].find(Boolean);
}
function lineOf(fault, { lines = [] }) {
  const quoted2 = ([text]) => [`\`${text}\``, `"${text}"`, `: ${text} `].some(
    (each) => fault.split("Did you")[0]?.includes(each)
  );
  const named2 = ([text]) => fault.includes(` ${text} `);
  return (lines.findLast(quoted2) ?? lines.findLast(named2))?.[1];
}
async function withHint(fault, language, { utils = {} }) {
  const kind = /Kind `([^`]*)` is invalid/.exec(fault)?.[1];
  if (kind !== void 0) {
    const kinds = await (await Promise.resolve().then(() => (init_webassembly(), webassembly_exports))).kindsOf(language);
    return `the ${language.name} grammar has no kind "${kind}".${(0, import_did_you_mean.didYouMean)(kind, kinds)}`;
  }
  if (fault.includes("Multiple AST nodes"))
    return `${fault} A pattern is one whole node: give a part of one as "context" with a "selector"`;
  if (fault.includes("Undefined meta var `$")) return `${fault} Name it there without its $`;
  const util = /Rule `([^`]*)` is not defined/.exec(fault)?.[1];
  if (util === void 0) return fault;
  return `there is no utility rule "${util}".${(0, import_did_you_mean.didYouMean)(util, Object.keys(utils))}`;
}
var import_user_error, import_did_you_mean;
var init_definition_faults = __esm({
  "src/rules/ast-grep/definition-faults.ts"() {
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_check();
    init_match();
    init_template();
    init_transformation();
  }
});

// src/rules/ast-grep/ignore-comments.ts
function ignoreCommentsOf(file) {
  const { text, lines } = file;
  if (!text.includes("ast-grep-ignore")) return [];
  return file.derive(import_comments.commentsOf).flatMap(({ start, end }) => {
    const found = /ast-grep-ignore(?:\s*:(.*))?/.exec(text.slice(start, end));
    if (!found) return [];
    const ruleIds = found[1]?.replace(/(?:\*\/|-->)$/, "").match(/[^\s,]+/g) ?? [];
    const line = lines.lineOf(start);
    if (text.slice(lines.startOf(line), start).trim() !== "") return [{ line, ruleIds }];
    const isForFile = line === 1 && lines.count > 1 && lines.textOf(2).trim() === "";
    return [{ line: isForFile ? void 0 : line + 1, ruleIds }];
  });
}
function isIgnoredByComment(file, ruleId, offset) {
  return file.derive(ignoreCommentsOf).some(
    ({ line, ruleIds }) => (line === void 0 || line === file.lines.lineOf(offset)) && (ruleIds.length === 0 || ruleIds.includes(ruleId))
  );
}
var import_comments;
var init_ignore_comments = __esm({
  "src/rules/ast-grep/ignore-comments.ts"() {
    import_comments = require("../lib/analysis.js")["src/engine/comments.ts"]();
  }
});

// src/rules/ast-grep/languages.ts
var languages_exports = {};
__export(languages_exports, {
  globbedLanguageOf: () => globbedLanguageOf,
  grammarLanguages: () => grammarLanguages
});
function globbedLanguageOf(path, globs = {}) {
  const given = Object.entries(globs).find(([, each]) => (0, import_globs.lastMatch)(each, path));
  return given ? (0, import_languages.languageNamed)(given[0]) : (0, import_languages.languageOf)(path);
}
var import_language_table, import_languages, import_globs, grammarLanguages;
var init_languages = __esm({
  "src/rules/ast-grep/languages.ts"() {
    import_language_table = require("../lib/analysis.js")["src/engine/language-table.ts"]();
    import_languages = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_globs = require("../lib/start.js")["src/text/globs.ts"]();
    grammarLanguages = import_language_table.languageTable.filter(({ grammar }) => grammar);
  }
});

// src/rules/ast-grep/literals.ts
function wordsOf(pattern = "", isScript5) {
  const { context, selector, strictness } = typeof pattern === "string" ? { context: pattern } : pattern;
  const isLiteral = !selector && [void 0, "smart", "cst"].includes(strictness);
  if (!isLiteral || hasLooseText.test(context)) return [];
  const required = context.replace(/\$\$\$\w*[^\w$]*[\w\s*]*|\$+[A-Z_][A-Z\d_]*/g, "$");
  if (!isScript5) {
    const plain = required.split(/["'`|]|--|\{-|<</)[0] ?? "";
    return (plain.match(/(?<!\w)[A-Za-z_]\w*/g) ?? []).map((word) => new RegExp(word, "i"));
  }
  const words = new RegExp(String.raw`(?<=(${lead})|)(?<!\w)[A-Za-z_]\w*`, "g");
  return [...required.matchAll(words)].map(([word, before]) => {
    if (!before) return new RegExp(word);
    const token2 = before === "." ? "\\." : before.trim();
    return new RegExp(String.raw`${word}(?<=(?:${token2}|${afterComment})\s*${word})`);
  });
}
function choicesOf(regex = "") {
  const bare = regex.replace(/^\^|\$$/g, "").replace(/^\((?:\?:)?(.*)\)$/, "$1");
  return /^[\w|]+$/.test(bare) ? bare.split("|") : [""];
}
function prefilterOf({ rule, constraints = {}, utils = {} }, isScript5 = true) {
  const of = (each, within3) => {
    const inner = (sub) => of(sub, within3);
    const words = wordsOf(each.pattern, isScript5);
    const choices = choicesOf(each.regex);
    const any = each.any?.map(inner);
    const all = [...each.all ?? [], ...relations.flatMap((key) => each[key] ?? [])].map(inner);
    const util = typeof each.matches === "string" ? each.matches : "";
    if (utils[util] && !within3.includes(util)) all.push(of(utils[util], [...within3, util]));
    return (text) => words.every((word) => word.test(text)) && choices.some((word) => text.includes(word)) && all.every((test) => test(text)) && (any?.some((test) => test(text)) ?? true);
  };
  const own = typeof rule.pattern === "string" && !/["'`]/.test(rule.pattern) ? rule.pattern : "";
  const bound = [...own.matchAll(/(?<![\w$])\$([A-Z][A-Z\d_]*)(?![\w$])/g)];
  return of({ all: [rule, ...bound.flatMap(([, name2 = ""]) => constraints[name2] ?? [])] }, []);
}
var hasLooseText, lead, afterComment;
var init_literals = __esm({
  "src/rules/ast-grep/literals.ts"() {
    init_check();
    hasLooseText = /\/[/*]|<!--|[#\\]|\{\{|\}\}/;
    lead = String.raw`\.|\b(?:as|await|instanceof|new|throw|typeof) +(?!function|class|async)`;
    afterComment = String.raw`\*/|(?://|#|\\).*[\r\n]`;
  }
});

// src/rules/ast-grep/syntax-fault.ts
function doubtAbout(file, tree) {
  const { script, grammar } = file.language;
  if (file.syntaxFault || !(script ?? grammar?.complete)) return void 0;
  const offsets = tree.faults().map(({ start }) => start);
  const [offset] = offsets;
  if (offset === void 0) return void 0;
  const statements = tree.root.children().map(spanOfNode).filter(({ start, end }) => offsets.some((each) => start <= each && each <= end)).map(({ start, end }) => file.text.slice(start, end));
  return { offset, statements: tree.root.kind() === "ERROR" ? [file.text] : statements };
}
async function areValid(hasJsx2, statements) {
  const { transform: transform2 } = await Promise.resolve().then(() => __interop(require("../vendor/sucrase.js")));
  try {
    for (const code of statements)
      transform2(code, { transforms: hasJsx2 ? ["typescript", "jsx"] : ["typescript"] });
    return true;
  } catch {
    return false;
  }
}
async function settleDoubt(file, { offset, statements }) {
  const { script } = file.language;
  if (script) {
    if (!await areValid(script.jsx, statements)) file.derive(import_parse.syntaxTreeOf);
  } else {
    file.syntaxFault = { offset, message: "Invalid syntax." };
  }
}
var import_parse;
var init_syntax_fault = __esm({
  "src/rules/ast-grep/syntax-fault.ts"() {
    import_parse = require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]();
    init_tree();
  }
});

// src/rules/ast-grep/kind.ts
var kind_exports = {};
__export(kind_exports, {
  astGrepKind: () => astGrepKind
});
async function plansOf(check2) {
  const plans = /* @__PURE__ */ new Map();
  const faults = /* @__PURE__ */ new Map();
  for (const language of grammarLanguages) {
    const matcher = check2.matchers[language.name];
    if (!matcher) continue;
    const grammar = await loadGrammar(language);
    const fault = definitionFault(grammar, matcher, check2);
    if (fault) faults.set(language, [fault, matcher]);
    else {
      const mayMatch = prefilterOf(matcher, language.script !== void 0);
      const defined = definedIn(matcher, check2);
      plans.set(language, { check: check2, grammar, matcher, mayMatch, defined });
    }
  }
  const related = ["tsx", "typescript", "javascript"].map((name2) => plans.get((0, import_languages2.languageNamed)(name2))).find(Boolean);
  for (const [language, [fault, matcher]] of faults) {
    if (!related || !language.script)
      throw new import_rule.InvalidRuleError(await withHint(fault, language, matcher), lineOf(fault, check2));
    plans.set(language, related);
  }
  return plans;
}
function editOf(match, fixer2, { check: check2, matcher }) {
  const { pieces, ...edit } = match.editOf(fixer2);
  const patterns = match.patternMatches();
  const ruleText = JSON.stringify(matcher.rule);
  return { ...edit, template: { pieces, patterns, ruleText, names: check2.names ?? {} } };
}
function findingOf(file, id, plan, node) {
  const { text } = file;
  const { check: check2, grammar, matcher, defined } = plan;
  const match = new Match(
    { text, grammar, matcher, rewriters: check2.rewriters ?? [] },
    node,
    check2
  );
  const fixes = check2.fixers.map((fixer2) => ({
    description: fixer2.title ?? fixer2.template,
    fix: [editOf(match, fixer2, plan)]
  }));
  const isIgnored = check2.readsIgnoreComments && isIgnoredByComment(file, id, match.span.start);
  const isWholeFile = match.span.end >= text.trimEnd().length && !node.parent();
  return {
    ...match.span,
    ...isWholeFile && { about: "file", end: match.span.start },
    nodeType: node.kind(),
    message: fillMessage(check2.message, defined, match.lookUp),
    ...fixes.length > 1 ? { suggestions: fixes } : { fix: fixes[0]?.fix },
    disabled: isIgnored ? {} : void 0
  };
}
async function search(file, grammar, searches) {
  const doubt = grammar.parse(file.text, (tree) => {
    let hasFinding = false;
    for (const { rule, plan } of searches) {
      try {
        rule.enter();
        for (const node of tree.root.findAll(plan.matcher)) {
          rule.report(findingOf(file, rule.spec.id, plan, node));
          hasFinding = true;
        }
      } catch (error) {
        if (isCrash(error)) throw error;
        rule.fail(error);
      }
    }
    return hasFinding || tree.hasSkipped() ? doubtAbout(file, tree) : void 0;
  });
  if (doubt) await settleDoubt(file, doubt);
}
function endThreadIfCrashed(error) {
  if (!isCrash(error)) throw error;
  return new Promise(() => {
    setImmediate(() => {
      throw new Error(`ast-grep crashed, most likely on deeply nested code (${(0, import_user_error2.messageOf)(error)})`);
    });
  });
}
async function checkPart(file, rules) {
  const searches = rules.flatMap((rule) => {
    const plan = rule.compiled(file);
    if (plan) offerComments(file, plan.grammar);
    return plan?.mayMatch(file.text) ? [{ rule, plan }] : [];
  });
  for (const [grammar, group] of (0, import_collections3.groupBy)(searches, ({ plan }) => plan.grammar))
    await search(file, grammar, group).catch(endThreadIfCrashed);
}
var import_user_error2, import_embedded_rules, import_embedded2, import_collections3, import_languages2, import_rule, astGrepKind;
var init_kind = __esm({
  "src/rules/ast-grep/kind.ts"() {
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_embedded_rules = require("../lib/catalogue.js")["src/engine/embedded-rules.ts"]();
    import_embedded2 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_languages2 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_rule = require("../lib/analysis.js")["src/engine/rule.ts"]();
    init_comments();
    init_definition_faults();
    init_engine();
    init_tree();
    init_ignore_comments();
    init_languages();
    init_literals();
    init_match();
    init_syntax_fault();
    init_template();
    astGrepKind = {
      async compile({ check: check2 }) {
        const plans = await plansOf(check2);
        return ({ path, language, embedding }) => {
          const ofPath = globbedLanguageOf(path, check2.languageGlobs);
          if (!embedding) return plans.get(ofPath);
          return ofPath?.script ? void 0 : plans.get(language);
        };
      },
      async check(file, rules) {
        await checkPart(file, rules);
        for (const part of file.derive(import_embedded2.embeddedIn)) {
          await checkPart(
            part,
            rules.map((rule) => (0, import_embedded_rules.confinedTo)(part, rule))
          );
          (0, import_embedded_rules.passOnFault)(part);
        }
      }
    };
  }
});

// src/rules/code/fault-place.ts
function withPlace(error) {
  const { stack = "" } = error instanceof Error ? error : {};
  const [, place2] = /^\s+at .*[\\/](\.hunkwise[\\/]rules[\\/].+?:\d+):\d+\)?$/m.exec(stack) ?? [];
  const message = (0, import_user_error3.messageOf)(error);
  if (place2 === void 0 || message.includes(".hunkwise/rules/")) return error;
  const placed = `${message.replace(/\.$/, "")} (${place2.replaceAll("\\", "/")})`;
  return new Error(placed, { cause: error });
}
var import_user_error3;
var init_fault_place = __esm({
  "src/rules/code/fault-place.ts"() {
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
  }
});

// src/rules/code/syntax/api.ts
var api_exports = {};
__export(api_exports, {
  defineRule: () => defineRule,
  isDefinedRule: () => isDefinedRule
});
function defineRule(rule) {
  return Object.assign({ [/* @__PURE__ */ Symbol.for("hunkwise.rule")]: true }, rule);
}
function isDefinedRule(rule) {
  return /* @__PURE__ */ Symbol.for("hunkwise.rule") in rule;
}
var init_api = __esm({
  "src/rules/code/syntax/api.ts"() {
  }
});

// src/rules/code/scalearch/vscode.ts
var vscode_exports = {};
__export(vscode_exports, {
  Diagnostic: () => Diagnostic,
  DiagnosticSeverity: () => DiagnosticSeverity,
  Position: () => Position,
  Range: () => Range,
  Uri: () => Uri,
  workspace: () => workspace
});
var DiagnosticSeverity, Position, Range, Diagnostic, Uri, workspace;
var init_vscode = __esm({
  "src/rules/code/scalearch/vscode.ts"() {
    DiagnosticSeverity = { Error: 0, Warning: 1, Information: 2, Hint: 3 };
    Position = class {
      constructor(line, character) {
        this.line = line;
        this.character = character;
      }
      line;
      character;
    };
    Range = class {
      start;
      end;
      constructor(...corners) {
        [this.start, this.end] = corners.length === 2 ? corners : [new Position(corners[0], corners[1]), new Position(corners[2], corners[3])];
      }
    };
    Diagnostic = class {
      constructor(range, message, severity = DiagnosticSeverity.Error) {
        this.range = range;
        this.message = message;
        this.severity = severity;
      }
      range;
      message;
      severity;
      code;
    };
    Uri = { parse: (text) => new URL(text) };
    workspace = {
      getConfiguration: () => ({ get: (_, fallback) => fallback })
    };
  }
});

// src/rules/code/modules/bundled.ts
function whole(namespace) {
  return namespace.default ?? namespace;
}
function isEslintPackage(specifier2) {
  return /^(?:@(?:typescript-)?eslint(?:-community)?\/|(?:typescript-)?eslint(?:$|[/-])|es(?:pree|tree)$)/.test(
    specifier2
  );
}
var ownApi, ownPackages, eslintUtils, typeScriptEslintUtils, eslintPackages;
var init_bundled = __esm({
  "src/rules/code/modules/bundled.ts"() {
    ownApi = () => Promise.resolve().then(() => (init_api(), api_exports));
    ownPackages = {
      hunkwise: ownApi,
      "vibrant-cli": ownApi,
      vscode: () => Promise.resolve().then(() => (init_vscode(), vscode_exports)),
      "ts-morph": async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/ts-morph.js")))),
      typescript: async () => (await Promise.resolve().then(() => __interop(require("../vendor/ts-morph.js")))).ts
    };
    eslintUtils = async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/eslint-community-eslint-utils.js"))));
    typeScriptEslintUtils = () => Promise.resolve().then(() => __interop(require("../vendor/typescript-eslint-utils.js")));
    eslintPackages = {
      eslint: async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))),
      "eslint/config": async () => (await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))).internals.configApi,
      "eslint/use-at-your-own-risk": async () => (await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))).internals.unsupportedApi,
      espree: async () => (await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))).internals.espree,
      "eslint-utils": eslintUtils,
      "@eslint-community/eslint-utils": eslintUtils,
      "@eslint/compat": async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/eslint-compat.js")))),
      "@eslint/js": async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/eslint-js.js")))),
      globals: async () => whole(await Promise.resolve().then(() => __interop(require("../vendor/globals.js")))),
      "@typescript-eslint/parser": () => Promise.resolve().then(() => __interop(require("../vendor/typescript-eslint-parser.js"))),
      "@typescript-eslint/utils": typeScriptEslintUtils,
      "@typescript-eslint/experimental-utils": typeScriptEslintUtils,
      "@typescript-eslint/types": typeScriptEslintUtils
    };
  }
});

// src/rules/code/modules/file-overlay.ts
function pathWithin(root, location) {
  const isUrl = location instanceof URL || String(location).startsWith("file:");
  const absolute = isUrl ? (0, import_node_url.fileURLToPath)(location) : String(location);
  if (!(0, import_node_path.isAbsolute)(absolute)) return void 0;
  const path = (0, import_node_path.relative)(root, absolute).split(import_node_path.sep).join("/");
  return path.startsWith("../") || path === ".." || (0, import_node_path.isAbsolute)(path) ? void 0 : path || ".";
}
function namesIn(files, directory) {
  const below = [...files.keys()].filter((path) => path.startsWith(`${directory}/`));
  return [
    ...new Set(below.map((path) => path.slice(`${directory}/`.length).replace(/\/.*/s, "")))
  ].sort();
}
function listing(root, files, directory, options) {
  const names = namesIn(files, directory);
  if (!options?.withFileTypes) return names;
  return names.map((name2) => ({
    name: name2,
    parentPath: (0, import_node_path.join)(root, directory),
    isFile: () => files.has(`${directory}/${name2}`),
    isDirectory: () => !files.has(`${directory}/${name2}`)
  }));
}
function overlaidFileSystem(root, files, isPartial) {
  const textAt = (location) => files.get(pathWithin(root, location) ?? "");
  const overlay = {
    readFileSync(location, options) {
      const text = textAt(location);
      if (text === void 0) return import_node_fs2.default.readFileSync(location, options);
      const encoding = typeof options === "string" ? options : options?.encoding;
      return encoding ? Buffer.from(text).toString(encoding) : Buffer.from(text);
    },
    existsSync: (location) => textAt(location) !== void 0 || namesIn(files, pathWithin(root, location)).length > 0 || import_node_fs2.default.existsSync(location),
    readdirSync(location, options) {
      const directory = pathWithin(root, location) ?? "";
      return isPartial || namesIn(files, directory).length === 0 ? import_node_fs2.default.readdirSync(location, options) : listing(root, files, directory, options);
    }
  };
  return { ...import_node_fs2.default, ...overlay };
}
var import_node_fs2, import_node_path, import_node_url;
var init_file_overlay = __esm({
  "src/rules/code/modules/file-overlay.ts"() {
    import_node_fs2 = __interop(require("node:fs"));
    import_node_path = require("node:path");
    import_node_url = require("node:url");
  }
});

// src/rules/code/modules/packages.ts
function packageNameOf(specifier2) {
  return /^(?:@[^/]+\/)?[^/]*/.exec(specifier2)?.[0] ?? specifier2;
}
function findInstalled(specifier2, from) {
  try {
    const url = (0, import_import_meta_resolve.resolve)(specifier2, (0, import_node_url2.pathToFileURL)(from).href);
    if (import_node_fs3.default.statSync(new URL(url)).isFile()) return url;
  } catch {
  }
  try {
    return (0, import_node_url2.pathToFileURL)((0, import_node_module.createRequire)(from).resolve(specifier2)).href;
  } catch {
    return void 0;
  }
}
async function importInstalled(url) {
  if (url.endsWith(".json")) return asNamespace((0, import_node_module.createRequire)(url)((0, import_node_url2.fileURLToPath)(url)));
  const failures = failedImports.get(url) ?? 0;
  const namespace = await (0, import_bundle2.importAtRunTime)(failures > 0 ? `${url}?retry=${failures}` : url).catch(
    (error) => {
      failedImports.set(url, failures + 1);
      throw error;
    }
  );
  const named2 = asNamespace(namespace.default);
  for (const [name2, value] of Object.entries(namespace)) {
    if (!Object.hasOwn(named2, name2))
      Object.defineProperty(named2, name2, { value, enumerable: true });
  }
  return named2;
}
function findInstalledParser({ workspace: workspace2 }) {
  if (workspace2 === void 0) return void 0;
  const from = (0, import_node_path2.join)(workspace2, "package.json");
  const through = findInstalled("typescript-eslint", from);
  const url = findInstalled("@typescript-eslint/parser", through ? (0, import_node_url2.fileURLToPath)(through) : from);
  return url && (0, import_node_url2.fileURLToPath)(url);
}
function asNamespace(value) {
  return Object.create(Object(value), {
    __esModule: { value: true },
    default: { value },
    // A promise is the default export, and the namespace is not one.
    then: { value: void 0 }
  });
}
function defaultOf(exported) {
  const { __esModule, default: inner } = Object(exported);
  return __esModule && inner !== void 0 && inner !== exported ? defaultOf(inner) : exported;
}
var import_node_fs3, import_node_module, import_node_path2, import_node_url2, import_import_meta_resolve, import_bundle2, NotInstalledError, failedImports;
var init_packages = __esm({
  "src/rules/code/modules/packages.ts"() {
    import_node_fs3 = __interop(require("node:fs"));
    import_node_module = require("node:module");
    import_node_path2 = require("node:path");
    import_node_url2 = require("node:url");
    import_import_meta_resolve = require("../vendor/import-meta-resolve.js");
    import_bundle2 = require("../lib/start.js")["src/runtime/bundle.ts"]();
    NotInstalledError = class extends Error {
      code = "MODULE_NOT_FOUND";
      constructor(specifier2, { whyNoWorkspace }) {
        const advice = whyNoWorkspace ? `, as ${whyNoWorkspace}, and then a step that installs packages, such as "- run: npm ci"` : '. Install it; in a workflow, put the steps "- uses: actions/checkout@v7" and "- run: npm ci" before Hunkwise';
        super(`the package "${packageNameOf(specifier2)}" is not installed${advice}`);
      }
    };
    failedImports = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/modules/tokens.ts
function tokensOf(code) {
  const tokens = [];
  let start = 0;
  for (const { type, value } of (0, import_js_tokens.default)(code)) {
    if (!/Comment|WhiteSpace|LineTerminator/.test(type)) tokens.push({ type, value, start });
    start += value.length;
  }
  return tokens;
}
var import_js_tokens;
var init_tokens = __esm({
  "src/rules/code/modules/tokens.ts"() {
    import_js_tokens = __lazy(() => __interop(require("../vendor/js-tokens.js")));
  }
});

// src/rules/code/modules/references.ts
var references_exports = {};
__export(references_exports, {
  candidatesFor: () => candidatesFor,
  closureOf: () => closureOf,
  isRelative: () => isRelative,
  loadsByComputedName: () => loadsByComputedName,
  mainOf: () => mainOf,
  referencesIn: () => referencesIn,
  resolveIn: () => resolveIn,
  specifiersIn: () => specifiersIn,
  targetOf: () => targetOf
});
function referencesIn(code) {
  const tokens = tokensOf(code);
  const at = (index) => tokens[index]?.value ?? "";
  const references = [];
  let depth = 0;
  let key = "";
  for (const [index, { type, value }] of tokens.entries()) {
    if (value === "{") depth++;
    else if (value === "}") depth--;
    else if (value === ":") key = at(index - 1).replace(/['"]/g, "");
    if (type !== "StringLiteral" && type !== "NoSubstitutionTemplate") continue;
    const isArgument = at(index - 1) === "(" && /^[),]$/.test(at(index + 1));
    const isLoaded = isArgument ? loaders.test(at(index - 2)) : /^(?:from|import)$/.test(at(index - 1));
    const isResolved = isArgument && at(index - 2) === "resolve" && loaders.test(at(index - 4));
    const isInConfig = (key === "parser" || key === "extends") && isRelative(value.slice(1));
    if (isLoaded || isResolved || isInConfig)
      references.push({ specifier: value.slice(1, -1), isNeeded: isLoaded && depth === 0 });
  }
  return references;
}
function isRelative(specifier2) {
  return /^\.\.?(?:\/|$)/.test(specifier2);
}
function candidatesFor(path) {
  const indexes = endings.map((ending) => import_node_path3.posix.join(path, `index${ending}`));
  if (path === "." || path.endsWith("/")) return indexes;
  if (/\.[cm]?js$/.test(path)) return [path, path.replace(/js$/, "ts"), ...indexes];
  return [path, ...endings.map((ending) => path + ending), ...indexes];
}
function targetOf(specifier2, from) {
  return import_node_path3.posix.join(import_node_path3.posix.dirname(from), specifier2);
}
function resolveIn(modules, path) {
  const main = mainOf(modules.get(import_node_path3.posix.join(path, "package.json")));
  const targets = main === void 0 ? [path] : [import_node_path3.posix.join(path, main), path];
  return targets.flatMap(candidatesFor).find((candidate) => modules.has(candidate));
}
function mainOf(manifest) {
  return /"(?:main|exports)"\s*:\s*"([^"]+)"/.exec(manifest ?? "")?.[1];
}
function specifiersIn(modules, path) {
  const known = scanned.get(modules) ?? /* @__PURE__ */ new Map();
  scanned.set(modules, known);
  return (0, import_collections4.remembered)(
    known,
    path,
    () => referencesIn(modules.get(path) ?? "").map(({ specifier: specifier2 }) => specifier2)
  );
}
function closureOf(modules, entry) {
  const specifiers = /* @__PURE__ */ new Map([[entry, []]]);
  for (const [path, named2] of specifiers) {
    named2.push(...specifiersIn(modules, path));
    for (const specifier2 of named2.filter(isRelative)) {
      const found = resolveIn(modules, targetOf(specifier2, path));
      if (found !== void 0 && !specifiers.has(found)) specifiers.set(found, []);
    }
  }
  return specifiers;
}
function loadsByComputedName(code) {
  return /\brequireindex\b|(?:require|import)\(\s*(?:[\w`]|['"][^'"]*['"]\s*\+)/.test(code);
}
var import_node_path3, import_collections4, loaders, endings, scanned;
var init_references = __esm({
  "src/rules/code/modules/references.ts"() {
    import_node_path3 = require("node:path");
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_tokens();
    loaders = /^(?:__)?(?:require|import)$/;
    endings = [".js", ".ts", ".cjs", ".mjs", ".cts", ".mts", ".json"];
    scanned = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/code/modules/translate.ts
var translate_exports = {};
__export(translate_exports, {
  ModuleSyntaxError: () => ModuleSyntaxError,
  isJson: () => isJson,
  moduleScope: () => moduleScope,
  translate: () => translate
});
function withLoaderNames(text) {
  const tokens = tokensOf(text);
  const at = (index) => tokens[index]?.value ?? "";
  const isFree = (index, name2) => at(index) === name2 && !at(index - 1).endsWith(".");
  const isEsm = tokens.some(
    (_, index) => (isFree(index, "import") || isFree(index, "export")) && !/^[(:]$/.test(at(index + 1))
  );
  let code = "";
  let copied = 0;
  for (const [index, { start }] of tokens.entries()) {
    const isUsed = /^[(.=]$/.test(at(index + 1));
    const isRequire = isEsm && isFree(index, "require");
    if (!isUsed || !(isRequire || isFree(index, "import"))) continue;
    code += `${text.slice(copied, start)}__`;
    copied = start;
  }
  return { code: code + text.slice(copied), isEsm };
}
function isJson(path) {
  return /\.(?:jsonc?|eslintrc)$/i.test(path);
}
function toCommonJs(path, text) {
  if (isJson(path)) return { code: `module.exports = ${text.trim() || "null"}`, isEsm: false };
  const isTypeScript = (0, import_languages4.hasExtension)(path, import_languages4.typeScriptExtensions);
  const uncommented = text.replace(/^#!/, "//");
  const script = isTypeScript ? (0, import_sucrase.transform)(uncommented, { transforms: ["typescript"], disableESTransforms: true }).code : uncommented;
  const { code, isEsm } = withLoaderNames(script);
  if (!isEsm) return { code, isEsm };
  return {
    code: (0, import_sucrase.transform)(code, { transforms: ["imports"], disableESTransforms: true }).code,
    isEsm
  };
}
function lineOfFault(error) {
  const { loc, stack = "" } = error;
  return loc?.line ?? (Number(/^.*:(\d+)\n/.exec(stack)?.[1]) || void 0);
}
function translate(path, text, filename = path) {
  try {
    const { code, isEsm } = toCommonJs(path, text);
    const compile = (isAsync) => {
      const inner = `${isAsync ? "async " : ""}function () {${code}
}`;
      const outer = `(function (${moduleScope.join()}) { return (${inner}).call(this); })`;
      return { code, isEsm, isAsync, script: new import_node_vm.Script(outer, { filename }) };
    };
    try {
      return compile(false);
    } catch (error) {
      if (!isEsm) throw error;
      return compile(true);
    }
  } catch (error) {
    const line = lineOfFault(error);
    const fault = (0, import_user_error4.messageOf)(error).replace(/ \(\d+:\d+\)$/, "");
    throw new ModuleSyntaxError(
      path,
      line && Math.min(line, text.trimEnd().split("\n").length),
      fault
    );
  }
}
var import_node_vm, import_sucrase, import_user_error4, import_languages4, ModuleSyntaxError, moduleScope;
var init_translate = __esm({
  "src/rules/code/modules/translate.ts"() {
    import_node_vm = require("node:vm");
    import_sucrase = require("../vendor/sucrase.js");
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_languages4 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_tokens();
    ModuleSyntaxError = class extends Error {
      constructor(path, line, fault) {
        super(`${[path, line].filter(Boolean).join(":")} has a syntax error: ${fault}`);
        this.path = path;
        this.line = line;
        this.fault = fault;
      }
      path;
      line;
      fault;
    };
    moduleScope = [
      "exports",
      "module",
      "require",
      "__filename",
      "__dirname",
      "__require",
      "__import"
    ];
  }
});

// src/rules/code/modules/loader.ts
function rootOf({ workspace: workspace2 }) {
  return workspace2 ?? (0, import_node_path4.resolve)("/repository");
}
function loaderFor({ modules, digest: digest2 }, host) {
  return (0, import_collections5.remembered)(loaders2, `${digest2} ${host.workspace}`, () => new ModuleLoader(modules, host));
}
var import_node_module2, import_node_path4, import_node_url3, import_installed_packages, import_collections5, atRoot, ModuleLoader, loaders2;
var init_loader = __esm({
  "src/rules/code/modules/loader.ts"() {
    import_node_module2 = __interop(require("node:module"));
    import_node_path4 = require("node:path");
    import_node_url3 = require("node:url");
    import_installed_packages = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_bundled();
    init_file_overlay();
    init_packages();
    init_references();
    init_translate();
    atRoot = "package.json";
    ModuleLoader = class {
      constructor(modules, host, requests) {
        this.modules = modules;
        this.host = host;
        this.requests = requests;
        this.root = rootOf(host);
      }
      modules;
      host;
      requests;
      root;
      /** The file that first exported each value. */
      exporters = /* @__PURE__ */ new Map();
      #translations = /* @__PURE__ */ new Map();
      #instances = /* @__PURE__ */ new Map();
      #prepared = /* @__PURE__ */ new Set();
      #bundled = /* @__PURE__ */ new Map();
      #imported = /* @__PURE__ */ new Map();
      /** Loads a repository file. */
      importFile(path) {
        return this.import(`./${path}`, atRoot);
      }
      /** As `import()` in `from`: a path in the repository, or an installed file's absolute one. */
      async import(specifier2, from) {
        await this.#prepare(specifier2, from, true).catch((error) => {
          this.#prepared.clear();
          throw error;
        });
        const exported = this.#load(specifier2, from, true);
        return Object(exported).__esModule ? exported : asNamespace(exported);
      }
      /** The repository file that a specifier means. */
      fileOf(specifier2, from) {
        const target = this.#targetOf(specifier2, from);
        return target === void 0 ? void 0 : resolveIn(this.modules, target);
      }
      /** The URL of an installed package's file. */
      findInstalled(specifier2, from) {
        if (this.host.workspace === void 0) return void 0;
        return findInstalled(specifier2, (0, import_node_path4.resolve)(this.root, from));
      }
      #targetOf(specifier2, from) {
        if ((0, import_node_path4.isAbsolute)(from)) return void 0;
        const target = isRelative(specifier2) ? targetOf(specifier2, from) : pathWithin(this.root, specifier2) ?? this.#linkedFile(specifier2, from);
        if (target === void 0 || (0, import_installed_packages.isInstalledPath)(target)) return void 0;
        return this.requests?.isGenerated(target) ? void 0 : target;
      }
      /** A package of the repository's own is installed as a link to its folder. */
      #linkedFile(specifier2, from) {
        if (!this.requests || (0, import_node_module2.isBuiltin)(specifier2)) return void 0;
        return pathWithin(this.root, this.findInstalled(specifier2, from) ?? "");
      }
      #translationOf(path) {
        return (0, import_collections5.remembered)(
          this.#translations,
          path,
          () => translate(path, this.modules.get(path) ?? "", (0, import_node_path4.join)(this.root, path))
        );
      }
      #bundledCopy(specifier2, from) {
        const mayBeInstalled = specifier2 === "typescript" && this.#isForEslint(from);
        if (Object.hasOwn(ownPackages, specifier2) && !mayBeInstalled) return ownPackages[specifier2];
        const table = mayBeInstalled ? ownPackages : eslintPackages;
        const isMissing = Object.hasOwn(table, specifier2) && !this.findInstalled(specifier2, from);
        return isMissing ? table[specifier2] : void 0;
      }
      #isForEslint(path) {
        const usesEslint = [...this.modules.keys()].some(
          (each) => specifiersIn(this.modules, each).some(isEslintPackage)
        );
        const named2 = [...closureOf(this.modules, path).values()].flat();
        const isForOwnTree = named2.some((name2) => name2 !== "typescript" && Object.hasOwn(ownPackages, name2)) || /\bast['"]?:\s*['"]typescript/.test(this.modules.get(path) ?? "");
        return usesEslint && !isForOwnTree && findInstalledParser(this.host) !== void 0;
      }
      /** Does all that must be awaited, so that the module and what it imports can then run at once. */
      async #prepare(specifier2, from, isImport) {
        const path = this.fileOf(specifier2, from);
        if (path === void 0) return this.#preparePackage(specifier2, from, isImport);
        if (this.#prepared.has(path)) return;
        this.#prepared.add(path);
        const { code, isEsm, isAsync } = this.#translationOf(path);
        for (const { specifier: named2, isNeeded } of referencesIn(code))
          await this.#prepare(named2, path, isEsm && isNeeded);
        if (loadsByComputedName(code))
          for (const other of this.modules.keys()) {
            if (other.startsWith(`${import_node_path4.posix.dirname(path)}/`) && /\.[cm]?[jt]s$/.test(other))
              await this.#prepare((0, import_node_path4.join)(this.root, other), path, false);
          }
        if (loadsByComputedName(code)) await this.#prepareRequested(path);
        if (isAsync) await this.#run(path).finished;
      }
      async #prepareRequested(from) {
        for (const path of this.requests?.requested ?? []) {
          if (/\.[cm]?[jt]s$/.test(path) && this.modules.has(path))
            await this.#prepare((0, import_node_path4.join)(this.root, path), from, false).catch(() => void 0);
        }
      }
      async #preparePackage(specifier2, from, isImport) {
        const target = this.#targetOf(specifier2, from);
        if (target !== void 0) return this.requests?.request(target);
        if ((0, import_node_module2.isBuiltin)(specifier2)) return;
        const key = `${from}\0${specifier2}`;
        const loadBundled = this.#bundledCopy(specifier2, from);
        if (loadBundled) return void this.#bundled.set(key, await loadBundled());
        const url = isImport && specifier2 !== "requireindex" && this.findInstalled(specifier2, from);
        if (url) this.#imported.set(key, await importInstalled(url));
      }
      #load(specifier2, from, isImport) {
        const path = this.fileOf(specifier2, from);
        const key = `${from}\0${specifier2}`;
        if (path !== void 0) return this.#run(path).exports;
        const target = this.#targetOf(specifier2, from);
        if (target !== void 0) {
          this.requests?.request(target);
          const error = new Error(`${from} refers to "${specifier2}", which is not in the repository`);
          throw Object.assign(error, { code: "MODULE_NOT_FOUND" });
        }
        if (isImport && this.#imported.has(key)) return this.#imported.get(key);
        const value = this.#bundled.get(key) ?? this.#substitute(specifier2, from);
        if (value !== void 0) return isImport ? asNamespace(value) : value;
        if (!(0, import_node_module2.isBuiltin)(specifier2) && !this.findInstalled(specifier2, from))
          throw new NotInstalledError(specifier2, this.host);
        return (0, import_node_module2.createRequire)((0, import_node_path4.resolve)(this.root, from))(specifier2);
      }
      /** The ways in which a module reaches its own neighbours through the disk. */
      #substitute(specifier2, from) {
        switch (specifier2.replace(/^node:/, "")) {
          case "fs":
            return overlaidFileSystem(this.root, this.modules, this.requests !== void 0);
          case "module":
            return {
              ...import_node_module2.default,
              createRequire: (at) => this.#requireIn(pathWithin(this.root, at) ?? from)
            };
          case "requireindex":
            return (directory) => Object.fromEntries(
              overlaidFileSystem(this.root, this.modules, this.requests !== void 0).readdirSync(directory).filter((name2) => !/^(?:[_.]|index\.)/.test(name2)).map((name2) => [
                import_node_path4.posix.parse(name2).name,
                this.#load((0, import_node_path4.join)(directory, name2), from, false)
              ])
            );
          default:
            return void 0;
        }
      }
      #requireIn(from) {
        const locate = (specifier2) => {
          const path = this.fileOf(specifier2, from);
          if (path !== void 0) return (0, import_node_path4.join)(this.root, path);
          const url = this.findInstalled(specifier2, from);
          if (url) return (0, import_node_url3.fileURLToPath)(url);
          if (this.#bundledCopy(specifier2, from)) return specifier2;
          throw new NotInstalledError(specifier2, this.host);
        };
        return Object.assign((specifier2) => this.#load(specifier2, from, false), {
          resolve: locate,
          cache: {}
        });
      }
      #run(path) {
        const known = this.#instances.get(path);
        if (known) return known;
        const { script, isEsm } = this.#translationOf(path);
        const module2 = { exports: {} };
        const filename = (0, import_node_path4.join)(this.root, path);
        const meta = { url: (0, import_node_url3.pathToFileURL)(filename).href, filename, dirname: (0, import_node_path4.dirname)(filename) };
        const require2 = this.#requireIn(path);
        this.#instances.set(path, module2);
        try {
          module2.finished = script.runInThisContext().call(
            module2.exports,
            module2.exports,
            module2,
            isEsm ? (specifier2) => this.#load(specifier2, path, true) : require2,
            filename,
            meta.dirname,
            require2,
            Object.assign((specifier2) => this.import(String(specifier2), path), { meta })
          );
        } catch (error) {
          this.#instances.delete(path);
          throw error;
        }
        for (const value of [module2.exports, ...Object.values(Object(module2.exports))])
          if (!this.exporters.has(value)) this.exporters.set(value, path);
        return module2;
      }
    };
    loaders2 = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/names.ts
var names_exports = {};
__export(names_exports, {
  isPath: () => isPath,
  isRunnable: () => isRunnable,
  longName: () => longName,
  ruleIdOfFile: () => ruleIdOfFile,
  shortName: () => shortName,
  splitRuleId: () => splitRuleId
});
function isRunnable(path) {
  const other = /\.(?:test|spec|d)\.\w+$|\/(?:__\w+__|node_modules|fixtures)\//;
  return /\.[cm]?[jt]s$/i.test(path) && !other.test(path);
}
function ruleIdOfFile(path) {
  return import_node_path5.posix.parse(path).name;
}
function isPath(name2) {
  return name2.startsWith(".") || /^[^@].*\.[cm]?[jt]s$/.test(name2);
}
function longName(name2, kind) {
  const [, scope = "", rest = ""] = /^(@[^/]+)?\/?(.*)$/.exec(name2) ?? [];
  const stem = `eslint-${kind}`;
  const full = rest.startsWith(stem) ? rest : [stem, rest].filter(Boolean).join("-");
  return scope ? `${scope}/${full}` : full;
}
function shortName(name2) {
  const { name: stem, dir } = import_node_path5.posix.parse(name2);
  const base = !isPath(name2) ? name2 : stem === "index" ? import_node_path5.posix.basename(dir.replace(/\/(?:lib|src|dist)$/, "")) : stem;
  if (base === "typescript-eslint") return "@typescript-eslint";
  return base.replace(/(^|\/)eslint-plugin-/, "$1").replace(/\/eslint-plugin$/, "");
}
function splitRuleId(id) {
  const slash = id.startsWith("@") ? id.lastIndexOf("/") : id.indexOf("/");
  return { prefix: id.slice(0, Math.max(0, slash)), name: id.slice(slash + 1) };
}
var import_node_path5;
var init_names = __esm({
  "src/rules/code/names.ts"() {
    import_node_path5 = require("node:path");
  }
});

// src/rules/code/modules/plain-data.ts
function plainData(value, above = []) {
  if (typeof value === "function" || typeof value === "symbol" || above.includes(value))
    return void 0;
  if (typeof value !== "object" || value === null || value instanceof RegExp) return value;
  const copy = (inner) => plainData(inner, [...above, value]);
  if (Array.isArray(value)) return value.map(copy);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
}
var init_plain_data = __esm({
  "src/rules/code/modules/plain-data.ts"() {
  }
});

// src/rules/code/rule-info.ts
var rule_info_exports = {};
__export(rule_info_exports, {
  asRuleModule: () => asRuleModule,
  codeSpec: () => codeSpec,
  examplesOf: () => examplesOf,
  infoOf: () => infoOf,
  requireListeners: () => requireListeners,
  typesObstacle: () => typesObstacle
});
function asRuleModule(value) {
  if (typeof value !== "function") {
    return typeof value?.create === "function" ? value : void 0;
  }
  const { schema } = value;
  if (!modernised.has(value))
    modernised.set(value, { meta: { schema }, create: value });
  return modernised.get(value);
}
function requireListeners(made) {
  if (!made) throw new Error('its "create" function returned no listeners');
  if (!(made instanceof Promise)) return made;
  made.catch(() => void 0);
  throw new Error('its "create" function is async, so its listeners would never be called');
}
function infoOf({ meta }) {
  const { description, category, url } = meta?.docs ?? {};
  const plain = plainData({ ...meta, examples: void 0 });
  return { title: description, category, url, fixable: Boolean(meta?.fixable), meta: plain };
}
function codeSpec(id, source2, kind) {
  return {
    id,
    origin: { dialect: kind === "eslint-config" ? "eslint" : kind, path: source2.path },
    check: { kind, source: source2 },
    severity: "error",
    needs: "code",
    sources: [...source2.modules.keys()]
  };
}
function typesObstacle(rule, host) {
  if (host.workspace !== void 0 || !rule?.meta?.docs?.requiresTypeChecking) return void 0;
  return {
    cause: "skipped-here",
    reason: 'it needs type information, and so a checkout: put the step "- uses: actions/checkout@v7" before Hunkwise'
  };
}
function exampleOf(written) {
  if (typeof written === "string") return { code: written };
  const { code, filename, path = filename, files, options, output, errors, count } = written;
  if (typeof code !== "string") throw new Error('an example must be a string, or have a "code"');
  return plainData({
    code,
    path,
    files,
    options,
    pullRequest: written.pullRequest,
    output: output === null ? code : output,
    count: count ?? (Array.isArray(errors) ? errors.length : errors)
  });
}
function examplesOf(written) {
  if (!written) return void 0;
  const { valid = [], invalid = [] } = written;
  return { valid: [valid].flat().map(exampleOf), invalid: [invalid].flat().map(exampleOf) };
}
var modernised;
var init_rule_info = __esm({
  "src/rules/code/rule-info.ts"() {
    init_plain_data();
    modernised = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/code/rule-traits.ts
var rule_traits_exports = {};
__export(rule_traits_exports, {
  readsTypes: () => readsTypes,
  traitsOf: () => traitsOf
});
function readsTypes({ meta }, code) {
  const asksForThem = /getParserServices|ervices\??\.program|getTypeChecker|getTypeAtLocation/;
  return Boolean(meta?.docs?.requiresTypeChecking) || asksForThem.test(code);
}
function traitsOf(rule, loader, path) {
  const closure = path === void 0 ? /* @__PURE__ */ new Map() : closureOf(loader.modules, path);
  const files = [...closure.keys()];
  const text = files.map((file) => loader.modules.get(file)).join("\n");
  const inJsDoc = [...text.matchAll(/\{import\(['"]([^'"]+)/g)].map(([, name2 = ""]) => name2);
  const imports = [...closure.values(), inJsDoc].flat();
  const looksCompiled = isDefinedRule(rule) || vibrantTypes.test(text) || imports.some((name2) => compilerPackages.includes(name2));
  const { ast } = rule.meta ?? {};
  if (ast !== void 0 && ast !== "eslint" && ast !== "typescript")
    throw new Error(`"meta.ast" is "${String(ast)}", and must be "eslint" or "typescript"`);
  return {
    tree: ast ?? (looksCompiled && !imports.some(isEslintPackage) ? "typescript" : "eslint"),
    needsTypes: readsTypes(rule, text),
    needsJsDoc: path === void 0 || /jsdoc/i.test(text),
    files
  };
}
var compilerPackages, vibrantTypes;
var init_rule_traits = __esm({
  "src/rules/code/rule-traits.ts"() {
    init_bundled();
    init_references();
    init_api();
    compilerPackages = ["typescript", "ts-morph", "vibrant-cli"];
    vibrantTypes = /\bRule\w*\b[^}]*\}\s*from\s*['"]\.\.\/core\/types(?:\.js)?['"]/;
  }
});

// src/rules/code/plugins/config-coverage.ts
var config_coverage_exports = {};
__export(config_coverage_exports, {
  endingsIn: () => endingsIn,
  isForBlocks: () => isForBlocks,
  layersOf: () => layersOf,
  rulesTurnedOn: () => rulesTurnedOn
});
function settingOf(entry) {
  const [severity, ...options] = Array.isArray(entry) ? entry : [entry];
  return {
    severity: (0, import_severity.parseSeverity)(severity) ?? "off",
    options: options.length > 0 ? plainData(options) : void 0
  };
}
function rulesTurnedOn(configs) {
  const found = /* @__PURE__ */ new Map();
  for (const { rules = {}, files, ignores, basePath } of configs) {
    for (const [id, entry] of Object.entries(rules)) {
      const { severity = "off" } = settingOf(entry);
      const isEverywhere = !files && !ignores && !basePath;
      if (severity === "off" && isEverywhere) found.delete(id);
      else if (severity !== "off" && severity !== "on" && (isEverywhere || found.get(id) !== "error"))
        found.set(id, severity);
    }
  }
  return found;
}
function endingsIn(configs) {
  const patterns = configs.flatMap(({ files = [] }) => files).flat();
  const endings2 = patterns.flatMap((pattern) => {
    if (typeof pattern !== "string") return "";
    if (/^!|(?:^|\/)\*\*?$/.test(pattern)) return [];
    return (0, import_minimatch.braceExpand)(pattern).map((each) => /(?:^|[*/])([^*/?()[\]]+)$/.exec(each)?.[1] ?? "");
  });
  return [...new Set(endings2)];
}
function isForBlocks({ files = [] }) {
  return files.length > 0 && files.every((entry) => [entry].flat().some((glob) => blockPart.test(String(glob))));
}
function anchored(glob) {
  if (typeof glob !== "string")
    throw new Error('a config picks files with a function, which works only under "eslint: true"');
  return glob.replace(blockPart, "").replace(/^(!?)(?:\.\/)?/, "$1./");
}
function scopesOf({ files, ignores = [] }) {
  const excluded = ignores.map(anchored);
  if (!files) return [{ ignores: excluded }];
  return files.map((entry) => {
    const [first = "", ...others] = [entry].flat().map(anchored);
    const last = others.at(-1);
    const outside = last === void 0 ? [] : last.startsWith("!") ? [last.slice(1)] : ["./**/*", `!${last}`];
    return { files: [first], ignores: [...outside, ...excluded] };
  });
}
function layersOf(configs) {
  return configs.flatMap((config) => {
    const settings = Object.entries(config.rules ?? {}).map(([id, entry]) => [id, settingOf(entry)]).filter(([, { severity }]) => severity !== "off" || !isForBlocks(config));
    if (settings.length === 0) return [];
    return scopesOf(config).map((scope) => ({ ...scope, rules: Object.fromEntries(settings) }));
  });
}
var import_minimatch, import_severity, blockPart;
var init_config_coverage = __esm({
  "src/rules/code/plugins/config-coverage.ts"() {
    import_minimatch = __lazy(() => require("../vendor/minimatch.js"));
    import_severity = require("../lib/start.js")["src/engine/severity.ts"]();
    init_plain_data();
    blockPart = /(?<=\*\.(?:\w+|\{[\w,]+\}))\/.*/;
  }
});

// src/rules/code/plugins/plugin-set.ts
function spellingsOf(name2, from, kind) {
  if (isPath(name2)) return from === atRoot && !name2.startsWith(".") ? [`./${name2}`, name2] : [name2];
  if (!kind || name2 === "typescript-eslint" || name2.startsWith("@eslint/")) return [name2];
  return [longName(name2, kind), name2, ...name2 === "@typescript-eslint" ? [name2.slice(1)] : []];
}
async function importNamed(loader, name2, from, kind) {
  const locate = (each) => {
    const url = loader.findInstalled(each, from);
    return loader.fileOf(each, from) ?? (url && (0, import_node_url4.fileURLToPath)(url));
  };
  const spellings = spellingsOf(name2, from, kind);
  const chosen = spellings.find(locate) ?? spellings[0] ?? name2;
  return { value: defaultOf(await loader.import(chosen, from)), file: locate(chosen) ?? from };
}
function prefixOf(name2, { meta }) {
  if (isPath(name2)) return meta?.namespace ?? shortName(meta?.name ?? name2);
  return name2.startsWith("@eslint/") && meta?.namespace || shortName(name2);
}
var import_node_path6, import_node_url4, PluginSet;
var init_plugin_set = __esm({
  "src/rules/code/plugins/plugin-set.ts"() {
    import_node_path6 = require("node:path");
    import_node_url4 = require("node:url");
    init_loader();
    init_packages();
    init_names();
    PluginSet = class {
      constructor(declared, loader) {
        this.declared = declared;
        this.loader = loader;
      }
      declared;
      loader;
      loaded = /* @__PURE__ */ new Map();
      /** `key` is a key of the settings' `plugins`. A plugin that is only listed there has its name as its key. */
      async loadDeclared(key) {
        const name2 = this.declared[key] ?? key;
        const { plugin, file } = await this.#import(name2, atRoot);
        return this.register({ prefix: key === name2 ? prefixOf(name2, plugin) : key, plugin, file });
      }
      register(plugin) {
        if (!this.loaded.has(plugin.prefix)) this.loaded.set(plugin.prefix, plugin);
        return this.loaded.get(plugin.prefix) ?? plugin;
      }
      /** The plugin that has this prefix in the settings, or has been given it since. */
      async find(prefix) {
        for (const [key, name2] of Object.entries(this.declared)) {
          if (this.loaded.has(prefix)) break;
          const mayHaveIt = key === name2 && (isPath(name2) || shortName(name2) === prefix || import_node_path6.posix.basename(name2) === prefix);
          if (key === prefix || mayHaveIt) await this.loadDeclared(key);
        }
        return this.loaded.get(prefix);
      }
      /** A prefix that the settings do not give means the package of that name. */
      async require(prefix, from) {
        const known = await this.find(prefix);
        if (known) return known;
        const { plugin, file } = await this.#import(prefix, from);
        return this.register({ prefix: prefixOf(prefix, plugin), plugin, file });
      }
      async #import(name2, from) {
        const { value, file } = await importNamed(this.loader, name2, from, "plugin");
        const outer = Object(value);
        const plugin = outer.plugin && !outer.rules ? { ...outer.plugin, configs: outer.configs } : outer;
        if (!(plugin.rules ?? plugin.configs ?? plugin.processors ?? plugin.environments ?? plugin.languages))
          throw new Error(
            `"${name2}" is not a plugin: it exports no "rules", "configs" or "processors"`
          );
        return { plugin, file };
      }
    };
  }
});

// src/rules/code/plugins/legacy-config.ts
function isLegacy(config) {
  const keys = ["env", "extends", "globals", "overrides", "parser", "parserOptions"];
  return Array.isArray(config.plugins) || keys.some((key) => key in config);
}
function legacyGlobs(globs) {
  return [globs].flat().map(
    (glob) => /\/./.test(glob) ? glob.replace(/^(!?)\.?\//, "$1") : glob.replace(/^!?/, "$&**/")
  );
}
function within({ files, ignores }, config) {
  const narrowed = { ...config };
  if (files)
    narrowed.files = config.files ? files.flatMap((outer) => config.files?.map((inner) => [outer, inner].flat()) ?? []) : files;
  if (ignores) narrowed.ignores = [...ignores, ...config.ignores ?? []];
  return narrowed;
}
async function builtInEnvironment(name2) {
  const known = (await Promise.resolve().then(() => __interop(require("../vendor/globals.js")))).default;
  const globals = known[name2 === "es6" ? "es2015" : name2];
  if (!globals)
    throw new Error(`there is no environment "${name2}".${(0, import_did_you_mean2.didYouMean)(name2, Object.keys(known))}`);
  return { globals };
}
async function languageOptionsOf(config, parser, pluginEnvironment) {
  const { env = [] } = config;
  const parts = [];
  for (const name2 of Array.isArray(env) ? env : Object.keys(env).filter((key) => env[key]))
    parts.push(
      await pluginEnvironment(name2) ?? await builtInEnvironment(name2)
    );
  parts.push(config);
  const globals = Object.assign({}, ...parts.map((part) => part.globals));
  const parserOptions = Object.assign(
    {},
    ...parts.map((part) => part.parserOptions)
  );
  const { ecmaVersion, sourceType } = parserOptions;
  const translated = Object.entries({
    globals,
    parserOptions,
    parser,
    ecmaVersion,
    sourceType
  }).filter(
    ([, value]) => value !== void 0 && (value === parser || typeof value !== "object" || Object.keys(value).length > 0)
  );
  return translated.length > 0 ? { ...Object.fromEntries(translated), ...config.languageOptions } : config.languageOptions;
}
var import_did_you_mean2;
var init_legacy_config = __esm({
  "src/rules/code/plugins/legacy-config.ts"() {
    import_did_you_mean2 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
  }
});

// src/rules/code/plugins/presets.ts
function isGlobalIgnore(config) {
  return "ignores" in config && Object.keys(config).every((key) => key === "ignores" || key === "name");
}
function holdsConfig(exported) {
  const configKey = /^(?:rules|extends|overrides|plugins|files|ignore\w+|env|globals|settings|parser\w*|processor|language\w*|linterOptions|noInlineConfig|root)$/;
  return Array.isArray(exported) || Object.keys(exported ?? {}).some((key) => configKey.test(key));
}
function configIn({ plugin, prefix }, name2) {
  const configs = plugin.configs ?? {};
  const flat = configs[`flat/${name2}`] ?? configs.flat?.[name2.replace(/^flat[/.]/, "")];
  const named2 = configs[name2];
  const config = named2 && !(flat && isLegacy(named2)) ? named2 : flat;
  if (config) return config;
  const known = Object.keys(configs);
  const advice = (0, import_did_you_mean3.didYouMean)(name2, known) || ` It has: ${known.join(", ") || "none"}.`;
  throw new Error(`the plugin "${prefix}" has no config "${name2}".${advice}`);
}
var import_did_you_mean3, maxDepth, PresetReader;
var init_presets = __esm({
  "src/rules/code/plugins/presets.ts"() {
    import_did_you_mean3 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_loader();
    init_names();
    init_legacy_config();
    init_plugin_set();
    maxDepth = 20;
    PresetReader = class {
      constructor(plugins) {
        this.plugins = plugins;
      }
      plugins;
      /** The prefix that a preset uses for a plugin, where the settings give it another. */
      #prefixes = /* @__PURE__ */ new Map();
      async read(name2, place2 = { file: atRoot, chain: [] }) {
        const { loader } = this.plugins;
        const chain = [...place2.chain, name2];
        if (chain.length > maxDepth) throw new Error(`the config "${name2}" extends itself`);
        if (name2.startsWith("eslint:")) {
          const plugin = (await importNamed(loader, "@eslint/js", atRoot)).value;
          const config2 = configIn(
            { plugin, prefix: "eslint", file: atRoot },
            name2.slice("eslint:".length)
          );
          return this.#expand(config2, { file: atRoot, chain });
        }
        const found = isPath(name2) ? void 0 : await this.#findInPlugin(name2, place2);
        if (found)
          return this.#expand(found.config, { file: found.owner.file, owner: found.owner, chain });
        if (/\.ya?ml$/.test(name2)) throw new Error(`${name2} is YAML. Write it as JSON or JavaScript`);
        const { value, file } = await importNamed(loader, name2, place2.file, "config");
        const config = await value;
        if (place2.chain.length === 0 && !holdsConfig(config))
          throw new Error("it holds no config. Make one its default export");
        return this.#expand(config, {
          file,
          owner: isPath(name2) ? place2.owner : void 0,
          chain
        });
      }
      /** Gives nothing for the name of a shareable config's package. */
      async #findInPlugin(written, place2) {
        const parts = written.replace(/^plugin:/, "").split("/");
        const lengths = (parts[0]?.startsWith("@") ? [2, 1] : [1]).filter(
          (length) => length < parts.length
        );
        const splits = lengths.map(
          (length) => [shortName(parts.slice(0, length).join("/")), parts.slice(length).join("/")]
        );
        for (const [prefix, name2] of splits) {
          const owner2 = await this.#known(prefix, place2);
          if (owner2) return { owner: owner2, config: configIn(owner2, name2) };
        }
        const isInstalled = (name2) => this.plugins.loader.findInstalled(name2, place2.file) !== void 0;
        const isShareable = !written.startsWith("plugin:") && isInstalled(longName(written, "config"));
        const split = splits.find(([prefix]) => isInstalled(longName(prefix, "plugin")) || isInstalled(prefix)) ?? splits.at(-1);
        if (isShareable || !split) return void 0;
        const owner = await this.plugins.require(split[0], place2.file);
        return { owner, config: configIn(owner, split[1]) };
      }
      async #known(prefix, { owner }) {
        const { namespace, name: name2 = "" } = owner?.plugin.meta ?? {};
        const isOwn = prefix === namespace || prefix === shortName(name2);
        return await this.plugins.find(this.#prefixes.get(prefix) ?? prefix) ?? (isOwn ? owner : void 0);
      }
      /** A plugin's presets call it by a name of its own choosing, which need not be the one it was given. */
      async #pluginFor(written, place2, holdsIt) {
        const prefix = shortName(written);
        const { owner, file } = place2;
        const known = await this.#known(prefix, place2);
        return known ?? (owner && holdsIt(owner.plugin) ? owner : this.plugins.require(prefix, file));
      }
      async #register(plugins, place2) {
        for (const [prefix, plugin] of Object.entries(plugins)) {
          const same = [...this.plugins.loaded.values()].find(
            (each) => each.plugin === plugin || plugin.rules && each.plugin.rules === plugin.rules
          );
          if (same) this.#prefixes.set(prefix, same.prefix);
          else if (!await this.#known(prefix, place2))
            this.plugins.register({ prefix, plugin, file: place2.file });
        }
      }
      /** Something of a plugin's, such as `acme/html`, under the prefix that the plugin has here. */
      async #resolve(id, table, place2) {
        const { prefix, name: name2 } = splitRuleId(id);
        if (prefix === "" || prefix === "@") return { id, value: void 0 };
        const owner = await this.#pluginFor(prefix, place2, (plugin) => plugin[table]?.[name2]);
        return { id: `${owner.prefix}/${name2}`, value: owner.plugin[table]?.[name2] };
      }
      async #rulesOf(written, place2) {
        const rules = {};
        for (const [id, setting = "off"] of Object.entries(written ?? {})) {
          const isOff = ["off", 0].includes([setting].flat()[0]);
          const resolving = this.#resolve(id, "rules", place2);
          rules[(await (isOff ? resolving.catch(() => ({ id })) : resolving)).id] = setting;
        }
        return rules;
      }
      async #flatten(config, place2) {
        const { files, ignores, settings, processor, language, parser } = config;
        const loadedParser = parser && (await importNamed(this.plugins.loader, parser, place2.file)).value;
        const environmentOf = async (name2) => (await this.#resolve(name2, "environments", place2)).value;
        const flat = {
          files,
          ignores,
          settings,
          linterOptions: config.linterOptions ?? (config.noInlineConfig ? { noInlineConfig: true } : void 0),
          language: language && (await this.#resolve(language, "languages", place2)).id,
          processor: typeof processor === "string" ? (await this.#resolve(processor, "processors", place2)).value ?? processor : processor,
          languageOptions: await languageOptionsOf(
            config,
            loadedParser,
            environmentOf
          ),
          // With nothing beside it, `ignores` would hide its files from every config.
          rules: isGlobalIgnore(config) ? void 0 : await this.#rulesOf(config.rules, place2)
        };
        return Object.fromEntries(Object.entries(flat).filter(([, value]) => value !== void 0));
      }
      async #expand(written, place2) {
        const configs = [];
        for (const config of [written].flat(Infinity)) {
          if (typeof config !== "object" || config === null)
            throw new Error(`"${String(place2.chain.at(-1))}" is not a config`);
          if (config.plugins && !Array.isArray(config.plugins))
            await this.#register(config.plugins, place2);
          for (const base of [config.extends ?? []].flat()) {
            const inherited = await (typeof base === "string" ? this.read(base, place2) : this.#expand(base, place2));
            configs.push(...inherited.map((each) => within(config, each)));
          }
          if (config.ignorePatterns) configs.push({ ignores: legacyGlobs(config.ignorePatterns) });
          configs.push(await this.#flatten(config, place2));
          for (const { files = [], excludedFiles, ...override } of config.overrides ?? []) {
            const scoped = {
              ...override,
              files: legacyGlobs(files),
              ignores: excludedFiles && legacyGlobs(excludedFiles)
            };
            configs.push(...(await this.#expand(scoped, place2)).map((each) => within(config, each)));
          }
        }
        return configs;
      }
    };
  }
});

// src/rules/code/plugins/load.ts
var load_exports = {};
__export(load_exports, {
  loadPluginSource: () => loadPluginSource
});
function processorsByExtension({ plugin }) {
  return Object.entries(plugin.processors ?? {}).filter(([name2]) => name2.startsWith(".")).map(([extension, processor]) => ({ files: [`**/*${extension}`], processor }));
}
function rulesOf({ prefix, plugin, file }, loader) {
  return Object.entries(plugin.rules ?? {}).flatMap(([name2, written]) => {
    const module2 = asRuleModule(defaultOf(written));
    const path = loader.exporters.get(defaultOf(written)) ?? ((0, import_node_path7.isAbsolute)(file) ? void 0 : file);
    return module2 ? [[`${prefix}/${name2}`, { module: module2, traits: traitsOf(module2, loader, path) }]] : [];
  });
}
async function coreRulesIn(configs, loader) {
  const ids = [...rulesTurnedOn(configs).keys()].filter((id) => !id.includes("/"));
  if (ids.length === 0) return [];
  const { builtinRules: builtinRules2 } = (await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))).internals.unsupportedApi;
  return ids.flatMap((id) => {
    const module2 = asRuleModule(builtinRules2.get(id));
    return module2 ? [[id, { module: module2, traits: traitsOf(module2, loader, void 0) }]] : [];
  });
}
async function loadPluginSource({ role, name: name2, plugins: declared }, loader) {
  const set = new PluginSet(declared, loader);
  if (role === "plugin") await set.loadDeclared(name2);
  const preset = role === "preset" ? await new PresetReader(set).read(name2) : [];
  const plugins = [...set.loaded.values()];
  return {
    rules: new Map([
      ...plugins.flatMap((each) => rulesOf(each, loader)),
      ...await coreRulesIn(preset, loader)
    ]),
    plugins: Object.fromEntries(plugins.map(({ prefix, plugin }) => [prefix, plugin])),
    configs: [...plugins.flatMap(processorsByExtension), ...preset]
  };
}
var import_node_path7;
var init_load = __esm({
  "src/rules/code/plugins/load.ts"() {
    import_node_path7 = require("node:path");
    init_packages();
    init_rule_info();
    init_rule_traits();
    init_config_coverage();
    init_plugin_set();
    init_presets();
  }
});

// src/rules/code/loaded-source.ts
function ruleIn(exported, isImported, text) {
  const main = defaultOf(exported);
  if (typeof main === "function" && !("create" in main))
    return !isImported && /\breport\b/.test(text) ? asRuleModule(main) : void 0;
  if (asRuleModule(main)) return asRuleModule(main);
  const { rule } = Object(main);
  if (isImported) return typeof rule === "object" ? asRuleModule(rule) : void 0;
  const named2 = Object.values(Object(main)).filter(
    (value) => typeof value === "object" && asRuleModule(value)
  );
  if (named2.length > 1) throw new Error("it exports several rules. Give each a file of its own");
  return asRuleModule(named2[0]);
}
async function load(source2, host) {
  const loader = loaderFor(source2, host);
  if (source2.role === "plugin" || source2.role === "preset")
    return (await Promise.resolve().then(() => (init_load(), load_exports))).loadPluginSource(source2, loader);
  const { path, modules } = source2;
  const isImported = source2.role === "rule-file" && source2.isImported;
  const module2 = ruleIn(await loader.importFile(path), isImported, modules.get(path) ?? "");
  const rules = /* @__PURE__ */ new Map();
  if (module2) rules.set(ruleIdOfFile(path), { module: module2, traits: traitsOf(module2, loader, path) });
  return { rules, plugins: {}, configs: [] };
}
function loadSource(source2, host) {
  return (0, import_collections6.remembered)(loaded, JSON.stringify([source2, host]), () => load(source2, host));
}
async function loadRule(source2, id, host) {
  const rule = (await loadSource(source2, host)).rules.get(id);
  if (!rule) throw new Error(`${source2.path} no longer holds it`);
  return rule;
}
var import_collections6, loaded;
var init_loaded_source = __esm({
  "src/rules/code/loaded-source.ts"() {
    import_collections6 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_loader();
    init_packages();
    init_names();
    init_rule_info();
    init_rule_traits();
    loaded = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/scalearch/rule-file.ts
function extensionsOf(id) {
  if (id.endsWith("react")) return [id === "typescriptreact" ? ".tsx" : ".jsx"];
  const extensions = (0, import_languages5.languageNamed)(id)?.extensions.filter((each) => each !== ".jsx") ?? [`.${id}`];
  return id === "cpp" ? [...extensions, ".h"] : extensions;
}
function isScaleArchFile(exported) {
  return Boolean(
    exported.CUSTOM_REGEX_RULES ?? exported.CUSTOM_AST_CHECKS ?? exported.customWholeAstChecks
  );
}
function severityOf(written) {
  if (typeof written === "number") return ["error", "warning"][written] ?? "info";
  const named2 = (0, import_severity2.parseSeverity)(written);
  return named2 === void 0 || named2 === "off" ? "error" : named2;
}
function discoverScaleArch(exported, source2) {
  const { path } = source2;
  const id = ruleIdOfFile(path);
  const shared = codeSpec(id, source2, "scalearch");
  const specs = [];
  const problems = [];
  for (const [index, rule] of (exported.CUSTOM_REGEX_RULES ?? []).entries()) {
    const { id: id2, message, hint, category, languages = usualLanguages } = rule;
    if (typeof id2 !== "string" || typeof message !== "string" || typeof rule.test !== "function") {
      problems.push({
        path,
        message: `CUSTOM_REGEX_RULES[${index}] does not run. Give it an "id", a "message" and a "test" function.`
      });
      continue;
    }
    const extensions = languages.flatMap(extensionsOf);
    const severity = severityOf(rule.severity);
    const examples = examplesOf(rule.examples);
    specs.push({ ...shared, id: id2, title: message, hint, category, extensions, severity, examples });
  }
  if (exported.CUSTOM_AST_CHECKS?.length || exported.customWholeAstChecks) {
    const title = `The tree checks in ${path}`;
    const examples = examplesOf(exported.examples);
    specs.push({ ...shared, id, title, dynamicIds: true, extensions: import_languages5.scriptExtensions, examples });
  }
  if (exported.CUSTOM_PYTHON_AST_RULES?.length || exported.CUSTOM_JAVA_AST_RULES?.length) {
    const reason = "tree checks run on JavaScript and TypeScript only";
    specs.push({
      ...shared,
      id: `${id}/other-languages`,
      cannotRun: { cause: "unsupported", reason }
    });
  }
  return { specs, problems };
}
var import_languages5, import_severity2, usualLanguages;
var init_rule_file = __esm({
  "src/rules/code/scalearch/rule-file.ts"() {
    import_languages5 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_severity2 = require("../lib/start.js")["src/engine/severity.ts"]();
    init_names();
    init_rule_info();
    usualLanguages = [
      "typescript",
      "typescriptreact",
      "javascript",
      "javascriptreact",
      "python",
      "java",
      "c",
      "cpp"
    ];
  }
});

// src/rules/code/source.ts
function seal(source2) {
  const modules = new Map(Object.entries(source2.modules));
  return { ...source2, modules, digest: (0, import_digest.digest)(JSON.stringify(source2.modules)) };
}
var import_digest;
var init_source = __esm({
  "src/rules/code/source.ts"() {
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
  }
});

// src/rules/code/line-offsets.ts
function offsetsOf({ text }) {
  const breaks = [...text.matchAll(/\r\n|[\r\n\u2028\u2029]/g)];
  const starts = [0, ...breaks.map(({ index, 0: ending }) => index + ending.length)];
  return (line, column) => (starts[Math.max(0, line - 1)] ?? text.length) + Math.max(0, column - 1);
}
var init_line_offsets = __esm({
  "src/rules/code/line-offsets.ts"() {
  }
});

// src/rules/code/eslint/findings.ts
function fixOf({ range: [start, end], text }) {
  return [{ start, end, text }];
}
function measureOf({ ruleId, message }) {
  if (![functionLimits, otherLimits, fileLimits].some((ids) => ids.test(ruleId ?? "")))
    return void 0;
  const [, value, limit] = /(\d+)\D+(\d+)\D*$/.exec(message) ?? [];
  return value === void 0 ? void 0 : { value: Number(value), limit: Number(limit) };
}
function isAboutFile({ ruleId, line, column, endLine, endColumn }, program) {
  if (fileLimits.test(ruleId ?? "")) return true;
  if (endLine === void 0) return line <= 1 && column <= 1;
  const isAt = (loc) => loc?.start.line === line && loc.start.column + 1 === column && loc.end.line === endLine && loc.end.column + 1 === endColumn;
  return isAt(program?.loc) && !isAt(program?.body?.[0]?.loc);
}
function functionAt(offset, source2) {
  let node = source2?.getNodeByRangeIndex(offset);
  while (node && !/Function|Method|Property|StaticBlock/.test(node.type)) node = node.parent;
  return node?.range && { start: node.range[0], end: node.range[1] };
}
function nodeTypeOf(message, { start, end }, source2) {
  const { nodeType } = message;
  if (nodeType !== void 0) return nodeType ?? void 0;
  let node = source2?.getNodeByRangeIndex?.(start);
  while (node?.range && node.range[1] < end) node = node.parent;
  return node?.type;
}
function findingOf2(file, message, source2) {
  const offsetOf = file.derive(offsetsOf);
  const {
    line = 1,
    column = 1,
    endLine = line,
    endColumn = column,
    messageId,
    fix,
    disabled
  } = message;
  const aboutFile3 = isAboutFile(message, source2?.ast);
  const start = offsetOf(line, column);
  const end = offsetOf(endLine, endColumn);
  return {
    start,
    end,
    extent: functionLimits.test(message.ruleId ?? "") ? functionAt(start, source2) : void 0,
    message: message.message,
    messageId,
    nodeType: nodeTypeOf(message, { start, end }, source2),
    about: aboutFile3 ? "file" : void 0,
    code: aboutFile3 ? message.message.replace(/\d+/g, "") : void 0,
    measure: measureOf(message),
    fix: fix && fixOf(fix),
    suggestions: message.suggestions?.map((each) => ({
      description: each.desc,
      messageId: each.messageId,
      fix: fixOf(each.fix)
    })),
    disabled,
    // Types come from the other files, and only the head's are on disk.
    incomparable: message.usedTypes || void 0
  };
}
var functionLimits, otherLimits, fileLimits;
var init_findings = __esm({
  "src/rules/code/eslint/findings.ts"() {
    init_line_offsets();
    functionLimits = /^(?:@typescript-eslint\/)?(?:complexity|max-(?:params|statements|lines-per-function))$/;
    otherLimits = /^max-(?:depth|nested-callbacks)$/;
    fileLimits = /^max-(?:lines|classes-per-file)$/;
  }
});

// src/rules/code/eslint/pass.ts
function isParsingError({ fatal, message }) {
  return Boolean(fatal) && /^(?:Parsing|Preprocessing) error: /.test(message);
}
function failTogether(file, rules, cause) {
  const summary = (0, import_user_error5.messageOf)(cause).replace(/\nOccurred while linting .*/, "").replace(/\s*\n\s*/g, " ").trim();
  const error = new import_rule2.LinterError("ESLint", summary);
  for (const rule of file.side === "base" ? rules : rules.slice(0, 1)) rule.fail(error);
}
async function eachAlone(rules, lintWith) {
  const results = [];
  for (const rule of rules) {
    try {
      results.push(await lintWith([rule]));
    } catch (error) {
      rule.fail((0, import_user_error5.messageOf)(error).split("\n")[0]);
    }
  }
  return { ...results[0], messages: results.flatMap(({ messages }) => messages) };
}
async function attempt(file, rules, lintWith) {
  const together = await lintWith(rules).catch(() => void 0);
  if (together) return together;
  try {
    await lintWith([]);
  } catch (error) {
    failTogether(file, rules, error);
    return { messages: [] };
  }
  return eachAlone(rules, lintWith);
}
function withoutName(message, { path }) {
  const name2 = path.slice(path.lastIndexOf("/") + 1);
  return message.replace(
    /[^\s`"']+/g,
    (word) => word.replace(/[.,:]$/, "").split(/[\\/]/).at(-1) === name2 ? "the file" : word
  );
}
function withoutParsingErrors(file, rules, { messages, hasBlocks }) {
  const others = messages.filter((message) => !isParsingError(message));
  for (const error of messages.filter(isParsingError)) {
    const finding = findingOf2(file, error);
    if (!error.line || file.side === "base" && others.length === 0)
      failTogether(file, rules, withoutName(error.message, file));
    if (!error.line) continue;
    if (hasBlocks) rules[0]?.report({ ...finding, rule: unparsedBlockRule });
    else
      file.syntaxFault ??= {
        offset: finding.start,
        message: error.message.replace(/^\w+ error: /, "")
      };
  }
  return others;
}
var import_user_error5, import_rule2, unparsedBlockRule;
var init_pass = __esm({
  "src/rules/code/eslint/pass.ts"() {
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_rule2 = require("../lib/analysis.js")["src/engine/rule.ts"]();
    init_findings();
    unparsedBlockRule = {
      id: "eslint/unparsed-block",
      severity: "warning",
      title: "A block of code does not parse, so no ESLint rule has read it"
    };
  }
});

// src/rules/code/eslint-config/bulk-suppressions.ts
var import_node_path8, import_snapshot, import_user_error6, import_collections7, import_file_names, BulkSuppressions;
var init_bulk_suppressions = __esm({
  "src/rules/code/eslint-config/bulk-suppressions.ts"() {
    import_node_path8 = require("node:path");
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections7 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_file_names = require("../lib/pipeline.js")["src/rules/code/eslint-config/file-names.ts"]();
    BulkSuppressions = class {
      constructor(texts) {
        this.texts = texts;
        this.#paths = [...texts.keys()].filter((path) => import_node_path8.posix.basename(path) === import_file_names.suppressionsName);
      }
      texts;
      #paths;
      #parsed = /* @__PURE__ */ new Map();
      /** As in ESLint, a rule's errors in a file are all left out, unless there are more than were recorded. */
      filter(path, messages) {
        const errors = messages.filter(({ severity, disabled }) => severity === 2 && !disabled);
        const covered = /* @__PURE__ */ new Set();
        for (const file of this.#paths.filter((each) => (0, import_snapshot.isWithin)(path, (0, import_file_names.directoryOf)(each)))) {
          const recorded = this.#countsIn(file)[import_node_path8.posix.relative(`/${(0, import_file_names.directoryOf)(file)}`, `/${path}`)];
          for (const [id, { length }] of (0, import_collections7.groupBy)(errors, ({ ruleId }) => ruleId)) {
            if (id && length <= (recorded?.[id]?.count ?? 0)) covered.add(id);
          }
        }
        return messages.filter(({ ruleId }) => !covered.has(ruleId));
      }
      #countsIn(file) {
        return (0, import_collections7.remembered)(this.#parsed, file, () => {
          try {
            return Object(JSON.parse(this.texts.get(file) ?? ""));
          } catch (error) {
            const advice = 'Correct it, or write it again with "eslint --suppress-all"';
            throw new Error(`${file} is not valid JSON (${(0, import_user_error6.messageOf)(error)}). ${advice}`, {
              cause: error
            });
          }
        });
      }
    };
  }
});

// src/rules/code/eslint/guard.ts
function activeWatch() {
  return active;
}
function isContext(value) {
  return typeof value?.report === "function";
}
function superviseRules(timer) {
  timer.enabled = true;
  timer.time = (ruleId, action) => active?.guard(ruleId, action) ?? action;
}
var active, watchedServices, Watch;
var init_guard = __esm({
  "src/rules/code/eslint/guard.ts"() {
    init_fault_place();
    init_rule_info();
    watchedServices = /* @__PURE__ */ new WeakSet();
    Watch = class {
      /** A rule with no supervisor is left out. */
      constructor(supervisorOf) {
        this.supervisorOf = supervisorOf;
      }
      supervisorOf;
      /** The parser gave a program, so the file has replaced its namesake in a project that lives on. */
      hasTypes = false;
      usedTypes = /* @__PURE__ */ new Set();
      /** The rules that the config has, and that were left out or did not finish. */
      unfinished = /* @__PURE__ */ new Set();
      /** Of the file, or of its last block. */
      source;
      context;
      node;
      #rules = /* @__PURE__ */ new Map();
      async during(action) {
        active = this;
        try {
          return await action();
        } finally {
          active = void 0;
        }
      }
      /** `action` is a listener, or the function that calls the rule's `create` with its context. */
      guard(ruleId, action) {
        const rule = this.#rules.get(ruleId) ?? { supervisor: this.supervisorOf(ruleId) };
        this.#rules.set(ruleId, rule);
        const { supervisor } = rule;
        if (!supervisor) this.unfinished.add(ruleId);
        const fail = (error) => {
          rule.hasFailed = true;
          this.unfinished.add(ruleId);
          supervisor?.fail(withPlace(error));
        };
        return (first, second, third) => {
          if (!supervisor || rule.hasFailed) return {};
          supervisor.enter();
          try {
            if (isContext(second)) return this.#create(rule, second, () => action(first, second));
            this.context = rule.context;
            this.node = third ?? second ?? first;
            const result = action.call(rule.listeners, first, second, third);
            if (result instanceof Promise) result.catch(fail);
          } catch (error) {
            fail(error);
          }
          return {};
        };
      }
      #create(rule, context, create) {
        rule.context = context;
        this.context = context;
        this.node = void 0;
        const older = context;
        this.source = context.sourceCode ?? older.getSourceCode();
        this.#noteUseOfTypes(this.source.parserServices);
        const listeners = requireListeners(create());
        rule.listeners = listeners;
        return Object.fromEntries(Object.entries(listeners).filter(([, listener]) => listener));
      }
      #noteUseOfTypes(services) {
        if (!services || watchedServices.has(services)) return;
        if (!services.program || services.hasFullTypeInformation === false) return;
        watchedServices.add(services);
        this.hasTypes = true;
        for (const [name2, value] of Object.entries(services)) {
          if (name2 !== "program" && typeof value !== "function") continue;
          const get = () => {
            this.usedTypes.add(this.context?.id ?? "");
            return value;
          };
          Reflect.defineProperty(services, name2, { get });
        }
      }
    };
  }
});

// src/rules/code/eslint/linting.ts
function isInDoubt({ ruleId, message }, { unfinished }) {
  if (ruleId || !message.startsWith("Unused eslint-disable")) return false;
  const named2 = [...message.matchAll(/'([^']+)'/g)].map(([, id = ""]) => id);
  return named2.length === 0 ? unfinished.size > 0 : named2.some((id) => unfinished.has(id));
}
async function runPass({ file, verify, supervisorOf }, allowInlineConfig) {
  const watch = new Watch(supervisorOf);
  const found = await watch.during(() => verify(file.text, allowInlineConfig));
  const messages = found.filter((message) => !isInDoubt(message, watch)).map((message) => {
    const { suppressions } = message;
    const reason = suppressions?.find(({ justification }) => justification)?.justification;
    return {
      ...message,
      disabled: suppressions && { reason },
      usedTypes: watch.usedTypes.has(message.ruleId ?? "")
    };
  });
  return { messages, watch };
}
async function hiddenByConfigComments(request, found) {
  const reasons = /* @__PURE__ */ new Map();
  for (const [, body = ""] of request.file.text.matchAll(/\/\*\s*eslint\s([^]*?)\*\//g)) {
    const [settings = "", reason] = body.split(/\s-{2,}\s/);
    for (const word of settings.split(/[^\w@/-]+/)) reasons.set(word, reason?.trim());
  }
  if (reasons.size === 0) return [];
  const placeOf2 = ({ ruleId, line, column }) => `${ruleId} ${line} ${column}`;
  const known = new Set(found.map(placeOf2));
  const supervisorOf = (id) => reasons.has(id) ? request.supervisorOf(id) : void 0;
  const { messages } = await runPass({ ...request, supervisorOf }, false);
  return messages.filter((message) => reasons.has(message.ruleId) && !known.has(placeOf2(message))).map((message) => ({ ...message, disabled: { reason: reasons.get(message.ruleId) } }));
}
async function restoreTypes({ location, verify }) {
  if (!import_node_fs4.default.existsSync(location)) return;
  await new Watch(() => void 0).during(() => verify(import_node_fs4.default.readFileSync(location, "utf8"), true));
}
async function lint(request) {
  const { messages, watch } = await runPass(request, true);
  const hidden = await hiddenByConfigComments(request, messages);
  if (watch.hasTypes && request.file.side === "base") await restoreTypes(request);
  const source2 = watch.source?.text === request.file.text ? watch.source : void 0;
  return { messages: [...messages, ...hidden], source: source2 };
}
var import_node_fs4;
var init_linting = __esm({
  "src/rules/code/eslint/linting.ts"() {
    import_node_fs4 = __interop(require("node:fs"));
    init_guard();
  }
});

// src/rules/code/eslint-config/eslintrc.ts
function canParse(location, { parser, parserOptions }) {
  const parserName = /node_modules.((?:@[^\\/]+.)?[^\\/]+)(?!.*node_modules)/.exec(parser ?? "")?.[1] ?? parser ?? "";
  if ((0, import_languages6.hasExtension)(location, [".vue"])) return parserName.includes("vue");
  if ((0, import_languages6.hasExtension)(location, import_languages6.typeScriptExtensions))
    return /typescript/.test(`${parserName} ${JSON.stringify(parserOptions?.parser)}`);
  if ((0, import_languages6.hasExtension)(location, [".jsx"])) return Boolean(parser || parserOptions?.ecmaFeatures?.jsx);
  return (0, import_languages6.hasExtension)(location, [".mjs", ".cjs"]);
}
function asFlatConfigs(chain) {
  return chain.map(({ rules, criteria }) => ({
    rules,
    files: criteria?.patterns.flatMap(
      ({ includes }) => includes?.map(({ pattern }) => pattern) ?? []
    )
  }));
}
function loadEslintrc({ directory, eslintrcFiles, flags }, root, { legacy, coreRules, version }) {
  if (!legacy)
    throw new Error(
      `the installed ESLint ${version} does not read .eslintrc files. Move to an eslint.config.js, or install ESLint 8 or 9`
    );
  const cwd = (0, import_node_path9.join)(root, directory);
  const enumerator = new legacy.FileEnumerator({ cwd });
  const { extensions = [], rulePaths = [], ignorePath } = flags ?? {};
  const createEslint = (allowInlineConfig, rules) => new legacy.Eslint({
    cwd,
    allowInlineConfig,
    rulePaths,
    ignorePath: ignorePath && (0, import_node_path9.join)(cwd, ignorePath),
    baseConfig: { parserOptions: { tsconfigRootDir: cwd } },
    overrideConfig: Object.keys(rules).length > 0 ? { rules } : null
  });
  const isTarget = async (location, eslint) => {
    try {
      if (await eslint.isPathIgnored(location)) return false;
    } catch (error) {
      if (error.messageTemplate === "no-config-found")
        return false;
      throw error;
    }
    if ((0, import_languages6.hasExtension)(location, extensions) || enumerator.isTargetPath(location)) return true;
    return !flags && canParse(location, await eslint.calculateConfigForFile(location));
  };
  const survey = () => {
    const endings2 = flags ? [".js", ...extensions] : [...import_languages6.scriptExtensions, ".vue"];
    const found = { rules: [], endings: endings2, faults: /* @__PURE__ */ new Map() };
    for (const path of eslintrcFiles) {
      try {
        for (const { config: chain } of enumerator.iterateFiles((0, import_node_path9.join)(root, path))) {
          const configs = asFlatConfigs(chain);
          found.endings.push(...endingsIn(configs));
          for (const [id, severity] of rulesTurnedOn(configs)) {
            const definition = asRuleModule(chain.pluginRules.get(id) ?? coreRules.get(id));
            found.rules.push([id, { severity, definition }]);
          }
        }
      } catch (error) {
        found.faults.set(path, error);
      }
    }
    return found;
  };
  return { createEslint, isTarget, survey };
}
var import_node_path9, import_languages6;
var init_eslintrc = __esm({
  "src/rules/code/eslint-config/eslintrc.ts"() {
    import_node_path9 = require("node:path");
    import_languages6 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_config_coverage();
    init_rule_info();
  }
});

// src/rules/code/eslint-config/flat-config.ts
async function withExtendsExpanded(configs) {
  if (!configs.some((config) => "extends" in config)) return configs;
  const { defineConfig } = (await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")))).internals.configApi;
  try {
    return defineConfig(configs);
  } catch {
    return configs;
  }
}
function calledFromEslint(directory, load3) {
  const code = "(async function loadConfig(load) { return await load(); })";
  const call = (0, import_node_vm2.runInThisContext)(code, { filename: (0, import_node_path10.join)(directory, "eslint.js") });
  return call(load3);
}
function withModernRules(config) {
  if (!config.plugins || Array.isArray(config.plugins)) return config;
  const plugins = Object.entries(config.plugins).map(([prefix, plugin]) => {
    if (!plugin?.rules) return [prefix, plugin];
    const get = (_, name2) => asRuleModule(plugin.rules?.[name2]);
    if (!modernised2.has(plugin))
      modernised2.set(plugin, { ...plugin, rules: new Proxy({}, { get }) });
    return [prefix, modernised2.get(plugin)];
  });
  return { ...config, plugins: Object.fromEntries(plugins) };
}
async function loadFlatConfig(path, cwd, eslint, loader) {
  const { Flat } = eslint;
  if (!Flat) throw new Error(`the installed ESLint ${eslint.version} is too old to read it`);
  const exported = await defaultOf(
    await calledFromEslint(cwd, () => loader.importFile(path))
  );
  const written = [exported].flat(Infinity);
  if (written.some((config) => typeof config !== "object" || !config || "__esModule" in config))
    throw new Error("it must export a list of configs");
  const expanded = await withExtendsExpanded(written);
  const configs = eslint.isBundled ? expanded.map(withModernRules) : expanded;
  const definitionOf = (id) => {
    const { prefix, name: name2 } = splitRuleId(id);
    if (!prefix) return asRuleModule(eslint.coreRules.get(name2));
    const plugin = configs.find(({ plugins }) => plugins?.[prefix])?.plugins?.[prefix];
    return asRuleModule(plugin?.rules?.[name2]);
  };
  return {
    createEslint: (allowInlineConfig, rules) => new Flat({
      cwd,
      allowInlineConfig,
      overrideConfigFile: true,
      // typescript-eslint guesses this folder, and gives up once it has seen two packages' configs.
      baseConfig: [{ languageOptions: { parserOptions: { tsconfigRootDir: cwd } } }],
      overrideConfig: [...configs, { rules }]
    }),
    isTarget: () => Promise.resolve(true),
    survey: () => ({
      rules: [...rulesTurnedOn(configs)].map(([id, severity]) => [
        id,
        { severity, definition: definitionOf(id) }
      ]),
      endings: [".js", ".mjs", ".cjs", ...endingsIn(configs)],
      faults: /* @__PURE__ */ new Map()
    })
  };
}
var import_node_path10, import_node_vm2, modernised2;
var init_flat_config = __esm({
  "src/rules/code/eslint-config/flat-config.ts"() {
    import_node_path10 = require("node:path");
    import_node_vm2 = require("node:vm");
    init_packages();
    init_names();
    init_config_coverage();
    init_rule_info();
    modernised2 = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/code/eslint/older-parsers.ts
function addGlobals(scope, names) {
  for (const name2 of names.filter((each) => !scope.set.has(each))) {
    const variable = { name: name2, scope, identifiers: [], references: [], defs: [] };
    scope.variables.push(variable);
    scope.set.set(name2, variable);
  }
  scope.through = scope.through.filter((reference) => {
    const variable = scope.set.get(reference.identifier.name);
    if (!variable) return true;
    reference.resolved = variable;
    variable.references.push(reference);
    return false;
  });
}
function acceptOlderParsers() {
  const prototype = import_eslint.SourceCode.prototype;
  const { finalize } = prototype;
  prototype.finalize = function() {
    const [globalScope] = this.scopeManager.scopes;
    if (globalScope) this.scopeManager.addGlobals ??= (names) => addGlobals(globalScope, names);
    finalize.call(this);
  };
}
var import_eslint;
var init_older_parsers = __esm({
  "src/rules/code/eslint/older-parsers.ts"() {
    import_eslint = require("../vendor/eslint.js");
  }
});

// src/rules/code/eslint/removed-api.ts
function isJavaScript({ sourceCode }) {
  return "scopeManager" in sourceCode;
}
function oldContextOf({
  sourceCode,
  languageOptions,
  cwd,
  filename,
  physicalFilename
}) {
  const known = oldContexts.get(sourceCode);
  if (known) return known;
  let members;
  const create = (context) => (members = context, { visit: () => void 0 });
  const bare = { sourceCode, languageOptions, cwd, filename, physicalFilename };
  const { visit: visit2 } = (0, import_compat.fixupRule)({ create }).create(bare);
  const made = { members, visit: visit2 };
  const getComments = (node) => ({
    leading: sourceCode.getCommentsBefore(node),
    trailing: sourceCode.getCommentsAfter(node)
  });
  const oldSourceCode = { ...made.members.sourceCode, getComments };
  made.members = { ...made.members, getComments, sourceCode: oldSourceCode };
  oldContexts.set(sourceCode, made);
  return made;
}
function sampleContext() {
  let sample;
  const create = (context) => {
    sample = context;
    return {};
  };
  const plugins = { own: { rules: { sample: { create } } } };
  new import_eslint2.Linter().verify("", { plugins, rules: { "own/sample": "error" } });
  return sample;
}
function restoreRemovedApi() {
  const sample = sampleContext();
  const inherit = (prototype, partOf) => {
    for (const name2 of Object.keys(partOf(oldContextOf(sample))).filter(
      (key) => key !== "sourceCode"
    )) {
      const get = () => {
        const { context } = activeWatch() ?? {};
        if (!context || !isJavaScript(context)) return void 0;
        const old = oldContextOf(context);
        const member = partOf(old)[name2];
        if (typeof member !== "function") return member;
        return (...given) => {
          old.visit(activeWatch()?.node ?? context.sourceCode.ast);
          return member(...given);
        };
      };
      Object.defineProperty(prototype, name2, {
        get,
        set(value) {
          Object.defineProperty(this, name2, {
            value,
            enumerable: true,
            writable: true,
            configurable: true
          });
        }
      });
    }
  };
  inherit(import_eslint2.internals.FileContext.prototype, ({ members }) => members);
  inherit(import_eslint2.SourceCode.prototype, ({ members }) => members.sourceCode);
}
var import_compat, import_eslint2, oldContexts;
var init_removed_api = __esm({
  "src/rules/code/eslint/removed-api.ts"() {
    import_compat = require("../vendor/eslint-compat.js");
    import_eslint2 = require("../vendor/eslint.js");
    init_guard();
    oldContexts = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/code/eslint/bundled-eslint.ts
var bundled_eslint_exports = {};
__export(bundled_eslint_exports, {
  corePlugin: () => corePlugin,
  prepareBundledEslint: () => prepareBundledEslint
});
function prepareBundledEslint() {
  if (isPrepared) return;
  isPrepared = true;
  superviseRules(import_eslint3.internals.timing);
  restoreRemovedApi();
  acceptOlderParsers();
}
function corePlugin() {
  return import_eslint3.internals.defaultConfig[0]?.plugins?.["@"] ?? {};
}
var import_eslint3, isPrepared;
var init_bundled_eslint = __esm({
  "src/rules/code/eslint/bundled-eslint.ts"() {
    import_eslint3 = require("../vendor/eslint.js");
    init_guard();
    init_older_parsers();
    init_removed_api();
    isPrepared = false;
  }
});

// src/rules/code/eslint-config/installation.ts
function installedEslint(directory) {
  const require2 = (0, import_node_module3.createRequire)((0, import_node_path11.join)(directory, "package.json"));
  let manifest;
  try {
    manifest = require2.resolve("eslint/package.json");
  } catch {
    return void 0;
  }
  const load3 = (path) => require2((0, import_node_path11.join)((0, import_node_path11.dirname)(manifest), path));
  const { version } = load3("package.json");
  const major = Number.parseInt(version, 10);
  const api = load3("lib/api.js");
  const unsupported = major < 8 ? {} : load3("lib/unsupported-api.js");
  const Legacy = major < 9 ? api.ESLint : unsupported.LegacyESLint;
  superviseRules(load3("lib/linter/timing.js"));
  return {
    version,
    isBundled: false,
    Flat: major < 9 ? unsupported.FlatESLint : api.ESLint,
    legacy: Legacy && {
      Eslint: Legacy,
      ...load3(
        "lib/cli-engine/file-enumerator.js"
      )
    },
    coreRules: load3("lib/rules/index.js"),
    messageTemplate: (name2) => load3(`messages/${name2}.js`)
  };
}
async function bundledEslint() {
  const eslint = await Promise.resolve().then(() => __interop(require("../vendor/eslint.js")));
  (await Promise.resolve().then(() => (init_bundled_eslint(), bundled_eslint_exports))).prepareBundledEslint();
  return {
    version: eslint.ESLint.version,
    isBundled: true,
    Flat: eslint.ESLint,
    coreRules: eslint.internals.unsupportedApi.builtinRules,
    messageTemplate: (name2) => eslint.internals.messages[name2]
  };
}
function explanationOf(error, eslint) {
  const { messageTemplate, messageData = {} } = Object(error);
  try {
    const template = messageTemplate && eslint?.messageTemplate(messageTemplate);
    if (template)
      return template(messageData).replace(/\s*If you still [^]*$/, "").trim();
  } catch {
  }
  return (0, import_user_error7.messageOf)(error).replace(/\nRequire stack:(?:\n- .*)*/, "");
}
var import_node_module3, import_node_path11, import_user_error7;
var init_installation = __esm({
  "src/rules/code/eslint-config/installation.ts"() {
    import_node_module3 = require("node:module");
    import_node_path11 = require("node:path");
    import_user_error7 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_guard();
  }
});

// src/rules/code/eslint-config/package-view.ts
function notFound(message, code) {
  return Object.assign(new Error(message), { code });
}
function encoded(text, options) {
  const encoding = typeof options === "string" ? options : Object(options).encoding;
  return encoding ? Buffer.from(text).toString(encoding) : Buffer.from(text);
}
function redirectFileSystem() {
  const calls = import_node_fs5.default;
  for (const [name2, answer] of Object.entries(fileCalls)) {
    const original = calls[name2];
    calls[name2] = (given, ...rest) => {
      if (!view) return original(given, ...rest);
      const isFromHere = typeof given === "string" && given !== "" && !(0, import_node_path12.isAbsolute)(given);
      const location = isFromHere ? (0, import_node_path12.resolve)(view.directory, given) : given;
      const fromDisk = () => original(location, ...rest);
      const path = answer && view.files.pathOf(location);
      return answer && path ? answer(view.files, path, fromDisk, rest[0]) : fromDisk();
    };
  }
  (0, import_node_module4.syncBuiltinESMExports)();
}
function resolveTrusted(files, request, from, fromDisk) {
  const location = isRelative(request) && from ? (0, import_node_path12.resolve)((0, import_node_path12.dirname)(from), request) : request;
  const named2 = files.pathOf(location);
  const trusted = named2 && files.moduleAt(named2);
  if (trusted) return (0, import_node_path12.join)(files.root, trusted);
  let resolved;
  try {
    resolved = fromDisk();
  } catch (error) {
    if (named2 && files.isDiscovering) files.request(named2);
    throw error;
  }
  const path = files.pathOf(resolved);
  if (!path || files.moduleAt(path) === path || files.mayLoadFromDisk(path)) return resolved;
  throw notFound(`Cannot find module '${request}'`, "MODULE_NOT_FOUND");
}
function redirectRequire() {
  const resolveFilename = internals3._resolveFilename.bind(import_node_module4.default);
  internals3._resolveFilename = (request, parent, ...rest) => {
    const fromDisk = () => resolveFilename(request, parent, ...rest);
    return view ? resolveTrusted(view.files, request, parent?.filename, fromDisk) : fromDisk();
  };
  const loadScript = internals3._extensions[".js"];
  internals3._extensions[".js"] = (module2, filename) => {
    const text = view?.files.source.modules.get(view.files.pathOf(filename) ?? "");
    if (text === void 0) loadScript?.(module2, filename);
    else module2._compile(text, filename);
  };
}
function forgetModules(files) {
  const { cache } = (0, import_node_module4.createRequire)((0, import_node_path12.join)(files.root, "package.json"));
  for (const filename of Object.keys(cache).filter((each) => files.pathOf(each)))
    Reflect.deleteProperty(cache, filename);
}
async function within2(next, work) {
  if (!isRedirected) {
    isRedirected = true;
    redirectFileSystem();
    redirectRequire();
    process.env.TSESTREE_SINGLE_RUN = "false";
  }
  view = next;
  const resolveFilename = internals3._resolveFilename;
  internals3._resolveFilename = next.resolveFilename ?? resolveFilename;
  process.cwd = () => next.directory;
  try {
    return await work();
  } finally {
    view = void 0;
    next.resolveFilename = internals3._resolveFilename;
    internals3._resolveFilename = resolveFilename;
    process.cwd = realCwd;
  }
}
var import_node_fs5, import_node_module4, import_node_path12, view, statOfFile, fileCalls, internals3, realCwd, isRedirected;
var init_package_view = __esm({
  "src/rules/code/eslint-config/package-view.ts"() {
    import_node_fs5 = __interop(require("node:fs"));
    import_node_module4 = __interop(require("node:module"));
    import_node_path12 = require("node:path");
    init_file_overlay();
    init_references();
    statOfFile = (files, path, fromDisk) => {
      if (typeof files.dataAt(path) !== "string") return fromDisk();
      try {
        return fromDisk() ?? import_node_fs5.default.statSync(process.execPath);
      } catch {
        return import_node_fs5.default.statSync(process.execPath);
      }
    };
    fileCalls = {
      readFileSync(files, path, fromDisk, options) {
        const text = files.dataAt(path);
        if (text === null)
          throw notFound(`ENOENT: no such file or directory, open '${path}'`, "ENOENT");
        if (text !== void 0) return encoded(text, options);
        if (import_node_path12.posix.basename(path) !== "package.json") return fromDisk();
        return encoded(files.manifestAt(path, String(fromDisk())), options);
      },
      existsSync(files, path, fromDisk) {
        const text = files.dataAt(path);
        return text === void 0 ? fromDisk() : text !== null;
      },
      readdirSync(files, path, fromDisk, options) {
        if (files.holdsFolder(path))
          return listing(files.root, files.source.modules, path, Object(options));
        if (files.isDiscovering && !import_node_fs5.default.existsSync((0, import_node_path12.join)(files.root, path))) files.request(`${path}/`);
        return fromDisk();
      },
      statSync: statOfFile,
      lstatSync: void 0,
      accessSync: void 0,
      openSync: void 0
    };
    internals3 = import_node_module4.default;
    realCwd = process.cwd;
    isRedirected = false;
  }
});

// src/rules/code/eslint-config/repeated-faults.ts
var import_user_error8, attemptsBeforeGivingUp, retryAfterMilliseconds, RepeatedFaults;
var init_repeated_faults = __esm({
  "src/rules/code/eslint-config/repeated-faults.ts"() {
    import_user_error8 = require("../lib/start.js")["src/change/user-error.ts"]();
    attemptsBeforeGivingUp = 3;
    retryAfterMilliseconds = 5e3;
    RepeatedFaults = class {
      #faults = /* @__PURE__ */ new Map();
      #hasWorked = /* @__PURE__ */ new Set();
      async attempt(kind, work) {
        const known = this.#hasWorked.has(kind) ? void 0 : this.#faults.get(kind);
        const isRecent = known && performance.now() - known.at < retryAfterMilliseconds;
        if (isRecent && known.count >= attemptsBeforeGivingUp) throw known.error;
        try {
          const result = await work();
          this.#hasWorked.add(kind);
          return result;
        } catch (error) {
          const count = known && (0, import_user_error8.messageOf)(known.error) === (0, import_user_error8.messageOf)(error) ? known.count + 1 : 1;
          this.#faults.set(kind, { error, count, at: performance.now() });
          throw error;
        }
      }
    };
  }
});

// src/rules/code/eslint-config/package-linter.ts
var import_node_path13, import_snapshot2, import_languages7, import_collections8, import_file_names2, PackageLinter;
var init_package_linter = __esm({
  "src/rules/code/eslint-config/package-linter.ts"() {
    import_node_path13 = require("node:path");
    import_snapshot2 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_languages7 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections8 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_linting();
    init_pass();
    init_loader();
    init_packages();
    init_eslintrc();
    import_file_names2 = require("../lib/pipeline.js")["src/rules/code/eslint-config/file-names.ts"]();
    init_flat_config();
    init_installation();
    init_package_view();
    init_repeated_faults();
    PackageLinter = class {
      constructor(setUp, files, host) {
        this.setUp = setUp;
        this.files = files;
        this.host = host;
        this.#view = { directory: (0, import_node_path13.join)(files.root, setUp.directory), files };
      }
      setUp;
      files;
      host;
      /** Known once the config has been asked for. */
      eslint;
      #view;
      #instances = /* @__PURE__ */ new Map();
      #faults = new RepeatedFaults();
      #config;
      /** The config file to name in a message. */
      get path() {
        return this.setUp.flatConfig ?? this.setUp.eslintrcFiles[0] ?? "package.json";
      }
      explain(error) {
        return explanationOf(error, this.eslint).replaceAll((0, import_node_path13.join)(this.files.root, "/"), "");
      }
      /** Throws if the config does not load. */
      survey() {
        return this.#inside(async () => (await this.#load()).survey());
      }
      /** Throws, with an explanation, if ESLint cannot check the file. */
      async lint(file, options, supervisorOf) {
        const config = await this.#inside(() => this.#load()).catch((error) => {
          throw new Error(`${this.path} could not be loaded: ${this.explain(error)}`);
        });
        const eslintrcFiles = this.setUp.eslintrcFiles.filter(
          (path) => (0, import_snapshot2.isWithin)(file.path, (0, import_file_names2.directoryOf)(path))
        );
        const likeFiles = [...eslintrcFiles, (0, import_languages7.extensionOf)(file.path)].join();
        return this.#faults.attempt(
          likeFiles,
          () => this.#inside(() => this.#lintWith(config, file, options, supervisorOf)).catch(
            (error) => {
              throw new Error(this.explain(error).replace(/\nOccurred while linting .*/, ""));
            }
          )
        );
      }
      #inside(work) {
        return within2(this.#view, work);
      }
      #load() {
        this.#config ??= this.#read();
        return this.#config;
      }
      async #read() {
        const { files, host, setUp } = this;
        forgetModules(files);
        this.eslint = host.workspace === void 0 ? void 0 : installedEslint(this.#view.directory);
        if (setUp.flatConfig === void 0) {
          if (!this.eslint) throw new NotInstalledError("eslint", host);
          const config = loadEslintrc(setUp, files.root, this.eslint);
          this.#instance(config, true, {});
          return config;
        }
        this.eslint ??= await bundledEslint();
        const loader = new ModuleLoader(files.source.modules, host, files);
        return loadFlatConfig(setUp.flatConfig, this.#view.directory, this.eslint, loader);
      }
      #instance(config, allowInlineConfig, rules) {
        return (0, import_collections8.remembered)(
          this.#instances,
          JSON.stringify([allowInlineConfig, rules]),
          () => config.createEslint(allowInlineConfig, rules)
        );
      }
      async #lintWith(config, file, options, supervisorOf) {
        const location = (0, import_node_path13.join)(this.files.root, file.path);
        const asWritten = this.#instance(config, true, {});
        if (!await config.isTarget(location, asWritten)) return { messages: [] };
        const configOfFile = async () => await asWritten.calculateConfigForFile(location);
        const rules = {};
        for (const [id, given] of options) {
          const [severity] = [(await configOfFile())?.rules?.[id]].flat();
          if (severity !== void 0) rules[id] = [severity, ...given];
        }
        const verify = async (text, allowInlineConfig) => {
          const eslint = this.#instance(config, allowInlineConfig, rules);
          const [result] = await eslint.lintText(text, { filePath: location, warnIgnored: false });
          return [...result?.messages ?? [], ...result?.suppressedMessages ?? []];
        };
        const linted = await lint({ file, location, verify, supervisorOf });
        const hasBlocks = linted.messages.some(isParsingError) && Boolean((await configOfFile())?.processor);
        return { ...linted, hasBlocks };
      }
    };
  }
});

// src/rules/code/eslint-config/trusted-files.ts
var import_node_path14, import_node_url5, import_languages8, import_bundle3, import_file_names3, describesCode, TrustedFiles;
var init_trusted_files = __esm({
  "src/rules/code/eslint-config/trusted-files.ts"() {
    import_node_path14 = require("node:path");
    import_node_url5 = require("node:url");
    import_languages8 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_bundle3 = require("../lib/start.js")["src/runtime/bundle.ts"]();
    init_references();
    import_file_names3 = require("../lib/pipeline.js")["src/rules/code/eslint-config/file-names.ts"]();
    describesCode = /(?:^|\/)(?:package|[jt]sconfig[\w.-]*)\.json$/;
    TrustedFiles = class {
      constructor(root, source2) {
        this.root = root;
        this.source = source2;
      }
      root;
      source;
      /** Asked for and not yet looked up on the trusted branch. */
      missing = /* @__PURE__ */ new Set();
      /** While it is, a repository file that is not here is asked for, where later it is read from the workspace. */
      isDiscovering = false;
      #listed = /* @__PURE__ */ new Set();
      get requested() {
        return this.source.requested;
      }
      isGenerated(path) {
        return this.source.generated.includes(path);
      }
      /** Code that lists a folder and then loads from it gets the trusted branch's whole folder. */
      request(path) {
        const folder = `${import_node_path14.posix.dirname(path)}/`;
        for (const wanted of this.#listed.has(folder) ? [path, folder] : [path]) {
          if (!this.requested.includes(wanted)) this.missing.add(wanted);
        }
      }
      /** Whether the trusted branch's listing of a folder is here. */
      holdsFolder(path) {
        const folder = `${path}/`;
        if (path !== ".") this.#listed.add(folder);
        return this.requested.includes(folder) && !this.isGenerated(folder);
      }
      /** The path in the repository, unless the file is installed or lies outside. */
      pathOf(location) {
        const absolute = location instanceof URL ? (0, import_node_url5.fileURLToPath)(location) : location;
        if (typeof absolute !== "string" || !absolute.startsWith(this.root + import_node_path14.sep)) return void 0;
        const path = absolute.slice(this.root.length + 1).replaceAll(import_node_path14.sep, "/");
        const isInstalled = path.includes("node_modules") || absolute.startsWith((0, import_bundle3.bundlePath)(`.${import_node_path14.sep}`));
        return isInstalled ? void 0 : import_node_path14.posix.normalize(path).replace(/\/$/, "");
      }
      /** The trusted file that `require` means by a path. */
      moduleAt(path) {
        const found = resolveIn(this.source.modules, path);
        return found === void 0 || describesCode.test(found) ? void 0 : found;
      }
      /** Whether `require` may take a repository file from the workspace. */
      mayLoadFromDisk(path) {
        if (describesCode.test(path) || this.isGenerated(path)) return true;
        if (this.isDiscovering) this.request(path);
        return !this.isDiscovering && !this.requested.includes(path);
      }
      /** What reading a file gives: its trusted text, null if it is to seem absent, or nothing to ask the disk. */
      dataAt(path) {
        if (this.isGenerated(path)) return void 0;
        const text = this.source.modules.get(path);
        if ((0, import_file_names3.isEslintrcFile)(path) || import_node_path14.posix.basename(path) === ".eslintignore") return text ?? null;
        if ((0, import_languages8.isScript)(path) || describesCode.test(path)) return void 0;
        if (text !== void 0 || !/(?:^|\/)\.\w*ignore$/.test(path)) return text;
        if (this.isDiscovering) this.request(path);
        return this.requested.includes(path) ? null : void 0;
      }
      /** A package.json from the workspace, with the trusted branch's ESLint config in it. */
      manifestAt(path, onDisk) {
        const trusted = this.source.manifestFields[path];
        if (!trusted && !/"eslint(?:Config|Ignore)"/.test(onDisk)) return onDisk;
        const fields = JSON.parse(onDisk.replace(/^\uFEFF/, ""));
        const none = { eslintConfig: void 0, eslintIgnore: void 0 };
        return JSON.stringify(Object.assign({}, fields, none, trusted));
      }
    };
  }
});

// src/rules/code/eslint-config/project-linter.ts
function projectLinterFor(source2, host) {
  return (0, import_collections9.remembered)(
    projects,
    JSON.stringify([source2, host]),
    () => new ProjectLinter(source2, host)
  );
}
var import_node_fs6, import_snapshot3, import_collections9, ProjectLinter, projects;
var init_project_linter = __esm({
  "src/rules/code/eslint-config/project-linter.ts"() {
    import_node_fs6 = __interop(require("node:fs"));
    import_snapshot3 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections9 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_loader();
    init_bulk_suppressions();
    init_package_linter();
    init_trusted_files();
    ProjectLinter = class {
      files;
      /** The shallowest first. */
      packages;
      suppressions;
      constructor(source2, given) {
        const host = { ...given, workspace: given.workspace && import_node_fs6.default.realpathSync(given.workspace) };
        this.files = new TrustedFiles(rootOf(host), source2);
        this.packages = source2.packages.map((each) => new PackageLinter(each, this.files, host));
        this.suppressions = new BulkSuppressions(source2.modules);
      }
      packageOf(path) {
        return this.packages.findLast(({ setUp }) => (0, import_snapshot3.isWithin)(path, setUp.directory));
      }
    };
    projects = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/eslint-config/kind.ts
var kind_exports2 = {};
__export(kind_exports2, {
  commentsId: () => commentsId,
  eslintConfigKind: () => eslintConfigKind
});
function isMissingRule({ message, line, column, endColumn }) {
  return line === 1 && column === 1 && endColumn === 2 && /^Definition for rule|was removed and/.test(message);
}
function withBlame(error, linter) {
  if (Object(error).code !== "MODULE_NOT_FOUND") return error;
  const cause = linter.explain(error).replace(/^Error while loading rule '[^']*': /, "");
  return new import_rule3.LinterError("ESLint", cause);
}
async function check(file, rules) {
  const { project, named: named2 } = rules[0]?.compiled ?? {};
  const linter = project?.packageOf(file.path);
  if (!project || !linter) return;
  const byId = new Map(rules.map((rule) => [rule.spec.id, rule]));
  const ownerOf = (id) => byId.get(named2?.has(id) ? id : commentsId);
  const comments = file.side === "base" ? byId.get(commentsId) : void 0;
  const supervisorOf = (id) => {
    const rule = ownerOf(id) ?? comments;
    return rule && { enter: rule.enter, fail: (error) => rule.fail(withBlame(error, linter)) };
  };
  const withOptions = rules.filter(({ compiled }) => compiled.options.length > 0);
  const options = new Map(withOptions.map(({ spec, compiled }) => [spec.id, compiled.options]));
  let linted;
  try {
    linted = await linter.lint(file, options, supervisorOf);
    if (file.side === "head")
      linted.messages = project.suppressions.filter(file.path, linted.messages);
  } catch (error) {
    return failTogether(file, rules, error);
  }
  for (const message of withoutParsingErrors(file, rules, linted)) {
    const id = message.ruleId ?? commentsId;
    const severity = message.severity === 2 ? "error" : "warning";
    if (isMissingRule(message)) ownerOf(id)?.fail(message.message);
    else
      ownerOf(id)?.report({ ...findingOf2(file, message, linted.source), rule: { id, severity } });
  }
}
var import_rule3, commentsId, eslintConfigKind;
var init_kind2 = __esm({
  "src/rules/code/eslint-config/kind.ts"() {
    import_rule3 = require("../lib/analysis.js")["src/engine/rule.ts"]();
    init_findings();
    init_pass();
    init_project_linter();
    commentsId = "eslint/comments";
    eslintConfigKind = {
      compile: ({ check: { source: source2, named: named2 } }, options, host) => ({
        project: projectLinterFor(source2, host),
        named: named2,
        options
      }),
      check
    };
  }
});

// src/rules/code/eslint-config/discover.ts
var discover_exports = {};
__export(discover_exports, {
  discoverEslintConfig: () => discoverEslintConfig
});
function surveyOf(linter) {
  const unloaded2 = (error) => ({
    rules: [],
    endings: [],
    faults: /* @__PURE__ */ new Map([[linter.path, error]])
  });
  return linter.survey().catch(unloaded2);
}
function standInWarning({ eslint, setUp, path, host }) {
  if (!eslint?.isBundled || !setUp.declaresEslint || host.workspace === void 0) return [];
  const message = `ESLint is not installed, so the bundled ESLint ${eslint.version} runs instead, and its findings may differ. Install the project's packages.`;
  return [{ path, message, isHarmless: true }];
}
function specsOf(surveys, source2, host) {
  const hasFaults = surveys.some(({ faults }) => faults.size > 0);
  const endings2 = [...surveys.flatMap((each) => each.endings), ...hasFaults ? usualEndings : []];
  const extensions = endings2.includes("") ? void 0 : [...new Set(endings2)];
  const enabled = surveys.flatMap(({ rules }) => rules);
  const check2 = {
    kind: "eslint-config",
    source: source2,
    named: new Set(enabled.map(([id]) => id))
  };
  const shared = { ...codeSpec("eslint", source2, "eslint-config"), check: check2, extensions };
  const specs = /* @__PURE__ */ new Map();
  if (hasFaults) specs.set("eslint", { ...shared, title: "The ESLint config loads" });
  specs.set(commentsId, {
    ...shared,
    id: commentsId,
    title: "ESLint's own comments are valid and needed"
  });
  for (const [id, { severity, definition }] of enabled) {
    if (specs.get(id)?.severity === "error") continue;
    const cannotRun = typesObstacle(definition, host);
    specs.set(id, { ...shared, id, ...definition && infoOf(definition), severity, cannotRun });
  }
  return [...specs.values()];
}
async function discoverEslintConfig(source2, host) {
  const { files, packages } = projectLinterFor(source2, host);
  const surveys = [];
  const validationNotes = [];
  files.isDiscovering = true;
  for (const linter of packages) {
    const survey = await surveyOf(linter);
    surveys.push(survey);
    for (const [path, error] of survey.faults) {
      const message = linter.explain(error).replace(/\s*\n\s*/g, " ");
      validationNotes.push({ path, message });
    }
  }
  files.isDiscovering = false;
  if (files.missing.size > 0) return { missing: [...files.missing] };
  const [first] = packages;
  const [fault] = validationNotes;
  const coversAll = packages.length === 1 && first?.setUp.directory === "" && fault?.path === first.path;
  if (coversAll && surveys[0]?.rules.length === 0) throw new Error(fault.message);
  return {
    specs: specsOf(surveys, source2, host),
    problems: first && standInWarning(first),
    validationNotes: validationNotes.map(({ path, message }) => ({
      path,
      message: `ESLint cannot load it, so a review of the files beneath it will fail: ${message}`
    }))
  };
}
var import_languages9, usualEndings;
var init_discover = __esm({
  "src/rules/code/eslint-config/discover.ts"() {
    import_languages9 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_rule_info();
    init_kind2();
    init_project_linter();
    usualEndings = [...import_languages9.scriptExtensions, ...import_languages9.componentExtensions];
  }
});

// src/rules/code/discover.ts
var discover_exports2 = {};
__export(discover_exports2, {
  discover: () => discover
});
function specOf(id, { module: module2, traits }, source2, host) {
  const { tree, files: sources } = traits;
  const { files, ignores, examples } = module2.meta ?? {};
  return {
    ...codeSpec(id, source2, tree === "eslint" ? "eslint" : "syntax-code"),
    ...infoOf(module2),
    origin: { dialect: tree, path: sources[0] ?? source2.path },
    severity: "off",
    extensions: import_languages10.scriptExtensions,
    files: files && [files].flat(),
    ignores: ignores && [ignores].flat(),
    sources,
    examples: examplesOf(module2.examples ?? examples),
    cannotRun: tree === "eslint" ? typesObstacle(module2, host) : void 0
  };
}
function whyNoRule(exported, source2, loader) {
  const { meta, rules } = exported;
  const isAlone = source2.role === "rule-file" && !source2.isImported;
  const hasRuleCode = /\.report\(|\bCUSTOM_\w+ *[:=]/.test(source2.modules.get(source2.path) ?? "");
  const isEmpty = typeof exported === "object" && Object.keys(exported).length === 0;
  if (isAlone && hasRuleCode && isEmpty)
    return "It exports nothing, so it does not run. Export the rule.";
  if (!rules)
    return meta ? 'It exports "meta" and no "create" function, so it is not a rule. Add one.' : void 0;
  const isInline = (rule) => asRuleModule(rule) !== void 0 && !loader.exporters.has(rule);
  if (!Object.values(rules).some(isInline)) return void 0;
  return 'It is a plugin, whose rules do not run from here. Name it under "plugins" in the settings.';
}
async function discoverRuleFile(source2, host) {
  const loader = loaderFor(source2, host);
  const exported = await loader.importFile(source2.path).catch((error) => {
    throw withPlace(error);
  });
  if (isScaleArchFile(exported)) return discoverScaleArch(exported, source2);
  const specs = [...(await loadSource(source2, host)).rules].map(([id, rule]) => {
    const spec = specOf(id, rule, source2, host);
    const severity = (0, import_severity3.parseSeverity)(rule.module.meta?.severity ?? "error");
    if (!severity) throw new Error('"meta.severity" must be error, warning, info or off');
    return { ...spec, severity, examples: spec.examples ?? examplesOf(exported.examples) };
  });
  const message = specs.length === 0 && whyNoRule(Object(defaultOf(exported)), source2, loader);
  return message ? { problems: [{ path: source2.path, message }] } : { specs };
}
async function discoverPlugin(source2, host) {
  const { rules, configs } = await loadSource(source2, host);
  const missing = [...rulesTurnedOn(configs).keys()].filter((id) => !rules.has(id));
  const setsUp = configs.some((config) => Object.keys(config).some((key) => key !== "rules"));
  return {
    specs: [
      ...[...rules].map(([id, rule]) => specOf(id, rule, source2, host)),
      ...missing.map((id) => ({
        ...codeSpec(id, source2, "eslint"),
        cannotRun: {
          cause: "load-error",
          reason: `a preset turns it on, and there is no such rule.${(0, import_did_you_mean4.didYouMean)(id, rules.keys())}`
        }
      }))
    ],
    layers: layersOf(configs),
    setUp: setsUp ? { source: source2, extensions: endingsIn(configs).filter(Boolean) } : void 0
  };
}
function unloaded(source2, error) {
  const { name: name2, plugins } = source2;
  const spec = codeSpec(name2, source2, "eslint");
  const path = [plugins[name2] ?? name2].filter(isPath).map((each) => each.replace(/^\.\//, ""));
  const cannotRun = { cause: "load-error", reason: (0, import_user_error9.messageOf)(error) };
  return {
    specs: [{ ...spec, dynamicIds: true, cannotRun, sources: [...source2.modules.keys(), ...path] }]
  };
}
async function exportsOf(source2, host) {
  const exported = await loaderFor(source2, host).importFile(source2.path);
  const main = defaultOf(exported);
  const named2 = { ...Array.isArray(main) ? {} : main, ...exported };
  return { exports: plainData({ ...named2, default: main }) };
}
async function discover(written, host) {
  const source2 = seal(written);
  switch (source2.role) {
    case "exports":
      return exportsOf(source2, host);
    case "rule-file":
      return discoverRuleFile(source2, host);
    case "plugin":
    case "preset":
      return discoverPlugin(source2, host).catch((error) => unloaded(source2, error));
    case "eslint-config":
      return (await Promise.resolve().then(() => (init_discover(), discover_exports))).discoverEslintConfig(source2, host);
    case "core":
      return {};
  }
}
var import_user_error9, import_did_you_mean4, import_languages10, import_severity3;
var init_discover2 = __esm({
  "src/rules/code/discover.ts"() {
    import_user_error9 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_did_you_mean4 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_languages10 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_severity3 = require("../lib/start.js")["src/engine/severity.ts"]();
    init_fault_place();
    init_loaded_source();
    init_loader();
    init_packages();
    init_plain_data();
    init_names();
    init_config_coverage();
    init_rule_info();
    init_rule_file();
    init_source();
  }
});

// src/rules/code/eslint/dead-listeners.ts
function adviceFor(name2, types2) {
  if (types2.includes(name2) || otherParsers.test(name2) || !/^\w{5,}$/.test(name2)) return void 0;
  if (sharedKinds.test(name2)) return forCompiler;
  const meant = types2.find((type) => (0, import_fastest_levenshtein.distance)(type.toLowerCase(), name2.toLowerCase()) <= 1);
  return meant && ` Did you mean "${meant}"?`;
}
function requireLiveListeners(listeners, { sourceCode }) {
  const types2 = Object.keys(sourceCode.visitorKeys);
  const names = Object.keys(listeners).map((name3) => name3.replace(/:exit$/, ""));
  const stray = names.find((name3) => compilerKinds.test(name3) && !types2.includes(name3));
  const isDead = names.every((name3) => adviceFor(name3, types2));
  const name2 = stray ?? (isDead ? names[0] : void 0);
  if (name2 === void 0) return;
  const advice = adviceFor(name2, types2) ?? forCompiler;
  throw new Error(`its listener "${name2}" can never fire on ESLint's tree.${advice}`);
}
var import_fastest_levenshtein, compilerKinds, sharedKinds, otherParsers, forCompiler;
var init_dead_listeners = __esm({
  "src/rules/code/eslint/dead-listeners.ts"() {
    import_fastest_levenshtein = __lazy(() => require("../vendor/fastest-levenshtein.js"));
    compilerKinds = /^(?:SourceFile|(?:Property|Element)AccessExpression|VariableStatement|ArrowFunction|MethodDeclaration|(?:Object|Array)LiteralExpression|PropertyAssignment|(?!TS)\w+Keyword)$/;
    sharedKinds = /^(?:(?:String|Numeric|RegularExpression|NoSubstitutionTemplate)Literal|TemplateExpression|Block|Parameter|Constructor|TypeReference|(?:As|NonNull)Expression|(?:Interface|Enum|TypeAlias|Property)Declaration|Jsx\w+)$/;
    otherParsers = /^(?:TS|V[A-Z]|on[A-Z])/;
    forCompiler = ` For the compiler's, set meta.ast to "typescript"`;
  }
});

// src/rules/code/eslint/own-config.ts
function globsFor(extensions) {
  return extensions.flatMap((each) => [`**/*${each}`, `**/*${each.toUpperCase()}`]);
}
function asksForTypes({ languageOptions }) {
  const { project, projectService } = languageOptions?.parserOptions ?? {};
  return Boolean(project || projectService);
}
function parserNeedOf(rules, presets) {
  const needs = new Set(rules.map(({ parserNeed }) => parserNeed));
  const isAsked = presets.some(asksForTypes);
  if (isAsked && presets.some(({ languageOptions }) => languageOptions?.parser)) return "installed";
  return isAsked || needs.has("typed") ? "typed" : needs.has("installed") ? "installed" : "any";
}
function pluginsFor(rules, setUp) {
  const plugins = { "": { ...corePlugin(), rules: {} } };
  for (const [prefix, plugin] of setUp.flatMap((part) => Object.entries(part.plugins)))
    plugins[prefix] ??= { meta: plugin.meta, languages: plugin.languages, rules: {} };
  for (const { id, definition } of rules) {
    const { prefix, name: name2 } = splitRuleId(id);
    ((plugins[prefix] ??= {}).rules ??= {})[name2] = definition;
  }
  return plugins;
}
function withoutRules(config, ids) {
  if (!config.rules) return config;
  return {
    ...config,
    rules: Object.fromEntries(Object.entries(config.rules).filter(([id]) => ids?.has(id)))
  };
}
function configArray(configs, core, basePath) {
  const [first, ...others] = import_eslint4.internals.defaultConfig;
  const parserOptions = { tsconfigRootDir: basePath, disallowAutomaticSingleRunInference: true };
  const baseConfig = [
    { ...first, plugins: { "@": core }, languageOptions: { parserOptions } },
    ...others
  ];
  const array = new import_eslint4.internals.FlatConfigArray(configs, { basePath, baseConfig });
  array.normalizeSync();
  return array;
}
function buildConfigs(rules, setUp, root, reading, parser, isTyped = false) {
  const presets = setUp.flatMap(({ configs: configs2 }) => configs2);
  const { "": core = {}, ...plugins } = pluginsFor(rules, setUp);
  const ids = new Set(rules.map(({ id }) => id));
  const scripts = globsFor(import_languages11.scriptExtensions);
  const files = reading === "typescript" ? scripts : globsFor(import_languages11.typeScriptExtensions);
  const sourceType = reading === "commonjs" ? { sourceType: reading } : {};
  const configs = [
    // Hunkwise's own "ignore" has decided that the file is reviewed.
    { ignores: ["!**/node_modules/"] },
    {
      files: scripts,
      languageOptions: { ...sourceType, parserOptions: { ecmaFeatures: { jsx: true } } }
    },
    parser ? { files, languageOptions: { parser } } : {},
    ...presets.map((config) => withoutRules(config)),
    isTyped ? { files: scripts, languageOptions: { parser } } : {},
    {
      plugins,
      linterOptions: { reportUnusedDisableDirectives: "off" },
      rules: Object.fromEntries(
        rules.map(({ id, options }) => [id, ["error", ...structuredClone(options)]])
      )
    },
    ...presets.filter(isForBlocks).map((config) => withoutRules(config, ids))
  ];
  return configArray(configs, core, root);
}
function validateOptions(rule, host) {
  try {
    buildConfigs([rule], [], rootOf(host), "module").getConfig("options.js");
  } catch (error) {
    const fault = (0, import_user_error10.messageOf)(error).replace(/^Key "rules": Key "[^"]*":/, "").replace(/\s+/g, " ").trim();
    throw new Error(`its options are not valid: ${fault}`, { cause: error });
  }
}
var import_eslint4, import_user_error10, import_languages11;
var init_own_config = __esm({
  "src/rules/code/eslint/own-config.ts"() {
    import_eslint4 = require("../vendor/eslint.js");
    import_user_error10 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_languages11 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_loader();
    init_names();
    init_config_coverage();
    init_bundled_eslint();
  }
});

// src/rules/code/eslint/compile.ts
var compile_exports = {};
__export(compile_exports, {
  compileOwnRule: () => compileOwnRule
});
function suitsLanguage({ meta }, id, context) {
  const { languages } = meta ?? {};
  if (!languages) return isJavaScript(context) || id.includes("/");
  return languages.some((name2) => name2 === "*" || name2.startsWith("js/") === isJavaScript(context));
}
function listenersOf(module2, id, context) {
  const listeners = module2.create(context);
  if (!id.includes("/")) requireLiveListeners(listeners ?? {}, context);
  return listeners;
}
function withOldDefaults(module2, id) {
  const { schema, ...meta } = module2.meta ?? {};
  const fixable = Object.keys(meta).length === 0 ? "code" : meta.fixable;
  return {
    meta: {
      ...meta,
      languages: void 0,
      schema: schema ?? false,
      fixable,
      hasSuggestions: true
    },
    create: (context) => suitsLanguage(module2, id, context) ? listenersOf(module2, id, context) : {}
  };
}
function compileOwnRule({
  id,
  module: module2,
  needsTypes,
  options
}, setUp, host) {
  const rule = {
    id,
    serial: ++serial,
    definition: withOldDefaults(module2, id),
    options,
    parserNeed: needsTypes ? "typed" : id.startsWith("@typescript-eslint/") ? "installed" : "any",
    setUp
  };
  if (options.length > 0) validateOptions(rule, host);
  return rule;
}
var serial;
var init_compile = __esm({
  "src/rules/code/eslint/compile.ts"() {
    init_dead_listeners();
    init_own_config();
    init_removed_api();
    serial = 0;
  }
});

// src/rules/code/eslint/core-rules.ts
var core_rules_exports = {};
__export(core_rules_exports, {
  coreRule: () => coreRule,
  coreRuleSpecs: () => coreRuleSpecs
});
function coreRule(id) {
  return asRuleModule(import_use_at_your_own_risk.builtinRules.get(id));
}
function coreRuleSpecs(ids, path, others) {
  const source2 = seal({ role: "core", path, modules: {} });
  const withPresets = others.find(({ check: check2 }) => check2.setUp?.length);
  return ids.flatMap((id) => {
    const rule = coreRule(id);
    if (!rule) return [];
    return [
      {
        ...codeSpec(id, source2, "eslint"),
        ...infoOf(rule),
        check: { kind: "eslint", source: source2, setUp: withPresets?.check.setUp },
        severity: "off",
        needs: withPresets && "code",
        extensions: withPresets?.extensions ?? import_languages12.scriptExtensions
      }
    ];
  });
}
var import_use_at_your_own_risk, import_languages12;
var init_core_rules = __esm({
  "src/rules/code/eslint/core-rules.ts"() {
    import_use_at_your_own_risk = require("../vendor/eslint-use-at-your-own-risk.js");
    import_languages12 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_rule_info();
    init_source();
  }
});

// src/rules/code/eslint/typed-projects.ts
var import_node_path15, import_collections10, TypedProjects;
var init_typed_projects = __esm({
  "src/rules/code/eslint/typed-projects.ts"() {
    import_node_path15 = require("node:path");
    import_collections10 = require("../lib/start.js")["src/runtime/collections.ts"]();
    TypedProjects = class {
      constructor(compiler, root, libraries) {
        this.compiler = compiler;
        this.root = root;
        this.libraries = libraries;
      }
      compiler;
      root;
      libraries;
      #texts = /* @__PURE__ */ new Map();
      #configs = /* @__PURE__ */ new Map();
      #services = /* @__PURE__ */ new Map();
      programFor(location, text) {
        const path = (0, import_node_path15.resolve)(location).replaceAll("\\", "/");
        const known = this.#texts.get(path) ?? { text: this.compiler.sys.readFile(path), version: 0 };
        if (known.text !== text) this.#texts.set(path, { text, version: known.version + 1 });
        const config = this.#configFor(path);
        if (!config.fileNames.includes(path)) config.fileNames.push(path);
        const program = (0, import_collections10.remembered)(this.#services, config, () => this.#serve(config)).getProgram();
        if (!program) throw new Error(`TypeScript made no program for ${location}`);
        return program;
      }
      /** The nearest tsconfig.json, or the project among its references that has the file. */
      #configFor(path) {
        const { findConfigFile, resolveProjectReferencePath, sys } = this.compiler;
        const found = findConfigFile((0, import_node_path15.dirname)(path), sys.fileExists);
        const nearest = this.#read(found ?? "");
        const referenced = (nearest.projectReferences ?? []).map(
          (each) => this.#read(resolveProjectReferencePath(each))
        );
        return [nearest, ...referenced].find(({ fileNames }) => fileNames.includes(path)) ?? nearest;
      }
      #read(location) {
        const { compiler } = this;
        return (0, import_collections10.remembered)(this.#configs, location, () => {
          const defaults = {
            files: [],
            compilerOptions: { strict: true, target: "esnext", module: "preserve", jsx: "preserve" }
          };
          const { config, error } = location ? compiler.readConfigFile(location, compiler.sys.readFile) : { config: defaults };
          if (error)
            throw new Error(
              `${location}: ${compiler.flattenDiagnosticMessageText(error.messageText, " ")}`
            );
          const directory = location ? (0, import_node_path15.dirname)(location) : this.root;
          return compiler.parseJsonConfigFileContent(config, compiler.sys, directory, {
            allowJs: true,
            noEmit: true
          });
        });
      }
      #serve({ fileNames, options }) {
        const { compiler, libraries } = this;
        const readFile = (path) => libraries && import_node_path15.posix.dirname(path) === libraries.directory ? libraries.read(path) : this.#texts.get(path)?.text ?? compiler.sys.readFile(path);
        return compiler.createLanguageService({
          ...compiler.sys,
          readFile,
          writeFile: () => void 0,
          useCaseSensitiveFileNames: () => compiler.sys.useCaseSensitiveFileNames,
          getCurrentDirectory: () => this.root,
          getCompilationSettings: () => options,
          getScriptFileNames: () => [...fileNames],
          getScriptVersion: (path) => String(this.#texts.get(path)?.version ?? 0),
          getScriptSnapshot: (path) => {
            const text = readFile(path);
            return text === void 0 ? void 0 : compiler.ScriptSnapshot.fromString(text);
          },
          getDefaultLibFileName: () => libraries ? import_node_path15.posix.join(libraries.directory, compiler.getDefaultLibFileName(options)) : compiler.getDefaultLibFilePath(options)
        });
      }
    };
  }
});

// src/rules/code/eslint/typescript-parser.ts
function bundledProjects(root) {
  const files = new import_ts_morph.Project({ useInMemoryFileSystem: true }).getModuleResolutionHost();
  const libraries = {
    directory: "/node_modules/typescript/lib",
    read: (path) => files.readFile(path)
  };
  return new TypedProjects(import_ts_morph.ts, root, libraries);
}
async function load2(need, host) {
  const installed = need === "any" ? void 0 : findInstalledParser(host);
  const require2 = installed === void 0 ? void 0 : (0, import_node_module5.createRequire)(installed);
  const parser = require2 ? require2(installed ?? "") : await Promise.resolve().then(() => __interop(require("../vendor/typescript-eslint-parser.js")));
  const root = host.workspace;
  if (need !== "typed" || root === void 0) return { parseForESLint: parser.parseForESLint };
  const projects2 = require2 ? new TypedProjects(require2("typescript"), root) : bundledProjects(root);
  return {
    parseForESLint: (text, options) => parser.parseForESLint(text, {
      // As without types, so that the other rules see the same scopes in the base.
      jsxPragma: "React",
      ...options,
      project: null,
      projectService: false,
      programs: [projects2.programFor(String(options.filePath), text)]
    })
  };
}
function typeScriptParser(need, host) {
  return (0, import_collections11.remembered)(parsers, `${need} ${host.workspace}`, () => load2(need, host));
}
var import_node_module5, import_ts_morph, import_collections11, parsers;
var init_typescript_parser = __esm({
  "src/rules/code/eslint/typescript-parser.ts"() {
    import_node_module5 = require("node:module");
    import_ts_morph = require("../vendor/ts-morph.js");
    import_collections11 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_packages();
    init_typed_projects();
    parsers = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/eslint/own-rules.ts
function verifierOf(configs, root, filename) {
  const filterCodeBlock = (name2) => configs.getConfig(name2) !== void 0;
  return (text, allowInlineConfig) => {
    const linter = new import_eslint5.Linter({ cwd: root });
    const messages = linter.verify(text, configs, { filename, allowInlineConfig, filterCodeBlock });
    return [...messages, ...linter.getSuppressedMessages()];
  };
}
async function checkOwnRules(file, rules, host) {
  prepareBundledEslint();
  const root = rootOf(host);
  const location = (0, import_node_path16.join)(root, file.path);
  const own = rules.map(({ compiled }) => compiled);
  const setUp = own[0]?.setUp ?? [];
  const need = parserNeedOf(
    own,
    setUp.flatMap(({ configs }) => configs)
  );
  const isTyped = need === "typed" && (0, import_languages13.isScript)(file.path);
  const isJavaScript2 = (0, import_languages13.isScript)(file.path) && !(0, import_languages13.hasExtension)(file.path, import_languages13.typeScriptExtensions) && !isTyped;
  const lintAs = async (reading, some, parser2) => {
    const compiled = some.map((rule) => rule.compiled);
    const key = [
      root,
      reading,
      parser2 && need,
      isTyped,
      compiled.length === 0 && own[0]?.serial,
      ...compiled.map(({ serial: serial2 }) => serial2)
    ].join();
    if (configArrays.size > maxConfigArrays) configArrays.clear();
    const configs = (0, import_collections12.remembered)(
      configArrays,
      key,
      () => buildConfigs(compiled, setUp, root, reading, parser2, isTyped)
    );
    const config = configs.getConfig(location);
    if (!config) return { messages: [] };
    const byId2 = new Map(some.map((rule) => [rule.spec.id, rule]));
    const verify = verifierOf(configs, root, location);
    const linted2 = await lint({ file, location, verify, supervisorOf: (id) => byId2.get(id) });
    return { ...linted2, hasBlocks: config.processor !== void 0 };
  };
  const parses = ({ messages }) => !messages.some(isParsingError);
  const loadParser = () => typeScriptParser(need === "typed" && !isTyped ? "installed" : need, host);
  const parser = isJavaScript2 ? void 0 : await loadParser();
  let linted = await attempt(file, rules, (some) => lintAs("module", some, parser));
  for (const reading of isJavaScript2 ? ["commonjs", "typescript"] : []) {
    if (parses(linted)) break;
    const other = reading === "typescript" ? await loadParser() : void 0;
    const again = await attempt(file, rules, (some) => lintAs(reading, some, other));
    if (parses(again)) linted = again;
  }
  const byId = new Map(rules.map((rule) => [rule.spec.id, rule]));
  for (const message of withoutParsingErrors(file, rules, linted))
    byId.get(message.ruleId ?? "")?.report(findingOf2(file, message, linted.source));
}
var import_node_path16, import_eslint5, import_collections12, import_languages13, maxConfigArrays, configArrays;
var init_own_rules = __esm({
  "src/rules/code/eslint/own-rules.ts"() {
    import_node_path16 = require("node:path");
    import_eslint5 = require("../vendor/eslint.js");
    import_collections12 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_languages13 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_loader();
    init_bundled_eslint();
    init_findings();
    init_linting();
    init_own_config();
    init_pass();
    init_typescript_parser();
    maxConfigArrays = 200;
    configArrays = /* @__PURE__ */ new Map();
  }
});

// src/rules/code/eslint-kind.ts
var eslint_kind_exports = {};
__export(eslint_kind_exports, {
  eslintKind: () => eslintKind
});
var import_pull_request, eslintKind;
var init_eslint_kind = __esm({
  "src/rules/code/eslint-kind.ts"() {
    init_compile();
    init_core_rules();
    init_own_rules();
    init_loaded_source();
    import_pull_request = require("../lib/pipeline.js")["src/rules/code/pull-request.ts"]();
    eslintKind = {
      async compile({ id, check: { source: source2, setUp = [], pullRequest } }, options, host) {
        const core = source2.role === "core" ? coreRule(id) : void 0;
        const { module: written, traits } = core ? { module: core } : await loadRule(source2, id, host);
        const module2 = (0, import_pull_request.seeingPullRequest)(written, pullRequest);
        const loaded2 = [];
        for (const each of setUp) loaded2.push(await loadSource(each, host));
        const needsTypes = traits?.needsTypes ?? false;
        return compileOwnRule({ id, module: module2, options, needsTypes }, loaded2, host);
      },
      check: checkOwnRules
    };
  }
});

// src/rules/code/scalearch/kind.ts
var kind_exports3 = {};
__export(kind_exports3, {
  scaleArchKind: () => scaleArchKind
});
function linesOf(file) {
  return file.text.split(/\r?\n/);
}
function checkLines(rule) {
  return (file, report) => {
    const lines = file.derive(linesOf);
    const comment = hashStartsCode.has(file.language.name) ? /^\s*(?:\/\/|\*)/ : /^\s*(?:\/\/|[*#])/;
    for (const [index, line] of lines.entries()) {
      if (comment.test(line) || !rule.test(line, lines, index)) continue;
      const start = file.lines.startOf(index + 1);
      report({ start, end: start + line.length, message: rule.message });
    }
  };
}
function isNode(value) {
  return typeof value?.type === "string";
}
function visit(node, action) {
  action(node);
  for (const child of Object.values(node).flat()) if (isNode(child)) visit(child, action);
}
function findingOf3(file, result, fallbackId, { range, body }) {
  const offsetOf = ({ line, character }) => file.derive(offsetsOf)(line + 1, character + 1);
  const span = { start: offsetOf(result.range.start), end: offsetOf(result.range.end) };
  const { code = fallbackId, message, hint, docUrl } = result;
  const isAt = ([start, end]) => start === span.start && end === span.end;
  const isAboutFile2 = span.end === 0 || body.length > 1 && isAt(range);
  return {
    ...span,
    ...isAboutFile2 && { about: "file", code: message.replace(/\d+/g, "") },
    message,
    hint,
    rule: { id: String(code), severity: severityOf(result.severity), url: docUrl }
  };
}
async function checkTree(exported, id) {
  const { parse } = await Promise.resolve().then(() => __interop(require("../vendor/typescript-eslint-parser.js")));
  const { CUSTOM_AST_CHECKS: nodeChecks = [], customWholeAstChecks: checkWhole } = exported;
  return (file, report) => {
    let tree;
    try {
      const options = { filePath: file.path, ecmaFeatures: { jsx: true } };
      const program = parse(file.text, { ...options, sourceType: "module" });
      tree = Object.assign(program, { tokens: void 0, comments: void 0 });
    } catch (error) {
      const { index = 0, message } = error;
      file.syntaxFault ??= { offset: index, message };
      return;
    }
    const faults = [];
    const run = (check2, node) => {
      try {
        for (const result of [check2(node) || []].flat()) report(findingOf3(file, result, id, tree));
      } catch (error) {
        faults.push(new Error(`${check2.name || "a check"} threw ${String(withPlace(error))}`));
      }
    };
    if (nodeChecks.length > 0)
      visit(tree, (node) => nodeChecks.forEach((check2) => run(check2, node)));
    if (checkWhole) run(checkWhole, tree);
    if (faults.length > 0) throw faults[0];
  };
}
var import_rule4, hashStartsCode, scaleArchKind;
var init_kind3 = __esm({
  "src/rules/code/scalearch/kind.ts"() {
    import_rule4 = require("../lib/analysis.js")["src/engine/rule.ts"]();
    init_fault_place();
    init_line_offsets();
    init_loader();
    init_rule_file();
    hashStartsCode = /* @__PURE__ */ new Set(["c", "cpp"]);
    scaleArchKind = {
      async compile({ id, check: { source: source2 } }, _, host) {
        const exported = await loaderFor(source2, host).importFile(source2.path);
        const rule = exported.CUSTOM_REGEX_RULES?.find((each) => each.id === id);
        return rule ? checkLines(rule) : checkTree(exported, id);
      },
      check: import_rule4.checkEach
    };
  }
});

// src/rules/code/syntax/listener-names.ts
function firingNames() {
  const kinds = Object.entries(import_ts_morph2.ts.SyntaxKind).filter(([, kind]) => typeof kind === "number");
  const isSilent = ([name2]) => !/^(?:First|Last)/.test(name2) && (name2.endsWith("Keyword") ? !keywordNodes.test(name2) : neverVisited.test(name2));
  const silent = new Set(kinds.filter(isSilent).map(([, kind]) => kind));
  return new Set(kinds.filter(([, kind]) => !silent.has(kind)).map(([name2]) => name2));
}
function requireFiring(listener) {
  firing ??= firingNames();
  const name2 = listener.replace(/:exit$/, "");
  if (firing.has(name2)) return;
  const lookalike = Object.hasOwn(lookalikes, name2) ? lookalikes[name2] : void 0;
  const advice = /Comment|^JSDoc/.test(name2) ? ` ${forComments}` : lookalike ? ` Did you mean "${listener.replace(name2, lookalike)}"?` : (0, import_did_you_mean5.didYouMean)(name2, firing) || ` Name a SyntaxKind, or set meta.ast to "eslint" for ESLint's tree.`;
  throw new Error(`its listener "${listener}" can never fire.${advice}`);
}
var import_ts_morph2, import_did_you_mean5, forComments, lookalikes, keywordNodes, neverVisited, firing;
var init_listener_names = __esm({
  "src/rules/code/syntax/listener-names.ts"() {
    import_ts_morph2 = require("../vendor/ts-morph.js");
    import_did_you_mean5 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    forComments = 'Use context.getSourceCode().getAllComments() in "SourceFile".';
    lookalikes = {
      Program: "SourceFile",
      Literal: "StringLiteral",
      TemplateLiteral: "TemplateExpression",
      MemberExpression: "PropertyAccessExpression",
      ArrowFunctionExpression: "ArrowFunction",
      BlockStatement: "Block",
      VariableDeclarator: "VariableDeclaration",
      MethodDefinition: "MethodDeclaration",
      AssignmentExpression: "BinaryExpression",
      LogicalExpression: "BinaryExpression",
      ObjectExpression: "ObjectLiteralExpression",
      ArrayExpression: "ArrayLiteralExpression",
      Property: "PropertyAssignment",
      KeywordTypeNode: "AnyKeyword",
      ParameterDeclaration: "Parameter",
      ConstructorDeclaration: "Constructor",
      IfKeyword: "IfStatement"
    };
    keywordNodes = /^(?:Abstract|Accessor|Any|Asserts|Async|Await|BigInt|Boolean|Const|Declare|Default|Export|False|Import|In|InstanceOf|Intrinsic|Never|Null|Number|Object|Out|Override|Private|Protected|Public|Readonly|Static|String|Super|Symbol|This|True|Undefined|Unknown|Void)Keyword$/;
    neverVisited = /Trivia$|^JSDoc(?!(?:All|Unknown|Nullable|NonNullable)Type$)|^(?:Open|Close)\w+Token$|^(?:Dot|Semicolon|LessThanSlash|PlusPlus|MinusMinus|Tilde|At|Backtick|Hash)Token$|^(?:Unknown|Count|Bundle|SyntaxList|JsxTextAllWhiteSpaces|CommaListExpression|PartiallyEmittedExpression)$|^(?:Synthetic|NotEmitted)/;
  }
});

// src/rules/code/syntax/source-code.ts
function compilerNodeOf(located) {
  if ("compilerNode" in located) return located.compilerNode;
  return "kind" in located ? located : void 0;
}
function spanOfNode2(located) {
  const node = compilerNodeOf(located);
  if (node) return { start: node.getStart(), end: node.end };
  const [start, end] = located.range;
  return { start, end };
}
function leavesOf(node, found = []) {
  if (import_ts_morph3.ts.isJSDoc(node)) return found;
  const children = node.getChildren();
  if (children.length === 0 && node.getWidth() > 0) found.push(node);
  for (const child of children) leavesOf(child, found);
  return found;
}
function firstAfter(items, offset) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((items[middle]?.end ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
function sourceCodeOf(file, ast) {
  const { text } = file;
  let [tokens, lines] = [];
  const allTokens = () => tokens ??= leavesOf(ast);
  const getLines = () => lines ??= text.split(/\r?\n/);
  const within3 = (items, { start, end }) => items.slice(firstAfter(items, start), firstAfter(items, end));
  const tokensIn2 = (node) => within3(allTokens(), spanOfNode2(node));
  const commentsIn2 = (span) => within3(file.derive(import_comments3.commentsOf), span).map(({ start, end }) => ({
    type: text[start + 1] === "*" ? "Block" : "Line",
    value: text.slice(start + 2, text[start + 1] === "*" ? end - 2 : end).trim(),
    range: [start, end],
    loc: file.lines.positionOf(start)
  }));
  const getTokenBefore = (node) => allTokens()[firstAfter(allTokens(), spanOfNode2(node).start) - 1] ?? null;
  const getTokenAfter = (node) => allTokens()[firstAfter(allTokens(), spanOfNode2(node).end)] ?? null;
  const getCommentsBefore = (node) => commentsIn2({ start: getTokenBefore(node)?.end ?? 0, end: spanOfNode2(node).start });
  return {
    text,
    ast,
    get lines() {
      return getLines();
    },
    getLines,
    getText: (node) => node ? text.slice(spanOfNode2(node).start, spanOfNode2(node).end) : text,
    getAllComments: () => commentsIn2({ start: 0, end: text.length }),
    getCommentsBefore,
    getCommentsAfter: (node) => commentsIn2({
      start: spanOfNode2(node).end,
      end: getTokenAfter(node)?.getStart() ?? text.length
    }),
    getCommentsInside: (node) => commentsIn2(spanOfNode2(node)),
    getJSDocComment: (node) => getCommentsBefore(node).findLast(({ range }) => text.startsWith("/**", range[0])) ?? null,
    getFirstToken: (node) => tokensIn2(node)[0] ?? null,
    getLastToken: (node) => tokensIn2(node).at(-1) ?? null,
    getFirstTokens: (node, count = 1) => tokensIn2(node).slice(0, count),
    getLastTokens: (node, count = 1) => count > 0 ? tokensIn2(node).slice(-count) : [],
    getTokenBefore,
    getTokenAfter
  };
}
var import_ts_morph3, import_comments3;
var init_source_code = __esm({
  "src/rules/code/syntax/source-code.ts"() {
    import_ts_morph3 = require("../vendor/ts-morph.js");
    import_comments3 = require("../lib/analysis.js")["src/engine/comments.ts"]();
  }
});

// src/rules/code/syntax/reporting.ts
function rangeOf(node) {
  const { start, end } = spanOfNode2(node);
  return [start, end];
}
function isLoneBody(node) {
  const { statement, thenStatement, elseStatement } = node?.parent ?? {};
  return node !== void 0 && [statement, thenStatement, elseStatement].includes(node);
}
function withItsLines({ text, lines }, edit) {
  const start = lines.startOf(lines.lineOf(edit.start));
  const end = lines.startOf(lines.lineOf(edit.end) + 1);
  const isAlone = (text.slice(start, edit.start) + text.slice(edit.end, end)).trim() === "";
  const removesCode = edit.text === "" && /^\S(?:.*\S)?$/s.test(text.slice(edit.start, edit.end));
  return isAlone && removesCode ? { start, end, text: "" } : edit;
}
function fixOf2(file, fix) {
  const made = fix?.(fixer);
  if (!made) return void 0;
  const written = Symbol.iterator in made ? [...made] : [made];
  const edits = written.map(({ range: [start, end], text }) => ({ start, end, text }));
  if (edits.length === 1) return edits.map((edit) => withItsLines(file, edit));
  return edits.length > 0 ? edits : void 0;
}
function messageOf11({ messageId, data = {} }, written, messages) {
  const template = (messageId === void 0 ? void 0 : messages[messageId]) ?? written;
  if (template === void 0)
    throw new Error(
      messageId === void 0 ? 'it reported with no "message" or "messageId"' : `"meta.messages" has no "${messageId}"`
    );
  return template.replace(
    /\{\{\s*([^{}]+?)\s*\}\}/g,
    (placeholder2, name2) => name2 in data ? String(data[name2]) : placeholder2
  );
}
function placeOf(file, { node, loc }) {
  const offsetOf = ({ line, column }) => file.derive(offsetsOf)(line, column);
  if (loc && "start" in loc) return { start: offsetOf(loc.start), end: offsetOf(loc.end) };
  const compilerNode = node && compilerNodeOf(node);
  if (node && !(compilerNode && import_ts_morph4.ts.isSourceFile(compilerNode))) return spanOfNode2(node);
  const start = loc && offsetOf(loc);
  return start ? { start, end: start } : void 0;
}
function findingOf4(file, descriptor, messages = {}) {
  const message = messageOf11(descriptor, descriptor.message, messages);
  const offers = (descriptor.suggest ?? []).map((each) => ({
    description: messageOf11(each, each.desc ?? each.messageId, messages),
    messageId: each.messageId,
    fix: fixOf2(file, each.fix)
  }));
  const advice = offers.filter(({ fix }) => !fix).map(({ description }) => description.replace(/(?<![.!?])$/, "."));
  const node = descriptor.node && compilerNodeOf(descriptor.node);
  return {
    ...placeOf(file, descriptor) ?? {
      start: 0,
      end: 0,
      about: "file",
      code: message.replace(/\d+/g, "")
    },
    message,
    messageId: descriptor.messageId,
    hint: advice.join(" ") || void 0,
    symbol: node && (0, import_symbol.symbolOf)(node),
    nodeType: node && (0, import_symbol.kindNameOf)(node),
    fix: fixOf2(file, descriptor.fix),
    suggestions: offers.flatMap(({ fix, ...offer2 }) => fix ? [{ ...offer2, fix }] : [])
  };
}
var import_ts_morph4, import_symbol, fixer;
var init_reporting = __esm({
  "src/rules/code/syntax/reporting.ts"() {
    import_ts_morph4 = require("../vendor/ts-morph.js");
    import_symbol = require("../lib/catalogue.js")["src/rules/syntax/symbol.ts"]();
    init_line_offsets();
    init_source_code();
    fixer = {
      replaceTextRange: (range, text) => ({ range, text }),
      insertTextBeforeRange: ([start], text) => ({ range: [start, start], text }),
      insertTextAfterRange: ([, end], text) => ({ range: [end, end], text }),
      removeRange: (range) => ({ range, text: "" }),
      replaceText: (node, text) => ({ range: rangeOf(node), text }),
      insertTextBefore: (node, text) => fixer.insertTextBeforeRange(rangeOf(node), text),
      insertTextAfter: (node, text) => fixer.insertTextAfterRange(rangeOf(node), text),
      remove: (node) => ({ range: rangeOf(node), text: isLoneBody(compilerNodeOf(node)) ? "{}" : "" })
    };
  }
});

// src/rules/code/syntax/compile.ts
var compile_exports2 = {};
__export(compile_exports2, {
  compileSyntaxRule: () => compileSyntaxRule
});
function morphFileOf({ path, text, language }) {
  const compilerOptions = { allowJs: true, strict: true, target: import_ts_morph5.ts.ScriptTarget.Latest };
  const name2 = (0, import_languages14.isScript)(path) ? path : path + language.extensions[0];
  return new import_ts_morph5.Project({ useInMemoryFileSystem: true, compilerOptions }).createSourceFile(name2, text);
}
function toMorph(file, node) {
  const root = file.derive(morphFileOf);
  const isSame = (each) => each.getKind() === node.kind && each.getPos() === node.pos && each.getEnd() === node.end;
  const innermost = root.getDescendantAtPos(node.getStart()) ?? root;
  const found = isSame(innermost) ? innermost : innermost.getFirstAncestor(isSame);
  if (!found) throw new Error(`the ${import_ts_morph5.ts.SyntaxKind[node.kind]} is not a node of this file`);
  return found;
}
function ancestorsOf(node) {
  return import_ts_morph5.ts.isSourceFile(node) ? [] : [...ancestorsOf(node.parent), node.parent];
}
function namesDeclaredBy(node) {
  if (import_ts_morph5.ts.isVariableStatement(node)) return namesDeclaredBy(node.declarationList);
  if (import_ts_morph5.ts.isVariableDeclarationList(node)) return node.declarations.flatMap(namesDeclaredBy);
  const { name: name2 } = node;
  if (!name2) return [];
  const isPattern = import_ts_morph5.ts.isObjectBindingPattern(name2) || import_ts_morph5.ts.isArrayBindingPattern(name2);
  return isPattern ? [...name2.elements].flatMap(namesDeclaredBy) : [name2];
}
function listen({ id, module: module2, options }, { file, tree, report }, root) {
  let current = tree;
  const sourceCode = sourceCodes.get(tree) ?? sourceCodeOf(file, tree);
  sourceCodes.set(tree, sourceCode);
  const filename = (0, import_node_path17.join)(root, file.path);
  const opensScope = (node) => import_ts_morph5.ts.isFunctionLike(node) || import_ts_morph5.ts.isBlock(node);
  const context = {
    id,
    file: filename,
    path: file.path,
    source: file.text,
    sourceFile: tree,
    sourceCode,
    options,
    ts: import_ts_morph5.ts,
    report: (descriptor) => report(tree, findingOf4(file, descriptor, module2.meta?.messages)),
    getFilename: () => filename,
    getSourceCode: () => sourceCode,
    getAncestors: () => ancestorsOf(current),
    getDeclaredVariables: namesDeclaredBy,
    getScope: () => ancestorsOf(current).findLast(opensScope) ?? tree,
    markVariableAsUsed: () => true,
    getMorphFile: () => file.derive(morphFileOf),
    toMorph: (node) => toMorph(file, node)
  };
  const written = requireListeners(
    module2.create(context)
  );
  const listeners = {};
  for (const [name2, listener] of Object.entries(written)) {
    requireFiring(name2);
    if (!listener) continue;
    if (import_node_util.types.isAsyncFunction(listener))
      throw new Error(`its listener "${name2}" is async, and the walk cannot wait for it`);
    listeners[name2] = (node) => {
      try {
        listener.call(written, current = node);
      } catch (error) {
        throw withPlace(error);
      }
    };
  }
  return listeners;
}
function withDefaults(options, defaults = []) {
  const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
  return Array.from({ length: Math.max(options.length, defaults.length) }, (_, index) => {
    const given = options[index];
    const fallback = defaults[index];
    return isMapping(given) && isMapping(fallback) ? { ...fallback, ...given } : given ?? fallback;
  });
}
async function compileSyntaxRule(written, host) {
  const { id, module: module2, options, needsJsDoc } = written;
  if (options.length > 0 && module2.meta?.schema)
    (await Promise.resolve().then(() => (init_compile(), compile_exports))).compileOwnRule(
      { id, module: module2, options, needsTypes: false },
      [],
      host
    );
  const wanted = { ...written, options: withDefaults(options, module2.meta?.defaultOptions) };
  const create = (context) => listen(wanted, context, rootOf(host));
  const file = new import_source_file.SourceFile({ path: "empty.ts", text: "", size: 0, side: "head" });
  create({ file, tree: file.derive(import_parse2.syntaxTreeOf), report: () => void 0 });
  return { create, needsJsDoc };
}
var import_node_path17, import_node_util, import_ts_morph5, import_languages14, import_source_file, import_parse2, sourceCodes;
var init_compile2 = __esm({
  "src/rules/code/syntax/compile.ts"() {
    import_node_path17 = require("node:path");
    import_node_util = require("node:util");
    import_ts_morph5 = require("../vendor/ts-morph.js");
    import_languages14 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_parse2 = require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]();
    init_fault_place();
    init_loader();
    init_rule_info();
    init_listener_names();
    init_reporting();
    init_source_code();
    sourceCodes = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/code/syntax-kind.ts
var syntax_kind_exports = {};
__export(syntax_kind_exports, {
  syntaxCodeKind: () => syntaxCodeKind
});
var import_walk, import_pull_request2, syntaxCodeKind;
var init_syntax_kind = __esm({
  "src/rules/code/syntax-kind.ts"() {
    import_walk = require("../lib/catalogue.js")["src/rules/syntax/walk.ts"]();
    init_loaded_source();
    import_pull_request2 = require("../lib/pipeline.js")["src/rules/code/pull-request.ts"]();
    init_compile2();
    syntaxCodeKind = {
      async compile({ id, check: check2 }, options, host) {
        const { module: written, traits } = await loadRule(check2.source, id, host);
        const module2 = (0, import_pull_request2.seeingPullRequest)(written, check2.pullRequest);
        return compileSyntaxRule({ id, module: module2, options, needsJsDoc: traits.needsJsDoc }, host);
      },
      check: import_walk.walkSyntaxTree
    };
  }
});

// src/rules/fix/import-statement.ts
var import_statement_exports = {};
__export(import_statement_exports, {
  readImport: () => readImport
});
function readImport(written) {
  const parts = forms.map((form) => form.exec(written)?.groups).find(Boolean);
  if (!parts?.module) return void 0;
  const common = { module: parts.module, isType: Boolean(parts.type), written };
  const imports = [];
  if (parts.byDefault) imports.push({ ...common, local: parts.byDefault, imported: "default" });
  if (parts.namespace) imports.push({ ...common, local: parts.namespace, imported: "*" });
  if (parts.whole) imports.push({ ...common, local: parts.whole, imported: "require" });
  for (const each of parts.named?.split(",").filter((item) => item.trim() !== "") ?? []) {
    const { type, imported, local = imported } = specifier.exec(each.trim())?.groups ?? {};
    if (!imported) return void 0;
    imports.push({ ...common, local, imported, isType: common.isType || Boolean(type) });
  }
  return imports.length > 0 ? imports : [common];
}
var name, source, named, forms, specifier;
var init_import_statement = __esm({
  "src/rules/fix/import-statement.ts"() {
    name = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;
    source = String.raw`(?<quote>['"])(?<module>[^'"\n]+)\k<quote>`;
    named = String.raw`\{(?<named>[^{}]*)\}`;
    forms = [
      String.raw`import\s*${source}`,
      String.raw`import\s+(?<type>type\s+)?(?<byDefault>${name})\s+from\s*${source}`,
      String.raw`import\s*(?<type>type\s*)?(?:(?<byDefault>${name})\s*,\s*)?(?:${named}|\*\s*as\s+(?<namespace>${name})\s)\s*from\s*${source}`,
      String.raw`(?:const|let|var)\s*(?:${named}|(?<whole>${name}))\s*=\s*require\(\s*${source}\s*\)`
    ].map((form) => new RegExp(String.raw`^\s*${form}\s*;?\s*$`, "u"));
    specifier = new RegExp(
      String.raw`^(?<type>type\s+)?(?<imported>${name})(?:(?:\s+as\s+|\s*:\s*)(?<local>${name}))?$`,
      "u"
    );
  }
});

// src/rules/syntax/faults.ts
var faults_exports = {};
__export(faults_exports, {
  programOf: () => programOf,
  scriptFaults: () => scriptFaults
});
function isSyntaxError({ code }) {
  return code < 2e3 || earlyErrorCodes.has(code) || code >= 17e3 && code < 18e3;
}
function programOf(tree) {
  const options = {
    allowJs: true,
    checkJs: true,
    noLib: true,
    noResolve: true,
    types: [],
    jsx: import_ts_morph6.ts.JsxEmit.Preserve,
    module: import_ts_morph6.ts.ModuleKind.Preserve,
    target: import_ts_morph6.ts.ScriptTarget.Latest
  };
  return import_ts_morph6.ts.createProgram([tree.fileName], options, {
    getSourceFile: (name2) => name2 === tree.fileName ? tree : void 0,
    fileExists: (name2) => name2 === tree.fileName,
    readFile: () => void 0,
    writeFile: () => void 0,
    getDefaultLibFileName: () => "lib.d.ts",
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name2) => name2,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n"
  });
}
function checkAlone(tree) {
  const program = programOf(tree);
  return [
    ...program.getSyntacticDiagnostics(tree),
    ...program.getSemanticDiagnostics(tree).filter(isSyntaxError)
  ];
}
function scriptFaults(path, text) {
  const unsilenced = text.replace(/@ts-(?=nocheck|ignore|expect-error)/g, "@xx-");
  const tree = (0, import_parse3.parseScript)(`/checked${/(?:\.d)?\.\w+$/.exec(path)?.[0].toLowerCase()}`, unsilenced);
  const unparsed = (0, import_parse3.parseErrorsOf)(tree).map(import_parse3.describeDiagnostic);
  return { unparsed, invalid: unparsed.length > 0 ? [] : checkAlone(tree).map(import_parse3.describeDiagnostic) };
}
var import_ts_morph6, import_parse3, earlyErrorCodes;
var init_faults = __esm({
  "src/rules/syntax/faults.ts"() {
    import_ts_morph6 = require("../vendor/ts-morph.js");
    import_parse3 = require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]();
    earlyErrorCodes = /* @__PURE__ */ new Set([
      2300,
      2335,
      2364,
      2393,
      2440,
      2448,
      2451,
      2528,
      2588,
      2632,
      2779,
      5076,
      18016
    ]);
  }
});

// src/rules/ast-grep/grammar-check.ts
var grammar_check_exports = {};
__export(grammar_check_exports, {
  grammarCheck: () => grammarCheck
});
function emptyNodes(kind) {
  return { rule: { kind, not: { has: { pattern: "$_", not: { kind: "comment" } } } } };
}
function describe({ start, end }) {
  return start === end ? "Something is missing." : `${(0, import_plural.plural)(end - start, "character")} cannot be parsed.`;
}
async function grammarCheck(language) {
  const grammar = await loadGrammar(language);
  const { complete, neverEmpty = [] } = language.grammar ?? {};
  return (text) => grammar.parse(text, ({ root, faults }) => {
    const empty = neverEmpty.flatMap((kind) => root.findAll(emptyNodes(kind))).map(() => "Expected an indented block.");
    return complete ? { unparsed: faults().map(() => "Invalid syntax."), invalid: empty } : { unparsed: [], invalid: [...faults().map(describe), ...empty] };
  });
}
var import_plural;
var init_grammar_check = __esm({
  "src/rules/ast-grep/grammar-check.ts"() {
    import_plural = require("../lib/start.js")["src/text/plural.ts"]();
    init_engine();
  }
});

// src/rules/syntax-check.ts
var syntax_check_exports = {};
__export(syntax_check_exports, {
  loadSyntaxCheck: () => loadSyntaxCheck
});
async function jsonCheck() {
  const { parse, printParseErrorCode } = await Promise.resolve().then(() => __interop(require("../vendor/jsonc-parser.js")));
  const faults = (text, lenient) => {
    const errors = [];
    parse(text, errors, { disallowComments: !lenient, allowTrailingComma: lenient });
    return errors.map(({ error }) => printParseErrorCode(error));
  };
  return (text) => ({
    unparsed: faults(text, true),
    invalid: faults(text, false).length > 0 ? ["It is not strict JSON."] : []
  });
}
async function yamlCheck() {
  const { parseAllDocuments } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
  return (text) => ({
    unparsed: parseAllDocuments(text, { prettyErrors: false }).flatMap(
      ({ errors }) => errors.map(({ message }) => message)
    ),
    invalid: []
  });
}
async function markupCheck(path, language) {
  const { scriptFaults: scriptFaults2 } = await Promise.resolve().then(() => (init_faults(), faults_exports));
  const { grammarCheck: grammarCheck2 } = await Promise.resolve().then(() => (init_grammar_check(), grammar_check_exports));
  const ofPage = language.grammar && await grammarCheck2(language);
  const ofStyles = await grammarCheck2((0, import_languages15.languageOf)("styles.css"));
  return (text) => {
    const file = new import_source_file2.SourceFile({ path, text, size: 0, side: "head" });
    const faults = file.derive(import_embedded3.embeddedIn).map(
      ({ text: text2, language: { script, extensions } }) => script ? scriptFaults2(`script${extensions[0]}`, text2) : ofStyles(text2)
    );
    const unparsed = faults.flatMap((each) => each.unparsed);
    const invalid = faults.flatMap((each) => each.invalid);
    if (!ofPage) return { unparsed, invalid };
    return { unparsed: [], invalid: [...unparsed, ...invalid, ...ofPage(text).invalid] };
  };
}
async function loadSyntaxCheck(path) {
  const language = (0, import_languages15.languageOf)(path);
  if (language.script) {
    const { scriptFaults: scriptFaults2 } = await Promise.resolve().then(() => (init_faults(), faults_exports));
    return (text) => scriptFaults2(path, text);
  }
  if (language.embeds) return markupCheck(path, language);
  if (language.data) return { json: jsonCheck, yaml: yamlCheck }[language.data]();
  if (!language.grammar) return void 0;
  return (await Promise.resolve().then(() => (init_grammar_check(), grammar_check_exports))).grammarCheck(language);
}
var import_embedded3, import_languages15, import_source_file2;
var init_syntax_check = __esm({
  "src/rules/syntax-check.ts"() {
    import_embedded3 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_languages15 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_source_file2 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
  }
});

// src/rules/fix/import-addition.ts
function insertion(at, text) {
  return { start: at, end: at, text };
}
function endingOf({ text }) {
  return text.includes("\r\n") ? "\r\n" : "\n";
}
function specifiersOf(statement) {
  const bindings = import_ts_morph7.ts.isImportDeclaration(statement) ? statement.importClause?.namedBindings : statement.declarationList.declarations[0]?.name;
  const isList = bindings && (import_ts_morph7.ts.isNamedImports(bindings) || import_ts_morph7.ts.isObjectBindingPattern(bindings));
  return isList ? bindings : void 0;
}
function isDirective(statement) {
  return import_ts_morph7.ts.isExpressionStatement(statement) && import_ts_morph7.ts.isStringLiteral(statement.expression);
}
function headOf({ statements }) {
  const end = statements.findIndex((each) => !isDirective(each) && !(0, import_module_syntax.moduleImportedBy)(each));
  return statements.slice(0, end === -1 ? void 0 : end);
}
function isNamed({ imported }) {
  return imported !== void 0 && !["default", "*", "require"].includes(imported);
}
function asSpecifier({ imported, local, isType }, rename, isTypeList) {
  const written = imported === local ? local : `${imported}${rename}${local}`;
  return `${isType && !isTypeList ? "type " : ""}${written}`;
}
function merged(statement, wanted) {
  const tree = statement.getSourceFile();
  const clause = import_ts_morph7.ts.isImportDeclaration(statement) ? statement.importClause : void 0;
  const isTypeList = clause?.isTypeOnly ?? false;
  const specifiers = specifiersOf(statement);
  const last = specifiers?.elements.at(-1);
  const named2 = wanted.filter((each) => isNamed(each) && (each.isType || !isTypeList));
  const written = named2.map((each) => asSpecifier(each, clause ? " as " : ": ", isTypeList));
  const byDefault = wanted.find(({ imported, isType }) => imported === "default" && !isType);
  const edits = [];
  const done = [];
  if (named2.length > 0 && last && !last.getText().startsWith("...")) {
    const isWrapped = tree.text.slice(last.pos, last.getStart()).includes("\n");
    const gap = isWrapped ? endingOf(tree) + indentAt(tree.text, last.getStart()) : " ";
    const tail = /^,(?:[ \t]*\/\/.*)?/.exec(tree.text.slice(last.end))?.[0];
    const added = written.map((each) => tail ? `${gap}${each},` : `,${gap}${each}`);
    edits.push(insertion(last.end + (tail?.length ?? 0), added.join("")));
    done.push(...named2);
  } else if (named2.length > 0 && clause?.name && !clause.namedBindings && !isTypeList) {
    edits.push(insertion(clause.name.end, `, { ${written.join(", ")} }`));
    done.push(...named2);
  }
  if (byDefault && clause?.namedBindings && !clause.name && !isTypeList) {
    edits.push(insertion(clause.getStart(), `${byDefault.local}, `));
    done.push(byDefault);
  }
  return { edits, done };
}
function statementsFor(wanted, source2, usesRequire) {
  const named2 = wanted.filter(isNamed);
  const isTypeList = named2.every(({ isType }) => isType);
  const list = named2.map((each) => asSpecifier(each, usesRequire ? ": " : " as ", isTypeList));
  const statement = (clause, isType = false) => usesRequire ? `const ${clause} = require(${source2})` : `import ${isType ? "type " : ""}${clause} from ${source2}`;
  const others = wanted.filter((each) => !isNamed(each)).map(({ local, imported, isType }) => {
    if (!local) return usesRequire ? `require(${source2})` : `import ${source2}`;
    return statement(imported === "*" && !usesRequire ? `* as ${local}` : local, isType);
  });
  return named2.length > 0 ? [...others, statement(`{ ${list.join(", ")} }`, isTypeList)] : others;
}
function startOfCode(tree) {
  const { text, statements } = tree;
  let start = statements[0]?.getStart() ?? text.length;
  const afterShebang = /^#!.*/.exec(text)?.[0].length ?? 0;
  for (const { pos, end } of (import_ts_morph7.ts.getLeadingCommentRanges(text, afterShebang) ?? []).reverse()) {
    if (/\n\s*\n/.test(text.slice(end, start)) || fileComment.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}
function newLines(tree, statements) {
  const { text } = tree;
  const ending = endingOf(tree);
  const last = headOf(tree).at(-1);
  const start = last?.getStart() ?? startOfCode(tree);
  const indent = /^[ \t]{0,16}$/.exec(indentAt(text, start))?.[0] ?? "";
  if (!last) return insertion(start, statements.map((each) => each + ending + indent).join(""));
  const added = statements.map((each) => ending + indent + each).join("");
  const end = import_ts_morph7.ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
  const next = tree.statements[headOf(tree).length];
  const sharesLine = next && !text.slice(end, next.getStart()).includes("\n");
  return insertion(end, sharesLine ? added + ending : added);
}
function addImports(tree, wanted, usesRequire) {
  const head = headOf(tree);
  const present = [...usesRequire ? head : tree.statements].filter(import_module_syntax.moduleImportedBy);
  const model = head.findLast(import_module_syntax.moduleImportedBy)?.getText() ?? wanted[0]?.written ?? "";
  const quote = /['"]/.exec(model)?.[0] ?? "'";
  const semicolon = model.trimEnd().endsWith(";") || /;[ \t]*\r?$/m.test(tree.text) ? ";" : "";
  const edits = [];
  const statements = [];
  for (const [module2, all] of (0, import_collections13.groupBy)(wanted, (each) => each.module)) {
    let left = all;
    for (const statement of present.filter((each) => (0, import_module_syntax.moduleImportedBy)(each) === module2)) {
      if (import_ts_morph7.ts.isImportDeclaration(statement) === usesRequire) continue;
      const { edits: made, done } = merged(statement, left);
      edits.push(...made);
      left = left.filter((each) => each.local && !done.includes(each));
    }
    statements.push(...statementsFor(left, quote + module2 + quote, usesRequire));
  }
  const next = tree.statements[head.length]?.getText() ?? "";
  const close = usesRequire && /^[([`]/.test(next) ? ";" : semicolon;
  const lines = statements.map((each) => each + close);
  return lines.length > 0 ? [...edits, newLines(tree, lines)] : edits;
}
var import_ts_morph7, import_collections13, import_module_syntax, fileComment;
var init_import_addition = __esm({
  "src/rules/fix/import-addition.ts"() {
    import_ts_morph7 = require("../vendor/ts-morph.js");
    import_collections13 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_template();
    import_module_syntax = require("../lib/catalogue.js")["src/rules/fix/module-syntax.ts"]();
    fileComment = /^\/\/\/|^\/\*!|@(?:ts-(?:no)?check|flow|jsx\w*|licen[sc]e|file\w*|module|format|\w+-environment)\b|copyright|SPDX-|eslint-env|^\/\*\s*(?:eslint|globals?)\s|(?:lint-disable|ignore-(?:file|all))(?!-)/i;
  }
});

// src/rules/fix/imports.ts
function hasJsx(node) {
  return import_ts_morph8.ts.isJsxOpeningLikeElement(node) || import_ts_morph8.ts.isJsxFragment(node) || (import_ts_morph8.ts.forEachChild(node, hasJsx) ?? false);
}
function importEdits({ script, tree }, wanted) {
  const distinct = new Map(wanted.map((each) => [each.local ?? each.module, each]));
  const syntax = (0, import_module_syntax2.moduleSyntaxOf)(script, tree);
  const asksForRequire = wanted.every(({ written }) => !/^\s*import\b/.test(written));
  const usesRequire = syntax === "commonjs" || syntax === "unknown" && asksForRequire;
  return addImports(tree, [...distinct.values()], usesRequire);
}
function importsInUse({ references }) {
  const imported = references.filter(({ declaration }) => declaration && (0, import_module_syntax2.moduleOf)(declaration));
  return new Set(imported.map(({ name: name2 }) => name2));
}
function unusedImportEdits(before, after) {
  const { script, tree } = after;
  const stillUsed = importsInUse(after);
  const inDocComments = script.derive(import_comments4.commentsOf).map(({ start, end }) => script.text.slice(start, end)).flatMap((comment) => comment.match(/@\w+\s*\{.*|\{@link.*|@jsx\w*\s.*/g) ?? []).flatMap((tag) => tag.match(/[\w$]+/g) ?? []);
  const isUsedUnseen = (name2) => inDocComments.includes(name2) || script.derive(import_outer_scope.outerScopeOf).uses(name2) || jsxFactories.includes(name2) && hasJsx(tree);
  const unused = [...importsInUse(before)].filter(
    (name2) => !stillUsed.has(name2) && !isUsedUnseen(name2)
  );
  return (0, import_import_removal.removeImports)(tree, new Set(unused));
}
var import_comments4, import_ts_morph8, import_outer_scope, import_import_removal, import_module_syntax2, jsxFactories;
var init_imports = __esm({
  "src/rules/fix/imports.ts"() {
    import_comments4 = require("../lib/analysis.js")["src/engine/comments.ts"]();
    import_ts_morph8 = require("../vendor/ts-morph.js");
    import_outer_scope = require("../lib/catalogue.js")["src/rules/syntax/outer-scope.ts"]();
    init_import_addition();
    import_import_removal = require("../lib/catalogue.js")["src/rules/fix/import-removal.ts"]();
    import_module_syntax2 = require("../lib/catalogue.js")["src/rules/fix/module-syntax.ts"]();
    jsxFactories = ["React", "h", "jsx", "Fragment", "createElement"];
  }
});

// src/rules/fix/globals.ts
async function loadBuiltInTypes() {
  const { analyze } = await Promise.resolve().then(() => __interop(require("../vendor/typescript-eslint-scope-manager.js")));
  const empty = { type: "Program", body: [], range: [0, 0] };
  return new Set(analyze(empty, { lib: ["esnext.full"] }).globalScope?.set.keys());
}
async function isStandardName(name2, script) {
  const { default: globals } = await Promise.resolve().then(() => __interop(require("../vendor/globals.js")));
  if (ambient.includes(name2) || platforms.some((each) => Object.hasOwn(globals[each], name2)))
    return true;
  if (!script.language.script?.types || !/^[A-Z]/.test(name2)) return false;
  return (await (builtInTypes ??= loadBuiltInTypes())).has(name2);
}
function isDeclaredAround(name2, script) {
  if (!script.embedding) return false;
  const { container, block } = script.embedding;
  const isPageScript = block.tag === "script" && !/vue|svelte/.test(container.language.name);
  if (!isPageScript) return script.derive(import_outer_scope2.outerScopeOf).declares(name2);
  return container.derive(import_embedded4.embeddedIn).some(
    (other) => other !== script && other.text.match(/[\w$]+/g)?.some((word) => word === name2)
  );
}
async function isGlobalHere(name2, script, undeclared) {
  if (undeclared.has(name2)) return true;
  const isInComment = script.derive(import_comments5.commentsOf).map(({ start, end }) => script.text.slice(start, end)).some((text) => /^\/\*\s*globals?\s/.test(text) && text.split(/[\s,:*]+/).includes(name2));
  if (isInComment) return true;
  const { default: globals } = await Promise.resolve().then(() => __interop(require("../vendor/globals.js")));
  const usesRunner = ["describe", "it", "test", "expect"].some((each) => undeclared.has(each));
  return usesRunner && testRunners.some((each) => Object.hasOwn(globals[each], name2));
}
var import_comments5, import_embedded4, import_outer_scope2, platforms, testRunners, ambient, builtInTypes;
var init_globals = __esm({
  "src/rules/fix/globals.ts"() {
    import_comments5 = require("../lib/analysis.js")["src/engine/comments.ts"]();
    import_embedded4 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_outer_scope2 = require("../lib/catalogue.js")["src/rules/syntax/outer-scope.ts"]();
    platforms = ["builtin", "browser", "node", "worker"];
    testRunners = ["jest", "mocha", "vitest", "jasmine"];
    ambient = ["arguments", "NodeJS", "JSX"];
  }
});

// src/rules/fix/outline.ts
function contains(outer, inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}
function overlaps(a, b) {
  return a.start < b.end && b.start < a.end;
}
function isSameSpan(a, b) {
  return a.start === b.start && a.end === b.end;
}
function commentsIn(text, language) {
  const path = `code${language.extensions[0]}`;
  return (0, import_comments6.commentsOf)(new import_source_file3.SourceFile({ path, text, size: text.length, side: "head" }));
}
function trimmed(code, span) {
  let { start, end } = span;
  while (end > start && /[\s;]/.test(code.charAt(end - 1))) end--;
  while (start < end && /[\s;]/.test(code.charAt(start))) start++;
  return { start, end };
}
function pathTo(root, span) {
  const path = [];
  let node = root;
  while (node) {
    path.push(node);
    node = node.children().find((child) => contains(child, span));
  }
  return path;
}
function nodesAt(root, code, span) {
  const wanted = trimmed(code, span);
  return pathTo(root, wanted).slice(1).filter((node) => isSameSpan(trimmed(code, node), wanted));
}
var import_comments6, import_source_file3;
var init_outline = __esm({
  "src/rules/fix/outline.ts"() {
    import_comments6 = require("../lib/analysis.js")["src/engine/comments.ts"]();
    import_source_file3 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
  }
});

// src/rules/fix/rebinding.ts
function nameSpanOf(declaration) {
  const name2 = import_ts_morph9.ts.getNameOfDeclaration(declaration) ?? declaration;
  return { start: name2.getStart(), end: name2.end };
}
function touches(span, name2) {
  return span.start === span.end ? contains(name2, span) : overlaps(span, name2);
}
function countWhile(items, test) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = low + high >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
function near(references, span) {
  return references.slice(
    countWhile(references, ({ start, name: name2 }) => start + name2.length < span.start),
    countWhile(references, ({ start }) => start <= span.end)
  );
}
function place(edits, before, after) {
  let growth = 0;
  return edits.map((edit) => {
    const now = { start: edit.start + growth, end: edit.start + growth + edit.text.length };
    growth += edit.text.length - (edit.end - edit.start);
    return { edit, now, before: near(before, edit), after: near(after, now) };
  });
}
function rebound(placed, before, after) {
  const moved3 = (offset) => {
    const last = placed[countWhile(placed, ({ edit }) => edit.end <= offset) - 1];
    return last ? offset + last.now.end - last.edit.end : offset;
  };
  const isEdited = (span) => placed.some(({ edit }) => touches(edit, span));
  const edited = new Set(placed.flatMap((each) => each.before));
  const byStart = new Map(after.map((each) => [each.start, each.declaration]));
  const blamed = /* @__PURE__ */ new Map();
  for (const reference of before) {
    const { name: name2, declaration } = reference;
    if (!declaration || edited.has(reference) || !byStart.has(moved3(reference.start))) continue;
    const declared = nameSpanOf(declaration);
    const current = byStart.get(moved3(reference.start));
    if (current && (nameSpanOf(current).start === moved3(declared.start) || isEdited(declared)))
      continue;
    const statement = import_ts_morph9.ts.findAncestor(declaration, import_ts_morph9.ts.isStatement) ?? declaration;
    const suspects = [
      placed.filter(({ now }) => current && touches(now, nameSpanOf(current))),
      placed.filter(({ edit }) => touches(edit, declared)),
      placed.filter(
        ({ edit }) => touches(edit, { start: statement.getStart(), end: declared.end })
      ),
      placed
    ].find((each) => each.length > 0);
    for (const each of suspects ?? [])
      blamed.set(
        each,
        `\`${name2}\` is used elsewhere, and would ${current ? "mean something else" : "not be defined"} there`
      );
  }
  return blamed;
}
var import_ts_morph9;
var init_rebinding = __esm({
  "src/rules/fix/rebinding.ts"() {
    import_ts_morph9 = require("../vendor/ts-morph.js");
    init_outline();
  }
});

// src/rules/fix/references.ts
function isReference(node) {
  const { parent } = node;
  if (import_ts_morph10.ts.isShorthandPropertyAssignment(parent)) return true;
  if (import_ts_morph10.ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  if (import_ts_morph10.ts.isQualifiedName(parent) && parent.right === node) return false;
  if (import_ts_morph10.ts.isJsxNamespacedName(parent) || node.text === "this") return false;
  const fields = parent;
  if (fields.tagName === node) return !/^[a-z]|-/.test(node.text);
  if (import_ts_morph10.ts.isTypeReferenceNode(parent) && node.text === "const") return false;
  if (import_ts_morph10.ts.findAncestor(parent, (each) => !import_ts_morph10.ts.isQualifiedName(each))?.kind === import_ts_morph10.ts.SyntaxKind.ImportType)
    return false;
  return ![fields.name, fields.propertyName, fields.label].includes(node);
}
function isValue({ parent }) {
  const user = import_ts_morph10.ts.findAncestor(
    parent,
    (each) => !import_ts_morph10.ts.isQualifiedName(each) && !import_ts_morph10.ts.isPropertyAccessExpression(each)
  );
  if (!user || import_ts_morph10.ts.isExportSpecifier(user) || import_ts_morph10.ts.isExportAssignment(user)) return false;
  return !import_ts_morph10.ts.isTypeNode(user) && !import_ts_morph10.ts.isImportEqualsDeclaration(user);
}
function parseForNames(text, language) {
  const name2 = language.script?.jsx ? "tsx" : "ts";
  return (0, import_parse4.parseScript)(`/names.${name2}`, text, false, (0, import_languages16.languageNamed)(name2));
}
function referencesIn2(tree) {
  const checker = programOf(tree).getTypeChecker();
  const { Value, Type, Namespace, Alias } = import_ts_morph10.ts.SymbolFlags;
  const references = [];
  const visit2 = (node) => {
    if (import_ts_morph10.ts.isIdentifier(node) && isReference(node)) {
      const needsValue = isValue(node);
      const meaning = needsValue ? Value | Alias : Value | Type | Namespace | Alias;
      const declaration = checker.resolveName(node.text, node, meaning, false)?.declarations?.find((each) => !(needsValue && import_ts_morph10.ts.isTypeOnlyImportDeclaration(each)));
      references.push({ name: node.text, start: node.getStart(tree), declaration });
    }
    import_ts_morph10.ts.forEachChild(node, visit2);
  };
  visit2(tree);
  return references.sort((a, b) => a.start - b.start);
}
var import_ts_morph10, import_parse4, import_languages16;
var init_references2 = __esm({
  "src/rules/fix/references.ts"() {
    import_ts_morph10 = require("../vendor/ts-morph.js");
    init_faults();
    import_parse4 = require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]();
    import_languages16 = require("../lib/analysis.js")["src/engine/languages.ts"]();
  }
});

// src/rules/fix/names.ts
function resolve5(script) {
  const tree = parseForNames(script.text, script.language);
  const references = referencesIn2(tree);
  const undeclared = references.filter((each) => !each.declaration).map(({ name: name2 }) => name2);
  return { script, tree, references, undeclared: new Set(undeclared) };
}
function isPackage(module2) {
  return /^(?:@\w|\w)/.test(module2);
}
function packageOf(module2) {
  return /^(?:@[^/]+\/)?[^/]+/.exec(module2.replace(/^node:/, ""))?.[0] ?? module2;
}
function isInOwnDefinition({ start, declaration }) {
  if (!declaration || start < declaration.pos || start >= declaration.end) return false;
  return import_ts_morph11.ts.isVariableDeclaration(declaration) || import_ts_morph11.ts.isFunctionDeclaration(declaration);
}
function mistakenName(name2, declaration, meant) {
  if (!meant) return void 0;
  const module2 = (0, import_module_syntax3.moduleOf)(declaration);
  const isLocal = import_ts_morph11.ts.findAncestor(
    declaration.parent,
    (each) => import_ts_morph11.ts.isBlock(each) || import_ts_morph11.ts.isFunctionLike(each)
  );
  const isOtherPackage = module2 !== void 0 && [module2, meant.module].every(isPackage) && packageOf(module2) !== packageOf(meant.module);
  return isLocal || isOtherPackage ? `\`${name2}\` is something else here than the rule imports from "${meant.module}"` : void 0;
}
function whyNotImportable(wanted, syntax) {
  const needs = `it needs \`${wanted.written.trim()}\``;
  if (syntax === "classic") return `${needs}, and this script is not a module`;
  if (syntax === "commonjs" && wanted.imported === "default")
    return `${needs}, and this file uses require. Add that form to the rule's \`imports\``;
  return void 0;
}
function importFor(name2, supply, syntax) {
  const all = (supply.imports ?? []).flatMap((each) => readImport(each) ?? []).filter(({ local }) => local === name2);
  const isOwnSyntax = ({ written }) => /^\s*import\b/.test(written) !== (syntax === "commonjs");
  return all.find(isOwnSyntax) ?? all[0];
}
async function judgeEdit({ edit, now, before, after }, { script, tree, undeclared }, syntax) {
  const supply = edit.names ?? {};
  const isFragment = supply.isExample && !import_ts_morph11.ts.isExternalModule(tree);
  const refersOutside = (span) => ({ declaration }) => !declaration || !touches(span, nameSpanOf(declaration));
  const used = (0, import_collections14.groupBy)(before.filter(refersOutside(edit)), ({ name: name2 }) => name2);
  const uses = (0, import_collections14.groupBy)(after.filter(refersOutside(now)), ({ name: name2 }) => name2);
  for (const { name: name2 } of after.filter((each) => !refersOutside(now)(each))) {
    if ((uses.get(name2)?.length ?? 0) < (used.get(name2)?.length ?? 0) && used.get(name2)?.[0]?.declaration)
      return `its own \`${name2}\` would hide the one that the code uses`;
  }
  const sideEffects = (supply.imports ?? []).flatMap((each) => readImport(each) ?? []).filter(({ local }) => !local);
  const imports = [...sideEffects];
  for (const [name2, all] of uses) {
    const missing = all.filter(({ declaration }) => !declaration).length;
    const missingBefore = used.get(name2)?.filter(({ declaration }) => !declaration).length ?? 0;
    const meant = importFor(name2, supply, syntax);
    const [first] = all;
    if (missing === 0 && first?.declaration && !before.some((each) => each.name === name2)) {
      if (isInOwnDefinition(first) && !before.some(isInOwnDefinition))
        return `it would use \`${name2}\` inside the definition of \`${name2}\``;
      const mistake = mistakenName(name2, first.declaration, meant);
      if (mistake) return mistake;
    }
    if (missing <= missingBefore || isDeclaredAround(name2, script)) continue;
    if (meant) {
      imports.push(meant);
      continue;
    }
    if (isFragment || supply.globals?.includes(name2)) continue;
    if (await isGlobalHere(name2, script, undeclared) || await isStandardName(name2, script))
      continue;
    const swapped = [...used].filter(
      ([old, [reference]]) => !reference?.declaration && !uses.has(old)
    );
    const standard = await Promise.all(swapped.map(([old]) => isStandardName(old, script)));
    if (standard.includes(false) && (syntax === "unknown" || syntax === "classic")) continue;
    return `\`${name2}\` is not defined in this file. Add its import to the rule's \`imports\`, or list it under \`globals\``;
  }
  return imports.map((each) => whyNotImportable(each, syntax)).find(Boolean) ?? imports;
}
async function judgeNames(resolved, edits) {
  const { script, tree, references } = resolved;
  const syntax = (0, import_module_syntax3.moduleSyntaxOf)(script, tree);
  const verdicts = /* @__PURE__ */ new Map();
  for (let left = edits; left.some(({ names }) => names); ) {
    const after = referencesIn2(parseForNames((0, import_fix2.applyEdits)(script.text, left), script.language));
    const placed = place(left, references, after);
    const blamed = rebound(placed, references, after);
    for (const each of placed.filter(({ edit }) => edit.names))
      verdicts.set(each.edit, blamed.get(each) ?? await judgeEdit(each, resolved, syntax));
    const sound = left.filter((edit) => typeof verdicts.get(edit) !== "string");
    if (sound.length === left.length) break;
    left = sound;
  }
  return verdicts;
}
var import_ts_morph11, import_fix2, import_collections14, import_module_syntax3;
var init_names2 = __esm({
  "src/rules/fix/names.ts"() {
    import_ts_morph11 = require("../vendor/ts-morph.js");
    import_fix2 = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_collections14 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_globals();
    init_import_statement();
    import_module_syntax3 = require("../lib/catalogue.js")["src/rules/fix/module-syntax.ts"]();
    init_rebinding();
    init_references2();
  }
});

// src/rules/fix/pass.ts
var pass_exports = {};
__export(pass_exports, {
  runFixPass: () => runFixPass
});
function scriptsIn(path, text) {
  return (0, import_embedded5.scriptsOf)(new import_source_file4.SourceFile({ path, text, size: text.length, side: "head" }));
}
async function loadVerifier(path, text, onStep) {
  const check2 = await loadSyntaxCheck(path);
  const before = check2?.(text);
  if (before?.unparsed.length) return void 0;
  const count = (faults = [], fault) => faults.filter((each) => each === fault).length;
  return (fixed) => {
    onStep();
    const { unparsed = [], invalid = [] } = check2?.(fixed) ?? {};
    const added = unparsed[0] ?? invalid.find((fault) => count(invalid, fault) > count(before?.invalid, fault));
    return added && `the result would have a syntax error (${added.replace(/\.$/, "")})`;
  };
}
async function judgeScripts(path, text, edits) {
  const edited = [];
  if (!edits.some(({ names }) => names)) return edited;
  for (const [index, script] of scriptsIn(path, text).entries()) {
    const within3 = edits.filter(
      (edit) => !script.embedding || contains(script.embedding.block, edit)
    );
    if (!within3.some(({ names }) => names)) continue;
    const before = resolve5(script);
    const inOrder = within3.toSorted((a, b) => a.start - b.start);
    edited.push({ index, before, verdicts: await judgeNames(before, inOrder) });
  }
  return edited;
}
function withImports(path, pass, scripts) {
  const steps = [...pass.steps];
  let { text } = pass;
  const edit = (index, make) => {
    const script = scriptsIn(path, text)[index];
    const edits = script ? make(resolve5(script)) : [];
    steps.push(edits);
    text = (0, import_fix3.applyEdits)(text, edits);
  };
  for (const { index, before, verdicts } of scripts) {
    const wanted = [...verdicts.values()].flatMap(
      (each) => typeof each === "string" ? [] : each
    );
    if (wanted.length > 0) edit(index, (now) => importEdits(now, wanted));
    edit(index, (now) => unusedImportEdits(before, now));
  }
  return { ...pass, text, steps };
}
async function runFixPass(path, text, fixes, onStep) {
  const nothingApplied = (dropped) => ({
    text,
    applied: [],
    steps: [],
    dropped
  });
  const verify = await loadVerifier(path, text, onStep);
  if (!verify)
    return nothingApplied(
      fixes.map((_, index) => ({ index, reason: "the file has a syntax error" }))
    );
  const bare = fixes.map((fix) => fix.filter(({ isImport }) => !isImport));
  const pass = (0, import_fix3.applyFixes)(text, bare, verify);
  const scripts = await judgeScripts(path, text, pass.steps.flat());
  const refused = pass.applied.flatMap((index) => {
    const verdicts = scripts.flatMap((each) => bare[index]?.map((edit) => each.verdicts.get(edit)));
    const reason2 = verdicts.find((each) => typeof each === "string");
    return reason2 === void 0 ? [] : [{ index, reason: reason2 }];
  });
  if (refused.length > 0) return nothingApplied([...pass.dropped, ...refused]);
  const complete = withImports(path, pass, scripts);
  const reason = complete.text === pass.text ? void 0 : verify(complete.text);
  if (reason === void 0) return complete;
  const byTemplates = pass.applied.filter((index) => bare[index]?.some(({ names }) => names));
  return nothingApplied([...pass.dropped, ...byTemplates.map((index) => ({ index, reason }))]);
}
var import_embedded5, import_fix3, import_source_file4;
var init_pass2 = __esm({
  "src/rules/fix/pass.ts"() {
    import_embedded5 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_fix3 = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_source_file4 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    init_syntax_check();
    init_imports();
    init_names2();
    init_outline();
  }
});

// src/rules/fix/grammar-outline.ts
function roleOf(node, parentRole, text, language) {
  if (!node.isNamed()) return "other";
  const kind = node.kind();
  const hasBraces = text[spanOfNode(node).start] === "{" && /block|body|compound|declaration_list/.test(kind);
  if (hasBraces || listKind.test(kind)) return "list";
  if (parentRole === "list" || statementKind.test(kind)) return "statement";
  return operandKind.test(kind) && !language.grammar?.hasNoOperands ? "operand" : "other";
}
function outlineOf(node, role, text, language) {
  let children;
  const findChildren = () => node.children().filter((child) => !isComment(child)).map((child) => outlineOf(child, roleOf(child, role, text, language), text, language)).filter(({ start, end }) => start < end);
  const kind = node.kind();
  return {
    ...spanOfNode(node),
    kind,
    role,
    hasEffect: effectKind.test(kind),
    children: () => children ??= findChildren()
  };
}
async function grammarOutliner(language) {
  const grammar = await loadGrammar(language);
  return {
    language,
    parse: (text, use) => grammar.parse(
      text,
      ({ root, faults }) => use({ root: outlineOf(root, "list", text, language), faults: faults().length })
    )
  };
}
var listKind, statementKind, operandKind, effectKind;
var init_grammar_outline = __esm({
  "src/rules/fix/grammar-outline.ts"() {
    init_engine();
    init_tree();
    listKind = /^(?:block|statements|statement_list|body_statement|block_body|then|do_group|case_statement|switch_section|switch_block_statement_group)$|_case$/;
    statementKind = /_statement$/;
    operandKind = /expression$|_operator$|(?:^|_)(?:call|invocation|literal|identifier|access)$|^(?:attribute|subscript|lambda|binary|unary|conditional|await|integer|float|string|name|variable_name|range)$/;
    effectKind = /(?:^|_)(?:call|invocation|assignment|update|yield|object_creation|new)(?:_expression)?$|^named_expression$/;
  }
});

// src/rules/fix/site.ts
function siteOf(root, code, edit) {
  const wanted = trimmed(code, edit);
  const hasCode = wanted.start < wanted.end;
  const isReplaced = (node) => hasCode && contains(edit, trimmed(code, node));
  const path = pathTo(root, hasCode ? wanted : edit);
  const firstReplaced = path.findIndex(
    (node, depth) => depth > 0 && isReplaced(node) && !(node.role === "list" && code[node.start] !== "{")
  );
  const around = firstReplaced === -1 ? path : path.slice(0, firstReplaced);
  const touched = (around.at(-1) ?? root).children().filter((child) => overlaps(child, wanted));
  const replaced = touched.filter(isReplaced);
  const same = replaced.length === 1 ? nodesAt(root, code, edit) : [];
  return {
    around,
    replaced,
    cut: touched.filter((child) => !isReplaced(child)),
    operand: same.find(({ role }) => role === "operand")
  };
}
function neighboursOf({ around }, code, edit) {
  return around.flatMap((node) => {
    const children = node.children();
    const hasCode = (child) => {
      const { start, end } = trimmed(code, child);
      return start < end;
    };
    const before = children.findLast((child) => child.end <= edit.start && hasCode(child));
    const after = children.find((child) => child.start >= edit.end && hasCode(child));
    return [before ?? [], after ?? []].flat();
  });
}
function survivorsIn(node, edit) {
  const isInside = (offset) => edit.start < offset && offset < edit.end;
  if (contains(edit, node) || isSameSpan(edit, node)) return [];
  const own = isInside(node.start) || isInside(node.end) ? [] : [node];
  if (!overlaps(node, edit)) return own;
  return [...own, ...node.children().flatMap((child) => survivorsIn(child, edit))];
}
function farStatements({ around }, edit) {
  return around.flatMap((node) => {
    const statements = node.children().filter(({ role }) => role === "statement");
    const before = statements.filter(({ end }) => end <= edit.start).slice(1);
    const after = statements.filter(({ start }) => start >= edit.end);
    const runs = [
      { start: before[0]?.start ?? 0, end: before.at(-1)?.start ?? 0 },
      { start: after[1]?.start ?? 0, end: after.at(-1)?.start ?? 0 }
    ];
    return runs.filter(({ start, end }) => start > 0 && start < end);
  });
}
var init_site = __esm({
  "src/rules/fix/site.ts"() {
    init_outline();
  }
});

// src/rules/fix/losses.ts
function tokensIn(code) {
  return code.match(token) ?? [];
}
function timesIn(code, part) {
  const spaced = (text) => ` ${tokensIn(text).join("  ")} `;
  return spaced(code).split(spaced(part)).length - 1;
}
function beyondPattern({ code, language }, { start, end, filled }) {
  const actual = [...code.slice(start, end).matchAll(token)];
  const words = actual.map(([word]) => word);
  const expected = tokensIn((0, import_embedded6.withoutSpans)(filled, commentsIn(filled, language)));
  const runs = [];
  let at = 0;
  for (const { added, removed, count } of (0, import_diff.diffArrays)(expected, words)) {
    if (removed) continue;
    const first = actual[at];
    const last = actual[at + count - 1];
    at += count;
    if (added && first && last)
      runs.push({ start: start + first.index, end: start + last.index + last[0].length });
  }
  return runs.filter((run) => /[^\s()]/.test(code.slice(run.start, run.end)));
}
function optionalParts(node, code, isDeletion) {
  const children = node.children();
  const declarators = children.filter(({ kind }) => /declarator$|^VariableDeclaration$/.test(kind));
  return children.flatMap((child, index) => {
    const start = trimmed(code, {
      start: children[index - 1]?.end ?? node.start,
      end: child.end
    }).start;
    const withLead = code.slice(start, child.end);
    if (index > 0 && branchWord.test(withLead)) return [{ start, end: child.end }];
    if (declarators.indexOf(child) > 0) return [child];
    if (child === declarators[0] || child.kind === "VariableDeclarationList")
      return optionalParts(child, code, isDeletion);
    const isType = withLead.startsWith(":") && /Declaration|Parameter|Function/.test(node.kind);
    const isOptional = isType || modifier.test(code.slice(child.start, child.end));
    return isOptional && !isDeletion ? [{ start: isType ? start : child.start, end: child.end }] : [];
  });
}
function overlookedParts({ root, code }, edit, template) {
  const [first, ...others] = siteOf(root, code, edit).replaced;
  if (!first || trimmed(code, edit).start !== first.start) return [];
  const onSameLine = others.filter(
    ({ role, start }) => role === "statement" && !code.slice(first.end, start).includes("\n")
  );
  const parts = optionalParts(first, code, edit.text.trim() === "");
  const isSpokenOf = ({ start, end }) => template.ruleText.includes(/[\w$]+|\*/.exec(code.slice(start, end))?.[0] ?? "");
  return [...parts, ...onSameLine].filter(
    (part) => !isSpokenOf(part) && !template.pieces.some(({ from }) => from && overlaps(from, part))
  );
}
function lostComments({ text, code, comments }, edit, template) {
  const isAboutComments = template.patterns.length === 0 && /\/\\?[/*]|#|comment/.test(template.ruleText);
  if (edit.text.trim() === "" || isAboutComments) return [];
  const squeezed = (part) => part.replace(/\s+/g, "");
  const kept = squeezed(edit.text);
  const { start } = trimmed(code, edit);
  return comments.filter(
    (comment) => contains({ start, end: edit.end }, comment) && !kept.includes(squeezed(text.slice(comment.start, comment.end)))
  );
}
function lossesOf(original, edit, template) {
  const { code } = original;
  const beyond = template.patterns.flatMap((pattern) => beyondPattern(original, pattern));
  const passedOver = beyond.length > 0 ? beyond : overlookedParts(original, edit, template);
  const isLost = ({ start, end }) => {
    const part = code.slice(start, end);
    return timesIn(edit.text, part) < timesIn(code.slice(edit.start, edit.end), part);
  };
  return [...passedOver.filter(isLost), ...lostComments(original, edit, template)];
}
function hasEffect(node) {
  const isDeferred = /function|lambda|closure/i.test(node.kind) && !node.hasEffect;
  return !isDeferred && (node.hasEffect || node.children().some(hasEffect));
}
function repeatedEffect({ root, code }, edit, { pieces }) {
  const captures = pieces.flatMap(
    ({ from, isTransformed }) => from && !isTransformed ? [from] : []
  );
  return captures.find((capture) => {
    const uses = captures.filter(({ start }) => start === capture.start).length;
    if (uses === 1) return false;
    const before = timesIn(
      code.slice(edit.start, edit.end),
      code.slice(capture.start, capture.end)
    );
    return uses > before && nodesAt(root, code, capture).some(hasEffect);
  });
}
var import_diff, import_embedded6, token, branchWord, modifier;
var init_losses = __esm({
  "src/rules/fix/losses.ts"() {
    import_diff = __lazy(() => require("../vendor/diff.js"));
    import_embedded6 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    init_outline();
    init_site();
    token = /[\p{L}\p{N}_$]+|[^\s,;'"]/gu;
    branchWord = /^(?:else|elif|elsif|elseif|catch|except|rescue|finally|ensure)\b/;
    modifier = /^(?:async|export|default|static|declare|abstract|readonly|override|private|protected|public|pub|final|\*|@.*)$/s;
  }
});

// src/rules/fix/script-outline.ts
function isOperand(node) {
  const { parent } = node;
  const isName = parent.name === node || "tagName" in parent;
  const isJsxChild = import_ts_morph12.ts.isJsxElement(parent) || import_ts_morph12.ts.isJsxFragment(parent);
  const isFixedByGrammar = import_ts_morph12.ts.isImportDeclaration(parent) || import_ts_morph12.ts.isExportDeclaration(parent) || import_ts_morph12.ts.isJsxAttribute(parent);
  if (isName || isJsxChild || isFixedByGrammar || import_ts_morph12.ts.isSpreadElement(node)) return false;
  return import_ts_morph12.ts.isExpression(node) || import_ts_morph12.ts.isTypeNode(node);
}
function roleOf2(node) {
  if (import_ts_morph12.ts.isSourceFile(node) || import_ts_morph12.ts.isBlock(node) || import_ts_morph12.ts.isModuleBlock(node)) return "list";
  if (import_ts_morph12.ts.isCaseOrDefaultClause(node)) return "list";
  if (import_ts_morph12.ts.isStatement(node) || import_ts_morph12.ts.isClassElement(node)) return "statement";
  return isOperand(node) ? "operand" : "other";
}
function hasEffect2(node) {
  const { SyntaxKind } = import_ts_morph12.ts;
  if (import_ts_morph12.ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
  }
  if (import_ts_morph12.ts.isPrefixUnaryExpression(node))
    return [SyntaxKind.PlusPlusToken, SyntaxKind.MinusMinusToken].includes(node.operator);
  return [
    SyntaxKind.CallExpression,
    SyntaxKind.NewExpression,
    SyntaxKind.TaggedTemplateExpression,
    SyntaxKind.YieldExpression,
    SyntaxKind.DeleteExpression,
    SyntaxKind.PostfixUnaryExpression
  ].includes(node.kind);
}
function outlineOf2(node, tree) {
  let children;
  const findChildren = () => {
    const found = [];
    import_ts_morph12.ts.forEachChild(node, (child) => {
      if (!import_ts_morph12.ts.isJsxText(child)) found.push(outlineOf2(child, tree));
    });
    return found.filter(({ start, end }) => start < end);
  };
  return {
    start: node.getStart(tree),
    end: node.end,
    kind: import_ts_morph12.ts.SyntaxKind[node.kind],
    role: roleOf2(node),
    hasEffect: hasEffect2(node),
    children: () => children ??= findChildren()
  };
}
function mixesCoalescing(node) {
  const { QuestionQuestionToken, BarBarToken, AmpersandAmpersandToken } = import_ts_morph12.ts.SyntaxKind;
  if (import_ts_morph12.ts.isBinaryExpression(node) && import_ts_morph12.ts.isBinaryExpression(node.parent)) {
    const operators = [node.operatorToken.kind, node.parent.operatorToken.kind];
    const isLogical = operators.includes(BarBarToken) || operators.includes(AmpersandAmpersandToken);
    if (isLogical && operators.includes(QuestionQuestionToken)) return true;
  }
  return import_ts_morph12.ts.forEachChild(node, mixesCoalescing) ?? false;
}
function scriptOutliner(language) {
  return {
    language,
    parse(text, use) {
      const tree = (0, import_parse5.parseScript)("/fixed", text, false, language);
      const faults = (0, import_parse5.parseErrorsOf)(tree).length + Number(text.includes("??") && mixesCoalescing(tree));
      return use({ root: outlineOf2(tree, tree), faults });
    }
  };
}
var import_ts_morph12, import_parse5;
var init_script_outline = __esm({
  "src/rules/fix/script-outline.ts"() {
    import_ts_morph12 = require("../vendor/ts-morph.js");
    import_parse5 = require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]();
  }
});

// src/rules/fix/landmarks.ts
function spanAfter({ start, end }, edit) {
  const growth = edit.text.length - (edit.end - edit.start);
  return {
    start: start > edit.start || start === edit.end ? Math.max(start, edit.end) + growth : start,
    end: end > edit.start ? Math.max(end, edit.end) + growth : end
  };
}
function captureLandmarks({ root, code }, edit, template) {
  return (0, import_template8.placedPieces)(template).flatMap(({ from, isTransformed, start, end }) => {
    if (!from || isTransformed) return [];
    if (!nodesAt(root, code, from).some(({ role }) => role === "operand")) return [];
    const before = edit.text.slice(0, start);
    const isNewWithoutArguments = /\bnew\s+$/.test(before) && !/^\s*[(<]/.test(edit.text.slice(end));
    if (/(?:(?<!\.)\.|->|::)\s*$/.test(before) || isNewWithoutArguments) return [];
    return [{ start: edit.start + start, end: edit.start + end, isOperand: true, isCapture: true }];
  });
}
function replacedOperand(site, code, edit) {
  const { operand, replaced } = site;
  if (!operand || edit.text.trim() === "") return void 0;
  const prefixesCall = /^(?:(?:await|new|void|yield)\s|!)[\s\w$.]+$/.test(edit.text);
  if (prefixesCall && code[edit.end] === "(") return void 0;
  const isItem = /[([,]\s*$/.test(code.slice(Math.max(0, edit.start - 200), edit.start));
  const isSimple = /^[\w$]+$|^(['"]).*\1$/.test(code.slice(operand.start, operand.end));
  if (isItem && isSimple && /^\s*[,)\]]/.test(code.slice(edit.end))) return void 0;
  return replaced[0]?.role === "statement" ? void 0 : operand;
}
function addedStatements({ around }, edit, { isText }) {
  const startsStatement = around.some(
    ({ role, start }, depth) => role === "statement" && start === edit.start && around[depth - 1]?.role === "list"
  );
  const statements = /^[^]*(?:;\s*|\)\r?\n\s*)(?=[\w$][^;{}]*$)/.exec(edit.text)?.[0] ?? "";
  return isText && startsStatement && !statements.includes("{") ? statements.length : 0;
}
function landmarksOf(parsed, site, edit, template) {
  const { root, code } = parsed;
  const mayGrow = (node, depth) => {
    const statement = site.around.findIndex(
      (each, index) => site.around[index - 1]?.role === "list" && each.role === "statement" && (each.start === edit.start || trimmed(code, each).end <= edit.end)
    );
    return Boolean(template.isText) && statement !== -1 && depth >= statement && node.role !== "operand";
  };
  const enclosing = site.around.filter((node, depth) => depth > 0 && !mayGrow(node, depth));
  const survivors = site.cut.flatMap((node) => survivorsIn(node, edit));
  const neighbours = neighboursOf(site, code, edit).map((node) => ({
    ...spanAfter(node, edit),
    depth: node.role === "statement" ? pathTo(root, node).indexOf(node) : void 0
  }));
  const operand = replacedOperand(site, code, edit);
  const added = addedStatements(site, edit, template);
  const placed = (node) => {
    const { start, end } = spanAfter(node, edit);
    const followsAdded = node.role !== "list" && start === edit.start;
    return { start: followsAdded ? start + added : start, end };
  };
  const restOfLine = /^[ \t;]*[^\s;]/.exec(code.slice(edit.end))?.[0].length ?? 0;
  const next = { start: edit.end + restOfLine - 1, end: edit.end + restOfLine };
  return [
    ...restOfLine > 0 ? [{ ...spanAfter(next, edit), isJustCode: true }] : [],
    ...[...enclosing, ...survivors].map(placed),
    ...neighbours,
    ...operand ? [{ ...placed(operand), isOperand: true }] : [],
    ...captureLandmarks(parsed, edit, template)
  ];
}
function stands(landmark, { root, code }) {
  const span = trimmed(code, landmark);
  if (landmark.isJustCode) return span.start < span.end;
  if (span.start === span.end) return true;
  const path = pathTo(root, span);
  const nodes = nodesAt(root, code, span);
  if (nodes.length === 0) {
    const holder = path.at(-1) ?? root;
    const isText = holder.children().length === 0 || /string/i.test(holder.kind);
    return Boolean(landmark.isCapture) && isText;
  }
  if (landmark.depth !== void 0) return nodes.includes(path[landmark.depth] ?? root);
  return !landmark.isOperand || nodes.at(-1)?.role !== "list";
}
var import_template8;
var init_landmarks = __esm({
  "src/rules/fix/landmarks.ts"() {
    import_template8 = require("../lib/analysis.js")["src/engine/template.ts"]();
    init_outline();
    init_site();
  }
});

// src/rules/fix/shape.ts
function repairsFor(site, code, edit, landmarks) {
  const { around, replaced } = site;
  const isDeletion = edit.text.trim() === "";
  const fixed = (0, import_fix4.applyEdits)(code, [edit]);
  const grouped = (span2) => ({ ...trimmed(fixed, span2), open: "(", close: ")" });
  const isName = ({ start, end }) => /^[A-Za-z_$][\w$]*$/.test(fixed.slice(start, end));
  const captures = landmarks.filter((each) => each.isCapture && !isName(each));
  const isWholeStatement = replaced[0]?.role === "statement";
  const operand = isWholeStatement ? site.operand : replacedOperand(site, code, edit) ?? around.findLast(({ role }) => role === "operand");
  const repairs = captures.map(grouped);
  if (operand && !isDeletion) repairs.push(grouped(spanAfter(operand, edit)));
  const chain = isWholeStatement ? [...around, ...replaced] : around;
  const depth = chain.findLastIndex(({ role }) => role === "statement");
  const statement = chain[depth];
  if (!statement) return repairs;
  const span = spanAfter(statement, edit);
  const isInList = chain[depth - 1]?.role === "list";
  const ending = { ...trimmed(fixed, span), open: "", close: ";" };
  if (trimmed(code, statement).end <= edit.end && (isInList || !isDeletion)) repairs.push(ending);
  if (isInList && !isDeletion) repairs.push({ ...span, open: ";", close: "" });
  if (!isInList && isWholeStatement)
    repairs.push({ ...span, open: isDeletion ? "{" : "{ ", close: isDeletion ? "}" : " }" });
  return repairs;
}
function* subsetsOf(items, size) {
  if (size === 0) yield [];
  else
    for (const [index, item] of items.entries())
      for (const rest of subsetsOf(items.slice(index + 1), size - 1)) yield [item, ...rest];
}
function insertionsOf(repairs) {
  const opening = repairs.map(({ start, open }) => ({ start, end: start, text: open }));
  const closing = repairs.map(({ end, close }) => ({ start: end, end, text: close }));
  return [...opening.reverse(), ...closing].filter(({ text }) => text !== "").sort((a, b) => a.start - b.start);
}
function moved2(offset, edits) {
  return edits.filter(({ start }) => start < offset).reduce(
    (at, { start, end, text }) => at + text.length - (Math.min(end, offset) - start),
    offset
  );
}
function tryOut(outliner, text, edits, landmarks, oldFaults) {
  const trial = (0, import_fix4.applyEdits)(text, edits);
  return outliner.parse(trial, ({ root, faults }) => {
    if (faults > oldFaults) return "broken";
    const unpunctuated = (0, import_fix4.applyEdits)(
      text,
      edits.map((edit) => ({ ...edit, text: " ".repeat(edit.text.length) }))
    );
    const code = (0, import_embedded7.withoutSpans)(unpunctuated, commentsIn(trial, outliner.language));
    const isSound = landmarks.every((each) => {
      const span = { start: moved2(each.start, edits), end: moved2(each.end, edits) };
      return stands({ ...each, ...span }, { root, code });
    });
    return isSound ? "sound" : "reshaped";
  });
}
function asBlock(body, indent) {
  const inner = /^\{ ([^`]*\n[^`]*) \}$/.exec(body)?.[1];
  if (inner === void 0) return body;
  const step = indent.includes("	") ? "	" : "  ";
  const ending = body.includes("\r\n") ? "\r\n" : "\n";
  const lines = inner.trimEnd().replace(/\n(?![\r\n])/g, `
${step}`);
  return `{${ending}${indent}${step}${lines}${ending}${indent}}`;
}
function repaired(text, edit, repairs) {
  const insertions = insertionsOf(repairs);
  const growth = edit.text.length - (edit.end - edit.start);
  const start = Math.min(edit.start, ...insertions.map((each) => each.start));
  const end = Math.max(edit.end, ...insertions.map((each) => each.start - growth));
  const plain = text.slice(start, edit.start) + edit.text + text.slice(edit.end, end);
  const shifted = insertions.map((each) => ({
    ...each,
    start: each.start - start,
    end: each.end - start
  }));
  const body = (0, import_fix4.applyEdits)(plain, shifted);
  const hasBraces = repairs.some(({ open }) => open === "{ ");
  return { start, end, text: hasBraces ? asBlock(body, indentAt(text, start)) : body };
}
function asCleanDeletion({ around, replaced }, code, edit) {
  const [statement] = replaced;
  if (edit.text.trim() !== "" || statement?.role !== "statement") return edit;
  const end = code[edit.end] === ";" && statement.end === edit.end + 1 ? statement.end : edit.end;
  const isBody = /^(?:If|For|While|Do|With|Labeled)|^(?:if|else|for|while|do)_/.test(
    around.at(-1)?.kind ?? ""
  );
  const isExact = edit.start === statement.start && replaced.length === 1 && edit.text === "";
  return { ...edit, end, text: isBody && isExact && end <= statement.end ? "{}" : edit.text };
}
function keepShape(outliner, text, parsed, written, template) {
  const site = siteOf(parsed.root, parsed.code, written);
  if (site.around.at(-1)?.kind === "ERROR") return "unreadable";
  const edit = asCleanDeletion(site, parsed.code, written);
  const landmarks = landmarksOf(parsed, site, edit, template);
  const fixed = (0, import_fix4.applyEdits)(text, [edit]);
  const far = (parsed.faults > 0 ? [] : farStatements(site, edit)).map((span) => ({
    ...spanAfter(span, edit),
    text: ""
  }));
  const attempt2 = (repairs2) => tryOut(outliner, fixed, [...insertionsOf(repairs2), ...far], landmarks, parsed.faults);
  const asItStands = attempt2([]);
  if (asItStands === "sound") return repaired(text, edit, []);
  const repairs = repairsFor(site, parsed.code, edit, landmarks);
  let trials = 0;
  for (let size = 1; size <= repairs.length; size++) {
    for (const chosen of subsetsOf(repairs, size)) {
      if (++trials > maxTrials) return asItStands;
      if (attempt2(chosen) === "sound") return repaired(text, edit, chosen);
    }
  }
  return asItStands;
}
var import_embedded7, import_fix4, maxTrials;
var init_shape = __esm({
  "src/rules/fix/shape.ts"() {
    import_embedded7 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_fix4 = require("../lib/analysis.js")["src/engine/fix.ts"]();
    init_template();
    init_landmarks();
    init_outline();
    init_site();
    maxTrials = 256;
  }
});

// src/rules/fix/vet.ts
var vet_exports = {};
__export(vet_exports, {
  vetEdits: () => vetEdits
});
function quoted(text, { start, end }) {
  const [first = "", ...more] = text.slice(start, end).split(/\s*\n\s*/);
  const whole2 = [first, ...more].join(" ");
  if (whole2.length <= maxQuoteLength) return `\`${whole2}\``;
  return first.length <= maxQuoteLength ? `\`${first} \u2026\`` : `the code that starts with \`${/^\W*\w{0,8}/.exec(first)?.[0]}\``;
}
function vetStructure(outliner, original, edit, template) {
  const { text } = original;
  const shaped = keepShape(outliner, text, original, edit, template);
  if (shaped === "broken") return { edit, isBroken: true };
  if (shaped === "unreadable") return { edit, withheld: "the code around it could not be parsed" };
  if (shaped === "reshaped")
    return { edit, withheld: "it would change how the code around it is read" };
  const losses = lossesOf(original, edit, template).map((span) => quoted(text, span));
  if (losses.length > 0)
    return { edit: shaped, withheld: `it would drop ${losses.slice(0, 3).join(" and ")}` };
  const repeated = repeatedEffect(original, edit, template);
  return {
    edit: shaped,
    withheld: repeated && `it would run ${quoted(text, repeated)} more than once`
  };
}
async function vetNames(script, vettings) {
  let waiting = vettings.filter(({ withheld, isBroken }) => !withheld && !isBroken);
  if (waiting.length === 0) return;
  const resolved = resolve5(script);
  while (waiting.length > 0) {
    const chosen = (0, import_fix5.withoutOverlaps)(waiting.map(({ edit }) => [edit]));
    const together = new Set(chosen.flatMap((index) => waiting[index] ?? []));
    const verdicts = await judgeNames(
      resolved,
      [...together].map(({ edit }) => edit)
    );
    for (const vetting of together) {
      const verdict = verdicts.get(vetting.edit) ?? [];
      if (typeof verdict === "string") vetting.withheld = verdict;
      else if (verdict.length > 0) vetting.imports = importEdits(resolved, verdict);
    }
    waiting = waiting.filter((each) => !together.has(each));
  }
}
async function vetPart(part, edits, onStep) {
  const { text, language } = part;
  const vettings = /* @__PURE__ */ new Map();
  const outliner = language.script ? scriptOutliner(language) : await grammarOutliner(language);
  const comments = part.derive(import_comments7.commentsOf);
  const code = (0, import_embedded8.withoutSpans)(text, comments);
  outliner.parse(text, (outline) => {
    const isExact = !part.embedding && (language.script ?? language.grammar?.complete);
    for (const edit of outline.faults > 0 && isExact ? [] : edits) {
      if (!edit.template) continue;
      onStep();
      const vetting = vetStructure(
        outliner,
        { text, language, comments, code, ...outline },
        edit,
        edit.template
      );
      vettings.set(edit, { ...vetting, edit: { ...vetting.edit, names: edit.template.names } });
    }
  });
  if (language.script) await vetNames(part, [...vettings.values()]);
  return vettings;
}
function asFix({ edit, imports = [] }) {
  const { start, end, text, names } = edit;
  const apart = imports.filter((each) => !overlaps(each, edit));
  return [...apart.map((each) => ({ ...each, isImport: true })), { start, end, text, names }];
}
async function vetEdits(path, text, edits, onStep) {
  const file = new import_source_file5.SourceFile({ path, text, size: text.length, side: "head" });
  const vettings = /* @__PURE__ */ new Map();
  for (const part of file.language.embeds ? file.derive(import_embedded8.embeddedIn) : [file]) {
    const { grammar, data } = part.language;
    const within3 = edits.filter((edit) => !part.embedding || contains(part.embedding.block, edit));
    if (!grammar || grammar.isProse || data || within3.length === 0) continue;
    for (const [edit, vetting] of await vetPart(part, within3, onStep)) vettings.set(edit, vetting);
  }
  return edits.map((edit) => {
    const vetting = vettings.get(edit) ?? { edit };
    return { fix: asFix(vetting), withheld: vetting.withheld };
  });
}
var import_comments7, import_embedded8, import_fix5, import_source_file5, maxQuoteLength;
var init_vet = __esm({
  "src/rules/fix/vet.ts"() {
    import_comments7 = require("../lib/analysis.js")["src/engine/comments.ts"]();
    import_embedded8 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_fix5 = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_source_file5 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    init_grammar_outline();
    init_imports();
    init_losses();
    init_names2();
    init_outline();
    init_script_outline();
    init_shape();
    maxQuoteLength = 60;
  }
});

// src/rules/syntax/kind.ts
function syntaxKind(compile) {
  return {
    compile(spec) {
      const create = compile(spec.check, spec);
      const { excludesFile, excludesFinding } = (0, import_exclusions.compileExclusions)(spec.check);
      return {
        create({ file, tree, report }) {
          if (excludesFile(file)) return {};
          return create({
            file,
            tree,
            report(node, finding) {
              if (!excludesFinding(file, { start: node.getStart(tree), ...finding }))
                report(node, finding);
            }
          });
        }
      };
    },
    check: import_walk2.walkSyntaxTree
  };
}
var import_exclusions, import_walk2;
var init_kind4 = __esm({
  "src/rules/syntax/kind.ts"() {
    import_exclusions = require("../lib/analysis.js")["src/rules/exclusions.ts"]();
    import_walk2 = require("../lib/catalogue.js")["src/rules/syntax/walk.ts"]();
  }
});

// src/rules/structure/entry-points.ts
function withoutExtension(path) {
  return path.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, "");
}
var loadedByTools, usualEntryPoints;
var init_entry_points = __esm({
  "src/rules/structure/entry-points.ts"() {
    loadedByTools = [
      "*[._-]{test,spec,e2e,e2e-spec,cy,test-d,stories,bench}.*",
      "__{tests,mocks}__/",
      "*.d.{ts,mts,cts}",
      "*.{config,conf,setup}.*",
      ".*rc.*",
      ".storybook/"
    ];
    usualEntryPoints = ["./{,src/}{index,main}.*", "**/src/{index,main}.*"];
  }
});

// src/rules/structure/exports.ts
var exports_exports = {};
__export(exports_exports, {
  exportedNamesOf: () => exportedNamesOf,
  isExportsTarget: () => isExportsTarget,
  missingExportsKind: () => missingExportsKind
});
function isExportsTarget(node) {
  return /^(?:module\.)?exports(?:\.|$)/.test((0, import_expressions.dottedName)(node));
}
function namesIn2(expression) {
  const node = (0, import_expressions.unwrapped)(expression);
  if (import_ts_morph13.ts.isIdentifier(node)) return [node.text];
  if (import_ts_morph13.ts.isCallExpression(node)) return node.arguments.flatMap(namesIn2);
  if (!import_ts_morph13.ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((property) => {
    if (import_ts_morph13.ts.isShorthandPropertyAssignment(property)) return [property.name.text];
    return import_ts_morph13.ts.isPropertyAssignment(property) ? namesIn2(property.initializer) : [];
  });
}
function exportedNamesOf(tree) {
  const names = tree.statements.flatMap((statement) => {
    if (import_ts_morph13.ts.isExportAssignment(statement)) return namesIn2(statement.expression);
    if (import_ts_morph13.ts.isExportDeclaration(statement)) {
      const { exportClause: clause, moduleSpecifier } = statement;
      if (moduleSpecifier || !clause || !import_ts_morph13.ts.isNamedExports(clause)) return [];
      return clause.elements.map(({ name: name2, propertyName = name2 }) => propertyName.text);
    }
    if (!import_ts_morph13.ts.isExpressionStatement(statement)) return [];
    const { expression } = statement;
    return import_ts_morph13.ts.isBinaryExpression(expression) && isExportsTarget(expression.left) ? namesIn2(expression.right) : [];
  });
  return new Set(names);
}
function declaresExport(statement) {
  return (0, import_expressions.hasModifier)(statement, import_ts_morph13.ts.SyntaxKind.ExportKeyword) || import_ts_morph13.ts.isExportAssignment(statement) || import_ts_morph13.ts.isExportDeclaration(statement);
}
var import_ts_morph13, import_globs2, import_expressions, missingExportsKind;
var init_exports = __esm({
  "src/rules/structure/exports.ts"() {
    import_ts_morph13 = require("../vendor/ts-morph.js");
    import_globs2 = require("../lib/start.js")["src/text/globs.ts"]();
    import_expressions = require("../lib/catalogue.js")["src/rules/catalogue/ast/expressions.ts"]();
    init_kind4();
    init_entry_points();
    missingExportsKind = syntaxKind(({ message, entryPoints }) => {
      const exempt = [...loadedByTools, ...entryPoints ?? []];
      return ({ file, tree, report }) => {
        const isRun = file.text.startsWith("#!") || (0, import_globs2.matchesGlobs)(exempt, file.path);
        if (isRun || tree.statements.some(declaresExport)) return {};
        let exports2 = false;
        return {
          BinaryExpression({ left, operatorToken }) {
            exports2 ||= operatorToken.kind === import_ts_morph13.ts.SyntaxKind.EqualsToken && isExportsTarget(left);
          },
          CallExpression({ expression, arguments: [target] }) {
            exports2 ||= target !== void 0 && isExportsTarget(target) && (0, import_expressions.dottedName)(expression).startsWith("Object.");
          },
          "SourceFile:exit"() {
            if (!exports2) report(tree, { start: 0, end: 0, about: "file", message });
          }
        };
      };
    });
  }
});

// src/rules/functions/filter.ts
function isHidden(member) {
  return (0, import_expressions2.hasModifier)(member, import_ts_morph14.ts.SyntaxKind.PrivateKeyword) || (0, import_expressions2.hasModifier)(member, import_ts_morph14.ts.SyntaxKind.ProtectedKeyword) || member.name !== void 0 && import_ts_morph14.ts.isPrivateIdentifier(member.name);
}
function isExported(node) {
  if ((0, import_expressions2.hasModifier)(node, import_ts_morph14.ts.SyntaxKind.ExportKeyword)) return true;
  const { parent } = (0, import_expressions2.wrapped)(node);
  if (import_ts_morph14.ts.isClassElement(node) && import_ts_morph14.ts.isClassLike(parent))
    return !isHidden(node) && isExported(parent);
  if (import_ts_morph14.ts.isVariableDeclaration(node) || import_ts_morph14.ts.isSourceFile(parent)) {
    const statement = import_ts_morph14.ts.isVariableDeclaration(node) ? parent.parent : node;
    const isListed2 = (tree) => import_ts_morph14.ts.isSourceFile(tree) && exportedNamesOf(tree).has((0, import_symbol2.nameOf)(node) ?? "");
    return (0, import_expressions2.hasModifier)(statement, import_ts_morph14.ts.SyntaxKind.ExportKeyword) || isListed2(statement.parent);
  }
  if (import_ts_morph14.ts.isExportAssignment(parent)) return true;
  if (import_ts_morph14.ts.isBinaryExpression(parent)) return isExportsTarget(parent.left);
  const holds = import_ts_morph14.ts.isVariableDeclaration(parent) || import_ts_morph14.ts.isPropertyDeclaration(parent) || import_ts_morph14.ts.isPropertyAssignment(parent) || import_ts_morph14.ts.isObjectLiteralExpression(parent) || import_ts_morph14.ts.isCallExpression(parent) && import_ts_morph14.ts.isIdentifier(parent.expression);
  return holds && isExported(parent);
}
function decoratorNamesOf(node) {
  const holder = import_ts_morph14.ts.isPropertyDeclaration(node.parent) ? node.parent : node;
  const decorators = import_ts_morph14.ts.canHaveDecorators(holder) && import_ts_morph14.ts.getDecorators(holder) || [];
  return decorators.map(
    ({ expression }) => (0, import_expressions2.lastName)(import_ts_morph14.ts.isCallExpression(expression) ? expression.expression : expression)
  );
}
function compileFilter(filter = {}) {
  const { exported, async } = filter;
  const [name2, decorator] = [filter.name, filter.decorator].map(
    (source2) => source2 === void 0 ? void 0 : (0, import_patterns2.compilePattern)(source2)
  );
  return (node) => (exported === void 0 || exported === isExported(node)) && (async === void 0 || async === (0, import_expressions2.hasModifier)(node, import_ts_morph14.ts.SyntaxKind.AsyncKeyword)) && (!name2 || name2.test((0, import_symbol2.nameOf)(node) ?? "")) && (!decorator || decoratorNamesOf(node).some((each) => decorator.test(each)));
}
var import_ts_morph14, import_expressions2, import_symbol2, import_patterns2;
var init_filter = __esm({
  "src/rules/functions/filter.ts"() {
    import_ts_morph14 = require("../vendor/ts-morph.js");
    import_expressions2 = require("../lib/catalogue.js")["src/rules/catalogue/ast/expressions.ts"]();
    init_exports();
    import_symbol2 = require("../lib/catalogue.js")["src/rules/syntax/symbol.ts"]();
    import_patterns2 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
  }
});

// src/rules/functions/function-limit.ts
var function_limit_exports = {};
__export(function_limit_exports, {
  functionLimitKind: () => functionLimitKind
});
var import_limit, functionLimitKind;
var init_function_limit = __esm({
  "src/rules/functions/function-limit.ts"() {
    import_limit = require("../lib/catalogue.js")["src/rules/metrics/limit.ts"]();
    init_kind4();
    init_filter();
    functionLimitKind = syntaxKind((check2) => {
      const applies = compileFilter(check2.functions);
      return (context) => (0, import_limit.limitListeners)(context, { ...check2, applies });
    });
  }
});

// src/rules/functions/function-text.ts
var function_text_exports = {};
__export(function_text_exports, {
  functionTextKind: () => functionTextKind
});
function spanWithHeader(node) {
  const { parent } = node;
  const list = import_ts_morph15.ts.isVariableDeclaration(parent) ? parent.parent : void 0;
  const isSole = list && import_ts_morph15.ts.isVariableDeclarationList(list) && list.declarations.length === 1;
  const statement = isSole && import_ts_morph15.ts.isVariableStatement(list.parent) ? list.parent : void 0;
  const isHeld = list || import_ts_morph15.ts.isPropertyDeclaration(parent) || import_ts_morph15.ts.isPropertyAssignment(parent);
  return { start: (statement ?? (isHeld ? parent : node)).getStart(), end: node.end };
}
var import_ts_morph15, import_functions, import_team_message, import_offence, import_patterns3, functionTextKind;
var init_function_text = __esm({
  "src/rules/functions/function-text.ts"() {
    import_ts_morph15 = require("../vendor/ts-morph.js");
    import_functions = require("../lib/catalogue.js")["src/rules/syntax/functions.ts"]();
    init_kind4();
    import_team_message = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    import_offence = require("../lib/analysis.js")["src/rules/text/offence.ts"]();
    import_patterns3 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    init_filter();
    functionTextKind = syntaxKind((check2, { secret }) => {
      const applies = compileFilter(check2.functions);
      const search2 = (0, import_patterns3.compileSearch)(check2.pattern, check2);
      const when = check2.when === void 0 ? void 0 : (0, import_patterns3.compileSearch)(check2.when, check2);
      return ({ file, report }) => {
        const functions = [];
        const claimed = /* @__PURE__ */ new Set();
        const claim = (matches) => matches.filter(({ start }) => !claimed.has(start) && claimed.add(start));
        const judge = (node) => {
          const span = spanWithHeader(node);
          const causes = when ? when(file, span) : [span];
          if (causes.length === 0) return;
          const matches = search2(file, span);
          const say = (verb) => (0, import_team_message.withFact)(check2.message, `${(0, import_functions.describeFunction)(node)} ${verb} /${check2.pattern}/.`);
          if (check2.demand === "forbids") {
            for (const match of claim(matches))
              report(node, { ...(0, import_offence.offenceAt)(file.text, match, secret), message: say("matches") });
          } else if (matches.length === 0 && claim(causes).length > 0) {
            report(node, { code: "", message: say("has no match for") });
          }
        };
        return {
          ...(0, import_functions.onFunctions)((node) => functions.push(node)),
          "SourceFile:exit": () => functions.filter(applies).reverse().forEach(judge)
        };
      };
    });
  }
});

// src/rules/path/companions.ts
var companions_exports = {};
__export(companions_exports, {
  companionsOf: () => companionsOf,
  looksLikeCompanion: () => looksLikeCompanion,
  placeholder: () => placeholder,
  placeholders: () => placeholders
});
function subdirectoryOf(path, glob) {
  const segments = glob.replace(/^\.?\//, "").split("/");
  const wild = segments.findIndex((segment) => /[*?]/.test(segment));
  const fixed = glob.includes("/") ? wild === -1 ? segments.filter(Boolean).length : wild : 0;
  const isDirectoryName = !glob.includes("/") && path.startsWith(`${glob}/`);
  return path.split("/").slice(isDirectoryName ? 1 : fixed, -1).join("/");
}
function namesOf(path, glob) {
  const { name: name2, base } = import_node_path18.posix.parse(path);
  const ending = /\*(\.[^/*]+)$/.exec(glob)?.[1];
  const names = [name2.replace(/\.up$/, ""), name2];
  return ending && !wildcard2.test(ending) ? [...names, base.slice(0, -ending.length)] : names;
}
function looksLikeCompanion(path, templates) {
  const globs = templates.map(
    (template) => import_node_path18.posix.normalize(template.replace(/\{(?:sub)?dir\}/g, "**").replace(placeholder, "*"))
  );
  return (0, import_globs3.matchesGlobs)(
    globs.map((glob) => `./${glob}`),
    path
  );
}
function isExempt(path, templates) {
  const asksForTests = templates.some((template) => (0, import_globs3.matchesGlobs)(tests, template));
  return looksLikeCompanion(path, templates) || asksForTests && (0, import_globs3.matchesGlobs)([...tests, "*.d.{ts,mts,cts}"], path);
}
function companionsOf(path, templates, globs = []) {
  const glob = globs.find((each) => !each.startsWith("!") && (0, import_globs3.matchesGlobs)([each], path)) ?? "**";
  const { dir, ext } = import_node_path18.posix.parse(path);
  const subdir = subdirectoryOf(path, glob);
  const names = namesOf(path, glob);
  const fill = (template, name2) => {
    const values = { dir, subdir, name: name2, ext: ext.slice(1) };
    return import_node_path18.posix.join(
      ".",
      template.replace(placeholder, (_, key) => values[key] ?? "")
    );
  };
  const dropsAnEnding = templates.some((template) => {
    const filled = new Set(names.map((name2) => fill(template, name2)));
    return filled.has(path) && filled.size > 1;
  });
  if (!dropsAnEnding && isExempt(path, templates)) return [];
  const paths = names.flatMap((name2) => templates.map((template) => fill(template, name2)));
  return [...new Set(paths)].filter((each) => each !== path);
}
var import_node_path18, import_globs3, placeholders, placeholder, tests, wildcard2;
var init_companions = __esm({
  "src/rules/path/companions.ts"() {
    import_node_path18 = require("node:path");
    import_globs3 = require("../lib/start.js")["src/text/globs.ts"]();
    placeholders = ["dir", "subdir", "name", "ext"];
    placeholder = /\{(\w+)\}/g;
    tests = ["*[._-]{test,spec}.*", "test_*.py", "{test,tests,__tests__,__mocks__}/"];
    wildcard2 = /[*?[\]{}()]/;
  }
});

// src/rules/path/file-path.ts
var file_path_exports = {};
__export(file_path_exports, {
  filePathKind: () => filePathKind
});
var import_kind5, import_patterns4, filePathKind;
var init_file_path = __esm({
  "src/rules/path/file-path.ts"() {
    import_kind5 = require("../lib/analysis.js")["src/rules/text/kind.ts"]();
    import_patterns4 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    filePathKind = (0, import_kind5.textKind)(({ message, pattern, ignoreCase }) => {
      const forbidden = (0, import_patterns4.compilePattern)(pattern, ignoreCase ? "i" : "");
      return ({ path }) => {
        const code = forbidden.exec(path)?.[0];
        return code === void 0 ? [] : [{ start: 0, end: 0, about: "file", code, message }];
      };
    });
  }
});

// src/rules/path/file-size.ts
var file_size_exports = {};
__export(file_size_exports, {
  fileSizeKind: () => fileSizeKind
});
var import_team_message2, import_kind6, fileSizeKind;
var init_file_size = __esm({
  "src/rules/path/file-size.ts"() {
    import_team_message2 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    import_kind6 = require("../lib/analysis.js")["src/rules/text/kind.ts"]();
    fileSizeKind = (0, import_kind6.textKind)(({ message, maxKilobytes }) => ({ size }) => {
      const kilobytes = size / 1024;
      if (kilobytes <= maxKilobytes) return [];
      const measure = { value: Math.ceil(kilobytes * 10) / 10, limit: maxKilobytes };
      const fact = `The file is ${measure.value} KB; the limit is ${maxKilobytes} KB.`;
      return [{ start: 0, end: 0, about: "file", measure, message: (0, import_team_message2.withFact)(message, fact) }];
    });
  }
});

// src/rules/project/companion.ts
var companion_exports = {};
__export(companion_exports, {
  companionKind: () => companionKind
});
var import_snapshot4, import_project, import_team_message3, companionKind;
var init_companion = __esm({
  "src/rules/project/companion.ts"() {
    import_snapshot4 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_project = require("../lib/catalogue.js")["src/engine/project.ts"]();
    init_companions();
    import_team_message3 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    companionKind = (spec) => {
      const { templates, message } = spec.check;
      const companions = (path) => companionsOf(path, templates, spec.files);
      return {
        // Removing a companion affects a file that the change may not touch.
        async affected({ files, head }, changed) {
          const removed = new Set(
            files.filter(({ status }) => status === "deleted" || status === "renamed").map(({ path, basePath = path }) => basePath).filter((path) => looksLikeCompanion(path, templates))
          );
          const entries = removed.size > 0 ? await head.files.list("") : [];
          const stranded = entries.filter(
            ({ path, mode }) => (0, import_snapshot4.isRegularFile)(mode) && companions(path).some((each) => removed.has(each))
          );
          return [...changed, ...stranded.map(({ path }) => path)];
        },
        async check({ project, paths, report }) {
          const existing = await project.files.stat(paths.flatMap(companions));
          for (const path of paths) {
            const wanted = companions(path);
            if (wanted.length === 0 || wanted.some((each) => existing.has(each))) continue;
            const expected = wanted.slice(0, templates.length).join(" or ");
            report(path, (0, import_project.aboutFile)((0, import_team_message3.withFact)(message, `There is no ${expected}.`)));
          }
        }
      };
    };
  }
});

// src/rules/project/imports.ts
var imports_exports = {};
__export(imports_exports, {
  importsKind: () => importsKind
});
function prefixesOf(path) {
  return path.split("/").map((_, index, segments) => segments.slice(0, index + 1).join("/"));
}
function matchesName(glob, name2) {
  const anchored2 = `./${glob.replace(/^\.\/|^node:/, "").replace(/\/\*\*$/, "")}`;
  return prefixesOf(name2.replace(/^\.\/|^node:/, "")).some(
    (each) => (0, import_globs4.matchesGlobs)([anchored2], each)
  );
}
function isListed(globs, specifier2, targets) {
  const files = targets.flatMap((target) => [
    target,
    ...[withoutExtension(target), `${target}/index`].flatMap((stem) => [
      stem,
      ...import_languages17.scriptExtensions.map((extension) => stem + extension)
    ])
  ]);
  const matches = (glob) => (0, import_resolver.isRelative)(glob) === (0, import_resolver.isRelative)(specifier2) && matchesName(glob, specifier2) || glob.includes("/") && files.some((path) => matchesName(glob, path));
  const decisive = globs.findLast((glob) => matches(glob.replace(/^!/, "")));
  return decisive !== void 0 && !decisive.startsWith("!");
}
var import_node_path19, import_languages17, import_globs4, import_modules, import_resolver, import_team_message4, importsKind;
var init_imports2 = __esm({
  "src/rules/project/imports.ts"() {
    import_node_path19 = require("node:path");
    import_languages17 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_globs4 = require("../lib/start.js")["src/text/globs.ts"]();
    import_modules = require("../lib/catalogue.js")["src/rules/modules/modules.ts"]();
    import_resolver = require("../lib/catalogue.js")["src/rules/modules/resolver.ts"]();
    init_entry_points();
    import_team_message4 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    importsKind = ({ check: check2 }) => {
      const { message, modules = [], isolated = [], allow = [], allowTypeImports } = check2;
      const zoneOf = (path) => prefixesOf(path).find((prefix) => isolated.some((glob) => matchesName(glob, prefix)));
      const faultOf = (specifier2, targets, importer) => {
        if (isListed(allow, specifier2, targets)) return void 0;
        if (isListed(modules, specifier2, targets)) return `"${specifier2}" may not be imported here.`;
        const home = zoneOf(import_node_path19.posix.dirname(importer));
        const other = home && targets.map(zoneOf).find((zone) => zone && zone !== home);
        return other && `${home} may not import from ${other}.`;
      };
      return {
        async check({ project, paths, report }) {
          const [importers, resolver] = await Promise.all([
            (0, import_modules.readModules)(project, paths),
            (0, import_resolver.resolverFor)(project, paths)
          ]);
          for (const { path, imports } of importers) {
            for (const { specifier: specifier2, isTypeOnly, start, end } of imports) {
              if (isTypeOnly && allowTypeImports) continue;
              const written = resolver.targetsOf(specifier2, path);
              const file = resolver.fileOf(specifier2, path);
              const fault = faultOf(specifier2, file ? [...written, file] : written, path);
              const code = `import ${written[0] ?? specifier2}`;
              if (fault) report(path, { start, end, code, message: (0, import_team_message4.withFact)(message, fault) });
            }
          }
        }
      };
    };
  }
});

// src/rules/modules/import-graph.ts
function mayImport(path) {
  const { script, embeds, imports } = (0, import_languages18.languageOf)(path);
  return Boolean(script ?? embeds ?? imports);
}
function specifiersIn2(path, text) {
  const imported = (0, import_languages18.isScript)(path) ? new import_modules2.Module(path, text).imports.map(({ specifier: specifier2 }) => specifier2) : (0, import_import_scan.likelySpecifiersIn)(text);
  const others = [...text.matchAll(otherLoads)].map(
    ([, url = ""]) => url.replace(/^(?!\.)\/?/, "./")
  );
  return [...imported, ...others];
}
function entriesOf({ directory, json }) {
  const { main, module: module2, browser, bin, exports: exports2, scripts } = json;
  return (0, import_json_config.stringsIn)([main, module2, browser, bin, exports2, scripts]).flatMap((text) => text.split(/[\s"']+/)).map(withoutExtension).flatMap((stem) => [stem, (0, import_resolver2.sourceOfOutput)(stem)]).map((stem) => (0, import_file_index.joinPath)(directory, stem));
}
async function importGraphOf(project) {
  const { paths } = await project.derive(import_resolver2.fileIndexOf);
  const { all } = await project.derive(import_resolver2.packagesOf);
  return new ImportGraph(project, paths, new Set(all.flatMap(entriesOf)));
}
var import_languages18, import_collections15, import_file_index, import_import_scan, import_json_config, import_modules2, import_resolver2, filesPerBatch, otherLoads, ImportGraph;
var init_import_graph = __esm({
  "src/rules/modules/import-graph.ts"() {
    import_languages18 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections15 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_entry_points();
    import_file_index = require("../lib/catalogue.js")["src/rules/modules/file-index.ts"]();
    import_import_scan = require("../lib/catalogue.js")["src/rules/modules/import-scan.ts"]();
    import_json_config = require("../lib/catalogue.js")["src/rules/modules/json-config.ts"]();
    import_modules2 = require("../lib/catalogue.js")["src/rules/modules/modules.ts"]();
    import_resolver2 = require("../lib/catalogue.js")["src/rules/modules/resolver.ts"]();
    filesPerBatch = 200;
    otherLoads = /(?:\bnew\s+(?:URL|Worker)\(|\.resolve\(|<script\b[^<>]{0,200}?\bsrc=)\s*['"`]([^'"`\n]{1,300})/g;
    ImportGraph = class {
      constructor(project, paths, packageEntries) {
        this.project = project;
        this.paths = paths;
        this.packageEntries = packageEntries;
      }
      project;
      paths;
      packageEntries;
      #read = /* @__PURE__ */ new Set();
      /** What those files import. One that starts with `#!` is run, so it counts as used by itself. */
      #used = /* @__PURE__ */ new Set();
      /** Reads some more files, and gives all that the files read so far use. */
      async follow(importers) {
        const unread = importers.filter(
          (path) => mayImport(path) && this.paths.has(path) && !this.#read.has(path)
        );
        for (const batch of (0, import_collections15.inBatches)(unread, filesPerBatch)) {
          const [texts, resolver] = await Promise.all([
            this.project.texts(batch),
            (0, import_resolver2.resolverFor)(this.project, batch)
          ]);
          for (const [path, text] of texts) {
            this.#read.add(path);
            if (text.startsWith("#!")) this.#used.add(path);
            for (const specifier2 of specifiersIn2(path, text)) {
              const target = resolver.fileOf(specifier2, path);
              if (target !== void 0 && target !== path) this.#used.add(target);
            }
          }
        }
        return this.#used;
      }
      /** Those of some files that nothing imports, and that no package publishes or runs. */
      async unused(paths) {
        const isUnused = (path) => !this.#used.has(path) && !this.packageEntries.has(withoutExtension(path));
        let unused = paths.filter(isUnused);
        for (const batch of (0, import_collections15.inBatches)([...this.paths].filter(mayImport), filesPerBatch)) {
          if (unused.length === 0) break;
          await this.follow(batch);
          unused = unused.filter(isUnused);
        }
        return unused;
      }
    };
  }
});

// src/rules/project/orphan.ts
var orphan_exports = {};
__export(orphan_exports, {
  orphanKind: () => orphanKind
});
var import_project2, import_globs5, import_compiler_configs, import_resolver3, import_team_message5, orphanKind;
var init_orphan = __esm({
  "src/rules/project/orphan.ts"() {
    import_project2 = require("../lib/catalogue.js")["src/engine/project.ts"]();
    import_globs5 = require("../lib/start.js")["src/text/globs.ts"]();
    import_compiler_configs = require("../lib/catalogue.js")["src/rules/modules/compiler-configs.ts"]();
    init_import_graph();
    import_resolver3 = require("../lib/catalogue.js")["src/rules/modules/resolver.ts"]();
    init_entry_points();
    import_team_message5 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    orphanKind = ({ check: check2 }) => {
      const { message, entryPoints = usualEntryPoints } = check2;
      const needsImporter = (path) => !(0, import_globs5.matchesGlobs)([...loadedByTools, ...entryPoints], path);
      return {
        async affected({ files, head, base }) {
          if (!files.some(({ path }) => mayImport(path) || (0, import_resolver3.affectsResolution)(path))) return [];
          const [after, before] = await Promise.all([
            head.derive(importGraphOf),
            base.derive(importGraphOf)
          ]);
          const usedBefore = await before.follow(files.flatMap(({ basePath }) => basePath ?? []));
          const editsAliases = files.some(({ path }) => (0, import_compiler_configs.isCompilerConfig)(path));
          const arrived = new Set(
            files.filter(({ status }) => status !== "modified").map(({ path }) => path)
          );
          return [...after.paths].filter(
            (path) => editsAliases || arrived.has(path) || usedBefore.has(path) || before.packageEntries.has(withoutExtension(path))
          );
        },
        async check({ project, paths, change, report }) {
          const graph = await project.derive(importGraphOf);
          await graph.follow(change.files.map(({ path }) => path));
          for (const path of await graph.unused(paths.filter(needsImporter)))
            report(path, (0, import_project2.aboutFile)((0, import_team_message5.withFact)(message, "Nothing imports this file.")));
        }
      };
    };
  }
});

// src/rules/pull-request/required-match.ts
var required_match_exports = {};
__export(required_match_exports, {
  requiredMatchKind: () => requiredMatchKind
});
var import_kind7, import_patterns5, requiredMatchKind;
var init_required_match = __esm({
  "src/rules/pull-request/required-match.ts"() {
    import_kind7 = require("../lib/analysis.js")["src/rules/text/kind.ts"]();
    import_patterns5 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    requiredMatchKind = (0, import_kind7.textKind)((check2) => {
      const pattern = (0, import_patterns5.compilePattern)(check2.pattern, check2.flags);
      return ({ text }) => pattern.test(text) ? [] : [{ start: 0, end: 0, message: "No match." }];
    });
  }
});

// src/rules/structure/naming.ts
var naming_exports = {};
__export(naming_exports, {
  namingKind: () => namingKind
});
function isPrimitiveLiteral(node) {
  if (import_ts_morph16.ts.isPrefixUnaryExpression(node)) return isPrimitiveLiteral(node.operand);
  const { TrueKeyword, FalseKeyword, NullKeyword } = import_ts_morph16.ts.SyntaxKind;
  return import_ts_morph16.ts.isLiteralExpression(node) && !import_ts_morph16.ts.isRegularExpressionLiteral(node) || [TrueKeyword, FalseKeyword, NullKeyword].includes(node.kind);
}
function nameTypesOf(declaration, name2) {
  const { initializer, parent: list } = declaration;
  if (import_ts_morph16.ts.isCatchClause(list) || import_ts_morph16.ts.getCombinedModifierFlags(declaration) & import_ts_morph16.ts.ModifierFlags.Ambient)
    return [];
  const value = initializer && (0, import_expressions3.unwrapped)(initializer);
  if (!value) return ["variable"];
  if (import_ts_morph16.ts.isFunctionLike(value)) return ["function"];
  if (import_ts_morph16.ts.isClassExpression(value)) return ["class"];
  const isTopLevelConst = list.flags & import_ts_morph16.ts.NodeFlags.Const && import_ts_morph16.ts.isSourceFile(list.parent.parent);
  if (!isTopLevelConst || !isPrimitiveLiteral(value)) return ["variable"];
  return name2 === name2.toUpperCase() ? ["constant"] : ["constant", "variable"];
}
var import_ts_morph16, import_expressions3, import_team_message6, import_patterns6, namingKind;
var init_naming = __esm({
  "src/rules/structure/naming.ts"() {
    import_ts_morph16 = require("../vendor/ts-morph.js");
    import_expressions3 = require("../lib/catalogue.js")["src/rules/catalogue/ast/expressions.ts"]();
    init_kind4();
    import_team_message6 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    import_patterns6 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    namingKind = syntaxKind(({ message, nameType, pattern }) => {
      const wanted = (0, import_patterns6.compilePattern)(pattern);
      return ({ report }) => {
        const judge = (name2, ...types2) => {
          if (!name2 || !import_ts_morph16.ts.isIdentifier(name2) || !types2.includes(nameType) || wanted.test(name2.text))
            return;
          const fact = `The ${nameType} name "${name2.text}" does not match /${pattern}/.`;
          report(name2, { message: (0, import_team_message6.withFact)(message, fact) });
        };
        return {
          // An overload repeats the name of the declaration that has the body.
          FunctionDeclaration: ({ name: name2, body }) => judge(body && name2, "function"),
          FunctionExpression: ({ name: name2 }) => judge(name2, "function"),
          ClassDeclaration: ({ name: name2 }) => judge(name2, "class"),
          ClassExpression: ({ name: name2 }) => judge(name2, "class"),
          InterfaceDeclaration: ({ name: name2 }) => judge(name2, "interface"),
          VariableDeclaration(node) {
            if (import_ts_morph16.ts.isIdentifier(node.name)) judge(node.name, ...nameTypesOf(node, node.name.text));
          },
          BindingElement(node) {
            const isChosen = import_ts_morph16.ts.isArrayBindingPattern(node.parent) || node.propertyName || node.dotDotDotToken;
            if (isChosen && import_ts_morph16.ts.isVariableDeclaration(import_ts_morph16.ts.walkUpBindingElementsAndPatterns(node)))
              judge(node.name, "variable");
          }
        };
      };
    });
  }
});

// src/rules/text/file-length.ts
var file_length_exports = {};
__export(file_length_exports, {
  fileLengthKind: () => fileLengthKind
});
var import_plural2, import_team_message7, import_kind9, fileLengthKind;
var init_file_length = __esm({
  "src/rules/text/file-length.ts"() {
    import_plural2 = require("../lib/start.js")["src/text/plural.ts"]();
    import_team_message7 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    import_kind9 = require("../lib/analysis.js")["src/rules/text/kind.ts"]();
    fileLengthKind = (0, import_kind9.textKind)(({ message, max }) => ({ lines }) => {
      if (lines.count <= max) return [];
      const fact = `The file has ${(0, import_plural2.plural)(lines.count, "line")}; the limit is ${max}.`;
      const measure = { value: lines.count, limit: max };
      return [{ start: 0, end: 0, about: "file", measure, message: (0, import_team_message7.withFact)(message, fact) }];
    });
  }
});

// src/rules/text/required-text.ts
var required_text_exports = {};
__export(required_text_exports, {
  requiredTextKind: () => requiredTextKind
});
var import_team_message8, import_kind10, import_patterns7, requiredTextKind;
var init_required_text = __esm({
  "src/rules/text/required-text.ts"() {
    import_team_message8 = require("../lib/catalogue.js")["src/rules/team-message.ts"]();
    import_kind10 = require("../lib/analysis.js")["src/rules/text/kind.ts"]();
    import_patterns7 = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    requiredTextKind = (0, import_kind10.textKind)((check2) => {
      const search2 = (0, import_patterns7.compileSearch)(check2.pattern, check2);
      const when = check2.when === void 0 ? void 0 : (0, import_patterns7.compileSearch)(check2.when, check2);
      const message = (0, import_team_message8.withFact)(check2.message, `The file has no match for /${check2.pattern}/.`);
      return (file) => {
        const cause = when ? when(file)[0] : { start: 0, end: 0 };
        const whole2 = when ? void 0 : { start: 0, end: file.text.length };
        if (!cause || search2(file, whole2).length > 0) return [];
        return [{ start: cause.start, end: cause.end, about: "file", message }];
      };
    });
  }
});

// src/rules/tool.ts
var tool_exports = {};
__export(tool_exports, {
  columnUnits: () => columnUnits,
  outputFormats: () => outputFormats
});
var outputFormats, columnUnits;
var init_tool = __esm({
  "src/rules/tool.ts"() {
    outputFormats = [
      "sarif",
      "rdjson",
      "rdjsonl",
      "checkstyle",
      "eslint",
      "github",
      "text",
      "diff",
      "edits"
    ];
    columnUnits = ["characters", "utf-16", "bytes"];
  }
});

// <stdin>
function offer(name2, load3) {
  let values;
  exports[name2] = () => values ??= { ...load3() };
}
offer("src/rules/ast-grep/check.ts", () => (init_check(), __toCommonJS(check_exports)));
offer("src/rules/ast-grep/engine.ts", () => (init_engine(), __toCommonJS(engine_exports)));
offer("src/rules/ast-grep/kind.ts", () => (init_kind(), __toCommonJS(kind_exports)));
offer("src/rules/ast-grep/languages.ts", () => (init_languages(), __toCommonJS(languages_exports)));
offer("src/rules/code/discover.ts", () => (init_discover2(), __toCommonJS(discover_exports2)));
offer("src/rules/code/eslint-config/kind.ts", () => (init_kind2(), __toCommonJS(kind_exports2)));
offer("src/rules/code/eslint-kind.ts", () => (init_eslint_kind(), __toCommonJS(eslint_kind_exports)));
offer("src/rules/code/eslint/compile.ts", () => (init_compile(), __toCommonJS(compile_exports)));
offer("src/rules/code/eslint/core-rules.ts", () => (init_core_rules(), __toCommonJS(core_rules_exports)));
offer("src/rules/code/modules/references.ts", () => (init_references(), __toCommonJS(references_exports)));
offer("src/rules/code/modules/translate.ts", () => (init_translate(), __toCommonJS(translate_exports)));
offer("src/rules/code/names.ts", () => (init_names(), __toCommonJS(names_exports)));
offer("src/rules/code/plugins/config-coverage.ts", () => (init_config_coverage(), __toCommonJS(config_coverage_exports)));
offer("src/rules/code/rule-info.ts", () => (init_rule_info(), __toCommonJS(rule_info_exports)));
offer("src/rules/code/rule-traits.ts", () => (init_rule_traits(), __toCommonJS(rule_traits_exports)));
offer("src/rules/code/scalearch/kind.ts", () => (init_kind3(), __toCommonJS(kind_exports3)));
offer("src/rules/code/syntax-kind.ts", () => (init_syntax_kind(), __toCommonJS(syntax_kind_exports)));
offer("src/rules/code/syntax/api.ts", () => (init_api(), __toCommonJS(api_exports)));
offer("src/rules/code/syntax/compile.ts", () => (init_compile2(), __toCommonJS(compile_exports2)));
offer("src/rules/fix/import-statement.ts", () => (init_import_statement(), __toCommonJS(import_statement_exports)));
offer("src/rules/fix/pass.ts", () => (init_pass2(), __toCommonJS(pass_exports)));
offer("src/rules/fix/vet.ts", () => (init_vet(), __toCommonJS(vet_exports)));
offer("src/rules/functions/function-limit.ts", () => (init_function_limit(), __toCommonJS(function_limit_exports)));
offer("src/rules/functions/function-text.ts", () => (init_function_text(), __toCommonJS(function_text_exports)));
offer("src/rules/path/companions.ts", () => (init_companions(), __toCommonJS(companions_exports)));
offer("src/rules/path/file-path.ts", () => (init_file_path(), __toCommonJS(file_path_exports)));
offer("src/rules/path/file-size.ts", () => (init_file_size(), __toCommonJS(file_size_exports)));
offer("src/rules/project/companion.ts", () => (init_companion(), __toCommonJS(companion_exports)));
offer("src/rules/project/imports.ts", () => (init_imports2(), __toCommonJS(imports_exports)));
offer("src/rules/project/orphan.ts", () => (init_orphan(), __toCommonJS(orphan_exports)));
offer("src/rules/pull-request/required-match.ts", () => (init_required_match(), __toCommonJS(required_match_exports)));
offer("src/rules/structure/exports.ts", () => (init_exports(), __toCommonJS(exports_exports)));
offer("src/rules/structure/naming.ts", () => (init_naming(), __toCommonJS(naming_exports)));
offer("src/rules/syntax-check.ts", () => (init_syntax_check(), __toCommonJS(syntax_check_exports)));
offer("src/rules/text/file-length.ts", () => (init_file_length(), __toCommonJS(file_length_exports)));
offer("src/rules/text/required-text.ts", () => (init_required_text(), __toCommonJS(required_text_exports)));
offer("src/rules/tool.ts", () => (init_tool(), __toCommonJS(tool_exports)));
