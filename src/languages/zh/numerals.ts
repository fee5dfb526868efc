// "100000001000" -> 一千亿零一千
import { withoutLeadingZeros } from "../../classes/number.js";
import type { Locale } from "../../locale/locale.js";
import { DIGIT_NAMES, eachDigit, PLACE_NAMES } from "../han/numbers.js";
import type { Numerals } from "../han/voice.js";
import { isTraditional, writerFor } from "./script.js";

type Scales = readonly (readonly [power: number, name: string])[];

const SMALL_SCALES: Scales = [3, 2, 1].map((power: number): [number, string] => [power, PLACE_NAMES[power] ?? ""]);
/** The mainland counts on in 万亿 and 亿亿, where Taiwan has 兆 and 京. */
const SIMPLIFIED_SCALES: Scales = [[8, "亿"], [4, "万"], ...SMALL_SCALES];
const TRADITIONAL_SCALES: Scales = [[16, "京"], [12, "兆"], [8, "億"], [4, "萬"], ...SMALL_SCALES];
const LONGEST_NUMBER = 20;
/** 幺 cannot be misheard as 七. */
const MAINLAND_DIALLING = "零幺二三四五六七八九";

/** One 零 stands for each run of zeros that a digit follows. */
function spell(digits: string, scales: Scales): string {
  const scale = scales.find(([power]: readonly [power: number, name: string]): boolean => digits.length > power);
  if (!scale) return DIGIT_NAMES.charAt(Number(digits));
  const [power, name] = scale;
  const rest = withoutLeadingZeros(digits.slice(-power));
  const tail = rest === "0" ? "" : (rest.length < power ? "零" : "") + spell(rest, scales);
  return spell(digits.slice(0, -power), scales) + name + tail;
}

export interface ChineseNumerals extends Numerals {
  /** With 二 throughout, as after 第. */
  rank(digits: string): string;
}

export function chineseNumerals(locale: Locale): ChineseNumerals {
  const write = writerFor(locale);
  const scales = isTraditional(locale) ? TRADITIONAL_SCALES : SIMPLIFIED_SCALES;
  const pair = write("两");
  const leadingTwo = isTraditional(locale) ? /^二(?=[百千萬億兆京])/ : /^二(?=[千万亿])/;
  const rank = (digits: string): string =>
    digits.length > LONGEST_NUMBER
      ? eachDigit(digits)
      : spell(withoutLeadingZeros(digits), scales).replace(/^一十/, "十");
  const whole = (digits: string): string => rank(digits).replace(leadingTwo, pair);
  return {
    rank,
    whole,
    counting: (digits: string): string => (digits === "2" ? pair : whole(digits)),
    spelled: (digits: string): string => eachDigit(digits),
    dialled: (digits: string): string => eachDigit(digits, isTraditional(locale) ? DIGIT_NAMES : MAINLAND_DIALLING),
    signs: { "+": "正", "-": write("负"), "±": write("正负") },
    over: "分之",
    and: "又",
    point: write("点"),
    to: "到",
    scale: (power: number): string => rank("1".padEnd(power + 1, "0")).replace(/^一/, ""),
  };
}
