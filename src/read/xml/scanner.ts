// The repair step. It cuts the input into text, references and markup as it arrives, and mends what is plainly meant.
// Text goes straight on, since saxes would hold it until the next tag and knows no positions inside it.

import { quote } from "../../api/errors.js";
import { matchAt } from "../../support/characters.js";
import { colourCodeLength } from "../colour-codes.js";
import { DoctypeEnd } from "./doctype.js";
import { LooseTag } from "./loose-tag.js";
import type { Reference, References } from "./references.js";
import { attributeTooLong, codePointName, isNameStart, isXmlChar, malformed } from "./syntax.js";
import type { XmlOptions } from "./types.js";

export interface ScannerSink {
  text(text: string, start: number, end: number): void;
  reference(reference: Reference, start: number, end: number): void;
  /** A start or end tag that needs no repair and holds no reference. */
  plainTag(source: string, start: number, end: number): void;
  looseTag(tag: LooseTag, start: number, end: number): void;
  declaration(source: string, start: number, end: number): void;
  doctype(source: string, start: number, end: number): void;
  comment(text: string, start: number, end: number): void;
  warning(code: string, message: string, start: number, end: number): void;
}

type Mode = "text" | "CDATA section" | "comment" | "processing instruction" | "XML declaration" | "DOCTYPE" | "tag";

const SPECIAL = /[<>&]|[^\t\n\r -~\u00a0-\u2027\u2029-\ud7ff\ue000-\ufefe\uff00-\ufffd]/g;
const SPECIAL_IN_CDATA = /\]|[^\t\n\r -~\u00a0-\u2027\u2029-\ud7ff\ue000-\ufefe\uff00-\ufffd]/g;
const PLAIN_NAME = "[A-Za-z_][\\w:.-]{0,63}";
const NOT_PLAIN = "<&\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x85\\u2028\\ud800-\\udfff\\ufffe\\uffff";
const PLAIN_TAG = new RegExp(
  `</${PLAIN_NAME}>|<${PLAIN_NAME}(?:[ \\t\\r\\n]+${PLAIN_NAME}=(?:"[^"${NOT_PLAIN}]*"|'[^'${NOT_PLAIN}]*')){0,32} ?/?>`,
  "y",
);
const DECLARATION_START = /<\?xml[\s?]/iy;
const OPENERS: readonly (readonly [string, Mode])[] = [
  ["<!--", "comment"],
  ["<![CDATA[", "CDATA section"],
  ["<!DOCTYPE", "DOCTYPE"],
  ["<!doctype", "DOCTYPE"],
];
const BARE_LESS_THAN = 'A bare "<" was read as text; write it as "&lt;".';

export class Scanner {
  /** The text being read, which starts at `base` in the input. Between writes, the few characters still undecided. */
  private buffer = "";
  private base = 0;
  private index = 0;
  private complete = false;
  private mode: Mode = "text";
  /** Where the unfinished markup starts, and as much of it as came before `buffer`. */
  private markupStart = 0;
  private markup = "";
  private tag: LooseTag | undefined;
  private doctypeEnd: DoctypeEnd | undefined;
  /** The two characters before `buffer`. */
  private before = "";

  constructor(
    private readonly sink: ScannerSink,
    private readonly references: References,
    private readonly options: XmlOptions,
  ) {}

  get heldFrom(): number {
    return this.inMarkup ? this.markupStart : this.base;
  }

  private get inMarkup(): boolean {
    return this.mode !== "text" && this.mode !== "CDATA section";
  }

  /** `complete` says that nothing follows the chunk. */
  write(chunk: string, complete: boolean): void {
    this.buffer += chunk;
    this.complete = complete;
    while (this.step());
    const { buffer, index } = this;
    if (this.inMarkup) this.markup += buffer.slice(Math.max(0, this.markupStart - this.base), index);
    this.before = index >= 2 ? buffer.slice(index - 2, index) : (this.before + buffer.slice(0, index)).slice(-2);
    this.buffer = buffer.slice(index);
    this.base += index;
    this.index = 0;
    if (complete && this.mode !== "text") throw malformed(`The ${this.mode} is never closed.`, this.heldFrom);
  }

  /** Returns false when it needs more input. */
  private step(): boolean {
    switch (this.mode) {
      case "text":
        return this.characters(SPECIAL);
      case "CDATA section":
        return this.characters(SPECIAL_IN_CDATA);
      case "tag":
        return this.looseTag();
      case "comment":
        return this.comment();
      case "processing instruction":
        return this.skipPast("?>");
      case "XML declaration":
        if (!this.skipPast(">")) return false;
        this.sink.declaration(this.takeMarkup(), this.markupStart, this.base + this.index);
        return true;
      case "DOCTYPE":
        return this.doctype();
    }
  }

  private characters(special: RegExp): boolean {
    const { buffer } = this;
    special.lastIndex = this.index;
    while (special.test(buffer)) {
      const at = special.lastIndex - 1;
      const code = buffer.codePointAt(at) ?? 0;
      if (code > 0xffff) special.lastIndex++;
      else if (this.interrupts(code, at)) {
        this.sendUpTo(at);
        return this.special(code);
      }
    }
    this.sendUpTo(buffer.length);
    return false;
  }

  private interrupts(code: number, at: number): boolean {
    const { buffer } = this;
    if (code === 0x3e) return (at >= 2 ? buffer.slice(at - 2, at) : this.before + buffer.slice(0, at)).endsWith("]]");
    if (code === 0x5d) return "]]>".startsWith(buffer.slice(at, at + 3));
    return this.references.xml11 || code === 0x85 || code < 0x7f || code > 0x2028;
  }

