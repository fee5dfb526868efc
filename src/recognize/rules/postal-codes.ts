// A postal code after its name, or between a street and a town: "Via Roma 10, 20121 Milano", "〒100-0001".
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import { codeAt, isAt, isJoiningLetter, isLetter, matchAt, textBefore } from "../../support/characters.js";
import { naming, part, phrase } from "../matches.js";
import { isAmount, isLedBy, isMeasured } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const STREET_REACH = 12;
const SHORTEST_CERTAIN = 5;
const BEFORE_TOWN = /,? \p{Lu}/uy;
/** The street ends in a comma, a dash or its house number. */
const AFTER_STREET = /(?:[,–-]|\d ?[a-zA-Z]?) $/;
const AFTER_HOUSE = /\p{Lu}[\p{L}-]+ \d{1,3} ?[a-z]?, $/u;
const AFTER_COUNTRY = /\b(?:D|A|CH)-$/;
const TOWN_AND_PROVINCE = / \p{Lu}[\p{L}'’ ]{1,30} \([A-Z]{2}\)/uy;
const DIGITS_IN_PARTS = /[- ]\d/;
const LONGEST_STREET = 40;

/** A street that only its preposition shows: "Am Hang 3, ", but not "Im Jahr 3, ". */
function followsPlace({ text, at, words }: Place): boolean {
  if (!AFTER_HOUSE.test(textBefore(text, at, LONGEST_STREET))) return false;
  const last = words.last(at);
  const name = (isLetter(codeAt(last.text, 0)) ? last.earlier : last).earlier;
  return !name.is("not-street") && words.near("street-preposition", name.start, 3);
}

function followsStreet(place: Place, code: string): boolean {
  const { text, at, words } = place;
  const before = textBefore(text, at, 4);
  if (AFTER_COUNTRY.test(before)) return true;
  // Round thousands count something, whatever stands before them.
  if (code.endsWith("000") && code.length === SHORTEST_CERTAIN && code[0] !== "0") return false;
  const isLinked = AFTER_STREET.test(before) || (place.before.is("in-town") && /\d/.test(place.before.previous.text));
  const reach = code.length < SHORTEST_CERTAIN ? 3 : STREET_REACH;
  return (
    (isLinked && words.near("street", at, reach)) ||
    (code.length >= SHORTEST_CERTAIN && !code.endsWith("000") && followsPlace(place))
  );
}

const AFTER_REGION = /^,? ?[-–]? ?$/;

/** "CA 94043". Without capitals, the list has the names in full, which may stand before a count too: "दिल्ली - 110001". */
function followsRegion(place: Place, end: number): boolean {
  const { text, at, words, before, language } = place;
  if (!language.habits.caseless) return before.isCapitalized && before.is("region-code");
  const region = words.last(at);
  return region.is("region-code") && AFTER_REGION.test(text.slice(region.end, at)) && !isAmount(place, end);
}

function isPostal(place: Place, code: string, end: number): boolean {
  const { text, at, words, before, language } = place;
  const isLong = code.length >= SHORTEST_CERTAIN;
  if (isLong && (isLedBy(place, "postal", "copula") || followsRegion(place, end))) return true;
  // Four digits before a town may be a year.
  if (words.after(end).opens("town") && (isLong || before.is("in-town") || /\d, $/.test(textBefore(text, at, 3))))
    return true;
  if (
    !language.cues.knows("street") ||
    !isAt(BEFORE_TOWN, text, end) ||
    isMeasured(place, end) ||
    words.after(end).is("currency")
  )
    return false;
  const isOwnShape = DIGITS_IN_PARTS.test(code) || (isLong && code[0] === "0");
  return isOwnShape || followsStreet(place, code) || (isLong && isAt(TOWN_AND_PROVINCE, text, end));
}

function readCode(place: Place): Match | undefined {
  const { text, at, language } = place;
  const code = language.habits.postalShape && matchAt(language.habits.postalShape, text, at)?.[0];
  const end = at + (code?.length ?? 0);
  if (!code || runsUpTo(text, at, "-.,/:") || runsOn(text, end, "-.,/:") || isJoiningLetter(codeAt(text, end)))
    return undefined;
  return isPostal(place, code, end) ? place.found({ type: "postal-code", code }, end) : undefined;
}

const HOUSE_AND_DASH = /(?<house>[1-9]\d{0,3}) [-–] (?=\d{4,5}(?<!000),? \p{Lu})/uy;

/** "Bahnhofstraße 12 - 79312 Emmendingen": the dash makes no range. */
function readHouseAndCode(place: Place): Match | undefined {
  const { text, at, words } = place;
  const match = matchAt(HOUSE_AND_DASH, text, at);
  const code =
    match && words.near("street", at, STREET_REACH) ? readCode(place.ahead(at + match[0].length)) : undefined;
  const house = match?.groups?.house ?? "";
  return (
    code &&
    phrase(
      place,
      "list",
      [naming(house, at, at + house.length), part(code.value, code.start, code.end)],
      code.end,
      "address",
    )
  );
}

export const postalCodeRule: Rule = {
  suits: ({ habits }) => habits.postalShape !== undefined,
  on: ["digit"],
  outline: /^\d{5}|^\d+(?:-\d| [\d?A]|[A-Z]A)/,
  read: (place: Place): Match | undefined => readCode(place) ?? readHouseAndCode(place),
};
