// The small parts that rules build their values from.
import type { Parsed } from "../classes/conventions.js";
import type { DateValue } from "../classes/date.js";
import type { DurationValue } from "../classes/duration.js";
import type { NumberValue } from "../classes/number.js";
import type { PhraseName } from "../classes/phrase.js";
import type { TimeValue } from "../classes/time.js";
import type { Match, Value } from "../classes/value.js";
import type { Language } from "./language.js";
import type { Place } from "./place.js";

export const SILENT: Value = { type: "silent" };
export const MINUS_SIGN: Value = { type: "sign", sign: "-" };
export const AS_WRITTEN: Value = { type: "word" };

export function part<Found extends Value>(value: Found, start: number, end: number): Match<Found> {
  return { value, start, end, suffix: undefined, kind: undefined };
}

/** A number that counts nothing, and so agrees with nothing. */
export function naming(number: NumberValue | string, start: number, end: number): Match {
  return part(
    { type: "number", number: typeof number === "string" ? { integer: number } : number, names: true },
    start,
    end,
  );
}

/** The numbers of `written`, which starts at `start`, as single characters part them: "1.2.10". */
export function namingEach(written: string, start: number): Match[] {
  return Array.from(written.matchAll(/\d+/g), ({ 0: digits, index }) =>
    naming(digits, start + index, start + index + digits.length),
  );
}

export function phraseOf(name: PhraseName, parts: Match[] = []): Value {
  return { type: "phrase", name, parts };
}

/** The phrase from the place to `end`, if the language has it. */
export function phrase(place: Place, name: PhraseName, parts: Match[], end: number, kind?: string): Match | undefined {
  return place.language.speaker.has(name) ? place.found(phraseOf(name, parts), end, kind) : undefined;
}

/** A phrase without parts, for a sign of `length` characters. */
export function sign(place: Place, name: PhraseName, length: number = 1): Match | undefined {
  return phrase(place, name, [], place.at + length);
}

/** For `suits`: the language must have this phrase. */
export function withPhrase(name: PhraseName): (language: Language) => boolean {
  return ({ speaker }) => speaker.has(name);
}

export function foundDate(place: Place, date: Parsed<DateValue> | undefined): Match | undefined {
  return date && place.found({ type: "date", date: date.value }, date.end);
}

export function foundTime(place: Place, time: Parsed<TimeValue> | undefined): Match | undefined {
  return time && place.found({ type: "time", time: time.value }, time.end);
}

export function foundDuration(place: Place, duration: Parsed<DurationValue> | undefined): Match | undefined {
  return duration && place.found({ type: "duration", duration: duration.value }, duration.end);
}

export function foundNumber(place: Place, number: Parsed<NumberValue> | undefined): Match | undefined {
  return number && place.found({ type: "number", number: number.value }, number.end);
}

export function withSuffix(match: Match, suffix: string): Match {
  match.suffix = suffix;
  return match;
}
