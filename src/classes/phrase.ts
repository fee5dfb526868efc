// The phrases that a language's phrases.tsv may have. A rule finds nothing that the language has no phrase for.

export const PHRASE_NAMES = [
  // Joining any values
  "sequence", // one after the other
  "joined", // as one word
  "list", // with a pause between
  "to", // a range's dash, where it is read alone
  "to-name", // the same between days, months or Roman numerals, where `to` would ask them for another case
  "up-to", // a range with no first end
  "chain", // numbers that hyphens join

  // Dates and times
  "day-list", // "17/18/19 mars"
  "expiry", // a card's month and year, as they are printed
  "season", // "2023/24", where it is no range
  "two-years", // "2019-2020", where one year and the next make no range
  "timestamp", // a date and its time
  "offset", // a zone's hours and minutes
  "next-day", // the "+1" after a time of arrival
  "two-days-later", // "+2"
  "military-time", // "0800 hours"

  // Pairs
  "verse", // "3:16"
  "ratio", // "16:9"
  "score", // "won 3-1"
  "colon-score", // "3:1", where it is said in another way than a ratio
  "season-record", // wins and losses: "12-4"
  "small-score", // a score with one digit a side
  "nil", // a side with nothing
  "versus", // the cross of the score "2 x 1"
  "falling-pair", // "9-5", with no cue
  "tie", // "1-1", with no cue
  "out-of", // "4/5" as a mark
  "step", // "step 2/7"
  "pressure", // "120/80"
  "version", // between the fields of "1.2.3"
  "named-version", // "v1.2"
  "angle", // degrees, minutes and seconds
  "height", // "1m80"
  "ending-in", // "****1234"

  // Arithmetic
  "scientific", // a number and its power of ten
  "root", // "√3" in a fraction
  "root-fraction", // that fraction, where the denominator is said first
  "plus", // where the operator is not the sign's usual reading
  "minus", // the operator
  "times", // "*", "x"
  "by", // the cross of a size
  "divided-by", // "/"
  "modulo", // "7 % 2"
  "given", // the bar of "P(A | B)"
  "raised-dot", // "·" between numbers, where it multiplies without an equals sign too
  "colon-divides", // ":"

  // Signs
  "slash", // between numbers, with no meaning known
  "or", // the slash between an amount and the same in other units
  "gives", // an arrow after a sum
  "all-the-time", // the slash of "24h/24"
  "apiece", // "/ea"
  "underscore", // inside a word
  "backslash", // before a letter
  "about", // "~5"
  "or-more", // "18+"
  "stars", // "5★"
  "then", // "Settings > Privacy"
  "number-sign", // "#3"
  "number-of", // "order #"
  "hashtag", // "#travel"
  "hash", // any other "#"
  "hash-key", // "press #"
  "star-key", // "press *"
  "lone-star", // a "*" that stands alone or before a digit
] as const;

/** A phrase that only a language's own rules find has `own-` before its name. */
export type PhraseName = (typeof PHRASE_NAMES)[number] | `own-${string}`;
