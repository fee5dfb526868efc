// Written-out words can look like something else: the "I V" that was spelled out after "chapter" is a numeral again.
import type { Answer, StreamMessage, Token } from "../api/answer.js";
import type { Limits } from "../api/limits.js";
import { escapeText } from "../read/xml/syntax.js";
import { Collector } from "../write/collector.js";
import type { Draft } from "../write/ssml/draft.js";
import { Pipeline } from "./pipeline.js";

/** A guard changes what its neighbours see, so a second look can find more. */
const MOST_PASSES = 3;

function reread(ssml: string, limits: Limits): Answer {
  const collector = new Collector(0);
  // The draft is longer and a little deeper than the input that the limits were meant for.
  const roomy = {
    ...limits,
    maxDepth: limits.maxDepth + 4,
    maxAttributeLength: ssml.length,
    maxHeldLength: ssml.length,
  };
  const pipeline = new Pipeline("ssml", {}, { limits: roomy }, false, (message: StreamMessage): void =>
    collector.add(message),
  );
  pipeline.write(ssml);
  pipeline.finish("end");
  return collector.answer;
}

function collapsed(text: string): string {
  return text.replace(/\s+/g, " ");
}

/** Returns whether it found words to guard. */
function guardChanged(draft: Draft, again: Answer): boolean {
  let found = false;
  let index = 0;
  let before: Token | undefined;
  for (const token of again.tokens) {
    const { text, source, offset, start, end } = token;
    if (text === "") continue;
    const parted = before?.end === start && offset > before.offset + before.text.length;
    before = token;
    if (!parted && (text === source || escapeText(text) === collapsed(source))) continue;
    while ((draft.words[index]?.end ?? end) <= start && index < draft.words.length) index++;
    for (let words = draft.words[index]; words && words.start < end; words = draft.words[++index]) {
      found ||= !words.guarded;
      words.guarded = true;
    }
  }
  return found;
}

/** The draft as text, with `say-as` "name" around the words that normalizing it again would change. */
export function guardWords(draft: Draft, answer: Answer, limits: Limits): string {
  let ssml = draft.toString();
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const again = reread(ssml, limits);
    if (again.text === answer.text || !guardChanged(draft, again)) break;
    ssml = draft.toString();
  }
  return ssml;
}
