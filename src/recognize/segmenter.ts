import type { LexiconLookup } from "../lexicon/types.js";
import type { PointEvent, TextEvent } from "../read/events.js";
import { STOP } from "../sentence/stops.js";
import { charAt, codeAt, isIdeograph, isLetter } from "../support/characters.js";
import { mayBeEnglish } from "./english-sentence.js";
import type { LanguageFor } from "./language.js";
import { endsPart, isLongEnough, type Release } from "./part-end.js";
import { afterEarlier, type Element, type ElementEvent, isElement, type Passage, pieceAt } from "./passage.js";
import { NO_END, sentenceEnd, UNDECIDED } from "./sentence-end.js";
import { TextBuffer } from "./text-buffer.js";

/** A longer sentence is recognized in parts, which bounds a stream's memory and what any rule can cost. */
const LONGEST_PASSAGE = 2000;
const MOST_ITEMS = 4000;
/** Text kept beyond a forced cut: more than `sentenceEnd` looks ahead, and than a number that is not spelled out. */
const MARGIN = 200;
const SLICE = 1024;
/** How much of the parts that have gone out the rules still see. */
const LONGEST_EARLIER = 200;
/** More than a match of `places`, which may have begun in an earlier chunk. */
const LONGEST_PLACE = 5;
const LINE_END = /[\n\r\u0085\u2028]/;

/** Gathers events into sentences, and hands each on as soon as later input cannot change it. */
export class Segmenter {
  private readonly buffer: TextBuffer;
  /** Stops before this index of the buffer end no sentence. */
  private searched: number = 0;
  /** Items before this one end before `searched`. */
  private passedItems: number = 0;
  /** No part ends before this index of the buffer. */
  private searchedForPart: number = 0;
  /** The end of this sentence's parts that have gone out. */
  private earlier: string = "";
  /** Where breaks and line ends stand, counted as `base` is. Only clauses end there. */
  private pauses: number[] = [];

  constructor(
    private readonly onPassage: (passage: Passage) => void,
    private readonly lexicons: LexiconLookup,
    private readonly languageFor: LanguageFor,
    private readonly parts: Release,
  ) {
    this.buffer = new TextBuffer(languageFor);
  }

  get heldFrom(): number {
    return this.buffer.heldFrom;
  }

  addText(event: TextEvent): void {
    const { length } = event.text;
    for (let from = 0; from < length; ) {
      const lineEnd = this.parts.atClauses ? event.text.slice(from, from + SLICE).search(LINE_END) : -1;
      const to = lineEnd >= 0 ? from + lineEnd + 1 : Math.min(length, keepPair(event.text, from + SLICE));
      this.buffer.addText(event, from, to);
      if (lineEnd >= 0) this.notePause();
      this.release(false);
      from = to;
    }
  }

  addPoint(event: PointEvent): void {
    this.buffer.addPoint(event);
    if (this.parts.atClauses && event.type === "silent" && event.break) this.notePause();
    if (this.buffer.items.length > MOST_ITEMS) this.cut(this.buffer.text.length, false);
  }

  addElement(event: ElementEvent): void {
    this.buffer.addElement(event);
    this.release(false);
    if (this.buffer.items.length > MOST_ITEMS) this.cut(this.buffer.text.length, false);
  }

  /** Ends the sentence here, whatever follows. */
  finish(): void {
    const { buffer } = this;
    this.release(true);
    const scope = buffer.pieces.at(-1)?.scope;
    this.cut(buffer.text.length, true);
    if (scope) buffer.part(scope);
  }

  /** Ends the sentence and drops what is held of it, all but its warnings. */
  discard(): void {
    const { buffer } = this;
    const scope = buffer.pieces.at(-1)?.scope;
    const passage = this.take(buffer.text.length, true);
    const items = passage.items.filter((item) => item.event.type === "warning");
    this.onPassage({ ...passage, text: "", pieces: [], items });
    if (scope) buffer.part(scope);
  }

  private release(final: boolean): void {
    for (;;) {
      const end = this.findEnd(final);
      const partEnd = this.findPartEnd(Math.min(this.searched, LONGEST_PASSAGE), final);
      if (partEnd === UNDECIDED) return;
      if (partEnd >= 0) this.cutPart(partEnd);
      else if (end >= 0) this.cut(end, true);
      else if (this.buffer.text.length > LONGEST_PASSAGE + MARGIN) this.cut(this.forcedEnd(), false);
      else return;
    }
  }

  private findEnd(final: boolean): number {
    const { text, base, pieces } = this.buffer;
    for (;;) {
      STOP.lastIndex = this.searched;
      const stop = STOP.test(text) ? STOP.lastIndex - 1 : text.length;
      this.searched = stop;
      if (stop >= Math.min(text.length, LONGEST_PASSAGE)) return NO_END;
      const element = this.elementFrom(base + stop);
      const { scope } = pieceAt(pieces, base + stop);
      const limit = element ? element.index - base : Number.POSITIVE_INFINITY;
      const end =
        scope.inSentence || limit <= stop
          ? NO_END
          : sentenceEnd(text, stop, limit, this.languageFor(scope.lang), final);
      if (end === UNDECIDED) return NO_END;
      // The stop in a lexicon's "Yahoo! Mail" ends no sentence.
      const goesOn = end === NO_END || this.lexicons.runsPast(text, stop, end, scope, final);
      if (!goesOn) return goesOn === undefined ? NO_END : end;
      this.searched = stop + 1;
    }
  }

