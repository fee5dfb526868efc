// An inset is a stretch of running text that is not read as it stands, in whichever format it occurs: a model's
// reasoning, a citation, a formula, an engine's tag in brackets, a hyphen at the end of a line.
import type { Cursor, Unfinished } from "../cursor.js";
import type { Emit, Reader, Scope, TextEvent } from "../events.js";

/** What lies between an inset's delimiters, `offset` units from its start. */
export interface Content {
  offset: number;
  text: string;
}

/** Moves on through a block as far as that is sure to go, and says whether it has ended there. */
export type Closer = (cursor: Cursor) => boolean;

interface Extent {
  length: number;
  endsSentence?: boolean;
}

/** With `closer`, `length` is that of the opening mark alone, and the block may be of any length. */
export interface SkippedInset extends Extent {
  kind: "skipped";
  closer?: Closer;
  /** It is written as a tag. */
  isMarkup?: boolean;
}

/** Stands for `text`. */
export interface TextInset extends Extent {
  kind: "text";
  text: string;
}

export interface FormulaInset extends Extent {
  kind: "formula";
  content: Content;
}

/** Means what this element of SSML does. */
export interface ElementInset extends Extent {
  kind: "element";
  name: string;
  attributes: Record<string, string>;
  content?: Content;
}

export type Inset = SkippedInset | TextInset | FormulaInset | ElementInset;
export type Found = Inset | Unfinished | undefined;

export interface Finder {
  /** The characters that its insets can start with. */
  starts: string;
  find(cursor: Cursor): Found;
}

/** A reader that has insets taken out of its input. */
export interface InsetReader extends Reader {
  /** What is written next would be code, or part of a tag. */
  readonly isLiteral: boolean;
  /** Stands in for writing the inset's characters. */
  insert(inset: Inset): void;
}

export function contentEvent({ offset, text }: Content, start: number, scope: Scope): TextEvent {
  return { type: "text", text, start: start + offset, end: start + offset + text.length, scope };
}

export function sendInset(emit: Emit, inset: Exclude<Inset, ElementInset>, start: number, scope: Scope): void {
  const end = start + inset.length;
  if (inset.kind === "skipped") {
    emit({ type: "silent", kind: "skipped", start, end, scope });
  } else if (inset.kind === "text") {
    emit({ type: "text", text: inset.text, start, end, scope });
  } else {
    const piece = contentEvent(inset.content, start, scope);
    const place = { start: piece.start, end: piece.end, tag: { start, end: piece.start }, scope };
    emit({ type: "say-as", interpretAs: "math", format: "latex", pieces: [piece], ...place });
    emit({ type: "tag", start: piece.end, end });
  }
  if (inset.endsSentence) emit({ type: "boundary", level: "sentence" });
}
