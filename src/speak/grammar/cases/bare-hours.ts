// A bare number that is an hour, where hours are feminine ordinals: "o 9", "od 9 do 17", "godz. 7".
import type { Context } from "../../../sentence/context.js";
import type { Word } from "../../../sentence/words.js";
import { isDigit, matchAt } from "../../../support/characters.js";
import type { Form } from "../../form.js";
import { setOf } from "../word-lists.js";
import type { NounPhrase } from "./noun-phrase.js";
import type { Syntax } from "./syntax.js";

const LAST_HOUR = 24;
const REACH = 6;
/** The other end of "od 9 do 17". */
const OTHER_END = / \p{L}{1,2} (?<hour>\d+)/uy;
const SPAN = /\d\D+\d/;
const AMOUNT_SIGN = /^ ?[%°\p{Sc}]|^[.,]\d/u;
const LONGEST_SIGN = 2;

export class BareHours {
  /** The prepositions after which a bare number may be an hour, and the one after which it mostly is. */
  private readonly beforeHour: ReadonlySet<string>;
  private readonly atHour: ReadonlySet<string>;
  private readonly changes: readonly string[];

  constructor(private readonly syntax: Syntax) {
    this.beforeHour = setOf(syntax.grammar, "before-hour");
    this.atHour = setOf(syntax.grammar, "at-hour");
    this.changes = [...setOf(syntax.grammar, "change")];
  }

  form(integer: string, context: Context, phrase: NounPhrase | undefined): Form | undefined {
    if (this.beforeHour.size === 0 || Number(integer) > LAST_HOUR) return undefined;
    const { government } = this.syntax;
    const { words, start, text } = context;
    const { word, cases, isPreposition } = government.of(context, "time");
    const isSpan = !isPreposition && SPAN.test(text.slice(start, context.end));
    // In "2 godz. 15" the noun is counted.
    const hasNoun =
      (government.isHourNoun(government.wordBefore(context, start)) && !isDigit(word.text.charCodeAt(0))) ||
      (isSpan && words.last(start).is("weekday"));
    if (!hasNoun && !this.beforeHour.has(word.lower)) return undefined;
    const other = words.after(context.end).is("range-word") ? matchAt(OTHER_END, text, context.end) : null;
    const end = context.end + (other?.[0].length ?? 0);
    const form: Form = { gender: "feminine", case: isSpan ? "genitive" : isPreposition ? cases[0] : undefined };
    if (words.after(end).opens("time-after")) return form;
    if (Number(other?.groups?.hour) > LAST_HOUR || this.isAmount(integer, context, end, phrase)) return undefined;
    const isAt = this.atHour.has(word.lower) && !this.isChange(word);
    return hasNoun || isAt || words.near("schedule", start, REACH) ? form : undefined;
  }

  private isAmount(integer: string, { words, text }: Context, end: number, phrase: NounPhrase | undefined): boolean {
    const next = words.after(end);
    if (AMOUNT_SIGN.test(text.slice(end, end + LONGEST_SIGN)) || next.is("counter") || next.is("measure-noun"))
      return true;
    if (!phrase) return false;
    const isCounted = phrase.readings.some(({ plural }) => plural) && !phrase.head.isCapitalized;
    return isCounted || integer === "1" || !!phrase.short || phrase.head.is("ranked");
  }

  /** "wzrósł o 9" and "o 9 więcej" tell by how much. */
  private isChange(preposition: Word): boolean {
    const changes = ({ lower }: Word): boolean => this.changes.some((stem) => lower.startsWith(stem));
    let word = preposition.earlier;
    for (let count = 1; count < REACH && !changes(word); count++) word = word.earlier;
    return changes(word) || changes(preposition.next.next);
  }
}
