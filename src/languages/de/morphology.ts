import { isOne } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Value, ValueOf } from "../../classes/value.js";
import { listOf, meaningsOf, type Row } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { Dictionary } from "../../speak/grammar/dictionary.js";
import { singularForOne } from "../../speak/grammar/plural-rules.js";
import { endsInAny, lastRow, wordOf } from "../../speak/grammar/word-lists.js";
import type { CreateMorphology, Morphology } from "../../speak/morphology.js";
import { respelledRows } from "../../speak/voice.js";
import { capitalized, isCapitalized } from "../../support/characters.js";
import { GermanAgreement } from "./morphology/agreement.js";
import { GermanCases } from "./morphology/cases.js";
import { Declension } from "./morphology/declension.js";
import { GermanNouns } from "./morphology/nouns.js";
import { GermanNumerals } from "./numerals.js";

const WRITTEN_ENDING = /e[mnrs]?$/;
/** From here on a number starts with a noun, which may be declined. */
const MILLION_DIGITS = 7;
const DECADE = /^1[1-9]\d0$/;

class GermanGrammar {
  readonly declension: Declension;
  readonly nouns: GermanNouns;
  private readonly cases: GermanCases;
  private readonly agreement: GermanAgreement;

  constructor(private readonly rows: readonly Row[]) {
    this.declension = new Declension(rows);
    this.nouns = new GermanNouns(rows, this.declension, new Dictionary("de"));
    this.cases = new GermanCases(rows);
    this.agreement = new GermanAgreement(rows, this.cases, this.nouns, this.declension);
  }

  formAt(value: Value, context: Context): Form {
    switch (value.type) {
      case "number":
        return this.numberForm(value, context);
      case "ordinal":
        return this.ordinalForm(value.ordinal, context);
      case "fraction":
        return this.fractionForm(context);
      case "date":
        return value.date.day ? { ending: this.agreement.ending(context, "masculine") } : PLAIN;
      case "abbreviation":
        return this.adjectiveForm(value.abbreviation.forms[0] ?? "", context);
      case "measure":
        // "5-km-Lauf" is one noun.
        if (value.measure.adjective && !value.measure.scale && context.text[context.end] === "-")
          return { attributive: true };
        return this.governed(context);
      default:
        return value.type === "time" ? PLAIN : this.governed(context);
    }
  }

  private governed({ words, start }: Context): Form {
    return { case: this.cases.at(words, start) };
  }

  private numberForm({ number, scale }: ValueOf<"number">, context: Context): Form {
    if (scale || number.integer.length >= MILLION_DIGITS) return this.governed(context);
    return isOne(number) ? this.agreement.one(context) : PLAIN;
  }

  private ordinalForm({ suffix = "", role, feminine }: OrdinalValue, context: Context): Form {
    if (role === "item") return { ending: wordOf(this.rows, "item-ending") };
    if (role !== "regnal") return { ending: WRITTEN_ENDING.exec(suffix)?.[0] ?? this.agreement.ending(context) };
    const { words, start } = context;
    const name = words.before(start).lower;
    const isGenitive = name.endsWith("s") && !endsInAny(name, listOf(this.rows, "name-ending"));
    const form: Form = {
      gender: feminine ? "feminine" : "masculine",
      case: isGenitive ? "genitive" : this.cases.afterName(words, start),
    };
    return { ...form, ending: this.declension.weak(form) };
  }

  private fractionForm(context: Context): Form {
    const counter = this.nouns.after(context.words, context.end)?.noun.text;
    return counter ? { ...this.governed(context), counter, gender: this.nouns.genderOf(counter) } : PLAIN;
  }

  private adjectiveForm(stem: string, context: Context): Form {
    const mayBeAdverb = endsInAny(stem.toLowerCase(), listOf(this.rows, "also-adverb"));
    const isAdverb = mayBeAdverb && !this.agreement.followsArticleOrPreposition(context);
    return !isAdverb && this.nouns.after(context.words, context.end)
      ? { ending: this.agreement.ending(context) }
      : PLAIN;
  }
}

/** A number and what is written on it as one word: "5-mal", "18-Jährige", "80er", "100%ig", "3tel". */
function compounder(numerals: GermanNumerals, rows: readonly Row[]): Morphology["attach"] {
  const kinds = meaningsOf(rows, "suffix");
  const [percentSign = "", percent = ""] = lastRow(rows, "in-suffix");
  return (words, written, value, { text, words: sentence, end }) => {
    if (value.type !== "number" && value.type !== "date") return words + written;
    const suffix = written.replaceAll("-", "").replace(percentSign, percent);
    const digits = value.type === "number" ? value.number.integer : "";
    if (kinds.get(suffix) === "part") return numerals.say(digits, "denominator", { plural: true }) ?? words + suffix;
    if (kinds.get(suffix) === "decade") {
      const isDecade = value.type === "number" && !value.number.grouped && DECADE.test(digits);
      const word = ((isDecade && numerals.say(digits, "year", PLAIN)) || words) + suffix;
      // "die achtziger Jahre" has an adjective, "die Achtziger" and "Sechser-Pack" a noun.
      return text[end] === " " && sentence.after(end).isCapitalized ? word : capitalized(word);
    }
    const word = numerals.combining(words) + suffix.toLowerCase();
    return written === "-" || isCapitalized(suffix) ? capitalized(word) : word;
  };
}

export const createMorphology: CreateMorphology = ({ tables }) => {
  const rows = tables.rows("grammar");
  const grammar = new GermanGrammar(rows);
  const [letter, replacement = ""] = lastRow(rows, "respell");
  const respell = letter ? (words: string): string => words.replaceAll(letter, replacement) : undefined;
  const numerals = new GermanNumerals(respelledRows(tables.rows("numerals"), respell), grammar.declension);
  return {
    style: { longestNumber: numerals.longest },
    formAt: (value, context) => grammar.formAt(value, context),
    numeral: (digits, kind, form) => numerals.say(digits, kind, form),
    plural: singularForOne,
    attach: compounder(numerals, rows),
    nouns: { currency: (name) => grammar.nouns.currency(name) },
    knowsNoun: (word) => grammar.nouns.takesRank(word),
    respell,
  };
};
