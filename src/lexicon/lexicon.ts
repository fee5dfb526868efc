// One lexicon, whatever it was written in: graphemes and the pronunciation that each one takes.
import { NormalizeError, quote } from "../api/errors.js";
import { STOP } from "../sentence/stops.js";
import { type Phrase, PhraseMatcher } from "./matcher.js";
import { collapseSpace, cutIntoUnits, fold, foldCase, stopWithWord, unitEnd } from "./tokens.js";
import type { Pronunciation } from "./types.js";

export interface Candidate extends Pronunciation {
  prefer?: boolean;
}

export interface Lexeme {
  graphemes: readonly string[];
  /** In document order. */
  pronunciations: readonly Candidate[];
  /** As `{namespace}name`. */
  roles?: readonly string[];
}

interface Entry {
  usual: Candidate;
  /** The grapheme's own phoneme, for an alias that names it. */
  phoneme: Candidate | undefined;
  byRole: Map<string, Candidate> | undefined;
}

/** Many graphemes can share one alias, so the work for each has to be bounded. */
const LONGEST_ALIAS_LOOKED_UP = 256;

/** A longer grapheme does not hold a sentence together, which bounds how far a stream looks ahead. */
export const LONGEST_ACROSS_STOP: number = 100;

/** Where a sentence or a clause may end. */
const PLACE_TO_CUT = new RegExp(`${STOP.source}|[ ，、；：]`, "g");

/** As PLS has it: the first preferred pronunciation, else the first. */
function better(earlier: Candidate | undefined, later: Candidate): Candidate {
  return earlier && (earlier.prefer || !later.prefer) ? earlier : later;
}

/** What is asked of a lexicon while text is read. */
export type Graphemes = Pick<Lexicon, "lang" | "find" | "longestAtEach" | "reachAfter">;

/** A grapheme in the text's own case wins over one of the same length in another. */
function inEitherCase(exact: Lexicon, caseless: Lexicon): Graphemes {
  return {
    lang: exact.lang,
    find: (token, roles) => exact.find(token, roles) ?? caseless.find(foldCase(token), roles),
    reachAfter: (head) => caseless.reachAfter(foldCase(head)),
    longestAtEach: (units) => {
      const found = exact.longestAtEach(units);
      for (const [index, phrase] of caseless.longestAtEach(units.map(foldCase)).entries())
        if (phrase && phrase.length > (found[index]?.length ?? 0)) found[index] = phrase;
      return found;
    },
  };
}

export class Lexicon {
  lang: string | undefined = undefined;
  /** Graphemes, each counted once for every role it has. */
  size = 0;
  private readonly entries = new Map<string, Entry>();
  private matcher: PhraseMatcher<Pronunciation> | undefined = undefined;
  private reaches: Map<string, number> | undefined = undefined;
  private anyCase: Graphemes | undefined = undefined;
  /** Its graphemes have been through `foldCase`. */
  private isCaseless = false;

  constructor(private readonly maxEntries: number) {}

  /** The complete lexicon, matching in any letter case. */
  inAnyCase(): Graphemes {
    if (this.anyCase) return this.anyCase;
    const caseless = new Lexicon(this.maxEntries);
    caseless.isCaseless = true;
    for (const [grapheme, entry] of this.entries) {
      const key = foldCase(grapheme);
      if (!caseless.entries.has(key)) caseless.entries.set(key, entry);
    }
    this.anyCase = inEitherCase(this, caseless);
    return this.anyCase;
  }

