// Arabic writes one word in several ways: with or without its vowel marks, hamza and tatweel.

const MARKS = /[\u064b-\u0652\u0640]/g;
const SEATED_HAMZA = /[أإآ]/g;
const ALIF = "ا";

/** "و" and "ف" before any word, and "ب", "ل" and "ك" before a noun, whose article loses its alif after "ل". */
const DEFINITE = /^[وف]?(?:[بك]?ال|لل)(?=..)/;
const CONJUNCTION = /^[وف](?=..)/;
const PREPOSITION = /^[وف]?[بلك]/;

/** The spelling that words are compared in. */
export function plain(word: string): string {
  return word.replace(MARKS, "").replace(SEATED_HAMZA, ALIF);
}

export function withoutMarks(word: string): string {
  return word.replace(MARKS, "");
}

/** Whether a word has the article, with any proclitics before it. */
export function isDefinite(word: string): boolean {
  return DEFINITE.test(withoutMarks(word));
}

export function withoutArticle(word: string): string {
  return withoutMarks(word).replace(DEFINITE, "");
}

export function withoutConjunction(word: string): string {
  return word.replace(CONJUNCTION, "");
}

/** Whether a word's first letters may be a preposition. */
export function opensWithPreposition(word: string): boolean {
  return PREPOSITION.test(word);
}

export function withoutPreposition(word: string): string {
  return word.replace(PREPOSITION, "");
}

const ENDS_IN_ARTICLE = /(?:ال|(?<=ل)ل)$/;

/** Whether a proclitic has the article in it: "الـ", "للـ", "وبالـ". */
export function hasArticle(proclitic: string): boolean {
  return ENDS_IN_ARTICLE.test(withoutMarks(proclitic));
}

/** "بـ" and "عشرين" as "بعشرين". An article is said once, whether the proclitic has it, the words, or both. */
export function joinProclitic(proclitic: string, words: string): string {
  const lead = withoutMarks(proclitic);
  if (!words.startsWith("ال")) return lead + words;
  const particles = lead.replace(ENDS_IN_ARTICLE, "");
  return particles + (particles.endsWith("ل") ? words.slice(ALIF.length) : words);
}
