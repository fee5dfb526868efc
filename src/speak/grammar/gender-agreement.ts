// Numbers that take the gender of the noun after them or of the article before, in a language without cases.
// "21 personas" -> feminine; "21 días" -> masculine, before a noun; "el 21 de mayo" -> as one counts

import type { NumberValue } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Value } from "../../classes/value.js";
import { listOf, type Row } from "../../locale/tables.js";
import type { Context } from "../../sentence/context.js";
import { looksPlural } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isApostrophe, isLetter, matchAt } from "../../support/characters.js";
import { type Form, type Gender, NAMING, PLAIN } from "../form.js";
import type { Morphology, Setting } from "../morphology.js";
import { phraseAfter } from "../neighbours.js";
import { mapNoun, type Noun, nameOf } from "../nouns.js";
import { Dictionary } from "./dictionary.js";
import { GenderOfWords } from "./gender-of-words.js";
import { formsOf, setOf } from "./word-lists.js";

const FEMININE: Form = { gender: "feminine" };
const SECOND_NUMBER = / \d[\d.,]{0,12}(?= )/y;
const WORD_BREAK = /[ -]/;

/** A capital and then lower case: a shouted word is no name. */
function isName(word: Word): boolean {
  return word.isCapitalized && word.text !== word.text.toUpperCase();
}

/** Whether a number is the tail of a name: "A4", "COVID-19", "#1". */
function isInName({ text, start }: Context): boolean {
  return (
    isLetter(codeAt(text, charAt(text, start - 1) === "-" ? start - 2 : start - 1)) || charAt(text, start - 1) === "#"
  );
}

/** The word after the space at `end`, if it has the shape of a noun. */
function wordAfter({ text, words }: Context, end: number): Word | undefined {
  const word = words.after(end);
  const isWord = text[end] === " " && word.text.length > 1 && !/\d/.test(word.text);
  return isWord && !isApostrophe(codeAt(text, word.end)) ? word : undefined;
}

class GenderAgreement {
  private readonly articles: ReadonlyMap<string, Form>;
  private readonly ordinalEndings: ReadonlyMap<string, Form>;
  private readonly beforeAnyNoun: ReadonlySet<string>;
  private readonly alsoNouns: ReadonlySet<string>;
  private readonly alsoPrepositions: ReadonlySet<string>;
  private readonly sharingLinks: readonly string[];
  private readonly feminineBefore: readonly string[];

  constructor(
    grammar: readonly Row[],
    private readonly genders: GenderOfWords,
    private readonly plural: Morphology["plural"],
  ) {
    this.articles = formsOf(grammar, "article");
    this.ordinalEndings = formsOf(grammar, "ordinal-ending");
    this.beforeAnyNoun = setOf(grammar, "genderless");
    this.alsoNouns = setOf(grammar, "also-noun");
    this.alsoPrepositions = setOf(grammar, "also-preposition");
    this.sharingLinks = listOf(grammar, "sharing-link");
    this.feminineBefore = listOf(grammar, "feminine-before");
  }

  formAt(value: Value, context: Context): Form {
    if (value.type === "number") return this.cardinalForm(context, !value.scale && this.isSingular(value.number));
    if (value.type === "ordinal") return this.ordinalForm(value.ordinal, context);
    const noun = value.type === "fraction" ? this.nounAfter(context, context.end) : undefined;
    return noun ? { gender: this.genders.of(noun.lower), counter: noun.lower } : PLAIN;
  }

  private isSingular(number: NumberValue): boolean {
    return number.integer === "1" && this.plural(number, PLAIN) === "one";
  }

  /** The word after the space at `end`, if it can be a noun or its adjective. */
  private nounAfter(context: Context, end: number): Word | undefined {
    const word = wordAfter(context, end);
    if (word?.is("function-word")) return this.alsoNouns.has(word.lower) && !this.isSubject(context) ? word : undefined;
    return word && !this.genders.isVerb(word.lower) ? word : undefined;
  }

  /** "l'1 parte" and "il treno 1 parte", against "aggiungi 1 parte". */
  private isSubject({ words, start }: Context): boolean {
    const previous = words.before(start);
    return this.articles.has(previous.lower) || this.articles.has(previous.previous.lower);
  }

  /** "200 mil personas" is feminine, but the "millones" of "200 mil millones" is not. */
  private genderAt(noun: Word, context: Context): Gender {
    const head = (this.genders.isGenderless(noun.lower) && this.nounAfter(context, noun.end)) || noun;
    return this.genders.of(head.lower);
  }