  private special(code: number): boolean {
    if (code === 0x3c) return this.lessThan();
    const start = this.base + this.index;
    if (code === 0x26) {
      const reference = this.references.read(this.buffer, this.index, this.complete);
      if (!reference) return false;
      this.index += reference.length;
      this.sink.reference(reference, start, start + reference.length);
    } else if (code === 0x5d) {
      if (this.index + 3 > this.buffer.length) return false;
      this.index += 3;
      this.mode = "text";
    } else if (code === 0x3e) {
      this.repair('"]]>" outside a CDATA section was read as text.', start, start + 1);
      this.sendUpTo(this.index + 1);
    } else {
      const colour = code === 0x1b ? colourCodeLength(this.buffer, this.index, this.complete) : 0;
      if (colour === undefined) return false;
      this.index += colour || 1;
      if (colour) this.repair("A terminal colour code was left out.", start, start + colour);
      else this.control(code, start);
    }
    return true;
  }

  private control(code: number, start: number): void {
    if (code === 0xfeff) return;
    const lineEnd = code === 0x85 || code === 0x2028;
    const parts = lineEnd || code === 11 || code === 12;
    if (!lineEnd) {
      const what = isXmlChar(code) || code < 0x20 ? "control character" : "invalid character";
      this.repair(
        `The ${what} ${codePointName(code)} was ${parts ? "read as a space" : "left out"}.`,
        start,
        start + 1,
      );
    }
    if (parts) this.sink.text(lineEnd ? "\n" : " ", start, start + 1);
  }

  private lessThan(): boolean {
    const { buffer, index } = this;
    const start = this.base + index;
    PLAIN_TAG.lastIndex = index;
    if (PLAIN_TAG.test(buffer)) {
      this.index = PLAIN_TAG.lastIndex;
      this.sink.plainTag(buffer.slice(index, this.index), start, this.base + this.index);
      return true;
    }
    const ahead = buffer.slice(index, index + 9);
    for (const [opener, mode] of OPENERS) {
      if (ahead.startsWith(opener)) return this.begin(mode, opener.length);
      if (!this.complete && opener.startsWith(ahead)) return false;
    }
    if (ahead[1] === "?") {
      if (matchAt(DECLARATION_START, buffer, index)) return this.begin("XML declaration", 2);
      if (!this.complete && "<?xml".startsWith(ahead.toLowerCase())) return false;
      if (isNameStart(ahead.slice(2))) return this.begin("processing instruction", 2);
    }
    this.tag = new LooseTag(this.options, this.references.xml11);
    return this.begin("tag", 1);
  }

  private begin(mode: Mode, length: number): true {
    this.mode = mode;
    this.markupStart = this.base + this.index;
    this.markup = "";
    this.index += length;
    return true;
  }

  private looseTag(): boolean {
    const { tag, markupStart } = this;
    if (!tag) return false;
    const verdict = tag.feed(this.buffer, this.index, this.complete);
    this.index = tag.index;
    switch (verdict) {
      case "more":
        return false;
      case "tag":
        this.mode = "text";
        this.sink.looseTag(tag, markupStart, this.base + this.index);
        return true;
      case "text":
        this.rewind();
        this.mode = "text";
        this.repair(BARE_LESS_THAN, markupStart, markupStart + 1);
        this.sendUpTo(this.index + 1);
        return true;
      case "retry":
        this.rewind();
        this.tag = new LooseTag(this.options, this.references.xml11, true);
        return this.begin("tag", 1);
      case "broken":
        throw malformed(`The tag ${quote(this.takeMarkup())} is not well-formed: ${tag.fault}.`, markupStart);
      case "too-long":
        throw attributeTooLong(tag.fault, this.options.limits.maxAttributeLength, markupStart);
    }
  }

  /** Goes back to the `<`. What is read twice holds no further `<`, which keeps the work linear. */
  private rewind(): void {
    if (this.markupStart < this.base) {
      this.buffer = this.markup + this.buffer;
      this.base = this.markupStart;
    }
    this.index = this.markupStart - this.base;
  }

  private comment(): boolean {
    if (!this.skipPast("-->")) return false;
    this.sink.comment(this.takeMarkup().slice(4, -3), this.markupStart, this.base + this.index);
    return true;
  }

  private doctype(): boolean {
    this.doctypeEnd ??= new DoctypeEnd();
    const end = this.doctypeEnd.find(this.buffer, this.index);
    this.index = end < 0 ? this.buffer.length : end;
    if (end < 0) return false;
    this.doctypeEnd = undefined;
    this.mode = "text";
    this.sink.doctype(this.takeMarkup(), this.markupStart, this.base + end);
    return true;
  }

  private skipPast(closer: string): boolean {
    const at = this.buffer.indexOf(closer, this.index);
    // The end of the buffer may be the start of the closer.
    this.index = at < 0 ? Math.max(this.index, this.buffer.length - closer.length + 1) : at + closer.length;
    if (at >= 0) this.mode = "text";
    return at >= 0;
  }

  private takeMarkup(): string {
    return this.markup + this.buffer.slice(Math.max(0, this.markupStart - this.base), this.index);
  }

  private sendUpTo(end: number): void {
    const { index } = this;
    this.index = end;
    if (end > index) this.sink.text(this.buffer.slice(index, end), this.base + index, this.base + end);
  }

  private repair(message: string, start: number, end: number): void {
    this.sink.warning("repaired-markup", message, start, end);
  }
}
