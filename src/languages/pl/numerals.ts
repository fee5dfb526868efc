// "1965" as an ordinal -> "tysiąc dziewięćset sześćdziesiąty piąty", where the tens are declined too.
import type { NumberValue } from "../../classes/number.js";
import type { PluralCategory } from "../../locale/plurals.js";
import type { Row } from "../../locale/tables.js";
import { type Form, PLAIN } from "../../speak/form.js";
import { wordValues } from "../../speak/grammar/cases/cardinal-words.js";
import { type Declension, isDirect } from "../../speak/grammar/cases/declension.js";
import { DeclinedNumerals } from "../../speak/grammar/cases/declined-numerals.js";
import type { DigitGroup } from "../../speak/grammar/digit-groups.js";
import { wordOf } from "../../speak/grammar/word-lists.js";

const GENITIVE: Form = { case: "genitive" };
/** The series of "dwaj", which no longer number has. */
const PERSONAL = "personal";
/** The amounts that have a word of their own before a noun: "pół", "półtora". */
const HALVES: readonly string[] = ["0", "1"];

function categoryOf(value: number): PluralCategory {
  const [last, isTeen] = [value % 10, Math.floor(value / 10) % 10 === 1];
  return value === 1 ? "one" : !isTeen && last >= 2 && last <= 4 ? "few" : "many";
}

/** Only one itself takes a singular: "dwadzieścia jeden dni". */
export function plural({ integer, decimals }: NumberValue): PluralCategory {
  if (decimals) return "other";
  return Number(integer) === 1 ? "one" : categoryOf(100 + Number(integer.slice(-2)));
}

export class PolishNumerals extends DeclinedNumerals {
  private readonly andHalf: string;

  constructor(rows: readonly Row[], declension: Declension) {
    super(rows, declension, categoryOf);
    this.andHalf = wordOf(rows, "and-half");
  }

  decimal(integer: string, decimals: string, form: Form): string | undefined {
    const isHalf = decimals === "5" && HALVES.includes(integer) && form.counter !== undefined;
    return isHalf ? this.word(Number(integer) + 0.5, form) : undefined;
  }

  /** The first part of "2,5-letni", where the decimals are a half. */
  stemWithHalf(integer: string): string {
    return HALVES.includes(integer) ? this.word(Number(integer) + 0.5, PLAIN) : this.stem(integer) + this.andHalf;
  }

  /** A thousand needs no "jeden", and at the end of a longer number "jeden" never changes. */
  protected override groupWords({ value, rank }: DigitGroup, form: Form, digits: string): string[] {
    if (value === 1 && rank > 0) return [];
    const isAlone = Number(digits) === value && value < 10;
    const isPersonal = form.series === PERSONAL && isAlone;
    // Before men a number is otherwise as in the genitive: "pięciu studentów".
    const own: Form = form.animate && !isPersonal && value > 1 && isDirect(form.case) ? GENITIVE : form;
    return wordValues(value).map((one) => this.word(one, one === 1 && !isAlone ? PLAIN : own));
  }

  protected override ordinal(digits: string, form: Form): string {
    const { lead, word } = this.ordinalParts(digits);
    const last = this.declension.adjective(word, form);
    if (lead === "0") return last;
    return `${lead.endsWith("00") ? this.cardinal(lead, PLAIN) : this.ordinal(lead, form)} ${last}`;
  }
}
