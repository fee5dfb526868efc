import type { StreamMessage } from "../api/answer.js";
import { NormalizeError } from "../api/errors.js";
import type { Limits } from "../api/limits.js";
import type { DocumentInfo } from "../api/markup.js";
import { DEFAULT_SKIP } from "../api/options.js";
import type { InputFormat, RequestOptions } from "../api/request.js";
import { checkOptions, limitsOf, type Settings } from "../api/settings.js";
import { languageFor } from "../languages/registry.js";
import { Lexicons } from "../lexicon/lexicons.js";
import { isSupported, whyUnsupported } from "../locale/supported.js";
import type { DocumentEvent, LexiconEvent, ReadEvent, Reader } from "../read/events.js";
import { createReader } from "../read/readers.js";
import { Source } from "../read/source.js";
import { ElementReader } from "../recognize/elements.js";
import { BY_CLAUSE, BY_SENTENCE } from "../recognize/part-end.js";
import type { Passage } from "../recognize/passage.js";
import { SAY_AS_TYPES } from "../recognize/say-as/table.js";
import { Segmenter } from "../recognize/segmenter.js";
import { tokenize } from "../recognize/tokenizer.js";
import { Writer } from "../write/writer.js";
import { MeteredWriter } from "./metered-writer.js";
import { Speech } from "./speech.js";

/** How a turn, or the whole input, ends. */
export type Ending = "flush" | "cancel" | "end";

/** An ending takes its turn among the reader's events. */
type Step = ReadEvent | { type: Ending };

function isSayAsType(name: string): boolean {
  return SAY_AS_TYPES.has(name.toLowerCase());
}

/** Chunks of one input in, stream messages out. A whole request is a stream of one chunk. */
export class Pipeline {
  readonly limits: Limits;
  readonly speech: Speech | undefined;
  private readonly source: Source;
  private readonly reader: Reader;
  private readonly lexicons: Lexicons;
  private readonly segmenter: Segmenter;
  private readonly writer: Writer;
  private lang: string;
  /** The request's language, while it is unsupported and nothing has said so. */
  private unreportedLang: string | undefined = undefined;
  private document: DocumentInfo | undefined = undefined;
  /** While a lexicon loads, the steps after it wait here. */
  private loading: Promise<void> | undefined = undefined;
  private waiting: Step[] = [];

  constructor(
    format: InputFormat,
    options: RequestOptions,
    settings: Settings,
    streaming: boolean,
    send: (message: StreamMessage) => void,
  ) {
    this.lang = checkOptions(format, options);
    this.unreportedLang = isSupported(this.lang) ? undefined : this.lang;
    const limits = limitsOf(settings);
    this.limits = limits;
    const { engine, voice, offsets: unit = "utf16" } = options;
    const { meter } = settings;
    this.source = new Source(unit);
    this.lexicons = new Lexicons(options.lexicons ?? [], limits, settings.loadLexicon, isSayAsType);
    const grow = (length: number): void => this.writer.grow(length);
    const { maxHeldLength, maxAnswerLength } = limits;
    const speech = engine && new Speech({ engine, voice, format, unit, streaming, maxHeldLength, meter, grow, send });
    this.speech = speech;
    const deliver = speech ? (message: StreamMessage): void => speech.add(message, this.lang) : send;
    const writerOptions = { maxAnswerLength, streaming };
    this.writer = meter
      ? new MeteredWriter(this.source, deliver, writerOptions, meter)
      : new Writer(this.source, deliver, writerOptions);
    const { writer, lexicons } = this;
    const setup = {
      writer,
      lexicons,
      elements: new ElementReader(lexicons, writer, languageFor),
      languageFor,
      preferences: options,
    };
    const parts = streaming && options.release === "clause" ? BY_CLAUSE : BY_SENTENCE;
    this.segmenter = new Segmenter((passage: Passage): void => tokenize(passage, setup), lexicons, languageFor, parts);
    const readerOptions = {
      lang: this.lang,
      strict: options.strict === true,
      limits,
      skip: options.skip ?? DEFAULT_SKIP,
    };
    this.reader = createReader(format, (event: ReadEvent): void => this.take(event), readerOptions);
  }

