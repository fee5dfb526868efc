// The characters of a formula, and the parts of it that hold no other formula: numbers, amounts and text.
import { charAt, codeAt, isDigit, matchAt, SPACE } from "../../support/characters.js";
import type { Conventions } from "../conventions.js";
import { isEveryday, parseFraction } from "../fraction.js";
import { parseMeasure } from "../measure.js";
import { parseUnsigned } from "../number.js";
import { respelled, TEXTS } from "./commands.js";
import type { Term } from "./terms.js";

const COMMAND = /\\(?<name>[a-zA-Z]+)\*?/y;
const RECURRING = /(?<integer>\d{1,9})(?:[.,]|\{,\})(?<first>\d{0,9})\\(?:overline|bar|dot)\{(?<period>\d{1,9})\}/y;
const OHMS = / *(?:\\Omega(?![a-zA-Z])|Ω)/y;
const CURRENCY = /\p{Sc} */uy;
const UNIT_SIGN = / *(?:%|°(?: *[CF](?![a-zA-Z]))?)/y;
const UNIT_POWER = /\^(?:[23](?!\d)|\{[23]\})|[²³]/y;
const SCIENTIFIC = /[eE][-+]?\d{1,3}(?![\p{L}\d])/uy;
const MARKUP = /\\(?=[a-zA-Z])|[\\{}]/g;

export class FormulaSource {
  readonly text: string;
  at: number = 0;

  constructor(
    source: string,
    private readonly conventions: Conventions,
  ) {
    this.text = respelled(source);
  }

  /** A source like this one, for other text. */
  over(text: string): FormulaSource {
    return new FormulaSource(text, this.conventions);
  }

  /** The next character that is no space, or "" at the end. */
  peek(): string {
    while (codeAt(this.text, this.at) === SPACE) this.at++;
    return charAt(this.text, this.at);
  }

  /** Passes what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  command(): string | undefined {
    return this.take(COMMAND)?.groups?.name;
  }

  /** The content of the braces here, as plain text. */
  braced(): string {
    if (this.peek() !== "{") return "";
    const start = this.at;
    let depth = 0;
    do {
      const char = charAt(this.text, this.at++);
      depth += char === "{" ? 1 : char === "}" ? -1 : 0;
    } while (depth > 0 && this.at < this.text.length);
    return this.text.slice(start, this.at).replace(MARKUP, " ").normalize("NFKC").trim();
  }

  /** "0.1\overline{6}", with the digits that recur written out. */
  recurring(sign: "-" | undefined): Term | undefined {
    const { integer, first = "", period = "" } = this.take(RECURRING)?.groups ?? {};
    const decimals = first + period.repeat(period.length === 1 ? 3 : 2);
    return integer === undefined ? undefined : { type: "number", number: { sign, integer, decimals } };
  }

  /** Only digits, as in an exponent or an index. */
  bareNumber(): Term | undefined {
    const number = parseUnsigned(this.text, this.at, this.conventions);
    this.at = number?.end ?? this.at;
    return number && { type: "number", number: number.value };
  }

  /** A number or an everyday fraction. With a currency or a unit it is text, which the language's rules read. */
  amount(sign: "-" | undefined): Term | undefined {
    const start = this.at;
    const currency = this.take(CURRENCY)?.[0].trim() ?? "";
    const from = this.at;
    const fraction = parseFraction(this.text, from);
    const isFraction =
      fraction &&
      !fraction.value.sign &&
      isEveryday(fraction.value) &&
      !/[-+]/.test(this.text.slice(from, fraction.end));
    const number = parseUnsigned(this.text, from, this.conventions);
    const end = isFraction ? fraction.end : (number?.end ?? from + (isDigit(codeAt(this.text, from)) ? 1 : 0));
    this.at = end > from ? end : start;
    if (end === from) return undefined;
    const digits = this.text.slice(from, end) + (number?.value.decimals ? (this.take(SCIENTIFIC)?.[0] ?? "") : "");
    const unit = this.unit();
    if (currency || unit || this.at > end) return { type: "text", text: (sign ?? "") + currency + digits + unit };
    if (isFraction) return { type: "fraction", fraction: { ...fraction.value, sign } };
    return { type: "number", number: { ...(number?.value ?? { integer: digits }), sign } };
  }

  /** What an amount counts: "%", "°C", " \text{cm}^2", " km". One letter is a variable. */
  private unit(): string {
    const sign = this.take(UNIT_SIGN)?.[0].replaceAll(" ", "") ?? "";
    if (this.take(OHMS)) return " Ω";
    const start = this.at;
    const isText = this.peek() === "\\" && TEXTS.has(this.command() ?? "");
    if (isText) {
      const words = this.braced();
      const power = this.take(UNIT_POWER)?.[0].replace(/[{}]/g, "") ?? "";
      return sign + (sign === "°" && words.length === 1 ? "" : " ") + words + power;
    }
    const measure = parseMeasure(this.text, { value: { integer: "1" }, end: start }, this.conventions);
    const isUnit = !sign && measure && !measure.attached && !measure.value.adjective && measure.symbol.length > 1;
    this.at = isUnit ? measure.end : start;
    return sign + this.text.slice(start, this.at);
  }
}
