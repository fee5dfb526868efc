// What English cuts short in opening hours and prescriptions: "10a-2p", "q6h".
import { parseTime } from "../../../classes/time.js";
import type { Match } from "../../../classes/value.js";
import { foundTime, part, phrase } from "../../../recognize/matches.js";
import { isInName } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";

const LETTERED_HOUR = /(?:1[0-2]|[1-9])(?<letter>[ap])(?![\p{L}\d])/uy;
const OTHER_HOUR_NEXT = /(?: ?[-–] ?| to )(?:1[0-2]|[1-9])(?::\d\d)? ?(?<letter>[ap])m?(?![\p{L}\d])/uy;

/** Items 1a to 3a are no hours, and in Britain 5p is money. */
function isHour({ text, at, before, previous, sentence, language }: Place, end: number, letter: string): boolean {
  const other = matchAt(OTHER_HOUR_NEXT, text, end);
  const isCoin = language.conventions.minorSigns.has(letter);
  const isScheduled = sentence.mentions("schedule") || sentence.mentions("weekday");
  if (other) return other.groups?.letter !== letter || (isScheduled && !isCoin);
  const earlier = previous ?? sentence.lastValue;
  if (earlier?.value.type === "time" && at - earlier.end <= " to ".length) return true;
  return before.is("time") && isScheduled && !isCoin;
}

const letteredHourRule: OwnRule = {
  on: ["digit"],
  outline: /^\d\d?[ap](?!a)/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const match = matchAt(LETTERED_HOUR, text, at);
    const end = at + (match?.[0].length ?? 0);
    if (!match || (isInName(place) && !place.previous) || !isHour(place, end, match.groups?.letter ?? ""))
      return undefined;
    return foundTime(place, parseTime(text.slice(0, end), at, language.conventions, { marked: true }));
  },
};

const INTERVAL = /[qQ](?<from>\d\d?)(?:-(?<to>\d\d?))?(?<unit>h|hrs?|H|d|D|w|wk|W|min)(?![\p{L}\d])/uy;
const INTERVAL_UNITS = new Map([
  ["h", "hour"],
  ["d", "day"],
  ["w", "week"],
  ["m", "minute"],
] as const);

const intervalRule: OwnRule = {
  starts: () => "qQ",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    const match = matchAt(INTERVAL, text, at);
    const { from = "", to, unit = "" } = match?.groups ?? {};
    const name = INTERVAL_UNITS.get(unit.charAt(0).toLowerCase() as "h");
    if (!match || !name) return undefined;
    const end = at + match[0].length;
    const last = part({ type: "measure", measure: { amount: { integer: to ?? from }, unit: { name } } }, end, end);
    const first = part({ type: "number", number: { integer: from } }, at, at);
    return phrase(
      place,
      "own-every",
      [to ? part({ type: "range", from: first, to: last }, end, end) : last],
      end,
      "duration",
    );
  },
};

export const SHORTHAND_RULES: readonly OwnRule[] = [letteredHourRule, intervalRule];
