import type { Piece, Span } from '../../engine/finding.ts';

const metavariable = /\${1,3}([A-Z_][A-Z\d_]*)/g;

/** What a metavariable stands for. */
export interface Value extends Piece {
  from: Span;
  /** Of the line that it started on. */
  indent: string;
  /** The strings in `text` that span lines. Re-indenting one would change its value. */
  strings: () => Span[];
  /** For `$$$NAME`: the comments that its text ends in, and whether a line break followed. */
  listEnd?: { comments: string; endsLine: boolean };
}

export function variablesIn(template: string): string[] {
  return [...template.matchAll(metavariable)].map(([, name = '']) => name);
}

export function indentAt(text: string, offset: number): string {
  // A line of minified code is too long to search for each match.
  const before = text.slice(Math.max(0, offset - 500), offset);
  return /^[ \t]*/.exec(before.slice(before.lastIndexOf('\n') + 1))?.[0] ?? '';
}

function moved({ text, indent, strings }: Value, target: string): string {
  if (indent === target || !text.includes('\n')) return text;
  const fixed = strings();
  return text.replace(/\n([ \t]*)(?=[^\s])/g, (whole, lead: string, offset: number) =>
    !lead.startsWith(indent) || fixed.some(({ start, end }) => start <= offset && offset < end)
      ? whole
      : `\n${target}${lead.slice(indent.length)}`,
  );
}

/** Joins the end of a captured list to what the template has next, with no comma doubled or stranded. */
function joined(
  value: Value,
  code: string,
  next: string,
  indent: string,
): { code: string; next: string } {
  const { comments = '', endsLine } = value.listEnd ?? {};
  const tail = moved({ ...value, text: comments, strings: () => [] }, indent);
  const items = code.slice(0, code.length - tail.length);
  const isClosedOnLine = /^[ \t]*[)\]}]/.test(next) && !endsLine;
  const keepsComma = /^\s*\n\s*[)\]}]/.test(next) || isClosedOnLine;
  const bare = keepsComma ? items : items.replace(/\s*,$/, '');
  const comma = tail && next.startsWith(',') ? ',' : '';
  const rest = next.slice(comma.length);
  const endsInLineComment = tail !== '' && !tail.endsWith('*/');
  const needsBreak = endsInLineComment && /^[ \t]*\S/.test(rest);
  return { code: bare + comma + tail, next: needsBreak ? `\n${indent}${rest.trimStart()}` : rest };
}

/** Code for a place that is indented by `indent`. Values that span lines keep their own shape. */
export function fillCode(
  template: string,
  indent: string,
  lookUp: (name: string) => Value | undefined,
): Piece[] {
  const indented = template.replace(/\n(?!\n)/g, `\n${indent}`);
  const variables = [...indented.matchAll(metavariable)];
  const pieces: Piece[] = [];
  let written = indented.slice(0, variables[0]?.index);
  for (const [place, { index, 0: variable, 1: name = '' }] of variables.entries()) {
    const next = indented.slice(index + variable.length, variables[place + 1]?.index);
    const value = lookUp(name);
    if (!value) {
      // An empty list takes its comma with it.
      const hasCommaAfter = /(?:^|[([{,])\s*$/.test(written) && next.startsWith(',');
      const isLast = /^\s*[)\]}]/.test(next);
      written = hasCommaAfter
        ? written + next.slice(1).replace(/^[ \t]+/, '')
        : (isLast ? written.replace(/,[ \t]*$/, '') : written) + next;
      continue;
    }
    const target = indentAt(indent + indented, indent.length + index);
    const code = moved(value, target);
    const filled = value.listEnd ? joined(value, code, next, target) : { code, next };
    pieces.push(
      { text: written },
      { text: filled.code, from: value.from, isTransformed: value.isTransformed },
    );
    written = filled.next;
  }
  return [...pieces, { text: written }];
}

/** A name that the rule does not define, as in "$HOME", stays as it is written. */
export function fillMessage(
  template: string,
  defined: ReadonlySet<string>,
  lookUp: (name: string) => Value | undefined,
): string {
  return template.replace(metavariable, (whole, name: string) => {
    if (!defined.has(name)) return whole;
    const text = lookUp(name)?.text ?? '';
    // It is cut only between lines, so that a secret stays whole and can be masked.
    const [first = '', ...more] = text.split(/\s*\n\s*/);
    return text.length > 120 && more.length > 0 ? `${first} …` : [first, ...more].join(' ');
  });
}
