// What the words around a possible Roman numeral make of it.
import { shortWordBefore } from "../../sentence/neighbours.js";
import type { Word } from "../../sentence/words.js";
import { charAt, codeAt, isAt, isCapitalized, isIdeograph, matchAt, textBefore } from "../../support/characters.js";
import { mayBeName, nounAfter } from "../neighbours.js";
import { hasOrdinalDot } from "../ordinal-dot.js";
import type { Place } from "../place.js";

/** An `attribute` stands before its noun, and a `plain` numeral is a number with no noun. */
export type Role = "king" | "queen" | "century" | "division" | "attribute" | "plain";

const TITLE_REACH = 3;
const LIST_REACH = 6;
const IN_COMPOUND = /[-/&](?![IVX]+\b)[\p{L}\d]|\.[A-Z]|['’](?!s\b)\p{L}/uy;
const INITIAL = /\.? [A-Z]/y;
const AFTER_NUMERAL = /(?<!\p{L})[IVXivx]+(?:\p{Ll}{1,3}|\.)?(?:,| \p{L}{1,3}(?: \p{L}{1,3})?|,? ?[-–]) ?$/u;
const LONGEST_LINK = 20;
const AFTER_INITIAL_AND_SURNAME = /\b[A-Z]\. \w+ $/;

function isShouted({ text }: Word): boolean {
  return text.length > 1 && text === text.toUpperCase();
}

/** A word that does not owe its capital to starting the sentence. */
function isName(word: Word): boolean {
  return word.isCapitalized && !word.is("opener") && !word.is("function-word");
}

/** The name before the numeral, without the s of a German genitive. */
function isRuler({ language }: Place, name: Word, cue: "monarch" | "queen"): boolean {
  const isGenitive = name.lower.endsWith("s") && language.cues.has(cue, name.lower.slice(0, -1));
  return name.is(cue) || isGenitive;
}

function rulerRole(place: Place, name: Word): Role | undefined {
  const { words, at } = place;
  if (isRuler(place, name, "queen")) return "queen";
  if (isRuler(place, name, "monarch")) return "king";
  if (!isName(name)) return undefined;
  if (place.language.habits.ranksNames && name.previous.exists && !/[A-Za-z]$/.test(name.text)) return "king";
  return words.near("queen-title", at, TITLE_REACH)
    ? "queen"
    : words.near("king-title", at, TITLE_REACH)
      ? "king"
      : undefined;
}

/** Whether the letter is the language's own word here: the pronoun of "Mark I think", the article of "I ragazzi". */
function mayBeWord({ text, at, word, words, language }: Place, before: Word): boolean {
  if (!language.cues.has("numeral-word", word.toLowerCase())) return false;
  const end = at + word.length;
  if (text.startsWith(" '", end)) return true;
  const next = words.after(end);
  if (isShouted(before) && isShouted(next)) return true;
  if (!language.cues.knows("after-numeral")) return next.is("plural") && !next.is("function-word");
  return next.exists && !next.isCapitalized && !next.is("after-numeral");
}

/** "Karl V. Müller" and "Malcolm X" have an initial. */
function isInitial({ text, at, words, language }: Place, name: Word): boolean {
  const end = at + 1;
  if (name.is("lettered-name")) return true;
  if (!language.habits.capitalizedNouns)
    return isAt(INITIAL, text, end) && (text[end] === "." || language.habits.dotlessInitials);
  const next = words.after(end + 1);
  return text[end] !== "." || (next.isCapitalized && !next.is("opener"));
}

/** "XIX–XX вв." shares its noun. */
const FURTHER_NUMERALS = /(?:(?: ?[-–—] ?|, | \p{Ll}{1,3} )[IVX]+(?!\p{L})){0,3}/uy;

/** "II. Mehmet", "I. Dünya Savaşı". One letter before any other name is an initial. */
function isRankedName({ words, word }: Place, end: number): boolean {
  const name = words.after(end);
  return word.length > 1 ? name.exists && !name.is("opener") : name.is("monarch") || name.is("ranked");
}

/** "el XX Congreso", "il XIX secolo", "der II. Weltkrieg". */
function isAttribute(place: Place): boolean {
  const { text, at, word, before, language } = place;
  const end = at + word.length;
  if (!/^[IVXL]+$/.test(word) || word === "L") return false;
  if (hasOrdinalDot(language) && text[end] === "." && language.habits.ordinalsBeforeNames)
    return isRankedName(place, end + 1);
  if (hasOrdinalDot(language) && language.habits.capitalizedNouns)
    return (
      text[end] === "." && !!nounAfter(place, end + 1) && (before.is("determiner") || (at === 0 && word.length > 1))
    );
  if (!language.habits.romanAttributes) return false;
  const last = end + (matchAt(FURTHER_NUMERALS, text, end)?.[0].length ?? 0);
  if (place.words.after(last).is("ranked")) return true;
  const noun = nounAfter(place, end);
  if (!noun) return false;
  const isKnown = noun.is("century") || noun.is("division") || (noun.isCapitalized && !isShouted(noun));
  if (!before.is("determiner")) return word.length > 1 && isKnown && !before.isCapitalized;
  return isKnown || (word.length > 1 && word !== "XL" && !noun.isCapitalized);
}

/** What the noun before makes of a numeral. A list shares its first word: "siglos XV y XVI". */
function nounRole({ text, at, words }: Place, before: Word): Role | undefined {
  if (before.is("century")) return "century";
  if (before.is("division") || (before.isCapitalized && before.is("label"))) return "division";
  if (!AFTER_NUMERAL.test(textBefore(text, at, LONGEST_LINK))) return undefined;
  return words.near("century", at, LIST_REACH)
    ? "century"
    : words.near("division", at, LIST_REACH)
      ? "division"
      : undefined;
}

function roleOfLetter(place: Place, before: Word): Role | undefined {
  const { text, at, word, words, language } = place;
  if (!"IVX".includes(word) || isAt(IN_COMPOUND, text, at + 1)) return undefined;
  if (!language.spaced)
    return before.is("division") || (word === "I" && words.after(at + 1).is("division-after")) ? "plain" : undefined;
  // With no word before it, a letter can only describe what follows, or stand alone.
  const mayDescribe = language.habits.romanAttributes || hasOrdinalDot(language);
  if (at === 0 && !mayDescribe) return word !== "I" && text.length === 2 ? "plain" : undefined;
  const isWord = mayBeWord(place, before);
  // After a name that no list has, an X is more often a model's.
  const mayRule = hasOrdinalDot(language) || (language.habits.ranksNames && word !== "X");
  const ruler = before.is("monarch") || before.is("queen") || mayRule ? rulerRole(place, before) : undefined;
  if (ruler && mayBeName(place, before)) {
    if (words.near("king-title", at, TITLE_REACH) || words.near("queen-title", at, TITLE_REACH)) return ruler;
    // Nobody is being told anything in "Elizabeth I was queen", as they are in "I told Elizabeth I was late".
    const verb = words.after(at + 1);
    const isSubject = before.start === 0 && verb.is("third-person") && !verb.next.is("participle");
    if (!(isWord && !isSubject) && !isInitial(place, before)) return ruler;
  }
  const role = nounRole(place, before);
  if (!role) {
    if (word !== "I" && at === 0 && text.length === 2) return "plain";
    return !isWord && isAttribute(place) ? "attribute" : undefined;
  }
  if (before.is("surely-division") && (before.isCapitalized || before.startOf("surely-division") < before.start))
    return role;
  const isLetter =
    before.is("lettered") &&
    (language.habits.capitalizedNouns
      ? word !== "I"
      : !before.isCapitalized && !(word === "I" && before.is("surely-division")));
  return isWord || isLetter || before.is("never-one-letter") ? undefined : role;
}

/** With nothing to say that they count, some numerals are sizes, initialisms and names: "XL", "CV", "IV", "XI". */
function roleAlone(place: Place, before: Word): Role | undefined {
  const { text, at, word, words, language } = place;
  const end = at + word.length;
  const lower = word.toLowerCase();
  if (language.cues.has("roman-letters", lower))
    return at === 0 && text[end] === "." && !word.startsWith("C") ? "plain" : undefined;
  if (!language.cues.has("roman-doubtful", lower) || AFTER_NUMERAL.test(textBefore(text, at, LONGEST_LINK)))
    return "plain";
  if (before.is("determiner") && language.habits.romanAttributes) return "plain";
  // A word that starts the sentence has its capital whether or not it is a name: "Start IV fluids".
  const next = words.after(end);
  const isAtStart = at === 0 || (before.exists && before.start === 0);
  if (isAtStart) return (isName(before) || at === 0) && (!next.exists || next.isCapitalized) ? "plain" : undefined;
  return isName(before) ? "plain" : undefined;
}

function roleOfCapitals(place: Place, before: Word): Role | undefined {
  const { text, at, word, words, language } = place;
  const end = at + word.length;
  if (!language.spaced) {
    const isSequel = isIdeograph(codeAt(text, at - 1)) && /^V?II+$/.test(word);
    return /^[IVX]+$/.test(word) && (before.is("division") || isSequel || words.after(end).is("division-after"))
      ? "plain"
      : undefined;
  }
  // In "phase II, IV dosing" the list has ended.
  if (!before.is("division") && words.after(end).is("after-letters")) return undefined;
  const role = nounRole(place, before);
  const isLetters = language.cues.has("roman-letters", word.toLowerCase());
  if (role)
    return isLetters && before.is("lettered") && (!before.isCapitalized || language.habits.capitalizedNouns)
      ? undefined
      : role;
  const ruler = isLetters || !mayBeName(place, before) ? undefined : rulerRole(place, before);
  if (ruler) return ruler;
  if (isAt(IN_COMPOUND, text, end) && !isName(before)) return undefined;
  // "John D. Smith III"
  const hasGivenName =
    before.previous.is("monarch") || AFTER_INITIAL_AND_SURNAME.test(textBefore(text, at, 2 * LONGEST_LINK));
  if (hasGivenName && isName(before) && word.startsWith("I")) return "king";
  return isAttribute(place) ? "attribute" : roleAlone(place, before);
}

/** "(ii)", "siglo xix". Others are words and letters: "vi", "i", "x". */
function roleOfSmall(place: Place, before: Word): Role | undefined {
  const { text, at, word, words, language } = place;
  const end = at + word.length;
  const role = language.spaced ? nounRole(place, before) : undefined;
  const isWord = word.length === 1 || language.cues.has("numeral-word", word);
  if (isWord) return role === "century" && !words.after(end).exists ? role : undefined;
  if (role) return role;
  if (before.is("monarch")) return "king";
  if (before.is("queen")) return "queen";
  return charAt(text, at - 1) === "(" && text[end] === ")" ? "plain" : undefined;
}

export function roleOf(place: Place): Role | undefined {
  const short = shortWordBefore(place.words, place.at);
  const before = short.is("division") || short.is("century") ? short : place.before;
  if (!isCapitalized(place.word)) return roleOfSmall(place, before);
  return place.word.length === 1 ? roleOfLetter(place, before) : roleOfCapitals(place, before);
}
