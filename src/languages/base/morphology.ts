// The morphology that CLDR's facts make, for every locale without a folder of its own. It warns where it guesses.
import { isDigitString, type NumberValue } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Value } from "../../classes/value.js";
import { isSpaced } from "../../locale/numbers.js";
import { type PluralCategory, pluralRule } from "../../locale/plurals.js";
import type { Row } from "../../locale/tables.js";
import { bare, fill } from "../../locale/unit-names.js";
import type { Context } from "../../sentence/context.js";
import { AMOUNT_PLACE, formBefore } from "../../speak/counting.js";
import { type Case, type Form, type Gender, PLAIN } from "../../speak/form.js";
import { type Gap, warnOfGap } from "../../speak/gaps.js";
import { formsOf, lastRow, setOf } from "../../speak/grammar/word-lists.js";
import type { Count, CreateMorphology, Morphology, NumeralKind, Setting, Style } from "../../speak/morphology.js";
import { type Noun, nameOf } from "../../speak/nouns.js";
import { isLetter } from "../../support/characters.js";
import { withBorrowedRows } from "./morphology/borrowed-rows.js";
import { CldrNouns } from "./morphology/nouns.js";
import { CldrNumerals, changeBy, patternOf } from "./numerals.js";

const WORD_GENDER: Gap = ["gender for the word after the number", "in the likeliest form"];
const NOUN_GENDER: Gap = ["gender for this unit or currency", "as masculine"];
const COUNTING: Gap = ["agreement of numbers with nouns", "in the plainest form"];
const ORDINAL_AGREEMENT: Gap = ["agreement of an ordinal with the word after it", "in the likeliest form"];
/** Shorter words are mostly conjunctions and prepositions. */
const SHORTEST_GUESSED = 4;
const BEFORE_ENDING = /^\P{L}/u;

/** The word that a number stands before. */
interface NextWord {
  readonly name: string;
  readonly gender?: Gender;
  /** False where the gender is a guess from the word's ending, or the word may be no noun. */
  readonly known: boolean;
}

class CldrMorphology implements Morphology {
  readonly style: Style;
  readonly nouns: CldrNouns;
  private readonly numerals: CldrNumerals;
  private readonly prepositions: ReadonlyMap<string, Form>;
  private readonly habits: ReadonlySet<string>;
  private readonly feminineAfterTwo: RegExp | undefined;
  private readonly genitiveCardinal: RegExp | undefined;
  private readonly joinEnding: (words: string) => string;

  constructor(private readonly setting: Setting) {
    const grammar = setting.tables.rows("grammar");
    this.nouns = new CldrNouns(setting, grammar);
    this.numerals = new CldrNumerals(setting.locale, setting.tables.rows("numerals"));
    // Each language's rules end where they do, which is warned of.
    this.style = {
      longestNumber: Number.POSITIVE_INFINITY,
      pluralCategories: this.nouns.categories,
      letters: "written",
    };
    this.prepositions = formsOf(grammar, "preposition");
    this.habits = setOf(grammar, "habit");
    this.feminineAfterTwo = patternOf(grammar, "feminine-after-two");
    this.genitiveCardinal = patternOf(grammar, "genitive-cardinal");
    this.joinEnding = changeBy(lastRow(grammar, "attach"));
  }

  formAt(value: Value, context: Context): Form {
    if (value.type === "number") return this.numberForm(value.number, context);
    if (value.type === "ordinal") return this.ordinalForm(value.ordinal, context);
    const hasOwnNoun = value.type === "money" || value.type === "measure" || value.type === "duration";
    return hasOwnNoun ? { case: this.governedCase(context) } : PLAIN;
  }

  numeral(digits: string, kind: NumeralKind, form: Form): string | undefined {
    return this.numerals.say(digits, kind, form);
  }

  decimal(integer: string, decimals: string, form: Form): string | undefined {
    return this.numerals.decimal(integer, decimals, form);
  }

  plural(number: NumberValue): PluralCategory {
    return pluralRule(this.setting.locale)(number);
  }

