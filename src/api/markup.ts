// What markup says about the words, in the form the answer carries it.

export interface Phoneme {
  ph: string;
  alphabet?: string;
  type?: "default" | "ruby";
}

export interface Break {
  ms?: number;
  strength?: "none" | "x-weak" | "weak" | "medium" | "strong" | "x-strong";
}

/** Times are milliseconds, except `maxage` and `maxstale` (seconds); `soundLevel` is dB and `speed` a percentage. */
export interface Audio {
  src?: string;
  fetchtimeout?: number;
  fetchhint?: "prefetch" | "safe";
  maxage?: number;
  maxstale?: number;
  clipBegin?: number;
  clipEnd?: number;
  repeatCount?: number;
  repeatDur?: number;
  soundLevel?: number;
  speed?: number;
}

export interface Voice {
  name?: string[];
  gender?: "male" | "female" | "neutral";
  age?: number;
  variant?: number;
  languages?: string[];
  required?: string[];
  ordering?: string[];
  onvoicefailure?: "priorityselect" | "keepexisting" | "processorchoice";
  /** The conditions of a SAPI `voice` tag, as written. */
  sapi?: { required?: string; optional?: string };
}

/** Start from `label` or `hertz` (else the voice's own), change it by `percent` and `semitones`, add `deltaHertz`. */
export interface Pitch {
  label?: "x-low" | "low" | "medium" | "high" | "x-high";
  hertz?: number;
  percent?: number;
  semitones?: number;
  deltaHertz?: number;
}

/** `multiplier` times the rate of `label` (else the voice's own). */
export interface Rate {
  label?: "x-slow" | "slow" | "medium" | "fast" | "x-fast";
  multiplier?: number;
}

/**
 * Start from `label` or `level` (0 to 100; else the voice's own), change it by `percent` and `decibels`, add
 * `deltaLevel`.
 */
export interface Volume {
  label?: "silent" | "x-soft" | "soft" | "medium" | "loud" | "x-loud";
  level?: number;
  percent?: number;
  decibels?: number;
  deltaLevel?: number;
}

/** `position` is a percentage of the time that the content takes. */
export interface ContourPoint {
  position: number;
  pitch: Pitch;
}

/** Nested `prosody` elements folded into one value. */
export interface Prosody {
  pitch?: Pitch;
  range?: Pitch;
  rate?: Rate;
  volume?: Volume;
  /** From 0 to 100, in order. */
  contour?: ContourPoint[];
  durationMs?: number;
  /** Polly's `amazon:max-duration`. */
  maxDurationMs?: number;
  /** Numbers the elements that have a contour or a duration, which stretch over all the tokens of one group. */
  group?: number;
}

/** A vendor's element around the words, such as `amazon:effect`. */
export interface VendorWrapper {
  name: string;
  attributes: Record<string, string>;
}

/** What is in force after inheritance. `lang` is present where it is not the answer's. */
export interface Style {
  lang?: string;
  voice?: Voice;
  prosody?: Prosody;
  emphasis?: "strong" | "moderate" | "none" | "reduced";
  /** Outermost first. */
  vendor?: VendorWrapper[];
}

/** What a document says about itself. */
export interface DocumentInfo {
  version?: string;
  base?: string;
  startmark?: string;
  endmark?: string;
  meta?: { name?: string; httpEquiv?: string; content: string }[];
  /** The content of each `metadata` element, as written. */
  metadata?: string[];
  lexicons?: { uri: string; id?: string }[];
}
