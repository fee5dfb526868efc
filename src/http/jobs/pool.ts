import type { Worker } from "node:worker_threads";
import { budgetIsFull, type MemoryBudget } from "../budget.js";
import type { Config } from "../config.js";
import { isPastTightLimit } from "../light.js";
import { outOfMemory, overloaded, timedOut } from "../problem.js";
import { RETIRE_MS, ranOutOfMemory, startThread } from "../threads/start.js";
import { failure, type Job, type Outcome } from "./job.js";
import type { FromThread, ToThread } from "./protocol.js";

/** The express thread takes bodies of up to this many times MAX_INLINE_BYTES. */
const EXPRESS_FACTOR = 64;
/** An abandoned job stops at its next token. One that reaches none in this time is stopped with its thread. */
const ABANDONED_MS = 1000;

interface Task {
  id: number;
  job: Job;
  deadline: NodeJS.Timeout;
  abandoned: Int32Array;
  /** Until it proves heavy. */
  mayGoExpress: boolean;
  /** For a lexicon, on its thread. */
  waiting: boolean;
  thread?: Thread;
  done: ((outcome: Outcome) => void) | undefined;
}

interface Thread {
  worker: Worker;
  express: boolean;
  tasks: Map<number, Task>;
  retirement?: NodeJS.Timeout;
}

/**
 * Worker threads, started when needed, behind a bounded queue. A slow job does not hold up the others: one that waits
 * for a lexicon leaves its thread to the next, and while all threads are busy one more takes the light jobs.
 */
export class WorkerPool {
  readonly #threads = new Set<Thread>();
  readonly #queue = new Set<Task>();
  readonly #expressBytes: number;
  #lastId = 0;

  constructor(
    private readonly config: Config,
    private readonly budget: MemoryBudget,
  ) {
    this.#expressBytes = EXPRESS_FACTOR * config.MAX_INLINE_BYTES;
  }

  get queued(): number {
    return this.#queue.size;
  }

  get threads(): number {
    return this.#threads.size;
  }

