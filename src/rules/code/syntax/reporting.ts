import { ts } from 'ts-morph';
import type { Edit, Fix, RawFinding, Span } from '../../../engine/finding.ts';
import type { SourceFile } from '../../../engine/source-file.ts';
import { kindNameOf, symbolOf } from '../../syntax/symbol.ts';
import { offsetsOf } from '../line-offsets.ts';
import type {
  FixFunction,
  Located,
  Range,
  ReportDescriptor,
  RuleFixer,
  SourceLocation,
  TextEdit,
} from './api.ts';
import { compilerNodeOf, spanOfNode } from './source-code.ts';

function rangeOf(node: Located): Range {
  const { start, end } = spanOfNode(node);
  return [start, end];
}

/** Taking away the whole body of an `if` or a loop would put the next statement in its place. */
function isLoneBody(node: ts.Node | undefined): boolean {
  const { statement, thenStatement, elseStatement } = (node?.parent ?? {}) as Partial<
    ts.IfStatement & { statement: ts.Node }
  >;
  return (
    node !== undefined && [statement, thenStatement, elseStatement].includes(node as ts.Statement)
  );
}

const fixer: RuleFixer = {
  replaceTextRange: (range, text) => ({ range, text }),
  insertTextBeforeRange: ([start], text) => ({ range: [start, start], text }),
  insertTextAfterRange: ([, end], text) => ({ range: [end, end], text }),
  removeRange: (range) => ({ range, text: '' }),
  replaceText: (node, text) => ({ range: rangeOf(node), text }),
  insertTextBefore: (node, text) => fixer.insertTextBeforeRange(rangeOf(node), text),
  insertTextAfter: (node, text) => fixer.insertTextAfterRange(rangeOf(node), text),
  remove: (node) => ({ range: rangeOf(node), text: isLoneBody(compilerNodeOf(node)) ? '{}' : '' }),
};

/** A removal that would leave only a blank line takes the line with it. */
function withItsLines({ text, lines }: SourceFile, edit: Edit): Edit {
  const start = lines.startOf(lines.lineOf(edit.start));
  const end = lines.startOf(lines.lineOf(edit.end) + 1);
  const isAlone = (text.slice(start, edit.start) + text.slice(edit.end, end)).trim() === '';
  const removesCode = edit.text === '' && /^\S(?:.*\S)?$/s.test(text.slice(edit.start, edit.end));
  return isAlone && removesCode ? { start, end, text: '' } : edit;
}

function fixOf(file: SourceFile, fix: FixFunction | null | undefined): Fix | undefined {
  const made = fix?.(fixer);
  if (!made) return undefined;
  const written: TextEdit[] = Symbol.iterator in made ? [...made] : [made];
  const edits = written.map(({ range: [start, end], text }) => ({ start, end, text }));
  if (edits.length === 1) return edits.map((edit) => withItsLines(file, edit));
  return edits.length > 0 ? edits : undefined;
}

function messageOf(
  { messageId, data = {} }: Pick<ReportDescriptor, 'messageId' | 'data'>,
  written: string | undefined,
  messages: Readonly<Record<string, string>>,
): string {
  const template = (messageId === undefined ? undefined : messages[messageId]) ?? written;
  if (template === undefined)
    throw new Error(
      messageId === undefined
        ? 'it reported with no "message" or "messageId"'
        : `"meta.messages" has no "${messageId}"`,
    );
  return template.replace(/\{\{\s*([^{}]+?)\s*\}\}/g, (placeholder, name: string) =>
    name in data ? String(data[name]) : placeholder,
  );
}

function placeOf(file: SourceFile, { node, loc }: ReportDescriptor): Span | undefined {
  const offsetOf = ({ line, column }: SourceLocation): number =>
    file.derive(offsetsOf)(line, column);
  if (loc && 'start' in loc) return { start: offsetOf(loc.start), end: offsetOf(loc.end) };
  const compilerNode = node && compilerNodeOf(node);
  if (node && !(compilerNode && ts.isSourceFile(compilerNode))) return spanOfNode(node);
  const start = loc && offsetOf(loc);
  return start ? { start, end: start } : undefined;
}

export function findingOf(
  file: SourceFile,
  descriptor: ReportDescriptor,
  messages: Readonly<Record<string, string>> = {},
): RawFinding {
  const message = messageOf(descriptor, descriptor.message, messages);
  const offers = (descriptor.suggest ?? []).map((each) => ({
    description: messageOf(each, each.desc ?? each.messageId, messages),
    messageId: each.messageId,
    fix: fixOf(file, each.fix),
  }));
  const advice = offers
    .filter(({ fix }) => !fix)
    .map(({ description }) => description.replace(/(?<![.!?])$/, '.'));
  const node = descriptor.node && compilerNodeOf(descriptor.node);
  return {
    ...(placeOf(file, descriptor) ?? {
      start: 0,
      end: 0,
      about: 'file',
      code: message.replace(/\d+/g, ''),
    }),
    message,
    messageId: descriptor.messageId,
    hint: advice.join(' ') || undefined,
    symbol: node && symbolOf(node),
    nodeType: node && kindNameOf(node),
    fix: fixOf(file, descriptor.fix),
    suggestions: offers.flatMap(({ fix, ...offer }) => (fix ? [{ ...offer, fix }] : [])),
  };
}
