// SSML and its dialects into events. The XML layer parses and repairs; a rule for each element does the rest.
import { quote } from "../../api/errors.js";
import type { Emit, ReaderOptions } from "../events.js";
import { type Inset, type InsetReader, sendInset } from "../insets/inset.js";
import { XmlParser } from "../xml/parser.js";
import { tooLarge } from "../xml/syntax.js";
import type { XmlElement } from "../xml/types.js";
import { checkNamespaces } from "./checks.js";
import { DocumentState } from "./document.js";
import { Frame } from "./frame.js";
import { closeFrame, heldByFrames, openFrame, openFrames, outsideFrame, readElementInset } from "./nesting.js";
import { identify, nameOf, VOCABULARY } from "./rules.js";

export class SsmlReader implements InsetReader {
  private readonly xml: XmlParser;
  private readonly document: DocumentState;
  /** The innermost open element. */
  private frame: Frame;
  /** What came last outside all elements. */
  private last: "nothing" | "root" | "fragment" = "nothing";

  constructor(emit: Emit, options: ReaderOptions) {
    this.xml = new XmlParser(
      {
        text: (text: string, start: number, end: number): void => this.text(text, start, end),
        open: (element: XmlElement): void => this.open(element),
        close: (_element: XmlElement, start: number, end: number): void => this.close(start, end),
        warning: (code: string, message: string, start: number, end: number): void =>
          this.document.warn(code, message, { start, end }),
      },
      { limits: options.limits, vocabulary: VOCABULARY },
    );
    this.document = new DocumentState(emit, options, this.xml);
    this.frame = outsideFrame(this.document);
  }

  get heldFrom(): number {
    return heldByFrames(this.frame, this.xml.heldFrom);
  }

  get isLiteral(): boolean {
    return this.xml.inMarkup || openFrames(this.frame).some((frame) => frame.holds || frame.holder || frame.foreign);
  }

  insert(inset: Inset): void {
    const { xml, document } = this;
    xml.flush();
    const { frame } = this;
    const span = { start: xml.length, end: xml.length + inset.length };
    this.passOver(inset.length);
    if (inset.kind === "skipped" && inset.isMarkup) {
      document.warnIfStrict("unknown-element", "A language model's own markup is not part of SSML.", span);
    }
    if (frame.language.muted) return;
    if (inset.kind === "element") readElementInset(frame, inset, span.start);
    else sendInset(frame.out, inset, span.start, frame.scope);
  }

  write(chunk: string): void {
    const { document } = this;
    document.input += chunk;
    this.xml.write(chunk);
    const { heldFrom } = this;
    const { maxHeldLength } = document.options.limits;
    if (this.xml.length - heldFrom > maxHeldLength) {
      const message = `More than ${maxHeldLength} characters wait for a tag, an element or the start mark to complete.`;
      throw tooLarge("held-input-too-large", message, heldFrom);
    }
    if (heldFrom > document.inputStart) {
      document.input = document.input.slice(heldFrom - document.inputStart);
      document.inputStart = heldFrom;
    }
  }

  flush(): void {
    this.xml.flush();
    // The root holds only what lies before its start mark, which is not to be spoken.
    const holding = openFrames(this.frame).findIndex((frame) => frame.holds && frame.name !== "speak");
    if (holding >= 0) this.xml.closeTo(holding);
    for (const frame of openFrames(this.frame).reverse()) frame.holder?.flush();
  }

  cancel(unwritten: number = 0): void {
    const [outermost] = openFrames(this.frame);
    const keepsRoot = outermost?.name === "speak";
    this.xml.cancel(keepsRoot);
    this.passOver(unwritten);
    this.frame = (keepsRoot ? outermost : outermost?.parent) ?? this.frame;
  }

  end(): void {
    this.xml.end();
    if (this.last !== "nothing") return;
    const { length } = this.xml;
    this.document.warnIfStrict("invalid-structure", 'The document has no "speak" root.', {
      start: length,
      end: length,
    });
  }

  private passOver(length: number): void {
    this.xml.passOver(length);
    this.document.input = "";
    this.document.inputStart = this.xml.length;
  }

  private text(text: string, start: number, end: number): void {
    const { frame } = this;
    const opensBody = !frame.hasBody && !frame.foreign;
    const first = opensBody ? text.search(/\S/) : -1;
    if (first < 0) {
      if (this.document.begun) this.send(text, start, end);
      return;
    }
    // Findings point at the first character, so that they do not depend on how the input is cut.
    if (text.length !== end - start) {
      this.startBody(start, end);
      this.send(text, start, end);
      return;
    }
    const at = start + first;
    if (first > 0 && this.document.begun) this.send(text.slice(0, first), start, at);
    this.startBody(at, at + ((text.codePointAt(first) ?? 0) > 0xffff ? 2 : 1));
    this.send(text.slice(first), at, end);
  }

  private startBody(start: number, end: number): void {
    const { frame, document } = this;
    frame.hasBody = true;
    document.begun = true;
    if (!frame.parent) this.besideRoot(start, end);
    else if (frame.content === "empty" && (document.options.strict || frame.name !== "break")) {
      const message = `The element ${quote(frame.element.name)} must be empty; its text was read.`;
      document.warn("invalid-structure", message, { start, end });
    }
  }

  private send(text: string, start: number, end: number): void {
    const { frame } = this;
    if (frame.foreign) frame.foreign.text(text, start, end);
    else if (!frame.language.muted) frame.out({ type: "text", text, scope: frame.scope, start, end });
  }

  private besideRoot(start: number, end: number): void {
    const span = { start, end };
    if (this.last === "root") {
      this.document.warn("repaired-markup", 'Content after the "speak" root was read as part of the document.', span);
      this.frame.out({ type: "boundary", level: "sentence" });
    } else if (this.last === "nothing") {
      this.document.warnIfStrict("invalid-structure", 'The document must start with a "speak" root.', span);
    }
    this.last = "fragment";
  }

  private openRoot(root: Frame): void {
    if (this.last === "root") root.warn("repaired-markup", "is a second root; it was read as a new paragraph");
    else if (this.last === "fragment") root.warn("repaired-markup", "has content before it, which was read too");
    this.last = "root";
    this.document.version = root.attributes.version?.trim() === "1.0" ? "1.0" : "1.1";
  }

  private open(element: XmlElement): void {
    const { document, frame: parent } = this;
    const frame = new Frame(document, element, parent);
    this.frame = frame;
    if (document.options.strict) checkNamespaces(frame);
    if (parent.foreign?.open(frame)) {
      frame.coversTags = true;
      return;
    }
    const known = identify(element);
    frame.name = known?.name ?? nameOf(element);
    if (!parent.parent) {
      if (frame.name === "speak") this.openRoot(frame);
      else this.besideRoot(element.start, element.end);
    }
    openFrame(frame, parent, known);
  }

  private close(start: number, end: number): void {
    const { frame } = this;
    const { parent } = frame;
    if (!parent) return;
    this.frame = parent;
    closeFrame(frame, parent, { start, end });
    if (!parent.parent && frame.name === "speak") parent.hasBody = false;
  }
}
