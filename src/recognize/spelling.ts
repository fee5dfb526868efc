// Whether letters make a word or are spelled: "ONU" and "URGENTE", against "DNI" and "www".
import type { Language } from "./language.js";

const VOWEL = /[aeiouyäöü]/;
const FIRST_CONSONANTS = /^[^aeiouyäöü]*/;
const LAST_CONSONANTS = /[^aeiouy]*$/;
const TWO_SYLLABLES = /[aeiou].*[aeiou]/;
const THREE_CONSONANTS = /[^aeiouy]{3}/;
const PLAIN_LETTERS = /^[a-zäöü]+$/;
const LONGEST_INITIALISM = 4;
const LONGEST_CHECKED = 20;

/** By the consonants that the language's syllables may begin and end with. */
function isSayable({ cues }: Language, lower: string): boolean {
  const letters = lower.slice(0, LONGEST_CHECKED);
  if (!VOWEL.test(letters)) return false;
  const onset = FIRST_CONSONANTS.exec(letters)?.[0] ?? "";
  if (cues.knows("onset") && onset.length > 1 && !cues.has("onset", onset))
    return letters.length > LONGEST_INITIALISM + 1 && (!cues.knows("coda") || TWO_SYLLABLES.test(letters));
  if (!cues.knows("coda") || letters.length > LONGEST_INITIALISM) return true;
  // Three letters that end in two consonants are hardly ever a word: "ONG", "ADN".
  if (letters.length === 3 && !VOWEL.test(letters.slice(1))) return false;
  const coda = LAST_CONSONANTS.exec(letters)?.[0] ?? "";
  return (coda.length < 2 || cues.has("coda", coda)) && !THREE_CONSONANTS.test(letters.slice(1));
}

/** Whether a word in capitals is spelled, when the words around it are not in capitals. */
export function isSpelled(language: Language, word: string): boolean {
  const { cues, habits } = language;
  const lower = word.toLowerCase();
  if (cues.has("spelled", lower) || cues.has("spelled-unless-shouted", lower)) return true;
  if (cues.has("said", lower)) return false;
  if (habits.spelling) return habits.spelling.inCapitals(word);
  if (cues.knows("vowel") && ![...lower].some((letter) => cues.has("vowel", letter))) return true;
  // Initials have no accents, and other scripts have other vowels.
  if (!PLAIN_LETTERS.test(lower) || cues.has("function-word", lower)) return false;
  return word.length <= habits.longestUnsaid || !isSayable(language, lower);
}

/** Names in addresses are often several words run together, so whatever can be said is left to the voice. */
export function isSpelledInAddress(language: Language, letters: string): boolean {
  const { cues, habits } = language;
  const lower = letters.toLowerCase();
  if (!cues.knows("said") || !/^[a-z]+$/.test(lower)) return false;
  if (cues.has("spelled-in-address", lower)) return true;
  if (cues.has("said-in-address", lower)) return false;
  if (habits.spelling) return habits.spelling.inAddress(lower, cues.has("said", lower));
  if (!cues.knows("coda")) return !VOWEL.test(lower);
  return lower.length <= 2
    ? !cues.has("function-word", lower)
    : !isSayable(language, lower) && !cues.has("said", lower);
}
