import { NormalizeError } from "../../api/errors.js";
import type { LexiconReference, LoadedLexicon } from "../../api/lexicons.js";
import type { Meter } from "../../api/meter.js";
import { normalizeToJson } from "../../pipeline/normalize.js";
import { decode } from "../../read/decode.js";
import { isPastTightLimit } from "../light.js";
import { JSON_TYPE } from "../media.js";
import { faultOf, ServiceError, toProblem } from "../problem.js";
import { check, parseJson } from "../schemas/parse.js";
import { batchEnvelopeSchema, requestSchema } from "../schemas/request.js";
import type { LibrarySettings } from "../settings.js";
import { failure, type Job, type Notes, noteWarnings, type Outcome } from "./job.js";

/** With this many lexicons on their way, further items wait for those before them. */
const MOST_LOADS_AT_ONCE = 32;
const [HEAD, COMMA, TAIL] = [Buffer.from('{"items":['), Buffer.from(","), Buffer.from("]}")];

export interface BatchRules {
  maxItems: number;
  /** The limits are tight ones, so an item that passes one ends the batch. */
  tight: boolean;
}

function readItems({ body, type, query }: Job, maxItems: number): unknown[] {
  const value = parseJson(decode(body, type.charset, query?.lang), "body");
  const items = Array.isArray(value) ? value : check(batchEnvelopeSchema, value, "batch").items;
  if (items.length > maxItems) {
    const detail = `The batch has ${items.length} items, and the limit is ${maxItems} (MAX_BATCH_ITEMS).`;
    throw new ServiceError(413, "too-many-items", detail);
  }
  return items;
}

/** The items share one limit on the size of the answer: each may use what those before it have left. */
class Batch {
  readonly #notes: Notes = {};
  readonly #loading = new Set<string>();
  #room: number;
  /** What failed items may still give back. Without an end to that, each could do the work of a whole batch. */
  #refundable: number;
  /** What ends the whole batch, and not one item. */
  #fatal: unknown;

  constructor(
    private readonly job: Job,
    private readonly settings: LibrarySettings,
    private readonly tight: boolean,
  ) {
    this.#room = settings.limits.maxAnswerLength;
    this.#refundable = this.#room;
  }

  /** In order, except that an item which waits for a lexicon lets the next begin. */
  async run(items: unknown[]): Promise<Outcome> {
    const results: Promise<Uint8Array>[] = [];
    for (const item of items) {
      await new Promise<unknown>((next: (value?: unknown) => void): void => {
        const result = this.#answer(item, next);
        results.push(result);
        void result.then(next);
      });
      if (this.#loading.size >= MOST_LOADS_AT_ONCE) await Promise.all(results);
      if (this.#fatal) break;
    }
    const answers = await Promise.all(results);
    if (this.#fatal) throw this.#fatal;
    const parts = answers.flatMap((answer: Uint8Array, index: number): Uint8Array[] =>
      index === 0 ? [answer] : [COMMA, answer],
    );
    this.settings.meter?.expect(answers.reduce((sum: number, { length }: Uint8Array): number => sum + length, 0));
    return { ...this.#notes, status: 200, contentType: JSON_TYPE, body: Buffer.concat([HEAD, ...parts, TAIL]) };
  }

  async #answer(item: unknown, onLoad: () => void): Promise<Uint8Array> {
    let spent = 0;
    const meter: Meter = {
      grow: (length: number): void => {
        spent += length;
        this.#spend(length);
        this.#askMeter((outer: Meter): void => outer.grow(length));
      },
      expect: (bytes: number): void => this.#askMeter((outer: Meter): void => outer.expect(bytes)),
    };
    try {
      const request = { ...this.job.query, ...check(requestSchema, item, "item") };
      const { json, warnings } = await normalizeToJson(request, { ...this.#settingsThatTell(onLoad), meter });
      noteWarnings(this.#notes, warnings);
      this.#room -= Math.max(0, json.length - spent);
      return json;
    } catch (error) {
      const problem = toProblem(error);
      if (this.tight && isPastTightLimit(problem.code)) this.#fatal ??= error;
      const refund = Math.min(spent, this.#refundable);
      this.#refundable -= refund;
      this.#room += refund;
      this.#notes.fault ??= faultOf(error);
      return Buffer.from(JSON.stringify(problem));
    }
  }

  #spend(length: number): void {
    this.#room -= length;
    if (this.#room >= 0) return;
    const detail = `The batch's answers would be longer than the limit of ${this.settings.limits.maxAnswerLength} characters.`;
    throw new NormalizeError(413, "answer-too-large", detail);
  }

  #askMeter(ask: (meter: Meter) => void): void {
    try {
      if (this.settings.meter) ask(this.settings.meter);
    } catch (error) {
      this.#fatal ??= error;
      throw error;
    }
  }

  #settingsThatTell(onLoad: () => void): LibrarySettings {
    const load = this.settings.loadLexicon;
    if (load === undefined) return this.settings;
    const loadLexicon = (reference: LexiconReference): Promise<LoadedLexicon> => {
      this.#loading.add(reference.uri);
      onLoad();
      return load(reference).finally((): boolean => this.#loading.delete(reference.uri));
    };
    return { ...this.settings, loadLexicon };
  }
}

export async function runBatch(job: Job, settings: LibrarySettings, rules: BatchRules): Promise<Outcome> {
  try {
    return await new Batch(job, settings, rules.tight).run(readItems(job, rules.maxItems));
  } catch (error) {
    return failure(error);
  }
}
