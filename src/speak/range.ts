// "4-6 km" -> "four to six kilometers"; "entre 2-4" -> "entre dos y cuatro"; "$5-$10" -> "five dollars to ten dollars"
import type { Quantity } from "../classes/measure.js";
import type { Match, Range, Value } from "../classes/value.js";
import type { Context } from "../sentence/context.js";
import { joinRange, type RangeStart, sayAmount, sayNumberInSentence } from "./amount.js";
import { awayFromNoun, PLAIN } from "./form.js";
import { sayMeasure, sayMultiple } from "./measure.js";
import { sayMoney } from "./money.js";
import { sayOrdinal } from "./ordinal.js";
import type { Voice } from "./voice.js";

export type SayPart = (part: Match, context: Context, opensRange?: boolean) => string;

function bareQuantity({ value, suffix }: Match): Quantity | undefined {
  if (suffix !== undefined) return undefined;
  if (value.type === "fraction") return value.fraction;
  return value.type === "number" && !value.scale ? value.number : undefined;
}

/** The range as one amount, where `to` has a scale or a noun to share. */
function sayShared(voice: Voice, from: RangeStart, to: Value, context: Context): string | undefined {
  switch (to.type) {
    case "number":
      return sayNumberInSentence(voice, to, context, from);
    case "fraction":
      return sayAmount(voice, { quantity: to.fraction, from }, awayFromNoun(voice.formAt(to, context)), context);
    case "money":
      return sayMoney(voice, to.money, context, from);
    case "measure":
      return sayMeasure(voice, to.measure, context, from);
    case "multiple":
      return sayMultiple(voice, to, context, from);
    default:
      return undefined;
  }
}

export function sayRange(voice: Voice, { from, to, link }: Range, context: Context, sayPart: SayPart): string {
  const quantity = bareQuantity(from);
  const shared = quantity && to.suffix === undefined && sayShared(voice, { quantity, link }, to.value, context);
  if (shared) return shared;
  // "5-10th" has one ending for both.
  const first =
    quantity && "integer" in quantity && to.value.type === "ordinal"
      ? sayOrdinal(voice, { ...to.value.ordinal, integer: quantity.integer, decimals: quantity.decimals }, context)
      : sayPart(from, context, true);
  return joinRange(voice, first, sayPart(to, context), link, context, PLAIN, to.value.type);
}
