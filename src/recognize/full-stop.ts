// Whether the full stop after a word ends its sentence: "Sr. García" and "EE. UU." go on, "etc. Luego" does not.
import { CURRENCY_CODES } from "../classes/currencies.js";
import { Words } from "../sentence/words.js";
import { isCapitalized, isDigit } from "../support/characters.js";
import type { Language } from "./language.js";
import { hasOrdinalDot, isOrdinalDot } from "./ordinal-dot.js";

/** A function says that the next word decides, and makes a stream wait for it. Undefined leaves it to the default. */
export type Verdict = boolean | ((next: string) => boolean) | undefined;

/** What may follow a short form's dot within the sentence, from anything to no more than a word in lower case. */
type Stop = "leading" | "titled" | "numbered" | "short" | "closing";

const STOPS_BY_POSITION: ReadonlyMap<string, Stop> = new Map<string, Stop>([
  ["leading", "leading"],
  ["title", "leading"],
  ["before-name", "titled"],
  ["before-number", "numbered"],
  ["before-digit", "numbered"],
  ["after-name", "short"],
  ["anywhere", "short"],
  ["adjective", "short"],
  ["after-number", "closing"],
  ["after-rank", "closing"],
  ["after-ranks", "closing"],
  ["closing", "closing"],
]);
/** Where a form has several meanings, the one that lets most follow counts. */
const STOPS: readonly Stop[] = ["leading", "titled", "short", "numbered", "closing"];

interface ShortForms {
  readonly stops: ReadonlyMap<string, Stop>;
  /** "ee uu" for "EE. UU.": the words on either side of a stop inside an abbreviation. */
  readonly inner: ReadonlySet<string>;
  /** The first of those words. */
  readonly opening: ReadonlySet<string>;
  /** Every word, in lower case, that any list here or any calendar has. */
  readonly listed: ReadonlySet<string>;
}

const HALVES_OF_DAY: readonly string[] = ["a. m.", "p. m."];
const LETTERS = /[\p{L}\p{M}]+/gu;
const ORDINARY = /^\p{L}\p{Ll}+$/u;
const INNER_STOP = /(?<first>[\p{L}\p{M}]+)\. (?=(?<next>[\p{L}\p{M}]+))/gu;
const known = new WeakMap<Language, ShortForms>();

function collect({ abbreviations, conventions, usage, cues }: Language): ShortForms {
  const stops = new Map<string, Stop>();
  const add = (written: string, stop: Stop | undefined): void => {
    // The last letter of "z. B." leads on only after its first.
    const word = written.slice(stop === "leading" ? 0 : written.lastIndexOf(" ") + 1, -1);
    const other = stops.get(word);
    if (stop && written.endsWith(".") && (!other || STOPS.indexOf(stop) < STOPS.indexOf(other))) stops.set(word, stop);
  };
  for (const [written, rows] of abbreviations)
    for (const { position } of rows) add(written, STOPS_BY_POSITION.get(position));
  for (const written of [...conventions.scales.keys(), ...conventions.units.keys(), ...usage.yearNouns.values()])
    add(written, "closing");
  for (const written of [...conventions.currencySigns.keys(), ...conventions.minorSigns.keys()])
    add(written, "numbered");
  for (const written of HALVES_OF_DAY) add(written.replace(" ", ""), "closing");
  for (const stop of STOPS) for (const word of cues.list(`stop-${stop}`)) stops.set(word, stop);
  const pairs = [...abbreviations.keys(), ...HALVES_OF_DAY].flatMap((written) =>
    Array.from(
      written.matchAll(INNER_STOP),
      ({ groups }) => [groups?.first?.toLowerCase() ?? "", groups?.next?.toLowerCase()] as const,
    ),
  );
  const opening = new Set(pairs.map(([first]) => first));
  const forms = [...stops.keys(), ...abbreviations.keys(), ...conventions.shortMonths, ...opening];
  return {
    stops,
    listed: new Set(forms.flatMap((form) => form.toLowerCase().match(LETTERS) ?? [])),
    inner: new Set(pairs.map((pair) => pair.join(" "))),
    opening,
  };
}

function shortFormsOf(language: Language): ShortForms {
  const forms = known.get(language) ?? collect(language);
  known.set(language, forms);
  return forms;
}

