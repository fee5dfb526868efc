// An input that is a whole request, as /normalize takes it.
import { NormalizeError } from "../api/errors.js";
import type { LexiconInput, NormalizeRequest, RequestOptions } from "../api/request.js";
import { ServiceError } from "../http/problem.js";
import { check, parseJson } from "../http/schemas/parse.js";
import { lexiconSchema, requestSchema } from "../http/schemas/request.js";

function parseRequest(json: string): NormalizeRequest {
  try {
    return check(requestSchema, parseJson(json, "request"), "request");
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
    throw new NormalizeError(400, error.code, `${error.message} To have it spoken as it is, give --format text.`);
  }
}

export function readRequestLexicon(value: unknown): LexiconInput {
  return check(lexiconSchema, value, "lexicon");
}

/** What the command line says wins over the request, so that `--strict` checks every file. */
export function readRequest(json: string, flags: RequestOptions): NormalizeRequest {
  const request = parseRequest(json);
  const given = Object.entries(flags).filter(([, value]: [string, unknown]): boolean => Boolean(value));
  return {
    ...request,
    ...Object.fromEntries(given),
    lexicons: [...(flags.lexicons ?? []), ...(request.lexicons ?? [])],
  };
}
