// Exponents: "x²", "10^-3", "4e-7".

import { parseFormula } from "../../classes/formula/parser.js";
import type { NumberValue } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isLetter, matchAt, textBefore } from "../../support/characters.js";
import { naming, phrase, withPhrase } from "../matches.js";
import { standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { EXPONENT } from "../sums/items.js";

/** After a longer word, a raised digit is a footnote's. */
const BASE = /(?:[\d)]|(?<![\p{sc=Latin}\p{sc=Greek}])[\p{sc=Latin}\p{sc=Greek}]{1,2})$/u;
const SIGNED = /^(?<sign>[-−+])?0*(?<integer>\d+)$/;

function exponentOf(written: string): NumberValue {
  const { sign: mark, integer = "" } = SIGNED.exec(written)?.groups ?? {};
  return mark && mark !== "+" ? { sign: "-", integer } : { integer };
}

/** "5 meters²". */
function isUnitPower({ text, at, before, language }: Place): boolean {
  return "²³".includes(text.charAt(at)) && language.conventions.unitNames().has(before.lower);
}

/** What is said after the base of "x²", "10^-3" and "radius^2", where that is part of no formula. */
export const powerRule: Rule = {
  suits: withPhrase("scientific"),
  starts: () => "^⁻⁺⁰¹²³⁴⁵⁶⁷⁸⁹",
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const followsWord = isLetter(codeAt(text, at - 1));
    const hasBase = BASE.test(textBefore(text, at, 3)) || (followsWord && (text[at] === "^" || isUnitPower(place)));
    const written = hasBase ? matchAt(EXPONENT, text, at)?.[0] : undefined;
    const formula = written && parseFormula(written, language.conventions);
    return formula ? place.found({ type: "formula", formula }, at + written.length, "symbol") : undefined;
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

const FLATTENED = /(?<=[x×] ?10 )\d\d?(?= ?\/ ?\p{L})/uy;

/** "1.5 x 10 9/L": pasting has put the exponent on the line. */
export const flattenedPowerRule: Rule = {
  suits: withPhrase("scientific"),
  on: ["digit"],
  outline: /^\d\d?(?:\/| \?)/,
  read(place: Place): Match | undefined {
    const digits = matchAt(FLATTENED, place.text, place.at)?.[0];
    const formula = digits && parseFormula(`^{${digits}}`, place.language.conventions);
    return formula ? place.found({ type: "formula", formula }, place.at + digits.length, "symbol") : undefined;
  },
};
