// A symbol's usual reading in running text. "&" -> "and"; "€" -> "euros"; "|" -> nothing
import { CURRENCY_SIGNS } from "../classes/currencies.js";
import type { Context } from "../sentence/context.js";
import { codeAt, isWordChar } from "../support/characters.js";
import { everydayNoun, fullNoun, spelledNoun } from "./currencies.js";
import { GAPS } from "./gaps.js";
import { nameOf } from "./nouns.js";
import type { Voice } from "./voice.js";

/** By far the commonest marks, which are spared the lists. */
const NEVER_SAID = ",.:;!?-()'\"";
/** "a-z" in a list of symbols. */
const SPAN_LENGTH = 3;

function isSilent({ symbols }: Voice, symbol: string): boolean {
  return symbols
    .list("silent")
    .some((cell) =>
      cell.length === SPAN_LENGTH ? symbol >= cell.charAt(0) && symbol <= cell.charAt(2) : cell === symbol,
    );
}

function sayCurrencySign(voice: Voice, symbol: string, context: Context): string | undefined {
  const code = voice.conventions.currencySigns.get(symbol) ?? CURRENCY_SIGNS.get(symbol);
  if (!code || !voice.symbols.has("currency-sign")) return undefined;
  const noun = everydayNoun(voice, code) ?? fullNoun(voice, code) ?? spelledNoun(voice, code);
  const attached = isWordChar(codeAt(context.text, context.start - 1)) || isWordChar(codeAt(context.text, context.end));
  return voice.symbols.say(
    "currency-sign",
    { one: nameOf(noun, "one"), many: nameOf(noun, "other"), attached },
    context,
  );
}

function sayByName(voice: Voice, symbol: string, context: Context): string | undefined {
  const { symbols } = voice;
  if (symbols.list("always-by-name").includes(symbol)) return voice.nameOrWarn(symbol, context);
  const name = symbols.list("by-name").includes(symbol) ? voice.nameOf(symbol) : undefined;
  if (name) voice.lacks(GAPS.symbol, context);
  return name;
}

/** "" passes over the symbol, and undefined leaves it as written. */
export function saySymbol(voice: Voice, symbol: string, context: Context): string | undefined {
  const words = voice.symbols.meanings("reading").get(symbol);
  if (words !== undefined) return words;
  if (NEVER_SAID.includes(symbol)) return undefined;
  return sayCurrencySign(voice, symbol, context) ?? (isSilent(voice, symbol) ? "" : sayByName(voice, symbol, context));
}