  /** Graphemes are not blank. */
  add({ graphemes, pronunciations, roles = [] }: Lexeme): void {
    this.size += graphemes.length * Math.max(1, roles.length);
    if (this.size > this.maxEntries) {
      throw new NormalizeError(413, "lexicon-too-large", `A lexicon has more than ${this.maxEntries} entries.`);
    }
    let usual: Candidate | undefined;
    let phoneme: Candidate | undefined;
    for (const candidate of pronunciations) {
      usual = better(usual, candidate);
      if (candidate.phoneme) phoneme = better(phoneme, candidate);
    }
    if (!usual) return;
    for (const grapheme of graphemes) {
      const key = fold(collapseSpace(grapheme));
      const entry = this.entries.get(key) ?? { usual, phoneme, byRole: undefined };
      this.entries.set(key, entry);
      entry.usual = better(entry.usual, usual);
      if (phoneme) entry.phoneme = better(entry.phoneme, phoneme);
      for (const role of roles) {
        entry.byRole ??= new Map();
        entry.byRole.set(role, better(entry.byRole.get(role), usual));
      }
    }
  }

  /** `token` is folded. */
  find(token: string, roles: readonly string[] = []): Pronunciation | undefined {
    const entry = this.entries.get(token);
    if (!entry) return undefined;
    let chosen: Candidate | undefined;
    for (const role of roles) {
      const candidate = entry.byRole?.get(role);
      if (candidate) chosen = better(chosen, candidate);
    }
    return this.pronounce(chosen ?? entry.usual);
  }

  longestAtEach(units: readonly string[]): (Phrase<Pronunciation> | undefined)[] {
    this.matcher ??= new PhraseMatcher(this.phrases());
    const found = this.matcher.longestAtEach(units);
    for (const [index, unit] of units.entries()) {
      const value = found[index] ? undefined : this.find(unit);
      if (value) found[index] = { length: 1, value };
    }
    return found;
  }

  /** How far the longest grapheme goes on after a word and its stop, as `stopWithWord` gives them. */
  reachAfter(head: string): number {
    this.reaches ??= this.measureReaches();
    return this.reaches.get(head) ?? 0;
  }

  private measureReaches(): Map<string, number> {
    const reaches = new Map<string, number>();
    for (const grapheme of this.entries.keys()) {
      if (grapheme.length > LONGEST_ACROSS_STOP) continue;
      for (const { index } of grapheme.matchAll(PLACE_TO_CUT)) {
        const head = stopWithWord(grapheme, index);
        reaches.set(head, Math.max(reaches.get(head) ?? 0, grapheme.length - index - 1));
      }
    }
    return reaches;
  }

  /** Graphemes of one unit, which are most, are looked up directly and take no room in the matcher. */
  private *phrases(): Iterable<[string[], Pronunciation]> {
    for (const [grapheme, { usual }] of this.entries) {
      // In "Node.JS" the dot parts units, and in "node.js" it does not.
      if (this.isCaseless && grapheme.includes("."))
        yield [
          grapheme.split(/(\.)/).flatMap((part) => cutIntoUnits(part, 0, part.length).units),
          this.pronounce(usual),
        ];
      if (unitEnd(grapheme, 0, grapheme.length) === grapheme.length) continue;
      yield [cutIntoUnits(grapheme, 0, grapheme.length).units, this.pronounce(usual)];
    }
  }

  private pronounce({ alias, phoneme }: Candidate): Pronunciation {
    if (alias === undefined) return { phoneme };
    // In PLS an alias takes the phoneme that the lexicon gives its text, but never another alias.
    const ofAlias =
      alias.length > LONGEST_ALIAS_LOOKED_UP
        ? undefined
        : this.entries.get(this.isCaseless ? foldCase(fold(alias)) : fold(alias))?.phoneme?.phoneme;
    return ofAlias ? { alias, phoneme: ofAlias } : { alias };
  }
}

/** Plain entries: written form to spoken form. */
export function lexiconOfEntries(entries: Readonly<Record<string, string>>, maxEntries: number): Lexicon {
  const lexicon = new Lexicon(maxEntries);
  for (const written of Object.keys(entries)) {
    const spoken = entries[written];
    if (written.trim() === "") throw new Error("an entry has a blank written form");
    if (typeof spoken !== "string") throw new Error(`the spoken form of ${quote(written)} is not a string`);
    lexicon.add({ graphemes: [written], pronunciations: [{ alias: collapseSpace(spoken) }] });
  }
  return lexicon;
}
