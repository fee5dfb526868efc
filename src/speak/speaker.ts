// Value to words, once for all languages: each class goes to its file, and a written ending to the morphology.

import type { PhraseName } from "../classes/phrase.js";
import type { Unit } from "../classes/units.js";
import type { Match, Value, ValueOf } from "../classes/value.js";
import type { Context } from "../sentence/context.js";
import type { Speaker } from "../sentence/speaker.js";
import type { Word } from "../sentence/words.js";
import { capitalized } from "../support/characters.js";
import { sayAddress, sayPostalCode } from "./address.js";
import { sayNumberInSentence } from "./amount.js";
import { sayDate } from "./date.js";
import { sayFormula } from "./formula.js";
import { sayFractionInSentence } from "./fraction.js";
import { type Gap, warnOfGap } from "./gaps.js";
import { sayDuration, sayMeasure, sayMultiple, sayRate } from "./measure.js";
import { sayMoney } from "./money.js";
import type { CreateMorphology, Setting } from "./morphology.js";
import { nowhere, writtenIn } from "./neighbours.js";
import { sayDigits, sayLabel, sayNumber, saySignAlone } from "./number.js";
import { sayOrdinal } from "./ordinal.js";
import { type SayPart, sayRange } from "./range.js";
import { sayCharacters, sayCode, sayElectronic, sayInitialism } from "./spelling.js";
import { saySymbol } from "./symbol.js";
import { sayTelephone } from "./telephone.js";
import { sayTime } from "./time.js";
import { unitsByName } from "./units.js";
import { Voice } from "./voice.js";

/** The values that hold no other value, and are said alike wherever they stand in a range. */
type Simple = Exclude<Value["type"], "range" | "phrase" | "date">;
type Say<Type extends Simple> = (voice: Voice, value: ValueOf<Type>, context: Context) => string;

function sayAbbreviation(voice: Voice, value: ValueOf<"abbreviation">, context: Context): string {
  const { forms, position } = value.abbreviation;
  const ending = position === "adjective" ? voice.formAt(value, context).ending : undefined;
  const words =
    voice.morphology.expand?.(value.abbreviation, context) ??
    voice.respell((forms[value.second ? 1 : 0] ?? forms[0] ?? "") + (ending ?? ""));
  return value.capitalized ? capitalized(words) : words;
}

const SAYINGS: { readonly [Type in Simple]: Say<Type> } = {
  number: sayNumberInSentence,
  label: (voice, { digits }, context) => sayLabel(voice, digits, context),
  ordinal: (voice, { ordinal }, context) => sayOrdinal(voice, ordinal, context),
  digits: sayDigits,
  code: (voice, { groups }, context) => sayCode(voice, groups, context),
  initialism: (voice, { letters }, context) => sayInitialism(voice, letters, context),
  characters: (voice, { characters }, context) => sayCharacters(voice, characters, context),
  fraction: (voice, { fraction }, context) => sayFractionInSentence(voice, fraction, context),
  time: (voice, { time }, context) => sayTime(voice, time, context),
  duration: (voice, { duration }, context) => sayDuration(voice, duration, context),
  money: (voice, { money }, context) => sayMoney(voice, money, context),
  measure: (voice, { measure }, context) => sayMeasure(voice, measure, context),
  multiple: sayMultiple,
  rate: sayRate,
  telephone: (voice, { telephone }, context) => sayTelephone(voice, telephone, context),
  address: (voice, { address }, context) => sayAddress(voice, address, context),
  "postal-code": (voice, { code }, context) => sayPostalCode(voice, code, context),
  electronic: (voice, { electronic }, context) => sayElectronic(voice, electronic, context),
  boolean: (voice, { truth }, context) => voice.symbols.say("boolean", { truth, bit: Number(truth) }, context),
  formula: (voice, { formula }, context) => sayFormula(voice, formula, context),
  abbreviation: sayAbbreviation,
  sign: (voice, { sign }, context) => saySignAlone(voice, sign, context),
  symbol: (voice, { symbol }, context) => saySymbol(voice, symbol, context) ?? symbol,
  word: (_voice, _value, context) => writtenIn(context),
  silent: () => "",
};

const NOWHERE: Context = nowhere();
const ONE_WORD_NUMBERS: readonly number[] = Array.from({ length: 99 }, (_, index) => index + 1).filter(
  (number) => number < 20 || number % 10 === 0,
);

class TableSpeaker implements Speaker {
  private knownUnits: ReadonlyMap<string, Unit> | undefined = undefined;
  private knownNumbers: ReadonlyMap<string, number> | undefined = undefined;
  private readonly sayPart: SayPart = (part, context, opensRange) =>
    this.say(part, context.at(part.start, part.end), opensRange);

  constructor(private readonly voice: Voice) {}

  say(match: Match, context: Context, opensRange: boolean = false): string {
    const { prefix } = match;
    if (prefix === undefined) return this.sayWithEnding(match, context, opensRange);
    const words = this.sayWithEnding(match, context.at(context.start + prefix.length, context.end), opensRange);
    return this.voice.morphology.attachBefore?.(prefix.trim(), words) ?? prefix + words;
  }

  private sayWithEnding({ value, suffix }: Match, context: Context, opensRange: boolean): string {
    if (suffix === undefined) return this.sayValue(value, context, opensRange);
    // A number that is part of a word agrees with nothing.
    const stem = context.at(context.start, context.end - suffix.length);
    const words = this.sayValue(value.type === "number" ? { ...value, names: true } : value, stem, opensRange);
    return this.voice.morphology.attach?.(words, suffix, value, context) ?? words + suffix;
  }

  warnOfGuess(gap: Gap, context: Context): void {
    warnOfGap(this.voice.locale, gap, context);
  }

  symbol(symbol: string, context: Context): string | undefined {
    return saySymbol(this.voice, symbol, context);
  }

  pause(level: "clause" | "sentence"): string {
    return this.voice.symbols.say(level === "clause" ? "pause" : "full-stop", {}, NOWHERE);
  }

  numberNamed(word: string): number | undefined {
    this.knownNumbers ??= new Map(
      ONE_WORD_NUMBERS.map((number) => [this.voice.numerals.integer(String(number)), number]),
    );
    return this.knownNumbers.get(word);
  }

  has(phrase: PhraseName): boolean {
    return this.voice.phrases.has(phrase);
  }

  knowsNoun(word: string): boolean {
    return this.voice.morphology.knowsNoun?.(word) ?? false;
  }

  isCounted(word: Word): boolean {
    return this.voice.morphology.isCounted?.(word) ?? false;
  }

  unitNames(): ReadonlyMap<string, Unit> {
    this.knownUnits ??= unitsByName(this.voice);
    return this.knownUnits;
  }

  private sayValue(value: Value, context: Context, opensRange: boolean): string {
    const { voice } = this;
    if (value.type === "date") return sayDate(voice, value.date, context, opensRange);
    if (value.type === "range") return sayRange(voice, value, context, this.sayPart);
    if (value.type !== "phrase") return (SAYINGS[value.type] as Say<Simple>)(voice, value, context);
    const parts = value.parts.map((part, position) => {
      const form = voice.phrases.formOf(value.name, position);
      return form && part.value.type === "number"
        ? sayNumber(voice, part.value.number, form, context)
        : this.sayPart(part, context);
    });
    return voice.phrases.say(value.name, parts, context);
  }
}

export function createSpeaker(setting: Setting, createMorphology: CreateMorphology): Speaker {
  return new TableSpeaker(new Voice(setting, createMorphology(setting)));
}
