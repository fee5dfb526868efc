// What only Japanese writes.

import { runsUpTo } from "../../classes/number.js";
import { textBefore } from "../../recognize/context.js";
import type { Place, Reading, Rule } from "../../recognize/rule.js";
import { isWordChar, matchAt } from "../../support/characters.js";
import { table } from "../shared/tables.js";
import { NUMERALS } from "./numerals.js";

const WEEKDAY =
  /[(（](?<day>[月火水木金土日])?(?:曜日?)?(?:(?<link>[-~〜～・、])(?<last>[月火水木金土日])(?:曜日?)?)?(?<holiday>[・･、/]?祝日?)?[)）]/y;

/** "3月1日(水)", "5/3（金・祝）". */
const weekdayRule: Rule = {
  name: "weekday",
  symbols: "(（",
  read({ text, at }: Place): Reading | undefined {
    const match = matchAt(WEEKDAY, text, at);
    const { day, link = "", last, holiday } = match?.groups ?? {};
    if (!match || !(day || holiday) || !/[\d日] ?$/.test(textBefore(text, at, 2))) return undefined;
    const more = last ? `${"・、".includes(link) ? "、" : NUMERALS.to}${last}曜日` : "";
    return {
      kind: "date",
      text: (day ? `${day}曜日` : "") + more + (holiday ? "祝日" : ""),
      end: at + match[0].length,
    };
  },
};

const ERAS: ReadonlyMap<string, string> = table({
  "R|㋿": "令和",
  "H|㍻": "平成",
  "S|㍼": "昭和",
  "T|㍽": "大正",
  "M|㍾": "明治",
});
const ERA_DATE =
  /(?<era>[RHSTM㋿㍻㍼㍽㍾]|(?<=令和|平成|昭和|大正|明治))\.?(?<year>[0-6]?\d|元)(?:年|(?<separator>[./])(?<month>1[0-2]|0?[1-9])\k<separator>(?<day>3[01]|[12]\d|0?[1-9])(?!\.?\d))/y;

/** "R6.4.1", "H30年", "令和6/4/1". */
const eraRule: Rule = {
  name: "era",
  on: ["digit"],
  exactWords: [..."RHSTM"],
  symbols: "㋿㍻㍼㍽㍾",
  read({ text, at }: Place): Reading | undefined {
    const match = isWordChar(text.charCodeAt(at - 1)) ? undefined : matchAt(ERA_DATE, text, at);
    if (!match?.groups) return undefined;
    const { era = "", year = "", month, day } = match.groups;
    if (era === "" && !month) return undefined;
    const years = year === "元" || Number(year) === 1 ? "元" : NUMERALS.whole(year);
    const rest = month && day ? `${NUMERALS.whole(month)}月${NUMERALS.whole(day)}日` : "";
    return { kind: "date", text: `${ERAS.get(era) ?? ""}${years}年${rest}`, end: at + match[0].length };
  },
};

const POSTAL_CODE = /(?<area>\d{3})[-−ー]?(?<town>\d{4})(?![-\d])/y;
const POSTAL_CUE = /(?:〒|郵便番号)[はが：: ]{0,2}$/;
const PREFECTURE = / ?(?:東京都|北海道|(?:京都|大阪)府|\p{sc=Han}{2,3}県)/uy;

/** "〒100-0001". */
const postalCodeRule: Rule = {
  name: "postal-code",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const match = matchAt(POSTAL_CODE, text, at);
    if (!match?.groups || runsUpTo(text, at, "-")) return undefined;
    const end = at + match[0].length;
    if (!POSTAL_CUE.test(textBefore(text, at, 8)) && !matchAt(PREFECTURE, text, end)) return undefined;
    const { area = "", town = "" } = match.groups;
    return { kind: "address", text: `${NUMERALS.dialled(area)}の${NUMERALS.dialled(town)}`, end };
  },
};

const ROOT_FRACTION = /(?<numerator>√?\d{1,9})\/(?<denominator>√?\d{1,9})(?![\d/])/y;

/** "√3/2", "1/√2": the root stays with its own number when the two change places. */
const rootFractionRule: Rule = {
  name: "root-fraction",
  on: ["digit"],
  symbols: "√",
  read({ text, at }: Place): Reading | undefined {
    const match = matchAt(ROOT_FRACTION, text, at);
    if (!match?.groups || !match[0].includes("√")) return undefined;
    const say = (term: string = ""): string =>
      term[0] === "√" ? `ルート${NUMERALS.whole(term.slice(1))}` : NUMERALS.whole(term);
    const { numerator, denominator } = match.groups;
    return { kind: "fraction", text: say(denominator) + NUMERALS.over + say(numerator), end: at + match[0].length };
  },
};

const LOANWORDS: ReadonlyMap<string, string> = table({
  "2D": "ツーディー",
  "3D": "スリーディー",
  "3G": "スリージー",
  "4G": "フォージー",
  "5G": "ファイブジー",
  "1st": "ファースト",
  "2nd": "セカンド",
  "3rd": "サード",
});
const LOANWORD = /\d[A-Za-z]{1,2}(?![A-Za-z\d])/y;

/** "5G", "3D", "1st": numbers that are said in English. A seat is not. */
const loanwordRule: Rule = {
  name: "loanword",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const written = matchAt(LOANWORD, text, at)?.[0] ?? "";
    const words = LOANWORDS.get(written);
    const isLabel =
      words && (isWordChar(text.charCodeAt(at - 1)) || /席|号車/.test(text.slice(Math.max(0, at - 4), at + 4)));
    return words && !isLabel ? { kind: "abbreviation", text: words, end: at + written.length } : undefined;
  },
};

const UP_TO =
  /[~〜～](?<value>\d[\d,:/]{0,12}(?:[年月日時分円歳名人]|万円|kg|cm)?(?:\d\d?[月日分]){0,2})(?![\d\p{sc=Han}a-z.]|まで)/uy;

/** "〜10時": a wave dash with nothing before it means "until". */
const upToRule: Rule = {
  name: "up-to",
  symbols: "~〜～",
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const match = /^$|^[、。：:(（「は]$/.test(textBefore(text, at, 1)) ? matchAt(UP_TO, text, at) : undefined;
    if (!match?.groups?.value) return undefined;
    const end = at + match[0].length;
    return { kind: "range", text: `${place.until(end).read(match.groups.value)}まで`, end };
  },
};

export const JAPANESE_RULES: readonly Rule[] = [
  upToRule,
  weekdayRule,
  eraRule,
  postalCodeRule,
  rootFractionRule,
  loanwordRule,
];
