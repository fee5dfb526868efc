// "1a3BZ7" in groups of 3, 1 and 2 -> [["1", "a", "3"], ["B"], ["Z", "7"]]

export interface CharactersValue {
  /** Characters, each with its combining marks. A pause (a comma) parts the groups. */
  groups: string[][];
  /** Tell capitals, accents and spaces too. */
  glyphs?: boolean;
}

const CHARACTER =
  /\p{RI}{2}|\P{M}[\p{M}\p{Emoji_Modifier}]{0,8}(?:\u200d\P{M}[\p{M}\p{Emoji_Modifier}]{0,8}){0,8}|\p{M}/gsu;
/** A digit in a keycap, or under any other mark, is that digit. */
const MARKS_ON_DIGIT = /(?<=\d)[\p{M}\p{Emoji_Modifier}\u200d]+/gu;

/** A letter with its marks, or an emoji sequence, is one character. */
export function splitCharacters(text: string): string[] {
  return /^[ -~]*$/.test(text)
    ? text.split("")
    : (text.normalize("NFC").replace(MARKS_ON_DIGIT, "").match(CHARACTER) ?? []);
}

/** Spaces part the groups, and are silent. With `glyphs` they are characters like any other. */
export function parseCharacters(text: string, glyphs: boolean = false): CharactersValue {
  if (glyphs) return { groups: [splitCharacters(text)], glyphs };
  const groups = text.split(" ").filter(Boolean).map(splitCharacters);
  // "A B C" is spelled already, and wants no pauses.
  return { groups: groups.every((group: string[]): boolean => group.length === 1) ? [groups.flat()] : groups };
}

/** Groups of the given sizes, or undefined if they do not add up, with the spaces counted or without. */
export function groupCharacters(text: string, sizes: readonly number[], glyphs: boolean): CharactersValue | undefined {
  const all = splitCharacters(text);
  const total = sizes.reduce((sum: number, size: number): number => sum + size, 0);
  const isSpoken = (char: string): boolean => glyphs || char !== " ";
  const characters = total === all.length ? all : all.filter(isSpoken);
  if (total !== characters.length) return undefined;
  const groups: string[][] = [];
  let from = 0;
  for (const size of sizes) {
    const group = characters.slice(from, from + size).filter(isSpoken);
    if (group.length > 0) groups.push(group);
    from += size;
  }
  return glyphs ? { groups, glyphs } : { groups };
}
