// A class for each word, as the few endings that tell it. src/speak/grammar/dictionary.ts reads the result.
import { WORD_START } from "../../src/speak/grammar/dictionary.js";

/** What a language's script finds in its package. */
export interface Source {
  /** The npm package, and its file with the licence. */
  readonly name: string;
  readonly licence: string;
  /** Further packages that are drawn on, under the same licence. */
  readonly companions?: readonly string[];
  /** What the licence asks a derived file to say, where the package's own file does not. */
  readonly notice?: string;
  /** From each word in lower case to its class. */
  classes(): Map<string, string>;
}

type Classed = readonly [word: string, wordClass: string];

const ENDINGS_A_ROW = 400;

function commonest(words: readonly Classed[], inherited: string | undefined): string {
  const counts = new Map<string, number>();
  for (const [, wordClass] of words) counts.set(wordClass, (counts.get(wordClass) ?? 0) + 1);
  const weight = ([wordClass, count]: [string, number]): number => 2 * count + (wordClass === inherited ? 1 : 0);
  return [...counts].reduce((best, other) => (weight(other) > weight(best) ? other : best))[0];
}

/** An ending is listed where most of its words differ from what the next shorter ending says. */
function* endingsOf(words: readonly Classed[], ending: string, inherited: string | undefined): Generator<Classed> {
  const own = commonest(words, inherited);
  if (own !== inherited) yield [ending, own];
  if (words.every(([, wordClass]) => wordClass === own)) return;
  const groups = new Map<string, Classed[]>();
  for (const classed of words) {
    const letter = classed[0].at(-ending.length - 1) ?? WORD_START;
    if (!groups.get(letter)?.push(classed)) groups.set(letter, [classed]);
  }
  for (const [letter, group] of groups) yield* endingsOf(group, letter + ending, own);
}

/** Rows of a class and its endings. Every given word gets its own class back. */
export function reduced(classes: ReadonlyMap<string, string>): string[] {
  const byClass = new Map<string, string[]>();
  for (const [ending, wordClass] of endingsOf([...classes], "", undefined))
    if (!byClass.get(wordClass)?.push(ending)) byClass.set(wordClass, [ending]);
  return [...byClass].sort().flatMap(([wordClass, endings]) => {
    endings.sort();
    return Array.from({ length: Math.ceil(endings.length / ENDINGS_A_ROW) }, (_, row) =>
      [wordClass, ...endings.slice(row * ENDINGS_A_ROW, (row + 1) * ENDINGS_A_ROW)].join("\t"),
    );
  });
}
