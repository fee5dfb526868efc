// Digits that no other rule has taken, and that may yet be no quantity: a code, a telephone number, a time or a year.

import { runsOn, runsUpTo } from "../../../classes/number.js";
import type { Match } from "../../../classes/value.js";
import { COUNTING, strictSpeller } from "../../../locale/numbers.js";
import { foundNumber } from "../../../recognize/matches.js";
import { countsNext, isInName } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { chainRule } from "../../../recognize/rules/chains.js";
import type { Cue } from "../../../sentence/cue-names.js";
import { matchAt } from "../../../support/characters.js";
import type { Doubt } from "./doubt.js";

const AS_CODE: Doubt = ["sure way to tell a code or a telephone number from a quantity", "digit by digit"];
const AS_QUANTITY: Doubt = [AS_CODE[0], "as a quantity"];
const MAYBE_TIME: Doubt = ["sure way to tell a time or a date with a dot from a decimal", "as a decimal"];
const MAYBE_YEAR: Doubt = ["sure way to tell a year from a count", "as a count"];

/** The fewest digits of what each cue announces from some words away. */
const FEWEST_DIGITS: readonly (readonly [Cue, number])[] = [
  ["dial", 3],
  ["code", 4],
  ["telephone", 6],
];
const CODE_CUES: readonly Cue[] = ["dial", "code", "numbered", "numbered-or-amount"];
const WORDS_BEFORE = 5;
const WORDS_AFTER = 4;
const DIGIT_GROUPS = /\d{2,16}(?:[- ]\d{2,8}){0,5}/y;
/** What may part a number from the words that explain it: "112-ге", "4821 — ваш код". */
const PUNCTUATION = / ?[-–—:,]/y;
const ROUND = /00$/;
const YEAR = /^(?:1[1-9]|20)\d\d$/;
const SHORTEST_CODE = 3;
/** A count this long is mostly grouped, and has a noun. */
const LONG_WITHOUT_NOUN = 5;
const LONG = 7;
const LIKE_A_TELEPHONE = /^\d{2,3}(?: \d{3}){2,3}$/;
const DOTTED = /^\d\d?\.\d\d?$/;
const LIKE_A_TIME = /^(?:1?\d|2[0-3])\.[0-5][05]$/;

function isNear({ words, at }: Place, cue: Cue, end: number): boolean {
  if (words.near(cue, at, WORDS_BEFORE)) return true;
  let word = words.after(end + (matchAt(PUNCTUATION, words.text, end)?.[0].length ?? 0));
  for (let count = 0; count < WORDS_AFTER && !word.opens(cue); count++) word = word.next;
  return word.opens(cue);
}

/** Whether the words nearby make it likelier that the digits name something than that they count. */
function isAnnounced(place: Place, digits: string, end: number): boolean {
  if (ROUND.test(digits) || YEAR.test(digits) || countsNext(place, end)) return false;
  if (FEWEST_DIGITS.some(([cue, fewest]) => digits.length >= fewest && isNear(place, cue, end))) return true;
  const next = place.words.after(end);
  return (
    digits.length > SHORTEST_CODE &&
    place.words.near("numbered", place.at, WORDS_BEFORE) &&
    (!next.exists || next.is("copula"))
  );
}

function readCode(place: Place): Match | undefined {
  const { text, at, number } = place;
  const written = matchAt(DIGIT_GROUPS, text, at)?.[0];
  const end = at + (written?.length ?? 0);
  if (!written || (number?.end ?? 0) > end || runsOn(text, end, ".,:/")) return undefined;
  const groups = written.split(/[- ]/);
  // "10-15" is a range.
  if (groups.length === 2 && groups.some((group) => group.length < SHORTEST_CODE)) return undefined;
  return isAnnounced(place, groups.join(""), end)
    ? { ...place.found({ type: "code", groups }, end), doubt: AS_CODE }
    : undefined;
}

function mayBeCode(place: Place, written: string, end: number): boolean {
  if (LIKE_A_TELEPHONE.test(written)) return !written.endsWith("000");
  if (written !== place.digits || written.length < SHORTEST_CODE) return false;
  const isCued = CODE_CUES.some((cue) => isNear(place, cue, end));
  if (isCued || !place.language.cues.knows("dial")) return true;
  return !ROUND.test(written) && written.length >= (place.words.after(end).exists ? LONG : LONG_WITHOUT_NOUN);
}

function mayBeTime({ language }: Place, written: string): boolean {
  return (language.conventions.decimal === "," ? DOTTED : LIKE_A_TIME).test(written);
}

/** Where a year sounds like a count, there is nothing to guess. */
function mayBeYear(place: Place, written: string): boolean {
  const { locale, usage } = place.language;
  if (!YEAR.test(written)) return false;
  const said = (ruleSet: string): string | undefined => strictSpeller(locale, ruleSet)(written);
  return usage.yearNouns.size > 0 || said(`${COUNTING}-year`) !== said(COUNTING);
}

function doubtOf(place: Place, end: number): Doubt | undefined {
  const written = place.text.slice(place.at, end);
  if (countsNext(place, end)) return undefined;
  if (mayBeTime(place, written)) return MAYBE_TIME;
  if (mayBeYear(place, written)) return MAYBE_YEAR;
  return mayBeCode(place, written, end) ? AS_QUANTITY : undefined;
}

export const unsureNumberRule: OwnRule = {
  before: chainRule,
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at, number } = place;
    if (!number || isInName(place) || runsUpTo(text, at, ".,:/")) return undefined;
    const code = readCode(place);
    if (code) return code;
    const doubt = doubtOf(place, number.end);
    const match = doubt && foundNumber(place, number);
    return match && { ...match, doubt };
  },
};
