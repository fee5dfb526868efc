import { describe } from "vitest";
import { reads, rows } from "../../support/readings.js";

describe("the words around a number tell its form and what it is", () => {
  reads(
    "text",
    "ja-JP",
    rows(`
      動画の長さは3:20です。 => 動画の長さは三分二十秒です。
      会議は3:20です。 => 会議は三時二十分です。
      ペースは5:30/kmです。 => ペースは五分三十秒、一キロメートルあたりです。
      3 in 1の充電器です。 => スリーインワンの充電器です。
      画面は27 inです。 => 画面は二十七インチです。
      110または119に電話してください。 => 一一ゼロまたは一一九に電話してください。
      110人に電話しました。 => 百十人に電話しました。
      マタイによる福音書5:12を読む。 => マタイによる福音書五章十二節を読む。
      5m前に投稿。 => 五分前に投稿。
      5m前に進む。 => 五メートル前に進む。
      We sold 40 in March. 三月に40台。 => We sold forty in March. 三月に四十台。
    `),
  );
});
