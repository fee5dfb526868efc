// The tags of the engines that take no XML, each as the element that means the same.
import { type Cursor, UNFINISHED } from "../cursor.js";
import { offersKeys } from "./citations.js";
import type { ElementInset, Finder, Found } from "./inset.js";

type Element = Omit<ElementInset, "kind" | "length">;

/** Kokoro writes some sounds with one letter. */
const KOKORO_PHONES = new Map(
  Object.entries({ A: "eɪ", I: "aɪ", W: "aʊ", Y: "ɔɪ", O: "oʊ", Q: "əʊ", ʤ: "dʒ", ʧ: "tʃ" }),
);
const STRENGTHS = new Map(Object.entries({ short: "weak", long: "x-strong" }));
/** Tells phones from a path, a page's name or a list of choices. */
const HAS_IPA = "(?=[^\\]>/)]*[\\u0250-\\u02d0æðθŋ])";

function phoneme(ph: string, offset: number, text: string): Element {
  return { name: "phoneme", attributes: { alphabet: "ipa", ph }, content: { offset, text } };
}

/** Each pattern's groups are handed to its function. */
const TAGS: readonly (readonly [RegExp, (first: string, second: string) => Element])[] = [
  [/^\[pause: ?(\d{1,6}(?:\.\d{1,6})?m?s)\]/i, (time) => ({ name: "break", attributes: { time: time.toLowerCase() } })],
  [
    /^\[(?:(short|long) pause|pause(?: (short|long))?)\](?![([])/,
    (first, second) => ({ name: "break", attributes: { strength: STRENGTHS.get(first || second) ?? "medium" } }),
  ],
  [/^\[rate:(\d(?:\.\d{1,6})?)\]/, (rate) => ({ name: "kokoro:rate", attributes: { rate } })],
  [/^\[voice:([a-z][fm]_\w{1,32})\]/, (name) => ({ name: "kokoro:voice", attributes: { name } })],
  [
    new RegExp(`^\\[([^[\\]<>&\\n]{1,64})\\]\\(/${HAS_IPA}([^/()\\n]{1,128})/\\)`),
    (word, phones) => phoneme([...phones].map((phone) => KOKORO_PHONES.get(phone) ?? phone).join(""), 1, word),
  ],
  [new RegExp(`^\\[\\[${HAS_IPA}([^[\\]<>&\\n]{1,64})\\]\\]`), (phones) => phoneme(phones.trim(), 2, phones)],
  [new RegExp(`^<<${HAS_IPA}([^<>&\\s]{1,128})>>`), (phones) => phoneme(phones.replaceAll("|", ""), 2, phones)],
];
const TAG_START = /^(?:\[\[?[^[\]\n]{0,64}(?:\](?:\((?:\/[^/()\n]{0,128}\/?)?)?)?|<(?:<[^<>\s]{0,128}>?)?)$/;

function findEngineTag(cursor: Cursor): Found {
  const view = cursor.view();
  if (!cursor.viewIsComplete && TAG_START.test(view)) return UNFINISHED;
  if (view[0] === "<" && view[1] !== "<") return undefined;
  for (const [pattern, toElement] of TAGS) {
    const [written, first = "", second = ""] = pattern.exec(view) ?? [];
    if (written === undefined) continue;
    if (written === "[pause]" && offersKeys(cursor.behind())) return undefined;
    return { kind: "element", length: written.length, ...toElement(first, second) };
  }
  return undefined;
}

export const ENGINE_TAGS: Finder = { starts: "[<", find: findEngineTag };
