// This folder's words are written once, in simplified characters. The caller's text is never converted.
import type { Locale } from "../language.js";

/** Each simplified character of this folder's words and cues, and its traditional form there. */
const PAIRS =
  "万萬亿億两兩点點负負号號时時钟鐘个個周週约約于於币幣纳納门門数數转轉级級国國际際单單无無穷窮积積节節权權册冊标標记記" +
  "镑鎊欧歐韩韓卢盧竖豎线線头頭双雙圆圓连連划劃问問叹嘆顿頓书書写寫变變扬揚颚顎长長软軟尔爾马馬贝貝对對电電话話机機热熱" +
  "拨撥传傳联聯码碼验驗证證账賬帐帳户戶编編邮郵订訂间間车車运運递遞学學员員会會张張条條只隻块塊辆輛岁歲种種层層栋棟业業" +
  "页頁篇篇项項场場笔筆颗顆盘盤组組队隊对對套套罐罐类類盏盞顶頂枪槍轮輪届屆楼樓吨噸亩畝则則样樣边邊侧側处處户戶声聲选選" +
  "战戰胜勝败敗领領后後击擊输輸赢贏总總绩績为為剩剩余餘发發开開结結营營区區镇鎮县縣历歷来來过過经經续續达達满滿寿壽龄齡" +
  "气氣温溫财財赛賽调調兰蘭摄攝华華压壓飞飛泽澤尧堯亏虧钱錢价價额額并並与與从從请請务務报報预預计計动動态態识識别別称稱" +
  "键鍵恒恆尝嘗样樣兑兌换換优優厘釐据據缴繳费費码碼当當应應赔賠献獻内內刚剛着著离離仅僅";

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
