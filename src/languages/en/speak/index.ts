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
import type { Region } from "../region.js";
import { addressWords } from "./address.js";
import { dateWords, durationWords, timeWords } from "./calendar.js";
import { measureWords } from "./measures.js";
import { moneyWords } from "./money.js";
import { digitWords, fractionWords, numberWords, ordinalWords } from "./numbers.js";
import { spellingWordsOf } from "./spelling.js";
import { symbolWords } from "./symbols.js";

export function speakerOf(region: Region): Speaker {
  const spelling = spellingWordsOf(region);
  return {
    cardinal: (number: NumberValue, context: Context): string => numberWords(number, region, context),
    ordinal: ({ integer }: OrdinalValue, context: Context): string => ordinalWords(integer, region, context),
    digits: digitWords,
    fraction: (fraction: FractionValue): string => fractionWords(fraction, region),
    date: (date: DateValue, context: Context): string => dateWords(date, region, context),
    time: (time: TimeValue, context: Context): string => timeWords(time, region, context),
    duration: (duration: DurationValue, context: Context): string => durationWords(duration, region, context),
    money: (money: MoneyValue, context: Context): string => moneyWords(money, region, context),
    measure: (measure: MeasureValue, context: Context): string => measureWords(measure, region, context),
    telephone: (number: TelephoneValue, context: Context): string => speakTelephone(number, spelling, context),
    characters: (characters: CharactersValue, context: Context): string =>
      speakCharacters(characters, spelling, context),
    address: (address: AddressValue, context: Context): string => addressWords(address, region, context),
    electronic: (address: ElectronicValue, context: Context): string => speakElectronic(address, spelling, context),
    boolean: (value: boolean): string => (value ? "yes" : "no"),
    range: ([from, to]: [from: string, to: string]): string => `${from} to ${to}`,
    symbol: (symbol: string, context: Context): string | undefined => symbolWords(symbol, region, context),
  };
}
