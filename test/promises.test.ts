// The promises of docs/architecture.md as seeded properties. That amounts keep their value is shown per language.
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { normalize } from "../src/index.js";
import { chunks, prose, randomFrom, request } from "./fuzz/inputs.js";
import { checkAll, inputOf, outcomeOf } from "./fuzz/promises.js";
import { say, sayAs } from "./support/readings.js";

const seeds = (count: number, first = 0) => Array.from({ length: count }, (_, index) => randomFrom(first + index));
const holds = (property) => fc.assert(property, { seed: 7, numRuns: 200 });

describe("generated inputs", () => {
  it("lose nothing, leave nothing unspeakable, keep true spans, and give the same answer in any chunks", async () => {
    for (const random of seeds(3000)) {
      const generated = request(random);
      await expect(
        checkAll(generated, chunks(random, inputOf(generated))),
        JSON.stringify(generated),
      ).resolves.toBeUndefined();
    }
  });

  it("do so too where sentences are cut for their length", async () => {
    for (const random of seeds(12)) {
      const unit = random.pick([
        () => prose(random).replace(/[.!?…。！\n\r]/g, ","),
        () => "7",
        () => "ab",
        () => "中文",
        () => "𠮷",
        () => "word ",
      ]);
      const text = Array.from({ length: 5000 }, unit).join("").slice(0, 7000);
      await expect(checkAll({ text }, chunks(random, text))).resolves.toBeUndefined();
    }
  });

  it.each([
    ["utf8", (text) => Buffer.byteLength(text)],
    ["codepoint", (text) => [...text].length],
  ])("have every position in %s where asked", async (offsets, lengthOf) => {
    for (const random of seeds(400)) {
      const generated = request(random);
      const plain = await outcomeOf(() => normalize(generated));
      if (plain.refused) continue;
      const convert = (entry) => ({
        ...entry,
        start: lengthOf(inputOf(generated).slice(0, entry.start)),
        end: lengthOf(inputOf(generated).slice(0, entry.end)),
        ...("offset" in entry && { offset: lengthOf(plain.text.slice(0, entry.offset)) }),
      });
      const { tokens, marks, warnings } = plain;
      const expected = {
        ...plain,
        tokens: tokens.map(convert),
        marks: marks.map(convert),
        warnings: warnings.map(convert),
      };
      expect(normalize({ ...generated, offsets })).toEqual(expected);
    }
  });
});

describe("ordinary words stay as written", () => {
  const word = fc.constantFrom(
    ..."no may March in am I a us sun sat Mar mix did Bill constructor it's well-known Café colour one second the".split(
      " ",
    ),
  );
  const gap = fc.constantFrom(" ", " ", " ", ", ", "; ", ": ", " - ", "? ", "! ", " (", ") ", ' "', '" ', " — ");
  it("with their case, spelling, punctuation and spacing", () => {
    holds(
      fc.property(fc.array(fc.tuple(word, gap), { maxLength: 20 }), (pairs) => {
        const text = `${pairs.flat().join("")}end`;
        expect(say(text)).toBe(text);
      }),
    );
  });
});

describe("markup only adds knowledge", () => {
  const integer = (min: number, max: number) => fc.integer({ min, max });
  const padded = (min: number, max: number) => integer(min, max).map((value) => String(value).padStart(2, "0"));
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
  it.each([
    ["cardinal", "", integer(0, 999)],
    ["cardinal", "", joined(integer(1, 999), ",", integer(100, 999), ".", integer(0, 99))],
    ["ordinal", "", joined(integer(1, 99), "4th")],
    ["date", 'format="mdy"', joined(integer(1, 12), "/", integer(1, 28), "/", integer(1900, 2099))],
    ["date", 'format="ymd"', joined(integer(1900, 2099), "-", padded(1, 12), "-", padded(1, 28))],
    ["time", 'format="hms12"', joined(integer(1, 12), ":", padded(0, 59), fc.constantFrom("am", " PM"))],
    ["time", 'format="hms24"', joined(integer(13, 23), ":", padded(0, 59))],
    ["currency", "", joined(fc.constantFrom("$", "€", "£"), integer(0, 99_999), ".", padded(0, 99))],
    ["unit", "", joined(integer(0, 999), fc.constantFrom(" km", "kg", "°F", " mph", " MB"))],
    ["telephone", "", joined("(", integer(200, 999), ") 555-", integer(1000, 9999))],
    ["fraction", "", joined(integer(1, 99), " 3/4")],
  ])("%s %s", (interpretAs, attributes, values) => {
    holds(
      fc.property(values, (value) => {
        expect(normalize(`Here: ${sayAs(interpretAs, value, attributes)}, then.`).text).toBe(
          say(`Here: ${value}, then.`),
        );
      }),
    );
  });
});

it("the host's locale and time zone change no answer", async () => {
  const requests = seeds(300).map(request);
  const program = `
    import { readFileSync } from "node:fs";
    import { normalize } from ${JSON.stringify(new URL("../src/index.ts", import.meta.url).href)};
    const read = (request) => { try { return normalize(request).text; } catch { return null; } };
    console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(read)));`;
  const elsewhere = execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program], {
    input: JSON.stringify(requests),
    env: { ...process.env, LC_ALL: "tr_TR.UTF-8", TZ: "Pacific/Kiritimati" },
  });
  const here = await Promise.all(requests.map((generated) => outcomeOf(() => normalize(generated))));
  expect(JSON.parse(String(elsewhere))).toEqual(here.map(({ text = null }) => text));
});
