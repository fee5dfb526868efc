// A word's class by its longest listed ending. scripts/dictionaries/ makes the rows, each a class and its endings.
import { readDataFile } from "../../locale/data-files.js";
import { lazily } from "../../support/lazy.js";

/** Before an ending that is a whole word. */
export const WORD_START: string = "^";

export class Dictionary {
  /** The file is read when a number first asks about a neighbour. */
  private readonly classes: () => ReadonlyMap<string, string>;

  constructor(folder: string) {
    this.classes = lazily(() => {
      const classes = new Map<string, string>();
      for (const line of readDataFile(`languages/${folder}/data/dictionary.txt`).split("\n").slice(1)) {
        const [wordClass = "", ...endings] = line.split("\t");
        for (const ending of endings) classes.set(ending, wordClass);
      }
      return classes;
    });
  }

  /** A word that the dictionary lacks gets the class of those that end most like it. */
  classOf(lower: string): string {
    const classes = this.classes();
    const word = WORD_START + lower;
    let found: string | undefined;
    for (let start = 0; found === undefined && start <= word.length; start++) found = classes.get(word.slice(start));
    return found ?? "";
  }
}
