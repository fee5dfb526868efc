// Whether a 2 counts (两个) or ranks (第二, 二月, 二楼).

import { type Context, textBefore } from "../../recognize/context.js";
import { matchAt } from "../../support/characters.js";
import { inBothScripts } from "./script.js";

const MEASURE_WORDS =
  "个位名人口只条张本件次遍趟回天夜晚周年岁秒分点块元毛角斤吨克米升倍份台部辆架艘家间所座栋层种类项场局轮笔封首篇页行句段节门颗粒片杯瓶碗盒包袋箱罐桶双对套组批串束支枝根把匹头棵朵株道顿餐盘床站步处户声盏顶亩里尺寸成样边侧手款则例起宗股票针剂滴勺枚幅副堂集圈房厅卫室万亿兆千百";
const LONGER_UNITS =
  "小时|星期|礼拜|公[里斤分尺升顷頃]|厘米|毫[米升克秒]|[平立]方|英[里尺寸镑]|海里|[美欧日韩港澳][元圓币金]|摄氏度|度|磅";

/** Sticky: a measure word or a unit. */
export const COUNTER: RegExp = inBothScripts(new RegExp(` ?[多余]?(?:${LONGER_UNITS}|[${MEASURE_WORDS}])`, "y"));

/** Sticky: those that seldom start another word, as 对 does in "号码是1234对吧". */
export const SURE_COUNTER: RegExp = inBothScripts(
  new RegExp(
    ` ?[多余]?(?:${LONGER_UNITS}|分钟|[个位名人条张件次天年月日号岁秒块元斤吨克米倍份台辆家层楼笔万亿千])`,
    "y",
  ),
);

/** These begin like a measure word but name a place in a series. */
const RANKING_AFTER = inBothScripts(/ ?(?:年级|年班|分之|季度|次方|次元)/y);
const RANKING_BEFORE = inBothScripts(/(?:第|星期|礼拜|[负初]|地下|排名|分之|[\d零][点时]|\d[块元米万]|[A-Za-z]) ?$/);
const FLOOR = inBothScripts(/^[在到至去于楼座栋]2层$/);
const COUNTS_LATER = inBothScripts(/ ?[到至或、] ?\d{1,3}/y);

export function isRanked(text: string, start: number): boolean {
  return /第 ?$/.test(textBefore(text, start, 2));
}

export function isCounting({ text, start, end }: Context): boolean {
  const before = textBefore(text, start, 3);
  // In "3块2" the 2 has no word of its own; in "3块2毛" it has, and counts.
  if (RANKING_BEFORE.test(before) && !/^[毛角千]/.test(text.charAt(end))) return false;
  if (FLOOR.test(text.slice(Math.max(0, start - 1), end + 1))) return false;
  const next = end + (matchAt(COUNTS_LATER, text, end)?.[0].length ?? 0);
  return matchAt(COUNTER, text, next) !== null && !matchAt(RANKING_AFTER, text, next);
}
