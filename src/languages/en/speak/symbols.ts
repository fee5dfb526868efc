// A symbol that no rule has read as part of something longer.

import { CURRENCY_SIGNS } from "../../../classes/currencies.js";
import { type Context, textBefore } from "../../../recognize/context.js";
import { isDigit, isWordChar, skipSpace } from "../../../support/characters.js";
import type { Region } from "../region.js";
import { SILENT_SYMBOLS, SPOKEN_SYMBOLS } from "../words/symbols.js";
import { currencyNoun } from "./money.js";

const KEY_VERB = /\b(?:press(?:ing)?|dial|hit|enter|by|then|with)(?: the)? ["'“]?$/i;
const MENU_CHOICE = /\b(?:press|dial)\b.*(?:,| or| and) $/i;

function isKey({ text, start, end }: Context): boolean {
  return (
    KEY_VERB.test(textBefore(text, start)) ||
    MENU_CHOICE.test(textBefore(text, start, 120)) ||
    /^["'”]? (?:key|button|sign)/.test(text.slice(end, end + 8))
  );
}

export function symbolWords(symbol: string, region: Region, context: Context): string | undefined {
  const { text, start, end } = context;
  const beforeNumber = isDigit(text.charCodeAt(skipSpace(text, end)));
  if (symbol === "#") {
    if (isKey(context) && !beforeNumber) return region.northAmerican ? "pound" : "hash";
    if (isWordChar(text.charCodeAt(end)) && !beforeNumber)
      return isWordChar(text.charCodeAt(start - 1)) ? "hash" : "hashtag";
    const followsNoun = text[end] !== "#" && /[a-z] ?$/i.test(textBefore(text, start, 2));
    return beforeNumber || followsNoun ? "number" : "hash";
  }
  if (symbol === "*") return isKey(context) && !/\p{L}/u.test(text.charAt(end)) ? "star" : undefined;
  if (symbol === "★" && isDigit(text.charCodeAt(start - 1))) return "stars";
  if (symbol === "~" && /^ ?\p{Sc}?\d/u.test(text.slice(end, end + 3))) return "about";
  const spoken = SPOKEN_SYMBOLS.get(symbol);
  if (spoken) return spoken;
  const currency = CURRENCY_SIGNS.get(symbol);
  // "prices in $" counts them; "the $ sign" and "pa$s" name the sign.
  const isNamed = isWordChar(text.charCodeAt(start - 1)) || /^ signs?\b/.test(text.slice(end, end + 7));
  if (currency) return currencyNoun(currency, region)[isNamed ? 0 : 1];
  return SILENT_SYMBOLS.test(symbol) ? "" : undefined;
}
