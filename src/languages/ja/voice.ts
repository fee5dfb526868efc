// How Japanese says dates, times, money and units.
import type { DateValue } from "../../classes/date.js";
import { type MoneyValue, splitMoney } from "../../classes/money.js";
import type { NumberValue, Sign } from "../../classes/number.js";
import type { TimeValue } from "../../classes/time.js";
import type { Unit } from "../../classes/units.js";
import { localeData } from "../../locale/cldr.js";
import type { Locale } from "../../locale/locale.js";
import { bare } from "../../locale/unit-names.js";
import { type Context, textBefore } from "../../recognize/context.js";
import { fullCurrencyName } from "../han/currencies.js";
import { hourlyLength } from "../han/measures.js";
import { sayAmount, sayNumber, saySign, sayUnsigned } from "../han/numbers.js";
import type { Voice } from "../han/voice.js";
import { table } from "../shared/tables.js";
import { NUMERALS } from "./numerals.js";
import { ACCENTS, CHARACTER_NAMES, CURRENCY_NAMES, SYMBOLS, UNIT_NAMES } from "./words.js";

/** Zero is 零 before these, and ゼロ elsewhere. */
const TAKES_REI = /[時分秒点度]/;
const ORDINAL_AFTER = /^ ?(?:[番位]|.{0,2}目)/;

function field(number: number | undefined, counter: string): string {
  if (number === undefined) return "";
  return (number === 0 ? "零" : NUMERALS.whole(String(number))) + counter;
}

function cardinal(number: NumberValue, { text, end }: Context): string {
  const words = sayNumber(NUMERALS, number);
  if (words === "ゼロ" && TAKES_REI.test(text.charAt(end))) return "零";
  // "1000万" is 一千万.
  return /^1\d{3}$/.test(number.integer) && /[万億兆]/.test(text.charAt(end)) ? words.replace("千", "一千") : words;
}

/** The text around a marked ordinal may have 第 or 番目 already. */
function ordinal(words: string, { text, start, end }: Context): string {
  if (/第 ?$/.test(textBefore(text, start, 2)) || text[start] === "第") return words;
  const after = text.slice(end, end + 4);
  if (ORDINAL_AFTER.test(after)) return words;
  return /^\p{sc=Han}/u.test(after) ? `第${words}` : `${words}番目`;
}

function date({ year, month, day }: DateValue, { text, end }: Context): string {
  const years = year === undefined ? "" : `${sayNumber(NUMERALS, { integer: year })}年`;
  const words = years + field(month, "月") + field(day, "日");
  return text.charAt(end) === words.slice(-1) && /\d/.test(text.charAt(end - 1)) ? words.slice(0, -1) : words;
}

function time({ hour, minute, second, period }: TimeValue, { text, start }: Context): string {
  const isSaid = /午[前後] ?$/.test(textBefore(text, start, 3));
  const half = period && !isSaid ? (period === "am" ? "午前" : "午後") : "";
  const seconds = second ? `${sayUnsigned(NUMERALS, second)}秒` : "";
  return half + field(period ? hour % 12 : hour, "時") + field(minute || (second && 0), "分") + seconds;
}

function sayMoney(locale: Locale, money: MoneyValue): string {
  const [short, minorName] = CURRENCY_NAMES.get(money.currency) ?? [];
  const isShort = short !== undefined && (!money.named || short !== "ドル");
  const name = isShort ? short : money.currency && fullCurrencyName(locale, money.currency);
  const sign = saySign(NUMERALS, money.amount.sign);
  const parts = splitMoney(money);
  if (!parts || (parts.minor && !minorName && !money.minor))
    return sign + sayAmount(NUMERALS, money) + (money.minor ? "セント" : name);
  const major = parts.major
    ? sayUnsigned(NUMERALS, { integer: parts.major, grouped: money.amount.grouped }) + name
    : "";
  return sign + major + (parts.minor ? NUMERALS.whole(parts.minor) + (minorName ?? "セント") : "");
}

/** Units whose name, or part of it, comes before the amount. */
const FRAMES: ReadonlyMap<string, readonly [before: string, after: string]> = table<[string, string]>({
  fahrenheit: ["華氏", "度"],
  tablespoon: ["大さじ", ""],
  teaspoon: ["小さじ", ""],
});

export function japaneseVoice(locale: Locale): Voice {
  const voice: Voice = {
    locale,
    numerals: NUMERALS,
    units: {
      names: UNIT_NAMES,
      prefix: (prefix: string): string => bare(localeData(locale).prefixes[prefix] ?? ""),
      powers: { 2: "平方", 3: "立方", 4: "四乗" },
      per: "毎",
    },
    durationUnits: {
      year: "年",
      month: "か月",
      week: "週間",
      day: "日",
      hour: "時間",
      minute: "分",
      second: "秒",
      millisecond: "ミリ秒",
    },
    pause: "、",
    yes: "はい",
    no: "いいえ",
    extension: "内線",
    addressLink: "の",
    names: CHARACTER_NAMES,
    accents: ACCENTS,
    inAddress: table({ "+": "プラス", "?": "クエスチョン" }),
    keys: table({ "*": "米印", "#": "シャープ" }),
    capital: "大文字の",
    symbols: SYMBOLS,
    cardinal,
    ordinal,
    date,
    time,
    money: (money: MoneyValue): string => sayMoney(locale, money),
    wrapUnit(sign: Sign | undefined, amount: string, unit: Unit, { text, start }: Context): string | undefined {
      const length = hourlyLength(voice, unit);
      const frame = length ? ["時速", length] : unit.per ? undefined : FRAMES.get(unit.name);
      if (unit.name === "celsius" && !unit.per && amount === "ゼロ") return `${saySign(NUMERALS, sign)}零度`;
      if (!frame) return undefined;
      const [before = "", after = ""] = frame;
      return (textBefore(text, start, 6).includes(before) ? "" : before) + saySign(NUMERALS, sign) + amount + after;
    },
  };
  return voice;
}
