// A pronunciation as words of single phones, for the engines that have a notation of their own.
import type { Phoneme } from "../../../api/markup.js";
import { ipaOf, symbolTable } from "./alphabets.js";

/** What people type for the symbols that a keyboard lacks, and the two ligatures. */
const STAND_INS = symbolTable("'=ˈ ,=ˌ :=ː g=ɡ ʤ=dʒ ʧ=tʃ");
const STAND_IN = /[',:gʤʧ]/g;
/** Ties, and the slashes or brackets around a transcription. */
const SILENT_SIGNS = /\u0361|\u035c|‿|^[/[]|[/\]]$/g;
const IPA_LETTER = "[a-zæçðøħŋœβθχᵊᵻ\\u0250-\\u02af]";
/** A syllable's end, a stress mark, or a sound with its length and diacritics. */
const PHONE = new RegExp(`[.ˈˌ]|(?:[eaɔ]ɪ|[aoə]ʊ|tʃ|dʒ|${IPA_LETTER})(?:[ːˑʰʲʷ˞]|\\p{M})*`, "gu");
const VOWEL = /^[aeiouyæøœɐɑɒɔəɘɚɛɜɝɞɤɨɪɯɵɶʉʊʌʏᵊᵻ]/;
const STRESS = /^[ˈˌ]$/;

function phonesOfWord(word: string): string[] | undefined {
  const phones = word.match(PHONE) ?? [];
  const sounds = phones.filter((phone) => phone !== ".");
  return phones.join("") === word && sounds.length > 0 ? sounds : undefined;
}

/** Nothing where any symbol is not IPA, so that no pronunciation can hold an engine's tag. */
export function phonesOf(phoneme: Phoneme): string[][] | undefined {
  const ipa = ipaOf(phoneme)
    ?.replace(SILENT_SIGNS, "")
    .replace(STAND_IN, (sign) => STAND_INS.get(sign) ?? sign)
    .normalize("NFD")
    .replaceAll("c\u0327", "ç");
  const words = ipa?.trim().split(/\s+/).map(phonesOfWord);
  return words?.every((word) => word !== undefined) ? words : undefined;
}

/** IPA marks stress before the syllable; espeak-ng, and the voices trained on it, just before the vowel. */
export function stressAtVowels(phones: string[]): string[] {
  let stress = "";
  return phones.flatMap((phone) => {
    if (STRESS.test(phone)) {
      stress = phone;
      return [];
    }
    if (stress === "" || !VOWEL.test(phone)) return [phone];
    const stressed = [stress, phone];
    stress = "";
    return stressed;
  });
}
