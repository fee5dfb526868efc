// The grammar step of a language with cases. The preposition and the ending of the noun decide together:
// "с 5 друзьями" -> instrumental; "на 5 этаже" -> an ordinal, since five would need a plural.
import type { DateValue } from "../../../classes/date.js";
import { isDigitString, type NumberValue } from "../../../classes/number.js";
import type { OrdinalValue } from "../../../classes/ordinal.js";
import type { Abbreviation, Value } from "../../../classes/value.js";
import type { Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import { followsLabel } from "../../../sentence/neighbours.js";
import type { Word } from "../../../sentence/words.js";
import { isAt, textBefore } from "../../../support/characters.js";
import { formBefore } from "../../counting.js";
import { type Case, type Form, NAMING, PLAIN, parseForm } from "../../form.js";
import type { Gap } from "../../gaps.js";
import type { Count, Morphology, Setting } from "../../morphology.js";
import { type Noun, nameOf } from "../../nouns.js";
import { Dictionary } from "../dictionary.js";
import { EndingChanges } from "../endings.js";
import { setOf } from "../word-lists.js";
import { cardinalForms, chosen } from "./cardinal-form.js";
import { type Declension, isDirect } from "./declension.js";
import { type Governed, Government, NUMERAL } from "./government.js";
import { type NounPhrase, NounPhrases } from "./noun-phrase.js";
import { WordForms } from "./word-forms.js";

export type Numbers = Pick<Morphology, "numeral" | "plural">;

/** The series of a number that ranks although nothing is written on it, and of an ordinal that counts: "2-х". */
export const RANKING: string = "ranking";
export const COUNTING: string = "counting";

const DISAGREEMENT: Gap = ["form of this number that agrees with the word after it", "in the likeliest form"];
const YEAR = /^(?:1\d|2[01])\d\d$/;
const ROUND = /000$/;
const BETWEEN_YEARS = /^(?:19|20)\d\d(?: \p{L}{2} | ?[-–—] ?)(?:19|20)\d\d(?![\d%])/u;
const LONGEST_NUMERAL = 18;
const NUMERAL_BEFORE = new RegExp(`(?<numeral>${NUMERAL})\\.? ?$`, "u");
const TIME_RANGE_NEXT = / ?[-–—] ?\d/y;
const TIME_RANGE_BEFORE = /\d ?[-–—] ?$/;
const DECLINED_POSITIONS: readonly string[] = ["before-name", "before-number", "after-name"];
const GENDER_AND_NUMBER: readonly Form[] = ["masculine", "feminine", "neuter", "plural"].map(parseForm);

class CaseAgreement {
  private readonly forms: WordForms;
  private readonly government: Government;
  private readonly phrases: NounPhrases;
  private readonly locatives: ReadonlySet<string>;
  private readonly timeLocatives: ReadonlySet<string>;
  private readonly namingDay: ReadonlySet<string>;
  private readonly nameEndings: ReadonlyMap<string, EndingChanges>;
  private readonly allForms: readonly Form[];

  constructor(
    { tables, locale }: Setting,
    grammar: readonly Row[],
    private readonly declension: Declension,
    private readonly numbers: Numbers,
  ) {
    this.forms = new WordForms(grammar, new Dictionary(locale.language));
    this.government = new Government(grammar, this.forms);
    this.phrases = new NounPhrases(grammar, tables.rows("abbreviations"), this.forms);
    this.locatives = setOf(grammar, "locative");
    this.timeLocatives = setOf(grammar, "time-locative");
    this.namingDay = setOf(grammar, "names-day");
    this.nameEndings = new Map(["king", "queen"].map((key) => [key, new EndingChanges(grammar, `${key}-ending`)]));
    // Where nothing tells, an ending is likeliest a singular's, and in the last of the cases that have it.
    this.allForms = GENDER_AND_NUMBER.flatMap((form) =>
      declension.cases.map((one) => ({ ...form, case: one })).reverse(),
    );
  }

  formAt(value: Value, context: Context): Form {
    switch (value.type) {
      case "number":
        return value.scale ? this.amountForm(context) : this.numberForm(value.number, context);
      case "ordinal":
        return this.ordinalForm(value.ordinal, context);
      case "date":
        return this.dateForm(value.date, context);
      case "time":
        return this.timeForm(context);
      default:
        return this.amountForm(context);
    }
  }

  /** Only what no subject can be: in "в 1984 войска вошли" nothing is counted. */
  isCounted(word: Word): boolean {
    const { wordClass, readings } = this.forms.of(word);
    return wordClass === "noun" && readings.some(({ plural, case: own }) => plural && !isDirect(own));
  }

  /** After a thousand or a million the noun is as it is after five, whatever the case. */
  counted({ number, scaled, say }: Count, noun: Noun, form: Form): string {
    const isRound = scaled || (ROUND.test(number.integer) && !number.decimals);
    const name = isRound ? nameOf(noun, "many") : nameOf(noun, this.numbers.plural(number, form), form.case);
    return `${say(formBefore(noun, name, form))} ${name}`;
  }

  expand({ position, forms: [name = ""] }: Abbreviation, context: Context): string | undefined {
    if (DECLINED_POSITIONS.includes(position))
      return this.declension.name(name, { case: this.placeCases(this.government.of(context))[0] });
    if (position !== "after-number" && !position.startsWith("after-rank")) return undefined;
    const written = NUMERAL_BEFORE.exec(textBefore(context.text, context.start, LONGEST_NUMERAL));
    const noun = this.declension.noun(name);
    if (!written?.groups?.numeral) return nameOf(noun, position === "after-number" ? "many" : "one");
    const { numeral } = written.groups;
    const start = context.start - written[0].length;
    const before = context.at(start, start + numeral.length);
    const [integer = "", rest] = numeral.split(/[-,]/);
    if (position !== "after-number") {
      const { case: own } = this.ordinalForm({ integer, suffix: rest }, before);
      return this.declension.name(name, { case: own, plural: position === "after-ranks" });
    }
    const count = { number: { integer, decimals: rest }, context, say: (): string => "" };
    return this.counted(count, noun, this.amountForm(before)).trim();
  }

  /** An amount that brings its own noun. */
  private amountForm(context: Context): Form {
    return { case: this.government.of(context).cases[0] };
  }

  /** "9:00–18:00" is said with "from" and "to". */
  private timeForm(context: Context): Form {
    const { text, start, end } = context;
    const { cases, word, isPreposition } = this.government.of(context);
    const isEnd = isAt(TIME_RANGE_NEXT, text, end) || TIME_RANGE_BEFORE.test(textBefore(text, start, 4));
    if (!isPreposition) return isEnd ? { case: "genitive" } : PLAIN;
    return { case: word.is("since") ? "genitive" : cases[0] };
  }

  /** Inside a sentence a day tells when, which is the genitive. */
  private dateForm({ day, month, year = "", yearNoun }: DateValue, context: Context): Form {
    if (day === undefined && month === undefined) return this.ordinalForm({ integer: year }, context);
    const { cases, word, isPreposition } = this.government.of(context);
    if (isPreposition) return { case: word.is("since") ? "genitive" : cases[0] };
    const last = context.words.last(context.start);
    const standsAlone = !last.exists && !/\p{L}/u.test(context.text.slice(yearNoun?.end ?? context.end));
    return day === undefined || standsAlone || this.namingDay.has(last.lower) ? PLAIN : { case: "genitive" };
  }

  /** Before a place or a time, "в" tells where or when, and not how much. */
  private placeCases({ cases, word, isPreposition }: Governed, isTime: boolean = false): readonly Case[] {
    if (!isPreposition) return cases.filter((one) => one === "genitive");
    if (word.is("since")) return ["genitive", ...cases];
    return (isTime ? this.timeLocatives : this.locatives).has(word.lower) ? [...cases].reverse() : cases;
  }

  private numberForm(number: NumberValue, context: Context): Form {
    if (isDigitString(number)) return PLAIN;
    const { words, start, text } = context;
    const phrase = this.phrases.after(context);
    const governed = this.government.of(context);
    const category = this.numbers.plural(number, PLAIN);
    const forms = phrase && !phrase.isShared ? cardinalForms(phrase, category, this.declension) : [];
    const isWhole = !number.decimals && !number.sign && number.integer !== "0";
    const ranks = phrase ? this.ranks(number, phrase, forms, governed) : BETWEEN_YEARS.test(this.pairAt(context));
    if (isWhole && ranks) return { ...this.ordinalForm({ integer: number.integer }, context), series: RANKING };
    if (followsLabel(words, start, false) && (forms.length === 0 || text[start - 2] === "№")) return NAMING;
    const [likeliest] = governed.cases;
    if (!phrase) return { case: likeliest };
    const gender = this.genderOf(phrase);
    // A thousand and a fraction leave their noun in one form, which then tells nothing.
    const tellsCase = !phrase.isShared && category !== "other" && !ROUND.test(number.integer);
    const form = tellsCase ? chosen(forms, this.casesFor(phrase, governed)) : this.sharedForm(phrase, governed);
    const doubt = tellsCase && !form && !phrase.short && category !== "many" ? DISAGREEMENT : undefined;
    return {
      case: form?.case ?? likeliest,
      gender: form?.gender ?? gender,
      animate: form?.animate,
      counter: "",
      doubt,
    };
  }

  /** "перевод 12 песен": a count belongs to the subject or object before it, unless it measures that. */
  private casesFor({ head }: NounPhrase, { cases, word, followsNoun }: Governed): readonly Case[] {
    if (cases.length > 0 || !followsNoun || word.is("takes-nominative") || head.is("measure-noun")) return cases;
    const isNamed = word.isCapitalized && word.previous.exists;
    const owns =
      !isNamed && !word.previous.is("preposition") && this.forms.of(word).readings.some((one) => isDirect(one.case));
    return owns ? ["genitive"] : cases;
  }

  /** The span of years that a number opens or closes. */
  private pairAt({ text, start }: Context): string {
    const opening = /\d{4}(?: \p{L}{2} | ?[-–—] ?)$/u.exec(textBefore(text, start, 8))?.[0].length ?? 0;
    return text.slice(start - opening, start + LONGEST_NUMERAL);
  }

  /** "в 2 или 3 городах": a plural in a case of its own gives that to both numbers. */
  private sharedForm({ readings }: NounPhrase, { cases }: Governed): Form | undefined {
    const telling = readings.filter(({ plural, case: own }) => plural && !isDirect(own) && own !== "genitive");
    return telling.find((form) => form.case && cases.includes(form.case));
  }

  private genderOf({ short, readings }: NounPhrase): Form["gender"] {
    return short ? this.declension.noun(short.forms[0] ?? "").gender : readings.find(({ gender }) => gender)?.gender;
  }

  /** Whether a bare number before this noun is an ordinal. */
  private ranks({ integer }: NumberValue, phrase: NounPhrase, forms: readonly Form[], governed: Governed): boolean {
    const { head, short, readings, isShared } = phrase;
    if (short) return short.position !== "after-number";
    if (head.is("year-word") && YEAR.test(integer)) return true;
    if (head.next.opens("era-after") && head.is("ranked")) return true;
    if (!head.is("ranked")) return false;
    const singular = readings.filter(({ plural }) => !plural);
    if (isShared)
      return singular.length > 0 ? !singular.some((one) => one.case === "genitive") : head.is("always-ranked");
    if (singular.length === 0) return false;
    const needsOblique = governed.isPreposition && !governed.cases.some(isDirect);
    const counts = forms.some((form) => !needsOblique || !isDirect(form.case));
    const { word, followsNoun } = governed;
    const hasOwner = word.is("takes-genitive") || (followsNoun && !word.previous.is("preposition"));
    return !counts || (head.is("always-ranked") && (integer.endsWith("1") || hasOwner));
  }

  private ordinalForm({ integer, suffix = "", role, feminine }: OrdinalValue, context: Context): Form {
    if (role === "regnal") return this.regnalForm(!!feminine, context);
    const previous = context.words.before(context.start);
    if (role === "postposed") return this.forms.of(previous).readings[0] ?? PLAIN;
    const phrase = this.phrases.after(context);
    const governed = this.government.of(context);
    const ending = suffix.replace(/^\P{L}/u, "");
    const counting = ending && this.countingForm(integer, ending, phrase, governed);
    if (counting) return counting;
    const endsSo = (form: Form): boolean => !!this.numbers.numeral(integer, "ordinal", form)?.endsWith(ending);
    const written = ending ? this.allForms.filter(endsSo) : this.allForms;
    // In "с 1904 по 1914 год" the noun is in the case of the second number only.
    const own = phrase?.isShared && governed.isPreposition ? this.inEveryCase(phrase) : phrase;
    const agreeing = written.filter((form) => own && this.agrees(form, own, !!ending));
    const isDecade = ending !== "" && YEAR.test(integer) && integer.endsWith("0");
    const likeliest =
      isDecade && written.some(({ plural }) => plural) ? written.filter(({ plural }) => plural) : written;
    const cases =
      governed.followsNoun && !governed.isPreposition
        ? (["genitive"] as const)
        : this.placeCases(governed, !!phrase?.short);
    return chosen(agreeing.length > 0 ? agreeing : likeliest, cases) ?? PLAIN;
  }

  private inEveryCase(phrase: NounPhrase): NounPhrase {
    const readings = phrase.readings.flatMap((form) => this.declension.cases.map((one) => ({ ...form, case: one })));
    return { ...phrase, readings };
  }

  /** Each of several ordinals before one plural is a singular: "в 2013—2014 годах". */
  private agrees(form: Form, phrase: NounPhrase, hasEnding: boolean): boolean {
    const { short, readings, adjectives } = phrase;
    if (short)
      return form.plural
        ? hasEnding
        : form.gender === this.genderOf(phrase) && (!hasEnding || short.position === "after-rank");
    return (readings.length > 0 ? readings : (adjectives[0] ?? [])).some(({ plural, gender, case: own }) => {
      if (own !== form.case && !(plural && isDirect(own) && isDirect(form.case))) return false;
      return plural ? (hasEnding ? form.plural : form.gender === "masculine") : form.gender === gender;
    });
  }

  /** "2-х", "5-ти": the ending is that of a cardinal in another case. */
  private countingForm(
    integer: string,
    ending: string,
    phrase: NounPhrase | undefined,
    governed: Governed,
  ): Form | undefined {
    const endsSo = (kind: "cardinal" | "ordinal", form: Form): boolean =>
      !!this.numbers.numeral(integer, kind, form)?.endsWith(ending);
    const category = this.numbers.plural({ integer }, PLAIN);
    const forms = this.allForms.filter(
      (form) => category !== "one" && !isDirect(form.case) && endsSo("cardinal", form),
    );
    if (forms.length === 0) return undefined;
    const ordinals = this.allForms.filter((form) => endsSo("ordinal", form));
    const agrees = (form: Form): boolean => (phrase ? this.agrees(form, phrase, true) : !form.plural);
    // "из 2-х частей" is far commoner than an ordinal in the plural.
    const isLikelyCount = category === "few" && !phrase?.head.is("always-ranked");
    const ranks = ordinals.some((form) => YEAR.test(integer) || (agrees(form) && !(form.plural && isLikelyCount)));
    return ranks ? undefined : { ...chosen(forms, governed.cases), series: COUNTING };
  }

  /** "при Петре I": the numeral is in the case of the name. */
  private regnalForm(isQueen: boolean, context: Context): Form {
    const name = context.words.before(context.start);
    const endings = this.nameEndings.get(isQueen ? "queen" : "king");
    const forms = (endings?.replacements(name.lower) ?? []).map(parseForm);
    const { cases } = this.government.of(context.at(name.start, name.end));
    return { case: chosen(forms, cases)?.case, gender: isQueen ? "feminine" : "masculine" };
  }
}

/** The part of a morphology that cases give, from the language's grammar.tsv and dictionary.txt. */
export function caseAgreement(
  setting: Setting,
  grammar: readonly Row[],
  declension: Declension,
  numbers: Numbers,
): Pick<Morphology, "formAt" | "counted" | "isCounted" | "expand" | "nouns"> {
  const agreement = new CaseAgreement(setting, grammar, declension, numbers);
  const inflected = (noun: Noun): Noun => declension.inflected(noun);
  return {
    formAt: (value, context) => agreement.formAt(value, context),
    counted: (count, noun, form) => agreement.counted(count, noun, form),
    isCounted: (word) => agreement.isCounted(word),
    expand: (abbreviation, context) => agreement.expand(abbreviation, context),
    nouns: { inflected, currency: inflected },
  };
}
