import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "zh-CN",
    rows(`
      视频长度是3:20。 => 视频长度是三分钟二十秒。
      配速6:00 min/km。 => 配速六分钟每公里。
      这是一款2-in-1笔记本。 => 这是一款二合一笔记本。
      屏幕是27 in的。 => 屏幕是二十七英寸的。
      请看《马太福音》5:12-14。 => 请看《马太福音》五章十二到十四节。
      纪录片20:00播出。 => 纪录片二十点播出。
      5m前发布。 => 五分钟前发布。
      三月卖了40台。Sales rose 5%. => 三月卖了四十台。Sales rose five percent.
      iPhone 15 Pro Max => iPhone 十五 Pro Max
      我们 sold 40 units。 => 我们 sold 四十 units。
    `),
  );

  reads(
    "text",
    "zh-TW",
    rows(`
      請看約翰福音3:16。 => 請看約翰福音三章十六節。
    `),
  );
});
