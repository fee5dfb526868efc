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

/** The options that take one value of a few. The library, the service and the command line all check against these. */
export const CHOICES = {
  offsets: ["utf16", "utf8", "codepoint"],
  emoji: ["drop", "name"],
  render: ["ssml"],
  urls: ["full", "host"],
  letters: ["spaced", "dotted", "written"],
  dateOrder: ["mdy", "dmy", "ymd"],
  clock: ["written", "12"],
  engine: ENGINES,
  release: ["sentence", "clause"],
} as const;

export const LONGEST_VOICE_NAME: number = 200;

/** A list as a query string or a command line has it. */
export function splitList(written: string): string[] {
  return written
    .split(",")
    .map((item: string): string => item.trim())
    .filter((item: string): boolean => item !== "");
}
