// The work of one stream, on whichever thread: the client's messages in, the JSON of the service's messages out.
import type { StreamMessage } from "../../api/answer.js";
import type { Settings } from "../../api/settings.js";
import { encodingCost } from "../../pipeline/metered-writer.js";
import { createStream, type NormalizeStream } from "../../pipeline/stream.js";
import { type Notes, noteWarnings } from "../jobs/job.js";
import { ServiceError } from "../problem.js";
import type { ClientMessage, StreamOptions } from "../schemas/request.js";

/** Text is read this many characters at a time. */
export const SLICE: number = 1024;
/** An output ends with the message that takes it past this length. */
const OUTPUT_LENGTH = 16 * 1024;
/** More white space than this before the first character makes the input text. */
const LONGEST_LEADING_SPACE = 2048;

/** A client's message, or its JSON as text or as bytes. */
export type StreamInput = ClientMessage | string | Uint8Array;

/** The answer to the end of a turn. */
export type Receipt = { type: "flushed" } | { type: "cancelled" };

/** What one bounded step of the work gives. */
export interface Output extends Pick<Notes, "warnings"> {
  /** The JSON of each. A long one comes from another thread as bytes. */
  messages: (string | Uint8Array)[];
  /** The last of them ends the stream. */
  ended?: true;
}

export interface TranscriberHooks {
  /** Called before each slice of text is read. It may throw. */
  beforeSlice(slice: string): void;
  /** How many messages to leave out, because the client has them already. */
  skip: number;
}

export class Transcriber {
  #stream: NormalizeStream | undefined;
  /** White space that came before the format was known. */
  #leading = "";
  #started = false;
  #skip: number;

  constructor(
    private options: StreamOptions,
    private readonly settings: Settings,
    private readonly hooks: TranscriberHooks,
  ) {
    this.#skip = hooks.skip;
  }

  async *take(message: ClientMessage): AsyncGenerator<Output> {
    if (message.type === "start") {
      if (this.#started) throw new ServiceError(400, "invalid-request", 'Only the first message may be "start".');
      const { type: _type, ...options } = message;
      this.options = { ...this.options, ...options };
      // What is wrong with them is said now, if it can be told.
      if (this.options.format) yield* this.#open("");
    } else if (message.type === "text") {
      yield* this.#feed(message.text);
    } else if (message.type === "flush") {
      yield* this.#encode([...((await this.#stream?.flush()) ?? []), { type: "flushed" }]);
    } else if (message.type === "cancel") {
      yield* this.#encode([...((await this.#stream?.cancel()) ?? []), { type: "cancelled" }]);
    } else {
      const stream = yield* this.#open("");
      yield* this.#encode(await stream.end());
    }
    this.#started = true;
  }

  async *#feed(text: string): AsyncGenerator<Output> {
    if (!this.#stream && text.trim() === "" && this.#leading.length + text.length < LONGEST_LEADING_SPACE) {
      this.#leading += text;
      return;
    }
    const stream = this.#stream ?? (yield* this.#open(text));
    for (let from = 0; from < text.length; from += SLICE) {
      const slice = text.slice(from, from + SLICE);
      this.hooks.beforeSlice(slice);
      yield* this.#encode(await stream.write(slice));
    }
  }

  /** With no format named, the first character decides, which is the same however the input is cut. */
  async *#open(firstText: string): AsyncGenerator<Output, NormalizeStream> {
    if (this.#stream) return this.#stream;
    const { format = firstText.trimStart().startsWith("<") ? "ssml" : "text", ...options } = this.options;
    const stream = createStream(format, options, this.settings);
    this.#stream = stream;
    if (this.#leading !== "") yield* this.#encode(await stream.write(this.#leading));
    return stream;
  }

  /** Gives at least one output, so that a slice which releases nothing is a step too. */
  *#encode(messages: readonly (StreamMessage | Receipt)[]): Generator<Output> {
    let output: Output = { messages: [] };
    let length = 0;
    for (const message of messages) {
      if (this.#skip-- > 0) continue;
      if (length >= OUTPUT_LENGTH) {
        yield output;
        output = { messages: [] };
        length = 0;
      }
      if (message.type === "sentence") this.settings.meter?.expect(encodingCost(message.text, message.tokenCount));
      if ("warnings" in message) noteWarnings(output, message.warnings);
      if (message.type === "end") output.ended = true;
      const json = JSON.stringify(message);
      output.messages.push(json);
      length += json.length;
    }
    yield output;
  }
}
