// Terms in a row, with what their notation leaves unwritten: "2(x + 1)" multiplies, and "f(x)" applies.
import { asOne, endsOperand, type Formula, hasOperator, signOf, structure, type Term } from "./terms.js";

/** These name a function whatever their argument; other letters only where it is no sum: "v(t)", but "n(n + 1)". */
const FUNCTION_LETTERS = "fghFGHPOE";
const LOGARITHM = "log";
const INFIXES: readonly string[] = ["mod", "bmod", "pmod"];
const FOLLOWERS: readonly string[] = ["power", "index", "base"];
/** Said in several words, so that a factor beside them needs its "times". */
const WORDY: readonly string[] = ["group", "over", "root", "absolute", "choose", "applied"];
const PUNCTUATION = ",;.";

function isOneOf(term: Term | undefined, names: readonly string[]): boolean {
  return term?.type === "structure" && names.includes(term.name);
}

function isNumeric(term: Term | undefined): boolean {
  return term?.type === "number" || term?.type === "fraction";
}

function isSign(term: Term | undefined, signs: string): boolean {
  return term?.type === "sign" && signs.includes(term.sign);
}

/** The sign that is heard between two operands which are written side by side. */
function signBetween(last: Term, head: Term | undefined, next: Term): string | undefined {
  if (next.type === "name" && INFIXES.includes(next.name)) return undefined;
  if (next.type === "sign" || head?.type === "name" || isOneOf(next, FOLLOWERS)) return undefined;
  const startsNumber = isNumeric(next) || (next.type === "text" && /^\p{Sc}?\d/u.test(next.text));
  if (last.type === "text") return startsNumber && /\d$/.test(last.text) ? "," : undefined;
  if (startsNumber && last.type === "number") return ",";
  if (next.type === "text" && !startsNumber) return undefined;
  const followsNumber = startsNumber && last.type !== "letter";
  return followsNumber || isOneOf(last, WORDY) || isOneOf(next, WORDY) ? "×" : undefined;
}

export class TermList {
  readonly terms: Term[] = [];
  /** The last term, leaving out the powers, indexes and primes after it. */
  private head: Term | undefined = undefined;

  get endsOperand(): boolean {
    return endsOperand(this.terms.at(-1)) && this.head?.type !== "name";
  }

  add(term: Term): void {
    const { terms } = this;
    const last = terms.at(-1);
    if (isSign(term, PUNCTUATION) && (!last || isSign(last, PUNCTUATION))) return;
    const isWhole = last?.type === "number" && last.number.decimals === undefined;
    if (isWhole && term.type === "fraction" && !term.fraction.whole) {
      const { sign, integer: whole } = last.number;
      this.head = terms[terms.length - 1] = { type: "fraction", fraction: { ...term.fraction, sign, whole } };
      return;
    }
    // "log base two of sixty four"
    if (isOneOf(last, ["base"]) && term.type !== "sign") {
      this.apply([term]);
      return;
    }
    const sign = last && endsOperand(last) ? signBetween(last, this.head, term) : undefined;
    if (sign) terms.push(signOf(sign));
    terms.push(term);
    if (!isSign(term, "′″")) this.head = term;
  }

  addAll(terms: Formula): void {
    for (const term of terms) {
      if (isOneOf(term, [...FOLLOWERS, "applied"])) this.terms.push(term);
      else this.add(term);
    }
  }

  addText(text: string): void {
    if (text !== "")
      this.add(text.length === 1 && /\p{L}/u.test(text) ? { type: "letter", letter: text } : { type: "text", text });
  }

  raise(exponent: Formula): void {
    // "f^\prime" and "x^*" are no powers.
    if (exponent.every((term) => term.type === "sign")) this.addAll(exponent);
    else this.terms.push(structure("power", { exponent: asOne(exponent), function: this.functionAtEnd() }));
  }

  lower(index: Formula): void {
    const isBase = this.head?.type === "name" && this.head.name === LOGARITHM;
    if (index.length > 0) this.terms.push(structure(isBase ? "base" : "index", { index: asOne(index) }));
  }

  bracket(content: Formula, isSet: boolean): void {
    const { head } = this;
    const isSum = content.some((term) => isSign(term, "+−") && hasOperator([term]));
    const isComposed = head?.type === "structure" && !!head.parts.of?.some((term) => isSign(term, "∘"));
    const applies =
      isComposed ||
      head?.type === "name" ||
      (head?.type === "letter" && (FUNCTION_LETTERS.includes(head.letter) || !isSum));
    if (content.length === 0) return;
    if (isSet || !applies) {
      this.add(structure(isSet ? "set" : "group", { of: content }));
      return;
    }
    this.apply(content);
  }

  /** The power -1 of a function is its inverse. */
  private functionAtEnd(): Formula | undefined {
    const last = this.terms.at(-1);
    const isFunction = last?.type === "name" ? last.known : last?.type === "letter" && "fgh".includes(last.letter);
    return last && isFunction ? [last] : undefined;
  }

  private apply(argument: Formula): void {
    this.head = structure("applied", { of: asOne(argument) });
    this.terms.push(this.head);
  }
}
