// The dots of ordinals, dates and abbreviations, which end no sentence: "2024. március", "5. 3. 2024", "kr. 50".
import type { Conventions } from "../../../classes/conventions.js";
import { CURRENCY_CODES } from "../../../classes/currencies.js";
import { writtenDates } from "../../../locale/date-templates.js";
import type { FullStop } from "../../language.js";
import type { Voice } from "../speak/voice.js";

const GOES_ON = /^[\p{Ll}\d]/u;
const ABBREVIATION = /\p{L}+(?=\.)/gu;

export function baseFullStop(voice: Voice, conventions: Conventions): FullStop {
  const { months, currencySigns, scales, units, ordinalSuffixes } = conventions;
  const { formatShort } = voice.data.months;
  const dotted = [
    writtenDates(voice.locale).full,
    ...formatShort,
    ...currencySigns.keys(),
    ...scales.keys(),
    ...units.keys(),
  ];
  const abbreviations = new Set(
    [...dotted, ...Object.keys(voice.grammar.yearNouns ?? {})].join(" ").match(ABBREVIATION),
  );
  const dotsNumbers = ordinalSuffixes.includes(".") || voice.locale.language === "ko";
  const endsAfterNumber = (next: string): boolean => !GOES_ON.test(next) && !months.has(next.toLowerCase());
  const endsAfterAbbreviation = (next: string): boolean =>
    !GOES_ON.test(next) && !currencySigns.has(next) && !CURRENCY_CODES.has(next);
  return (word: string): ReturnType<FullStop> => {
    if (dotsNumbers && /^[\d.]+$/.test(word)) return endsAfterNumber;
    // "2024г." has its digits in the word.
    return abbreviations.has(word.replace(/^\d+/, "")) ? endsAfterAbbreviation : undefined;
  };
}
