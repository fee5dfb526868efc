// The words for spelled characters, Internet addresses and telephone numbers.
import type { TelephoneValue } from "../../../classes/telephone.js";
import type { ElectronicWords, TelephoneWords } from "../../shared/spelling.js";
import { table, wordSet } from "../../shared/tables.js";
import { isPronounceable } from "../phonotactics.js";
import type { Region } from "../region.js";
import { isInDictionary, TWO_LETTER_WORDS } from "../words/capitals.js";
import { ACCENT_NAMES, CHARACTER_NAMES } from "../words/symbols.js";
import { digitWords } from "./numbers.js";

const IN_ADDRESS = table({ "#": "hash", "&": "and", "%": "percent", "*": "star" });
const SAID_IN_ADDRESS = wordSet("com org net gov mil biz co app dev doc docs jpeg gif wav faq www");
const SPELLED_IN_ADDRESS = wordSet("us www edu api url usa irs ups cdc faq aspx yml exe ini avi");

/** Names in addresses are often several words run together, so anything long with a vowel is left to the voice. */
function isSpelled(letters: string): boolean {
  const lower = letters.toLowerCase();
  if (!/^[a-z]+$/.test(lower)) return false;
  if (SPELLED_IN_ADDRESS.has(lower)) return true;
  if (SAID_IN_ADDRESS.has(lower)) return false;
  if (lower.length < 3) return !TWO_LETTER_WORDS.has(lower.toUpperCase());
  return lower.length < 5 ? !isPronounceable(lower) && !isInDictionary(lower) : !/[aeiouy]/.test(lower);
}

/** North America's toll-free and premium codes are "eight hundred" and "nine hundred". */
function group(digits: string, position: number, { groups, callingCode }: TelephoneValue): string {
  const isAreaCode = callingCode === "1" && position === (groups[0] === "1" ? 1 : 0) && groups.length > position + 1;
  if (isAreaCode && /^1?[89]00$/.test(digits)) return `${digitWords(digits.slice(0, -2))} hundred`;
  return digitWords(digits);
}

export function spellingWordsOf({ locale, northAmerican }: Region): ElectronicWords & TelephoneWords {
  return {
    locale,
    gap: " ",
    pause: ", ",
    digits: digitWords,
    names: northAmerican ? CHARACTER_NAMES : new Map(CHARACTER_NAMES).set("#", "hash"),
    accents: ACCENT_NAMES,
    capital: (letter: string): string => `capital ${letter}`,
    inAddress: IN_ADDRESS,
    isSpelled,
    plus: "plus",
    extension: "extension",
    keys: table({ "*": "star", "#": northAmerican ? "pound" : "hash" }),
    group,
  };
}
