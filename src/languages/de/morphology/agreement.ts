// The form of "1" before a noun, and the ending of an ordinal or an adjective, from the words around them.

import { listOf, meaningsOf, type Row } from "../../../locale/tables.js";
import type { Context } from "../../../sentence/context.js";
import { followsLabel } from "../../../sentence/neighbours.js";
import type { Word, Words } from "../../../sentence/words.js";
import type { Case, Form, Gender } from "../../../speak/form.js";
import { endsInAny, setOf } from "../../../speak/grammar/word-lists.js";
import { phraseAfter } from "../../../speak/neighbours.js";
import { matchAt, textBefore } from "../../../support/characters.js";
import { COMBINING } from "../numerals.js";
import type { GermanCases } from "./cases.js";
import type { Declension } from "./declension.js";
import type { GermanNouns, NounPhrase } from "./nouns.js";

const OBLIQUE: Form = { case: "dative" };
const DIRECT: Form = { case: "nominative" };
const SECOND_NUMBER = / \d{1,3}/y;
const MOST_JOINED = 4;
/** Adjectives and adverbs between an article and its ordinal. */
const MOST_BEFORE_ORDINAL = 3;
const LONGEST_JOINED = 32;
/** The first end of "vom 3. Mai – 5. Juni", whose preposition governs both. */
const OPEN_RANGE = /\bvo[mn] \d.{1,20}[-–] ?$/i;

function anyOf(words: readonly string[]): string {
  return words.map((word) => word.replace(".", "\\.")).join("|");
}

export class GermanAgreement {
  /** To what they say of the adjective after them; grammar.tsv explains the kinds. */
  private readonly articles: ReadonlyMap<string, string>;
  private readonly alternatives: readonly string[];
  private readonly uninflectedBefore: ReadonlySet<string>;
  private readonly weekdays: readonly string[];
  private readonly shortWeekdays: ReadonlySet<string>;
  private readonly notBeforeArticle: ReadonlySet<string>;
  /** "3. und ", "3.–", "3. Mai bis ": an earlier ordinal that shares its article with this one. */
  private readonly earlierOrdinal: RegExp;
  private readonly laterOrdinals: RegExp;

  constructor(
    grammar: readonly Row[],
    private readonly cases: GermanCases,
    private readonly nouns: GermanNouns,
    private readonly declension: Declension,
  ) {
    this.articles = meaningsOf(grammar, "article");
    this.alternatives = listOf(grammar, "alternative");
    this.uninflectedBefore = setOf(grammar, "uninflected-before");
    this.weekdays = listOf(grammar, "weekday-ending");
    this.shortWeekdays = setOf(grammar, "short-weekday");
    this.notBeforeArticle = setOf(grammar, "governs-no-article");
    const link = `(?:,| ?[-–/]| (?:${anyOf(listOf(grammar, "ordinal-link"))})) ?`;
    const month = String.raw` \p{Lu}\p{L}{1,12}\.?(?: \d{4})?(?= (?:${anyOf(listOf(grammar, "date-link"))}))`;
    this.earlierOrdinal = new RegExp(String.raw`\d{1,4}\.(?:\d\d?\.(?:\d{2,4})?|${month})?${link}$`, "u");
    this.laterOrdinals = new RegExp(String.raw`(?:${link}\d{1,4}\.){1,${MOST_JOINED}}`, "y");
  }

  /** The form of a 1, which has no counter where no noun follows and it stays "eins". */
  one(context: Context): Form {
    const { text, words, start, end } = context;
    const linkEnd = phraseAfter(words, this.alternatives, end);
    const second = linkEnd < 0 ? undefined : matchAt(SECOND_NUMBER, text, linkEnd)?.[0];
    const phrase = text[end] === " " ? this.nouns.after(words, second ? linkEnd + second.length : end) : undefined;
    if (!phrase || phrase.noun.text.length === 1 || followsLabel(words, start, true)) return {};
    const counter = phrase.noun.text;
    if (second || this.uninflectedBefore.has(counter)) return { counter, series: COMBINING };
    return { counter, ...this.byAdjective(phrase, this.cases.at(words, start)) };
  }

