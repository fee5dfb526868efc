// Street addresses, states and postal codes.

import { parseAddress } from "../../../classes/address.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, isDigit, matchAt, skipSpace } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { US_STATES } from "../../shared/us-states.js";
import { digitWords } from "../speak/numbers.js";
import { MONTH_NUMBERS } from "../words/calendar.js";
import { FUNCTION_WORDS } from "../words/grammar.js";
import { AUSTRALIAN_STATES, CANADIAN_PROVINCES, DOTTED_STATES } from "../words/streets.js";
import { countsNext, isAt, isCapitalized, lowerBefore, reading, standsAlone } from "./cues.js";

/** In running text only the suffixes count that are hardly ever anything else. */
const SUFFIX =
  "(?:St|Ave?|Blvd|Rd|Dr|Ln|Ct|Pl|Pkwy|Hwy|Fwy|Expy|Tpke|Cir|Ter|Terr|Tce|Trl|Sq|Plz|Cres|Cl|Gdns|Pde|Xing|Aly|Cv|" +
  "ST|AVE|BLVD|RD|DR|LN|CT|PKWY|HWY|st|ave|blvd|rd|dr|ln)\\b\\.?|" +
  "(?:[Ss]treet|[Aa]venue|Boulevard|[Rr]oad|Drive|Lane|Court|Place|Parkway|Highway|Circle|Terrace|Trail|Plaza|Way|Crescent|Broadway|Loop)\\b";
const DIRECTION = String.raw`(?:[NS]\.?[EW]|[NSEW])\b\.?`;
const NAME = String.raw`(?:[A-Z][A-Za-z'’]{0,20}|(?:St|Mt|Ft|Dr|Jr|[A-Z])\.|\d{1,3}(?:st|nd|rd|th))`;
const UNIT = String.raw`,? (?:(?:Apt|Ste|Suite|Unit|Rm|Bldg|Fl|apt|APT|STE)\.? #?|#)(?:\d{1,5}[A-Z]?|[A-Z]\d{0,4})\b`;
const STREET = new RegExp(
  String.raw`(?<house>\d{1,5})[A-Za-z]? (?:${DIRECTION} )?(?<name>(?:${NAME} ){1,4}|(?=Broadway))(?<suffix>${SUFFIX})(?: ${DIRECTION}(?![-'’\w]))?(?:${UNIT})?`,
  "y",
);
const VERB_NEXT = / (?:opens|closes|offers|accepts|serves|sells)\b/y;
const BEFORE_YEAR = wordSet("in since by until during the");

/** "In 1366 King St. Louis ..." and "5 May Dr. Lee ..." have no house number. */
function isHouse(
  { text, at }: Place,
  { house = "", name = "", suffix = "" }: Record<string, string>,
  end: number,
): boolean {
  const first = name.slice(0, name.indexOf(" ")).toLowerCase();
  const before = lowerBefore(text, at);
  if (MONTH_NUMBERS.has(before) || /^(?:[ap]m|on|at|in|to|and|of)$/.test(first)) return false;
  if (house.length === 4 && BEFORE_YEAR.has(before)) return false;
  // "a 500 GB Hard Drive", "500 Wall Street bankers"
  if (before === "a" || (!suffix.endsWith(".") && countsNext(text, end) && !isAt(VERB_NEXT, text, end))) return false;
  if (/^[KMGT]B /.test(name)) return false;
  const next = wordAfter(text, end);
  const mayBeTitle = /^(?:St|Dr)/.test(suffix) && suffix.length < 4 && isCapitalized(next);
  return !(mayBeTitle && MONTH_NUMBERS.has(first) && !FUNCTION_WORDS.has(next.toLowerCase()));
}

/** "1211 E Arques Ave, Suite 4" */
export const streetAddressRule: Rule = {
  name: "street-address",
  on: ["digit"],
  atDigits: (length: number, next: string): boolean => length < 6 && /[ A-Za-z]/.test(next),
  read(place: Place): Reading | undefined {
    const { text, at } = place;
    const digits = digitsEnd(text, at);
    const start = text.charCodeAt(text[digits] === " " ? digits + 1 : digits + 2);
    const match = start >= 48 && start <= 90 ? matchAt(STREET, text, at) : null;
    if (!match?.groups || !standsAlone(text, at, at + match[0].length, ".:/,")) return undefined;
    const end = at + match[0].length;
    const written = match[0].replace(/\.$/, "");
    return isHouse(place, match.groups, end) ? say(place, "address", { value: parseAddress(written), end }) : undefined;
  },
};

const ZIP = /,? (?<zip>\d{5}(?:-\d{4})?)(?![\p{L}\d]|[-.,]\d)/uy;
const CANADIAN_CODE = /,? [A-Z]\d[A-Z] ?\d[A-Z]\d\b/y;
const AUSTRALIAN_CODE = /,? \d{4}(?![\p{L}\d]|[-.,]\d)/uy;
/** After a name and a comma these are as often something else. */
const DOUBTFUL_STATES = wordSet("OK MD ID PR AP FM AA AE MP VI AS");
const AFTER_TOWN =
  /\b(?:[Ii]n|[Tt]o|[Ff]rom|[Aa]t|near|for) (?:[A-Z][a-z]+\.? ){0,2}[A-Z][a-z]+, $|(?:St|Ave|Rd|Dr|Blvd|Street|Avenue|Road)\.?, [A-Z][A-Za-z ]+, $/;

