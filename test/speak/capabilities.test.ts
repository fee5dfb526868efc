import { expect, it } from "vitest";
import { classesRead } from "../../scripts/cldr/capabilities.js";
import { baseCapabilities } from "../../src/locale/locales.js";
import { BASE_LANGUAGES } from "../languages/cldr/locale.js";

it.each(BASE_LANGUAGES)("%s reads without a warning just the classes that its index claims", (language) =>
  expect(classesRead(language)).toEqual(baseCapabilities(language)),
);
