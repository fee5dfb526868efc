import { RelayedError } from "../problem.js";
import type { Order, Report } from "./protocol.js";
import type { Line, StreamThread } from "./thread.js";
import type { Output } from "./transcriber.js";

/** A stream whose work the stream thread does. An output is made only when the one before it has been taken. */
export class HeavyWork {
  readonly #line: Line;
  #deliver: ((report: Report) => void) | undefined;

  /** `onFailure` may be called while no order is out, if the thread is lost. */
  constructor(
    thread: StreamThread,
    private readonly signal: AbortSignal,
    onFailure: (error: RelayedError) => void,
  ) {
    this.#line = thread.connect((report: Report): void => {
      if (report.type === "failed") onFailure(new RelayedError(report.problem, report.fault));
      else this.#deliver?.(report);
    });
    signal.addEventListener("abort", (): void => this.#deliver?.({ type: "done" }));
  }

  async *take(order: Extract<Order, { inputs: unknown }>): AsyncGenerator<Output> {
    let report = await this.#ask(order);
    while (report.type === "output") {
      yield report.output;
      report = await this.#ask({ type: "next" });
    }
  }

  close(): void {
    this.#line.close();
  }

  async #ask(order: Exclude<Order, { type: "close" }>): Promise<Report> {
    this.signal.throwIfAborted();
    const report = await new Promise<Report>((deliver: (report: Report) => void): void => {
      this.#deliver = deliver;
      this.#line.send(order);
    });
    this.signal.throwIfAborted();
    return report;
  }
}
