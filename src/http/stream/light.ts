import { isUtf8 } from "node:buffer";
import { NormalizeError } from "../../api/errors.js";
import type { Limits } from "../../api/limits.js";
import type { LexiconInput } from "../../api/request.js";
import { Hold } from "../budget.js";
import { costOfNumbers, isPastTightLimit, tightened } from "../light.js";
import type { StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { isUnparsed, toMessage } from "./messages.js";
import type { Order } from "./protocol.js";
import { type Output, type StreamInput, Transcriber } from "./transcriber.js";

/** In multiples of MAX_INLINE_BYTES: all the input of a light stream, and the longest message that is parsed. */
const INPUT_FACTOR = 8;
const MESSAGE_FACTOR = 16;
/** All the answers of a light stream, likewise. */
const ANSWER_FACTOR = 256;
/** Bytes for each character, at worst. */
const TEXT_COST = 16;
const LEXICON_COST = 128;
/** What keeping one message costs, in characters of text. */
const MESSAGE_LENGTH = 4;
/** A lexicon takes this many times as long to build as text of its length takes to read. */
const LEXICON_WORK = 2;
/** With `ignoreCase` a grapheme is held as written, folded, and folded and cut at its dots. */
const ANY_CASE_COPIES = 3;
/** A stream that holds no more than this is served like a small prompt, even when the budget is used up. */
const SMALL_BYTES = 256 * 1024;

class TooHeavy extends Error {}

function provesHeavy(error: unknown): boolean {
  if (!(error instanceof NormalizeError)) return error instanceof TooHeavy;
  return isPastTightLimit(error.code) || error.code === "too-many-lexicons";
}

/**
 * A stream on the main thread, where its first sentence waits for no other thread. It keeps its input, so that the
 * stream thread can take over: the same input gives the same messages there.
 */
export class LightWork {
  readonly #transcriber: Transcriber;
  readonly #hold: Hold;
  readonly #inlineBytes: number;
  readonly #limits: Limits;
  readonly #inputs: StreamInput[] = [];
  #sent = 0;
  #length = 0;
  #bytes = 0;
  #answerLength = 0;
  /** Of the text that has released no sentence yet, all of which one step may have to read. */
  #heldCost = 0;

  constructor(
    private readonly service: Service,
    private readonly options: StreamOptions,
  ) {
    this.#inlineBytes = service.config.MAX_INLINE_BYTES;
    this.#hold = new Hold(service.budget);
    // A `lexicon` element makes a stream heavy: what it names may be large, and may change before it is loaded again.
    this.#limits = { ...tightened(service.settings, this.#inlineBytes).limits, maxLexicons: 0 };
    const settings = {
      limits: this.#limits,
      meter: { grow: (length: number): void => this.#grow(length), expect: (): void => undefined },
    };
    const beforeSlice = (slice: string): void => this.#read(slice);
    this.#transcriber = new Transcriber(options, settings, { beforeSlice, skip: 0 });
  }

  /** What the stream thread needs to go on from here. */
  get handover(): Extract<Order, { type: "open" }> {
    return { type: "open", options: this.options, inputs: this.#inputs, skip: this.#sent };
  }

  /** Returns false if the stream has proved heavy. */
  async *take(input: StreamInput): AsyncGenerator<Output, boolean> {
    this.#inputs.push(input);
    if (isUnparsed(input) && !this.#isQuickToParse(input)) return false;
    try {
      const message = toMessage(input, this.options.lang);
      this.#inputs[this.#inputs.length - 1] = message;
      this.#count(1, TEXT_COST * (MESSAGE_LENGTH + (message.type === "text" ? message.text.length : 0)));
      if (message.type === "start" && message.lexicons) this.#allowLexicons(message.lexicons);
      for await (const output of this.#transcriber.take(message)) {
        if (output.messages.length > 0) this.#heldCost = 0;
        this.#sent += output.messages.length;
        yield output;
      }
      return true;
    } catch (error) {
      if (provesHeavy(error)) return false;
      throw error;
    }
  }

  close(): void {
    this.#hold.release();
  }

  /** Bytes in an encoding that has to be guessed are judged word by word. */
  #isQuickToParse(json: string | Uint8Array): boolean {
    if (json.length <= this.#inlineBytes) return true;
    return json.length <= MESSAGE_FACTOR * this.#inlineBytes && (typeof json === "string" || isUtf8(json));
  }

  #read(slice: string): void {
    this.#heldCost += Math.max(slice.length, costOfNumbers(slice));
    if (this.#heldCost > this.#inlineBytes) throw new TooHeavy();
    this.#count(slice.length, 0);
  }

  #allowLexicons(lexicons: LexiconInput[]): void {
    const json = JSON.stringify(lexicons);
    if (costOfNumbers(json) > this.#inlineBytes) throw new TooHeavy();
    this.#limits.maxLexicons = Math.min(lexicons.length, this.service.config.MAX_LEXICONS);
    const length = json.length * (lexicons.some(({ ignoreCase }) => ignoreCase) ? ANY_CASE_COPIES : 1);
    this.#count(LEXICON_WORK * length, LEXICON_COST * length);
  }

  /** Aliases and styles make an answer that the length of the input does not show. */
  #grow(length: number): void {
    this.#answerLength += length;
    if (this.#answerLength > ANSWER_FACTOR * this.#inlineBytes) throw new TooHeavy();
    this.#bytes += length;
  }

  #count(length: number, bytes: number): void {
    const mostLength = INPUT_FACTOR * this.#inlineBytes;
    this.#length += length;
    this.#bytes += bytes;
    // An estimate of the worst may take only half the budget. The stream thread measures whether there really is room.
    const hasRoom = this.#bytes <= SMALL_BYTES || this.#hold.fits(this.#bytes + this.service.budget.limit / 2);
    if (this.#length > mostLength || !hasRoom) throw new TooHeavy();
    this.#hold.set(this.#bytes);
    if (this.#length > mostLength / 2) this.service.streamThread.prepare();
  }
}
