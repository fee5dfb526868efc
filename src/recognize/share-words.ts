// "$<b>5</b> million" is one amount but three tokens, since no token spans a tag.

const SAME_STEM = 3;
const SAYS_SOMETHING = /[\p{L}\d]/u;

function stemOf(word: string): string {
  return word.slice(0, SAME_STEM).toLowerCase();
}

/**
 * Deals the words of one reading out to the stretches that tags cut it into. A stretch gets the leading words that it
 * would also have alone; the last gets the rest. The words and their order never change.
 */
export function shareWords(
  words: string,
  stretches: string[],
  readAlone: (stretch: string) => string,
  spaced: boolean,
): string[] {
  const separator = spaced ? " " : "";
  const split = (text: string): string[] => (spaced ? text.split(" ") : [...text]);
  const rest = split(words);
  return stretches.map((stretch: string, position: number): string => {
    if (position === stretches.length - 1) return rest.join(separator).trim();
    const own = split(readAlone(stretch));
    let count = 0;
    while (count < own.length && count < rest.length && stemOf(own[count] ?? "") === stemOf(rest[count] ?? "")) count++;
    if (count === 0 && SAYS_SOMETHING.test(stretch)) count = Math.max(1, Math.min(own.length, rest.length - 1));
    return rest.splice(0, count).join(separator).trim();
  });
}
