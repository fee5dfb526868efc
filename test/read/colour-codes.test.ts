import { describe, expect, it } from "vitest";
import { normalize } from "../../src/index.js";
import { streamed } from "../fuzz/promises.js";
import { codes } from "../support/readings.js";

describe("terminal colour codes are silent", () => {
  it.each([
    ["text", "\x1b[32m5 passed\x1b[0m", "five passed"],
    ["text", "\x1b[1;38;5;208m$1\x1b[m,200\x1b[K due\x1b(B\x1b[m.", "one thousand two hundred dollars due."],
    ["text", "One\n\x1b[0m\nTwo", "One.\n\nTwo"],
    ["text", "Cut \x1b[3", "Cut [three"],
    ["markdown", "\x1b[1m# Step 2\x1b[0m\n\x1b[32m- **done**\x1b[0m [here](a)", "Step two.\n\ndone here"],
    ["markdown", "*\x1b[32mthat\x1b[0m*", "that"],
    ["markdown", "1. \x1b[32mred\x1b[0m\n\x1b[2m2.\x1b[0m blue", "red. blue"],
    ["ssml", '\x1b[31mUp <say-as interpret-as="ordinal">\x1b[1m2\x1b[0m</say-as>', "Up second"],
  ])("%s %j", async (format, input, spoken) => {
    const request = { [format]: input };
    const answer = normalize(request);
    expect(answer.text).toBe(spoken);
    expect(new Set(codes(answer))).toEqual(new Set(format === "ssml" ? ["repaired-markup"] : []));
    expect(await streamed(request, [...input])).toEqual(answer);
  });

  it("and lie outside the spans", () => {
    expect(normalize({ text: "\x1b[32m5\x1b[0m" }).tokens).toMatchObject([{ source: "5", start: 5, end: 6 }]);
  });
});
