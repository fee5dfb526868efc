// "12345000" -> 一千二百三十四万五千
import { withoutLeadingZeros } from "../../classes/number.js";
import { DIGIT_NAMES, eachDigit, myriadsOf, PLACE_NAMES } from "../han/numbers.js";
import type { Numerals } from "../han/voice.js";

const MYRIAD_NAMES: readonly string[] = ["", "万", "億", "兆", "京", "垓"];
const SPELLED_DIGITS: readonly string[] = ["ゼロ", ...DIGIT_NAMES.slice(1)];

/** "One" is silent before 十 and 百, and before 千 unless the number reaches 万. */
function sayGroup(group: string, isLarge: boolean): string {
  let words = "";
  for (let index = 0; index < group.length; index++) {
    const digit = Number(group[index]);
    const place = group.length - 1 - index;
    const isSilent = digit === 1 && place > 0 && !(place === 3 && isLarge);
    if (digit > 0) words += (isSilent ? "" : DIGIT_NAMES.charAt(digit)) + PLACE_NAMES[place];
  }
  return words;
}

function spelled(digits: string): string {
  return eachDigit(digits, SPELLED_DIGITS);
}

function whole(digits: string): string {
  const groups = myriadsOf(withoutLeadingZeros(digits));
  if (groups.length > MYRIAD_NAMES.length) return spelled(digits);
  const words = groups.map((group: string, index: number): string => {
    const said = sayGroup(group, groups.length > 1);
    return said && said + MYRIAD_NAMES[groups.length - 1 - index];
  });
  return words.join("") || "ゼロ";
}

export const NUMERALS: Numerals = {
  whole,
  counting: whole,
  spelled,
  dialled: spelled,
  signs: { "+": "プラス", "-": "マイナス", "±": "プラスマイナス" },
  over: "分の",
  and: "と",
  point: "点",
  to: "から",
  scale: (power: number): string => whole("1".padEnd(power + 1, "0")).replace(/^一/, ""),
};
