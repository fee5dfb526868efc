// Dates, years, times and durations.

import type { Parsed } from "../../../classes/conventions.js";
import { type DateValue, parseFormattedDate, parseNumericDate } from "../../../classes/date.js";
import { parseColonDuration } from "../../../classes/duration.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import { parseTime, type TimeValue } from "../../../classes/time.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, isDigit, isLetter, isUpper, matchAt } from "../../../support/characters.js";
import { MONTH_NUMBERS } from "../conventions.js";
import { isLabelled } from "../grammar/agreement.js";
import { nounAfter } from "../grammar/gender.js";
import { hasDeterminer } from "../grammar/ordinal-dot.js";
import { sayWhole, sayYear } from "../speak/numerals.js";

const DAY_CUE = /(?:\b(?:ab|bis|seit|von|und|Datum:?|Stand:?|Mo|Di|Mi|Do|Fr|Sa|So)\.?|tag|Mittwoch|[-–]),? ?$/i;
const DAY_AND_MONTH = /\d\d?\. ?\d\d?\.(?!\d)/y;
/** Without its last dot, only a padded day or "am" shows that it is no decimal. */
const UNCLOSED =
  /(?:0\d\.\d\d|(?<=\b(?:[Aa]m|[Vv]om|zum) )\d\d?\.\d\d?)(?![\d%]|[.,:]\d| ?(?:Uhr|h\b|\p{Sc}|[-–] ?\d|bis \d\S{0,4} Uhr))/uy;

function isDayCued(text: string, at: number): boolean {
  return hasDeterminer(text, at) || DAY_CUE.test(textBefore(text, at, 12));
}

/** "3.5.2024", "am 3.5.24", "24.12.", "2024-05-03". A short date needs a cue or padding, as it may be a version. */
export const numericDateRule: Rule = {
  name: "numeric-date",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    if (isLetter(text.charCodeAt(at - 1))) return undefined;
    const date = parseNumericDate(text, at, language.conventions);
    const written = date ? text.slice(at, date.end) : matchAt(DAY_AND_MONTH, text, at)?.[0];
    if (!written) {
      const isDay = matchAt(UNCLOSED, text, at) && !TIME_CUE.test(wordBefore(text, at)) && !isLabelled(text, at);
      return isDay ? say(place, "date", parseFormattedDate(text, at, { order: "dm" })) : undefined;
    }
    const isSure =
      /\d{4}|^\d\d\D\d\d\D|\//.test(written) ||
      (!date && at + written.length < text.length - 1 && !written.includes(" "));
    if (!isDayCued(text, at) && (!isSure || (isLabelled(text, at) && !/\d{4}/.test(written)))) return undefined;
    if (date) return say(place, "date", date);
    const short = parseFormattedDate(text.slice(0, at + written.length - 1), at, { order: "dm" });
    return short && say(place, "date", { value: short.value, end: at + written.length });
  },
};

const MONTH_AND_YEAR =
  /(?:0[1-9]|1[0-2])\/(?:(?:19|20)\d\d|(?<=(?:[Gg]ültig bis|Ablaufdatum|seit):? \d\d\/)\d\d)(?![\d/])/y;

/** "12/2026", "gültig bis 08/27". */
export const monthAndYearRule: Rule = {
  name: "month-and-year",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const isDate = matchAt(MONTH_AND_YEAR, text, at) && !isLabelled(text, at);
    return isDate ? say(place, "date", parseFormattedDate(text, at, { order: "my" })) : undefined;
  },
};

/** A month before a number is a date only with a year; "Mai 3 Tage" is none. */
export function isNamedDate({ value }: Parsed<DateValue>, { text, at, word }: Place): boolean {
  if (value.order === "month-first") return value.day === undefined && isUpper(word.charCodeAt(0));
  return text[digitsEnd(text, at)] === "." || value.year !== undefined || hasDeterminer(text, at);
}

const YEAR_CUE =
  /^(?:Jahre?s?|Baujahr|Jahrgang|anno|Anfang|Mitte|Ende|Frühjahr|Frühling|Sommer|Herbst|Winter|Saison|Ostern|Weihnachten|geboren|seit)$/i;
