import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import type { Meter } from "../../api/meter.js";
import { budgetIsFull, type MemoryBudget } from "../budget.js";
import { MEBI } from "../config.js";
import { outOfMemory, type ServiceError } from "../problem.js";

/** The heap is measured again after this much reported growth. */
const MEASURE_EVERY_BYTES = MEBI / 2;
/** Less garbage than this is left to V8. */
const WORTH_COLLECTING_BYTES = 32 * MEBI;
/** Tidying up takes at most one part in this many of a thread's time. */
const TIDYING_SHARE = 5;
/** A task is alone while the other threads hold less than one part in this many of the budget. */
const ALONE_SHARE = 8;
/** A collection has to free one part in this many of the budget, or the thread would do little but collect. */
const HEADROOM_SHARE = 8;
/** As long as `Retry-After` asks clients to stay away. */
const SHEDDING_MS = 1000;

setFlagsFromString("--expose-gc");
const collectGarbage: (options?: { type: "minor" }) => void = runInNewContext("gc");

function bytesInUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

/**
 * Keeps a worker thread within the budget. It measures the heap, because what an input holds cannot be told from its
 * size: a lexicon may take a hundred times that, and an alias far more.
 */
export class MemoryGuard implements Meter {
  readonly #emptyBytes = bytesInUse();
  #tasks = 0;
  #unmeasured = 0;
  #refusedAt = Number.NEGATIVE_INFINITY;
  #tidyNotBefore = 0;
  #tidying: NodeJS.Timeout | undefined;

  constructor(
    private readonly budget: MemoryBudget,
    private readonly heapMb: number,
  ) {}

  enter(): void {
    this.#tasks++;
  }

  leave(): void {
    this.#tasks--;
    this.#publish(0);
    this.#tidying ??= setTimeout((): void => this.#tidy(), Math.max(0, this.#tidyNotBefore - performance.now()));
  }

  grow(length: number): void {
    this.expect(length);
  }

  expect(bytes: number): void {
    this.#unmeasured += bytes;
    if (this.#unmeasured >= MEASURE_EVERY_BYTES) this.check(bytes);
  }

  /** Throws 503 if the thread, with `expected` more bytes, would overdraw the budget, or 413 if one task fills it. */
  check(expected: number = 0): void {
    this.#unmeasured = 0;
    if (this.#refusal(expected, 0) === undefined) return;
    this.#collect();
    const refusal = this.#refusal(expected, this.budget.limit / HEADROOM_SHARE);
    if (refusal === undefined) return;
    this.#publish(0);
    if (refusal.status === 503) this.#refusedAt = performance.now();
    throw refusal;
  }

  /** For large input. Proving the budget full takes a collection, so one proof refuses all that comes soon after. */
  checkNotShedding(): void {
    if (performance.now() - this.#refusedAt < SHEDDING_MS) throw budgetIsFull();
  }

  #refusal(expected: number, headroom: number): ServiceError | undefined {
    const { budget } = this;
    this.#publish(expected);
    if (this.#tasks === 1) {
      if (budget.own > this.heapMb * MEBI) return outOfMemory(this.heapMb);
      // Trying again would not help an input that has the service to itself.
      if (budget.others < budget.limit / ALONE_SHARE) return undefined;
    }
    return budget.fits(headroom) ? undefined : budgetIsFull();
  }

  #publish(expected: number): void {
    this.budget.own = this.#tasks === 0 ? 0 : Math.max(0, bytesInUse() - this.#emptyBytes) + expected;
  }

  /** V8 collects only while a thread allocates, so an idle one would keep what its last task left. */
  #tidy(): void {
    this.#tidying = undefined;
    if (bytesInUse() - this.#emptyBytes < Math.min(WORTH_COLLECTING_BYTES, this.budget.limit / ALONE_SHARE)) return;
    const started = performance.now();
    this.#collect();
    this.#publish(0);
    this.#tidyNotBefore = started + TIDYING_SHARE * (performance.now() - started);
  }

  #collect(): void {
    collectGarbage();
    // Buffers are freed in the background, and the next collection waits for that.
    collectGarbage({ type: "minor" });
  }
}
