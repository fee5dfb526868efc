// Every list that a language's cues.tsv may have. A language leaves out what it does not need.
// An entry is a word or a phrase in any letter case, a stem ("llam*") or an ending ("*straße").
// After a value, a phrase may end in a stem.

export const CUE_NAMES = [
  // Word classes
  "function-word", // articles, prepositions, pronouns and the commonest verbs: what no number counts
  "preposition", // for the conditions of templates
  "proclitic", // written on a value, and said as one word with it: "بـ"
  "determiner", // "the", "su", "am"
  "definite-article", // "the"
  "singular-article", // "la", "eine"; also taken from the `article` rows of grammar.tsv
  "plural", // what a number before it counts, mostly as endings: "*s"
  "not-plural", // exceptions to those endings
  "counter", // counted whatever its form: "people", "人"
  "adjective", // may stand between a number and its noun; without this list, any word in lower case may
  "not-adjective", // exceptions to that
  "infinitive", // a verb's endings
  "participle", // "*ing"
  "verb", // after "may", which is then no month
  "third-person", // verbs that show "Elizabeth I" to be a queen and no speaker
  "addressee", // the pronoun of an instruction: "Öffnen Sie"
  "copula", // between a noun and its number: "the code is"
  "of", // "3/7 of", "100s of"
  "each", // before a singular: "por km", "pro Zimmer"
  "enclitic", // said for a sign, it is written onto the word before: "에서"
  "opener", // with a capital, it starts a sentence and no name
  "name-particle", // starts a surname: "van"
  "feminine-name", // picks a title's second form
  "label", // after it a number names and does not count: "línea 1"
  "lettered-label", // after it "12A" is a name
  "paired-label", // after it a number is a `label`: "room 305"
  "label-measure", // after such a number, which counts after all
  "ordinal", // before a number that ranks: "第"

  "takes-genitive", // a noun or a verb that puts the number after it in that case
  "takes-nominative", // a word that governs no case, whatever its ending says
  "since", // a preposition that takes the genitive before a date or a time

  // Ranges, scores and other pairs
  "range-word", // between two ends: "to", "and"
  "pair-word", // those of them that need a `pair-opener` to make a range
  "pair-opener", // "between"
  "score", // near a score with a dash
  "score-after", // after one
  "game", // in a sentence where a pair in brackets or after an article is one: "de 1-2"
  "score-link", // may stand between the two
  "ratio", // near a ratio or a score that looks like a time
  "ratio-after", // after one
  "rating", // near "4/5" as a mark
  "starred", // after "5*"
  "share", // near "7/20" as a fraction: "probability"
  "counted-people", // after "2/3" as a count out of a total
  "season-record", // near wins and losses: "12-4"
  "placing", // after two places in a row: "a 1-2 finish"
  "step", // before "2/7" as a place in a series
  "pressure", // near "120/80"
  "eyesight", // in a sentence with "20/40"
  "metre", // after the "3/4" of music
  "scripture", // before a chapter and verse
  "numbered-book", // a book of which there is a first and a second
  "sum-question", // before arithmetic without an equals sign
  "equals", // after it, in place of that sign
  "algebra", // in a sentence whose letters are variables: "subtract 4x"
  "version", // before "3.11"

  // Dates
  "date", // before a date in digits
  "day", // directly before a day, even one written like a decimal: "le 17.06"
  "surely-day", // directly before a day and month, even if a word that could be counted follows: "tanggal 5/8 warga"
  "date-or-share", // before a date or a fraction: "by 1/2"
  "date-after", // after a date
  "not-date-after", // exceptions to that
  "date-time-link", // between a date and its time
  "expiry", // near a card's month and year
  "part-of", // after a fraction: "of", "cup"
  "month", // before a short month's name alone
  "wordlike-month", // a month's name that is another word too
  "counted-not-dated", // "in March 20 people"
  "numbered-month", // the word before a month's number: "tháng"
  "day-ending", // written on a day after a hyphen: "5-én"
  "weekday", // the days' names; also taken from abbreviations.tsv
  "wordlike-weekday", // a short name that is another word too
  "name-weekday", // a short name that is in titles too: "Baltimore Sun"
  "short-weekday", // one ideograph for a day
  "before-weekday", // "on Sat"
  "after-weekday", // "Sat morning"
  "part-of-day", // after a weekday's name, however that is written
  "before-day", // between a weekday and its number: "Sat the 5th"
  "calendar-counter", // the counters of dates and times
  "padded-counter", // after a field whose zero is not said
  "zero-said", // after a field whose zero is said

  // Years
  "year", // before a year
  "year-word", // after a year, and gives it its form
  "year-or-count", // before a year or an amount: "from"
  "count", // before an amount: "pay"
  "estimate", // before an amount, always: "nearly"
  "numbering", // before the number of a page or the like
  "crowd", // before a count of a plural noun: "there were"
  "amount", // near an amount
  "year-topic", // near a year after a `count` word: "the year is"
  "present", // before a copula and this year: "it is 2025"
  "measure-noun", // after an amount; no year describes it
  "measure-adjective", // after an amount and a hyphen: "1500-mile"
  "era", // before a year of any length
  "era-after", // after one
  "years-counted", // before a round number of years
  "years-counted-after", // after one
  "short-year-after", // after a year of two digits
  "not-short-year", // exceptions to that
  "years-after", // after a span of years
  "seconds", // before "30s" as a time; a language with this list reads decades
  "decade-ending", // the ending of a decade, where it is said

  // Times and durations
  "time", // a preposition before a time
  "clock", // before a time, even one written like a decimal: "alle 14.30"
  "o-clock", // the same, and before a bare hour too, even with a short form's dot: "kl. 8"
  "one-o-clock", // the same, before one o'clock only
  "clock-point", // before "1400 hours" as a time
  "hour", // before "8 h" as a time
  "hours", // after a time, or a number of hours
  "time-after", // after a time: "o'clock"
  "said-with-time", // a word after a time that is said before its minutes, as it is written: "Uhr"
  "not-time-after", // after what only looks like one: "um 2.50 gestiegen"
  "time-tail", // names a time's last field once more: "14:30分"
  "not-time-tail", // exceptions to that
  "schedule", // near a dotted time
  "after-schedule", // after one
  "named-hour", // "noon"
  "military-hours", // "0800 hours"
  "not-military-hours", // exceptions to that
  "military-clock", // makes a time with a colon one of that kind: "14:30 hrs"
  "zone", // a time zone's letters
  "zone-name", // the first word of a zone's name
  "duration", // near a duration that looks like a time
  "duration-topic", // some words before a link and one: "the length of the video is"
  "duration-after", // after one
  "lasting", // near "2h30", or three fields, as a duration
  "within", // before three fields as a duration
  "long-thing", // near a duration in hours and minutes
  "hours-long", // after a duration in hours and minutes
  "time-ago", // beside a length of time that is past: "10m ago"
  "time-left", // after one that is to come
  "time-span", // near one: "timeout"
  "way", // in a sentence where "10m" is a length, whatever else it says
  "playback", // near a place in a recording: "skip to 1:45"
  "playback-after", // after one
  "pace", // after minutes and seconds for a distance
  "minutes", // after a duration in minutes and seconds

  // Amounts
  "before-amount", // needs an amount after it, so a dash or brackets there make that negative: "is", "of"
  "ledger", // near an amount that may be negative: "balance"
  "currency", // a currency's name after its sign and amount
  "dotted-unit", // a unit's symbol that takes a dot
  "rate", // after a slash that means "per"
  "rate-unit", // a unit of one letter that may stand there too
  "apiece", // "$5/ea"
  "not-scale", // "4k"
  "doubtful-scale", // a scale only before a plural: "10k"
  "after-scale", // after such a scale too
  "size", // before a size in inches or feet that ends a sentence
  "fraction-ending", // "1/100th"
  "worded-number", // starts a number, so that a hyphen before it is a minus
  "network", // near an IP address, where dots group digits

  // Ordinals and Roman numerals
  "degrees", // near "3°" as a temperature or an angle
  "reference-letter", // an ordinal's ending that after a year is a reference's: "1995a"
  "ranked", // a noun after an ordinal's dot, or after a bare number that ranks it
  "always-ranked", // one that is hardly ever counted: "1 этаж"
  "ranks-as", // before an ordinal and any known noun: "als 2. Mann"
  "ordinal-last", // before an ordinal that ends a sentence
  "division", // before a numeral: "chapter"; a language with this list reads Roman numerals
  "division-after", // after one
  "surely-division", // with a capital, or as a phrase, no pronoun follows it
  "lettered", // a `division` that takes letters too
  "never-one-letter", // a `division` that takes no numeral of one letter
  "century", // beside a century's numeral
  "monarch", // a king's or a pope's name
  "queen", // a queen's name
  "king-title", // near any man's name that takes a numeral
  "queen-title", // near any woman's
  "lettered-name", // a name that takes a letter: "Malcolm X"
  "numeral-word", // a numeral that is a word too: "I", "vi"
  "after-numeral", // after that numeral, though not after the word
  "roman-letters", // no numeral without a cue: "XL"
  "roman-doubtful", // a numeral only after a name: "IV"
  "after-letters", // shows that they are letters after all: "IV fluids"
  "roman-ending", // an ordinal's ending on a numeral
  "first-ending", // one that only the first has

  // Codes, telephone numbers and addresses
  "code", // before a code
  "not-code", // exceptions to that
  "code-next", // before a code, unless a `copula` comes between
  "numbered", // has a number, but may stand before a count: "order"
  "numbered-or-amount", // as often has an amount: "loan"
  "number-word", // makes either sure: "number"
  "code-topic", // some words before a `copula` and a code
  "whole-after", // after a number that is read whole, whatever `code` word came before
  "code-after", // after a code
  "not-code-after", // exceptions to that
  "is-your", // between a code and its `code-topic`
  "ending", // before the last digits of a `card`
  "last-digits", // before any last digits
  "card", // what has last digits
  "booking", // near a code of letters
  "booking-state", // six capitals there that are a word: "CLOSED"
  "booking-code", // two words before one
  "said-code", // near a code that is meant to be said: "coupon"
  "colour", // near "#FF5733"
  "password", // before characters whose case matters
  "telephone", // before a telephone number
  "telephone-topic", // some words before a link and one
  "telephone-after", // after one, however short: "पर कॉल"
  "telephone-link", // may stand between
  "dial", // before a short number to call
  "dial-link", // may stand between
  "dialling", // near a `service-number`
  "service-number", // "911"
  "service-after", // after one
  "key", // before the sign on a key
  "key-after", // after it
  "after-star", // the ending of a word that is written with a star: "Lehrer*innen"
  "key-tail", // after it, and part of its name
  "menu", // near a list of keys
  "postal", // before a postal code
  "region-code", // in capitals, before one: "CA"; in a script without them, the name of a state or a city
  "town", // after one
  "in-town", // between a street and its postal code
  "street", // in a street's name
  "street-preposition", // opens a street's name: "Am Hang"
  "not-street", // ends the search for a street
  "address", // before an address
  "district", // ends a place's name before its block numbers
  "block", // directly before them

  // Capitals
  "said", // capitals said as a word; a language with this list spells the others
  "acronym", // those of them that are no shouted words
  "spelled", // spelled, although they could be said
  "spelled-unless-shouted", // "US", "IT"
  "said-phrase", // a phrase in capitals that is said: "I AM"
  "spelled-phrase", // one whose last word is spelled: "THE US"
  "spelled-as-written", // spelled in just this letter case: "PhD"
  "spelled-in-address", // spelled in an Internet address
  "said-in-address", // said there
  "vowel", // of the language's own letters; capitals without one are spelled
  "onset", // consonants that a word can start with
  "coda", // consonants that a short word can end with

  // Full stops
  "stop-leading", // its dot ends no sentence; the `stop-` lists keep their letter case, and add to abbreviations.tsv
  "stop-titled", // its dot ends one before an `opener`
  "stop-short", // and before an `opening-title`
  "stop-numbered", // its dot ends one before any capital but a numeral's
  "stop-closing", // its dot ends one before any capital
  "opening-title", // "Mr"
  "clipped", // the last part of a compound, cut short: "*str"
  "answer", // "No."
  "before-answer", // before that word as an answer
  "letter-after", // before a letter that is no initial: "Plan B."
  "before-pronoun", // "than I."
  "name-with-capital", // a short form that with a capital is a name: "Max."
] as const;

/** A list that only a language's own code or tables ask for has `own-` before its name. */
export type Cue = (typeof CUE_NAMES)[number] | `own-${string}`;
