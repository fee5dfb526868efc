import type { Value } from "../../classes/value.js";
import { meaningsOf } from "../../locale/tables.js";
import { caseAgreement } from "../../speak/grammar/cases/case-agreement.js";
import { Declension } from "../../speak/grammar/cases/declension.js";
import type { Count, CreateMorphology, Morphology } from "../../speak/morphology.js";
import { writtenIn } from "../../speak/neighbours.js";
import { PolishNumerals, plural } from "./numerals.js";

/** "5-proc.". */
const UNIT_AS_ADJECTIVE = /^[\d,]{1,9}-(?<unit>\p{Ll}+)\.?$/u;

/** "31-letni" is one word, and so is each end of "10-15-letni". */
function stemOf(numerals: PolishNumerals, value: Value): string | undefined {
  if (value.type === "range") {
    const [from, to] = [stemOf(numerals, value.from.value), stemOf(numerals, value.to.value)];
    return from && to && `${from}-, ${to}`;
  }
  if (value.type !== "number") return undefined;
  const { integer, decimals } = value.number;
  return !decimals ? numerals.stem(integer) : decimals === "5" ? numerals.stemWithHalf(integer) : undefined;
}

export const createMorphology: CreateMorphology = (setting) => {
  const grammar = setting.tables.rows("grammar");
  const declension = new Declension(grammar);
  const numerals = new PolishNumerals(setting.tables.rows("numerals"), declension);
  const numeral: Morphology["numeral"] = (digits, kind, form) => numerals.say(digits, kind, form);
  const agreement = caseAgreement(setting, grammar, declension, { numeral, plural });
  const unitAdjectives = meaningsOf(grammar, "unit-adjective");
  const asAdjective = ({ number, context }: Count): string | undefined => {
    const adjective = unitAdjectives.get(UNIT_AS_ADJECTIVE.exec(writtenIn(context))?.groups?.unit ?? "");
    const stem = adjective && stemOf(numerals, { type: "number", number });
    if (!adjective || !stem || !context.words.after(context.end).exists) return undefined;
    return stem + declension.adjective(adjective, agreement.formAt({ type: "ordinal", ordinal: number }, context));
  };
  return {
    style: { longestNumber: 18, decimals: "number" },
    numeral,
    plural,
    decimal: (integer, decimals, form) => numerals.decimal(integer, decimals, form),
    attach(words: string, suffix: string, value: Value): string {
      const stem = suffix.startsWith("-") ? stemOf(numerals, value) : undefined;
      return stem ? stem + suffix.slice(1) : words + suffix;
    },
    ...agreement,
    counted: (count, noun, form) => asAdjective(count) ?? agreement.counted(count, noun, form),
  };
};
