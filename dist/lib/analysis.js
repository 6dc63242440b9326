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

// src/engine/fix.ts
var fix_exports = {};
__export(fix_exports, {
  applyEdits: () => applyEdits,
  applyFixes: () => applyFixes,
  asOneEdit: () => asOneEdit,
  spanOf: () => spanOf,
  tidyFix: () => tidyFix,
  withoutOverlaps: () => withoutOverlaps
});
function spanOf(fix) {
  return fix.reduce(
    (span, edit) => ({
      start: Math.min(span.start, edit.start),
      end: Math.max(span.end, edit.end)
    }),
    { start: Infinity, end: 0 }
  );
}
function inOrder(edits) {
  return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}
function applyEdits(text, edits) {
  let result = "";
  let at = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
function asOneEdit(text, fix) {
  const { start, end } = spanOf(fix);
  const shifted = fix.map((edit) => ({
    ...edit,
    start: edit.start - start,
    end: edit.end - start
  }));
  return { start, end, text: applyEdits(text.slice(start, end), shifted) };
}
function tidyFix(text, fix, isVerbatim = false) {
  const edits = inOrder(fix);
  const isSound = ({ start, end }, index) => Number.isInteger(start) && Number.isInteger(end) && start >= (edits[index - 1]?.end ?? 0) && start <= end && end <= text.length;
  if (!edits.every(isSound)) return void 0;
  const changing = edits.map((edit) => withText(edit, isVerbatim ? edit.text : withLocalLineEndings(text, edit))).filter((edit) => text.slice(edit.start, edit.end) !== edit.text);
  return changing.length > 0 ? changing : void 0;
}
function withText({ start, end, text: written, template }, text) {
  if (!template) return { start, end, text };
  const pieces = template.pieces.map(
    (piece) => text === written ? piece : { ...piece, text: piece.text.replace(/\r?\n/g, "\r\n") }
  );
  return { start, end, text, template: { ...template, pieces } };
}
function withLocalLineEndings(text, edit) {
  const isAboutEndings = /^\r?\n$/.test(text.slice(edit.start, edit.end)) && /^\r?\n$/.test(edit.text);
  if (!edit.text.includes("\n") || isAboutEndings || text[edit.start - 1] === "\r")
    return edit.text;
  const next = text.indexOf("\n", edit.start);
  const nearest = next === -1 ? text.lastIndexOf("\n") : next;
  return text[nearest - 1] === "\r" ? edit.text.replace(/\r?\n/g, "\r\n") : edit.text;
}
function withoutOverlaps(fixes) {
  const chosen = [];
  let previous = { start: -1, end: -1 };
  const spans = fixes.map((fix, index) => ({ ...spanOf(fix), index }));
  for (const span of spans.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const inserts = span.start === span.end || previous.start === previous.end;
    if (span.start < previous.end || span.start === previous.end && inserts) continue;
    chosen.push(span.index);
    previous = span;
  }
  return chosen;
}
function applyFixes(text, fixes, verify) {
  const chosen = withoutOverlaps(fixes);
  const pass = { text, applied: [], steps: [], dropped: [] };
  const attempt = (indices) => {
    const applied = [...pass.applied, ...indices];
    const edits = applied.flatMap((index) => fixes[index] ?? []);
    const fixed = applyEdits(text, edits);
    const reason = verify(fixed);
    if (reason === void 0) {
      Object.assign(pass, { text: fixed, applied, steps: [edits] });
    } else if (indices.length === 1) {
      pass.dropped.push(...indices.map((index) => ({ index, reason })));
    } else {
      attempt(indices.slice(0, indices.length >> 1));
      attempt(indices.slice(indices.length >> 1));
    }
  };
  if (chosen.length > 0) attempt(chosen);
  return pass;
}
var init_fix = __esm({
  "src/engine/fix.ts"() {
  }
});

// src/engine/symbols.ts
var symbols_exports = {};
__export(symbols_exports, {
  symbolAt: () => symbolAt
});
function blocksByLine({ lines }) {
  const blocks = [void 0];
  let block2;
  for (let line = 1, { count } = lines; line <= count; line++) {
    const text = lines.textOf(line);
    const indent = text.search(/\S/);
    if (indent !== -1 && indent < maxLineLength && !")]}{".includes(text.charAt(indent))) {
      while (block2 && block2.indent >= indent) block2 = block2.outer;
      block2 = { line, indent, outer: block2 };
    }
    blocks.push(block2);
  }
  return blocks;
}
function symbolsByBlock({ lines }) {
  const symbols = /* @__PURE__ */ new Map();
  const symbolOf = (block2) => {
    if (!block2) return "";
    return (0, import_collections.remembered)(symbols, block2, () => {
      const code = lines.textOf(block2.line).slice(0, maxLineLength).trim();
      const name = declaration.exec(code)?.slice(1).find(Boolean);
      const outer = symbolOf(block2.outer);
      return name ? [outer.slice(-100), name].filter(Boolean).join(".") : outer;
    });
  };
  return symbolOf;
}
function symbolAt(file, line) {
  return file.derive(symbolsByBlock)(file.derive(blocksByLine)[line]);
}
var import_collections, declaration, maxLineLength;
var init_symbols = __esm({
  "src/engine/symbols.ts"() {
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    declaration = /^(?:(?:export|default|declare|abstract|async|public|private|protected|static|override|pub|get|set)\s+)*(?:(?:function\*?|class|interface|enum|namespace|def|func|fn|struct|impl|module)\s+([\w$]+)|(?:const|let|var)\s+([\w$]+)[^=]*=\s*(?:async\s*)?(?:function\b|\(|[\w$]+\s*=>)|(?!(?:if|for|while|switch|catch|with|return|function)\b)([\w$#]+)\s*\([^'"`()]*\)[^=;]*\{$)/;
    maxLineLength = 300;
  }
});

// src/engine/comment-syntax.ts
var comment_syntax_exports = {};
__export(comment_syntax_exports, {
  anyLanguage: () => anyLanguage,
  backticked: () => backticked,
  block: () => block,
  cFamily: () => cFamily,
  character: () => character,
  dashes: () => dashes,
  doubleQuoted: () => doubleQuoted,
  hash: () => hash,
  hashAfterSpace: () => hashAfterSpace,
  hashes: () => hashes,
  heredoc: () => heredoc,
  javaScript: () => javaScript,
  jsx: () => jsx,
  longDoubleQuoted: () => longDoubleQuoted,
  longQuoted: () => longQuoted,
  longShellQuoted: () => longShellQuoted,
  markdownCode: () => markdownCode,
  markup: () => markup,
  markupOnly: () => markupOnly,
  nestedBlock: () => nestedBlock,
  nestingCFamily: () => nestingCFamily,
  outsidePhp: () => outsidePhp,
  percentLiteral: () => percentLiteral,
  quoted: () => quoted,
  recipe: () => recipe,
  singleQuoted: () => singleQuoted,
  slashes: () => slashes,
  styleSheet: () => styleSheet,
  tripleQuoted: () => tripleQuoted
});
var raw, slashes, block, nestedBlock, hash, hashAfterSpace, dashes, markup, jsx, doubleQuoted, singleQuoted, quoted, longDoubleQuoted, tripleQuoted, backticked, character, heredoc, lowerCaseHeredoc, longShellQuoted, longQuoted, percentLiteral, recipe, outsidePhp, cFamily, nestingCFamily, javaScript, styleSheet, hashes, markupOnly, markdownCode, anyLanguage;
var init_comment_syntax = __esm({
  "src/engine/comment-syntax.ts"() {
    ({ raw } = String);
    slashes = { open: "//", pattern: "(?<!:)//" };
    block = { open: "/*", close: "*/" };
    nestedBlock = { ...block, nests: true };
    hash = { open: "#" };
    hashAfterSpace = { open: "#", pattern: raw`(?<!\S)#` };
    dashes = { open: "--" };
    markup = { open: "<!--", close: "-->" };
    jsx = { open: "{/*", close: "*/}" };
    doubleQuoted = raw`"(?:[^"\\\n]|\\[^])*"`;
    singleQuoted = raw`'(?<!(?:\w{3}|[^\WfrbuFRBU])')(?:[^'\\\n]|\\.)*'`;
    quoted = [doubleQuoted, singleQuoted];
    longDoubleQuoted = raw`"(?:[^"\\]|\\[^])*"`;
    tripleQuoted = raw`"""[^]*?"""|'''[^]*?'''`;
    backticked = "`[^`]*`";
    character = raw`'(?:[^'\\\n]|\\.\w*)'`;
    heredoc = raw`\n(?<=<<[-~<]? ?['"\\]?(?<tag>[A-Z_]\w*)\b.{0,200}\r?\n)(?:.*\r?\n)*?[ \t]*\k<tag>(?=[;,)]*\r?(?:\n|$))`;
    lowerCaseHeredoc = heredoc.replace("[A-Z_]", "[a-z]").replaceAll("<tag>", "<word>");
    longShellQuoted = [lowerCaseHeredoc, longDoubleQuoted, "'[^']*'"];
    longQuoted = [lowerCaseHeredoc, longDoubleQuoted, singleQuoted.replace(raw`\n]`, "]")];
    percentLiteral = raw`%[wWiIqQ](?:\[[^\]]*\]|\([^)]*\)|\{[^}]*\})|\n__END__\b[^]*`;
    recipe = raw`\n\t.*|(?<!.)define\b[^]*?\nendef`;
    outsidePhp = {
      pattern: raw`(?:^(?!<\?)[^]|\?>)[^]*?(?=<\?|$)`,
      form: { open: "<?php /*", close: "*/ ?>" }
    };
    cFamily = {
      forms: [slashes, block],
      literals: [
        tripleQuoted,
        raw`R"(?<fence>\w*)\([^]*?\)\k<fence>"`,
        raw`@\$?"(?:[^"]|"")*"`,
        backticked,
        doubleQuoted,
        character
      ]
    };
    nestingCFamily = {
      forms: [slashes, nestedBlock],
      literals: [tripleQuoted, doubleQuoted, character]
    };
    javaScript = {
      forms: [slashes, block],
      literals: [...quoted, backticked]
    };
    styleSheet = {
      forms: [block, slashes],
      literals: [...quoted, raw`url\([^)'"\n]*\)`]
    };
    hashes = { forms: [hashAfterSpace], literals: quoted };
    markupOnly = {
      forms: [markup],
      literals: [raw`<!\[CDATA\[[^]*?\]\]>`]
    };
    markdownCode = [raw`(?<fence>\x60{3,}|~{3,})[^]*?\k<fence>`, "`[^`\n]+`"];
    anyLanguage = {
      forms: [
        hashAfterSpace,
        { ...slashes, pattern: raw`(?<![:"'=(/\w])//` },
        { ...block, pattern: raw`(?<!\S)/\*(?=[\s*!][^]{0,5000}?\*/)` },
        markup,
        { open: "--", pattern: raw`(?<!\S)--(?!\S)` },
        { open: ";", pattern: raw`(?<!\S);` },
        { open: "%", pattern: raw`(?<!\S)%(?![^\s%])` },
        { open: "REM", pattern: raw`(?<!\S)REM\b` },
        { open: "{#", close: "#}", pattern: raw`\{#(?=.*#\})` },
        { open: "{{!", close: "}}", pattern: raw`\{\{-? ?(?:!|/\*)` },
        { open: "<%#", close: "%>" }
      ],
      literals: quoted
    };
  }
});

// src/engine/language-table.ts
var language_table_exports = {};
__export(language_table_exports, {
  languageTable: () => languageTable,
  unknownLanguage: () => unknownLanguage
});
var raw2, languageTable, unknownLanguage;
var init_language_table = __esm({
  "src/engine/language-table.ts"() {
    init_comment_syntax();
    ({ raw: raw2 } = String);
    languageTable = [
      {
        name: "typescript",
        aliases: ["ts"],
        extensions: [".ts", ".mts", ".cts"],
        comments: javaScript,
        grammar: { native: "TypeScript" },
        script: { types: true, jsx: false }
      },
      {
        name: "tsx",
        extensions: [".tsx"],
        comments: javaScript,
        grammar: { native: "Tsx" },
        script: { types: true, jsx: true }
      },
      {
        name: "javascript",
        aliases: ["js", "jsx"],
        extensions: [".js", ".jsx", ".mjs", ".cjs"],
        comments: javaScript,
        grammar: { native: "JavaScript" },
        script: { types: false, jsx: true }
      },
      { name: "html", extensions: [".html", ".htm", ".xhtml"], comments: markupOnly, embeds: "html", grammar: { expando: "z" } },
      { name: "vue", extensions: [".vue"], comments: markupOnly, embeds: "vue" },
      { name: "svelte", extensions: [".svelte"], comments: markupOnly, embeds: "svelte" },
      { name: "astro", extensions: [".astro"], comments: markupOnly, embeds: "astro" },
      {
        name: "bash",
        extensions: [".sh", ".bash", ".bats", ".ksh", ".zsh", ".cgi", ".fcgi", ".command", ".tmux", ".tool", ".env"],
        comments: {
          forms: [hashAfterSpace],
          longLiterals: longShellQuoted,
          literals: [heredoc, raw2`\\.`, doubleQuoted, raw2`'[^'\n]*'`]
        },
        grammar: { comments: ["comment"], hasNoOperands: true }
      },
      { name: "c", extensions: [".c", ".h"], comments: cFamily, grammar: { expando: "\xB5" } },
      {
        name: "cpp",
        aliases: ["c++", "cc", "cxx"],
        extensions: [".cpp", ".cc", ".cxx", ".c++", ".hpp", ".hh", ".cu", ".ino"],
        comments: cFamily,
        grammar: { expando: "\xB5" }
      },
      {
        name: "csharp",
        aliases: ["cs", "c#"],
        extensions: [".cs"],
        comments: cFamily,
        grammar: { expando: "\xB5", comments: ["comment"] }
      },
      { name: "css", extensions: [".css", ".scss"], comments: styleSheet, grammar: { expando: "_", hasNoOperands: true } },
      {
        name: "dart",
        extensions: [".dart"],
        comments: { ...nestingCFamily, literals: [tripleQuoted, ...quoted] }
      },
      {
        name: "elixir",
        aliases: ["ex"],
        extensions: [".ex", ".exs"],
        comments: {
          forms: [hashAfterSpace],
          longLiterals: longQuoted,
          literals: [tripleQuoted, ...quoted]
        },
        grammar: { expando: "\xB5", comments: ["comment"] }
      },
      { name: "go", aliases: ["golang"], extensions: [".go"], comments: cFamily, grammar: { expando: "\xB5", comments: ["comment"] } },
      {
        name: "haskell",
        aliases: ["hs"],
        extensions: [".hs"],
        comments: { forms: [dashes, { open: "{-", close: "-}", nests: true }], literals: [doubleQuoted, character] }
      },
      {
        name: "hcl",
        aliases: ["terraform"],
        extensions: [".tf", ".tfvars", ".hcl", ".nomad", ".workflow"],
        comments: { forms: [hash, slashes, block], literals: [heredoc, doubleQuoted] },
        grammar: { expando: "\xB5", comments: ["comment"] }
      },
      { name: "java", extensions: [".java"], comments: cFamily, grammar: { comments: ["line_comment", "block_comment"] } },
      { name: "json", extensions: [".json"], comments: javaScript, forbidsComments: true, data: "json", grammar: {} },
      {
        name: "kotlin",
        aliases: ["kt"],
        extensions: [".kt", ".kts", ".ktm"],
        comments: nestingCFamily,
        grammar: { expando: "\xB5", comments: ["line_comment", "multiline_comment"] }
      },
      {
        name: "lua",
        extensions: [".lua"],
        comments: { forms: [dashes, { open: "--[[", close: "]]" }], literals: [raw2`\[(?<level>=*)\[[^]*?\]\k<level>\]`, ...quoted] },
        grammar: { comments: ["comment"] }
      },
      {
        name: "markdown",
        aliases: ["md"],
        extensions: [".md", ".markdown"],
        prose: true,
        comments: { forms: [markup, jsx], literals: markdownCode },
        grammar: { isProse: true }
      },
      {
        name: "nix",
        extensions: [".nix"],
        comments: { forms: [hash, block], literals: ["''[^]*?''", doubleQuoted] },
        grammar: { expando: "_", comments: ["comment"] }
      },
      {
        name: "php",
        extensions: [".php"],
        comments: {
          forms: [slashes, block, { open: "#", pattern: raw2`(?<!\S)#(?!\[)` }, markup],
          longLiterals: longQuoted,
          outside: outsidePhp,
          literals: [heredoc, ...quoted]
        },
        grammar: { expando: "\xB5" }
      },
      {
        name: "python",
        aliases: ["py"],
        extensions: [".py", ".pyi", ".py3", ".bzl", ".bazel"],
        comments: { forms: [hash], literals: [tripleQuoted, ...quoted] },
        grammar: { expando: "\xB5", comments: ["comment"], neverEmpty: ["block"], complete: true }
      },
      {
        name: "ruby",
        aliases: ["rb"],
        extensions: [".rb", ".rbw", ".gemspec"],
        comments: {
          forms: [hashAfterSpace, { open: "=begin", close: "\n=end", pattern: "(?<!.)=begin" }],
          longLiterals: [percentLiteral, ...longQuoted],
          literals: [heredoc, ...quoted]
        },
        grammar: { expando: "\xB5", comments: ["comment"] }
      },
      {
        name: "rust",
        aliases: ["rs"],
        extensions: [".rs"],
        comments: { ...nestingCFamily, literals: [raw2`\bb?r(?<fence>#*)"[^]*?"\k<fence>`, longDoubleQuoted, character] },
        grammar: { expando: "\xB5", comments: ["line_comment", "block_comment"] }
      },
      {
        name: "scala",
        extensions: [".scala", ".sc", ".sbt"],
        comments: nestingCFamily,
        grammar: { comments: ["comment", "block_comment"] }
      },
      { name: "solidity", aliases: ["sol"], extensions: [".sol"], comments: javaScript, grammar: { comments: ["comment"] } },
      {
        name: "swift",
        extensions: [".swift"],
        comments: nestingCFamily,
        grammar: { expando: "\xB5", comments: ["comment", "multiline_comment"] }
      },
      { name: "yaml", aliases: ["yml"], extensions: [".yml", ".yaml"], comments: hashes, data: "yaml", grammar: {} },
      { name: "dockerfile", extensions: [".dockerfile"], fileNames: ["dockerfile", "containerfile"], comments: { ...hashes, longLiterals: [heredoc] } },
      { name: "graphql", extensions: [".graphql", ".gql"], comments: { forms: [hash], literals: [tripleQuoted, doubleQuoted] } },
      {
        name: "groovy",
        extensions: [".groovy", ".gradle"],
        fileNames: ["jenkinsfile"],
        comments: { ...cFamily, literals: [tripleQuoted, ...quoted] }
      },
      { name: "jsonc", extensions: [".jsonc"], comments: javaScript, data: "json" },
      { name: "less", extensions: [".less"], comments: styleSheet },
      { name: "make", extensions: [".mk"], fileNames: ["makefile", "gnumakefile", "justfile"], comments: { ...hashes, longLiterals: [recipe] } },
      { name: "mdx", extensions: [".mdx"], prose: true, comments: { forms: [jsx, markup], literals: markdownCode }, imports: true },
      { name: "powershell", extensions: [".ps1", ".psm1"], comments: {
        forms: [hashAfterSpace, { open: "<#", close: "#>" }],
        longLiterals: longShellQuoted,
        literals: quoted
      } },
      { name: "sql", extensions: [".sql"], comments: {
        forms: [dashes, block],
        longLiterals: longShellQuoted,
        literals: [doubleQuoted, "'[^'\\n]*'"]
      } },
      { name: "toml", extensions: [".toml"], comments: { forms: [hash], literals: [tripleQuoted, ...quoted] } },
      { name: "xml", extensions: [".xml", ".svg", ".csproj", ".plist"], comments: markupOnly },
      { name: "others with slashes", extensions: [".json5", ".proto", ".prisma", ".zig"], comments: javaScript },
      {
        name: "others with hashes",
        extensions: [".pl", ".r", ".rake", ".cmake", ".gitignore", ".dockerignore", ".gitattributes"],
        fileNames: [".env", "gemfile", "rakefile", "codeowners"],
        comments: { ...hashes, longLiterals: [heredoc, "''[^]*?''", ...longQuoted] }
      }
    ];
    unknownLanguage = {
      name: "text",
      extensions: [],
      comments: anyLanguage
    };
  }
});

// src/engine/languages.ts
var languages_exports = {};
__export(languages_exports, {
  componentExtensions: () => componentExtensions,
  extensionOf: () => extensionOf,
  hasExtension: () => hasExtension,
  isScript: () => isScript,
  languageNamed: () => languageNamed,
  languageOf: () => languageOf,
  moduleExtensions: () => moduleExtensions,
  scriptExtensions: () => scriptExtensions,
  typeScriptExtensions: () => typeScriptExtensions
});
function extensionsWhere(test) {
  return languageTable.filter(test).flatMap(({ extensions }) => extensions);
}
function extensionOf(path) {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot).toLowerCase() : "";
}
function hasExtension(path, extensions) {
  const lowered = path.toLowerCase();
  return extensions.some((extension) => lowered.endsWith(extension.toLowerCase()));
}
function languageOf(path) {
  const known = byExtension.get(extensionOf(path));
  if (known) return known;
  const fileName = path.slice(path.lastIndexOf("/") + 1).toLowerCase();
  const stem = fileName.replace(/(?<=.)\..*/, "");
  return languageTable.find(({ fileNames }) => fileNames?.includes(stem)) ?? unknownLanguage;
}
function languageNamed(written) {
  const wanted = written.trim().toLowerCase();
  return languageTable.find(({ name, aliases }) => name === wanted || aliases?.includes(wanted));
}
function isScript(path) {
  return languageOf(path).script !== void 0;
}
var byExtension, typeScriptExtensions, scriptExtensions, moduleExtensions, componentExtensions;
var init_languages = __esm({
  "src/engine/languages.ts"() {
    init_language_table();
    byExtension = new Map(
      languageTable.flatMap((language) => language.extensions.map((each) => [each, language]))
    );
    typeScriptExtensions = extensionsWhere(({ script }) => script?.types);
    scriptExtensions = extensionsWhere(({ script }) => script);
    moduleExtensions = extensionsWhere(
      ({ script, embeds }) => script ?? (embeds && embeds !== "html")
    );
    componentExtensions = extensionsWhere(({ embeds }) => embeds && embeds !== "html");
  }
});

// src/engine/markup.ts
function attributesIn(text) {
  const written = text.matchAll(/([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{[^]*?\}+|\S+)))?/g);
  return new Map(
    [...written].map(([, name = "", ...values]) => [name.toLowerCase(), values.join("")])
  );
}
function frontMatterOf(text) {
  const match = /^(\s*(?:<!--[^]*?-->\s*)?---)([^]*?\n)[ \t]*---/.exec(text);
  if (!match) return void 0;
  const [, opening2 = "", code = ""] = match;
  const start = opening2.length;
  return { tag: "front matter", attributes: /* @__PURE__ */ new Map(), start, end: start + code.length };
}
function scanMarkup(text, conventions) {
  const frontMatter2 = conventions === "astro" ? frontMatterOf(text) : void 0;
  const blocks = frontMatter2 ? [frontMatter2] : [];
  const comments = [];
  let offset = frontMatter2?.end ?? 0;
  let openBraces = 0;
  for (; ; ) {
    const scanner = conventions === "html" ? inPage : openBraces > 0 ? inExpression : inTemplate;
    scanner.lastIndex = offset;
    const match = scanner.exec(text);
    if (!match) return { blocks, comments };
    offset = scanner.lastIndex;
    const { comment, template, code, tag: written, attributes: attributes2 = "" } = match.groups ?? {};
    if (comment ?? template ?? code) comments.push({ start: match.index, end: offset });
    if (match[0] === "{") openBraces++;
    if (match[0] === "}") openBraces = Math.max(0, openBraces - 1);
    if (written === void 0 || attributes2.endsWith("/")) continue;
    const tag = written.toLowerCase();
    const length = text.slice(offset).search(new RegExp(raw3`</${tag}\s*>|$`, "i"));
    const inside = { start: offset, end: offset + length };
    if (tag === "script" || tag === "style")
      blocks.push({ ...inside, tag, attributes: attributesIn(attributes2) });
    offset = inside.end;
  }
}
var raw3, attributeValue, attributes, everywhere, serverComment, inPage, inTemplate, inExpression;
var init_markup = __esm({
  "src/engine/markup.ts"() {
    init_comment_syntax();
    ({ raw: raw3 } = String);
    attributeValue = raw3`=\s*(?:"[^"]*"|'[^']*')`;
    attributes = raw3`(?:${attributeValue}|=\{(?:[^{}]|\{[^{}]*\})*\}|=(?!\s*["']|\{)|[^>=])*`;
    everywhere = [
      raw3`(?<comment><!--[^]*?(?:-->|$))`,
      raw3`<(?<tag>script|style|SCRIPT|STYLE|textarea)(?=[\s>])(?<attributes>${attributes})>`
    ];
    serverComment = raw3`(?<template>\{#.*?#\}|\{\{!.*?\}\}|\{\{-? ?/\*[^]*?\*/ ?-?\}\})`;
    inPage = new RegExp([...everywhere, serverComment, attributeValue].join("|"), "g");
    inTemplate = new RegExp([...everywhere, attributeValue, "[{}]"].join("|"), "g");
    inExpression = new RegExp(
      [
        ...everywhere,
        raw3`(?<code>(?<![^\s{(;,])(?://.*|/\*[^]*?\*/))`,
        doubleQuoted,
        singleQuoted,
        backticked,
        "[{}]"
      ].join("|"),
      "g"
    );
  }
});

// src/engine/source-file.ts
var source_file_exports = {};
__export(source_file_exports, {
  SourceFile: () => SourceFile
});
function indexLines(file) {
  return new import_line_index.LineIndex(file.text);
}
var import_line_index, SourceFile;
var init_source_file = __esm({
  "src/engine/source-file.ts"() {
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    init_languages();
    SourceFile = class {
      path;
      text;
      size;
      side;
      /** Ask this and not the path: a script in a component has the component's path. */
      language;
      embedding;
      /** A parser that has read the file sets this. It gives nothing if the tree cannot be trusted. */
      commentsFromParser;
      /** The first parser that meets an error sets this; the file then gets one warning and no fixes. */
      syntaxFault;
      /** A parser may build on its tree of the file's last text, as nothing else has kept any of that. */
      isBeingEdited = false;
      #derived = /* @__PURE__ */ new Map();
      constructor({ path, text, size, side }, embedding) {
        this.path = path;
        this.text = text;
        this.size = size;
        this.side = side;
        this.language = embedding?.language ?? languageOf(path);
        this.embedding = embedding;
      }
      get lines() {
        return this.derive(indexLines);
      }
      /** Calls `make` once for this file, so that rules share a parse or any other work. */
      derive(make) {
        if (!this.#derived.has(make)) this.#derived.set(make, make(this));
        return this.#derived.get(make);
      }
    };
  }
});

// src/engine/embedded.ts
var embedded_exports = {};
__export(embedded_exports, {
  embeddedIn: () => embeddedIn,
  markupOf: () => markupOf,
  scriptsOf: () => scriptsOf,
  unreadableScriptsIn: () => unreadableScriptsIn,
  withoutSpans: () => withoutSpans
});
function markupOf({ text, language }) {
  return language.embeds ? scanMarkup(text, language.embeds) : { blocks: [], comments: [] };
}
function languageIn({ tag, attributes: attributes2 }, container) {
  if (tag === "front matter") return languageNamed("typescript");
  const lang = attributes2.get("lang");
  if (tag === "style") return languageNamed(lang === "less" ? lang : "css");
  const type = attributes2.get("type")?.trim().toLowerCase() ?? "";
  if (/^(?:text|application)\/typescript$/.test(type)) return languageNamed("typescript");
  if (!/^(?:|module|(?:text|application)\/(?:x-)?(?:javascript|ecmascript|babel|jsx))$/.test(type))
    return void 0;
  const usual = container.embeds === "astro" && attributes2.size === 0 ? "typescript" : "javascript";
  const language = languageNamed(lang ?? usual);
  return language?.script && language;
}
function blank(text) {
  return text.replace(/[^\r\n]+/g, (line) => " ".repeat(line.length));
}
function withoutSpans(text, spans) {
  let kept = "";
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start))
    kept += text.slice(kept.length, start) + blank(text.slice(start, end));
  return kept + text.slice(kept.length);
}
function blankedText({ text }) {
  return blank(text);
}
function onlyWithin(container, { start, end }) {
  const blanks = container.derive(blankedText);
  return blanks.slice(0, start) + container.text.slice(start, end) + blanks.slice(end);
}
function embeddedIn(container) {
  return container.derive(markupOf).blocks.flatMap((block2) => {
    const language = languageIn(block2, container.language);
    if (!language || container.text.slice(block2.start, block2.end).trim() === "") return [];
    const input = { ...container, text: onlyWithin(container, block2) };
    return [new SourceFile(input, { container, block: block2, language })];
  });
}
function scriptsOf(file) {
  return [file, ...file.derive(embeddedIn)].filter(({ language }) => language.script);
}
function unreadableScriptsIn(container) {
  return container.derive(markupOf).blocks.filter((block2) => block2.tag === "script" && !languageIn(block2, container.language)).flatMap(({ attributes: attributes2 }) => attributes2.get("lang") ?? []);
}
var init_embedded = __esm({
  "src/engine/embedded.ts"() {
    init_languages();
    init_markup();
    init_source_file();
  }
});

// src/engine/script-comments.ts
var script_comments_exports = {};
__export(script_comments_exports, {
  commentsInTree: () => commentsInTree,
  scriptComments: () => scriptComments,
  scriptKindOf: () => scriptKindOf,
  scriptLiterals: () => scriptLiterals
});
function scriptKindOf({ script }) {
  if (!script?.types) return import_ts_morph.ts.ScriptKind.JSX;
  return script.jsx ? import_ts_morph.ts.ScriptKind.TSX : import_ts_morph.ts.ScriptKind.TS;
}
function literalsIn(tree) {
  const literals = [];
  const waiting = [tree];
  for (const node of waiting) {
    if (import_ts_morph.ts.isJsxText(node)) literals.push({ start: node.pos, end: node.end, isJsxText: true });
    else if (import_ts_morph.ts.isLiteralExpression(node) || import_ts_morph.ts.isTemplateLiteralToken(node))
      literals.push({ start: node.getStart(tree), end: node.end });
    else import_ts_morph.ts.forEachChild(node, (child) => void waiting.push(child));
  }
  return literals.sort((a, b) => a.start - b.start);
}
function commentsInTree(tree) {
  const { text } = tree;
  const comments = [];
  let from = 0;
  for (const literal of [...literalsIn(tree), { start: text.length, end: text.length }]) {
    const between = text.slice(from, literal.start);
    for (const match of between.matchAll(/(?:\/\/|^#!).*|\/\*[^]*?(?:\*\/|$)/g)) {
      const start = from + match.index;
      comments.push({ start, end: start + match[0].length });
    }
    from = literal.end;
  }
  return comments;
}
function tokenise({
  text,
  language
}) {
  const comments = [];
  const literals = [];
  let start = 0;
  for (const token of language.script?.jsx ? (0, import_js_tokens.default)(text, { jsx: true }) : (0, import_js_tokens.default)(text)) {
    const { type, value } = token;
    const end = start + value.length;
    const isSlash = type === "RegularExpressionLiteral" || type === "Punctuator" && value === "/";
    const isLost = type.endsWith("Invalid") || "closed" in token && !token.closed || type === "JSXText" && end === text.length || isSlash && beforeUnclearSlash.test(text.slice(Math.max(0, start - 100), start));
    if (isLost && value !== "@") return void 0;
    if (type.endsWith("Comment")) comments.push({ start, end });
    else if (/String|Template|JSXText/.test(type))
      literals.push({ start, end, isJsxText: type === "JSXText" });
    start = end;
  }
  return { comments, literals };
}
function parse({ path, text, language }) {
  return import_ts_morph.ts.createSourceFile(path, text, import_ts_morph.ts.ScriptTarget.Latest, false, scriptKindOf(language));
}
function scriptComments(file) {
  return file.derive(tokenise)?.comments ?? commentsInTree(file.derive(parse));
}
function scriptLiterals(file) {
  return file.derive(tokenise)?.literals ?? literalsIn(file.derive(parse));
}
var import_js_tokens, import_ts_morph, beforeUnclearSlash;
var init_script_comments = __esm({
  "src/engine/script-comments.ts"() {
    import_js_tokens = __lazy(() => __interop(require("../vendor/js-tokens.js")));
    import_ts_morph = require("../vendor/ts-morph.js");
    beforeUnclearSlash = /(?:\}|(?<!=)>|[\w)\]]!)\s*$/;
  }
});

// src/engine/comments.ts
var comments_exports = {};
__export(comments_exports, {
  commentsOf: () => commentsOf,
  isInComment: () => isInComment,
  scanCode: () => scanCode
});
function escaped(text) {
  return text.replace(/[^\w\s]/g, "\\$&");
}
function scannerFor(syntax) {
  return (0, import_collections2.remembered)(scanners, syntax, () => {
    const forms = syntax.forms.toSorted((a, b) => b.open.length - a.open.length);
    const openers = forms.map(
      ({ open, pattern }, index) => `(?<form${index}>${pattern ?? escaped(open)})`
    );
    return { forms, pattern: new RegExp([...openers, ...syntax.literals].join("|"), "g") };
  });
}
function endOfComment(text, from, { open, close, nests }) {
  const closer = close === void 0 ? "(?=\\r?\\n)" : escaped(close);
  const delimiters = new RegExp(nests ? `${closer}|${escaped(open)}` : closer, "g");
  delimiters.lastIndex = from;
  for (let depth = 1; depth > 0; ) {
    const match = delimiters.exec(text);
    if (!match) return text.length;
    depth += match[0] === open ? 1 : -1;
  }
  return delimiters.lastIndex;
}
function scanCode(text, syntax) {
  const { pattern, forms } = scannerFor(syntax);
  const spans = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { groups = {} } = match;
    const form = forms.find((_, index) => groups[`form${index}`] !== void 0);
    if (form) pattern.lastIndex = endOfComment(text, pattern.lastIndex, form);
    spans.push({ start: match.index, end: pattern.lastIndex, isComment: form !== void 0 });
  }
  return spans;
}
function scanComments(text, syntax) {
  return scanCode(text, syntax).flatMap(
    ({ start, end, isComment }) => isComment ? { start, end } : []
  );
}
function commentsOf(file) {
  const { text, language, embedding } = file;
  if (language.embeds) {
    const embedded = file.derive(embeddedIn).flatMap((each) => each.derive(commentsOf));
    return [...file.derive(markupOf).comments, ...embedded].sort((a, b) => a.start - b.start);
  }
  const comments = file.commentsFromParser?.() ?? (language.script ? scriptComments(file) : scanComments(text, language.comments));
  const limit = embedding?.block.end;
  return limit ? comments.map(({ start, end }) => ({ start, end: Math.min(end, limit) })) : comments;
}
function isInComment(file, offset) {
  const comments = file.derive(commentsOf);
  const index = (0, import_collections2.partitionPoint)(comments, ({ end }) => end <= offset);
  return (comments[index]?.start ?? Infinity) <= offset;
}
var import_collections2, scanners;
var init_comments = __esm({
  "src/engine/comments.ts"() {
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_embedded();
    init_script_comments();
    scanners = /* @__PURE__ */ new Map();
  }
});

