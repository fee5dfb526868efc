// One locale's morphology and tables: what every class is put into words with.

import { quote } from "../api/errors.js";
import type { Value } from "../classes/value.js";
import { localeData } from "../locale/cldr.js";
import type { Locale } from "../locale/locale.js";
import { isSpaced } from "../locale/numbers.js";
import type { Row } from "../locale/tables.js";
import type { Context } from "../sentence/context.js";
import type { Form } from "./form.js";
import { type Gap, warnOfGap } from "./gaps.js";
import type { Morphology, Setting, Style } from "./morphology.js";
import type { Noun } from "./nouns.js";
import { Numerals } from "./numerals.js";
import { Phrases } from "./phrases.js";
import { Wording } from "./wording/wording.js";

/** A cell of one character is a symbol or a letter that the row is about, and no word of ours. */
export function respelledRows(rows: Row[], respell: Morphology["respell"]): Row[] {
  if (!respell) return rows;
  return rows.map(([key, ...cells]) => [key, ...cells.map((cell) => (cell.length > 1 ? respell(cell) : cell))]);
}

export class Voice {
  readonly locale: Locale;
  readonly conventions: Setting["conventions"];
  readonly style: Style;
  /** What stands between words. */
  readonly gap: string;
  readonly numerals: Numerals = new Numerals(this);
  /** The names of units and currencies that have been put together, by their ids. */
  readonly madeNouns: Map<string, Noun> = new Map();
  readonly numbers: Wording = new Wording("numerals", this);
  readonly calendar: Wording = new Wording("calendar", this);
  readonly units: Wording = new Wording("units", this);
  readonly currencies: Wording = new Wording("currencies", this);
  readonly symbols: Wording = new Wording("symbols", this);
  readonly maths: Wording = new Wording("maths", this);
  readonly phrases: Phrases = new Phrases(this);
  readonly addresses: Wording = new Wording("addresses", this);

  constructor(
    private readonly setting: Setting,
    readonly morphology: Morphology,
  ) {
    this.locale = setting.locale;
    this.conventions = setting.conventions;
    this.style = morphology.style;
    this.gap = isSpaced(setting.locale) ? " " : "";
  }

  rows(table: string): Row[] {
    const { morphology } = this;
    const rows = respelledRows(this.setting.tables.rows(table), morphology.respell);
    return morphology.completeTable?.(table, rows) ?? rows;
  }

  respell(words: string): string {
    return this.morphology.respell?.(words) ?? words;
  }

  inflected(noun: Noun): Noun {
    return this.morphology.nouns?.inflected?.(noun) ?? noun;
  }

  join(...words: (string | undefined)[]): string {
    let text = "";
    for (const word of words) if (word) text = text ? text + this.gap + word : word;
    return text;
  }

  /** The grammar step. A guess is warned of here, once. */
  formAt(value: Value, context: Context): Form {
    const form = this.morphology.formAt(value, context);
    if (form.doubt) this.lacks(form.doubt, context);
    return form;
  }

  lacks(gap: Gap, context: Context): void {
    warnOfGap(this.locale, gap, context);
  }

  /** What a character is called when it is spelled. */
  nameOf(symbol: string): string | undefined {
    const own = this.symbols.meanings("name").get(symbol);
    if (own !== undefined) return own;
    const { symbols } = localeData(this.locale);
    return Object.hasOwn(symbols, symbol) ? symbols[symbol] : undefined;
  }

  nameOrWarn(symbol: string, context: Context): string {
    const name = this.nameOf(symbol);
    if (name !== undefined) return name;
    context.warn("unspoken-text", `${quote(symbol)} has no name in ${this.locale.tag}; it is left as written.`);
    return symbol;
  }
}
