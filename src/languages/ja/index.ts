import type { Locale } from "../../locale/locale.js";
import { hanLanguage } from "../han/language.js";
import type { CreateLanguage, Language } from "../language.js";
import { japaneseHabits } from "./habits.js";
import { JAPANESE_RULES } from "./rules.js";
import { japaneseVoice } from "./voice.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language =>
  hanLanguage(japaneseHabits(japaneseVoice(locale)), JAPANESE_RULES);
