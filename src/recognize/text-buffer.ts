import type { PointEvent, Scope, TextEvent } from "../read/events.js";
import {
  ASCII,
  isDigit,
  isHangul,
  isJoiningChar,
  isLetter,
  isUpper,
  isWordChar,
  SPACE,
  symbolAt,
} from "../support/characters.js";
import { copyWith } from "../support/copy.js";
import { asciiDigit, EMOJI_SIGNS, isBlank, isInvisible } from "./fold.js";
import type { LanguageFor } from "./language.js";
import { type Element, type ElementEvent, isElement, type Passage, type Piece, type Point } from "./passage.js";
import { mayBeStyled, plainForm } from "./plain-letters.js";
import { isTypesetSpace, withGroupSeparators } from "./typeset-groups.js";

/** It would part a sign that is drawn as an emoji from its number. */
const EMOJI_SELECTOR = 0xfe0f;
const LINE_FEED = 0x0a;
const NO_LINE_ENDS: readonly number[] = [];
const CLAUSE_END = ".,;:!?";

/** After a pause these start a number, and are no hyphen or full stop of the word before: `is<break/>-5`. */
const NUMBER_STARTS = "-−+.";

const ENDS_AMOUNT = /[\p{Nd}\p{L}] ?[\p{Sc}%‰°]$/u;
const NOT_PLAIN = /^ |[^ -~]| {2}/;

/** How much of the start of a text is printable ASCII that needs no change. A pattern finds that faster than a loop. */
function plainStart(text: string): number {
  const index = text.search(NOT_PLAIN);
  return index < 0 ? text.length : index;
}

function withAsciiDigit(code: number): number {
  return code < ASCII ? code : (asciiDigit(String.fromCharCode(code))?.charCodeAt(0) ?? code);
}

/** The text that has been read but not yet spoken, with white space made single spaces and its ties to the input. */
export class TextBuffer {
  text: string = "";
  base: number = 0;
  pieces: Piece[] = [];
  items: (Point | Element)[] = [];
  /** Where no-break and thin spaces stood after a digit. */
  private typeset: number[] = [];
  private lineEnds: number[] = [];
  private spaceBefore: boolean = false;
  private lastCode: number = SPACE;
  private lastWritten: string = "";
  /** A tag came since the last character. */
  private parted: boolean = false;
  /** And that was a pause or the start of an element, or a mark after a letter. */
  private paused: boolean = false;
  /** Where the current element's content began, once it has. */
  private contentIndex: number | undefined = undefined;

  constructor(private readonly languageFor: LanguageFor) {}

  /** The earliest place in the input that anything here points at. */
  get heldFrom(): number {
    let from = this.pieces[0]?.start ?? Number.POSITIVE_INFINITY;
    for (const { event } of this.items) {
      if (event.type !== "audio-end") from = Math.min(from, "tag" in event ? event.tag.start : event.start);
    }
    return from;
  }

  /** Adds the event's text from `from` to `to`. */
  addText(event: TextEvent, from: number, to: number): void {
    const { text } = event;
    let run = from;
    const plainEnd = from === 0 && to === text.length ? plainStart(text) : from;
    let afterSpace = (plainEnd > from ? text.charCodeAt(plainEnd - 1) : this.lastCode) === SPACE;
    for (let index = plainEnd; index < to; index++) {
      const code = text.charCodeAt(index);
      if (code > SPACE && code < 127) {
        afterSpace = false;
      } else if (code === SPACE && !afterSpace) {
        afterSpace = true;
      } else if (
        isBlank(code) ||
        isInvisible(code) ||
        (code === EMOJI_SELECTOR && EMOJI_SIGNS.has(this.writtenBefore(text, index)))
      ) {
        this.append(event, text.slice(run, index), run);
        if (isTypesetSpace(code) && isDigit(this.lastCode)) this.typeset.push(this.base + this.text.length);
        if (isBlank(code)) this.addSpace();
        if (code === LINE_FEED) this.addLineEnd();
        afterSpace = this.lastCode === SPACE;
        run = index + 1;
      } else {
        afterSpace = false;
        const char = mayBeStyled(code) ? symbolAt(text, index) : "";
        const plain = char && plainForm(char, this.writtenBefore(text, index));
        if (char === "" || plain === undefined) continue;
        this.append(event, text.slice(run, index), run);
        this.append(event, plain, index, char.length);
        run = index + char.length;
        index = run - 1;
      }
    }
    this.append(event, text.slice(run, to), run);
    this.lastWritten = text.charAt(to - 1);
  }

  addPoint(event: PointEvent): void {
    this.items.push({ index: this.base + this.text.length, event });
    if (event.type !== "warning" && !(event.type === "tag" && event.joins)) this.parted = true;
    const isPause = event.type === "audio" || (event.type === "silent" && event.kind !== "skipped");
    // After a capital the hyphen is a name's: `COVID<emphasis>-19`.
    const opens = event.type === "mark" || (event.type === "tag" && !!event.opens && !isUpper(this.lastCode));
    this.paused ||= isPause || (opens && isLetter(this.lastCode));
  }

