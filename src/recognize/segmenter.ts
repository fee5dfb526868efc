import type { LexiconLookup } from "../lexicon/types.js";
import type { PointEvent, TextEvent } from "../read/events.js";
import { STOP } from "../sentence/stops.js";
import { charAt, codeAt, isIdeograph, isLetter } from "../support/characters.js";
import type { LanguageFor } from "./language.js";
import { type Element, type ElementEvent, isElement, type Passage, pieceAt } from "./passage.js";
import { NO_END, sentenceEnd, UNDECIDED } from "./sentence-end.js";
import { TextBuffer } from "./text-buffer.js";

/** A longer sentence is recognized in parts, which bounds a stream's memory and what any rule can cost. */
const LONGEST_PASSAGE = 2000;
const MOST_ITEMS = 4000;
/** Text kept beyond a forced cut: more than `sentenceEnd` looks ahead, and than a number that is not spelled out. */
const MARGIN = 200;
const SLICE = 1024;

/** Gathers events into sentences, and hands each on as soon as later input cannot change it. */
export class Segmenter {
  private readonly buffer: TextBuffer;
  /** Stops before this index of the buffer end no sentence. */
  private searched: number = 0;
  /** Items before this one end before `searched`. */
  private passedItems: number = 0;

  constructor(
    private readonly onPassage: (passage: Passage) => void,
    private readonly lexicons: LexiconLookup,
    private readonly languageFor: LanguageFor,
  ) {
    this.buffer = new TextBuffer(languageFor);
  }

  get heldFrom(): number {
    return this.buffer.heldFrom;
  }

  addText(event: TextEvent): void {
    const { length } = event.text;
    for (let from = 0; from < length; ) {
      const to = Math.min(length, keepPair(event.text, from + SLICE));
      this.buffer.addText(event, from, to);
      this.release(false);
      from = to;
    }
  }

  addPoint(event: PointEvent): void {
    this.buffer.addPoint(event);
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

  private release(final: boolean): void {
    for (;;) {
      const end = this.findEnd(final);
      if (end >= 0) this.cut(end, true);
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

  private cut(length: number, complete: boolean): void {
    this.searched = 0;
    this.passedItems = 0;
    this.onPassage(this.buffer.take(length, complete));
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
