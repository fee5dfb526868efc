// Telephone numbers, codes and the numbers of an address.

import { runsOn, runsUpTo } from "../../../classes/number.js";
import { parseTelephone } from "../../../classes/telephone.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { TELEPHONE_SHAPES } from "../../../recognize/rules/contacts.js";
import { digitsEnd, isDigit, isLetter, isUpper, matchAt } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import { sayNumber } from "../numbers.js";
import type { Habits } from "./habits.js";

const DIALLABLE = /[(（+\d][-−–―ー\d ()（）+]{2,30}/y;
const OTHER_FORMS = /[−–―ー（）]/g;
const AFTER_CUE = /(?:\(\d{2,5}\) ?)?\d{2,12}(?:[- ]\d{2,8}){0,4}/y;
const FEWEST_DIGITS = 3;

function toAscii(char: string): string {
  return char === "（" ? "(" : char === "）" ? ")" : "-";
}

/** "03-1234-5678", "13800138000", "请拨打110". */
export function telephoneRule(habits: Habits): Rule {
  const { conventions, callingCode, telephoneCue, counterAfter } = habits;
  const shapes = [TELEPHONE_SHAPES.international, ...habits.telephoneShapes];
  const find = (run: string, before: string): string | undefined => {
    for (const shape of shapes) {
      const written = matchAt(shape, run, 0)?.[0];
      if (written) return written;
    }
    return telephoneCue.test(before) ? matchAt(AFTER_CUE, run, 0)?.[0] : undefined;
  };
  return {
    name: "telephone",
    on: ["digit"],
    symbols: "+(（",
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const run = matchAt(DIALLABLE, text, at)?.[0].replace(OTHER_FORMS, toAscii);
      const written = run && find(run, textBefore(text, at, 16));
      if (!written || written.length < FEWEST_DIGITS || runsUpTo(text, at, "-./")) return undefined;
      const end = at + written.length;
      const isQuantity = /^\d+$/.test(written) && matchAt(counterAfter, text, end);
      if (isQuantity || matchAt(CARD, text, at) || runsOn(text, end, "-./:") || text[end] === "%") return undefined;
      const number = parseTelephone(written, 0, conventions, { callingCode });
      return number && say(place, "telephone", { value: number.value, end });
    },
  };
}

const CODE = /[A-Za-z]{0,6}-?\d[A-Za-z\d]{0,40}(?:-[A-Z\d]{1,20}| \d{4}(?!\d)){0,8}/y;
/** Nobody counts to thirteen places. */
const UNROUNDED = /^\d{13,}(?<!000)$/;
const GROUPED = /\d{1,3},\d{3}(?!\d)/y;
const CARD = /\d{4}(?<gap>[- ])\d{4}(?:\k<gap>\d{4}){1,2}(?:\k<gap>\d{1,4})?(?![-\d])|\d{17}X/y;

function sayCode({ voice }: Habits, written: string, end: number): Reading {
  const text = written.replace(/\d+|[- ]/g, (part: string): string =>
    isDigit(part.charCodeAt(0)) ? voice.numerals.dialled(part) : voice.pause,
  );
  return { kind: /[a-z]/i.test(written) ? "letters" : "digits", text, end };
}

/** "验证码是1234", "注文番号：AB-123", "302室", "1234 5678 9012 3456". */
export function codeRule(habits: Habits): Rule {
  const { codeCue, codeAfter, counterAfter } = habits;
  return {
    name: "code",
    on: ["digit", "joined"],
    read({ text, at }: Place): Reading | undefined {
      const written = matchAt(CODE, text, at)?.[0];
      if (!written || written.length < FEWEST_DIGITS) return undefined;
      const card = matchAt(CARD, text, at)?.[0];
      if (card) return sayCode(habits, card, at + card.length);
      const end = at + written.length;
      if (runsOn(text, end, ".:/") || matchAt(GROUPED, text, at) || text[end] === "%") return undefined;
      const isCode =
        (UNROUNDED.test(written) && !matchAt(counterAfter, text, end)) ||
        (codeAfter && /^\d+$/.test(written) && matchAt(codeAfter, text, end)) ||
        (codeCue.test(textBefore(text, at, 16)) && !matchAt(counterAfter, text, end));
      return isCode ? sayCode(habits, written, end) : undefined;
    },
  };
}

/** The digits of a name: "A4", "CA1234", "COVID-19", "138****5678". They count nothing. */
export function labelRule({ voice: { numerals }, wholeAfter, counterAfter }: Habits): Rule {
  return {
    name: "label",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const end = digitsEnd(text, at);
      const integer = text.slice(at, end);
      if (text.endsWith("**", at) || text.startsWith("**", end))
        return { kind: "digits", text: numerals.dialled(integer), end };
      const last = text.charCodeAt(text[at - 1] === "-" ? at - 2 : at - 1);
      if (
        !isLetter(last) ||
        runsOn(text, end, ".:") ||
        matchAt(GROUPED, text, at) ||
        /\d ?x$/.test(textBefore(text, at, 3))
      )
        return undefined;
      const isWhole =
        integer.length < FEWEST_DIGITS ||
        (wholeAfter && matchAt(wholeAfter, text, end)) ||
        (integer.endsWith("00") && matchAt(counterAfter, text, end)) ||
        (!isUpper(last) && /^20\d\d$/.test(integer));
      return isWhole
        ? { kind: "cardinal", text: sayNumber(numerals, { integer }), end }
        : { kind: "digits", text: numerals.dialled(integer), end };
    },
  };
}

const CHAIN = /\d{1,20}(?:[-−ー]\d{1,20}){1,8}/y;

/** Numbers that hyphens join: "丸の内1-2-3" where a cue makes it `sure`, else whatever no other rule has read. */
export function chainRule({ voice, addressCue, counterAfter, codeAfter }: Habits, sure: boolean): Rule {
  return {
    name: sure ? "address" : "chain",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const written = matchAt(CHAIN, text, at)?.[0];
      if (!written || runsOn(text, at + written.length, ".:/") || isInEquation(text, at)) return undefined;
      const numbers = written.split(/[-−ー]/);
      const isCounted = numbers.length === 2 && matchAt(counterAfter, text, at + written.length);
      if (sure && (isCounted || /^\d{4}/.test(written) || !addressCue.test(textBefore(text, at, 20)))) return undefined;
      const isCode = numbers.some((integer: string): boolean => integer.length > 4 || /^0\d/.test(integer));
      const endsInCode = codeAfter && matchAt(codeAfter, text, at + written.length);
      const words = numbers.map((integer: string): string =>
        isCode || (endsInCode && integer.length > 2)
          ? voice.numerals.dialled(integer)
          : sayNumber(voice.numerals, { integer }),
      );
      return { kind: sure ? "address" : "digits", text: words.join(voice.addressLink), end: at + written.length };
    },
  };
}
