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

// src/change/folders.ts
var folders_exports = {};
__export(folders_exports, {
  foldersAbove: () => foldersAbove,
  pathFrom: () => pathFrom
});
function foldersAbove(path) {
  const folders = [];
  for (let end = path.indexOf("/"); end !== -1; end = path.indexOf("/", end + 1))
    folders.push(path.slice(0, end));
  return folders;
}
function pathFrom(folder, path) {
  if (!(0, import_snapshot.isWithin)(path, folder)) return void 0;
  return folder === "" ? path : path.slice(folder.length + 1);
}
var import_snapshot;
var init_folders = __esm({
  "src/change/folders.ts"() {
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
  }
});

// src/change/installed-packages.ts
var installed_packages_exports = {};
__export(installed_packages_exports, {
  isInstalledPath: () => isInstalledPath,
  withInstalledPackages: () => withInstalledPackages
});
function isInstalledPath(path) {
  return path.split("/").includes("node_modules");
}
function withInstalledPackages(snapshot, workspace) {
  const disk = new import_directory_snapshot.DirectorySnapshot(workspace);
  return {
    async stat(paths) {
      return new Map([
        ...await disk.stat(paths.filter(isInstalledPath)),
        ...await snapshot.stat(paths)
      ]);
    },
    async list(directory) {
      const own = await snapshot.list(directory);
      return own.length === 0 && isInstalledPath(directory) ? disk.list(directory) : own;
    },
    async read(paths, maxBytes) {
      const own = await snapshot.read(paths, maxBytes);
      const installed = paths.filter((path) => isInstalledPath(path) && !own.has(path));
      return installed.length === 0 ? own : new Map([...own, ...await disk.read(installed, maxBytes)]);
    }
  };
}
var import_directory_snapshot;
var init_installed_packages = __esm({
  "src/change/installed-packages.ts"() {
    import_directory_snapshot = require("../lib/start.js")["src/change/directory-snapshot.ts"]();
  }
});

// src/change/line-diff.ts
var line_diff_exports = {};
__export(line_diff_exports, {
  diffLines: () => diffLines
});
function sharedLines(base, head, from, baseEnd, headEnd) {
  const candidates = (lines, end, other) => {
    const present = new Set(other);
    return lines.slice(from, end).flatMap((line, index) => present.has(line) ? [from + index] : []);
  };
  const baseLines = candidates(base, baseEnd, head.slice(from, headEnd));
  const headLines = candidates(head, headEnd, base.slice(from, baseEnd));
  if (baseLines.length === 0) return [];
  const parts = (0, import_diff.diffArrays)(
    baseLines.map((index) => base[index]),
    headLines.map((index) => head[index]),
    { maxEditLength }
  );
  const pairs = [];
  let [baseAt, headAt] = [0, 0];
  for (const { added, removed, count: count2 } of parts ?? []) {
    if (!added && !removed) {
      for (let step = 0; step < count2; step++) {
        pairs.push([baseLines[baseAt + step] ?? 0, headLines[headAt + step] ?? 0]);
      }
    }
    if (!added) baseAt += count2;
    if (!removed) headAt += count2;
  }
  return pairs;
}
function diffLines(baseText, headText) {
  const [base, head] = [(0, import_line_index.splitLines)(baseText), (0, import_line_index.splitLines)(headText)];
  let [from, baseEnd, headEnd] = [0, base.length, head.length];
  while (from < baseEnd && from < headEnd && base[from] === head[from]) from++;
  while (baseEnd > from && headEnd > from && base[baseEnd - 1] === head[headEnd - 1]) {
    baseEnd--;
    headEnd--;
  }
  const edits = [];
  let [baseAt, headAt] = [from, from];
  for (const [baseLine = 0, headLine = 0] of [
    ...sharedLines(base, head, from, baseEnd, headEnd),
    [baseEnd, headEnd]
  ]) {
    const [baseCount, headCount] = [baseLine - baseAt, headLine - headAt];
    if (baseCount + headCount > 0) {
      edits.push({ baseStart: baseAt + 1, baseCount, headStart: headAt + 1, headCount });
    }
    [baseAt, headAt] = [baseLine + 1, headLine + 1];
  }
  return edits;
}
var import_diff, import_line_index, maxEditLength;
var init_line_diff = __esm({
  "src/change/line-diff.ts"() {
    import_diff = __lazy(() => require("../vendor/diff.js"));
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    maxEditLength = 2e3;
  }
});

