import { workerData } from "node:worker_threads";
import { MemoryBudget } from "../budget.js";
import type { Config } from "../config.js";
import { type LibrarySettings, librarySettings } from "../settings.js";
import { MemoryGuard } from "./memory-guard.js";
import type { ThreadData } from "./start.js";

/** What every worker thread does first. */
export function setUpThread(): { config: Config; settings: LibrarySettings; memory: MemoryGuard } {
  const { config, share }: ThreadData = workerData;
  const memory = new MemoryGuard(new MemoryBudget(config.MAX_BUFFERED_BYTES, share), config.WORKER_HEAP_MB);
  return { config, settings: librarySettings(config), memory };
}

/** Bytes in a buffer of their own, which a thread can hand over without a copy. */
export function transferable(data: string | Uint8Array): Uint8Array<ArrayBuffer> {
  if (typeof data === "string") return new TextEncoder().encode(data);
  return data.byteLength === data.buffer.byteLength ? (data as Uint8Array<ArrayBuffer>) : new Uint8Array(data);
}
