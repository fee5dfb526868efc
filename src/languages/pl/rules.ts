// What Polish alone writes: a month in Roman numerals, "w." for a century, and a flat's number after a slash.
import { romanValue } from "../../classes/roman.js";
import type { Match } from "../../classes/value.js";
import { naming } from "../../recognize/matches.js";
import { standsAlone } from "../../recognize/neighbours.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { withDateEnding } from "../../recognize/rules/named-dates.js";
import { foundOrdinal } from "../../recognize/rules/ordinals.js";
import { romanRule } from "../../recognize/rules/roman.js";
import { isAt, matchAt } from "../../support/characters.js";

const MONTHS = 12;
const ROMAN_DATE = /(?<day>0?[1-9]|[12]\d|3[01])[ .](?<month>[IVX]{1,4})[ .](?<year>[12]\d{3})(?!\d)/y;

/** "1 IX 1939 r.". */
const romanDateRule: OwnRule = {
  on: ["digit"],
  outline: /^\d\d?[ .]/,
  read(place: Place): Match | undefined {
    const match = matchAt(ROMAN_DATE, place.text, place.at);
    const { day, month: numeral = "", year } = match?.groups ?? {};
    const month = match && romanValue(numeral);
    if (!month || month > MONTHS || !standsAlone(place, place.at + (day?.length ?? 0), ",:/")) return undefined;
    return withDateEnding(place, { value: { day: Number(day), month, year }, end: place.at + match[0].length });
  },
};

/** Without its dot, "w" is the commonest preposition. */
const BEFORE_CENTURY = /[IVX]+(?:(?: ?[-–—/] ?|, | \p{Ll}{1,3} )[IVX]+){0,3} ?w\./uy;
const IN_COMPOUND = /[IVX]+-(?:wiecz|leci)/y;

/** "XIX w.", "XVII-wieczny". */
const centuryRule: OwnRule = {
  before: romanRule,
  on: ["numeral"],
  read(place: Place): Match | undefined {
    const { text, at, word } = place;
    const isCompound = isAt(IN_COMPOUND, text, at);
    const value = (isCompound || isAt(BEFORE_CENTURY, text, at)) && romanValue(word);
    if (!value) return undefined;
    const [integer, end] = [String(value), at + word.length];
    return isCompound ? naming(integer, at, end) : foundOrdinal(place, { value: { integer }, end });
  },
};

const HOUSE_AND_FLAT = /\d{1,3}\/\d{1,3}(?![\d/])/y;
const STREET_REACH = 4;

/** The house of "ul. Długa 3/4", which is no fraction. */
const houseRule: OwnRule = {
  on: ["digit"],
  outline: /^\d{1,3}\/\d/,
  read(place: Place): Match | undefined {
    const { text, at, digits, before, words } = place;
    const isHouse = before.isCapitalized && isAt(HOUSE_AND_FLAT, text, at) && words.near("street", at, STREET_REACH);
    return isHouse ? naming(digits, at, at + digits.length) : undefined;
  },
};

export const RULES: readonly OwnRule[] = [romanDateRule, centuryRule, houseRule];
