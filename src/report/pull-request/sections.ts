import { plural } from '../../text/plural.ts';

/** A list under a heading. One with no lines is left out. */
export interface Section {
  head: string;
  lines: string[];
  foot?: string;
  /** What a line is, to say how many did not fit. */
  noun: string;
  /** It gets only the room that the others leave. */
  isMinor?: boolean;
}

const bytesOf = (text: string): number => Buffer.byteLength(text) + 1;
const leftOutBytes = 80;

function render({ head, lines, foot = '', noun }: Section, shown: number): string {
  const rest = lines.length - shown;
  const leftOut = rest > 0 ? [`\n${plural(rest, `more ${noun}`)} left out for lack of room.`] : [];
  return [head, ...lines.slice(0, shown), ...leftOut, foot].join('\n').trimEnd();
}

/** Sections take a line each by turns, so that a long one cannot crowd out the rest. */
export function fitSections(opening: string, all: readonly Section[], maxBytes: number): string {
  const sections = all.filter(({ lines }) => lines.length > 0);
  const shown = new Map(sections.map((section) => [section, 0]));
  let room = maxBytes - bytesOf(opening);
  for (const { head, foot = '' } of sections) room -= bytesOf(head + foot) + leftOutBytes;
  const takesLine = (section: Section): boolean => {
    const count = shown.get(section) ?? 0;
    const line = section.lines[count];
    if (line === undefined || bytesOf(line) > room) return false;
    room -= bytesOf(line);
    shown.set(section, count + 1);
    return true;
  };
  for (const minor of [false, true]) {
    let growing = sections.filter(({ isMinor = false }) => isMinor === minor);
    while (growing.length > 0) growing = growing.filter(takesLine);
  }
  return `${[opening, ...[...shown].map(([section, count]) => render(section, count))].join('\n\n')}\n`;
}
