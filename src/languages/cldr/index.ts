import type { CreateLanguage, Language, Locale } from "../language.js";
import { baseConventions } from "./conventions.js";
import { isSpaced } from "./numbers.js";
import { baseSpeaker } from "./speaker.js";

export const createLanguage: CreateLanguage = (locale: Locale): Language => ({
  tag: locale.tag,
  spaced: isSpaced(locale),
  conventions: baseConventions(locale),
  speak: baseSpeaker(locale),
  rules: [],
});
