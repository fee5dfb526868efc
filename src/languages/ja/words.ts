// The names of units, currencies and symbols.

import type { Place } from "../../recognize/rule.js";
import type { Expansion } from "../../recognize/rules/words.js";
import { isDigit } from "../../support/characters.js";
import { table } from "../shared/tables.js";

export const UNIT_NAMES: ReadonlyMap<string, string> = table({
  celsius: "度",
  fahrenheit: "華氏度",
  "watt-hour": "ワット時",
  "ampere-hour": "アンペア時",
  "volt-ampere": "ボルトアンペア",
  angstrom: "オングストローム",
  hundredweight: "ハンドレッドウェイト",
  cup: "カップ",
  tablespoon: "大さじ",
  teaspoon: "小さじ",
  "part-per-million": "ピーピーエム",
  "part-per-billion": "ピーピービー",
  "part-per-1e6": "ピーピーエム",
  "part-per-1e9": "ピーピービー",
  "mile-per-hour": "マイル毎時",
  "revolution-per-minute": "回転毎分",
  "beat-per-minute": "拍毎分",
  "frame-per-second": "フレーム毎秒",
  "dot-per-inch": "ドット毎インチ",
  "millimeter-ofhg": "ミリメートル水銀柱",
  "inch-ofhg": "インチ水銀柱",
  decibel: "デシベル",
  "international-unit": "国際単位",
  "per-hour": "時",
  "per-week": "週",
  "per-month": "月",
  "per-square-second": "秒毎秒",
});

/** What a currency is called where its country goes without saying, and its hundredth. */
export const CURRENCY_NAMES: ReadonlyMap<string, readonly [name: string, minor?: string]> = table<[string, string?]>({
  JPY: ["円"],
  "USD|CAD|AUD|NZD|HKD|SGD": ["ドル", "セント"],
  EUR: ["ユーロ", "セント"],
  GBP: ["ポンド", "ペンス"],
  CNY: ["人民元"],
  KRW: ["ウォン"],
  INR: ["ルピー"],
  RUB: ["ルーブル"],
  THB: ["バーツ"],
  VND: ["ドン"],
});

/** Symbols that running text says. */
const SPOKEN: Record<string, string> = {
  "%": "パーセント",
  "‰": "パーミル",
  "&": "アンド",
  "@": "アットマーク",
  "#|♯": "シャープ",
  "♭": "フラット",
  "+": "プラス",
  "−": "マイナス",
  "±": "プラスマイナス",
  "×|✕": "かける",
  "÷": "わる",
  "=": "イコール",
  "≠": "ノットイコール",
  "≈|≒": "ニアリーイコール",
  "≤|≦": "小なりイコール",
  "≥|≧": "大なりイコール",
  "√": "ルート",
  "∞": "無限大",
  "∑": "シグマ",
  "∫": "インテグラル",
  "∴": "ゆえに",
  "°|℃": "度",
  "℉": "華氏度",
  "§": "セクション",
  "¶": "段落",
  "©": "コピーライト",
  "〒": "郵便番号",
  "№": "ナンバー",
  "℡|☎": "電話",
  "㈱": "株式会社",
  "㈲": "有限会社",
  $: "ドル",
  "¢": "セント",
  "¥": "円",
  "€": "ユーロ",
  "£": "ポンド",
  "₩": "ウォン",
  "₹": "ルピー",
  "₽": "ルーブル",
  "₿": "ビットコイン",
};

/** Symbols that only lay out or decorate running text, with the names they have when spelled. */
const SILENT: Record<string, string> = {
  "<|＜": "小なり",
  ">|＞": "大なり",
  "~|～": "チルダ",
  "^|＾": "キャレット",
  "|": "縦線",
  "｜": "縦線",
  "®": "登録商標",
  "™": "商標",
  "→|⇒": "右矢印",
  "←": "左矢印",
  "↑": "上矢印",
  "↓": "下矢印",
  "↔|⇔": "両矢印",
  "○|●|◎|◯": "丸",
  "△|▲|▽|▼": "三角",
  "□|■|◇|◆": "四角",
  "☆|★": "星",
  "♪": "音符",
};

