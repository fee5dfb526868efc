import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Value, ValueOf } from "../../classes/value.js";
import type { Context } from "../../sentence/context.js";
import { followsLabel } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { type Form, NAMING, PLAIN } from "../../speak/form.js";
import { singularForOne } from "../../speak/grammar/plural-rules.js";
import type { CreateMorphology } from "../../speak/morphology.js";
import { nameOf } from "../../speak/nouns.js";
import { codeAt, isDigit, isLetter } from "../../support/characters.js";
import { compounder } from "./morphology/compounds.js";
import { WordClasses } from "./morphology/word-classes.js";
import { AS_NOUN, RANKING, SwedishNumerals } from "./numerals.js";

const ENDS_IN_ONE = /(?<!1)1$/;
/** "1:a" and "22:a" are ordinals, but "3:a" can only be the noun "trea". */
const ORDINAL_IN_A = /(?<!1)[12]$/;
const DAY = /^(?:[1-9]|[12]\d|3[01])$/;
const COMMON: Form = { gender: "common" };

class SwedishGrammar {
  constructor(private readonly classes: WordClasses) {}

  formAt(value: Value, context: Context): Form {
    if (value.type === "number") return this.numberForm(value, context);
    if (value.type === "ordinal") return this.ordinalForm(value.ordinal, context);
    return (value.type === "fraction" && this.agreementAfter(context, context.end)) || PLAIN;
  }

  private agreementAfter({ text, words }: Context, end: number): Form | undefined {
    const next = words.after(end);
    if (next.start <= end) return undefined;
    // A compound has the gender of its last part: "e-postadress".
    if (text[next.end] === "-" && isLetter(codeAt(text, next.end + 1)))
      return this.classes.agreement(words.after(next.end + 1));
    // "1 Mosebok" is a name, but "1 SMS" counts.
    const isName = next.isCapitalized && next.text !== next.text.toUpperCase();
    return isName ? undefined : this.classes.agreement(next);
  }

  /** "den 25 i månaden" and "3 kap." rank; "den 25 meter långa" counts. */
  private ranks(digits: string, before: Word, next: Word): boolean {
    if (next.is("always-ranked")) return !before.is("label");
    const isAlone = !next.exists || (next.is("function-word") && !isDigit(codeAt(next.next.text, 0)));
    return before.is("day") && DAY.test(digits) && isAlone;
  }

  private numberForm({ number, scale }: ValueOf<"number">, context: Context): Form {
    const { words, start, end } = context;
    const next = words.after(end);
    const isWhole = !scale && !number.decimals && !number.sign;
    if (isWhole && this.ranks(number.integer, words.before(start), next)) return { series: RANKING };
    if (scale || !ENDS_IN_ONE.test(number.integer)) return PLAIN;
    if (followsLabel(words, start, false)) return NAMING;
    // "1 till 2 dagar" and "1 av 3 barn" have their noun after the second number.
    const sharesNoun = next.is("own-shares-noun") && isDigit(codeAt(next.next.text, 0));
    const form = this.agreementAfter(context, sharesNoun ? next.next.end : end);
    return form ?? (next.is("of") && isWhole ? COMMON : PLAIN);
  }

  private ordinalForm({ integer, suffix, role, feminine }: OrdinalValue, context: Context): Form {
    if (role === "regnal") return feminine ? PLAIN : { gender: "masculine" };
    if (suffix !== ":a") return PLAIN;
    const isNoun =
      context.words.before(context.start).is("own-before-noun") && !this.agreementAfter(context, context.end);
    return isNoun || !ORDINAL_IN_A.test(integer) ? { series: AS_NOUN } : PLAIN;
  }
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const rows = tables.rows("grammar");
  const numerals = new SwedishNumerals(tables.rows("numerals"));
  const classes = new WordClasses(rows);
  const grammar = new SwedishGrammar(classes);
  return {
    style: { longestNumber: numerals.longest, decimals: "number", foldsScales: true },
    formAt: (value, context) => grammar.formAt(value, context),
    numeral: (digits, kind, form) => numerals.say(digits, kind, form),
    plural: singularForOne,
    attach: compounder(numerals, rows),
    isCounted: (word) => classes.isCounted(word),
    nouns: {
      genderOf: (name) => classes.genderOf(name),
      currency: (name) => (name.gender ? name : { ...name, gender: classes.genderOf(nameOf(name, "one")) }),
    },
  };
};
