// Inline content that waits its turn, because an opener before it is not settled yet.
import type { Inset } from "../insets/inset.js";
import type { Effect } from "./html.js";
import type { Output } from "./output.js";

export interface Piece {
  readonly start: number;
  readonly waiting?: boolean;
  send(output: Output): void;
}

export class TextPiece implements Piece {
  constructor(
    readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

  send(output: Output): void {
    output.text(this.text, this.start, this.end);
  }
}

export class SyntaxPiece implements Piece {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly effect?: Effect,
  ) {}

  send(output: Output): void {
    const { joins, opens, emphasis, boundary, tag } = this.effect ?? {};
    if (tag && output.element(tag, { start: this.start, end: this.end })) return;
    output.tag(this.start, this.end, joins, opens);
    if (emphasis) output.emphasize(emphasis);
    if (boundary) output.boundary(boundary);
  }
}

export class InsetPiece implements Piece {
  constructor(
    readonly inset: Inset,
    readonly start: number,
  ) {}

  send(output: Output): void {
    output.inset(this.inset, this.start);
  }
}

/** `[` or `![`. */
export class Bracket implements Piece {
  waiting = true;
  opensLink = false;

  constructor(
    readonly text: string,
    readonly start: number,
    /** It follows a word or another bracket directly. */
    readonly attached: boolean,
  ) {}

  send(output: Output): void {
    if (this.opensLink) output.tag(this.start, this.start + this.text.length, false, true);
    else output.text(this.text, this.start);
  }
}

export class PieceQueue {
  private readonly pieces: Piece[] = [];

  constructor(private readonly output: Output) {}

  get heldFrom(): number | undefined {
    return this.pieces[0]?.start;
  }

  add(piece: Piece): void {
    if (this.pieces.length === 0 && !piece.waiting) piece.send(this.output);
    else this.pieces.push(piece);
  }

  /** Sends all up to the first piece that still waits. */
  release(): void {
    while (this.pieces[0] && !this.pieces[0].waiting) this.pieces.shift()?.send(this.output);
  }
}
