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

// src/runtime/root-cause.ts
var root_cause_exports = {};
__export(root_cause_exports, {
  rootCause: () => rootCause
});
function rootCause(error) {
  const { cause } = error;
  return cause ? rootCause(cause) : error;
}
var init_root_cause = __esm({
  "src/runtime/root-cause.ts"() {
  }
});

// src/runtime/proxy.ts
var proxy_exports = {};
__export(proxy_exports, {
  proxiedFetch: () => proxiedFetch
});
async function proxyFor(target) {
  if (!variables.some((name) => process.env[name])) return void 0;
  const { getProxyUrl } = await Promise.resolve().then(() => __interop(require("../vendor/actions-http-client-lib-proxy.js")));
  const invalid = new Error(
    `${target.protocol === "https:" ? "HTTPS" : "HTTP"}_PROXY is not valid. Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT`
  );
  let proxy;
  try {
    proxy = getProxyUrl(target);
  } catch {
    throw invalid;
  }
  if (proxy && !/^https?:$/.test(proxy.protocol)) throw invalid;
  return proxy;
}
async function fetchThrough(proxy) {
  const undici = await Promise.resolve().then(() => __interop(require("../vendor/undici.js")));
  const dispatcher = new undici.ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  const send = undici.fetch;
  return (url, init) => send(url, { ...init, dispatcher }).catch((error) => {
    if (init?.signal?.aborted) throw error;
    throw new Error(`through the proxy ${proxy.host}: ${rootCause(error).message}`);
  });
}
var import_collections, variables, fetchByProxy, proxiedFetch;
var init_proxy = __esm({
  "src/runtime/proxy.ts"() {
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_root_cause();
    variables = ["https_proxy", "HTTPS_PROXY", "http_proxy", "HTTP_PROXY"];
    fetchByProxy = /* @__PURE__ */ new Map();
    proxiedFetch = async (url, init) => {
      const proxy = await proxyFor(new URL(url instanceof Request ? url.url : url));
      if (!proxy) return fetch(url, init);
      const send = await (0, import_collections.remembered)(fetchByProxy, proxy.href, () => fetchThrough(proxy));
      return send(url, init);
    };
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/runtime/proxy.ts", () => (init_proxy(), __toCommonJS(proxy_exports)));
offer("src/runtime/root-cause.ts", () => (init_root_cause(), __toCommonJS(root_cause_exports)));
