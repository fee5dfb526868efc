import type { Parsed } from "../classes/conventions.js";
import { type FractionValue, parseFraction } from "../classes/fraction.js";
import { type ParsedMeasure, parseMeasure } from "../classes/measure.js";
import { parseMyriads } from "../classes/myriads.js";
import { type NumberValue, parseNumber, runsUpTo, signed } from "../classes/number.js";
import { parseTime, type TimeValue } from "../classes/time.js";
import type { Match, Value } from "../classes/value.js";
import type { Word, Words } from "../sentence/words.js";
import { COMMA, codeAt, digitsEnd, isDigit, isLetter, lettersEnd } from "../support/characters.js";
import type { Language } from "./language.js";
import type { Sentence } from "./sentence.js";

const NOT_PARSED = null;
type Lazy<Found> = Parsed<Found> | undefined | typeof NOT_PARSED;

/** The start of a word, a number or a symbol in a sentence. What is written there is parsed once, for all rules. */
export class Place {
  readonly language: Language;
  readonly words: Words;
  /** The run of letters that starts here, or "". */
  readonly word: string;
  private parsedNumber: Lazy<NumberValue> = NOT_PARSED;
  private parsedAmount: Lazy<NumberValue> = NOT_PARSED;
  private parsedFraction: Lazy<FractionValue> = NOT_PARSED;
  private parsedMeasure: ParsedMeasure | undefined | typeof NOT_PARSED = NOT_PARSED;
  private parsedTime: Lazy<TimeValue> = NOT_PARSED;
  private wordBefore: Word | undefined = undefined;

  constructor(
    readonly sentence: Sentence,
    /** The sentence, cut off where a value must end. */
    readonly text: string,
    readonly at: number,
    /** The last value before this place, that of a `say-as` included; undefined after an ordinary word. */
    public previous: Match | undefined,
  ) {
    this.language = sentence.language;
    this.words = sentence.words;
    this.word = isLetter(codeAt(text, at)) ? text.slice(at, lettersEnd(text, at)) : "";
  }

  /** The word directly before this place. */
  get before(): Word {
    this.wordBefore ??= this.words.before(this.at);
    return this.wordBefore;
  }

  /** The value that ends here, or one space before. */
  get adjacent(): Value | undefined {
    return this.previous && this.at - this.previous.end < 2 ? this.previous.value : undefined;
  }

  /** The run of digits that starts here. */
  get digits(): string {
    return this.text.slice(this.at, digitsEnd(this.text, this.at));
  }

  /** The number that starts here, with its sign. */
  get number(): Parsed<NumberValue> | undefined {
    if (this.parsedNumber !== NOT_PARSED) return this.parsedNumber;
    const { text, at, language } = this;
    const myriads =
      language.spaced && !language.habits.myriads ? undefined : signed(text, at, (from) => parseMyriads(text, from));
    this.parsedNumber = myriads ?? parseNumber(text, at, language.conventions, language.habits.eitherDecimal);
    return this.parsedNumber;
  }

  /** The number as it is before a unit or a currency, where "3,5" can be no list. */
  get amount(): Parsed<NumberValue> | undefined {
    if (this.parsedAmount !== NOT_PARSED) return this.parsedAmount;
    const { text, number } = this;
    const goesOn = number && codeAt(text, number.end) === COMMA && isDigit(codeAt(text, number.end + 1));
    this.parsedAmount = goesOn ? parseNumber(text, this.at, this.language.conventions, true) : number;
    return this.parsedAmount;
  }

  get fraction(): Parsed<FractionValue> | undefined {
    if (this.parsedFraction === NOT_PARSED) this.parsedFraction = parseFraction(this.text, this.at);
    return this.parsedFraction;
  }

  /** The amount with a unit's symbol after it, whether or not that is a unit here. */
  get measure(): ParsedMeasure | undefined {
    if (this.parsedMeasure !== NOT_PARSED) return this.parsedMeasure;
    const amount = runsUpTo(this.text, this.at, ".:") ? undefined : (this.fraction ?? this.amount);
    this.parsedMeasure = amount && parseMeasure(this.text, amount, this.language.conventions);
    return this.parsedMeasure;
  }

  /** The time of day that is written here, whether or not it is one. */
  get time(): Parsed<TimeValue> | undefined {
    if (this.parsedTime !== NOT_PARSED) return this.parsedTime;
    const { text, at, language } = this;
    // Where no spaces part clauses, a comma after a digit may.
    const isInside = runsUpTo(text, at, language.spaced ? ":.," : ":.");
    this.parsedTime = isInside
      ? undefined
      : parseTime(text, at, language.conventions, { spacedAm: language.habits.spacedAm });
    return this.parsedTime;
  }

  /** The value, as written from here to `end`. */
  found<Found extends Value>(value: Found, end: number, kind?: string): Match<Found> {
    return { value, start: this.at, end, suffix: undefined, kind };
  }

  /** A later place of the same sentence, as it would be after `previous`. */
  ahead(at: number, previous?: Match): Place {
    return this.sentence.placeAhead(this.text, at, previous);
  }
}
