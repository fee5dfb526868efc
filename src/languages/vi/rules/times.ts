// Times with the initials of "giờ" and "phút": "14g30", "8h5p", "13 g 30", "lúc 7g", "3p20s".
import type { DurationValue } from "../../../classes/duration.js";
import { withoutLeadingZeros } from "../../../classes/number.js";
import type { TimeValue } from "../../../classes/time.js";
import type { Match } from "../../../classes/value.js";
import { foundDuration, foundTime } from "../../../recognize/matches.js";
import { isAmount, standsAlone } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { timeRule } from "../../../recognize/rules/times.js";
import { isAt, matchAt } from "../../../support/characters.js";

const CLOCK =
  /(?<hour>[01]?\d|2[0-4])(?<mark>[hg])(?:(?<minute>[0-5]?\d)(?:(?:ph|p|['’])(?:(?<second>[0-5]?\d)s?)?)?)?/y;
const SPACED_CLOCK = /(?<hour>[01]?\d|2[0-4]) (?<mark>g)(?: (?<minute>[0-5]\d)(?!\d))?/y;
const UNTIL_TIME = / ?[-–] ?\d\d?g\d/y;
const MINUTES_AND_SECONDS = /(?<minute>\d{1,3})ph?(?<second>[0-5]?\d)s?/y;

/** "5g" is a weight, unless the sentence speaks of the time of day. */
function isHour(place: Place, end: number): boolean {
  const next = place.words.after(end);
  if (place.before.is("clock") || next.is("time-after") || isAt(UNTIL_TIME, place.text, end)) return true;
  return (
    place.before.is("hour") &&
    (next.is("surely-day") || place.sentence.lastValue?.value.type === "time" || place.sentence.mentions("schedule"))
  );
}

const clockRule: OwnRule = {
  before: timeRule,
  on: ["digit"],
  outline: /^\d\d?(?:[hg]| a)/,
  read(place: Place): Match | undefined {
    const spaced = matchAt(SPACED_CLOCK, place.text, place.at);
    const match = spaced ?? matchAt(CLOCK, place.text, place.at);
    if (!match?.groups) return undefined;
    const { hour, mark, minute, second = "0" } = match.groups;
    const end = place.at + match[0].length;
    if (!standsAlone(place, end, ".,:") || (spaced && minute && !isHour(place, end) && isAmount(place, end)))
      return undefined;
    if (minute === undefined && (mark === "h" || !(place.previous?.value.type === "time" || isHour(place, end))))
      return undefined;
    const time: TimeValue = { hour: Number(hour), minute: Number(minute ?? 0), clock: 24 };
    if (Number(second) > 0) time.second = { integer: withoutLeadingZeros(second) };
    return foundTime(place, { value: time, end });
  },
};

const minutesRule: OwnRule = {
  before: timeRule,
  on: ["digit"],
  outline: /^\d{1,3}p/,
  read(place: Place): Match | undefined {
    const match = matchAt(MINUTES_AND_SECONDS, place.text, place.at);
    const end = place.at + (match?.[0].length ?? 0);
    if (!match || !standsAlone(place, end)) return undefined;
    const parts: DurationValue["parts"] = (["minute", "second"] as const).map((unit) => ({
      amount: { integer: withoutLeadingZeros(match.groups?.[unit] ?? "0") },
      unit,
    }));
    return foundDuration(place, {
      value: { parts: parts[1]?.amount.integer === "0" ? parts.slice(0, 1) : parts },
      end,
    });
  },
};

export const TIME_RULES: readonly OwnRule[] = [clockRule, minutesRule];
