// The morphology that CLDR's facts make, for every locale without a folder of its own. It warns where it guesses.
import type { DateValue } from "../../classes/date.js";
import { isDigitString, type NumberValue } from "../../classes/number.js";
import type { OrdinalValue } from "../../classes/ordinal.js";
import type { Value } from "../../classes/value.js";
import { isSpaced } from "../../locale/numbers.js";
import { type PluralCategory, pluralRule } from "../../locale/plurals.js";
import type { Row } from "../../locale/tables.js";
import { bare, fill } from "../../locale/unit-names.js";
import type { Context } from "../../sentence/context.js";
import type { Word } from "../../sentence/words.js";
import { AMOUNT_PLACE, formBefore } from "../../speak/counting.js";
import { type Case, type Form, type Gender, PLAIN } from "../../speak/form.js";
import { type Gap, warnOfGap } from "../../speak/gaps.js";
import { formsOf, lastRow, setOf } from "../../speak/grammar/word-lists.js";
import type { Count, CreateMorphology, Morphology, NumeralKind, Setting, Style } from "../../speak/morphology.js";
import { type Noun, nameOf } from "../../speak/nouns.js";
import { codeAt, isAt, isIdeograph, isLetter } from "../../support/characters.js";
import { withBorrowedRows } from "./morphology/borrowed-rows.js";
import { CldrNouns } from "./morphology/nouns.js";
import { CldrNumerals, changeBy, patternOf } from "./numerals.js";

