import { describe, expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { reads, rows, sayAs } from "../../support/readings.js";
import { splits } from "../romance/support.js";

describe("say-as", () => {
  reads("ssml", "nl-NL", [
    [sayAs("cardinal", "1001"), "duizend één"],
    [sayAs("ordinal", "28"), "achtentwintigste"],
    [sayAs("ordinal", "112"), "honderdtwaalfde"],
    [sayAs("digits", "101"), "één nul één"],
    [sayAs("fraction", "5/8"), "vijf achtste"],
    [sayAs("characters", "ab-1"), "A B streepje één"],
    [sayAs("currency", "CHF 5.05"), "vijf Zwitserse frank en vijf centime"],
    [sayAs("address", "Kerkstr. 12, 1017 GC Amsterdam"), "Kerkstraat twaalf, tien zeventien, G C Amsterdam"],
    [`om ${sayAs("time", "9:15")} uur`, "om negen uur vijftien"],
    [`om ${sayAs("time", "9:00")} uur`, "om negen uur"],
  ]);
});

describe("Belgium", () => {
  reads(
    "text",
    "nl-BE",
    rows(`
      Bel 0470 12 34 56. => Bel nul vier zeven nul, één twee, drie vier, vijf zes.
      Je score is 8/10. => Je score is acht op tien.
      De les begint om 9u15. => De les begint om negen uur vijftien.
    `),
  );
});

it("says the half of the day for the twelve-hour clock, and leaves a length of time", () => {
  const read = (text: string) => normalize({ text, lang: "nl", clock: "12" }).text;
  expect(read("Kom om 14.30 uur.")).toBe("Kom om twee uur dertig 's middags.");
  expect(read("Wacht 14 uur.")).toBe("Wacht veertien uur.");
});

it("warns where the form of a half is a guess", () => {
  const { text, warnings } = normalize({ text: "Neem 1/2 kast.", lang: "nl" });
  expect(text).toBe("Neem een halve kast.");
  expect(warnings.map(({ code }) => code)).toEqual(["partial-language"]);
});

describe("sentence ends", () => {
  splits(
    "nl-NL",
    `
      Dhr. De Wit komt om 9.15 uur. | Hij blijft niet lang.
      Koop brood, melk enz. | Daarna naar huis.
      Zie blz. 3. | Bedankt.
      Het boek is van J. K. Smit.
      Er waren er 3. | Nu zijn het er 4.
      Dat is o.a. Piet.
    `,
  );
});