// src/engine/tokens.ts
var tokens_exports = {};
__export(tokens_exports, {
  codeTokens: () => codeTokens,
  isWord: () => isWord,
  tokensIn: () => tokensIn,
  withoutBodies: () => withoutBodies,
  withoutComments: () => withoutComments
});
function isWord(text) {
  return text !== void 0 && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(text);
}
function plainString(literal) {
  const content = literal.slice(1, -1).replace(/\\(?=['"`])/g, "").replace(
    /\$\{[^}]*\}/g,
    (expression) => expression.replace(/[\s()]|,(?=\s*[)\]}])/g, "").replaceAll("'", '"')
  ).replace(/\r?\n\s*/g, "\n");
  return `"${content}"`;
}
function plainText(token) {
  if (/^['"`]/.test(token)) return token.length > 1 ? plainString(token) : '"';
  const value = /^\.?\d/.test(token) ? Number(token.replaceAll("_", "")) : NaN;
  return Number.isSafeInteger(Math.trunc(value)) ? String(value) : token;
}
function withoutOptionalSigns(tokens) {
  const kept = [];
  const areCalls = [];
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1]?.text ?? "";
    const next = tokens[index + 1]?.text ?? "";
    if (token.text === "(") {
      const isBareNew = tokens[index - 2]?.text === "new" && next === ")";
      const isCall = isWord(previous) && !keywordsBeforeGroup.test(previous) && !isBareNew;
      areCalls.push(isCall);
      if (isCall) kept.push(token);
    } else if (token.text === ")") {
      if (areCalls.pop()) kept.push(token);
    } else if (next === ":" && /^[{,]$/.test(previous) && /^"[\w$]+"$/.test(token.text)) {
      kept.push({ start: token.start, text: token.text.slice(1, -1) });
    } else if (token.text !== "," || !/^[)\]}>]?$/.test(next)) {
      kept.push(token);
    }
  }
  return kept;
}
function tokensIn(code, offset = 0) {
  const tokens = Array.from(code.matchAll(tokenPattern), (match) => ({
    text: plainText(match[0]),
    start: offset + match.index
  }));
  return withoutOptionalSigns(tokens);
}
function withoutBodies(tokens) {
  const kept = [];
  let depth = 0;
  let bodyDepth;
  let expectsBody = false;
  for (const [index, text] of tokens.entries()) {
    if (/^[)\]}]$/.test(text)) depth--;
    if (depth === bodyDepth) bodyDepth = void 0;
    if (bodyDepth === void 0) {
      const previous = tokens[index - 1] ?? "";
      kept.push(text);
      expectsBody ||= declaringKeyword.test(text) && previous !== "." && tokens[index + 1] !== ":";
      if (text === "{" && (beforeBody.test(previous) || expectsBody && !/^[(,:]$/.test(previous))) {
        if (depth <= 0) return kept;
        bodyDepth = depth;
        expectsBody = false;
      }
    }
    if (/^[([{]$/.test(text)) depth++;
  }
  return kept;
}
function withoutComments(file, { start, end }) {
  const text = file.text.slice(start, end);
  if (!/\/[/*]|\*\/|[#%]|--/.test(text)) return text;
  let result = "";
  for (const comment of file.derive(commentsOf)) {
    if (comment.end <= start || comment.start >= end) continue;
    result += text.slice(result.length, Math.max(0, comment.start - start));
    result = result.padEnd(Math.min(end, comment.end) - start);
  }
  return result + text.slice(result.length);
}
function codeTokens(file) {
  return tokensIn(withoutComments(file, { start: 0, end: file.text.length }));
}
var tokenPattern, keywordsBeforeGroup, declaringKeyword, beforeBody;
var init_tokens = __esm({
  "src/engine/tokens.ts"() {
    init_comments();
    tokenPattern = /(?<![\p{L}\p{N}_]{3}|[^\Wfrbu])'(?:[^'\\\n]|\\[^])*'|"(?:[^"\\\n]|\\[^])*"|`(?:[^`\\]|\\[^])*`|(?:0[box][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|(?<![\w$.)\]])\.\d[\d_]*)(?:e[+-]?\d+)?)(?![\w$])|[\p{L}\p{N}_$]+|=>|[^\s;]/giu;
    keywordsBeforeGroup = /^(?:return|await|async|yield|typeof|void|throw|case|in|of|else|default|and|or|not)$/;
    declaringKeyword = /^(?:function|class|interface|enum|namespace)$/;
    beforeBody = /^(?:=>|\)|try|else|do|finally)$/;
  }
});

// src/engine/identity.ts
var identity_exports = {};
__export(identity_exports, {
  identityOf: () => identityOf,
  similarity: () => similarity,
  subjectOf: () => subjectOf,
  textOfExcerpt: () => textOfExcerpt,
  withoutLayout: () => withoutLayout
});
function plainNumber(literal) {
  return literal.toLowerCase().replace(/^\./, "0.").replace(/(\.\d*?)0+(?=e|$)/, "$1").replace(/\.(?=e|$)|(?<=e)\+/g, "");
}
function withoutLayout(code) {
  return code.replace(numberLiteral, plainNumber).replace(/[\s;]+/g, "").replace(/\\?['"`]/g, '"').replace(/,(?=[)\]}>]|$)|[()]/g, "").replace(/([{,])"([\w$]+)":/g, "$1$2:");
}
function withoutBody(code) {
  const body = bodyStart.exec(code);
  return body ? code.slice(0, body.index + body[0].length) : code;
}
function sampleOf(text) {
  const hashes2 = new Set(text.match(word)?.map((each) => (0, import_digest.shortHash)(each) >>> 12));
  return [...hashes2].sort((a, b) => a - b).slice(0, sampledWords);
}
function wordBefore(file, end, textOf2) {
  const limit = Math.max(0, end - 4 * contextRadius);
  let last = end - 1;
  while (last > limit && !/\w/.test(file.text.charAt(last))) last--;
  const near = Math.max(limit, file.text.lastIndexOf("\n", last) + 1);
  const lastWordFrom = (start) => textOf2({ start, end }).match(word)?.at(-1);
  return lastWordFrom(near) ?? lastWordFrom(limit) ?? "";
}
function refinedIdentityOf(file, { subject, measure }, line) {
  const { start, end } = subject;
  const first = { start, end: Math.min(end, start + contextRadius) };
  const isAboutComment = withoutComments(file, first)[0] !== file.text.slice(start, first.end)[0];
  const textOf2 = (span) => isAboutComment ? file.text.slice(span.start, span.end) : withoutComments(file, span);
  const inFile = (given2) => typeof given2 === "string" ? given2 : textOf2(given2);
  const spanned = () => textOf2({ start, end: Math.min(end, start + maxRefinedLength) });
  const given = subject.comparedCode ?? subject.code;
  const code = given === void 0 ? measure ? "" : spanned() : inFile(given);
  const opensIndentedBody = bodyStart.exec(code)?.[0].endsWith("\n");
  const tokens = withoutBodies(
    tokensIn(opensIndentedBody ? withoutBody(code) : code).map(({ text }) => text)
  );
  const context = subject.context === void 0 ? measure ? spanned() : textOf2(line) : inFile(subject.context);
  const isRare = (tokens.join(" ").match(word)?.length ?? 0) > 1;
  return {
    nature: measure ? "measured" : isRare ? "rare" : "common",
    code: (0, import_digest.shortHash)(tokens.join(" ")),
    context: (0, import_digest.shortHash)(withoutLayout(context.slice(0, maxCodeLength))),
    lead: (0, import_digest.shortHash)(wordBefore(file, start, textOf2)),
    words: sampleOf(context.slice(0, maxCodeLength))
  };
}
function textOfExcerpt(text, excerpt) {
  return typeof excerpt === "object" ? text.slice(excerpt.start, excerpt.end) : excerpt;
}
function spannedBy(file, { start, end }) {
  return file.text.slice(start, Math.min(end, start + maxCodeLength));
}
function subjectOf(file, finding, line) {
  const { start, end, about, measure } = finding;
  if (about) return { start, end, line, symbol: "", codeHash: (0, import_digest.shortHash)(finding.code ?? "") };
  const excerptOf = (given) => {
    if (given === void 0) return void 0;
    const at = file.text.lastIndexOf(given, end);
    return at === -1 ? given : { start: at, end: at + given.length };
  };
  const head = withoutBody(finding.code ?? (measure ? "" : spannedBy(file, finding)));
  return {
    start,
    end,
    line,
    symbol: (finding.symbol ?? symbolAt(file, line)).slice(-120),
    codeHash: (0, import_digest.shortHash)(withoutLayout(head).slice(0, maxCodeLength / 4)),
    code: excerptOf(finding.code),
    comparedCode: excerptOf(finding.comparedCode),
    context: excerptOf(finding.context)
  };
}
function identityOf(file, hit) {
  const identity = identities.get(hit.subject) ?? workOutIdentity(file, hit);
  identities.set(hit.subject, identity);
  return identity;
}
function workOutIdentity(file, hit) {
  const { subject, about, measure } = hit;
  const { start, line, symbol, codeHash } = subject;
  if (about) return { nature: "file", symbol, code: codeHash, context: 0, lead: 0, words: [] };
  const spanned = spannedBy(file, subject);
  const head = withoutBody(textOfExcerpt(file.text, subject.code) ?? (measure ? "" : spanned));
  const lineStart = Math.max(file.lines.startOf(line), start - contextRadius);
  const lineEnd = Math.min(file.lines.endOf(line), start + contextRadius);
  const context = textOfExcerpt(file.text, subject.context) ?? (measure ? spanned : file.text.slice(lineStart, lineEnd));
  const isRare = (head.match(word)?.length ?? 0) > 1;
  return {
    nature: measure ? "measured" : isRare ? "rare" : "common",
    symbol,
    code: codeHash,
    context: (0, import_digest.shortHash)(withoutLayout(context)),
    lead: (0, import_digest.shortHash)(
      file.text.slice(Math.max(0, start - 80), start).match(word)?.at(-1) ?? ""
    ),
    words: sampleOf(context),
    refined: refinedIdentityOf(file, hit, { start: lineStart, end: lineEnd })
  };
}
function similarity(a, b) {
  const shared = a.words.filter((each) => b.words.includes(each)).length;
  return shared === 0 ? 0 : shared / (a.words.length + b.words.length - shared);
}
var import_digest, maxCodeLength, maxRefinedLength, contextRadius, sampledWords, word, bodyStart, numberLiteral, identities;
var init_identity = __esm({
  "src/engine/identity.ts"() {
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
    init_symbols();
    init_tokens();
    maxCodeLength = 4e3;
    maxRefinedLength = 5e4;
    contextRadius = 160;
    sampledWords = 12;
    word = /[\p{L}\p{N}_$]+/gu;
    bodyStart = /(?:\)(?:\s*:[^{};=]{1,200})?|=>|\b(?:try|else|do|finally)|\b(?:class|interface|enum|namespace)\s[^{};]{1,200})\s*(?<!\$)\{|^(?:async\s+)?(?:def|class|for|while|if|with|try|except)\b[^{]{0,500}?:[ \t]*\r?\n/;
    numberLiteral = /(?<![\w$."'`])(?:0[box][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?)(?![\w$."'`])/gi;
    identities = /* @__PURE__ */ new WeakMap();
  }
});

// src/engine/rule.ts
var rule_exports = {};
__export(rule_exports, {
  InvalidRuleError: () => InvalidRuleError,
  LinterError: () => LinterError,
  checkEach: () => checkEach
});
function checkEach(file, rules) {
  for (const rule of rules) {
    try {
      rule.enter();
      rule.compiled(file, rule.report);
    } catch (error) {
      rule.fail(error);
    }
  }
}
var InvalidRuleError, LinterError;
var init_rule = __esm({
  "src/engine/rule.ts"() {
    InvalidRuleError = class extends Error {
      /** `line` is in the rule's file. Without it, the fault is shown where the rule starts. */
      constructor(message, line) {
        super(message);
        this.line = line;
      }
      line;
      name = "InvalidRuleError";
    };
    LinterError = class extends Error {
      constructor(linter, message) {
        super(message);
        this.linter = linter;
      }
      linter;
      name = "LinterError";
    };
  }
});

// src/engine/comment-places/places.ts
function spanAround(spans, offset) {
  const index = (0, import_collections3.partitionPoint)(spans, ({ end }) => end <= offset);
  const span = spans[index];
  return span && span.start < offset ? span : void 0;
}
function spansOf(text, pattern) {
  return [...text.matchAll(pattern)].map((match) => ({
    start: match.index,
    end: match.index + match[0].length
  }));
}
var import_collections3;
var init_places = __esm({
  "src/engine/comment-places/places.ts"() {
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
  }
});

// src/engine/comment-places/in-code.ts
function cautious(syntax) {
  const { forms, literals, longLiterals = [], outside } = syntax;
  return (0, import_collections4.remembered)(cautiousSyntaxes, syntax, () => ({
    forms,
    literals: [...outside ? [outside.pattern] : [], ...longLiterals, ...literals]
  }));
}
function placesInCode({ text, language }) {
  const { forms, outside } = language.comments;
  const closed2 = scanCode(text, cautious(language.comments));
  const starts = new Set(closed2.map(({ start }) => start));
  const printed = outside ? spansOf(text, new RegExp(outside.pattern, "g")) : [];
  return (offset) => {
    if (/\\\r?\n$/.test(text.slice(Math.max(0, offset - 3), offset))) return void 0;
    if (printed.some(({ start, end }) => starts.has(start) && start <= offset && offset <= end))
      return outside?.form;
    return spanAround(closed2, offset) ? void 0 : forms[0];
  };
}
var import_collections4, cautiousSyntaxes;
var init_in_code = __esm({
  "src/engine/comment-places/in-code.ts"() {
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_comments();
    init_places();
    cautiousSyntaxes = /* @__PURE__ */ new Map();
  }
});

// src/engine/comment-places/in-markdown.ts
function placesInMarkdown(file) {
  const { text, lines, language } = file;
  const blocks = spansOf(text, verbatim);
  const comments = file.derive(commentsOf);
  const isBlank = (line) => line < 1 || lines.textOf(line).trim() === "";
  const continuesList = (line) => {
    let above = line - 1;
    while (above >= 1 && isBlank(above)) above--;
    for (; !isBlank(above); above--)
      if (listItem.test(lines.textOf(above)) || /^\s/.test(lines.textOf(above))) return true;
    return false;
  };
  return (offset) => {
    const line = lines.lineOf(offset);
    const written = lines.textOf(line);
    if (spanAround(blocks, offset) || spanAround(comments, offset) || !/^\S/.test(written))
      return void 0;
    const followsHeading = line > 1 && /^(?:#{1,6}\s|---\s*$)/.test(lines.textOf(line - 1));
    if (!isBlank(line - 1) && !followsHeading) return void 0;
    return listItem.test(written) && continuesList(line) ? void 0 : language.comments.forms[0];
  };
}
var verbatim, listItem;
var init_in_markdown = __esm({
  "src/engine/comment-places/in-markdown.ts"() {
    init_comments();
    init_places();
    verbatim = /^[ \t]*(?<fence>`{3,}|~{3,}|\$\$)[^]*?(?:^[ \t]*\k<fence>[`~]*[ \t\r]*$|(?![^]))|<(?<tag>pre|script|style|textarea)\b[^]*?<\/\k<tag>>/gim;
    listItem = /^(?:[-*+]|\d+[.)])\s/;
  }
});

// src/engine/comment-places/in-markup.ts
function endOfBraces(text, start) {
  const braces = /[{}]/g;
  braces.lastIndex = start;
  let depth = 0;
  for (let match = braces.exec(text); match; match = braces.exec(text)) {
    depth += match[0] === "{" ? 1 : -1;
    if (depth === 0) return braces.lastIndex;
  }
  return start + 1;
}
function constructsIn(text) {
  const pattern = new RegExp([...closed, raw4`\{`].join("|"), "gi");
  const spans = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === "{") pattern.lastIndex = endOfBraces(text, match.index);
    spans.push({ start: match.index, end: pattern.lastIndex });
  }
  return spans;
}
function placesInMarkup(file) {
  const { embeds } = file.language;
  const text = withoutSpans(file.text, file.derive(markupOf).blocks);
  const constructs = constructsIn(text);
  const form = embeds === "astro" ? jsx : markup;
  return (offset) => {
    if (spanAround(constructs, offset)) return void 0;
    const followsText = /[^>\s]/.test(text.slice(0, offset).trimEnd().slice(-1));
    const leadsText = /^\s*[^<\s]/.test(text.slice(offset));
    const splitsText = embeds ? followsText && leadsText : followsText || leadsText;
    const isAfterFrontMatter = embeds === "astro" && /\n---\s*$/.test(text.slice(0, offset));
    return splitsText && !isAfterFrontMatter ? void 0 : form;
  };
}
var raw4, tagRest, closed;
var init_in_markup = __esm({
  "src/engine/comment-places/in-markup.ts"() {
    init_comment_syntax();
    init_embedded();
    init_places();
    ({ raw: raw4 } = String);
    tagRest = raw4`(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^>"'{])*>`;
    closed = [
      raw4`<!--[^]*?-->`,
      raw4`<!\[CDATA\[[^]*?\]\]>`,
      raw4`<%[^]*?%>`,
      raw4`<(?<verbatim>pre|textarea|title|xmp|script|style|i18n|docs)(?=[\s>])(?:[^>]*\/>|[^]*?</\k<verbatim>\s*>)`,
      raw4`<template\s[^>]*\blang=(?!["']?html)[^]*?</template>`,
      raw4`<[a-z/!?]${tagRest}`
    ];
  }
});