// src/change/line-map.ts
var line_map_exports = {};
__export(line_map_exports, {
  LineMap: () => LineMap
});
var LineMap;
var init_line_map = __esm({
  "src/change/line-map.ts"() {
    LineMap = class {
      constructor(edits) {
        this.edits = edits;
      }
      edits;
      follow(baseLine) {
        const edit = this.edits[this.#lastStartingBy("baseStart", baseLine)];
        if (edit && baseLine < edit.baseStart + edit.baseCount) {
          return { kept: false, from: edit.headStart, to: edit.headStart + edit.headCount - 1 };
        }
        const line = edit ? baseLine + edit.headStart + edit.headCount - edit.baseStart - edit.baseCount : baseLine;
        return { kept: true, from: line, to: line };
      }
      /** The first added or rewritten head line between two lines, both included. */
      firstChanged(from, to) {
        for (let index = Math.max(0, this.#lastStartingBy("headStart", from)); ; index++) {
          const edit = this.edits[index];
          if (!edit || edit.headStart > to) return void 0;
          const line = Math.max(from, edit.headStart);
          if (line < edit.headStart + edit.headCount) return line;
        }
      }
      #lastStartingBy(side, line) {
        let [low, high] = [-1, this.edits.length - 1];
        while (low < high) {
          const middle = low + high + 1 >> 1;
          if ((this.edits[middle]?.[side] ?? Infinity) <= line) low = middle;
          else high = middle - 1;
        }
        return low;
      }
    };
  }
});

// src/change/subtree.ts
var subtree_exports = {};
__export(subtree_exports, {
  changeWithin: () => changeWithin,
  subtree: () => subtree
});
function subtree(snapshot, root) {
  if (root === "") return snapshot;
  const outer = (path) => path === "" ? root : `${root}/${path}`;
  const inner = (path) => path.slice(root.length + 1);
  const innerEntry = (entry) => ({ ...entry, path: inner(entry.path) });
  return {
    async stat(paths) {
      const entries = await snapshot.stat(paths.map(outer));
      return new Map([...entries].map(([path, entry]) => [inner(path), innerEntry(entry)]));
    },
    async list(directory) {
      return (await snapshot.list(outer(directory))).map(innerEntry);
    },
    namesIn: (directory) => snapshot.namesIn?.(outer(directory)),
    async versions(paths) {
      const versions = await snapshot.versions?.(paths.map(outer)) ?? [];
      return new Map([...versions].map(([path, version]) => [inner(path), version]));
    },
    async read(paths, maxBytes) {
      const contents = await snapshot.read(paths.map(outer), maxBytes);
      return new Map([...contents].map(([path, content]) => [inner(path), content]));
    }
  };
}
function changeWithin(change, root) {
  if (root === "") return change;
  const inner = (path) => path !== void 0 && (0, import_snapshot2.isWithin)(path, root) ? path.slice(root.length + 1) : void 0;
  const files = change.files.flatMap((file) => {
    const [path, basePath] = [inner(file.path), inner(file.basePath)];
    if (path !== void 0 && basePath !== void 0) return [{ ...file, path, basePath }];
    if (path !== void 0) return [{ path, mode: file.mode, status: "added" }];
    return basePath === void 0 ? [] : [{ path: basePath, basePath, mode: file.mode, status: "deleted" }];
  });
  return {
    base: change.base && subtree(change.base, root),
    head: subtree(change.head, root),
    files
  };
}
var import_snapshot2;
var init_subtree = __esm({
  "src/change/subtree.ts"() {
    import_snapshot2 = require("../lib/start.js")["src/change/snapshot.ts"]();
  }
});

// src/config/schema-messages.ts
var schema_messages_exports = {};
__export(schema_messages_exports, {
  schemaMessage: () => schemaMessage
});
function describe(input) {
  if (Array.isArray(input)) return "a list";
  if (typeof input === "object") return "a mapping";
  return typeof input === "string" ? `the text ${JSON.stringify(input.slice(0, 40))}` : String(input);
}
function wrongType(expected, input) {
  const wanted = typeNames[expected] ?? expected;
  if (input === null || input === void 0) return `It is empty. Give it ${wanted}, or remove it`;
  const wayOut = expected === "string" ? ". If it is meant as text, put it in quotes" : "";
  return `It must be ${wanted}, not ${describe(input)}${wayOut}`;
}
function schemaMessage(issue) {
  switch (issue.code) {
    case "invalid_type":
      return wrongType(issue.expected, issue.input);
    case "too_small":
      if (issue.origin === "string" || issue.origin === "array") return "It may not be empty";
      return `It must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    case "too_big":
      return `It ${issue.origin === "number" || issue.origin === "int" ? "may be" : "may have a length of"} ${issue.maximum} at most`;
    case "invalid_value":
      return `It must be one of: ${issue.values.map(String).join(", ")}`;
    case "invalid_union":
    case "invalid_format":
    case "invalid_key":
      return `It cannot be ${describe(issue.input ?? "empty")}`;
    default:
      return void 0;
  }
}
var typeNames;
var init_schema_messages = __esm({
  "src/config/schema-messages.ts"() {
    typeNames = {
      string: "text",
      number: "a number",
      int: "a whole number",
      boolean: "true or false",
      array: "a list",
      tuple: "a list",
      object: 'a mapping ("key: value" lines)',
      record: 'a mapping ("key: value" lines)'
    };
  }
});

// src/config/yaml-advice.ts
function quoteIt(key, value) {
  return `Put the value in quotes: ${key}'${value.trim().replaceAll("'", "''")}'`;
}
function count(text, pattern) {
  return text.match(pattern)?.length ?? 0;
}
function adviceOnLine(line) {
  const [, key, value = ""] = /^\s*((?:- +)?[\w-]+: +|- +)(\S.*)$/.exec(line) ?? [];
  if (key === void 0)
    return /^\s*[\w-]+:\S/.test(line) ? "Put a space after the colon." : void 0;
  if (/^(?:'[^']*|"[^"]*)$/.test(value)) return `Close the quote that opens with ${value[0]}.`;
  if (/^'(?:[^']|'')*'\s*[^\s#']/.test(value) && value.trimEnd().endsWith("'"))
    return "Inside single quotes, write each ' twice.";
  if (/^[[{]/.test(value)) {
    if (count(value, /[[{]/g) > count(value, /[\]}]/g))
      return "Close the bracket that this line opens.";
    if (/^\{\s*[\w-]+:|^\[.*\]\s*$/.test(value))
      return 'Inside [ ] or { }, put quotes round any value that starts with * or !, or holds a comma, a bracket or ": ".';
  }
  const isWholeQuote = /^(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*")\s*(?:#.*)?$/.test(value);
  return !isWholeQuote && /^[*!@`%[{'"]|^[|>].*\w\w|:(?:\s|$)/.test(value) ? quoteIt(key, value) : void 0;
}
function yamlAdvice(code, lines) {
  const unclosed = lines.map(adviceOnLine).find((advice) => advice?.startsWith("Close"));
  return (code && adviceByCode[code]) ?? adviceOnLine(lines[0] ?? "") ?? unclosed ?? indentation;
}
function commaAdvice({ flow, items }, pair, text) {
  if (!flow || pair.value !== null) return void 0;
  const index = items.indexOf(pair);
  const first = items.findLastIndex(({ value: value2 }, at) => at < index && value2 !== null);
  const next = items.findIndex(({ value: value2 }, at) => at > index && value2 !== null);
  const value = items[first]?.value;
  const last = items.at(next === -1 ? -1 : next - 1)?.key;
  if (value?.type !== "PLAIN") return void 0;
  const meant = text.slice(value.range?.[0], last.range?.[1]);
  return `Inside { }, a comma ends the value. ${quoteIt(`${String(items[first]?.key)}: `, meant)}`;
}
var indentation, adviceByCode;
var init_yaml_advice = __esm({
  "src/config/yaml-advice.ts"() {
    indentation = "Check the indentation: the keys of one mapping must start in one column.";
    adviceByCode = {
      TAB_AS_INDENT: "Indent with spaces.",
      DUPLICATE_KEY: "Remove one of the two. To start another rule, put a line of --- before it.",
      BAD_DQ_ESCAPE: "Use single quotes, in which a backslash is only a backslash."
    };
  }
});

// src/config/data-file.ts
var data_file_exports = {};
__export(data_file_exports, {
  DataNode: () => DataNode,
  parseDataFile: () => parseDataFile
});
function placeAt(path, lines, offset) {
  return { path, ...lines.positionOf(offset ?? 0) };
}
async function parseYaml(path, text) {
  const { isMap, isNode, isScalar, isSeq, parseAllDocuments, visit } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
  const lines = new import_line_index2.LineIndex(text);
  const offsetOf = (node, [key, ...rest]) => {
    if (key === void 0) return void 0;
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key)) : void 0;
    const inner = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const written = pair?.key ?? inner;
    return offsetOf(inner, rest) ?? (isNode(written) ? written.range?.[0] : void 0);
  };
  const file = { documents: [], problems: [] };
  for (const document of parseAllDocuments(text, { prettyErrors: false, merge: true })) {
    const placeOf3 = (keys = []) => placeAt(path, lines, offsetOf(document.contents, keys) ?? document.contents?.range[0]);
    const explainKey = (keys) => {
      const map = document.getIn(keys.slice(0, -1));
      if (!isMap(map)) return void 0;
      const pair = map.items.find(({ key }) => String(key) === keys.at(-1));
      return pair && commaAdvice(map, pair, text);
    };
    const fault = document.errors[0] ?? document.warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    try {
      if (fault) throw fault;
      const value = document.toJS({ maxAliasCount: 100 });
      JSON.stringify(value);
      if (value !== null) file.documents.push(new DataNode(value, placeOf3, explainKey));
    } catch (error) {
      const cause = (0, import_user_error.messageOf)(error).split("\n")[0];
      let offset = fault?.pos[0];
      visit(document, {
        Alias(_, alias) {
          if (!alias.resolve(document)) offset ??= alias.range?.[0];
        }
      });
      const before = text.slice(document.range[0], lines.endOf(lines.lineOf(offset ?? 0)));
      const advice = offset === void 0 ? "Use fewer aliases." : yamlAdvice(fault?.code, (0, import_line_index2.splitLines)(before).reverse());
      file.problems.push({
        ...offset === void 0 ? placeOf3() : placeAt(path, lines, offset),
        message: `This is not valid YAML: ${cause}. ${advice}`
      });
    }
  }
  return file;
}
async function parseJson(path, text) {
  const { findNodeAtLocation, parse, parseTree, printParseErrorCode } = await Promise.resolve().then(() => __interop(require("../vendor/jsonc-parser.js")));
  const lines = new import_line_index2.LineIndex(text);
  const errors = [];
  const leniently = { allowTrailingComma: true, allowEmptyContent: true };
  const root = parseTree(text, errors, leniently);
  const [fault] = errors;
  if (fault) {
    const cause = printParseErrorCode(fault.error).replace(/(?<=.)[A-Z]/g, " $&").toLowerCase();
    const advice = cause.includes("escape") ? "Write each backslash in a string twice." : "Correct the syntax here.";
    return {
      documents: [],
      problems: [
        {
          ...placeAt(path, lines, fault.offset),
          message: `This is not valid JSON: ${cause}. ${advice}`
        }
      ]
    };
  }
  if (!root) return { documents: [], problems: [] };
  const placeOf3 = (keys = []) => {
    const node = findNodeAtLocation(
      root,
      keys.filter((key) => typeof key !== "symbol")
    );
    if (!node) return placeOf3(keys.slice(0, -1));
    return placeAt(
      path,
      lines,
      node.parent?.type === "property" ? node.parent.offset : node.offset
    );
  };
  return { documents: [new DataNode(parse(text, [], leniently), placeOf3)], problems: [] };
}
async function parseDataFile(path, text) {
  try {
    return await (/\.jsonc?$/i.test(path) ? parseJson : parseYaml)(path, text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return {
      documents: [],
      problems: [{ path, line: 1, message: "This is nested too deeply to read. Flatten it." }]
    };
  }
}
var import_line_index2, import_user_error, DataNode;
var init_data_file = __esm({
  "src/config/data-file.ts"() {
    import_line_index2 = require("../lib/start.js")["src/change/line-index.ts"]();
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    init_schema_messages();
    init_yaml_advice();
    DataNode = class _DataNode {
      constructor(value, placeOf3, explainKey = () => void 0) {
        this.value = value;
        this.placeOf = placeOf3;
        this.explainKey = explainKey;
      }
      value;
      placeOf;
      explainKey;
      at(...keys) {
        const value = keys.reduce(
          (inner, key) => inner?.[key],
          this.value
        );
        return new _DataNode(
          value,
          (more = []) => this.placeOf([...keys, ...more]),
          (more) => this.explainKey([...keys, ...more])
        );
      }
      /** The items of a list; anything else is its own only item. */
      items() {
        return Array.isArray(this.value) ? this.value.map((_, index) => this.at(index)) : [this];
      }
      problem(message, keys) {
        return { ...this.placeOf(keys), message };
      }
      /** Gives the value if it fits the schema, and otherwise adds what is wrong to `problems`. */
      parse(schema, problems) {
        const result = schema.safeParse(this.value, { error: schemaMessage });
        problems.push(...(result.error?.issues ?? []).flatMap((issue) => this.#problemsOf(issue)));
        return result.data;
      }
      #problemsOf(issue) {
        if (issue.code === "unrecognized_keys") {
          const messages = issue.message.split("\n");
          const problems = issue.keys.map((key, index) => {
            const keys = [...issue.path, key];
            return this.problem(this.explainKey(keys) ?? messages[index] ?? issue.message, keys);
          });
          return problems.filter(({ message }, index) => message !== problems[index - 1]?.message);
        }
        const inner = Object.keys(Object(this.at(...issue.path).value)).map((key) => [
          ...issue.path,
          key
        ]);
        const stray = issue.code === "invalid_union" && inner.map(this.explainKey).find(Boolean);
        if (stray) return [this.problem(stray, issue.path)];
        const name = issue.path.filter((key) => typeof key === "string").join(".");
        const isMissing = issue.code !== "custom" && this.at(...issue.path).value === void 0 && typeof issue.path.at(-1) === "string";
        const fault = (0, import_user_error.asSentence)(issue.message);
        if (isMissing) return [this.problem(`"${name}" is missing. Add it.`, issue.path)];
        return [this.problem(name === "" ? fault : `"${name}": ${fault}`, issue.path)];
      }
    };
  }
});

// src/config/defaults.ts
var defaults_exports = {};
__export(defaults_exports, {
  builtInProfiles: () => builtInProfiles,
  bytesPerMegabyte: () => bytesPerMegabyte,
  defaultSettings: () => defaultSettings
});
var builtInProfiles, defaultSettings, bytesPerMegabyte;
var init_defaults = __esm({
  "src/config/defaults.ts"() {
    builtInProfiles = ["strict", "moderate", "lenient", "none"];
    defaultSettings = {
      profile: "moderate",
      profiles: {},
      scope: "new",
      "fail-on": "error",
      "min-score": 0,
      suppressions: "allow",
      "on-skipped": "fail",
      "reviewed-branches": [],
      limits: { "file-mb": 5, "rule-file-mb": 1, "rule-seconds": 10, "command-seconds": 600 },
      ignore: [],
      categories: {},
      rules: {},
      overrides: [],
      plugins: {},
      extends: [],
      eslint: false,
      tools: [],
      packs: [],
      ai: {
        "max-calls": 50,
        "max-tokens": 2e5,
        "max-output-tokens": 16e3,
        concurrency: 4,
        "timeout-seconds": 120
      }
    };
    bytesPerMegabyte = 1024 * 1024;
  }
});

// src/config/config-files.ts
var config_files_exports = {};
__export(config_files_exports, {
  ConfigFiles: () => ConfigFiles
});
var import_text, ConfigFiles;
var init_config_files = __esm({
  "src/config/config-files.ts"() {
    import_text = require("../lib/start.js")["src/change/text.ts"]();
    init_data_file();
    init_defaults();
    ConfigFiles = class {
      constructor(snapshot, maxMegabytes) {
        this.snapshot = snapshot;
        this.maxMegabytes = maxMegabytes;
      }
      snapshot;
      maxMegabytes;
      /** Invalid files: each is a warning, and the other rules run. */
      problems = [];
      /** Files that exist and could not be read: the review cannot pass. */
      failures = [];
      /** Every file that was read. A change to one is a change to the rules. */
      read = /* @__PURE__ */ new Set();
      /** Sorted paths of the files below a directory. */
      async list(directory) {
        return (await this.snapshot.list(directory)).map(({ path }) => path).sort();
      }
      /** The text of those files that exist and can be read. Ask for many at once: a remote snapshot batches. */
      async texts(paths) {
        const contents = await this.snapshot.read(paths, this.maxMegabytes * bytesPerMegabyte);
        const texts = /* @__PURE__ */ new Map();
        for (const path of paths) {
          const content = contents.get(path);
          if (content && "bytes" in content) texts.set(path, this.#decode(path, content.bytes));
          else if (!content || this.read.has(path)) continue;
          else if ("error" in content)
            this.failures.push({
              path,
              message: `${path} could not be read: ${content.error}. Make it a plain, readable file.`
            });
          else
            this.problems.push({
              path,
              message: `The file is over ${this.maxMegabytes} MB. Split it, or raise "limits.rule-file-mb".`
            });
          this.read.add(path);
        }
        return texts;
      }
      /** The YAML or JSON documents of those files that exist, by path. */
      async documents(paths) {
        const parsed = /* @__PURE__ */ new Map();
        for (const [path, text] of await this.texts(paths)) {
          const { documents, problems } = await parseDataFile(path, text);
          this.problems.push(...problems);
          parsed.set(path, documents);
        }
        return parsed;
      }
      /** Western text has an accent or two at a time. More is another code page, or damaged UTF-8, misread. */
      #decode(path, bytes) {
        const { text, encoding } = (0, import_text.decodeText)(bytes);
        const isGarbled = (line2) => /[\x80-\uffff]{3}|[\u00c2\u00c3][\x80-\uffff]/.test(line2.replace(/(?:^|\s)(?:#|\/\/).*/, ""));
        const line = encoding === "single-byte" && !this.read.has(path) ? text.split("\n").findIndex(isGarbled) + 1 : 0;
        if (line > 0)
          this.problems.push({
            path,
            line,
            isHarmless: true,
            message: "The file is not UTF-8, and its code page cannot be told, so this line may be misread. Save it as UTF-8."
          });
        return text;
      }
    };
  }
});

// src/config/dialects/index.ts
var dialects;
var init_dialects = __esm({
  "src/config/dialects/index.ts"() {
    dialects = [
      {
        markers: [".hunkwise/rules/"],
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/hunkwise.ts"]()))).readHunkwiseRules
      },
      {
        markers: [".hunkwise/rules/"],
        wanted: (settings) => settings.eslint || settings.extends.length + Object.keys(settings.plugins).length > 0,
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/code/read.ts"]()))).readCodeRules
      },
      {
        markers: [],
        wanted: (settings) => settings.tools.length > 0,
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/tools.ts"]()))).readToolPresets
      },
      { markers: [".caliper/"], load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/caliper/read.ts"]()))).readCaliper },
      {
        markers: [".vibecop/", ".vibecop.yml", ".vibecop.yaml"],
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/vibecop/read.ts"]()))).readVibecop
      },
      {
        markers: ["sgconfig.yml", "sgconfig.yaml"],
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/sgconfig/read.ts"]()))).readSgconfig
      },
      {
        markers: [".quality/custom-rules.json"],
        load: async () => (await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/dialects/quality-validator.ts"]()))).readQualityValidator
      }
    ];
  }
});

// src/config/rule-ids.ts
var rule_ids_exports = {};
__export(rule_ids_exports, {
  RuleIds: () => RuleIds
});
var import_did_you_mean, import_rule_spec, import_built_ins, RuleIds;
var init_rule_ids = __esm({
  "src/config/rule-ids.ts"() {
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_rule_spec = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_built_ins = require("../lib/catalogue.js")["src/config/built-ins.ts"]();
    RuleIds = class {
      specs;
      /** A duplicate is left out, with a warning. */
      duplicates = [];
      #byName = /* @__PURE__ */ new Map();
      constructor(teamSpecs) {
        const ownFirst = teamSpecs.toSorted(
          (a, b) => Number(!!a.origin.pack) - Number(!!b.origin.pack)
        );
        for (const spec of ownFirst) {
          const first = this.#byName.get(spec.id)?.origin;
          if (!first) this.#byName.set(spec.id, spec);
          else if (first.pack?.name === spec.origin.pack?.name) {
            const message = `The id "${spec.id}" is already used at ${[first.path, first.line].filter(Boolean).join(":")}, so this rule does not run. Give it another id.`;
            this.duplicates.push({ path: spec.origin.path ?? "", line: spec.origin.line, message });
          }
        }
        for (const spec of (0, import_built_ins.builtInSpecs)().filter(({ id }) => !this.#byName.has(id)))
          this.#byName.set(spec.id, spec);
        this.specs = [...this.#byName.values()];
        for (const spec of this.specs) {
          for (const alias of spec.aliases?.filter((name) => !this.#byName.has(name)) ?? [])
            this.#byName.set(alias, spec);
        }
      }
      find(name) {
        return this.#byName.get(name);
      }
      /** Whether some rules' ids show only as they run, so that no id can be called unknown. */
      get isOpen() {
        return this.specs.some(({ dynamicIds }) => dynamicIds);
      }
      /** The rules whose ids show only as they run, and may include this one. */
      mayReport(id) {
        return this.specs.filter(
          ({ dynamicIds, idPrefix = "" }) => dynamicIds && id.startsWith(idPrefix)
        );
      }
      unknownMessage(name) {
        return `There is no rule "${name}".${(0, import_did_you_mean.didYouMean)(name, this.#byName.keys()) || " `hunkwise rules` lists them."}`;
      }
      /** Checks what the settings say about rules. A wrong option is an error, an unknown id only a warning. */
      checkSettings({ settings, document }) {
        const tables = [
          [["rules"], settings.rules]
        ];
        for (const [index, { rules }] of settings.overrides.entries())
          tables.push([["overrides", index, "rules"], rules]);
        for (const [name, { rules }] of Object.entries(settings.profiles))
          tables.push([["profiles", name, "rules"], rules]);
        const errors = [];
        const unknownIds = [];
        for (const [keys, rules = {}] of tables) {
          for (const [id, { options }] of Object.entries(rules)) {
            const spec = this.find(id);
            const node = document?.at(...keys, id);
            if (node && !spec && this.mayReport(id).length === 0)
              unknownIds.push(node.problem(this.unknownMessage(id)));
            if (node && spec && options && (0, import_rule_spec.isBuiltIn)(spec)) {
              errors.push(
                ...(0, import_built_ins.optionFaults)(spec, options).map(
                  ({ name, message }) => node.problem(message, name ? [name] : [])
                )
              );
            }
          }
        }
        return { errors, unknownIds };
      }
    };
  }
});

// src/config/profiles.ts
function findProfile(profiles, written, extending = []) {
  const isIt = (name2) => name2.toLowerCase() === written.trim().toLowerCase();
  const [name, own] = Object.entries(profiles).find(([each]) => isIt(each) && !extending.includes(each)) ?? [];
  if (name !== void 0 && own) {
    const parent = findProfile(profiles, own.extends ?? builtInProfiles.find(isIt) ?? "moderate", [
      ...extending,
      name
    ]);
    return typeof parent === "string" ? parent : { name, builtIn: parent.builtIn, own: [...parent.own, own] };
  }
  const builtIn = builtInProfiles.find(isIt);
  if (builtIn) return { name: builtIn, builtIn, own: [] };
  if (extending.some(isIt))
    return `The profile "${written}" extends itself. Have it extend a built-in one.`;
  const known = [...builtInProfiles, ...Object.keys(profiles)];
  return `There is no profile "${written}".${(0, import_did_you_mean2.didYouMean)(written, known) || ` Use one of: ${known.join(", ")}.`}`;
}
function requireProfile(settings, name) {
  const profile = findProfile(settings.profiles, name);
  if (typeof profile === "string") throw new import_user_error2.UserError(profile);
  return profile;
}
function profileFaults(settings) {
  const uses = Object.keys(settings.profiles).map((name) => [
    ["profiles", name, "extends"],
    name
  ]);
  return [[["profile"], settings.profile], ...uses].flatMap(([keys, name]) => {
    const profile = findProfile(settings.profiles, name);
    return typeof profile === "string" ? [{ keys, message: profile }] : [];
  });
}
var import_user_error2, import_did_you_mean2;
var init_profiles = __esm({
  "src/config/profiles.ts"() {
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_did_you_mean2 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_defaults();
  }
});

// src/config/settings.ts
var settings_exports = {};
__export(settings_exports, {
  readSettings: () => readSettings,
  settingsPaths: () => settingsPaths
});
async function strayFileHints(snapshot, hasSettings) {
  const [inside, outside] = await Promise.all([
    snapshot.list(".hunkwise"),
    snapshot.stat(hasSettings ? [] : misplacedPaths)
  ]);
  const asSettings = (path) => ({
    path,
    message: `This file is not read. Settings belong in ${settingsPaths[0]}.`
  });
  const strays = inside.map(({ path }) => path).filter((path) => !settingsPaths.includes(path) && !path.startsWith(".hunkwise/rules/")).flatMap((path) => {
    const [, name = "", deeper] = path.split("/");
    const meant = (0, import_did_you_mean3.closestName)(import_node_path.posix.parse(name.replace(/\.txt$/, "")).name, [
      "config",
      "settings",
      "hunkwise",
      "configuration",
      "rules"
    ]);
    if (meant && meant !== "rules" && !deeper) return [asSettings(path)];
    const isRuleLike = meant === "rules" || !deeper && /\.ya?ml$/i.test(name);
    return isRuleLike ? [{ path, message: "This file is not read. Rules belong in .hunkwise/rules/." }] : [];
  });
  return [...[...outside.keys()].map(asSettings), ...strays];
}
async function readSettings(snapshot, inherits = false) {
  const files = new ConfigFiles(snapshot, defaultSettings.limits["rule-file-mb"]);
  const [document, extra] = [...(await files.documents(settingsPaths)).values()].flat();
  const errors = [
    ...files.problems,
    ...files.failures.map(({ path = "", message }) => ({ path, message }))
  ];
  const [first, second] = files.read;
  if (second)
    errors.push({
      path: second,
      message: `${first} exists too, and only one can be the settings. Merge them.`
    });
  else if (extra)
    errors.push(
      extra.problem('The settings must be one YAML document. Remove the "---" above this.')
    );
  const parsed = document?.parse((await Promise.resolve().then(() => __interop(require("../lib/config.js")["src/config/settings-schema.ts"]()))).settingsSchema, errors);
  if (parsed && document && !inherits && parsed.packs.length === 0)
    errors.push(
      ...profileFaults(parsed).map(({ message, keys: keys2 }) => document.problem(message, keys2))
    );
  const exists = files.read.size > 0;
  const settings = errors.length === 0 && parsed || defaultSettings;
  const written = settings === parsed ? Object.entries(Object(document?.value)) : [];
  const keys = written.filter(([, value]) => value !== null).flatMap(([key, value]) => {
    const inner = key === "limits" || key === "ai" ? Object.keys(Object(value)) : [];
    return [key, ...inner.map((name) => `${key}.${name}`)];
  });
  return {
    settings,
    document,
    exists,
    keys,
    errors,
    hints: await strayFileHints(snapshot, exists)
  };
}
var import_node_path, import_did_you_mean3, settingsPaths, misplacedPaths;
var init_settings = __esm({
  "src/config/settings.ts"() {
    import_node_path = require("node:path");
    import_did_you_mean3 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_config_files();
    init_defaults();
    init_profiles();
    settingsPaths = [".hunkwise/config.yml", ".hunkwise/config.yaml"];
    misplacedPaths = [
      ".hunkwise",
      "hunkwise",
      "hunkwise.config",
      ".hunkwiserc",
      ".github/hunkwise",
      "hunkwise/config",
      ".github/.hunkwise/config"
    ].flatMap((stem) => [".yml", ".yaml", ".json"].map((extension) => stem + extension)).concat(".hunkwiserc");
  }
});

// src/config/configuration.ts
var configuration_exports = {};
__export(configuration_exports, {
  isRuleLocation: () => isRuleLocation,
  mergeContributions: () => mergeContributions,
  readConfiguration: () => readConfiguration,
  ruleMarkers: () => ruleMarkers,
  settingsErrors: () => settingsErrors
});
function isRuleLocation(path) {
  const marks = (marker) => marker.endsWith("/") ? path.startsWith(marker) : path === marker;
  return ruleMarkers.some(marks);
}
async function hasMarker(snapshot, marker) {
  if (marker.endsWith("/")) return (await snapshot.list(marker.slice(0, -1))).length > 0;
  return (await snapshot.stat([marker])).size > 0;
}
function settingsErrors({ settingsFile, specs, code }) {
  const ids = new RuleIds([...specs, ...code.flatMap(({ placeholders }) => placeholders)]);
  return [...settingsFile.errors, ...ids.checkSettings(settingsFile).errors];
}
function mergeContributions(parts) {
  return {
    specs: parts.flatMap(({ specs = [] }) => specs),
    layers: parts.flatMap(({ layers = [] }) => layers),
    ignore: parts.flatMap(({ ignore = [] }) => ignore),
    code: parts.flatMap(({ code = [] }) => code),
    validationNotes: parts.flatMap(({ validationNotes = [] }) => validationNotes)
  };
}
async function readConfiguration(snapshot, given) {
  const settingsFile = given ?? await readSettings(snapshot);
  const files = new ConfigFiles(snapshot, settingsFile.settings.limits["rule-file-mb"]);
  const parts = dialects.map(async ({ markers, wanted, load }) => {
    const found = await Promise.all(markers.map((marker) => hasMarker(snapshot, marker)));
    return found.includes(true) || wanted?.(settingsFile.settings) ? (await load())(files, settingsFile) : {};
  });
  const merged = mergeContributions(await Promise.all(parts));
  const problems = [...settingsFile.hints, ...files.problems].sort(import_collections.byPath);
  return { ...merged, settingsFile, problems, failures: files.failures, paths: files.read };
}
var import_collections, ruleMarkers;
var init_configuration = __esm({
  "src/config/configuration.ts"() {
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_config_files();
    init_dialects();
    init_rule_ids();
    init_settings();
    ruleMarkers = [
      .../* @__PURE__ */ new Set([".hunkwise/", ...dialects.flatMap(({ markers }) => markers)])
    ].filter((marker) => !/^\.hunkwise\/./.test(marker));
  }
});

// src/rules/code/eslint-config/file-names.ts
var file_names_exports = {};
__export(file_names_exports, {
  directoryOf: () => directoryOf,
  eslintrcNames: () => eslintrcNames,
  flatConfigNames: () => flatConfigNames,
  isEslintrcFile: () => isEslintrcFile,
  suppressionsName: () => suppressionsName
});
function isEslintrcFile(path) {
  return eslintrcNames.includes(import_node_path2.posix.basename(path));
}
function directoryOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
var import_node_path2, flatConfigNames, eslintrcNames, suppressionsName;
var init_file_names = __esm({
  "src/rules/code/eslint-config/file-names.ts"() {
    import_node_path2 = require("node:path");
    flatConfigNames = ["js", "mjs", "cjs", "ts", "mts", "cts"].map(
      (ending) => `eslint.config.${ending}`
    );
    eslintrcNames = [".js", ".cjs", ".yaml", ".yml", ".json", ""].map(
      (ending) => `.eslintrc${ending}`
    );
    suppressionsName = "eslint-suppressions.json";
  }
});

// src/config/tool-presets.ts
var tool_presets_exports = {};
__export(tool_presets_exports, {
  presetSpec: () => presetSpec,
  toolNames: () => toolNames,
  toolPresets: () => toolPresets
});
function named(stem, extensions) {
  return extensions.split(" ").map((extension) => `${stem}.${extension}`);
}
function presetSpec(name, origin) {
  const { title, url, files, slow, check: check2, ...preset } = toolPresets[name];
  return {
    id: name,
    origin,
    title,
    url,
    files,
    slow,
    severity: "error",
    needs: "command",
    dynamicIds: true,
    idPrefix: `${name}/`,
    check: { kind: "tool", ...check2, preset }
  };
}
var scripts, configScripts, oxlint, biome, stylelint, markdownlint, toolPresets, toolNames;
var init_tool_presets = __esm({
  "src/config/tool-presets.ts"() {
    scripts = "js,jsx,mjs,cjs,ts,tsx,mts,cts";
    configScripts = "js cjs mjs ts cts mts";
    oxlint = "oxlint --format=json";
    biome = "biome lint --no-errors-on-unmatched --colors=off";
    stylelint = "stylelint --allow-empty-input --no-color";
    markdownlint = (flags) => `if command -v markdownlint-cli2 >/dev/null; then for file; do set -- "$@" ":$file"; shift; done; markdownlint-cli2 --no-globs ${flags} "$@"; else markdownlint ${flags} "$@"; fi`;
    toolPresets = {
      oxlint: {
        title: "oxlint",
        url: "https://oxc.rs/docs/guide/usage/linter",
        package: "oxlint",
        programs: ["oxlint"],
        writesNothing: true,
        configFiles: [...named(".oxlintrc", "json jsonc"), ...named("oxlint.config", "ts mts")],
        files: [`*.{${scripts},vue,svelte,astro}`],
        check: { command: `${oxlint} "$@"`, output: "oxlint", fixCommand: `${oxlint} --fix "$@"` }
      },
      biome: {
        title: "Biome",
        url: "https://biomejs.dev/linter/",
        package: "@biomejs/biome",
        programs: ["biome"],
        writesNothing: true,
        configFiles: [...named("biome", "json jsonc"), ...named(".biome", "json jsonc")],
        files: [`*.{${scripts},vue,svelte,astro,json,jsonc,css,graphql,gql}`],
        ruleUrl: "https://biomejs.dev/linter/rules/{kebab}",
        check: {
          command: `${biome} --reporter=github --max-diagnostics=none "$@"`,
          output: "github",
          counting: { unit: "characters", countsBom: true },
          fixCommand: `${biome} --write "$@"`
        }
      },
      tsc: {
        title: "The TypeScript compiler",
        url: "https://www.typescriptlang.org/docs/",
        package: "typescript",
        programs: ["tsc"],
        configFiles: ["tsconfig.json"],
        files: [`*.{${scripts}}`, "tsconfig*.json", "package.json"],
        slow: true,
        checksProjects: true,
        // After a fault in its options, it checks no types.
        stoppedEarly: String.raw`^(?:\S*tsconfig[^(]*\.json\(\d+,\d+\): )?error TS`,
        check: {
          // Without --build, a config that only lists references checks nothing.
          command: `if grep -q '^[^/]*"references"' tsconfig.json; then tsc --build --force --pretty false; else tsc --noEmit --pretty false; fi`,
          output: "text",
          pattern: String.raw`^(?<path>\S.*?)\((?<line>\d+),(?<column>\d+)\): (?<severity>\w+) (?<rule>TS\d+): (?<message>.*)`,
          counting: { unit: "utf-16", scriptLines: true },
          exitCodes: [0, 1, 2]
        }
      },
      prettier: {
        title: "Prettier",
        url: "https://prettier.io/docs/",
        package: "prettier",
        programs: ["prettier"],
        configFiles: [
          ".prettierrc",
          ".prettierignore",
          ...named(".prettierrc", `json json5 yml yaml toml ${configScripts}`),
          ...named("prettier.config", configScripts)
        ],
        manifestKey: "prettier",
        files: [
          `*.{${scripts},vue,svelte,astro,json,jsonc,json5,css,scss,less,html,hbs,md,mdx,yml,yaml,graphql,gql}`
        ],
        check: {
          command: 'prettier --write --ignore-unknown "$@"',
          output: "edits",
          message: "Prettier formats this differently.",
          exitCodes: [0]
        }
      },
      stylelint: {
        title: "Stylelint",
        url: "https://stylelint.io/",
        package: "stylelint",
        programs: ["stylelint"],
        configFiles: [
          ".stylelintrc",
          ...named(".stylelintrc", "json yml yaml js cjs mjs"),
          ...named("stylelint.config", configScripts)
        ],
        manifestKey: "stylelint",
        files: ["*.{css,scss,sass,less,pcss}"],
        ruleUrl: "https://stylelint.io/user-guide/rules/{rule}",
        check: {
          command: `${stylelint} --formatter=unix "$@"`,
          output: "text",
          pattern: String.raw`^(?<path>.+?):(?<line>\d+):(?<column>\d+): (?<message>.*?)(?: \((?<rule>[\w@/-]+)\))? \[(?<severity>error|warning)\]$`,
          counting: { unit: "utf-16" },
          exitCodes: [0, 2],
          fixCommand: `${stylelint} --fix "$@"`
        }
      },
      markdownlint: {
        title: "markdownlint",
        url: "https://github.com/DavidAnson/markdownlint",
        package: "markdownlint-cli2",
        programs: ["markdownlint-cli2", "markdownlint"],
        configFiles: [
          ".markdownlintrc",
          ...named(".markdownlint", "json jsonc yml yaml cjs mjs"),
          ...named(".markdownlint-cli2", "jsonc yaml cjs mjs")
        ],
        manifestKey: "markdownlint-cli2",
        files: ["*.{md,markdown}"],
        ruleUrl: "https://github.com/DavidAnson/markdownlint/blob/main/doc/{lower}.md",
        check: {
          command: markdownlint(""),
          output: "text",
          pattern: String.raw`^(?<path>.+?):(?<line>\d+)(?::(?<column>\d+))? (?:(?<severity>error|warning) )?(?<rule>[\w-]+)(?:/\S+)? (?<message>.*)`,
          counting: { unit: "utf-16" },
          exitCodes: [0, 1],
          fixCommand: markdownlint("--fix")
        }
      },
      shellcheck: {
        title: "ShellCheck",
        url: "https://www.shellcheck.net/",
        programs: ["shellcheck"],
        writesNothing: true,
        configFiles: [".shellcheckrc", "shellcheckrc"],
        files: ["*.{sh,bash,ksh,dash,bats}"],
        ruleUrl: "https://www.shellcheck.net/wiki/{rule}",
        // Quoting a variable stops the word splitting that a script may rely on.
        unsafeFixes: true,
        check: {
          command: 'shellcheck --format=checkstyle "$@"',
          output: "checkstyle",
          exitCodes: [0, 1],
          fixCommand: 'shellcheck --format=diff "$@"'
        }
      }
    };
    toolNames = Object.keys(toolPresets);
  }
});

// src/config/linters.ts
var linters_exports = {};
__export(linters_exports, {
  linters: () => linters,
  settingsFor: () => settingsFor,
  titlesOf: () => titlesOf
});
function linterOfPreset(name) {
  const preset = toolPresets[name];
  const { title, configFiles, manifestKey } = preset;
  const packages = preset.package ? [preset.package, `${name}-cli`] : [];
  return { name, title, configFiles, manifestKey, packages };
}
function titlesOf(chosen) {
  const titles = chosen.map(({ title }) => title.replace(/^The /, "the "));
  return titles.join(", ").replace(/, (?=[^,]*$)/, " and ");
}
function settingsFor(chosen) {
  const tools = chosen.map(({ name }) => name).filter((name) => name !== "eslint");
  return [
    ...tools.length < chosen.length ? ["eslint: true"] : [],
    ...tools.length > 0 ? [`tools: [${tools.join(", ")}]`] : []
  ];
}
var linters;
var init_linters = __esm({
  "src/config/linters.ts"() {
    init_file_names();
    init_tool_presets();
    linters = [
      {
        name: "eslint",
        title: "ESLint",
        configFiles: [...flatConfigNames, ...eslintrcNames],
        manifestKey: "eslintConfig",
        // Create React App brings ESLint with it.
        packages: ["eslint", "react-scripts"]
      },
      ...toolNames.map(linterOfPreset)
    ];
  }
});

// src/config/named-rules.ts
var named_rules_exports = {};
__export(named_rules_exports, {
  namedCoreRules: () => namedCoreRules,
  ruleIdsIn: () => ruleIdsIn
});
function ruleIdsIn({ rules, overrides, profiles }) {
  const tables = [rules, ...[...overrides, ...Object.values(profiles)].map((each) => each.rules)];
  return [...new Set(tables.flatMap((table) => Object.keys(table ?? {})))];
}
async function namedCoreRules(specs, { settings, document }, asked = []) {
  const named2 = [.../* @__PURE__ */ new Set([...ruleIdsIn(settings), ...asked])].filter((id) => !id.includes("/"));
  if (named2.length === 0) return [];
  const ids = new RuleIds(specs);
  const unknown = named2.filter((id) => !ids.find(id));
  if (unknown.length === 0) return [];
  const path = document?.placeOf().path ?? settingsPaths[0] ?? "";
  return (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/eslint/core-rules.ts"]()))).coreRuleSpecs(unknown, path, specs);
}
var init_named_rules = __esm({
  "src/config/named-rules.ts"() {
    init_rule_ids();
    init_settings();
  }
});

// src/config/pack-reference.ts
var pack_reference_exports = {};
__export(pack_reference_exports, {
  packForms: () => packForms,
  parsePackReference: () => parsePackReference
});
function parsePackReference(written) {
  if (packageName.test(written)) return { name: written };
  const [, owner, repo, folder = "", ref] = inRepository.exec(written) ?? [];
  if (!owner || !repo || !ref || ref.includes("..")) return void 0;
  const name = `${owner}/${repo}${folder}`;
  if (name.split("/").some((part) => part === "." || part === "..")) return void 0;
  return { name, location: { owner, repo, path: folder.slice(1), ref } };
}
var inRepository, packageName, packForms;
var init_pack_reference = __esm({
  "src/config/pack-reference.ts"() {
    inRepository = /^(\w[\w.-]*)\/([\w.-]+)((?:\/[^/@\\]+)*)\/?@(\w[^\s~^:?*[\\{]*)$/;
    packageName = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/;
    packForms = "Write OWNER/REPO@REF, OWNER/REPO/PATH@REF, or the name of an installed package";
  }
});

// src/engine/pairing.ts
var pairing_exports = {};
__export(pairing_exports, {
  pairFindings: () => pairFindings
});
function affinity(earlier, current) {
  const [a, b] = [earlier.identity, current.identity];
  const sameFile = earlier.path === current.path;
  if (b.nature === "file") return Number(sameFile);
  const destination = sameFile ? earlier.destination : void 0;
  const inPlace = destination !== void 0 && destination.from <= current.line && current.line <= destination.to;
  const kept = inPlace && destination.kept;
  const sameSymbol = a.symbol === b.symbol;
  const named2 = sameSymbol && a.symbol !== "";
  const sameContext = a.context === b.context;
  const sameLead = a.lead === b.lead && b.nature !== "measured";
  const alike = (0, import_identity.similarity)(a, b);
  const recognised = {
    measured: named2 ? sameFile || alike >= 0.3 : alike >= (inPlace ? 0.4 : 0.7),
    rare: sameFile || named2 || alike >= 0.5,
    common: inPlace ? sameSymbol || sameLead || alike >= 0.4 : named2 && (sameLead || alike >= 0.5)
  }[b.nature];
  if (!kept && !sameContext && !recognised) return 0;
  const signs = [
    [sameSymbol, 30],
    [sameContext, 20],
    [inPlace, 10],
    [kept, 15],
    [sameLead, 4]
  ];
  return signs.reduce((sum, [present, weight]) => sum + (present ? weight : 0), 1 + alike * 6);
}
function pairAll(earlier, current) {
  const pairing = new Pairing();
  pairing.pairGroups(earlier, current, false);
  pairing.pairGroups(earlier, current, true);
  return pairing.pairs;
}
function refined(original) {
  return {
    ...original,
    identity: { ...original.identity, ...original.identity.refined },
    original
  };
}
function pairFindings(earlier, current) {
  const byKind = (0, import_collections2.groupBy)(earlier, ({ identity }) => identity.refined !== void 0);
  const pairs = /* @__PURE__ */ new Map();
  for (const [after, before] of pairAll(byKind.get(true)?.map(refined) ?? [], current.map(refined)))
    pairs.set(after.original, before.original);
  const rest = current.filter((finding) => !pairs.has(finding));
  return new Map([...pairs, ...pairAll(byKind.get(false) ?? [], rest)]);
}
var import_collections2, import_identity, maxComparisons, Pairing;
var init_pairing = __esm({
  "src/engine/pairing.ts"() {
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_identity = require("../lib/analysis.js")["src/engine/identity.ts"]();
    maxComparisons = 25e4;
    Pairing = class {
      pairs = /* @__PURE__ */ new Map();
      #claimed = /* @__PURE__ */ new Set();
      pairGroups(earlier, current, acrossFiles) {
        const keyOf = ({ ruleId, identity, path }) => `${ruleId}
${identity.code}
${acrossFiles ? "" : path}`;
        const candidates = (0, import_collections2.groupBy)(this.#unclaimed(earlier), keyOf);
        for (const [key, group] of (0, import_collections2.groupBy)(this.#unpaired(current), keyOf)) {
          const before = candidates.get(key);
          if (before) this.#pairEquals(before, group);
        }
      }
      #pairEquals(earlier, current) {
        const lineOf = (finding) => "line" in finding ? finding.line : finding.destination?.from;
        const likenesses = [
          (finding) => [finding.identity.symbol, finding.identity.context, lineOf(finding)],
          ({ identity }) => [identity.symbol, identity.context],
          ({ identity }) => [identity.context],
          ({ identity }) => [identity.symbol, identity.lead]
        ];
        let [before, after] = [earlier, current];
        for (const likeness of likenesses) {
          if (before.length * after.length <= maxComparisons) return this.#pairBest(before, after);
          const queues = (0, import_collections2.groupBy)(before.toReversed(), (finding) => likeness(finding).join());
          for (const finding of after) {
            const queue = queues.get(likeness(finding).join());
            const match = queue?.at(-1);
            if (match && affinity(match, finding) > 0) this.#pair(queue?.pop() ?? match, finding);
          }
          [before, after] = [this.#unclaimed(before), this.#unpaired(after)];
        }
      }
      #pairBest(earlier, current) {
        const options = earlier.flatMap(
          (before) => current.map((after) => ({ before, after, score: affinity(before, after) }))
        ).filter(({ score }) => score > 0).sort((a, b) => b.score - a.score);
        for (const { before, after } of options) {
          if (!this.#claimed.has(before) && !this.pairs.has(after)) this.#pair(before, after);
        }
      }
      #pair(before, after) {
        this.pairs.set(after, before);
        this.#claimed.add(before);
      }
      #unclaimed(earlier) {
        return earlier.filter((finding) => !this.#claimed.has(finding));
      }
      #unpaired(current) {
        return current.filter((finding) => !this.pairs.has(finding));
      }
    };
  }
});

// src/engine/secrets.ts
var secrets_exports = {};
__export(secrets_exports, {
  SecretMask: () => SecretMask
});
function stars(text) {
  return text.replace(/[^\r\n]/g, "*");
}
function valueWithin(text, span) {
  const match = /^((?:[^'"`]|(['"])[\w-]+\2(?=\s*[:=]))*['"`])([^]+?)['"`]?$/.exec(
    text.slice(span.start, Math.min(span.end, span.start + 1e4))
  );
  if (!match?.[1] || !match[3] || span.end - span.start > 1e4) return span;
  const start = span.start + match[1].length;
  return { start, end: start + match[3].length };
}
var import_fix, import_line_index3, minSecretLength, SecretMask;
var init_secrets = __esm({
  "src/engine/secrets.ts"() {
    import_fix = require("../lib/analysis.js")["src/engine/fix.ts"]();
    import_line_index3 = require("../lib/start.js")["src/change/line-index.ts"]();
    minSecretLength = 4;
    SecretMask = class {
      constructor(original, secrets) {
        this.original = original;
        const edits = [];
        const values = /* @__PURE__ */ new Set();
        for (const secret of secrets.map((span) => valueWithin(original, span)).sort((a, b) => a.start - b.start)) {
          const start = Math.max(secret.start, edits.at(-1)?.end ?? 0);
          if (start < secret.end)
            edits.push({ start, end: secret.end, text: stars(original.slice(start, secret.end)) });
          if (secret.end - secret.start >= minSecretLength)
            values.add(original.slice(secret.start, Math.min(secret.end, secret.start + 500)));
        }
        const escaped = [...values].sort((a, b) => b.length - a.length).map((value) => value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
        this.#values = escaped.length > 0 ? new RegExp(escaped.slice(0, 1e3).join("|"), "g") : void 0;
        this.text = this.hide((0, import_fix.applyEdits)(original, edits));
        this.#index = edits.length > 0 ? new import_line_index3.LineIndex(original) : void 0;
      }
      original;
      /** The file's text with each secret starred out, at the same length. */
      text;
      #values;
      #index;
      hide(text) {
        return this.#values ? text.replace(this.#values, stars) : text;
      }
      apply(finding) {
        const lines = this.#index;
        if (!lines) return finding;
        const isClean = (fix) => fix.every(({ text }) => this.hide(text) === text);
        const touchesSecret = ({ start, end }) => {
          const from = lines.startOf(lines.lineOf(start));
          const to = lines.endOf(lines.lineOf(Math.max(start, end - 1)));
          return this.text.slice(from, to) !== this.original.slice(from, to);
        };
        const fixes = [finding.fix ?? [], ...(finding.suggestions ?? []).map(({ fix }) => fix)].filter(
          (fix) => fix.length > 0
        );
        return {
          ...finding,
          message: this.hide(finding.message),
          hint: finding.hint && this.hide(finding.hint),
          detail: finding.detail && this.hide(finding.detail),
          identity: { ...finding.identity, symbol: this.hide(finding.identity.symbol) },
          withheld: finding.withheld && this.hide(finding.withheld),
          fix: finding.fix && isClean(finding.fix) ? finding.fix : void 0,
          suggestions: finding.suggestions?.filter(({ fix }) => isClean(fix)).map((each) => ({ ...each, description: this.hide(each.description) })),
          holdsSecret: [finding, ...fixes.map(import_fix.spanOf)].some(touchesSecret) || void 0
        };
      }
    };
  }
});

// src/engine/verdict.ts
var verdict_exports = {};
__export(verdict_exports, {
  blocks: () => blocks,
  verdictOf: () => verdictOf
});
function blocks(finding, failOn) {
  return !finding.advisory && (0, import_severity.reaches)(finding.severity, failOn);
}
function scoreOf({ findings, rules, examined }) {
  let builtIn = 0;
  let team = 0;
  for (const { ruleId, severity } of findings.filter(({ advisory }) => !advisory)) {
    const rule = rules.get(ruleId);
    if (rule && (0, import_rule_spec2.isBuiltIn)(rule)) builtIn += points[severity];
    else team += points[severity];
  }
  const thousands = Math.max(1, examined.reduce((sum, { lines }) => sum + lines, 0) / 1e3);
  return Math.max(
    0,
    Math.round((100 - builtIn / thousands - Math.min(maxTeamPoints, team)) * 10) / 10
  );
}
function verdictOf(evidence, onSkipped) {
  const { findings, failures, notRun, failOn, minScore } = evidence;
  const score = scoreOf(evidence);
  const withheld = notRun.filter(
    ({ state, blocking: blocking2 }) => state === "skipped-here" && blocking2 && onSkipped === "fail"
  );
  const blocking = findings.filter((finding) => blocks(finding, failOn)).length;
  const gaps = [];
  if (failures.length > 0) gaps.push(`${(0, import_plural.plural)(failures.length, "check")} could not be completed.`);
  if (withheld.length > 0) {
    gaps.push(
      `${(0, import_plural.plural)(withheld.length, "blocking rule")} could not run here; set "on-skipped: pass" to allow that.`
    );
  }
  const faults = [];
  if (blocking > 0)
    faults.push(`${(0, import_plural.plural)(blocking, "finding")} at or above the level "${failOn}".`);
  if (score < minScore) faults.push(`The score of ${score} is below the minimum of ${minScore}.`);
  const counts = { error: 0, warning: 0, info: 0 };
  for (const { severity } of findings) counts[severity]++;
  return {
    outcome: gaps.length > 0 ? "incomplete" : faults.length > 0 ? "failed" : "passed",
    reasons: [...gaps, ...faults],
    counts,
    fixable: findings.filter(({ fix }) => fix).length,
    score,
    grade: grades.find(([from]) => score >= from)?.[1] ?? "F"
  };
}
var import_plural, import_rule_spec2, import_severity, points, maxTeamPoints, grades;
var init_verdict = __esm({
  "src/engine/verdict.ts"() {
    import_plural = require("../lib/start.js")["src/text/plural.ts"]();
    import_rule_spec2 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity = require("../lib/start.js")["src/engine/severity.ts"]();
    points = { error: 2, warning: 1, info: 0.5 };
    maxTeamPoints = 10;
    grades = [
      [90, "A"],
      [80, "B"],
      [70, "C"],
      [60, "D"]
    ];
  }
});

// src/report/source-lines.ts
var source_lines_exports = {};
__export(source_lines_exports, {
  linesOf: () => linesOf
});
function linesOf(report, path) {
  const known = indexes.get(report) ?? /* @__PURE__ */ new Map();
  indexes.set(report, known);
  return (0, import_collections3.remembered)(known, path, () => new import_line_index4.LineIndex(report.sources.get(path) ?? ""));
}
var import_collections3, import_line_index4, indexes;
var init_source_lines = __esm({
  "src/report/source-lines.ts"() {
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_line_index4 = require("../lib/start.js")["src/change/line-index.ts"]();
    indexes = /* @__PURE__ */ new WeakMap();
  }
});

// src/report/code-frame.ts
var code_frame_exports = {};
__export(code_frame_exports, {
  drawFrame: () => drawFrame,
  frameOf: () => frameOf
});
function shown(text) {
  return (0, import_plain_text.printable)(text).replaceAll("	", "  ");
}
function atCharacter(text, offset) {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}
function frameOf(finding, report, contextLines) {
  const index = linesOf(report, finding.path);
  const { text } = index;
  if (text === "" || finding.about) return [];
  const spanEnd = index.lineOf(Math.max(finding.start, finding.end - 1));
  const lastMarked = spanEnd - finding.line < maxMarkedLines ? spanEnd : finding.line;
  const last = Math.max(lastMarked, Math.min(index.count, lastMarked + contextLines));
  const lines = [];
  for (let number = Math.max(1, finding.line - contextLines); number <= last; number++) {
    const start = index.startOf(number);
    const end = index.endOf(number);
    const isFarRight = number === finding.line && end - start > maxWidth && finding.column > maxWidth - lead;
    const from = atCharacter(text, isFarRight ? finding.start - lead : start);
    const to = atCharacter(text, Math.min(end, from + maxWidth));
    const isMarked = number >= finding.line && number <= lastMarked;
    const firstWord = from + text.slice(from, to).search(/\S|$/);
    const markFrom = Math.min(
      to,
      number === finding.line ? finding.start : isMarked ? firstWord : to
    );
    const markTo = Math.max(markFrom, Math.min(to, finding.end));
    lines.push({
      number,
      isMarked,
      before: (from > start ? "\u2026" : "") + shown(text.slice(from, markFrom)),
      marked: shown(text.slice(markFrom, markTo)),
      after: shown(text.slice(markTo, to)) + (to < end ? "\u2026" : "")
    });
  }
  return lines;
}
function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  const wide = /[\p{sc=Han}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u30ff\uff01-\uff60]/gu;
  return [...text.replace(/[\p{Mn}\p{Cf}]/gu, "").replace(wide, "  ")].length;
}
function drawFrame(lines, { gutter, mark } = { gutter: String, mark: String }) {
  const digits = String(lines.at(-1)?.number).length;
  return lines.flatMap(({ number, isMarked, before, marked, after }) => {
    const label = gutter(`${String(number).padStart(digits)} |`);
    const code = `${isMarked ? mark(">") : " "} ${label} ${before}${marked}${after}`.trimEnd();
    if (!isMarked) return code;
    const carets = " ".repeat(widthOf(before)) + mark("^".repeat(Math.max(1, widthOf(marked))));
    return [code, `  ${gutter(`${" ".repeat(digits)} |`)} ${carets}`];
  });
}
var import_plain_text, maxWidth, lead, maxMarkedLines;
var init_code_frame = __esm({
  "src/report/code-frame.ts"() {
    import_plain_text = require("../lib/start.js")["src/report/plain-text.ts"]();
    init_source_lines();
    maxWidth = 140;
    lead = 40;
    maxMarkedLines = 3;
  }
});

// src/report/colours.ts
var colours_exports = {};
__export(colours_exports, {
  outcomeColours: () => outcomeColours,
  severityColours: () => severityColours
});
var severityColours, outcomeColours;
var init_colours = __esm({
  "src/report/colours.ts"() {
    severityColours = { error: "red", warning: "yellow", info: "cyan" };
    outcomeColours = { passed: "green", failed: "red", incomplete: "red" };
  }
});

// src/report/paths.ts
var paths_exports = {};
__export(paths_exports, {
  absolutePath: () => absolutePath,
  findingsByFile: () => findingsByFile,
  pathFromCwd: () => pathFromCwd
});
function absolutePath(path, { root }) {
  return root === void 0 ? path : (0, import_node_path3.join)(root, path);
}
function pathFromCwd(path, { root, cwd }) {
  if (root === void 0 || cwd === void 0 || root === cwd) return path;
  return (0, import_node_path3.relative)(cwd, (0, import_node_path3.join)(root, path)) || ".";
}
function findingsByFile({ examined, findings }) {
  const clean = examined.map(({ path }) => [path, []]);
  return new Map([...clean, ...(0, import_collections4.groupBy)(findings, ({ path }) => path)]);
}
var import_node_path3, import_collections4;
var init_paths = __esm({
  "src/report/paths.ts"() {
    import_node_path3 = require("node:path");
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
  }
});

// src/report/eslint-results.ts
var eslint_results_exports = {};
__export(eslint_results_exports, {
  eslintResults: () => eslintResults,
  rulesMeta: () => rulesMeta
});
function messageFor(finding, text) {
  const { ruleId, severity, messageId, line, column, endLine, endColumn } = finding;
  const asEslintFix = (fix) => {
    const edit = (0, import_fix2.asOneEdit)(text, fix);
    return { range: [edit.start, edit.end], text: edit.text };
  };
  const suggestions = finding.suggestions?.map((each) => ({
    desc: each.description,
    messageId: each.messageId,
    fix: asEslintFix(each.fix)
  }));
  return {
    ruleId,
    severity: severity === "error" ? 2 : 1,
    level: severity,
    // Formatters and other readers of ESLint's shape show only the message.
    message: (0, import_wording.messageWithOrigin)(finding),
    messageId,
    nodeType: finding.nodeType,
    line,
    column,
    endLine,
    endColumn,
    fingerprint: finding.fingerprint,
    hint: finding.hint,
    detail: finding.detail,
    byModel: finding.byModel,
    fix: finding.fix && asEslintFix(finding.fix),
    suggestions: suggestions?.length ? suggestions : void 0
  };
}
function eslintResults(report, context, { lineSources = false } = {}) {
  const applied = context.fixes?.after === report ? context.fixes.files : [];
  const fixedPaths = new Set(applied.map(({ path }) => path));
  return [...findingsByFile(report)].map(([path, findings]) => {
    const text = report.sources.get(path);
    const messages = findings.map((finding) => messageFor(finding, text ?? ""));
    if (lineSources && messages.length > 0) {
      const lines = linesOf(report, path);
      for (const each of messages) each.source = lines.textOf(each.line).slice(0, maxLineSource);
    }
    const errors = messages.filter(({ severity }) => severity === 2);
    const warnings = messages.filter(({ severity }) => severity === 1);
    return {
      filePath: absolutePath(path, context),
      messages,
      suppressedMessages: [],
      errorCount: errors.length,
      fatalErrorCount: 0,
      warningCount: warnings.length,
      fixableErrorCount: errors.filter(({ fix }) => fix).length,
      fixableWarningCount: warnings.filter(({ fix }) => fix).length,
      usedDeprecatedRules: [],
      ...fixedPaths.has(path) ? { output: text } : messages.length > 0 && { source: text }
    };
  });
}
function rulesMeta({ findings, rules }) {
  const entries = [...new Set(findings.map(({ ruleId }) => ruleId))].map((id) => {
    const { title, reason, category, url, fixable, meta } = rules.get(id) ?? {};
    const docs = { description: title ?? reason, category, url, ...meta?.docs };
    return [id, { fixable: fixable ? "code" : void 0, ...meta, docs }];
  });
  return Object.fromEntries(entries);
}
var import_fix2, import_wording, maxLineSource;
var init_eslint_results = __esm({
  "src/report/eslint-results.ts"() {
    import_fix2 = require("../lib/analysis.js")["src/engine/fix.ts"]();
    init_paths();
    init_source_lines();
    import_wording = require("../lib/start.js")["src/report/wording.ts"]();
    maxLineSource = 1e3;
  }
});

// src/report/formats/default.ts
var default_exports = {};
__export(default_exports, {
  formatDefault: () => formatDefault
});
function indented(lines) {
  return lines.map((line) => `  ${line}`);
}
function sentence(text) {
  return (0, import_plain_text2.oneLine)((0, import_plain_text2.shortened)(text, maxMessageLength));
}
function formatDefault(report, context) {
  const terminal = new TerminalReport(report, context);
  const paragraphs = [
    ...terminal.findings(),
    ...terminal.suppressions(),
    ...context.verbose ? terminal.coverage() : [],
    ...terminal.verdict()
  ].filter((lines) => lines.length > 0);
  return (0, import_workflow_command.withoutCommands)(`${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}
`);
}
var import_picocolors, import_collections5, import_plural2, import_report, import_plain_text2, import_wording2, import_workflow_command, maxDetailed, maxMessageLength, TerminalReport;
var init_default = __esm({
  "src/report/formats/default.ts"() {
    import_picocolors = __interop(require("../vendor/picocolors.js"));
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural2 = require("../lib/start.js")["src/text/plural.ts"]();
    import_report = require("../lib/start.js")["src/engine/report.ts"]();
    init_code_frame();
    init_colours();
    init_paths();
    import_plain_text2 = require("../lib/start.js")["src/report/plain-text.ts"]();
    import_wording2 = require("../lib/start.js")["src/report/wording.ts"]();
    import_workflow_command = require("../lib/start.js")["src/report/workflow-command.ts"]();
    maxDetailed = 200;
    maxMessageLength = 1e3;
    TerminalReport = class {
      constructor(report, context) {
        this.report = report;
        this.context = context;
        this.#paint = import_picocolors.default.createColors(context.colour);
        this.#detailed = new Set((0, import_wording2.mostSevereFirst)(report.findings).slice(0, maxDetailed));
      }
      report;
      context;
      #paint;
      #detailed;
      findings() {
        const { findings, rules } = this.report;
        const sections = (0, import_collections5.groupBy)(findings, ({ ruleId }) => rules.get(ruleId)?.section ?? "");
        const names = [...sections.keys()].sort((a, b) => Number(a === "") - Number(b === ""));
        return names.flatMap((name) => {
          const own = sections.get(name) ?? [];
          const { bold, underline } = this.#paint;
          const title = [bold(underline(`${(0, import_plain_text2.oneLine)(name) || "Other"} (${own.length})`))];
          return [
            name || names.length > 1 ? title : [],
            ...own.filter((each) => this.#detailed.has(each)).map((each) => this.#inDetail(each)),
            own.filter((each) => !this.#detailed.has(each)).map((each) => this.#inBrief(each))
          ];
        });
      }
      suppressions() {
        const lines = this.report.suppressionsAdded.map(
          (each) => `${this.#path(each.path)}:${each.line}  ${sentence((0, import_wording2.describeSuppression)(each))}`
        );
        return [this.#list("Suppressions added", lines)];
      }
      coverage() {
        const { skipped, examined, profile } = this.report;
        const lines = skipped.map(({ path, reason }) => `${this.#path(path)}  ${reason}`);
        const total = examined.reduce((sum, file) => sum + file.lines, 0);
        return [
          this.#list("Not examined", lines),
          [`Examined ${(0, import_plural2.plural)(total, "line")} with the profile "${(0, import_plain_text2.oneLine)(profile)}".`]
        ];
      }
      verdict() {
        const { report } = this;
        const { outcome, reasons, fixable, suppressedCount, findings } = report;
        const paint = this.#paint;
        const lines = [
          `${paint.bold(paint[outcomeColours[outcome]]((0, import_wording2.headline)(report)))} ${(0, import_wording2.describeScore)(report)}`.trimEnd(),
          ...reasons
        ];
        if (fixable > 0) lines.push((0, import_wording2.describeFixable)(report));
        if (suppressedCount > 0)
          lines.push(`${(0, import_plural2.plural)(suppressedCount, "finding is", "findings are")} suppressed.`);
        if (findings.length > maxDetailed)
          lines.push(
            `Only ${maxDetailed} are shown with their code. Name a path or --rule for others.`
          );
        return [lines];
      }
      #list(title, lines) {
        return lines.length > 0 ? [this.#paint.bold(title), ...indented(lines)] : [];
      }
      #path(path) {
        return (0, import_plain_text2.oneLine)(pathFromCwd(path, this.context));
      }
      #inBrief(finding) {
        const paint = this.#paint;
        return [
          paint.bold((0, import_wording2.placeOf)(finding, this.#path(finding.path))),
          paint[severityColours[finding.severity]](finding.severity),
          sentence((0, import_wording2.messageWithOrigin)(finding)),
          paint.dim((0, import_plain_text2.oneLine)(finding.ruleId) + (finding.fix ? " (fixable)" : ""))
        ].join("  ");
      }
      #inDetail(finding) {
        const { dim, [severityColours[finding.severity]]: mark } = this.#paint;
        const { verbose } = this.context;
        const reason = verbose ? (0, import_wording2.reasonOf)(finding, this.report) : void 0;
        const url = verbose ? (0, import_report.ruleOf)(finding, this.report)?.url : void 0;
        const labelled = (label, text) => text ? [`${dim(`${label}:`)} ${sentence(text)}`] : [];
        const detail = finding.detail ? (0, import_plain_text2.printable)(finding.detail).trimEnd().split("\n") : [];
        const lines = [
          ...drawFrame(frameOf(finding, this.report, 1), { gutter: dim, mark }),
          ...detail.map((line) => `${dim("|")} ${(0, import_plain_text2.shortened)(line, maxMessageLength)}`),
          ...labelled("Why", reason),
          ...labelled("Hint", (0, import_wording2.hintOf)(finding, this.report)),
          ...(0, import_wording2.suggestionTexts)(finding, this.report).flatMap((each) => labelled("Suggestion", each)),
          ...labelled("See", url)
        ];
        return [this.#inBrief(finding), ...indented(lines)];
      }
    };
  }
});

// src/report/formats/json.ts
var json_exports = {};
__export(json_exports, {
  formatJson: () => formatJson,
  formatJsonWithMetadata: () => formatJsonWithMetadata
});
function formatJson(report, context) {
  return `${JSON.stringify(eslintResults(report, context))}
`;
}
function formatJsonWithMetadata(report, context) {
  const { counts, score, grade, outcome, reasons, profile, failOn, minScore, compared } = report;
  const { failures, notRun, problems, notes, skipped, suppressionsAdded, suppressedCount } = report;
  const fixable = (level) => report.findings.filter(({ fix, severity }) => fix && severity === level).length;
  const whole = {
    results: eslintResults(report, context),
    metadata: {
      cwd: context.cwd,
      rulesMeta: rulesMeta(report),
      outcome,
      verdict: (0, import_wording3.headline)(report),
      reasons,
      profile,
      failOn,
      minScore,
      compared,
      failures,
      notRun,
      problems,
      notes,
      skipped,
      notExamined: report.notExamined,
      rulesNotRunCount: report.rulesNotRunCount,
      suppressionsAdded,
      suppressedCount
    },
    summary: {
      errorCount: counts.error,
      warningCount: counts.warning,
      infoCount: counts.info,
      fixableErrorCount: fixable("error"),
      fixableWarningCount: fixable("warning"),
      score,
      grade
    }
  };
  return `${JSON.stringify(whole)}
`;
}
var import_wording3;
var init_json = __esm({
  "src/report/formats/json.ts"() {
    init_eslint_results();
    import_wording3 = require("../lib/start.js")["src/report/wording.ts"]();
  }
});

// src/review/files/reading.ts
var reading_exports = {};
__export(reading_exports, {
  filesPerBatch: () => filesPerBatch,
  hasBinaryName: () => hasBinaryName,
  readFiles: () => readFiles,
  readTexts: () => readTexts
});
function hasBinaryName(path) {
  return binaryExtensions.has((0, import_languages.extensionOf)(path));
}
function isSourceCode(path) {
  const { script, embeds, grammar } = (0, import_languages.languageOf)(path);
  return Boolean(script ?? embeds ?? grammar?.comments);
}
function interpret(path, content, maxMegabytes) {
  if (!content)
    return {
      unreadable: "it could not be found. Run the review again, or rename it if its name is not UTF-8"
    };
  if ("error" in content)
    return { unreadable: `${content.error}. Run the review again, or add the file to "ignore"` };
  const isSource = isSourceCode(path);
  if ("size" in content) {
    if (hasBinaryName(path) || content.binary && !isSource)
      return { binary: true, size: content.size };
    const megabytes = (content.size / bytesPerMegabyte).toFixed(1);
    return {
      size: content.size,
      tooLarge: true,
      unreadable: `it is ${megabytes} MB, over the limit of ${maxMegabytes} MB. Raise "limits.file-mb", or add the file to "ignore"`
    };
  }
  const size = content.bytes.length;
  if ((0, import_text2.isUtf32)(content.bytes))
    return { size, unreadable: 'it is UTF-32. Save it as UTF-8, or add the file to "ignore"' };
  if (!isSource && (0, import_text2.looksBinary)(content.bytes)) return { binary: true, size };
  const text = content.text ?? (0, import_text2.decodeText)(content.bytes).text;
  if (!text.startsWith("version https://git-lfs.github.com/spec/")) return { text, size };
  return isSource ? { size, unreadable: 'it is a Git LFS pointer. Store it in git, or add the file to "ignore"' } : { binary: true, size };
}
async function readFiles(snapshot, paths, maxMegabytes) {
  const contents = paths.length > 0 ? await snapshot.read(paths, maxMegabytes * bytesPerMegabyte) : void 0;
  return new Map(paths.map((path) => [path, interpret(path, contents?.get(path), maxMegabytes)]));
}
async function readTexts(snapshot, paths, maxMegabytes) {
  const texts = /* @__PURE__ */ new Map();
  if (paths.length === 0) return texts;
  for (const [path, content] of await snapshot.read(paths, maxMegabytes * bytesPerMegabyte)) {
    const reading = interpret(path, content, maxMegabytes);
    if ("text" in reading) texts.set(path, reading.text);
    else if ("unreadable" in reading && reading.size === void 0)
      throw new Error(`${path} could not be read: ${reading.unreadable}.`);
  }
  return texts;
}
var import_text2, import_languages, filesPerBatch, binaryExtensions;
var init_reading = __esm({
  "src/review/files/reading.ts"() {
    import_text2 = require("../lib/start.js")["src/change/text.ts"]();
    init_defaults();
    import_languages = require("../lib/analysis.js")["src/engine/languages.ts"]();
    filesPerBatch = 200;
    binaryExtensions = new Set(
      ".png .jpg .jpeg .gif .webp .avif .ico .icns .bmp .tiff .psd .pdf .zip .gz .tgz .bz2 .xz .7z .rar .tar .jar .woff .woff2 .ttf .otf .eot .mp3 .mp4 .mov .webm .wav .ogg .flac .wasm .bin .exe .dll .so .dylib .node .class .pyc .sqlite .parquet .docx .xlsx .pptx".split(" ")
    );
  }
});

// src/review/folders/find-folders.ts
var find_folders_exports = {};
__export(find_folders_exports, {
  findRuleFolders: () => findRuleFolders,
  foldersConfiguredBy: () => foldersConfiguredBy,
  rulesAbove: () => rulesAbove
});
async function findRuleFolders(snapshot, candidates) {
  const folders = candidates.filter(
    (folder) => snapshot.namesIn?.(folder)?.some((name) => markerNames.has(name)) ?? true
  );
  const found = /* @__PURE__ */ new Map();
  const placeOf3 = (folder, marker) => folder === "" ? marker : `${folder}/${marker}`;
  const files = ruleMarkers.filter((marker) => !marker.includes("/"));
  const entries = await snapshot.stat(
    folders.flatMap((folder) => files.map((marker) => placeOf3(folder, marker)))
  );
  const has = async (folder, marker) => {
    const path = placeOf3(folder, marker);
    if (files.includes(marker)) return entries.has(path);
    if (marker.endsWith("/")) return (await snapshot.list(path.slice(0, -1))).length > 0;
    return (await snapshot.stat([path])).size > 0;
  };
  const searches = folders.map(async (folder) => {
    const answers = await Promise.all(ruleMarkers.map((marker2) => has(folder, marker2)));
    const marker = ruleMarkers[answers.indexOf(true)];
    if (marker !== void 0) found.set(folder, placeOf3(folder, marker));
  });
  await Promise.all(searches);
  return found;
}
function foldersConfiguredBy(path) {
  return foldersAbove(path).filter((folder) => isRuleLocation(pathFrom(folder, path) ?? ""));
}
async function rulesAbove(repository, root) {
  if (root === "") return [];
  const found = await findRuleFolders(repository, ["", ...foldersAbove(import_node_path4.posix.normalize(root))]);
  return [...found.values()].sort();
}
var import_node_path4, markerNames;
var init_find_folders = __esm({
  "src/review/folders/find-folders.ts"() {
    import_node_path4 = require("node:path");
    init_folders();
    init_configuration();
    markerNames = new Set(ruleMarkers.map((marker) => marker.split("/")[0]));
  }
});

// src/rules/code/pull-request.ts
var pull_request_exports = {};
__export(pull_request_exports, {
  readsPullRequest: () => readsPullRequest,
  seeingPullRequest: () => seeingPullRequest,
  withPullRequest: () => withPullRequest
});
function readsPullRequest({ check: check2 }) {
  const { source } = check2;
  if (!source?.modules || !["eslint", "syntax-code"].includes(check2.kind)) return false;
  return [...source.modules.values()].some((text) => text.includes("pullRequest"));
}
function withPullRequest(spec, pullRequest) {
  if (!pullRequest || !readsPullRequest(spec)) return spec;
  return { ...spec, check: { ...spec.check, pullRequest } };
}
function seeingPullRequest(module2, pullRequest) {
  if (!pullRequest) return module2;
  const extended = (context) => Object.create(context, { pullRequest: { value: structuredClone(pullRequest) } });
  return { ...module2, create: (context) => module2.create(extended(context)) };
}
var init_pull_request = __esm({
  "src/rules/code/pull-request.ts"() {
  }
});

// src/review/fix/file-in-fixing.ts
function shift(offset, edits) {
  return edits.reduce(
    (moved, edit) => edit.end <= offset ? moved + edit.text.length - (edit.end - edit.start) : moved,
    offset
  );
}
var import_text3, maxPasses, FileInFixing;
var init_file_in_fixing = __esm({
  "src/review/fix/file-in-fixing.ts"() {
    import_text3 = require("../lib/start.js")["src/change/text.ts"]();
    maxPasses = 10;
    FileInFixing = class {
      constructor(path, original, targets) {
        this.path = path;
        this.original = original;
        this.targets = targets;
        this.#decoded = (0, import_text3.decodeText)(original);
      }
      path;
      original;
      targets;
      warnings = /* @__PURE__ */ new Set();
      /** Rules that were found to undo each other here. */
      #banned = /* @__PURE__ */ new Set();
      #reasons = /* @__PURE__ */ new Map();
      #decoded;
      #passes = [];
      get fixed() {
        return this.#passes.flatMap(({ fixed }) => fixed);
      }
      get result() {
        const last = this.#passes.at(-1);
        return last && {
          path: this.path,
          before: this.original,
          after: last.bytes,
          beforeText: this.#decoded.text,
          afterText: last.text
        };
      }
      /** Chosen findings are followed by position: fixing one of two equals gives the other its fingerprint. */
      isWanted({ ruleId, start, end }) {
        const targets = this.#passes.at(-1)?.targets ?? this.targets;
        return targets?.some(
          (target) => target.ruleId === ruleId && (target.start === start || target.end === end)
        ) ?? true;
      }
      reasonLeft({ ruleId, start }) {
        if (this.#banned.has(ruleId)) return "its fix and another undo each other";
        return this.#reasons.get(`${ruleId} ${start}`) ?? (this.#passes.length >= maxPasses ? `the file still changed after ${maxPasses} passes` : void 0);
      }
      /** Says whether the text changed. */
      async runPass(found, applyFixes, objection) {
        const fixable = found.filter(
          (finding) => finding.fix && this.isWanted(finding) && !this.#banned.has(finding.ruleId)
        );
        if (fixable.length > 0 && this.#passes.length >= maxPasses) {
          this.warnings.add(
            `${this.path} still changed after ${maxPasses} passes of ${this.#names(fixable)}.`
          );
          return false;
        }
        this.#reasons.clear();
        const current = this.#passes.at(-1)?.text ?? this.#decoded.text;
        const roundTrips = Buffer.compare(
          (0, import_text3.encodeText)(this.#decoded.text, this.#decoded) ?? new Uint8Array(),
          this.original
        ) === 0;
        const objectTo = fixable.length > 0 ? await objection?.(this.path, current) : void 0;
        let usable = fixable.filter((finding) => {
          const { fix = [] } = finding;
          const fits = roundTrips && fix.every(({ text }) => (0, import_text3.encodeText)(text, this.#decoded));
          const reason = fits ? objectTo?.(fix) : "the file's encoding cannot hold the result";
          if (reason) this.#drop(finding, reason);
          return !reason;
        });
        while (usable.length > 0) {
          const pass = await applyFixes(
            this.path,
            current,
            usable.map(({ fix = [] }) => fix)
          );
          const pick = (index) => usable.slice(index, index + 1);
          for (const { index, reason } of pass.dropped)
            pick(index).forEach((finding) => this.#drop(finding, reason));
          if (pass.applied.length > 0) return this.#record(pass, pass.applied.flatMap(pick));
          const dropped = new Set(pass.dropped.map(({ index }) => index));
          usable = usable.filter((_, index) => !dropped.has(index));
        }
        return false;
      }
      #names(findings) {
        return [...new Set(findings.map(({ ruleId }) => `"${ruleId}"`))].sort().join(" and ");
      }
      #drop({ ruleId, start, line }, reason) {
        this.#reasons.set(`${ruleId} ${start}`, reason);
        if (this.#passes.length === 0)
          this.warnings.add(`The fix of "${ruleId}" at ${this.path}:${line} was dropped: ${reason}.`);
      }
      #record({ text, steps }, fixed) {
        const seenAt = [this.#decoded.text, ...this.#passes.map((pass) => pass.text)].indexOf(text);
        if (seenAt !== -1) {
          const cycle = [...this.#passes.slice(seenAt).flatMap((pass) => pass.fixed), ...fixed];
          for (const { ruleId } of cycle) this.#banned.add(ruleId);
          this.warnings.add(
            `The fixes of ${this.#names(cycle)} undo each other in ${this.path}, so they were not applied there.`
          );
          this.#passes = [];
          return true;
        }
        const bytes = (0, import_text3.encodeText)(text, this.#decoded);
        if (!bytes) {
          for (const finding of fixed)
            this.#drop(finding, "the file's encoding cannot hold the result");
          return false;
        }
        const targets = (this.#passes.at(-1)?.targets ?? this.targets)?.filter(
          (target) => !fixed.some(
            ({ ruleId, start, end }) => ruleId === target.ruleId && (start === target.start || end === target.end)
          )
        ).map(({ ruleId, start, end }) => ({
          ruleId,
          start: steps.reduce(shift, start),
          end: steps.reduce(shift, end)
        }));
        this.#passes.push({ text, bytes, fixed, targets });
        return true;
      }
    };
  }
});

// src/review/fix/planner.ts
function withFixes(change, files) {
  const fixed = new Map(files.map(({ path, after }) => [path, after]));
  return {
    ...change,
    head: new import_memory_snapshot.MemorySnapshot(fixed, change.head),
    // The host's diff describes the file before it was fixed.
    files: change.files.map(
      (file) => fixed.has(file.path) ? { ...file, edits: void 0 } : file
    )
  };
}
function withoutDroppedFixes(report, left) {
  const dropped = new Set(left.map(({ finding }) => finding).filter(({ fix }) => fix));
  const findings = report.findings.map(
    (finding) => dropped.has(finding) ? { ...finding, fix: void 0 } : finding
  );
  return { ...report, findings, fixable: report.fixable - dropped.size };
}
async function planFixes(change, before, selection, tools) {
  const targets = selection.findings && (0, import_collections6.groupBy)(selection.findings, ({ path }) => path);
  const isChosen = (finding) => (selection.accept?.(finding) ?? true) && (targets?.has(finding.path) ?? true);
  const paths = [
    ...new Set(
      before.findings.filter((finding) => isChosen(finding) && (finding.fix ?? targets)).map(({ path }) => path)
    )
  ];
  const files = /* @__PURE__ */ new Map();
  for (const [path, content] of await change.head.read(paths, Infinity)) {
    if ("bytes" in content)
      files.set(path, new FileInFixing(path, content.bytes, targets?.get(path)));
  }
  const results = () => paths.flatMap((path) => files.get(path)?.result ?? []);
  let after = before;
  for (let active = [...files.values()]; active.length > 0; ) {
    const found = (0, import_collections6.groupBy)(after.findings.filter(isChosen), ({ path }) => path);
    const changed = await Promise.all(
      active.map(
        (file) => file.runPass(found.get(file.path) ?? [], tools.applyFixes, selection.objection)
      )
    );
    active = active.filter((_, index) => changed[index]);
    if (active.length === 0) break;
    const fixed = results();
    after = await tools.review(
      withFixes(change, fixed),
      fixed.map(({ path }) => path),
      [...files.values()].flatMap((file) => file.fixed)
    );
  }
  const left = after.findings.filter((finding) => isChosen(finding) && (files.get(finding.path)?.isWanted(finding) ?? true)).map((finding) => {
    const unfixable = finding.suggestions?.length ? "its rewrite may change behaviour, so it is only suggested" : "it has no automatic fix";
    return {
      finding,
      reason: finding.fix ? files.get(finding.path)?.reasonLeft(finding) ?? "its file could not be fixed" : finding.withheld ?? unfixable
    };
  });
  const withheld = left.filter(({ finding }) => finding.withheld).map(
    ({ finding: { ruleId, path, line }, reason }) => `The fix of "${ruleId}" at ${path}:${line} was not applied: ${reason}.`
  );
  const all = paths.flatMap((path) => files.get(path) ?? []);
  return {
    files: results(),
    fixed: all.flatMap(({ fixed }) => fixed),
    left,
    warnings: [...all.flatMap(({ warnings }) => [...warnings]), ...withheld],
    before,
    after: withoutDroppedFixes(after, left)
  };
}
var import_memory_snapshot, import_collections6;
var init_planner = __esm({
  "src/review/fix/planner.ts"() {
    import_memory_snapshot = require("../lib/start.js")["src/change/memory-snapshot.ts"]();
    import_collections6 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_in_fixing();
  }
});

// src/rules/pull-request/checks.ts
var checks_exports = {};
__export(checks_exports, {
  isAboutPullRequest: () => isAboutPullRequest
});
function isAboutPullRequest({ kind }) {
  return kind === "pull-request" || kind === "changed-together";
}
var init_checks = __esm({
  "src/rules/pull-request/checks.ts"() {
  }
});

// src/review/run/rule-family.ts
var rule_family_exports = {};
__export(rule_family_exports, {
  familyOf: () => familyOf
});
function familyOf({ check: { kind } }) {
  if (kind === "command" || kind === "tool" || kind === "report" || kind === "model") return kind;
  if (isAboutPullRequest({ kind })) return "pull-request";
  return (0, import_kinds.isProjectKind)(kind) ? "project" : "file";
}
var import_kinds;
var init_rule_family = __esm({
  "src/review/run/rule-family.ts"() {
    import_kinds = require("../lib/analysis.js")["src/rules/kinds.ts"]();
    init_checks();
  }
});

// src/review/rules/repairs.ts
var repairs_exports = {};
__export(repairs_exports, {
  findRepairs: () => findRepairs,
  isBeingRepaired: () => isBeingRepaired,
  noRepairs: () => noRepairs
});
function isBeingRepaired({ repairs }, spec) {
  const { id, origin, sources: sources2 = [] } = spec;
  if (origin.pack) return repairs.rules.get(id) ?? repairs.packs.has(origin.pack.name);
  return repairs.rules.get(id) ?? [origin.path ?? "", ...sources2].some((path) => repairs.paths.has(path));
}
function behaviourOf(id, { specs }) {
  const spec = specs.find((each) => each.id === id);
  if (!spec) return void 0;
  const { check: check2, severity, options, files, ignores, extensions } = spec;
  return JSON.stringify([
    { ...check2, message: void 0 },
    severity,
    options,
    files,
    ignores,
    extensions
  ]);
}
function codeSettingsOf({ settingsFile: { settings } }) {
  return JSON.stringify([settings.plugins, settings.extends, settings.eslint]);
}
function changedPacks(base, head) {
  const identityOf2 = ({ name, commit, written }) => `${name} ${commit ?? written}`;
  const kept = new Set(head.packs?.map(identityOf2));
  return new Set(base.packs?.filter((pack) => !kept.has(identityOf2(pack))).map(({ name }) => name));
}
async function codeOf(snapshot, paths) {
  const code = /* @__PURE__ */ new Map();
  for (const [path, content] of await snapshot.read(paths, Infinity)) {
    if (!("bytes" in content)) continue;
    const { text } = (0, import_text4.decodeText)(content.bytes);
    const tokens = (0, import_tokens.codeTokens)(new import_source_file.SourceFile({ path, text, size: 0, side: "head" }));
    code.set(path, tokens.map((token) => token.text).join(" "));
  }
  return code;
}
async function findRepairs(reader, trusted, head, change, edited) {
  if (!change.base) return noRepairs;
  const base = await reader.read(change.base);
  const rules = new Map(
    trusted.specs.map(({ id }) => [id, behaviourOf(id, base) !== behaviourOf(id, head)])
  );
  const files = [...edited].filter((path) => trusted.paths.has(path) || head.paths.has(path));
  const [before, after] = await Promise.all([
    codeOf(change.base, files),
    codeOf(change.head, files)
  ]);
  const paths = new Set(files.filter((path) => before.get(path) !== after.get(path)));
  for (const path of settingsPaths) {
    if (codeSettingsOf(base) === codeSettingsOf(head)) paths.delete(path);
    else paths.add(path);
  }
  return { rules, paths, packs: changedPacks(base, head) };
}
var import_text4, import_source_file, import_tokens, noRepairs;
var init_repairs = __esm({
  "src/review/rules/repairs.ts"() {
    import_text4 = require("../lib/start.js")["src/change/text.ts"]();
    init_settings();
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_tokens = require("../lib/analysis.js")["src/engine/tokens.ts"]();
    noRepairs = { rules: /* @__PURE__ */ new Map(), paths: /* @__PURE__ */ new Set(), packs: /* @__PURE__ */ new Set() };
  }
});

// src/review/rules/rule-errors.ts
function where(errors) {
  const paths = [...new Set(errors.map(({ path }) => path))];
  const more = paths.length > namedFiles ? ` and ${(0, import_plural3.plural)(paths.length - namedFiles, "more file")}` : "";
  return paths.slice(0, namedFiles).join(", ") + more;
}
function describe2(errors, { specId, kind, message, linter }) {
  const cause = (0, import_user_error3.asSentence)(message);
  if (linter) return `${linter} failed on ${where(errors)}: ${cause}`;
  const who = specId === void 0 ? "The analysis" : `The rule "${specId}"`;
  const otherwise = specId === void 0 ? 'add the file to "ignore"' : 'turn the rule off for the file, or add the file to "ignore"';
  switch (kind) {
    case "invalid":
      return `${who} is not valid, and does not run: ${cause}`;
    case "unloadable":
      return `${who} could not be loaded: ${cause} Fix it, or turn it off in the settings.`;
    case "timeout":
      return `${who} was stopped on ${where(errors)}: ${cause} Simplify it, raise "limits.rule-seconds", ${otherwise}.`;
    case "threw":
      return `${who} failed on ${where(errors)}: ${cause} Fix the cause, ${otherwise}.`;
  }
}
function explainErrors(errors, config) {
  const problems = [];
  const failures = [];
  const faultOf2 = ({ specId, kind, linter, message }) => linter ? `${linter} ${message}` : `${kind} ${specId}`;
  for (const group of (0, import_collections7.groupBy)(errors, faultOf2).values()) {
    const first = group.find(({ message: message2 }) => !message2.includes("given up")) ?? group[0];
    if (!first) continue;
    const spec = first.specId === void 0 ? void 0 : config.ids.find(first.specId);
    const message = describe2([first, ...group], first);
    if (spec && (first.kind === "invalid" || isBeingRepaired(config, spec))) {
      problems.push({
        path: spec.origin.path ?? spec.id,
        line: first.line ?? spec.origin.line,
        message
      });
    } else {
      failures.push({
        ruleId: first.specId,
        path: first.kind === "unloadable" ? spec?.origin.path : first.path,
        message
      });
    }
  }
  return { problems, failures };
}
var import_user_error3, import_collections7, import_plural3, namedFiles;
var init_rule_errors = __esm({
  "src/review/rules/rule-errors.ts"() {
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_collections7 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural3 = require("../lib/start.js")["src/text/plural.ts"]();
    init_repairs();
    namedFiles = 3;
  }
});

// src/review/rules/asked-rules.ts
async function requireAskedRules(config, workers, names) {
  const { ids, running } = config;
  const compiled = running.filter(
    ({ spec }) => familyOf(spec) === "file" && !(0, import_rule_spec3.isBuiltIn)(spec) && !spec.needs
  );
  const { problems } = explainErrors(await workers.compile(compiled), config);
  const unsupported = names.flatMap((name) => ids.find(name) ?? []).filter(import_rule_spec3.isUnsupported).map(({ id, cannotRun }) => `The rule "${id}" cannot run: ${cannotRun?.reason}.`);
  const faults = [...problems.map(import_report2.describeProblem), ...unsupported];
  if (faults.length > 0) throw new import_user_error4.UserError(faults.join("\n"));
}
var import_user_error4, import_report2, import_rule_spec3;
var init_asked_rules = __esm({
  "src/review/rules/asked-rules.ts"() {
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_report2 = require("../lib/start.js")["src/engine/report.ts"]();
    import_rule_spec3 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    init_rule_family();
    init_rule_errors();
  }
});

// src/review/run/recorded-reads.ts
var import_node_v8, import_collections8, import_digest, import_read_log, ReadRecorder;
var init_recorded_reads = __esm({
  "src/review/run/recorded-reads.ts"() {
    import_node_v8 = require("node:v8");
    import_collections8 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_read_log = require("../lib/start.js")["src/review/run/read-log.ts"]();
    ReadRecorder = class {
      constructor(cache) {
        this.cache = cache;
      }
      cache;
      #log = new import_read_log.ReadLog();
      #keys = /* @__PURE__ */ new Map();
      #answers = /* @__PURE__ */ new Map();
      /** Gives the snapshot that the work must read. */
      watch(snapshot) {
        return this.cache ? this.#log.watch(snapshot) : snapshot;
      }
      async recall(key) {
        const text = this.cache?.getText((0, import_digest.digest)(key));
        if (text === void 0) return void 0;
        const [reads, value] = (0, import_node_v8.deserialize)(Buffer.from(text, "base64"));
        const checks = reads.map(async ([question, answer]) => await this.#ask(question) === answer);
        return (await Promise.all(checks)).every(Boolean) ? value : void 0;
      }
      /** The value depends on every read so far, as work may build on what earlier work derived. */
      keep(key, value) {
        const reads = [...this.#log.answers].map(([text, answer]) => [this.#store(text), answer]);
        this.cache?.setText((0, import_digest.digest)(key), (0, import_node_v8.serialize)([reads, value]).toString("base64"));
      }
      #store(question) {
        return (0, import_collections8.remembered)(this.#keys, question, () => {
          const key = (0, import_digest.digest)(question);
          this.cache?.setText(key, question);
          return key;
        });
      }
      #ask(key) {
        return (0, import_collections8.remembered)(this.#answers, key, async () => {
          const text = this.cache?.getText(key);
          return text === void 0 ? void 0 : this.#log.askAgain(text);
        });
      }
    };
  }
});

// src/review/rules/configuration-cache.ts
var configuration_cache_exports = {};
__export(configuration_cache_exports, {
  readConfigurationCached: () => readConfigurationCached
});
function isStorable({ code, specs, settingsFile }) {
  const { errors, unknownIds } = new RuleIds(specs).checkSettings(settingsFile);
  const { packs } = settingsFile.settings;
  return code.length + errors.length + unknownIds.length + packs.length === 0;
}
async function readConfigurationCached(snapshot, key, cache, read) {
  const recorder = new ReadRecorder(cache);
  const watched = recorder.watch(snapshot);
  const known = await recorder.recall(key);
  if (known) return known;
  const configuration = await read(watched);
  if (isStorable(configuration)) {
    const settingsFile = { ...configuration.settingsFile, document: void 0 };
    recorder.keep(key, { ...configuration, settingsFile });
  }
  return configuration;
}
var init_configuration_cache = __esm({
  "src/review/rules/configuration-cache.ts"() {
    init_rule_ids();
    init_recorded_reads();
  }
});

// src/review/rules/configuration-reader.ts
var ConfigurationReader;
var init_configuration_reader = __esm({
  "src/review/rules/configuration-reader.ts"() {
    init_configuration();
    init_defaults();
    init_profiles();
    init_settings();
    init_configuration_cache();
    ConfigurationReader = class {
      constructor(options, outerProfiles) {
        this.options = options;
        this.outerProfiles = outerProfiles;
      }
      options;
      outerProfiles;
      get isNested() {
        return this.outerProfiles !== void 0;
      }
      async read(snapshot, reading = {}) {
        const { options, isNested } = this;
        const { settingsFile, cache, installed = options.rules.trusted } = reading;
        const readOwn = async (files) => readConfiguration(files, settingsFile ?? await readSettings(files, isNested));
        const key = `configuration ${isNested} ${options.root ?? ""}`;
        const own = await (cache ? readConfigurationCached(snapshot, key, cache, readOwn) : readOwn(snapshot));
        if (own.settingsFile.settings.packs.length === 0)
          return isNested ? this.#withProfilesChecked(own) : own;
        const { addPacks } = await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/rules/packs/add-packs.ts"]()));
        return this.#withProfilesChecked(await addPacks(own, snapshot, { options, installed, cache }));
      }
      /** Only now are all the profiles known that the settings may name. */
      #withProfilesChecked(configuration) {
        const { settingsFile, packs = [] } = configuration;
        const { settings, document } = settingsFile;
        const profiles = { ...this.outerProfiles, ...settings.profiles };
        const faults = profileFaults({ ...settings, profiles });
        if (faults.length === 0) return configuration;
        const errors = (packs.some(({ fault }) => fault) ? [] : faults).map(
          ({ message, keys }) => document?.problem(message, keys) ?? { path: settingsPaths[0] ?? "", message }
        );
        return {
          ...configuration,
          settingsFile: {
            ...settingsFile,
            settings: { ...settings, profile: defaultSettings.profile, profiles: {} },
            errors: [...settingsFile.errors, ...errors]
          }
        };
      }
    };
  }
});

// src/review/rules/discovery.ts
async function runDiscovery({ source: first, complete }, { runner, host, ruleSeconds, edited }) {
  let source = first;
  for (let round = 0; round < maxRounds; round++) {
    const outcome = await (0, import_protocol.runToEnd)(runner, {
      type: "discover",
      input: { source },
      host,
      ruleSeconds
    });
    const missing = "output" in outcome ? outcome.output.missing : void 0;
    if (!missing || !complete) return { source, ...outcome };
    source = await complete(source, missing, (path) => edited.has(path));
  }
  const message = `it asked for more files ${maxRounds} times over. Import them by name`;
  return { source, stopped: { cause: "crash", message } };
}
var import_protocol, maxRounds;
var init_discovery = __esm({
  "src/review/rules/discovery.ts"() {
    import_protocol = require("../lib/start.js")["src/review/run/worker/protocol.ts"]();
    maxRounds = 50;
  }
});

// src/review/rules/reports-rule.ts
var reports_rule_exports = {};
__export(reports_rule_exports, {
  missingReports: () => missingReports,
  reportsRule: () => reportsRule,
  reportsRuleId: () => reportsRuleId
});
function missingReports(whyNot = "a run for a comment has no reports of the pull request") {
  return { files: [], whyNot };
}
function reportsRule({ whyNot }) {
  return {
    id: reportsRuleId,
    origin: { dialect: "report" },
    title: "Findings in other steps' reports",
    severity: "error",
    dynamicIds: true,
    cannotRun: whyNot === void 0 ? void 0 : { cause: "skipped-here", reason: whyNot },
    check: { kind: "report" }
  };
}
var reportsRuleId;
var init_reports_rule = __esm({
  "src/review/rules/reports-rule.ts"() {
    reportsRuleId = "reports";
  }
});

// src/review/rules/trust.ts
var trust_exports = {};
__export(trust_exports, {
  SettingsError: () => SettingsError,
  readTrusted: () => readTrusted
});
function withoutCode(head, base) {
  const packs = [base.document?.at("packs").value].flat().filter((each) => typeof each === "string" && !!parsePackReference(each));
  return {
    ...head,
    settings: { ...head.settings, plugins: {}, extends: [], eslint: false, packs }
  };
}
function reportOnPacks(configuration) {
  const { packs = [], repairs, problems, failures, notes } = configuration;
  for (const { name, written, commit, path, line, fault, detail, whyStale } of packs) {
    if (whyStale !== void 0)
      notes.push(
        `The pack "${written}" could not be checked for updates (${whyStale}), so the copy of commit ${commit} was used.`
      );
    if (fault === void 0) continue;
    const message = detail === void 0 ? fault : `${fault} ${detail}`;
    if (repairs.packs.has(name)) problems.push({ path, line, message });
    else failures.push({ path, message });
  }
}
async function withFallback(own, reader, notes) {
  const shared = own.settingsFile.exists ? void 0 : await reader.options.rules.fallback?.();
  const inherited = shared && await reader.read(shared.snapshot);
  if (!shared || !inherited || !inherited.settingsFile.exists && inherited.paths.size === 0)
    return own;
  notes.push(
    `This repository has no settings of its own, so it takes settings and rules from ${shared.name}.`
  );
  const elsewhere = (placed) => ({
    ...placed,
    path: `${shared.name}:${placed.path}`
  });
  const specs = inherited.specs.filter(({ id }) => !own.specs.some((spec) => spec.id === id));
  return {
    ...mergeContributions([own, { ...inherited, specs }]),
    settingsFile: {
      ...inherited.settingsFile,
      errors: inherited.settingsFile.errors.map(elsewhere)
    },
    problems: [...own.problems, ...inherited.problems.map(elsewhere)],
    failures: [...own.failures, ...inherited.failures],
    paths: own.paths,
    packs: inherited.packs
  };
}
function editedPaths(headChange) {
  return new Set(headChange?.files.flatMap(({ path, basePath = path }) => [path, basePath]));
}
async function readTrusted(reader, cache) {
  const { rules: sources2, root = "", workspace } = reader.options;
  const notes = [];
  const headChange = sources2.headChange && changeWithin(sources2.headChange, root);
  const edited = editedPaths(headChange);
  const trusted = subtree(sources2.trusted, root);
  let base = await withFallback(await reader.read(trusted, { cache }), reader, notes);
  const folders = new Set(
    [...base.paths].filter((path) => path.includes("/")).map((path) => path.replace(/[^/]*$/, ""))
  );
  const editsRules = [...edited].some(
    (path) => isRuleLocation(path) || base.paths.has(path) || folders.has(path.replace(/[^/]*$/, ""))
  );
  const headConfig = headChange && editsRules ? await reader.read(headChange.head) : void 0;
  const errors = settingsErrors(base);
  if (errors.length > 0) {
    const repairsSettings = headConfig && settingsPaths.some((path) => edited.has(path)) && settingsErrors(headConfig).length === 0;
    if (!repairsSettings) throw new SettingsError(errors);
    const interim = reader.isNested ? { ...headConfig.settingsFile, settings: defaultSettings, keys: [] } : headConfig.settingsFile;
    base = await reader.read(trusted, { settingsFile: withoutCode(interim, base.settingsFile) });
    notes.push(
      reader.isNested ? "The base branch's settings are not valid, so this review went without them." : "The base branch's settings are not valid, so this review used the pull request's, without any plugins that they name."
    );
  } else if (headConfig && [...edited].some(
    (path) => settingsPaths.includes(path) || base.paths.has(path) || headConfig.paths.has(path)
  )) {
    notes.push(
      "This change edits the settings or rules. The new versions were validated, and apply after merging."
    );
  }
  const repairs = headChange && headConfig ? await findRepairs(reader, base, headConfig, headChange, edited) : noRepairs;
  const configuration = {
    ...base,
    notes,
    untrusted: [],
    edited,
    repairs,
    headConfig
  };
  reportOnPacks(configuration);
  const advisory = headConfig?.specs.filter(({ needs, origin }) => !needs && !origin.pack) ?? [];
  if (!reader.isNested && base.specs.length + base.code.length === 0 && advisory.length > 0) {
    const builtIns = new RuleIds([]);
    configuration.specs = advisory.filter(({ id }) => !builtIns.find(id)).map((spec) => ({ ...spec, advisory: true }));
    notes.push(
      "The base branch has no rules of its own yet, so the pull request's ran as advice, which never blocks."
    );
  }
  if (sources2.code && base.code.length > 0) {
    const installed = workspace ? withInstalledPackages(sources2.code, workspace) : sources2.code;
    const { code } = await reader.read(subtree(sources2.code, root), { installed });
    const trustedIds = new Set(
      code.flatMap(({ placeholders }) => placeholders.map(({ id }) => id))
    );
    configuration.untrusted = base.code.flatMap(({ placeholders }) => placeholders).filter(({ id }) => !trustedIds.has(id));
    configuration.code = code;
  }
  return configuration;
}
var import_node_path5, import_user_error5, import_report3, SettingsError;
var init_trust = __esm({
  "src/review/rules/trust.ts"() {
    import_node_path5 = require("node:path");
    init_installed_packages();
    init_subtree();
    import_user_error5 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_configuration();
    init_defaults();
    init_pack_reference();
    init_rule_ids();
    init_settings();
    import_report3 = require("../lib/start.js")["src/engine/report.ts"]();
    init_repairs();
    SettingsError = class _SettingsError extends import_user_error5.UserError {
      constructor(problems) {
        super(`The settings are not valid:
${problems.map(import_report3.describeProblem).join("\n")}`);
        this.problems = problems;
      }
      problems;
      name = "SettingsError";
      /** With paths that start above a folder. */
      within(folder) {
        return new _SettingsError(
          this.problems.map((problem) => ({ ...problem, path: import_node_path5.posix.join(folder, problem.path) }))
        );
      }
    };
  }
});

// src/review/rules/loaded-rules.ts
async function discoverRules(configuration, runner, host, ruleSeconds) {
  const { code, problems, failures, edited } = configuration;
  const parts = [];
  for (const pending of code) {
    const { translate, placeholders, label = (path2) => path2 } = pending;
    const outcome = await runDiscovery(pending, { runner, host, ruleSeconds, edited });
    if ("output" in outcome) {
      for (const problem of outcome.output.problems ?? [])
        problems.push({ ...problem, path: label(problem.path) });
      parts.push(translate ? translate(outcome.output, problems) : outcome.output);
      continue;
    }
    const path = label(outcome.source.path);
    const cause = (0, import_user_error6.asSentence)(outcome.stopped.message);
    const sources2 = [path, ...Object.keys(outcome.source.modules)];
    const unloaded = (spec) => ({
      ...spec,
      sources: sources2,
      cannotRun: { cause: "load-error", reason: cause }
    });
    if (placeholders.length > 0) parts.push({ specs: placeholders.map(unloaded) });
    else if (configuration.repairs.paths.has(path))
      problems.push({ path, message: `It could not be loaded: ${cause}` });
    else
      failures.push({
        path,
        message: `${path} could not be loaded: ${cause} Fix it or remove it.`
      });
  }
  return parts;
}
function optionsFor(folder, options) {
  if (folder === "") return options;
  const rules = { ...options.rules, fallback: void 0 };
  return { ...options, rules, root: import_node_path6.posix.join(options.root ?? "", folder), reports: void 0 };
}
function ruleLoader(reviewOptions, runner, cache) {
  return async (folder, outer) => {
    const options = optionsFor(folder, reviewOptions);
    const { root = "", workspace, whyNoWorkspace, isEditor } = options;
    const host = {
      workspace: workspace && (0, import_node_path6.join)(workspace, root),
      whyNoWorkspace,
      isEditor
    };
    const profiles = outer.map(({ settingsFile: settingsFile2 }) => settingsFile2.settings.profiles);
    const reader = new ConfigurationReader(
      options,
      outer.length > 0 ? Object.assign({}, ...profiles) : void 0
    );
    const configuration = await readTrusted(reader, cache).catch((error) => {
      throw error instanceof SettingsError ? error.within(folder) : error;
    });
    const { code, untrusted, settingsFile, headConfig } = configuration;
    const { limits } = (outer[0] ?? configuration).settingsFile.settings;
    const mayRunCode = options.allow.code === true;
    const fromCode = mayRunCode ? await discoverRules(configuration, runner, host, limits["rule-seconds"]) : code.map(({ placeholders }) => ({ specs: placeholders }));
    const merged = mergeContributions([
      configuration,
      ...fromCode,
      { specs: untrusted },
      { specs: options.reports ? [reportsRule(options.reports)] : [] }
    ]);
    const knowsAllIds = (mayRunCode || code.length === 0) && !configuration.packs?.some(({ fault }) => fault) && outer.every((level) => level.knowsAllIds);
    const known = [...merged.specs, ...outer.flatMap(({ specs: specs2 }) => specs2)];
    const coreRules = knowsAllIds ? await namedCoreRules(known, settingsFile) : [];
    const informed = merged.specs.map((spec) => withPullRequest(spec, options.pullRequest));
    const specs = [...informed, ...coreRules];
    return {
      ...configuration,
      ...merged,
      specs,
      ignore: [...merged.ignore, ...settingsFile.settings.ignore],
      paths: /* @__PURE__ */ new Set([...settingsPaths, ...configuration.paths, ...headConfig?.paths ?? []]),
      folder,
      options,
      host,
      ids: new RuleIds(specs),
      knowsAllIds
    };
  };
}
var import_node_path6, import_user_error6;
var init_loaded_rules = __esm({
  "src/review/rules/loaded-rules.ts"() {
    import_node_path6 = require("node:path");
    import_user_error6 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_configuration();
    init_named_rules();
    init_rule_ids();
    init_settings();
    init_pull_request();
    init_configuration_reader();
    init_discovery();
    init_reports_rule();
    init_trust();
  }
});

// src/review/folders/folder-path-rules.ts
var import_snapshot3, import_severity2, import_collections9, FolderPathRules;
var init_folder_path_rules = __esm({
  "src/review/folders/folder-path-rules.ts"() {
    import_snapshot3 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_severity2 = require("../lib/start.js")["src/engine/severity.ts"]();
    import_collections9 = require("../lib/start.js")["src/runtime/collections.ts"]();
    FolderPathRules = class {
      constructor(own, inner) {
        this.own = own;
        this.inner = inner;
        this.defaults = own.defaults;
      }
      own;
      inner;
      defaults;
      forPath(path) {
        return this.#nearest(path).forPath(path);
      }
      general(spec) {
        return this.own.general(spec);
      }
      everywhere() {
        const all = [this.own, ...this.inner.map(({ rules }) => rules)];
        const variants = (0, import_collections9.groupBy)(
          all.flatMap((rules) => rules.everywhere()),
          ({ spec }) => spec
        );
        return [...variants.values()].flatMap(
          (on) => on.sort((a, b) => (0, import_severity2.compareSeverity)(a.severity, b.severity)).slice(0, 1)
        );
      }
      forDynamicId(reporter, id, severity, path) {
        return this.#nearest(path).forDynamicId(reporter, id, severity, path);
      }
      #nearest(path) {
        return this.inner.findLast(({ folder }) => (0, import_snapshot3.isWithin)(path, folder))?.rules ?? this.own;
      }
    };
  }
});

// src/review/rules/cascade.ts
function chainTo(last, [top, ...nested]) {
  return [top, ...nested.filter((level) => level === last || (0, import_snapshot4.isWithin)(last.folder, level.folder))];
}
function noteOnRootOnlyKeys({ keys, settings }, applied) {
  const differing = rootOnlyKeys.filter(
    (key) => keys.includes(key) && JSON.stringify(settings[key]) !== JSON.stringify(applied[key])
  );
  if (differing.length === 0) return [];
  const names = differing.map((key) => `"${key}"`).join(", ");
  const message = `A nested folder cannot set ${names}, so the root's settings decide. Set that there, or review the folder alone.`;
  return [{ path: settingsPaths[0] ?? "", message }];
}
function profilesOf(chain) {
  return Object.assign({}, ...chain.map(({ settingsFile }) => settingsFile.settings.profiles));
}
function chooseProfile(chain) {
  const [top] = chain;
  const asked = top.options.profile || process.env.HUNKWISE_PROFILE;
  const nearest = chain.findLast(({ settingsFile }) => settingsFile.keys.includes("profile"));
  const chooser = asked ? top : nearest ?? top;
  const { settings } = chooser.settingsFile;
  const profiles = profilesOf(chain.slice(0, chain.indexOf(chooser) + 1));
  return { profile: requireProfile({ ...settings, profiles }, asked || settings.profile), chooser };
}
function settingsAt(chain) {
  const [top, ...nested] = chain;
  const written = top.settingsFile.settings;
  const { profile: topProfile } = chooseProfile([top]);
  const settings = Object.assign({}, written, ...topProfile.own, {
    profile: topProfile.name,
    extends: written.extends
  });
  const { profile, chooser } = chooseProfile(chain);
  for (const level of nested) {
    const { keys, settings: own } = level.settingsFile;
    if (keys.includes("scope")) settings.scope = own.scope;
    if (keys.includes("suppressions")) settings.suppressions = own.suppressions;
    for (const part of level === chooser ? profile.own : []) {
      settings.scope = part.scope ?? settings.scope;
      settings.suppressions = part.suppressions ?? settings.suppressions;
    }
  }
  settings.scope = top.options.scope ?? settings.scope;
  settings["fail-on"] = top.options.failOn ?? settings["fail-on"];
  return settings;
}
function layersAt(chain, owner) {
  const { profile, chooser } = chooseProfile(chain);
  const layers = chain.flatMap((level, depth) => {
    const written = level.settingsFile.settings;
    const tables = [written, ...level === chooser ? profile.own : []];
    const own = [
      // An outer folder's presets and packs speak of its own rules, whatever ids the owner's have.
      ...depth < chain.indexOf(owner) ? [] : level.layers,
      ...tables.flatMap(({ categories = {}, rules = {} }) => [
        (0, import_built_ins2.categoriesLayer)(categories),
        { rules }
      ]),
      ...written.overrides
    ];
    if (level === owner) return own;
    const ownPathOf = (path) => pathFrom(level.folder, import_node_path7.posix.join(owner.folder, path)) ?? path;
    return own.map((layer) => ({ ...layer, ownPathOf }));
  });
  return [(0, import_built_ins2.profileLayer)(profile.builtIn), ...layers];
}
var import_node_path7, import_snapshot4, import_built_ins2, rootOnlyKeys;
var init_cascade = __esm({
  "src/review/rules/cascade.ts"() {
    import_node_path7 = require("node:path");
    init_folders();
    import_snapshot4 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_built_ins2 = require("../lib/catalogue.js")["src/config/built-ins.ts"]();
    init_profiles();
    init_settings();
    rootOnlyKeys = [
      "fail-on",
      "min-score",
      "on-skipped",
      "reviewed-branches",
      "limits",
      "ai"
    ];
  }
});

// src/review/rules/path-rules.ts
var path_rules_exports = {};
__export(path_rules_exports, {
  PathRules: () => PathRules,
  configure: () => configure
});
function configure(spec, options = spec.options ?? []) {
  return {
    spec,
    options,
    key: (0, import_digest2.digest)(JSON.stringify([{ ...spec, examples: void 0 }, options]))
  };
}
function mergeOptions(spec, earlier, later) {
  if (!(0, import_rule_spec4.isBuiltIn)(spec) || later.length === 0) return later;
  const [given] = later;
  return [
    {
      ...earlier[0],
      ...typeof given === "number" ? { max: given } : given
    }
  ];
}
var import_digest2, import_globs, import_collections10, import_embedded_rules, import_languages2, import_rule_spec4, import_severity3, PathRules;
var init_path_rules = __esm({
  "src/review/rules/path-rules.ts"() {
    import_digest2 = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_globs = require("../lib/start.js")["src/text/globs.ts"]();
    import_collections10 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_embedded_rules = require("../lib/catalogue.js")["src/engine/embedded-rules.ts"]();
    import_languages2 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_rule_spec4 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity3 = require("../lib/start.js")["src/engine/severity.ts"]();
    PathRules = class {
      constructor(ids, layers, defaults, only, absent = /* @__PURE__ */ new Set()) {
        this.ids = ids;
        this.defaults = defaults;
        this.absent = absent;
        const canonical = (name) => ids.find(name)?.id ?? name;
        this.#layers = layers.map((layer) => ({
          ...layer,
          rules: Object.fromEntries(
            Object.entries(layer.rules).map(([name, setting]) => [canonical(name), setting])
          )
        }));
        this.#only = only?.length ? new Set(only.map(canonical)) : void 0;
      }
      ids;
      defaults;
      absent;
      #byLayers = /* @__PURE__ */ new Map();
      #byPath = /* @__PURE__ */ new Map();
      #layers;
      #only;
      /** The rules that are on for a file and cover it. */
      forPath(path) {
        return (0, import_collections10.remembered)(this.#byPath, path, () => {
          const layers = this.#layersFor(path);
          const signature = layers.map((layer) => this.#layers.indexOf(layer)).join();
          const on = (0, import_collections10.remembered)(
            this.#byLayers,
            signature,
            () => this.ids.specs.flatMap((spec) => this.#resolve(spec, layers) ?? [])
          );
          const mayEmbed = (0, import_languages2.languageOf)(path).embeds !== void 0;
          const answers = /* @__PURE__ */ new Map();
          return on.filter(({ spec, targeted }) => {
            const { extensions, files } = spec;
            const ignores = targeted && (0, import_rule_spec4.isBuiltIn)(spec) ? void 0 : spec.ignores;
            return (!extensions || (0, import_collections10.remembered)(answers, extensions, () => (0, import_languages2.hasExtension)(path, extensions)) || mayEmbed && (0, import_embedded_rules.mayRead)(spec, path)) && (!ignores || (0, import_collections10.remembered)(answers, ignores, () => (0, import_globs.covers)({ ignores }, path))) && (0, import_globs.covers)({ files }, path);
          });
        });
      }
      /** How a rule stands where no override applies. */
      general(spec) {
        return this.#resolve(
          spec,
          this.#layers.filter(({ files }) => !files)
        );
      }
      /** Each rule that is on for any file, at the highest severity that it has. */
      everywhere() {
        const general = this.#layers.filter(({ files }) => !files);
        return this.ids.specs.flatMap((spec) => {
          const overrides = this.#layers.filter(
            ({ files, rules }) => files && Object.hasOwn(rules, spec.id)
          );
          const variants = [
            general,
            ...overrides.map(
              (override) => this.#layers.filter((layer) => !layer.files || layer === override)
            )
          ];
          const on = variants.flatMap((layers) => this.#resolve(spec, layers) ?? []);
          return on.sort((a, b) => (0, import_severity3.compareSeverity)(a.severity, b.severity)).slice(0, 1);
        });
      }
      /** How a rule stands whose id a rule with dynamic ids reported. */
      forDynamicId(reporter, id, severity, path) {
        if (this.#only && !this.#only.has(id) && !this.#only.has(reporter.spec.id)) return void 0;
        const { scope, suppressions } = reporter;
        const spec = { ...reporter.spec, id, severity, scope, suppressions };
        return this.#apply(spec, this.#layersFor(path), () => reporter.key);
      }
      #layersFor(path) {
        return this.#layers.filter((layer) => (0, import_globs.covers)(layer, layer.ownPathOf?.(path) ?? path));
      }
      #resolve(spec, layers) {
        if (this.absent.has(spec.id)) return void 0;
        const mayReportIt = spec.dynamicIds && [...this.#only ?? []].some((id) => !this.ids.find(id));
        if (this.#only && !this.#only.has(spec.id) && !mayReportIt) return void 0;
        if (this.#givesWay(spec, layers)) return void 0;
        return this.#apply(spec, layers, (options) => configure(spec, options).key);
      }
      /** Whether the wider rule that it yields to is on, or the team has turned that off and not asked for this. */
      #givesWay({ id, yieldsTo }, layers) {
        const wider = yieldsTo === void 0 ? void 0 : this.ids.find(yieldsTo);
        if (!wider) return false;
        if (this.#resolve(wider, layers)) return true;
        const last = layers.findLast(
          ({ cautious, rules }) => !cautious && (rules[id]?.severity ?? rules[wider.id]?.severity)
        );
        return !this.#only && last !== void 0 && last.rules[id]?.severity === void 0;
      }
      #apply(spec, layers, keyOf) {
        let isOn = spec.severity !== "off";
        let isAskedFor = this.#only?.has(spec.id) ?? false;
        let onlyCertain;
        const rule = {
          spec,
          severity: spec.severity === "off" ? "error" : spec.severity,
          options: spec.options ?? [],
          scope: spec.scope ?? this.defaults.scope,
          suppressions: spec.suppressions ?? this.defaults.suppressions,
          targeted: false
        };
        for (const layer of layers.filter(({ rules }) => Object.hasOwn(rules, spec.id))) {
          if (layer.builtInsOnly && !(0, import_rule_spec4.isBuiltIn)(spec)) continue;
          const setting = layer.rules[spec.id] ?? {};
          const { severity, options, scope, suppressions } = setting;
          if (severity ?? options) {
            [isOn, rule.targeted] = [severity !== "off", layer.files !== void 0];
            isAskedFor ||= !layer.cautious;
          }
          onlyCertain = setting.onlyCertain ?? onlyCertain;
          if (severity && severity !== "off" && severity !== "on") rule.severity = severity;
          if (options) rule.options = mergeOptions(spec, rule.options, options);
          rule.scope = scope ?? rule.scope;
          rule.suppressions = suppressions ?? rule.suppressions;
        }
        if (!isOn && !this.#only?.has(spec.id)) return void 0;
        onlyCertain ??= (0, import_rule_spec4.isBuiltIn)(spec) && !isAskedFor;
        const isDefault = (0, import_rule_spec4.isBuiltIn)(spec) && !isAskedFor && onlyCertain;
        const errorsOnly = isDefault && layers.some((layer) => layer.errorsOnly);
        return { ...rule, onlyCertain, isDefault, errorsOnly, key: keyOf(rule.options) };
      }
    };
  }
});

// src/review/rules/resolved-config.ts
function invalidRuleFiles(problems) {
  const stopping = problems.filter(
    ({ path, isHarmless }) => !isHarmless && !settingsPaths.includes(path)
  );
  return [...new Set(stopping.map(({ path }) => path))];
}
function readsOnlyFiles({ spec }) {
  return !spec.needs && ["file", "project"].includes(familyOf(spec));
}
function pathRulesOf(owner, all) {
  const { ids, folder, options } = owner;
  const builtIns = folder === "" ? [] : ids.specs.filter(import_rule_spec5.isBuiltIn);
  const rulesIn = (level) => {
    const chain = chainTo(level, all);
    const replacing = chain.slice(chain.indexOf(owner) + 1).flatMap(({ specs }) => specs);
    const absent = new Set([...builtIns, ...replacing].map(({ id }) => id));
    return new PathRules(ids, layersAt(chain, owner), settingsAt(chain), options.only, absent);
  };
  const inner = all.filter((level) => level !== owner && (0, import_snapshot5.isWithin)(level.folder, folder)).map((level) => ({ folder: pathFrom(folder, level.folder) ?? "", rules: rulesIn(level) }));
  return inner.length === 0 ? rulesIn(owner) : new FolderPathRules(rulesIn(owner), inner);
}
function obstacleTo(spec, options, untrusted) {
  const unconfigured = (reason) => ({
    state: "not-configured",
    reason
  });
  const { cannotRun } = spec;
  if (cannotRun?.cause === "unsupported") return unconfigured(cannotRun.reason);
  if (spec.slow && options.quick) return unconfigured("it is slow, and this is a quick run");
  if (spec.needs === "model" && !options.model) return unconfigured("no model is configured");
  const permission = spec.needs === "code" ? options.allow.code : spec.needs === "command" ? options.allow.commands : true;
  if (permission !== true) return { state: "skipped-here", reason: permission };
  if (cannotRun?.cause === "skipped-here")
    return { state: "skipped-here", reason: cannotRun.reason };
  if (untrusted.includes(spec))
    return {
      state: "skipped-here",
      reason: "rule code runs from the default branch only, which lacks this rule"
    };
  return void 0;
}
function resolveConfig(configuration, all, specsElsewhere) {
  const { folder, options, ids, host, untrusted, settingsFile, knowsAllIds } = configuration;
  const nameable = specsElsewhere.length === 0 ? ids : new RuleIds([...configuration.specs, ...specsElsewhere]);
  const problems = [
    ...configuration.problems,
    ...ids.duplicates,
    ...knowsAllIds ? nameable.checkSettings(settingsFile).unknownIds : []
  ];
  const failures = [...configuration.failures];
  const settings = settingsAt(chainTo(configuration, all));
  const pathRules = pathRulesOf(configuration, all);
  const running = [];
  const notRun = [];
  const turnedOn = pathRules.everywhere();
  for (const rule of turnedOn) {
    const { spec, severity } = rule;
    const obstacle = obstacleTo(spec, options, untrusted);
    if (obstacle) {
      const blocking = (0, import_severity4.reaches)(severity, settings["fail-on"]) && !spec.advisory && !isBeingRepaired(configuration, spec);
      notRun.push({ ruleId: spec.id, ...obstacle, blocking });
    } else if (spec.cannotRun?.cause === "load-error") {
      const path = spec.origin.path ?? "";
      const message = `The rule "${spec.id}" in ${path} could not be loaded: ${(0, import_user_error7.asSentence)(spec.cannotRun.reason)} Fix it, or turn it off in the settings.`;
      if (isBeingRepaired(configuration, spec)) problems.push({ path, message });
      else failures.push({ ruleId: spec.id, path, message });
    } else {
      running.push(rule);
      if (spec.cannotRun?.cause === "partly-unsupported")
        notRun.push({
          ruleId: `${spec.id}/other-languages`,
          state: "not-configured",
          reason: spec.cannotRun.reason,
          blocking: false
        });
    }
  }
  const { validationNotes, edited, headConfig } = configuration;
  const unapplied = folder === "" ? [] : noteOnRootOnlyKeys(settingsFile, settings);
  const notes = [...configuration.notes, ...unapplied.map(({ message }) => message)];
  const runningIds = new Set(running.map(({ spec }) => spec.id));
  return {
    folder,
    nested: folder === "" ? all.slice(1) : [],
    packs: configuration.packs ?? [],
    specsElsewhere,
    settings,
    hasSettings: all.some((level) => level.settingsFile.exists),
    isSelfContained: configuration.code.length === 0 && !configuration.packs?.length && turnedOn.every(readsOnlyFiles),
    ids,
    pathRules,
    host,
    running,
    runningIds,
    notRun,
    ignore: configuration.ignore,
    problems,
    validationNotes: [...validationNotes, ...unapplied],
    failures,
    notes: notes.map((note) => folder === "" ? note : `In ${folder}/: ${note}`),
    edited,
    repairs: configuration.repairs,
    paths: configuration.paths,
    headConfig
  };
}
function configOfOne(spec, other) {
  const settings = { ...other.settings, suppressions: "allow" };
  const ids = new RuleIds([spec]);
  const pathRules = new PathRules(ids, [], settings, [spec.id]);
  const nothingElse = {
    folder: "",
    nested: [],
    packs: [],
    specsElsewhere: [],
    notRun: [],
    // This brings back every file that a default leaves out.
    ignore: ["!**"],
    repairs: noRepairs,
    paths: /* @__PURE__ */ new Set(),
    problems: [],
    validationNotes: [],
    failures: [],
    notes: [],
    edited: /* @__PURE__ */ new Set()
  };
  return {
    ...nothingElse,
    settings,
    hasSettings: true,
    isSelfContained: false,
    ids,
    pathRules,
    host: other.host,
    running: pathRules.everywhere(),
    runningIds: /* @__PURE__ */ new Set([spec.id])
  };
}
var import_snapshot5, import_user_error7, import_rule_spec5, import_severity4;
var init_resolved_config = __esm({
  "src/review/rules/resolved-config.ts"() {
    init_folders();
    import_snapshot5 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_user_error7 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_rule_ids();
    init_settings();
    import_rule_spec5 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity4 = require("../lib/start.js")["src/engine/severity.ts"]();
    init_folder_path_rules();
    init_rule_family();
    init_cascade();
    init_path_rules();
    init_repairs();
  }
});

// src/review/run/result-cache.ts
function contentKeyOf(file) {
  const key = contentKeys.get(file) ?? `${(0, import_digest3.digest)(file.text)} ${file.size} ${file.path}`;
  contentKeys.set(file, key);
  return key;
}
var import_node_path8, import_bundle, import_cache_files, import_digest3, maxFileLength, maxDirectoryBytes, contentKeys, ResultCache;
var init_result_cache = __esm({
  "src/review/run/result-cache.ts"() {
    import_node_path8 = require("node:path");
    import_bundle = require("../lib/start.js")["src/runtime/bundle.ts"]();
    import_cache_files = require("../lib/start.js")["src/runtime/cache-files.ts"]();
    import_digest3 = require("../lib/start.js")["src/runtime/digest.ts"]();
    maxFileLength = 32 * 1024 * 1024;
    maxDirectoryBytes = 256 * 1024 * 1024;
    contentKeys = /* @__PURE__ */ new WeakMap();
    ResultCache = class _ResultCache {
      constructor(file) {
        this.file = file;
        for (const line of (0, import_cache_files.readCacheFile)(file)?.toString().split("\n") ?? []) {
          const space = line.indexOf(" ");
          this.#entries.set(line.slice(0, space), line.slice(space + 1));
        }
        this.hasResults = this.#entries.size > 0;
      }
      file;
      /** From the least recently used. Results stay as text until they are asked for. */
      #entries = /* @__PURE__ */ new Map();
      /** Whether there was anything in it when it was opened. */
      hasResults;
      #hasNew = false;
      static open(workspace) {
        const directory = (0, import_cache_files.cacheDirectoryFor)(workspace);
        if (directory === void 0) return void 0;
        return new _ResultCache(
          (0, import_node_path8.join)(directory, "results", (0, import_digest3.digest)(`${(0, import_bundle.buildInfo)().id} ${process.version} ${workspace}`))
        );
      }
      getText(key) {
        const stored = this.#entries.get(key);
        if (stored !== void 0 && this.#entries.delete(key)) this.#entries.set(key, stored);
        return stored;
      }
      /** The text must have no line break. */
      setText(key, text) {
        if (this.getText(key) === text) return;
        this.#entries.set(key, text);
        this.#hasNew = true;
      }
      get(key) {
        const stored = this.getText(key);
        return stored === void 0 ? void 0 : JSON.parse(stored);
      }
      set(key, analysis) {
        this.setText(key, JSON.stringify(analysis));
      }
      save() {
        if (!this.#hasNew) return;
        let length = 0;
        const lines = [...this.#entries].map((entry) => entry.join(" "));
        const kept = lines.reverse().filter((line) => (length += line.length) <= maxFileLength);
        (0, import_cache_files.writeCacheFile)(this.file, Buffer.from(kept.reverse().join("\n")), maxDirectoryBytes);
        this.#hasNew = false;
      }
    };
  }
});

// src/review/run/worker-client.ts
var import_analysis, import_digest4, import_collections11, import_protocol2, maxTimeoutsPerRule, maxRemembered, WorkerClient;
var init_worker_client = __esm({
  "src/review/run/worker-client.ts"() {
    import_analysis = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_digest4 = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_collections11 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_result_cache();
    import_protocol2 = require("../lib/start.js")["src/review/run/worker/protocol.ts"]();
    maxTimeoutsPerRule = 2;
    maxRemembered = 5e4;
    WorkerClient = class {
      constructor(options) {
        this.options = options;
      }
      options;
      milliseconds = {};
      #results = /* @__PURE__ */ new Map();
      #running = /* @__PURE__ */ new Map();
      #setKeys = /* @__PURE__ */ new Map();
      #timeouts = /* @__PURE__ */ new Map();
      /** A known result for `superset`, which must include `rules`, serves too. */
      async analyse(file, rules, superset = rules) {
        const content = contentKeyOf(file);
        const isCode = ({ spec }) => spec.needs === "code";
        const groups = rules.length === 0 ? /* @__PURE__ */ new Map([[false, []]]) : (0, import_collections11.groupBy)(rules, isCode);
        const parts = [...groups].map(([code, group]) => {
          const keyOf = (set) => (0, import_digest4.digest)(`${this.keyOf(set)} ${code ? file.side : ""} ${content}`);
          const wider = superset === rules ? void 0 : this.#recall(keyOf(superset.filter((rule) => isCode(rule) === code)));
          if (!wider) return this.#analyseGroup(file, group, keyOf(group), !code);
          const ids = /* @__PURE__ */ new Set([import_analysis.syntaxErrorRule.id, ...group.map(({ spec }) => spec.id)]);
          return { ...wider, hits: wider.hits.filter(({ specId }) => ids.has(specId)) };
        });
        return (await Promise.all(parts)).reduce(import_analysis.mergeAnalyses);
      }
      /** Compiles rules without running them, and says which cannot be. */
      async compile(rules) {
        if (rules.length === 0) return [];
        const { runner, host, ruleSeconds } = this.options;
        const outcome = await (0, import_protocol2.runToEnd)(runner, {
          type: "compile",
          input: { keyedRules: this.#setOf(rules) },
          host,
          ruleSeconds
        });
        if ("output" in outcome) return outcome.output;
        const culprit = rules[outcome.stopped.ruleIndex ?? 0];
        const others = await this.compile(rules.filter((rule) => rule !== culprit));
        return [
          { specId: culprit?.spec.id, kind: "unloadable", message: outcome.stopped.message },
          ...others
        ];
      }
      /** Checks the meaning of edits that templates made. The results are in the same order. */
      async vetEdits({ path, text }, edits) {
        const { runner, host, ruleSeconds, cache } = this.options;
        const input = { path, text, edits };
        const key = (0, import_digest4.digest)(`vet ${JSON.stringify(input)}`);
        const known = cache?.getText(key);
        if (known !== void 0) return JSON.parse(known);
        const outcome = await (0, import_protocol2.runToEnd)(runner, { type: "vet", input, host, ruleSeconds });
        if ("output" in outcome) {
          cache?.setText(key, JSON.stringify(outcome.output));
          return outcome.output;
        }
        const withheld = `it could not be checked (${outcome.stopped.message})`;
        return edits.map((edit) => ({ fix: [{ ...edit, template: void 0 }], withheld }));
      }
      applyFixes = async (path, text, fixes) => {
        const { runner, host, ruleSeconds } = this.options;
        const input = { path, text, fixes };
        const outcome = await (0, import_protocol2.runToEnd)(runner, { type: "fix", input, host, ruleSeconds });
        if ("output" in outcome) return outcome.output;
        const reason = `the result could not be checked (${outcome.stopped.message})`;
        return { text, applied: [], steps: [], dropped: fixes.map((_, index) => ({ index, reason })) };
      };
      /** Gives stopped rules another chance, for the next review. */
      forgetTimeouts() {
        this.#timeouts.clear();
      }
      /** Stands for some rules with their options, as they run in this folder. */
      keyOf(rules) {
        const keys = rules.map(({ key }) => key).join();
        return (0, import_collections11.remembered)(this.#setKeys, keys, () => (0, import_digest4.digest)(`${keys} ${this.options.host.workspace}`));
      }
      #setOf(rules) {
        return { key: this.keyOf(rules), rules };
      }
      #recall(key) {
        return this.#results.get(key) ?? this.options.cache?.get(key);
      }
      async #analyseGroup(file, rules, key, durable) {
        const known = this.#recall(key);
        if (known) return known;
        const analysis = await (0, import_collections11.remembered)(
          this.#running,
          key,
          () => this.#run(file, rules).finally(() => this.#running.delete(key))
        );
        if (analysis.errors.every(({ kind }) => kind === "invalid")) {
          if (this.#results.size >= maxRemembered) this.#results.clear();
          this.#results.set(key, analysis);
          if (durable) this.options.cache?.set(key, analysis);
        }
        return analysis;
      }
      async #run(file, wanted) {
        const { runner, host, ruleSeconds, timed } = this.options;
        const errors = [];
        const isGivenUp = ({ spec }) => (this.#timeouts.get(spec.id) ?? 0) >= maxTimeoutsPerRule;
        for (let rules = wanted; ; ) {
          errors.push(
            ...rules.filter(isGivenUp).map(({ spec }) => ({
              specId: spec.id,
              kind: "timeout",
              message: "it was given up after it ran out of time on other files"
            }))
          );
          rules = rules.filter((rule) => !isGivenUp(rule));
          const outcome = await runner.run({
            type: "analyse",
            input: { file, keyedRules: this.#setOf(rules), timed },
            host,
            ruleSeconds
          });
          if ("again" in outcome) continue;
          if ("output" in outcome) {
            const { milliseconds = {}, ...analysis } = outcome.output;
            for (const [id, time] of Object.entries(milliseconds))
              this.milliseconds[id] = (this.milliseconds[id] ?? 0) + time;
            return { ...analysis, errors: [...errors, ...analysis.errors] };
          }
          const { cause, message, ruleIndex = -1 } = outcome.stopped;
          const culprit = rules[ruleIndex];
          errors.push({
            specId: culprit?.spec.id,
            kind: cause === "timeout" ? "timeout" : "threw",
            message
          });
          if (!culprit) return { hits: [], suppressions: [], lines: 0, errors };
          if (cause === "timeout")
            this.#timeouts.set(culprit.spec.id, (this.#timeouts.get(culprit.spec.id) ?? 0) + 1);
          rules = rules.filter((rule) => rule !== culprit);
        }
      }
    };
  }
});

// src/review/files/default-ignores.ts
function directoriesOf(path) {
  const names = path.split("/").slice(0, -1);
  return names.map((name, depth) => ({ name, parent: names.slice(0, depth).join("/") }));
}
function evidencePaths(path) {
  return directoriesOf(path).flatMap(({ name, parent }) => {
    const names = possibleOutputDirectories.has(name) ? Object.keys(outputDeclarations) : outputDirectories.has(name) && parent !== "" ? manifestNames : [];
    return names.map((each) => import_node_path9.posix.join(parent, each));
  });
}
function isOutputOrVendored(name, parent, evidence) {
  if (name === "vendor" && staticDirectories.has(import_node_path9.posix.basename(parent)))
    return !/(?:^|\/)(?:src|app|pages|routes)\//.test(parent);
  if (!outputDirectories.has(name)) return false;
  return parent === "" || manifestNames.some((each) => evidence(`${parent}/${each}`) !== void 0);
}
function isDeclaredOutput(name, parent, evidence) {
  return possibleOutputDirectories.has(name) && Object.entries(outputDeclarations).some(
    ([file, declaration]) => declaration(name).test(evidence(import_node_path9.posix.join(parent, file)) ?? "")
  );
}
function ignoredPartOf(path, evidence) {
  const fileName = import_node_path9.posix.basename(path);
  const directory = directoriesOf(path).find(
    ({ name, parent }) => toolDirectories.has(name) || isOutputOrVendored(name, parent, evidence) || !uncompiledName.test(fileName) && isDeclaredOutput(name, parent, evidence)
  );
  if (directory) return directory.name;
  return lockFiles.has(fileName) ? fileName : generatedName.exec(fileName)?.[0];
}
var import_node_path9, words, toolDirectories, outputDirectories, possibleOutputDirectories, staticDirectories, lockFiles, generatedName, uncompiledName, manifestNames, outputDeclarations;
var init_default_ignores = __esm({
  "src/review/files/default-ignores.ts"() {
    import_node_path9 = require("node:path");
    words = (list) => new Set(list.split(" "));
    toolDirectories = words(
      "node_modules bower_components jspm_packages .yarn .next .nuxt .svelte-kit .turbo .venv __pycache__ __generated__ __snapshots__"
    );
    outputDirectories = words("dist coverage vendor third_party");
    possibleOutputDirectories = words("build out");
    staticDirectories = words("public static assets wwwroot");
    lockFiles = words(
      "package-lock.json npm-shrinkwrap.json pnpm-lock.yaml bun.lockb go.sum .pnp.cjs .pnp.loader.mjs"
    );
    generatedName = /\.(?:lock|map|snap|tsbuildinfo|min\.\w+|bundle\.js|generated\.[\w.]+|gen\.\w+|pb\.go)$|_pb2?\.[\w.]+$/;
    uncompiledName = /(?<!\.d)\.(?:[cm]?ts|[jt]sx|vue|svelte|astro)$/;
    manifestNames = [
      "package.json",
      "go.mod",
      "composer.json",
      "Gemfile",
      "Cargo.toml",
      "pyproject.toml",
      "pom.xml",
      "build.gradle",
      "build.gradle.kts"
    ];
    outputDeclarations = {
      "package.json": (name) => new RegExp(
        `"(?:main|module|browser|types|typings|import|require|default)"\\s*:\\s*"(?:\\./)?${name}/`
      ),
      "tsconfig.json": (name) => new RegExp(`"outDir"\\s*:\\s*"(?:\\./)?${name}["/]`),
      "action.yml": (name) => new RegExp(`main:\\s*['"]?(?:\\./)?${name}/`),
      ".gitignore": (name) => new RegExp(`^/?${name}(?:/\\**)?\\s*$`, "m")
    };
  }
});

// src/review/files/ignoring.ts
function generatedGlobs(attributes) {
  return attributes.split("\n").flatMap((line) => {
    const match = /^\s*("[^"]+"|[^#\s]\S*)\s(?:.*\s)?([-!]?)linguist-(?:generated|vendored)(=false)?(?:=true)?(?:\s|$)/.exec(
      line
    );
    return match ? [`${match[2] || match[3] ? "!" : ""}${match[1]?.replaceAll('"', "")}`] : [];
  });
}
function attributePaths(path) {
  return [".gitattributes", ...foldersAbove(path).map((folder) => `${folder}/.gitattributes`)];
}
function ruleFilesOf({ specs }) {
  const written = specs.filter(
    ({ id, check: check2, advisory }) => !advisory && id !== "eslint" && check2.kind !== "eslint-config"
  );
  return new Set(written.map(({ origin }) => origin.path));
}
var import_node_path10, import_text5, import_collections12, import_globs2, maxEvidenceBytes, FileFilter;
var init_ignoring = __esm({
  "src/review/files/ignoring.ts"() {
    import_node_path10 = require("node:path");
    init_folders();
    import_text5 = require("../lib/start.js")["src/change/text.ts"]();
    init_configuration();
    import_collections12 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_globs2 = require("../lib/start.js")["src/text/globs.ts"]();
    init_default_ignores();
    maxEvidenceBytes = 1e6;
    FileFilter = class {
      /** What is output or generated is judged from `base`, so a change cannot exempt its own files. */
      constructor(config, base) {
        this.config = config;
        this.base = base;
      }
      config;
      base;
      #ruleFiles = /* @__PURE__ */ new Map();
      /** Undefined for a file that the base lacks. */
      #texts = /* @__PURE__ */ new Map();
      #generatedGlobs = /* @__PURE__ */ new Map();
      #exclusions = /* @__PURE__ */ new Map();
      /** Reads what the base says about some paths. Until then, only their names count. */
      async prepare(paths) {
        const oneInEachFolder = new Map(paths.map((path) => [import_node_path10.posix.dirname(path), path])).values();
        const wanted = new Set(
          [...oneInEachFolder].flatMap((path) => [...attributePaths(path), ...evidencePaths(path)])
        );
        const unread = [...wanted].filter((path) => !this.#texts.has(path));
        if (unread.length === 0) return;
        const contents = await this.base.read(unread, maxEvidenceBytes);
        for (const path of unread) {
          const content = contents.get(path);
          this.#texts.set(path, content && ("bytes" in content ? (0, import_text5.decodeText)(content.bytes).text : ""));
        }
        this.#exclusions.clear();
      }
      /** The settings bring it back with `!`, whatever else would leave it out. */
      isRestored(path) {
        return this.#isListed(path) === false;
      }
      exclusionOf(path) {
        return (0, import_collections12.remembered)(this.#exclusions, path, () => this.#judge(path));
      }
      isReadBy({ files = [] }, path) {
        const exclusion = this.exclusionOf(path);
        if (!exclusion) return true;
        const { part } = exclusion;
        return part !== void 0 && files.some((glob) => glob.includes(part) && (0, import_globs2.lastMatch)([glob], path));
      }
      /** The root and each nested folder that holds a path, with the path as seen from there. */
      #foldersOf(path) {
        const nested = this.config.nested.flatMap((files) => {
          const inner = pathFrom(files.folder, path);
          return inner === void 0 ? [] : [{ files, inner }];
        });
        return [{ files: this.config, inner: path }, ...nested];
      }
      /** What the nearest `ignore` that speaks of the file says. */
      #isListed(path) {
        return this.#foldersOf(path).map(({ files, inner }) => (0, import_globs2.lastMatch)(files.ignore, inner)).findLast((listed) => listed !== void 0);
      }
      #judge(path) {
        const listed = this.#isListed(path);
        if (listed !== void 0) return listed ? { reason: "ignored", byDefault: false } : void 0;
        const owners = this.#foldersOf(path).filter(
          ({ files: { ids }, inner }) => isRuleLocation(inner) || (0, import_collections12.remembered)(this.#ruleFiles, ids, () => ruleFilesOf(ids)).has(inner)
        );
        if (owners.length > 0) {
          return {
            reason: "ignored",
            byDefault: !owners.some(
              ({ files, inner }) => files.paths.has(inner) || inner.startsWith(".hunkwise/rules/")
            )
          };
        }
        const marked = this.#isMarkedGenerated(path);
        const part = marked === false ? void 0 : ignoredPartOf(path, (each) => this.#texts.get(each));
        if (part !== void 0) return { reason: "ignored", byDefault: true, part };
        return marked ? { reason: "generated", byDefault: true } : void 0;
      }
      /** What the nearest `.gitattributes` that speaks of the file says. */
      #isMarkedGenerated(path) {
        for (const file of attributePaths(path).reverse()) {
          const text = this.#texts.get(file);
          if (text === void 0) continue;
          const globs = (0, import_collections12.remembered)(this.#generatedGlobs, file, () => generatedGlobs(text));
          const marked = (0, import_globs2.lastMatch)(globs, import_node_path10.posix.relative(import_node_path10.posix.dirname(file), path));
          if (marked !== void 0) return marked;
        }
        return void 0;
      }
    };
  }
});

// src/review/folders/rule-folders.ts
var import_node_path11, import_snapshot6, import_collections13, RuleFolders;
var init_rule_folders = __esm({
  "src/review/folders/rule-folders.ts"() {
    import_node_path11 = require("node:path");
    init_folders();
    import_snapshot6 = require("../lib/start.js")["src/change/snapshot.ts"]();
    init_subtree();
    init_configuration();
    import_collections13 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_ignoring();
    init_trust();
    init_find_folders();
    RuleFolders = class {
      constructor(top, load) {
        this.top = top;
        this.load = load;
        const { rules, root = "" } = top.options;
        this.#files = subtree(rules.trusted, root);
        for (const folder of [...top.edited].flatMap(foldersConfiguredBy))
          this.#hasRules.set(folder, true);
      }
      top;
      load;
      #files;
      /** By folder, for each that has been looked at. */
      #hasRules = /* @__PURE__ */ new Map();
      #loaded = /* @__PURE__ */ new Map();
      /** Those above some paths, outer ones first. Throws a `SettingsError` if one's settings are not valid. */
      async above(paths, skipsInvalid = false) {
        const folders = [...new Set(paths.flatMap(foldersAbove))];
        const unseen = folders.filter((folder) => !this.#hasRules.has(folder));
        const found = unseen.length > 0 ? await findRuleFolders(this.#files, unseen) : void 0;
        for (const folder of unseen) this.#hasRules.set(folder, found?.has(folder) ?? false);
        const nested = [];
        for (const folder of folders.filter((each) => this.#hasRules.get(each)).sort()) {
          const outer = nested.filter((each) => (0, import_snapshot6.isWithin)(folder, each.folder));
          if (await this.#isLeftOut(folder, paths, outer)) continue;
          const key = JSON.stringify([...outer.map((each) => each.folder), folder]);
          try {
            nested.push(
              await (0, import_collections13.remembered)(this.#loaded, key, () => this.load(folder, [this.top, ...outer]))
            );
          } catch (error) {
            if (!skipsInvalid || !(error instanceof SettingsError)) throw error;
          }
        }
        return nested;
      }
      /** Every one in a folder, changed or not. */
      async within(folder, skipsInvalid = false) {
        const paths = (await this.#files.list("")).map(({ path }) => path);
        const inFolder = paths.filter((path) => (0, import_snapshot6.isWithin)(path, folder));
        return this.above(inFolder, skipsInvalid);
      }
      /** Fixtures, examples and installed packages have rules too, which are not this repository's. */
      async #isLeftOut(folder, paths, nested) {
        const filter = new FileFilter({ ...this.top, nested }, this.#files);
        const isReviewed = async (some) => {
          await filter.prepare(some);
          return some.some((path) => !filter.exclusionOf(path));
        };
        if (await isReviewed([import_node_path11.posix.join(folder, "~")])) return false;
        const inside = paths.filter((path) => {
          const inner = pathFrom(folder, path);
          return inner !== void 0 && !isRuleLocation(inner);
        });
        return !inside.some((path) => filter.isRestored(path));
      }
    };
  }
});

// src/review/folders/setups.ts
function openingOnce(openPack) {
  const opened = /* @__PURE__ */ new Map();
  return (location) => (0, import_collections14.remembered)(opened, JSON.stringify(location), () => openPack(location));
}
async function withAskedRules(top, folders) {
  const { only = [] } = top.options;
  const missing = only.filter((id) => !top.ids.find(id));
  if (missing.length === 0) return top;
  const nested = await folders.within("", true);
  const others = nested.flatMap(({ specs: specs2 }) => specs2);
  const core = top.knowsAllIds ? await namedCoreRules([...top.specs, ...others], top.settingsFile, missing) : [];
  const specs = [...top.specs, ...core];
  const all = new RuleIds([...specs, ...others]);
  const mayBeDynamic = all.isOpen && invalidRuleFiles(top.problems).length === 0;
  const unknown = mayBeDynamic ? void 0 : missing.find((id) => !all.find(id));
  if (unknown === void 0) return { ...top, specs, ids: new RuleIds(specs) };
  const faults = [
    ...top.problems.map(import_report4.describeProblem),
    ...top.failures.map((each) => each.message)
  ];
  throw new import_user_error8.UserError([all.unknownMessage(unknown), ...faults].join("\n"));
}
var import_snapshot7, import_user_error8, import_report4, import_collections14, FolderSetups;
var init_setups = __esm({
  "src/review/folders/setups.ts"() {
    init_folders();
    import_snapshot7 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_user_error8 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_named_rules();
    init_rule_ids();
    import_report4 = require("../lib/start.js")["src/engine/report.ts"]();
    import_collections14 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_asked_rules();
    init_loaded_rules();
    init_resolved_config();
    init_worker_client();
    init_find_folders();
    init_rule_folders();
    FolderSetups = class _FolderSetups {
      constructor(folders, runner, cache) {
        this.folders = folders;
        this.runner = runner;
        this.cache = cache;
      }
      folders;
      runner;
      cache;
      #workers = /* @__PURE__ */ new Map();
      #setups = /* @__PURE__ */ new Map();
      static async open(given, runner, cache) {
        const options = { ...given, openPack: given.openPack && openingOnce(given.openPack) };
        const { rules, root = "" } = options;
        const load = ruleLoader(options, runner, cache);
        const top = await load("", []);
        const above = await rulesAbove(rules.trusted, root);
        if (above.length > 0)
          top.notes.push(
            `Only ${root}/ was reviewed, by its own settings and rules. Those above it (${above.join(", ")}) were not applied; review from the top of the repository to apply them too.`
          );
        const folders = new RuleFolders(top, load);
        const asked = await withAskedRules(top, folders);
        return new _FolderSetups(asked === top ? folders : new RuleFolders(asked, load), runner, cache);
      }
      /** Paths are the repository's. */
      async forPaths(paths) {
        const { root = "" } = this.folders.top.options;
        return this.#setUp(
          await this.folders.above(paths.flatMap((path) => pathFrom(root, path) ?? []))
        );
      }
      forChange({ files }, { include }) {
        const included = include ? files.filter(({ path }) => include(path)) : files;
        return this.forPaths(included.flatMap(({ path, basePath = path }) => [path, basePath]));
      }
      async forEveryFolder() {
        return this.#setUp(await this.folders.within(""));
      }
      #setUp(nested) {
        const key = JSON.stringify(nested.map(({ folder }) => folder));
        return (0, import_collections14.remembered)(this.#setups, key, async () => {
          const all = [this.folders.top, ...nested];
          const top = await this.#setUpOne(all[0], all);
          const others = [];
          for (const loaded of nested) others.push(await this.#setUpOne(loaded, all));
          return [top, ...others];
        });
      }
      async #setUpOne(loaded, all) {
        const { folder, options, host } = loaded;
        const config = resolveConfig(loaded, all, await this.#specsElsewhere(loaded, all));
        const workers = (0, import_collections14.remembered)(
          this.#workers,
          folder,
          () => new WorkerClient({
            runner: this.runner,
            host,
            ruleSeconds: config.settings.limits["rule-seconds"],
            timed: options.timing ?? false,
            cache: this.cache
          })
        );
        if (options.only?.length) await requireAskedRules(config, workers, options.only);
        return { options, config, workers };
      }
      /** The other folders' rules that a folder's settings may name. Those below it are read only if need be. */
      async #specsElsewhere(loaded, all) {
        const { folder, settingsFile, headConfig, specs } = loaded;
        const outer = all.filter((each) => each !== loaded && (0, import_snapshot7.isWithin)(folder, each.folder)).flatMap((each) => each.specs);
        const named2 = [settingsFile, headConfig?.settingsFile ?? settingsFile].flatMap(
          ({ settings }) => ruleIdsIn(settings)
        );
        if (named2.length === 0 || !loaded.knowsAllIds) return outer;
        const ids = new RuleIds([...specs, ...outer, ...headConfig?.specs ?? []]);
        if (named2.every((id) => ids.find(id) ?? ids.mayReport(id).length > 0)) return outer;
        const inner = await this.folders.within(folder, true);
        return [...outer, ...inner.flatMap((each) => each.specs)];
      }
    };
  }
});

// src/review/run/file-rules.ts
var runFileRules;
var init_file_rules = __esm({
  "src/review/run/file-rules.ts"() {
    init_rule_family();
    runFileRules = async (context, side, targets) => {
      const runs = (await side.read([...targets.keys()])).map(async (file) => {
        const { path } = file.input;
        const canRun = ({ spec }) => familyOf(spec) === "file" && ("text" in file.reading || spec.pathOnly === true);
        const rules = targets.get(path)?.filter(canRun) ?? [];
        const superset = side.name === "base" ? context.rulesFor(path).filter(canRun) : rules;
        side.addAnalysis(file, await context.workers.analyse(file.input, rules, superset));
        side.addRules(path, rules);
      });
      await Promise.all(runs);
    };
  }
});

// src/review/run/excluded-paths.ts
var excluded_paths_exports = {};
__export(excluded_paths_exports, {
  isOnExcludedLine: () => isOnExcludedLine,
  withoutExcluded: () => withoutExcluded
});
async function matchesAny({ workers }, { id, origin, severity }, patterns, subject) {
  if (!patterns?.length) return false;
  const check2 = {
    kind: "file-path",
    message: "",
    pattern: "^",
    excludePaths: patterns
  };
  const { hits, errors } = await workers.analyse(
    { path: subject.text, text: "", size: 0, side: "head" },
    [configure({ id, origin, severity, check: check2 })]
  );
  if (errors[0])
    throw new Error(`its exclusions could not be tried on ${subject.path}: ${errors[0].message}`);
  return hits.length === 0;
}
async function withoutExcluded(context, spec, paths) {
  const { excludePaths } = spec.check;
  if (!excludePaths?.length) return [...paths];
  const excluded = await Promise.all(
    paths.map((path) => matchesAny(context, spec, excludePaths, { path, text: path }))
  );
  return paths.filter((_, index) => !excluded[index]);
}
async function isOnExcludedLine(context, spec, { path, lines }, { about, start }) {
  const { excludeLines } = spec.check;
  if (about || !excludeLines?.length) return false;
  return matchesAny(context, spec, excludeLines, { path, text: lines.textOf(lines.lineOf(start)) });
}
var init_excluded_paths = __esm({
  "src/review/run/excluded-paths.ts"() {
    init_path_rules();
  }
});

// src/review/run/rule-runner.ts
var rule_runner_exports = {};
__export(rule_runner_exports, {
  addFindings: () => addFindings,
  runningRules: () => runningRules
});
function runningRules({ config }, family) {
  return config.running.filter(({ spec }) => familyOf(spec) === family);
}
async function addFindings(context, side, findings) {
  await side.fileRulesDone;
  const byPath6 = (0, import_collections15.groupBy)(findings, ({ path, rule }) => path ?? (0, import_rule_spec6.placeOfRule)(rule.spec).path);
  for (const file of await side.read([...byPath6.keys()])) {
    const source = new import_source_file2.SourceFile(file.input);
    const inFile = byPath6.get(source.path) ?? [];
    const excluded = await Promise.all(
      inFile.map(
        ({ rule, path, finding }) => path && isOnExcludedLine(context, rule.spec, source, finding)
      )
    );
    const kept = inFile.filter((_, index) => !excluded[index]);
    const hits = kept.map(({ rule: { spec }, path, finding }) => {
      if (path !== void 0) return (0, import_analysis2.locate)(source, spec, finding);
      const start = source.lines.startOf((0, import_rule_spec6.placeOfRule)(spec).line);
      return (0, import_analysis2.locate)(source, spec, { ...finding, about: "change", start, end: start });
    });
    const scanned = file.analysis ?? await context.workers.analyse(file.input, []);
    side.addAnalysis(file, { ...scanned, hits, errors: [] });
    side.addRules(
      source.path,
      inFile.map(({ rule }) => rule)
    );
  }
}
var import_rule_spec6, import_analysis2, import_source_file2, import_collections15;
var init_rule_runner = __esm({
  "src/review/run/rule-runner.ts"() {
    import_rule_spec6 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_analysis2 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_source_file2 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_collections15 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_excluded_paths();
    init_rule_family();
  }
});

// src/review/run/project-rules.ts
var project_rules_exports = {};
__export(project_rules_exports, {
  headProject: () => headProject,
  runProjectRules: () => runProjectRules
});
function projectOf({ name, snapshot, maxMegabytes }, recorder, root = "") {
  const files = recorder.watch(snapshot);
  const derived = /* @__PURE__ */ new Map();
  const project = {
    side: name,
    files,
    isWholeRepository: root === "",
    cache: recorder.cache,
    texts: (paths) => readTexts(files, paths, maxMegabytes),
    derive: (make) => (0, import_collections16.remembered)(derived, make, () => make(project))
  };
  return project;
}
function openProjects({ head, base, change, workers, options: { root } }) {
  const { files } = change;
  const recorder = new ReadRecorder(workers.options.cache);
  return {
    change: {
      files,
      head: projectOf(head, recorder, root),
      base: base && projectOf(base, recorder, root)
    },
    async cached(inputs, work) {
      if (!recorder.cache) return work();
      const key = JSON.stringify([inputs, files, base !== void 0, head.maxMegabytes, root]);
      const known = await recorder.recall(key);
      if (known) return known;
      const value = await work();
      recorder.keep(key, value);
      return value;
    }
  };
}
function headProject(context) {
  return context.derive(openProjects).change.head;
}
async function affectedTargets(context, { spec, options }, changed) {
  const { change } = context.derive(openProjects);
  const { base } = change;
  const { affected } = await (0, import_kinds2.loadProjectRule)(spec, options);
  if (!base || !affected) return changed;
  const covered = async (paths2) => {
    const likely = paths2.filter((path) => !spec.extensions || (0, import_languages3.hasExtension)(path, spec.extensions));
    await context.filter.prepare(likely);
    return likely.filter((path) => context.ruleAt(spec, path));
  };
  const note = (text) => void context.notes.add(`The rule "${spec.id}" ${text}`);
  const paths = await affected(
    { ...change, base, covered, note },
    changed.map(({ path }) => path)
  );
  await context.filter.prepare(paths);
  const uncompared = changed.filter(({ rule }) => rule.scope !== "new").map(({ path }) => path);
  return [.../* @__PURE__ */ new Set([...paths, ...uncompared])].flatMap((path) => {
    const rule = context.ruleAt(spec, path);
    return rule ? [{ path, rule }] : [];
  });
}
async function check(context, side, targets) {
  const { change, cached } = context.derive(openProjects);
  const project = change[side.name];
  const rules = new Map(targets.map(({ path, rule }) => [path, rule]));
  const [first] = rules.values();
  if (!first || !project) return;
  const paths = await withoutExcluded(context, first.spec, [...rules.keys()].sort());
  if (paths.length === 0) return;
  const { found, notes } = await cached(["check", side.name, first.key, paths], async () => {
    const result = { found: [], notes: [] };
    const rule = await (0, import_kinds2.loadProjectRule)(first.spec, first.options);
    await rule.check({
      project,
      paths,
      change,
      report: (path, finding) => void result.found.push({ path, finding }),
      note: (text) => void result.notes.push(text)
    });
    return result;
  });
  for (const note of notes) context.notes.add(note);
  for (const path of paths) side.addRules(path, [rules.get(path) ?? first]);
  const findings = found.flatMap(({ path, finding }) => {
    const rule = rules.get(path);
    return rule ? [{ rule, path, finding }] : [];
  });
  await addFindings(context, side, findings);
}
function targetsOf({ spec }, targets) {
  return [...targets].flatMap(
    ([path, rules]) => rules.filter((rule) => rule.spec === spec).map((rule) => ({ path, rule }))
  );
}
var import_user_error9, import_languages3, import_kinds2, import_collections16, runProjectRules;
var init_project_rules = __esm({
  "src/review/run/project-rules.ts"() {
    import_user_error9 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_languages3 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_kinds2 = require("../lib/analysis.js")["src/rules/kinds.ts"]();
    import_collections16 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_reading();
    init_excluded_paths();
    init_recorded_reads();
    init_rule_runner();
    runProjectRules = async (context, side, targets) => {
      const runs = runningRules(context, "project").map(async (running) => {
        try {
          const given = targetsOf(running, targets);
          const all = side.name === "head" ? await affectedTargets(context, running, given) : given;
          for (const alike of (0, import_collections16.groupBy)(all, ({ rule }) => rule.key).values())
            await check(context, side, alike);
          for (const { path, rule } of given) side.addRules(path, [rule]);
        } catch (error) {
          const ruleId = running.spec.id;
          context.failures.push({
            ruleId,
            message: `The rule "${ruleId}" failed: ${(0, import_user_error9.messageOf)(error)}`
          });
        }
      });
      await Promise.all(runs);
    };
  }
});

// src/review/run/run-rules.ts
function targetsOf2(family, targets) {
  const entries = [...targets].map(
    ([path, rules]) => [path, rules.filter(({ spec }) => familyOf(spec) === family)]
  );
  return new Map(entries.filter(([, rules]) => rules.length > 0));
}
async function runRules(context, side, targets) {
  await runFileRules(context, side, targets);
  await runWholeChangeRules(context, side, targets);
}
var import_user_error10, runners, runWholeChangeRules;
var init_run_rules = __esm({
  "src/review/run/run-rules.ts"() {
    import_user_error10 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_file_rules();
    init_rule_family();
    init_rule_runner();
    runners = {
      project: async () => (await Promise.resolve().then(() => (init_project_rules(), project_rules_exports))).runProjectRules,
      command: async () => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/tools/command.ts"]()))).runCommands,
      tool: async () => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/tools/run-tools.ts"]()))).runTools,
      report: async () => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/tools/reports.ts"]()))).addReportedFindings,
      model: async () => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/model/check.ts"]()))).runModelChecks,
      "pull-request": async () => (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/pull-request/run.ts"]()))).runPullRequestRules
    };
    runWholeChangeRules = async (context, side, targets) => {
      const runs = Object.keys(runners).map(async (family) => {
        const rules = runningRules(context, family);
        const own = targetsOf2(family, targets);
        if (rules.length === 0 || side.name === "base" && own.size === 0) return;
        try {
          if (family !== "project") await side.fileRulesDone;
          const run = await runners[family]();
          await run(context, side, own);
        } catch (error) {
          for (const { spec } of rules) {
            const message = `The rule "${spec.id}" failed: ${(0, import_user_error10.messageOf)(error)}`;
            context.failures.push({ ruleId: spec.id, message });
          }
        }
      });
      await Promise.all([...runs, side.fileRulesDone]);
      if (side.name === "head" && context.options.toolRecord)
        await (await Promise.resolve().then(() => __interop(require("../lib/review.js")["src/review/tools/record.ts"]()))).addRecordedFindings(context);
    };
  }
});

// src/review/compare/file-tokens.ts
function sourceOf(file) {
  const source = sources.get(file) ?? new import_source_file3.SourceFile(file.input);
  sources.set(file, source);
  return source;
}
function tokensOf(file) {
  return sourceOf(file).derive(import_tokens2.codeTokens);
}
function tokenIndexAt(file, offset) {
  const tokens = tokensOf(file);
  return (0, import_collections17.partitionPoint)(tokens, ({ start }) => start < offset);
}
function tokensAround(file, { start, end }, margin2) {
  const from = Math.max(0, tokenIndexAt(file, start) - margin2);
  return tokensOf(file).slice(from, tokenIndexAt(file, end) + margin2).map(({ text }) => text);
}
function tokensOfLines(file, { lineRange: [first, last] }) {
  const { lines } = sourceOf(file);
  return tokensOf(file).slice(tokenIndexAt(file, lines.startOf(first)), tokenIndexAt(file, lines.endOf(last))).map(({ text }) => text);
}
function joinedTokens(source) {
  return `\0${source.derive(import_tokens2.codeTokens).map(({ text }) => text).join("\0")}\0`;
}
function occurrencesIn(file, tokens) {
  return file ? sourceOf(file).derive(joinedTokens).split(`\0${tokens.join("\0")}\0`).length - 1 : 0;
}
function shinglesOf(tokens, length) {
  const counts = /* @__PURE__ */ new Map();
  for (let index = 0; index + length <= tokens.length; index++) {
    const shingle = tokens.slice(index, index + length).join(" ");
    counts.set(shingle, (counts.get(shingle) ?? 0) + 1);
  }
  return counts;
}
function shareOf(wanted, available) {
  let total = 0;
  let found = 0;
  for (const [shingle, count2] of wanted) {
    total += count2;
    found += Math.min(count2, Math.max(0, available(shingle)));
  }
  return total === 0 ? 0 : found / total;
}
var import_collections17, import_source_file3, import_tokens2, sources;
var init_file_tokens = __esm({
  "src/review/compare/file-tokens.ts"() {
    import_collections17 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_source_file3 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_tokens2 = require("../lib/analysis.js")["src/engine/tokens.ts"]();
    sources = /* @__PURE__ */ new WeakMap();
  }
});

// src/review/compare/candidates.ts
function identify({ source, hit }) {
  return (0, import_identity2.identityOf)(sourceOf(source), hit);
}
function candidatesIn(side, source, pathRules) {
  const { path } = source.input;
  const { hits = [], suppressions = [] } = source.analysis ?? {};
  const syntaxRule = {
    scope: pathRules.defaults.scope,
    suppressions: pathRules.defaults.suppressions,
    key: "",
    spec: import_analysis3.syntaxErrorRule,
    options: [],
    severity: "warning",
    targeted: false,
    onlyCertain: false
  };
  const dynamicRules = /* @__PURE__ */ new Map();
  return hits.flatMap((hit) => {
    const ran = side.rulesRun.get(path)?.get(hit.specId) ?? syntaxRule;
    const named2 = hit.rule;
    const rule = named2 ? (0, import_collections18.remembered)(
      dynamicRules,
      `${ran.key} ${named2.id} ${named2.severity}`,
      () => pathRules.forDynamicId(ran, named2.id, named2.severity, path)
    ) : ran;
    if (!rule) return [];
    const suppressed = (0, import_suppressions.isSuppressed)(hit, ran.spec, rule.suppressions, suppressions);
    return [{ ruleId: (0, import_finding.ruleIdOf)(hit), path, line: hit.line, hit, rule, source, suppressed }];
  });
}
var import_analysis3, import_finding, import_identity2, import_suppressions, import_collections18;
var init_candidates = __esm({
  "src/review/compare/candidates.ts"() {
    import_analysis3 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_finding = require("../lib/analysis.js")["src/engine/finding.ts"]();
    import_identity2 = require("../lib/analysis.js")["src/engine/identity.ts"]();
    import_suppressions = require("../lib/analysis.js")["src/engine/suppressions.ts"]();
    import_collections18 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_tokens();
  }
});

// src/review/compare/baseline.ts
var import_snapshot8, import_analysis4, import_collections19, Baseline;
var init_baseline = __esm({
  "src/review/compare/baseline.ts"() {
    import_snapshot8 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_analysis4 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_collections19 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_reading();
    init_rule_family();
    init_run_rules();
    init_candidates();
    Baseline = class {
      constructor(context, side) {
        this.context = context;
        this.side = side;
      }
      context;
      side;
      #files = /* @__PURE__ */ new Map();
      /** Gives nothing for a file that was added, or has not been read. */
      fileOf(path) {
        return this.#files.get(path);
      }
      async read(paths) {
        const { context, side } = this;
        const unread = paths.flatMap((path) => {
          const basePath = context.basePathOf(path);
          return basePath === void 0 || this.#files.has(path) ? [] : [{ path, basePath }];
        });
        if (unread.length === 0) return;
        const basePaths = unread.map(({ basePath }) => basePath);
        const [entries] = await Promise.all([side.snapshot.stat(basePaths), side.read(basePaths)]);
        for (const { path, basePath } of unread) {
          const file = side.files.get(basePath);
          if (!file || !(0, import_snapshot8.isRegularFile)(entries.get(basePath)?.mode ?? "file")) continue;
          this.#files.set(path, file);
          const { reading } = file;
          if ("unreadable" in reading && reading.size === void 0) {
            const message = `The base's version of ${basePath} could not be read: ${reading.unreadable}.`;
            context.failures.push({ path, message });
          }
        }
      }
      /** Runs rules, given by id for each path, on the base's versions of some files. */
      async run(wanted) {
        const { context, side } = this;
        const targets = /* @__PURE__ */ new Map();
        for (const batch of (0, import_collections19.inBatches)([...wanted.keys()], filesPerBatch)) await this.read(batch);
        for (const [path, specIds] of wanted) {
          const basePath = this.#files.get(path)?.input.path;
          if (basePath === void 0) continue;
          const isWanted = ({ spec }) => specIds.has(spec.id) || specIds.has(import_analysis4.syntaxErrorRule.id) && familyOf(spec) === "file";
          const isDone = ({ spec }) => side.rulesRun.get(basePath)?.has(spec.id) ?? false;
          const rules = context.rulesFor(basePath).filter((rule) => isWanted(rule) && !isDone(rule));
          targets.set(basePath, rules);
        }
        await runRules(context, side, targets);
      }
      /** False if the base could not be analysed for this rule, so that nothing is known to be old. */
      hasAnswer(path, specId) {
        const file = this.#files.get(path);
        if (!file?.analysis) return true;
        const hasRun2 = this.side.rulesRun.get(file.input.path)?.has(specId);
        if ("unreadable" in file.reading && !hasRun2) return false;
        return !file.analysis.errors.some((error) => (error.specId ?? specId) === specId);
      }
      /** The files whose base versions a rule has run on, with the same options. */
      pathsCheckedBy({ spec, key }) {
        const ran = ({ input }) => this.side.rulesRun.get(input.path)?.get(spec.id)?.key === key;
        return [...this.#files].filter(([, file]) => ran(file)).map(([path]) => path);
      }
      findings() {
        const { context, side } = this;
        return [...this.#files].flatMap(
          ([path, file]) => candidatesIn(side, file, context.config.pathRules).map(({ line, ...candidate }) => ({
            ...candidate,
            path,
            destination: context.lineMapOf(path).follow(line)
          }))
        );
      }
    };
  }
});

// src/review/compare/moves.ts
function searchToken({ hit: { start }, source }) {
  const { text } = source.input;
  const wordStart = start - (/\w*$/.exec(text.slice(Math.max(0, start - 100), start))?.[0].length ?? 0);
  const [restOfLine = ""] = text.slice(wordStart, start + 200).split("\n", 1);
  const words2 = restOfLine.match(/\w+/g) ?? [];
  return words2.find((word) => !/^(?:export|default|async)$/.test(word)) ?? "";
}
function searchTokens(candidate) {
  const { hit, source } = candidate;
  if (!hit.measure) return [searchToken(candidate)];
  const lines = (0, import_line_index5.splitLines)(source.input.text).slice(hit.lineRange[0] - 1, hit.lineRange[1]);
  return [
    searchToken(candidate),
    ...lines.map((line) => line.trim()).filter((line) => line.length > 10)
  ];
}
function lostTokens(before, after) {
  const remaining = /* @__PURE__ */ new Map();
  for (const line of (0, import_line_index5.splitLines)(after)) remaining.set(line, (remaining.get(line) ?? 0) + 1);
  const lost = (0, import_line_index5.splitLines)(before).filter((line) => {
    const count2 = remaining.get(line) ?? 0;
    remaining.set(line, count2 - 1);
    return count2 <= 0;
  });
  return [
    .../* @__PURE__ */ new Set([...lost.map((line) => line.trim()), ...lost.join("\n").match(/\w+/g) ?? []])
  ];
}
function isMoveSource(context, file) {
  const { path, basePath, status, edits, mode } = file;
  const errors = context.head.files.get(path)?.analysis?.errors ?? [];
  const wasAnalysed = context.examined.has(path) && errors.every(({ kind }) => kind === "invalid");
  return (status === "deleted" || wasAnalysed) && basePath !== void 0 && (0, import_snapshot9.isRegularFile)(mode) && (edits?.some(({ baseCount }) => baseCount > 0) ?? true);
}
async function searchForMoves(baseline, unpaired) {
  const { context } = baseline;
  const tokens = /* @__PURE__ */ new Map();
  for (const candidate of unpaired) {
    const ofRule = (0, import_collections20.remembered)(tokens, candidate.hit.specId, () => /* @__PURE__ */ new Set());
    for (const token of searchTokens(candidate)) ofRule.add(token);
  }
  const sources2 = context.change.files.filter((file) => isMoveSource(context, file)).filter(
    ({ basePath = "" }) => context.rulesFor(basePath).some(({ spec }) => tokens.has(spec.id))
  ).map(({ path }) => path);
  for (const batch of (0, import_collections20.inBatches)(sources2, filesPerBatch)) {
    await baseline.read(batch);
    const wanted = /* @__PURE__ */ new Map();
    for (const path of batch) {
      const before = baseline.fileOf(path)?.input.text ?? "";
      const lost = lostTokens(before, context.head.files.get(path)?.input.text ?? "");
      const specIds = [...tokens].filter(([, words2]) => words2.has("") || lost.some((word) => words2.has(word))).map(([id]) => id);
      if (specIds.length > 0) wanted.set(path, new Set(specIds));
    }
    await baseline.run(wanted);
  }
}
var import_line_index5, import_snapshot9, import_collections20;
var init_moves = __esm({
  "src/review/compare/moves.ts"() {
    import_line_index5 = require("../lib/start.js")["src/change/line-index.ts"]();
    import_snapshot9 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections20 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_reading();
  }
});

// src/review/compare/extractions.ts
function isInside({ path, hit }, outer) {
  const [first, last] = outer.hit.lineRange;
  return outer.path === path && first <= hit.line && hit.line <= last;
}
function ownName({ hit }) {
  const { symbol } = hit.subject;
  return symbol.slice(symbol.lastIndexOf(".") + 1);
}
var import_collections21, shingleLength, minShare, minShareWithSameName, Extractions;
var init_extractions = __esm({
  "src/review/compare/extractions.ts"() {
    import_collections21 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_tokens();
    shingleLength = 4;
    minShare = 0.3;
    minShareWithSameName = 0.1;
    Extractions = class {
      constructor(context, pairs) {
        this.context = context;
        this.#successors = new Map([...pairs].map(([candidate, old]) => [old, candidate]));
      }
      context;
      #shingles = /* @__PURE__ */ new Map();
      #successors;
      /** `earlier` are the base's findings of the same rule. One of them can be the origin of several. */
      originOf(candidate, earlier) {
        const sources2 = earlier.filter((old) => old.hit.measure && !old.hit.about && !this.#isStillInside(candidate, old)).map((old) => ({ old, share: this.#shareTakenFrom(old, candidate) })).sort((a, b) => b.share - a.share);
        const [best] = sources2;
        if (best && best.share >= minShare) return best.old;
        const name = ownName(candidate);
        return sources2.find(
          ({ old, share }) => name !== "" && ownName(old) === name && !this.#successors.has(old) && share >= minShareWithSameName
        )?.old;
      }
      /** A function that crosses the limit inside one that was already over it has not moved. */
      #isStillInside(candidate, old) {
        const { path, hit } = candidate;
        const outer = this.#successors.get(old);
        if (!outer || !isInside(candidate, outer)) return false;
        const wasWrittenNow = this.context.lineMapOf(path).firstChanged(hit.line, hit.line) !== void 0;
        return !wasWrittenNow || tokensOf(old.source).some(({ text }) => text === ownName(candidate));
      }
      /** How much of a function is code that an old one had and has given up. A copy leaves it in place. */
      #shareTakenFrom(old, candidate) {
        const own = this.#shinglesIn(candidate);
        const before = this.#shinglesIn(old);
        const successor = this.#successors.get(old);
        const after = successor && this.#shinglesIn(successor);
        const inSuccessor = successor && isInside(candidate, successor) ? own : void 0;
        return shareOf(own, (shingle) => {
          const kept = (after?.get(shingle) ?? 0) - (inSuccessor?.get(shingle) ?? 0);
          return (before.get(shingle) ?? 0) - kept;
        });
      }
      #shinglesIn({ source, hit }) {
        return (0, import_collections21.remembered)(
          this.#shingles,
          hit,
          () => shinglesOf(tokensOfLines(source, hit), shingleLength)
        );
      }
    };
  }
});

// src/review/compare/renames.ts
function offendingTokens({ source, hit }) {
  const tokens = tokensOf(source).slice(
    tokenIndexAt(source, hit.start),
    tokenIndexAt(source, hit.codeEnd ?? hit.end)
  );
  return (0, import_tokens3.withoutBodies)(tokens.map(({ text }) => text));
}
function replacedNames(before, after) {
  if (before.length !== after.length) return void 0;
  const replaced = /* @__PURE__ */ new Map();
  for (const [index, name] of after.entries()) {
    const oldName = before[index] ?? "";
    if (name === oldName) continue;
    if (!(0, import_tokens3.isWord)(name) || !(0, import_tokens3.isWord)(oldName) || (replaced.get(name) ?? oldName) !== oldName)
      return void 0;
    replaced.set(name, oldName);
  }
  return replaced.size > 0 ? replaced : void 0;
}
function declarationsByName(file) {
  const tokens = file.derive(import_tokens3.codeTokens);
  const { lines } = file;
  const byName = /* @__PURE__ */ new Map();
  for (const [index, { text, start }] of tokens.entries()) {
    if (!(0, import_tokens3.isWord)(text)) continue;
    const declarations = (0, import_collections22.remembered)(byName, text, () => []);
    const previous = tokens[index - 1]?.text ?? "";
    const lineStart = Math.max(lines.startOf(lines.lineOf(start)), start - headerRadius);
    const lineEnd = Math.min(lines.endOf(lines.lineOf(start)), start + headerRadius);
    const declares = declaringWords.test(previous) || tokens[index + 1]?.text === "=>" || /^[(,{]$/.test(previous) && functionHeader.test(file.text.slice(lineStart, lineEnd));
    if (!declares) continue;
    declarations.push(
      Array.from({ length: 2 * margin + 1 }, (_, at) => tokens[index - margin + at]?.text ?? "")
    );
  }
  return byName;
}
function isSameDeclaration(before, after, oldWords, replaced) {
  return after.every((text, index) => {
    const oldText = before[index] ?? "";
    if (text === oldText || replaced.get(text) === oldText) return true;
    return (0, import_tokens3.isWord)(text) && (0, import_tokens3.isWord)(oldText) && !oldWords.has(text);
  });
}
function isRenamed(candidate, old) {
  const replaced = replacedNames(offendingTokens(old), offendingTokens(candidate));
  if (!replaced) return false;
  const inBase = sourceOf(old.source).derive(declarationsByName);
  const inHead = sourceOf(candidate.source).derive(declarationsByName);
  const isSameFile = old.path === candidate.path;
  return [...replaced].every(([name, oldName]) => {
    const before = inBase.get(oldName) ?? [];
    const after = inHead.get(name) ?? [];
    const wasDeclaredAnew = after.length > (isSameFile ? inBase.get(name)?.length ?? 0 : 0);
    const wasRemoved = before.length > (isSameFile ? inHead.get(oldName)?.length ?? 0 : 0);
    return wasDeclaredAnew && wasRemoved && after.some(
      (each) => before.some((earlier) => isSameDeclaration(earlier, each, inBase, replaced))
    );
  });
}
var import_tokens3, import_collections22, declaringWords, functionHeader, margin, headerRadius;
var init_renames = __esm({
  "src/review/compare/renames.ts"() {
    import_tokens3 = require("../lib/analysis.js")["src/engine/tokens.ts"]();
    import_collections22 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_tokens();
    declaringWords = /^(?:const|let|var|function|class|def|func|fn|as|catch)$/;
    functionHeader = /\b(?:function|def|func|fn|catch)\b|=>|\)\s*(?::[^{]*)?\{\s*$/;
    margin = 2;
    headerRadius = 200;
  }
});

// src/review/compare/unedited.ts
function isMovedFrom(baseline, from, to, tokens) {
  if (occurrencesIn(baseline.fileOf(from), tokens) === 0) return false;
  const count2 = (fileAt) => [.../* @__PURE__ */ new Set([from, to])].reduce((sum, path) => sum + occurrencesIn(fileAt(path), tokens), 0);
  return count2((path) => baseline.context.head.files.get(path)) <= count2((path) => baseline.fileOf(path));
}
function isUneditedFunction(baseline, { hit, source, rule, path }, old) {
  if (!hit.measure || hit.about) return false;
  const checked = baseline.pathsCheckedBy(rule);
  const origins = checked.length > maxFilesSearched ? checked.filter((each) => each === path) : checked;
  if (!old && origins.length === 0) return false;
  const tokens = tokensOfLines(source, hit);
  if (old && Math.abs(tokens.length - tokensOfLines(old.source, old.hit).length) <= 1) return true;
  const own = tokens.slice(tokens.findIndex((text) => text !== "export" && text !== "default"));
  return origins.some((from) => isMovedFrom(baseline, from, path, own));
}
var maxFilesSearched;
var init_unedited = __esm({
  "src/review/compare/unedited.ts"() {
    init_file_tokens();
    maxFilesSearched = 100;
  }
});

// src/review/compare/refactorings.ts
function sharedSurroundings(candidate, old) {
  const before = shinglesOf(tokensAround(old.source, old.hit, surroundingTokens), 3);
  const after = shinglesOf(tokensAround(candidate.source, candidate.hit, surroundingTokens), 3);
  return shareOf(after, (shingle) => before.get(shingle) ?? 0);
}
function codeOf2(finding) {
  const identity = identify(finding);
  return (identity.refined ?? identity).code;
}
function pairMoved(candidates, unclaimed, pairs) {
  const options = candidates.flatMap(
    (candidate) => unclaimed.flatMap((old) => {
      const isSameCode = codeOf2(old) === codeOf2(candidate);
      if (!isSameCode && !isRenamed(candidate, old)) return [];
      const score = sharedSurroundings(candidate, old);
      return isSameCode && score < minSharedSurroundings ? [] : [{ candidate, old, score }];
    })
  );
  const claimed = /* @__PURE__ */ new Set();
  for (const { candidate, old } of options.sort((a, b) => b.score - a.score)) {
    if (pairs.has(candidate) || claimed.has(old)) continue;
    pairs.set(candidate, old);
    claimed.add(old);
  }
}
function isSplitFrom(baseline, old, candidate) {
  const { path, source, hit } = candidate;
  return old.path !== path && codeOf2(old) === codeOf2(candidate) && identify(old).context === identify(candidate).context && baseline.context.lineMapOf(path).firstChanged(hit.line, hit.line) !== void 0 && isMovedFrom(baseline, old.path, path, tokensAround(source, hit, surroundingTokens / 2));
}
function pairRefactored(baseline, earlier, candidates, pairs) {
  const claimed = new Set(pairs.values());
  const extractions = new Extractions(baseline.context, pairs);
  const earlierByRule = (0, import_collections23.groupBy)(
    earlier.filter(({ hit }) => !hit.about),
    ({ ruleId }) => ruleId
  );
  const unpaired = candidates.filter((candidate) => !pairs.has(candidate) && !candidate.hit.about);
  for (const [ruleId, ofRule] of (0, import_collections23.groupBy)(unpaired, (candidate) => candidate.ruleId)) {
    const before = earlierByRule.get(ruleId) ?? [];
    if (before.length === 0 || before.length * ofRule.length > maxComparisons2) continue;
    for (const candidate of ofRule.filter(({ hit }) => hit.measure)) {
      const origin = extractions.originOf(candidate, before);
      if (origin) pairs.set(candidate, origin);
    }
    pairMoved(
      ofRule.filter(({ hit }) => !hit.measure),
      before.filter((old) => !claimed.has(old)),
      pairs
    );
    for (const candidate of ofRule.filter((each) => !each.hit.measure && !pairs.has(each))) {
      const origin = before.find((old) => isSplitFrom(baseline, old, candidate));
      if (origin) pairs.set(candidate, origin);
    }
  }
}
var import_collections23, surroundingTokens, minSharedSurroundings, maxComparisons2;
var init_refactorings = __esm({
  "src/review/compare/refactorings.ts"() {
    import_collections23 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_candidates();
    init_extractions();
    init_file_tokens();
    init_renames();
    init_unedited();
    surroundingTokens = 6;
    minSharedSurroundings = 0.5;
    maxComparisons2 = 5e4;
  }
});

// src/review/compare/pairs.ts
function placeOf2({ ruleId, path, hit }, line) {
  return [ruleId, path, line, hit.column, hit.subject.symbol, hit.subject.codeHash].join("\0");
}
function textsOf({ source, hit: { subject } }) {
  const excerpts = [subject, subject.code, subject.comparedCode, subject.context];
  return excerpts.map((excerpt) => (0, import_identity3.textOfExcerpt)(source.input.text, excerpt));
}
function pairUntouched(earlier, candidates) {
  const byPlace = (0, import_collections24.groupBy)(
    earlier.filter(({ destination, hit }) => destination.kept && !hit.about),
    (old) => placeOf2(old, old.destination.from)
  );
  const pairs = /* @__PURE__ */ new Map();
  for (const candidate of candidates) {
    const atPlace = byPlace.get(placeOf2(candidate, candidate.line)) ?? [];
    const [old] = atPlace;
    if (!old) continue;
    const before = textsOf(old);
    if (!textsOf(candidate).every((text, index) => text === before[index])) continue;
    pairs.set(candidate, old);
    atPlace.shift();
  }
  return pairs;
}
function identifiedAgainst(findings, others) {
  const ruleIds = new Set(others.map(({ ruleId }) => ruleId));
  return findings.filter(({ ruleId }) => ruleIds.has(ruleId)).map((finding) => ({ ...finding, identity: identify(finding), finding }));
}
function pairAlike(earlier, candidates) {
  const pairs = pairUntouched(earlier, candidates);
  const claimed = new Set(pairs.values());
  const before = earlier.filter((old) => !claimed.has(old));
  const after = candidates.filter((candidate) => !pairs.has(candidate));
  const edited = pairFindings(identifiedAgainst(before, after), identifiedAgainst(after, before));
  for (const [current, old] of edited) pairs.set(current.finding, old.finding);
  return pairs;
}
async function pairWithBase(baseline, candidates) {
  const pairs = pairAlike(baseline.findings(), candidates);
  const unpaired = candidates.filter((candidate) => !pairs.has(candidate) && !candidate.hit.about);
  if (unpaired.length === 0) return pairs;
  await searchForMoves(baseline, unpaired);
  const earlier = baseline.findings();
  const withMoves = pairAlike(earlier, candidates);
  pairRefactored(baseline, earlier, candidates, withMoves);
  return withMoves;
}
var import_identity3, import_collections24;
var init_pairs = __esm({
  "src/review/compare/pairs.ts"() {
    import_identity3 = require("../lib/analysis.js")["src/engine/identity.ts"]();
    init_pairing();
    import_collections24 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_candidates();
    init_moves();
    init_refactorings();
  }
});

// src/review/folders/folder-filter.ts
var FolderFilter;
var init_folder_filter = __esm({
  "src/review/folders/folder-filter.ts"() {
    init_ignoring();
    FolderFilter = class extends FileFilter {
      constructor(whole, folder) {
        super(whole.config, whole.base);
        this.whole = whole;
        this.folder = folder;
      }
      whole;
      folder;
      prepare(paths) {
        return this.whole.prepare(paths.map((path) => `${this.folder}/${path}`));
      }
      isRestored(path) {
        return this.whole.isRestored(`${this.folder}/${path}`);
      }
      exclusionOf(path) {
        return this.whole.exclusionOf(`${this.folder}/${path}`);
      }
    };
  }
});

// src/review/run/side.ts
var side_exports = {};
__export(side_exports, {
  Side: () => Side
});
var import_analysis5, Side;
var init_side = __esm({
  "src/review/run/side.ts"() {
    import_analysis5 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    init_reading();
    Side = class {
      constructor(name, snapshot, maxMegabytes) {
        this.name = name;
        this.snapshot = snapshot;
        this.maxMegabytes = maxMegabytes;
      }
      name;
      snapshot;
      maxMegabytes;
      /** The files that have been read. */
      files = /* @__PURE__ */ new Map();
      /** The files that the cache knows to be clean, so that they were examined without being read. */
      unread = /* @__PURE__ */ new Map();
      /** By path and then by id: the rules that have been run on a file. */
      rulesRun = /* @__PURE__ */ new Map();
      /** Project rules start while the workers are busy, and add their findings only after this. */
      fileRulesDone = Promise.resolve();
      async read(paths) {
        const unread = paths.filter((path) => !this.files.has(path));
        for (const [path, reading] of await readFiles(this.snapshot, unread, this.maxMegabytes)) {
          const text = "text" in reading ? reading.text : "";
          const input = { path, text, size: reading.size ?? 0, side: this.name };
          if (!this.files.has(path)) this.files.set(path, { input, reading });
        }
        return paths.flatMap((path) => this.files.get(path) ?? []);
      }
      addRules(path, rules) {
        const known = this.rulesRun.get(path) ?? /* @__PURE__ */ new Map();
        for (const rule of rules) known.set(rule.spec.id, rule);
        this.rulesRun.set(path, known);
      }
      addAnalysis(file, analysis) {
        file.analysis = file.analysis ? (0, import_analysis5.mergeAnalyses)(file.analysis, analysis) : analysis;
      }
    };
  }
});

// src/review/context.ts
function filterBase({ rules, root = "" }, { base, files }) {
  const trusted = subtree(rules.trusted, root);
  if (rules.headChange || !base) return trusted;
  const touched = new Set(files.flatMap(({ path, basePath = path }) => [path, basePath]));
  return {
    async read(paths, maxBytes) {
      const parts = await Promise.all([
        base.read(
          paths.filter((path) => touched.has(path)),
          maxBytes
        ),
        trusted.read(
          paths.filter((path) => !touched.has(path)),
          maxBytes
        )
      ]);
      return new Map(parts.flatMap((contents) => [...contents]));
    }
  };
}
var import_collections25, everyLineAdded, ReviewContext;
var init_context = __esm({
  "src/review/context.ts"() {
    init_line_diff();
    init_line_map();
    init_subtree();
    init_checks();
    import_collections25 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_ignoring();
    init_folder_filter();
    init_side();
    everyLineAdded = new LineMap([
      { baseStart: 1, baseCount: 0, headStart: 1, headCount: Infinity }
    ]);
    ReviewContext = class _ReviewContext {
      constructor(setup, wholeChange, pass, sameHead, top) {
        this.wholeChange = wholeChange;
        this.pass = pass;
        this.options = setup.options;
        this.config = setup.config;
        this.workers = setup.workers;
        this.change = changeWithin(wholeChange, setup.options.root ?? "");
        this.changedFiles = new Map(this.change.files.map((file) => [file.path, file]));
        this.folders = top?.folders ?? sameHead?.folders ?? [this];
        this.filter = top ? new FolderFilter(top.filter, setup.config.folder) : sameHead?.filter ?? new FileFilter(setup.config, filterBase(setup.options, this.change));
        const maxMegabytes = setup.config.settings.limits["file-mb"];
        this.head = sameHead?.head ?? new Side("head", this.change.head, maxMegabytes);
        this.base = this.change.base && new Side("base", this.change.base, maxMegabytes);
      }
      wholeChange;
      pass;
      options;
      config;
      filter;
      workers;
      change;
      /** By their paths in the head. */
      changedFiles;
      head;
      base;
      /** The contexts of this review: the root's, then one for each nested folder that has rules. */
      folders;
      /** The changed files that rules ran on. */
      examined = /* @__PURE__ */ new Set();
      skipped = /* @__PURE__ */ new Map();
      failures = [];
      /** Besides the configuration's: those that this change does not let run. */
      notRun = [];
      notes = /* @__PURE__ */ new Set();
      /** Milliseconds, by the name of a step. */
      phases = {};
      #derived = /* @__PURE__ */ new Map();
      #lineMaps = /* @__PURE__ */ new Map();
      addFolder(setup) {
        const pass = { ...this.pass, onProgress: void 0 };
        this.folders.push(new _ReviewContext(setup, this.wholeChange, pass, void 0, this));
      }
      /** Calls `make` once for this review. */
      derive(make) {
        return (0, import_collections25.remembered)(this.#derived, make, () => make(this));
      }
      repositoryPath(path) {
        return this.options.root ? `${this.options.root}/${path}` : path;
      }
      /** An untouched file has the same path in the base, and an added one has none. */
      basePathOf(path) {
        const changed = this.changedFiles.get(path);
        return changed ? changed.basePath : path;
      }
      isIncluded(path) {
        return this.pass.include?.(this.repositoryPath(path)) ?? true;
      }
      /** False for a file that is not asked for, or is ignored or generated and read by no rule. */
      isReviewed(path) {
        return this.isIncluded(path) && this.skipped.get(path) !== "generated" && (!this.filter.exclusionOf(path) || this.#rulesAt(path).length > 0);
      }
      /** The rules that are on for a path, can run here, and look at files. */
      rulesFor(path) {
        const { runningIds } = this.config;
        return this.#rulesAt(path).filter(
          ({ spec }) => runningIds.has(spec.id) && !["command", "report"].includes(spec.check.kind) && !isAboutPullRequest(spec.check)
        );
      }
      /** How a rule stands for any path. Gives nothing if it is off there, or the path is not reviewed. */
      ruleAt(spec, path) {
        if (!this.isReviewed(path)) return void 0;
        return this.#rulesAt(path).find((rule) => rule.spec === spec);
      }
      /** How the change edits a file. Both sides must have read it. */
      lineMapOf(path) {
        return (0, import_collections25.remembered)(this.#lineMaps, path, () => {
          const changed = this.changedFiles.get(path);
          if (!changed) return new LineMap([]);
          const { basePath, edits } = changed;
          if (basePath === void 0) return everyLineAdded;
          const isOneLine = edits?.length === 1 && edits[0]?.headStart === 1 && edits[0].headCount === 1;
          if (edits && !isOneLine) return new LineMap(edits);
          const before = this.base?.files.get(basePath)?.input.text ?? "";
          return new LineMap(diffLines(before, this.head.files.get(path)?.input.text ?? ""));
        });
      }
      async timed(phase, work) {
        const start = performance.now();
        return work().finally(() => this.phases[phase] = performance.now() - start);
      }
      #rulesAt(path) {
        const rules = this.config.pathRules.forPath(path);
        return this.filter.exclusionOf(path) ? rules.filter(({ spec }) => this.filter.isReadBy(spec, path)) : rules;
      }
    };
  }
});

// src/review/compare/upstream.ts
function canRunAnywhere({ rule }) {
  return ["file", "project"].includes(familyOf(rule.spec));
}
async function filesAgainst(context, { snapshot }, findings) {
  const pairs = [...new Set(findings.map(({ path }) => path))].map((path) => ({
    path: context.repositoryPath(path),
    formerPath: context.repositoryPath(context.basePathOf(path) ?? path)
  }));
  const paths = pairs.flatMap(({ path, formerPath }) => [path, formerPath]);
  const [upstream, base] = await Promise.all([
    snapshot.stat(paths),
    context.wholeChange.base?.stat(paths)
  ]);
  const needsWholeProject = findings.some(({ rule }) => familyOf(rule.spec) === "project");
  const isAsInBase = ({ path, id }) => id !== void 0 && id === base?.get(path)?.id;
  return pairs.flatMap(({ path, formerPath }) => {
    const entry = upstream.get(path) ?? upstream.get(formerPath);
    if (!entry || isAsInBase(entry) && !needsWholeProject) return [];
    return [{ path, basePath: entry.path, mode: "file", status: "modified" }];
  });
}
async function withoutFindingsOf(upstream, context, all, inScope, compare) {
  const placed = inScope.filter(({ hit }) => hit.about !== "change");
  const files = await filesAgainst(context, upstream, placed);
  const change = { base: upstream.snapshot, head: context.wholeChange.head, files };
  const against = new ReviewContext(context, change, {}, context);
  const { base, changedFiles } = against;
  if (!base || files.length === 0) return inScope;
  const specIds = new Set(placed.map(({ hit }) => hit.specId));
  const compared = all.filter(
    (each) => changedFiles.has(each.path) && specIds.has(each.hit.specId) && canRunAnywhere(each)
  );
  await base.read([...changedFiles.values()].flatMap(({ basePath }) => basePath ?? []));
  const stillNew = new Set((await compare(against, base, compared)).map(({ hit }) => hit));
  return inScope.filter((candidate) => {
    const { path, hit, source, rule, changedLine } = candidate;
    const theirs = base.files.get(changedFiles.get(path)?.basePath ?? "");
    if (!theirs || hit.about === "change") return true;
    const isTheirFile = theirs.input.text === source.input.text;
    if (!canRunAnywhere(candidate)) return !isTheirFile || changedLine === void 0;
    return stillNew.has(hit) && !(isTheirFile && rule.scope === "files");
  });
}
async function excuseUnreadable(context, { snapshot }) {
  for (const failure of context.failures.filter(({ ruleId }) => ruleId === void 0)) {
    const reading = context.head.files.get(failure.path ?? "")?.reading;
    if (failure.path === void 0 || !reading || !("tooLarge" in reading)) continue;
    const path = context.repositoryPath(failure.path);
    const [theirs, ours, content] = await Promise.all([
      snapshot.stat([path]),
      context.wholeChange.head.stat([path]),
      snapshot.read([path], 0)
    ]);
    const theirContent = content.get(path);
    const id = ours.get(path)?.id;
    const isSame = id ? id === theirs.get(path)?.id : theirContent !== void 0 && "size" in theirContent && theirContent.size === reading.size;
    const before = (await context.wholeChange.base?.stat([path]))?.get(path);
    if (!isSame || before?.id === theirs.get(path)?.id) continue;
    context.failures.splice(context.failures.indexOf(failure), 1);
    context.skipped.set(failure.path, "too large");
  }
}
async function withoutUpstreamFindings(context, all, inScope, compare) {
  if (inScope.length + context.failures.length === 0) return inScope;
  const upstreams = await context.wholeChange.upstreams?.(
    context.config.settings["reviewed-branches"],
    (note) => context.notes.add(note)
  );
  let kept = inScope;
  for (const upstream of upstreams ?? []) {
    const before = kept.length;
    kept = await withoutFindingsOf(upstream, context, all, kept, compare);
    await excuseUnreadable(context, upstream);
    if (upstream.reviewedBranch && kept.length < before) {
      const count2 = (0, import_plural4.plural)(before - kept.length, "finding");
      context.notes.add(
        `Left out: ${count2} that the reviewed branch ${upstream.reviewedBranch} already has.`
      );
    }
  }
  return kept;
}
var import_plural4;
var init_upstream = __esm({
  "src/review/compare/upstream.ts"() {
    import_plural4 = require("../lib/start.js")["src/text/plural.ts"]();
    init_context();
    init_rule_family();
  }
});

// src/review/compare/what-is-new.ts
function isWithheld({ hit, rule }) {
  return rule.onlyCertain && hit.doubtful === true;
}
function scopeOf(context, { hit, path, rule }) {
  if (hit.about === "change") return "files";
  return context.changedFiles.has(path) ? rule.scope : "new";
}
function changedLineOf(context, { hit, path }) {
  if (hit.about === "change") return void 0;
  const lineMap = context.lineMapOf(path);
  return hit.about ? lineMap.firstChanged(hit.line, Infinity) ?? lineMap.firstChanged(1, Infinity) : lineMap.firstChanged(...hit.lineRange);
}
async function openBaseline(context, base, candidates) {
  const wanted = /* @__PURE__ */ new Map();
  for (const path of context.examined) {
    if (context.head.files.get(path)?.analysis?.suppressions.length) wanted.set(path, /* @__PURE__ */ new Set());
  }
  const placed = candidates.filter(({ hit }) => hit.about !== "change");
  for (const candidate of placed) {
    if (scopeOf(context, candidate) !== "new" || candidate.hit.incomparable) continue;
    (0, import_collections26.remembered)(wanted, candidate.path, () => /* @__PURE__ */ new Set()).add(candidate.hit.specId);
  }
  const baseline = new Baseline(context, base);
  await baseline.read([.../* @__PURE__ */ new Set([...wanted.keys(), ...placed.map(({ path }) => path)])]);
  await baseline.run(wanted);
  return baseline;
}
function isOld(candidate, old) {
  if (old.hit.doubtful && !candidate.hit.doubtful) return false;
  return candidate.suppressed || !old.suppressed;
}
function isWorse({ hit, path }, old) {
  const allowed = (old.hit.measure?.value ?? 0) * (old.path === path ? 1 : growthOfMoving);
  return (hit.measure?.value ?? 0) > allowed;
}
async function compareWithBase(context, base, candidates) {
  const baseline = await openBaseline(context, base, candidates);
  const isComparable = ({ hit, path }) => !hit.incomparable && baseline.hasAnswer(path, hit.specId);
  const compared = new Set(
    candidates.filter((each) => scopeOf(context, each) === "new" && isComparable(each))
  );
  const pairs = await pairWithBase(baseline, [...compared]);
  const uncompared = /* @__PURE__ */ new Set();
  const kept = candidates.flatMap((candidate) => {
    const old = pairs.get(candidate);
    const valueBefore = old && isOld(candidate, old) ? old.hit.measure?.value ?? 0 : void 0;
    if (old && valueBefore !== void 0 && !isWorse(candidate, old)) return [];
    const isRevealed = old !== void 0 && valueBefore === void 0;
    if (compared.has(candidate) && !isRevealed && isUneditedFunction(baseline, candidate, old))
      return [];
    const changedLine = changedLineOf(context, candidate);
    const placed = { ...candidate, changedLine, worsenedFrom: valueBefore };
    const scope = scopeOf(context, candidate);
    if (scope === "files" || compared.has(candidate)) return [placed];
    if (scope === "new") uncompared.add(candidate.ruleId);
    return changedLine !== void 0 || candidate.hit.about ? [placed] : [];
  });
  if (uncompared.size > 0) {
    const names = [...uncompared].sort().join(", ");
    context.notes.add(
      `The base could not be checked reliably for ${names}, so findings on changed lines count as new.`
    );
  }
  return kept;
}
async function findWhatIsNew(context) {
  const { head, base, config } = context;
  const candidates = [...head.files.values()].flatMap((file) => candidatesIn(head, file, config.pathRules)).sort(import_collections26.byPath);
  const isWanted = (candidate) => !isWithheld(candidate);
  if (!base) return candidates.filter(isWanted);
  return context.timed("compare with the base", async () => {
    const inScope = (await compareWithBase(context, base, candidates)).filter(isWanted);
    return withoutUpstreamFindings(context, candidates, inScope, compareWithBase);
  });
}
var import_collections26, growthOfMoving;
var init_what_is_new = __esm({
  "src/review/compare/what-is-new.ts"() {
    import_collections26 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_baseline();
    init_candidates();
    init_pairs();
    init_unedited();
    init_upstream();
    growthOfMoving = 1.25;
  }
});

// src/review/files/generated.ts
function isMinified(path, text) {
  if (!/\.[cm]?js$/.test(path)) return false;
  const longLines = text.slice(0, 2e4).split("\n").filter((line) => line.length > 1e3);
  return (longLines.join("").match(/\([a-z](?:,[a-z])*\)(?:\{|=>)/g)?.length ?? 0) >= 10;
}
function looksGenerated(path, text) {
  return hasGeneratedHeader(text) || isMinified(path, text);
}
function hasGeneratedHeader(text) {
  const opening = text.slice(0, 1e3).split("\n", 10);
  return opening.some(
    (line) => /^\s*(?:\/\/|\/?\*|#|<!--|--)/.test(line) && generatedHeader.test(line)
  );
}
var generatedHeader;
var init_generated = __esm({
  "src/review/files/generated.ts"() {
    generatedHeader = /^\W*(?:.*@generated\b|.*\bgenerated\b.*\bdo not (?:edit|modify)|(?:this (?:file|code) (?:is|was|has been) )?auto(?:matically |-| )?generated\b)/im;
  }
});

// src/review/files/selection.ts
function reasonToSkip(context, { path, status, mode }) {
  if (status === "deleted") return "deleted";
  if (!(0, import_snapshot10.isRegularFile)(mode)) return mode;
  const rules = context.rulesFor(path);
  const exclusion = context.filter.exclusionOf(path);
  if (exclusion && rules.length === 0) return exclusion.reason;
  if (hasBinaryName(path) && !rules.some(({ spec }) => spec.pathOnly)) return "binary";
  return rules.length === 0 ? "no rule applies" : void 0;
}
async function selectPaths(context) {
  await context.filter.prepare(
    context.change.files.flatMap(({ path, basePath = path }) => [path, basePath])
  );
  const selected = [];
  for (const file of context.change.files.filter(({ path }) => context.isIncluded(path))) {
    const reason = reasonToSkip(context, file);
    if (reason) context.skipped.set(file.path, reason);
    else selected.push(file.path);
  }
  return selected;
}
function isGenerated(file) {
  return file !== void 0 && looksGenerated(file.input.path, file.input.text);
}
async function skipGenerated(context, files) {
  const { base, filter } = context;
  const marked = files.filter((file) => isGenerated(file) && !filter.isRestored(file.input.path)).filter(({ input }) => !filter.exclusionOf(input.path)).map(({ input }) => input.path);
  await base?.read(marked.flatMap((path) => context.basePathOf(path) ?? []));
  for (const path of marked) {
    if (!base || isGenerated(base.files.get(context.basePathOf(path) ?? "")))
      context.skipped.set(path, "generated");
  }
}
function isLargeData({ input, reading }, rules) {
  return "tooLarge" in reading && !(0, import_languages4.isScript)(input.path) && rules.every(({ spec }) => (0, import_rule_spec7.isBuiltIn)(spec) || spec.pathOnly);
}
function notExamined({
  skipped,
  filter,
  head,
  examined,
  changedFiles
}) {
  const counted = [...skipped].filter(([path, reason]) => {
    if (reason === "deleted" || reason === "no rule applies" || hasBinaryName(path)) return false;
    return filter.exclusionOf(path)?.byDefault ?? true;
  });
  const unreadable = [...head.files].filter(([path, { reading }]) => "unreadable" in reading && changedFiles.has(path)).filter(([path]) => !examined.has(path) && !skipped.has(path));
  return [...counted, ...unreadable].map(([path]) => path).sort();
}
function rulesThatRead(context, { input }, rules) {
  const { path } = input;
  if (!(0, import_languages4.languageOf)(path).embeds) return rules;
  const file = new import_source_file4.SourceFile(input);
  const readers = rules.filter(
    ({ spec }) => !spec.extensions || (0, import_languages4.hasExtension)(path, spec.extensions) || file.derive(import_embedded.embeddedIn).some((part) => (0, import_embedded_rules2.readsPart)(spec, part))
  );
  const [unreadable] = (0, import_embedded.unreadableScriptsIn)(file);
  if (unreadable && rules.some(({ spec }) => spec.extensions))
    context.notes.add(
      `${context.repositoryPath(path)} has a script in "${unreadable}", which only rules for text can read.`
    );
  return readers;
}
async function readTargets(context, paths) {
  const files = await context.head.read(paths);
  await skipGenerated(context, files);
  const targets = /* @__PURE__ */ new Map();
  for (const file of files) {
    const { input, reading } = file;
    const { path } = input;
    if (context.skipped.has(path)) continue;
    const applying = context.rulesFor(path);
    const rules = "text" in reading ? rulesThatRead(context, file, applying) : applying.filter(({ spec }) => spec.pathOnly);
    if (isLargeData(file, applying)) {
      context.skipped.set(path, "too large");
    } else if ("unreadable" in reading && (rules.length < applying.length || reading.size === void 0)) {
      context.failures.push({ path, message: `${path} was not reviewed: ${reading.unreadable}.` });
    } else if (rules.length === 0) {
      context.skipped.set(path, "text" in reading ? "no rule applies" : "binary");
    }
    if (rules.length === 0 || reading.size === void 0) continue;
    targets.set(path, rules);
    context.examined.add(path);
  }
  return targets;
}
var import_snapshot10, import_embedded_rules2, import_embedded, import_languages4, import_rule_spec7, import_source_file4;
var init_selection = __esm({
  "src/review/files/selection.ts"() {
    import_snapshot10 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_embedded_rules2 = require("../lib/catalogue.js")["src/engine/embedded-rules.ts"]();
    import_embedded = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_languages4 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_rule_spec7 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_source_file4 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    init_generated();
    init_reading();
  }
});

// src/review/fix/vetting.ts
function templateEditsOf({ fix = [], suggestions = [] }) {
  return [...fix, ...suggestions.flatMap((each) => each.fix)].filter(({ template }) => template);
}
function rewritesOf(hit, vetted) {
  const after = (fix2) => (fix2[0] && vetted.get(fix2[0])) ?? { fix: fix2 };
  const suggestions = hit.suggestions?.map((suggestion) => {
    const { fix: fix2, withheld: withheld2 } = after(suggestion.fix);
    const { description: description2 } = suggestion;
    return {
      ...suggestion,
      fix: fix2,
      description: withheld2 ? `${description2} (${withheld2})` : description2
    };
  });
  if (!hit.fix) return { suggestions };
  const { fix, withheld } = after(hit.fix);
  if (!withheld) return { fix, suggestions };
  const description = `The rule's fix, which is not applied automatically because ${withheld}.`;
  return { withheld, suggestions: [{ description, fix }, ...suggestions ?? []] };
}
async function vetFixes(workers, candidates) {
  const templated = new Set(
    candidates.filter(({ suppressed, hit }) => !suppressed && templateEditsOf(hit).length > 0)
  );
  const vetted = /* @__PURE__ */ new Map();
  const files = [...(0, import_collections27.groupBy)(templated, ({ source }) => source)].map(async ([{ input }, inFile]) => {
    const edits = inFile.flatMap(({ hit }) => templateEditsOf(hit));
    const results = await workers.vetEdits(input, edits);
    for (const [index, edit] of edits.entries())
      if (results[index]) vetted.set(edit, results[index]);
  });
  await Promise.all(files);
  return candidates.map(
    (each) => templated.has(each) ? { ...each, rewrites: rewritesOf(each.hit, vetted) } : each
  );
}
var import_collections27;
var init_vetting = __esm({
  "src/review/fix/vetting.ts"() {
    import_collections27 = require("../lib/start.js")["src/runtime/collections.ts"]();
  }
});

// src/review/result/masking.ts
async function secretsIn(text, path) {
  return [...await (0, import_tokens4.findTokens)(text, path), ...(0, import_text_secrets.namedValuesIn)(text, true)];
}
async function secretsInFile({ workers }, { input }) {
  const { cache } = workers.options;
  if (!cache) return secretsIn(input.text, input.path);
  const key = (0, import_digest5.digest)(`secrets ${contentKeyOf(input)}`);
  const known = cache.getText(key);
  if (known !== void 0) return JSON.parse(known);
  const secrets = await secretsIn(input.text, input.path);
  cache.setText(key, JSON.stringify(secrets));
  return secrets;
}
async function findSecretsEarly(context, path) {
  const file = context.head.files.get(path);
  const mayBeWasted = context.workers.options.cache && context.basePathOf(path) !== void 0;
  if (file?.analysis?.hits.length && !mayBeWasted)
    file.secrets ??= await secretsInFile(context, file);
}
async function withoutSecrets(text) {
  return new SecretMask(text, await secretsIn(text, "")).text;
}
async function findSecretsToMask(context, candidates) {
  const { head, failures, pass } = context;
  const mayQuoteAny = failures.length > 0 || pass.fixedPaths !== void 0 || candidates.some(({ hit }) => hit.about === "change");
  if (mayQuoteAny) await head.read([...head.unread.keys()]);
  const isQuoted = ({ analysis }) => mayQuoteAny || Boolean(analysis?.suppressions.length) || Boolean(analysis?.errors.length);
  const quoted = [...head.files.values()].filter(isQuoted);
  for (const file of /* @__PURE__ */ new Set([...quoted, ...candidates.map(({ source }) => source)]))
    file.secrets ??= await secretsInFile(context, file);
  const masked = [];
  for (const candidate of candidates) {
    const { hit } = candidate;
    const detail = hit.detail && await withoutSecrets(hit.detail);
    masked.push(detail === hit.detail ? candidate : { ...candidate, hit: { ...hit, detail } });
  }
  return masked;
}
function secretsOf({ analysis, secrets = [] }) {
  return [...analysis?.hits.flatMap(({ secret }) => secret ?? []) ?? [], ...secrets];
}
function maskOf(file) {
  return new SecretMask(file.input.text, secretsOf(file));
}
var import_text_secrets, import_tokens4, import_digest5;
var init_masking = __esm({
  "src/review/result/masking.ts"() {
    init_secrets();
    import_text_secrets = require("../lib/catalogue.js")["src/rules/catalogue/security/text-secrets.ts"]();
    import_tokens4 = require("../lib/catalogue.js")["src/rules/catalogue/security/tokens.ts"]();
    import_digest5 = require("../lib/start.js")["src/runtime/digest.ts"]();
    init_result_cache();
  }
});

// src/review/result/say-once.ts
function bareName(ruleId) {
  return /([\w-]+)\)?$/.exec(ruleId)?.[1] ?? ruleId;
}
function isSameCheck(own, builtIn) {
  const ids = [...builtIn.rule.spec.eslintIds ?? [], ...compilerCodes[builtIn.ruleId] ?? []];
  return ids.some((id) => bareName(id) === bareName(own.ruleId));
}
function isSamePlace({ hit: own }, { hit }) {
  return own.start === hit.start || own.end === hit.end && !hit.measure;
}
function saysTheSame(own, builtIn) {
  return (isSamePlace(own, builtIn) || isSameCheck(own, builtIn)) && own.hit.measure?.value === builtIn.hit.measure?.value && (own.worsenedFrom === void 0 || builtIn.worsenedFrom !== void 0);
}
function withoutRepeats(candidates) {
  const placed = candidates.filter(({ rule, hit }) => !rule.spec.advisory && !hit.about);
  const teamsByLine = (0, import_collections28.groupBy)(
    placed.filter(({ rule }) => !(0, import_rule_spec8.isBuiltIn)(rule.spec)),
    ({ line }) => line
  );
  const repeats = /* @__PURE__ */ new Set();
  for (const builtIn of placed.filter(({ rule }) => (0, import_rule_spec8.isBuiltIn)(rule.spec))) {
    const alike = teamsByLine.get(builtIn.line)?.filter((own) => saysTheSame(own, builtIn)) ?? [];
    if (alike.some(({ rule }) => (0, import_severity5.compareSeverity)(rule.severity, builtIn.rule.severity) <= 0))
      repeats.add(builtIn);
    else for (const own of alike) if (isSameCheck(own, builtIn)) repeats.add(own);
  }
  const hasConflict = candidates.some(({ ruleId }) => ruleId === import_conflict_marker.conflictMarker.id);
  return candidates.filter(
    (each) => !repeats.has(each) && !(hasConflict && each.ruleId === import_analysis6.syntaxErrorRule.id)
  );
}
var import_analysis6, import_rule_spec8, import_severity5, import_conflict_marker, import_collections28, compilerCodes;
var init_say_once = __esm({
  "src/review/result/say-once.ts"() {
    import_analysis6 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_rule_spec8 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity5 = require("../lib/start.js")["src/engine/severity.ts"]();
    import_conflict_marker = require("../lib/catalogue.js")["src/rules/catalogue/quality/conflict-marker.ts"]();
    import_collections28 = require("../lib/start.js")["src/runtime/collections.ts"]();
    compilerCodes = {
      "quality/unused-import": ["TS6133", "TS6192", "TS6196"],
      "quality/unused-variable": ["TS6133", "TS6198", "TS6199"],
      "quality/undefined-name": ["TS2304", "TS2552", "TS18004"],
      "quality/duplicate-key": ["TS1117", "TS2300", "TS2393", "TS17001"],
      "quality/duplicate-declaration": ["TS2300", "TS2393", "TS2451"],
      "quality/unresolved-import": ["TS2305", "TS2307", "TS2724"],
      "quality/conflict-marker": ["TS1185"]
    };
  }
});

// src/review/folders/across-folders.ts
function shareSecrets(contexts) {
  const files = contexts.flatMap(
    (context) => [...context.head.files].map(([path, file]) => ({ path: context.repositoryPath(path), file }))
  );
  for (const copies of (0, import_collections29.groupBy)(files, ({ path }) => path).values()) {
    const secrets = copies.flatMap(({ file }) => secretsOf(file));
    if (secrets.length > 0) for (const { file } of copies) file.secrets = secrets;
  }
}
function withoutRepeatsAcross(parts) {
  const shown2 = parts.flatMap(
    ({ context, inScope }) => inScope.filter(({ suppressed }) => !suppressed).map((candidate) => ({ path: context.repositoryPath(candidate.path), candidate }))
  );
  const kept = new Set(
    [...(0, import_collections29.groupBy)(shown2, ({ path }) => path).values()].flatMap(
      (ofFile) => withoutRepeats(ofFile.map(({ candidate }) => candidate))
    )
  );
  return parts.map(({ context, inScope }) => ({
    context,
    inScope: inScope.filter((candidate) => candidate.suppressed || kept.has(candidate))
  }));
}
var import_collections29;
var init_across_folders = __esm({
  "src/review/folders/across-folders.ts"() {
    import_collections29 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_masking();
    init_say_once();
  }
});

// src/review/folders/merge-reports.ts
function distinct(items, keyOf) {
  return [...(0, import_collections30.groupBy)(items, keyOf).values()].flatMap((equals) => equals.slice(0, 1));
}
function failuresOf({ folder, report }) {
  if (folder === "") return report.failures;
  return report.failures.map((each) => ({ ...each, message: `In ${folder}/: ${each.message}` }));
}
function mergeFailures(parts) {
  const merged = [];
  for (const part of parts) {
    const named2 = new Set(merged.filter(({ ruleId }) => !ruleId).map(({ path }) => path));
    const isNew = ({ ruleId, path }) => ruleId !== void 0 || path === void 0 || !named2.has(path);
    merged.push(...failuresOf(part).filter(isNew));
  }
  return merged;
}
function mergeCoverage(reports) {
  const merged = /* @__PURE__ */ new Map();
  for (const [id, { paths, complete }] of reports.flatMap(({ rulesRun: rulesRun2 }) => [...rulesRun2])) {
    const known = merged.get(id) ?? { paths: /* @__PURE__ */ new Set(), complete: true };
    merged.set(id, {
      paths: /* @__PURE__ */ new Set([...known.paths, ...paths]),
      complete: known.complete && complete
    });
  }
  return merged;
}
function mergeRules(reports) {
  const rules = /* @__PURE__ */ new Map();
  for (const report of reports) {
    for (const { ruleId } of report.findings) {
      const rule = report.rules.get(ruleId);
      if (rule && !rules.has(ruleId)) rules.set(ruleId, rule);
    }
  }
  const rulesByFinding = /* @__PURE__ */ new Map();
  for (const report of reports) {
    for (const [id, rule] of report.rules) if (!rules.has(id)) rules.set(id, rule);
    for (const { ruleId, fingerprint } of report.findings) {
      const rule = report.rules.get(ruleId);
      if (rule && rule !== rules.get(ruleId)) rulesByFinding.set(fingerprint, rule);
    }
  }
  return { rules, rulesByFinding };
}
function sumOf(tables) {
  const sums = {};
  for (const [name, time] of tables.flatMap((table) => Object.entries(table)))
    sums[name] = (sums[name] ?? 0) + time;
  return sums;
}
function inFileOrder(a, b) {
  return (0, import_collections30.byPath)(a, b) || a.line - b.line || a.column - b.column;
}
function mergeReports(parts, onSkipped) {
  const reports = parts.map(({ report }) => report);
  const examined = distinct(
    reports.flatMap((report) => report.examined),
    ({ path }) => path
  ).sort(import_collections30.byPath);
  const wasExamined = new Set(examined.map(({ path }) => path));
  const skipped = reports.flatMap((report) => report.skipped).filter(({ path }) => !wasExamined.has(path)).sort(
    (a, b) => Number(a.reason === "no rule applies") - Number(b.reason === "no rule applies")
  );
  const merged = {
    ...reports[0],
    ...mergeRules(reports),
    findings: distinct(
      reports.flatMap(({ findings }) => findings),
      ({ fingerprint, start }) => `${fingerprint} ${start}`
    ).sort(inFileOrder),
    sources: new Map(reports.flatMap(({ sources: sources2 }) => [...sources2])),
    examined,
    skipped: distinct(skipped, ({ path }) => path).sort(import_collections30.byPath),
    notExamined: [...new Set(reports.flatMap(({ notExamined: notExamined2 }) => notExamined2))].filter((path) => !wasExamined.has(path)).sort(),
    rulesNotRunCount: reports.reduce((sum, report) => sum + report.rulesNotRunCount, 0),
    rulesRun: mergeCoverage(reports),
    notRun: parts.flatMap(
      ({ folder, report }) => report.notRun.map(
        (rule) => folder === "" ? rule : { ...rule, reason: `in ${folder}/, ${rule.reason}` }
      )
    ),
    failures: mergeFailures(parts),
    problems: reports.flatMap(({ problems }) => problems),
    notes: [...new Set(reports.flatMap(({ notes }) => notes))],
    packs: distinct(
      reports.flatMap(({ packs = [] }) => packs),
      (pack) => JSON.stringify(pack)
    ),
    suppressionsAdded: distinct(
      reports.flatMap(({ suppressionsAdded }) => suppressionsAdded),
      (added) => JSON.stringify(added)
    ),
    suppressedCount: reports.reduce((sum, report) => sum + report.suppressedCount, 0),
    timing: {
      phases: sumOf(reports.map(({ timing }) => timing.phases)),
      rules: sumOf(reports.map(({ timing }) => timing.rules))
    }
  };
  return { ...merged, ...verdictOf(merged, onSkipped) };
}
var import_collections30;
var init_merge_reports = __esm({
  "src/review/folders/merge-reports.ts"() {
    init_verdict();
    import_collections30 = require("../lib/start.js")["src/runtime/collections.ts"]();
  }
});

// src/rules/catalogue/page.ts
function pageName({ id }) {
  return `${id.replaceAll("/", "-")}.md`;
}
var init_page = __esm({
  "src/rules/catalogue/page.ts"() {
  }
});

// src/review/rules/head-config.ts
var head_config_exports = {};
__export(head_config_exports, {
  invalidConfigRule: () => invalidConfigRule,
  problemAsFinding: () => problemAsFinding,
  validateHeadConfig: () => validateHeadConfig
});
function problemsOfNewPacks(head, known) {
  const added = head.packs?.filter((pack) => known.every((old) => old.written !== pack.written));
  const found = { errors: [], warnings: [] };
  for (const { name, path, line, fault } of added ?? []) {
    const warn = (message) => void found.warnings.push({ path, line, message });
    if (fault !== void 0) found.errors.push({ path, line, message: fault });
    if (head.problems.some((problem) => problem.path.startsWith(`${name}:`)))
      warn(`The pack ${name} has files that are not valid. Run "hunkwise validate" to see them.`);
    if (head.specs.some((spec) => spec.origin.pack?.name === name && isUnpinned(spec)))
      warn(
        `The pack ${name} has code or commands, which will not run. Pin it to a full commit id.`
      );
  }
  return found;
}
function isUnpinned({ needs, cannotRun }) {
  return needs !== void 0 && cannotRun?.cause === "skipped-here";
}
async function validateHeadConfig({
  config: { headConfig, edited, repairs, packs, specsElsewhere },
  workers
}) {
  if (!headConfig) return { errors: [], warnings: [] };
  const isEdited = ({ path = "" }) => edited.has(path);
  const coreRules = headConfig.code.length === 0 ? await namedCoreRules([...headConfig.specs, ...specsElsewhere], headConfig.settingsFile) : [];
  const ids = new RuleIds([...headConfig.specs, ...coreRules]);
  const declarative = ids.specs.filter(
    (spec) => isEdited(spec.origin) && !spec.needs && !(0, import_rule_spec9.isUnsupported)(spec) && familyOf(spec) === "file"
  );
  const uncompiled = explainErrors(
    await workers.compile(declarative.map((spec) => configure(spec))),
    { ids, repairs }
  );
  const { hints } = headConfig.settingsFile;
  const unread = headConfig.failures.map(({ path = "", message }) => ({ path, message }));
  const ofPacks = problemsOfNewPacks(headConfig, packs);
  const errors = [
    ...ofPacks.errors,
    ...settingsErrors(headConfig),
    ...headConfig.problems,
    ...unread,
    ...ids.duplicates,
    ...uncompiled.problems
  ];
  const knowsAllIds = headConfig.code.length === 0 && !headConfig.packs?.some(({ fault }) => fault);
  const { unknownIds } = new RuleIds([...ids.specs, ...specsElsewhere]).checkSettings(
    headConfig.settingsFile
  );
  return {
    errors: errors.filter((problem) => isEdited(problem) && !hints.includes(problem)),
    warnings: [...hints, ...ofPacks.warnings, ...knowsAllIds ? unknownIds : []].filter(isEdited)
  };
}
function problemAsFinding({ path, line = 1, column = 1, message }) {
  return {
    ruleId: invalidConfigRule.id,
    severity: "error",
    path,
    message,
    line,
    column,
    endLine: line,
    endColumn: column,
    start: 0,
    end: 0,
    fingerprint: (0, import_digest6.digest)([invalidConfigRule.id, path, message].join("\0")),
    identity: {
      nature: "file",
      symbol: "",
      code: (0, import_digest6.shortHash)(message),
      context: 0,
      lead: 0,
      words: []
    },
    suppressions: "deny"
  };
}
var import_digest6, import_rule_spec9, invalidConfigRule;
var init_head_config = __esm({
  "src/review/rules/head-config.ts"() {
    init_configuration();
    init_named_rules();
    init_rule_ids();
    import_digest6 = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_rule_spec9 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    init_rule_family();
    init_rule_errors();
    init_path_rules();
    invalidConfigRule = {
      id: "hunkwise/invalid-config",
      origin: { dialect: "built-in" },
      title: "A settings or rule file is not valid",
      reason: "After merging, the file would be skipped or would stop every review.",
      hint: "Run `hunkwise validate` to see the same locally."
    };
  }
});

// src/review/result/completeness.ts
function errorsInHead({ head }) {
  return [...head.files].flatMap(([path, { analysis }]) => analysis?.errors.map((error) => ({ ...error, path })) ?? []).sort(import_collections31.byPath);
}
function rulesStoppedBy({ specId, linter, path = "" }, { head }) {
  if (specId !== void 0 && !linter) return [specId];
  const specs = [...head.rulesRun.get(path)?.values() ?? []].map(({ spec }) => spec);
  const kind = specs.find(({ id }) => id === specId)?.check.kind;
  return specs.filter(({ check: check2 }) => !linter || check2.kind === kind).map(({ id }) => id);
}
function rulesRun(context) {
  const coverage = /* @__PURE__ */ new Map();
  for (const id of context.config.runningIds)
    coverage.set(id, { paths: /* @__PURE__ */ new Set(), complete: true });
  for (const [path, rules] of context.head.rulesRun) {
    const repositoryPath = context.repositoryPath(path);
    for (const id of rules.keys()) coverage.get(id)?.paths.add(repositoryPath);
  }
  const withdraw = (id, path) => {
    const rule = coverage.get(id);
    if (rule) rule.complete = false;
    if (path !== void 0) rule?.paths.delete(context.repositoryPath(path));
  };
  for (const error of errorsInHead(context)) {
    for (const id of rulesStoppedBy(error, context)) withdraw(id, error.path);
  }
  for (const { ruleId, path } of context.failures) if (ruleId) withdraw(ruleId, path);
  return coverage;
}
function countRulesNotRun({ config, notRun }, coverage) {
  const unfinished = [...coverage.values()].filter(({ complete }) => !complete);
  const unloaded = config.failures.length + invalidRuleFiles(config.problems).length;
  return config.notRun.length + notRun.length + unfinished.length + unloaded;
}
function problemsAndFailures(context, headConfigWarnings, hide) {
  const { config } = context;
  const explained = explainErrors(errorsInHead(context), config);
  const problems = [...config.problems, ...explained.problems, ...headConfigWarnings];
  const failures = [...config.failures];
  for (const failure of context.failures) {
    const spec = config.ids.find(failure.ruleId ?? "");
    if (spec && isBeingRepaired(config, spec)) {
      const { path = "", line } = spec.origin;
      problems.push({ path, line, message: failure.message });
    } else {
      failures.push(failure);
    }
  }
  const distinct2 = new Map(problems.map((problem) => [(0, import_report5.describeProblem)(problem), problem]));
  return {
    problems: [...distinct2.values()].map(({ path, line, column, message }) => ({
      path: context.repositoryPath(path),
      line,
      column,
      message: hide(message)
    })),
    failures: [...failures, ...explained.failures].map(({ ruleId, path, message }) => ({
      ruleId,
      path: path && context.repositoryPath(path),
      message: hide(message)
    }))
  };
}
var import_report5, import_collections31;
var init_completeness = __esm({
  "src/review/result/completeness.ts"() {
    import_report5 = require("../lib/start.js")["src/engine/report.ts"]();
    import_collections31 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_repairs();
    init_resolved_config();
    init_rule_errors();
  }
});

// src/review/result/findings.ts
function fingerprints(path, hits) {
  const stemOf = (hit) => [(0, import_finding2.ruleIdOf)(hit), path, hit.subject.symbol, hit.subject.codeHash].join("\0");
  const numbers = new Map(
    [...(0, import_collections32.groupBy)(hits, stemOf).values()].flatMap(
      (equals) => equals.map((hit, index) => [hit.subject, index])
    )
  );
  return (hit) => (0, import_digest7.digest)(`${stemOf(hit)}\0${numbers.get(hit.subject)}`);
}
function findingOf({ hit, source, rule, ruleId, changedLine, worsenedFrom, rewrites }, path, fingerprint, mayFix) {
  const isWorsened = worsenedFrom !== void 0;
  const advisory = isWorsened || rule.spec.advisory;
  return {
    ruleId,
    severity: isWorsened ? "info" : advisory && rule.severity === "error" ? "warning" : rule.severity,
    message: isWorsened ? `${hit.message} It was already over the limit, and went from ${worsenedFrom} to ${hit.measure?.value}.` : hit.message,
    path,
    start: hit.start,
    end: hit.end,
    line: hit.line,
    column: hit.column,
    endLine: hit.endLine,
    endColumn: hit.endColumn,
    fingerprint,
    // Only a comment's marker and a backtest read it.
    get identity() {
      return identify({ source, hit });
    },
    changedLine,
    hint: hit.hint,
    detail: hit.detail,
    messageId: hit.messageId,
    nodeType: hit.nodeType,
    about: hit.about,
    measure: hit.measure,
    byModel: hit.byModel,
    tool: hit.tool,
    worsenedFrom,
    advisory,
    fix: mayFix && !advisory ? (rewrites ?? hit).fix : void 0,
    suggestions: mayFix ? (rewrites ?? hit).suggestions : void 0,
    withheld: rewrites?.withheld,
    suppressions: rule.suppressions === "allow" ? void 0 : rule.suppressions
  };
}
function findingsIn(source, chosen, path) {
  const mask = maskOf(source);
  const fingerprintOf = fingerprints(path, source.analysis?.hits ?? []);
  const parses = !(0, import_analysis7.hasSyntaxError)(source.analysis);
  const findings = chosen.map(
    (candidate) => mask.apply(findingOf(candidate, path, fingerprintOf(candidate.hit), parses))
  );
  return {
    findings: findings.sort((a, b) => a.line - b.line || a.column - b.column),
    text: mask.text
  };
}
var import_analysis7, import_digest7, import_finding2, import_collections32;
var init_findings = __esm({
  "src/review/result/findings.ts"() {
    import_analysis7 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_digest7 = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_finding2 = require("../lib/analysis.js")["src/engine/finding.ts"]();
    import_collections32 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_candidates();
    init_masking();
  }
});

// src/review/result/suppression-audit.ts
function newSuppressions(context, { input: { path }, analysis }) {
  const after = analysis?.suppressions ?? [];
  if (!context.base || after.length === 0) return after;
  const before = context.base.files.get(context.basePathOf(path) ?? "")?.analysis?.suppressions;
  const isChanged = (line) => context.lineMapOf(path).firstChanged(line, line) !== void 0;
  return (0, import_suppressions2.addedSuppressions)(before ?? [], after, isChanged);
}
function viewsOf({ folders }, repositoryPath) {
  return folders.flatMap((context) => {
    const path = pathFrom(context.options.root ?? "", repositoryPath);
    if (path === void 0) return [];
    return [{ context, path, analysis: context.head.files.get(path)?.analysis }];
  });
}
function hasRun({ context, path, analysis }, id) {
  const { config, options, head } = context;
  const ran = head.rulesRun.get(path);
  const named2 = id === void 0 ? void 0 : config.ids.find(id);
  if (named2 && (0, import_rule_spec10.isBuiltIn)(named2) && config.folder !== "") return true;
  const meant = named2 ? [named2] : id === void 0 ? [] : config.ids.mayReport(id);
  if (analysis?.errors.length || !named2 && (options.only || config.notRun.length > 0))
    return false;
  if (id === void 0) return config.running.every(({ spec }) => spec.needs !== "model");
  return meant.every((spec) => ran?.has(spec.id) && spec.needs !== "model");
}
function faultOf(views, suppression) {
  const configs = views.map(({ context }) => context.config);
  const { directive, ruleIds, from, to } = suppression;
  const hits = views.flatMap(({ analysis }) => analysis?.hits ?? []);
  const isUsed = views.some(
    ({ context: { config }, analysis }) => analysis?.hits.some((hit) => (0, import_suppressions2.silences)(suppression, hit, config.ids.find(hit.specId) ?? {}))
  );
  const near = [...new Set(hits.filter(({ line }) => from <= line && line <= to).map(import_finding3.ruleIdOf))];
  const knowsAllIds = configs.flatMap(({ notRun }) => notRun).every(({ state }) => state !== "skipped-here");
  const isUnknown = (id) => knowsAllIds && configs.every(({ ids }) => !ids.find(id) && ids.mayReport(id).length === 0) && !near.includes(id);
  const [unknown] = ruleIds.filter(isUnknown);
  if (unknown !== void 0) {
    const meant2 = (0, import_did_you_mean4.didYouMean)(unknown, near) || (0, import_did_you_mean4.didYouMean)(
      unknown,
      configs.flatMap(({ ids }) => ids.specs.map(({ id }) => id))
    );
    const fault = `names "${unknown}", which is no rule.${meant2 || ' Put " -- " before a reason.'}`;
    return { fault, isUseless: ruleIds.every(isUnknown) };
  }
  const hasAllRun = (ruleIds.length > 0 ? ruleIds : [void 0]).every(
    (id) => views.every((view) => hasRun(view, id))
  );
  if (isUsed || !hasAllRun) return void 0;
  const isMisplaced = directive === "hunkwise-ignore" && hits.some(({ line }) => line === to + 1);
  const other = near[0] ?? (isMisplaced ? "hunkwise-ignore-next-line" : void 0);
  const meant = other === void 0 ? " Move it, or remove it." : ` Did you mean "${other}"?`;
  return { fault: `covers no finding.${meant}`, isUseless: !directive.endsWith("-file") };
}
function auditSuppressions(context, files) {
  const audit = { added: [], notes: [] };
  for (const file of files) {
    const suppressions = newSuppressions(context, file);
    if (suppressions.length === 0) continue;
    const path = context.repositoryPath(file.input.path);
    const mask = maskOf(file);
    for (const suppression of suppressions) {
      const { directive, line, ruleIds, reason } = suppression;
      const found = directive.startsWith("hunkwise") ? faultOf(viewsOf(context, path), suppression) : void 0;
      if (found) audit.notes.push(`${path}:${line}: ${directive} ${mask.hide(found.fault)}`);
      if (!context.base || found?.isUseless) continue;
      const ids = ruleIds.map((id) => mask.hide(id));
      audit.added.push({
        path,
        line,
        directive,
        ruleIds: ids,
        reason: reason && mask.hide(reason)
      });
    }
  }
  return audit;
}
var import_finding3, import_rule_spec10, import_suppressions2, import_did_you_mean4;
var init_suppression_audit = __esm({
  "src/review/result/suppression-audit.ts"() {
    init_folders();
    import_finding3 = require("../lib/analysis.js")["src/engine/finding.ts"]();
    import_rule_spec10 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_suppressions2 = require("../lib/analysis.js")["src/engine/suppressions.ts"]();
    import_did_you_mean4 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_masking();
  }
});

// src/review/result/build-report.ts
function infoOf(context, rule) {
  const { id, title, reason, hint, section, category, fixable, meta } = rule;
  const { docsUrl } = context.options;
  const hasPage = docsUrl && (0, import_rule_spec11.isBuiltIn)(rule) && context.config.ids.find(id);
  const url = hasPage ? `${docsUrl.replace(/\/$/, "")}/built-in/${pageName(rule)}` : rule.url;
  const { path, pack } = rule.origin;
  const origin = pack ? { ...rule.origin, pack: { ...pack, path: context.repositoryPath(pack.path) } } : { ...rule.origin, path: path && context.repositoryPath(path) };
  return { id, origin, title, reason, hint, section, category, url, fixable, meta };
}
function rulesById(context, named2) {
  const rules = /* @__PURE__ */ new Map();
  for (const rule of [...context.config.running.map(({ spec }) => spec), ...named2]) {
    if (!rules.has(rule.id)) rules.set(rule.id, infoOf(context, rule));
  }
  return rules;
}
function notesOnOldSyntaxErrors(context, examined, shown2) {
  const warned = new Set(
    shown2.filter(({ ruleId }) => ruleId === import_analysis8.syntaxErrorRule.id).map(({ source }) => source)
  );
  return examined.filter((file) => !warned.has(file) && (0, import_analysis8.hasSyntaxError)(file.analysis)).map(({ input }) => context.repositoryPath(input.path)).map((path) => `${path} has a syntax error, and was checked as far as it parses.`);
}
function hiderOfAllSecrets(files) {
  const masks = files.filter((file) => secretsOf(file).length > 0).map(maskOf);
  return (text) => masks.reduce((hidden, mask) => mask.hide(hidden), text);
}
function buildReport(context, inScope, headConfig) {
  const { config, head } = context;
  const { settings } = config;
  const examinedPaths = [...context.examined].sort();
  const examined = examinedPaths.flatMap((path) => head.files.get(path) ?? []);
  const shown2 = inScope.filter(({ suppressed }) => !suppressed);
  const hide = hiderOfAllSecrets(examined);
  const chosen = (0, import_collections33.groupBy)(shown2, ({ source }) => source);
  const fixedPaths = new Set(context.pass.fixedPaths);
  const fixed = examined.filter(({ input }) => fixedPaths.has(context.repositoryPath(input.path)));
  const files = [.../* @__PURE__ */ new Set([...chosen.keys(), ...fixed])].map((file) => {
    const path = context.repositoryPath(file.input.path);
    return { path, ...findingsIn(file, chosen.get(file) ?? [], path) };
  });
  const withoutSecrets2 = (finding) => finding.about === "change" ? {
    ...finding,
    message: hide(finding.message),
    detail: finding.detail && hide(finding.detail)
  } : finding;
  const invalid = headConfig.errors.map(
    (problem) => problemAsFinding({ ...problem, path: context.repositoryPath(problem.path) })
  );
  const named2 = shown2.map(
    ({ hit, rule }) => hit.rule ? { ...hit.rule, origin: rule.spec.origin } : rule.spec
  );
  const coverage = rulesRun(context);
  const suppressions = auditSuppressions(context, examined);
  const evidence = {
    findings: [...files.flatMap(({ findings }) => findings.map(withoutSecrets2)), ...invalid].sort(
      import_collections33.byPath
    ),
    rules: rulesById(context, invalid.length > 0 ? [...named2, invalidConfigRule] : named2),
    examined: examinedPaths.map((path) => ({
      path: context.repositoryPath(path),
      lines: (head.unread.get(path) ?? head.files.get(path)?.analysis)?.lines ?? 0
    })),
    notRun: [...config.notRun, ...context.notRun],
    failOn: settings["fail-on"],
    minScore: settings["min-score"],
    ...problemsAndFailures(context, headConfig.warnings, hide)
  };
  return {
    ...evidence,
    ...verdictOf(evidence, settings["on-skipped"]),
    sources: new Map(files.map(({ path, text }) => [path, text])),
    packs: config.packs.filter(({ fault }) => !fault).map(({ name, commit, version }) => ({ name, commit, version })),
    compared: context.base !== void 0,
    profile: settings.profile,
    skipped: [...context.skipped].map(([path, reason]) => ({ path: context.repositoryPath(path), reason })).sort(import_collections33.byPath),
    notExamined: notExamined(context).map((path) => context.repositoryPath(path)),
    rulesRun: coverage,
    rulesNotRunCount: countRulesNotRun(context, coverage),
    notes: [
      ...config.notes,
      ...context.notes,
      ...suppressions.notes,
      ...notesOnOldSyntaxErrors(context, examined, shown2)
    ],
    suppressionsAdded: suppressions.added,
    suppressedCount: inScope.length - shown2.length,
    timing: { phases: context.phases, rules: context.workers.milliseconds }
  };
}
var import_analysis8, import_rule_spec11, import_collections33;
var init_build_report = __esm({
  "src/review/result/build-report.ts"() {
    import_analysis8 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_rule_spec11 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    init_verdict();
    init_page();
    import_collections33 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_selection();
    init_head_config();
    init_completeness();
    init_findings();
    init_suppression_audit();
    init_masking();
  }
});

// src/review/result/certainty.ts
function baseVersionOf(context, path) {
  return context.base?.files.get(context.basePathOf(path) ?? "");
}
function parsedBefore(context, path) {
  const before = baseVersionOf(context, path);
  return before?.analysis !== void 0 && !(0, import_analysis9.hasSyntaxError)(before.analysis) && before.input.text.trim() !== "" && (0, import_languages5.languageOf)(before.input.path) === (0, import_languages5.languageOf)(path);
}
function mayBlock(context, { hit, rule, ruleId, path }) {
  if (ruleId === import_analysis9.syntaxErrorRule.id) return parsedBefore(context, path);
  if (hit.about === "change") return false;
  return !(hit.likely && rule.isDefault);
}
function isOnMinifiedLine({ hit, source }) {
  const lineStart = hit.start - hit.column + 1;
  const lineEnd = source.input.text.indexOf("\n", hit.start);
  return !hit.about && (lineEnd < 0 ? source.input.text.length : lineEnd) - lineStart > maxLineLength;
}
function isUnfounded(context, candidate) {
  const { rule, ruleId, path, changedLine, hit } = candidate;
  if (!rule.isDefault) return false;
  if (ruleId === import_analysis9.syntaxErrorRule.id) return (0, import_file_roles.isFixture)(path);
  if (rule.severity !== "error" && isOnMinifiedLine(candidate)) return true;
  const isUntouched = changedLine === void 0 && !hit.about && rule.scope === "new";
  return isUntouched && (0, import_analysis9.hasSyntaxError)(baseVersionOf(context, path)?.analysis);
}
function weighByCertainty(context, candidates) {
  return candidates.flatMap((candidate) => {
    const { rule } = candidate;
    if (!(0, import_rule_spec12.isBuiltIn)(rule.spec)) return [candidate];
    if (isUnfounded(context, candidate)) return [];
    if (rule.severity !== "error" || mayBlock(context, candidate)) return [candidate];
    return rule.errorsOnly ? [] : [{ ...candidate, rule: { ...rule, severity: "warning" } }];
  });
}
var import_analysis9, import_languages5, import_rule_spec12, import_file_roles, maxLineLength;
var init_certainty = __esm({
  "src/review/result/certainty.ts"() {
    import_analysis9 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_languages5 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_rule_spec12 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_file_roles = require("../lib/catalogue.js")["src/rules/catalogue/file-roles.ts"]();
    maxLineLength = 1e3;
  }
});

// src/review/result/refine.ts
async function refineByRule(context, group) {
  const [first] = group;
  if (!first || !(0, import_rule_spec13.isBuiltIn)(first.rule.spec)) return group;
  const { ruleId, path, source } = first;
  const rule = import_catalogue.catalogue.find(({ id }) => id === ruleId);
  if (!rule || "project" in rule || !rule.refine) return group;
  const { headProject: headProject2 } = await Promise.resolve().then(() => (init_project_rules(), project_rules_exports));
  const hits = group.toSorted((a, b) => Number(a.changedLine === void 0) - Number(b.changedLine === void 0)).map(({ hit }) => hit);
  const byStart = new Map(group.map((candidate) => [candidate.hit.start, candidate]));
  try {
    const refined2 = await rule.refine(hits, new import_source_file5.SourceFile(source.input), headProject2(context));
    return refined2.map((hit) => ({ ...byStart.get(hit.start) ?? first, hit }));
  } catch (error) {
    const message = `The rule "${ruleId}" failed on ${path}: ${(0, import_user_error11.messageOf)(error)}`;
    context.failures.push({ ruleId, path, message });
    return [];
  }
}
async function refineFindings(context, inScope) {
  const weighed = weighByCertainty(context, inScope);
  const shown2 = weighed.filter(({ suppressed }) => !suppressed);
  const groups = [...(0, import_collections34.groupBy)(shown2, ({ source }) => source).values()].flatMap((ofFile) => [
    ...(0, import_collections34.groupBy)(withoutRepeats(ofFile), ({ ruleId }) => ruleId).values()
  ]);
  const refined2 = await Promise.all(groups.map((group) => refineByRule(context, group)));
  return [...refined2.flat(), ...weighed.filter(({ suppressed }) => suppressed)];
}
var import_user_error11, import_rule_spec13, import_source_file5, import_catalogue, import_collections34;
var init_refine = __esm({
  "src/review/result/refine.ts"() {
    import_user_error11 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_rule_spec13 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_source_file5 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_catalogue = require("../lib/catalogue.js")["src/rules/catalogue/index.ts"]();
    import_collections34 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_certainty();
    init_say_once();
  }
});

// src/review/rules/linter-hint.ts
function likelyDirectories({ changedFiles }) {
  const directories = /* @__PURE__ */ new Set([""]);
  for (const path of changedFiles.keys()) {
    if (directories.size >= maxDirectories) break;
    const folders = path.split("/").slice(0, -1);
    directories.add(folders.slice(0, 1).join("/")).add(folders.slice(0, 2).join("/"));
  }
  return [...directories];
}
async function hintAtLinters(context) {
  const { config, options } = context;
  if (config.headConfig?.settingsFile.exists || options.only?.length) return;
  const known = linters.filter(({ name }) => name !== "tsc");
  const names = known.flatMap(({ configFiles }) => configFiles);
  const files = subtree(options.rules.trusted, options.root ?? "");
  const paths = likelyDirectories(context).flatMap((at) => {
    const present = files.namesIn?.(at);
    return names.filter((name) => name.includes("/") || (present?.includes(name) ?? true)).map((name) => import_node_path12.posix.join(at, name));
  });
  const entries = await files.stat(paths);
  const found = new Set([...entries.keys()].map((path) => import_node_path12.posix.basename(path)));
  const seen = known.filter(({ configFiles }) => configFiles.some((name) => found.has(name)));
  if (seen.length === 0) return;
  const lines = settingsFor(seen).map((line) => `"${line}"`);
  context.notes.add(
    `This repository is set up for ${titlesOf(seen)}, which did not run. To review what is new with ${seen.length > 1 ? "them" : "it"}, run "hunkwise init", or put ${lines.join(" and ")} in ${settingsPaths[0]}.`
  );
}
var import_node_path12, maxDirectories;
var init_linter_hint = __esm({
  "src/review/rules/linter-hint.ts"() {
    import_node_path12 = require("node:path");
    init_subtree();
    init_linters();
    init_settings();
    maxDirectories = 8;
  }
});

// src/review/run/clean-files.ts
var import_languages6, import_digest8, CleanFiles;
var init_clean_files = __esm({
  "src/review/run/clean-files.ts"() {
    import_languages6 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_digest8 = require("../lib/start.js")["src/runtime/digest.ts"]();
    init_generated();
    init_rule_family();
    CleanFiles = class _CleanFiles {
      constructor(context, cache) {
        this.context = context;
        this.cache = cache;
      }
      context;
      cache;
      /** By path, for the files that have a version. */
      #keys = /* @__PURE__ */ new Map();
      /** There are none where a comparison, a command or a model may need the files' text. */
      static of(context) {
        const { cache } = context.workers.options;
        const applies = cache && !context.base && context.folders.every(({ config }) => config.isSelfContained);
        return applies ? new _CleanFiles(context, cache) : void 0;
      }
      /** Counts the clean ones as examined, and gives the rules of each. Call it before the others are read. */
      async recall(paths) {
        const { context, cache } = this;
        const { head, workers } = context;
        const clean = /* @__PURE__ */ new Map();
        for (const [path, version] of await head.snapshot.versions?.(paths) ?? []) {
          const rules = context.rulesFor(path);
          const key = (0, import_digest8.digest)(`clean ${workers.keyOf(rules)} ${head.maxMegabytes} ${version} ${path}`);
          this.#keys.set(path, key);
          const lines = cache.getText(key);
          if (lines === void 0) continue;
          context.examined.add(path);
          head.unread.set(path, { lines: Number(lines) });
          head.addRules(
            path,
            rules.filter(({ spec }) => familyOf(spec) === "file")
          );
          clean.set(path, rules);
        }
        return clean;
      }
      /** Call it once a file's own rules have run. */
      keepIfClean(path) {
        const key = this.#keys.get(path);
        const file = this.context.head.files.get(path);
        if (key === void 0 || !file?.analysis || !("text" in file.reading)) return;
        const { hits, suppressions, errors, lines } = file.analysis;
        if (hits.length + suppressions.length + errors.length > 0) return;
        if ((0, import_languages6.languageOf)(path).embeds || looksGenerated(path, file.input.text)) return;
        this.cache.setText(key, String(lines));
      }
    };
  }
});

// src/review/run/earlier-commits.ts
function isSuppressedAt(file, offset) {
  const line = file.lines.lineOf(offset);
  const around = file.lines.textOf(Math.max(1, line - 1)) + file.lines.textOf(line);
  return around.includes("hunkwise-ignore");
}
async function leaksIn(context, spec, patches) {
  const leaks = /* @__PURE__ */ new Map();
  for (const { commit, path, added } of patches) {
    const rule = context.ruleAt(spec, path);
    if (!rule) continue;
    const file = new import_source_file6.SourceFile({ path, text: added, size: added.length, side: "head" });
    for (const { name, start, end, certainty } of await (0, import_text_secrets2.tokenSecrets)(file)) {
      const value = added.slice(start, end).split(/\s/, 1).join();
      if (certainty !== "certain" || leaks.has(value)) continue;
      if (rule.suppressions !== "deny" && isSuppressedAt(file, start)) continue;
      const soFar = patches.slice(0, patches.findLastIndex((each) => each.commit === commit) + 1);
      if (!soFar.some(({ before }) => before.includes(value)))
        leaks.set(value, { rule, commit, path, name, value });
    }
  }
  return [...leaks.values()];
}
async function onlyInHistory({ head, base }, leaks, patches) {
  const holders = patches.filter(({ before }) => leaks.some(({ value }) => before.includes(value)));
  const paths = [...leaks, ...holders].map(({ path }) => path);
  await Promise.all([head.read(paths), base?.read(paths)]);
  const files = [...head.files.values(), ...base?.files.values() ?? []];
  return leaks.filter(({ value }) => !files.some(({ input }) => input.text.includes(value)));
}
async function fetchPatches({ wholeChange }) {
  return await wholeChange.commitPatches?.() ?? "";
}
function secretRule({ config }) {
  return config.running.find(({ spec }) => spec.id === import_hardcoded_secret.hardcodedSecret.id && (0, import_rule_spec14.isBuiltIn)(spec))?.spec;
}
function requestEarlierCommits(context) {
  if (secretRule(context)) context.derive(fetchPatches).catch(() => void 0);
}
async function readPatches(context) {
  const root = context.options.root ?? "";
  try {
    const patches = (0, import_patch_series.readPatchSeries)(await context.derive(fetchPatches));
    if (new Set(patches.map(({ commit }) => commit)).size >= import_patch_series.maxCommitsInSeries)
      context.notes.add(`Only ${import_patch_series.maxCommitsInSeries} of the commits were searched for secrets.`);
    return patches.filter(({ path }) => (0, import_snapshot11.isWithin)(path, root)).map((patch) => ({ ...patch, path: import_node_path13.posix.relative(root, patch.path) }));
  } catch (error) {
    context.notes.add(`Earlier commits could not be searched for secrets: ${(0, import_user_error12.messageOf)(error)}`);
    return [];
  }
}
async function findSecretsInEarlierCommits(context) {
  const spec = secretRule(context);
  if (!spec) return;
  const patches = await readPatches(context);
  const leaks = await leaksIn(context, spec, patches);
  if (leaks.length === 0) return;
  const findings = (await onlyInHistory(context, leaks, patches)).map(
    ({ rule, commit, path, name }) => ({
      rule,
      path,
      finding: {
        start: 0,
        end: 0,
        about: "change",
        code: `${commit} ${name}`,
        message: `Commit ${commit.slice(0, 7)} added a secret (${name}) to ${context.repositoryPath(path)}. It is gone now, but anyone with the history can read it. Revoke it.`,
        hint: "If the commit was never pushed, rewriting the branch without it is enough."
      }
    })
  );
  await addFindings(context, context.head, findings);
}
var import_node_path13, import_patch_series, import_snapshot11, import_user_error12, import_rule_spec14, import_source_file6, import_hardcoded_secret, import_text_secrets2;
var init_earlier_commits = __esm({
  "src/review/run/earlier-commits.ts"() {
    import_node_path13 = require("node:path");
    import_patch_series = require("../lib/start.js")["src/change/patch-series.ts"]();
    import_snapshot11 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_user_error12 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_rule_spec14 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_source_file6 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_hardcoded_secret = require("../lib/catalogue.js")["src/rules/catalogue/security/hardcoded-secret.ts"]();
    import_text_secrets2 = require("../lib/catalogue.js")["src/rules/catalogue/security/text-secrets.ts"]();
    init_rule_runner();
  }
});

// src/review/pipeline.ts
async function analyseChangedFiles(context, onAllRead) {
  const paths = await selectPaths(context);
  const batches = (0, import_collections35.inBatches)(paths, filesPerBatch);
  const allTargets = /* @__PURE__ */ new Map();
  let done = 0;
  let unread = batches.length;
  if (unread === 0) onAllRead(allTargets);
  const cleanFiles = CleanFiles.of(context);
  const work = async () => {
    for (let batch = batches.shift(); batch; batch = batches.shift()) {
      const clean = await cleanFiles?.recall(batch);
      for (const [path, rules] of clean ?? []) allTargets.set(path, rules);
      const targets = await readTargets(
        context,
        batch.filter((path) => !clean?.has(path))
      );
      const runs = batch.map(async (path) => {
        const rules = targets.get(path);
        if (rules) {
          allTargets.set(path, rules);
          await runFileRules(context, context.head, /* @__PURE__ */ new Map([[path, rules]]));
          cleanFiles?.keepIfClean(path);
          await findSecretsEarly(context, path);
        }
        context.pass.onProgress?.(++done, paths.length);
      });
      if (--unread === 0) onAllRead(allTargets);
      await Promise.all(runs);
    }
  };
  await Promise.all([work(), (0, import_promises.setImmediate)().then(work)]);
}
async function findInScope(context) {
  const targets = await new Promise((resolve, reject) => {
    context.head.fileRulesDone = context.timed(
      "analyse files",
      () => analyseChangedFiles(context, resolve)
    );
    context.head.fileRulesDone.catch(reject);
  });
  requestEarlierCommits(context);
  await context.timed(
    "whole-change rules",
    () => runWholeChangeRules(context, context.head, targets)
  );
  await findSecretsInEarlierCommits(context);
  const refined2 = await refineFindings(context, await findWhatIsNew(context));
  return findSecretsToMask(context, refined2);
}
async function reportOn({ context, inScope }) {
  const vetted = await context.timed("check fixes", () => vetFixes(context.workers, inScope));
  return buildReport(context, vetted, await validateHeadConfig(context));
}
async function runPipeline([top, ...nested], change, pass) {
  const root = new ReviewContext(top, change, pass);
  if (!top.config.hasSettings && !pass.fixedPaths && !top.options.isEditor)
    await hintAtLinters(root);
  if (nested.length === 0) return reportOn({ context: root, inScope: await findInScope(root) });
  for (const setup of nested) root.addFolder(setup);
  const found = [];
  for (const context of root.folders) found.push({ context, inScope: await findInScope(context) });
  shareSecrets(root.folders);
  const reports = [];
  for (const part of withoutRepeatsAcross(found))
    reports.push({ folder: part.context.config.folder, report: await reportOn(part) });
  return mergeReports(reports, top.config.settings["on-skipped"]);
}
var import_promises, import_collections35;
var init_pipeline = __esm({
  "src/review/pipeline.ts"() {
    import_promises = require("node:timers/promises");
    import_collections35 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_what_is_new();
    init_context();
    init_reading();
    init_selection();
    init_vetting();
    init_across_folders();
    init_merge_reports();
    init_build_report();
    init_masking();
    init_refine();
    init_head_config();
    init_linter_hint();
    init_clean_files();
    init_earlier_commits();
    init_file_rules();
    init_run_rules();
  }
});

// src/review/reviewer.ts
var reviewer_exports = {};
__export(reviewer_exports, {
  Reviewer: () => Reviewer,
  withReviewer: () => withReviewer
});
async function withReviewer(options, use) {
  const reviewer = await Reviewer.open(options);
  try {
    return await use(reviewer);
  } finally {
    await reviewer.close();
  }
}
var import_rule_spec15, import_pool, Reviewer;
var init_reviewer = __esm({
  "src/review/reviewer.ts"() {
    import_rule_spec15 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    init_pull_request();
    init_file_in_fixing();
    init_planner();
    init_setups();
    init_pipeline();
    init_result_cache();
    init_rule_errors();
    init_path_rules();
    init_resolved_config();
    import_pool = require("../lib/start.js")["src/review/run/worker/pool.ts"]();
    init_rule_family();
    Reviewer = class _Reviewer {
      #setup;
      /** Without them, no nested folder's rules apply. */
      #folders;
      #lastSetups;
      constructor(setup, folders) {
        this.#setup = setup;
        this.#folders = folders;
        this.#lastSetups = [setup];
      }
      /** Throws a `UserError` if the settings are not valid. Close the reviewer when done. */
      static async open(options) {
        const { workspace } = options;
        const runner = options.runner ?? new import_pool.ThreadPool();
        try {
          const cache = options.cache && workspace !== void 0 ? ResultCache.open(workspace) : void 0;
          if (!cache?.hasResults) runner.warmUp?.(false);
          const folders = await FolderSetups.open(options, runner, cache);
          const [setup] = await folders.forPaths([]);
          const specs = setup.config.running.map(({ spec }) => spec);
          runner.expect?.(specs.filter((spec) => familyOf(spec) === "file"));
          if (!cache?.hasResults && specs.some(import_rule_spec15.isBuiltIn)) runner.warmUp?.(true);
          return new _Reviewer(setup, folders);
        } catch (error) {
          if (!options.runner) await runner.close();
          throw error;
        }
      }
      get options() {
        return this.#setup.options;
      }
      /** The root's, with no nested folder. */
      get config() {
        return this.#setup.config;
      }
      /** The root and the nested folders whose rules the last review went by. */
      get lastSetups() {
        return this.#lastSetups;
      }
      /** Whether the pull request's title, body or labels can change its verdict. */
      get readsPullRequest() {
        return this.#lastSetups.flatMap(({ config }) => config.running).some(({ spec }) => familyOf(spec) === "pull-request" || readsPullRequest(spec));
      }
      /** Whether the last review depended on nothing but the snapshots that it was given. */
      get isSelfContained() {
        return this.#lastSetups.every(({ config }) => config.isSelfContained);
      }
      async review(change, run = {}) {
        const setups = await this.#folders?.forChange(change, run) ?? [this.#setup];
        this.#lastSetups = setups;
        for (const { workers } of setups) workers.forgetTimeouts();
        return runPipeline(setups, change, run);
      }
      /**
       * A reviewer of the root's rules, then one of each nested folder's: of those above some paths of the
       * repository, or of all. They borrow this one's workers, and are not closed.
       */
      async byFolder(paths) {
        const setups = await (paths ? this.#folders?.forPaths(paths) : this.#folders?.forEveryFolder());
        return setups?.map((setup) => new _Reviewer(setup)) ?? [this];
      }
      /** `report` is this reviewer's review of the change, under the same `run` options. */
      fix(change, report, selection = {}, run = {}) {
        return planFixes(change, report, selection, {
          review: async (after, fixedPaths, fixed) => {
            const setups = await this.#folders?.forChange(after, run) ?? [this.#setup];
            return runPipeline(setups, after, { include: run.include, fixedPaths, fixed });
          },
          applyFixes: this.#setup.workers.applyFixes
        });
      }
      /** The file after one finding's fix, checked as `fix` checks it, or nothing if `fix` would drop it. */
      async preview(change, finding) {
        const content = (await change.head.read([finding.path], Infinity)).get(finding.path);
        if (!content || !("bytes" in content)) return void 0;
        const file = new FileInFixing(finding.path, content.bytes);
        await file.runPass([finding], this.#setup.workers.applyFixes);
        return file.result;
      }
      /** Runs file rules on a text, whatever the settings and the rules' own globs say. */
      analyse(file, spec, options) {
        return this.#setup.workers.analyse(file, [configure(spec, options)]);
      }
      /** A reviewer of one rule, whatever the settings and ignore lists say. It borrows this one's workers. */
      alone(spec, pullRequest) {
        const { config, workers } = this.#setup;
        const options = { ...this.options, root: "", pullRequest, runner: workers.options.runner };
        return new _Reviewer({
          options,
          config: configOfOne(withPullRequest(spec, pullRequest), config),
          workers
        });
      }
      /** Compiles each of the team's rules, on or off, and says which cannot run. */
      async compileRules() {
        const { ids, pathRules, runningIds } = this.config;
        const specs = ids.specs.filter(
          (spec) => familyOf(spec) === "file" && (runningIds.has(spec.id) || !spec.needs && !(0, import_rule_spec15.isUnsupported)(spec))
        );
        const rules = specs.map((spec) => pathRules.general(spec) ?? configure(spec));
        return explainErrors(await this.#setup.workers.compile(rules), this.config);
      }
      async close() {
        const { cache, runner } = this.#setup.workers.options;
        const closing = this.options.runner ? void 0 : runner.close();
        cache?.save();
        await closing;
      }
    };
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/change/folders.ts", () => (init_folders(), __toCommonJS(folders_exports)));
offer("src/change/installed-packages.ts", () => (init_installed_packages(), __toCommonJS(installed_packages_exports)));
offer("src/change/line-diff.ts", () => (init_line_diff(), __toCommonJS(line_diff_exports)));
offer("src/change/line-map.ts", () => (init_line_map(), __toCommonJS(line_map_exports)));
offer("src/change/subtree.ts", () => (init_subtree(), __toCommonJS(subtree_exports)));
offer("src/config/config-files.ts", () => (init_config_files(), __toCommonJS(config_files_exports)));
offer("src/config/configuration.ts", () => (init_configuration(), __toCommonJS(configuration_exports)));
offer("src/config/data-file.ts", () => (init_data_file(), __toCommonJS(data_file_exports)));
offer("src/config/defaults.ts", () => (init_defaults(), __toCommonJS(defaults_exports)));
offer("src/config/linters.ts", () => (init_linters(), __toCommonJS(linters_exports)));
offer("src/config/named-rules.ts", () => (init_named_rules(), __toCommonJS(named_rules_exports)));
offer("src/config/pack-reference.ts", () => (init_pack_reference(), __toCommonJS(pack_reference_exports)));
offer("src/config/rule-ids.ts", () => (init_rule_ids(), __toCommonJS(rule_ids_exports)));
offer("src/config/schema-messages.ts", () => (init_schema_messages(), __toCommonJS(schema_messages_exports)));
offer("src/config/settings.ts", () => (init_settings(), __toCommonJS(settings_exports)));
offer("src/config/tool-presets.ts", () => (init_tool_presets(), __toCommonJS(tool_presets_exports)));
offer("src/engine/pairing.ts", () => (init_pairing(), __toCommonJS(pairing_exports)));
offer("src/engine/secrets.ts", () => (init_secrets(), __toCommonJS(secrets_exports)));
offer("src/engine/verdict.ts", () => (init_verdict(), __toCommonJS(verdict_exports)));
offer("src/report/code-frame.ts", () => (init_code_frame(), __toCommonJS(code_frame_exports)));
offer("src/report/colours.ts", () => (init_colours(), __toCommonJS(colours_exports)));
offer("src/report/eslint-results.ts", () => (init_eslint_results(), __toCommonJS(eslint_results_exports)));
offer("src/report/formats/default.ts", () => (init_default(), __toCommonJS(default_exports)));
offer("src/report/formats/json.ts", () => (init_json(), __toCommonJS(json_exports)));
offer("src/report/paths.ts", () => (init_paths(), __toCommonJS(paths_exports)));
offer("src/report/source-lines.ts", () => (init_source_lines(), __toCommonJS(source_lines_exports)));
offer("src/review/files/reading.ts", () => (init_reading(), __toCommonJS(reading_exports)));
offer("src/review/folders/find-folders.ts", () => (init_find_folders(), __toCommonJS(find_folders_exports)));
offer("src/review/reviewer.ts", () => (init_reviewer(), __toCommonJS(reviewer_exports)));
offer("src/review/rules/configuration-cache.ts", () => (init_configuration_cache(), __toCommonJS(configuration_cache_exports)));
offer("src/review/rules/head-config.ts", () => (init_head_config(), __toCommonJS(head_config_exports)));
offer("src/review/rules/path-rules.ts", () => (init_path_rules(), __toCommonJS(path_rules_exports)));
offer("src/review/rules/repairs.ts", () => (init_repairs(), __toCommonJS(repairs_exports)));
offer("src/review/rules/reports-rule.ts", () => (init_reports_rule(), __toCommonJS(reports_rule_exports)));
offer("src/review/rules/trust.ts", () => (init_trust(), __toCommonJS(trust_exports)));
offer("src/review/run/excluded-paths.ts", () => (init_excluded_paths(), __toCommonJS(excluded_paths_exports)));
offer("src/review/run/rule-family.ts", () => (init_rule_family(), __toCommonJS(rule_family_exports)));
offer("src/review/run/rule-runner.ts", () => (init_rule_runner(), __toCommonJS(rule_runner_exports)));
offer("src/review/run/side.ts", () => (init_side(), __toCommonJS(side_exports)));
offer("src/rules/code/eslint-config/file-names.ts", () => (init_file_names(), __toCommonJS(file_names_exports)));
offer("src/rules/code/pull-request.ts", () => (init_pull_request(), __toCommonJS(pull_request_exports)));
offer("src/rules/pull-request/checks.ts", () => (init_checks(), __toCommonJS(checks_exports)));