  /** Jobs on the threads that wait for a lexicon. */
  get waiting(): number {
    let count = 0;
    for (const { tasks } of this.#threads) for (const task of tasks.values()) count += Number(task.waiting);
    return count;
  }

  /** Throws the 503 that `submit` would, so that a body need not be read first. */
  checkRoom(bytes: number): void {
    if (this.#queue.size < this.config.MAX_QUEUED_REQUESTS) return;
    if (this.#canStart(false) || (bytes <= this.#expressBytes && this.#canStart(true))) return;
    throw overloaded(`${this.#queue.size} large requests are already waiting (MAX_QUEUED_REQUESTS)`);
  }

  /** Calls `done` once. Returns a function that withdraws the job, after which `done` is not called. */
  submit(job: Job, done: (outcome: Outcome) => void): () => void {
    this.checkRoom(job.body.length);
    const task: Task = {
      id: ++this.#lastId,
      job,
      deadline: setTimeout((): void => this.#expire(task), this.config.REQUEST_TIMEOUT_MS),
      abandoned: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
      mayGoExpress: job.body.length <= this.#expressBytes,
      waiting: false,
      done,
    };
    this.#queue.add(task);
    this.#startQueued();
    return (): void => this.#withdraw(task);
  }

  async close(): Promise<void> {
    const stopped = [...this.#threads].map((thread: Thread): Promise<unknown> => this.#stop(thread));
    for (const task of this.#queue) clearTimeout(task.deadline);
    this.#queue.clear();
    await Promise.all(stopped);
  }

  #freeThread(express: boolean): Thread | undefined {
    const lane = this.#lane(express);
    const idle = lane.find(({ tasks }: Thread): boolean => tasks.size === 0);
    if (idle || this.waiting >= this.config.MAX_QUEUED_REQUESTS) return idle;
    return lane.find(({ tasks }: Thread): boolean => [...tasks.values()].every((task: Task): boolean => task.waiting));
  }

  #lane(express: boolean): Thread[] {
    return [...this.#threads].filter((thread: Thread): boolean => thread.express === express);
  }

  #canStart(express: boolean): boolean {
    const most = express ? 1 : this.config.WORKER_THREADS;
    return this.#lane(express).length < most || this.#freeThread(express) !== undefined;
  }

  #startQueued(): void {
    for (const task of this.#queue) {
      const express = !this.#canStart(false);
      if (express && !(task.mayGoExpress && this.#canStart(true))) continue;
      this.#queue.delete(task);
      if (this.budget.overdrawn) this.#settle(task, failure(budgetIsFull()));
      else this.#assign(task, this.#freeThread(express) ?? this.#spawn(express));
    }
  }

  #assign(task: Task, thread: Thread): void {
    const { id, job, abandoned } = task;
    clearTimeout(thread.retirement);
    thread.tasks.set(id, task);
    task.thread = thread;
    task.waiting = false;
    const lightBytes = thread.express ? this.#expressBytes : undefined;
    thread.worker.postMessage({ id, job, lightBytes, abandoned } satisfies ToThread);
  }

  #spawn(express: boolean): Thread {
    const heapMb = this.config.WORKER_HEAP_MB;
    const thread: Thread = { worker: startThread("jobs", this.config, this.budget, heapMb), express, tasks: new Map() };
    thread.worker.on("message", (message: FromThread): void => {
      const task = thread.tasks.get(message.id);
      if (task === undefined) return;
      if ("waiting" in message) task.waiting = message.waiting;
      else this.#finish(task, thread, message.outcome);
      this.#startQueued();
    });
    thread.worker.on("error", (error: NodeJS.ErrnoException): void => {
      const running = [...thread.tasks.values()].filter((task: Task): boolean => !task.waiting);
      void this.#stop(thread);
      for (const task of running) this.#settle(task, failure(ranOutOfMemory(error) ? outOfMemory(heapMb) : error));
      this.#startQueued();
    });
    this.#threads.add(thread);
    return thread;
  }

  #finish(task: Task, thread: Thread, outcome: Outcome): void {
    thread.tasks.delete(task.id);
    task.thread = undefined;
    if (thread.tasks.size === 0) thread.retirement = setTimeout((): void => void this.#stop(thread), RETIRE_MS);
    if (thread.express && isPastTightLimit(outcome.code)) {
      task.mayGoExpress = false;
      this.#requeue(task);
    } else {
      this.#settle(task, outcome);
    }
  }

  #withdraw(task: Task): void {
    task.done = undefined;
    this.#queue.delete(task);
    clearTimeout(task.deadline);
    if (task.thread === undefined) return;
    Atomics.store(task.abandoned, 0, 1);
    task.thread.worker.postMessage({ wake: task.id } satisfies ToThread);
    // A job that waits is not what keeps its thread busy.
    if (!task.waiting) task.deadline = setTimeout((): void => this.#expire(task), ABANDONED_MS);
  }

  #expire(task: Task): void {
    if (task.thread) void this.#stop(task.thread);
    this.#settle(task, failure(timedOut(this.config.REQUEST_TIMEOUT_MS)));
    this.#startQueued();
  }

  #requeue(task: Task): void {
    task.thread = undefined;
    if (task.done) this.#queue.add(task);
    else clearTimeout(task.deadline);
  }

  #settle(task: Task, outcome: Outcome): void {
    clearTimeout(task.deadline);
    this.#queue.delete(task);
    task.done?.(outcome);
  }

  /** The thread's jobs go back to the queue: they change nothing, so they can begin again. */
  #stop(thread: Thread): Promise<unknown> {
    clearTimeout(thread.retirement);
    for (const task of thread.tasks.values()) this.#requeue(task);
    thread.tasks.clear();
    this.#threads.delete(thread);
    return thread.worker.terminate();
  }
}