function isOpener({ cues, habits }: Language, next: string): boolean {
  return (
    (habits.caseless || isCapitalized(next)) &&
    cues.has(cues.knows("opener") ? "opener" : "function-word", next.toLowerCase())
  );
}

/** A capital starts a sentence, unless every noun has one, or it is a zone's, a day's or a currency's. */
function opensAfterClosing(language: Language, next: string): boolean {
  const { cues, conventions, habits } = language;
  if (habits.capitalizedNouns || habits.caseless) return isOpener(language, next);
  const lower = next.toLowerCase();
  const isDated =
    habits.capitalizedMonths &&
    (cues.has("weekday", lower) || conventions.months.has(lower) || cues.has("zone-name", lower));
  const isCurrency = conventions.currencySigns.has(next) || CURRENCY_CODES.has(next);
  return !GOES_ON.test(next) && next !== "" && !isDated && !isCurrency && !cues.has("zone", lower);
}

const GOES_ON = /^[\p{Ll}\d]/u;
const NUMERAL = /^[IVXLC]+$|\d/;

function afterShortForm(language: Language, stop: Stop): Verdict {
  const { cues } = language;
  if (stop === "leading") return false;
  if (stop === "closing" || (stop === "numbered" && (language.habits.capitalizedNouns || language.habits.caseless)))
    return (next) => opensAfterClosing(language, next);
  if (stop === "numbered") return (next) => isCapitalized(next) && !NUMERAL.test(next);
  // After a street's "St.", a title starts a sentence.
  return (next) =>
    isOpener(language, next) ||
    (stop === "short" && isCapitalized(next) && cues.has("opening-title", next.toLowerCase()));
}

