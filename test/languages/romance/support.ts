import { expect, it } from "vitest";
import { normalize } from "../../../src/index.js";

/** One row a line, "written => spoken". A line without an arrow is a trap that must stay as it is. */
export function rows(lines: string) {
  return lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" => "));
}

/** Each line is a text with " | " where a sentence ends. */
export function splits(lang: string, lines: string) {
  it.each(rows(lines))(`${lang}: %s`, (line) => {
    const text = line.replaceAll(" | ", " ");
    const { sentences, tokens } = normalize({ text, lang });
    const found = sentences.map(({ firstToken, tokenCount }) =>
      text.slice(tokens[firstToken]?.start, tokens[firstToken + tokenCount - 1]?.end),
    );
    expect(found).toEqual(line.split(" | "));
  });
}
