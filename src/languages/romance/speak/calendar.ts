// "1/2/2007" -> "primero de febrero de dos mil siete"; "2:30 p. m." -> "dos y media de la tarde"
import type { DateValue } from "../../../classes/date.js";
import type { DurationValue } from "../../../classes/duration.js";
import type { TimeValue } from "../../../classes/time.js";
import { monthNames } from "../../../locale/calendar.js";
import type { Span } from "../agreement.js";
import { after, isApostrophe } from "../neighbours.js";
import { NAMING } from "../nouns.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakDuration } from "./measures.js";
import { speakInteger, speakPadded } from "./numbers.js";
import { unitNoun } from "./units.js";

export function speakDay({ calendar, numerals }: Vocabulary, day: number, { text, start }: Span): string {
  // Whoever writes "l'1 marzo" says "l'uno".
  return day === 1 && !isApostrophe(text[start - 1]) ? calendar.first : speakInteger(numerals, String(day));
}

/** The day comes first however the date is written: these languages have no other order. */
export function speakDate(words: Vocabulary, { day, month, year }: DateValue, span: Span): string {
  const { link } = words.calendar;
  const head = [day && speakDay(words, day, span), month && monthNames(words.locale)[month - 1]]
    .filter(Boolean)
    .join(link);
  if (!year) return head;
  const yearLink = / del \d+$/.test(span.text.slice(span.start, span.end)) ? " del " : link;
  return (head && head + yearLink) + (year.length > 2 ? speakInteger : speakPadded)(words.numerals, year, NAMING);
}

const ZONE = /^(?:utc|gmt|cet|cest|[ecmp][sd]t|brt)$/;

export function speakTime(words: Vocabulary, time: TimeValue, span: Span): string {
  const { text, start, end } = span;
  const { hour, minute = 0, second, period } = time;
  const next = after(text, end);
  const hours = unitNoun(words, { name: "hour" });
  const parts: DurationValue["parts"] | undefined = second && [
    { amount: { integer: String(hour) }, unit: "hour" },
    { amount: { integer: String(minute) }, unit: "minute" },
    { amount: second, unit: "second" },
  ];
  const clock = parts
    ? speakDuration(words, { parts }, span)
    : words.calendar.time(
        time,
        {
          marked: /h(?:r?s?)$/i.test(text.slice(start, end)),
          hoursFollow: next === hours.many || next === hours.one,
          zoneFollows: ZONE.test(next),
        },
        words.numerals,
      );
  if (!period) return clock;
  return `${clock} ${words.calendar.period((hour % 12) + (period === "pm" ? 12 : 0))}`;
}
