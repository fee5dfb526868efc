// Amounts whose scale is written only once.

import type { Conventions } from "../../../classes/conventions.js";
import { parseCurrency, parseMoney, parseScale } from "../../../classes/money.js";
import { type NumberValue, parseUnsigned } from "../../../classes/number.js";
import { type Place, type Reading, type Rule, say } from "../../../recognize/rule.js";
import { matchAt } from "../../../support/characters.js";
import { lowerBefore, reading } from "./cues.js";

const LINK = / (?<link>to|or|and) /y;

function size({ integer, decimals = "" }: NumberValue): number {
  return Number(`${integer}.${decimals}0`);
}

/** "$1.5 to $2 million" does not start at a dollar fifty. In "$500 to $1 million" the first amount stands alone. */
export function sharedScaleRule(conventions: Conventions): Rule {
  return {
    name: "shared-scale",
    symbols: "$£€¥₹",
    read(place: Place): Reading | undefined {
      const { text, at, language } = place;
      const first = parseUnsigned(text, at + 1, conventions);
      const link = first && matchAt(LINK, text, first.end)?.groups?.link;
      if (!link || (link === "and" && lowerBefore(text, at) !== "between")) return undefined;
      const start = first.end + link.length + 2;
      const repeatsSign = text[start] === text[at];
      const second = parseUnsigned(text, repeatsSign ? start + 1 : start, conventions);
      const scale = second && parseScale(text, second.end, conventions, repeatsSign);
      if (!scale || size(first.value) >= size(second.value)) return undefined;
      // "pay $5 to 10 million people"
      if (!repeatsSign && /^ (?:people|[a-z]+[^su]s)\b/.test(text.slice(scale.end, scale.end + 24))) return undefined;
      const last = (repeatsSign && parseMoney(text, start, conventions)) || {
        value: {
          amount: second.value,
          scale: scale.value,
          currency: parseCurrency(text, at, conventions)?.value ?? "",
        },
        end: scale.end,
      };
      const from = language.speak.cardinal(first.value, place.until(first.end));
      return reading("money", `${from} ${link} ${say(place, "money", last)?.text}`, last.end);
    },
  };
}
