import type { Locale } from "../../locale/locale.js";
import type { CreateLanguage, Language } from "../language.js";
import { germanConventions, isSwiss } from "./conventions.js";
import { fullStop } from "./full-stop.js";
import { germanRules } from "./rules/index.js";
import { germanSpeaker } from "./speak/speaker.js";
import { swissRule, swissSpeaker } from "./swiss.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const conventions = germanConventions(locale);
  const speak = germanSpeaker(locale, conventions);
  const rules = germanRules(conventions);
  return {
    tag: locale.tag,
    spaced: true,
    conventions,
    speak: isSwiss(locale) ? swissSpeaker(speak) : speak,
    rules: isSwiss(locale) ? rules.map(swissRule) : rules,
    fullStop,
  };
};
