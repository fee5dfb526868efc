// Sends the Markdown reader's events, with the emphasis that is in force.
import { isIdeograph } from "../../support/characters.js";
import type { Emit, ReadEvent, Scope, Span } from "../events.js";
import { type ElementInset, type Inset, sendInset } from "../insets/inset.js";

/** By how much a piece of syntax deepens each kind of emphasis; negative where it closes. */
export interface EmphasisChange {
  strong: number;
  moderate: number;
}

/** A start or end tag, as written. */
export interface Tag {
  source: string;
  name: string;
  closing: boolean;
  /** It would make one token of its content, but nothing within reach closes it. */
  lacksEndTag: boolean;
}

/** Reads the SSML elements in Markdown. All events pass through it, since an element changes its content. */
export interface ElementHost {
  take(event: ReadEvent): void;
  /** Returns false if the tag is not one of its own. */
  readTag(tag: Tag, span: Span): boolean;
  readInset(inset: ElementInset, start: number): void;
  /** The earlier of `position` and the start of what it holds back. */
  heldFrom(position: number): number;
  endBlock(position: number): void;
  endTurn(position: number): void;
  cancel(): void;
}

const SENTENCE_ENDS = ".!?…。！？";

export class Output {
  /** The last unit of text that was sent. */
  private lastUnit = 32;
  private strong = 0;
  private moderate = 0;
  private ended: "sentence" | "paragraph" | undefined = "paragraph";
  private readonly plainScope: Scope;
  private readonly strongScope: Scope;
  private readonly moderateScope: Scope;

  private readonly emit: Emit;

  constructor(
    emit: Emit,
    lang: string,
    readonly elements?: ElementHost,
  ) {
    this.emit = elements ? (event: ReadEvent): void => elements.take(event) : emit;
    this.plainScope = { lang };
    this.strongScope = { lang, style: { emphasis: "strong" } };
    this.moderateScope = { lang, style: { emphasis: "moderate" } };
  }

  /** Whether more than white space has been sent since the last boundary. */
  get inSentence(): boolean {
    return this.ended === undefined;
  }

  private get scope(): Scope {
    return this.strong > 0 ? this.strongScope : this.moderate > 0 ? this.moderateScope : this.plainScope;
  }

  text(text: string, start: number, end: number = start + text.length): void {
    if (text === "") return;
    if (this.ended && text.trim() !== "") this.ended = undefined;
    this.lastUnit = text.charCodeAt(text.length - 1);
    this.emit({ type: "text", text, start, end, scope: this.scope });
  }

  inset(inset: Inset, start: number): void {
    if (inset.kind !== "element") sendInset(this.emit, inset, start, this.scope);
    else if (this.elements) this.elements.readInset(inset, start);
    else this.text(inset.content?.text ?? "", start + (inset.content?.offset ?? 0));
    if (inset.endsSentence) this.ended = "sentence";
    else if (inset.kind !== "skipped") this.ended = undefined;
    else this.ended &&= "sentence";
    if (inset.kind === "formula") this.lastUnit = 32;
  }

  /** Returns false if the tag is HTML, or unknown. */
  element(tag: Tag, span: Span): boolean {
    return this.elements?.readTag(tag, span) ?? false;
  }

  tag(start: number, end: number, joins: boolean = false, opens: boolean = false): void {
    this.emit({ type: "tag", start, end, joins, opens });
  }

  /** The pipe reads as a semicolon: "20 | 5" must not sound like 25, and a comma would make "May 5 | 1250" a date. */
  partCells(start: number, pipe: number, end: number): void {
    if (SENTENCE_ENDS.includes(String.fromCharCode(this.lastUnit))) {
      this.tag(start, end);
      this.boundary("sentence");
      return;
    }
    this.tag(start, pipe);
    this.text(isIdeograph(this.lastUnit) ? "；" : "; ", pipe, pipe + 1);
    this.tag(pipe + 1, end);
  }

  emphasize({ strong, moderate }: EmphasisChange): void {
    this.strong = Math.max(0, this.strong + strong);
    this.moderate = Math.max(0, this.moderate + moderate);
  }

  endEmphasis(): void {
    this.strong = 0;
    this.moderate = 0;
  }

  startTurn(): void {
    this.endEmphasis();
    this.ended ??= "sentence";
  }

  boundary(level: "sentence" | "paragraph"): void {
    if (this.ended === level || this.ended === "paragraph") return;
    this.ended = level;
    this.emit({ type: "boundary", level });
  }

  warn(code: string, message: string, position: number): void {
    this.emit({ type: "warning", code, message, start: position, end: position });
  }
}
