import { describe, expect, it } from "vitest";
import { createStream, normalize } from "../../../src/index.js";
import { reads, rows } from "../../support/readings.js";

describe("an English sentence in a Chinese document", () => {
  reads(
    "ssml",
    "zh-CN",
    rows(`
      <speak xml:lang="zh-CN">We sold <emphasis>40</emphasis> in March.</speak> => We sold forty in March.
      It is <say-as interpret-as="ordinal">3</say-as> on the list. => It is third on the list.
      <s xml:lang="zh-CN">We sold 40 today.</s> => We sold 四十 today.
      <lang xml:lang="zh-CN"><emphasis>We sold 40 today.</emphasis></lang> => We sold 四十 today.
      We sold 40 today, 一共50台。 => We sold 四十 today, 一共五十台。
    `),
  );

  const opening = "Although the shop opened late and closed early on 12 days of that month, ";
  it.each([
    [`${opening}we sold 40. 卖了40台。`, /twelve.*forty.*四十/],
    [`${opening}我们卖了40台, and then we sold 50 more of them.`, /十二.*四十.*五十/],
  ])("is read the same in a stream of clauses: %s", async (text, spoken) => {
    const stream = createStream("text", { lang: "zh-CN", release: "clause" });
    const messages = [];
    for (const char of text) messages.push(...(await stream.write(char)));
    messages.push(...(await stream.end()));
    const words = (tokens) => tokens.map((token) => token.text).join("|");
    const whole = words(normalize({ text, lang: "zh-CN" }).tokens);
    expect(whole).toMatch(spoken);
    expect(words(messages.flatMap((message) => message.tokens ?? []))).toBe(whole);
  });
});
