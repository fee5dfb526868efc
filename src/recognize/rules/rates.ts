// The slash after an amount: "$20/mo", "5 €/kg", "2 tablets/day", "100元/月".

import { parseUnit } from "../../classes/unit-parser.js";
import type { Match, Value } from "../../classes/value.js";
import { looksPlural } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { codeAt, isAt, isDigit, isIdeograph, isLetter, lettersEnd, textBefore } from "../../support/characters.js";
import { SILENT, sign, withPhrase } from "../matches.js";
import { pastOwnDot } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

/** The type of what a value is, or a range ends in. */
function endType(value: Value | undefined): Value["type"] | undefined {
  return value?.type === "range" ? value.to.value.type : value?.type;
}

const COUNTED_IDEOGRAPHS = /\d ?[\p{sc=Han}\p{sc=Katakana}ー]{1,6}$/u;

/** Room for a scale and a noun between a number and its slash. */
const LONGEST_COUNTED = 24;

/** "2 tablets/", "veces/", "5 triệu đồng /", "100元/". */
function followsCounted({ text, at, before, sentence: { lastValue }, language }: Place): boolean {
  if (!language.spaced) return isIdeograph(codeAt(text, at - 1)) && COUNTED_IDEOGRAPHS.test(textBefore(text, at, 8));
  const touches = before.end === at && isLetter(codeAt(text, at - 1));
  if (touches && (isDigit(codeAt(before.earlier.text, 0)) || looksPlural(before))) return true;
  return (
    before.is("counter") && endType(lastValue?.value) === "number" && at - (lastValue?.end ?? 0) <= LONGEST_COUNTED
  );
}

const WHOLE_AMOUNT = /\/-(?!\d)/y;
const LOWER_CASE_WORD = /^\p{Ll}{3}/u;

/** After a price or a measure, any noun that touches the slash is what it is for. */
function isAnyNoun({ at, language }: Place, word: Word): boolean {
  return (
    word.start === at + 1 && (language.habits.capitalizedNouns ? word.isCapitalized : LOWER_CASE_WORD.test(word.text))
  );
}

export const rateRule: Rule = {
  suits: withPhrase("slash"),
  starts: () => "/",
  read(place: Place): Match | undefined {
    const { text, at, words, language, adjacent } = place;
    const type = endType(adjacent);
    const hasNoun =
      type === "formula" ||
      type === "money" ||
      type === "measure" ||
      type === "rate" ||
      type === "duration" ||
      type === "abbreviation";
    // "Rs 500/-"
    if ((hasNoun || type === "number") && isAt(WHOLE_AMOUNT, text, at)) return place.found(SILENT, at + 2);
    const word = words.after(at + 1);
    // "60 mL/min/1.73 m²"
    const isRatio = adjacent?.type === "measure" && !!adjacent.measure.unit.per;
    if (isRatio && isDigit(codeAt(text, at + 1)) && !place.ahead(at + 1).measure?.value.unit.per && language.spaced)
      return place.found({ type: "rate", per: "" }, at + 1);
    if (!word.exists || isDigit(codeAt(word.text, 0)) || word.end > text.length) return undefined;
    const isInSum = place.sentence.isInSum(at);
    if (!hasNoun && type !== "number" && !isInSum && !followsCounted(place)) return undefined;
    const end = word.endOf("rate");
    if (end > 0) return place.found({ type: "rate", per: text.slice(word.start, end) }, end);
    const unit = parseUnit(text, word.start, language.conventions, false);
    const isClear =
      unit &&
      (type === "money" ||
        type === "duration" ||
        type === "formula" ||
        unit.end - word.start > 1 ||
        language.cues.has("rate-unit", word.text));
    if (isClear) return place.found({ type: "rate", per: unit.value }, pastOwnDot(text, unit.end));
    if (type === "money" && word.is("apiece")) return sign(place, "apiece", word.end - at);
    const isPriced = type === "money" || type === "measure";
    const isNoun = isInSum || (isPriced && text[word.end] !== "/" && isAnyNoun(place, word));
    return isNoun && lettersEnd(text, word.start) === word.end
      ? place.found({ type: "rate", per: word.text }, word.end)
      : undefined;
  },
};

const ALL_THE_TIME = /(?<=24 ?h)\/24(?!\d)|(?<=7 ?\p{L}{1,2})\/7(?!\d)/uy;

/** The slash of "24h/24" and "7j/7". */
export const allTheTimeRule: Rule = {
  suits: withPhrase("all-the-time"),
  starts: () => "/",
  read: (place: Place): Match | undefined =>
    isAt(ALL_THE_TIME, place.text, place.at) ? sign(place, "all-the-time") : undefined,
};
