// When a reading counts as the same as its reference.

export type Key = (text: string, lang: string) => string;

const PUNCTUATION = /[.,;:!?"'()\-–—…¿¡«»“”„‘、。，！？：；،؟।]/gu;
const ENGLISH_STYLE: readonly [RegExp, string][] = [
  [/\b(hundred|thousand|million|billion|dollars?|pounds?|euros?|minutes?) and\b/g, "$1"],
  [/\b(?:oh|zero)\b/g, "o"],
  [/\bmiss[eu]s\b/g, "mrs"],
  [/\bokay\b/g, "ok"],
  [/is(?=(?:e|ed|es|er|ers|ing|ation|ations|ational)\b)/g, "iz"],
  [/our/g, "or"],
  [/(t|b|ch)re(?=s?\b)/g, "$1er"],
  [/(gram)me(?=s?\b)/g, "$1"],
  [/(og)ue(?=s?\b)/g, "$1"],
];

/** Spellings that are equally right: Russian ё, the marks of Hindi and Arabic, and two words of theirs. */
const SPELLINGS: readonly [RegExp, string][] = [
  [/ё/g, "е"],
  [/\u0901/g, "\u0902"],
  [/\u093c|[\u064b-\u0652]/g, ""],
  [/रुपए/g, "रुपये"],
  [/[أإآ]/g, "ا"],
  [/مائ(?=[ةت])/g, "مئ"],
];

function inOneSpelling(text: string): string {
  let words = text.normalize("NFC").toLowerCase();
  for (const [from, to] of SPELLINGS) words = words.replace(from, to);
  return words;
}

/** Word for word; only letter case and ordinary punctuation are ignored. */
export function exactKey(text: string, lang: string): string {
  const words = inOneSpelling(text).replace(/['’]/g, "").replace(PUNCTUATION, " ");
  return words.trim().replace(/\s+/g, /^(?:ja|zh|ko)/.test(lang) ? "" : " ");
}

/** Letters and digits only, with equally correct English styles made one. */
export function looseKey(text: string, lang: string): string {
  let words = inOneSpelling(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, " ");
  if (lang.startsWith("en")) for (const [from, to] of ENGLISH_STYLE) words = words.replace(from, to);
  return words.replaceAll(" ", "");
}
