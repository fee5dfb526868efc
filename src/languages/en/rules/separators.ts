// Slashes, dots and angle brackets outside arithmetic.

import { parseUnit } from "../../../classes/unit-parser.js";
import { textBefore, wordAfter, wordBefore } from "../../../recognize/context.js";
import type { Place, Reading, Rule } from "../../../recognize/rule.js";
import { isDigit, isLetter, matchAt, skipSpace } from "../../../support/characters.js";
import { wordSet } from "../../shared/tables.js";
import type { Region } from "../region.js";
import { spellCode } from "../speak/address.js";
import { unitWords } from "../speak/measures.js";
import { isAt, isCapitalized, reading } from "./cues.js";

const RATES = wordSet(`
  second minute hour day night week month year annum person adult child head guest user seat unit item piece share
  ticket visit session dose serving gallon liter litre mile pound ounce barrel ton acre line page word trip ride game`);
const AMOUNT_KINDS = wordSet("money measure cardinal decimal");
const COUNTED_BEFORE = /\d [a-z]+$/;
const OWN_DOT = /\.(?: [a-z]|[,;])/y;
const WHOLE_RUPEES = /\/-(?!\d)/y;

/** The slash of "$20/mo", "2 tablets/day" and "40/km²"; the silent one of "Rs 500/-". */
export function perRule(region: Region): Rule {
  return {
    name: "per",
    symbols: "/",
    read({ text, at, language, previousKind, previousEnd }: Place): Reading | undefined {
      const previous = at - previousEnd < 2 ? previousKind : "";
      const isPriced = previous === "money";
      if (AMOUNT_KINDS.has(previous) && isAt(WHOLE_RUPEES, text, at)) return reading("symbol", "", at + 2);
      const start = skipSpace(text, at + 1);
      if (!isLetter(text.charCodeAt(start))) return undefined;
      if (!AMOUNT_KINDS.has(previous) && !COUNTED_BEFORE.test(textBefore(text, at, 20))) return undefined;
      const word = wordAfter(text, start);
      if (RATES.has(word.toLowerCase())) return reading("symbol", "per", at + 1);
      const unit = parseUnit(text, start, language.conventions, false);
      if (unit && (isPriced || unit.end - start > 1))
        return reading(
          "measure",
          `per ${unitWords(unit.value, false, region)}`,
          isAt(OWN_DOT, text, unit.end) ? unit.end + 1 : unit.end,
        );
      if (isPriced && word.startsWith("ea") && word.length < 5)
        return reading("abbreviation", "each", start + word.length);
      return isPriced && start === at + 1 && /^[a-z]{3}/.test(word) ? reading("symbol", "per", at + 1) : undefined;
    },
  };
}

/** A slash between numbers that no rule has a meaning for: "12/45". */
export const numberSlashRule: Rule = {
  name: "number-slash",
  symbols: "/",
  read: ({ text, at }: Place): Reading | undefined =>
    isDigit(text.charCodeAt(at - 1)) && isDigit(text.charCodeAt(at + 1))
      ? reading("symbol", "slash", at + 1)
      : undefined,
};

const BROKEN_SCHEME = /(?<scheme>https?|ftp) ?: \/\//y;

/** "http: //", where a space has got into a URL. */
export const brokenSchemeRule: Rule = {
  name: "broken-scheme",
  exactWords: ["http", "https", "ftp"],
  read({ text, at, word }: Place): Reading | undefined {
    const written = matchAt(BROKEN_SCHEME, text, at)?.[0];
    return written ? reading("electronic", `${spellCode(word)} colon slash slash`, at + written.length) : undefined;
  },
};

/** A missing space after a sentence has a capital after it, or more of the sentence. */
const INNER_DOT = /(?<=[a-z]{3})\.(?:(?<ending>com|org|net|pdf)(?=[A-Z][a-z])|(?=[a-z]{2,3}(?:$|[).,])))/y;

/** The dot of an address whose ending is not a common one: "example.at". */
export const innerDotRule: Rule = {
  name: "inner-dot",
  symbols: ".",
  read({ text, at }: Place): Reading | undefined {
    const match = at + 2 < text.length ? matchAt(INNER_DOT, text, at) : null;
    return match ? reading("electronic", `dot ${match.groups?.ending ?? ""}`.trim(), at + match[0].length) : undefined;
  },
};

const OPENING = /<\/?(?=(?:\p{L}[^<>]{0,80}[^<> ]|[abipu])>)/uy;
const CLOSING = /\/?>/y;
const OPENED = /<\/?(?:\p{L}[^<>]{0,80}[^<> ]|[abipu])$/u;

/** The brackets of "<ann@example.com>" and "<pause/>" are silent, and "Settings > Privacy" is a path through menus. */
export const angleBracketRule: Rule = {
  name: "angle-bracket",
  symbols: "<>/",
  read({ text, at }: Place): Reading | undefined {
    const closing = matchAt(CLOSING, text, at)?.[0];
    const bracket = closing && OPENED.test(textBefore(text, at, 85)) ? closing : matchAt(OPENING, text, at)?.[0];
    if (bracket) return reading("symbol", "", at + bracket.length);
    if (closing !== ">") return undefined;
    const [before, after] = [wordBefore(text, at), wordAfter(text, at + 1)];
    const isPath = isCapitalized(after) && after.length > 1 && before.length > 1 && isLetter(before.charCodeAt(0));
    return isPath ? reading("symbol", "then", at + 1) : undefined;
  },
};
