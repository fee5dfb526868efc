// One parser for LaTeX, for plain algebra, and for MathML, which is written as LaTeX first. It refuses nothing: what is
// not understood stays in the formula as a sign or a name.
import { isAt, symbolAt } from "../../support/characters.js";
import type { Conventions } from "../conventions.js";
import { isEveryday } from "../fraction.js";
import * as commands from "./commands.js";
import { FormulaSource } from "./source.js";
import { TermList } from "./term-list.js";
import { asOne, type Formula, signOf, structure, type Term, wholeOf } from "./terms.js";

/** Deeper brackets are passed over, which bounds the stack. */
const MOST_NESTING = 40;
const OPENERS = "([⦃";
const CLOSERS = ")]⦄";
const LETTERS = /[\p{sc=Latin}]+/uy;
const OTHER_WORDS = /(?:(?!\p{sc=Greek}|\p{sc=Latin})[\p{L}\p{M}])+/uy;
/** Fewer letters, or letters without a vowel, are variables that are multiplied: "mc", "xyz". */
const IS_WORD = /^(?=.{4})\p{L}\p{Ll}*[aeiou]\p{Ll}*$|^[A-Z][a-z]{2}$/u;
/** A short word among operands or other words: "P(A or B)", "P(two heads)". */
const LINKING_WORD =
  /(?=[a-z]{0,2}[aeiou])(?:(?<=[\p{L}\d)] )[a-z]{2,3} [\p{L}\d(]|(?<=\()[a-z]{2,3} \p{L}{2}|(?<=\p{L}{4} )[a-z]{2,3}\))/uy;
