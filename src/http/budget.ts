import { overloaded, type ServiceError } from "./problem.js";

const KIBI = 1024;
/** Room for the most threads that the settings allow, and for those that are still stopping. */
const MOST_SHARES = 512;

/** One thread's place in a budget, as plain data. */
export interface Share {
  /** What each thread holds, in KiB. Each writes only its own, so none has to lock. */
  shares: Uint32Array;
  index: number;
}

export function budgetIsFull(): ServiceError {
  return overloaded("the memory that it may hold for clients is used up (MAX_BUFFERED_BYTES)");
}

/** The memory that a process holds for its clients, as one of its threads sees it. */
export class MemoryBudget {
  #own = 0;
  readonly #lent = new Set<number>();

  constructor(
    readonly limit: number,
    private readonly share: Share = {
      shares: new Uint32Array(new SharedArrayBuffer(MOST_SHARES * Uint32Array.BYTES_PER_ELEMENT)),
      index: 0,
    },
  ) {}

  get own(): number {
    return this.#own;
  }

  set own(bytes: number) {
    this.#own = bytes;
    Atomics.store(this.share.shares, this.share.index, Math.ceil(bytes / KIBI));
  }

  get others(): number {
    const { shares, index } = this.share;
    let sum = 0;
    for (let other = 0; other < shares.length; other++) if (other !== index) sum += shares[other] ?? 0;
    return sum * KIBI;
  }

  get used(): number {
    return this.#own + this.others;
  }

  get overdrawn(): boolean {
    return !this.fits(0);
  }

  fits(bytes: number): boolean {
    return this.used + bytes <= this.limit;
  }

  /** Throws 503 unless there is room. */
  check(bytes: number): void {
    if (!this.fits(bytes)) throw budgetIsFull();
  }

  /** A share for a new thread. */
  lend(): Share {
    let index = 1;
    while (this.#lent.has(index)) index++;
    this.#lent.add(index);
    return { shares: this.share.shares, index };
  }

  /** Once that thread has ended. */
  reclaim({ shares, index }: Share): void {
    Atomics.store(shares, index, 0);
    this.#lent.delete(index);
  }
}

/** The part of a budget that one body, answer or stream has. */
export class Hold {
  #bytes = 0;

  constructor(private readonly budget: MemoryBudget) {}

  fits(bytes: number): boolean {
    return bytes <= this.#bytes || this.budget.fits(bytes - this.#bytes);
  }

  /** For memory that can still be refused. Throws 503. */
  request(bytes: number): void {
    if (!this.fits(bytes)) throw budgetIsFull();
    this.set(bytes);
  }

  /** For memory that is already taken, which may overdraw the budget. */
  set(bytes: number): void {
    if (bytes !== this.#bytes) this.budget.own += bytes - this.#bytes;
    this.#bytes = bytes;
  }

  release(): void {
    this.set(0);
  }
}
