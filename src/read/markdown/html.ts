// What a `<` starts in Markdown: an autolink, an HTML tag or comment, or words that only look like a tag.
import { UNFINISHED, type Unfinished } from "../cursor.js";
import type { EmphasisChange, Tag } from "./output.js";

/** What a piece of syntax does, besides being silent. */
export interface Effect {
  /** It may be an element of SSML, which then decides. */
  tag?: Tag;
  joins?: boolean;
  opens?: boolean;
  emphasis?: EmphasisChange;
  boundary?: "sentence" | "paragraph";
}

export interface Angled extends Effect {
  length: number;
  /** The part that is read out, from the `<` on. */
  spoken?: { start: number; end: number; hasEntities?: boolean };
  /** Text that the whole of it stands for. */
  meaning?: string;
}

function names(list: string): ReadonlySet<string> {
  return new Set(list.split(" "));
}

const STRONG = names("b strong");
const MODERATE = names("i em");
const JOINING = names("b strong i em u mark span font small big wbr");
const PARAGRAPHS = names(
  "p div h1 h2 h3 h4 h5 h6 hr ul ol dl table blockquote pre details section article aside header footer nav main " +
    "figure center form fieldset html head body",
);
const SENTENCES = names("li tr td th dt dd summary caption figcaption title legend option");
const OTHERS = names(
  "a abbr bdi bdo br cite code col colgroup del dfn img ins kbd picture q rp rt ruby s samp strike sub sup tbody " +
    "tfoot thead tt var",
);
/** Of SSML: tags even where they have no attribute and no end tag, and those that make one token of their content. */
const SPEECH_TAG = /^(?:speak|break|emphasis|(?:amazon|mstts|google):.+)$/;
const ONE_TOKEN = names("say-as sub phoneme spell audio w token math ruby pron context partofsp");
const BARE_ATTRIBUTES = names("open hidden checked disabled selected controls nowrap reversed download markdown");

const NAME = "[a-z][a-z\\d:_-]*";
const VALUE = `"[^"]*"|'[^']*'|[^\\s"'=<>\`]+`;
const ATTRIBUTES = `(?:\\s+${NAME}(?:\\s*=\\s*(?:${VALUE}))?)*`;
const TAG = new RegExp(`^<(?<closing>/?)(?<name>${NAME})(?<attributes>${ATTRIBUTES})\\s*(?<empty>/?)>`, "i");
const TAG_START = new RegExp(`^</?${NAME}${ATTRIBUTES}\\s*(?:/|=\\s*(?:"[^"]*|'[^']*)?)?$`, "i");
const AUTOLINK = /^<(?:[a-z][a-z\d+.-]{1,31}:[^\s<>]*|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d.-]+)>/i;
const AUTOLINK_START = /^<[!-;=?-~]*$/;
const DECLARATION = /^<(?:!doctype|\?xml)\s[^<>]*(?<closed>>|$)/i;
const ALT = /\salt\s*=\s*(?<value>"[^"]*"|'[^']*'|[^\s"'>]+)/i;
const SUPERSCRIPT = /^<sup>(?:(?<power>-?\d{1,3})|(?<ending>st|nd|rd|th|er|re|e))<\/sup>/;
const SUPERSCRIPT_START = /^<sup>[-\w]{0,4}(?:<\/?[sup]{0,3})?$/;
const HIDDEN_START = /^<(?:!--|(?<name>script|style)[\s>])/i;

/** The length of the comment, script or style sheet that `view` starts with. One that never closes is text. */
export function matchHidden(view: string, complete: boolean): number | Unfinished | undefined {
  const start = HIDDEN_START.exec(view);
  if (!start) return !complete && /^<[!a-z-]{0,6}$/i.test(view) ? UNFINISHED : undefined;
  const closer = start.groups?.name ? `</${start.groups.name}>` : "-->";
  const index = view.indexOf(closer, 2);
  if (index >= 0) return index + closer.length;
  return complete ? undefined : UNFINISHED;
}

