import type { Additions, Mark, SentenceMessage, StreamMessage, Token, TokenRange, Warning } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";
import type { DocumentInfo } from "../api/markup.js";
import type { BoundaryEvent, PointEvent, Scope, Span } from "../read/events.js";
import { measure, type Source } from "../read/source.js";
import { endsInPause, Seam } from "../sentence/joining.js";
import { StyleTable } from "./styles.js";

/** What a token or a mark costs as JSON, beside its strings. */
const ENTRY_LENGTH = 90;
const MOST_WAITING_NOTES = 1000;

export interface WriterOptions {
  maxAnswerLength: number;
  /** The limit is on each message, not on all of them together. */
  streaming: boolean;
}

/** Lays tokens out in the answer's text, and sends a message for each sentence. */
export class Writer {
  private tokens: Token[] = [];
  /** Joined once a sentence: a string built by `+=` stays a tree with a node for every token. */
  private parts: string[] = [];
  private separator: string = "";
  private marks: Mark[] = [];
  /** Marks whose next token has not come yet. */
  private waitingMarks: Mark[] = [];
  private warnings: (Span & { code: string; message: string })[] = [];
  private locatedWarnings: Warning[] = [];
  private styles: StyleTable | undefined = undefined;
  private readonly openAudio: TokenRange[] = [];
  /** Sentences inside `audio` wait until the extent of its fallback is known. */
  private held: StreamMessage[] = [];

  /** Where a sentence is recognized in parts: the last one ended in a number. */
  endsInNumber: boolean = false;
  private tokenCount: number = 0;
  private length: number = 0;
  private size: number = 0;
  private readonly seam: Seam = new Seam();
  private spacePending: boolean = false;
  private joinPending: boolean = false;
  private paragraphPending: boolean = false;
  private paragraph: number = 0;
  /** A comma that no token holds, to stand before the next words. */
  private pausePending: string = "";
  /** The full stop that the text so far lacks. It is written only if another sentence follows. */
  private stopPending: string = "";
  private isClosed: boolean = true;
  private followsSkipped: boolean = false;
  private sentenceOpen: boolean = false;
  private id: string | undefined = undefined;
  private paragraphId: string | undefined = undefined;

  constructor(
    private readonly source: Source,
    private readonly send: (message: StreamMessage) => void,
    private readonly options: WriterOptions,
  ) {}

  space(): void {
    this.spacePending = true;
  }

  noSpace(): void {
    this.spacePending = false;
  }

  /** A comma that is not written, with any space that the language puts after it. */
  pause(mark: string): void {
    this.pausePending = mark;
  }

  /** Whether the text so far would run into a next sentence. */
  get lacksStop(): boolean {
    return !this.isClosed;
  }

  stopWith(mark: string): void {
    this.stopPending = mark;
  }

  /** Sends all that is held. What comes after a flush or a cancel is another utterance, and needs no stop before it. */
  endTurn(): void {
    this.isClosed = true;
    for (const fallback of this.openAudio.splice(0)) fallback.tokenCount = this.tokenCount - fallback.firstToken;
    this.placeMarks();
    if (this.marks.length + this.locatedWarnings.length > 0) this.held.push({ type: "notes", ...this.takeAdditions() });
    this.sendHeld();
  }

  /** Takes back the sentences and marks that have not been sent. Their styles keep their indexes, and so go out. */
  discard(): void {
    const first = this.held.find((message: StreamMessage): message is SentenceMessage => message.type === "sentence");
    if (first) {
      this.tokenCount = first.firstToken;
      this.length = first.offset - measure(first.separator, 0, first.separator.length, this.source.unit);
      this.paragraph = first.paragraph - (first.separator.endsWith("\n") ? 1 : 0);
      this.paragraphPending = this.length > 0 && (this.paragraphPending || this.paragraph < first.paragraph);
    }
    this.held = this.held.flatMap(({ styles, warnings }: StreamMessage): StreamMessage[] =>
      styles.length + warnings.length > 0 ? [{ type: "notes", styles, marks: [], warnings }] : [],
    );
    this.waitingMarks = [];
    this.id = this.paragraphId = undefined;
  }

  /** The next token is the rest of a word. */
  join(): void {
    this.joinPending = true;
  }

  /** The next token is written onto the last, whatever its kind. */
  attach(): void {
    this.spacePending = false;
    this.seam.moveTo("", "");
  }

