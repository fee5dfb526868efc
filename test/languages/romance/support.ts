import { expect, it } from "vitest";
import { normalize } from "../../../src/index.js";
import { rows } from "../../support/readings.js";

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
