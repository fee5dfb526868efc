// Telephone numbers, by their shape or by the words before them.

import { parseTelephone } from "../../../classes/telephone.js";
import { textBefore } from "../../../recognize/context.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { TELEPHONE_SHAPES, telephoneRule } from "../../../recognize/rules/contacts.js";
import { digitsEnd, matchAt } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { digitWords } from "../speak/numbers.js";
import { countsNext, isAt, isCued, lowerBefore, reading, standsAlone } from "./cues.js";

const CUE =
  /\b(?:call|dial|phone|telephone|tel|mobile|cell|fax|ring|text|whatsapp|helpline|hotline|contact|reach|number)(?:ed|ing)?(?: (?:us|me|him|her|them|back|number|no|is|at|on|from|to|support))*[.:]? $/i;
/** "1-800-FLOWERS" */
const WITH_LETTERS =
  /(?:1[-. ])?8(?:00|33|44|55|66|77|88)-(?=[A-Z\d-]{0,12}[A-Z]{2})[A-Z\d]{1,10}(?:-[A-Z\d]{1,10}){0,3}/y;
/** "555-0142", but not the range "500-1000". */
const LOCAL = /(?!\d\d0-\d{3}0|\d[05]0-\d\d[27]5)[2-9]\d\d-\d{4}(?![-\d]| (?:BC|AD|CE|[a-z]+[^sui ]s|ft|km|kg|mg)\b)/y;
const AUSTRALIAN_SERVICE = /(?:1[38]00[ -]\d{3}[ -]\d{3}|13 \d\d \d\d)(?![ -]\d)/y;
const INDIAN = /[6-9]\d{4}[ -]\d{5}|1800[ -]\d{3}[ -]\d{4}/y;
const FEWEST_DIGITS = 6;

function hasDigitsAhead(text: string, at: number): boolean {
  let digits = 0;
  for (let index = at; index < text.length && digits < FEWEST_DIGITS; index++) {
    const code = text.charCodeAt(index);
    if (code >= 97) break;
    if (code >= 48) digits++;
  }
  return digits === FEWEST_DIGITS;
}

export function telephoneRuleOf(region: Region): Rule {
  const { international, northAmerican, trunkPrefixed } = TELEPHONE_SHAPES;
  const own = region.northAmerican ? [LOCAL] : [region.lakhs ? INDIAN : AUSTRALIAN_SERVICE];
  const rule = telephoneRule([international, WITH_LETTERS, northAmerican, trunkPrefixed, ...own], CUE);
  return {
    ...rule,
    read(place: Place): Reading | undefined {
      const { text, at } = place;
      const number = hasDigitsAhead(text, at) ? rule.read(place) : undefined;
      if (!number || digitsEnd(text, at) < number.end) return number;
      // One run of digits may be a count after all: "reach 1000000 people".
      return text.startsWith("0000", number.end - 4) || countsNext(text, number.end) ? undefined : number;
    },
  };
}

const DIALLING = wordSet("call calls called calling dial dials dialed dialled dialing dialling ring phone phoned text");
const SERVICES = wordSet("911 999 112 111 000 101 108 211 311 411 511 611 711 811 988");
const EMERGENCY_NOUN = / (?:calls?|operators?|dispatch(?:ers?)?|emergency|services?|system|cent(?:er|re)s?)\b/y;
const TEXT_TO = /\b(?:[Tt]e?xt|[Ss]end|[Rr]eply|SMS) ["“]?[A-Z]{2,12}["”]? to $/;

function isDialled(text: string, at: number, end: number): boolean {
  const digits = text.slice(at, end);
  if (digits === "911" && isAt(EMERGENCY_NOUN, text, end)) return true;
  if (SERVICES.has(digits)) return isCued(text, at, DIALLING, 3) && !countsNext(text, end);
  const before = lowerBefore(text, at);
  if (before === "to") return TEXT_TO.test(textBefore(text, at));
  return (before === "call" || before === "dial" || before === "text") && !countsNext(text, end);
}

/** "Call 911", "text STOP to 55444" */
export const shortNumberRule: Rule = {
  name: "short-number",
  on: ["digit"],
  atDigits: (length: number): boolean => length > 2 && length < 7,
  read({ text, at }: Place): Reading | undefined {
    const end = digitsEnd(text, at);
    if (end - at < 3 || end - at > 6 || !standsAlone(text, at, end, ".,:/-")) return undefined;
    return isDialled(text, at, end) ? reading("telephone", digitWords(text.slice(at, end)), end) : undefined;
  },
};

const STAR_CODE = /[*#]{1,2}\d{2,4}(?:[*#]\d{1,8}){0,4}#?(?![\p{L}\d*])/uy;

/** "dial *67", "*123#" */
export const starCodeRule: Rule = {
  name: "star-code",
  symbols: "*",
  read(place: Place): Reading | undefined {
    const { text, at, language } = place;
    const written = matchAt(STAR_CODE, text, at)?.[0];
    if (!written || !(written.endsWith("#") || /^(?:dial|press|call|enter)/.test(lowerBefore(text, at))))
      return undefined;
    return say(place, "telephone", parseTelephone(text, at, language.conventions, { limit: at + written.length }));
  },
};
