import type { FastifyReply } from "fastify";
import type { LexiconLoader, LexiconReference, LoadedLexicon } from "../../api/lexicons.js";
import { budgetIsFull, Hold } from "../budget.js";
import { onceOver, respond, setDeadline } from "../exchange.js";
import { isLight, isPastTightLimit, tightened } from "../light.js";
import { timedOut } from "../problem.js";
import type { Service } from "../service.js";
import type { LibrarySettings } from "../settings.js";
import { runBatch } from "./batch.js";
import { failure, type Job, type Outcome } from "./job.js";
import { runSingle, runSingleAsync } from "./single.js";

/** The most small requests that are normalized in a row before their answers are written. */
const BURST = 32;
/** The main thread parses loaded lexicons of up to this many times MAX_INLINE_BYTES for one request. */
const LEXICON_FACTOR = 8;
/** An answer of this size goes straight into the network's buffers, and needs no room in the budget. */
const SMALL_ANSWER_BYTES = 16 * 1024;

interface Call {
  job: Job;
  reply: FastifyReply;
}

/** Refuses to hand over more than `room` characters, and says so first. */
function limitedLoader(load: LexiconLoader, room: number, onTooLarge: () => void): LexiconLoader {
  const counted = new Set<LoadedLexicon>();
  let left = room;
  return async (reference: LexiconReference): Promise<LoadedLexicon> => {
    const lexicon = await load(reference);
    if (!counted.has(lexicon)) left -= lexicon.pls.length;
    counted.add(lexicon);
    if (left >= 0) return lexicon;
    onTooLarge();
    throw new Error("it is too large for the main thread");
  };
}

/** Light requests and batches are answered on the main thread, and the rest go to worker threads. */
export class Dispatcher {
  readonly #inline: LibrarySettings;
  #burst: Call[] = [];

  constructor(private readonly service: Service) {
    this.#inline = tightened(service.settings, service.config.MAX_INLINE_BYTES);
  }

  run(job: Job, reply: FastifyReply): void {
    if (!isLight(job.body, this.service.config.MAX_INLINE_BYTES)) this.#offload(job, reply);
    else if (job.batch || this.#inline.loadLexicon !== undefined) this.#runAsync(job, reply);
    else this.#gather({ job, reply });
  }

  /**
   * Requests that arrive in one turn of the event loop are normalized back to back at its end. Under load that takes
   * about a third less processor time than switching between the library and the network for each.
   */
  #gather(call: Call): void {
    const size = this.#burst.push(call);
    if (size === 1) setImmediate((): void => this.#runBurst());
    else if (size === BURST) this.#runBurst();
  }

  #runBurst(): void {
    const calls = this.#burst;
    this.#burst = [];
    const finished = calls.map((call: Call): [Call, Outcome] => [call, runSingle(call.job, this.#inline)]);
    for (const [{ job, reply }, outcome] of finished) this.#finishInline(job, reply, outcome);
  }

  #runAsync(job: Job, reply: FastifyReply): void {
    const { REQUEST_TIMEOUT_MS, MAX_INLINE_BYTES, MAX_BATCH_ITEMS } = this.service.config;
    let waiting = true;
    const finish = (outcome?: Outcome): void => {
      clearTimeout(timer);
      if (waiting && !reply.raw.destroyed) this.#finishInline(job, reply, outcome);
      waiting = false;
    };
    const timer = setTimeout((): void => finish(failure(timedOut(REQUEST_TIMEOUT_MS))), REQUEST_TIMEOUT_MS);
    const load = this.#inline.loadLexicon;
    const loadLexicon = load && limitedLoader(load, LEXICON_FACTOR * MAX_INLINE_BYTES, finish);
    const settings = { ...this.#inline, loadLexicon };
    const rules = { maxItems: MAX_BATCH_ITEMS, tight: true };
    void (job.batch ? runBatch(job, settings, rules) : runSingleAsync(job, settings)).then(finish);
  }

  /** There is no outcome where the main thread has given up. */
  #finishInline(job: Job, reply: FastifyReply, outcome: Outcome | undefined): void {
    if (outcome === undefined || isPastTightLimit(outcome.code)) {
      this.#offload(job, reply);
    } else if (outcome.body.length <= SMALL_ANSWER_BYTES && reply.raw.socket !== null) {
      respond(reply, outcome);
    } else {
      const refused = outcome.body.length > SMALL_ANSWER_BYTES && this.service.budget.overdrawn;
      this.#sendHeld(reply, refused ? failure(budgetIsFull()) : outcome);
    }
  }

  #offload(job: Job, reply: FastifyReply): void {
    try {
      onceOver(
        reply,
        this.service.pool.submit(job, (outcome: Outcome): void => this.#sendHeld(reply, outcome)),
      );
    } catch (error) {
      respond(reply, failure(error));
    }
  }

  /** For an answer that may stay in memory: a large one, or one that is pipelined behind another. */
  #sendHeld(reply: FastifyReply, outcome: Outcome): void {
    const hold = new Hold(this.service.budget);
    hold.set(outcome.body.length);
    onceOver(reply, (): void => hold.release());
    setDeadline(reply, this.service.config.SEND_TIMEOUT_MS);
    respond(reply, outcome);
  }
}
