// Money, measures, scores, ranges and plain numbers.

import type { FractionValue } from "../../../classes/fraction.js";
import type { ParsedMeasure } from "../../../classes/measure.js";
import { parseMoney } from "../../../classes/money.js";
import { parseMyriads } from "../../../classes/myriads.js";
import { afterRangeDash, type NumberValue, parseUnsigned, runsOn, runsUpTo } from "../../../classes/number.js";
import { parseUnit } from "../../../classes/unit-parser.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { isPlainlyUnit, moneyRule as sharedMoneyRule } from "../../../recognize/rules/amounts.js";
import { isDigit, isIdeograph, isLetter, matchAt } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import { sayNumber as sayPlainNumber } from "../numbers.js";
import type { Habits } from "./habits.js";

const CURRENCY_WORD = / ?(?:円|[美日港欧歐]?[元圓]|人民[币幣]|米?ドル|ユーロ)/y;

/** "¥1,500", "$2.5万", and "¥100元", which names its currency twice. */
export function moneyRule({ conventions, counterAfter }: Habits): Rule {
  return {
    ...sharedMoneyRule(conventions),
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      let money = parseMoney(text, at, conventions);
      if (!money) return undefined;
      // In "¥100，3天" the comma parts two clauses.
      const comma = /,\d\d?$/.exec(text.slice(at, money.end));
      if (comma && matchAt(counterAfter, text, money.end) && !matchAt(CURRENCY_WORD, text, money.end))
        money = parseMoney(text.slice(0, at + comma.index), at, conventions);
      if (!money || /[万萬億亿千百]/.test(text.charAt(money.end))) return undefined;
      const word = matchAt(CURRENCY_WORD, text, money.end)?.[0];
      if (!word) return say(place, "money", money);
      // The word tells the currency better than its sign does.
      const { amount, upTo, scale } = money.value;
      const end = money.end + word.length;
      const plain = place.language.speak.money({ amount, upTo, scale, currency: "" }, place.until(end));
      return { kind: "money", text: plain + word.trim(), end };
    },
  };
}

const UNAMBIGUOUS = /^(?:[tsL]|ha|cc|bar|Pa|mol|cal|bit|lm|lx|Ah|Nm|Gy|Sv|ct|in|kn|VA|rad)$/;
const SCIENTIFIC = /^[ANJK]$/;
const SCIENCE_CUE = /[電电]流|定格|[额額]定|出力|[输輸][出入]|契約|色温|色溫|[温溫]度|力[はが为為是]|能量|\dV/;

/** Among ideographs a Latin symbol is seldom a word, but a capital is often a seat or a class. */
export function isUnit(measure: ParsedMeasure, { text, at }: Place): boolean {
  const { amount } = measure.value;
  // "120/80mmHg" is two readings.
  if (amount && "denominator" in amount && Number(amount.numerator) > Number(amount.denominator)) return false;
  if (isPlainlyUnit(measure) || UNAMBIGUOUS.test(measure.symbol)) return true;
  return SCIENTIFIC.test(measure.symbol) && SCIENCE_CUE.test(textBefore(text, at, 12));
}

/** What is no date is a fraction, except for a division or a pair of readings such as "120/80". */
export function isFraction({ numerator, denominator }: FractionValue, written: string, { text, at }: Place): boolean {
  if (!written.includes("/") || Number(numerator) < Number(denominator)) return !/^0\d/.test(numerator);
  return numerator.length < 3 && written !== "24/7" && !isInEquation(text, at);
}

const COLONS = /\d{1,9}(?:\.\d{1,4})?(?: ?[:：] ?\d{1,9}(?:\.\d{1,4})?){1,4}(?![\d:])/y;
const DASHED = /\d{1,3}[-–]\d{1,3}(?![-–\d]|\.\d)/y;

/** "3:2", "16:9", and "2-1" where someone wins or loses. */
export function scoreRule({ voice, versus, scoreCue, scoreAfter, counterAfter }: Habits): Rule {
  const isScore = (text: string, at: number, end: number): boolean =>
    matchAt(scoreAfter, text, end) !== null ||
    (scoreCue.test(textBefore(text, at, 16)) && !matchAt(counterAfter, text, end));
  return {
    name: "score",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const colons = matchAt(COLONS, text, at)?.[0];
      const written = colons ?? matchAt(DASHED, text, at)?.[0];
      if (!written || runsUpTo(text, at, "-:")) return undefined;
      const end = at + written.length;
      if (!colons && (!isScore(text, at, end) || isInEquation(text, at))) return undefined;
      const sides = written.split(/ ?[-–:：] ?/).map((side: string): string => {
        const [integer = "", decimals] = side.split(".");
        return sayPlainNumber(voice.numerals, { integer, decimals });
      });
      return { kind: "score", text: sides.join(versus), end };
    },
  };
}

