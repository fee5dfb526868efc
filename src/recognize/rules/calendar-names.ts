// Shortened names of days and months. Many are words too, and need a date or another such name beside them.
import type { Match } from "../../classes/value.js";
import type { Word } from "../../sentence/words.js";
import { codeAt, isAt, isCapitalized, isDigit } from "../../support/characters.js";
import { AS_WRITTEN } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { abbreviationAt, formsAt } from "./abbreviations.js";

type Calendar = "weekday" | "month";

function isNamed({ language }: Place, word: Word, calendar: Calendar): boolean {
  if (calendar === "weekday") return word.is("weekday");
  return language.conventions.months.has(word.lower) && (word.isCapitalized || !language.habits.capitalizedMonths);
}

/** A day's or a month's name that is no ordinary word as it is written. */
export function isCalendarName(place: Place, word: Word): boolean {
  const hasCase = word.isCapitalized || !place.language.habits.capitalizedMonths;
  return isNamed(place, word, "weekday") ? hasCase || !word.is("wordlike-weekday") : isNamed(place, word, "month");
}

const SIGN_BETWEEN = /^\.?(?: ?[-–—/&,+] ?)$/;
const DASH_BETWEEN = /^\.? ?[-–] ?$/;

/** Whether a sign or a word such as "to" links two names. In lower case a comma will not do: "she sat, sun on her face". */
function areLinked({ text, words, language }: Place, first: Word, second: Word): boolean {
  const between = text.slice(first.end, second.start);
  if (DASH_BETWEEN.test(between)) return true;
  const link = words.before(second.start);
  const isWorded = link.start > first.end && link.is("range-word");
  return first.isCapitalized && second.isCapitalized
    ? isWorded || SIGN_BETWEEN.test(between)
    : isWorded && !language.habits.capitalizedMonths && !link.is("pair-word");
}

const NEXT_NAME = /\.?(?: ?[-–—/&,+] ?| )/y;

function isInSeries(place: Place, word: Word, calendar: Calendar): boolean {
  const { text, words } = place;
  const following = isAt(NEXT_NAME, text, word.end) ? words.after(NEXT_NAME.lastIndex) : undefined;
  const next = following?.is("range-word") ? following.next : following;
  const last = word.earlier.is("range-word") ? word.earlier.earlier : word.earlier;
  return (
    (!!next && isNamed(place, next, calendar) && areLinked(place, word, next)) ||
    (isNamed(place, last, calendar) && areLinked(place, last, word))
  );
}

const DATE_LEAD = /\.?[,:]? /y;
const DAY_OR_TIME = /\d\d?(?:[./:]|\p{L}{2}\b| ?[-–] ?\d|\p{L}?$)/uy;

/** "Sat 5 May", "lun. 5", "Sa., 3.5.", "Sun: closed". */
function isDateNext(place: Place, word: Word): boolean {
  const { text, words, language } = place;
  if (!isAt(DATE_LEAD, text, word.end)) return false;
  const first = words.after(DATE_LEAD.lastIndex);
  if (first.opens("after-weekday") && !first.is("before-day")) return true;
  const next =
    first.is("before-day") || language.conventions.months.has(first.lower)
      ? words.after(text[first.end] === "." ? first.end + 1 : first.end)
      : first;
  if (!isDigit(codeAt(next.text, 0))) return false;
  if (language.habits.guessesDates || isAt(DAY_OR_TIME, text, next.start)) return true;
  const third = language.conventions.dateLinks.includes(next.next.lower) ? next.next.next : next.next;
  // "el mar. 5 barcos" has no day.
  return (
    language.conventions.months.has(third.lower) ||
    third.is("time-after") ||
    third.is("range-word") ||
    (text[word.end] === "." && (!third.exists || third.is("function-word") || third.is("determiner")))
  );
}

function isWeekday(place: Place, word: Word): boolean {
  const { text, before, language } = place;
  if (isInSeries(place, word, "weekday") || (word.isCapitalized && word.next.is("part-of-day"))) return true;
  if (
    language.habits.capitalizedMonths &&
    (!word.isCapitalized ||
      language.cues.has("spelled", word.lower) ||
      (word.text === word.text.toUpperCase() && language.cues.has("spelled-unless-shouted", word.lower)))
  )
    return false;
  if (!word.is("wordlike-weekday") || (word.isCapitalized && place.adjacent?.type === "time")) return true;
  const isDotted = text[word.end] === ".";
  if (before.is("before-weekday") && (language.habits.capitalizedNouns ? isDotted : !word.next.isCapitalized))
    return true;
  // "the Sun 5 May" and "Baltimore Sun, 5 May" are newspapers.
  const isTitle = before.is("definite-article") || (before.isCapitalized && word.is("name-weekday"));
  return !isTitle && isDateNext(place, word);
}

function foundName(place: Place, calendar: Calendar): Match | undefined {
  const { text, at, word, language } = place;
  const value = abbreviationAt(language, word.toLowerCase(), calendar) ?? abbreviationAt(language, word, calendar);
  const end = at + word.length;
  return value && place.found(value, text[end] === "." ? end + 1 : end, "date");
}

/** "Mon–Fri", "Sat 5 May", "seg a sex". */
export const weekdayRule: Rule = {
  words: (language) => formsAt(language, "weekday"),
  read: (place: Place): Match | undefined =>
    isWeekday(place, place.words.after(place.at)) ? foundName(place, "weekday") : undefined,
};

const YEAR = /^(?:19|20)\d\d$/;
const SHORT_YEAR_NEXT = /\.? (?:['’]\d\d|\p{Ll}{2} \d{4})/uy;
const NAME_GOES_ON = /['’]| \p{Lu}/uy;

/** "Jan–Mar", "in Sept." */
export const monthRule: Rule = {
  starts: (language) => formsAt(language, "month").filter(isCapitalized),
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const word = words.after(at);
    const isCued = (place.before.is("month") || YEAR.test(place.before.text)) && !isAt(NAME_GOES_ON, text, word.end);
    return isCued || isInSeries(place, word, "month") || isAt(SHORT_YEAR_NEXT, text, word.end)
      ? foundName(place, "month")
      : undefined;
  },
};

/** The first end of "Monday-Friday", which would otherwise be one hyphenated word. */
export const firstNameRule: Rule = {
  suits: ({ spaced, speaker }) => spaced && speaker.has("to"),
  words: ({ cues, conventions }) => [
    ...cues.list("weekday"),
    ...(cues.knows("weekday") ? conventions.months.keys() : []),
  ],
  read(place: Place): Match | undefined {
    const { text, at, word, words } = place;
    const end = at + word.length;
    const isSpan =
      text[end] === "-" && isCalendarName(place, words.after(at)) && isCalendarName(place, words.after(end + 1));
    return isSpan ? place.found(AS_WRITTEN, end) : undefined;
  },
};
