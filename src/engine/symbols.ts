import { remembered } from '../runtime/collections.ts';
import type { SourceFile } from './source-file.ts';

const declaration =
  /^(?:(?:export|default|declare|abstract|async|public|private|protected|static|override|pub|get|set)\s+)*(?:(?:function\*?|class|interface|enum|namespace|def|func|fn|struct|impl|module)\s+([\w$]+)|(?:const|let|var)\s+([\w$]+)[^=]*=\s*(?:async\s*)?(?:function\b|\(|[\w$]+\s*=>)|(?!(?:if|for|while|switch|catch|with|return|function)\b)([\w$#]+)\s*\([^'"`()]*\)[^=;]*\{$)/;

const maxLineLength = 300;

interface Block {
  line: number;
  indent: number;
  outer: Block | undefined;
}

/** For each line, the innermost block that it opens or is in. A bracket at the start of a line opens none. */
function blocksByLine({ lines }: SourceFile): (Block | undefined)[] {
  const blocks: (Block | undefined)[] = [undefined];
  let block: Block | undefined;
  for (let line = 1, { count } = lines; line <= count; line++) {
    const text = lines.textOf(line);
    const indent = text.search(/\S/);
    if (indent !== -1 && indent < maxLineLength && !')]}{'.includes(text.charAt(indent))) {
      while (block && block.indent >= indent) block = block.outer;
      block = { line, indent, outer: block };
    }
    blocks.push(block);
  }
  return blocks;
}

function symbolsByBlock({ lines }: SourceFile): (block: Block | undefined) => string {
  const symbols = new Map<Block, string>();
  const symbolOf = (block: Block | undefined): string => {
    if (!block) return '';
    return remembered(symbols, block, () => {
      const code = lines.textOf(block.line).slice(0, maxLineLength).trim();
      const name = declaration.exec(code)?.slice(1).find(Boolean);
      const outer = symbolOf(block.outer);
      return name ? [outer.slice(-100), name].filter(Boolean).join('.') : outer;
    });
  };
  return symbolOf;
}

/**
 * The declaration that a line is in, judged by indentation. It serves rules that have no syntax
 * tree, in any language; matching tolerates a wrong guess.
 */
export function symbolAt(file: SourceFile, line: number): string {
  return file.derive(symbolsByBlock)(file.derive(blocksByLine)[line]);
}
