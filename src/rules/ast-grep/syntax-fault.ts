import type { SourceFile } from '../../engine/source-file.ts';
import { syntaxTreeOf } from '../syntax/parse.ts';
import type { Tree } from './tree.ts';
import { spanOfNode } from './tree.ts';

/** Where a grammar first failed on a file, and the top-level statements that it failed on. */
export interface Doubt {
  offset: number;
  statements: string[];
}

export function doubtAbout(file: SourceFile, tree: Tree): Doubt | undefined {
  const { script, grammar } = file.language;
  if (file.syntaxFault || !(script ?? grammar?.complete)) return undefined;
  const offsets = tree.faults().map(({ start }) => start);
  const [offset] = offsets;
  if (offset === undefined) return undefined;
  const statements = tree.root
    .children()
    .map(spanOfNode)
    .filter(({ start, end }) => offsets.some((each) => start <= each && each <= end))
    .map(({ start, end }) => file.text.slice(start, end));
  return { offset, statements: tree.root.kind() === 'ERROR' ? [file.text] : statements };
}

/** A small parser clears most doubts in a fraction of the time that loading the compiler takes. */
async function areValid(hasJsx: boolean, statements: string[]): Promise<boolean> {
  const { transform } = await import('sucrase');
  try {
    for (const code of statements)
      transform(code, { transforms: hasJsx ? ['typescript', 'jsx'] : ['typescript'] });
    return true;
  } catch {
    return false;
  }
}

/** The grammars lag behind TypeScript, so only the compiler may call a script broken. */
export async function settleDoubt(file: SourceFile, { offset, statements }: Doubt): Promise<void> {
  const { script } = file.language;
  if (script) {
    if (!(await areValid(script.jsx, statements))) file.derive(syntaxTreeOf);
  } else {
    file.syntaxFault = { offset, message: 'Invalid syntax.' };
  }
}