const COUNT_CUE =
  /^(?:etwa|rund|circa|über|unter|fast|knapp|als|insgesamt|mindestens|höchstens|genau|nur|mit|für|auf|beträgt|sind|Nummer|mal|plus|minus|gleich)$/i;
const YEARS =
  /(?<from>1[1-9]\d\d|20\d\d)(?:(?<link> ?[-–] ?|\/)(?<to>1[1-9]\d\d|20\d\d|\d\d))?(?![\d%°]|[.,:/-]\d| \d{3}(?!\d))/y;
const PLURAL_LIKE =
  /(?:e|en|er|el|s|Euro|Dollar|Mark|Stück|Mann|Gramm|Kilo|Watt|Volt|Prozent|Grad|Mal|Ein\p{L}+|ln|rn)$/u;

const SECOND_NUMBER = / (?:bis|und|oder) \d{4}/y;

function isYear(text: string, at: number, end: number): boolean {
  const before = wordBefore(text, at);
  if (
    YEAR_CUE.test(before) ||
    MONTH_NUMBERS.has(before.toLowerCase()) ||
    /^ [vn]\. ?Chr/.test(text.slice(end, end + 8))
  )
    return true;
  if (COUNT_CUE.test(before) || isLabelled(text, at) || /[-+=×*] ?$|ca\. $/.test(textBefore(text, at, 4))) return false;
  if (end - at === 4 && at === 0 && end >= text.length - 1) return text.startsWith("19");
  const phrase = nounAfter(text, end + (matchAt(SECOND_NUMBER, text, end)?.[0].length ?? 0));
  // "1984 begannen Arbeiten" has a verb where an adjective might be.
  return !phrase || !PLURAL_LIKE.test(phrase.noun) || (phrase.ending === "en" && at === 0);
}

/** "1984", "1914–1918", "2023/24". */
export const yearRule: Rule = {
  name: "year",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const match = matchAt(YEARS, text, at);
    if (!match?.groups || isLetter(text.charCodeAt(at - 1)) || runsUpTo(text, at, ".,:/")) return undefined;
    const end = at + match[0].length;
    const { from = "", link, to } = match.groups;
    const goesBack = to !== undefined && Number(to) <= Number(from.slice(-to.length)) && to !== "00";
    if (goesBack || isLetter(text.charCodeAt(end)) || !isYear(text, at, end)) return undefined;
    const rest = to === undefined ? "" : `${link === "/" ? " " : " bis "}${sayYear(to)}`;
    return { kind: "date", text: sayYear(from) + rest, end };
  },
};

const LASTING =
  /(?<time>\d{1,3}:[0-5]\d(?::[0-5]\d)?(?:,\d{1,3})?) ?(?:(?<hours>h|Std\.?|Stunden)|[Mm]in\.?|Minuten)(?![\p{L}\d])/uy;
const TIME_CUE = /^(?:um|ab|gegen|bis|von|zwischen|seit)$/i;

/** "2:30 h", "3:45 Minuten". */
export const colonDurationRule: Rule = {
  name: "colon-duration",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const match = text[digitsEnd(text, at)] === ":" ? matchAt(LASTING, text, at) : undefined;
    if (!match?.groups) return undefined;
    const { time = "", hours } = match.groups;
    if (hours === "h" && TIME_CUE.test(wordBefore(text, at))) return undefined;
    const units = hours && time.split(":").length === 2 ? (["hour", "minute"] as const) : undefined;
    const duration = parseColonDuration(text, at, units);
    return duration && say(place, "duration", { value: duration.value, end: at + match[0].length });
  },
};

const SCORE_CUE =
  /(?:gew[aoi]nn|verl[oi]e?r|sieg|besiegt|unterl[ai]e?g|schlug|führt|Endstand|Spielstand|Halbzeit|Ergebnis|Maßstab|Massstab|Verhältnis|Format|Satz)[^.,]{0,30}$/i;
