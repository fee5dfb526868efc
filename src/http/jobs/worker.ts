// A worker thread: it gets a job's bytes and hands back the response's bytes, so the main thread only moves buffers.
import { getPriority, setPriority } from "node:os";
import { parentPort } from "node:worker_threads";
import type { LexiconLoader, LexiconReference, LoadedLexicon } from "../../api/lexicons.js";
import type { Meter } from "../../api/meter.js";
import { tightened } from "../light.js";
import { clientGone } from "../problem.js";
import { setUpThread, transferable } from "../threads/setup.js";
import { runBatch } from "./batch.js";
import type { Outcome } from "./job.js";
import type { Assignment, FromThread, ToThread } from "./protocol.js";
import { runSingleAsync } from "./single.js";

/** A load that takes longer than this is no cache hit, and frees the thread for other jobs. */
const WAITING_AFTER_MS = 10;
const NICER = 5;
const NICEST = 19;

const { config, settings, memory } = setUpThread();
/** By job: ends its waiting for lexicons. */
const wakers = new Map<number, () => void>();

/** Where cores are short, small prompts and streams go first. Only Linux keeps a priority for each thread. */
function yieldToMainThread(): void {
  if (process.platform !== "linux") return;
  try {
    setPriority(Math.min(NICEST, getPriority() + NICER));
  } catch {
    // A sandbox may forbid it; the thread then runs at the usual priority.
  }
}

function post(message: FromThread, transfer: ArrayBuffer[] = []): void {
  parentPort?.postMessage(message, transfer);
}

/** Tells the pool when the job begins and ceases to wait. */
function reportingLoader(id: number, load: LexiconLoader): LexiconLoader {
  const woken = new Promise<void>((wake: () => void): void => void wakers.set(id, wake));
  let pending = 0;
  let waiting = false;
  let timer: NodeJS.Timeout | undefined;
  function count(change: number): void {
    pending += change;
    clearTimeout(timer);
    if (waiting) post({ id, waiting: false });
    waiting = false;
    if (pending === 0) return;
    timer = setTimeout((): void => {
      waiting = true;
      post({ id, waiting });
    }, WAITING_AFTER_MS);
  }
  return (reference: LexiconReference): Promise<LoadedLexicon> => {
    count(1);
    const givenUp = woken.then((): Promise<never> => Promise.reject(clientGone()));
    return Promise.race([load(reference), givenUp]).finally((): void => count(-1));
  };
}

function run({ id, job, lightBytes, abandoned }: Assignment): Promise<Outcome> {
  const meter: Meter = {
    grow: (length: number): void => {
      if (abandoned[0] !== 0) throw clientGone();
      memory.grow(length);
    },
    expect: (bytes: number): void => memory.expect(bytes),
  };
  const tight = lightBytes !== undefined;
  const { limits, loadLexicon: load } = tight ? tightened(settings, lightBytes) : settings;
  const own = { limits, meter, loadLexicon: load && reportingLoader(id, load) };
  return job.batch ? runBatch(job, own, { maxItems: config.MAX_BATCH_ITEMS, tight }) : runSingleAsync(job, own);
}

yieldToMainThread();
parentPort?.on("message", async (message: ToThread): Promise<void> => {
  if ("wake" in message) return wakers.get(message.wake)?.();
  const { id } = message;
  memory.enter();
  const outcome = await run(message);
  const body = transferable(outcome.body);
  wakers.delete(id);
  memory.leave();
  post({ id, outcome: { ...outcome, body } }, [body.buffer]);
});
