// What a symbol says in running text, where no rule has read it.

import { CURRENCY_SIGNS } from "../../../classes/currencies.js";
import { isDigit, isLetter, isWordChar, skipSpace } from "../../../support/characters.js";
import type { Span } from "../agreement.js";
import { before } from "../neighbours.js";
import type { Vocabulary } from "../vocabulary.js";
import { currencyNoun } from "./money.js";

/** Rules, bullets, boxes and ticks are for the eye. */
const DECORATION = /[|¦¨¯¸˜ˆ↑↓↕⇑⇓\u2500-\u25ff☐☑☒✓✔✗✘❖➢➤]/;

function isBetweenNumbers({ text, start, end }: Span): boolean {
  const last = text[start - 1] === " " ? start - 2 : start - 1;
  return (isDigit(text.charCodeAt(last)) || text[last] === ")") && isDigit(text.charCodeAt(skipSpace(text, end)));
}

export function speakSymbol(words: Vocabulary, symbol: string, span: Span): string | undefined {
  const { signs, conventions, cues } = words;
  const { text, start, end } = span;
  switch (symbol) {
    case ",":
    case ".":
      return undefined;
    case "#":
      if (isDigit(text.charCodeAt(skipSpace(text, end)))) return signs.number;
      return isLetter(text.charCodeAt(end)) && !isWordChar(text.charCodeAt(start - 1))
        ? signs.hashtag
        : signs.keys.get(symbol);
    case "*":
      if (isBetweenNumbers(span)) return signs.times;
      // Beside a word it is emphasis or a footnote; alone or before a digit it is the key.
      return isDigit(text.charCodeAt(end)) || (text[start - 1] === " " && !/[\p{L}*]/u.test(text.charAt(end)))
        ? signs.keys.get(symbol)
        : undefined;
    case "+":
      return isDigit(text.charCodeAt(start - 1)) && !/^ ?(?:[\d(\p{Sc}]|\p{L}(?!\p{L}))/u.test(text.slice(end, end + 3))
        ? signs.orMore
        : signs.inText.get(symbol);
    case "/":
      return isBetweenNumbers(span) ? signs.names.get(symbol) : undefined;
    case "_":
      return isWordChar(text.charCodeAt(start - 1)) && isWordChar(text.charCodeAt(end))
        ? signs.inAddress.get(symbol)
        : undefined;
    case "²":
    case "³":
      // After a word it marks a footnote, and is a plain number.
      return /(?:[\d)]|(?<!\p{L})\p{L})$/u.test(text.slice(Math.max(0, start - 2), start)) &&
        !/[⁰¹²³⁴-⁹]/.test(text.charAt(end))
        ? signs.inText.get(symbol)
        : undefined;
    case "~":
      return isDigit(text.charCodeAt(skipSpace(text, end))) ? signs.inText.get("≈") : "";
  }
  const currency = conventions.currencySigns.get(symbol) ?? CURRENCY_SIGNS.get(symbol);
  if (!currency) return signs.inText.get(symbol) ?? (DECORATION.test(symbol) ? "" : undefined);
  const noun = currencyNoun(words, currency, false);
  return cues.each.has(before(text, start)) ? noun.one : noun.many;
}
