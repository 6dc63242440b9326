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

// src/config/dialects/caliper/literal.ts
function isPrimitive(value) {
  return typeof value === "string" || typeof value === "number";
}
function isMember(node, object9, property) {
  return node.type === "MemberExpression" && !node.computed && node.object.type === "Identifier" && node.object.name === object9 && node.property.type === "Identifier" && node.property.name === property;
}
function refuse() {
  throw new NotLiteral();
}
function readLiteralModule(text) {
  const reader = new LiteralReader();
  try {
    reader.read((0, import_acorn.parse)(text, { ecmaVersion: "latest", sourceType: "module" }));
    return reader;
  } catch (error) {
    if (error instanceof NotLiteral || error instanceof RangeError) return void 0;
    throw error;
  }
}
var import_acorn, NotLiteral, maxWork, LiteralReader;
var init_literal = __esm({
  "src/config/dialects/caliper/literal.ts"() {
    import_acorn = require("../vendor/acorn.js");
    NotLiteral = class extends Error {
    };
    maxWork = 5e6;
    LiteralReader = class {
      exports = /* @__PURE__ */ Object.create(null);
      /** Each with the work that it took, which every use of it takes again. */
      #constants = /* @__PURE__ */ new Map();
      #offsets = /* @__PURE__ */ new Map();
      #work = 0;
      offsetOf = (holder, key) => this.#offsets.get(holder)?.get(String(key));
      read({ body }) {
        const isExportList = (node) => node.type === "ExportNamedDeclaration" && !node.declaration;
        for (const statement of body.filter((node) => !isExportList(node))) this.#statement(statement);
        for (const statement of body.filter(isExportList)) this.#statement(statement);
      }
      #statement(node) {
        if (node.type === "VariableDeclaration") this.#declare(node);
        else if (node.type === "ExportDefaultDeclaration")
          this.exports.default = this.#value(node.declaration);
        else if (node.type === "ExportNamedDeclaration" && !node.source) {
          for (const [name2, value] of node.declaration ? this.#declare(node.declaration) : [])
            this.exports[name2] = value;
          for (const { local, exported } of node.specifiers)
            this.exports[this.#key(exported, false)] = this.#value(local);
        } else if (node.type === "ExpressionStatement") this.#expressionStatement(node.expression);
        else if (node.type !== "EmptyStatement") refuse();
      }
      #expressionStatement(node) {
        if (node.type === "Literal") return;
        if (node.type !== "AssignmentExpression" || node.operator !== "=") refuse();
        if (!isMember(node.left, "module", "exports")) refuse();
        this.exports.default = this.#value(node.right);
      }
      #declare(node) {
        if (node.type !== "VariableDeclaration") refuse();
        return node.declarations.map(({ id, init }) => {
          if (id.type !== "Identifier" || !init) refuse();
          const before = this.#work;
          const value = this.#value(init);
          this.#constants.set(id.name, { value, work: this.#work - before });
          return [id.name, value];
        });
      }
      #spend(work) {
        this.#work += work;
        if (this.#work > maxWork) refuse();
      }
      #value(node) {
        this.#spend(1);
        switch (node.type) {
          case "Literal":
            this.#spend(node.end - node.start);
            return node.value;
          case "Identifier": {
            if (node.name === "undefined") return void 0;
            const { value, work } = this.#constants.get(node.name) ?? refuse();
            this.#spend(work);
            return value;
          }
          case "TemplateLiteral":
            return this.#template(node, "cooked");
          case "TaggedTemplateExpression":
            return isMember(node.tag, "String", "raw") ? this.#template(node.quasi, "raw") : refuse();
          case "BinaryExpression":
            return this.#operation(node);
          case "ArrayExpression": {
            const entries = node.elements.flatMap(
              (element) => this.#entries(element ?? refuse(), true)
            );
            const numbered = entries.map(([, value, offset], index) => [
              `${index}`,
              value,
              offset
            ]);
            return this.#placed(
              entries.map(([, value]) => value),
              numbered
            );
          }
          case "ObjectExpression": {
            const entries = node.properties.flatMap((property) => this.#entries(property, false));
            return this.#placed(Object.fromEntries(entries), entries);
          }
          case "MemberExpression":
            return this.#member(this.#value(node.object), this.#key(node.property, node.computed));
          case "CallExpression":
            return this.#call(node);
          default:
            return refuse();
        }
      }
      #primitive(node) {
        const value = this.#value(node);
        return isPrimitive(value) ? value : refuse();
      }
      #key(node, computed) {
        return node.type === "Identifier" && !computed ? node.name : String(this.#primitive(node));
      }
      #template({ quasis, expressions, start, end }, form) {
        this.#spend(end - start);
        const values = expressions.map((expression) => this.#primitive(expression));
        return quasis.map(({ value }, index) => `${value[form]}${values[index] ?? ""}`).join("");
      }
      #operation({ left, operator, right }) {
        const a = this.#primitive(left);
        const b = this.#primitive(right);
        if (operator === "*") return Number(a) * Number(b);
        if (operator !== "+") refuse();
        return typeof a === "number" && typeof b === "number" ? a + b : `${a}${b}`;
      }
      #entries(node, inArray) {
        if (node.type === "SpreadElement") {
          const spread = this.#value(node.argument);
          if (!this.#offsets.has(spread) || inArray && !Array.isArray(spread)) refuse();
          return Object.entries(spread).map(([key2, value]) => [
            key2,
            value,
            this.offsetOf(spread, key2)
          ]);
        }
        if (node.type !== "Property") return [["", this.#value(node), node.start]];
        const key = this.#key(node.key, node.computed);
        return key === "__proto__" ? refuse() : [[key, this.#value(node.value), node.start]];
      }
      #placed(holder, entries) {
        this.#offsets.set(holder, new Map(entries.map(([key, , offset]) => [key, offset])));
        return holder;
      }
      #member(holder, key) {
        if (holder instanceof RegExp && key === "source") return holder.source;
        return this.#offsets.get(holder)?.has(key) ? holder[key] : refuse();
      }
      /** `Object.freeze(x)` and `list.join(separator)`. */
      #call({ callee, arguments: [argument, extra] }) {
        if (callee.type !== "MemberExpression" || !argument || extra) refuse();
        if (isMember(callee, "Object", "freeze")) return this.#value(argument);
        const list = this.#value(callee.object);
        const isJoin = this.#key(callee.property, callee.computed) === "join";
        if (!isJoin || !Array.isArray(list) || !list.every(isPrimitive)) refuse();
        const separator = String(this.#primitive(argument));
        this.#spend(list.length * separator.length);
        return list.join(separator);
      }
    };
  }
});

// src/config/schema-parts.ts
function closedObject(shape) {
  return z.strictObject(shape, {
    error: (issue) => issue.code === "unrecognized_keys" ? issue.keys.map(
      (key) => `Unknown key "${key}".${(0, import_did_you_mean.didYouMean)(key, Object.keys(shape)) || ` The keys here are: ${Object.keys(shape).join(", ")}.`}`
    ).join("\n") : void 0
  });
}
function choice(words2, synonyms = {}) {
  const canonical = (written) => {
    const lowered = typeof written === "object" ? void 0 : String(written).trim().toLowerCase();
    return words2.find((word) => word.toLowerCase() === lowered) ?? Object.entries(synonyms).find(([name2]) => name2 === lowered)?.[1] ?? written;
  };
  const error = ({ input }) => input === void 0 ? void 0 : `${JSON.stringify(input)} is not one of: ${words2.join(", ")}.${(0, import_did_you_mean.didYouMean)(String(input), words2)}`;
  return z.preprocess(canonical, z.enum(words2, { error }));
}
function oneOrMany(item) {
  return z.preprocess(
    (written) => Array.isArray(written) || written === void 0 ? written : [written],
    z.array(item)
  ).meta({ acceptsSingleItem: true });
}
var z, import_did_you_mean, import_severity, glob, globList, flag, severityOrOff;
var init_schema_parts = __esm({
  "src/config/schema-parts.ts"() {
    z = __interop(require("../vendor/zod.js"));
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_severity = require("../lib/start.js")["src/engine/severity.ts"]();
    glob = z.string().min(1).refine(
      (written) => !/,\s/.test(written.replace(/\{.*\}/, "")),
      "Write several globs as a list, in brackets"
    ).refine((written) => !/\w\\[\w*]/.test(written), "Separate directories with /, also on Windows").overwrite(
      (written) => written.trim().replace(/\{[^{}]*\}/g, (choices) => choices.replace(/\s*,\s*/g, ",")).replace(/\.\{(\w+)\}/g, ".$1")
    );
    globList = oneOrMany(glob);
    flag = z.preprocess((written) => {
      if (typeof written !== "string") return written;
      return /^(true|yes|on)$/i.test(written) ? true : /^(false|no|off)$/i.test(written) ? false : written;
    }, z.boolean());
    severityOrOff = z.preprocess(
      (written) => (0, import_severity.parseSeverity)(written) ?? written,
      choice(["error", "warning", "info", "off"])
    );
  }
});

