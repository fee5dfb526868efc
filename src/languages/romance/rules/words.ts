// Abbreviations and capitals in unmarked text.

import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { abbreviationRule, type Expansion, initialismRule } from "../../../recognize/rules/words.js";
import { isLetter, lettersEnd, matchAt, skipSpace } from "../../../support/characters.js";
import { after, isApostrophe, isCapitalized } from "../neighbours.js";
import { isSayable } from "../sayable.js";
import { greekLetters } from "../speak/spelling.js";
import type { Vocabulary } from "../vocabulary.js";

/** Which of an abbreviation's forms fits, or undefined where it is something else. */
type Choice = (forms: readonly string[], place: Place, end: number, words: Vocabulary) => string | undefined;

const NUMBER_AHEAD = /:? ?(?:[+(]?\d|[IVXL]+(?!\p{L})|[A-Z]{1,3}-?\d)/uy;

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function nameFollows(text: string, end: number): boolean {
  return isCapitalized(text.charAt(text[end] === "-" ? end + 1 : skipSpace(text, end)));
}

const always: Choice = ([form]: readonly string[]): string | undefined => form;

const title: Choice = (
  [withName, alone = withName]: readonly string[],
  { text }: Place,
  end: number,
): string | undefined =>
  nameFollows(text, end) || /^ (?:ssa|\p{Ll}+\. )/u.test(text.slice(end, end + 8)) ? withName : alone;

const beforeName: Choice = (
  [masculine, feminine = masculine]: readonly string[],
  { text, at }: Place,
  end: number,
  { cues }: Vocabulary,
): string | undefined => {
  const name = after(text, end);
  const form = name.endsWith("a") || cues.queens.has(name) ? feminine : masculine;
  // Among other initials, or after a first name, "M." and "D." are initials too.
  const isInitial =
    end - at === 2 &&
    (/(?:\p{Lu}\. ?|\p{L} \p{Lu}\p{Ll}+ |-)$/u.test(text.slice(Math.max(0, at - 16), at)) ||
      /^ ?\p{Lu}\./u.test(text.slice(end, end + 3)));
  const hasArticle = /^ (?:le|la|de|da|do|del) \p{L}/u.test(text.slice(end, end + 6));
  return !isInitial && (nameFollows(text, end) || (hasArticle && text[end - 1] === ".")) ? form : undefined;
};

const beforeNumber: Choice = ([form]: readonly string[], { text }: Place, end: number): string | undefined =>
  matchAt(NUMBER_AHEAD, text, end) ? form : undefined;

const afterNumber: Choice = (
  [one, many = one]: readonly string[],
  { text, at, previousKind, previousEnd }: Place,
): string | undefined => {
  if (at - previousEnd > 1 || !/^(?:cardinal|decimal|date|ordinal|range|fraction)$/.test(previousKind))
    return undefined;
  return /(?<![\d.,])1 ?$/.test(text.slice(Math.max(0, at - 3), at)) || previousKind === "ordinal" ? one : many;
};

/** "Sr.", "pág. 3", "300 a. C.", "etc.", "π". Where a form has several meanings, the one that asks most comes first. */
export function abbreviationsRule(words: Vocabulary): Rule {
  const { abbreviations } = words;
  const meanings = new Map<string, [Choice, string[]][]>();
  const lists: [Iterable<[string, string]>, Choice][] = [
    [abbreviations.beforeNumber, beforeNumber],
    [abbreviations.afterNumber, afterNumber],
    [abbreviations.beforeName, beforeName],
    [abbreviations.titles, title],
    [abbreviations.anywhere, always],
  ];
  for (const [entries, choice] of lists) {
    for (const [key, forms] of entries) {
      // One capital and a stop is an initial, unless it is listed so.
      for (const written of new Set(
        /^\p{L}\.$/u.test(key)
          ? [key]
          : [key, capitalize(key), choice === beforeNumber && key.endsWith(".") ? key.toUpperCase() : key],
      ))
        meanings.set(written, [...(meanings.get(written) ?? []), [choice, forms.split("|")]]);
    }
  }
  const expansions = new Map<string, Expansion>(greekLetters(words));
  for (const [written, options] of meanings) {
    expansions.set(written, (place: Place, end: number): string | undefined => {
      const { text, at } = place;
      // The last letter of "S.p.A." is no abbreviation of its own.
      if (text[at - 1] === "." && isLetter(text.charCodeAt(at - 2)) && written.length < 3) return undefined;
      for (const [choice, forms] of options) {
        const form = choice(forms, place, end, words);
        if (form !== undefined) return at === 0 && isCapitalized(written) ? capitalize(form) : form;
      }
      return undefined;
    });
  }
  return abbreviationRule(expansions);
}

/** "l'art. 5", "dell'avv. Neri": ends the word at its apostrophe, so that the abbreviation after it is met. */
export function elisionRule({ abbreviations: { titles, beforeNumber }, grammar }: Vocabulary): Rule {
  const elided = [...grammar.articles.keys()].filter((article: string): boolean => /^l$|ll$/.test(article));
  return {
    name: "elision",
    words: elided,
    read({ text, at, word }: Place): Reading | undefined {
      const end = at + word.length + 1;
      if (!isApostrophe(text[end - 1])) return undefined;
      const next = text.slice(end, lettersEnd(text, end) + 1);
      const isAbbreviated =
        next.endsWith(".") &&
        (titles.has(next) || (beforeNumber.has(next) && !!matchAt(NUMBER_AHEAD, text, end + next.length)));
      return isAbbreviated ? { kind: "word", text: text.slice(at, end), end } : undefined;
    },
  };
}

/** "DNI" and "UE" are spelled; "ONU", "URGENTE" and a shouted "NO" stay whole. */
export function capitalsRule({ abbreviations, grammar }: Vocabulary): Rule {
  return initialismRule((word: string): boolean => {
    if (abbreviations.spelled.has(word)) return true;
    if (abbreviations.unspelled.has(word) || grammar.functionWords.has(word.toLowerCase())) return false;
    return word.length === 2 ? /^[A-Z]+$/.test(word) : !isSayable(word);
  });
}
