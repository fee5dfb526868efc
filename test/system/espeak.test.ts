// A real engine speaks the rendered SSML and `speech`. Needs espeak-ng on the PATH.
import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { type NormalizeRequest, normalize } from "../../src/index.js";

function espeak(input: string, ...options: string[]) {
  return execFileSync("espeak-ng", ["-v", "en-us", "--stdin", ...options], { input, maxBuffer: 1 << 26 });
}

/** Without stress, pauses and spaces, which markup may change. */
function phonemes(input: string, ...options: string[]) {
  return espeak(input, "-q", "-x", ...options)
    .toString()
    .replace(/[\s',_:!;|]/g, "");
}

function secondsOf(ssml: string) {
  const wave = espeak(ssml, "-m", "--stdout");
  expect(wave.toString("latin1", 0, 4)).toBe("RIFF");
  const bytesPerSecond = wave.readUInt32LE(28);
  return wave.length / bytesPerSecond;
}

function rendered(request: NormalizeRequest) {
  return normalize({ ...request, render: "ssml" }).ssml ?? "";
}

it.each([
  [{ ssml: '<speak>Gate <mark name="m"/><say-as interpret-as="digits">41</say-as>.</speak>' }, "Gate four one."],
  [{ ssml: '<amazon:effect name="whispered">Row <sub alias="12">XII</sub></amazon:effect>' }, "Row twelve"],
  [{ markdown: "Buy **3** [lemons](https://example.com)." }, "Buy three lemons."],
  [{ text: "Pay $5.20 today." }, "Pay five dollars and twenty cents today."],
])("speaks the words of %j and none of the markup", (request, words) => {
  expect(phonemes(words)).not.toBe("");
  expect(phonemes(rendered(request), "-m")).toBe(phonemes(words));
});

it("makes the pause that the document asks for", () => {
  const seconds = (time: string) => secondsOf(rendered({ ssml: `<speak>1 <break time="${time}"/> 2</speak>` }));
  expect(seconds("3s") - seconds("1s")).toBeCloseTo(2, 0);
});

/** Piper reads its text as espeak-ng does without -m. */
describe.each([
  ["espeak", ["-m"]],
  ["piper", []],
])("the speech for %s", (engine, flags) => {
  const speech = (request: NormalizeRequest) => normalize({ ...request, engine }).speech.join("\n");
  const clauses = (request: NormalizeRequest) =>
    espeak(speech(request), "-q", "-x", ...flags)
      .toString()
      .split("\n")
      .filter((line) => /\w/.test(line));

  it.each([
    ["Call the API now.", "eIpiaInaU"],
    ["The FAA said so.", "EfeIeIsEd"],
    ["Take seat 12A please.", "twElveIpliz"],
    ["Come at 9 am today.", "naIneIEm"],
    ["Print on A4 paper.", "neIfo"],
    ["Plan A is good.", "planeIIz"],
    ["The FDA's rule.", "EfdieIz"],
  ])("names the letters of %j in one breath", (text, sounds) => {
    for (const letters of ["spaced", "dotted"] as const) {
      expect(phonemes(speech({ text, letters }), ...flags), letters).toContain(sounds);
      expect(clauses({ text, letters }), letters).toHaveLength(1);
    }
  });

  it("keeps the article", () => {
    expect(phonemes(speech({ text: "A cat sat." }), ...flags)).toBe(phonemes("a cat sat."));
  });

  it.each([
    ['One<break time="200ms"/>two', 2],
    ['One<break time="2s"/>two', 2],
    ["It is done. API calls work. 5 are left.", 3],
    ['Say <emphasis>no</emphasis>. 5 said (yes).<mark name="m"/>', 2],
  ])("pauses in %j, and says no dot", (ssml, count) => {
    expect(clauses({ ssml })).toHaveLength(count);
    expect(phonemes(speech({ ssml }), ...flags)).not.toContain("d0t");
  });

  it("takes no text for phonemes", () => {
    expect(phonemes(speech({ text: "[[dog]]" }), ...flags)).toBe(phonemes("dog"));
  });
});

describe("espeak-ng's own markup", () => {
  const speech = (ssml: string) => normalize({ ssml, engine: "espeak" }).speech[0];
  const seconds = (ssml: string) => secondsOf(speech(ssml));

  it("pauses for a fraction of a second too", () => {
    expect(seconds('1 <break time="2.5s"/> 2') - seconds('1 <break time="1s"/> 2')).toBeCloseTo(1.5, 1);
  });

  it("is slower at half the rate", () => {
    const words = "one two three four five six";
    expect(seconds(`<prosody rate="-50%">${words}</prosody>`) / seconds(words)).toBeGreaterThan(1.6);
  });

  it.each([
    ["ˈdʒʌdʒ", "judge"],
    ["ˈθɪŋk", "think"],
    ["ˈmɛʒɚ", "measure"],
    ["ˈtʃɔɪs", "choice"],
    ["ˈbɝd", "bird"],
    ["ˈfɑːðɚ", "father"],
    ["ˈɡuːs", "goose"],
  ])("says /%s/ as %s", (ph, word) => {
    expect(phonemes(speech(`<phoneme ph="${ph}">x</phoneme>.`), "-m")).toBe(phonemes(word));
  });

  it("changes the language", () => {
    expect(phonemes(speech('<lang xml:lang="de-DE">12</lang>'), "-m")).toBe("tsvWlf");
  });
});