export const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...table(SPOKEN),
  ...[...table(SILENT).keys()].map((symbol: string): [string, string] => [symbol, ""]),
]);

export const CHARACTER_NAMES: ReadonlyMap<string, string> = table({
  ...SPOKEN,
  ...SILENT,
  " ": "スペース",
  "-|–|—": "ハイフン",
  "_|＿": "アンダーバー",
  ".|．": "ドット",
  ",|，": "カンマ",
  "、": "読点",
  "。": "句点",
  "・": "中黒",
  "〜": "波ダッシュ",
  ":|：": "コロン",
  ";|；": "セミコロン",
  "!|！": "感嘆符",
  "?|？": "疑問符",
  "/": "スラッシュ",
  "\\": "バックスラッシュ",
  "*": "アスタリスク",
  "※": "米印",
  "'|’|‘": "アポストロフィ",
  '"|“|”': "ダブルクォート",
  "`": "バッククォート",
  "(|（": "かっこ",
  ")|）": "かっこ閉じ",
  "[": "角かっこ",
  "]": "角かっこ閉じ",
  "{": "波かっこ",
  "}": "波かっこ閉じ",
  "「": "かぎかっこ",
  "」": "かぎかっこ閉じ",
  ß: "エスツェット",
  α: "アルファ",
  β: "ベータ",
  γ: "ガンマ",
  π: "パイ",
  ω: "オメガ",
});

export const ACCENTS: ReadonlyMap<string, string> = table({
  "\u0300": "グレイヴアクセント付き",
  "\u0301": "アキュートアクセント付き",
  "\u0302": "サーカムフレックス付き",
  "\u0303": "チルダ付き",
  "\u0304": "マクロン付き",
  "\u0308": "ウムラウト付き",
  "\u0327": "セディーユ付き",
});

function beforeNumber(words: string): Expansion {
  return ({ text }: Place, end: number): string | undefined =>
    /^ ?\d/.test(text.slice(end, end + 2)) ? words : undefined;
}

function afterNumber(words: string): Expansion {
  return ({ text, at }: Place, end: number): string | undefined =>
    isDigit(text.charCodeAt(at - 1)) && !isDigit(text.charCodeAt(end)) ? words : undefined;
}

export const ABBREVIATIONS: ReadonlyMap<string, Expansion> = table<Expansion>({
  "(株)|（株）": "株式会社",
  "(有)|（有）": "有限会社",
  "(財)|（財）": "財団法人",
  "(社)|（社）": "社団法人",
  "(代)|（代）": "代表",
  "No.|NO.|no.": beforeNumber("ナンバー"),
  "Vol.|vol.": beforeNumber("ボリューム"),
  "Ver.|ver.|Ver|ver": beforeNumber("バージョン"),
  "TEL|Tel|Tel.|TEL.": "電話",
  "FAX|Fax": "ファックス",
  "vs|vs.|VS|VS.": "対",
  "etc.": "エトセトラ",
  "Dr.": "ドクター",
  "Mr.": "ミスター",
  "Wi-Fi|WiFi": "ワイファイ",
  "pt|pts": afterNumber("ポイント"),
  F: afterNumber("階"),
  π: "パイ",
  "▲|△": beforeNumber("マイナス"),
  "<|＜": beforeNumber("小なり"),
  ">|＞": ({ text, at }: Place): string | undefined =>
    /^[\w ]? ?> ?\d/.test(text.slice(at - 1, at + 3).replace("＞", ">")) ? "大なり" : undefined,
  "→|⇒": ({ text, at }: Place): string | undefined =>
    /[\p{L}\d] ?[→⇒] ?[\p{L}\p{Sc}\d]/u.test(text.slice(Math.max(0, at - 2), at + 3)) ? "から" : undefined,
});
