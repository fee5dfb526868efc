// Other phonetic alphabets as IPA.
import type { Phoneme } from "../../../api/markup.js";

/** Pairs such as "S=ʃ", with spaces between them. */
export function symbolTable(pairs: string): ReadonlyMap<string, string> {
  return new Map(pairs.split(" ").map((pair) => [pair.slice(0, pair.lastIndexOf("=")), pair.split("=").at(-1) ?? ""]));
}

const X_SAMPA = symbolTable(
  "A=ɑ B=β C=ç D=ð E=ɛ F=ɱ G=ɣ H=ɥ I=ɪ J=ɲ K=ɬ L=ʎ M=ɯ N=ŋ O=ɔ P=ʋ Q=ɒ R=ʁ S=ʃ T=θ U=ʊ V=ʌ W=ʍ X=χ Y=ʏ Z=ʒ " +
    "@=ə {=æ }=ʉ 1=ɨ 2=ø 3=ɜ 4=ɾ 5=ɫ 6=ɐ 7=ɤ 8=ɵ 9=œ &=ɶ ?=ʔ g=ɡ r\\=ɹ R\\=ʀ h\\=ɦ j\\=ʝ p\\=ɸ s\\=ɕ z\\=ʑ " +
    "@`=ɚ 3`=ɝ t`=ʈ d`=ɖ n`=ɳ l`=ɭ s`=ʂ z`=ʐ r`=ɽ \"=ˈ %=ˌ :=ː '=ʲ _h=ʰ _w=ʷ _j=ʲ ~=\u0303 ==\u0329",
);
const X_SAMPA_SYMBOL = /_.|.[\\`]?/gs;
const SAME_IN_IPA = /^[a-z. ]$/;

const ARPABET = symbolTable(
  "AA=ɑ AE=æ AH=ʌ AH0=ə AO=ɔ AW=aʊ AX=ə AY=aɪ EH=ɛ ER=ɝ ER0=ɚ EY=eɪ IH=ɪ IY=i OW=oʊ OY=ɔɪ UH=ʊ UW=u B=b CH=tʃ D=d " +
    "DH=ð F=f G=ɡ H=h HH=h JH=dʒ K=k L=l M=m N=n NG=ŋ P=p R=ɹ S=s SH=ʃ T=t TH=θ V=v W=w Y=j Z=z ZH=ʒ",
);
const STRESS_OF_DIGIT = symbolTable("1=ˈ 2=ˌ");
const ARPABET_PHONE = /^([A-Z]+)([012]?)$/;
/** SAPI's English phones are ARPAbet's, with the stress apart, "-" between syllables and "&" between words. */
const SAPI_STRESS = / +(?=[12])/g;
const SAPI_BOUNDARIES = new Map([
  ["-", "."],
  ["&", " "],
]);

export function joinedIfAllKnown(symbols: (string | undefined)[], between: string = ""): string | undefined {
  return symbols.includes(undefined) ? undefined : symbols.join(between);
}

function fromXSampa(ph: string): string | undefined {
  const symbols = ph.match(X_SAMPA_SYMBOL) ?? [];
  return joinedIfAllKnown(symbols.map((symbol) => X_SAMPA.get(symbol) ?? SAME_IN_IPA.exec(symbol)?.[0]));
}

function arpabetPhone(written: string): string | undefined {
  const [, name = "", stress = ""] = ARPABET_PHONE.exec(written) ?? [];
  const phone = ARPABET.get(written) ?? ARPABET.get(name);
  return phone === undefined ? SAPI_BOUNDARIES.get(written) : (STRESS_OF_DIGIT.get(stress) ?? "") + phone;
}

function fromArpabet(ph: string): string | undefined {
  const phones = ph.toUpperCase().split(/\s+/).join(" ").replace(SAPI_STRESS, "").split(" ");
  return joinedIfAllKnown(phones.map(arpabetPhone));
}

const CONVERTERS = new Map([
  ["ipa", (ph: string): string => ph],
  ["x-sampa", fromXSampa],
  ["cmu-arpabet", fromArpabet],
  ["sapi", fromArpabet],
]);

/** Nothing where the alphabet, or one of the symbols, is not known. */
export function ipaOf({ ph, alphabet = "ipa" }: Phoneme): string | undefined {
  return CONVERTERS.get(alphabet.toLowerCase())?.(ph.trim());
}
