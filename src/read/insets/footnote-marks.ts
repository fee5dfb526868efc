// Whether a raised number is a footnote's or a power. In doubt it is a power, which is spoken.
import { isListed } from "./words.js";

export const RAISED_DIGITS: string = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A charge, a fraction, an isotope or a longer exponent goes on. */
const GOES_ON = /^(?:[⁰¹²³⁴-⁹⁺⁻ⁿ/⁄₀-₉]|[A-Za-z])/;
const AFTER_PUNCTUATION = /(?:[.,;:!?…]["'”’»)]?|[。，；：！？”’»」%])$/;
const UNIT_WITH_STOP = /(?<!\p{L})(?:in|ft|yd|mi|sec|[ck]?m)\.$/u;
const SUM_BEFORE = /[=+×*^÷√<>][^.!?\n]{0,24}$/;
const SUM_AFTER = /^ ?[=+×*^÷/<>−·]/;
const MONEY = /(?:\p{Sc} ?[\d.,]*\d[kKMB]?|\d ?\p{Sc})$/u;
const YEAR_OR_GROUPED = /(?<![\d.,])(?:1[5-9]\d\d|20\d\d|\d{1,3}(?:,\d{3})+)$/;
/** Powers of ten and of two are the usual large bases. */
const LARGE_NUMBER = /(?<![\d.,])(?!(?:10+|128|256|512|1024)$)\d{3,}$/;
const SQUARE_OR_CUBE = /^[23]$/;
const LAST_WORD = /(?<![\d\p{L}\p{M}])[\p{L}\p{M}]{3,}$/u;
const IDEOGRAPH_END = /(?![米里尺寸秒])[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}]$/u;
/** Letters that are no word: "xyz²", "2πr²", "平方米²". */
const PRODUCT_OR_UNIT = /[xyz]{2}$|^[a-d]{2}[cx]$|π|[米里尺寸秒]$|\p{sc=Han}[a-zA-Z]{1,2}$/u;
const BRACKETED_WORDS = /\([^()=+*/]*\p{L}{4}[^()=+*/]*\)$/u;

function followsAmount(numbers: string, before: string, after: string): boolean {
  const next = /^ (\p{Ll}+)/u.exec(after)?.[1];
  if (YEAR_OR_GROUPED.test(before)) return next !== "equals";
  if (next !== undefined && isListed("arithmetic-word", next)) return false;
  if (numbers === "1") return !/(?<!\d)(?:10|\d)$/.test(before);
  return LARGE_NUMBER.test(before) && (next !== undefined || !SQUARE_OR_CUBE.test(numbers));
}

/** `numbers` is the mark in ordinary digits. */
export function isFootnoteMark(numbers: string, before: string, after: string): boolean {
  if (numbers.startsWith("0") || GOES_ON.test(after)) return false;
  if (AFTER_PUNCTUATION.test(before)) return !(UNIT_WITH_STOP.test(before) && SQUARE_OR_CUBE.test(numbers));
  if (SUM_BEFORE.test(before) || SUM_AFTER.test(after)) return false;
  if (MONEY.test(before)) return true;
  if (/\d$/.test(before)) return followsAmount(numbers, before, after);
  // Nobody raises a unit to the first power.
  if (numbers === "1" && /\p{L}{2}$/u.test(before)) return true;
  const word = LAST_WORD.exec(before)?.[0];
  if (word && isListed("quantity", word.toLowerCase())) return !SQUARE_OR_CUBE.test(numbers);
  if (IDEOGRAPH_END.test(before) || BRACKETED_WORDS.test(before)) return true;
  return word !== undefined && !PRODUCT_OR_UNIT.test(word);
}
