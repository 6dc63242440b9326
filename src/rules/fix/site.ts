import type { Span } from '../../engine/finding.ts';
import type { OutlineNode } from './outline.ts';
import { contains, isSameSpan, nodesAt, overlaps, pathTo, trimmed } from './outline.ts';

/** Where an edit stands in a tree. */
export interface Site {
  /** The nodes that reach beyond the edit, from the root. */
  around: OutlineNode[];
  /** The children of the last of those that the edit replaces whole. */
  replaced: OutlineNode[];
  /** Its children that the edit cuts through, as a text rule may. */
  cut: OutlineNode[];
  /** Set if the edit replaces just one expression or type. */
  operand?: OutlineNode;
}

export function siteOf(root: OutlineNode, code: string, edit: Span): Site {
  const wanted = trimmed(code, edit);
  const hasCode = wanted.start < wanted.end;
  const isReplaced = (node: OutlineNode): boolean => hasCode && contains(edit, trimmed(code, node));
  // A list that holds only the replaced statement is still the place that it stands in.
  const path = pathTo(root, hasCode ? wanted : edit);
  const firstReplaced = path.findIndex(
    (node, depth) =>
      depth > 0 && isReplaced(node) && !(node.role === 'list' && code[node.start] !== '{'),
  );
  const around = firstReplaced === -1 ? path : path.slice(0, firstReplaced);
  const touched = (around.at(-1) ?? root).children().filter((child) => overlaps(child, wanted));
  const replaced = touched.filter(isReplaced);
  const same = replaced.length === 1 ? nodesAt(root, code, edit) : [];
  return {
    around,
    replaced,
    cut: touched.filter((child) => !isReplaced(child)),
    operand: same.find(({ role }) => role === 'operand'),
  };
}

/** At each level around an edit, the nodes just before and after it. */
export function neighboursOf({ around }: Site, code: string, edit: Span): OutlineNode[] {
  return around.flatMap((node) => {
    const children = node.children();
    const hasCode = (child: OutlineNode): boolean => {
      const { start, end } = trimmed(code, child);
      return start < end;
    };
    const before = children.findLast((child) => child.end <= edit.start && hasCode(child));
    const after = children.find((child) => child.start >= edit.end && hasCode(child));
    return [before ?? [], after ?? []].flat();
  });
}

/** The nodes within one that an edit cuts through, whose two ends the edit leaves alone. */
export function survivorsIn(node: OutlineNode, edit: Span): OutlineNode[] {
  const isInside = (offset: number): boolean => edit.start < offset && offset < edit.end;
  if (contains(edit, node) || isSameSpan(edit, node)) return [];
  const own = isInside(node.start) || isInside(node.end) ? [] : [node];
  if (!overlaps(node, edit)) return own;
  return [...own, ...node.children().flatMap((child) => survivorsIn(child, edit))];
}

/**
 * The runs of statements that can be left out of a file without changing how the code around an
 * edit parses. Trying a fix then costs little, however large the file is.
 */
export function farStatements({ around }: Site, edit: Span): Span[] {
  return around.flatMap((node) => {
    const statements = node.children().filter(({ role }) => role === 'statement');
    // The first is kept too, as a language may need it: `<?php`, `package main`.
    const before = statements.filter(({ end }) => end <= edit.start).slice(1);
    const after = statements.filter(({ start }) => start >= edit.end);
    const runs = [
      { start: before[0]?.start ?? 0, end: before.at(-1)?.start ?? 0 },
      { start: after[1]?.start ?? 0, end: after.at(-1)?.start ?? 0 },
    ];
    return runs.filter(({ start, end }) => start > 0 && start < end);
  });
}
