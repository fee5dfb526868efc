// Books, chapters and verses: "John 3:16", "Gen. 1:3-5", "1 John 4:8", "Römer 8,28".
import { longestKey } from "../../classes/lookup.js";
import type { Match } from "../../classes/value.js";
import { shortWordBefore } from "../../sentence/neighbours.js";
import { isDigit, matchAt } from "../../support/characters.js";
import { naming, part, phrase, withPhrase } from "../matches.js";
import { isAmount, mayBeName } from "../neighbours.js";
import type { Place } from "../place.js";
import type { Rule } from "../rule.js";
import { formsAt } from "./abbreviations.js";

const VERSE =
  /(?<chapter>\d{1,3})(?<separator>[:,])(?<verse>[1-9]\d{0,2})(?:[-–](?<last>\d{1,3}))?(?![\d:]| ?[ap]\.?m\b)/iy;
/** Among ideographs a title stands in brackets: "《马太福音》5:12". */
const AFTER_TITLE = /^[》』」]? ?$/;
const NEXT_IN_LIST = /^(?:[;,]|[;,]? \p{L}{1,3}) $/u;
const BEFORE_VERSE = "before-verse";

/** A comma parts chapter and verse where it is the decimal one too, so "Marco 3,5 euro" is no verse. */
function verseAt(place: Place, at: number): RegExpExecArray | undefined {
  const match = matchAt(VERSE, place.text, at) ?? undefined;
  if (match?.groups?.separator !== ",") return match;
  const isVerse = place.language.conventions.decimal === "," && match[0][0] !== "0";
  return isVerse && !isAmount(place, at + match[0].length) ? match : undefined;
}

function isAfterTitle(place: Place): boolean {
  const { text, at, words, language } = place;
  const book = language.spaced ? shortWordBefore(words, at) : words.last(at);
  return (
    (language.spaced ? mayBeName(place, book) : AFTER_TITLE.test(text.slice(book.end, at))) && book.is("scripture")
  );
}

function followsBook(place: Place): boolean {
  const { text, at, sentence } = place;
  const { lastValue } = sentence;
  if (isAfterTitle(place)) return true;
  if (!lastValue) return false;
  const { value, end } = lastValue;
  if (value.type === "abbreviation") return value.abbreviation.position === BEFORE_VERSE && end === at - 1;
  return value.type === "phrase" && value.name === "verse" && NEXT_IN_LIST.test(text.slice(end, at));
}

export const verseRule: Rule = {
  suits: withPhrase("verse"),
  on: ["digit"],
  outline: /^\d{1,3}[:,]\d/,
  read(place: Place): Match | undefined {
    const { at } = place;
    const match = followsBook(place) && !place.time?.value.period ? verseAt(place, at) : undefined;
    if (!match?.groups) return undefined;
    const { chapter = "", verse = "", last } = match.groups;
    const [start, end] = [at + chapter.length + 1, at + match[0].length];
    const from = naming(verse, start, start + verse.length);
    const verses = last ? part({ type: "range", from, to: naming(last, end - last.length, end) }, start, end) : from;
    return phrase(place, "verse", [naming(chapter, at, start - 1), verses], end, "cardinal");
  },
};

/** A book's short name, which is a title or a first name anywhere else: "Gen.", "Matt", "Rev.". */
export const shortBookRule: Rule = {
  starts: (language) => formsAt(language, BEFORE_VERSE),
  read(place: Place): Match | undefined {
    const { text, at, language } = place;
    const found = longestKey(language.abbreviations, text, at);
    const abbreviation = found?.value.find(({ position }) => position === BEFORE_VERSE);
    return found && abbreviation && text[found.end] === " " && verseAt(place, found.end + 1)
      ? place.found({ type: "abbreviation", abbreviation }, found.end)
      : undefined;
  },
};

const BOOK_NUMBER = /(?:[123]|I{1,3}) (?=\p{Lu})/uy;

/** The number of "1 John 4:8" and "II Kings 5". */
export const bookNumberRule: Rule = {
  on: ["digit", "numeral"],
  outline: /^\d A/,
  cues: ["numbered-book"],
  read(place: Place): Match | undefined {
    const { text, at, words } = place;
    const written = matchAt(BOOK_NUMBER, text, at)?.[0].trim();
    if (!written) return undefined;
    const book = words.after(at + written.length);
    const chapter = words.after(text[book.end] === "." ? book.end + 1 : book.end);
    if (!book.is("numbered-book") || !isDigit(chapter.text.charCodeAt(0))) return undefined;
    const integer = isDigit(written.charCodeAt(0)) ? written : String(written.length);
    return place.found({ type: "ordinal", ordinal: { integer, role: "book" } }, at + written.length);
  },
};