/** Where the postal code ends that follows a state. Outside Australia, four digits after "WA" are a year. */
function postalCodeEnd(text: string, end: number, state: string, inAustralia: boolean): number | undefined {
  const isAustralian = AUSTRALIAN_STATES.has(state) && (inAustralia || /^(?:NSW|VIC|QLD|TAS)$/.test(state));
  const match =
    (US_STATES.has(state) && matchAt(ZIP, text, end)) ||
    (CANADIAN_PROVINCES.has(state) && matchAt(CANADIAN_CODE, text, end)) ||
    (isAustralian && matchAt(AUSTRALIAN_CODE, text, end));
  return match ? end + match[0].length : undefined;
}

/** "Austin, TX 78701", "flying to Reno, NV" */
export const stateRule: Rule = {
  name: "state",
  exactWords: [...US_STATES.keys(), ...CANADIAN_PROVINCES.keys(), ...AUSTRALIAN_STATES.keys()],
  read(place: Place): Reading | undefined {
    const { text, at, word, language } = place;
    const afterComma = text[at - 2] === ",";
    const town = wordBefore(text, afterComma ? at - 2 : at);
    if (!isCapitalized(town) || word === "DC") return undefined;
    const end = at + word.length;
    const isAustralian = language.conventions.region === "AU";
    const codeEnd = postalCodeEnd(text, end, word, isAustralian);
    if (codeEnd && (afterComma || !DOUBTFUL_STATES.has(word)))
      return say(place, "address", { value: parseAddress(text.slice(at, codeEnd)), end: codeEnd });
    if (!afterComma || !AFTER_TOWN.test(textBefore(text, at, 60)) || /^[-&/'’]/.test(text.charAt(end)))
      return undefined;
    if (town === town.toUpperCase() || DOUBTFUL_STATES.has(word)) return undefined;
    const name =
      (isAustralian ? AUSTRALIAN_STATES.get(word) : undefined) ?? US_STATES.get(word) ?? CANADIAN_PROVINCES.get(word);
    return name ? reading("address", name, end) : undefined;
  },
};

const ALSO_NAMES = wordSet("Miss Del Penn Cal Ore Wash Ark");
const SHORT_STATES: ReadonlyMap<string, string> = new Map(
  [...DOTTED_STATES]
    .filter(([form]: [string, string]): boolean => !ALSO_NAMES.has(form))
    .flatMap(([form, name]: [string, string]): [string, string][] => [
      [form, name],
      [form.toUpperCase(), name.toUpperCase()],
    ]),
);

/** "Richmond, Va." In capitals the town must be in capitals too, or the dot may be the sentence's. */
export const dottedStateRule: Rule = {
  name: "dotted-state",
  exactWords: [...SHORT_STATES.keys()],
  read({ text, at, word }: Place): Reading | undefined {
    const end = at + word.length;
    const town = text[end] === "." && text[at - 2] === "," ? wordBefore(text, at - 2) : "";
    const isTown = word === word.toUpperCase() ? /^[A-Z]{4,}$/.test(town) : isCapitalized(town);
    return isTown ? reading("abbreviation", SHORT_STATES.get(word) ?? word, end + 1) : undefined;
  },
};

const POSTCODE = /(?:[A-Z]{1,2}\d[A-Z\d]? \d[ABD-HJLNP-UW-Z]{2}|[A-Z]\d[A-Z] \d[A-Z]\d)(?![\p{L}\d])/uy;

/** "SW1A 1AA", "K1A 0B1" */
export const postcodeRule: Rule = {
  name: "postcode",
  on: ["joined"],
  read(place: Place): Reading | undefined {
    const { text, at, word } = place;
    const written = word.length < 3 ? matchAt(POSTCODE, text, at)?.[0] : undefined;
    if (!written || /\d(?:GB|TB|ST|ND|RD|TH)$/.test(written)) return undefined;
    return say(place, "address", { value: parseAddress(written, "postal"), end: at + written.length });
  },
};

const STATE_NAMES = wordSet(
  [...US_STATES.values(), "DC"].map((name: string): string => name.split(" ").at(-1) ?? "").join(" "),
);
const ZIP_ALONE = /\d{5}(?:-\d{4})?/y;

/** "Texas 78701", "P.O. Box 12345", and an Indian PIN after its town: "Mumbai 400001". */
export const postalNumberRule: Rule = {
  name: "postal-number",
  on: ["digit"],
  atDigits: (length: number): boolean => length === 5 || length === 6,
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const digits = digitsEnd(text, at);
    if (digits - at < 5 || digits - at > 6 || !standsAlone(text, at, digits)) return undefined;
    const before = wordBefore(text, text[at - 2] === "-" ? at - 2 : at);
    if (digits - at === 6) {
      const isPin = language.conventions.region === "IN" && isCapitalized(before) && textBefore(text, at).includes(",");
      return isPin && !/\w/.test(text.charAt(skipSpace(text, digits)))
        ? reading("address", digitWords(text.slice(at, digits)), digits)
        : undefined;
    }
    const written = matchAt(ZIP_ALONE, text, at)?.[0] ?? "";
    const end = at + written.length;
    if (isDigit(text.charCodeAt(end)) || !(STATE_NAMES.has(before) || before === "Box")) return undefined;
    return say(place, "address", { value: parseAddress(written), end });
  },
};
