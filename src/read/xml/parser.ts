// A streaming, forgiving XML parser. This is the step in front of saxes: it passes the input on in pieces, each with
// its place, and mends what is plainly meant. That cannot wait for saxes to complain, since after a bare `&` or `<`
// it swallows the words that follow.
import { isChar, isNameStartChar } from "xmlchars/xml/1.0/ed5.js";
import { quote } from "../../api/errors.js";
import { matchAt } from "../../support/characters.js";
import { colourCodeLength } from "../colour-codes.js";
import { Doctype } from "./doctype.js";
import { LooseTag } from "./loose-tag.js";
import type { Namespaces } from "./namespaces.js";
import { CUT_REFERENCE, References } from "./references.js";
import { CDATA_END, CDATA_START, type Place, SaxesReader } from "./saxes-reader.js";
import { type SilentKind, SilentMarkup } from "./silent-markup.js";
import { attributeTooLong, codePointName, isSpaceControl, malformed } from "./syntax.js";
import type { XmlElement, XmlHandler, XmlOptions } from "./types.js";

const BYTE_ORDER_MARK = "\ufeff";
const ESCAPE = "\u001b";
const NEXT_LINE = "\u0085";
const LINE_SEPARATOR = "\u2028";
/** Controls, surrogates, the byte order mark and XML 1.1's line ends. */
const ODD = "\\0-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f-\\x9f\\u2028\\ud800-\\udfff\\ufeff\\ufffe\\uffff";
const PAIR = "[\\ud800-\\udbff][\\udc00-\\udfff]";
const NAME = "[A-Za-z_][\\w:.-]{0,63}";
const ATTRIBUTES = `(?:[ \\t\\r\\n]+${NAME}=(?:"[^"<&${ODD}]*"|'[^'<&${ODD}]*')){0,32}`;
const TAG = `</${NAME}>|<${NAME}${ATTRIBUTES} ?/?>`;
/** A stretch in which there is surely nothing to repair. The bounds keep the pattern's stack small. */
const PLAIN = new RegExp(`(?:[^<>&${ODD}]+|${TAG}|${PAIR}|(?<!\\]\\])>){1,256}`, "y");
const PLAIN_TEXT = new RegExp(`(?:[^<>&${ODD}]+|${PAIR}|(?<!\\]\\])>){1,256}`, "y");
const PLAIN_IN_CDATA = new RegExp(`(?:[^\\]${ODD}]+|${PAIR}|\\](?!\\]>|\\]?$)){1,256}`, "y");
/** The start of such a tag, at the end of a chunk. It is read again with the next, so it has to be short. */
const CUT_TAG = new RegExp(`(?=.{0,128}$)(?:</${NAME}|<${NAME}${ATTRIBUTES}(?: ?/?| ${NAME}(?:=(?:"[^"<]*)?)?))$`, "y");
const DECLARATION_START = /<\?xml[\s?]/iy;
const OPENERS: readonly (readonly [string, SilentKind | "CDATA section"])[] = [
  ["<!--", "comment"],
  [CDATA_START, "CDATA section"],
  ["<!DOCTYPE", "DOCTYPE"],
  ["<!doctype", "DOCTYPE"],
];

/** Takes a document or a fragment. Whether there is exactly one root is for the handler to judge. */
export class XmlParser {
  /** The bindings in force, from an element's `open` to its `close`. */
  readonly namespaces: Namespaces;
  /** How much has been written. */
  length = 0;

  private readonly saxes: SaxesReader;
  private readonly references: References;
  /** The text being read, which starts at `base`. Between writes, only the few characters around `index`. */
  private buffer = "";
  private base = 0;
  private index = 0;
  private complete = false;
  private flushing = false;
  /** Set while `buffer` is the text of an entity. */
  private entity: Place | undefined = undefined;
  private unfinished: LooseTag | SilentMarkup | undefined = undefined;
  /** The elements that the end of a turn closed. Their end tags may still come. */
  private interrupted: readonly string[] = [];
  /** A root that outlived a cancelled turn. It need not be closed. */
  private keptRoot: XmlElement | undefined = undefined;

  constructor(
    private readonly handler: XmlHandler,
    private readonly options: XmlOptions,
  ) {
    this.saxes = new SaxesReader(handler, options);
    this.references = new References(options.limits, this.saxes);
    this.namespaces = this.saxes.namespaces;
  }

  /** The earliest position that a later call of the handler, or an error, can point at. */
  get heldFrom(): number {
    return this.unfinished?.start ?? this.position;
  }

  /** What is written next is a part of a tag, a comment or the like. */
  get inMarkup(): boolean {
    return this.unfinished !== undefined || this.saxes.inCdata || this.buffer[this.index] === "<";
  }

  get xml11(): boolean {
    return this.saxes.xml11;
  }

  private get position(): number {
    return this.base + this.index;
  }

  write(chunk: string): void {
    // The chunk may finish a "]]>".
    const done = Math.max(0, this.index - CDATA_END.length);
    this.buffer = this.buffer.slice(done) + chunk;
    this.base += done;
    this.index -= done;
    this.length += chunk.length;
    while (this.step());
  }

