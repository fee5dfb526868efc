import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { REACH } from "../../../src/read/cursor.js";
import type { ReadEvent } from "../../../src/read/events.js";
import { eventsOf, openReader, show } from "./events.js";

const FRAGMENTS = [
  ..."*_~`[]()<>!&\\|#-+=:.\"'/^; \t\n\r5a字👍",
  ...["**", "__", "~~", "```", "\n\n", "\r\n", "  ", "    ", "\n- ", "\n1. ", "\n2. ", "\n> ", "\n# ", "\n| ", " | "],
  ...["\n|-|-|\n", "\n---\n", "](", "][", "![", "[^1]", "[ ] ", "[!TIP]", "]: ", "http://a.example/", "<b>", "</b>"],
  ...[
    "<x>",
    "</x>",
    "<sup>",
    "5</sup>",
    "<p>",
    "<!--",
    "-->",
    "<style>",
    "</style>",
    '<img alt="',
    '">',
    "&amp;",
    "&#53;",
    "word",
    "Word",
  ],
];
const LONG = ["a", "a ", " ", "*", "-", "`", "|", "#", "5"].map((unit) => unit.repeat((REACH - 4) / unit.length));
const documents = fc
  .array(fc.oneof({ weight: 60, arbitrary: fc.constantFrom(...FRAGMENTS) }, fc.constantFrom(...LONG)), {
    maxLength: 40,
    size: "max",
  })
  .map((parts) => parts.join(""));
const RUNS = { seed: 6, numRuns: 500 };

function cut(markdown: string, sizes: number[]) {
  const chars = [...markdown];
  const chunks: string[] = [];
  while (chars.length > 0) chunks.push(chars.splice(0, sizes[chunks.length % sizes.length]).join(""));
  return chunks;
}

/** The events with neighbouring texts joined, since only where those are split may differ. */
function joined(events: ReadEvent[]) {
  const all: ReadEvent[] = [];
  const isPlain = (event: { text: string; start: number; end: number }) =>
    event.text.length === event.end - event.start;
  for (const event of events) {
    const last = all.at(-1);
    const joins = last?.type === "text" && event.type === "text" && last.end === event.start;
    if (joins && last.scope === event.scope && isPlain(last) && isPlain(event)) {
      all[all.length - 1] = { ...last, text: last.text + event.text, end: event.end };
    } else {
      all.push(event);
    }
  }
  return all;
}

const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 4 });

test("any chunking gives the same events", () => {
  fc.assert(
    fc.property(documents, chunkSizes, (markdown, sizes) => {
      expect(joined(eventsOf(...cut(markdown, sizes)))).toEqual(joined(eventsOf(markdown)));
    }),
    RUNS,
  );
});

test("spans are in order, true to the source and never before heldFrom, with flushes too", () => {
  fc.assert(
    fc.property(documents, chunkSizes, fc.boolean(), (markdown, sizes, flushes) => {
      const { reader, events } = openReader();
      let reached = 0;
      const check = () => {
        for (const event of events.splice(0)) {
          if (!("start" in event)) continue;
          expect(event.start).toBeGreaterThanOrEqual(reached);
          reached = event.end;
          if (event.type !== "text") continue;
          const source = markdown.slice(event.start, event.end);
          if (source.length !== event.text.length || source === "|")
            expect(source).toMatch(/^(?:&.+;|<sup>.+|\\.|\|)$/);
          // The markers before a continued line read as spaces.
          else expect(event.text.replace(/ /g, (_space, index) => source.charAt(index))).toBe(source);
        }
        reached = Math.max(reached, reader.heldFrom);
      };
      for (const chunk of cut(
        markdown,
        sizes.map((size) => size * size),
      )) {
        reader.write(chunk);
        if (flushes) reader.flush();
        check();
      }
      reader.end();
      check();
    }),
    RUNS,
  );
});

describe("text goes out as soon as later input cannot change it", () => {
  test.each([
    ["It opened in **1995**. T", "It opened in {1995}. T"],
    ["See [it](a.md). Then `x` is 2 * 3. N", "See it. Then x is 2 * 3. N"],
    ["[1] said so. N", "[1] said so. N"],
    ["If a <b then stop. N", "If a <b then stop. N"],
    ["About ~5 of my_list. N", "About ~5 of my_list. N"],
    ["# Title\n- one\n- t", "Title // one / t"],
    ["| a | b |\n| c", "a; b / c"],
    ["```\nfirst\nsec", "first / sec"],
    ["Sure. **Bold. Still", "Sure."],
    ["Sure. [label](http", "Sure."],
    ["Sure &am", "Sure"],
  ])("%j", (markdown, sent) => {
    const { reader, events } = openReader();
    for (const char of markdown) reader.write(char);
    expect(show(events)).toBe(sent);
  });
});

describe("flush sends everything, open syntax too", () => {
  test.each([
    ["Hello!", "Hello!"],
    ["42.", "42."],
    ["It is **5**", "It is {5}"],
    ["Run `ls`", "Run ls"],
    ["Call AT&T", "Call AT&T"],
    ["See [1]", "See [1]"],
    ["a | b", "a | b"],
    ["Use the _id field.", "Use the _id field."],
    ["See [it](ht", "See [it](ht"],
    ["Run `ls", "Run `ls"],
  ])("%j", (markdown, sent) => {
    const { reader, events } = openReader();
    reader.write(markdown);
    reader.flush();
    expect(show(events)).toBe(sent);
  });
});

describe("what is held back stays bounded, and no word is lost", () => {
  test.each([
    "",
    "*",
    "**",
    "_",
    "~~",
    "[",
    "![",
    '[a](b "',
    "`",
    "```\n",
    "```",
    "<!-- ",
    '<a b="',
    "<x>",
    "a|",
    "# ",
    "| ",
  ])("after %j", (opener) => {
    const { reader, events } = openReader();
    reader.write(opener);
    for (let count = 1; count <= 2000; count++) {
      reader.write("word ");
      expect(opener.length + count * 5 - reader.heldFrom).toBeLessThanOrEqual(2 * REACH + 5);
    }
    reader.end();
    expect(show(events).match(/word/g)).toHaveLength(2000);
  });
});

test("emphasis and links too long to wait for still have silent syntax", () => {
  const words = "word ".repeat(REACH);
  expect(show(eventsOf(`*${words}end* [${words}end](a.md)`)).replaceAll("word ", "")).toBe("end [end");
});
