// The form that a sentence asks of a value: its case from the words before, its gender from the noun that it counts or ranks.

import type { DateValue } from "../../../classes/date.js";
import { LAST_DAY } from "../../../classes/date.js";
import { isDigitString, type NumberValue } from "../../../classes/number.js";
import type { Value } from "../../../classes/value.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { type Form, type Gender, PLAIN } from "../../../speak/form.js";
import type { Gap } from "../../../speak/gaps.js";
import { writtenIn } from "../../../speak/neighbours.js";
import { matchAt, textBefore } from "../../../support/characters.js";
import { DEFINITE, RANKING } from "../numerals.js";
import type { Governed, Government } from "./government.js";
import { type CountedNoun, type Counting, countingOf, type Nouns } from "./nouns.js";
import { hasArticle, isDefinite, withoutArticle, withoutConjunction } from "./spelling.js";

const CASE_DOUBT: Gap = ["sure sign of this number's case", "in the likeliest form"];
const GENDER_DOUBT: Gap = ["gender for the word after the number", "in the likeliest form"];

const GENITIVE: Governed = { case: "genitive" };
/** Two, twelve, the tens and two hundred, in any group of three digits. */
const VARIES_BY_CASE = /(?:[2-9]\d|2|2\d\d)(?:\d{3})*$/;
const VARIES_BY_GENDER = /(?:[1-9]|10)$/;
const IS_RANGE = /\d\D{0,3}[-–—~] ?\D?\d/;
/** "كوفيد-19". */
const IN_NAME = /[ء-غف-ي]{2}-$/;
const YEAR = /^(?:1\d|20)\d\d$/;
/** "3 أو 4 ساعات", "بين 3 و5 سنوات": the first number shares what follows the second. */
const SECOND_NUMBER = /(?:، ?| ?(?<link>\p{L}{1,4}) ?)(?<digits>\d[\d.,]{0,12})(?= )/uy;
/** The mark of an indefinite accusative, which a noun has after 11 to 99. */
const TANWIN = /\u064b/;
const POSSESSIVE = /(?:ه|ها|هم|ك|نا)$/;
const LONGEST_RANK = 3;

export interface NounAfter extends CountedNoun {
  readonly word: Word;
}

function isSurelyCounted(noun: NounAfter | undefined): boolean {
  return !!noun && !noun.isGuess && (!!noun.singular || !!noun.isPlural || TANWIN.test(noun.word.text));
}

export class Agreement {
  constructor(
    private readonly nouns: Nouns,
    private readonly government: Government,
  ) {}

  formAt(value: Value, context: Context): Form {
    switch (value.type) {
      case "number":
        return this.numberForm(value.number, !!value.scale, context);
      case "ordinal":
        return this.ordinalForm(context, !!value.ordinal.feminine);
      case "fraction": {
        const noun = this.nounAfter(context, context.end, "other");
        return { case: this.caseOf(context).case, gender: noun?.gender, counter: noun?.word.text };
      }
      case "date":
        return this.dateForm(value.date, context);
      case "time":
        return { case: this.describingCase(context, context.words.before(context.start).is("clock")) };
      case "money":
        return this.withDoubt(this.caseOf(context), value.money.amount.integer);
      case "measure": {
        const { amount } = value.measure;
        return this.withDoubt(this.caseOf(context), amount && "integer" in amount ? amount.integer : "");
      }
      default:
        return { case: this.caseOf(context).case };
    }
  }

  /** The noun after the space at `end`, as a number would count it. */
  nounAfter({ words }: Pick<Context, "words">, end: number, counting: Counting): NounAfter | undefined {
    return this.asNoun(words.after(end), counting);
  }

  asNoun(word: Word, counting: Counting): NounAfter | undefined {
    const noun =
      word.is("function-word") || word.opens("time-after") ? undefined : this.nouns.counted(word.text, counting);
    return noun && { ...noun, word };
  }

  private caseOf(context: Context, isPerson: boolean = false): Governed {
    // "إلى" governs the second end of a range, and the first is said like it.
    if (IS_RANGE.test(writtenIn(context))) return GENITIVE;
    return this.government.caseAt(context.words, context.start, isPerson || !!this.whole(context)?.isPerson);
  }

  /** The plural that the value is a part of: "3 من النساء". */
  private whole({ words, end }: Context): CountedNoun | undefined {
    const next = words.after(end);
    const noun = next.is("of") ? this.nouns.counted(this.bareNoun(next.next), "few") : undefined;
    return noun?.isPlural ? noun : undefined;
  }

  private withDoubt({ case: own, isGuess }: Governed, digits: string): Form {
    return { case: own, doubt: isGuess && VARIES_BY_CASE.test(digits) ? CASE_DOUBT : undefined };
  }

  /** The case of the noun before, where the value `describes` that. */
  private describingCase(context: Context, describes: boolean): Governed["case"] {
    const { words, start } = context;
    return (describes ? this.government.ofNoun(words, words.before(start)) : this.caseOf(context)).case;
  }

  private dateForm({ day }: DateValue, context: Context): Form {
    const { words, start } = context;
    if (day !== undefined) return { case: this.caseOf(context).case };
    const gender = words.before(start).is("own-feminine-year") ? "feminine" : "masculine";
    return { gender, case: words.last(start).exists ? "genitive" : "nominative" };
  }

  /** The word before the value and any article that is written on it. */
  private described({ words, start }: Context): Word {
    const word = words.before(start);
    return word.is("proclitic") ? word.previous : word;
  }

