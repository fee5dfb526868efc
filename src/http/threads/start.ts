import { Worker } from "node:worker_threads";
import type { MemoryBudget, Share } from "../budget.js";
import type { Config } from "../config.js";

/** A thread that has had no work for this long stops, and gives its memory back. */
export const RETIRE_MS: number = 30_000;

export interface ThreadData {
  config: Config;
  share: Share;
}

export function ranOutOfMemory(error: NodeJS.ErrnoException): boolean {
  return error.code === "ERR_WORKER_OUT_OF_MEMORY";
}

function startWorker(folder: string, workerData: ThreadData, heapMb: number): Worker {
  const options = { workerData, resourceLimits: { maxOldGenerationSizeMb: heapMb } };
  const entry = (extension: string): URL => new URL(`../${folder}/worker.${extension}`, import.meta.url);
  if (!import.meta.url.endsWith(".ts")) return new Worker(entry("js"), options);
  // Run from source, a thread does not inherit the main thread's TypeScript loader.
  const source = JSON.stringify(entry("ts"));
  const bootstrap = `require("tsx/cjs"); import("tsx/esm/api").then((tsx) => { tsx.register(); import(${source}); })`;
  return new Worker(bootstrap, { ...options, eval: true });
}

/** Runs the `worker` module of a folder on a new thread, which has a share of the budget while it lives. */
export function startThread(folder: "jobs" | "stream", config: Config, budget: MemoryBudget, heapMb: number): Worker {
  const share = budget.lend();
  return startWorker(folder, { config, share }, heapMb).on("exit", (): void => budget.reclaim(share));
}
