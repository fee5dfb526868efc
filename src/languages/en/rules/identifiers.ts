// Numbers that name and do not count: PINs, cards, rooms, flights, models and versions.

import { parseCharacters } from "../../../classes/characters.js";
import { runsOn, runsUpTo } from "../../../classes/number.js";
import { wordBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { digitsEnd, isDigit, isLetter, isWordChar, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import { spellCode } from "../speak/address.js";
import { digitWords, inPairs, toPlural } from "../speak/numbers.js";
import { isSpelledWord } from "./capitals.js";
import { countsNext, isAt, isCued, lowerBefore, reading, standsAlone, wordsBefore } from "./cues.js";

/** Whatever follows these is a code. */
const CODE_NOUNS = wordSet(`
  pin code codes otp passcode password cvv cvc id zip zipcode postcode pincode pnr ssn isbn issn iban bsb ifsc imei vin
  sku upc aadhaar extension ext extn ref`);
/** These have a number ("order 5120"), but may also stand before a count ("order 5000 more"). */
const NUMBERED_NOUNS = wordSet(
  "order account acct card confirmation reference tracking booking reservation ticket invoice",
);
/** These are as often followed by an amount ("your loan is 25000"), and take the word "number" to announce a code. */
const NOUNS_WITH_NUMBER = wordSet(`
  case claim policy serial routing member membership customer transaction receipt prescription rx licence license passport
  security check cheque parcel package shipment application registration employee patient loan request voucher incident`);
const NUMBER_WORDS = wordSet("number numbers no num nr");
const LINKS = wordSet("is was are be as s it");
/** "ending in 1234", "ends with 1234", "last four digits 1234" */
const ENDINGS = wordSet("ending ends starting starts beginning begins");
const CARD_NOUNS = wordSet(
  "card account acct c number visa mastercard amex discover checking savings phone one debit credit",
);

function isAfterEnding(words: string[]): boolean {
  const [first = "", second = ""] = words;
  if (first === "digits" || (second === "digits" && LINKS.has(first))) return true;
  if (LINKS.has(first) && words[2] === "last" && (second === "4" || second === "four")) return true;
  const isEnding = ENDINGS.has(first) || (ENDINGS.has(second) && (first === "in" || first === "with"));
  return isEnding && words.some((word: string): boolean => CARD_NOUNS.has(word));
}

/** The fewest characters that a code has after these words, or undefined where none is announced. */
function shortestCode(text: string, at: number): number | undefined {
  const words = wordsBefore(text, at, 7);
  if (isAfterEnding(words)) return 2;
  const linked = LINKS.has(words[0] ?? "");
  const [first = "", second = ""] = linked ? words.slice(1) : words;
  const numbered = NUMBER_WORDS.has(first);
  const noun = numbered ? second : first;
  if (text[at - 2] === "," || text[at - 1] === "(") return undefined;
  if (CODE_NOUNS.has(noun)) return 3;
  const isNumber = numbered || text[at - 1] === "#";
  if (NUMBERED_NOUNS.has(noun)) return isNumber ? 3 : linked ? 5 : 4;
  if (NOUNS_WITH_NUMBER.has(noun)) return isNumber ? 3 : linked ? undefined : 5;
  // "Your code for Acme Bank is 4821"
  const isAnnounced = linked && words.some((word: string): boolean => /^(?:pin|code|otp|passcode)$/.test(word));
  return isAnnounced ? 4 : undefined;
}

const CODE = /[A-Z]{0,6}-?\d[A-Z\d]{0,40}(?:-[A-Z\d]{1,20}){0,8}(?: \d{2,6}(?![\p{L}\d]|[.,:/]\d)){0,6}/uy;
/** "4821 is your code" */
const NAMED_AFTER = / is (?:your|the) (?:[\w-]+ ){0,3}(?:code|pin|otp|passcode|password)\b/iy;

function codeReading(written: string, end: number): Reading {
  const words = written.split(/[- ]/).map(spellCode).join(", ");
  return reading(/[A-Z]/.test(written) ? "letters" : "digits", words, end);
}

/** "Your PIN is 4821", "order #A1234", "the card ending in 0042" */
export const codeRule: Rule = {
  name: "code",
  on: ["digit", "joined"],
  read({ text, at, word }: Place): Reading | undefined {
    const next = text.charCodeAt(at + (word.length || 1));
    if (!isWordChar(next) && next !== 45) return undefined;
    // "SAVE20" is meant to be said.
    if (word.length > 3 && !isSpelledWord(word)) return undefined;
    let written = matchAt(CODE, text, at)?.[0];
    if (!written) return undefined;
    // "code 4821 10 times" has a count after its code.
    if (written.includes(" ") && countsNext(text, at + written.length))
      written = written.slice(0, written.lastIndexOf(" "));
    const end = at + written.length;
    if (!standsAlone(text, at, end) || text[end] === "%") return undefined;
    const shortest = matchAt(NAMED_AFTER, text, end) ? 4 : shortestCode(text, at);
    if (shortest === undefined || written.length < shortest) return undefined;
    const isCount = /^[1-9]\d*$/.test(written) && (shortest > 3 || written.endsWith("0")) && countsNext(text, end);
    return isCount ? undefined : codeReading(written, end);
  },
};

const BOOKING_WORDS = wordSet("confirmation booking reservation reference pnr locator");

/** "Your booking reference is KATOMI", however well it could be said. */
export const letterCodeRule: Rule = {
  name: "letter-code",
  on: ["capitals"],
  read({ text, at, word }: Place): Reading | undefined {
    if (word.length !== 6 || word !== word.toUpperCase() || !isAt(/(?<=[a-z]:? )/y, text, at)) return undefined;
    const isCode = shortestCode(text, at) === 3 || lowerBefore(text, at, 2) === "reference";
    return isCode && isCued(text, at, BOOKING_WORDS, 3) ? codeReading(word, at + word.length) : undefined;
  },
};

const PASSWORD =
  /(?<=[Pp]assword(?: is)?:? )(?=[!-~]{0,30}\d)[!-~]{0,30}[A-Za-z][!-~]{0,30}(?<![.,;?!)"])(?![A-Za-z\d])/y;

/** "Your password is Xy7#p2": letter case and symbols matter. */
export const passwordRule: Rule = {
  name: "password",
  on: ["digit", "joined"],
  read(place: Place): Reading | undefined {
    const written = matchAt(PASSWORD, place.text, place.at)?.[0];
    if (!written) return undefined;
    const value = parseCharacters(written, written !== written.toUpperCase() && written !== written.toLowerCase());
    return say(place, "characters", { value, end: place.at + written.length });
  },
};

const DIGIT_GROUPS = /\d{4}(?: \d{4}){2,4}(?: \d{1,3})?|\d{4} \d{6} \d{5}|\d{1,12}(?:-\d{1,12}){2,9}(?:-X)?/y;
const YEARS = /^(?:(?:1[5-9]|20)\d\d[- ]?)+$/;

/** "4111 1111 1111 1111", "078-05-1120": groups that are too many or too long to be a range or a score. */
export const digitGroupsRule: Rule = {
  name: "digit-groups",
  on: ["digit"],
  read({ text, at }: Place): Reading | undefined {
    const written = matchAt(DIGIT_GROUPS, text, at)?.[0];
    if (!written || !/\d{3}/.test(written) || YEARS.test(written)) return undefined;
    return standsAlone(text, at, at + written.length) ? codeReading(written, at + written.length) : undefined;
  },
};

const MASKED =
  /(?<![*•])(?:[*•xX]{1,16}|(?<= )(?:\.{3}|…)(?=\d{4}\b))(?:[- ][*•xX]{2,8}){0,3}[- ]?(?<digits>\d{3,6})(?![\p{L}\d*]|[.,]\d)/uy;

/** "****1234", "XXXX-XXXX-1234" */
export const maskedNumberRule: Rule = {
  name: "masked-number",
  symbols: "*•.…",
  words: ["x", "xx", "xxx", "xxxx", "xxxxx", "xxxxxx", "xxxxxxxx", "xxxxxxxxxxxx"],
  read({ text, at }: Place): Reading | undefined {
    const match = isDigit(text.charCodeAt(at - 1)) ? null : matchAt(MASKED, text, at);
    if (!match?.groups?.digits) return undefined;
    // A sign or two, or an ellipsis, hides nothing unless a card or an account is spoken of.
    if (/^(?:\D{1,2}|\.{3})\d/.test(match[0]) && !isCued(text, at, CARD_NOUNS, 3)) return undefined;
    const lead = isAfterEnding(wordsBefore(text, at, 7)) ? "" : "ending in ";
    return reading("digits", lead + digitWords(match.groups.digits), at + match[0].length);
  },
};

const LABELS = wordSet("flight flt room rm suite ste apt apartment error interstate box");

const MEASURED = / (?:feet|miles|met(?:er|re)s|grams|pounds|times|people|dollars)\b/y;

/** "flight 1549", "room 305": said in pairs. */
export const labelRule: Rule = {
  name: "label",
  on: ["digit"],
  atDigits: (length: number): boolean => length > 2,
  read({ text, at }: Place): Reading | undefined {
    const end = digitsEnd(text, at);
    if (end - at < 3 || text[at - 2] === "," || !standsAlone(text, at, end)) return undefined;
    const words = wordsBefore(text, at, 3);
    const [first = "", second = ""] =
      LINKS.has(words[0] ?? "") && NUMBER_WORDS.has(words[1] ?? "") ? words.slice(1) : words;
    // An airline's two letters may come between: "flight BA 249".
    const isBetween = NUMBER_WORDS.has(first) || /^[A-Z]{2}$/.test(wordBefore(text, at));
    if (!LABELS.has(isBetween ? second : first)) return undefined;
    return isAt(MEASURED, text, end) ? undefined : reading("digits", inPairs(text.slice(at, end)), end);
  },
};

const MODEL_NUMBER = /(?<=\b(?!AD|CE|BC|AH)[A-Z]{2,3}-? )1[0-7]\d[1-9](?![\p{L}\d]|[-.,:/]\d)/uy;

/** "RFC 1034": after an initialism, four digits too low for a likely year are a model's. */
export const modelNumberRule: Rule = {
  name: "model-number",
  on: ["digit"],
  atDigits: (length: number): boolean => length === 4,
  read: ({ text, at, previousKind }: Place): Reading | undefined =>
    previousKind === "letters" && isAt(MODEL_NUMBER, text, at) && !countsNext(text, at + 4)
      ? codeReading(text.slice(at, at + 4), at + 4)
      : undefined,
};

const VERSION = /(?<prefix>[vV]\.?)?(?<fields>\d{1,9}(?:\.\d{1,9}){1,6})(?<wild>\.x\b)?/y;
const VERSION_NOUNS = wordSet("version ver release ios android macos python firmware section clause");

/** "v2.10.1", "1.2.3", "version 3.11": each field is a number of its own. */
export const versionRule: Rule = {
  name: "version",
  on: ["digit"],
  exactWords: ["v", "V"],
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const match = matchAt(VERSION, text, at);
    if (!match?.groups?.fields || runsUpTo(text, at, ".,")) return undefined;
    const { prefix, wild } = match.groups;
    const fields = match.groups.fields.split(".");
    const end = at + match[0].length;
    const isNamed = VERSION_NOUNS.has(lowerBefore(text, at));
    if (runsOn(text, end, ".,") || !(prefix || wild || fields.length > 2 || isNamed)) return undefined;
    const context = place.until(end);
    const words = fields
      .map((integer: string): string => language.speak.cardinal({ integer }, context))
      .join(" point ");
    return reading("version", `${prefix && !isNamed ? "version " : ""}${words}${wild ? " point X" : ""}`, end);
  },
};

const MIXED = /(?:[A-Z]{1,4}-(?=\d{3}|\d+[A-Z]))?[A-Za-z\d]{2,64}/y;
const RUN = /\d+|[A-Za-z]+/g;
/** A number with a word or a unit stuck to it is no code: "250gsm", "5mins". */
const NUMBER_AND_WORD = /^\d+[A-Za-z][a-z]+$|^\d{3,}[a-z]$/;

function runWords(run: string): string {
  if (isDigit(run.charCodeAt(0))) return inPairs(run);
  const isSpelled = run === run.toUpperCase() ? isSpelledWord(run) : run.length < 4 && !/[aeiouy]/i.test(run);
  return isSpelled || run.length === 1 ? spellCode(run) : run;
}

/** "A320", "12B", "mp3", "X7K9Q2": short ones as people say them, scrambled ones a character at a time. */
export const alphanumericRule: Rule = {
  name: "alphanumeric",
  on: ["digit", "joined"],
  atDigits: (_length: number, next: string): boolean => /[A-Za-z]/.test(next),
  read({ text, at, word }: Place): Reading | undefined {
    const next = word ? text.charCodeAt(at + word.length) : text.charCodeAt(digitsEnd(text, at));
    if (word ? !isDigit(next) && next !== 45 : !isLetter(next)) return undefined;
    const written = matchAt(MIXED, text, at)?.[0] ?? "";
    const end = at + written.length;
    if (!/\d/.test(written) || NUMBER_AND_WORD.test(written) || isWordChar(text.charCodeAt(end))) return undefined;
    if (runsUpTo(text, at, ".,") || (isDigit(text.charCodeAt(end - 1)) && runsOn(text, end, ".,:"))) return undefined;
    const runs = written.match(RUN) ?? [];
    const isScrambled = runs.length > 2 && written.length > 5 && !/[a-z]{4}/.test(written);
    // "MP3s", "F-16s"
    if (runs.length === 2 && runs[1] === "s" && /[A-Z]-/.test(text.slice(at - 2, at)))
      return reading("letters", toPlural(runWords(runs[0] ?? "")), end);
    if (runs.length === 3 && runs[2] === "s" && word.length > 1)
      return reading("letters", toPlural(runs.slice(0, 2).map(runWords).join(" ")), end);
    return reading("letters", runs.map(isScrambled ? spellCode : runWords).join(" "), end);
  },
};
