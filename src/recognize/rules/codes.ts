// Numbers that name and do not count: PINs, orders, cards and serial numbers.

import { parseCharacters } from "../../classes/characters.js";
import { runsOn, runsUpTo } from "../../classes/number.js";
import type { Match } from "../../classes/value.js";
import {
  charAt,
  codeAt,
  HYPHEN,
  isAt,
  isDigit,
  isJoiningChar,
  isLetter,
  isWordChar,
  matchAt,
} from "../../support/characters.js";
import { part, phrase } from "../matches.js";
import { countsNext, isAmount, isMeasured, leadIn, standsAlone } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { isSpelled } from "../spelling.js";
import { announcement, isAfterEnding, LIKELY, SURE } from "./announcements.js";
import { isCalledNumber } from "./telephones.js";

const GROUP_SEPARATOR = /[-./ ]/;

function foundCode(place: Place, written: string): Match {
  return place.found(
    { type: "code", groups: written.split(GROUP_SEPARATOR).filter(Boolean) },
    place.at + written.length,
  );
}

const CODE = /[A-Z]{0,6}-?\d[A-Z\d]{0,40}(?:-[A-Z\d]{1,20}){0,8}(?: \d{2,6}(?![\p{L}\d]|[.,:/]\d)){0,6}/uy;
/** In small letters a code needs a sure cue: "Your OTP is ab9453". */
const SMALL_CODE = /(?=[a-z\d]{0,20}\d)[A-Za-z]{1,3}\d[A-Za-z\d]{2,30}|\d{1,9}[a-z]{1,3}\d[a-z\d]{0,30}/y;
const COUNT = /^[1-9]\d*$/;
const NAMED_AFTER_REACH = 4;
const LONGEST_SAID_PREFIX = 3;

/** "4821 is your code", "302室". */
function isNamedAfter({ words }: Place, end: number, written: string): boolean {
  const next = words.after(end);
  if (next.opens("code-after")) return !next.opens("not-code-after") && /^\d+$/.test(written);
  const start = next.endOf("is-your");
  if (start < 0 || written.length < LIKELY.shortest) return false;
  let word = words.after(start);
  for (let count = 0; count < NAMED_AFTER_REACH && !word.is("code-topic"); count++) word = words.after(word.end + 1);
  return word.is("code-topic");
}

const BOOKING_REACH = 4;

/** "SAVE20" is meant to be said, but a booking's "ZEBOL4" is not. */
function isMeantToBeSaid({ word, words, at, language }: Place): boolean {
  if (word.length <= LONGEST_SAID_PREFIX || !language.spaced || isSpelled(language, word)) return false;
  return !words.near("booking", at, BOOKING_REACH) || words.near("said-code", at, BOOKING_REACH);
}

function readCode(place: Place): Match | undefined {
  const { text, at, word, language } = place;
  const next = codeAt(text, at + (word.length || 1));
  if (!isWordChar(next) && next !== HYPHEN) return undefined;
  const small = matchAt(SMALL_CODE, text, at)?.[0];
  let written = small && /[a-z]/.test(small) ? small : matchAt(CODE, text, at)?.[0];
  if (!written) return undefined;
  // "code 4821 10 times" has a count after its code.
  if (written.includes(" ") && isAmount(place, at + written.length))
    written = written.slice(0, written.lastIndexOf(" "));
  const end = at + written.length;
  if (!standsAlone(place, end, language.spaced ? ".,:/" : ".:/") || (place.number?.end ?? 0) > end) return undefined;
  if (isNamedAfter(place, end, written)) return written.length >= SURE.shortest ? foundCode(place, written) : undefined;
  const announced = announcement(place);
  if (!announced || written.length < announced.shortest || isCalledNumber(place) || isMeantToBeSaid(place))
    return undefined;
  // Among ideographs a counter leaves no doubt.
  if (!language.spaced && countsNext(place, end)) return undefined;
  if (!COUNT.test(written)) return text[end] === "%" ? undefined : foundCode(place, written);
  // After a number sign, the "ships" of "#77310 ships" is a verb.
  const mayCount = announced.mayCount || (written.endsWith("0") && charAt(text, at - 1) !== "#");
  return isMeasured(place, end) || (mayCount && countsNext(place, end)) ? undefined : foundCode(place, written);
}

/** "Your PIN is 4821", "order #A1234", "the card ending in 0042". */
export const cuedCodeRule: Rule = {
  on: ["digit", "mixed"],
  outline: /^\d{2,}(?!\d|[.:/]\d)|^\d[-A-Za-z]/,
  cues: ["code", "code-next", "code-topic", "code-after", "numbered", "numbered-or-amount", "last-digits", "card"],
  read: readCode,
};

/** "#48213", "certificate 6613902", and the digits of "ann_lee_4516": these need no word from a list. */
export const longCodeRule: Rule = {
  suits: ({ cues }) => cues.knows("code"),
  on: ["digit"],
  outline: /^\d{3}/,
  read(place: Place): Match | undefined {
    const { text, at, digits } = place;
    const end = at + digits.length;
    const isJoined =
      (charAt(text, at - 1) === "_" && isWordChar(codeAt(text, at - 2))) ||
      (text[end] === "_" && isWordChar(codeAt(text, end + 1)));
    if (isJoined && digits.length >= SURE.shortest && standsAlone(place, end)) return foundCode(place, digits);
    return digits.length > LIKELY.shortest ? readCode(place) : undefined;
  },
};

const BOOKING_CODE = /[A-Z]{6}(?![\p{LC}\d])/uy;

