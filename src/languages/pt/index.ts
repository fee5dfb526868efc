import type { Locale } from "../../locale/locale.js";
import type { CreateLanguage, Language } from "../language.js";
import { romanceConventions } from "../romance/conventions.js";
import { romanceLanguage } from "../romance/language.js";
import { isNotOne } from "../romance/nouns.js";
import { ABBREVIATIONS } from "./abbreviations.js";
import { portugueseAmounts, WRITING } from "./amounts.js";
import { portugueseCalendar } from "./calendar.js";
import { portugueseCues } from "./cues.js";
import { GRAMMAR } from "./grammar.js";
import { portugueseNumerals } from "./numerals.js";
import { portugueseSigns } from "./signs.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const numerals = portugueseNumerals(locale);
  return romanceLanguage({
    locale,
    conventions: romanceConventions(locale, WRITING, numerals),
    numerals,
    // "1,5 milhão" in Brazil, "1,5 milhões" elsewhere.
    grammar: locale.region === "BR" ? GRAMMAR : { ...GRAMMAR, isPlural: isNotOne },
    amounts: portugueseAmounts(locale),
    calendar: portugueseCalendar(locale),
    signs: portugueseSigns(locale),
    abbreviations: ABBREVIATIONS,
    cues: portugueseCues(locale),
  });
};
