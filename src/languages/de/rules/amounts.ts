// Money, measures, fractions, scores and other joined numbers.

import type { Conventions } from "../../../classes/conventions.js";
import type { FractionValue } from "../../../classes/fraction.js";
import type { ParsedMeasure } from "../../../classes/measure.js";
import { parseMoney, parseScale } from "../../../classes/money.js";
import { parseNumber, runsOn, runsUpTo } from "../../../classes/number.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say, sayNumber } from "../../../recognize/rule.js";
import { isPlainlyUnit, NUMBER_STARTS } from "../../../recognize/rules/amounts.js";
import { digitsEnd, isDigit, isLetter, matchAt } from "../../../support/characters.js";
import { isInEquation } from "../../shared/equations.js";
import { table } from "../../shared/tables.js";
import { caseAt, isLabelled } from "../grammar/agreement.js";
import { sayScaled } from "../speak/counted.js";
import { sayUnsigned } from "../speak/numerals.js";

const CURRENCY_WORDS: ReadonlyMap<string, string> = table({ "Euro|EURO|euro": "EUR", Franken: "CHF", Dollar: "USD" });
const CENTS = /\d{1,3} ?(?:ct|Ct)\.?(?![\p{L}\d])/uy;

/** "12,49 Euro", "5,- Franken", "30 ct". A word names a currency only after its amount: "Euro 2024" is none. */
export function wordedMoneyRule(conventions: Conventions): Rule {
  const worded: Conventions = { ...conventions, currencySigns: CURRENCY_WORDS };
  return {
    name: "worded-money",
    on: ["digit"],
    symbols: "-−+",
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const cents = matchAt(CENTS, text, at)?.[0];
      if (cents && !runsUpTo(text, at, ".,")) {
        const amount = { integer: text.slice(at, digitsEnd(text, at)) };
        return say(place, "money", { value: { amount, currency: "EUR", minor: true }, end: at + cents.length });
      }
      const hasWord = /Euro|EURO|euro|Franken|Dollar/.test(text.slice(at, at + 48));
      return hasWord ? say(place, "money", parseMoney(text, at, worded)) : undefined;
    },
  };
}

/** "1,5 Mio.", "1 Mrd.". */
export const scaledRule: Rule = {
  name: "scaled",
  on: ["digit"],
  symbols: "-−+",
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = parseNumber(text, at, language.conventions, true);
    const scale = number && parseScale(text, number.end, language.conventions, false);
    if (!scale || text[number.end] === "-") return undefined;
    const words = sayScaled({ amount: number.value, scale: scale.value }, caseAt(place.until(scale.end)));
    return { kind: number.value.decimals ? "decimal" : "cardinal", text: words, end: scale.end };
  },
};

const GERMAN_UNITS = /^(?:[stL]|ha|bar|Pa|Ah|Nm|kn|mol|cal|bit|lm|lx|Gy|Sv|VA|gr|cd)$/;

/** "in", "ab" and most letters are words or labels; "5 A" is a current only where one is spoken of. */
export function isUnit(measure: ParsedMeasure, { text, at }: Place): boolean {
  const { symbol, attached } = measure;
  // "100%ig" is one word.
  if (/^-?ig/.test(text.slice(measure.end, measure.end + 3))) return false;
  if (measure.value.adjective && text[measure.end] === "-")
    return !/^[A-Z]$|^in$/.test(symbol) || /^[VWL]$/.test(symbol);
  if (/^[ANJK]$/.test(symbol)) return /Strom|[Ss]icherung|Kraft|Energie|[Tt]emperatur|\d ?V/.test(textBefore(text, at));
  if (symbol === "s" && attached) return !/^\d+0s/.test(text.slice(at, measure.end));
  // "Hauptstraße 5g" and "Klasse 7g" are labels.
  if (
    symbol.length === 1 &&
    isLetter(symbol.charCodeAt(0)) &&
    /(?:stra(?:ß|ss)e|str\.|weg|Klasse) $/i.test(textBefore(text, at, 10))
  )
    return false;
  return isPlainlyUnit(measure) || GERMAN_UNITS.test(symbol);
}

const SLASHED = /(?<part>\d{1,4})\/(?<total>\d{1,4})(?![\d/]|[.,]\d)/y;

