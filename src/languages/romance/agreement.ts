// "21 personas" -> feminine; "21 días" -> masculine, before a noun; "el 21 de mayo" -> as one counts

import { wordAfter, wordBefore } from "../../recognize/context.js";
import { matchAt } from "../../support/characters.js";
import { after, before, isApostrophe, isCapitalized, isInName } from "./neighbours.js";
import { type Agreement, ALONE, FEMININE, NAMING } from "./nouns.js";
import type { Grammar } from "./vocabulary.js";

/** A stretch of a sentence, as in a Context. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SECOND_NUMBER = / (?:[aàeoóuy]|ou|et) \d[\d.,]{0,12}(?= )/y;

/** The word after `end` if it can be a noun or its adjective, else "". */
export function nounAfter(grammar: Grammar, text: string, end: number): string {
  const word = after(text, end);
  const isNoun =
    word.length > 1 &&
    !/\d/.test(word) &&
    !grammar.functionWords.has(word) &&
    !isApostrophe(text[end + 1 + word.length]);
  return isNoun ? word : "";
}

function agreeWith(grammar: Grammar, text: string, end: number, noun: string): Agreement {
  const head = (grammar.genderless.has(noun) && nounAfter(grammar, text, end + 1 + noun.length)) || noun;
  // "200 mil personas" is feminine, but the "millones" of "200 mil millones" is not.
  return { gender: grammar.genderOf(head), noun };
}

function isLabelled(grammar: Grammar, { text, start }: Span, singular: boolean): boolean {
  // "la sala 21 tiene", against "por sala 21 personas".
  return grammar.labels.has(before(text, start)) && (singular || grammar.articles.has(before(text, start, 2)));
}

/** The noun that the number in `span` counts, or "". Only a `singular` amount can count a word that is no plural. */
export function countedNoun(grammar: Grammar, span: Span, singular: boolean): string {
  const { text, start, end } = span;
  const noun = nounAfter(grammar, text, end);
  if (!noun || isInName(text, start) || isLabelled(grammar, span, singular)) return "";
  if (grammar.genderless.has(noun)) return noun;
  if (!singular) return grammar.looksPlural(noun) ? noun : "";
  // "el Apolo 1 ardió": a name in mid-sentence.
  const name = wordBefore(text, start);
  if (isCapitalized(name) && name !== name.toUpperCase() && before(text, start, 2) !== "") return "";
  const written = wordAfter(text, end);
  // "1 Samuel" counts nothing, but a shouted "1 MENSAJE" does.
  return isCapitalized(written) && written !== written.toUpperCase() ? "" : noun;
}

export function cardinalAgreement(grammar: Grammar, span: Span, singular: boolean): Agreement {
  const { text, start, end } = span;
  const noun = countedNoun(grammar, span, singular);
  if (noun) return agreeWith(grammar, text, end, noun);
  if (isLabelled(grammar, span, true)) return NAMING;
  // "de 200 a 300 personas", "1 ou 2 horas": the first number shares the noun of the second.
  const second = matchAt(SECOND_NUMBER, text, end);
  const shared = second ? countedNoun(grammar, { text, start, end: end + second[0].length }, false) : "";
  const isShared = second && shared && grammar.articles.get(before(text, start))?.plural !== false;
  if (isShared) return { gender: agreeWith(grammar, text, end + second[0].length, shared).gender };
  // "a las 21", "21 de ellas".
  const previous = before(text, start);
  // Before a cardinal, Portuguese "a" is the preposition.
  const article = previous === "a" ? undefined : grammar.articles.get(previous);
  const isFeminine = article?.gender === "feminine" && article.plural === !singular;
  return isFeminine || matchAt(grammar.feminineAfter, text, end) ? FEMININE : ALONE;
}

/** What the ending does not tell comes from the article, then the noun after, then the noun before ("planta 3"). */
export function ordinalAgreement(grammar: Grammar, { text, start, end }: Span, ending?: Partial<Agreement>): Agreement {
  const previous = before(text, start);
  const article = grammar.articles.get(previous);
  const noun = nounAfter(grammar, text, end);
  const followsNoun = grammar.labels.has(previous);
  const byNoun = followsNoun
    ? grammar.genderOf(previous)
    : noun
      ? agreeWith(grammar, text, end, noun).gender
      : undefined;
  return {
    gender: ending?.gender ?? article?.gender ?? byNoun ?? "masculine",
    plural: ending?.plural ?? (!!article?.plural && (!noun || grammar.looksPlural(noun))),
    noun: ending?.noun ?? (followsNoun ? undefined : noun || undefined),
    variant: ending?.variant,
  };
}
