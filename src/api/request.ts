import type { EngineName, LeavableKind, Skippable } from "./options.js";

export type { EngineName, LeavableKind, Skippable };
export type InputFormat = "ssml" | "text" | "markdown";
export type OffsetUnit = "utf16" | "utf8" | "codepoint";

/** Whole words that `regex` matches are read as a say-as would read them, or as `alias`, in which `$1` is a group. */
export interface PatternInput {
  /** In RE2's syntax. */
  regex: string;
  interpretAs?: string;
  format?: string;
  alias?: string;
}

/** A PLS document or plain entries, patterns, or both. With `uri` it answers that `<lexicon uri>`; without, it applies everywhere. */
export interface LexiconInput {
  uri?: string;
  lang?: string;
  pls?: string;
  entries?: Record<string, string>;
  /** Its written forms match in any letter case. */
  ignoreCase?: boolean;
  /** They come after the entries of all lexicons, and before the rules. */
  patterns?: PatternInput[];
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
  /** What stays silent. Default `["citations", "reasoning"]`; a list replaces it. */
  skip?: Skippable[];
  /** `host` says a web address without its scheme, `www` or path. */
  urls?: "full" | "host";
  /** How spelled letters are written: "F B I", "F.B.I.", or an unmarked initialism as it is. */
  letters?: "spaced" | "dotted" | "written";
  /** How an unmarked numeric date is understood. The wording stays the locale's. */
  dateOrder?: "mdy" | "dmy" | "ymd";
  /** `"12"` says 14:30 as "two thirty P M". */
  clock?: "written" | "12";
  /** Kinds that stay as written where they are unmarked. */
  leave?: LeavableKind[];
  /** Also answer with `speech`, the requests for this engine. */
  engine?: EngineName;
  /** The engine's voice, where it needs one and the document names none. */
  voice?: string;
  /** Streams only: `clause` sends a long sentence in parts. */
  release?: "sentence" | "clause";
}

/** Exactly one of `ssml`, `text` and `markdown` is the input. */
export interface NormalizeRequest extends RequestOptions {
  ssml?: string;
  text?: string;
  markdown?: string;
}
