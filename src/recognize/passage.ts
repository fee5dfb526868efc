import type { PhonemeEvent, PointEvent, SayAsEvent, Scope, SubEvent, WordEvent } from "../read/events.js";

/** Ties the text from `index` on to the input. A piece with an empty span is a space that only markup implies. */
export interface Piece {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** Unit for unit, as opposed to every character standing for the whole span. */
  readonly verbatim: boolean;
  readonly scope: Scope;
}

export type ElementEvent = SayAsEvent | SubEvent | PhonemeEvent | WordEvent;

/** Markup at a point of the text. */
export interface Point {
  readonly index: number;
  readonly event: PointEvent;
}

/** An element whose content is the text from `index` to `endIndex`. */
export interface Element {
  readonly index: number;
  readonly endIndex: number;
  readonly event: ElementEvent;
}

/**
 * One sentence without its markup: the unit of recognition. Rules see nothing beyond it, which is why the way an
 * input is cut into chunks cannot change a reading. Indexes count from the start of the input's text; `text` begins
 * at `base`.
 */
export interface Passage {
  readonly text: string;
  readonly base: number;
  readonly pieces: readonly Piece[];
  /** In source order. */
  readonly items: readonly (Point | Element)[];
  /** The spaces that stand for line ends. */
  readonly lineEnds: readonly number[];
  readonly spaceBefore: boolean;
  /** False where the sentence goes on. */
  readonly complete: boolean;
  /** The text before this index has gone out already, and is there only for the rules to look back at. */
  readonly unreadFrom?: number;
}

export function afterEarlier(passage: Passage, earlier: string): Passage {
  return { ...passage, text: earlier + passage.text, base: passage.base - earlier.length, unreadFrom: earlier.length };
}

export function isElement(item: Point | Element): item is Element {
  return "endIndex" in item;
}

/** Which of the pieces holds `index`. */
export function piecePosition(pieces: readonly Piece[], index: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle] as Piece).index <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function pieceAt(pieces: readonly Piece[], index: number): Piece {
  return pieces[piecePosition(pieces, index)] as Piece;
}

/** Where the character at `index` starts in the input. */
export function sourceStart(piece: Piece, index: number): number {
  return piece.verbatim ? piece.start + index - piece.index : piece.start;
}

/** Where the character at `index` ends in the input. */
export function sourceEnd(piece: Piece, index: number): number {
  return piece.verbatim ? piece.start + index - piece.index + 1 : piece.end;
}
