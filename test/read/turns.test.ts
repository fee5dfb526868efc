import { describe, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../src/api/limits.js";
import { DEFAULT_SKIP } from "../../src/api/options.js";
import type { InputFormat } from "../../src/api/request.js";
import type { ReadEvent } from "../../src/read/events.js";
import { createReader } from "../../src/read/readers.js";
import { only, sketch } from "./ssml/support.js";

/** What each of two turns sends, when `ending` stands between them. */
function turns(format: InputFormat, first: string, ending: "flush" | "cancel", second: string) {
  const events: ReadEvent[] = [];
  const options = { lang: "en-US", strict: false, limits: DEFAULT_LIMITS, skip: DEFAULT_SKIP };
  const reader = createReader(format, (event) => events.push(event), options);
  reader.write(first);
  reader[ending]();
  expect(reader.heldFrom).toBe(first.length);
  const sent = sketch(events.splice(0));
  reader.write(second);
  reader.end();
  for (const { text, start, end } of only("text", events)) expect((first + second).slice(start, end)).toBe(text);
  return [sent, sketch(events)];
}

describe("flush", () => {
  test.each<[InputFormat, string, string, string, string]>([
    ["markdown", "Use the _id field.", "Then a_ b", "Use the _id field.", "Then a_ b"],
    ["markdown", "```js\nlet a", "It is **so**", "let a", "It is so"],
    ["markdown", "| a |\n|-|\n| b", "x | y", "a | b", "x | y"],
    ["markdown", "<think>a", "b", "(skipped)", "b"],
    ["markdown", '<sub alias="x">a', "b", "a", "b"],
    ["text", "Pay $5", " or 6$", "Pay $5", "or 6$"],
    ["ssml", "<speak><think>a</speak>", "<speak>b</speak>", "(skipped)", "¶ b"],
    ["markdown", "1. a", "2. b", "a", "2. b"],
    ["ssml", "<speak>Call AT&T", " now</speak>", "Call AT&T", "now"],
    ["ssml", "<speak>a <", "b</speak>", "a <", "b"],
    ["ssml", '<speak>a <break time="5', "b</speak>", "a", "b"],
    ["ssml", "<speak>a <!-- c", "b</speak>", "a", "b"],
    ["ssml", "<speak><![CDATA[a]", "<b]]></speak>", "a]", "<b"],
    ["ssml", '<speak><say-as interpret-as="digits">1', "b</speak>", "[digits:1]", "b"],
    ["ssml", '<speak><say-as interpret-as="digits">1', "</say-as>b</speak>", "[digits:1]", "b"],
    ["ssml", "<speak><emphasis>a", "b</emphasis></speak>", "a", "b"],
  ])("%s %j, then %j", (format, first, second, ...sent) => {
    expect(turns(format, first, "flush", second)).toEqual(sent);
  });
});

describe("cancel", () => {
  test.each<[InputFormat, string, string, string, string]>([
    ["markdown", "Use the _id field.", "- Yes_", "Use the", "Yes_"],
    ["markdown", "a <think>b", "c", "a", "c"],
    ["text", "Pay $5\x1b[", "c", "Pay", "c"],
    ["ssml", "<speak>a [1", "c</speak>", "a", "c"],
    ["markdown", "```js\n", "It is **so**", "", "It is so"],
    ["ssml", '<speak>a <emphasis><sub alias="x">b <bre', "c</speak>", "a", "c"],
    ["ssml", "<speak><emphasis>a", "</emphasis>c</speak>", "a", "c"],
    ["ssml", "<speak>a &am", "<speak>c</speak>", "a", "¶ c"],
    ["ssml", "<speak>a <!-- b", "c", "a", "c"],
    ["ssml", "<emphasis>a <![CDATA[", "<s>c</s>", "a", "| c |"],
  ])("%s %j, then %j", (format, first, second, ...sent) => {
    expect(turns(format, first, "cancel", second)).toEqual(sent);
  });
});
