// The case of a date or a time of day: "до 5 мая", "o 14:00".
import type { DateValue } from "../../../classes/date.js";
import type { Context } from "../../../sentence/context.js";
import { isAt, textBefore } from "../../../support/characters.js";
import { type Form, PLAIN } from "../../form.js";
import { setOf } from "../word-lists.js";
import type { Ordinals } from "./ordinals.js";
import type { Syntax } from "./syntax.js";

const TIME_RANGE_NEXT = / ?[-–—] ?\d/y;
const TIME_RANGE_BEFORE = /\d ?[-–—] ?$/;
const GENITIVE: Form = { case: "genitive" };
const NOMINATIVE: Form = { case: "nominative" };

export class DatesAndTimes {
  private readonly namingDay: ReadonlySet<string>;

  constructor(
    private readonly syntax: Syntax,
    private readonly ordinals: Ordinals,
  ) {
    this.namingDay = setOf(syntax.grammar, "names-day");
  }

  /** "9:00–18:00" is said with "from" and "to". */
  timeForm(context: Context): Form {
    const { text, start, end } = context;
    const { cases, word, isPreposition } = this.syntax.government.of(context, "time");
    const isEnd = isAt(TIME_RANGE_NEXT, text, end) || TIME_RANGE_BEFORE.test(textBefore(text, start, 4));
    if (!isPreposition) return isEnd ? GENITIVE : PLAIN;
    return word.is("since") ? GENITIVE : { case: cases[0] };
  }

  /** Inside a sentence a day tells when, which is the genitive. A date that stands alone has no case. */
  dateForm({ day, month, year = "", yearNoun }: DateValue, context: Context): Form {
    if (day === undefined && month === undefined) return this.ordinals.form({ integer: year }, context);
    const { cases, word, isPreposition } = this.syntax.government.of(context, "date");
    if (isPreposition) return word.is("since") ? GENITIVE : { case: cases[0] };
    const last = context.words.last(context.start);
    const standsAlone = !last.exists && !/\p{L}/u.test(context.text.slice(yearNoun?.end ?? context.end));
    if (day === undefined || standsAlone) return PLAIN;
    const isNamed = this.namingDay.has(last.lower) || this.namingDay.has(`${last.previous.lower} ${last.lower}`);
    return isNamed ? NOMINATIVE : GENITIVE;
  }
}
