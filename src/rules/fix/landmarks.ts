import type { Edit, Span, Template } from '../../engine/finding.ts';
import { placedPieces } from '../../engine/template.ts';
import type { OutlineNode } from './outline.ts';
import { nodesAt, pathTo, trimmed } from './outline.ts';
import type { Site } from './site.ts';
import { neighboursOf, survivorsIn } from './site.ts';

/** Code that was one node before a fix and must be one after it. Its span is in the fixed text. */
export interface Landmark extends Span {
  /** It may not turn into a block, as `{ a }` does after `=>`. */
  isOperand?: boolean;
  /** For a statement: how many nodes it lies in. */
  depth?: number;
  /** Captured code. Inside a string, a comment or a longer name it is only text. */
  isCapture?: boolean;
  /** It need be no node, but a comment that the fix writes may not run on over it. */
  isJustCode?: boolean;
}

/** A tree, and its text with the comments blanked. */
export interface Parsed {
  root: OutlineNode;
  code: string;
}

/** Where code that is not inside an edit is once the edit is made. */
export function spanAfter({ start, end }: Span, edit: Edit): Span {
  const growth = edit.text.length - (edit.end - edit.start);
  return {
    start: start > edit.start || start === edit.end ? Math.max(start, edit.end) + growth : start,
    end: end > edit.start ? Math.max(end, edit.end) + growth : end,
  };
}

function captureLandmarks({ root, code }: Parsed, edit: Edit, template: Template): Landmark[] {
  return placedPieces(template).flatMap(({ from, isTransformed, start, end }) => {
    if (!from || isTransformed) return [];
    if (!nodesAt(root, code, from).some(({ role }) => role === 'operand')) return [];
    // `this.$CALL` and `new $CALL` mean to take the capture apart.
    const before = edit.text.slice(0, start);
    const isNewWithoutArguments =
      /\bnew\s+$/.test(before) && !/^\s*[(<]/.test(edit.text.slice(end));
    if (/(?:(?<!\.)\.|->|::)\s*$/.test(before) || isNewWithoutArguments) return [];
    return [{ start: edit.start + start, end: edit.start + end, isOperand: true, isCapture: true }];
  });
}

/** The part of a rewrite that must be one operand of the code around it, if any must. */
export function replacedOperand(site: Site, code: string, edit: Edit): OutlineNode | undefined {
  const { operand, replaced } = site;
  if (!operand || edit.text.trim() === '') return undefined;
  // `fetch` to `await fetch` is about the call.
  const prefixesCall = /^(?:(?:await|new|void|yield)\s|!)[\s\w$.]+$/.test(edit.text);
  if (prefixesCall && code[edit.end] === '(') return undefined;
  // A name or a literal in a list is made into several on purpose.
  const isItem = /[([,]\s*$/.test(code.slice(Math.max(0, edit.start - 200), edit.start));
  const isSimple = /^[\w$]+$|^(['"]).*\1$/.test(code.slice(operand.start, operand.end));
  if (isItem && isSimple && /^\s*[,)\]]/.test(code.slice(edit.end))) return undefined;
  return replaced[0]?.role === 'statement' ? undefined : operand;
}

/** The length of the whole statements that a text rule puts before the one that it edits. */
function addedStatements({ around }: Site, edit: Edit, { isText }: Template): number {
  const startsStatement = around.some(
    ({ role, start }, depth) =>
      role === 'statement' && start === edit.start && around[depth - 1]?.role === 'list',
  );
  const statements = /^[^]*(?:;\s*|\)\r?\n\s*)(?=[\w$][^;{}]*$)/.exec(edit.text)?.[0] ?? '';
  return isText && startsStatement && !statements.includes('{') ? statements.length : 0;
}

export function landmarksOf(
  parsed: Parsed,
  site: Site,
  edit: Edit,
  template: Template,
): Landmark[] {
  const { root, code } = parsed;
  // A text rule may put a statement of its own at either end of the one that it edits.
  const mayGrow = (node: OutlineNode, depth: number): boolean => {
    const statement = site.around.findIndex(
      (each, index) =>
        site.around[index - 1]?.role === 'list' &&
        each.role === 'statement' &&
        (each.start === edit.start || trimmed(code, each).end <= edit.end),
    );
    return (
      Boolean(template.isText) && statement !== -1 && depth >= statement && node.role !== 'operand'
    );
  };
  const enclosing = site.around.filter((node, depth) => depth > 0 && !mayGrow(node, depth));
  const survivors = site.cut.flatMap((node) => survivorsIn(node, edit));
  const neighbours = neighboursOf(site, code, edit).map((node) => ({
    ...spanAfter(node, edit),
    depth: node.role === 'statement' ? pathTo(root, node).indexOf(node) : undefined,
  }));
  const operand = replacedOperand(site, code, edit);
  const added = addedStatements(site, edit, template);
  const placed = (node: OutlineNode): Span => {
    const { start, end } = spanAfter(node, edit);
    const followsAdded = node.role !== 'list' && start === edit.start;
    return { start: followsAdded ? start + added : start, end };
  };
  const restOfLine = /^[ \t;]*[^\s;]/.exec(code.slice(edit.end))?.[0].length ?? 0;
  const next = { start: edit.end + restOfLine - 1, end: edit.end + restOfLine };
  return [
    ...(restOfLine > 0 ? [{ ...spanAfter(next, edit), isJustCode: true }] : []),
    ...[...enclosing, ...survivors].map(placed),
    ...neighbours,
    ...(operand ? [{ ...placed(operand), isOperand: true }] : []),
    ...captureLandmarks(parsed, edit, template),
  ];
}

export function stands(landmark: Landmark, { root, code }: Parsed): boolean {
  const span = trimmed(code, landmark);
  if (landmark.isJustCode) return span.start < span.end;
  if (span.start === span.end) return true;
  const path = pathTo(root, span);
  const nodes = nodesAt(root, code, span);
  if (nodes.length === 0) {
    const holder = path.at(-1) ?? root;
    const isText = holder.children().length === 0 || /string/i.test(holder.kind);
    return Boolean(landmark.isCapture) && isText;
  }
  if (landmark.depth !== undefined) return nodes.includes(path[landmark.depth] ?? root);
  return !landmark.isOperand || nodes.at(-1)?.role !== 'list';
}
