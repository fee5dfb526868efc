import { expect, it } from "vitest";
import { normalize } from "../../../src/index.js";

// A bar stands where each sentence after the first begins.
it.each([
  "Dr. Ames met Mr. J. R. Smith Jr. at the door.",
  "He lives on Main St. |He walks to work.",
  "We saw St. Paul and Mt. Hood.",
  "Come at 5 p.m. |Bring a pen.",
  "Come at 5 p.m. Monday or 6 p.m. EST.",
  "The U.S. Army left the U.S. |The navy stayed.",
  "It weighs 5 lbs. |Lift with care.",
  "Add 2 oz. of oil.",
  "It is 98.6°F. |Rest today.",
  "It was 3.5. |Next is 4.",
  "I said no. |5 people left.",
  "See No. 5 and Fig. 3 on Jan. 5.",
  "Take vitamin C. |Drink water.",
  "She runs faster than I. |Peter agrees.",
  "Bring fruit, e.g. Gala apples, etc. |Pay later.",
  "Acme Inc. is hiring.",
  "It was Roe vs. Wade.",
])("%s", (marked) => {
  const text = marked.replaceAll("|", "");
  const { tokens, sentences } = normalize({ text });
  const starts = sentences.map(({ firstToken }) => tokens[firstToken].start);
  expect(starts.map((start, at) => text.slice(start, starts[at + 1])).join("|")).toBe(marked);
});
