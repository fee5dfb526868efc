import type { Locale } from "../../locale/locale.js";
import type { CreateLanguage, Language } from "../language.js";
import { romanceConventions } from "../romance/conventions.js";
import { romanceLanguage } from "../romance/language.js";
import { ABBREVIATIONS } from "./abbreviations.js";
import { AMOUNTS, WRITING } from "./amounts.js";
import { CALENDAR } from "./calendar.js";
import { CUES } from "./cues.js";
import { GRAMMAR } from "./grammar.js";
import { italianNumerals } from "./numerals.js";
import { SIGNS } from "./signs.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const numerals = italianNumerals(locale);
  return romanceLanguage({
    locale,
    conventions: romanceConventions(locale, WRITING, numerals),
    numerals,
    grammar: GRAMMAR,
    amounts: AMOUNTS,
    calendar: CALENDAR,
    signs: SIGNS,
    abbreviations: ABBREVIATIONS,
    cues: CUES,
  });
};
