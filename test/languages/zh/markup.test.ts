import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, sayAs } from "../../support/readings.js";

describe("say-as", () => {
  reads("ssml", "zh-CN", [
    [sayAs("cardinal", "100010010"), "一亿零一万零一十"],
    [sayAs("cardinal", "110"), "一百一十"],
    [sayAs("cardinal", "150000"), "十五万"],
    [sayAs("ordinal", "2"), "第二"],
    [sayAs("digits", "2019"), "二零一九"],
    [sayAs("fraction", "-2 3/4"), "负二又四分之三"],
    [sayAs("date", "5/3/2024", 'format="dmy"'), "二零二四年三月五日"],
    [sayAs("time", "02:00:09"), "两点零分零九秒"],
    [sayAs("duration", "2:02:02"), "两小时两分钟两秒"],
    [sayAs("currency", "JPY500"), "五百日元"],
    [sayAs("unit", "3 kWh"), "三千瓦时"],
    [sayAs("telephone", "+86 10 6123 4567"), "加八六，幺零，六幺二三，四五六七"],
    [sayAs("characters", "ab_1"), "A B下划线一"],
    [sayAs("address", "建国路88号，邮编100022"), "建国路八十八号，邮编幺零零零二二"],
    [sayAs("url", "example.com/a1"), "example点com斜杠a一"],
    [sayAs("vxml:boolean", "false"), "否"],
  ]);
});

describe("the text around markup", () => {
  reads("ssml", "zh-CN", [
    ['<say-as interpret-as="cardinal">2</say-as>个人', "两个人"],
    ['第<say-as interpret-as="ordinal">2</say-as>个', "第二个"],
    ['<say-as interpret-as="date" format="y">2024</say-as>年', "二零二四年"],
    ["<w>2</w><w>个</w><w>人</w>", "两个人"],
  ]);
});

it.each([
  ["涨了3.5%。明天呢？不知道！", 3],
  ["他说：“好。”然后走了。", 2],
])("finds the sentences of %s", (text, count) => {
  expect(normalize({ text, lang: "zh-CN" }).sentences).toHaveLength(count);
});

it("keeps the tokens that w marks", () => {
  const { tokens } = normalize({ ssml: "<w>研究</w><w>生命</w>起源", lang: "zh-CN" });
  expect(tokens.map((token) => token.text)).toEqual(["研究", "生命", "起源"]);
});
