export type InputFormat = "ssml" | "text" | "markdown";
export type OffsetUnit = "utf16" | "utf8" | "codepoint";

/** A PLS document or plain entries. With `uri` it answers that `<lexicon uri>`; without, it applies everywhere. */
export interface LexiconInput {
  uri?: string;
  lang?: string;
  pls?: string;
  entries?: Record<string, string>;
}

export interface RequestOptions {
  /** BCP 47 tag, used where the document names none. Default `en-US`. */
  lang?: string;
  /** Refuse an input that draws any warning, or that is not a conforming stand-alone SSML document. */
  strict?: boolean;
  lexicons?: LexiconInput[];
  /** Unit of every position in the answer. Default `utf16`. */
  offsets?: OffsetUnit;
  emoji?: "drop" | "name";
  render?: "ssml";
}

/** Exactly one of `ssml`, `text` and `markdown` is the input. */
export interface NormalizeRequest extends RequestOptions {
  ssml?: string;
  text?: string;
  markdown?: string;
}
