import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, rows, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("say-as", () => {
  reads("ssml", "sv-SE", [
    [sayAs("cardinal", "21001"), "tjugoettusen ett"],
    [`${sayAs("cardinal", "1")} bil`, "en bil"],
    [sayAs("ordinal", "28"), "tjugoåttonde"],
    [sayAs("ordinal", "1000000"), "miljonte"],
    [sayAs("fraction", "5/8"), "fem åttondelar"],
    [sayAs("characters", "å-1"), "Å bindestreck ett"],
    [sayAs("currency", "1 CHF"), "en schweizisk franc"],
    [sayAs("currency", "1 EGP"), "ett egyptiskt pund"],
    [sayAs("date", "04.06.2021"), "fjärde juni tjugohundratjugoett"],
  ]);
});

describe("Finland", () => {
  reads(
    "text",
    "sv-FI",
    rows(`
      Vi ses den 5.3.2025 kl. 9.30. => Vi ses den femte mars tjugohundratjugofem klockan nio trettio.
      Priset är 5:-. => Priset är fem euro.
      Adressen är Skolgatan 5, 00100 Helsingfors. => Adressen är Skolgatan fem, noll noll ett noll noll Helsingfors.
    `),
  );
});

it("says the half of the day for the twelve-hour clock", () => {
  expect(normalize({ text: "Kom kl. 18.", lang: "sv", clock: "12" }).text).toBe("Kom klockan sex på kvällen.");
});

it("warns of a noun that has both genders", () => {
  const { text, warnings } = normalize({ text: "Där finns 1 rev.", lang: "sv" });
  expect(text).toBe("Där finns en rev.");
  expect(warnings.map(({ code }) => code)).toEqual(["partial-language"]);
});

describe("sentence ends", () => {
  splits(
    "sv-SE",
    `
      Vi ses kl. 9.15. | Kom i tid.
      Köp bröd, mjölk m.m. | Gå sedan hem.
      Det gäller bl.a. Anna.
      Det kostar 50 kr. | Tack.
      Se s. 3. | Där står det.
      Det var 3. | Nu är det 4.
    `,
  );
});
