import { expect, it } from "vitest";
import { classesRead } from "../../scripts/cldr/capabilities.js";
import { baseCapabilities, CLDR_LANGUAGES } from "../../src/locale/locales.js";
import { FULL_LANGUAGES } from "./support.js";

it.each(CLDR_LANGUAGES.filter((language) => !FULL_LANGUAGES.includes(language)))(
  "%s reads without a warning just the classes that its index claims",
  (language) => expect(classesRead(language)).toEqual(baseCapabilities(language)),
);
