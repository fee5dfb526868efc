// How surely the words before a number make it a code.
import type { Word } from "../../sentence/words.js";
import { isAnnounced, leadIn } from "../neighbours.js";
import type { Place } from "../place.js";

export interface Announcement {
  /** The fewest characters that make one. */
  readonly shortest: number;
  /** Whether a plural after the number shows that it counts after all. */
  readonly mayCount: boolean;
}

const ENDING: Announcement = { shortest: 2, mayCount: false };
export const SURE: Announcement = { shortest: 3, mayCount: false };
const NEXT: Announcement = { shortest: 3, mayCount: true };
export const LIKELY: Announcement = { shortest: 4, mayCount: true };
const POSSIBLE: Announcement = { shortest: 5, mayCount: true };
/** Few counts are this long and have no grouping. */
const LONG: Announcement = { shortest: 7, mayCount: true };

const TOPIC_REACH = 7;
const FAR_TOPIC_REACH = 12;
const AMOUNT_REACH = 4;
const YEAR_NEXT = /^(?:19|20)\d\d$/;
const YEAR_REACH = 3;
const NEXT_IN_LIST = /^(?:[,/&]|,? [\p{L}\p{M}]{1,3}|,? ?[&/]) ?#?$/u;
const ROUND = /000$/;

/** "ending in 1234", "the last four digits are 1234". Of what "ends in 2026" the card must be near. */
export function isAfterEnding({ words, at, digits }: Place): boolean {
  const last = words.last(at);
  if (last.is("last-digits") || (last.is("copula") && words.near("last-digits", at, TOPIC_REACH))) return true;
  return last.is("ending") && words.near("card", at, YEAR_NEXT.test(digits) ? YEAR_REACH + 1 : TOPIC_REACH);
}

function isCode(word: Word): boolean {
  return word.is("code") && !word.is("not-code");
}

function byNoun(last: Word): Announcement | undefined {
  const marked = last.text === "#" ? last.earlier : last;
  const linked = marked.beforeCue("copula");
  const numbered = (linked ?? marked).beforeCue("number-word");
  const noun = numbered ?? linked ?? marked;
  const isNumber = numbered !== undefined || marked !== last;
  if (isCode(noun) || isCode(linked ?? marked) || isCode(last)) return SURE;
  if (noun.is("code-next") && (isNumber || !linked)) return isNumber ? SURE : NEXT;
  if (noun.is("numbered")) return isNumber ? SURE : linked ? POSSIBLE : LIKELY;
  if (noun.is("numbered-or-amount") && (isNumber || !linked)) return isNumber ? SURE : POSSIBLE;
  return marked !== last ? POSSIBLE : undefined;
}

/** "48213, 48214 and 48215", where the first is a code. */
function continuesList({ text, at, sentence: { lastValue } }: Place): boolean {
  return lastValue?.value.type === "code" && NEXT_IN_LIST.test(text.slice(lastValue.end, at));
}

/** A long number that is not round, after a noun or a word for an id, and with no word for an amount near. */
function namesLong({ words, at, digits, before, language }: Place): boolean {
  if (digits.length < LONG.shortest || ROUND.test(digits) || words.near("amount", at, AMOUNT_REACH)) return false;
  if (words.near("code", at, FAR_TOPIC_REACH) || words.near("numbered", at, TOPIC_REACH)) return true;
  const noun = before.exists ? before : words.last(at);
  const isVerb = noun.is("function-word") || noun.is("count") || noun.is("estimate") || noun.is("not-adjective");
  return (
    language.cues.knows("amount") &&
    /^\p{L}{3}/u.test(noun.text) &&
    !isVerb &&
    !noun.is("participle") &&
    !noun.is("plural")
  );
}

export function announcement(place: Place): Announcement | undefined {
  const last = leadIn(place);
  if (last && isAfterEnding(place)) return ENDING;
  const found = last && byNoun(last);
  if (found) return found;
  if (isAnnounced(place, "code-topic", "copula", TOPIC_REACH)) return LIKELY;
  if (continuesList(place) || isAnnounced(place, "code", "copula", TOPIC_REACH)) return POSSIBLE;
  return namesLong(place) ? LONG : undefined;
}