  /** The chunk may not end inside a surrogate pair. */
  write(chunk: string): void {
    this.source.append(chunk);
    this.speech?.append(chunk);
    try {
      this.reader.write(chunk);
    } catch (error) {
      throw this.located(error);
    }
  }

  /** Ends the turn, by sending or by dropping what is held, or ends the input. */
  finish(type: Ending): void {
    try {
      this.reader[type]();
      this.take({ type });
    } catch (error) {
      throw this.located(error);
    }
  }

  /** Waits for the lexicons that are loading, and takes the steps that came after them. */
  async settle(): Promise<void> {
    try {
      while (this.loading) {
        await this.loading;
        const steps = this.waiting;
        this.loading = undefined;
        this.waiting = [];
        for (const step of steps) this.take(step);
      }
      this.speech?.release();
    } catch (error) {
      throw this.located(error);
    }
  }

  /** Lets go of the input that has been spoken. Only a settled pipeline knows how much that is. */
  forget(): void {
    const heldFrom = Math.min(this.reader.heldFrom, this.segmenter.heldFrom);
    this.source.forgetBefore(heldFrom);
    if (this.source.heldLength <= this.limits.maxHeldLength) return;
    const detail = `More than ${this.limits.maxHeldLength} characters of input came without completing a sentence.`;
    throw this.located(new NormalizeError(413, "held-input-too-large", detail, { position: heldFrom }));
  }

  private take(step: Step): void {
    if (this.loading) {
      if (step.type === "lexicon") this.lexicons.loadAhead(step);
      this.waiting.push(step);
      return;
    }
    const { segmenter } = this;
    if (this.unreportedLang) this.reportLang(step, this.unreportedLang);
    switch (step.type) {
      case "text":
        segmenter.addText(step);
        break;
      case "say-as":
      case "sub":
      case "phoneme":
      case "word":
        segmenter.addElement(step);
        break;
      case "boundary":
        segmenter.finish();
        this.writer.boundary(step);
        break;
      case "lexicon":
        this.declare(step);
        break;
      case "document":
        this.describe(step);
        break;
      case "flush":
        segmenter.finish();
        this.endTurn();
        break;
      case "cancel":
        segmenter.discard();
        this.writer.discard();
        this.endTurn();
        break;
      case "end":
        segmenter.finish();
        this.writer.end(this.lang, this.document);
        break;
      default:
        segmenter.addPoint(step);
    }
  }

  private endTurn(): void {
    this.writer.endTurn();
    this.speech?.endTurn();
  }

  /** The request's language matters only once there is text in it. */
  private reportLang(step: Step, lang: string): void {
    if (!("scope" in step) || step.scope.lang !== lang) return;
    const blank = step.type === "text" ? step.text.search(/\S/) : 0;
    if (blank < 0) return;
    this.unreportedLang = undefined;
    const start = Math.min(step.start + blank, step.end);
    const message = `${whyUnsupported(lang)}; its text is left as written.`;
    this.segmenter.addPoint({ type: "warning", code: "unsupported-language", message, start, end: start });
  }

  private declare(event: LexiconEvent): void {
    const { start, end } = event;
    this.segmenter.addPoint({ type: "tag", start, end });
    this.loading = this.lexicons.declare(event, (code: string, message: string): void =>
      this.segmenter.addPoint({ type: "warning", code, message, start, end }),
    );
  }

  private describe({ lang, info }: DocumentEvent): void {
    this.lang = lang ?? this.lang;
    if (!info) return;
    this.document ??= {};
    const document = this.document as Record<string, unknown>;
    for (const [key, value] of Object.entries(info)) {
      const earlier = document[key];
      if (Array.isArray(earlier) && Array.isArray(value)) earlier.push(...value);
      else if (value !== undefined) document[key] = value;
    }
  }

  private located(error: unknown): unknown {
    if (error instanceof NormalizeError && error.position !== undefined && error.line === undefined) {
      const { line, column } = this.source.locate(error.position);
      error.line = line;
      error.column = column;
    }
    return error;
  }
}
