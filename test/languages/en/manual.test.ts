import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { reads, sayAs } from "../../support/readings.js";

const manual = readFileSync(new URL("../../../docs/readings.md", import.meta.url), "utf8");

/** The rows of the table whose header starts so, without backticks. */
function rowsOf(header: string) {
  const lines = manual.slice(manual.indexOf(header)).split("\n\n")[0].split("\n").slice(2);
  return lines.map((line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", "")),
  );
}

describe("the examples of docs/readings.md", () => {
  const marked = rowsOf("| `interpret-as` |");
  const unmarked = rowsOf("| Class | Text |");

  it("are found", () => expect(Math.min(marked.length, unmarked.length)).toBeGreaterThan(10));
  reads(
    "ssml",
    "en-US",
    marked.map(([value, attributes, content, spoken]) => [sayAs(value, content, attributes), spoken]),
  );
  reads(
    "text",
    "en-US",
    unmarked.map(([, text, spoken]) => [text, spoken]),
  );
});
