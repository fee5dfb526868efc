// Whether letters are spelled, by their shape and by a dictionary of the words that look like initialisms.
import { readDataFile } from "../../../locale/data-files.js";
import type { Habits } from "../../../recognize/habits.js";
import { isPronounceable, looksSpelled } from "./phonotactics.js";

const SHORTEST_NAME = 4;
const LONGEST_DOUBTFUL = 4;

let dictionary: ReadonlySet<string> | undefined;

/** Takes a word in lower case, or a name with its capital. */
function isInDictionary(word: string): boolean {
  dictionary ??= new Set(readDataFile("languages/en/data/dictionary.txt").split(/\s+/));
  return dictionary.has(word);
}

function isName(word: string): boolean {
  return isInDictionary(word.charAt(0) + word.slice(1).toLowerCase());
}

export const SPELLING: NonNullable<Habits["spelling"]> = {
  isName,
  inCapitals(word: string): boolean {
    const lower = word.toLowerCase();
    return looksSpelled(lower) && !isInDictionary(lower) && (word.length < SHORTEST_NAME || !isName(word));
  },
  inAddress(lower: string, isSaid: boolean): boolean {
    if (lower.length < 3) return !isSaid;
    return lower.length <= LONGEST_DOUBTFUL
      ? !isPronounceable(lower) && !isInDictionary(lower)
      : !/[aeiouy]/.test(lower);
  },
};
