// Street addresses, states and postal codes.
import { parseAddress } from "../../../classes/address.js";
import type { Match, ValueOf } from "../../../classes/value.js";
import { countsNext, standsAlone } from "../../../recognize/neighbours.js";
import type { Place } from "../../../recognize/place.js";
import type { OwnRule } from "../../../recognize/rule.js";
import { abbreviationAt, formsAt } from "../../../recognize/rules/abbreviations.js";
import { passwordRule } from "../../../recognize/rules/codes.js";
import { namedDateRule } from "../../../recognize/rules/named-dates.js";
import type { Word } from "../../../sentence/words.js";
import { charAt, isCapitalized, matchAt, skipSpace, textBefore } from "../../../support/characters.js";

function foundAddress(place: Place, written: string, format?: "postal"): Match {
  return place.found(
    { type: "address", address: parseAddress(written.replace(/\.$/, ""), format) },
    place.at + written.length,
  );
}

const HOUSE = /\d{1,5}[A-Za-z]? (?=[A-Z\d])/y;
const DIRECTION = /(?:[NS]\.?[EW]|[NSEW])\b\.?/y;
const LAST_DIRECTION = new RegExp(` ${DIRECTION.source}(?![-'’\\w])`, "y");
const NAME = /(?:[A-Z][a-z]?\.|[A-Z][A-Za-z'’]{0,20}|\d{1,3}(?:st|nd|rd|th)) /y;
const UNIT = /,? (?:(?<name>[A-Za-z]{2,5})\.? #?|#)(?:\d{1,5}[A-Z]?|[A-Z]\d{0,4})\b/y;
const MOST_NAMES = 4;

/** In running text only the suffixes count that are hardly ever anything else. */
function isSuffix(word: Word): boolean {
  if (word.is("own-short-street")) return word.isCapitalized || word.is("own-small-street");
  return (
    word.is("own-street") && (word.isCapitalized ? word.text !== word.text.toUpperCase() : word.is("own-small-street"))
  );
}

/** The last street suffix after the names that start at `start`. */
function suffixAfter({ text, words }: Place, start: number): Word | undefined {
  let suffix = words.after(start).is("own-whole-street") ? words.after(start) : undefined;
  let at = start;
  for (let count = 0; count < MOST_NAMES; count++) {
    const name = matchAt(NAME, text, at)?.[0];
    if (!name || (name.length === 4 && name[2] === "." && !words.after(at).is("own-in-name"))) break;
    at += name.length;
    if (isSuffix(words.after(at)) && text[at] !== " ") suffix = words.after(at);
  }
  return suffix;
}

/** Past the suffix's dot, a direction and a unit. */
function streetEnd({ text, language }: Place, suffix: Word): number {
  let end = suffix.is("own-short-street") && text[suffix.end] === "." ? suffix.end + 1 : suffix.end;
  end += matchAt(LAST_DIRECTION, text, end)?.[0].length ?? 0;
  const unit = matchAt(UNIT, text, end);
  const name = unit?.groups?.name;
  return unit && (!name || language.cues.has("own-unit", name.toLowerCase())) ? end + unit[0].length : end;
}

/** "In 1366 King St. Louis ...", "5 May Dr. Lee ..." and "a 500 GB Hard Drive" have no house number. */
function isHouse(place: Place, first: Word, suffix: Word, end: number): boolean {
  const { text, words, before, digits, language } = place;
  const { months } = language.conventions;
  const next = words.after(end);
  if (months.has(before.lower) || first.is("own-not-street") || before.is("own-not-house")) return false;
  if (digits.length === 4 && before.is("own-before-year")) return false;
  // "500 Wall Street bankers"
  if (text[suffix.end] !== "." && countsNext(place, end) && !next.is("own-shop-verb")) return false;
  const mayBeTitle = abbreviationAt(language, suffix.text, "own-title") && next.isCapitalized;
  return !(mayBeTitle && months.has(first.lower) && !next.is("function-word"));
}

/** "1211 E Arques Ave, Suite 4". */
const streetAddressRule: OwnRule = {
  before: namedDateRule,
  on: ["digit"],
  outline: /^\d{1,5}(?:[A-Za-z]| [A\d])/,
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const house = matchAt(HOUSE, text, at)?.[0];
    if (!house) return undefined;
    const start = at + house.length;
    const direction = matchAt(DIRECTION, text, start)?.[0];
    const named = direction && text[start + direction.length] === " " ? start + direction.length + 1 : start;
    const suffix = suffixAfter(place, named) ?? (named > start ? suffixAfter(place, start) : undefined);
    if (!suffix || suffix.end > text.length) return undefined;
    const end = streetEnd(place, suffix);
    const isAddress = standsAlone(place, end, ".:/,") && isHouse(place, words.after(named), suffix, end);
    return isAddress ? foundAddress(place, text.slice(at, end)) : undefined;
  },
};

const POSTAL_CODES = {
  "own-us-state": /,? \d{5}(?:-\d{4})?(?![\p{L}\d]|[-.,]\d)/uy,
  "own-province": /,? [A-Z]\d[A-Z] ?\d[A-Z]\d\b/y,
  "own-australian-state": /,? \d{4}(?![\p{L}\d]|[-.,]\d)/uy,
};
type Country = keyof typeof POSTAL_CODES;
const COUNTRIES = Object.keys(POSTAL_CODES) as Country[];
const TOWN = /^[A-Z][a-z]+$/;
const STARTS_OTHER = /[-&/'’]/;
const MOST_TOWN_WORDS = 3;

/** Outside Australia, four digits after "WA" are a year. */
function stateIn({ word, language }: Place, country: Country): ValueOf<"abbreviation"> | undefined {
  const isForeign = country === "own-australian-state" && language.locale.region !== "AU";
  return isForeign && !language.cues.has("own-only-australian", word.toLowerCase())
    ? undefined
    : abbreviationAt(language, word, country);
}

/** "flying to Reno, ", "Elm St, Salt Lake City, ". */
function isAfterTown({ text }: Place, town: Word): boolean {
  let word = town;
  for (let count = 0; count < MOST_TOWN_WORDS && TOWN.test(word.text); count++) {
    const lead = word.earlier;
    const gap = text.slice(lead.end, word.start);
    if (gap.includes(",")) return lead.is("own-main-street") || lead.is("own-short-street") || /^\d/.test(lead.text);
    if (lead.is("own-town-lead")) return gap === " ";
    word = lead;
  }
  return false;
}

/** "Austin, TX 78701", "flying to Reno, NV". */
const stateRule: OwnRule = {
  before: namedDateRule,
  starts: (language) => formsAt(language, ...COUNTRIES),
  read(place: Place): Match | undefined {
    const { text, at, word, words, language } = place;
    const afterComma = charAt(text, at - 2) === ",";
    const town = words.before(afterComma ? at - 2 : at);
    const lower = word.toLowerCase();
    if (!town.isCapitalized || language.cues.has("own-spelled-state", lower)) return undefined;
    const end = at + word.length;
    const isDoubtful = language.cues.has("own-doubtful-state", lower);
    for (const country of COUNTRIES) {
      const code = stateIn(place, country) && matchAt(POSTAL_CODES[country], text, end)?.[0];
      if (code && (afterComma || !isDoubtful)) return foundAddress(place, word + code);
    }
    if (!afterComma || isDoubtful || STARTS_OTHER.test(charAt(text, end)) || !isAfterTown(place, town))
      return undefined;
    const home = language.locale.region === "AU" ? stateIn(place, "own-australian-state") : undefined;
    const state = home ?? stateIn(place, "own-us-state") ?? stateIn(place, "own-province");
    return state && place.found(state, end, "address");
  },
};

const SHOUTED_TOWN = /^[A-Z]{4,}$/;

/** "Richmond, Va." In capitals the town must be in capitals too, or the dot may be the sentence's. */
const dottedStateRule: OwnRule = {
  before: namedDateRule,
  words: (language) => formsAt(language, "own-dotted-state"),
  read(place: Place): Match | undefined {
    const { text, at, word, words, language } = place;
    const end = at + word.length;
    if (text[end] !== "." || charAt(text, at - 2) !== "," || !isCapitalized(word)) return undefined;
    const town = words.before(at - 2);
    const state = abbreviationAt(language, `${word.charAt(0)}${word.slice(1).toLowerCase()}.`, "own-dotted-state");
    if (!state || language.cues.has("own-also-name", word.toLowerCase())) return undefined;
    if (word !== word.toUpperCase()) return town.isCapitalized ? place.found(state, end + 1) : undefined;
    const abbreviation = { ...state.abbreviation, forms: state.abbreviation.forms.map((form) => form.toUpperCase()) };
    return SHOUTED_TOWN.test(town.text) ? place.found({ type: "abbreviation", abbreviation }, end + 1) : undefined;
  },
};

const POSTCODE = /(?:[A-Z]{1,2}\d[A-Z\d]? \d(?<unit>[ABD-HJLNP-UW-Z]{2})|[A-Z]\d[A-Z] \d[A-Z]\d)(?![\p{L}\d])/uy;

/** "SW1A 1AA", "K1A 0B1". */
const postcodeRule: OwnRule = {
  before: passwordRule,
  on: ["mixed"],
  read(place: Place): Match | undefined {
    const match = place.word.length < 3 ? matchAt(POSTCODE, place.text, place.at) : null;
    const isPostcode = match && !place.language.cues.has("own-not-postcode", match.groups?.unit?.toLowerCase() ?? "");
    return isPostcode ? foundAddress(place, match[0], "postal") : undefined;
  },
};

const PIN_LENGTH = 6;
const LONGEST_STREET = 40;

/** An Indian PIN after its town: "Mumbai 400001". */
const indianPinRule: OwnRule = {
  before: namedDateRule,
  suits: ({ locale }) => locale.region === "IN",
  on: ["digit"],
  outline: /^\d{6}(?!\d)/,
  read(place: Place): Match | undefined {
    const { text, at, digits, words } = place;
    const end = at + digits.length;
    const town = words.before(charAt(text, at - 2) === "-" ? at - 2 : at);
    const isLast = standsAlone(place, end) && !/\w/.test(charAt(text, skipSpace(text, end)));
    const isPin =
      digits.length === PIN_LENGTH &&
      isLast &&
      town.isCapitalized &&
      textBefore(text, at, LONGEST_STREET).includes(",");
    return isPin ? place.found({ type: "postal-code", code: digits }, end) : undefined;
  },
};

export const ADDRESS_RULES: readonly OwnRule[] = [
  postcodeRule,
  streetAddressRule,
  stateRule,
  dottedStateRule,
  indianPinRule,
];
