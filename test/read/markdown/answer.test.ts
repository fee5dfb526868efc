import { expect, test } from "vitest";
import { createStream, normalize } from "../../../src/index.js";

test.each([
  ["It is **$**5\\.50", "It is five dollars and fifty cents"],
  ["~~$5~~$3", "five dollars, three dollars"],
  ["| 5 | 200 |", "five; two hundred"],
  ["| 5 | m |", "five; m"],
  ["| $5 | million |", "five dollars; million"],
])("%j is read as %j", (markdown, text) => expect(normalize({ markdown }).text).toBe(text));

test("headings, items and rows are sentences", () => {
  expect(
    normalize({ markdown: "# plan\n- tea\n- cake\n\n| tea | cake |\n|-|-|\n| hot | cold |" }).sentences,
  ).toHaveLength(5);
});

test("a stream releases a sentence once the next one begins", async () => {
  expect(await createStream("markdown").write("It costs **$5**. T")).toMatchObject([
    { text: "It costs five dollars." },
  ]);
});
