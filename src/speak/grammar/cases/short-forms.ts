// What a short form stands for, in its case: "на ул. Мира" -> "улице", "w 1965 r." -> "roku".
import type { Abbreviation } from "../../../classes/value.js";
import type { Context } from "../../../sentence/context.js";
import { matchAt, textBefore } from "../../../support/characters.js";
import { nameOf } from "../../nouns.js";
import type { Cardinals } from "./cardinals.js";
import { NUMERAL } from "./government.js";
import type { Names } from "./names.js";
import type { Ordinals } from "./ordinals.js";
import type { Syntax } from "./syntax.js";

/** An adjective agrees as an ordinal does. */
const ANY_RANK = "99";
const LONGEST_NUMERAL = 18;
const NUMERAL_BEFORE = new RegExp(`(?<numeral>${NUMERAL})\\.? ?$`, "u");
const DECLINED_POSITIONS: readonly string[] = ["before-name", "before-number", "after-name"];
/** Further titles and initials, before the name itself. */
const TO_NAME = /(?: ?(?:\p{Ll}{1,4}|\p{Lu})\.| \p{Ll}{2,3}(?= \p{Lu}| \p{Ll}{1,4}\.)){0,4} ?/uy;

export class ShortForms {
  constructor(
    private readonly syntax: Syntax,
    private readonly cardinals: Cardinals,
    private readonly ordinals: Ordinals,
    private readonly names: Names,
  ) {}

  expand({ position, forms }: Abbreviation, context: Context): string | undefined {
    const [name = ""] = forms;
    if (position === "title") return this.title(forms, context);
    if (position === "adjective")
      return this.syntax.declension.adjective(name, this.ordinals.form({ integer: ANY_RANK }, context));
    if (DECLINED_POSITIONS.includes(position)) return this.place(name, context);
    return position === "after-number" || position.startsWith("after-rank")
      ? this.afterNumeral(name, position, context)
      : undefined;
  }

  private place(name: string, context: Context): string {
    const { government, declension, forms } = this.syntax;
    const isHour = government.isHourNoun(context.words.after(context.start));
    const cases = isHour ? government.of(context, "time").cases : this.syntax.placeCases(government.of(context));
    const governs = !isHour || government.of(context).isPreposition;
    // In "na ul. Długą" the name shows the case.
    const next = forms.of(context.words.after(context.end));
    const shown = cases.find(
      (one) => next.wordClass === "adjective" && next.readings.some((form) => form.case === one),
    );
    return declension.name(name, { case: governs ? (shown ?? cases[0]) : undefined });
  }

  /** A woman's title is declined only where the row has a form for her. */
  private title([man = "", woman]: readonly string[], context: Context): string {
    const { text, words, start, end } = context;
    const name = words.after(end + (matchAt(TO_NAME, text, end)?.[0].length ?? 0));
    if (!name.isCapitalized) return this.place(man, context);
    const isWoman = name.is("feminine-name") || name.is("queen");
    if (isWoman && !woman) return man;
    const form = this.names.formOf(name, isWoman, context, start);
    return this.syntax.declension.name((isWoman && woman) || man, { case: form.case });
  }

  private afterNumeral(name: string, position: string, context: Context): string {
    const { declension } = this.syntax;
    const written = NUMERAL_BEFORE.exec(textBefore(context.text, context.start, LONGEST_NUMERAL));
    const noun = declension.noun(name);
    if (!written?.groups?.numeral) return nameOf(noun, position === "after-number" ? "many" : "one");
    const { numeral } = written.groups;
    const start = context.start - written[0].length;
    const before = context.at(start, start + numeral.length);
    const [integer = "", rest] = numeral.replace(/\.$/, "").split(/[-,]/);
    if (position !== "after-number") {
      const { case: own } = this.ordinals.form({ integer, suffix: rest }, before);
      return declension.name(name, { case: own, plural: position === "after-ranks" });
    }
    const count = { number: { integer, decimals: rest }, context, say: (): string => "" };
    return this.cardinals.counted(count, noun, this.cardinals.amountForm(before, "number")).trim();
  }
}
