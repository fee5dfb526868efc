import { languageFor } from "../languages/registry.js";
import type { LexiconLookup } from "../lexicon/types.js";
import type { Scope } from "../read/events.js";
import type { Writer } from "../write/writer.js";
import { ElementReader, type Spoken } from "./elements.js";
import {
  type Element,
  isElement,
  type Passage,
  type Piece,
  type Point,
  pieceAt,
  sourceEnd,
  sourceStart,
} from "./passage.js";
import type { Reading } from "./rule.js";
import { Scanner } from "./scanner.js";
import { shareWords } from "./share-words.js";
import { DROPPED } from "./symbols.js";

const SPACE = 32;
const ONLY_CLOSERS = /^["'”’»)\]]*$/;
const CLOSES_PHRASE = ".,;:!?)]”’";

/** An element that has been read. Without `spoken`, its content is unmarked text between two tags. */
interface ReadElement extends Element {
  spoken?: Spoken;
}

/** Turns a passage into tokens. Markup outranks lexicons, and lexicons outrank the language's rules. */
export class Tokenizer {
  private readonly elements: ElementReader;

  constructor(
    private readonly writer: Writer,
    private readonly lexicons: LexiconLookup,
    private readonly namesEmoji: boolean,
  ) {
    this.elements = new ElementReader(lexicons, writer.warn.bind(writer));
  }

  add(passage: Passage): void {
    if (passage.spaceBefore) this.writer.space();
    if (passage.text !== "" || passage.items.length > 0) {
      new PassageRun(passage, this.writer, this.lexicons, this.elements, this.namesEmoji).run();
    }
    this.writer.endPassage(passage.complete);
  }
}

/** One pass over one passage. Indexes are into its text. */
class PassageRun {
  private readonly scanner: Scanner;
  /** The points that no token may span, in order. */
  private points: Point[] = [];
  private nextPoint: number = 0;

  constructor(
    private readonly passage: Passage,
    private readonly writer: Writer,
    private readonly lexicons: LexiconLookup,
    private readonly elements: ElementReader,
    namesEmoji: boolean,
  ) {
    const lang = passage.pieces[0]?.scope.lang ?? "und";
    this.scanner = new Scanner(passage.text, languageFor(lang), namesEmoji);
  }

  run(): void {
    const { passage, scanner } = this;
    const { base, text } = passage;
    let from = 0;
    for (const item of passage.items) {
      if (!isElement(item)) {
        this.points.push(item);
        continue;
      }
      const element = this.readElement(item);
      if (!element.spoken) continue;
      this.readText(from, Math.min(text.length, item.index - base));
      const { start, end, scope } = item.event;
      this.writeSpoken(element.spoken, start, end, scope);
      from = Math.min(text.length, item.endIndex - base);
      scanner.pass(element.spoken.kind, from);
    }
    this.readText(from, text.length);
    for (const { code, message, from, to } of scanner.findings) {
      if (from < to) this.writer.warn(code, message, { start: this.startOf(from), end: this.endOf(to) });
    }
  }

  private readElement(element: Element): ReadElement {
    const { index, endIndex, event } = element;
    const { base, text } = this.passage;
    const { scanner } = this;
    const { previousKind, previousEnd } = scanner;
    scanner.use(languageFor(event.scope.lang));
    const from = Math.min(text.length, index - base);
    const spoken = this.elements.read(event, scanner, from, Math.min(text.length, endIndex - base));
    scanner.previousKind = previousKind;
    scanner.previousEnd = previousEnd;
    if (spoken) return { index, endIndex, event, spoken };
    const tag = { type: "tag", start: event.start, end: event.start } as const;
    this.points.push({ index, event: tag }, { index: endIndex, event: tag });
    this.unlooked.push(element);
    return element;
  }

  /** Say-as elements that are read as unmarked text, but to which lexicons still do not apply. */
  private readonly unlooked: Element[] = [];

  /** Reads the text between two elements, one language at a time, and writes the points in it. */
  private readText(from: number, to: number): void {
    const { pieces, base } = this.passage;
    let at = from;
    let position = at < to ? pieces.indexOf(pieceAt(pieces, base + at), this.firstPiece) : 0;
    while (at < to) {
      const { lang } = (pieces[position] as Piece).scope;
      let usesLexicons = false;
      let limit = to;
      for (; position < pieces.length; position++) {
        const piece = pieces[position] as Piece;
        if (piece.index - base >= to) break;
        if (piece.scope.lang !== lang) {
          limit = piece.index - base;
          break;
        }
        this.firstPiece = position;
        usesLexicons ||= this.lexicons.appliesTo(piece.scope);
      }
      this.scanner.use(languageFor(lang));
      if (usesLexicons) at = this.readLookedUp(at, limit);
      this.readUnmarked(at, limit);
      at = limit;
    }
    this.writePoints(Number.POSITIVE_INFINITY);
    this.points = [];
    this.nextPoint = 0;
  }

  private firstPiece: number = 0;

  /** Reads up to the end of the last lexicon hit before `to`, and returns where that is. */
  private readLookedUp(from: number, to: number): number {
    const { text, pieces, base } = this.passage;
    const cuts = this.points
      .filter(({ event }: Point): boolean => event.type !== "warning")
      .map(({ index }: Point): number => index - base)
      .filter((cut: number): boolean => cut > from && cut < to);
    const unlooked = new Set(this.unlooked.map(({ index }: Element): number => index - base));
    let at = from;
    let start = from;
    for (const end of [...cuts, to]) {
      const { scope } = pieceAt(pieces, base + end - 1);
      const hits = start < end && !unlooked.has(start) ? this.lexicons.findAll(text, start, end, scope) : [];
      for (const hit of hits) {
        this.readUnmarked(at, hit.start);
        this.writePoints(hit.start);
        const spoken = this.elements.pronounce(hit, this.scanner, hit.start, hit.end);
        this.writeSpoken(spoken, this.startOf(hit.start), this.endOf(hit.end), scope);
        this.scanner.pass(spoken.kind, hit.end);
        at = hit.end;
      }
      start = end;
    }
    return at;
  }

  private readUnmarked(from: number, to: number): void {
    const { scanner, writer } = this;
    const { text, base } = this.passage;
    let at = from;
    while (at < to) {
      if (this.nextPoint < this.points.length) this.writePoints(at);
      if (text.charCodeAt(at) === SPACE) {
        if (scanner.language.spaced || !this.isImplied(at)) writer.space();
        at++;
        continue;
      }
      const reading = scanner.read(at, to);
      const end = this.keepFullStop(reading, at);
      if (reading.kind === DROPPED) {
        if (end < text.length && CLOSES_PHRASE.includes(text.charAt(end))) writer.noSpace();
      } else if (this.nextPoint < this.points.length && (this.points[this.nextPoint] as Point).index < base + end) {
        this.writeAcrossPoints(reading, at, end);
      } else {
        this.writeReading(reading, reading.text, at, end);
      }
      scanner.pass(reading.kind, end);
      at = end;
    }
  }

  /** The dot of "etc." or "p.m." is also the sentence's own, and stays in the text. */
  private keepFullStop(reading: Reading, at: number): number {
    const { text, complete } = this.passage;
    const { end } = reading;
    const takesDot = text.charCodeAt(end - 1) === 46 && end - at > 1 && !reading.text.endsWith(".");
    return takesDot && complete && ONLY_CLOSERS.test(text.slice(end)) ? end - 1 : end;
  }

  private writeAcrossPoints(reading: Reading, from: number, to: number): void {
    const { text, base } = this.passage;
    const ranges: [number, number][] = [];
    let start = from;
    const addRange = (cut: number): void => {
      const first = text.charCodeAt(start) === SPACE ? start + 1 : start;
      const last = text.charCodeAt(cut - 1) === SPACE ? cut - 1 : cut;
      if (first < last) ranges.push([first, last]);
      start = cut;
    };
    for (let position = this.nextPoint; position < this.points.length; position++) {
      const { index, event } = this.points[position] as Point;
      if (index - base >= to) break;
      if (event.type !== "warning") addRange(index - base);
    }
    addRange(to);
    const { scanner } = this;
    const isAsWritten = reading.text === text.slice(from, to);
    const stretches = ranges.map(([first, last]): { written: string; alone: string } => {
      const written = text.slice(first, last);
      return { written, alone: isAsWritten ? written : scanner.over(written).readAll(0, written.length) };
    });
    const shares = isAsWritten
      ? stretches.map(({ written }): string => written)
      : shareWords(reading.text, stretches, scanner.language.spaced);
    for (const [position, [first, last]] of ranges.entries()) {
      this.writePoints(first);
      if (position > 0 && isAsWritten && text.charCodeAt(first - 1) !== SPACE) this.writer.join();
      else if (position > 0 && scanner.language.spaced && shares.slice(0, position).some(Boolean) && shares[position])
        this.writer.space();
      this.writeReading(reading, shares[position] ?? "", first, last);
    }
  }

  private writeReading({ kind, intonation }: Reading, words: string, from: number, to: number): void {
    const { pieces, base } = this.passage;
    const first = pieceAt(pieces, base + from);
    const last = pieces.length === 1 ? first : pieceAt(pieces, base + to - 1);
    const start = sourceStart(first, base + from);
    const token = this.writer.token(
      kind,
      words,
      start,
      sourceEnd(last, base + to - 1),
      first.scope,
      this.scanner.language.spaced,
    );
    if (intonation) token.intonation = intonation;
  }

  private writeSpoken({ kind, text, phoneme, role, id }: Spoken, start: number, end: number, scope: Scope): void {
    const token = this.writer.token(kind, text, start, end, scope, languageFor(scope.lang).spaced);
    if (phoneme) token.phoneme = phoneme;
    if (role !== undefined) token.role = role;
    if (id !== undefined) token.id = id;
  }

  /** Writes the points that stand at or before `at`. */
  private writePoints(at: number): void {
    for (; this.nextPoint < this.points.length; this.nextPoint++) {
      const { index, event } = this.points[this.nextPoint] as Point;
      if (index - this.passage.base > at) return;
      this.writer.point(event);
    }
  }

  private isImplied(at: number): boolean {
    const piece = pieceAt(this.passage.pieces, this.passage.base + at);
    return piece.index === this.passage.base + at && piece.start === piece.end;
  }

  private startOf(at: number): number {
    const index = this.passage.base + at;
    return sourceStart(pieceAt(this.passage.pieces, index), index);
  }

  private endOf(to: number): number {
    const index = this.passage.base + to - 1;
    return sourceEnd(pieceAt(this.passage.pieces, index), index);
  }
}
