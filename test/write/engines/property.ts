// For each engine, `speech` uses only what that engine accepts, fits its limit, and has the words of `text`.
import { expect } from "vitest";
import { createStream } from "../../../src/index.js";
import { prose, randomFrom, request } from "../../fuzz/inputs.js";
import { inputOf, outcomeOf } from "../../fuzz/promises.js";
import { acceptedWords } from "./accepted.js";
import { AVA, answerFor } from "./support.js";

const WRAPPERS = [
  'prosody rate="x-slow" pitch="+3st"',
  'prosody rate="+250%" volume="-30dB"',
  'prosody volume="+20" pitch="-40Hz"',
  'emphasis level="strong"',
  'voice name="af_bella"',
  'voice gender="male"',
  'lang xml:lang="ja"',
  'lang xml:lang="tlh"',
  'audio src="https://a.example/b?c&amp;d"',
  'amazon:effect name="whispered"',
  'amazon:domain name="news"',
  'mstts:express-as style="sad"',
  "p",
  "s",
];
const LEAVES = [
  '<break time="70s"/>',
  '<break strength="none"/>',
  "<break/>",
  '<mark name="a&lt;b"/>',
  "<amazon:breath/>",
  '<say-as interpret-as="expletive">darn</say-as>',
  '<w role="amazon:VBD">read</w>',
  " The API's A4 at 9 am. ",
  ' &lt;break time="9s"/&gt; [pause:9s] [[a]] [a](/b/) &lt;&lt;a&gt;&gt; ',
  "猫が好きです。",
];

function content(random, depth) {
  const kind = random.below(10);
  if (kind < 3) return random.pick(LEAVES);
  if (kind < 6 || depth > 3) return prose(random, 6).replace(/[<&]/g, " ");
  const tag = random.pick(WRAPPERS);
  return `<${tag}>${random.repeat(3, () => content(random, depth + 1))}</${tag.split(" ")[0]}>`;
}

function inputFor(seed) {
  const random = randomFrom(seed);
  if (seed % 2 === 1) return request(random);
  const body = random.repeat(6, () => content(random, 0));
  // Some are longer than any of the stated limits but Azure's.
  return { ssml: `<speak>${body.repeat(seed % 30 === 0 ? Math.ceil(12_000 / (body.length + 1)) : 1)}</speak>` };
}

const lettersOf = (text) => text.replace(/eigh/g, "A").replace(/[^\p{L}\p{N}]/gu, "");

/** Three engines take a pronunciation in place of the word. */
function expectWords(engine, speech, { text, tokens }, input) {
  const words = speech.map((one) => lettersOf(acceptedWords(engine, one))).join("");
  if (["cartesia", "piper", "espeak"].includes(engine) && tokens.some(({ phoneme }) => phoneme)) {
    const pattern = tokens.map((token) => `(?:${lettersOf(token.text)})${token.phoneme ? "?" : ""}`);
    expect(words, input).toMatch(new RegExp(`^${pattern.join("")}$`));
  } else expect(words, input).toBe(lettersOf(text));
}

/** Checks the inputs of `count` seeds, whole and streamed. */
export async function checkSpeech(engine, firstSeed, count) {
  let checked = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const input = inputFor(seed);
    const answer = await outcomeOf(() => answerFor(engine, input));
    if (answer.refused) continue;
    expectWords(engine, answer.speech, answer, inputOf(input));

    const [format] = Object.keys(input);
    const { [format]: written, ...options } = input;
    const stream = createStream(format, { ...options, engine, ...(engine === "azure" && { voice: AVA }) });
    const messages = [...(await stream.write(written)), ...(await stream.end())];
    expectWords(
      engine,
      messages.flatMap(({ speech = [] }) => speech),
      answer,
      written,
    );
    checked++;
  }
  expect(checked).toBeGreaterThan(count / 2);
}
