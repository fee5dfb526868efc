// "02/01/1960" -> "February first nineteen sixty"; "в 1984 г." -> "в тысяча девятьсот восемьдесят четвертом году"
import type { DateValue } from "../classes/date.js";
import { monthNames } from "../locale/calendar.js";
import type { Context } from "../sentence/context.js";
import { codeAt, isApostrophe } from "../support/characters.js";
import type { Form } from "./form.js";
import type { Voice } from "./voice.js";
import { Figure, type Slots } from "./wording/conditions.js";

/** A word for "year" after a date. */
interface YearNoun {
  readonly written: string;
  readonly end: number;
  /** The numerals of the year before it. */
  readonly series?: string;
  /** What is said for it, where that is not what is written. */
  readonly spoken?: string;
}

function yearNounAfter(
  { calendar }: Voice,
  { yearNoun }: DateValue,
  { words, start, end }: Context,
): YearNoun | undefined {
  const rows = calendar.cells("year-noun");
  if (rows.length === 0) return yearNoun;
  // After markup nobody has looked for the noun yet.
  const noun = yearNoun ?? { written: words.after(end).lower, end: words.after(end).end };
  const before = words.before(start).lower;
  const row = rows.findLast(
    ([written, , , ...after]) => written === noun.written.trim() && (after.length === 0 || after.includes(before)),
  );
  return row ? { ...noun, series: row[1], spoken: row[2] === "-" ? undefined : row[2] } : yearNoun;
}

function monthOf({ calendar, locale }: Voice, month: number, standsAlone: boolean): string | undefined {
  const listed = (standsAlone ? calendar.cells("months-alone").at(-1) : undefined) ?? calendar.cells("months").at(-1);
  return (listed ?? monthNames(locale))[month - 1];
}

function slotsOf(
  voice: Voice,
  date: DateValue,
  { opensRange }: Form,
  context: Context,
  beforeYearNoun: boolean,
): Slots {
  const { year, month, day, order, monthName, yearLink } = date;
  return {
    day,
    month,
    year: year === undefined ? undefined : new Figure(year, "year"),
    order,
    "opens-range": opensRange,
    name: month && monthOf(voice, month, false),
    "name-alone": () => (month ? monthOf(voice, month, true) : undefined),
    "written-name": monthName,
    declined: () => !!month && !!monthName && monthName.toLowerCase() !== monthOf(voice, month, true)?.toLowerCase(),
    "year-link": yearLink?.trim() && yearLink,
    "year-noun": beforeYearNoun,
    elided: isApostrophe(codeAt(context.text, context.start - 1)),
  };
}

function sayFields(voice: Voice, date: DateValue, form: Form, context: Context, beforeYearNoun: boolean): string {
  return voice.calendar.say("date", slotsOf(voice, date, form, context, beforeYearNoun), context, form);
}

function sayWithYearNoun(voice: Voice, date: DateValue, noun: YearNoun, form: Form, context: Context): string {
  const { year = "", month, day } = date;
  const { written, end, series, spoken } = noun;
  if (month === undefined && day === undefined) {
    const words = voice.numerals.named(year, "year", series ? { series } : form);
    return spoken && context.take(end) ? voice.join(words, spoken) : words;
  }
  // The template has the word for an abbreviation; a word in full stays where it is written.
  const isShort = !series || written.endsWith(".");
  const words = sayFields(voice, date, form, context, !isShort);
  const isTaken = (isShort || spoken) && context.take(end);
  return isTaken && !isShort ? voice.join(words, spoken) : words;
}

export function sayDate(voice: Voice, date: DateValue, context: Context, opensRange: boolean): string {
  const own = voice.formAt({ type: "date", date }, context);
  const form = opensRange ? { ...own, opensRange } : own;
  const noun = date.year === undefined ? undefined : yearNounAfter(voice, date, context);
  return noun ? sayWithYearNoun(voice, date, noun, form, context) : sayFields(voice, date, form, context, false);
}
