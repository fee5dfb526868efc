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
    cardinal: (value, context): string => speakCardinal(words, value, context),
    ordinal: (value, context): string => speakOrdinal(words, value, context),
    digits: spelling.digits,
    fraction: (value, context): string => speakFraction(words, value, context),
    date: (value, context): string => speakDate(words, value, context),
    time: (value, context): string => speakTime(words, value, context),
    duration: (value, context): string => speakDuration(words, value, context),
    money: (value, context): string => speakMoney(words, value, context),
    measure: (value, context): string => speakMeasure(words, value, context),
    telephone: (value, context): string =>
      speakTelephone(value, value.extension ? withWrittenExtension(spelling, context) : spelling, context),
    characters: (value, context): string => speakCharacters(value, spelling, context),
    address: (value, context): string => speakAddress(words, value, context),
    electronic: (value, context): string => speakElectronic(value, spelling, context),
    boolean: (value): string => (value ? words.signs.yes : words.signs.no),
    range: ([from, to], context): string => speakRange(words, from, to, context),
    symbol: (symbol, context): string | undefined => speakSymbol(words, symbol, context),
  };
}
