import type { Locale } from "../../locale/locale.js";
import type { CreateLanguage, Language } from "../language.js";
import { romanceConventions } from "../romance/conventions.js";
import { romanceLanguage } from "../romance/language.js";
import { ABBREVIATIONS } from "./abbreviations.js";
import { spanishAmounts, spanishWriting } from "./amounts.js";
import { CALENDAR } from "./calendar.js";
import { spanishCues } from "./cues.js";
import { GRAMMAR } from "./grammar.js";
import { spanishNumerals } from "./numerals.js";
import { spanishSigns } from "./signs.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const numerals = spanishNumerals(locale);
  return romanceLanguage({
    locale,
    conventions: romanceConventions(locale, spanishWriting(locale), numerals),
    numerals,
    grammar: GRAMMAR,
    amounts: spanishAmounts(locale),
    calendar: CALENDAR,
    signs: spanishSigns(locale),
    abbreviations: ABBREVIATIONS,
    cues: spanishCues(locale),
  });
};
