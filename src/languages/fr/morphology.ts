import { genderAgreement } from "../../speak/grammar/gender-agreement.js";
import { inflectedNumeral } from "../../speak/grammar/inflected-numerals.js";
import { singularBelowTwo } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { createNumerals } from "./numerals.js";

export const createMorphology: CreateMorphology = (setting) => ({
  style: { longestNumber: 24, decimals: "pairs", foldsScales: true, shortensCurrencies: true },
  numeral: inflectedNumeral(createNumerals(setting)),
  ...genderAgreement(setting, singularBelowTwo),
});
