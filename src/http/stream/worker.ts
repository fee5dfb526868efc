// The stream thread: it does the work of the heavy streams, a step of each in turn.
import { parentPort } from "node:worker_threads";
import { faultOf, toProblem } from "../problem.js";
import { setUpThread, transferable } from "../threads/setup.js";
import { isUnparsed, toMessage } from "./messages.js";
import type { Addressed, Order, Report } from "./protocol.js";
import { type Output, SLICE, type StreamInput, Transcriber } from "./transcriber.js";

/** A longer message is handed over as bytes, so that the main thread has neither to copy nor to encode it. */
const LONGEST_COPIED = 16 * 1024;

const { settings, memory } = setUpThread();
const streams = new Map<number, HeavyStream>();

class HeavyStream {
  readonly #transcriber: Transcriber;
  readonly #lang: string | undefined;
  #outputs: AsyncGenerator<Output> | undefined;

  constructor({ options, skip }: Extract<Order, { type: "open" }>) {
    this.#lang = options.lang;
    const beforeSlice = (slice: string): void => {
      if (slice.length === SLICE) memory.checkNotShedding();
    };
    this.#transcriber = new Transcriber(options, { ...settings, meter: memory }, { beforeSlice, skip });
  }

  async step(inputs: StreamInput[] | undefined): Promise<Report> {
    if (inputs) this.#outputs = this.#take(inputs);
    const next = await this.#outputs?.next();
    memory.check();
    return next && !next.done ? { type: "output", output: next.value } : { type: "done" };
  }

  async *#take(inputs: StreamInput[]): AsyncGenerator<Output> {
    for (const input of inputs) {
      if (isUnparsed(input) && input.length >= SLICE) memory.checkNotShedding();
      yield* this.#transcriber.take(toMessage(input, this.#lang));
    }
  }
}

function close(id: number): void {
  if (streams.delete(id)) memory.leave();
}

function post(id: number, report: Report): void {
  const transfer: ArrayBuffer[] = [];
  const messages = report.type === "output" ? report.output.messages : [];
  for (const [index, message] of messages.entries()) {
    if (message.length <= LONGEST_COPIED) continue;
    const bytes = transferable(message);
    messages[index] = bytes;
    transfer.push(bytes.buffer);
  }
  parentPort?.postMessage({ ...report, id } satisfies Addressed<Report>, transfer);
}

parentPort?.on("message", async (order: Addressed<Order>): Promise<void> => {
  const { id } = order;
  if (order.type === "close") return close(id);
  if (order.type === "open") {
    streams.set(id, new HeavyStream(order));
    memory.enter();
  }
  try {
    const report = await streams.get(id)?.step(order.type === "next" ? undefined : order.inputs);
    if (report) post(id, report);
  } catch (error) {
    close(id);
    post(id, { type: "failed", problem: toProblem(error), fault: faultOf(error) });
  }
});
