// Which rule reads an element.
import type { Vocabulary, XmlElement } from "../xml/types.js";
import { MATH } from "./dialects/mathml.js";
import { RUBY_RULES } from "./dialects/ruby.js";
import { SAPI_LANG, SAPI_RULES, SAPI_VOICE } from "./dialects/sapi.js";
import { CARTESIA_RATIO, VENDOR_PREFIXES, VENDOR_RULES } from "./dialects/vendors.js";
import { AUDIO, DESC } from "./elements/audio.js";
import { LEXICON, LOOKUP, META, METADATA, SPEAK } from "./elements/head.js";
import { BREAK, LANG, markRule, PARAGRAPH, SENTENCE } from "./elements/structure.js";
import { EMPHASIS, PROSODY, VOICE } from "./elements/style.js";
import { PHONEME, SAY_AS, SUB, WORD } from "./elements/tokens.js";
import type { ElementRule } from "./frame.js";

export interface KnownElement {
  /** In lower case, with the vendor's usual prefix. */
  name: string;
  dialect: "ssml" | "vendor" | "sapi" | "foreign";
  rule: ElementRule;
}

const SSML_RULES = new Map<string, ElementRule>([
  ["speak", SPEAK],
  ["meta", META],
  ["metadata", METADATA],
  ["lexicon", LEXICON],
  ["lookup", LOOKUP],
  ["p", PARAGRAPH],
  ["s", SENTENCE],
  ["token", WORD],
  ["w", WORD],
  ["say-as", SAY_AS],
  ["phoneme", PHONEME],
  ["sub", SUB],
  ["lang", LANG],
  ["voice", VOICE],
  ["emphasis", EMPHASIS],
  ["break", BREAK],
  ["prosody", PROSODY],
  ["audio", AUDIO],
  ["desc", DESC],
  ["mark", markRule("name")],
]);

function entries(dialect: KnownElement["dialect"], rules: Iterable<[string, ElementRule]>): [string, KnownElement][] {
  return Array.from(rules, ([name, rule]: [string, ElementRule]) => [name, { name, dialect, rule }]);
}

const ELEMENTS = new Map([
  ...entries("ssml", SSML_RULES),
  ...entries("vendor", VENDOR_RULES),
  ...entries("sapi", SAPI_RULES),
  ...entries("foreign", [...RUBY_RULES, ["math", MATH]]),
]);

/** SAPI has a `voice` and a `lang` of its own, told from SSML's by their attributes. */
const SAPI_NAMESAKES = new Map(
  entries("sapi", [
    ["voice", SAPI_VOICE],
    ["lang", SAPI_LANG],
  ]),
);

/** Cartesia's `volume` is told from SAPI's in the same way. */
const CARTESIA_VOLUME: KnownElement = { name: "volume", dialect: "vendor", rule: CARTESIA_RATIO };

const MICROSOFT_NAMESPACE = /^https?:\/\/www\.w3\.org\/2001\/mstts\/?$/;
/** SSML, VoiceXML (which embeds it), MathML and XHTML. */
const KNOWN_NAMESPACE =
  /^https?:\/\/www\.w3\.org\/(?:2001\/10\/synthesis|2001\/vxml|1998\/Math\/MathML|1999\/xhtml)\/?$/;

/** Vendors are known by their prefix, whatever it is bound to, since most have no namespace of their own. */
export function nameOf({ name, prefix, local, uri }: XmlElement): string {
  if (!prefix) return name;
  if (MICROSOFT_NAMESPACE.test(uri ?? "")) return `mstts:${local}`;
  return KNOWN_NAMESPACE.test(uri ?? "") ? local : name;
}

function hasSapiAttributes(element: XmlElement): boolean {
  for (const name of element.attributeNames) {
    const lower = name.toLowerCase();
    if (lower === "langid" || lower === "optional") return true;
    if (lower === "required" && element.attributes[name]?.includes("=")) return true;
  }
  return false;
}

export function identify(element: XmlElement): KnownElement | undefined {
  const name = nameOf(element);
  const known = ELEMENTS.get(name) ?? ELEMENTS.get(name.toLowerCase());
  if (known?.name === "volume" && element.attributes.ratio !== undefined) return CARTESIA_VOLUME;
  if (known?.rule !== VOICE && known?.rule !== LANG) return known;
  return hasSapiAttributes(element) ? SAPI_NAMESAKES.get(known.name) : known;
}

/** The names that SAPI shares with other dialects are in any letter case too. */
export function ignoresCase(name: string): boolean {
  const lower = name.toLowerCase();
  return SAPI_RULES.has(lower) || SAPI_NAMESAKES.has(lower) || lower === "bookmark";
}

export const VOCABULARY: Vocabulary = {
  // One letter may well be a variable, as in "n<p".
  isElement: (name: string): boolean =>
    (name.length > 1 && ELEMENTS.has(name.toLowerCase())) || VENDOR_PREFIXES.has(name.split(":")[0] ?? ""),
  ignoresCase,
  // SAPI's sign for the boundary between two words of a pronunciation.
  takesAmpersand: (name: string): boolean => name.toLowerCase() === "pron",
};
