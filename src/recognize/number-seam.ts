// Two values with nothing audible between them are heard as one: "In 2020 5 people", "20-5", "twenty 5-year-olds".

import { VULGAR_FRACTIONS } from "../classes/fraction.js";
import { myriadPower } from "../classes/myriads.js";
import { parseScale } from "../classes/scale.js";
import { endsInPause } from "../sentence/joining.js";
import {
  charAt,
  codeAt,
  isAt,
  isDigit,
  isHangul,
  isLetter,
  lettersEnd,
  matchAt,
  SPACE,
  ZERO,
} from "../support/characters.js";
import type { Reading } from "./reading.js";
import type { Sentence } from "./sentence.js";

/**
 * What keeps a token from the number before it: the language's comma before it, or in its place, or a space after it.
 * Or else the token's words `join` the last word.
 */
export type Parting = "pause" | "replace" | "space" | "join" | undefined;

type Heard = Pick<Reading, "kind" | "text" | "end" | "match">;

const NUMBER = String.raw`[-−+±]?(?:\p{Lu}{0,3}\p{Sc} ?|\p{Lu}{3} ?)?[-−]?\.?[\d${VULGAR_FRACTIONS}]`;
const STARTS_NUMBER = new RegExp(String.raw`[-−+±]?\.?[\d${VULGAR_FRACTIONS}]`, "uy");
/** A number with only signs before it that a voice passes over. */
const NUMBER_AHEAD = new RegExp(
  String.raw`(?:[\p{Pd}\p{Ps}\p{Pi}"'/\\|*_~•·] ?){1,6}${NUMBER}|(?<=[IVX])/[IVX]+\b`,
  "uy",
);
const OPENER = /[\p{Ps}\p{Pi}]|(?<= )["']/uy;
/** Most voices pause at a bracket, so there only what would make one number is kept apart: "20 (5)", "5 (1000)". */
const FUSES_THROUGH = /(?<=0 ?)|.10[0,.]/y;
const CLOSER = /[\p{Pe}\p{Pf}"']/uy;
const NUMERIC_KINDS: ReadonlySet<string> = new Set(["cardinal", "decimal", "digits", "ordinal", "fraction"]);
const FEW_DIGITS = /\d\d?(?!\d|[.,]\d)/y;
const MILLIONS = 6;
const SMALLEST_TEN = 20;
const FIRST_TWO_DIGITS = 10;

function endsInNumber(text: string, { kind, end, match }: Heard): boolean {
  if (kind === "word" || kind === "punctuation" || match?.suffix !== undefined) return false;
  if (match && match.end < end && isHangul(codeAt(text, end - 1))) return false;
  return isDigit(codeAt(text, end - 1)) || (NUMERIC_KINDS.has(kind) && kind !== "ordinal");
}

/** "twenty 5": a ten in words, and a digit that would be its unit. */
function followsTen({ text, words, language }: Sentence, at: number): boolean {
  if (codeAt(text, at - 1) !== SPACE || isDigit(codeAt(text, at + 1)) || !isLetter(codeAt(text, at - 2))) return false;
  return (language.speaker.numberNamed(words.before(at).lower) ?? 0) >= SMALLEST_TEN;
}

/** "20 five-star hotels": a round number, and a word that would fill its zeros. */
function fillsZeros({ text, words, language }: Sentence, at: number): boolean {
  if (codeAt(text, at - 2) !== ZERO || !isDigit(codeAt(text, at - 3))) return false;
  // Vietnamese "năm" is five, but after a number it is years.
  if (words.after(at).opens("counter")) return false;
  const number = language.speaker.numberNamed(text.slice(at, lettersEnd(text, at)));
  if (number === undefined || language.speaker.isCounted(words.after(at))) return false;
  return number < FIRST_TWO_DIGITS || codeAt(text, at - 3) === ZERO;
}

function scaleAt({ text, language }: Sentence, at: number): number {
  return parseScale(text, at, language.conventions, false)?.value.power ?? myriadPower(text, at);
}

/** Whether a token's first word would run on from a number before it. */
function startsAsNumber(
  { text, language }: Sentence,
  at: number,
  { kind, match }: Pick<Reading, "kind" | "match">,
): boolean {
  const { fusingProclitic } = language.habits;
  if (match?.prefix !== undefined) return !!fusingProclitic && isAt(fusingProclitic, text, at);
  return kind !== "symbol" && (NUMERIC_KINDS.has(kind) || kind === "money" || isAt(STARTS_NUMBER, text, at));
}

export class NumberSeam {
  /** The last thing that was heard is a number. */
  isOpen: boolean = false;

  /** The power of ten of a scale word after that number, which a further number may continue: "2 million 500 thousand". */
  private scale: number = 0;
  private endsInUnit: boolean = false;

  /** A number that follows may be heard as the rest of the last: "5 euros 50". So it is parted only after a break. */
  get mayGoOn(): boolean {
    return this.scale > 0 || this.endsInUnit;
  }

  /** For an ordinary word at `at`: whether a pause goes before it. */
  partsWord(sentence: Sentence, at: number): boolean {
    this.scale = this.isOpen ? scaleAt(sentence, at) : 0;
    this.endsInUnit = false;
    if (!this.isOpen) return false;
    this.isOpen = false;
    return fillsZeros(sentence, at);
  }

  /** For the token that is read from `at` on. */
  parts(sentence: Sentence, at: number, reading: Heard): Parting {
    const { text } = sentence;
    const { cues } = sentence.language;
    const { kind } = reading;
    this.endsInUnit = kind === "money" || kind === "measure";
    if (kind === "punctuation" || reading.text === "") return this.isOpen ? this.atSign(text, at, reading) : undefined;
    if (kind === "word") return this.partsWord(sentence, at) ? "pause" : undefined;
    const fuses = this.isOpen
      ? startsAsNumber(sentence, at, reading)
      : isDigit(codeAt(text, at)) && (followsTen(sentence, at) || this.isLeftOver(sentence, at));
    this.scale = 0;
    this.isOpen = endsInNumber(text, reading);
    if (kind === "symbol" && cues.knows("enclitic") && cues.has("enclitic", reading.text.split(" ", 1)[0] ?? ""))
      return "join";
    return fuses ? "pause" : undefined;
  }

  /** "5 million 20 years ago": nobody writes the last digits of millions by themselves. */
  private isLeftOver(sentence: Sentence, at: number): boolean {
    if (this.scale < MILLIONS || codeAt(sentence.text, at - 1) !== SPACE) return false;
    const digits = matchAt(FEW_DIGITS, sentence.text, at)?.[0];
    return !!digits && scaleAt(sentence, at + digits.length) === 0;
  }

  private atSign(text: string, at: number, { text: written, end }: Pick<Reading, "text" | "end">): Parting {
    if (endsInPause(written)) {
      this.isOpen = false;
      return charAt(text, at) !== "." && isDigit(codeAt(text, end)) ? "space" : undefined;
    }
    const opens = isAt(OPENER, text, at);
    if ((!opens && isAt(CLOSER, text, at)) || !isAt(NUMBER_AHEAD, text, at)) return undefined;
    this.isOpen = false;
    return opens ? (isAt(FUSES_THROUGH, text, at) ? "pause" : undefined) : "replace";
  }
}
