// "221000" before a feminine noun -> "doscientas veintiuna mil"
import type { Locale } from "../../locale/locale.js";
import { type Agreement, inflections, type Noun, noun } from "../romance/nouns.js";
import {
  type DigitGroup,
  digitGroups,
  ordinalsByDigit,
  type SmallSpeller,
  smallNumbers,
  withoutAccents,
} from "../romance/numerals.js";
import type { Numerals } from "../romance/vocabulary.js";

const SCALES: ReadonlyMap<number, Noun> = new Map([
  [6, noun("millón|millones")],
  [9, noun("mil millones")],
  [12, noun("billón|billones")],
  [18, noun("trillón|trillones")],
]);

const ENDINGS = inflections({
  masculine: "º .º ° .° o .o ᵒ .ᵒ ro ero do ndo to mo vo avo no",
  feminine: "ª .ª a .a ᵃ .ᵃ ra era .era da nda ta ma va ava na",
  masculinePlural: "os .os ºs .ºs ᵒˢ .ᵒˢ ros dos tos",
  femininePlural: "as .as ªs .ªs ᵃˢ .ᵃˢ ras das tas",
});
// "1.er" is the short form whatever follows.
for (const ending of ["er", ".er", "ᵉʳ", ".ᵉʳ", "r"])
  ENDINGS.set(ending, { gender: "masculine", plural: false, noun: ending });

const TEENS =
  "undécimo duodécimo decimotercero decimocuarto decimoquinto decimosexto decimoséptimo decimoctavo decimonoveno";

function belowMillion(value: number, thousands: SmallSpeller, units: SmallSpeller): string {
  if (value < 1000) return units(value);
  const head = value < 2000 ? "mil" : `${thousands(Math.floor(value / 1000))} mil`;
  return value % 1000 === 0 ? head : `${head} ${units(value % 1000)}`;
}

/** A number as the first part of a longer word: "treintaiun". */
function asStem(words: string): string {
  return withoutAccents(words).replaceAll(" y ", "i").replaceAll(" ", "");
}

function inflect(ordinal: string, { gender, plural }: Agreement): string {
  return ordinal.slice(0, -1) + (gender === "feminine" ? "a" : "o") + (plural ? "s" : "");
}

export function spanishNumerals(locale: Locale): Numerals {
  const counting = smallNumbers(locale, "numbering");
  const short = smallNumbers(locale, "cardinal-masculine");
  const feminine = smallNumbers(locale, "cardinal-feminine");

  const cardinal = (digits: string, { gender, noun: counted }: Agreement): string => {
    const units = gender === "feminine" ? feminine : counted ? short : counting;
    if (digits.length <= 3) return units(Number(digits));
    const words = digitGroups(digits, 6).map(({ value, rank }: DigitGroup): string => {
      const scale = SCALES.get(rank * 6);
      if (!scale) return belowMillion(value, gender === "feminine" ? feminine : short, units);
      return `${belowMillion(value, short, short)} ${value === 1 ? scale.one : scale.many}`;
    });
    return words.join(" ");
  };

  const ordinalParts = ordinalsByDigit({
    units: "primero segundo tercero cuarto quinto sexto séptimo octavo noveno",
    tens: "décimo vigésimo trigésimo cuadragésimo quincuagésimo sexagésimo septuagésimo octogésimo nonagésimo",
    hundreds:
      "centésimo ducentésimo tricentésimo cuadringentésimo quingentésimo sexcentésimo septingentésimo octingentésimo noningentésimo",
    fused: new Map(TEENS.split(" ").map((word: string, index: number): [number, string] => [11 + index, word])),
    scales: ["milésimo", "millonésimo", "milmillonésimo"],
    multiple: (count: number, scale: string): string => asStem(short(count)) + scale,
  });

  const ordinal = (digits: string, agreement: Agreement): string | undefined => {
    const words = ordinalParts(digits).map((word: string): string => inflect(word, agreement));
    const full = words.join(" ");
    return (agreement.noun && full.endsWith("ero") ? full.slice(0, -1) : full) || undefined;
  };

  const denominator = (digits: string): string | undefined => {
    if (digits === "2" || digits === "3") return digits === "2" ? "medio" : "tercio";
    if (digits.length === 1 || /^(?:10|[1-9]00|\d{1,3}(?:000)+)$/.test(digits)) return ordinalParts(digits).join(" ");
    return digits.length === 2 ? `${asStem(short(Number(digits))).replace(/a$/, "")}avo` : undefined;
  };

  return {
    cardinal,
    ordinal,
    denominator(digits: string, plural: boolean): string | undefined {
      const name = denominator(digits);
      return name && plural ? `${name}s` : name;
    },
    ordinalEndings: ENDINGS,
    half: { before: { masculine: "medio", feminine: "media" }, after: { masculine: "medio", feminine: "media" } },
    scales: SCALES,
    signs: { "+": "más", "-": "menos", "±": "más menos" },
    comma: "coma",
    point: "punto",
    over: "sobre",
    readsDecimalsAsWritten: true,
    pairsDecimals: true,
  };
}
