import type { Locale } from "../../locale/locale.js";
import { hanLanguage } from "../han/language.js";
import type { CreateLanguage, Language } from "../language.js";
import { chineseHabits } from "./habits.js";
import { chineseRules } from "./rules.js";
import { chineseVoice } from "./voice.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => {
  const voice = chineseVoice(locale);
  return hanLanguage(chineseHabits(voice), chineseRules(voice));
};
