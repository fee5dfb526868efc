// A language's cue lists, arranged for looking a word up once.

import type { Row } from "../locale/tables.js";
import { CUE_NAMES, type Cue } from "./cue-names.js";
import { SKETCHES, sketchOf } from "./sketch.js";
import { wordBounds } from "./split.js";

/** A cue of several words, in lower case. */
export interface CuePhrase {
  readonly cue: Cue;
  readonly text: string;
  /** Its last word is a stem: "에 전화*". */
  readonly isOpen?: boolean;
}

/** All that the lists say of one word. */
export interface CueEntry {
  readonly cues: Cue[];
  starts?: CuePhrase[];
  ends?: CuePhrase[];
}

/** Entries with a "*": "llam*" is a stem, "*straße" an ending, and "*รหัส*" stands anywhere in a word. */
interface Affixes {
  readonly stems: string[];
  readonly endings: string[];
  readonly inner: string[];
}

const ANY_LETTERS = "*";

export function isAffix(entry: string): boolean {
  return entry.startsWith(ANY_LETTERS) || entry.endsWith(ANY_LETTERS);
}

/** Turkish "İ" would keep its dot as a character of its own. */
export function lowerCase(text: string): string {
  const lower = text.toLowerCase();
  return lower.length === text.length ? lower : lower.replaceAll("i\u0307", "i");
}

/** Lower case, with one kind of apostrophe. */
export function cueForm(text: string): string {
  const lower = lowerCase(text);
  return lower.includes("’") ? lower.replaceAll("’", "'") : lower;
}

export class Cues {
  private readonly entries: Map<string, CueEntry> = new Map();
  private readonly affixes: Map<Cue, Affixes> = new Map();
  /** So few that a search is quicker than a look-up. */
  private readonly withAffixes: Cue[] = [];
  private readonly sketches: Uint8Array = new Uint8Array(SKETCHES);
  private readonly lists: Map<Cue, string[]> = new Map();

  constructor(rows: readonly Row[]) {
    for (const [name, ...cells] of rows) {
      // The name as the code has it compares faster than an equal string from a file.
      const cue = CUE_NAMES.find((known) => known === name) ?? (name as Cue);
      this.lists.set(cue, [...this.list(cue), ...cells]);
      for (const cell of cells) this.add(cue, cueForm(cell));
    }
  }

  /** Whether the language has this list at all. */
  knows(cue: Cue): boolean {
    return this.lists.has(cue);
  }

  list(cue: Cue): readonly string[] {
    return this.lists.get(cue) ?? [];
  }

  /** False for most words of a text that no list has. */
  mayList(text: string, start: number, end: number): boolean {
    return this.sketches[sketchOf(text, start, end)] === 1;
  }

  hasAffixes(cue: Cue): boolean {
    return this.withAffixes.includes(cue);
  }

  entryOf(lower: string): CueEntry | undefined {
    return this.entries.get(lower);
  }

  /** Whether a single word, in lower case, is in the list. */
  has(cue: Cue, lower: string): boolean {
    const entry = this.mayList(lower, 0, lower.length) ? this.entries.get(lower) : undefined;
    return entry?.cues.includes(cue) || this.hasAffix(cue, lower);
  }

  hasAffix(cue: Cue, lower: string): boolean {
    const affixes = this.hasAffixes(cue) && this.affixes.get(cue);
    if (!affixes) return false;
    for (const stem of affixes.stems) if (lower.startsWith(stem)) return true;
    for (const ending of affixes.endings) if (lower.endsWith(ending)) return true;
    for (const piece of affixes.inner) if (lower.includes(piece)) return true;
    return false;
  }

  private add(cue: Cue, text: string): void {
    if (text.endsWith(ANY_LETTERS) && text.includes(" ")) {
      const first = this.entry(text.slice(0, wordBounds(text)[1]));
      first.starts = [...(first.starts ?? []), { cue, text: text.slice(0, -1), isOpen: true }];
      return;
    }
    if (isAffix(text)) {
      const affixes = this.affixes.get(cue) ?? { stems: [], endings: [], inner: [] };
      if (!this.hasAffixes(cue)) this.withAffixes.push(cue);
      this.affixes.set(cue, affixes);
      const openAtStart = text.endsWith(ANY_LETTERS) ? affixes.inner : affixes.endings;
      (text.startsWith(ANY_LETTERS) ? openAtStart : affixes.stems).push(text.replaceAll(ANY_LETTERS, ""));
      return;
    }
    const bounds = wordBounds(text);
    const first = this.entry(text.slice(bounds[0], bounds[1]));
    if (bounds.length <= 2) {
      first.cues.push(cue);
      return;
    }
    const phrase = { cue, text: text.slice(bounds[0], bounds.at(-1)) };
    const last = this.entry(text.slice(bounds.at(-2), bounds.at(-1)));
    first.starts = [...(first.starts ?? []), phrase];
    last.ends = [...(last.ends ?? []), phrase];
  }

  private entry(word: string): CueEntry {
    const entry = this.entries.get(word) ?? { cues: [], starts: undefined, ends: undefined };
    this.entries.set(word, entry);
    this.sketches[sketchOf(word)] = 1;
    return entry;
  }
}
