// When a template holds. "hour=1-12 !period before=entre" -> a test of the value, its form and its neighbours.
import type { Context } from "../../sentence/context.js";
import type { Cue } from "../../sentence/cue-names.js";
import { textBefore } from "../../support/characters.js";
import { type Form, parseForm } from "../form.js";
import { phraseAfter, phraseBefore, writtenIn } from "../neighbours.js";
import { asKey } from "./template.js";

/** Digits that a template says as it asks, or else in the given manner. */
export class Figure {
  constructor(
    readonly digits: string,
    readonly manner: string = "cardinal",
  ) {}
}

/** What a template may test and say. A function is called only if one does. */
export type Slot = string | number | boolean | Figure | undefined | ((form: Form) => string | boolean | undefined);
export type Slots = Readonly<Record<string, Slot>>;
type SentenceTest = (context: Context) => boolean;

const CONDITION = /^(?<not>!?)(?<name>[^=]+)(?:=(?<list>.+))?$/;
/** A number with a leading zero is a text. */
const SPAN = /^(?<low>0|[1-9]\d*)(?:-(?<high>\d+))?$/;
const FORM_FIELDS = ["plural", "animate", "counter", "series", "attributive"] as const;
const CUE = /^<(?<cue>.+)>$/;
const ANY_LETTERS = "*";
/** How many characters before the value `near` and `earlier` look. */
const NEAR = 8;
const EARLIER = 40;

function within(length: number, phrases: readonly string[]): SentenceTest {
  return ({ text, start }) => phrases.some((phrase) => textBefore(text, start, length).includes(phrase));
}

function compileBefore(phrases: readonly string[]): SentenceTest {
  if (phrases.length === 0) return ({ words, start }) => words.before(start).exists;
  const cue = CUE.exec(phrases[0] ?? "")?.groups?.cue as Cue | undefined;
  if (cue) return ({ words, start }) => words.before(start).is(cue);
  return ({ words, start }) => phraseBefore(words, phrases, start) >= 0;
}

function compileAfter(phrases: readonly string[]): SentenceTest {
  if (phrases.length === 0) return ({ words, end }) => words.after(end).exists;
  return ({ words, end }) => phraseAfter(words, phrases, end) >= 0;
}

/** Conditions on the sentence, by their names. */
const ON_SENTENCE: ReadonlyMap<string, (phrases: readonly string[]) => SentenceTest> = new Map([
  ["before", compileBefore],
  ["after", compileAfter],
  ["near", (phrases) => within(NEAR, phrases)],
  ["earlier", (phrases) => within(EARLIER, phrases)],
  [
    "ends",
    (phrases): SentenceTest =>
      (context) =>
        phrases.some((phrase) => writtenIn(context).toLowerCase().endsWith(phrase)),
  ],
]);

/** The values that a condition lists. Numbers are compared as such, since clocks and dates test many. */
class Values {
  private readonly exact: string[] = [];
  private readonly starts: string[] = [];
  private readonly endings: string[] = [];
  /** Pairs of the lowest and the highest number, one after the other. */
  private readonly spans: number[] = [];

  constructor(values: readonly string[]) {
    for (const value of values) {
      const { low, high } = SPAN.exec(value)?.groups ?? {};
      if (low) this.spans.push(Number(low), Number(high ?? low));
      else if (value.endsWith(ANY_LETTERS)) this.starts.push(value.slice(0, -1));
      else if (value.startsWith(ANY_LETTERS)) this.endings.push(value.slice(1));
      else this.exact.push(value);
    }
  }

  include(fact: string | number): boolean {
    const { spans } = this;
    const number = spans.length > 0 ? Number(fact) : Number.NaN;
    for (let index = 0; index < spans.length; index += 2)
      if (number >= (spans[index] as number) && number <= (spans[index + 1] as number)) return true;
    if (typeof fact === "number" && this.starts.length + this.endings.length === 0) return false;
    const text = String(fact);
    for (const start of this.starts) if (text.startsWith(start)) return true;
    for (const ending of this.endings) if (text.endsWith(ending)) return true;
    return this.exact.includes(text);
  }
}

/** What a name says of the form, where it is a feature and no slot. */
function featureNamed(name: string): ((form: Form) => string | boolean | undefined) | undefined {
  const { gender, case: grammaticalCase } = parseForm(name);
  if (gender) return (form) => form.gender === gender;
  if (grammaticalCase) return (form) => form.case === grammaticalCase;
  const field = FORM_FIELDS.find((known) => known === name);
  return field && ((form) => form[field]);
}

export class Condition {
  private readonly name: string;
  private readonly expected: boolean;
  private readonly onSentence: SentenceTest | undefined;
  private readonly feature: ReturnType<typeof featureNamed>;
  private readonly values: Values | undefined;

  constructor(written: string) {
    const { not, name = "", list } = CONDITION.exec(written)?.groups ?? {};
    const values = list?.replaceAll("_", " ").split(",") ?? [];
    this.name = asKey(name);
    this.expected = !not;
    this.onSentence = ON_SENTENCE.get(name)?.(values);
    this.feature = featureNamed(name);
    this.values = values.length > 0 ? new Values(values) : undefined;
  }

  holds(slots: Slots, form: Form, context: Context): boolean {
    return (this.onSentence ? this.onSentence(context) : this.holdsOfValue(slots, form)) === this.expected;
  }

  private holdsOfValue(slots: Slots, form: Form): boolean {
    const slot = this.feature ?? slots[this.name];
    const fact = typeof slot === "function" ? slot(form) : slot;
    if (fact === undefined || fact === false || fact === "") return false;
    return !this.values || (fact !== true && this.values.include(typeof fact === "object" ? fact.digits : fact));
  }
}

/** A cell of conditions, all of which must hold; "-" has none. */
export function compileConditions(cell: string): Condition[] {
  return cell === "-" ? [] : cell.split(" ").map((written) => new Condition(written));
}
