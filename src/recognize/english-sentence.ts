// A sentence of English in a document whose language has another script: "We sold 40 in March. 三月卖了40台。"
import { charAt } from "../support/characters.js";
import type { Language, LanguageFor } from "./language.js";
import type { Passage } from "./passage.js";

const ENGLISH = "en-US";
const OTHER_SCRIPT = /(?!\p{sc=Latin}|\p{sc=Common})\p{L}/u;
/** A word that stands free, unlike those of an address or a model's name. */
const WORD = /(?<![^\s"“(])[A-Za-z][a-z'’]*(?=[\s.,;:!?"”)。]|$)/g;
const ORDINARY_WORD = /^[a-z]{3}/;
const FEWEST_WORDS = 2;
const STOPS = ".!?";

/** Whether a sentence that starts with this text may yet turn out to be English. */
export function mayBeEnglish(text: string, { habits }: Language): boolean {
  return habits.hostsEnglish && !OTHER_SCRIPT.test(text);
}

/** A name or an amount on a line of its own is no sentence: "iPhone 15 Pro", "3 in 1", "5 min 30 sec". */
function isSentence(text: string, english: () => Language): boolean {
  const words = text.match(WORD) ?? [];
  if (words.length < FEWEST_WORDS) return false;
  if (STOPS.includes(charAt(text, text.length - 1)) && words.some((word) => ORDINARY_WORD.test(word))) return true;
  return words.some((word) => word.length > 1 && english().cues.has("function-word", word.toLowerCase()));
}

/** `languageFor`, but with English for the passage's own language where it is an English sentence. */
export function languagesIn({ text, pieces, unreadFrom }: Passage, languageFor: LanguageFor): LanguageFor {
  const host = pieces[0]?.scope.lang;
  // A sentence goes out in parts only once it is known not to be English.
  if (host === undefined || unreadFrom !== undefined || !mayBeEnglish(text, languageFor(host))) return languageFor;
  if (pieces.some(({ scope }) => scope.lang === host && scope.namesLang)) return languageFor;
  if (!isSentence(text, () => languageFor(ENGLISH))) return languageFor;
  return (tag: string): Language => languageFor(tag === host ? ENGLISH : tag);
}
