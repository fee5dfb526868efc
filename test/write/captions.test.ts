import { describe, expect, it } from "vitest";
import { captionsOf, heardUntil, normalize } from "../../src/index.js";

const timed = (words) => words.map((text, index) => ({ text, startTime: index, endTime: index + 1 }));
const shown = (captions) => captions.map(({ text, startTime, endTime }) => `${text} ${startTime}-${endTime}`);

describe("captions", () => {
  const { tokens, text } = normalize({ markdown: "Pay **$5.20** (now), API team." });

  it("give each written word the time of its spoken ones", () => {
    expect(shown(captionsOf(tokens, timed(text.split(" "))))).toEqual([
      "Pay 0-1",
      "$5.20 1-6",
      "(now), 6-7",
      "API 7-10",
      "team. 10-11",
    ]);
  });

  it("take single characters, and end where the reports do", () => {
    expect(shown(captionsOf(tokens, timed([..."Pay five"])))).toEqual(["Pay 0-3", "$5.20 4-8"]);
  });

  it("pass over an engine's tags, its respellings and the words that it leaves out", () => {
    const words = ["pay", '<break time="1s"/>', "um", "NOW", "eigh", "P.I", "team"];
    expect(shown(captionsOf(tokens, timed(words)))).toEqual([
      "Pay 0-1",
      "$5.20 undefined-undefined",
      "(now), 3-4",
      "API 4-6",
      "team. 6-7",
    ]);
  });

  it("need no spaces", () => {
    const chinese = normalize({ text: "共25元。", lang: "zh" });
    const captions = captionsOf(chinese.tokens, timed([...chinese.text]));
    expect(captions.map((caption) => caption.text).join("")).toBe("共25元。");
    expect(captions.at(-1).endTime).toBe(5);
  });
});

it.each([
  ["", ""],
  ["Pay five dollars", "Pay"],
  ["pay five dollars and twenty cents", "Pay $5.20."],
  ["Pay five dollars and twenty cents. The", "Pay $5.20."],
  ["Pay five dollars and twenty cents. Then call <spell>IBM</spell>", "Pay $5.20. Then call IBM"],
  ["Pay five dollars and twenty cents. Then call I B M today", "Pay $5.20. Then call IBM today !"],
])("after %j, %j was heard", (heard, written) => {
  const text = "Pay $5.20. Then call IBM today !";
  const { tokens } = normalize({ text });
  expect(text.slice(0, heardUntil(tokens, heard))).toBe(written);
  expect(heardUntil(tokens, timed(heard.split(" ")))).toBe(written.length);
});
