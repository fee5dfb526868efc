// "\frac{x+1}{2}" -> [{ type: "structure", name: "over", parts: { top: [(x + 1)], bottom: [2] } }]
import type { FractionValue } from "../fraction.js";
import type { NumberValue } from "../number.js";

/** The templates of maths.tsv. docs/templates.md lists their slots. */
export type StructureName =
  | "group"
  | "set"
  | "over"
  | "choose"
  | "root"
  | "absolute"
  | "power"
  | "index"
  | "base"
  | "applied"
  | "accented"
  | "bounded"
  | "limit";

export type Term =
  | { type: "number"; number: NumberValue }
  | { type: "fraction"; fraction: FractionValue }
  | { type: "letter"; letter: string }
  /** Words, or an amount with its unit: read as unmarked text. */
  | { type: "text"; text: string }
  /** An operator, a relation or punctuation, as one character. A `unary` minus subtracts nothing. */
  | { type: "sign"; sign: string; unary?: boolean }
  /** A function, an accent or the like, by its name in LaTeX. One that is not `known` is said as it is written. */
  | { type: "name"; name: string; known: boolean }
  | { type: "structure"; name: StructureName; parts: Readonly<Record<string, Formula | undefined>> };

/** In the order in which it is written. A power, an index and an argument follow what they belong to. */
export type Formula = readonly Term[];

/** Signs that close an operand, or stand for one. */
const OPERAND_SIGNS = "!%°′″∞∅…";

export function endsOperand(term: Term | undefined): boolean {
  if (term?.type === "sign") return OPERAND_SIGNS.includes(term.sign);
  return term !== undefined && !(term.type === "structure" && (term.name === "bounded" || term.name === "limit"));
}

export function structure(name: StructureName, parts: Record<string, Formula | undefined>): Term {
  return { type: "structure", name, parts };
}

export function signOf(sign: string): Term {
  return { type: "sign", sign };
}

export function hasOperator(terms: Formula): boolean {
  return terms.some((term) => term.type === "sign" && !term.unary && !endsOperand(term));
}

/** In brackets where it has an operator, so that a voice pauses around it. */
export function asOne(terms: Formula): Formula {
  return hasOperator(terms) ? [structure("group", { of: terms })] : terms;
}

/** The digits of a formula that is a whole number and no more. */
export function wholeOf(terms: Formula): string | undefined {
  const [only] = terms;
  if (terms.length !== 1 || only?.type !== "number") return undefined;
  return only.number.sign || only.number.decimals !== undefined ? undefined : only.number.integer;
}
