import type { Profile } from "../profile.js";

export const profile: Profile = {
  whole: [
    "二千二十四年三月五日十四時三十分UTC",
    "UTCプラス五時間三十分",
    "バージョン二点十点一",
    "四かける十のマイナス七乗",
    "十のマイナス三乗",
  ],
  military: ["0830時", "八時三十分"],
  decimal: ".",
  group: ",",
  amounts: ["#円", "#km", "#%"],
  scaled: [
    ["#万円", 4],
    ["#億", 8],
  ],
  words: ["それは", "次は", "また"],
  unspaced: true,
  ear: {
    ones: "零|ゼロ|〇 一 二 三 四 五 六 七 八 九",
    scales: { 十: 1, 百: 2, 千: 3, 万: 4, 億: 8, 兆: 12 },
    minus: "マイナス",
    point: "点",
  },
};
