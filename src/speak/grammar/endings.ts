// Changes to the end of a word, from rows of `key, ending, replacement…`. In these "-" stands for nothing.
import { cellsOf, type Row } from "../../locale/tables.js";

const NOTHING = "-";

function orNothing(cell: string): string {
  return cell === NOTHING ? "" : cell;
}

export class EndingChanges {
  private readonly changes: readonly string[][];

  constructor(rows: readonly Row[], key: string) {
    const changes = cellsOf(rows, key).map((cells) => cells.map(orNothing));
    this.changes = changes.sort(([one = ""], [other = ""]) => other.length - one.length);
  }

  /** The word by the first replacement for its longest listed ending, or as it is. */
  apply(word: string): string {
    const [ending = "", replacement = ""] = this.changeFor(word) ?? [];
    return word.slice(0, word.length - ending.length) + replacement;
  }

  /** The word by each of those replacements. */
  candidates(word: string): string[] {
    const [ending = "", ...replacements] = this.changeFor(word) ?? ["", ""];
    return replacements.map((replacement) => word.slice(0, word.length - ending.length) + replacement);
  }

  /** The replacements themselves, where a row has facts in their place. */
  replacements(word: string): string[] {
    return this.changeFor(word)?.slice(1) ?? [];
  }

  private changeFor(word: string): string[] | undefined {
    return this.changes.find(([ending = ""]) => word.endsWith(ending));
  }
}
