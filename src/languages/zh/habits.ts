// The cues by which the rules tell one kind of number from another in Chinese.

import { textBefore } from "../../recognize/context.js";
import { matchAt } from "../../support/characters.js";
import { hanConventions } from "../han/conventions.js";
import type { Habits } from "../han/rules/habits.js";
import type { Voice } from "../han/voice.js";
import { SURE_COUNTER } from "./counters.js";
import { inBothScripts, writerFor } from "./script.js";
import { abbreviations } from "./words.js";

const CALLING_CODES: ReadonlyMap<string, string> = new Map(
  Object.entries({ CN: "86", TW: "886", HK: "852", MO: "853", SG: "65", MY: "60" }),
);

const TELEPHONE_SHAPES: readonly RegExp[] = [
  /1[3-9]\d(?<gap>[- ]?)\d{4}\k<gap>\d{4}(?!\d)/y,
  /[48]00(?:[- ]\d{3}[- ]\d{4}|[- ]\d{4}[- ]\d{3}|(?!0)\d{7}(?<!000))(?!\d)/y,
  /(?:\(0\d{1,3}\) ?|0\d{1,3}[- ]?)\d{3,4}[- ]?\d{4}(?!\d)/y,
  /0[89]\d\d[- ]?\d{3}[- ]?\d{3}(?!\d)/y,
];

const ERA_BEFORE = inBothScripts(/(?:公元|西元|民国)前? ?$/);
const SPAN_BEFORE = inBothScripts(/(?:长达|历时|历经|经过|超过|持续|距今|将近|已有|寿命|有着|大约|[有了约近]) ?$/);
const SPAN_AFTER = inBothScripts(/ ?年(?:之久|多|的?[历歷]史|[前后来间]|以[前来上]|之[前后])/y);
const SHORT_YEAR_AFTER = inBothScripts(/ ?年 ?(?:\d{1,2} ?月|出生|生(?![产產活命涯])|[毕畢]业|的时候)/y);

/** 二零二四年 names a year, 两千年 counts them. Only a round number is likely to count. */
function isYear(digits: string, text: string, at: number, end: number): boolean {
  const before = textBefore(text, at, 4);
  if (ERA_BEFORE.test(before)) return true;
  if (digits.length === 2) return digits[0] === "0" || matchAt(SHORT_YEAR_AFTER, text, end) !== null;
  if (digits.length !== 4 || Number(digits) >= 2200)
    return matchAt(SHORT_YEAR_AFTER, text, end) !== null && digits.length > 2;
  const isSpan = digits.endsWith("00") && (SPAN_BEFORE.test(before) || matchAt(SPAN_AFTER, text, end) !== null);
  return !isSpan || /[从從自到至在] ?$/.test(before);
}

export function chineseHabits(voice: Voice): Habits {
  const { locale } = voice;
  const write = writerFor(locale);
  const signs: Record<string, string> = locale.region === "CN" ? { "¥": "CNY", $: "USD" } : {};
  return {
    voice,
    conventions: hanConventions(locale, signs, ["转", "轉", "分机", "分機"]),
    callingCode: CALLING_CODES.get(locale.region),
    telephoneShapes: TELEPHONE_SHAPES,
    telephoneCue: inBothScripts(
      /(?:电话|手机|座机|热线|专线|传真|客服|[拨撥]打?|致电|请打|快打|报警|火警|急救|联系方式|TEL|Tel|FAX|Fax)(?:号码?)?[是为：:. ]{0,3}$/,
    ),
    codeCue: inBothScripts(
      /(?:[验认認]证码|[密号代编条]码|取[件货貨餐票]码|动态码|校验码|邮编|[邮郵]递区号|(?:[单卡账帐尾编工学证票型序房区]|订单|房间|车牌|航班|[会]员|流水|序列|微信)号|[账帐]户|订单|运单|工单|身份证|分机号?|\d{4}转|[后末][四4]位|QQ号?|PIN码?|ID|ISBN)[是为：: “「#]{0,3}$/,
    ),
    codeAfter: inBothScripts(/(?:室|房间|号房|国道|省道|次列车|次航班)(?!内)/y),
    counterAfter: SURE_COUNTER,
    scoreCue: inBothScripts(/(?:比分|总分|比例|比例尺|[战打]成|大比分|[队以])[是为：: ]{0,2}$/),
    scoreAfter: inBothScripts(
      / ?(?:[战获獲险險大完力]?胜|击败|不敌|不敵|[惜告]?负|[战逼打]平|领先|落后|输给|輸給|赢|逆转|淘汰|的比[分例])/y,
    ),
    durationCue: inBothScripts(/(?:用时|耗时|时长|成绩|片长|剩余|配速)[是为：: ]{0,2}$/),
    dayCue: inBothScripts(/(?:日期|截止|截至|[今明昨后]天|[将定]于|有效期至?|[生期]日)[是为到至：: ]{0,2}$/),
    dayAfter: inBothScripts(
      / ?(?:[起前]|之[前后]|以[前后]|截止|到期|开始|结束|出发|送达|当天|[上下]午|[早晚]上|[周]|星期)/y,
    ),
    addressCue: inBothScripts(/(?:[路街巷弄栋幢]|小区|花园|花園|地址[是为：: ]{0,2})$/),
    isYear,
    versus: "比",
    plus: "加",
    minus: write("减"),
    times: "乘",
    dividedBy: "除以",
    about: write("约"),
    numberSign: write("编号"),
    power: (exponent: string): string => (exponent === "二" ? "的平方" : `的${exponent}次方`),
    perCounter: (counter: string): string => `每${counter}`,
    abbreviations: abbreviations(write),
  };
}
