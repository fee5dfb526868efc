// Which insets each format has.
import { SKIPPABLES, type Skippable } from "../../api/options.js";
import { cached } from "../../support/lazy.js";
import type { Cursor } from "../cursor.js";
import { FENCED_CODE, HTML_CODE, HTML_TABLES, PIPE_TABLES } from "./blocks.js";
import { SKIPPED_CITATIONS, SPOKEN_CITATIONS } from "./citations.js";
import { ENGINE_TAGS } from "./engine-tags.js";
import { FORMULAS } from "./formulas.js";
import { LINE_END_HYPHENS } from "./hyphens.js";
import type { Finder, Found } from "./inset.js";
import { REASONING, SEQUENCE_MARKS } from "./reasoning.js";

/** Markdown's blocks are taken out before it is parsed, and its other insets while it is. */
type Site = "text" | "ssml" | "markdown" | "markdown-inline";

/** Some are looked for only where `skip` names them, or only where it does not. */
type Entry = Finder | { skip: Skippable; named: Finder; otherwise?: Finder };

const CITATIONS: Entry = { skip: "citations", named: SKIPPED_CITATIONS, otherwise: SPOKEN_CITATIONS };
const MODEL_BLOCKS: Entry = { skip: "reasoning", named: REASONING };
const MODEL_MARKS: Entry = { skip: "reasoning", named: SEQUENCE_MARKS };

const ENTRIES: Record<Site, readonly Entry[]> = {
  text: [
    MODEL_BLOCKS,
    MODEL_MARKS,
    CITATIONS,
    FORMULAS,
    LINE_END_HYPHENS,
    { skip: "code", named: FENCED_CODE },
    { skip: "tables", named: PIPE_TABLES },
  ],
  ssml: [MODEL_BLOCKS, CITATIONS, ENGINE_TAGS],
  markdown: [MODEL_BLOCKS, { skip: "code", named: HTML_CODE }, { skip: "tables", named: HTML_TABLES }],
  "markdown-inline": [CITATIONS, ENGINE_TAGS, FORMULAS, LINE_END_HYPHENS],
};

export class Finders {
  private readonly byStart = new Map<string, Finder[]>();
  private readonly stops: RegExp;

  /** `nextStop` also stops at the characters of `syntax`. */
  constructor(finders: readonly Finder[], syntax: string) {
    for (const finder of finders) for (const char of finder.starts) cached(this.byStart, char, () => []).push(finder);
    const chars = [...this.byStart.keys(), ...syntax].join("");
    this.stops = new RegExp(`[${chars.replace(/[\\\]^-]/g, "\\$&")}]`, "g");
  }

  /** The index of the next character that may start an inset, or the length of the text. */
  nextStop({ text, index }: Cursor): number {
    this.stops.lastIndex = index;
    return this.stops.test(text) ? this.stops.lastIndex - 1 : text.length;
  }

  find(cursor: Cursor): Found {
    for (const finder of this.byStart.get(cursor.text.charAt(cursor.index)) ?? []) {
      const found = finder.find(cursor);
      if (found) return found;
    }
    return undefined;
  }
}

/** By the site, and then by the bits of the things skipped. */
const made: Record<Site, (Finders | undefined)[]> = { text: [], ssml: [], markdown: [], "markdown-inline": [] };

/** A site always has the same `syntax`. */
export function findersFor(site: Site, skip: readonly Skippable[], syntax: string = ""): Finders {
  let bits = 0;
  for (const name of skip) bits |= 1 << SKIPPABLES.indexOf(name);
  made[site][bits] ??= new Finders(
    ENTRIES[site].flatMap((entry) =>
      "find" in entry ? entry : ((skip.includes(entry.skip) ? entry.named : entry.otherwise) ?? []),
    ),
    syntax,
  );
  return made[site][bits] as Finders;
}