const RAISED = /[⁰¹²³⁴-⁹⁺⁻ⁿⁱˣ]+/y;
const LOWERED = /[₀-₉₊₋ₙᵢⱼₖ]+/y;
const SCRIPT_WORD = /[a-z]{3,}/y;
const ONE_CHARACTER = /[^\\{}]/uy;
const PAIRED_BAR = /\|[^|()]{1,80}\|/y;
const DEGREE = /\[/y;
const SAME_SIGNS: ReadonlyMap<string, string> = new Map([
  ...[..."-–"].map((sign): [string, string] => [sign, "−"]),
  ...[..."*·⋅∗✕"].map((sign): [string, string] => [sign, "×"]),
  ["/", "÷"],
  ["'", "′"],
  ["’", "′"],
  ["|", "∣"],
  ["＆", "&"],
  ["＿", "_"],
  [commands.WIDE_SPACE, ","],
]);
const ROOT_DEGREES: ReadonlyMap<string, string> = new Map([
  ["√", "2"],
  ["∛", "3"],
  ["∜", "4"],
]);
const BOUNDED_SIGNS = "∑∏∫";
const HAS_CELLS = /matrix|cases|array/;

class FormulaParser {
  private depth: number = 0;
  private hasCells: boolean = false;

  constructor(private readonly source: FormulaSource) {}

  /** Up to one of the closers, which is passed. */
  sequence(closers: string = ""): Formula {
    const { source } = this;
    const list = new TermList();
    if (this.depth >= MOST_NESTING) return [];
    this.depth++;
    for (let char = source.peek(); char !== ""; char = source.peek()) {
      // A brace ends whatever was left open inside it.
      if (char === "}" && closers !== "" && closers !== "}") break;
      if (closers.includes(char) && (char !== "|" || list.endsOperand)) {
        source.at++;
        break;
      }
      this.readInto(list, char);
    }
    this.depth--;
    return list.terms;
  }

  /** What follows "^" or "_": braces, brackets, a signed number, or one letter or command. */
  script(): Formula {
    const { source } = this;
    const char = source.peek();
    if (char === "-" || char === "−" || char === "+") {
      source.at++;
      const rest = /[-−+]/.test(source.peek()) ? [] : this.script();
      return char === "+" && rest.length > 0
        ? rest
        : [{ type: "sign", sign: char === "+" ? "+" : "−", unary: true }, ...rest];
    }
    const number = source.bareNumber();
    const word = number ? undefined : source.take(SCRIPT_WORD)?.[0];
    return number ? [number] : word ? [{ type: "text", text: word }] : this.argument();
  }

  /** Braces, brackets, or one character or command. */
  private argument(): Formula {
    const { source } = this;
    const char = source.peek();
    if (char === "{" || char === "(") {
      source.at++;
      return this.sequence(char === "{" ? "}" : ")");
    }
    if (char !== "\\") return this.nested(source.take(ONE_CHARACTER)?.[0] ?? "");
    const list = new TermList();
    if (this.depth++ < MOST_NESTING) this.readInto(list, char);
    this.depth--;
    return list.terms;
  }

  private nested(text: string): Formula {
    if (/^[\^_√∛∜]$/.test(text)) return [];
    return new FormulaParser(this.source.over(text)).sequence();
  }

  private readInto(list: TermList, char: string): void {
    const { source } = this;
    const isUnary = (char === "-" || char === "−") && !list.endsOperand;
    if (isUnary) source.at++;
    const sign = isUnary ? "-" : undefined;
    const recurring = source.peek() === "" ? undefined : source.recurring(sign);
    const amount = recurring || source.peek() === "" ? undefined : source.amount(sign);
    if (recurring) list.addAll([recurring, signOf("…")]);
    else if (amount) list.add(amount);
    else if (isUnary) list.add({ type: "sign", sign: "−", unary: true });
    else if (!this.readNamed(list) && !this.readScript(list, char))
      this.readSign(list, symbolAt(source.text, source.at));
  }

  private readNamed(list: TermList): boolean {
    const { source } = this;
    const command = source.command();
    if (command) {
      this.readCommand(list, command);
      return true;
    }
    if (isAt(RAISED, source.text, source.at) || isAt(LOWERED, source.text, source.at)) return false;
    const isLink = isAt(LINKING_WORD, source.text, source.at);
    const words = source.take(OTHER_WORDS)?.[0];
    const letters = words ?? source.take(LETTERS)?.[0];
    if (!letters) return false;
    const [latin = "", raised = ""] = letters.split(/(?=[ⁿⁱˣₙᵢⱼₖ])/, 2);
    if (raised) source.at -= letters.length - latin.length;
    if (commands.FUNCTIONS.has(latin) || latin === "sqrt" || latin === "lim") this.readCommand(list, latin);
    else if (latin === "pi") list.add({ type: "letter", letter: "π" });
    else if (words || isLink || IS_WORD.test(latin)) list.add({ type: "text", text: latin.normalize("NFKC") });
    else for (const letter of latin) list.add({ type: "letter", letter });
    return true;
  }

  private readScript(list: TermList, char: string): boolean {
    const { source } = this;
    const raised = source.take(RAISED)?.[0];
    const typeset = raised ?? source.take(LOWERED)?.[0];
    if (!typeset && char !== "^" && char !== "_") return false;
    if (!typeset) source.at++;
    const script = typeset ? this.nested(typeset.normalize("NFKC")) : this.script();
    if (raised || char === "^") list.raise(script);
    else list.lower(script);
    return true;
  }

  private readSign(list: TermList, char: string): void {
    const { source } = this;
    const opensBars = char === "|" && (!list.endsOperand || isAt(PAIRED_BAR, source.text, source.at));
    source.at += char.length;
    const degree = ROOT_DEGREES.get(char);
    if (char === "{") list.addAll(this.braces());
    else if (OPENERS.includes(char)) list.bracket(this.sequence(CLOSERS), char === "⦃");
    else if (opensBars) list.add(structure("absolute", { of: asOne(this.sequence("|")) }));
    else if (degree) list.add(structure("root", { degree: this.nested(degree), of: asOne(this.script()) }));
    else if (BOUNDED_SIGNS.includes(char)) this.readBounds(list, char);
    else if (/\p{L}/u.test(char)) list.add({ type: "letter", letter: char.normalize("NFKC") });
    else if (char === "&") list.addAll(this.hasCells ? [signOf(",")] : []);
    else if (!`${CLOSERS}}\\`.includes(char)) list.add(signOf(SAME_SIGNS.get(char) ?? char));
  }

  /** Braces are silent, but a power after them is that of all their content. */
  private braces(): Formula {
    const content = this.sequence("}");
    return this.source.peek() === "^" ? asOne(content) : content;
  }

  private readCommand(list: TermList, name: string): void {
    const { source } = this;
    const sign = commands.SIGN_COMMANDS.get(name);
    const letter = commands.LETTER_COMMANDS.get(name);
    const bounded = commands.BOUNDED_COMMANDS.get(name);
    const accent = commands.ACCENTS.get(name);
    if (sign) list.add(signOf(sign));
    else if (letter) list.add({ type: "letter", letter });
    else if (bounded || name === "lim") this.readBounds(list, bounded);
    else if (accent) list.add(structure("accented", { accent: [named(accent)], of: this.argument() }));
    else if (commands.FRACTIONS.has(name)) list.add(fractionOf(this.argument(), this.argument()));
    else if (commands.BINOMIALS.has(name))
      list.add(structure("choose", { top: asOne(this.argument()), bottom: asOne(this.argument()) }));
    else if (commands.TEXTS.has(name)) list.addText(source.braced());
    else if (commands.UNSAID.has(name)) source.braced();
    else if (name === "sqrt") this.readRoot(list);
    else if (name === "begin") this.readEnvironment(list);
    else if (name === "operatorname") list.add(named(source.braced()));
    else if (name === "not") list.add(signOf("¬"));
    else if (!commands.STYLES.has(name)) list.add({ type: "name", name, known: commands.FUNCTIONS.has(name) });
  }

  private readRoot(list: TermList): void {
    this.source.peek();
    const degree = this.source.take(DEGREE) ? this.sequence("]") : this.nested("2");
    const of = /\d/.test(this.source.peek()) ? this.script() : this.argument();
    list.add(structure("root", { degree, of: asOne(of) }));
  }

  /** A sum, a product or an integral; without a sign, a limit. */
  private readBounds(list: TermList, sign: string | undefined): void {
    const { source } = this;
    const bounds = new Map<string, Formula>();
    source.take(/ ?\\(?:no)?limits/y);
    for (let char = source.peek(); (char === "_" || char === "^") && !bounds.has(char); char = source.peek()) {
      source.at++;
      bounds.set(char, this.script());
    }
    const [from, to] = [bounds.get("_"), bounds.get("^")];
    if (sign) list.add(structure("bounded", { operator: [signOf(sign)], from, to }));
    else list.add(structure("limit", { under: from?.map(approaching) }));
  }

  private readEnvironment(list: TermList): void {
    const name = this.source.braced();
    this.hasCells = HAS_CELLS.test(name);
    if (name === "array") this.source.braced();
    if (name.includes("matrix")) list.add(named("matrix"));
  }
}

function named(name: string): Term {
  return { type: "name", name, known: true };
}

/** Under "lim" an arrow has a reading of its own. */
function approaching(term: Term): Term {
  return term.type === "sign" && term.sign === "→" ? signOf("⇝") : term;
}

function fractionOf(top: Formula, bottom: Formula): Term {
  const [numerator, denominator] = [wholeOf(top), wholeOf(bottom)];
  if (numerator && denominator && isEveryday({ numerator, denominator }))
    return { type: "fraction", fraction: { numerator, denominator } };
  return structure("over", { top: asOne(top), bottom: asOne(bottom) });
}

export function parseFormula(text: string, conventions: Conventions): Formula {
  return new FormulaParser(new FormulaSource(text, conventions)).sequence();
}