/** `attached`: a word stands right before the `<`. `startsLine`: nothing does. */
export function matchAngled(
  view: string,
  complete: boolean,
  attached: boolean,
  startsLine: boolean,
): Angled | Unfinished | undefined {
  if (view.startsWith("<!--")) {
    const length = matchHidden(view, complete);
    return typeof length === "number" ? { length } : length;
  }
  if (attached && view.startsWith("<sup>")) {
    // "10<sup>2</sup>" is a power and "1<sup>st</sup>" an ordinal, not two words.
    const raised = SUPERSCRIPT.exec(view);
    const { power = "", ending } = raised?.groups ?? {};
    if (raised) return { length: raised[0].length, meaning: ending ?? [...power].map(superscriptOf).join("") };
    if (!complete && SUPERSCRIPT_START.test(view)) return UNFINISHED;
  }
  const link = AUTOLINK.exec(view)?.[0];
  const tag = TAG.exec(view);
  // "<amazon:effect>" fits both.
  if (link && !(tag && !/^<(?:mailto|tel|urn):/i.test(link))) return inBrackets(link.length);
  if (tag) return readTag(tag, view, complete, attached, startsLine);
  const declaration = DECLARATION.exec(view);
  if (declaration?.groups?.closed) return { length: declaration[0].length };
  return !complete && (declaration || AUTOLINK_START.test(view) || TAG_START.test(view)) ? UNFINISHED : undefined;
}

function superscriptOf(char: string): string {
  return char === "-" ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(char));
}

function inBrackets(length: number): Angled {
  return { length, spoken: { start: 1, end: length - 1 } };
}

function readTag(
  tag: RegExpExecArray,
  view: string,
  complete: boolean,
  attached: boolean,
  startsLine: boolean,
): Angled | Unfinished | undefined {
  const { closing, name: written = "", attributes = "", empty } = tag.groups ?? {};
  const { length } = tag[0];
  const name = written.toLowerCase();
  const known = JOINING.has(name) || PARAGRAPHS.has(name) || SENTENCES.has(name) || OTHERS.has(name);
  if (!attributes.includes("=") && !closing && !empty) {
    // "<your name>" is a placeholder, and "a<b and c>d" two comparisons.
    const words = attributes.trim().split(/\s+/);
    if (words.some((word: string): boolean => word !== "" && !BARE_ATTRIBUTES.has(word)))
      return attached ? undefined : inBrackets(length);
    if (!known && !SPEECH_TAG.test(name)) {
      // "List<String>" and "<name>" are words, unless the element closes or has a line to itself.
      if (attached && /^[A-Z]/.test(written)) return inBrackets(length);
      const hasLine = startsLine && /^[\r\n]/.test(view.charAt(length));
      if (!hasLine && !view.includes(`</${written}>`)) return complete ? inBrackets(length) : UNFINISHED;
    }
  }
  if (name === "img") return { length, spoken: altOf(tag[0]) };
  const lacksEndTag = ONE_TOKEN.has(name) && !closing && !empty && !view.toLowerCase().includes(`</${name}>`);
  if (lacksEndTag && !complete) return UNFINISHED;
  const step = empty ? 0 : closing ? -1 : 1;
  return {
    length,
    tag: { source: tag[0], name: written, closing: closing === "/", lacksEndTag },
    joins: JOINING.has(name),
    opens: step > 0,
    emphasis: { strong: STRONG.has(name) ? step : 0, moderate: MODERATE.has(name) ? step : 0 },
    boundary: PARAGRAPHS.has(name) ? "paragraph" : SENTENCES.has(name) ? "sentence" : undefined,
  };
}

function altOf(tag: string): Angled["spoken"] {
  const alt = ALT.exec(tag);
  const value = alt?.groups?.value;
  if (!alt || !value) return undefined;
  const quotes = /^["']/.test(value) ? 1 : 0;
  const end = alt.index + alt[0].length;
  return { start: end - value.length + quotes, end: end - quotes, hasEntities: true };
}
