import { describe, expect, it } from "vitest";
import { createStream, normalize } from "../src/index.js";

const texts = (messages) => messages.filter(({ type }) => type === "sentence").map(({ text }) => text);

/** The sentences that each piece releases, and last those that the end does. */
async function releases(format, pieces, options = {}) {
  const stream = createStream(format, options);
  const released = [];
  for (const piece of pieces) released.push(texts(await stream.write(piece)));
  return [...released, texts(await stream.end())];
}

describe("a sentence goes out as soon as later input cannot change it", () => {
  const opened = "It opened in nineteen ninety five.";
  it.each([
    ["text", ["It opened in 1995.", " ", "T", "hen it shut"], [[], [], [opened], [], ["Then it shut"]]],
    ["ssml", ["<speak>It opened in 1995. T", "hen</speak>"], [[opened], [], ["Then"]]],
    ["markdown", ["It opened in **1995**. T", "hen"], [[opened], [], ["Then"]]],
    ["markdown", ["1. \u00a0", "Tea"], [[], [], ["Tea"]]],
    ["text", ["It is $6.", "75 now"], [[], [], ["It is six dollars and seventy five cents now"]]],
    ["text", ["Ask Dr. ", "Lee. N", "ow"], [[], ["Ask Doctor Lee."], [], ["Now"]]],
    ["text", ["A heading\n", "\n", "Body"], [[], ["A heading"], [], ["Body"]]],
    ["ssml", ["<s>One 1</", "s>", "<s>R&a", "mp;D</s>"], [[], ["One one"], [], ["R and D"], []]],
    ["text", ["Good \ud83d", "\udc4d work"], [[], [], ["Good work"]]],
  ])("%s %j", async (format, pieces, expected) => {
    expect(await releases(format, pieces)).toEqual(expected);
  });

  it("without a space in Chinese", async () => {
    expect(await releases("text", ["有2个人。", "好"], { lang: "zh-CN" })).toEqual([[], ["有两个人。"], ["好"]]);
  });
});

it("a flush ends the sentence, and the stream goes on", async () => {
  const stream = createStream("text");
  await stream.write("Pay $5");
  expect(texts(await stream.flush())).toEqual(["Pay five dollars"]);
  await stream.write(" now");
  expect(await stream.end()).toMatchObject([
    { separator: " ", text: "now", offset: 17, firstToken: 2 },
    { type: "end" },
  ]);
});

it("calls take effect in order without being awaited", async () => {
  const stream = createStream("text");
  const results = await Promise.all([stream.write("One. Two"), stream.write(". Three"), stream.end()]);
  expect(results.map(texts)).toEqual([["One."], ["Two."], ["Three"]]);
  await expect(stream.write("more")).rejects.toThrow("already ended");
});

describe("what a stream holds is bounded", () => {
  const limits = { maxHeldLength: 10_000 };
  it.each([
    ["text", "One more sentence. "],
    ["text", "and then "],
    ["text", "a"],
    ["text", "7"],
    ["text", "中"],
    ["ssml", "word <emphasis>word</emphasis> "],
    ["markdown", "and *then "],
  ])("on endless %s of %j", async (format, unit) => {
    const stream = createStream(format, {}, { limits });
    let spokenUpTo = 0;
    const piece = unit.repeat(Math.ceil(500 / unit.length));
    for (let count = 0; count < 100; count++) {
      for (const { tokens } of await stream.write(piece)) spokenUpTo = tokens.at(-1).end;
    }
    expect(100 * piece.length - spokenUpTo).toBeLessThan(limits.maxHeldLength);
  });

  it("on endless marks", async () => {
    const stream = createStream("ssml");
    const messages = await stream.write('<mark name="m"/>'.repeat(9000));
    expect(messages.flatMap(({ marks }) => marks).length).toBeGreaterThan(4000);
  });

  it("by a refusal, where nothing can be released", async () => {
    const stream = createStream("text", {}, { limits });
    await expect(stream.write(`word${" ".repeat(20_000)}`)).rejects.toMatchObject({ status: 413, line: 1, column: 1 });
  });
});

it("strict refuses at the first sentence with a finding", async () => {
  const stream = createStream("text", { strict: true });
  expect(texts(await stream.write("Fine. Not \ue000 fine"))).toEqual(["Fine."]);
  await expect(stream.end()).rejects.toMatchObject({ status: 422, warnings: [{ code: "unspoken-text", column: 11 }] });
});

it("render is refused by name", () => {
  expect(() => createStream("text", { render: "ssml" })).toThrow("render needs the whole document");
});

describe("speech", () => {
  async function messagesOf(format, input, options) {
    const stream = createStream(format, options);
    return [...(await stream.write(input)), ...(await stream.end())];
  }

  it.each([
    ["ssml", '<speak xml:lang="de-DE">Es sind\n<emphasis>5</emphasis>.</speak>', "azure"],
    ["text", "Say [laughter] aloud.", "elevenlabs"],
    ["ssml", '<speak>Bye.<mark name="done"/></speak>', "polly"],
  ])("of one sentence is that of the whole input: %s %j", async (format, input, engine) => {
    const options = { engine, voice: "de-DE-KatjaNeural" };
    const [{ speech, warnings }, end] = await messagesOf(format, input, options);
    expect(normalize({ [format]: input, ...options })).toMatchObject({ speech, warnings });
    expect(end.speech).toBeUndefined();
  });

  it("has a last mark that came after its sentence had gone", async () => {
    expect(await messagesOf("ssml", '<s>Bye.</s><mark name="done"/>', { engine: "google" })).toMatchObject([
      { speech: ["<speak>Bye.</speak>"] },
      { type: "end", speech: ['<speak><mark name="done"/></speak>'] },
    ]);
  });
});

it("lets an SSML stream end after a flush inside an end tag", async () => {
  const stream = createStream("ssml");
  const messages = [
    ...(await stream.write("<emphasis>Hello</emph")),
    ...(await stream.flush()),
    ...(await stream.end()),
  ];
  expect(messages.map((message) => message.text ?? "").join("")).toBe("Hello");
});
