import { languageNamed, scriptExtensions } from '../../../engine/languages.ts';
import type { Problem } from '../../../engine/report.ts';
import type { RuleSpec } from '../../../engine/rule-spec.ts';
import type { Severity } from '../../../engine/severity.ts';
import { parseSeverity } from '../../../engine/severity.ts';
import { ruleIdOfFile } from '../names.ts';
import { codeSpec, examplesOf } from '../rule-info.ts';
import type { CodeCheck, Discovery, SealedSource } from '../source.ts';
import type { Range } from './vscode.ts';

export interface LineRule {
  id: string;
  category?: string;
  severity?: number;
  message: string;
  hint?: string;
  /** The editor's language ids. */
  languages?: string[];
  examples?: unknown;
  test(line: string, allLines: string[], lineIndex: number): boolean;
}

export interface TreeResult {
  range: Range;
  code?: string;
  message: string;
  hint?: string;
  docUrl?: string;
  severity?: number;
}

export interface ScaleArchFile {
  CUSTOM_REGEX_RULES?: LineRule[];
  CUSTOM_AST_CHECKS?: ((node: object) => TreeResult | null)[];
  customWholeAstChecks?: (tree: object) => TreeResult[];
  CUSTOM_PYTHON_AST_RULES?: unknown[];
  CUSTOM_JAVA_AST_RULES?: unknown[];
  examples?: unknown;
}

/** The editor's ids of the languages that ScaleArch reads. */
const usualLanguages = [
  'typescript',
  'typescriptreact',
  'javascript',
  'javascriptreact',
  'python',
  'java',
  'c',
  'cpp',
];

/** The editor tells JSX from JavaScript, and reads a header as C or as C++. */
function extensionsOf(id: string): string[] {
  if (id.endsWith('react')) return [id === 'typescriptreact' ? '.tsx' : '.jsx'];
  const extensions = languageNamed(id)?.extensions.filter((each) => each !== '.jsx') ?? [`.${id}`];
  return id === 'cpp' ? [...extensions, '.h'] : extensions;
}

export function isScaleArchFile(exported: ScaleArchFile): boolean {
  return Boolean(
    exported.CUSTOM_REGEX_RULES ?? exported.CUSTOM_AST_CHECKS ?? exported.customWholeAstChecks,
  );
}

export function severityOf(written: unknown): Severity {
  if (typeof written === 'number') return (['error', 'warning'] as const)[written] ?? 'info';
  const named = parseSeverity(written);
  return named === undefined || named === 'off' ? 'error' : named;
}

export function discoverScaleArch(exported: ScaleArchFile, source: SealedSource): Discovery {
  const { path } = source;
  const id = ruleIdOfFile(path);
  const shared = codeSpec(id, source, 'scalearch');
  const specs: RuleSpec<CodeCheck>[] = [];
  const problems: Problem[] = [];
  for (const [index, rule] of (exported.CUSTOM_REGEX_RULES ?? []).entries()) {
    const { id, message, hint, category, languages = usualLanguages } = rule;
    if (typeof id !== 'string' || typeof message !== 'string' || typeof rule.test !== 'function') {
      problems.push({
        path,
        message: `CUSTOM_REGEX_RULES[${index}] does not run. Give it an "id", a "message" and a "test" function.`,
      });
      continue;
    }
    const extensions = languages.flatMap(extensionsOf);
    const severity = severityOf(rule.severity);
    const examples = examplesOf(rule.examples);
    specs.push({ ...shared, id, title: message, hint, category, extensions, severity, examples });
  }
  // The tree checks name their rules only as they report, so one spec stands for them all.
  if (exported.CUSTOM_AST_CHECKS?.length || exported.customWholeAstChecks) {
    const title = `The tree checks in ${path}`;
    const examples = examplesOf(exported.examples);
    specs.push({ ...shared, id, title, dynamicIds: true, extensions: scriptExtensions, examples });
  }
  if (exported.CUSTOM_PYTHON_AST_RULES?.length || exported.CUSTOM_JAVA_AST_RULES?.length) {
    const reason = 'tree checks run on JavaScript and TypeScript only';
    specs.push({
      ...shared,
      id: `${id}/other-languages`,
      cannotRun: { cause: 'unsupported', reason },
    });
  }
  return { specs, problems };
}
