import { NormalizeError } from "../../../src/api/errors.js";
import { DEFAULT_LIMITS, type Limits } from "../../../src/api/limits.js";
import { DEFAULT_SKIP } from "../../../src/api/options.js";
import type { ReadEvent } from "../../../src/read/events.js";
import { SsmlReader } from "../../../src/read/ssml/reader.js";

export interface Options {
  strict?: boolean;
  lang?: string;
  limits?: Partial<Limits>;
}

export function open({ strict = false, lang = "en-US", limits }: Options = {}) {
  const events: ReadEvent[] = [];
  const reader = new SsmlReader((event) => events.push(event), {
    skip: DEFAULT_SKIP,
    lang,
    strict,
    limits: { ...DEFAULT_LIMITS, ...limits },
  });
  return { reader, events };
}

export function read(input: string | string[], options?: Options) {
  const { reader, events } = open(options);
  for (const chunk of [input].flat()) reader.write(chunk);
  reader.end();
  return events;
}

export function only<Type extends ReadEvent["type"]>(type: Type, events: ReadEvent[]) {
  return events.filter((event): event is Extract<ReadEvent, { type: Type }> => event.type === type);
}

function show(event: ReadEvent): string {
  switch (event.type) {
    case "text":
      return event.text;
    case "tag":
      return event.joins ? "" : " ";
    case "say-as":
      return `[${event.interpretAs}:${event.pieces.map(show).join("")}]`;
    case "sub":
      return `[${event.pieces.map(show).join("")}=${event.alias}]`;
    case "phoneme":
      return `[${event.pieces.map(show).join("")}/${event.phoneme.ph}]`;
    case "word":
      return `{${event.parts.map(show).join("")}}`;
    case "mark":
      return ` #${event.name} `;
    case "silent":
      return ` (${event.kind}) `;
    case "audio":
      return " (audio ";
    case "audio-end":
      return " ) ";
    case "boundary":
      return event.level === "sentence" ? " | " : " ¶ ";
    default:
      return "";
  }
}

/** The events in one line. */
export function sketch(events: ReadEvent[]) {
  return events.map(show).join("").replace(/\s+/g, " ").trim();
}

export function codes(events: ReadEvent[]) {
  return [...new Set(only("warning", events).map(({ code }) => code))];
}

/** The scope of the text that holds `word`. */
export function scopeOf(word: string, input: string, options?: Options) {
  return only("text", read(input, options)).find(({ text }) => text.includes(word))?.scope;
}

export function refusal(input: string | string[], options?: Options) {
  try {
    read(input, options);
  } catch (error) {
    if (error instanceof NormalizeError) return error;
    throw error;
  }
  return undefined;
}

export function standalone(body: string, attributes = "", version = "1.1") {
  return `<speak version="${version}" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="en-US" ${attributes}>${body}</speak>`;
}
