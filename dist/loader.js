'use strict';
const BUNDLE_DIRECTORY = __dirname;
const __interops = new Map();
const __interop = (mod) => __interops.get(mod) ?? __interops.set(mod, __toESM(mod)).get(mod);
const __lazy = (load, mod) => new Proxy({}, { get: (_, name) => (mod ??= load())[name] });
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/loader.ts
var loader_exports = {};
__export(loader_exports, {
  load: () => load
});
module.exports = __toCommonJS(loader_exports);
var import_node_buffer = require("node:buffer");
var import_node_fs2 = __interop(require("node:fs"));
var import_node_module2 = require("node:module");
var import_node_path3 = require("node:path");
var import_node_vm = require("node:vm");

// src/runtime/bundle.ts
var import_node_module = require("node:module");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
function bundlePath(name) {
  if (typeof BUNDLE_DIRECTORY === "string") return (0, import_node_path.join)(BUNDLE_DIRECTORY, name);
  return (0, import_node_url.fileURLToPath)(new URL(`../../dist/${name}`, void 0));
}
function requireFromBundle(name) {
  return (0, import_node_module.createRequire)(bundlePath("cli.js"))(`./${name}`);
}
var info;
function buildInfo() {
  return info ??= requireFromBundle("build.json");
}

// src/runtime/cache-files.ts
var import_node_fs = __interop(require("node:fs"));
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
var import_node_zlib = require("node:zlib");
function cacheDirectory() {
  const { GITHUB_ACTIONS, HUNKWISE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (HUNKWISE_CACHE_DIR) return HUNKWISE_CACHE_DIR;
  if (GITHUB_ACTIONS) return void 0;
  try {
    return (0, import_node_path2.join)(XDG_CACHE_HOME || LOCALAPPDATA || (0, import_node_path2.join)((0, import_node_os.homedir)(), ".cache"), "hunkwise");
  } catch {
    return void 0;
  }
}
function readCacheFile(file) {
  try {
    const stored = import_node_fs.default.readFileSync(file);
    const content = stored.subarray(0, -4);
    return stored.readUInt32BE(content.length) === (0, import_node_zlib.crc32)(content) ? content : void 0;
  } catch {
    return void 0;
  }
}
function writeCacheFile(file, content, maxDirectoryBytes) {
  const checksum = Buffer.alloc(4);
  checksum.writeUInt32BE((0, import_node_zlib.crc32)(content));
  const draft = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    import_node_fs.default.mkdirSync((0, import_node_path2.dirname)(file), { recursive: true, mode: 448 });
    import_node_fs.default.writeFileSync(draft, Buffer.concat([content, checksum]), { mode: 384 });
    import_node_fs.default.renameSync(draft, file);
    prune((0, import_node_path2.dirname)(file), maxDirectoryBytes);
  } catch {
  }
}
function prune(directory, maxBytes) {
  const files = import_node_fs.default.readdirSync(directory).map((name) => ({ name, stats: import_node_fs.default.statSync((0, import_node_path2.join)(directory, name)) }));
  let total = 0;
  for (const { name, stats } of files.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
    total += Math.max(stats.size, maxBytes / 200);
    if (total > maxBytes) import_node_fs.default.rmSync((0, import_node_path2.join)(directory, name), { force: true });
  }
}

// src/runtime/collections.ts
function remembered(store, key, make) {
  if (!store.has(key)) store.set(key, make());
  return store.get(key);
}

// src/loader.ts
var learningRuns = 3;
var maxCacheBytes = 128 * 1024 * 1024;
var use = /^[a-z]{1,20}$/.exec(process.argv[2] ?? "")?.[0] ?? "other";
var savings = [];
var filesByName = /* @__PURE__ */ new Map();
function compile(file, name) {
  const bytes = import_node_fs2.default.readFileSync(file);
  const code = bytes.toString((0, import_node_buffer.isAscii)(bytes) ? "latin1" : "utf8");
  const source = `(function (exports, require, module, __filename, __dirname) {${code}
})`;
  const directory = cacheDirectory();
  const cacheFile = directory && (0, import_node_path3.join)(
    directory,
    "code",
    `${buildInfo().digests[name]}-${process.version}-${process.arch}-${use}`
  );
  const stored = cacheFile ? readCacheFile(cacheFile) : void 0;
  const script = new import_node_vm.Script(source, { filename: file, cachedData: stored?.subarray(0, -1) });
  const runs = script.cachedDataRejected ? 0 : stored?.at(-1) ?? 0;
  if (cacheFile && runs < learningRuns) {
    if (savings.length === 0) process.once("exit", () => savings.forEach((save) => save()));
    savings.push(
      () => writeCacheFile(
        cacheFile,
        Buffer.concat([script.createCachedData(), Buffer.of(runs + 1)]),
        maxCacheBytes
      )
    );
  }
  return script;
}
var requireFromChunk = (0, import_node_module2.createRequire)(bundlePath("vendor/chunk.js"));
var requireInChunk = Object.assign((specifier) => {
  const isChunk = specifier.startsWith("../") && specifier.slice(3) in buildInfo().digests;
  return isChunk ? load(specifier.slice(3)) : requireFromChunk(specifier);
}, requireFromChunk);
function load(name) {
  const file = remembered(filesByName, name, () => bundlePath(name));
  const known = requireFromChunk.cache[file];
  if (known) return known.exports;
  const module2 = { id: file, filename: file, exports: {}, loaded: true, children: [] };
  requireFromChunk.cache[file] = module2;
  const run = compile(file, name).runInThisContext();
  run.call(module2.exports, module2.exports, requireInChunk, module2, file, (0, import_node_path3.dirname)(file));
  return module2.exports;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  load
});
