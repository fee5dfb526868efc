import type { Locale } from "../language.js";
import { localeData } from "./files.js";
import type { NameForm } from "./schema.js";

/** January first; empty where CLDR has no names. */
export function monthNames(locale: Locale, form: NameForm = "format"): readonly string[] {
  return localeData(locale).months[form];
}
