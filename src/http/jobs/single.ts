import type { Answer } from "../../answer.js";
import { normalize, normalizeAsync, type Settings } from "../../index.js";
import { decode } from "../../read/decode.js";
import type { NormalizeRequest } from "../../request.js";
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
  const input = decode(body, type.charset);
  const kind = declared ?? sniff(input);
  const request = kind === "json" ? check(requestSchema, parseJson(input, "body"), "request") : { [kind]: input };
  if (query === undefined) return request;
  const { format: _format, ...options } = query;
  return { ...options, ...request };
}

function success(answer: Answer, wantsText: boolean): Outcome {
  const outcome: Outcome = wantsText
    ? { status: 200, contentType: TEXT_TYPE, body: answer.text }
    : { status: 200, contentType: JSON_TYPE, body: JSON.stringify(answer) };
  noteWarnings(outcome, answer.warnings);
  return outcome;
}

/** For settings with no lexicon loader, where nothing has to be waited for. */
export function runSingle(job: Job, settings: Settings): Outcome {
  try {
    return success(normalize(readRequest(job), settings), job.wantsText);
  } catch (error) {
    return failure(error);
  }
}

export async function runSingleAsync(job: Job, settings: Settings): Promise<Outcome> {
  try {
    return success(await normalizeAsync(readRequest(job), settings), job.wantsText);
  } catch (error) {
    return failure(error);
  }
}
