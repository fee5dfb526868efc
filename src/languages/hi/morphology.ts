// Cardinals never change. Ordinals and "आधा" take their noun's gender, and a masculine is oblique before a postposition.
import { isOne } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Abbreviation, Value } from "../../classes/value.js";
import type { Row } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import type { Word } from "../../sentence/words.js";
import { type Form, PLAIN } from "../../speak/form.js";
import type { Gap } from "../../speak/gaps.js";
import { GenderByEnding } from "../../speak/grammar/gender-by-ending.js";
import { endsInAny, formsOf, setOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { HindiNumerals } from "./numerals.js";

/** The oblique singular has the form of the plural. */
const OBLIQUE: Form = { plural: true };
const UNKNOWN_GENDER: Gap = ["gender for the noun after it", "as a masculine"];
const PLURAL_ENDING = "े";
const TITLE_REACH = 3;

class Agreement {
  private readonly genders: GenderByEnding;
  private readonly tellingEndings: readonly string[];
  private readonly ordinalEndings: ReadonlyMap<string, Form>;
  private readonly postpositions: ReadonlySet<string>;

  constructor(grammar: readonly Row[]) {
    this.genders = new GenderByEnding(grammar);
    this.tellingEndings = [...setOf(grammar, "feminine-ending"), ...setOf(grammar, "masculine-ending")];
    this.ordinalEndings = formsOf(grammar, "ordinal-ending");
    this.postpositions = setOf(grammar, "postposition");
  }

  formAt(value: Value, { words, end }: Context): Form {
    const next = words.after(end);
    switch (value.type) {
      case "number":
        return next.exists ? { counter: next.text } : PLAIN;
      case "ordinal":
        return this.ordinalForm(value.ordinal, next);
      case "fraction":
        return isNoun(next) ? this.formBefore(next) : PLAIN;
      default:
        return this.postpositions.has(next.text) ? OBLIQUE : PLAIN;
    }
  }

  private formBefore(noun: Word): Form {
    const plural = this.postpositions.has(noun.next.text) || noun.text.endsWith(PLURAL_ENDING);
    return { gender: this.genders.of(noun.text), plural, counter: noun.text };
  }

  private ordinalForm({ suffix = "", role, feminine }: OrdinalValue, next: Word): Form {
    // A king is spoken of in the plural.
    if (role === "regnal") return { series: "regnal", gender: feminine ? "feminine" : "masculine", plural: true };
    const written = this.ordinalEndings.get(suffix);
    if (written?.gender) return written;
    if (!isNoun(next)) return { ...written, plural: this.postpositions.has(next.text) };
    const isKnown = written || this.genders.listed(next.text) || endsInAny(next.text, this.tellingEndings);
    return { ...written, ...this.formBefore(next), doubt: isKnown ? undefined : UNKNOWN_GENDER };
  }
}

function isNoun(word: Word): boolean {
  return /^\p{L}/u.test(word.text) && !word.is("function-word");
}

/** Of a title's two meanings, the second is for those in office. */
function titleOf(
  { forms }: Abbreviation,
  { words, end }: Context,
  dignitaries: ReadonlySet<string>,
): string | undefined {
  let word = words.after(end);
  for (let count = 1; count < TITLE_REACH && !dignitaries.has(word.text); count++) word = word.next;
  return dignitaries.has(word.text) ? forms[1] : undefined;
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const grammar = tables.rows("grammar");
  const numerals = new HindiNumerals(tables.rows("numerals"));
  const agreement = new Agreement(grammar);
  const inHalves = setOf(grammar, "counted-in-halves");
  const dignitaries = setOf(grammar, "dignitary");
  const countsHalves = ({ counter = "" }: Form): boolean => inHalves.has(counter.normalize().split(" ")[0] ?? "");
  return {
    style: { longestNumber: 19 },
    numeral: (digits, kind, form) => numerals.say(digits, kind, form),
    formAt: (value, context) => agreement.formAt(value, context),
    plural: (number, form) => (isOne(number) && !form.plural ? "one" : "other"),
    decimal: (integer, decimals, form) =>
      /^50?$/.test(decimals) && countsHalves(form) ? numerals.withHalf(Number(integer)) : undefined,
    expand: (abbreviation, context) => titleOf(abbreviation, context, dignitaries),
  };
};
