// A real engine speaks the rendered SSML. Needs espeak-ng on the PATH.
import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";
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
  const seconds = (time: string) => {
    const wave = espeak(rendered({ ssml: `<speak>1 <break time="${time}"/> 2</speak>` }), "-m", "--stdout");
    expect(wave.toString("latin1", 0, 4)).toBe("RIFF");
    const bytesPerSecond = wave.readUInt32LE(28);
    return wave.length / bytesPerSecond;
  };
  expect(seconds("3s") - seconds("1s")).toBeCloseTo(2, 0);
});
