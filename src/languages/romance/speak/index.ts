import type { AddressValue } from "../../../classes/address.js";
import type { CharactersValue } from "../../../classes/characters.js";
import type { DateValue } from "../../../classes/date.js";
import type { DurationValue } from "../../../classes/duration.js";
import type { ElectronicValue } from "../../../classes/electronic.js";
import type { FractionValue } from "../../../classes/fraction.js";
import type { MeasureValue } from "../../../classes/measure.js";
import type { MoneyValue } from "../../../classes/money.js";
import type { NumberValue } from "../../../classes/number.js";
import type { OrdinalValue } from "../../../classes/ordinal.js";
import type { TelephoneValue } from "../../../classes/telephone.js";
import type { TimeValue } from "../../../classes/time.js";
import type { Context } from "../../../recognize/context.js";
import type { Speaker } from "../../language.js";
import { speakCharacters, speakElectronic, speakTelephone } from "../../shared/spelling.js";
import type { Vocabulary } from "../vocabulary.js";
import { speakAddress } from "./addresses.js";
import { speakDate, speakTime } from "./calendar.js";
import { speakRange } from "./counting.js";
import { speakFraction } from "./fractions.js";
import { speakDuration, speakMeasure } from "./measures.js";
import { speakMoney } from "./money.js";
import { speakCardinal, speakOrdinal } from "./numbers.js";
import { spellingWords, withWrittenExtension } from "./spelling.js";
import { speakSymbol } from "./symbols.js";

export function romanceSpeaker(words: Vocabulary): Speaker {
  const spelling = spellingWords(words);
  return {
    cardinal: (value: NumberValue, context: Context): string => speakCardinal(words, value, context),
    ordinal: (value: OrdinalValue, context: Context): string => speakOrdinal(words, value, context),
    digits: spelling.digits,
    fraction: (value: FractionValue, context: Context): string => speakFraction(words, value, context),
    date: (value: DateValue, context: Context): string => speakDate(words, value, context),
    time: (value: TimeValue, context: Context): string => speakTime(words, value, context),
    duration: (value: DurationValue, context: Context): string => speakDuration(words, value, context),
    money: (value: MoneyValue, context: Context): string => speakMoney(words, value, context),
    measure: (value: MeasureValue, context: Context): string => speakMeasure(words, value, context),
    telephone: (value: TelephoneValue, context: Context): string =>
      speakTelephone(value, value.extension ? withWrittenExtension(spelling, context) : spelling, context),
    characters: (value: CharactersValue, context: Context): string => speakCharacters(value, spelling, context),
    address: (value: AddressValue, context: Context): string => speakAddress(words, value, context),
    electronic: (value: ElectronicValue, context: Context): string => speakElectronic(value, spelling, context),
    boolean: (value: boolean): string => (value ? words.signs.yes : words.signs.no),
    range: ([from, to]: [from: string, to: string], context: Context): string => speakRange(words, from, to, context),
    symbol: (symbol: string, context: Context): string | undefined => speakSymbol(words, symbol, context),
  };
}