/** "Seite 1/3", "4/5 Sterne", "Blutdruck 120/80", "24/7". */
export const slashedRule: Rule = {
  name: "slashed",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const match = matchAt(SLASHED, text, at);
    if (!match?.groups || runsUpTo(text, at, "/.,")) return undefined;
    const { part = "", total = "" } = match.groups;
    const end = at + match[0].length;
    const isCount =
      /^(?:Seite|Schritt|Frage|Teil|Folie|Bild|Aufgabe|Runde)$/.test(wordBefore(text, at)) ||
      /^(?:Stern|Punkt)en?$/.test(wordAfter(text, end));
    const isPressure = /^ ?mmHg/.test(text.slice(end, end + 5)) || /Blutdruck|\bRR\b/.test(textBefore(text, at));
    const link = isPressure
      ? " zu "
      : match[0] === "24/7"
        ? " "
        : isCount && Number(part) <= Number(total)
          ? " von "
          : undefined;
    if (link === undefined) return undefined;
    const first = sayUnsigned({ integer: part }) + link.trimEnd();
    // The unit is left to the second number.
    return { kind: "cardinal", text: first, end: at + part.length + 1 };
  },
};

export function isFraction(
  { whole, numerator, denominator }: FractionValue,
  written: string,
  { text, at }: Place,
): boolean {
  if (whole !== undefined || !written.includes("/")) return true;
  if (
    /^0\d/.test(numerator) ||
    denominator[0] === "0" ||
    (/^(?:19|20)\d\d$/.test(denominator) && denominator !== "2000")
  )
    return false;
  if (
    isLabelled(text, at) ||
    isLetter(text.charCodeAt(at - 1)) ||
    /(?:stra(?:ß|ss)e|str\.|gasse|weg|platz) $/i.test(textBefore(text, at, 10))
  )
    return false;
  return (
    Number(numerator) < Number(denominator) ||
    (numerator.length < 3 && numerator !== denominator && !isInEquation(text, at))
  );
}

const SCORE = /\d{1,3}(?:,\d{1,2})?(?::(?:\d{1,3}(?:\.\d{3})+|\d{1,7}(?:,\d{1,2})?)){1,3}(?![\d:])/y;

/** "2:1", "1:25.000". */
export const scoreRule: Rule = {
  name: "score",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const written = text[digitsEnd(text, at)] === " " ? undefined : matchAt(SCORE, text, at)?.[0];
    if (!written || runsUpTo(text, at, ":.") || isInEquation(text, at)) return undefined;
    const sides = written.split(":").map((side: string): string => {
      const [integer = "", decimals] = side.replaceAll(".", "").split(",");
      return sayUnsigned({ integer, decimals });
    });
    return { kind: "score", text: sides.join(" zu "), end: at + written.length };
  },
};

const DOTTED = /\d{1,9}(?:\.\d{1,9}){1,8}/y;
const PRODUCT =
  /^(?:Android|Windows|Bluetooth|Python|Java|Web|Industrie|Update|Release|Firmware|Build|v|V)$|\p{Ll}\p{Lu}|\p{Lu}{2}/u;

/** "Version 2.1", "Kapitel 3.2", "1.2.10". */
export const versionRule: Rule = {
  name: "version",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const written = text[digitsEnd(text, at)] === "." ? matchAt(DOTTED, text, at)?.[0] : undefined;
    if (!written || runsOn(text, at + written.length, ",") || /^[1-9]\d{0,2}(?:\.\d{3})+$/.test(written))
      return undefined;
    const parts = written.split(".");
    if (parts.length === 2 && !isLabelled(text, at) && !PRODUCT.test(wordBefore(text, at))) return undefined;
    const words = parts.map((integer: string): string => sayUnsigned({ integer }));
    return { kind: "version", text: words.join(" Punkt "), end: at + written.length };
  },
};

/** Any number, with a comma for its decimals in Switzerland too. */
export const numberRule: Rule = {
  name: "number",
  on: ["digit"],
  symbols: NUMBER_STARTS,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const number = parseNumber(text, at, language.conventions, true);
    // The 1 of "A1 Richtung Köln" counts nothing.
    const isName =
      number &&
      isDigit(text.charCodeAt(at)) &&
      (isLetter(text.charCodeAt(at - 1)) ||
        (text[at - 1] === "-" && at > 1) ||
        /\b\p{Lu}{1,3} $/u.test(textBefore(text, at, 5)));
    return isName && number.value.integer === "1" && !number.value.decimals
      ? { kind: "cardinal", text: "eins", end: number.end }
      : sayNumber(place, number);
  },
};
