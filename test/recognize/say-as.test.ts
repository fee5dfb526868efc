// SSML 1.1, section 3.1.9: what is not understood is done without, and nothing is dropped.
import { expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { sayAs } from "../support/readings.js";

it.each([
  ["horoscope", "", "12 signs", "twelve signs", "unsupported-interpret-as", '"horoscope"'],
  ["constructor", "", "12", "twelve", "unsupported-interpret-as", '"constructor"'],
  ["date", 'format="julian"', "1/2/2004", "January second two thousand four", "unsupported-format", '"julian"'],
  ["ordinal", 'format="x"', "2", "second", "unsupported-format", '"x"'],
  ["telephone", 'format="italy"', "187", "one eight seven", "unsupported-format", '"italy"'],
  ["date", 'detail="long"', "1/2/2004", "January second two thousand four", "unsupported-detail", '"long"'],
  ["characters", 'detail="2 2"', "abc", "A B C", "unsupported-detail", "does not add up"],
  ["date", 'format="mdy"', "2004-01-02", "January second two thousand four", "content-mismatch", "without the format"],
  ["time", 'format="hms12"', "19:30", "nineteen thirty", "content-mismatch", '"19:30"'],
  ["fraction", "", "5 apples", "five apples", "content-mismatch", "as unmarked text"],
  ["vxml:boolean", "", "maybe", "maybe", "content-mismatch", '"maybe"'],
])("%s %s on %j falls back and warns", (interpretAs, attributes, content, text, code, named) => {
  const answer = normalize(sayAs(interpretAs, content, attributes));
  expect(answer.text).toBe(text);
  expect(answer.warnings).toMatchObject([{ code, message: expect.stringContaining(named) }]);
});

it.each([
  ["cardinal", "", "about 1999 or 2001 items", "about one thousand nine hundred ninety nine or two thousand one items"],
  ["date", 'format="dm"', "from 1/2 until 3/4, for $5", "from February first until April third, for five dollars"],
  ["digits", "", "code 12", "code one two"],
  ["digits", "", "-12.5", "minus one two point five"],
  ["telephone", "", "call 555-0142 today", "call five five five, zero one four two today"],
])("%s %s speaks the text beside its values: %j", (interpretAs, attributes, content, text) => {
  expect(normalize(sayAs(interpretAs, content, attributes))).toMatchObject({ text, warnings: [] });
});

it("keeps lexicons out of content that falls back to unmarked text", () => {
  const ssml = `cat ${sayAs("cardinal", "cat")}`;
  expect(normalize({ ssml, lexicons: [{ entries: { cat: "dog" } }] }).text).toBe("dog cat");
});