const SCORE_AFTER = /-\p{Lu}| (?:gewonnen|verloren|besiegt|geschlagen|gegen \p{Lu})/uy;
const HOURS_TO =
  /(?<hour>[01]?\d|2[0-4])(?:[.:](?<minute>[0-5]\d))?(?<link> ?[-–] ?| bis | und | oder )(?=\d\d?(?:[.:]\d\d)? ?Uhr)/y;
const AFTER_MIDNIGHT = /24[:.](?<minute>[0-5]\d) ?Uhr(?!\p{L})/uy;
const DOTTED_TIME = /(?<hour>[01]?\d|2[0-3])\.(?<minute>[0-5]\d)(?![\d%]|[.,]\d| ?\p{Sc})/uy;

function isClockTime(text: string, at: number, { value, end }: Parsed<TimeValue>): boolean {
  const written = text.slice(at, end);
  if (/uhr/i.test(written) || value.period) return true;
  const isCued = TIME_CUE.test(wordBefore(text, at));
  if (!written.includes(":"))
    return (/^(?:um|gegen)$/i.test(wordBefore(text, at)) && value.hour > 5) || /h\d\d$/.test(written);
  return (
    isCued || /^0|:0\d/.test(written) || !(SCORE_CUE.test(textBefore(text, at, 44)) || matchAt(SCORE_AFTER, text, end))
  );
}

/** "14:30 Uhr", "um 14.30", and the first end of "9–17 Uhr", which leaves "Uhr" to the second. */
export const timeRule: Rule = {
  name: "time",
  on: ["digit"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    if (
      digitsEnd(text, at) - at > 2 ||
      runsUpTo(text, at, ":.,") ||
      (isLetter(text.charCodeAt(at - 1)) && text[at - 1] !== "T")
    )
      return undefined;
    const range = matchAt(HOURS_TO, text, at);
    if (range?.groups) {
      const { hour = "", minute = "00", link = "" } = range.groups;
      const end = at + range[0].length - link.length;
      const value: TimeValue = { hour: Number(hour), minute: Number(minute) };
      return minute === "00"
        ? { kind: "time", text: value.hour === 1 ? "ein" : sayWhole(hour), end }
        : say(place, "time", { value, end });
    }
    const late = matchAt(AFTER_MIDNIGHT, text, at);
    if (late)
      return say(place, "time", { value: { hour: 24, minute: Number(late.groups?.minute) }, end: at + late[0].length });
    const time = parseTime(text, at, language.conventions);
    if (time) return isClockTime(text, at, time) ? say(place, "time", time) : undefined;
    const dotted = matchAt(DOTTED_TIME, text, at);
    const end = at + (dotted?.[0].length ?? 0);
    if (!dotted?.groups || !/^(?:um|gegen)$/i.test(wordBefore(text, at)) || runsOn(text, end, ".")) return undefined;
    // "um 2.50 Euro teurer" is an amount.
    const next = wordAfter(text, end);
    if (
      isUpper(next.charCodeAt(0)) ||
      isDigit(next.charCodeAt(0)) ||
      /^(?:[kcm]?[mgl]|auf|erhöht|gestiegen|gesunken)$/.test(next) ||
      text[end + 1] === "%"
    )
      return undefined;
    return say(place, "time", {
      value: { hour: Number(dotted.groups.hour), minute: Number(dotted.groups.minute) },
      end,
    });
  },
};

/** What is written beside a time: the T and Z of "2024-03-05T14:30Z", and an "Uhr" after markup that has said it. */
export const besideTimeRule: Rule = {
  name: "beside-time",
  exactWords: ["T", "Z", "Uhr"],
  read({ text, at, word, previousKind, previousEnd }: Place): Reading | undefined {
    const end = at + word.length;
    if (word === "T")
      return previousKind === "date" && previousEnd === at ? { kind: "symbol", text: "um", end } : undefined;
    if (previousKind !== "time") return undefined;
    if (word === "Z") return previousEnd === at ? { kind: "letters", text: "U T C", end } : undefined;
    const isSaid = previousEnd === at - 1 && /\d[:.](?!00 )\d\d $/.test(textBefore(text, at, 5));
    return isSaid ? { kind: "time", text: "", end } : undefined;
  },
};
