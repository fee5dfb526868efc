import { describe, expect, it } from "vitest";
import { codes, only, read, scopeOf } from "./support.js";

function nest(name: string, levels: string[]) {
  return `${levels.map((attributes) => `<${name} ${attributes}>`).join("")}a${`</${name}>`.repeat(levels.length)}`;
}

describe("prosody", () => {
  it.each([
    [['pitch="200Hz" range="x-low"'], { pitch: { hertz: 200 }, range: { label: "x-low" } }],
    [['pitch="high"', 'pitch="+2st"', 'pitch="-.5st"'], { pitch: { label: "high", semitones: 1.5 } }],
    [['pitch="+10Hz"', 'pitch="+10%"', 'pitch="+10%"'], { pitch: { deltaHertz: 12.1, percent: 21 } }],
    [['pitch="+2st"', 'pitch="low"'], { pitch: { label: "low" } }],
    [['rate="50%"', 'rate="200%"'], { rate: { multiplier: 2 } }],
    [['rate="0.5"', 'rate="+10%"'], { rate: { multiplier: 0.55 } }],
    [['rate="slow"', 'volume="-6dB"', 'volume="+2.5dB"'], { rate: { label: "slow" }, volume: { decibels: -3.5 } }],
    [['volume="80"', 'volume="-10"', 'volume="+50%"'], { volume: { level: 80, deltaLevel: -15, percent: 50 } }],
    [['volume="silent"', 'volume="+6dB"'], { volume: { label: "silent" } }],
    [['volume="silent"', 'volume="default"'], undefined],
    [['duration="2s" rate="fast"'], { durationMs: 2000, group: 1 }],
    [['amazon:max-duration="2s"', 'amazon:max-duration="1s"'], { maxDurationMs: 2000, group: 1 }],
    [
      ['pitch="100Hz"', 'pitch="low" range="low" contour="(60%, high) (20%,+5Hz)(120%,low)"'],
      {
        pitch: { hertz: 100 },
        group: 1,
        contour: [
          { position: 0, pitch: { hertz: 100, deltaHertz: 5 } },
          { position: 20, pitch: { hertz: 100, deltaHertz: 5 } },
          { position: 60, pitch: { label: "high" } },
          { position: 100, pitch: { label: "high" } },
        ],
      },
    ],
  ])("folds %j", (levels, expected) => {
    const input = nest("prosody", levels);
    expect(scopeOf("a", input)?.style?.prosody).toEqual(expected);
    expect(codes(read(input))).toEqual([]);
  });

  it.each(["", 'rate="sideways"', 'rate="2Hz"', 'pitch="5"', 'volume="101"', 'duration="-1s"', 'contour="(0%,x)"'])(
    "warns of %j and goes on",
    (attributes) => {
      const input = nest("prosody", [attributes]);
      expect(scopeOf("a", input)).toEqual({ lang: "en-US" });
      expect(codes(read(input))).toEqual(["invalid-attribute"]);
    },
  );

  it("stays finite and small at the greatest depth", () => {
    const input = nest("prosody", Array(128).fill('rate="+999999999999%"'));
    expect(scopeOf("a", input)?.style).toEqual({ prosody: { rate: { multiplier: 1e9 } } });
  });

  it("keeps equal neighbours with a duration apart", () => {
    const texts = only("text", read(nest("prosody", ['duration="1s"']).repeat(2)));
    expect(texts.map(({ scope }) => scope.style?.prosody?.group)).toEqual([1, 2]);
  });
});

describe("voice", () => {
  it.each([
    [['gender="female" age="30"', 'age="6" variant="2"'], { gender: "female", age: 6, variant: 2 }],
    [['name="A B" gender="male"', 'gender=""'], { name: ["A", "B"] }],
    [['name="Microsoft Zira Desktop"'], { name: ["Microsoft Zira Desktop"] }],
    [
      ['languages="en:pt *-CH" required="" ordering="age name" onvoicefailure="keepexisting"'],
      { languages: ["en:pt", "*-CH"], required: [], ordering: ["age", "name"], onvoicefailure: "keepexisting" },
    ],
  ])("inherits %j", (levels, expected) => {
    const input = `${nest("voice", levels)}b`;
    expect(scopeOf("a", input)?.style).toEqual({ voice: expected });
    expect(scopeOf("b", input)?.style).toBeUndefined();
    expect(codes(read(input))).toEqual([]);
  });

  it.each([
    "",
    'gender="robot"',
    'age="-1"',
    'variant="0"',
    'languages="und"',
    'languages="en:zxx"',
    'required="pitch"',
  ])("warns of %j", (attributes) => expect(codes(read(nest("voice", [attributes])))).toEqual(["invalid-attribute"]));
});

it("takes the innermost emphasis, moderate by default", () => {
  expect(scopeOf("a", nest("emphasis", ["", 'level="reduced"']))?.style).toEqual({ emphasis: "reduced" });
  expect(scopeOf("a", nest("emphasis", ['level="strong"', ""]))?.style).toEqual({ emphasis: "moderate" });
});
