// A worker thread: it gets a job's bytes and hands back the response's bytes, so the main thread only moves buffers.
import { getPriority, setPriority } from "node:os";
import { parentPort, workerData } from "node:worker_threads";
import type { Config } from "../config.js";
import { librarySettings } from "../settings.js";
import { runBatch } from "./batch.js";
import type { Job } from "./job.js";
import { runSingleAsync } from "./single.js";

const NICER = 5;
const NICEST = 19;

const config: Config = workerData;
const settings = librarySettings(config);

/** Where cores are short, small prompts go first. Only Linux keeps a priority for each thread. */
function yieldToMainThread(): void {
  if (process.platform !== "linux") return;
  try {
    setPriority(Math.min(NICEST, getPriority() + NICER));
  } catch {
    // A sandbox may forbid it; the thread then runs at the usual priority.
  }
}

yieldToMainThread();
parentPort?.on("message", async (job: Job): Promise<void> => {
  const outcome = await (job.batch ? runBatch(job, settings, config.MAX_BATCH_ITEMS) : runSingleAsync(job, settings));
  const body = typeof outcome.body === "string" ? new TextEncoder().encode(outcome.body) : outcome.body;
  parentPort?.postMessage({ ...outcome, body }, [body.buffer as ArrayBuffer]);
});