  /** The end of a part that may go out ahead of its sentence, which goes on at least to `limit`. */
  private findPartEnd(limit: number, final: boolean): number {
    const { parts } = this;
    if (2 * limit < parts.shortest) return NO_END;
    const { text } = this.buffer;
    for (;;) {
      parts.places.lastIndex = Math.max(0, this.searchedForPart - LONGEST_PLACE);
      let at: number;
      do at = parts.places.test(text) ? parts.places.lastIndex - 1 : text.length;
      while (at < this.searchedForPart);
      this.searchedForPart = Math.min(at, Math.max(limit, this.searchedForPart));
      if (at >= limit) return NO_END;
      const ends = isLongEnough(parts, text, at) && this.judgePart(at, final);
      if (ends) return at + 1;
      if (ends === undefined && !final) return UNDECIDED;
      this.searchedForPart = at + 1;
    }
  }

  private judgePart(at: number, final: boolean): boolean | undefined {
    const { text, base, pieces, items } = this.buffer;
    // A break may still come after the last space.
    if (at + 1 === text.length) return undefined;
    const piece = pieceAt(pieces, base + at);
    const language = this.languageFor(piece.scope.lang);
    const ends = endsPart(text, at, language, this.pauses.includes(base + at));
    if (!ends) return ends;
    if (this.earlier === "" && mayBeEnglish(text.slice(0, at), language)) return false;
    // A cut would put a space where only markup implied one.
    if (!language.spaced && piece.start === piece.end) return false;
    if (items.some((item) => isElement(item) && item.index <= base + at + 1 && item.endIndex > base + at)) return false;
    const isInEntry = this.lexicons.runsPast(text, at, at + 1, piece.scope, final);
    return isInEntry === undefined ? undefined : !isInEntry;
  }

  private notePause(): void {
    const { base, text } = this.buffer;
    const at = base + text.trimEnd().length;
    if (this.pauses.at(-1) !== at) this.pauses.push(at);
  }

  /** The first element that holds or follows `index`, which never goes back between cuts. */
  private elementFrom(index: number): Element | undefined {
    const { items } = this.buffer;
    for (; this.passedItems < items.length; this.passedItems++) {
      const item = items[this.passedItems];
      if (item && isElement(item) && item.endIndex > index) return item;
    }
    return undefined;
  }

  /** A place near the longest length that splits no element, and no value if it can be helped. */
  private forcedEnd(): number {
    const { text, base, items } = this.buffer;
    const end = bestCut(text);
    for (const item of items) {
      if (item.index >= base + end) break;
      if (isElement(item) && item.endIndex > base + end) return item.endIndex - base;
    }
    return end;
  }

  private cutPart(length: number): void {
    const earlier = this.earlier + this.buffer.text.slice(0, length);
    this.cut(length, false);
    this.earlier = earlier.slice(keepPair(earlier, Math.max(0, earlier.length - LONGEST_EARLIER)));
  }

  private cut(length: number, complete: boolean): void {
    const { earlier } = this;
    const passage = this.take(length, complete);
    this.onPassage(earlier === "" || passage.text === "" ? passage : afterEarlier(passage, earlier));
  }

  private take(length: number, complete: boolean): Passage {
    const passage = this.buffer.take(length, complete);
    this.searched = 0;
    this.searchedForPart = 0;
    this.passedItems = 0;
    this.earlier = "";
    if (this.pauses.length > 0) this.pauses = this.pauses.filter((at) => at > this.buffer.base);
    return passage;
  }
}

function keepPair(text: string, index: number): number {
  return (codeAt(text, index) & 0xfc00) === 0xdc00 ? index + 1 : index;
}

/** How many letters or ideographs in a row, on each side, make a place unlikely to be inside a value. */
const CALM = 3;

function isCalm(text: string, index: number): boolean {
  const spaced = charAt(text, index) === " ";
  const test = spaced ? isLetter : isIdeograph;
  for (let distance = 1; distance <= CALM; distance++) {
    if (!test(codeAt(text, index - distance)) || !test(codeAt(text, index + distance))) return false;
  }
  return (spaced || test(codeAt(text, index))) && !/\d/.test(text.slice(index - 12, index + 6));
}

function bestCut(text: string): number {
  const earliest = LONGEST_PASSAGE / 2;
  for (let index = LONGEST_PASSAGE; index > earliest; index--) if (isCalm(text, index)) return index;
  for (const separator of ["; ", ", ", "、", "， ", " "]) {
    const index = text.lastIndexOf(separator, LONGEST_PASSAGE);
    if (index > earliest) return index + separator.length;
  }
  return keepPair(text, LONGEST_PASSAGE);
}