  end(): void {
    this.finish();
    this.closeKeptRoot(this.length);
    this.saxes.end(this.length);
  }

  /** Reads what waits for more input as it stands. Markup that is cut off holds no words, and is left out. */
  flush(): void {
    this.complete = true;
    this.flushing = true;
    while (this.step());
    this.complete = this.flushing = false;
    const rest = this.buffer.slice(this.index);
    this.substitute(rest, rest.length);
    if (!this.unfinished) return;
    const message = `The flush came inside ${quote(this.unfinished.source)}, which was left out.`;
    this.warner(this.placeFrom(this.unfinished.start))("repaired-markup", message);
    const closing = this.unfinished instanceof LooseTag && this.unfinished.closing;
    const depth = this.saxes.elements.length;
    this.unfinished = undefined;
    this.saxes.restart(depth);
    // What was cut off would have closed the innermost element.
    if (closing && depth > 0) this.closeTo(depth - 1);
  }

  /** Ends the elements inside the outermost `depth` here. */
  closeTo(depth: number): void {
    this.interrupt(depth);
    this.saxes.closeTo(depth, this.length);
  }

  /** Drops what is unread, and all open elements but the root, if that is to be kept. The handler hears nothing. */
  cancel(keepsRoot: boolean): void {
    const depth = keepsRoot ? 1 : 0;
    this.interrupt(depth);
    this.saxes.restart(depth);
    this.keptRoot = this.saxes.elements[0];
    this.unfinished = undefined;
    this.passOver(0);
  }

  /** Counts input that is not to be read. */
  passOver(length: number): void {
    this.length += length;
    this.buffer = "";
    this.base = this.length;
    this.index = 0;
  }

  private interrupt(depth: number): void {
    const { elements } = this.saxes;
    if (elements.length > depth) this.interrupted = elements.slice(depth).map(({ name }) => name);
  }

  private closeKeptRoot(position: number): void {
    if (this.keptRoot && this.saxes.elements.at(-1) === this.keptRoot) this.saxes.closeTo(0, position);
  }

  private isLateEndTag({ closing, name }: LooseTag): boolean {
    return closing && this.interrupted.includes(name) && this.saxes.elements.at(-1)?.name !== name;
  }

  /** Reads to the end of the input or of an entity, which no markup may outlast. */
  private finish(): void {
    this.complete = true;
    while (this.step());
    const kind = this.unfinished instanceof SilentMarkup ? this.unfinished.kind : this.saxes.inCdata && "CDATA section";
    if (kind) throw malformed(`The ${kind} is never closed.`, this.placeFrom(this.heldFrom).start);
  }

  /** Returns false, as do the methods it calls, when it needs more input. */
  private step(): boolean {
    const { buffer, index, unfinished } = this;
    if (unfinished) return unfinished instanceof LooseTag ? this.looseTag(unfinished) : this.silent(unfinished);
    if (index === buffer.length) return false;
    const watchesTags = this.interrupted.length > 0 || this.keptRoot !== undefined;
    const plain = this.saxes.inCdata ? PLAIN_IN_CDATA : watchesTags ? PLAIN_TEXT : PLAIN;
    plain.lastIndex = index;
    if (!plain.test(buffer)) return this.special(buffer.charAt(index));
    this.index = plain.lastIndex;
    this.saxes.read(buffer.slice(index, this.index), this.placeFrom(this.base + index));
    return true;
  }

  private special(char: string): boolean {
    if (char === "<") return this.lessThan();
    if (char === "&") return this.reference();
    if (char === ">") return this.repair("&gt;", 1, '"]]>" outside a CDATA section was read as text.');
    if (char !== "]") return this.oddCharacter(char);
    return this.buffer.startsWith(CDATA_END, this.index) && this.cdata(CDATA_END);
  }

  private reference(): boolean {
    const { buffer, index, position } = this;
    if (!this.complete && matchAt(CUT_REFERENCE, buffer, index)) return false;
    const { length, xml, entity, warning } = this.references.read(buffer, index);
    const place = this.placeFrom(position, position + length);
    if (warning) this.warner(place)(warning.code, warning.message);
    if (entity === undefined) return this.substitute(xml, length);
    this.index += length;
    this.references.expand(entity, xml, place.start, () => this.readEntity(entity, xml, place));
    return true;
  }

  private readEntity(name: string, replacement: string, { start, end }: Place): void {
    const { buffer, base, index, complete, entity } = this;
    const entityDepth = this.saxes.elements.length;
    Object.assign(this, { buffer: replacement, base: 0, index: 0, entity: { start, end, entityDepth } });
    this.finish();
    Object.assign(this, { buffer, base, index, complete, entity });
    if (this.saxes.elements.length === entityDepth) return;
    throw malformed(`The entity ${quote(name)} opens an element that it does not close.`, start);
  }

