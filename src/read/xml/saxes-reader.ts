// saxes reads and judges the whole document, piece by piece. Its events go on to the handler with the place in the
// input that their piece came from, and its faults become errors.
import { SaxesParser, type SaxesTagPlain } from "saxes";
import { type NormalizeError, quote } from "../../api/errors.js";
import type { Span } from "../events.js";
import type { Doctype } from "./doctype.js";
import { declaredPrefix, Namespaces } from "./namespaces.js";
import { attributeTooLong, malformed, prefixOf, tooLarge } from "./syntax.js";
import type { XmlElement, XmlHandler, XmlOptions } from "./types.js";

/** Where a piece came from. For an entity's text that is the reference, and how many elements were open at it. */
export interface Place extends Span {
  entityDepth?: number;
}

/** The first fault that saxes found in some markup, and whether a DOCTYPE ended there. */
interface Report {
  fault?: string;
  endsDoctype?: boolean;
}

export const CDATA_START: string = "<![CDATA[";
export const CDATA_END: string = "]]>";
/** saxes holds text until markup comes, so this makes it let go. */
const RELEASE = "<!---->";
/** Every name with the prefix repeats its namespace, so a long one would cost more than its length. */
const MAX_NAMESPACE_LENGTH = 512;
/** Whether there must be exactly one root is for the handler to judge. */
const ROOT_FAULT = /outside of root|only one root|must contain a root/;
const NO_START_TAG = "unmatched closing tag";
const MISMATCH = "unexpected close tag.";
/** What XML 1.1 adds has been turned into 1.0 by now. */
const OPTIONS = { xmlns: false, defaultXMLVersion: "1.0", forceXMLVersion: true } as const;

class Saxes extends SaxesParser<typeof OPTIONS> {
  reader: SaxesReader | undefined = undefined;

  constructor() {
    super(OPTIONS);
    // With three more handlers V8 makes a dictionary of the parser, and a prompt takes half as long again.
    this.on("text", (text) => this.reader?.onText(text));
    this.on("cdata", (text) => this.reader?.onText(text));
    this.on("attribute", ({ name }) => this.reader?.attributeNames.push(name));
    this.on("opentag", (tag) => this.reader?.onOpen(tag));
    this.on("closetag", (tag) => this.reader?.onClose(tag));
    this.on("doctype", () => this.reader?.onDoctype());
  }

  /** The `error` event builds a stack trace, which costs too much for the faults that are forgiven. */
  override fail(fault: string): this {
    if (!ROOT_FAULT.test(fault)) this.reader?.onFault(fault);
    return this;
  }
}

/** The parser of the last document that was read to its end. Building a new one slows a short prompt. */
let idle: Saxes | undefined;

export class SaxesReader {
  readonly namespaces: Namespaces = new Namespaces();
  readonly elements: XmlElement[] = [];
  doctype: Doctype | undefined = undefined;
  /** As declared before the first element. */
  xml11 = false;
  inCdata = false;
  attributeNames: string[] = [];

  private saxes = idle ?? new Saxes();
  private sawElement = false;
  /** The piece being read, where it came from, and what was written there if that was something else. */
  private xml = "";
  private place: Place = { start: 0, end: 0 };
  private source: string | undefined = undefined;
  /** How much saxes got before the piece, and how much of the piece its events have covered. */
  private written = 0;
  private covered = 0;
  private report: Report | undefined = undefined;

  constructor(
    private readonly handler: XmlHandler,
    private readonly options: XmlOptions,
  ) {
    idle = undefined;
    this.saxes.reader = this;
  }

  /** Text and whole tags as they stand in the input, or one of them in place of `source`. */
  read(xml: string, place: Place, source?: string): void {
    // saxes would drop the white space that starts a document.
    if (this.written === 0 && !xml.startsWith("<")) this.check(RELEASE);
    this.xml = xml;
    this.place = place;
    this.source = source;
    this.covered = 0;
    this.saxes.write(xml);
    const release = this.covered === xml.length ? "" : this.inCdata ? CDATA_END + CDATA_START : RELEASE;
    if (release) this.saxes.write(release);
    this.written += xml.length + release.length;
  }

  /** For markup that holds nothing for the handler, and whose faults are for the caller to deal with. */
  check(xml: string): Report {
    const report: Report = {};
    this.report = report;
    this.saxes.write(xml);
    this.written += xml.length;
    this.report = undefined;
    if (!this.sawElement) this.xml11 = this.saxes.xmlDecl.version === "1.1";
    return report;
  }

  /** Forgets unfinished markup, and all but the outermost `depth` elements, without telling the handler. */
  restart(depth: number): void {
    while (this.elements.length > depth) {
      this.elements.pop();
      this.namespaces.leave(this.elements.length);
    }
    const xml = this.elements.map(({ name }) => `<${name}>`).join("");
    this.saxes = new Saxes();
    this.saxes.write(xml);
    this.saxes.reader = this;
    this.written = xml.length;
    this.inCdata = false;
  }

