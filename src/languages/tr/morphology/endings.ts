// An ending is written for how the writer says the value, "TL'ye", and must fit the word that is said: "liraya".
import { cellsOf, meaningsOf, type Row } from "../../../locale/tables.js";
import { setOf } from "../../../speak/grammar/word-lists.js";

interface Joint {
  /** How the ending starts after a consonant, and after a vowel. */
  readonly forms: readonly [string, string];
  readonly patterns: readonly [RegExp, RegExp];
}

/** In an outline of an ending: any high vowel. Its low vowels are all "e", and its first consonant is voiced. */
const HIGH = "*";
const LOW = "e";

export class TurkishEndings {
  private readonly harmony: ReadonlyMap<string, readonly string[]>;
  private readonly harmonyAs: ReadonlyMap<string, string>;
  private readonly hardened: ReadonlyMap<string, string>;
  private readonly voiced: ReadonlyMap<string, string>;
  private readonly softened: ReadonlyMap<string, string>;
  private readonly voiceless: ReadonlySet<string>;
  private readonly possessives: ReadonlySet<string>;
  private readonly unchanging: RegExp;
  private readonly joints: readonly Joint[];

  constructor(grammar: readonly Row[]) {
    const pairs = (key: string): [string, string][] => cellsOf(grammar, key).map(([from = "", to = ""]) => [from, to]);
    this.harmony = new Map(cellsOf(grammar, "harmony").map(([vowel = "", ...next]) => [vowel, next]));
    this.harmonyAs = meaningsOf(grammar, "harmony-as");
    this.hardened = new Map(pairs("hardened"));
    this.voiced = meaningsOf(grammar, "hardened");
    this.softened = new Map(pairs("softened"));
    this.voiceless = setOf(grammar, "voiceless");
    this.possessives = setOf(grammar, "possessive");
    this.unchanging = new RegExp(`(?<=..)(?:${[...setOf(grammar, "unchanging")].join("|")}).*`);
    const patternOf = (form: string): RegExp => new RegExp(`^${form.replaceAll(HIGH, `\\${HIGH}`)}`);
    this.joints = pairs("joint")
      .sort(([one], [other]) => other.length - one.length)
      .map(([bare, joined]) => ({
        forms: [bare.replace("$", ""), joined],
        patterns: [patternOf(bare), patternOf(joined)],
      }));
  }

  /** The words with the ending on their last. */
  attach(words: string, ending: string): string {
    const start = words.lastIndexOf(" ") + 1;
    const word = words.slice(start);
    const fixed = this.unchanging.exec(ending)?.[0] ?? "";
    const outline = this.joined(word, this.outlineOf(ending.slice(0, ending.length - fixed.length)));
    const stem = outline[0] === HIGH || outline[0] === LOW ? (this.softened.get(word) ?? word) : word;
    return words.slice(0, start) + stem + this.spelled(word, outline) + fixed;
  }

  private outlineOf(ending: string): string {
    const outlined = (letter: string, index: number): string => {
      const [low] = this.harmony.get(letter) ?? [];
      if (low) return letter === low ? LOW : HIGH;
      return index === 0 ? (this.voiced.get(letter) ?? letter) : letter;
    };
    return [...ending].map(outlined).join("");
  }

  /** With the consonant that parts two vowels, or without it. */
  private joined(word: string, outline: string): string {
    if (this.possessives.has(word)) return this.afterPossessive(this.changed(outline, 1));
    return this.changed(outline, this.harmony.has(word.slice(-1)) ? 0 : 1);
  }

  private changed(outline: string, from: 0 | 1): string {
    const joint = this.joints.find(({ patterns }) => patterns[from].test(outline));
    return joint ? joint.forms[1 - from] + outline.slice(joint.forms[from].length) : outline;
  }

  /** A case takes an n, and a further possessive is there already. */
  private afterPossessive(outline: string): string {
    if (/^\*n./.test(outline)) return outline.slice(1);
    return /^(?:de|e|\*)/.test(outline) ? `n${outline}` : this.changed(outline, 0);
  }

  private spelled(word: string, outline: string): string {
    let vowel = this.harmonyAs.get(word) ?? [...word].findLast((letter) => this.harmony.has(letter)) ?? LOW;
    const spell = (letter: string, index: number): string => {
      if (letter !== LOW && letter !== HIGH)
        return index === 0 && this.voiceless.has(word.slice(-1)) ? (this.hardened.get(letter) ?? letter) : letter;
      vowel = this.harmony.get(vowel)?.[letter === LOW ? 0 : 1] ?? letter;
      return vowel;
    };
    return [...outline].map(spell).join("");
  }
}
