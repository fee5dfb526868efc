import { DEFAULT_LIMITS } from "../../../src/api/limits.js";
import { DEFAULT_SKIP } from "../../../src/api/options.js";
import type { ReadEvent } from "../../../src/read/events.js";
import { MarkdownReader } from "../../../src/read/markdown/reader.js";

export function openReader() {
  const events: ReadEvent[] = [];
  const reader = new MarkdownReader((event) => events.push(event), {
    skip: DEFAULT_SKIP,
    lang: "en-US",
    strict: false,
    limits: DEFAULT_LIMITS,
  });
  return { reader, events };
}

export function eventsOf(...chunks: string[]) {
  const { reader, events } = openReader();
  for (const chunk of chunks) reader.write(chunk);
  reader.end();
  return events;
}

/** The text, with " / " between sentences, " // " between paragraphs, {strong} and ‹moderate›. */
export function show(events: ReadEvent[]) {
  let shown = "";
  for (const event of events) {
    if (event.type === "boundary") shown += event.level === "sentence" ? " \u0001 " : " \u0002 ";
    if (event.type === "tag" && !event.joins) shown += "\u0003";
    if (event.type !== "text") continue;
    const emphasis = event.scope.style?.emphasis;
    shown += emphasis === "strong" ? `{${event.text}}` : emphasis ? `‹${event.text}›` : event.text;
  }
  return shown
    .split("\u0003")
    .reduce((all, part) => (/[\p{L}\d]$/u.test(all) && /^[\p{L}\d$]/u.test(part) ? `${all} ${part}` : all + part))
    .replace(/\}\{|›‹/g, "")
    .replace(/\s+/g, " ")
    .replaceAll("\u0001 \u0002", "\u0002")
    .replaceAll("\u0001", "/")
    .replaceAll("\u0002", "//")
    .replace(/ \/+ $/, "")
    .trim();
}
