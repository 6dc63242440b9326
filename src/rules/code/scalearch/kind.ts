import type { RawFinding, Span } from '../../../engine/finding.ts';
import type { FileCheck, RuleKind } from '../../../engine/rule.ts';
import { checkEach } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { withPlace } from '../fault-place.ts';
import { offsetsOf } from '../line-offsets.ts';
import { loaderFor } from '../modules/loader.ts';
import type { CodeCheck } from '../source.ts';
import type { LineRule, ScaleArchFile, TreeResult } from './rule-file.ts';
import { severityOf } from './rule-file.ts';
import type { Position } from './vscode.ts';

/** As in ScaleArch, which reads `#include` as code. */
const hashStartsCode = new Set(['c', 'cpp']);

function linesOf(file: SourceFile): string[] {
  return file.text.split(/\r?\n/);
}

function checkLines(rule: LineRule): FileCheck {
  return (file, report) => {
    const lines = file.derive(linesOf);
    const comment = hashStartsCode.has(file.language.name)
      ? /^\s*(?:\/\/|\*)/
      : /^\s*(?:\/\/|[*#])/;
    for (const [index, line] of lines.entries()) {
      if (comment.test(line) || !rule.test(line, lines, index)) continue;
      const start = file.lines.startOf(index + 1);
      report({ start, end: start + line.length, message: rule.message });
    }
  };
}

interface Program {
  range: [number, number];
  body: object[];
}

function isNode(value: unknown): value is object {
  return typeof (value as { type?: unknown } | null | undefined)?.type === 'string';
}

function visit(node: object, action: (node: object) => void): void {
  action(node);
  for (const child of Object.values(node).flat()) if (isNode(child)) visit(child, action);
}

function findingOf(
  file: SourceFile,
  result: TreeResult,
  fallbackId: string,
  { range, body }: Program,
): RawFinding {
  const offsetOf = ({ line, character }: Position): number =>
    file.derive(offsetsOf)(line + 1, character + 1);
  const span: Span = { start: offsetOf(result.range.start), end: offsetOf(result.range.end) };
  const { code = fallbackId, message, hint, docUrl } = result;
  const isAt = ([start, end]: Program['range']): boolean =>
    start === span.start && end === span.end;
  const isAboutFile = span.end === 0 || (body.length > 1 && isAt(range));
  return {
    ...span,
    ...(isAboutFile && { about: 'file', code: message.replace(/\d+/g, '') }),
    message,
    hint,
    rule: { id: String(code), severity: severityOf(result.severity), url: docUrl },
  };
}

async function checkTree(exported: ScaleArchFile, id: string): Promise<FileCheck> {
  const { parse } = await import('@typescript-eslint/parser');
  const { CUSTOM_AST_CHECKS: nodeChecks = [], customWholeAstChecks: checkWhole } = exported;
  return (file, report) => {
    let tree: Program;
    try {
      const options = { filePath: file.path, ecmaFeatures: { jsx: true } };
      // Tokens have types such as "Identifier" too, and ScaleArch's tree has none of them.
      const program = parse(file.text, { ...options, sourceType: 'module' });
      tree = Object.assign(program, { tokens: undefined, comments: undefined });
    } catch (error) {
      const { index = 0, message } = error as Error & { index?: number };
      file.syntaxFault ??= { offset: index, message };
      return;
    }
    const faults: unknown[] = [];
    // The checks stand for several rules, so one that throws must not silence the rest.
    const run = (check: (node: object) => TreeResult | TreeResult[] | null, node: object): void => {
      try {
        for (const result of [check(node) || []].flat()) report(findingOf(file, result, id, tree));
      } catch (error) {
        faults.push(new Error(`${check.name || 'a check'} threw ${String(withPlace(error))}`));
      }
    };
    if (nodeChecks.length > 0)
      visit(tree, (node) => nodeChecks.forEach((check) => run(check, node)));
    if (checkWhole) run(checkWhole, tree);
    if (faults.length > 0) throw faults[0];
  };
}

export const scaleArchKind: RuleKind<CodeCheck, FileCheck> = {
  async compile({ id, check: { source } }, _, host) {
    const exported = (await loaderFor(source, host).importFile(source.path)) as ScaleArchFile;
    const rule = exported.CUSTOM_REGEX_RULES?.find((each) => each.id === id);
    return rule ? checkLines(rule) : checkTree(exported, id);
  },
  check: checkEach,
};