// src/config/check-types/pattern.ts
function withoutPosixClasses(source2) {
  return source2.replace(escapeOrBrackets, (token) => {
    if (posixClasses.has(/^\[:(\w+):\]$/.exec(token)?.[1] ?? ""))
      throw new Error(`a POSIX class needs two pairs of brackets: [${token}]`);
    return token.replace(/(?<!^)\[:(\w+):\]/g, (written, name2) => {
      const members = posixClasses.get(name2);
      if (members === void 0) throw new Error(`there is no POSIX class ${written}`);
      return members;
    });
  });
}
function sourceOf(written) {
  if (typeof written === "number") return String(written);
  if (typeof written === "string") return written.replace(/(?<=.)\n$/, "");
  if (!(written instanceof RegExp)) return written;
  const flags = written.flags.replace(/[^is]/g, "");
  return flags ? `(?${flags})${written.source}` : written.source;
}
function matchesEverywhere(source2) {
  return !/(?<!\[)\^|\$|\\[bB]|\(\?<?[=!]/.test(source2) && (0, import_patterns.compilePattern)(source2).test("");
}
var z2, import_user_error, import_patterns, posixClasses, escapeOrBrackets, pattern, selectivePattern;
var init_pattern = __esm({
  "src/config/check-types/pattern.ts"() {
    z2 = __interop(require("../vendor/zod.js"));
    import_user_error = require("../lib/start.js")["src/change/user-error.ts"]();
    import_patterns = require("../lib/analysis.js")["src/rules/text/patterns.ts"]();
    posixClasses = new Map(
      Object.entries({
        alnum: "A-Za-z0-9",
        alpha: "A-Za-z",
        blank: " \\t",
        cntrl: "\\x00-\\x1f\\x7f",
        digit: "0-9",
        graph: "!-~",
        lower: "a-z",
        print: " -~",
        punct: "!-/:-@\\[-`\\{-~",
        space: "\\s",
        upper: "A-Z",
        word: "\\w",
        xdigit: "0-9A-Fa-f"
      })
    );
    escapeOrBrackets = /\\[^]|\[(?:\[:\w+:\]|\\[^]|[^\]\\])*(?:\]|\\?$)/g;
    pattern = z2.preprocess(sourceOf, z2.string().min(1)).transform((written, context) => {
      try {
        if (written.includes("\b"))
          throw new Error("\\b was read as a backspace. Write \\\\b, or use single quotes in YAML");
        const foreign = written.match(/\\[^]/g)?.find((escape) => /[AZzhRQK]/.test(escape));
        if (foreign)
          throw new Error(
            `JavaScript reads ${foreign} as the letter ${foreign[1]}. Write ^ and $ for the ends of a line, and \\s for a space`
          );
        const source2 = withoutPosixClasses(written);
        (0, import_patterns.compilePattern)(source2);
        return source2;
      } catch (error) {
        const cause = (0, import_user_error.messageOf)(error).replace(
          /^Invalid regular expression: [^]*\/\w*: (.*)$/,
          (_, why) => /^\*+[./]/.test(written) ? 'it looks like a glob, and those go in "files" or "ignores"' : `${why.toLowerCase()}. To match a character such as ( or [ itself, put a backslash before it`
        );
        context.addIssue(`/${written}/ is not a valid regular expression: ${cause}`);
        return z2.NEVER;
      }
    });
    selectivePattern = pattern.refine(
      (source2) => !matchesEverywhere(source2),
      "It matches every text, so the rule could never report. Look for a stray |, * or ?"
    );
  }
});

// src/config/fields/file-endings.ts
var file_endings_exports = {};
__export(file_endings_exports, {
  endingsNamedBy: () => endingsNamedBy,
  endingsOf: () => endingsOf,
  unreadFiles: () => unreadFiles
});
function endingsOf(globs2 = []) {
  const endings = globs2.filter((glob2) => !glob2.startsWith("!")).map((glob2) => /\.(?:(\w+)|\{([\w,]+)\})$/.exec(import_node_path.posix.basename(glob2))?.slice(1).join("") ?? "");
  return endings.includes("") ? [] : endings.flatMap((each) => each.split(",").map((one) => `.${one}`));
}
function endingsNamedBy(globs2 = []) {
  const isCertain = globs2.every((glob2) => /^!|\*[^/]*$/.test(glob2));
  return isCertain ? endingsOf(globs2) : [];
}
function unreadFiles(spec, endings) {
  const { extensions, cannotRun } = spec;
  if (!extensions || cannotRun?.cause === "unsupported") return {};
  const unread = endings.filter((ending) => !(0, import_embedded_rules.mayRead)(spec, `a${ending}`));
  if (unread.length === 0) return {};
  const reason = `it names ${[...new Set(unread)].join(" and ")} files, but its type or language covers only ${extensions.join(" ")}`;
  const cause = unread.length < endings.length ? "partly-unsupported" : "unsupported";
  return { cannotRun: { cause, reason } };
}
var import_node_path, import_embedded_rules;
var init_file_endings = __esm({
  "src/config/fields/file-endings.ts"() {
    import_node_path = require("node:path");
    import_embedded_rules = require("../lib/catalogue.js")["src/engine/embedded-rules.ts"]();
  }
});

// src/config/fields/rule-fields.ts
function exampleList(item) {
  const orBareCode = z3.preprocess((written) => typeof written === "string" ? { code: written } : written, item).meta({ acceptsString: true });
  return oneOrMany(orBareCode).default([]);
}
var z3, import_rule_spec, exampleFields, examples, ruleFields;
var init_rule_fields = __esm({
  "src/config/fields/rule-fields.ts"() {
    z3 = __interop(require("../vendor/zod.js"));
    import_rule_spec = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    init_schema_parts();
    exampleFields = {
      code: z3.string().default(""),
      path: z3.string().min(1).optional().describe("The file name to check the code under."),
      files: z3.record(z3.string(), z3.string()).optional().describe("Other files that must be there, by path.")
    };
    examples = closedObject({
      valid: exampleList(closedObject(exampleFields)),
      invalid: exampleList(
        closedObject({
          ...exampleFields,
          output: z3.string().optional().describe("The code after fixing."),
          count: z3.int().min(1).optional().describe("The exact number of findings.")
        })
      )
    });
    ruleFields = {
      id: z3.string().trim().min(1).optional().describe("By default, the file's name."),
      message: z3.string().optional().describe("What a finding says."),
      severity: severityOrOff.default("error"),
      title: z3.string().optional().describe("One line for lists of rules."),
      reason: z3.string().optional().describe("Why the rule exists."),
      hint: z3.string().optional().describe("How to fix a finding."),
      section: z3.string().optional().describe("Groups the output."),
      url: z3.string().optional().describe("Where to read more."),
      files: globList.optional().describe("Globs of the files that it covers. By default, all."),
      ignores: globList.optional().describe("Globs of files that it leaves alone."),
      scope: choice(import_rule_spec.scopes).optional(),
      suppressions: choice(import_rule_spec.suppressionPolicies).optional(),
      secret: flag.optional().describe("What it matches is masked in every report."),
      slow: flag.optional().describe("It is left out under --quick."),
      examples: examples.optional().describe("What `hunkwise test` runs.")
    };
  }
});

// src/config/fields/fix-names.ts
function namesOf({ imports, globals }) {
  return { imports, globals };
}
var z4, import_import_statement, importStatement, name, fixNameFields;
var init_fix_names = __esm({
  "src/config/fields/fix-names.ts"() {
    z4 = __interop(require("../vendor/zod.js"));
    import_import_statement = require("../lib/rules.js")["src/rules/fix/import-statement.ts"]();
    init_schema_parts();
    importStatement = z4.string().refine(
      (written) => (0, import_import_statement.readImport)(written) !== void 0,
      `Write one whole JavaScript import or require statement in quotes, such as "import { logger } from '@/logger';"`
    );
    name = z4.string().regex(/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u, "Write one name, such as __DEV__");
    fixNameFields = {
      imports: oneOrMany(importStatement).optional().describe("Import statements. One is added with the fix if the file lacks its name."),
      globals: oneOrMany(name).optional().describe("Names in the fix that need no import.")
    };
  }
});

// src/config/ast-grep/schema.ts
function either(short, long, expected) {
  return z5.union([short, long], {
    error: ({ input }) => {
      const isMapping = typeof input === "object" && input !== null && !Array.isArray(input);
      const issues = (isMapping ? long : short).safeParse(input, { error: import_schema_messages.schemaMessage }).error?.issues ?? [];
      const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
      if (!issue || !isMapping && issue.code !== "invalid_value") return `It must be ${expected}`;
      const fault = issue.message.replaceAll("\n", " ");
      return [issue.path.join("."), fault].filter(Boolean).join(": ");
    }
  });
}
function ruleKeys() {
  return {
    pattern: either(
      z5.string(),
      closedObject({
        context: z5.string(),
        selector: z5.string().optional(),
        strictness: choice(["cst", "smart", "ast", "relaxed", "signature", "template"]).optional()
      }),
      'code as text. Quote a pattern that holds ": " or starts with a bracket'
    ).describe("Code to find. $NAME stands for one node, and $$$NAME for any number."),
    kind: z5.string().describe("A node's kind in the tree-sitter grammar."),
    regex: z5.string().describe("A Rust regular expression, tried on the node's text."),
    nthChild: either(
      nth,
      closedObject({ position: nth, ofRule: nodeRule.optional(), reverse: flag.optional() }),
      'a number, An+B, or a mapping with "position"'
    ),
    range: closedObject({ start: position, end: position }),
    inside: relation,
    has: relation,
    precedes: relation,
    follows: relation,
    all: z5.array(nodeRule),
    any: z5.array(nodeRule),
    not: nodeRule,
    matches: either(
      z5.string(),
      z5.record(z5.string(), z5.record(z5.string(), nodeRule)),
      "the id of a utility rule"
    )
  };
}
var z5, import_schema_messages, position, nth, nodeRule, relation, source, words, transformation, fixer, fix, matcherFields, rewritingFields;
var init_schema = __esm({
  "src/config/ast-grep/schema.ts"() {
    z5 = __interop(require("../vendor/zod.js"));
    import_schema_messages = require("../lib/pipeline.js")["src/config/schema-messages.ts"]();
    init_schema_parts();
    position = closedObject({ line: z5.int().min(0), column: z5.int().min(0) });
    nth = z5.union([z5.int(), z5.string()]);
    nodeRule = z5.lazy(() => closedObject(ruleKeys()).partial()).meta({ id: "ast-grep-rule" });
    relation = z5.lazy(
      () => closedObject({
        ...ruleKeys(),
        stopBy: either(choice(["neighbor", "end"]), nodeRule, "neighbor, end or a rule").describe(
          "How far to look. Without it, only one step."
        ),
        field: z5.string()
      }).partial()
    ).meta({ id: "ast-grep-relation" });
    source = z5.string();
    words = z5.array(z5.string());
    transformation = either(
      z5.string(),
      closedObject({
        replace: closedObject({ source, replace: z5.string(), by: z5.string() }),
        substring: closedObject({ source, startChar: z5.int().optional(), endChar: z5.int().optional() }),
        convert: closedObject({ source, toCase: z5.string(), separatedBy: words.optional() }),
        rewrite: closedObject({ source, rewriters: words, joinBy: z5.string().optional() })
      }).partial(),
      "a mapping with replace, substring, convert or rewrite"
    );
    fixer = closedObject({
      template: z5.string(),
      title: z5.string().optional(),
      expandStart: relation.optional(),
      expandEnd: relation.optional()
    });
    fix = either(
      z5.union([z5.string(), z5.array(fixer)]),
      fixer,
      'code as text, a mapping with "template", or a list of those mappings'
    ).describe("Replaces the matched node. Metavariables are filled in.");
    matcherFields = {
      rule: nodeRule.describe("An ast-grep rule object."),
      constraints: z5.record(z5.string(), nodeRule).optional().describe("A rule for each metavariable, named without its $."),
      utils: z5.record(z5.string(), nodeRule).optional().describe('Rules that "matches" can name.'),
      transform: z5.record(z5.string(), transformation).optional().describe("New metavariables, made from the text of others.")
    };
    rewritingFields = {
      fix: fix.optional(),
      rewriters: z5.array(closedObject({ id: z5.string(), ...matcherFields, fix })).optional().describe('Rules that a "rewrite" transformation applies.')
    };
  }
});

// src/config/ast-grep/rule.ts
function fixersOf(fix2 = []) {
  return typeof fix2 === "string" ? [{ template: fix2 }] : [fix2].flat();
}
function linesOf(node, key) {
  const inner = node.at(key);
  const { value } = inner;
  if (value === void 0) return [];
  const { line } = inner.placeOf();
  if (typeof value === "string")
    return [
      [key, line],
      [value.trim(), line]
    ];
  return [[key, line], ...Object.keys(value ?? {}).flatMap((each) => linesOf(inner, each))];
}
function astGrepRule(written, node) {
  const { rule, constraints, utils, transform, message } = written;
  const named = [...written.language ?? [], ...written.languages ?? []];
  const covered = import_languages2.grammarLanguages.filter(
    (language) => named.length > 0 ? named.some((name2) => (0, import_languages.languageNamed)(name2) === language) : language.script
  );
  const lacking = named.filter((name2) => !(0, import_languages.languageNamed)(name2)?.grammar).join(" or ");
  const gap = `there is no grammar for ${lacking}; rules can be for ${languages.join(", ")}`;
  const fixers = fixersOf(written.fix);
  return {
    check: {
      kind: "ast-grep",
      message,
      matchers: Object.fromEntries(covered.map(({ name: name2 }) => [name2, { rule, constraints, utils }])),
      transform,
      fixers,
      names: namesOf(written),
      lines: Object.keys({ ...matcherFields, ...rewritingFields }).flatMap(
        (key) => linesOf(node, key)
      ),
      rewriters: written.rewriters?.map(({ id, fix: fix2, transform: transform2, ...matcher }) => ({
        id,
        matcher,
        transform: transform2,
        fixers: fixersOf(fix2)
      }))
    },
    extensions: covered.flatMap(({ extensions }) => extensions),
    fixable: fixers.length === 1,
    cannotRun: lacking ? { cause: covered.length > 0 ? "partly-unsupported" : "unsupported", reason: gap } : void 0
  };
}
var z6, import_did_you_mean2, import_languages, import_languages2, languages, languageName, languageList, astGrepFields;
var init_rule = __esm({
  "src/config/ast-grep/rule.ts"() {
    z6 = __interop(require("../vendor/zod.js"));
    import_did_you_mean2 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_languages = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_languages2 = require("../lib/rules.js")["src/rules/ast-grep/languages.ts"]();
    init_fix_names();
    init_schema_parts();
    init_schema();
    languages = import_languages2.grammarLanguages.map(({ name: name2 }) => name2);
    languageName = z6.string().superRefine((name2, context) => {
      if (/[\s,]/.test(name2.trim()))
        context.addIssue("Write several languages as a list, in brackets.");
      else if (!(0, import_languages.languageNamed)(name2) && name2.length > 4 && (0, import_did_you_mean2.closestName)(name2, languages))
        context.addIssue(`There is no language "${name2}".${(0, import_did_you_mean2.didYouMean)(name2, languages)}`);
    });
    languageList = oneOrMany(languageName).optional().describe(`Any of ${languages.join(", ")}. The default is the first three.`);
    astGrepFields = {
      ...matcherFields,
      ...rewritingFields,
      ...fixNameFields,
      language: languageList,
      languages: languageList
    };
  }
});

// src/config/check-types/model.ts
function aiCheckRule(fields2, message = fields2.description ?? fields2.question) {
  const { contentPattern: pattern2, question, description = message } = fields2;
  const { multiline, skipComments } = fields2;
  const candidates = { kind: "grep", message, pattern: pattern2, multiline, skipComments };
  return {
    needs: "model",
    check: { kind: "model", type: "ai-check", candidates, question, description }
  };
}
function conventionRule({ convention }, message = convention) {
  return {
    needs: "model",
    advisory: true,
    check: { kind: "model", type: "convention", convention, message }
  };
}
var z7, prose, aiCheckFields, conventionFields;
var init_model = __esm({
  "src/config/check-types/model.ts"() {
    z7 = __interop(require("../vendor/zod.js"));
    init_schema_parts();
    prose = z7.string().trim().min(1);
    aiCheckFields = {
      contentPattern: z7.string().min(1).describe("A regular expression. Only code around its matches is sent to the model."),
      question: prose.describe("A yes-or-no question that a short snippet can answer."),
      description: prose.optional().describe("What the check enforces."),
      multiline: flag.optional().describe("A match may span lines."),
      skipComments: flag.optional().describe("A match in a comment is not sent to the model.")
    };
    conventionFields = {
      convention: prose.describe("The convention in plain words, which a model judges the diff by.")
    };
  }
});

// src/config/check-types/define.ts
function checkType(fields2, translate4) {
  return { fields: fields2, translate: translate4 };
}
function exclusionsOf(fields2) {
  const { excludePattern = [], excludePatterns = [] } = fields2;
  return { excludePaths: excludePatterns, excludeLines: excludePatterns.concat(excludePattern) };
}
function limit(schema = z8.int()) {
  const asNumber = (written) => typeof written === "string" && /^\s*\d+(?:\.\d+)?\s*$/.test(written) ? Number(written) : written;
  return z8.preprocess(asNumber, schema.min(0));
}
var z8, exclusionFields;
var init_define = __esm({
  "src/config/check-types/define.ts"() {
    z8 = __interop(require("../vendor/zod.js"));
    init_schema_parts();
    init_pattern();
    exclusionFields = {
      excludePattern: selectivePattern.optional().describe("A finding on a line that this matches is left out."),
      excludePatterns: oneOrMany(selectivePattern).optional().describe("A finding is left out if one of these matches its line or its file's path.")
    };
  }
});

// src/config/check-types/command.ts
function patternFault(source2) {
  const groups = [...source2.matchAll(/\(\?P?<(\w+)>/g)].map(([, name2 = ""]) => name2);
  const unknown6 = groups.find((name2) => !groupNames.includes(name2));
  if (unknown6) return `No group may be named ${unknown6}. The names: ${groupNames.join(", ")}.`;
  const missing = ["path", "message"].find((name2) => !groups.includes(name2));
  return missing && `It needs a group named ${missing}, such as (?<${missing}>.+).`;
}
function conflict(rule) {
  const stray = rule.output ? void 0 : toolKeys.find((key) => rule[key] !== void 0);
  if (stray) return [stray, 'It needs "output". Add that, or remove this key.'];
  if (rule.fixCommand && (rule.output === "edits" || rule.output === "diff"))
    return ["fixCommand", `With "output: ${rule.output}" the command gives the fixes. Remove it.`];
  if (rule.pattern === void 0) return void 0;
  const fault = rule.output === "text" ? patternFault(rule.pattern) : 'It is only for "output: text".';
  return fault ? ["pattern", fault] : void 0;
}
var z9, import_tool, shellCommand, fields, toolKeys, groupNames, command;
var init_command = __esm({
  "src/config/check-types/command.ts"() {
    z9 = __interop(require("../vendor/zod.js"));
    import_tool = require("../lib/rules.js")["src/rules/tool.ts"]();
    init_schema_parts();
    init_define();
    init_pattern();
    shellCommand = z9.string().trim().min(1);
    fields = {
      command: shellCommand.describe(
        'Run with sh -c. Without "output", any exit code but 0 is a finding.'
      ),
      timeout: limit(z9.number().positive()).optional().describe("In seconds. By default, limits.command-seconds."),
      output: choice(import_tool.outputFormats).optional().describe("The format in which it prints findings, or edits if it rewrites files."),
      pattern: pattern.optional().describe(
        "For output: text. Its groups are named path, line, column, endLine, endColumn, severity, rule and message."
      ),
      columns: choice(import_tool.columnUnits, { utf16: "utf-16" }).optional().describe("What its columns count, if not the format's usual unit."),
      exitCodes: oneOrMany(limit()).optional().describe("The exit codes, besides 0, that only mean it found something."),
      fixCommand: shellCommand.optional().describe("Rewrites the files, or prints a diff, to fix what the command finds.")
    };
    toolKeys = ["pattern", "columns", "exitCodes", "fixCommand"];
    groupNames = "path line column endLine endColumn severity rule message".split(" ");
    command = {
      ...checkType(fields, (rule, { id, message }) => {
        const { command: command2, timeout: timeoutSeconds, output, pattern: pattern2, fixCommand } = rule;
        if (!output)
          return { check: { kind: "command", message, command: command2, timeoutSeconds }, needs: "command" };
        const check = {
          kind: "tool",
          command: command2,
          output,
          pattern: pattern2,
          counting: rule.columns && { unit: rule.columns, countsBom: rule.columns === "bytes" },
          exitCodes: rule.exitCodes && [0, ...rule.exitCodes],
          fixCommand,
          message,
          timeoutSeconds
        };
        return { check, needs: "command", dynamicIds: true, idPrefix: `${id}/` };
      }),
      conflict
    };
  }
});

// src/config/check-types/files.ts
var z10, import_did_you_mean3, import_companions, filePath, pathTemplate, fileExists;
var init_files = __esm({
  "src/config/check-types/files.ts"() {
    z10 = __interop(require("../vendor/zod.js"));
    import_did_you_mean3 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_companions = require("../lib/rules.js")["src/rules/path/companions.ts"]();
    init_schema_parts();
    init_define();
    init_pattern();
    filePath = checkType(
      {
        pattern: pattern.describe("A path that this matches is a finding."),
        ignoreCase: flag.optional(),
        ...exclusionFields
      },
      ({ pattern: pattern2, ignoreCase, ...fields2 }, { messageOrDefault: message }) => ({
        check: { kind: "file-path", message, pattern: pattern2, ignoreCase, ...exclusionsOf(fields2) },
        pathOnly: true
      })
    );
    pathTemplate = z10.string().min(1).superRefine((template, context) => {
      if (template.split("/").includes(".."))
        context.addIssue('A path may not hold "..". Start it at the root, and use {subdir}.');
      for (const [written, name2 = ""] of template.matchAll(import_companions.placeholder)) {
        if (import_companions.placeholders.includes(name2)) continue;
        const hint = (0, import_did_you_mean3.didYouMean)(name2, import_companions.placeholders) || ` There are: ${import_companions.placeholders.join(", ")}.`;
        context.addIssue(`There is no placeholder ${written}.${hint}`);
      }
    });
    fileExists = {
      ...checkType(
        {
          companionSuffix: oneOrMany(pathTemplate).optional().describe("Takes the place of the file's extension. Of several, any one will do."),
          companion: oneOrMany(pathTemplate).optional().describe("A path with {dir}, {subdir}, {name} and {ext}. Of several, any one will do."),
          ...exclusionFields
        },
        (fields2, { message }) => {
          const { companion = [], companionSuffix = [] } = fields2;
          const templates = [...companion, ...companionSuffix.map((suffix) => `{dir}/{name}${suffix}`)];
          return {
            check: { kind: "companion", message, templates, ...exclusionsOf(fields2) },
            pathOnly: true
          };
        }
      ),
      needsOneOf: ["companionSuffix", "companion"]
    };
  }
});

// src/config/check-types/text.ts
function searchOf(fields2) {
  const { multiline, ignoreCase, skipComments } = fields2;
  return { multiline, ignoreCase, skipComments, ...exclusionsOf(fields2) };
}
var z11, import_grep, searchFields, when, grep, forbids, requires, fileContains, maxLines;
var init_text = __esm({
  "src/config/check-types/text.ts"() {
    z11 = __interop(require("../vendor/zod.js"));
    import_grep = require("../lib/analysis.js")["src/rules/text/grep.ts"]();
    init_fix_names();
    init_schema_parts();
    init_define();
    init_pattern();
    searchFields = {
      multiline: flag.optional().describe("A match may span lines, and . matches a line break."),
      ignoreCase: flag.optional(),
      skipComments: flag.optional().describe("A match that starts in a comment does not count."),
      ...exclusionFields
    };
    when = pattern.describe("The rule holds only in files where this matches.");
    grep = {
      ...checkType(
        {
          pattern: pattern.describe("Each match is a finding."),
          fix: z11.string().optional().describe("Replaces the match. $1, $<name>, $& and $$ work."),
          ...fixNameFields,
          ...searchFields
        },
        ({ pattern: pattern2, fix: fix2, ...fields2 }, { messageOrDefault: message }) => ({
          check: { kind: "grep", message, pattern: pattern2, fix: fix2, names: namesOf(fields2), ...searchOf(fields2) },
          fixable: fix2 !== void 0
        })
      ),
      conflict({ pattern: pattern2, fix: fix2 = "" }) {
        const group = (0, import_grep.unknownGroupIn)(fix2, pattern2);
        return group === void 0 ? void 0 : ["fix", `The pattern has no group ${group}. For a dollar sign, write $$.`];
      }
    };
    forbids = checkType(
      { when, forbids: pattern.describe("Each match is a finding."), ...searchFields },
      ({ when: when2, forbids: forbids2, ...fields2 }, { messageOrDefault: message }) => ({
        check: { kind: "grep", message, when: when2, pattern: forbids2, ...searchOf(fields2) }
      })
    );
    requires = checkType(
      {
        when,
        requires: selectivePattern.describe("Must match somewhere in the file."),
        ...searchFields
      },
      ({ when: when2, requires: requires2, ...fields2 }, { message }) => ({
        check: { kind: "required-text", message, when: when2, pattern: requires2, ...searchOf(fields2) }
      })
    );
    fileContains = checkType(
      { pattern: selectivePattern.describe("Must match somewhere in the file."), ...searchFields },
      ({ pattern: pattern2, ...fields2 }, { message }) => ({
        check: { kind: "required-text", message, pattern: pattern2, ...searchOf(fields2) }
      })
    );
    maxLines = checkType(
      { maxLines: limit().describe("The most lines that a file may have."), ...exclusionFields },
      ({ maxLines: max, ...fields2 }, { message }) => ({
        check: { kind: "file-length", message, max, ...exclusionsOf(fields2) }
      })
    );
  }
});

// src/config/check-types/functions.ts
function limitOf(rule) {
  switch (rule.kind) {
    case "max-lines":
      return { metric: "lines", max: rule.maxLines };
    case "max-params":
      return { metric: "parameters", max: rule.maxParams };
    case "max-complexity":
      return { metric: "complexity", max: rule.maxComplexity };
    case "max-depth":
      return { metric: "depth", max: rule.maxDepth };
  }
}
var z12, import_did_you_mean4, import_languages3, functions, textFields, astRules, astRule, ast, complexityTypes, complexity;
var init_functions = __esm({
  "src/config/check-types/functions.ts"() {
    z12 = __interop(require("../vendor/zod.js"));
    import_did_you_mean4 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_languages3 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_schema_parts();
    init_define();
    init_pattern();
    init_text();
    functions = closedObject({
      exported: flag.optional(),
      async: flag.optional(),
      name: pattern.optional().describe("Must match the function's name."),
      decorator: pattern.transform((source2) => source2.replaceAll("@", "")).optional().describe("Must match the name of one of its decorators.")
    }).optional().describe("The rule holds only for functions that meet all of these.");
    textFields = {
      when: pattern.optional().describe("The rule holds only in functions where this matches."),
      multiline: searchFields.multiline
    };
    astRules = [
      closedObject({ kind: z12.literal("max-lines"), maxLines: limit() }),
      closedObject({ kind: z12.literal("max-params"), maxParams: limit() }),
      closedObject({ kind: z12.literal("max-complexity"), maxComplexity: limit() }),
      closedObject({ kind: z12.literal("max-depth"), maxDepth: limit() }),
      closedObject({ kind: z12.literal("requires"), requires: selectivePattern, ...textFields }),
      closedObject({ kind: z12.literal("forbids"), forbids: pattern, ...textFields })
    ];
    astRule = z12.discriminatedUnion("kind", astRules, {
      error({ code, input }) {
        if (code !== "invalid_union") return void 0;
        const kinds = astRules.map(({ shape }) => shape.kind.value);
        const { kind } = input;
        return `${JSON.stringify(kind)} is not one of: ${kinds.join(", ")}.${(0, import_did_you_mean4.didYouMean)(String(kind), kinds)}`;
      }
    });
    ast = checkType(
      { rule: astRule, functions, ...searchFields },
      ({ rule, functions: functions2, ...fields2 }, { message }) => ({
        extensions: import_languages3.scriptExtensions,
        check: rule.kind === "requires" || rule.kind === "forbids" ? {
          kind: "function-text",
          ...searchOf({ ...fields2, multiline: rule.multiline ?? fields2.multiline }),
          message,
          functions: functions2,
          when: rule.when,
          demand: rule.kind,
          pattern: rule.kind === "requires" ? rule.requires : rule.forbids
        } : { kind: "function-limit", message, functions: functions2, ...limitOf(rule), ...exclusionsOf(fields2) }
      })
    );
    complexityTypes = {
      lines: { metric: "lines", max: 50 },
      parameters: { metric: "parameters", max: 5 },
      nesting: { metric: "depth", max: 3 },
      cyclomaticComplexity: { metric: "complexity", max: 10 }
    };
    complexity = checkType(
      {
        complexityType: choice(Object.keys(complexityTypes)),
        threshold: limit(z12.number()).optional().describe("By default 50 lines, 5 parameters, nesting of 3, or a complexity of 10."),
        functions,
        ...exclusionFields
      },
      ({ complexityType, threshold, functions: functions2, ...fields2 }, { message }) => {
        const { metric, max } = complexityTypes[complexityType];
        return {
          check: {
            kind: "function-limit",
            message,
            metric,
            max: threshold ?? max,
            functions: functions2,
            ...exclusionsOf(fields2)
          },
          extensions: import_languages3.scriptExtensions
        };
      }
    );
  }
});

// src/config/check-types/pull-request.ts
function asExample({ files, count, ...pullRequest2 }) {
  const changed = files && Object.fromEntries(files.map((path2) => [path2, ""]));
  return { code: "", files: changed, count, pullRequest: pullRequest2 };
}
function examplesField(shortFor) {
  const item = z13.preprocess(
    (written) => typeof written === "string" ? { [shortFor]: written } : written,
    example
  ).meta({ acceptsString: true });
  const list = oneOrMany(item).default([]).transform((items) => items.map(asExample));
  return closedObject({ valid: list, invalid: list }).optional().describe("What `hunkwise test` runs.");
}
var z13, label, labels, unlessLabel, example, demands, pullRequest, changedTogether;
var init_pull_request = __esm({
  "src/config/check-types/pull-request.ts"() {
    z13 = __interop(require("../vendor/zod.js"));
    init_schema_parts();
    init_define();
    init_pattern();
    label = z13.preprocess(
      (written) => typeof written === "number" ? String(written) : written,
      z13.string().trim().min(1)
    );
    labels = oneOrMany(label);
    unlessLabel = labels.optional().describe("With one of these labels, the rule does not apply.");
    example = closedObject({
      title: z13.string().optional(),
      body: z13.string().optional(),
      branch: z13.string().optional(),
      commits: oneOrMany(z13.string()).optional().describe("Their messages."),
      labels: labels.optional(),
      changedLines: limit().optional(),
      files: oneOrMany(z13.string().min(1)).optional().describe("The paths that it changes."),
      count: z13.int().min(1).optional().describe("The exact number of findings.")
    });
    demands = {
      title: selectivePattern.optional().describe("A pattern that the pull request's title must match."),
      body: selectivePattern.optional().describe("A pattern that its description must match."),
      branch: selectivePattern.optional().describe("A pattern that its branch's name must match."),
      commits: selectivePattern.optional().describe("A pattern that each commit message must match."),
      labels: labels.optional().describe("It must have one of these labels."),
      forbiddenLabels: labels.optional().describe("It may have none of these labels."),
      maxChangedLines: limit().optional().describe("The most lines that it may add and remove.")
    };
    pullRequest = {
      ...checkType(
        { ...demands, unlessLabel, examples: examplesField("title") },
        (fields2, { message }) => {
          const { title, body, branch, commits, labels: labels2, forbiddenLabels, maxChangedLines } = fields2;
          const check = {
            kind: "pull-request",
            message,
            title,
            body,
            branch,
            commits,
            labels: labels2,
            forbiddenLabels,
            maxChangedLines,
            unlessLabel: fields2.unlessLabel
          };
          return { check };
        }
      ),
      needsOneOf: Object.keys(demands)
    };
    changedTogether = {
      ...checkType(
        {
          requires: globList.refine((globs2) => globs2.length > 0, "Give at least one glob").describe('Globs. A change to "files" must also change a file that one of these matches.'),
          unlessLabel,
          examples: examplesField("files")
        },
        ({ requires: requires2, unlessLabel: unlessLabel2 }, { message }) => ({
          check: { kind: "changed-together", message, requires: requires2, unlessLabel: unlessLabel2 }
        })
      ),
      needsOneOf: ["files", "fileGlob"]
    };
  }
});

// src/config/check-types/structure.ts
var z14, import_languages4, naming, maxFileSize, entryPoints, missingExports, orphanedFile, invalidDependency;
var init_structure = __esm({
  "src/config/check-types/structure.ts"() {
    z14 = __interop(require("../vendor/zod.js"));
    import_languages4 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_schema_parts();
    init_define();
    init_pattern();
    naming = checkType(
      {
        nameType: choice(["function", "variable", "class", "constant", "interface"]),
        pattern: pattern.describe("A name that this does not match is a finding."),
        ...exclusionFields
      },
      ({ nameType, pattern: pattern2, ...fields2 }, { message }) => ({
        check: { kind: "naming", message, nameType, pattern: pattern2, ...exclusionsOf(fields2) },
        extensions: import_languages4.scriptExtensions
      })
    );
    maxFileSize = checkType(
      { threshold: limit(z14.number()).describe("In KB of 1,024 bytes."), ...exclusionFields },
      ({ threshold, ...fields2 }, { message }) => ({
        check: { kind: "file-size", message, maxKilobytes: threshold, ...exclusionsOf(fields2) },
        pathOnly: true
      })
    );
    entryPoints = globList.optional().describe("Globs of files that are run, not imported.");
    missingExports = checkType(
      { entryPoints, ...exclusionFields },
      ({ entryPoints: entryPoints2, ...fields2 }, { message = "The file exports nothing." }) => ({
        check: { kind: "missing-exports", message, entryPoints: entryPoints2, ...exclusionsOf(fields2) },
        extensions: import_languages4.scriptExtensions
      })
    );
    orphanedFile = checkType(
      { entryPoints, ...exclusionFields },
      ({ entryPoints: entryPoints2, ...fields2 }, { message }) => ({
        check: { kind: "orphan", message, entryPoints: entryPoints2, ...exclusionsOf(fields2) },
        extensions: import_languages4.scriptExtensions
      })
    );
    invalidDependency = {
      ...checkType(
        {
          modules: globList.optional().describe("Packages and paths that may not be imported."),
          isolated: globList.optional().describe("Directories that may not import from one another."),
          allow: globList.optional().describe("Packages and paths that may always be imported."),
          allowTypeImports: flag.optional().describe("`import type` is no finding."),
          ...exclusionFields
        },
        ({ modules, isolated, allow, allowTypeImports, ...fields2 }, { message }) => ({
          check: {
            kind: "imports",
            message,
            modules,
            isolated,
            allow,
            allowTypeImports,
            ...exclusionsOf(fields2)
          },
          extensions: import_languages4.scriptExtensions
        })
      ),
      needsOneOf: ["modules", "isolated"]
    };
  }
});

// src/config/check-types/index.ts
var checkTypes, structureChecks;
var init_check_types = __esm({
  "src/config/check-types/index.ts"() {
    init_rule();
    init_model();
    init_define();
    init_command();
    init_files();
    init_functions();
    init_pattern();
    init_pull_request();
    init_structure();
    init_text();
    checkTypes = {
      "ast-grep": checkType(
        astGrepFields,
        (fields2, { messageOrDefault: message }, node) => astGrepRule({ ...fields2, message }, node)
      ),
      grep,
      pattern: grep,
      "file-contains": fileContains,
      requires,
      forbids,
      "max-lines": maxLines,
      "file-path": filePath,
      "file-exists": fileExists,
      ast,
      complexity,
      naming,
      command,
      "pull-request": pullRequest,
      "changed-together": changedTogether,
      "ai-check": checkType(
        { ...aiCheckFields, contentPattern: pattern.meta(aiCheckFields.contentPattern.meta() ?? {}) },
        (fields2, { message }) => aiCheckRule(fields2, message)
      ),
      convention: checkType(conventionFields, (fields2, { message }) => conventionRule(fields2, message))
    };
    structureChecks = {
      maxFileSize,
      missingExports,
      invalidDependency,
      orphanedFile
    };
  }
});

// src/config/check-types/likely-slips.ts
function slipsOfCode({ matchers }) {
  const patterns = Object.values(matchers).flatMap(import_check.rulesIn).flatMap(({ pattern: pattern2 }) => typeof pattern2 === "string" ? [pattern2] : []);
  return codeSlips.filter(([slip]) => patterns.some((pattern2) => slip.test(pattern2))).map(([, hint]) => hint);
}
function likelySlips({ check }, node) {
  const notesOn = (key, slip, hint) => node.at(key).items().filter(({ value }) => typeof value === "string" && slip.test(value)).map((item) => item.problem(hint));
  return [
    ...(check.kind === "file-path" ? [] : ["pattern", "when", "requires", "forbids"]).flatMap(
      (key) => notesOn(
        key,
        /^\/.+\/[gimsu]*$/,
        "The slashes are part of the text to find. If they only enclose the pattern, leave them out; (?i) ignores case."
      )
    ),
    ...notesOn(
      "fileGlob",
      /^\*(?!\*)[^/]*$/,
      "This covers only files at the root. Start it with **/ to cover every directory."
    ),
    ...(check.kind === "ast-grep" ? slipsOfCode(check) : []).map(
      (hint) => node.problem(hint, ["rule"])
    )
  ];
}
var import_check, codeSlips;
var init_likely_slips = __esm({
  "src/config/check-types/likely-slips.ts"() {
    import_check = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    codeSlips = [
      [
        /(?<![\w$])\$+[a-z]/,
        "A metavariable is in capitals, as in $ARG. Any other name matches only itself."
      ],
      [
        /[(,{]\s*\.\.\.\s*[),}]/,
        'ast-grep writes $$$ for any number of nodes. "..." matches only itself.'
      ],
      [
        /^\$\w+:\s*\w+\s*$/,
        'This pattern is a labelled statement. For a type, use kind: type_annotation with "has".'
      ]
    ];
  }
});

// src/config/check-types/secrets.ts
function huntsSecrets({ id, title, check }) {
  const {
    kind,
    demand,
    message,
    pattern: pattern2 = ""
  } = check;
  if (kind !== "grep" && demand !== "forbids") return false;
  const prose2 = [id, title, message].join("\n");
  return secretWords.test(`${prose2}
${pattern2}`) || tokenInProse.test(prose2) || tokenInPattern.test(pattern2.replaceAll("\\b", " "));
}
var secretWords, tokenInProse, tokenInPattern;
var init_secrets = __esm({
  "src/config/check-types/secrets.ts"() {
    secretWords = /secret|passw(?:or)?d|credential|(?:api|private|access|aws)\W?_?\??keys?/i;
    tokenInProse = /(?:hard.?coded|api|auth|access|bearer|github|slack|leak|commit).{0,12}token/i;
    tokenInPattern = /token.{0,60}[:=]|bearer|AKIA|\bgh(?:[pousr]|\[\w+\])_|github_pat_|xox|\bsk[-_]|BEGIN.*KEY/i;
  }
});

// src/config/check-types/read-rule.ts
function shapeOf(type, check) {
  return {
    ...frameFields,
    type: choice([type]).optional(),
    ...check && { check: choice([check]) },
    ...(structureChecks[check ?? ""] ?? checkTypes[type])?.fields
  };
}
function anchored(glob2) {
  return glob2.replace(/^(!(?!\())?(?:\.?\/)?/, "$1./");
}
function specOf(rule, type, id, node, dialect) {
  const { path: path2, line } = node.placeOf();
  const origin = { dialect, path: path2, line };
  const title = ("title" in type.fields ? void 0 : rule.title) ?? rule.name;
  const reason = rule.reason ?? rule.description;
  const message = [rule.message, title, reason].map((text) => text?.trim()).find(Boolean);
  const messageOrDefault = message ?? `This breaks the rule "${id}".`;
  const translation = type.translate(rule, { id, message, messageOrDefault }, node);
  const { section, url, ignores, scope, suppressions, slow, examples: examples2, fileExtensions } = rule;
  const files = [...rule.files ?? [], ...rule.fileGlob?.map(anchored) ?? []];
  const { extensions } = translation;
  const readable = fileExtensions?.filter((each) => (0, import_embedded_rules2.mayRead)(translation, `a${each}`));
  const spec = {
    id,
    origin,
    title,
    reason,
    section,
    url,
    ignores,
    scope,
    suppressions,
    slow,
    examples: examples2,
    ...translation,
    hint: rule.hint ?? rule.fixHint ?? rule.note ?? rule.suggestion,
    category: rule.category,
    severity: rule.enabled === false ? "off" : rule.severity,
    files: files.length > 0 ? files : void 0,
    extensions: readable?.length ? readable : extensions,
    ...unreadFiles(translation, fileExtensions?.length ? fileExtensions : endingsNamedBy(files))
  };
  return { ...spec, secret: rule.secret ?? huntsSecrets(spec) };
}
function typeByKeys(written) {
  return Object.entries(typesByKey).find(([key]) => key in written)?.[1];
}
function typeFault(written, types2) {
  if (Array.isArray(written.rules)) return 'A list of rules needs no "rules" key. Remove it.';
  if ("pattern" in written && !("nameType" in written) && types2.includes("ast-grep"))
    return '"type" is missing. Add "type: grep" to search text, or put "pattern" under "rule" to match code.';
  const likely = typeByKeys(written) ?? "";
  return `"type" is missing. Add ${types2.includes(likely) ? `"type: ${likely}"` : `one of: ${types2.join(", ")}`}.`;
}
function translate(node, format2, problems) {
  const fail = (message, ...keys) => void problems.push(node.problem(message, keys));
  const written = node.value;
  if (typeof written !== "object" || !written || Array.isArray(written))
    return fail("A rule is a mapping of keys, such as id, type and pattern.");
  if (Object.hasOwn(structureChecks, String(written.type)) && format2.types.includes("structure"))
    return fail(
      `Write the type as "structure", and add the key "check" with ${JSON.stringify(written.type)}.`,
      "type"
    );
  const typeName = written.type === void 0 ? format2.impliedType?.(written) : node.parse(z15.object({ type: choice(format2.types) }), problems)?.type;
  if (!typeName && written.type === void 0) return fail(typeFault(written, format2.types));
  if (!typeName) return void 0;
  const check = typeName === "structure" ? node.parse(z15.object({ check: choice(Object.keys(structureChecks)) }), problems)?.check : void 0;
  const type = check ? structureChecks[check] : checkTypes[typeName];
  if (!type) return void 0;
  const rule = format2.parse(node, shapeOf(typeName, check), problems);
  if (!rule) return void 0;
  const { needsOneOf } = type;
  if (needsOneOf?.every((key2) => [written[key2] ?? []].flat().length === 0))
    return fail(`It needs ${needsOneOf.map((key2) => `"${key2}"`).join(" or ")}. Add one.`);
  const [key, conflict2] = type.conflict?.(rule) ?? [];
  if (key) return fail(`"${key}": ${conflict2}`, key);
  const id = rule.id ?? format2.impliedId?.(node.placeOf().path);
  if (id === void 0) return fail('"id" is missing. Add it.');
  return specOf(rule, type, id, node, format2.dialect);
}
function readRule(node, format2, problems) {
  const faults = [];
  const spec = translate(node, format2, faults);
  const id = node.at("id").value ?? format2.impliedId?.(node.placeOf().path);
  const outcome = spec || typeof id !== "string" ? "" : ` The rule "${id}" does not run.`;
  problems.push(...faults.map((fault) => ({ ...fault, message: fault.message + outcome })));
  if (spec) format2.validationNotes.push(...likelySlips(spec, node));
  return spec;
}
var z15, import_embedded_rules2, extension, frameFields, allTypes, typesByKey;
var init_read_rule = __esm({
  "src/config/check-types/read-rule.ts"() {
    z15 = __interop(require("../vendor/zod.js"));
    import_embedded_rules2 = require("../lib/catalogue.js")["src/engine/embedded-rules.ts"]();
    init_schema_parts();
    init_file_endings();
    init_rule_fields();
    init_check_types();
    init_likely_slips();
    init_secrets();
    extension = z15.string().min(1).transform((written) => written.replace(/^\*+/, "").replace(/^(?=\w+$)/, "."));
    frameFields = {
      ...ruleFields,
      name: z15.string().optional().describe("Another name for title. It is the message if there is none."),
      description: z15.string().optional().describe("Means reason."),
      fixHint: z15.string().optional().describe("Means hint."),
      suggestion: z15.string().optional().describe("Means hint."),
      category: z15.string().optional().describe("A label for lists of rules."),
      note: z15.string().optional().describe("Means hint."),
      fileGlob: globList.optional().describe("Means files, but each glob starts at the repository's root."),
      fileExtensions: oneOrMany(extension).optional().describe("A file must end in one of these."),
      enabled: flag.optional().describe("false means severity: off."),
      metadata: z15.record(z15.string(), z15.unknown()).optional().describe("For the team's own use.")
    };
    allTypes = [...Object.keys(checkTypes), "structure"];
    typesByKey = {
      complexityType: "complexity",
      nameType: "naming",
      check: "structure",
      pattern: "pattern"
    };
  }
});

// src/config/dialects/caliper/settings.ts
async function readCaliperSettings(files) {
  const [document] = [...(await files.documents(settingsPaths)).values()].flat();
  const list = (key, schema = globList) => {
    if (!document?.at(key).value) return void 0;
    const given = document.parse(z16.object({ [key]: schema }), files.problems)?.[key];
    return given?.length ? given : void 0;
  };
  return {
    srcDirs: list("srcDirs") ?? ["src"],
    excludeDirs: list("excludeDirs") ?? [],
    fileIncludes: list("fileIncludes") ?? [],
    excludeFiles: list("excludeFiles", oneOrMany(pattern)) ?? []
  };
}
function asDirectory(written) {
  return written.replaceAll("\\", "/").replace(/\/*$/, "/");
}
function withinSettings(spec, settings) {
  const { srcDirs, excludeDirs, fileIncludes, excludeFiles } = settings;
  const excluding = (check2) => ({
    ...check2,
    excludePaths: [...check2.excludePaths ?? [], ...excludeFiles]
  });
  const { check } = spec;
  const searchesSources = !spec.files && !["file-path", "command"].includes(check.kind);
  const notIncluded = searchesSources && fileIncludes.length > 0 ? ["*", ...fileIncludes.map((glob2) => `!${glob2}`)] : [];
  const narrowed = check.kind === "model" ? { ...check, candidates: excluding(check.candidates) } : excluding(check);
  return {
    ...spec,
    check: narrowed,
    files: searchesSources ? srcDirs.map((name2) => `${anchored(asDirectory(name2))}**`) : spec.files,
    ignores: [...notIncluded, ...excludeDirs.map(asDirectory), ...spec.ignores ?? []]
  };
}
var z16, settingsPaths;
var init_settings = __esm({
  "src/config/dialects/caliper/settings.ts"() {
    z16 = __interop(require("../vendor/zod.js"));
    init_schema_parts();
    init_pattern();
    init_read_rule();
    settingsPaths = [".caliper/config.yaml", ".caliper/config.yml"];
  }
});

// src/config/fields/foreign-keys.ts
function parseForeign(node, schema, { problems, validationNotes }) {
  const { value, placeOf } = node;
  const typed = schema;
  if (typeof value !== "object" || !value || Array.isArray(value))
    return node.parse(typed, problems);
  const known = Object.keys(schema.shape);
  for (const key of Object.keys(value).filter((each) => !known.includes(each))) {
    const hint = (0, import_did_you_mean5.didYouMean)(
      key,
      known.filter((each) => !(each in value))
    );
    (hint ? problems : validationNotes).push({
      ...node.problem(`Unknown key "${key}" is ignored.${hint}`, [key]),
      isHarmless: true
    });
  }
  const filled = Object.entries(value).filter(([, each]) => each !== null);
  const faults = [];
  const parsed = new import_data_file.DataNode(Object.fromEntries(filled), placeOf).parse(typed, faults);
  const isRule = "rule" in schema.shape && "id" in value && typeof value.id === "string";
  const outcome = isRule ? ` The rule "${value.id}" does not run.` : "";
  problems.push(...faults.map((fault) => ({ ...fault, message: fault.message + outcome })));
  return parsed;
}
var import_did_you_mean5, import_data_file;
var init_foreign_keys = __esm({
  "src/config/fields/foreign-keys.ts"() {
    import_did_you_mean5 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_data_file = require("../lib/pipeline.js")["src/config/data-file.ts"]();
  }
});

// src/config/dialects/code/modules.ts
var modules_exports = {};
__export(modules_exports, {
  ModuleGraph: () => ModuleGraph,
  collectModules: () => collectModules
});
async function collectModules(files, path2) {
  const graph = new ModuleGraph(files);
  await graph.add([path2]);
  return graph.modulesOf([path2]);
}
var import_node_path2, import_installed_packages, import_user_error2, import_languages5, import_references, import_translate, import_names, generatedFolder, ModuleGraph;
var init_modules = __esm({
  "src/config/dialects/code/modules.ts"() {
    import_node_path2 = require("node:path");
    import_installed_packages = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    import_user_error2 = require("../lib/start.js")["src/change/user-error.ts"]();
    import_languages5 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_references = require("../lib/rules.js")["src/rules/code/modules/references.ts"]();
    import_translate = require("../lib/rules.js")["src/rules/code/modules/translate.ts"]();
    import_names = require("../lib/rules.js")["src/rules/code/names.ts"]();
    generatedFolder = /\/(?:\.(?!hunkwise)\w[\w-]*|dist|build)\//;
    ModuleGraph = class {
      constructor(files) {
        this.files = files;
      }
      files;
      texts = /* @__PURE__ */ new Map();
      /** The files that each one needs. */
      imports = /* @__PURE__ */ new Map();
      /** Those with a syntax error. */
      invalid = /* @__PURE__ */ new Set();
      /** Gives the file that each path means, as `require` would find it, or nothing if there is none. */
      async add(paths) {
        const found = await this.#read(paths);
        const fresh = [...new Set(found)].flatMap(
          (path2) => path2 === void 0 || this.imports.has(path2) ? [] : [path2]
        );
        for (const path2 of fresh) this.imports.set(path2, []);
        await Promise.all(fresh.map((path2) => this.#follow(path2)));
        return found;
      }
      /** The text of some files and of all that they need, by path. */
      modulesOf(entries) {
        const paths = new Set(entries);
        for (const path2 of paths) for (const needed of this.imports.get(path2) ?? []) paths.add(needed);
        return Object.fromEntries([...paths].sort().map((path2) => [path2, this.texts.get(path2) ?? ""]));
      }
      async #readExisting(paths) {
        const unread = [...new Set(paths)].filter(
          (path2) => !this.texts.has(path2) && !path2.startsWith("..")
        );
        if (unread.length === 0) return;
        const existing = await this.files.snapshot.stat(unread);
        for (const [path2, text] of await this.files.texts([...existing.keys()]))
          this.texts.set(path2, text);
      }
      async #read(paths) {
        const manifestOf = (path2) => import_node_path2.posix.join(path2, "package.json");
        await this.#readExisting(paths.flatMap((path2) => [...(0, import_references.candidatesFor)(path2), manifestOf(path2)]));
        await this.#readExisting(
          paths.flatMap((path2) => {
            const main = (0, import_references.mainOf)(this.texts.get(manifestOf(path2)));
            return main === void 0 ? [] : (0, import_references.candidatesFor)(import_node_path2.posix.join(path2, main));
          })
        );
        return paths.map((path2) => (0, import_references.resolveIn)(this.texts, path2));
      }
      #codeOf(path2) {
        try {
          return (0, import_translate.translate)(path2, this.texts.get(path2) ?? "").code;
        } catch (error) {
          if (!(error instanceof import_translate.ModuleSyntaxError)) throw error;
          this.invalid.add(path2);
          const message = `Syntax error: ${(0, import_user_error2.asSentence)(error.fault)} Correct it, so that the code can load.`;
          this.files.problems.push({ path: path2, line: error.line, message });
          return "";
        }
      }
      async #follow(path2) {
        if (!(0, import_languages5.hasExtension)(path2, import_languages5.scriptExtensions) && !(0, import_translate.isJson)(path2)) return;
        const code = this.#codeOf(path2);
        const references = (0, import_references.referencesIn)(code).filter(
          ({ specifier }) => (0, import_references.isRelative)(specifier) && !(0, import_installed_packages.isInstalledPath)(specifier)
        );
        const targets = references.map(({ specifier }) => (0, import_references.targetOf)(specifier, path2));
        const found = await this.add([
          ...targets,
          ...(0, import_translate.isJson)(path2) ? [] : await this.#neighboursOf(path2, code)
        ]);
        const manifests = targets.map((target) => import_node_path2.posix.join(target, "package.json"));
        this.imports.set(
          path2,
          [...found, ...manifests].flatMap((each) => each && this.texts.has(each) ? [each] : [])
        );
        for (const [index, { specifier, isNeeded }] of references.entries()) {
          if (!isNeeded || found[index] !== void 0 || generatedFolder.test(specifier)) continue;
          const message = `It imports "${specifier}", which is not in the repository. Add that file, or correct the path.`;
          this.files.problems.push({ path: path2, message });
        }
      }
      /** What a module may reach other than by an import: JSON that it reads, and files that it lists. */
      async #neighboursOf(path2, code) {
        const directory = import_node_path2.posix.dirname(path2);
        const named = code.includes("readFileSync") ? [...code.matchAll(/['"`]\/?([\w./-]+\.json)['"`]/g)] : [];
        const read = named.flatMap(
          ([, name2 = ""]) => (name2 === "package.json" ? [name2, `../${name2}`] : [name2]).map(
            (each) => import_node_path2.posix.join(directory, each)
          )
        );
        const listed = directory !== "." && (0, import_references.loadsByComputedName)(code) ? await this.files.list(directory) : [];
        return [...read, ...listed.filter((each) => (0, import_names.isRunnable)(each.slice(directory.length)))];
      }
    };
  }
});

