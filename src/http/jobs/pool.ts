import { Worker } from "node:worker_threads";
import type { Config } from "../config.js";
import { overloaded, ServiceError, timedOut } from "../problem.js";
import type { ByteBudget } from "./budget.js";
import { failure, type Job, type Outcome } from "./job.js";

/** A thread that has had no work for this long stops, and gives its memory back. */
const RETIRE_MS = 30_000;

function startWorker(config: Config): Worker {
  const options = { workerData: config, resourceLimits: { maxOldGenerationSizeMb: config.WORKER_HEAP_MB } };
  if (!import.meta.url.endsWith(".ts")) return new Worker(new URL("worker.js", import.meta.url), options);
  // Run from source, a thread does not inherit the main thread's TypeScript loader.
  const entry = JSON.stringify(new URL("worker.ts", import.meta.url));
  const bootstrap = `require("tsx/cjs"); import("tsx/esm/api").then((tsx) => { tsx.register(); import(${entry}); })`;
  return new Worker(bootstrap, { ...options, eval: true });
}

interface Task {
  job: Job;
  deadline: NodeJS.Timeout;
  done: ((outcome: Outcome) => void) | undefined;
}

interface Thread {
  worker: Worker;
  task?: Task;
  retirement?: NodeJS.Timeout;
}

/** Worker threads, started when needed, behind a bounded queue. A job past its time limit is stopped with its thread. */
export class WorkerPool {
  readonly #threads = new Set<Thread>();
  readonly #queue = new Set<Task>();

  constructor(
    private readonly config: Config,
    private readonly budget: ByteBudget,
  ) {
    budget.onRelease = (): void => this.#startQueued();
  }

  get queued(): number {
    return this.#queue.size;
  }

  get threads(): number {
    return this.#threads.size;
  }

  /** Throws the 503 that `submit` would, so that a body need not be read first. */
  checkRoom(): void {
    if (this.#queue.size >= this.config.MAX_QUEUED_REQUESTS && !this.#canStart()) {
      throw overloaded(`${this.#queue.size} large requests are already waiting (MAX_QUEUED_REQUESTS)`);
    }
  }

  /** Calls `done` once, later. Returns a function that withdraws the job, after which `done` is not called. */
  submit(job: Job, done: (outcome: Outcome) => void): () => void {
    this.checkRoom();
    const deadline = setTimeout((): void => this.#expire(task), this.config.REQUEST_TIMEOUT_MS);
    const task: Task = { job, done, deadline };
    this.#queue.add(task);
    this.#startQueued();
    return (): void => {
      task.done = undefined;
      // A running job goes on to its end or its deadline, which costs less than a new thread.
      if (this.#queue.delete(task)) clearTimeout(deadline);
    };
  }

  async close(): Promise<void> {
    for (const task of this.#queue) clearTimeout(task.deadline);
    this.#queue.clear();
    await Promise.all([...this.#threads].map((thread: Thread): Promise<unknown> => this.#stop(thread)));
  }

  #idleThread(): Thread | undefined {
    for (const thread of this.#threads) if (thread.task === undefined) return thread;
    return undefined;
  }

  /** While clients are slow to read their answers, no more answers are made. */
  #canStart(): boolean {
    if (this.budget.overdrawn) return false;
    return this.#threads.size < this.config.WORKER_THREADS || this.#idleThread() !== undefined;
  }

  #startQueued(): void {
    for (const task of this.#queue) {
      if (!this.#canStart()) return;
      this.#queue.delete(task);
      const thread = this.#idleThread() ?? this.#spawn();
      clearTimeout(thread.retirement);
      thread.task = task;
      thread.worker.postMessage(task.job);
    }
  }

  #spawn(): Thread {
    const worker = startWorker(this.config);
    const thread: Thread = { worker };
    worker.on("message", (outcome: Outcome): void => {
      const { task } = thread;
      if (task === undefined) return;
      thread.task = undefined;
      thread.retirement = setTimeout((): void => void this.#stop(thread), RETIRE_MS);
      this.#settle(task, outcome);
    });
    worker.on("error", (error: NodeJS.ErrnoException): void => {
      const { task } = thread;
      void this.#stop(thread);
      if (task) this.#settle(task, failure(error.code === "ERR_WORKER_OUT_OF_MEMORY" ? this.#outOfMemory() : error));
    });
    this.#threads.add(thread);
    return thread;
  }

  #outOfMemory(): ServiceError {
    const detail = `The input needs more than ${this.config.WORKER_HEAP_MB} MB of memory (WORKER_HEAP_MB). Send less.`;
    return new ServiceError(413, "out-of-memory", detail);
  }

  #expire(task: Task): void {
    this.#queue.delete(task);
    for (const thread of this.#threads) if (thread.task === task) void this.#stop(thread);
    this.#settle(task, failure(timedOut(this.config.REQUEST_TIMEOUT_MS)));
  }

  #settle(task: Task, outcome: Outcome): void {
    clearTimeout(task.deadline);
    task.done?.(outcome);
    this.#startQueued();
  }

  #stop(thread: Thread): Promise<unknown> {
    clearTimeout(thread.retirement);
    clearTimeout(thread.task?.deadline);
    thread.task = undefined;
    this.#threads.delete(thread);
    return thread.worker.terminate();
  }
}
