import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "二零二四年三月五日十四点三十分UTC",
    "UTC正五小时三十分",
    "版本二点十点一",
    "四乘十的负七次方",
    "十的负三次方",
  ],
  military: ["0830时", "八点三十分"],
  decimal: ".",
  group: ",",
  amounts: ["#元", "#km", "#°C"],
  scaled: [
    ["#万元", 4],
    ["#亿", 8],
  ],
  words: ["然后是", "还有", "大约"],
  unspaced: true,
  ear: {
    ones: "零 一 二|两 三 四 五 六 七 八 九",
    scales: { 十: 1, 百: 2, 千: 3, 万: 4, 亿: 8 },
    minus: "负|零下",
    point: "点",
    others: "千米",
  },
};
