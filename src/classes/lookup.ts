import { isLetter } from "../support/characters.js";
import type { Parsed } from "./conventions.js";

interface Node<Value> {
  value?: Value;
  next?: Map<number, Node<Value>>;
}

const tries = new WeakMap<ReadonlyMap<string, unknown>, Node<unknown>>();

function trieOf<Value>(table: ReadonlyMap<string, Value>): Node<Value> {
  const known = tries.get(table);
  if (known) return known as Node<Value>;
  const root: Node<Value> = {};
  for (const [key, value] of table) {
    let node = root;
    for (let index = 0; index < key.length; index++) {
      node.next ??= new Map();
      const child = node.next.get(key.charCodeAt(index)) ?? {};
      node.next.set(key.charCodeAt(index), child);
      node = child;
    }
    node.value = value;
  }
  tries.set(table, root);
  return root;
}

/** The longest key of a table that stands at `at` and does not end inside a word. The table must not change. */
export function longestKey<Value>(
  table: ReadonlyMap<string, Value>,
  text: string,
  at: number,
): Parsed<Value> | undefined {
  let node: Node<Value> | undefined = trieOf(table);
  let found: Parsed<Value> | undefined;
  for (let index = at; node && index < text.length; index++) {
    const code = text.charCodeAt(index);
    node = node.next?.get(code);
    if (node?.value === undefined || (isLetter(code) && isLetter(text.charCodeAt(index + 1)))) continue;
    found = { value: node.value, end: index + 1 };
  }
  return found;
}

/** The longer of two finds; the first where they are as long. */
export function longer<Value>(a: Parsed<Value> | undefined, b: Parsed<Value> | undefined): Parsed<Value> | undefined {
  return a && (!b || a.end >= b.end) ? a : b;
}

/** Where the longest of the lower-case `words` ends that stands at `at` in any case, and not inside a longer word. */
export function wordEnd(words: readonly string[], text: string, at: number): number | undefined {
  if (words.length === 0) return undefined;
  let found: number | undefined;
  // Setting this bit makes an ASCII letter lower case, which rules most words out without a conversion.
  const first = at < text.length ? text.charCodeAt(at) | 32 : 0;
  for (const word of words) {
    const end = at + word.length;
    if ((first < 128 && (word.charCodeAt(0) | 32) !== first) || end <= (found ?? at)) continue;
    if (text.slice(at, end).toLowerCase() !== word.toLowerCase()) continue;
    if (!isLetter(text.charCodeAt(end - 1)) || !isLetter(text.charCodeAt(end))) found = end;
  }
  return found;
}
