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
    cardinal: (number, context): string => numberWords(number, region, context),
    ordinal: ({ integer }, context): string => ordinalWords(integer, region, context),
    digits: digitWords,
    fraction: (fraction): string => fractionWords(fraction, region),
    date: (date, context): string => dateWords(date, region, context),
    time: (time, context): string => timeWords(time, region, context),
    duration: (duration, context): string => durationWords(duration, region, context),
    money: (money, context): string => moneyWords(money, region, context),
    measure: (measure, context): string => measureWords(measure, region, context),
    telephone: (number, context): string => speakTelephone(number, spelling, context),
    characters: (characters, context): string => speakCharacters(characters, spelling, context),
    address: (address, context): string => addressWords(address, region, context),
    electronic: (address, context): string => speakElectronic(address, spelling, context),
    boolean: (value): string => (value ? "yes" : "no"),
    range: ([from, to]): string => `${from} to ${to}`,
    symbol: (symbol, context): string | undefined => symbolWords(symbol, region, context),
  };
}
