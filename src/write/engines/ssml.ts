// What the engines that take SSML have in common.
import type { Phoneme } from "../../api/markup.js";
import { escapeText } from "../../read/xml/syntax.js";
import { startTag } from "../ssml/draft.js";
import { type Attributes, type Engine, rounded, type Scale, signed, type Wrapper } from "./engine.js";
import { ipaOf } from "./phones/alphabets.js";

export function element(name: string, attributes: Attributes = {}): Wrapper {
  return { open: startTag(name, Object.entries(attributes)), close: `</${name}>` };
}

export function emptyElement(name: string, attributes: Attributes): string {
  return startTag(name, Object.entries(attributes), true);
}

export function around({ open, close }: Wrapper, content: string): string {
  return open + content + close;
}

/** The engines' guides ask for quotes to be escaped in text too. */
export function escapeSsml(text: string): string {
  return escapeText(text).replaceAll('"', "&quot;").replaceAll("'", "&apos;");
}

export function breakOfTime(ms: number): string {
  return emptyElement("break", { time: `${Math.round(ms)}ms` });
}

export function breakOfStrength(strength: string | undefined): string {
  return emptyElement("break", { strength });
}

export function prosodyElement(values: Attributes): Wrapper[] {
  return [element("prosody", values)];
}

/** `alphabets` maps an alphabet to the engine's name for it; any other is turned into IPA if it can be. */
export function phonemeElement(
  alphabets: Record<string, string>,
): (words: string, phoneme: Phoneme) => string | undefined {
  const names = new Map(Object.entries(alphabets));
  return (words, phoneme) => {
    const alphabet = names.get(phoneme.alphabet?.toLowerCase() ?? "ipa");
    const ph = alphabet ? phoneme.ph : ipaOf(phoneme);
    return ph ? around(element("phoneme", { alphabet: alphabet ?? "ipa", ph }), words) : undefined;
  };
}

export function percentage(factor: number): string {
  return `${rounded(factor * 100, 0)}%`;
}

export function percentChange(factor: number): string {
  return signed((factor - 1) * 100, "%");
}

export const DECIBELS: Scale = {
  least: 0,
  most: 100,
  write: (factor) => (factor === 0 ? "silent" : signed(20 * Math.log10(factor), "dB")),
};

export const PITCH_CHANGE: Scale = { least: 0.25, most: 4, write: percentChange };

export const SSML_ENGINE: Omit<Engine, "limit"> = {
  takesSsml: true,
  root: () => element("speak"),
  escape: escapeSsml,
  pause: { longestMs: 10_000, time: breakOfTime, strength: breakOfStrength },
  paragraph: breakOfStrength("x-strong"),
  mark: (name) => emptyElement("mark", { name }),
  // After the element, an "'s" would be a word of its own.
  spell: (letters, _lang, possessive) =>
    possessive ? undefined : around(element("say-as", { "interpret-as": "characters" }), letters.join("")),
  lang: (tag) => element("lang", { "xml:lang": tag }),
  emphasis: "element",
};

/** The word that is bleeped is in no token, and is never sent. */
export const EXPLETIVE: string = around(element("say-as", { "interpret-as": "expletive" }), "bleep");
