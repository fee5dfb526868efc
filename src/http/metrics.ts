import { Counter, exponentialBuckets, Gauge, Histogram, Registry } from "prom-client";
import type { Exchange } from "./exchange.js";
import type { Service } from "./service.js";

const PREFIX = "ssml_normalizer_";
const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 120];

/** Every label is a route's pattern, a status or a code from the source, so callers cannot add series. */
export class Metrics {
  readonly registry: Registry = new Registry();
  /** The text of `/metrics`. With several processes it is replaced by one that adds them up. */
  report: () => Promise<string> = (): Promise<string> => this.registry.metrics();

  readonly #duration = this.#histogram("request_duration_seconds", "Time to the last byte of the response.", SECONDS, [
    "route",
    "status",
  ]);
  readonly #bytesIn = this.#histogram("request_bytes", "Size of the input.", exponentialBuckets(64, 4, 9));
  readonly #bytesOut = this.#histogram("response_bytes", "Size of the answer.", exponentialBuckets(256, 4, 11));
  readonly #warnings = this.#counter("warnings_total", "Warnings listed in answers, by code.");
  readonly #errors = this.#counter("errors_total", "Refused requests and failed streams, by code.");

  constructor(service: Service) {
    this.#gauge("open_requests", "Requests and streams in progress.", (): number => service.openRequests);
    this.#gauge("open_streams", "Streams in progress.", (): number => service.streams.size);
    this.#gauge("queued_requests", "Requests waiting for a worker thread.", (): number => service.pool.queued);
    this.#gauge(
      "worker_threads",
      "Worker threads that are running.",
      (): number => service.pool.threads + service.streamThread.threads,
    );
    this.#gauge("buffered_bytes", "Memory held for clients.", (): number => service.budget.used);
  }

  record(route: string, status: number, seconds: number, exchange: Exchange): void {
    this.#duration.observe({ route, status }, seconds);
    if (exchange.bytesIn !== undefined) this.#bytesIn.observe(exchange.bytesIn);
    if (exchange.bytesOut !== undefined) this.#bytesOut.observe(exchange.bytesOut);
    if (exchange.code !== undefined) this.countError(exchange.code);
    if (exchange.warnings) for (const [code, count] of exchange.warnings) this.#warnings.inc({ code }, count);
  }

  countError(code: string): void {
    this.#errors.inc({ code });
  }

  #histogram(name: string, help: string, buckets: number[], labelNames: string[] = []): Histogram {
    return new Histogram({ name: PREFIX + name, help, buckets, labelNames, registers: [this.registry] });
  }

  #counter(name: string, help: string): Counter {
    return new Counter({ name: PREFIX + name, help, labelNames: ["code"], registers: [this.registry] });
  }

  #gauge(name: string, help: string, read: () => number): void {
    const collect = (): void => gauge.set(read());
    const gauge: Gauge = new Gauge({ name: PREFIX + name, help, collect, registers: [this.registry] });
  }
}
