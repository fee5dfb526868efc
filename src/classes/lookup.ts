import { isHangulEdge, isLetter } from "../support/characters.js";
import type { Parsed } from "./conventions.js";

interface Node<Value> {
  value: Value | undefined;
  /** The codes of the characters that may come next, and where each leads. Most nodes have one or two. */
  readonly codes: number[];
  readonly children: Node<Value>[];
}

/** By the low bits of the first character's code. */
type Trie<Value> = readonly Node<Value>[];

const ROOTS = 64;
/** A table keeps its own trie, since a WeakMap would cost more than most searches. */
const TRIE = Symbol("trie");
type Table<Value> = ReadonlyMap<string, Value> & { [TRIE]?: Trie<Value> };

function emptyNode<Value>(): Node<Value> {
  return { value: undefined, codes: [], children: [] };
}

function childOf<Value>({ codes, children }: Node<Value>, code: number): Node<Value> | undefined {
  for (let index = 0; index < codes.length; index++) if (codes[index] === code) return children[index];
  return undefined;
}

function makeTrie<Value>(table: Table<Value>): Trie<Value> {
  const roots = Array.from({ length: ROOTS }, emptyNode<Value>);
  for (const [key, value] of table) {
    let node = roots[key.charCodeAt(0) % ROOTS] ?? emptyNode();
    for (let index = 0; index < key.length; index++) {
      const code = key.charCodeAt(index);
      if (!childOf(node, code)) {
        node.codes.push(code);
        node.children.push(emptyNode());
      }
      node = childOf(node, code) as Node<Value>;
    }
    node.value = value;
  }
  return roots;
}

/** The longest key of a table that stands at `at` and does not end inside a word. The table must not change. */
export function longestKey<Value>(table: Table<Value>, text: string, at: number): Parsed<Value> | undefined {
  if (at >= text.length) return undefined;
  table[TRIE] ??= makeTrie(table);
  let node = table[TRIE][text.charCodeAt(at) % ROOTS];
  let found: Parsed<Value> | undefined;
  for (let index = at; node && index < text.length; index++) {
    const code = text.charCodeAt(index);
    node = childOf(node, code);
    if (node?.value === undefined) continue;
    const endsInWord = index + 1 < text.length && isLetter(code) && isLetter(text.charCodeAt(index + 1));
    if (!endsInWord || isHangulEdge(text, index + 1)) found = { value: node.value, end: index + 1 };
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
    if (!isLetter(text.charCodeAt(end - 1)) || !isLetter(text.charCodeAt(end)) || isHangulEdge(text, end)) found = end;
  }
  return found;
}
