// Time zones as offsets, alone and in a timestamp.
import { parseNumericDate } from "../../classes/date.js";
import type { Sign } from "../../classes/number.js";
import { parseTime } from "../../classes/time.js";
import type { Match } from "../../classes/value.js";
import { matchAt } from "../../support/characters.js";
import { naming, part, phrase, phraseOf, sign, withPhrase } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const OFFSET = /(?<sign>[-+−–])(?<hours>[01]?\d)(?::?(?<minutes>[0-5]\d))?(?!\d|[.,:]\d)/y;
const UNIVERSAL_TIME = "UTC";
const OFFSET_ZONES: readonly string[] = [UNIVERSAL_TIME, "GMT"];

function parseOffset(text: string, at: number): Match | undefined {
  const match = matchAt(OFFSET, text, at);
  if (!match?.groups) return undefined;
  const { hours, minutes = "00" } = match.groups;
  const direction: Sign = match.groups.sign === "+" ? "+" : "-";
  const end = at + match[0].length;
  const whole = naming({ sign: direction, integer: String(Number(hours)) }, at, end);
  const offset = minutes === "00" ? whole : part(phraseOf("offset", [whole, naming(minutes, end - 2, end)]), at, end);
  offset.kind = "time";
  return offset;
}

/** The offset of "UTC+5:30" and "GMT-8". */
export const zoneOffsetRule: Rule = {
  suits: withPhrase("offset"),
  signs: "-+−–",
  read({ text, at, before }: Place): Match | undefined {
    return OFFSET_ZONES.includes(before.text.toUpperCase()) ? parseOffset(text, at) : undefined;
  },
};

const DAYS_LATER = /\+(?<days>[12])(?![\p{L}\d:]|[.,]\d| ?(?:day|h))/uy;

/** The "+1" of a timetable's "06:15+1". */
export const nextDayRule: Rule = {
  suits: withPhrase("next-day"),
  starts: () => "+",
  read(place: Place): Match | undefined {
    const match = place.adjacent?.type === "time" ? matchAt(DAYS_LATER, place.text, place.at) : null;
    if (!match) return undefined;
    return sign(place, match.groups?.days === "1" ? "next-day" : "two-days-later", match[0].length);
  },
};

const TIMESTAMP = /\d{4}-\d\d-\d\dT(?<clock>\d\d:\d\d(?::\d\d(?:[.,]\d{1,9})?)?)(?<zulu>Z(?![A-Za-z\d]))?/y;
const DATE_LENGTH = "0000-00-00".length;

/** "2024-03-05T14:30:00Z", "2024-03-05T14:30+05:30". */
export const timestampRule: Rule = {
  suits: withPhrase("timestamp"),
  on: ["digit"],
  outline: /^\d{4}-\d/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = matchAt(TIMESTAMP, text, at);
    if (!match?.groups) return undefined;
    const { clock = "", zulu } = match.groups;
    const date = parseNumericDate(text, at, language.conventions);
    const time = parseTime(clock, 0, language.conventions, { clock: 24 });
    if (!date || !time) return undefined;
    const start = at + DATE_LENGTH + 1;
    const clockEnd = start + clock.length;
    const offset = zulu ? undefined : parseOffset(text, clockEnd);
    const end = offset?.end ?? at + match[0].length;
    const parts: Match[] = [part({ type: "time", time: time.value }, start, clockEnd)];
    if (end > clockEnd) parts.push(part({ type: "initialism", letters: UNIVERSAL_TIME }, clockEnd, clockEnd));
    if (offset) parts.push(offset);
    const day = part({ type: "date", date: date.value }, at, date.end);
    return phrase(place, "timestamp", [day, part(phraseOf("sequence", parts), start, end)], end, "date");
  },
};