/** "Your booking reference is KATOMI", however well it could be said. */
export const letterCodeRule: Rule = {
  on: ["capitals"],
  cues: ["booking"],
  read(place: Place): Match | undefined {
    const { text, at, word, words } = place;
    if (!isAt(BOOKING_CODE, text, at) || !words.near("booking", at, BOOKING_REACH)) return undefined;
    const last = words.last(at);
    const isAmongCapitals = last.text.length > 2 && last.text === last.text.toUpperCase() && !last.is("code");
    const isNamed =
      announcement(place)?.shortest === SURE.shortest ||
      last.earlier.is("booking-code") ||
      (last.is("booking") && !place.language.cues.has("booking-state", word.toLowerCase()));
    return isNamed && !isAmongCapitals && !words.near("said-code", at, BOOKING_REACH)
      ? foundCode(place, word)
      : undefined;
  },
};

const PASSWORD = /(?<= )[!-~]{0,30}[A-Za-z][!-~]{0,30}(?<![.,;?!)"])(?![A-Za-z\d])/y;

/** "Your password is Xy7#p2": letter case and symbols matter. */
export const passwordRule: Rule = {
  suits: ({ cues }) => cues.knows("password"),
  on: ["digit", "mixed"],
  outline: /^\d+(?:[A-Za-z]|[^\d ]\S)/,
  read(place: Place): Match | undefined {
    const written = leadIn(place)?.is("password") && matchAt(PASSWORD, place.text, place.at)?.[0];
    if (!written) return undefined;
    const characters = parseCharacters(written, written !== written.toUpperCase() && written !== written.toLowerCase());
    return place.found({ type: "characters", characters }, place.at + written.length);
  },
};

const IBAN = /[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?/y;
/** A card's number, in fours or as American Express groups it, that is no list of years. */
const CARD = /(?!(?:(?:1[5-9]|20)\d\d[- ]){2}(?:1[5-9]|20))\d{4}(?:(?: \d{4}){2,4}(?: \d{1,3})?| \d{6} \d{5})/y;
/** Three groups and more, as in an ISBN, one of them too long for a score. */
const HYPHENATED = /(?=[\d-]{0,40}\d{3})(?!(?:(?:1[5-9]|20)\d\d-?){3,9}(?![-\d]))\d{1,12}(?:-\d{1,12}){2,9}(?:-X)?/y;
/** Six capitals and digits that change places twice, or a few capitals with five digits. */
const SERIAL =
  /(?=[A-Z\d]{6})(?!\d+X\d+\b)(?:[A-Z]{1,8}\d{1,12}[A-Z]|\d{1,12}[A-Z]{1,8}\d)[A-Z\d]{0,40}|[A-Z]{1,3}\d{5,20}[A-Z]{0,4}/y;
const CODE_SHAPES: readonly RegExp[] = [IBAN, CARD, HYPHENATED, SERIAL];
const MAY_BE_CODE = /[A-Z\d][-. A-Z\d]{4}/y;
const IBAN_GROUP = /.{1,4}/g;

/** "ES91 2100 0418 4502 0005 1332", "978-84-376-0494-7", "X7K92B": codes by their shape alone. */
export const shapedCodeRule: Rule = {
  on: ["digit", "mixed"],
  outline: /^\d{5}|^\d+(?:[-A-Z]|[. ][\dA])/,
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    if (!isAt(MAY_BE_CODE, text, at) || isJoiningChar(codeAt(text, at - 1)) || runsUpTo(text, at, "-.,/:"))
      return undefined;
    for (const shapes of [language.habits.codeShapes, CODE_SHAPES])
      for (const shape of shapes) {
        const written = matchAt(shape, text, at)?.[0];
        const end = at + (written?.length ?? 0);
        if (!written || isJoiningChar(codeAt(text, end)) || runsOn(text, end, "-.,/:")) continue;
        if (!language.spaced && countsNext(place, end) && isDigit(codeAt(text, at))) continue;
        if (shape !== IBAN || written.includes(" ")) return foundCode(place, written);
        return place.found({ type: "code", groups: written.match(IBAN_GROUP) ?? [] }, end);
      }
    return undefined;
  },
};

const MASKED =
  /(?<![*•\d])(?:[*•xX]{1,16}|(?<= )(?:\.{3}|…)(?=\d{4}\b))(?:[- ][*•xX]{2,8}){0,3}[- ]?(?<digits>\d{3,6})(?![\p{LC}\d*]|[.,]\d)/uy;
const SHORT_MASK = /^(?:\D{1,2}|\.{3})\d/;
const CARD_REACH = 3;
const MASKS: readonly string[] = [1, 2, 3, 4, 5, 6, 8, 12].map((length) => "x".repeat(length));

/** "****1234", "XXXX-XXXX-1234". */
export const maskedNumberRule: Rule = {
  suits: ({ speaker }) => speaker.has("ending-in"),
  starts: () => "*•.…",
  words: () => MASKS,
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const match = matchAt(MASKED, text, at);
    const digits = match?.groups?.digits;
    // A sign or two, or an ellipsis, hides nothing unless a card or an account is spoken of.
    if (!digits || (SHORT_MASK.test(match[0]) && !words.near("card", at, CARD_REACH))) return undefined;
    const end = at + match[0].length;
    const shown = part({ type: "code", groups: [digits] }, at, end);
    return isAfterEnding(place) ? shown : phrase(place, "ending-in", [shown], end, "digits");
  },
};

/** The digits that show beside a mask: "138****5678". */
export const unmaskedDigitsRule: Rule = {
  suits: ({ spaced }) => !spaced,
  on: ["digit"],
  read(place: Place): Match | undefined {
    const { text, at, digits } = place;
    const isBesideMask = text.endsWith("**", at) || text.startsWith("**", at + digits.length);
    return isBesideMask && !isLetter(codeAt(text, at - 1)) ? foundCode(place, digits) : undefined;
  },
};
