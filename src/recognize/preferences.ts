// The options of a request that steer how text is recognized and said.
import type { RequestOptions } from "../api/request.js";
import { hostOf } from "../classes/electronic.js";
import { onClock } from "../classes/time.js";
import type { Match, Value } from "../classes/value.js";
import { copyWith } from "../support/copy.js";
import type { Language } from "./language.js";
import { AS_WRITTEN, part } from "./matches.js";
import type { Reading } from "./reading.js";

export type Preferences = Readonly<
  Pick<RequestOptions, "emoji" | "skip" | "urls" | "letters" | "dateOrder" | "clock" | "leave">
>;

/** Whether any value is said in another way than by default. */
export function changesValues({ skip, urls, letters, clock }: Preferences): boolean {
  return urls === "host" || clock === "12" || (letters ?? "spaced") !== "spaced" || (skip?.includes("urls") ?? false);
}

const reordered = new WeakMap<Language, Map<string, Language>>();

/** The language as it understands numeric dates in the given order. Its speaker, and so its wording, stays. */
export function withDateOrder(language: Language, { dateOrder }: Preferences): Language {
  if (!dateOrder || dateOrder === language.conventions.dateOrder) return language;
  const known = reordered.get(language) ?? new Map<string, Language>();
  reordered.set(language, known);
  const conventions = { ...language.conventions, dateOrder, dayFirst: dateOrder === "dmy" };
  if (!known.has(dateOrder)) known.set(dateOrder, { ...language, conventions });
  return known.get(dateOrder) as Language;
}

function preferredValue(value: Value, preferences: Preferences): Value {
  const each = (match: Match): Match => preferred(match, preferences);
  switch (value.type) {
    case "time":
      return preferences.clock === "12" && !value.time.military
        ? { type: "time", time: onClock(value.time, 12) }
        : value;
    case "electronic":
      return preferences.urls === "host" ? { type: "electronic", electronic: hostOf(value.electronic) } : value;
    case "range":
      return copyWith(value, { from: each(value.from), to: each(value.to) });
    case "phrase":
      return copyWith(value, { parts: value.parts.map(each) });
    default:
      return value;
  }
}

/** The value that is to be said in place of the one that was found. */
export function preferred(match: Match, preferences: Preferences): Match {
  const { value, start, end } = match;
  if (value.type === "electronic" && value.electronic.form === "url" && preferences.skip?.includes("urls"))
    return { value: { type: "silent" }, start, end, kind: "skipped" };
  if (preferences.letters === "written" && isOnlyLetters(value)) return part(AS_WRITTEN, start, end);
  return copyWith(match, { value: preferredValue(value, preferences) });
}

/** "FBI", and "iOS" with the rest of its word. */
function isOnlyLetters(value: Value): boolean {
  if (value.type !== "phrase") return value.type === "initialism";
  return value.name === "sequence" && value.parts.every((one) => one.value.type === "word" || isOnlyLetters(one.value));
}

const SPELLED_LETTERS = /(?<![\p{L}\p{M}])\p{Lu}(?: \p{Lu})+(?!(?!\p{sc=Hangul})[\p{L}\p{M}])/gu;

/** "F B I" as "F.B.I.", whichever class spelled it. `next` is the character after it, which may be its last dot. */
export function withDots(reading: Reading, next: string): Reading {
  const dotted = reading.text.replace(SPELLED_LETTERS, (letters) => `${letters.replaceAll(" ", ".")}.`);
  const sharesDot = next === "." && dotted !== reading.text && dotted.endsWith(".");
  reading.text = sharesDot ? dotted.slice(0, -1) : dotted;
  return reading;
}