const WORD_GENDER: Gap = ["gender for the word after the number", "in the likeliest form"];
const NOUN_GENDER: Gap = ["gender for this unit or currency", "as masculine"];
const COUNTING: Gap = ["agreement of numbers with nouns", "in the plainest form"];
const CASE: Gap = ["rule for the case of this number", "in the nominative"];
const ENDING: Gap = ["rule for the ending on this number", "with the ending as it is written"];
const ORDINAL_ENDING: Gap = ["sure form of an ordinal with this ending", "in the likeliest form"];
const DOUBTFUL_WORDS: Gap = ["sure words for this number", "with those of Unicode CLDR"];
const ORDINAL_AGREEMENT: Gap = ["agreement of an ordinal with the word after it", "in the likeliest form"];
/** Shorter words are mostly conjunctions and prepositions. */
const SHORTEST_GUESSED = 4;
const SHORTEST_STEM = 5;
const LONGEST_ENDING = 3;
const BEFORE_ENDING = /^\P{L}/u;
/** "5:n", "100 Ft-ba", "3-a". */
const LINKED_ENDING = /[-:'’]\p{L}/uy;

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
  private readonly agreeingUnit: RegExp | undefined;
  private readonly doubtfulPrepositions: ReadonlySet<string>;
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
    this.agreeingUnit = patternOf(grammar, "agreeing-unit");
    this.doubtfulPrepositions = setOf(grammar, "doubtful-preposition");
    this.joinEnding = changeBy(lastRow(grammar, "attach"));
  }

  formAt(value: Value, context: Context): Form {
    if (value.type === "number") return this.numberForm(value.number, context);
    if (value.type === "ordinal") return this.ordinalForm(value.ordinal, context);
    if (value.type === "date") return { doubt: this.isDeclinedDay(value.date, context) ? CASE : undefined };
    const hasOwnNoun = value.type === "money" || value.type === "measure" || value.type === "duration";
    return hasOwnNoun ? { case: this.governedCase(context) } : PLAIN;
  }

  /** The name of a unit or a currency, also with an ending: "forintot". */
  isCounted({ lower }: Word): boolean {
    const known = this.nouns.known();
    for (let cut = 1; cut <= LONGEST_ENDING && lower.length - cut >= SHORTEST_STEM; cut++)
      if (known.has(lower.slice(0, -cut))) return true;
    return known.has(lower);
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

  attach(words: string, suffix: string, { type }: Value): string {
    return type === "date" ? this.joinEnding(words + suffix) : words + suffix;
  }

  completeTable(table: string, rows: Row[]): Row[] {
    return withBorrowedRows(this.setting.locale, table, rows);
  }

  /** The form that is asked for, or the plain one where the noun or the numbers lack it. */
  private knownForm({ number, from, context }: Count, noun: Noun, form: Form): Form {
    const lacks = (gap: Gap): void => warnOfGap(this.setting.locale, gap, context);
    const isKnown = !form.case || (noun.inCase?.(form.case) && this.numerals.cardinalSet(noun.gender, form.case));
    if (!isKnown) lacks([`${form.case} of this amount`, "in the nominative"]);
    if (this.habits.has("counting-in-doubt") || this.agreeingUnit?.test(bare(noun.forms.other))) lacks(COUNTING);
    const varies = (end: NumberValue | undefined): boolean =>
      !!end && !end.decimals && this.numerals.variesByGender(end.integer);
    if (this.numerals.isDoubtful(number.integer)) lacks(DOUBTFUL_WORDS);
    if (this.hasEnding(context)) lacks(ENDING);
    else if (!form.case && this.mayBeDeclined(number, context)) lacks(CASE);
    if (!noun.gender && (varies(from) || varies(number))) lacks(NOUN_GENDER);
    return isKnown ? form : PLAIN;
  }

  private governedCase({ words, start }: Context): Case | undefined {
    return this.prepositions.size > 0 ? this.prepositions.get(words.before(start).lower)?.case : undefined;
  }

  private hasEnding({ text, end }: Context): boolean {
    return isSpaced(this.setting.locale) && (isLetter(codeAt(text, end)) || isAt(LINKED_ENDING, text, end));
  }

  /** Whether a word beside an amount may ask for a case that nothing here tells. */
  private mayBeDeclined({ integer }: NumberValue, { words, start, end }: Context): boolean {
    if (this.habits.has("case-follows")) return words.after(end).exists;
    if (!this.doubtfulPrepositions.has(words.before(start).lower)) return false;
    return this.habits.has("declines-numerals") || this.numerals.variesByGender(integer);
  }

  private isDeclinedDay({ day }: DateValue, { words, start, end }: Context): boolean {
    return this.habits.has("declines-days") && !!day && (words.before(start).exists || words.after(end).exists);
  }

  private wordAfter({ words, end }: Context, digits: string): NextWord | undefined {
    const name = words.after(end).lower;
    if (!isLetter(name.charCodeAt(0)) && !isIdeograph(name.charCodeAt(0))) return undefined;
    const known = this.nouns.known();
    if (known.has(name)) return { name, gender: known.get(name), known: true };
    if (name.length < SHORTEST_GUESSED) return { name, known: false };
    // Only after "one" is the word a singular, whose ending tells.
    if (digits.endsWith("1")) return { name, gender: this.nouns.genderOf(name) ?? "masculine", known: false };
    const isFeminine = digits.endsWith("2") && this.feminineAfterTwo?.test(name);
    return { name, gender: isFeminine ? "feminine" : undefined, known: false };
  }

  private numberForm(number: NumberValue, context: Context): Form {
    if (isDigitString(number)) return PLAIN;
    const { integer, decimals } = number;
    const mayCount = !decimals && !context.words.before(context.start).is("ordinal");
    const word = mayCount ? this.wordAfter(context, integer) : undefined;
    const gender = word?.gender;
    const isNoun = word && (word.known || gender || this.numerals.changesBefore(word.name, integer));
    const counter = isNoun ? word.name : undefined;
    const governed = this.governedCase(context);
    if (governed && !this.numerals.cardinalSet(gender, governed))
      return { gender, counter, doubt: [`numbers in the ${governed}`, "in the nominative"] };
    const doubt = this.agreementDoubt(integer, word) ?? this.numberDoubt(number, !!governed, context);
    return { gender, counter, case: governed, doubt };
  }

  private agreementDoubt(digits: string, word: NextWord | undefined): Gap | undefined {
    if (!word) return undefined;
    if (!(word.known && word.gender) && this.numerals.variesByGender(digits)) return WORD_GENDER;
    const mayChange = !word.known && this.numerals.changesBefore(word.name, digits);
    if (mayChange || this.habits.has("counting-in-doubt")) return COUNTING;
    return this.habits.has("declines-numerals") && !this.nouns.isNominative(word.name, digits) ? CASE : undefined;
  }

  private numberDoubt(number: NumberValue, isGoverned: boolean, context: Context): Gap | undefined {
    if (this.numerals.isDoubtful(number.integer)) return DOUBTFUL_WORDS;
    if (this.hasEnding(context)) return ENDING;
    if (this.habits.has("follows-noun") && context.words.before(context.start).exists) return COUNTING;
    const isBeforeNoun = this.habits.has("case-follows") && !number.decimals;
    return !isGoverned && !isBeforeNoun && this.mayBeDeclined(number, context) ? CASE : undefined;
  }

  private ordinalForm({ integer, suffix = "" }: OrdinalValue, context: Context): Form {
    const ending = suffix.replace(BEFORE_ENDING, "");
    if (ending) return { ending, doubt: this.isSureEnding(integer, ending, context) ? undefined : ORDINAL_ENDING };
    const word = this.wordAfter(context, "1");
    const isFixed =
      (this.numerals.has("ordinal") && this.numerals.ordinalSeries().length === 1) || this.habits.has("fixed-ordinals");
    const isUninflected = isFixed && !this.habits.has("declines-numerals") && this.numerals.hasOneOrdinal(integer);
    const hasOrdinal = word && !isUninflected && this.numerals.say(integer, "ordinal", PLAIN);
    return hasOrdinal ? { gender: word.gender, doubt: ORDINAL_AGREEMENT } : PLAIN;
  }

  /** After a preposition, one letter may end several cases. */
  private isSureEnding(integer: string, ending: string, context: Context): boolean {
    const isGoverned = !!this.governedCase(context) || this.mayBeDeclined({ integer }, context);
    if (isGoverned && ending.length === 1 && this.habits.has("declines-numerals")) return false;
    return this.numerals.say(integer, "ordinal", { ending })?.endsWith(ending) ?? true;
  }
}

export const createMorphology: CreateMorphology = (setting) => new CldrMorphology(setting);
