// Signs that mean one thing or another by their neighbours: "#", "*", "~", "+", "/", "_", "<".

import type { PhraseName } from "../../classes/phrase.js";
import type { Match } from "../../classes/value.js";
import {
  charAt,
  codeAt,
  isAt,
  isDigit,
  isIdeograph,
  isLetter,
  isWordChar,
  matchAt,
  skipSpace,
  textBefore,
} from "../../support/characters.js";
import { AS_WRITTEN, MINUS_SIGN, SILENT, sign, withPhrase } from "../matches.js";
import { hasCase } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";

const MENU_REACH = 24;
const QUOTES = "\"'“”「」-";
const LIST_GOES_ON = /, $/;

/** Where the words for a key end, if the sign names one: "press #", "the * key", "#号键". */
function keyEnd({ text, at, words }: Place): number | undefined {
  const next = words.after(QUOTES.includes(text[at + 1] ?? " ") ? at + 2 : at + 1);
  // "#号键" has the last character of the name already.
  const end = next.start === at + 1 && next.is("key-tail") ? next.end : at + 1;
  if (next.opens("key-after")) return end;
  const before = words.before(QUOTES.includes(charAt(text, at - 1) || " ") ? at - 1 : at);
  if (before.is("key") || (before.is("determiner") && before.previous.is("key"))) return end;
  const isChoice = LIST_GOES_ON.test(textBefore(text, at, 2)) || before.is("range-word");
  return isChoice && words.near("menu", at, MENU_REACH) ? end : undefined;
}

const COLOUR = /#(?:[\da-f]{3}){1,2}\b/iy;
const COLOUR_REACH = 5;
const CODE_NEXT = /#[A-Z]{1,4}-?(?!20\d\d\b)\d{3}/y;
const MIXED_NEXT = /#(?=[A-Za-z-]{0,12}\d)[A-Za-z]/y;

/** "#A48213" by its shape, and "order #ab12" by its noun. "#G20" and "#CES2025" are hashtags. */
function namesCode({ text, at, words }: Place): boolean {
  const noun = words.last(at);
  const isNamed = noun.is("code") || noun.is("numbered") || noun.is("numbered-or-amount") || noun.is("number-word");
  return isAt(CODE_NEXT, text, at) || (isNamed && isAt(MIXED_NEXT, text, at));
}

/** "press #", "#3", "#travel". */
export const hashRule: Rule = {
  suits: withPhrase("number-sign"),
  starts: () => "#",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    if (isAt(COLOUR, text, at) && place.words.near("colour", at, COLOUR_REACH)) return sign(place, "hash");
    if (isDigit(codeAt(text, skipSpace(text, at + 1))) || namesCode(place))
      return place.before.is("number-word") ? place.found(SILENT, at + 1) : sign(place, "number-sign");
    const key = hasCase(text, at + 1) ? undefined : keyEnd(place);
    if (key) return sign(place, "hash-key", key - at);
    if (isLetter(codeAt(text, at + 1))) return sign(place, isWordChar(codeAt(text, at - 1)) ? "hash" : "hashtag");
    const followsNoun = text[at + 1] !== "#" && isLetter(codeAt(place.before.text, place.before.text.length - 1));
    return (followsNoun ? sign(place, "number-of") : undefined) ?? sign(place, "hash");
  },
};

const LETTER_OR_STAR = /[\p{L}*]/uy;

const SHORTEST_FACTOR = 3;

/** "length*width" multiplies. In "Lehrer*innen" and "sh*t" the star is part of the word. */
function readInnerStar(place: Place): Match | undefined {
  const { at, words, before, language } = place;
  const next = words.after(at + 1);
  const isEnding = next.is("after-star");
  const multiplies = language.spaced && !isEnding && Math.min(before.text.length, next.text.length) >= SHORTEST_FACTOR;
  return multiplies ? sign(place, "times") : isEnding ? place.found(AS_WRITTEN, at + 1) : undefined;
}

/** Beside a word a star is emphasis or a footnote; elsewhere it may be the key. */
export const starRule: Rule = {
  suits: withPhrase("star-key"),
  starts: () => "*",
  read(place: Place): Match | undefined {
    const { text, at } = place;
    if (isLetter(codeAt(text, at - 1)) && isLetter(codeAt(text, at + 1))) return readInnerStar(place);
    const key = isLetter(codeAt(text, at + 1)) ? undefined : keyEnd(place);
    if (key) return sign(place, "star-key", key - at);
    if (isDigit(codeAt(text, at - 1)) && place.words.after(at + 1).is("starred")) return sign(place, "star-key");
    const isAlone =
      isDigit(codeAt(text, at + 1)) || (charAt(text, at - 1) === " " && !isAt(LETTER_OR_STAR, text, at + 1));
    return isAlone ? sign(place, "lone-star") : undefined;
  },
};

const AMOUNT_NEXT = / ?[-−]?\p{Sc}?\d/uy;
const OPERAND_NEXT = / ?(?:[\d(\p{Sc}]|\p{L}(?!\p{L}))/uy;
const DIGIT_BEFORE = /[\d)] ?$/;

