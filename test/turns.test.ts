import { describe, expect, it } from "vitest";
import { createStream, normalize } from "../src/index.js";
import { Collector } from "../src/write/collector.js";

const FLUSH = (stream) => stream.flush();
const CANCEL = (stream) => stream.cancel();

/** The messages of each step, and last those of the end. */
async function converse(format, steps, options = {}) {
  const stream = createStream(format, options);
  const answers = [];
  for (const step of steps) answers.push(await (typeof step === "string" ? stream.write(step) : step(stream)));
  return [...answers, await stream.end()];
}

const texts = (messages) => messages.flatMap(({ text }) => text ?? []);

function collected(answers) {
  const collector = new Collector();
  for (const message of answers.flat()) collector.add(message);
  return collector.answer;
}

describe("a flush", () => {
  it.each([
    ["markdown", "Use the _id field.", /^Use the .*id field\.$/i],
    ["ssml", '<speak><audio src="a.wav">One. Two', /^One\. Two$/],
  ])("releases everything: %s %j", async (format, input, expected) => {
    const stream = createStream(format);
    expect(texts([...(await stream.write(input)), ...(await stream.flush())]).join(" ")).toMatch(expected);
  });

  it("adds no stop before the next turn", async () => {
    expect(collected(await converse("markdown", ["# Room 20", FLUSH, "5 left"])).text).toMatch(
      /^Room twenty\s+five left$/,
    );
  });

  it("releases a last mark, in the speech of its sentence", async () => {
    const [, flushed] = await converse("ssml", ['Bye.<mark name="m"/>', FLUSH], { engine: "polly" });
    expect(flushed).toMatchObject([
      { speech: ['<speak>Bye.<mark name="m"/></speak>'] },
      { type: "notes", marks: [{ name: "m", token: 2, offset: 4 }] },
    ]);
  });
});

describe("a cancel", () => {
  it.each([
    ["text", "It costs $6."],
    ["text", "Good \ud83d"],
    ["markdown", "Run **this `code"],
    ["ssml", 'See <mark name="m"/><emphasis>it <say-as interpret-as="date">1'],
    ["ssml", 'A <audio src="a.wav"><emphasis>one</emphasis>. Two. <p>Three. Fo'],
  ])("drops what is held, and keeps positions true: %s %j", async (format, dropped) => {
    const last = format === "ssml" ? "<emphasis>75</emphasis> left" : "75 left";
    const input = `Hi. ${dropped}${last}`;
    const { text, tokens, marks, styles } = collected(await converse(format, [`Hi. ${dropped}`, CANCEL, last]));
    expect(text).toMatch(/^Hi\.\s+seventy five left$/);
    expect(marks).toEqual([]);
    for (const token of tokens) {
      expect(input.slice(token.start, token.end)).toBe(token.source);
      expect(text.startsWith(token.text, token.offset)).toBe(true);
    }
    if (format === "ssml") expect(styles[tokens[2].style]).toEqual({ emphasis: "moderate" });
  });

  it("keeps a document's lexicons, and tells its warnings", async () => {
    const lexicons = [{ uri: "a", entries: { brb: "soon" } }];
    const answers = await converse("ssml", ['<speak><lexicon uri="a"/><lexicon uri="b"/>We', CANCEL, "brb"], {
      lexicons,
    });
    expect(answers[1]).toMatchObject([{ type: "notes", warnings: [{ code: "lexicon-unavailable" }] }]);
    expect(collected(answers).text).toBe("soon");
  });
});

/** The parts, which are the same however the input is cut, and together are the whole answer. */
async function partsOf(format, input, options) {
  const whole = await converse(format, [input], options);
  expect((await converse(format, [...input], options)).flat()).toEqual(whole.flat());
  expect(collected(whole)).toEqual(normalize({ [format]: input, ...options }));
  return texts(whole.flat());
}

describe("release by clause", () => {
  it.each([
    ["text", "en", "Thanks for waiting so long, I found your order; it ships today.", 3],
    ["text", "en", "Yes, it does, I think.", 1],
    ["text", "en", "The crowd numbered 1,000 on July 4, 2026 in Austin, TX 78701.", 1],
    ["text", "en", "We will see you Monday, May 3 at 5 ft, 3 in of snow.", 1],
    ["text", "en", "It came to about $1,299.99, which is fair.", 2],
    ["text", "en", "The book was published, as far as I know, in 1984 or so.", 3],
    ["text", "en", "Here is the whole list\nFresh eggs cost $5\nWhole milk too", 3],
    ["text", "en", "The road runs for about 5\nkm and costs $3\nmillion to mend", 1],
    ["text", "en", "We went over to see Dr.\nSmith at home", 1],
    ["markdown", "en", "This is **quite a long start**, and then\nanother line follows here\nand one more", 3],
    ["ssml", "en", 'Please hold the line<break time="1s"/>while we look', 2],
    ["ssml", "en", 'Please welcome <sub alias="one thing, and more">it</sub> now', 1],
    ["text", "de", "Wir kommen am 3. Mai, weil wir 1 Stunde brauchen.", 2],
    ["text", "zh", "非常感谢您的耐心等待，我们已经找到订单了。", 2],
  ])("%s %s %j", async (format, lang, input, count) => {
    expect(await partsOf(format, input, { lang, release: "clause" })).toHaveLength(count);
  });

  it("sends a part once the next word is complete", async () => {
    const answers = await converse("text", ["Thanks for waiting, an", "d "], { release: "clause" });
    expect(answers.map(texts)).toEqual([[], ["Thanks for waiting,"], ["and"]]);
  });

  it("waits for a lexicon before a later sentence end", async () => {
    const lexicons = [{ entries: { "one, two and three more": "it" } }];
    expect(await partsOf("text", "Thanks for waiting, all! Go on", { lexicons, release: "clause" })).toHaveLength(3);
  });

  it("cuts no entry of a lexicon", async () => {
    const lexicons = [{ entries: { "Eats, shoots": "it" } }];
    expect(await partsOf("text", "The title is Eats, shoots and so on", { lexicons, release: "clause" })).toHaveLength(
      1,
    );
  });
});

it.each([
  ["th", "วันนี้อากาศดีมาก เราจะไปเดินเล่นที่สวน ราคา 50 บาท "],
  ["lo", "ມື້ນີ້ອາກາດດີຫຼາຍ ພວກເຮົາຈະໄປຍ່າງຫຼິ້ນ "],
  ["hi", "आज मौसम अच्छा है।हम बाहर चलेंगे।"],
  ["hi", "आज मौसम अच्छा है | हम बाहर चलेंगे | "],
  ["my", "ဒီနေ့ရာသီဥတုကောင်းတယ်။"],
  ["am", "ዛሬ አየሩ ጥሩ ነው።"],
  ["hy", "Այսօր եղանակը լավ է: "],
  ["el", "Θέλεις να πάμε βόλτα; "],
  ["ja", "今日は３．５度です．"],
  ["en", "yes. thanks. okay. "],
  ["en", "that is fine. see you at 5 p.m. then. "],
])("%s is not held long: %s", async (lang, sentence) => {
  const parts = await partsOf("text", sentence.repeat(8), { lang });
  expect(Math.max(...parts.map(({ length }) => length))).toBeLessThan(110);
});
