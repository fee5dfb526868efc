// The options for the ear, in more than one language. The examples of each are in cases/options.jsonl.
import { describe, expect, it } from "vitest";
import { normalize } from "../src/index.js";
import { PROFILES } from "./languages/profile.js";
import { sayAs } from "./support/readings.js";

describe.each(PROFILES.map(([lang]) => lang))("in %s", (lang) => {
  const say = (text: string, options = {}) => normalize({ text, lang, ...options }).text;

  it("urls: host says no more than the host", () => {
    expect(say("https://www.example.com/a/b?c=1", { urls: "host" })).toBe(say("example.com"));
  });

  it("skip: urls leaves a token without words", () => {
    const { tokens, text } = normalize({ text: "https://example.com/a", lang, skip: ["urls"] });
    expect([text, tokens.map(({ kind }) => kind)]).toEqual(["", ["skipped"]]);
  });

  it("dateOrder changes what is understood, and not the wording", () => {
    expect(say("03/04/2025", { dateOrder: "mdy" })).toBe(say("2025-03-04"));
    expect(say("03/04/2025", { dateOrder: "dmy" })).toBe(say("2025-04-03"));
  });

  it("clock: 12 says the half of the day", () => {
    expect(say("14:20", { clock: "12" })).toBe(normalize({ ssml: sayAs("time", "2:20pm"), lang }).text);
  });

  it("leave keeps a kind as written, but not inside say-as", () => {
    expect(say("$5", { leave: ["money"] })).toBe("$5");
    expect(normalize({ ssml: sayAs("currency", "$5"), lang, leave: ["money"] }).text).toBe(say("$5"));
  });

  it("letters: written keeps an initialism, and dotted marks what is spelled", () => {
    expect(say("PDF", { letters: "written" })).toBe("PDF");
    const ssml = sayAs("characters", "PDF");
    const spaced = normalize({ ssml, lang }).text;
    expect(normalize({ ssml, lang, letters: "dotted" }).text).toBe(spaced === "P D F" ? "P.D.F." : spaced);
  });
});
