import type { Locale } from "../../locale/locale.js";
import type { Speaker } from "../language.js";
import { sayDate } from "./speak/dates.js";
import { sayDuration, sayMeasure } from "./speak/measures.js";
import { sayMoney } from "./speak/money.js";
import { sayCardinal, sayFraction, sayOrdinal, sayRange } from "./speak/numbers.js";
import {
  sayAddress,
  sayBoolean,
  sayCharacters,
  sayElectronic,
  saySymbol,
  sayTelephone,
  sayTime,
} from "./speak/plain.js";
import { voiceOf } from "./speak/voice.js";

/** Every class in words of CLDR, with `partial-language` where they fall short. */
export function baseSpeaker(locale: Locale): Speaker {
  const voice = voiceOf(locale);
  return {
    cardinal: sayCardinal.bind(null, voice),
    ordinal: sayOrdinal.bind(null, voice),
    digits: voice.digits,
    fraction: sayFraction.bind(null, voice),
    date: sayDate.bind(null, voice),
    time: sayTime.bind(null, voice),
    duration: sayDuration.bind(null, voice),
    money: sayMoney.bind(null, voice),
    measure: sayMeasure.bind(null, voice),
    telephone: sayTelephone.bind(null, voice),
    characters: sayCharacters.bind(null, voice),
    address: sayAddress.bind(null, voice),
    electronic: sayElectronic.bind(null, voice),
    boolean: sayBoolean.bind(null, voice),
    range: sayRange.bind(null, voice),
    symbol: saySymbol.bind(null, voice),
  };
}
