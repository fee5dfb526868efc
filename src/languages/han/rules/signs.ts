// Signs whose meaning depends on their neighbours.

import { textBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isDigit, isIdeograph, isLetter, matchAt, skipSpace } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import type { Habits } from "./habits.js";

const STARTS_VALUE = / ?(?:[-−]?\p{Sc}?\d|[\p{sc=Han}]{1,3}\d)/uy;
const ENDS_VALUE = /\d ?(?<counter>[\p{sc=Han}\p{sc=Katakana}ーつか%℃°a-zA-Z]{0,5})(?:[(（].{1,4}[)）])? ?$/u;
const ENDS_DAY = /(?:曜日?|[周週期][一二三四五六日天]|(?<![\p{sc=Han}])[月火水木金土日]) ?$/u;
const STARTS_DAY = / ?(?:[月火水木金土日]|[周週][一二三四五六日]|星期)/y;
const NEXT_COUNTER = / ?[\p{sc=Han}\p{Sc}]{0,3}[\d.,]{1,12} ?(?<counter>.{0,12})/uy;
const DATED = /[年月日号號時时点點分]/;
const VALUE_KINDS: ReadonlySet<string> = new Set(["date", "time"]);

/** A hyphen may as well be a minus or a pause, so the same kind of thing must stand on both sides. */
function joinsLikeValues({ text, at, previousKind, previousEnd }: Place, counter: string): boolean {
  if (previousKind === "money" && at - previousEnd < 2) return /^ ?\p{Sc}/u.test(text.slice(at + 1, at + 3));
  const next = matchAt(NEXT_COUNTER, text, at + 1)?.groups?.counter;
  if (next === undefined) return false;
  if (VALUE_KINDS.has(previousKind) && at - previousEnd < 2)
    return /^[-/:.年月日号號時时点點]/.test(next) || /^\p{P}|^$/u.test(next);
  if (counter === "") return false;
  return (
    next.startsWith(counter.charAt(0)) ||
    next.startsWith(counter.slice(-1)) ||
    (DATED.test(counter) && DATED.test(next.charAt(0)))
  );
}

function isKanji(char: string): boolean {
  return /[\p{sc=Han}\p{sc=Katakana}]/u.test(char);
}

/** "1月〜12月", "3个-5个", "月曜〜金曜". `opensRange`: a wave dash with nothing after it means "from", as in "980円〜". */
export function rangeDashRule({ voice, about }: Habits, opensRange: boolean): Rule {
  const isRange = (place: Place): boolean => {
    const { text, at } = place;
    const before = textBefore(text, at, 14);
    if (ENDS_DAY.test(before) && matchAt(STARTS_DAY, text, at + 1)) return true;
    const counter = ENDS_VALUE.exec(before)?.groups?.counter;
    if (!"~〜～".includes(text.charAt(at))) return counter !== undefined && joinsLikeValues(place, counter);
    if (counter !== undefined) return opensRange || matchAt(STARTS_VALUE, text, at + 1) !== null;
    return (
      opensRange && isKanji(text.charAt(at - 1)) && (isKanji(text.charAt(at + 1)) || isDigit(text.charCodeAt(at + 1)))
    );
  };
  return {
    name: "range-dash",
    symbols: "-–—−~〜～",
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      if (isRange(place) && !isInEquation(text, at)) return { kind: "symbol", text: voice.numerals.to, end: at + 1 };
      const isRough = text[at] === "~" && isDigit(text.charCodeAt(at + 1)) && !isIdeograph(text.charCodeAt(at - 1));
      return isRough ? { kind: "symbol", text: about, end: at + 1 } : undefined;
    },
  };
}

const ENDS_OPERAND = /(?:[\d)²³]|\d ?[cm]?m) ?$/;
const STARTS_OPERAND = / ?[\d(√]/y;
const STARTS_WORDED_NUMBER = /√|[百千]分之/y;
const EXPONENT = /\^(?<digits>-?\d{1,4})(?![\d.])|⁻?[⁰¹²³⁴-⁹]{1,4}/y;

/** "5-3=2", "1920x1080", "10/2=5", "2^10", "#3". */
export function operatorRule(habits: Habits): Rule {
  const { voice, minus, times, dividedBy, numberSign } = habits;
  const operator = (text: string, at: number): string | undefined => {
    const sign = text.charAt(at);
    if (sign === "#") return isDigit(text.charCodeAt(at + 1)) ? numberSign : undefined;
    if (sign === "-" && matchAt(STARTS_WORDED_NUMBER, text, at + 1) && !isInEquation(text, at))
      return voice.numerals.signs["-"];
    if (!ENDS_OPERAND.test(textBefore(text, at, 5)) || !matchAt(STARTS_OPERAND, text, at + 1)) return undefined;
    if (sign === "+") return isInEquation(text, at) ? habits.plus : undefined;
    if (sign === "/") return isInEquation(text, at) ? dividedBy : voice.names.get("/");
    return sign === "-" || sign === "−" ? (sign === "−" || isInEquation(text, at) ? minus : undefined) : times;
  };
  return {
    name: "operator",
    symbols: "+-−*/#^⁻⁰¹²³⁴⁵⁶⁷⁸⁹",
    exactWords: ["x", "X"],
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const exponent = matchAt(EXPONENT, text, at);
      if (exponent) {
        const last = text.charCodeAt(at - 1);
        if (!isDigit(last) && !isLetter(last) && text[at - 1] !== ")") return undefined;
        const end = at + exponent[0].length;
        const digits = exponent.groups?.digits ?? exponent[0].normalize("NFKC");
        return { kind: "symbol", text: habits.power(place.until(end).read(digits)), end };
      }
      const words = "^⁻".includes(text.charAt(at)) ? undefined : operator(text, at);
      return words === undefined ? undefined : { kind: "symbol", text: words, end: at + 1 };
    },
  };
}

/** "暗証番号の後に#を押す", "按*键": the key, where one is pressed. */
export function keyRule({ voice }: Habits): Rule {
  return {
    name: "key",
    symbols: "#*",
    read({ text, at }: Place): Reading | undefined {
      const after = text.slice(skipSpace(text, at + 1), at + 8);
      const isKey =
        /^[」”"]?(?:[号號字]?[键鍵]|を押|を入力|ボタン|キー)/.test(after) || /按下? ?$/.test(textBefore(text, at, 3));
      const name = isKey ? voice.keys.get(text.charAt(at)) : undefined;
      // "#号键" has the last character of the name already.
      const end = name && /^[号號字]/.test(text.charAt(at + 1)) ? at + 2 : at + 1;
      return name ? { kind: "symbol", text: name, end } : undefined;
    },
  };
}
