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

// src/change/atomic-write.ts
var atomic_write_exports = {};
__export(atomic_write_exports, {
  replaceFile: () => replaceFile
});
function replaceFile(file, bytes) {
  const { mode, uid, gid } = import_node_fs.default.statSync(file);
  const draft = (0, import_node_path.join)((0, import_node_path.dirname)(file), `.${(0, import_node_path.basename)(file).slice(0, 100)}.hunkwise-${process.pid}`);
  try {
    import_node_fs.default.writeFileSync(draft, bytes, { flag: "wx", mode, flush: true });
    if (process.getuid?.() === 0) import_node_fs.default.chownSync(draft, uid, gid);
    import_node_fs.default.chmodSync(draft, mode);
    import_node_fs.default.renameSync(draft, file);
  } finally {
    import_node_fs.default.rmSync(draft, { force: true });
  }
}
var import_node_fs, import_node_path;
var init_atomic_write = __esm({
  "src/change/atomic-write.ts"() {
    import_node_fs = __interop(require("node:fs"));
    import_node_path = require("node:path");
  }
});

// src/change/git/pack-remote.ts
var pack_remote_exports = {};
__export(pack_remote_exports, {
  fetchFolder: () => fetchFolder,
  findRemoteRef: () => findRemoteRef
});
async function findRemoteRef(url, ref) {
  const names = [ref, `refs/tags/${ref}`, `refs/heads/${ref}`];
  const patterns = names.flatMap((name) => [name, `${name}^{}`]);
  const args = ["ls-remote", "--", url, ...patterns];
  const output = await (0, import_run.runGit)((0, import_node_os.tmpdir)(), args, void 0, outsideAnyRepository, askMilliseconds);
  const commits = /* @__PURE__ */ new Map();
  for (const line of output.split("\n")) {
    const [commit = "", name = ""] = line.split("	");
    commits.set(name, commit);
  }
  for (const name of names) {
    const commit = commits.get(`${name}^{}`) ?? commits.get(name);
    if (commit) return { name, commit };
  }
  return void 0;
}
async function fetchFolder(url, ref, path) {
  const directory = import_node_fs2.default.mkdtempSync((0, import_node_path2.join)((0, import_node_os.tmpdir)(), "hunkwise-pack-"));
  const environment = { ...outsideAnyRepository, GIT_DIR: directory };
  const git = (...args) => (0, import_run.runGit)(directory, args, void 0, environment, fetchMilliseconds);
  const blobs = new import_blob_reader.BlobReader(directory, environment);
  try {
    await git("init", "--quiet", "--bare", "--template=");
    await git("fetch", "--quiet", "--depth=1", "--no-tags", "--no-auto-gc", "--", url, ref);
    const commit = (await git("rev-parse", "--verify", "FETCH_HEAD^{commit}")).trim();
    const folder = (0, import_subtree.subtree)(new import_stored_snapshot.StoredSnapshot(blobs, commit), path);
    const entries = await folder.list("");
    const paths = entries.map((entry) => entry.path);
    return { commit, entries, contents: await folder.read(paths, maxFileBytes) };
  } finally {
    blobs.close();
    await import_node_fs2.default.promises.rm(directory, { recursive: true, force: true, maxRetries: 5 });
  }
}
var import_node_fs2, import_node_os, import_node_path2, import_subtree, import_blob_reader, import_run, import_stored_snapshot, askMilliseconds, fetchMilliseconds, maxFileBytes, outsideAnyRepository;
var init_pack_remote = __esm({
  "src/change/git/pack-remote.ts"() {
    import_node_fs2 = __interop(require("node:fs"));
    import_node_os = require("node:os");
    import_node_path2 = require("node:path");
    import_subtree = require("../lib/pipeline.js")["src/change/subtree.ts"]();
    import_blob_reader = require("../lib/start.js")["src/change/git/blob-reader.ts"]();
    import_run = require("../lib/start.js")["src/change/git/run.ts"]();
    import_stored_snapshot = require("../lib/start.js")["src/change/git/stored-snapshot.ts"]();
    askMilliseconds = 1e4;
    fetchMilliseconds = 3e5;
    maxFileBytes = 16 * 1024 * 1024;
    outsideAnyRepository = {
      GIT_DIR: void 0,
      GIT_COMMON_DIR: void 0,
      GIT_WORK_TREE: void 0,
      GIT_INDEX_FILE: void 0,
      GIT_OBJECT_DIRECTORY: void 0,
      GIT_ALTERNATE_OBJECT_DIRECTORIES: void 0,
      GIT_SHALLOW_FILE: void 0
    };
  }
});

// src/change/pack.ts
var pack_exports = {};
__export(pack_exports, {
  isCommitId: () => isCommitId
});
function isCommitId(ref) {
  return /^(?:[\da-f]{40}|[\da-f]{64})$/i.test(ref);
}
var init_pack = __esm({
  "src/change/pack.ts"() {
  }
});

// src/change/three-way.ts
var three_way_exports = {};
__export(three_way_exports, {
  carryEdits: () => carryEdits
});
function carryEdits(base, edited, other) {
  const [source, target] = [new import_line_index.LineIndex(edited), new import_line_index.LineIndex(other)];
  const toOther = new import_line_map.LineMap((0, import_line_diff.diffLines)(base, other));
  const ending = other.includes("\r\n") && !base.includes("\r\n") ? "\r\n" : "\n";
  let [result, copied] = ["", 0];
  for (const { baseStart, baseCount, headStart, headCount } of (0, import_line_diff.diffLines)(base, edited)) {
    const { from } = toOther.follow(baseStart);
    for (let step = 0; step < Math.max(1, baseCount); step++) {
      const place = toOther.follow(baseStart + step);
      if (!place.kept || place.from !== from + step) return void 0;
    }
    const added = edited.slice(source.startOf(headStart), source.startOf(headStart + headCount));
    result += other.slice(copied, target.startOf(from)) + added.replaceAll("\n", ending);
    copied = target.startOf(from + baseCount);
    if (added !== "" && !added.endsWith("\n") && copied < other.length) result += ending;
  }
  return result + other.slice(copied);
}
var import_line_diff, import_line_index, import_line_map;
var init_three_way = __esm({
  "src/change/three-way.ts"() {
    import_line_diff = require("../lib/pipeline.js")["src/change/line-diff.ts"]();
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    import_line_map = require("../lib/pipeline.js")["src/change/line-map.ts"]();
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/change/atomic-write.ts", () => (init_atomic_write(), __toCommonJS(atomic_write_exports)));
offer("src/change/git/pack-remote.ts", () => (init_pack_remote(), __toCommonJS(pack_remote_exports)));
offer("src/change/pack.ts", () => (init_pack(), __toCommonJS(pack_exports)));
offer("src/change/three-way.ts", () => (init_three_way(), __toCommonJS(three_way_exports)));