  /** A noun with its article or a pronoun, as the lists have it: "ذكراه" is not among them, but "دورته" is. */
  private bareNoun({ text }: Word): string {
    const word = withoutConjunction(withoutArticle(text));
    const own = this.nouns.known(withoutArticle(text)) || isDefinite(text) ? withoutArticle(text) : word;
    return this.nouns.known(own) || isDefinite(text) ? own : own.replace(POSSESSIVE, "").replace(/ت$/, "ة");
  }

  private rankedGender(noun: Word): Gender {
    return noun.is("feminine-name") ? "feminine" : this.nouns.genderOf(this.bareNoun(noun));
  }

  private ordinalForm(context: Context, isFeminine: boolean): Form {
    const noun = this.described(context);
    const describes = noun.exists && !noun.is("function-word");
    const own = describes ? this.government.ofNoun(context.words, noun) : this.caseOf(context);
    return { case: own.case, gender: isFeminine ? "feminine" : describes ? this.rankedGender(noun) : undefined };
  }

  private secondNumber({ text, words, end }: Context): { digits: string; end: number } | undefined {
    const match = matchAt(SECOND_NUMBER, text, end);
    const { link, digits = "" } = match?.groups ?? {};
    return match && (!link || words.cues.has("own-link", link)) ? { digits, end: end + match[0].length } : undefined;
  }

  /** "الـ25 من عمره", "الدورة الـ75", "الدول الـ27", "الـ24 ساعة". */
  private formWithArticle(noun: NounAfter | undefined, context: Context): Form {
    const { words, end } = context;
    const before = this.described(context);
    const next = words.after(end);
    const { case: own } = this.caseOf(context);
    if (noun && isSurelyCounted(noun))
      return { case: own, gender: noun.gender, series: DEFINITE, counter: noun.word.text };
    if (next.is("of") && next.next.is("own-age")) return { case: own, gender: "feminine", series: RANKING };
    if (!before.exists || before.is("function-word")) return { case: own, series: next.is("of") ? RANKING : DEFINITE };
    const name = this.bareNoun(before);
    const counted = this.nouns.known(name) ?? this.nouns.counted(name, "few");
    if (counted?.isPlural) return { case: own, gender: counted.gender, series: DEFINITE };
    return { ...this.ordinalForm(context, false), series: RANKING };
  }

  /** "القرن 19", and the second of "القرنين 19 و20". */
  private rankedNoun({ words, start }: Context): Word | undefined {
    const before = words.before(start);
    if (before.is("own-ranked")) return before;
    const first = before.is("own-link") ? before.previous : undefined;
    return first && /^\d+$/.test(first.text) && first.previous.is("own-ranked") ? first.previous : undefined;
  }

  /** Without a noun of its own: "3 من النساء", "3 أو 4 ساعات". */
  private sharedGender(context: Context): Gender | undefined {
    const second = this.secondNumber(context);
    return (second ? this.nounAfter(context, second.end, countingOf(second.digits)) : this.whole(context))?.gender;
  }

  /** "20 من الشهر", and the first of "5 و6 يونيو". */
  private isDay(context: Context): boolean {
    const { words, end } = context;
    const second = this.secondNumber(context);
    return second ? words.after(second.end).opens("own-month") : words.after(end).opens("own-after-day");
  }

  /** A whole number that counts nothing: a rank, a day, or a year with no word for it. */
  private uncountedForm({ integer, grouped }: NumberValue, context: Context): Form | undefined {
    const { words, start } = context;
    const ranked = integer.length <= LONGEST_RANK ? this.rankedNoun(context) : undefined;
    if (ranked)
      return { case: this.government.ofNoun(words, ranked).case, gender: this.rankedGender(ranked), series: RANKING };
    if (Number(integer) <= LAST_DAY && this.isDay(context)) return { case: this.caseOf(context).case, series: RANKING };
    const isYear = !grouped && YEAR.test(integer) && words.last(start).exists && !words.before(start).is("copula");
    return isYear ? { case: "genitive" } : undefined;
  }

  /** After a label only a listed noun is counted, and after "رقم" none. */
  private isNamed(before: Word, noun: NounAfter | undefined): boolean {
    const isListed = !!noun && !!this.nouns.known(noun.word.text);
    return before.is("number-word") || (!isListed && (before.is("own-names") || before.is("label")));
  }

  private numberForm(number: NumberValue, isScaled: boolean, context: Context): Form {
    const { text, words, start, end } = context;
    const { integer, decimals, sign } = number;
    if (isDigitString(number) || IN_NAME.test(textBefore(text, start, 3))) return PLAIN;
    const before = words.before(start);
    const found = this.nounAfter(context, end, isScaled || decimals ? "other" : countingOf(integer));
    const names = this.isNamed(before, found);
    const noun = names ? undefined : found;
    const isWhole = !decimals && !sign && !isScaled;
    if (isWhole && before.is("proclitic") && hasArticle(before.text)) return this.formWithArticle(noun, context);
    const uncounted = isWhole && !isSurelyCounted(noun) ? this.uncountedForm(number, context) : undefined;
    if (uncounted) return uncounted;

    const form = this.withDoubt(before.is("own-names") ? GENITIVE : this.caseOf(context, noun?.isPerson), integer);
    if (!noun) {
      const gender = before.is("own-feminine-year") ? "feminine" : this.sharedGender(context);
      // A label's number is right in any case.
      return { case: form.case, gender, doubt: names ? undefined : form.doubt };
    }
    const doubt = noun.isGuess && isWhole && VARIES_BY_GENDER.test(integer) ? GENDER_DOUBT : form.doubt;
    return { case: form.case, gender: decimals ? undefined : noun.gender, counter: noun.word.text, doubt };
  }
}
