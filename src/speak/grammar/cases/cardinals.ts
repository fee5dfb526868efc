// The form of a number that counts: "с 5 друзьями" is instrumental, "2 studenci" is "dwaj".
import type { NumberValue } from "../../../classes/number.js";
import { cellsOf, listOf } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import { followsLabel } from "../../../sentence/neighbours.js";
import { formBefore } from "../../counting.js";
import { type Case, type Form, NAMING, PLAIN } from "../../form.js";
import type { Gap } from "../../gaps.js";
import type { Count } from "../../morphology.js";
import { type Noun, nameOf } from "../../nouns.js";
import { cardinalForms, chosen } from "./cardinal-form.js";
import { isDirect } from "./declension.js";
import type { Governed, Kind } from "./government.js";
import type { NounPhrase } from "./noun-phrase.js";
import { type Syntax, YEAR } from "./syntax.js";

const DISAGREEMENT: Gap = ["form of this number that agrees with the word after it", "in the likeliest form"];
const OWNER: Gap = ["way to tell whether this number belongs to the noun before it", "in the genitive"];
const GENDER: Gap = ["way to tell the gender of what this number counts", "in the likeliest form"];
const ROUND = /000$/;
const RANGE = /\d\D{0,2}[-–—] ?\D?\d/;
const GENITIVE: Case = "genitive";

export class Cardinals {
  /** A range that nothing else governs is said with "from" and "to". */
  private readonly spansRanges: boolean;
  private readonly warnsOfGuesses: boolean;
  /** The cases in which a noun may have a count that belongs to it, beside those of a subject and an object. */
  private readonly ownerCases: readonly string[];

  constructor(private readonly syntax: Syntax) {
    this.spansRanges = cellsOf(syntax.grammar, "spans-ranges").length > 0;
    this.ownerCases = listOf(syntax.grammar, "owner-cases");
    this.warnsOfGuesses = cellsOf(syntax.grammar, "warns-of-guesses").length > 0;
  }

  /** After a thousand or a million the noun is as it is after five, whatever the case. */
  counted({ number, scaled, say }: Count, noun: Noun, form: Form): string {
    const isRound = scaled || (ROUND.test(number.integer) && !number.decimals);
    const name = isRound ? nameOf(noun, "many") : nameOf(noun, this.syntax.numbers.plural(number, form), form.case);
    return `${say(formBefore(noun, name, form))} ${name}`;
  }

  /** An amount that brings its own noun. */
  amountForm(context: Context, kind: Kind): Form {
    const governed = this.syntax.government.of(context, kind);
    return { case: this.isSpan(context, governed) ? GENITIVE : governed.cases[0] };
  }

  /** "pół szklanki", "półtorej szklanki". */
  fractionForm(context: Context): Form {
    const phrase = this.syntax.phrases.after(context);
    const form = this.amountForm(context, "measure");
    return phrase?.readings.length ? { ...form, gender: this.syntax.genderOf(phrase), counter: "" } : form;
  }

  /** The forms in which the number can count its noun. */
  formsBefore(number: NumberValue, phrase: NounPhrase | undefined): Form[] {
    const { numbers, declension } = this.syntax;
    return phrase && !phrase.isShared ? cardinalForms(phrase, numbers.plural(number, PLAIN), declension) : [];
  }

  numberForm(number: NumberValue, context: Context, phrase: NounPhrase | undefined, governed: Governed): Form {
    const { words, start, text } = context;
    const forms = this.formsBefore(number, phrase);
    if (followsLabel(words, start, false) && (forms.length === 0 || text[start - 2] === "№")) return NAMING;
    // "w 3 z 5 meczów" tells where.
    const isPart = governed.isPreposition && !governed.word.is("since") && words.after(context.end).is("of");
    const [likeliest] = isPart
      ? this.syntax.placeCases(governed, true)
      : this.syntax.government.of(context, "number").cases;
    const isSpan = this.isSpan(context, governed);
    // The number of "igrzysk olimpijskich 2008" is part of a name.
    const isName = YEAR.test(number.integer) && !number.integer.endsWith("00") && !governed.isPreposition && !isSpan;
    if (!phrase && isName) return PLAIN;
    const doubt = this.warnsOfGuesses && this.isPartOfUnnamed(context);
    if (!phrase) return { case: isSpan ? GENITIVE : likeliest, doubt: doubt ? GENDER : undefined };
    const gender = this.syntax.genderOf(phrase);
    if (isSpan && phrase.readings.some(({ plural, case: own }) => plural && own === GENITIVE))
      return { case: GENITIVE, gender, counter: "" };
    const category = this.syntax.numbers.plural(number, PLAIN);
    // A thousand and a fraction leave their noun in one form, which then tells nothing.
    const tellsCase = !phrase.isShared && category !== "other" && !ROUND.test(number.integer);
    const isOwned = this.isOwned(phrase, governed);
    const form = tellsCase ? chosen(forms, isOwned ? [GENITIVE] : governed.cases) : this.sharedForm(phrase, governed);
    const disagrees = tellsCase && !form && !phrase.short && category !== "many";
    const isGuess = this.warnsOfGuesses && isOwned && forms.some((one) => isDirect(one.case) && !one.animate);
    return {
      case: form?.case ?? likeliest,
      gender: form && tellsCase ? form.gender : gender,
      animate: form?.animate,
      series: form?.series,
      counter: "",
      doubt: disagrees ? DISAGREEMENT : isGuess && form?.case === GENITIVE ? OWNER : undefined,
    };
  }

  /** "2 z nich" may be "dwa", "dwie", "dwóch" or "dwoje". */
  private isPartOfUnnamed({ words, end }: Context): boolean {
    const link = words.after(end);
    return link.is("of") && link.next.is("function-word");
  }

  private isSpan({ text, start, end }: Context, { isPreposition }: Governed): boolean {
    return this.spansRanges && !isPreposition && RANGE.test(text.slice(start, end));
  }

  /** "перевод 12 песен": a count belongs to the subject or object before it, unless it measures that. */
  private isOwned({ head }: NounPhrase, { cases, word, followsNoun }: Governed): boolean {
    if (cases.length > 0 || !followsNoun || word.is("takes-nominative") || head.is("measure-noun")) return false;
    const isNamed = word.isCapitalized && word.previous.exists;
    const { readings } = this.syntax.forms.of(word);
    const owns = ({ case: own }: Form): boolean => isDirect(own) || this.ownerCases.includes(own ?? "");
    return !isNamed && !word.previous.is("preposition") && readings.some(owns);
  }

  /** "в 2 или 3 городах": a plural in a case of its own gives that to both numbers, and so does a noun for men. */
  private sharedForm({ readings, isShared }: NounPhrase, { cases }: Governed): Form | undefined {
    const telling = readings.filter(({ plural, case: own }) => plural && !isDirect(own) && own !== GENITIVE);
    const group = isShared ? readings.find(({ plural, animate, series }) => plural && (animate || series)) : undefined;
    return telling.find((form) => form.case && cases.includes(form.case)) ?? (group && { ...group, case: undefined });
  }
}
