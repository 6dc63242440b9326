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

// src/rules/catalogue/define.ts
var define_exports = {};
__export(define_exports, {
  categories: () => categories,
  defineBuiltIn: () => defineBuiltIn
});
function defineBuiltIn(rule) {
  return rule;
}
var categories;
var init_define = __esm({
  "src/rules/catalogue/define.ts"() {
    categories = [
      "database",
      "performance",
      "security",
      "solid",
      "quality",
      "testing"
    ];
  }
});

// src/rules/catalogue/ast/names.ts
function wordsOf(name) {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ").replace(/[^A-Za-z\d]+/g, " ").trim().toLowerCase();
}
var init_names = __esm({
  "src/rules/catalogue/ast/names.ts"() {
  }
});

// src/rules/catalogue/file-roles.ts
var file_roles_exports = {};
__export(file_roles_exports, {
  isFixture: () => isFixture,
  mayNotShip: () => mayNotShip,
  outsideApplication: () => outsideApplication,
  outsideProduction: () => outsideProduction,
  templateFiles: () => templateFiles,
  testFiles: () => testFiles
});
function isFixture(path) {
  return path.split("/").slice(0, -1).some((folder) => inputFolders.test(wordsOf(folder)));
}
function mayNotShip(path) {
  const folders = path.split("/").map(wordsOf);
  const name = folders.pop() ?? "";
  return developmentFiles.test(name) || folders.some((folder) => developmentFolders.test(folder));
}
var testFiles, toolingFiles, commandLineFiles, declarationFiles, templateFiles, outsideProduction, outsideApplication, inputFolders, developmentFolders, developmentFiles;
var init_file_roles = __esm({
  "src/rules/catalogue/file-roles.ts"() {
    init_names();
    testFiles = [
      "**/*[._-]{test,tests,spec,mock,mocks,fixture,fixtures,e2e,cy,test-d,e2e-spec}.*",
      "**/{test,tests,e2e,cypress,playwright,*[-_]test,*[-_]tests,*[a-z]Test,*[a-z]Tests,__*__}/**",
      "**/{testing,test-utils,testdata,fixture,fixtures,mocks}/**",
      "**/{test,fixture,fixtures,mock,mocks,test-utils,testUtils}.*"
    ];
    toolingFiles = [
      "**/{script,scripts,perf,bench,benchmark,benchmarks,tooling,migration,*migrations,seed,seeds,.*}/**",
      "**/{example,examples,demo,demos,*-demo,*-example,*-examples,playground,sandbox,docs}/**",
      "**/*.{config,stories,bench}.*",
      "**/{seed,migrate,migration,gulpfile,Gruntfile}.*",
      // These are routes, which are served.
      "!**/{app,pages}/api/**/{docs,demo,examples,playground,sandbox}/**"
    ];
    commandLineFiles = ["**/{bin,cli,*-cli,tools}/**", "**/{bin,cli}.*"];
    declarationFiles = ["**/*.d.{ts,mts,cts}"];
    templateFiles = [
      "**/{*fixture,*fixtures,__*fixtures__,testdata,snippets,_templates}/**",
      "{template,templates}/**",
      "**/{cli,create-*,generator-*,generators,schematics}/**/{template,templates,template-*,files}/**"
    ];
    outsideProduction = [...toolingFiles, ...testFiles, ...declarationFiles];
    outsideApplication = [...outsideProduction, ...commandLineFiles];
    inputFolders = /fixtures?$|^(?:test ?(?:resources|data)|samples?|snapshots|third ?party)$/;
    developmentFolders = /\b(?:tests?|testing|e2e|examples?|samples?|demos?|mocks?|fixtures?|seeds?|dev|scripts?|benchmarks?)\b/;
    developmentFiles = /\b(?:tests?|e2e|seeds?|dev)\b/;
  }
});

// src/rules/syntax/symbol.ts
var symbol_exports = {};
__export(symbol_exports, {
  kindNameOf: () => kindNameOf,
  nameOf: () => nameOf,
  symbolOf: () => symbolOf
});
function nameText(name) {
  if (!name) return void 0;
  return import_ts_morph.ts.isMemberName(name) || import_ts_morph.ts.isStringLiteralLike(name) || import_ts_morph.ts.isNumericLiteral(name) ? name.text : void 0;
}
function nameOf(node) {
  if (import_ts_morph.ts.isConstructorDeclaration(node)) return "constructor";
  const own = nameText(node.name);
  if (own !== void 0) return own;
  const { parent } = node;
  if (import_ts_morph.ts.isVariableDeclaration(parent) || import_ts_morph.ts.isPropertyAssignment(parent) || import_ts_morph.ts.isPropertyDeclaration(parent)) {
    return nameText(parent.name);
  }
  if (import_ts_morph.ts.isBinaryExpression(parent) && parent.operatorToken.kind === import_ts_morph.ts.SyntaxKind.EqualsToken) {
    return nameText(import_ts_morph.ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left);
  }
  return void 0;
}
function callbackName({ parent }) {
  if (!import_ts_morph.ts.isCallExpression(parent)) return void 0;
  if (import_ts_morph.ts.isVariableDeclaration(parent.parent)) return nameText(parent.parent.name);
  const callee = nameText(
    import_ts_morph.ts.isPropertyAccessExpression(parent.expression) ? parent.expression.name : parent.expression
  );
  const [first] = parent.arguments;
  return callee && first && import_ts_morph.ts.isStringLiteralLike(first) ? `${callee}(${first.text.slice(0, 40)})` : void 0;
}
function symbolOf(node) {
  const names = [];
  for (let at = node; !import_ts_morph.ts.isSourceFile(at) && names.length < 4; at = at.parent) {
    const declares = import_ts_morph.ts.isFunctionLike(at) || import_ts_morph.ts.isClassLike(at) || import_ts_morph.ts.isInterfaceDeclaration(at) || import_ts_morph.ts.isTypeAliasDeclaration(at);
    const name = declares ? nameOf(at) ?? callbackName(at) : void 0;
    if (name) names.unshift(name);
  }
  return names.join(".");
}
function kindNameOf({ kind }) {
  kindNames ??= new Map(
    Object.entries(import_ts_morph.ts.SyntaxKind).reverse().map(([name, value]) => [value, name])
  );
  return kindNames.get(kind);
}
var import_ts_morph, kindNames;
var init_symbol = __esm({
  "src/rules/syntax/symbol.ts"() {
    import_ts_morph = require("../vendor/ts-morph.js");
  }
});

// src/rules/catalogue/database/sql-text.ts
function withoutComments(sql) {
  return sql.replace(
    quotedOrComment,
    (match) => match.startsWith("'") ? match : " ".repeat(match.length)
  );
}
function statementsOf(sql) {
  return withoutComments(sql).replace(quotedOrComment, "''").split(";").map((statement2) => statement2.trim()).filter((statement2) => statementStart.test(statement2));
}
function outerPartOf(statement2) {
  let depth = 0;
  return statement2.replace(/[()]|[^()]+/g, (part) => {
    if (part === "(") return depth++ === 0 ? part : "";
    if (part === ")") return --depth === 0 ? part : "";
    return depth === 0 ? part : "";
  });
}
function readsAsProse(statement2) {
  if (/\b(?:select|from|into|update)\s+(?:the|an?|your|my|this|these|one|any)\s+\w|\w[.!?]$/i.test(
    statement2
  ))
    return true;
  const hasSqlSigns = /[*=]|\$\d|\bwhere\b.*[?<>]|\w_\w|\b(?:order|group) by\b|\blike\s+''|\bvalues\s*\(/is.test(
    statement2
  );
  return !hasSqlSigns && !/^[\s(]*[A-Z]{4,}\s/.test(statement2);
}
var hole, tableName, statementStart, quotedOrComment;
var init_sql_text = __esm({
  "src/rules/catalogue/database/sql-text.ts"() {
    hole = "\uFFFC";
    tableName = `[\\w."\`[\\]${hole}]+`;
    statementStart = new RegExp(
      `^[\\s(]*(?:with\\s+(?:recursive\\s+)?${tableName}\\s*(?:\\([^)]*\\)\\s*)?as\\b|select\\b[^]+?\\bfrom\\s+(?:\\(|${tableName})|(?:insert|replace)\\s+(?:\\w+\\s+){0,2}into\\s+${tableName}|update\\s+${tableName}(?:\\s+\\w+){0,2}\\s+set\\s+[^=]+=|delete\\s+from\\s+${tableName})`,
      "i"
    );
    quotedOrComment = /'(?:[^']|'')*'|--.*|\/\*[^]*?\*\//g;
  }
});

// src/rules/catalogue/database/clauses.ts
function statementsLacking({ statements, isFragment }, head, clause2) {
  const opening2 = new RegExp(`^${head}\\s*(?:${tableName}|\\(\\))`, "i");
  return (isFragment ? [] : statements.map(outerPartOf)).filter((statement2) => {
    const rest = statement2.replace(opening2, "");
    const mayBeSpliced = new RegExp(`(?<![=<>]\\s*)${hole}`).test(rest);
    return rest !== statement2 && !clause2.test(statement2) && !mayBeSpliced;
  });
}
function selectsRowsWithout(query, clause2) {
  return statementsLacking(query, "select\\b[^]*?\\bfrom", clause2).some(
    (statement2) => !/^select\s+(?:count|sum|min|max|avg)\s*\(/i.test(statement2)
  );
}
function namesSomeRows(owner) {
  return /\b(?:expired|stale|old|orphan(?:ed|s)?|inactive|by)\b/.test(wordsOf(nameOf(owner) ?? ""));
}
function writesEveryRow(query, head) {
  const meansAll = (node) => import_ts_morph2.ts.isFunctionLike(node) && !namesSomeRows(node) && /\b(?:all|clear|reset|truncate|wipe|purge|flush|migrate|up|down)\b/.test(
    wordsOf(nameOf(node) ?? "")
  );
  return statementsLacking(query, head, /\b(?:where|limit|join)\b/i).length > 0 && (lostItsWhere(query) || !import_ts_morph2.ts.findAncestor(query.node, meansAll));
}
function takesKey(owner) {
  const parameters = owner.parameters.map(({ name }) => name.getText()).join();
  return /\b(?:ids?|email|slug|[a-z]\w*(?:Ids?|_ids?))\b/.test(parameters) || /\bparams?(?:\.\w*[iI]d\b|\(['"]\w*[iI]d\b)|[iI]d \} = (?:await )?[\w.]*params\b/.test(
    owner.getText()
  );
}
function valuesBoundBy(run) {
  const [, second] = run.arguments ?? [];
  const options = second && import_ts_morph2.ts.isObjectLiteralExpression(second) ? second.properties : [];
  const option = options.find(({ name }) => /^(?:replacements|bind)$/.test(name?.getText() ?? ""));
  return option && import_ts_morph2.ts.isPropertyAssignment(option) ? option.initializer : second;
}
function bindsSpareValue(run, sql) {
  const bound = valuesBoundBy(run);
  if (bound && import_ts_morph2.ts.isArrayLiteralExpression(bound))
    return bound.elements.length > (sql.match(/\?|[$:@]\w+/g)?.length ?? 0);
  const named = bound && import_ts_morph2.ts.isObjectLiteralExpression(bound) ? bound.properties : [];
  const isUsed = named.map(
    ({ name }) => new RegExp(`[$:@]${wordsOf(name?.getText() ?? "").replaceAll(" ", "_?")}\\b`, "i").test(sql)
  );
  return isUsed.includes(true) && isUsed.includes(false);
}
function lostItsWhere({ text, runs: runs2 }) {
  return /(?:--|\/\*)\s*where\b/i.test(text) || runs2.some((run) => bindsSpareValue(run, text));
}
function meantSomeRows(query) {
  const saysWhich = (owner) => import_ts_morph2.ts.isFunctionLike(owner) && (takesKey(owner) || namesSomeRows(owner));
  return lostItsWhere(query) || !query.text.includes(hole) && import_ts_morph2.ts.findAncestor(query.node, saysWhich) !== void 0;
}
var import_ts_morph2;
var init_clauses = __esm({
  "src/rules/catalogue/database/clauses.ts"() {
    import_ts_morph2 = require("../vendor/ts-morph.js");
    init_symbol();
    init_names();
    init_sql_text();
  }
});

// src/rules/syntax/text-change.ts
function changeBetween(before, after) {
  const shared = Math.min(before.length, after.length);
  let start = 0;
  while (start < shared && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let tail = 0;
  while (start + tail < shared && before.charCodeAt(before.length - tail - 1) === after.charCodeAt(after.length - tail - 1))
    tail++;
  return {
    span: { start, length: before.length - start - tail },
    newLength: after.length - start - tail
  };
}
var init_text_change = __esm({
  "src/rules/syntax/text-change.ts"() {
  }
});

// src/rules/syntax/parse.ts
var parse_exports = {};
__export(parse_exports, {
  describeDiagnostic: () => describeDiagnostic,
  documentedSyntaxTreeOf: () => documentedSyntaxTreeOf,
  parseErrorsOf: () => parseErrorsOf,
  parseScript: () => parseScript,
  syntaxTreeOf: () => syntaxTreeOf
});
function linkParents(tree) {
  const { forEachChild } = import_ts_morph3.ts;
  let parent = tree;
  const link = (node) => {
    node.parent = parent;
    parent = node;
    forEachChild(node, link);
    parent = node.parent;
  };
  forEachChild(tree, link);
}
function parseScript(path, text, withJsDoc = false, language = (0, import_languages.languageOf)(path)) {
  const jsDocParsingMode = withJsDoc ? import_ts_morph3.ts.JSDocParsingMode.ParseAll : import_ts_morph3.ts.JSDocParsingMode.ParseNone;
  const options = { languageVersion: import_ts_morph3.ts.ScriptTarget.Latest, jsDocParsingMode };
  const tree = import_ts_morph3.ts.createSourceFile(path, text, options, withJsDoc, (0, import_script_comments.scriptKindOf)(language));
  if (!withJsDoc) linkParents(tree);
  return tree;
}
function parseErrorsOf(tree) {
  const { parseDiagnostics } = tree;
  return parseDiagnostics.filter(({ code: code2 }) => !legacyOctalCodes.has(code2));
}
function describeDiagnostic({ messageText }) {
  return import_ts_morph3.ts.flattenDiagnosticMessageText(messageText, " ");
}
function isMarkedAsFlow({ language, text }) {
  return !language.script?.types && /^\s*(?:\/\/|\/?\*).*@(?:no)?flow\b/m.test(text.slice(0, 3e3));
}
function parseEdit({ path, text, language }) {
  const last = lastEdited;
  lastEdited = void 0;
  lastEdited = last?.fileName === path && last.text !== text ? import_ts_morph3.ts.updateSourceFile(last, text, changeBetween(last.text, text)) : parseScript(path, text, false, language);
  return lastEdited;
}
function parseAndFlag(file, withJsDoc) {
  const tree = file.isBeingEdited && !withJsDoc ? parseEdit(file) : parseScript(file.path, file.text, withJsDoc, file.language);
  file.commentsFromParser = () => (0, import_script_comments.commentsInTree)(tree);
  const [first] = parseErrorsOf(tree);
  if (first && !isMarkedAsFlow(file))
    file.syntaxFault ??= { offset: first.start, message: describeDiagnostic(first) };
  return tree;
}
function syntaxTreeOf(file) {
  return parseAndFlag(file, false);
}
function documentedSyntaxTreeOf(file) {
  return parseAndFlag(file, true);
}
var import_ts_morph3, import_languages, import_script_comments, legacyOctalCodes, lastEdited;
var init_parse = __esm({
  "src/rules/syntax/parse.ts"() {
    import_ts_morph3 = require("../vendor/ts-morph.js");
    import_languages = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_script_comments = require("../lib/analysis.js")["src/engine/script-comments.ts"]();
    init_text_change();
    legacyOctalCodes = /* @__PURE__ */ new Set([1121, 1487, 1488, 1489]);
  }
});

// src/rules/catalogue/ast/expressions.ts
var expressions_exports = {};
__export(expressions_exports, {
  callTaking: () => callTaking,
  contains: () => contains,
  dottedName: () => dottedName,
  hasComment: () => hasComment,
  hasModifier: () => hasModifier,
  isAssignment: () => isAssignment,
  isIncrement: () => isIncrement,
  isLiteral: () => isLiteral,
  isOperation: () => isOperation,
  lastName: () => lastName,
  receiverOf: () => receiverOf,
  unwrapped: () => unwrapped,
  wrapped: () => wrapped
});
function isWrapper(node) {
  return import_ts_morph4.ts.isParenthesizedExpression(node) || import_ts_morph4.ts.isAssertionExpression(node) || import_ts_morph4.ts.isNonNullExpression(node) || import_ts_morph4.ts.isSatisfiesExpression(node);
}
function unwrapped(node) {
  return isWrapper(node) ? unwrapped(node.expression) : node;
}
function wrapped(node) {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}
function lastName(expression) {
  const node = unwrapped(expression);
  if (import_ts_morph4.ts.isIdentifier(node)) return node.text;
  if (import_ts_morph4.ts.isPropertyAccessExpression(node)) return node.name.text;
  return import_ts_morph4.ts.isElementAccessExpression(node) && import_ts_morph4.ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : "";
}
function receiverOf(expression) {
  const node = unwrapped(expression);
  return import_ts_morph4.ts.isPropertyAccessExpression(node) || import_ts_morph4.ts.isElementAccessExpression(node) ? unwrapped(node.expression) : void 0;
}
function dottedName(expression) {
  const node = unwrapped(expression);
  if (node.kind === import_ts_morph4.ts.SyntaxKind.ThisKeyword) return "this";
  if (import_ts_morph4.ts.isCallExpression(node)) return dottedName(node.expression);
  if (import_ts_morph4.ts.isTaggedTemplateExpression(node)) return dottedName(node.tag);
  const receiver2 = receiverOf(node);
  return receiver2 ? `${dottedName(receiver2)}.${lastName(node)}` : lastName(node);
}
function callTaking(node) {
  const argument = wrapped(node);
  const { parent } = argument;
  return import_ts_morph4.ts.isCallOrNewExpression(parent) && parent.expression !== argument ? parent : void 0;
}
function isOperation(node, ...operators) {
  return import_ts_morph4.ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}
function isAssignment(node) {
  return import_ts_morph4.ts.isBinaryExpression(node) && node.operatorToken.kind >= import_ts_morph4.ts.SyntaxKind.FirstAssignment && node.operatorToken.kind <= import_ts_morph4.ts.SyntaxKind.LastAssignment;
}
function isLiteral(node) {
  return import_ts_morph4.ts.isLiteralExpression(node) || /^(?:true|false|null|undefined)$/.test(node.getText());
}
function isIncrement(node) {
  return (import_ts_morph4.ts.isPrefixUnaryExpression(node) || import_ts_morph4.ts.isPostfixUnaryExpression(node)) && (node.operator === import_ts_morph4.ts.SyntaxKind.PlusPlusToken || node.operator === import_ts_morph4.ts.SyntaxKind.MinusMinusToken);
}
function hasModifier(node, kind) {
  return import_ts_morph4.ts.canHaveModifiers(node) && (node.modifiers?.some((each) => each.kind === kind) ?? false);
}
function contains(node, test) {
  return test(node) || (import_ts_morph4.ts.forEachChild(node, (child) => contains(child, test)) ?? false);
}
function hasComment(block) {
  return /\/[/*]/.test(block.getText()) || import_ts_morph4.ts.getTrailingCommentRanges(block.getSourceFile().text, block.end) !== void 0;
}
var import_ts_morph4;
var init_expressions = __esm({
  "src/rules/catalogue/ast/expressions.ts"() {
    import_ts_morph4 = require("../vendor/ts-morph.js");
  }
});

// src/rules/catalogue/ast/bindings.ts
function declare(scope, node) {
  const { name } = node;
  if (import_ts_morph5.ts.isVariableStatement(node)) declare(scope, node.declarationList);
  else if (import_ts_morph5.ts.isImportDeclaration(node) && node.importClause) declare(scope, node.importClause);
  else if (import_ts_morph5.ts.isVariableDeclarationList(node) || import_ts_morph5.ts.isNamedImports(node))
    import_ts_morph5.ts.forEachChild(node, (child) => declare(scope, child));
  else if (name && import_ts_morph5.ts.isIdentifier(name)) scope.set(name.text, node);
  else if (name) import_ts_morph5.ts.forEachChild(name, (element) => declare(scope, element));
  if (import_ts_morph5.ts.isImportClause(node) && node.namedBindings) declare(scope, node.namedBindings);
}
function declarationsIn(node) {
  if (import_ts_morph5.ts.isBlock(node) || import_ts_morph5.ts.isSourceFile(node) || import_ts_morph5.ts.isModuleBlock(node)) return node.statements;
  if (import_ts_morph5.ts.isFunctionLike(node)) return [...node.parameters, ...node.typeParameters ?? []];
  if (import_ts_morph5.ts.isCaseBlock(node)) return node.clauses.flatMap(({ statements }) => statements);
  if (import_ts_morph5.ts.isCatchClause(node)) return [node.variableDeclaration];
  if (import_ts_morph5.ts.isForStatement(node) || import_ts_morph5.ts.isForOfStatement(node) || import_ts_morph5.ts.isForInStatement(node))
    return node.initializer && import_ts_morph5.ts.isVariableDeclarationList(node.initializer) ? [node.initializer] : [];
  return void 0;
}
function scopeOf(node) {
  let scope = scopes.get(node);
  const declarations = scope ? void 0 : declarationsIn(node);
  if (declarations) {
    scopes.set(node, scope = /* @__PURE__ */ new Map());
    for (const each of declarations) if (each) declare(scope, each);
  }
  return scope;
}
function declarationOf(name) {
  for (let at = name.parent; at; at = at.parent) {
    const found = scopeOf(at)?.get(name.text);
    if (found) return found;
  }
  return void 0;
}
function namesIn(tree) {
  let names = namesByFile.get(tree);
  if (!names) {
    const index = /* @__PURE__ */ new Map();
    const visit = (node) => {
      if (!import_ts_morph5.ts.isMemberName(node)) import_ts_morph5.ts.forEachChild(node, visit);
      else if (!index.get(node.text)?.push(node)) index.set(node.text, [node]);
    };
    visit(tree);
    namesByFile.set(tree, names = index);
  }
  return names;
}
function namesakesOf(name) {
  return namesIn(name.getSourceFile()).get(name.text) ?? [];
}
function isReference(node) {
  if (!import_ts_morph5.ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (import_ts_morph5.ts.isShorthandPropertyAssignment(parent)) return true;
  if (import_ts_morph5.ts.isExportSpecifier(parent))
    return !parent.parent.parent.moduleSpecifier && (parent.propertyName ?? parent.name) === node;
  if (import_ts_morph5.ts.isQualifiedName(parent)) return parent.left === node;
  if (import_ts_morph5.ts.isJsxOpeningLikeElement(parent) || import_ts_morph5.ts.isJsxClosingElement(parent))
    return !/^[a-z]/.test(node.text);
  const { name, propertyName, label } = parent;
  return name !== node && propertyName !== node && label !== node;
}
function referencesTo(declaration) {
  const { name } = declaration;
  if (!name || !import_ts_morph5.ts.isIdentifier(name)) return [];
  return namesakesOf(name).filter(isReference).filter((each) => declarationOf(each) === declaration);
}
function isWritten(reference) {
  const node = wrapped(reference);
  const { parent } = node;
  if (isAssignment(parent)) return parent.left === node;
  if (import_ts_morph5.ts.isForOfStatement(parent) || import_ts_morph5.ts.isForInStatement(parent))
    return parent.initializer === node;
  const isInPattern = import_ts_morph5.ts.isArrayLiteralExpression(parent) || import_ts_morph5.ts.isObjectLiteralExpression(parent) || import_ts_morph5.ts.isObjectLiteralElement(parent) || import_ts_morph5.ts.isSpreadElement(parent);
  return isInPattern ? isWritten(parent) : isIncrement(parent);
}
function initializerOf(declaration) {
  const variable = declaration && import_ts_morph5.ts.isBindingElement(declaration) ? import_ts_morph5.ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  return variable && import_ts_morph5.ts.isVariableDeclaration(variable) ? variable.initializer : void 0;
}
function valueOf(expression, depth = 0) {
  const node = unwrapped(expression);
  const declaration = import_ts_morph5.ts.isIdentifier(node) && depth < 8 ? declarationOf(node) : void 0;
  if (!declaration || !import_ts_morph5.ts.isVariableDeclaration(declaration) || !declaration.initializer)
    return node;
  const isFixed = (declaration.parent.flags & import_ts_morph5.ts.NodeFlags.Const) !== 0 || !referencesTo(declaration).some(isWritten);
  return isFixed ? valueOf(declaration.initializer, depth + 1) : node;
}
function isGlobal(expression, name) {
  const node = unwrapped(expression);
  if (lastName(node) !== name) return false;
  if (import_ts_morph5.ts.isIdentifier(node)) return !declarationOf(node);
  return /^(?:window|globalThis|global|self)\.\w+$/.test(dottedName(node));
}
function wholeModule(specifier) {
  return specifier && import_ts_morph5.ts.isStringLiteralLike(specifier) ? { module: specifier.text.replace(/^node:/, ""), name: "" } : void 0;
}
function importDeclaredBy(declaration, depth) {
  const statement2 = import_ts_morph5.ts.findAncestor(declaration, import_ts_morph5.ts.isImportDeclaration);
  const source = import_ts_morph5.ts.isBindingElement(declaration) ? declaration.parent.parent : declaration;
  let whole = wholeModule(statement2?.moduleSpecifier);
  if (import_ts_morph5.ts.isImportEqualsDeclaration(source) && import_ts_morph5.ts.isExternalModuleReference(source.moduleReference))
    whole = wholeModule(source.moduleReference.expression);
  if (import_ts_morph5.ts.isVariableDeclaration(source) && source.initializer)
    whole = importOf(source.initializer, depth + 1);
  if (!whole || !(import_ts_morph5.ts.isImportSpecifier(declaration) || import_ts_morph5.ts.isBindingElement(declaration)))
    return whole;
  return { ...whole, name: (declaration.propertyName ?? declaration.name).getText() };
}
function importOf(expression, depth = 0) {
  const node = unwrapped(expression);
  if (depth > 8) return void 0;
  if (import_ts_morph5.ts.isAwaitExpression(node)) return importOf(node.expression, depth);
  if (import_ts_morph5.ts.isCallExpression(node)) {
    const [first] = node.arguments;
    const callee = node.expression.kind === import_ts_morph5.ts.SyntaxKind.ImportKeyword ? "require" : lastName(node.expression);
    if (callee === "require") return wholeModule(first);
    return callee === "promisify" && first ? importOf(first, depth + 1) : void 0;
  }
  if (import_ts_morph5.ts.isIdentifier(node)) {
    const declaration = declarationOf(node);
    return declaration && importDeclaredBy(declaration, depth);
  }
  const receiver2 = receiverOf(node);
  const whole = receiver2 && importOf(receiver2, depth);
  return whole && { ...whole, name: lastName(node) };
}
var import_ts_morph5, scopes, namesByFile;
var init_bindings = __esm({
  "src/rules/catalogue/ast/bindings.ts"() {
    import_ts_morph5 = require("../vendor/ts-morph.js");
    init_expressions();
    scopes = /* @__PURE__ */ new WeakMap();
    namesByFile = /* @__PURE__ */ new WeakMap();
  }
});

// src/rules/catalogue/ast/positions.ts
function nodeAt(node, offset) {
  const child = import_ts_morph6.ts.forEachChild(node, (each) => each.end > offset ? each : void 0);
  return child && child.pos <= offset ? nodeAt(child, offset) : node;
}
function commentsMatching(file, pattern) {
  if (!pattern.test(file.text)) return [];
  return file.derive(import_comments.commentsOf).map((span) => ({ ...span, text: file.text.slice(span.start, span.end) })).filter(({ text }) => pattern.test(text));
}
var import_ts_morph6, import_comments;
var init_positions = __esm({
  "src/rules/catalogue/ast/positions.ts"() {
    import_ts_morph6 = require("../vendor/ts-morph.js");
    import_comments = require("../lib/analysis.js")["src/engine/comments.ts"]();
  }
});

// src/rules/catalogue/ast/strings.ts
function piecesOf(expression) {
  const node = unwrapped(expression);
  if (import_ts_morph7.ts.isStringLiteralLike(node)) return [node.text];
  if (import_ts_morph7.ts.isTemplateExpression(node))
    return [
      node.head.text,
      ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])
    ];
  return isOperation(node, import_ts_morph7.ts.SyntaxKind.PlusToken) ? [...piecesOf(node.left), ...piecesOf(node.right)] : [node];
}
function unknownPartsOf(expression, isHarmless2 = () => false, depth = 0) {
  const node = valueOf(expression);
  if (import_ts_morph7.ts.isLiteralExpression(node) || isHarmless2(unwrapped(expression)) || isHarmless2(node))
    return [];
  const { BarBarToken, QuestionQuestionToken, PlusToken } = import_ts_morph7.ts.SyntaxKind;
  let parts;
  if (import_ts_morph7.ts.isConditionalExpression(node)) parts = [node.whenTrue, node.whenFalse];
  else if (isOperation(node, BarBarToken, QuestionQuestionToken)) parts = [node.left, node.right];
  else if (import_ts_morph7.ts.isTemplateExpression(node) || isOperation(node, PlusToken)) parts = piecesOf(node);
  if (!parts || depth > 6) return [unwrapped(expression)];
  return parts.flatMap(
    (part) => typeof part === "string" ? [] : unknownPartsOf(part, isHarmless2, depth + 1)
  );
}
var import_ts_morph7;
var init_strings = __esm({
  "src/rules/catalogue/ast/strings.ts"() {
    import_ts_morph7 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
  }
});

// src/rules/catalogue/database/queries.ts
function isQueryMethod(name) {
  return /^(?:\$?(?:query|exec|raw|unsafe|prepare|sql)|(?:run|all|get|any|one|many|none|oneOrNone|manyOrNone|command)$)|(?:Query|Sql|SQL|Raw)$/.test(
    name
  );
}
function wholeString(piece) {
  const { parent } = wrapped(piece);
  const continues = import_ts_morph8.ts.isTemplateExpression(parent) || isOperation(parent, import_ts_morph8.ts.SyntaxKind.PlusToken);
  if (import_ts_morph8.ts.isTemplateMiddleOrTemplateTail(piece)) return wholeString(parent.parent);
  return continues ? wholeString(parent) : piece;
}
function usesOf(value) {
  const node = wrapped(value);
  const { parent } = node;
  if (import_ts_morph8.ts.isVariableDeclaration(parent)) return referencesTo(parent).map(wrapped);
  return import_ts_morph8.ts.isConditionalExpression(parent) ? usesOf(parent) : [node];
}
function runOf(use) {
  const { parent } = use;
  const isSetting = import_ts_morph8.ts.isObjectLiteralElement(parent) && /^(?:text|sql|query)$/.test(parent.name?.getText() ?? "");
  const call2 = callTaking(isSetting ? parent.parent : use);
  return call2 && isQueryMethod(lastName(call2.expression)) ? call2 : void 0;
}
function isArgument(use) {
  const call2 = callTaking(use);
  return call2 !== void 0 && !isComposed(use) && !/^(?:log|debug|info|warn|error|\w*Error)$/.test(lastName(call2.expression));
}
function isComposed({ parent }) {
  return import_ts_morph8.ts.isTemplateSpan(parent) || import_ts_morph8.ts.isArrayLiteralExpression(parent) || isOperation(
    parent,
    import_ts_morph8.ts.SyntaxKind.PlusToken,
    import_ts_morph8.ts.SyntaxKind.PlusEqualsToken,
    import_ts_morph8.ts.SyntaxKind.EqualsToken
  ) || import_ts_morph8.ts.isPropertyAccessExpression(parent) && parent.name.text === "concat" || import_ts_morph8.ts.isCallExpression(parent) && /^(?:push|append|concat|startsWith|includes)$/.test(lastName(parent.expression));
}
function queryAt(node, isClause = false) {
  const { parent } = node;
  const tagged = import_ts_morph8.ts.isTaggedTemplateExpression(parent) ? parent : void 0;
  const onlyFormats = tagged && /^(?:String\.raw|dedent|outdent|stripIndents?|oneLine)$/.test(tagged.tag.getText());
  if (tagged && !onlyFormats && import_ts_morph8.ts.isTemplateExpression(node)) return void 0;
  const uses = usesOf(tagged ?? node);
  const appended = uses.flatMap(
    (use) => use !== node && isOperation(use.parent, import_ts_morph8.ts.SyntaxKind.PlusEqualsToken) && use.parent.left === use ? piecesOf(use.parent.right) : []
  );
  const pieces = [...piecesOf(node), ...appended];
  const text = pieces.map((piece) => typeof piece === "string" ? piece : hole).join("");
  const runs2 = uses.flatMap((use) => runOf(use) ?? []);
  const statements = statementsOf(text).filter((each) => runs2.length > 0 || !readsAsProse(each));
  if (statements.length === 0 && !isClause) return void 0;
  return {
    node,
    pieces,
    text,
    statements,
    runs: runs2,
    isHandedOn: uses.length > 0 && runs2.length === 0 && !uses.some(isArgument),
    isFragment: uses.some(isComposed)
  };
}
function queriesOf(file) {
  const strings = /* @__PURE__ */ new Set();
  for (const { index } of file.text.matchAll(
    /(?<![.\w<])(?:select(?=\s+[^\s=,}]|\*)|(?:insert|replace)\s[\w\s]*into\b|update\s+[^\s=]|delete\s+from\b)/gi
  )) {
    const node = nodeAt(file.derive(syntaxTreeOf), index);
    const isText = import_ts_morph8.ts.isStringLiteral(node) || import_ts_morph8.ts.isTemplateLiteralToken(node);
    if (isText && node.getStart() < index) strings.add(wholeString(node));
  }
  return [...strings].flatMap((node) => queryAt(node) ?? []);
}
function checkQueries({ file, report }, faultIn2, isDoubtful2 = () => false) {
  return {
    SourceFile() {
      for (const query of file.derive(queriesOf)) {
        const message = faultIn2(query);
        if (message) report(query.node, { message, doubtful: isDoubtful2(query) });
      }
    }
  };
}
var import_ts_morph8;
var init_queries = __esm({
  "src/rules/catalogue/database/queries.ts"() {
    import_ts_morph8 = require("../vendor/ts-morph.js");
    init_parse();
    init_bindings();
    init_expressions();
    init_positions();
    init_strings();
    init_sql_text();
  }
});

// src/rules/catalogue/database/delete-without-where.ts
var deleteWithoutWhere;
var init_delete_without_where = __esm({
  "src/rules/catalogue/database/delete-without-where.ts"() {
    init_define();
    init_file_roles();
    init_clauses();
    init_queries();
    deleteWithoutWhere = defineBuiltIn({
      id: "db/delete-without-where",
      category: "database",
      title: "A DELETE has no WHERE clause",
      reason: "It removes every row of the table.",
      hint: "Add a WHERE clause. If every row is meant, use TRUNCATE or WHERE true.",
      details: "A function whose name says that it clears, resets or covers all rows is left alone, unless a bound value is left over or the WHERE is in a comment.",
      doubts: "One with no sign that particular rows were meant: a function that takes an id or is named for some rows (`purgeExpired`), a bound value with no placeholder, or a WHERE in a comment.",
      severity: "error",
      moderate: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          "db.query(`\n  DELETE FROM sessions\n  WHERE expires < now()\n`);",
          "db.query(`DELETE FROM sessions ${condition}`);",
          'function clearCache() {\n  db.exec("DELETE FROM cache");\n}',
          'const label = "Delete from favourites";'
        ],
        invalid: [
          'function signOut(userId: string) {\n  return db.query("DELETE FROM sessions");\n}',
          'app.delete("/users/:id", async (req) => {\n  const { id } = req.params;\n  await sql`DELETE FROM users`;\n});',
          'db.run("DELETE FROM carts", [cart.id]);',
          "const text = `\n  delete from orders -- where id = $1\n`;\nawait pool.query(text, [id]);",
          'function purgeExpired() {\n  db.exec("DELETE FROM tokens");\n}'
        ],
        doubtful: [
          'db.query("DELETE FROM sessions");',
          'db.exec("DELETE FROM carts WHERE id = 1; DELETE FROM items;");',
          "await sql`DELETE FROM users`;"
        ]
      },
      create: (context) => checkQueries(
        context,
        (query) => writesEveryRow(query, "delete\\s+from") && "This DELETE has no WHERE clause, so it removes every row.",
        (query) => !meantSomeRows(query)
      )
    });
  }
});

// src/rules/catalogue/database/leading-wildcard-like.ts
var leadingWildcardLike;
var init_leading_wildcard_like = __esm({
  "src/rules/catalogue/database/leading-wildcard-like.ts"() {
    init_define();
    init_file_roles();
    init_queries();
    init_sql_text();
    leadingWildcardLike = defineBuiltIn({
      id: "db/leading-wildcard-like",
      category: "database",
      title: "A LIKE pattern starts with a wildcard",
      reason: "An ordinary index cannot serve it, so the database reads every row.",
      hint: "Match a prefix, or use a full-text or trigram index.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          `db.query("SELECT id FROM users WHERE name LIKE 'ann%'");`,
          `const tip = "Patterns like '%a' are slow.";`
        ],
        invalid: [
          `db.query("SELECT id FROM users WHERE email LIKE '%@example.com'");`,
          "db.query(`\n  select id from posts\n  where title ilike '%' || $1 || '%'\n`, [term]);",
          `db.query("SELECT id FROM posts WHERE title LIKE CONCAT('%', ?)", [term]);`
        ]
      },
      create: (context) => checkQueries(
        context,
        ({ text }) => /\b(?:where|on)\b(?:(?!\bselect\b)[^])*\bi?like\s+(?:concat\s*\(\s*)?['"]%/i.test(
          withoutComments(text)
        ) && "This LIKE pattern starts with %, so no ordinary index can serve it."
      )
    });
  }
});

// src/rules/catalogue/database/no-limit.ts
var bounded, noLimit;
var init_no_limit = __esm({
  "src/rules/catalogue/database/no-limit.ts"() {
    init_define();
    init_file_roles();
    init_clauses();
    init_queries();
    bounded = /\b(?:limit|top|fetch\s+(?:first|next))\b|\bwhere\s+(?:\w+\.)?"?id"?\s*(?:=|in\b)/i;
    noLimit = defineBuiltIn({
      id: "db/no-limit",
      category: "database",
      title: "A query may return any number of rows",
      reason: "A result that is small today can fill the memory when the table has grown.",
      hint: "Add a LIMIT, and page through the rest.",
      details: "Totals, look-ups by `id`, and queries that other code adds to are left alone.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          "db.query(`\n  SELECT id FROM orders\n  WHERE state = $1\n  LIMIT 50\n`, [state]);",
          'db.query("SELECT email FROM users WHERE id = $1", [id]);',
          'db.query("SELECT MAX(total) FROM orders");'
        ],
        invalid: [
          'db.query("SELECT id FROM orders WHERE state = $1", [state]);',
          'db.query("SELECT id FROM orders WHERE buyer IN (SELECT id FROM users LIMIT 5)");'
        ]
      },
      create: (context) => checkQueries(
        context,
        (query) => selectsRowsWithout(query, bounded) && "This SELECT has no LIMIT."
      )
    });
  }
});

// src/rules/catalogue/database/no-select-star.ts
var noSelectStar;
var init_no_select_star = __esm({
  "src/rules/catalogue/database/no-select-star.ts"() {
    init_define();
    init_file_roles();
    init_queries();
    init_sql_text();
    noSelectStar = defineBuiltIn({
      id: "db/no-select-star",
      category: "database",
      title: "A query selects every column",
      reason: "It fetches columns that nobody reads, and its result changes whenever the table does.",
      hint: "Name the columns that the code uses.",
      details: "`COUNT(*)`, a star inside a subquery, and a star over a subquery or a `WITH` table are left alone.",
      severity: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          'db.query("SELECT id, email FROM users");',
          'db.query("SELECT COUNT(*) FROM users");',
          'db.query("SELECT id FROM teams t WHERE EXISTS (SELECT * FROM users WHERE team = t.id)");',
          'db.query("WITH recent AS (SELECT id FROM orders LIMIT 9) SELECT * FROM recent");',
          'const help = "Select * from the menu to see everything.";'
        ],
        invalid: [
          'db.query("SELECT * FROM users WHERE id = $1", [id]);',
          "const text = `\n  select\n    u.*\n  from users u\n`;",
          'db.all("SELECT DISTINCT * " + "FROM orders");'
        ]
      },
      create: (context) => checkQueries(context, ({ statements }) => {
        const readsTable = (statement2) => [
          ...outerPartOf(statement2).matchAll(
            /\bselect\s+(?:distinct\s+)?(?:[\w"]+\.)?\*[^]*?\bfrom\s+([^\s()]*)(\(?)/gi
          )
        ].some(
          ([, table = "", bracket]) => !bracket && !(/^\w+$/.test(table) && new RegExp(`\\b${table}\\s+as\\s*\\(`, "i").test(statement2))
        );
        return statements.some(readsTable) && "This query fetches every column with SELECT *.";
      })
    });
  }
});

// src/rules/catalogue/database/no-where-clause.ts
var noWhereClause;
var init_no_where_clause = __esm({
  "src/rules/catalogue/database/no-where-clause.ts"() {
    init_define();
    init_file_roles();
    init_clauses();
    init_queries();
    noWhereClause = defineBuiltIn({
      id: "db/no-where-clause",
      category: "database",
      title: "A query reads a whole table",
      reason: "With no condition, its cost grows with every row that is ever added.",
      hint: "Add a WHERE clause, or page through the rows with LIMIT.",
      details: "Totals, queries with a LIMIT, and queries that other code adds to are left alone.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          "db.query(`\n  SELECT id\n  FROM users\n  WHERE team = $1\n`, [team]);",
          'db.query("SELECT count(*) FROM users");',
          'let text = "SELECT id FROM users";\nif (team) text += " WHERE team = $1";\ndb.query(text);',
          'const label = "Select items from list";'
        ],
        invalid: [
          'db.query("SELECT id, email FROM users");',
          "db.query(`\n  select id\n  from orders\n  order by created\n`);"
        ]
      },
      create: (context) => checkQueries(
        context,
        (query) => selectsRowsWithout(query, /\b(?:where|limit|top|fetch)\b|\bfrom\s*\w*\(/i) && "This SELECT has no WHERE clause, so it reads the whole table."
      )
    });
  }
});

// src/rules/catalogue/ast/loops.ts
function iterationCalling(callback) {
  const call2 = callTaking(callback);
  return call2 && import_ts_morph9.ts.isCallExpression(call2) && receiverOf(call2.expression) && iterationMethod.test(lastName(call2.expression)) ? call2 : void 0;
}
function repeats(loop, part) {
  if (import_ts_morph9.ts.isForStatement(loop)) return part !== loop.initializer;
  return !(import_ts_morph9.ts.isForOfStatement(loop) || import_ts_morph9.ts.isForInStatement(loop)) || part !== loop.expression;
}
function loopAround(node) {
  for (let part = node; part.parent; part = part.parent) {
    const { parent } = part;
    if (import_ts_morph9.ts.isFunctionLike(parent)) return iterationCalling(parent);
    if (import_ts_morph9.ts.isIterationStatement(parent, false) && repeats(parent, part)) return parent;
  }
  return void 0;
}
function functionsRunning(node) {
  const nearest = import_ts_morph9.ts.findAncestor(node.parent, import_ts_morph9.ts.isFunctionLike);
  if (!nearest) return [];
  return iterationCalling(nearest) ? [nearest, ...functionsRunning(nearest)] : [nearest];
}
function withoutArguments(node) {
  const call2 = import_ts_morph9.ts.isAwaitExpression(node) ? node.expression : node;
  const end = import_ts_morph9.ts.isCallExpression(call2) ? call2.expression.end : node.end;
  return node.getSourceFile().text.slice(node.getStart(), end);
}
var import_ts_morph9, iterationMethod;
var init_loops = __esm({
  "src/rules/catalogue/ast/loops.ts"() {
    import_ts_morph9 = require("../vendor/ts-morph.js");
    init_expressions();
    iterationMethod = /^(?:forEach|map|flatMap|filter|reduce|reduceRight|some|every|find|findIndex|findLast|findLastIndex)$/;
  }
});

// src/rules/catalogue/database/query-in-loop.ts
function isQuery(node) {
  if (import_ts_morph10.ts.isTaggedTemplateExpression(node))
    return sqlTag.test(lastName(node.tag)) || lastName(node.tag) === "sql" && import_ts_morph10.ts.isAwaitExpression(node.parent);
  const callee = dottedName(node.expression);
  return clientCall.test(callee) || modelCall.test(callee);
}
function visitsEachItem(loop) {
  if (import_ts_morph10.ts.isCallExpression(loop))
    return !/\b(?:batch|chunk|page)/.test(wordsOf(receiverOf(loop.expression)?.getText() ?? ""));
  if (import_ts_morph10.ts.isForOfStatement(loop) && import_ts_morph10.ts.isArrayLiteralExpression(loop.expression)) return false;
  const header = loop.getText().slice(0, loop.statement.pos - loop.getStart());
  if (/\b(?:batch|chunk|page|attempt|retr[yi]|cursor)/.test(wordsOf(header))) return false;
  return import_ts_morph10.ts.isForOfStatement(loop) || import_ts_morph10.ts.isForInStatement(loop) || /\.length\b|\+\+/.test(header);
}
var import_ts_morph10, clientCall, modelCall, sqlTag, queryInLoop;
var init_query_in_loop = __esm({
  "src/rules/catalogue/database/query-in-loop.ts"() {
    import_ts_morph10 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    init_loops();
    init_names();
    init_queries();
    clientCall = /(?:^|\.)(?:db|database|pool|conn|connection|knex|sequelize|trx|tx)\.(?:query|execute|raw)$/;
    modelCall = /\.(?:findUnique|findFirst|findMany|findOne|findOneBy|findByPk)(?:OrThrow|OrFail)?$|^[A-Z]\w+\.(?:findAll|findById)$/;
    sqlTag = /^(?:\$queryRaw|\$executeRaw)$/;
    queryInLoop = defineBuiltIn({
      id: "db/query-in-loop",
      category: "database",
      title: "A query runs once for each item",
      reason: "Each round trip adds its delay, so the time grows with the list: the N+1 problem.",
      hint: "Fetch or write all the rows in one query, with IN or a join.",
      details: "Covers SQL, database clients and the finders of common ORMs. Loops that page, retry or work in batches are left alone.",
      severity: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          'for (const row of await db.query("SELECT id FROM users")) send(row);',
          'for (const batch of batches) await db.query("DELETE FROM jobs WHERE id = ANY($1)", [batch]);',
          "for (const id of ids) handlers.push(() => db.query(text, [id]));"
        ],
        invalid: [
          'for (const id of ids) await client.query("SELECT name FROM users WHERE id = $1", [id]);',
          "await Promise.all(ids.map((id) => prisma.user.findUnique({ where: { id } })));",
          "for (let i = 0; i < ids.length; i++) {\n  await sql`SELECT name FROM users WHERE id = ${ids[i]}`;\n}"
        ]
      },
      create({ file, report }) {
        const sqlCalls = new Set(file.derive(queriesOf).flatMap(({ runs: runs2 }) => runs2));
        const check = (node) => {
          const loop = loopAround(node);
          if (loop && (sqlCalls.has(node) || isQuery(node)) && visitsEachItem(loop))
            report(node, {
              message: "This query runs once for each item of the loop.",
              comparedCode: withoutArguments(node)
            });
        };
        return { CallExpression: check, TaggedTemplateExpression: check };
      }
    });
  }
});

// src/rules/catalogue/database/update-without-where.ts
var updateWithoutWhere;
var init_update_without_where = __esm({
  "src/rules/catalogue/database/update-without-where.ts"() {
    init_define();
    init_file_roles();
    init_clauses();
    init_queries();
    updateWithoutWhere = defineBuiltIn({
      id: "db/update-without-where",
      category: "database",
      title: "An UPDATE has no WHERE clause",
      reason: "It overwrites every row of the table.",
      hint: "Add a WHERE clause. If every row is meant, write WHERE true.",
      details: "A function whose name says that it clears, resets or covers all rows is left alone, unless a bound value is left over or the WHERE is in a comment.",
      doubts: "One with no sign that particular rows were meant: a function that takes an id or is named for some rows (`purgeExpired`), a bound value with no placeholder, or a WHERE in a comment.",
      severity: "error",
      moderate: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          "db.query(`\n  UPDATE users\n  SET name = $1\n  WHERE id = $2\n`, [name, id]);",
          'db.query("INSERT INTO seen (id) VALUES ($1) ON CONFLICT (id) DO UPDATE SET at = now()", [id]);',
          'const note = "Update settings and set a new password";'
        ],
        invalid: [
          'function promote(id: number, role: string) {\n  return db.query("UPDATE users SET role = $1", [role]);\n}',
          'db.run("UPDATE users SET name = ?", [name, user.id]);',
          "db.query(`\n  UPDATE orders SET paid = true\n  -- WHERE id = 7\n`);",
          'db.raw("UPDATE stock SET units = units - :count", { sku, count });',
          'sequelize.query("UPDATE stock SET units = :count", { replacements: { sku, count } });',
          'function resetPassword(hash) {\n  db.query("UPDATE users SET hash = ?", [hash, user.id]);\n}'
        ],
        doubtful: [
          'db.query("UPDATE users SET role = $1", [role]);',
          "db.run(`\n  update orders\n  set total = (select sum(price) from items where id = 1)\n`);",
          `db.query("UPDATE posts SET title = 'where next'");`
        ]
      },
      create: (context) => checkQueries(
        context,
        (query) => writesEveryRow(query, "update") && "This UPDATE has no WHERE clause, so it changes every row.",
        (query) => !meantSomeRows(query)
      )
    });
  }
});

// src/rules/catalogue/performance/json-parse-in-loop.ts
var jsonParseInLoop;
var init_json_parse_in_loop = __esm({
  "src/rules/catalogue/performance/json-parse-in-loop.ts"() {
    init_define();
    init_file_roles();
    init_loops();
    jsonParseInLoop = defineBuiltIn({
      id: "perf/json-parse-in-loop",
      category: "performance",
      title: "JSON is parsed in a loop",
      reason: "Parsing is slow and blocks the thread, and a loop multiplies it.",
      hint: "Parse once before the loop, or have the source give parsed values.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          "for (const item of JSON.parse(text)) show(item);",
          "for (const item of items) total += item.price;\nconst settings = JSON.parse(text);"
        ],
        invalid: [
          "for (const item of items) apply(item, JSON.parse(settings));",
          "const rows = lines.map((line) => JSON.parse(line));",
          "while (queue.length > 0) {\n  handle(JSON.parse(queue.pop()));\n}"
        ]
      },
      create({ file, report }) {
        if (!file.text.includes("JSON")) return {};
        return {
          CallExpression(call2) {
            if (call2.expression.getText() === "JSON.parse" && loopAround(call2))
              report(call2, { message: "JSON.parse() runs on every turn of the loop." });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/performance/new-object-in-loop.ts
var import_ts_morph11, newObjectInLoop;
var init_new_object_in_loop = __esm({
  "src/rules/catalogue/performance/new-object-in-loop.ts"() {
    import_ts_morph11 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    init_loops();
    newObjectInLoop = defineBuiltIn({
      id: "perf/new-object-in-loop",
      category: "performance",
      title: "An object is made on every turn of a loop",
      reason: "In a hot loop, building and collecting short-lived objects can cost more than the work itself.",
      hint: "If it is the same each time, make it once before the loop.",
      details: "Covers `new`, and variables set to an object or array literal. Errors, promises, and what is returned or stored are left alone.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          'const format = new Intl.NumberFormat("en");\nfor (const price of prices) show(format.format(price));',
          'for (const row of rows) {\n  if (!row.id) throw new Error("A row has no id.");\n}',
          "const users = rows.map((row) => new User(row));"
        ],
        invalid: [
          'for (const price of prices) show(new Intl.NumberFormat("en").format(price));',
          "lines.forEach((line) => {\n  const pattern = new RegExp(source);\n  check(pattern, line);\n});",
          "while (running) {\n  const buffer = [];\n  fill(buffer);\n}"
        ]
      },
      create({ report }) {
        const check = (node) => {
          if (loopAround(node))
            report(node, { message: "This makes a new object on every turn of the loop." });
        };
        return {
          NewExpression(node) {
            const { parent } = node;
            const isKept = import_ts_morph11.ts.isReturnStatement(parent) || import_ts_morph11.ts.isArrowFunction(parent) || import_ts_morph11.ts.isPropertyAssignment(parent) || import_ts_morph11.ts.isThrowStatement(parent);
            const isAdded = /^(?:push|add|set|splice)$/.test(
              import_ts_morph11.ts.isCallExpression(parent) ? lastName(parent.expression) : ""
            );
            if (!isKept && !isAdded && !/(?:Error|Promise)$/.test(lastName(node.expression)))
              check(node);
          },
          VariableDeclaration({ initializer }) {
            if (initializer && (import_ts_morph11.ts.isArrayLiteralExpression(initializer) || import_ts_morph11.ts.isObjectLiteralExpression(initializer)))
              check(initializer);
          }
        };
      }
    });
  }
});

// src/rules/catalogue/performance/no-await-in-loop.ts
var import_ts_morph12, noAwaitInLoop;
var init_no_await_in_loop = __esm({
  "src/rules/catalogue/performance/no-await-in-loop.ts"() {
    import_ts_morph12 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    init_loops();
    noAwaitInLoop = defineBuiltIn({
      id: "no-await-in-loop",
      aliases: ["perf/await-in-loop"],
      eslintIds: ["no-await-in-loop"],
      category: "performance",
      title: "A loop waits for one item at a time",
      reason: "Work that could overlap runs in turn, so the waits add up.",
      hint: "Start the work for all items, and await Promise.all. If the order matters, say so in a suppression.",
      details: "Also covers `await` in a `forEach` callback, which nothing waits for. The body of `for await` is left alone.",
      severity: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          "await Promise.all(ids.map(async (id) => await load(id)));",
          "for (const row of await loadRows()) show(row);",
          "for await (const chunk of stream) await write(chunk);"
        ],
        invalid: [
          "for (const id of ids) users.push(await load(id));",
          "while (await hasMore()) count++;",
          "ids.forEach(async (id) => {\n  await remove(id);\n});"
        ]
      },
      create({ report }) {
        const check = (node) => {
          const loop = loopAround(node);
          if (!loop || import_ts_morph12.ts.isForOfStatement(loop) && loop.awaitModifier) return;
          const comparedCode = withoutArguments(node);
          if (!import_ts_morph12.ts.isCallExpression(loop))
            report(node, {
              message: "This await makes the loop handle one item at a time.",
              comparedCode
            });
          else if (lastName(loop.expression) === "forEach")
            report(node, {
              message: "forEach() does not wait for this await, and its errors go unhandled.",
              comparedCode
            });
        };
        return {
          AwaitExpression: check,
          ForOfStatement(loop) {
            if (loop.awaitModifier) check(loop);
          },
          VariableDeclarationList(list) {
            if ((list.flags & import_ts_morph12.ts.NodeFlags.AwaitUsing) === import_ts_morph12.ts.NodeFlags.AwaitUsing) check(list);
          }
        };
      }
    });
  }
});

// src/rules/catalogue/performance/settimeout-zero.ts
var import_ts_morph13, setTimeoutZero;
var init_settimeout_zero = __esm({
  "src/rules/catalogue/performance/settimeout-zero.ts"() {
    import_ts_morph13 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    setTimeoutZero = defineBuiltIn({
      id: "custom/settimeout-zero",
      category: "performance",
      title: "A timer of zero is used to put work off",
      reason: "The delay is not really zero, and code that leans on it often hides a race.",
      hint: "Wait for the event that matters, or use queueMicrotask, setImmediate or requestAnimationFrame.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: ["setTimeout(retry, 500);", "queueMicrotask(flush);", "request.setTimeout(0);"],
        invalid: ["setTimeout(flush, 0);", "window.setTimeout(() => {\n  input.focus();\n}, 0);"]
      },
      create({ file, report }) {
        if (!file.text.includes("setTimeout")) return {};
        return {
          CallExpression(call2) {
            const delay = call2.arguments[1];
            if (delay && import_ts_morph13.ts.isNumericLiteral(delay) && delay.text === "0" && isGlobal(call2.expression, "setTimeout"))
              report(call2, { message: "setTimeout() with a delay of 0 relies on timer order." });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/ast/console.ts
function consoleMethodOf(node) {
  const receiver2 = import_ts_morph14.ts.isCallExpression(node) ? receiverOf(node.expression) : void 0;
  return receiver2 && isGlobal(receiver2, "console") ? lastName(node.expression) : "";
}
function isDebuggingCall(node) {
  return /^(?:log|debug|dir|table|trace)$/.test(consoleMethodOf(node));
}
function isStandaloneScript({ text }) {
  if (/^export\b|\bmodule\.exports\b/m.test(text)) return false;
  const usesFiles = /['"](?:node:)?(?:fs|fs\/promises|child_process)['"]/.test(text);
  return /^\w+\(\)\s*\.(?:then|catch)\(/m.test(text) || usesFiles && /^(?:void |await |\s*main|\}\))?\w*\(\);?$/m.test(text);
}
function isCommandLineProgram(file) {
  return commandLineSigns.test(file.text) || isStandaloneScript(file);
}
function printsByDesign(file) {
  return /(?:^|[/._-])(?:log|logger|logging|debug|reporter)s?[/.]|Logger\./.test(file.path) || isCommandLineProgram(file);
}
function conditionOf(node) {
  const [opening2] = import_ts_morph14.ts.isBlock(node) ? node.statements : [];
  if (opening2 && import_ts_morph14.ts.isIfStatement(opening2) && /^\W*return\W*$/.test(opening2.thenStatement.getText()))
    return opening2.expression;
  if (import_ts_morph14.ts.isIfStatement(node)) return node.expression;
  if (import_ts_morph14.ts.isConditionalExpression(node)) return node.condition;
  return import_ts_morph14.ts.isBinaryExpression(node) ? node.left : void 0;
}
function isIntendedOutput(call2) {
  const intends = (node) => {
    if (import_ts_morph14.ts.isFunctionLike(node) || import_ts_morph14.ts.isClassLike(node)) {
      const name = wordsOf(nameOf(node) ?? "");
      return printing.test(name) && !/\blog (?:in|out)\b|\w report\b/.test(name);
    }
    const condition = conditionOf(node);
    return condition !== void 0 && condition.end <= call2.pos && logSwitch.test(wordsOf(condition.getText()));
  };
  return import_ts_morph14.ts.findAncestor(call2, intends) !== void 0;
}
var import_ts_morph14, commandLineSigns, printing, logSwitch;
var init_console = __esm({
  "src/rules/catalogue/ast/console.ts"() {
    import_ts_morph14 = require("../vendor/ts-morph.js");
    init_symbol();
    init_bindings();
    init_expressions();
    init_names();
    commandLineSigns = /^#!|\b(?:process\.(?:argv|exit|stdout)|Deno\.args)\b|['"](?:commander|yargs|cac|meow|citty|inquirer|prompts|chalk|picocolors|kleur|ora|@clack\/\w+|@oclif\/core|(?:node:)?readline)['"/]/;
    printing = /\b(?:log|logger|logging|print|debug|dev|inspect|dump|trace|report|reporter|verbose|noop)\b/;
    logSwitch = /\b(?:debug|verbose|log|logs|logging|trace|inspect|dev|development|silent|quiet|env|json)\b/;
  }
});

// src/rules/catalogue/performance/sync-fs-call.ts
function blockingCallOf({ expression }) {
  const imported = importOf(expression);
  if (!imported)
    return /^(?:fs\.\w+|(?:read|write|append)File)Sync$/.test(dottedName(expression)) ? lastName(expression) : void 0;
  return /^(?:fs|fs-extra|graceful-fs)$/.test(imported.module) && imported.name.endsWith("Sync") ? imported.name : void 0;
}
function handlesRequests(node) {
  const call2 = callTaking(node);
  const isRoute = call2 && /^(?:app|router|server|fastify)\.(?:get|post|put|patch|delete|all|use)$/.test(
    dottedName(call2.expression)
  );
  return isRoute || node.parameters.some(({ name }) => /^_?(?:req|request|res|reply)$/.test(name.getText()));
}
function mustNotBlock(node) {
  const startsUp = /^(?:main|init|initiali[sz]e|setup|bootstrap|start|migrate)\b/.test(
    wordsOf(nameOf(node) ?? "")
  );
  return handlesRequests(node) || hasModifier(node, import_ts_morph15.ts.SyntaxKind.AsyncKeyword) && !startsUp;
}
var import_ts_morph15, syncFsCall;
var init_sync_fs_call = __esm({
  "src/rules/catalogue/performance/sync-fs-call.ts"() {
    import_ts_morph15 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    init_bindings();
    init_console();
    init_expressions();
    init_loops();
    init_names();
    syncFsCall = defineBuiltIn({
      id: "perf/sync-fs-call",
      eslintIds: ["no-sync", "n/no-sync"],
      category: "performance",
      title: "A synchronous file call blocks other work",
      reason: "Nothing else runs until the disk answers, so every other request waits too.",
      hint: "Await the same function from node:fs/promises.",
      details: "Only in async functions and request handlers. Start-up code and command-line programs are left alone.",
      severity: "error",
      ignores: outsideApplication,
      examples: {
        valid: [
          'import fs from "node:fs";\nconst settings = fs.readFileSync("settings.json");',
          'import fs from "node:fs";\nasync function main() {\n  serve(fs.readFileSync("key.pem"));\n}'
        ],
        invalid: [
          'import fs from "node:fs";\nasync function load(name) {\n  return fs.readFileSync(name);\n}',
          'import { writeFileSync as write } from "fs";\napp.post("/notes", (req, res) => {\n  write("notes.txt", req.body);\n});',
          'const { statSync } = require("fs");\nconst sizes = async (names) => names.map((name) => statSync(name).size);'
        ]
      },
      create({ file, report }) {
        if (!/[a-z]Sync\b/.test(file.text) || isCommandLineProgram(file)) return {};
        return {
          CallExpression(call2) {
            const name = blockingCallOf(call2);
            if (name && functionsRunning(call2).some(mustNotBlock))
              report(call2, { message: `${name}() blocks the event loop until the disk answers.` });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/quality/ai-comment-emojis.ts
var emoji, aiCommentEmojis;
var init_ai_comment_emojis = __esm({
  "src/rules/catalogue/quality/ai-comment-emojis.ts"() {
    init_define();
    init_file_roles();
    init_positions();
    emoji = new RegExp("(?:\\p{Emoji_Presentation}|\\p{Extended_Pictographic}\\uFE0F)(?:\\p{Emoji_Modifier}|\\uFE0F|\\u200D\\p{Extended_Pictographic})* ?", "u");
    aiCommentEmojis = defineBuiltIn({
      id: "ai-comment-emojis",
      category: "quality",
      title: "A comment is decorated with emoji",
      reason: "The decoration tells a reader nothing, and often marks generated text that nobody edited.",
      hint: "Say it in words.",
      details: "Reports a comment that starts with an emoji, or holds more than one.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: ["// Counts \u{1F44D} as one character.\ncount(text);", 'const badge = "\u{1F680} \u2728";'],
        invalid: ["// \u{1F680} Start the server\nstart();", "/* Fast \u26A1 and safe \u{1F512} */\nsave();"]
      },
      create: ({ file, report }) => ({
        SourceFile(tree) {
          for (const { start, end, text } of commentsMatching(file, emoji)) {
            const matches = [...text.matchAll(new RegExp(emoji, "gu"))];
            if (matches.length < 2 && /[^\s/*-]/.test(text.slice(0, matches[0]?.index))) continue;
            const fix = matches.map((match) => ({
              start: start + match.index,
              end: start + match.index + match[0].length,
              text: ""
            }));
            report(tree, {
              start,
              end,
              message: "This comment is decorated with emoji.",
              suggestions: [{ description: "Remove the emoji.", fix }]
            });
          }
        }
      })
    });
  }
});

// src/rules/catalogue/quality/ai-todo-comments.ts
var aiTodoComments;
var init_ai_todo_comments = __esm({
  "src/rules/catalogue/quality/ai-todo-comments.ts"() {
    init_define();
    init_file_roles();
    init_positions();
    aiTodoComments = defineBuiltIn({
      id: "ai-todo-comments",
      eslintIds: ["no-warning-comments"],
      category: "quality",
      title: "A file has many TODO comments",
      reason: "So many loose ends mean that the code is not finished, and nobody is tracking them.",
      hint: "Do the work, or link each comment to an issue.",
      details: "Counts TODO, FIXME, HACK and XXX. A comment that holds a link or an issue number does not count.",
      severity: "warning",
      options: { max: { default: 4, description: "The most such comments that a file may have." } },
      ignores: outsideProduction,
      examples: {
        valid: [
          "// TODO: retry on failure\nsend();",
          { code: '// TODO(#41): retry on failure\nsend("TODO");', options: [{ max: 0 }] }
        ],
        invalid: [
          "// TODO: validate\n// TODO: authorise\n// FIXME: rounding\n// HACK: sleep first\n// TODO: log\npay();",
          { code: "/* FIXME handle errors */\nsend();", options: [{ max: 0 }] }
        ]
      },
      create: ({ file, report }, { max }) => ({
        SourceFile(tree) {
          const loose = commentsMatching(file, /\b(?:TODO|FIXME|HACK|XXX)\b/).filter(
            ({ text }) => !/https?:|#\d|\b[A-Z]{2,}-\d/.test(text)
          );
          const firstOver = loose[max];
          if (!firstOver) return;
          const { start, end } = firstOver;
          const message = `This file has ${loose.length} TODO comments with no issue; the limit is ${max}.`;
          report(tree, {
            start,
            end,
            message,
            symbol: "comments",
            measure: { value: loose.length, limit: max }
          });
        }
      })
    });
  }
});

// src/rules/catalogue/quality/conflict-marker.ts
var conflict_marker_exports = {};
__export(conflict_marker_exports, {
  conflictMarker: () => conflictMarker
});
function isQuoted(file, offset) {
  if (file.language.script)
    return (0, import_globs.matchesGlobs)(testFiles, file.path) && parseErrorsOf(file.derive(syntaxTreeOf)).length === 0;
  const fences = file.text.slice(0, offset).match(/^\s*(?:```|~~~)/gm) ?? [];
  return /^(?:markdown|mdx)$/.test(file.language.name) && fences.length % 2 === 1;
}
var import_globs, marker, conflict, conflictMarker;
var init_conflict_marker = __esm({
  "src/rules/catalogue/quality/conflict-marker.ts"() {
    import_globs = require("../lib/start.js")["src/text/globs.ts"]();
    init_parse();
    init_define();
    init_file_roles();
    marker = /^(?:<{7}|>{7})(?: (?!SEARCH|REPLACE)[^\s<>].*)?$/gm;
    conflict = (ours, theirs) => [`${"<".repeat(7)} HEAD`, ours, "=".repeat(7), theirs, `${">".repeat(7)} main`].join("\n");
    conflictMarker = defineBuiltIn({
      id: "quality/conflict-marker",
      category: "quality",
      title: "A merge conflict is not resolved",
      reason: "The file holds both sides of the conflict and the markers between them.",
      hint: "Keep the lines that belong, and remove the markers. Generate a lock file again.",
      details: "Covers every text file, lock files and snapshots included.",
      doubts: "Markers in a Markdown code block, a string of a test, or a test fixture.",
      severity: "error",
      moderate: "error",
      // A file that is left out by default is read only if a glob names it.
      files: [
        "**",
        "**/*{.lock,.snap}",
        "**/__snapshots__/*",
        "**/{package-lock.json,npm-shrinkwrap.json,pnpm-lock.yaml,go.sum}"
      ],
      examples: {
        valid: [{ code: "Install\n=======\n", path: "README.md" }],
        invalid: [
          { code: conflict("port: 80", "port: 8080"), path: "config.yml" },
          { code: conflict('  version "1.2.0"', '  version "1.3.0"'), path: "yarn.lock" },
          { code: `Fixed the cart.
${">".repeat(7)} main
`, path: "CHANGELOG.md" }
        ],
        doubtful: [{ code: `~~~
${conflict("yours", "theirs")}
~~~`, path: "docs/merging.md" }]
      },
      checkFile(file, report) {
        if (!file.text.includes("<<<<<<<") && !file.text.includes(">>>>>>>")) return;
        let isOpen2 = false;
        for (const { 0: line, index: start } of file.text.matchAll(marker)) {
          const opens = line.startsWith("<");
          const closesReported = isOpen2 && !opens;
          isOpen2 = opens;
          const isBare = line.length === 7;
          if (closesReported || isBare && !(opens && /^={7}$/m.test(file.text))) continue;
          report({
            start,
            end: start + line.length,
            message: "A merge conflict marker is left here.",
            doubtful: isFixture(file.path) || isQuoted(file, start)
          });
        }
      }
    });
  }
});

// src/rules/catalogue/ast/statement-removal.ts
function isEffect(node) {
  if (import_ts_morph16.ts.isCallExpression(node)) return !pureCall.test(dottedName(node.expression));
  return import_ts_morph16.ts.isNewExpression(node) || import_ts_morph16.ts.isTaggedTemplateExpression(node) || import_ts_morph16.ts.isAwaitExpression(node) || import_ts_morph16.ts.isYieldExpression(node) || import_ts_morph16.ts.isDeleteExpression(node) || // Spreading uses up an iterator.
  import_ts_morph16.ts.isSpreadElement(node) || isAssignment(node) || isIncrement(node) || import_ts_morph16.ts.isPropertyAccessExpression(node) && namesakesOf(node.name).some(({ parent }) => import_ts_morph16.ts.isGetAccessor(parent));
}
function isPrivateMember({ parent }) {
  const isPrivate = import_ts_morph16.ts.isClassElement(parent) && parent.name && import_ts_morph16.ts.isPrivateIdentifier(parent.name);
  return isPrivate || hasModifier(parent, import_ts_morph16.ts.SyntaxKind.PrivateKeyword);
}
function isLastUse(node, mayGo) {
  const stays = (use, declaration2) => !isWritten(use) && !import_ts_morph16.ts.findAncestor(use, (at) => at === declaration2 || mayGo(at));
  if (import_ts_morph16.ts.isPropertyAccessExpression(node)) {
    const namesakes = namesakesOf(node.name);
    const member = namesakes.find(isPrivateMember)?.parent;
    const isRead = ({ parent }) => import_ts_morph16.ts.isPropertyAccessExpression(parent) && parent.expression.getText() === node.expression.getText() && stays(parent, member ?? node);
    return member !== void 0 && !namesakes.some(isRead);
  }
  const declaration = isReference(node) ? declarationOf(node) : void 0;
  if (!declaration || import_ts_morph16.ts.getCombinedModifierFlags(declaration) & import_ts_morph16.ts.ModifierFlags.Export)
    return false;
  return !referencesTo(declaration).some((use) => stays(use, declaration));
}
function deletionOf({ text, lines }, start, end) {
  const lineStart = lines.startOf(lines.lineOf(start));
  const [rest = "", spaces = "", lineEnd] = /^([ \t]*)(\r?\n|$)?/.exec(text.slice(end)) ?? [];
  const before = text.slice(lineStart, start);
  if (lineEnd === void 0) return { start, end: end + spaces.length, text: "" };
  if (before.trim() === "") return { start: lineStart, end: end + rest.length, text: "" };
  return { start: lineStart + before.trimEnd().length, end, text: "" };
}
function removalOf(file, call2, mayGo) {
  const statement2 = call2.parent;
  const replacing = (node, text) => ({
    edit: { start: node.getStart(), end: node.end, text },
    isSafe: false
  });
  if (import_ts_morph16.ts.isArrowFunction(statement2)) return replacing(call2, "{}");
  if (!import_ts_morph16.ts.isExpressionStatement(statement2)) return void 0;
  const { statements } = statement2.parent;
  if (!statements) return replacing(statement2, "{}");
  const next2 = statements[statements.indexOf(statement2) + 1];
  if (next2 && /[([`+\-/<'"]/.test(file.text.charAt(next2.getStart()))) return replacing(call2, "");
  const leadingComments = file.text.slice(statement2.pos, statement2.getStart());
  const isTypeChecked = file.language.script?.types || file.text.includes("@ts-check");
  const isNeeded = (node) => isEffect(node) || isTypeChecked && isLastUse(node, mayGo);
  return {
    edit: deletionOf(file, statement2.getStart(), statement2.end),
    isSafe: !/@ts-(?:ignore|expect-error)|-next-line|\bignore next\b|(?:prettier|biome)-ignore/.test(
      leadingComments
    ) && !call2.arguments.some((argument) => contains(argument, isNeeded))
  };
}
var import_ts_morph16, pureCall;
var init_statement_removal = __esm({
  "src/rules/catalogue/ast/statement-removal.ts"() {
    import_ts_morph16 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
    pureCall = /^(?:JSON\.stringify|Object\.(?:keys|values|entries)|Array\.isArray|Date\.now|String|Number|Boolean)$/;
  }
});

// src/rules/catalogue/ast/surroundings.ts
function standsAlone(node) {
  return import_ts_morph17.ts.isStatement(node) || import_ts_morph17.ts.isObjectLiteralElement(node) || import_ts_morph17.ts.isClassElement(node);
}
function commentsOn(node) {
  const holder = import_ts_morph17.ts.findAncestor(node, standsAlone) ?? node;
  const { text } = node.getSourceFile();
  const end = text[holder.end] === "," ? holder.end + 1 : holder.end;
  return [
    ...import_ts_morph17.ts.getLeadingCommentRanges(text, holder.pos) ?? [],
    ...import_ts_morph17.ts.getTrailingCommentRanges(text, end) ?? []
  ].map((comment2) => text.slice(comment2.pos, comment2.end)).join("\n");
}
function namesAround(node) {
  const names = [];
  for (let at = node.parent; !import_ts_morph17.ts.isSourceFile(at); at = at.parent) {
    const { name } = at;
    names.push(isAssignment(at) ? lastName(at.left) : name?.getText() ?? "");
  }
  return wordsOf(names.join(" "));
}
var import_ts_morph17;
var init_surroundings = __esm({
  "src/rules/catalogue/ast/surroundings.ts"() {
    import_ts_morph17 = require("../vendor/ts-morph.js");
    init_expressions();
    init_names();
  }
});

// src/rules/catalogue/quality/console-intent.ts
function labelOf({ arguments: [first] }) {
  return (first ? piecesOf(first) : []).filter((piece) => typeof piece === "string").join(" ");
}
function explainsRefusal({ parent: statement2 }) {
  const { parent } = statement2;
  if (!import_ts_morph18.ts.isBlock(parent) || !import_ts_morph18.ts.isIfStatement(parent.parent)) return import_ts_morph18.ts.isDefaultClause(parent);
  const following = parent.statements[parent.statements.findIndex((each) => each === statement2) + 1];
  return following !== void 0 && (import_ts_morph18.ts.isReturnStatement(following) || import_ts_morph18.ts.isThrowStatement(following));
}
function isMessage(call2) {
  const [first, ...values] = call2.arguments;
  const text = labelOf(call2);
  if (!first || debuggingWords.test(text)) return false;
  const words = text.match(new RegExp("\\p{L}{2,}", "gu"))?.length ?? 0;
  const isSentence = words >= (values.length > 0 ? 5 : 4) || words >= 2 && explainsRefusal(call2);
  return isSentence || statusMessage.test(text) || taggedLine.test(text) || styling.test(first.getText());
}
function showsError({ arguments: values }) {
  return values.some((value) => /\b(?:err|error|failed|failure)\b/.test(wordsOf(value.getText())));
}
function handlesErrorOrStartUp(node) {
  const call2 = import_ts_morph18.ts.isFunctionLike(node) ? callTaking(node) : void 0;
  return import_ts_morph18.ts.isCatchClause(node) || /^(?:catch|listen|serve)$/.test(call2 ? lastName(call2.expression) : "");
}
function reportsErrorOrStartUp(call2) {
  return showsError(call2) || import_ts_morph18.ts.findAncestor(call2, handlesErrorOrStartUp) !== void 0;
}
function tellsProgress(call2) {
  const [first, ...values] = call2.arguments;
  const text = first?.getText() ?? "";
  if (!/^['"`]/.test(text) || debuggingWords.test(text)) return false;
  if (consoleMethodOf(call2) === "debug") return /\w:? \w/.test(text);
  if (values.length > 0) return /^.[A-Z][a-z]+ed \w+ \w/.test(text);
  return /^.[A-Z][a-z]+(?:ing|ed)(?: |\.{3}|\u2026)|^.\w+ \w+ \w+:/.test(text);
}
function habitOf(tree) {
  const habit = { calls: 0, messages: 0 };
  contains(tree, (node) => {
    if (import_ts_morph18.ts.isCallExpression(node) && /^(?:log|info|debug|table)$/.test(consoleMethodOf(node))) {
      habit.calls += 1;
      if (isMessage(node) || tellsProgress(node)) habit.messages += 1;
    }
    return false;
  });
  return habit;
}
function isMeantToStay(call2, { calls, messages }) {
  return calls >= 6 && messages >= 3 && !debuggingWords.test(call2.arguments[0]?.getText() ?? "") || isMessage(call2) || tellsProgress(call2) || reportsErrorOrStartUp(call2);
}
function isProbe(argumentsText) {
  const [, , label, next2] = /^\s*(['"`])(.*?)\1\s*([,)+])/.exec(argumentsText) ?? [];
  if (label === void 0) {
    const [shown] = /^\s*(?:\{|(?:JSON\.stringify\()?[\w$.?]+\s*[,)])/.exec(argumentsText) ?? [];
    return shown !== void 0 && !textForReaders.test(wordsOf(shown));
  }
  if (/^\W*(?:debug|here)\b/i.test(label)) return true;
  const isOneWord = /^[\s=>*#-]*[\w$.]+[\s:=>*#-]*$/.test(label);
  const isStatus = next2 === ")" && /^[A-Z][a-z]+\.*$/.test(label);
  return isOneWord && !isStatus;
}
function valueShown({ arguments: [first, second] }) {
  if (!first || !import_ts_morph18.ts.isStringLiteralLike(first))
    return first && !textForReaders.test(wordsOf(dottedName(first))) ? first : void 0;
  const names = second ? [lastName(second), dottedName(second)].map(wordsOf) : [];
  return names.includes(wordsOf(first.text)) ? second : void 0;
}
function peeksAtVariable(call2, path) {
  const isInterface2 = /\.[jt]sx$|\/use[A-Z-][^/]*$/.test(path);
  let value = valueShown(call2);
  if (value && import_ts_morph18.ts.isObjectLiteralExpression(value))
    return isInterface2 && value.properties.every(import_ts_morph18.ts.isShorthandPropertyAssignment);
  while (value && import_ts_morph18.ts.isPropertyAccessExpression(value)) value = value.expression;
  if (!value || !import_ts_morph18.ts.isIdentifier(value)) return false;
  const declaration = declarationOf(value);
  return isInterface2 || namesakesOf(value).some(
    (use) => use.pos >= call2.end && isReference(use) && declarationOf(use) === declaration
  );
}
function isTheWholeJob(call2, tree) {
  const owner = import_ts_morph18.ts.findAncestor(call2, import_ts_morph18.ts.isFunctionLike);
  if (!owner)
    return /^import\b|\brequire\(/m.test(tree.text) && !/^export\b|\bexports\b/m.test(tree.text);
  const { body } = owner;
  const isAlone = body === call2 || body === call2.parent.parent && body.statements.length === 1;
  return isAlone && !import_ts_morph18.ts.isFunctionDeclaration(owner);
}
function goesWithFailure({ parent: statement2 }) {
  const { parent } = statement2;
  const isReport = (other) => import_ts_morph18.ts.isThrowStatement(other) || import_ts_morph18.ts.isExpressionStatement(other) && /^(?:error|warn)$/.test(consoleMethodOf(other.expression));
  return import_ts_morph18.ts.isBlock(parent) && parent.statements.some(isReport);
}
function isPlainlyLeftOver(call2, habit, path) {
  if (mayNotShip(path) || commentsOn(call2).includes("no-console") || isTheWholeJob(call2, call2.getSourceFile()))
    return false;
  if (/^\W*(?:debug\b|(?:here|test)[\W\d]*$|xxx|asdf)/i.test(labelOf(call2))) return true;
  return consoleMethodOf(call2) === "log" && !goesWithFailure(call2) && habit.messages === 0 && habit.calls < 5 && peeksAtVariable(call2, path);
}
var import_ts_morph18, statusMessage, debuggingWords, taggedLine, styling, textForReaders;
var init_console_intent = __esm({
  "src/rules/catalogue/quality/console-intent.ts"() {
    import_ts_morph18 = require("../vendor/ts-morph.js");
    init_file_roles();
    init_bindings();
    init_console();
    init_expressions();
    init_names();
    init_strings();
    init_surroundings();
    statusMessage = /\b(?:listening|running (?:on|at)|server (?:is )?(?:started|running|ready)|shutting down)\b|%[csdo]|\w \w.*(?:\.{3}|\u2026)$/i;
    debuggingWords = /\b(?:debug|here|test|todo|temp)\b/i;
    taggedLine = new RegExp("^\\s*(?:\\[[\\w :-]+\\]|\\p{Extended_Pictographic}|[\u2713\u2717])|^\\n", "u");
    styling = /^['"`] {2}|\\n\\n|\\(?:x1b|u001b)|\.(?:padStart|padEnd|repeat)\(/;
    textForReaders = /\b(?:message|msg|text|lines?|output|stack|stderr|stdout|usage|help)\b/;
  }
});

// src/rules/catalogue/quality/console-log-debugging.ts
function removalFixOf(file, call2) {
  const removal = removalOf(file, call2, isDebuggingCall);
  if (!removal) return {};
  const fix = [removal.edit];
  return removal.isSafe ? { fix } : { suggestions: [{ description: "Remove the call and its arguments.", fix }] };
}
var consoleLogDebugging;
var init_console_log_debugging = __esm({
  "src/rules/catalogue/quality/console-log-debugging.ts"() {
    init_define();
    init_file_roles();
    init_console();
    init_statement_removal();
    init_console_intent();
    consoleLogDebugging = defineBuiltIn({
      id: "console-log-debugging",
      aliases: ["perf/console-log-production"],
      eslintIds: ["no-console", "lint/suspicious/noConsole", "lint/suspicious/noConsoleLog"],
      category: "quality",
      title: "Debugging output was left in",
      reason: "It clutters the output in production, and may show data that was never meant to be shown.",
      hint: "Remove it, or use the project's logger if the message should stay.",
      details: "Covers `console.log`, `debug`, `dir`, `table` and `trace`. Command-line programs, loggers and output behind a switch are left alone. The fix removes the line. It is only a suggestion if an argument has side effects, the call is the body of an unbraced `if` or loop, or something in TypeScript would be left unused.",
      doubts: 'Every call is doubtful except two kinds. The first has a label such as "here" or "debug". The second prints a variable, alone or after its own name, in a module that has fewer than five such calls and prints no messages; outside components and hooks, the variable must also be used again later. A call that is the whole body of a handler, is next to an error, or has the disable comment of another linter is always doubtful.',
      severity: "warning",
      options: {
        allowMessages: {
          default: true,
          strict: false,
          description: "Allows whole sentences, tagged lines, progress, errors, the reason for a refusal, output at start-up or in an error handler, and the output of a module that prints in six places, three of them messages. These are never removed by a fix."
        }
      },
      ignores: outsideApplication,
      fixable: true,
      examples: {
        valid: [
          "if (options.verbose) console.log(summary);",
          "app.listen(port, () => console.log(`Ready on port ${port}`));",
          "function printTotals(totals) {\n  console.table(totals);\n}",
          "try {\n  save();\n} catch (error) {\n  console.log(error);\n}",
          "#!/usr/bin/env node\nconsole.log(render());",
          'console.log("[mail] The queue is empty.");',
          'function receive(hook) {\n  if (!hook.isSigned) {\n    console.log("Missing signature");\n    return 400;\n  }\n}',
          "unlink(path, (error) => {\n  if (error) console.log(error);\n});",
          "function send(packet) {\n  if (!settings.debug) return;\n  console.log(packet);\n}",
          'console.error("The queue is full.");',
          "for (const table of tables) console.log(`Removing ${table.name}`);",
          "console.debug(`Editor: loading locale ${locale}`);",
          ["users", "orders", "items"].map((name) => `console.log("These are the ${name} found");
console.table(${name});`).join("\n")
        ],
        invalid: [
          {
            code: 'function Cart({ items }) {\n  console.log("items", items);\n  return <List items={items} />;\n}',
            path: "src/cart.tsx",
            output: "function Cart({ items }) {\n  return <List items={items} />;\n}"
          },
          { code: "console.log(user);\nsave(user);", output: "save(user);" },
          'if (!cart) console.debug("here");',
          {
            code: 'function cancel(id) {\n  console.log("id:", id);\n  console.log("here", id);\n  console.log(id);\n  stop(id);\n}',
            count: 3,
            output: "function cancel(id) {\n  stop(id);\n}"
          },
          { code: 'console.log("req.body", req.body);\nsave(req.body);', output: "save(req.body);" }
        ],
        doubtful: [
          'if (slow) console.log("DEBUG slow", id); // tslint:disable-line:no-console',
          {
            code: 'function loadOrder(id) {\n  console.log("Loading order:", id);\n  return orders.get(id);\n}',
            output: "function loadOrder(id) {\n  return orders.get(id);\n}"
          },
          "console.log(queue.pop());",
          { code: 'console.log("[mail] The queue is empty.");', options: [{ allowMessages: false }] },
          "const onClick = () => window.console.dir({ state });",
          { code: 'close();\nconsole.log("Connection closed");', output: "close();\n" }
        ]
      },
      create({ file, tree, report }, { allowMessages }) {
        if (!file.text.includes("console") || printsByDesign(file)) return {};
        let habit;
        return {
          CallExpression(call2) {
            if (!isDebuggingCall(call2) || isIntendedOutput(call2)) return;
            habit ??= habitOf(tree);
            const name = `console.${consoleMethodOf(call2)}()`;
            if (isMeantToStay(call2, habit)) {
              if (!allowMessages)
                report(call2, {
                  message: `This message goes to ${name}, not to a logger.`,
                  doubtful: true
                });
              return;
            }
            report(call2, {
              message: `This ${name} looks like leftover debugging.`,
              doubtful: !isPlainlyLeftOver(call2, habit, file.path),
              ...removalFixOf(file, call2)
            });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/quality/constant-comparisons.ts
function isNewObject(node) {
  return import_ts_morph19.ts.isArrayLiteralExpression(node) || import_ts_morph19.ts.isObjectLiteralExpression(node) || import_ts_morph19.ts.isArrowFunction(node) || import_ts_morph19.ts.isFunctionExpression(node);
}
function isPlainRead(node) {
  if (import_ts_morph19.ts.isPropertyAccessExpression(node)) return isPlainRead(node.expression);
  return import_ts_morph19.ts.isIdentifier(node) || node.kind === import_ts_morph19.ts.SyntaxKind.ThisKeyword;
}
function isNegation(node) {
  return import_ts_morph19.ts.isPrefixUnaryExpression(node) && node.operator === import_ts_morph19.ts.SyntaxKind.ExclamationToken;
}
function equalityFault(one, other, isStrict) {
  if (isStrict && isNewObject(other))
    return "Objects are compared by identity, so nothing equals this new one.";
  if (import_ts_morph19.ts.isTypeOfExpression(one)) {
    const isImpossible = import_ts_morph19.ts.isStringLiteralLike(other) ? !typeNames.test(other.text) : /^(?:undefined|null)$/.test(other.getText());
    if (isImpossible) return `typeof never gives ${other.getText()}.`;
  }
  if (isStrict && isNegation(one) && (import_ts_morph19.ts.isLiteralExpression(other) || /^(?:undefined|null)$/.test(other.getText())))
    return "The ! applies first, so this compares a boolean with something that is none.";
  return void 0;
}
function comparisonFault(node, operator) {
  const left = unwrapped(node.left);
  const right = unwrapped(node.right);
  if (operator === "in" || operator === "instanceof")
    return isNegation(node.left) ? `The ! applies before ${operator}, so this tests a boolean.` : void 0;
  const mayTestNaN = import_ts_morph19.ts.isIdentifier(left) && /^[!=]/.test(operator);
  if (left.kind === right.kind && isPlainRead(left) && !mayTestNaN && left.getText() === right.getText())
    return "This compares a value with itself.";
  if (/^(?:<|>=)$/.test(operator) && import_ts_morph19.ts.isPropertyAccessExpression(left) && !left.questionDotToken)
    return lastName(left) === "length" && right.getText() === "0" ? "A length is never below 0." : void 0;
  if (!/^[!=]/.test(operator)) return void 0;
  const isStrict = operator.length === 3;
  return equalityFault(left, right, isStrict) ?? equalityFault(right, left, isStrict);
}
function comparedWithLiteral(expression, operator) {
  const node = unwrapped(expression);
  return isOperation(node, operator) && isPlainRead(node.left) && import_ts_morph19.ts.isLiteralExpression(node.right) ? { subject: node.left.getText(), value: node.right.text } : void 0;
}
function contradiction(node, operator) {
  const { EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken } = import_ts_morph19.ts.SyntaxKind;
  const comparison = operator === "&&" ? EqualsEqualsEqualsToken : ExclamationEqualsEqualsToken;
  const first = comparedWithLiteral(node.left, comparison);
  const second = first && comparedWithLiteral(node.right, comparison);
  if (!first || first.subject !== second?.subject || first.value === second.value) return void 0;
  return `${first.subject} cannot have both values, so this is always ${operator === "||"}.`;
}
var import_ts_morph19, typeNames;
var init_constant_comparisons = __esm({
  "src/rules/catalogue/quality/constant-comparisons.ts"() {
    import_ts_morph19 = require("../vendor/ts-morph.js");
    init_expressions();
    typeNames = /^(?:undefined|object|boolean|number|string|function|symbol|bigint|unknown)$/;
  }
});

// src/rules/catalogue/quality/constant-condition.ts
function truthOf(expression) {
  const node = unwrapped(expression);
  const { AmpersandAmpersandToken, BarBarToken, EqualsToken, FalseKeyword, TrueKeyword } = import_ts_morph20.ts.SyntaxKind;
  if (node.kind === TrueKeyword || isNewObject(node)) return true;
  if (node.kind === FalseKeyword) return false;
  if (import_ts_morph20.ts.isStringLiteralLike(node)) return node.text !== "";
  if (import_ts_morph20.ts.isNumericLiteral(node)) return node.text !== "0";
  if (isOperation(node, EqualsToken))
    return isLiteral(node.right) ? truthOf(node.right) : void 0;
  if (!isOperation(node, AmpersandAmpersandToken, BarBarToken)) return void 0;
  const deciding = node.operatorToken.kind === BarBarToken;
  return truthOf(node.left) === deciding || truthOf(node.right) === deciding ? deciding : void 0;
}
function isNeverNullish(node) {
  if (import_ts_morph20.ts.isPrefixUnaryExpression(node) || import_ts_morph20.ts.isTemplateExpression(node)) return true;
  return import_ts_morph20.ts.isBinaryExpression(node) && /^(?:[-+*/%]|[!=]==?|[<>]=?)$/.test(node.operatorToken.getText());
}
function faultIn(node) {
  const operator = import_ts_morph20.ts.tokenToString(node.operatorToken.kind) ?? "";
  if (/^(?:[!=]==?|[<>]=?|in|instanceof)$/.test(operator)) return comparisonFault(node, operator);
  if (operator === "&&" || operator === "||") return contradiction(node, operator);
  return operator === "??" && isNeverNullish(unwrapped(node.left)) ? "The left side of ?? is never null or undefined, so the fallback is never used." : void 0;
}
var import_ts_morph20, constantCondition;
var init_constant_condition = __esm({
  "src/rules/catalogue/quality/constant-condition.ts"() {
    import_ts_morph20 = require("../vendor/ts-morph.js");
    init_parse();
    init_expressions();
    init_define();
    init_file_roles();
    init_constant_comparisons();
    constantCondition = defineBuiltIn({
      id: "quality/constant-condition",
      eslintIds: [
        "no-constant-condition",
        "no-constant-binary-expression",
        "no-cond-assign",
        "no-self-compare",
        "no-unsafe-negation",
        "valid-typeof",
        "lint/correctness/noConstantCondition"
      ],
      category: "quality",
      title: "A condition always gives the same answer",
      reason: "One of its branches can never run, which is usually a typing mistake.",
      hint: "Check the operators and the brackets.",
      details: "Loops such as `while (true)` are left alone.",
      doubts: "Code that is switched off with `false`.",
      severity: "warning",
      moderate: "warning",
      ignores: testFiles,
      examples: {
        valid: [
          "while (true) poll();",
          'const role = user.role || "guest";',
          "if ((match = pattern.exec(text))) use(match);",
          "const isNotANumber = value !== value;"
        ],
        invalid: [
          'if (role === "admin" || "owner") allow();',
          "if (order.paid = true) ship();",
          "if (items === []) showEmpty();",
          'if (typeof id === "strng") parse(id);',
          'if (!status === "done") wait();',
          'if (kind !== "a" || kind !== "b") reject();',
          "const isSame = order.id === order.id;",
          "if (items.length >= 0) show();",
          "const total = price + tax ?? 0;"
        ],
        doubtful: ["if (false && isReady) start();"]
      },
      create({ tree, report }) {
        if (parseErrorsOf(tree).length > 0) return {};
        const checkCondition = (condition) => {
          const truth = truthOf(condition);
          if (truth === void 0) return;
          const isAssigned = isOperation(unwrapped(condition), import_ts_morph20.ts.SyntaxKind.EqualsToken);
          report(condition, {
            message: isAssigned ? `This assigns with =, and does not compare, so it is always ${truth}.` : `This condition is always ${truth}.`,
            doubtful: !truth && !isAssigned
          });
        };
        return {
          IfStatement: ({ expression }) => checkCondition(expression),
          ConditionalExpression: ({ condition }) => checkCondition(condition),
          BinaryExpression(node) {
            const message = faultIn(node);
            if (message) report(node, { message });
          }
        };
      }
    });
  }
});

// src/rules/modules/blank-literals.ts
function lengthAt(pattern, text, offset) {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex - offset : 0;
}
function startsValue(text, offset) {
  let end = offset;
  while (end > 0 && text.charCodeAt(end - 1) <= 32) end--;
  const startsLine = text.slice(end, offset).includes("\n");
  return beforeValue.test(text.slice(Math.max(0, end - 8), end)) || startsLine && !/[\s>]/.test(text.charAt(offset + 1));
}
function blankLiterals(text) {
  const parts = [];
  const braces = [];
  const unclosedUntil = {};
  const stringAt = (start, quote) => {
    if (start < (unclosedUntil[quote] ?? 0)) return 0;
    const length = lengthAt(string, text, start);
    if (length === 0) unclosedUntil[quote] = start + lengthAt(/.*/y, text, start);
    return length;
  };
  let copied = 0;
  const blank = (start, end) => {
    parts.push(text.slice(copied, start), " ".repeat(Math.max(0, end - start)));
    copied = Math.max(start, end);
  };
  for (let offset = 0; ; ) {
    const search = braces.length > 0 ? openingOrBrace : opening;
    search.lastIndex = offset;
    if (!search.test(text)) break;
    const start = search.lastIndex - 1;
    const char = text.charAt(start);
    let length = 0;
    if (char === "{") {
      braces.push("block");
    } else if (char === "`" || char === "}" && braces.pop() === "template") {
      length = lengthAt(templateText, text, start);
      const goesOn = text.startsWith("${", start + length - 2);
      if (goesOn) braces.push("template");
      blank(start + 1, start + length - (goesOn ? 2 : 1));
    } else if (char === "/" && (length = lengthAt(comment, text, start))) {
      blank(start, start + length);
    } else if (char !== "}") {
      if (char !== "/") length = stringAt(start, char);
      else if (startsValue(text, start)) length = lengthAt(regularExpression, text, start);
      if (length > 0) blank(start + 1, start + length - 1);
    }
    offset = start + Math.max(1, length);
  }
  return parts.join("") + text.slice(copied);
}
var opening, openingOrBrace, comment, string, regularExpression, templateText, beforeValue;
var init_blank_literals = __esm({
  "src/rules/modules/blank-literals.ts"() {
    opening = /['"`/]/g;
    openingOrBrace = /['"`/{}]/g;
    comment = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
    string = /'(?:[^'\\\r\n]|\\\r\n|\\[^])*'|"(?:[^"\\\r\n]|\\\r\n|\\[^])*"/y;
    regularExpression = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,500}\]){1,2000}\//y;
    templateText = /[`}](?:[^`\\$]+|\\[^]?|\$(?!\{))*(?:`|\$\{|$)/y;
    beforeValue = /(?:^|[(,=:[!&|?{;+*%]|=>|\b(?:return|typeof|case|of|in))\s*$/;
  }
});

// src/rules/modules/brackets.ts
function matchBrackets(code2) {
  const closings = /* @__PURE__ */ new Map();
  const open = { "(": [], "[": [], "{": [] };
  const marks = /[{}()[\]]/g;
  while (marks.test(code2)) {
    const offset = marks.lastIndex - 1;
    const char = code2.charAt(offset);
    const opening2 = open["([{".charAt(")]}".indexOf(char))]?.pop();
    if (opening2 !== void 0) closings.set(opening2, offset);
    open[char]?.push(offset);
  }
  return closings;
}
function itemsFrom(code2, brackets, start, stops) {
  const items = [];
  const marks = new RegExp(String.raw`[{}()[\],]|${stops.source}`, "g");
  marks.lastIndex = start;
  for (let from = start; ; ) {
    const mark = marks.exec(code2);
    const index = mark?.index ?? code2.length;
    const closing = brackets.get(index);
    if (closing !== void 0) {
      marks.lastIndex = closing + 1;
      continue;
    }
    items.push({ start: from, end: index });
    if (mark?.[0] !== ",") return items;
    from = index + 1;
  }
}
var init_brackets = __esm({
  "src/rules/modules/brackets.ts"() {
  }
});

// src/rules/modules/import-scan.ts
var import_scan_exports = {};
__export(import_scan_exports, {
  identifier: () => identifier,
  likelySpecifiersIn: () => likelySpecifiersIn,
  namesListedIn: () => namesListedIn,
  scanImports: () => scanImports
});
function namesListedIn(list, offset) {
  return [...list.matchAll(listedName)].map(({ 1: name = "", 2: local = name, indices }) => {
    const start = offset + (indices?.[1]?.[0] ?? 0);
    return { name, local, start, end: start + name.length };
  });
}
function spanOf({ indices }, group) {
  const [start = 0, end = 0] = indices?.[group] ?? [];
  return { start, end };
}
function readStatement(code2, offset) {
  statement.lastIndex = offset;
  const match = statement.exec(code2);
  if (!match) return void 0;
  const [whole, type, bindings = ""] = match;
  const { start } = spanOf(match, 2);
  const names = namesListedIn(bindings, start);
  const local = defaultName.exec(bindings)?.[0];
  if (local) names.unshift({ name: "default", local, start, end: start + local.length });
  const star = namespaceName.exec(bindings);
  return {
    ...spanOf(match, 3),
    form: whole.startsWith("import") ? "import" : "export",
    names,
    namespace: star ? star[1] ?? "*" : void 0,
    isTypeOnly: type !== void 0,
    isGuarded: false
  };
}
function readCall(code2, offset) {
  call.lastIndex = offset;
  const match = call.exec(code2);
  if (!match) return void 0;
  const windowStart = Math.max(0, offset - 1e3);
  const before = code2.slice(windowStart, offset);
  if (/<\w+>\s*$/.test(before.slice(-40))) return void 0;
  const form = match[0].startsWith("import") ? "dynamic" : "require";
  const after = code2.slice(call.lastIndex, call.lastIndex + 80);
  const assignment = /^\s*[.([]/.test(after) ? null : receiver.exec(before);
  const isBound = assignment && (form === "require" || assignment[3] !== void 0);
  const target = isBound ? assignment[2] ?? "" : "";
  const isList = isBound && target.startsWith("{");
  return {
    ...spanOf(match, 1),
    form,
    names: isList ? namesListedIn(target, windowStart + spanOf(assignment, 2).start) : [],
    namespace: isList ? void 0 : target || void 0,
    isTypeOnly: assignment?.[1] !== void 0 || form === "dynamic" && (/\btypeof\s+$/.test(before.slice(-20)) || /^\.(?!then|catch|finally)/.test(after)),
    isGuarded: match[2] !== void 0
  };
}
function scanImports(text, code2) {
  const imports = [];
  const open = [];
  for (const { 0: word2, index } of code2.matchAll(landmarks)) {
    if (word2 === "}" || word2 === ")") open.pop();
    else if (word2 === "(" || word2.endsWith("{")) open.push(word2);
    else {
      const found = readCall(code2, index) ?? (open.length === 0 ? readStatement(code2, index) : void 0);
      if (!found) continue;
      const isGuarded2 = found.isGuarded || open.some((opener) => opener.startsWith("try"));
      imports.push({ ...found, isGuarded: isGuarded2, specifier: text.slice(found.start + 1, found.end - 1) });
    }
  }
  return imports;
}
function likelySpecifiersIn(text) {
  return [...text.matchAll(specifierLike)].map(([, specifier = ""]) => specifier);
}
var letters, identifier, landmarks, quoted, clause, statement, call, receiver, listedName, defaultName, namespaceName, specifierLike;
var init_import_scan = __esm({
  "src/rules/modules/import-scan.ts"() {
    letters = String.raw`A-Za-z$_\xa1-\u167f\u1681-\u1fff\u200b-\u200f\u2030-\u205e\u2060-\u2fff\u3001-\ufefe\uff00-\uffff`;
    identifier = String.raw`[${letters}][\d${letters}]*`;
    landmarks = /[{}()]|(?<![\w$])(?<![^.]\.)(?:try\s*\{|(?:import|export|require)\b)/g;
    quoted = String.raw`(['"\x60] *['"\x60])`;
    clause = String.raw`(?:${identifier}\s*(?:,\s*)?)??(?:\{[^{}]*\}\s*|\*\s*(?:as\s+${identifier}\s+)?)?`;
    statement = new RegExp(
      String.raw`(?:import|export)\s*(type\s+|typeof\s+|type(?=[{*]))?(?:(${clause})from\s*)?${quoted}`,
      "yd"
    );
    call = new RegExp(
      String.raw`(?:import|require)\s*\(\s*${quoted}\s*[,)](\s*\.catch\b)?`,
      "yd"
    );
    receiver = new RegExp(
      String.raw`\b(?:const|let|var|import)\s*(type\s+)?(\{[^{}]*\}|${identifier})\s*=\s*(await\s+)?$`,
      "d"
    );
    listedName = new RegExp(
      String.raw`[{,]\s*(?:type\s+(?!as\b))?(${identifier})(?:(?:\s+as\s+|\s*:\s*)(${identifier}))?(?=\s*[,}])`,
      "gd"
    );
    defaultName = new RegExp(`^${identifier}`);
    namespaceName = new RegExp(String.raw`\*\s*(?:as\s+(${identifier}))?`);
    specifierLike = /\b(?:from|import|require)\s*(?:\(\s*(?:\/\*[^*]{0,200}\*\/\s*)?)?['"`]([^'"`\n]{1,300})/g;
  }
});

// src/rules/modules/export-scan.ts
function declaredFrom(code2, brackets, offset) {
  return itemsFrom(code2, brackets, offset, statementEnd).flatMap(({ start }) => {
    declaratorStart.lastIndex = start;
    const match = declaratorStart.exec(code2);
    if (!match || match[1]) return match?.[1] ?? [];
    const opening2 = declaratorStart.lastIndex - 1;
    return code2.slice(opening2, brackets.get(opening2) ?? opening2).match(word) ?? [];
  });
}
function scanModule(code2, brackets) {
  const scan = { names: /* @__PURE__ */ new Set(), format: "module", isOpen: false };
  let hasExports = false;
  for (const match of code2.matchAll(exported)) {
    const [whole, isDefault, list, namespace, declared2, variables, unusual] = match;
    const names = variables ? declaredFrom(code2, brackets(), match.index + whole.length) : list ? namesListedIn(list, 0).map(({ local }) => local) : [isDefault ?? namespace ?? declared2];
    for (const name of names) if (name) scan.names.add(name);
    scan.isOpen ||= unusual !== void 0 || /['"]/.test(list ?? "");
    hasExports = true;
  }
  return hasExports ? scan : void 0;
}
function keysFrom(code2, brackets, offset) {
  const items = itemsFrom(code2, brackets, offset, /;/);
  if (items.at(-1)?.end !== brackets.get(offset - 1)) return [void 0];
  return items.map(({ start, end }) => code2.slice(start, end).trim()).filter((entry) => entry !== "").map((entry) => property.exec(entry)?.[1]);
}
function scanCommonJs(code2, brackets) {
  const names = [...code2.matchAll(commonJsUse)].flatMap(
    ({ 0: whole, 1: name, 2: brace, index }) => {
      const isAliased = /=\s*\(?$/.test(code2.slice(Math.max(0, index - 8), index));
      return brace && !isAliased ? keysFrom(code2, brackets(), index + whole.length) : [name];
    }
  );
  if (names.length === 0) return void 0;
  const known = names.filter((name) => name !== void 0);
  return { names: new Set(known), format: "commonjs", isOpen: known.length < names.length };
}
function scanExports(text, code2, brackets) {
  const asModule = scanModule(code2, brackets);
  const asCommonJs = code2.includes("exports") ? scanCommonJs(code2, brackets) : void 0;
  const scan = asModule ?? asCommonJs;
  if (!scan)
    return { names: /* @__PURE__ */ new Set(), format: "module", isOpen: !/^import\b(?!\s*\()/m.test(code2) };
  const mayHideCode = code2.split("{").length !== code2.split("}").length;
  const isMixed = asModule !== void 0 && /\bmodule\s*\.\s*exports\b/.test(code2);
  return { ...scan, isOpen: scan.isOpen || mayHideCode || isMixed || text.includes("@typedef") };
}
var kinds, exported, word, declaratorStart, statementEnd, commonJsUse, property;
var init_export_scan = __esm({
  "src/rules/modules/export-scan.ts"() {
    init_brackets();
    init_import_scan();
    kinds = String.raw`(?:(?:declare|abstract|async|opaque|const(?=\s+enum\b))\s+)*(?:function\b\s*\*?|(?:class|interface|type|enum|namespace|module|import(?:\s+type)?)\b)`;
    exported = new RegExp(
      String.raw`(?<![\w$.])export\b\s*(?:(default\b)|(?:type\s*)?(\{[^{}]*\})|(?:type\s*)?\*\s*(?:as\s+(${identifier})|from\b)|${kinds}\s*(${identifier})|((?:declare\s+)?(?:const|let|var)\b)|([=@]|\*))`,
      "g"
    );
    word = new RegExp(identifier, "g");
    declaratorStart = new RegExp(
      String.raw`\s*(?:(${identifier})(?=\s*[=:;,!]|[ \t]*[\r\n]|$)|[{[])`,
      "y"
    );
    statementEnd = /;|\bexport\b|\n(?:import|const|let|var|function|class|type|interface)\b/;
    commonJsUse = new RegExp(
      String.raw`(?<![\w$.])(?:module\s*\.\s*)?exports\b(?:\s*\.\s*(${identifier})|\s*=\s*(\{))?`,
      "g"
    );
    property = new RegExp(String.raw`^\s*(?:(?:async|get|set)\s+)?\*?\s*(${identifier})`);
  }
});

// src/rules/modules/modules.ts
var modules_exports = {};
__export(modules_exports, {
  Module: () => Module,
  holdsScript: () => holdsScript,
  readModules: () => readModules
});
function holdsScript(path) {
  return (0, import_languages2.hasExtension)(path, import_languages2.moduleExtensions);
}
function scriptsIn(path, text) {
  const scripts = (0, import_embedded.scriptsOf)(new import_source_file.SourceFile({ path, text, size: text.length, side: "head" }));
  return scripts.reduce(
    (joined, { text: next2, embedding }) => joined + next2.slice(joined.length, embedding?.block.end),
    ""
  );
}
function moduleOf({ side, cache }, path, text) {
  const key = `${side} ${path}`;
  const known = kept.get(key);
  if (known?.source === text && known.cache === cache) return known;
  keptCharacters += text.length - (known?.source.length ?? 0);
  if (keptCharacters > maxKeptCharacters) {
    kept.clear();
    keptCharacters = text.length;
  }
  const module2 = new Module(path, text, cache);
  kept.set(key, module2);
  return module2;
}
function storeOf() {
  return /* @__PURE__ */ new Map();
}
async function readModules(project, paths) {
  const store = project.derive(storeOf);
  const wanted = [...new Set(paths)];
  const unread = wanted.filter((path) => !store.has(path));
  const texts = project.texts(unread);
  const moduleAt = async (path) => {
    const text = (await texts).get(path);
    return text === void 0 ? void 0 : moduleOf(project, path, text);
  };
  for (const path of unread) store.set(path, moduleAt(path));
  const modules = await Promise.all(wanted.map((path) => store.get(path)));
  return modules.filter((module2) => module2 !== void 0);
}
var import_embedded, import_languages2, import_source_file, import_collections, import_digest, lastMatched, Module, maxKeptCharacters, kept, keptCharacters;
var init_modules = __esm({
  "src/rules/modules/modules.ts"() {
    import_embedded = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_languages2 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_source_file = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    init_blank_literals();
    import_collections = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_digest = require("../lib/start.js")["src/runtime/digest.ts"]();
    init_brackets();
    init_export_scan();
    init_import_scan();
    Module = class {
      constructor(path, source, cache) {
        this.path = path;
        this.source = source;
        this.cache = cache;
        this.text = (0, import_languages2.languageOf)(path).embeds ? scriptsIn(path, source) : source;
      }
      path;
      source;
      cache;
      text;
      #digest;
      #code;
      #lineCount;
      #imports;
      #exports;
      #derived = /* @__PURE__ */ new Map();
      /** The text with its comments and the insides of its literals blanked. */
      get code() {
        return this.#code ??= blankLiterals(this.text);
      }
      get lineCount() {
        return this.#lineCount ??= this.source.split("\n").length;
      }
      get brackets() {
        if (lastMatched?.module !== this)
          lastMatched = { module: this, brackets: matchBrackets(this.code) };
        return lastMatched.brackets;
      }
      get imports() {
        return this.#imports ??= this.cached("imports", () => scanImports(this.text, this.code));
      }
      get exports() {
        if (!this.#exports) {
          const { names, ...rest } = this.cached("exports", () => {
            const scan = scanExports(this.text, this.code, () => this.brackets);
            return { ...scan, names: [...scan.names] };
          });
          this.#exports = { ...rest, names: new Set(names) };
        }
        return this.#exports;
      }
      /** For a scan that depends on the text alone, and gives what JSON can hold. Most neighbours of an edit stay the same. */
      cached(name, scan) {
        if (!this.cache) return scan();
        const key = `${name}-${this.#digest ??= (0, import_digest.digest)(this.text)}`;
        const known = this.cache.getText(key);
        if (known !== void 0) return JSON.parse(known);
        const value = scan();
        this.cache.setText(key, JSON.stringify(value));
        return value;
      }
      /** Calls `make` once for this module. */
      derive(make) {
        return (0, import_collections.remembered)(this.#derived, make, () => make(this));
      }
    };
    maxKeptCharacters = 4e6;
    kept = /* @__PURE__ */ new Map();
    keptCharacters = 0;
  }
});

// src/rules/modules/file-index.ts
var file_index_exports = {};
__export(file_index_exports, {
  FileIndex: () => FileIndex,
  directoriesAbove: () => directoriesAbove,
  directoryOf: () => directoryOf,
  joinPath: () => joinPath
});
function directoryOf(path) {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function directoriesAbove(path) {
  const directory = directoryOf(path);
  return directory === "" ? [""] : [directory, ...directoriesAbove(directory)];
}
function joinPath(...parts) {
  const joined = parts.join("/");
  if (!/(?:^|\/)\.{0,2}(?:\/|$)/.test(joined)) return joined;
  return import_node_path.posix.join(".", ...parts).replace(/^\.\/?$|\/$/, "");
}
function spellingsOf(path, extensions) {
  const written = import_node_path.posix.extname(path);
  const stem = path.slice(0, path.length - written.length);
  const sources = (sourcesOfOutput[written] ?? []).map((extension) => stem + extension);
  return [path, ...sources, ...extensions.map((extension) => path + extension)];
}
var import_node_path, import_snapshot, import_languages3, import_collections2, javaScript, lastResorts, typeScriptFirst, javaScriptFirst, platforms, variants, sourcesOfOutput, FileIndex;
var init_file_index = __esm({
  "src/rules/modules/file-index.ts"() {
    import_node_path = require("node:path");
    import_snapshot = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_languages3 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections2 = require("../lib/start.js")["src/runtime/collections.ts"]();
    javaScript = import_languages3.scriptExtensions.filter((each) => !import_languages3.typeScriptExtensions.includes(each));
    lastResorts = [".json", ".vue", ".d.ts", ".d.mts", ".d.cts"];
    typeScriptFirst = [...import_languages3.typeScriptExtensions, ...javaScript, ...lastResorts];
    javaScriptFirst = [...javaScript, ...import_languages3.typeScriptExtensions, ...lastResorts];
    platforms = ["ios", "android", "native", "web", "windows", "macos", "electron", "browser"];
    variants = [
      ...platforms.flatMap((name) => [".ts", ".tsx", ".js", ".jsx"].map((end) => `.${name}${end}`)),
      ...[".svelte", ".astro", ".mdx", ".coffee", ".gjs", ".gts", ".node", ".wasm", ".graphql"]
    ];
    sourcesOfOutput = {
      ".js": [".ts", ".tsx", ".jsx", ".d.ts"],
      ".jsx": [".tsx", ".ts", ".js"],
      ".mjs": [".mts", ".d.mts"],
      ".cjs": [".cts", ".d.cts"],
      ".ts": [".tsx", ".d.ts"]
    };
    FileIndex = class {
      paths = /* @__PURE__ */ new Set();
      #links = /* @__PURE__ */ new Set();
      #directories;
      #byLowerCase;
      constructor(entries) {
        for (const { path, mode } of entries) {
          if (!/(?:^|\/)node_modules\//.test(path))
            ((0, import_snapshot.isRegularFile)(mode) ? this.paths : this.#links).add(path);
        }
      }
      get directories() {
        if (!this.#directories) {
          const parents = new Set([...this.paths].map(directoryOf));
          this.#directories = new Set([...parents].flatMap((path) => directoriesAbove(`${path}/`)));
        }
        return this.#directories;
      }
      find(path, importer, isDirectory = false) {
        const extensions = (0, import_languages3.hasExtension)(importer, import_languages3.typeScriptExtensions) ? typeScriptFirst : javaScriptFirst;
        const index = joinPath(path, "index");
        const stems = isDirectory ? [index] : [path, index];
        for (const stem of stems) {
          const [first, ...others] = spellingsOf(stem, extensions).filter(
            (name) => this.paths.has(name)
          );
          if (first !== void 0)
            return { path: first, isGuess: others.some((other) => !other.endsWith(".json")) };
        }
        const variant = stems.flatMap((stem) => variants.map((ending) => stem + ending)).find((name) => this.paths.has(name));
        return variant === void 0 ? void 0 : { path: variant, isGuess: true };
      }
      /** The file that it would mean on a disk that ignores letter case. */
      findIgnoringCase(path) {
        this.#byLowerCase ??= (0, import_collections2.groupBy)(this.paths, (each) => each.toLowerCase());
        return this.#allSpellings(path).flatMap(
          (name) => this.#byLowerCase?.get(name.toLowerCase()) ?? []
        )[0];
      }
      /** Whether it leads out of the repository, or through a symlink or a submodule. */
      isOutOfSight(path) {
        if (/^\.\.(?:\/|$)/.test(path)) return true;
        if (this.#links.size === 0) return false;
        return [...directoriesAbove(path), ...this.#allSpellings(path)].some(
          (each) => this.#links.has(each)
        );
      }
      #allSpellings(path) {
        return [path, joinPath(path, "index")].flatMap((stem) => spellingsOf(stem, typeScriptFirst));
      }
    };
  }
});

// src/rules/modules/json-config.ts
var json_config_exports = {};
__export(json_config_exports, {
  asObject: () => asObject,
  matchPattern: () => matchPattern,
  parseObject: () => parseObject,
  stringsIn: () => stringsIn
});
function asObject(value) {
  return typeof value === "object" && value && !Array.isArray(value) ? value : {};
}
function parseObject(text = "") {
  try {
    return asObject(JSON.parse(text));
  } catch {
    return asObject((0, import_jsonc_parser.parse)(text));
  }
}
function stringsIn(value) {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(stringsIn) : [];
}
function matchPattern(patterns, name) {
  if (Object.hasOwn(patterns, name)) return { prefix: name, targets: stringsIn(patterns[name]) };
  let best;
  for (const [key, value] of Object.entries(patterns)) {
    const [prefix = "", suffix] = key.split("*");
    if (suffix === void 0 || !name.startsWith(prefix)) continue;
    const rest = name.slice(prefix.length);
    if (!rest.endsWith(suffix) || best && best.prefix.length > prefix.length) continue;
    const middle = rest.slice(0, rest.length - suffix.length);
    const targets = stringsIn(value).map((target) => target.replaceAll("*", () => middle));
    best = { prefix, targets: best?.prefix === prefix ? [...best.targets, ...targets] : targets };
  }
  return best;
}
var import_jsonc_parser;
var init_json_config = __esm({
  "src/rules/modules/json-config.ts"() {
    import_jsonc_parser = __lazy(() => require("../vendor/jsonc-parser.js"));
  }
});

// src/rules/modules/packages.ts
function isManifest(path) {
  return import_node_path2.posix.basename(path) === "package.json";
}
function isPnpmWorkspace(path) {
  return import_node_path2.posix.basename(path) === "pnpm-workspace.yaml";
}
function dependenciesOf(json, fields = ["peerDependencies", ...installedFields]) {
  const entries = fields.flatMap((field) => Object.entries(asObject(json[field])));
  return new Map(entries.map(([name, range]) => [name, String(range)]));
}
function packageNameOf(specifier) {
  return /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(?=\/|$)/i.exec(specifier)?.[0];
}
function isSimpleGlob(glob) {
  return glob.length < 200 && !/[()]|\.\./.test(glob) && glob.split(/\*+|\{/).length <= 4;
}
async function readPackages(project, paths) {
  const wanted = [...paths].filter((path) => isManifest(path) || isPnpmWorkspace(path));
  const manifests = [];
  const pnpmMembers = /* @__PURE__ */ new Map();
  for (const [path, text] of await project.texts(wanted)) {
    const directory = directoryOf(path);
    if (isManifest(path)) {
      manifests.push({ path, directory, json: parseObject(text) });
    } else {
      const { parseDocument } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
      const listed = parseDocument(text).get("packages");
      pnpmMembers.set(directory, stringsIn(JSON.parse(JSON.stringify(listed ?? []))));
    }
  }
  return new Packages(manifests, pnpmMembers);
}
var import_node_path2, import_collections3, import_globs2, installedFields, Packages;
var init_packages = __esm({
  "src/rules/modules/packages.ts"() {
    import_node_path2 = require("node:path");
    import_collections3 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_globs2 = require("../lib/start.js")["src/text/globs.ts"]();
    init_file_index();
    init_json_config();
    installedFields = ["dependencies", "devDependencies", "optionalDependencies"];
    Packages = class {
      /** `pnpmMembers` has the globs of each pnpm workspace, by its directory. */
      constructor(all, pnpmMembers) {
        this.all = all;
        this.pnpmMembers = pnpmMembers;
        this.#byDirectory = new Map(all.map((manifest2) => [manifest2.directory, manifest2]));
        this.#byName = (0, import_collections3.groupBy)(all, ({ json }) => json.name);
      }
      all;
      pnpmMembers;
      #byDirectory;
      #byName;
      #above = /* @__PURE__ */ new Map();
      #dependencies = /* @__PURE__ */ new Map();
      at(directory) {
        return this.#byDirectory.get(directory);
      }
      /** The nearest first. */
      above(path) {
        return (0, import_collections3.remembered)(
          this.#above,
          directoryOf(path),
          () => directoriesAbove(path).flatMap((directory) => this.at(directory) ?? [])
        );
      }
      /** The range that the nearest manifest with that dependency gives it. */
      declaredRange(name, importer) {
        return this.above(importer).map(
          (each) => (0, import_collections3.remembered)(this.#dependencies, each, () => dependenciesOf(each.json)).get(name)
        ).find((range) => range !== void 0);
      }
      /** The directory of the workspace that lists a package. */
      workspaceOf({ directory }) {
        return directoriesAbove(directory).find((root) => {
          const { workspaces } = this.at(root)?.json ?? {};
          const globs = this.pnpmMembers.get(root) ?? stringsIn(asObject(workspaces).packages ?? workspaces);
          const manifests = globs.filter(isSimpleGlob).map((glob) => glob.replace(/^(!?)(.*)/, (_, not, rest) => `${not}./${joinPath(rest)}`)).map((glob) => `${glob}/package.json`);
          const relative = import_node_path2.posix.relative(`/${root}`, `/${directory}/package.json`);
          return root !== directory && (0, import_globs2.matchesGlobs)(manifests, relative);
        });
      }
      /** The repository's own package of that name. It is a guess unless an install would link it. */
      local(name, importer) {
        const namesakes = this.#byName.get(name) ?? [];
        const own = this.above(importer)[0];
        if (own?.json.name === name && own.json.exports) return { manifest: own, isGuess: false };
        const member = namesakes.find((each) => this.workspaceOf(each) !== void 0);
        const manifest2 = member ?? namesakes[0];
        if (!manifest2) return void 0;
        const range = this.declaredRange(name, importer);
        const isLinked = range === void 0 || /^(?:workspace:|link:|file:|\*$)/.test(range) || member !== void 0 && range.replace(/^[\^~]/, "") === member.json.version;
        if (!isLinked && !member) return void 0;
        return { manifest: manifest2, isGuess: !isLinked || !member || namesakes.length > 1 };
      }
    };
  }
});

// src/rules/modules/compiler-configs.ts
var compiler_configs_exports = {};
__export(compiler_configs_exports, {
  CompilerConfigs: () => CompilerConfigs,
  isCompilerConfig: () => isCompilerConfig,
  targetPath: () => targetPath
});
function isCompilerConfig(path) {
  return /(?:^|\/)[jt]sconfig[^/]*\.json$/.test(path);
}
function targetPath(directory, target) {
  return joinPath(target.startsWith("/") ? "" : directory, target);
}
var import_collections4, CompilerConfigs;
var init_compiler_configs = __esm({
  "src/rules/modules/compiler-configs.ts"() {
    import_collections4 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_index();
    init_json_config();
    init_packages();
    CompilerConfigs = class {
      constructor(project, files, packages) {
        this.project = project;
        this.files = files;
        this.packages = packages;
        const isMain = (path) => Number(path.endsWith("config.json"));
        const configs = [...files.paths].filter(isCompilerConfig);
        this.#byDirectory = (0, import_collections4.groupBy)(
          configs.sort((a, b) => isMain(b) - isMain(a)),
          directoryOf
        );
      }
      project;
      files;
      packages;
      #byDirectory;
      #files = /* @__PURE__ */ new Map();
      #loading = /* @__PURE__ */ new Map();
      #loaded = /* @__PURE__ */ new Map();
      async load(importers) {
        const directories = [...new Set(importers.flatMap(directoriesAbove))];
        await Promise.all(
          directories.map(
            (directory) => (0, import_collections4.remembered)(this.#loading, directory, async () => {
              const paths = this.#byDirectory.get(directory) ?? [];
              const configs = await Promise.all(paths.map((path) => this.#read(path, directory, [])));
              this.#loaded.set(directory, configs);
            })
          )
        );
      }
      /** The nearest first. `load` must have been given the importer. */
      above(importer) {
        return directoriesAbove(importer).flatMap((directory) => this.#loaded.get(directory) ?? []);
      }
      async #read(path, directory, extending) {
        const json = await (0, import_collections4.remembered)(
          this.#files,
          path,
          async () => parseObject((await this.project.texts([path])).get(path))
        );
        const parents = stringsIn(json.extends).slice(0, 4).map(async (name) => {
          const parent = await this.#locate(name, path);
          const isUsable = parent && !extending.includes(parent) && extending.length < 6;
          return isUsable ? this.#read(parent, directory, [...extending, path]) : {};
        });
        const config = Object.assign({ directory }, ...await Promise.all(parents));
        const { baseUrl, paths, rootDirs, moduleSuffixes } = asObject(json.compilerOptions);
        const placed = (value) => value.replace("${configDir}", `/${directory}`);
        const fromRoot = (value) => targetPath(directoryOf(path), placed(value));
        if (typeof baseUrl === "string") config.baseUrl = fromRoot(baseUrl);
        if (rootDirs) config.rootDirs = stringsIn(rootDirs).map(fromRoot);
        if (moduleSuffixes) config.moduleSuffixes = stringsIn(moduleSuffixes);
        if (paths) {
          const entries = Object.entries(asObject(paths));
          config.paths = Object.fromEntries(
            entries.map(([alias, targets]) => [alias, stringsIn(targets).map(placed)])
          );
          config.pathsDirectory = directoryOf(path);
        }
        return config;
      }
      /** The file that `extends` names, if it is in the repository. */
      async #locate(name, from) {
        let path = joinPath(directoryOf(from), name);
        if (!name.startsWith(".")) {
          const packageName = packageNameOf(name) ?? "";
          const local = (await this.packages).local(packageName, from);
          if (!local) return void 0;
          path = joinPath(local.manifest.directory, name.slice(packageName.length));
        }
        return [path, `${path}.json`, joinPath(path, "tsconfig.json")].find(
          (each) => this.files.paths.has(each)
        );
      }
    };
  }
});

// src/rules/modules/resolver.ts
var resolver_exports = {};
__export(resolver_exports, {
  ModuleResolver: () => ModuleResolver,
  affectsResolution: () => affectsResolution,
  fileIndexOf: () => fileIndexOf,
  isRelative: () => isRelative,
  packagesOf: () => packagesOf,
  resolverFor: () => resolverFor,
  sourceOfOutput: () => sourceOfOutput
});
function affectsResolution(path) {
  return isCompilerConfig(path) || isManifest(path) || isPnpmWorkspace(path);
}
function isRelative(specifier) {
  return /^\.\.?(?:\/|$)/.test(specifier);
}
function sourceOfOutput(path) {
  return path.replace(/^(?:\.\/)?(?:dist|build|lib|out)\/(?:(?:esm|cjs|types|src)\/)?/, "src/");
}
function aliasIn(config, specifier) {
  const match = matchPattern(config.paths ?? {}, specifier);
  const directory = config.baseUrl ?? config.pathsDirectory ?? "";
  return match && { ...match, targets: match.targets.map((each) => targetPath(directory, each)) };
}
function targetsIn(config, specifier) {
  const fromBase = config.baseUrl === void 0 ? [] : [joinPath(config.baseUrl, specifier)];
  return [...aliasIn(config, specifier)?.targets ?? [], ...fromBase];
}
function asGuess(resolution) {
  return resolution.kind === "file" ? { ...resolution, isGuess: true } : unknown;
}
async function fileIndexOf(project) {
  return new FileIndex(await project.files.list(""));
}
async function packagesOf(project) {
  return readPackages(project, (await project.derive(fileIndexOf)).paths);
}
async function configsOf(project) {
  const packages = project.derive(packagesOf);
  packages.catch(() => void 0);
  return new CompilerConfigs(project, await project.derive(fileIndexOf), packages);
}
async function resolverOf(project) {
  const configs = await project.derive(configsOf);
  return new ModuleResolver(configs.files, await configs.packages, configs);
}
async function resolverFor(project, importers) {
  const configs = await project.derive(configsOf);
  await configs.load(importers);
  return project.derive(resolverOf);
}
var import_node_module, import_snapshot2, import_collections5, unknown, ModuleResolver;
var init_resolver = __esm({
  "src/rules/modules/resolver.ts"() {
    import_node_module = require("node:module");
    import_snapshot2 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections5 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_compiler_configs();
    init_file_index();
    init_json_config();
    init_packages();
    unknown = { kind: "unknown" };
    ModuleResolver = class {
      constructor(files, packages, configs) {
        this.files = files;
        this.packages = packages;
        this.configs = configs;
      }
      files;
      packages;
      configs;
      #resolved = /* @__PURE__ */ new Map();
      /** The resolver must come from `resolverFor` with this importer. */
      resolve(specifier, importer) {
        const key = `${importer.replace(/[^/.]*(?=\.[^/]*$)/, "")}
${specifier}`;
        return (0, import_collections5.remembered)(this.#resolved, key, () => {
          const bare = specifier.replace(/(?!^)[?#].*/, "");
          if (/^\/|^$|[*!\\]/.test(bare)) return unknown;
          const found = isRelative(bare) ? this.#relative(bare, importer) : this.#named(bare, importer);
          return bare !== specifier && found.kind === "file" ? asGuess(found) : found;
        });
      }
      /** The repository's file that a specifier means, if it means one. */
      fileOf(specifier, importer) {
        const found = this.resolve(specifier, importer);
        return found.kind === "file" ? found.path : void 0;
      }
      /** Where a relative path or an alias points, as it is written and whether or not a file is there. */
      targetsOf(specifier, importer) {
        if (isRelative(specifier)) return [joinPath(directoryOf(importer), specifier)];
        const all = this.configs.above(importer).map((config) => targetsIn(config, specifier));
        const nearestAlias = this.configs.above(importer).findIndex((each) => aliasIn(each, specifier));
        return all[nearestAlias] ?? all.find((targets) => targets.length > 0) ?? [];
      }
      #among(paths, importer, isDirectory = false) {
        for (const path of paths) {
          const manifest2 = this.packages.at(path);
          const entries = manifest2 ? this.#entriesOf(manifest2).map((each) => joinPath(path, each)) : [];
          const found = this.files.find(path, importer, isDirectory);
          const entry = entries.flatMap((each) => this.files.find(each, importer) ?? [])[0];
          if (entry && (!found || (0, import_snapshot2.isWithin)(found.path, path)))
            return { kind: "file", path: entry.path, isGuess: true };
          if (found) return { kind: "file", ...found };
          if (manifest2 || this.files.isOutOfSight(path)) return unknown;
        }
        return { kind: "missing", tried: paths };
      }
      #entriesOf({ json }) {
        return [json.source, json.module, json.main, json.types].filter(
          (entry) => typeof entry === "string"
        );
      }
      #relative(specifier, importer) {
        const path = joinPath(directoryOf(importer), specifier);
        const found = this.#among([path], importer, /(?:^|\/)\.{0,2}$/.test(specifier));
        if (found.kind !== "missing") return found;
        const others = this.configs.above(importer).flatMap(({ rootDirs = [], moduleSuffixes = [] }) => {
          const home = rootDirs.find((root) => (0, import_snapshot2.isWithin)(path, root));
          const merged = home === void 0 ? [] : rootDirs;
          return [
            ...merged.map((root) => joinPath(root, path.slice(home?.length))),
            ...moduleSuffixes.flatMap((suffix) => [path + suffix, `${path}/index${suffix}`])
          ];
        });
        const other = this.#among([path, ...others], importer);
        return other.kind === "missing" ? other : asGuess(other);
      }
      #named(specifier, importer) {
        const name = packageNameOf(specifier);
        const isInstalled = (0, import_node_module.isBuiltin)(specifier) || name !== void 0 && this.packages.declaredRange(name, importer) !== void 0;
        const aliased = this.#byCompilerConfig(specifier, importer, isInstalled);
        if (aliased?.kind === "file") return aliased;
        if ((0, import_node_module.isBuiltin)(specifier)) return unknown;
        const [manifest2] = this.packages.above(importer);
        const own = manifest2 && matchPattern(asObject(manifest2.json.imports), specifier);
        if (manifest2 && own) {
          const isLocal = own.targets.length > 0 && own.targets.every(isRelative);
          return isLocal ? this.#inPackage(manifest2, own.targets, importer) : unknown;
        }
        const local = name === void 0 ? void 0 : this.packages.local(name, importer);
        if (name !== void 0 && local) {
          const found = this.#byPackageName(local.manifest, specifier.slice(name.length), importer);
          return local.isGuess ? asGuess(found) : found;
        }
        if (aliased) return aliased;
        if (name !== void 0) return { kind: "package", name };
        const usual = specifier.replace(/^\$lib(?=\/|$)/, "@/lib");
        if (!/^[@~]\//.test(usual)) return unknown;
        const roots = ["src", "app", ""].map((root) => joinPath(manifest2?.directory ?? "", root));
        const paths = roots.map((root) => joinPath(root, usual.slice(2)));
        return asGuess(this.#among(paths, importer));
      }
      #byCompilerConfig(specifier, importer, isInstalled) {
        const configs = this.configs.above(importer);
        const home = this.packages.above(importer)[0]?.directory ?? "";
        let failure;
        for (const config of configs) {
          const applies = config.directory === configs[0]?.directory && config.directory.length >= home.length;
          const alias = aliasIn(config, specifier);
          const found = this.#among(targetsIn(config, specifier), importer);
          if (found.kind === "file")
            return applies && (alias?.prefix || !isInstalled) ? found : asGuess(found);
          if (failure || isInstalled) continue;
          const [folder = "", ...rest] = specifier.split("/");
          const [inFolder = ""] = targetsIn(config, folder);
          if (alias && alias.prefix.replace(/^@$/, "") !== "") {
            const isSure = applies && found.kind === "missing";
            failure = isSure ? { kind: "missing", tried: alias.targets, alias: alias.prefix } : unknown;
          } else if (rest.length > 0 && inFolder !== "" && this.files.directories.has(inFolder)) {
            failure = applies && found.kind === "missing" ? { ...found, alias: `${folder}/` } : unknown;
          }
        }
        return failure;
      }
      /** `subpath` is '' or starts with a slash. */
      #byPackageName(manifest2, subpath, importer) {
        const { exports: exports2 } = manifest2.json;
        if (exports2 === void 0 || exports2 === null) {
          const targets2 = subpath ? [subpath.slice(1)] : [...this.#entriesOf(manifest2), "index"];
          const found = this.#inPackage(manifest2, targets2, importer);
          if (found.kind === "file") return found;
          return asGuess(this.#inPackage(manifest2, [`src${subpath}`], importer));
        }
        const keys = Object.keys(asObject(exports2));
        const bySubpath = keys.some((key) => key.startsWith(".")) ? asObject(exports2) : { ".": exports2 };
        const targets = stringsIn(matchPattern(bySubpath, `.${subpath}`)?.targets);
        if (targets.length > 0) return this.#inPackage(manifest2, targets, importer);
        const isOpen2 = keys.some((key) => key.endsWith("/"));
        return isOpen2 ? unknown : { kind: "not-exported", manifest: manifest2.path };
      }
      #inPackage({ directory }, targets, importer) {
        const sources = targets.map((target) => sourceOfOutput(target).replace(/\.d(?=\.ts$)/, ""));
        const paths = [...targets, ...sources.map((each) => each.replace(/\.[cm]?[jt]s$/, ""))].map(
          (target) => joinPath(directory, target)
        );
        const found = paths.flatMap((path) => this.files.find(path, importer) ?? []);
        const [first] = found;
        if (first)
          return { kind: "file", ...first, isGuess: found.some(({ path }) => path !== first.path) };
        const tried = paths.slice(0, targets.length);
        return tried.some((path) => this.files.isOutOfSight(path)) ? unknown : { kind: "missing", tried };
      }
    };
  }
});

// src/rules/modules/repository-search.ts
async function searchUntouched({ files, head, covered, note }, { purpose, causes, directories = [""], maxFiles: maxFiles2, pick }) {
  if (causes.length === 0) return [];
  const touched = new Set(files.map(({ path }) => path));
  const { paths } = await head.derive(fileIndexOf);
  const untouched = await covered(
    [...paths].filter(
      (path) => !touched.has(path) && directories.some((directory) => (0, import_snapshot3.isWithin)(path, directory))
    )
  );
  if (untouched.length > maxFiles2) {
    const near = new Set(causes.flatMap(directoriesAbove));
    const nearness = new Map(
      untouched.map((path) => [
        path,
        directoriesAbove(path).filter((each) => near.has(each)).length
      ])
    );
    untouched.sort((a, b) => (nearness.get(b) ?? 0) - (nearness.get(a) ?? 0));
    note(
      `looked for ${purpose} in the nearest ${maxFiles2} of ${(0, import_plural.plural)(untouched.length, "untouched file")}. Raise its option "maxFiles" to read them all.`
    );
  }
  const picked = [];
  for (const batch of (0, import_collections6.inBatches)(untouched.slice(0, maxFiles2), filesPerBatch))
    picked.push(...await pick(await head.texts(batch)));
  return picked;
}
async function readRegular(project, paths) {
  const entries = [...(await project.files.stat(paths)).values()];
  return readModules(
    project,
    entries.filter(({ mode }) => (0, import_snapshot3.isRegularFile)(mode)).map(({ path }) => path)
  );
}
async function readEdits({ head, base }, files) {
  const inHead = files.filter(({ status }) => status !== "deleted").map(({ path }) => path);
  const inBase = files.flatMap(({ basePath }) => basePath ?? []);
  const sides = await Promise.all([
    readRegular(head, inHead),
    base ? readRegular(base, inBase) : []
  ]);
  const [after, before] = sides.map((side) => new Map(side.map((each) => [each.path, each])));
  return files.map((file) => ({
    file,
    before: before?.get(file.basePath ?? ""),
    after: after?.get(file.path)
  }));
}
function removedPaths({ files }) {
  return files.filter(({ status }) => status === "deleted" || status === "renamed").map(({ path, basePath = path }) => basePath);
}
function lineCounts({ text }) {
  const counts = /* @__PURE__ */ new Map();
  for (const line of text.split("\n").map((each) => each.trim()))
    counts.set(line, (counts.get(line) ?? 0) + 1);
  return counts;
}
function directivesIn({ text }) {
  return text.match(/\w-(?:ignore|disable).*/g)?.join() ?? "";
}
function writtenLines(before, after) {
  if (directivesIn(before) !== directivesIn(after)) return () => true;
  const had = lineCounts(before);
  const has = lineCounts(after);
  const lines = new import_line_index.LineIndex(after.text);
  const answers = /* @__PURE__ */ new Map();
  return (offset) => {
    const line = lines.lineOf(offset);
    return (0, import_collections6.remembered)(answers, line, () => {
      const text = lines.textOf(line).trim();
      return (has.get(text) ?? 0) > (had.get(text) ?? 0);
    });
  };
}
function broughtInBy({ before, after }) {
  if (!after || before?.path !== after.path) return () => true;
  let isWritten2;
  return (offset) => (isWritten2 ??= writtenLines(before, after))(offset);
}
var import_line_index, import_snapshot3, import_collections6, import_plural, filesPerBatch, maxFilesOption;
var init_repository_search = __esm({
  "src/rules/modules/repository-search.ts"() {
    import_line_index = require("../lib/start.js")["src/change/line-index.ts"]();
    import_snapshot3 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections6 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural = require("../lib/start.js")["src/text/plural.ts"]();
    init_file_index();
    init_modules();
    init_resolver();
    filesPerBatch = 1e3;
    maxFilesOption = {
      default: 6e3,
      description: "How many untouched files it reads, at most, when the change can have broken some."
    };
  }
});

// src/rules/catalogue/quality/console-habit.ts
function debuggingCallsIn(module2) {
  if (!module2.text.includes("console")) return [];
  const calls = module2.code.matchAll(/\bconsole\s*\??\.\s*(?:log|debug|dir|table|trace)\s*\(/g);
  return [...calls].map(({ index }) => index);
}
async function sourceFilesOf(project) {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths].filter((path) => holdsScript(path) && !borrowed.test(path)).map((path) => ({ path, rank: (0, import_digest2.shortHash)(path) })).sort((a, b) => a.rank - b.rank).map(({ path }) => path);
}
function chooseIn(directory, sources) {
  const chosen = [];
  for (const path of sources) {
    if ((0, import_snapshot4.isWithin)(path, directory) && (0, import_globs3.covers)({ ignores: outsideApplication }, path))
      chosen.push(path);
    if (chosen.length === filesPerSample) break;
  }
  return chosen;
}
function argumentsIn(module2) {
  return debuggingCallsIn(module2).map((offset) => {
    const start = module2.code.indexOf("(", offset) + 1;
    return /^\s*.*/.exec(module2.text.slice(start, start + maxArgumentsLength))?.[0] ?? "";
  });
}
function measure(directory, modules) {
  const calls = modules.flatMap(argumentsIn).filter((text) => !namesError.test(text));
  return {
    directory,
    files: modules.length,
    lines: modules.reduce((total, { lineCount }) => total + lineCount, 0),
    calls: calls.length,
    probes: calls.filter(isProbe).length
  };
}
async function samplesAround(project, paths) {
  const sources = await project.derive(sourceFilesOf);
  const { paths: all } = await project.derive(fileIndexOf);
  const areaOf = (path) => {
    const directories = directoriesAbove(path);
    const home = directories.findIndex((each) => each === "" || all.has(`${each}/package.json`));
    return directories[Math.max(0, home - 1)] ?? "";
  };
  const samples = /* @__PURE__ */ new Map();
  const areas = [...(0, import_collections7.groupBy)(paths, areaOf)].map(async ([area, members], index) => {
    const wider = index < maxSamples ? directoriesAbove(`${area}/`) : [];
    const directory = wider.find((each) => chooseIn(each, sources).length >= filesPerSample / 2) ?? "";
    const chosen = chooseIn(directory, sources);
    const own = project.side === "base" ? members.filter((path) => all.has(path)) : [];
    const read = await readModules(project, [...chosen, ...own]);
    const modules = read.filter((module2) => !printsByDesign(module2));
    for (const path of members) {
      const counts = (each) => each.path === path ? project.side === "base" : chosen.includes(each.path);
      samples.set(path, measure(directory, modules.filter(counts)));
    }
  });
  await Promise.all(areas);
  return samples;
}
var import_snapshot4, import_collections7, import_digest2, import_globs3, filesPerSample, maxSamples, maxArgumentsLength, namesError, borrowed;
var init_console_habit = __esm({
  "src/rules/catalogue/quality/console-habit.ts"() {
    import_snapshot4 = require("../lib/start.js")["src/change/snapshot.ts"]();
    import_collections7 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_digest2 = require("../lib/start.js")["src/runtime/digest.ts"]();
    import_globs3 = require("../lib/start.js")["src/text/globs.ts"]();
    init_file_index();
    init_modules();
    init_resolver();
    init_console();
    init_file_roles();
    init_console_intent();
    filesPerSample = 50;
    maxSamples = 4;
    maxArgumentsLength = 200;
    namesError = /\b(?:err|error|failed|failure)\b|\be\)/i;
    borrowed = /(?:^|\/)(?:dist|build|vendor|public|static)\/|\.min\.js$/;
  }
});

// src/rules/catalogue/quality/debug-output.ts
function customOf(sample, maxPerThousandLines) {
  const { directory, files, lines, calls, probes } = sample;
  const allowed = lines * maxPerThousandLines / 1e3;
  if (lines < minLines || probes > allowed) return void 0;
  const place = directory === "" ? "This repository" : `${directory}/`;
  const sampleHas = `a sample of ${(0, import_plural2.plural)(files, "file")} has`;
  if (calls <= allowed) {
    const evidence2 = `${place} keeps such output out: ${sampleHas} ${(0, import_plural2.plural)(calls, "call")} in ${lines} lines.`;
    return { keepsOut: "calls", evidence: evidence2 };
  }
  const evidence = `${place} logs messages, but keeps such output out: ${sampleHas} ${(0, import_plural2.plural)(probes, "call")} like it in ${lines} lines.`;
  return { keepsOut: "probes", evidence };
}
function isKeptOut(call2, { keepsOut }) {
  if (isIntendedOutput(call2) || reportsErrorOrStartUp(call2)) return false;
  if (keepsOut === "calls") return true;
  const tree = call2.getSourceFile();
  return consoleMethodOf(call2) === "log" && isProbe(tree.text.slice(call2.arguments.pos, call2.end)) && !isTheWholeJob(call2, tree);
}
function findingsIn({ path, source }, custom) {
  const findings = [];
  for (const file of (0, import_embedded2.scriptsOf)(new import_source_file2.SourceFile({ path, text: source, size: 0, side: "head" }))) {
    const tree = file.derive(syntaxTreeOf);
    const habit = habitOf(tree);
    const visit = (node) => {
      if (isDebuggingCall(node) && isKeptOut(node, custom)) {
        const isMessage2 = custom.keepsOut === "calls" && isMeantToStay(node, habit);
        findings.push({
          start: node.getStart(),
          end: node.end,
          symbol: symbolOf(node),
          message: `This ${node.expression.getText()}() looks like leftover debugging. ${custom.evidence}`,
          doubtful: isMessage2 && node.arguments.length === 1,
          // Someone wrote a message to be read, so it is not removed unasked.
          ...!isMessage2 && removalFixOf(file, node)
        });
      }
      import_ts_morph21.ts.forEachChild(node, visit);
    };
    visit(tree);
  }
  return findings;
}
var import_ts_morph21, import_embedded2, import_languages4, import_source_file2, import_plural2, minLines, quiet, debugOutput;
var init_debug_output = __esm({
  "src/rules/catalogue/quality/debug-output.ts"() {
    import_ts_morph21 = require("../vendor/ts-morph.js");
    import_embedded2 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_languages4 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_source_file2 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    import_plural2 = require("../lib/start.js")["src/text/plural.ts"]();
    init_modules();
    init_repository_search();
    init_parse();
    init_symbol();
    init_console();
    init_define();
    init_file_roles();
    init_console_habit();
    init_console_intent();
    init_console_log_debugging();
    minLines = 500;
    quiet = { "src/orders.ts": "save(order);\n".repeat(minLines) };
    debugOutput = defineBuiltIn({
      id: "quality/debug-output",
      eslintIds: consoleLogDebugging.eslintIds,
      yieldsTo: consoleLogDebugging.id,
      category: "quality",
      title: "Debugging output in a repository that otherwise has almost none",
      reason: consoleLogDebugging.reason,
      hint: consoleLogDebugging.hint,
      details: `Reports \`console.log\`, \`debug\`, \`dir\`, \`table\` and \`trace\` only where a sample of the base has few of them: the file itself and up to 50 others from the same part of the repository, with at least ${minLines} lines in all. Where the sample logs messages with them, it reports only a \`console.log\` with no label, a single word, or a label such as "debug", if those are as rare. Command-line programs, loggers, errors and output behind a switch are left alone. It is off wherever the profile or the settings turn [\`console-log-debugging\`](console-log-debugging.md) on, or the settings turn it off. That rule reports such calls in any repository, and a comment that suppresses it covers this rule too.`,
      doubts: "A sentence or a tagged line, with no value after it.",
      severity: "warning",
      moderate: "warning",
      extensions: import_languages4.moduleExtensions,
      ignores: outsideApplication,
      fixable: true,
      options: {
        maxPerThousandLines: {
          default: 2,
          description: "With more calls than this in the sample, the repository is taken to log with them."
        }
      },
      examples: {
        valid: [
          {
            code: "console.log(cart);",
            files: { "src/orders.ts": "console.log(order);\n".repeat(minLines) }
          },
          { code: "if (options.verbose) console.log(summary);", files: quiet }
        ],
        invalid: [
          { code: "console.log(cart);\nsave(cart);", output: "save(cart);", files: quiet },
          { code: 'console.log("[cart] Saving the cart now", cart);', files: quiet },
          { code: 'if (!cart) console.debug("here");', files: quiet }
        ],
        doubtful: [{ code: 'console.log("[cart] Saved");', files: quiet }]
      },
      project: ({ maxPerThousandLines }) => ({
        async affected(change, changed) {
          const paths = new Set(changed);
          const edits = await readEdits(
            change,
            change.files.filter(({ path }) => paths.has(path))
          );
          return edits.filter((edit) => edit.after && debuggingCallsIn(edit.after).some(broughtInBy(edit))).map(({ file }) => file.path);
        },
        async check({ project, paths, change, report }) {
          const modules = (await readModules(project, paths)).filter(
            (module2) => debuggingCallsIn(module2).length > 0 && !printsByDesign(module2)
          );
          if (modules.length === 0) return;
          const samples = project.side === "head" ? await samplesAround(
            change.base ?? project,
            modules.map(({ path }) => path)
          ) : void 0;
          for (const module2 of modules) {
            const sample = samples?.get(module2.path);
            const custom = sample ? customOf(sample, maxPerThousandLines) : { keepsOut: "calls", evidence: "" };
            if (!custom) continue;
            for (const finding of findingsIn(module2, custom)) report(module2.path, finding);
          }
        }
      })
    });
  }
});

// src/rules/syntax/functions.ts
var functions_exports = {};
__export(functions_exports, {
  describeFunction: () => describeFunction,
  isFunctionWithBody: () => isFunctionWithBody,
  onFunctions: () => onFunctions
});
function isFunctionWithBody(node) {
  return import_ts_morph22.ts.isFunctionLike(node) && node.body !== void 0;
}
function onFunctions(visit) {
  const listener = (node) => {
    if (isFunctionWithBody(node)) visit(node);
  };
  return {
    FunctionDeclaration: listener,
    FunctionExpression: listener,
    ArrowFunction: listener,
    MethodDeclaration: listener,
    Constructor: listener,
    GetAccessor: listener,
    SetAccessor: listener
  };
}
function describeFunction(node) {
  if (import_ts_morph22.ts.isConstructorDeclaration(node)) return "The constructor";
  if (import_ts_morph22.ts.isClassStaticBlockDeclaration(node)) return "This static block";
  if (import_ts_morph22.ts.isFunctionTypeNode(node)) return "This function type";
  const name = nameOf(node);
  if (import_ts_morph22.ts.isPropertyDeclaration(node)) return name ? `The field "${name}"` : "This field";
  if (!import_ts_morph22.ts.isFunctionLike(node)) return "This statement";
  const noun = import_ts_morph22.ts.isClassElement(node) ? "method" : "function";
  return name ? `The ${noun} "${name}"` : `This ${noun}`;
}
var import_ts_morph22;
var init_functions = __esm({
  "src/rules/syntax/functions.ts"() {
    import_ts_morph22 = require("../vendor/ts-morph.js");
    init_symbol();
  }
});

// src/rules/team-message.ts
var team_message_exports = {};
__export(team_message_exports, {
  withFact: () => withFact
});
function withFact(message, fact) {
  const written = message?.trim();
  if (!written) return fact;
  return `${written}${/[.!?:\u3002\uff01\uff1f]$/.test(written) ? "" : "."} ${fact}`;
}
var init_team_message = __esm({
  "src/rules/team-message.ts"() {
  }
});

// src/rules/metrics/complexity.ts
function ownerOf(node) {
  for (let child = node; child.parent; child = child.parent) {
    const { parent } = child;
    if (import_ts_morph23.ts.isDecorator(child) || import_ts_morph23.ts.isComputedPropertyName(child)) continue;
    if (isFunctionWithBody(parent) || import_ts_morph23.ts.isClassStaticBlockDeclaration(parent)) return parent;
    if (import_ts_morph23.ts.isPropertyDeclaration(parent) && !import_ts_morph23.ts.isAutoAccessorPropertyDeclaration(parent))
      return parent;
  }
  return void 0;
}
function isInAssignmentPattern({ parent }) {
  const literal = import_ts_morph23.ts.isPropertyAssignment(parent) || import_ts_morph23.ts.isSpreadElement(parent) ? parent.parent : parent;
  if (!import_ts_morph23.ts.isArrayLiteralExpression(literal) && !import_ts_morph23.ts.isObjectLiteralExpression(literal)) return false;
  const holder = literal.parent;
  if (import_ts_morph23.ts.isForOfStatement(holder) || import_ts_morph23.ts.isForInStatement(holder))
    return holder.initializer === literal;
  if (import_ts_morph23.ts.isBinaryExpression(holder))
    return holder.left === literal && holder.operatorToken.kind === import_ts_morph23.ts.SyntaxKind.EqualsToken;
  return isInAssignmentPattern(literal);
}
function complexityListeners(measured) {
  const { SyntaxKind } = import_ts_morph23.ts;
  const shortCircuits = /* @__PURE__ */ new Set([
    SyntaxKind.AmpersandAmpersandToken,
    SyntaxKind.BarBarToken,
    SyntaxKind.QuestionQuestionToken,
    SyntaxKind.AmpersandAmpersandEqualsToken,
    SyntaxKind.BarBarEqualsToken,
    SyntaxKind.QuestionQuestionEqualsToken
  ]);
  const totals = /* @__PURE__ */ new Map();
  const branch = (node) => {
    const owner = ownerOf(node);
    if (owner) totals.set(owner, (totals.get(owner) ?? 1) + 1);
  };
  const withDefault = (node) => {
    if (node.initializer) branch(node);
  };
  return {
    ...onFunctions((node) => totals.set(node, 1)),
    IfStatement: branch,
    ConditionalExpression: branch,
    CaseClause: branch,
    CatchClause: branch,
    ForStatement: branch,
    ForInStatement: branch,
    ForOfStatement: branch,
    WhileStatement: branch,
    DoStatement: branch,
    QuestionDotToken: branch,
    Parameter: withDefault,
    BindingElement: withDefault,
    ShorthandPropertyAssignment(node) {
      if (node.objectAssignmentInitializer) branch(node);
    },
    BinaryExpression(node) {
      const { kind } = node.operatorToken;
      const isDefault = kind === SyntaxKind.EqualsToken && isInAssignmentPattern(node);
      if (isDefault || shortCircuits.has(kind)) branch(node);
    },
    "SourceFile:exit": () => totals.forEach((value, node) => measured(node, value))
  };
}
var import_ts_morph23;
var init_complexity = __esm({
  "src/rules/metrics/complexity.ts"() {
    import_ts_morph23 = require("../vendor/ts-morph.js");
    init_functions();
  }
});

// src/rules/metrics/depth.ts
function isElseIf(node) {
  const { parent } = node;
  return import_ts_morph24.ts.isIfStatement(node) && import_ts_morph24.ts.isIfStatement(parent) && parent.elseStatement === node;
}
function depthListeners(measured) {
  const kinds2 = new Set(nestingKinds.map((name) => import_ts_morph24.ts.SyntaxKind[name]));
  const deepest = /* @__PURE__ */ new Map();
  const enter = (statement2) => {
    let owner = statement2;
    let depth = 0;
    for (let node = statement2; node.parent; node = node.parent) {
      if (isFunctionWithBody(node) || import_ts_morph24.ts.isClassStaticBlockDeclaration(node)) {
        owner = node;
        break;
      }
      if (kinds2.has(node.kind) && !isElseIf(node)) [owner, depth] = [node, depth + 1];
    }
    deepest.set(owner, Math.max(depth, deepest.get(owner) ?? 0));
  };
  return {
    ...Object.fromEntries(nestingKinds.map((name) => [name, enter])),
    "SourceFile:exit": () => deepest.forEach((value, node) => measured(node, value))
  };
}
var import_ts_morph24, nestingKinds;
var init_depth = __esm({
  "src/rules/metrics/depth.ts"() {
    import_ts_morph24 = require("../vendor/ts-morph.js");
    init_functions();
    nestingKinds = [
      "IfStatement",
      "SwitchStatement",
      "TryStatement",
      "DoStatement",
      "WhileStatement",
      "WithStatement",
      "ForStatement",
      "ForInStatement",
      "ForOfStatement"
    ];
  }
});

// src/rules/metrics/length.ts
function isCalledAtOnce(node) {
  let callee = node;
  while (import_ts_morph25.ts.isParenthesizedExpression(callee.parent)) callee = callee.parent;
  return import_ts_morph25.ts.isCallExpression(callee.parent) && callee.parent.expression === callee;
}
function startOf(node, tree) {
  if (!import_ts_morph25.ts.isFunctionDeclaration(node) || !node.modifiers) return node.getStart(tree);
  const isExport = ({ kind }) => kind === import_ts_morph25.ts.SyntaxKind.ExportKeyword || kind === import_ts_morph25.ts.SyntaxKind.DefaultKeyword;
  const scanner = import_ts_morph25.ts.createScanner(tree.languageVersion, true, tree.languageVariant, tree.text);
  scanner.resetTokenState(node.modifiers.findLast(isExport)?.end ?? node.pos);
  scanner.scan();
  return scanner.getTokenStart();
}
function lengthListeners(measured, tree) {
  const lineAt = (offset) => tree.getLineAndCharacterOfPosition(offset).line;
  return onFunctions((node) => {
    if (!isCalledAtOnce(node)) measured(node, lineAt(node.end) - lineAt(startOf(node, tree)) + 1);
  });
}
var import_ts_morph25;
var init_length = __esm({
  "src/rules/metrics/length.ts"() {
    import_ts_morph25 = require("../vendor/ts-morph.js");
    init_functions();
  }
});

// src/rules/metrics/parameters.ts
function isVoidThis({ name, type }) {
  return import_ts_morph26.ts.isIdentifier(name) && name.text === "this" && type?.kind === import_ts_morph26.ts.SyntaxKind.VoidKeyword;
}
function parameterListeners(measured) {
  const count = (node) => measured(node, node.parameters.filter((parameter) => !isVoidThis(parameter)).length);
  return { ...onFunctions(count), FunctionDeclaration: count, FunctionType: count };
}
var import_ts_morph26;
var init_parameters = __esm({
  "src/rules/metrics/parameters.ts"() {
    import_ts_morph26 = require("../vendor/ts-morph.js");
    init_functions();
  }
});

// src/rules/metrics/limit.ts
var limit_exports = {};
__export(limit_exports, {
  limitListeners: () => limitListeners
});
function limitListeners(context, { metric, max, message, applies }) {
  const { listen, describe: describe2 } = counters[metric];
  return listen((node, value) => {
    if (value <= max || applies?.(node) === false) return;
    const fact = `${describeFunction(node)} ${describe2(value)}; the limit is ${max}.`;
    context.report(node, { message: withFact(message, fact), measure: { value, limit: max } });
  }, context.tree);
}
var import_plural3, counters;
var init_limit = __esm({
  "src/rules/metrics/limit.ts"() {
    import_plural3 = require("../lib/start.js")["src/text/plural.ts"]();
    init_functions();
    init_team_message();
    init_complexity();
    init_depth();
    init_length();
    init_parameters();
    counters = {
      lines: { listen: lengthListeners, describe: (value) => `has ${(0, import_plural3.plural)(value, "line")}` },
      parameters: {
        listen: parameterListeners,
        describe: (value) => `has ${(0, import_plural3.plural)(value, "parameter")}`
      },
      complexity: { listen: complexityListeners, describe: (value) => `has a complexity of ${value}` },
      depth: { listen: depthListeners, describe: (value) => `nests ${(0, import_plural3.plural)(value, "level")} deep` }
    };
  }
});

// src/rules/catalogue/quality/deep-nesting.ts
var deepNesting;
var init_deep_nesting = __esm({
  "src/rules/catalogue/quality/deep-nesting.ts"() {
    init_limit();
    init_define();
    init_file_roles();
    deepNesting = defineBuiltIn({
      id: "quality/deep-nesting",
      eslintIds: ["max-depth"],
      category: "quality",
      title: "Blocks are nested deeply",
      reason: "To follow the innermost line, a reader has to remember every condition around it.",
      hint: "Return early, or move the inner blocks into a function.",
      details: "`else if` adds no level, and each function starts again from none.",
      severity: "warning",
      options: { max: { default: 4, description: "The most levels that blocks may have." } },
      ignores: outsideProduction,
      examples: {
        valid: [
          {
            code: "function ship(order) {\n  if (order.isGift) wrap();\n  else if (order.isLarge) crate();\n}",
            options: [{ max: 1 }]
          }
        ],
        invalid: [
          {
            code: "function ship(orders) {\n  for (const order of orders) {\n    if (order.isPaid) send(order);\n  }\n}",
            options: [{ max: 1 }]
          },
          {
            code: "const poll = () => {\n  try {\n    while (hasMore()) read();\n  } finally {\n    close();\n  }\n};",
            options: [{ max: 1 }]
          }
        ]
      },
      create: (context, { max }) => limitListeners(context, { metric: "depth", max })
    });
  }
});

// src/rules/catalogue/ast/name-usage.ts
function holdsVars(node) {
  return import_ts_morph27.ts.isSourceFile(node) || import_ts_morph27.ts.isFunctionLike(node) || import_ts_morph27.ts.isClassStaticBlockDeclaration(node);
}
function holdsLets(node) {
  return import_ts_morph27.ts.isSourceFile(node) || import_ts_morph27.ts.isBlock(node) || import_ts_morph27.ts.isModuleBlock(node) || import_ts_morph27.ts.isCaseBlock(node) || import_ts_morph27.ts.isIterationStatement(node, false);
}
function scopeOfStatement(declaration, isHoisted) {
  const scope = import_ts_morph27.ts.findAncestor(declaration.parent, isHoisted ? holdsVars : holdsLets);
  return scope && import_ts_morph27.ts.isModuleBlock(scope) ? scope.getSourceFile() : scope;
}
function scopeOf2(node) {
  const { SyntaxKind } = import_ts_morph27.ts;
  switch (node.kind) {
    case SyntaxKind.BindingElement:
      return scopeOf2(node.parent.parent);
    case SyntaxKind.Parameter:
    case SyntaxKind.EnumMember:
      return node.parent;
    case SyntaxKind.FunctionExpression:
    case SyntaxKind.ClassExpression:
      return node;
    case SyntaxKind.VariableDeclaration:
      return import_ts_morph27.ts.isCatchClause(node.parent) ? node.parent : scopeOfStatement(node, !(node.parent.flags & import_ts_morph27.ts.NodeFlags.BlockScoped));
    case SyntaxKind.FunctionDeclaration:
      return scopeOfStatement(node, true);
    case SyntaxKind.ClassDeclaration:
    case SyntaxKind.EnumDeclaration:
    case SyntaxKind.InterfaceDeclaration:
    case SyntaxKind.TypeAliasDeclaration:
    case SyntaxKind.ModuleDeclaration:
    case SyntaxKind.ImportClause:
    case SyntaxKind.ImportSpecifier:
    case SyntaxKind.NamespaceImport:
    case SyntaxKind.ImportEqualsDeclaration:
      return scopeOfStatement(node, false);
    default:
      return void 0;
  }
}
function nameUsageOf(file) {
  const tree = file.derive(syntaxTreeOf);
  const usages = /* @__PURE__ */ new Map();
  if (tree.isDeclarationFile || parseErrorsOf(tree).length > 0) return usages;
  for (const [text, names] of namesIn(tree)) {
    const usage = { bindings: [], references: [] };
    for (const name of names) {
      if (isReference(name)) {
        usage.references.push(name);
      } else if (name.parent.name === name) {
        const scope = scopeOf2(name.parent);
        if (scope) usage.bindings.push({ name, scope });
      }
    }
    if (usage.bindings.length + usage.references.length > 0) usages.set(text, usage);
  }
  return usages;
}
function isInScope(reference, { scope }) {
  return scope.pos <= reference.pos && reference.end <= scope.end;
}
function isOnlyAssigned(reference) {
  const { parent } = reference;
  return import_ts_morph27.ts.isBinaryExpression(parent) && parent.left === reference && parent.operatorToken.kind === import_ts_morph27.ts.SyntaxKind.EqualsToken;
}
function isExportedOrAmbient(node) {
  const declaration = import_ts_morph27.ts.isBindingElement(node) ? import_ts_morph27.ts.walkUpBindingElementsAndPatterns(node) : node;
  const statement2 = import_ts_morph27.ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  const isAmbient = (each) => hasModifier(each, import_ts_morph27.ts.SyntaxKind.DeclareKeyword);
  return hasModifier(statement2, import_ts_morph27.ts.SyntaxKind.ExportKeyword) || import_ts_morph27.ts.findAncestor(statement2, isAmbient) !== void 0;
}
function unreadBindingsOf(file) {
  return [...file.derive(nameUsageOf).values()].flatMap(
    ({ bindings, references }) => bindings.filter(
      (binding) => !references.some((each) => isInScope(each, binding) && !isOnlyAssigned(each)) && !isExportedOrAmbient(binding.name.parent)
    )
  );
}
function isModule(tree) {
  return import_ts_morph27.ts.isExternalModule(tree) || /\.[cm][jt]s$/.test(tree.fileName) || /\brequire\(['"]|^(?:module\.)?exports\b/m.test(tree.text);
}
var import_ts_morph27;
var init_name_usage = __esm({
  "src/rules/catalogue/ast/name-usage.ts"() {
    import_ts_morph27 = require("../vendor/ts-morph.js");
    init_parse();
    init_bindings();
    init_expressions();
  }
});

// src/rules/catalogue/quality/duplicate-declaration.ts
function declared({ name }) {
  const { parent } = name;
  const node = import_ts_morph28.ts.isBindingElement(parent) ? import_ts_morph28.ts.walkUpBindingElementsAndPatterns(parent) : parent;
  if (import_ts_morph28.ts.isVariableDeclaration(node) && import_ts_morph28.ts.isVariableStatement(node.parent.parent)) {
    const kind = node.parent.flags & import_ts_morph28.ts.NodeFlags.BlockScoped ? "lexical" : "var";
    return { name, kind, block: node.parent.parent.parent };
  }
  if (import_ts_morph28.ts.isParameter(node)) {
    const { body } = node.parent;
    return body && { name, kind: "var", block: body };
  }
  if (import_ts_morph28.ts.isFunctionDeclaration(node))
    return node.body && { name, kind: "function", block: node.parent };
  if (import_ts_morph28.ts.isClassDeclaration(node)) return { name, kind: "lexical", block: node.parent };
  if (import_ts_morph28.ts.isTypeAliasDeclaration(node)) return { name, kind: "type", block: node.parent };
  const statement2 = import_ts_morph28.ts.findAncestor(node, import_ts_morph28.ts.isImportDeclaration);
  return statement2 && { name, kind: "import", block: statement2.parent };
}
function clash(first, second, hasTypes) {
  if (first === second) return first !== "var";
  const kinds2 = [first, second];
  if (kinds2.includes("type")) return false;
  return kinds2.includes("import") ? !hasTypes : kinds2.includes("lexical");
}
function scopeOf3({ block }) {
  return import_ts_morph28.ts.isCaseOrDefaultClause(block) ? block.parent : block;
}
var import_ts_morph28, import_collections8, duplicateDeclaration;
var init_duplicate_declaration = __esm({
  "src/rules/catalogue/quality/duplicate-declaration.ts"() {
    import_ts_morph28 = require("../vendor/ts-morph.js");
    import_collections8 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_name_usage();
    init_define();
    init_file_roles();
    duplicateDeclaration = defineBuiltIn({
      id: "quality/duplicate-declaration",
      eslintIds: ["no-redeclare", "@typescript-eslint/no-redeclare", "lint/suspicious/noRedeclare"],
      category: "quality",
      title: "A name is declared twice",
      reason: "The file fails to load, or the later function silently replaces the earlier one.",
      hint: "Remove or rename one of them. A merge often keeps both.",
      doubts: "One in a test fixture.",
      severity: "error",
      moderate: "error",
      examples: {
        valid: [
          "function parse(text: string): number;\nfunction parse(text: unknown) {\n  return 1;\n}",
          "const Order = z.object({});\ntype Order = z.infer<typeof Order>;",
          "const id = 1;\n{\n  const id = 2;\n}",
          "var index = 0;\nvar index = 1;"
        ],
        invalid: [
          "const port = 80;\nconst port = 8080;",
          'import { join } from "node:path";\nimport { join } from "./text";',
          "function save() {}\nfunction save() {}",
          'function open(path) {\n  let path = "";\n}'
        ],
        doubtful: [{ code: "let a;\nlet a;", path: "test/fixtures/twice.js" }]
      },
      create: ({ file, report }) => ({
        SourceFile() {
          const hasTypes = file.language.script?.types ?? false;
          for (const [text, { bindings }] of file.derive(nameUsageOf)) {
            if (bindings.length < 2) continue;
            const all = bindings.flatMap((binding) => declared(binding) ?? []);
            for (const [first, ...later] of (0, import_collections8.groupBy)(all, scopeOf3).values()) {
              const second = first && later.find(({ kind }) => clash(first.kind, kind, hasTypes));
              if (!second) continue;
              report(second.name, {
                message: `"${text}" is already declared in this scope.`,
                code: `duplicate ${text}`,
                doubtful: isFixture(file.path)
              });
            }
          }
        }
      })
    });
  }
});

// src/rules/catalogue/data-files.ts
function isTemplate(text) {
  return /(?<!\$)\{\{|\{%|<%/.test(text.replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?<!\S)#.*/g, ""));
}
function isJsonLines(text) {
  const lines = text.trim().split("\n");
  return lines.length > 1 && lines.every((line) => /^\{.*\}\s*$/.test(line));
}
function asSentence(errorName) {
  return `${errorName.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}.`;
}
async function jsonFaults({ path, text }) {
  const { visit, printParseErrorCode } = await Promise.resolve().then(() => __interop(require("../vendor/jsonc-parser.js")));
  const isStrict = strictJsonName.test(path);
  const duplicates = [];
  const objects = [];
  let syntax;
  let hasComments = false;
  let lastComma;
  let trailingComma;
  const close = (offset) => {
    if (lastComma !== void 0 && text.slice(lastComma + 1, offset).trim() === "")
      trailingComma ??= lastComma;
    lastComma = void 0;
  };
  visit(
    text,
    {
      onObjectBegin: () => void objects.push(/* @__PURE__ */ new Set()),
      onObjectEnd(offset) {
        objects.pop();
        close(offset);
      },
      onArrayEnd: close,
      onObjectProperty(key, start, length) {
        if (objects.at(-1)?.has(key)) duplicates.push({ key, start, end: start + length });
        objects.at(-1)?.add(key);
      },
      onSeparator(character, offset) {
        lastComma = character === "," ? offset : void 0;
      },
      onComment() {
        hasComments = true;
      },
      onError(error, offset) {
        syntax ??= { offset, message: asSentence(printParseErrorCode(error)) };
      }
    },
    { allowTrailingComma: true, disallowComments: isStrict, allowEmptyContent: !isStrict }
  );
  if (trailingComma !== void 0 && !hasComments && !lenientJsonName.test(path))
    syntax ??= { offset: trailingComma, message: "JSON allows no comma after the last item." };
  if (!syntax) return { duplicates };
  return isTemplate(text) || isJsonLines(text) ? { duplicates: [] } : { syntax, duplicates: [] };
}
async function yamlFaults({ text }) {
  if (text.length > maxYamlLength || isTemplate(text)) return { duplicates: [] };
  const { isScalar, parseAllDocuments, visit } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
  const documents = parseAllDocuments(text, { prettyErrors: false, uniqueKeys: false });
  const [error] = documents.flatMap(({ errors }) => errors);
  if (error) {
    const syntax = { offset: error.pos[0], message: error.message.replace(/\.?$/, ".") };
    return toleratedInYaml.test(error.message) ? { duplicates: [] } : { syntax, duplicates: [] };
  }
  const duplicates = [];
  for (const document of documents) {
    visit(document, {
      Map(_, { items }) {
        const seen = /* @__PURE__ */ new Set();
        for (const { key } of items) {
          if (!isScalar(key) || !key.range || key.source === "<<") continue;
          const [start, end] = key.range;
          if (seen.has(key.value)) duplicates.push({ key: String(key.value), start, end });
          seen.add(key.value);
        }
      }
    });
  }
  return { duplicates };
}
async function dataFaultsOf(file) {
  const { data } = file.language;
  if (!data) return { duplicates: [] };
  return data === "json" ? jsonFaults(file) : yamlFaults(file);
}
var maxYamlLength, strictJsonName, lenientJsonName, toleratedInYaml, dataExtensions;
var init_data_files = __esm({
  "src/rules/catalogue/data-files.ts"() {
    maxYamlLength = 1e6;
    strictJsonName = /(?:^|\/)(?:package|package-lock|composer)\.json$/;
    lenientJsonName = /\.jsonc$|(?:^|\/)(?:\.vscode|\.devcontainer|\.zed)\/|(?:^|[/.])(?:[tj]sconfig|\w+rc|devcontainer|deno|turbo|wrangler|renovate|appsettings)\b[^/]*$/;
    toleratedInYaml = /must be sufficiently indented|Comments must be separated/;
    dataExtensions = [".json", ".jsonc", ".yml", ".yaml"];
  }
});

// src/rules/catalogue/quality/duplicate-key.ts
function keyOf(member) {
  const { name } = member;
  if (!name || import_ts_morph29.ts.isComputedPropertyName(name)) return void 0;
  if (import_ts_morph29.ts.isMethodDeclaration(member) && !member.body) return void 0;
  return import_ts_morph29.ts.isJsxNamespacedName(name) ? name.getText() : name.text;
}
function clash2(first, second) {
  const isStatic = (member) => hasModifier(member, import_ts_morph29.ts.SyntaxKind.StaticKeyword);
  const areGetterAndSetter = import_ts_morph29.ts.isAccessor(first) && import_ts_morph29.ts.isAccessor(second) && first.kind !== second.kind;
  const rebinds = [first, second].some(
    (member) => import_ts_morph29.ts.isPropertyDeclaration(member) && /\.bind\(this\)|^\w+\??:[^=]*$/.test(member.getText())
  );
  return isStatic(first) === isStatic(second) && !areGetterAndSetter && !(rebinds && first.kind !== second.kind);
}
function repeatedIn(members) {
  const earlier = /* @__PURE__ */ new Map();
  return members.filter((member) => {
    const key = keyOf(member);
    if (key === void 0) return false;
    const first = earlier.get(key);
    earlier.set(key, member);
    return first !== void 0 && clash2(first, member);
  });
}
function statementAbout(key) {
  return {
    message: `"${key}" is already set above, so one of the two is lost.`,
    code: `duplicate ${key}`
  };
}
var import_ts_morph29, commentKey, duplicateKey;
var init_duplicate_key = __esm({
  "src/rules/catalogue/quality/duplicate-key.ts"() {
    import_ts_morph29 = require("../vendor/ts-morph.js");
    init_parse();
    init_expressions();
    init_data_files();
    init_define();
    init_file_roles();
    commentKey = /^(?:\W*|[\W_]*comments?[\W_]*)$/i;
    duplicateKey = defineBuiltIn({
      id: "quality/duplicate-key",
      eslintIds: [
        "no-dupe-keys",
        "no-dupe-class-members",
        "@typescript-eslint/no-dupe-class-members",
        "react/jsx-no-duplicate-props",
        "lint/suspicious/noDuplicateObjectKeys"
      ],
      category: "quality",
      title: "A key is set twice",
      reason: "The later value silently replaces the earlier one, or the file is rejected.",
      hint: "Remove or rename one of them.",
      details: "Covers object literals, class members, JSX attributes, JSON and YAML.",
      doubts: "One in a test fixture.",
      severity: "error",
      moderate: "error",
      examples: {
        valid: [
          "const box = { get size() { return 1; }, set size(value) {} };",
          "class Cart {\n  add(id: string): void;\n  add(id: unknown) {}\n  static add() {}\n}",
          { code: '{ "//": "One.", "//": "Two." }', path: "package.json" }
        ],
        invalid: [
          'const options = { retries: 1, "retries": 3 };',
          "class Cart {\n  total() {}\n  total() {}\n}",
          { code: 'const row = <tr className="a" className="b" />;', path: "src/row.tsx" },
          { code: '{ "scripts": { "test": "jest", "test": "vitest" } }', path: "package.json" },
          { code: "env:\n  PORT: 80\n  PORT: 8080", path: "deploy.yml" }
        ],
        doubtful: [{ code: "const twice = { a: 1, a: 2 };", path: "test/fixtures/keys.js" }]
      },
      create({ file, tree, report }) {
        if (parseErrorsOf(tree).length > 0) return {};
        const check = (members) => {
          if (members.length < 2) return;
          for (const member of repeatedIn(members))
            report(member.name ?? member, {
              ...statementAbout(keyOf(member) ?? ""),
              doubtful: isFixture(file.path)
            });
        };
        const checkClass = ({ members }) => check(members);
        return {
          ObjectLiteralExpression(object) {
            const { parent } = object;
            if (!import_ts_morph29.ts.isBinaryExpression(parent) || parent.left !== object) check(object.properties);
          },
          JsxAttributes: ({ properties }) => check(properties),
          ClassDeclaration: checkClass,
          ClassExpression: checkClass
        };
      },
      async checkFile(file, report) {
        if (!file.language.data) return;
        for (const { key, start, end } of (await file.derive(dataFaultsOf)).duplicates) {
          if (!commentKey.test(key))
            report({ start, end, ...statementAbout(key), doubtful: isFixture(file.path) });
        }
      }
    });
  }
});

// src/rules/catalogue/quality/duplicate-string.ts
function couldBeConstant(literal) {
  const { parent } = literal;
  if (import_ts_morph30.ts.isCallExpression(parent))
    return parent.expression.kind !== import_ts_morph30.ts.SyntaxKind.ImportKeyword && lastName(parent.expression) !== "require";
  if (import_ts_morph30.ts.isBinaryExpression(parent)) return !import_ts_morph30.ts.isTypeOfExpression(parent.left);
  if (import_ts_morph30.ts.isPropertyAssignment(parent)) return parent.initializer === literal;
  return !(import_ts_morph30.ts.isImportDeclaration(parent) || import_ts_morph30.ts.isExportDeclaration(parent) || import_ts_morph30.ts.isLiteralTypeNode(parent) || import_ts_morph30.ts.isJsxAttribute(parent) || import_ts_morph30.ts.isElementAccessExpression(parent) || import_ts_morph30.ts.isExpressionStatement(parent));
}
var import_ts_morph30, duplicateString;
var init_duplicate_string = __esm({
  "src/rules/catalogue/quality/duplicate-string.ts"() {
    import_ts_morph30 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    duplicateString = defineBuiltIn({
      id: "quality/duplicate-string",
      eslintIds: ["sonarjs/no-duplicate-string"],
      category: "quality",
      title: "The same string is written several times",
      reason: "A change has to find every copy, and a typo in one of them goes unnoticed.",
      hint: "Put it in a constant.",
      details: "Each string is reported once in a file, at the first copy over the limit. Module names, keys, types and JSX attributes do not count.",
      severity: "info",
      options: {
        max: { default: 2, description: "The most times that a string may be written." },
        minLength: { default: 6, description: "Shorter strings do not count." }
      },
      ignores: outsideProduction,
      examples: {
        valid: [
          'open("orders.csv");\nclose("orders.csv");',
          'const all = typeof a === "string" && typeof b === "string" && typeof c === "string";'
        ],
        invalid: [
          {
            code: `open("orders.csv");
read("orders.csv");
close('orders.csv');
remove("orders.csv");`,
            count: 1
          },
          'const routes = [{ guard: "signed-in" }, { guard: "signed-in" }, { guard: "signed-in" }];'
        ]
      },
      create({ report }, { max, minLength }) {
        const counts = /* @__PURE__ */ new Map();
        return {
          StringLiteral(literal) {
            const { text } = literal;
            if (text.length < minLength || !couldBeConstant(literal)) return;
            const earlier = counts.get(text) ?? 0;
            counts.set(text, earlier + 1);
            if (earlier === max)
              report(literal, {
                message: `This string is written more than ${max} times in the file.`,
                context: text
              });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/quality/empty-catch-block.ts
function onlyCleansUp(block) {
  const calls = (isWanted) => contains(
    block,
    (node) => import_ts_morph31.ts.isCallExpression(node) && cleanUp.test(lastName(node.expression)) === isWanted
  );
  return calls(true) && !calls(false);
}
var import_ts_morph31, cleanUp, emptyCatchBlock;
var init_empty_catch_block = __esm({
  "src/rules/catalogue/quality/empty-catch-block.ts"() {
    import_ts_morph31 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    init_expressions();
    cleanUp = /^(?:close|end|destroy|dispose|cancel|abort|kill|disconnect|release\w*|rm|unlink|rollback)(?:Sync)?$/;
    emptyCatchBlock = defineBuiltIn({
      id: "empty-catch-block",
      aliases: ["custom/empty-catch"],
      eslintIds: ["no-empty", "lint/suspicious/noEmptyBlockStatements"],
      category: "quality",
      title: "An error is swallowed with no explanation",
      reason: "Every failure in the try block vanishes, the unexpected ones too, and a reader cannot tell if that was meant.",
      hint: "Handle the error, let it through, or say in a comment why it is safe to ignore.",
      details: "A comment in the block, or right after it, counts as an explanation, and so does naming the error `_` or `ignored`, or the function `safe\u2026` or `try\u2026`.",
      severity: "error",
      options: {
        allowCleanUp: {
          default: true,
          strict: false,
          description: "Allows it where the try block only closes, cancels or removes something."
        }
      },
      ignores: outsideProduction,
      examples: {
        valid: [
          "try {\n  unlink(lock);\n} catch {\n  // Another process removed it first.\n}",
          "try {\n  save();\n} catch (error) {\n  report(error);\n}",
          "try {\n  warmUp();\n} catch (ignored) {}",
          "try {\n  socket.close();\n} catch {}"
        ],
        invalid: [
          "try {\n  await save(order);\n} catch (error) {}",
          "try {\n  settings = JSON.parse(text);\n} catch {\n}",
          "try { run(); } catch (e) { ; } finally { stop(); }",
          { code: "try {\n  socket.close();\n} catch {}", options: [{ allowCleanUp: false }] }
        ]
      },
      create: ({ report }, { allowCleanUp }) => ({
        CatchClause(clause2) {
          const { block, variableDeclaration, parent } = clause2;
          if (!block.statements.every(import_ts_morph31.ts.isEmptyStatement) || hasComment(block)) return;
          if (/^(?:_+|_?ignored?)$/.test(variableDeclaration?.name.getText() ?? "")) return;
          const owner = import_ts_morph31.ts.findAncestor(clause2, import_ts_morph31.ts.isFunctionLike);
          if (owner && /^(?:safe|try)[A-Z]/.test(nameOf(owner) ?? "")) return;
          if (allowCleanUp && onlyCleansUp(parent.tryBlock)) return;
          report(clause2, {
            message: "This catch block swallows the error without saying why.",
            code: "catch",
            context: parent.tryBlock.getText()
          });
        }
      })
    });
  }
});

// src/rules/catalogue/quality/empty-function-body.ts
function fillsASlot(node) {
  const { parent } = node;
  if (!import_ts_morph32.ts.isClassLike(parent))
    return !import_ts_morph32.ts.isFunctionDeclaration(node) && !import_ts_morph32.ts.isVariableDeclaration(parent);
  return parent.heritageClauses !== void 0 || hasModifier(parent, import_ts_morph32.ts.SyntaxKind.AbstractKeyword) || hasModifier(node, import_ts_morph32.ts.SyntaxKind.ProtectedKeyword);
}
var import_ts_morph32, emptyFunctionBody;
var init_empty_function_body = __esm({
  "src/rules/catalogue/quality/empty-function-body.ts"() {
    import_ts_morph32 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    init_expressions();
    emptyFunctionBody = defineBuiltIn({
      id: "empty-function-body",
      eslintIds: ["no-empty-function", "@typescript-eslint/no-empty-function"],
      category: "quality",
      title: "A function is empty",
      reason: "Its callers believe that something happens, and nothing does.",
      hint: "Write it, remove it, or say in a comment why it does nothing.",
      details: "Callbacks, defaults, members of object literals, hooks of class hierarchies, and functions named like `noop` or with `_` parameters are left alone.",
      severity: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          "const noop = () => {};",
          'stream.on("error", () => {});',
          "function flush() {\n  // Nothing is buffered.\n}",
          "let stop = () => {};"
        ],
        invalid: [
          "function validateOrder(order) {}",
          "export const sendReceipt = async (order) => {\n};",
          "class Cart {\n  checkout() {}\n}"
        ]
      },
      create({ report }) {
        const check = (node) => {
          const { body, parent } = node;
          if (!body || !import_ts_morph32.ts.isBlock(body) || body.statements.length > 0 || hasComment(body) || fillsASlot(node))
            return;
          const isReplacedLater = import_ts_morph32.ts.isVariableDeclaration(parent) && (parent.parent.flags & import_ts_morph32.ts.NodeFlags.Let) !== 0;
          const name = nameOf(node);
          if (node.parameters.some((each) => each.name.getText().startsWith("_"))) return;
          if (name && !isReplacedLater && !/no_?op|nothing|empty|stub|dummy|ignore|default|^_/i.test(name))
            report(node, { message: `${name}() is empty, with no comment to say why.` });
        };
        return {
          FunctionDeclaration: check,
          FunctionExpression: check,
          ArrowFunction: check,
          MethodDeclaration: check
        };
      }
    });
  }
});

// src/rules/catalogue/quality/function-too-long.ts
var functionTooLong;
var init_function_too_long = __esm({
  "src/rules/catalogue/quality/function-too-long.ts"() {
    init_limit();
    init_define();
    init_file_roles();
    functionTooLong = defineBuiltIn({
      id: "quality/function-too-long",
      eslintIds: ["max-lines-per-function"],
      category: "quality",
      title: "A function is long",
      reason: "A reader has to hold all of it in mind at once, and its parts cannot be tested alone.",
      hint: "Move each step into a function whose name says what it does.",
      details: "Every line counts, from the header to the closing brace.",
      severity: "warning",
      options: {
        max: { default: 50, strict: 20, description: "The most lines that a function may have." }
      },
      ignores: outsideProduction,
      examples: {
        valid: [{ code: "function close() {\n  flush();\n}", options: [{ max: 3 }] }],
        invalid: [
          { code: "function close() {\n  flush();\n  end();\n}", options: [{ max: 3 }] },
          {
            code: "const close = async () => {\n  await flush();\n  end();\n};",
            options: [{ max: 3 }]
          },
          { code: "class Log {\n  close() {\n    flush();\n    end();\n  }\n}", options: [{ max: 3 }] }
        ]
      },
      create: (context, { max }) => limitListeners(context, { metric: "lines", max })
    });
  }
});

// src/rules/catalogue/quality/high-complexity.ts
var highComplexity;
var init_high_complexity = __esm({
  "src/rules/catalogue/quality/high-complexity.ts"() {
    init_limit();
    init_define();
    init_file_roles();
    highComplexity = defineBuiltIn({
      id: "quality/high-complexity",
      eslintIds: ["complexity"],
      category: "quality",
      title: "A function has many branches",
      reason: "Each branch is another path to understand and to test.",
      hint: "Split the function, or replace a chain of conditions with a table.",
      details: "Cyclomatic complexity is counted as ESLint counts it, and nested functions are scored apart.",
      severity: "warning",
      options: {
        max: {
          default: 15,
          strict: 5,
          description: "The highest complexity that a function may have."
        }
      },
      ignores: outsideProduction,
      examples: {
        valid: [{ code: "const fee = (order) => (order.isGift ? 0 : 5);", options: [{ max: 2 }] }],
        invalid: [
          {
            code: "const fee = (order) => (order.isGift || order.isLarge ? 0 : 5);",
            options: [{ max: 2 }]
          },
          {
            code: "function ship(orders) {\n  for (const order of orders) {\n    if (order.isPaid) send(order);\n  }\n}",
            options: [{ max: 2 }]
          }
        ]
      },
      create: (context, { max }) => limitListeners(context, { metric: "complexity", max })
    });
  }
});

// src/rules/catalogue/quality/magic-numbers.ts
function isNamed(number) {
  const { parent } = wrapped(number);
  if (import_ts_morph33.ts.isPrefixUnaryExpression(parent) || import_ts_morph33.ts.isConditionalExpression(parent))
    return isNamed(parent);
  if (import_ts_morph33.ts.isBinaryExpression(parent)) {
    const isFallback2 = /^(?:=|\?\?|\|\|)$/.test(parent.operatorToken.getText());
    return isFallback2 || !contains(parent, import_ts_morph33.ts.isIdentifier) && isNamed(parent);
  }
  if (import_ts_morph33.ts.isCallOrNewExpression(parent))
    return /^(?:status|sendStatus|writeHead|toString|parseInt|toFixed|padStart|padEnd)$/.test(
      lastName(parent.expression)
    );
  return !import_ts_morph33.ts.isReturnStatement(parent) && !import_ts_morph33.ts.isCaseClause(parent);
}
var import_ts_morph33, magicNumbers;
var init_magic_numbers = __esm({
  "src/rules/catalogue/quality/magic-numbers.ts"() {
    import_ts_morph33 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    magicNumbers = defineBuiltIn({
      id: "magic-numbers",
      eslintIds: ["no-magic-numbers", "@typescript-eslint/no-magic-numbers"],
      category: "quality",
      title: "A number has no name",
      reason: "A reader has to guess what it stands for, and whoever changes it has to find every copy.",
      hint: "Put it in a constant whose name says what it is.",
      details: "Each value is reported once in a file. Whole numbers up to 10, and numbers that initialise a variable or a property, are left alone.",
      severity: "warning",
      options: {
        allow: {
          default: [
            0.5,
            12,
            16,
            24,
            60,
            100,
            180,
            255,
            360,
            1e3,
            1024,
            200,
            201,
            204,
            301,
            302,
            304,
            400,
            401,
            403,
            404,
            409,
            422,
            429,
            500
          ],
          description: "Numbers that need no name."
        }
      },
      ignores: outsideProduction,
      examples: {
        valid: [
          "const maxAgeSeconds = 7 * 86400;",
          "const percent = (part / whole) * 100;",
          "connect({ timeout: 2500 });"
        ],
        invalid: [
          "setTimeout(refresh, 86400000);",
          "const gross = net * 1.0825;",
          { code: "if (age > 65) discount(65);", count: 1 }
        ]
      },
      create({ report }, { allow }) {
        const seen = new Set(allow);
        return {
          NumericLiteral(literal) {
            const value = Number(literal.text);
            if (Number.isInteger(value) && value <= 10 || seen.has(value) || isNamed(literal)) return;
            seen.add(value);
            report(literal, {
              message: `What does ${literal.getText()} stand for?`,
              code: literal.text,
              context: literal.text
            });
          }
        };
      }
    });
  }
});

// src/rules/modules/exports.ts
async function collect(project, path) {
  const found = { owners: /* @__PURE__ */ new Map(), isOpen: false };
  const seen = /* @__PURE__ */ new Set([path]);
  for (let paths = [path]; paths.length > 0; ) {
    const readable = paths.filter((each) => (0, import_languages5.isScript)(each) && !/\.d\.[cm]?ts$/.test(each));
    const [modules, resolver] = await Promise.all([
      readModules(project, readable),
      resolverFor(project, readable)
    ]);
    found.isOpen ||= modules.length < paths.length;
    paths = [];
    for (const module2 of modules) {
      const { names, isOpen: isOpen2, format } = module2.exports;
      found.isOpen ||= isOpen2;
      const isFirst = module2.path === path;
      for (const name of format === "commonjs" ? [...names, "default"] : names) {
        if (!found.owners.has(name) && (isFirst || name !== "default"))
          found.owners.set(name, module2);
      }
      for (const { specifier } of module2.imports.filter(({ namespace }) => namespace === "*")) {
        const target = resolver.resolve(specifier, module2.path);
        const isFollowed = target.kind === "file" && seen.size < maxModules;
        found.isOpen ||= !isFollowed || target.isGuess;
        if (isFollowed && !seen.has(target.path)) paths.push(target.path);
        if (isFollowed) seen.add(target.path);
      }
    }
  }
  return found;
}
function storeOf2() {
  return /* @__PURE__ */ new Map();
}
function exportsOf(project, path) {
  return (0, import_collections9.remembered)(project.derive(storeOf2), path, () => collect(project, path));
}
async function routeOf(project, path, name, maxSteps = 5) {
  const [first] = await readModules(project, [path]);
  if (!first) return [];
  const isOwn = first.exports.names.has(name) || first.exports.format === "commonjs";
  const owner = isOwn ? first : (await exportsOf(project, path)).owners.get(name);
  if (!owner) return [first];
  const route = owner === first ? [first] : [first, owner];
  const resolver = await resolverFor(project, [owner.path]);
  for (const { specifier, names } of maxSteps > 0 ? owner.imports : []) {
    const passed = names.find(({ local }) => local === name);
    const next2 = passed && resolver.fileOf(specifier, owner.path);
    if (passed && next2 && (0, import_languages5.isScript)(next2))
      return [...route, ...await routeOf(project, next2, passed.name, maxSteps - 1)];
  }
  return route;
}
var import_languages5, import_collections9, maxModules;
var init_exports = __esm({
  "src/rules/modules/exports.ts"() {
    import_languages5 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections9 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_modules();
    init_resolver();
    maxModules = 500;
  }
});

// src/rules/promises/async-scan.ts
function scanAsyncNames({ code: code2 }) {
  const names = /* @__PURE__ */ new Set();
  for (const { 0: word2, index } of code2.matchAll(/\basync\b|\bPromise</g)) {
    const before = code2.slice(Math.max(0, index - (word2 === "async" ? 120 : 400)), index);
    const found = word2 === "async" ? [declaredAfter.exec(code2.slice(index, index + 120)), assignedBefore.exec(before)] : [typedBefore.exec(before)];
    for (const match of found) if (match?.[1]) names.add(match[1]);
    if (word2 === "async" && /\b(?:default|exports\s*=)\s*$/.test(before)) names.add("default");
  }
  const exported2 = /\b(?:export\s+default|module\.exports\s*=)\s*([\w$]+)/.exec(code2)?.[1];
  if (exported2 && names.has(exported2)) names.add("default");
  return names;
}
function asyncNamesIn(module2) {
  if (!/async|Promise</.test(module2.text)) return /* @__PURE__ */ new Set();
  return new Set(module2.cached("async-names", () => [...scanAsyncNames(module2)]));
}
function isPlainlyHandled(module2, { offset, opening: opening2 }) {
  const { code: code2 } = module2;
  let start = offset;
  while (start > 0 && /[\w$.?!#]/.test(code2.charAt(start - 1))) start--;
  const before = code2.slice(Math.max(0, start - 80), start).trimEnd();
  if (/\b(?:await|void|function|async|new)$/.test(before)) return true;
  const end = (module2.brackets.get(opening2) ?? code2.length) + 1;
  const after = code2.slice(end, end + 80).trimStart();
  if (/^(?:\??\.\s*(?:then|catch|finally)\b|:\s*Promise<)/.test(after)) return true;
  const isPassedOn = /(?:\b(?:return|yield)|=>|\[)$/.test(before) && code2.charAt(start) !== "!";
  const isTest = /\.(?:filter|some|every|find\w*)\(/.test(before);
  return isPassedOn && !isTest && !/^(?:[.[?<>=!&|+*-])/.test(after);
}
function scanCalls({ code: code2 }) {
  const matches = code2.matchAll(/(?<![\w$#])(#?[\w$]+)(?:<[^()\n]{1,100}>|\?\.)?\(/g);
  return Array.from(matches, (match) => ({
    name: match[1] ?? "",
    offset: match.index,
    opening: match.index + match[0].length - 1
  }));
}
function unawaitedCallsIn(module2, isWanted) {
  if (lastScan?.module !== module2) lastScan = { module: module2, calls: scanCalls(module2) };
  return lastScan.calls.filter((call2) => isWanted(call2) && !isPlainlyHandled(module2, call2));
}
async function suspectsIn(project, module2) {
  const isBundle = module2.source.length > module2.lineCount * maxMeanLineLength;
  if (isBundle) return { module: module2, calls: [], needs: [] };
  const resolver = await resolverFor(project, [module2.path]);
  const imports = module2.imports.flatMap(({ specifier, names, namespace, form }) => {
    const target = resolver.fileOf(specifier, module2.path);
    if (form === "export" || !target || !(0, import_languages6.isScript)(target)) return [];
    const bindings = namespace ? [{ name: "default", local: namespace }] : names;
    return bindings.map(async ({ name, local }) => {
      const route = await routeOf(project, target, name);
      const declared2 = (route.at(-1) ?? module2).derive(asyncNamesIn);
      return { route, gives: (called) => declared2.has(called === local ? name : called) };
    });
  });
  const sources = await Promise.all(imports);
  const own = module2.derive(asyncNamesIn);
  const calls = unawaitedCallsIn(
    module2,
    ({ name }) => own.has(name) || sources.some(({ gives }) => gives(name))
  );
  const needed = sources.filter(({ gives }) => calls.some(({ name }) => gives(name)));
  return { module: module2, calls, needs: needed.flatMap(({ route }) => route) };
}
var import_languages6, declaredAfter, assignedBefore, typedBefore, lastScan, maxMeanLineLength;
var init_async_scan = __esm({
  "src/rules/promises/async-scan.ts"() {
    import_languages6 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_exports();
    init_resolver();
    declaredAfter = /^async\s+(?:function\s+)?(?!function\b)(#?[\w$]+)\s*[(<]/;
    assignedBefore = /(?<![\w$])(#?[\w$]+)\s*(?::[^=;(){}\n]+=|[=:])\s*(?:[\w$.]+\(\s*)?$/;
    typedBefore = /(?<![\w$])(#?[\w$]+)\??\s*(?:[=:]\s*)?(?:<[^()]*>)?\((?:[^()]|\([^()]*\))*\)\s*(?::|=>)\s*$/;
    maxMeanLineLength = 1e3;
  }
});

// src/rules/promises/program.ts
function checkerFor(modules, resolver) {
  const nameOf2 = (path) => `/files/${path}${(0, import_languages7.isScript)(path) ? "" : ".ts"}`;
  const byName = new Map(modules.map((module2) => [nameOf2(module2.path), module2]));
  const host = {
    getSourceFile(name) {
      const text = name === libraryName ? library : byName.get(name)?.text;
      return text === void 0 ? void 0 : parseScript(name, text);
    },
    resolveModuleNameLiterals: (literals, importer) => literals.map(({ text }) => {
      const target = resolver.fileOf(text, byName.get(importer)?.path ?? "");
      const name = nameOf2(target ?? "");
      const extension = name.slice(name.lastIndexOf("."));
      return {
        resolvedModule: byName.has(name) ? { resolvedFileName: name, extension } : void 0
      };
    }),
    fileExists: (name) => byName.has(name),
    readFile: () => void 0,
    writeFile: () => void 0,
    getDefaultLibFileName: () => libraryName,
    getCurrentDirectory: () => "/",
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n"
  };
  const options = {
    allowJs: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    strict: false,
    types: [],
    jsx: import_ts_morph34.ts.JsxEmit.Preserve,
    target: import_ts_morph34.ts.ScriptTarget.ESNext,
    module: import_ts_morph34.ts.ModuleKind.Preserve,
    moduleDetection: import_ts_morph34.ts.ModuleDetectionKind.Force
  };
  const program = import_ts_morph34.ts.createProgram([...byName.keys()], options, host);
  return {
    checker: program.getTypeChecker(),
    treeOf: ({ path }) => program.getSourceFile(nameOf2(path))
  };
}
var import_ts_morph34, import_languages7, libraryName, library;
var init_program = __esm({
  "src/rules/promises/program.ts"() {
    import_ts_morph34 = require("../vendor/ts-morph.js");
    import_languages7 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_parse();
    libraryName = "/lib.d.ts";
    library = `
interface Object {} interface Function {} interface CallableFunction {} interface NewableFunction {}
interface IArguments {} interface Boolean {} interface Number {} interface String {} interface RegExp {}
interface Array<T> { [index: number]: T } interface ReadonlyArray<T> { readonly [index: number]: T }
interface PromiseLike<T> { then(done: (value: T) => any): any }
interface Promise<T> { then(done: (value: T) => any): any }
declare var Promise: any;`;
  }
});

// src/rules/promises/unawaited-assertions.ts
function unawaitedAssertions(module2) {
  if (!module2.text.includes("expect")) return [];
  const imports = (name) => module2.imports.some(({ specifier }) => specifier === name);
  if (imports("bun:test")) return [];
  const isPlaywright = imports("@playwright/test");
  return [...module2.code.matchAll(assertion)].filter(
    ([, matcher = ""]) => /^(?:resolves|rejects)$/.test(matcher) || isPlaywright && retriedByPlaywright.test(matcher)
  ).map(({ 0: whole, 1: matcher, index }) => ({
    start: index,
    end: index + whole.length,
    message: `expect(\u2026).${matcher} returns a promise, so the test goes on without waiting for this assertion.`
  }));
}
var parenthesised, assertion, retriedByPlaywright;
var init_unawaited_assertions = __esm({
  "src/rules/promises/unawaited-assertions.ts"() {
    parenthesised = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
    assertion = new RegExp(
      String.raw`\bexpect(?<=(?:[})][ \t\r]*\n|[;{])\s*expect)(?:\.soft)?${parenthesised}\s*(?:\.not\s*)?\.(\w+)`,
      "g"
    );
    retriedByPlaywright = /^to(?:Be(?:Attached|Checked|Disabled|Editable|Empty|Enabled|Focused|Hidden|InViewport|Visible)|Contain(?:Text|Class)|Have(?:Attribute|Class|Count|CSS|Id|Screenshot|Text|Title|URL|Values?)|Pass)$/;
  }
});

// src/rules/promises/promise-uses.ts
function useOfResult(owner) {
  if (!owner || import_ts_morph35.ts.getCombinedModifierFlags(owner) & import_ts_morph35.ts.ModifierFlags.Async)
    return "passed on";
  const taker = callTaking(owner);
  const method = taker && import_ts_morph35.ts.isPropertyAccessExpression(taker.expression) ? lastName(taker.expression) : "";
  return /^(?:filter|some|every|find|findIndex|findLast)$/.test(method) ? "tested" : "passed on";
}
function useAsOperand(node, operation, checker) {
  const { operatorToken, left, right } = operation;
  const operator = operatorToken.getText();
  if (["&&", "||", "??"].includes(operator))
    return node === left ? "tested" : useOf(operation, checker, false);
  if (operator === "=" && import_ts_morph35.ts.isIdentifier(left)) return useAfterAssignment(left, checker);
  if (operator === "=") return import_ts_morph35.ts.isObjectLiteralExpression(left) ? "used as a value" : "passed on";
  if (/^[=!]==?$/.test(operator)) {
    const other = node === left ? right : left;
    const isPlain = import_ts_morph35.ts.isLiteralExpression(other) || /^(?:true|false|null|undefined)$/.test(other.getText());
    return isPlain ? "used as a value" : "passed on";
  }
  return /^(?:[-+*/%<>]=?|in)$/.test(operator) ? "used as a value" : "passed on";
}
function useAsArgument(node, call2, checker) {
  if (takesPlainValues.test(dottedName(call2.expression))) return "used as a value";
  const [signature, ...overloads] = checker.getTypeAtLocation(call2.expression).getCallSignatures();
  const parameter = signature?.declaration?.parameters[call2.arguments.findIndex((each) => each === node)];
  if (!parameter || overloads.length > 0 || !import_ts_morph35.ts.isParameter(parameter) || !parameter.type)
    return "passed on";
  const type = checker.getTypeFromTypeNode(parameter.type);
  const { StringLike, NumberLike, BooleanLike, Object: ObjectType } = import_ts_morph35.ts.TypeFlags;
  const isRecord = type.flags & ObjectType && type.getProperties().length > 0 && !type.getProperty("then");
  return type.flags & (StringLike | NumberLike | BooleanLike) || isRecord ? "used as a value" : "passed on";
}
function useOfHolder(declaration, offset, checker) {
  if (declaration.type?.getText().includes("Promise"))
    return "passed on";
  const later = referencesTo(declaration).filter(({ pos }) => pos >= offset);
  if (later.some(isWritten)) return "passed on";
  const uses = later.map((each) => useOf(each, checker, false));
  if (uses.includes("handled")) return "handled";
  return uses.find((use) => use === "tested" || use === "used as a value") ?? "passed on";
}
function useAfterAssignment(target, checker) {
  const declaration = declarationOf(target);
  const ownerOf2 = (node) => import_ts_morph35.ts.findAncestor(node, import_ts_morph35.ts.isFunctionLike);
  if (!declaration || ownerOf2(declaration) !== ownerOf2(target)) return "passed on";
  return useOfHolder(declaration, target.parent.end, checker);
}
function useOfVariable(declaration, checker) {
  return import_ts_morph35.ts.isIdentifier(declaration.name) ? useOfHolder(declaration, declaration.end, checker) : "used as a value";
}
function useOf(expression, checker, followsVariable = true) {
  const node = wrapped(expression);
  const { parent } = node;
  if (import_ts_morph35.ts.isAwaitExpression(parent) || import_ts_morph35.ts.isVoidExpression(parent)) return "handled";
  if (import_ts_morph35.ts.isExpressionStatement(parent)) return "dropped";
  if (import_ts_morph35.ts.isPropertyAccessExpression(parent))
    return /^(?:then|catch|finally)$/.test(parent.name.text) ? "handled" : "used as a value";
  if (import_ts_morph35.ts.isIfStatement(parent) || import_ts_morph35.ts.isWhileStatement(parent) || import_ts_morph35.ts.isDoStatement(parent))
    return "tested";
  if (import_ts_morph35.ts.isPrefixUnaryExpression(parent))
    return parent.operator === import_ts_morph35.ts.SyntaxKind.ExclamationToken ? "tested" : "used as a value";
  if (import_ts_morph35.ts.isConditionalExpression(parent))
    return parent.condition === node ? "tested" : useOf(parent, checker, false);
  if (import_ts_morph35.ts.isBinaryExpression(parent)) return useAsOperand(node, parent, checker);
  if (import_ts_morph35.ts.isReturnStatement(parent) || import_ts_morph35.ts.isArrowFunction(parent))
    return useOfResult(import_ts_morph35.ts.findAncestor(parent, import_ts_morph35.ts.isFunctionLike));
  if (import_ts_morph35.ts.isCallExpression(parent) && parent.expression !== node)
    return useAsArgument(node, parent, checker);
  if (import_ts_morph35.ts.isVariableDeclaration(parent) && followsVariable) return useOfVariable(parent, checker);
  const isValue2 = import_ts_morph35.ts.isElementAccessExpression(parent) || import_ts_morph35.ts.isSpreadElement(parent) || import_ts_morph35.ts.isSpreadAssignment(parent) || import_ts_morph35.ts.isSwitchStatement(parent) || import_ts_morph35.ts.isForOfStatement(parent) || import_ts_morph35.ts.isTemplateSpan(parent) && !import_ts_morph35.ts.isTaggedTemplateExpression(parent.parent.parent);
  return isValue2 ? "used as a value" : "passed on";
}
var import_ts_morph35, takesPlainValues;
var init_promise_uses = __esm({
  "src/rules/promises/promise-uses.ts"() {
    import_ts_morph35 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
    takesPlainValues = /^(?:JSON\.(?:stringify|parse)|Object\.(?:keys|values|entries)|String|Number|Boolean|parseInt|parseFloat|(?:res|reply|\w*Response)\.(?:json|send))$/;
  }
});

// src/rules/promises/unawaited-calls.ts
function isAsync(node) {
  return hasModifier(node, import_ts_morph36.ts.SyntaxKind.AsyncKeyword);
}
function returnsPromise(declaration) {
  if (!declaration || !import_ts_morph36.ts.isFunctionLike(declaration)) return false;
  const { asteriskToken, type } = declaration;
  const isTyped = type && import_ts_morph36.ts.isTypeReferenceNode(type) && type.typeName.getText() === "Promise";
  return !asteriskToken && (isAsync(declaration) || isTyped === true);
}
function catchesItsErrors(declaration) {
  const isUnguarded = (node) => import_ts_morph36.ts.isThrowStatement(node) || import_ts_morph36.ts.isAwaitExpression(node) && import_ts_morph36.ts.findAncestor(node, import_ts_morph36.ts.isTryStatement) === void 0;
  return contains(declaration, import_ts_morph36.ts.isCatchClause) && !contains(declaration, isUnguarded);
}
function habitWith(name, { code: code2 }) {
  const call2 = String.raw`(?:[\w$#?]+\.){0,9}${name.replaceAll("$", "\\$")}\(`;
  const count = (before) => code2.match(new RegExp(before + call2, "gm"))?.length ?? 0;
  return { awaited: count(String.raw`\bawait `), dropped: count(String.raw`^[ \t]*`) };
}
function isInterface(path) {
  return (0, import_languages8.languageOf)(path).embeds !== void 0 || /\.[jt]sx$|(?:^|\/)use[A-Z-][^/]*$/.test(path);
}
function mayBeLeftToRun(call2, callee, module2) {
  const caller = import_ts_morph36.ts.findAncestor(call2, import_ts_morph36.ts.isFunctionLike);
  if (!caller || !isAsync(caller) || caller === callee) return true;
  if (/forget|background|async|wait|block|parallel/i.test(commentsOn(call2))) return true;
  const name = lastName(call2.expression);
  const { awaited, dropped } = habitWith(name, module2);
  if (awaited >= Math.max(1, dropped)) return false;
  const waitsLater = contains(caller, (node) => import_ts_morph36.ts.isAwaitExpression(node) && node.pos >= call2.end);
  return dropped > 2 || catchesItsErrors(callee) || !waitsLater && (startsOrTells.test(name) || isInterface(module2.path));
}
function isKnownByName(call2, type) {
  return (type.flags & import_ts_morph36.ts.TypeFlags.Any) !== 0 && import_ts_morph36.ts.isPropertyAccessExpression(call2.expression) && /^[a-z]+[A-Z]/.test(call2.expression.name.text) && /\.[cm]?jsx?$/.test(call2.getSourceFile().fileName);
}
function unawaitedCalls({ module: module2, calls }, { checker, treeOf }) {
  const offsets = new Set(calls.map(({ offset }) => offset));
  const findings = [];
  const inspect = (call2) => {
    const use = useOf(call2, checker);
    if (use === "handled" || use === "passed on") return;
    const type = checker.getTypeAtLocation(call2.expression);
    const declarations = type.getCallSignatures().map(({ declaration }) => declaration);
    const [callee] = declarations;
    const isSure = callee !== void 0 && declarations.every(returnsPromise);
    if (!isSure && !(use === "tested" && isKnownByName(call2, type))) return;
    const name = `${lastName(call2.expression)}()`;
    findings.push({
      start: call2.getStart(),
      end: call2.end,
      code: `${name} is ${use}`,
      symbol: symbolOf(call2),
      message: `${isSure ? name : `The repository's ${name}`} returns a promise, ${consequences[use]}.`,
      doubtful: callee && use === "dropped" && mayBeLeftToRun(call2, callee, module2)
    });
  };
  const visit = (node) => {
    if (import_ts_morph36.ts.isCallExpression(node)) {
      const { expression: callee } = node;
      const name = import_ts_morph36.ts.isPropertyAccessExpression(callee) ? callee.name : callee;
      if (offsets.has(name.getStart())) inspect(node);
    }
    import_ts_morph36.ts.forEachChild(node, visit);
  };
  const tree = treeOf(module2);
  if (tree) visit(tree);
  return findings;
}
var import_ts_morph36, import_languages8, startsOrTells, consequences;
var init_unawaited_calls = __esm({
  "src/rules/promises/unawaited-calls.ts"() {
    import_ts_morph36 = require("../vendor/ts-morph.js");
    import_languages8 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_expressions();
    init_surroundings();
    init_symbol();
    init_promise_uses();
    startsOrTells = /^(?:publish|emit|broadcast|notify|send|track|log|report|capture|refresh|refetch|prefetch|start|schedule)(?![a-z])/;
    consequences = {
      tested: "and a promise is always truthy",
      "used as a value": "which is used here as if it were its result",
      dropped: "and nothing waits for it or handles its failure"
    };
  }
});

// src/rules/catalogue/quality/missing-await.ts
function madeAsync({ before, after }) {
  if (!before || !after) return [];
  const old = before.derive(asyncNamesIn);
  return [...after.derive(asyncNamesIn)].filter((name) => {
    if (old.has(name)) return false;
    const word2 = name.replaceAll("$", "\\$");
    const declaration = String.raw`\b(?:function|const) ${word2}\b|\bexports\.${word2} =|^[ \t]*(?:\w+ )?${word2}\([^()]*\)[^;(){}\n]*\{`;
    return new RegExp(declaration, "m").test(before.code);
  });
}
function isShared(name, { exports: exports2, code: code2 }) {
  const isLocal = code2.includes(`function ${name}`) || code2.includes(`const ${name}`);
  return exports2.names.has(name) || !(isLocal || name.startsWith("#"));
}
async function affected(change, changed, maxFiles2) {
  const paths = new Set(changed);
  const edits = await readEdits(
    change,
    change.files.filter(({ path }) => paths.has(path))
  );
  const turned = edits.map(madeAsync);
  const names = new Set(turned.flat());
  const edited = edits.map(async (edit) => {
    const { file, after } = edit;
    if (!after) return [];
    const isBroughtIn = broughtInBy(edit);
    if (unawaitedAssertions(after).some(({ start }) => isBroughtIn(start))) return [file.path];
    const matters = ({ name, offset }) => names.has(name) || isBroughtIn(offset);
    if (unawaitedCallsIn(after, matters).length === 0) return [];
    return (await suspectsIn(change.head, after)).calls.some(matters) ? [file.path] : [];
  });
  const shared = edits.flatMap(
    ({ after }, at) => (turned[at] ?? []).flatMap(
      (name) => after && isShared(name, after) ? [{ name, path: after.path }] : []
    )
  );
  const callers = searchUntouched(change, {
    purpose: "callers of functions that are now async",
    causes: shared.map(({ path }) => path),
    maxFiles: maxFiles2,
    pick: (texts) => [...texts].filter(([, text]) => shared.some(({ name }) => text.includes(name))).map(([path, text]) => new Module(path, text)).filter((module2) => unawaitedCallsIn(module2, ({ name }) => names.has(name)).length > 0).map(({ path }) => path)
  });
  return (await Promise.all([...edited, callers])).flat();
}
var import_languages9, users, missingAwait;
var init_missing_await = __esm({
  "src/rules/catalogue/quality/missing-await.ts"() {
    import_languages9 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_modules();
    init_repository_search();
    init_resolver();
    init_async_scan();
    init_program();
    init_unawaited_assertions();
    init_unawaited_calls();
    init_define();
    users = {
      "src/users.ts": 'export async function isAdmin(id) {\n  return (await db.user(id)).role === "admin";\n}\nexport async function save(user) {\n  await db.put(user);\n}'
    };
    missingAwait = defineBuiltIn({
      id: "quality/missing-await",
      eslintIds: [
        "@typescript-eslint/no-floating-promises",
        "@typescript-eslint/no-misused-promises",
        "lint/nursery/noFloatingPromises",
        "playwright/missing-playwright-await",
        "jest/valid-expect",
        "vitest/valid-expect"
      ],
      category: "quality",
      title: "A promise is not awaited",
      reason: "The code goes on before the result is there, and a failure is not caught.",
      hint: "Add `await`. If the work is meant to run on by itself, put `void` before the call.",
      details: "Covers the repository's own functions that are `async` or declared to return a `Promise`, in the same file or one that it imports, and untouched callers of a function that the change made async. In tests it also covers `resolves`, `rejects` and Playwright's retrying assertions. Other functions of packages are not known.",
      doubts: "An ignored promise is doubtful if the caller is not async, or a comment says that it runs in the background. Unless the file usually awaits that function, it is also doubtful in three cases: the file ignores its promise three times; the function catches its own errors; or the call is the last async step, and is in a component or has a name like `notify` or `refresh`.",
      severity: "warning",
      moderate: "warning",
      extensions: import_languages9.moduleExtensions,
      options: { maxFiles: maxFilesOption },
      examples: {
        valid: [
          {
            code: 'import { isAdmin, save } from "./users";\nconst pending = isAdmin(id);\nvoid save(user);\nif (await pending) save(other).catch(report);',
            files: users
          },
          "async function load() {}\nexport function show(load) {\n  if (load()) render();\n}"
        ],
        invalid: [
          { code: 'import { isAdmin } from "./users";\nif (isAdmin(id)) grant();', files: users },
          "class Cart {\n  async items() {}\n  count() {\n    const items = this.items();\n    return items.length;\n  }\n}",
          {
            code: 'import * as users from "./users";\nexport async function rename(user) {\n  users.save(user);\n  await notify(user);\n}',
            files: users
          },
          'import { expect, test } from "@playwright/test";\ntest("saves", async ({ page }) => {\n  expect(page.getByRole("status")).toHaveText("Saved");\n});'
        ],
        doubtful: ["async function refresh() {}\nuseEffect(() => {\n  refresh();\n});"]
      },
      project: ({ maxFiles: maxFiles2 }) => ({
        affected: (change, changed) => affected(change, changed, maxFiles2),
        async check({ project, paths, report }) {
          const modules = await readModules(project, paths);
          for (const module2 of modules)
            for (const finding of unawaitedAssertions(module2)) report(module2.path, finding);
          const scans = await Promise.all(modules.map((module2) => suspectsIn(project, module2)));
          const suspects = scans.filter(({ calls }) => calls.length > 0);
          if (suspects.length === 0) return;
          const needed = suspects.flatMap(({ module: module2, needs }) => [module2, ...needs]);
          const resolver = await resolverFor(
            project,
            needed.map(({ path }) => path)
          );
          const checked = checkerFor(needed, resolver);
          for (const each of suspects)
            for (const finding of unawaitedCalls(each, checked)) report(each.module.path, finding);
        }
      })
    });
  }
});

// src/rules/catalogue/quality/no-debugger.ts
var noDebugger;
var init_no_debugger = __esm({
  "src/rules/catalogue/quality/no-debugger.ts"() {
    init_statement_removal();
    init_define();
    init_file_roles();
    noDebugger = defineBuiltIn({
      id: "quality/debugger",
      eslintIds: ["no-debugger", "lint/suspicious/noDebugger"],
      category: "quality",
      title: "A debugger statement was left in",
      reason: "It stops the program for anyone who has developer tools open.",
      hint: "Remove it.",
      doubts: "One in a test fixture.",
      severity: "error",
      moderate: "error",
      fixable: true,
      examples: {
        valid: ["tools.debugger.attach();"],
        invalid: [
          { code: "debugger;\nsave();", output: "save();" },
          {
            code: "function save() {\n  debugger\n  write()\n}",
            output: "function save() {\n  write()\n}"
          },
          { code: "if (!order) debugger;\ncharge(order);", output: "if (!order) {}\ncharge(order);" }
        ],
        doubtful: [{ code: "debugger;", path: "test/fixtures/pause.js", output: "" }]
      },
      create: ({ file, report }) => ({
        DebuggerStatement(statement2) {
          const start = statement2.getStart();
          const { end, parent } = statement2;
          const { statements } = parent;
          const next2 = statements?.[statements.indexOf(statement2) + 1];
          const separates = next2 !== void 0 && /^[([`+\-/<'"]/.test(next2.getText());
          const replacement = { start, end, text: statements ? ";" : "{}" };
          report(statement2, {
            message: "This debugger statement was left in.",
            doubtful: isFixture(file.path),
            fix: [statements && !separates ? deletionOf(file, start, end) : replacement]
          });
        }
      })
    });
  }
});

// src/rules/catalogue/quality/deliberate-any.ts
function implementsOverloads(node) {
  if (!import_ts_morph37.ts.isFunctionDeclaration(node) && !import_ts_morph37.ts.isMethodDeclaration(node)) return false;
  const isOverload = (other) => other.end === node.pos && other.kind === node.kind && !other.body;
  return import_ts_morph37.ts.forEachChild(node.parent, isOverload) ?? false;
}
function isCatchAllParameter(node) {
  if (!import_ts_morph37.ts.isParameter(node)) return false;
  const { type } = node.parent;
  const isOfTypeGuard = type !== void 0 && import_ts_morph37.ts.isTypePredicateNode(type);
  return isOfTypeGuard || node.dotDotDotToken !== void 0 || node.name.getText().startsWith("_");
}
function worksOnAnyType(node) {
  return node.typeParameters !== void 0 || import_ts_morph37.ts.isConditionalTypeNode(node) || import_ts_morph37.ts.isFunctionTypeNode(node) || import_ts_morph37.ts.isCallSignatureDeclaration(node) || isCatchAllParameter(node) || implementsOverloads(node);
}
function isIdiomatic(keyword) {
  const { parent } = keyword;
  const isWildcard = import_ts_morph37.ts.isTypeReferenceNode(parent) && !/^(?:Array|ReadonlyArray|Promise|Record|Map|Set)$/.test(parent.typeName.getText());
  return isWildcard || import_ts_morph37.ts.isTypeOperatorNode(parent) || import_ts_morph37.ts.findAncestor(keyword, worksOnAnyType) !== void 0;
}
function signatureOf(node) {
  const owner = import_ts_morph37.ts.findAncestor(
    node,
    (each) => !import_ts_morph37.ts.isTypeNode(each) && !import_ts_morph37.ts.isTypeElement(each) && !import_ts_morph37.ts.isParameter(each)
  );
  return owner && import_ts_morph37.ts.isFunctionLike(owner) ? owner : void 0;
}
function isInherited(method) {
  const { OverrideKeyword, PrivateKeyword, ProtectedKeyword, ImplementsKeyword } = import_ts_morph37.ts.SyntaxKind;
  const clauses = import_ts_morph37.ts.isClassLike(method.parent) ? method.parent.heritageClauses : void 0;
  if (!clauses || hasModifier(method, PrivateKeyword)) return false;
  return hasModifier(method, OverrideKeyword) || hasModifier(method, ProtectedKeyword) || clauses.some(({ token }) => token === ImplementsKeyword);
}
function mirrorsOtherCode(keyword) {
  const { parent } = keyword;
  const signature = signatureOf(keyword);
  if (signature && import_ts_morph37.ts.isMethodDeclaration(signature) && isInherited(signature)) return true;
  const castsGlobal = import_ts_morph37.ts.isAsExpression(parent) && /^(?:globalThis|global|window|self|navigator|process)$/.test(unwrapped(parent).getText());
  const isAmbient = (node) => hasModifier(node, import_ts_morph37.ts.SyntaxKind.DeclareKeyword);
  return castsGlobal || import_ts_morph37.ts.findAncestor(keyword, isAmbient) !== void 0;
}
function isRetyped({ parent }) {
  if (!import_ts_morph37.ts.isAsExpression(parent) && !import_ts_morph37.ts.isCallExpression(parent)) return false;
  const outer = wrapped(parent);
  return outer !== parent && import_ts_morph37.ts.isAsExpression(outer) && outer.type.kind !== import_ts_morph37.ts.SyntaxKind.AnyKeyword;
}
var import_ts_morph37;
var init_deliberate_any = __esm({
  "src/rules/catalogue/quality/deliberate-any.ts"() {
    import_ts_morph37 = require("../vendor/ts-morph.js");
    init_expressions();
  }
});

// src/rules/catalogue/quality/no-explicit-any.ts
var import_languages10, noExplicitAny;
var init_no_explicit_any = __esm({
  "src/rules/catalogue/quality/no-explicit-any.ts"() {
    import_languages10 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_define();
    init_file_roles();
    init_deliberate_any();
    noExplicitAny = defineBuiltIn({
      id: "no-explicit-any",
      eslintIds: [
        "@typescript-eslint/no-explicit-any",
        "typescript/no-explicit-any",
        "no-explicit-any",
        "lint/suspicious/noExplicitAny"
      ],
      category: "quality",
      title: "The type `any` turns checking off",
      reason: "Nothing that is done with the value is checked, nor with any value that comes from it.",
      hint: "Write the real type, or use `unknown` and narrow it.",
      severity: "error",
      options: {
        allowIdioms: {
          default: true,
          strict: false,
          description: "Allows `any` inside generic declarations, function types and overloaded functions, in rest and unused (`_name`) parameters and those of type guards, after `keyof`, and as an argument of a type that is not a built-in container. Also in an inherited method, a `declare` block, a cast of a global such as `window`, and a cast that goes on to a real type."
        }
      },
      extensions: import_languages10.typeScriptExtensions,
      ignores: outsideProduction,
      examples: {
        valid: [
          "function parse(text: string): unknown {\n  return JSON.parse(text);\n}",
          "type Listener = (...args: any[]) => any;",
          "function keysOf<T extends Record<string, any>>(value: T) {\n  return Object.keys(value);\n}",
          "class Upper extends Transform {\n  override _transform(chunk: any) {}\n}",
          "class Trim implements Pipe {\n  transform(value: any) {}\n}",
          "declare global {\n  interface Window {\n    analytics: any;\n  }\n}",
          "const setUp = (_options: any) => start();",
          "const isDeno = (globalThis as any).Deno !== undefined;",
          "const rows = unzip<any>(columns) as Row[];"
        ],
        invalid: [
          "function total(order: any) {\n  return order.price * order.count;\n}",
          "const name = (user as any).name;",
          "let rows: any[] = [];",
          "const ids = rows.map((row: any) => row.id);",
          "class Shop implements Store {\n  save() {\n    const order: any = read();\n  }\n}",
          "interface Reply {\n  data: Promise<Record<string, any>>;\n}",
          { code: "type Listener = (...args: any[]) => void;", options: [{ allowIdioms: false }] }
        ]
      },
      create: ({ report }, { allowIdioms }) => ({
        AnyKeyword(keyword) {
          if (allowIdioms && [isIdiomatic, mirrorsOtherCode, isRetyped].some((test) => test(keyword)))
            return;
          const fix = [{ start: keyword.getStart(), end: keyword.end, text: "unknown" }];
          report(keyword, {
            message: "`any` turns type checking off for this value.",
            suggestions: [{ description: "Use `unknown`, and narrow it where it is used.", fix }]
          });
        }
      })
    });
  }
});

// src/rules/catalogue/ast/control-flow.ts
function exitsOfList(statements) {
  const jumps = [];
  for (const statement2 of statements) {
    const exits = exitsOf(statement2);
    jumps.push(...exits.filter((exit) => exit !== next));
    if (!exits.includes(next)) return jumps;
  }
  return [...jumps, next];
}
function isEndless(loop) {
  if (import_ts_morph38.ts.isForOfStatement(loop) || import_ts_morph38.ts.isForInStatement(loop)) return false;
  const condition = import_ts_morph38.ts.isForStatement(loop) ? loop.condition : loop.expression;
  if (!condition) return true;
  const test = unwrapped(condition);
  return test.kind === import_ts_morph38.ts.SyntaxKind.TrueKeyword || import_ts_morph38.ts.isLiteralExpression(test) && (import_ts_morph38.ts.isNumericLiteral(test) ? test.text !== "0" : test.text !== "");
}
function repeats2(loop, exit) {
  const { parent } = loop;
  if (exit === next || exit === "continue") return true;
  return import_ts_morph38.ts.isLabeledStatement(parent) && (exit === `continue ${parent.label.text}` || repeats2(parent, exit));
}
function reachesTest(loop) {
  return !import_ts_morph38.ts.isDoStatement(loop) || exitsOf(loop.statement).some((exit) => repeats2(loop, exit));
}
function exitsOfLoop(loop) {
  const leaving = exitsOf(loop.statement).filter((exit) => !repeats2(loop, exit)).map((exit) => exit === "break" ? next : exit);
  return reachesTest(loop) && !isEndless(loop) ? [...leaving, next] : leaving;
}
function exitsOfSwitch({ caseBlock: { clauses } }) {
  const exits = clauses.flatMap(
    (clause2) => exitsOfList(clause2.statements).filter((exit) => exit !== next || clause2 === clauses.at(-1))
  );
  return [
    ...exits.map((exit) => exit === "break" ? next : exit),
    ...clauses.some(import_ts_morph38.ts.isDefaultClause) ? [] : [next]
  ];
}
function mayThrow(node) {
  if (import_ts_morph38.ts.isDoStatement(node) && !reachesTest(node)) return mayThrow(node.statement);
  if (import_ts_morph38.ts.isCatchClause(node) && !reachesCatch(node.parent)) return false;
  if (import_ts_morph38.ts.isBlock(node))
    return node.statements.slice(0, reachableCount(node.statements)).some(mayThrow);
  return isReference(node) || import_ts_morph38.ts.isCallLikeExpression(node) || import_ts_morph38.ts.isPropertyAccessExpression(node) || import_ts_morph38.ts.isElementAccessExpression(node) || import_ts_morph38.ts.isThrowStatement(node) || import_ts_morph38.ts.isAwaitExpression(node) || import_ts_morph38.ts.isYieldExpression(node) || (import_ts_morph38.ts.forEachChild(node, mayThrow) ?? false);
}
function reachesCatch({ tryBlock }) {
  return mayThrow(tryBlock) || completes(tryBlock);
}
function exitsOfTry(node) {
  const { tryBlock, catchClause, finallyBlock } = node;
  const exits = [
    ...exitsOf(tryBlock),
    ...catchClause && reachesCatch(node) ? exitsOf(catchClause.block) : []
  ];
  return finallyBlock ? exitsOf(finallyBlock).flatMap((exit) => exit === next ? exits : [exit]) : exits;
}
function exitsOf(node) {
  if (import_ts_morph38.ts.isReturnStatement(node) || import_ts_morph38.ts.isThrowStatement(node)) return [];
  if (import_ts_morph38.ts.isBreakOrContinueStatement(node))
    return [`${import_ts_morph38.ts.isBreakStatement(node) ? "break" : "continue"} ${node.label?.text ?? ""}`.trim()];
  if (import_ts_morph38.ts.isBlock(node)) return exitsOfList(node.statements);
  if (import_ts_morph38.ts.isIfStatement(node))
    return [
      ...exitsOf(node.thenStatement),
      ...node.elseStatement ? exitsOf(node.elseStatement) : [next]
    ];
  if (import_ts_morph38.ts.isIterationStatement(node, false)) return exitsOfLoop(node);
  if (import_ts_morph38.ts.isSwitchStatement(node)) return exitsOfSwitch(node);
  if (import_ts_morph38.ts.isTryStatement(node)) return exitsOfTry(node);
  if (import_ts_morph38.ts.isLabeledStatement(node))
    return exitsOf(node.statement).map(
      (exit) => exit === `break ${node.label.text}` ? next : exit
    );
  return import_ts_morph38.ts.isWithStatement(node) ? exitsOf(node.statement) : [next];
}
function completes(statement2) {
  const { kind, elseStatement } = statement2;
  const { IfStatement, TryStatement, Block } = import_ts_morph38.ts.SyntaxKind;
  const steers = kind === IfStatement ? elseStatement : kind === Block || kind > IfStatement && kind <= TryStatement;
  return !steers || exitsOf(statement2).includes(next);
}
function reachableCount(statements) {
  return statements.findIndex((each, index) => index === statements.length - 1 || !completes(each)) + 1;
}
var import_ts_morph38, next;
var init_control_flow = __esm({
  "src/rules/catalogue/ast/control-flow.ts"() {
    import_ts_morph38 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
    next = "next";
  }
});

// src/rules/catalogue/quality/no-unreachable.ts
function runs(statement2) {
  if (import_ts_morph39.ts.isVariableStatement(statement2)) {
    const { flags, declarations } = statement2.declarationList;
    return (flags & import_ts_morph39.ts.NodeFlags.BlockScoped) !== 0 || declarations.some(({ initializer }) => initializer);
  }
  return !(import_ts_morph39.ts.isFunctionDeclaration(statement2) || import_ts_morph39.ts.isTypeAliasDeclaration(statement2) || import_ts_morph39.ts.isInterfaceDeclaration(statement2) || import_ts_morph39.ts.isEmptyStatement(statement2));
}
function isTokenYield(statement2) {
  const { parent } = statement2;
  return import_ts_morph39.ts.isExpressionStatement(statement2) && import_ts_morph39.ts.isYieldExpression(statement2.expression) && import_ts_morph39.ts.isBlock(parent) && import_ts_morph39.ts.isFunctionLike(parent.parent) && parent.statements.length === 2 && parent.statements.some(import_ts_morph39.ts.isThrowStatement);
}
function isFormality(statement2) {
  return import_ts_morph39.ts.isBreakStatement(statement2) || import_ts_morph39.ts.isExportDeclaration(statement2) || import_ts_morph39.ts.isBlock(statement2) && statement2.statements.length === 0 || /^return\s*(?:null|undefined)?;?$/.test(statement2.getText());
}
function fieldsNeverSet({ body, parent }) {
  const isSubclass = parent.heritageClauses?.some(
    ({ token }) => token === import_ts_morph39.ts.SyntaxKind.ExtendsKeyword
  );
  const callsSuper = (node) => import_ts_morph39.ts.isCallExpression(node) && node.expression.kind === import_ts_morph39.ts.SyntaxKind.SuperKeyword;
  if (!body || !isSubclass || contains(body, callsSuper)) return [];
  return parent.members.filter(
    (member) => import_ts_morph39.ts.isPropertyDeclaration(member) && !hasModifier(member, import_ts_morph39.ts.SyntaxKind.StaticKeyword)
  );
}
var import_ts_morph39, noUnreachable;
var init_no_unreachable = __esm({
  "src/rules/catalogue/quality/no-unreachable.ts"() {
    import_ts_morph39 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_control_flow();
    init_expressions();
    init_surroundings();
    noUnreachable = defineBuiltIn({
      id: "no-unreachable",
      eslintIds: ["no-unreachable"],
      category: "quality",
      title: "Code can never run",
      reason: "Either it was meant to run and there is a bug, or it misleads whoever reads it.",
      hint: "Remove it, or correct the return, throw, break or endless loop before it.",
      doubts: "A spare `break` or empty `return`, and code that was switched off with a comment. Also any in a test fixture, or in a file with a syntax error.",
      severity: "error",
      moderate: "warning",
      options: {
        allowTokenYield: {
          default: true,
          strict: false,
          description: "Allows the one `yield` of a generator that does nothing but throw."
        }
      },
      examples: {
        valid: [
          "function total() {\n  return sum();\n  function sum() {\n    return 1;\n  }\n}",
          "while (true) {\n  if (poll()) break;\n}\nfinish();",
          'function* broken() {\n  throw new Error("No rows");\n  yield 1;\n}'
        ],
        invalid: [
          "function close() {\n  return flush();\n  socket.end();\n}",
          "function sign(n) {\n  if (n < 0) return -1;\n  else return 1;\n  record(n);\n}",
          "for (const job of jobs) {\n  continue;\n  run(job);\n}",
          "for (;;) poll();\nfinish();",
          'function save(order) {\n  if (!order.id) {\n    log(order);\n    throw new Error("No id");\n    notify(order);\n  }\n}',
          "try {\n  pay();\n} catch (error) {\n  throw error;\n  markFailed();\n}"
        ],
        doubtful: [
          {
            code: "function add(a) {\n  while (true);\n  return a;\n}",
            path: "karma/testResources/add.js"
          },
          "function fits(box) {\n  for (;;) if (shrink(box)) return true;\n  // Unreachable, but the linter asks for it.\n  return false;\n}",
          'function name(kind) {\n  switch (kind) {\n    case 1:\n      return "one";\n      break;\n  }\n}',
          "function sync() {\n  // Disabled until the new queue is ready.\n  return;\n  push();\n}"
        ]
      },
      create({ file, report }, { allowTokenYield }) {
        const reportAll = ([first, ...rest], doubtful = false) => {
          if (first)
            report(first, {
              end: (rest.at(-1) ?? first).end,
              code: first.getText(),
              message: "This code can never run.",
              doubtful: doubtful || file.syntaxFault !== void 0 || isFixture(file.path)
            });
        };
        const check = ({ statements }) => {
          const count = reachableCount(statements);
          const dead = statements.slice(count).filter(runs);
          const exit = statements[count - 1];
          const first = dead[0];
          if (!exit || !first || allowTokenYield && dead.some(isTokenYield)) return;
          const isExplained = commentsOn(exit) + commentsOn(first) !== "";
          reportAll(dead, isExplained || dead.every(isFormality));
        };
        return {
          SourceFile: check,
          Block: check,
          ModuleBlock: check,
          CaseClause: check,
          DefaultClause: check,
          CatchClause({ parent, block }) {
            if (!reachesCatch(parent)) reportAll([block]);
          },
          Constructor: (node) => fieldsNeverSet(node).forEach((field) => reportAll([field]))
        };
      }
    });
  }
});

// src/rules/catalogue/quality/non-null-lookup.ts
function isEnsured(node, collection) {
  const owner = import_ts_morph40.ts.findAncestor(node, (each) => import_ts_morph40.ts.isFunctionLike(each) && !import_ts_morph40.ts.isCallExpression(each.parent)) ?? node.getSourceFile();
  const before = node.getSourceFile().text.slice(owner.pos, node.pos);
  const signs = [".has(", ".set(", ".some(", ".length", ".keys()"].map((sign) => collection + sign);
  return [...signs, ` in ${collection}`, `keys(${collection})`].some(
    (sign) => before.includes(sign)
  );
}
var import_ts_morph40, import_languages11, lookupMethod, nonNullLookup;
var init_non_null_lookup = __esm({
  "src/rules/catalogue/quality/non-null-lookup.ts"() {
    import_ts_morph40 = require("../vendor/ts-morph.js");
    import_languages11 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_define();
    init_file_roles();
    init_expressions();
    lookupMethod = /^(?:get|find|findLast|at|match|exec|getItem|getAttribute|querySelector|getElementById|closest)$/;
    nonNullLookup = defineBuiltIn({
      id: "quality/non-null-lookup",
      aliases: ["no-non-null-assertion"],
      eslintIds: ["@typescript-eslint/no-non-null-assertion", "lint/style/noNonNullAssertion"],
      category: "quality",
      title: "A look-up is asserted to succeed",
      reason: "When the entry is missing, undefined travels on and fails somewhere else.",
      hint: "Give a fallback with ??, or throw an error that names the missing key.",
      details: "A look-up after a test for the entry, or after it was stored, is left alone.",
      severity: "warning",
      extensions: import_languages11.typeScriptExtensions,
      ignores: outsideProduction,
      examples: {
        valid: [
          "const price = prices.get(code) ?? 0;",
          "if (prices.has(code)) charge(prices.get(code)!);",
          "for (let i = 0; i < rows.length; i++) show(rows[i]!);"
        ],
        invalid: [
          "const price = prices.get(code)!;",
          "const owner = users.find((user) => user.id === id)!.name;",
          "const handler = handlers[event.type]!;"
        ]
      },
      create: ({ report }) => ({
        NonNullExpression(node) {
          const lookup = unwrapped(node.expression);
          const isMethod2 = import_ts_morph40.ts.isCallExpression(lookup) && lookupMethod.test(lastName(lookup.expression));
          if (!isMethod2 && !import_ts_morph40.ts.isElementAccessExpression(lookup)) return;
          const collection = receiverOf(isMethod2 ? lookup.expression : lookup);
          const isFirstPart = /\.split\(.*\)\[0\]$/.test(lookup.getText());
          if (collection && !isFirstPart && !isEnsured(node, collection.getText()))
            report(node, { message: "The ! assumes that this look-up always finds something." });
        }
      })
    });
  }
});

// src/rules/catalogue/quality/omitted-code.ts
var dots, code, subject, unchanged, placeholder, anySign, omittedCode;
var init_omitted_code = __esm({
  "src/rules/catalogue/quality/omitted-code.ts"() {
    init_positions();
    init_define();
    init_file_roles();
    dots = String.raw`(?:\.{3}|\u2026)`;
    code = String.raw`(?:code|file|function|method|class|component|implementation|logic|imports|content)s?`;
    subject = String.raw`(?:(?:the |your |all )?(?:rest of(?: the| your)?|existing|remaining|previous|other)(?: \w+){0,2} ${code})`;
    unchanged = String.raw`(?:(?:remains?|stays?|is|are) (?:the same|unchanged)|unchanged|as before|(?:goes )?here|omitted(?: for brevity)?)`;
    placeholder = new RegExp(
      String.raw`^(?:${dots}[\s(]*(?:keep )?${subject}\b.{0,40}|\(?${subject}(?:\s*${dots}|[\s(]+${unchanged}[\s.\u2026)]*)|${code} omitted for brevity\W*)$`,
      "i"
    );
    anySign = /\b(?:rest of|existing|remaining|previous|other) [\w ]{0,40}?(?:code|file|function|method|class|component|implementation|logic|imports|content)|for brevity/i;
    omittedCode = defineBuiltIn({
      id: "quality/omitted-code",
      category: "quality",
      title: "A comment stands in for code",
      reason: "It comes from a shortened snippet, and pasting that may have replaced real code.",
      hint: "Put back the code that it stands for, and remove the comment.",
      severity: "warning",
      moderate: "warning",
      ignores: [...testFiles, "**/*.{md,mdx,markdown,txt,rst}"],
      examples: {
        valid: [
          "// The rest of the code assumes that the list is sorted.\nsort(list);",
          'const prompt = "Never write // ... existing code ...";'
        ],
        invalid: [
          "function save() {\n  // ... existing code ...\n}",
          "start();\n/* Rest of the file remains the same */",
          { code: "def save():\n    # ... rest of the function\n    pass", path: "shop/orders.py" }
        ]
      },
      checkFile(file, report) {
        for (const { start, end, text } of commentsMatching(file, anySign)) {
          if (text.length > 200) continue;
          const words = text.replace(/^(?:\/\/+|\/\*+|#+|<!--|--)\s*|\s*(?:\*\/|-->)?$/g, "");
          if (placeholder.test(words))
            report({ start, end, message: "This comment stands for code that is not here." });
        }
      }
    });
  }
});

// src/rules/modules/lock-files.ts
function fromRanges(ranges) {
  const plain = (range) => range.replace(/^npm:(?=[\d^~<>=*]|\w+$)/, "").trim();
  return {
    has(name, range) {
      const locked = ranges.get(name);
      return locked !== void 0 && (/[:/]/.test(plain(range)) || plain(locked) === plain(range));
    },
    keeps: (name) => ranges.has(name)
  };
}
async function yamlBlock(text, heading, indent) {
  const start = heading.exec(text);
  if (!start) return {};
  const rest = text.slice(start.index + start[0].length);
  const end = rest.search(new RegExp(`^ {0,${indent}}\\S`, "m"));
  return parseYaml(end === -1 ? rest : rest.slice(0, end));
}
async function parseYaml(text) {
  const { parseDocument } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
  return asObject(parseDocument(text, { schema: "failsafe" }).toJS());
}
function readNpm(text, directory) {
  const { packages, dependencies } = parseObject(text);
  if (packages)
    return fromRanges(dependenciesOf(asObject(asObject(packages)[directory]), installedFields));
  const has = (name, range) => {
    const { version } = asObject(asObject(dependencies)[name]);
    const wanted = /^[\^~]?(\d+)\.(\d+)\.(\d+)$/.exec(range)?.slice(1).join(".");
    if (typeof version !== "string" || !wanted) return version !== void 0;
    const isSameMajor = parseInt(version) === parseInt(wanted);
    return isSameMajor && version.localeCompare(wanted, "en", { numeric: true }) >= 0;
  };
  return { has, keeps: () => false };
}
async function readPnpm(text, directory) {
  const document = text.slice(Math.max(0, text.lastIndexOf("\nlockfileVersion:")));
  const [opening2 = ""] = document.split(/^packages:/m, 1);
  const heading = new RegExp(`^  ['"]?${escaped(directory || ".")}['"]?:.*`, "m");
  const importers = opening2.indexOf("\nimporters:");
  const importer = importers === -1 ? await parseYaml(opening2) : await yamlBlock(opening2.slice(importers), heading, 2);
  const entries = installedFields.flatMap((field) => Object.entries(asObject(importer[field])));
  const rangeOf = (name, entry) => String(asObject(entry).specifier ?? asObject(importer.specifiers)[name]);
  const locked = fromRanges(new Map(entries.map(([name, entry]) => [name, rangeOf(name, entry)])));
  const overridden = Object.keys(await yamlBlock(opening2, /^overrides:/m, 0));
  const isOverridden = (name) => overridden.some(
    (key) => key.split(">").at(-1)?.replace(/(?!^)@.*/, "") === name
  );
  return {
    ...locked,
    has: (name, range) => isOverridden(name) ? locked.keeps(name, range) : locked.has(name, range)
  };
}
async function readYarn(text, directory) {
  if (/^__metadata:/m.test(text)) {
    const heading = new RegExp(`^".*@workspace:${escaped(directory || ".")}[",].*`, "m");
    return fromRanges(dependenciesOf(await yamlBlock(text, heading, 0), ["dependencies"]));
  }
  const headings = text.match(/^[^\s#].*:(?=\r?$)/gm) ?? [];
  const keys = new Set(
    headings.flatMap((line) => line.slice(0, -1).replaceAll('"', "").split(", "))
  );
  const has = (name, range) => keys.has(`${name}@${range}`);
  const isNeededByOther = (name, range) => new RegExp(`^    "?${escaped(name)}"? "?${escaped(range)}"?\r?$`, "m").test(text);
  return { has, keeps: (name, range) => has(name, range) && !isNeededByOther(name, range) };
}
async function readLock(path, text, directory) {
  const manager = managersByLockFile[import_node_path3.posix.basename(path)];
  if (manager === "npm") return readNpm(text, directory);
  if (manager === "pnpm") return readPnpm(text, directory);
  return manager === "yarn" ? readYarn(text, directory) : void 0;
}
var import_node_path3, managersByLockFile, escaped;
var init_lock_files = __esm({
  "src/rules/modules/lock-files.ts"() {
    import_node_path3 = require("node:path");
    init_json_config();
    init_packages();
    managersByLockFile = {
      "npm-shrinkwrap.json": "npm",
      "package-lock.json": "npm",
      "pnpm-lock.yaml": "pnpm",
      "yarn.lock": "yarn",
      "bun.lock": "bun",
      "bun.lockb": "bun"
    };
    escaped = (text) => text.replace(/[^\w/-]/g, "\\$&");
  }
});

// src/rules/catalogue/quality/stale-lock-file.ts
function lockTexts(project) {
  const texts = /* @__PURE__ */ new Map();
  return (path) => (0, import_collections10.remembered)(texts, path, async () => {
    const content = (await project.files.read([path], maxLockBytes)).get(path);
    if (content && "error" in content)
      throw new Error(`${path} could not be read: ${content.error}.`);
    return content && "bytes" in content ? (0, import_text.decodeText)(content.bytes).text : void 0;
  });
}
async function lockFilesOf(project, manifest2) {
  const [{ paths }, packages] = await Promise.all([
    project.derive(fileIndexOf),
    project.derive(packagesOf)
  ]);
  const root = packages.workspaceOf(manifest2) ?? manifest2.directory;
  const [named] = String(packages.at(root)?.json.packageManager ?? "").split("@");
  return [.../* @__PURE__ */ new Set([root, manifest2.directory])].flatMap(
    (directory) => Object.entries(managersByLockFile).filter(([, manager]) => !named || manager === named).map(([name]) => joinPath(directory, name)).filter((path) => paths.has(path))
  );
}
function unlocked(locked, ranges) {
  return [...ranges].filter(([name, range]) => !locked.has(name, range)).map(([name]) => name);
}
async function stalenessOf({ head, files }, manifest2, old) {
  const { all } = await head.derive(packagesOf);
  const own = new Set(all.map(({ json }) => json.name));
  const external = (ranges) => new Map([...ranges].filter(([name]) => !own.has(name)));
  const before = external(old);
  const after = external(dependenciesOf(manifest2.json, installedFields));
  const edited = new Map([...after].filter(([name, range]) => before.get(name) !== range));
  const unedited = new Map([...after].filter(([name]) => !edited.has(name)));
  const removed = [...before].filter(([name]) => !dependenciesOf(manifest2.json).has(name));
  if (edited.size + removed.length === 0) return void 0;
  const lockFiles = await lockFilesOf(head, manifest2);
  const verdicts = lockFiles.map(async (lockFile) => {
    const directory = import_node_path4.posix.relative(`/${directoryOf(lockFile)}`, `/${manifest2.directory}`);
    const text = lockFile.endsWith(".lockb") ? "" : await head.derive(lockTexts)(lockFile);
    const locked = text === void 0 ? void 0 : await readLock(lockFile, text, directory);
    if (!locked) return { lockFile, names: [], drift: 0 };
    const isTouched = files.some(({ path }) => path === lockFile);
    const isSharedEntry = (name, range) => lockFile.endsWith("yarn.lock") && all.some(({ json }) => dependenciesOf(json).get(name) === range);
    const left = removed.filter(
      ([name, range]) => !isTouched && locked.keeps(name, range) && !isSharedEntry(name, range)
    );
    const names = [...unlocked(locked, edited), ...left.map(([name]) => name)];
    return { lockFile, names, drift: unlocked(locked, unedited).length };
  });
  const [best] = (await Promise.all(verdicts)).sort(
    (a, b) => a.drift - b.drift || a.names.length - b.names.length
  );
  return best && best.names.length > 0 && best.drift <= unedited.size / 4 ? best : void 0;
}
function findingOf({ lockFile, names }, text, otherManifests) {
  const listStart = Math.max(0, text.search(/"(?:d|devD|optionalD)ependencies"/));
  const place = names.map((name) => text.indexOf(`"${name}"`, listStart)).find((at) => at !== -1);
  const start = place ?? listStart;
  const more = names.length > 5 ? ` and ${names.length - 5} more` : "";
  const elsewhere = otherManifests > 0 ? ` It is behind in ${(0, import_plural4.plural)(otherManifests, "other package")} too.` : "";
  return {
    start,
    end: text.indexOf('"', start + 1) + 1,
    about: place === void 0 ? "file" : void 0,
    code: `stale ${lockFile}`,
    message: `${lockFile} does not have this change to ${names.slice(0, 5).join(", ")}${more}.${elsewhere}`
  };
}
var import_node_path4, import_text, import_collections10, import_plural4, maxLockBytes, npmLock, withZod, staleLockFile;
var init_stale_lock_file = __esm({
  "src/rules/catalogue/quality/stale-lock-file.ts"() {
    import_node_path4 = require("node:path");
    import_text = require("../lib/start.js")["src/change/text.ts"]();
    import_collections10 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural4 = require("../lib/start.js")["src/text/plural.ts"]();
    init_file_index();
    init_json_config();
    init_lock_files();
    init_packages();
    init_repository_search();
    init_resolver();
    init_define();
    init_file_roles();
    maxLockBytes = 3e7;
    npmLock = '{ "packages": { "": { "dependencies": { "zod": "^3.0.0" } } } }';
    withZod = (range) => ({
      code: `{ "dependencies": { "zod": "${range}" } }`,
      path: "package.json"
    });
    staleLockFile = defineBuiltIn({
      id: "quality/stale-lock-file",
      category: "quality",
      title: "Dependencies changed and the lock file did not follow",
      reason: "A clean install fails, or gives other versions than the ones that were tried.",
      hint: "Run your package manager's install, and commit the lock file.",
      details: "Compares the dependencies that a change adds, edits or removes with the lock file of npm, pnpm or Yarn. Of several lock files it takes the one that `packageManager` names, or else the one that agrees best with `package.json`. One that was already far behind is taken to be abandoned.",
      severity: "warning",
      moderate: "warning",
      extensions: ["package.json"],
      ignores: templateFiles,
      examples: {
        valid: [{ ...withZod("^3.0.0"), files: { "package-lock.json": npmLock } }, withZod("^4.0.0")],
        invalid: [
          { ...withZod("^4.0.0"), files: { "package-lock.json": npmLock } },
          { ...withZod("^4.0.0"), files: { "yarn.lock": 'zod@^3.0.0:\n  version "3.25.0"' } },
          {
            ...withZod("^4.0.0"),
            files: {
              "pnpm-lock.yaml": "importers:\n  .:\n    dependencies:\n      zod:\n        specifier: ^3.0.0"
            }
          }
        ]
      },
      project: () => ({
        async check({ project, paths, change, report }) {
          if (project.side === "base") return;
          const changed = change.files.filter(({ path }) => isManifest(path) && paths.includes(path));
          const checks = (await readEdits(change, changed)).map(async ({ file, before, after }) => {
            const manifest2 = (await project.derive(packagesOf)).at(directoryOf(file.path));
            const old = dependenciesOf(parseObject(before?.text), installedFields);
            const stale = manifest2 && await stalenessOf(change, manifest2, old);
            return stale && after ? [{ ...stale, manifest: after }] : [];
          });
          const found = (await Promise.all(checks)).flat();
          for (const [first, ...others] of (0, import_collections10.groupBy)(found, ({ lockFile }) => lockFile).values()) {
            if (first)
              report(first.manifest.path, findingOf(first, first.manifest.text, others.length));
          }
        }
      })
    });
  }
});

// src/engine/project.ts
var project_exports = {};
__export(project_exports, {
  aboutFile: () => aboutFile
});
function aboutFile(message) {
  return { start: 0, end: 0, about: "file", message };
}
var init_project = __esm({
  "src/engine/project.ts"() {
  }
});

// src/rules/catalogue/security/secret-values.ts
function isPlaceholder(value) {
  return placeholder2.test(value.slice(0, 120)) || /^.{0,12}?(.)\1{7,}$/.test(value);
}
function looksMadeUp(value) {
  return /12345|abcde|test|fake|mock|(.{1,4})\1{4}/i.test(value);
}
function namesSecret(name) {
  if (!/pass|pwd|secret|token|key|credential|authorization/i.test(name)) return false;
  const words = wordsOf(name);
  return /\b(?:password|passwd|pwd|passphrase|secret|token|apikey|credentials?|authorization|(?:api|private|secret|access|signing|encryption|master) key|(?:db|smtp|admin) pass)$/.test(
    words
  ) && !/\b(?:public|publishable|anon|page|cancel|design|hash|hashed|dummy|fake|mock|test|example|sample|invalid|placeholder)\b/.test(
    words
  );
}
function isSecretValue(name, value) {
  if (isPlaceholder(value) || hashOrPublic.test(value) || pathOrAddress.test(value)) return false;
  if (variableName.test(value)) return false;
  const isPassword = /pass|pwd/i.test(name);
  const isWords = /^@?[A-Za-z_.:/|-]+(?:[._:-]?[vV]?\d)?$/.test(value) && !/(?:[A-Z][a-z]?){5}[a-z]/.test(value);
  if (!isWords)
    return (isPassword || value.length >= 10) && !/^(?:test|fake|mock|dev[\W_])/i.test(value);
  if (/(?:super|top|^my|very).?(?:secret|pass)/i.test(value)) return true;
  const isLabel = /pass|pwd|postgres|required|string|hidden|invalid|missing|default|unknown|optional/.test(value);
  return /^(?:(?:db|admin|root) )?password$/.test(wordsOf(name)) && /^[a-z]{6,}\d?$/.test(value) && !isLabel;
}
var placeholder2, hashOrPublic, variableName, pathOrAddress;
var init_secret_values = __esm({
  "src/rules/catalogue/security/secret-values.ts"() {
    init_names();
    placeholder2 = /example|placeholder|change.?(?:me|it|this)|replace|redacted|dummy|sample|your[\W_]|[\W_]here$|x{5}|\*{3}|\.{3}|\u2026|^<.*>$|^[0-]+$|^\{\w+\}$|\$\{|\{\{|^\$[A-Z_]+$|^%\w+%$|^__\w+__$/i;
    hashOrPublic = /^(?:\$(?:2[abxy]|argon2\w*|scrypt|pbkdf2[\w-]*)\$|sha\d+[-:]|pk_|phc_|0x[\da-f]{40}$)/i;
    variableName = /^(?:[A-Z]+\d?_)+(?:SECRET|PASSWORD|TOKEN|KEY)$/;
    pathOrAddress = /^(?:[.~#@]?\/|[a-z+]+:\/\/|[#.[]|--)|\.[a-z]{2,4}$/;
  }
});

// src/rules/catalogue/quality/stray-file.ts
function holdsOwnSettings(name, text) {
  if (/example|sample|template|dist|default|test|\bci\b/i.test(name)) return false;
  const settings = [...text.matchAll(/^(?:export )?(\w+)=["']?([^\s"']+)/gm)];
  const isSecret = ([, key = "", value = ""]) => namesSecret(key) && isSecretValue(key, value);
  return name.endsWith(".local") ? settings.length > 0 : settings.some(isSecret);
}
function descriptionOf(name, text) {
  if (name.startsWith(".env"))
    return holdsOwnSettings(name, text) ? "an environment file with private values" : void 0;
  if (/\.log\b|^nohup/.test(name)) return "a log";
  return /\.(?:orig|rej)$/.test(name) ? "left over from a merge or a patch" : "made by an editor or the operating system";
}
var import_node_path5, strayFile;
var init_stray_file = __esm({
  "src/rules/catalogue/quality/stray-file.ts"() {
    import_node_path5 = require("node:path");
    init_project();
    init_define();
    init_file_roles();
    init_secret_values();
    strayFile = defineBuiltIn({
      id: "quality/stray-file",
      category: "quality",
      title: "A file was committed by accident",
      reason: "It belongs to one person's machine, and may hold private data.",
      hint: "Remove it with `git rm --cached`, and add it to .gitignore.",
      details: "Covers `.DS_Store`, `Thumbs.db`, swap files, logs, `.orig` and `.rej` files, `.env.local`, and any other `.env` file that gives a secret a real value.",
      severity: "warning",
      moderate: "warning",
      files: [
        "**/{.DS_Store,Thumbs.db,desktop.ini,nohup.out,.*.sw[op],*.log,*.log.[0-9]*,*.orig,*.rej}",
        "**/{.env,.env.*}"
      ],
      pathOnly: true,
      ignores: [...testFiles, "**/{example,examples}/**"],
      examples: {
        valid: [
          { code: "PORT=3000\nAPI_TOKEN=your-token-here", path: ".env" },
          { code: "DB_PASSWORD=hunter42x", path: ".env.example" }
        ],
        invalid: [
          { code: "Bud1", path: "src/.DS_Store" },
          { code: "Listening on 3000", path: "logs/server.log" },
          { code: "DB_PASSWORD=hunter42x", path: ".env" }
        ]
      },
      checkFile({ path, text }, report) {
        const description = descriptionOf(import_node_path5.posix.basename(path), text);
        if (description) report(aboutFile(`This file is ${description}, and should not be committed.`));
      }
    });
  }
});

// src/rules/catalogue/quality/syntax-error.ts
async function needsFlow(text) {
  const { transform } = await Promise.resolve().then(() => __interop(require("../vendor/sucrase.js")));
  const parses = (transforms) => {
    try {
      transform(text, { transforms });
      return true;
    } catch {
      return false;
    }
  };
  return parses(["jsx", "flow"]) && !parses(["jsx"]);
}
var import_analysis, import_languages12, syntaxError;
var init_syntax_error = __esm({
  "src/rules/catalogue/quality/syntax-error.ts"() {
    import_analysis = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_languages12 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_parse();
    init_data_files();
    init_define();
    init_file_roles();
    syntaxError = defineBuiltIn({
      id: import_analysis.syntaxErrorRule.id,
      category: "quality",
      title: import_analysis.syntaxErrorRule.title,
      reason: import_analysis.syntaxErrorRule.reason,
      hint: import_analysis.syntaxErrorRule.hint,
      details: "Covers JavaScript, TypeScript, JSON, and YAML of up to 1 MB. It is an error only if the file parsed before the change, and otherwise a warning. Flow, templates and test fixtures are left alone. JSON may have comments, except in a package manifest, and trailing commas if it has comments or is a file such as `tsconfig.json`.\n\nWith this rule off, a file that another rule cannot parse still gets a warning.",
      severity: "error",
      moderate: "error",
      extensions: [...import_languages12.scriptExtensions, ...dataExtensions],
      files: ["**", "**/package-lock.json"],
      examples: {
        valid: [
          { code: '{\n  // Strict.\n  "strict": true,\n}', path: "tsconfig.json" },
          { code: "{{- if .Values.ingress }}\nkind: Ingress\n{{- end }}", path: "chart/ingress.yaml" },
          { code: "type User = {| +id: ?string |};", path: "src/user.js" },
          { code: '{ "name": ', path: "test/fixtures/cut-short.json" }
        ],
        invalid: [
          "function total() {\n  return 1;",
          { code: '{\n  "hello": "Hallo",\n}', path: "locales/de.json" },
          { code: "services:\n  web:\n    image: shop\n   ports: [80]", path: "compose.yml" }
        ]
      },
      // The engine reports `syntaxFault`, whichever parser sets it.
      async checkFile(file) {
        const { script } = file.language;
        if (script) {
          file.derive(syntaxTreeOf);
          if (file.syntaxFault && !script.types && await needsFlow(file.text))
            file.syntaxFault = void 0;
        } else if (!isFixture(file.path)) {
          file.syntaxFault ??= (await file.derive(dataFaultsOf)).syntax;
        }
      }
    });
  }
});

// src/rules/catalogue/quality/too-many-params.ts
var tooManyParams;
var init_too_many_params = __esm({
  "src/rules/catalogue/quality/too-many-params.ts"() {
    init_limit();
    init_define();
    init_file_roles();
    tooManyParams = defineBuiltIn({
      id: "quality/too-many-params",
      eslintIds: ["max-params", "@typescript-eslint/max-params"],
      category: "quality",
      title: "A function takes many parameters",
      reason: "Callers mix up their order, and nothing at the call says which is which.",
      hint: "Take one object with named fields.",
      severity: "warning",
      options: { max: { default: 4, description: "The most parameters that a function may have." } },
      ignores: outsideProduction,
      examples: {
        valid: [
          "function ship({ street, city, code, country, speed }) {\n  book(street, city, code, country, speed);\n}"
        ],
        invalid: [
          "function ship(street, city, code, country, speed) {\n  book();\n}",
          "const ship = (street, city, code, country, ...notes) => book();",
          "class Parcel {\n  constructor(width, height, depth, weight, value) {}\n}"
        ]
      },
      create: (context, { max }) => limitListeners(context, { metric: "parameters", max })
    });
  }
});

// src/rules/modules/bundler-aliases.ts
function isBundlerConfig(path) {
  return configName.test(import_node_path6.posix.basename(path)) || /(?:^|\/)\.(?:storybook|vitepress)\/(?:main|config)\.\w+$/.test(path);
}
async function settingsOf(project) {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths].filter((path) => isBundlerConfig(path) || /\.d\.[cm]?ts$/.test(path));
}
function aliasesIn(text) {
  const keys = text.matchAll(
    /['"]\^?([^'"\s]{1,100})['"]\s*[:\]]|\b(?:find:|declare module|\.set\()\s*(?:['"]|\/\^)([^'"\s,]{1,100})|(?<![\w$])([\w$]{1,60}):\s*(?:path\.)?(?:resolve|join|fileURLToPath|['"]\.\/)/g
  );
  return [...keys].map(
    ([, key, named, bare]) => (key ?? named ?? bare ?? "").replaceAll("\\", "").replace(/\/?(?:[($*].*)?$(?<!^\$.*)/, "")
  );
}
async function hasOwnAlias(project, specifier, importer, known = "") {
  const manifests = (await project.derive(packagesOf)).above(importer);
  const home = manifests[0]?.directory ?? "";
  const above = new Set(directoriesAbove(importer));
  const paths = (await project.derive(settingsOf)).filter((path) => above.has(directoryOf(path)) || (0, import_snapshot5.isWithin)(path, home)).sort((a, b) => Number(isBundlerConfig(b)) - Number(isBundlerConfig(a)) || a.length - b.length);
  const files = await readModules(project, paths.slice(0, maxFiles));
  const inManifests = manifests.map(
    ({ json }) => JSON.stringify([json.alias, json._moduleAliases, json.browser, json.jest])
  );
  return [...files.map(({ text }) => text), ...inManifests].flatMap(aliasesIn).some((alias) => alias.length > known.length && `${specifier}/`.startsWith(`${alias}/`));
}
var import_node_path6, import_snapshot5, maxFiles, configName;
var init_bundler_aliases = __esm({
  "src/rules/modules/bundler-aliases.ts"() {
    import_node_path6 = require("node:path");
    import_snapshot5 = require("../lib/start.js")["src/change/snapshot.ts"]();
    init_file_index();
    init_modules();
    init_resolver();
    maxFiles = 60;
    configName = /^(?:(?:vite|vitest|webpack|rspack|rsbuild|rollup|esbuild|tsup|jest|babel|metro|next|nuxt|svelte|astro|vue|quasar|craco|electron|docusaurus|wxt)[\w.-]*\.(?:[cm]?[jt]s|json)|\.babelrc[\w.]*|gatsby-node\.\w+|config-overrides\.js|import[-_]?map\.json)$/;
  }
});

// src/rules/modules/generated-files.ts
function storeOf3() {
  return /* @__PURE__ */ new Map();
}
function ignoreFileAt(project, path) {
  return (0, import_collections11.remembered)(project.derive(storeOf3), path, async () => {
    const [{ default: ignore }, texts] = await Promise.all([
      Promise.resolve().then(() => __interop(require("../vendor/ignore.js"))),
      project.texts([path])
    ]);
    const lines = (texts.get(path) ?? "").split(/\r?\n/).filter((line) => line.split(/\*+/).length < 6);
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
    return (relative) => patterns.test(relative);
  });
}
async function isGitIgnored(project, path) {
  const { paths } = await project.derive(fileIndexOf);
  const answers = directoriesAbove(path).filter((directory) => paths.has(joinPath(directory, ".gitignore"))).map(async (directory) => {
    const test = await ignoreFileAt(project, joinPath(directory, ".gitignore"));
    return test(directory === "" ? path : path.slice(directory.length + 1));
  });
  const nearest = (await Promise.all(answers)).find((each) => each.ignored || each.unignored);
  return nearest?.ignored ?? false;
}
async function isInSubmodule(project, path) {
  const { paths } = await project.derive(fileIndexOf);
  if (!paths.has(".gitmodules")) return false;
  const text = (await project.texts([".gitmodules"])).get(".gitmodules") ?? "";
  const roots = [...text.matchAll(/^[ \t]*path ?= ?(\S.*)/gm)].map(([, root = ""]) => root.trim());
  return roots.some((root) => `${path}/`.startsWith(`${root}/`));
}
async function mayBeGenerated(project, path) {
  if (madeByTools.test(path)) return true;
  const endings = ["", ".ts", ".tsx", ".js", ".mjs", ".json", ".d.ts", "/index.ts", "/index.js"];
  const spellings = (0, import_languages13.isScript)(path) ? [path, path.replace(/js$/, "ts")] : endings.map((ending) => path + ending);
  const answers = spellings.map(async (spelling) => {
    if (!await isGitIgnored(project, spelling)) return false;
    const extension = /(?:\.d\.ts|\.[cm]?js)$/.exec(spelling)?.[0];
    if (!extension) return true;
    const neighbour = joinPath(directoryOf(spelling), "any-other-name");
    return await isGitIgnored(project, neighbour) || !await isGitIgnored(project, neighbour + extension);
  });
  return (await Promise.all([...answers, isInSubmodule(project, path)])).includes(true);
}
var import_languages13, import_collections11, madeByTools;
var init_generated_files = __esm({
  "src/rules/modules/generated-files.ts"() {
    import_languages13 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections11 = require("../lib/start.js")["src/runtime/collections.ts"]();
    init_file_index();
    init_resolver();
    madeByTools = /(?:^|\/)(?:node_modules|dist|_*generated_*|\.(?:next|nuxt|svelte-kit|astro|prisma)|[$+]types)(?:\/|$)|\.gen(?:erated)?(?:\.\w+)?$/;
  }
});

// src/rules/modules/broken-imports.ts
function isExpectedToFail({ text }, { start, isGuarded: isGuarded2 }) {
  const statement2 = Math.max(text.lastIndexOf("import", start), text.lastIndexOf("require", start));
  const lineBefore = text.lastIndexOf("\n", text.lastIndexOf("\n", statement2) - 1);
  const nearby = text.slice(Math.max(0, lineBefore, start - 2e3), start);
  return isGuarded2 || /@ts-(?:ignore|expect-error)|@vite-ignore|webpackIgnore/.test(nearby);
}
async function lostTarget({ base, head, files }, specifier, importer) {
  if (!base) return void 0;
  const before = (await resolverFor(base, [importer])).resolve(specifier, importer);
  if (before.kind !== "file" || (await head.derive(fileIndexOf)).paths.has(before.path))
    return void 0;
  const { path } = before;
  const changed = files.find((file) => (file.basePath ?? file.path) === path);
  if (!changed) return { path };
  const action = changed.status === "renamed" ? `moves ${path} to ${changed.path}` : `deletes ${path}`;
  return { path, removal: `This change ${action}.` };
}
async function whyMissing(project, change, { specifier, names, namespace }, importer, found) {
  const { files, packages } = await resolverFor(project, [importer]);
  if (found.kind === "package" && packages.declaredRange(found.name, importer)) return void 0;
  const hasRemovals = change.files.some(
    ({ status }) => status === "deleted" || status === "renamed"
  );
  const asksBase = project === change.head && (found.kind === "missing" || hasRemovals);
  const lost = asksBase ? await lostTarget(change, specifier, importer) : void 0;
  if (lost && !lost.removal) return void 0;
  const removal = lost?.removal;
  if (found.kind === "package" || found.kind === "unknown") {
    const mayHaveNewAlias = change.files.some(({ path }) => isBundlerConfig(path));
    const isGone = lost && !mayHaveNewAlias && !await mayBeGenerated(project, lost.path);
    return isGone && !files.isOutOfSight(lost.path) ? removal : void 0;
  }
  if (found.kind === "not-exported") {
    const isAlias = await hasOwnAlias(project, specifier, importer);
    return isAlias ? void 0 : `The "exports" of ${found.manifest} leave it out.`;
  }
  const { tried, alias } = found;
  const [lookalike] = tried.flatMap((path) => files.findIgnoringCase(path) ?? []);
  if (lookalike) return `The file is ${lookalike}, and letter case matters on Linux.`;
  const isStylesheet = (path) => [".css", ".scss", ".less", ".sass", ".styl"].some((ending) => files.paths.has(path + ending));
  if (names.length === 0 && !namespace && tried.some(isStylesheet)) return void 0;
  const excuses = await Promise.all([
    ...tried.map((path) => mayBeGenerated(project, path)),
    alias !== void 0 && hasOwnAlias(project, specifier, importer, alias)
  ]);
  if (excuses.includes(true) || import_node_path7.posix.basename(specifier) === "package.json") return void 0;
  return removal ?? `There is no ${tried[0]}.`;
}
async function missingNames(project, { specifier, names, form }, target) {
  if (names.length === 0 || !(0, import_languages14.isScript)(target)) return [];
  const [module2] = await readModules(project, [target]);
  if (!module2 || names.every(({ name }) => module2.exports.names.has(name))) return [];
  const { owners, isOpen: isOpen2 } = await exportsOf(project, target);
  if (isOpen2 || form === "require" && owners.has("default") && module2.exports.format === "module")
    return [];
  return names.filter(({ name }) => !owners.has(name)).map(({ name, local, start, end }) => {
    const isDefault = name === "default";
    const advice = isDefault && owners.has(local) ? ` Import it as { ${local} }.` : (0, import_did_you_mean.didYouMean)(name, [...owners.keys()]);
    return {
      start,
      end,
      code: `import ${name} of ${import_node_path7.posix.basename(specifier)}`,
      message: `${target} ${isDefault ? "has no default export" : `does not export "${name}"`}.${advice}`
    };
  });
}
async function faultsOfImport(project, change, importer, imported) {
  const { specifier, start, end } = imported;
  const found = (await resolverFor(project, [importer.path])).resolve(specifier, importer.path);
  if (isExpectedToFail(importer, imported)) return [];
  if (found.kind === "file")
    return found.isGuess ? [] : missingNames(project, imported, found.path);
  const why = await whyMissing(project, change, imported, importer.path, found);
  if (!why) return [];
  const code2 = `import ${specifier.replace(/^[./]+/, "")}`;
  return [{ start, end, code: code2, message: `"${specifier}" cannot be found. ${why}` }];
}
var import_node_path7, import_languages14, import_did_you_mean;
var init_broken_imports = __esm({
  "src/rules/modules/broken-imports.ts"() {
    import_node_path7 = require("node:path");
    import_languages14 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_did_you_mean = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    init_bundler_aliases();
    init_exports();
    init_generated_files();
    init_modules();
    init_resolver();
  }
});

// src/rules/catalogue/quality/undeclared-package.ts
function namesOwnFolder({ files }, specifier, importer) {
  const [first = "", ...rest] = specifier.split("/");
  return directoriesAbove(importer).some(
    (directory) => ["", "src"].some((source) => {
      const path = joinPath(directory, source, first.replace(/^@/, ""));
      const isFolder = first.startsWith("@") && files.directories.has(path);
      return isFolder || files.find(joinPath(path, ...rest), importer)?.path.startsWith(`${path}/`);
    })
  );
}
function isManagedHere({ files }, project, importer) {
  const isAbove = (names) => directoriesAbove(importer).some(
    (directory) => names.some((name) => files.paths.has(joinPath(directory, name)))
  );
  if (isAbove(["deno.json", "deno.jsonc"])) return false;
  return project.isWholeRepository || isAbove(Object.keys(managersByLockFile));
}
function undeclaredName(resolver, { specifier, names, namespace, isTypeOnly }, importer) {
  const found = resolver.resolve(specifier, importer);
  if (found.kind !== "package" || givenByRuntime.test(found.name)) return void 0;
  const { name } = found;
  const isDeclared = (each) => resolver.packages.declaredRange(each, importer) !== void 0;
  const bound = namespace ? [namespace] : names.map((each) => each.name);
  const mayBeTypes = isTypeOnly || bound.length > 0 && bound.every((each) => /^[A-Z]/.test(each));
  const isProvided = isDeclared(name) || mayBeTypes && isDeclared(`@types/${name.replace(/^@(.*)\//, "$1__")}`) || Object.entries(givenByFramework).some(([host, given]) => given.test(name) && isDeclared(host));
  return isProvided || namesOwnFolder(resolver, specifier, importer) ? void 0 : name;
}
async function importersOfRemoved(change, maxFiles2) {
  const manifests = change.files.filter(
    ({ path, status }) => isManifest(path) && status === "modified"
  );
  const removals = (await readEdits(change, manifests)).flatMap(({ file, before, after }) => {
    const kept2 = dependenciesOf(parseObject(after?.text));
    return [...dependenciesOf(parseObject(before?.text)).keys()].filter((name) => !kept2.has(name) && !name.startsWith("@types/")).map((name) => ({ name, path: file.path }));
  });
  const names = new Set(removals.map(({ name }) => name));
  return searchUntouched(change, {
    purpose: "imports of removed packages",
    causes: removals.map(({ path }) => path),
    directories: removals.map(({ path }) => directoryOf(path)),
    maxFiles: maxFiles2,
    pick: (texts) => [...texts].filter(
      ([, text]) => likelySpecifiersIn(text).some((each) => names.has(packageNameOf(each)))
    ).map(([path]) => path)
  });
}
var import_languages15, import_collections12, import_plural5, givenByRuntime, givenByFramework, manifest, undeclaredPackage;
var init_undeclared_package = __esm({
  "src/rules/catalogue/quality/undeclared-package.ts"() {
    import_languages15 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    import_collections12 = require("../lib/start.js")["src/runtime/collections.ts"]();
    import_plural5 = require("../lib/start.js")["src/text/plural.ts"]();
    init_broken_imports();
    init_bundler_aliases();
    init_file_index();
    init_import_scan();
    init_json_config();
    init_lock_files();
    init_modules();
    init_packages();
    init_repository_search();
    init_resolver();
    init_define();
    init_file_roles();
    givenByRuntime = /^(?:bun|vscode|k6|meteor|electron|pnpapi|atom)$|\.css$/;
    givenByFramework = {
      "@docusaurus/core": /^@(?:docusaurus|theme[\w-]*|site|generated)\//,
      "ember-source": /^@(?:ember|glimmer)\//,
      jest: /^@jest\/globals$/,
      next: /^(?:server-only|client-only|styled-jsx)$/,
      nuxt: /^(?:vue|vue-router|h3|ofetch|nitropack|@nuxt\/(?:kit|schema))$/,
      vitepress: /^vue$/
    };
    manifest = {
      "package.json": '{ "dependencies": { "zod": "^4.0.0" }, "devDependencies": { "@types/estree": "^1.0.0" } }'
    };
    undeclaredPackage = defineBuiltIn({
      id: "quality/undeclared-package",
      eslintIds: [
        ...["import", "import-x"].flatMap((plugin) => [
          `${plugin}/no-extraneous-dependencies`,
          `${plugin}/no-unresolved`
        ]),
        ...["n", "node"].flatMap((plugin) => [
          `${plugin}/no-extraneous-import`,
          `${plugin}/no-extraneous-require`
        ]),
        "lint/correctness/noUndeclaredDependencies"
      ],
      category: "quality",
      title: "A package is imported and not declared",
      reason: "It is missing after a clean install, or is there only while another package needs it.",
      hint: "Add it to `package.json` with your package manager, or correct the import.",
      details: "Any kind of dependency, in any `package.json` above the file, counts. A change gets one finding for each package. When it removes a dependency, untouched files are checked too. It leaves alone the repository's own packages, aliases, what a runtime or framework provides, and an import in a `try`.",
      severity: "warning",
      moderate: "warning",
      extensions: import_languages15.moduleExtensions,
      // A workflow's scripts often get their packages from a step before them.
      ignores: [...templateFiles, ".github/**"],
      options: { maxFiles: maxFilesOption },
      examples: {
        valid: [
          {
            code: 'import fs from "fs";\nimport * as z from "zod/mini";\nimport type { Node } from "estree";',
            files: manifest
          },
          { code: 'try {\n  require("fsevents");\n} catch {}', files: manifest }
        ],
        invalid: [
          { code: 'import dayjs from "dayjs";', files: manifest },
          { code: 'const { S3 } = require("@aws-sdk/client-s3");', files: manifest },
          { code: 'const chart = await import("chart.js/auto");', files: manifest }
        ]
      },
      project: ({ maxFiles: maxFiles2 }) => ({
        affected: async (change, changed) => [
          ...changed,
          ...await importersOfRemoved(change, maxFiles2)
        ],
        async check({ project, paths, report }) {
          const [modules, resolver] = await Promise.all([
            readModules(project, paths),
            resolverFor(project, paths)
          ]);
          const checks = modules.flatMap(
            (module2) => module2.imports.map(async (imported) => {
              const { path } = module2;
              const name = undeclaredName(resolver, imported, path);
              const home = resolver.packages.above(path).find(({ json }) => Object.keys(json).some((key) => key !== "type"));
              if (!name || !home || !isManagedHere(resolver, project, path)) return [];
              if (isExpectedToFail(module2, imported) || await hasOwnAlias(project, imported.specifier, path))
                return [];
              return [{ path, name, manifest: home.path, start: imported.start, end: imported.end }];
            })
          );
          const uses = (await Promise.all(checks)).flat();
          const isPerFile = project.side === "base";
          const groups = (0, import_collections12.groupBy)(
            uses,
            ({ name, path, manifest: manifest2 }) => `${name} ${isPerFile ? path : manifest2}`
          );
          for (const [first, ...others] of groups.values()) {
            if (!first) continue;
            const { path, name, manifest: manifest2, start, end } = first;
            const more = new Set(others.map((each) => each.path).filter((each) => each !== path)).size;
            const elsewhere = more > 0 ? ` It is imported in ${(0, import_plural5.plural)(more, "other file")} too.` : "";
            const message = `"${name}" is not a dependency in ${manifest2}.${elsewhere}`;
            report(path, { start, end, code: `package ${name}`, message });
          }
        }
      })
    });
  }
});

// src/rules/syntax/outer-scope.ts
var outer_scope_exports = {};
__export(outer_scope_exports, {
  outerScopeOf: () => outerScopeOf
});
function wordsIn(text) {
  return text.match(/[\p{ID_Start}$_][\p{ID_Continue}$]*/gu) ?? [];
}
function templateCodeOf(container) {
  const { blocks, comments } = container.derive(import_embedded3.markupOf);
  return (0, import_embedded3.withoutSpans)(container.text, [...blocks, ...comments]).replace(/(?<!=)>[^<>{}()=&|?"]*(?=<[a-z/])/gi, ">").replace(/\}[^<>{}()=&|?"]*(?=<\/)/g, "}").replace(/(?<=\s)(?!v-|on|ref=|is=|generics?=)[a-z][\w-]*="[^"{]*"/g, "");
}
function vueSpellingsIn(template) {
  const camelCase = (word2) => word2.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());
  const tags = [...template.matchAll(/(?:<|^[ \t]*|: |vue:)([a-z][\w-]*)/gm)].map(([, tag = ""]) => tag).filter((tag) => !nativeTag.test(tag));
  const hyphenated = template.match(/\b\w+(?:-\w+)+/g) ?? [];
  return [...hyphenated, ...tags.map((tag) => `-${tag}`)].map(camelCase);
}
function componentScope(script, container) {
  const isVue = container.language.embeds === "vue";
  const others = container.derive(import_embedded3.embeddedIn).filter((each) => each !== script);
  const inScripts = others.filter(({ language }) => language.script).flatMap(({ text }) => wordsIn(text));
  const template = container.derive(templateCodeOf);
  if (isVue) {
    const bindings = container.text.match(/\bv-bind\(.*/g) ?? [];
    const used2 = /* @__PURE__ */ new Set([
      ...inScripts,
      ...wordsIn(template + bindings.join()),
      ...vueSpellingsIn(template)
    ]);
    const generics = wordsIn(script.embedding?.block.attributes.get("generic") ?? "");
    const declared3 = /* @__PURE__ */ new Set([...inScripts, ...generics]);
    return {
      uses: (name) => used2.has(name),
      declares: (name) => declared3.has(name) || vueMacro.test(name)
    };
  }
  const used = /* @__PURE__ */ new Set([...inScripts, ...wordsIn(template)]);
  const own = new Set(wordsIn(script.text));
  for (const [, name = ""] of script.text.matchAll(/(?<![\w$])([\w$]+)\s*=\s*\$bindable\b/g))
    used.add(name);
  const declarations = container.text.match(/^\s*\$:[^=]*=|\{#snippet \w+|\bgenerics="[^"]*"/gm) ?? [];
  const declared2 = /* @__PURE__ */ new Set([...inScripts, ...wordsIn(declarations.join())]);
  return {
    // `$count` reads the store `count`. Svelte itself reads the types `$$Props`, `$$Events` and `$$Slots`.
    uses: (name) => used.has(name) || used.has(`$${name}`) || own.has(`$${name}`) || name.startsWith("$$"),
    declares: (name) => declared2.has(name) || name.startsWith("$")
  };
}
function frontMatterScope(container) {
  const used = new Set(wordsIn(container.derive(templateCodeOf)));
  return {
    uses: (name) => used.has(name) || astroNames.test(name),
    declares: (name) => astroNames.test(name)
  };
}
function pageScope(isModule2) {
  return { uses: () => !isModule2, declares: () => true };
}
function outerScopeOf(script) {
  if (!script.embedding) return nothing;
  const { container, block } = script.embedding;
  const { embeds } = container.language;
  if (block.tag === "front matter") return frontMatterScope(container);
  if (embeds === "vue" || embeds === "svelte") return componentScope(script, container);
  if (embeds === "astro" && block.attributes.size === 0) return nothing;
  return pageScope(block.attributes.get("type") === "module");
}
var import_embedded3, nothing, vueMacro, astroNames, nativeTag;
var init_outer_scope = __esm({
  "src/rules/syntax/outer-scope.ts"() {
    import_embedded3 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    nothing = { uses: () => false, declares: () => false };
    vueMacro = /^(?:define[A-Z]\w*|withDefaults|\$(?:ref|computed|shallowRef|customRef|toRef|\$)?)$/;
    astroNames = /^(?:Astro|Fragment|Props)$/;
    nativeTag = /^(?:article|aside|audio|button|canvas|code|details|dialog|footer|form|header|image|input|label|link|main|map|menu|nav|option|progress|section|select|summary|table|text|textarea|title|video)$/;
  }
});

// src/rules/catalogue/quality/project-globals.ts
async function listSources(project) {
  const { paths } = await project.derive(fileIndexOf);
  return [...paths].filter(
    (path) => [settingsName, declaringName].some((name) => name.test(import_node_path8.posix.basename(path)))
  );
}
function sharedLength(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
async function projectGlobals(project, path) {
  const sources = await project.derive(listSources);
  const settingsPaths = sources.filter(
    (each) => settingsName.test(import_node_path8.posix.basename(each)) && (0, import_snapshot6.isWithin)(path, each.replace(/\/?[^/]*$/, ""))
  );
  const declaringPaths = sources.filter((each) => declaringName.test(import_node_path8.posix.basename(each))).sort((a, b) => sharedLength(b, path) - sharedLength(a, path)).slice(0, maxDeclaringFiles);
  const texts = await project.texts([...settingsPaths, ...declaringPaths]);
  const joined = (paths) => paths.map((each) => texts.get(each) ?? "").join("\n");
  const isManifest2 = (each) => import_node_path8.posix.basename(each) === "package.json";
  const manifests = joined(settingsPaths.filter(isManifest2));
  if (autoImporter.test(manifests)) return () => true;
  const listedInManifests = manifests.match(/"globals"\s*:\s*\{[^}]*/g) ?? [];
  const settings = joined(settingsPaths.filter((each) => !isManifest2(each))) + listedInManifests.join();
  const isAmbient = (each) => {
    const text = texts.get(each) ?? "";
    return /\bdeclare global\b/.test(text) || /\.d\./.test(each) && !/^(?:import|export)\b/m.test(text);
  };
  const declarations = joined(declaringPaths.filter(isAmbient));
  const assignments = joined(declaringPaths);
  return (name) => {
    if (name.startsWith("$") && /\.svelte\.(?:\w+\.)?[jt]s$/.test(path)) return true;
    const word2 = name.replaceAll("$", "\\$");
    const hasOnlyTypes = new RegExp(`"@types/${word2}["\\.]`, "i").test(manifests) && !manifests.includes(`"${name.toLowerCase()}"`);
    return hasOnlyTypes || new RegExp(`(?<![\\w$])${word2}['"]?\\s*:`).test(settings) || new RegExp(`\\b(?:var|let|const|function|class|namespace) ${word2}(?![\\w$])`).test(
      declarations
    ) || new RegExp(`\\b(?:global|globalThis|window)\\.${word2}\\s*=`).test(assignments);
  };
}
var import_node_path8, import_snapshot6, maxDeclaringFiles, settingsName, declaringName, autoImporter;
var init_project_globals = __esm({
  "src/rules/catalogue/quality/project-globals.ts"() {
    import_node_path8 = require("node:path");
    import_snapshot6 = require("../lib/start.js")["src/change/snapshot.ts"]();
    init_resolver();
    maxDeclaringFiles = 100;
    settingsName = /^(?:package\.json|\.(?:eslintrc|oxlintrc|jshintrc)\b.*|biome\.jsonc?|(?:eslint|vite|vitest|webpack|rollup|jest|tsup)\.[\w.]*(?:js|ts))$/;
    declaringName = /\.d\.[cm]?ts$|(?:setup|globals?|polyfills?|helpers?)[\w.-]*\.[cm]?[jt]s$/i;
    autoImporter = /"(?:nuxt|nitropack|nitro|wxt|unplugin-auto-import)"\s*:/;
  }
});

// src/rules/catalogue/quality/undefined-name.ts
async function loadGlobals() {
  const byEnvironment = (await Promise.resolve().then(() => __interop(require("../vendor/globals.js")))).default;
  const names = environments.split(" ").flatMap((name) => Object.keys(byEnvironment[name] ?? {}));
  return /* @__PURE__ */ new Set([...names, ...otherGlobals.split(" ")]);
}
function isValue(name) {
  if (import_ts_morph41.ts.isJsxNamespacedName(name.parent) || import_ts_morph41.ts.isQualifiedName(name.parent)) return false;
  const type = import_ts_morph41.ts.findAncestor(
    name.parent,
    (node) => import_ts_morph41.ts.isStatement(node) || import_ts_morph41.ts.isArrowFunction(node) ? "quit" : import_ts_morph41.ts.isTypeNode(node)
  );
  return !type || import_ts_morph41.ts.isExpressionWithTypeArguments(type) && !import_ts_morph41.ts.isPartOfTypeNode(type);
}
function isTreatedAsGlobal(name) {
  return namesakesOf(name).some(
    ({ parent }) => import_ts_morph41.ts.isTypeOfExpression(parent) || import_ts_morph41.ts.isPropertyAccessExpression(parent) && isAssignment(parent.parent) && /^(?:window|globalThis|global|self)$/.test(lastName(parent.expression))
  );
}
function globalsInComments(file) {
  const comments = commentsMatching(file, /\/[/*]\s*globals?\s/);
  return new Set(comments.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []));
}
function runsInPage(node) {
  const call2 = import_ts_morph41.ts.isFunctionLike(node) ? callTaking(node) : void 0;
  return call2 !== void 0 && /^(?:evaluate|execute|waitForFunction)/.test(lastName(call2.expression));
}
function undefinedNamesIn(script, globals) {
  return [...script.derive(nameUsageOf)].flatMap(([text, { bindings, references }]) => {
    if (globals.has(text) || text.startsWith("__")) return [];
    const first = references.find(
      (name) => !bindings.some((binding) => isInScope(name, binding)) && isValue(name)
    );
    if (!first || isTreatedAsGlobal(first) || script.derive(globalsInComments).has(text)) return [];
    return script.derive(outerScopeOf).declares(text) ? [] : [first];
  });
}
var import_ts_morph41, import_embedded4, import_languages16, environments, otherGlobals, knownGlobals, undefinedName;
var init_undefined_name = __esm({
  "src/rules/catalogue/quality/undefined-name.ts"() {
    import_ts_morph41 = require("../vendor/ts-morph.js");
    import_embedded4 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_languages16 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_outer_scope();
    init_parse();
    init_bindings();
    init_expressions();
    init_name_usage();
    init_positions();
    init_define();
    init_file_roles();
    init_project_globals();
    environments = "builtin browser node worker serviceworker audioWorklet webextensions greasemonkey jquery amd jest vitest mocha jasmine qunit";
    otherGlobals = "arguments Bun Deno Cypress cy WebSocketPair HTMLRewriter";
    undefinedName = defineBuiltIn({
      id: "quality/undefined-name",
      eslintIds: ["no-undef", "react/jsx-no-undef", "lint/correctness/noUndeclaredVariables"],
      category: "quality",
      title: "A name is not defined",
      reason: "The code throws a ReferenceError when it gets there.",
      hint: "Import or declare it. If it is a global, list it in a `/* global name */` comment.",
      details: "Reports each name once a file. Knows the globals of browsers, Node and the usual test runners, and those that the repository declares in linter or bundler settings, or in the 100 nearest `.d.ts` and set-up files. Types, scripts with no imports or exports, and packages that use Nuxt or another auto-importer are left alone.",
      doubts: "One in a test fixture, or in a callback that a browser driver runs in the page.",
      severity: "warning",
      moderate: "warning",
      extensions: [...import_languages16.scriptExtensions, ...import_languages16.componentExtensions],
      examples: {
        valid: [
          "export const load = () => fetch(process.env.URL);",
          "/* global analytics */\nexport const track = () => analytics.page();",
          "export function first() {\n  if (true) {\n    var found = 1;\n  }\n  return found;\n}"
        ],
        invalid: [
          "export const isUp = (beat) => beat.status === UP;",
          { code: "export const Reset = () => <RotateIcon />;", path: "src/reset.tsx" },
          'export function read() {\n  try {\n    const text = "";\n  } catch {}\n  return text;\n}'
        ],
        doubtful: ["export const state = (page) => page.evaluate(() => store.state);"]
      },
      async checkFile(file, report) {
        const globals = await (knownGlobals ??= loadGlobals());
        for (const script of (0, import_embedded4.scriptsOf)(file)) {
          if (!isModule(script.derive(syntaxTreeOf))) continue;
          for (const name of undefinedNamesIn(script, globals)) {
            const code2 = `undefined ${name.text}`;
            report({
              start: name.getStart(),
              end: name.end,
              message: `"${name.text}" is not defined or imported.`,
              code: code2,
              context: code2,
              symbol: "",
              doubtful: isFixture(file.path) || import_ts_morph41.ts.findAncestor(name, runsInPage) !== void 0
            });
          }
        }
      },
      async refine(hits, file, project) {
        const isGlobal2 = await projectGlobals(project, file.path);
        return hits.filter(({ start, end }) => !isGlobal2(file.text.slice(start, end)));
      }
    });
  }
});

// src/rules/catalogue/quality/unexplained-ts-ignore.ts
var unexplainedTsIgnore;
var init_unexplained_ts_ignore = __esm({
  "src/rules/catalogue/quality/unexplained-ts-ignore.ts"() {
    init_define();
    init_file_roles();
    init_positions();
    unexplainedTsIgnore = defineBuiltIn({
      id: "quality/unexplained-ts-ignore",
      eslintIds: ["@typescript-eslint/ban-ts-comment"],
      category: "quality",
      title: "A type error is silenced with no reason",
      reason: "@ts-ignore hides every error on its line, later ones too, and a reader cannot tell which was meant.",
      hint: "Fix the type, or write @ts-expect-error with the reason after it.",
      details: "A reason may follow on the same line, or stand in a comment on the line above.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          "// @ts-ignore -- the types lack this option\nconnect({ retry: true });",
          "// The types lack this option.\n// @ts-ignore\nconnect({ retry: true });",
          'const directive = "// @ts-ignore";'
        ],
        invalid: [
          "// @ts-ignore\nconnect({ retry: true });",
          "/* @ts-ignore */\nconnect(port);",
          "//@ts-ignore:\nconnect(port);"
        ]
      },
      create: ({ file, report }) => ({
        SourceFile(tree) {
          const { lines } = file;
          const textOf = (line) => line < 1 || line > lines.count ? "" : file.text.slice(lines.startOf(line), lines.endOf(line));
          for (const { start, end, text } of commentsMatching(file, /@ts-ignore/)) {
            if (!/^[\s/*]*@ts-ignore[\s:*/-]*$/.test(text)) continue;
            const line = lines.lineOf(start);
            const above = textOf(line - 1);
            const isExplained = /^\s*\/\/.*\w/.test(above) && !/eslint-|-ignore/.test(above);
            if (!isExplained)
              report(tree, {
                start,
                end,
                code: "ignore",
                context: textOf(line + 1),
                symbol: void 0,
                message: "This @ts-ignore does not say why it is needed."
              });
          }
        }
      })
    });
  }
});

// src/rules/catalogue/quality/unimplemented-error.ts
function isPlaceholder2(thrown) {
  const isMade = import_ts_morph42.ts.isCallOrNewExpression(thrown);
  const message = isMade ? thrown.arguments?.[0] : thrown;
  if (!message) return isMade && /^NotImplemented/.test(lastName(thrown.expression));
  return import_ts_morph42.ts.isStringLiteralLike(message) && unfinished.test(message.text) && !deliberate.test(message.text);
}
function isInBaseClass({ parent }) {
  return import_ts_morph42.ts.isClassLike(parent) && /\babstract class\b|\bclass (?:Base|Abstract)|\bclass \w+Base\b/.test(
    parent.getText().slice(0, parent.members.pos - parent.getStart())
  );
}
var import_ts_morph42, unfinished, deliberate, unimplementedError;
var init_unimplemented_error = __esm({
  "src/rules/catalogue/quality/unimplemented-error.ts"() {
    import_ts_morph42 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    init_expressions();
    unfinished = /\b(?:not (?:yet )?implemented|unimplemented|implement (?:me|this)|coming soon)\b|^(?:todo|fixme|placeholder|stub)(?:$|[:!.]| -| implement)/i;
    deliberate = /\b(?:subclass|overrid|abstract|support|implemented (?:for|in|on|by)\b)/i;
    unimplementedError = defineBuiltIn({
      id: "unimplemented-error",
      category: "quality",
      title: 'A function only throws "not implemented"',
      reason: "It compiles like finished code, and fails for the first user who reaches it.",
      hint: "Write the function, or leave it out until it is needed.",
      details: "A throw for one unsupported case, and a method that a base class leaves to its subclasses, are left alone.",
      severity: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          'function encode(format) {\n  if (format === "xml") throw new Error("XML is not implemented");\n  return toJson();\n}',
          'abstract class Store {\n  save() {\n    throw new Error("Not implemented");\n  }\n}',
          'function fail() {\n  throw new Error("Todo not found");\n}'
        ],
        invalid: [
          'function refund(order) {\n  throw new Error("Not implemented");\n}',
          "const exportCsv = async () => {\n  throw new Error(`TODO: write the exporter`);\n};",
          "class Mailer {\n  send() {\n    throw new NotImplementedError();\n  }\n}"
        ]
      },
      create: ({ report }) => ({
        ThrowStatement(statement2) {
          const owner = statement2.parent.parent;
          const isUnconditional = !owner || import_ts_morph42.ts.isFunctionLike(owner) && !isInBaseClass(owner) && !/implemented|unsupported|^(?:reject|fail)$/i.test(nameOf(owner) ?? "");
          if (isUnconditional && isPlaceholder2(statement2.expression))
            report(statement2, { message: "This is a placeholder: it throws whenever it is reached." });
        }
      })
    });
  }
});

// src/rules/modules/broken-importers.ts
function mayBeImported(path) {
  if (/\.(?:test|spec|cy|stories)\.\w+$/.test(path)) return false;
  const isServed = /(?:^|\/)(?:public|static|docs?|\.github)\//.test(path);
  return holdsScript(path) || importedAssets.test((0, import_languages17.extensionOf)(path)) && !isServed;
}
function routesIn(text) {
  const { name, exports: exports2, imports, extends: parent, compilerOptions } = parseObject(text);
  const { paths, baseUrl } = asObject(compilerOptions);
  const mapped = [exports2, imports, paths].flatMap((map) => Object.entries(asObject(map)));
  return [name, parent, baseUrl, exports2 === void 0, ...mapped].map(
    (each) => JSON.stringify(each)
  );
}
function losesRoute({ file, before, after }) {
  if (!before || !(isManifest(file.path) || isCompilerConfig(file.path))) return false;
  const kept2 = new Set(routesIn(after?.text));
  return routesIn(before.text).some((route) => !kept2.has(route));
}
async function lostExports({ head, base }, { before, after }) {
  if (!before || !after || !(0, import_languages17.isScript)(after.path)) return [];
  const keepsNames = [...before.exports.names].every((name) => after.exports.names.has(name));
  const passedOn = after.imports.filter(({ namespace }) => namespace === "*");
  const keepsModules = before.imports.every(
    ({ namespace, specifier }) => namespace !== "*" || passedOn.some((each) => each.specifier === specifier)
  );
  if (keepsNames && keepsModules) return [];
  const [had, has] = await Promise.all([exportsOf(base, before.path), exportsOf(head, after.path)]);
  return has.isOpen ? [] : [...had.owners.keys()].filter((name) => !has.owners.has(name));
}
async function brokenImporters(change, maxFiles2) {
  const relevant = change.files.filter(
    ({ path }) => isManifest(path) || isCompilerConfig(path) || (0, import_languages17.isScript)(path)
  );
  const reviewed = new Set(await change.covered(relevant.map(({ path }) => path)));
  const edits = await readEdits(
    change,
    relevant.filter(
      ({ path, basePath }) => basePath !== void 0 && (reviewed.has(path) || !(0, import_languages17.isScript)(path))
    )
  );
  const lost = await Promise.all(edits.map((edit) => lostExports(change, edit)));
  const shrunk = new Set(edits.filter((_, at) => lost[at]?.length).map(({ file }) => file.path));
  const lostNames = [...new Set(lost.flat())];
  const removed = new Set(removedPaths(change).filter(mayBeImported));
  const rerouted = edits.filter(losesRoute).map(({ file }) => file.path);
  return searchUntouched(change, {
    purpose: "broken imports",
    causes: [...removed, ...shrunk, ...rerouted],
    maxFiles: maxFiles2,
    async pick(texts) {
      const paths = [...texts.keys()];
      const [now, before] = await Promise.all([
        resolverFor(change.head, paths),
        resolverFor(change.base, paths)
      ]);
      return paths.filter((path) => {
        const text = texts.get(path) ?? "";
        const namesLost = lostNames.some((name) => text.includes(name));
        return likelySpecifiersIn(text).some((specifier) => {
          const old = before.fileOf(specifier, path);
          if (old === void 0) return false;
          return namesLost || shrunk.has(old) || now.fileOf(specifier, path) !== old;
        });
      });
    }
  });
}
var import_languages17, importedAssets;
var init_broken_importers = __esm({
  "src/rules/modules/broken-importers.ts"() {
    import_languages17 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_compiler_configs();
    init_exports();
    init_import_scan();
    init_json_config();
    init_modules();
    init_packages();
    init_repository_search();
    init_resolver();
    importedAssets = /^\.(?:json|s?css|sass|less|styl|svg|png|jpe?g|gif|webp|avif|woff2?|mp[34]|wasm|graphql|gql|mdx)$/;
  }
});

// src/rules/catalogue/quality/unresolved-import.ts
var import_languages18, cart, unresolvedImport;
var init_unresolved_import = __esm({
  "src/rules/catalogue/quality/unresolved-import.ts"() {
    import_languages18 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_broken_importers();
    init_broken_imports();
    init_modules();
    init_repository_search();
    init_resolver();
    init_define();
    init_file_roles();
    cart = { "src/cart.ts": "export function total() {}" };
    unresolvedImport = defineBuiltIn({
      id: "quality/unresolved-import",
      eslintIds: [
        ...["import", "import-x"].flatMap(
          (plugin) => ["no-unresolved", "named", "default"].map((name) => `${plugin}/${name}`)
        ),
        ...["n", "node"].flatMap((plugin) => [
          `${plugin}/no-missing-import`,
          `${plugin}/no-missing-require`
        ]),
        "lint/correctness/noUnresolvedImports"
      ],
      category: "quality",
      title: "An import names a file or an export that does not exist",
      reason: "The build fails, or the code does when it is loaded.",
      hint: "Correct the import, or commit the file. If a build step writes the file, list it in `.gitignore`.",
      details: "Follows relative paths, `paths` and `baseUrl` in `tsconfig.json`, the `imports` and `exports` of packages, and workspaces. When a change removes a file, an export or an alias, untouched files are checked too. It leaves alone what git ignores, aliases that only a bundler knows, and an import in a `try` or below `@ts-expect-error`. Names are checked only where all of a module's exports are written out.",
      severity: "error",
      moderate: "error",
      extensions: import_languages18.moduleExtensions,
      ignores: templateFiles,
      options: { maxFiles: maxFilesOption },
      examples: {
        valid: [
          { code: 'import { total } from "./cart.js";', files: cart },
          { code: 'import { client } from "./api/client";', files: { ".gitignore": "src/api/" } },
          'import Button from "@/components/Button";'
        ],
        invalid: [
          'import logo from "./logo.svg";',
          { code: 'import { total } from "./Cart";', files: cart },
          { code: 'import { totals } from "./cart";', files: cart }
        ]
      },
      project: ({ maxFiles: maxFiles2 }) => ({
        affected: async (change, changed) => [...changed, ...await brokenImporters(change, maxFiles2)],
        async check({ project, paths, change, report }) {
          const [modules] = await Promise.all([
            readModules(project, paths),
            resolverFor(project, paths)
          ]);
          const checks = modules.flatMap(
            (module2) => module2.imports.map(async (imported) => ({
              path: module2.path,
              findings: await faultsOfImport(project, change, module2, imported)
            }))
          );
          for (const { path, findings } of await Promise.all(checks))
            for (const finding of findings) report(path, finding);
        }
      })
    });
  }
});

// src/rules/fix/module-syntax.ts
var module_syntax_exports = {};
__export(module_syntax_exports, {
  moduleImportedBy: () => moduleImportedBy,
  moduleOf: () => moduleOf2,
  moduleSyntaxOf: () => moduleSyntaxOf
});
function moduleSyntaxOf(script, tree) {
  if (import_ts_morph43.ts.isExternalModule(tree)) return "module";
  if (script.embedding) {
    const { container, block } = script.embedding;
    const isBundled = container.language.embeds === "astro" && block.attributes.size === 0;
    const isComponent = /vue|svelte/.test(container.language.name) || block.tag === "front matter";
    return isBundled || isComponent || block.attributes.get("type") === "module" ? "module" : "classic";
  }
  const extension = (0, import_languages19.extensionOf)(script.path);
  if (extension === ".mjs" || extension === ".mts") return "module";
  const usesCommonJs = /(?<![\w$.])(?:require\s*\(|module\.exports\b|exports\.\w)/.test(
    script.text
  );
  return extension === ".cjs" || usesCommonJs ? "commonjs" : "unknown";
}
function requiredBy({ initializer }) {
  if (!initializer || !import_ts_morph43.ts.isCallExpression(initializer)) return void 0;
  const [argument] = initializer.arguments;
  const isRequire = initializer.expression.getText() === "require";
  return isRequire && argument && import_ts_morph43.ts.isStringLiteralLike(argument) ? argument.text : void 0;
}
function moduleImportedBy(statement2) {
  if (import_ts_morph43.ts.isImportDeclaration(statement2))
    return statement2.moduleSpecifier.text;
  if (!import_ts_morph43.ts.isVariableStatement(statement2) || statement2.modifiers) return void 0;
  const [only, ...others] = statement2.declarationList.declarations;
  return only && others.length === 0 ? requiredBy(only) : void 0;
}
function moduleOf2(declaration) {
  const statement2 = import_ts_morph43.ts.findAncestor(declaration, ({ parent }) => parent && import_ts_morph43.ts.isSourceFile(parent));
  return statement2 && moduleImportedBy(statement2);
}
var import_ts_morph43, import_languages19;
var init_module_syntax = __esm({
  "src/rules/fix/module-syntax.ts"() {
    import_ts_morph43 = require("../vendor/ts-morph.js");
    import_languages19 = require("../lib/analysis.js")["src/engine/languages.ts"]();
  }
});

// src/rules/fix/import-removal.ts
var import_removal_exports = {};
__export(import_removal_exports, {
  removeImports: () => removeImports
});
function withItsLines(text, { start, end }) {
  const lineStart = text.lastIndexOf("\n", start - 1) + 1;
  const rest = /^[ \t]*(?:\r?\n|$)/.exec(text.slice(end))?.[0];
  const isAlone = /^[ \t]{0,7}$/.test(text.slice(Math.min(lineStart, start), start));
  return isAlone && rest?.endsWith("\n") ? { start: lineStart, end: end + rest.length } : { start, end };
}
function startWithDirectives(statement2) {
  const { text } = statement2.getSourceFile();
  let start = statement2.getStart();
  for (const { pos, end } of (import_ts_morph44.ts.getLeadingCommentRanges(text, statement2.pos) ?? []).reverse()) {
    if (!nextLineDirective.test(text.slice(pos, end))) break;
    start = pos;
  }
  return start;
}
function withoutItems(items, isGone) {
  const lastKept = items.findLastIndex((item) => !isGone(item));
  return items.flatMap((item, index) => {
    if (!isGone(item)) return [];
    const { text } = item.getSourceFile();
    const comma = /^\s*,[ \t]*/.exec(text.slice(item.end))?.[0] ?? "";
    const own = { start: item.getStart(), end: item.end + comma.length };
    const lines = withItsLines(text, own);
    if (lines.end > own.end || index < lastKept) return [lines];
    return [{ start: items[index - 1]?.end ?? item.pos, end: item.end }];
  });
}
function removalsIn(statement2, names) {
  const isGone = (node) => names.has((node.name ?? node).getText());
  const clause2 = import_ts_morph44.ts.isImportDeclaration(statement2) ? statement2.importClause : void 0;
  const bindings = import_ts_morph44.ts.isVariableStatement(statement2) ? statement2.declarationList.declarations[0]?.name : clause2?.namedBindings;
  const items = bindings && "elements" in bindings ? bindings.elements : [bindings ?? []].flat();
  const byDefault = clause2?.name;
  const all = byDefault ? [byDefault, ...items] : items;
  if (!all.some(isGone)) return [];
  if (all.every(isGone)) {
    const { text } = statement2.getSourceFile();
    const end = statement2.end - (/\s*\n\s*;$/.exec(statement2.getText())?.[0].length ?? 0);
    return [withItsLines(text, { start: startWithDirectives(statement2), end })];
  }
  if (items.some((item) => item.getText().startsWith("..."))) return [];
  if (byDefault && bindings && items.every(isGone))
    return [{ start: byDefault.end, end: bindings.end }];
  const first = byDefault && bindings && isGone(byDefault) ? [{ start: byDefault.getStart(), end: bindings.getStart() }] : [];
  return [...first, ...withoutItems(items, isGone)];
}
function removeImports(tree, names) {
  return tree.statements.filter(moduleImportedBy).flatMap((statement2) => removalsIn(statement2, names)).map((span) => ({ ...span, text: "" }));
}
var import_ts_morph44, nextLineDirective;
var init_import_removal = __esm({
  "src/rules/fix/import-removal.ts"() {
    import_ts_morph44 = require("../vendor/ts-morph.js");
    init_module_syntax();
    nextLineDirective = /^\/[/*]\s*(?:[\w-]+-next-line|@ts-(?:ignore|expect-error)|(?:prettier|biome)-ignore)(?![\w-])/;
  }
});

// src/rules/catalogue/ast/unused-names.ts
function isUsedByJsx(file, name) {
  const isJsx = (node) => import_ts_morph45.ts.isJsxOpeningLikeElement(node) || import_ts_morph45.ts.isJsxFragment(node);
  if (name === "Fragment" && !file.text.includes("<>")) return false;
  return jsxFactory.test(name) && contains(file.derive(syntaxTreeOf), isJsx);
}
function namesInComments(file) {
  const mentions = commentsMatching(file, /@\w|\/\*\s*exported\s/).flatMap(
    ({ text }) => text.match(/@\w+\s*\{[^]*\}|\{@link[^}]*|@(?:jsx\w*|see) .*|exported\s.*/g) ?? []
  );
  return new Set(mentions.join(" ").match(/[\w$]+/g));
}
function unusedNamesOf(file) {
  const unread = file.derive(unreadBindingsOf).filter(({ name }) => !import_ts_morph45.ts.isParameter(name.parent));
  const evals = namesIn(file.derive(syntaxTreeOf)).get("eval") ?? [];
  if (evals.some(({ parent }) => import_ts_morph45.ts.isCallExpression(parent))) return [];
  return unread.filter(({ name, scope }) => {
    const { text } = name;
    if (text.startsWith("_") && text !== "_") return false;
    if (!import_ts_morph45.ts.isSourceFile(scope)) return text !== "_";
    return !(file.derive(outerScopeOf).uses(text) || file.derive(namesInComments).has(text) || isUsedByJsx(file, text));
  }).map(({ name }) => name).sort((a, b) => a.pos - b.pos);
}
function importDeclaring(name) {
  const { parent } = name;
  if (import_ts_morph45.ts.isImportEqualsDeclaration(parent)) return parent;
  const variable = import_ts_morph45.ts.isBindingElement(parent) ? parent.parent.parent : parent;
  if (!import_ts_morph45.ts.isVariableDeclaration(variable)) return import_ts_morph45.ts.findAncestor(parent, import_ts_morph45.ts.isImportDeclaration);
  const { initializer } = variable;
  const statement2 = variable.parent.parent;
  const isRequire = initializer !== void 0 && import_ts_morph45.ts.isCallExpression(initializer) && initializer.expression.getText() === "require";
  const isPlain = import_ts_morph45.ts.isIdentifier(variable.name) || import_ts_morph45.ts.isObjectBindingPattern(variable.name) && !variable.name.elements.some(({ dotDotDotToken }) => dotDotDotToken);
  return isRequire && isPlain && import_ts_morph45.ts.isVariableStatement(statement2) && import_ts_morph45.ts.isSourceFile(statement2.parent) && statement2.declarationList.declarations.length === 1 ? statement2 : void 0;
}
var import_ts_morph45, jsxFactory;
var init_unused_names = __esm({
  "src/rules/catalogue/ast/unused-names.ts"() {
    import_ts_morph45 = require("../vendor/ts-morph.js");
    init_outer_scope();
    init_parse();
    init_bindings();
    init_expressions();
    init_name_usage();
    init_positions();
    jsxFactory = /^(?:React|Preact|h|jsx|Fragment|createElement)$/;
  }
});

// src/rules/catalogue/ast/import-removal.ts
function mayLoadForEffect(file, statement2) {
  const specifier = /['"`](.*?)['"`]/.exec(statement2.getText())?.[1] ?? "";
  if ((0, import_node_module2.isBuiltin)(specifier)) return false;
  if (!import_ts_morph46.ts.isImportDeclaration(statement2) || /\.(?:s?css|sass|less)$/.test(specifier)) return true;
  if (file.language.script?.types) return false;
  const { name, namedBindings } = statement2.importClause ?? {};
  const isNamed2 = !name && namedBindings !== void 0 && import_ts_morph46.ts.isNamedImports(namedBindings);
  return !isNamed2 || !/^(?:@\w|\w)/.test(specifier);
}
function affectsNeighbours({ text }, statement2) {
  const above = text.slice(statement2.pos, statement2.getStart());
  return /@ts-(?:ignore|expect-error)|-next-line|-ignore\b/.test(above) || /^\s*[([`+\-<'"]/.test(text.slice(statement2.end, statement2.end + 200));
}
function staysModule(tree, removed) {
  const isModuleSyntax = (statement2) => /^(?:import|export)\b/.test(statement2.getText());
  return !removed.some(isModuleSyntax) || tree.statements.some((each) => !removed.includes(each) && isModuleSyntax(each));
}
function importRemovalOf(file, names) {
  const edits = removeImports(file.derive(syntaxTreeOf), new Set(names.map(({ text }) => text)));
  const removed = [...new Set(names.flatMap((name) => importDeclaring(name) ?? []))].filter(
    (statement2) => edits.some(({ start, end }) => start <= statement2.getStart() && statement2.getStart() < end)
  );
  const losesComment = edits.some(
    ({ start, end }) => /\/[/*]/.test(file.text.slice(start, end).replace(/(['"]).*?\1/g, ""))
  );
  const changesScope = (statement2) => file.language.script?.types === true && !file.embedding && !staysModule(statement2.getSourceFile(), removed);
  const isRisky = (statement2) => mayLoadForEffect(file, statement2) || affectsNeighbours(file, statement2) || changesScope(statement2);
  return { edits, isSafe: !losesComment && !removed.some(isRisky) };
}
var import_node_module2, import_ts_morph46;
var init_import_removal2 = __esm({
  "src/rules/catalogue/ast/import-removal.ts"() {
    import_node_module2 = require("node:module");
    import_ts_morph46 = require("../vendor/ts-morph.js");
    init_import_removal();
    init_parse();
    init_unused_names();
  }
});

// src/rules/catalogue/quality/unused-import.ts
function unusedImportsOf(script) {
  return script.derive(unusedNamesOf).filter(importDeclaring);
}
function messageAbout(names) {
  const shown = names.slice(0, maxNamesShown).map((name) => `"${name}"`);
  if (names.length > shown.length) shown.push(`${names.length - shown.length} more`);
  const last = shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last} are imported and never used.` : `${last} is imported and never used.`;
}
function asOneFinding(hits, file) {
  const [first] = hits;
  if (!first) return [];
  const starts = new Set(hits.map(({ start }) => start));
  const removals = (0, import_embedded5.scriptsOf)(file).map((script) => {
    const names = unusedImportsOf(script).filter((name) => starts.has(name.getStart()));
    return importRemovalOf(script, names);
  });
  const fix = (0, import_fix.tidyFix)(
    file.text,
    removals.flatMap(({ edits }) => edits)
  );
  const isSafe = removals.every((removal) => removal.isSafe);
  const description = "Remove the unused names, unless a module has to be loaded for its effects.";
  const inOrder = hits.toSorted((a, b) => a.start - b.start);
  return [
    {
      ...first,
      message: messageAbout(inOrder.map(({ start, end }) => file.text.slice(start, end))),
      fix: isSafe ? fix : void 0,
      suggestions: fix && !isSafe ? [{ description, fix }] : void 0
    }
  ];
}
var import_embedded5, import_fix, maxNamesShown, unusedImport;
var init_unused_import = __esm({
  "src/rules/catalogue/quality/unused-import.ts"() {
    import_embedded5 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    import_fix = require("../lib/analysis.js")["src/engine/fix.ts"]();
    init_import_removal2();
    init_unused_names();
    init_define();
    init_file_roles();
    maxNamesShown = 10;
    unusedImport = defineBuiltIn({
      id: "quality/unused-import",
      eslintIds: [
        "no-unused-vars",
        "@typescript-eslint/no-unused-vars",
        "unused-imports/no-unused-imports",
        "lint/correctness/noUnusedImports"
      ],
      category: "quality",
      title: "An import is never used",
      reason: "It is left over from removed code, or the code that should use it is missing.",
      hint: "Remove it, or add the code that was meant to use it.",
      details: "Covers `import` and top-level `require`. A file gets one comment, which names the imports that the change added or left unused. JSX factories such as `React`, names in JSDoc types, and names that a component's template uses count as used.\n\nThe fix removes the names. It is only a suggestion if a comment would be lost, or if a whole statement goes and its module may be loaded for its effects: a style sheet, a `require`, or in JavaScript anything but named imports from a package.",
      doubts: "One in a test fixture.",
      severity: "warning",
      moderate: "warning",
      fixable: true,
      examples: {
        valid: [
          'import { join } from "node:path";\nexport const home = join("a", "b");',
          'import type { Order } from "./order";\nexport let current: Order;',
          {
            code: 'import React from "react";\nexport const Logo = () => <img />;',
            path: "src/logo.jsx"
          },
          {
            code: 'import { Order } from "shop";\n/** @type {Order} */\nexport let last;',
            path: "src/last.js"
          }
        ],
        invalid: [
          'import { join, resolve } from "node:path";\nexport const home = join("a", "b");',
          'import * as orders from "./orders";\nexport const count = shop.orders.length;',
          { code: 'const fs = require("fs");\nmodule.exports = {};', path: "src/index.js" }
        ],
        doubtful: [{ code: 'import unused from "./a";', path: "test/fixtures/unused.ts" }]
      },
      create: ({ file, report }) => ({
        SourceFile() {
          for (const name of unusedImportsOf(file)) {
            const code2 = `import ${name.text}`;
            const message = messageAbout([name.text]);
            report(name, { message, code: code2, context: code2, doubtful: isFixture(file.path) });
          }
        }
      }),
      refine: asOneFinding
    });
  }
});

// src/rules/catalogue/quality/unused-variable.ts
function isPlaceholder3(element, unused) {
  if (element.initializer?.getText().startsWith("$bindable")) return true;
  const elements = element.parent.elements;
  const others = elements.filter(import_ts_morph47.ts.isBindingElement).filter((each) => each !== element);
  return import_ts_morph47.ts.isObjectBindingPattern(element.parent) ? others.some(({ dotDotDotToken }) => dotDotDotToken) : others.some(({ name }) => !unused.includes(name));
}
function isPlainVariable(node) {
  return import_ts_morph47.ts.isVariableDeclaration(node) && import_ts_morph47.ts.isVariableStatement(node.parent.parent) && // `using` is there to dispose of its value.
  !(node.parent.flags & import_ts_morph47.ts.NodeFlags.Using);
}
function couldBeRemoved({ parent }, unused) {
  if (import_ts_morph47.ts.isFunctionDeclaration(parent)) return parent.body !== void 0;
  if (import_ts_morph47.ts.isClassDeclaration(parent)) return !import_ts_morph47.ts.getDecorators(parent)?.length;
  if (!import_ts_morph47.ts.isBindingElement(parent)) return isPlainVariable(parent);
  return isPlainVariable(import_ts_morph47.ts.walkUpBindingElementsAndPatterns(parent)) && !isPlaceholder3(parent, unused);
}
function testsTypes(path) {
  return (0, import_globs4.matchesGlobs)(testFiles, path) && /\.test-d\.|\b(?:types?|typings?)\b/.test(path);
}
var import_ts_morph47, import_globs4, unusedVariable;
var init_unused_variable = __esm({
  "src/rules/catalogue/quality/unused-variable.ts"() {
    import_ts_morph47 = require("../vendor/ts-morph.js");
    import_globs4 = require("../lib/start.js")["src/text/globs.ts"]();
    init_name_usage();
    init_unused_names();
    init_define();
    init_file_roles();
    unusedVariable = defineBuiltIn({
      id: "quality/unused-variable",
      eslintIds: [
        "no-unused-vars",
        "@typescript-eslint/no-unused-vars",
        "unused-imports/no-unused-vars",
        "lint/correctness/noUnusedVariables"
      ],
      category: "quality",
      title: "A variable or function is never used",
      reason: "It is left over from removed code, or another name is used where it was meant.",
      hint: "Use it or remove it. If it has to stay, start its name with an underscore.",
      details: "Parameters, caught errors, loop variables, names beside a rest element, and the top-level names of a script that has no imports or exports are left alone.",
      doubts: "One in a test fixture, or in a test of types.",
      severity: "warning",
      moderate: "warning",
      examples: {
        valid: [
          "export function hide(user) {\n  const { password, ...rest } = user;\n  return rest;\n}",
          "export function toggle() {\n  const [open, setOpen] = useState();\n  return setOpen;\n}",
          "function onClick() {}"
        ],
        invalid: [
          "export function total(cart) {\n  const tax = taxOn(cart);\n  return cart.sum;\n}",
          "export function close() {\n  let isOpen = true;\n  isOpen = false;\n}",
          "function format() {}\nexport const version = 2;"
        ],
        doubtful: [{ code: "const id: Id = 1;\nexport {};", path: "src/id.test-d.ts" }]
      },
      create: ({ file, tree, report }) => ({
        SourceFile() {
          const unused = file.derive(unusedNamesOf);
          for (const name of unused) {
            if (name.text === "_" || importDeclaring(name) || !couldBeRemoved(name, unused)) continue;
            const isLocal = import_ts_morph47.ts.findAncestor(name.parent.parent, import_ts_morph47.ts.isFunctionLike) !== void 0;
            if (!isLocal && !isModule(tree)) continue;
            const code2 = `unused ${name.text}`;
            report(name, {
              message: `"${name.text}" is declared, and its value is never used.`,
              code: code2,
              context: code2,
              doubtful: isFixture(file.path) || testsTypes(file.path)
            });
          }
        }
      })
    });
  }
});

// src/rules/catalogue/quality/use-isnan.ts
function isNotANumber(expression) {
  const node = unwrapped(expression);
  if (isOperation(node, import_ts_morph48.ts.SyntaxKind.CommaToken)) return isNotANumber(node.right);
  const receiver2 = receiverOf(node);
  return isGlobal(node, "NaN") || lastName(node) === "NaN" && receiver2 !== void 0 && isGlobal(receiver2, "Number");
}
function rewrite(node, operator) {
  if (!/^[!=]/.test(operator)) return [];
  const other = isNotANumber(node.left) ? node.right : node.left;
  const text = `${operator.startsWith("!") ? "!" : ""}Number.isNaN(${other.getText()})`;
  return [
    { description: "Use Number.isNaN().", fix: [{ start: node.getStart(), end: node.end, text }] }
  ];
}
var import_ts_morph48, useIsNan;
var init_use_isnan = __esm({
  "src/rules/catalogue/quality/use-isnan.ts"() {
    import_ts_morph48 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    init_expressions();
    useIsNan = defineBuiltIn({
      id: "use-isnan",
      eslintIds: ["use-isnan"],
      category: "quality",
      title: "A value is compared with NaN",
      reason: "NaN equals nothing, not even itself, so the comparison always gives the same answer.",
      hint: "Use Number.isNaN().",
      doubts: "One in a test fixture.",
      severity: "error",
      moderate: "error",
      examples: {
        valid: ["if (Number.isNaN(total)) reset();", "const total = found ? sum : NaN;"],
        invalid: [
          "if (total === NaN) reset();",
          "const isValid = Number.NaN != parseFloat(text);",
          "while (limit > NaN) step();",
          "switch (total) {\n  case NaN:\n    reset();\n}"
        ],
        doubtful: [{ code: "if (total === NaN) reset();", path: "test/fixtures/compare.js" }]
      },
      create({ file, report }) {
        if (!/\bNaN\b/.test(file.text)) return {};
        const doubtful = isFixture(file.path);
        const checkSwitch = ({ expression }) => {
          if (isNotANumber(expression))
            report(expression, { message: "A switch never matches NaN.", doubtful });
        };
        return {
          BinaryExpression(node) {
            const operator = node.operatorToken.getText();
            if (/^(?:[!=]==?|[<>]=?)$/.test(operator) && (isNotANumber(node.left) || isNotANumber(node.right)))
              report(node, {
                message: `This comparison with NaN is always ${operator.startsWith("!")}.`,
                doubtful,
                suggestions: rewrite(node, operator)
              });
          },
          SwitchStatement: checkSwitch,
          CaseClause: checkSwitch
        };
      }
    });
  }
});

// src/rules/catalogue/ast/validation.ts
function isWithin6(node, outer) {
  return outer !== void 0 && outer.pos <= node.pos && node.end <= outer.end;
}
function leaves(statement2) {
  const last = import_ts_morph49.ts.isBlock(statement2) ? statement2.statements[reachableCount(statement2.statements) - 1] : statement2;
  if (!last) return false;
  return import_ts_morph49.ts.isReturnStatement(last) || import_ts_morph49.ts.isThrowStatement(last) || import_ts_morph49.ts.isBreakOrContinueStatement(last) || /^(?:\w+\.)?(?:throw|exit|abort|fail|notFound)\w*\(/.test(last.getText());
}
function reassigns(statement2, name) {
  return contains(
    statement2,
    (node) => isOperation(node, import_ts_morph49.ts.SyntaxKind.EqualsToken) && node.left.getText() === name
  );
}
function requires(test, wanted, use) {
  const node = wrapped(test);
  const { parent } = node;
  const { AmpersandAmpersandToken, BarBarToken, ExclamationToken } = import_ts_morph49.ts.SyntaxKind;
  if (import_ts_morph49.ts.isPrefixUnaryExpression(parent) && parent.operator === ExclamationToken)
    return requires(parent, !wanted, use);
  if (isOperation(parent, AmpersandAmpersandToken, BarBarToken)) {
    const goesOn = wanted === (parent.operatorToken.kind === AmpersandAmpersandToken);
    if (goesOn && parent.left === node && isWithin6(use, parent.right)) return true;
    return (goesOn || parent.left.getText() === use.text) && requires(parent, wanted, use);
  }
  if (import_ts_morph49.ts.isConditionalExpression(parent))
    return isWithin6(use, wanted ? parent.whenTrue : parent.whenFalse);
  if (import_ts_morph49.ts.isIfStatement(parent)) {
    if (isWithin6(use, wanted ? parent.thenStatement : parent.elseStatement)) return true;
    const otherwise = wanted ? parent.elseStatement : parent.thenStatement;
    const stops = otherwise && (leaves(otherwise) || reassigns(otherwise, use.text));
    return stops === true && parent.end <= use.pos;
  }
  if (import_ts_morph49.ts.isVariableDeclaration(parent) && import_ts_morph49.ts.isIdentifier(parent.name))
    return namesakesOf(parent.name).some(
      (each) => each.pos >= parent.end && isReference(each) && requires(each, wanted, use)
    );
  const call2 = callTaking(node);
  return wanted && call2 !== void 0 && call2.end <= use.pos && /^(?:assert|invariant)/.test(call2.expression.getText());
}
function isValidated(name) {
  return namesakesOf(name).some((other) => {
    const call2 = callTaking(other);
    if (!call2 || !isReference(other) || declarationOf(other) !== declarationOf(name)) return false;
    const method = lastName(call2.expression);
    if (!/^(?:includes|has|test|isInteger)$/.test(method)) return false;
    return requires(call2, true, name) || method === "test" && requires(call2, false, name);
  });
}
var import_ts_morph49;
var init_validation = __esm({
  "src/rules/catalogue/ast/validation.ts"() {
    import_ts_morph49 = require("../vendor/ts-morph.js");
    init_bindings();
    init_control_flow();
    init_expressions();
  }
});

// src/rules/catalogue/ast/user-input.ts
function fillsGap({ expression, arguments: [gap] }) {
  return /^replace(?:All)?$/.test(lastName(expression)) && /^['"].*\w\w/.test(gap?.getText() ?? "");
}
function beforeReshaping(expression) {
  const node = unwrapped(import_ts_morph50.ts.isAwaitExpression(expression) ? expression.expression : expression);
  if (!import_ts_morph50.ts.isCallExpression(node)) return node;
  const name = lastName(node.expression);
  let text;
  if (/^(?:String|decodeURI(?:Component)?)$/.test(name)) text = node.arguments[0];
  if (/^(?:join|map|split|slice|substring|trim|to(?:Lower|Upper)Case)$/.test(name) || fillsGap(node))
    text = receiverOf(node.expression);
  return text ? beforeReshaping(text) : node;
}
function trailOf(expression, depth = 0) {
  const node = beforeReshaping(expression);
  if (import_ts_morph50.ts.isPropertyAccessExpression(node)) return [node, ...trailOf(node.expression, depth)];
  const declaration = isReference(node) ? declarationOf(node) : void 0;
  if (!declaration) return [node];
  const initializer = depth < 4 ? initializerOf(declaration) : void 0;
  if (initializer) return trailOf(initializer, depth + 1);
  return [
    node,
    import_ts_morph50.ts.isBindingElement(declaration) ? import_ts_morph50.ts.walkUpBindingElementsAndPatterns(declaration) : declaration
  ];
}
function readsAddress({ expression }) {
  const owner = lastName(expression) === "get" ? receiverOf(expression) : void 0;
  return owner !== void 0 && /^(?:useSearchParams\(|new URLSearchParams\((?:window\.)?location\.)/.test(
    trailOf(owner).at(-1)?.getText() ?? ""
  );
}
function readsRequest(step) {
  if (import_ts_morph50.ts.isCallExpression(step) && readsAddress(step)) return true;
  if (!import_ts_morph50.ts.isParameter(step)) return import_ts_morph50.ts.isExpression(step) && requestData.test(dottedName(step));
  return (import_ts_morph50.ts.getDecorators(step) ?? []).some(
    (decorator) => /^@(?:Query|Param|Headers|Body)\(['"][\w-]+['"]\)$/.test(decorator.getText())
  );
}
function comesFromRequest(value) {
  return trailOf(value).some(readsRequest);
}
function comesFromResponse(value) {
  return trailOf(value).some(
    (step) => import_ts_morph50.ts.isExpression(step) && /^(?:res|resp|response)\.text$|\.responseText$/.test(dottedName(step))
  );
}
function isGuarded(value) {
  const owner = import_ts_morph50.ts.findAncestor(value, import_ts_morph50.ts.isFunctionLike);
  const isCheck = (node) => node.end <= value.pos && import_ts_morph50.ts.isCallExpression(node) && /\b(?:test|match|is|valid\w*|assert|check|parse)\b/.test(wordsOf(lastName(node.expression))) && contains(node, (each) => import_ts_morph50.ts.isIdentifier(each) && each.text === lastName(value));
  if (import_ts_morph50.ts.isIdentifier(value) && isValidated(value)) return true;
  return owner !== void 0 && contains(owner, isCheck);
}
function isUncheckedArgument(part) {
  const value = beforeReshaping(part);
  const origin = trailOf(value).at(-1) ?? value;
  return (import_ts_morph50.ts.isParameter(origin) || import_ts_morph50.ts.isIdentifier(origin)) && !isGuarded(value);
}
function isNamedAsForeign(part) {
  const value = beforeReshaping(part);
  return /^(?:user|customer|untrusted) /.test(wordsOf(lastName(value))) || /^(?:dto|body)\./.test(dottedName(value));
}
function isUserInput(part) {
  const name = wordsOf(lastName(beforeReshaping(part)));
  const isSentByUsers = namesOfUserInput.includes(name) || endingsOfUserInput.includes(name.split(" ").at(-1) ?? "") || isNamedAsForeign(part);
  return comesFromRequest(part) || isSentByUsers && isUncheckedArgument(part);
}
var import_ts_morph50, requestData, endingsOfUserInput, namesOfUserInput;
var init_user_input = __esm({
  "src/rules/catalogue/ast/user-input.ts"() {
    import_ts_morph50 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
    init_names();
    init_validation();
    requestData = /(?:^|\.)(?:req|request|ctx|event)\.(?:query|params?|body|headers?|cookies|files?|json|queryStringParameters|pathParameters)\b|\b(?:searchParams|formData)\.get$|^(?:window\.)?location\.(?:hash|search)\b/;
    endingsOfUserInput = "comment email filename input keyword message originalname query search slug term text title url".split(
      " "
    );
    namesOfUserInput = "body,branch,code,dir,domain,expression,file,file name,first name,folder,formula,host,hostname,id,ids,last name,name,order by,password,ref,sort,sort by,source,username".split(",");
  }
});

// src/rules/catalogue/security/eval-usage.ts
function loadsModule(code2) {
  return /^['"`].*\b(?:import|require)\b/.test(valueOf(code2).getText());
}
function isCertainEval(code2, path) {
  const parts = unknownPartsOf(code2);
  if (parts.some(comesFromRequest)) return true;
  if (loadsModule(code2) || mayNotShip(path)) return false;
  return parts.length === 0 || parts.some((part) => isUncheckedArgument(part) || comesFromResponse(part));
}
function isFromOutside(part) {
  return comesFromRequest(part) || isNamedAsForeign(part);
}
function isFunctionConstructor(callee) {
  return isGlobal(callee, "Function") || lastName(callee) === "AsyncFunction";
}
function runsInVm(callee) {
  const imported = importOf(callee);
  return imported?.module === "vm" && /^(?:runIn\w+|Script|compileFunction)$/.test(imported.name);
}
var import_ts_morph51, evalUsage;
var init_eval_usage = __esm({
  "src/rules/catalogue/security/eval-usage.ts"() {
    import_ts_morph51 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    init_expressions();
    init_strings();
    init_user_input();
    evalUsage = defineBuiltIn({
      id: "security/eval-usage",
      eslintIds: [
        "no-eval",
        "no-new-func",
        "@typescript-eslint/no-implied-eval",
        "lint/security/noGlobalEval"
      ],
      category: "security",
      title: "A string is run as code",
      reason: "Whoever can influence the string can run any code with the rights of this program.",
      hint: "Parse data with JSON.parse, or look up a function by name in a table.",
      details: "Covers every call of the global `eval`, and `Function` or a timer when it is given a string that is not fixed text. Covers the `vm` module when it is given request data.",
      doubts: "`Function`, which is mostly used to generate code, unless its value is named like `userCode`. An `eval` that loads a module, is in development code, or is given a value that its function has checked or worked out, unless that is the text of a response. Request data is always certain.",
      severity: "error",
      moderate: "error",
      ignores: testFiles,
      examples: {
        valid: [
          'import vm from "node:vm";\nvm.runInThisContext(compiled);',
          "JSON.parse(input);",
          "await redis.eval(script, 1, key);",
          'const root = Function("return this")();'
        ],
        invalid: [
          "const rename = (action) => eval(action.template);",
          "eval(input);",
          "window.eval(`(${text})`);",
          "(0, eval)(source);",
          'setTimeout("refresh(" + id + ")", 100);',
          'app.post("/run", (req, res) => res.json(new Function(`return ${req.body.formula}`)()));',
          "function runScript(req) {\n  return eval(req.query.code);\n}",
          "function calculate(expression: string) {\n  return eval(expression);\n}",
          'import vm from "node:vm";\nconst { script } = await request.json();\nvm.runInNewContext(script, {});',
          'const action = new AsyncFunction("event", job.customerCode);',
          "const show = (cell) => eval(cell.formula.slice(1));",
          "export function run(text) {\n  return eval(text);\n}",
          'const sum = req.body.formula.replaceAll("{weight}", weight);\nres.json(eval(sum));',
          'const [params] = useSearchParams();\nconst total = Function(`return ${params.get("sum")}`)();',
          'const text = await response.text();\nconst stock = eval("(" + text + ")");'
        ],
        doubtful: [
          "function total(sum) {\n  if (!/^[\\d+]+$/.test(sum)) return 0;\n  return eval(sum);\n}",
          "function compare(sign) {\n  if (signs.includes(sign)) return eval(`1 ${sign} 2`);\n}",
          'const compute = new Function("row", `return ${formula}`);',
          'const plugin = await eval(`import("${url}")`);'
        ]
      },
      create({ file, report }) {
        if (!/\b(?:eval\b|vm['"]|(?:Async)?Function\s*\(|set(?:Timeout|Interval)\(\s*['"`])/.test(
          file.text
        ))
          return {};
        const mayImportVm = /\bvm['"`]/.test(file.text);
        const check = (call2) => {
          const written = unwrapped(call2.expression);
          const callee = isOperation(written, import_ts_morph51.ts.SyntaxKind.CommaToken) ? written.right : written;
          const first = call2.arguments?.[0];
          const code2 = call2.arguments?.at(-1);
          if (isGlobal(callee, "eval"))
            report(call2, {
              message: "eval() runs a string as code.",
              doubtful: !code2 || !isCertainEval(code2, file.path)
            });
          else if (code2 && isFunctionConstructor(callee) && unknownPartsOf(code2).length > 0)
            report(call2, {
              message: "Function() turns a string that is built at run time into code.",
              doubtful: !unknownPartsOf(code2).some(isFromOutside)
            });
          else if (first && mayImportVm && runsInVm(callee) && unknownPartsOf(first).some(isFromOutside))
            report(call2, { message: "This runs a string from outside as code, and vm is no sandbox." });
          else if (first && /^set(?:Timeout|Interval)$/.test(lastName(callee)) && /^['"`]/.test(first.getText()) && unknownPartsOf(first).length > 0)
            report(call2, { message: "A timer runs this string as code." });
        };
        return { CallExpression: check, NewExpression: check };
      }
    });
  }
});

// src/text/matching-lines.ts
function linesMatching(text, pattern, accepts = () => true) {
  const lines = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (!accepts(match[0])) continue;
    const lineEnd = text.indexOf("\n", match.index);
    pattern.lastIndex = lineEnd < 0 ? text.length : lineEnd;
    lines.push({ start: text.lastIndexOf("\n", match.index) + 1, end: pattern.lastIndex });
  }
  return lines;
}
var init_matching_lines = __esm({
  "src/text/matching-lines.ts"() {
  }
});

// src/rules/catalogue/security/secretlint.ts
function describe(message, values) {
  const [, name = "token", value = ""] = /^found (.*?): ([^]*)$/i.exec(message?.en(values) ?? "") ?? [];
  return { name, value: value.trim() };
}
async function loadProviderScan() {
  const preset = await Promise.resolve().then(() => __interop(require("../vendor/secretlint-secretlint-rule-preset-recommend.js")));
  let results = [];
  const scanners = preset.rules.filter(({ meta }) => !unusedRules.test(meta.id)).map(
    (rule) => rule.create(
      {
        createTranslator: (messages) => (id, values) => describe(messages[id], values),
        report: ({ message, range }) => void results.push({ ...message, from: range[0] })
      },
      { enableIDScanRule: true }
    )
  );
  return (content, filePath) => {
    results = [];
    for (const scanner of scanners) scanner.file?.({ content, filePath });
    return results.flatMap(({ name, value, from }) => {
      const start = content.indexOf(value, from);
      const isPlainId = /^AWS .*\bID$/i.test(name) && !/^A[KS]IA/.test(value);
      return value === "" || start < 0 || isPlainId ? [] : [{ name, start, end: start + value.length }];
    });
  };
}
var unusedRules;
var init_secretlint = __esm({
  "src/rules/catalogue/security/secretlint.ts"() {
    unusedRules = /-(?:gcp|privatekey|basicauth|database-connection-string|filter-comments)$/;
  }
});

// src/rules/catalogue/security/tokens.ts
var tokens_exports = {};
__export(tokens_exports, {
  findTokens: () => findTokens,
  hasValidChecksum: () => hasValidChecksum
});
function matchShapes(shapes, text) {
  return shapes.flatMap(
    ({ pattern, ...shape }) => [...text.matchAll(pattern)].map(({ indices }) => {
      const [start = 0, end = 0] = indices?.at(-1) ?? [];
      return { ...shape, start, end };
    })
  );
}
function suspectLines(text) {
  return linesMatching(text, longWord, (word2) => /\d|[A-Z]{2}.*[a-z]|hf_/.test(word2.slice(0, 200)));
}
function withoutEscapes(line) {
  return line.replace(
    /\\[nrt]|\\u00[\da-f]{2}|\\x[\da-f]{2}|%(?:0A|2[02]|3[AD])/gi,
    (escape) => " ".repeat(escape.length)
  );
}
async function findTokens(text, path) {
  const found = matchShapes(keysAndPasswords, text);
  for (const { start, end } of suspectLines(text)) {
    const scan = await (providerScan ??= loadProviderScan());
    const line = withoutEscapes(text.slice(start, end));
    for (const token of [...scan(line, path), ...matchShapes(otherProviders, line)]) {
      if (/^(?:%2F|\/\d{8}\/)/.test(line.slice(token.end, token.end + 10))) continue;
      found.push({ ...token, start: start + token.start, end: start + token.end });
    }
  }
  let covered = 0;
  return found.sort((a, b) => a.start - b.start || Number(a.isHomeMade ?? 0) - Number(b.isHomeMade ?? 0)).filter(({ start, end }) => {
    if (start < covered) return false;
    covered = end;
    return true;
  });
}
function hasValidChecksum(token) {
  const [, random, checksum = ""] = /^gh[pousr]_(\w{30})(\w{6})$/.exec(token) ?? [];
  const written = [...checksum].reduce((sum, digit) => sum * 62 + base62.indexOf(digit), 0);
  return random !== void 0 && written === (0, import_node_zlib.crc32)(random);
}
var import_node_zlib, otherProviders, keysAndPasswords, longWord, providerScan, base62;
var init_tokens = __esm({
  "src/rules/catalogue/security/tokens.ts"() {
    import_node_zlib = require("node:zlib");
    init_matching_lines();
    init_secretlint();
    otherProviders = [
      { name: "Stripe key", pattern: /\b[sr]k_live_[A-Za-z\d]{20,}/dg },
      {
        name: "model provider key",
        pattern: /(?<![\w-])sk-(?:(?:ant|proj|svcacct|or)-[\w-]{32,}|[A-Za-z\d]{32,})/dg
      },
      { name: "Google API key", pattern: /(?<![\w+/-])AIza[\w-]{35}(?![\w+/-])/dg, mayBePublic: true },
      { name: "Google client secret", pattern: /\bGOCSPX-[\w-]{28}/dg, mayBePublic: true },
      {
        name: "signed web token",
        pattern: /(?<![\w=-])eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{20,}/dg,
        isHomeMade: true,
        mayBePublic: true
      }
    ];
    keysAndPasswords = [
      {
        name: "private key",
        pattern: /-----BEGIN [A-Z ]*PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn])*([A-Za-z\d+/]{40}(?:[A-Za-z\d+/=\s]|\\[rn])*)/dg,
        isHomeMade: true
      },
      {
        name: "password in a URL",
        pattern: /:\/\/[\w.-]*:((?=[^\s@]{0,200}\d)[^\s@/:'"`${}<>[\]]{8,200})@(?!localhost|127\.|[\w.-]*example)[\w-]+\.[\w.-]+/dg,
        isHomeMade: true
      }
    ];
    longWord = new RegExp(`${"[\\w+/-]".repeat(20)}+`, "g");
    base62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  }
});

// src/rules/catalogue/security/dummy-secrets.ts
function hasDummyWord(text) {
  return dummyWords.test(wordsOf(text));
}
function makesUpTokens(path) {
  return (0, import_globs5.matchesGlobs)(testFiles, path) || /(?:example|sample)s?\/|[.-](?:example|sample|stories)\b/i.test(path);
}
function isTokenInDoubt({ path, text }, { start, end, isHomeMade, mayBePublic }, holdsSamples2) {
  const lead = wordsOf(text.slice(Math.max(0, start - 90), start).replace("export default", ""));
  if (isHomeMade || mayBePublic) return holdsSamples2 || mayNotShip(path) || dummyWords.test(lead);
  const isSample = makesUpTokens(path) || /\b(?:placeholder|example)$/.test(lead);
  return isSample && !hasValidChecksum(text.slice(start, end));
}
function isFallback({ parent }) {
  return isOperation(parent, import_ts_morph52.ts.SyntaxKind.BarBarToken, import_ts_morph52.ts.SyntaxKind.QuestionQuestionToken);
}
function mayBeLabel(literal, value) {
  const isPlain = /^\d+$/.test(value) || !/\d|(?:[a-z][A-Z].*){4}/.test(value);
  return isPlain && !isFallback(literal);
}
function isDummy({ path }, literal, value) {
  return mayNotShip(path) || mayBeLabel(literal, value) || hasDummyWord(`${namesAround(literal)} ${value}`);
}
var import_ts_morph52, import_globs5, dummyWords;
var init_dummy_secrets = __esm({
  "src/rules/catalogue/security/dummy-secrets.ts"() {
    import_ts_morph52 = require("../vendor/ts-morph.js");
    import_globs5 = require("../lib/start.js")["src/text/globs.ts"]();
    init_expressions();
    init_names();
    init_surroundings();
    init_file_roles();
    init_tokens();
    dummyWords = /\b(?:defaults?|dev|development|local|localhost|demo|examples?|samples?|preview|placeholder|mock|fake|dummy|test\w*|anon|public)\b/;
  }
});

// src/rules/catalogue/security/text-secrets.ts
var text_secrets_exports = {};
__export(text_secrets_exports, {
  holdsSamples: () => holdsSamples,
  isPublished: () => isPublished,
  namedSecretsInText: () => namedSecretsInText,
  namedValuesIn: () => namedValuesIn,
  tokenSecrets: () => tokenSecrets
});
function holdsSamples({ path }) {
  return (0, import_globs6.matchesGlobs)(outsideProduction, path) || /\.mdx?$|[.-](?:example|sample|template)\b|locale|i18n|translation|openapi/i.test(path);
}
function isPublished({ text }, start) {
  return /\bexamples?['"]?:|algolia|docsearch|firebase|(?:PUBLIC|VITE)_\w+\W+$/i.test(
    text.slice(Math.max(0, start - 150), start)
  );
}
async function tokenSecrets(file) {
  return (await findTokens(file.text, file.path)).flatMap((token) => {
    const { name, start, end, isHomeMade = false, mayBePublic = false } = token;
    const value = file.text.slice(start, end);
    const isWords = !/\d/.test(value) && !/[a-z][A-Z]/.test(value) && /[a-z]/.test(value);
    if (isPlaceholder(value) || isWords) return [];
    if ((isHomeMade || mayBePublic) && name !== "private key" && isPublished(file, start))
      return [];
    if ((isHomeMade || looksMadeUp(value)) && holdsSamples(file)) return [];
    const mayBeLocal = isHomeMade && /\b(?:tls|ssl|certs?|localhost)\b/.test(wordsOf(file.path));
    const certainty = mayBePublic || mayBeLocal ? "likely" : "certain";
    const isInDoubt = isTokenInDoubt(file, token, holdsSamples(file));
    return [
      { name, start, end, certainty: isInDoubt ? "doubtful" : certainty, isIssued: !isHomeMade }
    ];
  });
}
function namedValuesIn(text, bare) {
  return linesMatching(text, likelySetting).flatMap(({ start: offset, end }) => {
    const line = text.slice(offset, end);
    if (!/pass|pwd|secret|token|key|credential|authorization/i.test(line)) return [];
    const matches = [...line.matchAll(quotedSetting), ...bare ? line.matchAll(bareSetting) : []];
    return matches.flatMap(({ 1: key = "", 3: value = "", indices }) => {
      const start = offset + (indices?.[3]?.[0] ?? 0);
      const isSecret = namesSecret(key) && isSecretValue(key, value);
      return isSecret ? [{ key, start, end: start + value.length }] : [];
    });
  });
}
function namedSecretsInText(file) {
  if (holdsSamples(file)) return [];
  const isProduction = /\bprod(?:uction)?\b/i.test(file.path);
  return namedValuesIn(file.text, isProduction).flatMap(({ key, start, end }) => {
    const value = file.text.slice(start, end);
    if (looksMadeUp(value) || isPublished(file, start)) return [];
    const isDummy2 = mayNotShip(file.path) || hasDummyWord(`${file.path} ${key} ${value}`) || /compose/.test(file.path);
    const elsewhere = isDummy2 ? "doubtful" : "likely";
    return [
      {
        name: "secret",
        start,
        end,
        certainty: isProduction ? "certain" : elsewhere,
        isIssued: false
      }
    ];
  });
}
var import_globs6, quotedSetting, bareSetting, likelySetting;
var init_text_secrets = __esm({
  "src/rules/catalogue/security/text-secrets.ts"() {
    import_globs6 = require("../lib/start.js")["src/text/globs.ts"]();
    init_matching_lines();
    init_names();
    init_file_roles();
    init_dummy_secrets();
    init_secret_values();
    init_tokens();
    quotedSetting = /(?<![\w.-])([\w.-]{3,80})["']? ?(?::=|=>|[:=]) ?(["'])((?=[^\s"']{0,200}\d)[^\s"']{8,200})\2/dg;
    bareSetting = /^[ \t-]*(\w+)( ?[:=] ?)((?=\S*\d)[\w+/=-]{16,})[ \t]*$/dgm;
    likelySetting = /[:=>] ?(?:["'][^\s"']{8}|[\w+/=-]{16})/g;
  }
});

// src/rules/catalogue/security/script-secrets.ts
function nameGiven(value) {
  const node = wrapped(value);
  const { parent } = node;
  const {
    BarBarToken,
    QuestionQuestionToken,
    EqualsToken,
    EqualsEqualsEqualsToken,
    ExclamationEqualsEqualsToken
  } = import_ts_morph53.ts.SyntaxKind;
  if (isOperation(parent, BarBarToken, QuestionQuestionToken))
    return lastName(parent.left) || nameGiven(parent);
  if (isOperation(parent, EqualsToken, EqualsEqualsEqualsToken, ExclamationEqualsEqualsToken))
    return lastName(parent.left);
  const { name, initializer } = parent;
  if (name?.getText() === "pass" && /\buser\b/.test(parent.parent.getText())) return "password";
  return name && initializer === node && !import_ts_morph53.ts.isEnumMember(parent) && !import_ts_morph53.ts.isComputedPropertyName(name) ? name.getText() : "";
}
function certaintyOf(file, literal, name, value) {
  if (isDummy(file, literal, value)) return "doubtful";
  return /pass|pwd|secret|private/i.test(name) && !isFallback(literal) ? "certain" : "likely";
}
function namedSecretsInScript(file) {
  if (holdsSamples(file)) return [];
  return [...file.text.matchAll(suspect)].flatMap(({ 0: lead, index }) => {
    const literal = nodeAt(file.derive(syntaxTreeOf), index + lead.length);
    if (!import_ts_morph53.ts.isStringLiteralLike(literal)) return [];
    const [, value = ""] = /^(?:Bearer |Basic )?([!-~]{6,})$/.exec(literal.text) ?? [];
    const name = value && nameGiven(literal);
    if (!namesSecret(name) || !isSecretValue(name, value) || isPublished(file, literal.pos))
      return [];
    const certainty = certaintyOf(file, literal, name, value);
    return [
      {
        name: "secret",
        start: literal.getStart() + 1,
        end: literal.end - 1,
        certainty,
        isIssued: false
      }
    ];
  });
}
var import_ts_morph53, suspect;
var init_script_secrets = __esm({
  "src/rules/catalogue/security/script-secrets.ts"() {
    import_ts_morph53 = require("../vendor/ts-morph.js");
    init_parse();
    init_expressions();
    init_positions();
    init_dummy_secrets();
    init_secret_values();
    init_text_secrets();
    suspect = /(?:pass|pwd|secret|token|key|credential|authorization)[^;]{0,80}?[=:|?]\s*\(?(?=['"`](?:Bearer |Basic )?[!-~]{6})/gi;
  }
});

// src/rules/catalogue/security/hardcoded-secret.ts
var hardcoded_secret_exports = {};
__export(hardcoded_secret_exports, {
  hardcodedSecret: () => hardcodedSecret
});
var import_embedded6, sampleToken, samplePassword, hardcodedSecret;
var init_hardcoded_secret = __esm({
  "src/rules/catalogue/security/hardcoded-secret.ts"() {
    import_embedded6 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    init_define();
    init_script_secrets();
    init_text_secrets();
    sampleToken = ["ghp", "R7kQ2mVx9LpT4wZb8NcY3hJd6FsG1aUe5KoW"].join("_");
    samplePassword = ["Tr0ub", "4dor&3x"].join("");
    hardcodedSecret = defineBuiltIn({
      id: "security/hardcoded-secret",
      aliases: ["hardcoded-credentials", "no-hardcoded-secrets"],
      category: "security",
      title: "A secret is written into the repository",
      reason: "Everyone who can read the repository, now or later, can use it, and deleting it leaves it in the history.",
      hint: "Revoke it, and read the new one from the environment or a secret store.",
      details: "Finds providers' tokens with [secretlint](https://github.com/secretlint/secretlint)'s recommended rules, and also private keys, passwords in URLs, and values that are named as a password, secret, token or key. Placeholders, labels, hashes and made-up test data are left alone. Values are masked in every report, even with this rule off.\n\nUnder `moderate`, what is only likely to be a secret is a warning: a value that is named only as a key or a token, a fallback, a named value in a file that is neither a script nor for production, a signed web token, a key of Google's, and the key of a TLS certificate.\n\nA token or private key that one of the last 250 commits of a change added, and that is gone again, gets a warning that names the commit.",
      doubts: "A provider's token in a test, an example or a placeholder, unless it is GitHub's and its checksum is right. Any other value whose name or path marks it as a default, a sample or for development, and plain words or digits.",
      severity: "error",
      moderate: "error",
      secret: true,
      options: {
        onlyIssuedTokens: {
          default: false,
          description: "Is certain only of a token in the shape that its issuer gives it. Passwords, private keys and other named values are then all doubtful."
        }
      },
      examples: {
        valid: [
          'const secret = process.env.SECRET || "00000000-0000-0000";',
          { code: `DB_PASSWORD: ${sampleToken.slice(4)}`, path: "docker-compose.yml" },
          'const actions = { SET_CREDENTIALS: "@auth/SET_CREDENTIALS", token: "{ACCOUNT_2}" };',
          "const password = process.env.DB_PASSWORD;",
          'const variables = { clientSecret: "OAUTH2_CLIENT_SECRET" };',
          'const apiKey = "your-api-key-here";',
          'const fields = { password: "Password", accessToken: "access_token" };',
          'const password = "$2b$10$N9qo8uLOickgx2ZMRZoMye";',
          { code: `const password = "${samplePassword}";`, path: "test/login.test.ts" }
        ],
        invalid: [
          `const github = { token: "${sampleToken}" };`,
          { code: `env:
  RELEASE: ${sampleToken}`, path: "deploy.yml" },
          { code: `{ "source": ["log in\\n${sampleToken}"] }`, path: "report.ipynb" },
          `const apiKey = "key-${sampleToken.slice(4)}";`,
          `const dbPassword = "${samplePassword}";`,
          `const secret = process.env.SESSION_SECRET ?? "${samplePassword}";`,
          `connect("postgres://shop:${samplePassword}@db.shop.internal/orders");`,
          `mail({ auth: { user: "shop", pass: "${samplePassword}" } });`,
          `fetch(url, { headers: { Authorization: "Bearer live_${sampleToken.slice(4)}" } });`,
          { code: `DB_PASSWORD = "${samplePassword}"`, path: "shop/settings.py" },
          { code: `DB_PASSWORD=${sampleToken.slice(4)}`, path: ".env.production" }
        ],
        doubtful: [
          `const field = { placeholder: "${sampleToken}" };`,
          { code: `expect(isToken("${sampleToken}")).toBe(true);`, path: "test/login.test.ts" },
          'const sensitivity = { host: "plain", password: "secret" };',
          `export const DEFAULT_SECRET = "${samplePassword}";`,
          { code: `const password = "${samplePassword}";`, path: "packages/test-server/login.ts" },
          { code: `const dbPassword = "${samplePassword}";`, options: [{ onlyIssuedTokens: true }] }
        ]
      },
      async checkFile(file, report, { onlyIssuedTokens }) {
        const secrets = await tokenSecrets(file);
        const named = (0, import_embedded6.scriptsOf)(file).flatMap(namedSecretsInScript);
        if (!file.language.script) named.push(...namedSecretsInText(file));
        for (const secret of named) {
          if (!secrets.some(({ start, end }) => start < secret.end && secret.start < end))
            secrets.push(secret);
        }
        for (const { name, start, end, certainty, isIssued } of secrets) {
          const value = file.text.slice(start, end);
          report({
            start,
            end,
            secret: { start, end },
            code: value,
            context: value,
            doubtful: certainty === "doubtful" || onlyIssuedTokens && !isIssued,
            likely: certainty === "likely",
            message: `This looks like ${/^(?:[aeiou]|npm)/i.test(name) ? "an" : "a"} ${name}, written into the repository.`
          });
        }
      }
    });
  }
});

// src/rules/catalogue/ast/sanitised.ts
function isClosedType(type) {
  if (!type) return false;
  if (import_ts_morph54.ts.isArrayTypeNode(type)) return isClosedType(type.elementType);
  if (import_ts_morph54.ts.isUnionTypeNode(type)) return type.types.every(isClosedType);
  return import_ts_morph54.ts.isLiteralTypeNode(type) || /^(?:number|bigint|boolean|undefined)$/.test(type.getText());
}
function typeGiven(declaration) {
  if (!import_ts_morph54.ts.isBindingElement(declaration))
    return declaration.type;
  let whole = typeGiven(declaration.parent.parent);
  if (whole && import_ts_morph54.ts.isTypeReferenceNode(whole) && import_ts_morph54.ts.isIdentifier(whole.typeName))
    whole = declarationOf(whole.typeName);
  if (whole && import_ts_morph54.ts.isTypeAliasDeclaration(whole)) whole = whole.type;
  if (!whole || !(import_ts_morph54.ts.isTypeLiteralNode(whole) || import_ts_morph54.ts.isInterfaceDeclaration(whole)))
    return void 0;
  const key = (declaration.propertyName ?? declaration.name).getText();
  return whole.members.filter(import_ts_morph54.ts.isPropertySignature).find(({ name }) => name.getText() === key)?.type;
}
function hasClosedType(name) {
  const declaration = declarationOf(name);
  if (!declaration) return name.text === "__dirname";
  const { initializer } = declaration;
  return isClosedType(typeGiven(declaration)) || initializer !== void 0 && import_ts_morph54.ts.isNumericLiteral(initializer);
}
function isSanitisedCall({ expression }) {
  const list = lastName(expression) === "join" ? receiverOf(expression) : void 0;
  if (!list)
    return [escaping, numberOrDate].some((kind) => kind.test(wordsOf(dottedName(expression))));
  const items = valueOf(list);
  return isSanitised(list) || contains(
    items,
    (each) => import_ts_morph54.ts.isIdentifier(each) && (each.text === "Number" || escaping.test(wordsOf(each.text)))
  );
}
function isSanitised(node) {
  const { MinusToken, AsteriskToken, SlashToken } = import_ts_morph54.ts.SyntaxKind;
  if (import_ts_morph54.ts.isPrefixUnaryExpression(node) || isOperation(node, MinusToken, AsteriskToken, SlashToken))
    return true;
  if (import_ts_morph54.ts.isCallExpression(node)) return isSanitisedCall(node);
  if (import_ts_morph54.ts.isIdentifier(node) && (hasClosedType(node) || isValidated(node))) return true;
  const name = lastName(node);
  const isConstant = /^[A-Z][A-Z\d_]+(?:\.|$)|^[A-Z]\w*\.[A-Z]/.test(dottedName(node)) || /^[A-Z][A-Z\d_]+$/.test(name);
  const isCount2 = name === "length" || /^(?:size|pid)$/.test(name) && !comesFromRequest(node);
  return isConstant || isCount2 || escaping.test(wordsOf(name));
}
var import_ts_morph54, escaping, numberOrDate;
var init_sanitised = __esm({
  "src/rules/catalogue/ast/sanitised.ts"() {
    import_ts_morph54 = require("../vendor/ts-morph.js");
    init_bindings();
    init_expressions();
    init_names();
    init_user_input();
    init_validation();
    escaping = /\b(?:escape|escaped|esc|sanitize|sanitized|sanitise|sanitised|purify|quote|quoted|safe|encode|xss)\b/;
    numberOrDate = /^(?:number|big int|parse int|parse float|math)\b|\b(?:date|time|timestamp|to (?:fixed|format|iso string))\b/;
  }
});

// src/rules/catalogue/security/no-sql-injection.ts
function isInQuotes(before) {
  return before.split("'").length % 2 === 0;
}
function isWorkedOut(part) {
  const node = unwrapped(import_ts_morph55.ts.isAwaitExpression(part) ? part.expression : part);
  if (import_ts_morph55.ts.isCallExpression(node))
    return !/^(?:join|trim|toString|to(?:Lower|Upper)Case)$/.test(lastName(node.expression)) || isWorkedOut(node.expression);
  const source = receiverOf(node) ?? (import_ts_morph55.ts.isIdentifier(node) ? initializerOf(declarationOf(node)) : void 0);
  return source !== void 0 && source.end < node.end && isWorkedOut(source);
}
function expectsValue(before) {
  return isInQuotes(before) || /(?:(?:[=<>]|\blike)\s*"?|\bin\s*\(\s*|\bvalues\s*\((?:[^()]*,)?\s*)$/i.test(before);
}
function isSqlOrSanitised(part) {
  const makesPlaceholders = /['"]\?['",]|`\$\$\{|['"]\$['"]/.test(part.getText());
  return isSanitised(part) || makesPlaceholders || /\b(?:sql|clauses?|placeholders?|subquery|expr|columns?)(?: join)?$/.test(
    wordsOf(dottedName(part))
  );
}
function ordersByFreeText(before, part) {
  const declaration = import_ts_morph55.ts.isIdentifier(part) ? declarationOf(part) : void 0;
  return declaration !== void 0 && import_ts_morph55.ts.isParameter(declaration) && declaration.type?.getText() === "string" && /\b(?:order by|limit|offset)\s+$/i.test(before);
}
function splicesIn({ pieces, text }) {
  const sql = withoutComments(text);
  let offset = -1;
  return pieces.flatMap((piece) => {
    if (typeof piece === "string") return [];
    offset = text.indexOf(hole, offset + 1);
    const before = sql.slice(0, offset);
    const isValue2 = expectsValue(before) && !/^\.[a-z"]/i.test(sql.slice(offset + 1, offset + 3));
    return unknownPartsOf(piece, isSqlOrSanitised).map((part) => ({ part, before, isValue: isValue2 }));
  });
}
function isOpen({ part, before, isValue: isValue2 }) {
  return isValue2 && (isInQuotes(before) || !isWorkedOut(part)) || ordersByFreeText(before, part);
}
function isInjectable(query, everyPosition) {
  return splicesIn(query).some(
    (splice) => everyPosition || comesFromRequest(splice.part) || !query.isHandedOn && isOpen(splice)
  );
}
function takesUserText({ part, before }) {
  const isSearchTerm = /\blike\s+'%?$/i.test(before) && isUncheckedArgument(part);
  const mayBeText = isInQuotes(before) || !import_ts_morph55.ts.isPropertyAccessExpression(part);
  return mayBeText && (isSearchTerm || isUserInput(part));
}
function isDoubtful(query, { path }) {
  const splices = splicesIn(query);
  if (splices.some(({ part }) => comesFromRequest(part))) return false;
  const splicesTable = splices.some(({ before }) => /\b(?:from|into|update)\s+\S*$/i.test(before));
  return splicesTable || mayNotShip(path) || !splices.some((splice) => isOpen(splice) && takesUserText(splice));
}
var import_ts_morph55, noSqlInjection;
var init_no_sql_injection = __esm({
  "src/rules/catalogue/security/no-sql-injection.ts"() {
    import_ts_morph55 = require("../vendor/ts-morph.js");
    init_queries();
    init_sql_text();
    init_define();
    init_file_roles();
    init_bindings();
    init_expressions();
    init_sanitised();
    init_names();
    init_strings();
    init_user_input();
    noSqlInjection = defineBuiltIn({
      id: "no-sql-injection",
      category: "security",
      title: "A value is spliced into SQL",
      reason: "Whoever controls the value can change the query, and read or destroy other data.",
      hint: "Put a placeholder in the SQL, and pass the value as a parameter.",
      details: "Reports a value that is spliced in where a parameter could stand, and request data that is spliced in anywhere. Unquoted results of calls, numbers, dates, constants, checked or escaped values and tagged templates are left alone.",
      doubts: "A query whose table is spliced in too, and one with no [user input](README.md#user-input). An argument after `LIKE` counts as user input, and an unquoted field does not. Request data is always certain.",
      severity: "error",
      moderate: "error",
      options: {
        everyPosition: {
          default: false,
          strict: true,
          description: "Also reports spliced names and clauses, and SQL that is only returned or stored."
        }
      },
      ignores: outsideProduction,
      examples: {
        valid: [
          'db.query("SELECT name FROM users WHERE id = $1", [id]);',
          "await sql`SELECT name FROM users WHERE id = ${id}`;",
          "db.query(`SELECT name FROM ${table} WHERE id = ?`, [id]);",
          'const marks = ids.map(() => "?").join();\ndb.query(`SELECT name FROM users WHERE id IN (${marks})`, ids);',
          "db.query(`SELECT id FROM users WHERE name = ${db.escape(name)} AND age > ${Number(age)}`);",
          'const { sort } = req.query;\nif (!columns.includes(sort)) throw new Error("No such column.");\ndb.query(`SELECT id FROM users ORDER BY ${sort}`);',
          "const load = (ids: number[]) => db.query(`SELECT name FROM users WHERE id IN (${ids.join()})`);",
          "db.query(`DELETE FROM jobs WHERE created < ${daysAgo(30)}`);",
          "function load({ id }: { id: number }) {\n  return db.query(`SELECT name FROM users WHERE id = ${id}`);\n}",
          "notify(`Select a plan from the list, ${name}`);"
        ],
        invalid: [
          "function load(req) {\n  const id = req.query.id;\n  if (cache.has(id)) return cache.get(id);\n  return db.query(`SELECT name FROM users WHERE id = ${id}`);\n}",
          "db.query(`SELECT name FROM users WHERE id = ${id}`);",
          `connection.execute("DELETE FROM users WHERE email = '" + email + "'");`,
          "const text = `\n  select id\n  from posts\n  where title like '%${term}%'\n`;\nawait pool.query({ text });",
          "let text = \"SELECT id FROM users WHERE active\";\nif (name) text += ` AND name = '${name}'`;\ndb.all(text);",
          "const { sort } = req.query;\nprisma.$queryRawUnsafe(`SELECT id FROM users ORDER BY ${sort}`);",
          "users.createQueryBuilder().where(`name = '${name}'`);",
          "const list = (sort: string) => fetchRows(`SELECT id FROM users ORDER BY ${sort}`);",
          'db.query(`SELECT name FROM users WHERE id IN (${ids.join(", ")})`);',
          "db.run(`INSERT INTO notes (owner, body) VALUES (1, ${body})`);",
          "async function find(form: Form) {\n  const { email } = form;\n  return db.get(`SELECT id FROM users WHERE email = '${email.toLowerCase()}'`);\n}",
          "db.query(`SELECT name FROM ${table} WHERE id = '${req.params.id}'`);",
          "class Posts {\n  list(@Query('tag') tag: string) {\n    return this.db.query(`SELECT id FROM posts WHERE tag = '${tag}'`);\n  }\n}",
          "const city = decodeURIComponent(req.params.city);\ndb.query(`SELECT id FROM shops WHERE city = '${city}'`);",
          "const find = (surname) => people.andWhere(`surname LIKE '${surname}%'`);"
        ],
        doubtful: [
          "db.query(`UPDATE ${table} SET depth = 0 WHERE title = '${title}'`);",
          "const day = today();\ndb.query(`SELECT id FROM visits WHERE day = '${day}'`);",
          "db.query(`SELECT id FROM nodes WHERE parent = ${node.id}`);",
          { code: "db.query(`SELECT name FROM ${table}`);", options: [{ everyPosition: true }] }
        ]
      },
      create(context, { everyPosition }) {
        const message = "A value is spliced into this SQL, which allows injection if it is ever unchecked.";
        const listeners = checkQueries(
          context,
          (query) => isInjectable(query, everyPosition) && message,
          (query) => isDoubtful(query, context.file)
        );
        if (!/(?:where|having)(?:raw)?\(\s*['"`]/i.test(context.file.text)) return listeners;
        return {
          ...listeners,
          CallExpression({ expression, arguments: [first] }) {
            if (!first || !/^(?:and|or)?(?:where|having)(?:raw)?$/i.test(lastName(expression))) return;
            const clause2 = queryAt(first, true);
            if (clause2?.statements.length === 0 && isInjectable(clause2, false) && clause2.pieces.length > 1)
              context.report(first, { message, doubtful: isDoubtful(clause2, context.file) });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/security/no-unsafe-inner-html.ts
function isHarmless(part) {
  return isSanitised(part) || markupProperty.test(lastName(part)) || part.kind === import_ts_morph56.ts.SyntaxKind.NullKeyword;
}
function isRendered(part) {
  const value = import_ts_morph56.ts.isAwaitExpression(part) ? part.expression : part;
  if (import_ts_morph56.ts.isCallExpression(value))
    return /render|html|svg|icon|markup|highlight/i.test(dottedName(value.expression));
  const receiver2 = receiverOf(value);
  if (receiver2) return lastName(value) === "__html" || isRendered(valueOf(receiver2));
  const declaration = import_ts_morph56.ts.isIdentifier(value) ? declarationOf(value) : void 0;
  const initializer = initializerOf(declaration);
  if (initializer) return initializer.end <= value.pos && isRendered(unwrapped(initializer));
  return importOf(value) !== void 0;
}
function markupIn(value) {
  const object = value && valueOf(value);
  if (!object || !import_ts_morph56.ts.isObjectLiteralExpression(object)) return void 0;
  const property2 = object.properties.find(({ name }) => name?.getText().includes("__html"));
  if (property2 && import_ts_morph56.ts.isShorthandPropertyAssignment(property2)) return property2.name;
  return property2 && import_ts_morph56.ts.isPropertyAssignment(property2) ? property2.initializer : void 0;
}
var import_ts_morph56, markupProperty, noUnsafeInnerHtml;
var init_no_unsafe_inner_html = __esm({
  "src/rules/catalogue/security/no-unsafe-inner-html.ts"() {
    import_ts_morph56 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    init_expressions();
    init_strings();
    init_sanitised();
    markupProperty = /^(?:inner|outer)HTML$/;
    noUnsafeInnerHtml = defineBuiltIn({
      id: "no-unsafe-inner-html",
      eslintIds: [
        "react/no-danger",
        "lint/security/noDangerouslySetInnerHtml",
        "no-unsanitized/property",
        "no-unsanitized/method"
      ],
      category: "security",
      title: "Unescaped text is inserted as HTML",
      reason: "If any of it comes from a user, their script runs in the page: cross-site scripting.",
      hint: "Set textContent, or pass the markup through a sanitiser such as DOMPurify.",
      details: "Covers `innerHTML`, `outerHTML`, `insertAdjacentHTML`, `document.write` and `dangerouslySetInnerHTML`. Fixed text, constants, sanitised values, and the contents of `<style>` and `<script>` elements are left alone.",
      severity: "error",
      options: {
        trustRenderers: {
          default: true,
          strict: false,
          description: "Allows imported markup, and the result of a function named like `render`, `highlight` or `toSvg`."
        }
      },
      // No script runs in an e-mail.
      ignores: [...outsideProduction, "**/emails/**"],
      examples: {
        valid: [
          'list.innerHTML = "";',
          "const { svg } = await diagrams.render(source);\nbox.innerHTML = svg;",
          "const clean = DOMPurify.sanitize(comment);\nbox.innerHTML = clean;",
          "box.innerHTML = `<b>${escapeHtml(name)}</b> has ${items.length} items`;"
        ],
        invalid: [
          "box.innerHTML = comment;",
          "list.innerHTML += `<li>${item.title}</li>`;",
          'row.insertAdjacentHTML("beforeend", "<td>" + name + "</td>");',
          "document.write(location.hash);",
          { code: "box.innerHTML = renderMarkdown(comment);", options: [{ trustRenderers: false }] },
          {
            code: "const Post = ({ body }) => <div dangerouslySetInnerHTML={{ __html: body }} />;",
            path: "src/post.tsx"
          },
          'createElement("div", { dangerouslySetInnerHTML: { __html: body } });'
        ]
      },
      create({ file, report }, { trustRenderers }) {
        if (!/HTML\b|document\.write/.test(file.text)) return {};
        const check = (node, markup) => {
          const isTrusted = (part) => isHarmless(part) || trustRenderers && isRendered(part);
          if (markup && unknownPartsOf(markup, isTrusted).length > 0)
            report(node, { message: "This inserts text as HTML without sanitising it." });
        };
        return {
          BinaryExpression(node) {
            if (isAssignment(node) && receiverOf(node.left) && markupProperty.test(lastName(node.left)))
              check(node, node.right);
          },
          CallExpression(call2) {
            const method = lastName(call2.expression);
            const receiver2 = receiverOf(call2.expression);
            if (method === "insertAdjacentHTML") check(call2, call2.arguments[1]);
            if (/^write(?:ln)?$/.test(method) && receiver2 && isGlobal(receiver2, "document"))
              check(call2, call2.arguments[0]);
          },
          JsxAttribute(attribute) {
            const { name, initializer, parent } = attribute;
            if (name.getText() !== "dangerouslySetInnerHTML" || /^(?:style|script)$/i.test(parent.parent.tagName.getText()))
              return;
            if (initializer && import_ts_morph56.ts.isJsxExpression(initializer))
              check(attribute, markupIn(initializer.expression));
          },
          PropertyAssignment(property2) {
            if (property2.name.getText() === "dangerouslySetInnerHTML")
              check(property2, markupIn(property2.initializer));
          }
        };
      }
    });
  }
});

// src/rules/catalogue/security/shell-injection.ts
function processFunctionOf({ expression }) {
  const imported = importOf(expression);
  if (imported)
    return /^(?:child_process|shelljs|execa)$/.test(imported.module) ? imported.name : "";
  if (import_ts_morph57.ts.isIdentifier(expression)) return declarationOf(expression) ? "" : expression.text;
  return /^(?:child_process|childProcess|cp)\.(\w+)$/.exec(dottedName(expression))?.[1] ?? "";
}
function wordsJoinedIn(command) {
  const value = valueOf(command);
  const isJoin = import_ts_morph57.ts.isCallExpression(value) && lastName(value.expression) === "join";
  const list = isJoin ? receiverOf(value.expression) : void 0;
  return list && import_ts_morph57.ts.isArrayLiteralExpression(list) ? [...list.elements] : [command];
}
function shellTextOf(call2) {
  const name = processFunctionOf(call2);
  const [command, second] = call2.arguments;
  if (!command || !/^(?:exec|spawn|execFile|execa|execaCommand)(?:Sync)?$/.test(name)) return [];
  if (/^exec(?:Sync)?$/.test(name)) return wordsJoinedIn(command);
  const list = second && import_ts_morph57.ts.isArrayLiteralExpression(second) ? [...second.elements] : [];
  if (/\bshell:\s*(?:true|['"])/.test(call2.arguments.at(-1)?.getText() ?? ""))
    return [command, ...list];
  const runsScript = /\b(?:ba|z)?sh['"]$/.test(command.getText()) && /^['"]-\w*c['"]$/.test(list[0]?.getText() ?? "");
  return runsScript ? list.slice(1, 2) : [];
}
function isOwnOrSanitised(part) {
  return isSanitised(part) || /^process\.env\b|\btmpdir\(\)/.test(part.getText());
}
function beforeQuoteEscaping(part) {
  if (!import_ts_morph57.ts.isCallExpression(part) || !/^replace(?:All)?$/.test(lastName(part.expression)))
    return part;
  const replacesQuotes = /^(?:\/"\/g|'"')$/.test(part.arguments[0]?.getText() ?? "");
  return replacesQuotes ? receiverOf(part.expression) ?? part : part;
}
function isDeveloperTool(file) {
  return mayNotShip(file.path) || /\b(?:cli|bin|generators?)\//.test(file.path) || isCommandLineProgram(file);
}
function splicesProgram(command) {
  return typeof piecesOf(valueOf(command)).find((piece) => piece !== "") !== "string";
}
var import_ts_morph57, shellInjection;
var init_shell_injection = __esm({
  "src/rules/catalogue/security/shell-injection.ts"() {
    import_ts_morph57 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    init_console();
    init_expressions();
    init_sanitised();
    init_strings();
    init_user_input();
    shellInjection = defineBuiltIn({
      id: "security/shell-injection",
      aliases: ["no-execsync-template"],
      eslintIds: ["security/detect-child-process"],
      category: "security",
      title: "A value is spliced into a shell command",
      reason: "The shell reads the value as code, so a space breaks the command and a semicolon starts another.",
      hint: "Use execFile or spawn, and pass the arguments as an array.",
      details: "Covers `exec`, `execSync`, `sh -c`, and other calls of `child_process` or execa with `shell: true`. Numbers, constants, quoted values, environment variables and stand-alone scripts are left alone.",
      doubts: "A command in a developer tool, one whose program is itself spliced in, and one with no [user input](README.md#user-input). Request data is always certain.",
      severity: "error",
      moderate: "error",
      ignores: outsideProduction,
      examples: {
        valid: [
          `import { spawn } from "child_process";
spawn("sh", ["-c", 'wc -l "$0"', file]);`,
          'import { execFileSync } from "node:child_process";\nexecFileSync("git", ["show", ref]);',
          'import { execSync } from "node:child_process";\nconst depth = 3;\nexecSync(`git log -n ${depth}`);',
          "pattern.exec(`${prefix}/${name}`);"
        ],
        invalid: [
          'import { execSync } from "node:child_process";\nexecSync(`git show ${ref}`);',
          'const cp = require("child_process");\nconst command = "tar xf " + file;\ncp.exec(command);',
          'import { exec } from "child_process";\nconst run = promisify(exec);\nawait run(`convert ${input} out.png`);',
          'import { spawn as start } from "child_process";\nstart(`ls ${folder}`, { shell: true });',
          {
            code: 'import { exec } from "child_process";\nexport const ping = (req) => exec(`${tool} ${req.query.host}`);',
            path: "src/commands/ping.ts"
          },
          'import { spawnSync } from "child_process";\nspawnSync("curl", ["-s", req.query.url], { shell: true });',
          'import { spawn } from "child_process";\nconst checkOut = (branch) => spawn("bash", ["-c", `git checkout ${branch}`]);',
          'import { execa } from "execa";\nawait execa(`dig ${domain} | head -1`, { shell: true });',
          'import { exec } from "child_process";\nconst clone = (dto) => exec(`git clone ${dto.repository}`);',
          'import { exec } from "child_process";\nconst verify = (domain) => exec(["dig", "+short", domain].join(" "));',
          'import shell from "shelljs";\nconst resize = (req) => shell.exec(`convert a.png -resize ${req.body.size} b.png`);',
          'import { exec } from "child_process";\nfunction rename(req) {\n  const { owner } = req.body;\n  exec(`chown "${owner.replace(/"/g, \'\\\\"\')}" data`);\n}'
        ],
        doubtful: [
          'import { execSync } from "child_process";\nexecSync(`${packageManager} --version`);',
          'import { execSync } from "child_process";\nconst folder = findRoot();\nexecSync(`du -s ${folder}`);',
          {
            code: 'import { execSync } from "child_process";\nexport const clone = (url) => execSync(`git clone ${url}`);',
            path: "packages/cli/src/clone.ts"
          }
        ]
      },
      create({ file, report }) {
        if (!/child_?process|shelljs|execa|\bexec(?:Sync)?\(/i.test(file.text) || isStandaloneScript(file))
          return {};
        return {
          CallExpression(call2) {
            const [command, ...joined] = shellTextOf(call2);
            if (!command) return;
            const isBuilt = piecesOf(valueOf(command)).length > 1 || comesFromRequest(command);
            const parts = [...isBuilt ? [command] : [], ...joined].flatMap(
              (text) => unknownPartsOf(text, isOwnOrSanitised).map(beforeQuoteEscaping)
            );
            if (parts.length === 0) return;
            const isOpenToUsers = parts.some(isUserInput) && !splicesProgram(command) && !isDeveloperTool(file);
            report(call2, {
              message: "A value is spliced into this shell command, which allows injection.",
              doubtful: !isOpenToUsers && !parts.some(comesFromRequest)
            });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/security/tls-disabled.ts
function isBranch(node) {
  return import_ts_morph58.ts.isIfStatement(node) || import_ts_morph58.ts.isConditionalExpression(node) || import_ts_morph58.ts.isCaseClause(node) || import_ts_morph58.ts.isBinaryExpression(node) && node.operatorToken.getText() === "&&";
}
function isMention(file, offset) {
  if (file.derive(import_comments2.commentsOf).some(({ start, end }) => start <= offset && offset < end))
    return true;
  if (!file.language.script) return false;
  const node = nodeAt(file.derive(syntaxTreeOf), offset);
  const isText = import_ts_morph58.ts.isStringLiteralLike(node) || import_ts_morph58.ts.isTemplateLiteralToken(node) || import_ts_morph58.ts.isJsxText(node);
  return isText && /\s/.test(node.text);
}
var import_ts_morph58, import_comments2, switches, anySwitch, anySign2, tlsDisabled;
var init_tls_disabled = __esm({
  "src/rules/catalogue/security/tls-disabled.ts"() {
    import_ts_morph58 = require("../vendor/ts-morph.js");
    import_comments2 = require("../lib/analysis.js")["src/engine/comments.ts"]();
    init_parse();
    init_positions();
    init_define();
    init_file_roles();
    switches = [
      /\b(?:rejectUnauthorized|strictSSL)['"]?\s*[:=]\s*false\b/,
      /\bNODE_TLS_REJECT_UNAUTHORIZED['"\]]*\s*[:=]\s*['"]?0/,
      /\bInsecureSkipVerify:\s*true\b/,
      /(?<=[(,]\s{0,40})verify=False\b/,
      /\bstrict-ssl[= ]\s*false\b/
    ];
    anySwitch = new RegExp(switches.map(({ source }) => source).join("|"), "g");
    anySign2 = /rejectUnauthorized|strictSSL|TLS_REJECT|SkipVerify|verify=False|strict-ssl/;
    tlsDisabled = defineBuiltIn({
      id: "security/tls-disabled",
      category: "security",
      title: "Certificate checks are turned off",
      reason: "Anyone between this program and the server can then read and change the traffic.",
      hint: "Keep the check, and trust the server's certificate authority, as with `ca` or NODE_EXTRA_CA_CERTS.",
      doubts: "One in development code, or in a script under a condition, such as a setting that asks for it.",
      severity: "error",
      moderate: "warning",
      ignores: [...testFiles, "**/*.{md,mdx,markdown,txt,rst}", "**/{locales,lang,i18n}/**"],
      examples: {
        valid: [
          "const agent = new Agent({ rejectUnauthorized: !options.insecure });",
          "// Never set rejectUnauthorized: false here."
        ],
        invalid: [
          "const agent = new Agent({ rejectUnauthorized: false });",
          'process.env.NODE_TLS_REJECT_UNAUTHORIZED = "0";',
          { code: "ENV NODE_TLS_REJECT_UNAUTHORIZED=0", path: "Dockerfile" },
          { code: "requests.get(url, verify=False)", path: "shop/rates.py" }
        ],
        doubtful: ["if (settings.ignoreTls) options.rejectUnauthorized = false;"]
      },
      checkFile(file, report) {
        if (!anySign2.test(file.text)) return;
        for (const { 0: setting, index: start } of file.text.matchAll(anySwitch)) {
          if (isMention(file, start)) continue;
          const isOptional = file.language.script !== void 0 && import_ts_morph58.ts.findAncestor(nodeAt(file.derive(syntaxTreeOf), start), isBranch) !== void 0;
          report({
            start,
            end: start + setting.length,
            message: "This turns off the check of the server's certificate.",
            doubtful: isOptional || mayNotShip(file.path)
          });
        }
      }
    });
  }
});

// src/rules/catalogue/security/workflow-injection.ts
function untrustedFieldIn(expression) {
  const values = expression.replace(/\[\s*'?([\w*-]+)'?\s*\]/g, ".$1").replace(/'[^']*'/g, "''").replace(/\b(?:contains|startsWith|endsWith)\((?:[^()]|\([^()]*\))*\)/gi, "").replace(/[\w.*'-]+\s*[!=]=\s*[\w.*'-]+|![\w.*-]+|[\w.*-]+\s*&&/g, "");
  return untrusted.exec(values)?.[0];
}
async function scriptsIn2(text) {
  const { isScalar, isSeq, isMap, parseDocument, visit } = await Promise.resolve().then(() => __interop(require("../vendor/yaml.js")));
  const spans = [];
  visit(parseDocument(text, { uniqueKeys: false }), {
    Pair(_, { key, value }) {
      if (!isScalar(key) || key.value !== "steps" || !isSeq(value)) return;
      for (const step of value.items.filter((item) => isMap(item))) {
        const runsScript = String(step.get("uses")).startsWith("actions/github-script");
        const script = step.getIn(runsScript ? ["with", "script"] : ["run"], true);
        if (isScalar(script) && script.range)
          spans.push({ start: script.range[0], end: script.range[1] });
      }
    }
  });
  return spans;
}
function workflow(step) {
  return {
    code: `on: [issues, pull_request, push]
jobs:
  greet:
    runs-on: ubuntu-latest
    steps:
      - ${step.replaceAll("\n", "\n        ")}`,
    path: ".github/workflows/greet.yml"
  };
}
var untrustedFields, untrusted, workflowInjection;
var init_workflow_injection = __esm({
  "src/rules/catalogue/security/workflow-injection.ts"() {
    init_define();
    untrustedFields = [
      /head_ref/,
      /event\.(?:issue|pull_request|discussion)\.(?:title|body)/,
      /event\.(?:comment|review|review_comment)\.body/,
      /event\.pull_request\.head\.(?:ref|label|repo\.(?:default_branch|description|homepage))/,
      /event\.(?:workflow_run\.)?(?:head_commit|commits\.[\d*]+)\.(?:message|(?:author|committer)\.(?:name|email))/,
      /event\.workflow_run\.(?:head_branch|display_title|pull_requests\.[\d*]+\.head\.ref)/,
      /event\.pages\.[\d*]+\.(?:page_name|title)/
    ];
    untrusted = new RegExp(
      `\\bgithub\\.(?:${untrustedFields.map(({ source }) => source).join("|")})\\b|(?<=toJSON\\(\\s*)github(?:\\.event(?:\\.(?:issue|pull_request|comment|review|commits|head_commit))?)?(?=\\s*\\))`,
      "i"
    );
    workflowInjection = defineBuiltIn({
      id: "security/workflow-injection",
      category: "security",
      title: "Untrusted text is placed in a workflow's script",
      reason: "GitHub fills the expression in before the script runs, so whoever writes that text can run commands with the job's token and secrets.",
      hint: 'Pass it in a variable under `env:`, and use "$NAME" in the script.',
      details: "Covers `run:` and the `script:` of actions/github-script, in workflows and composite actions. Titles, bodies, branch names, commit messages and author names are untrusted.",
      severity: "error",
      moderate: "error",
      extensions: [".yml", ".yaml"],
      files: ["**/.github/workflows/*", "**/action.y*ml"],
      examples: {
        valid: [
          workflow('run: echo "$TITLE"\nenv:\n  TITLE: ${{ github.event.issue.title }}'),
          workflow("run: echo ${{ github.event.pull_request.number }}"),
          workflow("run: echo ${{ contains(github.event.comment.body, '/deploy') }}"),
          workflow("run: echo ${{ github.head_ref == 'main' && 'live' || 'preview' }}")
        ],
        invalid: [
          workflow('run: echo "${{ github.event.issue.title }}"'),
          workflow("run: |\n  git fetch\n  git checkout ${{ github.head_ref || github.ref_name }}"),
          workflow("run: echo '${{ toJSON(github.event) }}'"),
          workflow(
            "uses: actions/github-script@v7\nwith:\n  script: console.log(`${{ github.event.commits[0].message }}`)"
          )
        ]
      },
      async checkFile({ text }, report) {
        const suspects = [...text.matchAll(/\$\{\{([^]{1,1000}?)\}\}/g)].flatMap((match) => {
          const field = untrustedFieldIn(match[1] ?? "");
          return field ? [{ field, start: match.index, end: match.index + match[0].length }] : [];
        });
        if (suspects.length === 0) return;
        const scripts = await scriptsIn2(text);
        for (const { field, start, end } of suspects) {
          if (scripts.some((script) => script.start <= start && end <= script.end))
            report({
              start,
              end,
              message: `Others can write ${field}, and here it becomes part of a script.`
            });
        }
      }
    });
  }
});

// src/rules/catalogue/solid/boolean-param.ts
function isBoolean({ type, initializer }) {
  const { BooleanKeyword, TrueKeyword, FalseKeyword } = import_ts_morph59.ts.SyntaxKind;
  return type ? type.kind === BooleanKeyword : initializer?.kind === TrueKeyword || initializer?.kind === FalseKeyword;
}
var import_ts_morph59, booleanParam;
var init_boolean_param = __esm({
  "src/rules/catalogue/solid/boolean-param.ts"() {
    import_ts_morph59 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    booleanParam = defineBuiltIn({
      id: "custom/boolean-param",
      category: "solid",
      title: "A function takes a boolean flag",
      reason: "A bare true or false says nothing at the call, and the flag often joins two functions in one.",
      hint: "Take a named option, or write two functions.",
      details: "Callbacks, setters and event handlers are left alone: there the boolean is the data.",
      severity: "info",
      ignores: outsideProduction,
      examples: {
        valid: [
          "function render(page, { compact = false }) {\n  draw(page, compact);\n}",
          "function setOpen(open: boolean) {\n  state.open = open;\n}",
          "dialog.subscribe((open: boolean) => update(open));"
        ],
        invalid: [
          "function render(page, compact: boolean) {\n  draw(page, compact);\n}",
          "const save = (order, notify = true) => store(order, notify);"
        ]
      },
      create: ({ report }) => ({
        Parameter(parameter) {
          const { parent } = parameter;
          if (!isBoolean(parameter) || import_ts_morph59.ts.isSetAccessor(parent) || !parent.body)
            return;
          const name = nameOf(parent);
          if (name && !/^_?(?:set|on|handle|toggle)(?![a-z])/.test(name))
            report(parameter, {
              message: `${name}() takes the boolean flag "${parameter.name.getText()}".`,
              code: parameter.name.getText()
            });
        }
      })
    });
  }
});

// src/rules/catalogue/solid/dip.ts
var import_ts_morph60, plainValue, dip;
var init_dip = __esm({
  "src/rules/catalogue/solid/dip.ts"() {
    import_ts_morph60 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    plainValue = /^(?:Date|RegExp|Promise|URL|URLSearchParams|Headers|Proxy|Object|AbortController|Text(?:En|De)coder|Intl\.\w+|\w*(?:Error|Map|Set|Array|Buffer|Emitter|Stream))$/;
    dip = defineBuiltIn({
      id: "solid/dip",
      category: "solid",
      title: "A constructor builds its own dependency",
      reason: "The class is tied to that one implementation, and a test cannot give it another.",
      hint: "Take the dependency as a parameter of the constructor.",
      details: "Collections, dates, errors and other plain values are left alone, and so is a default that the caller can replace.",
      severity: "warning",
      ignores: outsideProduction,
      examples: {
        valid: [
          "class Orders {\n  constructor(store = new SqlStore()) {\n    this.store = store;\n    this.cache = new Map();\n  }\n}",
          "class Orders {\n  constructor(options) {\n    this.mailer = options.mailer ?? new Mailer();\n  }\n}"
        ],
        invalid: [
          "class Orders {\n  constructor() {\n    this.store = new SqlStore();\n  }\n}",
          "class Orders {\n  constructor(url) {\n    const pool = new pg.Pool({ url });\n    this.store = wrap(pool);\n  }\n}"
        ]
      },
      create: ({ report }) => ({
        NewExpression(node) {
          const owner = import_ts_morph60.ts.findAncestor(node, import_ts_morph60.ts.isFunctionLike);
          if (!owner || !import_ts_morph60.ts.isConstructorDeclaration(owner) || node.pos < (owner.body?.pos ?? 0))
            return;
          const name = dottedName(node.expression);
          const isFallback2 = isOperation(
            node.parent,
            import_ts_morph60.ts.SyntaxKind.QuestionQuestionToken,
            import_ts_morph60.ts.SyntaxKind.BarBarToken
          );
          if (!isFallback2 && !import_ts_morph60.ts.isThrowStatement(node.parent) && !plainValue.test(name))
            report(node, { message: `The constructor builds its own ${name}.`, code: `new ${name}` });
        }
      })
    });
  }
});

// src/rules/catalogue/solid/srp.ts
function isMethod(member) {
  if (import_ts_morph61.ts.isMethodDeclaration(member)) return member.body !== void 0;
  return import_ts_morph61.ts.isPropertyDeclaration(member) && member.initializer !== void 0 && import_ts_morph61.ts.isFunctionLike(member.initializer);
}
var import_ts_morph61, srp;
var init_srp = __esm({
  "src/rules/catalogue/solid/srp.ts"() {
    import_ts_morph61 = require("../vendor/ts-morph.js");
    init_symbol();
    init_define();
    init_file_roles();
    srp = defineBuiltIn({
      id: "solid/srp",
      category: "solid",
      title: "A class has many methods",
      reason: "A class with many methods usually has several jobs, and changes for several reasons.",
      hint: "Move the methods that belong together into a class of their own.",
      details: "Methods and properties that hold a function count. Constructors, accessors and overload signatures do not.",
      severity: "warning",
      options: { max: { default: 10, description: "The most methods that a class may have." } },
      ignores: outsideProduction,
      examples: {
        valid: [
          {
            code: "class Cart {\n  constructor() {}\n  add() {}\n  remove() {}\n  get size() {\n    return 0;\n  }\n}",
            options: [{ max: 2 }]
          }
        ],
        invalid: [
          {
            code: "class Shop {\n  sell() {}\n  sendMail() {}\n  drawChart() {}\n}",
            options: [{ max: 2 }]
          },
          {
            code: "const Shop = class {\n  sell = () => {};\n  static sendMail() {}\n};",
            options: [{ max: 1 }]
          }
        ]
      },
      create({ report }, { max }) {
        const check = (node) => {
          const value = node.members.filter(isMethod).length;
          if (value > max)
            report(node, {
              message: `${nameOf(node) ?? "This class"} has ${value} methods; the limit is ${max}.`,
              measure: { value, limit: max }
            });
        };
        return { ClassDeclaration: check, ClassExpression: check };
      }
    });
  }
});

// src/rules/catalogue/solid/too-many-imports.ts
var import_ts_morph62, tooManyImports;
var init_too_many_imports = __esm({
  "src/rules/catalogue/solid/too-many-imports.ts"() {
    import_ts_morph62 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    tooManyImports = defineBuiltIn({
      id: "custom/too-many-imports",
      eslintIds: ["import/max-dependencies"],
      category: "solid",
      title: "A file imports many modules",
      reason: "A file that needs this many others usually has more than one job.",
      hint: "Split the file by what each part depends on.",
      details: "Each module counts once, and imports of types alone do not count.",
      severity: "info",
      options: { max: { default: 15, description: "The most modules that a file may import." } },
      ignores: outsideProduction,
      examples: {
        valid: [
          {
            code: 'import type { Cart } from "./cart";\nimport { price } from "./price";',
            options: [{ max: 1 }]
          }
        ],
        invalid: [
          {
            code: 'import { send } from "./mail";\nimport { price } from "./price";',
            options: [{ max: 1 }]
          },
          { code: 'import "./polyfill";\nimport * as mail from "./mail";', options: [{ max: 1 }] }
        ]
      },
      create: ({ report }, { max }) => ({
        SourceFile({ statements }) {
          const imports = statements.filter(import_ts_morph62.ts.isImportDeclaration).filter(({ importClause }) => importClause?.phaseModifier !== import_ts_morph62.ts.SyntaxKind.TypeKeyword);
          const value = new Set(imports.map(({ moduleSpecifier }) => moduleSpecifier.getText())).size;
          const first = imports[0];
          const last = imports.at(-1);
          if (value <= max || !first || !last) return;
          report(first, {
            end: last.end,
            symbol: "imports",
            message: `This file imports ${value} modules; the limit is ${max}.`,
            measure: { value, limit: max }
          });
        }
      })
    });
  }
});

// src/rules/catalogue/testing/test-calls.ts
function isFunction(node) {
  return import_ts_morph63.ts.isArrowFunction(node) || import_ts_morph63.ts.isFunctionExpression(node);
}
function testCallOf({
  expression,
  arguments: [title, second, third]
}) {
  const body = third && isFunction(third) ? third : second;
  if (!title || !body || !isFunction(body)) return void 0;
  const callee = dottedName(expression);
  return /^(?:f?it|f?describe|test)(?:\.|$)/.test(callee) ? { callee, title: title.getText(), body } : void 0;
}
var import_ts_morph63;
var init_test_calls = __esm({
  "src/rules/catalogue/testing/test-calls.ts"() {
    import_ts_morph63 = require("../vendor/ts-morph.js");
    init_expressions();
  }
});

// src/rules/catalogue/testing/constant-assertion.ts
function isTruthy(node) {
  if (isOperation(node, import_ts_morph64.ts.SyntaxKind.BarBarToken)) return isTruthy(node.right);
  return isLiteral(node) && !/^(?:false|null|undefined|0|(['"`])\1)$/.test(node.getText());
}
function areSame(actual, expected) {
  return (isLiteral(actual) || import_ts_morph64.ts.isIdentifier(actual)) && actual.getText() === expected?.getText();
}
function isCount(actual) {
  const value = valueOf(actual);
  return lastName(value) === "length" || /^await [^]*\.count\(\)$/.test(value.getText());
}
function alwaysHolds(call2) {
  const callee = dottedName(call2.expression);
  const [first, second] = call2.arguments;
  if (/^assert(?:\.(?:ok|isTrue))?$/.test(callee)) return first !== void 0 && isTruthy(first);
  if (/^assert\.(?:deep|strict|deepStrict)?equal$/i.test(callee))
    return first !== void 0 && areSame(first, second);
  if (!/^expect\.(?:to\.(?:deep\.)?)?\w+$/.test(callee)) return false;
  let subject2 = receiverOf(call2.expression);
  while (subject2 && !import_ts_morph64.ts.isCallExpression(subject2)) subject2 = receiverOf(subject2);
  const actual = subject2 && import_ts_morph64.ts.isCallExpression(subject2) ? subject2.arguments[0] : void 0;
  if (!actual) return false;
  const matcher = lastName(call2.expression);
  if (matcher === "toBeGreaterThanOrEqual") return first?.getText() === "0" && isCount(actual);
  if (first?.getText() === "true" && /\|\| true$/.test(actual.getText()))
    return /^to(?:Be|Equal)$/.test(matcher);
  const comparesValues = /^to(?:Strict)?Equal$/.test(matcher) || matcher === "toBe" && lastName(actual) === "length";
  if (comparesValues && /^[\w.]+$/.test(actual.getText()))
    return actual.getText() === first?.getText();
  if (/^(?:toBe|toEqual|toStrictEqual|equal|eql)$/.test(matcher)) return areSame(actual, first);
  if (matcher === "toBeFalsy") return isLiteral(actual) && !isTruthy(actual);
  return /^toBe(?:Truthy|Defined)$/.test(matcher) && isTruthy(actual);
}
function lacksMatcherCall(node) {
  if (import_ts_morph64.ts.isTaggedTemplateExpression(node)) return false;
  if (!import_ts_morph64.ts.isCallExpression(node))
    return /^expect\.(?:(?:not|resolves|rejects)\.)*to[A-Z]\w+$/.test(dottedName(node));
  return node.expression.getText() === "expect" && node.typeArguments === void 0 && !/\b(?:(?:get|find)(?:All)?By|assert|expect[A-Z]|should\.)/.test(node.getText());
}
function isOwnFunction(node) {
  if (!import_ts_morph64.ts.isCallExpression(node) || !import_ts_morph64.ts.isIdentifier(node.expression)) return false;
  const declaration = declarationOf(node.expression);
  const isFromRunner = /test|chai|jest|^expect$/.test(
    importOf(node.expression)?.module.replace(/^\..*/, "") ?? ""
  );
  return declaration !== void 0 && !isFromRunner && !referencesTo(declaration).some(({ parent }) => import_ts_morph64.ts.isPropertyAccessExpression(parent.parent));
}
function marksPlace(statement2) {
  const owner = import_ts_morph64.ts.findAncestor(
    statement2,
    (node) => import_ts_morph64.ts.isFunctionLike(node) || import_ts_morph64.ts.isCatchClause(node)
  );
  if (!owner) return false;
  const call2 = import_ts_morph64.ts.isFunctionLike(owner) ? callTaking(owner) : void 0;
  return !call2 || !import_ts_morph64.ts.isCallExpression(call2) || !testCallOf(call2);
}
var import_ts_morph64, constantsByDesign, constantAssertion;
var init_constant_assertion = __esm({
  "src/rules/catalogue/testing/constant-assertion.ts"() {
    import_ts_morph64 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_bindings();
    init_expressions();
    init_test_calls();
    constantsByDesign = /(?:^|[/.-])(?:types?|assert)\.(?:test|spec)\.|\.test-d\./i;
    constantAssertion = defineBuiltIn({
      id: "testing/constant-assertion",
      eslintIds: ["jest/valid-expect", "vitest/valid-expect"],
      category: "testing",
      title: "An assertion cannot fail",
      reason: "It looks like a check, and passes whatever the code does.",
      hint: "Compare what the code gives with a value that you worked out yourself.",
      doubts: "An assertion that always holds in a callback or a `catch` block, where it may record that the place was reached. Any in a test fixture.",
      severity: "error",
      moderate: "warning",
      options: {
        allowTypeTests: {
          default: true,
          strict: false,
          description: "Allows constant assertions in a file that is named as a test of types, or of `assert` itself."
        }
      },
      examples: {
        valid: [
          'import { expect } from "../tools.js";\ntest("crawls", () => {\n  expect(pages.length > 0, "Has pages");\n});',
          "expect(store.cached).toBe(store.cached);",
          "expect(add(1, 2)).toBe(3);",
          "expect(cache.get(key)).toBe(cache.get(key));",
          "expect(true).toBe(false);",
          "expect(isReady).to.be.true;",
          "expect(post.should.be.eql({ id: 1 }));",
          "expect(query).toHaveBeenCalledWith`SELECT 1`;",
          'function expect(token) {\n  if (next() !== token) fail();\n}\nexpect(")");',
          { code: "expect(true).toBe(true);", path: "test/types.test.ts" }
        ],
        invalid: [
          'it("should work", () => expect(true).toBe(true));',
          "assert.strictEqual(1, 1);",
          "expect(total).toEqual(total);",
          "expect(total === 3);",
          'expect(names.includes("Ada"));',
          "expect(save).toHaveBeenCalled;",
          'expect(() => parse(""));',
          "expect(order.total).toEqual(order.total);",
          "expect(results.length).toBeGreaterThanOrEqual(0);",
          "expect(isShown || true).toBeTruthy();",
          "expect(isShown || true).toBe(true);",
          "expect(quote).to.deep.equal(quote);",
          "expect(route.stops.length).toBe(route.stops.length);",
          'const cards = await page.locator(".card").count();\nexpect(cards).toBeGreaterThanOrEqual(0);',
          'import { expect, it } from "vitest";\nit("adds", () => {\n  expect(sum === 3);\n});',
          'import { expect, test } from "./fixtures";\ntest("adds", () => {\n  expect(cart).toBeDefined();\n  expect(sum === 3);\n});'
        ],
        doubtful: [
          { code: "expect(total).toEqual(total);", path: "test/__fixtures__/passing.test.js" },
          'test("commits the order", ({ assert }) => {\n  assert.plan(1);\n  onCommit(() => assert.isTrue(true));\n});'
        ]
      },
      create({ file, tree, report }, { allowTypeTests }) {
        const allowsConstants = allowTypeTests && constantsByDesign.test(file.path);
        if (!/\b(?:expect\(|assert[.(])/.test(file.text)) return {};
        const check = (statement2, written) => {
          const node = import_ts_morph64.ts.isAwaitExpression(written) ? written.expression : written;
          const start = node.getStart(tree);
          if (!/^(?:expect\(|assert[.(])/.test(file.text.slice(start, start + 7))) return;
          if (!allowsConstants && import_ts_morph64.ts.isCallExpression(node) && alwaysHolds(node))
            report(node, {
              message: "This assertion holds whatever the code does.",
              doubtful: isFixture(file.path) || marksPlace(statement2)
            });
          else if (import_ts_morph64.ts.isExpressionStatement(statement2) && lacksMatcherCall(node) && /\b(?:it|test|describe)[.(]|^expect/.test(file.text) && !isOwnFunction(node))
            report(node, {
              message: "No matcher is called, so this checks nothing.",
              doubtful: isFixture(file.path)
            });
        };
        return {
          ExpressionStatement: (statement2) => check(statement2, statement2.expression),
          ArrowFunction(arrow) {
            if (!import_ts_morph64.ts.isBlock(arrow.body)) check(arrow, arrow.body);
          }
        };
      }
    });
  }
});

// src/rules/catalogue/testing/focused-test.ts
function isOffered(call2) {
  const owner = import_ts_morph65.ts.findAncestor(call2, import_ts_morph65.ts.isFunctionLike);
  const isConditional2 = (node) => import_ts_morph65.ts.isIfStatement(node) || import_ts_morph65.ts.isConditionalExpression(node);
  const [title] = call2.arguments;
  return owner !== void 0 && title !== void 0 && import_ts_morph65.ts.isIdentifier(title) && !callTaking(owner) || import_ts_morph65.ts.findAncestor(call2, isConditional2) !== void 0;
}
var import_ts_morph65, focusedTest;
var init_focused_test = __esm({
  "src/rules/catalogue/testing/focused-test.ts"() {
    import_ts_morph65 = require("../vendor/ts-morph.js");
    init_define();
    init_file_roles();
    init_expressions();
    init_test_calls();
    focusedTest = defineBuiltIn({
      id: "testing/focused-test",
      eslintIds: [
        "jest/no-focused-tests",
        "vitest/no-focused-tests",
        "playwright/no-focused-test",
        "mocha/no-exclusive-tests",
        "no-only-tests/no-only-tests"
      ],
      category: "testing",
      title: "A test is focused",
      reason: "The other tests no longer run, and the build stays green without them.",
      hint: "Remove the focus before merging.",
      doubts: "A focus under a condition, or in a function that passes a title on, as a test harness does. Also one in a test fixture.",
      severity: "error",
      moderate: "error",
      examples: {
        valid: [
          'it("adds", () => expect(add(1, 2)).toBe(3));',
          'query.only("name", () => load());',
          "const run = isFocused ? it.only : it;"
        ],
        invalid: [
          'it.only("adds", () => expect(add(1, 2)).toBe(3));',
          'describe.only("cart", defineCartTests);',
          'test.only.each([1, 2])("doubles %d", (n) => expect(double(n)).toBe(n * 2));',
          'fdescribe("cart", () => {});'
        ],
        doubtful: [
          { code: 'it.only("runs", () => check());', path: "test/fixtures/only.spec.js" },
          "harness.only = (name, body) => it.only(name, body);",
          'if (fixture.only) it.only("parses", () => check(fixture));'
        ]
      },
      create({ file, report }) {
        if (!/\.only\b|\bf(?:it|describe)\b/.test(file.text)) return {};
        return {
          CallExpression(call2) {
            const callee = dottedName(call2.expression);
            const isFocused = /^(?:it|test|describe|suite|context|specify)\b.*\.only\b/.test(callee) ? call2.arguments.length > 1 : callee.startsWith("f") && /^['"`]/.test(testCallOf(call2)?.title ?? "");
            if (!isFocused) return;
            const focus = /\.only\b|^f/.exec(call2.expression.getText());
            const start = call2.getStart() + (focus?.index ?? 0);
            report(call2.expression, {
              message: "A focus is left on this test, so tests that lack one do not run.",
              doubtful: isOffered(call2) || isFixture(file.path),
              context: call2.arguments[0]?.getText(),
              suggestions: [
                {
                  description: "Run all the tests.",
                  fix: [{ start, end: start + (focus?.[0].length ?? 0), text: "" }]
                }
              ]
            });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/testing/no-assertion.ts
function testsTypes2(node) {
  return import_ts_morph66.ts.isSatisfiesExpression(node) || import_ts_morph66.ts.isTypeAliasDeclaration(node) || import_ts_morph66.ts.isInterfaceDeclaration(node) || import_ts_morph66.ts.isCallExpression(node) && node.typeArguments !== void 0;
}
function mayAssert(body, seen = /* @__PURE__ */ new Set()) {
  if (seen.has(body)) return false;
  seen.add(body);
  return contains(body, (node) => {
    if (import_ts_morph66.ts.isThrowStatement(node) || testsTypes2(node)) return true;
    if (!import_ts_morph66.ts.isIdentifier(node)) return false;
    if (asserting.test(wordsOf(node.text)) || node.text === "cy") return true;
    if (!isReference(node)) return false;
    const module2 = importOf(node)?.module;
    if (module2 !== void 0)
      return /^(?:assert|chai)\b/.test(module2) || testSupport.test(module2) && !/^(?:@testing-library|vitest)/.test(module2);
    const declaration = declarationOf(node);
    return declaration !== void 0 && mayAssert(declaration, seen);
  });
}
var import_ts_morph66, asserting, checksByRunning, testSupport, noAssertion;
var init_no_assertion = __esm({
  "src/rules/catalogue/testing/no-assertion.ts"() {
    import_ts_morph66 = require("../vendor/ts-morph.js");
    init_define();
    init_bindings();
    init_expressions();
    init_names();
    init_test_calls();
    asserting = /\b(?:expect|expects|assert|asserts|should|must|verify|check|ensure|throws|rejects|fail|snapshot|wait|until|(?:get|find)(?: all)? by)\b/;
    checksByRunning = /\b(?:not|never|n't|without|no)\b.*\b(?:throw|crash|fail|error|reject|hang)|n't (?:throw|crash|fail)|\b(?:smoke|compiles?|types?|typings?|infers?)\b/i;
    testSupport = /test|helper|util|support|fixture|setup|shared|common|harness/i;
    noAssertion = defineBuiltIn({
      id: "testing/no-assertion",
      eslintIds: ["jest/expect-expect", "vitest/expect-expect", "playwright/expect-expect"],
      category: "testing",
      title: "A test asserts nothing",
      reason: "It passes whatever the code returns, and counts as coverage all the same.",
      hint: "Assert on the result. If it only has to run without an error, say so in its title.",
      details: "Assertions in helpers count. Tests of types, tests that take a context or a `done` callback, and tests whose title says that nothing is thrown are left alone.",
      severity: "warning",
      examples: {
        valid: [
          'it("adds", () => {\n  expect(add(1, 2)).toBe(3);\n});',
          'const sumsTo = (total) => assert.equal(sum(), total);\ntest("starts empty", () => sumsTo(0));',
          'it("does not throw on an empty cart", () => {\n  checkout([]);\n});',
          'it.skip("refunds", () => {});'
        ],
        invalid: [
          'it("adds", () => {\n  add(1, 2);\n});',
          'test("saves the order", async () => {\n  const saved = await save(order);\n  console.info(saved);\n});',
          'it.each([1, 2])("doubles %d", (n) => {\n  double(n);\n});',
          'it("refunds", () => {});'
        ]
      },
      create({ file, report }) {
        if (!/\b(?:it|test)[.(]/.test(file.text) || /test-d\.|type/i.test(file.path)) return {};
        return {
          CallExpression(call2) {
            const test = testCallOf(call2);
            if (!test || !/^(?:it|test)(?:\.(?:only|each|concurrent))*$/.test(test.callee)) return;
            const { callee, title, body } = test;
            if (!/^['"`]/.test(title)) return;
            const takesContext = !callee.endsWith("each") && body.parameters.some(({ name }) => import_ts_morph66.ts.isIdentifier(name));
            if (takesContext || checksByRunning.test(title) || /\b(?:expect|assert)/.test(body.getText()) || mayAssert(body))
              return;
            report(call2, {
              end: call2.arguments[0]?.end,
              message: "This test asserts nothing.",
              code: "test",
              context: body.getText()
            });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/testing/skipped-test.ts
function isConditional(node) {
  return import_ts_morph67.ts.isIfStatement(node) || import_ts_morph67.ts.isConditionalExpression(node);
}
var import_ts_morph67, skipping, skippedTest;
var init_skipped_test = __esm({
  "src/rules/catalogue/testing/skipped-test.ts"() {
    import_ts_morph67 = require("../vendor/ts-morph.js");
    init_expressions();
    init_define();
    init_file_roles();
    skipping = /^(?:x(?:it|test|describe)\b|(?:it|test|describe|suite|context|specify)\b.*\.skip\b)/;
    skippedTest = defineBuiltIn({
      id: "testing/skipped-test",
      eslintIds: [
        "jest/no-disabled-tests",
        "vitest/no-disabled-tests",
        "playwright/no-skipped-test",
        "mocha/no-skipped-tests"
      ],
      category: "testing",
      title: "A test is skipped",
      reason: "It no longer runs, and nothing will say when the code that it covers breaks.",
      hint: "Fix the test or remove it. If it has to wait, suppress this finding with the reason.",
      details: "A skip that depends on a condition is left alone.",
      doubts: "One in a test fixture.",
      severity: "warning",
      moderate: "warning",
      examples: {
        valid: [
          'test.skip(browserName === "webkit", "No clipboard there");',
          'if (!hasRedis) it.skip("queues", () => check());',
          "query.skip(10, () => load());"
        ],
        invalid: [
          'it.skip("refunds", () => check());',
          'xdescribe("cart", () => {});',
          'test.describe.skip("checkout", () => {});'
        ],
        doubtful: [{ code: 'it.skip("runs", () => check());', path: "test/fixtures/skip.spec.js" }]
      },
      create({ file, report }) {
        if (!/\.skip\b|\bx(?:it|test|describe)\b/.test(file.text)) return {};
        return {
          CallExpression(call2) {
            const [title, body] = call2.arguments;
            if (!title || !body || !/^['"`]/.test(title.getText())) return;
            if (!skipping.test(dottedName(call2.expression)) || import_ts_morph67.ts.findAncestor(call2, isConditional))
              return;
            report(call2.expression, {
              message: "This test is skipped.",
              context: title.getText(),
              doubtful: isFixture(file.path)
            });
          }
        };
      }
    });
  }
});

// src/rules/catalogue/index.ts
var catalogue_exports = {};
__export(catalogue_exports, {
  catalogue: () => catalogue
});
var catalogue;
var init_catalogue = __esm({
  "src/rules/catalogue/index.ts"() {
    init_delete_without_where();
    init_leading_wildcard_like();
    init_no_limit();
    init_no_select_star();
    init_no_where_clause();
    init_query_in_loop();
    init_update_without_where();
    init_json_parse_in_loop();
    init_new_object_in_loop();
    init_no_await_in_loop();
    init_settimeout_zero();
    init_sync_fs_call();
    init_ai_comment_emojis();
    init_ai_todo_comments();
    init_conflict_marker();
    init_console_log_debugging();
    init_constant_condition();
    init_debug_output();
    init_deep_nesting();
    init_duplicate_declaration();
    init_duplicate_key();
    init_duplicate_string();
    init_empty_catch_block();
    init_empty_function_body();
    init_function_too_long();
    init_high_complexity();
    init_magic_numbers();
    init_missing_await();
    init_no_debugger();
    init_no_explicit_any();
    init_no_unreachable();
    init_non_null_lookup();
    init_omitted_code();
    init_stale_lock_file();
    init_stray_file();
    init_syntax_error();
    init_too_many_params();
    init_undeclared_package();
    init_undefined_name();
    init_unexplained_ts_ignore();
    init_unimplemented_error();
    init_unresolved_import();
    init_unused_import();
    init_unused_variable();
    init_use_isnan();
    init_eval_usage();
    init_hardcoded_secret();
    init_no_sql_injection();
    init_no_unsafe_inner_html();
    init_shell_injection();
    init_tls_disabled();
    init_workflow_injection();
    init_boolean_param();
    init_dip();
    init_srp();
    init_too_many_imports();
    init_constant_assertion();
    init_focused_test();
    init_no_assertion();
    init_skipped_test();
    catalogue = [
      evalUsage,
      hardcodedSecret,
      noSqlInjection,
      noUnsafeInnerHtml,
      shellInjection,
      tlsDisabled,
      workflowInjection,
      deleteWithoutWhere,
      leadingWildcardLike,
      noLimit,
      noSelectStar,
      noWhereClause,
      queryInLoop,
      updateWithoutWhere,
      aiCommentEmojis,
      aiTodoComments,
      consoleLogDebugging,
      debugOutput,
      deepNesting,
      duplicateString,
      emptyCatchBlock,
      emptyFunctionBody,
      functionTooLong,
      highComplexity,
      magicNumbers,
      missingAwait,
      noExplicitAny,
      noUnreachable,
      nonNullLookup,
      staleLockFile,
      tooManyParams,
      undeclaredPackage,
      unexplainedTsIgnore,
      unimplementedError,
      unresolvedImport,
      useIsNan,
      conflictMarker,
      constantCondition,
      duplicateDeclaration,
      duplicateKey,
      noDebugger,
      omittedCode,
      strayFile,
      syntaxError,
      undefinedName,
      unusedImport,
      unusedVariable,
      constantAssertion,
      focusedTest,
      noAssertion,
      skippedTest,
      jsonParseInLoop,
      newObjectInLoop,
      noAwaitInLoop,
      setTimeoutZero,
      syncFsCall,
      booleanParam,
      dip,
      srp,
      tooManyImports
    ];
  }
});

// src/config/dialects/vibecop/detectors.ts
var detectors_exports = {};
__export(detectors_exports, {
  detectorRules: () => detectorRules,
  detectorsOf: () => detectorsOf,
  detectorsWithNoRule: () => detectorsWithNoRule,
  limitOptions: () => limitOptions
});
function detectorsOf(ruleId) {
  return Object.keys(detectorRules).filter((detector) => detectorRules[detector]?.[0] === ruleId);
}
var detectorRules, limitOptions, detectorsWithNoRule;
var init_detectors = __esm({
  "src/config/dialects/vibecop/detectors.ts"() {
    detectorRules = {
      "god-function": [
        "quality/function-too-long",
        "quality/high-complexity",
        "quality/too-many-params"
      ],
      "n-plus-one-query": ["db/query-in-loop"],
      "unbounded-query": ["db/no-limit"],
      "debug-console-in-prod": ["console-log-debugging", "quality/debug-output"],
      "dead-code-path": ["no-unreachable"],
      "excessive-any": ["no-explicit-any"],
      "todo-in-production": ["ai-todo-comments"],
      "empty-error-handler": ["empty-catch-block"],
      "sql-injection": ["no-sql-injection"],
      "dangerous-inner-html": ["no-unsafe-inner-html"],
      "insecure-defaults": ["security/hardcoded-secret", "security/tls-disabled"],
      "unsafe-shell-exec": ["security/shell-injection"],
      "dynamic-code-exec": ["security/eval-usage"],
      "undeclared-import": ["quality/undeclared-package"],
      "trivial-assertion": ["testing/constant-assertion"],
      "empty-test": ["testing/no-assertion"]
    };
    limitOptions = {
      "quality/function-too-long": "maxLines",
      "quality/high-complexity": "maxComplexity",
      "quality/too-many-params": "maxParams"
    };
    detectorsWithNoRule = [
      "god-component",
      "double-type-assertion",
      "excessive-comment-ratio",
      "over-defensive-coding",
      "llm-call-no-timeout",
      "llm-unpinned-model",
      "llm-temperature-not-set",
      "llm-no-system-message",
      "token-in-localstorage",
      "placeholder-in-production",
      "unchecked-db-result",
      "mixed-concerns",
      "hallucinated-package",
      "over-mocking",
      "assertion-roulette",
      "sleepy-test",
      "snapshot-only-test",
      "conditional-test-logic",
      "no-error-path-test"
    ];
  }
});

// src/config/built-ins.ts
var built_ins_exports = {};
__export(built_ins_exports, {
  builtInSpecs: () => builtInSpecs,
  categoriesLayer: () => categoriesLayer,
  optionFaults: () => optionFaults,
  profileLayer: () => profileLayer
});
function optionValues({ options }, strict) {
  if (!options) return [];
  const values = Object.entries(options).map(([name, option]) => [
    name,
    (strict ? option.strict : void 0) ?? option.default
  ]);
  return [Object.fromEntries(values)];
}
function specOf(rule) {
  const asExample = (example) => typeof example === "string" ? { code: example } : example;
  return {
    id: rule.id,
    aliases: [...rule.aliases ?? [], ...detectorsOf(rule.id)],
    eslintIds: rule.eslintIds,
    category: rule.category,
    title: rule.title,
    reason: rule.reason,
    hint: rule.hint,
    severity: rule.severity,
    ignores: rule.ignores,
    fixable: rule.fixable,
    secret: rule.secret,
    yieldsTo: rule.yieldsTo,
    files: rule.files,
    pathOnly: rule.pathOnly,
    origin: { dialect: "built-in" },
    check: { kind: "project" in rule ? "built-in-project" : "built-in" },
    extensions: rule.extensions ?? ("checkFile" in rule ? void 0 : import_languages20.scriptExtensions),
    options: optionValues(rule, false),
    examples: {
      valid: rule.examples.valid.map(asExample),
      invalid: [...rule.examples.invalid, ...rule.examples.doubtful ?? []].map(asExample)
    }
  };
}
function builtInSpecs() {
  return catalogue.map(specOf);
}
function settingUnder(profile, rule) {
  if (profile === "strict") return { severity: rule.severity, options: optionValues(rule, true) };
  const isOn = profile === "moderate" || profile === "lenient" && rule.moderate === "error";
  return { severity: isOn && rule.moderate || "off" };
}
function profileLayer(profile) {
  return {
    builtInsOnly: true,
    cautious: profile !== "strict",
    errorsOnly: profile === "lenient",
    rules: Object.fromEntries(catalogue.map((rule) => [rule.id, settingUnder(profile, rule)]))
  };
}
function categoriesLayer(categories2) {
  const switched = catalogue.filter(({ category }) => categories2[category] !== void 0);
  return {
    builtInsOnly: true,
    rules: Object.fromEntries(
      switched.map(({ id, category }) => [id, { severity: categories2[category] }])
    )
  };
}
function typeName(value) {
  if (Array.isArray(value)) return "a list";
  return typeof value === "boolean" ? "true or false" : `a ${typeof value}`;
}
function optionFaults(spec, options) {
  const defaults = spec.options?.[0] ?? {};
  const names = Object.keys(defaults);
  const takes = names.length > 0 ? `It takes: ${names.join(", ")}.` : "It takes none.";
  const [given = {}] = options;
  if (typeof given === "number" && names.includes("max")) return [];
  if (options.length > 1 || typeof given !== "object" || given === null || Array.isArray(given)) {
    return [{ message: `The options of "${spec.id}" must be one mapping. ${takes}` }];
  }
  return Object.entries(given).flatMap(([name, value]) => {
    if (!names.includes(name)) {
      return [
        {
          name,
          message: `"${spec.id}" has no option "${name}".${(0, import_did_you_mean2.didYouMean)(name, [...names, "severity"]) || ` ${takes}`}`
        }
      ];
    }
    const expected = typeName(defaults[name]);
    return typeName(value) === expected ? [] : [{ name, message: `The option "${name}" of "${spec.id}" must be ${expected}.` }];
  });
}
var import_did_you_mean2, import_languages20;
var init_built_ins = __esm({
  "src/config/built-ins.ts"() {
    import_did_you_mean2 = require("../lib/start.js")["src/text/did-you-mean.ts"]();
    import_languages20 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    init_catalogue();
    init_detectors();
  }
});

// src/engine/embedded-rules.ts
var embedded_rules_exports = {};
__export(embedded_rules_exports, {
  confinedTo: () => confinedTo,
  mayRead: () => mayRead,
  passOnFault: () => passOnFault,
  readsPart: () => readsPart
});
function isFor({ check, extensions = [] }, language) {
  return embeddedKinds.has(check.kind) && language.extensions.every((each) => extensions.includes(each));
}
function mayRead(spec, path) {
  if (!spec.extensions || (0, import_languages21.hasExtension)(path, spec.extensions)) return true;
  return (0, import_languages21.languageOf)(path).embeds !== void 0 && embeddable.some((language) => isFor(spec, language));
}
function readsPart(spec, { path, language }) {
  return !spec.extensions || (0, import_languages21.hasExtension)(path, spec.extensions) || isFor(spec, language);
}
function confinedTo(part, rule) {
  const { start = 0, end = part.text.length } = part.embedding?.block ?? {};
  const within = (offset) => Math.max(start, Math.min(end, offset));
  const confined = (span) => ({
    ...span,
    start: within(span.start),
    end: within(span.end)
  });
  const confinedFix = (fix) => fix.map(confined);
  return {
    ...rule,
    report: (finding) => rule.report({
      ...confined(finding),
      fix: finding.fix && confinedFix(finding.fix),
      suggestions: finding.suggestions?.map((each) => ({ ...each, fix: confinedFix(each.fix) }))
    })
  };
}
function passOnFault({ embedding, syntaxFault, text }) {
  if (!embedding || !syntaxFault) return;
  const { container, block } = embedding;
  if (container.language.embeds === "html" && placeholder3.test(text)) return;
  container.syntaxFault ??= { ...syntaxFault, offset: Math.min(syntaxFault.offset, block.end) };
}
var import_language_table, import_languages21, embeddedKinds, embeddable, placeholder3;
var init_embedded_rules = __esm({
  "src/engine/embedded-rules.ts"() {
    import_language_table = require("../lib/analysis.js")["src/engine/language-table.ts"]();
    import_languages21 = require("../lib/analysis.js")["src/engine/languages.ts"]();
    embeddedKinds = /* @__PURE__ */ new Set([
      "built-in",
      "function-limit",
      "function-text",
      "naming",
      "syntax-code",
      "ast-grep"
    ]);
    embeddable = import_language_table.languageTable.filter(({ name, script }) => script ?? name === "css");
    placeholder3 = /\{[{%$]|<[%?]|<!--|\[\[|[$#]\{|[=(,:]\s*[@%]\w/;
  }
});

// src/rules/syntax/walk.ts
var walk_exports = {};
__export(walk_exports, {
  walkSyntaxTree: () => walkSyntaxTree
});
function walkScript(file, rules) {
  const failed = /* @__PURE__ */ new Set();
  const call2 = (rule, action, argument) => {
    if (failed.size > 0 && failed.has(rule)) return;
    try {
      rule.enter();
      action(argument);
    } catch (error) {
      failed.add(rule);
      rule.fail(error);
    }
  };
  const tree = file.derive(
    rules.some(({ compiled }) => compiled.needsJsDoc) ? documentedSyntaxTreeOf : syntaxTreeOf
  );
  const { SyntaxKind, forEachChild } = import_ts_morph68.ts;
  const entering = new Array(SyntaxKind.Count).fill(void 0);
  const leaving = [...entering];
  const subscribe = (rule) => {
    const report = (node, finding) => rule.report({
      start: node.getStart(tree),
      end: node.end,
      symbol: symbolOf(node),
      nodeType: node === tree ? void 0 : kindNameOf(node),
      ...finding
    });
    for (const [name, listener] of Object.entries(
      rule.compiled.create?.({ file, tree, report }) ?? {}
    )) {
      const exits = name.endsWith(":exit");
      const kind = SyntaxKind[exits ? name.slice(0, -":exit".length) : name];
      if (listener) ((exits ? leaving : entering)[kind] ??= []).push({ rule, listener });
    }
  };
  for (const rule of rules) call2(rule, subscribe, rule);
  const notify = (subscriptions, node) => {
    for (const { rule, listener } of subscriptions) call2(rule, listener, node);
  };
  const visit = (node) => {
    const before = entering[node.kind];
    const after = leaving[node.kind];
    if (before) notify(before, node);
    forEachChild(node, visit);
    if (after) notify(after, node);
  };
  visit(tree);
}
function walkScripts(file, rules) {
  if (file.language.script) return walkScript(file, rules);
  for (const script of (0, import_embedded7.scriptsOf)(file)) {
    const readers = rules.filter(({ spec }) => readsPart(spec, script));
    if (readers.length > 0)
      walkScript(
        script,
        readers.map((rule) => confinedTo(script, rule))
      );
    passOnFault(script);
  }
}
async function walkSyntaxTree(file, rules) {
  const listening = rules.filter(({ compiled }) => compiled.create);
  if (listening.length > 0) walkScripts(file, listening);
  for (const rule of rules.filter(({ compiled }) => compiled.checkFile)) {
    try {
      rule.enter();
      await rule.compiled.checkFile?.(file, rule.report);
    } catch (error) {
      rule.fail(error);
    }
  }
}
var import_ts_morph68, import_embedded7;
var init_walk = __esm({
  "src/rules/syntax/walk.ts"() {
    import_ts_morph68 = require("../vendor/ts-morph.js");
    init_embedded_rules();
    import_embedded7 = require("../lib/analysis.js")["src/engine/embedded.ts"]();
    init_parse();
    init_symbol();
  }
});

// src/rules/catalogue/kind.ts
var kind_exports = {};
__export(kind_exports, {
  builtInKind: () => builtInKind,
  builtInProjectKind: () => builtInProjectKind
});
var builtInKind, builtInProjectKind;
var init_kind = __esm({
  "src/rules/catalogue/kind.ts"() {
    init_walk();
    init_catalogue();
    builtInKind = {
      compile({ id }, [values = {}]) {
        const rule = catalogue.find((each) => each.id === id);
        if (!rule || "project" in rule) throw new Error(`No built-in file rule is called "${id}".`);
        const options = values;
        const { create, checkFile } = rule;
        return {
          create: create && ((context) => create(context, options)),
          checkFile: checkFile && ((file, report) => checkFile(file, report, options))
        };
      },
      check: walkSyntaxTree
    };
    builtInProjectKind = ({ id }, [values = {}]) => {
      const rule = catalogue.find((each) => each.id === id);
      if (!rule || !("project" in rule)) throw new Error(`No built-in project rule is called "${id}".`);
      return rule.project(values);
    };
  }
});

// src/review/run/worker/rehearsal.ts
var rehearsal_exports = {};
__export(rehearsal_exports, {
  rehearsal: () => rehearsal
});
async function* rehearsal() {
  const ids = catalogue.filter((rule) => rule.moderate && !("project" in rule)).map(({ id }) => id);
  const specs = builtInSpecs();
  const compiling = specs.filter(({ id }) => ids.includes(id)).map(async (spec) => ({
    spec,
    kind: builtInKind,
    compiled: await builtInKind.compile(
      { ...spec, check: { kind: "built-in" } },
      spec.options ?? [],
      {}
    ),
    enter: () => void 0
  }));
  const rules = await Promise.all(compiling);
  for (let round = 0; round < rounds; round++) {
    for (const { examples } of specs) {
      const all = [...examples?.valid ?? [], ...examples?.invalid ?? []];
      const text = all.flatMap(({ code: code2, path }) => path ? [] : code2).join("\n");
      const file = new import_source_file3.SourceFile({ path: "src/a.ts", text, size: text.length, side: "head" });
      await (0, import_analysis2.analyse)(file, rules, {}, () => void 0);
      yield;
    }
  }
}
var import_analysis2, import_source_file3, rounds;
var init_rehearsal = __esm({
  "src/review/run/worker/rehearsal.ts"() {
    init_built_ins();
    import_analysis2 = require("../lib/analysis.js")["src/engine/analysis.ts"]();
    import_source_file3 = require("../lib/analysis.js")["src/engine/source-file.ts"]();
    init_catalogue();
    init_kind();
    rounds = 4;
  }
});

// <stdin>
function offer(name, load) {
  let values;
  exports[name] = () => values ??= { ...load() };
}
offer("src/config/built-ins.ts", () => (init_built_ins(), __toCommonJS(built_ins_exports)));
offer("src/config/dialects/vibecop/detectors.ts", () => (init_detectors(), __toCommonJS(detectors_exports)));
offer("src/engine/embedded-rules.ts", () => (init_embedded_rules(), __toCommonJS(embedded_rules_exports)));
offer("src/engine/project.ts", () => (init_project(), __toCommonJS(project_exports)));
offer("src/review/run/worker/rehearsal.ts", () => (init_rehearsal(), __toCommonJS(rehearsal_exports)));
offer("src/rules/catalogue/ast/expressions.ts", () => (init_expressions(), __toCommonJS(expressions_exports)));
offer("src/rules/catalogue/define.ts", () => (init_define(), __toCommonJS(define_exports)));
offer("src/rules/catalogue/file-roles.ts", () => (init_file_roles(), __toCommonJS(file_roles_exports)));
offer("src/rules/catalogue/index.ts", () => (init_catalogue(), __toCommonJS(catalogue_exports)));
offer("src/rules/catalogue/kind.ts", () => (init_kind(), __toCommonJS(kind_exports)));
offer("src/rules/catalogue/quality/conflict-marker.ts", () => (init_conflict_marker(), __toCommonJS(conflict_marker_exports)));
offer("src/rules/catalogue/security/hardcoded-secret.ts", () => (init_hardcoded_secret(), __toCommonJS(hardcoded_secret_exports)));
offer("src/rules/catalogue/security/text-secrets.ts", () => (init_text_secrets(), __toCommonJS(text_secrets_exports)));
offer("src/rules/catalogue/security/tokens.ts", () => (init_tokens(), __toCommonJS(tokens_exports)));
offer("src/rules/fix/import-removal.ts", () => (init_import_removal(), __toCommonJS(import_removal_exports)));
offer("src/rules/fix/module-syntax.ts", () => (init_module_syntax(), __toCommonJS(module_syntax_exports)));
offer("src/rules/metrics/limit.ts", () => (init_limit(), __toCommonJS(limit_exports)));
offer("src/rules/modules/compiler-configs.ts", () => (init_compiler_configs(), __toCommonJS(compiler_configs_exports)));
offer("src/rules/modules/file-index.ts", () => (init_file_index(), __toCommonJS(file_index_exports)));
offer("src/rules/modules/import-scan.ts", () => (init_import_scan(), __toCommonJS(import_scan_exports)));
offer("src/rules/modules/json-config.ts", () => (init_json_config(), __toCommonJS(json_config_exports)));
offer("src/rules/modules/modules.ts", () => (init_modules(), __toCommonJS(modules_exports)));
offer("src/rules/modules/resolver.ts", () => (init_resolver(), __toCommonJS(resolver_exports)));
offer("src/rules/syntax/functions.ts", () => (init_functions(), __toCommonJS(functions_exports)));
offer("src/rules/syntax/outer-scope.ts", () => (init_outer_scope(), __toCommonJS(outer_scope_exports)));
offer("src/rules/syntax/parse.ts", () => (init_parse(), __toCommonJS(parse_exports)));
offer("src/rules/syntax/symbol.ts", () => (init_symbol(), __toCommonJS(symbol_exports)));
offer("src/rules/syntax/walk.ts", () => (init_walk(), __toCommonJS(walk_exports)));
offer("src/rules/team-message.ts", () => (init_team_message(), __toCommonJS(team_message_exports)));
