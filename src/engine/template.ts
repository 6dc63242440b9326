import type { Fix, Piece, Span, Template } from './finding.ts';

/** A template's fix once its meaning has been checked. */
export interface VettedFix {
  fix: Fix;
  /** A clause that says why it is only suggested. */
  withheld?: string;
}

/** A template's pieces, each with its span in the text that they make. */
export function placedPieces({ pieces }: Template): (Piece & Span)[] {
  let end = 0;
  return pieces.map((piece) => ({ ...piece, start: end, end: (end += piece.text.length) }));
}

export function textOf(pieces: readonly Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}
