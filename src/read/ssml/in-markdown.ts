// SSML and engine tags inside Markdown, as language models write them. They go through the same rules as in SSML,
// but nothing is refused: an element that is never closed ends with the turn.
import { NormalizeError, quote } from "../../api/errors.js";
import type { Emit, ReadEvent, ReaderOptions, Span } from "../events.js";
import type { ElementInset } from "../insets/inset.js";
import type { ElementHost, Tag } from "../markdown/output.js";
import { Namespaces } from "../xml/namespaces.js";
import { XmlParser } from "../xml/parser.js";
import type { XmlElement } from "../xml/types.js";
import { spelling } from "./checks.js";
import { Emphasizer } from "./dialects/markdown.js";
import { VENDOR_PREFIXES } from "./dialects/vendors.js";
import { DocumentState } from "./document.js";
import { Frame, isBlank } from "./frame.js";
import { closeFrame, heldByFrames, openFrame, openFrames, outsideFrame, readElementInset } from "./nesting.js";
import { identify, type KnownElement, nameOf, VOCABULARY } from "./rules.js";

/** Any other name may be HTML's or the writer's own, and needs one of its attributes to count. */
const UNMISTAKABLE = new Set("speak break emphasis say-as prosody phoneme spell emph math ruby".split(" "));
/** They describe a document, which Markdown is not; and it may not have lexicons fetched. */
const NOT_IN_MARKDOWN = new Set(["meta", "metadata", "lexicon", "lookup", "mstts:markdown"]);
/** The elements that these are taken in, without attributes. */
const CHILDREN = new Map(Object.entries({ s: "speak", p: "speak", desc: "audio", rt: "ruby", rp: "ruby" }));
/** HTML's attributes without a value, as in `<audio controls>`. */
const HTML_FLAGS = /\s(?:controls|autoplay|loop|muted)(?=[\s/>])(?=(?:[^"]*"[^"]*")*[^"]*$)/g;

export class MarkdownElements implements ElementHost {
  private readonly document: DocumentState;
  private readonly emphasizer = new Emphasizer();
  /** The innermost open element. */
  private frame: Frame;
  /** No element has been read in this turn, so events pass as they are. */
  private idle = true;
  /** HTML's `<s>` is open. */
  private struck = false;

  constructor(emit: Emit, options: ReaderOptions) {
    const xml = { namespaces: new Namespaces(), xml11: false };
    this.document = new DocumentState(emit, { ...options, strict: false }, xml);
    this.frame = outsideFrame(this.document);
  }

  heldFrom(position: number): number {
    return heldByFrames(this.frame, position);
  }

  take(event: ReadEvent): void {
    const { frame, document } = this;
    document.begun ||= event.type === "text" ? !isBlank(event.text) : event.type === "say-as";
    if (this.idle || event.type === "warning") document.emit(event);
    else if (!("scope" in event)) frame.out(event);
    else if (frame.foreign && event.type === "text") frame.foreign.text(event.text, event.start, event.end);
    else if (!frame.language.muted) {
      const scope = this.emphasizer.within(frame.scope, event.scope.style?.emphasis);
      const pieces = "pieces" in event && { pieces: event.pieces.map((piece) => ({ ...piece, scope })) };
      frame.out({ ...event, ...pieces, scope });
    }
  }

  readInset(inset: ElementInset, start: number): void {
    this.idle = false;
    readElementInset(this.frame, inset, start);
  }

  readTag(tag: Tag, span: Span): boolean {
    if (tag.closing) return this.readEndTag(tag.name, span) || this.skipEndOfSequence(tag, span);
    this.struck ||= tag.name === "s";
    if (!this.frame.foreign && !VOCABULARY.isElement(tag.name) && tag.name.length > 1) return false;
    const repairs: string[] = [];
    const element = this.parse(tag.source, span, repairs);
    const known = element && identify(element);
    if (!element || !(this.frame.foreign || this.isMeant(element, known))) return false;
    for (const message of repairs) this.document.warn("repaired-markup", message, span);
    if (tag.lacksEndTag && known?.name !== "audio") {
      this.document.warn("invalid-structure", `The element ${quote(tag.name)} is not closed; it was ignored.`, span);
      return false;
    }
    this.idle = false;
    element.selfClosing ||= tag.lacksEndTag || known?.rule.content === "empty";
    this.open(element, known);
    if (element.selfClosing) this.close({ start: span.end, end: span.end });
    return true;
  }

  endBlock(position: number): void {
    while (this.frame.holds && this.frame.name !== "speak") this.close({ start: position, end: position });
  }

  endTurn(position: number): void {
    while (this.frame.parent) this.close({ start: position, end: position });
    this.cancel();
  }

  cancel(): void {
    this.frame = outsideFrame(this.document);
    this.idle = this.document.lang === this.document.options.lang;
  }

  private isMeant(element: XmlElement, known: KnownElement | undefined): boolean {
    if (!known) return VENDOR_PREFIXES.has(element.prefix);
    const { name, rule } = known;
    if (NOT_IN_MARKDOWN.has(name)) return false;
    if (UNMISTAKABLE.has(name) || name.includes(":")) return true;
    if (openFrames(this.frame).some((frame) => frame.name === CHILDREN.get(name))) return true;
    return element.attributeNames.some((attribute) => !rule.attributes || spelling(rule, attribute) !== undefined);
  }

  /** The start tag as XML reads it, with its repairs. */
  private parse(source: string, { start, end }: Span, repairs: string[]): XmlElement | undefined {
    let parsed: XmlElement | undefined;
    const ignore = (): void => undefined;
    const handler = {
      open: (element: XmlElement): void => {
        parsed = { ...element, start, end, selfClosing: source.endsWith("/>") };
      },
      warning: (_code: string, message: string): void => void repairs.push(message),
      text: ignore,
      close: ignore,
    };
    const parser = new XmlParser(handler, { limits: this.document.options.limits, vocabulary: VOCABULARY });
    try {
      parser.write(source.replace(HTML_FLAGS, "").replace(/\/?>$/, "/>"));
      parser.end();
    } catch (error) {
      if (!(error instanceof NormalizeError)) throw error;
      this.document.warn("repaired-markup", `The tag ${quote(source)} is not well-formed; it was ignored.`, {
        start,
        end,
      });
      return undefined;
    }
    return parsed;
  }

  private open(element: XmlElement, known: KnownElement | undefined): void {
    const isTooDeep = openFrames(this.frame).length >= this.document.options.limits.maxDepth;
    if (isTooDeep) this.close({ start: element.start, end: element.start });
    const parent = this.frame;
    const frame = new Frame(this.document, element, parent);
    this.frame = frame;
    if (parent.foreign?.open(frame)) {
      frame.coversTags = true;
      return;
    }
    frame.name = known?.name ?? nameOf(element);
    openFrame(frame, parent, known);
  }

  private readEndTag(name: string, span: Span): boolean {
    const lower = name.toLowerCase();
    const frame = openFrames(this.frame).findLast(({ element }) => element.name.toLowerCase() === lower);
    if (!frame) return false;
    while (this.frame !== frame) this.close({ start: span.start, end: span.start });
    this.close(span);
    return true;
  }

  /** A `</s>` that closes nothing is a model's last token. */
  private skipEndOfSequence({ name }: Tag, span: Span): boolean {
    if (name !== "s") return false;
    const isToken = !this.struck && this.document.options.skip.includes("reasoning");
    this.struck = false;
    if (isToken) this.take({ type: "silent", kind: "skipped", scope: this.frame.scope, ...span });
    return isToken;
  }

  private close(endTag: Span): void {
    const { frame } = this;
    if (!frame.parent) return;
    this.frame = frame.parent;
    closeFrame(frame, frame.parent, endTag);
  }
}
