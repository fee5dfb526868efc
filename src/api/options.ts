// The values that the options of a request can have.

export const SKIPPABLES = ["code", "tables", "urls", "citations", "reasoning"] as const;
export type Skippable = (typeof SKIPPABLES)[number];
export const DEFAULT_SKIP: readonly Skippable[] = ["citations", "reasoning"];

export const ENGINES = [
  "polly",
  "polly-neural",
  "azure",
  "google",
  "elevenlabs",
  "cartesia",
  "kokoro",
  "piper",
  "espeak",
  "plain",
] as const;
export type EngineName = (typeof ENGINES)[number];

/** The kinds of token that the rules for unmarked text give, which `leave` may name. */
export const LEAVABLE_KINDS = [
  "abbreviation",
  "address",
  "cardinal",
  "date",
  "decimal",
  "digits",
  "duration",
  "electronic",
  "fraction",
  "letters",
  "math",
  "measure",
  "money",
  "ordinal",
  "range",
  "ratio",
  "score",
  "symbol",
  "telephone",
  "time",
  "version",
] as const;
export type LeavableKind = (typeof LEAVABLE_KINDS)[number];
