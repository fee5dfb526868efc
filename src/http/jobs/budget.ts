/** Counts the bytes that a process holds for its clients: large bodies coming in, and large answers going out. */
export class ByteBudget {
  #used = 0;
  /** Called whenever bytes are given back. */
  onRelease: (() => void) | undefined;

  constructor(private readonly limit: number) {}

  get used(): number {
    return this.#used;
  }

  /** Only answers overdraw the budget: their size is not known until they exist. */
  get overdrawn(): boolean {
    return this.#used > this.limit;
  }

  fits(bytes: number): boolean {
    return this.#used + bytes <= this.limit;
  }

  take(bytes: number): void {
    this.#used += bytes;
  }

  release(bytes: number): void {
    this.#used -= bytes;
    this.onRelease?.();
  }
}
