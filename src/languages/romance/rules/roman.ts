// Roman numerals: "siglo XXI", "Isabel II", "la III República", "XIXe siècle".

import { romanValue } from "../../../classes/roman.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isWordChar } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { nounAfter, ordinalAgreement } from "../agreement.js";
import { after, before, hasCue, isApostrophe, isCapitalized } from "../neighbours.js";
import type { Agreement, Gender } from "../nouns.js";
import { ordinalWords, speakInteger } from "../speak/numbers.js";
import type { Cues, Vocabulary } from "../vocabulary.js";

const SMALL = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx xxi xxii xxiii";
const NUMERAL = /^(?<numeral>[IVXLCDM]+|[ivx]+)(?<ending>[^A-Z]{0,5})$/;
/** Sizes, words and marks more often than numbers. */
const DOUBTFUL = wordSet("XL XXX LI VI IV XX");
const AFTER_NUMERAL = /(?<!\p{L})[IVXivx]+(?:e|ème)?(?: \p{L}{1,3} (?:\p{L}{1,3} )?| ?[-–] ?|, )$/u;

interface Role {
  readonly kind: keyof Cues["lastOrdinal"];
  readonly gender: Gender;
}

/** What the word before makes of a numeral. A list shares its first word: "siglos XV y XVI". */
function roleOf({ cues, grammar }: Vocabulary, { text, at }: Place): Role | undefined {
  const previous = text[at - 2] === "." ? before(text, at - 2) : before(text, at);
  if (cues.kings.has(previous)) return { kind: "monarch", gender: "masculine" };
  if (cues.queens.has(previous)) return { kind: "monarch", gender: "feminine" };
  if (cues.divisions.has(previous)) return { kind: "division", gender: grammar.genderOf(previous) };
  const isListed = AFTER_NUMERAL.test(textBefore(text, at, 20));
  if (cues.centuries.has(previous) || (isListed && hasCue(cues.centuries, text, at, 6)))
    return { kind: "century", gender: "masculine" };
  return isListed && hasCue(cues.divisions, text, at, 6) ? { kind: "division", gender: "masculine" } : undefined;
}

function fitsRole({ text, at }: Place, numeral: string, { kind }: Role): boolean {
  const end = at + numeral.length;
  // "vi", "i" and "x" are words and letters.
  if (!isCapitalized(numeral))
    return (numeral.length > 1 && numeral !== "vi") || (kind === "century" && after(text, end) === "");
  if (numeral.length > 1) return /^[IVXL]+$/.test(numeral) || (kind === "division" && numeral.length > 2);
  // "Juan V. García" has an initial, and "anexo C" a letter.
  return "IVX".includes(numeral) && !(kind === "monarch" && /^\. ?\p{Lu}/u.test(text.slice(end, end + 3)));
}

/** "el XX Congreso", "il XIX secolo", "II Guerra Mundial". */
function standsBeforeNoun({ cues, grammar }: Vocabulary, { text, at }: Place, numeral: string): boolean {
  const end = at + numeral.length;
  const noun = nounAfter(grammar, text, end);
  if (!noun || !/^[IVXL]+$/.test(numeral) || numeral === "L") return false;
  const written = wordAfter(text, end);
  const hasArticle = grammar.articles.has(before(text, at));
  const isKnown = cues.centuries.has(noun) || cues.divisions.has(noun);
  const isName = isCapitalized(written) && written !== written.toUpperCase();
  if (numeral.length === 1) return hasArticle && (isKnown || isName);
  if (hasArticle) return isKnown || isName || (numeral !== "XL" && written === noun);
  return (isKnown || isName) && !isCapitalized(wordBefore(text, at));
}

function readWithEnding(words: Vocabulary, place: Place, numeral: string, ending: string): Agreement | undefined {
  const { cues, grammar, numerals } = words;
  const { text, at } = place;
  const form = numerals.ordinalEndings.get(ending);
  const end = at + numeral.length + ending.length;
  // Only the first has "er" and "re"; "Ver", "Xe", "Le" and "vie" are words.
  const fits = /^(?:e?r|ère|ᵉʳ|ʳᵉ)/.test(ending) ? numeral === "I" : /^[eèᵉº°ª]|^ième/.test(ending) && numeral !== "I";
  if (!form || !(fits || /[º°ª]/.test(ending)) || !/^[IVXL]+$/i.test(numeral) || numeral === "L") return undefined;
  const isCentury = cues.centuries.has(after(text, end));
  const isCued = grammar.articles.has(before(text, at)) || roleOf(words, place) !== undefined;
  const isSure = isCapitalized(numeral) && (numeral.length > 1 || isCued || ending === "er" || /[^a-z]/.test(ending));
  return isSure || isCentury ? ordinalAgreement(grammar, { text, start: at, end }, form) : undefined;
}

function readRoman(words: Vocabulary, place: Place): Reading | undefined {
  const { cues, grammar, numerals } = words;
  const { text, at, word } = place;
  const written = text[at + word.length] === "°" ? `${word}°` : word;
  const { numeral = "", ending = "" } = NUMERAL.exec(written)?.groups ?? {};
  const value = numeral && romanValue(numeral);
  const end = at + written.length;
  if (!value || isWordChar(text.charCodeAt(end)) || isWordChar(text.charCodeAt(at - 1))) return undefined;
  if (isApostrophe(text[end]) || /^-(?![IVX])[\p{L}\d]/u.test(text.slice(end, end + 2))) return undefined;
  // Italian "I ragazzi" begins with the article.
  if (written === "I" && grammar.articles.has("i") && grammar.looksPlural(nounAfter(grammar, text, end)))
    return undefined;
  const digits = String(value);
  const ordinal = (agreement: Agreement): Reading => ({
    kind: "ordinal",
    text: ordinalWords(numerals, digits, agreement),
    end,
  });
  if (ending) {
    const agreement = readWithEnding(words, place, numeral, ending);
    return agreement && ordinal(agreement);
  }
  const cardinal: Reading = { kind: "cardinal", text: speakInteger(numerals, digits), end };
  const role = roleOf(words, place);
  if (role && fitsRole(place, numeral, role)) return value <= cues.lastOrdinal[role.kind] ? ordinal(role) : cardinal;
  if (standsBeforeNoun(words, place, numeral)) return ordinal(ordinalAgreement(grammar, { text, start: at, end }));
  if (!/^[IVX]{2,}$/.test(numeral)) return /^M[CM][MDCLXVI]{3,}$/.test(numeral) ? cardinal : undefined;
  const name = wordBefore(text, at);
  const followsName =
    isCapitalized(name) && name !== name.toUpperCase() && !grammar.functionWords.has(name.toLowerCase());
  if (DOUBTFUL.has(numeral) && !followsName && !grammar.articles.has(name)) return undefined;
  return value <= cues.lastOrdinal.other && !followsName ? ordinal({ gender: "masculine" }) : cardinal;
}

export function romanRule(words: Vocabulary): Rule {
  const small = [...wordSet(SMALL)];
  // One capital and an ending look like any other word, and meet no trigger.
  const endings = [...words.numerals.ordinalEndings.keys()].filter((ending: string): boolean =>
    /^\p{L}+$/u.test(ending),
  );
  const capitalized = [..."IVX"].flatMap((numeral: string): string[] =>
    endings.map((ending: string): string => numeral + ending),
  );
  const centuries = endings.includes("e") ? small.slice(9).map((numeral: string): string => `${numeral}e`) : [];
  return {
    name: "roman",
    on: ["capitals"],
    exactWords: [...small, ...capitalized, ...centuries],
    read: (place: Place): Reading | undefined => readRoman(words, place),
  };
}