  /** The noun after `end` that a number counts. Only a `singular` amount can count a word that is no plural. */
  private countedNoun(context: Context, end: number, singular: boolean): Word | undefined {
    const noun = this.nounAfter(context, end);
    if (!noun || isInName(context)) return undefined;
    const previous = context.words.before(context.start);
    // "la sala 21 tiene", against "por sala 21 personas".
    if (previous.is("label") && (singular || this.articles.has(previous.previous.lower))) return undefined;
    if (this.beforeAnyNoun.has(noun.lower)) return noun;
    if (!singular) return looksPlural(noun) ? noun : undefined;
    // "el Apolo 1 ardió" and "1 Samuel" are names.
    return (isName(previous) && previous.previous.exists) || isName(noun) ? undefined : noun;
  }

  /** "de 200 a 300 personas", "1 ou 2 horas": the first number shares the noun of the second. */
  private sharedNoun(context: Context): Word | undefined {
    const linkEnd = context.text[context.end] === " " ? phraseAfter(context.words, this.sharingLinks, context.end) : -1;
    const second = linkEnd < 0 ? undefined : matchAt(SECOND_NUMBER, context.text, linkEnd)?.[0];
    return second ? this.countedNoun(context, linkEnd + second.length, false) : undefined;
  }

  private cardinalForm(context: Context, singular: boolean): Form {
    const noun = this.countedNoun(context, context.end, singular);
    if (noun) return { gender: this.genderAt(noun, context), counter: noun.lower };
    const previous = context.words.before(context.start);
    if (previous.is("label")) return NAMING;
    const article = this.articles.get(previous.lower);
    const shared = article?.plural === false ? undefined : this.sharedNoun(context);
    if (shared) return { gender: this.genderAt(shared, context) };
    // "a las 21", "21 de ellas".
    const isFeminine = article?.gender === "feminine" && article.plural === !singular;
    if (isFeminine && !this.alsoPrepositions.has(previous.lower)) return FEMININE;
    return phraseAfter(context.words, this.feminineBefore, context.end) < 0 ? PLAIN : FEMININE;
  }

  /** What the ending does not tell comes from the article, then the noun before ("planta 3"), then the noun after. */
  private ordinalForm({ suffix = "", role, feminine }: OrdinalValue, context: Context): Form {
    const ending = this.ordinalEndings.get(suffix);
    // "1 Corintios" is the first letter.
    if (role === "book") return FEMININE;
    if (role === "regnal" || feminine) return feminine ? FEMININE : (ending ?? PLAIN);
    const previous = context.words.before(context.start);
    const article = this.articles.get(previous.lower);
    const followsNoun = previous.is("label") || role === "postposed";
    const noun = followsNoun ? undefined : this.nounAfter(context, context.end);
    const isNoun = !previous.is("function-word") || previous.is("label") || this.alsoNouns.has(previous.lower);
    const byPrevious = followsNoun && isNoun ? this.genders.of(previous.lower) : undefined;
    return {
      gender: ending?.gender ?? article?.gender ?? byPrevious ?? (noun && this.genderAt(noun, context)),
      plural: ending?.plural ?? (!!article?.plural && (!noun || looksPlural(noun))),
      counter: ending?.counter ?? noun?.lower,
      series: ending?.series,
    };
  }
}

/** The part of a morphology that such agreement gives, from the language's grammar.tsv and dictionary.txt. */
export function genderAgreement(
  { locale, tables }: Setting,
  plural: Morphology["plural"],
): Pick<Morphology, "formAt" | "plural" | "nouns"> {
  const grammar = tables.rows("grammar");
  const genders = new GenderOfWords(grammar, new Dictionary(locale.language));
  const agreement = new GenderAgreement(grammar, genders, plural);
  const genderOf = (name: string): Gender => genders.of((name.split(WORD_BREAK)[0] ?? name).toLowerCase());
  const currency = (name: Noun): Noun => {
    if (name.gender) return name;
    // CLDR writes some names as titles; a code that is spelled keeps its capitals.
    const noun = mapNoun(name, (form) =>
      /^.\p{Ll}/u.test(form) ? form.charAt(0).toLowerCase() + form.slice(1) : form,
    );
    return { ...noun, gender: genderOf(nameOf(noun, "one")) };
  };
  return {
    formAt: (value, context) => agreement.formAt(value, context),
    plural,
    nouns: { genderOf, currency },
  };
}
