import { normalizeAsync } from "../../index.js";
import { decode } from "../../read/decode.js";
import { JSON_TYPE } from "../media.js";
import { faultOf, ServiceError, toProblem } from "../problem.js";
import { check, parseJson } from "../schemas/parse.js";
import { batchEnvelopeSchema, requestSchema } from "../schemas/request.js";
import type { LibrarySettings } from "../settings.js";
import { failure, type Job, type Notes, noteWarnings, type Outcome } from "./job.js";

function readItems({ body, type }: Job, maxItems: number): unknown[] {
  const value = parseJson(decode(body, type.charset), "body");
  const items = Array.isArray(value) ? value : check(batchEnvelopeSchema, value, "batch").items;
  if (items.length > maxItems) {
    const detail = `The batch has ${items.length} items, and the limit is ${maxItems} (MAX_BATCH_ITEMS).`;
    throw new ServiceError(413, "too-many-items", detail);
  }
  return items;
}

/** The items share one limit on the size of the answer: each may use what those before it have left. */
export async function runBatch(job: Job, settings: LibrarySettings, maxItems: number): Promise<Outcome> {
  let items: unknown[];
  try {
    items = readItems(job, maxItems);
  } catch (error) {
    return failure(error);
  }
  const notes: Notes = {};
  const results: string[] = [];
  let room = settings.limits.maxAnswerLength;
  for (const item of items) {
    let result: string;
    try {
      const request = { ...job.query, ...check(requestSchema, item, "item") };
      const limits = { ...settings.limits, maxAnswerLength: room };
      const answer = await normalizeAsync(request, { ...settings, limits });
      noteWarnings(notes, answer.warnings);
      result = JSON.stringify(answer);
    } catch (error) {
      notes.fault ??= faultOf(error);
      result = JSON.stringify(toProblem(error));
    }
    results.push(result);
    room = Math.max(0, room - result.length);
  }
  return { ...notes, status: 200, contentType: JSON_TYPE, body: `{"items":[${results.join(",")}]}` };
}
