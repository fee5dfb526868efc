// The names of units, currencies and symbols. After a space comes Taiwan's word, where it is another.
import type { Place } from "../../recognize/rule.js";
import type { Expansion } from "../../recognize/rules/words.js";
import { table } from "../shared/tables.js";
import type { Write } from "./script.js";

type Words = Record<string, string>;

export function written(words: Words, write: Write): ReadonlyMap<string, string> {
  const entries = [...table(words)].map(([key, both]: [string, string]): [string, string] => {
    const [mainland = "", taiwan] = both.split(" ");
    return [key, write(mainland, taiwan)];
  });
  return new Map(entries);
}

export const UNIT_NAMES: Words = {
  kilometer: "公里",
  centimeter: "厘米 公分",
  millimeter: "毫米",
  decimeter: "分米 公寸",
  micrometer: "微米",
  nanometer: "纳米 奈米",
  kilogram: "千克 公斤",
  gram: "克 公克",
  milligram: "毫克",
  microgram: "微克",
  milliliter: "毫升",
  deciliter: "分升",
  tonne: "吨 公噸",
  second: "秒",
  watt: "瓦",
  volt: "伏 伏特",
  milliampere: "毫安 毫安培",
  kilocalorie: "千卡 大卡",
  hectopascal: "百帕",
  kilopascal: "千帕",
  megapascal: "兆帕 百萬帕",
  byte: "字节 位元組",
  bit: "比特 位元",
  lumen: "流明",
  celsius: "摄氏度",
  fahrenheit: "华氏度",
  percent: "百分比",
  permille: "千分比",
  "part-per-1e6": "百万分比",
  "part-per-1e9": "十亿分比",
  "watt-hour": "瓦时",
  "ampere-hour": "安时",
  "volt-ampere": "伏安",
  angstrom: "埃",
  hundredweight: "英担 英擔",
  "mile-per-hour": "英里每小时",
  "mile-per-gallon": "英里每加仑 英里每加侖",
  "pound-force-per-square-inch": "磅每平方英寸",
  "revolution-per-minute": "转每分钟",
  "beat-per-minute": "次每分钟",
  "frame-per-second": "帧每秒 幀每秒",
  "dot-per-inch": "点每英寸",
  decibel: "分贝",
  "international-unit": "国际单位",
  "per-month": "月",
  "per-square-second": "二次方秒",
};

export const UNIT_PREFIXES: Words = {
  quetta: "昆",
  ronna: "容",
  yotta: "尧 佑",
  zetta: "泽 皆",
  exa: "艾",
  peta: "拍",
  tera: "太 兆",
  giga: "吉",
  mega: "兆 百萬",
  kilo: "千",
  hecto: "百",
  deka: "十",
  deci: "分",
  centi: "厘",
  milli: "毫",
  micro: "微",
  nano: "纳 奈",
  pico: "皮",
  femto: "飞",
  atto: "阿",
  zepto: "仄 介",
  yocto: "幺 攸",
  ronto: "柔",
  quecto: "亏",
  kibi: "二进制千 二進位千",
  mebi: "二进制兆 二進位百萬",
  gibi: "二进制吉 二進位吉",
  tebi: "二进制太 二進位兆",
  pebi: "二进制拍 二進位拍",
  exbi: "二进制艾 二進位艾",
  zebi: "二进制泽 二進位皆",
  yobi: "二进制尧 二進位佑",
};

/** Symbols that running text says. */
export const SPOKEN_SYMBOLS: Words = {
  "%": "百分号",
  "‰": "千分号",
  "&": "和",
  "@": "艾特 小老鼠",
  "+": "加",
  "−": "减",
  "±": "正负",
  "×|✕": "乘",
  "÷": "除以",
  "=": "等于",
  "≠": "不等于",
  "≈|≒": "约等于",
  "≤|≦": "小于等于",
  "≥|≧": "大于等于",
  "√": "根号",
  "∞": "无穷大",
  "∑": "求和",
  "∫": "积分",
  "∴": "所以",
  "°": "度",
  "℃": "摄氏度",
  "℉": "华氏度",
  "§": "章节",
  "¶": "段落",
  "©": "版权",
  "№": "编号",
  "℡|☎": "电话",
  $: "美元",
  "¢": "美分",
  "¥": "元",
  "€": "欧元",
  "£": "英镑",
  "₩": "韩元",
  "₹": "卢比",
  "₽": "卢布",
  "₿": "比特币",
};

