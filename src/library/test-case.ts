import assert from 'node:assert/strict';
import type { CompiledRule } from '../engine/analysis.ts';
import { analyse } from '../engine/analysis.ts';
import type { Hit } from '../engine/finding.ts';
import { applyEdits, applyFixes } from '../engine/fix.ts';
import type { RuleHost } from '../engine/rule.ts';
import type { RuleSpec } from '../engine/rule-spec.ts';
import { SourceFile } from '../engine/source-file.ts';
import { isSuppressed } from '../engine/suppressions.ts';
import type { RuleModule } from '../rules/code/rule-info.ts';
import { asRuleModule } from '../rules/code/rule-info.ts';
import { readsTypes } from '../rules/code/rule-traits.ts';
import { isDefinedRule } from '../rules/code/syntax/api.ts';
import { loadKind } from '../rules/kinds.ts';
import { loadSyntaxCheck } from '../rules/syntax-check.ts';
import type { ExpectedError, InvalidCase, TestedRule, TesterConfig } from './tester-types.ts';

interface Subject {
  id: string;
  rule: TestedRule;
  config: TesterConfig;
}

/** A rule object shows no imports, so the use of the compiler's API is the clue. */
function isForCompiler(module: RuleModule, config: TesterConfig): boolean {
  const chosen = module.meta?.ast ?? config.ast;
  if (chosen) return chosen === 'typescript';
  const code = String(module.create);
  const usesCompiler =
    /SyntaxKind|\b(?:ts|_?typescript\w*)(?:\.default)?\.is[A-Z]|\bSourceFile\b|context\.sourceFile|node\.getText\(/;
  return isDefinedRule(module) || (usesCompiler.test(code) && !readsTypes(module, code));
}

async function compile(
  { id, rule, config }: Subject,
  options: unknown[],
  host: RuleHost,
): Promise<{ kind: string; compiled: unknown }> {
  const module = asRuleModule(rule);
  assert(module, `"${id}" is not a rule: it has no "create" function.`);
  if (isForCompiler(module, config)) {
    const { compileSyntaxRule } = await import('../rules/code/syntax/compile.ts');
    return {
      kind: 'syntax-code',
      compiled: await compileSyntaxRule({ id, module, options, needsJsDoc: true }, host),
    };
  }
  const { compileOwnRule } = await import('../rules/code/eslint/compile.ts');
  const { languageOptions, parserOptions = {}, settings = {} } = config;
  const setUp = [
    {
      plugins: {},
      configs: [{ settings, languageOptions: { parserOptions, ...languageOptions } }],
    },
  ];
  const needsTypes = readsTypes(module, String(module.create));
  return {
    kind: 'eslint',
    compiled: compileOwnRule({ id, module, options, needsTypes }, setUp, host),
  };
}

async function hitsIn(
  subject: Subject,
  path: string,
  { code, options = [] }: InvalidCase,
): Promise<Hit[]> {
  const host = { workspace: process.cwd() };
  const { kind, compiled } = await compile(subject, options, host);
  const spec: RuleSpec = {
    id: subject.id,
    origin: { dialect: kind },
    check: { kind },
    severity: 'error',
  };
  const rule: CompiledRule = { spec, kind: await loadKind(kind), compiled, enter: () => undefined };
  const file = new SourceFile({ path, text: code, size: Buffer.byteLength(code), side: 'head' });
  const { hits, errors, suppressions } = await analyse(file, [rule], host, () => undefined);
  if (errors[0]) assert.fail(`The rule failed: ${errors[0].message}`);
  if (file.syntaxFault)
    assert.fail(`The code has a syntax error as ${path}: ${file.syntaxFault.message}`);
  return hits.filter((hit) => !isSuppressed(hit, spec, 'allow', suppressions));
}

/** A misspelt key must not pass as a thing that need not be compared. */
function assertMatches(expected: object, actual: Record<string, unknown>, what: string): void {
  for (const [key, value] of Object.entries(expected)) {
    assert(
      key in actual,
      `${what}: "${key}" cannot be compared. Use: ${Object.keys(actual).join(', ')}.`,
    );
    const found = actual[key];
    const isPattern = typeof (value as RegExp | undefined)?.test === 'function';
    const matches = isPattern ? (value as RegExp).test(String(found)) : value === found;
    assert(
      matches,
      `${what}: "${key}" is ${JSON.stringify(found)}, not ${isPattern ? value : JSON.stringify(value)}.`,
    );
  }
}

function assertError(
  code: string,
  hit: Hit,
  { suggestions: wanted, ...expected }: ExpectedError,
  what: string,
): void {
  const { message, messageId, line, column, endLine, endColumn, suggestions = [] } = hit;
  assertMatches(expected, { message, messageId, line, column, endLine, endColumn }, what);
  if (wanted === undefined) return;
  const count = typeof wanted === 'number' ? wanted : wanted.length;
  assert.equal(
    suggestions.length,
    count,
    `${what} has ${suggestions.length} suggestions, not ${count}.`,
  );
  for (const [index, { description: desc, messageId, fix }] of suggestions.entries()) {
    const each = typeof wanted === 'number' ? {} : (wanted[index] ?? {});
    assertMatches(
      each,
      { desc, messageId, output: applyEdits(code, fix) },
      `${what}, suggestion ${index + 1}`,
    );
  }
}

async function assertOutput(
  path: string,
  { code, output }: InvalidCase,
  hits: readonly Hit[],
): Promise<void> {
  const { text } = applyFixes(
    code,
    hits.flatMap(({ fix }) => (fix ? [fix] : [])),
    () => undefined,
  );
  if (output !== undefined) assert.equal(text, output ?? code);
  const [fault] = text === code ? [] : ((await loadSyntaxCheck(path))?.(text).unparsed ?? []);
  assert(fault === undefined, `The fixed code has a syntax error (${fault}):\n${text}`);
}

export async function runCase(
  subject: Subject,
  expectation: 'valid' | 'invalid',
  testCase: InvalidCase & { count?: number },
): Promise<void> {
  const { code, count, errors = count } = testCase;
  const hasJsx = /<\/[\w.]*>|\/>/.test(code);
  const path =
    testCase.filename ?? subject.config.filename ?? (hasJsx ? 'example.tsx' : 'example.ts');
  const hits = await hitsIn(subject, path, testCase);
  const found = hits
    .map(({ line, column, message }) => `\n  ${line}:${column} ${message}`)
    .join('');
  const wanted = expectation === 'valid' ? 0 : typeof errors === 'object' ? errors.length : errors;
  assert(
    expectation === 'valid' || wanted !== 0,
    'An invalid case must expect at least one finding.',
  );
  assert(
    wanted === undefined ? hits.length > 0 : hits.length === wanted,
    `Findings: expected ${wanted ?? 'at least 1'}, got ${hits.length}.${found}`,
  );
  for (const [index, hit] of hits.entries()) {
    const written = (typeof errors === 'object' && errors[index]) || {};
    const isMessage = typeof written === 'string' || 'test' in written;
    assertError(
      code,
      hit,
      isMessage ? { message: written as string | RegExp } : written,
      `Finding ${index + 1}`,
    );
  }
  await assertOutput(path, testCase, hits);
}