// src/config/dialects/caliper/read.ts
var read_exports = {};
__export(read_exports, {
  readCaliper: () => readCaliper
});
function fromGrepSyntax(pattern2) {
  return pattern2.replace(
    /\\[^]|\[\^?\](?=[^*+{\]][^[\]]*\]|\])|\[(?:\\[^]|[^\]\\])*\]|\{,(?=\d+\})/g,
    (token) => {
      const spellings = {
        "\\<": "\\b(?=\\w)",
        "\\>": "\\b(?!\\w)",
        "{,": "{0,",
        "[]": "[\\]",
        "[^]": "[^\\]"
      };
      return spellings[token] ?? token;
    }
  );
}
function inCaliperMode(spec, node) {
  if (spec.check.kind !== "grep" && spec.check.kind !== "required-text") return spec;
  const check = spec.check;
  const looksAround = [check.pattern, check.when ?? ""].some(
    (source2) => /\(\?<?[=!]/.test(source2.replace(/\\[^]/g, ""))
  );
  const multiline = check.multiline ?? looksAround;
  const goesToGrep = !multiline && typeof node.at("pattern").value === "string";
  const pattern2 = goesToGrep ? fromGrepSyntax(check.pattern) : check.pattern;
  const adjusted = { ...check, multiline, pattern: pattern2 };
  return { ...spec, check: adjusted };
}
function translate3({ exports: exports2, offsetOf }, lines, settings, problems) {
  const fallback = exports2.default;
  const checks = exports2.checks ?? fallback?.checks ?? fallback;
  if (!Array.isArray(checks)) {
    const message = "It exports no list of checks. Write `export const checks = [...]`.";
    problems.push({ path, line: 1, message });
    return {};
  }
  const placeOf = (keys = []) => {
    const offset = keys.map((key, depth) => offsetOf(root.at(...keys.slice(0, depth)).value, key)).findLast((each) => each !== void 0);
    return { path, ...lines.positionOf(offset ?? 0) };
  };
  const root = new import_data_file2.DataNode(checks, placeOf);
  const validationNotes = [];
  const format2 = {
    dialect: "caliper",
    types: types.split(" "),
    validationNotes,
    parse: (node, shape, faults) => parseForeign(node, z17.object(shape), { problems: faults, validationNotes })
  };
  const specs = root.items().flatMap((node) => {
    const spec = readRule(node, format2, problems);
    return spec ? [withinSettings(inCaliperMode(spec, node), settings)] : [];
  });
  return { specs, validationNotes };
}
var z17, import_line_index, import_data_file2, path, types, placeholder2, readCaliper;
var init_read = __esm({
  "src/config/dialects/caliper/read.ts"() {
    z17 = __interop(require("../vendor/zod.js"));
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    import_data_file2 = require("../lib/pipeline.js")["src/config/data-file.ts"]();
    init_literal();
    init_settings();
    init_read_rule();
    init_foreign_keys();
    path = ".caliper/checks.js";
    types = "grep command file-contains file-exists max-lines file-path ast requires forbids ai-check";
    placeholder2 = {
      id: "caliper/checks",
      origin: { dialect: "caliper", path },
      title: `The checks in ${path}, which is not a plain literal`,
      severity: "error",
      needs: "code",
      check: { kind: "none" }
    };
    readCaliper = async (files) => {
      const [texts, settings] = await Promise.all([files.texts([path]), readCaliperSettings(files)]);
      const text = texts.get(path);
      if (text === void 0) return {};
      const lines = new import_line_index.LineIndex(text);
      let literal2;
      try {
        literal2 = readLiteralModule(text);
      } catch (error) {
        const { message, pos = 0 } = error;
        files.problems.push({
          path,
          ...lines.positionOf(pos),
          message: `Syntax error: ${message.replace(/ \(\d+:\d+\)$/, "")}. None of its checks run until it is fixed.`
        });
        return {};
      }
      if (literal2) return translate3(literal2, lines, settings, files.problems);
      const modules = await (await Promise.resolve().then(() => (init_modules(), modules_exports))).collectModules(files, path);
      const offsetOf = (holder, key) => {
        const id = holder?.[key]?.id;
        return [...`'"\``].map((quote) => text.indexOf(`${quote}${String(id)}${quote}`)).find((at) => at >= 0);
      };
      return {
        code: [
          {
            source: { role: "exports", path, modules },
            placeholders: [placeholder2],
            translate({ exports: exports2 = {} }, problems) {
              const { specs, validationNotes } = translate3(
                { exports: exports2, offsetOf },
                lines,
                settings,
                problems
              );
              return {
                specs: specs?.map((spec) => ({ ...spec, sources: Object.keys(modules) })),
                validationNotes
              };
            }
          }
        ]
      };
    };
  }
});

// src/config/dialects/code/placeholder.ts
var placeholder_exports = {};
__export(placeholder_exports, {
  placeholder: () => placeholder3
});
function placeholder3(id, path2, sources) {
  return {
    id,
    origin: { dialect: "code", path: path2 },
    check: { kind: "eslint" },
    severity: "error",
    needs: "code",
    sources
  };
}
var init_placeholder = __esm({
  "src/config/dialects/code/placeholder.ts"() {
  }
});

// src/config/dialects/code/eslint-scripts.ts
function argumentsIn(script) {
  return script.split(/&&|\|\||[;|]/).flatMap((command2) => {
    const words2 = (command2.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map(
      (word) => word.replace(/["']/g, "")
    );
    const start = words2.findIndex((word) => /(?:^|\/)eslint(?:\.js|_d)?$/.test(word));
    return start < 0 ? [] : [words2.slice(start + 1)];
  });
}
function eslintFlagsIn(scripts) {
  const commands = scripts.flatMap(argumentsIn).map((args) => (0, import_node_util.parseArgs)({ args, options, strict: false }));
  if (commands.length === 0) return void 0;
  const valuesOf = (name2) => commands.flatMap(({ values }) => values[name2] ?? []).filter((value) => typeof value === "string");
  const listed = valuesOf("ext").flatMap((list) => list.split(","));
  const globs2 = commands.flatMap(({ positionals }) => positionals).filter((each) => each.includes("*"));
  const extensions = [
    ...listed.map((each) => each.trim().replace(/^\.?/, ".")),
    ...(0, import_config_coverage.endingsIn)([{ files: globs2 }])
  ];
  return {
    extensions: [...new Set(extensions.filter((each) => /^\../.test(each)))],
    rulePaths: [...new Set(valuesOf("rulesdir"))],
    ignorePath: valuesOf("ignore-path")[0]
  };
}
function runsEslintIndirectly(scripts) {
  return scripts.some((script) => /\b(?:next|expo|ng|vue-cli-service) lint\b/.test(script));
}
var import_node_util, import_config_coverage, repeatable, options;
var init_eslint_scripts = __esm({
  "src/config/dialects/code/eslint-scripts.ts"() {
    import_node_util = require("node:util");
    import_config_coverage = require("../lib/rules.js")["src/rules/code/plugins/config-coverage.ts"]();
    repeatable = { type: "string", multiple: true };
    options = {
      ext: repeatable,
      rulesdir: repeatable,
      "ignore-path": repeatable,
      "ignore-pattern": repeatable,
      "output-file": { ...repeatable, short: "o" },
      config: { ...repeatable, short: "c" }
    };
  }
});

// src/config/dialects/code/eslint-packages.ts
function parseManifest(text) {
  try {
    const { scripts, dependencies, devDependencies, eslintConfig, eslintIgnore } = JSON.parse(
      text
    );
    const declaresEslint = "eslint" in { ...dependencies, ...devDependencies };
    return {
      scripts: Object.values(scripts ?? {}).map(String),
      declaresEslint,
      eslintConfig,
      eslintIgnore
    };
  } catch {
    return void 0;
  }
}
async function readManifests(snapshot, paths) {
  const manifests = /* @__PURE__ */ new Map();
  for (const [path2, content] of await snapshot.read(paths, import_defaults.bytesPerMegabyte)) {
    const manifest = "bytes" in content && parseManifest((0, import_text3.decodeText)(content.bytes).text);
    if (manifest) manifests.set((0, import_file_names.directoryOf)(path2), manifest);
  }
  return manifests;
}
function isAtOrBelow(directory, outer) {
  return (0, import_snapshot.isWithin)(`${directory}/`, outer);
}
function byDepth(a, b) {
  return import_node_path3.posix.join("top", a).split("/").length - import_node_path3.posix.join("top", b).split("/").length;
}
function flatConfigsIn(paths) {
  const found = /* @__PURE__ */ new Map();
  for (const name2 of import_file_names.flatConfigNames.toReversed()) {
    for (const path2 of paths.filter((each) => import_node_path3.posix.basename(each) === name2))
      found.set((0, import_file_names.directoryOf)(path2), path2);
  }
  return found;
}
function eslintrcDirectories(configs, manifests) {
  const configured = configs.map(import_file_names.directoryOf).sort(byDepth);
  const directories = [...manifests].filter(([directory, { scripts, declaresEslint }]) => {
    const isLintedHere = eslintFlagsIn(scripts) !== void 0 || runsEslintIndirectly(scripts);
    const hasConfig = configured.some(
      (each) => isAtOrBelow(directory, each) || isAtOrBelow(each, directory)
    );
    return isLintedHere && hasConfig || declaresEslint && configured.includes(directory);
  }).map(([directory]) => directory);
  for (const directory of configured) {
    if (directories.some((each) => isAtOrBelow(directory, each))) continue;
    const around = [...manifests.keys()].filter((each) => isAtOrBelow(directory, each));
    directories.push(around.sort(byDepth).at(-1) ?? directory);
  }
  return directories;
}
async function findEslintPackages(snapshot, paths) {
  const flat = flatConfigsIn(paths);
  const isUnderFlat = (path2) => [...flat.keys()].some((each) => (0, import_snapshot.isWithin)(path2, each));
  const manifests = await readManifests(
    snapshot,
    paths.filter(
      (path2) => import_node_path3.posix.basename(path2) === "package.json" && (!isUnderFlat(path2) || flat.has((0, import_file_names.directoryOf)(path2)))
    )
  );
  for (const [directory, { scripts }] of manifests) {
    if (scripts.some((script) => script.includes("ESLINT_USE_FLAT_CONFIG=false")))
      flat.delete(directory);
  }
  const manifestFields = {};
  const inManifests = [];
  for (const [directory, { eslintConfig, eslintIgnore }] of manifests) {
    const path2 = import_node_path3.posix.join(directory, "package.json");
    if (isUnderFlat(path2)) continue;
    if (eslintConfig ?? eslintIgnore) manifestFields[path2] = { eslintConfig, eslintIgnore };
    if (eslintConfig) inManifests.push(path2);
  }
  const eslintrcFiles = [
    ...paths.filter((path2) => (0, import_file_names.isEslintrcFile)(path2) && !isUnderFlat(path2)),
    ...inManifests
  ].sort(byDepth);
  const directories = [
    .../* @__PURE__ */ new Set([...flat.keys(), ...eslintrcDirectories(eslintrcFiles, manifests)])
  ].sort(byDepth);
  const packageOf = (path2) => directories.findLast((each) => (0, import_snapshot.isWithin)(path2, each));
  const packages = directories.map((directory) => {
    const { scripts = [], declaresEslint = false } = manifests.get(directory) ?? {};
    const flatConfig = flat.get(directory);
    if (flatConfig) return { directory, flatConfig, eslintrcFiles: [], declaresEslint };
    const inherited = eslintrcFiles.findLast((path2) => isAtOrBelow(directory, (0, import_file_names.directoryOf)(path2)));
    const own = eslintrcFiles.filter((path2) => packageOf(path2) === directory);
    return {
      directory,
      eslintrcFiles: [...new Set([inherited ?? [], own].flat())],
      declaresEslint,
      flags: runsEslintIndirectly(scripts) ? void 0 : eslintFlagsIn(scripts)
    };
  });
  return {
    packages: packages.filter((each) => each.flatConfig ?? each.eslintrcFiles.length > 0),
    manifestFields
  };
}
var import_node_path3, import_snapshot, import_text3, import_file_names, import_defaults;
var init_eslint_packages = __esm({
  "src/config/dialects/code/eslint-packages.ts"() {
    import_node_path3 = require("node:path");
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_text3 = require("../lib/start.js")["src/change/text.ts"]();
    import_file_names = require("../lib/pipeline.js")["src/rules/code/eslint-config/file-names.ts"]();
    import_defaults = require("../lib/pipeline.js")["src/config/defaults.ts"]();
    init_eslint_scripts();
  }
});

// src/config/dialects/code/eslint-config.ts
async function withRequested(graph, source2, wanted, isChanged) {
  const lookUp = async (path2) => {
    const listed = path2.endsWith("/") ? await graph.files.list(path2.slice(0, -1)) : void 0;
    const paths = listed?.filter((each) => (0, import_names2.isRunnable)(each.slice(path2.length - 1))) ?? [path2];
    return (await graph.add(paths)).filter((each) => each !== void 0);
  };
  const found = await Promise.all(wanted.map(lookUp));
  const generated = wanted.filter((path2, index) => found[index]?.length === 0 && !isChanged(path2));
  return {
    ...source2,
    modules: { ...source2.modules, ...graph.modulesOf(found.flat()) },
    requested: [.../* @__PURE__ */ new Set([...source2.requested, ...wanted, ...found.flat()])],
    generated: [...source2.generated, ...generated]
  };
}
function withoutConfig({ files }, { document }, path2) {
  const reason = "there is no eslint.config.* file, and no .eslintrc";
  if (document) files.problems.push(document.problem(`"eslint" is on, but ${reason}.`, ["eslint"]));
  const cannotRun = { cause: "load-error", reason };
  return { specs: [{ ...placeholder3("eslint", path2, import_file_names2.flatConfigNames), cannotRun }] };
}
async function readEslintConfig(graph, settingsFile, settingsPath) {
  const { files } = graph;
  const entries = (await files.snapshot.list("")).filter(({ path: path3 }) => !(0, import_installed_packages2.isInstalledPath)(path3));
  const paths = entries.map(({ path: path3 }) => path3).sort();
  const links = new Set(entries.filter(({ mode }) => mode === "symlink").map(({ path: path3 }) => path3));
  const { packages, manifestFields } = await findEslintPackages(files.snapshot, paths);
  const configs = packages.flatMap(({ flatConfig, eslintrcFiles }) => flatConfig ?? eslintrcFiles);
  const [path2] = configs;
  if (path2 === void 0) return withoutConfig(graph, settingsFile, settingsPath);
  const scripts = configs.filter(
    (each) => (0, import_languages6.isScript)(each) && !((0, import_file_names2.isEslintrcFile)(each) && links.has(each))
  );
  const ignoreFiles = packages.flatMap(
    ({ directory, flags }) => flags?.ignorePath ? import_node_path4.posix.join(directory, flags.ignorePath) : []
  );
  const isData = (each) => (0, import_file_names2.isEslintrcFile)(each) || ignoreFiles.includes(each) || [".eslintignore", import_file_names2.suppressionsName].includes(import_node_path4.posix.basename(each));
  const dataFiles = paths.filter(isData);
  const generated = dataFiles.filter((each) => links.has(each));
  const [data] = await Promise.all([
    files.texts(dataFiles.filter((each) => !links.has(each))),
    graph.add(scripts)
  ]);
  for (const each of ignoreFiles.filter((name2) => !name2.includes("eslint")))
    files.read.delete(each);
  const modules = { ...Object.fromEntries(data), ...graph.modulesOf(scripts) };
  const pending = {
    source: {
      role: "eslint-config",
      path: path2,
      modules,
      packages,
      manifestFields,
      requested: [],
      generated
    },
    placeholders: [placeholder3("eslint", path2, Object.keys(modules))],
    complete: (source2, wanted, isChanged) => withRequested(graph, source2, wanted, isChanged)
  };
  return { code: [pending] };
}
var import_node_path4, import_languages6, import_file_names2, import_installed_packages2, import_names2;
var init_eslint_config = __esm({
  "src/config/dialects/code/eslint-config.ts"() {
    import_node_path4 = require("node:path");
    import_languages6 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_file_names2 = require("../lib/pipeline.js")["src/rules/code/eslint-config/file-names.ts"]();
    import_installed_packages2 = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    import_names2 = require("../lib/rules.js")["src/rules/code/names.ts"]();
    init_eslint_packages();
    init_placeholder();
  }
});

// src/config/dialects/code/plugins.ts
function rulesOfPlugin(settings, key) {
  const isListed = settings.plugins[key] === key;
  const builtIns = isListed && (0, import_names3.isPath)(key) ? new import_rule_ids.RuleIds([]) : void 0;
  const prefixes = isListed ? [(0, import_names3.shortName)(key), import_node_path5.posix.basename(key)] : [key];
  return (0, import_named_rules.ruleIdsIn)(settings).filter(
    (id) => builtIns ? id.includes("/") && !builtIns.find(id) : prefixes.includes((0, import_names3.splitRuleId)(id).prefix)
  );
}
function pluginRulesIn(settings) {
  const byPrefix = Object.entries(settings.plugins).filter(
    ([key, name2]) => key !== name2 || !(0, import_names3.isPath)(key)
  );
  return byPrefix.flatMap(([key]) => rulesOfPlugin(settings, key));
}
async function readNamed(graph, { settings, document }, path2) {
  const { plugins, extends: presets } = settings;
  const written = [
    ...Object.entries(plugins).map(([key, name2]) => [name2, ["plugins", key]]),
    ...presets.map((name2, index) => [name2, ["extends", index]])
  ];
  const paths = written.filter(([name2]) => (0, import_names3.isPath)(name2) && !name2.includes("node_modules/"));
  const found = await graph.add(paths.map(([name2]) => import_node_path5.posix.normalize(name2)));
  for (const [name2, keys] of paths.filter((_, index) => found[index] === void 0)) {
    const message = `There is no file "${name2}". Paths start at the top of the repository.`;
    graph.files.problems.push(document?.problem(message, keys) ?? { path: path2, message });
  }
  const manifests = paths.map(([name2]) => import_node_path5.posix.join(name2, "package.json")).filter((each) => graph.texts.has(each));
  const modules = graph.modulesOf([...found.filter((each) => each !== void 0), ...manifests]);
  const sources = Object.keys(modules);
  const taken = /* @__PURE__ */ new Set();
  const placeholdersFor = (ids, severity) => ids.filter((id) => !taken.has(id) && taken.add(id)).map((id) => ({ ...placeholder3(id, path2, sources), severity }));
  const pending = (role, name2, placeholders2) => ({
    source: { role, name: name2, plugins, path: path2, modules },
    placeholders: placeholders2
  });
  return [
    ...Object.keys(plugins).map(
      (key) => pending("plugin", key, placeholdersFor(rulesOfPlugin(settings, key), "off"))
    ),
    ...presets.map((name2) => pending("preset", name2, placeholdersFor([name2], "error")))
  ];
}
async function readPlugins(graph, settingsFile) {
  const path2 = settingsFile.document?.placeOf().path ?? import_settings2.settingsPaths[0] ?? "";
  const { specs, code = [] } = settingsFile.settings.eslint ? await readEslintConfig(graph, settingsFile, path2) : {};
  return { specs, code: [...code, ...await readNamed(graph, settingsFile, path2)] };
}
var import_node_path5, import_names3, import_named_rules, import_rule_ids, import_settings2;
var init_plugins = __esm({
  "src/config/dialects/code/plugins.ts"() {
    import_node_path5 = require("node:path");
    import_names3 = require("../lib/rules.js")["src/rules/code/names.ts"]();
    import_named_rules = require("../lib/pipeline.js")["src/config/named-rules.ts"]();
    import_rule_ids = require("../lib/pipeline.js")["src/config/rule-ids.ts"]();
    import_settings2 = require("../lib/pipeline.js")["src/config/settings.ts"]();
    init_eslint_config();
    init_placeholder();
  }
});

// src/config/dialects/code/read.ts
var read_exports2 = {};
__export(read_exports2, {
  readCodeRules: () => readCodeRules
});
function mayBeRule(text, isImported) {
  if (/CUSTOM_(?:REGEX_RULES|AST_CHECKS)|customWholeAstChecks/.test(text)) return true;
  const exportsCall = /(?:export default|module\.exports =) (?!async|function)[\w.]+[(<]/;
  if (isImported)
    return exportsCall.test(text) || /\bcreate\b/.test(text) && /\breport\b/.test(text);
  return /create|report|rule|meta|from\s*['"]|require\(/i.test(text);
}
async function ruleFiles(graph, paths) {
  await graph.add(paths);
  const importers = paths.filter((path2) => !path2.startsWith(`${rulesDirectory}/index.`));
  const imported = new Set(
    importers.flatMap((path2) => graph.imports.get(path2)?.filter((each) => each !== path2) ?? [])
  );
  return paths.flatMap((path2) => {
    const text = graph.texts.get(path2);
    const isImported = imported.has(path2);
    const modules = graph.modulesOf([path2]);
    if (text === void 0 || !mayBeRule(text, isImported)) return [];
    const sources = Object.keys(modules);
    if (sources.some((each) => graph.invalid.has(each))) return [];
    const source2 = { role: "rule-file", path: path2, isImported, modules };
    return [{ source: source2, placeholders: [placeholder3((0, import_names4.ruleIdOfFile)(path2), path2, sources)] }];
  });
}
var import_node_path6, import_languages7, import_references2, import_names4, rulesDirectory, Assembly, readCodeRules;
var init_read2 = __esm({
  "src/config/dialects/code/read.ts"() {
    import_node_path6 = require("node:path");
    import_languages7 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_references2 = require("../lib/rules.js")["src/rules/code/modules/references.ts"]();
    import_names4 = require("../lib/rules.js")["src/rules/code/names.ts"]();
    init_placeholder();
    init_plugins();
    rulesDirectory = ".hunkwise/rules";
    Assembly = class {
      /** Plugins' rules that the settings name. They go by the settings, even if eslint.config.* has them too. */
      constructor(claimed) {
        this.claimed = claimed;
      }
      claimed;
      #ids = /* @__PURE__ */ new Set();
      #loadErrors = /* @__PURE__ */ new Set();
      // Every ESLint rule refers to these two, which are whole once the last preset is in.
      #setUp = [];
      #extensions = [...import_languages7.scriptExtensions];
      translate = ({
        specs = [],
        layers = [],
        setUp,
        validationNotes
      }) => {
        if (setUp) this.#setUp.push(setUp.source);
        this.#extensions.push(
          ...(setUp?.extensions ?? []).filter((ending) => !(0, import_languages7.hasExtension)(ending, this.#extensions))
        );
        const kept = specs.flatMap((spec) => {
          const { id, cannotRun, check } = spec;
          const loadError = cannotRun?.cause === "load-error" ? cannotRun.reason : void 0;
          const { role } = check.source;
          const isRepeat = this.#ids.has(id) || loadError !== void 0 && spec.dynamicIds && this.#loadErrors.has(loadError);
          if (isRepeat && role !== "rule-file") return [];
          if (role === "eslint-config" && this.claimed.includes(id)) return [];
          if (role !== "rule-file") this.#ids.add(id);
          if (loadError !== void 0) this.#loadErrors.add(loadError);
          if (check.kind !== "eslint") return [spec];
          const linked = { ...check, setUp: this.#setUp };
          return [{ ...spec, check: linked, extensions: this.#extensions }];
        });
        const known = layers.map((layer) => ({
          ...layer,
          rules: Object.fromEntries(Object.entries(layer.rules).filter(([id]) => this.#ids.has(id)))
        }));
        return { specs: kept, layers: known, validationNotes };
      };
    };
    readCodeRules = async (files, settingsFile) => {
      const { eslint, plugins, extends: presets } = settingsFile.settings;
      const paths = (await files.list(rulesDirectory)).filter(
        (path2) => (0, import_names4.isRunnable)(path2.slice(rulesDirectory.length))
      );
      const usesPlugins = eslint || presets.length + Object.keys(plugins).length > 0;
      if (paths.length === 0 && !usesPlugins) return {};
      const graph = new (await Promise.resolve().then(() => (init_modules(), modules_exports))).ModuleGraph(files);
      const named = usesPlugins ? await readPlugins(graph, settingsFile) : {};
      const entries = [...Object.values(plugins), ...presets].map(
        (name2) => (0, import_references2.resolveIn)(graph.texts, import_node_path6.posix.normalize(name2))
      );
      const own = await ruleFiles(
        graph,
        paths.filter((path2) => !entries.includes(path2))
      );
      const { translate: translate4 } = new Assembly(pluginRulesIn(settingsFile.settings));
      const code = [...own, ...named.code ?? []].map((pending) => ({ ...pending, translate: translate4 }));
      return { specs: named.specs, code };
    };
  }
});

// src/config/dialects/hunkwise.ts
var hunkwise_exports = {};
__export(hunkwise_exports, {
  readHunkwiseRules: () => readHunkwiseRules,
  ruleSchemas: () => ruleSchemas,
  translateRule: () => translateRule
});
function ruleSchemas() {
  const schemaOf = (type, check) => [
    check ?? type,
    closedObject({ ...shapeOf(type, check), ...type !== "ast-grep" && { type: choice([type]) } })
  ];
  return Object.fromEntries([
    ...Object.keys(checkTypes).map((type) => schemaOf(type)),
    ...Object.keys(structureChecks).map((check) => schemaOf("structure", check))
  ]);
}
function translateRule(node, problems, validationNotes = []) {
  return readRule(node, { ...format, validationNotes }, problems);
}
var import_node_path7, format, readHunkwiseRules;
var init_hunkwise = __esm({
  "src/config/dialects/hunkwise.ts"() {
    import_node_path7 = require("node:path");
    init_schema_parts();
    init_check_types();
    init_read_rule();
    format = {
      dialect: "hunkwise",
      types: allTypes,
      impliedType: (written) => "rule" in written ? "ast-grep" : void 0,
      impliedId: (path2) => import_node_path7.posix.parse(path2).name,
      parse: (node, shape, problems) => node.parse(closedObject(shape), problems)
    };
    readHunkwiseRules = async (files) => {
      const listed = await files.list(".hunkwise/rules");
      const paths = listed.filter((path2) => /\.ya?ml$/i.test(path2));
      const validationNotes = listed.filter((path2) => path2.endsWith(".json")).map((path2) => ({
        path: path2,
        message: "JSON is not read as rules. If it holds any, end its name in .yml."
      }));
      const specs = [...(await files.documents(paths)).values()].flat().flatMap((document) => document.items()).flatMap((node) => translateRule(node, files.problems, validationNotes) ?? []);
      return { specs, validationNotes };
    };
  }
});

// src/config/dialects/quality-validator.ts
var quality_validator_exports = {};
__export(quality_validator_exports, {
  readQualityValidator: () => readQualityValidator
});
function completed(node) {
  if (typeof node.value !== "object" || !node.value) return [node];
  const { config, ...written } = node.value;
  const isOnlyTurnedOff = written.enabled === false && !typeByKeys(written);
  if (isOnlyTurnedOff) return [];
  return [new import_data_file3.DataNode({ severity: "warning", ...config, ...written }, node.placeOf)];
}
var z18, import_data_file3, rulesPath, fileSchema, readQualityValidator;
var init_quality_validator = __esm({
  "src/config/dialects/quality-validator.ts"() {
    z18 = __interop(require("../vendor/zod.js"));
    import_data_file3 = require("../lib/pipeline.js")["src/config/data-file.ts"]();
    init_read_rule();
    init_foreign_keys();
    rulesPath = ".quality/custom-rules.json";
    fileSchema = z18.object({
      $schema: z18.unknown().optional(),
      version: z18.unknown().optional(),
      description: z18.unknown().optional(),
      rules: z18.array(z18.unknown())
    });
    readQualityValidator = async (files) => {
      const validationNotes = [];
      const format2 = {
        dialect: "quality-validator",
        types: Object.values(typesByKey),
        validationNotes,
        impliedType: typeByKeys,
        parse: (node, shape, problems) => parseForeign(node, z18.object(shape), { problems, validationNotes })
      };
      const [document] = (await files.documents([rulesPath])).get(rulesPath) ?? [];
      if (!document || !parseForeign(document, fileSchema, { problems: files.problems, validationNotes }))
        return { validationNotes };
      const specs = document.at("rules").items().flatMap(completed).flatMap((node) => readRule(node, format2, files.problems) ?? []);
      return { specs, validationNotes };
    };
  }
});

// src/config/ast-grep/directories.ts
async function documentsIn(files, directories) {
  const paths = (await Promise.all(directories.map((each) => files.list(each)))).flat();
  const yamlPaths = new Set(paths.filter((path2) => /\.ya?ml$/i.test(path2)));
  return [...(await files.documents([...yamlPaths])).values()].flat();
}
async function warnIfMissing(files, directory, key) {
  if ((await files.list(directory)).length > 0) return;
  const message = `The directory "${directory}" is missing or empty. Correct the path, or remove it.`;
  files.problems.push(key.problem(message));
}
var import_node_path8, z19, directoryName;
var init_directories = __esm({
  "src/config/ast-grep/directories.ts"() {
    import_node_path8 = require("node:path");
    z19 = __interop(require("../vendor/zod.js"));
    directoryName = z19.string().transform((written) => import_node_path8.posix.normalize(written.replaceAll("\\", "/")).replace(/^\.$|\.?\/$/, "")).refine(
      (path2) => !/^(?:\.\.(?:\/|$)|\/|[a-z]:)/i.test(path2),
      "Name a directory inside this project, with a relative path. To share rules, put them in a folder above it, or in a pack."
    );
  }
});

// src/config/dialects/sgconfig/ignored-keys.ts
function withoutIgnoredKeys(node, { validationNotes }) {
  const cleaned = (value, path2) => {
    if (Array.isArray(value)) return value.map((each, index) => cleaned(each, [...path2, index]));
    if (typeof value !== "object" || value === null || path2[0] === "metadata") return value;
    const known = openMappings.get(path2.at(-1));
    const kept = (0, import_check2.mapValues)({ ...value }, (each, key) => cleaned(each, [...path2, key]));
    for (const key of Object.keys(value).filter((each) => known && !known.includes(each))) {
      const message = `Unknown key "${key}" is ignored, as in ast-grep.${(0, import_did_you_mean6.didYouMean)(key, known ?? [])}`;
      validationNotes.push(node.problem(message, [...path2, key]));
      delete kept[key];
    }
    return kept;
  };
  return new import_data_file4.DataNode(cleaned(node.value, []), node.placeOf);
}
var import_check2, import_did_you_mean6, import_data_file4, relationKeys, openMappings;
var init_ignored_keys = __esm({
  "src/config/dialects/sgconfig/ignored-keys.ts"() {
    import_check2 = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    import_did_you_mean6 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_data_file4 = require("../lib/pipeline.js")["src/config/data-file.ts"]();
    relationKeys = [
      "pattern",
      "kind",
      "regex",
      "nthChild",
      "range",
      ...import_check2.relations,
      "all",
      "any",
      "not",
      "matches",
      "stopBy",
      "field"
    ];
    openMappings = new Map([
      ...import_check2.relations.map((key) => [key, relationKeys]),
      ["nthChild", ["position", "ofRule", "reverse"]]
    ]);
  }
});

// src/config/dialects/sgconfig/test-cases.ts
async function addTestCases(files, { testDir, snapshotDir }, specs, lists) {
  const snapshotPrefix = import_node_path9.posix.join(testDir, snapshotDir ?? "__snapshots__", "/");
  const isSnapshot = (node) => node.placeOf().path.startsWith(snapshotPrefix);
  const documents = await documentsIn(files, [testDir]);
  const snapshots = documents.filter(isSnapshot).flatMap((node) => node.parse(snapshotSchema, files.problems) ?? []);
  for (const node of documents.filter((each) => !isSnapshot(each))) {
    const test = parseForeign(node, testSchema, lists);
    if (!test) continue;
    const spec = specs.find(({ id }) => id === test.id);
    if (!spec) {
      const hint = (0, import_did_you_mean7.didYouMean)(
        test.id,
        specs.map(({ id }) => id)
      );
      lists.validationNotes.push(
        node.problem(`There is no rule "${test.id}" to test.${hint}`, ["id"])
      );
      continue;
    }
    const recorded = snapshots.find(({ id }) => id === test.id)?.snapshots;
    spec.examples ??= { valid: [], invalid: [] };
    spec.examples.valid.push(...test.valid.map((code) => ({ code })));
    spec.examples.invalid.push(
      ...test.invalid.map((code) => ({ code, output: recorded?.[code]?.fixed }))
    );
  }
}
var import_node_path9, z20, import_did_you_mean7, testConfigSchema, cases, testSchema, snapshotSchema;
var init_test_cases = __esm({
  "src/config/dialects/sgconfig/test-cases.ts"() {
    import_node_path9 = require("node:path");
    z20 = __interop(require("../vendor/zod.js"));
    import_did_you_mean7 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_schema_parts();
    init_directories();
    init_foreign_keys();
    testConfigSchema = z20.object({
      testDir: directoryName,
      snapshotDir: z20.string().nullish()
    });
    cases = oneOrMany(z20.string()).default([]);
    testSchema = z20.object({ id: z20.string(), valid: cases, invalid: cases });
    snapshotSchema = z20.object({
      id: z20.string(),
      snapshots: z20.record(z20.string(), z20.object({ fixed: z20.string().optional() }))
    });
  }
});

// src/config/dialects/sgconfig/global-rules.ts
function constrained({ rule, constraints = {} }) {
  const looksAround = (0, import_check3.rulesIn)({ rule }).some(
    (each) => each.inside ?? each.follows ?? each.precedes
  );
  const conditions = Object.entries(constraints).map(([name2, constraint]) => {
    const bound = { all: [{ pattern: `$${name2}` }, constraint] };
    const has = { ...bound, stopBy: "end" };
    const around = looksAround ? [{ inside: { has, stopBy: "end" } }] : [];
    return { any: [bound, { has }, ...around] };
  });
  return { all: [rule, ...conditions] };
}
function plainId(id) {
  return id.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0)}_`);
}
function withGlobalUtils(matcher, globals, used) {
  const utils = {};
  const copies = /* @__PURE__ */ new Map();
  const maxCopies = 200;
  const adopt = (locals = {}, prefix = "", given = {}) => {
    const resolve = ({ matches, ...rule2 }) => {
      if (matches === void 0) return rule2;
      const calls = typeof matches === "string" ? { [matches]: {} } : matches;
      const resolved = Object.entries(calls).map(([id, passed]) => {
        if (Object.hasOwn(given, id)) return { ...given[id] };
        return { matches: Object.hasOwn(locals, id) ? prefix + plainId(id) : copyOf(id, passed) };
      });
      return { ...rule2, all: [...rule2.all ?? [], ...resolved] };
    };
    for (const [id, rule2] of Object.entries(locals))
      utils[prefix + plainId(id)] = (0, import_check3.mapRule)(rule2, resolve);
    return resolve;
  };
  const copyOf = (id, given) => {
    const util = globals.find((each) => each.id === id);
    const key = JSON.stringify([id, given]);
    if (!util || copies.has(key) || copies.size > maxCopies) return copies.get(key) ?? id;
    const name2 = `${plainId(id)}-${copies.size + 1}`;
    copies.set(key, name2);
    used(util);
    const resolve = adopt(util.utils, `${name2}-`, given);
    utils[name2] = (0, import_check3.mapRule)(constrained(util), resolve);
    return name2;
  };
  const { rule, constraints } = matcher;
  return { ...(0, import_check3.mapMatcher)({ rule, constraints }, adopt(matcher.utils)), utils };
}
var z21, import_check3, globalUtilSchema;
var init_global_rules = __esm({
  "src/config/dialects/sgconfig/global-rules.ts"() {
    z21 = __interop(require("../vendor/zod.js"));
    import_check3 = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    init_schema();
    globalUtilSchema = z21.object({
      id: z21.string(),
      language: z21.string(),
      arguments: z21.array(z21.string()).optional(),
      ...matcherFields
    });
  }
});

// src/config/dialects/sgconfig/read.ts
var read_exports3 = {};
__export(read_exports3, {
  readSgconfig: () => readSgconfig
});
function asOurGlob(glob2) {
  if (/^\*[^*/]*$/.test(glob2)) return glob2;
  const deep = glob2.replace(/(?<=[^*/])\*(?!\*)/g, "{*,*/**/*}").replace(/(?<!\*\*|\{\*,\*)(^|\/)\*(?!\*)/g, "$1**/*");
  return /\/(?!$)/.test(glob2) ? deep : `./${deep}`;
}
function withGlobbedEndings(extensions = [], language, languageGlobs = {}) {
  const endings = Object.entries(languageGlobs).filter(([name2]) => (0, import_languages8.languageNamed)(name2) === (0, import_languages8.languageNamed)(language)).flatMap(([, each]) => each.map((glob2) => /[\w.-]*$/.exec(glob2)?.[0] ?? ""));
  return endings.includes("") ? void 0 : [...extensions, ...endings];
}
function specOf2(node, { utils, languageGlobs }, lists) {
  const rule = parseForeign(withoutIgnoredKeys(node, lists), ruleSchema, lists);
  if (!rule) return [];
  const { path: path2, line } = node.placeOf();
  const { id = import_node_path10.posix.parse(path2).name, language, severity, url, files, ignores } = rule;
  const message = rule.message?.trim() || `This matches the rule "${id}".`;
  const translated = astGrepRule({ ...rule, message, language: [language] }, node);
  const sources = /* @__PURE__ */ new Set();
  const shared = [...utils.keys()].filter(
    (util) => (0, import_languages8.languageNamed)(util.language) === (0, import_languages8.languageNamed)(language)
  );
  const resolved = (matcher) => withGlobalUtils(matcher, shared, (util) => sources.add(utils.get(util) ?? path2));
  const { matchers, rewriters } = translated.check;
  const check = {
    ...translated.check,
    matchers: (0, import_check4.mapValues)(matchers, resolved),
    rewriters: rewriters?.map((each) => ({ ...each, matcher: resolved(each.matcher) })),
    languageGlobs,
    readsIgnoreComments: true
  };
  return [
    {
      ...translated,
      id,
      severity,
      url,
      files,
      ignores,
      check,
      origin: { dialect: "ast-grep", path: path2, line },
      hint: rule.note?.trim(),
      extensions: withGlobbedEndings(translated.extensions, language, languageGlobs),
      sources: [...sources]
    }
  ];
}
function notInstalled(directory, key) {
  const { path: path2, line } = key.placeOf();
  const reason = "its package is not installed here. Check out the repository and install its packages before Hunkwise runs";
  return {
    id: directory,
    origin: { dialect: "ast-grep", path: path2, line },
    check: { kind: "none" },
    severity: "error",
    cannotRun: { cause: "skipped-here", reason }
  };
}
var import_node_path10, z22, import_check4, import_languages8, import_installed_packages3, sgconfigPaths, projectSchema, globs, ruleSchema, readSgconfig;
var init_read3 = __esm({
  "src/config/dialects/sgconfig/read.ts"() {
    import_node_path10 = require("node:path");
    z22 = __interop(require("../vendor/zod.js"));
    import_check4 = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    import_languages8 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_installed_packages3 = require("../lib/pipeline.js")["src/change/installed-packages.ts"]();
    init_schema_parts();
    init_rule();
    init_directories();
    init_schema();
    init_fix_names();
    init_foreign_keys();
    init_ignored_keys();
    init_test_cases();
    init_global_rules();
    sgconfigPaths = ["sgconfig.yml", "sgconfig.yaml"];
    projectSchema = z22.object({
      ruleDirs: oneOrMany(directoryName).default([]),
      utilDirs: oneOrMany(directoryName).default([]),
      testConfigs: oneOrMany(testConfigSchema).default([]),
      languageGlobs: z22.record(z22.string(), globList).optional(),
      customLanguages: z22.unknown().optional(),
      languageInjections: z22.unknown().optional()
    });
    globs = oneOrMany(
      either(
        z22.string(),
        closedObject({ glob: z22.string(), caseInsensitive: flag.optional() }),
        "a glob"
      ).transform((written) => {
        const { glob: glob2, caseInsensitive } = typeof written === "string" ? { glob: written } : written;
        const deep = asOurGlob(glob2);
        const inAnyCase = (part) => part.length > 1 ? part : `[${part.toLowerCase()}${part.toUpperCase()}]`;
        return caseInsensitive ? deep.replace(/\[[^\]]*\]|[a-z]/gi, inAnyCase) : deep;
      })
    ).optional();
    ruleSchema = z22.object({
      id: z22.string().optional(),
      language: languageName,
      message: z22.string().optional(),
      note: z22.string().optional(),
      severity: severityOrOff.default("info"),
      url: z22.string().optional(),
      files: globs,
      ignores: globs,
      labels: z22.unknown().optional(),
      metadata: z22.unknown().optional(),
      ...matcherFields,
      ...rewritingFields,
      ...fixNameFields
    });
    readSgconfig = async (files) => {
      const lists = { problems: files.problems, validationNotes: [] };
      const [document] = [...(await files.documents(sgconfigPaths)).values()].flat();
      const config = document && parseForeign(document, projectSchema, lists);
      if (!document || !config) return { validationNotes: lists.validationNotes };
      if (config.languageInjections !== void 0)
        lists.validationNotes.push(
          document.problem("Code embedded in another language is not searched.", [
            "languageInjections"
          ])
        );
      const project = { utils: /* @__PURE__ */ new Map(), languageGlobs: config.languageGlobs };
      for (const node of await documentsIn(files, config.utilDirs)) {
        const util = parseForeign(withoutIgnoredKeys(node, lists), globalUtilSchema, lists);
        if (util) project.utils.set(util, node.placeOf().path);
      }
      const placeholders2 = [];
      for (const [index, directory] of config.ruleDirs.entries()) {
        const key = document.at("ruleDirs", index);
        if (!(0, import_installed_packages3.isInstalledPath)(directory)) await warnIfMissing(files, directory, key);
        else if ((await files.list(directory)).length === 0)
          placeholders2.push(notInstalled(directory, key));
      }
      const rules2 = await documentsIn(files, config.ruleDirs);
      const specs = rules2.flatMap((node) => specOf2(node, project, lists));
      for (const tests of config.testConfigs) await addTestCases(files, tests, specs, lists);
      return { specs: [...specs, ...placeholders2], validationNotes: lists.validationNotes };
    };
  }
});

// src/config/dialects/tools.ts
var tools_exports = {};
__export(tools_exports, {
  readToolPresets: () => readToolPresets
});
var import_tool_presets, readToolPresets;
var init_tools = __esm({
  "src/config/dialects/tools.ts"() {
    import_tool_presets = require("../lib/pipeline.js")["src/config/tool-presets.ts"]();
    readToolPresets = async (_, { settings, document }) => ({
      specs: [...new Set(settings.tools)].map((name2) => {
        const place = document?.at("tools").placeOf();
        return (0, import_tool_presets.presetSpec)(name2, { dialect: "preset", path: place?.path, line: place?.line });
      })
    });
  }
});

// src/config/dialects/vibecop/idioms.ts
function annotatedName({ pattern: pattern2 }) {
  return typeof pattern2 === "string" ? anyAnnotation.exec(pattern2)?.[1] : void 0;
}
function withAnnotation(rule, onIdiom) {
  const name2 = annotatedName(rule);
  if (!name2) return rule;
  const { pattern: pattern2, all = [], ...rest } = rule;
  const plain = {
    kind: "type_annotation",
    has: { kind: "predefined_type", regex: "^any$" },
    follows: { pattern: name2, stopBy: "end" }
  };
  onIdiom(`the pattern "${String(pattern2)}" matches no type annotation`, plain);
  return { ...rest, all: [plain, ...all] };
}
function withTryBody(rule, kinds, onIdiom) {
  const written = rule.not?.inside;
  const pattern2 = typeof written?.pattern === "string" ? written.pattern : "";
  const isTry = written?.kind === "try_statement" || /^\s*try\s*[{:]/.test(pattern2);
  if (!written || !isTry || written.stopBy) return rule;
  const asksForAnyTry = Object.keys(written).length === 1 && (!pattern2 || anyTryCatch.test(pattern2));
  const handled = {
    kind: "try_statement",
    has: { kind: kinds.handler }
  };
  const inside = {
    field: "body",
    ...asksForAnyTry ? handled : written,
    // A callback runs after the try block has ended.
    stopBy: { any: kinds.functions.map((kind) => ({ kind })) }
  };
  onIdiom('"inside" with no "stopBy" looks only at the parent, so it never finds the try', {
    not: { inside }
  });
  return { ...rule, not: { ...rule.not, inside } };
}
function asMeant(matcher, language, onIdiom) {
  if (language === "python")
    return (0, import_check5.mapMatcher)(matcher, (rule) => withTryBody(rule, pythonKinds, onIdiom));
  if (!(0, import_languages9.languageNamed)(language)?.script) return matcher;
  return (0, import_check5.mapMatcher)(
    matcher,
    (rule) => withTryBody(withAnnotation(rule, onIdiom), scriptKinds, onIdiom)
  );
}
function fixersAsMeant(rule, fixers) {
  const name2 = [rule, ...rule.any ?? [], ...rule.all ?? []].map(annotatedName).find(Boolean);
  if (!name2) return fixers;
  return fixers.filter(({ template }) => !rule.any && template.startsWith(`${name2}:`)).map((fixer2) => ({ ...fixer2, template: fixer2.template.slice(name2.length) }));
}
var import_languages9, import_check5, anyAnnotation, anyTryCatch, scriptKinds, pythonKinds;
var init_idioms = __esm({
  "src/config/dialects/vibecop/idioms.ts"() {
    import_languages9 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_check5 = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    anyAnnotation = /^\s*(\$[A-Z_][A-Z\d_]*)\s*:\s*any\s*$/;
    anyTryCatch = /^\s*try\s*\{\s*\$\$\$\w*\s*\}\s*catch\s*(?:\(\s*\$+\w*\s*\)\s*)?\{\s*\$\$\$\w*\s*\}\s*$/;
    scriptKinds = {
      handler: "catch_clause",
      functions: [
        "function_declaration",
        "function_expression",
        "arrow_function",
        "method_definition",
        "generator_function",
        "generator_function_declaration"
      ]
    };
    pythonKinds = {
      handler: "except_clause",
      functions: ["function_definition", "lambda"]
    };
  }
});

// src/config/dialects/vibecop/read.ts
var read_exports4 = {};
__export(read_exports4, {
  readVibecop: () => readVibecop,
  vibecopRuleSchema: () => vibecopRuleSchema,
  vibecopRulesDirectory: () => vibecopRulesDirectory
});
function checkAsMeant(check, node, { validationNotes }) {
  const said = /* @__PURE__ */ new Set();
  const matchers = (0, import_check6.mapValues)(
    check.matchers,
    (matcher, language) => asMeant(matcher, language, (idiom, plain) => {
      const spelling = JSON.stringify(plain).replace(/"(\w+)"/g, "$1").replace(/[:,]/g, "$& ");
      said.add(`In plain ast-grep, ${idiom}. It is read here as: ${spelling}`);
    })
  );
  const fixers = fixersAsMeant(Object.values(check.matchers)[0]?.rule ?? {}, check.fixers);
  if (fixers.length < check.fixers.length)
    said.add(
      "The fix is left out, as it would rewrite more than the type. Use the plain spelling."
    );
  validationNotes.push(...[...said].map((message) => node.problem(message, ["rule"])));
  return { ...check, matchers, fixers };
}
function specOf3(node, lists) {
  const rule = parseForeign(node, vibecopRuleSchema, lists);
  if (!rule) return [];
  const { id, severity, category, files, ignores } = rule;
  const { path: path2, line } = node.placeOf();
  const translated = astGrepRule(rule, node);
  const check = checkAsMeant(translated.check, node, lists);
  return [
    {
      ...translated,
      id,
      severity,
      category,
      files,
      ignores,
      check,
      ...unreadFiles(translated, endingsNamedBy(files)),
      origin: { dialect: "vibecop", path: path2, line },
      title: rule.name,
      reason: rule.description,
      hint: rule.suggestion,
      fixable: check.fixers.length === 1,
      examples: rule.examples
    }
  ];
}
function settingsOf(id, written) {
  const { severity } = written;
  const settings = {};
  for (const ruleId of Object.hasOwn(import_detectors.detectorRules, id) ? import_detectors.detectorRules[id] ?? [] : [id]) {
    const max = written[import_detectors.limitOptions[ruleId]];
    settings[ruleId] = { severity, options: max === void 0 ? void 0 : [{ max }] };
  }
  return settings;
}
var z23, import_check6, import_detectors, vibecopSettingsPaths, vibecopRulesDirectory, limit2, ruleSetting, settingsSchema, vibecopRuleSchema, readVibecop;
var init_read4 = __esm({
  "src/config/dialects/vibecop/read.ts"() {
    z23 = __interop(require("../vendor/zod.js"));
    import_check6 = require("../lib/rules.js")["src/rules/ast-grep/check.ts"]();
    init_schema_parts();
    init_rule();
    init_directories();
    init_schema();
    init_fix_names();
    init_file_endings();
    init_foreign_keys();
    init_rule_fields();
    import_detectors = require("../lib/catalogue.js")["src/config/dialects/vibecop/detectors.ts"]();
    init_idioms();
    vibecopSettingsPaths = [".vibecop.yml", ".vibecop.yaml"];
    vibecopRulesDirectory = ".vibecop/rules";
    limit2 = z23.int().min(1).optional();
    ruleSetting = z23.object({
      severity: severityOrOff.optional(),
      maxLines: limit2,
      maxComplexity: limit2,
      maxParams: limit2
    });
    settingsSchema = z23.object({
      "custom-rules-dir": directoryName.optional(),
      rules: z23.record(z23.string(), either(severityOrOff, ruleSetting, "a severity")).default({}),
      ignore: globList.optional(),
      "pr-gate": z23.unknown().optional()
    });
    vibecopRuleSchema = z23.object({
      id: z23.string().regex(
        /^[a-z][a-z0-9-]*$/,
        "Use lower-case letters, digits and hyphens, and start with a letter"
      ),
      name: z23.string(),
      description: z23.string(),
      severity: severityOrOff,
      category: choice(["correctness", "quality", "security", "testing"]),
      languages: oneOrMany(languageName).refine(({ length }) => length > 0, "Name at least one"),
      message: z23.string(),
      suggestion: z23.string().optional(),
      files: globList.optional(),
      ignores: globList.optional(),
      ...matcherFields,
      ...rewritingFields,
      ...fixNameFields,
      examples: examples.optional()
    });
    readVibecop = async (files) => {
      const lists = { problems: files.problems, validationNotes: [] };
      const [document] = [...(await files.documents(vibecopSettingsPaths)).values()].flat();
      const settings = document && parseForeign(document, settingsSchema, lists);
      if (document && settings?.["pr-gate"] !== void 0)
        lists.validationNotes.push(
          document.problem('"pr-gate" is not read. Set "fail-on" in .hunkwise/config.yml.', [
            "pr-gate"
          ])
        );
      const key = document?.at("custom-rules-dir");
      const directory = directoryName.safeParse(key?.value).data;
      if (key && directory !== void 0) await warnIfMissing(files, directory, key);
      const documents = await documentsIn(files, [directory ?? vibecopRulesDirectory]);
      const specs = documents.flatMap((each) => each.items()).flatMap((node) => specOf3(node, lists));
      const rules2 = {};
      for (const [id, setting] of Object.entries(settings?.rules ?? {})) {
        const written = typeof setting === "string" ? { severity: setting } : setting;
        const isCustom = specs.some((spec) => spec.id === id);
        Object.assign(
          rules2,
          isCustom ? { [id]: { severity: written.severity } } : settingsOf(id, written)
        );
        if (document && !isCustom && import_detectors.detectorsWithNoRule.includes(id)) {
          const message = `Hunkwise has no rule for vibecop's detector "${id}", so this setting has no effect.`;
          lists.validationNotes.push(document.problem(message, ["rules", id]));
        }
      }
      return {
        specs,
        layers: [{ rules: rules2 }],
        ignore: settings?.ignore,
        validationNotes: lists.validationNotes
      };
    };
  }
});

// src/config/settings-schema.ts
var settings_schema_exports = {};
__export(settings_schema_exports, {
  ruleSetting: () => ruleSetting2,
  settingsSchema: () => settingsSchema2
});
function asMapping(written) {
  if (Array.isArray(written))
    return { severity: written[0], options: written.length > 1 ? written.slice(1) : void 0 };
  return typeof written === "object" && written !== null ? written : { severity: written };
}
function withoutEmptyKeys(written) {
  if (typeof written !== "object" || written === null || Array.isArray(written)) return written;
  return Object.fromEntries(Object.entries(written).filter(([, value]) => value !== null));
}
var z24, import_rule_spec2, import_severity2, import_define8, import_defaults2, import_pack_reference, import_tool_presets2, switchValue, ruleSetting2, rules, profileKeys, positive, writtenSettings, settingsSchema2;
var init_settings_schema = __esm({
  "src/config/settings-schema.ts"() {
    z24 = __interop(require("../vendor/zod.js"));
    import_rule_spec2 = require("../lib/start.js")["src/engine/rule-spec.ts"]();
    import_severity2 = require("../lib/start.js")["src/engine/severity.ts"]();
    import_define8 = require("../lib/catalogue.js")["src/rules/catalogue/define.ts"]();
    import_defaults2 = require("../lib/pipeline.js")["src/config/defaults.ts"]();
    import_pack_reference = require("../lib/pipeline.js")["src/config/pack-reference.ts"]();
    init_schema_parts();
    import_tool_presets2 = require("../lib/pipeline.js")["src/config/tool-presets.ts"]();
    switchValue = z24.preprocess(
      (written) => (0, import_severity2.parseSeverity)(written) ?? written,
      choice(["error", "warning", "info", "off", "on"], { true: "on" })
    );
    ruleSetting2 = z24.preprocess(
      asMapping,
      z24.looseObject({
        severity: switchValue.optional(),
        scope: choice(import_rule_spec2.scopes).optional(),
        suppressions: choice(import_rule_spec2.suppressionPolicies).optional(),
        "only-certain": flag.optional(),
        options: oneOrMany(z24.unknown()).optional()
      })
    ).transform(
      ({ severity, scope, suppressions, "only-certain": onlyCertain, options: options2, ...named }) => ({
        severity,
        scope,
        suppressions,
        onlyCertain,
        options: options2 ?? (Object.keys(named).length > 0 ? [named] : void 0)
      })
    ).meta({ acceptsSeverity: true });
    rules = z24.record(z24.string(), ruleSetting2).describe("A severity, or a mapping with options, by rule id.");
    profileKeys = {
      scope: choice(import_rule_spec2.scopes).describe(
        "Report what the change introduced, what is on its lines, or all that is in its files."
      ),
      "fail-on": choice(import_severity2.failOnLevels, { warn: "warning" }).describe(
        "The lowest severity that fails a review."
      ),
      "min-score": z24.number().min(0).max(100).describe("Fail below this score."),
      suppressions: choice(import_rule_spec2.suppressionPolicies).describe("Whether a comment may turn a finding off."),
      categories: z24.preprocess(
        (written) => typeof written === "object" && written ? Object.fromEntries(
          Object.entries(written).map(([name2, value]) => [name2.toLowerCase(), value])
        ) : written,
        closedObject(Object.fromEntries(import_define8.categories.map((name2) => [name2, switchValue.optional()])))
      ).describe("Switches all the built-in rules of a category."),
      rules
    };
    positive = z24.number().positive();
    writtenSettings = closedObject({
      ...profileKeys,
      $schema: z24.string(),
      profile: z24.string().describe('strict, moderate, lenient, none, or one defined under "profiles".'),
      profiles: z24.record(z24.string(), closedObject({ ...profileKeys, extends: z24.string() }).partial()).describe("Profiles of your own, by name."),
      "on-skipped": choice(["fail", "pass"]).describe(
        "The outcome when a blocking rule cannot run in this context."
      ),
      "reviewed-branches": oneOrMany(z24.string().min(1)).describe(
        "Protected branches, such as develop, whose findings are not new when they are merged elsewhere."
      ),
      limits: closedObject({
        "file-mb": positive,
        "rule-file-mb": positive,
        "rule-seconds": positive,
        "command-seconds": positive
      }).partial(),
      ignore: globList.describe(
        "Files that are not reviewed, besides the defaults. A leading ! brings files back."
      ),
      overrides: oneOrMany(
        closedObject({ files: globList, ignores: globList.optional(), rules })
      ).describe("Rule settings for some files."),
      plugins: z24.union([z24.record(z24.string(), z24.string()), oneOrMany(z24.string())], {
        error: "It must be a path or package name for each prefix, or a list of them"
      }).describe("ESLint plugins."),
      extends: oneOrMany(z24.string()).describe(
        "Plugins' shared configurations, such as acme/recommended."
      ),
      eslint: flag.describe("Also run the repository's own ESLint, with its own config."),
      tools: oneOrMany(choice(import_tool_presets2.toolNames)).describe(
        "Linters and formatters to run, with the repository's own install and config."
      ),
      packs: oneOrMany(z24.string().refine(import_pack_reference.parsePackReference, import_pack_reference.packForms)).describe(
        "Shared rules and settings: OWNER/REPO[/PATH]@REF, or an installed package. Your own win."
      ),
      ai: closedObject({
        model: z24.string(),
        "max-calls": positive.int(),
        "max-tokens": positive.int(),
        "max-output-tokens": positive.int(),
        concurrency: positive.int(),
        "timeout-seconds": positive
      }).partial().describe("Model checks. The endpoint and the key are never set here.")
    }).partial();
    settingsSchema2 = z24.preprocess(withoutEmptyKeys, writtenSettings).transform(({ limits, ai, plugins = {}, ...rest }) => ({
      ...import_defaults2.defaultSettings,
      ...rest,
      limits: { ...import_defaults2.defaultSettings.limits, ...limits },
      ai: { ...import_defaults2.defaultSettings.ai, ...ai },
      plugins: Array.isArray(plugins) ? Object.fromEntries(plugins.map((name2) => [name2, name2])) : plugins
    }));
  }
});

// <stdin>
function offer(name2, load) {
  let values;
  exports[name2] = () => values ??= { ...load() };
}
offer("src/config/dialects/caliper/read.ts", () => (init_read(), __toCommonJS(read_exports)));
offer("src/config/dialects/code/placeholder.ts", () => (init_placeholder(), __toCommonJS(placeholder_exports)));
offer("src/config/dialects/code/read.ts", () => (init_read2(), __toCommonJS(read_exports2)));
offer("src/config/dialects/hunkwise.ts", () => (init_hunkwise(), __toCommonJS(hunkwise_exports)));
offer("src/config/dialects/quality-validator.ts", () => (init_quality_validator(), __toCommonJS(quality_validator_exports)));
offer("src/config/dialects/sgconfig/read.ts", () => (init_read3(), __toCommonJS(read_exports3)));
offer("src/config/dialects/tools.ts", () => (init_tools(), __toCommonJS(tools_exports)));
offer("src/config/dialects/vibecop/read.ts", () => (init_read4(), __toCommonJS(read_exports4)));
offer("src/config/fields/file-endings.ts", () => (init_file_endings(), __toCommonJS(file_endings_exports)));
offer("src/config/settings-schema.ts", () => (init_settings_schema(), __toCommonJS(settings_schema_exports)));
