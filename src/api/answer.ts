import type { Audio, Break, DocumentInfo, Phoneme, Style } from "./markup.js";

/** One written thing with its spoken form. */
export interface Token {
  /** `word`, `punctuation`, a class such as `date`, or `break`, `audio`, `bleep` or `skipped`, whose text is empty. */
  kind: string;
  text: string;
  /** Where `text` stands in the answer's text. */
  offset: number;
  /** Exactly the input from `start` to `end`. */
  source: string;
  start: number;
  end: number;
  /** Index into the answer's styles. */
  style?: number;
  phoneme?: Phoneme;
  role?: string;
  /** The `xml:id` of a `token` or `w` element. */
  id?: string;
  break?: Break;
  audio?: Audio & { fallback: TokenRange };
  intonation?: "rising" | "falling";
}

export interface TokenRange {
  firstToken: number;
  tokenCount: number;
}

export interface Sentence extends TokenRange {
  paragraph: number;
  /** The `xml:id` of the `s` element, and of the `p` element around it. */
  id?: string;
  paragraphId?: string;
}

export interface Mark {
  name: string;
  /** Index of the next token. */
  token: number;
  /** Where that token starts in the answer's text, or the length of the text. */
  offset: number;
  start: number;
  end: number;
}

export interface Warning {
  code: string;
  message: string;
  start: number;
  end: number;
  /** Both count from 1; columns count code points. */
  line: number;
  column: number;
}

export interface Answer {
  text: string;
  lang: string;
  tokens: Token[];
  sentences: Sentence[];
  styles: Style[];
  marks: Mark[];
  warnings: Warning[];
  /** How many more warnings there were than the limit lets an answer list. */
  omittedWarnings?: number;
  document?: DocumentInfo;
  ssml?: string;
  /** With `engine`: complete requests for it, each within its size limit. */
  speech?: string[];
}

/** What every stream message adds to the answer. Indexes and offsets count from the start of the stream. */
export interface Additions {
  /** Entries to append to the styles sent so far. */
  styles: Style[];
  marks: Mark[];
  warnings: Warning[];
}

/** A sentence that later input can no longer change. */
export interface SentenceMessage extends Sentence, Additions {
  type: "sentence";
  /** What stands between the previous message's text and this one's: white space, after a full stop that it lacked. */
  separator: string;
  text: string;
  offset: number;
  tokens: Token[];
  /** More of the previous sentence: a later part of one that is sent in parts, or a pause after it. */
  continued?: true;
  /** With `engine`: complete requests for it, each within its size limit. */
  speech?: string[];
}

/** Marks and warnings with no sentence to carry them: they piled up, or a turn ended. */
export interface NotesMessage extends Additions {
  type: "notes";
  /** With `engine`: requests for the marks that end a turn, where its last sentence has gone out already. */
  speech?: string[];
}

export interface EndMessage extends Additions {
  type: "end";
  lang: string;
  document?: DocumentInfo;
  /** With `engine`: requests for the marks that end the input, where its last sentence has gone out already. */
  speech?: string[];
}

export type StreamMessage = SentenceMessage | NotesMessage | EndMessage;
