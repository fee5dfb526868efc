// An amount that describes a noun is singular: "a five dollar bill", "the ten kilometer race".
import { type Context, textBefore, wordAfter } from "../../../recognize/context.js";
import { wordSet } from "../../shared/tables.js";
import { FUNCTION_WORDS } from "../words/grammar.js";

const MODIFIER = "(?:new|old|free|flat|small|large|big|huge|record|proposed|planned|annual|monthly|one-time|standard) ";
/** "that" and "her" are left out, since they are as often no determiners: "give her $5 tomorrow". */
const AFTER_DETERMINER = new RegExp(
  String.raw`(?:^|[ ("“])(?:an?|the|this|each|every|one|my|your|his|its|our|their) (?:${MODIFIER})?(?:[\d.]+ ?[x×] ?)?$|\b(?:an? (?:extra|additional)|(?!(?:it|that|he|she|what|there|here|let)')[a-z]+['’]s) $`,
  "i",
);
/** These say something of the amount itself: "the 3 km remaining", "the $5 covers postage". */
const PREDICATES = wordSet(`
  due remaining available extra north south east west apart needed owed covers includes earns buys pays applies counts
  represents equals means gives makes takes adds helps needs appears shows`);
/** What comes in sizes and denominations, and so needs no determiner: "500 mg tablets", "$20 bills". */
const SIZED_THINGS = wordSet(`
  tablet capsule pill dose vial bottle bag pack jar tube tank cable screen drive battery plan race bill note coin gift
  voucher coupon fee surcharge deposit discount fine`);
const PARTICIPLE = /[a-z]{2}[^e]ed$|ly$/;

export function describesNoun({ text, start, end }: Context): boolean {
  if (text[end] === "-") return /^-[a-z]{2}/.test(text.slice(end, end + 3)) && !text.startsWith("-to", end);
  if (text[end] !== " ") return false;
  const next = wordAfter(text, end).toLowerCase();
  if (SIZED_THINGS.has(next.endsWith("s") ? next.slice(0, -1) : next)) return true;
  if (start < 2) return false;
  if (!/^\p{L}/u.test(next) || FUNCTION_WORDS.has(next) || PREDICATES.has(next)) return false;
  const before = textBefore(text, start, 24);
  return AFTER_DETERMINER.test(before) && (!PARTICIPLE.test(next) || /\ban? $/i.test(before));
}
