// A word that a hyphen splits at the end of a line, as in text from a PDF.
import { isWordChar } from "../../support/characters.js";
import { type Cursor, UNFINISHED } from "../cursor.js";
import type { Finder, Found } from "./inset.js";
import { isListed } from "./words.js";

const CASED = "[\\p{Ll}\\p{Lu}\\p{M}]";
/** U+FEFF stands for a colour code. Two spaces are Markdown's line break. */
const BLANKS = "\\ufeff{0,16} ?";
const LINE_END = "(?:\\r\\n?|\\n)[ \\t\\ufeff]{0,32}";
const SPLIT = new RegExp(`^(?<gap>.${BLANKS}${LINE_END})(?<tail>${CASED}{1,32})(?<hyphen>-?)`, "u");
const SPLIT_START = new RegExp(`^.${BLANKS}(?:${LINE_END}${CASED}{0,32})?$`, "u");
const HEAD = new RegExp(`(?<hyphen>-?)(?<head>${CASED}+|\\d+)$`, "u");
const SOFT_HYPHEN = "\u00ad";

function isCompound(head: string, tail: string): boolean {
  if (head.length === 1 || /\d/.test(head)) return true;
  // "Anglo-Saxon" and "EU-wide", but not "INTER-NATIONAL".
  if (/\p{Lu}$/u.test(head) ? /\p{Ll}/u.test(tail) : /^\p{Lu}/u.test(tail)) return true;
  return (
    isListed("compound-end", tail) || (isListed("compound-start", head.toLowerCase()) && !isListed("suffix", tail))
  );
}

function findSplit(cursor: Cursor): Found {
  if (!isWordChar(cursor.previous)) return undefined;
  const view = cursor.view();
  if (!cursor.viewIsComplete && SPLIT_START.test(view)) return UNFINISHED;
  const { gap, tail = "", hyphen } = SPLIT.exec(view)?.groups ?? {};
  if (gap === undefined || isListed("conjunction", tail)) return undefined;
  const before = HEAD.exec(cursor.behind())?.groups;
  // The grade "B-" and the balance "20-" may end a line.
  if (!before?.head || (/^(?:.|\d+)$/.test(before.head) && /^\p{Lu}/u.test(tail))) return undefined;
  const keepsHyphen = !view.startsWith(SOFT_HYPHEN) && (before.hyphen || hyphen || isCompound(before.head, tail));
  return { kind: "text", length: gap.length, text: keepsHyphen ? "-" : SOFT_HYPHEN };
}

export const LINE_END_HYPHENS: Finder = { starts: `-‐${SOFT_HYPHEN}`, find: findSplit };
