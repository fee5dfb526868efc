import type { Value } from "../../classes/value.js";
import type { Row } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { endsName } from "../../sentence/neighbours.js";
import { type Form, type Gender, PLAIN } from "../../speak/form.js";
import type { Gap } from "../../speak/gaps.js";
import { singularForOne } from "../../speak/grammar/plural-rules.js";
import { endsInAny, setOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology, Morphology } from "../../speak/morphology.js";
import { DutchNumerals } from "./numerals.js";

const UNKNOWN_GENDER: Gap = ["gender for the next word", 'as before a noun with "de"'];
/** "twee-eiig": without its hyphen the vowels would be read as one. */
const VOWELS_MEET = /e-[eiu]/;

/** Only a half shows its noun's gender: "een half uur", "een halve dag". A compound has that of its last part. */
function genders(grammar: readonly Row[]): (noun: string) => Gender | undefined {
  const [common, neuter] = [setOf(grammar, "common"), setOf(grammar, "neuter")];
  return (noun) => (endsInAny(noun, common) ? "common" : endsInAny(noun, neuter) ? "neuter" : undefined);
}

function compounder(numerals: DutchNumerals): Morphology["attach"] {
  return (words, suffix, value, context) => {
    if (!suffix.startsWith("-")) return words + (/^.s$/.test(suffix) ? suffix : suffix.slice(1));
    if (value.type === "date" || endsName(context.words, context.start)) return words + suffix;
    return (
      numerals.combining(words) + (VOWELS_MEET.test(words.slice(-1) + suffix.slice(0, 2)) ? suffix : suffix.slice(1))
    );
  };
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const numerals = new DutchNumerals(tables.rows("numerals"));
  const genderOf = genders(tables.rows("grammar"));
  const formAt = (value: Value, { words, end }: Context): Form => {
    if (value.type !== "fraction") return PLAIN;
    const noun = words.after(end);
    if (noun.start <= end || noun.is("function-word") || !/^\p{Ll}{2}/u.test(noun.text)) return PLAIN;
    const gender = genderOf(noun.lower);
    const isGuess = !gender && value.fraction.denominator === "2";
    return { counter: noun.lower, gender: gender ?? "common", doubt: isGuess ? UNKNOWN_GENDER : undefined };
  };
  return {
    style: { longestNumber: numerals.longest, decimals: "number", foldsScales: true },
    formAt,
    numeral: (digits, kind) => numerals.say(digits, kind),
    plural: singularForOne,
    attach: compounder(numerals),
    nouns: { genderOf },
  };
};
