import { NormalizeError, quote, show } from "./errors.js";
import { canonicalTag } from "./language-tag.js";
import type { LexiconLoader } from "./lexicons.js";
import { DEFAULT_LIMITS, type Limits } from "./limits.js";
import type { Meter } from "./meter.js";
import { CHOICES, LEAVABLE_KINDS, LONGEST_VOICE_NAME, SKIPPABLES } from "./options.js";
import type { InputFormat, NormalizeRequest, RequestOptions } from "./request.js";

/** What the operator decides, as opposed to the caller. */
export interface Settings {
  limits?: Partial<Limits>;
  /** Fetches the lexicons that a document names and the request does not bring. */
  loadLexicon?: LexiconLoader;
  meter?: Meter;
}

const FORMATS: readonly InputFormat[] = ["ssml", "text", "markdown"];
const CHOICE_NAMES = Object.keys(CHOICES) as (keyof typeof CHOICES)[];
const LIMIT_NAMES = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];

function badRequest(message: string): NormalizeError {
  return new NormalizeError(400, "invalid-request", message);
}

function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const kind = typeof value === "string" ? "" : "the string ";
  throw badRequest(`${name} is ${show(value)}; it must be ${kind}${choices.join(" or ")}.`);
}

function checkList(name: string, list: unknown, choices: readonly string[]): void {
  if (!Array.isArray(list)) throw badRequest(`${name} is ${show(list)}; it must be a list.`);
  for (const [index, value] of list.entries()) checkChoice(`${name}[${index}]`, value, choices);
}

function checkVoice(voice: unknown): void {
  if (typeof voice === "string" && voice.length <= LONGEST_VOICE_NAME) return;
  throw badRequest(`voice is ${show(voice)}; it must be a name of at most ${LONGEST_VOICE_NAME} characters.`);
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
export function checkOptions(format: InputFormat, options: RequestOptions): string {
  const { lang = "en-US", skip, leave, voice } = options;
  checkChoice("The format", format, FORMATS);
  for (const name of CHOICE_NAMES) if (options[name] !== undefined) checkChoice(name, options[name], CHOICES[name]);
  if (skip !== undefined) checkList("skip", skip, SKIPPABLES);
  if (leave !== undefined) checkList("leave", leave, LEAVABLE_KINDS);
  if (voice !== undefined) checkVoice(voice);
  const tag = canonicalTag(String(lang));
  if (!tag) throw badRequest(`lang is ${quote(String(lang))}, which is no BCP 47 language tag such as "en-US".`);
  return tag;
}