/** Symbols that only lay out or decorate running text, with the names they have when spelled. */
export const SILENT_SYMBOLS: Words = {
  "#": "井号",
  "<|＜": "小于号",
  ">|＞": "大于号",
  "~|～": "波浪号",
  "^|＾": "脱字符 脫字符",
  "|": "竖线",
  "｜": "竖线",
  "®": "注册商标 註冊商標",
  "™": "商标",
  "→|⇒": "右箭头",
  "←": "左箭头",
  "↑": "上箭头",
  "↓": "下箭头",
  "↔|⇔": "双向箭头",
  "○|●|◎|◯": "圆圈",
  "△|▲|▽|▼": "三角",
  "□|■|◇|◆": "方块",
  "☆|★": "星号",
  "♪": "音符",
};

export const CHARACTER_NAMES: Words = {
  ...SPOKEN_SYMBOLS,
  ...SILENT_SYMBOLS,
  " ": "空格",
  "+": "加号",
  "=": "等号",
  "&": "和号",
  $: "美元符号",
  "-|–|—": "横杠 連字號",
  "_|＿": "下划线 底線",
  ".|．": "点",
  ",|，": "逗号",
  "、": "顿号",
  "。": "句号",
  "·|・": "间隔号",
  ":|：": "冒号",
  ";|；": "分号",
  "!|！": "感叹号 驚嘆號",
  "?|？": "问号",
  "/": "斜杠 斜線",
  "\\": "反斜杠 反斜線",
  "*": "星号",
  "'|’|‘": "单引号",
  '"|“|”': "双引号",
  "`": "反引号",
  "(|（": "左括号",
  ")|）": "右括号",
  "[|【": "左方括号",
  "]|】": "右方括号",
  "{": "左花括号",
  "}": "右花括号",
  "《": "左书名号",
  "》": "右书名号",
  α: "阿尔法",
  β: "贝塔",
  γ: "伽马",
  π: "派",
  ω: "欧米伽",
};

export const ACCENTS: Words = {
  "\u0300": "加重音符",
  "\u0301": "加尖音符",
  "\u0302": "加扬抑符",
  "\u0303": "加波浪符",
  "\u0304": "加长音符",
  "\u0308": "加分音符",
  "\u030c": "加抑扬符",
  "\u0327": "加软音符",
};

export function abbreviations(write: Write): ReadonlyMap<string, Expansion> {
  const beforeNumber =
    (words: string): Expansion =>
    ({ text }: Place, end: number): string | undefined =>
      /^ ?[-\p{Sc}]?\d/u.test(text.slice(end, end + 3)) ? write(words) : undefined;
  const between =
    (words: string): Expansion =>
    ({ text, at }: Place, end: number): string | undefined =>
      /[\p{L}\d%] ?$/u.test(text.slice(Math.max(0, at - 2), at)) && /^ ?[\p{L}\p{Sc}\d]/u.test(text.slice(end, end + 2))
        ? write(words)
        : undefined;
  return table<Expansion>({
    "No.|NO.|no.": beforeNumber("第"),
    "Ver.|ver.": beforeNumber("版本"),
    "TEL|Tel|Tel.|TEL.": write("电话"),
    "FAX|Fax": write("传真"),
    "vs|vs.|VS|VS.": write("对"),
    "etc.": "等等",
    π: "派",
    "<|＜": beforeNumber("小于"),
    ">|＞": beforeNumber("大于"),
    "<=": beforeNumber("小于等于"),
    ">=": beforeNumber("大于等于"),
    "→|⇒": between("到"),
  });
}
