// The noun that a number belongs to, and its gender.
import { isUpper, lettersEnd, skipSpace } from "../../../support/characters.js";
import { FEMININE, MASCULINE, NEUTER } from "../words/nouns.js";
import type { Gender } from "./declension.js";

const FEMININE_SUFFIX = /(?:ung|heit|keit|schaft|ion|tät|ik|enz|anz|ur|ie|ei|[^e]in|e)$/;
const NEUTER_SUFFIX = /(?:chen|lein|ment|um|nis|o)$|^ge/;
const MASCULINE_SUFFIX = /(?:er|ling|ismus|or|ist|ant|ent|eur)$/;
/** Shorter nouns end too many other words: "Bäckerei" is no egg. */
const SHORTEST_PART = 3;
const LONGEST_NOUN = 40;

export function listedGender(noun: string): Gender | undefined {
  const lower = noun.toLowerCase();
  for (let start = 0; start === 0 || start <= lower.length - SHORTEST_PART; start++) {
    const part = lower.slice(start);
    if (FEMININE.has(part)) return "feminine";
    if (NEUTER.has(part)) return "neuter";
    if (MASCULINE.has(part)) return "masculine";
  }
  return undefined;
}

export function genderOf(noun: string): Gender | undefined {
  const lower = noun.toLowerCase();
  if (/(?:ung|heit|keit|schaft|ion)$/.test(lower) && !/(?:sprung|schwung|stadion)$/.test(lower)) return "feminine";
  const listed = listedGender(noun);
  if (listed) return listed;
  if (FEMININE_SUFFIX.test(lower)) return "feminine";
  return NEUTER_SUFFIX.test(lower) ? "neuter" : MASCULINE_SUFFIX.test(lower) ? "masculine" : undefined;
}

export interface NounPhrase {
  /** The last part, where hyphens join several. */
  noun: string;
  /** The ending of the first adjective before the noun. */
  ending?: string;
}

const ADJECTIVE = /^\p{Ll}{2,}?(?<ending>e[mnrs]?)$/u;
/** Small words and verbs that end like an adjective. */
const NO_ADJECTIVE =
  /^(?:(?:k?ein|[mds]ein|ihr|unser|dies|jed|all|welch)e[mnrs]?|oder|aber|über|unter|hinter|gegen|neben|zwischen|wegen|ohne|wieder|immer|heute|morgen|bitte|gerne|sowie|eben|oben|unten|wurden?|werden|waren|haben|hatten?|können|müssen|drücken|wählen|eingeben|seitdem|außer|später|früher)$/;
const NO_NOUN = /^(?:Sie|Ihre?[mnrs]?|Ihnen)$/;
const MOST_ADJECTIVES = 2;

/** The adjectives and the noun that start at `index`, if a noun does. */
export function nounAfter(text: string, index: number): NounPhrase | undefined {
  let ending: string | undefined;
  let at = index;
  for (let count = 0; count <= MOST_ADJECTIVES; count++) {
    let start = skipSpace(text, at);
    at = lettersEnd(text, start);
    if (at === start || at - start > LONGEST_NOUN) return undefined;
    if (isUpper(text.charCodeAt(start))) {
      for (let parts = 0; parts < 4 && text[at] === "-" && isUpper(text.charCodeAt(at + 1)); parts++) {
        start = at + 1;
        at = lettersEnd(text, start);
      }
      const noun = text.slice(start, Math.min(at, start + LONGEST_NOUN));
      return NO_NOUN.test(noun) ? undefined : { noun, ending };
    }
    const word = text.slice(start, at);
    const own = NO_ADJECTIVE.test(word) ? undefined : ADJECTIVE.exec(word)?.groups?.ending;
    if (!own) return undefined;
    ending ??= own;
  }
  return undefined;
}
