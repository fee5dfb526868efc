import { expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { streamed } from "../fuzz/promises.js";

const lexicons = [{ entries: { "Yahoo! Mail": "why mail", "Acme Corp. Europe": "Acme East", "Go!": "go" } }];

it.each([
  ["Use Yahoo! Mail today. Thanks.", "Use why mail today. Thanks.", 2],
  ["Ask Acme Corp. Europe", "Ask Acme East", 1],
  ["Yahoo! Mails go out.", "Yahoo! Mails go out.", 2],
  ["Yahoo! We won.", "Yahoo! We won.", 2],
  ["Yahoo!\n\nMail", "Yahoo!\n\nMail", 2],
])("a stop inside a grapheme ends no sentence: %j", async (text, spoken, sentences) => {
  const answer = normalize({ text, lexicons });
  expect(answer.text).toBe(spoken);
  expect(answer.sentences).toHaveLength(sentences);
  expect(await streamed({ text, lexicons }, [...text])).toEqual(answer);
});
