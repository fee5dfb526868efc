// This folder's words are written once, in simplified characters. The caller's text is never converted.
import type { Locale } from "../../locale/locale.js";

/** Each simplified character of this folder's words and cues, and its traditional form there. */
const PAIRS =
  "万萬亿億两兩点點负負号號时時钟鐘个個周週约約于於币幣纳納门門转轉级級国國际際单單无無穷窮积積节節权權册冊标標" +
  "镑鎊欧歐韩韓卢盧竖豎线線头頭双雙圆圓划劃问問叹嘆顿頓书書写寫扬揚长長软軟尔爾马馬贝貝对對电電话話机機热熱拨撥" +
  "传傳联聯码碼验驗证證账賬帐帳户戶编編邮郵订訂间間车車运運递遞学學员員会會张張条條只隻块塊辆輛岁歲种種层層栋棟" +
  "业業页頁项項场場笔筆颗顆盘盤组組队隊类類盏盞顶頂轮輪届屆楼樓吨噸亩畝则則样樣边邊侧側处處声聲战戰胜勝败敗领領" +
  "后後击擊输輸赢贏总總绩績为為余餘发發开開结結区區历歷来來过過经經续續达達寿壽气氣温溫财財赛賽摄攝华華飞飛泽澤" +
  "尧堯亏虧从從请請报報动動态態厘釐当當内內专專产產仑侖减減剂劑园園奥奧将將帧幀录錄护護担擔挥揮敌敵横橫毕畢礼禮" +
  "给給脱脫获獲认認货貨购購进進针針险險顷頃厅廳卫衛系繫";

const TRADITIONAL: ReadonlyMap<string, string> = new Map(
  (PAIRS.match(/../g) ?? []).map((pair: string): [string, string] => [pair.charAt(0), pair.charAt(1)]),
);

function toTraditional(words: string): string {
  return Array.from(words, (char: string): string => TRADITIONAL.get(char) ?? char).join("");
}

export function isTraditional({ script }: Locale): boolean {
  return script === "Hant";
}

/** Writes words in a locale's script. `taiwan` is said in place of `words` where the script is traditional. */
export type Write = (words: string, taiwan?: string) => string;

export function writerFor(locale: Locale): Write {
  return isTraditional(locale)
    ? (words: string, taiwan?: string): string => taiwan ?? toTraditional(words)
    : (words: string): string => words;
}

/** A pattern that matches in either script, whatever the locale. */
export function inBothScripts({ source, flags }: RegExp): RegExp {
  return new RegExp(`(?:${source})|(?:${toTraditional(source)})`, flags);
}
