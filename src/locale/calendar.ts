import { localeData } from "./cldr.js";
import type { Locale } from "./locale.js";
import type { NameForm } from "./schema.js";

/** January first; empty where CLDR has no names. */
export function monthNames(locale: Locale, form: NameForm = "format"): readonly string[] {
  return localeData(locale).months[form];
}
