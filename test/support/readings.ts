import { expect, it } from "vitest";
import { normalize } from "../../src/index.js";

export const say = (text: string, lang?: string) => normalize({ text, lang }).text;

export const codes = (answer) => answer.warnings.map((warning) => warning.code);

export function sayAs(interpretAs: string, content: string, attributes = "") {
  return `<say-as interpret-as="${interpretAs}" ${attributes}>${content}</say-as>`;
}

/** One test a row: the input is read exactly so, with no warning. A row of one is a trap that must stay as it is. */
export function reads(format: "text" | "ssml" | "markdown", lang: string, rows: (readonly string[] | string)[]) {
  const pairs = rows.map((row) => (typeof row === "string" ? [row, row] : [row[0], row[1] ?? row[0]]));
  it.each(pairs)(`${lang}: %s`, (input, spoken) => {
    const answer = normalize({ [format]: input, lang });
    expect(answer.text).toBe(spoken);
    expect(answer.warnings).toEqual([]);
  });
}

/** One row a line, "written => spoken". A line without an arrow is a trap that must stay as it is. */
export function rows(lines: string) {
  return lines
    .trim()
    .split("\n")
    .map((line) => line.trim().split(" => "));
}
