import type { Locale } from "../../locale/locale.js";
import type { Language } from "../language.js";
import { conventionsOf } from "./conventions.js";
import { fullStop } from "./full-stop.js";
import { regionOf } from "./region.js";
import { rulesOf } from "./rules/index.js";
import { speakerOf } from "./speak/index.js";

export function createLanguage(locale: Locale): Language {
  const region = regionOf(locale);
  const conventions = conventionsOf(region);
  return {
    tag: locale.tag,
    spaced: true,
    conventions,
    speak: speakerOf(region),
    rules: rulesOf(region, conventions),
    fullStop,
  };
}
