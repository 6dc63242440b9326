import { LineIndex } from '../change/line-index.ts';
import type { Span } from './finding.ts';
import type { Language } from './language-table.ts';
import { languageOf } from './languages.ts';
import type { CodeBlock } from './markup.ts';

export interface SourceInput {
  path: string;
  /** Decoded, with no byte-order mark and with its own line endings. Empty for a binary. */
  text: string;
  /** In bytes. */
  size: number;
  side: 'head' | 'base';
}

export interface SyntaxFault {
  offset: number;
  message: string;
}

export interface SyntaxFaults {
  /** Why the text does not parse. Such a file is never fixed. */
  unparsed: string[];
  /** Faults in text that does parse. A fix may leave these, but not add one. */
  invalid: string[];
}

export type SyntaxCheck = (text: string) => SyntaxFaults;

/** Where a script or a style sheet stands in a page or a component. */
export interface Embedding {
  container: SourceFile;
  block: CodeBlock;
  language: Language;
}

/** One version of one file, as rules see it. */
export class SourceFile implements SourceInput {
  readonly path: string;
  readonly text: string;
  readonly size: number;
  readonly side: 'head' | 'base';
  /** Ask this and not the path: a script in a component has the component's path. */
  readonly language: Language;
  readonly embedding: Embedding | undefined;
  /** A parser that has read the file sets this. It gives nothing if the tree cannot be trusted. */
  commentsFromParser: (() => Span[] | undefined) | undefined;
  /** The first parser that meets an error sets this; the file then gets one warning and no fixes. */
  syntaxFault: SyntaxFault | undefined;
  /** A parser may build on its tree of the file's last text, as nothing else has kept any of that. */
  isBeingEdited = false;
  readonly #derived = new Map<unknown, unknown>();

  constructor({ path, text, size, side }: SourceInput, embedding?: Embedding) {
    this.path = path;
    this.text = text;
    this.size = size;
    this.side = side;
    this.language = embedding?.language ?? languageOf(path);
    this.embedding = embedding;
  }

  get lines(): LineIndex {
    return this.derive(indexLines);
  }

  /** Calls `make` once for this file, so that rules share a parse or any other work. */
  derive<Value>(make: (file: SourceFile) => Value): Value {
    if (!this.#derived.has(make)) this.#derived.set(make, make(this));
    return this.#derived.get(make) as Value;
  }
}

function indexLines(file: SourceFile): LineIndex {
  return new LineIndex(file.text);
}
