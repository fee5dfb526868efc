// Numbers that rank although nothing is written on them: "на 5 этаже", since five would need a plural; "w roku 1904".
import type { NumberValue } from "../../../classes/number.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { textBefore } from "../../../support/characters.js";
import type { Form } from "../../form.js";
import { setOf } from "../word-lists.js";
import { isDirect } from "./declension.js";
import { COUNTING } from "./declined-numerals.js";
import type { Governed } from "./government.js";
import type { NounPhrase } from "./noun-phrase.js";
import { type Syntax, YEAR } from "./syntax.js";

const BETWEEN_YEARS = /^(?:19|20)\d\d(?: \p{L}{1,2} | ?[-–—] ?)(?:19|20)\d\d(?![\d%])/u;
const YEAR_BEFORE = /\d{4}(?: \p{L}{1,2} | ?[-–—] ?)$/u;
const LONGEST_YEAR_BEFORE = 8;
const LONGEST_PAIR = 18;
const DECADE = /^(?:1\d|20)?\d0$/;
const SPAN_NEXT = /^\d+ ?[-–—/] ?\d/;

export class BareRanks {
  /** The nouns that a year follows, and those that a decade or a span of years does. */
  private readonly beforeYear: ReadonlySet<string>;
  private readonly beforeDecade: ReadonlySet<string>;

  constructor(private readonly syntax: Syntax) {
    this.beforeYear = setOf(syntax.grammar, "before-year");
    this.beforeDecade = setOf(syntax.grammar, "before-decade");
  }

  /** The form of a year or a decade that agrees with the noun before it: "w roku 1904", "w latach 90.". */
  afterNoun(integer: string, context: Context, phrase: NounPhrase | undefined): Form | undefined {
    if (this.beforeYear.size === 0) return undefined;
    const { government } = this.syntax;
    const { word: noun, followsNoun } = government.of(context);
    const isDotted = context.text[context.end - 1] === ".";
    const counts = !isDotted && phrase?.readings.some(({ plural, case: own }) => plural && own === "genitive");
    if (!followsNoun || (counts && !(YEAR.test(integer) && !integer.endsWith("00")))) return undefined;
    if (this.beforeYear.has(noun.lower))
      return integer.length >= 3 && integer.length <= 4 ? this.syntax.formOfNoun(noun, context) : undefined;
    if (!this.beforeDecade.has(noun.lower)) return undefined;
    const isListed = government.continuesList(context) || this.opensSpan(context);
    if (YEAR.test(integer) && (isListed || !DECADE.test(integer))) return { series: COUNTING };
    return DECADE.test(integer) && !this.isAge(noun) ? this.syntax.formOfNoun(noun, context) : undefined;
  }

  /** Whether a bare number before this noun, or in this pair of years, is an ordinal. */
  ranks(
    number: NumberValue,
    context: Context,
    phrase: NounPhrase | undefined,
    forms: readonly Form[],
    governed: Governed,
  ): boolean {
    return phrase ? this.ranksNoun(number, phrase, forms, governed) : BETWEEN_YEARS.test(this.pairAt(context));
  }

  /** "Jan Nowak, lat 40", "ma lat 40". */
  private isAge(noun: Word): boolean {
    const isGenitive = this.syntax.forms.of(noun).readings.every((form) => form.case === "genitive");
    return isGenitive && (!noun.previous.exists || noun.previous.is("count") || /^\d/.test(noun.previous.text));
  }

  private opensSpan(context: Context): boolean {
    return SPAN_NEXT.test(context.text.slice(context.start, context.start + LONGEST_PAIR));
  }

  /** The span of years that a number opens or closes. */
  private pairAt({ text, start }: Context): string {
    const opening = YEAR_BEFORE.exec(textBefore(text, start, LONGEST_YEAR_BEFORE))?.[0].length ?? 0;
    return text.slice(start - opening, start + LONGEST_PAIR);
  }

  private ranksNoun({ integer }: NumberValue, phrase: NounPhrase, forms: readonly Form[], governed: Governed): boolean {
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
}
