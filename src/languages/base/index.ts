import type { CreateLanguage } from "../../recognize/language.js";
import { assembleLanguage } from "../shared/assemble.js";
import { writingOf } from "./conventions.js";
import { createMorphology } from "./morphology.js";
import { RULES } from "./rules.js";

export const createLanguage: CreateLanguage = (locale) =>
  assembleLanguage(locale, { folder: "base", writingOf, createMorphology, rules: RULES });
