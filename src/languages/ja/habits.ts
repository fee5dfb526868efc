// The cues by which the rules tell one kind of number from another in Japanese.
import { textBefore } from "../../recognize/context.js";
import { hanConventions } from "../han/conventions.js";
import type { Habits } from "../han/rules/habits.js";
import type { Voice } from "../han/voice.js";
import { ABBREVIATIONS } from "./words.js";

const COUNTER =
  / ?(?:[円人名個本枚台件回度歳才年月日時分秒週階冊匹頭杯点倍割万億兆千百泊軒部通桁箱錠粒袋社位章つ]|[かヶヵカケ箇][月所国]|文字|ドル|ユーロ|ポイント|パーセント|ページ|キロ|メートル|センチ|ミリ|グラム|リットル)/y;

const PER_COUNTER: ReadonlyMap<string, string> = new Map([
  ["月", "か月"],
  ["週", "週間"],
  ["時", "時間"],
]);

export function japaneseHabits(voice: Voice): Habits {
  return {
    voice,
    conventions: hanConventions(voice.locale, { "¥": "JPY", $: "USD" }, ["内線"]),
    callingCode: "81",
    telephoneShapes: [
      /(?=(?:[- ()]{0,2}\d){10})(?:\(0\d{1,4}\) ?\d{1,4}[- ]|0\d{1,4}(?:\(\d{1,4}\)|[- ]\d{1,4}[- ]))\d{3,4}/y,
      /0[1-9]\d{8,9}(?!\d)/y,
    ],
    telephoneCue:
      /(?:電話|電話番号|携帯|携帯番号|連絡先|ダイヤル|ファックス|ファクス|TEL|Tel|FAX|Fax|℡|☎)[はがの：:.、 ]{0,3}$/,
    codeCue:
      /(?:番号|コード|パスワード|ナンバー|内線|型番|品番|末尾|[下上]\d桁|PIN|ID|ISBN|#)[はがをの：:、 「#]{0,3}$/,
    wholeAfter: /[便系号]/y,
    counterAfter: COUNTER,
    scoreCue: /(?:スコア|得点|比率|割合|縮尺|アスペクト比|試合|結果)[はがを：: ]{0,2}$/,
    scoreAfter:
      /(?:で|と|の)?(?:\p{sc=Han}{1,4}[がにを]|\p{sc=Katakana}{2,8}[がにを])?(?:勝|敗|負け|快勝|圧勝|完勝|完敗|辛勝|逆転|引き分|リード|同点|下し|破[っり]|割合|比率)/uy,
    durationCue: /(?:タイム|記録|再生時間|残り|ラップ)[はが：: ]{0,2}$/,
    dayCue:
      /(?:日付|期限|期日|締切|締め切り|[本今明]日|予定日?|[\p{sc=Han}け]日|納期|日程|日時|期間)[はがのを：:、 ]{0,2}$/u,
    dayAfter:
      / ?(?:まで|から|以降|より|時点|現在|付|発売|開催|締|到着|発送|出発|予定|[~〜～]|の(?:午[前後]|朝|夜|予約|ご予約|会議)|に(?![減増縮な]|相当|あたる|当たる|カット|切|抑|低|下)|は(?:休|お休|定休|営業))/y,
    addressCue: /(?:[都道府県市区町村郡][^\d、。をにでは ]{0,10}|丁目|住所[はが：: ]{0,2}\D{0,12})$/,
    isYear: (digits: string, text: string, at: number, end: number): boolean =>
      /^(?:[12]\d{3}|0\d)$/.test(digits)
        ? !/^年[間前後]/.test(text.slice(end, end + 2))
        : /(?:令和|平成|昭和|大正|明治)$/.test(textBefore(text, at, 2)) && digits[0] !== "0",
    versus: "対",
    plus: "たす",
    minus: "ひく",
    times: "かける",
    dividedBy: "わる",
    about: "約",
    numberSign: "シャープ",
    power: (exponent: string): string => `の${exponent}乗`,
    perCounter: (counter: string): string => `、一${PER_COUNTER.get(counter) ?? counter}あたり`,
    abbreviations: ABBREVIATIONS,
  };
}
