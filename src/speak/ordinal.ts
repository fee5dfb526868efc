// "3.ª" -> "tercera"; "VIII" after a king -> "the eighth"
import { isDigitString } from "../classes/number.js";
import type { OrdinalValue } from "../classes/ordinal.js";
import type { Context } from "../sentence/context.js";
import { type Form, PLAIN } from "./form.js";
import { GAPS } from "./gaps.js";
import { withDecimals } from "./number.js";
import type { Voice } from "./voice.js";

function sayRank(voice: Voice, ordinal: OrdinalValue, form: Form, context: Context): string {
  const { numerals } = voice;
  const { integer, decimals } = ordinal;
  if (decimals) {
    const last = numerals.ordinal(decimals.slice(-1), form);
    return withDecimals(voice, ordinal, voice.join(numerals.digits(decimals.slice(0, -1)), last), PLAIN, context);
  }
  // A string of digits has no rank, and is read as it is.
  if (isDigitString(ordinal) || numerals.isTooLong(integer)) return numerals.digits(integer);
  const words = numerals.spell(integer, "ordinal", form);
  if (words === undefined) voice.lacks(GAPS.ordinal, context);
  return words ?? numerals.integer(integer);
}

export function sayOrdinal(voice: Voice, ordinal: OrdinalValue, context: Context): string {
  const form = voice.formAt({ type: "ordinal", ordinal }, context);
  const rank = sayRank(voice, ordinal, form, context);
  return voice.numbers.find("ordinal", { rank, role: ordinal.role }, context, form) ?? rank;
}