  /** `known` is the gender of a noun that the value holds itself, as a date does. */
  ending({ text, words, start, end }: Context, known?: Gender): string {
    const joined = matchAt(this.laterOrdinals, text, end)?.[0].length ?? 0;
    const noun = known ? "" : (this.nouns.after(words, end + joined)?.noun.text ?? "");
    const plural = this.nouns.isPlural(noun);
    const gender = known ?? (noun && !plural ? this.nouns.genderOf(noun) : undefined);
    const first = this.phraseStart(text, start);
    const at = known ? this.weekdayStart(words, first) : first;
    const word = words.before(at);
    if (this.articles.has(word.lower)) return this.afterArticle(word, noun, { gender, plural });
    const shared = this.endingBefore(word);
    if (shared) return shared;
    if (words.after(end).is("scripture")) return this.declension.strong({ gender: "masculine" });
    const governed = this.cases.prepositions.get(word.lower);
    // "ab ersten Mai" is as correct as "ab erstem Mai", and what people say.
    if (known && (governed || OPEN_RANGE.test(textBefore(text, at, LONGEST_JOINED))))
      return this.declension.weak(OBLIQUE);
    if (plural) return this.declension.strong({ plural });
    return this.declension.strong({ gender, case: governed?.series ? "dative" : governed?.case });
  }

  followsArticleOrPreposition({ words, start }: Context): boolean {
    const { lower } = words.before(start);
    return this.articles.has(lower) || this.cases.prepositions.has(lower);
  }

  /** An adjective's ending may tell what the noun and the preposition do not. */
  private byAdjective({ noun, ending }: NounPhrase, governed: Case): Form {
    const gender = this.nouns.genderOf(noun.text) ?? (governed === "accusative" && !ending ? "neuter" : "masculine");
    const shows = (form: Form): boolean => ending === this.declension.mixed(form);
    if (shows({ gender: "feminine" })) return { gender: "feminine" };
    if (shows({ gender: "masculine" }) || shows({ gender: "neuter" }))
      return governed === "dative" ? { gender, case: governed } : { gender: "neuter" };
    if (shows(OBLIQUE) && governed !== "dative" && governed !== "genitive")
      return { gender, case: gender === "masculine" ? "accusative" : "dative" };
    return { gender, case: governed };
  }

  /** "im frühen 20.": an ordinal ends as the adjective before it does. Its article shows that to be no verb. */
  private endingBefore(adjective: Word): string | undefined {
    const ending = this.cases.prepositions.has(adjective.lower) ? undefined : this.nouns.adjectiveEnding(adjective);
    let word = adjective.previous;
    for (let count = 0; ending && count < MOST_BEFORE_ORDINAL && word.exists; count++, word = word.previous) {
      if (this.articles.has(word.lower) || this.cases.prepositions.has(word.lower)) return ending;
      if (word.isCapitalized) break;
    }
    return undefined;
  }

  /** Where the phrase starts that an ordinal at `start` is part of. */
  private phraseStart(text: string, start: number): number {
    let at = start;
    for (let count = 0; count < MOST_JOINED; count++) {
      const earlier = this.earlierOrdinal.exec(textBefore(text, at, LONGEST_JOINED));
      if (!earlier) break;
      at -= earlier[0].length;
    }
    return at;
  }

  /** "am Montag, 3. Mai" has the weekday between the date and its article. */
  private weekdayStart(words: Words, at: number): number {
    const word = words.last(at);
    const isAdjacent = /^\.?,? $/.test(words.text.slice(word.end, at));
    return isAdjacent && (endsInAny(word.lower, this.weekdays) || this.shortWeekdays.has(word.text)) ? word.start : at;
  }

  private afterArticle(article: Word, noun: string, { gender, plural }: Form): string {
    const kind = this.articles.get(article.lower);
    if (kind === "uninflected") return this.declension.strong({ gender: gender === "neuter" ? gender : "masculine" });
    const isOblique =
      kind === "oblique" ||
      plural ||
      (kind === "neuter-or-genitive" && gender !== "neuter") ||
      (kind === "masculine-or-oblique" && this.isObliqueDer(article.previous, noun, gender));
    return this.declension.weak(isOblique ? OBLIQUE : DIRECT);
  }

  private isObliqueDer(before: Word, noun: string, gender: Gender | undefined): boolean {
    if (this.cases.prepositions.has(before.lower) && !this.notBeforeArticle.has(before.lower)) return true;
    // "Jeder 3. Deutsche": a sentence seldom opens with a dative.
    if (!before.exists && !this.nouns.takesRank(noun)) return false;
    return gender ? gender !== "masculine" : noun !== "" && before.isCapitalized;
  }
}
