import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../src/api/limits.js";
import { DEFAULT_SKIP, SKIPPABLES, type Skippable } from "../../../src/api/options.js";
import type { InputFormat } from "../../../src/api/request.js";
import { createStream, normalize } from "../../../src/index.js";
import type { ReadEvent } from "../../../src/read/events.js";
import { createReader } from "../../../src/read/readers.js";
import { checkSpans, outcomeOf, streamed } from "../../fuzz/promises.js";
import { sketch } from "../ssml/support.js";
import { FRAGMENTS } from "./fragments.js";

const inputs = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 14, size: "max" }).map((parts) => parts.join(""));
const formats = fc.constantFrom<InputFormat>("text", "markdown", "ssml");
const skips = fc.constantFrom<Skippable[]>([...DEFAULT_SKIP], [], [...SKIPPABLES]);

test("a character at a time gives the same answer, with true spans", async () => {
  await fc.assert(
    fc.asyncProperty(inputs, formats, skips, async (input, format, skip) => {
      const request = { [format]: input, skip };
      const answer = await outcomeOf(() => normalize(request));
      expect(await outcomeOf(() => streamed(request, [...input]))).toEqual(answer);
      if (answer.refused) expect(format).toBe("ssml");
      else checkSpans(answer, input);
    }),
    { seed: 12, numRuns: 300 },
  );
});

test.each<[InputFormat, string, string]>([
  ["text", "<think>", "</think>"],
  ["ssml", "<speak><tool_call>", "</tool_call></speak>"],
  ["markdown", "<think>\n", "</think>"],
  ["markdown", "```\n", "\n```\n"],
  ["markdown", "| a |\n|-|\n| ", "\n\n"],
])("a skipped block of any length is not held: %s %j", async (format, opener, closer) => {
  const stream = createStream(format, { skip: [...SKIPPABLES] }, { limits: { maxHeldLength: 4000 } });
  const messages = await stream.write(opener);
  for (let count = 0; count < 30; count++) messages.push(...(await stream.write("a 😀 5 ".repeat(100))));
  messages.push(...(await stream.write(`${closer}Done`)), ...(await stream.end()));
  const tokens = messages.flatMap((message) => (message.type === "sentence" ? message.tokens : []));
  expect(tokens.filter(({ kind }) => kind !== "skipped").map(({ text }) => text)).toEqual(["Done"]);
  expect(tokens.filter(({ source }) => /\p{Surrogate}/u.test(source))).toEqual([]);
});

test.each(["Pay $5. T", "It is $5 today", "Use $HOME and then", "So $x$ is", "It is 5 (in $) for now"])(
  "%j is not held for a closing mark",
  (text) => {
    const events: ReadEvent[] = [];
    const options = { lang: "en-US", strict: false, limits: DEFAULT_LIMITS, skip: DEFAULT_SKIP };
    const reader = createReader("markdown", (event) => events.push(event), options);
    reader.write(text);
    expect(sketch(events)).toBe(text.replace("$x$", "[math:x]"));
  },
);
