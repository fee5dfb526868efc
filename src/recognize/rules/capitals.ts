// Initialisms, which are spelled, against acronyms and shouted words, which stay whole.
import type { Match } from "../../classes/value.js";
import type { Word } from "../../sentence/words.js";
import { codeAt, isAt, isLetter, matchAt } from "../../support/characters.js";
import type { Language } from "../language.js";
import { AS_WRITTEN, part, phrase, withSuffix } from "../matches.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { isSpelled } from "../spelling.js";

export function initialism(letters: string, start: number, end: number): Match {
  return part({ type: "initialism", letters }, start, end);
}

function spellsCapitals({ cues }: Language): boolean {
  return cues.knows("said");
}

const CAPITALS = /^\p{Lu}{2,}$/u;
const HAS_VOWEL = /[AEIOUYÄÖÜ]/;

function isShouted({ language }: Place, { text, lower }: Word): boolean {
  return CAPITALS.test(text) && !language.cues.has("acronym", lower) && !isSpelled(language, text);
}

export function isAmongShouted(place: Place): boolean {
  return isShouted(place, place.before) || isShouted(place, place.words.after(place.at + place.word.length));
}

const CONTRACTION = /(?<=[A-Z]['’])|[A-Z]+['’](?:T|LL|RE|VE|D|M)\b/y;
const SHOUTED_POSSESSIVE = /['’]S\b/y;

function isSpelledHere(place: Place): boolean {
  const { text, at, word, words, before, language } = place;
  const { cues, habits } = language;
  const lower = word.toLowerCase();
  // "DON'T", "WE'LL"
  if ((habits.spelling && isAt(CONTRACTION, text, at)) || !isSpelled(language, word)) return false;
  if (cues.has("spelled-unless-shouted", lower)) {
    const itself = words.after(at);
    const isShoutedPhrase = before.isCapitalized && before.text === before.text.toUpperCase();
    if (isShoutedPhrase && (itself.is("said-phrase") || itself.is("spelled-phrase")))
      return itself.is("spelled-phrase");
    return !isAmongShouted(place) && !isAt(SHOUTED_POSSESSIVE, text, at + word.length);
  }
  if (cues.has("spelled", lower)) return true;
  if (habits.spelling) return !(habits.spelling.isName(word) && isAmongShouted(place));
  // Between shouted words, a short one that can be said is shouted too.
  const isBetween = word.length === habits.longestUnsaid && word.length > 2 && HAS_VOWEL.test(word.slice(0, 2));
  return !(isBetween && isShouted(place, before) && isShouted(place, words.after(at + word.length)));
}

const POSSESSIVE = /['’]s\b/y;
const PLAIN_CAPITALS = /^[A-ZÄÖÜ]+$/;
const MIXED_CASE = /^(?<lead>[a-z]{0,12}|[A-Z][a-z]{2,12})(?<letters>[A-ZÄÖÜ]{2,})(?<plural>s)?$/;
const CLAN_NAME = /^Ma?c$/;

function readPlainCapitals(place: Place): Match | undefined {
  const { text, at, word, language } = place;
  if (!isSpelledHere(place)) return undefined;
  const suffix = language.spaced ? matchAt(POSSESSIVE, text, at + word.length)?.[0] : undefined;
  const spelled = initialism(word, at, at + word.length + (suffix?.length ?? 0));
  return suffix ? withSuffix(spelled, suffix) : spelled;
}

function readMixedCase(place: Place): Match | undefined {
  const { text, at, word, language } = place;
  const { lead = "", letters, plural } = MIXED_CASE.exec(word)?.groups ?? {};
  if (!letters || !language.spaced || CLAN_NAME.test(lead) || !isSpelled(language, letters)) return undefined;
  const start = at + lead.length;
  const suffix = plural ?? matchAt(POSSESSIVE, text, at + word.length)?.[0];
  const spelled = initialism(letters, start, start + letters.length + (suffix?.length ?? 0));
  if (suffix) withSuffix(spelled, suffix);
  if (!lead) return spelled;
  const first = lead.length === 1 ? initialism(lead, at, start) : part(AS_WRITTEN, at, start);
  return phrase(place, "sequence", [first, spelled], spelled.end, "letters");
}

/** "FBI", "FBI's", "ATMs", "iOS", "ChatGPT". */
export const initialismRule: Rule = {
  suits: spellsCapitals,
  on: ["capitals"],
  read(place: Place): Match | undefined {
    if (place.word.length < 2) return undefined;
    const capitals = place.language.cues.knows("vowel") ? CAPITALS : PLAIN_CAPITALS;
    return capitals.test(place.word) ? readPlainCapitals(place) : readMixedCase(place);
  },
};

/** "pdf", "PhD", "GmbH": spelled although they are not all in capitals. */
export const listedInitialismRule: Rule = {
  starts: ({ cues }) => cues.list("spelled-as-written"),
  read: ({ at, word }: Place): Match => initialism(word, at, at + word.length),
};

const DOTTED_CAPITALS = /(?:\p{Lu}\.){1,12}\p{Lu}(?![\p{LC}\d])\.?/uy;
const DOTTED_SMALL = /(?<![\w.])(?:[a-z]\.){2,6}(?!\w)/y;

/** "U.S.A.", "b.i.d.". */
export const dottedLettersRule: Rule = {
  suits: (language) => spellsCapitals(language) && language.spaced,
  on: ["joined"],
  read({ text, at, word }: Place): Match | undefined {
    const written =
      word.length === 1 ? (matchAt(DOTTED_CAPITALS, text, at) ?? matchAt(DOTTED_SMALL, text, at))?.[0] : undefined;
    return written ? initialism(written.replaceAll(".", ""), at, at + written.length) : undefined;
  },
};

const JOINED_BY_AMPERSAND = /(?<left>[A-Z]{1,3})&(?<right>[A-Z]{1,3})(?<plural>['’]?s)?(?![\p{LC}\d])/uy;

/** "AT&T", "Q&A": whatever the letters, they are spelled. */
export const ampersandLettersRule: Rule = {
  suits: (language) => spellsCapitals(language) && language.spaced,
  on: ["joined"],
  read(place: Place): Match | undefined {
    const { text, at, word } = place;
    const ampersand = at + word.length;
    const match =
      text[ampersand] === "&" && !isLetter(codeAt(text, at - 1)) ? matchAt(JOINED_BY_AMPERSAND, text, at) : null;
    if (!match?.groups) return undefined;
    const { left = "", right = "", plural } = match.groups;
    const last = initialism(right, ampersand + 1, at + match[0].length);
    const parts = [
      initialism(left, at, ampersand),
      part({ type: "symbol", symbol: "&" }, ampersand, ampersand + 1),
      plural ? withSuffix(last, "s") : last,
    ];
    return phrase(place, "sequence", parts, last.end, "letters");
  },
};
