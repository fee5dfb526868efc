import type { Worker } from "node:worker_threads";
import { budgetIsFull, type MemoryBudget } from "../budget.js";
import { type Config, MEBI } from "../config.js";
import { faultOf, toProblem } from "../problem.js";
import { RETIRE_MS, ranOutOfMemory, startThread } from "../threads/start.js";
import type { Addressed, Order, Report } from "./protocol.js";

/** One stream's line to the thread. */
export interface Line {
  send(order: Exclude<Order, { type: "close" }>): void;
  close(): void;
}

/** The thread for heavy streams, started when needed. It is not one of the pool's, so streams and jobs never meet. */
export class StreamThread {
  #worker: Worker | undefined;
  #retirement: NodeJS.Timeout | undefined;
  readonly #listeners = new Map<number, (report: Report) => void>();
  /** The streams whose last order the thread has yet to answer, closed ones among them. */
  readonly #unanswered = new Set<number>();
  #lastId = 0;

  constructor(
    private readonly config: Config,
    private readonly budget: MemoryBudget,
  ) {}

  get threads(): number {
    return this.#worker ? 1 : 0;
  }

  get streams(): number {
    return this.#listeners.size;
  }

  /** Starts the thread ahead of a stream that is about to need it. */
  prepare(): Worker {
    this.#worker ??= this.#start();
    this.#retireWhenIdle();
    return this.#worker;
  }

  connect(listener: (report: Report) => void): Line {
    const id = ++this.#lastId;
    this.#listeners.set(id, listener);
    const worker = this.prepare();
    const post = (order: Order): void => worker.postMessage({ ...order, id } satisfies Addressed<Order>);
    return {
      send: (order: Order): void => {
        this.#unanswered.add(id);
        post(order);
      },
      close: (): void => {
        if (!this.#listeners.delete(id)) return;
        post({ type: "close" });
        // Whatever it is still doing, nobody waits for it.
        if (this.#listeners.size === 0 && this.#unanswered.size > 0) void this.close();
        else this.#retireWhenIdle();
      },
    };
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    clearTimeout(this.#retirement);
    this.#worker = undefined;
    this.#listeners.clear();
    this.#unanswered.clear();
    await worker?.terminate();
  }

  #retireWhenIdle(): void {
    clearTimeout(this.#retirement);
    if (this.#listeners.size === 0) this.#retirement = setTimeout((): void => void this.close(), RETIRE_MS);
  }

  #start(): Worker {
    // The budget refuses a stream long before this limit, which would end them all.
    const heapMb = Math.ceil(this.config.MAX_BUFFERED_BYTES / MEBI) + this.config.WORKER_HEAP_MB;
    const worker = startThread("stream", this.config, this.budget, heapMb);
    worker.on("message", (report: Addressed<Report>): void => {
      this.#unanswered.delete(report.id);
      this.#listeners.get(report.id)?.(report);
    });
    worker.on("error", (error: NodeJS.ErrnoException): void => {
      if (worker !== this.#worker) return;
      const cause = ranOutOfMemory(error) ? budgetIsFull() : error;
      const listeners = [...this.#listeners.values()];
      void this.close();
      for (const listener of listeners) listener({ type: "failed", problem: toProblem(cause), fault: faultOf(cause) });
    });
    return worker;
  }
}