  private oddCharacter(char: string): boolean {
    const { xml11 } = this;
    const code = char.charCodeAt(0);
    if (char === BYTE_ORDER_MARK) return this.substitute("", 1);
    if (char === NEXT_LINE || (char === LINE_SEPARATOR && xml11)) return this.substitute("\n", 1);
    if (isChar(code) && !xml11) return this.substitute(char, 1);
    const colour = char === ESCAPE ? colourCodeLength(this.buffer, this.index, this.complete) : 0;
    if (colour === undefined) return false;
    if (colour > 0) return this.repair("", colour, "A terminal colour code was left out.");
    const what = `The ${isChar(code) || char < " " ? "control" : "invalid"} character ${codePointName(code)}`;
    if (isSpaceControl(code)) return this.repair(" ", 1, `${what} was read as a space.`);
    return this.repair("", 1, `${what} was left out.`);
  }

  private lessThan(): boolean {
    const { buffer, index } = this;
    if (!this.complete && matchAt(CUT_TAG, buffer, index)) return false;
    const ahead = buffer.slice(index, index + CDATA_START.length);
    for (const [opener, kind] of OPENERS) {
      if (ahead.startsWith(opener)) return kind === "CDATA section" ? this.cdata(opener) : this.open(kind, opener);
      if (!this.complete && opener.startsWith(ahead)) return false;
    }
    if (ahead[1] === "?") {
      if (matchAt(DECLARATION_START, buffer, index)) return this.open("XML declaration", "<?");
      if (!this.complete && "<?xml".startsWith(ahead.toLowerCase())) return false;
      if (isNameStartChar(ahead.codePointAt(2) ?? 0)) return this.open("processing instruction", "<?");
    }
    return this.openLooseTag(false);
  }

  private cdata(delimiter: string): true {
    this.saxes.check(delimiter);
    this.saxes.inCdata = delimiter === CDATA_START;
    this.index += delimiter.length;
    return true;
  }

  private open(kind: SilentKind, opener: string): true {
    this.unfinished = new SilentMarkup(kind, this.position, opener, this.saxes);
    this.index += opener.length;
    return true;
  }

  private silent(markup: SilentMarkup): boolean {
    const text = this.buffer.slice(this.index, this.buffer.indexOf(">", this.index) + 1 || undefined);
    this.index += text.length;
    if (!markup.feed(text)) return text !== "";
    this.unfinished = undefined;
    const { kind, source, warning } = markup;
    const place = this.placeFrom(markup.start);
    if (warning) this.warner(place)("repaired-markup", warning);
    if (kind === "comment") this.handler.comment?.(source.slice("<!--".length, -"-->".length), place.start, place.end);
    if (kind !== "DOCTYPE") return true;
    if (this.entity) throw malformed("An entity may not hold a DOCTYPE.", place.start);
    // Declarations are kept for good, so an endless stream may not go on making them.
    if (this.saxes.doctype) this.references.spend(source.length, place.start);
    this.saxes.doctype = new Doctype(this.references, place.start, this.warner(place));
    this.saxes.doctype.read(source);
    return true;
  }

  private openLooseTag(curlyCloses: boolean): true {
    this.unfinished = new LooseTag(this.position, this.options, this.xml11, curlyCloses);
    this.index++;
    return true;
  }

  private looseTag(tag: LooseTag): boolean {
    const verdict = tag.feed(this.buffer.slice(this.index), this.complete);
    const { start, source, fault } = tag;
    this.index = start + source.length - this.base;
    if (verdict === "more" || (verdict === "broken" && this.flushing)) return false;
    this.unfinished = undefined;
    const place = this.placeFrom(start);
    if (verdict === "broken") throw malformed(`The tag ${quote(source)} is not well-formed: ${fault}.`, place.start);
    if (verdict === "too-long") throw attributeTooLong(fault, this.options.limits.maxAttributeLength, place.start);
    if (verdict === "tag") {
      if (this.isLateEndTag(tag)) return true;
      if (!tag.closing && tag.name === this.keptRoot?.name) this.closeKeptRoot(start);
      const warn = this.warner(place);
      for (const repair of tag.repairs) warn("repaired-markup", repair);
      const xml = tag.toXml((value) => this.references.repairValue(value, place.start, warn));
      this.saxes.read(xml, place, source);
      return true;
    }
    // Back to the `<`. What is read twice holds no further `<`, which keeps the work linear.
    if (start < this.base) {
      this.buffer = source + this.buffer.slice(this.index);
      this.base = start;
    }
    this.index = start - this.base;
    if (verdict === "retry") return this.openLooseTag(true);
    return this.repair("&lt;", 1, 'A bare "<" was read as text; write it as "&lt;".');
  }

  /** Gives saxes `xml` in place of the next `length` characters. */
  private substitute(xml: string, length: number): true {
    const { index, position } = this;
    this.index += length;
    if (xml !== "") this.saxes.read(xml, this.placeFrom(position), this.buffer.slice(index, this.index));
    return true;
  }

  private repair(xml: string, length: number, message: string): true {
    this.warner(this.placeFrom(this.position, this.position + length))("repaired-markup", message);
    return this.substitute(xml, length);
  }

  private placeFrom(start: number, end: number = this.position): Place {
    return this.entity ?? { start, end };
  }

  private warner({ start, end }: Place): (code: string, message: string) => void {
    return (code, message) => this.handler.warning(code, message, start, end);
  }
}
