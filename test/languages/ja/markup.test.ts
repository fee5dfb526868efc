import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";

describe("say-as", () => {
  reads("ssml", "ja-JP", [
    [sayAs("cardinal", "10000001"), "一千万一"],
    [sayAs("cardinal", "-0.5"), "マイナス零点五"],
    [sayAs("ordinal", "3"), "三番目"],
    [sayAs("digits", "105"), "一ゼロ五"],
    [sayAs("fraction", "2 3/4"), "二と四分の三"],
    [sayAs("date", "3/5/2024", 'format="mdy"'), "二千二十四年三月五日"],
    [sayAs("date", "2024年3月"), "二千二十四年三月"],
    [sayAs("time", "14:00:05"), "十四時零分五秒"],
    [sayAs("time", "12:10am"), "午前零時十分"],
    [sayAs("duration", "1:30:05"), "一時間三十分五秒"],
    [sayAs("currency", "CHF 2.50"), "二点五零スイスフラン"],
    [sayAs("unit", "2 tbsp"), "大さじ二"],
    [sayAs("unit", "3 kWh"), "三キロワット時"],
    [sayAs("telephone", "+81 3 1234 5678"), "プラス八一、三、一二三四、五六七八"],
    [sayAs("characters", "ab-1"), "A Bハイフン一"],
    [sayAs("characters", "Ab", 'format="glyphs"'), "大文字のA、b"],
    [sayAs("address", "100-0005 丸の内1-9-1"), "一ゼロゼロのゼロゼロゼロ五 丸の内一の九の一"],
    [sayAs("email", "a_1@example.com"), "aアンダーバー一アットマークexampleドットcom"],
    [sayAs("vxml:boolean", "true"), "はい"],
  ]);
});

describe("the text around markup", () => {
  reads("ssml", "ja-JP", [
    ['第<say-as interpret-as="ordinal">3</say-as>回', "第三回"],
    ['<say-as interpret-as="ordinal">3</say-as>番目', "三番目"],
    ['<say-as interpret-as="date" format="y">2024</say-as>年', "二千二十四年"],
    ["<w>東京</w><w>都</w>に<emphasis>3</emphasis>人", "東京都に三人"],
  ]);
});

it.each([
  ["3.5キロです。次は右です。", 2],
  ["「行く。」と言った。", 1],
  ["No. 5を選びますか？はい。", 2],
])("finds the sentences of %s", (text, count) => {
  expect(normalize({ text, lang: "ja-JP" }).sentences).toHaveLength(count);
});
