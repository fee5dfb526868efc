// Every reader turns its format into these events. Positions are UTF-16 indexes into the whole input.
import type { Limits } from "../api/limits.js";
import type { Audio, Break, DocumentInfo, Phoneme, Style } from "../api/markup.js";
import type { Skippable } from "../api/options.js";

export interface Span {
  start: number;
  end: number;
}

/** What surrounds a piece of text. Immutable, and shared by all the text it applies to. */
export interface Scope {
  /** The language to read in, in canonical case. */
  readonly lang: string;
  /** An element other than the root names `lang`, so it holds whatever the text looks like. */
  readonly namesLang?: boolean;
  /** Absent where nothing but the document's defaults is in force. */
  readonly style?: Style;
  /** Ids of the lexicons that `lookup` elements bring in, innermost first. */
  readonly lookups?: readonly string[];
  /** Inside an `s` element, where punctuation starts no new sentence. */
  readonly inSentence?: boolean;
}

/**
 * Decoded text. Where `text` is as long as the span, the two match unit for unit; otherwise (an entity, an escape)
 * each character stands for the whole span. Neighbouring text events join into words.
 */
export interface TextEvent extends Span {
  type: "text";
  text: string;
  scope: Scope;
}

/** Markup that no token may span. It also parts words, unless `joins` (Markdown's emphasis inside a word). */
export interface TagEvent extends Span {
  type: "tag";
  joins?: boolean;
  /** A start tag, or Markdown's like: it belongs to what follows it. */
  opens?: boolean;
}

/** An element that is one token. The span is its content; `pieces` is that content as text. */
interface ElementEvent extends Span {
  pieces: TextEvent[];
  scope: Scope;
  /** The start tag, which warnings about attributes point at. */
  tag: Span;
}

/** `say-as`, and SAPI's `context` and `spell`. */
export interface SayAsEvent extends ElementEvent {
  type: "say-as";
  /**
   * As written, but with the VoiceXML namespace's prefix made `vxml:`, and one bound to any other namespace
   * as `{namespace}name`; a SAPI context id gets `sapi:` before it.
   */
  interpretAs: string;
  format?: string;
  detail?: string;
  /** Other attributes, such as Google's `language`. */
  attributes?: Readonly<Record<string, string>>;
}

export interface SubEvent extends ElementEvent {
  type: "sub";
  alias: string;
}

export interface PhonemeEvent extends ElementEvent {
  type: "phoneme";
  phoneme: Phoneme;
}

/** `token` or `w`. Marks inside it are sent before this event, breaks and audio after it. */
export interface WordEvent extends Span {
  type: "word";
  parts: (TextEvent | SayAsEvent | SubEvent | PhonemeEvent)[];
  scope: Scope;
  /** As written, and as `{namespace}name` for matching a lexicon's roles (as written if the prefix is undeclared). */
  role?: string;
  expandedRoles?: string[];
  id?: string;
}

export interface MarkEvent extends Span {
  type: "mark";
  name: string;
}

/** A token without words: a pause, a vendor's empty element (the scope's style names it), or what `skip` silences. */
export interface SilentEvent extends Span {
  type: "silent";
  kind: "break" | "vendor" | "skipped";
  break?: Break;
  scope: Scope;
}

/** The span is the start tag. The events up to the matching `audio-end` are its text-only output. */
export interface AudioEvent extends Span {
  type: "audio";
  audio: Audio;
  scope: Scope;
}

export interface AudioEndEvent {
  type: "audio-end";
}

/** Ends the current sentence or paragraph. `id` names the one that starts here. */
export interface BoundaryEvent {
  type: "boundary";
  level: "sentence" | "paragraph";
  id?: string;
}

/** A `lexicon` element. Without `id` (as Azure writes it) the lexicon applies to all that follows. */
export interface LexiconEvent extends Span {
  type: "lexicon";
  /** As written, and resolved against `xml:base`. */
  uri: string;
  resolvedUri: string;
  id?: string;
  mediaType?: string;
  fetchTimeoutMs?: number;
  maxAgeSeconds?: number;
  maxStaleSeconds?: number;
}

/** The root's language, and facts for the answer's `document`; lists add to those sent before. */
export interface DocumentEvent {
  type: "document";
  lang?: string;
  info?: DocumentInfo;
}

/** A stream forgets input once it is spoken, so the span may not lie before the last text that was sent. */
export interface WarningEvent extends Span {
  type: "warning";
  code: string;
  message: string;
}

export type ReadEvent =
  | TextEvent
  | TagEvent
  | SayAsEvent
  | SubEvent
  | PhonemeEvent
  | WordEvent
  | MarkEvent
  | SilentEvent
  | AudioEvent
  | AudioEndEvent
  | BoundaryEvent
  | LexiconEvent
  | DocumentEvent
  | WarningEvent;

export type Emit = (event: ReadEvent) => void;

/** What happens between two characters, and has no text of its own to be read. */
export type PointEvent = TagEvent | MarkEvent | SilentEvent | AudioEvent | AudioEndEvent | WarningEvent;

export interface ReaderOptions {
  /** The request's language, in canonical case. */
  lang: string;
  /** Also report what only a validator minds. */
  strict: boolean;
  limits: Limits;
  skip: readonly Skippable[];
}

/**
 * However the input is cut, a reader sends the same events, but for where text events are split, and sends each as
 * soon as later input cannot change it. A chunk never ends inside a surrogate pair. Bad input throws NormalizeError.
 */
export interface Reader {
  write(chunk: string): void;
  /** Ends a turn: sends all that is held, open syntax too. The next turn starts outside any block. */
  flush(): void;
  /**
   * Ends a turn and sends nothing: what is held is dropped, but still counts in later positions.
   * So do `unwritten` more characters, which a filter in front of the reader held.
   */
  cancel(unwritten?: number): void;
  end(): void;
  /** The earliest position that a later event or error can point at; the input before it may be forgotten. */
  readonly heldFrom: number;
}
