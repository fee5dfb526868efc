// "3+1/2", "3 1/2" or "3½" -> { whole: "3", numerator: "1", denominator: "2" }
import { matchAt } from "../support/characters.js";
import type { Parsed } from "./conventions.js";
import { runsOn, runsUpTo, type Sign, signed } from "./number.js";

export interface FractionValue {
  sign?: Sign;
  whole?: string;
  numerator: string;
  denominator: string;
}

export const VULGAR_FRACTIONS: string = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞↉";

const ONE_CHARACTER = new RegExp(String.raw`(?:(?<whole>\d{1,15})[ +-]?)?(?<glyph>[${VULGAR_FRACTIONS}])`, "y");
const RAISED = /(?:(?<whole>\d{1,15}) ?)?(?<glyph>[⁰¹²³⁴-⁹]{1,4}[/⁄][₀-₉]{1,4})/y;
const SLASHED = /(?:(?<whole>\d{1,15})(?<link>[ +-]|[과와] ?))?(?<numerator>\d{1,15})[/⁄](?<denominator>\d{1,15})/y;
const SPACED =
  /(?:(?<whole>\d{1,15})(?<link> ?[+-] ?| |[과와] ?))?(?<numerator>\d{1,3}(?:,\d{3}){1,4}|\d{1,15}) ?[/⁄] ?(?<denominator>\d{1,3}(?:,\d{3}){1,4}|\d{1,15})/y;
const MAY_BE_FRACTION = new RegExp(
  String.raw`[\d,]{0,20} ?[+과와-]? ?[\d,]{0,20} ?[/⁄${VULGAR_FRACTIONS}⁰¹²³⁴-⁹]`,
  "y",
);

const EVERYDAY_DENOMINATOR = /^(?:[2-9]|10|16|32|64)$/;

/** A fraction that a kitchen or a workshop uses, and that is said by the name of its parts even in a sum. */
export function isEveryday({ numerator, denominator }: FractionValue): boolean {
  return Number(numerator) < Number(denominator) && numerator[0] !== "0" && EVERYDAY_DENOMINATOR.test(denominator);
}

function parseGlyph(text: string, at: number): Parsed<FractionValue> | undefined {
  const match = matchAt(ONE_CHARACTER, text, at) ?? matchAt(RAISED, text, at);
  if (!match?.groups) return undefined;
  const { whole, glyph = "" } = match.groups;
  const [numerator = "", denominator = ""] = glyph.normalize("NFKC").split(/[/⁄]/);
  return { value: whole ? { whole, numerator, denominator } : { numerator, denominator }, end: at + match[0].length };
}

function parseSlashed(text: string, at: number, marked: boolean): Parsed<FractionValue> | undefined {
  const match = matchAt(marked ? SPACED : SLASHED, text, at);
  if (!match?.groups) return undefined;
  const end = at + match[0].length;
  if (runsOn(text, end, "/.,") || runsUpTo(text, at, "/.,")) return undefined;
  const { whole, link } = match.groups;
  const [numerator, denominator] = [match.groups.numerator, match.groups.denominator].map(
    (digits: string | undefined = ""): string => digits.replaceAll(",", ""),
  ) as [string, string];
  if (whole === undefined) return { value: { numerator, denominator }, end };
  // Unmarked, "2020 11/12" and "1+1/2" are no mixed numbers.
  const isMixed =
    marked ||
    (link !== "+" &&
      whole.length < 4 &&
      Number(numerator) < Number(denominator) &&
      numerator[0] !== "0" &&
      (denominator.length < 3 || /^10{2,3}$/.test(denominator)));
  return isMixed ? { value: { whole, numerator, denominator }, end } : undefined;
}

export function parseFraction(text: string, at: number, marked: boolean = false): Parsed<FractionValue> | undefined {
  return signed(text, at, (from: number): Parsed<FractionValue> | undefined => {
    MAY_BE_FRACTION.lastIndex = from;
    return MAY_BE_FRACTION.test(text) ? (parseGlyph(text, from) ?? parseSlashed(text, from, marked)) : undefined;
  });
}
