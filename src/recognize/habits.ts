// How a language writes, where that is a matter of yes or no, or of a shape of digits. Its words are in data files.
import type { Value } from "../classes/value.js";

/** For `lastRomanOrdinal`, where there is no last. */
export const EVERY_NUMERAL: number = Number.POSITIVE_INFINITY;

export interface Habits {
  /** A whole sentence in Latin letters is English, and its numbers are read so. */
  readonly hostsEnglish: boolean;
  /** Every noun has a capital, so a capital shows neither a name nor the start of a sentence. */
  readonly capitalizedNouns: boolean;
  readonly capitalizedMonths: boolean;
  /** The script has no capitals, so only the lists show a name or the start of a sentence. */
  readonly caseless: boolean;
  /** "May 20" is a date without a year too. */
  readonly monthFirst: boolean;
  /** "4/19" is a date wherever it is no everyday fraction, and "Sat 5" a day. */
  readonly guessesDates: boolean;
  /** "85:14" is a ratio or a score without a cue. Elsewhere it is as often a volume and its page. */
  readonly guessesRatios: boolean;
  /**
   * When four digits are a year: only after a `cued` word, wherever they are `uncounted`, or where that is `likely`,
   * since a year may also describe a noun: "the 2004 elections".
   */
  readonly years: "cued" | "uncounted" | "likely";
  /** Dates as the locale's own patterns have them, sticky, with the groups `day`, `month` or `name`, and `year`. */
  readonly datePatterns: readonly RegExp[];
  /** What is written after a date's year and is no word of its own: " г.", or Croatian's dot. Sticky. */
  readonly yearTail?: RegExp;
  /** Whether "5 am" is a time; in German and others "am" is a word. */
  readonly spacedAm: boolean;
  /** "9am" is a time. A language with no words for the halves of the day would lose its "am". */
  readonly hourWithPeriod: boolean;
  /** "alle 14,30" is a time. */
  readonly commaTimes: boolean;
  /** A timetable's night goes on past 24:00, up to this hour. */
  readonly latestHour: number;
  /** "0:45" is a time of day. */
  readonly zeroHour: boolean;
  /** Below this, "2 h" is a length of time whatever stands before it. */
  readonly earliestBareHour: number;
  /** "3,5" is one number even where the point is the custom. */
  readonly eitherDecimal: boolean;
  /** Where the comma is the custom, "4.4" is a version and no decimal. */
  readonly dotIsVersion: boolean;
  /**
   * Which numbers with a slash are fractions: only `everyday` ones, also the `likely` "1/12" and "7/4", or `any` with the
   * smaller number first.
   */
  readonly fractions: "everyday" | "likely" | "any";
  /** Thousands are also grouped with the decimal separator: "30,000 personas" in Spain. */
  readonly foreignGrouping: boolean;
  /** Times are written with a dot, so a padded hour or an ending shows one without a cue: "08.15". */
  readonly dottedTimes: boolean;
  /** And a decimal hardly ever is, so round minutes are enough: "14.30". */
  readonly guessesTimes: boolean;
  /** Sentences hardly end in a small number, so its dot is an ordinal's before a name too: "2. Dünya Savaşı". */
  readonly ordinalsBeforeNames: boolean;
  /** What is written on a value and said as part of it, sticky, and the values that take it. See `Morphology.attach`. */
  readonly ending?: { readonly shape: RegExp; on(value: Value): boolean };
  /** Where a proclitic is the "and" inside numbers too, sticky: it would make one number of two there, "5 و20". */
  readonly fusingProclitic?: RegExp;
  /** Although words have spaces, scales are written onto digits: "5만", "1억 2천만". */
  readonly myriads: boolean;
  /** "%50". */
  readonly percentFirst: boolean;
  /** What `5'` and `10"` measure. A `lap-time` always has both minutes and seconds. */
  readonly primes?: "length" | "time" | "lap-time";
  /** Sticky patterns for what is a telephone number, a code or a postal code by its shape. */
  readonly telephoneShapes: readonly RegExp[];
  readonly codeShapes: readonly RegExp[];
  readonly postalShape?: RegExp;
  /** "5. 3. 2024" has dots that end no sentence, although ordinals have none. */
  readonly spacedDateDots: boolean;
  /** A Roman numeral before a noun is an ordinal: "el XX Congreso". */
  readonly romanAttributes: boolean;
  /** Any name takes a Roman numeral as a monarch's does. */
  readonly ranksNames: boolean;
  /** The V of "John V Smith" is an initial. */
  readonly dotlessInitials: boolean;
  /** The highest Roman numeral that is an ordinal after each kind of word. */
  readonly lastRomanOrdinal: Readonly<Record<"monarch" | "century" | "division", number>>;
  /** What an abbreviation stands for gets a capital at the start of a sentence. */
  readonly capitalizesExpansions: boolean;
  /** Capitals up to this many are spelled, however well they could be said. */
  readonly longestUnsaid: number;
  /** In place of the lists of onsets and codas: whether capitals are spelled, and the letters of an Internet address. */
  readonly spelling?: {
    inCapitals(word: string): boolean;
    inAddress(lower: string, isSaid: boolean): boolean;
    isName(word: string): boolean;
  };
}

export const PLAIN_HABITS: Habits = {
  hostsEnglish: false,
  capitalizedNouns: false,
  capitalizedMonths: false,
  caseless: false,
  monthFirst: false,
  guessesDates: false,
  guessesRatios: true,
  years: "cued",
  datePatterns: [],
  yearTail: undefined,
  spacedAm: true,
  hourWithPeriod: true,
  commaTimes: false,
  latestHour: 23,
  zeroHour: true,
  earliestBareHour: 0,
  eitherDecimal: false,
  dotIsVersion: false,
  fractions: "any",
  foreignGrouping: true,
  dottedTimes: false,
  guessesTimes: false,
  ordinalsBeforeNames: false,
  ending: undefined,
  fusingProclitic: undefined,
  myriads: false,
  percentFirst: false,
  primes: undefined,
  telephoneShapes: [],
  codeShapes: [],
  postalShape: undefined,
  spacedDateDots: false,
  romanAttributes: false,
  ranksNames: false,
  dotlessInitials: false,
  lastRomanOrdinal: { monarch: Number.POSITIVE_INFINITY, century: 0, division: 0 },
  capitalizesExpansions: true,
  longestUnsaid: 3,
  spelling: undefined,
};
