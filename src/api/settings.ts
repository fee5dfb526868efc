import { NormalizeError, quote } from "./errors.js";
import { canonicalTag } from "./language-tag.js";
import type { LexiconLoader } from "./lexicons.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { Meter } from "./meter.js";
import type { InputFormat, NormalizeRequest, RequestOptions } from "./request.js";

/** What the operator decides, as opposed to the caller. */
export interface Settings {
  limits?: Partial<Limits>;
  /** Fetches the lexicons that a document names and the request does not bring. */
  loadLexicon?: LexiconLoader;
  meter?: Meter;
}

const FORMATS: readonly InputFormat[] = ["ssml", "text", "markdown"];
const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];

function badRequest(message: string): NormalizeError {
  return new NormalizeError(400, "invalid-request", message);
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw badRequest(`${name} is ${quote(String(value))}; it must be ${choices.join(" or ")}.`);
}

export function limitsOf({ limits }: Settings): Limits {
  if (!limits) return DEFAULT_LIMITS;
  // The service passes all of them with every request, and need not pay for a copy.
  return LIMIT_NAMES.every((name: keyof Limits): boolean => limits[name] !== undefined)
    ? (limits as Limits)
    : { ...DEFAULT_LIMITS, ...limits };
}

export function formatOf(request: NormalizeRequest): InputFormat {
  let found: InputFormat | undefined;
  for (const format of FORMATS) {
    if (request[format] === undefined) continue;
    if (found) throw badRequest(`The request has both ${found} and ${format}; give exactly one input.`);
    if (typeof request[format] !== "string") throw badRequest(`${format} must be a string.`);
    found = format;
  }
  if (!found) throw badRequest("The request has no input; give one of ssml, text and markdown.");
  return found;
}

/** Checks what types cannot for a caller in JavaScript, and returns the language in canonical case. */
export function checkOptions(format: InputFormat, { lang = "en-US", offsets, emoji, render }: RequestOptions): string {
  checkChoice("The format", format, FORMATS);
  if (offsets !== undefined) checkChoice("offsets", offsets, ["utf16", "utf8", "codepoint"]);
  if (emoji !== undefined) checkChoice("emoji", emoji, ["drop", "name"]);
  if (render !== undefined) checkChoice("render", render, ["ssml"]);
  const tag = canonicalTag(String(lang));
  if (!tag) throw badRequest(`lang is ${quote(String(lang))}, which is no BCP 47 language tag such as "en-US".`);
  return tag;
}
