import { caseAgreement } from "../../speak/grammar/cases/case-agreement.js";
import { Declension } from "../../speak/grammar/cases/declension.js";
import type { CreateMorphology, Morphology } from "../../speak/morphology.js";
import { plural, RussianNumerals } from "./numerals.js";

export const createMorphology: CreateMorphology = (setting) => {
  const grammar = setting.tables.rows("grammar");
  const declension = new Declension(grammar);
  const numerals = new RussianNumerals(setting.tables.rows("numerals"), declension);
  const numeral: Morphology["numeral"] = (digits, kind, form) => numerals.say(digits, kind, form);
  return {
    style: { longestNumber: 18 },
    numeral,
    plural,
    decimal: (integer, decimals, form) => numerals.decimal(integer, decimals, form),
    attach: (words, suffix, value) =>
      value.type === "number" && !value.number.decimals && suffix.startsWith("-")
        ? numerals.stem(value.number.integer) + suffix.slice(1)
        : words + suffix,
    ...caseAgreement(setting, grammar, declension, { numeral, plural }),
  };
};