  addElement(event: ElementEvent): void {
    this.parted = true;
    this.paused = isWordChar(withAsciiDigit(this.lastCode));
    this.contentIndex = undefined;
    this.addContent(event);
    const length = this.base + this.text.length;
    const index = this.contentIndex ?? length;
    const endIndex = index < length && this.lastCode === SPACE ? length - 1 : length;
    this.items.push({ index, endIndex, event });
    this.parted = true;
  }

  /** Takes the first `length` units out, with the markup that belongs to them. */
  take(length: number, complete: boolean): Passage {
    const { text, base, pieces, items, spaceBefore } = this;
    const all = length >= text.length;
    const end = text.charCodeAt(length - 1) === SPACE ? length - 1 : length;
    const rest = text.charCodeAt(end) === SPACE ? end + 1 : end;
    if (text !== "") this.spaceBefore = rest > end;
    this.text = text.slice(rest);
    this.base += rest;
    const taken = this.typeset.length > 0 ? this.takeTypeset(text.slice(0, end), base) : text.slice(0, end);
    const lineEnds = this.takeLineEnds(base + end);
    if (all) {
      this.pieces = [];
      this.items = [];
      this.lastCode = SPACE;
      return { text: taken, base, pieces, items, lineEnds, spaceBefore, complete };
    }
    let pieceCount = 1;
    while ((pieces[pieceCount]?.index ?? Number.POSITIVE_INFINITY) <= this.base) pieceCount++;
    const itsPieces = pieces.slice(0, pieceCount);
    pieces.splice(0, pieceCount - 1);
    const itsItems = items.splice(0, this.countItems(base + end));
    return { text: taken, base, pieces: itsPieces, items: itsItems, lineEnds, spaceBefore, complete };
  }

  /** Markup ended a sentence: the next one stands apart from it, in a language that has spaces. */
  part(scope: Scope): void {
    this.spaceBefore ||= this.languageFor(scope.lang).spaced;
  }

  private takeTypeset(text: string, base: number): string {
    const grouped = withGroupSeparators(text, base, this.pieces, this.typeset, this.languageFor);
    this.typeset = this.typeset.filter((index: number): boolean => index >= this.base);
    return grouped;
  }

  /** The items before `end`, and the pauses between there and the next sentence. */
  private countItems(end: number): number {
    let count = 0;
    for (const [position, item] of this.items.entries()) {
      const { type } = item.event;
      if (item.index < end || (item.index <= this.base && (type === "silent" || type === "audio-end")))
        count = position + 1;
      else if (item.index > this.base || type === "audio" || isElement(item)) break;
    }
    return count;
  }

  private addContent(event: ElementEvent | TextEvent): void {
    if (event.type === "text") this.addText(event, 0, event.text.length);
    else if (event.type === "word") for (const part of event.parts) this.addContent(part);
    // Its neighbours agree with what is said, not with what is written.
    else if (event.type === "sub") this.addContent(copyWith(event, { type: "text", text: event.alias }));
    else for (const piece of event.pieces) this.addContent(piece);
  }

  private writtenBefore(text: string, index: number): string {
    return index > 0 ? text.charAt(index - 1) : this.lastWritten;
  }

  private addLineEnd(): void {
    const index = this.base + this.text.length - 1;
    if (this.text !== "" && this.lineEnds.at(-1) !== index) this.lineEnds.push(index);
  }

  private takeLineEnds(end: number): readonly number[] {
    const { lineEnds } = this;
    if (lineEnds.length === 0) return NO_LINE_ENDS;
    this.lineEnds = lineEnds.filter((index) => index >= this.base);
    return lineEnds.filter((index) => index < end);
  }

  private addSpace(): void {
    if (this.text === "") this.spaceBefore = true;
    else if (this.lastCode !== SPACE) this.text += " ";
    this.lastCode = SPACE;
  }

  /** `text` stands for `written` units of the event's text, from `offset`. */
  private append(event: TextEvent, text: string, offset: number, written: number = text.length): void {
    if (text === "") return;
    const { scope } = event;
    const first = text.charCodeAt(0);
    if (this.parted && this.runsInto(first)) {
      const index = this.base + this.text.length;
      this.pieces.push({ index, start: event.start, end: event.start, verbatim: false, scope });
      this.text += " ";
    }
    this.parted = false;
    this.paused = false;
    const index = this.base + this.text.length;
    const exact = event.text.length === event.end - event.start;
    const start = exact ? event.start + offset : event.start;
    const end = exact ? start + written : event.end;
    this.pieces.push({ index, start, end, verbatim: exact && written === text.length, scope });
    if (text !== " ") this.contentIndex ??= first === SPACE ? index + 1 : index;
    this.text += text;
    this.lastCode = text.charCodeAt(text.length - 1);
  }

  /** Whether the text before a tag and the character after it would read as one token. */
  private runsInto(written: number): boolean {
    const [last, code] = [withAsciiDigit(this.lastCode), withAsciiDigit(written)];
    if (!isWordChar(code)) return this.paused && NUMBER_STARTS.includes(String.fromCharCode(code)) && last !== SPACE;
    if (this.paused && isDigit(code) && ENDS_AMOUNT.test(this.text.slice(-3))) return true;
    // A particle or a counter is written straight on, and is a word of its own even so.
    if (isHangul(code) && isJoiningChar(last) && !this.paused) return false;
    return isWordChar(last) || (!isDigit(code) && CLAUSE_END.includes(String.fromCharCode(last)));
  }
}
