import { isDigitString } from "../classes/number.js";
import type { Match, Value } from "../classes/value.js";

/** One token's words, for the text up to `end`. */
export interface Reading {
  kind: string;
  text: string;
  end: number;
  /** What was found there, unless it is an ordinary word or punctuation. */
  match?: Match;
  intonation?: "rising" | "falling";
}

/** The types whose tokens go by another name. */
const KINDS: Partial<Record<Value["type"], string>> = {
  label: "digits",
  initialism: "letters",
  characters: "letters",
  multiple: "measure",
  rate: "measure",
  "postal-code": "address",
  formula: "math",
  phrase: "symbol",
  sign: "symbol",
  silent: "symbol",
};
/** A range of these is of their kind. */
const RANGED: ReadonlySet<Value["type"]> = new Set(["money", "measure", "date", "time"]);
const LETTER = /\p{L}/u;

export function kindOf({ value, kind }: Match): string {
  if (kind) return kind;
  switch (value.type) {
    case "number":
      if (value.number.decimals !== undefined && !value.scale) return "decimal";
      return isDigitString(value.number) ? "digits" : "cardinal";
    case "code":
      return value.groups.some((group) => LETTER.test(group)) ? "letters" : "digits";
    case "range":
      return RANGED.has(value.to.value.type) ? value.to.value.type : "range";
    default:
      return KINDS[value.type] ?? value.type;
  }
}