  /** Ends the elements inside the outermost `depth`, as if their end tags stood at `position`. */
  closeTo(depth: number, position: number): void {
    if (this.inCdata && this.elements.length > depth) this.restart(this.elements.length);
    for (const { name } of this.elements.slice(depth).reverse()) {
      this.read(`</${name}>`, { start: position, end: position }, "");
    }
  }

  end(position: number): void {
    this.report = {};
    this.saxes.close();
    this.saxes.reader = undefined;
    idle = this.saxes;
    if (!this.report.fault) return;
    throw malformed(`The element ${quote(this.elements.at(-1)?.name ?? "")} is never closed.`, position);
  }

  onText(decoded: string): void {
    if (decoded === "") return;
    // saxes stands past the "<" that ended the text. It makes one character of CR LF, which would shift positions.
    const written = this.xml.slice(this.covered, this.saxes.position - this.written - 1);
    const text = this.source === undefined ? written : decoded;
    const { start, end } = this.cover(written.length);
    // An entity's text that happens to be as long as its reference would pass for the input itself.
    const first = this.place.entityDepth !== undefined && text.length === end - start ? ([...text][0] ?? "") : "";
    if (first) this.handler.text(first, start, end);
    this.handler.text(text.slice(first.length), start, end);
  }

  onOpen({ name, attributes, isSelfClosing: selfClosing }: SaxesTagPlain): void {
    const { attributeNames } = this;
    this.attributeNames = [];
    const { start, end } = this.cover(this.saxes.position - this.written - this.covered);
    const { maxDepth, maxAttributeLength } = this.options.limits;
    const depth = this.elements.length;
    if (depth >= maxDepth) throw tooLarge("too-deep", `Elements are nested more than ${maxDepth} deep.`, start);
    this.doctype?.addDefaults(name, attributes, attributeNames, start);
    for (const attribute of attributeNames) {
      const value = attributes[attribute] ?? "";
      if (value.length > maxAttributeLength) throw attributeTooLong(attribute, maxAttributeLength, start);
      const prefix = declaredPrefix(attribute);
      if (prefix === undefined) continue;
      if (value.length > MAX_NAMESPACE_LENGTH) throw attributeTooLong(attribute, MAX_NAMESPACE_LENGTH, start);
      this.namespaces.bind(prefix, value.trim(), depth);
    }
    const prefix = prefixOf(name);
    const local = prefix ? name.slice(prefix.length + 1) : name;
    const uri = this.namespaces.resolve(prefix);
    const element: XmlElement = { name, prefix, local, uri, attributes, attributeNames, selfClosing, start, end };
    this.sawElement = true;
    this.elements.push(element);
    this.handler.open(element);
  }

  /** saxes compares the names only after this event, and then reports a mismatch. */
  onClose(tag: SaxesTagPlain): void {
    const { elements, place, handler } = this;
    const element = elements.at(-1);
    // An entity may not close what was opened outside it.
    if (!element || elements.length === place.entityDepth) throw this.refusal(NO_START_TAG);
    const found = this.uncovered();
    const name = found.slice("</".length, -">".length);
    const miscased = !element.selfClosing && name !== tag.name;
    if (miscased && name.toLowerCase() !== tag.name.toLowerCase()) return;
    const { start, end } = this.cover(found.length);
    if (miscased) {
      // Renaming the start tag is how saxes is told to accept it.
      tag.name = name;
      const message = `${quote(found)} was read as ${quote(`</${element.name}>`)}.`;
      if (!this.options.vocabulary.ignoresCase(element.name)) handler.warning("repaired-markup", message, start, end);
    }
    elements.pop();
    handler.close(element, element.selfClosing && place.entityDepth === undefined ? end : start, end);
    this.namespaces.leave(elements.length);
  }

  onDoctype(): void {
    if (this.report) this.report.endsDoctype = true;
  }

  onFault(fault: string): void {
    if (!this.report) throw this.refusal(fault);
    this.report.fault ??= fault;
  }

  /** What saxes has read of the piece since its last event. */
  private uncovered(): string {
    return this.xml.slice(this.covered, this.saxes.position - this.written);
  }

  /** Moves past the next `length` characters of the piece, and gives their span in the input. */
  private cover(length: number): Span {
    const { place, covered } = this;
    this.covered += length;
    if (this.source !== undefined || place.entityDepth !== undefined) return place;
    return { start: place.start + covered, end: place.start + this.covered };
  }

  private refusal(fault: string): NormalizeError {
    const tag = quote(this.source ?? this.uncovered());
    const { start } = this.cover(0);
    if (fault.startsWith(NO_START_TAG)) return malformed(`The end tag ${tag} has no start tag.`, start);
    if (fault !== MISMATCH) return malformed(`The tag ${tag} is not well-formed: ${fault}`, start);
    const expected = quote(`</${this.elements.at(-1)?.name}>`);
    return malformed(`Found ${tag} where ${expected} must close the open element.`, start);
  }
}