  boundary({ level, id }: BoundaryEvent): void {
    this.id = level === "sentence" ? id : undefined;
    if (level === "sentence") return;
    this.paragraphPending = this.length > 0;
    this.paragraphId = id;
  }

  token(kind: string, text: string, start: number, end: number, scope: Scope, spaced: boolean): Token {
    const { source } = this;
    if (text !== "") this.separate(kind, text, spaced);
    const token: Token = {
      kind,
      text,
      offset: this.length,
      source: source.slice(start, end),
      start: source.convert(start),
      end: source.convert(end),
    };
    if (scope.style) {
      this.styles ??= new StyleTable(this.grow.bind(this));
      token.style = this.styles.indexOf(scope.style);
    }
    if (this.waitingMarks.length > 0) this.placeMarks();
    this.grow(ENTRY_LENGTH + 2 * text.length + end - start);
    this.tokens.push(token);
    this.tokenCount++;
    if (text !== "") {
      this.parts.push(text);
      this.length += measure(text, 0, text.length, source.unit);
      this.seam.moveTo(kind, text);
      // A bracket or a quotation mark closes only what was closed inside it.
      this.isClosed = kind === "word" ? false : endsInPause(text) || (kind === "punctuation" && this.isClosed);
    }
    return token;
  }

  /**
   * Words that follow the last token in its own scope, each after one space, and stand in the input from `start` as in
   * `text`. `ends` are their ends in `text`, which starts with the first space. Most of any prose comes this way.
   */
  plainWords(text: string, ends: readonly number[], start: number): void {
    const { tokens } = this;
    const { style } = tokens.at(-1) as Token;
    const base = this.length;
    let from = 1;
    for (const end of ends) {
      const word = text.slice(from, end);
      const token: Token = {
        kind: "word",
        text: word,
        offset: base + from,
        source: word,
        start: start + from,
        end: start + end,
      };
      if (style !== undefined) token.style = style;
      tokens.push(token);
      from = end + 1;
    }
    this.grow(ends.length * (ENTRY_LENGTH - 3) + 3 * text.length);
    this.tokenCount += ends.length;
    this.parts.push(text);
    this.length += text.length;
    this.seam.moveTo("word", text);
  }

  /** Whether the input has this text at `start`, and positions need no conversion. */
  isVerbatim(text: string, start: number): boolean {
    return this.source.unit === "utf16" && this.source.slice(start, start + text.length) === text;
  }

  point(event: PointEvent): void {
    switch (event.type) {
      case "mark": {
        const [start, end] = [this.source.convert(event.start), this.source.convert(event.end)];
        this.grow(ENTRY_LENGTH + event.name.length);
        this.waitingMarks.push({ name: event.name, token: this.tokenCount, offset: 0, start, end });
        break;
      }
      case "silent": {
        const token = this.token(event.kind, "", event.start, event.end, event.scope, false);
        if (event.break) token.break = event.break;
        this.followsSkipped ||= event.kind === "skipped";
        break;
      }
      case "audio": {
        const token = this.token("audio", "", event.start, event.end, event.scope, false);
        this.grow(event.audio.src?.length ?? 0);
        token.audio = { ...event.audio, fallback: { firstToken: this.tokenCount, tokenCount: 0 } };
        this.openAudio.push(token.audio.fallback);
        break;
      }
      case "audio-end": {
        const fallback = this.openAudio.pop();
        if (fallback) fallback.tokenCount = this.tokenCount - fallback.firstToken;
        break;
      }
      case "warning":
        this.warn(event.code, event.message, event);
    }
  }

  warn(code: string, message: string, { start, end }: Span): void {
    this.warnings.push({ code, message, start, end });
  }

  /** Counts `length` more characters towards the limit on the answer's size. */
  grow(length: number): void {
    this.size += length;
    if (this.size <= this.options.maxAnswerLength) return;
    const detail = `The answer would be longer than the limit of ${this.options.maxAnswerLength} characters.`;
    throw new NormalizeError(413, "answer-too-large", detail);
  }

