// Operands that signs tie together. An operand may have its noun: "6 boxes * 4 = 24 pens".
import type { Words } from "../../sentence/words.js";
import { isIdeograph } from "../../support/characters.js";
import type { Item, ItemType } from "./items.js";

export type Chain = readonly Item[];

const MOST_NOUNS = 8;
const MOST_COUNTER_IDEOGRAPHS = 6;
const VALUES: readonly ItemType[] = ["number", "amount", "letter", "term", "notation"];
const SIGNS: readonly ItemType[] = ["operator", "relation"];

export function isA(item: Item | undefined, ...types: readonly ItemType[]): boolean {
  return item !== undefined && types.includes(item.type);
}

export function isValue(item: Item | undefined): boolean {
  return isA(item, ...VALUES);
}

export function isSign(item: Item | undefined): boolean {
  return isA(item, ...SIGNS);
}

export function endsValue(item: Item | undefined): boolean {
  return isValue(item) || isA(item, "close", "script");
}

/** Whether a value starts at `index`, perhaps after its sign. */
export function startsValue(items: Chain, index: number): boolean {
  const item = items[index];
  const isSigned = isA(item, "operator") && "-−".includes(item?.text ?? "") && items[index + 1]?.start === item?.end;
  const first = isSigned ? items[index + 1] : item;
  return isValue(first) || isA(first, "open");
}

/** What the words before `index` follow: the value that they count, a sign, or nothing. */
export function headBefore(items: Chain, index: number): Item | undefined {
  let position = index - 1;
  while (isA(items[position], "word") && index - position <= MOST_NOUNS) position--;
  return items[position];
}

/** A letter is the cross of a product, a variable where a sign touches it, and else a word such as "a". */
function settleLetter(items: Item[], index: number): ItemType {
  const [before, item, after] = [items[index - 1], items[index] as Item, items[index + 1]];
  const head = headBefore(items, index);
  const isFactorNext =
    isA(after, "number", "amount") || (isA(after, "open", "word", "letter") && after?.start !== item.end);
  if (
    item.text.toLowerCase() === "x" &&
    isFactorNext &&
    (endsValue(before) || (isA(before, "word") && isA(head, "number", "amount", "close", "relation")))
  ) {
    const isNoun =
      isA(after, "word") &&
      (before?.end === item.start || (isA(before, "word") && !isSign(items[index + 2]) && !isA(head, "relation")));
    if (!isNoun) return "operator";
  }
  const touches = (other: Item | undefined): boolean => other?.end === item.start || other?.start === item.end;
  const isBracketed =
    [before, after].some((one) => isA(one, "open", "close") && touches(one)) && !isA(after, "number", "word");
  return isSign(before) || isSign(after) || isA(after, "script") || isBracketed ? "letter" : "word";
}

/** A value after a word starts anew, unless the word is the "of" of "20% of 50" or the "the" of "9 - the 4". */
function breaksAt(chain: Chain, item: Item, words: Words): boolean {
  const last = chain.at(-1);
  if (!last) return false;
  if (item.type === "word") {
    const isLong = isIdeograph(item.text.charCodeAt(0)) && item.text.length > MOST_COUNTER_IDEOGRAPHS;
    return isLong || isA(headBefore(chain, chain.length), "word");
  }
  if (!isValue(item) && item.type !== "open") return false;
  if (last.type !== "word")
    return isA(last, "number", "amount") && isA(item, "amount", "term") && last.end < item.start;
  const word = words.before(last.end);
  return (
    !(word.is("of") || word.is("each") || word.is("determiner")) ||
    chain.length < 2 ||
    (word.is("determiner") && !isSign(chain.at(-2)))
  );
}

export function chainsOf(items: Item[], words: Words): Chain[] {
  const chains: Item[][] = [[]];
  for (const [index, item] of items.entries()) {
    if (item.type === "letter") item.type = settleLetter(items, index);
    if (item.type === "stop" || breaksAt(chains.at(-1) ?? [], item, words)) chains.push([]);
    if (item.type !== "stop") chains.at(-1)?.push(item);
  }
  return chains.filter((chain) => chain.some((item) => item.type !== "word"));
}

/** A line ends a sum, unless a sign on either side of its end shows that the sum goes on. */
export function withLineEnds(items: Item[], lineEnds: readonly number[]): Item[] {
  if (lineEnds.length === 0) return items;
  const ends = new Set(lineEnds);
  return items.flatMap((item, index): Item[] => {
    const next = items[index + 1];
    const isNextSigned = isSign(next) && next?.end === items[index + 2]?.start && startsValue(items, index + 1);
    const stops = ends.has(item.end) && !isSign(item) && (!isSign(next) || isNextSigned);
    return stops ? [item, { type: "stop", start: item.end, end: item.end, text: "" }] : [item];
  });
}
