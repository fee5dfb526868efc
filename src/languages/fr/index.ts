import type { Locale } from "../../locale/locale.js";
import type { CreateLanguage, Language } from "../language.js";
import { romanceConventions } from "../romance/conventions.js";
import { romanceLanguage } from "../romance/language.js";
import { ABBREVIATIONS } from "./abbreviations.js";
import { AMOUNTS, WRITING } from "./amounts.js";
import { CALENDAR } from "./calendar.js";
import { frenchCues } from "./cues.js";
import { GRAMMAR } from "./grammar.js";
import { frenchNumerals } from "./numerals.js";
import { frenchSigns } from "./signs.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const numerals = frenchNumerals(locale);
  return romanceLanguage({
    locale,
    conventions: romanceConventions(locale, WRITING, numerals),
    numerals,
    grammar: GRAMMAR,
    amounts: AMOUNTS,
    calendar: CALENDAR,
    signs: frenchSigns(locale),
    abbreviations: ABBREVIATIONS,
    cues: frenchCues(locale),
  });
};
