// Exponents: "x²", "10^-3", "4e-7".
import type { NumberValue } from "../../classes/number.js";
import type { Match, Value } from "../../classes/value.js";
import { isAt, matchAt, textBefore } from "../../support/characters.js";
import { naming, part, phrase, phraseOf, sign, withPhrase } from "../matches.js";
import { standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

/** After a longer word, a raised digit is a footnote's. */
const BASE = /(?:[\d)]|(?<![\p{sc=Latin}\p{sc=Greek}])[\p{sc=Latin}\p{sc=Greek}]{1,2})$/u;
const EXPONENT =
  /\^(?<plain>[-−+]?\d{1,6})(?![.,]?\d)|\^\((?<bracketed>[-−+]?\d{1,6})\)|(?<raised>[⁻⁺]?[⁰¹²³⁴-⁹]{1,6})/y;
const OTHER_EXPONENT = /\^[-−]?[\w(]/y;
const SIGNED = /^(?<sign>[-−+])?0*(?<integer>\d+)$/;

function exponentOf(written: string): NumberValue {
  const { sign: mark, integer = "" } = SIGNED.exec(written)?.groups ?? {};
  return mark && mark !== "+" ? { sign: "-", integer } : { integer };
}

function powerOf({ language: { speaker }, at }: Place, exponent: NumberValue, end: number): Value {
  const { sign: minus, integer } = exponent;
  const name = minus ? undefined : integer === "2" ? "square" : integer === "3" ? "cube" : undefined;
  if (name && speaker.has(name)) return phraseOf(name);
  if (minus || integer === "0" || !speaker.has("ordinal-power")) return phraseOf("power", [naming(exponent, at, end)]);
  return phraseOf("ordinal-power", [part({ type: "ordinal", ordinal: { integer } }, at, end)]);
}

/** What is said after the base of "x²", "10^-3" and "2^n". */
export const powerRule: Rule = {
  suits: withPhrase("power"),
  starts: () => "^⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    if (!BASE.test(textBefore(text, at, 3))) return undefined;
    const match = matchAt(EXPONENT, text, at);
    if (!match?.groups) return isAt(OTHER_EXPONENT, text, at) ? sign(place, "open-power") : undefined;
    const { plain, bracketed, raised = "" } = match.groups;
    const end = at + match[0].length;
    return place.found(powerOf(place, exponentOf(plain ?? bracketed ?? raised.normalize("NFKC")), end), end);
  },
};

const TIMES_TEN = /[eE](?<exponent>(?<sign>[-−+])?\d{1,3})/y;
const GOES_ON_AS_CODE = /-[\p{L}\d]/uy;

/** "6.02e23", "-4e-7". Without a point or a sign, "1e6" is as likely a code. */
export const scientificRule: Rule = {
  suits: withPhrase("scientific"),
  on: ["digit"],
  outline: /^\d{1,3}(?:[.,]\d|[eE])/,
  signs: "-−+",
  read(place: Place): Match | undefined {
    const { text, at, amount } = place;
    const match = amount && !amount.value.grouped ? matchAt(TIMES_TEN, text, amount.end) : null;
    if (!amount || !match?.groups || !(match.groups.sign || amount.value.decimals)) return undefined;
    const end = amount.end + match[0].length;
    const isOrdinal =
      !amount.value.decimals &&
      place.before.is("determiner") &&
      place.language.conventions.ordinalSuffixes.includes("e");
    if (!standsAlone(place, end) || isAt(GOES_ON_AS_CODE, text, end) || isOrdinal) return undefined;
    const parts = [
      naming(amount.value, at, amount.end),
      naming(exponentOf(match.groups.exponent ?? ""), amount.end, end),
    ];
    return phrase(place, "scientific", parts, end, "decimal");
  },
};
