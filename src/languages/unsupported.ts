import type { Context } from "../recognize/context.js";
import type { Place, Reading, Rule } from "../recognize/rule.js";
import { matchAt } from "../support/characters.js";
import type { Language } from "./language.js";

function asWritten(_value: unknown, { text, start, end }: Context): string {
  return text.slice(start, end);
}

const WORD = /[\p{L}\p{M}\d]+/uy;

/** Letters and digits that are written together stay together. */
const wordRule: Rule = {
  name: "word",
  on: ["digit", "joined"],
  read({ text, at }: Place): Reading {
    const word = matchAt(WORD, text, at)?.[0] ?? "";
    return { kind: "word", text: word, end: at + word.length };
  },
};

/** Leaves everything as written, for the engine to make of it what it can. */
export const UNSUPPORTED_LANGUAGE: Language = {
  tag: "und",
  spaced: true,
  rules: [wordRule],
  conventions: {
    region: "001",
    decimal: ".",
    group: " ",
    dateOrder: "dmy",
    months: new Map(),
    dateLinks: [],
    ordinalSuffixes: [],
    hourMarks: [],
    currency: "XXX",
    currencySigns: new Map(),
    scales: new Map(),
    units: new Map(),
    extensionMarks: [],
  },
  speak: {
    cardinal: asWritten,
    ordinal: asWritten,
    digits: asWritten,
    fraction: asWritten,
    date: asWritten,
    time: asWritten,
    duration: asWritten,
    money: asWritten,
    measure: asWritten,
    telephone: asWritten,
    characters: asWritten,
    address: asWritten,
    electronic: asWritten,
    boolean: asWritten,
    range: asWritten,
    symbol: asWritten,
  },
};
