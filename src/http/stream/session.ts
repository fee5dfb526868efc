import { once } from "node:events";
import type { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { FastifyReply } from "fastify";
import type { StreamMessage } from "../../api/answer.js";
import { createStream, type NormalizeStream } from "../../index.js";
import { type Exchange, onceOver } from "../exchange.js";
import { noteWarnings } from "../jobs/job.js";
import { faultOf, type Problem, ServiceError, toProblem } from "../problem.js";
import type { ClientMessage, StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";

export type ErrorMessage = Omit<Problem, "type"> & { type: "error" };
export type ServerMessage = StreamMessage | { type: "flushed" } | ErrorMessage;

/** The way back to the client. */
export interface Channel {
  send(json: string): void;
  /** What `send` writes to in the end; while it is full, no input is read. */
  sink: Writable;
}

/** Streams run on the main thread, this many characters at a time, with other requests let in between. */
const SLICE = 2048;
/** What handling one message costs, in characters, so that a flood of tiny ones is sliced too. */
const MESSAGE_COST = 32;

let lastTurn: Promise<void> = Promise.resolve();

/** Busy streams share one slice for each turn of the event loop, however many they are. */
function nextTurn(): Promise<void> {
  lastTurn = lastTurn.then((): Promise<void> => setImmediate());
  return lastTurn;
}

/** One stream, whichever way its messages travel. */
export class StreamSession {
  readonly #control = new AbortController();
  readonly #idle: NodeJS.Timeout;
  readonly #exchange: Exchange;
  #options: StreamOptions;
  #stream: NormalizeStream | undefined;
  /** White space that came before the format was known. */
  #leading = "";
  #started = false;
  #work = 0;

  constructor(
    private readonly service: Service,
    reply: FastifyReply,
    private readonly channel: Channel,
    options: StreamOptions,
  ) {
    this.#options = options;
    this.#exchange = Object.assign(reply.request.exchange, { bytesIn: 0, bytesOut: 0 });
    const limitMs = service.config.IDLE_TIMEOUT_MS;
    this.#idle = setTimeout((): void => {
      const detail = `The client neither sent nor read anything for ${limitMs} ms (IDLE_TIMEOUT_MS).`;
      this.interrupt(new ServiceError(408, "idle-timeout", detail));
    }, limitMs);
    reply.request.raw.socket.setTimeout(0);
    service.streams.add(this);
    onceOver(reply, (): void => {
      service.streams.delete(this);
      this.interrupt(new ServiceError(400, "client-gone", "The client left."));
    });
  }

  /** Aborted when the client is idle or gone, or the service stops. Whatever waits for the client must heed it. */
  get signal(): AbortSignal {
    return this.#control.signal;
  }

  /** Ends the stream, with the reason as its last message. */
  interrupt(reason: ServiceError): void {
    this.#control.abort(reason);
  }

  received(bytes: number): void {
    this.#exchange.bytesIn = (this.#exchange.bytesIn ?? 0) + bytes;
    this.#idle.refresh();
  }

  /** Runs until an `end` message or the end of the messages. Returns the problem that was sent last, if any. */
  async run(messages: AsyncIterable<ClientMessage>): Promise<Problem | undefined> {
    try {
      for await (const message of messages) {
        if (message.type === "end") break;
        await this.#handle(message);
      }
      await this.#send(await (await this.#open("")).end());
      return undefined;
    } catch (error) {
      const cause: unknown = this.signal.aborted ? this.signal.reason : error;
      const problem = toProblem(cause);
      this.#exchange.code = problem.code;
      this.#exchange.fault = faultOf(cause);
      this.#write({ ...problem, type: "error" });
      return problem;
    } finally {
      clearTimeout(this.#idle);
    }
  }

  async #handle(message: Exclude<ClientMessage, { type: "end" }>): Promise<void> {
    if (message.type === "start") {
      if (this.#started) throw new ServiceError(400, "invalid-request", 'Only the first message may be "start".');
      const { type: _type, ...options } = message;
      this.#options = { ...this.#options, ...options };
    } else if (message.type === "text") {
      await this.#feed(message.text);
    } else {
      if (this.#stream) await this.#send(await this.#stream.flush());
      await this.#send([{ type: "flushed" }]);
    }
    this.#started = true;
    await this.#pace(MESSAGE_COST);
  }

  async #feed(text: string): Promise<void> {
    if (this.#stream === undefined && text.trim() === "" && this.#leading.length + text.length < SLICE) {
      this.#leading += text;
      return;
    }
    const stream = this.#stream ?? (await this.#open(text));
    for (let from = 0; from < text.length; from += SLICE) {
      const slice = text.slice(from, from + SLICE);
      await this.#send(await stream.write(slice));
      await this.#pace(slice.length);
    }
  }

  /** With no format named, the first character decides, which is the same however the input is cut. */
  async #open(firstText: string): Promise<NormalizeStream> {
    if (this.#stream) return this.#stream;
    const { format = firstText.trimStart().startsWith("<") ? "ssml" : "text", ...options } = this.#options;
    this.#stream = createStream(format, options, this.service.settings);
    if (this.#leading !== "") await this.#send(await this.#stream.write(this.#leading));
    return this.#stream;
  }

  async #pace(work: number): Promise<void> {
    this.#work += work;
    if (this.#work >= SLICE) {
      this.#work = 0;
      await nextTurn();
      this.#idle.refresh();
    }
    this.signal.throwIfAborted();
  }

  async #send(messages: readonly ServerMessage[]): Promise<void> {
    for (const message of messages) {
      // Waiting before a message, not after, lets the last one end the stream at once.
      if (this.channel.sink.writableNeedDrain) {
        await once(this.channel.sink, "drain", { signal: this.signal });
        this.#idle.refresh();
      }
      if (message.type !== "flushed" && message.warnings) noteWarnings(this.#exchange, message.warnings);
      this.#write(message);
    }
  }

  #write(message: ServerMessage): void {
    const json = JSON.stringify(message);
    this.#exchange.bytesOut = (this.#exchange.bytesOut ?? 0) + Buffer.byteLength(json);
    this.channel.send(json);
  }
}
