const TICK_MS = 100;
/** One long pause, such as a language being loaded, is not overload. */
const LATE_TICKS = 3;

/** Watches the event loop, which falls behind when small requests come faster than one thread can answer. */
export class LagMonitor {
  #lateTicks = 0;
  readonly #timer: NodeJS.Timeout;

  constructor(limitMs: number) {
    let last = performance.now();
    this.#timer = setInterval((): void => {
      const now = performance.now();
      this.#lateTicks = now - last - TICK_MS > limitMs ? this.#lateTicks + 1 : 0;
      last = now;
    }, TICK_MS).unref();
  }

  get behind(): boolean {
    return this.#lateTicks >= LATE_TICKS;
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
