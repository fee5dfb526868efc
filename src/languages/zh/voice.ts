// How Mandarin says numbers among words, dates, times and units.
import type { DateValue } from "../../classes/date.js";
import type { MoneyValue } from "../../classes/money.js";
import { isDigitString, type NumberValue, type Sign } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import type { Unit } from "../../classes/units.js";
import { localeData } from "../../locale/cldr.js";
import type { Locale } from "../../locale/locale.js";
import { type Context, textBefore } from "../../recognize/context.js";
import { hourlyLength } from "../han/measures.js";
import { eachDigit, sayNumber, saySign, sayUnsigned } from "../han/numbers.js";
import type { Voice } from "../han/voice.js";
import { isCounting, isRanked } from "./counters.js";
import { sayMoney } from "./money.js";
import { type ChineseNumerals, chineseNumerals } from "./numerals.js";
import { inBothScripts, isTraditional, type Write, writerFor } from "./script.js";
import {
  ACCENTS,
  CHARACTER_NAMES,
  SILENT_SYMBOLS,
  SPOKEN_SYMBOLS,
  UNIT_NAMES,
  UNIT_PREFIXES,
  written,
} from "./words.js";

const HALF_OF_DAY = /(?:[上下中]午|[早晚]上|凌晨|傍晚|早晨|清晨|夜[里裡间間]|[今明昨][早晚]) ?$/;
const WEATHER = inBothScripts(/气温|天气|温度|最[低高]|[今明后昨]天|夜间|白天|冷|降[至到]/);
const SPEED = inBothScripts(/时速|每小时/);
const REPUBLIC = inBothScripts(/民国 ?$/);
/** Proportions name their denominator first. */
const DENOMINATORS: ReadonlyMap<string, string> = new Map([
  ["percent", "百"],
  ["permille", "千"],
  ["part-per-million", "百万"],
  ["part-per-billion", "十亿"],
]);

function sayCardinal(numerals: ChineseNumerals, number: NumberValue, context: Context): string {
  const { integer, decimals, sign } = number;
  if (integer[0] !== "2" || decimals !== undefined || isDigitString(number)) return sayNumber(numerals, number);
  if (isRanked(context.text, context.start)) return saySign(numerals, sign) + numerals.rank(integer);
  return sayNumber(numerals, number, integer === "2" && !sign && isCounting(context));
}

function sayDate(numerals: ChineseNumerals, { year, month, day }: DateValue, { text, start, end }: Context): string {
  const field = (number: number | undefined, counter: string): string =>
    number ? numerals.rank(String(number)) + counter : "";
  const isCounted = year !== undefined && REPUBLIC.test(textBefore(text, start, 3));
  const years = year === undefined ? "" : `${isCounted ? numerals.rank(year) : eachDigit(year)}年`;
  const words = years + field(month, "月") + field(day, "日");
  // The counter may stand after the markup.
  const hasCounter = words.endsWith(text.charAt(end).replace(/[号號]/, "日") || " ") && /\d/.test(text.charAt(end - 1));
  return hasCounter ? words.slice(0, -1) : words;
}

function halfOfDay({ hour, period }: TimeValue): string {
  if (period === "am") return hour % 12 < 6 ? "凌晨" : "上午";
  return hour === 12 ? "中午" : hour < 7 ? "下午" : "晚上";
}

function sayTime(numerals: ChineseNumerals, time: TimeValue, { text, start }: Context): string {
  const { hour, minute = 0, second, period } = time;
  const sixtieths = (number: NumberValue): string =>
    (number.integer.length === 1 && number.integer !== "0" ? "零" : "") + sayUnsigned(numerals, number);
  const half = period && !HALF_OF_DAY.test(textBefore(text, start, 3)) ? halfOfDay(time) : "";
  const minutes = minute || second ? `${sixtieths({ integer: String(minute) })}分` : "";
  return half + numerals.counting(String(hour)) + numerals.point + minutes + (second ? `${sixtieths(second)}秒` : "");
}

function unitWrapper(voice: () => Voice, write: Write): Voice["wrapUnit"] {
  return (sign: Sign | undefined, amount: string, unit: Unit, { text, start }: Context): string | undefined => {
    const { numerals, locale } = voice();
    const signWord = saySign(numerals, sign);
    const length = hourlyLength(voice(), unit);
    if (length) return (SPEED.test(textBefore(text, start, 8)) ? "" : write("每小时")) + signWord + amount + length;
    if (unit.per) return undefined;
    const denominator = DENOMINATORS.get(unit.name);
    if (denominator)
      return `${signWord}${write(denominator)}分之${amount === "一百" && denominator === "百" ? "百" : amount}`;
    if (unit.name !== "celsius" && unit.name !== "fahrenheit") return undefined;
    const degrees = (sign === "-" && WEATHER.test(textBefore(text, start)) ? "零下" : signWord) + amount;
    const scale = write(unit.name === "celsius" ? "摄氏" : "华氏");
    if (textBefore(text, start, 4).includes(scale)) return `${degrees}度`;
    return isTraditional(locale) ? `${scale}${degrees}度` : `${degrees}${scale}度`;
  };
}

export function chineseVoice(locale: Locale): Voice {
  const write = writerFor(locale);
  const numerals = chineseNumerals(locale);
  const prefixes = written(UNIT_PREFIXES, write);
  const silent = [...written(SILENT_SYMBOLS, write).keys()].map((symbol: string): [string, string] => [symbol, ""]);
  const voice: Voice = {
    locale,
    numerals,
    units: {
      names: written(UNIT_NAMES, write),
      prefix: (prefix: string): string => prefixes.get(prefix) ?? "",
      powers: { 2: "平方", 3: "立方", 4: "四次方" },
      per: "每",
    },
    durationUnits: {
      year: "年",
      month: write("个月"),
      week: write("周"),
      day: "天",
      hour: write("小时"),
      minute: write("分钟"),
      second: "秒",
      millisecond: "毫秒",
    },
    pause: "，",
    yes: "是",
    no: "否",
    extension: write("转", "分機"),
    addressLink: write("杠", "之"),
    names: written(CHARACTER_NAMES, write),
    accents: written(ACCENTS, write),
    inAddress: written({ "+": "加", "=": "等于", "-": "杠 連字號" }, write),
    keys: written({ "*": "星号 米字", "#": "井号 井字" }, write),
    capital: write("大写"),
    symbols: new Map([...written(SPOKEN_SYMBOLS, write), ...silent]),
    cardinal: (number: NumberValue, context: Context): string => sayCardinal(numerals, number, context),
    ordinal: (words: string, { text, start }: Context): string =>
      (isRanked(text, start) ? "" : "第") + words.replace(/^[两兩]/, "二"),
    date: (date: DateValue, context: Context): string => sayDate(numerals, date, context),
    time: (time: TimeValue, context: Context): string => sayTime(numerals, time, context),
    money: (money: MoneyValue, context: Context): string =>
      sayMoney(locale, numerals, localeData(locale).currency, money, context),
    wrapUnit: unitWrapper((): Voice => voice, write),
  };
  return voice;
}
