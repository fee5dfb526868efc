// Dates, years and weekdays in unmarked text.

import type { Parsed } from "../../../classes/conventions.js";
import type { DateValue } from "../../../classes/date.js";
import { parseNamedDate } from "../../../classes/named-date.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import { monthNames } from "../../../locale/calendar.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, isLetter, isWordChar, matchAt } from "../../../support/characters.js";
import { countedNoun, nounAfter } from "../agreement.js";
import { before, hasCue, isApostrophe, isInName } from "../neighbours.js";
import { NAMING } from "../nouns.js";
import { speakDay } from "../speak/calendar.js";
import { speakInteger, speakPadded } from "../speak/numbers.js";
import type { Vocabulary } from "../vocabulary.js";

const WRITTEN_OUT = /^\d+\S{0,4} (?<words>[\p{L} ]+?)(?:(?<comma>,?) (?<year>\d{4}))?$/u;

function isCounting({ grammar }: Vocabulary, { text, at }: Place, end: number): boolean {
  return countedNoun(grammar, { text, start: at, end }, false) !== "";
}

function readWrittenOut(words: Vocabulary, place: Place, { value, end }: Parsed<DateValue>): Reading | undefined {
  const groups = WRITTEN_OUT.exec(place.text.slice(place.at, end))?.groups;
  if (!groups?.words || !value.day) return undefined;
  const { link } = words.calendar;
  // "5 mayo 2024" lacks its links, and gets them from the speaker.
  if (link !== " " && groups.words.split(" ").length < (groups.year && !groups.comma ? 3 : 2)) return undefined;
  const year = groups.year ? `${groups.comma} ${speakInteger(words.numerals, groups.year, NAMING)}` : "";
  return { kind: "date", text: `${speakDay(words, value.day, place.until(end))} ${groups.words}${year}`, end };
}

function readNamedDate(words: Vocabulary, place: Place): Reading | undefined {
  const { text, at } = place;
  const date = isInName(text, at) ? undefined : parseNamedDate(text, at, words.conventions);
  if (!date) return undefined;
  const { day, month = 1, year, order } = date.value;
  const written = text.slice(at, date.end).toLowerCase();
  const isFull = written.includes(monthNames(words.locale)[month - 1] ?? "");
  if (order === "month-first") {
    // "mayo de 2024" needs only its year read; "en mayo 20 personas" has no day.
    if ((isFull && !day) || (!year && (isCounting(words, place, date.end) || text[date.end] === "%"))) return undefined;
    if (day && !year && (runsOn(text, date.end, ",/-") || words.calendar.link === " ")) return undefined;
  }
  const isDoubtful =
    !isFull &&
    (written.match(/\p{L}+/gu) ?? []).some((word: string): boolean => words.calendar.wordlikeMonths.has(word));
  if (isDoubtful && !(day && year) && !/\.\s\d| de \p{L}+\./u.test(written) && !hasCue(words.cues.date, text, at, 1))
    return undefined;
  if (isDoubtful && !day && !written.includes(".")) return undefined;
  return (isFull && readWrittenOut(words, place, date)) || say(place, "date", date);
}

/** "5 de mayo del 2024", "1er mai", "3 dic. 2025", "abr. 22". Words that are written out stay as they are. */
export function namedDateRule(words: Vocabulary): Rule {
  return {
    name: "named-date",
    on: ["digit"],
    words: [...words.conventions.months.keys()],
    read: (place: Place): Reading | undefined => readNamedDate(words, place),
  };
}

const SHORT_DATE = /(?<first>\d\d?)(?<separator>[/.])(?<second>\d\d?|(?:19|20)\d\d)(?![\p{L}\d%]|[/.,:]\d)/uy;

/** "el 3/4", "25/12", "le 17.06", "03/2027": two fields, where a cue or their shape rules out a fraction. */
export function shortDateRule(words: Vocabulary): Rule {
  const { cues, grammar, numerals } = words;
  return {
    name: "short-date",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const match = matchAt(SHORT_DATE, text, at);
      if (!match?.groups || runsUpTo(text, at, "/.,:") || isInName(text, at)) return undefined;
      const { first = "", separator, second = "" } = match.groups;
      const [left, right, end] = [Number(first), Number(second), at + match[0].length];
      if (left < 1 || right < 1 || hasCue(cues.rating, text, at, 1) || match[0] === "24/7") return undefined;
      const isCued = hasCue(cues.date, text, at, 1);
      // "Ley 10/2010" is a name.
      if (!isCued && grammar.labels.has(before(text, at))) return undefined;
      const isPadded = first[0] === "0" || second[0] === "0";
      const isShare =
        left < right && (nounAfter(grammar, text, end) !== "" || /^ d[aeiou]/.test(text.slice(end, end + 3)));
      if (second.length === 4 || right > 12) {
        const hasYear = second.length === 4 ? isCued || left > 9 : isCued && left > 9 && right > 20 && !isShare;
        const isMonth = separator === "/" && left <= 12 && (first[0] === "0" || hasYear);
        if (!isMonth) return undefined;
        // A card's expiry date is said as it is printed.
        if (second.length === 2)
          return { kind: "date", text: `${speakPadded(numerals, first)}, ${speakPadded(numerals, second)}`, end };
        return say(place, "date", { value: { month: left, year: second }, end });
      }
      const isDate =
        separator === "."
          ? isCued && second.length === 2 && !isCounting(words, place, end)
          : isPadded || (isCued && !isShare) || (left > 12 && right > 10);
      return isDate && left <= 31 ? say(place, "date", { value: { day: left, month: right }, end }) : undefined;
    },
  };
}

