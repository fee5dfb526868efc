// Sends the Markdown reader's events, with the emphasis that is in force.
import { isIdeograph } from "../../support/characters.js";
import type { Emit, Scope } from "../events.js";

/** By how much a piece of syntax deepens each kind of emphasis; negative where it closes. */
export interface EmphasisChange {
  strong: number;
  moderate: number;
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

  constructor(
    private readonly emit: Emit,
    lang: string,
  ) {
    this.plainScope = { lang };
    this.strongScope = { lang, style: { emphasis: "strong" } };
    this.moderateScope = { lang, style: { emphasis: "moderate" } };
  }

  /** Whether more than white space has been sent since the last boundary. */
  get inSentence(): boolean {
    return this.ended === undefined;
  }

  text(text: string, start: number, end: number = start + text.length): void {
    if (text === "") return;
    const scope = this.strong > 0 ? this.strongScope : this.moderate > 0 ? this.moderateScope : this.plainScope;
    if (this.ended && text.trim() !== "") this.ended = undefined;
    this.lastUnit = text.charCodeAt(text.length - 1);
    this.emit({ type: "text", text, start, end, scope });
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