const ONE_LETTER_UNIT = /[°º"″][A-Z]$|\d ?[CF]$/;
const INITIALS = /^(?:\p{L}\.)*\p{Lu}$|^(?:[a-z]\.)+[a-z]$/u;

/** Initials in a script that writes the names of letters: "ए.पी.जे". */
const DOTTED_SYLLABLES = /^(?:[\p{Lo}\p{M}]{1,4}\.)+[\p{Lo}\p{M}]{1,4}$/u;

/** "J. A. Smith" goes on, although "A" is a word; "Plan B." and "Carlos V." may end a sentence. */
function afterLetters(language: Language, word: string, before: string): Verdict {
  if (word.length > 1) return (next) => isOpener(language, next);
  if (ONE_LETTER_UNIT.test(before.slice(-3))) return true;
  const previous = new Words(before.slice(-LOOK_BACK), language.cues).before(Math.min(before.length, LOOK_BACK) - 1);
  const isNumeral = "IVX".includes(word) && (previous.is("century") || previous.is("division"));
  if (isNumeral || previous.is("letter-after") || (word === "I" && previous.is("before-pronoun"))) return isCapitalized;
  return (next) => (next.length > 1 || previous.is("monarch")) && isOpener(language, next);
}

/** Longer than the words that decide on a stop. */
const LOOK_BACK = 60;
const ORDINAL = /^\d{1,3}$|^[1-9]0{3,6}$/;
const DAY_AND_MONTH = /^\d\d?\.\d\d?$/;
const IN_OTHER_NUMBER = /\d[,:/]$/;

function afterNumber(language: Language, word: string, before: string): Verdict {
  const { cues, conventions, habits } = language;
  // In Chinese and Japanese a Latin stop after the first number is a list's.
  if (!language.spaced && cues.knows("counter")) return /^\d{1,2}$/.test(before) ? false : undefined;
  if (!hasOrdinalDot(language) && !habits.spacedDateDots) return undefined;
  if (!habits.capitalizedNouns) {
    const at = Math.min(before.length, LOOK_BACK) - word.length;
    const number = { language, words: new Words(before.slice(-LOOK_BACK), cues), at };
    const ranks = (next: string): boolean => ORDINAL.test(word) && isOrdinalDot(number, next);
    return (next) => !GOES_ON.test(next) && !conventions.months.has(next.toLowerCase()) && !ranks(next);
  }
  if (DAY_AND_MONTH.test(word))
    return (next) => isOpener(language, next) || (isCapitalized(next) && cues.has("infinitive", next.toLowerCase()));
  const text = before.slice(-LOOK_BACK);
  const at = text.length - word.length;
  if (!ORDINAL.test(word) || IN_OTHER_NUMBER.test(text.slice(0, at))) return undefined;
  return (next) => !isOrdinalDot({ language, words: new Words(text, cues), at }, next);
}

/** "No. 5", against "I said no. 5 left". */
function afterNo(language: Language, word: string, before: string): Verdict {
  const previous = new Words(before.slice(-LOOK_BACK), language.cues).before(
    Math.min(before.length, LOOK_BACK) - word.length,
  );
  const isAnswer = language.cues.knows("before-answer")
    ? !isCapitalized(word) && previous.is("before-answer")
    : /^\P{L}{0,3}\p{L}+$/u.test(before);
  return isAnswer || ((next) => isCapitalized(next) && !/\d/.test(next));
}

function isShortCalendarName({ conventions, abbreviations, habits }: Language, word: string): boolean {
  const lower = word.toLowerCase();
  if (conventions.shortMonths.has(lower)) return true;
  const isWeekday = [lower, word].some((form) =>
    abbreviations.get(form)?.some(({ position }) => position === "weekday"),
  );
  return isWeekday && (isCapitalized(word) || !habits.capitalizedMonths);
}

function stopOf({ stops }: ShortForms, word: string, before: string): Stop | undefined {
  for (
    let start = before.length - word.length, parts = 0;
    before[start - 1] === " " && before[start - 2] === "." && parts < 3;
    parts++
  ) {
    start = before.lastIndexOf(" ", start - 2) + 1;
    if (stops.get(before.slice(start)) === "leading") return "leading";
  }
  // "2024г." and "5p.m." have their digits in the word.
  return (
    stops.get(word) ??
    (isDigit(word.charCodeAt(0)) && stops.get(word.replace(/^[\d.]+/, "")) === "closing" ? "closing" : undefined)
  );
}

const ONLY_A_DATE = /^(?:(?<first>\p{L}+) (?:\p{L}{1,2} )?)?(?:\d\d? )?(?:\p{L}+ )?\d{3,4} ?(?<noun>\p{L}+)$/u;

/** "W 1492 r." is no sentence yet, and a name may follow it. */
function isOnlyADate({ cues, usage }: Language, before: string): boolean {
  const { first, noun } = (before.length <= LOOK_BACK && ONLY_A_DATE.exec(before)?.groups) || {};
  return usage.yearNouns.has(`${noun}.`) && (!first || cues.has("function-word", first.toLowerCase()));
}

function verdictOn(language: Language, forms: ShortForms, word: string, before: string): Verdict {
  const { cues, habits } = language;
  if (/^[\d.]+$/.test(word)) return afterNumber(language, word, before);
  const stop = stopOf(forms, word, before);
  if (cues.has("answer", word.toLowerCase()) && language.abbreviations.has(`${word}.`))
    return afterNo(language, word, before);
  if (stop === "closing" && isOnlyADate(language, before)) return afterShortForm(language, "short");
  const isInitial = INITIALS.test(word) && cues.knows("said") && language.spaced;
  const endsShortForm = stop === "leading" || (stop === "closing" && (word.length > 1 || before.endsWith(`. ${word}`)));
  if (stop && (!isInitial || endsShortForm || !isCapitalized(word))) return afterShortForm(language, stop);
  if (isShortCalendarName(language, word) || cues.has("clipped", word.toLowerCase()))
    return afterShortForm(language, "closing");
  if (isInitial || (habits.caseless && DOTTED_SYLLABLES.test(word))) return afterLetters(language, word, before);
  const isNumeral = (habits.capitalizedNouns || habits.ordinalsBeforeNames) && /^[IVX]+$/.test(word);
  return isNumeral ? (next) => isOpener(language, next) : undefined;
}

/** `word` stands before the stop, with the dots inside it; `before` is the sentence up to the stop. */
export function judgeFullStop(language: Language, word: string, before: string): Verdict {
  const forms = shortFormsOf(language);
  const lower = word.toLowerCase();
  if (!forms.listed.has(lower) && ORDINARY.test(word) && !language.cues.has("clipped", lower)) return undefined;
  const verdict = verdictOn(language, forms, word, before);
  if (verdict === false || !forms.opening.has(lower)) return verdict;
  return (next) =>
    !forms.inner.has(`${lower} ${next.toLowerCase()}`) &&
    (typeof verdict === "function" ? verdict(next) : (verdict ?? isCapitalized(next)));
}
