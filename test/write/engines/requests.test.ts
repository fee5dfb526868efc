import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { ENGINES } from "../../../src/api/options.js";
import { createStream, normalize } from "../../../src/index.js";
import { normalizeToJson } from "../../../src/pipeline/normalize.js";
import { answerFor } from "./support.js";

const withoutTags = (request) => request.replace(/<[^>]*>/g, "");

describe("a long input", () => {
  it("is cut at sentence ends, with its styles reopened", () => {
    const { speech, text } = answerFor("polly", `<prosody rate="slow">${"It costs $12 today. ".repeat(250)}</prosody>`);
    expect(speech).toHaveLength(3);
    for (const request of speech) expect(request).toMatch(/^<speak><prosody rate="slow">It .*\.<\/prosody><\/speak>$/);
    expect(speech.map(withoutTags).join(" ")).toBe(text);
  });

  it("is cut at a comma in a sentence that fits no request, and inside a token that fits none", () => {
    const clauses = answerFor("plain", { text: "one more thing here, ".repeat(300) }).speech;
    expect(clauses.map((request) => request.slice(-5))).toEqual(["here,", "here,"]);
    const alias = "猫".repeat(4000);
    expect(answerFor("google", `<sub alias="${alias}">x</sub>`, { lang: "ja" }).speech.map(withoutTags).join("")).toBe(
      alias,
    );
  });

  it("plays a clip once", () => {
    const { speech } = answerFor("google", `<audio src="a">${"Some words. ".repeat(600)}</audio>`);
    expect(speech.map((request) => request.includes("<audio"))).toEqual([true, false]);
  });

  it("gives Azure at most fifty voices a request", () => {
    const turns = Array.from({ length: 60 }, (_, index) => `<voice name="v${index}">Hi.</voice>`);
    expect(answerFor("azure", turns.join(" ")).speech.map((request) => request.match(/<voice/g).length)).toEqual([
      50, 10,
    ]);
  });

  it("leaves out a tag that no request could hold", () => {
    const long = "x".repeat(7000);
    const { speech, warnings } = answerFor(
      "polly",
      `<amazon:effect name="${long}">Hi <mark name="${long}"/>you</amazon:effect>`,
    );
    expect(speech).toEqual(["<speak>Hi you</speak>"]);
    expect(warnings).toHaveLength(2);
  });
});

describe("warnings", () => {
  const ssml = '<speak>é😀 5\n😀 Oh. é <break time="9s"/> <odd/><emphasis>no</emphasis></speak>';

  it.each(["utf16", "utf8", "codepoint"])("stand in order among the others, in %s", async (offsets) => {
    const request = { ssml, engine: "elevenlabs", offsets };
    const answer = normalize(request);
    const { start, end } = answer.tokens.find(({ kind }) => kind === "break");
    expect(answer.warnings).toMatchObject([
      { code: "unsupported-by-engine", start, end, line: 2, column: 9, message: expect.stringContaining("9s") },
      { code: "unknown-element" },
      { code: "unsupported-by-engine", line: 2, column: 44 },
    ]);
    expect(answer.speech).toEqual(['é five Oh. é <break time="3s" /> no']);
    expect(Buffer.from((await normalizeToJson(request, {})).json).toString()).toBe(JSON.stringify(answer));
  });

  it("respect the limit, and make strict refuse", () => {
    const request = { markdown: "*a* b *c* d *e*", engine: "plain" };
    expect(normalize(request, { limits: { maxWarnings: 1 } })).toMatchObject({ omittedWarnings: 2 });
    expect(() => normalize({ ...request, strict: true })).toThrow(expect.objectContaining({ status: 422 }));
  });
});

it("speech counts towards the answer's size and the meter", () => {
  const grown = (engine) => {
    let length = 0;
    normalize({ text: "Hi you.", engine }, { meter: { grow: (more) => (length += more), expect() {} } });
    return length;
  };
  expect(grown("polly") - grown(undefined)).toBe("<speak>Hi you.</speak>".length);
  const limits = { maxAnswerLength: grown(undefined) };
  expect(() => normalize({ text: "Hi you.", engine: "polly" }, { limits })).toThrow(
    expect.objectContaining({ status: 413 }),
  );
});

describe("a stream", () => {
  async function sentences(engine, ssml, options = {}) {
    const stream = createStream("ssml", { engine, ...options });
    const messages = [];
    for (const piece of ssml) messages.push(...(await stream.write(piece)));
    return [...messages, ...(await stream.end())].filter(({ type }) => type === "sentence");
  }
  const speechOf = async (...args) => (await sentences(...args)).map(({ speech }) => speech);

  it("gives each sentence a request of its own", async () => {
    expect(await speechOf("polly", '<prosody rate="slow"><s>Pay $5</s><s>Now.</s></prosody>')).toEqual([
      ['<speak><prosody rate="slow">Pay five dollars</prosody></speak>'],
      ['<speak><prosody rate="slow">Now.</prosody></speak>'],
    ]);
  });

  it("keeps a clip's fallback in one request", async () => {
    expect(await speechOf("google", '<audio src="a">One. Two.</audio> Three.')).toEqual([
      [],
      ['<speak><audio src="a">One. Two.</audio></speak>'],
      ["<speak>Three.</speak>"],
    ]);
  });

  it("refuses under strict", async () => {
    await expect(
      createStream("markdown", { engine: "plain", strict: true }).write("*No*. And so on"),
    ).rejects.toMatchObject({
      status: 422,
    });
  });
});

it("the manual's example is true, and its table has every engine", () => {
  const page = readFileSync(new URL("../../../docs/engines.md", import.meta.url), "utf8");
  const [request, speech] = [...page.matchAll(/```json(.*?)```/gs)].map(([, json]) => JSON.parse(json));
  expect(normalize(request).speech).toEqual(speech);
  expect(page.match(/(?<=^\| `)[a-z-]+(?=` \| (?!Checked))/gm)).toEqual(ENGINES);
});
