import type { FastifyReply } from "fastify";
import { onceOver, respond, setDeadline } from "../exchange.js";
import { timedOut } from "../problem.js";
import type { Service } from "../service.js";
import type { LibrarySettings } from "../settings.js";
import { failure, type Job, type Outcome } from "./job.js";
import { runSingle, runSingleAsync } from "./single.js";

/** How many times longer than its input an ordinary answer may be. */
const ANSWER_GROWTH = 128;
/** The refusals that the main thread's tighter limits can cause. */
const TIGHTENED = new Set<string | undefined>(["answer-too-large", "entity-expansion-too-large"]);
/** The most small requests that are normalized in a row before their answers are written. */
const BURST = 32;

interface Call {
  job: Job;
  reply: FastifyReply;
}

/**
 * Small requests are answered on the main thread, and the rest go to worker threads. Entities and aliases can
 * make a small request large, so the main thread runs under tight limits and passes on a request that exceeds them.
 */
export class Dispatcher {
  readonly #inline: LibrarySettings;
  #burst: Call[] = [];

  constructor(private readonly service: Service) {
    const { settings, config } = service;
    const limits = {
      ...settings.limits,
      maxEntityExpansion: Math.min(config.MAX_ENTITY_EXPANSION, config.MAX_INLINE_BYTES),
      maxAnswerLength: Math.min(config.MAX_ANSWER_LENGTH, config.MAX_INLINE_BYTES * ANSWER_GROWTH),
    };
    this.#inline = { ...settings, limits };
  }

  run(job: Job, reply: FastifyReply): void {
    if (job.batch || job.body.length > this.service.config.MAX_INLINE_BYTES) this.#offload(job, reply);
    else if (this.#inline.loadLexicon === undefined) this.#gather({ job, reply });
    else this.#runWithLoader(job, reply);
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

  #finishInline(job: Job, reply: FastifyReply, outcome: Outcome): void {
    if (TIGHTENED.has(outcome.code)) this.#offload(job, reply);
    else respond(reply, outcome);
  }

  #runWithLoader(job: Job, reply: FastifyReply): void {
    let waiting = true;
    const finish = (outcome: Outcome): void => {
      clearTimeout(timer);
      if (waiting && !reply.raw.destroyed) this.#finishInline(job, reply, outcome);
      waiting = false;
    };
    const limitMs = this.service.config.REQUEST_TIMEOUT_MS;
    const timer = setTimeout((): void => finish(failure(timedOut(limitMs))), limitMs);
    void runSingleAsync(job, this.#inline).then(finish);
  }

  #offload(job: Job, reply: FastifyReply): void {
    const { pool, budget, config } = this.service;
    const send = (outcome: Outcome): void => {
      const bytes = outcome.body.length;
      budget.take(bytes);
      onceOver(reply, (): void => budget.release(bytes));
      setDeadline(reply, config.SEND_TIMEOUT_MS);
      respond(reply, outcome);
    };
    try {
      onceOver(reply, pool.submit(job, send));
    } catch (error) {
      respond(reply, failure(error));
    }
  }
}
