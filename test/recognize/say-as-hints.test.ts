import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { codes, reads, sayAs } from "../support/readings.js";

describe("a hint changes no amount", () => {
  reads("ssml", "en-US", [
    [sayAs("currency", "1.234 €", 'language="de-DE"'), "one thousand two hundred thirty four euros"],
    [sayAs("cardinal", "1.234,5", 'format=","'), "one thousand two hundred thirty four point five"],
    [`${sayAs("currency", "$5")} million`, "five million dollars"],
    [`${sayAs("currency", "$5")} more`, "five dollars more"],
    [sayAs("characters", "aB", 'detail="casesensitive"'), "a, capital B"],
  ]);
  reads("ssml", "de-DE", [[sayAs("currency", "$2,500", 'language="en-US"'), "zweitausendfünfhundert Dollar"]]);

  it.each([
    [sayAs("cardinal", "1.5", 'format=","'), "one point five"],
    [sayAs("ordinal", "-3"), "minus three"],
  ])("%s is a mismatch", (ssml, spoken) => {
    const answer = normalize({ ssml });
    expect([answer.text, codes(answer)]).toEqual([spoken, ["content-mismatch"]]);
  });
});
