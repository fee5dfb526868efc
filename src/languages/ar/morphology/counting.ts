// A number with its noun. One follows it, and two is no word but its dual: "دقيقة واحدة", "دقيقتان", "ثلاث دقائق".
import type { NumberValue } from "../../../classes/number.js";
import type { ValueOf } from "../../../classes/value.js";
import { bare } from "../../../locale/unit-names.js";
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import type { Form } from "../../../speak/form.js";
import type { Count } from "../../../speak/morphology.js";
import type { Noun } from "../../../speak/nouns.js";
import type { ArabicNumerals } from "../numerals.js";
import type { Agreement, NounAfter } from "./agreement.js";
import { type Counting, countingOf, type Nouns } from "./nouns.js";
import { plain } from "./spelling.js";

/** "في المئة" is no noun, and the number before it stands alone. */
const PREPOSITIONAL = /^في /;
const HAS_ACCUSATIVE = /(?:اً|ًا|ا)$/;

function countingFor({ integer, decimals }: NumberValue): Counting {
  return decimals ? "other" : countingOf(integer);
}

export class NounCounter {
  constructor(
    private readonly nouns: Nouns,
    private readonly numerals: ArabicNumerals,
    private readonly agreement: Agreement,
    private readonly scales: ReadonlySet<string>,
  ) {}

  /** With a unit, a currency or a scale, whose words are ours. */
  counted({ number, scaled, say }: Count, noun: Noun, asked: Form): string {
    const name = bare(noun.forms.other).trim();
    const form = { case: asked.case };
    if (PREPOSITIONAL.test(name)) return `${say(form)} ${name}`;
    const counting = scaled ? "other" : countingFor(number);
    const inflected = this.nouns.name(name, counting, form);
    const gender = number.decimals ? undefined : this.nouns.genderOf(name.split(" ")[0] ?? name);
    const own = { ...form, gender, counter: name };
    const words = scaled ? this.numerals.beforeNoun(say(own)) : say(own);
    if (counting === "one")
      return this.inPlaceOfLast(words, "1", own, (one) => this.withOne(inflected ?? name, name, one));
    if (counting === "two" && inflected) return this.inPlaceOfLast(words, "2", own, () => inflected);
    return `${words} ${inflected ?? name}`;
  }

  /** With the sentence's own noun, which one and two take in. */
  beforeNoun(words: string, { number, scale }: ValueOf<"number">, form: Form, context: Context): string {
    if (scale) return this.numerals.beforeNoun(words);
    const counting = countingFor(number);
    const noun =
      counting === "one" || counting === "two" ? this.agreement.nounAfter(context, context.end, counting) : undefined;
    if (!noun?.singular || noun.isGuess || form.series) return words;
    const adjective = this.nouns.adjective(noun.word.next.text);
    const isAnnexed = !adjective && this.isAnnexed(noun);
    if (counting === "two") {
      if (noun.isUninflected || !context.take((adjective ? noun.word.next : noun.word).end)) return words;
      const dual = noun.isDual ? noun.word.text : this.nouns.dual(noun.singular, form.case, isAnnexed);
      const described = adjective ? `${dual} ${this.nouns.agreeing(adjective, noun.gender, "two", form)}` : dual;
      return this.inPlaceOfLast(words, "2", form, () => described);
    }
    const isScale = this.scales.has(plain(noun.singular));
    const last = (adjective || isAnnexed) && !isScale ? noun.word.next : noun.word;
    if (noun.isPlural || !context.take(last.end)) return words;
    const written = context.text.slice(noun.word.start, last.end);
    // The writer's noun keeps its ending, and the number follows it in that.
    const one = this.numerals.say("1", "cardinal", isAnnexed ? form : { ...form, case: this.writtenCase(noun.word) });
    return this.inPlaceOfLast(words, "1", form, () => (isScale ? written : `${written} ${one}`));
  }

  private writtenCase({ text }: Word): Form["case"] {
    return HAS_ACCUSATIVE.test(text) ? "accusative" : undefined;
  }

  private isAnnexed({ singular = "", word }: NounAfter): boolean {
    return this.nouns.takesNoun(singular) && !!this.agreement.asNoun(word.next, "other");
  }

  /** A million needs no "one". */
  private withOne(inflected: string, name: string, one: string): string {
    return this.scales.has(plain(name)) ? inflected : `${inflected} ${one}`;
  }

  /** A sign, or the first end of a range, stays before the words. */
  private inPlaceOfLast(words: string, digit: string, form: Form, replace: (numeral: string) => string): string {
    const numeral = this.numerals.say(digit, "cardinal", form) ?? "";
    return words.slice(0, words.length - numeral.length) + replace(numeral);
  }
}
