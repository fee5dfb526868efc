// "280000" -> "deux cent quatre-vingt mille"; "21" before a feminine noun -> "vingt et une"
import type { Locale } from "../../locale/locale.js";
import { type Agreement, ALONE, inflections, type Noun, noun } from "../romance/nouns.js";
import { type DigitGroup, digitGroups, smallNumbers } from "../romance/numerals.js";
import type { Numerals } from "../romance/vocabulary.js";
import { table } from "../shared/tables.js";

const SCALES: ReadonlyMap<number, Noun> = new Map(
  ["million", "milliard", "billion", "billiard", "trillion", "trilliard"].map(
    (name: string, index: number): [number, Noun] => [6 + 3 * index, noun(`${name}|${name}s`)],
  ),
);

const ENDINGS = inflections({
  masculine: "er ᵉʳ ier",
  feminine: "re ère ere ʳᵉ ière",
  masculinePlural: "ers ᵉʳˢ",
  femininePlural: "res ères ʳᵉˢ",
  either: "e è ème eme ième ieme ᵉ ᵉᵐᵉ ° º",
  plural: "es èmes emes ièmes ᵉˢ",
});
for (const [ending, form] of inflections({
  masculine: "nd ⁿᵈ",
  feminine: "nde de ᵈᵉ",
  masculinePlural: "nds",
  femininePlural: "ndes",
}))
  ENDINGS.set(ending, { ...form, variant: true });

const SMALL_DENOMINATORS = table({ 2: "demi", 3: "tiers", 4: "quart" });
const STEM_ENDINGS = table({ q: "qu", f: "v", e: "" });

/** The traditional spelling has no hyphens around "et", and one in "quatre-vingt-un". */
function respell(words: string): string {
  return words.replace("-et-", " et ").replace(/(?<=quatre-vingt) /, "-");
}

/** "Cent" and "vingt" lose their s before "mille" and before an ending. */
function withoutPlural(words: string): string {
  return words.replace(/(?<=cent|vingt|illion|illiard)s$/, "");
}

export function frenchNumerals(locale: Locale): Numerals {
  const masculine = smallNumbers(locale, "cardinal-masculine", respell);

  const cardinal = (digits: string, { gender, noun: counted, names }: Agreement): string => {
    const groups = digitGroups(digits, 3).map(({ value, rank }: DigitGroup): string => {
      if (rank === 1) return value === 1 ? "mille" : `${withoutPlural(masculine(value))} mille`;
      const scale = SCALES.get(3 * rank);
      return scale ? `${masculine(value)} ${value === 1 ? scale.one : scale.many}` : masculine(value);
    });
    const words = groups.join(" ") || masculine(0);
    if (counted === "mille" || (names && digits.length < 7)) return withoutPlural(words);
    return gender === "feminine" && words.endsWith("un") ? `${words}e` : words;
  };

  const ordinal = (digits: string, { gender, plural, variant }: Agreement): string => {
    const isFeminine = gender === "feminine";
    const s = plural ? "s" : "";
    if (digits === "1") return (isFeminine ? "première" : "premier") + s;
    if (digits === "2" && variant) return (isFeminine ? "seconde" : "second") + s;
    const stem = withoutPlural(cardinal(digits, ALONE)).replace(/^un (?=\S+$)/, "");
    const last = stem.slice(-1);
    return `${stem.slice(0, -1)}${STEM_ENDINGS.get(last) ?? last}ième${s}`;
  };

  return {
    cardinal,
    ordinal,
    denominator(digits: string, plural: boolean): string {
      const name = SMALL_DENOMINATORS.get(digits) ?? ordinal(digits, ALONE);
      return plural && !name.endsWith("s") ? `${name}s` : name;
    },
    ordinalEndings: ENDINGS,
    half: { before: { masculine: "un demi", feminine: "une demi" }, after: { masculine: "demi", feminine: "demie" } },
    scales: SCALES,
    signs: { "+": "plus", "-": "moins", "±": "plus ou moins" },
    comma: "virgule",
    point: "point",
    over: "sur",
    pairsDecimals: true,
  };
}
