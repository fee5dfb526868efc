// What an engine's table says. Whatever a table leaves out, the engine cannot do.
import type { Audio, Break, Phoneme, Voice } from "../../api/markup.js";
import type { InputFormat, OffsetUnit } from "../../api/request.js";

/** Markup around words, which is closed where a request is cut and opened again in the next. */
export interface Wrapper {
  open: string;
  close: string;
  /** Tells apart two that read alike and must not merge. */
  id?: number;
  /** It plays a clip, so a later request must not open it again. */
  once?: true;
  /** It takes only certain children, and no pause or mark. */
  sealed?: true;
}

/** Completes "The engine … " with what it cannot do, and with what was done instead. */
export type Lack = (what: string, instead: string) => void;

export type Attributes = Record<string, string | undefined>;

export interface SizeLimit {
  unit: OffsetUnit;
  withTags: number;
  withoutTags?: number;
  voicesAndClips?: number;
}

/** What the start of a request depends on. */
export interface Envelope {
  lang: string;
  /** The document's voice, and the one that the caller named. */
  voice: string | undefined;
  defaultVoice: string | undefined;
  /** Elements that stand before the first voice. */
  head: string;
}

/** A part of prosody, as a factor of the voice's own. */
export interface Scale {
  least: number;
  most: number;
  write(factor: number): string;
}

export interface ProsodyTable {
  rate?: Scale;
  volume?: Scale;
  pitch?: Scale;
  /** What it takes as it is written, beside factors. */
  takes?: readonly ("labels" | "semitones" | "hertz" | "level" | "range" | "contour" | "maxDuration")[];
  wrap(values: Attributes): Wrapper[];
}

export interface VendorTable {
  /** Elements that are written where they stand, around words or empty. */
  inPlace?: readonly string[];
  /** Settings of a voice, which every request repeats, and those that it must not. */
  inVoice?: readonly string[];
  onceInVoice?: readonly string[];
  /** Empty elements that stand before the first voice. */
  inHead?: readonly string[];
  /** Empty elements that hold for all that follows. */
  lasting?: readonly string[];
  /** Elements that arrange clips and speech in time. */
  timeline?: readonly string[];
  /** The prefix of the roles that its `w` takes. */
  roles?: string;
}

export interface Engine {
  limit: SizeLimit;
  /** A request is a document, which no other can be joined to. */
  takesSsml?: true;
  longestTag?: number;
  root?(envelope: Envelope): Wrapper;
  /** The last touch to a request. It may lengthen one only where `limit` is not the engine's own. */
  finish?(request: string): string;
  /** Makes sure that words are taken for words. */
  escape(text: string, format: InputFormat): string;
  pause?: { longestMs: number; time(ms: number): string; strength?(strength: Break["strength"]): string };
  /** Stands between paragraphs, where a blank line means nothing. */
  paragraph?: string;
  /** It hears no full stop before a small letter, unless the line ends there. */
  endsSentencesByLine?: true;
  mark?(name: string): string;
  bleep?: string;
  clip?: { plays: RegExp; takes: readonly (keyof Audio)[] };
  /** `words` are escaped. Gives nothing for a pronunciation that it cannot take. */
  phoneme?(words: string, phoneme: Phoneme, lang: string): string | undefined;
  /** Gives nothing where the letters are best left as they are. */
  spell?(letters: string[], lang: string, possessive: boolean): string | undefined;
  /** It takes a lone "A" for the article, even in "plan A is". */
  mishearsA?: true;
  needsVoice?: true;
  /** The features that `voice` chooses by. Without `voiceElement`, `root` names the voice. */
  voices?: { features: readonly (keyof Voice)[]; names?: RegExp };
  voiceElement?(voice: Voice, vendor: Attributes): Wrapper;
  /** What is different for some of its voices. */
  forVoice?(name: string): Partial<Engine>;
  lang?(tag: string): Wrapper;
  emphasis?: "element" | "prosody";
  prosody?: ProsodyTable;
  /** Its `prosody` may hold no emphasis and no mark. */
  prosodyIsInnermost?: true;
  vendor?: VendorTable;
}

/** For the engines that state none: as much as espeak-ng was seen to take. */
export const NO_STATED_LIMIT: SizeLimit = { unit: "utf16", withTags: 200_000 };

export function isEnglish(lang: string): boolean {
  return lang === "en" || lang.startsWith("en-");
}

/** A number with at most `places` decimals. */
export function rounded(value: number, places: number = 2): number {
  return Number(value.toFixed(places));
}

export function signed(value: number, unit: string): string {
  const number = rounded(value);
  return `${number < 0 ? "" : "+"}${number}${unit}`;
}

export function seconds(ms: number): string {
  return `${rounded(ms / 1000, 3)}s`;
}
