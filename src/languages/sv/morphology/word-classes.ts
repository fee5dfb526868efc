// What a word after a number is, by grammar.tsv and else by the dictionary. A class has a letter for each reading:
// a noun that is common (c) or neuter (n), or the plural of one (p, q); an adjective that is common (e), neuter (t) or
// shows no gender (x); a verb that looks like such a noun (v).
import { meaningsOf, type Row } from "../../../locale/tables.js";
import type { Word } from "../../../sentence/words.js";
import type { Form, Gender } from "../../../speak/form.js";
import type { Gap } from "../../../speak/gaps.js";
import { Dictionary } from "../../../speak/grammar/dictionary.js";

const EITHER_GENDER: Gap = ["sure gender for the next word", 'with "en"'];
const MOST_ADJECTIVES = 3;
const LETTERS = /^\p{L}{2,}$/u;
const [COMMON, NEUTER, ADJECTIVE, NOMINAL] = [/[cp]/, /[nq]/, /[etx]/, /[cnpqetx]/];
/** A neuter's plural is mostly its singular. */
const PLURAL = /^[^v]*[npq][^v]*$/;

function only(isCommon: boolean, isNeuter: boolean): Gender | undefined {
  return isCommon === isNeuter ? undefined : isCommon ? "common" : "neuter";
}

export class WordClasses {
  private readonly dictionary: Dictionary = new Dictionary("sv");
  private readonly listed: ReadonlyMap<string, string>;

  constructor(grammar: readonly Row[]) {
    this.listed = meaningsOf(grammar, "class");
  }

  isCounted(word: Word): boolean {
    return !word.is("not-plural") && PLURAL.test(this.classOf(word));
  }

  /** The gender of a unit's or a currency's name, which is its last word's. */
  genderOf(name: string): Gender {
    const noun = name.slice(name.lastIndexOf(" ") + 1).toLowerCase();
    return /^[^c]*n/.test(this.listed.get(noun) ?? this.dictionary.classOf(noun)) ? "neuter" : "common";
  }

  /** The form of a number before the noun phrase that `first` opens; undefined where it opens none. */
  agreement(first: Word): Form | undefined {
    let word = first;
    for (let count = 0; count < MOST_ADJECTIVES && this.describesNext(word); count++) {
      if (this.adjectiveGender(word)) break;
      word = word.next;
    }
    const wordClass = this.classOf(word);
    if (!NOMINAL.test(wordClass)) return undefined;
    const byNoun = this.describesNext(word) ? undefined : only(COMMON.test(wordClass), NEUTER.test(wordClass));
    const gender = byNoun ?? this.adjectiveGender(word);
    if (gender) return { gender, counter: word.lower };
    return COMMON.test(wordClass) ? { gender: "common", counter: word.lower, doubt: EITHER_GENDER } : undefined;
  }

  private classOf(word: Word): string {
    const listed = this.listed.get(word.lower);
    if (listed) return listed;
    return LETTERS.test(word.text) && !word.is("function-word") ? this.dictionary.classOf(word.lower) : "";
  }

  /** "1 kort paus" has an adjective, and "1 kort kvar" a noun. */
  private describesNext(word: Word): boolean {
    return ADJECTIVE.test(this.classOf(word)) && NOMINAL.test(this.classOf(word.next));
  }

  private adjectiveGender(word: Word): Gender | undefined {
    const wordClass = this.classOf(word);
    return wordClass.includes("x") ? undefined : only(wordClass.includes("e"), wordClass.includes("t"));
  }
}
