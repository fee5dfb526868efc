// What the tests for all full languages need to know of one. Each has a profile.ts in its folder.
import { FULL_LANGUAGES } from "../../src/languages/registry.js";
import type { Ear } from "../listening/listener.js";

export interface Profile {
  /** The readings of 2024-03-05T14:30:00Z, UTC+5:30, v2.10.1, 4e-7 and 10^-3. */
  whole: string[];
  /** A time in four digits with its word, and its reading. */
  military: [written: string, spoken: string];
  /** How a number is written. */
  decimal: string;
  group: string;
  /** Sums of money and measures, with # for the number. */
  amounts: string[];
  /** The same for a number that is scaled, with the power of ten. */
  scaled: [written: string, power: number][];
  /** Words to stand between values. They hold no numeral, and announce no code, date or rank. */
  words: string[];
  unspaced?: boolean;
  ear: Ear;
}

export const PROFILES: [lang: string, profile: Profile][] = await Promise.all(
  [...FULL_LANGUAGES.keys()].map(async (lang) => [lang, (await import(`./${lang}/profile.ts`)).profile]),
);
