// "Sr. García" and "EE. UU." go on; "etc. Luego" and "Carlos V. Su hijo" end a sentence.

import { romanValue } from "../../classes/roman.js";
import { wordBefore } from "../../recognize/context.js";
import { isDigit } from "../../support/characters.js";
import type { FullStop } from "../language.js";
import { isCapitalized } from "./neighbours.js";
import type { Vocabulary } from "./vocabulary.js";

type Verdict = ReturnType<FullStop>;

/** The words that stand before the last stop of an abbreviation. */
function lastWords(forms: Iterable<string>): Set<string> {
  const dotted = [...forms].filter((form: string): boolean => form.endsWith("."));
  return new Set(dotted.map((form: string): string => form.slice(form.lastIndexOf(" ") + 1, -1)));
}

/** "ee uu" for "EE. UU.": the words on either side of a stop inside an abbreviation. */
function innerStops(forms: Iterable<string>): Set<string> {
  const pairs = [...forms].flatMap((form: string): string[] =>
    [...form.matchAll(/(?<first>\p{L}+)\. (?=(?<next>\p{L}+))/gu)].map(({ groups }: RegExpExecArray): string =>
      `${groups?.first} ${groups?.next}`.toLowerCase(),
    ),
  );
  return new Set(pairs);
}

export function romanceFullStop({ abbreviations, calendar, conventions, cues, grammar }: Vocabulary): FullStop {
  const { titles, beforeName, beforeNumber, afterNumber, anywhere } = abbreviations;
  const leading = lastWords(titles.keys());
  const named = lastWords(beforeName.keys());
  const numbered = lastWords([...beforeNumber.keys(), ...conventions.currencySigns.keys()]);
  const trailing = lastWords([...afterNumber.keys(), ...anywhere.keys()]);
  const inner = innerStops([...titles.keys(), ...afterNumber.keys(), ...anywhere.keys(), "a. m.", "p. m."]);
  const opensInner = new Set([...inner].map((pair: string): string => pair.slice(0, pair.indexOf(" "))));
  const opensSentence = (next: string): boolean =>
    next.length > 1 && isCapitalized(next) && grammar.functionWords.has(next.toLowerCase());

  return (word: string, before: string): Verdict => {
    const lower = word.toLowerCase();
    const isIn = (forms: Set<string>): boolean => forms.has(word) || forms.has(lower);
    const isInitial = isCapitalized(word) && (word.length === 1 || word.at(-2) === ".");
    const isShortDate = calendar.weekdays.has(lower) || (word.length < 6 && conventions.months.has(lower));
    const endsBefore = (next: string): boolean => {
      if (inner.has(`${lower} ${next.toLowerCase()}`)) return false;
      if (isInitial && /^[IVX]$/.test(word)) {
        const previous = wordBefore(before, before.length - 1).toLowerCase();
        if (cues.centuries.has(previous) || cues.divisions.has(previous)) return isCapitalized(next);
        if (cues.kings.has(previous) || cues.queens.has(previous))
          return isCapitalized(next) && grammar.functionWords.has(next.toLowerCase());
      }
      if (isInitial) return opensSentence(next) || (/[ad]\. ?C$/.test(before.slice(-4)) && isCapitalized(next));
      if (isIn(named)) return opensSentence(next);
      if (isIn(numbered) && romanValue(next) && next === next.toUpperCase()) return false;
      if (isDigit(next.charCodeAt(0))) return !isIn(numbered) && !isShortDate && !isIn(trailing);
      return isCapitalized(next);
    };
    if (isIn(leading) && !isInitial) return false;
    // "No." at the start is an answer, whatever follows.
    if (/^\P{L}{0,3}No$/u.test(before.slice(-8)) && before.length < 8) return true;
    const isAbbreviation =
      isIn(named) || isIn(numbered) || isIn(trailing) || opensInner.has(lower) || /^[ap]\.m$/.test(lower);
    return isInitial || isShortDate || isAbbreviation ? endsBefore : undefined;
  };
}
