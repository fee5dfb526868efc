// What follows the `]` of a link or image, and the reference definitions of a document.

import { quote } from "../../api/errors.js";
import { matchAt } from "../../support/characters.js";
import { REACH, UNFINISHED, type Unfinished } from "../cursor.js";

export interface LinkTail {
  /** From the `]` on. */
  length: number;
  /** The address runs on past the view, as that of an embedded image does. */
  endless?: boolean;
}

const DEEPEST_PARENTHESES = 8;
const SPACES = /\s*/y;
const POINTED_ADDRESS = /<(?:[^<>\n\\]|\\.?)*(?:>|$)/y;
const TITLE = /"(?:[^"\\]|\\.?)*(?:"|$)|'(?:[^'\\]|\\.?)*(?:'|$)|\((?:[^()\\]|\\.?)*(?:\)|$)/sy;
const REFERENCE = /^\]\[(?<id>[^[\]\n]{0,100})(?<closed>\]|$)/;
const DEFINITION =
  /^\[(?<id>[^[\]]{1,100})\]:[ \t]*(?<address><[^<>]*>|[^\s<]\S*)(?:[ \t]+(?:"[^"]*"|'[^']*'|\([^()]*\)))?[ \t]*$/;
const DEFINITION_START = /^\[[^[\]]{0,100}(?:\](?::[ \t]*(?:<.*|\S*[ \t]*|\S+[ \t]+["'(].*))?)?$/;
const ADDRESS_LIKE = /^(?:[</#]|\.\.?\/|[a-z]+:\/\/|mailto:|(?=[!-~]+$).*[\w-][./][a-z]{2})/i;
/** So that an endless stream of references takes no more memory than this many. */
const MOST_REMEMBERED = 1000;

function skip(pattern: RegExp, view: string, index: number): number {
  return index + (matchAt(pattern, view, index)?.[0].length ?? 0);
}

/** -1 if its parentheses do not pair up. */
function bareAddressEnd(view: string, from: number): number {
  let depth = 0;
  for (let index = from; index < view.length; index++) {
    const char = view.charAt(index);
    if (char <= " ") return depth === 0 ? index : -1;
    if (char === "\\" && view.charAt(index + 1) > " ") index++;
    else if (char === "(" && ++depth > DEEPEST_PARENTHESES) return -1;
    else if (char === ")" && --depth < 0) return index;
  }
  return view.length;
}

/** `view` starts with `](`. */
export function matchAddress(view: string, complete: boolean): LinkTail | Unfinished | undefined {
  const start = skip(SPACES, view, 2);
  const addressEnd = view[start] === "<" ? skip(POINTED_ADDRESS, view, start) : bareAddressEnd(view, start);
  if (addressEnd < 0) return undefined;
  let end = skip(SPACES, view, addressEnd);
  if (end > addressEnd) end = skip(SPACES, view, skip(TITLE, view, end));
  if (view[end] === ")") return { length: end + 1 };
  if (end < view.length) return undefined;
  if (!complete) return UNFINISHED;
  return addressEnd === REACH && /^\]\([a-z]+:[!-~]+$/.test(view) ? { length: REACH, endless: true } : undefined;
}

function keyOf(id: string): string {
  return id.trim().replace(/\s+/g, " ").toLowerCase();
}

/** A definition usually comes after its use, when the use has long been spoken; so both are told by their shape. */
export class References {
  private readonly defined = new Set<string>();
  private readonly awaited = new Set<string>();

  isDefined(id: string): boolean {
    return this.defined.size > 0 && this.defined.has(keyOf(id));
  }

  /** `view` starts with `][`. `attached` says that the label leans on a word, as the index in "a[i][j]" does. */
  matchUse(view: string, complete: boolean, label: string, attached: boolean): LinkTail | Unfinished | undefined {
    const match = REFERENCE.exec(view);
    if (!match) return undefined;
    const { id = "", closed } = match.groups ?? {};
    if (!closed) return complete ? undefined : UNFINISHED;
    const tail = { length: match[0].length };
    if (this.isDefined(id || label)) return tail;
    if (attached || id.startsWith("^") || label.length < 2 || !/\p{L}/u.test(label)) return undefined;
    if (id === "" || keyOf(id) === keyOf(label)) return tail;
    // Keys and log fields: "[Ctrl][C]", "[INFO][main]".
    if (!label.includes(" ") && (/^\p{Lu}/u.test(id) || (/^\p{Lu}+$/u.test(label) && /^\D/.test(id)))) return undefined;
    if (this.awaited.size < MOST_REMEMBERED) this.awaited.add(keyOf(id));
    return tail;
  }

  /** Whether the line is a definition. "[Ann]: Hello" is not, though CommonMark says so: that would lose two words. */
  define(line: string, complete: boolean): boolean | Unfinished {
    if (!complete) return DEFINITION_START.test(line) ? UNFINISHED : false;
    const { id, address = "" } = DEFINITION.exec(line)?.groups ?? {};
    if (id === undefined) return false;
    if (!this.awaited.delete(keyOf(id)) && !ADDRESS_LIKE.test(address)) return false;
    if (this.defined.size < MOST_REMEMBERED) this.defined.add(keyOf(id));
    return true;
  }

  /** One message for each reference that was kept silent and never defined. */
  complaints(): string[] {
    return [...this.awaited].map(
      (id: string): string =>
        `${quote(`[${id}]`)} was taken for a link's reference and not spoken, but nothing defines it.`,
    );
  }
}