  endPassage(complete: boolean): void {
    if (this.warnings.length > 0) this.locateWarnings();
    if (this.tokens.length > 0) {
      const spoke = this.parts.length > 0;
      this.held.push(this.takeSentence());
      // Pauses before the first word open its sentence.
      this.sentenceOpen = spoke ? !complete : this.sentenceOpen || this.length === 0;
    } else if (this.waitingMarks.length + this.locatedWarnings.length > MOST_WAITING_NOTES) {
      // What comes next is not known yet, so these marks stand at the end of the text so far.
      if (this.options.streaming && this.waitingMarks.length > MOST_WAITING_NOTES) this.placeMarks();
      this.held.push({ type: "notes", ...this.takeAdditions() });
    }
    if (complete && this.length > 0) this.sentenceOpen = false;
    if (complete) this.endsInNumber = false;
    // A word that was cut for its length goes on.
    this.joinPending = !complete;
    if (this.openAudio.length === 0) this.sendHeld();
  }

  end(lang: string, document: DocumentInfo | undefined): void {
    this.placeMarks();
    const { styles, marks, warnings } = this.takeAdditions();
    this.held.push(
      document
        ? { type: "end", lang, document, styles, marks, warnings }
        : { type: "end", lang, styles, marks, warnings },
    );
    this.sendHeld();
  }

  private separate(kind: string, text: string, spaced: boolean): void {
    const isPause = kind === "punctuation" && endsInPause(text);
    const mark = isPause || this.isClosed ? "" : this.markBefore();
    // "clear [4]." leaves no space before its stop.
    if (this.followsSkipped && isPause) this.spacePending = false;
    const joins = this.joinPending && this.seam.mayContinue(kind);
    const isPaused = mark !== "" && mark === this.pausePending;
    const apart = isPaused
      ? mark.endsWith(" ")
      : this.spacePending || (!joins && this.seam.needsSpace(kind, text, spaced));
    const blank = this.paragraphPending ? "\n\n" : apart && this.length > 0 ? " " : "";
    const separator = mark === "" ? blank : mark.trimEnd() + blank;
    if (this.paragraphPending) this.paragraph++;
    if (this.parts.length === 0) this.separator = separator;
    else if (separator !== "") this.parts.push(separator);
    this.length += mark === "" ? separator.length : measure(separator, 0, separator.length, this.source.unit);
    this.pausePending = "";
    this.followsSkipped = false;
    this.paragraphPending = false;
    this.spacePending = false;
    this.joinPending = false;
  }

  /** The pause that is added before the next words. */
  private markBefore(): string {
    return this.parts.length === 0 && !this.sentenceOpen ? this.stopPending : this.pausePending;
  }

  private placeMarks(): void {
    for (const mark of this.waitingMarks) {
      mark.offset = this.length;
      this.marks.push(mark);
    }
    this.waitingMarks = [];
  }

  private locateWarnings(): void {
    const { source } = this;
    for (const { code, message, start, end } of this.warnings.sort((a: Span, b: Span): number => a.start - b.start)) {
      const { line, column } = source.locate(start);
      this.locatedWarnings.push({
        code,
        message,
        start: source.convert(start),
        end: source.convert(end),
        line,
        column,
      });
    }
    this.warnings = [];
  }

  private takeAdditions(): Additions {
    const additions = { styles: this.styles?.added ?? [], marks: this.marks, warnings: this.locatedWarnings };
    if (this.styles) this.styles.added = [];
    this.marks = [];
    this.locatedWarnings = [];
    return additions;
  }

  private takeSentence(): SentenceMessage {
    const { tokens, separator, paragraph } = this;
    const text = this.parts.join("");
    const { styles, marks, warnings } = this.takeAdditions();
    const firstToken = this.tokenCount - tokens.length;
    const offset = this.length - measure(text, 0, text.length, this.source.unit);
    const tokenCount = tokens.length;
    const message: SentenceMessage = {
      type: "sentence",
      separator,
      text,
      offset,
      firstToken,
      tokenCount,
      paragraph,
      tokens,
      styles,
      marks,
      warnings,
    };
    // A pause between sentences belongs to the one before it.
    if (firstToken > 0 && (this.sentenceOpen || text === "")) message.continued = true;
    if (text !== "" && this.id !== undefined) message.id = this.id;
    if (text !== "" && this.paragraphId !== undefined) message.paragraphId = this.paragraphId;
    this.tokens = [];
    this.parts = [];
    this.separator = "";
    return message;
  }

  private sendHeld(): void {
    if (this.held.length === 0) return;
    for (const message of this.held) this.send(message);
    this.held = [];
    if (this.options.streaming) this.size = 0;
  }
}
