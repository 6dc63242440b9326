import type { AST, Rule, SourceCode } from 'eslint';
import type { Fix, RawFinding, Span } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { offsetsOf } from '../line-offsets.ts';
import type { Message } from './linting.ts';

/** ESLint's limits. Each one's message ends with what it measured and then the limit. */
const functionLimits =
  /^(?:@typescript-eslint\/)?(?:complexity|max-(?:params|statements|lines-per-function))$/;
const otherLimits = /^max-(?:depth|nested-callbacks)$/;
const fileLimits = /^max-(?:lines|classes-per-file)$/;

function fixOf({ range: [start, end], text }: Rule.Fix): Fix {
  return [{ start, end, text }];
}

function measureOf({ ruleId, message }: Message): RawFinding['measure'] {
  if (![functionLimits, otherLimits, fileLimits].some((ids) => ids.test(ruleId ?? '')))
    return undefined;
  const [, value, limit] = /(\d+)\D+(\d+)\D*$/.exec(message) ?? [];
  return value === undefined ? undefined : { value: Number(value), limit: Number(limit) };
}

function isAboutFile(
  { ruleId, line, column, endLine, endColumn }: Message,
  program?: AST.Program,
): boolean {
  if (fileLimits.test(ruleId ?? '')) return true;
  if (endLine === undefined) return line <= 1 && column <= 1;
  const isAt = (loc: AST.SourceLocation | null | undefined): boolean =>
    loc?.start.line === line &&
    loc.start.column + 1 === column &&
    loc.end.line === endLine &&
    loc.end.column + 1 === endColumn;
  return isAt(program?.loc) && !isAt(program?.body?.[0]?.loc);
}

/** ESLint marks only the head of a function that is over a limit. */
function functionAt(offset: number, source: SourceCode | undefined): Span | undefined {
  let node = source?.getNodeByRangeIndex(offset) as Rule.Node | null | undefined;
  while (node && !/Function|Method|Property|StaticBlock/.test(node.type)) node = node.parent;
  return node?.range && { start: node.range[0], end: node.range[1] };
}

/** ESLint 10 no longer names the reported node, so it is taken to be the innermost that holds the span. */
function nodeTypeOf(
  message: Message,
  { start, end }: Span,
  source?: SourceCode,
): string | undefined {
  const { nodeType } = message as { nodeType?: string | null };
  if (nodeType !== undefined) return nodeType ?? undefined;
  // Other languages than JavaScript have no such search.
  let node = source?.getNodeByRangeIndex?.(start) as Rule.Node | null | undefined;
  while (node?.range && node.range[1] < end) node = node.parent;
  return node?.type;
}

export function findingOf(file: SourceFile, message: Message, source?: SourceCode): RawFinding {
  const offsetOf = file.derive(offsetsOf);
  const {
    line = 1,
    column = 1,
    endLine = line,
    endColumn = column,
    messageId,
    fix,
    disabled,
  } = message;
  const aboutFile = isAboutFile(message, source?.ast);
  const start = offsetOf(line, column);
  const end = offsetOf(endLine, endColumn);
  return {
    start,
    end,
    extent: functionLimits.test(message.ruleId ?? '') ? functionAt(start, source) : undefined,
    message: message.message,
    messageId,
    nodeType: nodeTypeOf(message, { start, end }, source),
    about: aboutFile ? 'file' : undefined,
    code: aboutFile ? message.message.replace(/\d+/g, '') : undefined,
    measure: measureOf(message),
    fix: fix && fixOf(fix),
    suggestions: message.suggestions?.map((each) => ({
      description: each.desc,
      messageId: each.messageId,
      fix: fixOf(each.fix),
    })),
    disabled,
    // Types come from the other files, and only the head's are on disk.
    incomparable: message.usedTypes || undefined,
  };
}
