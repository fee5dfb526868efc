// The form of an ordinal, from its written ending, its noun and what governs it: "na 3. piętrze", "в 90-х".
import type { OrdinalValue } from "../../../classes/ordinal.js";
import type { Context } from "../../../sentence/context.js";
import { textBefore } from "../../../support/characters.js";
import { type Case, type Form, PLAIN, parseForm } from "../../form.js";
import type { BareHours } from "./bare-hours.js";
import type { BareRanks } from "./bare-ranks.js";
import { chosen } from "./cardinal-form.js";
import { isDirect } from "./declension.js";
import { COUNTING } from "./declined-numerals.js";
import type { Governed } from "./government.js";
import type { Names } from "./names.js";
import type { NounPhrase } from "./noun-phrase.js";
import { type Syntax, YEAR } from "./syntax.js";

const GENDER_AND_NUMBER: readonly Form[] = ["masculine", "feminine", "neuter", "plural"].map(parseForm);
const GENITIVE: readonly Case[] = ["genitive"];
/** The century of "lata 90. XX w." belongs to its decade. */
const AFTER_ORDINAL = /\d\. $/;
const RANGE = /\d[-–—]\d/;

export class Ordinals {
  private readonly allForms: readonly Form[];

  constructor(
    private readonly syntax: Syntax,
    private readonly bare: BareRanks,
    private readonly hours: BareHours,
    private readonly names: Names,
  ) {
    // Where nothing tells, an ending is likeliest a singular's, and in the last of the cases that have it.
    this.allForms = GENDER_AND_NUMBER.flatMap((form) =>
      syntax.declension.cases.map((one) => ({ ...form, case: one })).reverse(),
    );
  }

  form({ integer, suffix = "", role, feminine }: OrdinalValue, context: Context): Form {
    const { syntax } = this;
    const previous = context.words.before(context.start);
    if (role === "regnal") return this.names.formOf(previous, !!feminine, context);
    if (role === "postposed") return syntax.formOfNoun(previous, context) ?? PLAIN;
    const phrase = syntax.phrases.after(context);
    const isLeading = phrase?.short !== undefined || phrase?.head.is("year-word");
    const own = isLeading && suffix !== "." ? undefined : this.bare.afterNoun(integer, context, phrase);
    if (own) return own;
    const governed = syntax.government.of(context);
    const ending = suffix.replace(/^\P{L}/u, "");
    const alone = suffix === "." && !phrase ? this.withoutNoun(integer, context, governed) : undefined;
    const counting = ending ? this.countingForm(integer, ending, phrase, governed) : undefined;
    return alone ?? counting ?? this.agreeingForm(integer, ending, phrase, governed, context);
  }

  /** "o 9. rano", "na miejsce 31.". */
  private withoutNoun(integer: string, context: Context, { word, followsNoun }: Governed): Form | undefined {
    const isRanked = followsNoun && (word.is("ranked") || word.is("label"));
    return isRanked ? this.syntax.formOfNoun(word, context) : this.hours.form(integer, context, undefined);
  }

  private agreeingForm(
    integer: string,
    ending: string,
    phrase: NounPhrase | undefined,
    governed: Governed,
    context: Context,
  ): Form {
    const { syntax } = this;
    const written = ending
      ? this.allForms.filter((form) => this.endsIn(ending, integer, "ordinal", form))
      : this.allForms;
    // In "с 1904 по 1914 год" the noun is in the case of the second number only.
    const own = phrase?.isShared && governed.isPreposition ? this.inEveryCase(phrase) : phrase;
    const agreeing = own ? this.agreeing(written, own, !!ending, context) : [];
    const isDecade = ending !== "" && YEAR.test(integer) && integer.endsWith("0");
    const likeliest =
      isDecade && written.some(({ plural }) => plural) ? written.filter(({ plural }) => plural) : written;
    const isOwned = governed.followsNoun || AFTER_ORDINAL.test(textBefore(context.text, context.start, 3));
    const isTime = !!phrase?.short || (!phrase && YEAR.test(integer));
    const cases = isOwned && !governed.isPreposition ? GENITIVE : syntax.placeCases(governed, isTime);
    if (agreeing.length === 0) return chosen(likeliest, cases) ?? PLAIN;
    return chosen(agreeing, [...cases, "nominative", "genitive"]) ?? PLAIN;
  }

  /** Each of several ordinals before one plural is a singular: "в 2013—2014 годах", but "30. urodziny". */
  private agreeing(forms: readonly Form[], phrase: NounPhrase, hasEnding: boolean, context: Context): Form[] {
    const isListed =
      phrase.isShared ||
      phrase.head.is("year-word") ||
      this.syntax.government.continuesList(context) ||
      RANGE.test(context.text.slice(context.start, context.end));
    if (hasEnding || isListed || phrase.short) return forms.filter((form) => this.agrees(form, phrase, hasEnding));
    const singular = forms.filter((form) => !form.plural && this.agrees(form, phrase, true));
    return singular.length > 0 ? singular : forms.filter((form) => this.agrees(form, phrase, true));
  }

  private endsIn(ending: string, integer: string, kind: "cardinal" | "ordinal", form: Form): boolean {
    return !!this.syntax.numbers.numeral(integer, kind, form)?.endsWith(ending);
  }

  private inEveryCase(phrase: NounPhrase): NounPhrase {
    const { cases } = this.syntax.declension;
    return { ...phrase, readings: phrase.readings.flatMap((form) => cases.map((one) => ({ ...form, case: one }))) };
  }

  private agrees(form: Form, phrase: NounPhrase, mayBePlural: boolean): boolean {
    const { short, readings, adjectives } = phrase;
    if (short)
      return form.plural
        ? mayBePlural
        : form.gender === this.syntax.genderOf(phrase) && (!mayBePlural || short.position === "after-rank");
    return (readings.length > 0 ? readings : (adjectives[0] ?? [])).some(({ plural, gender, case: own }) => {
      if (own !== form.case && !(plural && isDirect(own) && isDirect(form.case))) return false;
      return plural ? (mayBePlural ? form.plural : form.gender === (gender ?? "masculine")) : form.gender === gender;
    });
  }

  /** "2-х", "5-ciu": the ending is that of a cardinal in another case. */
  private countingForm(
    integer: string,
    ending: string,
    phrase: NounPhrase | undefined,
    governed: Governed,
  ): Form | undefined {
    const category = this.syntax.numbers.plural({ integer }, PLAIN);
    const forms = this.allForms.filter(
      (form) => category !== "one" && !isDirect(form.case) && this.endsIn(ending, integer, "cardinal", form),
    );
    if (forms.length === 0) return undefined;
    const ordinals = this.allForms.filter((form) => this.endsIn(ending, integer, "ordinal", form));
    const agrees = (form: Form): boolean => (phrase ? this.agrees(form, phrase, true) : !form.plural);
    // "из 2-х частей" is far commoner than an ordinal in the plural.
    const isLikelyCount = category === "few" && !phrase?.head.is("always-ranked");
    const ranks = ordinals.some((form) => YEAR.test(integer) || (agrees(form) && !(form.plural && isLikelyCount)));
    return ranks ? undefined : { ...chosen(forms, governed.cases), series: COUNTING };
  }
}
