import fs from 'node:fs';
import { UserError } from '../../src/change/user-error.ts';

/** The rows of a tab-separated file whose first line names its columns. */
export function readTable<Column extends string>(
  file: string,
  columns: readonly Column[],
): Record<Column, string>[] {
  if (!fs.existsSync(file)) throw new UserError(`${file} does not exist.`);
  const [header = '', ...lines] = fs.readFileSync(file, 'utf8').split(/\r?\n/);
  const names = header.split('\t').map((name) => name.trim());
  const missing = columns.filter((column) => !names.includes(column));
  if (missing.length > 0)
    throw new UserError(`${file}:1: add the tab-separated columns ${missing.join(', ')}.`);
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    const cells = line.split('\t');
    const entries = columns.map((column) => {
      const cell = cells[names.indexOf(column)]?.trim();
      if (!cell) throw new UserError(`${file}:${index + 2}: the column ${column} is empty.`);
      return [column, cell];
    });
    return [Object.fromEntries(entries) as Record<Column, string>];
  });
}

export function markdownTable(header: string[], rows: (string | number)[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : ((100 * part) / whole).toFixed(1)}%`;
}
