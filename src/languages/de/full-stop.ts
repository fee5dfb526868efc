// Whether a full stop ends a sentence.
import { isDigit, isUpper } from "../../support/characters.js";
import type { FullStop } from "../language.js";
import { MONTH_NUMBERS } from "./conventions.js";
import { isOrdinalDot } from "./grammar/ordinal-dot.js";
import { ADJECTIVES, BEFORE_NUMBER, CLOSING, LEADING } from "./words/abbreviations.js";
import { SENTENCE_STARTERS, WEEKDAYS } from "./words/function-words.js";

const UNIT =
  /^(?:Std|[Mm]in|[Ss]ek|Mon|Mio|Mrd|Mia|Mill|Bio|Tsd|Pfd|[Ll]tr|gr|[sS]?Fr|Chr|[Cc]t|med|Kd|Best|Erw|Tbl)$|.(?:str|nr)$/;
const DAY_AND_MONTH = /^\d\d?\.\d\d?$/;
/** Longer than any abbreviation with spaces in it. */
const TAIL_LENGTH = 12;

function startsSentence(next: string): boolean {
  return SENTENCE_STARTERS.has(next);
}

/** The abbreviation that ends here, with its earlier parts: "z. B.". */
function endsIn(table: ReadonlyMap<string, string>, before: string): boolean {
  const tail = `${before.slice(-TAIL_LENGTH)}.`;
  for (let start = 0; start < tail.length - 1; start++) {
    const startsWord = start === 0 ? before.length <= TAIL_LENGTH : !/[\p{L}\d]/u.test(tail.charAt(start - 1));
    if (startsWord && table.has(tail.slice(start))) return true;
  }
  return false;
}

export const fullStop: FullStop = (word: string, before: string): ReturnType<FullStop> => {
  if (/^\d{1,3}$|^[1-9]0{3,6}$/.test(word)) {
    const start = before.length - word.length;
    if (/\d[,:/]$/.test(before.slice(Math.max(0, start - 2), start))) return undefined;
    return (next: string): boolean => !isOrdinalDot(before, start, next);
  }
  if (DAY_AND_MONTH.test(word))
    return (next: string): boolean => isUpper(next.charCodeAt(0)) && (startsSentence(next) || /en$/.test(next));
  if (endsIn(LEADING, before) && word !== "St") return false;
  if (/^[IVX]{1,5}$/.test(word)) return startsSentence;
  const isShortMonth =
    word.length <= 4 && MONTH_NUMBERS.has(word.toLowerCase()) && !/^(?:Mai|Ju[nl]i|März)$/.test(word);
  if (isShortMonth || WEEKDAYS.has(word) || word === "St" || UNIT.test(word)) return startsSentence;
  if (
    endsIn(CLOSING, before) ||
    endsIn(ADJECTIVES, before) ||
    (/^\p{Ll}$/u.test(word) && !/\d ?[a-mst]$/.test(before.slice(-3)))
  )
    return startsSentence;
  if (BEFORE_NUMBER.has(`${word}.`) && word.length > 1) return (next: string): boolean => !isDigit(next.charCodeAt(0));
  // "5 V." and "Plan B." end sentences; an initial does not.
  return /^\p{Lu}$/u.test(word) ? startsSentence : undefined;
};
