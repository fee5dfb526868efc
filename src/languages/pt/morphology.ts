import type { NumberValue } from "../../classes/number.js";
import type { PluralCategory } from "../../locale/plurals.js";
import { genderAgreement } from "../../speak/grammar/gender-agreement.js";
import { inflectedNumeral } from "../../speak/grammar/inflected-numerals.js";
import { singularBelowTwo, singularForOne } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { createNumerals } from "./numerals.js";

/** "1,5 milhão" is singular, and a plain zero plural. */
function brazilianPlural(number: NumberValue): PluralCategory {
  return number.integer === "0" && number.decimals === undefined ? "other" : singularBelowTwo(number);
}

export const createMorphology: CreateMorphology = (setting) => ({
  style: { longestNumber: 24, decimals: "number", foldsScales: true, shortensCurrencies: true },
  numeral: inflectedNumeral(createNumerals(setting)),
  ...genderAgreement(setting, setting.locale.region === "BR" ? brazilianPlural : singularForOne),
});