function size({ integer, decimals = "" }: NumberValue): number {
  return Number(`${integer}.${decimals}0`);
}

/** "3〜5人", "2-3个": both ends take the form that the counter asks for. */
export function rangeRule({ conventions, counterAfter }: Habits): Rule {
  return {
    name: "range",
    on: ["digit"],
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      const from = parseUnsigned(text, at, conventions);
      const start = from && afterRangeDash(text, from.end);
      const to = start ? (parseMyriads(text, start) ?? parseUnsigned(text, start, conventions)) : undefined;
      if (!from || !start || !to || runsOn(text, to.end, "-–/:.") || runsUpTo(text, at, "-–/:.")) return undefined;
      if (isLetter(text.charCodeAt(at - 1)) || isInEquation(text, at)) return undefined;
      const isPadded = /^0\d/.test(from.value.integer) || /^0\d/.test(to.value.integer);
      const isSure = /[~〜～]/.test(text.slice(from.end, start)) || matchAt(counterAfter, text, to.end);
      const isNear = to.value.integer.length - from.value.integer.length < 3 || from.value.integer.length === 1;
      if (isPadded || !(isSure || (size(from.value) < size(to.value) && isNear))) return undefined;
      const context = place.until(to.end);
      const { speak } = language;
      const ends: [string, string] = [speak.cardinal(from.value, context), speak.cardinal(to.value, context)];
      return { kind: "range", text: speak.range(ends, context), end: to.end };
    },
  };
}

const DOTTED = /\d{1,9}(?:\.\d{1,9}){2,8}/y;

/** "1.2.10". */
export function versionRule({ voice: { numerals } }: Habits): Rule {
  return {
    name: "version",
    on: ["digit"],
    read({ text, at }: Place): Reading | undefined {
      const written = matchAt(DOTTED, text, at)?.[0];
      if (!written || isDigit(text.charCodeAt(at + written.length))) return undefined;
      const parts = written.split(".").map((integer: string): string => sayPlainNumber(numerals, { integer }));
      return { kind: "version", text: parts.join(numerals.point), end: at + written.length };
    },
  };
}

/** "1億2000万", "3万500". */
export const myriadRule: Rule = {
  name: "myriads",
  on: ["digit"],
  read: (place: Place): Reading | undefined => sayNumber(place, parseMyriads(place.text, place.at)),
};

const PER_COUNTER =
  /\/ ?(?<counter>小[时時]|時間|分[钟鐘]|[个個]月|平方?米|公[斤里]|[年月日天周週時分秒人名位个個件台本枚次回泊晚份斤吨噸升度股間间箱包瓶坪张張])/y;
const AFTER_AMOUNT = /[\d万萬千百億亿] ?[\p{sc=Han}\p{sc=Katakana}ー]{0,5}$/u;

/** "100元/月", "3回/日", "5元/kg". */
export function perRule({ perCounter, conventions }: Habits): Rule {
  return {
    name: "per",
    symbols: "/",
    read(place: Place): Reading | undefined {
      const { text, at, language, previousKind, previousEnd } = place;
      const followsAmount =
        (previousEnd === at && (previousKind === "money" || previousKind === "measure")) ||
        (isIdeograph(text.charCodeAt(at - 1)) && AFTER_AMOUNT.test(textBefore(text, at, 8)));
      if (!followsAmount) return undefined;
      const match = matchAt(PER_COUNTER, text, at);
      if (match?.groups?.counter)
        return { kind: "symbol", text: perCounter(match.groups.counter), end: at + match[0].length };
      const unit = parseUnit(text, at + 1, conventions, false);
      const name = unit && language.speak.measure({ unit: unit.value }, place.until(unit.end));
      return unit && name ? { kind: "symbol", text: perCounter(name), end: unit.end } : undefined;
    },
  };
}
