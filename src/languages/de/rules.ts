// What only German writes.
import { runsUpTo } from "../../classes/number.js";
import { parseUnit } from "../../classes/unit-parser.js";
import type { Match, Value } from "../../classes/value.js";
import { part, phrase, withSuffix } from "../../recognize/matches.js";
import type { Place } from "../../recognize/place.js";
import type { OwnRule } from "../../recognize/rule.js";
import { abbreviationAt, abbreviationRule, formsAt } from "../../recognize/rules/abbreviations.js";
import { moneyRule } from "../../recognize/rules/money.js";
import { multipleRule } from "../../recognize/rules/numbers.js";
import { charAt, codeAt, isAt, isCapitalized, isLetter, isUpper, matchAt } from "../../support/characters.js";

const WRITTEN_ON = /(?<link>-?%-?|-)?(?<letters>\p{L}{2,30})(?![\p{L}\d])/uy;
const SUSPENDED = /-(?=(?:,| \p{Ll}{3,4}) \d)/uy;
const SIGN_IN_COMPOUND = /-(?<sign>[€$£%])(?=-\p{L})/uy;
const UNIT_IN_COMPOUND = /-\p{Ll}(?=-\p{Lu})/uy;
const DECADE = /^1[1-9]\d0$/;
const YEAR = /^1[1-9]\d\d$/;

/** The ending that makes one word with the number: "mal", "-jährige", "er", "%ig". */
function suffixAt({ text, language: { cues, conventions } }: Place, end: number): string | undefined {
  const match = matchAt(WRITTEN_ON, text, end);
  const { link = "", letters = "" } = match?.groups ?? {};
  const lower = letters.toLowerCase();
  if (link.includes("%")) return cues.has("own-percent-suffix", letters) ? match?.[0] : undefined;
  if (isCapitalized(letters))
    return link && cues.has("own-noun-suffix", lower) && text[end + 1 + letters.length] !== "-"
      ? match?.[0]
      : undefined;
  const isUnit = parseUnit(text, end + link.length, conventions, false)?.end === end + link.length + letters.length;
  return (link && letters.length > 2 && !isUnit) || cues.has("own-suffix", letters) ? match?.[0] : undefined;
}

/** "5-mal", "18-Jährige", "80er", "100%ig", "3- bis 4-fach", "10-€-Schein". */
const compoundRule: OwnRule = {
  before: moneyRule,
  on: ["digit"],
  outline: /^\d+[^\d ]/,
  read(place: Place): Match | undefined {
    const { text, at, number } = place;
    if (!number || isLetter(codeAt(text, at - 1)) || runsUpTo(text, at, ".:")) return undefined;
    const { value, end } = number;
    const stem: Value = { type: "number", number: value };
    if (isAt(SUSPENDED, text, end)) return withSuffix(place.found(stem, end), "");
    const symbol = matchAt(SIGN_IN_COMPOUND, text, end)?.groups?.sign;
    if (symbol)
      return phrase(
        place,
        "own-compound",
        [withSuffix(part(stem, at, end), "-"), part({ type: "symbol", symbol }, end + 1, end + 2)],
        end + 2,
        "cardinal",
      );
    const suffix = suffixAt(place, end);
    if (!suffix) return undefined;
    const isDecade = /^-?er/.test(suffix) && DECADE.test(value.integer) && !value.grouped;
    const kind = suffix.endsWith("tel") ? "fraction" : "cardinal";
    return withSuffix(
      place.found(isDecade ? { type: "date", date: { year: value.integer } } : stem, end + suffix.length, kind),
      suffix,
    );
  },
};

/** "3-Zimmer-Wohnung", "5-l-Eimer": the first part of a noun, where no unit has made it a measure. */
const firstPartRule: OwnRule = {
  before: multipleRule,
  on: ["digit"],
  outline: /^\d+(?:-|[.,]\d)/,
  read(place: Place): Match | undefined {
    const { text, at, number, language } = place;
    if (!number || text[number.end] !== "-" || isLetter(codeAt(text, at - 1)) || runsUpTo(text, at, ".:"))
      return undefined;
    const { value, end } = number;
    const unit = isAt(UNIT_IN_COMPOUND, text, end) ? parseUnit(text, end + 1, language.conventions, false) : undefined;
    if (unit)
      return place.found({ type: "measure", measure: { amount: value, unit: unit.value, adjective: true } }, unit.end);
    const isName = YEAR.test(value.integer) || charAt(text, at - 1) === "-";
    return isName || !isUpper(codeAt(text, end + 1))
      ? undefined
      : withSuffix(place.found({ type: "number", number: value }, end), "-");
  },
};

/** "des 19. Jh.". */
const genitiveRule: OwnRule = {
  before: abbreviationRule,
  starts: (language) => formsAt(language, "own-genitive"),
  read(place: Place): Match | undefined {
    const { text, at, word, words, adjacent, language } = place;
    const isGenitive =
      adjacent?.type === "ordinal" && words.last(at).previous.is("own-genitive") && text[at + word.length] === ".";
    const value = isGenitive ? abbreviationAt(language, `${word}.`, "own-genitive") : undefined;
    return value && place.found(value, at + word.length + 1);
  },
};

export const RULES: readonly OwnRule[] = [compoundRule, firstPartRule, genitiveRule];
