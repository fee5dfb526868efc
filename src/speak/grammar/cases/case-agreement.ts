// The grammar step of a language with cases. The preposition and the ending of the noun decide together:
// "с 5 друзьями" -> instrumental; "на 5 этаже" -> an ordinal, since five would need a plural.
import { isDigitString, type NumberValue } from "../../../classes/number.js";
import type { Value } from "../../../classes/value.js";
import type { Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { type Form, PLAIN } from "../../form.js";
import type { Morphology, Setting } from "../../morphology.js";
import type { Noun } from "../../nouns.js";
import { BareHours } from "./bare-hours.js";
import { BareRanks } from "./bare-ranks.js";
import { Cardinals } from "./cardinals.js";
import { DatesAndTimes } from "./dates-and-times.js";
import { type Declension, isDirect } from "./declension.js";
import { RANKING } from "./declined-numerals.js";
import type { Kind } from "./government.js";
import { Names } from "./names.js";
import { Ordinals } from "./ordinals.js";
import { ShortForms } from "./short-forms.js";
import { type Numbers, Syntax } from "./syntax.js";

const UNITS_OF_TIME: readonly string[] = ["second", "minute", "hour", "day", "week", "month", "year"];

function kindOf(value: Value): Kind {
  if (value.type === "measure") return UNITS_OF_TIME.includes(value.measure.unit.name) ? "duration" : "measure";
  return value.type === "money" || value.type === "duration" ? value.type : "measure";
}

class CaseAgreement {
  readonly cardinals: Cardinals;
  readonly shortForms: ShortForms;
  private readonly bare: BareRanks;
  private readonly hours: BareHours;
  private readonly ordinals: Ordinals;
  private readonly calendar: DatesAndTimes;

  constructor(private readonly syntax: Syntax) {
    const names = new Names(syntax);
    this.cardinals = new Cardinals(syntax);
    this.bare = new BareRanks(syntax);
    this.hours = new BareHours(syntax);
    this.ordinals = new Ordinals(syntax, this.bare, this.hours, names);
    this.calendar = new DatesAndTimes(syntax, this.ordinals);
    this.shortForms = new ShortForms(syntax, this.cardinals, this.ordinals, names);
  }

  formAt(value: Value, context: Context): Form {
    if (value.type === "number" && !value.scale) return this.numberForm(value.number, context);
    switch (value.type) {
      case "ordinal":
        return this.ordinals.form(value.ordinal, context);
      case "date":
        return this.calendar.dateForm(value.date, context);
      case "time":
        return this.calendar.timeForm(context);
      case "fraction":
        return this.cardinals.fractionForm(context);
      default:
        return this.cardinals.amountForm(context, kindOf(value));
    }
  }

  /** Only what no subject can be: in "в 1984 войска вошли" nothing is counted. */
  isCounted(word: Word): boolean {
    const { wordClass, readings } = this.syntax.forms.of(word);
    return wordClass === "noun" && readings.some(({ plural, case: own }) => plural && !isDirect(own));
  }

  private numberForm(number: NumberValue, context: Context): Form {
    if (isDigitString(number)) return PLAIN;
    const { bare, cardinals, syntax } = this;
    const { integer } = number;
    const phrase = syntax.phrases.after(context);
    const governed = syntax.government.of(context);
    if (!number.decimals && !number.sign && integer !== "0") {
      const own = bare.afterNoun(integer, context, phrase) ?? this.hours.form(integer, context, phrase);
      if (own) return { ...own, series: own.series ?? RANKING };
      if (bare.ranks(number, context, phrase, cardinals.formsBefore(number, phrase), governed))
        return { ...this.ordinals.form({ integer }, context), series: RANKING };
    }
    return cardinals.numberForm(number, context, phrase, governed);
  }
}

/** The part of a morphology that cases give, from the language's grammar.tsv and dictionary.txt. */
export function caseAgreement(
  setting: Setting,
  grammar: readonly Row[],
  declension: Declension,
  numbers: Numbers,
): Required<Pick<Morphology, "formAt" | "counted" | "isCounted" | "expand" | "nouns">> {
  const agreement = new CaseAgreement(new Syntax(setting, grammar, declension, numbers));
  const inflected = (noun: Noun): Noun => declension.inflected(noun);
  return {
    formAt: (value, context) => agreement.formAt(value, context),
    counted: (count, noun, form) => agreement.cardinals.counted(count, noun, form),
    isCounted: (word) => agreement.isCounted(word),
    expand: (abbreviation, context) => agreement.shortForms.expand(abbreviation, context),
    nouns: { inflected, currency: inflected },
  };
}