const DAY_LIST = /\d\d?(?:\/\d\d?){1,6}(?= (?:de )?(?<month>\p{L}{3,10}))/uy;

/** "17/18/19 mars". */
export function dayListRule(words: Vocabulary): Rule {
  return {
    name: "day-list",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const match = matchAt(DAY_LIST, place.text, place.at);
      if (!match || !words.conventions.months.has(match.groups?.month?.toLowerCase() ?? "")) return undefined;
      const end = place.at + match[0].length;
      const days = match[0].split("/").map((day: string): string => speakDay(words, Number(day), place.until(end)));
      return { kind: "date", text: days.join(", "), end };
    },
  };
}

/** "en 1901", "(1975)": a year agrees with nothing that follows. */
export function yearRule(words: Vocabulary): Rule {
  const { cues, conventions } = words;
  return {
    name: "year",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const end = digitsEnd(text, at);
      const year = text.slice(at, end);
      if (year.length !== 4 || year < "1000" || year > "2199" || runsOn(text, end, ".,") || runsUpTo(text, at, ".,"))
        return undefined;
      const isDated = conventions.months.has(before(text, at)) || conventions.months.has(before(text, at, 2));
      const isCued = cues.year.has(before(text, at)) || (text[at - 1] === "(" && /[-–)]/.test(text.charAt(end)));
      // "en 1500 casas" counts; "en 1936 tropas francesas" does not.
      const counts = (year < "1700" || year.endsWith("00")) && isCounting(words, place, end);
      return isDated || (isCued && !counts) ? say(place, "date", { value: { year }, end }) : undefined;
    },
  };
}

const DECADE = /['’](?<short>\d{2,3})(?:s(?!\p{L}))?|(?<full>(?:1\d|20)?\d0)['’]?s(?!\p{L})/uy;

/** "anni '80", "los 90s": the apostrophe and the s are not said. */
export function decadeRule({ cues, grammar, numerals }: Vocabulary): Rule {
  return {
    name: "decade",
    on: ["digit"],
    symbols: "'’",
    read({ text, at }: Place): Reading | undefined {
      const match = matchAt(DECADE, text, at);
      if (!match?.groups || isLetter(text.charCodeAt(at - 1))) return undefined;
      const { short, full = "" } = match.groups;
      const end = at + match[0].length;
      const previous = before(text, at);
      const isCued = full.length === 4 || cues.year.has(previous) || grammar.articles.has(previous);
      const isQuoted = isApostrophe(text[end]) || isWordChar(text.charCodeAt(end)) || runsOn(text, end, ".,");
      // "en 30s" is half a minute.
      const isDecade = short || full.length === 4 || grammar.looksPlural(previous);
      return isCued && isDecade && !isQuoted
        ? { kind: "date", text: speakInteger(numerals, short ?? full), end }
        : undefined;
    },
  };
}

const BEFORE_DATE = /\.?,? \d\d?(?:\/\d|\S{0,2} (?:de )?(?<month>\p{L}{1,10}))|\.,? \d\d?(?![\d ])/uy;
const NEXT_DAY = /\.?(?: ?[-–] ?| (?:a|à|al|au) )(?<day>\p{L}{3,4})(?!\p{L})/uy;
const LAST_DAY = /(?<!\p{L})(?<day>\p{L}{3,4})\.?(?: ?[-–] ?| (?:a|à|al|au) )$/u;

/** "lun. 5", "seg a sex": most are words too, so they need a date or another weekday beside them. */
export function weekdayRule({ calendar: { weekdays }, conventions, grammar, signs }: Vocabulary): Rule {
  const dayIn = (match: RegExpExecArray | null): string | undefined =>
    weekdays.get(match?.groups?.day?.toLowerCase() ?? "");
  return {
    name: "weekday",
    words: [...weekdays.keys()],
    read({ text, at, word }: Place): Reading | undefined {
      const name = weekdays.get(word.toLowerCase()) ?? word;
      const stem = at + word.length;
      const next = matchAt(NEXT_DAY, text, stem);
      const end = text[stem] === "." ? stem + 1 : stem;
      if (dayIn(next) && /[-–]/.test(text.charAt(end)))
        return { kind: "abbreviation", text: `${name} ${signs.to}`, end: end + 1 };
      const date = matchAt(BEFORE_DATE, text, stem);
      const lower = date?.groups?.month?.toLowerCase() ?? "";
      // "el mar. 5 barcos" has no day.
      const isDated =
        date && (!lower || conventions.months.has(lower) || (end > stem && grammar.functionWords.has(lower)));
      const isDay = isDated || dayIn(next) || dayIn(LAST_DAY.exec(textBefore(text, at, 12)));
      return isDay ? { kind: "abbreviation", text: name, end } : undefined;
    },
  };
}
