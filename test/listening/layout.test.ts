import { describe } from "vitest";
import { reads } from "../support/readings.js";

describe("a sum that goes on over lines", () => {
  reads("markdown", "en-US", [
    ["2x = 8\nx = 4\nThat is all.", "two x equals eight, x equals four, That is all."],
    ["y = 1 + 2\n= 3", "y equals one plus two equals three"],
    ["We set n = 5\nand go on.", "We set n equals five and go on."],
  ]);
});

describe("a value beside a tag", () => {
  reads("ssml", "en-US", [
    ["It is<emphasis>-5</emphasis>", "It is minus five"],
    ["COVID<emphasis>-19</emphasis>", "COVID-nineteen"],
    ["1 billion<break/>10", "one billion, ten"],
    ["<math><msup><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></msup></math>", "(a plus b) squared"],
  ]);
  reads("text", "ja", [["5度から-3度に", "五度からマイナス三度に"]]);
});
