import type { Token } from "../api/answer.js";
import type { Scope, Span } from "../read/events.js";
import { codeAt, FULL_STOP, HYPHEN, isAt, isDigit, isHangul, SPACE, skipSpace } from "../support/characters.js";
import type { Writer } from "../write/writer.js";
import type { Spoken } from "./elements.js";
import type { LanguageFor } from "./language.js";
import { type Passage, type Piece, type Point, pieceAt, sourceEnd, sourceStart } from "./passage.js";
import type { Reading } from "./reading.js";
import type { Scanner } from "./scanner.js";
import { shareWords } from "./share-words.js";

const STARTS_NUMBER = /\d|[-−]\p{Lu}{0,3}\p{Sc}? ?\d/uy;
const STARTS_AMOUNT = /[-−]?(?:\p{Lu}{0,3}\p{Sc} ?|(?<=[-−])\p{Lu}{3} ?)?\d/uy;
/** A digit, or after one a scale or a currency, which the number after a break would take for its own. */
const ENDS_AMOUNT = /\d(?:[兆億亿万萬\p{sc=Hangul}]{0,2}|\D{0,12}\p{Sc})$/u;
/** How far behind a number its currency's sign may stand: "10 Mio. €". */
const CURRENCY_REACH = 14;
const SIGNED_NUMBER = /-?\p{Sc}?\.?\d/uy;

function isBreak({ type }: Point["event"]): boolean {
  return type === "silent" || type === "audio";
}

/**
 * Ties the readings of one passage to the input and writes them as tokens, in order with the marks, breaks and tags
 * between them. Indexes are into the passage's text.
 */
export class Placer {
  private readonly points: Point[] = [];
  private written: number = 0;
  private piece: number = 0;

  constructor(
    private readonly passage: Passage,
    private readonly scanner: Scanner,
    private readonly writer: Writer,
    private readonly languageFor: LanguageFor,
  ) {}

  addPoint(point: Point): void {
    this.points.push(point);
  }

  /** Writes the points that stand at or before `at`. */
  writePoints(at: number): void {
    for (; this.written < this.points.length; this.written++) {
      const { index, event } = this.points[this.written] as Point;
      if (index - this.passage.base > at) return;
      this.writer.point(event);
    }
  }

  /** The stretches that tags cut the text from `from` to `to` into, without the spaces at their ends. */
  stretches(from: number, to: number): [from: number, to: number][] {
    const { text, base } = this.passage;
    const found: [number, number][] = [];
    let start = from;
    const cutAt = (end: number): void => {
      const first = codeAt(text, start) === SPACE ? start + 1 : start;
      const last = codeAt(text, end - 1) === SPACE ? end - 1 : end;
      if (first < last) found.push([first, last]);
      start = end;
    };
    for (let position = this.written; position < this.points.length; position++) {
      const { index, event } = this.points[position] as Point;
      if (index - base >= to) break;
      if (index - base > start && event.type !== "warning") cutAt(index - base);
    }
    cutAt(to);
    return found;
  }

  /** Where a number ends that a tag parts from the next, in or just after the reading from `from` to `to`. */
  tagBetweenNumbers(from: number, to: number): number | undefined {
    const { base } = this.passage;
    const text = this.scanner.whole;
    if (this.written === this.points.length) return undefined;
    const reach = isAt(STARTS_NUMBER, text, from) ? to + CURRENCY_REACH : to;
    for (let position = this.written; position < this.points.length; position++) {
      const { index, event } = this.points[position] as Point;
      const at = index - base;
      if (at >= reach) break;
      const end = codeAt(text, at - 1) === SPACE ? at - 1 : at;
      const next = skipSpace(text, end);
      if (end <= from || event.type === "warning") continue;
      const parts = isBreak(event)
        ? ENDS_AMOUNT.test(text.slice(from, end)) && isAt(STARTS_AMOUNT, text, next)
        : at < to && next > end && isDigit(codeAt(text, end - 1)) && isAt(STARTS_NUMBER, text, next);
      if (parts) return end;
    }
    return undefined;
  }

  /** The space at `at`. One that only markup implies is left out in a language without spaces, and before punctuation or a particle. */
  space(at: number): void {
    const { text, base, pieces } = this.passage;
    const next = codeAt(text, at + 1);
    const { spaced, habits } = this.scanner.language;
    const isBeforeEnding =
      !!habits.ending && isHangul(next) && isAt(habits.ending.shape, text, at + 1) && !this.breaksBefore(at + 1);
    const isBeforeMark = (next === FULL_STOP || next === HYPHEN) && !isAt(SIGNED_NUMBER, text, at + 1);
    const piece = spaced && !isBeforeMark && !isBeforeEnding ? undefined : pieceAt(pieces, base + at);
    if (!piece || piece.index !== base + at || piece.start !== piece.end) this.writer.space();
    else if (isBeforeEnding) this.writer.attach();
  }

