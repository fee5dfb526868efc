import { describe } from "vitest";
import { reads } from "../support/readings.js";

describe("a sum that goes on over lines", () => {
  reads("markdown", "en-US", [
    ["2x = 8\nx = 4\nThat is all.", "two x equals eight, x equals four, That is all."],
    ["y = 1 + 2\n= 3", "y equals one plus two equals three"],
    ["We set n = 5\nand go on.", "We set n equals five and go on."],
  ]);
});

describe("a sign that could be lost", () => {
  reads("markdown", "en-US", [
    ["$\\log_2 64 = 6$", "log base two of sixty four equals six"],
    ["$0.1\\overline{6}$", "zero point one six six six and so on"],
  ]);
  reads("text", "ja", [["残りは800円 - 250円 = 550円", "残りは八百円 ひく 二百五十円 イコール 五百五十円"]]);
  reads("text", "zh", [["还剩60元 - 25元 = 35元", "还剩六十元 减 二十五元 等于 三十五元"]]);
  reads("text", "tr", [
    ["-%3 ve %-4", "yüzde eksi üç ve yüzde eksi dört"],
    ["%5-%10 arası", "yüzde beş ile yüzde on arası"],
  ]);
  reads("text", "fr", [["Sa tension est de 13/8.", "Sa tension est de treize sur huit."]]);
  reads("text", "pt", [["A pressão estava 12/8.", "A pressão estava doze por oito."]]);
});

describe("a value beside a tag", () => {
  reads("ssml", "en-US", [
    ["It is<emphasis>-5</emphasis>", "It is minus five"],
    ["COVID<emphasis>-19</emphasis>", "COVID-nineteen"],
    ["1 billion<break/>10", "one billion, ten"],
    ["100<break/>$10 million", "one hundred, ten million dollars"],
    ["10 $<break/>1", "ten dollars, one"],
    ["For 2 it is $<break/>100", "For two it is one hundred dollars"],
    ["<math><msup><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></msup></math>", "(a plus b) squared"],
  ]);
  reads("ssml", "fr", [["5 €<break/>50", "cinq euros, cinquante"]]);
  reads("ssml", "ja", [
    ["1億<break/>100", "一億、百"],
    ["２０<break/>５", "二十、五"],
  ]);
  reads("ssml", "hi", [["२०<mark name='a'/>५", "बीस, पाँच"]]);
  reads("text", "ja", [["5度から-3度に", "五度からマイナス三度に"]]);
});
