import type { Logger } from "pino";
import { MemoryBudget } from "./budget.js";
import type { Config } from "./config.js";
import { WorkerPool } from "./jobs/pool.js";
import { LagMonitor } from "./lag.js";
import { Metrics } from "./metrics.js";
import { overloaded } from "./problem.js";
import { type LibrarySettings, librarySettings } from "./settings.js";
import type { StreamSession } from "./stream/session.js";
import { StreamThread } from "./stream/thread.js";

declare module "fastify" {
  interface FastifyInstance {
    service: Service;
  }
}

/** What the routes and plugins of one app share. */
export class Service {
  readonly settings: LibrarySettings;
  readonly budget: MemoryBudget;
  readonly pool: WorkerPool;
  readonly streamThread: StreamThread;
  readonly metrics: Metrics;
  readonly streams: Set<StreamSession> = new Set();
  /** Requests, streams among them, whose response has not been sent in full. */
  openRequests: number = 0;
  draining: boolean = false;
  readonly #lag: LagMonitor;

  constructor(
    readonly config: Config,
    readonly log: Logger,
  ) {
    this.settings = librarySettings(config);
    this.budget = new MemoryBudget(config.MAX_BUFFERED_BYTES);
    this.pool = new WorkerPool(config, this.budget);
    this.streamThread = new StreamThread(config, this.budget);
    this.metrics = new Metrics(this);
    this.#lag = new LagMonitor(config.MAX_LAG_MS);
  }

  checkLag(): void {
    if (this.#lag.behind) throw overloaded(`it is more than ${this.config.MAX_LAG_MS} ms behind (MAX_LAG_MS)`);
  }

  async close(): Promise<void> {
    this.#lag.close();
    await Promise.all([this.pool.close(), this.streamThread.close()]);
  }
}
