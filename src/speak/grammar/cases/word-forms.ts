// What a word in the sentence may be: "минуты" is a noun, and a feminine genitive.
import { cellsOf, meaningsOf, type Row } from "../../../locale/tables.js";
import type { Word } from "../../../sentence/words.js";
import { cached, remembered } from "../../../support/lazy.js";
import { type Form, parseForm } from "../../form.js";
import type { Dictionary } from "../dictionary.js";

export interface Analysis {
  /** "noun", "adjective", "verb", "adverb", or "" for any other word. */
  readonly wordClass: string;
  readonly readings: readonly Form[];
}

const OTHER_WORD: Analysis = { wordClass: "", readings: [] };

/** "noun:feminine genitive,plural nominative". */
const parseClass: (written: string) => Analysis = remembered((written) => {
  const [wordClass = "", readings = ""] = written.split(":");
  return { wordClass, readings: readings.split(",").map(parseForm) };
});

export class WordForms {
  /** The `word` rows, for what the dictionary lacks or gets wrong. */
  private readonly listed: ReadonlyMap<string, string>;
  private readonly sameLetters: readonly string[][];
  private readonly ownLetters: RegExp;
  private readonly known: Map<string, Analysis> = new Map();

  constructor(
    grammar: readonly Row[],
    private readonly dictionary: Dictionary,
  ) {
    this.listed = meaningsOf(grammar, "word");
    this.sameLetters = cellsOf(grammar, "same-letter");
    this.ownLetters = new RegExp(`^[${cellsOf(grammar, "alphabet").flat().join("")}]{2,}$`, "u");
  }

  of(word: Word): Analysis {
    if (!word.exists || word.is("function-word")) return OTHER_WORD;
    // A slice would keep its whole text alive.
    return this.known.get(word.lower) ?? cached(this.known, [...word.lower].join(""), () => this.analyse(word.lower));
  }

  private analyse(lower: string): Analysis {
    if (!this.ownLetters.test(lower)) return OTHER_WORD;
    const plain = this.sameLetters.reduce((word, [from = "", to = ""]) => word.replaceAll(from, to), lower);
    return parseClass(this.listed.get(plain) ?? this.dictionary.classOf(plain));
  }
}