// src/engine/comment-places/in-script.ts
function placesInScript(file) {
  const { text } = file;
  const comments = file.derive(commentsOf);
  const literals = scriptLiterals(file);
  return (offset) => {
    if (spanAround(comments, offset)) return void 0;
    const literal = spanAround(literals, offset) ?? literals.find(({ end }) => end === offset);
    if (!literal) return slashes;
    const splitsText = /\S/.test(text.slice(literal.start, offset)) && /\S/.test(text.slice(offset, literal.end));
    return literal.isJsxText && !splitsText ? jsx : void 0;
  };
}
var init_in_script = __esm({
  "src/engine/comment-places/in-script.ts"() {
    init_comment_syntax();
    init_comments();
    init_script_comments();
    init_places();
  }
});

// src/engine/comment-places/in-yaml.ts
function placesInYaml({ lines, language }) {
  const withinValues = /* @__PURE__ */ new Set();
  let parentIndent = Infinity;
  for (let line = 1; line <= lines.count; line++) {
    const text = lines.textOf(line);
    if (text.trim() === "" || text.search(/\S/) > parentIndent) {
      withinValues.add(line);
      continue;
    }
    const { lead = "", key, value } = entry.exec(text)?.groups ?? {};
    const dash = lead.lastIndexOf("-");
    const indent = key ? lead.length : dash >= 0 ? dash : lead.length - 1;
    parentIndent = value && !text.startsWith("---") ? indent : Infinity;
  }
  return (offset) => withinValues.has(lines.lineOf(offset)) ? void 0 : language.comments.forms[0];
}
var entry;
var init_in_yaml = __esm({
  "src/engine/comment-places/in-yaml.ts"() {
    entry = /^(?<lead>\s*(?:-(?:\s+|$))*)(?<key>(?:"[^"]*"|'[^']*'|[^\s#"'[{][^#]*?)\s*:(?:\s+|$))?(?:[&!]\S*\s*)*(?<value>[^#]?)/;
  }
});

// src/engine/comment-places/in-file.ts
var in_file_exports = {};
__export(in_file_exports, {
  commentFormAbove: () => commentFormAbove
});
function placesInPage(file) {
  const { blocks } = file.derive(markupOf);
  const outside = placesInMarkup(file);
  return (offset) => {
    const block2 = blocks.find(({ start, end }) => start < offset && offset <= end);
    const isAboveFrontMatter = blocks.some(
      ({ tag, start }) => tag === "front matter" && offset < start
    );
    if (!block2) return isAboveFrontMatter ? void 0 : outside(offset);
    const code = file.derive(embeddedIn).find(({ embedding }) => embedding?.block === block2);
    return code?.derive(placesIn)(offset);
  };
}
function placesIn(file) {
  const { language, text } = file;
  if (language === unknownLanguage || language.forbidsComments) return () => void 0;
  const places = placesByLanguage(file);
  const first = (language.prose ? frontMatter : opening).exec(text)?.[0].length ?? 0;
  return (offset) => offset < first ? void 0 : places(offset);
}
function placesByLanguage(file) {
  const { script, embeds, prose, data, comments } = file.language;
  if (script) return placesInScript(file);
  if (embeds) return placesInPage(file);
  if (prose) return placesInMarkdown(file);
  if (comments.forms[0] === markup) return placesInMarkup(file);
  return data === "yaml" ? placesInYaml(file) : placesInCode(file);
}
function commentFormAbove(file, line) {
  return file.derive(placesIn)(file.lines.startOf(line));
}
var opening, frontMatter;
var init_in_file = __esm({
  "src/engine/comment-places/in-file.ts"() {
    init_comment_syntax();
    init_embedded();
    init_language_table();
    init_in_code();
    init_in_markdown();
    init_in_markup();
    init_in_script();
    init_in_yaml();
    opening = /^(?:(?:#!|#.*coding[:=]|# ?(?:syntax|escape|check)=|<\?(?:xml|php)|@charset).*\n?)+/;
    frontMatter = /^---\r?\n(?:[^]*?\n)?---\r?\n/;
  }
});

// src/engine/finding.ts
var finding_exports = {};
__export(finding_exports, {
  ruleIdOf: () => ruleIdOf
});
function ruleIdOf(hit) {
  return hit.rule?.id ?? hit.specId;
}
var init_finding = __esm({
  "src/engine/finding.ts"() {
  }
});

// src/engine/linter-directives.ts
function linterDirectiveIn(comment) {
  const [, opener = "", directive = "", rest = ""] = directivePattern.exec(comment) ?? [];
  if (!directive) return void 0;
  if (/^eslint-(?:dis|en)able$/.test(directive) && !opener.endsWith("/*")) return void 0;
  if (directive.endsWith("-disable-line") && comment.includes("\n")) return void 0;
  const [list = "", ...reason] = rest.split(/\s-{2,}\s/);
  const ruleIds = list.split(",").map((id) => id.trim().replace(/^(['"])(.*)\1$/, "$2"));
  return {
    directive,
    ruleIds: ruleIds.filter(Boolean),
    reason: reason.join(" -- ").trim() || void 0
  };
}
var directivePattern;
var init_linter_directives = __esm({
  "src/engine/linter-directives.ts"() {
    directivePattern = /^(\/\/|\{?\/\*|<!--)\s*((?:es|ox)lint-(?:disable(?:-next-line|-line)?|enable))(\s[^]*?)??(?:\*\/\}?|-->)?$/;
  }
});

// src/engine/suppressions.ts
var suppressions_exports = {};
__export(suppressions_exports, {
  addedSuppressions: () => addedSuppressions,
  isDirectiveLine: () => isDirectiveLine,
  isSuppressed: () => isSuppressed,
  silences: () => silences,
  suppressionsOf: () => suppressionsOf
});
function isDirectiveLine(text) {
  return nextLineDirective.test(text);
}
function lastLineCovered(file, directiveLine, from) {
  const { lines } = file;
  let to = from;
  while (to < lines.count && isDirectiveLine(lines.textOf(to))) to++;
  let top = directiveLine;
  while (top > 1 && isDirectiveLine(lines.textOf(top - 1))) top--;
  if (!commentFormAbove(file, top)) return to;
  while (to < lines.count && !commentFormAbove(file, to + 1)) to++;
  return to;
}
function parseArguments(directive, rest) {
  const body = rest.replace(/(?:\*\/\}?|-->|[#}]\})\s*$/, "");
  if (directive.startsWith("vibrant"))
    return { ruleIds: [], reason: body.replace(/^[\s:\u2014\u2013-]+/, "").trim() || void 0 };
  const ownSeparator = /(?:^|\s)(?:-{2,}|[\u2014\u2013])(?:\s|$)|(?<=.):(?:\s|$)/;
  const separator = (directive.startsWith("biome") ? /:/ : ownSeparator).exec(body);
  const reason = separator && body.slice(separator.index + separator[0].length).trim();
  const ids = body.slice(0, separator?.index).replace(/^:|\(every rule\)/g, "");
  return { ruleIds: ids.split(/[\s,]+/).filter(Boolean), reason: reason || void 0 };
}
function coveredLines(directive, line, commentEnd) {
  if (/-next-line$|^biome-ignore$/.test(directive))
    return { from: commentEnd + 1, to: commentEnd + 1 };
  if (/-(?:file|all)$/.test(directive)) return { from: 1, to: lastLine };
  return { from: line, to: directive.endsWith("-disable") ? lastLine : line };
}
function directivesIn(file, { start, end }) {
  const comment = file.text.slice(start, end);
  const firstLine = file.lines.lineOf(start);
  return comment.split("\n").flatMap((text, index) => {
    const match = directivePattern2.exec(text);
    if (!match) return [];
    const directive = (match[1] ?? "").toLowerCase().replace(/\s+/, " ");
    const line = firstLine + index;
    const covered = coveredLines(directive, line, file.lines.lineOf(end - 1));
    if (directive === "hunkwise-ignore-next-line")
      covered.to = lastLineCovered(file, firstLine, covered.from);
    return [{ directive, line, ...covered, ...parseArguments(directive, match[2] ?? "") }];
  });
}
function suppressionsOf(file) {
  if (!/(?:hunkwise|biome)-ignore|vibrant\s+ignore|lint-disable/i.test(file.text)) return [];
  const found = [];
  for (const comment of file.derive(commentsOf)) {
    found.push(...directivesIn(file, comment));
    const { start, end } = comment;
    const linter = linterDirectiveIn(file.text.slice(start, end));
    if (!linter) continue;
    const { directive, ruleIds, reason } = linter;
    if (directive.endsWith("-enable")) {
      for (const { block: block3 } of found) block3?.enables.push({ start, ruleIds });
      continue;
    }
    const line = file.lines.lineOf(file.text.indexOf(directive, start));
    const covered = coveredLines(directive, line, file.lines.lineOf(end - 1));
    const block2 = directive.endsWith("-disable") ? { start, enables: [] } : void 0;
    found.push({ directive, line, ...covered, ruleIds, reason, block: block2 });
  }
  return found;
}
function disablesAny({ ruleIds, block: block2 }, eslintIds, hit) {
  if (block2 && block2.start > hit.start) return false;
  const enables = block2?.enables.filter(({ start }) => start < hit.start) ?? [];
  const staysOff = (id) => enables.every((each) => each.ruleIds.length > 0 && !each.ruleIds.includes(id));
  if (ruleIds.length === 0) return eslintIds.length > 0 && eslintIds.every(staysOff);
  return eslintIds.some((id) => ruleIds.includes(id) && staysOff(id));
}
function silences(suppression, hit, spec) {
  const { directive, from, to, ruleIds } = suppression;
  const trails = directive === "hunkwise-ignore" && !hit.measure && hit.endLine === from;
  if (!trails && (hit.line < from || hit.line > to)) return false;
  if (!/^(?:hunkwise|vibrant)/.test(directive))
    return disablesAny(suppression, spec.eslintIds ?? [], hit);
  return ruleIds.length === 0 || ruleIds.some((id) => id === ruleIdOf(hit) || id === spec.yieldsTo || spec.aliases?.includes(id));
}
function isSuppressed(hit, spec, policy, suppressions) {
  if (policy === "deny") return false;
  const counts = ({ reason }) => policy === "allow" || Boolean(reason);
  if (hit.disabled && counts(hit.disabled)) return true;
  return suppressions.some(
    (suppression) => silences(suppression, hit, spec) && counts(suppression)
  );
}
function addedSuppressions(base, head, isChanged) {
  const keyOf = ({ directive, ruleIds }) => [directive, ...ruleIds.toSorted()].join(" ");
  const unclaimed = /* @__PURE__ */ new Map();
  for (const key of base.map(keyOf)) unclaimed.set(key, (unclaimed.get(key) ?? 0) + 1);
  return head.toSorted((a, b) => Number(isChanged(a.line)) - Number(isChanged(b.line))).filter((suppression) => {
    const left = unclaimed.get(keyOf(suppression)) ?? 0;
    unclaimed.set(keyOf(suppression), left - 1);
    return left <= 0;
  }).sort((a, b) => a.line - b.line);
}
var lastLine, directivePattern2, nextLineDirective;
var init_suppressions = __esm({
  "src/engine/suppressions.ts"() {
    init_in_file();
    init_comments();
    init_finding();
    init_linter_directives();
    lastLine = Number.MAX_SAFE_INTEGER;
    directivePattern2 = /(?:^\W{0,40}?|^REM\s+|\s(?:\/\/|#)\s*)(hunkwise-ignore(?:-next-line|-file)?|vibrant\s+ignore(?:-next-line)?|biome-ignore(?:-all)?)(?=$|[\s:]|\*\/|-->)(.*)/i;
    nextLineDirective = /^[^\w'"`]*(?:php\W*)?(?:[\w-]+-next-line|@ts-(?:expect-error|ignore)|(?:biome|prettier|svelte|deno-lint)-ignore|(?:istanbul|[cv]8|hadolint) ignore|shellcheck disable|pylint: disable-next|NOLINTNEXTLINE|noinspection|nosemgrep)\b/i;
  }
});

// src/engine/analysis.ts
var analysis_exports = {};
__export(analysis_exports, {
  analyse: () => analyse,
  hasSyntaxError: () => hasSyntaxError,
  locate: () => locate,
  mergeAnalyses: () => mergeAnalyses,
  syntaxErrorRule: () => syntaxErrorRule
});
function isSyntaxError({ specId }) {
  return specId === syntaxErrorRule.id;
}
function hasSyntaxError(analysis) {
  return analysis?.hits.some(isSyntaxError) ?? false;
}
function locate(file, spec, raw5) {
  const within = (offset, least) => Math.max(least, Math.min(file.text.length, offset || 0));
  const start = within(raw5.start, 0);
  const end = within(raw5.end, start);
  const { code, comparedCode, context, symbol, extent = { start, end }, ...statement } = raw5;
  const from = file.lines.positionOf(start);
  const to = file.lines.positionOf(end);
  const isVerbatim = raw5.tool !== void 0;
  const suggestions = raw5.suggestions?.flatMap((suggestion) => {
    const fix = tidyFix(file.text, suggestion.fix, isVerbatim);
    return fix ? [{ ...suggestion, fix }] : [];
  });
  const { about, measure } = raw5;
  const identified = {
    start: extent.start,
    end: extent.end,
    about,
    measure,
    code,
    comparedCode,
    context,
    symbol
  };
  return Object.assign(statement, {
    specId: spec.id,
    start,
    end,
    line: from.line,
    column: from.column,
    endLine: to.line,
    endColumn: to.column,
    lineRange: [
      file.lines.lineOf(extent.start),
      file.lines.lineOf(Math.max(extent.start, extent.end - 1))
    ],
    codeEnd: code && file.text.startsWith(code, start) ? start + code.length : void 0,
    subject: subjectOf(file, identified, from.line),
    secret: raw5.secret ?? (spec.secret && !raw5.about ? { start, end } : void 0),
    fix: raw5.fix && tidyFix(file.text, raw5.fix, isVerbatim),
    suggestions: suggestions?.length ? suggestions : void 0
  });
}
function mergeAnalyses(first, second) {
  const added = hasSyntaxError(first) ? second.hits.filter((hit) => !isSyntaxError(hit)) : second.hits;
  return {
    ...first,
    hits: [...first.hits, ...added].sort((a, b) => a.start - b.start),
    errors: [...first.errors, ...second.errors]
  };
}
async function analyse(file, rules, host, leave) {
  const reported = [];
  const errors = /* @__PURE__ */ new Map();
  const activate = ({ spec, compiled, enter }) => ({
    spec,
    compiled,
    enter,
    report: (finding) => void reported.push([spec, finding]),
    fail: (error) => {
      const linter = error instanceof LinterError ? error.linter : void 0;
      if (!errors.has(spec.id))
        errors.set(spec.id, { specId: spec.id, kind: "threw", message: (0, import_user_error.messageOf)(error), linter });
    }
  });
  for (const [check, group] of (0, import_collections5.groupBy)(rules, ({ kind }) => kind.check)) {
    const active = group.map(activate);
    leave();
    try {
      await check(file, active, host);
    } catch (error) {
      const isTooDeep = error instanceof RangeError && /call stack/.test(error.message);
      if (isTooDeep) errors.set("", { kind: "threw", message: "the code is nested too deeply" });
      else for (const rule of active) rule.fail(error);
    }
  }
  leave();
  if (file.syntaxFault) {
    const { offset, message } = file.syntaxFault;
    reported.push([
      syntaxErrorRule,
      { start: offset, end: offset, about: "file", message: `Syntax error: ${message}` }
    ]);
  }
  const hits = reported.map(([spec, raw5]) => locate(file, spec, raw5)).sort((a, b) => a.start - b.start);
  return {
    hits,
    suppressions: suppressionsOf(file),
    lines: file.lines.count,
    errors: [...errors.values()]
  };
}
var import_user_error, import_collections5, syntaxErrorRule;
var init_analysis = __esm({
  "src/engine/analysis.ts"() {
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    init_fix();
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_identity();
    init_rule();
    init_suppressions();
    syntaxErrorRule = {
      id: "hunkwise/syntax-error",
      origin: { dialect: "built-in" },
      title: "The file has a syntax error",
      reason: "Rules see the file only as far as it parses, and it is never fixed.",
      hint: 'Correct the syntax. If the file is not meant to parse, add it to "ignore" in the settings.',
      severity: "warning",
      check: { kind: "none" }
    };
  }
});

// src/engine/template.ts
var template_exports = {};
__export(template_exports, {
  placedPieces: () => placedPieces,
  textOf: () => textOf
});
function placedPieces({ pieces }) {
  let end = 0;
  return pieces.map((piece) => ({ ...piece, start: end, end: end += piece.text.length }));
}
function textOf(pieces) {
  return pieces.map(({ text }) => text).join("");
}
var init_template = __esm({
  "src/engine/template.ts"() {
  }
});

// src/review/run/worker/activity.ts
var import_protocol, Activity;
var init_activity = __esm({
  "src/review/run/worker/activity.ts"() {
    import_protocol = require("../lib/start.js")["src/review/run/worker/protocol.ts"]();
    Activity = class {
      constructor(shared) {
        this.shared = shared;
      }
      shared;
      #milliseconds;
      #since = 0;
      /** Gives every rule its full time again. */
      nextStep() {
        this.enter(import_protocol.noRule);
        Atomics.add(this.shared, import_protocol.cells.step, 1);
      }
      enter(ruleIndex) {
        if (this.#milliseconds) {
          const [previous, now] = [this.shared[import_protocol.cells.rule] ?? import_protocol.noRule, performance.now()];
          this.#milliseconds.set(previous, (this.#milliseconds.get(previous) ?? 0) + now - this.#since);
          this.#since = now;
        }
        this.shared[import_protocol.cells.rule] = ruleIndex;
      }
      /** Loading code is given longer than checking a file. */
      async whileLoading(ruleIndex, load) {
        this.shared[import_protocol.cells.loading] = 1;
        this.enter(ruleIndex);
        try {
          return await load();
        } finally {
          this.nextStep();
          this.shared[import_protocol.cells.loading] = 0;
        }
      }
      startClock() {
        [this.#milliseconds, this.#since] = [/* @__PURE__ */ new Map(), performance.now()];
      }
      stopClock() {
        this.enter(import_protocol.noRule);
        const measured = this.#milliseconds;
        this.#milliseconds = void 0;
        return measured;
      }
    };
  }
});

// src/rules/text/patterns.ts
var patterns_exports = {};
__export(patterns_exports, {
  compilePattern: () => compilePattern,
  compileSearch: () => compileSearch
});
function compilePattern(pattern, flags = "") {
  const [prefix = "", inline = ""] = /^\(\?([ims]+)\)/.exec(pattern) ?? [];
  const unicode = /(?<!\\)(?:\\\\)*\\[pPu]\{/.test(pattern) ? "u" : "";
  try {
    return new RegExp(
      pattern.slice(prefix.length),
      [...new Set(flags + inline + unicode)].join("")
    );
  } catch (error) {
    throw new InvalidRuleError((0, import_user_error2.messageOf)(error));
  }
}
function linesOf({ text }) {
  return (0, import_line_index2.splitLines)(text);
}
function matchesIn(text, pattern) {
  const all = [...text.matchAll(pattern)];
  const filled = all.filter((groups) => groups[0] !== "");
  return filled.length > 0 ? filled : all.slice(0, 1);
}
function matchEachLine(file, pattern) {
  const matches = [];
  const lines = file.derive(linesOf);
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] ?? "";
    if (line.search(pattern) === -1) continue;
    for (const groups of matchesIn(line, pattern)) {
      const offset = file.lines.startOf(index + 1);
      const spanOf2 = ([from, to]) => ({ start: offset + from, end: offset + to });
      matches.push({ ...spanOf2([groups.index, groups.index + groups[0].length]), groups, spanOf: spanOf2 });
    }
  }
  return matches;
}
function matchAcrossLines(file, pattern, { start, end }) {
  const text = file.text.slice(start, end);
  const dropped = [...text.matchAll(/\r\n/g)].map(({ index }, count) => index - count);
  let passed = 0;
  const original = (offset) => {
    while ((dropped[passed] ?? Infinity) < offset) passed++;
    while ((dropped[passed - 1] ?? -1) >= offset) passed--;
    return start + offset + passed;
  };
  const spanOf2 = ([from, to]) => ({ start: original(from), end: original(to) });
  const matches = [];
  for (const groups of text.replaceAll("\r\n", "\n").matchAll(pattern)) {
    const match = { ...spanOf2([groups.index, groups.index + groups[0].length]), groups, spanOf: spanOf2 };
    const isRepeatedNothing = groups[0] === "" && matches.length > 0 && file.lines.lineOf(matches.at(-1)?.end ?? 0) === file.lines.lineOf(match.start);
    if (!isRepeatedNothing) matches.push(match);
  }
  return matches;
}
function namesLineBreak(source) {
  const tokens = source.match(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\n/g) ?? [];
  return tokens.some((token) => token === "\\n" || token === "\n");
}
function compileSearch(source, options) {
  const { ignoreCase, multiline, skipComments } = options;
  const pattern = compilePattern(source, `dgm${ignoreCase ? "i" : ""}${multiline ? "s" : ""}`);
  const spansLines = multiline || namesLineBreak(source);
  return (file, within) => {
    const matches = spansLines || within ? matchAcrossLines(file, pattern, within ?? { start: 0, end: file.text.length }) : matchEachLine(file, pattern);
    if (!skipComments) return matches;
    return matches.filter(
      ({ start, groups }) => !isInComment(file, start + Math.max(0, groups[0].search(/\S/)))
    );
  };
}
var import_line_index2, import_user_error2;
var init_patterns = __esm({
  "src/rules/text/patterns.ts"() {
    import_line_index2 = require("../lib/start.js")["src/change/line-index.ts"]();
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_comments();
    init_rule();
  }
});

// src/rules/exclusions.ts
var exclusions_exports = {};
__export(exclusions_exports, {
  compileExclusions: () => compileExclusions
});
function matcherOf(sources = []) {
  const patterns = sources.map((source) => compilePattern(source));
  return (text) => patterns.some((pattern) => pattern.test(text));
}
function compileExclusions({ excludePaths, excludeLines }) {
  const matchesPath = matcherOf(excludePaths);
  const matchesLine = matcherOf(excludeLines);
  return {
    excludesFile: ({ path }) => matchesPath(path),
    excludesFinding: ({ lines }, { start, about }) => !about && matchesLine(lines.textOf(lines.lineOf(start)))
  };
}
var init_exclusions = __esm({
  "src/rules/exclusions.ts"() {
    init_patterns();
  }
});

// src/rules/text/kind.ts
var kind_exports = {};
__export(kind_exports, {
  textKind: () => textKind
});
function textKind(compile) {
  return {
    compile(spec) {
      const findingsIn = compile(spec.check, spec);
      const { excludesFile, excludesFinding } = compileExclusions(spec.check);
      return (file, report) => {
        if (excludesFile(file)) return;
        for (const finding of findingsIn(file)) {
          if (!excludesFinding(file, finding)) report(finding);
        }
      };
    },
    check: checkEach
  };
}
var init_kind = __esm({
  "src/rules/text/kind.ts"() {
    init_rule();
    init_exclusions();
  }
});

// src/rules/text/offence.ts
var offence_exports = {};
__export(offence_exports, {
  offenceAt: () => offenceAt
});
function endOfOffence(text, { start, end }) {
  const matched = text.slice(start, end);
  const rest = text.slice(end, end + reach);
  const quote = /[=:]\s*(['"`])[^'"`]*$/.exec(matched.slice(-500))?.[1];
  if (quote) return end + rest.indexOf(quote) + 1;
  let depth = matched.split("(").length - matched.split(")").length;
  if (depth <= 0 && !rest.startsWith("(")) return end;
  depth = Math.max(0, depth);
  for (const { 0: token, index } of rest.matchAll(/(['"`])(?:\\.|(?!\1).)*\1|[()]/g)) {
    if (token === "(") depth++;
    if (token === ")" && --depth === 0) return end + index + 1;
  }
  return end;
}
function endOfSecret(text, { start, end }) {
  const matched = text.slice(Math.max(start, end - 500), end);
  const rest = text.slice(end, end + reach);
  const assignment = /[=:]\s*$/.test(matched) ? /^[ \t]*/ : /^\w*['"]?[ \t]*[=:][ \t]*/;
  const lead = assignment.exec(rest)?.[0];
  if (lead === void 0 && /['"`)]$/.test(matched)) return end;
  const value = lead === void 0 ? /^[\w+/=-]*/ : /^(?:(['"`]).*?\1|[^\s,;]*)/;
  const valueStart = lead?.length ?? 0;
  return end + valueStart + (value.exec(rest.slice(valueStart))?.[0].length ?? 0);
}
function offenceAt(text, { start, end }, isSecret = false) {
  const offence = { start, end: endOfOffence(text, { start, end }) };
  if (isSecret) offence.end = endOfSecret(text, offence);
  return {
    start,
    end,
    code: text.slice(start, offence.end),
    secret: isSecret ? offence : void 0
  };
}
var reach;
var init_offence = __esm({
  "src/rules/text/offence.ts"() {
    reach = 2e3;
  }
});

// src/rules/text/grep.ts
var grep_exports = {};
__export(grep_exports, {
  grepKind: () => grepKind,
  unknownGroupIn: () => unknownGroupIn
});
function valueOf(written, match) {
  const key = written.slice(1);
  const { groups = {} } = match;
  if (key === "$") return key;
  if (key === "&") return match[0];
  if (key.startsWith("<"))
    return key.slice(1, -1) in groups ? groups[key.slice(1, -1)] ?? "" : void 0;
  const number = Number(key) < match.length ? key : key.slice(0, 1);
  return Number(number) >= 1 && Number(number) < match.length ? (match[Number(number)] ?? "") + key.slice(number.length) : void 0;
}
function unknownGroupIn(fix, pattern) {
  const { source, flags } = compilePattern(pattern);
  const unmatched = new RegExp(`|${source}`, flags).exec("");
  return fix.match(reference)?.find((each) => unmatched && valueOf(each, unmatched) === void 0);
}
function pieceOf(written, { groups, spanOf: spanOf2 }) {
  const text = valueOf(written, groups);
  const key = written.slice(1).replace("&", "0");
  const indices = key.startsWith("<") ? groups.indices?.groups?.[key.slice(1, -1)] : groups.indices?.[Number(key)];
  return { text: text ?? written, from: text && indices ? spanOf2(indices) : void 0 };
}
function editOf(template, match, { pattern, names = {} }) {
  const pieces = template.split(new RegExp(`(${reference.source})`)).map((part, index) => index % 2 === 1 ? pieceOf(part, match) : { text: part });
  const { start, end } = match;
  return {
    start,
    end,
    text: textOf(pieces),
    template: { pieces, patterns: [], ruleText: pattern, isText: true, names }
  };
}
var reference, grepKind;
var init_grep = __esm({
  "src/rules/text/grep.ts"() {
    init_template();
    init_kind();
    init_offence();
    init_patterns();
    reference = /\$(?:[$&]|\d\d?|<[^>]+>)/g;
    grepKind = textKind((check, { secret }) => {
      const { message, fix } = check;
      const search = compileSearch(check.pattern, check);
      const when = check.when === void 0 ? void 0 : compileSearch(check.when, check);
      return (file) => {
        if (when?.(file).length === 0) return [];
        return search(file).map((match) => ({
          ...offenceAt(file.text, match, secret),
          message,
          fix: fix === void 0 ? void 0 : [editOf(fix, match, check)]
        }));
      };
    });
  }
});

// src/rules/kinds.ts
var kinds_exports = {};
__export(kinds_exports, {
  isProjectKind: () => isProjectKind,
  loadKind: () => loadKind,
  loadProjectRule: () => loadProjectRule
});
function isProjectKind(name) {
  return Object.hasOwn(projectKinds, name);
}
async function loadProjectRule(spec, options) {
  const load = projectKinds[spec.check.kind];
  if (!load) throw new Error(`No kind of project rule is called "${spec.check.kind}".`);
  const compile = await load();
  return compile(spec, options);
}
function loadKind(name) {
  const load = kinds[name];
  if (!load) throw new Error(`No kind of rule is called "${name}".`);
  return load();
}
var kinds, projectKinds;
var init_kinds = __esm({
  "src/rules/kinds.ts"() {
    kinds = {
      "built-in": async () => (await Promise.resolve().then(() => __interop(require("../lib/catalogue.js")["src/rules/catalogue/kind.ts"]()))).builtInKind,
      grep: async () => (await Promise.resolve().then(() => (init_grep(), grep_exports))).grepKind,
      "required-text": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/text/required-text.ts"]()))).requiredTextKind,
      "required-match": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/pull-request/required-match.ts"]()))).requiredMatchKind,
      "file-length": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/text/file-length.ts"]()))).fileLengthKind,
      "file-path": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/path/file-path.ts"]()))).filePathKind,
      "file-size": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/path/file-size.ts"]()))).fileSizeKind,
      "function-limit": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/functions/function-limit.ts"]()))).functionLimitKind,
      "function-text": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/functions/function-text.ts"]()))).functionTextKind,
      naming: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/structure/naming.ts"]()))).namingKind,
      "missing-exports": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/structure/exports.ts"]()))).missingExportsKind,
      "ast-grep": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/ast-grep/kind.ts"]()))).astGrepKind,
      eslint: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/eslint-kind.ts"]()))).eslintKind,
      "eslint-config": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/eslint-config/kind.ts"]()))).eslintConfigKind,
      "syntax-code": async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/syntax-kind.ts"]()))).syntaxCodeKind,
      scalearch: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/scalearch/kind.ts"]()))).scaleArchKind
    };
    projectKinds = {
      "built-in-project": async () => (await Promise.resolve().then(() => __interop(require("../lib/catalogue.js")["src/rules/catalogue/kind.ts"]()))).builtInProjectKind,
      companion: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/project/companion.ts"]()))).companionKind,
      imports: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/project/imports.ts"]()))).importsKind,
      orphan: async () => (await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/project/orphan.ts"]()))).orphanKind
    };
  }
});

// src/review/run/worker/tasks.ts
var import_user_error3, import_protocol2, TaskHandler;
var init_tasks = __esm({
  "src/review/run/worker/tasks.ts"() {
    import_user_error3 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_analysis();
    init_rule();
    init_source_file();
    init_kinds();
    import_protocol2 = require("../lib/start.js")["src/review/run/worker/protocol.ts"]();
    TaskHandler = class {
      constructor(activity, kindNamed = loadKind) {
        this.activity = activity;
        this.kindNamed = kindNamed;
      }
      activity;
      kindNamed;
      #compilations = /* @__PURE__ */ new Map();
      #sets = /* @__PURE__ */ new Map();
      async handle(task) {
        switch (task.type) {
          case "analyse":
            return this.analyse(task);
          case "compile":
            return (await this.#compileSet(task.input.keyedRules, task.host)).errors;
          case "discover": {
            const { discover } = await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/code/discover.ts"]()));
            return this.activity.whileLoading(import_protocol2.noRule, () => discover(task.input.source, task.host));
          }
          case "vet": {
            const { path, text, edits } = task.input;
            const { vetEdits } = await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/fix/vet.ts"]()));
            return vetEdits(path, text, edits, () => this.activity.nextStep());
          }
          case "fix": {
            const { path, text, fixes } = task.input;
            const { runFixPass } = await Promise.resolve().then(() => __interop(require("../lib/rules.js")["src/rules/fix/pass.ts"]()));
            return runFixPass(path, text, fixes, () => this.activity.nextStep());
          }
        }
      }
      async analyse({ input, host }) {
        const { rules, errors, ids } = await this.#compileSet(input.keyedRules, host);
        if (input.timed) this.activity.startClock();
        const file = new SourceFile(input.file);
        file.isBeingEdited = host.isEditor === true && file.side === "head" && rules.every(({ spec }) => !spec.needs);
        const analysis = await analyse(file, rules, host, () => this.activity.enter(import_protocol2.noRule));
        const measured = this.activity.stopClock();
        const milliseconds = measured && Object.fromEntries([...measured].map(([index, time]) => [ids[index] ?? "(parsing)", time]));
        return { ...analysis, errors: [...errors, ...analysis.errors], milliseconds };
      }
      async #compileSet({ key, rules }, host) {
        const known = this.#sets.get(key);
        if (known) return known;
        const set = { rules: [], errors: [], ids: rules.map(({ spec }) => spec.id) };
        for (const [index, rule] of rules.entries()) {
          const ruleKey = `${rule.key} ${host.workspace}`;
          const compilation = this.#compilations.get(ruleKey) ?? await this.#compile(rule, index, host);
          this.#compilations.set(ruleKey, compilation);
          if ("message" in compilation) set.errors.push(compilation);
          else set.rules.push({ ...compilation, enter: () => this.activity.enter(index) });
        }
        this.#sets.set(key, set);
        return set;
      }
      async #compile({ spec, options }, index, host) {
        try {
          const kind = await this.kindNamed(spec.check.kind);
          return {
            spec,
            kind,
            compiled: await this.activity.whileLoading(index, () => kind.compile(spec, options, host))
          };
        } catch (error) {
          const fault = { specId: spec.id, message: (0, import_user_error3.messageOf)(error) };
          return error instanceof InvalidRuleError ? { ...fault, kind: "invalid", line: error.line } : { ...fault, kind: "unloadable" };
        }
      }
    };
  }
});

// src/review/run/worker/main.ts
var main_exports = {};
__export(main_exports, {
  serveTasks: () => serveTasks
});
function serveTasks() {
  const port = import_node_worker_threads.parentPort;
  if (!port) throw new Error("This file runs only as a worker thread of Hunkwise.");
  process.stdout.write = (...chunk) => Reflect.apply(process.stderr.write, process.stderr, chunk);
  const activity = new Activity(import_node_worker_threads.workerData);
  const handler = new TaskHandler(activity);
  const answer = async (task) => {
    try {
      port.postMessage({ output: await handler.handle(task) });
    } catch (error) {
      port.postMessage({
        stopped: { cause: "crash", message: (0, import_user_error4.messageOf)(error) }
      });
    }
  };
  let isAwaited = false;
  const rehearse = async () => {
    const steps = (await Promise.resolve().then(() => __interop(require("../lib/catalogue.js")["src/review/run/worker/rehearsal.ts"]()))).rehearsal();
    do
      await (0, import_promises.setImmediate)();
    while (!isAwaited && !(await steps.next()).done);
  };
  const receive = async (message) => {
    activity.nextStep();
    if (message.type === "close") process.exit();
    else if (message.type === "load-compiler")
      (await Promise.resolve().then(() => __interop(require("../lib/catalogue.js")["src/rules/syntax/parse.ts"]()))).parseScript("warm-up.ts", "");
    else if (message.type === "rehearse") await rehearse();
    else await answer(message);
  };
  let queue = Promise.resolve();
  port.on("message", (message) => {
    isAwaited ||= message.type !== "load-compiler" && message.type !== "rehearse";
    queue = queue.then(() => receive(message));
  });
}
var import_promises, import_node_worker_threads, import_user_error4;
var init_main = __esm({
  "src/review/run/worker/main.ts"() {
    import_promises = require("node:timers/promises");
    import_node_worker_threads = require("node:worker_threads");
    import_user_error4 = require("../lib/start.js")["src/change/user-error.ts"]();
    init_activity();
    init_tasks();
  }
});

// src/review/run/worker/text-rules.ts
var text_rules_exports = {};
__export(text_rules_exports, {
  TextRules: () => TextRules
});
var import_node_vm, maxMilliseconds, TextRules;
var init_text_rules = __esm({
  "src/review/run/worker/text-rules.ts"() {
    import_node_vm = require("node:vm");
    init_rule();
    init_kinds();
    init_activity();
    init_tasks();
    maxMilliseconds = 100;
    TextRules = class {
      #context = (0, import_node_vm.createContext)();
      #script = new import_node_vm.Script("work()");
      #handler = new TaskHandler(new Activity(new Int32Array(3)), async (name) => ({
        ...await loadKind(name),
        check: this.#check
      }));
      #queue = Promise.resolve();
      #hasFailed = false;
      /** Gives nothing from the first error or time-out on. */
      analyse(task) {
        const result = this.#queue.then(async () => {
          if (this.#hasFailed) return void 0;
          const output = await this.#handler.analyse(task).catch(() => void 0);
          this.#hasFailed = !output || output.errors.length > 0;
          return this.#hasFailed ? void 0 : output;
        });
        this.#queue = result;
        return result;
      }
      #check = (file, rules) => {
        this.#context.work = () => checkEach(file, rules);
        this.#script.runInContext(this.#context, { timeout: maxMilliseconds });
      };
    };
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/engine/analysis.ts", () => (init_analysis(), __toCommonJS(analysis_exports)));
offer("src/engine/comment-places/in-file.ts", () => (init_in_file(), __toCommonJS(in_file_exports)));
offer("src/engine/comment-syntax.ts", () => (init_comment_syntax(), __toCommonJS(comment_syntax_exports)));
offer("src/engine/comments.ts", () => (init_comments(), __toCommonJS(comments_exports)));
offer("src/engine/embedded.ts", () => (init_embedded(), __toCommonJS(embedded_exports)));
offer("src/engine/finding.ts", () => (init_finding(), __toCommonJS(finding_exports)));
offer("src/engine/fix.ts", () => (init_fix(), __toCommonJS(fix_exports)));
offer("src/engine/identity.ts", () => (init_identity(), __toCommonJS(identity_exports)));
offer("src/engine/language-table.ts", () => (init_language_table(), __toCommonJS(language_table_exports)));
offer("src/engine/languages.ts", () => (init_languages(), __toCommonJS(languages_exports)));
offer("src/engine/rule.ts", () => (init_rule(), __toCommonJS(rule_exports)));
offer("src/engine/script-comments.ts", () => (init_script_comments(), __toCommonJS(script_comments_exports)));
offer("src/engine/source-file.ts", () => (init_source_file(), __toCommonJS(source_file_exports)));
offer("src/engine/suppressions.ts", () => (init_suppressions(), __toCommonJS(suppressions_exports)));
offer("src/engine/symbols.ts", () => (init_symbols(), __toCommonJS(symbols_exports)));
offer("src/engine/template.ts", () => (init_template(), __toCommonJS(template_exports)));
offer("src/engine/tokens.ts", () => (init_tokens(), __toCommonJS(tokens_exports)));
offer("src/review/run/worker/main.ts", () => (init_main(), __toCommonJS(main_exports)));
offer("src/review/run/worker/text-rules.ts", () => (init_text_rules(), __toCommonJS(text_rules_exports)));
offer("src/rules/exclusions.ts", () => (init_exclusions(), __toCommonJS(exclusions_exports)));
offer("src/rules/kinds.ts", () => (init_kinds(), __toCommonJS(kinds_exports)));
offer("src/rules/text/grep.ts", () => (init_grep(), __toCommonJS(grep_exports)));
offer("src/rules/text/kind.ts", () => (init_kind(), __toCommonJS(kind_exports)));
offer("src/rules/text/offence.ts", () => (init_offence(), __toCommonJS(offence_exports)));
offer("src/rules/text/patterns.ts", () => (init_patterns(), __toCommonJS(patterns_exports)));