  counted(count: Count, noun: Noun, asked: Form): string {
    const { number, from } = count;
    const form = this.knownForm(count, noun, asked);
    const pattern = nameOf(noun, this.plural(number), form.case);
    const words = count.say(formBefore(noun, bare(pattern), form));
    const exactly = from || number.sign || number.decimals ? undefined : number.integer;
    const gap = isSpaced(this.setting.locale) ? " " : "";
    // A word of the writer's own has no pattern.
    if (!noun.forms.other.includes(AMOUNT_PLACE)) return words + gap + pattern;
    if (!pattern.includes(AMOUNT_PLACE)) {
      // Such a pattern means exactly one or two, while its category may hold 0.5 or -1 too.
      return exactly === "1" || exactly === "2" ? pattern : fill(nameOf(noun, "other", form.case), words);
    }
    if (exactly !== "1" || !this.habits.has("one-follows-noun")) return fill(pattern, words);
    return bare(pattern) + gap + words;
  }

  attach(words: string, suffix: string): string {
    return this.joinEnding(words + suffix);
  }

  completeTable(table: string, rows: Row[]): Row[] {
    return withBorrowedRows(this.setting.locale, table, rows);
  }

  /** The form that is asked for, or the plain one where the noun or the numbers lack it. */
  private knownForm({ number, from, context }: Count, noun: Noun, form: Form): Form {
    const lacks = (gap: Gap): void => warnOfGap(this.setting.locale, gap, context);
    const isKnown = !form.case || (noun.inCase?.(form.case) && this.numerals.cardinalSet(noun.gender, form.case));
    if (!isKnown) lacks([`${form.case} of this amount`, "in the nominative"]);
    if (this.habits.has("counting-in-doubt")) lacks(COUNTING);
    const varies = (end: NumberValue | undefined): boolean =>
      !!end && !end.decimals && this.numerals.variesByGender(end.integer);
    if (!noun.gender && (varies(from) || varies(number))) lacks(NOUN_GENDER);
    return isKnown ? form : PLAIN;
  }

  private governedCase({ words, start }: Context): Case | undefined {
    return this.prepositions.size > 0 ? this.prepositions.get(words.before(start).lower)?.case : undefined;
  }

  private wordAfter({ words, end }: Context, digits: string): NextWord | undefined {
    const name = words.after(end).lower;
    if (!isLetter(name.charCodeAt(0))) return undefined;
    const known = this.nouns.known();
    if (known.has(name)) return { name, gender: known.get(name), known: true };
    if (!this.feminineAfterTwo || name.length < SHORTEST_GUESSED) return { name, known: false };
    if (!digits.endsWith("2")) return { name, gender: this.nouns.genderOf(name), known: false };
    return { name, gender: this.feminineAfterTwo.test(name) ? "feminine" : undefined, known: false };
  }

  private numberForm(number: NumberValue, context: Context): Form {
    if (isDigitString(number)) return PLAIN;
    const { integer, decimals } = number;
    const word = decimals ? undefined : this.wordAfter(context, integer);
    if (word && this.numerals.counterSet(word.name, integer)) return { counter: word.name };
    const gender = word?.gender;
    const counter = word && (word.known || gender) ? word.name : undefined;
    const governed = this.governedCase(context);
    if (governed && !this.numerals.cardinalSet(gender, governed))
      return { gender, counter, doubt: [`numbers in the ${governed}`, "in the nominative"] };
    const isGuess = word && !(word.known && gender) && this.numerals.variesByGender(integer);
    return { gender, counter, case: governed, doubt: isGuess ? WORD_GENDER : undefined };
  }

  private ordinalForm({ integer, suffix = "" }: OrdinalValue, context: Context): Form {
    const ending = suffix.replace(BEFORE_ENDING, "");
    if (this.genitiveCardinal?.test(`${integer}-${ending}`))
      return { series: this.numerals.cardinalSet("masculine", "genitive") };
    if (ending) return { ending };
    const word = this.wordAfter(context, "1");
    const isUninflected = this.numerals.ordinalSeries().length === 1 && this.numerals.has("ordinal");
    const hasOrdinal = word && !isUninflected && this.numerals.say(integer, "ordinal", PLAIN);
    return hasOrdinal ? { gender: word.gender, doubt: ORDINAL_AGREEMENT } : PLAIN;
  }
}

export const createMorphology: CreateMorphology = (setting) => new CldrMorphology(setting);