/** A rule for one sign, which has a phrase where its neighbours are as `phraseAt` asks. */
function signRule(symbol: string, phraseAt: (place: Place, last: number, next: number) => PhraseName | false): Rule {
  return {
    starts: () => symbol,
    read(place: Place): Match | undefined {
      const { text, at } = place;
      const name = phraseAt(place, codeAt(text, at - 1), codeAt(text, at + 1));
      return name ? sign(place, name) : undefined;
    },
  };
}

/** "1 lb/500 g" is one amount twice, but "5 mg/325 mg" has two. */
function betweenMeasures(place: Place): PhraseName | false {
  const { text, at, adjacent } = place;
  const start = skipSpace(text, at + 1);
  if (adjacent?.type !== "measure" || !isDigit(codeAt(text, start))) return false;
  return place.ahead(start).measure?.value.unit.name === adjacent.measure.unit.name ? "slash" : "or";
}

function slashPhrase(place: Place): PhraseName | false {
  const { text, at } = place;
  if (place.adjacent?.type === "measure") return betweenMeasures(place);
  const before = textBefore(text, at, 2);
  if (before.endsWith("π")) return "divided-by";
  if (!DIGIT_BEFORE.test(before) || !isDigit(codeAt(text, skipSpace(text, at + 1)))) return false;
  return before.includes(")") ? "divided-by" : "slash";
}

const IN_PROBABILITY = /\bPr?\([^()|]+$/;
const LONGEST_EVENT = 60;

const SIGNED_CONSTANT = /(?<![\p{L}\d)])-[√∞π]/uy;

const SIGNED_UNKNOWN = /(?<![^ (])-[a-z](?![\p{L}\d-])/uy;
const UNKNOWNS = "xyz";

/** "it is -x", "-y equals 4". Elsewhere it may be a command's flag. */
function signsUnknown({ text, at, words, before }: Place): boolean {
  if (!isAt(SIGNED_UNKNOWN, text, at) || before.is("determiner")) return false;
  if (before.is("copula")) return true;
  return (
    UNKNOWNS.includes(charAt(text, at + 1)) && (before.is("before-amount") || words.after(at + 2).is("before-amount"))
  );
}

/** "-√2", "-π", "-十度". */
const wordedMinusRule: Rule = {
  starts: () => "-",
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const isSign = isAt(SIGNED_CONSTANT, text, at) || signsUnknown(place) || words.after(at + 1).opens("worded-number");
    return isSign ? place.found(MINUS_SIGN, at + 1) : undefined;
  },
};

/** The backslash of LaTeX's "\$5" and "50\%". */
const escapeRule: Rule = {
  starts: () => "\\",
  read: (place: Place): Match | undefined =>
    "$%&#_".includes(charAt(place.text, place.at + 1) || " ") ? place.found(SILENT, place.at + 1) : undefined,
};

/** "~5", "18+", "-√2", "5★", "ann_lee", "12/45". */
export const BESIDE_NUMBER_RULES: readonly Rule[] = [
  signRule("~", ({ text, at }, last) => isAt(AMOUNT_NEXT, text, at + 1) && !isIdeograph(last) && "about"),
  signRule("+", ({ text, at }, last) => isDigit(last) && !isAt(OPERAND_NEXT, text, at + 1) && "or-more"),
  wordedMinusRule,
  escapeRule,
  signRule("★", (_place, last) => isDigit(last) && "stars"),
  signRule("_", (_place, last, next) => isWordChar(last) && isWordChar(next) && "underscore"),
  signRule("\\", (_place, _last, next) => isLetter(next) && "backslash"),
  signRule("|", ({ text, at }) => IN_PROBABILITY.test(textBefore(text, at, LONGEST_EVENT)) && "given"),
  signRule("|", (place) => betweenMeasures(place) === "or" && "or"),
  signRule("→", ({ text, at, sentence }) => text[at - 1] === " " && sentence.isInSum(at - 2) && "gives"),
  signRule("/", slashPhrase),
];

const OPENING = /<\/?(?=(?:\p{L}[^<>]{0,80}[^<> ]|[abipu])>)/uy;
const CLOSING = /\/?>/y;
const OPENED = /<\/?(?:\p{L}[^<>]{0,80}[^<> ]|[abipu])$/u;
const LONGEST_BRACKETED = 85;

/** The brackets of "<ann@example.com>" and "<pause/>" are silent, and "Settings > Privacy" is a path through menus. */
export const angleBracketRule: Rule = {
  suits: withPhrase("minus"),
  starts: () => "<>/",
  read(place: Place): Match | undefined {
    const { text, at, words, before } = place;
    const closing = matchAt(CLOSING, text, at)?.[0];
    const closes = closing && OPENED.test(textBefore(text, at, LONGEST_BRACKETED));
    const bracket = closes ? closing : matchAt(OPENING, text, at)?.[0];
    if (bracket) return place.found(SILENT, at + bracket.length);
    const next = words.after(at + 1);
    const isPath =
      next.isCapitalized && next.text.length > 1 && before.text.length > 1 && isLetter(codeAt(before.text, 0));
    return closing === ">" && isPath ? sign(place, "then") : undefined;
  },
};