  /** A rule's reading of the text from `from` to `to`: one token, or one for each stretch where tags cut it. */
  reading(reading: Reading, from: number, to: number): void {
    if (this.written < this.points.length) {
      this.writePoints(from);
      const next = this.points[this.written];
      if (next && next.index - this.passage.base < to) {
        this.cutReading(reading, from, to);
        return;
      }
    }
    this.withIntonation(reading, this.token(reading.kind, reading.text, from, to));
  }

  /** Whether a break that is not written yet stands at or before `at`. */
  breaksBefore(at: number): boolean {
    for (let position = this.written; position < this.points.length; position++) {
      const { index, event } = this.points[position] as Point;
      if (index - this.passage.base > at) break;
      if (isBreak(event)) return true;
    }
    return false;
  }

  /** Where the next point stands that is not written yet. */
  nextPoint(): number {
    const { points, passage } = this;
    return this.written < points.length ? (points[this.written] as Point).index - passage.base : passage.text.length;
  }

  /** A word that stays as it is written, with no point before its end. */
  word(from: number, to: number): void {
    this.token("word", this.passage.text.slice(from, to), from, to);
  }

  /** After `word`: writes the further plain words of the same piece up to `limit`, and returns where they end. */
  furtherWords(from: number, limit: number): number {
    const { text, base, pieces } = this.passage;
    const piece = pieces[this.piece] as Piece;
    if (!piece.verbatim) return from;
    const last = Math.min(limit, piece.index - base + piece.end - piece.start);
    const ends: number[] = [];
    let at = from;
    while (at < last && text.charCodeAt(at) === SPACE) {
      const end = this.scanner.plainWordEnd(at + 1, last);
      if (end === at + 1) break;
      ends.push(end - from);
      at = end;
    }
    const run = text.slice(from, at);
    const start = sourceStart(piece, base + from);
    if (at === from || !this.writer.isVerbatim(run, start)) return from;
    this.writer.plainWords(run, ends, start);
    return at;
  }

  /** What an element or a lexicon made of a span of the input. */
  spoken({ kind, text, phoneme, role, id }: Spoken, { start, end }: Span, scope: Scope): void {
    const token = this.writer.token(kind, text, start, end, scope, this.languageFor(scope.lang).spaced);
    if (phoneme) token.phoneme = phoneme;
    if (role !== undefined) token.role = role;
    if (id !== undefined) token.id = id;
  }

  spanOf(from: number, to: number): Span {
    const { pieces, base } = this.passage;
    const [first, last] = [base + from, base + to - 1];
    return { start: sourceStart(pieceAt(pieces, first), first), end: sourceEnd(pieceAt(pieces, last), last) };
  }

  private cutReading(reading: Reading, from: number, to: number): void {
    const { scanner, writer } = this;
    const { text } = this.passage;
    const { spaced } = scanner.language;
    const stretches = this.stretches(from, to);
    const written = stretches.map(([first, last]: [from: number, to: number]): string => text.slice(first, last));
    const isAsWritten = reading.text === text.slice(from, to);
    const readAlone = (stretch: string): string => scanner.over(stretch).readAll(0, stretch.length);
    const shares = isAsWritten ? written : shareWords(reading.text, written, readAlone, spaced);
    let hasSpoken = false;
    for (const [position, [first, last]] of stretches.entries()) {
      const words = shares[position] ?? "";
      this.writePoints(first);
      if (hasSpoken && isAsWritten && codeAt(text, first - 1) !== SPACE) writer.join();
      else if (hasSpoken && words !== "" && spaced) writer.space();
      this.withIntonation(reading, this.token(reading.kind, words, first, last));
      hasSpoken ||= words !== "";
    }
  }

  /** The piece that holds `index`. Tokens come in order, so the search never goes back. */
  private advanceTo(index: number): Piece {
    const { pieces } = this.passage;
    while (this.piece + 1 < pieces.length && (pieces[this.piece + 1] as Piece).index <= index) this.piece++;
    return pieces[this.piece] as Piece;
  }

  private withIntonation({ intonation }: Reading, token: Token): void {
    if (intonation) token.intonation = intonation;
  }

  private token(kind: string, words: string, from: number, to: number): Token {
    const { base } = this.passage;
    const first = this.advanceTo(base + from);
    const last = this.advanceTo(base + to - 1);
    const start = sourceStart(first, base + from);
    const end = sourceEnd(last, base + to - 1);
    return this.writer.token(kind, words, start, end, first.scope, this.scanner.language.spaced);
  }
}
