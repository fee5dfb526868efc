// "2200" before a feminine noun -> "duas mil e duzentas"
import type { Locale } from "../../locale/locale.js";
import { type Agreement, inflections, type Noun, noun } from "../romance/nouns.js";
import { type DigitGroup, digitGroups, ordinalsByDigit, type SmallSpeller, smallNumbers } from "../romance/numerals.js";
import type { Numerals } from "../romance/vocabulary.js";

const MILLION = noun("milhão|milhões");
/** Brazil has a new word every three digits; the other countries every six. */
const SHORT_SCALE: ReadonlyMap<number, Noun> = new Map([
  [6, MILLION],
  [9, noun("bilhão|bilhões")],
  [12, noun("trilhão|trilhões")],
  [15, noun("quatrilhão|quatrilhões")],
  [18, noun("quintilhão|quintilhões")],
  [21, noun("sextilhão|sextilhões")],
]);
const LONG_SCALE: ReadonlyMap<number, Noun> = new Map([
  [6, MILLION],
  [9, noun("mil milhões")],
  [12, noun("bilião|biliões")],
  [18, noun("trilião|triliões")],
]);

const ENDINGS = inflections({
  masculine: "º .º ° .° o .o ᵒ",
  feminine: "ª .ª a .a ᵃ",
  masculinePlural: "os .os ºs .ºs ᵒˢ",
  femininePlural: "as .as ªs .ªs ᵃˢ",
});

type Piece = readonly [value: number, words: string];

/** "e" comes before the last piece only if that is below a hundred or a round hundred. */
function joinPieces(pieces: readonly Piece[]): string {
  const words = pieces.map(([value, text]: Piece, index: number): string =>
    index > 0 && index === pieces.length - 1 && (value < 100 || value % 100 === 0) ? `e ${text}` : text,
  );
  return words.join(" ");
}

function belowMillion(value: number, small: SmallSpeller): Piece[] {
  const [thousands, rest] = [Math.floor(value / 1000), value % 1000];
  const pieces: Piece[] = [
    [thousands, thousands === 1 ? "mil" : `${small(thousands)} mil`],
    [rest, small(rest)],
  ];
  return pieces.filter(([count]: Piece): boolean => count > 0);
}

export function portugueseNumerals(locale: Locale): Numerals {
  const isBrazil = locale.region === "BR";
  const [scales, step] = isBrazil ? [SHORT_SCALE, 3] : [LONG_SCALE, 6];
  const masculine = smallNumbers(locale, "cardinal-masculine");
  const feminine = smallNumbers(locale, "cardinal-feminine");

  const cardinal = (digits: string, { gender }: Agreement): string => {
    const small = gender === "feminine" ? feminine : masculine;
    if (digits.length <= 3) return small(Number(digits));
    const large = digitGroups(digits.slice(0, -6), step).map(({ value, rank }: DigitGroup): Piece => {
      const scale = scales.get(6 + rank * step) ?? MILLION;
      return [value, `${joinPieces(belowMillion(value, masculine))} ${value === 1 ? scale.one : scale.many}`];
    });
    return joinPieces([...large, ...belowMillion(Number(digits.slice(-6)), small)]);
  };

  const ordinalParts = ordinalsByDigit({
    units: "primeiro segundo terceiro quarto quinto sexto sétimo oitavo nono",
    tens: "décimo vigésimo trigésimo quadragésimo quinquagésimo sexagésimo septuagésimo octogésimo nonagésimo",
    hundreds:
      "centésimo ducentésimo trecentésimo quadringentésimo quingentésimo sexcentésimo septingentésimo octingentésimo nongentésimo",
    scales: ["milésimo", "milionésimo", isBrazil ? "bilionésimo" : "milésimo milionésimo"],
    multiple: (count: number, scale: string): string => `${masculine(count)} ${scale}`,
  });

  return {
    cardinal,
    ordinal(digits: string, { gender, plural }: Agreement): string | undefined {
      const ending = (gender === "feminine" ? "a" : "o") + (plural ? "s" : "");
      return (
        ordinalParts(digits)
          .map((word: string): string => word.slice(0, -1) + ending)
          .join(" ") || undefined
      );
    },
    denominator(digits: string, plural: boolean): string {
      if (digits.length > 1 && !/^1(?:0|00|000|000000)$/.test(digits))
        return `${cardinal(digits, { gender: "masculine" })} avos`;
      const name = digits === "2" ? "meio" : digits === "3" ? "terço" : ordinalParts(digits).join(" ");
      return plural ? `${name}s` : name;
    },
    ordinalEndings: ENDINGS,
    half: { before: { masculine: "meio", feminine: "meia" }, after: { masculine: "meio", feminine: "meia" } },
    scales,
    signs: { "+": "mais", "-": "menos", "±": "mais ou menos" },
    comma: "vírgula",
    point: "ponto",
    over: "por",
  };
}
