// What is heard has the written value: values among words, tags, list items and cells are read back from `text` alone.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { streamed } from "../fuzz/promises.js";
import { PROFILES, type Profile } from "../languages/profile.js";
import { sayAs } from "../support/readings.js";
import { decimal, listener } from "./listener.js";

const RUNS = Number(process.env.LISTENING_RUNS ?? 120);
const YEAR = /^(?:1\d|2[01])\d\d$/;

/** Round numbers and single digits are the ones that fuse. */
const wholes = fc.oneof(
  fc.integer({ min: 1, max: 9 }),
  fc.integer({ min: 1, max: 99 }),
  fc.constantFrom(10, 20, 30, 60, 80, 100, 200, 1000, 20_000),
  fc.integer({ min: 100, max: 9_999_999 }),
);

function values({ decimal: point, group, amounts, scaled }: Profile) {
  const frames = [["#", 0], ["#", 0], ...amounts.map((frame) => [frame, 0]), ...scaled] as [string, number][];
  return fc
    .record({
      sign: fc.constantFrom("", "", "-", "−"),
      whole: wholes.map(String),
      decimals: fc.constantFrom("", "", "", "5", "25", "05", "75"),
      frame: fc.constantFrom(...frames),
    })
    .map(({ sign, whole: long, decimals, frame: [frame, power] }) => {
      const whole = power > 0 ? long.slice(0, 2) : long;
      const digits = whole.length > 4 || YEAR.test(whole) ? whole.replace(/\B(?=(\d{3})+$)/g, group) : whole;
      const minus = sign && "-";
      const cents = String(Number(decimals.padEnd(2, "0")));
      const inParts = /\p{Sc}/u.test(frame) && decimals && power === 0 ? [`${minus}${whole} ${cents}`] : [];
      return {
        written: sign + frame.replace("#", digits + (decimals && point + decimals)),
        heard: [decimal(`${minus}${whole}.${decimals}`, power), ...inParts],
      };
    });
}

type Layout = (written: string[], words: string[], gap: string) => Record<string, string>;
const among = (written: string[], words: string[], gap: string) =>
  written.map((value, index) => words[index % words.length] + gap + value).join(gap);
const inside = (tag: string, written: string[]) => written.map((value) => `<${tag}>${value}</${tag}>`).join("");

const LAYOUTS: Record<string, Layout> = {
  words: (written, words, gap) => ({ text: among(written, words, gap) }),
  paragraphs: (written) => ({ text: written.join("\n\n") }),
  breaks: (written) => ({ ssml: written.join("<break/>") }),
  "words and breaks": (written, words) => ({ ssml: among(written, words, "<break/>") }),
  sentences: (written) => ({ ssml: inside("s", written) }),
  emphasis: (written, words, gap) => ({
    ssml: among(
      written.map((value) => inside("emphasis", [value])),
      words,
      gap,
    ),
  }),
  "signs outside say-as": (written, words, gap) => ({
    ssml: among(
      written.map((value) => value.replace(/(?<=^[-−]?)\d+$/, (digits) => sayAs("cardinal", digits))),
      words,
      gap,
    ),
  }),
  "list items": (written) => ({ markdown: written.map((value) => `* ${value}`).join("\n") }),
  cells: (written, words) => ({
    markdown: `|${words[0]}|${words[0]}|\n|-|-|\n|${written[0]}|${written[1]}|\n${written
      .slice(2)
      .map((value) => `|${value}||`)
      .join("\n")}`,
  }),
  bold: (written, words) => ({
    markdown: among(
      written.map((value) => `**${value}**`),
      words,
      " ",
    ),
  }),
};

describe.each(PROFILES)("a listener in %s", (lang, profile) => {
  const listen = listener(profile.ear, !profile.unspaced);
  const hears = (text: string, expected: { heard: string[] }[]) => {
    const pattern = expected.map(({ heard }) => `(?:${heard.join("|").replaceAll(".", "\\.")})`).join(" ");
    expect(listen(text).join(" "), text).toMatch(new RegExp(`^${pattern}$`));
  };
  const several = fc.array(values(profile), { minLength: 2, maxLength: 4 });
  const words = fc.shuffledSubarray(profile.words, { minLength: 1 });

  it("hears each value, wherever it stands", () => {
    const property = fc.property(
      several,
      words,
      fc.constantFrom(...Object.keys(LAYOUTS)),
      (expected, carriers, name) => {
        const request = LAYOUTS[name](
          expected.map(({ written }) => written),
          carriers,
          profile.unspaced ? "" : " ",
        );
        hears(normalize({ ...request, lang }).text, expected);
      },
    );
    fc.assert(property, { seed: 11, numRuns: RUNS });
  });

  it("hears the same in a stream and in rendered SSML", async () => {
    const property = fc.asyncProperty(several, fc.constantFrom("breaks", "sentences"), async (expected, name) => {
      const request = {
        ...LAYOUTS[name](
          expected.map(({ written }) => written),
          [],
          "",
        ),
        lang,
      };
      hears((await streamed(request, request.ssml.match(/.{1,7}/g))).text, expected);
      hears(
        normalize({ ...request, render: "ssml" })
          .ssml.replace(/<\/s>/g, "\n")
          .replace(/<[^>]*>/g, " "),
        expected,
      );
    });
    await fc.assert(property, { seed: 12, numRuns: Math.ceil(RUNS / 8) });
  });

  it("hears two numbers side by side as two", () => {
    for (const [first, second] of [
      [20, 5],
      [100, 20],
      [60, 12],
      [300, 7],
    ]) {
      const text = `${profile.words[0]} ${first} ${second}`;
      hears(normalize({ text, lang }).text, [{ heard: [`${first}`] }, { heard: [`${second}`] }]);
    }
  });
});

it("takes numbers that only a bare sign parts for one, and a bare minus for nothing", () => {
  const listen = listener(PROFILES[0][1].ear);
  expect(listen("twenty - five, -three and minus two point five million")).toEqual(["25", "3", "-2500000"]);
});
