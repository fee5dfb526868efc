// "05.03.2024" -> "пятое марта две тысячи двадцать четвертого года"
import type { DateValue } from "../../../classes/date.js";
import { perLocale } from "../../../locale/cldr.js";
import { writtenDates } from "../../../locale/date-templates.js";
import type { Locale } from "../../../locale/locale.js";
import { type Context, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { DateTemplates, NumberForm } from "../grammar.js";
import { type Voice, voiceOf } from "./voice.js";

/** Abbreviations such as "г." and punctuation are not said, but for the comma that keeps a day from its year. */
const UNSAID = /\p{L}+[.․]|[.-]|,(?<!\{d\},(?= \{y))/gu;

const spokenDates = perLocale((locale: Locale): DateTemplates => {
  const { grammar, space } = voiceOf(locale);
  const spoken = (template: string): string => template.replace(UNSAID, " ").trim().split(/ +/).join(space);
  const { full, monthDay, yearMonth } = writtenDates(locale);
  return { full: spoken(full), monthDay: spoken(monthDay), yearMonth: spoken(yearMonth), ...grammar.dates };
});

/** The form of a year before `noun`, a word for "year", and that word in full if it is abbreviated. */
export function yearBefore(
  voice: Voice,
  noun: string,
  { text, start }: Context,
): readonly [NumberForm, string?] | undefined {
  const nouns = voice.grammar.yearNouns ?? {};
  const key = [`${wordBefore(text, start).toLowerCase()} ${noun}`, noun].find((text: string): boolean =>
    Object.hasOwn(nouns, text),
  );
  return key === undefined ? undefined : nouns[key];
}

export function sayYear(voice: Voice, year: string, form: NumberForm): string {
  return year.length > 1 && year[0] === "0" ? voice.digits(year) : (voice.spell(form, year) ?? voice.count(year));
}

function sayDay(voice: Voice, day: number, context: Context, form?: NumberForm): string {
  const { day: plain, dayWhen, plainDayAfter = "", firstDay } = voice.grammar;
  if (!plain) voice.lacks(context, "rule for the day of a date", "with a cardinal");
  if (day === 1 && firstDay) return firstDay;
  const before = wordBefore(context.text, context.start).toLowerCase();
  const tellsWhen = before ? !plainDayAfter.split(" ").includes(before) : wordAfter(context.text, context.end) !== "";
  return voice.spell(form || (tellsWhen && dayWhen) || plain || "numbering", String(day)) ?? voice.count(String(day));
}

function sayMonth(voice: Voice, month: number, field: string, context: Context): string {
  const names = voice.grammar.months?.split(" ") ?? voice.data.months[field === "L" ? "standalone" : "format"];
  const name = field === "m" ? String(month) : (names[month - 1] ?? voice.data.months.format[month - 1]);
  if (!name) voice.lacks(context, "names of months", "with the month's number");
  // Vietnamese counts its months, and the fourth has a word of its own.
  return (name ?? String(month))
    .replace(/(?<=tháng )4$/i, "tư")
    .replace(/\d+/, (digits: string): string => voice.count(digits));
}

/** A month's name in a grammatical case of its own, which is kept: "в марте 2024", "5. maja". */
function declinedMonth(voice: Voice, { month = 0, day }: DateValue, { text, start, end }: Context): string | undefined {
  const { format, standalone, formatShort, standaloneShort } = voice.data.months;
  const name = standalone[month - 1];
  if (!name || (day !== undefined && !voice.grammar.declinedDay)) return undefined;
  const short = [formatShort, standaloneShort].map((names: string[]): string | undefined => names[month - 1]);
  const forms = [format[month - 1], ...(voice.grammar.monthForms?.(name) ?? [])];
  const written = text.slice(start, end).match(/[\p{L}\p{M}]+/gu);
  return written?.find((word: string): boolean => {
    const lower = word.toLowerCase();
    return lower !== name.toLowerCase() && forms.includes(lower) && !short.includes(lower);
  });
}

export function sayDate(voice: Voice, date: DateValue, context: Context): string {
  const { year, month, day } = date;
  const inDate = voice.grammar.year ?? "numbering-year";
  if (month === undefined) {
    const noun = wordAfter(context.text, context.end).toLowerCase();
    const form = yearBefore(voice, noun, context)?.[0] ?? (voice.grammar.year ? "numbering" : inDate);
    return voice.join(day === undefined ? "" : sayDay(voice, day, context), year && sayYear(voice, year, form));
  }
  const monthName = declinedMonth(voice, date, context);
  if (day === undefined && year === undefined) return monthName ?? sayMonth(voice, month, "L", context);
  const { full, monthDay, yearMonth } = spokenDates(voice.locale);
  let template = year === undefined ? monthDay : day === undefined ? yearMonth : full;
  // The word for "year" may already stand after the date.
  if (year && yearBefore(voice, wordAfter(context.text, context.end).toLowerCase(), context))
    template = template.replace(/(?<=\{y\}) \p{L}+$/u, "");
  return template.replace(/\{(?<field>.)\}/g, (_match: string, field: string): string => {
    if (field === "d") return sayDay(voice, day ?? 0, context, monthName && voice.grammar.declinedDay);
    if (field === "y") return sayYear(voice, year ?? "", inDate);
    return monthName ?? sayMonth(voice, month, field, context);
  });
}
