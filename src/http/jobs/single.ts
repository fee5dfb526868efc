import type { Warning } from "../../api/answer.js";
import type { NormalizeRequest } from "../../api/request.js";
import type { Settings } from "../../api/settings.js";
import { encodingCost } from "../../pipeline/metered-writer.js";
import { normalize, normalizeAsync, normalizeToJson } from "../../pipeline/normalize.js";
import { decode } from "../../read/decode.js";
import { encodeAnswer } from "../../write/json.js";
import { JSON_TYPE, sniff, TEXT_TYPE } from "../media.js";
import { ServiceError } from "../problem.js";
import { check, parseJson } from "../schemas/parse.js";
import { requestSchema } from "../schemas/request.js";
import { failure, type Job, noteWarnings, type Outcome } from "./job.js";

function readRequest({ body, type, query }: Job): NormalizeRequest {
  const declared = query?.format ?? type.kind;
  if (body.length === 0 && (declared === undefined || declared === "json")) {
    throw new ServiceError(400, "invalid-request", 'The request has no body. Send the input, or JSON: {"text":"…"}.');
  }
  const input = decode(body, type.charset, query?.lang);
  const kind = declared ?? sniff(input);
  const request = kind === "json" ? check(requestSchema, parseJson(input, "body"), "request") : { [kind]: input };
  if (query === undefined) return request;
  const { format: _format, ...options } = query;
  return { ...options, ...request };
}

function success(contentType: string, body: Outcome["body"], warnings: Warning[]): Outcome {
  const outcome: Outcome = { status: 200, contentType, body };
  noteWarnings(outcome, warnings);
  return outcome;
}

/** For settings with no lexicon loader, where nothing has to be waited for. */
export function runSingle(job: Job, settings: Settings): Outcome {
  try {
    const answer = normalize(readRequest(job), settings);
    return job.wantsText
      ? success(TEXT_TYPE, answer.text, answer.warnings)
      : success(JSON_TYPE, encodeAnswer(answer), answer.warnings);
  } catch (error) {
    return failure(error);
  }
}

export async function runSingleAsync(job: Job, settings: Settings): Promise<Outcome> {
  try {
    if (job.wantsText) {
      const { text, warnings } = await normalizeAsync(readRequest(job), settings);
      settings.meter?.expect(encodingCost(text, 0));
      return success(TEXT_TYPE, text, warnings);
    }
    const { json, warnings } = await normalizeToJson(readRequest(job), settings);
    return success(JSON_TYPE, json, warnings);
  } catch (error) {
    return failure(error);
  }
}
