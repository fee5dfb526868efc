import { once } from "node:events";
import type { Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import type { FastifyReply } from "fastify";
import type { StreamMessage } from "../../api/answer.js";
import { Hold } from "../budget.js";
import { type Exchange, onceOver, slices } from "../exchange.js";
import { addWarnings } from "../jobs/job.js";
import { clientGone, faultOf, type Problem, ServiceError, toProblem } from "../problem.js";
import type { StreamOptions } from "../schemas/request.js";
import type { Service } from "../service.js";
import { HeavyWork } from "./heavy.js";
import { LightWork } from "./light.js";
import { isUnparsed } from "./messages.js";
import { type Output, type Receipt, SLICE, type StreamInput } from "./transcriber.js";

export type ErrorMessage = Omit<Problem, "type"> & { type: "error" };
export type ServerMessage = StreamMessage | Receipt | ErrorMessage;

/** The way back to the client. */
export interface Channel {
  /** Sends the JSON of a message, or a part of it. */
  send(json: string | Uint8Array, endsMessage: boolean): void;
  /** What `send` writes to in the end; while it is full, no input is read. */
  sink: Writable;
}

/** Work is counted in characters of input. A message costs this many, so that a flood of tiny ones is paced too. */
const MESSAGE_COST = 32;
/** Sending this many bytes is as much work as reading one character. */
const BYTES_A_CHARACTER = 16;
/** A message is held as bytes, as text in pieces and joined, and on its way to the stream thread. */
const UNREAD_COPIES = 4;

let lastTurn: Promise<void> = Promise.resolve();

/** Busy streams share one slice of work for each turn of the event loop, however many they are. */
function nextTurn(): Promise<void> {
  lastTurn = lastTurn.then((): Promise<void> => setImmediate());
  return lastTurn;
}

function lengthOf(input: StreamInput): number {
  if (isUnparsed(input)) return input.length;
  return input.type === "text" ? input.text.length : 0;
}

/** One stream, whichever way its messages travel. It begins on the main thread, and moves if it proves heavy. */
export class StreamSession {
  readonly #control = new AbortController();
  readonly #idle: NodeJS.Timeout;
  readonly #exchange: Exchange;
  readonly #unread: Hold;
  readonly #unsent: Hold;
  #work: LightWork | HeavyWork;
  #workSinceTurn = 0;
  #over = false;

  constructor(
    private readonly service: Service,
    reply: FastifyReply,
    private readonly channel: Channel,
    options: StreamOptions,
  ) {
    this.#work = new LightWork(service, options);
    this.#unread = new Hold(service.budget);
    this.#unsent = new Hold(service.budget);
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
      this.interrupt(clientGone());
      this.#unsent.release();
    });
  }

  /** Aborted when the client is idle or gone, or the service stops. Whatever waits for the client must heed it. */
  get signal(): AbortSignal {
    return this.#control.signal;
  }

  /** Ends the stream, with the reason as its last message. */
  interrupt(reason: unknown): void {
    this.#control.abort(reason);
  }

  received(bytes: number): void {
    this.#exchange.bytesIn = (this.#exchange.bytesIn ?? 0) + bytes;
    this.#idle.refresh();
  }

  /** Says how much input has arrived and is not yet dealt with. The stream ends if the budget has no room for it. */
  holdUnread(length: number): void {
    if (this.#over) return;
    try {
      this.#unread.request(length > this.service.config.MAX_INLINE_BYTES ? UNREAD_COPIES * length : 0);
    } catch (error) {
      this.interrupt(error);
    }
  }

  /** Runs until an `end` message or the end of the inputs. Returns the problem that was sent last, if any. */
  async run(inputs: AsyncIterable<StreamInput>): Promise<Problem | undefined> {
    try {
      for await (const input of inputs) if (await this.#handle(input)) return undefined;
      await this.#handle({ type: "end" });
      return undefined;
    } catch (error) {
      const cause: unknown = this.signal.aborted ? this.signal.reason : error;
      const problem = toProblem(cause);
      this.#exchange.code = problem.code;
      this.#exchange.fault = faultOf(cause);
      this.#write(JSON.stringify({ ...problem, type: "error" } satisfies ErrorMessage), true);
      return problem;
    } finally {
      clearTimeout(this.#idle);
      this.#over = true;
      this.#unread.release();
      this.#work.close();
    }
  }

  /** Returns whether the stream has ended. */
  async #handle(input: StreamInput): Promise<boolean> {
    this.signal.throwIfAborted();
    for await (const output of this.#outputsOf(input)) {
      const bytes = await this.#send(output);
      if (output.ended) return true;
      await this.#untilSent();
      const read = this.#work instanceof LightWork ? Math.min(lengthOf(input), SLICE) : 0;
      await this.pace(read + bytes / BYTES_A_CHARACTER);
    }
    await this.pace(MESSAGE_COST);
    return false;
  }

  async *#outputsOf(input: StreamInput): AsyncGenerator<Output> {
    const work = this.#work;
    if (work instanceof HeavyWork) return yield* work.take({ type: "take", inputs: [input] });
    if (yield* work.take(input)) return;
    work.close();
    this.#work = new HeavyWork(this.service.streamThread, this.signal, this.interrupt.bind(this));
    yield* this.#work.take(work.handover);
  }

  /** Counts work done on the main thread, and lets others go first once it makes a slice. */
  async pace(work: number): Promise<void> {
    this.#workSinceTurn += work;
    if (this.#workSinceTurn >= SLICE) {
      this.#workSinceTurn = 0;
      await nextTurn();
    }
    this.#idle.refresh();
    this.signal.throwIfAborted();
  }

  /** Nothing interrupts a message, since an error could not be sent after half of one. Returns their size. */
  async #send({ messages, warnings }: Output): Promise<number> {
    const size = messages.reduce((sum: number, { length }: string | Uint8Array): number => sum + length, 0);
    this.signal.throwIfAborted();
    this.#unsent.set(size);
    addWarnings(this.#exchange, warnings);
    for (const message of messages) {
      if (typeof message === "string") {
        this.#write(message, true);
      } else {
        let left = message.length;
        for await (const part of slices(message)) {
          left -= part.length;
          this.#write(part, left === 0);
        }
      }
    }
    return size;
  }

  async #untilSent(): Promise<void> {
    const { sink } = this.channel;
    if (sink.writableNeedDrain) await once(sink, "drain", { signal: this.signal });
    this.#unsent.release();
  }

  #write(json: string | Uint8Array, endsMessage: boolean): void {
    this.#exchange.bytesOut = (this.#exchange.bytesOut ?? 0) + Buffer.byteLength(json);
    this.channel.send(json, endsMessage);
  }
}
